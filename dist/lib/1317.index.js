"use strict";
exports.id = 1317;
exports.ids = [1317];
exports.modules = {

/***/ 90616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ SHELL_GLOBS),
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1205);
// A glob becomes a regular expression, which tries every way to share a name among its stars.





/** Globs as a shell has them, and the same on every system. `*` takes dots and line breaks too. */
const SHELL_GLOBS = {
    dot: true,
    posix: true,
    windows: false,
    noextglob: true,
    nonegate: true,
    flags: 's',
};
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

/***/ 89959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ ambiguity),
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   O4: () => (/* binding */ Exclusions),
/* harmony export */   aR: () => (/* binding */ matcherBelow),
/* harmony export */   fE: () => (/* binding */ isShallow)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75602);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3622);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37519);
// Which paths below a folder stay out: a few names that hold secrets or litter, and the lines of `exclude`.





/** In any letter case, since macOS and Windows take those for one name. */
const isPrivate = (name) => /^\.(git$|env|npmrc$|ds_store$)/i.test(name);
/** Whether a path below a folder, or a folder above that path, fits a glob. Throws `Invalid`. */
function matcherBelow(glob) {
    const test = (0,_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .globBelow */ .I5)(glob, isPrivate);
    return (name) => test(name.split('/'), true).fits;
}
/** Other tools apply such a glob at any depth, and here it starts in the folder. */
const isShallow = (glob) => /[*?[]/.test(glob) && !/^\*\*|[\\/]/.test(glob);
const ambiguity = (glob, deeper, sign = '') => `it is ambiguous, since the name of ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)([deeper])} fits too; write ${sign}**/${glob} for any depth, or ${sign}./${glob} for the top only`;
function wrongLine(typed, problem) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `Wrong input \`exclude\`: ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)([typed])}: ${problem}`);
}
function blaming(typed, work) {
    try {
        return work();
    }
    catch (error) {
        throw wrongLine(typed, (0,_base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(error).join('; '));
    }
}
function lineOf(typed) {
    const glob = typed.replace(/^!\s*/, '');
    const test = blaming(typed, () => (0,_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .globBelow */ .I5)(glob, isPrivate));
    return {
        glob,
        bringsBack: glob !== typed,
        test: (names, seesHidden) => blaming(typed, () => test(names, seesHidden)),
    };
}
/** The last line that fits a path decides on it. A private name comes back only if its dot is typed. */
class Exclusions {
    #lines;
    #used = new Set();
    constructor(lines) {
        this.#lines = lines.map(lineOf);
    }
    /** Why a path stays out, if it does. */
    reasonFor(names) {
        const line = this.#lines.findLast(({ test, bringsBack }) => test(names, !bringsBack).fits);
        if (!line)
            return names.some(isPrivate) ? 'private' : undefined;
        this.#used.add(line);
        return line.bringsBack ? undefined : 'excluded';
    }
    /** Whether a file counts, or any file in a folder could. */
    admits(names, isFolder) {
        if (!isFolder)
            return !this.reasonFor(names);
        const line = this.#lines.findLast(({ test, bringsBack }) => bringsBack ? test(names, false).mayFit : test(names, true).holdsOnlyFits);
        if (line && !line.bringsBack)
            this.#used.add(line);
        return line ? line.bringsBack : !names.some(isPrivate);
    }
    /** Whether a line with `!` spells out this very path. */
    vouchesFor(name) {
        return this.#lines.some(({ glob, bringsBack }) => bringsBack && glob.replace(/^\.?\/|\/$/g, '') === name);
    }
    /** Refuses a line that misses, although it may well be meant for, some of the files that are `taken`, to send or to delete. */
    refuseAstray(folderName, taken) {
        for (const [at, line] of this.#lines.entries()) {
            const { glob, bringsBack } = line;
            if (bringsBack)
                continue;
            if (isShallow(glob)) {
                const [{ test }, later] = [lineOf(`**/${glob}`), this.#lines.slice(at + 1)];
                const deeper = taken.find(({ name }) => {
                    const names = name.split('/');
                    return test(names, true).fits && !later.some((one) => one.test(names, false).fits);
                });
                if (deeper)
                    throw wrongLine(glob, ambiguity(glob, deeper.name));
            }
            if (this.#used.has(line))
                continue;
            const fitsSome = (meant) => {
                const fits = matcherBelow(meant);
                return taken.some(({ name }) => fits(name));
            };
            blaming(glob, () => {
                (0,_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseJoined */ .Co)(glob, fitsSome);
            });
            const start = `/${glob}`.indexOf(`/${folderName}/`);
            if (start < 0 || (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_2__/* .hasWildcard */ .rl)(glob.slice(0, start)))
                continue;
            const meant = glob.slice(start + folderName.length + 1);
            if (meant && fitsSome(meant))
                throw wrongLine(glob, `it leaves nothing out, since a glob starts in the folder; write ${meant}, or remove it`);
        }
    }
}


/***/ }),

/***/ 31317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  contentsOf: () => (/* reexport */ contentsOf),
  expandGlobs: () => (/* reexport */ glob/* expandGlobs */.GE),
  fileBody: () => (/* binding */ fileBody),
  filesOfGlob: () => (/* reexport */ glob/* filesOfGlob */.rg),
  multipartBody: () => (/* binding */ multipartBody),
  typeOf: () => (/* binding */ typeOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/mime/dist/src/index.js + 3 modules
var src = __webpack_require__(15086);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/net/message/digest.ts
var digest = __webpack_require__(65247);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/text/format.ts
var text_format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/features/upload/folder.ts
var upload_folder = __webpack_require__(5505);
// EXTERNAL MODULE: ./src/features/upload/glob.ts
var glob = __webpack_require__(37519);
// EXTERNAL MODULE: ./src/features/upload/walk.ts
var walk = __webpack_require__(7356);
;// CONCATENATED MODULE: ./src/features/pack/contents.ts
// Which files go into an archive, and under which names.










const CURE = 'leave it out with a ! line';
const MOST_NAMED = 20;
function* foldersAbove(name) {
    for (let at = name.lastIndexOf('/'); at > 0; at = name.lastIndexOf('/', at - 1))
        yield name.slice(0, at);
}
/** Refuses a file that lies behind a link, and names the links that will lead nowhere once unpacked. */
function checkLinks(root, files) {
    const links = files.filter(({ link }) => link !== undefined);
    if (links.length === 0)
        return undefined;
    const folders = new Set(files.flatMap(({ name }) => [...foldersAbove(name)]));
    const both = links.find(({ name }) => folders.has(name));
    if (both)
        throw new problems/* Invalid */.WO(`${both.path} is packed as a link, so no line can take files in it`);
    const held = new Set(['', ...folders, ...files.map(({ name }) => name)]);
    const realRoot = (0,walk/* realPathOf */.dN)(root);
    const leadsOut = ({ name, path, link = '' }) => (0,external_node_path_.isAbsolute)(link) ||
        /^\.\.(\/|$)/.test(external_node_path_.posix.join(external_node_path_.posix.dirname(name), link)) ||
        !held.has((0,external_node_path_.relative)(realRoot, (0,walk/* realPathOf */.dN)(path)).replaceAll(external_node_path_.sep, '/'));
    const names = links.filter(leadsOut).map(({ name }) => name);
    return names.length > 0
        ? `These links lead out of the archive, which does not hold their targets: ${(0,text_format/* listing */.RR)(names, MOST_NAMED)}.`
        : undefined;
}
function checkFormat(format, files) {
    if (format === 'tar.zst' && !('zstd' in process.versions))
        throw new problems/* Invalid */.WO(`Node ${process.versions.node} cannot write zstd; use Node 22.15 or later, or set \`pack\` to tar.gz`);
    const unfit = format === 'zip' && files.find(({ name }) => /\\|^[a-z]:/i.test(name));
    if (unfit)
        throw new problems/* Invalid */.WO(`in a zip, the name ${(0,text_format/* listing */.RR)([unfit.name])} would pass for a Windows path; rename it, or pack a tar`);
}
function matchAt(path) {
    (0,upload_folder/* refuseBadName */.Dg)(path);
    const isLink = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.lstatSync)(path)).isSymbolicLink();
    return (0,upload_folder/* fileAt */.Wd)(path, '', isLink, CURE);
}
/** Each line is a folder, a file or a glob, or starts with `!`. */
function contentsOf(lines, format) {
    (0,limits/* keepHeapSmall */.p8)();
    const known = new Map();
    const leftOut = [];
    const found = (0,glob/* expandGlobs */.GE)(lines, (folder, isExcluded) => {
        const skips = (path, holdsMore) => (0,workspace/* isTemporary */.ey)((0,external_node_path_.basename)(path)) || isExcluded(path, holdsMore);
        const listed = (0,upload_folder/* listFolder */.bt)(folder, { keepsLinks: true, cure: CURE, skips });
        for (const file of listed.files)
            known.set(file.path, file);
        for (const name of listed.leftOut)
            leftOut.push((0,external_node_path_.join)(folder, name));
        return listed.files.map(({ path }) => path);
    });
    const { root } = found;
    const start = (0,external_node_path_.join)(root, external_node_path_.sep).length;
    const nameOf = (path) => path.slice(start).replaceAll(external_node_path_.sep, '/');
    const fileOf = (path) => {
        const [file, name] = [known.get(path) ?? matchAt(path), nameOf(path)];
        return file.name === name ? file : { ...file, name };
    };
    const files = found.files.map(fileOf).sort(upload_folder/* byName */.nG);
    checkFormat(format, files);
    const taken = new Set(leftOut.length > 0 ? found.files : []);
    const notes = [
        found.note,
        (0,upload_folder/* noteOnLeftOut */.Tc)(leftOut.filter((path) => !taken.has(path)).map(nameOf)),
        checkLinks(root, files),
    ].flatMap((note) => note ?? []);
    const path = (0,external_node_path_.join)((0,external_node_path_.dirname)(root), `${(0,external_node_path_.basename)(root) || 'archive'}.${format}`);
    return { format, root, path, files, notes };
}

