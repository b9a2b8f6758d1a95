"use strict";
exports.id = 433;
exports.ids = [433,789];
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

/***/ 1433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Saver: () => (/* binding */ Saver)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __webpack_require__(4659);
// EXTERNAL MODULE: ./src/files/blocks.ts
var blocks = __webpack_require__(7737);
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

class Gap {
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
    gaps;
    total;
    received = 0;
    #blockBytes;
    constructor(file, total, blockBytes, verifier) {
        this.file = file;
        this.total = total;
        this.verifier = verifier;
        this.gaps = [new Gap(0, total ?? Infinity)];
        this.#blockBytes = blockBytes;
    }
    fill(gap, chunk) {
        const room = gap.end - gap.next;
        const taken = Math.min(chunk.length, room);
        gap.held.push(taken < chunk.length ? chunk.subarray(0, taken) : chunk);
        gap.heldBytes += taken;
        gap.next += taken;
        this.received += taken;
        if (gap.heldBytes >= this.#blockBytes)
            this.#flush(gap);
        return taken;
    }
    settle(gap) {
        gap.busy = false;
        this.#flush(gap);
        if (gap.next < gap.end)
            return;
        this.gaps.splice(this.gaps.indexOf(gap), 1);
        const [first] = this.gaps;
        this.verifier?.catchUp(first ? first.next - first.heldBytes : this.received);
    }
    split(position) {
        const index = this.gaps.findIndex(({ next, end }) => next < position && position < end);
        const before = this.gaps[index];
        if (!before)
            return undefined;
        const after = new Gap(position, before.end);
        before.end = position;
        this.gaps.splice(index + 1, 0, after);
        return after;
    }
    endAt(total) {
        this.total = total;
        for (const gap of this.gaps)
            gap.end = Math.min(gap.end, total);
    }
    #flush(gap) {
        const { held, heldBytes } = gap;
        if (heldBytes === 0)
            return;
        gap.held = [];
        gap.heldBytes = 0;
        this.file.write(held, gap.next - heldBytes);
        this.verifier?.written(held, gap.next - heldBytes);
        held.forEach(release/* release */._);
    }
}

