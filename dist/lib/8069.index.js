"use strict";
exports.id = 8069;
exports.ids = [8069];
exports.modules = {

/***/ 8069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tlsOptions: () => (/* binding */ tlsOptions)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);





/** Node 20, on which the command line runs too, cannot list certificates. */
const canList = Object.hasOwn((node_tls__WEBPACK_IMPORTED_MODULE_3___default()), 'getCACertificates');
/** Where Debian, Red Hat, SUSE and Alpine keep the machine's. */
const BUNDLES = [
    '/etc/ssl/certs/ca-certificates.crt',
    '/etc/pki/tls/certs/ca-bundle.crt',
    '/etc/ssl/ca-bundle.pem',
    '/etc/ssl/cert.pem',
];
/** A place that cannot be read adds no trust, as in OpenSSL. */
function readEach(places, read) {
    return places.flatMap((place) => {
        try {
            return place ? read(place) : [];
        }
        catch {
            return [];
        }
    });
}
function readFiles(paths) {
    return readEach(paths, (path) => [(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, 'utf8')]);
}
function trustedByNode() {
    return canList
        ? node_tls__WEBPACK_IMPORTED_MODULE_3___default().getCACertificates('default')
        : [...(node_tls__WEBPACK_IMPORTED_MODULE_3___default().rootCertificates), ...readFiles([process.env.NODE_EXTRA_CA_CERTS])];
}
function trustedByMachine() {
    const { SSL_CERT_FILE, SSL_CERT_DIR = '', CURL_CA_BUNDLE } = process.env;
    const inFolders = readEach(SSL_CERT_DIR.split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter), (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
    return [
        ...(canList ? node_tls__WEBPACK_IMPORTED_MODULE_3___default().getCACertificates('system') : []),
        ...readFiles([SSL_CERT_FILE, CURL_CA_BUNDLE, ...inFolders, ...BUNDLES]),
    ];
}
function tlsOptions(settings, { identifies, includesMachine }, overrides = {}) {
    const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
    const added = [...(includesMachine ? trustedByMachine() : []), ...(caCert ? [caCert] : [])];
    try {
        const secureContext = node_tls__WEBPACK_IMPORTED_MODULE_3___default().createSecureContext({
            // An explicit `ca` replaces the trusted roots, so they are listed again.
            ...(added.length > 0 && { ca: [...trustedByNode(), ...added], allowPartialTrustChain: true }),
            ...(identifies && { cert: clientCert, key: clientKey, passphrase: clientKeyPassword }),
            // Secure renegotiation keeps out someone on the way, whom `insecure` lets in anyway.
            ...(insecure && { secureOptions: node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.SSL_OP_LEGACY_SERVER_CONNECT }),
            ...overrides,
        });
        return { secureContext, rejectUnauthorized: !insecure };
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('tls', `The certificates cannot be used: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`, {
            hint: 'Check `caCert`, `clientCert` and `clientKey`.',
        });
    }
}


/***/ })

};
;