;// CONCATENATED MODULE: ./src/features/upload/file-body.ts









const UNKNOWN = 'application/octet-stream';
// What builds make all the time, and the library lacks or takes for a long-gone format.
const TYPES = new Map([
    ['.tgz', 'application/gzip'],
    ['.zst', 'application/zstd'],
    ['.sarif', 'application/sarif+json'],
    ['.parquet', 'application/vnd.apache.parquet'],
    ['.ico', 'image/x-icon'],
    ['.aab', UNKNOWN],
    ['.pub', UNKNOWN],
]);
function typeOf(path) {
    const extension = (0,external_node_path_.extname)(path).toLowerCase();
    return TYPES.get(extension) ?? src/* default */.A.getType(extension) ?? UNKNOWN;
}
function filePart({ path, sha256 }) {
    const length = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.statSync)(path).size);
    // An empty file has no last block to hold back.
    if (sha256 && length === 0 && sha256 !== (0,external_node_crypto_.hash)('sha256', ''))
        throw (0,digest/* changedSinceDigest */.X4)(path);
    return { path, length, sha256 };
}
function fileBody(file, type = typeOf(file.path)) {
    return (0,message/* bodyOf */.EN)([filePart(file)], type);
}
/** Quotes a name the way browsers do, so that it cannot end its header. */
function quoted(name) {
    return `"${name.replace(/["\\\r\n]/g, encodeURIComponent)}"`;
}
function multipartBody(fields, files, type = 'multipart/form-data') {
    const boundary = `http-tasks-${(0,external_node_crypto_.randomBytes)(16).toString('hex')}`;
    const opening = (name) => `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    const parts = [
        Buffer.from(fields.map(([name, value]) => `${opening(name)}\r\n\r\n${value}\r\n`).join('')),
        ...files.flatMap(({ field, path, sha256, filename = (0,external_node_path_.basename)(path), type = filename && typeOf(path) }) => [
            Buffer.from(opening(field) + (filename && `; filename=${quoted(filename)}`)),
            Buffer.from(`${type && `\r\nContent-Type: ${type}`}\r\n\r\n`),
            filePart({ path, sha256 }),
            Buffer.from('\r\n'),
        ]),
        Buffer.from(`--${boundary}--\r\n`),
    ];
    return { ...(0,message/* bodyOf */.EN)(parts, `${type}; boundary=${boundary}`), hasOwnBoundary: true };
}


/***/ }),

/***/ 5505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ refuseBadName),
/* harmony export */   G3: () => (/* binding */ filesIn),
/* harmony export */   Tc: () => (/* binding */ noteOnLeftOut),
/* harmony export */   Wd: () => (/* binding */ fileAt),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   nG: () => (/* binding */ byName)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27529);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75602);
/* harmony import */ var _exclude_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89959);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7356);
// The one rule for which files of a folder count, for `from` and for `pack`.








const MOST_NAMED = 20;
const OWNER_RUNS = 0o100;
const shown = (path) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .listing */ .RR)([path]);
const refusal = (message, hint) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('input', message, { hint });
const byName = (a, b) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .byCodeUnit */ .X)(a.name, b.name);
/** Node reads bytes that are no UTF-8 as U+FFFD, which a name may also really hold. */
function refuseBadName(path) {
    if (!path.includes('\ufffd', path.lastIndexOf(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)))
        return;
    const names = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), 'buffer'));
    if (names.some((bytes) => !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && bytes.toString() === (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)))
        throw refusal(`The name of ${shown(path)} is not valid UTF-8`, 'Rename it.');
}
function targetOf(path) {
    const bytes = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(path, 'buffer'));
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString().replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
    throw refusal(`The link ${shown(path)} points to a name that is not valid UTF-8`, 'Rename that.');
}
/** Throws unless there is a plain file at `path`, or a link that leads somewhere. */
function fileAt(path, name, isKeptLink, cure) {
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path));
    if (isKeptLink)
        return { name, path, size: 0, isRunnable: false, link: targetOf(path) };
    if (!stats.isFile()) {
        const kind = stats.isSocket() ? 'a socket' : stats.isFIFO() ? 'a pipe' : 'a device';
        throw refusal(`${shown(path)} is ${kind}, not a file`, `Remove it, or ${cure}.`);
    }
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.R_OK);
    });
    const isRunnable = (stats.mode & OWNER_RUNS) !== 0;
    return { name, path, size: stats.size, isRunnable, link: undefined };
}
/** Refuses what a link would bring in although it stays out, or is none of the project's. */
function linkGuard(root, workspace, exclusions) {
    const [realRoot, realWorkspace] = [(0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .realPathOf */ .dN)(root), (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .realPathOf */ .dN)(workspace)];
    const faultOf = (real, holdsMore) => {
        if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(real, realRoot)) {
            const names = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(realRoot, real).split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep);
            return exclusions.admits(names, holdsMore) || real === realRoot
                ? undefined
                : 'which is left out';
        }
        if (!(0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(real, realWorkspace))
            return 'outside the workspace';
        const names = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(realWorkspace, real).split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep);
        return names.some(_exclude_js__WEBPACK_IMPORTED_MODULE_5__/* .isPrivate */ .Gw) ? 'which may hold secrets' : undefined;
    };
    // The links whose targets were accepted, and the folders in those.
    const entered = new Map();
    return ({ names, path, realFolder, entry, holdsMore }) => {
        const above = entered.size > 0 ? entered.get((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)) : undefined;
        if (!above && !entry.isSymbolicLink())
            return;
        const name = names.join('/');
        const isVouched = exclusions.vouchesFor(name) || (above?.isVouched === true && !entry.isSymbolicLink());
        if (holdsMore)
            entered.set(path, { isVouched });
        const real = entry.isSymbolicLink() ? (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .realPathOf */ .dN)(path) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(realFolder, entry.name);
        const fault = isVouched ? undefined : faultOf(real, holdsMore);
        if (fault)
            throw refusal(`A link leads from ${shown(path)} to ${shown(real)}, ${fault}`, `Leave it out with \`exclude\`, or to take it, add the line ${shown(`!${name}`)} there.`);
    };
}
/** It may find no file, and may throw `Invalid`. `root` is absolute. In `leftOut`, a folder ends in a slash. */
function listFolder(root, options, exclusions = new _exclude_js__WEBPACK_IMPORTED_MODULE_5__/* .Exclusions */ .O4([])) {
    const { keepsLinks = false, workspace = '.', cure = 'leave it out with `exclude`' } = options;
    const guard = keepsLinks ? undefined : linkGuard(root, workspace, exclusions);
    const files = [];
    const leftOut = [];
    (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .GG)(root, { keepsLinks, cure }, (met) => {
        const { names, path, entry, holdsMore } = met;
        if (options.skips?.(path, holdsMore))
            return false;
        if (!exclusions.admits(names, holdsMore)) {
            if (names.some(_exclude_js__WEBPACK_IMPORTED_MODULE_5__/* .isPrivate */ .Gw) && exclusions.reasonFor(names) === 'private')
                leftOut.push(names.join('/') + (holdsMore ? '/' : ''));
            return false;
        }
        refuseBadName(path);
        guard?.(met);
        if (!holdsMore)
            files.push(fileAt(path, names.join('/'), keepsLinks && entry.isSymbolicLink(), cure));
        return true;
    });
    return { files: files.sort(byName), leftOut: leftOut.sort() };
}
function noteOnLeftOut(names) {
    return names.length > 0 ? `Left out by name: ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .listing */ .RR)(names, MOST_NAMED)}.` : undefined;
}
/** `exclude` has a glob a line. It throws only a `TaskError`: `input`, or `file` for what cannot be read. */
function filesIn(folder, exclude = [], options = {}) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder);
    const exclusions = new _exclude_js__WEBPACK_IMPORTED_MODULE_5__/* .Exclusions */ .O4(exclude);
    if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', root, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(root)).isDirectory())
        throw refusal(`${shown(root)} is a file, not a folder`, 'Name the folder that holds it.');
    try {
        const { files, leftOut } = listFolder(root, options, exclusions);
        const note = noteOnLeftOut(leftOut);
        if (files.length === 0) {
            const but = note || exclude.length > 0 ? ' but those that are left out' : '';
            throw refusal(`${shown(root)} holds no file${but}`, 'Check that an earlier step filled it.');
        }
        exclusions.refuseAstray((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(root), files);
        const isExcluded = (name) => Boolean(exclusions.reasonFor(name.split('/')));
        return { files, note, isExcluded, exclusions };
    }
    catch (error) {
        if (!(error instanceof _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO))
            throw error;
        throw refusal(`Cannot list ${shown(root)}: ${error.message}`, '');
    }
}


