"use strict";
exports.id = 128;
exports.ids = [128];
exports.modules = {

/***/ 7128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tarEntries: () => (/* binding */ tarEntries)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tar__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8697);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(351);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3731);
/* harmony import */ var _sniff_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9679);







function entryOf(entry) {
    const { path, type, size, mode, mtime, linkpath = '' } = entry;
    if (type === 'Directory' || type === 'GNUDumpDir')
        return { type: 'folder', path };
    if (type === 'SymbolicLink')
        return { type: 'symlink', path, target: linkpath };
    if (type === 'Link')
        return { type: 'hardlink', path, target: linkpath };
    if (type === 'File' || type === 'OldFile' || type === 'ContiguousFile') {
        return { type: 'file', path, size, mode, modified: mtime, content: entry.body };
    }
    throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x)(`${(0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .named */ .K)(path)} is a ${type}, not a file, folder or link`);
}
async function* tarEntries(path, isGzipped, budget) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { highWaterMark: 256 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .KiB */ .ty });
    const stream = isGzipped
        ? (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)(file, (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: 256 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .KiB */ .ty }), () => undefined)
        : file;
    const chunks = stream[Symbol.asyncIterator]();
    const progress = { bytes: 0, ranOut: false };
    const next = async () => {
        const result = await chunks.next();
        if (progress.bytes === 0 && !(0,_sniff_js__WEBPACK_IMPORTED_MODULE_6__/* .isTar */ .YZ)(result.value ?? Buffer.alloc(0))) {
            throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x)('the file is gzip, but holds no tar archive', 'Save it with `dest` instead.');
        }
        progress.bytes += result.value?.length ?? 0;
        progress.ranOut = Boolean(result.done);
        budget.checkBytes(progress.bytes);
        return result;
    };
    const filter = (name, entry) => {
        if (entry.unsupported)
            throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x)(`${(0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .named */ .K)(name)} is a ${entry.type}, which is not supported`, 'Save it with `dest` and unpack it with tar.');
        return true;
    };
    try {
        for await (const entry of (0,tar__WEBPACK_IMPORTED_MODULE_3__/* .entries */ .jO)({ [Symbol.asyncIterator]: () => ({ next }) }, { strict: true, filter })) {
            if (entry.type !== 'TapeVolumeHeader')
                yield entryOf(entry);
        }
        if (progress.ranOut)
            throw new Error('it breaks off before its end mark');
        while (!(await next()).done)
            ;
    }
    finally {
        stream.destroy();
    }
}


/***/ })

};
;