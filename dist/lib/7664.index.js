"use strict";
exports.id = 7664;
exports.ids = [7664];
exports.modules = {

/***/ 8601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q8: () => (/* binding */ withoutCompressionSuffix),
/* harmony export */   p8: () => (/* binding */ tellingName),
/* harmony export */   w6: () => (/* binding */ isArchiveName),
/* harmony export */   yN: () => (/* binding */ hasCompressionSuffix)
/* harmony export */ });
const COMPRESSION = /\.(gz|gzip|xz|zst|zstd|bz2|bzip2)$/i;
const ARCHIVE = /\.(tar|tgz|txz|tzst|tbz2?|zip)$/i;
function hasCompressionSuffix(name) {
    return COMPRESSION.test(name);
}
function withoutCompressionSuffix(name) {
    return name.replace(COMPRESSION, '');
}
function isArchiveName(name) {
    return ARCHIVE.test(name);
}
/** Of the names that a download goes by, the first that tells what it is, else the first. */
function tellingName(names) {
    return (names.find((name) => hasCompressionSuffix(name) || isArchiveName(name)) ?? names.find(Boolean));
}


/***/ }),

/***/ 4851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cache: () => (/* binding */ Cache)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __webpack_require__(6433);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __webpack_require__(5998);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(114);
// EXTERNAL MODULE: ./src/files/blocks.ts
var files_blocks = __webpack_require__(7737);
// EXTERNAL MODULE: ./src/files/checksum.ts
var checksum = __webpack_require__(8872);
// EXTERNAL MODULE: ./src/transport/message/resource.ts
var message_resource = __webpack_require__(5157);
// EXTERNAL MODULE: ./src/files/workspace.ts + 2 modules
var files_workspace = __webpack_require__(1311);
;// CONCATENATED MODULE: ./src/cache/entry.ts









// docs/formats.md describes the format. A change that a reader cannot ignore needs a new version and a migration.
const FORMAT = 1;
const FOOTER = /^\n([\da-f]{64}) (\d{8})\n$/;
const FOOTER_BYTES = 75;
const KEPT_HEADERS = [
    'etag',
    'last-modified',
    'content-type',
    'content-encoding',
    'content-disposition',
];
function sha256(data) {
    return (0,external_node_crypto_.createHash)('sha256').update(data).digest('hex');
}
function readDescription(path) {
    let descriptor;
    try {
        descriptor = (0,external_node_fs_.openSync)(path, 'r');
        const read = (from, length, position) => {
            const bytes = Buffer.alloc(length);
            return bytes.subarray(0, (0,external_node_fs_.readSync)(from, bytes, 0, length, position));
        };
        const footerAt = (0,external_node_fs_.fstatSync)(descriptor).size - FOOTER_BYTES;
        const [, digest, length] = FOOTER.exec(read(descriptor, FOOTER_BYTES, footerAt).toString()) ?? [];
        if (!digest || Number(length) > 8 * limits/* LIMITS */.b1.headerBytes)
            return undefined;
        const json = read(descriptor, Number(length), footerAt - Number(length));
        if (sha256(json) !== digest)
            return undefined;
        const description = JSON.parse(json.toString());
        return description.format === FORMAT && description.size === footerAt - json.length
            ? description
            : undefined;
    }
    catch {
        return undefined;
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** A stored download. */
class CacheEntry {
    #path;
    #description;
    constructor(path, description) {
        this.#path = path;
        this.#description = description;
    }
    get size() {
        return this.#description.size;
    }
    async equals(path, signal) {
        if ((0,external_node_fs_.statSync)(path).size !== this.size)
            return false;
        return (await (0,checksum/* hashFile */.DC)(path, 'sha256', signal)) === this.#description.sha256;
    }
    get conditions() {
        const etag = (0,message/* headerOf */.rR)(this.#description, 'etag');
        return [
            etag
                ? ['If-None-Match', etag]
                : ['If-Modified-Since', (0,message/* headerOf */.rR)(this.#description, 'last-modified') ?? ''],
        ];
    }
    /** Whether the entry should be stored again, to tie it to the query that has just confirmed it. */
    lacksQueryOf(head) {
        return this.#description.query === undefined && (0,message_resource/* choosingQuery */.vz)(head.request.url) !== '';
    }
    #isFrom(url) {
        const { resource, query } = this.#description;
        if (resource !== sha256((0,text_url/* withoutQuery */.j$)(url)))
            return false;
        return query === undefined || query === sha256((0,message_resource/* choosingQuery */.vz)(url));
    }
    /** The 304 with the stored headers filled in, if it is about this entry and not some other version. */
    confirmedBy(head) {
        const name = this.#description.headers.etag ? 'etag' : 'last-modified';
        const [stored, given] = [this.#description, head].map((side) => (0,message/* headerOf */.rR)(side, name)?.replace(/^W\//, ''));
        if (!this.#isFrom(head.request.url) || (given ?? stored) !== stored)
            return undefined;
        (0,files_workspace.quietly)(() => {
            (0,external_node_fs_.utimesSync)(this.#path, new Date(), new Date());
        });
        return {
            ...head,
            headers: Object.assign(Object.create(null), this.#description.headers, head.headers),
        };
    }
    /** Fills `file` with the body, and tells whether that is whole and right. If not, the file is discarded. */
    async copyTo(file, verifier, signal) {
        const hash = (0,external_node_crypto_.createHash)('sha256');
        const blocks = (0,files_blocks.readBlocks)(this.#path, signal, this.size);
        let isGood = false;
        try {
            for (let position = 0;;) {
                // Another job may have dropped the entry; that is a miss like any other.
                const next = await blocks.next().catch(() => undefined);
                signal.throwIfAborted();
                if (!next || next.done)
                    break;
                hash.update(next.value);
                file.write([next.value], position);
                verifier?.written([next.value], position);
                position += next.value.length;
            }
            isGood = hash.digest('hex') === this.#description.sha256 && !verifier?.mismatch();
            return isGood;
        }
        finally {
            await blocks.return(undefined);
            if (!isGood)
                file.discard();
        }
    }
}
/** The entry at a path, unless there is none or it is damaged. */
function readEntry(path) {
    const description = readDescription(path);
    return description && new CacheEntry(path, description);
}
async function writeEntry(entry, head, file, signal) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let size = 0;
    for await (const block of (0,files_blocks.readBlocks)(file, signal)) {
        hash.update(block);
        entry.write([block], size);
        size += block.length;
    }
    const headers = KEPT_HEADERS.flatMap((name) => {
        const value = (0,message/* headerOf */.rR)(head, name);
        return value ? [[name, [value]]] : [];
    });
    const description = {
        format: FORMAT,
        size,
        sha256: hash.digest('hex'),
        resource: sha256((0,text_url/* withoutQuery */.j$)(head.request.url)),
        query: sha256((0,message_resource/* choosingQuery */.vz)(head.request.url)),
        headers: Object.fromEntries(headers),
    };
    const json = Buffer.from(JSON.stringify(description));
    entry.write([json, Buffer.from(`\n${sha256(json)} ${String(json.length).padStart(8, '0')}\n`)], size);
}

// EXTERNAL MODULE: ./src/cache/folder.ts
var cache_folder = __webpack_require__(4332);
// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(4284);
;// CONCATENATED MODULE: ./src/cache/cache.ts










const UNUSED_MS = 30 * 86_400_000;
function isStorable(head, secrets) {
    if (KEPT_HEADERS.some((name) => secrets.holdsInput((0,message/* headerOf */.rR)(head, name) ?? '')))
        return false;
    const varied = (0,message/* headerOf */.rR)(head, 'vary') ?? '';
    const asked = head.request.headers.filter(([name]) => /^cache-control$/i.test(name)).join();
    if (head.status !== 200 || varied.includes('*'))
        return false;
    if (/no-store/i.test(`${(0,message/* headerOf */.rR)(head, 'cache-control') ?? ''} ${asked}`))
        return false;
    // Credentials are not part of the key, so only an ETag can tell two users' files apart.
    if ((0,credential_signs/* suggestsCredential */.vC)(varied) && !(0,message_resource/* strongEtag */.RH)(head))
        return false;
    return Boolean(head.headers.etag ?? head.headers['last-modified']);
}
/** Downloads kept between runs. Each entry is one file, replaced in one rename, so jobs need no lock. */
class Cache {
    #folder;
    #workspace;
    /** Any hop of a download may be resolved, so all of `resolve` is part of each key. */
    #resolved;
    constructor(folder, workspace, resolve = []) {
        this.#resolved = resolve.map((line) => JSON.stringify(line)).sort();
        this.#folder = (0,external_node_path_.join)(folder ?? (0,cache_folder/* defaultCacheFolder */.I)(process.env), `v${FORMAT}`);
        this.#workspace = workspace;
        (0,files_workspace.quietly)(() => {
            for (const name of (0,external_node_fs_.readdirSync)(this.#folder).filter((entry) => /^[\da-f]{64}$/.test(entry))) {
                const path = (0,external_node_path_.join)(this.#folder, name);
                const used = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
                if (Date.now() - used > UNUSED_MS)
                    (0,external_node_fs_.rmSync)(path, { force: true });
            }
        });
    }
    find(request) {
        return readEntry(this.#pathOf(request));
    }
    /** Keeps a copy of `file`. A cache that cannot be written is only a warning. */
    async store(request, head, file, signal, log) {
        const path = this.#pathOf(request);
        const keeps = isStorable(head, log.secrets);
        let staged;
        try {
            (0,errors/* onFile */.Wl)('use the cache in', this.#folder, () => {
                (0,external_node_fs_.rmSync)(path, { force: true });
                if (!keeps)
                    return;
                (0,external_node_fs_.mkdirSync)(this.#folder, { recursive: true, mode: 0o700 });
                (0,external_node_fs_.chmodSync)(this.#folder, 0o700);
            });
            if (!keeps)
                return;
            staged = await staged_file.StagedFile.beside(path, this.#workspace, 0o600);
            await writeEntry(staged, head, file, signal);
            await staged.commit();
        }
        catch (error) {
            staged?.discard();
            signal.throwIfAborted();
            log.warning(`The download was not cached. ${(0,errors/* asTaskError */.eJ)(error).sentence}`);
        }
    }
    /** Named by a hash, since a URL's query may be a secret. Headers such as Accept choose among files too. */
    #pathOf({ url, headers }) {
        const choosing = headers
            .filter(([name]) => !(0,credential_signs/* suggestsCredential */.vC)(name))
            .map(([name, value]) => `${name.toLowerCase()}: ${value}`);
        return (0,external_node_path_.join)(this.#folder, sha256([url.href, ...choosing.sort(), ...this.#resolved].join('\n')));
    }
}


/***/ }),

/***/ 4332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ defaultCacheFolder)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Our folder in the runner's tool cache, else in the user's cache folder. */
function defaultCacheFolder(env) {
    const own = process.platform === 'darwin'
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), 'Library', 'Caches')
        : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), ...(process.platform === 'win32' ? ['AppData', 'Local'] : ['.cache']));
    const named = [
        env.RUNNER_TOOL_CACHE,
        process.platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME,
    ];
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(named.find(Boolean) ?? own, 'http-tasks');
}


/***/ }),

/***/ 7737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ haveSameBytes),
/* harmony export */   readBlocks: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7311);




/** Reads a file, or its first `length` bytes, into one reused buffer: take each block before the next. */
async function* readBlocks(path, signal, length = Infinity) {
    const descriptor = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    const block = Buffer.allocUnsafe(Math.min(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv, length));
    try {
        for (let left = length; left > 0;) {
            const size = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block, 0, Math.min(block.length, left), null));
            if (size === 0)
                return;
            left -= size;
            yield block.subarray(0, size);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .breathe */ .q7)(signal);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
async function haveSameBytes(one, other, signal) {
    const others = readBlocks(other, signal);
    try {
        for await (const block of readBlocks(one, signal)) {
            const next = await others.next();
            if (next.done || !block.equals(next.value))
                return false;
        }
        return Boolean((await others.next()).done);
    }
    finally {
        await others.return(undefined);
    }
}


/***/ }),

