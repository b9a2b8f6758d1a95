"use strict";
exports.id = 562;
exports.ids = [562];
exports.modules = {

/***/ 50562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runSubcommand: () => (/* binding */ runSubcommand)
/* harmony export */ });
/* unused harmony export helpOf */
/* harmony import */ var _inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69249);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(530);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7845);
/* harmony import */ var _help_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24283);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25344);





const SUBCOMMANDS = {
    install: async () => (await Promise.all(/* import() */[__webpack_require__.e(7497), __webpack_require__.e(7952), __webpack_require__.e(9689)]).then(__webpack_require__.bind(__webpack_require__, 9689))).INSTALL,
    sync: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(5086), __webpack_require__.e(1317), __webpack_require__.e(5682), __webpack_require__.e(5675)]).then(__webpack_require__.bind(__webpack_require__, 35675))).SYNC,
};
async function helpOf(name, isScreen) {
    const { table, firstScreen, spellings } = await SUBCOMMANDS[name]();
    const flags = Object.entries(table).map(([input, { help, short }]) => {
        const typed = (short ? `-${short}, ` : '') + (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .flagOf */ .iP)(input);
        return `  ${typed.padEnd(19)} ${(0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .nameFlags */ .JG)(help, spellings, table)}`;
    });
    const json = firstScreen.filter((line) => line.startsWith('  --json'));
    return (0,_help_js__WEBPACK_IMPORTED_MODULE_3__/* .helpPage */ .r)(`http-tasks ${name}`, firstScreen, ['All flags', ...flags, ...json], isScreen);
}
/** Gives the code of its error, which is empty if there is none. */
async function runSubcommand(name, args, stdout) {
    const command = await SUBCOMMANDS[name]();
    const typed = command.read(args);
    const { inputs, switches } = typed;
    if (switches.has('help')) {
        await stdout.write(Buffer.from(await helpOf(name, stdout.isScreen)));
        return '';
    }
    command.complete(typed, process.env);
    const { outputs, text } = await command.run({
        inputs: (input) => inputs.get(input) ?? '',
        env: process.env,
        reporter: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .terminalReporter */ .C)((message) => (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .nameFlags */ .JG)(message, command.spellings, command.table)),
        signal: (0,_process_js__WEBPACK_IMPORTED_MODULE_1__/* .cancellation */ .W)(),
        warnings: () => (0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_0__/* .warningsInGiven */ .I3)(inputs, command.table),
    });
    const printed = switches.has('json') ? JSON.stringify(outputs, null, 2) : text;
    if (printed)
        await stdout.write(Buffer.from(`${printed}\n`));
    return outputs.errorCode;
}


/***/ })

};
;