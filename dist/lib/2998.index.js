"use strict";
exports.id = 2998;
exports.ids = [2998];
exports.modules = {

/***/ 42998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeJunit: () => (/* binding */ writeJunit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89481);
/* harmony import */ var _base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97350);
/* harmony import */ var _base_files_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51524);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24944);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95408);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72631);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93897);










const SUITE = 'http-tasks';
/** What XML 1.0 cannot hold, even as a reference. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A reader would turn a tab or a line break in an attribute into a space, so they are escaped too. */
function escapeXml(text) {
    return text
        .replace(NOT_XML, '\ufffd')
        .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function element(name, attributes, content = '') {
    const pairs = Object.entries(attributes).map(([key, value]) => value === undefined ? '' : ` ${key}="${escapeXml(String(value))}"`);
    return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
function nested(elements) {
    return elements.length > 0 ? `\n${elements.join('\n').replace(/^(?=<)/gm, '  ')}\n` : '';
}
function seconds(ms) {
    return (ms / 1000).toFixed(3);
}
/** In JUnit's terms a failure is a test's finding, and an error is a test that could not be carried out. */
function markOf({ error, skipped, wasStopped }) {
    if (skipped !== undefined || wasStopped)
        return 'skipped';
    if (!error)
        return undefined;
    return error.code === 'input' || error.code === 'cancelled' ? 'error' : 'failure';
}
function markElement(result, log) {
    const { error, skipped, url, history } = result;
    const mark = markOf(result);
    if (!mark)
        return [];
    const message = log.cleanForReport(skipped ?? error?.message ?? '');
    if (mark === 'skipped')
        return [element(mark, { message })];
    const details = [
        error?.sentence,
        url && `URL: ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_8__/* .showUrl */ .jr)(url)}`,
        history && `Attempts: ${history}`,
    ];
    // GitLab's reader takes the type `file` for an attachment, and decodes the text as Base64.
    const type = error?.code === 'file' ? 'file-error' : error?.code;
    const text = escapeXml(log.cleanForReport(details.filter(Boolean).join('\n')));
    return [element(mark, { message, type }, text)];
}
/** Readers take test cases of one name for runs of the same test, and keep only one of them. */
function numberingRepeats() {
    const counts = new Map();
    return function distinct(name) {
        const count = (counts.get(name) ?? 0) + 1;
        counts.set(name, count);
        return count === 1 ? name : distinct(`${name} (${count})`);
    };
}
function totalsOf(name, rows) {
    const count = (mark) => rows.filter((one) => markOf(one) === mark).length;
    return {
        name,
        tests: rows.length,
        failures: count('failure'),
        errors: count('error'),
        skipped: count('skipped'),
        time: seconds(rows.reduce((sum, { duration }) => sum + duration, 0)),
    };
}
function suiteOf(name, rows, { log, env }) {
    const distinct = numberingRepeats();
    const cases = rows.map((result) => {
        const place = (0,_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .placeOf */ .$t)(result);
        const file = place && log.cleanForReport((0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInWorkspace */ .e)(place.file, env));
        const attributes = {
            name: distinct(log.cleanForReport((0,_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .nameOf */ .Vb)(result)) || 'Inputs'),
            classname: file ?? SUITE,
            time: seconds(result.duration),
            file,
            line: place?.line,
        };
        return element('testcase', attributes, nested(markElement(result, log)));
    });
    const timestamp = new Date(performance.timeOrigin).toISOString().replace(/\.\d+Z$/, '');
    return element('testsuite', { ...totalsOf(name, rows), timestamp }, nested(cases));
}
/** A JUnit XML report with a test case for each row, and a suite for each of several files. */
function junitOf(run) {
    const { rows: entries, log, env } = run;
    const rows = (0,_request_result_js__WEBPACK_IMPORTED_MODULE_6__/* .withItemRows */ .hf)(entries);
    const files = [...new Set(rows.map(({ entry }) => entry.label?.file))];
    const suites = files.map((file) => {
        const name = file && files.length > 1 ? log.cleanForReport((0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInWorkspace */ .e)(file, env)) : SUITE;
        const own = rows.filter(({ entry }) => entry.label?.file === file);
        return suiteOf(name, own, run);
    });
    return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', totalsOf(SUITE, rows), nested(suites))}\n`;
}
/** Wrong inputs leave no settings, but the report of an earlier run must not stand for this one. */
function typedPath(inputs) {
    const text = inputs('junit').trim();
    const awaitsValue = text.includes('{{') && Boolean(inputs('vars') || inputs('requests'));
    return awaitsValue || /\p{Cc}|[\\/]$/u.test(text) ? undefined : (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_7__/* .parsePath */ .Rr)(text);
}
function obstacleAt(path, { rows }, inputs) {
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('write', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats)
        return undefined;
    if (!stats.isFile())
        return `it is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}`;
    const isUsed = ['requests', 'setup'].some((list) => inputs(list).trim() === inputs('junit').trim()) ||
        rows.some((row) => [(0,_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .placeOf */ .$t)(row)?.file, row.dest].includes(path));
    return isUsed ? 'the step uses that file for something else' : undefined;
}
/** Replaces the file that `junit` names with the run's report, whole or not at all. */
async function writeJunit(finished, inputs) {
    const path = finished.settings?.junit ?? typedPath(inputs);
    if (path === undefined || path === node_os__WEBPACK_IMPORTED_MODULE_1__.devNull)
        return;
    const obstacle = obstacleAt(path, finished, inputs);
    if (obstacle)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('file', `Cannot write ${path}: ${obstacle}`, {
            hint: 'Name another file.',
        });
    await (0,_base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_4__/* .saveWhole */ .LM)(path, Buffer.from(junitOf(finished)), new _base_files_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .Workspace */ .aR());
}


/***/ })

};
;