/***/ }),

/***/ 37519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Co: () => (/* binding */ refuseJoined),
/* harmony export */   GE: () => (/* binding */ expandGlobs),
/* harmony export */   I5: () => (/* binding */ globBelow),
/* harmony export */   rg: () => (/* binding */ filesOfGlob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3622);
/* harmony import */ var _base_glob_matcher_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90616);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(11164);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75602);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7356);
// Finds the files of globs, in the same way on every system.











const MOST_NAMED = 20;
const literally = (text) => text.replace(/[\\*?[\]{}()|!,"+^-]/g, '\\$&');
/** What was typed. A value stands for itself, so it is no part of the glob's syntax. */
const outlineOf = (line) => (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_8__/* .join */ .fj)(line, () => '_');
function segmentsOf(line) {
    const segments = [];
    let open = { text: '', glob: '', typed: '' };
    for (const piece of line) {
        const isValue = typeof piece !== 'string';
        const separator = isValue && node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '/' ? '/' : /[\\/]/;
        for (const [at, text] of (isValue ? (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .pathPart */ .nq)(piece) : piece).split(separator).entries()) {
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
const ANY_DEPTH = { text: '**', glob: '**', typed: '**' };
const ANY_NAME = { text: '*', glob: '*', typed: '*' };
/** As on GitHub, `**.js` is `*.js` at any depth. */
function withDepthApart(segment) {
    const { text, glob, typed } = segment;
    if (text === '..')
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('.. cannot follow a wildcard');
    if (/[^*]\*\*/.test(typed))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('** must start a name; write a* for one name, and a*/** for the files in it');
    // It would pass for a set of digits, and match a few of the files.
    if (/\[(\d+-\d\d+|\d\d+-\d)(:\d+)?\]/.test(typed))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('[ ] stands for one character, not for a range of numbers; use *');
    if (typed === '**' || !typed.startsWith('**'))
        return text && text !== '.' ? [segment] : [];
    return [ANY_DEPTH, { text: text.slice(1), glob: glob.slice(1), typed: typed.slice(1) }];
}
/** Splits off the path where the search starts. One that exists as typed is no pattern. */
function splitAtWildcard(segments) {
    let folder = '';
    let count = 0;
    for (const { text, typed } of segments) {
        const opensLongPath = `${folder}${text}` === '//?';
        if ((0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .hasWildcard */ .rl)(typed) && !opensLongPath && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(folder + text)))
            break;
        folder += `${text}/`;
        count++;
    }
    const rest = segments.slice(count).flatMap(withDepthApart);
    return [(0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(folder), rest.at(-1)?.typed === '**' ? [...rest, ANY_NAME] : rest];
}
function matcherOf({ glob }) {
    // A Mac may store an accent apart from its letter.
    const matches = (0,_base_glob_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .globMatcher */ .f)([glob.normalize()], { ..._base_glob_matcher_js__WEBPACK_IMPORTED_MODULE_4__/* .SHELL_GLOBS */ .P, fastpaths: false }, (name) => new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the glob takes too long on the name ${JSON.stringify(name)}; use fewer stars`));
    return (name) => matches(name.normalize());
}
/** A site is broken without this folder (RFC 8615), and other dot files may hold secrets. */
const isHidden = (name) => name.startsWith('.') && name !== '.well-known';
function fitTestOf(segments, needsDot = isHidden) {
    const matchers = segments.map(matcherOf);
    const isDeep = (at) => segments[at]?.typed === '**';
    const last = segments.length - 1;
    const endsInAny = segments[last - 1]?.typed === '*';
    const withSkips = (places) => {
        for (const at of places)
            if (isDeep(at))
                places.add(at + 1);
        return places;
    };
    return (names, seesHidden) => {
        // The segments that the next name may meet.
        let places = withSkips(new Set([0]));
        let isInFit = false;
        for (const name of names) {
            isInFit ||= places.has(segments.length);
            const sees = (at) => seesHidden || !needsDot(name) || /^\.|^\{(.*,)?\./.test(segments[at]?.text ?? '');
            const next = [...places].filter((at) => sees(at) && matchers[at]?.(name));
            places = withSkips(new Set(next.map((at) => (isDeep(at) ? at : at + 1))));
        }
        const fits = places.delete(segments.length);
        const holdsOnlyFits = isDeep(last) && (places.has(last) || (endsInAny && places.has(last - 1)));
        return { fits, isInFit, mayFit: places.size > 0, holdsOnlyFits };
    };
}
const namesOf = (path) => path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).filter(Boolean);
/** The files that a line may come to match. */
function filesOfGlob(line) {
    const [path, segments] = parseGlob(line);
    const last = segments.at(-1);
    if (!last)
        return [{ path }];
    const fits = last.text.includes('{{') ? () => true : matcherOf(last);
    return [{ path, fits }, { path: (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inPath */ .H9)(line)) }];
}
function inOrder(paths) {
    const keyOf = (path) => path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/').normalize();
    const keyed = Array.from(new Set(paths), (path) => ({ path, key: keyOf(path) }));
    return keyed.sort((a, b) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_10__/* .byCodeUnit */ .X)(a.key, b.key)).map(({ path }) => path);
}
function readable(path) {
    if (/\p{Cc}/u.test(path))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the match ${JSON.stringify(path)} has a control character in its name`);
    return (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .parseReadableFile */ .Mw)(path, '; for the files in it, add /**');
}
function checkOutline(typed) {
    if (typed.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.globCharacters)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the glob has over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.globCharacters} characters`);
    if (/\{[^{}]*[\\/][^{}]*\}/.test(typed.replace(/\{[^{},]*\}/g, '')))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('a slash cannot stand between { and }');
}
/**
 * A test of the names that lead from some folder to a file. What is in a folder that fits, fits too.
 * Unless the test `seesHidden`, a name that `needsDot` fits only where its dot was typed.
 */
function globBelow(typed, needsDot) {
    checkOutline(typed);
    const parts = segmentsOf([typed]);
    if (parts.some(({ text }) => text === '..'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('.. leads out of the folder');
    const segments = parts.flatMap(withDepthApart);
    if (segments.length === 0)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a path or a glob, such as **/*.map');
    const onlyFolders = /[\\/](\*\*)?$/.test(typed);
    return fitTestOf([...segments, ...(onlyFolders ? [ANY_NAME] : []), ANY_DEPTH], needsDot);
}
function parseGlob(line) {
    checkOutline(outlineOf(line));
    // This refuses an empty value at the start, which would lead to the root.
    (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inPath */ .H9)(line);
    return splitAtWildcard(segmentsOf(line));
}
function exclusionOf(line) {
    const typed = outlineOf(line);
    if (!typed)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a path or a glob after the !');
    const folders = typed.replace(/(?<=[\\/])\*\*$/, '');
    const last = line.at(-1);
    const [fixed, segments] = parseGlob(folders === typed || typeof last !== 'string' ? line : line.with(-1, last.slice(0, -2)));
    const onlyFolders = /[\\/]$/.test(folders);
    // As on GitHub, `docs/*` leaves the subfolders alone.
    const onlyFiles = !onlyFolders && /[*?]/.test(segments.at(-1)?.typed ?? '');
    const test = fitTestOf(segments);
    // So that it serves a glob outside the working folder too.
    const start = typed.startsWith('**') ? undefined : fixed;
    const isAny = (path, ...ways) => {
        if (start && !(0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isWithin */ .UO)(path, start))
            return false;
        const fit = test(namesOf(path.slice(start?.length)), true);
        return ways.some((way) => fit[way]);
    };
    return {
        line,
        covers: (path, holdsMore) => (!onlyFiles && isAny(path, 'isInFit')) ||
            (isAny(path, 'fits') && !((holdsMore ?? (0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isFolder */ .lQ)(path)) ? onlyFiles : onlyFolders)),
        reaches: (folder) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isWithin */ .UO)(fixed, folder) || isAny(folder, 'fits', 'isInFit', 'mayFit'),
    };
}
/** How many files a glob names outright, if braces are its only wildcards. */
function namesIn(segments) {
    const typed = segments.map((segment) => segment.typed).join('/');
    if (/[*?[]|\{[^}]*\{/.test(typed))
        return 0;
    const choices = typed.match(/(?<=\{)[^}]*/g) ?? [];
    return choices.reduce((count, list) => count * new Set(list.split(',')).size, 1);
}
function search(line, exclusions, list) {
    const [start, segments] = parseGlob(line);
    const isExcluded = (path, holdsMore) => exclusions.some(({ covers }) => covers(path, holdsMore));
    const hidden = [];
    if (list && segments.length === 0 && (0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isFolder */ .lQ)(start)) {
        const files = list(start, isExcluded);
        if (files.length > 0 || exclusions.length > 0)
            return { root: start, files, hidden };
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${start} holds no file to pack; check that an earlier step filled it`);
    }
    if (/[\\/]$/.test(outlineOf(line)))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the glob names folders; for their files, add *');
    if (segments.length === 0)
        return { root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(start), files: isExcluded(start) ? [] : [start], hidden };
    const test = fitTestOf(segments);
    const met = new Set();
    const admits = (names, holdsMore) => {
        const [fit, way] = [test(names, false), holdsMore ? 'mayFit' : 'fits'];
        if (holdsMore && fit.fits)
            met.add('folder');
        if (!fit[way] && !(isHidden(names.at(-1) ?? '') && test(names, true)[way]))
            return false;
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(start, ...names);
        if (isExcluded(path, holdsMore)) {
            if (fit[way])
                met.add('exclusion');
            return false;
        }
        if (!fit[way])
            hidden.push(holdsMore ? path + node_path__WEBPACK_IMPORTED_MODULE_1__.sep : path);
        return fit[way];
    };
    const files = [];
    if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isFolder */ .lQ)(start))
        (0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .walk */ .GG)(start, { cure: 'leave it out with a ! line' }, ({ names, path, entry, holdsMore }) => {
            const isKeptLink = list !== undefined && holdsMore && entry.isSymbolicLink() && admits(names, false);
            if (holdsMore && !isKeptLink)
                return admits(names, true);
            if (isKeptLink || admits(names, false))
                files.push(path);
            return false;
        });
    if (files.length > 0 && files.length < namesIn(segments) && !met.has('exclusion'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`only ${files.length} of the ${namesIn(segments)} files in ${(0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inMessage */ .BQ)(line)} exist; if some may be missing, add a * to it`);
    if (files.length > 0 || met.has('exclusion'))
        return { root: start, files: inOrder(files), hidden };
    let reason = (0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isFolder */ .lQ)(start) ? ` in ${start}` : `; there is no folder ${start}`;
    if (hidden.length > 0)
        reason += '; a name that starts with a dot needs the dot typed';
    if (met.has('folder'))
        reason = ', only folders; for the files in them, add /**';
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`no file matches ${(0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inMessage */ .BQ)(line)}${reason}`);
}
/** Refuses an exclusion with a comment or with commas, if a part of it alone would leave out more. */
function refuseJoined(glob, leavesOutMore) {
    const parts = glob.replace(/\s+#.*/, '').split(/\s*,\s*(?![^{[]*[}\]])/);
    const meant = parts.find((part) => part && part !== glob && leavesOutMore(part));
    if (meant)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${meant} is not left out, since a line is one glob; give each glob and each comment a line of its own, or write [,] and [#] in a name`);
}
/** `!*.map` is about the working folder, so beside `build/**` it would let the maps through. */
function refuseAstray({ line, reaches }, found) {
    const [first] = line;
    const takesSome = ({ covers }) => found.some(({ files }) => files.some((path) => covers(path)));
    if (typeof first !== 'string')
        return;
    refuseJoined(first, (part) => takesSome(exclusionOf([part])));
    if (/^([\\/~]|\.\.)/.test(first))
        return;
    if (found.some(({ root }) => reaches(root)))
        return;
    const shown = (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inMessage */ .BQ)(line);
    if (takesSome(exclusionOf([`**/${first}`, ...line.slice(1)])))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`!${shown} leaves nothing out, since it starts at the working folder; write !**/${shown}, or remove it`);
}
function commonFolder(one, other) {
    if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isWithin */ .UO)(other, one))
        return one;
    if (one === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(one))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the lines name different drives');
    return commonFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(one), other);
}
function noteOn(hidden) {
    if (hidden.length === 0)
        return undefined;
    const names = hidden.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)('.', path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') + (path.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? '/' : ''));
    return `Left out for the dot in the name: ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_10__/* .listing */ .RR)(names, MOST_NAMED)}. To take one, give it a line of its own.`;
}
/**
 * The last line that fits a file decides on it. A placeholder's value stands for itself. With `list`,
 * the files are for an archive: a link that fits is a match itself, and the caller checks each match.
 */
