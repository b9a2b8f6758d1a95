"use strict";
exports.id = 4284;
exports.ids = [4284];
exports.modules = {

/***/ 9788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ removeTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const OWNER_ALL = 0o700;
/** Paths are bytes, since an archive's names need not be UTF-8. Links are not entered. */
function unlockFolders(root) {
    const folders = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(root).isDirectory() ? [Buffer.from(root)] : [];
    for (let folder; (folder = folders.pop());) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(folder, OWNER_ALL);
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, 'buffer')) {
            const path = Buffer.concat([folder, Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_1__.sep), name]);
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
        try {
            unlockFolders(path);
            // On Windows, a virus scanner may hold a file for a moment.
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
            // What stays behind is swept by a later run.
        }
    }
}


/***/ }),

/***/ 4284:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   StagedFile: () => (/* binding */ StagedFile),
/* harmony export */   linkTarget: () => (/* binding */ linkTarget),
/* harmony export */   makeExecutable: () => (/* binding */ makeExecutable),
/* harmony export */   replaceFile: () => (/* binding */ replaceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3622);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1311);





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
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__.quietly)(() => {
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
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__.quietly)(this.close.bind(this));
        (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__.quietly)(() => {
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

/***/ 1311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Workspace: () => (/* binding */ Workspace),
  isLeftBehind: () => (/* binding */ isLeftBehind),
  quietly: () => (/* binding */ quietly)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "assert"
var external_assert_ = __webpack_require__(2613);
// EXTERNAL MODULE: external "path"
var external_path_ = __webpack_require__(6928);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __webpack_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = path.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = path.dirname(filePath);
                        const upperName = path.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = path.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        (0,external_assert_.ok)(fsPath, 'a path argument must be provided');
        yield mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (ioUtil.IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (ioUtil.IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(path.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (ioUtil.isRooted(tool)) {
            const filePath = yield ioUtil.tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(path.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(path.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield ioUtil.tryGetExecutablePath(path.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/files/remove-tree.ts
var remove_tree = __webpack_require__(9788);
;// CONCATENATED MODULE: ./src/files/workspace.ts






const MACHINE = Buffer.from((0,external_node_os_.hostname)())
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
        return (0,errors/* systemCode */.xU)(error) === 'EPERM';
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
/** What a run has done to the file system: folders made and swept, files spoken for. */
class Workspace {
    #swept = new Set();
    #made = new Set();
    #claims = new Map();
    /** Makes the folder if need be, and gives an unused name in it that a later run knows as temporary. */
    async temporaryPath(folder) {
        if (!(0,external_node_fs_.existsSync)(folder)) {
            for (let path = folder; !(0,external_node_fs_.existsSync)(path) && path !== (0,external_node_path_.dirname)(path); path = (0,external_node_path_.dirname)(path))
                this.#made.add(path);
            await mkdirP(folder).catch((error) => {
                throw (0,errors/* fileError */.zS)('create the folder', folder, error);
            });
        }
        this.sweep(folder);
        return (0,external_node_path_.join)(folder, `.http-tasks-${MACHINE}-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    }
    /** Removes what killed runs left in a folder. It happens once, before this run puts anything there. */
    sweep(folder) {
        if (this.#swept.has(folder))
            return;
        this.#swept.add(folder);
        quietly(() => {
            for (const name of (0,external_node_fs_.readdirSync)(folder)) {
                if (!TEMPORARY_NAME.test(name))
                    continue;
                quietly(() => {
                    const path = (0,external_node_path_.join)(folder, name);
                    if (isLeftBehind(name, (0,external_node_fs_.lstatSync)(path).mtimeMs))
                        (0,remove_tree/* removeTree */.d)(path);
                });
            }
        });
    }
    /** Reserves a file for one URL. */
    claim(path, claimant) {
        const key = process.platform === 'linux' ? path : path.normalize().toLowerCase();
        if ((this.#claims.get(key) ?? claimant) !== claimant) {
            throw new errors/* TaskError */.Ik('input', `Two URLs would both write ${path}`, {
                hint: 'Fetch them in separate steps or entries, each with its own `dest`.',
            });
        }
        this.#claims.set(key, claimant);
    }
    /** After a failure: takes away the folders made for files that never came. */
    removeEmptyFolders() {
        for (const folder of [...this.#made].sort((one, other) => other.length - one.length)) {
            quietly(() => {
                (0,external_node_fs_.rmdirSync)(folder);
            });
        }
    }
}


/***/ })

};
;