"use strict";
exports.id = 978;
exports.ids = [978];
exports.modules = {

/***/ 7054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K3: () => (/* binding */ nameInUrl),
/* harmony export */   ML: () => (/* binding */ isWindowsDevice),
/* harmony export */   Zt: () => (/* binding */ suggestedName)
/* harmony export */ });
/* unused harmony export safeFileName */
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _transport_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1382);


const LONGEST_BYTES = 255;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;
function isWindowsDevice(name) {
    return WINDOWS_DEVICE.test(name);
}
/** Reduces text to one file name that is harmless on every system; empty if nothing is left. */
function safeFileName(text) {
    const last = text.slice(Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1);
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
function nameInUrl(url) {
    return safeFileName((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(url.pathname));
}
/** The name in `Content-Disposition`. A server does not get to write a dot file such as `.npmrc`. */
async function suggestedName(head) {
    const header = (0,_transport_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-disposition');
    if (!header)
        return '';
    const { parse } = await __webpack_require__.e(/* import() */ 443).then(__webpack_require__.bind(__webpack_require__, 8443));
    return safeFileName(parse(header).parameters.filename ?? '').replace(/^\./, '_');
}


/***/ }),

/***/ 7671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ linkTarget),
/* harmony export */   dF: () => (/* binding */ makeExecutable),
/* harmony export */   zr: () => (/* binding */ StagedFile)
/* harmony export */ });
/* unused harmony export replaceFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8413);




const MOST_LINKS = 40;
/** The file at the end of any symbolic links, even if it does not exist yet. */
function linkTarget(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('use', path, () => {
        let target = path;
        for (let links = 0; links < MOST_LINKS && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(target, { throwIfNoEntry: false })?.isSymbolicLink(); links++) {
            target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target)), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(target));
        }
        return target;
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
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .g)(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync)(descriptor, mode);
        });
    }
    /** Without `mode`, it has the permissions of the file that it replaces. */
    static async beside(target, workspace, mode) {
        const path = await workspace.temporaryPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target));
        const old = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('use', target, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target, { throwIfNoEntry: false }));
        return new StagedFile(path, target, mode ?? (old && old.mode & 0o777));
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
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .g)(this.close.bind(this));
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .quietly */ .g)(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(this.path);
        });
    }
    get #open() {
        if (this.#descriptor === undefined)
            throw new Error('it is closed');
        return this.#descriptor;
    }
}


/***/ }),

/***/ 8413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Workspace),
/* harmony export */   g: () => (/* binding */ quietly)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_io__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8701);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3916);





const MACHINE = Buffer.from((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)())
    .reduce((hash, byte) => (hash * 31 + byte) >>> 0, 0)
    .toString(36);
const TEMPORARY_NAME = /^\.http-tasks-(\w+)-(\d+)-\w+\.tmp$/;
/** Another machine's process cannot be asked, so its file counts as left behind after this long untouched. */
const ABANDONED_MS = 24 * 3_600_000;
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) === 'EPERM';
    }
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
/** What a run has done to the file system: folders made and swept, files spoken for. */
class Workspace {
    #swept = new Set();
    #made = new Set();
    #claims = new Map();
    /** Makes the folder if need be, and gives an unused name in it that a later run knows as temporary. */
    async temporaryPath(folder) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)) {
            for (let path = folder; !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && path !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path))
                this.#made.add(path);
            await (0,_actions_io__WEBPACK_IMPORTED_MODULE_3__/* .mkdirP */ .U$)(folder).catch((error) => {
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('create the folder', folder, error);
            });
        }
        this.sweep(folder);
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.http-tasks-${MACHINE}-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    }
    /** Removes what killed runs left in a folder. It happens once, before this run puts anything there. */
    sweep(folder) {
        if (this.#swept.has(folder))
            return;
        this.#swept.add(folder);
        quietly(() => {
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)) {
                const [, machine, pid] = TEMPORARY_NAME.exec(name) ?? [];
                if (!machine)
                    continue;
                quietly(() => {
                    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name);
                    const { mtimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
                    const isOrphan = Number(pid) === process.pid
                        ? mtimeMs < performance.timeOrigin - 2000
                        : !isRunning(Number(pid));
                    if ((machine === MACHINE && isOrphan) || Date.now() - mtimeMs > ABANDONED_MS) {
                        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
                    }
                });
            }
        });
    }
    /** Reserves a file for one URL. */
    claim(path, claimant) {
        const key = process.platform === 'linux' ? path : path.normalize().toLowerCase();
        if ((this.#claims.get(key) ?? claimant) !== claimant) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('input', `Two URLs in \`url\` would both write ${path}`, {
                hint: 'Fetch them in separate steps, each with its own `dest`.',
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


/***/ }),

/***/ 6978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepareFiles: () => (/* binding */ prepareFiles)
});

