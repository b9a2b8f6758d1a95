"use strict";
exports.id = 374;
exports.ids = [374];
exports.modules = {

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


function listing(digest, listed = '') {
    if (!digest)
        return [];
    const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
    const isNameless = /^(-|\/dev\/stdin|\(?stdin\)?)?$|(\.\.\.|…)$/.test(name);
    return [{ digest, name: isNameless ? undefined : name }];
}
const ESCAPES = { n: '\n', r: '\r' };
const TAGGED = /^([\w/-]*)\s*\((.*)\)\s*=\s*([\w+/:=-]+)$/s;
function parseLine(text, assumed) {
    const line = text.startsWith('\\')
        ? text.slice(1).replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? `\\${letter}`)
        : text;
    const [, tag, tagged, value = ''] = TAGGED.exec(line) ?? [];
    if (tag !== undefined)
        return listing(tag ? (0,digests/* labelledDigest */.et)(tag, value) : (0,digests/* bareDigest */.$$)(value, assumed), tagged);
    const lone = (0,digests/* parseDigest */.m)(line, assumed);
    if (lone)
        return listing(lone);
    const words = line.split(/\s+/);
    const [first = '', second = ''] = words;
    if (words.every((word) => /^sha\d+-/.test(word) && (0,digests/* parseDigest */.m)(word)))
        return words.flatMap((word) => listing((0,digests/* parseDigest */.m)(word)));
    const afterFirst = line.slice(first.length).trim();
    const digest = (0,digests/* parseDigest */.m)(first, assumed) ?? (second ? (0,digests/* bareBase64Digest */.Qk)(first, assumed) : undefined);
    if (digest)
        return listing(digest, afterFirst.replace(/^[*?]/, ''));
    return listing((0,digests/* labelledDigest */.et)(first.replace(/:$/, ''), second), afterFirst.slice(second.length).trim());
}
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
function parseRow(line, assumed) {
    const cells = (line.match(/(?:"[^"]*"|[^,|"])+/g) ?? []).map(unquoted);
    const label = cells.find(digests/* algorithmNamed */.jg);
    const digestIn = (cell) => label ? (0,digests/* labelledDigest */.et)(label, cell) : (0,digests/* parseDigest */.m)(cell, assumed);
    const names = cells.filter((cell) => cell !== label && /\D/.test(cell) && !digestIn(cell));
    return names.length === 1 ? cells.flatMap((cell) => listing(digestIn(cell), names[0])) : [];
}
function parseLooseLine(line, assumed) {
    if (TAGGED.test(line))
        return [];
    const [, escaped = '', number = '', hex] = /^([^:]*):(\d+):([\dA-F]+):$/.exec(line) ?? [];
    if (hex)
        return listing((0,digests/* labelledDigest */.et)(PGP_ALGORITHMS[number] ?? '', hex), (0,decode/* decodePercent */.gr)(escaped));
    const row = parseRow(line, assumed);
    if (row.length > 0)
        return row;
    const last = line.split(/\s/).at(-1) ?? '';
    const name = unquoted(line.slice(0, -last.length).trimEnd().replace(/[:=]$/, ''));
    return listing((0,digests/* parseDigest */.m)(unquoted(last), assumed), name);
}

;// CONCATENATED MODULE: ./src/text/sums-blocks.ts


