"use strict";
exports.id = 8757;
exports.ids = [8757];
exports.modules = {

/***/ 89043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ nameInUrl),
/* harmony export */   V: () => (/* binding */ refuseSameNames)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90963);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24978);
/* harmony import */ var _staged_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97350);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51524);
// The file that a URL names.






function nameInUrl(url) {
    return (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_5__/* .safeFileName */ .T)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.pathname));
}
/** Where each symbolic link in a folder leads, by its name. A link to a neighbour is spelled as that is. */
function linksIn(folder) {
    const links = new Map();
    // What is wrong with a path is for its own request to report.
    (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
            if (!entry.isSymbolicLink())
                continue;
            (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
                links.set(entry.name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(real, (0,_staged_file_js__WEBPACK_IMPORTED_MODULE_3__/* .linkTarget */ .Cm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, entry.name)).path)));
            });
        }
    });
    return links;
}
/** Finds two URLs for one file before anything is sent, where the URLs leave no doubt of it. */
function refuseSameNames(urls, folder) {
    const trial = new _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .aR();
    const links = linksIn(folder);
    for (const url of urls) {
        const name = nameInUrl(url);
        // For `download?id=1` and the like, the server is going to give the name.
        if (name.includes('.') && !url.search)
            trial.claim(links.get(name) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), url);
    }
}


/***/ }),

/***/ 54887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IL: () => (/* binding */ readExports),
/* harmony export */   MB: () => (/* binding */ renderExports),
/* harmony export */   Sh: () => (/* binding */ checkExports),
/* harmony export */   hf: () => (/* binding */ describeExports)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14432);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88655);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11164);
// `setEnv` and `addPath`: what a step that passes hands to the later steps of its job.











