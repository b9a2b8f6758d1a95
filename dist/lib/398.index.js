"use strict";
exports.id = 398;
exports.ids = [398,5602];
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

/***/ 12948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lP: () => (/* binding */ Batch),
  ke: () => (/* binding */ Progress),
  YZ: () => (/* binding */ Task),
  E$: () => (/* binding */ Waiting),
  Qj: () => (/* binding */ shownPause)
});

// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
;// CONCATENATED MODULE: ./src/base/rate.ts

/** The rate is that of so long a time, so it is 0 once nothing has come for as long. */
const RECENT_MS = 3000;
const SLOT_MS = 100;
/** A running count, and how fast it has grown of late. It needs no timer. */
class Rate {
    started = (0,scope/* now */.tB)();
    total = 0;
    /** When each recent slot of time began, and the total before it. */
    #slots = [{ at: this.started, before: 0 }];
    add(amount) {
        const at = (0,scope/* now */.tB)();
        if (at - (this.#slots.at(-1)?.at ?? 0) >= SLOT_MS) {
            this.#slots.push({ at, before: this.total });
            if (this.#slots.length > RECENT_MS / SLOT_MS + 1)
                this.#slots.shift();
        }
        this.total += amount;
    }
    get perMs() {
        const at = (0,scope/* now */.tB)();
        const since = Math.max(at - RECENT_MS, this.started);
        const first = this.#slots.find((slot) => slot.at + SLOT_MS > since);
        return first ? (this.total - first.before) / Math.max(at - Math.min(first.at, since), 1) : 0;
    }
    get isStalled() {
        return (0,scope/* now */.tB)() - this.started >= RECENT_MS && this.perMs === 0;
    }
}

// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
;// CONCATENATED MODULE: ./src/base/progress.ts
// Shows how work is going: a transfer, a wait, or a batch of them. Only the outermost of these is
// shown. What runs within it finds a `Task` on its log, and only keeps that up to date.



const DOTS_PER_LINE = 64;
const MOST_DOT_LINES = 50;
const FIRST_LINE_MS = 3000;
const LONGEST_GAP_MS = 60_000;
const BAR_MS = 100;
/** A pause or a batch that is shorter is not worth a forecast. */
const NOTICEABLE_MS = 1000;
/** Shows a state as a bar where there is one, else as a `line` now and then. Returns the way to stop. */
function display(log, state, line) {
    const { bar } = log;
    let timer;
    let isDrawn = false;
    const showAfter = (ms) => {
        timer = setTimeout(() => {
            isDrawn = true;
            bar?.(state());
            const text = bar ? undefined : line?.();
            if (text)
                log.info(text);
            showAfter(bar ? BAR_MS : Math.min(ms * 1.5, LONGEST_GAP_MS));
        }, ms).unref();
    };
    if (bar ?? line)
        showAfter(bar ? BAR_MS : FIRST_LINE_MS);
    return () => {
        clearTimeout(timer);
        if (isDrawn)
            bar?.();
        isDrawn = false;
    };
}
const percent = (fraction) => `${Math.floor(fraction * 100)}%`;
const speed = ({ perMs }) => `${(0,format/* formatBytes */.z3)(perMs * 1000)}/s`;
const sum = (amounts) => amounts.reduce((all, one) => all + one, 0);
const joined = (parts) => parts.filter(Boolean).join(', ');
function timeLeft(amount, { perMs }) {
    return amount > 0 && perMs > 0 ? `${(0,format/* formatDuration */.a3)(amount / perMs)} left` : undefined;
}
/** The transfers and waits that are under way in one item of a batch, or in one wait. */
class Task {
    transfers = new Set();
    waits = new Set();
    bytes = 0;
    #whole;
    #main;
    constructor(whole) {
        this.#whole = whole;
    }
    add(bytes) {
        this.bytes += bytes;
        this.#whole?.add(bytes);
    }
    /** The largest transfer that was seen under way. It still stands for the task while that unpacks. */
    main() {
        for (const one of this.transfers)
            if (one.size >= (this.#main?.size ?? 0))
                this.#main = one;
        return this.#main;
    }
}
/** One transfer. With `verbose` it also logs dots. */
class Progress {
    #log;
    #total;
    #blockSize;
    #before;
    #rate = new Rate();
    #dotLines = 0;
    #stop;
    /** `before` counts bytes that an earlier attempt brought. */
    constructor(log, total, blockSize, before = 0) {
        this.#log = log;
        this.#total = total;
        this.#blockSize = blockSize;
        this.#before = before;
        const transfers = log.task?.transfers.add(this);
        this.#stop = transfers
            ? () => transfers.delete(this)
            : display(log, () => ({ fraction: this.fraction, text: this.text }), () => this.text);
    }
    get size() {
        return this.#total ?? this.#done;
    }
    get fraction() {
        return this.#total ? Math.min(this.#done / this.#total, 1) : undefined;
    }
    get text() {
        const { fraction, size } = this;
        return joined([
            fraction === undefined
                ? (0,format/* formatBytes */.z3)(this.#done)
                : `${percent(fraction)} of ${(0,format/* formatBytes */.z3)(size)}`,
            this.#rate.isStalled ? 'stalled' : speed(this.#rate),
            timeLeft(size - this.#done, this.#rate),
        ]);
    }
    add(bytes) {
        this.#rate.add(bytes);
        this.#log.task?.add(bytes);
        while (this.#log.verbose && this.#undottedBlocks() >= DOTS_PER_LINE)
            this.#dots(DOTS_PER_LINE);
    }
    end() {
        if (!this.#stop)
            return;
        this.#stop();
        this.#stop = undefined;
        if (!this.#log.verbose)
            return;
        if (this.#dotLines === MOST_DOT_LINES)
            this.#log.info(this.text);
        else if (this.#undottedBlocks() > 0)
            this.#dots(Math.ceil(this.#undottedBlocks()));
    }
    get #done() {
        return this.#before + this.#rate.total;
    }
    #undottedBlocks() {
        if (this.#dotLines === MOST_DOT_LINES)
            return 0;
        return this.#rate.total / this.#blockSize - this.#dotLines * DOTS_PER_LINE;
    }
    #dots(amount) {
        this.#dotLines++;
        this.#log.info(`${'.'.repeat(amount)} ${this.text}`);
    }
}
/** A wait of at most `ms`. It is shown only as a bar; what the log says is up to the caller. */
class Waiting {
    /** For the logs of the attempts that are made during the wait. */
    task;
    end;
    #started = (0,scope/* now */.tB)();
    #ms;
    #lastState;
    constructor(log, ms, lastState) {
        this.#ms = ms;
        this.#lastState = lastState;
        this.task = log.task ?? new Task();
        const waits = log.task?.waits.add(this);
        this.end = waits ? () => waits.delete(this) : display(log, () => this.state);
    }
    get state() {
        const passed = Math.min((0,scope/* now */.tB)() - this.#started, this.#ms);
        const [transfer] = this.task.transfers;
        const times = `waited ${(0,format/* formatDuration */.a3)(passed)}, ${(0,format/* formatDuration */.a3)(this.#ms - passed)} left`;
        return {
            fraction: passed / this.#ms,
            text: `${times}: ${transfer?.text ?? this.#lastState()}`,
        };
    }
}
/** Like `pause`, and a long one is shown with its `reason`. */
async function shownPause(ms, { signal, log }, reason) {
    const waiting = ms < NOTICEABLE_MS ? undefined : new Waiting(log, ms, () => reason);
    await (0,scope/* pause */.v7)(ms, signal);
    waiting?.end();
}
/** Many items as one bar, or one line now and then, with one timer for all. */
class Batch {
    #log;
    #items;
    #running = new Map();
    #moved = new Rate();
    #ended = new Rate();
    #failed = 0;
    #endedBytes = 0;
    /** The sum of `sizes`, less those of the items that failed. */
    #allBytes;
    #stop;
    constructor(log, items) {
        this.#log = log;
        this.#items = items;
        this.#allBytes = sum(items.sizes ?? []);
    }
    /**
     * Does the item at `index`. The transfers and waits that use the log which `work` is given count
     * for the batch. A sole item with the batch's own log shows itself, as does a batch further out.
     */
    async run(index, own, work) {
        const { count, sizes, hasFailed } = this.#items;
        if (own.task ?? (count === 1 && own === this.#log))
            return work(own);
        this.#stop ??= display(this.#log, () => this.#state(), () => (this.#onlyWait() ? undefined : `So far: ${this.#state().text}`));
        const task = new Task(this.#moved);
        this.#running.set(task, index);
        let isFailed = true;
        try {
            const done = await work(own.within(task));
            isFailed = hasFailed?.(done) ?? false;
            return done;
        }
        finally {
            this.#running.delete(task);
            this.#ended.add(1);
            if (isFailed)
                this.#failed++;
            if (isFailed && sizes)
                this.#allBytes -= sizes[index] ?? 0;
            else
                this.#endedBytes += sizes?.[index] ?? task.bytes;
            if (this.#ended.total === count)
                this.end();
        }
    }
    /** Removes the bar. The last item does so too, but after an error it may never run. */
    end() {
        this.#stop?.();
        this.#stop = () => undefined;
    }
    /** The oldest wait, if all that is under way is waiting. */
    #onlyWait() {
        const tasks = [...this.#running.keys()];
        return tasks.every(({ waits }) => waits.size > 0) ? [...(tasks[0]?.waits ?? [])][0] : undefined;
    }
    #state() {
        const { count, sizes, names } = this.#items;
        const ended = this.#ended.total;
        const running = [...this.#running].map(([task, index]) => {
            const known = sizes?.[index];
            // An item of a known size may go in parts, and its answer is a transfer too.
            const { fraction, size = 0 } = known !== undefined
                ? { fraction: Math.min(task.bytes / (known || 1), 1), size: known }
                : (task.main() ?? {});
            return { fraction, size, name: names?.[index] };
        });
        const begun = running.filter(({ fraction }) => fraction !== undefined);
        const doneBytes = this.#endedBytes + sum(begun.map(({ fraction = 0, size }) => fraction * size));
        // Without `sizes`, the items to come are taken to be like those so far.
        const seenBytes = this.#endedBytes + sum(begun.map(({ size }) => size));
        const allBytes = sizes ? this.#allBytes : (seenBytes * count) / (ended + begun.length || 1);
        const moved = this.#moved.total > 0 && (0,format/* formatBytes */.z3)(this.#moved.total);
        const waiting = [...this.#running.keys()].filter(({ waits }) => waits.size > 0).length;
        const figures = this.#onlyWait()?.state.text ??
            joined([
                sizes ? `${(0,format/* formatBytes */.z3)(doneBytes)} of ${(0,format/* formatBytes */.z3)(allBytes)}` : moved,
                this.#pace(allBytes - doneBytes),
                waiting > 0 && `${waiting} waiting`,
            ]);
        const named = running.map(({ name, fraction }) => name && (fraction ? `${name} ${percent(fraction)}` : name));
        const failed = this.#failed > 0 ? ` (${this.#failed} failed)` : '';
        return {
            fraction: sizes && allBytes > 0
                ? doneBytes / allBytes
                : (ended + sum(begun.map(({ fraction = 0 }) => fraction))) / count,
            text: `${ended}/${count}${failed} ${joined([figures, ...named])}`.trimEnd(),
        };
    }
    #pace(bytesLeft) {
        const [moved, ended] = [this.#moved, this.#ended];
        const passed = (0,scope/* now */.tB)() - moved.started;
        if (moved.isStalled && ended.isStalled) {
            // An item whose transfers are over is at work on this side, as when it unpacks.
            const isDue = ({ transfers, bytes }) => transfers.size > 0 || bytes === 0;
            return [...this.#running.keys()].some(isDue) ? 'stalled' : `${(0,format/* formatDuration */.a3)(passed)} passed`;
        }
        const left = timeLeft(bytesLeft, moved) ?? timeLeft(this.#items.count - ended.total, ended);
        return joined([moved.perMs > 0 && speed(moved), passed >= NOTICEABLE_MS && left]);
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

/***/ 20375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   Lt: () => (/* binding */ digestBody),
/* harmony export */   X4: () => (/* binding */ changedSinceDigest),
/* harmony export */   bU: () => (/* binding */ sendBody)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22159);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1205);
/* harmony import */ var _base_progress_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12948);







function changedSinceDigest(path) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `${path} changed after its digest was taken`, {
        hint: 'The receiver got no complete request. Finish writing the file before this step.',
    });
}
/** Yields a file in one reused buffer, so each block must be sent before the next is taken. */
function* blocksOf({ path, start, length, sha256 }, blockBytes) {
    const hash = sha256 ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256') : undefined;
    const file = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r'));
    // A byte to spare shows that the file has grown.
    const block = Buffer.allocUnsafe(Math.min(blockBytes, length + 1));
    try {
        for (let left = length; left > 0;) {
            const size = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => start === undefined
                ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, block)
                : (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, block, 0, Math.min(block.length, left), start + length - left));
            if (size === 0 || size > left) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `${path} changed its size while it was being sent`, {
                    hint: 'Finish writing it before this step.',
                });
            }
            left -= size;
            hash?.update(block.subarray(0, size));
            if (left === 0 && hash?.digest('hex') !== sha256)
                throw changedSinceDigest(path);
            yield block.subarray(0, size);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** What to write, in turn. Small parts, as those of a form are, are joined to fill a block. */
function* writesOf(parts, blockBytes) {
    const small = [];
    let size = 0;
    for (const part of parts) {
        if (size > 0 && size + part.length > blockBytes) {
            yield Buffer.concat(small.splice(0));
            size = 0;
        }
        const blocks = Buffer.isBuffer(part) ? [part] : blocksOf(part, blockBytes);
        if (parts.length === 1 || part.length > blockBytes)
            yield* blocks;
        else {
            for (const block of blocks)
                small.push(Buffer.from(block));
            size += part.length;
        }
    }
    if (size > 0)
        yield Buffer.concat(small);
}
/**
 * Writes the body and ends the request, unless the exchange breaks off first.
 * A piped stream would need a new buffer for each block, and would stall once a response has ended.
 */
async function sendBody(request, body, watchdog, { log, network, signal }) {
    const { blockBytes } = network.settings;
    const progress = new _base_progress_js__WEBPACK_IMPORTED_MODULE_6__/* .Progress */ .ke(log, body.length, blockBytes);
    let written = () => undefined;
    watchdog.onEnd(() => {
        progress.end();
        written(false);
    });
    const guard = body.newGuard?.();
    let sinceBreath = 0;
    for (const block of writesOf(body.parts, blockBytes)) {
        if (watchdog.ended)
            return;
        guard?.(block);
        const succeeded = await new Promise((resolve) => {
            written = resolve;
            request.write(block, (error) => {
                resolve(!error);
            });
        });
        if (!succeeded)
            return;
        watchdog.touch();
        progress.add(block.length);
        sinceBreath += block.length;
        if (sinceBreath < _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MiB */ .lv)
            continue;
        sinceBreath = 0;
        await (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .breathe */ .q7)(signal);
    }
    request.end();
    progress.end();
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