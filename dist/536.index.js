"use strict";
exports.id = 536;
exports.ids = [536];
exports.modules = {

/***/ 3536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   zipEntries: () => (/* binding */ zipEntries)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(663);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3731);




const [TYPE_BITS, SYMLINK, FOLDER] = [0o170000, 0o120000, 0o040000];
const UTF8_FLAG = 0x800;
const LONGEST_LINK = 4096;
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }) {
    const flags = generalPurposeBitFlag | ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(fileNameRaw) ? UTF8_FLAG : 0);
    return (0,yauzl__WEBPACK_IMPORTED_MODULE_2__/* .getFileNameLowLevel */ .ax)(flags, fileNameRaw, extraFields, false);
}
async function* contentOf(zip, entry) {
    let sum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry))) {
        sum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.crc32)(chunk, sum);
        yield chunk;
    }
    if (sum !== entry.crc32)
        throw new Error(`${(0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .K)(nameOf(entry))} fails its CRC`);
}
async function entryOf(zip, entry) {
    const path = nameOf(entry);
    const mode = entry.externalFileAttributes >>> 16;
    if (path.endsWith('/') || (mode & TYPE_BITS) === FOLDER)
        return { type: 'folder', path };
    if (!entry.canDecodeFileData()) {
        const cause = entry.isEncrypted()
            ? 'is encrypted'
            : `uses compression method ${entry.compressionMethod}`;
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x)(`${(0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .K)(path)} ${cause}, which is not supported`, 'Save it with `dest` and unpack it yourself.');
    }
    const content = contentOf(zip, entry);
    if ((mode & TYPE_BITS) !== SYMLINK) {
        const modified = entry.getLastModDate();
        return {
            type: 'file',
            path,
            size: entry.uncompressedSize,
            mode: mode & 0o777 || undefined,
            modified,
            content,
        };
    }
    if (entry.uncompressedSize > LONGEST_LINK)
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x)(`the link ${(0,_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .K)(path)} is too long`);
    const chunks = [];
    for await (const chunk of content)
        chunks.push(chunk);
    return { type: 'symlink', path, target: Buffer.concat(chunks).toString() };
}
async function* zipEntries(path, budget) {
    const zip = await (0,yauzl__WEBPACK_IMPORTED_MODULE_2__/* .openPromise */ .sO)(path, { autoClose: false, decodeStrings: false });
    try {
        budget.checkEntries(zip.entryCount);
        const listed = [];
        let bytes = 0;
        for await (const entry of zip.eachEntry()) {
            budget.checkBytes((bytes += entry.uncompressedSize));
            listed.push(entry);
        }
        for (const entry of listed)
            yield await entryOf(zip, entry);
    }
    finally {
        zip.close();
    }
}


/***/ })

};
;