"use strict";
exports.id = 8525;
exports.ids = [8525];
exports.modules = {

/***/ 12522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   U6: () => (/* binding */ DISK_BLOCK_BYTES),
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   se: () => (/* binding */ beyondUs),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75602);
// What every format's reader gives, and how much of it an archive may hold.



function refusal(why, hint = 'Check where the archive comes from.') {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('extract', `Nothing was unpacked: ${why}`, { hint });
}
/** Refuses an archive that may be sound, and that another program would unpack. */
function beyondUs(why) {
    return refusal(why, 'If you trust the archive, save it with `dest` instead of `extract`, and unpack it with tar or unzip.');
}
/** An entry's name, short enough for a message. A byte that is no UTF-8 shows as `\xe9`. */
function named(path) {
    const quoted = JSON.stringify(path.length > 200 ? `${path.slice(0, 200)}…` : path);
    return quoted.replace(/\\(udc|\\)/g, (escape, kind) => (kind === 'udc' ? '\\x' : escape));
}
/** What a folder, or a file of one byte, takes on most disks. */
const DISK_BLOCK_BYTES = 4 * _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty;
/** How much an archive may unpack to. */
class Budget {
    #mostBytes;
    constructor(archiveBytes) {
        const byRatio = Math.max(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.unpackedBytesAtAnyRatio, archiveBytes * _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.unpackRatio);
        this.#mostBytes = Math.min(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.unpackedBytes, byRatio);
    }
    checkBytes(bytes) {
        if (bytes <= this.#mostBytes)
            return;
        throw beyondUs(`the archive unpacks to more than ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(this.#mostBytes)}, the limit for its size`);
    }
    /** Folders that are not listed cost an archive next to nothing, so they have a bound of their own. */
    checkImpliedFolders(folders, entries) {
        this.checkEntries(entries + folders);
        const most = _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.impliedFolders + _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.impliedFoldersPerEntry * entries;
        if (folders <= most)
            return;
        throw beyondUs(`the archive's first ${entries} paths imply more than ${most} folders`);
    }
    checkEntries(entries) {
        if (entries <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.archiveEntries)
            return;
        throw beyondUs(`the archive has more than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.archiveEntries} entries`);
    }
}


/***/ }),

/***/ 69198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HU: () => (/* binding */ Merge),
/* harmony export */   SL: () => (/* binding */ Peers),
/* harmony export */   bp: () => (/* binding */ stampFolders)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97350);
/* harmony import */ var _base_files_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51524);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12522);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17366);
// Moves an unpacked tree into its folder, where other files, other archives and other steps may be.








const [OWNER_WRITE, OWNER_ALL, SET_GROUP] = [0o200, 0o700, 0o2000];
/** Waits for a file that Windows holds, as `dest` does. An error names `shown`. */
async function move(from, to, shown = to) {
    await (0,_base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceFile */ .fR)(from, shown, process.platform, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeName */ .aA)(from), (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeName */ .aA)(to));
    });
}
function kindOf(present) {
    if (present.isSymbolicLink())
        return 'a link that leads elsewhere';
    return present.isDirectory() ? 'a folder' : 'a file';
}
/** Moves a tree into a folder that may have content of its own, in a way that can be undone. */
class Merge {
    #from;
    #into;
    #aside;
    #moves = [];
    /** Files that are replaced wait in `aside`. */
    constructor(from, into, aside) {
        this.#from = from;
        this.#into = into;
        this.#aside = aside;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(aside);
    }
    async apply(folder = []) {
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(this.#from, ...folder), 'buffer'))
            await this.#place([...folder, (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeName */ .e4)(name)]);
    }
    async undo() {
        for (const [from, to] of this.#moves.splice(0).reverse())
            await move(to, from).catch(() => undefined);
    }
    async #place(parts) {
        const [source, target] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#from, ...parts), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#into, ...parts)];
        const isFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeName */ .aA)(source)).isDirectory();
        const present = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeName */ .aA)(target), { throwIfNoEntry: false });
        if (present && isFolder && this.#isOwnFolder(parts))
            return this.apply(parts);
        if (present && (isFolder || present.isDirectory())) {
            throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .refusal */ .x5)(`${(0,_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .named */ .KT)(parts.join('/'))} exists already, as ${kindOf(present)}`, 'Remove it, or unpack into another folder.');
        }
        if (present)
            await this.#setAside(target);
        try {
            await this.#move(source, target);
        }
        catch (error) {
            // A step that writes further down may have made the folder just now.
            if (!isFolder || !this.#isOwnFolder(parts))
                throw error;
            await this.apply(parts);
        }
    }
    /**
     * With a second name, the file stays in place until one rename replaces it, so a reader never
     * misses it. Windows can move a running program but not replace it, and macOS would follow a link.
     */
    async #setAside(target) {
        const aside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#aside, String(this.#moves.length));
        const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeName */ .aA)(target);
        if (process.platform === 'win32' || (process.platform !== 'linux' && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path).isFile()))
            return this.#move(target, aside, target);
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.linkSync)(path, aside);
            this.#moves.push([target, aside]);
        }
        catch {
            await this.#move(target, aside, target);
        }
    }
    #isOwnFolder(parts) {
        if (!(0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .staysInside */ .No)(this.#into, parts))
            return false;
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(this.#into, ...parts), { throwIfNoEntry: false });
        return stats?.isDirectory() ?? false;
    }
    async #move(from, to, shown = to) {
        await move(from, to, shown);
        this.#moves.push([from, to]);
    }
}
/**
 * Gives the folders in `staged` their modes, before they are moved to `root`. One that is there
 * already keeps its own. A read-only folder can be neither filled nor moved, and filling one changes
 * its time, so those two are left to the function that this returns.
 */
function stampFolders(folders, staged, root) {
    // The folder may be another user's, or on a file system without modes. That fails no step.
    const at = ({ parts }, change, links = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .linksUnder */ .GK)(root)) => {
        (0,_base_files_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(() => {
            if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .staysInside */ .No)(root, parts, links))
                change((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(root, ...parts));
        });
    };
    // Read-only folders with their modes: those that an earlier run has left so, and new ones.
    const [unlocked, toLock] = [new Map(), new Map()];
    // A new folder shows what the umask allows, and whether a group is handed down.
    const usual = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(staged).mode;
    for (const folder of folders) {
        if (folder.mode === undefined || process.platform === 'win32')
            continue;
        const mode = (folder.mode & usual & 0o777) | (usual & SET_GROUP) | OWNER_ALL;
        (0,_base_files_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(() => {
            if (mode !== (usual & 0o7777))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(staged, ...folder.parts), mode);
        });
        if (folder.mode & OWNER_WRITE)
            continue;
        at(folder, (path) => {
            const present = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .presentAt */ .BO)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
            if (!present)
                toLock.set(folder, mode & ~OWNER_WRITE);
            if (!present?.isDirectory() || present.mode & OWNER_WRITE)
                return;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(path, present.mode | OWNER_WRITE);
            unlocked.set(folder, present.mode);
        });
    }
    return (isInPlace) => {
        const links = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .linksUnder */ .GK)(root);
        for (const folder of isInPlace ? folders : []) {
            const { modified } = folder;
            const setTime = (path) => {
                if (modified)
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.utimesSync)(path, modified, modified);
            };
            at(folder, setTime, links);
        }
        for (const [folder, mode] of isInPlace ? [...toLock, ...unlocked] : unlocked) {
            at(folder, (path) => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(path, mode);
            });
        }
    };
}
/** Equal for two files with the same bytes, and for two links with the same target. */
async function contentOf(path, signal) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink())
        return `link to ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(path, 'latin1')}`;
    if (!stats?.isFile())
        return undefined;
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const block of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path)) {
        signal.throwIfAborted();
        hash.update(block);
    }
    return hash.digest('hex');
}
/** What the archives of one URL list or loop have unpacked. They come in no fixed order, so none may overrule another. */
class Peers {
    #paths = new Set();
    /** Most archives are alone, so their names are indexed only once another comes. */
    #unindexed = [];
    add(root, names) {
        this.#unindexed.push([root, names]);
    }
    /** Throws if moving `names` from `staged` to `root` would change what a peer has put there. */
    async refuseClash(staged, root, names, signal) {
        for (const [folder, added] of this.#unindexed.splice(0))
            for (const name of added)
                this.#paths.add((0,_base_files_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .pathKey */ .Pn)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
        if (this.#paths.size === 0)
            return;
        for (const name of names) {
            if (!this.#paths.has((0,_base_files_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .pathKey */ .Pn)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, name))))
                continue;
            const present = await contentOf((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(root, name), signal);
            if (!present || present === (await contentOf((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(staged, name), signal)))
                continue;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('input', `Two URLs would both write ${(0,_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .named */ .KT)(name)} in ${root}`, {
                hint: 'Their archives differ in it. Leave it out with `include`, or give each URL an entry or a step, with its own `extract` or in the order in which they should overwrite.',
            });
        }
    }
}


/***/ }),

/***/ 17366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ presentAt),
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   GK: () => (/* binding */ linksUnder),
/* harmony export */   Ho: () => (/* binding */ entryParts),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   Qh: () => (/* binding */ isRooted),
/* harmony export */   aA: () => (/* binding */ encodeName),
/* harmony export */   e4: () => (/* binding */ decodeName),
/* harmony export */   e6: () => (/* binding */ follow),
/* harmony export */   fN: () => (/* binding */ LONGEST_PATH),
/* harmony export */   wx: () => (/* binding */ strippedParts)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59987);
/* harmony import */ var _base_text_safe_name_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24978);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12522);