/***/ 8872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ hashFile),
/* harmony export */   F2: () => (/* binding */ Sums)
/* harmony export */ });
/* unused harmony export Verifier */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _text_digests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2842);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7737);






function sharedTail(listed, path) {
    const [one, other] = [listed.split('/').reverse(), path.split('/').reverse()];
    const differs = one.findIndex((part, index) => part !== other[index]);
    // A path that is listed whole beats one that only ends the same way.
    return differs < 0 ? one.length + 0.5 : differs;
}
/** The digests that files must have. */
class Sums {
    #byName = new Map();
    constructor(entries) {
        for (const entry of entries) {
            const name = entry.name?.split('/').at(-1);
            const sameName = this.#byName.get(name) ?? [];
            sameName.push(entry);
            this.#byName.set(name, sameName);
        }
    }
    /** The digest for the first of `names` that is listed, with the folders of `url` to settle a tie. */
    find(names, url) {
        const path = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(url.pathname).replace(/\\+/g, '/').normalize();
        const name = [path.split('/').at(-1) ?? '', ...names].find((candidate) => this.#byName.has(candidate.normalize()));
        // A hash without a name counts only where there are no names at all.
        if (name === undefined && this.#byName.size > 1)
            return undefined;
        const entries = this.#byName.get(name?.normalize()) ?? [];
        const closest = entries.reduce((most, entry) => Math.max(most, sharedTail(entry.name ?? '', path)), 0);
        const digests = entries
            .filter((entry) => sharedTail(entry.name ?? '', path) === closest)
            .map(({ digest }) => digest);
        const strongest = _text_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .ALGORITHMS */ .TM.find((algorithm) => digests.some((digest) => digest.algorithm === algorithm));
        const [digest, ...others] = digests.filter(({ algorithm }) => algorithm === strongest);
        if (others.every(({ hex }) => hex === digest?.hex))
            return digest;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('checksum', `The sums file lists different digests for ${name ?? 'the file'}`, {
            hint: 'Give the right one in `checksum`.',
        });
    }
    require(names, url) {
        const digest = this.find(names, url);
        if (digest)
            return digest;
        const listed = [...this.#byName.keys()].filter(Boolean);
        const sample = listed.slice(0, 3).join(', ').slice(0, 300) + (listed.length > 3 ? ', …' : '');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('checksum', `The sums file has no line for ${names.find(Boolean) ?? 'this file'}; it lists ${sample}`, {
            hint: listed.some((name) => name?.includes('\ufffd'))
                ? 'Some of its names are in a legacy code page; save it as UTF-8.'
                : 'Check that `checksum` belongs to this release, or give the digest itself.',
        });
    }
    /** Whether a file that is already here has the digest. */
    async matches(path, digest, signal) {
        return (await hashFile(path, digest.algorithm, signal)) === digest.hex;
    }
    verifier(digest, file) {
        return new Verifier(digest, file);
    }
}
async function hashFile(path, algorithm, signal) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const block of (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__.readBlocks)(path, signal))
        hash.update(block);
    return hash.digest('hex');
}
/** Hashes a file while it is written. A hash takes bytes in order, so a range that is ahead waits its turn. */
class Verifier {
    digest;
    #file;
    #hash;
    #hashed = 0;
    #buffer;
    constructor(digest, file) {
        this.digest = digest;
        this.#file = file;
        this.#hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(digest.algorithm);
    }
    written(chunks, position) {
        if (position !== this.#hashed)
            return;
        for (const chunk of chunks) {
            this.#hash.update(chunk);
            this.#hashed += chunk.length;
        }
    }
    /** Takes in what later ranges have written, now that the file has no gap before `end`. */
    catchUp(end) {
        while (this.#hashed < end) {
            this.#buffer ??= Buffer.allocUnsafe(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv);
            const block = this.#file.read(this.#buffer.subarray(0, end - this.#hashed), this.#hashed);
            if (block.length === 0)
                return;
            this.written([block], this.#hashed);
        }
    }
    /** The error, if the file is not the one expected. */
    mismatch() {
        const { algorithm, hex } = this.digest;
        const actual = this.#hash.digest('hex');
        if (actual === hex)
            return undefined;
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('checksum', `The checksum differs: expected ${algorithm}:${hex}, got ${algorithm}:${actual}`, {
            hint: 'Nothing was saved. Check that `url` and `checksum` name the same release.',
        });
    }
}


/***/ }),

/***/ 1645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ nameInUrl),
/* harmony export */   Z: () => (/* binding */ suggestedName)
/* harmony export */ });
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8828);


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
    const { parse } = await __webpack_require__.e(/* import() */ 8443).then(__webpack_require__.bind(__webpack_require__, 8443));
    const names = lines
        .flatMap(dispositionsIn)
        .map((value) => parse(value.trim()).parameters.filename);
    return (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_1__/* .safeFileName */ .T)(names.find(Boolean) ?? '').replace(/^\./, '_');
}


/***/ }),

/***/ 3263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadAction: () => (/* binding */ loadAction),
/* harmony export */   loadCommand: () => (/* binding */ loadCommand)
/* harmony export */ });
/* harmony import */ var _cache_folder_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4332);
/* harmony import */ var _files_checksum_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8872);
// This file stands in the chunk for downloads. What it loads can then use that chunk's modules,
// which ncc would otherwise copy. These two it would copy all the same, unless named here.


const loadAction = () => Promise.all(/* import() | install */[__webpack_require__.e(8072), __webpack_require__.e(848)]).then(__webpack_require__.bind(__webpack_require__, 6317));
const loadCommand = () => Promise.all(/* import() | install */[__webpack_require__.e(8072), __webpack_require__.e(848)]).then(__webpack_require__.bind(__webpack_require__, 1022));


/***/ }),

/***/ 6394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SumsUrl: () => (/* binding */ SumsUrl),
/* harmony export */   parseChecksum: () => (/* binding */ parseChecksum)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4261);
/* harmony import */ var _text_digests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2842);
/* harmony import */ var _text_sums_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8262);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4964);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9695);







/** Where to fetch a sums file, and the algorithm that `sha256:URL` asks for. */
class SumsUrl extends URL {
    algorithm;
    constructor(url, algorithm) {
        super(url.href);
        this.algorithm = algorithm;
    }
}
const FORMS = 'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';
function isPath(text) {
    return text !== '' && !/\p{Cc}/u.test(text);
}
function parseChecksum(typed, fill) {
    const text = fill.text(typed).trim();
    const digest = (0,_text_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(text);
    if (digest)
        return [{ digest, name: undefined }];
    const [prefix = '', label = ''] = /^([\w-]+): */.exec(typed) ?? [];
    const algorithm = (0,_text_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmNamed */ .jg)(label);
    const typedPlace = algorithm ? typed.slice(prefix.length) : typed;
    const place = fill.text(typedPlace).trim();
    if (/^(https?|ftp|file):(?!\s)/i.test(place))
        return new SumsUrl((0,_urls_js__WEBPACK_IMPORTED_MODULE_6__/* .parseTargetUrl */ .Y)(fill.url(typedPlace)), algorithm);
    const pasted = (0,_text_sums_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSums */ .m)(text);
    const namesFile = isPath(place) && (pasted.length === 0 || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(place)));
    const path = namesFile ? (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(fill.pathToRead(typedPlace)) : undefined;
    if (path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)) {
        const entries = (0,_text_sums_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSumsFile */ .M)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .readSmallFile */ .EW)(path), path, algorithm);
        if (entries.length > 0)
            return entries;
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${path} holds no ${algorithm ? `${algorithm} ` : ''}checksum in a known layout`);
    }
    if (pasted.length > 0)
        return pasted;
    const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
    const found = hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected ${FORMS}; ${found}`);
}


/***/ }),

/***/ 2789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   encodingDoubt: () => (/* binding */ encodingDoubt),
/* harmony export */   x: () => (/* binding */ doubtsAbout)
/* harmony export */ });
/* harmony import */ var _files_blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7737);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5998);


/** The names that say that a file is in a content encoding. */
const ENCODED_NAMES = new Map([
    ['gzip', /\.(gz|gzip|tgz|svgz)$/i],
    ['br', /\.br$/i],
    ['zstd', /\.(zst|zstd|tzst)$/i],
    ['deflate', /\.(zz|zlib|deflate)$/i],
    ['compress', /\.z$/i],
]);
const BINARY_NAME = /\.(zip|tar|t?gz|t?xz|bz2|zst|7z|jar|whl|deb|rpm|apk|exe|msi|dmg|pkg|iso|pdf)$/i;
/** A warning, if a body that goes to `place` as sent is compressed and its name does not say so. */
function encodingDoubt(head, place, name = place) {
    const encoding = ((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-encoding') ?? '')
        .toLowerCase()
        .split(',')
        .map((word) => word.trim().replace(/^x-/, ''))
        .findLast((word) => ENCODED_NAMES.has(word));
    if (!encoding || ENCODED_NAMES.get(encoding)?.test(name))
        return undefined;
    return `The server sent the body compressed (Content-Encoding: ${encoding}), and ${place} holds those bytes as sent. Decompress it before use.`;
}
/** A warning, if the status of an answer to a GET says that its body is not the file. */
function statusDoubt({ status = 0 }, name) {
    if (status === 202)
        return `The server answered 202, so ${name} may hold a notice that the file is not ready. Set \`expectStatus\` to 200 to refuse that, or to 202 if it is meant.`;
    if (status === 204 || status === 205)
        return `The server answered ${status}, so ${name} is empty. If that is meant, add ${status} to \`expectStatus\`.`;
    return undefined;
}
function redirectDoubt({ status = 0 }, name) {
    return status >= 300 && status < 400 && status !== 304
        ? `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`
        : undefined;
}
/** A warning, if a login or error page came with a 200 in place of an archive or a program. */
async function pageDoubt(path, name, signal) {
    if (!BINARY_NAME.test(name))
        return undefined;
    for await (const start of (0,_files_blocks_js__WEBPACK_IMPORTED_MODULE_0__.readBlocks)(path, signal, 256)) {
        if (/^\s*<(!doctype html|html)/i.test(start.toString()))
            return `${name} holds a web page, which its name does not suggest. Check \`url\` and the credentials; \`checksum\` would refuse it.`;
    }
    return undefined;
}
function endDoubt({ status, length, headers }) {
    const isBodiless = status === 204 || status === 205;
    return status && !isBodiless && length === undefined && !headers['transfer-encoding']
        ? 'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.'
        : undefined;
}
/** Warnings for each sign that a download without a checksum is not the file that was meant. */
async function doubtsAbout({ head, path, name, isFresh }, wantsFile, signal) {
    const doubts = [isFresh ? endDoubt(head) : undefined];
    if (name) {
        doubts.push(encodingDoubt(head, name), redirectDoubt(head, name));
        if (wantsFile)
            doubts.push(statusDoubt(head, name), await pageDoubt(path, name, signal));
    }
    return doubts.filter((doubt) => doubt !== undefined);
}


/***/ }),