/** Linux starts no program with a longer variable, so every later step would fail. */
const LONGEST_VARIABLE = 128 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty - 1;
const RUNNERS_OWN = /^(NODE_OPTIONS|RUNNER_(ARCH|ENVIRONMENT|NAME|OS|TEMP|TOOL_CACHE|WORKSPACE)|GITHUB_((ACTIONS?|ACTOR|EVENT|REF|REPOSITORY|RUN|WORKFLOW)(_(ID|NAME|PATH|REF|TYPE|SHA|OWNER|NUMBER|ATTEMPT))?|(API|GRAPHQL|SERVER)_URL|(BASE|HEAD)_REF|ENV|JOB|OUTPUT|PATH|SHA|STATE|STEP_SUMMARY|WORKSPACE))$/i;
const HOLDS_FOLDER = /\{\{ *(dest|extract|root) *\}\}[\\/]/i;
function exported(typed, parse, spell) {
    const reader = new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_9__/* .Reader */ .mP();
    const template = reader.template(reader.text(typed, parse, spell));
    return { ...template, typed, fill: new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_9__/* .Reader */ .mP().piece(typed) };
}
function parseVariable([name, typed], earlier) {
    // The name is not quoted: it may be a piece of a secret of several lines.
    if (!/^[a-z_][\w.-]*$/i.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a name of letters, digits and "_", with no placeholder in it');
    if (/^path$/i.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('to put a folder on PATH, use `addPath`');
    if (RUNNERS_OWN.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the runner lets no step set ${name}`);
    if (earlier.has(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${name} is set twice; keep one`);
    earlier.add(name);
    const checked = (value) => {
        if (value.includes('\0'))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the value of ${name} holds a NUL character`);
        if (Buffer.byteLength(`${name}=${value}`) > LONGEST_VARIABLE)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the value of ${name} is over 128 KiB; save it in a file, with \`dest\``);
        return [name, value];
    };
    const spell = HOLDS_FOLDER.test(typed)
        ? (filled) => (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_10__/* .join */ .fj)((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutNull */ .Ms)(filled), _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .pathPart */ .nq)
        : _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .inText */ .tg;
    return { name, ...exported(typed, checked, spell) };
}
function folderAt(text) {
    if (!text)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('a folder is empty; is the variable set?');
    const folder = (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(text);
    if (folder.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${folder} holds "${node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter}", which parts PATH; give one folder a line`);
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('use', folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false }));
    if (stats?.isDirectory())
        return folder;
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(stats ? `${folder} is a file, not a folder` : `there is no folder ${folder}`);
}
/** The two inputs, unless both are empty. `canExport` says whether there is a runner. */
function readExports(source, canExport) {
    const given = ['setEnv', 'addPath'].filter((input) => source(input).trim());
    if (given.length === 0)
        return undefined;
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    for (const input of canExport ? [] : given)
        problems.add(input, `works only in an action on a runner; in a shell, use what --json prints${input === 'setEnv' ? ', or --dotenv FILE' : ''}`);
    const names = new Set();
    const declare = (pair) => parseVariable(pair, names);
    const parseFolder = (typed) => exported(typed, folderAt, _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .inPath */ .H9);
    const setEnv = problems.noting('setEnv', () => (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePairs */ .xg)(source('setEnv'), declare));
    const addPath = problems.noting('addPath', () => (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .parseList */ .E1)(source('addPath'), parseFolder));
    problems.throwIfAny();
    return { setEnv: setEnv ?? [], addPath: addPath ?? [] };
}
/** Refuses, before anything is sent, each name in which `problemWith` finds a fault. */
function checkExports(templates, problemWith, vars = _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_NAMES */ .p8) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    const scope = {
        ...(0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .withNames */ .B1)(vars, (name) => (problemWith(name) ? undefined : (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_10__/* .pendingFrom */ .Uv)('here'))),
        // The step may yet write any file.
        isEarly: true,
        writerOf: () => templates,
    };
    for (const input of ['setEnv', 'addPath']) {
        for (const placeholder of templates[input].flatMap(({ placeholders }) => placeholders)) {
            const name = (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .nameOf */ .Vb)(placeholder, (one) => !problemWith(one));
            const problem = problemWith(name);
            if (problem && (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .needsName */ .dG)(placeholder))
                problems.add(input, `{{${name}}} ${problem}`);
            else
                problems.noting(input, () => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(placeholder, scope));
        }
    }
    problems.throwIfAny();
}
/** It throws if anything is wrong, so that all is handed over or nothing. */
function renderExports({ setEnv, addPath }, scope) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    const all = (input, templates) => templates
        .map(({ render }) => problems.noting(input, () => render(scope)))
        .filter((value) => value !== undefined);
    const exports = { env: all('setEnv', setEnv), paths: all('addPath', addPath) };
    problems.throwIfAny();
    return exports;
}
/** Values stay out of the log. */
function describeExports({ env, paths }) {
    return [
        ...(env.length > 0 ? [`Set for later steps: ${env.map(([name]) => name).join(', ')}`] : []),
        ...paths.map((folder) => `Added to PATH: ${folder}`),
    ].join('\n');
}


/***/ }),

/***/ 86317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _install_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48599);
/* harmony import */ var _install_install_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87952);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14113);
/* harmony import */ var _toolkit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60581);






function use(folders, { addPath }) {
    const unfit = folders.find((folder) => folder.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) || /[\r\n]/.test(folder));
    if (unfit)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('file', `${JSON.stringify(unfit)} cannot stand in PATH`, {
            hint: 'Move the tool cache, with `cacheDir`.',
        });
    try {
        for (const folder of folders)
            addPath(folder);
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('file', `The folder was not added to PATH: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
}
async function runInstall(runner) {
    const { env, reporter, signal, summarize } = runner;
    const outputs = await (0,_install_install_js__WEBPACK_IMPORTED_MODULE_3__/* .installStep */ .C)({
        inputs: (0,_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .inputsIn */ .RN)(env),
        env,
        reporter,
        signal,
        warnings: () => (0,_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .warningsInWith */ .PO)(_install_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV, env),
        use: (...folders) => {
            use(folders, runner);
        },
        summarize,
        exporter: (0,_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .exporterOf */ .Xt)(runner),
    });
    return (0,_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .finishWith */ .ok)(outputs, runner);
}
const main = (runner) => (0,_toolkit_js__WEBPACK_IMPORTED_MODULE_5__/* .start */ .n)(runInstall, runner);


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