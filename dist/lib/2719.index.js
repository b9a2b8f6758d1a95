"use strict";
exports.id = 2719;
exports.ids = [2719];
exports.modules = {

/***/ 52719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchTrustedRoot: () => (/* binding */ fetchTrustedRoot)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tuf_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84706);
/* harmony import */ var tuf_js_dist_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86376);
/* harmony import */ var _net_body_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27313);
/* harmony import */ var _net_http_send_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16804);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41644);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22581);




// The updater knows the end of the chain of roots only by this class, which its index leaves out.





/** Fetches with the step's proxy and time limits, and without its credentials and cookies. */
function fetcherFor({ network, agents, signal, log }, folder) {
    const downloadBytes = async (url, limit) => {
        const request = { method: 'GET', url: new URL(url), headers: [], offersCertificate: false };
        const response = await (0,_net_http_send_js__WEBPACK_IMPORTED_MODULE_6__/* .followRedirects */ .FE)(request, { network, agents, signal, log });
        if (!(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_7__/* .isSuccess */ .oJ)(response)) {
            response.discard();
            const { status = 0 } = response;
            throw new tuf_js_dist_error_js__WEBPACK_IMPORTED_MODULE_4__.DownloadHTTPError(`status ${status} from ${url}`, status);
        }
        const body = await (0,_net_body_js__WEBPACK_IMPORTED_MODULE_5__/* .readToMemory */ .vq)(response, { limit });
        if (!body)
            throw new Error(`${url} is larger than it may be`);
        return body;
    };
    return {
        downloadBytes,
        async downloadFile(url, limit, handler) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'download');
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, await downloadBytes(url, limit));
            return handler(path);
        },
    };
}
/** The text of the repository's current trust root. Nothing stays on disk for a later step to trust. */
async function fetchTrustedRoot(context) {
    const { url, root } = _roots_js__WEBPACK_IMPORTED_MODULE_8__/* .PUBLIC_REPOSITORY */ .tM;
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'http-tasks-tuf-'));
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'root.json'), root);
        const updater = new tuf_js__WEBPACK_IMPORTED_MODULE_3__/* .Updater */ .Sx({
            metadataBaseUrl: url,
            targetBaseUrl: `${url}/targets`,
            metadataDir: folder,
            targetDir: folder,
            fetcher: fetcherFor(context, folder),
        });
        const target = await updater.getTargetInfo('trusted_root.json');
        if (!target)
            throw new Error('the repository lists no trusted_root.json');
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(await updater.downloadTarget(target), 'utf8');
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    }
}


/***/ })

};
;