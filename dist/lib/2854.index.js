"use strict";
exports.id = 2854;
exports.ids = [2854];
exports.modules = {

/***/ 12854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/inputs/table.ts + 5 modules
var table = __webpack_require__(37456);
// EXTERNAL MODULE: ./src/report/conclude.ts
var conclude = __webpack_require__(74505);
// EXTERNAL MODULE: ./src/report/outputs.ts
var report_outputs = __webpack_require__(65468);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/request/result.ts
var result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/secrets/log.ts
var secrets_log = __webpack_require__(75327);
// EXTERNAL MODULE: ./src/report/coverage.ts
var coverage = __webpack_require__(73122);
// EXTERNAL MODULE: ./src/report/failure.ts + 1 modules
var failure = __webpack_require__(93897);
;// CONCATENATED MODULE: ./src/report/summary.ts






const COLUMNS = ['Result', 'Status', 'Attempts', 'Time', 'History'];
const ALIGNMENT = ['---', '---', '--:', '--:', '--:', '---'];
const MOST_REASONS = 20;
/** Enough for a wait's account, with the server's message at its end. */
const REASON_LENGTH = 700;
function target(result, log) {
    const name = (0,failure/* nameOf */.Vb)(result);
    return name && (0,secrets_log/* literal */.eu)(name, 200, log);
}
function fateOf({ error, skipped, wasStopped, settings }, isFlow) {
    if (isFlow && wasStopped)
        return '⏹️ stopped';
    if (skipped !== undefined)
        return '⏭️ skipped';
    if (!error)
        return '✅ success';
    return `${isFlow && settings?.failOnError === false ? '⚠️' : '❌'} ${error.code}`;
}
function lineOf(result, { isFlow, log }) {
    const { head, attempts, duration, history, skipped, error } = result;
    const effort = skipped === undefined ? [attempts, (0,format/* formatDuration */.a3)(duration)] : ['', ''];
    const cells = [
        target(result, log),
        fateOf(result, isFlow),
        head?.status ?? '',
        ...effort,
        result.tally ?? history,
    ];
    const reason = skipped ?? error?.message;
    if (isFlow)
        cells.push(reason ? (0,secrets_log/* literal */.eu)(reason, REASON_LENGTH, log) : '');
    return (0,secrets_log/* tableLine */.F0)(cells);
}
/** When there are too many for a row each, the failures come first. */
function chosen(results) {
    if (results.length <= limits/* LIMITS */.b1.summaryRows)
        return results;
    const failed = results.filter(({ error }) => error);
    return [...failed, ...results.filter(({ error }) => !error)].slice(0, limits/* LIMITS */.b1.summaryRows);
}
function reasonList(results, log) {
    const failed = results.filter(({ error }) => error);
    return failed.slice(0, MOST_REASONS).map((result) => {
        const message = result.error?.message ?? '';
        const isNamed = message.startsWith((0,failure/* nameOf */.Vb)(result));
        return `- ${isNamed ? '' : `${target(result, log)}: `}${(0,secrets_log/* literal */.eu)(message, REASON_LENGTH, log)}`;
    });
}
function signerList(rows, { isFlow, log }) {
    return rows.flatMap((row) => {
        const results = isFlow ? row.entry.requests : [row];
        return [...new Set(results.flatMap(({ signedBy }) => signedBy ?? []))].map((signer) => `- ${target(row, log)} is signed by ${(0,secrets_log/* literal */.eu)(signer, REASON_LENGTH, log)}`);
    });
}
function coverageList(run) {
    const { log } = run;
    return (0,coverage/* coverageOf */._)(run).flatMap(({ file, tally, untried }) => {
        const more = untried.length - limits/* LIMITS */.b1.summaryRows;
        const list = [
            ...['', `<details><summary>Not tried: ${untried.length}</summary>`, ''],
            ...untried.slice(0, limits/* LIMITS */.b1.summaryRows).map((name) => `- ${(0,secrets_log/* literal */.eu)(name, 200, log)}`),
            ...(more > 0 ? [`- and ${more} more`] : []),
            ...['', '</details>'],
        ];
        return ['', `${(0,secrets_log/* literal */.eu)(file, 200, log)}: ${tally}.`, ...(untried.length > 0 ? list : [])];
    });
}
/** A Markdown table with a row for each entry, item or URL, and the reasons for failures in it or under it. */
function summaryOf(run) {
    const { isFlow, log } = run;
    const rows = (0,result/* withItemRows */.hf)(run.rows).filter((row) => !row.isUnselected);
    const unselected = run.rows.filter((row) => row.isUnselected).length;
    const shown = chosen(rows);
    const more = rows.length - shown.length;
    return [
        '',
        (0,secrets_log/* tableLine */.F0)(isFlow ? ['Entry', ...COLUMNS, 'Reason'] : ['Target', ...COLUMNS]),
        (0,secrets_log/* tableLine */.F0)(isFlow ? [...ALIGNMENT, '---'] : ALIGNMENT),
        ...shown.map((row) => lineOf(row, run)),
        '',
        ...(more > 0 ? [`And ${more} more.`, ''] : []),
        ...(unselected > 0
            ? [`Not selected by \`only\`: ${unselected} of ${run.rows.length} entries.`, '']
            : []),
        ...signerList(shown, run),
        ...(isFlow ? [] : reasonList(rows, log)),
        ...coverageList(run),
        '',
    ].join('\n');
}

// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/flow/run.ts + 4 modules
var run = __webpack_require__(33749);
// EXTERNAL MODULE: ./src/hosts/runner.ts
var hosts_runner = __webpack_require__(14113);
// EXTERNAL MODULE: ./src/hosts/toolkit.ts
var toolkit = __webpack_require__(60581);
;// CONCATENATED MODULE: ./src/hosts/action/main.ts











/** GitHub's runner prints every output in a debug run, and act always does. */
const printsOutputs = ({ env }) => env.RUNNER_DEBUG === '1' || env.ACT === 'true';
/** A body written to the step's own log could carry workflow commands. */
function refuseLogAsDest({ dest }) {
    if (!dest || dest.path === external_node_os_.devNull)
        return;
    const file = (0,external_node_fs_.statSync)(dest.path, { throwIfNoEntry: false });
    const logs = file?.ino ? [(0,external_node_fs_.fstatSync)(1), (0,external_node_fs_.fstatSync)(2)] : [];
    if (!logs.some(({ dev, ino }) => dev === file?.dev && ino === file.ino))
        return;
    throw new errors/* TaskError */.Ik('input', "Wrong input `dest`: it is the step's log, where a body could act as workflow commands", { hint: 'To see the body in the log, leave `dest` out and set `show` to body.' });
}
/** A step that is killed later still leaves these, for the step that cleans up. */
function setCaptures(result, secrets, runner) {
    if (printsOutputs(runner))
        (0,report_outputs/* addCapturedSecrets */.N1)(result, secrets);
    for (const [name, { text }] of result.captures ?? []) {
        if (printsOutputs(runner))
            secrets.maskWithin(text);
        try {
            runner.setOutput(name, text);
        }
        catch {
            // All outputs are set again at the end, which reports the cause.
        }
    }
}
/** Runs the request action, and gives its exit status. */
async function runAction(runner) {
    const { env, reporter, signal } = runner;
    const inputs = (0,hosts_runner/* inputsIn */.RN)(env);
    const finished = await (0,run/* run */.e)({
        inputs,
        env,
        reporter,
        signal,
        vet: refuseLogAsDest,
        exporter: (0,hosts_runner/* exporterOf */.Xt)(runner),
        onCaptures: (result, secrets) => {
            setCaptures(result, secrets, runner);
        },
        warnings: () => (0,hosts_runner/* warningsInWith */.PO)(table/* INPUTS */.mc, env),
    });
    const { settings, log } = finished;
    const concluded = await (0,conclude/* conclude */.E)(finished, inputs);
    try {
        const outputs = concluded.outputs();
        if (printsOutputs(runner))
            (0,report_outputs/* maskForDebugLog */.ry)(outputs, finished);
        const results = (0,report_outputs/* fitResults */.Kt)(outputs.results, log);
        for (const [name, value] of Object.entries({ ...outputs, results }))
            runner.setOutput(name, value);
    }
    catch (error) {
        log.error(`The outputs were not set: ${(0,errors/* messageOf */.bD)(error)}`);
        return 1;
    }
    try {
        if (settings?.summary && !finished.isDry)
            await runner.summarize(summaryOf(finished));
    }
    catch (error) {
        log.warning((0,warnings/* warning */.$e)('notKept', `The job summary was not written: ${(0,errors/* messageOf */.bD)(error)}`));
    }
    return concluded.conclusion === 'passed' ? 0 : 1;
}
const main = (runner) => (0,toolkit/* start */.n)(runAction, runner);


/***/ }),

