"use strict";
exports.id = 8840;
exports.ids = [8840];
exports.modules = {

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G1: () => (/* binding */ RIDE_IT_OUT),
/* harmony export */   Ik: () => (/* binding */ TaskError),
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   Ng: () => (/* binding */ forbiddenName),
/* harmony export */   Wl: () => (/* binding */ onFile),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eJ: () => (/* binding */ asTaskError),
/* harmony export */   xU: () => (/* binding */ systemCode),
/* harmony export */   zL: () => (/* binding */ remedy),
/* harmony export */   zS: () => (/* binding */ fileError)
/* harmony export */ });
/* unused harmony export ERROR_CODES */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

const ERROR_CODES = (/* unused pure expression or super */ null && ([
    'input',
    'dns',
    'connect',
    'tls',
    'proxy',
    'auth',
    'timeout',
    'network',
    'truncated',
    'redirect',
    'status',
    'not-found',
    'expectation',
    'aborted',
    'checksum',
    'signature',
    'too-large',
    'binary-body',
    'extract',
    'file',
    'cancelled',
]));
const TRANSIENT_CODES = ['dns', 'connect', 'timeout', 'network', 'truncated'];
function remedy(text, otherwise) {
    const needs = Array.from(text.matchAll(/`(\w+)`/g), ([, name = '']) => name);
    return { text, needs, otherwise };
}
const RIDE_IT_OUT = remedy('If this is temporary, `retries` or `waitFor` can ride it out.', 'If this is temporary, `retries` can ride it out.');
function remediesIn(hint) {
    return [hint]
        .flat()
        .filter(Boolean)
        .flatMap((part) => typeof part === 'string' ? part.split(/(?<=\.) /).map((text) => remedy(text)) : part);
}
function asSentence(text) {
    return /[.?]$/.test(text) ? text : `${text}.`;
}
class TaskError extends Error {
    code;
    remedies;
    mismatch;
    at;
    transient;
    label;
    pause;
    systemCode;
    constructor(code, message, details = {}) {
        super(message);
        this.code = code;
        this.at = details.at;
        this.remedies = remediesIn(details.hint ?? []);
        this.mismatch = details.mismatch;
        this.transient = details.transient ?? TRANSIENT_CODES.includes(code);
        this.label = details.label ?? code;
        this.pause = details.pause ?? 0;
        this.systemCode = details.systemCode ?? '';
    }
    get hint() {
        return this.remedies.map(({ text }) => text).join(' ');
    }
    /** The cause and the remedies together. */
    get sentence() {
        return this.sentenceFor(() => true);
    }
    /** The same for a host that has only some of the inputs. */
    sentenceFor(hasInput) {
        const advice = this.remedies.map(({ text, needs, otherwise }) => needs.every(hasInput) ? text : otherwise);
        return [asSentence(this.message), ...advice].filter(Boolean).join(' ');
    }
    with(changes) {
        const { remedies: hint, mismatch, transient, label, pause, systemCode } = this;
        const details = { hint, mismatch, transient, label, pause, systemCode, ...changes };
        return new TaskError(changes.code ?? this.code, changes.message ?? this.message, details);
    }
}
function systemCode(error) {
    return typeof error === 'object' && error && 'code' in error ? String(error.code) : '';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The last resort for an error that nothing explained; it keeps stack traces out of the log. */
function asTaskError(error) {
    if (error instanceof TaskError)
        return error;
    return new TaskError('network', `Unexpected failure: ${messageOf(error)}`, {
        hint: 'This may be a fault in http-tasks itself; please report it, with the log.',
        transient: false,
    });
}
const FILE_CAUSES = {
    ENOSPC: ['the disk is full', 'Free some space, or choose a path on another disk.'],
    EDQUOT: ['the disk quota is used up', 'Free some space, or choose a path on another disk.'],
    EFBIG: ['the file is larger than this system allows', 'Choose a path on another disk.'],
    EACCES: ['permission is denied', 'Check who owns the file and its folder.'],
    EPERM: ['it is not permitted', 'Check who owns the file, and that no program holds it open.'],
    EMFILE: ['too many files are open', 'Raise the limit with ulimit -n, or do less at once.'],
    ENFILE: ['the system has too many files open', 'Do less at once on this machine.'],
    EBUSY: ['it is in use', 'Close the program that holds it open.'],
    EROFS: ['the file system is read-only', 'Choose another path.'],
    ENOENT: [
        'it does not exist',
        'Check the path, and that an earlier step made it or checked it out.',
    ],
    EISDIR: ['it is a folder', 'Name a file.'],
    ENOTDIR: ['a part of the path is a file, not a folder', 'Check the path.'],
    EEXIST: ['a file is in the way', 'Remove it, or choose another path.'],
    EPIPE: ['its reader has closed it', 'Check the program that reads from it.'],
    ENXIO: ['it is a socket, or a device that is not there', 'Name a file.'],
    ELOOP: ['its links form a loop', 'Remove one of the links, or choose another path.'],
    ENAMETOOLONG: ['the name is too long', 'Choose a shorter one.'],
};
/** Windows reports a name that it forbids as a file that does not exist. */
function forbiddenName(verb, path, platform = process.platform) {
    if (platform !== 'win32')
        return undefined;
    const afterDrive = path.replace(/^(\\\\[?.]\\)?([a-z]:)?/i, '');
    const character = /[<>:"|?*]/.exec(afterDrive)?.[0];
    if (!character)
        return undefined;
    return new TaskError('file', `Cannot ${verb} ${path}: Windows allows no ${character} in a name`, {
        hint: 'Choose a name without < > : " | ? and *.',
    });
}
/** A listing shows such a link, so "it does not exist" would mislead. */
function brokenLink(verb, path) {
    try {
        const cause = `it is a link to ${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path)}, which leads to no file`;
        return new TaskError('file', `Cannot ${verb} ${path}: ${cause}`, {
            hint: 'Remove the link, or make what it points to.',
        });
    }
    catch {
        return undefined;
    }
}
function fileError(verb, path, error) {
    if (error instanceof TaskError)
        return error;
    const badName = /^(ENOENT|EINVAL)$/.test(systemCode(error)) && forbiddenName(verb, path);
    if (badName)
        return badName;
    const link = systemCode(error) === 'ENOENT' && brokenLink(verb, path);
    if (link)
        return link;
    const [cause, hint] = FILE_CAUSES[systemCode(error)] ?? [messageOf(error), ''];
    return new TaskError('file', `Cannot ${verb} ${path}: ${cause}`, {
        hint,
        systemCode: systemCode(error),
    });
}
/** Runs a file operation, and explains its failure. */
function onFile(verb, path, operation) {
    try {
        return operation();
    }
    catch (error) {
        throw fileError(verb, path, error);
    }
}


/***/ }),

/***/ 89481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pathFrom),
/* harmony export */   e: () => (/* binding */ pathInWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A path as seen from a folder, with forward slashes. One outside the folder stays absolute. */
function pathFrom(folder, path) {
    const parts = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep);
    return parts[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(parts.join(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)) ? path : parts.join('/');
}
/** A path as GitHub knows it in the repository. */
function pathInWorkspace(path, env) {
    return pathFrom(env.GITHUB_WORKSPACE ?? process.cwd(), path);
}


/***/ }),

/***/ 97350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ linkTarget),
/* harmony export */   LM: () => (/* binding */ saveWhole),
/* harmony export */   VR: () => (/* binding */ windowsObstacle),
/* harmony export */   dF: () => (/* binding */ makeExecutable),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   zr: () => (/* binding */ StagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51524);




const MOST_LINKS = 40;
/** The file at the end of any symbolic links, even if it does not exist yet. It keeps its permissions. */
function linkTarget(start) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('use', start, () => {
        for (let path = start, links = 0;; links++) {
            // In the end the system follows the links itself, and so reports a circle.
            const stats = (links < MOST_LINKS ? node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync : node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
            if (!stats?.isSymbolicLink())
                return { path, mode: stats && stats.mode & 0o777 };
            path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path));
        }
    });
}
/** Why Windows will not put a file at a path. Other systems take any name, and replace a read-only file. */
function windowsObstacle(path, platform = process.platform) {
    if (platform !== 'win32')
        return undefined;
    const badName = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .forbiddenName */ .Ng)('write', path, platform);
    if (badName)
        return badName;
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats?.isFile() || stats.mode & 0o200)
        return undefined;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('file', `Cannot replace ${path}: it is read-only`, {
        hint: 'Clear that with attrib -R, or choose another path.',
    });
}
/** Renames; on Windows a virus scanner or a reader may hold either file for a moment. */
async function replaceFile(from, to, platform = process.platform, rename = node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync) {
    for (let delay = 25;; delay *= 2) {
        try {
            rename(from, to);
            return;
        }
        catch (error) {
            const isHeld = platform === 'win32' && /^(EPERM|EACCES|EBUSY)$/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error));
            const obstacle = windowsObstacle(to, platform);
            if (obstacle)
                throw obstacle;
            if (!isHeld || delay > 2000)
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .zS)('replace', to, error);
            await new Promise((done) => setTimeout(done, delay));
        }
    }
}
/** Lets whoever may read the file run it. */
function makeExecutable(path) {
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('set the run bits of', path, () => {
        const { mode } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        const runnable = mode | ((mode & 0o444) >> 2);
        if (runnable !== mode)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(path, runnable);
    });
}
/** A temporary file beside its target, which either replaces the target in one rename or vanishes. */
class StagedFile {
    path;
    #target;
    #descriptor;
    constructor(path, target, mode) {
        this.path = path;
        this.#target = target;
        const descriptor = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('write', target, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'wx+', mode));
        this.#descriptor = descriptor;
        if (mode === undefined)
            return;
        // The umask may have taken bits away. Some file systems have no modes to set.
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .gd)(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync)(descriptor, mode);
        });
    }
    static async beside({ path: target, mode }, workspace) {
        const obstacle = windowsObstacle(target);
        if (obstacle)
            throw obstacle;
        return workspace.createTemporary((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), (path) => new StagedFile(path, target, mode));
    }
    write(chunks, position) {
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('write', this.#target, () => {
            const total = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
            // A disk that is filling up takes part of a write, and reports the error on the next.
            for (let done = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writevSync)(this.#open, chunks, position); done < total;) {
                done += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writevSync)(this.#open, [Buffer.concat(chunks).subarray(done)], position + done);
            }
        });
    }
    read(buffer, position) {
        return buffer.subarray(0, (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', this.path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(this.#open, buffer, 0, buffer.length, position)));
    }
    /** Ends the writing. A network file system may report a full disk only now. */
    close() {
        const descriptor = this.#descriptor;
        this.#descriptor = undefined;
        if (descriptor === undefined)
            return;
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('write', this.#target, () => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        });
    }
    async commit(modified) {
        this.close();
        if (modified !== undefined) {
            (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('set the time of', this.#target, () => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(this.path, new Date(), new Date(modified));
            });
        }
        await replaceFile(this.path, this.#target);
    }
    discard() {
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .gd)(this.close.bind(this));
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .gd)(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(this.path);
        });
    }
    get #open() {
        if (this.#descriptor === undefined)
            throw new Error('it is closed');
        return this.#descriptor;
    }
}
/** Replaces the file at `path` with `bytes`, whole or not at all. */
async function saveWhole(path, bytes, workspace, mode) {
    const target = linkTarget(path);
    const file = await StagedFile.beside({ ...target, mode: mode ?? target.mode }, workspace);
    try {
        file.write([bytes], 0);
        await file.commit();
    }
    finally {
        file.discard();
    }
}


/***/ }),

/***/ 51524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pn: () => (/* binding */ pathKey),
/* harmony export */   aR: () => (/* binding */ Workspace),
/* harmony export */   ai: () => (/* binding */ whileLocked),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   et: () => (/* binding */ TEMPORARY_NAME),
/* harmony export */   ey: () => (/* binding */ isTemporary),
/* harmony export */   gd: () => (/* binding */ quietly)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1205);





const MACHINE = Buffer.from((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)())
    .reduce((hash, byte) => (hash * 31 + byte) >>> 0, 0)
    .toString(36);
const TEMPORARY_NAME = /^\.http-tasks-(\w+)-(\d+)-\w+\.tmp$/;
/** Another machine's process cannot be asked, so its file counts as left behind after this long untouched. */
const ABANDONED_MS = 24 * 3_600_000;
const MARK = /^\.http-tasks-.*_lock\.tmp$/;
/** The holder of a lock keeps touching its mark, which is all that another machine can see of it. */
const [TOUCH_MS, SILENT_MS] = [5000, 120_000];
const LONGEST_PAUSE_MS = 500;
const OWNER_ALL = 0o700;
const MOST_TRIES = 3;
const isTemporary = (name) => TEMPORARY_NAME.test(name);
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .systemCode */ .xU)(error) === 'EPERM';
    }
}
/** Whether a name is that of a temporary file whose run is over, or has not touched it for too long. */
function isLeftBehind(name, touched, longestMs = ABANDONED_MS) {
    const [, machine, pid] = TEMPORARY_NAME.exec(name) ?? [];
    if (!machine)
        return false;
    if (Date.now() - touched > longestMs)
        return true;
    if (machine !== MACHINE)
        return false;
    return Number(pid) === process.pid
        ? touched < performance.timeOrigin - 2000
        : !isRunning(Number(pid));
}
/** Tidying must never fail a step. */
function quietly(tidy) {
    try {
        tidy();
    }
    catch {
        // What stays behind is swept by a later run.
    }
}
/** Paths are bytes, since an archive's names need not be UTF-8. Links are not entered. */
function unlockFolders(root) {
    const folders = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(root).isDirectory() ? [Buffer.from(root)] : [];
    for (let folder; (folder = folders.pop());) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(folder, OWNER_ALL);
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, 'buffer')) {
            const path = Buffer.concat([folder, Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_2__.sep), name]);
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isDirectory())
                folders.push(path);
        }
    }
}
/** Removes a temporary file or tree, with any read-only folders in it. It never fails a step. */
function removeTree(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
    }
    catch {
        quietly(() => {
            unlockFolders(path);
            // On Windows, a virus scanner may hold a file for a moment.
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
        });
    }
}
/** Equal for paths that this system may take for one file. */
function pathKey(path) {
    return process.platform === 'linux' ? path : path.normalize().toLowerCase();
}
/** What a run has done to the file system: folders made and swept, files spoken for. */
class Workspace {
    #swept = new Set();
    #made = new Set();
    #claims = new Map();
    /** Makes the folder if need be, and gives an unused name in it that a later run knows as temporary. */
    async temporaryPath(folder) {
        for (let tries = 1; !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) && tries <= MOST_TRIES; tries++) {
            for (let path = folder; !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && path !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path))
                this.#made.add(path);
            await node_fs__WEBPACK_IMPORTED_MODULE_0__.promises.mkdir(folder, { recursive: true }).catch((error) => {
                // A step that fails may take the folder away between Node's finding it and looking at it.
                if (tries === MOST_TRIES || (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .systemCode */ .xU)(error) !== 'ENOENT')
                    throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('create the folder', folder, error);
            });
        }
        this.sweep(folder);
        const random = Math.random().toString(36).slice(2);
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.http-tasks-${MACHINE}-${process.pid}-${random}.tmp`);
    }
    /** Has `create` put something at a temporary path. Until then, a step that fails may take the empty folder away. */
    async createTemporary(folder, create) {
        for (let tries = 1;; tries++) {
            const path = await this.temporaryPath(folder);
            try {
                return create(path);
            }
            catch (error) {
                if (tries === MOST_TRIES || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
                    throw error;
            }
        }
    }
    /** Removes what killed runs left in a folder, and what `isUnused`. It happens once, before this run puts anything there. */
    sweep(folder, isUnused) {
        if (this.#swept.has(folder))
            return;
        this.#swept.add(folder);
        quietly(() => {
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)) {
                quietly(() => {
                    const touched = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)).mtimeMs;
                    if (TEMPORARY_NAME.test(name) ? isLeftBehind(name, touched()) : isUnused?.(name, touched))
                        removeTree((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
                });
            }
        });
    }
    /** Reserves a file for one URL. */
    claim(path, claimant) {
        const key = pathKey(path);
        if ((this.#claims.get(key) ?? claimant) !== claimant) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('input', `Two URLs would both write ${path}`, {
                hint: 'Fetch them in separate steps or entries, each with its own `dest`.',
            });
        }
        this.#claims.set(key, claimant);
    }
    /** After a failure: takes away the folders made for files that never came. */
    removeEmptyFolders() {
        for (const folder of [...this.#made].sort((one, other) => other.length - one.length)) {
            quietly(() => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
            });
        }
    }
}
function isHeldByAnother(folder, own) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).some((name) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name);
        if (!MARK.test(name) || path === own)
            return false;
        const mark = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
        return mark !== undefined && !isLeftBehind(name, mark.mtimeMs, SILENT_MS);
    });
}
/**
 * Runs `work` while no other step or entry does so for this folder. Whoever wants the folder puts a
 * mark in it, and has the lock if no other mark is there. A mark is a temporary file like any other,
 * so nobody has to break the lock of a step that was killed.
 */
async function whileLocked(folder, { workspace, signal }, work) {
    const mark = (await workspace.temporaryPath(folder)).replace(/\.tmp$/, '_lock.tmp');
    const touching = setInterval(quietly, TOUCH_MS, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(mark, new Date(), new Date());
    });
    try {
        for (let ms = 10;; ms = Math.min(2 * ms, LONGEST_PAUSE_MS)) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(mark, '');
            if (!isHeldByAnother(folder, mark))
                break;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(mark);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .pause */ .v7)(Math.random() * ms, signal);
            signal.throwIfAborted();
        }
        await work();
    }
    finally {
        clearInterval(touching);
        quietly(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(mark);
        });
    }
}


/***/ }),

/***/ 58369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   lv: () => (/* binding */ MiB),
/* harmony export */   nP: () => (/* binding */ collectSooner),
/* harmony export */   p8: () => (/* binding */ keepHeapSmall),
/* harmony export */   ty: () => (/* binding */ KiB)
/* harmony export */ });
/* unused harmony export GiB */
const KiB = 1024;
const MiB = 1024 * KiB;
const GiB = 1024 * MiB;
/** Bounds on what a server or a file can make us do. scripts/limit-rows.js lists them for the reference. */
const LIMITS = {
    outputBytes: MiB,
    checkedBodyBytes: 16 * MiB,
    textFileBytes: 16 * MiB,
    headerBytes: 256 * KiB,
    interimResponses: 1000,
    jsonDepth: 500,
    markupDepth: 500,
    markupNodes: 1_000_000,
    entityCharacters: 1_000_000,
    checkMs: 5000,
    /** The runner gives a cancelled step 7.5 s before its second signal. */
    cleanUpMs: 5000,
    retryAfterMs: 5 * 60_000,
    backoffMs: 30_000,
    unpackedBytes: 32 * GiB,
    unpackedBytesAtAnyRatio: GiB,
    unhashedSignedBytes: GiB,
    unpackRatio: 200,
    xzDictionaryBytes: 192 * MiB,
    archiveEntries: 1_000_000,
    archiveDepth: 256,
    impliedFolders: 10_000,
    impliedFoldersPerEntry: 10,
    releasePageBytes: 64 * MiB,
    releasePages: 100,
    globCharacters: 4096,
    globMs: 1000,
    pathsToFolder: 256,
    placeholdersInUrl: 1000,
    summaryRows: 500,
    entries: 10_000,
    items: 10_000,
    yamlDepth: 100,
    yamlTokens: 2_000_000,
    /** Each part that `show` logs. */
    shownBytes: 64 * KiB,
    /** What is read for that: enough to know a secret that the cut would split. */
    openingBytes: 256 * KiB,
};
/** Over a long stretch of small allocations, V8 would enlarge its young generation by some 130 MB. */
function keepHeapSmall() {
    // An import would cost every step 3 ms. Node before 20.16 and 22.3 does without.
    if (Object.hasOwn(process, 'getBuiltinModule'))
        process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
}
/** V8 lets the heap reach four times what is in use before it collects, which is too much for long lists. */
function collectSooner() {
    if (Object.hasOwn(process, 'getBuiltinModule'))
        process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=40');
}


/***/ }),

/***/ 59987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Memo)
/* harmony export */ });
/** Makes one value for each key, when it is first asked for. */
class Memo {
    #values = new Map();
    get(key, make) {
        const value = this.#values.get(key) ?? make();
        this.#values.set(key, value);
        return value;
    }
}


/***/ }),

/***/ 1205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   HG: () => (/* binding */ Scope),
/* harmony export */   pj: () => (/* binding */ withGrace),
/* harmony export */   q7: () => (/* binding */ breathe),
/* harmony export */   tB: () => (/* binding */ now),
/* harmony export */   u7: () => (/* binding */ onAbort),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);




const FINISHED = new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('cancelled', 'The work was no longer needed');
/**
 * A stretch of work that ends with its parent, at a time limit, or when it is closed.
 * Unlike `AbortSignal.any`, it lets go of the parent, so an hour of attempts leaks nothing.
 */
class Scope {
    #controller = new AbortController();
    #release;
    #timer;
    constructor(parent) {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.signal);
        this.#release = onAbort(parent, (reason) => {
            this.#controller.abort(reason);
        });
    }
    get signal() {
        return this.#controller.signal;
    }
    /** Ends the scope after `ms`; 0 means never. */
    limit(ms, reason) {
        if (ms > 0) {
            this.#timer = setTimeout(() => {
                this.close(reason());
            }, ms);
        }
        return this;
    }
    close(reason = FINISHED) {
        clearTimeout(this.#timer);
        this.#release();
        this.#controller.abort(reason);
    }
}
/** Calls `listener` when the signal aborts, or at once if it has. Returns the way to stop listening. */
function onAbort(signal, listener) {
    const notify = () => {
        listener((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asTaskError */ .eJ)(signal.reason));
    };
    if (signal.aborted)
        notify();
    else
        signal.addEventListener('abort', notify, { once: true });
    return () => {
        signal.removeEventListener('abort', notify);
    };
}
/** Runs work that may go on for the time of a clean-up after the parent has ended. */
async function withGrace(parent, work) {
    const scope = new Scope(new AbortController().signal);
    const release = onAbort(parent, (reason) => scope.limit(_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.cleanUpMs, () => reason));
    try {
        return await work(scope.signal);
    }
    finally {
        release();
        scope.close();
    }
}
/** Stops waiting for work that cannot itself be cancelled. */
function untilAborted(work, signal) {
    return new Promise((resolve, reject) => {
        work.then(resolve, reject).finally(onAbort(signal, reject));
    });
}
/** Waits for `ms`, or less if the signal aborts. */
function pause(ms, signal) {
    return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(ms, undefined, { signal }).catch(() => undefined);
}
/** Lets timers, signals and sockets have their turn during a long stretch of file work. */
async function breathe(signal) {
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
    signal.throwIfAborted();
}
/** Milliseconds on a clock that never jumps. */
function now() {
    return process.uptime() * 1000;
}


/***/ }),

/***/ 60657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I9: () => (/* binding */ refuse),
/* harmony export */   aQ: () => (/* binding */ refuse),
/* harmony export */   kT: () => (/* binding */ refuse),
/* harmony export */   vX: () => (/* binding */ refuse),
/* harmony export */   xj: () => (/* binding */ refuse)
/* harmony export */ });
/* unused harmony export getExecOutput */
// Stands in for packages that `@actions/core` and `@actions/http-client` import at load, for calls
// that nothing here makes. `undici` would double the start-up time, `@actions/exec` loads
// `child_process`, and `tunnel` loads `assert`.
function refuse() {
    throw new Error('undici, tunnel and @actions/exec are not part of this bundle');
}



/***/ }),

/***/ 14432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ pairsBy),
/* harmony export */   E1: () => (/* binding */ parseList),
/* harmony export */   Un: () => (/* binding */ itemsIn),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   h0: () => (/* binding */ takeAll),
/* harmony export */   jR: () => (/* binding */ pairsIn),
/* harmony export */   lc: () => (/* binding */ parseEach),
/* harmony export */   xg: () => (/* binding */ parsePairs)
/* harmony export */ });
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92019);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _templates_disguise_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49134);



/** As one text, to search or to show. */
function textOf(typed) {
    if (typeof typed === 'string')
        return typed;
    return JSON.stringify('list' in typed ? typed.list : typed.pairs);
}
function numbered(items) {
    return items.map((item, index) => [`item ${index + 1}`, () => item]);
}
/** Takes every item, or throws the problems of all, each with its place. */
function takeAll(items) {
    return (0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .gather */ .kg)(items, ([place, take]) => [(0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(place, take)]);
}
function mapped(items, change) {
    return items.map(([place, take]) => [place, () => change(take(), place)]);
}
function linesIn(text) {
    return text.split('\n').flatMap((typed, index) => {
        const line = typed.trim();
        const take = () => {
            if (line.includes('\r'))
                throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('a carriage return (CR) stands inside the line');
            return line.replace(/^-\s+/, '');
        };
        return line && !line.startsWith('#') ? [[`line ${index + 1}`, take]] : [];
    });
}
/** The JSON that the text holds, if its first real line starts with `opener`. */
function jsonIn(text, opener, forms) {
    const json = text
        .split('\n')
        .map((line) => (line.trim().startsWith('#') ? '' : line.trim()))
        .join('\n');
    const start = json.trimStart();
    if (!start.startsWith(opener) || start.startsWith('{{'))
        return undefined;
    if ((0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(json) !== undefined)
        return json;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`not valid JSON at ${(0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonErrorPlace */ .AA)(json)}; expected ${forms}`);
}
function scalarText(token) {
    return token.startsWith('"') ? JSON.parse(token) : token;
}
/** Reads the tokens, because `JSON.parse` reorders names, drops repeats and rewrites `1.10`. */
function jsonPairs(json) {
    const pairs = [];
    let depth = 0;
    let member = 0;
    let name;
    (0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .scanJson */ .Ey)(json, (start, end) => {
        const token = json.slice(start, end);
        if (token === 'null' || (token === '{' && depth > 0) || (token === '[' && depth > 1)) {
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`item ${member}: expected a string, number or boolean, or an array of those`);
        }
        if (token === '{' || token === '[')
            depth++;
        else if (name === undefined)
            [name, member] = [scalarText(token), member + 1];
        else {
            if (token === ']')
                depth--;
            else {
                const pair = [name, scalarText(token)];
                pairs.push([`item ${member}`, () => pair]);
            }
            if (depth === 1)
                name = undefined;
        }
    });
    return pairs;
}
const PAIR_FORMS = 'one "name: value" or "name=value" a line, or one JSON object in double quotes such as {"name": "value"}';
/** Takes a mapping or a JSON object; any other text has a pair a line, which `split` finds. */
function pairsBy(typed, split) {
    if (typeof typed !== 'string' && 'pairs' in typed)
        return numbered(typed.pairs);
    const text = textOf(typed);
    const json = jsonIn(text, '{', PAIR_FORMS);
    return json === undefined ? mapped(linesIn(text), split) : jsonPairs(json);
}
function pairsIn(typed, separator = /=|:(\s|$)/) {
    const pairs = pairsBy(typed, (line) => {
        const at = (0,_templates_disguise_js__WEBPACK_IMPORTED_MODULE_2__/* .disguised */ .M)(line).search(separator);
        if (at < 0)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${PAIR_FORMS}`);
        return [line.slice(0, at).trim(), line.slice(at + 1).trim()];
    });
    return mapped(pairs, (pair) => {
        if (!pair[0])
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`the name is missing; expected ${PAIR_FORMS}`);
        return pair;
    });
}
const LIST_FORMS = 'one item a line, or a JSON array of strings';
function itemsIn(typed) {
    const json = typeof typed === 'string' ? jsonIn(typed, '[', LIST_FORMS) : undefined;
    const isList = typeof typed !== 'string' && 'list' in typed;
    if (!isList && json === undefined)
        return linesIn(textOf(typed));
    return mapped(numbered(isList ? typed.list : JSON.parse(json ?? '')), (item) => {
        if (typeof item !== 'string')
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${LIST_FORMS}`);
        return item.trim();
    });
}
/** For items that hold no placeholders. */
function parseEach(items, parse) {
    return takeAll(mapped(items, parse));
}
function parseList(typed, parse) {
    return parseEach(itemsIn(typed), parse);
}
function parsePairs(typed, parse) {
    return parseEach(pairsIn(typed), parse);
}


/***/ }),

/***/ 27529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   Ls: () => (/* binding */ WrongInputs),
/* harmony export */   WO: () => (/* binding */ Invalid),
/* harmony export */   Zw: () => (/* binding */ Problems),
/* harmony export */   kg: () => (/* binding */ gather),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _warnings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44420);


/** What is wrong with a value. It says what was expected, and never quotes text that may be secret. */
class Invalid extends Error {
    problems;
    constructor(problems) {
        const all = typeof problems === 'string' ? [problems] : problems;
        super(all.join('\n'));
        this.problems = all;
    }
}
function problemsOf(error) {
    if (error instanceof Invalid)
        return error.problems;
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return [error.sentence];
    throw error;
}
/** What `work` gives. Its problems are thrown with their place in front. */
function within(place, work) {
    try {
        return work();
    }
    catch (error) {
        throw new Invalid(problemsOf(error).map((problem) => `${place}: ${problem}`));
    }
}
/** Like `flatMap`, but it goes on after a problem, and throws those of all items. */
function gather(items, take) {
    const problems = [];
    const taken = items.flatMap((item) => {
        try {
            return take(item);
        }
        catch (error) {
            problems.push(...problemsOf(error));
            return [];
        }
    });
    if (problems.length > 0)
        throw new Invalid(problems);
    return taken;
}
/** An `input` error that still knows which input each of its problems is about. */
class WrongInputs extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik {
    found;
    constructor(message, found, at) {
        super('input', message, { at });
        this.found = found;
    }
}
const MOST_SHOWN = 50;
/** Gathers the problems of all inputs, so that one run shows them together. */
class Problems {
    /** Each problem, with the input that it is about. */
    #found = new Map();
    warnings = new Set();
    /** Inputs whose text came from another input, which the messages name instead. */
    origins = new Map();
    /** For each of the step's inputs that does nothing in this entry, what to say if it does nothing in any. */
    idle = new Map();
    /** Where to note that an input does nothing. One that is `inherited` need not apply to every entry. */
    ofIdle(input, inherited) {
        if (!inherited?.has(input))
            return this;
        const idle = this.idle.get(input) ?? new Problems();
        this.idle.set(input, idle);
        return idle;
    }
    addAll(other) {
        for (const [text, input] of other.#found)
            this.#found.set(text, input);
        for (const warning of other.warnings)
            this.warnings.add(warning);
    }
    add(input, problem) {
        const text = `\`${input}\`${/^(line|item) \d/.test(problem) ? ',' : ':'} ${problem}`;
        const named = text.replace(/(?<=`)\w+(?=`)/g, (name) => this.origins.get(name) ?? name);
        this.#found.set(named, input);
    }
    warn(kind, text) {
        this.warnings.add((0,_warnings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)(kind, text));
    }
    /** Adds what a parser threw. Anything but a problem with the value is thrown on. */
    addThrown(input, error) {
        for (const problem of problemsOf(error))
            this.add(input, problem);
    }
    /** What `parse` gives, or else its problems are added under the input's name. */
    noting(input, parse) {
        try {
            return parse();
        }
        catch (error) {
            this.addThrown(input, error);
            return undefined;
        }
    }
    get found() {
        return Array.from(this.#found, ([text, input]) => ({ input, text }));
    }
    throwIfAny(at) {
        const found = [...this.#found.keys()];
        if (found.length === 0)
            return;
        if (found.length === 1)
            throw new WrongInputs(`Wrong input ${found.join('')}`, this.found, at);
        const lines = found.slice(0, MOST_SHOWN).map((problem) => `- ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(problem)}`);
        if (found.length > MOST_SHOWN)
            lines.push(`- and ${found.length - MOST_SHOWN} more`);
        throw new WrongInputs([`${found.length} wrong inputs:`, ...lines].join('\n'), this.found, at);
    }
}


/***/ }),

/***/ 95408:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ parseMethod),
/* harmony export */   A: () => (/* binding */ parseLine),
/* harmony export */   Bf: () => (/* binding */ keywordParser),
/* harmony export */   DB: () => (/* binding */ parseSize),
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Rr: () => (/* binding */ parsePath),
/* harmony export */   Zn: () => (/* binding */ HTTP_TOKEN),
/* harmony export */   o4: () => (/* binding */ integerParser),
/* harmony export */   o_: () => (/* binding */ NAME),
/* harmony export */   op: () => (/* binding */ isInRanges),
/* harmony export */   pI: () => (/* binding */ parseToken),
/* harmony export */   yG: () => (/* binding */ parseBoolean),
/* harmony export */   yj: () => (/* binding */ parseOutputName)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27529);



function parseBoolean(text) {
    if (/^(true|yes|on|1)$/i.test(text))
        return true;
    if (/^(false|no|off|0)$/i.test(text))
        return false;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected true or false (or yes/no, on/off, 1/0)');
}
function keywordParser(words) {
    return (text) => {
        const word = words.find((candidate) => candidate === text.toLowerCase());
        if (word === undefined)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected one of ${words.join(', ')}`);
        return word;
    };
}
function integerParser(least, most) {
    return (text) => {
        if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most)
            return Number(text);
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected a whole number from ${least} to ${most}`);
    };
}
/** Both ends of a range belong to it. */
function isInRanges(number, ranges) {
    return ranges.some(([least, most]) => number >= least && number <= most);
}
const DURATION_UNITS = [
    [/^(ms|msecs?|millis|milliseconds?)$/, 1],
    [/^(s|secs?|seconds?)$/, 1000],
    [/^(m|mins?|minutes?)$/, 60_000],
    [/^(h|hrs?|hours?)$/, 3_600_000],
    [/^(d|days?)$/, 86_400_000],
];
/** A timer holds no more than 2^31 ms. */
const LONGEST_DAYS = 24;
/** Milliseconds. */
function parseDuration(text, longestDays = LONGEST_DAYS) {
    if (/^\d{1,15}(\.\d{1,15})?$/.test(text)) {
        if (Number(text) === 0)
            return 0;
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`a duration needs a unit: write ${text}s for seconds or ${text}ms for milliseconds`);
    }
    const part = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/iy;
    let total = 0;
    do {
        const [, amount, name = ''] = part.exec(text) ?? [];
        const unit = DURATION_UNITS.find(([pattern]) => pattern.test(name.toLowerCase()));
        if (!unit)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a duration such as 250ms, 30s, 1.5m, 1m30s or 2 hours');
        total += Number(amount) * unit[1];
    } while (part.lastIndex < text.length);
    if (total > longestDays * 86_400_000)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected at most ${longestDays} days`);
    // Rounding must not turn a tiny limit into 0, which means none.
    return total > 0 ? Math.max(Math.round(total), 1) : 0;
}
/** Bytes. */
function parseSize(text) {
    const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i.exec(text);
    const [, amount = '', prefix = ' ', binary] = match ?? [];
    const power = ' kmgt'.indexOf(prefix.toLowerCase());
    const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
    if (!match || !Number.isSafeInteger(bytes) || (power === 0 && amount.includes('.'))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a size such as 500, 64kB, 10 MB or 2GiB');
    }
    return bytes;
}
function parsePath(text) {
    if (/\p{Cc}/u.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one path, on one line');
    return /^~($|[\\/])/.test(text) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), text.slice(1)) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(text);
}
function parseLine(text) {
    if (/\p{Cc}/u.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one line, with no control characters');
    return text;
}
/** The name of a var or a capture. */
const NAME = /[\p{L}\d_-][\p{L}\d_.-]*/u.source;
const HTTP_TOKEN = /^[!#$%&'*+.^`|~\w-]+$/;
function parseMethod(text) {
    if (!HTTP_TOKEN.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a method such as GET, HEAD, POST or PUT');
    if (/^connect$/i.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('CONNECT is for proxies; use a tcp: URL and `proxy`');
    return text.toUpperCase();
}
function parseToken(text) {
    const token = text.replace(/^bearer(\s+|$)/i, '');
    if (!token)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('nothing follows "Bearer"; is the secret set?');
    if (/[^ -~]/.test(token))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one line of printable ASCII');
    return token;
}
function parseOutputName(text) {
    if (/^[\p{L}\d_][\p{L}\d_.-]*$/u.test(text))
        return text;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected an output name made of letters, digits, "_", "-" and "."');
}


/***/ }),

