"use strict";
exports.id = 5095;
exports.ids = [5095];
exports.modules = {

/***/ 25095:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judgeError: () => (/* binding */ judgeError)
/* harmony export */ });
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97783);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80114);
/* harmony import */ var _transport_proxy_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38480);
// The verdict of `expectError`, which takes the place of `judge`.




/** This machine lacked something, or a name server was silent. That says nothing of the target. */
const OWN_FAULT = /\b(E[MN]FILE|ENOBUFS|ENOMEM|EACCES|EPERM|EINVAL|EAFNOSUPPORT|EAGAIN|EAI_(AGAIN|FAIL|MEMORY|SYSTEM))\b|address is not available|permission is denied/;
/** Until a tunnel is open, and throughout a request that it reads, a proxy speaks for the server. */
function endsAtProxy({ url, proxy, watchdog }) {
    if (!proxy)
        return false;
    const isForwarded = (0,_transport_proxy_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .readsRequests */ .mG)(proxy) && /^(http|ftp):$/.test(url.protocol);
    return isForwarded || watchdog.pendingProxy !== undefined;
}
function isThere({ url, watchdog }, error) {
    if ((0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url))
        return watchdog.phase === 'reading the body';
    // Some protocols turn to TLS on a port that is open already.
    return watchdog.openedAt !== undefined && error?.code !== 'tls';
}
function whyItSaysNothing(error, last) {
    if (error.code === 'proxy' || (last && endsAtProxy(last)))
        return "a proxy's failure";
    if (!last || last.watchdog.holding || OWN_FAULT.test(error.message))
        return 'a failure on this side';
    return undefined;
}
/** Makes a success of an attempt that failed with one of `codes`, and a failure of any other. */
function judgeError(codes, source, outcome, { all }, { log, signal }) {
    const { head, error } = outcome;
    // The end of a wait or of the step is no finding.
    if (error && (signal.aborted || error.code === 'input'))
        return outcome;
    const wanted = `Expected a ${codes.join(' or ')} error`;
    if (!error || all.some((exchange) => isThere(exchange, error))) {
        const sign = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(source) ? 'answered' : 'accepted the connection';
        const found = head?.status
            ? `the answer was ${(0,_checks_status_js__WEBPACK_IMPORTED_MODULE_0__/* .showStatus */ .wc)(head, log)}`
            : `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(source)} ${sign}`;
        const label = head?.status ? 'answered' : 'open';
        return {
            ...outcome,
            error: new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('expectation', `${wanted}, but ${found}`, { label }),
        };
    }
    const excuse = whyItSaysNothing(error, all.at(-1));
    if (!excuse && codes.includes(error.code))
        return { bytes: 0, expectedError: error };
    const message = excuse
        ? `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asSentence */ .KG)(error.message)} \`expectError\` does not count ${excuse}`
        : `${wanted}, but got a ${error.code} error: ${error.message}`;
    return { ...outcome, error: error.with({ message }) };
}


/***/ })

};
;