"use strict";
exports.id = 7696;
exports.ids = [7696];
exports.modules = {

/***/ 67696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withArchive: () => (/* binding */ withArchive)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_files_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51524);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1205);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75602);
/* harmony import */ var _upload_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7356);
// Makes the archive a temporary file, so that it is retried, signed and sent like any other.








async function bytesOf({ format, files, }) {
    if (format === 'zip')
        return (await __webpack_require__.e(/* import() */ 1981).then(__webpack_require__.bind(__webpack_require__, 51981))).zipOf(files);
    const [{ tarOf }, { gzipOf, zstdOf }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(1870)]).then(__webpack_require__.bind(__webpack_require__, 61870)),
        __webpack_require__.e(/* import() */ 2597).then(__webpack_require__.bind(__webpack_require__, 52597)),
    ]);
    if (format === 'tar')
        return tarOf(files);
    return (format === 'tar.gz' ? gzipOf : zstdOf)(tarOf(files));
}
/** The usual place for temporary files, unless that is in what is packed. */
function placeOutside(root, env) {
    const realRoot = (0,_upload_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .realPathOf */ .dN)(root);
    const usual = [env.RUNNER_TEMP, (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()].flatMap((path) => (path ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path) : []));
    const isOutside = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && !(0,_upload_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)((0,_upload_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .realPathOf */ .dN)(path), realRoot);
    return [...usual, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(realRoot)].find(isOutside) ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)();
}
/** The archive is at `path` for as long as `use` runs. */
async function withArchive(contents, { env, signal, log }, use) {
    const { root, files, notes } = contents;
    const [started, name] = [(0,_base_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .now */ .tB)(), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(contents.path)];
    for (const note of notes)
        log.info(note);
    // If this run is killed, the next knows the folder by its name, and removes it.
    const folder = await new _base_files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .aR().temporaryPath(placeOutside(root, env));
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('write to', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder), () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, 0o700);
    });
    try {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name);
        try {
            await node_fs__WEBPACK_IMPORTED_MODULE_0__.promises.writeFile(path, await bytesOf(contents), { flag: 'wx', signal });
        }
        catch (error) {
            signal.throwIfAborted();
            throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('write', path, error);
        }
        const before = (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)(files.reduce((sum, { size }) => sum + size, 0));
        const after = `${name}, ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size)}`;
        const time = (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDuration */ .a3)((0,_base_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .now */ .tB)() - started);
        log.info(`Packed ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(files.length, 'file')} of ${before} into ${after}, in ${time}`);
        return await use(path);
    }
    finally {
        (0,_base_files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .dM)(folder);
    }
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