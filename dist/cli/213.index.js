"use strict";
exports.id = 213;
exports.ids = [213];
exports.modules = {

/***/ 5032:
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

/***/ 853:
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
/* harmony import */ var _text_sums_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5587);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5032);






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
        const path = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(url.pathname).normalize();
        const name = [path.split('/').at(-1) ?? '', ...names].find((candidate) => this.#byName.has(candidate.normalize()));
        if (name === undefined && this.#byName.size > 1)
            return undefined;
        const entries = this.#byName.get(name?.normalize()) ?? [];
        const closest = entries.reduce((most, entry) => Math.max(most, sharedTail(entry.name ?? '', path)), 0);
        const digests = entries
            .filter((entry) => sharedTail(entry.name ?? '', path) === closest)
            .map(({ digest }) => digest);
        const strongest = _text_sums_js__WEBPACK_IMPORTED_MODULE_4__/* .ALGORITHMS */ .TM.find((algorithm) => digests.some((digest) => digest.algorithm === algorithm));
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

/***/ 7213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sumsLoader: () => (/* binding */ sumsLoader)
/* harmony export */ });
/* harmony import */ var _download_checksum_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(853);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7311);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4261);
/* harmony import */ var _text_sums_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5587);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(114);
/* harmony import */ var _transport_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1382);
/* harmony import */ var _transport_send_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7831);
/* harmony import */ var _transport_text_body_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(403);
/* harmony import */ var _verbs_request_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7339);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2615);












const HINT = 'Check that `checksum` leads to the sums file itself.';
async function readSums(task, url, owner, context) {
    const request = (0,_verbs_request_js__WEBPACK_IMPORTED_MODULE_10__/* .relatedRequest */ .vj)(task, url, task.url.find((other) => (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .sameOrigin */ .Nm)(other, url)) ?? owner);
    const headers = request.headers.filter(([name]) => !/^(range|if-.*|content-.*)$/i.test(name));
    context.log.info(`Reading the checksums from ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .showUrl */ .jr)(url)}`);
    const response = await (0,_transport_send_js__WEBPACK_IMPORTED_MODULE_8__/* .send */ .t)({ ...request, headers }, context);
    if (!(0,_transport_message_js__WEBPACK_IMPORTED_MODULE_7__/* .isSuccess */ .oJ)(response)) {
        response.discard();
        throw (0,_status_js__WEBPACK_IMPORTED_MODULE_11__/* .statusError */ .$C)({ ...task, expectStatus: [[200, 299]] }, response, context.log).with({
            hint: HINT,
        });
    }
    const keeping = {
        limit: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.textFileBytes,
        drains: false,
        maxSize: Infinity,
        onBytes: () => undefined,
    };
    const bytes = await (0,_transport_text_body_js__WEBPACK_IMPORTED_MODULE_9__/* .readToMemory */ .vq)(response, keeping);
    const entries = (0,_text_sums_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSums */ .mi)((bytes && (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeSavedText */ .t)(bytes)) ?? '');
    if (entries.length > 0)
        return new _download_checksum_js__WEBPACK_IMPORTED_MODULE_0__/* .Sums */ .F2(entries);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('checksum', bytes ? 'It holds no checksum in GNU or BSD form' : 'It is over 16 MiB', { hint: HINT });
}
function sumsLoader(task, checksum) {
    if (!(checksum instanceof URL)) {
        const sums = new _download_checksum_js__WEBPACK_IMPORTED_MODULE_0__/* .Sums */ .F2(checksum);
        return () => Promise.resolve(sums);
    }
    let loading;
    return (owner, context) => {
        const shared = (loading ??= readSums(task, checksum, owner, context).catch((error) => {
            loading = undefined;
            const cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(error);
            throw cause.with({
                code: 'checksum',
                message: `Cannot use the sums file ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .showUrl */ .jr)(checksum)}. ${cause.message}`,
            });
        }));
        if (task.waitFor)
            loading = undefined;
        return (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .untilAborted */ .Eu)(shared, context.signal);
    };
}


/***/ }),

/***/ 5587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   m: () => (/* binding */ parseDigest),
/* harmony export */   mi: () => (/* binding */ parseSums)
/* harmony export */ });
const SIZES = { sha512: 64, sha384: 48, sha256: 32, sha1: 20, md5: 16 };
const ALGORITHMS = Object.keys(SIZES);
function digestOf(hex, label) {
    const algorithm = ALGORITHMS.find((candidate) => SIZES[candidate] * 2 === hex.length);
    const named = label?.toLowerCase().replace(/^sha2?-/, 'sha') ?? algorithm;
    if (!algorithm || named !== algorithm || !/^[\da-f]+$/i.test(hex))
        return undefined;
    return { algorithm, hex: hex.toLowerCase() };
}
function parseDigest(text) {
    const [, label, value = text] = /^(md5|sha(?:2?-)?\d{1,3})\s*[:=-]\s*(\S+)$/i.exec(text) ?? [];
    const isBase64 = label && /^[\w+/-]+={0,2}$/.test(value);
    return (digestOf(value, label) ??
        (isBase64 ? digestOf(Buffer.from(value, 'base64').toString('hex'), label) : undefined));
}
function entryOf(digest, listed) {
    const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
    return digest && { digest, name: ['', '-', 'stdin'].includes(name) ? undefined : name };
}
function parseLine(line) {
    const bsd = /^([\w-]+)\s?\((.*)\)\s?=\s?(\w+)$/.exec(line);
    if (bsd)
        return entryOf(digestOf(bsd[3] ?? '', bsd[1]), bsd[2] ?? '');
    const [first = '', second = ''] = line.split(/\s+/, 2);
    const after = (word) => line.slice(line.indexOf(word) + word.length).trim();
    return (entryOf(parseDigest(line), '') ??
        entryOf(parseDigest(first), after(first).replace(/^\*/, '')) ??
        entryOf(digestOf(second, first), after(second)));
}
function parseSums(text) {
    return text.split(/[\r\n]+/).flatMap((line) => {
        return parseLine(line.trim().replace(/^-\s+|^\\/, '')) ?? [];
    });
}


/***/ })

};
;