/***/ 1427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FileSink: () => (/* binding */ FileSink),
  FileStore: () => (/* reexport */ file_store.FileStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/checks/received.ts
var received = __webpack_require__(2606);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __webpack_require__(4659);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(114);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __webpack_require__(5998);
// EXTERNAL MODULE: ./src/transport/message/rate-limit.ts
var rate_limit = __webpack_require__(1341);
// EXTERNAL MODULE: ./src/transport/body/in-memory.ts
var in_memory = __webpack_require__(6639);
// EXTERNAL MODULE: ./src/transport/body/release.ts
var release = __webpack_require__(1803);
;// CONCATENATED MODULE: ./src/download/assembly.ts

/** A server that trickles would fill a block with pieces that each cost far more than their bytes. */
const MOST_HELD = 1024;
/** A stretch of the file that is still missing. */
class Segment {
    /** Where the next byte that arrives belongs. */
    next;
    end;
    /** A response is filling it. */
    busy = false;
    /** Bytes before `next` that wait for their block to fill. */
    held = [];
    heldBytes = 0;
    constructor(next, end) {
        this.next = next;
        this.end = end;
    }
}
/** A file being put together, and the segments that it still has, in order. */
class Assembly {
    file;
    verifier;
    segments;
    total;
    received = 0;
    #blockBytes;
    constructor(file, total, blockBytes, verifier) {
        this.file = file;
        this.total = total;
        this.verifier = verifier;
        this.segments = [new Segment(0, total ?? Infinity)];
        this.#blockBytes = blockBytes;
    }
    /** Takes as much of the chunk as the segment has room for, and returns how much that is. */
    fill(segment, chunk) {
        const room = segment.end - segment.next;
        const taken = Math.min(chunk.length, room);
        segment.held.push(taken < chunk.length ? chunk.subarray(0, taken) : chunk);
        segment.heldBytes += taken;
        segment.next += taken;
        this.received += taken;
        if (segment.heldBytes >= this.#blockBytes || segment.held.length >= MOST_HELD)
            this.#flush(segment);
        return taken;
    }
    /** Writes what a segment holds once its response is over, and forgets the segment if it is closed. */
    settle(segment) {
        segment.busy = false;
        this.#flush(segment);
        if (segment.next < segment.end)
            return;
        this.segments.splice(this.segments.indexOf(segment), 1);
        const [first] = this.segments;
        this.verifier?.catchUp(first ? first.next - first.heldBytes : this.received);
    }
    /** Gives the bytes from `position` on a segment of their own, unless they have arrived by now. */
    split(position) {
        const index = this.segments.findIndex(({ next, end }) => next < position && position < end);
        const before = this.segments[index];
        if (!before)
            return undefined;
        const after = new Segment(position, before.end);
        before.end = position;
        this.segments.splice(index + 1, 0, after);
        return after;
    }
    /** Sets the length of a file that began without one. */
    endAt(total) {
        this.total = total;
        for (const segment of this.segments)
            segment.end = Math.min(segment.end, total);
    }
    #flush(segment) {
        const { held, heldBytes } = segment;
        if (heldBytes === 0)
            return;
        segment.held = [];
        segment.heldBytes = 0;
        this.file.write(held, segment.next - heldBytes);
        this.verifier?.written(held, segment.next - heldBytes);
        held.forEach(release/* release */._);
    }
}

// EXTERNAL MODULE: ./src/files/blocks.ts
var blocks = __webpack_require__(7737);
// EXTERNAL MODULE: ./src/files/file-name.ts
var file_name = __webpack_require__(1645);
// EXTERNAL MODULE: ./src/transport/message/content-range.ts
var content_range = __webpack_require__(2596);
// EXTERNAL MODULE: ./src/transport/send.ts
var send = __webpack_require__(7103);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
// EXTERNAL MODULE: ./src/log/progress.ts
var log_progress = __webpack_require__(4239);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __webpack_require__(7311);
// EXTERNAL MODULE: ./src/transport/connection/explain.ts
var explain = __webpack_require__(6642);
;// CONCATENATED MODULE: ./src/download/ramp.ts
const GAIN = 1.2;
const COLLAPSE = 0.7;
const STEADY_MS = 1000;
/** Above this load the processor is the limit, not the line. */
const BUSY = 0.6;
/** A new connection takes time to pay off. */
const WORTHWHILE_MS = 1000;
/** Decides how many connections a download gets: twice as many, for as long as that helps. */
class Ramp {
    wanted = 1;
    /** Bytes a millisecond, over all connections. */
    rate = 0;
    #most;
    /** Measuring starts at the first sample, which leaves out the burst that a transfer opens with. */
    #since;
    /** The rate before the last step up. */
    #before;
    constructor(most) {
        this.#most = most;
    }
    /** The server will not have more than this many. */
    limitTo(connections) {
        this.#most = this.wanted = Math.max(1, Math.min(connections, this.wanted));
    }
    observe({ at, received, remaining, load }) {
        const since = (this.#since ??= { at, received });
        if (at === since.at)
            return;
        this.rate = (received - since.received) / (at - since.at);
        if (this.wanted >= this.#most || load > BUSY || remaining < this.rate * WORTHWHILE_MS)
            return;
        // A server that limits each connection sends in bursts, so a brief measurement can be far too
        // high. A rate well below it shows that; otherwise a long measurement gets one more try.
        const before = this.#before;
        const isSteady = at - since.at >= STEADY_MS;
        if (before && this.rate <= before.rate * GAIN) {
            if (before.isSteady && isSteady)
                this.limitTo(Math.ceil(this.wanted / 2));
            if (before.isSteady || !(isSteady || this.rate < before.rate * COLLAPSE))
                return;
        }
        this.#before = { rate: this.rate, isSteady };
        this.#since = { at, received };
        this.wanted = Math.min(this.wanted * 2, this.#most);
    }
}

;// CONCATENATED MODULE: ./src/download/scheduler.ts




const TICK_MS = 50;
const SMALLEST_PART = limits/* MiB */.lv;
/** A part that one connection would finish sooner than this is not worth another. */
const SHORTEST_PART_MS = 150;
/** With a checksum, parts stay this close to each other, so that the hash keeps up with the download. */
const HASHED_STRIDE = 32 * limits/* MiB */.lv;
/**
 * Fills a file's segments, over as many connections as help. A segment is split only once the server has
 * answered for its second half, so a server that refuses ranges costs nothing but the asking.
 */
class Scheduler {
    #segments;
    #ramp;
    /** Where splits are being asked for. */
    #asked = new Set();
    #running = 0;
    #quietUntil = 0;
    #load = performance.eventLoopUtilization();
    #failure;
    #finish = () => undefined;
    #isOver = false;
    constructor(segments) {
        this.#segments = segments;
        this.#ramp = new Ramp(segments.mostConnections);
    }
    /** `first` is the response that is already being read. */
    async run(first) {
        const ticker = this.#segments.mostConnections > 1 ? setInterval(this.#tick, TICK_MS) : undefined;
        await new Promise((resolve) => {
            this.#finish = resolve;
            this.#track(first);
        });
        clearInterval(ticker);
        const failure = this.#failure;
        if (failure && (this.#segments.assembly.segments.length > 0 || this.#segments.isFatal(failure)))
            throw failure;
    }
    #track(work) {
        this.#running++;
        work.then(() => {
            this.#ended(undefined);
        }, (error) => {
            this.#ended((0,errors/* asTaskError */.eJ)(error));
        });
    }
    #ended(error) {
        this.#running--;
        if (error && !this.#isOver) {
            this.#failure = error;
            this.#ramp.limitTo(this.#running);
            this.#isOver = this.#running === 0 || this.#segments.isFatal(error);
        }
        this.#isOver ||= this.#segments.assembly.segments.length === 0;
        if (!this.#isOver)
            this.#addConnections();
        else if (this.#running > 0)
            this.#segments.stop();
        else
            this.#finish();
    }
    #tick = () => {
        if (this.#isOver || this.#asked.size > 0 || (0,src_scope/* now */.tB)() < this.#quietUntil)
            return;
        const { received, total = 0 } = this.#segments.assembly;
        const { utilization } = performance.eventLoopUtilization(this.#load);
        this.#load = performance.eventLoopUtilization();
        this.#ramp.observe({ at: (0,src_scope/* now */.tB)(), received, remaining: total - received, load: utilization });
        this.#addConnections();
    };
    #addConnections() {
        const { assembly } = this.#segments;
        while (this.#running < this.#ramp.wanted) {
            const idle = assembly.segments.find((segment) => !segment.busy);
            if (idle) {
                idle.busy = true;
                this.#track(this.#segments
                    .fetch(idle.next, () => idle)
                    .finally(() => {
                    idle.busy = false;
                }));
                continue;
            }
            const position = this.#splitPoint();
            if (position === undefined)
                return;
            this.#track(this.#split(position));
        }
    }
    async #split(position) {
        const asked = (0,src_scope/* now */.tB)();
        this.#asked.add(position);
        try {
            await this.#segments.fetch(position, () => {
                this.#asked.delete(position);
                // On a long line a new connection needs some round trips to show its speed.
                this.#quietUntil = (0,src_scope/* now */.tB)() + Math.min(2 * ((0,src_scope/* now */.tB)() - asked), 2000);
                return this.#segments.assembly.split(position);
            });
        }
        finally {
            this.#asked.delete(position);
        }
    }
    /** A place in the longest stretch that no connection has been asked to start in. */
    #splitPoint() {
        const { segments, verifier } = this.#segments.assembly;
        const asked = [...this.#asked].sort((one, other) => one - other);
        let longest = { start: 0, length: 0 };
        for (const { next, end } of segments) {
            let start = next;
            for (const stop of [...asked.filter((position) => next < position && position < end), end]) {
                if (stop - start > longest.length)
                    longest = { start, length: stop - start };
                start = stop;
            }
        }
        const half = Math.floor(longest.length / 2);
        const perConnection = this.#ramp.rate / this.#ramp.wanted;
        if (half < Math.max(SMALLEST_PART, perConnection * SHORTEST_PART_MS))
            return undefined;
        return longest.start + (verifier ? Math.min(half, HASHED_STRIDE) : half);
    }
}

// EXTERNAL MODULE: ./src/transport/message/resource.ts
var resource = __webpack_require__(5157);
;// CONCATENATED MODULE: ./src/download/ranges.ts



/** What tells this version of a file from every other (RFC 9110, 8.8.2.2 and 13.1.5). */
function strongValidator(head) {
    if (head.headers.etag)
        return (0,resource/* strongEtag */.RH)(head);
    const modified = (0,message/* headerOf */.rR)(head, 'last-modified');
    // A file may change twice within the second in which it was served.
    const age = ((0,message/* parseHttpDate */.m6)((0,message/* headerOf */.rR)(head, 'date')) ?? NaN) - ((0,message/* parseHttpDate */.m6)(modified) ?? NaN);
    return age >= 1000 ? modified : undefined;
}
function isEncoded(head) {
    return ((0,message/* headerOf */.rR)(head, 'content-encoding') ?? 'identity').toLowerCase() !== 'identity';
}
/** Asks for further parts of the file that a first response began, and knows them when they come. */
class Version {
    #first;
    #hasChecksum;
    constructor(first, hasChecksum) {
        this.#first = first;
        this.#hasChecksum = hasChecksum;
    }
    get #validator() {
        return strongValidator(this.#first);
    }
    /** Whether parts from several responses may be joined at all. */
    get isJoinable() {
        const first = this.#first;
        const isWhole = first.status === 200 && !(0,message/* hasHeader */.ou)(first.request.headers, /^range$/i);
        return isWhole && !isEncoded(first) && (this.#validator !== undefined || this.#hasChecksum);
    }
    headersFrom(start) {
        const range = ['Range', `bytes=${start}-`];
        return this.#validator ? [range, ['If-Range', this.#validator]] : [range];
    }
    /** The range that a response holds, if it is of this version and begins at `start`. */
    rangeIn(part, start, total) {
        const range = part.status === 206 && !isEncoded(part) ? (0,content_range/* contentRange */.Tq)(part) : undefined;
        if (range?.start !== start ||
            range.total === undefined ||
            range.total !== (total ?? range.total))
            return undefined;
        return this.#isSameVersion(part) ? { ...range, total: range.total } : undefined;
    }
    /** A server may ignore `If-Range`, so the part must show the validator itself. */
    #isSameVersion(part) {
        const first = this.#first;
        const differs = (name) => Boolean(first.headers[name] && part.headers[name]) &&
            (0,message/* headerOf */.rR)(first, name) !== (0,message/* headerOf */.rR)(part, name);
        if (this.#hasChecksum)
            return !differs('etag');
        // A validator holds for one resource only, and a redirect may lead to another by now.
        if (!(0,resource/* isSameResource */.DK)(part.request.url, first.request.url) || differs('last-modified'))
            return false;
        return (0,message/* headerOf */.rR)(part, first.headers.etag ? 'etag' : 'last-modified') === this.#validator;
    }
}

;// CONCATENATED MODULE: ./src/download/transfer.ts











/** A smaller file costs one request. */
const SMALLEST_PARALLEL = 4 * limits/* MiB */.lv;
const LOST_CONNECTION = /^(truncated|timeout)$/;
/** Brings one version of a file into an assembly, over one response or many, across attempts. */
class Transfer {
    /** The response that began the file. */
    head;
    assembly;
    /** How many responses have added to the file. */
    responses = 0;
    #version;
    #settings;
    #isTainted = false;
    constructor(head, assembly, settings) {
        this.head = head;
        this.assembly = assembly;
        this.#settings = settings;
        this.#version = new Version(head, assembly.verifier !== undefined);
    }
    get #isJoinable() {
        return this.#settings.method === 'GET' && this.#version.isJoinable && !this.#isTainted;
    }
    /** The headers that ask for the first missing byte, if the file can be continued. */
    get resumeHeaders() {
        const [segment] = this.assembly.segments;
        return segment && segment.next > 0 && this.#isJoinable
            ? this.#version.headersFrom(segment.next)
            : undefined;
    }
    /** Whether a response to `resumeHeaders` continues this very file. */
    isContinuedBy(head) {
        const start = this.assembly.segments[0]?.next ?? 0;
        return this.#version.rangeIn(head, start, this.assembly.total) !== undefined;
    }
    /** Whether a 200 to `resumeHeaders` may be only the rest of the file, under the wrong status. */
    mayBeRest(head) {
        const { segments, total = NaN } = this.assembly;
        return (Boolean(head.headers['content-range']) || head.length === total - (segments[0]?.next ?? 0));
    }
    /** Reads `response` into the first segment, and fetches what else is missing. */
    async run(response, context) {
        const { assembly } = this;
        const { blockBytes, connections, maxSize } = this.#settings;
        const range = response.status === 206 && this.responses > 0 ? (0,content_range/* contentRange */.Tq)(response) : undefined;
        if (range?.total !== undefined)
            assembly.endAt(range.total);
        (0,in_memory/* checkSize */.C1)(assembly.total, maxSize);
        const [segment] = assembly.segments;
        if (!segment)
            return;
        // Most files take no further request, and a signal is dear to make and to end.
        let scope;
        const progress = new log_progress/* Progress */.k(context.log, assembly.total, blockBytes, assembly.received);
        const offersRanges = (0,message/* headerOf */.rR)(this.head, 'accept-ranges')?.toLowerCase() === 'bytes';
        const isParallel = (assembly.total ?? 0) >= SMALLEST_PARALLEL && offersRanges && this.#isJoinable;
        const scheduler = new Scheduler({
            assembly,
            mostConnections: isParallel ? connections : 1,
            fetch: async (start, claim) => {
                const request = (0,message/* withHeaders */.jL)(context.request, this.#version.headersFrom(start));
                scope ??= new src_scope/* Scope */.HG(context.signal);
                const part = await (0,send/* send */.t)(request, {
                    ...context,
                    signal: scope.signal,
                    log: context.log.holding([]),
                });
                const end = this.#version.rangeIn(part, start, assembly.total)?.end;
                const target = end === undefined ? undefined : claim();
                if (target)
                    return this.#readSegment(part, target, end, progress);
                part.discard();
                if (end === undefined)
                    throw (0,explain/* truncated */.ps)(assembly.received, assembly.total);
            },
            stop: () => {
                scope?.close();
                response.discard();
            },
            isFatal: (error) => this.#isTainted ||
                context.signal.aborted ||
                error.code === 'file' ||
                error.code === 'too-large',
        });
        try {
            await scheduler.run(this.#readSegment(response, segment, range?.end ?? assembly.total, progress));
        }
        finally {
            progress.end();
            scope?.close();
        }
    }
    /** Reads a response, which should reach to `end`, into a segment, and leaves it when the segment is full. */
    async #readSegment(response, segment, end, progress) {
        const { assembly } = this;
        let position = segment.next;
        segment.busy = true;
        this.responses++;
        try {
            await response.read((chunk) => {
                position += chunk.length;
                if (position > (end ?? Infinity)) {
                    throw new errors/* TaskError */.Ik('network', 'The server sent more bytes than it had announced', {
                        hint: 'Its ranges may be faulty; with `connections` set to 1 the file comes in one piece.',
                    });
                }
                (0,in_memory/* checkSize */.C1)(position, this.#settings.maxSize);
                progress.add(assembly.fill(segment, chunk));
                if (segment.next === segment.end && segment.end !== end)
                    response.discard();
                return undefined;
            });
            if (end === undefined)
                assembly.endAt(position);
            else if (segment.next < segment.end && position < end)
                throw (0,explain/* truncated */.ps)(assembly.received, assembly.total);
        }
        catch (error) {
            // After broken framing, the bytes before it cannot be trusted either. And a file whose
            // last byte came in a response that then failed has nothing left to ask for.
            const isCleanBreak = LOST_CONNECTION.test((0,errors/* asTaskError */.eJ)(error).code) && position !== end;
            if (!isCleanBreak)
                this.#isTainted = true;
            throw error;
        }
        finally {
            this.#settle(segment);
        }
    }
    #settle(segment) {
        try {
            this.assembly.settle(segment);
        }
        catch (error) {
            this.#isTainted = true;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/download/download.ts














const COARSEST_FILE_TIME_MS = 2000;
function lastModified(head) {
    return (0,message/* isSuccess */.oJ)(head) || head.status === 304
        ? (0,message/* parseHttpDate */.m6)((0,message/* headerOf */.rR)(head, 'last-modified'))
        : undefined;
}
function fileAt(path) {
    const stats = path
        ? (0,errors/* onFile */.Wl)('use', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }))
        : undefined;
    return stats?.isFile() ? stats : undefined;
}
/** A file that we saved has the server's very time, so a later one may be any other file. */
function warnIfNewer(dest, head, { log }) {
    if ((fileAt(dest)?.mtimeMs ?? 0) - (lastModified(head) ?? Infinity) <= COARSEST_FILE_TIME_MS)
        return;
    log.warning(`${dest ?? ''} is kept because it is newer than the server's file, so it may be another version. \`useCaches\` or \`checksum\` would tell.`);
}
/** Gets one URL's file by the cheapest way that is safe. What an attempt leaves half done, the next continues. */
class Download {
    /** The last response, to describe a failure. */
    latestHead;
    #destination;
    #settings;
    #pending;
    constructor(destination, settings) {
        this.#destination = destination;
        this.#settings = settings;
    }
    /** How much of an unfinished file has arrived. */
    get received() {
        return this.#pending?.transfer.assembly.received ?? 0;
    }
    /** The file, if it is here already and has the right checksum. */
    async current(context) {
        const { expected, url } = this.#destination;
        const digest = expected ? context.sums?.find([(0,external_node_path_.basename)(expected)], url) : undefined;
        const maySkip = this.#settings.method === 'GET' && !this.#pending;
        return maySkip && (await this.#matches(expected, digest, context))
            ? this.#keep(expected, undefined, digest)
            : undefined;
    }
    /** Resumes what an earlier attempt left, else revalidates a stored copy, else asks for the file. */
    open(context) {
        const [headers, take] = this.#resume(context) ?? this.#revalidate(context) ?? this.#request(context);
        return {
            request: (0,message/* withHeaders */.jL)(context.request, headers),
            take: (response) => {
                this.latestHead = response;
                return take(response);
            },
        };
    }
    discard() {
        this.#pending?.transfer.assembly.file.discard();
        this.#pending = undefined;
    }
    async #matches(path, digest, { sums, signal }) {
        if (!path || !sums || !digest || !fileAt(path))
            return false;
        return sums.matches(path, digest, signal);
    }
    #keep(dest, head, digest) {
        if (dest)
            this.#destination.claim(dest);
        return { head, dest, staged: undefined, digest, source: 'current' };
    }
    /** Drops the parts so far. A server that made that necessary gets no more ranges side by side. */
    #startOver() {
        if (this.#pending?.transfer.assembly.received)
            this.#settings = { ...this.#settings, connections: 1 };
        this.discard();
    }
    /** Sends a further request, when the first response has turned out to be of no use. */
    async #askAgain(request, context) {
        const response = await (0,send/* send */.t)(request, context);
        this.latestHead = response;
        const error = (0,content_range/* unaskedPartError */.rQ)(response);
        if (error)
            throw error;
        return response;
    }
    async #takeAfresh(context) {
        return this.#take(await this.#askAgain(context.request, context), context);
    }
    #resume(context) {
        const pending = this.#pending;
        const headers = pending?.transfer.resumeHeaders;
        if (pending && headers)
            return [headers, (response) => this.#takeRest(pending, response, context)];
        this.#startOver();
        return undefined;
    }
    async #takeRest(pending, response, context) {
        if (pending.transfer.isContinuedBy(response)) {
            context.log.info(`Resuming with ${this.received} bytes already here`);
            return this.#complete(pending, response, context);
        }
        const { status = 0 } = response;
        const isLimited = (0,rate_limit/* rateLimitPause */.C)(response) !== undefined;
        if ((status >= 500 && status !== 501) || status === 408 || isLimited)
            return { refused: response };
        context.log.info('The download cannot be resumed; starting over');
        this.#startOver();
        if (status === 200 && !pending.transfer.mayBeRest(response))
            return this.#take(response, context);
        response.discard();
        const { request, take } = this.open(context);
        return take(await this.#askAgain(request, context));
    }
    /** Whether we may add conditions of our own to the request. */
    #isPlainGet({ method, url, headers, body }) {
        return method === 'GET' && (0,text_url/* isHttp */.Zc)(url) && !body && !(0,message/* hasHeader */.ou)(headers, /^(range|if-.*)$/i);
    }
    #revalidate(context) {
        const entry = this.#isPlainGet(context.request)
            ? context.cache?.find(context.request)
            : undefined;
        if (!entry)
            return undefined;
        if (context.needsAllHeaders)
            return [[], (response) => this.#take(response, context)];
        return [entry.conditions, (response) => this.#takeOrRestore(entry, response, context)];
    }
    async #takeOrRestore(entry, response, context) {
        if (response.status !== 304)
            return this.#take(response, context);
        response.discard();
        const head = entry.confirmedBy(response);
        const restored = head && (await this.#restore(entry, head, context));
        if (restored) {
            const path = restored.staged?.path ?? restored.dest;
            if (path && entry.lacksQueryOf(head))
                await context.cache?.store(context.request, { ...head, status: 200 }, path, context.signal, context.log);
            return restored;
        }
        context.log.info('The cached copy cannot be used; downloading afresh');
        return this.#takeAfresh(context);
    }
    async #restore(entry, head, context) {
        (0,in_memory/* checkSize */.C1)(entry.size, this.#settings.maxSize);
        const dest = await this.#destination.for(head);
        const digest = await this.#digestFor(head, dest, context);
        if (dest && fileAt(dest) && (await entry.equals(dest, context.signal))) {
            return !digest || (await this.#matches(dest, digest, context))
                ? this.#keep(dest, head, digest)
                : undefined;
        }
        const staged = await this.#destination.stage(dest);
        const isGood = await entry.copyTo(staged, digest && context.sums?.verifier(digest, staged), context.signal);
        return isGood ? { head, dest, staged, digest, source: 'cache' } : undefined;
    }
    /** The time to compare with. A checksum or the cache knows which file this is, and a time does not. */
    #timeOf(path, { request, sums, cache }) {
        return this.#settings.useTimestamp && !sums && !cache && this.#isPlainGet(request)
            ? fileAt(path)?.mtimeMs
            : undefined;
    }
    #request(context) {
        const { expected } = this.#destination;
        const since = context.needsAllHeaders ? undefined : this.#timeOf(expected, context);
        const take = async (response) => {
            if (response.status !== 304 || since === undefined)
                return this.#take(response, context);
            response.discard();
            warnIfNewer(expected, response, context);
            return this.#keep(expected, response);
        };
        return [
            since === undefined ? [] : [['If-Modified-Since', new Date(since).toUTCString()]],
            take,
        ];
    }
    async #digestFor(head, dest, { sums }) {
        if (!sums)
            return undefined;
        const names = [
            (0,file_name/* nameInUrl */.K)(this.#destination.url),
            (0,external_node_path_.basename)(dest ?? ''),
            await (0,file_name/* suggestedName */.Z)(head),
            (0,file_name/* nameInUrl */.K)(head.request.url),
        ];
        return sums.require(names, this.#destination.url);
    }
    /** Makes a response the file, if its status allows and the file needs it. */
    async #take(response, context) {
        if (!(0,checks_status/* bringsFile */.OZ)(this.#settings, response))
            return { refused: response };
        const dest = await this.#destination.for(response);
        // Some answers may make a file, but not replace one.
        if (!(0,checks_status/* bringsFile */.OZ)(this.#settings, response, true) && fileAt(dest)?.size)
            return { refused: response };
        const digest = await this.#digestFor(response, dest, context);
        const ownTime = this.#timeOf(dest, context);
        const isCurrent = ownTime !== undefined && (lastModified(response) ?? Infinity) <= ownTime;
        // A 304 to the user's own condition has no body to save.
        if (response.status === 304 || isCurrent) {
            response.discard();
            if (ownTime !== undefined)
                warnIfNewer(dest, response, context);
            if (!digest || (await this.#matches(dest, digest, context)))
                return this.#keep(dest, response, digest);
            throw unverifiable();
        }
        (0,in_memory/* checkSize */.C1)(response.length, this.#settings.maxSize);
        const file = await this.#destination.stage(dest);
        const assembly = new Assembly(file, (0,content_range/* lengthOf */.Y5)(response), this.#settings.blockBytes, digest && context.sums?.verifier(digest, file));
        this.#pending = { transfer: new Transfer(response, assembly, this.#settings), dest };
        return this.#complete(this.#pending, response, context);
    }
    /** Where the cache took the decision from `useTimestamp`, an equal file is still left alone. */
    async #isHereAlready(dest, file, context) {
        if (!this.#settings.useTimestamp || !context.cache)
            return false;
        return fileAt(dest)?.size === this.received && (0,blocks/* haveSameBytes */.A)(dest, file.path, context.signal);
    }
    async #complete({ transfer, dest }, response, context) {
        const { file, verifier } = transfer.assembly;
        await transfer.run(response, context);
        file.close();
        // A body in chunks shows only now that it is empty.
        if (!(0,checks_status/* bringsFile */.OZ)(this.#settings, { ...transfer.head, length: transfer.assembly.received })) {
            this.discard();
            return { refused: { ...response, read: () => Promise.resolve() } };
        }
        const mismatch = verifier?.mismatch();
        if (mismatch) {
            this.#startOver();
            if (transfer.responses === 1)
                throw mismatch;
            context.log.info('The joined parts fail the checksum; downloading in one piece');
            return this.#takeAfresh(context);
        }
        if (transfer.responses > 1)
            context.log.info(`Joined ${transfer.responses} ranges`);
        if (this.#isPlainGet(context.request))
            await context.cache?.store(context.request, transfer.head, file.path, context.signal, context.log);
        if (dest && (await this.#isHereAlready(dest, file, context))) {
            this.discard();
            return this.#keep(dest, transfer.head, verifier?.digest);
        }
        this.#pending = undefined;
        return { head: transfer.head, dest, staged: file, digest: verifier?.digest };
    }
}
function unverifiable() {
    return new errors/* TaskError */.Ik('checksum', 'The server answered 304, but the file here does not match the checksum', {
        hint: 'Take the If- header out of `headers`.',
    });
}

;// CONCATENATED MODULE: ./src/sinks/decode-file.ts


/** A response whose body comes from a file. */
function replayed(head, path, signal) {
    const dropped = new AbortController();
    let wake = () => undefined;
    return {
        ...head,
        read: async (consume) => {
            for await (const block of (0,blocks.readBlocks)(path, signal)) {
                if (dropped.signal.aborted)
                    return;
                // A reader that has given up never asks for more.
                await new Promise((resolve, reject) => {
                    wake = resolve;
                    Promise.resolve(consume(Buffer.from(block))).then(resolve, reject);
                });
            }
        },
        discard: () => {
            dropped.abort();
            wake();
        },
    };
}
/** Undoes a download's content encoding. That comes last, since ranges and the cache count the bytes as sent. */
async function decodeFile(file, destination, maxSize, signal) {
    const { head, staged, dest } = file;
    if (!head || !staged || (0,in_memory/* encodingsOf */.a_)(head).length === 0)
        return file;
    let decoded;
    try {
        const { readInflating } = await __webpack_require__.e(/* import() */ 6722).then(__webpack_require__.bind(__webpack_require__, 6722));
        decoded = await destination.stage(dest);
        let size = 0;
        await readInflating(replayed(head, staged.path, signal), (chunk) => {
            signal.throwIfAborted();
            (0,in_memory/* checkSize */.C1)(size + chunk.length, maxSize);
            decoded?.write([chunk], size);
            size += chunk.length;
            return undefined;
        });
        decoded.close();
        const headers = { ...head.headers };
        delete headers['content-encoding'];
        return { ...file, staged: decoded, head: { ...head, headers } };
    }
    catch (error) {
        decoded?.discard();
        throw error;
    }
    finally {
        staged.discard();
    }
}

// EXTERNAL MODULE: ./src/archive/suffixes.ts
var suffixes = __webpack_require__(8601);
// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(4284);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(8488);
// EXTERNAL MODULE: ./src/sinks/doubts.ts
var doubts = __webpack_require__(2789);
// EXTERNAL MODULE: ./src/sinks/output-stream.ts + 1 modules
var output_stream = __webpack_require__(2663);
;// CONCATENATED MODULE: ./src/sinks/deliver.ts











async function print(path, output, signal) {
    for await (const block of (0,blocks.readBlocks)(path, signal))
        await (0,src_scope/* untilAborted */.Eu)(output.write(block), signal).catch(output_stream/* ignoreClosedPipe */.Dg);
    await (0,src_scope/* untilAborted */.Eu)(output.finishBody(), signal);
}
/** As for a `dest` that is a folder, a server does not get to name a dot file. */
async function downloadName(dest, head, url) {
    return (0,suffixes/* tellingName */.p8)([
        (0,external_node_path_.basename)(dest ?? ''),
        head ? await (0,file_name/* suggestedName */.Z)(head) : '',
        (0,file_name/* nameInUrl */.K)(url),
        head ? (0,file_name/* nameInUrl */.K)(head.request.url).replace(/^\./, '_') : '',
    ]);
}
/** Puts a file that has passed its checks where it belongs: in `dest`, a stream, or unpacked. */
async function deliver({ head, dest, staged, source, digest }, target, { signal, log }) {
    const path = staged?.path ?? dest;
    if (!path)
        return {};
    const { output, extract, workspace } = target;
    const notes = digest ? [`${digest.algorithm} verified`] : [];
    const done = { changed: false };
    const commit = async () => {
        await output?.startBody?.(head).catch(output_stream/* ignoreClosedPipe */.Dg);
        if (output)
            await print(path, output, signal);
        if (!dest)
            return;
        if (target.executable)
            (0,staged_file.makeExecutable)(path);
        await staged?.commit(target.useTimestamp && head ? lastModified(head) : undefined);
        done.changed = staged !== undefined;
        if (target.destIsTemporary)
            return;
        notes.push(staged ? `saved to ${dest}${source ? ' from the cache' : ''}` : `${dest} is unchanged`);
    };
    try {
        signal.throwIfAborted();
        if (head && !digest) {
            const name = dest ?? (output?.forgets ? undefined : target.dest?.path);
            const body = { head, path, name, isFresh: !source };
            for (const doubt of await (0,doubts/* doubtsAbout */.x)(body, target.wantsFile, signal))
                log.warning(doubt);
        }
        if (extract) {
            const { unpack } = await __webpack_require__.e(/* import() */ 3811).then(__webpack_require__.bind(__webpack_require__, 3811));
            const files = await unpack({
                archive: path,
                name: await downloadName(dest, head, target.url),
                dest,
                folder: extract,
                strip: target.stripComponents,
                include: target.include ?? [],
                workspace,
                signal,
                warn: log.warning.bind(log),
                commit,
            });
            notes.push(`${(0,format/* count */.U9)(files, 'file')} unpacked into ${extract}`);
        }
        else
            await commit();
        return { ...done, notes };
    }
    catch (error) {
        return { ...done, error: (0,errors/* asTaskError */.eJ)(error) };
    }
    finally {
        if (!done.changed)
            staged?.discard();
    }
}

// EXTERNAL MODULE: ./src/sinks/error-page.ts
var error_page = __webpack_require__(6408);
// EXTERNAL MODULE: ./src/sinks/sink.ts
var sink = __webpack_require__(9525);
// EXTERNAL MODULE: ./src/sinks/file-store.ts + 1 modules
var file_store = __webpack_require__(7119);
;// CONCATENATED MODULE: ./src/sinks/file-sink.ts














/** Takes a body to a temporary file, which replaces `dest` or is unpacked only on commit. */
class FileSink {
    output;
    #settings;
    #store;
    #destination;
    #decodes;
    #sparesFiles;
    #download;
    /** Finishes what `prepare` began. */
    #take;
    constructor(url, settings, store, output, habits) {
        // What is saved must be the very bytes that were verified.
        this.#decodes = habits.decodes === true && !settings.checksum;
        this.#sparesFiles = habits.sparesFiles === true;
        this.output = output;
        this.#settings = settings;
        this.#store = store;
        this.#destination = store.destinationFor(url, settings);
        this.#download = new Download(this.#destination, settings);
    }
    get held() {
        return { dest: this.#destination.expected, bytes: this.#download.received };
    }
    async prepare(request, context) {
        const settings = this.#settings;
        const downloading = {
            ...context,
            request: (0,sink/* accepting */.j)(this.#decodes ? in_memory/* ACCEPT_COMPRESSED */.Fh : 'identity', request),
            cache: await this.#store.cacheFor(settings),
            sums: await this.#store.sumsFor(this.#destination.url, settings, context),
            needsAllHeaders: (0,condition/* checksHeaders */.yd)(settings),
        };
        // Checks need a response, even if the file is here already.
        const current = (0,condition/* hasChecks */.EK)(settings) ? undefined : await this.#download.current(downloading);
        if (current)
            return this.#describe(current);
        const opening = this.#download.open(downloading);
        this.#take = opening.take;
        return opening.request;
    }
    async receive(response, { signal }) {
        try {
            const error = this.#sparesFiles && (await this.#clash(response));
            if (error)
                return { head: response, bytes: 0, error };
            const outcome = (await this.#take?.(response)) ?? { refused: response };
            if (!('refused' in outcome)) {
                const file = this.#decodes
                    ? await decodeFile(outcome, this.#destination, this.#settings.maxSize, signal)
                    : outcome;
                return { ...(await this.#describe(file)), head: outcome.head };
            }
            const page = await (0,error_page/* receiveErrorPage */.B)(outcome.refused, this.#settings);
            const { dest, bytes } = this.held;
            return { ...page, dest, bytes: bytes + page.bytes };
        }
        catch (error) {
            return { ...this.held, head: this.#download.latestHead, error: (0,errors/* asTaskError */.eJ)(error) };
        }
    }
    async commit({ file, ...received }, context) {
        const kept = this.#isKept ? { ...received, body: undefined, content: undefined } : received;
        if (!file)
            return kept;
        const target = {
            ...this.#settings,
            url: this.#destination.url,
            output: this.output,
            workspace: this.#store.workspace,
        };
        return { ...kept, opening: undefined, ...(await deliver(file, target, context)) };
    }
    discard({ file }) {
        file?.staged?.discard();
    }
    reset() {
        this.#download.discard();
        this.#download = new Download(this.#destination, this.#settings);
    }
    get #isKept() {
        return Boolean(this.#settings.dest ?? this.#settings.extract ?? this.output);
    }
    /** The error for a file that the server has named, and that is there already. */
    async #clash(response) {
        if (!(0,checks_status/* acceptsStatus */.eQ)(this.#settings, response) || !(await (0,file_name/* suggestedName */.Z)(response)))
            return undefined;
        const path = await this.#destination.for(response);
        if (!path || !(0,errors/* onFile */.Wl)('use', path, () => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })))
            return undefined;
        return new errors/* TaskError */.Ik('file', `The server names the file ${path}, which exists already`, {
            hint: 'Remove it first; or, to let the server replace files, give the folder as `dest` in place of -OJ.',
        });
    }
    async #describe(file) {
        const { head, dest, staged, source } = file;
        const path = staged?.path ?? dest;
        try {
            const size = (path && (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.size)) || 0;
            const isRead = path && size > 0 && ((0,condition/* checksBody */.Ir)(this.#settings) || !this.#isKept);
            // A small file that fails a check on its head is mostly a page that says why.
            const mayExplain = staged && (0,condition/* hasChecks */.EK)(this.#settings) && size < limits/* LIMITS */.b1.openingBytes;
            return {
                file,
                head,
                dest,
                bytes: source ? 0 : size,
                size,
                isErrorPage: head?.status === 304 && !staged && this.#hasNothingToKeep(dest),
                opening: mayExplain
                    ? (0,errors/* onFile */.Wl)('read', staged.path, () => (0,external_node_fs_.readFileSync)(staged.path))
                    : undefined,
                ...(isRead && (0,received/* inMemory */.ZK)(await readBack(path, size, file), head)),
            };
        }
        catch (error) {
            staged?.discard();
            return { head, dest, bytes: 0, error: (0,errors/* asTaskError */.eJ)(error) };
        }
    }
    #hasNothingToKeep(dest) {
        if (dest)
            return !(0,external_node_fs_.existsSync)(dest);
        const folder = this.#settings.extract;
        if (!folder)
            return false;
        return !(0,external_node_fs_.existsSync)(folder) || (0,errors/* onFile */.Wl)('read', folder, () => (0,external_node_fs_.readdirSync)(folder)).length === 0;
    }
}
/** A file's content for the checks, unless it is too long for them. */
async function readBack(path, size, { head }) {
    if (size > limits/* LIMITS */.b1.checkedBodyBytes)
        return undefined;
    const bytes = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.readFileSync)(path));
    return head ? (0,in_memory/* decompress */.mF)(bytes, head, limits/* LIMITS */.b1.checkedBodyBytes) : bytes;
}


/***/ }),

/***/ 7119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FileStore: () => (/* binding */ FileStore),
  refuseSameNames: () => (/* binding */ refuseSameNames)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/files/file-name.ts
var file_name = __webpack_require__(1645);
// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(4284);
;// CONCATENATED MODULE: ./src/download/destination.ts




/** Where one URL's file goes. Without a file or folder to go to, it only passes through a temporary one. */
class Destination {
    /** The file, as far as that is known before the server has named it. */
    expected;
    /** The request's own URL, which names the file even when it comes from a mirror. */
    url;
    #dest;
    #workspace;
    constructor(dest, url, workspace) {
        this.#dest = dest?.kind === 'device' ? undefined : dest;
        this.url = url;
        this.#workspace = workspace;
        const name = (0,file_name/* nameInUrl */.K)(url);
        if (dest?.kind === 'file')
            this.expected = dest.path;
        else if (dest?.kind === 'folder' && name)
            this.expected = (0,external_node_path_.join)(dest.path, name);
    }
    /** The file for a response. */
    async for(head) {
        if (this.#dest?.kind !== 'folder')
            return this.expected;
        const name = (await (0,file_name/* suggestedName */.Z)(head)) ||
            (0,file_name/* nameInUrl */.K)(this.url) ||
            (0,file_name/* nameInUrl */.K)(head.request.url).replace(/^\./, '_');
        return (0,external_node_path_.join)(this.#dest.path, name || 'index.html');
    }
    /** Marks the file as this URL's, and clears what killed runs left beside it. Gives its real path. */
    claim(path) {
        const target = (0,staged_file.linkTarget)(path);
        this.#workspace.claim(target, this);
        this.#workspace.sweep((0,external_node_path_.dirname)(target));
        return target;
    }
    /** Claims the file, and opens the temporary one that is to replace it. */
    async stage(path) {
        if (path)
            return staged_file.StagedFile.beside(this.claim(path), this.#workspace);
        return staged_file.StagedFile.beside((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'download'), this.#workspace, 0o600);
    }
}

// EXTERNAL MODULE: ./src/files/workspace.ts + 2 modules
var workspace = __webpack_require__(1311);
// EXTERNAL MODULE: ./src/memo.ts
var memo = __webpack_require__(5025);
;// CONCATENATED MODULE: ./src/sinks/file-store.ts





/** What the downloads of a step share: claimed paths, caches and sums files. */
class FileStore {
    workspace = new workspace.Workspace();
    #caches = new memo/* Memo */.l();
    #sums = new memo/* Memo */.l();
    destinationFor(url, { dest }) {
        return new Destination(dest, url, this.workspace);
    }
    async cacheFor({ useCaches, cacheDir, resolve }) {
        if (!useCaches)
            return undefined;
        const { Cache } = await Promise.all(/* import() | files */[__webpack_require__.e(4284), __webpack_require__.e(7664)]).then(__webpack_require__.bind(__webpack_require__, 4851));
        const key = JSON.stringify([cacheDir, resolve]);
        return this.#caches.get(key, () => new Cache(cacheDir, this.workspace, resolve));
    }
    async sumsFor(url, settings, context) {
        const { checksum } = settings;
        if (!checksum)
            return undefined;
        const { sumsLoader } = await Promise.all(/* import() | files */[__webpack_require__.e(4284), __webpack_require__.e(7664)]).then(__webpack_require__.bind(__webpack_require__, 7374));
        return this.#sums.get(settings, () => sumsLoader(settings, checksum))(url, context);
    }
}
/** Finds two URLs with one file name before anything is sent, where the URLs leave no doubt of it. */
function refuseSameNames({ url: urls, dest }) {
    if (dest?.kind !== 'folder')
        return;
    const trial = new workspace.Workspace();
    for (const url of urls) {
        const name = (0,file_name/* nameInUrl */.K)(url);
        // For `download?id=1` and the like, the server is going to give the name.
        if (name.includes('.') && !url.search)
            trial.claim((0,external_node_path_.join)(dest.path, name), url);
    }
}


/***/ }),

/***/ 7374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sumsLoader: () => (/* binding */ sumsLoader)
/* harmony export */ });
/* harmony import */ var _files_checksum_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8872);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7311);
/* harmony import */ var _text_sums_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8262);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(114);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5998);
/* harmony import */ var _transport_send_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7103);
/* harmony import */ var _transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6639);
/* harmony import */ var _verbs_request_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7339);
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7783);











const HINT = 'Check that `checksum` leads to the sums file itself.';
async function readSums(settings, url, owner, context) {
    const request = (0,_verbs_request_js__WEBPACK_IMPORTED_MODULE_9__/* .relatedRequest */ .vj)(settings, url, settings.url.find((other) => (0,_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .sameOrigin */ .Nm)(other, url)) ?? owner);
    const headers = request.headers.filter(([name]) => !/^(range|if-.*|content-.*)$/i.test(name));
    context.log.info(`Reading the checksums from ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .showUrl */ .jr)(url)}`);
    const response = await (0,_transport_send_js__WEBPACK_IMPORTED_MODULE_7__/* .send */ .t)({ ...request, headers }, context);
    if (!(0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_6__/* .isSuccess */ .oJ)(response)) {
        response.discard();
        throw (0,_checks_status_js__WEBPACK_IMPORTED_MODULE_10__/* .statusError */ .$C)({ expectStatus: [[200, 299]] }, response, context.log).with({
            hint: HINT,
        });
    }
    const keeping = {
        limit: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.textFileBytes,
        drains: false,
        maxSize: Infinity,
        onBytes: () => undefined,
    };
    const bytes = await (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .readToMemory */ .vq)(response, keeping);
    const entries = bytes ? (0,_text_sums_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSumsFile */ .M)(bytes, url.pathname, url.algorithm) : [];
    if (entries.length > 0)
        return new _files_checksum_js__WEBPACK_IMPORTED_MODULE_0__/* .Sums */ .F2(entries);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('checksum', bytes
        ? `It holds no ${url.algorithm ? `${url.algorithm} ` : ''}checksum in a known layout`
        : 'It is over 16 MiB', { hint: HINT });
}
/** Gives the sums, which all URLs share. A fetch that failed is made again by the next attempt. */
function sumsLoader(settings, checksum) {
    if (!(checksum instanceof URL)) {
        const sums = new _files_checksum_js__WEBPACK_IMPORTED_MODULE_0__/* .Sums */ .F2(checksum);
        return () => Promise.resolve(sums);
    }
    let loading;
    return (owner, context) => {
        const shared = (loading ??= readSums(settings, checksum, owner, context).catch((error) => {
            loading = undefined;
            const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(error);
            throw cause.with({
                code: 'checksum',
                message: `Cannot use the sums file ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .showUrl */ .jr)(checksum)}. ${cause.message}`,
            });
        }));
        // While waiting, the sums file may be about to change along with the download.
        if (settings.waitFor)
            loading = undefined;
        return (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .untilAborted */ .Eu)(shared, context.signal);
    };
}


/***/ }),

/***/ 2842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bareDigest),
/* harmony export */   Qk: () => (/* binding */ bareBase64Digest),
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   et: () => (/* binding */ labelledDigest),
/* harmony export */   jg: () => (/* binding */ algorithmNamed),
/* harmony export */   m: () => (/* binding */ parseDigest)
/* harmony export */ });
/** Bytes in a digest of each algorithm. Earlier ones are preferred, and stand for their size. */
const SIZES = {
    sha512: 64,
    sha384: 48,
    sha256: 32,
    'sha3-512': 64,
    blake2b512: 64,
    'sha3-384': 48,
    'sha3-256': 32,
    'sha512-256': 32,
    blake2s256: 32,
    sha224: 28,
    'sha3-224': 28,
    'sha512-224': 28,
    sha1: 20,
    ripemd160: 20,
    md5: 16,
};
const ALGORITHMS = Object.keys(SIZES);
const BY_NAME = new Map([
    ...ALGORITHMS.map((algorithm) => [algorithm.replace('-', ''), algorithm]),
    ['b2', 'blake2b512'],
    ['blake2b', 'blake2b512'],
    ['blake2s', 'blake2s256'],
    ['rmd160', 'ripemd160'],
]);
/** The algorithm that a tool means by `SHA2-256`, `SHA512/256`, `b2sum` or `SHA256 checksum`. */
function algorithmNamed(label) {
    const name = label.toLowerCase().replace(/[-_/ ]|(check)?sums?$|hash$|digest$/g, '');
    return BY_NAME.get(name.replace(/^(rsa)?sha(2(?=\d{3}))?/, 'sha'));
}
function hexOf(value) {
    return /^([\da-f]+|[\da-f]{2}([:-][\da-f]{2})+)$/i.test(value)
        ? value.replace(/[:-]/g, '').toLowerCase()
        : undefined;
}
function base64AsHex(value) {
    return /^[\w+/-]+={0,2}$/.test(value) ? Buffer.from(value, 'base64').toString('hex') : undefined;
}
/** Hex or base64 that is said to be of `label`. */
function labelledDigest(label, value) {
    const algorithm = algorithmNamed(label);
    if (!algorithm)
        return undefined;
    // Hex of the wrong length is a slip, though it may be base64 of the right one.
    const hex = hexOf(value) ?? base64AsHex(value);
    return hex?.length === SIZES[algorithm] * 2 ? { algorithm, hex } : undefined;
}
/** Hex with no label. It is of the `assumed` algorithm if it fits, else its size decides. */
function bareDigest(value, assumed) {
    const hex = hexOf(value);
    if (!hex)
        return undefined;
    const fits = (algorithm) => SIZES[algorithm] * 2 === hex.length;
    const algorithm = assumed && fits(assumed) ? assumed : ALGORITHMS.find(fits);
    return algorithm && { algorithm, hex };
}
/** Base64 with no label. Padding or mixed case tells it from a word, and from mistyped hex. */
function bareBase64Digest(value, assumed) {
    const isPlain = value.endsWith('=') || (/[g-z]/.test(value) && /[G-Z]/.test(value));
    const bytes = Buffer.from(isPlain ? value : '', 'base64');
    return bytes.toString('base64') === value
        ? bareDigest(bytes.toString('hex'), assumed)
        : undefined;
}
/** Reads `sha256:HEX`, bare hex, or `sha256-BASE64`. */
function parseDigest(text, assumed) {
    const [, label = '', value = ''] = /^([\w/ -]{2,24})[:=]\s*(\S+)$/.exec(text) ?? [];
    const [, prefix = '', rest = ''] = /^(md5|sha(?:2?-)?\d{1,3})\s*-\s*(\S+)$/i.exec(text) ?? [];
    return bareDigest(text, assumed) ?? labelledDigest(label, value) ?? labelledDigest(prefix, rest);
}


/***/ }),

