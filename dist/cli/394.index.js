"use strict";
exports.id = 394;
exports.ids = [394];
exports.modules = {

/***/ 6394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseChecksum: () => (/* binding */ parseChecksum)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_sums_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5587);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4261);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4964);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9695);






const FORMS = 'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';
function parseChecksum(text) {
    const digest = (0,_text_sums_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDigest */ .m)(text);
    if (digest)
        return [{ digest, name: undefined }];
    if (/^(https?|ftp|file):/i.test(text))
        return (0,_urls_js__WEBPACK_IMPORTED_MODULE_5__/* .parseTargetUrl */ .Y)(text);
    const pasted = (0,_text_sums_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSums */ .mi)(text);
    if (pasted.length > 0)
        return pasted;
    if (!text.includes('\n') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePath */ .Rr)(text))) {
        const entries = (0,_text_sums_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSums */ .mi)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSavedText */ .t)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .readSmallFile */ .EW)((0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePath */ .Rr)(text))) ?? '');
        if (entries.length > 0)
            return entries;
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`${(0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePath */ .Rr)(text)} holds no checksum in GNU or BSD form`);
    }
    const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
    const found = hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected ${FORMS}; ${found}`);
}


/***/ }),

/***/ 5587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   m: () => (/* binding */ parseDigest),
/* harmony export */   mi: () => (/* binding */ parseSums)
/* harmony export */ });
const SIZES = { sha512: 64, sha384: 48, sha256: 32, sha1: 20, md5: 16 };
const ALGORITHMS = Object.keys(SIZES);
function digestOf(hex, label) {
    const algorithm = ALGORITHMS.find((candidate) => SIZES[candidate] * 2 === hex.length);
    const named = label?.toLowerCase().replace(/^sha2?-/, 'sha') ?? algorithm;
    if (!algorithm || named !== algorithm || !/^[\da-f]+$/i.test(hex))
        return undefined;
    return { algorithm, hex: hex.toLowerCase() };
}
function parseDigest(text) {
    const [, label, value = text] = /^(md5|sha(?:2?-)?\d{1,3})\s*[:=-]\s*(\S+)$/i.exec(text) ?? [];
    const isBase64 = label && /^[\w+/-]+={0,2}$/.test(value);
    return (digestOf(value, label) ??
        (isBase64 ? digestOf(Buffer.from(value, 'base64').toString('hex'), label) : undefined));
}
function entryOf(digest, listed) {
    const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
    return digest && { digest, name: ['', '-', 'stdin'].includes(name) ? undefined : name };
}
function parseLine(line) {
    const bsd = /^([\w-]+)\s?\((.*)\)\s?=\s?(\w+)$/.exec(line);
    if (bsd)
        return entryOf(digestOf(bsd[3] ?? '', bsd[1]), bsd[2] ?? '');
    const [first = '', second = ''] = line.split(/\s+/, 2);
    const after = (word) => line.slice(line.indexOf(word) + word.length).trim();
    return (entryOf(parseDigest(line), '') ??
        entryOf(parseDigest(first), after(first).replace(/^\*/, '')) ??
        entryOf(digestOf(second, first), after(second)));
}
function parseSums(text) {
    return text.split(/[\r\n]+/).flatMap((line) => {
        return parseLine(line.trim().replace(/^-\s+|^\\/, '')) ?? [];
    });
}


/***/ })

};
;