/***/ 31259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseProxyUrl),
/* harmony export */   Y: () => (/* binding */ parseTargetUrl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90963);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56800);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27529);





const SECOND_URL = new RegExp(`(\\s|^[^?]*[,;])(${_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.join('|')})//|\\p{Cc}`, 'iu');
/** How JDBC, SQLAlchemy and Rails name a driver in a database's URL. */
const DRIVER = /^(?:jdbc:)?(postgres|postgresql|mysql|mariadb)(?:2|\+\w+)?(?=:\/\/)/i;
/** It ends a release's `upload_url`, which may come from an event or an earlier step. */
const UPLOAD_TEMPLATE = /^([^?#]*\/assets)\{\?name,label\}/;
const PROXY_SCHEMES = ['http:', 'https:', 'socks4:', 'socks4a:', 'socks5:', 'socks5h:'];
const IS_WINDOWS = process.platform === 'win32';
const FILE_ROOT = IS_WINDOWS ? 'file:///C:/' : 'file:///';
const ENCODE_HINT = 'percent-encode any "/", "#" or "?" in a password';
function missingScheme(text) {
    if (/^["']/.test(text))
        return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected a URL without quotes around it');
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(text) && /[\\/.]/.test(text.slice(1)) && !/^[/.~]/.test(text))
        return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected a URL, found the path of a file; in a shell, put a glob in quotes');
    if (/^([/.~]|[a-z]:[\\/])/i.test(text)) {
        return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected a URL, found a path; is the variable with the host empty? A local file is ${FILE_ROOT}path`);
    }
    // Only what is plainly a host is shown: the rest may be a secret.
    const host = /^(localhost|[\da-z-]{1,63}(\.[\da-z-]{1,63}){1,8})(:\d+)?(?=\/|$)/.exec(text)?.[0];
    const scheme = /^(localhost|127\.)/.test(text) ? 'http' : 'https';
    const start = host && !text.includes('@') ? host : '';
    return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`the URL has no scheme; start it with ${scheme}://${start}`);
}
function checkFileUrl(url) {
    try {
        (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(url);
    }
    catch {
        if (/%2f|%5c/i.test(url.pathname))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('a file: URL cannot hold an encoded slash');
        if (/%(?![\da-f]{2})/i.test(url.pathname))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('in a file: URL, write "%" as %25');
        const path = IS_WINDOWS ? 'on Windows a path with a drive letter' : 'an absolute path';
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected file:// and ${path}, such as ${FILE_ROOT}data/report.txt`);
    }
}
function checkDatabaseUrl(url) {
    // The rest of such a password would be shown as a path or a query.
    if (`${url.pathname}${url.search.replace(/=.*/, '')}${url.hash}`.includes('@'))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`not a valid URL; ${ENCODE_HINT}`);
    // A client would go where these say, and the probe would vouch for another server.
    const isElsewhere = ['host', 'hostaddr', 'port', 'socket'].some((name) => url.searchParams.has(name));
    if (isElsewhere || !/^[^,%]+$/.test(url.hostname) || url.port === '0')
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected one host and its port right after ${url.protocol}//, and no socket`);
    if (`${url.username}${url.pathname}${url.search}`.includes('%00'))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO("a database's URL cannot hold %00");
}
function checkGrpcUrl(url) {
    const hasPort = url.port ? url.port !== '0' : url.protocol === 'grpcs:';
    // A service in the query would be passed over, and the whole server asked in its place.
    if (!hasPort || !url.hostname || url.search || url.hash || url.pathname.includes('@'))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected ${url.protocol}//host:port, or ${url.protocol}//host:port/service`);
}
function parseTargetUrl(typed) {
    const text = typed.replace(DRIVER, '$1').replace(UPLOAD_TEMPLATE, '$1');
    if (!/^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(text))
        throw missingScheme(text);
    if (SECOND_URL.test(text)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected one URL a line, with no tabs; in YAML, start a list with "|"');
    }
    const url = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseUrl */ .Dl)(text);
    // The URL parser would take the first folder of `https:///path` for the host.
    if (!url || /^(?!file)\w+:\/\/[/\\]/i.test(text)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`not a valid URL; check the host and the port, and ${ENCODE_HINT}`);
    }
    if (!_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.includes(url.protocol)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`the scheme ${url.protocol} is not supported; use ${_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.join(', ')}`);
    }
    if (url.protocol === 'file:')
        checkFileUrl(url);
    if (url.protocol === 'tcp:' && !Number(url.port))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected tcp://host:port');
    if ((0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isGrpc */ .rv)(url))
        checkGrpcUrl(url);
    else if ((0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isProbe */ .Tb)(url) && url.protocol !== 'tcp:')
        checkDatabaseUrl(url);
    if (url.protocol === 'ftp:' &&
        (url.pathname.endsWith('/') || /\p{Cc}/u.test((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.href)))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('an ftp: URL must name a file, with no control characters');
    }
    return url;
}
function parseProxyUrl(text) {
    const url = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseUrl */ .Dl)(text.includes('://') ? text : `http://${text}`);
    const isOrigin = url?.hostname && url.pathname.length <= 1 && !url.search && !url.hash;
    if (!url || !isOrigin || /\p{Cc}/u.test(text) || !PROXY_SCHEMES.includes(url.protocol)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected host:port or a proxy URL (${PROXY_SCHEMES.join(', ')}) with no path; ${ENCODE_HINT}`);
    }
    // The agents decode these strictly, and would fail on a lone "%".
    url.username = encodeURIComponent((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.username));
    url.password = encodeURIComponent((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.password));
    return url;
}


/***/ }),

/***/ 78673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cV: () => (/* binding */ fillBody),
  Oo: () => (/* binding */ fillField),
  uN: () => (/* binding */ fillJson),
  Nx: () => (/* binding */ isJsonCollection),
  N0: () => (/* binding */ withFieldsEscaped)
});

// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/base/text/json.ts
var text_json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/base/text/url.ts
var url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/templates/places.ts
var places = __webpack_require__(41581);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var value = __webpack_require__(11164);
;// CONCATENATED MODULE: ./src/base/templates/documents.ts
// How values are escaped in YAML, TOML and GraphQL. A value that cannot be is refused if it would break out.




function plainly({ label, text, pending }, safe, place) {
    if (pending ?? safe.test(text))
        return text;
    throw new problems/* Invalid */.WO(`${label} would break out of its place in ${place}; put it in double quotes, or to insert it as it is, set \`contentType\` to text/plain`);
}
/** What ends a comment or a string, from just after its opening. */
const CLOSERS = new Map([
    ['#', /[^\n]*\n/y],
    ['"""', /(?:\\.|[^\\])*?"""/sy],
    ["'''", /.*?'''/sy],
    ['"', /(?:\\.|[^"\\])*"/sy],
    ["'", /[^']*'/y],
]);
const YAML_CLOSERS = new Map([
    ...CLOSERS,
    ["'", /(?:''|[^'])*'(?!')/y],
    // A block ends at the first line that is indented less than its first.
    ['|', /.*\n(?:[ \r]*\n)*(?:( +)\S.*\n(?:\1.*\n|[ \r]*\n)*(?!\1)(?= *\S)|(?=\S))/y],
]);
/** In YAML, these mean something only where a value starts. */
const YAML_OPENER = /(?<=(?:^|[:?-][ \t]|[!&]\S*[ \t])[ \t]*)(["'[{|>])|(?<=[,[{][ \t]*)["'[{]|[\]}]|(?<=^|\s)#/gm;
/** What is open at the end of some typed text. */
function openIn(text, opener, closers) {
    let depth = 0;
    opener.lastIndex = 0;
    for (let found; (found = opener.exec(text));) {
        const [sign, atStart] = found;
        const isYaml = opener === YAML_OPENER;
        if (/[\]}]/.test(sign))
            depth = Math.max(depth - 1, 0);
        if (isYaml && !atStart && depth === 0 && sign !== '#')
            continue;
        if (/[[{]/.test(sign))
            depth++;
        const open = sign === '>' ? '|' : sign;
        const closer = closers.get(open);
        if (!closer)
            continue;
        closer.lastIndex = opener.lastIndex;
        if (!closer.test(text))
            return open;
        opener.lastIndex = closer.lastIndex;
    }
    return '';
}
/** All three read JSON's escapes between double quotes. */
function escaped({ text, label }, { line }) {
    if ((0,places/* endsInEscape */.fQ)(line))
        throw new problems/* Invalid */.WO(`write the backslash before ${label} twice`);
    const asCode = (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const spelled = JSON.stringify(text)
        .slice(1, -1)
        .replace(/[\x7f-\x9f\u2028\u2029]/g, asCode);
    // YAML drops the spaces at the start of a line.
    return line.trim() ? spelled : spelled.replace(/^ /, asCode);
}
const ONE_LINE = /^\P{Cc}*$/u;
/** Text that stays what it is without quotes, at the start of a YAML value or within one. */
const YAML_START = /^(?!- |-$|--|\.\.\.)[\p{L}\d_./+$(-]/u;
const YAML_WITHIN = /^(?!#|.*(: | #|:$| $))[^\p{C},[\]{}]*$/u;
function inYaml(value, place) {
    const { open, line, after } = place;
    if (open === '"')
        return escaped(value, place);
    if (open === "'")
        return plainly(value, ONE_LINE, "YAML's single quotes").replaceAll("'", "''");
    if (open === '#')
        return plainly(value, ONE_LINE, 'a comment');
    if (open) {
        // The first line of a block sets its indentation.
        const text = plainly(value, line.trim() ? /^/ : /^(?!\s)/, 'a block of YAML');
        return text.replace(/\r\n?|\n/g, `\n${/^ */.exec(line)?.[0] ?? ''}`);
    }
    const starts = /(^\s*|[:?-]\s+|[,[{]\s*|[!&]\S*\s+)$/.test(line);
    const isPlain = YAML_WITHIN.test(value.text) && (!starts || YAML_START.test(value.text));
    if (starts && /^\s*($|[,\]}]|\s#|:(\s|$))/.test(after))
        return value.json ?? (isPlain ? value.text : `"${escaped(value, { ...place, line: '"' })}"`);
    return plainly(value, isPlain ? /^/ : /(?!)/, 'YAML');
}
function inToml(value, place) {
    const { open } = place;
    if (open.startsWith('"'))
        return escaped(value, place);
    if (open === "'''")
        return plainly(value, /^(?!.*''')(?!')(\P{Cc}|[\t\n])*(?<!')$/su, 'TOML');
    // Without quotes, it may be a number, a word or a date.
    return plainly(value, open ? /^[^'\p{Cc}]*$/u : /^[\w.:+-]+$/, 'TOML');
}
function inGraphql(value, place) {
    const { open } = place;
    if (open === '"')
        return escaped(value, place);
    if (open === '"""')
        return plainly(value, /^(?!.*""")(?!").*(?<!["\\])$/s, 'GraphQL');
    return plainly(value, open ? ONE_LINE : /^[\w.+-]+$/, 'GraphQL');
}
const LANGUAGES = new Map([
    ['yaml', { spell: inYaml, opener: YAML_OPENER, closers: YAML_CLOSERS }],
    ['toml', { spell: inToml, opener: /#|"""|'''|["']/g, closers: CLOSERS }],
    ['graphql', { spell: inGraphql, opener: /#|"""|"/g, closers: CLOSERS }],
]);
/** Any other language is plain text. */
function fillDocument(filled, name = '') {
    const language = LANGUAGES.get(name);
    if (!language)
        return (0,value/* join */.fj)(filled);
    if (filled.length > limits/* LIMITS */.b1.placeholdersInUrl * 2)
        throw new problems/* Invalid */.WO(`the body has over ${limits/* LIMITS */.b1.placeholdersInUrl} placeholders; send it as JSON`);
    let before = '';
    const pieces = filled.map((piece, index) => {
        const line = before.slice(before.lastIndexOf('\n') + 1);
        before += typeof piece === 'string' ? piece : '_';
        if (typeof piece === 'string')
            return piece;
        const next = filled[index + 1] ?? '';
        const after = typeof next === 'string' ? (next.split(/[\r\n]/, 1)[0] ?? '') : '_';
        const open = openIn(before, language.opener, language.closers);
        return language.spell(piece, { open, line, after });
    });
    return pieces.join('');
}

;// CONCATENATED MODULE: ./src/base/templates/body.ts
// How values are escaped in a body, or in a field that holds a document.







function jsonValue(value) {
    const { label, text, json } = value;
    if (json !== undefined)
        return json;
    if ((0,text_json/* parseJson */.qF)(text) !== undefined)
        return text.trim();
    throw new problems/* Invalid */.WO(`${label} is not JSON; to send it as a string, write "${label}"`);
}
function jsonSpeller(spellBare) {
    let quote = '';
    return (value, before) => {
        quote = (0,places/* openQuote */.ns)(before, quote, '"');
        if (!quote)
            return spellBare(value);
        if ((0,places/* endsInEscape */.fQ)(before))
            throw new problems/* Invalid */.WO(`in JSON, write the backslash before ${value.label} twice`);
        return JSON.stringify(value.text).slice(1, -1);
    };
}
const fillJson = (filled, spellBare = jsonValue) => (0,value/* join */.fj)(filled, jsonSpeller(spellBare));
/** Broken JSON counts too, as some servers take it, and a value before the first string may be a piece of JSON. */
function startsLikeJson(filled) {
    return /^\s*[[{][\s\d,[{]*"/.test((0,value/* join */.fj)(filled, () => '1'));
}
function isJsonCollection(filled) {
    const outline = (0,value/* join */.fj)(filled, () => '1');
    return startsLikeJson(filled) || (/^\s*[[{]/.test(outline) && (0,text_json/* parseJson */.qF)(outline) !== undefined);
}
function xmlText({ label, text }) {
    if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text))
        throw new problems/* Invalid */.WO(`${label} holds a control character, which XML cannot carry`);
    // A parser would turn a raw tab or line break in an attribute into a space.
    return text.replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function xmlSpeller() {
    let isInCdata = false;
    return (value, before) => {
        const [opened, closed] = [before.lastIndexOf('<![CDATA['), before.lastIndexOf(']]>')];
        if (opened !== closed)
            isInCdata = opened > closed;
        return isInCdata ? `]]>${xmlText(value)}<![CDATA[` : xmlText(value);
    };
}
/** Entities protect text and a quoted attribute. Anywhere else, only a plain word is safe. */
function fillHtml(filled) {
    let [isInTag, isInScript, quote] = [false, false, ''];
    return (0,value/* join */.fj)(filled, (value, before) => {
        for (const [token] of before.matchAll(/<\/?(script|style)\b|<(?=[a-z])|[>"']/gi)) {
            if (isInTag && /["']/.test(token))
                quote = quote === token ? '' : quote || token;
            else if (token.length > 1)
                [isInTag, isInScript] = [true, !token.startsWith('</')];
            else if (!quote && /[<>]/.test(token))
                isInTag = token === '<' && !isInScript;
        }
        return isInScript || (isInTag && !quote)
            ? plainly(value, /^[\w.-]+$/, 'HTML outside text and quoted attributes')
            : xmlText(value);
    });
}
function looksLikeXml(filled) {
    const outline = (0,value/* join */.fj)(filled, () => '1').trim();
    const isElement = /^<(!|[\p{L}_][\p{L}\d:._-]*[\s/>])/u.test(outline) && /(<\/[^<>]+|\/)>$/.test(outline);
    return isElement || outline.startsWith('<?xml');
}
const markupSpeller = (filled) => looksLikeXml(filled) ? xmlSpeller() : value/* unchanged */.Cv;
/** Outside quotes a var may be any piece of JSON, such as the items of `[{{ids}}]`. */
function bareInField(value) {
    return (0,text_json/* parseJson */.qF)(value.text) === undefined ? (value.json ?? value.text) : value.text;
}
/** The value of a field or header, which may be a document of its own, as in `payload={"text": "{{V}}"}`. */
function fillField(filled) {
    if (isJsonCollection(filled))
        return fillJson((0,places/* withoutNull */.Ms)(filled, true), bareInField);
    return (0,value/* join */.fj)((0,places/* withoutNull */.Ms)(filled), markupSpeller(filled));
}
/** Each name and each value of a form or a query, with its typed text decoded. */
function partsOfForm(filled) {
    const parts = [[]];
    let isValue = false;
    const pieces = filled.flatMap((one) => typeof one === 'string' ? one.split(/([&=])/) : one);
    for (const piece of pieces) {
        if (piece === '&' || (piece === '=' && !isValue)) {
            isValue = piece === '=';
            parts.push([]);
        }
        else
            parts
                .at(-1)
                ?.push(typeof piece === 'string' ? (0,decode/* decodePercent */.gr)(piece.replaceAll('+', ' ')) : piece);
    }
    return parts;
}
/** For `a=1&b={"c": "{{V}}"}`: escapes the values that stand in JSON or XML. They are still to be percent-encoded. */
function withFieldsEscaped(filled) {
    if ((0,value/* valuesIn */.aC)(filled).length === 0)
        return filled;
    const texts = partsOfForm(filled).flatMap((part) => {
        const spell = isJsonCollection(part) ? jsonSpeller(value/* unchanged */.Cv) : markupSpeller(part);
        return (0,value/* spelled */.uQ)(part, spell).filter((_, at) => typeof part[at] !== 'string');
    });
    let next = 0;
    return filled.map((piece) => typeof piece === 'string' ? piece : { ...piece, text: texts[next++] ?? '' });
}
function fillBody(filled, contentType) {
    if ((0,value/* valuesIn */.aC)(filled).length === 0)
        return (0,value/* join */.fj)(filled);
    const type = contentType?.split(';')[0]?.trim().toLowerCase();
    if (!type && (0,value/* valuesIn */.aC)(filled)[0]?.onlyJson && (0,value/* join */.fj)(filled, () => '1').trim() === '1')
        return (0,value/* join */.fj)(filled);
    // JSON is often sent under another type.
    if (type ? type.includes('json') || startsLikeJson(filled) : isJsonCollection(filled))
        return fillJson((0,places/* withoutNull */.Ms)(filled, true));
    (0,places/* withoutNull */.Ms)(filled);
    if (type ? /[/+]xml$/.test(type) : looksLikeXml(filled))
        return (0,value/* join */.fj)(filled, xmlSpeller());
    if (type === 'application/x-www-form-urlencoded')
        return (0,value/* join */.fj)(withFieldsEscaped(filled), ({ text }) => (0,url/* percentEncode */.a)(text));
    if (type === 'text/html')
        return fillHtml(filled);
    return fillDocument(filled, /yaml|toml|graphql/.exec(type ?? '')?.[0]);
}


/***/ }),

/***/ 87318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ decoded),
/* harmony export */   EO: () => (/* binding */ refuseOverLimit),
/* harmony export */   Kb: () => (/* binding */ bufferOf),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   sG: () => (/* binding */ fileBytes),
/* harmony export */   sd: () => (/* binding */ bytesFrom)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27529);
// Bytes that are read in pieces, so that a digest of a large file needs little memory.






/** It fits the processor's cache, where the hash then finds it. */
const CHUNK_BYTES = 256 * _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .KiB */ .ty;
const bytesFrom = (buffer) => ({
    size: buffer.length,
    chunks: () => [buffer],
});
function* chunksOf(path, size) {
    const file = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.openSync)(path, 'r'));
    try {
        const buffer = Buffer.allocUnsafe(Math.min(size + 1, CHUNK_BYTES));
        let total = 0;
        for (let got; total <= size && (got = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readSync)(file, buffer)));) {
            total += got;
            yield buffer.subarray(0, got);
        }
        if (total !== size)
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${path} changed while it was read`);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.closeSync)(file);
    }
}
/** By their identity on the disk, so that many requests share one digest of a large file. */
const largeFiles = new Map();
/** Only the size is read now. */
function fileBytes(path) {
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(path));
    const { size, ino, mtimeMs, ctimeMs } = stats;
    if (!stats.isFile())
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${path} is ${stats.isDirectory() ? 'a folder' : 'a pipe or a device'}`);
    const identity = [path, size, ino, mtimeMs, ctimeMs].join();
    const bytes = largeFiles.get(identity) ?? { size, chunks: () => chunksOf(path, size) };
    if (size > _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MiB */ .lv)
        largeFiles.set(identity, bytes);
    return bytes;
}
function digestOf(bytes, algorithm) {
    const known = (bytes.digests ??= new Map());
    let digest = known.get(algorithm);
    if (!digest) {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)(algorithm);
        for (const chunk of bytes.chunks())
            hash.update(chunk);
        digest = hash.digest();
        known.set(algorithm, digest);
    }
    return digest;
}
/** To be called before a result is built. */
function refuseOverLimit(size) {
    if (size > _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.textFileBytes)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the result would be over 16 MiB; send so much with `uploadFile` or `files` instead');
}
function bufferOf(bytes) {
    refuseOverLimit(bytes.size);
    return Buffer.concat(Array.from(bytes.chunks(), (chunk) => Buffer.from(chunk)));
}
/** The text has the very same bytes, a byte-order mark included. */
function decoded(bytes) {
    const buffer = bufferOf(bytes);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return buffer.toString();
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the bytes are not UTF-8 text; add | base64, or a digest such as | sha256');
}


/***/ }),

/***/ 49134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ disguised),
/* harmony export */   j: () => (/* binding */ numbered)
/* harmony export */ });
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42684);
// Keeps the punctuation within a placeholder from the syntax around it.

const PUNCTUATION = /[ !"#$%&'()*+,/:;<=>?@[\\\]^`{|}~]/g;
/** It is no letter and no syntax. */
const STAND_IN = '\ufdd0';
/** To search in. The text keeps its length, and each placeholder its outer braces. */
function disguised(text) {
    return text.replace(_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDER */ .Kx, (_, inside) => `{{${inside.replace(PUNCTUATION, STAND_IN)}}}`);
}
/**
 * For text that is cut up or rewritten: each placeholder becomes its number, as in `{{0}}`, and
 * `restore` puts them back into any part. A typed `{{0}}` is a placeholder too, so none is mistaken.
 */
function numbered(typed) {
    const placeholders = [];
    const text = typed.replace(_grammar_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDER */ .Kx, (one) => `{{${placeholders.push(one) - 1}}}`);
    const restore = (part) => part.replace(/\{\{(\d+)\}\}/g, (whole, at) => placeholders[Number(at)] ?? whole);
    return [text, restore];
}


/***/ }),

/***/ 69467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SC: () => (/* binding */ FILTERS),
  z7: () => (/* binding */ PARAMETERS),
  $O: () => (/* binding */ asTextValue),
  $B: () => (/* binding */ bare),
  XB: () => (/* binding */ readsBytes),
  Yj: () => (/* binding */ string),
  QP: () => (/* binding */ typeOf),
  Fs: () => (/* binding */ usageOf)
});

// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/text/json.ts
var json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/base/templates/bytes.ts
var templates_bytes = __webpack_require__(87318);
;// CONCATENATED MODULE: ./src/base/templates/dates.ts
// The `date` filter: strftime in UTC, with English names.

const DAY_MS = 86_400_000;
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;
const DIRECTIVE = /%(-?)(:z|.?)/gs;
const padded = (number, width = 2, filler = '0') => String(number).padStart(width, filler);
const dayOfYear = (time) => Math.floor((time.getTime() - new Date(time).setUTCMonth(0, 1)) / DAY_MS) + 1;
/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (time) => new Date(time.getTime() + (4 - (time.getUTCDay() || 7)) * DAY_MS);
/** A string is a format of its own. */
const DIRECTIVES = {
    Y: (time) => padded(time.getUTCFullYear(), 4),
    y: (time) => padded(time.getUTCFullYear() % 100),
    m: (time) => padded(time.getUTCMonth() + 1),
    B: (time) => MONTHS[time.getUTCMonth()] ?? '',
    b: (time) => MONTHS[time.getUTCMonth()]?.slice(0, 3) ?? '',
    d: (time) => padded(time.getUTCDate()),
    e: (time) => padded(time.getUTCDate(), 2, ' '),
    j: (time) => padded(dayOfYear(time), 3),
    A: (time) => DAYS[time.getUTCDay()] ?? '',
    a: (time) => DAYS[time.getUTCDay()]?.slice(0, 3) ?? '',
    u: (time) => String(time.getUTCDay() || 7),
    w: (time) => String(time.getUTCDay()),
    G: (time) => padded(thursdayOf(time).getUTCFullYear(), 4),
    V: (time) => padded(Math.ceil(dayOfYear(thursdayOf(time)) / 7)),
    H: (time) => padded(time.getUTCHours()),
    I: (time) => padded(time.getUTCHours() % 12 || 12),
    p: (time) => (time.getUTCHours() < 12 ? 'AM' : 'PM'),
    M: (time) => padded(time.getUTCMinutes()),
    S: (time) => padded(time.getUTCSeconds()),
    L: (time) => padded(time.getUTCMilliseconds(), 3),
    s: (time) => String(Math.floor(time.getTime() / 1000)),
    F: '%Y-%m-%d',
    D: '%m/%d/%y',
    T: '%H:%M:%S',
    R: '%H:%M',
    z: '+0000',
    ':z': '+00:00',
    Z: 'UTC',
    n: '\n',
    t: '\t',
    '%': () => '%',
};
function formatTime(time, format) {
    return format.replace(DIRECTIVE, (_, bare, letter) => {
        const directive = DIRECTIVES[letter];
        if (!directive)
            throw new problems/* Invalid */.WO(`its format may hold only %${Object.keys(DIRECTIVES).join(' %')}`);
        if (typeof directive === 'string')
            return formatTime(time, directive);
        return bare ? directive(time).replace(/^[0 ]+(?=\d)/, '') : directive(time);
    });
}
function isoMs(text) {
    const [, day, clock = '00:00', seconds = ':00', fraction = '', hours = '+00', minutes = '00'] = ISO_TIME.exec(text) ?? [];
    // JavaScript would take 30 February for a day in March.
    if (!day || new Date(day).getUTCDate() !== Number(day.slice(-2)))
        return NaN;
    const ms = fraction.padEnd(3, '0').slice(0, 3);
    return Date.parse(`${day}T${clock}${seconds}.${ms}${hours}:${minutes}`);
}
function parseTime(text) {
    const ms = /^-?\d+(\.\d+)?$/.test(text) ? Math.floor(Number(`${text}e3`)) : isoMs(text);
    const time = new Date(ms);
    if (time.getUTCFullYear() >= 0 && time.getUTCFullYear() <= 9999)
        return time;
    if (ISO_TIME.test(text))
        throw new problems/* Invalid */.WO('there is no such day or time');
    throw new problems/* Invalid */.WO('it needs seconds since 1970, not milliseconds, or an ISO time such as 2026-01-31T12:00:00Z');
}

// EXTERNAL MODULE: ./src/base/templates/value.ts
var templates_value = __webpack_require__(11164);
;// CONCATENATED MODULE: ./src/base/templates/filters.ts
// The table of filters. Each only computes: `chain.ts` adds the origin and the secrecy.






const TEXT = ['text', 'a code', 'bytes'];
const NUMBER = ['a number', 'text', 'bytes'];
const LIST = ['a list', 'text', 'bytes'];
const DATA = [
    'bytes',
    'text',
    'a code',
    'a number',
    'a list',
    'an object',
    'true or false',
];
const OPENERS = new Map([
    ['"', 'text'],
    ['[', 'a list'],
    ['{', 'an object'],
    ['t', 'true or false'],
    ['f', 'true or false'],
    ['n', 'null'],
]);
function typeOf({ bytes, json }) {
    if (bytes)
        return 'bytes';
    return json === undefined ? 'text' : (OPENERS.get(json.charAt(0)) ?? 'a number');
}
const string = (text) => ({ text, json: JSON.stringify(text) });
const bare = (text) => ({ text, json: text });
/** Bytes become text with no type, like a var, so that it may spell JSON. */
const asTextValue = (value) => value.bytes ? { ...value, bytes: undefined, text: (0,templates_bytes/* decoded */.DH)(value.bytes) } : value;
function bytesIn({ bytes, text }) {
    if (bytes)
        return bytes;
    if (/\p{Cs}/u.test(text))
        throw new problems/* Invalid */.WO('half a character has no bytes in UTF-8');
    return (0,templates_bytes/* bytesFrom */.sd)(Buffer.from(text));
}
function listIn(value) {
    const items = (0,templates_value/* itemsOf */.S3)(value);
    if (items)
        return items;
    throw new problems/* Invalid */.WO('it needs a list, and got text; make one with split');
}
function scalarText(value, what) {
    const type = typeOf(value);
    if (!/list|object|null/.test(type))
        return value.text;
    throw new problems/* Invalid */.WO(`${what} must be text or a number, and is ${type}`);
}
function someText(value, what) {
    if (scalarText(value, what))
        return value.text;
    throw new problems/* Invalid */.WO(`${what} is empty`);
}
function integerIn({ text }, what, form = /^-?\d+$/) {
    if (form.test(text))
        return Number(text);
    throw new problems/* Invalid */.WO(`${what} must be a whole number${form.test('-1') ? '' : ', 0 or more'}`);
}
/** The digits without the point, and how many stand after it. The bounds keep the sum quick. */
function decimalIn({ text }, what) {
    const [, whole, fraction = '', exponent = 0] = /^([+-]?\d{1,1000})(?:\.(\d{1,1000}))?(?:e([+-]?\d{1,3}))?$/i.exec(text.trim()) ?? [];
    if (whole === undefined)
        throw new problems/* Invalid */.WO(`${what} must be a number`);
    return [BigInt(whole + fraction), fraction.length - Number(exponent)];
}
/** Each refuses a wrong argument, so that one is found while the value is still pending. */
const PARAMETERS = {
    START: (value) => integerIn(value, 'START'),
    LENGTH: (value) => integerIn(value, 'LENGTH', /^\d+$/),
    A: (value) => someText(value, 'A'),
    B: (value) => scalarText(value, 'B'),
    SEP: (value) => scalarText(value, 'SEP'),
    NAME: (value) => someText(value, 'NAME'),
    VALUE: (value) => value,
    N: (value) => decimalIn(value, 'N'),
    FORMAT: (value) => {
        if (!someText(value, 'FORMAT').includes('%'))
            throw new problems/* Invalid */.WO('FORMAT has no % field; a day such as 2026-01-31 is "%F"');
        formatTime(new Date(0), value.text);
    },
    '["base64"]': ({ text }) => {
        if (!/^(base64|hex)$/.test(text))
            throw new problems/* Invalid */.WO('its argument must be "base64" or "hex"');
    },
};
function sum(value, other, sign) {
    const [[a, ofA], [b, ofB]] = [decimalIn(value, 'its value'), decimalIn(other, 'N')];
    const scale = Math.max(ofA, ofB, 0);
    const total = a * 10n ** BigInt(scale - ofA) + sign * b * 10n ** BigInt(scale - ofB);
    const digits = String(total < 0 ? -total : total).padStart(scale + 1, '0');
    const spelled = scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
    return bare(total < 0 ? `-${spelled}` : spelled);
}
/** Where the text is after so many characters, of which some take two units. */
function offsetAfter(text, from, characters) {
    let at = from;
    for (let left = characters; left > 0 && at < text.length; left--)
        at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return at;
}
const lengthOf = (text) => text.replace(/[^\0-\uffff]/gu, '_').length;
function slice(value, start, length) {
    const { text, keepsSlashes } = value;
    const [first, most] = [Number(start.text), Number(length.text)];
    const items = typeOf(value) === 'a list' || value.json === undefined ? (0,templates_value/* itemsOf */.S3)(value) : undefined;
    if (items)
        return (0,templates_value/* listOf */.c3)(items.slice(first).slice(0, most));
    const from = offsetAfter(text, 0, first < 0 ? lengthOf(text) + first : first);
    return { ...string(text.slice(from, offsetAfter(text, from, most))), keepsSlashes };
}
function occurrences(text, part) {
    let found = 0;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length))
        found++;
    return found;
}
function replace(text, { text: old }, { text: fresh }) {
    const growth = Buffer.byteLength(fresh) - Buffer.byteLength(old);
    (0,templates_bytes/* refuseOverLimit */.EO)(Buffer.byteLength(text) + occurrences(text, old) * growth);
    return text.replaceAll(old, () => fresh);
}
function split({ text }, separator) {
    const sign = someText(separator, 'SEP');
    (0,templates_bytes/* refuseOverLimit */.EO)(text.length + occurrences(text, sign) * ('","'.length - sign.length));
    return bare(JSON.stringify(text ? text.split(sign) : []));
}
function joinItems(value, { text: separator }) {
    const texts = listIn(value).map((item) => scalarText(item, 'each item'));
    const between = Buffer.byteLength(separator) * (texts.length - 1);
    (0,templates_bytes/* refuseOverLimit */.EO)(texts.reduce((size, text) => size + Buffer.byteLength(text), between));
    return string(texts.join(separator));
}
function sizeOf(value) {
    const known = value.bytes?.size ?? value.items?.length;
    if (known !== undefined)
        return known;
    const exact = (0,templates_value/* exactOf */.LN)(value);
    if (exact instanceof Map)
        return exact.size;
    return Array.isArray(exact) ? exact.length : lengthOf(value.text);
}
function map(value, { text: name }) {
    const members = listIn(value).map((item, at) => {
        const member = (0,templates_value/* memberOf */.C5)(item, name.split('.'));
        if (member)
            return member;
        throw new problems/* Invalid */.WO(`item ${at + 1} of the list has no such member`);
    });
    return (0,templates_value/* listOf */.c3)(members);
}
const flattened = (items) => items.flatMap((item) => (typeOf(item) === 'a list' ? flattened(listIn(item)) : item));
function unique(items) {
    const seen = new Set();
    return items.filter(({ text, json = JSON.stringify(text) }) => !seen.has(json) && seen.add(json));
}
function set(value, { text: name }, member) {
    const members = (0,templates_value/* collectionIn */.et)(value);
    if (!(members instanceof Map))
        throw new problems/* Invalid */.WO('it needs an object, and got text');
    (0,templates_bytes/* refuseOverLimit */.EO)(value.text.length + member.text.length);
    const isText = typeOf(member) === 'text';
    const exact = isText ? member.text : ((0,templates_value/* collectionIn */.et)(member) ?? new json/* Numeral */.pm(member.text));
    return (0,templates_value/* partOf */.BU)(value, new Map(members).set(name, exact));
}
function base64(value) {
    const bytes = bytesIn(value);
    (0,templates_bytes/* refuseOverLimit */.EO)(Math.ceil(bytes.size / 3) * 4);
    return string((0,templates_bytes/* bufferOf */.Kb)(bytes).toString('base64'));
}
function unbase64({ text }) {
    const code = text.replace(/[\r\n]/g, '').trim();
    const digits = code.length % 4 === 0 ? code.replace(/==?$/, '') : code;
    // Node would skip what is not Base64.
    if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1)
        throw new problems/* Invalid */.WO('its value is not Base64');
    return { text: '', bytes: (0,templates_bytes/* bytesFrom */.sd)(Buffer.from(digits, 'base64')) };
}
function keepSlashes(value) {
    if (/(^|[/\\])\.\.?($|[/\\])/.test(value.text))
        throw new problems/* Invalid */.WO('a part of its value is "." or ".."');
    return { ...value, keepsSlashes: true };
}
function fileName({ text }) {
    if (!text)
        throw new problems/* Invalid */.WO('the name of the file is empty');
    return { text: (0,scalars/* parsePath */.Rr)(text) };
}
const ofText = (about, change, ...parameters) => ({
    takes: TEXT,
    gives: 'text',
    parameters,
    about,
    apply: ({ text, keepsSlashes }, first, second) => ({
        ...string(change(text, first, second)),
        keepsSlashes,
    }),
});
const arithmetic = (about, sign) => ({
    takes: NUMBER,
    gives: 'a number',
    parameters: ['N'],
    about,
    apply: (value, other) => sum(value, other, sign),
});
const digest = (algorithm, title) => ({
    takes: DATA,
    gives: 'a code',
    parameters: ['["base64"]'],
    about: `The ${title} digest, in hex or Base64.`,
    apply: (value, { text }) => string((0,templates_bytes/* digestOf */.ol)(bytesIn(value), algorithm).toString(text === 'base64' ? text : 'hex')),
});
const ROWS = {
    lower: ofText('The text in small letters.', (text) => text.toLowerCase()),
    upper: ofText('The text in capitals.', (text) => text.toUpperCase()),
    trim: ofText('The text without white space at its ends.', (text) => text.trim()),
    slice: {
        takes: [...TEXT, 'a list'],
        parameters: ['START', 'LENGTH'],
        about: 'At most LENGTH characters or items. START counts from 0, or from the end if negative.',
        apply: slice,
    },
    replace: ofText('The text with B for every A. Neither is a pattern.', replace, 'A', 'B'),
    split: {
        takes: TEXT,
        gives: 'a list',
        parameters: ['SEP'],
        about: 'The texts between the separators. An empty text gives an empty list.',
        apply: split,
    },
    join: {
        takes: LIST,
        gives: 'text',
        parameters: ['SEP'],
        about: 'The items as one text, with SEP between them.',
        apply: joinItems,
    },
    first: {
        takes: LIST,
        picks: true,
        about: 'The first item. That of an empty list is missing.',
        apply: (value) => listIn(value)[0],
    },
    last: {
        takes: LIST,
        picks: true,
        about: 'The last item. That of an empty list is missing.',
        apply: (value) => listIn(value).at(-1),
    },
    size: {
        takes: [...LIST, 'an object', 'a code'],
        gives: 'a number',
        picks: true,
        about: 'The number of items, members or characters, or of the bytes of a file.',
        apply: (value) => bare(String(sizeOf(value))),
    },
    map: {
        takes: LIST,
        gives: 'a list',
        parameters: ['NAME'],
        picks: true,
        about: 'That member of each item, such as `"id"` or `"user.login"`. Each item must have it.',
        apply: map,
    },
    flatten: {
        takes: LIST,
        gives: 'a list',
        picks: true,
        about: 'One list of the items of all lists within it, at any depth.',
        apply: (value) => (0,templates_value/* listOf */.c3)(flattened(listIn(value))),
    },
    unique: {
        takes: LIST,
        gives: 'a list',
        picks: true,
        about: 'The list without the items that repeat an earlier one.',
        apply: (value) => (0,templates_value/* listOf */.c3)(unique(listIn(value))),
    },
    set: {
        takes: ['an object', 'text', 'bytes'],
        gives: 'an object',
        parameters: ['NAME', 'VALUE'],
        picks: true,
        about: 'The object with that member added or replaced. A var becomes a string.',
        apply: set,
    },
    plus: arithmetic('The exact sum.', 1n),
    minus: arithmetic('The exact difference.', -1n),
    date: {
        takes: NUMBER,
        gives: 'text',
        parameters: ['FORMAT'],
        about: 'Seconds since 1970 or an ISO time, written in UTC by a strftime format.',
        apply: ({ text }, format) => string(formatTime(parseTime(text.trim()), format.text)),
    },
    base64: { takes: DATA, gives: 'a code', about: 'The bytes in Base64.', apply: base64 },
    unbase64: {
        takes: TEXT,
        gives: 'bytes',
        about: 'The bytes that Base64 spells, also with line breaks or in the alphabet for URLs.',
        apply: unbase64,
    },
    sha256: digest('sha256', 'SHA-256'),
    sha512: digest('sha512', 'SHA-512'),
    sha1: digest('sha1', 'SHA-1'),
    md5: digest('md5', 'MD5'),
    default: {
        parameters: ['VALUE'],
        picks: true,
        about: 'VALUE, if the value is missing, null, or an empty text, list or object.',
        apply: (value, other) => !(value.bytes?.size ?? value.text) || /^(null|\[\]|\{\})$/.test(value.json ?? value.text)
            ? other
            : value,
    },
    path: {
        takes: [...TEXT, 'a number'],
        picks: true,
        about: 'Keeps the slashes of a value in a URL. A `.` or `..` between them is refused.',
        apply: keepSlashes,
    },
    file: {
        takes: TEXT,
        gives: 'bytes',
        about: "The bytes of the file with that name, which cannot be a server's text.",
        apply: fileName,
    },
};
const FILTERS = new Map(Object.entries(ROWS));
/** Whether a filter can work on bytes that are no text. */
const readsBytes = (filter) => filter.takes === DATA || filter === ROWS.size || filter === ROWS.default;
const usageOf = (name) => [name, ...(FILTERS.get(name)?.parameters ?? [])].join(' ');


/***/ }),

/***/ 42684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kx: () => (/* binding */ PLACEHOLDER),
/* harmony export */   e5: () => (/* binding */ WHOLE_PLACEHOLDER),
/* harmony export */   hx: () => (/* binding */ placeholderOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21916);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95408);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92019);
/* harmony import */ var _filters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69467);
// How a placeholder is spelled: a name, a quoted text or a `$` value, and then its filters.





const inAnyCase = (words) => words.replace(/(?<!\\)[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const PLAIN_RUN = /[\p{L}\d_-]+/gu;
const BRACKET = /\[(?:\d+|'[^'\n]{0,200}'|"[^"\n]{0,200}")\]/.source;
/** Ours, and what other tools call them. Any other name with a `$`, such as Prometheus's `$value`, is text, unless a filter follows that only we have. */
const DOLLAR_NAME = `\\$(?:(?:${inAnyCase('uuid|guid|random|timestamp|iso|datetime|localdatetime')})[\\w.]*|${inAnyCase('upload|sums|oidctoken')}|\\w{1,40}(?= *\\| *(?:sha\\d+|md5|base64|size)\\b))`;
/** The last form is how a string of JSON holds the first. The bounds keep a search linear. */
const QUOTED = /"(?:[^"\\\n]|\\.){0,4096}"|'[^'\n]{0,4096}'|\\"(?:[^"\\\n]|\\[^"\\\n]|\\\\(?:\\.|[^"\\\n])){0,4096}\\"/
    .source;
const TERM = `(?:${_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .NAME */ .o_}(?:${BRACKET}(?:\\.${_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .NAME */ .o_})?)*|${DOLLAR_NAME}|${QUOTED})`;
/** It takes more than is right, so that a mistake in a filter is reported and not sent. */
const TAIL = `\\|(?:(?:${QUOTED}|\\{\\{[^{}\\n]{0,200}\\}\\}|[^{}"'\\\\\\n]){0,500}|[^{}\\n]{0,500})`;
const PLACEHOLDER = new RegExp(`\\{\\{( *${TERM} *(?:${TAIL})?)\\}\\}`, 'gu');
const WHOLE_PLACEHOLDER = new RegExp(`^${PLACEHOLDER.source}$`, 'u');
const AT_BRACKETS = new RegExp(`(${BRACKET})`);
const HEAD = new RegExp(`^${TERM}`, 'u');
const TOKEN = new RegExp(`\\s*(\\||${TERM}(?=[\\s|]|$))`, 'guy');
const NESTED = new RegExp(`\\{\\{ *${TERM} *[|}]`, 'u');
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
function readingsOf(term) {
    const [dotted = '', ...brackets] = term.split(AT_BRACKETS);
    const later = brackets.flatMap((part) => {
        if (!part.startsWith('['))
            return part.split('.').slice(1);
        return /^\[\d/.test(part) ? [part.slice(1, -1)] : [{ exactly: part.slice(2, -2) }];
    });
    const words = dotted.startsWith('$') ? [dotted] : dotted.split('.', 100);
    const readings = words.map((_, at) => ({
        name: words
            .slice(0, at + 1)
            .join('.')
            .toLowerCase(),
        members: [...words.slice(at + 1), ...later],
    }));
    return readings.reverse();
}
/** Double quotes take the escapes of JSON. A text that has any other, such as "dist\app", is as typed. */
function unquoted(term) {
    if (term.startsWith('\\'))
        return unescaped(unescaped(term.slice(2, -2)));
    return term.startsWith('"') ? unescaped(term.slice(1, -1)) : term.slice(1, -1);
}
const unescaped = (text) => (0,_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(`"${text}"`) ?? text;
function termOf(term, isOperand = false) {
    const label = `{{${term}}}`;
    const plain = { typed: label, label, outline: label, calls: [], readings: [], isOperand };
    if (/^["'\\]/.test(term))
        return { ...plain, literal: (0,_filters_js__WEBPACK_IMPORTED_MODULE_4__/* .string */ .Yj)(unquoted(term)) };
    const isConstant = isOperand && (NUMBER.test(term) || /^(true|false|null)$/.test(term));
    return isConstant ? { ...plain, literal: (0,_filters_js__WEBPACK_IMPORTED_MODULE_4__/* .bare */ .$B)(term) } : { ...plain, readings: readingsOf(term) };
}
/** The words of each filter, unless they are not in our grammar. */
function wordsIn(tail) {
    const filters = [];
    let end = 0;
    for (const [whole, token = ''] of tail.matchAll(TOKEN)) {
        if (token === '|')
            filters.push([]);
        else
            filters.at(-1)?.push(token);
        end += whole.length;
    }
    return end === tail.length && filters.every((words) => words.length > 0) ? filters : undefined;
}
/** What other languages call our filters. */
const OTHER_NAMES = new Map(Object.entries({
    upper: 'upcase uppercase toupper',
    lower: 'downcase lowercase tolower',
    trim: 'strip',
    slice: 'substr substring trunc truncate',
    size: 'length len count',
    unique: 'uniq',
    plus: 'add',
    minus: 'sub',
    base64: 'b64enc b64encode base64_encode',
    unbase64: 'b64dec b64decode base64_decode base64decode',
}).flatMap(([ours, theirs]) => theirs.split(' ').map((name) => [name, ours])));
const nearestTo = (name) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__/* .closest */ .kp)(name.toLowerCase(), [..._filters_js__WEBPACK_IMPORTED_MODULE_4__/* .FILTERS */ .SC.keys()]);
const isNearOurs = (name) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__/* .distance */ .Io)(name.toLowerCase(), nearestTo(name)) <= (name.length > 5 ? 2 : 1);
function problemIn(filters) {
    let type;
    for (const [name = '', ...operands] of filters) {
        const filter = _filters_js__WEBPACK_IMPORTED_MODULE_4__/* .FILTERS */ .SC.get(name);
        if (!filter) {
            const meant = OTHER_NAMES.get(name.toLowerCase()) ?? nearestTo(name);
            return `there is no filter ${name}; did you mean ${meant}?`;
        }
        const { parameters = [], takes, gives } = filter;
        const least = parameters.filter((one) => !one.startsWith('[')).length;
        if (operands.length < least || operands.length > parameters.length)
            return parameters.length > 0
                ? `${name} has the wrong number of arguments; write ${(0,_filters_js__WEBPACK_IMPORTED_MODULE_4__/* .usageOf */ .Fs)(name)}`
                : `${name} takes no argument`;
        if (type && takes && !takes.includes(type))
            return `${name} needs ${takes[0] ?? ''}, and gets ${type}`;
        type = gives;
    }
    return undefined;
}
function callsOf(filters) {
    const lastDefault = filters.findLastIndex(([name]) => name === 'default');
    return filters.flatMap(([name = '', ...words], at) => {
        const filter = _filters_js__WEBPACK_IMPORTED_MODULE_4__/* .FILTERS */ .SC.get(name);
        const mayBeMissing = at < lastDefault;
        const operands = words.map((word) => ({ ...termOf(word, true), mayBeMissing }));
        return filter ? { name, filter, operands } : [];
    });
}
function placeholderOf(inside) {
    const text = inside.trim();
    const term = HEAD.exec(text)?.[0] ?? '';
    const tail = text.slice(term.length);
    const head = { ...termOf(term), typed: `{{${inside}}}`, label: `{{${text}}}` };
    if (!tail)
        return head;
    if (NESTED.test(text))
        return {
            ...head,
            problem: 'a placeholder cannot hold another; write a name without braces, or use a var',
        };
    const filters = wordsIn(tail);
    if (!filters)
        return {
            ...head,
            isForeign: true,
            problem: 'expected filters with spaces between their arguments, and each text in straight quotes, as in | replace "a" "b"',
        };
    const problem = problemIn(filters);
    const isOurs = ([name = '']) => _filters_js__WEBPACK_IMPORTED_MODULE_4__/* .FILTERS */ .SC.has(name) || (head.literal !== undefined && isNearOurs(name));
    // Jinja has our `trim`, too, but only we have `file`.
    const isForeign = !filters.every(isOurs) && !filters.some(([name]) => name === 'file');
    if (problem)
        return { ...head, problem, isForeign };
    // The words alone would make `join ","` and `join ";"` one. They stay out of the digest, since one may be a key.
    const signs = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', JSON.stringify([head.label, filters]).replace(PLAIN_RUN, 'w'));
    return {
        ...head,
        outline: `{{${text.match(PLAIN_RUN)?.join('.') ?? ''}-${signs.slice(0, 6)}}}`,
        calls: callsOf(filters),
        mayBeMissing: filters.some(([name]) => name === 'default'),
    };
}


/***/ }),

/***/ 13698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ parseLocation)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _syntax_urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31259);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41581);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66780);




const isUrl = (text) => /^(https?|ftp|file):(?!\s)/i.test(text);
/** For an input that is a URL, a path, or else text of its own, which `isText` tells. */
function parseLocation(typed, reader, isText, parse) {
    if (/^\w\w+:\/\//.test(typed) && !isUrl(typed))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a path, or a URL that starts with https:, http:, ftp: or file:');
    const fill = reader.piece(typed);
    const render = reader.file(fill, (filled) => {
        const text = (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .inText */ .tg)(filled).trim();
        return !isUrl(text) && !isText(text);
    });
    return (scope) => {
        const text = render(scope)?.trim();
        if (text === undefined)
            return undefined;
        return parse(isUrl(text) ? (0,_syntax_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTargetUrl */ .Y)((0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .fillUrl */ .T)(fill(scope)) ?? '') : text);
    };
}


/***/ }),

/***/ 13537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p8: () => (/* binding */ NO_NAMES),
  Kx: () => (/* reexport */ grammar/* PLACEHOLDER */.Kx),
  e5: () => (/* reexport */ grammar/* WHOLE_PLACEHOLDER */.e5),
  cQ: () => (/* binding */ awaits),
  Jj: () => (/* binding */ cut),
  R8: () => (/* binding */ filesOf),
  TE: () => (/* binding */ lookUp),
  Vb: () => (/* binding */ nameOf),
  wX: () => (/* binding */ namesIn),
  dG: () => (/* binding */ needsName),
  Qf: () => (/* binding */ placeholdersIn),
  I5: () => (/* binding */ rootOf),
  RP: () => (/* binding */ placeholder_valueOf),
  B1: () => (/* binding */ withNames),
  no: () => (/* binding */ withOperands)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/templates/bytes.ts
var templates_bytes = __webpack_require__(87318);
// EXTERNAL MODULE: ./src/base/templates/filters.ts + 1 modules
var filters = __webpack_require__(69467);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var templates_value = __webpack_require__(11164);
;// CONCATENATED MODULE: ./src/base/templates/chain.ts
// Applies one filter. The result keeps the origin and the secrecy of all that went into it.




const NOTHING = { text: '' };
function pendingOf({ name, filter }, value, all) {
    const staysText = filter.takes?.[0] === 'text' && (filter.gives ?? 'text') === 'text';
    return {
        text: '',
        pending: all.some(templates_value/* isRemote */.Vx) ? 'server' : 'here',
        keepsSlashes: name === 'path' || (staysText && value.keepsSlashes),
    };
}
function computed(call, { value, sources }, operands) {
    const { name, filter } = call;
    for (const [at, parameter] of (filter.parameters ?? []).entries())
        if (operands[at] && !operands[at].pending)
            filters/* PARAMETERS */.z7[parameter](operands[at]);
    if (name === 'file' && (0,templates_value/* isRemote */.Vx)(value) && !value.isFound)
        throw new problems/* Invalid */.WO("a server's text cannot name a file; only a var or a quoted text can");
    // The only match of a path that may have several is a list too.
    const isList = value.items && filter.takes?.[0] === 'a list';
    if (!value.pending && !isList && filter.takes?.includes((0,filters/* typeOf */.QP)(value)) === false)
        throw new problems/* Invalid */.WO(`it needs ${filter.takes[0] ?? ''}, and got ${(0,filters/* typeOf */.QP)(value)}`);
    const all = [value, ...operands];
    if (all.some(({ pending }) => pending))
        return { value: pendingOf(call, value, all), sources };
    const [first = NOTHING, second = NOTHING] = operands;
    const taken = (0,filters/* readsBytes */.XB)(filter) ? value : (0,filters/* asTextValue */.$O)(value);
    const result = filter.apply(taken, first, second);
    if (!result)
        return `its list is empty; add | default, or skip the entry with \`if\``;
    if (name === 'default')
        return { value: result, sources };
    (0,templates_bytes/* refuseOverLimit */.EO)(Buffer.byteLength(result.text));
    const made = {
        ...result,
        origin: result.origin ?? all.find(({ origin }) => origin)?.origin,
        isSecret: [result, ...all].some(({ isSecret }) => isSecret),
        secretParts: filter.picks
            ? new Set(all.flatMap((one) => [...(one.secretParts ?? [])]))
            : undefined,
    };
    return { value: made, sources: filter.picks ? sources : [...sources, taken, ...operands] };
}
/** A string says why a value is missing. That passes through all filters but `default`. */
function applyFilter(call, input, operands) {
    const isDefault = call.name === 'default';
    if (typeof input === 'string' && !isDefault)
        return input;
    const made = typeof input === 'string' ? { value: NOTHING, sources: [] } : input;
    return (0,problems/* within */.ux)(call.name, () => {
        const missing = operands.find((one) => typeof one === 'string');
        const known = operands.filter((one) => typeof one !== 'string').map(filters/* asTextValue */.$O);
        if (missing === undefined)
            return computed(call, made, known);
        // A value that is there needs no default.
        const isKept = isDefault && call.filter.apply(made.value, NOTHING, NOTHING) !== NOTHING;
        return isKept ? made : missing;
    });
}

// EXTERNAL MODULE: ./src/base/templates/grammar.ts
var grammar = __webpack_require__(42684);
;// CONCATENATED MODULE: ./src/base/templates/placeholder.ts
// What a placeholder stands for among the names of a scope.











/** A scope in which braces are text. */
const NO_NAMES = { get: () => undefined };
function withNames(outer, get) {
    return { ...outer, get: (name) => outer.get(name) ?? get(name) };
}
/** Placeholders that are typed alike are one object, so that a long body is no more work than its names. */
function cut(typed) {
    if (!typed.includes('{{'))
        return typed ? [typed] : [];
    const known = new Map();
    const placeholderFor = (inside) => {
        const placeholder = known.get(inside) ?? (0,grammar/* placeholderOf */.hx)(inside);
        known.set(inside, placeholder);
        return placeholder;
    };
    return typed
        .split(grammar/* PLACEHOLDER */.Kx)
        .map((piece, index) => (index % 2 ? placeholderFor(piece) : piece))
        .filter((piece) => piece !== '');
}
/** The name that a placeholder reads, among those that exist. Else it is its first word. */
function nameOf({ readings }, exists) {
    return (readings.find(({ name }) => exists(name)) ?? readings.at(-1))?.name ?? '';
}
/** The whole value that a placeholder reads a part of. */
function rootOf(placeholder, scope) {
    return scope.get(nameOf(placeholder, scope.get)) ?? placeholder.literal;
}
function awaits(scope, file) {
    return scope.isEarly === true && scope.writerOf?.(file) !== undefined;
}
function headOf({ readings, literal }, scope) {
    for (const { name, members } of readings) {
        const whole = scope.get(name);
        if (whole)
            return (0,templates_value/* memberOf */.C5)(whole, members);
    }
    return literal;
}
/** Whether the braces are another language's. Without `vars` or entries, most are. */
function isText(placeholder, scope) {
    const { literal, calls, isForeign, mayBeMissing, problem } = placeholder;
    const name = nameOf(placeholder, scope.get);
    if (scope.get(name))
        return false;
    if (isForeign)
        return true;
    if (scope.cure?.(name) !== undefined)
        return false;
    return literal ? calls.length === 0 && !problem : !mayBeMissing;
}
function unknown(placeholder, scope) {
    const name = nameOf(placeholder, scope.get);
    if (scope.get(name))
        return `{{${name}}} has no such field, or two that differ only in letter case`;
    return scope.cure?.(name) ?? 'declare it in `vars`';
}
/** An input may hold a stranger's text, such as a pull request's title, which must not reach credentials. */
function refuseFarFile(path) {
    const isBelow = (folder) => {
        const way = (0,external_node_path_.relative)((0,external_node_fs_.realpathSync)(folder), (0,external_node_fs_.realpathSync)(path));
        return !(0,external_node_path_.isAbsolute)(way) && !/(^|[\\/])\./.test(way);
    };
    if (!isBelow('.') && !isBelow((0,external_node_os_.tmpdir)()))
        throw new problems/* Invalid */.WO('the file is hidden, or outside the working folder; give its whole path in `vars`');
}
/** What an earlier entry has downloaded is a server's text. */
function contentOf(name, scope, isDeclared) {
    const file = { path: name.text };
    if (awaits(scope, file))
        return (0,templates_value/* pendingFrom */.Uv)('here');
    const origin = scope.writerOf?.(file) && (0,external_node_url_.pathToFileURL)(file.path);
    const bytes = (0,templates_bytes/* fileBytes */.sG)(file.path);
    if (!isDeclared)
        refuseFarFile(file.path);
    return { ...name, text: '', bytes, origin };
}
/** The value after all filters, or why there is none. */
function filtered(placeholder, scope, open = contentOf) {
    const head = headOf(placeholder, scope);
    let made = head ? { value: head, sources: [] } : unknown(placeholder, scope);
    for (const call of placeholder.calls) {
        const operands = call.operands.map((one) => headOf(one, scope) ??
            `${one.label.slice(2, -2)} has no value; if it is text, put it in quotes, or else ${unknown(one, scope)}`);
        made = applyFilter(call, made, operands);
        const isDeclared = !placeholder.literal && call === placeholder.calls[0];
        if (call.name === 'file' && typeof made !== 'string' && !made.value.pending)
            made = { ...made, value: open(made.value, scope, isDeclared) };
    }
    return made;
}
function placed(placeholder, scope) {
    const { label, outline, problem, calls } = placeholder;
    return (0,problems/* within */.ux)(label, () => {
        if (problem)
            throw new problems/* Invalid */.WO(problem);
        const made = filtered(placeholder, scope);
        if (typeof made === 'string')
            return { missing: made };
        if (made.value.pending)
            return { ...made.value, label, text: outline, json: JSON.stringify(outline) };
        const value = (0,filters/* asTextValue */.$O)(made.value);
        const shown = calls.length > 0 ? scope.disclose?.({ ...made, value }, placeholder) : undefined;
        return { ...(shown ?? value), label };
    });
}
/** Undefined if the scope lacks the name, or the value lacks the member. */
function lookUp(placeholder, scope) {
    const value = isText(placeholder, scope) ? undefined : placed(placeholder, scope);
    return value && 'missing' in value ? undefined : value;
}
/** The value, or the braces as they were typed if they are text. */
function placeholder_valueOf(placeholder, scope) {
    if (isText(placeholder, scope))
        return placeholder.typed;
    const value = placed(placeholder, scope);
    if ('missing' in value)
        throw new problems/* Invalid */.WO(`${placeholder.label} is unknown; ${value.missing}`);
    return value;
}
/** The files that its filters read. The last of them is not opened for that. */
function filesOf(placeholder, scope) {
    const files = [];
    const all = placeholder.calls.filter(({ name }) => name === 'file').length;
    if (!isText(placeholder, scope))
        filtered(placeholder, scope, (name, _, isDeclared) => files.push({ path: name.text }) < all
            ? contentOf(name, scope, isDeclared)
            : (0,templates_value/* pendingFrom */.Uv)('here'));
    return files;
}
/** A placeholder, and the names among the arguments of its filters. */
function withOperands(placeholder) {
    const operands = placeholder.calls.flatMap((call) => call.operands);
    return [placeholder, ...operands.filter(({ readings }) => readings.length > 0)];
}
/** Whether it cannot be filled without its name. */
const needsName = ({ literal, isForeign, mayBeMissing }) => !literal && !isForeign && !mayBeMissing;
function placeholdersIn(typed) {
    return cut(typed).flatMap((piece) => (typeof piece === 'string' ? [] : withOperands(piece)));
}
/** The names in a text, for inputs whose values have no members. */
function namesIn(typed) {
    return placeholdersIn(typed).flatMap(({ readings }) => readings[0]?.name ?? []);
}


/***/ }),

/***/ 41581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BQ: () => (/* binding */ inMessage),
/* harmony export */   GZ: () => (/* binding */ inTrustedText),
/* harmony export */   H9: () => (/* binding */ inPath),
/* harmony export */   Ms: () => (/* binding */ withoutNull),
/* harmony export */   fQ: () => (/* binding */ endsInEscape),
/* harmony export */   nq: () => (/* binding */ pathPart),
/* harmony export */   ns: () => (/* binding */ openQuote),
/* harmony export */   tg: () => (/* binding */ inText)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24978);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11164);
// How values are spelled in the places that need no escapes, and which values each place refuses.



const LONGEST_SHOWN = 80;
/** The quote that is open after `typed`, if any, given the one that was open before it. */
function openQuote(typed, before, quotes) {
    let open = before;
    for (let at = 0; at < typed.length; at++) {
        const character = typed.charAt(at);
        if (open && character === '\\')
            at++;
        else if (character === open)
            open = '';
        else if (!open && quotes.includes(character))
            open = character;
    }
    return open;
}
/** A backslash just before a value would take the value's first character for an escape. */
function endsInEscape(typed) {
    let count = 0;
    while (typed.at(-1 - count) === '\\')
        count++;
    return count % 2 === 1;
}
/** Only JSON has a null, outside its strings. Anywhere else the server would get the text "null". The same goes for what is `onlyJson`. */
function withoutNull(filled, isJson = false) {
    if (!filled.some((piece) => typeof piece !== 'string' && (piece.onlyJson ?? piece.json === 'null')))
        return filled;
    let quote = '';
    for (const piece of filled) {
        if (typeof piece === 'string')
            quote = openQuote(piece, quote, '"');
        else if (piece.onlyJson && (quote || !isJson))
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${piece.label} ${piece.onlyJson}`);
        else if (piece.json === 'null' && (quote || !isJson))
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${piece.label} is null, which can stand only in JSON, without quotes; to skip the entry then, give it if: '${piece.label} != null'`);
    }
    return filled;
}
const inText = (filled) => (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(withoutNull(filled));
/** Text in which no server may have a say. */
function inTrustedText(filled) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(filled, (value) => {
        if ((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isRemote */ .Vx)(value))
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${value.label} is a capture; only a var can stand here`);
        return value.text;
    });
}
/** A server's text may only name a file in the folder where it stands, and not a hidden one. */
function pathPart({ label, text, origin, pending, isFound }) {
    if (pending ?? isFound ?? !origin)
        return text;
    if (/^[^.~]/.test(text) && (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_2__/* .safeFileName */ .T)(text) === text)
        return text;
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${label} comes from a server, so it must be one plain file name that does not start with "." or "~"`);
}
function inPath(filled) {
    const path = (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(withoutNull(filled), pathPart);
    const [first] = filled;
    if (typeof first === 'object' && !first.text && /^([/\\]|$)/.test(path))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${first.label} is empty, and should start the path`);
    return path;
}
function inMessage(filled) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(filled, ({ label, text, isSecret }) => {
        if (isSecret)
            return '***';
        return text.length > LONGEST_SHOWN || /\p{C}/u.test(text) ? label : text;
    });
}


/***/ }),

/***/ 88655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ renderLines),
/* harmony export */   En: () => (/* binding */ filesRead),
/* harmony export */   Lt: () => (/* binding */ deferring),
/* harmony export */   cQ: () => (/* reexport safe */ _placeholder_js__WEBPACK_IMPORTED_MODULE_3__.cQ),
/* harmony export */   mP: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95408);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87318);
/* harmony import */ var _placeholder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13537);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41581);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11164);







function filesRead({ reads }, scope) {
    return reads.flatMap((read) => {
        try {
            return read(scope);
        }
        catch {
            // Rendering reports what is wrong with the path.
            return [];
        }
    });
}
/** A mistake in the syntax is thrown when rendering, so that one run reports it with all the others. */
function deferring(parse) {
    try {
        return parse();
    }
    catch (error) {
        return () => {
            throw error;
        };
    }
}
function renderLines(lines, scope) {
    return (0,_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .gather */ .kg)(lines, (line) => line.render(scope) ?? []);
}
/** A parser gives it each piece of an input that may hold placeholders, so that no value is read as syntax. */
class Reader {
    #placeholders = [];
    #reads = [];
    #lines;
    #isFresh = false;
    piece(typed) {
        const pieces = (0,_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .cut */ .Jj)(typed);
        const distinct = [...new Set(pieces.filter((piece) => typeof piece !== 'string'))];
        for (const placeholder of distinct) {
            this.#placeholders.push(...(0,_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .withOperands */ .no)(placeholder));
            if (placeholder.calls.some(({ name }) => name === 'file'))
                this.reads((scope) => (0,_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .filesOf */ .R8)(placeholder, scope));
        }
        return (scope) => {
            const values = new Map();
            let made = 0;
            return pieces.map((piece) => {
                if (typeof piece === 'string')
                    return piece;
                const value = values.get(piece) ?? (0,_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .valueOf */ .RP)(piece, scope);
                values.set(piece, value);
                if (piece.calls.length > 0 && typeof value !== 'string')
                    (0,_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseOverLimit */ .EO)((made += value.text.length));
                return value;
            });
        };
    }
    /** The piece as `spell` puts its values in, parsed once they are all known. Until then, `check` is given it with labels. */
    text(typed, parse, spell = _places_js__WEBPACK_IMPORTED_MODULE_4__/* .inText */ .tg, check) {
        const fill = this.piece(typed);
        return (scope) => {
            const filled = fill(scope);
            const text = spell(filled);
            if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isPending */ .mm)(filled))
                return parse(text);
            check?.(text);
            return undefined;
        };
    }
    /** A path to write to. A label stands for what is pending, so that its readers can be found. */
    pathToWrite(typed, parse) {
        const fill = this.piece(typed);
        // An earlier entry may make it a folder.
        this.#isFresh = true;
        return (scope) => parse((0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .inPath */ .H9)(fill(scope)));
    }
    /** The path of a file to read, once it is known and written. With `isPath`, the piece may be text instead. */
    file(fill, isPath = () => true) {
        const usesIn = (filled) => isPath(filled) ? [{ path: (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePath */ .Rr)((0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .inPath */ .H9)(filled)) }] : [];
        this.reads((scope) => usesIn(fill(scope)));
        return (scope) => {
            const filled = fill(scope);
            const isAwaited = usesIn(filled).some((use) => (0,_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .awaits */ .cQ)(scope, use));
            if (isAwaited || (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isPending */ .mm)(filled))
                return undefined;
            return isPath(filled) ? (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .inPath */ .H9)(filled) : (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .inText */ .tg)(filled);
        };
    }
    reads(files) {
        this.#reads.push(files);
    }
    /** Each item as a template of its own. Those that are not known yet are left out of the value. */
    lines(items, parse) {
        const lines = items.map(([place, take]) => {
            const reader = new Reader();
            let key = '';
            const render = deferring(() => {
                const item = take();
                if (Array.isArray(item))
                    key = String(item[0]);
                return parse(item, reader);
            });
            const line = reader.template((scope) => [(0,_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(place, () => render(scope))].flatMap((value) => value ?? []));
            for (const placeholder of line.placeholders)
                this.#placeholders.push(placeholder);
            this.#reads.push(...line.reads);
            return { ...line, key };
        });
        this.#lines = lines;
        return (scope) => renderLines(lines, scope);
    }
    /** Ends the parsing. The template renders anew only if something that it reads has changed. */
    template(render) {
        const [placeholders, reads] = [this.#placeholders, this.#reads];
        const lines = this.#lines;
        let last;
        const remembered = (scope) => {
            const writers = filesRead({ reads }, scope).flatMap((file) => scope.writerOf?.(file) ?? []);
            const sources = [
                ...placeholders.map((placeholder) => (0,_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .rootOf */ .I5)(placeholder, scope)),
                ...writers,
                writers.length > 0 && scope.isEarly,
                scope.bodyType,
                scope.pack,
            ];
            const isSame = last?.sources.length === sources.length &&
                last.sources.every((one, at) => one === sources[at]);
            if (!isSame)
                last = { sources, value: render(scope) };
            return last?.value;
        };
        return { placeholders, reads, lines, render: this.#isFresh ? render : remembered };
    }
}


/***/ }),

/***/ 66780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ fillUrl),
/* harmony export */   f: () => (/* binding */ refuseInPath)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56800);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78673);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41581);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11164);
// How values are spelled in each part of a URL.






const HOST = /^([\p{L}\d_.-]+|\[[\da-f:.]+\])(:\d+)?$/iu;
const UP_TO_HOST = /^[a-z][a-z\d+.-]+:\/\/[^/?#\\]*/i;
/** Follows each value in a path. It cannot be typed there: a URL holds no control character. */
const MARK = '\0';
/** The optional parameters of a URI template (RFC 6570), such as end GitHub's `upload_url`. */
const QUERY_TEMPLATE = /\{[?&][\w,.*-]+\}$/;
function refuseInPath(value) {
    const { label } = value;
    // Else /orders/{{id}}.json would name another resource.
    if (value.origin && !value.text)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${label} is empty, so the URL would name something else; to skip the entry then, give it if: '${label} is not empty'`);
    const opener = value.json?.charAt(0);
    if (opener === '[')
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${label} is a list, which cannot stand in a URL's path; for a request to each value, set \`forEach\` to it and use {{item}}`);
    if (opener === '{')
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${label} is an object, which cannot stand in a URL's path; capture one of its fields, or with \`forEach\` write {{item.name}}`);
}
function leadingUrl({ label, text, origin, isLink }) {
    if (!text.trim())
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${label} is empty, and should start the URL`);
    if (!origin)
        return text.trim();
    const link = text.trim().replace(QUERY_TEMPLATE, '');
    if (/^https?:\/\//i.test(link) && (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(link))
        return link;
    const url = isLink === true || /^(\.{0,2}\/|\?)/.test(link) ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(link, origin) : undefined;
    if (url && (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url))
        return url.href;
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${label} starts the URL, so it must hold an http: or https: URL, or start with "/"; to use it within a path, write /${label}`);
}
function hostPart(before, { label, text, keepsSlashes }, after) {
    if (keepsSlashes)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${label} stands in the host; put a "/" before it`);
    const isLogin = /^[^/?#]*@/.test(after);
    if (isLogin)
        return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .percentEncode */ .a)(text);
    const isPort = /:\d*$/.test(before);
    if (isPort ? /^\d+$/.test(text) : HOST.test(text))
        return text;
    const place = isPort ? 'the port, and is not a number' : 'the host, and is not a host name';
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${label} stands in ${place}`);
}
function markedSegments({ text, keepsSlashes }) {
    const segments = keepsSlashes ? text.split('/') : [text];
    return segments.map((segment) => (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .percentEncode */ .a)(segment) + MARK).join('/');
}
/** A server would take these for another resource: `/users/` or `/users/..` is no user. */
function refuseHollowSegments(marked) {
    const [path = ''] = marked.split(/[?#]/);
    const filled = path.split(/[/\\]/).filter((segment) => segment.includes(MARK));
    if (filled.some((segment) => /^(\.|%2e){0,2}$/i.test(segment.replaceAll(MARK, ''))))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('a placeholder leaves a part of the path empty, or makes it "." or ".."');
}
/** Undefined while its origin is pending. Elsewhere, a label stands for what is. */
function fillUrl(typed, base) {
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .valuesIn */ .aC)(typed).length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.placeholdersInUrl)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`the URL has over ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.placeholdersInUrl} placeholders`);
    const filled = (0,_body_js__WEBPACK_IMPORTED_MODULE_3__/* .withFieldsEscaped */ .N0)((0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutNull */ .Ms)(typed));
    let url = '';
    for (const [index, piece] of filled.entries()) {
        if (typeof piece === 'string') {
            url += piece;
            continue;
        }
        if (!/[?#]/.test(url))
            refuseInPath(piece);
        const leads = index === 0 && !piece.keepsSlashes;
        if (!leads && UP_TO_HOST.exec(url)?.[0] !== url)
            url += markedSegments(piece);
        else if (piece.pending && !piece.keepsSlashes)
            return undefined;
        else if (leads)
            url = leadingUrl(piece);
        else
            url += hostPart(url, piece, (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .join */ .fj)(filled.slice(index + 1), () => ''));
    }
    refuseHollowSegments(url);
    return onBase(url.replaceAll(MARK, ''), base);
}
/** Appends a URL without a scheme to the path of `base`, and keeps the query of both. */
function onBase(text, base) {
    if (!base || /^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(text))
        return text;
    const [, path = '', query = '', fragment = ''] = /^([^?#]*)\??([^#]*)(.*)/s.exec(text) ?? [];
    const root = base.href.replace(/[?#].*/, '');
    const search = [base.search.slice(1), query].filter(Boolean).join('&');
    const whole = path ? `${root.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : root;
    return (search ? `${whole}?${search}` : whole) + fragment;
}


/***/ }),

/***/ 11164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   Cv: () => (/* binding */ unchanged),
/* harmony export */   LN: () => (/* binding */ exactOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   Uv: () => (/* binding */ pendingFrom),
/* harmony export */   Vx: () => (/* binding */ isRemote),
/* harmony export */   aC: () => (/* binding */ valuesIn),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   et: () => (/* binding */ collectionIn),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   mm: () => (/* binding */ isPending),
/* harmony export */   uQ: () => (/* binding */ spelled)
/* harmony export */ });
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92019);
// What a placeholder stands for. A value knows its type, its origin and its secrecy, and so does each part of it.

const isRemote = ({ origin, pending }) => origin !== undefined || pending === 'server';
const pendingFrom = (pending) => ({ text: '', pending });
/** A value that is a part of another, or is made from it. */
function partOf({ origin, isLink, secretParts, ...whole }, exact) {
    const text = (0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(exact);
    const isSecret = whole.isSecret === true || secretParts?.has(text);
    const part = { text, json: (0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(exact), origin, isSecret, secretParts, isLink };
    documents.set(part, exact);
    return part;
}
const documents = new WeakMap();
/** The JSON that a value holds, or that its text spells. */
function exactOf(value) {
    if (!documents.has(value)) {
        const document = (0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(value.json ?? value.text);
        documents.set(value, typeof document === 'string' ? undefined : document.at([]));
    }
    return documents.get(value);
}
/** The same for a value with members, which a string may spell too. */
function collectionIn(value) {
    const exact = exactOf(value);
    if (typeof exact !== 'string')
        return exact;
    const inner = texts.get(value) ?? { text: exact };
    texts.set(value, inner);
    return exactOf(inner);
}
const texts = new WeakMap();
function itemsOf(value) {
    if (value.items)
        return value.items;
    const list = collectionIn(value);
    return Array.isArray(list) ? list.map((item) => partOf(value, item)) : undefined;
}
function listOf(items) {
    const json = `[${items.map((item) => item.json ?? JSON.stringify(item.text)).join(',')}]`;
    return {
        text: json,
        json,
        items,
        origin: items.find((item) => item.origin)?.origin,
        isSecret: items.some(({ isSecret }) => isSecret),
    };
}
/** The keys that `steps` may start with, and how many steps each takes. A key may hold dots. */
function keysAtStart(members, steps) {
    const [first] = steps;
    if (typeof first === 'object')
        return members.has(first.exactly) ? [[first.exactly, 1]] : [];
    const bracket = steps.findIndex((step) => typeof step !== 'string');
    const dotted = steps.slice(0, bracket < 0 ? undefined : bracket);
    return dotted.flatMap((_, at) => {
        const name = dotted.slice(0, at + 1).join('.');
        const keys = members.has(name)
            ? [name]
            : [...members.keys()].filter((key) => key.toLowerCase() === name.toLowerCase());
        return keys.map((key) => [key, at + 1]);
    });
}
/** Undefined if there is no such member, or if two could be meant. */
function memberOf(value, steps) {
    const [first] = steps;
    if (first === undefined || value.pending)
        return value;
    const exact = collectionIn(value);
    if (typeof first === 'string' && /^\d+$/.test(first) && (value.items ?? Array.isArray(exact))) {
        const plain = Array.isArray(exact) ? exact[Number(first)] : undefined;
        const item = value.items?.[Number(first)] ?? (plain === undefined ? plain : partOf(value, plain));
        return item && memberOf(item, steps.slice(1));
    }
    if (!(exact instanceof Map))
        return undefined;
    const [found, rival] = keysAtStart(exact, steps).flatMap(([key, taken]) => {
        const member = memberOf(partOf(value, exact.get(key) ?? null), steps.slice(taken));
        return member ? [{ member, taken }] : [];
    });
    // The shortest key wins, since brackets can name a longer one.
    return rival && rival.taken === found?.taken ? undefined : found?.member;
}
function valuesIn(filled) {
    return filled.filter((piece) => typeof piece !== 'string');
}
function isPending(filled) {
    return filled.some((piece) => typeof piece !== 'string' && piece.pending);
}
const unchanged = ({ text }) => text;
/** The text of each piece. */
function spelled(filled, spell) {
    let before = '';
    return filled.map((piece) => {
        const text = typeof piece === 'string' ? piece : spell(piece, before);
        before = typeof piece === 'string' ? before + piece : '';
        return text;
    });
}
function join(filled, spell = unchanged) {
    return spelled(filled, spell).join('');
}


/***/ }),

/***/ 90963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ readSmallFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   mM: () => (/* binding */ NOT_UTF8),
/* harmony export */   t: () => (/* binding */ decodeSavedText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);




const MARKS = Object.entries({ efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' });
function knownEncoding(label) {
    try {
        return label && new TextDecoder(label).encoding;
    }
    catch {
        return undefined;
    }
}
/**
 * Decodes by the byte-order mark, else the declared charset, else as UTF-8.
 * Returns undefined for binary data. A stray byte is forgiven only in what calls itself text.
 */
function decodeText(bytes, contentType = '') {
    const charset = /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
    const marked = MARKS.find(([mark]) => bytes.toString('hex', 0, 3).startsWith(mark))?.[1];
    const encoding = marked ?? knownEncoding(charset) ?? 'utf-8';
    const fatal = !/^text\/|json|xml/i.test(contentType);
    if (encoding === 'utf-8' && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.includes(0) ? undefined : bytes.toString().replace(/^\ufeff/, '');
    try {
        // Streaming avoids a Latin-1 shortcut in some Node versions that misreads windows-1252.
        const decoder = new TextDecoder(encoding, { fatal });
        const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
        return text.includes('\0') ? undefined : text;
    }
    catch {
        return undefined;
    }
}
/** Decodes a file that people edit and whose syntax is ASCII, so UTF-16 shows even without a mark. */
function decodeSavedText(bytes) {
    const charset = bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : 'utf-8';
    return decodeText(bytes, `text/plain; charset=${charset}`);
}
function readSmallFile(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', path, () => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
        if (stats.size > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.textFileBytes || stats.isCharacterDevice()) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('file', `${path} is not a text file of at most 16 MiB`, {
                hint: 'It is larger, or a device; check that the right file is named.',
            });
        }
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    });
}
/** Percent-decodes, and leaves alone what is not a valid escape. */
function decodePercent(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
const NOT_UTF8 = 'is not UTF-8, and its Content-Type names no charset that fits';


/***/ }),

/***/ 92019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ tokenEnd),
/* harmony export */   AA: () => (/* binding */ jsonErrorPlace),
/* harmony export */   As: () => (/* binding */ stringify),
/* harmony export */   Ey: () => (/* binding */ scanJson),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   cs: () => (/* binding */ tokenStart),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   hg: () => (/* binding */ indentJson),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   pm: () => (/* binding */ Numeral),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   qs: () => (/* binding */ nextBracket),
/* harmony export */   wt: () => (/* binding */ isMemberName)
/* harmony export */ });
/* unused harmony export JsonDocument */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);


/** Each level costs V8 about a hundred times its two bytes, and no real document comes near. */
const ABSURD_DEPTH = 100_000;
const [QUOTE, BACKSLASH] = [0x22, 0x5c];
const [BARE, BETWEEN, OPENING, CLOSING, STRING] = [0, 1, 2, 3, 4];
const KINDS = new Uint8Array(128);
for (const [kind, characters] of ['', ' \t\r\n,:', '[{', ']}', '"'].entries())
    for (const character of characters)
        KINDS[character.charCodeAt(0)] = kind;
function kindAt(text, at) {
    const code = text.charCodeAt(at);
    return code < 128 ? (KINDS[code] ?? BARE) : BARE;
}
function stringEnd(text, start) {
    let at = start + 1;
    for (; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === QUOTE)
            break;
        if (code === BACKSLASH)
            at++;
    }
    return at + 1;
}
/** Where the next token starts, or the text ends. `,` and `:` are no tokens. */
function tokenStart(text, from) {
    let at = from;
    while (at < text.length && kindAt(text, at) === BETWEEN)
        at++;
    return at;
}
function tokenEnd(text, start) {
    const kind = kindAt(text, start);
    if (kind === STRING)
        return stringEnd(text, start);
    let end = start + 1;
    if (kind === BARE)
        while (end < text.length && kindAt(text, end) === BARE)
            end++;
    return end;
}
/** Where the next bracket outside a string is. If there is none before `until`, that or more. */
function nextBracket(text, from, until = text.length) {
    let at = from;
    while (at < until) {
        const kind = kindAt(text, at);
        if (kind === OPENING || kind === CLOSING)
            break;
        at = kind === STRING ? stringEnd(text, at) : at + 1;
    }
    return at;
}
/** The end of a shorter array or object is as quickly found again as looked up. */
const WORTH_NOTING = 64;
/** Where the longer arrays and objects end, by their starts. Undefined if they are nested too deep. */
function collectionsIn(text, mostLevels) {
    const ends = new Map();
    const open = [];
    for (let at = nextBracket(text, 0); at < text.length; at = nextBracket(text, at + 1)) {
        if (kindAt(text, at) === CLOSING) {
            const start = open.pop() ?? at;
            if (at - start > WORTH_NOTING)
                ends.set(start, at + 1);
        }
        else if (open.push(at) > mostLevels)
            return undefined;
    }
    return ends;
}
function isAbsurdlyDeep(text) {
    if (text.length < 10 * ABSURD_DEPTH)
        return false;
    let openings = 0;
    for (const bracket of '[{')
        for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1))
            if (++openings > ABSURD_DEPTH)
                return !collectionsIn(text, ABSURD_DEPTH);
    return false;
}
function parseAtAnyDepth(text) {
    // For its error, V8 would count the lines of the whole text.
    if (!/^\s*(?:[[{"\d-]|true|false|null)/.test(text))
        return undefined;
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** The value, or undefined if the text is not JSON that can be read. */
function parseJson(text) {
    return isAbsurdlyDeep(text) ? undefined : parseAtAnyDepth(text);
}
function parseError(text) {
    try {
        JSON.parse(text);
        return '';
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
    }
}
function errorOffset(text) {
    const isStray = (message) => /^Unexpected token|not valid JSON$/.test(message);
    const message = parseError(text);
    if (!isStray(message))
        return Number(/at position (\d+)/.exec(message)?.[1] ?? text.length);
    // V8 gives no position for a stray token: look for the shortest prefix that holds it.
    let [low, high] = [0, text.length];
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (isStray(parseError(text.slice(0, middle))))
            high = middle;
        else
            low = middle;
    }
    return low;
}
/** Where text stops being JSON. V8's own message is no use, as it quotes text that may be secret. */
function jsonErrorPlace(text) {
    const offset = errorOffset(text);
    const lines = text.slice(0, offset).split('\n');
    return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1} (position ${offset})`;
}
/** Visits the tokens of JSON text as they are spelled, which `JSON.parse` forgets. Skips `,` and `:`. */
function scanJson(text, visit) {
    for (let start = tokenStart(text, 0); start < text.length;) {
        const end = tokenEnd(text, start);
        visit(start, end);
        start = tokenStart(text, end);
    }
}
/** Whether the token that ends at `end` is a member's name, not a value. */
function isMemberName(text, end) {
    return /^\s*:/.test(text.slice(end, end + 8));
}
const TOKEN = /"(?:[^"\\]|\\.)*"?|\{\s*\}|\[\s*\]|[{}[\],:]|\s+/g;
const DEEPEST = 32;
/** Lays JSON out without parsing it, so that digits, escapes and order stay, and it may be cut short. */
function indentJson(json) {
    let depth = 0;
    const lineBreak = () => `\n${'  '.repeat(Math.max(Math.min(depth, DEEPEST), 0))}`;
    return json.replace(TOKEN, (token) => {
        if (token === '{' || token === '[') {
            depth++;
            return token + lineBreak();
        }
        if (token === '}' || token === ']') {
            depth--;
            return lineBreak() + token;
        }
        if (token === ',')
            return token + lineBreak();
        if (token === ':')
            return ': ';
        return token.startsWith('"') ? token : token.replace(/\s+/, '');
    });
}
const fieldsOf = (json) => json && typeof json === 'object' && !Array.isArray(json) ? json : {};
const textOf = (json) => (typeof json === 'string' ? json : '');
/** A number as it was spelled, which a double may not hold: 9007199254740993, 1.10. */
class Numeral {
    spelling;
    constructor(spelling) {
        this.spelling = spelling;
    }
}
const FEW_TOKENS = 64;
/** After so many look-ups, one search of the whole text is cheaper. */
const FEW_NUMBERS = 1000;
/** How a number ends that reads as an integer of 32 bits, and is not spelled as one. */
const ODD_INTEGER_END = /(?:\.(?:0+|0{6}\d+|9{6}\d*)|[eE][+-]?\d+|-0)(?=[\s,\]}])/g;
/** The integers that a text may spell in another way, such as 1.0 or 1e3. */
function oddIntegersIn(text) {
    const found = new Set();
    for (const { 0: end, index } of text.matchAll(ODD_INTEGER_END)) {
        let start = index;
        while (start > 0 && kindAt(text, start - 1) === BARE)
            start--;
        found.add(Number(text.slice(start, index + end.length)));
    }
    return found;
}
/** Valid JSON. A number's digits are looked up in the text when they are asked for. */
class JsonDocument {
    /** The document as JavaScript reads it, for a JSONPath to search. */
    plain;
    #text;
    #ends;
    /** Those on the way to the last location, which the next one mostly shares. */
    #way = [];
    #numbersAsked = 0;
    #oddIntegers;
    constructor(plain, text, ends) {
        this.plain = plain;
        this.#text = text;
        this.#ends = ends;
    }
    at(location) {
        return this.#exact(this.#plainAt(location), () => this.#startOf(location), location.length);
    }
    /** For what only carries the items of arrays: one may stay its spelling, unless it is below a member that `isRead`. */
    outline(isRead, location = []) {
        const value = this.#plainAt(location);
        if (value === null || typeof value !== 'object')
            return this.at(location);
        if (Array.isArray(value))
            return value.map((item, index) => {
                const [spelling, start] = [JSON.stringify(item), this.#startOf([...location, index])];
                return this.#text.slice(start, this.#valueEnd(start)) === spelling
                    ? new Numeral(spelling)
                    : this.at([...location, index]);
            });
        const memberOf = (name) => isRead(name) ? this.at([...location, name]) : this.outline(isRead, [...location, name]);
        return new Map(Object.keys(value).map((name) => [name, memberOf(name)]));
    }
    /** A value with null for each item or member, which is enough to tell its type and size. */
    shapeAt(location) {
        const value = this.#plainAt(location);
        if (Array.isArray(value))
            return value.map(() => null);
        if (value === null || typeof value !== 'object')
            return this.at(location);
        return new Map(Object.keys(value).map((name) => [name, null]));
    }
    #plainAt(location) {
        let value = this.plain;
        for (const key of location)
            value = value[key] ?? null;
        return value;
    }
    #exact(value, startOf, depth) {
        if (typeof value === 'number') {
            if (this.#isPlainInteger(value))
                return new Numeral(String(value));
            const start = startOf();
            return new Numeral(this.#text.slice(start, tokenEnd(this.#text, start)));
        }
        if (value === null || typeof value !== 'object')
            return value;
        let start;
        const child = (member, key) => this.#exact(member, () => this.#childStart((start ??= startOf()), key, depth), depth + 1);
        if (Array.isArray(value))
            return value.map(child);
        const members = new Map();
        for (const name in value)
            members.set(name, child(value[name] ?? null, name));
        return members;
    }
    #isPlainInteger(value) {
        if ((value | 0) !== value || ++this.#numbersAsked <= FEW_NUMBERS)
            return false;
        return !(this.#oddIntegers ??= oddIntegersIn(this.#text)).has(value);
    }
    #startOf(location) {
        const root = this.#way[0]?.start ?? tokenStart(this.#text, 0);
        return location.reduce((start, key, depth) => this.#childStart(start, key, depth), root);
    }
    #childStart(start, key, depth) {
        let contents = this.#way[depth];
        if (contents?.start !== start)
            this.#way[depth] = contents = this.#contentsAt(start);
        const { starts } = contents;
        if (this.#text[start] === '[')
            return starts[Number(key)] ?? start;
        // Of two members with one name, the last counts.
        if (starts.length <= FEW_TOKENS) {
            let at = starts.length - 2;
            while (at > 0 && this.#nameAt(starts[at] ?? 0) !== key)
                at -= 2;
            return starts[at + 1] ?? start;
        }
        contents.byName ??= new Map(starts.flatMap((name, at) => (at % 2 ? [] : [[this.#nameAt(name), starts[at + 1]]])));
        return contents.byName.get(String(key)) ?? start;
    }
    #nameAt(start) {
        const name = this.#text.slice(start + 1, stringEnd(this.#text, start) - 1);
        return name.includes('\\') ? JSON.parse(`"${name}"`) : name;
    }
    #contentsAt(start) {
        const text = this.#text;
        const starts = [];
        let at = tokenStart(text, start + 1);
        for (; kindAt(text, at) !== CLOSING; at = tokenStart(text, this.#valueEnd(at)))
            starts.push(at);
        return { start, starts };
    }
    #valueEnd(start) {
        const text = this.#text;
        if (kindAt(text, start) !== OPENING)
            return tokenEnd(text, start);
        const known = this.#ends.get(start);
        if (known)
            return known;
        let at = start;
        for (let depth = 1; depth > 0; depth += kindAt(text, at) === OPENING ? 1 : -1)
            at = nextBracket(text, at + 1);
        return at + 1;
    }
}
/** The document, or why the text cannot be read as one. */
function readJson(text) {
    const ends = collectionsIn(text, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.jsonDepth);
    if (!ends)
        return 'too deep';
    const plain = parseAtAnyDepth(text);
    return plain === undefined ? 'not JSON' : new JsonDocument(plain, text, ends);
}
function stringify(value) {
    if (value instanceof Numeral)
        return value.spelling;
    if (Array.isArray(value))
        return `[${value.map(stringify).join(',')}]`;
    if (!(value instanceof Map))
        return JSON.stringify(value);
    const members = [...value].map(([name, member]) => `${JSON.stringify(name)}:${stringify(member)}`);
    return `{${members.join(',')}}`;
}
/** A string bare, anything else as JSON. */
function asText(value) {
    return typeof value === 'string' ? value : stringify(value);
}
function decimalOf(spelling) {
    const [, minus, whole, fraction = '', exponent = 0] = /^(-)?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(spelling) ?? [];
    if (whole === undefined)
        return undefined;
    const digits = (whole + fraction).replace(/^0+/, '');
    const sign = digits ? (minus ? -1 : 1) : 0;
    return { sign, magnitude: digits.length - fraction.length + Number(exponent), digits };
}
/** A double tells any two of these apart. */
const SHORT_NUMBER = /^-?(\d{1,15}|\d{1,9}\.\d{1,6})$/;
/** Compares two decimal numbers digit by digit. Undefined if either is not a number. */
function compareNumbers(one, other) {
    if (SHORT_NUMBER.test(one) && SHORT_NUMBER.test(other))
        return Math.sign(Number(one) - Number(other)) || 0;
    const [a, b] = [decimalOf(one), decimalOf(other)];
    if (!a || !b)
        return undefined;
    if (a.sign !== b.sign || a.sign === 0)
        return a.sign - b.sign;
    if (a.magnitude !== b.magnitude)
        return a.sign * (a.magnitude - b.magnitude);
    const [left, right] = [
        a.digits.padEnd(b.digits.length, '0'),
        b.digits.padEnd(a.digits.length, '0'),
    ];
    return left === right ? 0 : a.sign * (left < right ? -1 : 1);
}
function isScalar(value) {
    return value !== null && !Array.isArray(value) && !(value instanceof Map);
}


/***/ }),

/***/ 24978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ isWindowsDevice),
/* harmony export */   T: () => (/* binding */ safeFileName)
/* harmony export */ });
const LONGEST_BYTES = 255;
const PLAIN = /^[\w.-]{0,200}\w$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;
function isWindowsDevice(name) {
    return WINDOWS_DEVICE.test(name);
}
/** Reduces text to one file name that is harmless on every system; empty if nothing is left. */
function safeFileName(text) {
    const last = text.slice(Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1);
    if (PLAIN.test(last) && !isWindowsDevice(last))
        return last;
    const characters = Array.from(last
        .slice(-1000)
        .trim()
        .replace(/[<>:"|?*\p{Cc}\p{Cf}\u2028\u2029]/gu, '_'));
    // Windows drops these from the end, which would turn ".. " into "..".
    while (/^[. ]$/.test(characters.at(-1) ?? ''))
        characters.pop();
    // The cut is made in the middle, to keep the extension.
    while (Buffer.byteLength(characters.join('')) >= LONGEST_BYTES)
        characters.splice(40, 1);
    const name = characters.join('');
    return isWindowsDevice(name) ? `_${name}` : name;
}


/***/ }),

/***/ 56800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ loginOf),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   E2: () => (/* binding */ queryOf),
/* harmony export */   F8: () => (/* binding */ encodeForm),
/* harmony export */   HL: () => (/* binding */ plainSchemeOf),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   Tb: () => (/* binding */ isProbe),
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   VL: () => (/* binding */ withQuery),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   a: () => (/* binding */ percentEncode),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   cq: () => (/* binding */ bareUrl),
/* harmony export */   dz: () => (/* binding */ SCHEMES),
/* harmony export */   j$: () => (/* binding */ withoutQuery),
/* harmony export */   lS: () => (/* binding */ isLocalhostName),
/* harmony export */   oB: () => (/* binding */ isAsSafe),
/* harmony export */   rY: () => (/* binding */ encodeBasic),
/* harmony export */   rv: () => (/* binding */ isGrpc),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90963);

const DATABASE_PORTS = {
    'postgres:': 5432,
    'postgresql:': 5432,
    'mysql:': 3306,
    'mariadb:': 3306,
    'redis:': 6379,
    'rediss:': 6379,
};
const DEFAULT_PORTS = {
    'http:': 80,
    'https:': 443,
    'ftp:': 21,
    'grpcs:': 443,
    ...DATABASE_PORTS,
};
const PROBE_SCHEMES = ['tcp:', 'grpc:', 'grpcs:', ...Object.keys(DATABASE_PORTS)];
const SCHEMES = ['http:', 'https:', 'ftp:', 'file:', ...PROBE_SCHEMES];
/** Whether the URL only asks if a service is up, and so has no body to check or to save. */
function isProbe(url) {
    return PROBE_SCHEMES.includes(url.protocol);
}
function isGrpc(url) {
    return url.protocol === 'grpc:' || url.protocol === 'grpcs:';
}
/** For a scheme that starts with a TLS handshake, the one that does without. */
function plainSchemeOf(url) {
    return /^(http|grpc|redis)s:$/.test(url.protocol) ? url.protocol.replace('s:', ':') : undefined;
}
function isHttp(url) {
    return url.protocol === 'http:' || url.protocol === 'https:';
}
/** The host as a socket wants it: an IPv6 address without its brackets. */
function hostOf(url) {
    return url.hostname.replace(/^\[|\]$/g, '').toLowerCase();
}
function portOf(url) {
    return Number(url.port) || (DEFAULT_PORTS[url.protocol] ?? 1080);
}
function addressOf(url) {
    return `${url.hostname}:${portOf(url)}`;
}
function isLocalhostName(host) {
    return /(^|\.)localhost\.?$/.test(host);
}
function isLoopback(url) {
    const host = hostOf(url);
    return isLocalhostName(host) || /^(127(\.\d+){3}|::1|::ffff:7f\w\w:\w+)$/.test(host);
}
function parseUrl(text, base) {
    try {
        return new URL(text, base);
    }
    catch {
        return undefined;
    }
}
function loginOf(url) {
    if (!url.username && !url.password)
        return undefined;
    return { username: (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(url.username), password: (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(url.password) };
}
function encodeBasic({ username, password }) {
    return Buffer.from(`${username}:${password}`).toString('base64');
}
/** The URL without credentials or fragment. */
function bareUrl(url) {
    if (!/[@#]/.test(url.href))
        return url;
    const bare = new URL(url);
    bare.username = bare.password = bare.hash = '';
    return bare;
}
function withoutQuery(url) {
    return `${url.protocol}//${url.host}${url.pathname}`;
}
/** The query as it is spelled. A part without `=` may be a bare token, so it counts as a value. */
function queryOf(url) {
    if (!url.search)
        return [];
    return url.search
        .slice(1)
        .split('&')
        .map((part) => {
        const [, name = '', value = part] = /^([^=]*)=(?!=*$)(.*)$/.exec(part) ?? [];
        return [name, value];
    });
}
function encodeForm(pairs) {
    return new URLSearchParams(pairs.map(([name, value]) => [name, value])).toString();
}
/** Appends to the query and leaves the escapes that it has. Not every server reads `+` as a space. */
function withQuery(url, pairs) {
    if (pairs.length === 0)
        return url;
    const extended = new URL(url);
    extended.search = `${url.search}${url.search ? '&' : ''}${encodeForm(pairs).replaceAll('+', '%20')}`;
    return extended;
}
/** Whether an address that `api` gave may be asked: no local file, and no step down to http. */
function isAsSafe(url, api) {
    return isHttp(url) && (url.protocol === 'https:' || api.protocol === 'http:');
}
function percentEncode(text) {
    // The round trip replaces a lone surrogate, which has no encoding.
    return encodeURIComponent(Buffer.from(text).toString());
}


/***/ }),

/***/ 44420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   MK: () => (/* binding */ warningAt)
/* harmony export */ });
/* unused harmony export WARNINGS */
// Nobody reads the warnings of a green step. So a step may warn only where its result can be right.
/** Every warning: when it is given, and why the result can be right all the same. */
const WARNINGS = {
    forgiven: ['A request with `failOnError: false` fails.', 'The step asked for that.'],
    emptyToken: ['`token` is empty.', 'A fork has no secrets, and a server that needs one refuses.'],
    unknownInput: [
        'An unknown input resembles one that cannot change the result, or one that the step has.',
        'It may be a variable of the job.',
    ],
    idleInput: [
        'An input such as `interval` or `cacheDir` has nothing to act on.',
        'The same is sent, checked and saved without it.',
    ],
    paramsBesideFile: ['`params` stands beside `uploadFile`.', 'Ant ignores it too.'],
    braces: [
        'A `{{name}}` stays as it is, in a step without `vars` or in an uploaded file.',
        'It may be a template that is meant for the server.',
    ],
    dollar: ['A file of requests has `${{name}}`.', 'The `$` may be meant, as in a price.'],
    bodyType: [
        '`body` is one `name=value` sent as text, or JSON sent as a form.',
        'Some servers take exactly that.',
    ],
    spaceInSecret: [
        'A password ends with a line break, or a signing key with a space.',
        'That may be part of it, and if it is not, the server refuses.',
    ],
    unencrypted: [
        'Credentials go unencrypted to a host other than loopback.',
        'The host may be a container or on a private network.',
    ],
    insecure: ['`insecure` is on.', 'The step asked for that.'],
    resolveMissed: [
        "`resolve` missed, in a line of curl's flags or a step that fails anyway.",
        'curl ignores it too.',
    ],
    format: [
        'A body misses a `format` of its schema.',
        'JSON Schema makes `format` a note, and not a demand.',
    ],
    unmarkedEnd: [
        'The server does not mark the end of a download.',
        'That is valid HTTP/1.0, and the file is mostly whole.',
    ],
    redirectSaved: ['The page of a redirect is saved.', 'The step accepts that status.'],
    keptNewer: ['`useTimestamp` keeps a file that is newer.', 'The step asked for that.'],
    stillEncoded: ["A line of curl's flags saves a compressed body.", 'curl saves the same bytes.'],
    notKept: [
        'A cache entry, the job summary, or the `results` or `paths` output cannot be written whole.',
        'The requests and files are right, and a step that reads an empty output as JSON fails.',
    ],
    partsLeft: [
        'An upload in parts cannot be aborted.',
        'The upload has an outcome of its own, and its parts are no object.',
    ],
    unverified: [
        'An install knows no checksum, or a lock no signer.',
        'Many projects publish none, and nothing says that the file is wrong.',
    ],
    tokenRefused: [
        "GitHub's API refuses the token, and is asked without it.",
        'A public release is the same for everyone.',
    ],
    releasesCut: [
        'GitHub lists only the newest releases.',
        'The one that is taken is in the range, and to find none is an error.',
    ],
    platformGone: [
        'A locked release has lost its file for another platform.',
        'The lock keeps its digest, so an install there cannot get other bytes.',
    ],
    emptyStdin: [
        "Standard input is empty, in a line of curl's flags or one with its own checks.",
        'An empty body may be meant.',
    ],
    terminal: [
        'The command reads the keyboard, or cannot print a body.',
        'It only tells the person at the terminal what happens.',
    ],
};
function warning(_kind, text) {
    return text;
}
/** The same warning, after the place that it is about. */
function warningAt(place, listed) {
    return `${place}: ${listed}`;
}


/***/ }),

/***/ 88953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ loadSchemas),
/* harmony export */   o: () => (/* binding */ loadChecks)
/* harmony export */ });
// A step loads the code of conditions, and that of schemas, only if it has any.
const loadChecks = () => Promise.all(/* import() */[__webpack_require__.e(8756), __webpack_require__.e(3839), __webpack_require__.e(3195)]).then(__webpack_require__.bind(__webpack_require__, 23839));
const loadSchemas = () => Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(4813), __webpack_require__.e(3812), __webpack_require__.e(5602)]).then(__webpack_require__.bind(__webpack_require__, 73812));


/***/ }),

/***/ 98221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fh: () => (/* binding */ isS3),
/* harmony export */   Ow: () => (/* binding */ domainOf),
/* harmony export */   aN: () => (/* binding */ scopeFor),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   mN: () => (/* binding */ usualRegionIn),
/* harmony export */   nV: () => (/* binding */ isAmazon),
/* harmony export */   vZ: () => (/* binding */ LARGEST_PUT),
/* harmony export */   wS: () => (/* binding */ s3Place)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);

const LARGEST_PUT = 5 * 1024 * _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MiB */ .lv;
/** The domains of each of AWS's partitions, by the region for which its global services sign. */
const PARTITIONS = Object.entries({
    'us-gov-west-1': /\.us-gov\.(amazonaws\.com|api\.aws)\.?$/,
    'us-east-1': /\.(amazonaws\.com|(api|on)\.aws)\.?$/,
    'cn-northwest-1': /\.(amazonaws|(api|on)\.amazonwebservices)\.com\.cn\.?$/,
    'eusc-de-east-1': /\.(amazonaws|(api|on)\.amazonwebservices)\.eu\.?$/,
    'us-iso-east-1': /\.(c2s|api\.aws)\.ic\.gov\.?$/,
    'us-isob-east-1': /\.(sc2s\.sgov\.gov|api\.aws\.scloud)\.?$/,
    'eu-isoe-west-1': /\.(cloud|api\.cloud-aws)\.adc-e\.uk\.?$/,
    'us-isof-south-1': /\.(csp|api\.aws)\.hci\.ic\.gov\.?$/,
});
/** Where a partition's regions have their hosts, by how their names start. */
const DOMAINS = Object.entries({
    'cn-': 'amazonaws.com.cn',
    'eusc-': 'amazonaws.eu',
    'us-iso-': 'c2s.ic.gov',
    'us-isob-': 'sc2s.sgov.gov',
    'eu-isoe-': 'cloud.adc-e.uk',
    'us-isof-': 'csp.hci.ic.gov',
});
const REGION = /^[a-z]{2,4}(-[a-z]+)+-\d+$/;
/** Labels that choose a way to a service. */
const ROUTE = /^(api|dualstack|fips|global|vpce)$/;
/** Services that sign under another name than their host has, by the labels that end at the service's. */
const SIGNING_NAMES = Object.entries({
    s3express: /\.s3express-[^.]*$/,
    s3: /\.s3-(?!outposts|object-lambda)[^.]*$/,
    ses: /\.(email|mail-manager)$/,
    'execute-api': /\.participant\.connect$/,
    connect: /\.contact-lens$/,
    dynamodb: /[.-](ddb|dynamodb)$/,
    'aws-marketplace': /[.-]marketplace$/,
    greengrass: /\.greengrass-ats\.iot$/,
    iotdata: /[.-](ats|data)\.iot$/,
    'iot-jobs-data': /\.jobs\.iot$/,
    IoTSecuredTunneling: /\.(tunneling\.iot|iot-tunneling)$/,
    es: /\.aos$/,
    elasticfilesystem: /\.efs$/,
    'route53-recovery-control-config': /\.arc-recovery-control-config$/,
    'sms-voice': /\.sms-voice\.pinpoint$/,
    mobiletargeting: /\.pinpoint$/,
    memorydb: /\.memory-db$/,
    mgh: /\.migrationhub-config$/,
    'sso-oauth': /\.oidc$/,
    awsssoportal: /\.portal\.sso$/,
});
/** Services with further hosts, whose labels start or end with the service's name. */
const FAMILIES = [
    /^(appconfig|appstream|appsync|aps|bedrock-(agentcore|mantle)|bedrock|cloudhsm|cloudsearch|forecast)/,
    /^(ivs(?!chat)|lambda(?=-url)|mturk-requester|partnercentral(?=-prm)|personalize|servicecatalog)/,
    /^(acm(?=-acme)|agent-registry|arc-region-switch|cassandra|kafka(?=-api)|timestream(?!-influxdb))/,
    /-(chime|kinesis|lakeformation|lex|logs|medical-imaging|omics|servicediscovery|signer|states)$/,
];
/** The labels before AWS's domain, and the region of its partition's global services. */
function amazonHost({ hostname }) {
    const [home, domain] = PARTITIONS.find(([, pattern]) => pattern.test(hostname)) ?? [];
    return home && domain ? { labels: hostname.replace(domain, '').split('.'), home } : undefined;
}
function domainOf(region) {
    return DOMAINS.find(([start]) => region.startsWith(start))?.[1] ?? 'amazonaws.com';
}
function variable(env, name) {
    const value = env[name]?.trim();
    return value === '' ? undefined : value;
}
function usualRegionIn(env) {
    return (variable(env, 'AWS_REGION') ?? variable(env, 'AWS_DEFAULT_REGION'))?.toLowerCase();
}
function isAmazon(url) {
    return amazonHost(url) !== undefined;
}
function isS3(service) {
    return /^s3($|-|express)/.test(service);
}
function signingName(labels) {
    const names = labels.map((label) => label.replace(/^fips-|-fips$/, ''));
    const last = names.at(-1) ?? 's3';
    const dotted = `.${names.slice(-2).join('.')}`;
    return (SIGNING_NAMES.find(([, pattern]) => pattern.test(dotted))?.[0] ??
        FAMILIES.map((family) => family.exec(last)?.[1]).find(Boolean) ??
        last);
}
/** R2 has one region, and B2 and Wasabi name theirs as S3 does. */
function regionOfStore({ hostname }) {
    if (hostname.endsWith('.r2.cloudflarestorage.com'))
        return 'auto';
    return /(?:^|\.)s3\.([\w-]+)\.(?:backblazeb2|wasabisys)\.com$/.exec(hostname)?.[1];
}
/** It is read from the right, since a bucket's name may look like anything. */
function scopeInHost(url) {
    const host = amazonHost(url);
    if (!host)
        return { region: regionOfStore(url) };
    const labels = host.labels.filter((label, at) => at === 0 || !ROUTE.test(label));
    const [last = '', before = ''] = labels.toReversed();
    if (REGION.test(last))
        return { region: last, service: signingName(labels.slice(0, -1)) };
    const service = signingName(labels);
    // OpenSearch has the region first, and a global service has none.
    if (!isS3(last))
        return { service, region: REGION.test(before) ? before : host.home };
    const region = last.replace(/^s3-(fips-)?/, '');
    if (REGION.test(region))
        return { service, region };
    // A bucket's own name leads to its region, whichever that is.
    return { service, region: before && last !== 's3-external-1' ? undefined : host.home };
}
function scopeFor(url, { region, service, usualRegion }) {
    const host = scopeInHost(url);
    return {
        region: region ?? host.region ?? usualRegion ?? 'us-east-1',
        service: service ?? host.service ?? 's3',
    };
}
/** The bucket and the key that a URL names, if its host is one of S3's own. */
function s3Place(url) {
    const host = amazonHost(url);
    const at = host?.labels.findLastIndex((label) => /^s3($|-)/.test(label)) ?? -1;
    if (!host || at < 0)
        return undefined;
    // Anybody may own a name at another service, and a website's redirects are its owner's.
    const way = host.labels.slice(at).join('.');
    const region = way.replace(/^s3(-fips|-accelerate|-external-1)?(\.dualstack)?[.-]?/, '');
    if (region && !REGION.test(region))
        return undefined;
    const path = url.pathname.slice(1).split('/');
    const bucket = at > 0 ? host.labels.slice(0, at).join('.') : (path.shift() ?? '');
    return { bucket, key: path.join('/'), home: host.home };
}


/***/ }),

/***/ 35755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ parseEndpoint),
/* harmony export */   X5: () => (/* binding */ endpointOf),
/* harmony export */   an: () => (/* binding */ parseS3),
/* harmony export */   bC: () => (/* binding */ objectUrl),
/* harmony export */   g2: () => (/* binding */ encodeKey)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);
/* harmony import */ var _aws_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98221);



/** Old buckets, and those of other stores, may have capitals and underscores. */
const BUCKET = /^[a-z\d][\w.-]{0,254}$/i;
/** A dot would take the host out of S3's certificate. */
const HOST_LABEL = /^[a-z\d][a-z\d-]{1,61}[a-z\d]$/;
const ENDPOINT_VARIABLES = ['AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'];
/** A URL cannot hold these, and would name another object. */
function refuseDotSegments(key) {
    if (/(^|\/)\.\.?(\/|$)/.test(key))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('a key cannot have "." or ".." between its slashes');
}
/** As for the AWS CLI, all that follows the bucket is the key, and nothing in it is an escape. */
function parseS3(text) {
    const [, bucket, key = ''] = /^s3:\/\/([^/]*)\/?(.*)$/is.exec(text) ?? [];
    if (bucket === undefined)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected s3://bucket/key');
    if (!bucket)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('the bucket is missing after s3://; is the variable set?');
    if (!BUCKET.test(bucket))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO("expected a bucket's name after s3://, with no login, port or ARN; another store's address goes in `awsEndpoint`");
    if (/\p{Cc}/u.test(key))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('a key cannot hold a control character');
    refuseDotSegments(key);
    return { bucket, key };
}
function parseEndpoint(text) {
    const url = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(text);
    if (!url || !(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc)(url) || url.username || url.password || url.search || url.hash)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected an http: or https: URL, with no login and no query');
    return url;
}
/** It throws if the variable that counts holds no endpoint. */
function endpointOf({ endpoint, env }) {
    const name = ENDPOINT_VARIABLES.find((one) => (0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .variable */ .bv)(env, one));
    if (endpoint || !name)
        return endpoint;
    try {
        return parseEndpoint((0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .variable */ .bv)(env, name) ?? '');
    }
    catch {
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${name} must be an http: or https: URL, with no login and no query`);
    }
}
function encodeKey(key) {
    return key.split('/').map(_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .percentEncode */ .a).join('/');
}
function objectUrl({ bucket, key }, store) {
    refuseDotSegments(key);
    const path = key && `/${encodeKey(key)}`;
    const endpoint = endpointOf(store);
    if (endpoint)
        return new URL(`${endpoint.href.replace(/[/?#]+$/, '')}/${bucket}${path}`);
    const region = store.region?.toLowerCase() ?? (0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .usualRegionIn */ .mN)(store.env) ?? 'us-east-1';
    // It becomes part of the host that gets the keys.
    if (!/^[a-z\d-]+$/.test(region))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a region such as eu-west-1');
    const host = `s3.${region}.${(0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .domainOf */ .Ow)(region)}`;
    return new URL(HOST_LABEL.test(bucket)
        ? `https://${bucket}.${host}${path}`
        : `https://${host}/${bucket}${path}`);
}


/***/ }),

/***/ 56611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ isS3Url),
/* harmony export */   hD: () => (/* binding */ locationOf),
/* harmony export */   jc: () => (/* binding */ fillS3Url)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66780);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11164);
/* harmony import */ var _location_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35755);
// An s3:// URL as it is typed. Until it is sent, it is a `URL` whose path is the encoded key.





const isS3Url = (url) => url.protocol === 's3:';
function locationOf({ host, pathname }) {
    return { bucket: host, key: decodeURIComponent(pathname.slice(1)) };
}
/** The whole text of an s3:// URL, if that is what the pieces are. A server's text never starts one. */
function onS3(filled, base) {
    const [first = ''] = filled;
    const isOpen = typeof first !== 'string' && ((0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isRemote */ .Vx)(first) || first.pending);
    if (isOpen && !first.keepsSlashes)
        return undefined;
    const start = (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)([first]).trimStart();
    if (/^s3:\/\//i.test(start))
        return filled;
    if (!base || !isS3Url(base) || /^([a-z][a-z\d+.-]+:\/\/|file:)/i.test((0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(filled)))
        return undefined;
    const { bucket, key } = locationOf(base);
    const root = `s3://${bucket}/${key}`.replace(/\/$/, '');
    return [start.startsWith('/') ? root : `${root}/`, ...filled];
}
function checkValue(value, before, after) {
    if (!/^s3:\/\/[^/]*\//i.test(before) && (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isRemote */ .Vx)(value))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${value.label} comes from a server, which may not choose the bucket that your keys are used on`);
    (0,_base_templates_url_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseInPath */ .f)(value);
    if (!value.text && /(^|\/)$/.test(before) && /^(\/|$)/.test(after))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${value.label} is empty, so the URL would name something else`);
}
/** Values go in as they are, since a key has no escapes. There is no `url` while the bucket is pending. */
function fillS3Url(typed, base) {
    const pieces = typed.filter((piece) => piece !== '');
    const filled = onS3(pieces, base);
    if (!filled)
        return undefined;
    let text = '';
    for (const [index, piece] of (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutNull */ .Ms)(filled).entries()) {
        if (typeof piece !== 'string') {
            checkValue(piece, text, (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(filled.slice(index + 1)));
            if (piece.pending && !/^s3:\/\/[^/]*\//i.test(text))
                return {};
        }
        text += index === 0 ? (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)([piece]).trimStart() : (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)([piece]);
    }
    if (/[\s,;](s3|https?):\/\//i.test(text))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected one URL a line; in YAML, start a list with "|"');
    const { bucket, key } = (0,_location_js__WEBPACK_IMPORTED_MODULE_4__/* .parseS3 */ .an)(text);
    const path = key || text.endsWith('/') ? `/${(0,_location_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeKey */ .g2)(key)}` : '';
    return { url: new URL(`s3://${bucket}${path}`) };
}


/***/ }),

/***/ 6089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: () => (/* binding */ looksLikeGlob),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   bP: () => (/* binding */ parseUpload),
/* harmony export */   fd: () => (/* binding */ parseFormFiles),
/* harmony export */   hw: () => (/* binding */ loadUploads),
/* harmony export */   jb: () => (/* binding */ mayBeGlob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14432);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49134);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88655);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(11164);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92019);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3622);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6427);













const OPTION_START = /;\s*(?:type|filename)\s*=/i;
/** A value runs to the next option, so that a type may have a charset. Quotes protect it. */
const OPTION = /;\s*(type|filename)\s*=\s*(?:"([^"]*)"\s*|(.*?))(?=;\s*(?:type|filename)\s*=|$)/gis;
function parseOptions(typed, reader) {
    const renders = {};
    const [outline, restore] = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .numbered */ .j)(typed);
    for (const [, word = '', quoted, bare = ''] of outline.matchAll(OPTION)) {
        const name = word.toLowerCase() === 'type' ? 'type' : 'filename';
        if (name in renders)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`;${name}= stands twice; keep one`);
        const value = restore(quoted ?? bare.trimEnd());
        renders[name] =
            name === 'type'
                ? (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_12__/* .parseHeaderValue */ .eT)(value, reader)
                : reader.text(value, (text) => {
                    // In quotes, an empty name is meant: the part is then a plain field.
                    if (text || quoted === '')
                        return text;
                    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('the name after ;filename= is missing');
                });
    }
    return (scope) => {
        const [type, filename] = [renders.type?.(scope), renders.filename?.(scope)];
        if (type !== undefined && !/^[\w.+-]+\/[\w.+-]+\s*(;|$)|\{\{/.test(type))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected a media type after ;type=, such as application/zip');
        return { type, filename };
    };
}
/** One line is a path whatever it starts with, unless it is a JSON array of them. */
function linesOf(typed) {
    const json = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_10__/* .parseJson */ .qF)(typed);
    if (Array.isArray(json) && json.every((item) => typeof item === 'string'))
        return json;
    if (!typed.includes('\n'))
        return [typed];
    const lines = typed.split('\n').map((line) => line.trim().replace(/^-\s+/, ''));
    return lines.filter((line) => line && !line.startsWith('#'));
}
/** Only what was typed makes a glob, never a placeholder's value. */
function looksLikeGlob(typed) {
    // The ? of a long path on Windows is no wildcard.
    return typed.startsWith('!') || (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_11__/* .hasWildcard */ .rl)(typed.replace(/^\\\\\?\\/, ''));
}
const exists = (line) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inPath */ .H9)(line)));
/** One path, or globs. Several lines count as a glob, and so does no path that exists as typed. */
function parseLines(typed, reader, globs) {
    const pieces = typed.map((line) => reader.piece(line));
    const isGlob = ([only = [], ...more]) => more.length > 0 || (typed.some(looksLikeGlob) && !exists(only));
    const pathsOf = (lines) => isGlob(lines)
        ? lines.flatMap((line, at) => (typed[at]?.startsWith('!') ? [] : globs.filesOfGlob(line)))
        : lines.map((line) => ({ path: (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inPath */ .H9)(line)) }));
    // What is packed may be a folder, and then every file in it is read.
    const usesOf = (lines, { pack }) => pathsOf(lines).map((use) => (pack === undefined ? use : { fits: () => true, ...use }));
    const linesIn = (scope) => pieces.map((fill) => fill(scope));
    reader.reads((scope) => usesOf(linesIn(scope), scope));
    return (scope) => {
        const lines = linesIn(scope);
        if (usesOf(lines, scope).some((use) => (0,_base_templates_template_js__WEBPACK_IMPORTED_MODULE_8__/* .awaits */ .cQ)(scope, use)) || lines.some(_base_templates_value_js__WEBPACK_IMPORTED_MODULE_9__/* .isPending */ .mm))
            return undefined;
        return { filled: lines, isGlob: isGlob(lines) };
    };
}
function filesOf({ filled, isGlob }, globs, cure = '') {
    if (isGlob)
        return globs.expandGlobs(filled);
    const path = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_11__/* .parseReadableFile */ .Mw)((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inPath */ .H9)(filled[0] ?? []), `; for the files in it, add /**${cure}`);
    return { files: [path], byLine: [[path]] };
}
function archiveOf({ filled, isGlob }, globs, format) {
    if (!isGlob) {
        const text = (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inPath */ .H9)(filled[0] ?? []);
        if (!text)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('the path is missing');
        const path = (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
        if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path)).isDirectory())
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`\`pack\` takes a folder or globs, and ${path} is neither`);
    }
    const listAgain = () => globs.contentsOf(filled, format);
    const packed = { lines: filled.map(_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inMessage */ .BQ).join('\n'), contents: listAgain(), listAgain };
    return { path: packed.contents.path, root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(packed.contents.path), packed };
}
/** Whether the text of `uploadFile` may stand for several files. */
const mayBeGlob = (typed) => typed.includes('\n') || linesOf(typed).length > 1 || linesOf(typed).some(looksLikeGlob);
/** Globs and media types take libraries, which a step that sends no file need not load. */
const loadUploads = () => Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(5086), __webpack_require__.e(1317), __webpack_require__.e(3659)]).then(__webpack_require__.bind(__webpack_require__, 31317));
async function parseUpload(typed, reader, forFolder = ', or set `pack`') {
    const lines = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(typed) ? [typed] : linesOf(typed);
    const globs = await loadUploads();
    const render = parseLines(lines, reader, globs);
    return (scope) => {
        const known = render(scope);
        if (!known || scope.pack === '')
            return undefined;
        if (scope.pack)
            return archiveOf(known, globs, scope.pack);
        const { files, root, note } = filesOf(known, globs, forFolder);
        const [path] = files;
        return path === undefined ? undefined : { path, ...(root && { matches: files, root, note }) };
    };
}
/** A file may have `;type=` in its very name. */
function splitOptions(typed) {
    const start = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .disguised */ .M)(typed).search(OPTION_START);
    if (start < 0 || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(typed))
        return [typed, ''];
    return [typed.slice(0, start).trimEnd(), typed.slice(start)];
}
/**
 * Each line has a field, and a path or a glob that `;type=` and `;filename=` may follow. A line
 * with `!` takes from those of its field.
 */
async function parseFormFiles(typed, reader) {
    const places = (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .pairsIn */ .jR)(typed);
    const parts = (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .takeAll */ .h0)(places.map(([place, take]) => [
        place,
        () => {
            const [name, line] = take();
            const [path, options] = splitOptions(line);
            if (path.startsWith('@') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path.slice(1)) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
                throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('write the path without the @');
            return { name, path, field: reader.piece(name), options: parseOptions(options, reader) };
        },
    ]));
    const globs = await loadUploads();
    const excludes = ({ path }) => path.startsWith('!') && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path);
    const sifted = new Set(parts.filter(excludes).map(({ name }) => name));
    const renders = parts.map((part) => {
        // The lines of a field count together only if one of them excludes.
        const group = sifted.has(part.name) ? parts.filter(({ name }) => name === part.name) : [part];
        const at = group.filter((one) => !excludes(one)).indexOf(part);
        if (at < 0 && group[0] !== part)
            return () => [];
        const render = parseLines(group.map(({ path }) => path), reader, globs);
        return (scope) => {
            const known = render(scope);
            const { byLine, note } = known ? filesOf(known, globs) : {};
            const own = { field: (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_7__/* .inText */ .tg)(part.field(scope)), ...part.options(scope), note };
            return (byLine?.[at] ?? []).map((path) => ({ ...own, path }));
        };
    });
    return (scope) => (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .takeAll */ .h0)(renders.map((render, at) => [places[at]?.[0] ?? '', () => render(scope)])).flat();
}


/***/ }),

/***/ 530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ exit),
/* harmony export */   W: () => (/* binding */ cancellation)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

/** A signal that aborts when the runner or the user cancels. */
function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('cancelled', `Cancelled by ${name}`, { label: name }));
        });
    }
    return controller.signal;
}
/** Node does not exit before a name lookup has ended, unless it becomes another program first. */
function exitNow(status) {
    const isLookingUp = process.getActiveResourcesInfo().includes('GetAddrInfoReqWrap');
    if (isLookingUp && process.platform !== 'win32')
        process.execve?.(process.execPath, ['node', '-e', `process.exit(${status})`], {});
    process.exit(status);
}
/** Exits as soon as the output has drained: a library may still hold a socket, and tidying up takes time. */
function exit(status, output) {
    if (output.writableLength === 0 || output.destroyed)
        exitNow(status);
    output.write('', () => exitNow(status));
}


/***/ }),

/***/ 67303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C3: () => (/* binding */ lessOmitted),
/* harmony export */   D: () => (/* binding */ parseTemplates),
/* harmony export */   Gf: () => (/* binding */ defaultsOf),
/* harmony export */   TL: () => (/* binding */ parseInputs),
/* harmony export */   XX: () => (/* binding */ render),
/* harmony export */   kW: () => (/* binding */ templateOf)
/* harmony export */ });
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14432);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88655);



/** The same inputs, but one that is set to its word for omitted is unset. */
function lessOmitted(table, source) {
    return (name) => {
        const [text, word] = [source(name), table[name]?.omitted];
        return word && (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(text).trim().toLowerCase() === word ? '' : text;
    };
}
async function templateOf(kind, typed) {
    const reader = new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_2__/* .Reader */ .mP();
    try {
        return reader.template(await kind.parse(typed, reader));
    }
    catch (error) {
        return reader.template((0,_base_templates_template_js__WEBPACK_IMPORTED_MODULE_2__/* .deferring */ .Lt)(() => {
            throw error;
        }));
    }
}
/** `names` are the inputs to parse, even if they are empty. Without them, those that are not. */
async function parseTemplates(table, source, problems, names) {
    const templates = new Map();
    for (const name of names ?? Object.keys(table)) {
        const { kind, alias } = table[name];
        const trimmed = (spelling) => {
            const text = source(spelling);
            if (typeof text !== 'string')
                return text;
            // A list keeps its leading blank lines, so that line numbers are the user's.
            return kind.exact ? text : kind.repeats ? text.trimEnd() : text.trim();
        };
        const [own, aliased] = [trimmed(name), alias ? trimmed(alias) : ''];
        if (own && aliased && (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(own).toLowerCase() !== (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(aliased).toLowerCase()) {
            problems.add(name, `differs from \`${alias ?? ''}\`, which is the same input; keep one`);
        }
        const typed = own || aliased;
        if (aliased && !own)
            problems.origins.set(name, alias ?? name);
        if (typed)
            templates.set(name, { ...(await templateOf(kind, typed)), source: [name, typed] });
        else if (names)
            templates.set(name, undefined);
    }
    return templates;
}
/** The values of those that are known in a scope, and right. */
async function render(templates, scope, problems) {
    const values = {};
    for (const [name, template] of templates) {
        try {
            const rendered = template?.render(scope);
            const value = rendered instanceof Promise ? await rendered : rendered;
            if (value !== undefined)
                values[name] = value;
        }
        catch (error) {
            problems.addThrown(name, error);
        }
    }
    return values;
}
async function defaultsOf(table) {
    const values = {};
    for (const [name, { kind, default: typed }] of Object.entries(table))
        values[name] = typed && (await (await templateOf(kind, typed)).render(_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NAMES */ .p8));
    // V8 keeps an object that grew key by key as a hash table, which each request would copy slowly.
    return { ...values };
}
/** For inputs that take no placeholders. */
async function parseInputs(table, source, problems) {
    const templates = await parseTemplates(table, source, problems);
    const values = await render(templates, _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NAMES */ .p8, problems);
    return { values: { ...(await defaultsOf(table)), ...values }, given: new Set(templates.keys()) };
}


/***/ }),

/***/ 3622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   D0: () => (/* binding */ parseSchema),
/* harmony export */   EY: () => (/* binding */ parsePattern),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   Io: () => (/* binding */ fileInTheWay),
/* harmony export */   Ir: () => (/* binding */ parseFolder),
/* harmony export */   Ju: () => (/* binding */ isPipe),
/* harmony export */   LZ: () => (/* binding */ statsOf),
/* harmony export */   MR: () => (/* binding */ parseDest),
/* harmony export */   Mw: () => (/* binding */ parseReadableFile),
/* harmony export */   Zj: () => (/* binding */ readSavedText),
/* harmony export */   eC: () => (/* binding */ refuseAllButPath),
/* harmony export */   gG: () => (/* binding */ pipeReader),
/* harmony export */   mP: () => (/* binding */ unwritable),
/* harmony export */   rl: () => (/* binding */ hasWildcard)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95408);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90963);
/* harmony import */ var _checks_load_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(88953);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41581);
/* harmony import */ var _base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97350);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(49134);
// The inputs that name files, folders and paths in an archive.













/** The path of a file to upload. It must be a plain file, since its length is sent first. */
function parseReadableFile(text, cureForFolder = '') {
    if (!text)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the path is missing');
    const path = (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(text);
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .onFile */ .Wl)('read', path, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    });
    if (stats.isDirectory())
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${path} is a folder, not a file${cureForFolder}`);
    if (!stats.isFile())
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${path} is a pipe or device, not a file`);
    return path;
}
function parseFolder(text) {
    const path = (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(text);
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (stats && !stats.isDirectory())
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${path} is a file, not a folder`);
    return path;
}
/** Nothing if the path cannot be looked at. Whatever reads the file reports why. */
function statsOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    }
    catch {
        return undefined;
    }
}
/** Whether text, which need not be a path at all, names a pipe. */
function isPipe(text) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(text)).isFIFO();
    }
    catch {
        return false;
    }
}
/** Read like a file, a pipe would hold the process past every deadline and signal. */
function pipeReader(path) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
    return new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({ fd, writable: false });
}
function nearestTo({ path, kind }) {
    let nearest = kind === 'file' ? (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path) : path;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(nearest) && nearest !== (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(nearest))
        nearest = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(nearest);
    return nearest;
}
/** A file that stands where a folder is needed. */
function fileInTheWay(dest) {
    const nearest = nearestTo(dest);
    const isFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(nearest, { throwIfNoEntry: false })?.isDirectory();
    return dest.kind === 'device' || isFolder ? undefined : nearest;
}
/** Why nothing can be saved at a path, if that is plain already. */
function unwritable({ path, kind }) {
    const obstacle = kind === 'device' ? undefined : (0,_base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_10__/* .windowsObstacle */ .VR)(path);
    if (obstacle)
        return obstacle.sentence;
    const [nearest, file] = [nearestTo({ path, kind }), fileInTheWay({ path, kind })];
    if (file)
        return `${file} is not a folder`;
    try {
        if (path !== node_os__WEBPACK_IMPORTED_MODULE_2__.devNull)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(nearest, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        return undefined;
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('write to', nearest, error).sentence;
    }
}
function parseDest(text) {
    if (text === '/dev/null' || (process.platform === 'win32' && /^nul$/i.test(text))) {
        return { path: node_os__WEBPACK_IMPORTED_MODULE_2__.devNull, kind: 'device' };
    }
    if (text.endsWith('/') || (process.platform === 'win32' && text.endsWith('\\'))) {
        return { path: parseFolder(text), kind: 'folder' };
    }
    const path = (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(text);
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats || stats.isFile())
        return { path, kind: 'file' };
    return { path, kind: stats.isDirectory() ? 'folder' : 'device' };
}
/** Fills `block` from the start of a file, and gives the part that was filled. */
function readStart(path, block) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        return block.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
/** The text of a file that a person saved. Letters that cannot be read are refused, not replaced. */
function readSavedText(path) {
    const bytes = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_7__/* .readSmallFile */ .EW)(path);
    const text = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeSavedText */ .t)(bytes);
    if (text === undefined)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${path} is binary, not text`);
    if (text.includes('\ufffd') && !bytes.includes('\ufffd'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${path} is neither UTF-8 nor UTF-16; save it as UTF-8`);
    return text;
}
/** The same for a file that may be read more than once, and so cannot be a pipe. */
const readTextFile = (typed) => readSavedText(parseReadableFile(typed));
function splitPointer(text) {
    const at = text.search(/#(\/(paths|components)\/.*|[^#\\]*)$/);
    const isInName = /^#[^/].*\.(json|ya?ml)$/i.test(text.slice(at));
    return at < 0 || isInName ? [text, ''] : [text.slice(0, at).trim(), text.slice(at + 1)];
}
function refuseAllButPath(typed) {
    if (/^https?:\/\//i.test(typed))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a path, not a URL; download the file in an earlier step');
    if (/^\{(?!\{)|\n/.test(typed))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected the path of one file, not the text of a schema');
}
/** A path with an optional `#/pointer`. No response has a say in either. */
async function parseSchema(typed, reader) {
    refuseAllButPath(typed);
    const { loadSchema } = await (0,_checks_load_js__WEBPACK_IMPORTED_MODULE_12__/* .loadSchemas */ .B)();
    const [typedFile, typedPointer] = splitPointer(typed);
    const [renderFile, renderPointer] = [
        reader.file(reader.piece(typedFile)),
        reader.text(typedPointer, String),
    ];
    return (scope) => {
        const [path, rest] = [renderFile(scope), renderPointer(scope)];
        if (path === undefined || rest === undefined)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('cannot come from an earlier entry; save the file in an earlier step');
        const [file, pointer] = rest ? [path, rest] : splitPointer(path);
        return loadSchema(parseReadableFile(file), pointer.replace(/^(?=[^/]+\/)/, '/'), readTextFile);
    };
}
function hasWildcard(typed) {
    // Each starts at the first opener only; trying every one takes cubic time.
    return /[*?]|^[^[]*\[.+\]|^[^{]*\{[^,]*,.*\}/.test(typed.replace(_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_8__/* .PLACEHOLDER */ .Kx, '_'));
}
const literally = (text) => text.replace(/[\\*?[\]{}()|!,"]/g, '\\$&');
/** A glob for paths in an archive. A placeholder's value stands for itself. */
function parsePattern(typed, reader) {
    const excludes = typed.startsWith('!');
    const [text, restore] = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_11__/* .numbered */ .j)(typed);
    const path = text
        .replace(/^!\s*/, '')
        .replaceAll('\\', '/')
        .split('/')
        .filter((part) => part !== '' && part !== '.')
        .join('/');
    const fill = reader.piece(restore(path));
    return (scope) => {
        const filled = (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutNull */ .Ms)(fill(scope));
        // The library would read brackets, bars and quotes as a regular expression's or a shell's.
        const pieces = filled.map((piece) => typeof piece === 'string'
            ? piece.replace(/\{\{[^{}]*\}\}|[()|"]/g, literally)
            : literally(piece.text));
        const glob = pieces.join('');
        if (!glob)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a path or a glob, such as bin/*');
        return { glob, excludes, shown: (excludes ? '!' : '') + (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_9__/* .inMessage */ .BQ)(filled) };
    };
}
function sizeOf(path) {
    return statsOf(path)?.size ?? 0;
}


/***/ }),

/***/ 6427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ isContentType),
/* harmony export */   QG: () => (/* binding */ parseHeaders),
/* harmony export */   _$: () => (/* binding */ isNested),
/* harmony export */   _1: () => (/* binding */ isContentLength),
/* harmony export */   eT: () => (/* binding */ parseHeaderValue),
/* harmony export */   kt: () => (/* binding */ asksForParts),
/* harmony export */   md: () => (/* binding */ isUntyped),
/* harmony export */   sC: () => (/* binding */ isAuthorization),
/* harmony export */   t1: () => (/* binding */ declaredType)
/* harmony export */ });
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72631);
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14432);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78673);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41581);






/** A label stands for what is pending. */
function parseHeaderValue(typed, reader) {
    if (/[\u00a0\u200b\u202f\ufeff]/.test(typed)) {
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('the value holds a non-breaking or invisible space; retype it');
    }
    const fill = reader.piece(typed);
    return (scope) => {
        const value = (0,_base_templates_body_js__WEBPACK_IMPORTED_MODULE_4__/* .fillField */ .Oo)(fill(scope));
        if (!/(?!\t)\p{Cc}/u.test(value))
            return value.trim();
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('a header value cannot hold a line break (CR, LF) or another control character');
    };
}
function isContentLength([name]) {
    return /^content-length$/i.test(name);
}
function isContentType([name]) {
    return /^content-type$/i.test(name);
}
function isAuthorization([name]) {
    return /^authorization$/i.test(name);
}
/** Whether `contentType` says that the body is to go without one. */
function isUntyped({ contentType }) {
    return contentType?.toLowerCase() === 'none';
}
/** The body's media type, if the user gave one. The header wins. */
function declaredType(values) {
    const header = values.headers?.find(isContentType);
    return header?.[1] ?? (isUntyped(values) ? undefined : values.contentType);
}
/** Whether the type is multipart, and leaves the boundary to us. */
function asksForParts(values) {
    return /^multipart\/[\w-]+$/i.test(declaredType(values) ?? '');
}
function headerOf(name, value) {
    if (!_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .HTTP_TOKEN */ .Zn.test(name) || /^'/.test(name)) {
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected "Name: value", with no quotes, spaces or accents in the name');
    }
    const isWrongLength = isContentLength([name, value]) && !/^(\d+$|\{\{)/.test(value);
    if (/^transfer-encoding$/i.test(name) || isWrongLength)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`${name} is set from the body; leave it out`);
    const isBareScheme = /authorization$/i.test(name) && /^(bearer|basic|token)$/i.test(value);
    if (isBareScheme || (!value && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestsCredential */ .vC)(name))) {
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`the credential in ${name} is empty; is the secret set?`);
    }
    return [name, value];
}
/** Whether a name without a value has a more indented line under it, as in YAML. */
function isNested(text) {
    const lines = text.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
    const depthAt = (at) => lines[at]?.search(/\S/) ?? 0;
    return lines.some((line, at) => /^[^:="]+:\s*$/.test(line) && depthAt(at + 1) > depthAt(at));
}
function parseHeaders(typed, reader) {
    if (typeof typed === 'string' && isNested(typed))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('headers cannot be nested; write one "Name: value" a line, indented alike');
    return reader.lines((0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .pairsIn */ .jR)(typed, /[=:]/), (pair, own) => {
        const [name, value] = [own.piece(pair[0]), parseHeaderValue(pair[1].trim(), own)];
        return (scope) => [headerOf((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_5__/* .inTrustedText */ .GZ)(name(scope)), value(scope) ?? '')];
    });
}


/***/ }),

/***/ 84649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Su: () => (/* binding */ authScheme),
  rf: () => (/* binding */ kinds_body),
  pF: () => (/* binding */ bodyFile),
  zM: () => (/* binding */ kinds_boolean),
  Ms: () => (/* binding */ captures),
  $H: () => (/* binding */ certificates),
  cM: () => (/* binding */ checksum),
  jA: () => (/* binding */ conditions),
  bT: () => (/* binding */ dest),
  p0: () => (/* binding */ duration),
  e0: () => (/* binding */ exact),
  ns: () => (/* binding */ exactText),
  aq: () => (/* binding */ kinds_files),
  TV: () => (/* binding */ folder),
  Z: () => (/* binding */ headerValue),
  b3: () => (/* binding */ kinds_headers),
  D_: () => (/* binding */ identity),
  nd: () => (/* binding */ integer),
  Si: () => (/* binding */ keyword),
  RE: () => (/* binding */ keywords),
  n8: () => (/* binding */ line),
  Mn: () => (/* binding */ lines),
  EJ: () => (/* binding */ method),
  Dy: () => (/* binding */ names),
  Vf: () => (/* binding */ outputName),
  AS: () => (/* binding */ pairs),
  Ae: () => (/* binding */ path),
  Sh: () => (/* binding */ pathAsTyped),
  qp: () => (/* binding */ patterns),
  pj: () => (/* binding */ plain),
  t9: () => (/* binding */ privateKey),
  BX: () => (/* binding */ proxy),
  jE: () => (/* binding */ publicKey),
  wb: () => (/* binding */ resolutions),
  d_: () => (/* binding */ scalar),
  wQ: () => (/* binding */ schema),
  vl: () => (/* binding */ signature),
  J0: () => (/* binding */ single),
  Ej: () => (/* binding */ size),
  b2: () => (/* binding */ statusList),
  vs: () => (/* binding */ template),
  zW: () => (/* binding */ token),
  IZ: () => (/* binding */ trusted),
  IS: () => (/* binding */ trustedLine),
  EH: () => (/* binding */ trustedRoot),
  gy: () => (/* binding */ unixSocket),
  Se: () => (/* binding */ upload),
  DS: () => (/* binding */ kinds_urls),
  QE: () => (/* binding */ urlsOrObjects)
});

// UNUSED EXPORTS: parseStatusList

// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/syntax/urls.ts
var urls = __webpack_require__(31259);
// EXTERNAL MODULE: ./src/base/templates/body.ts + 1 modules
var body = __webpack_require__(78673);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/templates/places.ts
var places = __webpack_require__(41581);
// EXTERNAL MODULE: ./src/base/templates/url.ts
var url = __webpack_require__(66780);
// EXTERNAL MODULE: ./src/features/s3/url.ts
var s3_url = __webpack_require__(56611);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __webpack_require__(6427);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/net/resolve.ts
var resolve = __webpack_require__(56551);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/templates/disguise.ts
var disguise = __webpack_require__(49134);
;// CONCATENATED MODULE: ./src/inputs/addresses.ts
// The inputs that say where to connect, in place of a URL's host.








const FORMS = 'one "host=address" a line, such as app.example.com=203.0.113.7';
const ADDRESS = /^(\[.*\]|[\d.]+)$/;
/** A name or an address with an optional port. The host comes back as a URL spells it. */
function parseEndpoint(text) {
    const [, typed = '', port] = /^(\[[\da-f:.]+\]|[\p{L}\p{M}\d_.-]+)(?::(\d+))?$/iu.exec((0,external_node_net_.isIPv6)(text) ? `[${text}]` : text) ??
        [];
    const host = (0,text_url/* parseUrl */.Dl)(`http://${typed}`)?.hostname;
    // The URL parser would make an address of "443" or "10.1".
    if (!host || (/^[\d.]+$/.test(host) && !(0,external_node_net_.isIPv4)(typed)))
        return undefined;
    if (port && (Number(port) < 1 || Number(port) > 65_535))
        return undefined;
    return { host, port: port ? Number(port) : undefined };
}
function parseResolution(name, address) {
    const isAny = /^\*(:|$)/.test(name);
    const from = parseEndpoint(isAny ? name.replace('*', 'any') : name);
    if (!from)
        throw new problems/* Invalid */.WO(`expected a host name with no wildcard, or * alone; write ${FORMS}`);
    if (!address)
        throw new problems/* Invalid */.WO('the address is empty; is the variable set?');
    const to = parseEndpoint(address);
    if (!to)
        throw new problems/* Invalid */.WO('expected one IP address or host name to connect to, and no URL');
    if (ADDRESS.test(from.host) && !ADDRESS.test(to.host))
        throw new problems/* Invalid */.WO(`the name comes first; write ${FORMS}`);
    return {
        host: isAny ? '*' : from.host.replace(/\.$/, ''),
        port: from.port,
        target: to.host,
        targetPort: to.port,
    };
}
/** `host=address`, `host: address`, or curl's `[+]host:port:address`. */
function splitLine(line) {
    if (line.includes('://'))
        throw new problems/* Invalid */.WO(`expected hosts, not URLs; write ${FORMS}`);
    const [text, restore] = (0,disguise/* numbered */.j)(line);
    const [, name, address = ''] = /^\+?((?:\[[^\]]*\]|[^=:]+)(?::(?:\d+|\{\{[^}]*\}\}))?) ?[=:](.*)$/.exec(text) ?? [];
    if (!name)
        throw new problems/* Invalid */.WO(`expected ${FORMS}`);
    return [restore(name), restore(address)];
}
function parseResolve(typed, reader) {
    const render = reader.lines((0,collections/* pairsBy */.$u)(typed, splitLine), (pair, own) => {
        // The step's credentials go to the address, so no server may choose it.
        const [name, address] = pair.map((text) => own.text(text, (one) => one.trim(), places/* inTrustedText */.GZ));
        return (scope) => {
            const [from, to] = [name?.(scope), address?.(scope)];
            return from === undefined || to === undefined ? undefined : parseResolution(from, to);
        };
    });
    return (scope) => {
        const seen = new Map();
        return render(scope)?.map((line) => {
            const [from, to] = [[line.host, line.port].join(), [line.target, line.targetPort].join()];
            if ((seen.get(from) ?? to) !== to)
                throw new problems/* Invalid */.WO(`${line.host} has another address already; keep one`);
            seen.set(from, to);
            return line;
        });
    };
}
const PIPE = /^(?:npipe:(?:\/\/)?)?[\\/]{2}[.?][\\/]pipe[\\/](.+)$/i;
/** Gives an absolute path. It takes the spellings of DOCKER_HOST too. */
function parseUnixSocket(typed) {
    const text = (0,scalars/* parseLine */.A)(typed);
    const pipe = PIPE.exec(text)?.[1];
    if (process.platform === 'win32') {
        if (pipe)
            return `\\\\.\\pipe\\${pipe}`;
        throw new problems/* Invalid */.WO('on Windows, expected a named pipe such as \\\\.\\pipe\\app');
    }
    if (pipe)
        throw new problems/* Invalid */.WO('a named pipe works on Windows only; give the path of a socket');
    const place = text.replace(/^unix:(\/\/)?/i, '');
    if (!place || /^\w+:\/\//.test(place))
        throw new problems/* Invalid */.WO('expected the path of a socket, such as /run/app.sock');
    if (place.startsWith('@'))
        throw new problems/* Invalid */.WO('an abstract socket is not supported; give a path');
    const path = (0,scalars/* parsePath */.Rr)(place);
    if (Buffer.byteLength((0,resolve/* reachablePath */.j6)(path)) <= resolve/* LONGEST_SOCKET_PATH */.$q)
        return path;
    throw new problems/* Invalid */.WO(`a socket's path can have ${resolve/* LONGEST_SOCKET_PATH */.$q} bytes at most; link to it from a shorter one`);
}

// EXTERNAL MODULE: ./src/features/upload/input.ts
var input = __webpack_require__(6089);
// EXTERNAL MODULE: ./src/inputs/pem.ts
var pem = __webpack_require__(89695);
// EXTERNAL MODULE: ./src/inputs/signers.ts
var signers = __webpack_require__(94738);
// EXTERNAL MODULE: ./src/checks/load.ts
var load = __webpack_require__(88953);
;// CONCATENATED MODULE: ./src/inputs/kinds.ts
















function parseRange(item) {
    const [, least, most = least] = /^([1-9]\d\d)(?:-([1-9]\d\d))?$/.exec(item) ?? [];
    if (Number(least) <= Number(most))
        return [Number(least), Number(most)];
    if (/^[1-5]xx$/i.test(item))
        return [Number(item[0]) * 100, Number(item[0]) * 100 + 99];
    throw new problems/* Invalid */.WO('expected statuses such as 200, 204, 3xx, 401-403');
}
function parseStatusList(text) {
    const items = text
        .split('\n')
        .map((line) => line.trim().replace(/^-\s|^#.*/, ''))
        .join(',')
        .replace(/\s+/g, ' ')
        .replace(/ ?[-–] ?/g, '-')
        .split(/[ ,[\]"]+/)
        .filter(Boolean);
    return (items.length > 0 ? items : ['']).map(parseRange);
}
function single(name, parse) {
    return { name, parse: (typed, reader) => parse((0,collections/* textOf */.b6)(typed), reader) };
}
function repeating(name, parse) {
    return { name, parse, repeats: true };
}
/** A kind with no syntax of its own that a placeholder's value could disturb. */
function scalar(name, parse, spell = places/* inText */.tg) {
    return single(name, (typed, reader) => reader.text(typed, (text) => parse(text.trim()), spell));
}
/** The same, where no server may have a say. */
function trusted(name, parse) {
    return scalar(name, parse, places/* inTrustedText */.GZ);
}
function exact(parse) {
    return { ...single('text', (typed, reader) => reader.text(typed, parse)), exact: true };
}
function pathToWrite(parse) {
    return single('path', (typed, reader) => reader.pathToWrite(typed, parse));
}
/** A kind that takes no placeholders. */
function plain(name, parse) {
    return single(name, (typed) => () => parse(typed));
}
/** Its placeholders, if it has any, are for another parser. */
const asTyped = (name) => plain(name, String);
const isLine = (text) => !/-----|\p{Cc}/u.test(text);
/** Text in which no server may have a say, or the path of a file with it. */
function textOrFile(name, parse, isPath = isLine) {
    return single(name, (typed, reader) => {
        const render = reader.file(reader.piece(typed), (filled) => isPath((0,places/* inTrustedText */.GZ)(filled).trim()));
        return (scope) => {
            const text = render(scope);
            return text === undefined ? undefined : parse(text.trim());
        };
    });
}
const wordsIn = (item) => item.split(/[\s,]+/).filter(Boolean);
/** A scalar whose rules are about its characters, so what is typed can be judged before its values are known. */
function word(name, parse) {
    const trimmed = (text) => parse(text.trim());
    return single(name, (typed, reader) => reader.text(typed, trimmed, places/* inText */.tg, (outline) => trimmed(outline.replace(placeholder/* PLACEHOLDER */.Kx, '_'))));
}
const typedWords = (outline) => wordsIn(outline.replace(placeholder/* PLACEHOLDER */.Kx, '{')).filter((one) => !one.includes('{'));
const kinds_boolean = scalar('boolean', scalars/* parseBoolean */.yG);
const duration = scalar('duration', scalars/* parseDuration */.E9);
const size = scalar('size', scalars/* parseSize */.DB);
const line = word('text', scalars/* parseLine */.A);
const trustedLine = trusted('text', (text) => {
    if (!text)
        throw new problems/* Invalid */.WO('is empty once its placeholders are filled');
    return scalars/* parseLine */.A(text);
});
const exactText = exact((text) => text);
const template = { ...asTyped('text'), exact: true };
/** A label stands for what is pending, so that the rest can be checked. */
const kinds_body = {
    ...single('text', (typed, reader) => {
        const fill = reader.piece(typed);
        return (scope) => (0,body/* fillBody */.cV)(fill(scope), scope.bodyType);
    }),
    exact: true,
};
const method = word('keyword', scalars/* parseMethod */.$x);
const token = word('text', scalars/* parseToken */.pI);
const headerValue = single('text', headers/* parseHeaderValue */.eT);
const outputName = plain('name', scalars/* parseOutputName */.yj);
const statusList = {
    name: 'statuses',
    takesList: true,
    parse: (typed, reader) => reader.text(typeof typed === 'string' ? typed : (0,collections/* takeAll */.h0)((0,collections/* itemsIn */.Un)(typed)).join(), (text) => parseStatusList(text.trim()), places/* inText */.tg, (outline) => typedWords(outline)
        .filter((one) => one !== '-')
        .map(parseStatusList)),
};
const path = pathToWrite(scalars/* parsePath */.Rr);
const dest = pathToWrite(files/* parseDest */.MR);
const folder = pathToWrite(files/* parseFolder */.Ir);
const unixSocket = trusted('path', parseUnixSocket);
const upload = { ...single('path', input/* parseUpload */.bP), takesList: true };
/** A file that is read before the other inputs are. */
const pathAsTyped = asTyped('path');
/** Its placeholders are filled, so no server may have written it. */
const bodyFile = single('path', (typed, reader) => {
    const render = reader.file(reader.piece(typed));
    return (scope) => {
        const file = render(scope);
        if (file !== undefined)
            return file;
        throw new problems/* Invalid */.WO('cannot come from an earlier entry; send such a file with `uploadFile`');
    };
});
const proxy = single('URL', (typed, reader) => reader.text(typed, (text) => (/^none$/i.test(text) ? 'none' : (0,urls/* parseProxyUrl */.P)(text)), (filled) => {
    const text = (0,places/* inTrustedText */.GZ)(filled).trim();
    return (typed.includes('://') ? (0,url/* fillUrl */.T)(filled) : undefined) ?? text;
}));
function integer(least, most) {
    return scalar('number', scalars/* integerParser */.o4(least, most));
}
function keyword(...words) {
    return scalar('keyword', scalars/* keywordParser */.Bf(words));
}
/** The keyword of `auth`. A credential beside it is refused early, even if it is yet to be captured. */
function authScheme(...words) {
    const scheme = keyword(...words);
    return single(scheme.name, (text, reader) => {
        if (/^\s*(bearer|token)\s+\S/i.test(text))
            throw new problems/* Invalid */.WO('takes only the name of a scheme; give the token in `token` instead');
        if (/^\s*(basic|digest)\s+\S|:/i.test(text))
            throw new problems/* Invalid */.WO('takes only the name of a scheme; give the login in `username` and `password`');
        return scheme.parse(text, reader);
    });
}
function keywords(...words) {
    const parse = scalars/* keywordParser */.Bf(words);
    return repeating('list', (typed, reader) => reader.lines((0,collections/* itemsIn */.Un)(typed), (item, own) => own.text(item, (text) => wordsIn(text).map(parse), places/* inText */.tg, (outline) => typedWords(outline).map(parse))));
}
const lines = { ...asTyped('list'), repeats: true };
/** A URL whose origin is known stands with labels for what is pending. */
function urlOf(filled, base) {
    const text = (0,url/* fillUrl */.T)(filled, base);
    return text === undefined ? undefined : (0,urls/* parseTargetUrl */.Y)(text);
}
function urlList(parse) {
    return repeating('list', (typed, reader) => reader.lines((0,collections/* itemsIn */.Un)(typed), (item, own) => {
        const fill = own.piece(item);
        return (scope) => parse(fill(scope), scope.base);
    }));
}
const kinds_urls = urlList(urlOf);
const urlsOrObjects = urlList((filled, base) => {
    const object = (0,s3_url/* fillS3Url */.jc)(filled, base);
    return object ? object.url : urlOf(filled, base);
});
const patterns = repeating('list', (typed, reader) => reader.lines((0,collections/* itemsIn */.Un)(typed), files/* parsePattern */.EY));
const pairs = repeating('pairs', (typed, reader) => reader.lines((0,collections/* pairsIn */.jR)(typed), (pair, own) => {
    const [name, value] = [own.piece(pair[0]), own.piece(pair[1])];
    return (scope) => [[(0,places/* inText */.tg)(name(scope)), (0,body/* fillField */.Oo)(value(scope))]];
}));
const resolutions = repeating('pairs', parseResolve);
const kinds_headers = repeating('pairs', headers/* parseHeaders */.QG);
const kinds_files = repeating('pairs', input/* parseFormFiles */.fd);
const names = repeating('list', (typed) => () => (0,collections/* parseList */.E1)(typed, wordsIn).flat());
const certificates = textOrFile('PEM', pem/* parseCertificates */.WW);
const identity = textOrFile('PEM', pem/* parseIdentity */.aZ);
const privateKey = textOrFile('PEM', pem/* parsePrivateKey */.QW);
const checksum = single('text', async (typed, reader) => (await __webpack_require__.e(/* import() */ 2649).then(__webpack_require__.bind(__webpack_require__, 62649))).parseChecksum(typed, reader));
const publicKey = textOrFile('text', signers/* parsePublicKey */.ee);
const trustedRoot = textOrFile('path', signers/* parseTrustedRoot */.t1, (text) => !text.startsWith('{'));
const signature = single('text', signers/* parseSignaturePlace */.jZ);
const schema = single('path', files/* parseSchema */.D0);
const conditions = repeating('list', async (typed, reader) => (await (0,load/* loadChecks */.o)()).parseConditions(typed, reader));
const captures = repeating('pairs', async (typed, reader) => (await (0,load/* loadChecks */.o)()).parseCaptures(typed, reader));


/***/ }),

/***/ 89695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ keyPairProblem),
/* harmony export */   PQ: () => (/* binding */ pemBlocks),
/* harmony export */   QW: () => (/* binding */ parsePrivateKey),
/* harmony export */   WW: () => (/* binding */ parseCertificates),
/* harmony export */   aZ: () => (/* binding */ parseIdentity)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90963);
/* harmony import */ var _net_trust_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47837);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95408);








/** How each kind of DER goes on after its outer header, in hex. */
const DER_LABELS = [
    [/^020103/, 'PKCS12'],
    [/^02010002/, 'RSA PRIVATE KEY'],
    [/^02010104/, 'EC PRIVATE KEY'],
    [/^02010[01]30/, 'PRIVATE KEY'],
    [/^30(81)?..06..2a864886f70d010[5c]/, 'ENCRYPTED PRIVATE KEY'],
    [/^30(81|82..)?..(a003|02)/, 'CERTIFICATE'],
];
function derAsPem(bytes) {
    const start = /^30(?:80|81..|82....|83......|[0-7].)(.*)/.exec(bytes.toString('hex', 0, 24))?.[1];
    const label = DER_LABELS.find(([pattern]) => pattern.test(start ?? ''))?.[1];
    return label && `-----BEGIN ${label}-----${bytes.toString('base64')}-----END ${label}-----`;
}
function pemText(text) {
    if (text.includes('-----'))
        return text;
    const isFile = !text.includes('\n') && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_7__/* .parsePath */ .Rr)(text));
    const bytes = isFile ? (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .readSmallFile */ .EW)((0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_7__/* .parsePath */ .Rr)(text)) : Buffer.from(text);
    const decoded = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeSavedText */ .t)(bytes) ?? '';
    // A secret holds only text, so a binary file comes in one as base64.
    const pem = derAsPem(bytes) ?? derAsPem(Buffer.from(decoded, 'base64'));
    if (pem ?? isFile)
        return pem ?? decoded;
    // The value is not shown: it may be a piece of a key.
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO('expected PEM text that starts with -----BEGIN, base64, or the path of an existing file');
}
/** Rebuilds the blocks whose label ends in `label`, however pasting mangled their white space. */
function pemBlocks(text, label) {
    const parts = pemText(text)
        .replace(/\\[rn]/g, '\n')
        .split('-----');
    const blocks = parts.flatMap((part, index) => {
        const marker = part.replace(/\s+/g, ' ');
        if (!marker.startsWith('BEGIN ') || !marker.endsWith(label))
            return [];
        if (!parts[index + 2]?.startsWith('END')) {
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`a ${label} block has no -----END line; was it cut short?`);
        }
        const content = parts[index + 1] ?? '';
        const cipher = /DEK-Info:\s*(\S+)/.exec(content);
        const head = cipher ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${cipher[1] ?? ''}\n\n` : '';
        const base64 = content.slice(cipher ? cipher.index + cipher[0].length : 0).replace(/\s/g, '');
        const lines = base64.match(/.{1,64}/g)?.join('\n') ?? '';
        return [`-----${marker}-----\n${head}${lines}\n-----END${marker.slice(5)}-----\n`];
    });
    if (blocks.length === 0)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`expected a -----BEGIN ${label}----- block`);
    return blocks;
}
function parseCertificates(text) {
    const blocks = pemBlocks(text, 'CERTIFICATE');
    blocks.forEach((block, index) => {
        try {
            new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(block);
        }
        catch {
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`certificate ${index + 1} is damaged; copy it again, whole`);
        }
    });
    return blocks.join('');
}
/** A PKCS#12 file is kept whole, as a block that stands for both the certificate and the key. */
function pkcs12Or(parse) {
    return (text) => {
        const pem = pemText(text);
        if ((0,_net_trust_js__WEBPACK_IMPORTED_MODULE_5__/* .pkcs12In */ .MC)(pem))
            return pemBlocks(pem, 'PKCS12').join('');
        if (pem.includes('-----'))
            return parse(pem);
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO('the file is neither PEM, DER nor PKCS#12');
    };
}
const parseIdentity = pkcs12Or(parseCertificates);
const parsePrivateKey = pkcs12Or((pem) => pemBlocks(pem, 'PRIVATE KEY').join(''));
function pkcs12Problem(pfx, passphrase) {
    try {
        (0,node_tls__WEBPACK_IMPORTED_MODULE_2__.createSecureContext)({ pfx, passphrase });
        return undefined;
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .systemCode */ .xU)(error) === 'ERR_CRYPTO_UNSUPPORTED_OPERATION') {
            return [
                'clientCert',
                'the PKCS#12 file has an old cipher, such as RC2; convert it with: openssl pkcs12 -legacy -in FILE -aes256 -out client.pem, and give that file',
            ];
        }
        const fault = passphrase ? 'does not open' : 'is needed for';
        const unless = `unless that is damaged or holds no key (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`;
        return ['clientKeyPassword', `${fault} the PKCS#12 file, ${unless}`];
    }
}
/** The input at fault and why, if the key cannot be used with the certificate. */
function keyPairProblem(cert, key, passphrase) {
    const pfx = (0,_net_trust_js__WEBPACK_IMPORTED_MODULE_5__/* .pkcs12In */ .MC)(cert);
    if (pfx && key === cert)
        return pkcs12Problem(pfx, passphrase);
    if (pfx ?? (0,_net_trust_js__WEBPACK_IMPORTED_MODULE_5__/* .pkcs12In */ .MC)(key))
        return ['clientKey', 'leave it out, and give the PKCS#12 file as `clientCert`'];
    const encrypted = key.includes('ENCRYPTED');
    if (encrypted && !passphrase)
        return ['clientKeyPassword', 'needed, because the key is encrypted'];
    try {
        const privateKey = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)({ key, passphrase });
        if (new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(cert).checkPrivateKey(privateKey))
            return undefined;
        return ['clientKey', 'does not belong to the first certificate in `clientCert`'];
    }
    catch (error) {
        if (encrypted)
            return ['clientKeyPassword', 'does not open the key'];
        return ['clientKey', `the key is damaged (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .systemCode */ .xU)(error) || (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`];
    }
}


/***/ }),

/***/ 69249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ warningsInGiven),
/* harmony export */   SL: () => (/* binding */ inputKnownAs),
/* harmony export */   iq: () => (/* binding */ problemIfEmpty),
/* harmony export */   tf: () => (/* binding */ warningsInUnknown)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_warnings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44420);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27529);
// Inputs that are unknown or empty, which only a host or a YAML reader can see.
// The runner only says that it does not know an input, and runs the step without it. A job may also
// set variables that merely look like inputs, such as INPUT_FILE, so a name like none of ours is let be.




function whole(parts, ...words) {
    return new RegExp(`^(${String.raw(parts, ...words)})$`);
}
const DEMAND = '(expect(s|ed)?|assert|must|should|required?|ensure|verify|validate|check|match|valid|accept(ed|able)?|allow(ed)?|success(ful)?|ok|want(ed)?)';
const LIMIT = '(min|max)(imum)?';
const STATUS = '(http|response)?(status(es)?|(status)?codes?)';
const PART = '(response|body|json|xml|text|content(type)?|headers?|schema|jsonpath|openapi)';
const TEST = '((not)?(contains?|match(es)?|equals?|includes?)|regexp?|pattern)';
const DIGEST = '((sha(1|224|256|384|512)|md5|blake(2b?|3))(sums?|hash|checksum|digest)?|integrity)';
const BODY = '(body|payload|json|data|xml)';
/** Names that can only mean a check. */
const CHECKS = {
    schema: whole `(${DEMAND}(response|body|json)*|response|body)schema`,
    openapi: whole `${DEMAND}openapi`,
    checksum: whole `${DEMAND}?${DIGEST}|${DEMAND}(checksum|hash|digest)|(${DIGEST}|checksums?)(file|url)`,
    expectStatus: whole `(${DEMAND}|${LIMIT})${STATUS}|${STATUS}(expected|${LIMIT}|range|${TEST})`,
    mask: whole `(mask|hide|redact)(${PART}|outputs?)+`,
    maxSize: whole `max(imum)?(file|body|response|content|download)(size|length|bytes)`,
    expect: whole `(wait|poll|retry)?until|assert(s|ions?)?|expectations?|${DEMAND}(${PART}+${TEST}?|${TEST})|${PART}+(${TEST}|check|assertions?)|(response|body)schema|success(if|when|condition|criteria)|${LIMIT}(responsetime|latency)(ms)?`,
    abortIf: whole `(fail|abort|stop|error)(if|when|unless)|(fail|abort)(on|if|when)(${STATUS}|(${PART}|${TEST})+)`,
};
/** Names that mean a check in `with`, and may mean anything as a job's own variable. */
const LIKELY_CHECKS = {
    openapi: whole `(openapi|swagger)(spec|schema)?(file|path|url)?`,
    schema: whole `(jsonschema|schema)(spec|schema)?(file|path|url)?`,
    signedBy: whole `(verify|check|validate|require)(signature|attestation|provenance)|cert(ificate)?identity(regexp?)?|signer(workflow|repo)`,
    publicKey: whole `(gpg|pgp|cosign|minisign)(key|pubkey|publickey)`,
    signature: whole `(gpg|pgp|cosign|minisign)signature`,
    expect: whole `(expect|assert|mustnot|musthave|mustbe).+|(openapi|swagger|jsonschema|schema)(spec|schema)?(file|path|url)?|${TEST}(text|string)|(not)?contains|${LIMIT}(duration|bytes|length|size|items|count|cert(ificate)?days)`,
};
/** Names that mean a body in a step whose method asks for one. */
const LIKELY_BODIES = {
    body: /^(message|text|contents?|graphql|mutation)$/,
    uploadFile: /^(file(path|name)?|(message|content|template)(file|path)|attachment)$/,
};
/** What other actions and curl call our inputs. */
const SYNONYMS = {
    signingKey: /^((webhook|hmac|signing|signature)?secret|(webhook|hmac|signature)key|hmac)$/,
    body: whole `(request|post|http|raw)?${BODY}+(raw|text|string|binary|base64|template)?`,
    uploadFile: whole `(request|post|http|raw|upload)?${BODY}+(from)?(file|path|filename)+|upload(path)?|filetoupload`,
    params: /^form(data)?$/,
    dest: /^(output|destination|(out|response)file|saveas)$/,
    headers: /^(custom|http|request)headers$/,
    method: /^(http|request)method$/,
    token: /^bearer(token)?$/,
    retries: /^(retry(count)?|max(retries|attempts))$/,
    waitFor: /^wait$/,
    extract: /^(unzip|untar|unpack)$/,
    expectStatus: /^statuscodes?$/,
    checksum: /^(hash|digest)$/,
    version: /^(tag|release)$/,
    stripComponents: /^strip$/,
};
/** What leaves files out elsewhere. Here a line that starts with `!` does. */
const EXCLUSION = /^(exclude[sd]?|ignore)(files|paths|patterns|globs)?$/;
function plainName(name) {
    return name.toLowerCase().replace(/[^a-z\d]/g, '');
}
function inputAmong(names, plain, inputs) {
    return Object.keys(names).find((input) => inputs.includes(input) && names[input]?.test(plain));
}
/** The one of `inputs` that goes by this name elsewhere. */
function inputKnownAs(name, inputs) {
    const plain = plainName(name);
    return inputAmong(CHECKS, plain, inputs) ?? inputAmong(SYNONYMS, plain, inputs);
}
/** A step that goes without one of these may fail, but cannot pass with a wrong result. */
const HARMLESS = /^(retries|retryDelay|interval|timeout|idleTimeout|connections|useCaches|cacheDir|show|verbose|summary|blockSize|caCert|insecure)$/;
function isMisspelling(plain, input) {
    if (plain.length < 5 && input !== 'mask')
        return false;
    const known = input.toLowerCase();
    return plain === `${known}s` || (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(plain, known) <= Math.floor(known.length / 5);
}
const OF_DOWNLOADS = ['checksum', 'signedBy', 'publicKey', 'signature'];
const BODIES = ['body', 'bodyFile', 'uploadFile', 'files'];
/** A job's INPUT_SHA256 is nothing to an upload, and a date in its INPUT_UNTIL is no condition. */
function canBeCheck(input, value, source) {
    if (/^(false)?$/i.test(value))
        return false;
    if (!OF_DOWNLOADS.includes(input))
        return !/^\d{4}-\d\d-\d\d/.test(value);
    return !BODIES.some((name) => source(name)) || source('dest') !== '';
}
function guessAt(name, inputs, source) {
    const plain = plainName(name);
    const among = (names) => inputAmong(names, plain, inputs);
    const value = source(name).trim();
    const lacking = (meant) => HARMLESS.test(meant) ? { meant } : { meant, harm: 'unless given' };
    const misspelt = inputs.find((input) => isMisspelling(plain, input));
    if (misspelt)
        return lacking(misspelt);
    const certain = among(CHECKS);
    const meant = certain ?? among(LIKELY_CHECKS);
    if (meant) {
        if (!canBeCheck(meant, value, source))
            return undefined;
        // Inputs are mostly named in one word or with hyphens, and a job's variables with underscores.
        if (!certain && name.includes('_'))
            return { meant };
        const harm = OF_DOWNLOADS.includes(meant) || plain === 'until' ? 'unless given' : 'sure';
        return { meant, harm };
    }
    if (!value)
        return undefined;
    const globs = ['uploadFile', 'files', 'extract'].find((input) => source(input));
    if (globs && EXCLUSION.test(plain)) {
        const input = globs === 'extract' ? 'include' : globs;
        return { meant: input, harm: 'sure', advice: `add a line that starts with ! to \`${input}\`` };
    }
    const wantsBody = /^(POST|PUT|PATCH)$/i.test(source('method').trim()) && !source('params');
    const synonym = among(SYNONYMS) ?? (wantsBody ? among(LIKELY_BODIES) : undefined);
    const hasOtherBody = BODIES.some((body) => source(body)) && BODIES.includes(synonym ?? '');
    return synonym && !hasOtherBody ? lacking(synonym) : undefined;
}
/** Throws for a name without whose meaning the step would go wrong, and gives warnings for others. */
function warningsInUnknown(unknown, table, source, others) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Problems */ .Zw();
    const refuse = (name, advice) => {
        const orElse = 'If it is a variable of the job, rename that';
        problems.add(name, `there is no such input; ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asSentence */ .KG)(advice)} ${orElse}`);
    };
    for (const name of unknown) {
        const [, instead] = others.find(([pattern]) => pattern.test(plainName(name))) ?? [];
        if (instead && source(name).trim()) {
            refuse(name, instead);
            continue;
        }
        const guess = guessAt(name, Object.keys(table), source);
        if (!guess)
            continue;
        const { meant, harm, advice = `did you mean \`${meant}\`?` } = guess;
        const own = source(meant).trim();
        if (own && (!harm || own.includes(source(name).trim())))
            continue;
        if (harm === 'sure' || (harm && !own))
            refuse(name, advice);
        else
            problems.warn('unknownInput', `There is no input \`${name}\`, so it is ignored; ${advice}`);
    }
    problems.throwIfAny();
    return [...problems.warnings];
}
/** An unset variable leaves an input empty, which could turn a check off. A fork has no secrets, so a token may be. */
function problemIfEmpty(name, table) {
    const word = table[name]?.omitted;
    return word && name !== 'token'
        ? `is empty; is a variable unset? To do without it, leave it out or set it to ${word}`
        : undefined;
}
/** Throws for an empty guard, and gives warnings. `given` has no input that was left out. */
function warningsInGiven(given, table) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Problems */ .Zw();
    const empty = [...given].flatMap(([name, text]) => (text.trim() ? [] : name));
    for (const name of empty) {
        const problem = problemIfEmpty(name, table);
        if (problem)
            problems.add(name, problem);
    }
    problems.throwIfAny();
    const doubt = '`token` is empty, so none is sent. Is the secret set? If it is meant so, leave it out.';
    return empty.includes('token') ? [(0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)('emptyToken', doubt)] : [];
}


/***/ }),

/***/ 94738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JQ: () => (/* binding */ checkSigner),
/* harmony export */   ee: () => (/* binding */ parsePublicKey),
/* harmony export */   jC: () => (/* binding */ checkSignature),
/* harmony export */   jZ: () => (/* binding */ parseSignaturePlace),
/* harmony export */   t1: () => (/* binding */ parseTrustedRoot)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95408);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3622);
/* harmony import */ var _base_templates_location_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13698);
/* harmony import */ var _pem_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89695);
/* harmony import */ var _verify_signatures_policy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6467);
// The inputs that say whose signature a download must have.








/** "Ed", 8 bytes that name the key, and its own 32, in base64. */
const MINISIGN_KEY = /(?<=^|\s|\\n)RW[Q-T][A-Za-z\d+/]{53}(?=$|\s|\\[rn])/g;
const KEY_FORMS = 'a PEM public key, a minisign public key, or the path of a file with one';
function only(keys) {
    const [key, ...others] = new Set(keys);
    if (!key)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected ${KEY_FORMS}`);
    if (others.length > 0)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`holds ${others.length + 1} keys; give one`);
    return key;
}
/** No message shows the text, which may be a private key by mistake. */
function keyIn(text) {
    if (/BEGIN PGP/.test(text))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`PGP keys are not supported; give ${KEY_FORMS}`);
    if (/PRIVATE KEY|^[ \t]*RW\S{150}/m.test(text))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('this is a private key; give the public one');
    if (/BEGIN CERTIFICATE/.test(text))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO("this is a certificate, and cosign's loose certificates are not supported; give a Sigstore bundle as `signature`, with `signedBy`");
    if (!text.includes('-----'))
        return only(text.match(MINISIGN_KEY) ?? []);
    const pem = only((0,_pem_js__WEBPACK_IMPORTED_MODULE_6__/* .pemBlocks */ .PQ)(text, 'PUBLIC KEY'));
    try {
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)(pem).export({ type: 'spki', format: 'pem' }).toString();
    }
    catch {
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('the key is damaged; copy it again, whole');
    }
}
/** Gives a tidy PEM block, or the one line of a minisign key. */
function parsePublicKey(text) {
    if (/^https?:\/\//i.test(text))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected the key or its path, not a URL; keep the key in your repository');
    if (/-----|\p{Cc}|^RW\S{150}/u.test(text) || text.match(MINISIGN_KEY))
        return keyIn(text);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePath */ .Rr)(text)))
        return keyIn((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextFile */ .Gu)(text));
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected ${KEY_FORMS}; no such file exists`);
}
/** Gives the JSON text. */
function parseTrustedRoot(text) {
    if (/^https?:\/\//i.test(text))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a path, not a URL; keep the file in your repository');
    if (text.startsWith('{'))
        return text;
    const json = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextFile */ .Gu)(text).trim();
    if (json.startsWith('{'))
        return json;
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`${text} is not JSON; expected a Sigstore trusted_root.json`);
}
/** A URL, or the absolute path of a file that need not exist until it is used. */
function parseSignaturePlace(typed, reader) {
    const isText = (text) => /^(\{(?!\{)|-----|untrusted comment:)|\p{Cc}/u.test(text);
    return (0,_base_templates_location_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLocation */ .z)(typed, reader, isText, (place) => {
        if (place instanceof URL)
            return place;
        if (isText(place))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected the URL or path of a signature, not its text');
        if ((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isPipe */ .Ju)(place))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('cannot be a pipe; save the signature in a file');
        return (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePath */ .Rr)(place);
    });
}
function isOnGitHub(signedBy) {
    const signer = (0,_verify_signatures_policy_js__WEBPACK_IMPORTED_MODULE_7__/* .workflowSigner */ .C)(signedBy);
    return signer !== undefined && [undefined, 'https://github.com'].includes(signer.server);
}
/** The rules that downloads and installs share. Gives the input that names the signer, if one does. */
function checkSigner({ values, given, inherited }, problems) {
    const [signer, second] = ['signedBy', 'publicKey'].filter((name) => given.has(name));
    if (second)
        problems.add(second, 'cannot be used with `signedBy`; keep one');
    if (!signer && given.has('signature'))
        problems.add('signature', 'needs `signedBy` or `publicKey`, to say who must have signed');
    if (given.has('issuer') && signer !== 'signedBy')
        problems.ofIdle('issuer', inherited).add('issuer', 'needs `signedBy`');
    if (values.signedBy && !isOnGitHub(values.signedBy) && !given.has('issuer')) {
        problems.add('signedBy', 'expected owner/repo or owner/repo/.github/workflows/NAME.yml, which "@refs/tags/TAG" and " for owner/repo" may follow; any other identity needs `issuer`');
    }
    return signer;
}
/** A signature is worth nothing without someone to trust, and the other way round. */
function checkSignature(inputs, problems) {
    const { given, inherited } = inputs;
    const isOwn = (name) => given.has(name) && !inherited?.has(name);
    const signer = checkSigner(inputs, problems);
    if (!signer) {
        if (given.has('trustedRoot'))
            problems
                .ofIdle('trustedRoot', inherited)
                .add('trustedRoot', 'needs `signedBy` or `publicKey`');
    }
    else if (!given.has('signature')) {
        const otherwise = isOwn(signer) ? '' : `; an entry that fetches nothing signed sets it to none`;
        problems.add(signer, `needs \`signature\`, the URL or path of the signature${otherwise}`);
    }
}


/***/ }),

/***/ 56551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ LONGEST_SOCKET_PATH),
/* harmony export */   Gi: () => (/* binding */ isFor),
/* harmony export */   Mo: () => (/* binding */ lookupFor),
/* harmony export */   My: () => (/* binding */ destinationOf),
/* harmony export */   ir: () => (/* binding */ resolutionFor),
/* harmony export */   j6: () => (/* binding */ reachablePath),
/* harmony export */   xR: () => (/* binding */ Resolver)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);


function isFor(url, { host }) {
    return host === (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(url).replace(/\.$/, '');
}
/** The line that holds for a URL. A name comes before `*`, and a line with a port before one without. */
function resolutionFor(url, lines = []) {
    const best = (fitting) => fitting.find(({ port }) => port === (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .portOf */ .HM)(url)) ?? fitting.find(({ port }) => !port);
    return (best(lines.filter((line) => isFor(url, line))) ?? best(lines.filter(({ host }) => host === '*')));
}
/** A URL with the host and port that are connected to: `url` itself, unless a line holds for it. */
function destinationOf(url, lines) {
    const line = resolutionFor(url, lines);
    return line ? new URL(`${url.protocol}//${line.target}:${line.targetPort ?? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .portOf */ .HM)(url)}`) : url;
}
/** Applies `resolve` to each connection, and says so. */
class Resolver {
    /** One URL for each host and port that was asked for, if there are any lines. */
    visited = new Map();
    #lines;
    #log;
    constructor(lines, log) {
        this.#lines = lines;
        this.#log = log;
    }
    /** A URL with the host and port to connect to. */
    destinationOf(url) {
        if (!this.#lines)
            return url;
        const destination = destinationOf(url, this.#lines);
        if (destination !== url && !this.visited.has((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)))
            this.#log.info(this.#describe(url));
        this.visited.set((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url), url);
        return destination;
    }
    /** A failure names the URL's host, though another one was asked. */
    annotate(error, url) {
        const isOnTheWay = ['dns', 'connect', 'tls', 'proxy', 'timeout'].includes(error.code);
        if (!isOnTheWay || !resolutionFor(url, this.#lines))
            return error;
        return error.with({ message: `${error.message} (${this.#describe(url)})` });
    }
    #describe(url) {
        return `\`resolve\` sends ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} to ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(destinationOf(url, this.#lines))}`;
    }
}
const IPV4 = { address: '127.0.0.1', family: 4 };
const IPV6 = { address: '::1', family: 6 };
const toLoopback = (_name, { all }, callback) => {
    setImmediate(() => {
        if (all)
            callback(null, [IPV4, IPV6]);
        else
            callback(null, IPV4.address, IPV4.family);
    });
};
/**
 * Options for connecting to `host`. Every name under `localhost` is this machine (RFC 6761), but many
 * systems know only the bare one, and would ask a name server for the others.
 */
function lookupFor(host) {
    return host !== 'localhost' && (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isLocalhostName */ .lS)(host) ? { lookup: toLoopback } : {};
}
/** What `sun_path` holds. Node may cut a longer path short, and so reach another socket. */
const LONGEST_SOCKET_PATH = process.platform === 'linux' ? 107 : 103;
/** A socket deep in the workspace is within reach from there. A Windows pipe has no such limit. */
function reachablePath(path) {
    const fits = process.platform === 'win32' || Buffer.byteLength(path) <= LONGEST_SOCKET_PATH;
    return fits ? path : `./${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)('.', path)}`;
}


/***/ }),

/***/ 47837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MC: () => (/* binding */ pkcs12In),
/* harmony export */   R_: () => (/* binding */ Trust),
/* harmony export */   YF: () => (/* binding */ tlsOptions),
/* harmony export */   a_: () => (/* binding */ serverNameOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59987);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56800);








/** The bytes of a PKCS#12 file, if that is what a block of PEM text holds. */
function pkcs12In(pem = '') {
    const base64 = /^-----BEGIN PKCS12-----([^-]+)/.exec(pem)?.[1];
    return base64 === undefined ? undefined : Buffer.from(base64, 'base64');
}
/** Node 20, on which the command line runs too, cannot list certificates. */
const canList = Object.hasOwn((node_tls__WEBPACK_IMPORTED_MODULE_4___default()), 'getCACertificates');
/** Where Debian, Red Hat, SUSE and Alpine keep the machine's. */
const BUNDLES = [
    '/etc/ssl/certs/ca-certificates.crt',
    '/etc/pki/tls/certs/ca-bundle.crt',
    '/etc/ssl/ca-bundle.pem',
    '/etc/ssl/cert.pem',
];
/** A place that cannot be read adds no trust, as in OpenSSL. */
function readEach(places, read) {
    return places.flatMap((place) => {
        try {
            return place ? read(place) : [];
        }
        catch {
            return [];
        }
    });
}
function readFiles(paths) {
    return readEach(paths, (path) => [(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, 'utf8')]);
}
function trustedByNode(env) {
    return canList
        ? node_tls__WEBPACK_IMPORTED_MODULE_4___default().getCACertificates('default')
        : [...(node_tls__WEBPACK_IMPORTED_MODULE_4___default().rootCertificates), ...readFiles([env.NODE_EXTRA_CA_CERTS])];
}
function trustedByMachine(env) {
    const { SSL_CERT_FILE, SSL_CERT_DIR = '', CURL_CA_BUNDLE } = env;
    const inFolders = readEach(SSL_CERT_DIR.split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter), (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name)));
    return [
        ...(canList ? node_tls__WEBPACK_IMPORTED_MODULE_4___default().getCACertificates('system') : []),
        ...readFiles([SSL_CERT_FILE, CURL_CA_BUNDLE, ...inFolders, ...BUNDLES]),
    ];
}
function tlsOptions(settings, env, { identifies, includesMachine }, overrides = {}) {
    const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
    const added = [...(includesMachine ? trustedByMachine(env) : []), ...(caCert ? [caCert] : [])];
    const pfx = pkcs12In(clientCert);
    const identity = pfx ? { pfx } : { cert: clientCert, key: clientKey };
    try {
        const secureContext = node_tls__WEBPACK_IMPORTED_MODULE_4___default().createSecureContext({
            // An explicit `ca` replaces the trusted roots, so they are listed again.
            ...(added.length > 0 && {
                ca: [...trustedByNode(env), ...added],
                allowPartialTrustChain: true,
            }),
            ...(identifies && { ...identity, passphrase: clientKeyPassword }),
            // Secure renegotiation keeps out someone on the way, whom `insecure` lets in anyway.
            ...(insecure && { secureOptions: node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.SSL_OP_LEGACY_SERVER_CONNECT }),
            ...overrides,
        });
        return { secureContext, rejectUnauthorized: !insecure };
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .TaskError */ .Ik('tls', `The certificates cannot be used: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, {
            hint: 'Check `caCert`, `clientCert` and `clientKey`.',
        });
    }
}
/** The name to send in the handshake. An address is none. */
function serverNameOf(url) {
    return (0,node_net__WEBPACK_IMPORTED_MODULE_2__.isIP)((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(url)) ? '' : (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(url).replace(/\.$/, '');
}
/** Whom TLS connections trust, and which certificate they show. */
class Trust {
    /** Reading the machine's certificates takes longer than a request, so it waits for an unknown issuer. */
    includesMachine = false;
    #settings;
    #env;
    #options = new _base_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .Memo */ .l();
    constructor(settings, env) {
        this.#env = env;
        this.#settings = settings;
    }
    forServer(offersCertificate) {
        const identifies = offersCertificate && this.#settings.clientCert !== undefined;
        return this.#optionsFor(identifies, this.includesMachine);
    }
    forProxy() {
        return this.#optionsFor(false, true);
    }
    #optionsFor(identifies, includesMachine) {
        return this.#options.get([identifies, includesMachine].join(), () => tlsOptions(this.#settings, this.#env, { identifies, includesMachine }));
    }
}


/***/ }),

/***/ 87405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vk: () => (/* binding */ learnSecretsIn),
  VY: () => (/* binding */ secretsIn),
  VK: () => (/* binding */ secretsWithin)
});

// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/base/text/json.ts
var text_json = __webpack_require__(92019);
;// CONCATENATED MODULE: ./src/secrets/landmarks.ts
// The places in a text where a credential's name may stand. A search for secrets skips the rest.

/** The last six letters are kept in one number, at five bits each. */
const [BITS, KEPT] = [5, 6];
const LAST_THREE = 2 ** (3 * BITS) - 1;
/** Each letter's number, in either case, and one for all digits. A name may have punctuation anywhere, so that has none. */
const LETTERS = Uint8Array.from({ length: 128 }, (_, code) => {
    const digit = parseInt(String.fromCharCode(code), 36);
    return digit < 10 ? 27 : digit - 9;
});
const SHIFTS = LETTERS.map((letter) => letter && BITS);
const ENDINGS = [...credential_signs/* STEMS */.Xt.anywhere, ...credential_signs/* STEMS */.Xt.words].map((stem) => {
    const letters = Buffer.from(stem.slice(-KEPT));
    return {
        packed: letters.reduce((packed, code) => (packed << BITS) | (LETTERS[code] ?? 0), 0),
        mask: (1 << (letters.length * BITS)) - 1,
        isWord: credential_signs/* STEMS */.Xt.words.includes(stem),
    };
});
/** By the last three letters, whether a stem may end there. */
const MAY_END = new Uint8Array(LAST_THREE + 1);
for (const { packed, mask } of ENDINGS)
    for (let last = packed & LAST_THREE; last <= LAST_THREE; last += mask + 1)
        MAY_END[last] = 1;
function endsStem(recent, next) {
    const goesOn = next >= 'a' && next <= 'z';
    return ENDINGS.some(({ packed, mask, isWord }) => (recent & mask) === packed && !(isWord && goesOn));
}
/** Where the last letter of each stem is. */
function stemsIn(text) {
    const found = [];
    const [letters, shifts, mayEnd, { length }] = [LETTERS, SHIFTS, MAY_END, text];
    for (let at = 0, recent = 0; at < length; at++) {
        const code = text.charCodeAt(at);
        if (code > 127)
            continue;
        const letter = letters[code] ?? 0;
        recent = (recent << (shifts[code] ?? 0)) | letter;
        if (mayEnd[recent & LAST_THREE] && letter && endsStem(recent, text.charAt(at + 1)))
            found.push(at);
    }
    return found;
}
/** A cursor over the places of a character or a text. */
function cursorOver(text, sought) {
    let next = -1;
    return (from) => {
        if (next >= from)
            return next;
        next = text.indexOf(sought, from);
        return next < 0 ? (next = Infinity) : next;
    };
}
/** Each name for which `namesCredential` holds has a landmark, unless it is escaped. */
class Landmarks {
    text;
    #places;
    constructor(text) {
        this.text = text;
        this.#places = stemsIn(text);
    }
    names() {
        let at = 0;
        return (from) => {
            while ((this.#places[at] ?? Infinity) < from)
                at++;
            return this.#places[at] ?? Infinity;
        };
    }
    /** Also where an escape may hide a name, or a URL have a password. */
    all() {
        const cursors = [this.names(), ...Array.from('%\\&@', (sign) => cursorOver(this.text, sign))];
        let next = -1;
        return (from) => (next >= from ? next : (next = Math.min(...cursors.map((one) => one(from)))));
    }
}

// EXTERNAL MODULE: ./src/secrets/secret-index.ts
var secret_index = __webpack_require__(72620);
;// CONCATENATED MODULE: ./src/secrets/body-secrets.ts
// Finds the fields of a text that look like credentials, whatever its format.
// While a search is within no secret field, it skips ahead to the next landmark.





/** Such a field names its neighbour: `name="password" value="…"`. */
const LABEL = /^(name|key|(parameter|output)_?key)$/i;
const LABELLED = /^(value|content|string|(parameter|output)_?value)$/i;
const LABEL_TEXT = /^\s*["']?([\w.:/-]{1,100})(?:[\s"',<]|$)/;
/** These lead a server's reason. So does `code`, except in a query, where it is OAuth's. */
const EXPLAINS = /^(code|unauthori[sz]ed|unauthenticated)$|(error|exception|failed|failure|denied|reason|message)$/i;
const VALUE = /^\s{0,200}(?:"([^"]{0,200})"|'([^']{0,200})'|([^\r\n]{0,200}))/;
const LONGEST_NAME = 200;
const MOST_REMEMBERED = 1000;
/** A large body repeats a few names very often. */
const answers = new Map();
function isTelling(whole) {
    const name = whole.slice(-LONGEST_NAME);
    let answer = answers.get(name);
    if (answer === undefined) {
        answer = !EXPLAINS.test(name) && (0,credential_signs/* namesCredential */.si)(name);
        if (answers.size >= MOST_REMEMBERED)
            answers.clear();
        // A copy, since a slice would keep its whole body in memory.
        answers.set(Buffer.from(name).toString(), answer);
    }
    return answer;
}
/** Tells of the fields of one text, in their order, whose values are secret. */
class FieldNames {
    /** Whether the next value may be secret though its own name does not say so. */
    isAnnounced = false;
    #unlabelled;
    /** `value` need only start with the field's value. */
    holdsSecret(name, value = '') {
        if (this.isAnnounced && LABELLED.test(name)) {
            this.isAnnounced = false;
            return true;
        }
        if (LABELLED.test(name))
            this.#unlabelled = value;
        if (value && LABEL.test(name))
            this.isAnnounced = isTelling(LABEL_TEXT.exec(value)?.[1] ?? '');
        if (!isTelling(name))
            return false;
        const [, double, single = double, bare = single] = VALUE.exec(value) ?? [];
        // With no value on its line, all that is nested under the name counts.
        return !bare?.trim() || (0,credential_signs/* looksSecret */.n0)(name.slice(-LONGEST_NAME), (0,decode/* decodePercent */.gr)(bare.trim()));
    }
    /** The value that stood before its label, if that label has just shown it to be secret. */
    earlierSecret() {
        if (!this.isAnnounced)
            return undefined;
        const value = this.#unlabelled;
        this.#unlabelled = undefined;
        return value;
    }
    /** A label names nothing outside its own object. */
    endObject() {
        this.#unlabelled = undefined;
        this.isAnnounced = false;
    }
}
function unquoted(token) {
    const value = token.startsWith('"') && token.includes('\\') ? (0,text_json/* parseJson */.qF)(token) : undefined;
    return typeof value === 'string' ? value : token.replace(/^["']|["']$/g, '');
}
/** The place after the last bracket before `landmark` that ends all that a label can name. */
function lastFreshStart(json, from, landmark) {
    if (landmark === Infinity)
        return json.length;
    let start = from;
    let at = (0,text_json/* nextBracket */.qs)(json, from, landmark);
    for (; at < landmark; at = (0,text_json/* nextBracket */.qs)(json, at + 1, landmark))
        if (json[at] !== '[')
            start = at + 1;
    return start;
}
/**
 * Finds values at any depth under a telling name. Broken JSON counts too: servers quote that most.
 * Every other string goes to `visitText`, since it may be a document of its own.
 */
function secretsInJson(landmarks, visitText) {
    const json = landmarks.text;
    const nextLandmark = landmarks.all();
    const found = [];
    const names = new FieldNames();
    let depth = 0;
    /** The depth of the outermost collection that is open and secret. */
    let secretFrom = Infinity;
    let name;
    let isFresh = true;
    for (let end = 0;;) {
        if (isFresh)
            end = lastFreshStart(json, end, nextLandmark(end));
        const start = (0,text_json/* tokenStart */.cs)(json, end);
        if (start >= json.length)
            return found;
        end = (0,text_json/* tokenEnd */.$m)(json, start);
        const token = json.slice(start, end);
        const isMarked = name !== undefined && names.holdsSecret(name, token);
        const isSecret = isMarked || depth >= secretFrom;
        const earlier = names.earlierSecret();
        if (earlier)
            found.push(unquoted(earlier));
        name = undefined;
        if (token === '{')
            names.endObject();
        if ('[{'.includes(token)) {
            depth++;
            if (isSecret)
                secretFrom = Math.min(secretFrom, depth);
        }
        else if (']}'.includes(token)) {
            if (--depth < secretFrom)
                secretFrom = Infinity;
            names.endObject();
        }
        else if ((0,text_json/* isMemberName */.wt)(json, end) && !isMarked)
            name = unquoted(token);
        else if (!isSecret) {
            if (nextLandmark(start) < end)
                visitText?.(unquoted(token));
        }
        else if (!/^(true|false|null)$/.test(token))
            found.push(unquoted(token));
        isFresh = secretFrom === Infinity && (token === '{' || token === '}' || token === ']');
    }
}
const NAME = /(?<![\w.-])([\w.-]{1,200})\]?(["']?)[ \t]{0,20}(=>|=(?!=)|:(?![:/]))[ \t]{0,20}/g;
const BARE_VALUE = /(?:(?:bearer|basic|token) )?([^\s&"<>]*)/iy;
const LABEL_REACH = 104;
/** More than a name, its sign and a label can take. */
const PAIR_REACH = 400;
/** A list or an object, up to its closing bracket or the end of its line. */
function bracketedAt(text, start) {
    let [end, depth] = [start, 0];
    do {
        const character = text.charAt(end++);
        if (character === '\n')
            break;
        if ('[{'.includes(character))
            depth++;
        else if (']}'.includes(character))
            depth--;
    } while (depth > 0 && end < text.length);
    return text.slice(start, end);
}
/** Finds named values within a line: of forms, queries, attributes, logs, and JSON amid other text. */
function secretsInPairs(landmarks) {
    const { text } = landmarks;
    const nextName = landmarks.names();
    const found = [];
    const names = new FieldNames();
    const pairs = new RegExp(NAME);
    const nextPair = () => {
        const from = pairs.lastIndex;
        if (!names.isAnnounced)
            pairs.lastIndex = Math.max(from, nextName(from) - PAIR_REACH);
        return pairs.exec(text);
    };
    for (let pair; (pair = nextPair());) {
        const [, name = '', nameQuote, sign] = pair;
        const start = pairs.lastIndex;
        const before = text.slice(Math.max(pair.index - 2, 0), pair.index);
        const isOAuthCode = name === 'code' && sign === '=' && /^$|[?&]$/.test(before);
        if (!names.holdsSecret(name, text.slice(start, start + LABEL_REACH)) && !isOAuthCode)
            continue;
        const quoted = quotedAt(text, start);
        if (quoted) {
            found.push(quoted.value);
            pairs.lastIndex = quoted.end;
            continue;
        }
        if (/[[{]/.test(text.charAt(start))) {
            const nested = bracketedAt(text, start);
            for (const value of secretsInJson(new Landmarks(`{"secret":${nested}}`)))
                found.push(value);
            pairs.lastIndex += nested.length;
            continue;
        }
        BARE_VALUE.lastIndex = start;
        const bare = BARE_VALUE.exec(text)?.[1] ?? '';
        pairs.lastIndex = BARE_VALUE.lastIndex;
        const value = bare.replace(/[',;)}\]]{1,9}$/, '');
        // A sentence has colons too: "Missing key: user_id".
        const isField = sign !== ':' || Boolean(nameQuote) || /[{,] ?$/.test(before);
        if (isField || !(0,credential_signs/* isPlainPhrase */.eF)(value))
            found.push(value);
    }
    return found;
}
/** The text within the quotes that open at `start`, and where they end. They may never be closed. */
function quotedAt(text, start) {
    const mark = text.charAt(start);
    if (!mark || !'"\'`'.includes(mark))
        return undefined;
    // TOML has strings in three quotes.
    const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    let at = start + quote.length;
    while (at < text.length) {
        if (text[at] === '\\' || (quote === "'" && text.startsWith("''", at)))
            at += 2;
        else if (text.startsWith(quote, at))
            break;
        else
            at++;
    }
    const isClosed = at < text.length;
    const rest = text.slice(start + quote.length, at);
    const value = isClosed ? rest : (rest.split('\n', 1)[0] ?? '');
    return { value, end: start + value.length + quote.length * (isClosed ? 2 : 1) };
}
/** The indent, with the marks of a list, a comment or a trace; a shell's keyword; the name; its sign. */
const FIELD = /^([ \t#<>+-]{0,200})(?:(?:export|set|declare -x|ENV)[ \t]+|\$env:)?["']?(\w[\w./@[\]-]{0,200})["']?[ \t]{0,100}(=|:(?=\s|$))[ \t]*/;
/** YAML's anchors and tags, and the sign of a block. */
const PREAMBLE = /^(?:(?:&[\w-]+|!![a-z]+)(?:\s+|$)){0,2}(?:[|>][\d+-]{0,2}(?=\s*$|\s+#))?/;
const FORM = /^[a-z][^\s&]*&[\w.%[\]-]+=\S*$/;
function withoutComment(value) {
    const comment = value.search(/(?:^|\s)#(?:\s|$)|\s#/);
    return (comment < 0 ? value : value.slice(0, comment)).trim();
}
/** The start of the line that has `landmark`, but not before `from`. */
function lineStart(text, from, landmark) {
    if (landmark === Infinity)
        return text.length;
    let at = landmark;
    while (at > from && text[at] !== '\n' && text[at] !== '\r')
        at--;
    return at;
}
/** Finds the values of YAML, dotenv, INI and TOML lines with a telling name, and all that is indented under one. */
function secretsInLines(landmarks) {
    const { text } = landmarks;
    const nextName = landmarks.names();
    const found = [];
    const names = new FieldNames();
    /** The field that the lines now belong to. In a block they are its text, not fields. */
    let outer;
    const lines = /[^\r\n]+/g;
    const nextLine = () => {
        const from = lines.lastIndex;
        if (!outer && !names.isAnnounced)
            lines.lastIndex = lineStart(text, from, nextName(from));
        return lines.exec(text);
    };
    for (let match; (match = nextLine());) {
        const [line] = match;
        const indent = line.search(/\S/);
        if (indent < 0)
            continue;
        const item = /^\s*- +/.exec(line)?.[0];
        // A list may stand at the indent of its name.
        if (outer && indent + (item ? 1 : 0) <= outer.indent)
            outer = undefined;
        if (outer?.isBlock) {
            found.push(line.trim());
            continue;
        }
        const [head = item ?? '', lead = '', name = '', sign] = FIELD.exec(line) ?? [];
        const rest = line.slice(head.length).trimStart();
        if (item)
            names.endObject();
        if (!(names.holdsSecret(name, rest) || outer) || FORM.test(line))
            continue;
        const preamble = sign === '=' ? '' : (PREAMBLE.exec(rest)?.[0] ?? '');
        const value = rest.slice(preamble.length);
        const quoted = quotedAt(text, match.index + line.length - value.length);
        if (quoted)
            lines.lastIndex = Math.max(lines.lastIndex, quoted.end);
        const plain = withoutComment(value);
        // Base64 that ends in `=` looks like a name with its sign.
        const isPadded = outer && sign === '=' && /^=?$/.test(plain);
        found.push(isPadded ? line.trim() : (quoted?.value ?? plain));
        if (sign === ':')
            outer ??= { indent: lead.length, isBlock: /[|>]/.test(preamble) };
    }
    return found;
}
const TAG = /<!\[CDATA\[|<(\/?)(?:[\w.-]{1,100}:)?([\w.-]{1,200})(?![\w.-])([^<>]*)>/g;
const LABEL_ATTRIBUTE = /\s(?:name|key)\s*=\s*(["'][^"']{1,100}["'])/i;
const VALUE_ATTRIBUTE = /\s(?:value|content)\s*=\s*(?:"([^"]*)"|'([^']*)')/i;
/** An envelope is named for its call, as `GetSessionTokenResponse` is, and not for all that it holds. */
const ENVELOPE = /(response|result|request|error|fault|exception)$/i;
/** In these documents of S3, a `Key` is a file's name. */
const OBJECT_STORE = /<(Error|\w{1,40}Result)[\s>]/;
/** Finds the text of XML elements with a telling name, and of the elements within those. */
function secretsInMarkup(landmarks) {
    const { text } = landmarks;
    const nextName = landmarks.names();
    const [nextOpening, nextData] = [cursorOver(text, '<'), cursorOver(text, '<![CDATA[')];
    const found = [];
    const names = new FieldNames();
    const keysAreFiles = OBJECT_STORE.test(text.slice(0, 500));
    // What an element holds counts once it is closed: `<token>` may be a word in a sentence.
    let outer;
    let isSecret = false;
    const tags = new RegExp(TAG);
    const textUntil = (mark) => {
        const end = text.indexOf(mark, tags.lastIndex);
        return text.slice(tags.lastIndex, end < 0 ? undefined : end);
    };
    const nextTag = () => {
        const from = tags.lastIndex;
        if (!outer && !isSecret && !names.isAnnounced) {
            // What looks like a tag within CDATA is none.
            const [name, data] = [nextName(from), nextData(from)];
            if (name === Infinity || nextOpening(from) === Infinity)
                return null;
            if (data < name)
                tags.lastIndex = data;
            else if (nextOpening(from) < name)
                tags.lastIndex = text.lastIndexOf('<', name);
        }
        return tags.exec(text);
    };
    for (let tag; (tag = nextTag());) {
        const [, slash, name, attributes = ''] = tag;
        const content = textUntil(name ? '<' : ']]>');
        if (!name)
            tags.lastIndex += content.length;
        else if (slash || attributes.endsWith('/')) {
            isSecret = false;
            if (slash && name === outer?.name) {
                for (const inner of outer.texts)
                    found.push(inner);
                outer = undefined;
            }
        }
        else {
            const label = LABEL_ATTRIBUTE.exec(attributes)?.[1]?.slice(1, -1);
            const isLabelled = label !== undefined && names.holdsSecret(label);
            const [, double, value = double] = (isLabelled && VALUE_ATTRIBUTE.exec(attributes)) || [];
            if (value)
                found.push(value);
            isSecret =
                (names.holdsSecret(name, content) && !(keysAreFiles && name === 'Key')) ||
                    (isLabelled && !/^(meta|input|a)$/i.test(name));
            if (isSecret && !ENVELOPE.test(name))
                outer ??= { name, texts: [] };
        }
        if (content.trim())
            (isSecret ? found : outer?.texts)?.push(content);
    }
    return found;
}
const PRIVATE_KEY = /(?<=PRIVATE KEY-----\r?\n)[A-Za-z\d+/=\s]+(?=-----END|$)/g;
/** Most strings in JSON, times and plain links among them, need no closer look. */
const MAY_HOLD_FIELDS = /[=<%&@]|[a-z_"'] ?:(?!\/\/)|\d:\s|PRIVATE KEY/i;
function secretsInText(landmarks) {
    const { text } = landmarks;
    const keys = text.includes('PRIVATE KEY-') ? text.match(PRIVATE_KEY) : null;
    const unnamed = [...(text.includes('@') ? (0,credential_signs/* passwordsIn */.gW)(text) : []), ...(keys ?? [])];
    // A value of several lines may be shown with another indent, or in part.
    return [secretsInMarkup(landmarks), secretsInLines(landmarks), secretsInPairs(landmarks), unnamed]
        .flat()
        .flatMap((value) => value.split(/[\r\n]+/))
        .map((line) => line.trim());
}
/** JSON, XML or a form. In other text within a text, a plain word after a name is part of a sentence. */
const DOCUMENT = /^\s*[[{<]|^\S+=|\{\s?"|<\//;
const FORM_VALUE = /(?<==)[^\s&="<>]+/g;
function collect(text, layer, found, isJson = false) {
    const landmarks = new Landmarks(text);
    if (landmarks.all()(0) === Infinity)
        return;
    const collectWithin = (inner) => {
        if (layer < secret_index/* MOST_LAYERS */.bl && MAY_HOLD_FIELDS.test(inner))
            collect(inner, layer + 1, found);
    };
    const keep = (values) => {
        const keepsAll = values.length === 0 || layer === 0 || DOCUMENT.test(text);
        for (const value of values)
            if (value && (keepsAll || !(0,credential_signs/* isProse */.y6)(value)))
                found.add(value);
    };
    if (/^\s*[[{]/.test(text)) {
        keep(secretsInJson(landmarks, collectWithin));
        if (isJson || (0,text_json/* parseJson */.qF)(text) !== undefined)
            return;
    }
    keep(secretsInText(landmarks));
    // A form spells a space as a plus, which would part a name from its value.
    for (const [value] of text.includes('%') && text.includes('+') ? text.matchAll(FORM_VALUE) : [])
        if (value.includes('+'))
            collectWithin((0,decode/* decodePercent */.gr)(value.replaceAll('+', ' ')));
    const unescaped = (0,secret_index/* unescapeOnce */.SC)(text);
    if (unescaped !== text)
        collectWithin(unescaped);
}
/**
 * The values with a secret name in JSON, XML, YAML, a form or dotenv text, or in one within another.
 * A body's declared type is often wrong, so it is not asked. The time is linear in the length.
 * `isJson` says that the text has been parsed as that already.
 */
function secretsIn(text, isJson = false) {
    const found = new Set();
    collect(text.replace(/^\ufeff/, ''), 0, found, isJson);
    return found;
}
/** The same for a value that may be a document, such as a parameter's or a header's. */
function secretsWithin(value) {
    const found = new Set();
    if (MAY_HOLD_FIELDS.test(value))
        collect(value, 1, found);
    return found;
}
/** A login's answer holds tokens that the user may not have thought to mask. All of it is scanned. */
function learnSecretsIn(body, secrets, isJson = false) {
    // A refusal may well say "password": "is too short".
    secrets.addBody(body, () => [...secretsIn(body, isJson)].filter((value) => !(0,credential_signs/* isProse */.y6)(value)));
}


/***/ }),

/***/ 72631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ namesSecretId),
/* harmony export */   F7: () => (/* binding */ isPlainWord),
/* harmony export */   L4: () => (/* binding */ namesSecret),
/* harmony export */   NM: () => (/* binding */ looksLikeToken),
/* harmony export */   Xt: () => (/* binding */ STEMS),
/* harmony export */   eF: () => (/* binding */ isPlainPhrase),
/* harmony export */   gW: () => (/* binding */ passwordsIn),
/* harmony export */   j$: () => (/* binding */ looksLikeId),
/* harmony export */   jr: () => (/* binding */ showUrl),
/* harmony export */   n0: () => (/* binding */ looksSecret),
/* harmony export */   p2: () => (/* binding */ isNamedParameter),
/* harmony export */   qc: () => (/* binding */ isSecretParameter),
/* harmony export */   rA: () => (/* binding */ holdsOnlyIds),
/* harmony export */   si: () => (/* binding */ namesCredential),
/* harmony export */   vC: () => (/* binding */ suggestsCredential),
/* harmony export */   w: () => (/* binding */ namesId),
/* harmony export */   y6: () => (/* binding */ isProse),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest),
/* harmony export */   zC: () => (/* binding */ looksLikeKey),
/* harmony export */   zN: () => (/* binding */ tokensInUrl)
/* harmony export */ });
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90963);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);
// The signs of a credential. `namesSecret` and `passwordsIn` make secrets; the rest only hide what is shown.


/** Errs towards yes, for a header that had better not be passed on. */
function suggestsCredential(name) {
    return /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i.test(name);
}
/** Words that only contain a telling one, and keys that open nothing. */
const LOOK_ALIKES = /author(?!i[sz])|keyword|keyboard|monkey|tokeni[sz]er|secretar|(max|num|total|prompt|completion|input|output) \w* ?tokens|(page|paging|pagination|next|continuation) ?token|(surrogate|cache|idempoten\w+|partition|routing|shard|sort|project|issue|public) ?key/g;
/** Such a name says something about a credential, and holds none. */
const DESCRIBES = / (enabled|disabled|required|type|mode|method|version|algorithm|count|ttl|name)$/;
const SHORT_NAMES = /\b(sig|sign|hmac|pass|passphrase|passcode|pw|pat|pin|otp|sid|sessid|phpsessid|ticket|bearer|assertion|appid)\b|^(access |invite |device )?code$|verifier$/;
/** Each name that `namesCredential` takes has one of these, and no small letter after one of the `words`. */
const STEMS = {
    anywhere: 'auth token key secret signature cookie passw pwd credential session jwt verifier'.split(' '),
    words: 'sig sign hmac pass passphrase pw pat pin otp sid ticket bearer assertion appid code'.split(' '),
};
function wordsOf(name) {
    return name
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[\W_]+/g, ' ')
        .trim()
        .toLowerCase();
}
/** Whether the name may be a credential's. For some, such as `key`, the value has to tell. */
function namesCredential(name) {
    const words = wordsOf(name);
    if (DESCRIBES.test(words))
        return false;
    return (SHORT_NAMES.test(words) ||
        suggestsCredential(words.replace(LOOK_ALIKES, '').replaceAll(' ', '')));
}
const SECRET_WORD = /(token|secret|passw(or)?d|passphrase|passcode|pwd|credential|jwt|cookie|(api|access|auth|app|master|private|secret|licen[cs]e)key)s?\b|\b(o?auth|authori[sz]ation|bearer|assertion|signature|sig|hmac|otp|pat|pw|(php|j)?sess(ion)?id)\b/;
const SECRET_END = /\b(pass|pin|session|(session|secret) id|secret url|(access|invite|device) code)$|verifier$/;
/** A key is a credential by the word before it, as in STRIPE_KEY, unless it is a key to a table. */
const NAMED_KEY = /\b(?!(object|s3|bucket|blob|file|artifact|upload|source|dest|target|tenant|flag|feature|row|item|entry|foreign|lookup|dedup|config|setting|group|parent|ticket|jira|first|last|next|start) )\w+ keys?\b/;
const ABOUT_SECRET = /^(has|is|needs|requires|use) |\b(url|uri|endpoint|host|domain|file|path|dir|user|username|scopes?|realm|issuer|provider|prefix|arn|status|size|length|limit|used|expiry|expires|expiration|at|in|ids?)$/;
/** Whether the name plainly is a secret's, whatever the value. */
function namesSecret(name) {
    if (!namesCredential(name))
        return false;
    const words = wordsOf(name)
        .replace(LOOK_ALIKES, '')
        .replace(/ ?(?<!\d)\d+$/, '');
    if (SECRET_END.test(words))
        return true;
    return !ABOUT_SECRET.test(words) && (SECRET_WORD.test(words) || NAMED_KEY.test(words));
}
/** After the host, digits are a port, and an `@` may stand in the query. */
const PASSWORD = /:\/\/[^\s/:@"<>]*:(?!(?:\d+|\{\{[\w.-]+\}\})[?#])([^\s/"<>]+)@/g;
/** The passwords of the URLs in a text, in any scheme, as they are spelled. */
function passwordsIn(text) {
    return Array.from(text.matchAll(PASSWORD), ([, password = '']) => password);
}
/** The ids of Discord, X and others. */
const LONG_NUMBER = /(?<![a-z\d])\d{17,20}(?![a-z\d])/gi;
const HEX_OR_UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{16,}/gi;
function isRandomRun(run) {
    if (/\d/.test(run))
        return true;
    const capitals = run.replace(/[^A-Z]/g, '').length / run.length;
    return capitals === 0 || capitals === 1 ? run.length >= 20 : capitals >= 0.3;
}
/** Words and versions seldom switch between small letters, capitals and digits; random text does. */
function switchesOften(piece) {
    const switches = piece.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0;
    const capitals = piece.replace(/[^A-Z]/g, '').length;
    const isMixed = piece.length >= 16 && /[a-z]/.test(piece) && capitals >= piece.length / 4;
    return switches >= (isMixed ? 3 : Math.max(4, piece.length / 4));
}
function isPaddedBase64(piece) {
    return /^[a-z\d+/]{16,}==?$/i.test(piece) && /[a-z]/.test(piece) && /[A-Z]/.test(piece);
}
/** The parts of a text that look like a key, a signature or a random id. */
function tokensIn(text) {
    const pieces = (text.replace(LONG_NUMBER, ' ').match(/[\w+/~-]{8,}={0,2}/g) ?? []).filter((piece) => piece.search(HEX_OR_UUID) >= 0 ||
        (piece.match(/[a-z\d]{16,}/gi) ?? []).some(isRandomRun) ||
        switchesOften(piece) ||
        isPaddedBase64(piece));
    return [...new Set(pieces.flatMap((piece) => [piece, ...(piece.match(HEX_OR_UUID) ?? [])]))];
}
function looksLikeToken(text) {
    return tokensIn(text).length > 0;
}
/** A long run of mixed case and digits, which a digest or an id does not have. */
function looksLikeKey(text) {
    const runs = text.match(/[a-z\d]{16,}/gi) ?? [];
    return runs.some((run) => /[a-z]/.test(run) && /[A-Z]/.test(run) && /\d/.test(run));
}
/** A commit or a file's digest, most likely, which messages have good reason to name. */
function looksLikeDigest(text) {
    return /^([\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/i.test(text);
}
/** A UUID, a commit or a digest, or hex digits like a database's ids. */
function looksLikeId(text) {
    return /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(sha\d+:)?[\da-f]{16,128})$/i.test(text);
}
const ID_NAMES = /\b(id|uuid|guid|uid|oid|commit|sha\d*|ref|rev|revision|head|base|branch|tag|version|digest|checksum|from|to|since|until|before|after|job|run|build|task|deploy|deployment|release|request|operation|project|cursor)s?$|\b(commit|git) ?hash$|(page|next) ?token$/;
/** Whoever knows the id of such a thing can use it. */
const OPENED_BY_ID = /hook|invit|licen[sc]e|reset|share|\bping/;
/** Whether the name says that a value is secret, though it looks like an id. */
function namesSecretId(name) {
    return namesCredential(name) || OPENED_BY_ID.test(wordsOf(name));
}
/** Whether the name says that a value only points at something, as `commit` and `jobId` do. */
function namesId(name) {
    return ID_NAMES.test(wordsOf(name)) && !namesSecretId(name);
}
/** Such as `main`, `True`, `3600` or `v2`. */
function isPlainWord(text) {
    return /^(\p{Lu}?\p{Ll}{1,19}|\p{Lu}{1,19}|v?\d{1,5})$/u.test(text) && !looksLikeToken(text);
}
/** Plain words alone, such as `release-notes`, `refs/heads/main` or `1.2.3`. */
function isPlainPhrase(text) {
    return text.split(/[\s,./:_-]+/).every((word) => !word || isPlainWord(word));
}
/** A word or a sentence, such as `can't be blank`. */
function isProse(text) {
    return (isPlainWord(text) || (text.includes(' ') && isPlainPhrase(text.replace(/['’()]|[!?]$/g, ''))));
}
const FILE_NAME = /\.([a-z][a-z\d]{1,3}|7z)$/;
/** An issue's key, a status code or a pattern for some, or the path of a file. */
function pointsAtSomething(text) {
    if (/^([A-Z][A-Z\d]{1,9}-\d{1,7}|\d{1,3}|([1-5][\dx.]{2}\|?){1,9})$/.test(text))
        return true;
    if (!/^[\w.@/-]+$/.test(text))
        return false;
    return FILE_NAME.test(text) ? !looksLikeKey(text) : text.includes('/') && isPlainPhrase(text);
}
/** Whether a value is to be hidden for its name. Under a doubtful name, such as `key`, plain words are not. */
function looksSecret(name, value) {
    if (!namesCredential(name))
        return false;
    const isLicence = /^[A-Z\d]{4,}(-[A-Z\d]{4,}){2,}$/.test(value);
    return namesSecret(name) || isLicence || !(isPlainPhrase(value) || pointsAtSomething(value));
}
/** The same in a query or a form, where a bare `key` or `code` mostly is a credential. */
function isNamedParameter(name, value) {
    const isBare = /^[a-z]+$/i.test(name) && namesCredential(name);
    return looksSecret(name, value) || (isBare && !pointsAtSomething(value));
}
const INNER_PAIR = /([\w-]{1,100})(?=(?:["']?=~?|["']:) ?["']?([^\s"'&,}]{0,200}))/g;
/** Whether a query parameter, as it is spelled, is to be hidden. */
function isSecretParameter(spelled, value) {
    const [name, text] = [(0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(spelled), (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)((0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(value))];
    if (isNamedParameter(name, text))
        return true;
    if (looksLikeId(text) && namesId(name))
        return false;
    // A value may be a URL or JSON, with credentials of its own.
    const holdsOne = [...text.matchAll(INNER_PAIR)].some(([, inner = '', its = '']) => isNamedParameter(inner, its));
    return holdsOne || looksLikeToken(text) || /\/\/[^\s/@]+@/.test(text);
}
/** A URL without its login and its secret query values. Tokens in its path are left to the log. */
function showUrl(url) {
    const query = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .queryOf */ .E2)(url).map(([name, value]) => {
        const shown = isSecretParameter(name, value) ? '***' : value;
        return name ? `${name}=${shown}` : shown;
    });
    return (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutQuery */ .j$)(url) + (query.length ? `?${query.join('&')}` : '');
}
/** In a path, what follows these is a commit or a digest. */
const BEFORE_COMMIT = /^(commits?|statuses|compare|trees?|blobs?|archive|tarball|zipball|manifests)$/;
const COMMIT = /^(sha256:)?[\da-f]{40,64}(\.|$)/;
const WEBHOOK = /(\b|_|web)hooks?[./]/i;
const SLACK = /\/services\/T[A-Z\d]+\/B[A-Z\d]+\/[^/]+$/;
/** An id may be bare, or stand within a name such as `job-ID`. */
function tokensBesideIds(part, ids) {
    const tokens = tokensIn(part);
    const id = tokens.find((token) => ids.has(token));
    return id ? tokensBesideIds(part.replaceAll(id, ' '), ids) : tokens;
}
/** What looks like a token in a URL's host and path, and is neither a commit nor a known id. */
function tokensInUrl(url, ids) {
    const segments = url.pathname.split('/').map(_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr);
    const others = segments.filter((segment, at) => !(BEFORE_COMMIT.test(segments[at - 1] ?? '') && COMMIT.test(segment)));
    const tokens = [url.hostname, ...others].flatMap((part) => tokensBesideIds(part, ids));
    // A webhook ends in its token, however short.
    const last = others.at(-1) ?? '';
    const isOdd = /^(?!\d{1,15}$)[\w-]{6,}$/.test(last) && !isPlainPhrase(last) && !ids.has(last);
    const isHook = SLACK.test(url.pathname) || (isOdd && WEBHOOK.test(url.host + url.pathname));
    return isHook ? [...tokens, last] : tokens;
}
/** Whether all that looks like a token in a URL's path is an id that opens nothing, or a file's name. */
function holdsOnlyIds(url) {
    if (SLACK.test(url.pathname) || OPENED_BY_ID.test((url.host + url.pathname).toLowerCase()))
        return false;
    return !url.pathname
        .split('/')
        .map((segment) => (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(segment).replace(HEX_OR_UUID, ' '))
        .some((rest) => (FILE_NAME.test(rest) ? looksLikeKey(rest) : looksLikeToken(rest)));
}


/***/ }),

/***/ 75327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ chatLine),
/* harmony export */   F0: () => (/* binding */ tableLine),
/* harmony export */   UN: () => (/* binding */ escapeControls),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   tG: () => (/* binding */ Log)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70360);
var _a;

/** Controls, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function escapeCharacter(character) {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
}
function escapeControls(text) {
    return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, escapeCharacter);
}
/** The runner obeys `::` at the start of a line and `##[` anywhere; a terminal obeys escapes. */
function disarm(text) {
    return escapeControls(text)
        .replaceAll('##[', '## [')
        .replace(/^([^\S\n]*)::/gm, '$1: :');
}
/** The warnings so far, by the step's secrets, which are what all its logs have in common. */
const TOLD = new WeakMap();
/** The one gate for all text on its way to the log, the summary and the `error` output. */
class Log {
    secrets;
    verbose;
    #reporter;
    #prefix;
    #held;
    #task;
    constructor(reporter, verbose = false, secrets, prefix = '') {
        this.#reporter = reporter;
        this.verbose = verbose;
        this.#prefix = prefix;
        this.secrets = secrets ?? new _secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .Secrets */ .S(reporter.mask.bind(reporter));
    }
    get bar() {
        const { bar } = this.#reporter;
        if (!bar)
            return undefined;
        return (state) => {
            bar(state && { ...state, text: this.#oneLine(state.text) });
        };
    }
    /** The item of a batch, or the wait, that shows the progress of this log's transfers. */
    get task() {
        return this.#task;
    }
    clean(text) {
        const scrubbed = this.secrets.scrub(text);
        return disarm(this.#reporter.reword?.(scrubbed) ?? scrubbed);
    }
    /** Also hides short secrets. Unless the text `staysWhole` on a runner, a secret URL as it was typed too. */
    cleanForReport(text, staysWhole = false) {
        return this.clean(this.secrets.scrubValue(this.secrets.scrub(text, staysWhole)));
    }
    /** A server's words, made fit to stand inside one of our lines. */
    quote(text, length = 200) {
        return this.#excerpt(text, length).replace(/\r?\n/g, '\\n');
    }
    info(text) {
        if (this.#held)
            this.#held.push(text);
        else
            for (const line of this.clean(text).split('\n'))
                this.#reporter.info(this.#prefix + line);
    }
    /** A line for `verbose` only. */
    detail(text) {
        if (this.verbose)
            this.info(text);
    }
    /** The start of a server's text, set off from our own lines. */
    excerpt(text) {
        const lines = this.#excerpt(text, 1000).trim().split(/\r?\n/);
        this.passage(lines.length > 15 ? [...lines.slice(0, 15), '…'] : lines);
    }
    /** Lines that `secrets.scrubQuote` has been over, set off from our own and never reworded. */
    passage(lines) {
        for (const line of lines)
            this.#reporter.info(this.#prefix + disarm(`  | ${this.secrets.scrub(line)}`));
    }
    /** Once a step, however many attempts, URLs and entries earn it. */
    warning(text, at) {
        const told = TOLD.get(this.secrets) ?? new Set();
        if (told.has(text))
            return;
        TOLD.set(this.secrets, told.add(text));
        this.#reporter.warning(this.#prefix + this.clean(text), at && this.#cleanPlace(at));
    }
    error(text, at) {
        this.#reporter.error(this.#prefix + this.clean(text), at && this.#cleanPlace(at));
    }
    startGroup(title) {
        this.#reporter.group(this.#prefix + this.#oneLine(title));
    }
    endGroup() {
        this.#reporter.group();
    }
    /** A log for one of several URLs. Their lines interleave, so it has no bar of its own. */
    prefixed(prefix) {
        return this.#derived({ ...this.#reporter, bar: undefined }, prefix);
    }
    /** The same log, for work that is part of `task`. */
    within(task) {
        const log = this.#derived(this.#reporter, this.#prefix);
        log.#held = this.#held;
        log.#task = task;
        return log;
    }
    /** A log whose lines go to `lines` uncleaned, for the caller to drop or to show with `info`. */
    holding(lines) {
        const reporter = { ...this.#reporter, info: (line) => lines.push(line) };
        const log = this.#derived(reporter, '');
        log.#held = lines;
        return log;
    }
    #derived(reporter, prefix) {
        const log = new _a(reporter, this.verbose, this.secrets, prefix);
        log.#task = this.#task;
        return log;
    }
    #oneLine(text) {
        return this.clean(text).replace(/\s+/g, ' ');
    }
    #cleanPlace({ file, line }) {
        return { file: this.clean(file), line };
    }
    #excerpt(text, length) {
        return this.secrets.scrubQuote(text, length) + (text.length > length ? '…' : '');
    }
}
_a = Log;
/** A code span is the one place where GitHub makes no link, mention or emoji out of text. */
function literal(text, length, log) {
    // A URL that is cut or changed here is no longer the one that the runner masks.
    const staysWhole = text.length <= length && !/\/\/\S*([`|]|\]\()/.test(text);
    const line = log.cleanForReport(text, staysWhole).replace(/\s+/g, ' ');
    const cut = line.length > length ? `${line.slice(0, length)}…` : line;
    // Look-alikes for what could end the span or the cell, or be a tag if anything did.
    const inert = cut
        .replaceAll('`', "'")
        .replaceAll('|', '¦')
        .replace(/<(?=[^\s=])/g, '‹')
        .replaceAll('](', '] (');
    return `\`${inert}\``;
}
function tableLine(cells) {
    return `| ${cells.join(' | ')} |`;
}
const CHAT_LINE_LENGTH = 300;
/** No runner masks a chat message, and a server's words must not make a link or call everyone. */
function chatLine(text, log) {
    const line = log
        .cleanForReport(text)
        .replace(/\s+/g, ' ')
        .replace(/<(?=[^\s=])/g, '‹')
        .replaceAll('](', '] (')
        .replace(/@(?=(everyone|here|channel|all)\b)/gi, '@ ');
    return line.length > CHAT_LINE_LENGTH
        ? `${line.slice(0, CHAT_LINE_LENGTH).replace(/\p{Cs}$/u, '')}…`
        : line;
}


/***/ }),

/***/ 72620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SC: () => (/* binding */ unescapeOnce),
/* harmony export */   X2: () => (/* binding */ SecretIndex),
/* harmony export */   bO: () => (/* binding */ blankOut),
/* harmony export */   bl: () => (/* binding */ MOST_LAYERS),
/* harmony export */   cf: () => (/* binding */ base64FormsOf),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   tl: () => (/* binding */ SHORTEST)
/* harmony export */ });
// Finds known values in text, however they are escaped.
/** A URL in JSON in an HTML page has three. */
const MOST_LAYERS = 3;
const ESCAPE = new RegExp([
    /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/,
    /%[\da-f]{2}|%u[\da-f]{4}/,
    /\\u[\da-f]{4}|\\u\{[\da-f]{1,5}\}|\\x[\da-f]{2}/,
    /\\[bfnrt!-/:-@[-`{-~]/,
    /&#\d{1,7};|&#x[\da-f]{1,6};|&[a-z]{2,6};/,
    // Base64 is often wrapped.
    /\r?\n(?<=[\w+/-]{60}\r?\n)(?=[\w+/-])/,
]
    .map(({ source }) => source)
    .join('|'), 'gi');
const CONTROLS = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
// prettier-ignore
const ENTITIES = new Map(Object.entries({
    amp: '&', apos: "'", ast: '*', bsol: '\\', colon: ':', comma: ',', commat: '@', dollar: '$',
    equals: '=', excl: '!', grave: '`', gt: '>', hat: '^', lbrace: '{', lbrack: '[', lcub: '{',
    lowbar: '_', lpar: '(', lsqb: '[', lt: '<', nbsp: ' ', num: '#', percnt: '%', period: '.',
    plus: '+', quest: '?', quot: '"', rbrace: '}', rbrack: ']', rcub: '}', rpar: ')', rsqb: ']',
    semi: ';', sol: '/', verbar: '|', vert: '|',
}));
function characterOf(escape) {
    if (escape.endsWith('\n'))
        return '';
    if (escape.length === 2)
        return CONTROLS.get(escape.slice(1)) ?? escape.slice(1);
    if (/^%..%/.test(escape))
        return Buffer.from(escape.replaceAll('%', ''), 'hex').toString();
    if (/^&[^#]/.test(escape))
        return ENTITIES.get(escape.slice(1, -1).toLowerCase()) ?? escape;
    const code = parseInt(escape.replace(/[^\da-f]/gi, ''), /^&#\d/.test(escape) ? 10 : 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
}
function unescapeOnce(text) {
    return text.replace(ESCAPE, characterOf);
}
function undoLayer(outer) {
    if (outer.text.search(ESCAPE) < 0)
        return undefined;
    const starts = new Uint32Array(outer.text.length + 1);
    let [read, written] = [0, 0];
    const copyUntil = (end) => {
        while (read < end)
            starts[written++] = read++;
    };
    const text = outer.text.replace(ESCAPE, (escape, at) => {
        const character = characterOf(escape);
        copyUntil(at);
        starts.fill(at, written, (written += character.length));
        read += escape.length;
        return character;
    });
    copyUntil(outer.text.length + 1);
    return { text, origin: (index) => outer.origin(starts[index] ?? outer.text.length) };
}
/** The text as it stands, and after each layer of URL, JSON and HTML escapes, in any mix. */
function readingsOf(text) {
    const readings = [];
    let reading = { text, origin: (index) => index };
    while (reading) {
        // A form spells a space as a plus, so the two count as one.
        readings.push({ ...reading, text: reading.text.replaceAll('+', ' ') });
        reading = readings.length > MOST_LAYERS ? undefined : undoLayer(reading);
    }
    return readings;
}
/** A shorter piece of Base64 occurs by chance. */
const SHORTEST_BASE64 = 6;
/**
 * How a value looks in Base64: alone, and at each of the three alignments within longer text, where
 * the characters at its ends depend on its neighbours too.
 */
function base64FormsOf(value) {
    const forms = ['base64', 'base64url'].flatMap((encoding) => {
        const within = [0, 1, 2].map((shift) => {
            const bytes = Buffer.from(' '.repeat(shift) + value);
            const [start, end] = [Math.ceil((shift * 4) / 3), Math.floor((bytes.length * 4) / 3)];
            return bytes.toString(encoding).slice(start, end);
        });
        const alone = Buffer.from(value).toString(encoding).replace(/=+$/, '');
        return [alone, ...within.filter(({ length }) => length >= SHORTEST_BASE64)];
    });
    return new Set(forms);
}
/** Anything shorter occurs by chance in ordinary text. */
const SHORTEST = 4;
/** Values learnt from servers are forgotten oldest first, so that a long wait stays small. */
const MOST_LEARNT = 4000;
/** A longer value from a server is known in pieces, so that it cannot make a search slow. */
const PIECE = 64;
/** The most characters in which layers of escapes are expected to spell one. */
const LONGEST_ESCAPE = 24;
const SPELLED_ONE_WAY = /^[\w./=~-]*$/;
function formsOf(value) {
    // The last is how a header's UTF-8 arrives.
    const forms = new Set([value, value.trim(), Buffer.from(value).toString('latin1')]);
    return [...forms].flatMap((form) => readingsOf(form).map(({ text }) => text));
}
/** The pieces overlap, so that they are hidden as one. */
function piecesOf(text) {
    const pieces = [text.slice(-PIECE)];
    for (let at = 0; at + PIECE < text.length; at += PIECE - 1)
        pieces.push(text.slice(at, at + PIECE));
    return pieces;
}
/** Stands for the `SHORTEST` characters at a place, and costs no string. Two starts may share one. */
function startAt(text, at) {
    let start = 0;
    for (let next = at; next < at + SHORTEST; next++)
        start = (start << 7) ^ text.charCodeAt(next);
    return start;
}
class SecretIndex {
    #known = new Map();
    /** Lengths by first characters: a scan then costs the same however many secrets there are. */
    #lengths = new Map();
    #learnt = new Set();
    #longest = 0;
    #added = 0;
    #room = MOST_LEARNT;
    #willForget = false;
    add(value, traits) {
        // A copy, since a slice would keep its whole body in memory.
        const own = traits.learnt ? Buffer.from(value).toString() : value;
        const forms = SPELLED_ONE_WAY.test(own) ? [own] : formsOf(own);
        for (const text of forms) {
            for (const piece of traits.learnt ? piecesOf(text) : [text])
                this.#index(piece, traits);
            this.#longest = Math.max(this.#longest, text.length);
        }
    }
    /** Adds the secrets of one body, and has room for all of them until the next. */
    addAll(values, traitsOf) {
        const before = this.#added;
        for (const value of values)
            this.add(value, traitsOf(value));
        this.#room = MOST_LEARNT + this.#added - before;
    }
    /** Forgets a value that is known only as a part of a server's URL. Says whether it is unknown now. */
    release(value) {
        const traits = this.#known.get(value);
        return !traits || (traits.learnt && traits.urlPart && this.#known.delete(value));
    }
    /** Where secrets stand that start in the first `length` characters, in order. */
    find(text, length = text.length) {
        if (this.#known.size === 0 || text.length < SHORTEST)
            return [];
        const spans = [];
        for (const reading of readingsOf(text.slice(0, length + this.#longest * LONGEST_ESCAPE))) {
            const end = Math.min(length, reading.text.length - SHORTEST + 1);
            for (let at = 0; at < end; at++) {
                const sizes = this.#lengths.get(startAt(reading.text, at));
                if (!sizes)
                    continue;
                for (const size of sizes) {
                    const found = reading.text.slice(at, at + size);
                    const traits = found.length === size && this.#known.get(found);
                    if (traits)
                        spans.push({ ...traits, start: reading.origin(at), end: reading.origin(at + size) });
                }
            }
        }
        return spans.filter(({ start }) => start < length).sort((a, b) => a.start - b.start);
    }
    #index(text, traits) {
        if (text.length < SHORTEST)
            return;
        const before = this.#known.get(text) ?? traits;
        // What a server repeats stays what the user made it.
        if (traits.learnt && !before.learnt && traits.urlPart)
            return;
        const learnt = before.learnt && traits.learnt;
        this.#known.set(text, {
            everywhere: before.everywhere || traits.everywhere,
            urlPart: before.urlPart && traits.urlPart,
            learnt,
        });
        this.#learnt.delete(text);
        if (learnt)
            this.#learnt.add(text);
        this.#added++;
        this.#noteLength(text);
        if (this.#learnt.size <= MOST_LEARNT || this.#willForget)
            return;
        this.#willForget = true;
        // Not at once: the text that these values came from is about to be quoted.
        setImmediate(() => {
            this.#forgetOldest();
        }).unref();
    }
    #noteLength(text) {
        const start = startAt(text, 0);
        this.#lengths.set(start, (this.#lengths.get(start) ?? new Set()).add(text.length));
    }
    #forgetOldest() {
        this.#willForget = false;
        for (const oldest of this.#learnt) {
            if (this.#learnt.size <= this.#room)
                break;
            this.#learnt.delete(oldest);
            this.#known.delete(oldest);
        }
        if (this.#lengths.size <= 2 * this.#known.size)
            return;
        this.#lengths.clear();
        for (const text of this.#known.keys())
            this.#noteLength(text);
    }
}
/** Ordered spans, with those that overlap made one. */
function joined(spans) {
    const whole = [];
    for (const span of spans) {
        const last = whole.at(-1);
        if (!last || span.start >= last.end)
            whole.push(span);
        else {
            const everywhere = last.everywhere || span.everywhere;
            whole[whole.length - 1] = { ...last, everywhere, end: Math.max(last.end, span.end) };
        }
    }
    return whole;
}
/** The first `length` characters of the text, with `***` for each of the ordered spans. */
function blankOut(text, spans, length = text.length) {
    let shown = '';
    let done = 0;
    for (const { start, end } of spans) {
        if (start >= done)
            shown += `${text.slice(done, start)}***`;
        done = Math.max(done, end);
    }
    return shown + text.slice(done, Math.max(done, length));
}


/***/ }),

/***/ 70360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ scalarsIn),
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
/* harmony import */ var _body_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87405);
/* harmony import */ var _credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72631);
/* harmony import */ var _base_templates_grammar_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42684);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90963);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92019);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56800);
/* harmony import */ var _secret_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72620);







/** A value that only may be secret (`json`, `true`) is hidden in our own words from this length. */
const TELLING_LENGTH = 8;
/** Servers seldom send a longer URL. */
const LONGEST_URL = 8192;
/** A URL within a sentence, without the punctuation after it. */
const URL_IN_TEXT = /\b(?:https?|ftp|file|tcp|postgres(?:ql)?|mysql|mariadb|rediss?|grpcs?):\/\/[^\s"<>]*[^\s"'<>.,:;)]/gi;
/** The login in a typed URL, whose host may be a placeholder. */
const TYPED_LOGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#\\]*@/i;
/** The name and sign before a value. */
const LEAD = /(?:[\w-]*(?:[/.>]|["']? ?[:=] ?["']?)|\[CDATA\[)$/;
/** A short secret counts only as a whole word, or as a number that stands against a bracket of JSON. */
const WORDS = [/[^\s"'<>=:,;&]+/g, /(?<=[\s:,[])[\d.-]+(?=[\]},])/g];
const NO_VALUE = /^(true|false|null)$/i;
const CREDENTIAL = { everywhere: true, learnt: false, urlPart: false };
function isGiven({ everywhere, learnt, urlPart }) {
    return everywhere && !learnt && !urlPart;
}
/** The strings and numbers in a JSON value, at any depth. */
function scalarsIn(json, kinds = /^["\d-]/) {
    const found = [];
    (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .scanJson */ .Ey)(json, (start, end) => {
        const token = json.slice(start, end);
        if (!kinds.test(token) || (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isMemberName */ .wt)(json, end))
            return;
        const value = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(token);
        found.push(typeof value === 'string' ? value : token);
    });
    return found;
}
/** What must not be shown, and the means to take it out of text. */
class Secrets {
    /** Set when a response is going to hold a secret whose value is not known yet. */
    expectsMore = false;
    #index = new _secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .SecretIndex */ .X2();
    #short = new Set();
    #typedUrls = new Set();
    #ids = new Set();
    #plain = new Set();
    #registered = new Set();
    #register;
    #lastBody;
    /** `register` tells the runner, which then hides the value in later steps too. */
    constructor(register) {
        this.#register = register;
    }
    /**
     * Makes a value a secret, with each part of it. Whatever is made from a secret must come through
     * here too. The runner is told of a very short one only if it `isMasked` by name.
     */
    add(value, isMasked = false) {
        const { text } = value;
        if (text === 'null' || (NO_VALUE.test(text) && !isMasked))
            return value;
        if (isMasked)
            this.#plain.delete(text.trim());
        this.addCredential(text);
        // A method is put in capitals, and a host in small letters.
        for (const form of [text.toUpperCase(), text.toLowerCase()])
            this.#index.add(form, CREDENTIAL);
        if (isMasked && text.trim() && !/[\r\n]/.test(text.trim()))
            this.#tellRunner(text.trim());
        if (typeof (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(text) === 'object') {
            for (const part of scalarsIn(text, /^"/))
                if (part.length >= TELLING_LENGTH)
                    this.addCredential(part);
            for (const part of scalarsIn(text))
                if (!(0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainPhrase */ .eF)(part))
                    this.addPossible('', part);
        }
        return { ...value, isSecret: true };
    }
    /** What was made from these texts is as hidden as the most secret thing within them. */
    addMadeFrom(value, sources) {
        let mayBeSecret = false;
        for (const { text, secretParts = [] } of sources) {
            const spans = this.#index.find(text).filter(({ everywhere }) => everywhere);
            const isWithin = (part) => part !== '' && (text.includes(part) || text.includes(JSON.stringify(part)));
            const isRegistered = ({ start, end }) => this.#registered.has(text.slice(start, end));
            if ([...secretParts].some(isWithin) || spans.some(isRegistered))
                return this.add(value);
            mayBeSecret ||= spans.some(({ urlPart }) => !urlPart);
        }
        if (mayBeSecret)
            this.addPossible('', value.text);
        return value.isSecret ? this.add(value) : value;
    }
    /** Keeps a value from the runner, which would drop a job output that holds it. */
    keepPlain(text) {
        const passwords = (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .passwordsIn */ .gW)(text).flatMap((one) => [one, (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(one)]);
        const parts = typeof (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(text) === 'object' ? scalarsIn(text) : [];
        for (const one of [...text.split(/[\r\n]+/), ...passwords, ...parts])
            this.#plain.add(one.trim());
    }
    /** A password, token or key. */
    addCredential(value) {
        // The runner masks each line by itself, and a line such as `{` would be hidden everywhere.
        const lines = value.split(/[\r\n]+/).map((line) => line.trim());
        const telling = lines.filter((line) => lines.length === 1 || /[\p{L}\d]{2}/u.test(line));
        for (const line of telling) {
            if (line.length >= _secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .SHORTEST */ .tl)
                this.#tellRunner(line);
            else if (line)
                this.#short.add(line);
        }
        for (const text of new Set([value, ...telling]))
            this.#index.add(text, CREDENTIAL);
        if (value.length >= _secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .SHORTEST */ .tl)
            this.#addBase64(value, CREDENTIAL);
    }
    /** An output that `mask` names. */
    addOutput(text) {
        this.add({ text }, true);
    }
    /** A password as a URL spells it. */
    addPassword(spelled) {
        for (const form of [(0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(spelled), spelled])
            this.addCredential(form);
    }
    addLogin(login) {
        // With no password, the user name is the token.
        const secret = login.password || login.username;
        this.addCredential(secret);
        this.addCredential(encodeURIComponent(secret));
        this.addCredential((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .encodeBasic */ .rY)(login));
    }
    /** A value that may be secret. It stays out of this log, but masking it for the job would do harm. */
    addPossible(name, value, learnt = false) {
        if (NO_VALUE.test(value))
            return;
        const everywhere = value.length >= TELLING_LENGTH || (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCredential */ .si)(name);
        const traits = { everywhere, learnt, urlPart: false };
        this.#index.add(value, traits);
        if (!learnt && value.length >= TELLING_LENGTH)
            this.#addBase64(value, traits);
    }
    /** The secret fields of a document that is sent. With `everywhere`, our own words lose short ones too. */
    addFields(values, everywhere = false) {
        for (const value of values) {
            if (_base_templates_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE_PLACEHOLDER */ .e5.test(value))
                continue;
            // It may have used up the layers of escapes before a server that repeats it adds one.
            for (const form of new Set([value, JSON.stringify(value).slice(1, -1)]))
                this.addPossible(everywhere ? 'secret' : '', form);
            if (everywhere && value.length >= _secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .SHORTEST */ .tl && !NO_VALUE.test(value))
                this.#addBase64(value, CREDENTIAL);
        }
    }
    /** The secrets in a server's body. It may be quoted many times, and is searched once. */
    addBody(body, search) {
        if (body === this.#lastBody)
            return;
        this.#index.addAll(search().filter((value) => !NO_VALUE.test(value)), ({ length }) => ({ everywhere: length >= TELLING_LENGTH, learnt: true, urlPart: false }));
        // Only now, since a check's time limit may cut the search short.
        this.#lastBody = body;
    }
    /** Keeps a value readable in URLs if it is an id. `names` are its own and its source's. */
    addId(names, value) {
        // Most values are too short to be taken for a token.
        if (!/^[\w:-]{8,140}$/.test(value) || names.some(_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesSecretId */ .Ei))
            return;
        const isId = (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeId */ .j$)(value) || (value.length <= 64 && names.some(_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesId */ .w));
        // A token in a typed URL stays one, though a server calls it an id.
        if (isId && this.#index.release(value))
            this.#ids.add(value);
    }
    /** A URL in the user's own spelling, whose ids stay readable. The runner hides it if it is a secret. */
    addTypedUrl(text) {
        const whole = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUrl */ .Dl)(text);
        if (whole && (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsOnlyIds */ .rA)(whole))
            this.#typedUrls.add(text);
        const start = TYPED_LOGIN.exec(text)?.[0];
        const url = start ? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUrl */ .Dl)(`${start}host`) : undefined;
        if (url && !(0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(url.password || url.username).includes('{{'))
            this.addUrl(url);
    }
    addUrl(url, learnt = false) {
        // A database's user name is no token.
        const login = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .isProbe */ .Tb)(url) && !url.password ? undefined : (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .loginOf */ .DQ)(url);
        if (login && learnt)
            this.addPossible('', login.password || login.username, true);
        else if (login) {
            this.addLogin(login);
            this.addCredential(url.password);
        }
        for (const token of (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensInUrl */ .zN)(url, this.#ids))
            this.#addUrlPart(token, learnt);
        if (!learnt)
            for (const text of documentsIn(url))
                this.addFields((0,_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsWithin */ .VK)(text), true);
        for (const [name, value] of (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .queryOf */ .E2)(url)) {
            if (!(0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretParameter */ .qc)(name, value) || _base_templates_grammar_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE_PLACEHOLDER */ .e5.test((0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(value)))
                continue;
            if ((0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCredential */ .si)(name))
                this.addPossible(name, value, learnt);
            else if (this.#ids.has(value))
                continue;
            else if ((0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeDigest */ .yw)(value))
                this.#addUrlPart(value, learnt);
            else
                this.addPossible(name, value, learnt);
        }
    }
    /** Learns the secret parts of each URL in a server's text. */
    addUrlsIn(text) {
        if (!text.includes('/'))
            return;
        for (const [word] of text.replace(/\\\/|\\u0026|&amp;/g, unescapeUrl).matchAll(URL_IN_TEXT)) {
            const url = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .parseUrl */ .Dl)(word.replace(/(?<!\\)\\+$/, ''));
            if (url)
                this.addUrl(url, true);
        }
    }
    addCookies(header, learnt = false) {
        for (const cookie of header.split(';')) {
            const name = cookie.slice(0, cookie.indexOf('=') + 1);
            const value = cookie.slice(name.length).trim().replace(/^"|"$/g, '');
            if ((0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCredential */ .si)(name) || value.length >= 12 || !(0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainPhrase */ .eF)(value))
                this.addPossible('', value, learnt);
        }
    }
    /** Hides secrets in our own words. Unless the text `staysWhole`, the runner's mask is no help. */
    scrub(text, staysWhole = true) {
        return (0,_secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .blankOut */ .bO)(text, this.#inOwnWords(text, staysWhole));
    }
    /** Hides the user's credentials and masked outputs in a value that is otherwise to stay exact. */
    scrubValue(text) {
        return this.#hideShort((0,_secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .blankOut */ .bO)(text, this.#index.find(text).filter(isGiven)));
    }
    /** Whether the text repeats a secret that came from the user, rather than from a server. */
    holdsInput(text) {
        return this.#index.find(text).some(({ start, end, everywhere, learnt, urlPart }) => {
            // Many servers make an ETag or a file name of a digest or an id in the path.
            return everywhere && !learnt && (!urlPart || (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeKey */ .zC)(text.slice(start, end)));
        });
    }
    /** The places that `scrubQuote` hides, or for text that `isOwn`, `scrub` and `scrubValue`. They may overlap. */
    spansIn(text, isOwn) {
        const short = WORDS.flatMap((pattern) => [...text.matchAll(pattern)])
            .filter(([word]) => this.#short.has(word))
            .map(({ 0: word, index }) => ({ ...CREDENTIAL, start: index, end: index + word.length }));
        return [...(isOwn ? this.#inOwnWords(text, true) : this.#index.find(text)), ...short];
    }
    /** Whether a value holds a secret, so that a runner would not pass it on to another job. */
    isIn(value) {
        if (this.#plain.has(value.trim()))
            return false;
        return this.#short.has(value) || [...this.#registered].some((one) => value.includes(one));
    }
    /** Hides secrets in a server's words, cut to `length`. A secret that the cut splits is hidden too. */
    scrubQuote(text, length) {
        this.addUrlsIn(text.slice(0, length + LONGEST_URL));
        return this.#hideShort((0,_secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .blankOut */ .bO)(text, this.#index.find(text, length), length));
    }
    /** Has the runner mask each secret in a text that it is going to print, as it is spelled there. */
    maskWithin(text) {
        const short = this.#index
            .find(text)
            .filter(({ everywhere, urlPart }) => !everywhere && !urlPart);
        const spans = [...this.#inOwnWords(text, true), ...short].sort((a, b) => a.start - b.start);
        for (const { start, end, everywhere } of (0,_secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .joined */ .oR)(spans)) {
            const [found = '', ...more] = text.slice(start, end).split(/[\r\n]+/);
            for (const line of more)
                if (line.trim().length >= TELLING_LENGTH)
                    this.#tellRunner(line.trim());
            // With what stands before it, a word or a commit is still free to be a job's output.
            const before = text.slice(Math.max(start - 40, 0), start);
            const lead = LEAD.exec(before)?.[0];
            if (everywhere && !(0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainPhrase */ .eF)(found))
                this.#tellRunner(found);
            else if (lead)
                this.#tellRunner(lead + found);
            else if (everywhere && !(0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainWord */ .F7)(found))
                this.#tellRunner(found);
        }
    }
    #addBase64(value, traits) {
        for (const form of (0,_secret_index_js__WEBPACK_IMPORTED_MODULE_6__/* .base64FormsOf */ .cf)(value))
            this.#index.add(form, traits);
    }
    #addUrlPart(token, learnt) {
        const everywhere = !learnt && !(0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeDigest */ .yw)(token);
        this.#index.add(token, { everywhere, learnt, urlPart: true });
    }
    /** The runner masks a secret URL only as a whole, so its tokens may show only in that very spelling. */
    #inOwnWords(text, staysWhole) {
        const spans = this.#index.find(text);
        if (spans.length === 0)
            return spans;
        const hidden = new Set(spans.filter(({ everywhere }) => everywhere));
        let next = 0;
        for (const { 0: url, index } of text.matchAll(URL_IN_TEXT)) {
            const first = next;
            while ((spans[next]?.start ?? Infinity) < index + url.length)
                next++;
            const within = spans.slice(first, next).filter(({ end }) => end > index);
            // A URL with a query is often put together from pieces, of which the runner may know none.
            const mustChange = within.some(({ everywhere, urlPart }) => everywhere && (!urlPart || url.includes('?')));
            const isAsTyped = staysWhole && !mustChange && this.#typedUrls.has(url);
            for (const span of within.filter(({ urlPart }) => urlPart)) {
                if (isAsTyped)
                    hidden.delete(span);
                else
                    hidden.add(span);
            }
        }
        return spans.filter((span) => hidden.has(span));
    }
    #hideShort(text) {
        if (this.#short.size === 0)
            return text;
        return WORDS.reduce((rest, pattern) => rest.replace(pattern, (word) => (this.#short.has(word) ? '***' : word)), text);
    }
    #tellRunner(secret) {
        if (this.#registered.has(secret) || this.#plain.has(secret))
            return;
        this.#registered.add(secret);
        this.#register(secret);
    }
}
/** The parts of a URL that may be documents. In a path, a colon alone leads a tag or a verb. */
function documentsIn({ pathname, search }) {
    const path = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(pathname);
    const query = search ? [...new URLSearchParams(search)].flat() : [];
    return /[{<=%]/.test(path) ? [path, ...query] : query;
}
function unescapeUrl(escape) {
    return escape === '\\/' ? '/' : '&';
}


/***/ }),

/***/ 6467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ workflowSigner)
/* harmony export */ });
// Whose signature a file must have. Every step loads this, so it holds no cryptography.
const REPO = String.raw `[\w.-]+/[\w.-]+`;
const FILE = String.raw `\.github/workflows/[^/@]+\.ya?ml`;
const REF = String.raw `refs/\S+|[\da-f]{40,64}`;
/** Only a whole identity has a server, so that no other issuer's URL is taken for a repository. */
const SERVER = String.raw `(?<server>https://[^/\s]+)/(?=${REPO}/${FILE}@)`;
const SIGNER = new RegExp(`^(?:${SERVER})?(?<repo>${REPO})(?:/(?<file>${FILE})(?:@(?<ref>${REF}))?)?(?: +for +(?<caller>${REPO}))?$`);
const workflowSigner = (signedBy) => SIGNER.exec(signedBy)?.groups;


/***/ })

};
;