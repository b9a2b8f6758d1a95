"use strict";
exports.id = 1481;
exports.ids = [1481];
exports.modules = {

/***/ 1645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ nameInUrl),
/* harmony export */   Z: () => (/* binding */ suggestedName)
/* harmony export */ });
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74261);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88828);


function nameInUrl(url) {
    return (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_1__/* .safeFileName */ .T)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(url.pathname));
}
/** A proxy may have joined repeats with a comma. A bare name may hold commas too. */
function dispositionsIn(line) {
    return line.match(/(?:"(?:\\.|[^"\\])*"|(?!,\s*(?:attachment|inline)\s*(?:[;,]|$)).)+/gi) ?? [];
}
/** The first name in `Content-Disposition`. A server does not get to write a dot file such as `.npmrc`. */
async function suggestedName(head) {
    const lines = head.headers['content-disposition'];
    if (!lines)
        return '';
    const { parse } = await __webpack_require__.e(/* import() */ 8443).then(__webpack_require__.bind(__webpack_require__, 48443));
    const names = lines
        .flatMap(dispositionsIn)
        .map((value) => parse(value.trim()).parameters.filename);
    return (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_1__/* .safeFileName */ .T)(names.find(Boolean) ?? '').replace(/^\./, '_');
}


/***/ }),

/***/ 71091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ replaceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3622);



/** Renames; on Windows a virus scanner or a reader may hold either file for a moment. */
async function replaceFile(from, to, platform = process.platform, rename = node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync) {
    for (let delay = 25;; delay *= 2) {
        try {
            rename(from, to);
            return;
        }
        catch (error) {
            const isHeld = platform === 'win32' && /^(EPERM|EACCES|EBUSY)$/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error));
            const obstacle = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsObstacle */ .VR)(to, platform);
            if (obstacle)
                throw obstacle;
            if (!isHeld || delay > 2000)
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .fileError */ .zS)('replace', to, error);
            await new Promise((done) => setTimeout(done, delay));
        }
    }
}


/***/ }),

/***/ 94284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ linkTarget),
/* harmony export */   LM: () => (/* binding */ saveWhole),
/* harmony export */   zr: () => (/* binding */ StagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3622);
/* harmony import */ var _replace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71091);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79622);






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
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync)(descriptor, mode);
        });
    }
    static async beside({ path: target, mode }, workspace) {
        const obstacle = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .windowsObstacle */ .VR)(target);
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
        await (0,_replace_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceFile */ .f)(this.path, this.#target);
    }
    discard() {
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(this.close.bind(this));
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .quietly */ .gd)(() => {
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
async function saveWhole(path, bytes, workspace) {
    const file = await StagedFile.beside(linkTarget(path), workspace);
    try {
        file.write([bytes], 0);
        await file.commit();
    }
    finally {
        file.discard();
    }
}


/***/ }),

/***/ 61481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseSameNames: () => (/* binding */ refuseSameNames)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_file_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1645);
/* harmony import */ var _files_staged_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94284);
/* harmony import */ var _files_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79622);





/** Where each symbolic link in a folder leads, by its name. A link to a neighbour is spelled as that is. */
function linksIn(folder) {
    const links = new Map();
    // What is wrong with a path is for its own request to report.
    (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
            if (!entry.isSymbolicLink())
                continue;
            (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
                links.set(entry.name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(real, (0,_files_staged_file_js__WEBPACK_IMPORTED_MODULE_3__/* .linkTarget */ .Cm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, entry.name)).path)));
            });
        }
    });
    return links;
}
/** Finds two URLs for one file before anything is sent, where the URLs leave no doubt of it. */
function refuseSameNames(urls, folder) {
    const trial = new _files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .aR();
    const links = linksIn(folder);
    for (const url of urls) {
        const name = (0,_files_file_name_js__WEBPACK_IMPORTED_MODULE_2__/* .nameInUrl */ .K)(url);
        // For `download?id=1` and the like, the server is going to give the name.
        if (name.includes('.') && !url.search)
            trial.claim(links.get(name) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), url);
    }
}


/***/ })

};
;