/***/ 14113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PO: () => (/* binding */ warningsInWith),
/* harmony export */   RN: () => (/* binding */ inputsIn),
/* harmony export */   Xt: () => (/* binding */ exporterOf),
/* harmony export */   ok: () => (/* binding */ finishWith)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67303);
/* harmony import */ var _inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69249);
/* harmony import */ var _secrets_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75327);




function inputsIn(env) {
    return (name) => env[`INPUT_${name.toUpperCase()}`] ?? '';
}
/** Sets a step's outputs, and gives its exit status. */
function finishWith(outputs, runner) {
    try {
        for (const [name, value] of Object.entries(outputs))
            runner.setOutput(name, value);
    }
    catch (error) {
        new _secrets_log_js__WEBPACK_IMPORTED_MODULE_3__/* .Log */ .tG(runner.reporter).error(`The outputs were not set: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
        return 1;
    }
    return outputs.errorCode ? 1 : 0;
}
/** The way to later steps, if a runner has started this program. */
function exporterOf(runner) {
    if (!runner.env.GITHUB_ENV || !runner.env.GITHUB_PATH)
        return undefined;
    return ({ env, paths }) => {
        try {
            for (const [name, value] of env)
                runner.exportVariable(name, value);
            // The runner puts the last one first.
            for (const folder of paths.toReversed())
                runner.addPath(folder);
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('file', `The runner's file was not written: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
        }
    };
}
/** The names, in lower case, of the variables that look like inputs and are not in the table. */
function unknownInputs(table, env) {
    const known = Object.entries(table).flatMap(([name, { alias = name }]) => [name, alias]);
    return Object.keys(env)
        .filter((variable) => variable.startsWith('INPUT_'))
        .map((variable) => variable.slice('INPUT_'.length).toLowerCase())
        .filter((name) => !known.some((input) => input.toLowerCase() === name));
}
/** Refuses what would skip a check in a step's `with`, and gives warnings about the rest. */
function warningsInWith(table, env, others = []) {
    // The runner passes an omitted input as empty too, unless `action.yml` has a default for it.
    const given = Object.keys(table).flatMap((name) => {
        const text = table[name]?.omitted && env[`INPUT_${name.toUpperCase()}`];
        return text === undefined ? [] : [[name, text]];
    });
    const source = (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .lessOmitted */ .C3)(table, inputsIn(env));
    return [
        ...(0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_2__/* .warningsInGiven */ .I3)(new Map(given), table),
        ...(0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_2__/* .warningsInUnknown */ .tf)(unknownInputs(table, env), table, source, others),
    ];
}