/***/ 8262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ parseSums),
  M: () => (/* binding */ parseSumsFile)
});

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/digests.ts
var digests = __webpack_require__(2842);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __webpack_require__(1789);
;// CONCATENATED MODULE: ./src/text/sums-lines.ts
// The layouts of a sums file that take one line for each file.


/** The entry, or none if there is no digest. */
function entryFor(digest, listed = '') {
    if (!digest)
        return [];
    const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
    // The tools print "-" or "stdin" for a pipe, and PowerShell cuts a long path short with dots.
    const isNameless = /^(-|\/dev\/stdin|\(?stdin\)?)?$|(\.\.\.|…)$/.test(name);
    return [{ digest, name: isNameless ? undefined : name }];
}
const ESCAPES = { n: '\n', r: '\r' };
const TAGGED = /^([\w/-]*)\s*\((.*)\)\s*=\s*([\w+/:=-]+)$/s;
/** Reads a line in which a tag or the digest comes first, as coreutils, BSD and OpenSSL print it. */
function parseLine(text, assumed) {
    // GNU marks a line whose name has escapes with a backslash.
    const line = text.startsWith('\\')
        ? text.slice(1).replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? `\\${letter}`)
        : text;
    const [, tag, tagged, value = ''] = TAGGED.exec(line) ?? [];
    if (tag !== undefined)
        return entryFor(tag ? (0,digests/* labelledDigest */.et)(tag, value) : (0,digests/* bareDigest */.$$)(value, assumed), tagged);
    const lone = (0,digests/* parseDigest */.m)(line, assumed);
    if (lone)
        return entryFor(lone);
    const words = line.split(/\s+/);
    const [first = '', second = ''] = words;
    // An integrity attribute may hold several.
    if (words.every((word) => /^sha\d+-/.test(word) && (0,digests/* parseDigest */.m)(word)))
        return words.flatMap((word) => entryFor((0,digests/* parseDigest */.m)(word)));
    const afterFirst = line.slice(first.length).trim();
    const digest = (0,digests/* parseDigest */.m)(first, assumed) ?? (second ? (0,digests/* bareBase64Digest */.Qk)(first, assumed) : undefined);
    if (digest)
        return entryFor(digest, afterFirst.replace(/^[*?]/, ''));
    // The table that PowerShell's Get-FileHash prints: algorithm, hash, path.
    return entryFor((0,digests/* labelledDigest */.et)(first.replace(/:$/, ''), second), afterFirst.slice(second.length).trim());
}
/** OpenPGP's numbers for algorithms (RFC 9580, 9.5). */
const PGP_ALGORITHMS = {
    1: 'md5',
    2: 'sha1',
    3: 'ripemd160',
    8: 'sha256',
    9: 'sha384',
    10: 'sha512',
    11: 'sha224',
};
function unquoted(text) {
    return text.trim().replace(/^(["`])(.*)\1$/, '$2');
}
/** A row of CSV or of a Markdown table, with one name among its digests, label and size. */
function parseRow(line, assumed) {
    const cells = (line.match(/(?:"[^"]*"|[^,|"])+/g) ?? []).map(unquoted);
    const label = cells.find(digests/* algorithmNamed */.jg);
    const digestIn = (cell) => label ? (0,digests/* labelledDigest */.et)(label, cell) : (0,digests/* parseDigest */.m)(cell, assumed);
    const names = cells.filter((cell) => cell !== label && /\D/.test(cell) && !digestIn(cell));
    return names.length === 1 ? cells.flatMap((cell) => entryFor(digestIn(cell), names[0])) : [];
}
/** Reads a line in which the name comes first, or a row of a table. Prose may look like these. */
function parseLooseLine(line, assumed) {
    if (TAGGED.test(line))
        return [];
    // gpg --with-colons
    const [, escaped = '', number = '', hex] = /^([^:]*):(\d+):([\dA-F]+):$/.exec(line) ?? [];
    if (hex)
        return entryFor((0,digests/* labelledDigest */.et)(PGP_ALGORITHMS[number] ?? '', hex), (0,decode/* decodePercent */.gr)(escaped));
    const row = parseRow(line, assumed);
    if (row.length > 0)
        return row;
    const last = line.split(/\s/).at(-1) ?? '';
    const name = unquoted(line.slice(0, -last.length).trimEnd().replace(/[:=]$/, ''));
    return entryFor((0,digests/* parseDigest */.m)(unquoted(last), assumed), name);
}

;// CONCATENATED MODULE: ./src/text/sums-blocks.ts
// The layouts of a sums file that take several lines for each file.


function endOfRun(lines, start, fits) {
    let end = start;
    while (end < lines.length && fits(lines[end] ?? ''))
        end++;
    return end;
}
function isGrouped(text) {
    return /^[\da-f]{2,8}(\s+[\da-f]{2,8})*$/i.test(text.trim());
}
/** `SHA256 hash of NAME:`, then the digest, which older versions print with spaces. */
const certutil = (lines, start) => {
    const [, label, name, sameLine] = /^([\w-]+) (?:hash|checksum) (?:of|for) (?:file )?(.+):(?: (\w+))?$/i.exec(lines[start]?.trim() ?? '') ?? [];
    if (!label)
        return undefined;
    const digest = (0,digests/* labelledDigest */.et)(label, sameLine ?? lines[start + 1]?.replace(/\s/g, '') ?? '');
    return digest && { entries: entryFor(digest, name), end: start + (sameLine ? 1 : 2) };
};
/** `NAME: [LABEL =] GROUPS`, wrapped. After a long name the groups start on the next line. */
const gpg = (lines, start, assumed) => {
    const line = lines[start]?.trim() ?? '';
    const colon = line.lastIndexOf(':');
    const isWrapped = line.endsWith(':');
    const rest = (isWrapped ? lines[start + 1] : line.slice(colon + 1))?.trim() ?? '';
    const [tag = '', label] = /^(\w+) = /.exec(rest) ?? [];
    const groups = rest.slice(tag.length);
    // Lower case under a heading is certutil in some other language, whose heading is no name.
    if (!isGrouped(groups) || !/\s/.test(groups) || (isWrapped && /[a-f]/.test(groups)))
        return undefined;
    const next = start + (isWrapped ? 2 : 1);
    const end = endOfRun(lines, next, isGrouped);
    const hex = (groups + lines.slice(next, end).join('')).replace(/\s/g, '');
    const name = line.slice(0, Math.max(colon, 0));
    const named = (0,digests/* algorithmNamed */.jg)(name);
    const digest = label ? (0,digests/* labelledDigest */.et)(label, hex) : (0,digests/* bareDigest */.$$)(hex, named ?? assumed);
    return { entries: entryFor(digest, named ? '' : name), end };
};
/** Debian's `Release` and `.dsc`: a heading, then indented lines of digest, size and name. */
const debian = (lines, start) => {
    const [, label] = /^(?:Checksums-)?(\w+):$/.exec(lines[start]?.trimEnd() ?? '') ?? [];
    if (!label)
        return undefined;
    const row = /^ ([\da-f]{32,}) +\d+ (\S+)\s*$/;
    const end = endOfRun(lines, start + 1, (line) => row.test(line));
    const entries = lines.slice(start + 1, end).flatMap((line) => {
        const [, hex = '', name] = row.exec(line) ?? [];
        return entryFor((0,digests/* labelledDigest */.et)(label === 'Files' ? 'md5' : label, hex), name);
    });
    return entries.length > 0 ? { entries, end } : undefined;
};
const NAME_KEY = /^(path|file|file ?name)$/;
const HASH_KEY = /^(hash|checksum|digest)$/;
/** The entries in the fields of one file, by lower-case key. */
function entriesOfRecord(fields, assumed) {
    const name = [...fields].find(([key]) => NAME_KEY.test(key))?.[1];
    const label = fields.get('algorithm');
    const digestIn = (key, value) => {
        if (!HASH_KEY.test(key))
            return (0,digests/* labelledDigest */.et)(key, value);
        return label ? (0,digests/* labelledDigest */.et)(label, value) : (0,digests/* parseDigest */.m)(value, assumed);
    };
    return [...fields].flatMap(([key, value]) => entryFor(digestIn(key, value), name));
}
/** `Key : value` lines, as from `Format-List`, up to a blank line or a key that comes again. */
const record = (lines, start, assumed) => {
    const fields = new Map();
    let end = start;
    while (fields.size < 40) {
        const line = lines[end] ?? '';
        const [head, spelled] = /^\s*([a-z][\w -]{0,30}):\s+(?=\S)/i.exec(line) ?? [];
        const key = spelled?.trim().toLowerCase();
        if (!head || !key || fields.has(key))
            break;
        // A long value is wrapped under its own start.
        const next = endOfRun(lines, end + 1, (more) => more.search(/\S/) === head.length);
        const pieces = [line.slice(head.length), ...lines.slice(end + 1, next)];
        fields.set(key, pieces.map((piece) => piece.trim()).join(''));
        end = next;
    }
    if (![...fields.keys()].some((key) => NAME_KEY.test(key) || HASH_KEY.test(key)))
        return undefined;
    const entries = entriesOfRecord(fields, assumed);
    // The hash of an unknown algorithm is passed over with its record.
    return entries.length > 0 || fields.has('algorithm') ? { entries, end } : undefined;
};
const parseBlock = (...place) => certutil(...place) ?? gpg(...place) ?? debian(...place) ?? record(...place);

;// CONCATENATED MODULE: ./src/text/sums.ts





/** Room for the longest path and digest. */
const LONGEST_LINE = 4400;
/** The lines, with comments and signatures blanked. `sha256sum -z` ends each with a NUL. */
function linesOf(text) {
    let inArmor = false;
    return text.split(text.includes('\0') ? '\0' : /\r{0,2}\n|\r/).map((line) => {
        if (line.startsWith('-----'))
            inArmor = /^-----BEGIN (?!PGP SIGNED MESSAGE)/.test(line);
        const isSkipped = inArmor || line.length > LONGEST_LINE || /^\s*(#|;|\/\/)/.test(line);
        // PGP escapes a line with "- ".
        return isSkipped ? '' : line.replace(/^\s*-\s+/, '');
    });
}
/** One record or a list of them, as from `ConvertTo-Json`. */
function parseJsonRecords(text, assumed) {
    return [(0,json/* parseJson */.qF)(text)].flat().flatMap((item) => {
        if (typeof item !== 'object' || !item)
            return [];
        const fields = Object.entries(item).flatMap(([key, value]) => typeof value === 'string' && value.length <= LONGEST_LINE
            ? [[key.toLowerCase().replace(/^name$/, 'file'), value]]
            : []);
        return entriesOfRecord(new Map(fields), assumed);
    });
}
function parseLines(lines, assumed) {
    const found = [];
    let heading;
    for (let at = 0; at < lines.length;) {
        const line = lines[at]?.trim() ?? '';
        const block = line.length > 1 ? parseBlock(lines, at, assumed) : undefined;
        const entries = block?.entries ?? (line.length > 20 ? parseLine(line, assumed) : []);
        for (const entry of entries)
            found.push({ entry, heading });
        if (entries.length === 0 && /^[^\s:]+:?$/.test(line) && !(0,digests/* algorithmNamed */.jg)(line.replace(':', '')))
            heading = /\w/.test(line) ? line.replace(':', '') : heading;
        at = block?.end ?? at + 1;
    }
    // A word above a lone hash may be any title. Only where the hashes differ is it a file's name.
    const lone = found.filter(({ entry }) => !entry.name).map(({ entry }) => entry.digest);
    const differ = new Set(lone.map(({ hex }) => hex)).size > new Set(lone.map(({ algorithm }) => algorithm)).size;
    return found.flatMap(({ entry, heading }) => differ && !entry.name ? entryFor(entry.digest, heading) : entry);
}
/**
 * Reads the text of a sums file, passing over lines of any other shape.
 * A digest with no label is of the `assumed` algorithm if its size fits.
 */
function parseSums(text, assumed) {
    const lines = linesOf(text);
    const entries = parseLines(lines, assumed);
    // `shasum -U` puts its mark where other tools start the name, so both readings stand.
    if (lines.every((line) => !line || /^\w+ U/.test(line)))
        return entries.flatMap((entry) => [entry, ...entryFor(entry.digest, entry.name?.slice(1))]);
    if (entries.length > 0)
        return entries;
    const records = /^\s*[[{]/.test(text) ? parseJsonRecords(text, assumed) : [];
    if (records.length > 0)
        return records;
    // `base64` and `xxd -p` wrap a long digest.
    const whole = text.length <= LONGEST_LINE ? lines.join('').trim() : '';
    const wrapped = (0,digests/* bareDigest */.$$)(whole, assumed) ?? (0,digests/* bareBase64Digest */.Qk)(whole, assumed);
    if (wrapped)
        return entryFor(wrapped);
    return lines.flatMap((line) => (line.length > 32 ? parseLooseLine(line.trim(), assumed) : []));
}
/** Reads a sums file. If `only` is given, digests of other algorithms are left out. */
function parseSumsFile(bytes, path, only) {
    // Only the name, as in B2SUMS or tool.tgz.sha3-256, tells algorithms of one size apart.
    const ending = path
        .replace(/(\.txt)?(\.asc)?$/i, '')
        .split(/[./\\]/)
        .at(-1);
    const assumed = only ?? (0,digests/* algorithmNamed */.jg)(ending ?? '');
    const text = (0,decode/* decodeSavedText */.t)(bytes) ?? (bytes.at(-1) === 0 ? bytes.toString() : '');
    let entries = parseSums(text, assumed);
    // `openssl dgst -binary` writes the digest's own bytes.
    if (entries.length === 0 && bytes.length <= 64 && (0,decode/* decodeText */.g7)(bytes) === undefined)
        entries = entryFor((0,digests/* bareDigest */.$$)(bytes.toString('hex'), assumed));
    return entries.filter(({ digest }) => !only || digest.algorithm === only);
}


/***/ }),

/***/ 5157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DK: () => (/* binding */ isSameResource),
/* harmony export */   RH: () => (/* binding */ strongEtag),
/* harmony export */   vz: () => (/* binding */ choosingQuery)
/* harmony export */ });
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(114);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5998);



