"use strict";
exports.id = 3659;
exports.ids = [3659,5602];
exports.modules = {

/***/ 22159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   m6: () => (/* binding */ readAt),
/* harmony export */   v_: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1205);




/** It differs once a file has been written or replaced. The size comes first. */
function stampOf(path) {
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true }));
    return [stats.size, stats.ino, stats.mtimeNs, stats.ctimeNs].join();
}
/** Up to `length` bytes of an open file: fewer at its end. */
function readAt(descriptor, position, length) {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes, 0, length, position));
}
/** Reads a file, or `length` bytes from `start` on, into one reused buffer: take each block before the next. */
async function* readBlocks(path, signal, { start, length = Infinity } = {}) {
    const descriptor = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    const block = Buffer.allocUnsafe(Math.min(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv, length));
    try {
        for (let done = 0; done < length;) {
            // A pipe has no positions.
            const position = start === undefined ? null : start + done;
            const size = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block, 0, Math.min(block.length, length - done), position));
            if (size === 0)
                return;
            done += size;
            yield block.subarray(0, size);
            if (size === _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv)
                await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .breathe */ .q7)(signal);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

/***/ 75602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ listing),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   X: () => (/* binding */ byCodeUnit),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   bi: () => (/* binding */ lettersOf),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
function rounded(value) {
    return String(Number(value.toFixed(value < 100 ? 1 : 0)));
}
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
    return `${rounded(bytes / 1000 ** power)} ${BYTE_UNITS[power] ?? ''}`;
}
function formatDuration(ms) {
    if (ms < 999.5)
        return `${Math.round(ms)}ms`;
    if (ms < 59_950)
        return `${rounded(ms / 1000)}s`;
    const seconds = Math.round(ms / 1000);
    const parts = {
        h: Math.floor(seconds / 3600),
        m: Math.floor(seconds / 60) % 60,
        s: seconds % 60,
    };
    return Object.entries(parts)
        .map(([unit, amount]) => (amount ? `${amount}${unit}` : ''))
        .join('');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
const LONGEST_NAME = 200;
/** Names from a release or an archive, fit to stand in one line of a message. */
function listing(names, most = 60) {
    const shown = names
        .slice(0, most)
        .map((name) => name.slice(0, LONGEST_NAME))
        .map((name) => (/[\s,\p{C}]/u.test(name) ? JSON.stringify(name) : name));
    const more = names.length - shown.length;
    return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
/** The order of a locale differs among machines. */
const byCodeUnit = (one, other) => Number(one > other) - Number(one < other);
/** The same for two words whose letters have only changed places. */
const lettersOf = (word) => Array.from(word).sort().join('');


/***/ }),

/***/ 65247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   Lt: () => (/* binding */ digestBody),
/* harmony export */   X4: () => (/* binding */ changedSinceDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22159);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
// A body's digest for a signature, and the proof that the body which is sent still has it.




function changedSinceDigest(path) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `${path} changed after its digest was taken`, {
        hint: 'The receiver got no complete request. Finish writing the file before this step.',
    });
}
function filesOf(body) {
    return body?.parts.filter((part) => !Buffer.isBuffer(part)) ?? [];
}
function changed(files) {
    const which = files.length === 1 ? files[0]?.path : 'One of `files`';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `${which ?? ''} changed between being signed and being sent`, {
        hint: 'The receiver got no complete request. Finish writing the file before this step.',
    });
}
function checkSizes(files) {
    const resized = files.find(({ path, start, length }) => start === undefined && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).size) !== length);
    if (resized)
        throw changed([resized]);
}
/** Files are read again to be sent, so the last block goes out only if they gave the same digest. */
function guarded(body, signed, newHash) {
    const files = filesOf(body);
    if (files.length === 0)
        return body;
    const newGuard = () => {
        const earlier = body.newGuard?.();
        const hash = newHash();
        let left = body.length;
        return (block) => {
            earlier?.(block);
            if (left === 0)
                return;
            hash.update(block);
            left -= block.length;
            if (left > 0)
                return;
            checkSizes(files);
            if (!hash.digest().equals(signed))
                throw changed(files);
        };
    };
    return { ...body, newGuard };
}
/** Gives the digest, and the body to send with it. A `second` hash is fed in the same reading. */
async function digestBody(body, newHash, signal, second) {
    const hash = newHash();
    for (const part of body?.parts ?? []) {
        const blocks = Buffer.isBuffer(part) ? [part] : (0,_base_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlocks */ .v_)(part.path, signal, part);
        for await (const block of blocks) {
            hash.update(block);
            second?.update(block);
        }
    }
    checkSizes(filesOf(body));
    const digest = hash.digest();
    return { digest, body: body && guarded(body, digest, newHash) };
}
/** The same for SHA-256, which is not worked out again if the body knows it. It must then still have it. */
async function sha256Of(body, signal, second) {
    const newHash = () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    if (!body?.sha256)
        return digestBody(body, newHash, signal, second);
    const digest = Buffer.from(body.sha256, 'hex');
    // An empty body has no last block to hold back.
    if (!second && body.length > 0)
        return { digest, body: guarded(body, digest, newHash) };
    const found = await digestBody(body, newHash, signal, second);
    if (!found.digest.equals(digest))
        throw changed(filesOf(body));
    return found;
}


