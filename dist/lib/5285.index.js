"use strict";
exports.id = 5285;
exports.ids = [5285];
exports.modules = {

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

/***/ 55285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _features_sync_sync_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55682);
/* harmony import */ var _features_sync_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8131);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14113);
/* harmony import */ var _toolkit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60581);




/** What other tools for S3 call the inputs without which other files would be sent, or to another place. */
const OTHER_NAMES = [
    [/^(exclude[sd]?|ignore)(files|paths|patterns|globs)?$/, 'did you mean `exclude`?'],
    [/^include[sd]?(files|paths|patterns|globs)?$/, 'add a line that starts with ! to `exclude`'],
    [/^(aws)?(s3)?endpoint(url)?$/, 'did you mean `awsEndpoint`?'],
    [/^(delete(removed|extra|stale)|prune)$/, 'did you mean `delete`?'],
    [/^(prefix|dest(ination)?(dir|prefix))$/, 'write the prefix in `to`'],
    [
        /^(cachecontrol|acl|storageclass)$/,
        'write it as a line of `headers`, or for some files in `rules`',
    ],
    [/^(gzip|contenttype)$/, 'write it in `rules`'],
];
async function runSync(runner) {
    const { env, reporter, signal, summarize } = runner;
    const warnings = () => (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .warningsInWith */ .PO)(_features_sync_table_js__WEBPACK_IMPORTED_MODULE_1__/* .SYNC_INPUTS */ .YY, env, OTHER_NAMES);
    const host = { inputs: (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .inputsIn */ .RN)(env), env, reporter, signal, warnings, summarize };
    return (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .finishWith */ .ok)(await (0,_features_sync_sync_js__WEBPACK_IMPORTED_MODULE_0__/* .syncStep */ .e)(host), runner);
}
const main = (runner) => (0,_toolkit_js__WEBPACK_IMPORTED_MODULE_3__/* .start */ .n)(runSync, runner);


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