/** Parameters that grant access to a file and do not choose it. `key`, `id` and `hash` often do choose. */
const SIGNING = [
    /^(sig|sign|signature|hmac|jwt|nonce|exp|expires?|expiry|expiration)$/,
    /^((access|auth)[_-]?)?token$/,
    // S3, Google Cloud Storage, and the stores that copy them
    /^x-(amz|goog|oss)-(algorithm|credential|date|expires|signedheaders|signature|security-token)$/,
    /^(awsaccesskeyid|googleaccessid|ossaccesskeyid|key-pair-id|temp_url_(sig|expires))$/,
    // Akamai
    /^(__token__|__gda__|hdnts|hdnea)$/,
];
/** Names too common to mean a signature, unless another parameter shows the scheme. */
const SIGNING_BESIDE = [
    // Azure
    ['sv', /^(s[eprtv]|spr|sip|sk[estv]|skoid|sktid)$/],
    // CloudFront
    ['key-pair-id', /^policy$/],
    // nginx's secure_link
    ['expires', /^md5$/],
];
/** The query without its signature, which a signed link changes each time. */
function choosingQuery(url) {
    const pairs = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .queryOf */ .E2)(url);
    const nameOf = ([name]) => (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(name).toLowerCase();
    const names = new Set(pairs.map(nameOf));
    const signing = [
        ...SIGNING,
        ...SIGNING_BESIDE.filter(([telltale]) => names.has(telltale)).map(([, pattern]) => pattern),
    ];
    return pairs
        .filter((pair) => !signing.some((pattern) => pattern.test(nameOf(pair))))
        .map((pair) => pair.join('='))
        .join('&');
}
/** Whether a validator from one URL holds for the other. */
function isSameResource(one, other) {
    return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutQuery */ .j$)(one) === (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutQuery */ .j$)(other) && choosingQuery(one) === choosingQuery(other);
}
function strongEtag(head) {
    const etag = (0,_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'etag');
    return etag && !/^W\//i.test(etag) ? etag : undefined;
}


/***/ })

};
;