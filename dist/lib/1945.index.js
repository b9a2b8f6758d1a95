"use strict";
exports.id = 1945;
exports.ids = [1945];
exports.modules = {

/***/ 1945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   maskForDebugLog: () => (/* binding */ maskForDebugLog)
/* harmony export */ });
/* harmony import */ var _log_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9366);
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4612);
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2606);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6433);




function addSecretsIn(text, secrets) {
    for (const value of (0,_log_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsIn */ .VY)(text))
        secrets.addPossible('', value, true);
}
/** An entry's captures outlive its response, so their names and sources must tell what is secret. */
function addCapturedSecrets({ settings, captures }, secrets) {
    for (const { name, subject } of settings?.capture ?? []) {
        const value = captures?.get(name)?.text;
        if (value === undefined)
            continue;
        const source = /([\w-]+)['"\]]*$/.exec(subject.text)?.[1] ?? '';
        // In JSON, `code` is mostly an error's or a country's.
        const telling = [name, source].find((word) => word !== 'code' && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .namesCredential */ .si)(word));
        if (telling)
            secrets.addPossible(telling, value, true);
        secrets.addUrlsIn(value);
        addSecretsIn(value, secrets);
    }
}
/** A runner that prints every output must first learn the secrets in them. */
function maskForDebugLog(outputs, { results, log: { secrets } }) {
    const leading = (0,_run_result_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingResult */ .w7)(results);
    for (const [name, values = []] of Object.entries(leading.head?.headers ?? {})) {
        if (!(0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .namesCredential */ .si)(name) || /^set-cookie$|authenticate$/.test(name))
            continue;
        for (const value of values)
            secrets.addPossible(name, value, true);
    }
    for (const result of results) {
        addCapturedSecrets(result, secrets);
        if (result !== leading && !result.settings?.destinationProperty)
            continue;
        const body = (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBody */ .O8)(result);
        if ('text' in body)
            addSecretsIn(body.text, secrets);
    }
    for (const value of Object.values(outputs)) {
        secrets.maskWithin(typeof value === 'string' ? value : JSON.stringify(value));
    }
}


/***/ })

};
;