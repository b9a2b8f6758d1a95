"use strict";
exports.id = 8896;
exports.ids = [8896,1027];
exports.modules = {

/***/ 14435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   expandGlob: () => (/* binding */ expandGlob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30351);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3622);
/* harmony import */ var _matcher_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91027);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79170);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(46542);
// Finds the files of a glob, one folder at a time, in the same way on every system.









const OPTIONS = {
    posix: true,
    windows: false,
    noextglob: true,
    nonegate: true,
    fastpaths: false,
    flags: 's',
};
const literally = (text) => text.replace(/[\\*?[\]{}()|!,"+^-]/g, '\\$&');
function segmentsOf(typed, fill) {
    const segments = [];
    let open = { text: '', glob: '', typed: '' };
    for (const [index, piece] of typed.split(_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .PLACEHOLDER_SHAPE */ .OW).entries()) {
        const isValue = index % 2 === 1;
        const separator = isValue && node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '/' ? '/' : /[\\/]/;
        for (const [at, text] of (isValue ? fill.pathPart(piece) : piece).split(separator).entries()) {
            if (at > 0) {
                segments.push(open);
                open = { text: '', glob: '', typed: '' };
            }
            open.text += text;
            open.typed += isValue ? '_' : text;
            // The library would read these as a regular expression's, or as a range.
            open.glob += isValue ? literally(text) : text.replace(/[()|"+]|\{[^{},]*\}/g, literally);
        }
    }
    return [...segments, open];
}
/** Splits off the folder where the search starts. One that exists as typed is no pattern. */
function splitAtWildcard(segments) {
    let folder = '';
    let count = 0;
    for (const { text, typed } of segments.slice(0, -1)) {
        const opensLongPath = `${folder}${text}` === '//?';
        if ((0,_patterns_js__WEBPACK_IMPORTED_MODULE_6__/* .hasWildcard */ .rl)(typed) && !opensLongPath && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePath */ .Rr)(folder + text)))
            break;
        folder += `${text}/`;
        count++;
    }
    return [(0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePath */ .Rr)(folder), segments.slice(count).filter(({ text }) => text)];
}
function matcherOf({ glob }) {
    // A Mac may store an accent apart from its letter.
    const matches = (0,_matcher_js__WEBPACK_IMPORTED_MODULE_5__.globMatcher)([glob.normalize()], OPTIONS, (name) => new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Invalid */ .WO(`the glob takes too long on the name ${JSON.stringify(name)}; use fewer stars`));
    return (name) => matches(name.normalize());
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
}
function entriesOf(folder) {
    if (!isFolder(folder))
        return [];
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }));
}
/** A folder and all below it, less hidden ones. Links are not entered: they may lead in a circle. */
function treeOf(folder) {
    const below = entriesOf(folder).filter((one) => one.isDirectory() && !one.name.startsWith('.'));
    return [folder, ...below.flatMap(({ name }) => treeOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))];
}
function descend(folders, segment) {
    if (segment.typed === '**')
        return folders.flatMap(treeOf);
    if (/^\.\.?$/.test(segment.text))
        return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, segment.text));
    const matches = matcherOf(segment);
    return folders.flatMap((folder) => entriesOf(folder).flatMap(({ name }) => (matches(name) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name) : [])));
}
const isWithin = (path, folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, node_path__WEBPACK_IMPORTED_MODULE_1__.sep).startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, node_path__WEBPACK_IMPORTED_MODULE_1__.sep));
/** Whether an earlier entry may yet write a match, or a capture is missing. */
function awaitsMatches(typed, start, last, fill) {
    const whole = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePath */ .Rr)(fill.pathToWrite(typed));
    const matches = matcherOf(last);
    // Where a capture will stand, any name may.
    const known = (path) => path.replace(/[^\\/]*\{\{.*/s, '');
    const isOpen = (path) => path.includes('{{');
    const isAwaited = fill.awaitsFiles((path, kind) => {
        const isBelow = isWithin(path, known(start));
        const isAbove = isWithin(start, known(path));
        if (kind === 'folder')
            return isBelow || isAbove;
        const fits = isOpen(last.text) || isOpen((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) || matches((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
        return path === whole || (fits && (isBelow || (isAbove && isOpen(path))));
    });
    return isAwaited || !fill.isKnown(typed);
}
/** By code unit, since the order of a locale differs among machines. */
function inOrder(paths) {
    const keyOf = (path) => path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/').normalize();
    const keyed = Array.from(new Set(paths), (path) => ({ path, key: keyOf(path) }));
    return keyed
        .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
        .map(({ path }) => path);
}
function readable(path) {
    if (/\p{Cc}/u.test(path))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Invalid */ .WO(`the match ${JSON.stringify(path)} has a control character in its name`);
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .parseReadableFile */ .Mw)(path);
}
/**
 * The files that match, in order, and the glob's fixed folders as `root`. There are no files while
 * they are awaited. A placeholder's value stands for itself.
 */
function expandGlob(typed, fill) {
    if (typed.length > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.globCharacters)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Invalid */ .WO(`the glob has over ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.globCharacters} characters`);
    if (/[\\/]$/.test(typed))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Invalid */ .WO('the glob names folders; for their files, add *');
    if (/\{[^{}]*[\\/][^{}]*\}/.test(typed.replace(/\{[^{},]*\}/g, '')))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Invalid */ .WO('a slash cannot stand between { and }');
    const [start, segments] = splitAtWildcard(segmentsOf(typed, fill));
    const anyName = { text: '*', glob: '*', typed: '*' };
    if (segments.at(-1)?.typed === '**')
        segments.push(anyName);
    if (awaitsMatches(typed, start, segments.at(-1) ?? anyName, fill))
        return { root: start, files: [] };
    const found = segments.reduce(descend, [start]);
    const files = inOrder(found.filter((path) => !isFolder(path))).map(readable);
    if (files.length > 0)
        return { root: start, files };
    const reason = !isFolder(start)
        ? `; there is no folder ${start}`
        : found.length > 0
            ? ', only folders; for the files in them, add /**'
            : ` in ${start}`;
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Invalid */ .WO(`no file matches ${fill.shown(typed)}${reason}`);
}


/***/ }),

/***/ 91027:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87311);
// A glob becomes a regular expression, which tries every way to share a name among its stars.





