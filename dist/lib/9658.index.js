"use strict";
exports.id = 9658;
exports.ids = [9658];
exports.modules = {

/***/ 94284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ linkTarget),
/* harmony export */   LM: () => (/* binding */ saveWhole),
/* harmony export */   dF: () => (/* binding */ makeExecutable),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   zr: () => (/* binding */ StagedFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3622);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79622);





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
            const obstacle = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .windowsObstacle */ .VR)(to, platform);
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
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync)(descriptor, mode);
        });
    }
    /** Without `mode`, it has the permissions of the file that it replaces. */
    static async beside(target, workspace, mode) {
        const obstacle = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .windowsObstacle */ .VR)(target);
        if (obstacle)
            throw obstacle;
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
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(this.close.bind(this));
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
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

/***/ 86317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46058);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _install_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48599);
/* harmony import */ var _install_toolchain_step_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83077);
/* harmony import */ var _log_log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43638);
/* harmony import */ var _exporter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22738);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(530);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98258);









function use(...folders) {
    const unfit = folders.find((folder) => folder.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) || /[\r\n]/.test(folder));
    if (unfit)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('file', `${JSON.stringify(unfit)} cannot stand in PATH`, {
            hint: 'Move the tool cache, with `cacheDir`.',
        });
    try {
        for (const folder of folders)
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .addPath */ .fM)(folder);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('file', `The folder was not added to PATH: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}
async function runInstall() {
    const outputs = await (0,_install_toolchain_step_js__WEBPACK_IMPORTED_MODULE_4__/* .installStep */ .C)({
        inputs: _runner_js__WEBPACK_IMPORTED_MODULE_8__/* .runnerInputs */ .ax,
        reporter: _runner_js__WEBPACK_IMPORTED_MODULE_8__/* .runnerReporter */ .Ms,
        signal: (0,_process_js__WEBPACK_IMPORTED_MODULE_7__/* .cancellation */ .W)(),
        warnings: () => (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .warningsInWith */ .PO)(_install_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INSTALL_INPUTS */ .gV),
        use,
        summarize: (markdown) => _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .summary */ .z.addRaw(markdown, true).write(),
        exporter: (0,_exporter_js__WEBPACK_IMPORTED_MODULE_6__/* .runnerExporter */ .Q)(),
    });
    try {
        for (const [name, value] of Object.entries(outputs))
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .setOutput */ .uH)(name, value);
    }
    catch (error) {
        new _log_log_js__WEBPACK_IMPORTED_MODULE_5__/* .Log */ .t(_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .runnerReporter */ .Ms).error(`The outputs were not set: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        return 1;
    }
    return outputs.errorCode ? 1 : 0;
}
async function main() {
    (0,_process_js__WEBPACK_IMPORTED_MODULE_7__/* .exit */ .N)(await runInstall(), process.stdout);
}


/***/ })

};
;