const LONGEST_PATH = 4096;
const MOST_LINKS = 40;
const PARENT = /(^|[\\/])\.\.($|[\\/])/;
const SEPARATORS = process.platform === 'win32' ? /[\\/]/ : /\//;
const ESCAPE = 0xdc00;
const REPLACEMENT = '\ufffd';
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
/**
 * A name in an archive is bytes. In one that is no UTF-8, each byte over 127 is held as the lone
 * surrogate U+DC00 + byte, so that different names stay different strings. For that reason decomposed
 * Unicode is kept too; bsdtar composes it, which can merge two names.
 */
function decodeName(bytes, start = 0, end = bytes.length) {
    const text = bytes.toString('utf8', start, end);
    if (!text.includes(REPLACEMENT))
        return text;
    return bytes.toString('latin1', start, end).replace(/[^/]+/g, (part) => {
        const raw = Buffer.from(part, 'latin1');
        if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw))
            return raw.toString();
        return part.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)));
    });
}
/** A name as the file system takes it. macOS and Windows take only Unicode, and get Latin-1. */
function encodeName(name, platform = process.platform) {
    if (!ESCAPED_BYTE.test(name))
        return name;
    const isUnicodeOnly = platform === 'darwin' || platform === 'win32';
    const pieces = name.split(ESCAPED_BYTE).map((piece, index) => {
        if (index % 2 === 0)
            return Buffer.from(piece);
        const byte = String.fromCharCode(piece.charCodeAt(0) - ESCAPE);
        return Buffer.from(byte, isUnicodeOnly ? 'utf8' : 'latin1');
    });
    return isUnicodeOnly ? Buffer.concat(pieces).toString() : Buffer.concat(pieces);
}
/** The parts are plain names by now, so there is nothing to normalize. */
function onDisk(root, ...parts) {
    return encodeName([root, ...parts].join(node_path__WEBPACK_IMPORTED_MODULE_2__.sep));
}
function isRooted(path, platform = process.platform) {
    return (platform === 'win32' ? /^([\\/]|[a-z]:)/i : /^([\\/]|[a-z]:[\\/])/i).test(path);
}
/** The parts of an entry's path after stripping, counted as tar counts them. */
function strippedParts(path, strip, platform = process.platform) {
    if (path.length > LONGEST_PATH)
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(`the name ${(0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .named */ .KT)(path)} is too long`);
    return path
        .split(platform === 'win32' ? /[\\/]/ : '/')
        .filter(Boolean)
        .slice(strip)
        .filter((part) => part !== '.');
}
/** Like `strippedParts`, for an entry that is to be written. Refuses one that could leave. */
function entryParts(path, strip, platform = process.platform) {
    const parts = strippedParts(path, strip, platform);
    // Some writers list the top folder as `/`.
    if (/^\/+$/.test(path))
        return [];
    if (isRooted(path, platform) || PARENT.test(path))
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .beyondUs */ .se)(`the entry ${(0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .named */ .KT)(path)} would leave the folder`);
    if (parts.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.archiveDepth)
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .beyondUs */ .se)(`the entry ${(0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .named */ .KT)(path)} is more than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.archiveDepth} levels deep`);
    const isUnsafe = (part) => part.includes('\0') ||
        (platform === 'win32' && ((0,_base_text_safe_name_js__WEBPACK_IMPORTED_MODULE_6__/* .isWindowsDevice */ .M)(part) || /[<>:"|?*]|[. ]$/.test(part)));
    if (parts.some(isUnsafe))
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .refusal */ .x5)(`the entry ${(0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .named */ .KT)(path)} is not a safe file name on this system`);
    return parts;
}
/** What is at a path, without following a link there. */
function presentAt(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .systemCode */ .xU)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
/** Follows a path link by link, as the system would. Gives nothing if it leaves `root`, or loops. */
function follow(root, parts, linkAt) {
    const reached = [];
    const ahead = parts.toReversed();
    // Nothing is looked up below a path that is no folder, as a target may have 2,000 parts.
    let deadEnd = Infinity;
    for (let links = 0, part = ahead.pop(); part !== undefined; part = ahead.pop()) {
        if (part === '' || part === '.')
            continue;
        if (part === '..') {
            if (reached.pop() === undefined)
                return undefined;
            if (reached.length < deadEnd)
                deadEnd = Infinity;
            continue;
        }
        let target = deadEnd === Infinity && linkAt([...reached, part].join('/'));
        if (typeof target !== 'string') {
            reached.push(part);
            if (!target)
                deadEnd = Math.min(deadEnd, reached.length);
            continue;
        }
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(target))
            [target, reached.length] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(root, target), 0];
        if (++links > MOST_LINKS || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(target))
            return undefined;
        ahead.push(...target.split(SEPARATORS).reverse());
    }
    return reached;
}
/** The links that are on disk under `root`. Each path is looked at once, so ask anew after a change. */
function linksUnder(root) {
    const found = new _base_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .Memo */ .l();
    return (name) => found.get(name, () => {
        const path = onDisk(root, name);
        const stats = presentAt(path);
        if (stats?.isSymbolicLink())
            return decodeName((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(path, 'buffer'));
        return stats?.isDirectory() ?? false;
    });
}
/** Whether a path never leaves `root`. */
function staysInside(root, parts, linkAt = linksUnder(root)) {
    return follow(root, parts, linkAt) !== undefined;
}


/***/ }),

/***/ 98525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  unpack: () => (/* binding */ unpack)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var files_workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/archive/entry.ts
var archive_entry = __webpack_require__(12522);
// EXTERNAL MODULE: ./src/archive/merge.ts
var archive_merge = __webpack_require__(69198);
// EXTERNAL MODULE: ./src/base/glob-matcher.ts
var glob_matcher = __webpack_require__(90616);
// EXTERNAL MODULE: ./src/archive/paths.ts
var paths = __webpack_require__(17366);
;// CONCATENATED MODULE: ./src/archive/selection.ts



