"use strict";
exports.id = 4803;
exports.ids = [4803];
exports.modules = {

/***/ 94803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unzstd: () => (/* binding */ unzstd)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48749);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87311);
/* harmony import */ var _decode_ahead_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92474);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12522);
// Node's decoder passes a cut frame on some versions, and may stop after the first of several. So
// the frames are found here (RFC 8878), and each is decoded by itself.






const [FRAME, SKIPPABLE_FRAME] = [0xfd2fb528, 0x184d2a50];
const [SINGLE_SEGMENT, HAS_CHECKSUM] = [0x20, 0x04];
const RUN_BLOCK = 1;
/** As `--long=31` needs. Only as much of a window as the content fills takes memory. */
const LARGEST_WINDOW_LOG = 31;
const BLOCKS_PER_BREATH = 4096;
function numberAt(file, position, length) {
    const bytes = Buffer.alloc(length);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, length, position) < length)
        throw new Error('it breaks off');
    return bytes.readUIntLE(0, length);
}
async function endOfFrame(file, start, signal) {
    const flags = numberAt(file, start + 4, 1);
    const windowBytes = flags & SINGLE_SEGMENT ? 0 : 1;
    const dictionaryBytes = (1 << (flags & 3)) >> 1;
    const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : 1 - windowBytes;
    let position = start + 5 + windowBytes + dictionaryBytes + sizeBytes;
    for (let blocks = 1;; blocks++) {
        const header = numberAt(file, position, 3);
        const [isLast, type, size] = [header & 1, (header >> 1) & 3, header >> 3];
        position += 3 + (type === RUN_BLOCK ? 1 : size);
        if (isLast)
            return position + (flags & HAS_CHECKSUM ? 4 : 0);
        if (blocks % BLOCKS_PER_BREATH === 0)
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .breathe */ .q7)(signal);
    }
}
function decodeFrame(frame) {
    const decoder = node_zlib__WEBPACK_IMPORTED_MODULE_1___default().createZstdDecompress({
        chunkSize: _decode_ahead_js__WEBPACK_IMPORTED_MODULE_4__/* .DECODED_CHUNK_BYTES */ .N,
        params: { [(node_zlib__WEBPACK_IMPORTED_MODULE_1___default().constants).ZSTD_d_windowLogMax]: LARGEST_WINDOW_LOG },
    });
    return (0,_decode_ahead_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeAhead */ .M)(frame, decoder);
}
async function* unzstd(path, signal) {
    if (!Object.hasOwn((node_zlib__WEBPACK_IMPORTED_MODULE_1___default()), 'createZstdDecompress'))
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(`the file is zstd, which Node ${process.versions.node} cannot read`, 'Use Node 22.15 or later, or save it with `dest` instead of `extract`, and unpack it yourself.');
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file);
        for (let start = 0; start < size;) {
            const magic = numberAt(file, start, 4);
            const isSkippable = magic >>> 4 === SKIPPABLE_FRAME >>> 4;
            if (!isSkippable && magic !== FRAME)
                throw new Error('something else follows a zstd frame');
            const end = isSkippable
                ? start + 8 + numberAt(file, start + 4, 4)
                : await endOfFrame(file, start, signal);
            // pzstd puts the length of each frame before it, so its files never end with one of those.
            const isPzstdLength = magic === SKIPPABLE_FRAME && end - start === 12;
            if (end > size || (end === size && isPzstdLength))
                throw new Error('it breaks off');
            if (!isSkippable)
                yield* decodeFrame((0,_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlocks */ .v)(path, signal, { start, length: end - start }));
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .breathe */ .q7)(signal);
            start = end;
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}


/***/ })

};
;