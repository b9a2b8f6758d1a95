"use strict";
exports.id = 880;
exports.ids = [880];
exports.modules = {

/***/ 3880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tlsOptions: () => (/* binding */ tlsOptions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);



function trustedAlready() {
    if (Object.hasOwn((node_tls__WEBPACK_IMPORTED_MODULE_1___default()), 'getCACertificates'))
        return node_tls__WEBPACK_IMPORTED_MODULE_1___default().getCACertificates('default');
    const extra = process.env.NODE_EXTRA_CA_CERTS;
    return [
        ...(node_tls__WEBPACK_IMPORTED_MODULE_1___default().rootCertificates),
        ...(extra && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(extra) ? [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(extra, 'utf8')] : []),
    ];
}
function tlsOptions(settings, identifies) {
    const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
    try {
        const secureContext = node_tls__WEBPACK_IMPORTED_MODULE_1___default().createSecureContext({
            ...(caCert && { ca: [...trustedAlready(), caCert], allowPartialTrustChain: true }),
            ...(identifies && { cert: clientCert, key: clientKey, passphrase: clientKeyPassword }),
        });
        return { secureContext, rejectUnauthorized: !insecure };
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('tls', `The certificates cannot be used: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, {
            hint: 'Check `caCert`, `clientCert` and `clientKey`.',
        });
    }
}


/***/ })

};
;