// EXTERNAL MODULE: ./src/download/file-name.ts
var file_name = __webpack_require__(7054);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/download/staged-file.ts
var staged_file = __webpack_require__(7671);
;// CONCATENATED MODULE: ./src/download/place.ts




/** Where one URL's file goes. Without a file or folder to go to, it only passes through a temporary one. */
class Place {
    /** The file, as far as that is known before the server has named it. */
    expected;
    #dest;
    #url;
    #workspace;
    constructor(dest, url, workspace) {
        this.#dest = dest?.kind === 'device' ? undefined : dest;
        this.#url = url;
        this.#workspace = workspace;
        const name = (0,file_name/* nameInUrl */.K3)(url);
        if (dest?.kind === 'file')
            this.expected = dest.path;
        else if (dest?.kind === 'folder' && name)
            this.expected = (0,external_node_path_.join)(dest.path, name);
    }
    /** The file for a response. */
    async for(head) {
        if (this.#dest?.kind !== 'folder')
            return this.expected;
        const name = (await (0,file_name/* suggestedName */.Zt)(head)) ||
            (0,file_name/* nameInUrl */.K3)(this.#url) ||
            (0,file_name/* nameInUrl */.K3)(head.request.url).replace(/^\./, '_');
        return (0,external_node_path_.join)(this.#dest.path, name || 'index.html');
    }
    /** Marks the file as this URL's, and clears what killed runs left beside it. */
    claim(path) {
        const target = (0,staged_file/* linkTarget */.Cm)(path);
        this.#workspace.claim(target, this);
        this.#workspace.sweep((0,external_node_path_.join)(target, '..'));
    }
    stage(path) {
        if (path)
            return staged_file/* StagedFile */.zr.beside((0,staged_file/* linkTarget */.Cm)(path), this.#workspace);
        return staged_file/* StagedFile */.zr.beside((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'download'), this.#workspace, 0o600);
    }
}

// EXTERNAL MODULE: ./src/download/workspace.ts
var download_workspace = __webpack_require__(8413);
;// CONCATENATED MODULE: ./src/run/files.ts




/** Finds two URLs with one file name before anything is sent, where the URLs leave no doubt of it. */
function refuseSameNames({ url: urls, dest }) {
    if (dest?.kind !== 'folder')
        return;
    const trial = new download_workspace/* Workspace */.a();
    for (const url of urls) {
        const name = (0,file_name/* nameInUrl */.K3)(url);
        // For `download?id=1` and the like, the server is going to give the name.
        if (name.includes('.') && !url.search)
            trial.claim((0,external_node_path_.join)(dest.path, name), url);
    }
}
async function prepareFiles(task) {
    refuseSameNames(task);
    const workspace = new download_workspace/* Workspace */.a();
    const places = new Map(task.url.map((url) => [url, new Place(task.dest, url, workspace)]));
    const { checksum } = task;
    return {
        workspace,
        cache: task.useCaches
            ? new (await __webpack_require__.e(/* import() */ 194).then(__webpack_require__.bind(__webpack_require__, 2194))).Cache(task.cacheDir, workspace)
            : undefined,
        placeFor: (url) => places.get(url) ?? new Place(task.dest, url, workspace),
        sumsFor: checksum
            ? (await __webpack_require__.e(/* import() */ 213).then(__webpack_require__.bind(__webpack_require__, 7213))).sumsLoader(task, checksum)
            : () => Promise.resolve(undefined),
    };
}


/***/ })

};
;