"use strict";
exports.id = 398;
exports.ids = [398];
exports.modules = {

/***/ 3731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ named),
/* harmony export */   x: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);

function refusal(why, hint = 'Check where the archive comes from.') {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('extract', `Nothing was unpacked: ${why}`, { hint });
}
function named(path) {
    return JSON.stringify(path.length > 200 ? `${path.slice(0, 200)}…` : path);
}


/***/ }),

/***/ 9679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R6: () => (/* binding */ archiveType),
/* harmony export */   YZ: () => (/* binding */ isTar),
/* harmony export */   dD: () => (/* binding */ SNIFF_BYTES)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3731);

const SNIFF_BYTES = 512;
const UNSUPPORTED = {
    xz: 'fd377a585a00',
    '7z': '377abcaf271c',
    bzip2: '425a68',
    zstd: '28b52ffd',
    rar: '526172211a07',
    lz4: '04224d18',
};
function isTar(start) {
    const header = start.subarray(0, SNIFF_BYTES);
    if (header.length < SNIFF_BYTES)
        return false;
    const sum = header.reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 0x20 : byte), 0);
    return (sum === parseInt(header.toString('latin1', 148, 156), 8) || header.every((byte) => byte === 0));
}
function archiveType(start) {
    const magic = start.toString('hex', 0, 6);
    if (isTar(start))
        return 'tar';
    if (magic.startsWith('1f8b'))
        return 'tar.gz';
    if (/^504b(0304|0506)/.test(magic))
        return 'zip';
    const [other] = Object.entries(UNSUPPORTED).find(([, bytes]) => magic.startsWith(bytes)) ?? [];
    if (other) {
        throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x)(`the file is ${other}, which is not supported`, 'Only tar, tar.gz and zip are. Save it with `dest` and unpack it yourself.');
    }
    const isPage = /^\s*<(!doctype|html)/i.test(start.toString());
    throw (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .refusal */ .x)(`the file is ${isPage ? 'a web page, ' : ''}not a tar, tar.gz or zip archive`, 'Check that `url` leads to the archive itself.');
}


/***/ }),

/***/ 1398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  unpack: () => (/* binding */ unpack)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@actions/io/lib/io.js + 1 modules
var io = __webpack_require__(669);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/download/blocks.ts
var blocks = __webpack_require__(5032);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(8488);
// EXTERNAL MODULE: ./src/download/unpack/entry.ts
var unpack_entry = __webpack_require__(3731);
;// CONCATENATED MODULE: ./src/download/unpack/budget.ts



