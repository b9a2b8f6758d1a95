"use strict";
exports.id = 6722;
exports.ids = [6722];
exports.modules = {

/***/ 66722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   inflate: () => (/* binding */ inflate),
/* harmony export */   readInflating: () => (/* binding */ readInflating)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _in_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66639);
/* harmony import */ var _whole_stream_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35510);




function decoderFor(encoding, isRaw) {
    if (encoding === 'gzip')
        return node_zlib__WEBPACK_IMPORTED_MODULE_1___default().createGunzip();
    if (encoding === 'br')
        return node_zlib__WEBPACK_IMPORTED_MODULE_1___default().createBrotliDecompress();
    if (encoding === 'zstd') {
        (0,_in_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .requireZstd */ .tf)((node_zlib__WEBPACK_IMPORTED_MODULE_1___default()));
        return node_zlib__WEBPACK_IMPORTED_MODULE_1___default().createZstdDecompress();
    }
    return isRaw ? node_zlib__WEBPACK_IMPORTED_MODULE_1___default().createInflateRaw() : node_zlib__WEBPACK_IMPORTED_MODULE_1___default().createInflate();
}
/** Undoes the content encoding of chunks, whose first bytes are `start`. */
async function inflate(input, start, head, consume) {
    const undo = (chunks, encoding, index) => {
        const isRaw = encoding === 'deflate' && index === 0 && !(0,_in_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .hasZlibWrapper */ .he)(start);
        return (0,_whole_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeWhole */ .g)(chunks, decoderFor(encoding, isRaw), (0,_whole_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .leftoverCheck */ .s)(isRaw));
    };
    try {
        for await (const chunk of (0,_in_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .encodingsOf */ .a_)(head).reduce(undo, input))
            await consume(chunk);
    }
    catch (error) {
        throw (0,_in_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .decompressionError */ .KV)(error);
    }
}
/** Reads a compressed body of any size, and hands it on decompressed. */
async function readInflating(response, consume) {
    const input = new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough();
    let decoded;
    try {
        await response.read((chunk) => {
            if (!decoded) {
                decoded = inflate(input, chunk, response, consume);
                decoded.then(response.discard.bind(response), response.discard.bind(response));
            }
            return input.write(chunk)
                ? undefined
                : new Promise((resolve) => input.once('drain', resolve));
        });
        input.end();
        await decoded;
    }
    finally {
        input.destroy();
    }
}


/***/ })

};
;