/***/ }),

/***/ 41644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ isWebPage),
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   FT: () => (/* binding */ NO_HEADERS),
/* harmony export */   IX: () => (/* binding */ nextLink),
/* harmony export */   Ro: () => (/* binding */ headerPairs),
/* harmony export */   VS: () => (/* binding */ headOnly),
/* harmony export */   ZD: () => (/* binding */ bareHead),
/* harmony export */   jL: () => (/* binding */ withHeaders),
/* harmony export */   lR: () => (/* binding */ responseOf),
/* harmony export */   m6: () => (/* binding */ parseHttpDate),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   ou: () => (/* binding */ hasHeader),
/* harmony export */   rO: () => (/* binding */ withDefaults),
/* harmony export */   rR: () => (/* binding */ headerOf)
/* harmony export */ });
function bodyOf(parts, type) {
    return { parts, type, length: parts.reduce((sum, part) => sum + part.length, 0) };
}
const NO_HEADERS = Object.freeze(Object.create(null));
/** The head of a response in a scheme that has neither statuses nor headers. */
function bareHead(request, statusText, length) {
    return { request, status: undefined, statusText, headers: NO_HEADERS, length };
}
/** A response whose body is at hand. */
function responseOf(head, body = Buffer.alloc(0)) {
    const read = async (consume) => {
        if (body.length > 0)
            await consume(body);
    };
    return { ...head, length: body.length, read, discard: () => undefined };
}
/** A response's head alone. Its methods would keep the whole exchange in memory. */
function headOnly(response) {
    const head = { ...response, read: undefined, discard: undefined };
    return head;
}
/** Each line of each header. */
function headerPairs({ headers }) {
    return Object.entries(headers).flatMap(([name, lines = []]) => lines.map((line) => [name, line]));
}
/** A header's value. One that is no list may still come twice, from a server and from its proxy. */
function headerOf({ headers }, name) {
    const lines = headers[name];
    if (!lines)
        return undefined;
    if (name === 'date' || lines.length === 1)
        return lines[0];
    if (name === 'content-type')
        return lines.findLast((line) => /charset/i.test(line)) ?? lines.at(-1);
    if (/^retry-after$|ratelimit-reset$/.test(name))
        return lines.toSorted((a, b) => Number(b) - Number(a))[0];
    // Validators and lengths that differ stay joined, and so fit nothing.
    const mayRepeat = /^(etag|last-modified|accept-ranges|content-(length|range))$/.test(name);
    return (mayRepeat ? [...new Set(lines)] : lines).join(', ');
}
function hasHeader(headers, pattern) {
    return headers.some(([name]) => pattern.test(name));
}
/** `headers`, and those of `defaults` whose names they do not have. */
function withDefaults(headers, defaults) {
    const names = new Set(headers.map(([name]) => name.toLowerCase()));
    return [...defaults.filter(([name]) => !names.has(name.toLowerCase())), ...headers];
}
/** The request with further headers, which replace its own of the same names. */
function withHeaders(request, headers) {
    return { ...request, headers: withDefaults(headers, request.headers) };
}
function isWebPage(head) {
    return /^text\/html/i.test(headerOf(head, 'content-type') ?? '');
}
function isSuccess({ status }) {
    return status === undefined || (status >= 200 && status < 300);
}
/** The time in an HTTP date, in milliseconds. `Date.parse` alone takes "0" for a date, and local time for granted. */
function parseHttpDate(text) {
    if (!text || !/\d\d:\d\d:\d\d/.test(text))
        return undefined;
    const time = Date.parse(/(GMT|UTC|Z|[+-]\d\d:?\d\d)$/i.test(text) ? text : `${text} GMT`);
    return Number.isNaN(time) ? undefined : time;
}
/** A target, or a parameter, of RFC 8288. Either may hold commas and semicolons. */
const LINK_PART = /<([^<>]*)>|;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*))/g;
/** Sentry always gives a next link, and marks one that leads to nothing with `results="false"`. */
function nextLink({ headers }) {
    const links = [];
    for (const [, target, name, quoted, bare] of (headers.link ?? []).join().matchAll(LINK_PART)) {
        if (target !== undefined)
            links.push({ target });
        const [link, key, value] = [links.at(-1), name?.toLowerCase(), quoted ?? bare ?? ''];
        if (link && key === 'rel')
            link.isNext ||= /(^|[\s'])next([\s']|$)/i.test(value);
        if (link && key === 'results')
            link.isEmpty = /^false/i.test(value);
    }
    return links.find(({ isNext, isEmpty }) => isNext && !isEmpty)?.target.trim();
}


/***/ })

};
;