const HINT = 'If you trust it, save it with `dest` and unpack it yourself.';
class Budget {
    #mostBytes;
    constructor(archiveBytes) {
        const byRatio = Math.max(limits/* LIMITS */.b1.unpackedBytesAtAnyRatio, archiveBytes * limits/* LIMITS */.b1.unpackRatio);
        this.#mostBytes = Math.min(limits/* LIMITS */.b1.unpackedBytes, byRatio);
    }
    checkBytes(bytes) {
        if (bytes <= this.#mostBytes)
            return;
        throw (0,unpack_entry/* refusal */.x)(`the archive unpacks to more than ${(0,format/* formatBytes */.z3)(this.#mostBytes)}, the limit for its size`, HINT);
    }
    checkEntries(entries) {
        if (entries <= limits/* LIMITS */.b1.archiveEntries)
            return;
        throw (0,unpack_entry/* refusal */.x)(`the archive has more than ${limits/* LIMITS */.b1.archiveEntries} entries`, HINT);
    }
}

// EXTERNAL MODULE: ./src/download/workspace.ts
var workspace = __webpack_require__(8413);
// EXTERNAL MODULE: ./src/download/file-name.ts
var file_name = __webpack_require__(7054);
;// CONCATENATED MODULE: ./src/download/unpack/paths.ts





const MOST_LINKS = 40;
const SEPARATORS = process.platform === 'win32' ? /[\\/]/ : /\//;
function isRooted(path) {
    return /^([\\/]|[a-z]:)/i.test(path);
}
function entryParts(path, strip, platform = process.platform) {
    if (isRooted(path) || path.split(/[\\/]/).includes('..')) {
        throw (0,unpack_entry/* refusal */.x)(`the entry ${(0,unpack_entry/* named */.K)(path)} would leave the folder`);
    }
    const parts = path
        .split(platform === 'win32' ? /[\\/]/ : '/')
        .filter(Boolean)
        .slice(strip)
        .filter((part) => part !== '.');
    const isUnsafe = (part) => part.includes('\0') ||
        (platform === 'win32' && ((0,file_name/* isWindowsDevice */.ML)(part) || /[<>:"|?*]|[. ]$/.test(part)));
    if (parts.some(isUnsafe))
        throw (0,unpack_entry/* refusal */.x)(`the entry ${(0,unpack_entry/* named */.K)(path)} is not a safe file name on this system`);
    return parts;
}
function linkAt(path) {
    try {
        return (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink()
            ? (0,external_node_fs_.readlinkSync)(path)
            : undefined;
    }
    catch (error) {
        if ((0,errors/* systemCode */.xU)(error) === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
function staysInside(root, parts) {
    const reached = [];
    const ahead = parts.toReversed();
    for (let links = 0, part = ahead.pop(); part !== undefined; part = ahead.pop()) {
        if (part === '' || part === '.')
            continue;
        if (part === '..') {
            if (reached.pop() === undefined)
                return false;
            continue;
        }
        let target = linkAt((0,external_node_path_.join)(root, ...reached, part));
        if (target === undefined) {
            reached.push(part);
            continue;
        }
        if ((0,external_node_path_.isAbsolute)(target))
            [target, reached.length] = [(0,external_node_path_.relative)(root, target), 0];
        if (++links > MOST_LINKS || (0,external_node_path_.isAbsolute)(target))
            return false;
        ahead.push(...target.split(SEPARATORS).reverse());
    }
    return true;
}

;// CONCATENATED MODULE: ./src/download/unpack/merge.ts





class Merge {
    #from;
    #into;
    #aside;
    #moves = [];
    constructor(from, into, aside) {
        this.#from = from;
        this.#into = into;
        this.#aside = aside;
        (0,external_node_fs_.mkdirSync)(aside);
    }
    apply(folder = []) {
        for (const entry of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(this.#from, ...folder), { withFileTypes: true })) {
            const parts = [...folder, entry.name];
            const [source, target] = [(0,external_node_path_.join)(this.#from, ...parts), (0,external_node_path_.join)(this.#into, ...parts)];
            const present = (0,external_node_fs_.lstatSync)(target, { throwIfNoEntry: false });
            if (present && entry.isDirectory() && this.#isOwnFolder(parts)) {
                this.apply(parts);
                continue;
            }
            if (present && (entry.isDirectory() || present.isDirectory())) {
                const what = present.isDirectory()
                    ? 'a folder'
                    : present.isSymbolicLink()
                        ? 'a link that leads elsewhere'
                        : 'a file';
                throw (0,unpack_entry/* refusal */.x)(`${(0,unpack_entry/* named */.K)(parts.join('/'))} exists already, as ${what}`, 'Remove it, or unpack into another folder.');
            }
            if (present)
                this.#move(target, (0,external_node_path_.join)(this.#aside, String(this.#moves.length)));
            this.#move(source, target);
        }
    }
    undo() {
        for (const [from, to] of this.#moves.splice(0).reverse()) {
            (0,workspace/* quietly */.g)(() => {
                (0,external_node_fs_.renameSync)(to, from);
            });
        }
    }
    #isOwnFolder(parts) {
        if (!staysInside(this.#into, parts))
            return false;
        return (0,external_node_fs_.statSync)((0,external_node_path_.join)(this.#into, ...parts), { throwIfNoEntry: false })?.isDirectory() ?? false;
    }
    #move(from, to) {
        (0,external_node_fs_.renameSync)(from, to);
        this.#moves.push([from, to]);
    }
}

// EXTERNAL MODULE: ./src/download/unpack/sniff.ts
var sniff = __webpack_require__(9679);
;// CONCATENATED MODULE: ./src/download/unpack/tree.ts





class Tree {
    size = 0;
    #root;
    #strip;
    #signal;
    #folders = new Set();
    #links = new Map();
    constructor(root, strip, signal) {
        this.#root = root;
        this.#strip = strip;
        this.#signal = signal;
        this.#makeFolder(root);
    }
    async add(entry) {
        const parts = entryParts(entry.path, this.#strip);
        if (parts.length === 0)
            return;
        const path = (0,external_node_path_.join)(this.#root, ...parts);
        if (entry.type === 'folder') {
            this.#makeFolder(path);
            return;
        }
        this.#makeFolder((0,external_node_path_.dirname)(path));
        this.#links.delete(path);
        this.size++;
        if (entry.type === 'file')
            await this.#writeFile(path, entry);
        else if (entry.type === 'hardlink')
            this.#hardLink(path, parts, entry.target);
        else if (isRooted(entry.target))
            throw (0,unpack_entry/* refusal */.x)(`the link ${(0,unpack_entry/* named */.K)(entry.path)} points outside the folder`);
        else
            this.#links.set(path, { parts, target: entry.target });
    }
    makeLinks() {
        for (const [path, { target }] of this.#links)
            (0,external_node_fs_.symlinkSync)(target, path);
        this.checkLinks(this.#root);
    }
    checkLinks(root) {
        for (const { parts } of this.#links.values()) {
            if (!staysInside(root, parts))
                throw (0,unpack_entry/* refusal */.x)(`the link ${(0,unpack_entry/* named */.K)(parts.join('/'))} points outside the folder, or at itself`);
        }
    }
    #makeFolder(path) {
        if (this.#folders.has(path))
            return;
        (0,external_node_fs_.mkdirSync)(path, { recursive: true });
        this.#folders.add(path);
    }
    #create(path, make) {
        try {
            return make();
        }
        catch (error) {
            if ((0,errors/* systemCode */.xU)(error) !== 'EEXIST')
                throw error;
            (0,external_node_fs_.rmSync)(path);
            return make();
        }
    }
    async #writeFile(path, { mode = 0o666, modified, content }) {
        const descriptor = this.#create(path, () => (0,external_node_fs_.openSync)(path, 'wx', (mode & 0o777) | 0o400));
        try {
            for await (const chunk of content) {
                this.#signal.throwIfAborted();
                (0,external_node_fs_.writeFileSync)(descriptor, chunk);
            }
            if (modified && modified.getTime() >= 0)
                (0,external_node_fs_.futimesSync)(descriptor, modified, modified);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    }
    #hardLink(path, parts, target) {
        const original = (0,external_node_path_.join)(this.#root, ...entryParts(target, this.#strip));
        const symlink = this.#links.get(original);
        if (symlink)
            this.#links.set(path, { parts, target: symlink.target });
        else if (original !== path) {
            this.#create(path, () => {
                (0,external_node_fs_.linkSync)(original, path);
            });
        }
    }
}

;// CONCATENATED MODULE: ./src/download/unpack/unpack.ts










async function entriesOf(archive, budget, signal) {
    let start = Buffer.alloc(0);
    for await (const block of (0,blocks/* readBlocks */.v)(archive, signal, sniff/* SNIFF_BYTES */.dD))
        start = block;
    const type = (0,sniff/* archiveType */.R6)(start);
    if (type === 'zip')
        return (await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(536)]).then(__webpack_require__.bind(__webpack_require__, 3536))).zipEntries(archive, budget);
    return (await Promise.all(/* import() */[__webpack_require__.e(697), __webpack_require__.e(128)]).then(__webpack_require__.bind(__webpack_require__, 7128))).tarEntries(archive, type === 'tar.gz', budget);
}
async function buildTree(root, { archive, strip, signal }) {
    const budget = new Budget((0,external_node_fs_.statSync)(archive).size);
    const tree = new Tree(root, strip, signal);
    let [entries, bytes] = [0, 0];
    for await (const entry of await entriesOf(archive, budget, signal)) {
        signal.throwIfAborted();
        budget.checkEntries(++entries);
        if (entry.type === 'file')
            budget.checkBytes((bytes += entry.size));
        await tree.add(entry);
    }
    if (tree.size === 0 && strip > 0)
        throw (0,unpack_entry/* refusal */.x)(`no file is left once ${strip} leading folders are dropped`, 'Lower `stripComponents`.');
    tree.makeLinks();
    return tree;
}
function refuseClashWithDest(root, { folder, dest }) {
    const inside = dest && (0,external_node_path_.relative)(folder, dest);
    if (!inside || (0,external_node_path_.isAbsolute)(inside) || inside.split(external_node_path_.sep)[0] === '..')
        return;
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, inside)))
        throw (0,unpack_entry/* refusal */.x)(`the archive holds ${(0,unpack_entry/* named */.K)(inside)}, which is also \`dest\``, '`dest` keeps the archive itself; leave it out, or choose another.');
}
function explainUnpacking(error, folder) {
    if (error instanceof errors/* TaskError */.Ik)
        return error;
    const code = (0,errors/* systemCode */.xU)(error);
    if (/^E(NOSPC|DQUOT|FBIG|ACCES|PERM|ROFS|BUSY|IO|XDEV)$/.test(code))
        return (0,errors/* fileError */.zS)('unpack into', folder, error);
    if (code === 'ENAMETOOLONG')
        return (0,unpack_entry/* refusal */.x)('a name in the archive is too long for this system');
    if (/^(E[A-Z]+|ERR_FS_EISDIR)$/.test(code))
        return (0,unpack_entry/* refusal */.x)(`the archive's entries contradict each other (${code})`);
    return (0,unpack_entry/* refusal */.x)(`the archive is damaged (${(0,errors/* messageOf */.bD)(error).slice(0, 300)})`, 'Check the file at its source.');
}
async function unpack(unpacking) {
    const { folder, workspace, commit } = unpacking;
    const staging = await workspace.temporaryPath(folder);
    let merge;
    try {
        (0,external_node_fs_.mkdirSync)(staging, { mode: 0o700 });
        const tree = await buildTree((0,external_node_path_.join)(staging, 'new'), unpacking);
        refuseClashWithDest((0,external_node_path_.join)(staging, 'new'), unpacking);
        const root = (0,external_node_fs_.realpathSync)(folder);
        merge = new Merge((0,external_node_path_.join)(staging, 'new'), root, (0,external_node_path_.join)(staging, 'old'));
        merge.apply();
        tree.checkLinks(root);
        await commit();
        return tree.size;
    }
    catch (error) {
        merge?.undo();
        throw explainUnpacking(error, folder);
    }
    finally {
        await (0,io/* rmRF */.Yz)(staging).catch(() => undefined);
    }
}


/***/ })

};
;