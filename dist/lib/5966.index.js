"use strict";
exports.id = 5966;
exports.ids = [5966];
exports.modules = {

/***/ 45966:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unxz: () => (/* binding */ unxz)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30351);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12522);
// Decoding xz takes longer than writing its files, so a thread decodes ahead into shared memory.





const [SLOTS, SLOT_BYTES] = [32, 256 * _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty];
function failure(report) {
    if (report === 'too-large')
        return (0,_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)(`the file needs an xz dictionary of more than ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.xzDictionaryBytes / _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv} MiB`, _entry_js__WEBPACK_IMPORTED_MODULE_4__/* .UNPACK_IT_YOURSELF */ .vC);
    if (report === 'unsupported')
        return (0,_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .refusal */ .x5)('the file uses an xz filter or check that is not supported', _entry_js__WEBPACK_IMPORTED_MODULE_4__/* .UNPACK_IT_YOURSELF */ .vC);
    return new Error(report === 'cut' ? 'it breaks off' : 'its xz data is corrupt');
}
async function* unxz(path, signal) {
    const ring = new SharedArrayBuffer(SLOTS * SLOT_BYTES);
    const free = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(SLOTS);
    const workerData = { path, ring, slotBytes: SLOT_BYTES, free };
    const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(__dirname, 'xz-worker.js'), { workerData });
    try {
        let at = 0;
        for await (const [report] of (0,node_events__WEBPACK_IMPORTED_MODULE_0__.on)(worker, 'message', { signal })) {
            if (report === 'end')
                return;
            if (typeof report !== 'number')
                throw failure(report);
            yield Buffer.from(ring, at, report);
            at = (at + SLOT_BYTES) % ring.byteLength;
            Atomics.add(free, 0, 1);
            Atomics.notify(free, 0);
        }
    }
    catch (error) {
        throw signal.aborted ? signal.reason : error;
    }
    finally {
        await worker.terminate();
    }
}


/***/ })

};
;