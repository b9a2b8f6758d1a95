"use strict";
exports.id = 9689;
exports.ids = [9689];
exports.modules = {

/***/ 9689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   INSTALL: () => (/* binding */ INSTALL)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _install_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87391);
/* harmony import */ var _install_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48599);
/* harmony import */ var _install_install_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87952);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4947);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45919);






const SEE_HELP = 'See http-tasks install --help.';
const FIRST_SCREEN = [
    'Usage: http-tasks install OWNER/NAME[@VERSION] [--flags]',
    '       http-tasks install URL [--flags]',
    '       http-tasks install TOOLS.yml [--flags]',
    '',
    'Examples',
    '  dir=$(http-tasks install jqlang/jq@1.7.1) && PATH="$dir:$PATH" || false',
    '  http-tasks install https://example.com/tool.tgz --checksum sha256:HEX',
    '  http-tasks install tools.yml --lock write',
    '',
    'Common flags',
    "  --asset GLOB        Choose the release's file, if several fit this machine",
    '  --bin NAME          Choose a program to install; repeat it for more',
    '  --checksum TEXT     Verify the file: sha256:HEX, or the URL of a sums file',
    '  --signed-by REPO    Require a signature from a workflow of this repository',
    '  --min-age TIME      Leave out releases younger than this, as in 7d',
    '  --lock WORD         write, update or check the lock beside TOOLS.yml',
    '  --platform OS/ARCH  Install or lock for another system, as in darwin/arm64',
    '  --dest PATH         Save the files in this folder instead of installing',
    '  --cache-dir PATH    Keep the tools in this folder',
    '  --json              Print the outputs as JSON instead of the folder',
    '',
    'The folder for PATH goes to standard output, and the log to standard error.',
    'A token is read from HTTP_TASKS_TOKEN. Without --api-url, GH_TOKEN and',
    'GITHUB_TOKEN serve too.',
];
class InstallGrammar extends _grammar_js__WEBPACK_IMPORTED_MODULE_5__/* .Grammar */ .I {
    /** A value that is given again adds nothing. */
    set(input, value, flag) {
        const isRepeated = this.command.inputs.get(input.name)?.split('\n').includes(value);
        if (!isRepeated)
            super.set(input, value, flag);
    }
}
function inputFor(word) {
    if (/^\w+:\/\//.test(word))
        return _install_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .GITHUB_PAGE */ .q_.test(word) ? 'repo' : 'url';
    // A repository's name may end in .yml or .lock too.
    const mayBeRepo = /^\w[\w-]*\/[^/]+$/.test(word) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(word);
    return /\.(ya?ml|lock)$/i.test(word) && !mayBeRepo ? 'tools' : 'repo';
}
function complete(command, env) {
    const { inputs } = command;
    const [tool, ...others] = command.words;
    if (others.length > 0)
        throw (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .usageError */ .Wp)('Expected one tool; to install several, list them in a file for --tools', SEE_HELP);
    if (tool)
        (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .setInput */ .zF)(command, inputFor(tool), tool);
    if (!['repo', 'url', 'tools'].some((name) => inputs.has(name)))
        throw (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .usageError */ .Wp)('No tool is given', SEE_HELP);
    // GitHub's own variables are meant for the usual API, not for any that a flag names.
    const githubs = inputs.has('apiUrl') ? [] : ['GH_TOKEN', 'GITHUB_TOKEN'];
    const token = ['HTTP_TASKS_TOKEN', ...githubs].map((name) => env[name]).find(Boolean);
    if (token && !inputs.has('token'))
        inputs.set('token', token);
}
const INSTALL = {
    table: _install_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV,
    firstScreen: FIRST_SCREEN,
    read: (args) => new InstallGrammar(args, _install_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV, SEE_HELP).parse(),
    complete,
    async run(host) {
        const outputs = await (0,_install_install_js__WEBPACK_IMPORTED_MODULE_3__/* .installStep */ .C)(host);
        const tools = outputs.tools ? JSON.parse(outputs.tools) : undefined;
        return { outputs: { ...outputs, tools }, text: outputs.path || outputs.report };
    },
};


/***/ })

};
;