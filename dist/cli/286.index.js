"use strict";
exports.id = 286;
exports.ids = [286];
exports.modules = {

/***/ 8286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepareFiles: () => (/* binding */ prepareFiles)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/file-name.ts
var file_name = __webpack_require__(1645);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(4284);
;// CONCATENATED MODULE: ./src/download/destination.ts




class Place {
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
    async for(head) {
        if (this.#dest?.kind !== 'folder')
            return this.expected;
        const name = (await (0,file_name/* suggestedName */.Zt)(head)) ||
            (0,file_name/* nameInUrl */.K3)(this.#url) ||
            (0,file_name/* nameInUrl */.K3)(head.request.url).replace(/^\./, '_');
        return (0,external_node_path_.join)(this.#dest.path, name || 'index.html');
    }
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

// EXTERNAL MODULE: ./src/files/workspace.ts
var files_workspace = __webpack_require__(9622);
;// CONCATENATED MODULE: ./src/run/files.ts




function refuseSameNames({ url: urls, dest }) {
    if (dest?.kind !== 'folder')
        return;
    const trial = new files_workspace/* Workspace */.a();
    for (const url of urls) {
        const name = (0,file_name/* nameInUrl */.K3)(url);
        if (name.includes('.') && !url.search)
            trial.claim((0,external_node_path_.join)(dest.path, name), url);
    }
}
async function prepareFiles(task) {
    refuseSameNames(task);
    const workspace = new files_workspace/* Workspace */.a();
    const places = new Map(task.url.map((url) => [url, new Place(task.dest, url, workspace)]));
    const { checksum } = task;
    return {
        workspace,
        cache: task.useCaches
            ? new (await __webpack_require__.e(/* import() */ 851).then(__webpack_require__.bind(__webpack_require__, 4851))).Cache(task.cacheDir, workspace)
            : undefined,
        placeFor: (url) => places.get(url) ?? new Place(task.dest, url, workspace),
        sumsFor: checksum
            ? (await __webpack_require__.e(/* import() */ 374).then(__webpack_require__.bind(__webpack_require__, 7374))).sumsLoader(task, checksum)
            : () => Promise.resolve(undefined),
    };
}


/***/ })

};
;