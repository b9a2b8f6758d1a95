"use strict";
exports.id = 2597;
exports.ids = [2597];
exports.modules = {

/***/ 52597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   deflate: () => (/* binding */ deflate),
/* harmony export */   deflateOf: () => (/* binding */ deflateOf),
/* harmony export */   gzipOf: () => (/* binding */ gzipOf),
/* harmony export */   inOrder: () => (/* binding */ inOrder),
/* harmony export */   zstdOf: () => (/* binding */ zstdOf)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);




/** No name, no time, and Unix as the system. */
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
const LAST_BLOCK = Buffer.from([3, 0]);
const WINDOW_BYTES = 32 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty;
/** As many as Node has threads for them. */
const AT_ONCE = 4;
const deflateRaw = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)((node_zlib__WEBPACK_IMPORTED_MODULE_2___default().deflateRaw));
function deflate(block, options) {
    return deflateRaw(block, { ...options, chunkSize: 2 * block.length + _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty });
}
/** Works on several items side by side, and gives the results in order. */
async function* inOrder(items, work) {
    const running = [];
    for (const item of items) {
        const result = work(item);
        // Its failure is thrown when its turn comes.
        result.catch(() => undefined);
        running.push(result);
        yield* running.splice(0, running.length - AT_ONCE);
    }
    yield* await Promise.all(running);
}
/** One deflate stream, in which each block knows the end of the one before. It adds what it reads to `sums`. */
async function* deflateOf(blocks, sums) {
    let dictionary;
    yield* inOrder(blocks, (block) => {
        const deflated = deflate(block, { dictionary, finishFlush: (node_zlib__WEBPACK_IMPORTED_MODULE_2___default().constants).Z_SYNC_FLUSH });
        dictionary = block.subarray(-WINDOW_BYTES);
        sums.crc = node_zlib__WEBPACK_IMPORTED_MODULE_2___default().crc32(block, sums.crc);
        sums.size += block.length;
        return deflated;
    });
    yield LAST_BLOCK;
}
async function* gzipOf(blocks) {
    const sums = { crc: 0, size: 0 };
    yield GZIP_HEADER;
    yield* deflateOf(blocks, sums);
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(sums.crc, 0);
    trailer.writeUInt32LE(sums.size % 2 ** 32, 4);
    yield trailer;
}
function zstdOf(blocks) {
    const params = { [(node_zlib__WEBPACK_IMPORTED_MODULE_2___default().constants).ZSTD_c_checksumFlag]: 1 };
    const encoder = node_zlib__WEBPACK_IMPORTED_MODULE_2___default().createZstdCompress({ params, chunkSize: _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv });
    // Whoever reads the encoder gets the error.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(blocks, { highWaterMark: 1 }), encoder, () => undefined);
}


/***/ })

};
;