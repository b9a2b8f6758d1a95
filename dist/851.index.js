"use strict";
exports.id = 851;
exports.ids = [851];
exports.modules = {

/***/ 4851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cache: () => (/* binding */ Cache)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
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
// EXTERNAL MODULE: ./src/files/workspace.ts
var files_workspace = __webpack_require__(9622);
;// CONCATENATED MODULE: ./src/cache/entry.ts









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
    lacksQueryOf(head) {
        return this.#description.query === undefined && (0,message_resource/* choosingQuery */.vz)(head.request.url) !== '';
    }
    #isFrom(url) {
        const { resource, query } = this.#description;
        if (resource !== sha256((0,text_url/* withoutQuery */.j$)(url)))
            return false;
        return query === undefined || query === sha256((0,message_resource/* choosingQuery */.vz)(url));
    }
    confirmedBy(head) {
        const name = this.#description.headers.etag ? 'etag' : 'last-modified';
        const [stored, given] = [this.#description, head].map((side) => (0,message/* headerOf */.rR)(side, name)?.replace(/^W\//, ''));
        if (!this.#isFrom(head.request.url) || (given ?? stored) !== stored)
            return undefined;
        (0,files_workspace/* quietly */.g)(() => {
            (0,external_node_fs_.utimesSync)(this.#path, new Date(), new Date());
        });
        return {
            ...head,
            headers: Object.assign(Object.create(null), this.#description.headers, head.headers),
        };
    }
    async copyTo(file, verifier, signal) {
        const hash = (0,external_node_crypto_.createHash)('sha256');
        const blocks = (0,files_blocks/* readBlocks */.v)(this.#path, signal, this.size);
        let isGood = false;
        try {
            for (let position = 0;;) {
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
function readEntry(path) {
    const description = readDescription(path);
    return description && new CacheEntry(path, description);
}
async function writeEntry(entry, head, file, signal) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let size = 0;
    for await (const block of (0,files_blocks/* readBlocks */.v)(file, signal)) {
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

// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(4284);
;// CONCATENATED MODULE: ./src/cache/cache.ts










const UNUSED_MS = 30 * 86_400_000;
function defaultFolder(env) {
    const own = process.platform === 'darwin'
        ? (0,external_node_path_.join)((0,external_node_os_.homedir)(), 'Library', 'Caches')
        : (0,external_node_path_.join)((0,external_node_os_.homedir)(), ...(process.platform === 'win32' ? ['AppData', 'Local'] : ['.cache']));
    const named = [
        env.RUNNER_TOOL_CACHE,
        process.platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME,
    ];
    return (0,external_node_path_.join)(named.find(Boolean) ?? own, 'http-tasks');
}
function isStorable(head, secrets) {
    if (KEPT_HEADERS.some((name) => secrets.holdsInput((0,message/* headerOf */.rR)(head, name) ?? '')))
        return false;
    const varied = (0,message/* headerOf */.rR)(head, 'vary') ?? '';
    const asked = head.request.headers.filter(([name]) => /^cache-control$/i.test(name)).join();
    if (head.status !== 200 || varied.includes('*'))
        return false;
    if (/no-store/i.test(`${(0,message/* headerOf */.rR)(head, 'cache-control') ?? ''} ${asked}`))
        return false;
    if ((0,credential_signs/* suggestsCredential */.vC)(varied) && !(0,message_resource/* strongEtag */.RH)(head))
        return false;
    return Boolean(head.headers.etag ?? head.headers['last-modified']);
}
class Cache {
    #folder;
    #workspace;
    constructor(folder, workspace) {
        this.#folder = (0,external_node_path_.join)(folder ?? defaultFolder(process.env), `v${FORMAT}`);
        this.#workspace = workspace;
        (0,files_workspace/* quietly */.g)(() => {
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
            staged = await staged_file/* StagedFile */.zr.beside(path, this.#workspace, 0o600);
            await writeEntry(staged, head, file, signal);
            await staged.commit();
        }
        catch (error) {
            staged?.discard();
            signal.throwIfAborted();
            log.warning(`The download was not cached. ${(0,errors/* asTaskError */.eJ)(error).sentence}`);
        }
    }
    #pathOf({ url, headers }) {
        const choosing = headers
            .filter(([name]) => !(0,credential_signs/* suggestsCredential */.vC)(name))
            .map(([name, value]) => `${name.toLowerCase()}: ${value}`);
        return (0,external_node_path_.join)(this.#folder, sha256([url.href, ...choosing.sort()].join('\n')));
    }
}


/***/ }),

/***/ 7737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ haveSameBytes),
/* harmony export */   v: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7311);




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
    return differs < 0 ? one.length + 0.5 : differs;
}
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
    find(names, url) {
        const path = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(url.pathname).replace(/\\+/g, '/').normalize();
        const name = [path.split('/').at(-1) ?? '', ...names].find((candidate) => this.#byName.has(candidate.normalize()));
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
    async matches(path, digest, signal) {
        return (await hashFile(path, digest.algorithm, signal)) === digest.hex;
    }
    verifier(digest, file) {
        return new Verifier(digest, file);
    }
}
async function hashFile(path, algorithm, signal) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const block of (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .readBlocks */ .v)(path, signal))
        hash.update(block);
    return hash.digest('hex');
}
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
    catchUp(end) {
        while (this.#hashed < end) {
            this.#buffer ??= Buffer.allocUnsafe(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv);
            const block = this.#file.read(this.#buffer.subarray(0, end - this.#hashed), this.#hashed);
            if (block.length === 0)
                return;
            this.written([block], this.#hashed);
        }
    }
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
function labelledDigest(label, value) {
    const algorithm = algorithmNamed(label);
    if (!algorithm)
        return undefined;
    const hex = hexOf(value) ?? base64AsHex(value);
    return hex?.length === SIZES[algorithm] * 2 ? { algorithm, hex } : undefined;
}
function bareDigest(value, assumed) {
    const hex = hexOf(value);
    if (!hex)
        return undefined;
    const fits = (algorithm) => SIZES[algorithm] * 2 === hex.length;
    const algorithm = assumed && fits(assumed) ? assumed : ALGORITHMS.find(fits);
    return algorithm && { algorithm, hex };
}
function bareBase64Digest(value, assumed) {
    const isPlain = value.endsWith('=') || (/[g-z]/.test(value) && /[G-Z]/.test(value));
    const bytes = Buffer.from(isPlain ? value : '', 'base64');
    return bytes.toString('base64') === value
        ? bareDigest(bytes.toString('hex'), assumed)
        : undefined;
}
function parseDigest(text, assumed) {
    const [, label = '', value = ''] = /^([\w/ -]{2,24})[:=]\s*(\S+)$/.exec(text) ?? [];
    const [, prefix = '', rest = ''] = /^(md5|sha(?:2?-)?\d{1,3})\s*-\s*(\S+)$/i.exec(text) ?? [];
    return bareDigest(text, assumed) ?? labelledDigest(label, value) ?? labelledDigest(prefix, rest);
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



const SIGNING = [
    /^(sig|sign|signature|hmac|jwt|nonce|exp|expires?|expiry|expiration)$/,
    /^((access|auth)[_-]?)?token$/,
    /^x-(amz|goog|oss)-(algorithm|credential|date|expires|signedheaders|signature|security-token)$/,
    /^(awsaccesskeyid|googleaccessid|ossaccesskeyid|key-pair-id|temp_url_(sig|expires))$/,
    /^(__token__|__gda__|hdnts|hdnea)$/,
];
const SIGNING_BESIDE = [
    ['sv', /^(s[eprtv]|spr|sip|sk[estv]|skoid|sktid)$/],
    ['key-pair-id', /^policy$/],
    ['expires', /^md5$/],
];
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