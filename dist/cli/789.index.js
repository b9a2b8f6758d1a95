"use strict";
exports.id = 789;
exports.ids = [789];
exports.modules = {

/***/ 7737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ haveSameBytes),
/* harmony export */   v: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7311);




async function* readBlocks(path, signal, length = Infinity) {
    const descriptor = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    const block = Buffer.allocUnsafe(Math.min(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv, length));
    try {
        for (let left = length; left > 0;) {
            const size = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block, 0, Math.min(block.length, left), null));
            if (size === 0)
                return;
            left -= size;
            yield block.subarray(0, size);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .breathe */ .q7)(signal);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
async function haveSameBytes(one, other, signal) {
    const others = readBlocks(other, signal);
    try {
        for await (const block of readBlocks(one, signal)) {
            const next = await others.next();
            if (next.done || !block.equals(next.value))
                return false;
        }
        return Boolean((await others.next()).done);
    }
    finally {
        await others.return(undefined);
    }
}


/***/ }),

/***/ 2789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   doubtsAbout: () => (/* binding */ doubtsAbout),
/* harmony export */   encodingDoubt: () => (/* binding */ encodingDoubt)
/* harmony export */ });
/* harmony import */ var _files_blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7737);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5998);


const ENCODED_NAMES = new Map([
    ['gzip', /\.(gz|gzip|tgz|svgz)$/i],
    ['br', /\.br$/i],
    ['zstd', /\.(zst|zstd|tzst)$/i],
    ['deflate', /\.(zz|zlib|deflate)$/i],
    ['compress', /\.z$/i],
]);
const BINARY_NAME = /\.(zip|tar|t?gz|t?xz|bz2|zst|7z|jar|whl|deb|rpm|apk|exe|msi|dmg|pkg|iso|pdf)$/i;
function encodingDoubt(head, name) {
    const encoding = ((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-encoding') ?? '')
        .toLowerCase()
        .split(',')
        .map((word) => word.trim().replace(/^x-/, ''))
        .findLast((word) => ENCODED_NAMES.has(word));
    if (!encoding || ENCODED_NAMES.get(encoding)?.test(name))
        return undefined;
    return `The server sent the body compressed (Content-Encoding: ${encoding}), and ${name} holds those bytes as sent. Decompress it before use.`;
}
function statusDoubt({ status = 0 }, name) {
    if (status === 202)
        return `The server answered 202, so ${name} may hold a notice that the file is not ready. Set \`expectStatus\` to 200 to refuse that, or to 202 if it is meant.`;
    if (status === 204 || status === 205)
        return `The server answered ${status}, so ${name} is empty. If that is meant, add ${status} to \`expectStatus\`.`;
    return undefined;
}
function redirectDoubt({ status = 0 }, name) {
    return status >= 300 && status < 400 && status !== 304
        ? `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`
        : undefined;
}
async function pageDoubt(path, name, signal) {
    if (!BINARY_NAME.test(name))
        return undefined;
    for await (const start of (0,_files_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .readBlocks */ .v)(path, signal, 256)) {
        if (/^\s*<(!doctype html|html)/i.test(start.toString()))
            return `${name} holds a web page, which its name does not suggest. Check \`url\` and the credentials; \`checksum\` would refuse it.`;
    }
    return undefined;
}
function endDoubt({ status, length, headers }) {
    const isBodiless = status === 204 || status === 205;
    return status && !isBodiless && length === undefined && !headers['transfer-encoding']
        ? 'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.'
        : undefined;
}
async function doubtsAbout({ head, path, name, isFresh }, wantsFile, signal) {
    const doubts = [isFresh ? endDoubt(head) : undefined];
    if (name) {
        doubts.push(encodingDoubt(head, name), redirectDoubt(head, name));
        if (wantsFile)
            doubts.push(statusDoubt(head, name), await pageDoubt(path, name, signal));
    }
    return doubts.filter((doubt) => doubt !== undefined);
}


/***/ })

};
;