"use strict";
exports.id = 6356;
exports.ids = [6356];
exports.modules = {

/***/ 6356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readPipes: () => (/* binding */ readPipes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7311);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4261);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8488);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7303);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4964);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5541);











/** The shortest of the step's time limits, or 0. A wrong one is reported later, with the other inputs. */
async function patienceOf(source) {
    const { timeout, idleTimeout, waitFor } = _table_js__WEBPACK_IMPORTED_MODULE_9__/* .INPUTS */ .mc;
    const { values } = await (0,_declare_js__WEBPACK_IMPORTED_MODULE_6__/* .parseInputs */ .T)({ timeout, idleTimeout, waitFor }, source, new _problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Problems */ .Zw());
    const limits = Object.values(values).filter((limit) => Boolean(limit));
    return limits.length > 0 ? Math.min(...limits) : 0;
}
async function readPipe(path, signal) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
    const pipe = new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({ fd, writable: false });
    (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .onAbort */ .u7)(signal, (reason) => pipe.destroy(reason));
    const chunks = [];
    for await (const chunk of pipe) {
        chunks.push(chunk);
        if (pipe.bytesRead > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.textFileBytes)
            throw new Error('it holds over 16 MiB');
    }
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeSavedText */ .t)(Buffer.concat(chunks));
    if (text?.trim())
        return text;
    throw new Error(text === undefined ? 'it is binary, not text' : 'it is empty');
}
/**
 * A source in which the named inputs, which are paths of pipes, are the text that came through them.
 * Read like files, they would hold the step past every deadline and signal.
 */
async function readPipes(names, source, signal) {
    const patience = await patienceOf(source);
    const scope = new _scope_js__WEBPACK_IMPORTED_MODULE_4__/* .Scope */ .HG(signal).limit(patience, () => new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('timeout', `no writer finished within ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_10__/* .formatDuration */ .a3)(patience)}`));
    const texts = new Map();
    try {
        for (const name of names) {
            const path = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePath */ .Rr)(source(name).trim());
            const text = await readPipe(path, scope.signal).catch((error) => {
                signal.throwIfAborted();
                const cause = `cannot read the pipe ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('input', `Wrong input \`${name}\`: ${cause}`, {
                    hint: 'Check the program that writes to it.',
                });
            });
            texts.set(name, text);
        }
    }
    finally {
        scope.close();
    }
    return (name) => texts.get(name) ?? source(name);
}


/***/ })

};
;