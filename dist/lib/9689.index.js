"use strict";
exports.id = 9689;
exports.ids = [9689];
exports.modules = {

/***/ 9689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   installCommand: () => (/* binding */ installCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _install_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42952);
/* harmony import */ var _install_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48599);
/* harmony import */ var _install_toolchain_step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83077);
/* harmony import */ var _warnings_empty_inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34512);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(530);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4947);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7845);
/* harmony import */ var _parser_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50747);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(25344);










const FLAGS = (0,_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .flagsOf */ .Zo)(_install_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV);
const SWITCHES = ['--json', '--help', '-h'];
const SEE_HELP = 'See http-tasks install --help.';
const STATUS = { '': 0, input: 2, cancelled: 130 };
function parseArguments(args) {
    const line = { inputs: new Map(), switches: new Set() };
    const tools = [];
    const flag = (typed, attached) => {
        const input = FLAGS.get(typed);
        if (input) {
            const value = parser.value(typed, attached);
            const isRepeated = line.inputs.get(input.name)?.split('\n').includes(value);
            if (!isRepeated)
                (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .setInput */ .zF)(line, input.name, value, input.kind.repeats);
        }
        else if (!SWITCHES.includes(typed))
            throw parser.unknown(typed, [...FLAGS.keys(), ...SWITCHES]);
        else if (attached !== undefined)
            throw (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .usageError */ .Wp)(`${typed} takes no value`, SEE_HELP);
        else
            line.switches.add(typed);
    };
    const parser = new _parser_js__WEBPACK_IMPORTED_MODULE_8__/* .FlagParser */ .C(args, {
        isSwitch: (word) => SWITCHES.includes(word),
        isFlag: (word) => word.startsWith('--'),
        positional: (word) => tools.push(word),
        flag,
    }, SEE_HELP);
    parser.parse();
    return { ...line, tools };
}
function inputFor(word) {
    if (/^\w+:\/\//.test(word))
        return _install_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .GITHUB_PAGE */ .q_.test(word) ? 'repo' : 'url';
    // A repository's name may end in .yml too.
    const mayBeRepo = /^\w[\w-]*\/[^/]+$/.test(word) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(word);
    return /\.ya?ml$/i.test(word) && !mayBeRepo ? 'tools' : 'repo';
}
function addTool(inputs, [tool, ...others]) {
    if (others.length > 0)
        throw (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .usageError */ .Wp)('Expected one tool; to install several, list them in a file for --tools', SEE_HELP);
    if (tool)
        (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .setInput */ .zF)({ inputs }, inputFor(tool), tool);
    if (!['repo', 'url', 'tools'].some((name) => inputs.has(name)))
        throw (0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .usageError */ .Wp)('No tool is given', SEE_HELP);
}
/** GitHub's own variables are meant for the usual API, not for any that a flag names. */
function addToken(inputs) {
    const githubs = inputs.has('apiUrl') ? [] : ['GH_TOKEN', 'GITHUB_TOKEN'];
    const token = ['HTTP_TASKS_TOKEN', ...githubs].map((name) => process.env[name]).find(Boolean);
    if (token && !inputs.has('token'))
        inputs.set('token', token);
}
function nameFlags(text) {
    return text.replace(/`(\w+)`/g, (whole, name) => name in _install_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV ? (0,_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .flagOf */ .iP)(name) : whole);
}
function helpText() {
    const line = (flags, help) => `  ${flags.padEnd(20)}${help}`;
    return [
        'Usage: http-tasks install OWNER/NAME[@VERSION] [--flags]',
        '       http-tasks install URL [--flags]',
        '       http-tasks install TOOLS.yml [--flags]',
        '',
        '  PATH="$(http-tasks install BurntSushi/ripgrep@14.1.1):$PATH"',
        '',
        ...Object.entries(_install_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV).map(([name, { help, short }]) => line((short ? `-${short}, ` : '') + (0,_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .flagOf */ .iP)(name), help)),
        line('--json', 'Print the outputs as JSON instead of the folder'),
        '',
        'The folder goes to standard output, the log to standard error. The token may be',
        'in HTTP_TASKS_TOKEN, or without --api-url in GH_TOKEN or GITHUB_TOKEN.',
        '',
    ].join('\n');
}
/** Runs `http-tasks install`, and gives its exit status. */
async function installCommand(args, stdout) {
    const print = (text) => stdout.write(Buffer.from(text));
    const { inputs, switches, tools } = parseArguments(args);
    if (switches.has('--help') || switches.has('-h')) {
        await print(nameFlags(helpText()));
        return 0;
    }
    addTool(inputs, tools);
    addToken(inputs);
    const outputs = await (0,_install_toolchain_step_js__WEBPACK_IMPORTED_MODULE_3__/* .installStep */ .C)({
        inputs: (name) => inputs.get(name) ?? '',
        reporter: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .terminalReporter */ .C)(nameFlags),
        signal: (0,_process_js__WEBPACK_IMPORTED_MODULE_5__/* .cancellation */ .W)(),
        warnings: () => (0,_warnings_empty_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .warningsInGiven */ .I)(inputs, _install_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV),
    });
    if (switches.has('--json')) {
        const each = outputs.tools ? JSON.parse(outputs.tools) : undefined;
        await print(`${JSON.stringify({ ...outputs, tools: each }, null, 2)}\n`);
    }
    else if (outputs.path)
        await print(`${outputs.path}\n`);
    else if (outputs.report)
        await print(`${outputs.report}\n`);
    return STATUS[outputs.errorCode] ?? 1;
}


/***/ })

};
;