/** Up to this many ways take a few milliseconds, and are not worth a watchdog. */
const FEW_WAYS = 1e6;
/** What a name may take without using up any of the limit. */
const FREE_MS = 5;
/** An upper bound. A bracket may open a group that repeats, and then there is none. */
function waysToMatch(glob) {
    const special = glob.replace(/\\./gs, '');
    if (special.includes('('))
        return () => Infinity;
    const stars = special.match(/\*+/g) ?? [];
    const choices = 2 ** (special.split(',').length - 1);
    return (length) => stars.reduce((ways, _, at) => (ways * (length + at + 1)) / (at + 1), choices);
}
/** Tests names against any of the globs, and throws `tooSlow` rather than stall on one. */
function globMatcher(globs, options, tooSlow) {
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_4___default()([...globs], options);
    const bounds = globs.map(waysToMatch);
    const script = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('matches(name)');
    let context;
    let msLeft = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.globMs;
    return (name) => {
        if (bounds.every((ways) => ways(name.length) <= FEW_WAYS))
            return matches(name);
        context ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({ matches });
        context.name = name;
        const started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)();
        try {
            return script.runInContext(context, { timeout: Math.max(1, Math.ceil(msLeft)) }) === true;
        }
        catch (error) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? tooSlow(name) : error;
        }
        finally {
            msLeft = Math.min(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.globMs, msLeft + FREE_MS - ((0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)() - started));
        }
    };
}


/***/ }),

/***/ 58896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planFiles: () => (/* binding */ planFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _inputs_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14435);
/* harmony import */ var _syntax_fill_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76130);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37267);
// `requests` as a glob: each file is planned by itself.





const MOST_FILES_NAMED = 20;
/** One error for all files. What is wrong in the step's own inputs is the same for each. */
function refuseFiles(errors) {
    const distinct = new Map();
    for (const [file, error] of errors)
        if (!distinct.has(error.sentence))
            distinct.set(error.sentence, { file, error });
    const [first, ...others] = distinct.values();
    if (!first)
        return;
    if (others.length === 0)
        throw first.error;
    const texts = [first, ...others].map(({ file, error: { sentence } }) => sentence.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)('.', file)) ? sentence : `${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)('.', file)}: ${sentence}`);
    const more = texts.length - MOST_FILES_NAMED;
    const lines = [...texts.slice(0, MOST_FILES_NAMED), ...(more > 0 ? [`And ${more} more.`] : [])];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('input', [`${texts.length} files are wrong:`, ...lines].join('\n'), {
        at: first.error.at,
    });
}
/** Plans every match, in the order of names, or throws one `input` error with the problems of all. */
async function planFiles(source, plan) {
    const problems = new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Problems */ .Zw();
    const glob = problems.noting('requests', () => (0,_inputs_glob_js__WEBPACK_IMPORTED_MODULE_2__.expandGlob)(source('requests').trim(), _syntax_fill_js__WEBPACK_IMPORTED_MODULE_3__/* .AS_TYPED */ .w));
    problems.throwIfAny();
    const [steps, errors] = [new Array(), new Map()];
    for (const file of glob?.files ?? []) {
        try {
            steps.push(await plan((name) => (name === 'requests' ? file : source(name))));
        }
        catch (thrown) {
            const error = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(thrown);
            if (error.code !== 'input')
                throw error;
            errors.set(file, error);
        }
    }
    refuseFiles(errors);
    return steps;
}


/***/ })

};
;