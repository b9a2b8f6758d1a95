"use strict";
exports.id = 5602;
exports.ids = [5602];
exports.modules = {

/***/ 75602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ listing),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   X: () => (/* binding */ byCodeUnit),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   bi: () => (/* binding */ lettersOf),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
function rounded(value) {
    return String(Number(value.toFixed(value < 100 ? 1 : 0)));
}
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
    return `${rounded(bytes / 1000 ** power)} ${BYTE_UNITS[power] ?? ''}`;
}
function formatDuration(ms) {
    if (ms < 999.5)
        return `${Math.round(ms)}ms`;
    if (ms < 59_950)
        return `${rounded(ms / 1000)}s`;
    const seconds = Math.round(ms / 1000);
    const parts = {
        h: Math.floor(seconds / 3600),
        m: Math.floor(seconds / 60) % 60,
        s: seconds % 60,
    };
    return Object.entries(parts)
        .map(([unit, amount]) => (amount ? `${amount}${unit}` : ''))
        .join('');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
const LONGEST_NAME = 200;
/** Names from a release or an archive, fit to stand in one line of a message. */
function listing(names, most = 60) {
    const shown = names
        .slice(0, most)
        .map((name) => name.slice(0, LONGEST_NAME))
        .map((name) => (/[\s,\p{C}]/u.test(name) ? JSON.stringify(name) : name));
    const more = names.length - shown.length;
    return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
/** The order of a locale differs among machines. */
const byCodeUnit = (one, other) => Number(one > other) - Number(one < other);
/** The same for two words whose letters have only changed places. */
const lettersOf = (word) => Array.from(word).sort().join('');


/***/ })

};
;