"use strict";
exports.id = 2378;
exports.ids = [2378];
exports.modules = {

/***/ 2378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeJunit: () => (/* binding */ writeJunit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(4284);
// EXTERNAL MODULE: ./src/files/workspace.ts + 2 modules
var workspace = __webpack_require__(1311);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/report/failure.ts
var failure = __webpack_require__(3304);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __webpack_require__(8627);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(114);
;// CONCATENATED MODULE: ./src/report/junit.ts



const SUITE = 'http-tasks';
/** What XML 1.0 cannot hold, even as a reference. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A reader would turn a tab or a line break in an attribute into a space, so they are escaped too. */
function escapeXml(text) {
    return text
        .replace(NOT_XML, '\ufffd')
        .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function junit_element(name, attributes, content = '') {
    const pairs = Object.entries(attributes).map(([key, value]) => value === undefined ? '' : ` ${key}="${escapeXml(String(value))}"`);
    return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
function nested(elements) {
    return elements.length > 0 ? `\n${elements.join('\n').replace(/^(?=<)/gm, '  ')}\n` : '';
}
/** No runner masks a file, so even a secret URL as it was typed must be hidden here. */
function junit_hidden(text, log) {
    return log.clean(log.secrets.scrubValue(log.secrets.scrub(text, false)));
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
    const message = junit_hidden(skipped ?? error?.message ?? '', log);
    if (mark === 'skipped')
        return [junit_element(mark, { message })];
    const details = [
        error?.sentence,
        url && `URL: ${(0,text_url/* showUrl */.jr)(url)}`,
        history && `Attempts: ${history}`,
    ];
    // GitLab's reader takes the type `file` for an attachment, and decodes the text as Base64.
    const type = error?.code === 'file' ? 'file-error' : error?.code;
    const text = escapeXml(junit_hidden(details.filter(Boolean).join('\n'), log));
    return [junit_element(mark, { message, type }, text)];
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
/** A JUnit XML report with a test case for each entry or URL, or with one for inputs that were wrong. */
function junitOf({ results, log }) {
    const distinct = numberingRepeats();
    const cases = results.map((result) => {
        const place = (0,failure/* placeOf */.$t)(result);
        const file = place && junit_hidden((0,relative_path/* pathInWorkspace */.e)(place.file), log);
        const attributes = {
            name: distinct(junit_hidden((0,failure/* nameOf */.Vb)(result), log) || 'Inputs'),
            classname: file ?? SUITE,
            time: seconds(result.duration),
            file,
            line: place?.line,
        };
        return junit_element('testcase', attributes, nested(markElement(result, log)));
    });
    const count = (mark) => results.filter((one) => markOf(one) === mark).length;
    const totals = {
        name: SUITE,
        tests: results.length,
        failures: count('failure'),
        errors: count('error'),
        skipped: count('skipped'),
        time: seconds(results.reduce((sum, { duration }) => sum + duration, 0)),
    };
    const timestamp = new Date(performance.timeOrigin).toISOString().replace(/\.\d+Z$/, '');
    const suite = junit_element('testsuite', { ...totals, timestamp }, nested(cases));
    return `<?xml version="1.0" encoding="UTF-8"?>\n${junit_element('testsuites', totals, nested([suite]))}\n`;
}

;// CONCATENATED MODULE: ./src/report/junit-file.ts








/** Wrong inputs leave no settings, but the report of an earlier run must not stand for this one. */
function typedPath(inputs) {
    const text = inputs('junit').trim();
    const awaitsValue = text.includes('{{') && Boolean(inputs('vars') || inputs('requests'));
    return awaitsValue || /\p{Cc}|[\\/]$/u.test(text) ? undefined : (0,scalars/* parsePath */.Rr)(text);
}
function obstacleAt(path, { results }, inputs) {
    const stats = (0,errors/* onFile */.Wl)('write', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }));
    if (!stats)
        return undefined;
    if (!stats.isFile())
        return `it is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}`;
    const isUsed = inputs('requests').trim() === inputs('junit').trim() ||
        results.some((result) => [(0,failure/* placeOf */.$t)(result)?.file, result.dest].includes(path));
    return isUsed ? 'the step uses that file for something else' : undefined;
}
/** Replaces the file that `junit` names with the run's report, whole or not at all. */
async function writeJunit(finished, inputs) {
    const path = finished.settings?.junit ?? typedPath(inputs);
    if (path === undefined || path === external_node_os_.devNull)
        return;
    const obstacle = obstacleAt(path, finished, inputs);
    if (obstacle)
        throw new errors/* TaskError */.Ik('file', `Cannot write ${path}: ${obstacle}`, {
            hint: 'Name another file.',
        });
    const file = await staged_file.StagedFile.beside((0,staged_file.linkTarget)(path), new workspace.Workspace());
    try {
        file.write([Buffer.from(junitOf(finished))], 0);
        await file.commit();
    }
    catch (error) {
        file.discard();
        throw error;
    }
}


/***/ })

};
;