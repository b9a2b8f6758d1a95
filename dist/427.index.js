"use strict";
exports.id = 427;
exports.ids = [427,789];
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

/***/ 2789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   doubtsAbout: () => (/* binding */ doubtsAbout),
/* harmony export */   encodingDoubt: () => (/* binding */ encodingDoubt)
/* harmony export */ });
/* harmony import */ var _files_blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7737);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5998);


const ENCODED_NAMES = new Map([
    ['gzip', /\.(gz|gzip|tgz|svgz)$/i],
    ['br', /\.br$/i],
    ['zstd', /\.(zst|zstd|tzst)$/i],
    ['deflate', /\.(zz|zlib|deflate)$/i],
    ['compress', /\.z$/i],
]);
const BINARY_NAME = /\.(zip|tar|t?gz|t?xz|bz2|zst|7z|jar|whl|deb|rpm|apk|exe|msi|dmg|pkg|iso|pdf)$/i;
function encodingDoubt(head, name) {
    const encoding = ((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-encoding') ?? '')
        .toLowerCase()
        .split(',')
        .map((word) => word.trim().replace(/^x-/, ''))
        .findLast((word) => ENCODED_NAMES.has(word));
    if (!encoding || ENCODED_NAMES.get(encoding)?.test(name))
        return undefined;
    return `The server sent the body compressed (Content-Encoding: ${encoding}), and ${name} holds those bytes as sent. Decompress it before use.`;
}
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
async function pageDoubt(path, name, signal) {
    if (!BINARY_NAME.test(name))
        return undefined;
    for await (const start of (0,_files_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .readBlocks */ .v)(path, signal, 256)) {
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

/***/ 3427:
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

class Segment {
    next;
    end;
    busy = false;
    held = [];
    heldBytes = 0;
    constructor(next, end) {
        this.next = next;
        this.end = end;
    }
}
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
    fill(segment, chunk) {
        const room = segment.end - segment.next;
        const taken = Math.min(chunk.length, room);
        segment.held.push(taken < chunk.length ? chunk.subarray(0, taken) : chunk);
        segment.heldBytes += taken;
        segment.next += taken;
        this.received += taken;
        if (segment.heldBytes >= this.#blockBytes)
            this.#flush(segment);
        return taken;
    }
    settle(segment) {
        segment.busy = false;
        this.#flush(segment);
        if (segment.next < segment.end)
            return;
        this.segments.splice(this.segments.indexOf(segment), 1);
        const [first] = this.segments;
        this.verifier?.catchUp(first ? first.next - first.heldBytes : this.received);
    }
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
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __webpack_require__(7783);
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
const BUSY = 0.6;
const WORTHWHILE_MS = 1000;
class Ramp {
    wanted = 1;
    rate = 0;
    #most;
    #since;
    #before;
    constructor(most) {
        this.#most = most;
    }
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
const SHORTEST_PART_MS = 150;
const HASHED_STRIDE = 32 * limits/* MiB */.lv;
class Scheduler {
    #segments;
    #ramp;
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
                this.#quietUntil = (0,src_scope/* now */.tB)() + Math.min(2 * ((0,src_scope/* now */.tB)() - asked), 2000);
                return this.#segments.assembly.split(position);
            });
        }
        finally {
            this.#asked.delete(position);
        }
    }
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



function strongValidator(head) {
    if (head.headers.etag)
        return (0,resource/* strongEtag */.RH)(head);
    const modified = (0,message/* headerOf */.rR)(head, 'last-modified');
    const age = ((0,message/* parseHttpDate */.m6)((0,message/* headerOf */.rR)(head, 'date')) ?? NaN) - ((0,message/* parseHttpDate */.m6)(modified) ?? NaN);
    return age >= 1000 ? modified : undefined;
}
function isEncoded(head) {
    return ((0,message/* headerOf */.rR)(head, 'content-encoding') ?? 'identity').toLowerCase() !== 'identity';
}
class Version {
    #first;
    #validator;
    #hasChecksum;
    constructor(first, hasChecksum) {
        this.#first = first;
        this.#validator = strongValidator(first);
        this.#hasChecksum = hasChecksum;
    }
    get isJoinable() {
        const first = this.#first;
        const isWhole = first.status === 200 && !(0,message/* hasHeader */.ou)(first.request.headers, /^range$/i);
        return isWhole && !isEncoded(first) && (this.#validator !== undefined || this.#hasChecksum);
    }
    headersFrom(start) {
        const range = ['Range', `bytes=${start}-`];
        return this.#validator ? [range, ['If-Range', this.#validator]] : [range];
    }
    rangeIn(part, start, total) {
        const range = part.status === 206 && !isEncoded(part) ? (0,content_range/* contentRange */.Tq)(part) : undefined;
        if (range?.start !== start ||
            range.total === undefined ||
            range.total !== (total ?? range.total))
            return undefined;
        return this.#isSameVersion(part) ? { ...range, total: range.total } : undefined;
    }
    #isSameVersion(part) {
        const first = this.#first;
        const differs = (name) => Boolean(first.headers[name] && part.headers[name]) &&
            (0,message/* headerOf */.rR)(first, name) !== (0,message/* headerOf */.rR)(part, name);
        if (this.#hasChecksum)
            return !differs('etag');
        if (!(0,resource/* isSameResource */.DK)(part.request.url, first.request.url) || differs('last-modified'))
            return false;
        return (0,message/* headerOf */.rR)(part, first.headers.etag ? 'etag' : 'last-modified') === this.#validator;
    }
}

;// CONCATENATED MODULE: ./src/download/transfer.ts











const SMALLEST_PARALLEL = 4 * limits/* MiB */.lv;
const LOST_CONNECTION = /^(truncated|timeout)$/;
class Transfer {
    head;
    assembly;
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
    get resumeHeaders() {
        const [segment] = this.assembly.segments;
        return segment && segment.next > 0 && this.#isJoinable
            ? this.#version.headersFrom(segment.next)
            : undefined;
    }
    isContinuedBy(head) {
        const start = this.assembly.segments[0]?.next ?? 0;
        return this.#version.rangeIn(head, start, this.assembly.total) !== undefined;
    }
    mayBeRest(head) {
        const { segments, total = NaN } = this.assembly;
        return (Boolean(head.headers['content-range']) || head.length === total - (segments[0]?.next ?? 0));
    }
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
        const scope = new src_scope/* Scope */.HG(context.signal);
        const progress = new log_progress/* Progress */.k(context.log, assembly.total, blockBytes, assembly.received);
        const offersRanges = (0,message/* headerOf */.rR)(this.head, 'accept-ranges')?.toLowerCase() === 'bytes';
        const isParallel = this.#isJoinable && offersRanges && (assembly.total ?? 0) >= SMALLEST_PARALLEL;
        const scheduler = new Scheduler({
            assembly,
            mostConnections: isParallel ? connections : 1,
            fetch: async (start, claim) => {
                const request = (0,message/* withHeaders */.jL)(context.request, this.#version.headersFrom(start));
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
                scope.close();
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
            scope.close();
        }
    }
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
                        hint: 'Check the server, or try again.',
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
function warnIfNewer(dest, head, { log }) {
    if ((fileAt(dest)?.mtimeMs ?? 0) - (lastModified(head) ?? Infinity) <= COARSEST_FILE_TIME_MS)
        return;
    log.warning(`${dest ?? ''} is kept because it is newer than the server's file, so it may be another version. \`useCaches\` or \`checksum\` would tell.`);
}
class Download {
    latestHead;
    #destination;
    #settings;
    #pending;
    constructor(destination, settings) {
        this.#destination = destination;
        this.#settings = settings;
    }
    get received() {
        return this.#pending?.transfer.assembly.received ?? 0;
    }
    async current(context) {
        const { expected, url } = this.#destination;
        const digest = expected ? context.sums?.find([(0,external_node_path_.basename)(expected)], url) : undefined;
        const maySkip = this.#settings.method === 'GET' && !this.#pending;
        return maySkip && (await this.#matches(expected, digest, context))
            ? this.#keep(expected, undefined, digest)
            : undefined;
    }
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
    #startOver() {
        if (this.#pending?.transfer.assembly.received)
            this.#settings = { ...this.#settings, connections: 1 };
        this.discard();
    }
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
        if (dest)
            this.#destination.claim(dest);
        const staged = await this.#destination.stage(dest);
        const isGood = await entry.copyTo(staged, digest && context.sums?.verifier(digest, staged), context.signal);
        return isGood ? { head, dest, staged, digest, source: 'cache' } : undefined;
    }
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
            (0,file_name/* nameInUrl */.K3)(this.#destination.url),
            (0,external_node_path_.basename)(dest ?? ''),
            await (0,file_name/* suggestedName */.Zt)(head),
            (0,file_name/* nameInUrl */.K3)(head.request.url),
        ];
        return sums.require(names, this.#destination.url);
    }
    async #take(response, context) {
        if (!(0,checks_status/* bringsFile */.OZ)(this.#settings, response))
            return { refused: response };
        const dest = await this.#destination.for(response);
        if (!(0,checks_status/* bringsFile */.OZ)(this.#settings, response, Boolean(fileAt(dest)?.size)))
            return { refused: response };
        const digest = await this.#digestFor(response, dest, context);
        const ownTime = this.#timeOf(dest, context);
        if (response.status === 304 || (lastModified(response) ?? Infinity) <= (ownTime ?? -Infinity)) {
            response.discard();
            if (ownTime !== undefined)
                warnIfNewer(dest, response, context);
            if (!digest || (await this.#matches(dest, digest, context)))
                return this.#keep(dest, response, digest);
            throw unverifiable();
        }
        (0,in_memory/* checkSize */.C1)(response.length, this.#settings.maxSize);
        if (dest)
            this.#destination.claim(dest);
        const file = await this.#destination.stage(dest);
        const assembly = new Assembly(file, (0,content_range/* lengthOf */.Y5)(response), this.#settings.blockBytes, digest && context.sums?.verifier(digest, file));
        this.#pending = { transfer: new Transfer(response, assembly, this.#settings), dest };
        return this.#complete(this.#pending, response, context);
    }
    async #isHereAlready(dest, file, context) {
        if (!this.#settings.useTimestamp || !context.cache)
            return false;
        return fileAt(dest)?.size === this.received && (0,blocks/* haveSameBytes */.A)(dest, file.path, context.signal);
    }
    async #complete({ transfer, dest }, response, context) {
        const { file, verifier } = transfer.assembly;
        await transfer.run(response, context);
        file.close();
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
    for await (const block of (0,blocks/* readBlocks */.v)(path, signal))
        await (0,src_scope/* untilAborted */.Eu)(output.write(block), signal).catch(output_stream/* ignoreClosedPipe */.Dg);
    await (0,src_scope/* untilAborted */.Eu)(output.finishBody(), signal);
}
async function deliver({ head, dest, staged, source, digest }, target, { signal, log }) {
    const path = staged?.path ?? dest;
    if (!path)
        return {};
    const { output, extract, workspace } = target;
    const notes = digest ? [`${digest.algorithm} verified`] : [];
    const done = { changed: false };
    const commit = async () => {
        if (output)
            await print(path, output, signal);
        if (!dest)
            return;
        if (target.executable)
            (0,staged_file/* makeExecutable */.dF)(path);
        await staged?.commit(target.useTimestamp && head ? lastModified(head) : undefined);
        done.changed = staged !== undefined;
        notes.push(staged ? `saved to ${dest}${source ? ' from the cache' : ''}` : `${dest} is unchanged`);
    };
    try {
        signal.throwIfAborted();
        if (head && !digest) {
            const name = dest ?? (output?.forgets ? undefined : target.dest?.path);
            const body = { head, path, name, isFresh: !source };
            for (const doubt of await (0,doubts.doubtsAbout)(body, target.wantsFile, signal))
                log.warning(doubt);
        }
        if (extract) {
            const { unpack } = await __webpack_require__.e(/* import() */ 723).then(__webpack_require__.bind(__webpack_require__, 9723));
            const files = await unpack({
                archive: path,
                dest,
                folder: extract,
                strip: target.stripComponents,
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











class FileSink {
    output;
    #settings;
    #store;
    #destination;
    #download;
    #take;
    constructor(url, settings, store, output) {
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
            request: (0,sink/* accepting */.j)('identity', request),
            cache: await this.#store.cacheFor(settings),
            sums: await this.#store.sumsFor(this.#destination.url, settings, context),
            needsAllHeaders: (0,condition/* checksHeaders */.yd)(settings),
        };
        const current = (0,condition/* hasChecks */.EK)(settings) ? undefined : await this.#download.current(downloading);
        if (current)
            return this.#describe(current);
        const opening = this.#download.open(downloading);
        this.#take = opening.take;
        return opening.request;
    }
    async receive(response) {
        try {
            const outcome = (await this.#take?.(response)) ?? { refused: response };
            if (!('refused' in outcome))
                return await this.#describe(outcome);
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
        const target = { ...this.#settings, output: this.output, workspace: this.#store.workspace };
        return { ...kept, ...(await deliver(file, target, context)) };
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
    async #describe(file) {
        const { head, dest, staged, source } = file;
        const path = staged?.path ?? dest;
        try {
            const size = (path && (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.size)) || 0;
            const isRead = path && size > 0 && ((0,condition/* checksBody */.Ir)(this.#settings) || !this.#isKept);
            return {
                file,
                head,
                dest,
                bytes: source ? 0 : size,
                isErrorPage: head?.status === 304 && !staged && this.#hasNothingToKeep(dest),
                ...(isRead && (0,received/* inMemory */.Z)(await readBack(path, size, file), head)),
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
async function readBack(path, size, { head }) {
    if (size > limits/* LIMITS */.b1.checkedBodyBytes)
        return undefined;
    const bytes = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.readFileSync)(path));
    return head ? (0,in_memory/* decompress */.mF)(bytes, head, limits/* LIMITS */.b1.checkedBodyBytes) : bytes;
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