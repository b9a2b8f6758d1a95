"use strict";
exports.id = 7838;
exports.ids = [7838];
exports.modules = {

/***/ 87838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   saveAssets: () => (/* binding */ saveAssets)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _checksums_verify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21099);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _files_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79622);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80114);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2192);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57987);
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17145);
/* harmony import */ var _require_signer_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2139);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(16619);
/* harmony import */ var _resolved_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(58467);
/* harmony import */ var _verify_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(68890);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(45142);















function nameFiles(files, dest) {
    const named = new Map(files.map((file) => [(0,_resolved_js__WEBPACK_IMPORTED_MODULE_11__/* .fileNameOf */ .b)(file), file]));
    const names = [...named.keys()];
    const asStored = (name) => (process.platform === 'linux' ? name : name.toLowerCase());
    if (new Set(names.map(asStored)).size < files.length) {
        const all = (0,_text_format_js__WEBPACK_IMPORTED_MODULE_13__/* .listing */ .RR)(files.map(({ name }) => name));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `Two of these would be saved under one name: ${all}`, {
            hint: 'Narrow `asset`.',
        });
    }
    for (const path of names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dest, name))) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }))?.isDirectory())
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `Cannot write ${path}: it is a folder`, {
                hint: 'Remove it, or choose another `dest`.',
            });
    }
    return named;
}
/** Gives the signer, if the plan names one. */
async function fetchVerified(file, path, checksum, plan, client) {
    // A sums file does not list itself.
    const isTheSums = checksum instanceof URL && checksum.href === file.url;
    const expected = await (0,_verify_js__WEBPACK_IMPORTED_MODULE_12__/* .expectedOf */ .EX)(file, isTheSums ? undefined : checksum, client);
    await (0,_download_js__WEBPACK_IMPORTED_MODULE_7__/* .download */ .RG)(file, path, expected, client);
    if ((expected || isTheSums) && !plan.policy)
        return undefined;
    const digest = await (0,_download_js__WEBPACK_IMPORTED_MODULE_7__/* .digestOf */ .ol)(path, 'sha256', expected, client.signal);
    if (plan.policy)
        return (0,_require_signer_js__WEBPACK_IMPORTED_MODULE_9__/* .requireSigner */ .S)(file, { path, sha256: digest }, plan, client);
    client.log.warning(`${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_13__/* .listing */ .RR)([file.name])} was not verified, as no checksum is known for it. Its SHA-256 is ${digest}; pin it in \`checksum\`.`);
    return undefined;
}
/** If one file cannot take its place, those before it are taken back. */
function moveAll(names, staging, dest) {
    const done = [];
    const move = (from, to) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        done.unshift([from, to]);
    };
    try {
        for (const name of names) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dest, name);
            (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('write', path, () => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(staging, 'old'), { recursive: true });
                if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }))
                    move(path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(staging, 'old', name));
                move((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(staging, 'new', name), path);
            });
        }
    }
    catch (error) {
        for (const [from, to] of done)
            (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(to, from);
            });
        throw error;
    }
}
async function saveWith(plan, dest, client) {
    const { log, signal } = client;
    const files = await (0,_resolve_js__WEBPACK_IMPORTED_MODULE_10__.resolveAll)(plan, client);
    const tag = files[0]?.tag ?? '';
    const { checksum, url } = await (0,_fill_js__WEBPACK_IMPORTED_MODULE_8__/* .fillPlan */ .nw)(plan, tag);
    if (url)
        log.secrets.addUrl(url);
    const named = nameFiles(files, dest);
    const workspace = new _files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .aR();
    const staging = await workspace.temporaryPath(dest);
    try {
        const only = { url: '', sha256: '' };
        const signers = new Set();
        for (const [name, file] of named) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(staging, 'new', name);
            signers.add(await fetchVerified(file, path, checksum, plan, client));
            if (named.size > 1)
                continue;
            only.url = log.secrets.scrub((0,_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .showUrl */ .jr)(new URL(file.url)));
            only.sha256 = await (0,_checksums_verify_js__WEBPACK_IMPORTED_MODULE_2__/* .hashFile */ .DC)(path, 'sha256', signal);
        }
        moveAll([...named.keys()], staging, dest);
        log.info(`Saved ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_13__/* .listing */ .RR)([...named.keys()])} in ${dest}`);
        const signedBy = [...signers].join('\n');
        return { version: (0,_versions_js__WEBPACK_IMPORTED_MODULE_14__/* .versionOf */ .E4)(tag, plan.repo !== undefined), root: dest, ...only, signedBy };
    }
    finally {
        (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .dM)(staging);
        workspace.removeEmptyFolders();
    }
}
/** Saves a plan's files in `dest` as they are. None appears there until all have passed their checks. */
async function saveAssets(plan, dest, signal, log) {
    const client = new _client_js__WEBPACK_IMPORTED_MODULE_6__/* .Client */ .K(plan, signal, log);
    try {
        return await saveWith(plan, dest, client);
    }
    finally {
        client.close();
    }
}


/***/ })

};
;