// EXTERNAL MODULE: ./src/files/file-name.ts
var file_name = __webpack_require__(1645);
// EXTERNAL MODULE: ./src/download/ranges.ts
var ranges = __webpack_require__(6356);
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
class Filler {
    #parts;
    #ramp;
    #asked = new Set();
    #running = 0;
    #quietUntil = 0;
    #load = performance.eventLoopUtilization();
    #failure;
    #finish = () => undefined;
    #isOver = false;
    constructor(parts) {
        this.#parts = parts;
        this.#ramp = new Ramp(parts.mostConnections);
    }
    async run(first) {
        const ticker = this.#parts.mostConnections > 1 ? setInterval(this.#tick, TICK_MS) : undefined;
        await new Promise((resolve) => {
            this.#finish = resolve;
            this.#track(first);
        });
        clearInterval(ticker);
        const failure = this.#failure;
        if (failure && (this.#parts.assembly.gaps.length > 0 || this.#parts.isFatal(failure)))
            throw failure;
    }
    #track(job) {
        this.#running++;
        job.then(() => {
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
            this.#isOver = this.#running === 0 || this.#parts.isFatal(error);
        }
        this.#isOver ||= this.#parts.assembly.gaps.length === 0;
        if (!this.#isOver)
            this.#addConnections();
        else if (this.#running > 0)
            this.#parts.stop();
        else
            this.#finish();
    }
    #tick = () => {
        if (this.#isOver || this.#asked.size > 0 || (0,src_scope/* now */.tB)() < this.#quietUntil)
            return;
        const { received, total = 0 } = this.#parts.assembly;
        const { utilization } = performance.eventLoopUtilization(this.#load);
        this.#load = performance.eventLoopUtilization();
        this.#ramp.observe({ at: (0,src_scope/* now */.tB)(), received, remaining: total - received, load: utilization });
        this.#addConnections();
    };
    #addConnections() {
        const { assembly } = this.#parts;
        while (this.#running < this.#ramp.wanted) {
            const idle = assembly.gaps.find((gap) => !gap.busy);
            if (idle) {
                idle.busy = true;
                this.#track(this.#parts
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
            await this.#parts.fetch(position, () => {
                this.#asked.delete(position);
                this.#quietUntil = (0,src_scope/* now */.tB)() + Math.min(2 * ((0,src_scope/* now */.tB)() - asked), 2000);
                return this.#parts.assembly.split(position);
            });
        }
        finally {
            this.#asked.delete(position);
        }
    }
    #splitPoint() {
        const { gaps, verifier } = this.#parts.assembly;
        const asked = [...this.#asked].sort((one, other) => one - other);
        let longest = { start: 0, length: 0 };
        for (const { next, end } of gaps) {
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
        this.#version = new ranges/* Version */.Rx(head, assembly.verifier !== undefined);
    }
    get #isJoinable() {
        return this.#settings.method === 'GET' && this.#version.isJoinable && !this.#isTainted;
    }
    get resumeHeaders() {
        const [gap] = this.assembly.gaps;
        return gap && gap.next > 0 && this.#isJoinable
            ? this.#version.headersFrom(gap.next)
            : undefined;
    }
    isContinuedBy(head) {
        const start = this.assembly.gaps[0]?.next ?? 0;
        return this.#version.rangeIn(head, start, this.assembly.total) !== undefined;
    }
    mayBeRest(head) {
        const { gaps, total = NaN } = this.assembly;
        return Boolean(head.headers['content-range']) || head.length === total - (gaps[0]?.next ?? 0);
    }
    async run(response, link) {
        const { assembly } = this;
        const { blockBytes, connections, maxSize } = this.#settings;
        const range = response.status === 206 && this.responses > 0 ? (0,ranges/* contentRange */.Tq)(response) : undefined;
        if (range?.total !== undefined)
            assembly.endAt(range.total);
        (0,in_memory/* checkSize */.C1)(assembly.total, maxSize);
        const [gap] = assembly.gaps;
        if (!gap)
            return;
        const scope = new src_scope/* Scope */.HG(link.signal);
        const progress = new log_progress/* Progress */.k(link.log, assembly.total, blockBytes, assembly.received);
        const offersRanges = (0,message/* headerOf */.rR)(this.head, 'accept-ranges')?.toLowerCase() === 'bytes';
        const isParallel = this.#isJoinable && offersRanges && (assembly.total ?? 0) >= SMALLEST_PARALLEL;
        const filler = new Filler({
            assembly,
            mostConnections: isParallel ? connections : 1,
            fetch: async (start, place) => {
                const part = await link.sendAside(this.#version.headersFrom(start), scope.signal);
                const end = this.#version.rangeIn(part, start, assembly.total)?.end;
                const target = end === undefined ? undefined : place();
                if (target)
                    return this.#pour(part, target, end, progress);
                part.discard();
                if (end === undefined)
                    throw (0,explain/* truncated */.ps)(assembly.received, assembly.total);
            },
            stop: () => {
                scope.close();
                response.discard();
            },
            isFatal: (error) => this.#isTainted ||
                link.signal.aborted ||
                error.code === 'file' ||
                error.code === 'too-large',
        });
        try {
            await filler.run(this.#pour(response, gap, range?.end ?? assembly.total, progress));
        }
        finally {
            progress.end();
            scope.close();
        }
    }
    async #pour(response, gap, end, progress) {
        const { assembly } = this;
        let position = gap.next;
        gap.busy = true;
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
                progress.add(assembly.fill(gap, chunk));
                if (gap.next === gap.end && gap.end !== end)
                    response.discard();
                return undefined;
            });
            if (end === undefined)
                assembly.endAt(position);
            else if (gap.next < gap.end && position < end)
                throw (0,explain/* truncated */.ps)(assembly.received, assembly.total);
        }
        catch (error) {
            const isCleanBreak = LOST_CONNECTION.test((0,errors/* asTaskError */.eJ)(error).code) && position !== end;
            if (!isCleanBreak)
                this.#isTainted = true;
            throw error;
        }
        finally {
            this.#settle(gap);
        }
    }
    #settle(gap) {
        try {
            this.assembly.settle(gap);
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
    #url;
    #place;
    #settings;
    #pending;
    constructor(url, place, settings) {
        this.#url = url;
        this.#place = place;
        this.#settings = settings;
    }
    get received() {
        return this.#pending?.transfer.assembly.received ?? 0;
    }
    async fetch(link) {
        const { expected } = this.#place;
        const digest = expected ? link.sums?.find([(0,external_node_path_.basename)(expected)], this.#url) : undefined;
        const maySkip = this.#settings.method === 'GET' && !link.needsResponse && !this.#pending;
        if (maySkip && (await this.#matches(expected, digest, link)))
            return this.#keep(expected, undefined, digest);
        return ((await this.#resume(link)) ?? (await this.#revalidate(link)) ?? (await this.#request(link)));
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
            this.#place.claim(dest);
        return { head, dest, staged: undefined, digest, source: 'current' };
    }
    #startOver() {
        if (this.#pending?.transfer.assembly.received)
            this.#settings = { ...this.#settings, connections: 1 };
        this.discard();
    }
    async #resume(link) {
        const pending = this.#pending;
        const headers = pending?.transfer.resumeHeaders;
        if (!pending || !headers) {
            this.#startOver();
            return undefined;
        }
        const response = await link.send(headers);
        if (pending.transfer.isContinuedBy(response)) {
            link.log.info(`Resuming with ${this.received} bytes already here`);
            return this.#complete(pending, response, link);
        }
        const { status = 0 } = response;
        const isLimited = (0,rate_limit/* rateLimitPause */.C)(response) !== undefined;
        if ((status >= 500 && status !== 501) || status === 408 || isLimited)
            return { refused: response };
        link.log.info('The download cannot be resumed; starting over');
        this.#startOver();
        if (status === 200 && !pending.transfer.mayBeRest(response))
            return this.#take(response, link);
        response.discard();
        return undefined;
    }
    #isPlainGet({ method, url, headers, body }) {
        return method === 'GET' && (0,text_url/* isHttp */.Zc)(url) && !body && !(0,message/* hasHeader */.ou)(headers, /^(range|if-.*)$/i);
    }
    async #revalidate(link) {
        const entry = this.#isPlainGet(link.request) ? link.cache?.find(link.request) : undefined;
        if (!entry)
            return undefined;
        if (link.needsAllHeaders)
            return this.#take(await link.send([]), link);
        const response = await link.send(entry.conditions);
        if (response.status !== 304)
            return this.#take(response, link);
        response.discard();
        const head = entry.confirmedBy(response);
        const restored = head && (await this.#restore(entry, head, link));
        if (restored) {
            const path = restored.staged?.path ?? restored.dest;
            if (path && entry.lacksQueryOf(head))
                await link.cache?.store(link.request, { ...head, status: 200 }, path, link.signal, link.log);
            return restored;
        }
        link.log.info('The cached copy cannot be used; downloading afresh');
        return this.#take(await link.send([]), link);
    }
    async #restore(entry, head, link) {
        (0,in_memory/* checkSize */.C1)(entry.size, this.#settings.maxSize);
        const dest = await this.#place.for(head);
        const digest = await this.#digestFor(head, dest, link);
        if (dest && fileAt(dest) && (await entry.equals(dest, link.signal))) {
            return !digest || (await this.#matches(dest, digest, link))
                ? this.#keep(dest, head, digest)
                : undefined;
        }
        if (dest)
            this.#place.claim(dest);
        const staged = await this.#place.stage(dest);
        const isGood = await entry.copyTo(staged, digest && link.sums?.verifier(digest, staged), link.signal);
        return isGood ? { head, dest, staged, digest, source: 'cache' } : undefined;
    }
    #timeOf(path, { request, sums, cache }) {
        return this.#settings.useTimestamp && !sums && !cache && this.#isPlainGet(request)
            ? fileAt(path)?.mtimeMs
            : undefined;
    }
    async #request(link) {
        const since = link.needsAllHeaders ? undefined : this.#timeOf(this.#place.expected, link);
        const headers = since === undefined ? [] : [['If-Modified-Since', new Date(since).toUTCString()]];
        const response = await link.send(headers);
        if (response.status !== 304 || since === undefined)
            return this.#take(response, link);
        response.discard();
        warnIfNewer(this.#place.expected, response, link);
        return this.#keep(this.#place.expected, response);
    }
    async #digestFor(head, dest, { sums }) {
        if (!sums)
            return undefined;
        const names = [
            (0,file_name/* nameInUrl */.K3)(this.#url),
            (0,external_node_path_.basename)(dest ?? ''),
            await (0,file_name/* suggestedName */.Zt)(head),
            (0,file_name/* nameInUrl */.K3)(head.request.url),
        ];
        return sums.require(names, this.#url);
    }
    async #take(response, link) {
        if (!link.accepts(response))
            return { refused: response };
        const dest = await this.#place.for(response);
        if (!link.accepts(response, Boolean(fileAt(dest)?.size)))
            return { refused: response };
        const digest = await this.#digestFor(response, dest, link);
        const ownTime = this.#timeOf(dest, link);
        if (response.status === 304 || (lastModified(response) ?? Infinity) <= (ownTime ?? -Infinity)) {
            response.discard();
            if (ownTime !== undefined)
                warnIfNewer(dest, response, link);
            if (!digest || (await this.#matches(dest, digest, link)))
                return this.#keep(dest, response, digest);
            throw unverifiable();
        }
        (0,in_memory/* checkSize */.C1)(response.length, this.#settings.maxSize);
        if (dest)
            this.#place.claim(dest);
        const file = await this.#place.stage(dest);
        const assembly = new Assembly(file, (0,ranges/* lengthOf */.Y5)(response), this.#settings.blockBytes, digest && link.sums?.verifier(digest, file));
        this.#pending = { transfer: new Transfer(response, assembly, this.#settings), dest };
        return this.#complete(this.#pending, response, link);
    }
    async #isHereAlready(dest, file, link) {
        if (!this.#settings.useTimestamp || !link.cache)
            return false;
        return fileAt(dest)?.size === this.received && (0,blocks/* haveSameBytes */.A)(dest, file.path, link.signal);
    }
    async #complete({ transfer, dest }, response, link) {
        const { file, verifier } = transfer.assembly;
        await transfer.run(response, link);
        file.close();
        if (!link.accepts({ ...transfer.head, length: transfer.assembly.received })) {
            this.discard();
            return { refused: { ...response, read: () => Promise.resolve() } };
        }
        const mismatch = verifier?.mismatch();
        if (mismatch) {
            this.#startOver();
            if (transfer.responses === 1)
                throw mismatch;
            link.log.info('The joined parts fail the checksum; downloading in one piece');
            return this.#take(await link.send([]), link);
        }
        if (transfer.responses > 1)
            link.log.info(`Joined ${transfer.responses} ranges`);
        if (this.#isPlainGet(link.request))
            await link.cache?.store(link.request, transfer.head, file.path, link.signal, link.log);
        if (dest && (await this.#isHereAlready(dest, file, link))) {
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
// EXTERNAL MODULE: ./src/transport/http/send.ts + 9 modules
var send = __webpack_require__(2071);
// EXTERNAL MODULE: ./src/sinks/doubts.ts
var doubts = __webpack_require__(2789);
// EXTERNAL MODULE: ./src/sinks/output-stream.ts + 1 modules
var output_stream = __webpack_require__(2663);
// EXTERNAL MODULE: ./src/run/receive.ts
var receive = __webpack_require__(7744);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/run/verdict.ts
var verdict = __webpack_require__(8972);
;// CONCATENATED MODULE: ./src/run/save.ts

















class Saver {
    #job;
    #files;
    #download;
    constructor(job, files) {
        this.#job = job;
        this.#files = files;
        this.#download = new Download(job.url, files.placeFor(job.url), job.task);
    }
    async attempt({ request, answer, started, round, ask }) {
        const { task, url } = this.#job;
        const withHeaders = (headers) => ({
            ...request,
            headers: (0,message/* withDefaults */.rO)(headers, request.headers),
        });
        answer.dest = this.#files.placeFor(url).expected;
        const outcome = await this.#download
            .fetch({
            ...round,
            request,
            cache: this.#files.cache,
            sums: await this.#files.sumsFor(url, round),
            needsResponse: (0,condition/* hasChecks */.EK)(task),
            needsAllHeaders: (0,condition/* checksHeaders */.yd)(task),
            accepts: (head, replaces) => (0,checks_status/* acceptsStatus */.eQ)(task, head) && !(0,checks_status/* standsInForFile */.iQ)(task, head, replaces),
            send: (headers) => ask(withHeaders(headers)),
            sendAside: (headers, signal) => (0,send/* send */.t)(withHeaders(headers), { ...round, signal, log: round.log.holding([]) }),
        })
            .finally(() => (answer.bytes = this.#download.received));
        if ('refused' in outcome)
            return (0,receive/* receiveRefusal */.iF)(this.#job, outcome.refused, answer, started, round);
        const { head, dest, staged, source } = outcome;
        try {
            const path = staged?.path ?? dest;
            const size = (path && (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.size)) || 0;
            Object.assign(answer, { head, dest, bytes: source ? 0 : size });
            const isKept = task.dest ?? task.extract ?? this.#job.outlet;
            if (path && size > 0 && ((0,condition/* checksBody */.Ir)(task) || !isKept))
                await this.#readBack(path, size, answer);
            const isMissing = head?.status === 304 && !staged && this.#hasNothingToKeep(dest);
            await (0,verdict/* passVerdict */.fD)(task, answer, isMissing ? (0,checks_status/* noFileError */.kM)(head, round.log) : undefined, started, round);
            if (isKept)
                answer.body = answer.content = undefined;
            round.signal.throwIfAborted();
            if (round.isDecisive && path)
                await this.#deliver(outcome, path, answer, round);
        }
        finally {
            if (!answer.changed)
                staged?.discard();
        }
    }
    close() {
        this.#download.discard();
    }
    #hasNothingToKeep(dest) {
        if (dest)
            return !(0,external_node_fs_.existsSync)(dest);
        const folder = this.#job.task.extract;
        if (!folder)
            return false;
        return !(0,external_node_fs_.existsSync)(folder) || (0,errors/* onFile */.Wl)('read', folder, () => (0,external_node_fs_.readdirSync)(folder)).length === 0;
    }
    async #readBack(path, size, answer) {
        const bytes = size > limits/* LIMITS */.b1.checkedBodyBytes ? undefined : (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.readFileSync)(path));
        (0,verdict/* keepBody */.kJ)(answer, bytes && answer.head ? await (0,in_memory/* decompress */.mF)(bytes, answer.head, limits/* LIMITS */.b1.checkedBodyBytes) : bytes);
    }
    async #deliver({ head, dest, staged, source, digest }, path, answer, { signal, log }) {
        const { task, outlet } = this.#job;
        if (head && !digest) {
            const name = dest ?? (outlet?.forgets ? undefined : task.dest?.path);
            const body = { head, path, name, isFresh: !source };
            for (const doubt of await (0,doubts.doubtsAbout)(body, task, signal))
                log.warning(doubt);
        }
        const notes = digest ? [`${digest.algorithm} verified`] : [];
        const commit = async () => {
            if (outlet) {
                for await (const block of (0,blocks/* readBlocks */.v)(path, signal))
                    await (0,src_scope/* untilAborted */.Eu)(outlet.write(block), signal).catch(output_stream/* ignoreClosedPipe */.Dg);
                await (0,src_scope/* untilAborted */.Eu)(outlet.finishBody(), signal);
            }
            if (!dest)
                return;
            if (task.executable)
                (0,staged_file/* makeExecutable */.dF)(path);
            await staged?.commit(task.useTimestamp && head ? lastModified(head) : undefined);
            answer.changed = staged !== undefined;
            notes.push(staged ? `saved to ${dest}${source ? ' from the cache' : ''}` : `${dest} is unchanged`);
        };
        if (task.extract) {
            const { unpack } = await __webpack_require__.e(/* import() */ 723).then(__webpack_require__.bind(__webpack_require__, 9723));
            const { workspace } = this.#files;
            const files = await unpack({
                archive: path,
                dest,
                folder: task.extract,
                strip: task.stripComponents,
                workspace,
                signal,
                warn: (message) => {
                    log.warning(message);
                },
                commit,
            });
            notes.push(`${(0,format/* count */.U9)(files, 'file')} unpacked into ${task.extract}`);
        }
        else
            await commit();
        answer.notes.push(...notes);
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
async function doubtsAbout({ head, path, name, isFresh }, task, signal) {
    const doubts = [isFresh ? endDoubt(head) : undefined];
    if (name) {
        doubts.push(encodingDoubt(head, name), redirectDoubt(head, name));
        if (task.wantsFile)
            doubts.push(statusDoubt(head, name), await pageDoubt(path, name, signal));
    }
    return doubts.filter((doubt) => doubt !== undefined);
}


/***/ })

};
;