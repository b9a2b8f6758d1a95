"use strict";
exports.id = 7994;
exports.ids = [7994];
exports.modules = {

/***/ 7994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   summaryOf: () => (/* binding */ summaryOf)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(351);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8488);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3304);



const COLUMNS = ['Result', 'Status', 'Attempts', 'Time', 'History'];
const ALIGNMENT = ['---', '---', '--:', '--:', '--:', '---'];
const MOST_REASONS = 20;
/** Enough for a wait's account, with the server's message at its end. */
const REASON_LENGTH = 700;
/** A code span is the one place where GitHub makes no link, mention or emoji out of text. */
function literal(text, length, log) {
    // A URL that is cut or changed here is no longer the one that the runner masks.
    const staysWhole = text.length <= length && !/\/\/\S*([`|]|\]\()/.test(text);
    const line = log.clean(log.secrets.scrub(text, staysWhole)).replace(/\s+/g, ' ');
    const cut = line.length > length ? `${line.slice(0, length)}…` : line;
    // Look-alikes for what could end the span or the cell, or be a tag if anything did.
    const inert = cut
        .replaceAll('`', "'")
        .replaceAll('|', '¦')
        .replace(/<(?=[^\s=])/g, '‹')
        .replaceAll('](', '] (');
    return `\`${inert}\``;
}
function row(cells) {
    return `| ${cells.join(' | ')} |`;
}
function target(result, log) {
    const name = (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(result);
    return name && literal(name, 200, log);
}
function verdict({ error, skipped, wasStopped, entry, settings }) {
    if (entry && wasStopped)
        return '⏹️ stopped';
    if (skipped !== undefined)
        return '⏭️ skipped';
    if (!error)
        return '✅ success';
    return `${entry && settings?.failOnError === false ? '⚠️' : '❌'} ${error.code}`;
}
function cellsOf(result, log) {
    const { head, attempts, duration, history, skipped } = result;
    const effort = skipped === undefined ? [attempts, (0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(duration)] : ['', ''];
    return [target(result, log), verdict(result), head?.status ?? '', ...effort, history];
}
/** When there are too many for a row each, the failures come first. */
function chosen(results) {
    if (results.length <= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.summaryRows)
        return results;
    const failed = results.filter(({ error }) => error);
    return [...failed, ...results.filter(({ error }) => !error)].slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.summaryRows);
}
function entryTable(results, log) {
    const rows = results.map((result) => {
        const reason = result.skipped ?? result.error?.message;
        return row([...cellsOf(result, log), reason ? literal(reason, REASON_LENGTH, log) : '']);
    });
    return [row(['Entry', ...COLUMNS, 'Reason']), row([...ALIGNMENT, '---']), ...rows];
}
function urlTable(results, log) {
    const rows = results.map((result) => row(cellsOf(result, log)));
    return [row(['Target', ...COLUMNS]), row(ALIGNMENT), ...rows];
}
function reasonList(results, log) {
    const failed = results.filter(({ error }) => error);
    return failed.slice(0, MOST_REASONS).map((result) => {
        const message = result.error?.message ?? '';
        const isNamed = message.startsWith((0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(result));
        return `- ${isNamed ? '' : `${target(result, log)}: `}${literal(message, REASON_LENGTH, log)}`;
    });
}
/** A Markdown table with a row for each entry or URL, and the reasons for failures in it or under it. */
function summaryOf({ results, log }) {
    const shown = chosen(results);
    const more = results.length - shown.length;
    const hasEntries = results.some(({ entry }) => entry);
    return [
        '',
        ...(hasEntries ? entryTable(shown, log) : urlTable(shown, log)),
        '',
        ...(more > 0 ? [`And ${more} more.`, ''] : []),
        ...(hasEntries ? [] : reasonList(results, log)),
        '',
    ].join('\n');
}


/***/ })

};
;