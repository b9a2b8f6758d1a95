"use strict";
exports.id = 7983;
exports.ids = [7983];
exports.modules = {

/***/ 7983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   warnOfReplaced: () => (/* binding */ warnOfReplaced)
/* harmony export */ });
/* harmony import */ var _checks_judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3322);
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4659);
/* harmony import */ var _log_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(446);
/* harmony import */ var _slips_slip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7065);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1789);





const ignore = () => undefined;
const UNHEARD = { info: ignore, warning: ignore, error: ignore, mask: ignore, group: ignore };
/** A condition on JSON says nothing about an entry that asks for a page or a file. */
function applies(condition, { body }) {
    if (!(0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_4__/* .needsBody */ .Mw)(condition))
        return true;
    if (!body || !('text' in body))
        return false;
    return condition.subject.kind === 'body' || (0,_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(body.text) !== undefined;
}
/** For an answer that has passed: warns of each replaced condition that would have stopped it. */
async function warnOfReplaced(settings, received, timing, log) {
    for (const { role, condition } of settings.replaced ?? []) {
        if (!applies(condition, received))
            continue;
        const alone = { ...settings, expect: [], abortIf: [], capture: [], [role]: [condition] };
        const { error } = await (0,_checks_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S)(alone, received, timing, new _log_log_js__WEBPACK_IMPORTED_MODULE_1__/* .Log */ .t(UNHEARD));
        if (!error)
            continue;
        (0,_slips_slip_js__WEBPACK_IMPORTED_MODULE_2__/* .warnOnce */ .m)(log, [
            `An entry's own \`${role}\` replaces the step's, where ${condition.text} would have stopped this answer. Repeat that line in the entry; if the answer is fine, give the entry a condition of its own on ${condition.subject.text}.`,
        ]);
    }
}


/***/ })

};
;