function expandGlobs(lines, list) {
    const found = [];
    const exclusions = [];
    for (const line of lines.toReversed()) {
        const [first = '', ...rest] = line;
        if (typeof first === 'string' && first.startsWith('!'))
            exclusions.push(exclusionOf([first.slice(1).trimStart(), ...rest].filter(Boolean)));
        else
            found.unshift(search(line, exclusions, list));
    }
    if (outlineOf(lines[0] ?? ['!']).startsWith('!'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('start with a path or a glob; a line with ! only takes from those above it');
    for (const exclusion of exclusions)
        refuseAstray(exclusion, found);
    const root = found.map((one) => one.root).reduce(commonFolder);
    const byLine = found.map(({ files }) => (list ? files : files.map(readable)));
    const files = new Set(byLine.flat());
    if (files.size === 0)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the lines with ! leave no file');
    const isTaken = (path) => files.has(path) || (path.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.sep) && found.some((one) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .isWithin */ .UO)(one.root, path)));
    const hidden = inOrder(found.flatMap((one) => one.hidden).filter((path) => !isTaken(path)));
    return { root, files: [...files], byLine, note: noteOn(hidden) };
}


/***/ }),

/***/ 7356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27529);





function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
}
const isWithin = (path, folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, node_path__WEBPACK_IMPORTED_MODULE_1__.sep).startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, node_path__WEBPACK_IMPORTED_MODULE_1__.sep));
const realPathOf = (path) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', path, () => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path));
/** Shows `visit` all that is below `root`, in no order. A folder is entered if it gives true. */
function walk(root, { keepsLinks, cure }, visit) {
    const visits = new Map();
    const enter = (folder, names, above) => {
        const realFolder = realPathOf(folder);
        // Links among a few folders can make more paths than could ever be listed.
        const count = (visits.get(realFolder) ?? 0) + 1;
        visits.set(realFolder, count);
        if (above.includes(realFolder) || count > _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.pathsToFolder) {
            const fault = above.includes(realFolder) ? 'in a circle' : 'to one folder too often';
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`links lead ${fault} at ${folder}; ${cure}`);
        }
        const start = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
        const entries = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }));
        for (const entry of entries) {
            const [path, below] = [start + entry.name, [...names, entry.name]];
            const holdsMore = entry.isSymbolicLink() && !keepsLinks ? isFolder(path) : entry.isDirectory();
            if (visit({ names: below, path, realFolder, entry, holdsMore }) && holdsMore)
                enter(path, below, [...above, realFolder]);
        }
    };
    enter(root, [], []);
}


/***/ })

};
;