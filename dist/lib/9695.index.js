"use strict";
exports.id = 9695;
exports.ids = [9695];
exports.modules = {

/***/ 89695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   keyPairProblem: () => (/* binding */ keyPairProblem),
/* harmony export */   parseCertificates: () => (/* binding */ parseCertificates),
/* harmony export */   parsePrivateKey: () => (/* binding */ parsePrivateKey),
/* harmony export */   pemBlocks: () => (/* binding */ pemBlocks)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74261);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46542);






function pemText(text) {
    if (text.includes('-----'))
        return text;
    // The value is not shown: it may be a key that lost its first line.
    if (text.includes('\n') || !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text))) {
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected PEM text that starts with -----BEGIN, or the path of an existing file');
    }
    const decoded = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSavedText */ .t)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .readSmallFile */ .EW)((0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text)));
    if (decoded !== undefined)
        return decoded;
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('the file is binary (DER or PKCS#12); convert it to PEM with openssl');
}
/** Rebuilds the blocks whose label ends in `label`, however pasting mangled their white space. */
function pemBlocks(text, label) {
    const parts = pemText(text)
        .replace(/\\[rn]/g, '\n')
        .split('-----');
    const blocks = parts.flatMap((part, index) => {
        const marker = part.replace(/\s+/g, ' ');
        if (!marker.startsWith('BEGIN ') || !marker.endsWith(label))
            return [];
        if (!parts[index + 2]?.startsWith('END')) {
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`a ${label} block has no -----END line; was it cut short?`);
        }
        const content = parts[index + 1] ?? '';
        const cipher = /DEK-Info:\s*(\S+)/.exec(content);
        const head = cipher ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${cipher[1] ?? ''}\n\n` : '';
        const base64 = content.slice(cipher ? cipher.index + cipher[0].length : 0).replace(/\s/g, '');
        const lines = base64.match(/.{1,64}/g)?.join('\n') ?? '';
        return [`-----${marker}-----\n${head}${lines}\n-----END${marker.slice(5)}-----\n`];
    });
    if (blocks.length === 0)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected a -----BEGIN ${label}----- block`);
    return blocks;
}
function parseCertificates(text) {
    const blocks = pemBlocks(text, 'CERTIFICATE');
    blocks.forEach((block, index) => {
        try {
            new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(block);
        }
        catch {
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`certificate ${index + 1} is damaged; copy it again, whole`);
        }
    });
    return blocks.join('');
}
function parsePrivateKey(text) {
    return pemBlocks(text, 'PRIVATE KEY').join('');
}
/** The input at fault and why, if the key cannot be used with the certificate. */
function keyPairProblem(cert, key, passphrase) {
    const encrypted = key.includes('ENCRYPTED');
    if (encrypted && !passphrase)
        return ['clientKeyPassword', 'needed, because the key is encrypted'];
    try {
        if (new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(cert).checkPrivateKey((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)({ key, passphrase }))) {
            return undefined;
        }
        return ['clientKey', 'does not belong to the first certificate in `clientCert`'];
    }
    catch (error) {
        if (encrypted)
            return ['clientKeyPassword', 'does not open the key'];
        return ['clientKey', `the key is damaged (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)})`];
    }
}


/***/ })

};
;