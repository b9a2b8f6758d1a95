"use strict";
exports.id = 1870;
exports.ids = [1870];
exports.modules = {

/***/ 8163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ bytesOf),
/* harmony export */   k: () => (/* binding */ permissionsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
// What an archive keeps of a file: its bytes, and whether it runs.



function permissionsOf({ link, isRunnable }) {
    if (link !== undefined)
        return 0o777;
    return isRunnable ? 0o755 : 0o644;
}
/** A file's bytes in pieces, exactly `size` of them. A file that changes meanwhile is an error. */
function* bytesOf({ path, size }) {
    const reading = (operation) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, operation);
    const changed = () => new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('file', `${path} changed while it was being packed`, {
        hint: 'Wait for the program that writes it, or leave it out with a ! line.',
    });
    const descriptor = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    try {
        const before = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor));
        for (let left = size; left > 0;) {
            const piece = Buffer.allocUnsafe(Math.min(left, _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv));
            const length = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, piece));
            if (length === 0)
                throw changed();
            left -= length;
            yield piece.subarray(0, length);
        }
        const after = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor));
        if (after.size !== size || after.mtimeMs !== before.mtimeMs)
            throw changed();
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

/***/ 61870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tarOf: () => (/* binding */ tarOf)
/* harmony export */ });
/* harmony import */ var tar__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98697);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _member_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8163);



const RECORD_BYTES = 512;
const BLOCK_BYTES = _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MiB */ .lv;
/** The same as in a zip, which knows no time before 1980. */
const mtime = new Date('1980-02-01T12:00Z');
const ZEROS = Buffer.alloc(2 * RECORD_BYTES);
function* piecesOf(files) {
    // Each piece is copied before the next is asked for.
    const record = Buffer.alloc(RECORD_BYTES);
    for (const file of files) {
        const { name: path, size, link: linkpath } = file;
        const type = linkpath === undefined ? 'File' : 'SymbolicLink';
        const mode = (0,_member_js__WEBPACK_IMPORTED_MODULE_2__/* .permissionsOf */ .k)(file);
        const header = new tar__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y9({ path, size, linkpath, type, mode, mtime, uid: 0, gid: 0 });
        const needsPax = header.encode(record.fill(0));
        if (needsPax)
            yield new tar__WEBPACK_IMPORTED_MODULE_0__/* .Pax */ .un({ path, size, linkpath, mtime, uid: 0, gid: 0 }).encode();
        yield record;
        if (linkpath === undefined)
            yield* (0,_member_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesOf */ .$)(file);
        yield ZEROS.subarray(0, (RECORD_BYTES - (size % RECORD_BYTES)) % RECORD_BYTES);
    }
    yield ZEROS;
}
/** A tar in blocks of one size, so that what a compressor makes of them depends on the bytes alone. */
function* tarOf(files) {
    let block = Buffer.allocUnsafe(BLOCK_BYTES);
    let filled = 0;
    for (const piece of piecesOf(files)) {
        for (let at = 0; at < piece.length;) {
            const part = piece.subarray(at, at + BLOCK_BYTES - filled);
            block.set(part, filled);
            at += part.length;
            filled += part.length;
            if (filled < BLOCK_BYTES)
                continue;
            yield block;
            block = Buffer.allocUnsafe(BLOCK_BYTES);
            filled = 0;
        }
    }
    if (filled > 0)
        yield block.subarray(0, filled);
}


/***/ })

};
;