/***/ }),

/***/ 60581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ start)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46058);
/* harmony import */ var _base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89481);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(530);
// Ties an action to this process, and through `@actions/core` to the runner that started it.



function annotation(at) {
    return at ? { file: (0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInWorkspace */ .e)(at.file, process.env), startLine: at.line } : {};
}
/** Lines of one turn of the event loop go out in one write, since each write wakes the runner. */
function gatherLines() {
    if (process.stdout.writableCorked)
        return;
    process.stdout.cork();
    setImmediate(() => {
        process.stdout.uncork();
    });
}
const reporter = {
    info: (line) => {
        gatherLines();
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq(line);
    },
    warning: (text, at) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e(text, annotation(at));
    },
    error: (text, at) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3(text, annotation(at));
    },
    mask: (secret) => {
        // The runner must know a secret before an output can hold it.
        process.stdout.uncork();
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setSecret */ .Pq(secret);
    },
    group: (title) => {
        if (title === undefined)
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .endGroup */ .N4();
        else
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .startGroup */ .Oh(title);
    },
};
/** Runs an action under the runner that is given. With none, it is this process's work and ends it. */
async function start(action, given) {
    if (given)
        return action(given);
    const status = await action({
        env: process.env,
        signal: (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .cancellation */ .W)(),
        reporter,
        setOutput: _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH,
        exportVariable: _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .exportVariable */ .dN,
        addPath: _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .addPath */ .fM,
        summarize: (markdown) => _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .summary */ .z.addRaw(markdown, true).write(),
    });
    (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .exit */ .N)(status, process.stdout);
    return status;
}


/***/ })

};
;