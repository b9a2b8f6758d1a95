"use strict";
exports.id = 2332;
exports.ids = [2332];
exports.modules = {

/***/ 2332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Selection: () => (/* binding */ Selection)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2522);


const LISTED_NAMES = 10;
/** Globs as a shell has them, and the same on every system. `*` takes dots and line breaks too. */
const OPTIONS = {
    dot: true,
    posix: true,
    windows: false,
    noextglob: true,
    nonegate: true,
    flags: 's',
};
/** Chooses an archive's entries by `include`. An exclusion wins, wherever it stands. */
class Selection {
    #rules;
    #takesAll;
    #firstNames = [];
    #names = 0;
    constructor(patterns) {
        this.#rules = patterns.map((pattern) => ({
            ...pattern,
            matches: picomatch__WEBPACK_IMPORTED_MODULE_1___default()([pattern.glob, `${pattern.glob}/**`], OPTIONS),
            use: 'none',
        }));
        this.#takesAll = patterns.every(({ excludes }) => excludes);
    }
    takes(name, isFolder) {
        if (!name)
            return false;
        if (!isFolder && this.#names++ < LISTED_NAMES)
            this.#firstNames.push(name);
        const matching = this.#rules.filter((rule) => rule.matches(name));
        const isExcluded = matching.some(({ excludes }) => excludes);
        for (const rule of matching) {
            if (rule.excludes || !isExcluded)
                rule.use = 'used';
            else if (rule.use === 'none')
                rule.use = 'excluded';
        }
        return !isExcluded && (this.#takesAll || matching.length > 0);
    }
    /** Once every entry has been seen. */
    checkEveryPatternMatched() {
        const idle = this.#rules.find(({ use }) => use !== 'used');
        if (!idle)
            return;
        const subject = `the pattern ${(0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .named */ .KT)(idle.shown)} of \`include\``;
        if (idle.use === 'excluded')
            throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`${subject} matches only what is excluded`, 'An exclusion wins, wherever it stands.');
        const more = this.#names - this.#firstNames.length;
        const names = this.#firstNames.map(_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .named */ .KT).join(', ') + (more > 0 ? ` and ${more} more` : '');
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x5)(`${subject} matches nothing. The archive holds ${names || 'no files'}`, 'A pattern is for the whole path after `stripComponents`; `**/name` finds a name in any folder.');
    }
}


/***/ })

};
;