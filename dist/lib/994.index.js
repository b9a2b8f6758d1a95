"use strict";
exports.id = 994;
exports.ids = [994];
exports.modules = {

/***/ 7994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   summaryOf: () => (/* binding */ summaryOf)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(351);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(114);



const COLUMNS = ['Target', 'Result', 'Status', 'Attempts', 'Time', 'History'];
const MOST_REASONS = 20;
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
function target({ url }, log) {
    return url ? literal((0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(url), 200, log) : '';
}
/** A Markdown table with a row for each URL, and the reasons for failures under it. */
function summaryOf({ results, log }) {
    const failed = results.filter(({ error }) => error);
    const shown = results.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.summaryRows
        ? [...failed, ...results.filter(({ error }) => !error)]
        : results;
    const rows = shown.slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.summaryRows).map((result) => {
        const { error, head, attempts, duration, history } = result;
        return row([
            target(result, log),
            error ? `❌ ${error.code}` : '✅ success',
            head?.status ?? '',
            attempts,
            (0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(duration),
            history,
        ]);
    });
    const reasons = failed.slice(0, MOST_REASONS).map((result) => {
        const message = result.error?.message ?? '';
        const isNamed = !result.url || message.startsWith((0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(result.url));
        return `- ${isNamed ? '' : `${target(result, log)}: `}${literal(message, 600, log)}`;
    });
    const more = results.length > rows.length ? [`And ${results.length - rows.length} more.`, ''] : [];
    return [
        '',
        row(COLUMNS),
        row(['---', '---', '--:', '--:', '--:', '---']),
        ...rows,
        '',
        ...more,
        ...reasons,
        '',
    ].join('\n');
}


/***/ })

};
;