const LISTED_NAMES = 10;
/** Chooses an archive's entries by `include`. An exclusion wins, wherever it stands. */
class Selection {
    #rules;
    #takesAll;
    #firstNames = [];
    #names = 0;
    constructor(patterns) {
        this.#rules = patterns.map((pattern) => ({
            ...pattern,
            matches: (0,glob_matcher/* globMatcher */.f)([pattern.glob, `${pattern.glob}/**`], glob_matcher/* SHELL_GLOBS */.P, (name) => (0,archive_entry/* refusal */.x5)(`the pattern ${(0,archive_entry/* named */.KT)(pattern.shown)} of \`include\` takes too long on the name ${(0,archive_entry/* named */.KT)(name)}`, 'Use fewer stars in it.')),
            use: 'none',
        }));
        this.#takesAll = patterns.every(({ excludes }) => excludes);
    }
    takes({ path, type }, strip) {
        const name = (0,paths/* strippedParts */.wx)(path, strip).join('/');
        if (!name)
            return false;
        if (type !== 'folder' && this.#names++ < LISTED_NAMES)
            this.#firstNames.push(name);
        const matching = this.#rules.filter((rule) => rule.matches(name));
        const isExcluded = matching.some(({ excludes }) => excludes);
        for (const rule of matching) {
            if (rule.excludes || !isExcluded)
                rule.use = 'used';
            else if (rule.use === 'none')
                rule.use = 'excluded';
        }
        return !isExcluded && (this.#takesAll || matching.length > 0);
    }
    /** Once every entry has been seen. */
    checkEveryPatternMatched() {
        const idle = this.#rules.find(({ use }) => use !== 'used');
        if (!idle)
            return;
        const subject = `the pattern ${(0,archive_entry/* named */.KT)(idle.shown)} of \`include\``;
        if (idle.use === 'excluded')
            throw (0,archive_entry/* refusal */.x5)(`${subject} matches only what is excluded`, 'An exclusion wins, wherever it stands.');
        const more = this.#names - this.#firstNames.length;
        const names = this.#firstNames.map(archive_entry/* named */.KT).join(', ') + (more > 0 ? ` and ${more} more` : '');
        throw (0,archive_entry/* refusal */.x5)(`${subject} matches nothing. The archive holds ${names || 'no files'}`, 'A pattern is for the whole path after `stripComponents`; `**/name` finds a name in any folder. Of several archives, each must match every line, so join their paths in one, as in `{a/bin,b/bin}`.');
    }
}

// EXTERNAL MODULE: ./src/base/blocks.ts
var blocks = __webpack_require__(22159);
;// CONCATENATED MODULE: ./src/archive/byte-reader.ts
/** Takes exact numbers of bytes from chunks of any size, which may all be one reused buffer. */
class ByteReader {
    position = 0;
    #chunks;
    #held = Buffer.alloc(0);
    #at = 0;
    constructor(chunks) {
        this.#chunks = chunks[Symbol.asyncIterator]();
    }
    /** The next `length` bytes, or fewer at the end. */
    async upTo(length) {
        if (this.#unread >= length)
            return Buffer.from(this.#take(length));
        const pieces = [];
        const end = this.position + length;
        while (this.position < end && (await this.#hasMore()))
            pieces.push(Buffer.from(this.#take(end - this.position)));
        return Buffer.concat(pieces);
    }
    async exactly(length) {
        const bytes = await this.upTo(length);
        if (bytes.length < length)
            throw new Error('it breaks off inside an entry');
        return bytes;
    }
    /** The next `length` bytes, without holding them all: take each piece before the next. */
    pieces(length) {
        return this.#unread >= length ? [this.#take(length)] : this.#stream(this.position + length);
    }
    async skipTo(position) {
        while (this.position < position)
            await this.#some(position - this.position);
    }
    async close() {
        await this.#chunks.return?.();
    }
    get #unread() {
        return this.#held.length - this.#at;
    }
    async *#stream(end) {
        while (this.position < end)
            yield await this.#some(end - this.position);
    }
    async #some(most) {
        if (!(await this.#hasMore()))
            throw new Error('it breaks off inside an entry');
        return this.#take(most);
    }
    async #hasMore() {
        while (this.#unread === 0) {
            const next = await this.#chunks.next();
            if (next.done)
                return false;
            [this.#held, this.#at] = [next.value, 0];
        }
        return true;
    }
    #take(most) {
        const taken = this.#held.subarray(this.#at, this.#at + most);
        this.#at += taken.length;
        this.position += taken.length;
        return taken;
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/net/body.ts + 1 modules
var body = __webpack_require__(27313);
// EXTERNAL MODULE: ./node_modules/unbzip2-stream/lib/bit_iterator.js
var bit_iterator = __webpack_require__(97685);
var bit_iterator_default = /*#__PURE__*/__webpack_require__.n(bit_iterator);
// EXTERNAL MODULE: ./node_modules/unbzip2-stream/lib/bzip2.js
var bzip2 = __webpack_require__(69226);
var bzip2_default = /*#__PURE__*/__webpack_require__.n(bzip2);
;// CONCATENATED MODULE: ./src/archive/bzip2.ts
// The package's own stream decodes all that a chunk holds at once, which for a bomb is gigabytes.
// So its decoder is asked for one block at a time, and a block is at most 46 MB.






const CHUNK_BYTES = 256 * limits/* KiB */.ty;
const [BLOCK_BYTES_PER_LEVEL, HIGHEST_LEVEL] = [100_000, 9];
/** The library's own messages are jokes, and name no cause. */
function decoding(decode) {
    try {
        return decode();
    }
    catch (error) {
        const isLibrarys = error instanceof Error && error.name === 'Bzip2Error';
        throw isLibrarys ? new Error('its bzip2 data is corrupt') : error;
    }
}
/** bsdtar pads what it writes to a pipe. Takes the zeros, if that is what comes next. */
function takePadding(file, bits, size) {
    if ((0,blocks/* readAt */.m6)(file, bits.bytesRead, 1)[0] !== 0)
        return;
    while (bits.bytesRead < size)
        if (bits(8) !== 0)
            throw new Error('something else follows its bzip2 data');
}
async function* bunzip2({ descriptor, size, signal }) {
    const input = Buffer.allocUnsafe(CHUNK_BYTES);
    let position = 0;
    const bits = bit_iterator_default()(() => {
        const length = (0,external_node_fs_.readSync)(descriptor, input, { position });
        if (length === 0)
            throw new Error('it breaks off');
        position += length;
        return input.subarray(0, length);
    });
    const work = new Int32Array(HIGHEST_LEVEL * BLOCK_BYTES_PER_LEVEL);
    const full = [];
    let [chunk, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
    const add = (byte) => {
        chunk[filled++] = byte;
        if (filled < CHUNK_BYTES)
            return;
        full.push(chunk);
        [chunk, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
    };
    while (bits.bytesRead < size) {
        const blockBytes = decoding(() => bzip2_default().header(bits)) * BLOCK_BYTES_PER_LEVEL;
        for (let crc = 0; crc !== null;) {
            const before = crc;
            crc = decoding(() => bzip2_default().decompress(bits, add, work, blockBytes, before));
            yield* full.splice(0);
            await (0,scope/* breathe */.q7)(signal);
        }
        takePadding(descriptor, bits, size);
    }
    yield chunk.subarray(0, filled);
}

;// CONCATENATED MODULE: ./src/archive/decompress.ts










const decompress_CHUNK_BYTES = limits/* MiB */.lv;
const [SLOTS, SLOT_BYTES] = [32, 256 * limits/* KiB */.ty];
const [FRAME, SKIPPABLE_FRAME] = [0xfd2fb528, 0x184d2a50];
const [SINGLE_SEGMENT, HAS_CHECKSUM] = [0x20, 0x04];
const RUN_BLOCK = 1;
/** As `--long=31` needs. Only as much of a window as the content fills takes memory. */
const LARGEST_WINDOW_LOG = 31;
const BLOCKS_PER_BREATH = 4096;
async function* decoded(packed, decoder) {
    for await (const chunk of (0,body/* decodeWhole */.gq)(packed, decoder)) {
        yield chunk;
        // A decoder hands out each of its buffers in slices, from start to end.
        const { buffer, byteOffset, length } = chunk;
        if (buffer.byteLength >= decompress_CHUNK_BYTES && byteOffset + length === buffer.byteLength)
            (0,body/* release */._r)(Buffer.from(buffer));
    }
}
function gunzip({ path, signal }) {
    return decoded((0,blocks/* readBlocks */.v_)(path, signal), external_node_zlib_default().createGunzip({ chunkSize: decompress_CHUNK_BYTES }));
}
function numberAt(file, position, length) {
    const bytes = (0,blocks/* readAt */.m6)(file, position, length);
    if (bytes.length < length)
        throw new Error('it breaks off');
    return bytes.readUIntLE(0, length);
}
async function endOfFrame(file, start, signal) {
    const flags = numberAt(file, start + 4, 1);
    const windowBytes = flags & SINGLE_SEGMENT ? 0 : 1;
    const dictionaryBytes = (1 << (flags & 3)) >> 1;
    const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : 1 - windowBytes;
    let position = start + 5 + windowBytes + dictionaryBytes + sizeBytes;
    for (let blocks = 1;; blocks++) {
        const header = numberAt(file, position, 3);
        const [isLast, type, size] = [header & 1, (header >> 1) & 3, header >> 3];
        position += 3 + (type === RUN_BLOCK ? 1 : size);
        if (isLast)
            return position + (flags & HAS_CHECKSUM ? 4 : 0);
        if (blocks % BLOCKS_PER_BREATH === 0)
            await (0,scope/* breathe */.q7)(signal);
    }
}
/**
 * Node's decoder passes a cut frame on some versions, and may stop after the first of several. So
 * the frames are found here (RFC 8878), and each is decoded by itself.
 */
async function* unzstd({ path, descriptor: file, size, signal }) {
    if (!Object.hasOwn((external_node_zlib_default()), 'createZstdDecompress'))
        throw (0,archive_entry/* refusal */.x5)(`the file is zstd, which Node ${process.versions.node} cannot read`, 'Use Node 22.15 or later, or save it with `dest` instead of `extract`, and unpack it yourself.');
    const params = { [(external_node_zlib_default()).constants.ZSTD_d_windowLogMax]: LARGEST_WINDOW_LOG };
    for (let start = 0; start < size;) {
        const magic = numberAt(file, start, 4);
        const isSkippable = magic >>> 4 === SKIPPABLE_FRAME >>> 4;
        if (!isSkippable && magic !== FRAME)
            throw new Error('something else follows a zstd frame');
        const end = isSkippable
            ? start + 8 + numberAt(file, start + 4, 4)
            : await endOfFrame(file, start, signal);
        // pzstd puts the length of each frame before it, so its files never end with one of those.
        const isPzstdLength = magic === SKIPPABLE_FRAME && end - start === 12;
        if (end > size || (end === size && isPzstdLength))
            throw new Error('it breaks off');
        if (!isSkippable) {
            const decoder = external_node_zlib_default().createZstdDecompress({ chunkSize: decompress_CHUNK_BYTES, params });
            yield* decoded((0,blocks/* readBlocks */.v_)(path, signal, { start, length: end - start }), decoder);
        }
        await (0,scope/* breathe */.q7)(signal);
        start = end;
    }
}
function xzError(report) {
    if (report === 'too-large')
        return (0,archive_entry/* beyondUs */.se)(`the file needs an xz dictionary of more than ${limits/* LIMITS */.b1.xzDictionaryBytes / limits/* MiB */.lv} MiB`);
    if (report === 'unsupported')
        return (0,archive_entry/* beyondUs */.se)('the file uses an xz filter or check that is not supported');
    return new Error(report === 'cut' ? 'it breaks off' : 'its xz data is corrupt');
}
/** Decoding xz takes longer than writing its files, so a thread decodes ahead into shared memory. */
async function* unxz({ path, signal }) {
    const ring = new SharedArrayBuffer(SLOTS * SLOT_BYTES);
    const free = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(SLOTS);
    const workerData = { path, ring, slotBytes: SLOT_BYTES, free };
    const worker = new external_node_worker_threads_.Worker((0,external_node_path_.join)(__dirname, 'xz-worker.js'), { workerData });
    try {
        let at = 0;
        for await (const [report] of (0,external_node_events_.on)(worker, 'message', { signal })) {
            if (report === 'end')
                return;
            if (typeof report !== 'number')
                throw xzError(report);
            yield Buffer.from(ring, at, report);
            at = (at + SLOT_BYTES) % ring.byteLength;
            Atomics.add(free, 0, 1);
            Atomics.notify(free, 0);
        }
    }
    catch (error) {
        throw signal.aborted ? signal.reason : error;
    }
    finally {
        await worker.terminate();
    }
}
const DECODERS = { gzip: gunzip, zstd: unzstd, xz: unxz, bzip2: bunzip2 };
/**
 * A file's bytes with its compression undone. Take each chunk before the next. Damage may show
 * only at the end, so read them all.
 */
async function* decompressed(archive, compression) {
    const { path, budget, signal } = archive;
    const chunks = compression ? DECODERS[compression](archive) : (0,blocks/* readBlocks */.v_)(path, signal);
    let bytes = 0;
    for await (const chunk of chunks) {
        signal.throwIfAborted();
        budget.checkBytes((bytes += chunk.length));
        yield chunk;
    }
}

// EXTERNAL MODULE: ./src/archive/signs.ts
var signs = __webpack_require__(39740);
;// CONCATENATED MODULE: ./src/archive/tar-header.ts
// The fields of a tar header in its v7, ustar and GNU forms, and the records of a pax header.

const BLOCK = 512;
const [SUM_START, SUM_END] = [148, 156];
function padded(length) {
    return Math.ceil(length / BLOCK) * BLOCK;
}
function isZeros(block) {
    return block.every((byte) => byte === 0);
}
/** A header holds the sum of its own bytes, which some old writers took as signed. */
function isHeader(block) {
    if (block.length < BLOCK)
        return false;
    let [sum, high] = [0, 0];
    for (let at = 0; at < BLOCK; at++) {
        const byte = at >= SUM_START && at < SUM_END ? 0x20 : (block[at] ?? 0);
        sum += byte;
        high += byte >> 7;
    }
    const stated = parseInt(block.toString('latin1', SUM_START, SUM_END), 8);
    return stated === sum || stated === sum - 256 * high;
}
function textAt(bytes, start = 0, length = bytes.length) {
    let end = start;
    while (end < start + length && bytes[end])
        end++;
    return end > start ? (0,paths/* decodeName */.e4)(bytes, start, end) : '';
}
/** Octal text, or base 256 if the first bit is set. */
function tar_header_numberAt(block, start, length) {
    if (block.readUInt8(start) & 0x80) {
        const bits = BigInt(`0x${block.toString('hex', start, start + length)}`);
        return Number(BigInt.asIntN(length * 8 - 1, bits));
    }
    const text = textAt(block, start, length);
    if (!/^ *[0-7]* *$/.test(text))
        throw new Error('a header holds a number that cannot be read');
    return parseInt(text, 8) || 0;
}
/** A size or an offset, from a header's number or a pax record's decimal text. */
function byteCount(value) {
    const count = typeof value === 'string' && !/^\d+$/.test(value) ? NaN : Number(value);
    if (!Number.isSafeInteger(count) || count < 0)
        throw new Error('a header holds a wrong size');
    return count;
}
function parseHeader(block) {
    if (!isHeader(block))
        throw new Error('a header fails its checksum');
    const name = textAt(block, 0, 100);
    // GNU's form keeps other things where ustar has the start of a long name.
    const prefix = block.toString('latin1', 257, 263) === 'ustar\0' ? textAt(block, 345, 155) : '';
    return {
        flag: textAt(block, 156, 1) || '0',
        path: prefix ? `${prefix}/${name}` : name,
        target: textAt(block, 157, 100),
        mode: tar_header_numberAt(block, 100, 8),
        size: byteCount(tar_header_numberAt(block, 124, 12)),
        modified: new Date(tar_header_numberAt(block, 136, 12) * 1000),
    };
}
/** Each record is `LENGTH KEY=VALUE\n`, and its length counts all of it. */
function* paxRecords(body) {
    for (let at = 0; at < body.length && body[at] !== 0;) {
        const [lead = '', length = 0] = /^(\d+) /.exec(body.toString('latin1', at, at + 20)) ?? [];
        const end = at + Number(length);
        const record = body.subarray(at + lead.length, end);
        const equals = record.indexOf('=');
        if (equals < 0 || body[end - 1] !== 0x0a)
            throw new Error('a pax header cannot be read');
        yield [record.toString('latin1', 0, equals), record.subarray(equals + 1, -1)];
        at = end;
    }
}
/** Other records, such as owners and extended attributes, say nothing that is unpacked. */
const USED_KEYS = /^(path|linkpath|size|mtime|GNU\.sparse\.(name|size|realsize|map|major|offset|numbytes))$/;
/** What pax headers and GNU's long names say about the entry that follows them. */
class Extensions {
    #records = new Map();
    #longName;
    #longTarget;
    get(key) {
        const value = this.#records.get(key);
        return value === '' ? undefined : value;
    }
    add(flag, body) {
        if (flag === 'L')
            this.#longName = textAt(body);
        else if (flag === 'K')
            this.#longTarget = textAt(body);
        else
            this.#addRecords(body);
    }
    /** Of a global header, only the time counts. */
    applyTo(header, global) {
        const seconds = this.get('mtime') ?? global.get('mtime');
        return {
            flag: header.flag,
            mode: header.mode,
            path: this.get('GNU.sparse.name') ?? this.get('path') ?? this.#longName ?? header.path,
            target: this.get('linkpath') ?? this.#longTarget ?? header.target,
            size: byteCount(this.get('size') ?? header.size),
            modified: seconds ? new Date(Number(seconds) * 1000) : header.modified,
        };
    }
    #addRecords(body) {
        // Sparse format 0.0 repeats two keys for the list that 0.1 holds in one.
        const map = [];
        for (const [key, value] of paxRecords(body)) {
            if (!USED_KEYS.test(key))
                continue;
            if (/\.(offset|numbytes)$/.test(key))
                map.push(value.toString());
            else
                this.#records.set(key, (0,paths/* decodeName */.e4)(value));
        }
        if (map.length > 0)
            this.#records.set('GNU.sparse.map', map.join());
    }
}

;// CONCATENATED MODULE: ./src/archive/tar.ts
// Our own reader, since the tar package reads neither sparse files nor names that are not UTF-8.




const LONGEST_EXTENSION = 16 * limits/* MiB */.lv;
const MOST_REGIONS = 1_000_000;
const NO_EXTENSIONS = new Extensions();
const EXTENSION_FLAGS = /^[xXgLK]$/;
const FILE_FLAGS = /^[07S]$/;
const VOLUME_LABEL = 'V';
const UNSUPPORTED = {
    3: 'a character device',
    4: 'a block device',
    6: 'a named pipe',
    M: 'the rest of a file from another volume',
};
function checkRegions(regions) {
    if (regions > MOST_REGIONS)
        throw (0,archive_entry/* beyondUs */.se)(`a sparse file has more than ${MOST_REGIONS} parts`);
}
/** GNU's own form has four regions in the header, and 21 in each block that extends it. */
async function gnuSparse(header, reader) {
    const map = [];
    let [block, start, end] = [header, 386, 482];
    for (;;) {
        for (let at = start; at < end && block[at + 12]; at += 24)
            map.push(byteCount(tar_header_numberAt(block, at, 12)), byteCount(tar_header_numberAt(block, at + 12, 12)));
        checkRegions(map.length / 2);
        if (!block[end])
            return { size: byteCount(tar_header_numberAt(header, 483, 12)), map };
        [block, start, end] = [await reader.exactly(BLOCK), 0, 504];
    }
}
/** Format 1.0 starts the data with lines of numbers: how many regions, and then the map. */
async function leadingMap(reader) {
    const numbers = [];
    const isWhole = () => numbers.length > 2 * (numbers[0] ?? 0);
    let unfinished = '';
    while (!isWhole()) {
        const lines = (unfinished + (await reader.exactly(BLOCK)).toString('latin1')).split('\n');
        unfinished = lines.pop() ?? '';
        if (lines.length === 0)
            throw new Error("a sparse file's map cannot be read");
        for (const line of lines)
            if (!isWhole())
                numbers.push(byteCount(line));
        checkRegions(numbers[0] ?? 0);
    }
    return numbers.slice(1);
}
async function paxSparse(pax, reader) {
    const size = pax.get('GNU.sparse.realsize') ?? pax.get('GNU.sparse.size');
    const [major = '0', listed] = [pax.get('GNU.sparse.major'), pax.get('GNU.sparse.map')];
    if (size === undefined && listed === undefined && major === '0')
        return undefined;
    if (major !== '0' && major !== '1')
        throw (0,archive_entry/* beyondUs */.se)('a sparse file is in a format that is not supported');
    const map = major === '1' ? await leadingMap(reader) : (listed?.split(',').map(byteCount) ?? []);
    checkRegions(map.length / 2);
    return { size: byteCount(size), map };
}
/** The holes and data of a file whose stored bytes end at the position `end`. */
async function* sparseContent({ size, map }, reader, end) {
    const misfit = () => new Error("a sparse file's map does not fit its data");
    let reached = 0;
    for (let index = 0; index < map.length; index += 2) {
        const [offset, length] = [byteCount(map[index]), byteCount(map[index + 1])];
        if (offset < reached || offset + length > size || reader.position + length > end)
            throw misfit();
        yield offset - reached;
        yield* reader.pieces(length);
        reached = offset + length;
    }
    if (reader.position !== end)
        throw misfit();
    yield size - reached;
}
function entryWithoutContent({ flag, path, target, mode, modified }) {
    const common = { path, mode, modified };
    if (flag === '1')
        return { ...common, type: 'hardlink', target };
    if (flag === '2')
        return { ...common, type: 'symlink', target };
    // `D` is from an incremental backup, and v7 marks a folder only by its last slash.
    if (flag === '5' || flag === 'D' || FILE_FLAGS.test(flag))
        return { ...common, type: 'folder' };
    const kind = UNSUPPORTED[flag] ?? `of type ${(0,archive_entry/* named */.KT)(flag)}`;
    const why = `${(0,archive_entry/* named */.KT)(path)} is ${kind}, not a file, folder or link`;
    return { ...common, type: 'unsupported', why };
}
/** Reads on from the first block of zeros, since a compression's own checksum comes last. */
async function readPastEnd(reader) {
    const isEmpty = reader.position === BLOCK;
    if (!isZeros(await reader.upTo(BLOCK)))
        throw new Error('a header is blank');
    let block = await reader.upTo(BLOCK);
    while (block.length > 0 && isZeros(block))
        block = await reader.upTo(BLOCK);
    if (isEmpty && block.length > 0)
        throw new Error('it starts with zeros instead of a header');
    if (isHeader(block)) {
        throw (0,archive_entry/* refusal */.x5)('a second archive follows the end mark of the first, and its files would be lost', 'Save it with `dest` instead of `extract`, and unpack it with tar --ignore-zeros.');
    }
    while (block.length > 0)
        block = await reader.upTo(limits/* MiB */.lv);
}
/** A tar's entries. Take a file's content before asking for the next entry, or not at all. */
async function* tarEntries(chunks, wasCompressed) {
    const reader = new ByteReader(chunks);
    const global = new Extensions();
    let extensions;
    try {
        let block = await reader.upTo(BLOCK);
        for (; block.length === BLOCK && !isZeros(block); block = await reader.upTo(BLOCK)) {
            const own = parseHeader(block);
            if (EXTENSION_FLAGS.test(own.flag)) {
                if (own.size > LONGEST_EXTENSION)
                    throw new Error('an extended header is too long');
                const body = (await reader.exactly(padded(own.size))).subarray(0, own.size);
                (own.flag === 'g' ? global : (extensions ??= new Extensions())).add(own.flag, body);
                continue;
            }
            const header = (extensions ?? NO_EXTENSIONS).applyTo(own, global);
            const inHeader = header.flag === 'S' ? await gnuSparse(block, reader) : undefined;
            // Some writers give links and folders a size, though no data follows.
            const end = reader.position + (/^[125]$/.test(header.flag) ? 0 : header.size);
            if (FILE_FLAGS.test(header.flag) && !header.path.endsWith('/')) {
                const sparse = inHeader ?? (extensions && (await paxSparse(extensions, reader)));
                const { path, mode, modified } = header;
                const content = sparse ? sparseContent(sparse, reader, end) : reader.pieces(header.size);
                yield { type: 'file', path, mode, modified, size: (sparse ?? header).size, content };
            }
            else if (header.flag !== VOLUME_LABEL)
                yield entryWithoutContent(header);
            await reader.skipTo(padded(end));
            extensions = undefined;
        }
        if (extensions)
            throw new Error('it breaks off inside an entry');
        if (block.length === BLOCK)
            await readPastEnd(reader);
        // Compression shows a cut by itself, so the end mark may then be missing.
        else if (!wasCompressed || !isZeros(block))
            throw new Error('it breaks off before its end mark');
    }
    finally {
        await reader.close();
    }
}

;// CONCATENATED MODULE: ./src/archive/zip-bounds.ts
// Finds a zip inside a file: a self-extractor has a program before it, and padding or a signature may follow.


const [ENTRY, LISTED_ENTRY, END, END_64, LOCATOR_64] = [
    0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50,
];
const [ENTRY_BYTES, END_BYTES, END_64_BYTES, LOCATOR_64_BYTES] = [30, 22, 56, 20];
/** Room for the longest comment, or name and extra fields, and as much again. */
const SEARCHED_BYTES = 129 * limits/* KiB */.ty;
function recordAt(file, position, signature, length = 4) {
    if (position < 0)
        return undefined;
    const record = (0,blocks/* readAt */.m6)(file, position, length);
    return record.length === length && record.readUInt32LE() === signature ? record : undefined;
}
/** The records with a signature that start shortly before `end`, the last first. */
function* recordsBefore(file, end, signature, length) {
    const start = Math.max(0, end - SEARCHED_BYTES);
    const bytes = (0,blocks/* readAt */.m6)(file, start, end - start);
    for (let at = bytes.length - length; at >= 0; at--)
        if (bytes.readUInt32LE(at) === signature)
            yield [start + at, bytes.subarray(at, at + length)];
}
/** The list ends where the end records begin, and that shows by how much its offset is out. */
function boundsBy(file, position, record) {
    const position64 = position - LOCATOR_64_BYTES - END_64_BYTES;
    const record64 = recordAt(file, position - LOCATOR_64_BYTES, LOCATOR_64) &&
        recordAt(file, position64, END_64, END_64_BYTES);
    const [listEnd, listBytes, listOffset] = record64
        ? [position64, Number(record64.readBigUInt64LE(40)), Number(record64.readBigUInt64LE(48))]
        : [position, record.readUInt32LE(12), record.readUInt32LE(16)];
    const start = listEnd - listBytes - listOffset;
    const isListThere = listBytes === 0 ? listEnd === 0 : recordAt(file, listEnd - listBytes, LISTED_ENTRY);
    if (start < 0 || !isListThere)
        return undefined;
    return { start, end: position + END_BYTES + record.readUInt16LE(20), listBytes };
}
/** A cut zip may end with a whole one that it stores, such as a jar. That is not the archive. */
function isInsideAnother(file, start) {
    if (start === 0)
        return false;
    if (recordAt(file, 0, ENTRY))
        return true;
    for (const [position, entry] of recordsBefore(file, start, ENTRY, ENTRY_BYTES))
        if (position + ENTRY_BYTES + entry.readUInt16LE(26) + entry.readUInt16LE(28) === start)
            return true;
    return false;
}
function zipBounds(file, size) {
    for (const [position, record] of recordsBefore(file, size, END, END_BYTES)) {
        const bounds = boundsBy(file, position, record);
        if (bounds)
            return bounds.end > size || isInsideAnother(file, bounds.start) ? undefined : bounds;
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./node_modules/yauzl/index.js
var yauzl = __webpack_require__(20663);
;// CONCATENATED MODULE: ./src/archive/zip.ts










const [TYPE_BITS, SYMLINK, FOLDER] = [0o170000, 0o120000, 0o040000];
const UTF8_FLAG = 0x800;
const [DOS_READ_ONLY, DOS_FOLDER] = [0x01, 0x10];
const UNIX_HOSTS = [3, 19];
const FIELDS = { unicodePath: 0x7075, unixTime: 0x5455, unixOwner: 0x7875, oldUnix: 0x5855 };
const LISTED_ENTRY_BYTES = 46;
const STORED = 0;
const [WINDOW_BYTES, zip_CHUNK_BYTES, LARGEST_AT_ONCE] = [64 * limits/* KiB */.ty, 256 * limits/* KiB */.ty, limits/* MiB */.lv];
const LISTED_PER_BREATH = 1024;
/**
 * Shows a file from the place where its zip starts. Most reads are of a few bytes that follow the
 * last, so it reads ahead, and synchronously: a trip to the thread pool costs many times more.
 */
class OffsetReader extends yauzl/* RandomAccessReader */.lJ {
    #file;
    #start;
    #window = Buffer.alloc(0);
    #windowAt = 0;
    constructor(file, start) {
        super();
        this.#file = file;
        this.#start = start;
    }
    read(buffer, offset, length, position, callback) {
        try {
            this.bytesAt(position, length).copy(buffer, offset);
        }
        catch (error) {
            callback(error);
            return;
        }
        callback(null, length);
    }
    bytesAt(position, length) {
        if (position < this.#windowAt || position + length > this.#windowAt + this.#window.length) {
            this.#window = (0,blocks/* readAt */.m6)(this.#file, this.#start + position, Math.max(length, WINDOW_BYTES));
            this.#windowAt = position;
        }
        const start = position - this.#windowAt;
        if (start + length > this.#window.length)
            throw new Error('it breaks off inside an entry');
        return this.#window.subarray(start, start + length);
    }
}
function hasField({ extraFields }, field) {
    return extraFields.some(({ id }) => id === field);
}
function isDeflated({ compressionMethod, compressedSize }) {
    return compressionMethod !== STORED && compressedSize > 0;
}
function isFromUnix({ versionMadeBy }) {
    return UNIX_HOSTS.includes(versionMadeBy >> 8);
}
/** Writers on Windows put backslashes between folders, and some claim to be on Unix. git claims DOS. */
function isBackslashLiteral(entry, name) {
    if (process.platform === 'win32')
        return false;
    if (hasField(entry, FIELDS.unixOwner))
        return true;
    return name.includes('/') && (isFromUnix(entry) || hasField(entry, FIELDS.unixTime));
}
function nameOf(entry) {
    const { generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields } = entry;
    // Many writers use UTF-8 without saying so, and on Unix a name is any bytes. The rest is code page 437.
    const isVerbatim = (0,external_node_buffer_.isUtf8)(raw) || isFromUnix(entry) || (flags & UTF8_FLAG) !== 0;
    const name = isVerbatim && !hasField(entry, FIELDS.unicodePath)
        ? (0,paths/* decodeName */.e4)(raw)
        : (0,yauzl/* getFileNameLowLevel */.ax)((0,external_node_buffer_.isUtf8)(raw) ? UTF8_FLAG : 0, raw, extraFields, true);
    return isBackslashLiteral(entry, name) ? name : name.replaceAll('\\', '/');
}
function timeOf(entry) {
    // macOS still writes the field that Info-ZIP has replaced, and the library does not read it.
    const old = entry.extraFields.find(({ id, data }) => id === FIELDS.oldUnix && data.length >= 8);
    const time = old ? new Date(old.data.readInt32LE(4) * 1000) : entry.getLastModDate();
    // Seconds in 32 bits run over in 2038, and the DOS date tells whether they did.
    const hasRunOver = time.getTime() < 0 && 1980 + (entry.lastModFileDate >> 9) >= 2038;
    return hasRunOver ? new Date(time.getTime() + 2 ** 32 * 1000) : time;
}
function wrongSize(path) {
    return new Error(`${(0,archive_entry/* named */.KT)(path)} is not of the size that the zip lists`);
}
function checkWhole(entry, path, size, sum) {
    if (size !== entry.uncompressedSize)
        throw wrongSize(path);
    if (sum !== entry.crc32)
        throw new Error(`${(0,archive_entry/* named */.KT)(path)} fails its CRC`);
}
/** The library's streams cost more than a small file does, and check no CRC. */
function* atOnce(reader, start, entry, path) {
    let bytes = reader.bytesAt(start, entry.compressedSize);
    // With a byte to spare, zlib sees the end without a second buffer.
    const maxOutputLength = entry.uncompressedSize + 1;
    const chunkSize = Math.max(maxOutputLength, (external_node_zlib_default()).constants.Z_MIN_CHUNK);
    try {
        if (isDeflated(entry))
            bytes = external_node_zlib_default().inflateRawSync(bytes, { chunkSize, maxOutputLength });
    }
    catch (error) {
        throw (0,errors/* systemCode */.xU)(error) === 'ERR_BUFFER_TOO_LARGE' ? wrongSize(path) : error;
    }
    checkWhole(entry, path, bytes.length, external_node_zlib_default().crc32(bytes));
    yield bytes;
}
function* chunksAt(reader, start, length) {
    for (let done = 0; done < length; done += zip_CHUNK_BYTES)
        yield reader.bytesAt(start + done, Math.min(zip_CHUNK_BYTES, length - done));
}
/** A large entry's bytes, and never more of them than it lists. */
async function* inChunks(reader, start, entry, path, signal) {
    const packed = chunksAt(reader, start, entry.compressedSize);
    const chunks = isDeflated(entry)
        ? (0,external_node_stream_.pipeline)(packed, external_node_zlib_default().createInflateRaw({ chunkSize: zip_CHUNK_BYTES }), () => undefined)
        : packed;
    let [size, sum] = [0, 0];
    for await (const chunk of chunks) {
        size += chunk.length;
        if (size > entry.uncompressedSize)
            throw wrongSize(path);
        sum = external_node_zlib_default().crc32(chunk, sum);
        yield chunk;
        await (0,scope/* breathe */.q7)(signal);
    }
    checkWhole(entry, path, size, sum);
}
/** Where an entry's data starts. No CRC covers a name, so only its two copies can show damage. */
async function dataStartOf(zip, entry, path) {
    const { fileDataStart, fileName } = await zip.readLocalFileHeaderPromise(entry);
    const spelling = (name) => name.toString('latin1').replaceAll('\\', '/');
    if (spelling(fileName) === spelling(entry.fileNameRaw))
        return fileDataStart;
    throw new Error(`${(0,archive_entry/* named */.KT)(path)} has another name in the zip's list than beside its data`);
}
async function entryOf(zip, reader, entry, signal) {
    const path = nameOf(entry);
    const attributes = entry.externalFileAttributes;
    // Windows has flags of its own where Unix has the mode, such as OneDrive's for a pinned file.
    const unixMode = isFromUnix(entry) ? attributes >>> 16 : 0;
    const kind = unixMode & TYPE_BITS;
    const common = { path, mode: unixMode & 0o777 || undefined, modified: timeOf(entry) };
    const size = entry.uncompressedSize;
    const start = await dataStartOf(zip, entry, path);
    const isFolder = kind ? kind === FOLDER : size === 0 && (attributes & DOS_FOLDER) !== 0;
    if (path.endsWith('/') || isFolder)
        return { ...common, type: 'folder' };
    if (!entry.canDecodeFileData()) {
        const cause = entry.isEncrypted()
            ? 'is encrypted'
            : `uses compression method ${entry.compressionMethod}`;
        const why = `${(0,archive_entry/* named */.KT)(path)} ${cause}, which is not supported`;
        return { ...common, type: 'unsupported', why };
    }
    const isSmall = Math.max(entry.compressedSize, size) <= LARGEST_AT_ONCE;
    const content = (isSmall ? atOnce : inChunks)(reader, start, entry, path, signal);
    if (kind !== SYMLINK) {
        const mode = common.mode ?? (attributes & DOS_READ_ONLY ? 0o444 : undefined);
        return { ...common, type: 'file', mode, size, content };
    }
    if (size > paths/* LONGEST_PATH */.fN)
        throw (0,archive_entry/* refusal */.x5)(`the link ${(0,archive_entry/* named */.KT)(path)} is too long`);
    const chunks = [];
    for await (const chunk of content)
        chunks.push(chunk);
    return { ...common, type: 'symlink', target: (0,paths/* decodeName */.e4)(Buffer.concat(chunks)) };
}
/** A zip lists its sizes, so a bomb is refused before a byte of it is written. */
async function checkList(zip, listBytes, { budget, signal }) {
    budget.checkEntries(zip.entryCount);
    let [entries, bytes, unread] = [0, 0, listBytes];
    for await (const entry of zip.eachEntry()) {
        budget.checkBytes((bytes += entry.uncompressedSize));
        unread -=
            LISTED_ENTRY_BYTES + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
        if (++entries % LISTED_PER_BREATH === 0)
            await (0,scope/* breathe */.q7)(signal);
    }
    if (unread >= LISTED_ENTRY_BYTES)
        throw new Error('it lists more entries than it counts');
}
async function* zipEntries(archive, { start, end, listBytes }) {
    if (!Object.hasOwn((external_node_zlib_default()), 'crc32'))
        throw (0,archive_entry/* refusal */.x5)(`the file is a zip, which Node ${process.versions.node} cannot check`, 'Use Node 22.2 or later.');
    const options = { autoClose: false, decodeStrings: false };
    const open = (reader) => (0,yauzl/* fromRandomAccessReaderPromise */.or)(reader, end - start, options);
    const reader = new OffsetReader(archive.descriptor, start);
    const zip = await open(reader);
    await checkList(zip, listBytes, archive);
    // The list is read again, since holding it takes a lot of memory. A reader of its own spares
    // the other the way to the file's end and back for each entry.
    const list = await open(new OffsetReader(archive.descriptor, start));
    for await (const entry of list.eachEntry())
        yield entryOf(zip, reader, entry, archive.signal);
}

;// CONCATENATED MODULE: ./src/archive/sniff.ts









const sniff_UNSUPPORTED = {
    '7z': '377abcaf271c',
    rar: '526172211a07',
    lz4: '04224d18',
    lzip: '4c5a4950',
};
const UNNAMED = 'download';
const CHECK_URL = 'Check that `url` leads to the archive itself.';
async function startOf(chunks) {
    const reader = new ByteReader(chunks);
    try {
        return await reader.upTo(BLOCK);
    }
    finally {
        await reader.close();
    }
}
function refuseBrokenTar(start) {
    if (/^ustar( {2})?\0/.test(start.toString('latin1', 257, 265)))
        throw new Error('its first header is cut or fails its checksum');
}
const looksLikePage = (start) => /^\s*<(!doctype|html)/i.test(start.toString());
const looksLikeEmptyTar = (start) => start.length === BLOCK && isZeros(start);
/** Anything can be a single file, so this refuses what was plainly meant to be something else. */
function holdsTar(start, compression, name) {
    if (isHeader(start))
        return true;
    refuseBrokenTar(start);
    const inner = (0,signs/* withoutCompressionSuffix */.Q8)(name);
    const isNamedSingle = signs/* COMPRESSION_SUFFIX */.$6.test(name) && !/\.tar$/i.test(inner);
    // A disk image starts with zeros too.
    if (isNamedSingle)
        return false;
    if (looksLikeEmptyTar(start))
        return true;
    if (looksLikePage(start))
        throw (0,archive_entry/* refusal */.x5)('the file is a compressed web page, and holds no tar archive', CHECK_URL);
    if (signs/* ARCHIVE_SUFFIX */.To.test(inner) || (0,signs/* compressionOf */.MB)(start) !== undefined || (0,signs/* looksLikeZip */.fw)(start))
        throw (0,archive_entry/* refusal */.x5)(`${(0,archive_entry/* named */.KT)(name)} is compressed with ${compression}, but holds no tar archive`, 'Save it with `dest` instead of `extract`.');
    return false;
}
/** A download's entries, in the format that its first bytes show. Only a zip is known by its last, as anything may precede it. */
async function entriesOf(archive, name = UNNAMED) {
    const start = (0,blocks/* readAt */.m6)(archive.descriptor, 0, BLOCK);
    if (isHeader(start))
        return tarEntries(decompressed(archive), false);
    const compression = (0,signs/* compressionOf */.MB)(start);
    if (compression) {
        const inner = await startOf(decompressed(archive, compression));
        const content = decompressed(archive, compression);
        if (holdsTar(inner, compression, name))
            return tarEntries(content, true);
        const path = (0,signs/* withoutCompressionSuffix */.Q8)(name) || UNNAMED;
        // Its size is not known ahead, and the budget counts its bytes as they come.
        return [{ type: 'file', path, size: 0, content }];
    }
    const [other] = Object.entries(sniff_UNSUPPORTED).find(([, hex]) => (0,signs/* magicOf */.Ld)(start).startsWith(hex)) ?? [];
    if (other) {
        throw (0,archive_entry/* refusal */.x5)(`the file is ${other}, which is not supported`, 'Only tar, zip, gzip, xz, zstd and bzip2 are. Save it with `dest` instead of `extract`, and unpack it yourself.');
    }
    refuseBrokenTar(start);
    const bounds = zipBounds(archive.descriptor, archive.size);
    if (bounds)
        return zipEntries(archive, bounds);
    if ((0,signs/* looksLikeZip */.fw)(start))
        throw new Error('the list of entries that ends a zip is missing or broken');
    if (looksLikeEmptyTar(start))
        return tarEntries(decompressed(archive), false);
    throw (0,archive_entry/* refusal */.x5)(`the file is ${looksLikePage(start) ? 'a web page, ' : ''}not a tar, zip, gzip, xz, zstd or bzip2 file`, CHECK_URL);
}

;// CONCATENATED MODULE: ./src/archive/tree.ts





const MOST_PATTERNS = 20;
/** What a list, YAML, a shell or a log would read in its own way is matched by `?`. */
function exclusionOf(name) {
    const plain = name.replace(/[*?[{]|[\\'"`$,\p{Cc}\p{Cs}]|[^\S ]|^ | $/gu, (character) => '*?[{'.includes(character) ? `[${character}]` : '?');
    return `!${plain}`;
}
/** Refuses an archive for these entries, with the `include` that leaves them all out. */
function refuse(unwanted, hasMore) {
    const [first] = unwanted;
    if (!first)
        return;
    const patterns = [...new Set(unwanted.map(({ name }) => exclusionOf(name)))];
    const more = patterns.length - 1;
    const why = more > 0 ? `${first.why}; ${more} more cannot be unpacked either` : first.why;
    if (!hasMore || patterns.length > MOST_PATTERNS)
        throw (0,archive_entry/* beyondUs */.se)(why);
    const value = more > 0 ? JSON.stringify(patterns) : patterns.join();
    throw (0,archive_entry/* refusal */.x5)(why, `To unpack the rest, add this to \`include\`, with its quotes: '${value}'`);
}
/** A time that this system can give a file. */
function usable(time) {
    const earliest = process.platform === 'win32' ? 0 : -Infinity;
    return time && time.getTime() >= earliest ? time : undefined;
}
/** Holes are passed over, so that they take no space. */
async function fill(descriptor, content) {
    let [position, written] = [0, 0];
    for await (const piece of content) {
        if (typeof piece === 'number') {
            position += piece;
            continue;
        }
        for (let done = 0; done < piece.length;)
            done += (0,external_node_fs_.writeSync)(descriptor, piece, done, piece.length - done, position + done);
        // An empty piece after a hole does not lengthen the file.
        if (piece.length > 0)
            written = position += piece.length;
    }
    if (written < position)
        (0,external_node_fs_.ftruncateSync)(descriptor, position);
}
/** Writes an archive's entries into a new, private folder. Names are paths in it, joined by `/`. */
class Tree {
    #root;
    #strip;
    #files = new Set();
    /** A folder that only the paths in it imply has no listing. */
    #folders = new Map([['', undefined]]);
    /** An empty file holds each link's place until the end, so that nothing is written through one. */
    #links = new Map();
    #unsupported = [];
    /** How many folders it has made for paths that came before any listing of them. */
    impliedFolders = 0;
    constructor(root, strip) {
        this.#root = root;
        this.#strip = strip;
        (0,external_node_fs_.mkdirSync)(root);
    }
    /** How many files and links it has. */
    get size() {
        return this.#files.size + this.#links.size;
    }
    get names() {
        return [...this.#files, ...this.#links.keys()];
    }
    get folders() {
        return [...this.#folders.values()].filter((folder) => folder !== undefined);
    }
    async add(entry) {
        if (entry.type === 'unsupported') {
            this.#unsupported.push(this.#unwanted(entry.path, entry.why));
            return;
        }
        const parts = this.#placeOf(entry.path);
        if (parts.length === 0) {
            if (entry.type === 'folder' || this.#strip > 0)
                return;
            throw (0,archive_entry/* refusal */.x5)(`the entry ${(0,archive_entry/* named */.KT)(entry.path)} has no name of its own`);
        }
        const [name, modified] = [parts.join('/'), usable(entry.modified)];
        this.#makeParents(parts);
        if (entry.type === 'folder') {
            if (!this.#folders.has(name))
                this.#makeFolder(name);
            this.#folders.set(name, { parts, mode: entry.mode, modified });
        }
        else if (entry.type === 'file') {
            const mode = ((entry.mode ?? 0o666) & 0o777) | 0o400;
            const descriptor = this.#create(name, (path) => (0,external_node_fs_.openSync)(path, 'wx', mode));
            this.#files.add(name);
            try {
                await fill(descriptor, entry.content);
                if (modified)
                    (0,external_node_fs_.futimesSync)(descriptor, modified, modified);
            }
            finally {
                (0,external_node_fs_.closeSync)(descriptor);
            }
        }
        else if (entry.type === 'hardlink')
            this.#addHardLink(name, entry.path, entry.target);
        else
            this.#addLink(name, { path: entry.path, target: entry.target, modified });
    }
    /** Once every entry is added. Refuses all that cannot be unpacked at once, so that one hint covers them. */
    async finish(signal) {
        await this.#refuseUnwanted((parts) => this.#follow(parts) !== undefined, signal);
        for (const [name, { target, modified }] of this.#links) {
            await (0,scope/* breathe */.q7)(signal);
            const path = (0,paths/* onDisk */.FC)(this.#root, name);
            // Windows has one kind of link for folders, and another for files.
            const end = this.#follow(name.split('/'))?.join('/');
            const kind = end !== undefined && this.#folders.has(end) ? 'dir' : 'file';
            (0,external_node_fs_.unlinkSync)(path);
            (0,external_node_fs_.symlinkSync)((0,paths/* encodeName */.aA)(target), path, kind);
            if (modified)
                (0,external_node_fs_.lutimesSync)(path, modified, modified);
        }
        await this.checkLinks(this.#root, signal);
    }
    /** Checks the archive's links where they now stand, since links that were there before may add to them. */
    async checkLinks(root, signal) {
        const linkAt = (0,paths/* linksUnder */.GK)(root);
        await this.#refuseUnwanted((parts) => (0,paths/* staysInside */.No)(root, parts, linkAt), signal);
    }
    async #refuseUnwanted(isInside, signal) {
        const strays = [];
        for (const [name, { path, target }] of this.#links) {
            // A chain of links can be slow to follow.
            await (0,scope/* breathe */.q7)(signal);
            if (!(0,paths/* isRooted */.Qh)(target) && isInside(name.split('/')))
                continue;
            const why = `the link ${(0,archive_entry/* named */.KT)(name)} points outside the folder, or at itself: ${(0,archive_entry/* named */.KT)(target)}`;
            strays.push(this.#unwanted(path, why));
        }
        refuse([...this.#unsupported, ...strays], this.size > strays.length);
    }
    #unwanted(path, why) {
        return { name: (0,paths/* strippedParts */.wx)(path, this.#strip).join('/'), why };
    }
    #follow(parts) {
        return (0,paths/* follow */.e6)(this.#root, parts, (name) => this.#links.get(name)?.target ?? this.#folders.has(name));
    }
    /** Where an entry goes, once the archive's own links among its folders are followed. */
    #placeOf(path) {
        const parts = (0,paths/* entryParts */.Ho)(path, this.#strip);
        const parent = parts.slice(0, -1);
        if (this.#folders.has(parent.join('/')))
            return parts;
        const reached = this.#follow(parent);
        if (!reached)
            throw (0,archive_entry/* refusal */.x5)(`the entry ${(0,archive_entry/* named */.KT)(path)} is behind a link that points outside the folder`);
        // A link's target has not been checked as a name yet.
        return (0,paths/* entryParts */.Ho)(['.', ...reached, ...parts.slice(-1)].join('/'), 0);
    }
    #makeParents(parts) {
        if (this.#folders.has(parts.slice(0, -1).join('/')))
            return;
        for (let depth = 1; depth < parts.length; depth++) {
            const name = parts.slice(0, depth).join('/');
            if (this.#files.has(name))
                throw (0,archive_entry/* refusal */.x5)(`the archive's entries contradict each other: ${(0,archive_entry/* named */.KT)(name)} is a file and a folder`);
            if (this.#folders.has(name))
                continue;
            this.#makeFolder(name);
            this.impliedFolders++;
        }
    }
    #makeFolder(name) {
        // Two spellings of one folder lose nothing by sharing it, so `recursive` lets that pass.
        this.#create(name, (path) => (0,external_node_fs_.mkdirSync)(path, { recursive: true }));
        this.#folders.set(name, undefined);
    }
    #addLink(name, link) {
        if (link.target.length > paths/* LONGEST_PATH */.fN)
            throw (0,archive_entry/* refusal */.x5)(`the link ${(0,archive_entry/* named */.KT)(name)} is too long`);
        if (!link.target)
            throw (0,archive_entry/* refusal */.x5)(`the link ${(0,archive_entry/* named */.KT)(name)} has no target`);
        this.#create(name, (path) => {
            (0,external_node_fs_.writeFileSync)(path, '', { flag: 'wx' });
        });
        this.#links.set(name, link);
    }
    #addHardLink(name, path, target) {
        const original = this.#placeOf(target).join('/');
        const link = this.#links.get(original);
        if (!link && !this.#files.has(original)) {
            throw (0,archive_entry/* refusal */.x5)(`${(0,archive_entry/* named */.KT)(name)} is a hard link to ${(0,archive_entry/* named */.KT)(target)}, which is not among the files before it`, 'If `stripComponents` or `include` leaves that file out, keep it in.');
        }
        // tar stores a path that it is given twice as a hard link to itself.
        if (original === name)
            return;
        if (link) {
            this.#addLink(name, { ...link, path });
            return;
        }
        this.#create(name, (place) => {
            (0,external_node_fs_.linkSync)((0,paths/* onDisk */.FC)(this.#root, original), place);
        });
        this.#files.add(name);
    }
    /** A later entry replaces an earlier one of the very same name, and no other. */
    #create(name, make) {
        const path = (0,paths/* onDisk */.FC)(this.#root, name);
        if (this.#files.delete(name) || this.#links.delete(name))
            (0,external_node_fs_.unlinkSync)(path);
        else if (this.#folders.delete(name))
            (0,external_node_fs_.rmdirSync)(path);
        try {
            return make(path);
        }
        catch (error) {
            throw /^E(EXIST|ISDIR)$/.test((0,errors/* systemCode */.xU)(error)) ? this.#collision(name) : error;
        }
    }
    #collision(name) {
        const inodeOf = (each) => (0,external_node_fs_.lstatSync)((0,paths/* onDisk */.FC)(this.#root, each), { bigint: true, throwIfNoEntry: false })?.ino;
        const inode = inodeOf(name);
        const other = [...this.names, ...this.#folders.keys()].find((each) => inodeOf(each) === inode);
        return (0,archive_entry/* refusal */.x5)(`${other ? (0,archive_entry/* named */.KT)(other) : 'an earlier entry'} and ${(0,archive_entry/* named */.KT)(name)} are one name on this file system, so one of them would be lost`, 'Unpack it on a file system that tells them apart, as those of Linux do.');
    }
}

;// CONCATENATED MODULE: ./src/archive/unpack.ts











const PEERS = new WeakMap();
/** Writing is synchronous, and a timeout, a signal and the decoder need their turns. */
const ENTRIES_PER_BREATH = 32;
const CONTRADICTION = /^(EEXIST|ENOTDIR|ENOTEMPTY|(ERR_FS_)?EISDIR)$/;
/** The system's own errors, and Node's for a lack of memory or threads. None is the archive's fault. */
const SYSTEM_FAULT = /^(E[A-Z]+|UNKNOWN|Z_MEM_ERROR|ERR_(WORKER|MEMORY|SYSTEM)_\w+)$/;
function bytesOnDisk(entry) {
    if (entry.type === 'folder')
        return archive_entry/* DISK_BLOCK_BYTES */.U6;
    return entry.type === 'file' && entry.size > 0 ? Math.max(entry.size, archive_entry/* DISK_BLOCK_BYTES */.U6) : 0;
}
async function buildTree(root, descriptor, unpacking) {
    const { archive: path, name, strip, include = [], signal } = unpacking;
    (0,limits/* keepHeapSmall */.p8)();
    const { size } = (0,external_node_fs_.fstatSync)(descriptor);
    const budget = new archive_entry/* Budget */.__(size);
    const selection = include.length > 0 ? new Selection(include) : undefined;
    const tree = new Tree(root, strip);
    let [entries, bytes] = [0, 0];
    for await (const entry of await entriesOf({ path, descriptor, size, budget, signal }, name)) {
        budget.checkEntries(++entries);
        if (entries % ENTRIES_PER_BREATH === 0)
            await (0,scope/* breathe */.q7)(signal);
        bytes += bytesOnDisk(entry);
        budget.checkBytes(bytes + tree.impliedFolders * archive_entry/* DISK_BLOCK_BYTES */.U6);
        if (!selection || selection.takes(entry, strip))
            await tree.add(entry);
        budget.checkImpliedFolders(tree.impliedFolders, entries);
    }
    signal.throwIfAborted();
    await tree.finish(signal);
    selection?.checkEveryPatternMatched();
    if (tree.size === 0 && selection)
        throw (0,archive_entry/* refusal */.x5)('`include` leaves no file', 'Check its patterns.');
    if (tree.size === 0 && strip > 0)
        throw (0,archive_entry/* refusal */.x5)(`no file is left once ${strip} leading folders are dropped`, 'Lower `stripComponents`.');
    return tree;
}
function refuseClashWithDest(root, { folder, dest }) {
    const inside = dest && (0,external_node_path_.relative)(folder, dest);
    if (!inside || (0,external_node_path_.isAbsolute)(inside) || inside.split(external_node_path_.sep)[0] === '..')
        return;
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, inside)))
        throw (0,archive_entry/* refusal */.x5)(`the archive holds ${(0,archive_entry/* named */.KT)(inside)}, which is also \`dest\``, '`dest` keeps the archive itself; leave it out, or choose another.');
}
function explainUnpacking(error, folder) {
    if (error instanceof errors/* TaskError */.Ik)
        return error;
    const code = (0,errors/* systemCode */.xU)(error);
    if (code === 'ENAMETOOLONG')
        return (0,archive_entry/* refusal */.x5)('a name in the archive is too long for this system');
    if (CONTRADICTION.test(code))
        return (0,archive_entry/* refusal */.x5)(`the archive's entries contradict each other (${code})`);
    if (SYSTEM_FAULT.test(code))
        return (0,errors/* fileError */.zS)('unpack into', folder, error);
    return (0,archive_entry/* refusal */.x5)(`the archive is damaged (${(0,errors/* messageOf */.bD)(error).slice(0, 300)})`, 'Check the file at its source; `checksum` would tell whether it changed on the way.');
}
async function moveIntoPlace(tree, staging, unpacking) {
    const root = (0,external_node_fs_.realpathSync)(unpacking.folder);
    const { group = unpacking, signal } = unpacking;
    const { names } = tree;
    const peers = PEERS.get(group) ?? new archive_merge/* Peers */.SL();
    PEERS.set(group, peers);
    await peers.refuseClash((0,external_node_path_.join)(staging, 'new'), root, names, signal);
    const merge = new archive_merge/* Merge */.HU((0,external_node_path_.join)(staging, 'new'), root, (0,external_node_path_.join)(staging, 'old'));
    const finishFolders = (0,archive_merge/* stampFolders */.bp)(tree.folders, (0,external_node_path_.join)(staging, 'new'), root);
    try {
        await merge.apply();
        await tree.checkLinks(root, signal);
        await unpacking.commit();
        finishFolders(true);
        peers.add(root, names);
    }
    catch (error) {
        await merge.undo();
        finishFolders(false);
        throw error;
    }
}
/** Unpacks an archive whole or not at all, and gives the number of files. */
async function unpack(unpacking) {
    const { archive, folder, workspace } = unpacking;
    // Inside the folder, so that every move stays on one file system.
    const staging = await workspace.createTemporary(folder, (path) => {
        (0,errors/* onFile */.Wl)('unpack into', folder, () => {
            (0,external_node_fs_.mkdirSync)(path, { mode: 0o700 });
        });
        return path;
    });
    try {
        const descriptor = (0,errors/* onFile */.Wl)('read', archive, () => (0,external_node_fs_.openSync)(archive, 'r'));
        const tree = await buildTree((0,external_node_path_.join)(staging, 'new'), descriptor, unpacking).finally(() => {
            (0,external_node_fs_.closeSync)(descriptor);
        });
        refuseClashWithDest((0,external_node_path_.join)(staging, 'new'), unpacking);
        // One at a time, or one step's undoing would take away what another has put there.
        await (0,files_workspace/* whileLocked */.ai)(folder, unpacking, () => moveIntoPlace(tree, staging, unpacking));
        return tree.size;
    }
    catch (cause) {
        throw explainUnpacking(cause, folder);
    }
    finally {
        (0,files_workspace/* removeTree */.dM)(staging);
    }
}


/***/ }),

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


/***/ })

};
;