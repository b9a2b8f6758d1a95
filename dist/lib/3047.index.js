"use strict";
exports.id = 3047;
exports.ids = [3047];
exports.modules = {

/***/ 3047:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getFile: () => (/* binding */ getFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _connection_body_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(298);
/* harmony import */ var _connection_explain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6642);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5998);
/* harmony import */ var _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9971);







function getFile(request, context) {
    return Promise.resolve(openFile(request, context));
}
function openFile(request, context) {
    const path = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(request.url);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('not-found', `${path} does not exist`, {
            hint: 'Check the path in `url`.',
        });
    if (!stats.isFile())
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('file', `${path} is not a plain file`, { hint: 'Name a file in `url`.' });
    const watchdog = new _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_6__/* .Watchdog */ .I(request.url, undefined, context);
    const stream = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { highWaterMark: context.network.settings.blockBytes });
    const reader = new _connection_body_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .BodyReader */ .W(stream, watchdog);
    stream.on('error', (error) => {
        watchdog.fail((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .zS)('read', path, error));
    });
    watchdog.onEnd(() => stream.destroy());
    return {
        request,
        status: undefined,
        statusText: 'Read',
        headers: _message_message_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_HEADERS */ .FT,
        // Files under /proc call themselves empty.
        length: stats.size || undefined,
        read: async (consume) => {
            await reader.read(consume);
            if (reader.received < stats.size)
                watchdog.fail((0,_connection_explain_js__WEBPACK_IMPORTED_MODULE_4__/* .truncated */ .ps)(reader.received, stats.size));
            await watchdog.finish();
        },
        discard: () => {
            reader.stop();
            watchdog.end();
        },
    };
}


/***/ })

};
;