function endOfRun(lines, start, fits) {
    let end = start;
    while (end < lines.length && fits(lines[end] ?? ''))
        end++;
    return end;
}
function isGrouped(text) {
    return /^[\da-f]{2,8}(\s+[\da-f]{2,8})*$/i.test(text.trim());
}
const certutil = (lines, start) => {
    const [, label, name, sameLine] = /^([\w-]+) (?:hash|checksum) (?:of|for) (?:file )?(.+):(?: (\w+))?$/i.exec(lines[start]?.trim() ?? '') ?? [];
    if (!label)
        return undefined;
    const digest = (0,digests/* labelledDigest */.et)(label, sameLine ?? lines[start + 1]?.replace(/\s/g, '') ?? '');
    return digest && { entries: listing(digest, name), end: start + (sameLine ? 1 : 2) };
};
const gpg = (lines, start, assumed) => {
    const line = lines[start]?.trim() ?? '';
    const colon = line.lastIndexOf(':');
    const isWrapped = line.endsWith(':');
    const rest = (isWrapped ? lines[start + 1] : line.slice(colon + 1))?.trim() ?? '';
    const [tag = '', label] = /^(\w+) = /.exec(rest) ?? [];
    const groups = rest.slice(tag.length);
    if (!isGrouped(groups) || !/\s/.test(groups) || (isWrapped && /[a-f]/.test(groups)))
        return undefined;
    const next = start + (isWrapped ? 2 : 1);
    const end = endOfRun(lines, next, isGrouped);
    const hex = (groups + lines.slice(next, end).join('')).replace(/\s/g, '');
    const name = line.slice(0, Math.max(colon, 0));
    const named = (0,digests/* algorithmNamed */.jg)(name);
    const digest = label ? (0,digests/* labelledDigest */.et)(label, hex) : (0,digests/* bareDigest */.$$)(hex, named ?? assumed);
    return { entries: listing(digest, named ? '' : name), end };
};
const debian = (lines, start) => {
    const [, label] = /^(?:Checksums-)?(\w+):$/.exec(lines[start]?.trimEnd() ?? '') ?? [];
    if (!label)
        return undefined;
    const row = /^ ([\da-f]{32,}) +\d+ (\S+)\s*$/;
    const end = endOfRun(lines, start + 1, (line) => row.test(line));
    const entries = lines.slice(start + 1, end).flatMap((line) => {
        const [, hex = '', name] = row.exec(line) ?? [];
        return listing((0,digests/* labelledDigest */.et)(label === 'Files' ? 'md5' : label, hex), name);
    });
    return entries.length > 0 ? { entries, end } : undefined;
};
const NAME_KEY = /^(path|file|file ?name)$/;
const HASH_KEY = /^(hash|checksum|digest)$/;
function entriesOfRecord(fields, assumed) {
    const name = [...fields].find(([key]) => NAME_KEY.test(key))?.[1];
    const label = fields.get('algorithm');
    const digestIn = (key, value) => {
        if (!HASH_KEY.test(key))
            return (0,digests/* labelledDigest */.et)(key, value);
        return label ? (0,digests/* labelledDigest */.et)(label, value) : (0,digests/* parseDigest */.m)(value, assumed);
    };
    return [...fields].flatMap(([key, value]) => listing(digestIn(key, value), name));
}
const record = (lines, start, assumed) => {
    const fields = new Map();
    let end = start;
    while (fields.size < 40) {
        const line = lines[end] ?? '';
        const [head, spelled] = /^\s*([a-z][\w -]{0,30}):\s+(?=\S)/i.exec(line) ?? [];
        const key = spelled?.trim().toLowerCase();
        if (!head || !key || fields.has(key))
            break;
        const next = endOfRun(lines, end + 1, (more) => more.search(/\S/) === head.length);
        const pieces = [line.slice(head.length), ...lines.slice(end + 1, next)];
        fields.set(key, pieces.map((piece) => piece.trim()).join(''));
        end = next;
    }
    if (![...fields.keys()].some((key) => NAME_KEY.test(key) || HASH_KEY.test(key)))
        return undefined;
    const entries = entriesOfRecord(fields, assumed);
    return entries.length > 0 || fields.has('algorithm') ? { entries, end } : undefined;
};
const parseBlock = (...place) => certutil(...place) ?? gpg(...place) ?? debian(...place) ?? record(...place);

;// CONCATENATED MODULE: ./src/text/sums.ts





const LONGEST_LINE = 4400;
function linesOf(text) {
    let inArmor = false;
    return text.split(text.includes('\0') ? '\0' : /\r{0,2}\n|\r/).map((line) => {
        if (line.startsWith('-----'))
            inArmor = /^-----BEGIN (?!PGP SIGNED MESSAGE)/.test(line);
        const isSkipped = inArmor || line.length > LONGEST_LINE || /^\s*(#|;|\/\/)/.test(line);
        return isSkipped ? '' : line.replace(/^\s*-\s+/, '');
    });
}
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
    const lone = found.filter(({ entry }) => !entry.name).map(({ entry }) => entry.digest);
    const differ = new Set(lone.map(({ hex }) => hex)).size > new Set(lone.map(({ algorithm }) => algorithm)).size;
    return found.flatMap(({ entry, heading }) => differ && !entry.name ? listing(entry.digest, heading) : entry);
}
function parseSums(text, assumed) {
    const lines = linesOf(text);
    const entries = parseLines(lines, assumed);
    if (lines.every((line) => !line || /^\w+ U/.test(line)))
        return entries.flatMap((entry) => [entry, ...listing(entry.digest, entry.name?.slice(1))]);
    if (entries.length > 0)
        return entries;
    const records = /^\s*[[{]/.test(text) ? parseJsonRecords(text, assumed) : [];
    if (records.length > 0)
        return records;
    const whole = text.length <= LONGEST_LINE ? lines.join('').trim() : '';
    const wrapped = (0,digests/* bareDigest */.$$)(whole, assumed) ?? (0,digests/* bareBase64Digest */.Qk)(whole, assumed);
    if (wrapped)
        return listing(wrapped);
    return lines.flatMap((line) => (line.length > 32 ? parseLooseLine(line.trim(), assumed) : []));
}
function parseSumsFile(bytes, path, only) {
    const ending = path
        .replace(/(\.txt)?(\.asc)?$/i, '')
        .split(/[./\\]/)
        .at(-1);
    const assumed = only ?? (0,digests/* algorithmNamed */.jg)(ending ?? '');
    const text = (0,decode/* decodeSavedText */.t)(bytes) ?? (bytes.at(-1) === 0 ? bytes.toString() : '');
    let entries = parseSums(text, assumed);
    if (entries.length === 0 && bytes.length <= 64 && (0,decode/* decodeText */.g7)(bytes) === undefined)
        entries = listing((0,digests/* bareDigest */.$$)(bytes.toString('hex'), assumed));
    return entries.filter(({ digest }) => !only || digest.algorithm === only);
}


/***/ })

};
;