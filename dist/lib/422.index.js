"use strict";
exports.id = 422;
exports.ids = [422];
exports.modules = {

/***/ 8422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseMisspeltGuards: () => (/* binding */ refuseMisspeltGuards)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8925);


/** Without one of these a step would pass, having checked or hidden nothing. */
const GUARDS = [
    'expect',
    'expectStatus',
    'abortIf',
    'waitFor',
    'consecutive',
    'checksum',
    'maxSize',
    'mask',
];
/**
 * The runner only warns of an input that it does not know. Other unknown names are let be,
 * since a job may set variables that merely look like inputs, such as INPUT_FILE.
 */
function refuseMisspeltGuards(unknown, source) {
    const problems = new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Zw();
    for (const name of unknown) {
        const plain = name.replace(/[^a-z]/g, '');
        const meant = GUARDS.find((guard) => plain === `${guard}s` ||
            (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(plain, guard.toLowerCase()) <= Math.floor(guard.length / 5));
        if (meant && !source(meant).trim())
            problems.add(name, `there is no such input; did you mean \`${meant}\`?`);
    }
    problems.throwIfAny();
}


/***/ })

};
;