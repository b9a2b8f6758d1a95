"use strict";
exports.id = 9174;
exports.ids = [9174];
exports.modules = {

/***/ 62134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ Pace)
/* harmony export */ });
/** A step up must bring this share of what it could at best. */
const GAIN = 0.2;
/** One flat measurement may be noise. */
const TRIES = 2;
/** A rate that falls to this share of its best means that the delay has grown. */
const COLLAPSE = 0.5;
/** Above this load the processor is the limit, not the line. */
const BUSY = 0.85;
const REST_SPANS = 4;
const REST_AFTER_REFUSAL_MS = 5000;
/**
 * Decides how many things run at once, be they requests or the ranges of a file. It climbs while
 * that raises the rate, and steps back when it does not or the server objects. Each setback doubles
 * the rest before the next try.
 */
class Pace {
    limit;
    /** It never steps back below this. */
    floor;
    #rungs;
    /** How things stood before a step up that has yet to prove itself. */
    #trial;
    #best = 0;
    #setbacks = 0;
    #restsUntil = -Infinity;
    /** `rungs` are the limits to climb by, from the lowest. */
    constructor(rungs, floor) {
        this.#rungs = rungs;
        this.limit = this.floor = floor;
    }
    /** From now on there are never more than this many. */
    capAt(most) {
        if (most >= (this.#rungs.at(-1) ?? 0))
            return;
        this.#rungs = [...this.#rungs.filter((rung) => rung < most), most];
        if (this.limit > most)
            this.#moveTo(most);
    }
    observe({ at, span, rate, load, mayGrow }) {
        const trial = this.#trial;
        if (trial && rate <= trial.rate * (1 + GAIN * (this.limit / trial.limit - 1))) {
            if (++trial.tries === TRIES)
                this.#stepBack(trial.limit, at, span * REST_SPANS);
            return;
        }
        this.#trial = undefined;
        this.#best = Math.max(this.#best, rate);
        const next = this.#rungs.find((rung) => rung > this.limit);
        if (rate < this.#best * COLLAPSE && this.limit > this.floor) {
            this.#stepBack(this.#below(this.limit), at, span * REST_SPANS);
        }
        else if (next && mayGrow && load <= BUSY && at >= this.#restsUntil) {
            const { limit } = this;
            this.#moveTo(next);
            this.#trial = { limit, rate, tries: 0 };
        }
    }
    /** The server turned down one that had started as one of `level`. Those of one burst count once. */
    refused(level, at) {
        const limit = this.#below(level);
        if (limit < this.limit)
            this.#stepBack(limit, at, REST_AFTER_REFUSAL_MS);
        else
            this.#restsUntil = Math.max(this.#restsUntil, at + REST_AFTER_REFUSAL_MS);
    }
    /** Skips the climb to `limit`, unless it has ever had to step back. */
    leapTo(limit) {
        const most = Math.min(limit, this.#rungs.at(-1) ?? 0);
        if (this.#setbacks === 0)
            this.#moveTo(Math.max(this.limit, most));
    }
    /** Starts anew from another floor. */
    restartAt(floor) {
        this.floor = floor;
        this.#moveTo(floor);
    }
    #below(level) {
        return Math.max(this.#rungs.findLast((rung) => rung < level) ?? 0, this.floor);
    }
    #stepBack(limit, at, rest) {
        this.#moveTo(limit);
        this.#restsUntil = at + rest * 2 ** this.#setbacks++;
    }
    #moveTo(limit) {
        this.limit = limit;
        this.#trial = undefined;
        this.#best = 0;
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

/***/ 69540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ schedule)
/* harmony export */ });
/**
 * Does `work` for each item, `limit` at a time, always starting the earliest one that is ready.
 * A limit that is a function is asked whenever one ends. An item is ready once the earlier ones at the positions that it needs are done.
 */
function schedule(items, limit, work, needsOf = () => []) {
    const tasks = items.map((item, index) => ({
        item,
        index,
        unmet: needsOf(item).length,
        dependents: [],
    }));
    for (const { item, index } of tasks)
        for (const need of needsOf(item))
            tasks[need]?.dependents.push(index);
    // The earliest stands last, where taking it costs nothing.
    const ready = tasks.filter(({ unmet }) => unmet === 0).reverse();
    const release = (index) => {
        const task = tasks[index];
        if (task && --task.unmet === 0)
            ready.splice(ready.findLastIndex((other) => other.index > index) + 1, 0, task);
    };
    const results = [];
    let running = 0;
    return new Promise((resolve, reject) => {
        const startReady = () => {
            while (running < (typeof limit === 'number' ? limit : limit())) {
                const task = ready.pop();
                if (!task)
                    break;
                running++;
                work(task.item, task.index).then((result) => {
                    running--;
                    results[task.index] = result;
                    // From the last, so that each goes to the end of `ready`.
                    task.dependents.toReversed().forEach(release);
                    startReady();
                }, reject);
            }
            if (running === 0)
                resolve(results);
        };
        startReady();
    });
}


/***/ }),

/***/ 62170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ Stopwatch)
/* harmony export */ });
/* harmony import */ var node_perf_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(643);
/* harmony import */ var node_perf_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_perf_hooks__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1205);


/** Times a stretch of work, which starts when it is made. */
class Stopwatch {
    startedAt = (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)();
    #load = node_perf_hooks__WEBPACK_IMPORTED_MODULE_0__.performance.eventLoopUtilization();
    /** The stretch so far, in which `amount` got done. */
    read(amount) {
        const at = (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)();
        const span = at - this.startedAt;
        const load = node_perf_hooks__WEBPACK_IMPORTED_MODULE_0__.performance.eventLoopUtilization(this.#load).utilization;
        return { at, span, rate: amount / span, load };
    }
}


/***/ }),

/***/ 19925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ USUAL_AT_ONCE),
/* harmony export */   X: () => (/* binding */ Throttle)
/* harmony export */ });
/* harmony import */ var _pace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62134);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1205);
/* harmony import */ var _stopwatch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62170);
// `concurrency: auto`: lets attempts start as fast as their servers and the line take them.



/** So many at once are asked of any server. A failure among no more than these is not our doing. */
const USUAL_AT_ONCE = 8;
const RUNGS = [1, 2, 4, USUAL_AT_ONCE, 16, 32, 64, 128];
/** A round does not wait for its slowest few. */
const ROUND_SHARE = 7 / 8;
/** Twice as many in one queue wait twice as long, and must still be well within their time limit. */
const PATIENCE_MARGIN = 4;
/** The time that a server gets to recover from even a brief crowd. */
const LEAST_LEAD_MS = 1000;
/** The attempts that go to one origin, or all of them. */
class Lane {
    pace = new _pace_js__WEBPACK_IMPORTED_MODULE_2__/* .Pace */ .o(RUNGS, USUAL_AT_ONCE);
    running = 0;
    /** How many attempts have started above the floor. */
    excess = 0;
    #round;
    /** Counts an attempt as running. */
    enter() {
        const { limit, floor } = this.pace;
        const { excess } = this;
        if (++this.running > floor)
            this.excess++;
        this.#round ??= { watch: new _stopwatch_js__WEBPACK_IMPORTED_MODULE_1__/* .Stopwatch */ .e(), started: 0, ended: 0, done: 0, isFull: false };
        this.#round.isFull ||= this.running >= limit;
        const round = this.#round.started++ < limit ? this.#round : undefined;
        return { lane: this, level: this.running, excess, round };
    }
    measure(place, patience) {
        const round = this.#round;
        if (!round)
            return;
        round.done++;
        if (round !== place.round || ++round.ended < this.pace.limit * ROUND_SHARE)
            return;
        const measured = round.watch.read(round.done);
        const mayGrow = round.isFull && measured.span * PATIENCE_MARGIN < patience;
        this.pace.observe({ ...measured, mayGrow });
        this.dropRound();
    }
    dropRound() {
        this.#round = undefined;
    }
}
class Origin extends Lane {
    pausedUntil = 0;
    /** How many attempts have gone well, in all and when the last pause began. */
    passed = 0;
    passedAtPause = -1;
    /** It has taken a request that it had refused, so it does limit us. */
    hasRelented = false;
}
/** Keeps a pace for each origin, and one for all together, since they may share a line or a proxy. */
class Throttle {
    #all = new Lane();
    #origins = new Map();
    #waiting = new Map();
    /** How many attempts that are final wait or run. */
    #finals = 0;
    #lead = { ms: 0, at: 0 };
    #timer;
    /** How many requests are worth having under way. One that waits for a retry counts. */
    limit = () => this.#all.pace.limit;
    /**
     * How far ahead we are of a run at the usual number, in milliseconds. Until that has passed, a
     * quota may be empty only because we used it up early.
     */
    lead() {
        const at = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)();
        const gained = (this.#all.running / USUAL_AT_ONCE - 1) * (at - this.#lead.at);
        this.#lead = { ms: Math.max(this.#lead.ms + gained, 0), at };
        return this.#lead.ms;
    }
    /** Waits for a turn, which must be given to `leave`. There is none if the signal aborts first. */
    async enter(demand, signal) {
        if (demand.isFinal)
            this.#finals++;
        this.#all.pace.capAt(demand.most);
        if (this.#waiting.size === 0 && this.#hasRoom(demand))
            return this.#start(demand);
        let release = () => undefined;
        const turn = await new Promise((resolve) => {
            this.#waiting.set(demand, resolve);
            release = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .onAbort */ .u7)(signal, () => {
                if (!this.#waiting.delete(demand))
                    return;
                if (demand.isFinal)
                    this.#finals--;
                resolve(undefined);
                this.#admit();
            });
            this.#admit();
        });
        release();
        return turn;
    }
    /** Starts with so many at an origin that is built for crowds. A refusal counts as it does after a climb. */
    leap(origin, limit) {
        for (const lane of [this.#all, this.#originOf({ origin })]) {
            lane.pace.leapTo(limit);
            lane.dropRound();
        }
    }
    /** Whether more than the usual number have run at some time during a turn. */
    wasCrowded({ places }) {
        return places.some(({ lane, excess }) => lane.excess > excess);
    }
    /** Holds back all attempts at a turn's origin, unless the last such pause was of no use. */
    pause({ origin }, ms) {
        if (origin.passed === origin.passedAtPause && origin.pausedUntil <= (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)())
            return;
        origin.passedAtPause = origin.passed;
        origin.pausedUntil = Math.max(origin.pausedUntil, (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)() + ms);
    }
    /** The origin finds even the usual number too many, and has taken only the others that run. */
    narrow({ origin }) {
        origin.pace.restartAt(Math.max(1, Math.min(origin.pace.floor, origin.running - 1)));
    }
    /** Fewer at once did not help. */
    widen({ origin }) {
        if (origin.pace.floor < USUAL_AT_ONCE)
            origin.pace.restartAt(USUAL_AT_ONCE);
    }
    leave({ demand, origin, places }, wasRefused) {
        this.lead();
        if (demand.isFinal)
            this.#finals--;
        if (!wasRefused)
            origin.passed++;
        for (const place of places) {
            const { lane, level } = place;
            lane.running--;
            if (wasRefused)
                lane.pace.refused(level, (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)());
            if (wasRefused || demand.isFinal)
                lane.dropRound();
            else
                lane.measure(place, demand.patience);
        }
        this.#admit();
    }
    #originOf({ origin: name }) {
        const origin = this.#origins.get(name) ?? new Origin();
        this.#origins.set(name, origin);
        return origin;
    }
    #hasRoom(demand) {
        const origin = this.#originOf(demand);
        const fits = ({ running, pace }) => running < (this.#finals > 0 ? pace.floor : pace.limit);
        return fits(this.#all) && fits(origin) && origin.pausedUntil <= (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)();
    }
    #start(demand) {
        const origin = this.#originOf(demand);
        const lead = this.lead();
        const places = [this.#all.enter(), origin.enter()];
        if (this.#all.running > USUAL_AT_ONCE)
            this.#lead.ms = Math.max(lead, LEAST_LEAD_MS);
        return { demand, origin, places };
    }
    /** Starts those that have room, and looks again when the first pause ends. */
    #admit() {
        clearTimeout(this.#timer);
        const at = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)();
        let wakeAt = Infinity;
        for (const [demand, resolve] of this.#waiting) {
            const { pausedUntil } = this.#originOf(demand);
            if (pausedUntil > at)
                wakeAt = Math.min(wakeAt, pausedUntil);
            else if (this.#hasRoom(demand)) {
                this.#waiting.delete(demand);
                resolve(this.#start(demand));
            }
        }
        if (wakeAt < Infinity)
            this.#timer = setTimeout(this.#admit.bind(this), wakeAt - at);
    }
}


/***/ }),

/***/ 30852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ VERSION)
});

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"2.0.0"};
;// CONCATENATED MODULE: ./src/base/version.ts

const VERSION = package_namespaceObject.rE;


/***/ }),

/***/ 60788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Go: () => (/* binding */ keptHint),
/* harmony export */   Ie: () => (/* binding */ describer),
/* harmony export */   JR: () => (/* binding */ hintFor),
/* harmony export */   VZ: () => (/* binding */ sourceName),
/* harmony export */   _o: () => (/* binding */ hasSecretName),
/* harmony export */   h4: () => (/* binding */ disclose),
/* harmony export */   ts: () => (/* binding */ SOME_MEMBERS)
/* harmony export */ });
/* harmony import */ var _condition_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79624);
/* harmony import */ var _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72620);
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70360);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72631);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92019);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87405);
// The one decision on what of a response may be shown, and the words for what a check found in it.







/** Follows a name in `mask` if only some members of that capture are secrets. */
const SOME_MEMBERS = '.*';
const NONE = new Set();
function canBeHidden({ text, json }) {
    return text.length >= _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORTEST */ .tl && /^["\d-]/.test(json);
}
/** A larger piece may hold what `mask` was meant to cover, even if its path or pattern was wrong. */
function isWide({ kind }, { json }) {
    return kind === 'body' || kind === 'xpath' || /^[[{]/.test(json);
}
/** The last member of a path, or the name of a header or a cookie. */
function sourceName({ text }) {
    return /(?<![\w-])([\w-]+)(?:\[[\d*:-]*\]|\/text\(\)|['")\]])*$/.exec(text)?.[1] ?? '';
}
function hasSecretName({ name, subject }, { text }) {
    // In JSON, `code` is mostly an error's or a country's.
    const isNamed = [name, sourceName(subject)].some((word) => word !== 'code' && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(word, text));
    return subject.kind === 'cookie' || (isNamed && !(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainWord */ .F7)(text));
}
function headerReadBy({ subject }) {
    if (subject.kind === 'cookie')
        return ['set-cookie'];
    return subject.kind === 'header' && subject.name ? [subject.name] : [];
}
/** `captures` are those that were found in a response with this status. */
function disclose({ mask, capture }, status = 0, captures) {
    const isGood = status < 400;
    // Where the secret member is not found, it may be anywhere in the value.
    const masked = capture.filter(({ name }) => mask.includes(name.toLowerCase()) ||
        (mask.includes(name.toLowerCase() + SOME_MEMBERS) && !captures?.get(name)?.secretParts));
    const values = masked.map(({ name }) => captures?.get(name));
    const masksBody = mask.includes('body');
    const isWithheld = masksBody || values.some((value) => (value ? !canBeHidden(value) : isGood));
    const guarded = mask.length > 0 && isGood ? 'on request' : 'open';
    const body = isWithheld ? 'withheld' : guarded;
    const parts = new Set(values.flatMap((value) => (value ? (0,_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarsIn */ .P)(value.json) : [])));
    const capturesWhere = (holds) => {
        const names = capture.flatMap((one) => {
            const value = captures?.get(one.name);
            return masked.includes(one) || (value && holds(one, value)) ? one.name : [];
        });
        return names.length > 0 ? new Set(names) : NONE;
    };
    const isCovered = ({ subject, pattern }, { text, json }) => {
        if (!isWithheld)
            return false;
        if (parts.size > 0 && (0,_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarsIn */ .P)(json).some((scalar) => parts.has(scalar)))
            return true;
        // An element's text is that of all the elements in it.
        if (subject.kind === 'xpath' && [...parts].some((part) => part !== '' && text.includes(part)))
            return true;
        return !pattern && (subject.kind === 'body' || /^(\$|xpath (\/\*?|\.))$/.test(subject.text));
    };
    return {
        body,
        maskedCaptures: capturesWhere(isCovered),
        unloggedCaptures: capturesWhere((one, value) => isCovered(one, value) || (isWithheld && (0,_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .needsBody */ .Mw)(one)) || hasSecretName(one, value)),
        maskedHeaders: masked.flatMap(headerReadBy),
        hides: (subject, value) => subject.kind === 'cookie' ||
            (subject.kind === 'header' && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(subject.name ?? '')) ||
            (subject.kind === 'xpath' && hasSecretName({ name: '', subject }, value)) ||
            (subject.needs === 'body' && masksBody) ||
            (body !== 'open' && isWide(subject, value)) ||
            parts.has(value.text) ||
            masked.some((one) => one.pattern && one.subject.text.toLowerCase() === subject.text.toLowerCase()),
    };
}
/** The characters quoted of a match, and on each side of it. */
const [MATCH_LENGTH, CONTEXT_LENGTH] = [100, 60];
/** How far a secret that reaches into a quote may lie outside it. */
const SECRET_REACH = 64 * _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .KiB */ .ty;
const MOST_VALUES = 5;
function matchIn(text, condition) {
    if (condition.pattern) {
        const match = condition.pattern.exec(text);
        return match ? [match.index, match[0]] : undefined;
    }
    if (condition.operator !== 'contains')
        return undefined;
    const at = text.indexOf(condition.operand.spelling);
    return at < 0 ? undefined : [at, condition.operand.spelling];
}
function quoteAround(text, [at, match], log) {
    const lines = text.slice(0, at).split('\n');
    const before = lines.at(-1)?.trimStart() ?? '';
    const matchEnd = at + Math.min(match.length, MATCH_LENGTH);
    const [after = ''] = text.slice(matchEnd, matchEnd + CONTEXT_LENGTH + 1).split(/[\r\n]/);
    const start = at - Math.min(before.length, CONTEXT_LENGTH);
    const end = matchEnd + Math.min(after.length, CONTEXT_LENGTH);
    // Secrets are hidden before the cut, since half of one would not be recognised.
    const from = Math.max(start - SECRET_REACH, 0);
    const scrubbed = log.secrets.scrubQuote(text.slice(from, end + SECRET_REACH), end - from);
    const tail = scrubbed.slice(Math.max(scrubbed.length - (end - start), 0));
    const piece = match.includes('\n') ? tail : tail.slice(tail.lastIndexOf('\n') + 1);
    const cut = (side) => (side.length > CONTEXT_LENGTH ? '…' : '');
    const place = text.trimEnd().includes('\n') ? ` on line ${lines.length}` : '';
    return `"${cut(before)}${log.quote(piece, Infinity)}${cut(after)}"${place}`;
}
function absenceOf({ kind, text }, { cookies }, log) {
    return kind === 'cookie' && cookies.size > 0
        ? `${text} is missing; the server set only ${log.quote([...cookies.keys()].join(', '))}`
        : `${text} is missing`;
}
function describer(disclosure, observed, log) {
    const { url, body } = observed;
    const quote = ({ text, json }) => json.startsWith('"') ? `"${log.quote(text)}"` : log.quote(text);
    return (subject, reading, condition) => {
        if ('unreadable' in reading)
            return reading.unreadable;
        const found = reading.values;
        const [first] = found;
        if (first === undefined)
            return absenceOf(subject, observed, log);
        const distinct = [...new Map(found.map((value) => [(0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)(value), value]))].map(([json, value]) => ({ json, text: typeof value === 'string' ? value : json }));
        if (distinct.some((value) => disclosure.hides(subject, value)))
            return 'found ***';
        if ('text' in body)
            (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .learnSecretsIn */ .Vk)(body.text, log.secrets, subject.kind === 'path');
        if (subject.kind === 'url' && url)
            return `found "${log.quote((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url), 500)}"`;
        if (found.length === 1 && typeof first === 'string' && condition) {
            const match = matchIn(first, condition);
            if (match)
                return `found ${quoteAround(first, match, log)}`;
        }
        const shown = distinct.slice(0, MOST_VALUES).map(quote);
        const rest = distinct.length > MOST_VALUES ? ` and ${distinct.length - MOST_VALUES} more` : '';
        return `found ${found.length > 1 ? 'only ' : ''}${shown.join(', ')}${rest}`;
    };
}
/** What to change, where an unmet condition was likely meant as another. */
function hintFor(condition, reading, lacking = 0) {
    if ('unreadable' in reading)
        return undefined;
    if (lacking)
        return `If one item is enough, start the line with any. To leave out those without the field, ${condition.subject.kind === 'xpath' ? 'drop the all' : 'use a filter, as in $.jobs[?@.state].state'}.`;
    if ([301, 302, 303, 307, 308].includes((0,_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .namedStatus */ .ew)(condition) ?? 0))
        return 'Redirects are followed unless `maxRedirects` is 0.';
    const wantsNull = condition.operator === '==' && /^null$/i.test(condition.operand.spelling);
    return wantsNull && !condition.negated && reading.values.length === 0
        ? `What is missing is not null; to ask for that, write: ${condition.subject.text} not exists`
        : undefined;
}
function keptHint(role, { subject }) {
    return `That line is in the step's \`${role}\`. To replace it, give the entry's \`expect\` a condition of its own on ${subject.text}.`;
}


/***/ }),

/***/ 77069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ probeTcp),
/* harmony export */   d: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56800);
/* harmony import */ var _net_connection_connect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23258);
/* harmony import */ var _net_connection_watchdog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10501);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41644);




/** Connects, lets `examine` use the connection, and closes it. The response has no body. */
function probe(request, context, examine) {
    const { url, offersCertificate } = request;
    const { proxies, trust } = context.network;
    const connect = async (tls) => {
        const proxy = proxies.for(request);
        const route = { ...(0,_net_connection_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .routeTo */ .Bv)(request, proxy, context), tls };
        const watchdog = new _net_connection_watchdog_js__WEBPACK_IMPORTED_MODULE_2__/* .Watchdog */ .I(url, proxy, context);
        try {
            const finding = await examine(await (0,_net_connection_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .dial */ .zy)(route, watchdog, context), watchdog);
            return (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .responseOf */ .lR)({ ...(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .bareHead */ .ZD)(request, '', 0), ...finding });
        }
        finally {
            watchdog.end();
        }
    };
    if (!(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainSchemeOf */ .HL)(url))
        return connect();
    const ALPNProtocols = url.protocol === 'grpcs:' ? ['h2'] : undefined;
    return (0,_net_connection_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .withWideningTrust */ .EO)(trust, () => connect({ ...trust.forServer(offersCertificate), ALPNProtocols }));
}
/** How long a silent port is watched. A forwarder with nothing behind it gives up well within this. */
const WATCH_MS = 100;
function closesAtOnce(socket, watchdog) {
    return new Promise((resolve) => {
        const staysOpen = () => {
            resolve(false);
        };
        const timer = setTimeout(staysOpen, WATCH_MS);
        // The port has accepted, so a deadline only ends the watch.
        watchdog.onEnd(() => {
            clearTimeout(timer);
            staysOpen();
        });
        socket.once('data', staysOpen).once('close', () => {
            resolve(true);
        });
    });
}
/** Succeeds when the port accepts a connection. */
function probeTcp(request, context) {
    return probe(request, context, async (socket, watchdog) => ({
        statusText: 'Port open',
        closedAtOnce: await closesAtOnce(socket, watchdog),
    }));
}


/***/ }),

/***/ 33385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ namesPassingTrouble),
/* harmony export */   h: () => (/* binding */ withLateError)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _net_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27313);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41644);
// What the answers of S3 and its like mean, however the request was signed.



/** An error for the whole or for one key, or a start that nothing followed. */
const FAILURE = /^\s*(?:<\?xml[^>]*>\s*)?(?:<Error[\s>]|<DeleteResult[^]*<Error>)|^\s*<\?xml[^>]*>\s*$/;
/** S3 sends its 200 as it starts a copy, joins parts or deletes in bulk, so a failure shows only in the body. */
function mayFailLate({ request, status, length, headers }) {
    const { method, url, auth } = request;
    if (status !== 200 || length === 0 || (length ?? 0) > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.checkedBodyBytes)
        return false;
    const isStore = auth?.scheme === 'custom' ||
        'x-amz-request-id' in headers ||
        url.searchParams.has('X-Amz-Signature') ||
        (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .hasHeader */ .ou)(request.headers, /^x-amz-copy-source$/i);
    const isLong = ['uploadId', 'delete'].some((name) => url.searchParams.has(name));
    return isStore && (method === 'PUT' || (method === 'POST' && isLong));
}
/** Reads such a body ahead, since it may be bound for a file or a stream, or for nowhere. */
async function withLateError(response) {
    if (!mayFailLate(response))
        return response;
    const chunks = new _net_body_js__WEBPACK_IMPORTED_MODULE_1__/* .Pieces */ .q5();
    let size = 0;
    await response.read((chunk) => {
        (0,_net_body_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSize */ .C1)((size += chunk.length), _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.checkedBodyBytes);
        chunks.push(chunk);
        return undefined;
    });
    const body = chunks.concat();
    const text = String((await (0,_net_body_js__WEBPACK_IMPORTED_MODULE_1__/* .decompress */ .mF)(body, response, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.checkedBodyBytes)) ?? '');
    const request = { ...response.request, failedLate: FAILURE.test(text) };
    return (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .responseOf */ .lR)({ ...response, request }, body);
}
/** AWS's codes for throttling and passing trouble, which mostly come with a 400, a 403 or a 409. */
const TRANSIENT_CODES = [
    /^(EC2|Request)?Throttl(ed|ing)(Exception)?$/,
    /^(RequestTimeout|TooManyRequests|TransactionInProgress|(Request|Bandwidth)?LimitExceeded)(Exception)?$/,
    /^(ProvisionedThroughputExceeded|ReplicatedWriteConflict|RetryableConflict)Exception$/,
    /^(SlowDown|PriorRequestNotComplete|IDPCommunicationError|BadDigest)$/,
    /^(OperationAborted|ConditionalRequestConflict)$/,
];
/** In XML or JSON. A namespace may stand before the code, as in `com.amazon#Code` or `KMS.Code`. */
const CODE = /(?:<Code>|"(?:__type|[cC]ode)"\s*:\s*")(?:[\w.]{1,200}[#.])?(\w+)/;
function namesPassingTrouble(head, page) {
    const named = ['x-amzn-errortype', 'x-amzn-query-error'].map((name) => /^(?:[\w.]*#)?(\w+)/.exec((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, name) ?? '')?.[1]);
    return [...named, CODE.exec(page)?.[1]].some((code = '') => TRANSIENT_CODES.some((pattern) => pattern.test(code)));
}


/***/ }),

/***/ 28686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ withoutS3Urls),
/* harmony export */   t: () => (/* binding */ objectRequest)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _inputs_core_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46230);
/* harmony import */ var _location_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35755);
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56611);
// What an s3:// URL stands for: the store's own URL, `auth: aws`, and PUT for a body.




/** Undefined if the endpoint or the region is wrong. */
function storeUrl(url, values, problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Problems */ .Zw()) {
    const { awsEndpoint: endpoint, awsRegion: region, env, uploadFile } = values;
    const location = (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(url);
    const found = problems.noting('url', () => (0,_location_js__WEBPACK_IMPORTED_MODULE_2__/* .objectUrl */ .bC)(location, { endpoint, region, env }));
    // The file's name is added to a URL that ends in a slash.
    if (found && uploadFile && !location.key)
        found.pathname = found.pathname.replace(/\/?$/, '/');
    return found;
}
function checkAuth({ values, given, inherited }, problems) {
    const { auth, url = [] } = values;
    if (auth && auth !== 'aws' && auth !== 'none')
        problems.add('auth', 'must be aws for an s3:// URL, or none for a public object');
    if (given.has('auth'))
        return;
    if (given.has('token'))
        problems
            .ofIdle('token', inherited)
            .add('token', 'is of no use with s3://; give the keys in `username` and `password`');
    if (!url.every(_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isS3Url */ .At))
        problems.add('url', 'has s3:// URLs, which are signed, and others; give each an entry in `requests`, or set `auth` for all');
}
/** With its key missing, a request would list, or even delete, the bucket. */
function checkKey(url, inputs, problems) {
    const { given } = inputs;
    const method = (0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_1__/* .methodOf */ .NY)(inputs);
    const isAboutBucket = !url.pathname && /^(HEAD|PUT)$/.test(method) && !given.has('body');
    const getsName = method === 'PUT' && given.has('uploadFile');
    const hasQuery = Boolean(inputs.values.query?.length) || given.has('params');
    if (url.pathname.length > 1 || isAboutBucket || getsName || hasQuery)
        return;
    problems.add('url', 'names a bucket and no key; is the variable set? To ask about the bucket, give `query`, such as list-type=2');
}
/** S3 answers both with success: it empties the object, or deletes nothing. */
function checkChange(url, inputs, problems) {
    const { given, values } = inputs;
    const method = (0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_1__/* .methodOf */ .NY)(inputs);
    const isCopy = values.headers?.some(([name]) => /^x-amz-copy-source$/i.test(name));
    const hasWork = ['body', 'bodyFile', 'uploadFile', 'query', 'params'].some((name) => given.has(name));
    if (method === 'PUT' && /[^/]$/.test(url.pathname) && !hasWork && !isCopy)
        problems.add('body', 'is empty, which would empty the object; is the variable set? If that is meant, upload an empty file');
    if (method === 'DELETE' && url.pathname.includes('*'))
        problems.add('url', 'has a *, and a key is no glob; to delete many objects, use sync');
}
/** The same inputs as one would write them without s3://. */
function withoutS3Urls(typed, problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Problems */ .Zw()) {
    const { values, given, env } = typed;
    if (!values.url?.some(_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isS3Url */ .At))
        return typed;
    const stores = given.has('uploadFile') || given.has('body');
    const method = values.method ?? (stores ? 'PUT' : undefined);
    const urls = values.url.map((url) => (0,_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isS3Url */ .At)(url) ? storeUrl(url, { ...values, env }, problems) : url);
    const url = urls.every((one) => one !== undefined) ? urls : undefined;
    const inputs = {
        ...typed,
        values: { ...values, url, method, auth: values.auth ?? 'aws', namesObjects: true },
        given: new Set([...given, 'auth']),
    };
    checkAuth(typed, problems);
    for (const one of values.url.filter(_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isS3Url */ .At)) {
        checkKey(one, inputs, problems);
        checkChange(one, inputs, problems);
    }
    return inputs;
}
function objectRequest(url, settings) {
    return { url: storeUrl(url, settings) ?? url, settings: { ...settings, inParts: true } };
}


/***/ }),

/***/ 8089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ goesInParts)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3622);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41644);
/* harmony import */ var _aws_scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98221);
// Which uploads go in parts.





const LEAST_IN_PARTS = 16 * _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MiB */ .lv;
/** The store could not check such a digest against parts, and the others make a PUT something else. */
const NEEDS_ONE_REQUEST = /^(content-md5$|x-amz-((sdk-)?checksum-|content-sha256$|copy-source$|write-offset-bytes$))/i;
function goesInParts(url, settings) {
    const { method, uploadFile, auth, headers, inParts, awsService, expectError } = settings;
    if (method !== 'PUT' || !uploadFile || auth !== 'aws' || !(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc)(url))
        return false;
    // With a query, it is a signed link, a setting, or a part of the user's own upload.
    if (url.search || expectError?.length || (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .hasHeader */ .ou)(headers, NEEDS_ONE_REQUEST))
        return false;
    const size = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOf */ .$d)(uploadFile.path);
    if (size < (inParts ? LEAST_IN_PARTS : _aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .LARGEST_PUT */ .vZ + 1))
        return false;
    return (0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeFor */ .aN)(url, { service: awsService?.toLowerCase() }).service === 's3';
}


/***/ }),

/***/ 58417:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ signerFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17794);
/* harmony import */ var _net_message_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65247);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41644);




/** How each style writes the digest. */
const STYLES = {
    github: { label: 'sha256=', encoding: 'hex' },
    hex: { label: '', encoding: 'hex' },
    base64: { label: '', encoding: 'base64' },
    standard: { label: 'v1,', encoding: 'base64' },
};
/** Signs every exchange of one request, over all its attempts, if it has a `signingKey`. */
function signerFor(settings, secrets) {
    const { signingKey, signingStyle, headers } = settings;
    if (!signingKey)
        return undefined;
    const isStandard = signingStyle === 'standard';
    const key = (isStandard ? (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__.decodeStandardKey)(signingKey) : undefined) ?? signingKey;
    const { label, encoding } = STYLES[signingStyle];
    // A receiver tells a retry from a new message by this.
    const id = headers.find(([name, value]) => /^webhook-id$/i.test(name) && value)?.[1] ??
        `msg_${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
    const signer = {
        opening: undefined,
        async sign(request, signal) {
            const time = String(Math.floor(Date.now() / 1000));
            const newHmac = () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha256', key).update(isStandard ? `${id}.${time}.` : '');
            const { digest, body } = await (0,_net_message_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestBody */ .Lt)(request.body, newHmac, signal);
            const signature = digest.toString(encoding);
            // Whoever reads it in a log could send the request again.
            secrets.addPossible('', signature, true);
            const added = [[(0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__.signatureHeaderOf)(settings), label + signature]];
            if (isStandard)
                added.unshift(['webhook-id', id], ['webhook-timestamp', time]);
            const signed = { ...(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .withHeaders */ .jL)(request, added), body };
            if (!signer.opening || signer.opening.url.href === request.url.href)
                signer.opening = signed;
            return signed;
        },
    };
    return signer;
}


/***/ }),

/***/ 83349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G9: () => (/* binding */ settle),
  O6: () => (/* binding */ settleDefaults),
  Qr: () => (/* binding */ settleValues)
});

// EXTERNAL MODULE: ./src/checks/condition.ts
var condition = __webpack_require__(79624);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var settings = __webpack_require__(70900);
// EXTERNAL MODULE: ./src/inputs/table.ts + 5 modules
var table = __webpack_require__(37456);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/throttle.ts
var throttle = __webpack_require__(19925);
// EXTERNAL MODULE: ./src/features/s3/implied.ts
var implied = __webpack_require__(28686);
// EXTERNAL MODULE: ./src/inputs/rules/slips.ts
var slips = __webpack_require__(98030);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __webpack_require__(6427);
// EXTERNAL MODULE: ./src/inputs/core.ts
var core = __webpack_require__(46230);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/inputs/credentials.ts
var credentials = __webpack_require__(86431);
// EXTERNAL MODULE: ./src/inputs/signers.ts
var signers = __webpack_require__(94738);
// EXTERNAL MODULE: ./src/net/auth.ts
var auth = __webpack_require__(38709);
;// CONCATENATED MODULE: ./src/inputs/rules/combination.ts










/** The inputs that need a response's body, and those that may. */
const OF_THE_BODY = [
    'dest',
    'destinationProperty',
    'extract',
    'checksum',
    'signature',
    'schema',
];
const CHECKS = ['expect', 'abortIf', 'capture'];
/** A socket stands for one origin. Were it asked for several, it would vouch for servers that are down. */
function checkUnixSocket({ values }, problems) {
    const [first, ...others] = values.url ?? [];
    if (!values.unixSocket || !first)
        return;
    if (others.some((other) => !(0,auth/* getsCredentials */.WL)(other, first))) {
        problems.add('unixSocket', 'serves one origin, and `url` has several; give the socket its own entry in `requests`');
    }
    else if (!(0,text_url/* isHttp */.Zc)(first) && !(0,text_url/* isProbe */.Tb)(first)) {
        problems.add('unixSocket', `cannot be used with a ${first.protocol} URL`);
    }
}
function checkNeeds({ values, given, inherited }, problems) {
    const on = new Set([...given].filter((name) => values[name] !== false && values[name] !== 0));
    for (const name of on) {
        const { needs, idleWithout } = table/* INPUTS */.mc[name];
        if (needs && !on.has(needs))
            problems.ofIdle(name, inherited).add(name, `needs \`${needs}\``);
        if (!idleWithout || idleWithout.some((other) => on.has(other)))
            continue;
        const text = `\`${name}\` does nothing without \`${idleWithout.join('` or `')}\`.`;
        problems.ofIdle(name, inherited).warn('idleInput', text);
    }
    if (given.has('expectStatus') && !values.useResponseCode) {
        problems
            .ofIdle('expectStatus', inherited)
            .add('expectStatus', 'has no effect when `useResponseCode` is false; keep one');
    }
}
function checkBody({ values, given, inherited }, problems) {
    const [first, second] = core/* BODIES */.zt.filter((name) => given.has(name));
    if (first && second)
        problems.add(second, `cannot be sent with \`${first}\`; a request has one body`);
    if (given.has('params') && first === 'body') {
        problems.add('params', 'cannot be sent with `body`; to add to the URL, use `query`');
    }
    if (given.has('params') && first === 'uploadFile') {
        problems.warn('paramsBesideFile', '`params` is ignored with `uploadFile`. To add to the URL, use `query`.');
    }
    if (!first && given.has('contentType') && !(0,core/* sendsForm */.Wb)(values.method))
        problems
            .ofIdle('contentType', inherited)
            .warn('idleInput', '`contentType` does nothing without a body.');
    const type = (0,headers/* declaredType */.t1)(values);
    if (first === 'files' && ((0,headers/* isUntyped */.md)(values) || (type && !(0,headers/* asksForParts */.kt)(values)))) {
        problems.add('files', 'is sent as multipart with its own boundary; leave the content type out');
    }
    const hasNoForm = !first && given.has('params') && !(0,core/* sendsForm */.Wb)(values.method);
    if (hasNoForm && (0,headers/* asksForParts */.kt)(values) && !inherited?.has('contentType')) {
        problems.add('params', 'would go into the URL; to send parts, set `method` to POST, or else leave the content type out');
    }
    if (values.uploadFile?.matches && values.dest?.kind === 'file' && (0,external_node_fs_.existsSync)(values.dest.path))
        problems.add('dest', 'must be a folder when `uploadFile` is a glob');
}
/** `/failed/` may be a pattern in slashes, or a piece of a path. Where a miss would pass, it must be said which. */
function checkPatterns({ values }, problems) {
    for (const name of ['expect', 'expectEach', 'abortIf']) {
        const isUnclear = ({ operator, negated, text }) => operator === 'matches' &&
            negated === (name !== 'abortIf') &&
            text.endsWith('/') &&
            /matches\s+\//i.test(text);
        if (values[name]?.some(isUnclear))
            problems.add(name, 'write a pattern without slashes around it; if they belong to it, put it in double quotes');
    }
}
function checkOutputNames({ values }, problems) {
    const taken = new Set(Object.keys(table/* OUTPUTS */.py).map((name) => name.toLowerCase()));
    const claim = (input, name) => {
        if (name === undefined)
            return;
        if (taken.has(name.toLowerCase()))
            problems.add(input, `the output "${name}" exists already; choose another name`);
        taken.add(name.toLowerCase());
    };
    const { destinationProperty, successProperty, capture = [] } = values;
    if (destinationProperty?.toLowerCase() !== 'body')
        claim('destinationProperty', destinationProperty);
    claim('successProperty', successProperty);
    for (const { name } of capture)
        claim('capture', name);
}
function checkUrls({ values, given, inherited }, problems) {
    const { url: urls = [], mirrors = [], checksum, dest } = values;
    if (!given.has('url') || values.url?.length === 0) {
        problems.add('url', 'is required, and is empty; is the variable set?');
    }
    if (urls.length > 1) {
        if (mirrors.length > 0)
            problems.add('mirrors', 'works with one `url` only; for several, give each an entry in `requests`');
        const sendsFiles = given.has('uploadFile') || given.has('files');
        if (Array.isArray(checksum) && checksum.length === 1 && !sendsFiles)
            problems.add('checksum', 'one digest cannot fit several URLs; give a sums file');
        if (dest?.kind === 'file' && (0,external_node_fs_.existsSync)(dest.path)) {
            problems.add('dest', 'must be a folder when there are several URLs');
        }
    }
    const probed = mirrors.find(text_url/* isProbe */.Tb);
    if (probed)
        problems.add('mirrors', `cannot be ${probed.protocol} URLs`);
    if (urls.length === 0 || urls.some(text_url/* isHttp */.Zc))
        return;
    // With no HTTP among the URLs, a check of HTTP would pass without having checked anything.
    if (given.has('expectStatus'))
        problems.ofIdle('expectStatus', inherited).add('expectStatus', 'needs an http: or https: URL');
    if (values.useTimestamp)
        problems.warn('idleInput', '`useTimestamp` works over HTTP only.');
    if (!urls.every(text_url/* isProbe */.Tb))
        return;
    const noAnswer = `cannot be used with a ${urls[0]?.protocol ?? ''} URL, which only opens a connection`;
    const checks = CHECKS.filter((name) => !values[name]?.every(condition/* needsAllRequests */.Nb));
    for (const name of [...OF_THE_BODY, ...checks]) {
        if (given.has(name))
            problems.ofIdle(name, inherited).add(name, noAnswer);
    }
}
function checkHead(settings, given, problems) {
    const noBody = 'a HEAD response has no body; use GET';
    for (const name of OF_THE_BODY) {
        if (given.has(name))
            problems.add(name, noBody);
    }
    for (const name of CHECKS) {
        if (settings[name].some(condition/* needsBody */.Mw))
            problems.add(name, noBody);
        else if (settings[name].some(condition/* needsSize */.DI))
            problems.add(name, `${noBody}, or check header Content-Length`);
    }
    for (const name of core/* BODIES */.zt) {
        if (given.has(name))
            problems.add(name, 'a HEAD request has no body; use POST or PUT');
    }
}
/** Checks the inputs against what their method allows. */
function checkMethod(settings, { given, inherited }, problems) {
    const { method } = settings;
    const other = settings.url.find((url) => !(0,text_url/* isHttp */.Zc)(url));
    if (method === 'GET') {
        for (const name of core/* BODIES */.zt) {
            if (other && given.has(name))
                problems.add(name, `cannot be sent to a ${other.protocol} URL`);
        }
        return;
    }
    if (other)
        problems.add('url', `${method} needs http: or https:; ${other.protocol} works with GET only`);
    if (settings.mirrors.length > 0)
        problems.add('mirrors', `works with GET only, not ${method}`);
    // Such a request may not be repeatable, so its answer must have somewhere to go before it is sent.
    const obstacle = settings.dest && (0,files/* unwritable */.mP)(settings.dest);
    if (obstacle)
        problems.add('dest', obstacle);
    if (settings.useTimestamp)
        problems.warn('idleInput', '`useTimestamp` works with GET only.');
    if (given.has('cacheDir') && settings.useCaches && !inherited?.has('cacheDir'))
        problems.warn('idleInput', '`cacheDir` keeps the answers to a GET only.');
    if (method === 'HEAD')
        checkHead(settings, given, problems);
    const type = (0,headers/* declaredType */.t1)(settings);
    const isForm = (0,core/* sendsForm */.Wb)(method) && given.has('params') && !given.has('uploadFile') && !given.has('files');
    const isMeant = settings.asCurl === true || given.has('expect') || given.has('expectStatus');
    if (isForm && type && !/urlencoded/i.test(type) && !(0,headers/* asksForParts */.kt)(settings) && !isMeant) {
        problems.add('params', 'is sent as a URL-encoded form, and the content type says otherwise; for JSON use `body`, for parts the type multipart/form-data with nothing after it, or to send it so, say in `expectStatus` what the answer must be');
    }
}
/** Notes what is wrong in how the inputs go together. */
function checkCombination(inputs, settled, problems) {
    const { values, given } = inputs;
    const isDiscarded = values.dest?.kind === 'device' && /\bnull?$/i.test(values.dest.path);
    const inUse = [...given]
        .filter((name) => values[name] && !(name === 'dest' && isDiscarded))
        .map((name) => [name, table/* INPUTS */.mc[name]]);
    const checked = { ...inputs, settled, inUse };
    checkUrls(inputs, problems);
    checkNeeds(inputs, problems);
    checkBody(inputs, problems);
    checkPatterns(inputs, problems);
    checkOutputNames(inputs, problems);
    (0,credentials/* checkCredentials */.vG)(checked, problems);
    (0,signers/* checkSignature */.jC)(inputs, problems);
    checkUnixSocket(inputs, problems);
    for (const { check } of table/* FEATURES */.Gv)
        check(checked, problems);
    checkMethod(settled, inputs, problems);
}

;// CONCATENATED MODULE: ./src/inputs/rules/settle.ts









/** Fills in the defaults that depend on other inputs. */
function settleDefaults(typed) {
    const inputs = (0,implied/* withoutS3Urls */.j)(typed);
    const { given, inherited, env, asCurl } = inputs;
    const values = { ...inputs.values };
    for (const { defaults } of table/* FEATURES */.Gv)
        Object.assign(values, defaults?.(inputs));
    const { url = [], dest, waitFor = 0 } = values;
    const method = (0,core/* methodOf */.NY)(inputs);
    const downloads = method === 'GET' && Boolean(dest ?? values.extract);
    const storesFile = method === 'PUT' && given.has('uploadFile') && !asCurl;
    const isSeveral = url.length > 1 || values.uploadFile?.matches !== undefined;
    const usualConcurrency = isSeveral && /^(GET|HEAD|PUT)$/.test(method) ? 'auto' : throttle/* USUAL_AT_ONCE */.P;
    // An entry cannot clear `expectEach`, so a HEAD is spared what it could never meet.
    const isBodiless = method === 'HEAD' && inherited?.has('expectEach');
    const ofEach = values.expectEach?.filter((one) => !isBodiless || !((0,condition/* needsBody */.Mw)(one) || (0,condition/* needsSize */.DI)(one)));
    const expect = [...(ofEach ?? []), ...(values.expect ?? [])];
    const named = (0,condition/* namedStatuses */.Ki)(expect);
    return {
        ...values,
        env,
        asCurl,
        url,
        method,
        waitFor,
        dest: isSeveral && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
        destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
        timeout: values.timeout ?? 0,
        retries: values.retries ?? (downloads || storesFile ? 2 : 0),
        summary: values.summary ?? (given.has('requests') || given.has('signature') || given.has('openapi')),
        concurrency: values.concurrency ?? (given.has('requests') ? 1 : usualConcurrency),
        partsAtOnce: values.concurrency ?? 'auto',
        maxSize: values.maxSize ?? Infinity,
        expectStatus: [...values.expectStatus, ...named.map((status) => [status, status])],
        expect,
        abortIf: values.abortIf ?? [],
        capture: values.capture ?? [],
        mask: [],
        mirrors: values.mirrors ?? [],
        headers: values.headers ?? [],
        blockBytes: values.blockSize * limits/* KiB */.ty,
        pollsQuickly: !given.has('interval'),
        saysWhatIsRight: asCurl === true ||
            given.has('expectStatus') ||
            !values.useResponseCode ||
            Boolean(values.expect?.some(condition/* isAboutAnswer */.u2)) ||
            values.schema !== undefined ||
            (0,settings/* isVerified */.p4)(values),
        wantsFile: downloads &&
            !asCurl &&
            (dest?.kind !== 'device' || Boolean(values.extract)) &&
            values.useResponseCode &&
            !given.has('expectStatus') &&
            named.every((status) => status === 200),
    };
}
/** Makes a request's settings of its values, and notes what is wrong in how they go together. */
function settleValues(typed, problems) {
    const inputs = (0,implied/* withoutS3Urls */.j)(typed, problems);
    const settings = settleDefaults(inputs);
    if (settings.insecure) {
        problems.warn('insecure', '`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.');
    }
    checkCombination(inputs, settings, problems);
    return settings;
}
/** The same for inputs that a person typed, in which there may be slips. */
function settle(inputs, scope, problems) {
    const settings = settleValues(inputs, problems);
    (0,slips/* checkRequest */.y)(settings, inputs.given, scope, problems);
    return settings;
}


/***/ }),

/***/ 98030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ checkText),
/* harmony export */   y: () => (/* binding */ checkRequest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79624);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3622);
/* harmony import */ var _headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6427);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13537);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90963);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92019);
/* harmony import */ var _core_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46230);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49134);
// Slips in the inputs as they were typed, and in what they come to.










const PATHS = ['dest', 'extract', 'cacheDir', 'junit'];
/** One with a default needs no var. */
const PLACEHOLDER = /\{\{ *[a-z_][\w.-]* *(\}\}|(?![^{}]{0,500}\| *default )\|)/i;
const SLIPS = [
    {
        inputs: ['params', 'query'],
        // A value that is a URL may have a query of its own.
        sign: /^[ \t]*(- )?[\w.[\]-]+=[^&?\s]*&[\w.[\]-]+=/m,
        problem: 'name=value&name=value on one line would be sent as one field; give each its own line, or if it is one value, write name: value',
    },
    {
        inputs: PATHS,
        sign: /^\s*(true|false|yes|no)\s*$/i,
        problem: 'takes a path and is no switch; give one, or for that very name, put ./ before it',
    },
    {
        inputs: PATHS,
        // Not the $ of `Outer$Inner.class` or `$Recycle.Bin`, nor the % of `%C3%A9`.
        sign: /(?<![a-zA-Z\d])\$([A-Z][A-Z_\d]+\b|env:)|\$\{\w+\}|\$\(\w|%[A-Z][A-Z_]{2,}%/,
        problem: 'holds a shell variable, which nothing expands here; use ${{ env.NAME }}, or ~ for the home folder, or for that very name, pass it in `vars`',
    },
    {
        inputs: ['url'],
        // What comes before an @ is a login. Lambda has $LATEST, and message brokers have $SYS.
        sign: /^([^?#\n]*@)?(?![^@\n]*@)[^?#\n]*\/[\w.-]*\$(\{\w+\}|(?!LATEST\b|SYS\b)[A-Z][A-Z_\d]{2,}\b)/m,
        problem: 'holds a shell variable, which nothing expands here; use ${{ env.NAME }}, or to send the sign itself, write %24',
    },
    {
        inputs: ['body'],
        sign: /^@/,
        when: (text, source) => !source('bodyFile') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(text.slice(1).trimEnd()),
        problem: 'names a file after "@", and would send just that name; send the file with `uploadFile`, or to send this very text, pass it in `vars`',
    },
    {
        inputs: ['url', 'query'],
        sign: /(?<!\{)\{ *(filename|path) *\}/i,
        when: (_, source) => source('uploadFile') !== '',
        problem: 'a placeholder has two braces, as in {{filename}}; to send one, write %7B in `url`',
    },
];
/** In a step without `vars`, braces are text. No server or disk means them in these. */
const UNFILLED = [
    {
        inputs: ['token', 'signingKey', 'dest', 'extract'],
        sign: PLACEHOLDER,
        problem: 'holds {{…}}, and the step has no `vars` to fill it; declare it there, or start an expression of the workflow with $',
    },
    {
        inputs: ['url'],
        sign: new RegExp(`^[^?#\\n]*${PLACEHOLDER.source}`, 'im'),
        problem: 'holds {{…}}, and the step has no `vars` to fill it; declare it there, start an expression of the workflow with $, or to send a brace, write %7B',
    },
];
/** These may carry a template that is for the server. */
const MAY_HOLD_TEMPLATE = ['url', 'params', 'query', 'headers', 'body', 'expect', 'abortIf'];
/** What a placeholder brings is never a slip. `fills` says whether the step has names for its placeholders. */
function checkText(typed, fills, problems) {
    const source = (name) => typed('uploadFile')
        ? typed(name).replace(/\{\{ *(filename|path) *(\}\}|\|)/gi, '_')
        : typed(name);
    const check = (slips, textOf) => {
        for (const { inputs, sign, when = () => true, problem } of slips)
            for (const input of inputs)
                if (sign.test(textOf(input)) && when(textOf(input), source))
                    problems.add(input, problem);
    };
    check(SLIPS, (name) => (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_8__/* .disguised */ .M)(typed(name)));
    if (!fills)
        check(UNFILLED, source);
    const holder = fills ? '' : MAY_HOLD_TEMPLATE.find((input) => PLACEHOLDER.test(source(input)));
    if (holder)
        problems.warn('braces', `\`${holder}\` holds {{…}}, which stays as it is, since the step has no \`vars\`. To fill it in, declare it there; an expression of the workflow starts with $.`);
}
/** An object or a list, however broken. Not `[1] Build passed`, nor GraphQL's `{ viewer { id } }`. */
const STARTS_AS_JSON = /^\s*(\[\s*["']|(\[\s*)?\{\s*(["']|\w+\s*:\s*["'\d]))/;
/** One document, or one a line, as bulk APIs take them. */
function isJson(body) {
    const parses = (text) => !text.trim() || (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(text) !== undefined;
    return parses(body) || body.split('\n').every(parses);
}
function isBrokenJson(body, type) {
    if (type)
        return /[/+]json\s*(;|$)/i.test(type) && !isJson(body);
    // A template for the server need not parse yet.
    const isTemplate = () => /\{\{[^{}"]*\}\}|\{%/.test(body.replace(/"[^"\n]*"/g, ''));
    return STARTS_AS_JSON.test(body) && !isTemplate() && !isJson(body);
}
/** Base64 ends in = too, but has no value after it. */
function fieldsIn(text) {
    const fields = text.trim().split('&');
    const isForm = /^[^=]+=[^=]/.test(text) && fields.every((one) => /^[\w.[\]%-]+=\S*$/.test(one));
    return isForm ? fields.length : 0;
}
function checkBody(settings, problems) {
    const { body } = settings;
    if (body === undefined)
        return;
    const type = (0,_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredType */ .t1)(settings);
    if (isBrokenJson(body, type))
        problems.add('body', `is not valid JSON at ${(0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_6__/* .jsonErrorPlace */ .AA)(body)}; put values into JSON with \`vars\`, or to send it as it is, say in \`expectStatus\` what the answer must be`);
    if (/urlencoded/i.test(type ?? '') && /^\s*\{\s*"/.test(body))
        problems.warn('bodyType', `\`body\` is JSON, but its type says that it is a form. For a form use \`params\`; for JSON, set \`contentType\` to application/json.`);
    const fields = type || (0,_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isUntyped */ .md)(settings) ? 0 : fieldsIn(body);
    if (fields > 1)
        problems.add('body', 'is a form, and as text/plain the server would see no fields; give them in `params` with `method` POST, or set `contentType`');
    else if (fields === 1)
        problems.warn('bodyType', `\`body\` looks like a form's field, but is sent as text/plain. For a form, use \`params\` with \`method\` POST; for text, set \`contentType\`.`);
}
const SEARCHED_BYTES = 1024 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty;
/** The start of a text file. A pipe is left alone, since what is read from it is gone. */
function openingOf(path) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        if (!stats.isFile())
            return '';
        const bytes = (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readStart */ .H6)(path, Buffer.alloc(Math.min(stats.size, SEARCHED_BYTES)));
        return (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeSavedText */ .t)(bytes) ?? '';
    }
    catch {
        // Sending the file reports what is wrong with it.
        return '';
    }
}
function checkUploads({ uploadFile, files = [] }, scope, problems) {
    // A step without vars has nothing that the file could mean.
    if (!scope.cure?.('name'))
        return;
    const [input, cure] = uploadFile ? ['uploadFile', 'body'] : ['files', 'params'];
    const isOurs = (one) => {
        const root = typeof one === 'string' || one.literal ? undefined : (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(one, scope);
        return root !== undefined && (root.isFound ?? !root.keepsSlashes);
    };
    for (const { path } of uploadFile ? [uploadFile] : files) {
        const placeholder = (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_4__/* .cut */ .Jj)(openingOf(path)).find(isOurs);
        if (!placeholder)
            continue;
        problems.warn('braces', `A file in \`${input}\` holds ${placeholder.label}, which stays as it is, since files are sent unchanged. To fill it in, put the text in \`${cure}\`.`);
        return;
    }
}
/** Many services take a key or a token in the query, and next to none a password. */
function checkLogin({ method, params = [] }, problems) {
    const isPassword = /(passw(or)?d|pwd|^pass|passphrase|client.?secret)\]?$/i;
    if (method === 'GET' && params.some(([name]) => isPassword.test(name)))
        problems.add('params', 'has a password, which would go in the URL, where servers log it; for a form set `method` to POST, or if it is meant so, to GET');
}
/** An unset variable leaves no trace in `body`, and in `url` only two slashes. */
function checkUnset(settings, given, problems) {
    const { method, url, signingKey, contentType = '' } = settings;
    const lacksBody = ![..._core_js__WEBPACK_IMPORTED_MODULE_7__/* .BODIES */ .zt, 'params'].some((name) => given.has(name));
    if (lacksBody && signingKey && contentType && !given.has('method') && !given.has('requests'))
        problems.add('body', 'is empty, so a GET would be signed; is a variable unset? If that is meant, set `method`');
    if (lacksBody && method === 'PUT' && /json/i.test(contentType))
        problems.add('body', 'is empty, so nothing would be stored as JSON; is a variable unset? If that is meant, leave `contentType` out');
    if (/^(PUT|PATCH|DELETE)$/.test(method) && url.some(({ pathname }) => /[^:]\/\//.test(pathname)))
        problems.add('url', 'has an empty part between two slashes; is a variable unset? If it is meant, say in `expectStatus` what the answer must be');
}
function checkRequest(settings, given, scope, problems) {
    if (settings.asCurl)
        return;
    if (!given.has('method'))
        checkLogin(settings, problems);
    // A step that says what the answer must be may send a wrong body on purpose.
    if (!given.has('expect') && !given.has('expectStatus')) {
        checkBody(settings, problems);
        checkUnset(settings, given, problems);
    }
    for (const [input, problem] of (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_9__/* .futileConditions */ .kc)(settings))
        problems.add(input, problem);
    checkUploads(settings, scope, problems);
}


/***/ }),

/***/ 70900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mo: () => (/* binding */ wantsSignature),
/* harmony export */   Oz: () => (/* binding */ checksUploads),
/* harmony export */   p4: () => (/* binding */ isVerified)
/* harmony export */ });
/* harmony import */ var _core_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46230);

function wantsSignature({ signedBy, publicKey, signature }) {
    return Boolean(signedBy ?? publicKey ?? signature);
}
/** Whether the body must prove to be the right one before any of it is used. */
function isVerified(values) {
    return values.checksum !== undefined || wantsSignature(values);
}
/** `checksum` and a signature are about the files that are sent, unless the answer is saved. */
function checksUploads(settings) {
    const { uploadFile, files, dest, extract } = settings;
    const isSaved = Boolean(extract) || (dest !== undefined && dest.kind !== 'device');
    return Boolean(uploadFile ?? files) && isVerified(settings) && !isSaved;
}


/***/ }),

/***/ 27313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fh: () => (/* binding */ ACCEPT_COMPRESSED),
  q5: () => (/* binding */ Pieces),
  C1: () => (/* binding */ checkSize),
  gq: () => (/* binding */ decodeWhole),
  mF: () => (/* binding */ decompress),
  a_: () => (/* binding */ encodingsOf),
  UD: () => (/* binding */ inflate),
  r2: () => (/* binding */ readInflating),
  vq: () => (/* binding */ readToMemory),
  _r: () => (/* binding */ release)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/base/throttle.ts
var throttle = __webpack_require__(19925);
;// CONCATENATED MODULE: ./src/net/kept-bodies.ts


const ROOM = 16 * limits/* MiB */.lv;
/** So many of the earliest are never held back, so that some always end and make room. */
const ALWAYS_READ = 2;
/** Memory belongs to the process, so all its requests share these. */
const reading = new Set();
let total = 0;
/** A body that is being read into memory. Among many large ones, the later wait for the earlier. */
class KeptBody {
    #bytes = 0;
    #resume;
    /** Notes how much of it is kept by now. The promise, if any, holds back the rest. */
    grownTo(bytes) {
        total += bytes - this.#bytes;
        const hasLeft = bytes === 0 && reading.delete(this);
        this.#bytes = bytes;
        if (hasLeft)
            KeptBody.#resumeSome();
        if (bytes === 0)
            return undefined;
        reading.add(this);
        return this.#mayGoOn() ? undefined : new Promise((resolve) => (this.#resume = resolve));
    }
    end = () => {
        void this.grownTo(0);
    };
    #mayGoOn() {
        if (total <= ROOM || reading.size <= throttle/* USUAL_AT_ONCE */.P)
            return true;
        return [...reading].indexOf(this) < ALWAYS_READ;
    }
    static #resumeSome() {
        for (const body of reading) {
            if (!body.#resume || !body.#mayGoOn())
                continue;
            body.#resume();
            body.#resume = undefined;
        }
    }
}

// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
;// CONCATENATED MODULE: ./src/net/body.ts
// Reading a response's body, and undoing its content encoding.






/** A buffer costs some hundred bytes beside its content, and a write, so smaller ones are joined. */
const SMALL = 4 * limits/* KiB */.ty;
const MOST_LOOSE = 256;
/** Bytes in order, in memory near their size however finely a server cuts them. */
class Pieces {
    #joined = [];
    #loose = [];
    /** Whether the last piece was small, so that more may be joined to it. */
    get isGathering() {
        return this.#loose.length > 0;
    }
    push(piece) {
        const isLarge = piece.length >= SMALL;
        if (isLarge || this.#loose.length === MOST_LOOSE)
            this.#join();
        (isLarge ? this.#joined : this.#loose).push(piece);
    }
    shift() {
        if (this.#joined.length === 0)
            this.#join();
        return this.#joined.shift();
    }
    concat() {
        return Buffer.concat([...this.#joined, ...this.#loose]);
    }
    /** Joins the pieces and frees them, or an idle connection would keep them through its last consumer. */
    takeAll() {
        const whole = this.concat();
        for (const piece of [...this.#joined.splice(0), ...this.#loose.splice(0)])
            release(piece);
        return whole;
    }
    #join() {
        if (this.#loose.length === 0)
            return;
        this.#joined.push(Buffer.concat(this.#loose));
        this.#loose = [];
    }
}
/** Node 20 lacks it, and there the garbage collector has to do. */
const canTransfer = Object.hasOwn(ArrayBuffer.prototype, 'transfer');
/** Frees a chunk of a body that is done with. Left to the garbage collector, they pile up to some 70 MB. */
function release({ buffer, length }) {
    if (canTransfer && buffer instanceof ArrayBuffer && length === buffer.byteLength && length > 0)
        buffer.transfer(0);
}
/** Some servers leave out the header of the zlib wrapper, but not the checksum that ends it. */
const ADLER_BYTES = 4;
const PADDING = [0x00, 0x0a, 0x0d];
/**
 * Node's decoders stop at what they take for the end, such as a zero after a gzip member, and drop
 * the rest in silence. This gives a check for that rest, to be called with each piece of it.
 */
function leftoverCheck(isRaw = false) {
    let spare = isRaw ? ADLER_BYTES : 0;
    return (rest) => {
        if (rest.subarray(spare).some((byte) => !PADDING.includes(byte)))
            throw new Error('something else follows the end of its compressed data');
        spare = Math.max(0, spare - rest.length);
    };
}
/** Each chunk waits for the one before, since only then does the decoder's count tell where it stopped. */
async function feed(chunks, decoder, check) {
    let wake = () => undefined;
    decoder.once('close', () => {
        wake();
    });
    let fed = 0;
    for await (const chunk of chunks) {
        if (decoder.bytesWritten === fed) {
            await new Promise((resolve) => {
                wake = resolve;
                decoder.write(chunk, () => {
                    resolve();
                });
            });
        }
        fed += chunk.length;
        if (decoder.bytesWritten < fed)
            check(chunk.subarray(decoder.bytesWritten - fed));
    }
    decoder.end();
}
/** Decodes the chunks, and fails if anything but padding follows what the decoder has read. */
async function* decodeWhole(chunks, decoder, check = leftoverCheck()) {
    const feeding = feed(chunks, decoder, check);
    feeding.catch((error) => decoder.destroy(error));
    yield* decoder;
    await feeding;
}
const ACCEPT_COMPRESSED = 'gzip, deflate, br';
/** The encodings to undo, outermost first. Servers put all sorts of words here, so others are ignored. */
function encodingsOf(head) {
    const words = (0,message/* headerOf */.rR)(head, 'content-encoding')?.toLowerCase().split(',') ?? [];
    return words
        .map((word) => word.trim().replace(/^x-/, ''))
        .filter((word) => /^(gzip|deflate|br|zstd)$/.test(word))
        .slice(-4)
        .reverse();
}
/** Some servers send `deflate` without the zlib wrapper that it should have. */
function isRawDeflate(encoding, start) {
    if (encoding !== 'deflate' || start.length < 2)
        return false;
    return (start.readUInt8() & 0x0f) !== 8 || start.readUInt16BE() % 31 !== 0;
}
/** Node 20 has no zstd, and Node 22's takes a cut stream for a whole one. */
function requireZstd(zlib) {
    try {
        zlib.zstdDecompressSync?.(Buffer.from('28b52ffd0058', 'hex'));
    }
    catch {
        return;
    }
    throw new errors/* TaskError */.Ik('network', `Node ${process.versions.node} cannot safely decompress zstd`, {
        hint: 'Use the newest Node 24, or send the header Accept-Encoding: gzip.',
        transient: false,
    });
}
/** Each piece of output is a trip to another thread, and Node's own are only 16 KiB. */
const DECODING = { chunkSize: 256 * limits/* KiB */.ty };
function decoderFor(zlib, encoding, isRaw) {
    if (encoding === 'gzip')
        return zlib.createGunzip(DECODING);
    if (encoding === 'br')
        return zlib.createBrotliDecompress(DECODING);
    if (encoding === 'deflate')
        return isRaw ? zlib.createInflateRaw(DECODING) : zlib.createInflate(DECODING);
    requireZstd(zlib);
    return zlib.createZstdDecompress(DECODING);
}
/** Undoes the content encoding of chunks, whose first bytes are `start`. */
async function* inflated(input, start, head) {
    const zlib = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 38522, 23));
    const undo = (chunks, encoding, index) => {
        const isRaw = index === 0 && isRawDeflate(encoding, start);
        return decodeWhole(chunks, decoderFor(zlib, encoding, isRaw), leftoverCheck(isRaw));
    };
    try {
        yield* encodingsOf(head).reduce(undo, input);
    }
    catch (error) {
        if (error instanceof errors/* TaskError */.Ik)
            throw error;
        const hint = 'Try again with `retries`, or send the header Accept-Encoding: identity.';
        throw (0,errors/* systemCode */.xU)(error) === 'Z_BUF_ERROR'
            ? new errors/* TaskError */.Ik('truncated', 'The compressed body broke off before its end', { hint })
            : new errors/* TaskError */.Ik('network', 'The compressed body is damaged', { hint });
    }
}
/** Undoes the content encoding. Undefined if the result is longer than `limit`. */
async function decompress(bytes, head, limit) {
    if (bytes.length === 0 || encodingsOf(head).length === 0)
        return bytes.length > limit ? undefined : bytes;
    const chunks = [];
    let size = 0;
    for await (const chunk of inflated([bytes], bytes, head)) {
        if ((size += chunk.length) > limit)
            return undefined;
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
function checkSize(bytes, maxSize) {
    if (bytes === undefined || bytes <= maxSize)
        return;
    const message = `The body is at least ${bytes} bytes, over the limit of ${maxSize} (${(0,format/* formatBytes */.z3)(maxSize)})`;
    throw new errors/* TaskError */.Ik('too-large', message, { hint: 'If you expect that much, raise `maxSize`.' });
}
/** Reads a body into memory and decompresses it. Undefined if it is longer than the limit. */
async function readToMemory(response, { limit, drains, maxSize = Infinity, onBytes }) {
    checkSize(response.length, maxSize);
    // Compressing makes incompressible data slightly longer.
    const rawLimit = encodingsOf(response).length > 0 ? limit * 1.1 : limit;
    let chunks = new Pieces();
    let received = 0;
    const kept = new KeptBody();
    const keep = (chunk) => {
        received += chunk.length;
        onBytes?.(chunk.length);
        checkSize(received, maxSize);
        if (received <= rawLimit) {
            chunks.push(chunk);
            return kept.grownTo(received);
        }
        chunks = new Pieces();
        if (drains)
            release(chunk);
        else
            response.discard();
        return kept.grownTo(0);
    };
    await response.read(keep).finally(kept.end);
    if (received > rawLimit)
        return undefined;
    const bytes = await decompress(chunks.takeAll(), response, limit);
    checkSize(bytes?.length ?? limit + 1, maxSize);
    return bytes;
}
async function inflate(input, start, head, consume) {
    for await (const chunk of inflated(input, start, head))
        await consume(chunk);
}
/** Reads a compressed body of any size, and hands it on decompressed. */
async function readInflating(response, consume) {
    const input = new external_node_stream_.PassThrough();
    let decoded;
    try {
        await response.read((chunk) => {
            if (!decoded) {
                decoded = inflate(input, chunk, response, consume);
                decoded.then(response.discard.bind(response), response.discard.bind(response));
            }
            return input.write(chunk)
                ? undefined
                : new Promise((resolve) => input.once('drain', resolve));
        });
        input.end();
        await decoded;
    }
    finally {
        input.destroy();
    }
}


/***/ }),

/***/ 37820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Agents)
/* harmony export */ });
/* unused harmony export RouteAgent */
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1205);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23258);
/* harmony import */ var _tunnel_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25512);





/** Well under the second for which the least patient servers keep an idle connection. */
const FRESH_MS = 500;
/** A server may close a connection on which nothing has been asked for longer. */
const AHEAD_MS = 2000;
/** With a file for each busy connection, these keep a step within a limit of 256 open files. */
const [MOST_OPEN, SPARE_IDLE, MANY_BUSY] = [104, 8, 64];
/** Node's pool must let go of it now, or it may give it to the next request. */
function closeIdle(connection) {
    connection.destroy().emit('agentRemove');
}
/** The connections of all routes. When they get many, those that have been idle longest are closed. */
class Connections {
    open = new Set();
    idle = new Set();
    add(connection) {
        this.open.add(connection);
        connection.once('close', () => {
            this.#forget(connection);
        });
        for (const oldest of this.idle) {
            if (this.open.size <= MOST_OPEN || this.idle.size <= SPARE_IDLE)
                return;
            this.#forget(oldest);
            closeIdle(oldest);
        }
    }
    #forget(connection) {
        this.open.delete(connection);
        this.idle.delete(connection);
    }
}
/** The HTTP connections of one route. A request's options bring the watchdog for a new one. */
class RouteAgent extends node_http__WEBPACK_IMPORTED_MODULE_0__.Agent {
    #route;
    #connections;
    #keptAt = new WeakMap();
    #expiries = new WeakMap();
    #ahead = [];
    /** A resumed session shows no certificate. It has that of the handshake that it comes from. */
    #session;
    constructor(route, connections) {
        super({ keepAlive: true });
        this.#route = route;
        this.#connections = connections;
        this.on('free', (connection) => {
            if (!connection.destroyed)
                connections.idle.add(connection);
        });
    }
    reuseSocket(connection, request) {
        this.#connections.idle.delete(connection);
        super.reuseSocket(connection, request);
    }
    /** All its connections are alike, so Node need not tell them apart by the request. */
    getName() {
        return 'route';
    }
    createConnection({ watchdog }, done) {
        const { via } = this.#route;
        const session = this.#session;
        const ready = this.#takeAhead();
        (ready ? Promise.resolve(ready) : (0,_connect_js__WEBPACK_IMPORTED_MODULE_3__/* .connect */ .Ng)(this.#nextRoute(), watchdog)).then((socket) => {
            if (!ready && socket instanceof node_tls__WEBPACK_IMPORTED_MODULE_1__.TLSSocket)
                this.#watchHandshake(socket, session?.from.expiry);
            const connection = via ? new _tunnel_js__WEBPACK_IMPORTED_MODULE_4__/* .Relay */ .Wj(socket) : socket;
            this.#connections.add(connection);
            done(null, connection);
        }, done);
    }
    /** Starts connections for requests that are about to come. One that fails is passed over. */
    openAhead(amount) {
        while (!this.#route.via && this.#ahead.length < amount) {
            const socket = (0,_connect_js__WEBPACK_IMPORTED_MODULE_3__/* .connectDirectly */ .F9)(this.#nextRoute());
            if (socket instanceof node_tls__WEBPACK_IMPORTED_MODULE_1__.TLSSocket)
                this.#watchHandshake(socket, this.#session?.from.expiry);
            this.#ahead.push({ socket, at: (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() });
        }
    }
    destroy() {
        for (const { socket } of this.#ahead.splice(0))
            socket.destroy();
        super.destroy();
    }
    #takeAhead() {
        for (let next = this.#ahead.shift(); next; next = this.#ahead.shift()) {
            const { socket, at } = next;
            if (socket.writable && !socket.readableEnded && (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() - at < AHEAD_MS)
                return socket;
            socket.destroy();
        }
        return undefined;
    }
    #nextRoute() {
        const { tls } = this.#route;
        const session = this.#session?.ticket;
        return { ...this.#route, tls: tls && { ...tls, session }, copiesPackets: true };
    }
    #watchHandshake(socket, resumedExpiry) {
        const handshake = {};
        socket.once('secureConnect', () => {
            const certificate = socket.getPeerCertificate();
            const shown = Date.parse(certificate?.valid_to ?? '') || undefined;
            handshake.expiry = shown ?? (socket.isSessionReused() ? resumedExpiry : undefined);
            this.#expiries.set(socket, handshake.expiry);
        });
        socket.on('session', (ticket) => (this.#session = { ticket, from: handshake }));
        socket.once('error', () => (this.#session = undefined));
    }
    /** The TLS socket of a connection, unless its handshake is over. */
    handshakeOf(connection) {
        const socket = (0,_tunnel_js__WEBPACK_IMPORTED_MODULE_4__/* .socketOf */ .lQ)(connection);
        return socket instanceof node_tls__WEBPACK_IMPORTED_MODULE_1__.TLSSocket && !this.#expiries.has(socket) ? socket : undefined;
    }
    /** When the certificate of a connection's server expires. */
    expiryOf(connection) {
        return this.#expiries.get((0,_tunnel_js__WEBPACK_IMPORTED_MODULE_4__/* .socketOf */ .lQ)(connection));
    }
    /** Notes that a server has just answered on a connection, and has said or shown that it keeps it open. */
    noteKeptAlive(connection) {
        this.#keptAt.set(connection, (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)());
    }
    /** Closes each idle connection that its server may be about to close. */
    keepOnlyFresh() {
        for (const idle of Object.values(this.freeSockets).flat()) {
            if (idle && (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() - (this.#keptAt.get(idle) ?? -Infinity) > FRESH_MS)
                closeIdle(idle);
        }
    }
}
/** Open connections, kept for reuse until the pool is closed. */
class Agents {
    /** By TLS options first: a connection that showed the client certificate must not serve a hop that may not. */
    #agents = new Map();
    #connections = new Connections();
    /** Whether a connection can be spared that is only for speed. */
    get hasRoom() {
        const { open, idle } = this.#connections;
        return open.size - idle.size < MANY_BUSY;
    }
    for(route) {
        const { url, address, unixSocket, via, tls } = route;
        const byPlace = this.#agents.get(tls) ?? new Map();
        const proxy = via && [via.proxy.url.href, via.proxy.authorization];
        const key = JSON.stringify([url.origin, address, unixSocket, proxy]);
        const agent = byPlace.get(key) ?? new RouteAgent(route, this.#connections);
        this.#agents.set(tls, byPlace.set(key, agent));
        return agent;
    }
    close() {
        for (const byPlace of this.#agents.values())
            for (const agent of byPlace.values())
                agent.destroy();
    }
}


/***/ }),

/***/ 53640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ BodyReader)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27313);


/**
 * Hands a stream's bytes to a consumer. It listens from the start, because a stream that fails
 * drops what it has buffered, and those bytes are where a download resumes.
 */
class BodyReader {
    received = 0;
    #stream;
    #watchdog;
    #waiting = new _body_js__WEBPACK_IMPORTED_MODULE_1__/* .Pieces */ .q5();
    #finished;
    #finish = () => undefined;
    #consume;
    #delivered = 0;
    #busy = false;
    #isDeliveryDue = false;
    #streamEnded = false;
    #stopped = false;
    constructor(stream, watchdog) {
        this.#stream = stream;
        this.#watchdog = watchdog;
        this.#finished = new Promise((resolve) => (this.#finish = resolve));
        stream.on('data', (chunk) => {
            this.received += chunk.length;
            this.#waiting.push(chunk);
            if (this.#waiting.isGathering)
                this.#afterPacket();
            else
                this.#onArrival();
        });
        stream.on('end', () => {
            this.#streamEnded = true;
            this.#deliver();
        });
    }
    async read(consume) {
        this.#consume = consume;
        this.#deliver();
        this.#resumeIfCaughtUp();
        try {
            await this.#watchdog.guard(this.#finished);
        }
        finally {
            this.#stopped = true;
        }
    }
    /** Drops the rest of the body, and ends the exchange. */
    discard = () => {
        this.stop();
        this.#watchdog.end();
    };
    stop() {
        this.#stopped = true;
        this.#finish();
    }
    #onArrival() {
        this.#watchdog.touch();
        const isStuck = !this.#consume || this.#busy;
        // A paused stream keeps each chunk apart, so small ones wait here, where they are joined.
        const room = this.#busy && !this.#waiting.isGathering ? 0 : _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MiB */ .lv;
        if (!isStuck)
            this.#deliver();
        else if (this.received - this.#delivered > room)
            this.#hold(true);
    }
    /** Small chunks that came in one packet go on as one. */
    #afterPacket() {
        if (this.#isDeliveryDue)
            return;
        this.#isDeliveryDue = true;
        queueMicrotask(() => {
            this.#isDeliveryDue = false;
            this.#onArrival();
        });
    }
    #resumeIfCaughtUp() {
        if (!this.#busy)
            this.#hold(false);
    }
    #hold(holding) {
        this.#watchdog.holding = holding;
        this.#watchdog.touch();
        if (holding)
            this.#stream.pause();
        else
            this.#stream.resume();
    }
    #deliver() {
        while (this.#consume && !this.#busy && !this.#stopped) {
            const chunk = this.#waiting.shift();
            if (!chunk) {
                if (this.#streamEnded)
                    this.#finish();
                return;
            }
            this.#delivered += chunk.length;
            try {
                const pending = this.#consume(chunk);
                if (pending)
                    this.#waitFor(pending);
            }
            catch (error) {
                this.#fail(error);
            }
        }
    }
    #waitFor(pending) {
        this.#busy = true;
        this.#watchdog.holding = true;
        pending.then(() => {
            this.#busy = false;
            this.#deliver();
            this.#resumeIfCaughtUp();
        }, this.#fail);
    }
    #fail = (error) => {
        this.#stopped = true;
        this.#watchdog.fail(error);
    };
}


/***/ }),

/***/ 23258:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ routeTo),
/* harmony export */   EO: () => (/* binding */ withWideningTrust),
/* harmony export */   F9: () => (/* binding */ connectDirectly),
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   ty: () => (/* binding */ explainRoute),
/* harmony export */   w: () => (/* binding */ encrypt),
/* harmony export */   xq: () => (/* binding */ routeToProxy),
/* harmony export */   zy: () => (/* binding */ dial)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1205);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56551);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56800);
/* harmony import */ var _internals_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59809);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51987);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47837);
/* harmony import */ var _explain_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20447);
/* harmony import */ var _tunnel_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(25512);











function routeToProxy({ url }, { network }) {
    return {
        url,
        address: { host: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .hostOf */ .w4)(url), port: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .portOf */ .HM)(url) },
        tls: url.protocol === 'https:' ? network.trust.forProxy() : undefined,
    };
}
function routeTo({ url, unixSocket }, proxy, context, port = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .portOf */ .HM)(url)) {
    // A socket is the whole way, so `resolve` has no say in it.
    if (unixSocket)
        return { url, unixSocket, address: { host: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .hostOf */ .w4)(url), port } };
    const destination = context.network.resolver.destinationOf(url);
    return {
        url,
        // FTP's data connection has a port of its own.
        address: { host: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .hostOf */ .w4)(destination), port: port === (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .portOf */ .HM)(url) ? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .portOf */ .HM)(destination) : port },
        via: proxy && { proxy, route: routeToProxy(proxy, context) },
    };
}
/** Explains a failure, and says where the connection went if the URL does not. */
function explainRoute(error, { url, unixSocket }, context) {
    if (unixSocket)
        return (0,_explain_js__WEBPACK_IMPORTED_MODULE_9__/* .explain */ .WE)(error, url, unixSocket);
    return context.network.resolver.annotate((0,_explain_js__WEBPACK_IMPORTED_MODULE_9__/* .explain */ .WE)(error, url), url);
}
/** Runs `work`, and again with the machine's certificates if it met an unknown issuer without them. */
async function withWideningTrust(trust, work) {
    const hadMachine = trust.includesMachine;
    try {
        return await work();
    }
    catch (error) {
        if (hadMachine || !(0,_explain_js__WEBPACK_IMPORTED_MODULE_9__/* .isUnknownIssuer */ .mR)(error))
            throw error;
        trust.includesMachine = true;
        return work();
    }
}
/**
 * When nothing listens on a local port, the system may pick that very port as the source, and the
 * socket connects to itself. That is a refusal, and it must not keep the port from its server.
 */
function refuseSelfConnection(socket) {
    if (socket.localPort !== socket.remotePort || socket.localAddress !== socket.remoteAddress)
        return;
    // Only a reset frees the port at once. A TLS socket sends one anyway, as its hello is unread.
    if ('encrypted' in socket)
        socket.destroy();
    else
        socket.resetAndDestroy();
    const refusal = { code: 'ECONNREFUSED', syscall: 'connect' };
    socket.emit('error', Object.assign(new Error('The socket connected to itself'), refusal));
}
function connectDirectly(route) {
    const { address, unixSocket } = route;
    const options = unixSocket
        ? { path: (0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .reachablePath */ .j6)(unixSocket), host: address.host }
        : { ...address, ...(0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .lookupFor */ .Mo)(address.host), noDelay: true };
    const open = (reading = {}) => route.tls
        ? node_tls__WEBPACK_IMPORTED_MODULE_2___default().connect({ servername: (0,_trust_js__WEBPACK_IMPORTED_MODULE_8__/* .serverNameOf */ .a_)(route.url), ...route.tls, ...options, ...reading })
        : node_net__WEBPACK_IMPORTED_MODULE_1___default().connect({ ...options, ...reading });
    const socket = route.copiesPackets ? (0,_internals_js__WEBPACK_IMPORTED_MODULE_6__/* .withSharedReadBuffer */ .U)(open) : open();
    socket.on('error', () => undefined);
    if (unixSocket)
        return socket;
    return socket.once('connect', () => {
        // Any sooner, and Wine fails the connection.
        socket.setKeepAlive(true, 1000);
        refuseSelfConnection(socket);
    });
}
/** Puts TLS on top of an open connection. The handshake is still to come. */
function encrypt(socket, url, options) {
    return node_tls__WEBPACK_IMPORTED_MODULE_2___default().connect({ servername: (0,_trust_js__WEBPACK_IMPORTED_MODULE_8__/* .serverNameOf */ .a_)(url), ...options, socket, host: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .hostOf */ .w4)(url) })
        .on('error', () => undefined);
}
/** Connects directly, and keeps the watchdog's phase up to date until the socket is open. */
function connectWatched(route, watchdog) {
    const isNamed = !route.unixSocket && !node_net__WEBPACK_IMPORTED_MODULE_1___default().isIP(route.address.host);
    watchdog.phase = isNamed ? 'looking up the name' : 'connecting';
    return connectDirectly(route)
        .once('lookup', () => (watchdog.phase = 'connecting'))
        .once('connect', () => {
        if (route.tls)
            watchdog.phase = 'making the TLS handshake';
    });
}
/**
 * Gives a socket for a route. A direct one is still connecting, and a tunnel is open; any TLS
 * handshake is still to come. The watchdog ends the wait for a tunnel, but the socket is the caller's.
 */
async function connect(route, watchdog) {
    if (!route.via)
        return connectWatched(route, watchdog);
    const { proxy, route: toProxy } = route.via;
    const socket = connectWatched(toProxy, watchdog);
    socket.once(toProxy.tls ? 'secureConnect' : 'connect', () => {
        watchdog.phase = 'opening the tunnel';
    });
    try {
        await watchdog.guard(((0,_proxy_js__WEBPACK_IMPORTED_MODULE_7__/* .isSocks */ .oS)(proxy) ? _tunnel_js__WEBPACK_IMPORTED_MODULE_10__/* .askSocksProxy */ .pq : _tunnel_js__WEBPACK_IMPORTED_MODULE_10__/* .askWebProxy */ .oT)(socket, proxy, route));
    }
    catch (error) {
        socket.destroy();
        throw (0,_explain_js__WEBPACK_IMPORTED_MODULE_9__/* .explainProxy */ .u)(error, route.url, proxy);
    }
    watchdog.pendingProxy = undefined;
    if (!route.tls)
        return socket;
    watchdog.phase = 'making the TLS handshake';
    return encrypt(socket, route.url, route.tls);
}
/** A connection that is ready for use, and serves one exchange: it is closed when the watchdog ends. */
async function dial(route, watchdog, context) {
    // FTP dials again, in the midst of its exchange.
    const next = watchdog.openedAt === undefined ? 'waiting for the response' : watchdog.phase;
    try {
        const socket = await connect(route, watchdog);
        watchdog.onEnd(() => socket.destroy());
        if (route.tls)
            await watchdog.guard((0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'secureConnect'));
        else if (!route.via)
            await watchdog.guard((0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'connect'));
        watchdog.openedAt = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)();
        watchdog.touch(next);
        return socket;
    }
    catch (error) {
        throw explainRoute(error, route, context);
    }
}


/***/ }),

/***/ 20447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   aD: () => (/* binding */ garbled),
/* harmony export */   ad: () => (/* binding */ oversized),
/* harmony export */   mR: () => (/* binding */ isUnknownIssuer),
/* harmony export */   ps: () => (/* binding */ truncated),
/* harmony export */   u: () => (/* binding */ explainProxy),
/* harmony export */   vd: () => (/* binding */ proxyRefusal)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51987);



const CONNECT_CAUSES = {
    ECONNREFUSED: 'the connection was refused',
    ETIMEDOUT: 'the connection timed out',
    EHOSTUNREACH: 'the host is unreachable',
    ENETUNREACH: 'the network is unreachable',
    EADDRNOTAVAIL: 'the address is not available',
};
const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_(UNTRUSTED|SIGNATURE_FAILURE)/;
const TLS_CAUSES = [
    [/CERT_HAS_EXPIRED/, 'its certificate has expired', "Renew it, or check this machine's clock."],
    [/CERT_NOT_YET_VALID/, 'its certificate is not valid yet', "Check this machine's clock."],
    [
        /ALTNAME_INVALID|HOSTNAME_MISMATCH/,
        'its certificate is for another host name',
        'Use a name that the certificate lists, or have it reissued.',
    ],
    [
        UNKNOWN_ISSUER,
        'its certificate is from an unknown issuer',
        "Give the issuer's certificate in `caCert`, or have the server send its whole chain.",
    ],
    [
        /wrong.version.number|packet.length.too.long/i,
        'it does not speak TLS',
        'Try http:, or check the port.',
    ],
    [
        /alert.(certificate.(required|expired|unknown)|bad.certificate|unknown.ca)/i,
        'it wants a client certificate that it trusts',
        'Check `clientCert` and `clientKey`.',
    ],
    [
        /alert.no.application.protocol/i,
        'it does not speak HTTP/2, which gRPC needs',
        'Check the port, or use https://.',
    ],
    [
        /alert.handshake.failure/i,
        'it refused the handshake',
        'It may want `clientCert`, or offer only outdated ciphers.',
    ],
    [
        /unsafe.legacy.renegotiation/i,
        'it lacks secure renegotiation (RFC 5746), so its TLS is too old to be safe',
        'Have the server updated, or the firewall or proxy that inspects TLS on the way. Until then `insecure` gets through, but checks no certificate.',
    ],
    [
        /unsupported.protocol|alert.protocol.version/i,
        'it speaks neither TLS 1.2 nor 1.3',
        'Have one of them turned on in the server.',
    ],
    [
        /key.too.small|md.too.weak/i,
        'its key or signature is too weak to be safe',
        'Have the server use keys of 2048 bits or more, and SHA-256.',
    ],
    [
        /unrecognized.name/i,
        'it has no certificate for this host name',
        'Check the name in `url`, or add it to the server.',
    ],
];
/** OpenSSL's reason. For a failed write, Node gives it only as a field of OpenSSL's error string. */
function reasonOf(error) {
    return /:error:[\dA-F]+:[^:]*:[^:]*:([^:\n]+)/.exec((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
}
function tlsError(error, peer, plainScheme = 'http:') {
    const code = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
    const reason = reasonOf(error);
    const known = TLS_CAUSES.find(([pattern]) => pattern.test(`${code} ${reason ?? ''}`));
    if (!known && !/^ERR_(SSL|TLS)|CERT|^EPROTO$|^INVALID_(CA|PURPOSE)/.test(code))
        return undefined;
    const said = reason ? `the handshake failed (${reason})` : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).trim();
    const [, cause = said.slice(0, 200), hint = "Check the server's TLS settings."] = known ?? [];
    const names = error.cert?.subjectaltname;
    const message = `No secure connection to ${peer}: ${cause}${names ? ` (${names.slice(0, 200)})` : ''}`;
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('tls', message, {
        hint: hint.replace('http:', plainScheme),
        systemCode: code,
    });
}
function isUnknownIssuer(error) {
    return (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik && error.code === 'tls' && UNKNOWN_ISSUER.test(error.systemCode));
}
/** The name of the header at which Node's parser gave up, if it did at one. */
function faultyHeader(error) {
    const { rawPacket, bytesParsed = 0 } = error;
    const text = rawPacket?.toString('latin1') ?? '';
    const before = text.slice(0, text.lastIndexOf('\n', Math.max(bytesParsed - 2, 0)) + 1);
    if (!before || /\n\r?\n/.test(before) || !/HEADER|LENGTH|ENCODING/.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error)))
        return undefined;
    return /^[\w-]{1,100}(?=[^\n]*:)/.exec(text.slice(before.length))?.[0];
}
function isLookupFailure(error) {
    return error instanceof Error && 'syscall' in error && error.syscall === 'getaddrinfo';
}
function isConnectFailure(error) {
    if (error instanceof AggregateError)
        return true;
    return error instanceof Error && 'syscall' in error && error.syscall === 'connect';
}
/** A host with several addresses fails once for each; a refusal says most. */
function connectCode(error) {
    const codes = error instanceof AggregateError ? error.errors.map(_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU) : [];
    return codes.includes('ECONNREFUSED') ? 'ECONNREFUSED' : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
}
function oversized(url, part) {
    const excess = part === 'headers' ? 'over 256 KiB' : 'too long';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', `The ${part} from ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} are ${excess}`, {
        hint: 'That limit is fixed; have the server send fewer or smaller ones, such as cookies.',
    });
}
function garbled(url, cause, header) {
    const message = `${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} sent something that is not valid HTTP${header ? `, at the header ${header}` : ''} (${cause})`;
    const hint = header
        ? 'Have the server send that header once, as "Name: value".'
        : 'Check the scheme and the port; a server that does this midway is faulty.';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', message, { hint, label: 'garbled' });
}
/** Explains a failure on the way to `url`, or while talking to it. */
function explain(error, url, unixSocket) {
    if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    if (unixSocket && isConnectFailure(error))
        return explainSocket((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error), unixSocket);
    const address = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url);
    const code = connectCode(error);
    const failure = (kind, message, hint, label) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik(kind, message, { hint, label, systemCode: code });
    if (isLookupFailure(error)) {
        const hint = code === 'EAI_AGAIN'
            ? 'No name server answered. Check its spelling and the network, which may need a proxy; `retries` tries again.'
            : 'Check its spelling, and whether this network needs a proxy.';
        return failure('dns', `Cannot find the host ${error.hostname ?? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(url)} (${code})`, hint);
    }
    if (isConnectFailure(error)) {
        const message = `Cannot connect to ${address}: ${CONNECT_CAUSES[code] ?? code}`;
        const hint = 'Check the host and port, and that the server is running; `waitFor` waits for it.';
        return failure('connect', message, hint, code === 'ECONNREFUSED' ? 'refused' : 'unreachable');
    }
    if (code === 'HPE_HEADER_OVERFLOW')
        return oversized(url, 'headers');
    if (code.startsWith('HPE_'))
        return garbled(url, (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), faultyHeader(error));
    const insecure = tlsError(error, address, (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .plainSchemeOf */ .HL)(url));
    if (insecure)
        return insecure;
    const message = `The connection to ${address} broke (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 200)})`;
    const guess = `The server may be starting or overloaded${url.protocol === 'http:' ? ', or expect https' : ''}.`;
    return failure('network', message, [guess, _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .RIDE_IT_OUT */ .G1], 'reset');
}
const ABSENT_SOCKET = {
    ENOENT: 'it does not exist',
    ECONNREFUSED: 'nothing listens on it',
    ENOTSOCK: 'it is not a socket',
};
/** Only a socket without a server is `connect`, since a gate takes that for one that is gone. */
function explainSocket(code, path) {
    const start = `Cannot connect to the socket ${path}`;
    const absence = ABSENT_SOCKET[code];
    if (absence) {
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', `${start}: ${absence}`, {
            hint: 'Check `unixSocket`, and that the server is running; `waitFor` waits for it.',
            label: 'refused',
        });
    }
    if (code === 'EACCES' || code === 'EPERM') {
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('file', `${start}: permission denied`, {
            hint: 'Let this user write to the socket, and enter its folders.',
        });
    }
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `${start}: ${code === 'EAGAIN' ? 'its queue is full' : code}`, {
        hint: 'Check `unixSocket`, and that the server is not overloaded.',
        // A full queue is the server's doing, whatever the code says elsewhere.
        systemCode: code === 'EAGAIN' ? '' : code,
    });
}
/** `no_proxy` has no say over the `proxy` input. */
function wayAround({ source }) {
    return source === '`proxy`' ? 'set `proxy` to none' : 'add the host to no_proxy';
}
function beyondProxy(url, proxy, cause) {
    const message = `The proxy ${(0,_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)} could not connect to ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)}: ${cause}`;
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', message, {
        hint: `Check the host and port. If the host is inside your network, ${wayAround(proxy)}.`,
        label: cause === 'ConnectionRefused' ? 'refused' : 'unreachable',
    });
}
function loginHint({ url, source }) {
    // SOCKS 4 has no passwords.
    const scheme = url.protocol.replace(/^socks4a?/, 'socks5h');
    const otherWay = source === '`proxy`' ? '' : ', or set proxyUser and proxyPassword in set-proxy';
    return `Give the proxy as ${scheme}//user:password@host:port${otherWay}.`;
}
/** Explains a status with which a web proxy turned a request down. */
function proxyRefusal(status, url, proxy) {
    if (status >= 502 && status <= 504)
        return beyondProxy(url, proxy, `it answered ${status}`);
    const name = `The proxy ${(0,_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)}`;
    if (status === 407) {
        const cause = proxy.url.username
            ? 'rejected the user name or password'
            : 'wants a user name and password';
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `${name} ${cause} (407)`, { hint: loginHint(proxy) });
    }
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `${name} refused a tunnel to ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} (${status})`, {
        hint: `Have the proxy allow this host and port, or ${wayAround(proxy)}.`,
    });
}
/** Explains a failure from before the proxy had opened the way to `url`. */
function explainProxy(error, url, proxy) {
    if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    if (isLookupFailure(error) && error.hostname === (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(url)) {
        return explain(error, url).with({
            hint: 'If only the proxy knows this name, start its URL with socks5h:// or socks4a://.',
        });
    }
    const message = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 200);
    // The SOCKS library has no codes, but ends its fixed texts with the name of the proxy's reply.
    const unreached = /rejected connection - (ConnectionRefused|\w+Unreachable|TTLExpired)/.exec(message)?.[1];
    if (unreached)
        return beyondProxy(url, proxy, unreached);
    const name = `the proxy ${(0,_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)}`;
    const insecure = tlsError(error, name);
    if (insecure)
        return insecure.with({ code: 'proxy' });
    if (/authentication/i.test(message)) {
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot log in to ${name}: ${message}`, {
            hint: loginHint(proxy),
        });
    }
    const cause = CONNECT_CAUSES[connectCode(error)] ?? message;
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot reach ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} through ${name}: ${cause}`, {
        hint: "Check the proxy's address and kind, or set `proxy` to none.",
        transient: true,
    });
}
function truncated(received, promised) {
    const share = promised === undefined
        ? `${received} bytes, before its end`
        : `${received} of ${promised} bytes`;
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('truncated', `The body broke off after ${share}`, {
        hint: 'The server or the network dropped it; `retries` sets how often to try again.',
    });
}


/***/ }),

/***/ 60478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Network)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1205);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51987);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56551);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47837);





/** Node gives an address 250 ms and then drops it for the next, which fails a distant server. */
const ADDRESS_PATIENCE_MS = 2500;
/** GitHub's tokens last minutes, and a wait may last longer. */
const ID_TOKEN_REUSE_MS = 60_000;
/** What connections with the same settings share: proxy rules, `resolve`, trust and OIDC tokens. */
class Network {
    settings;
    env;
    proxies;
    resolver;
    trust;
    connectTimeout;
    #idTokenSource;
    #idTokens = new Map();
    constructor(settings, env, log, host) {
        this.settings = settings;
        this.env = env;
        this.proxies = new _proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .ProxyRules */ .om(settings, env, log);
        this.resolver = new _resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .Resolver */ .xR(settings.resolve, log);
        this.trust = new _trust_js__WEBPACK_IMPORTED_MODULE_4__/* .Trust */ .R_(settings, env);
        this.#idTokenSource = host.idToken;
        this.connectTimeout = host.connectTimeout;
        (0,node_net__WEBPACK_IMPORTED_MODULE_0__.setDefaultAutoSelectFamilyAttemptTimeout)(ADDRESS_PATIENCE_MS);
    }
    async idToken(audience, context) {
        const kept = this.#idTokens.get(audience);
        if (kept && (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)() - kept.fetched <= ID_TOKEN_REUSE_MS)
            return kept.value;
        const value = await this.#idTokenSource(audience, context);
        this.#idTokens.set(audience, { value, fetched: (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)() });
        return value;
    }
}


/***/ }),

/***/ 25512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wj: () => (/* binding */ Relay),
/* harmony export */   lQ: () => (/* binding */ socketOf),
/* harmony export */   oT: () => (/* binding */ askWebProxy),
/* harmony export */   pq: () => (/* binding */ askSocksProxy)
/* harmony export */ });
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40610);
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_dns__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58369);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56551);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56800);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(51987);
/* harmony import */ var _explain_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(20447);
// How each kind of proxy is asked to turn a connection to it into one to the target.











function askWebProxy(socket, proxy, target) {
    const { host, port } = target.address;
    const path = `${(0,node_net__WEBPACK_IMPORTED_MODULE_3__.isIPv6)(host) ? `[${host}]` : host}:${port}`;
    const request = node_http__WEBPACK_IMPORTED_MODULE_2___default().request({
        method: 'CONNECT',
        path,
        headers: { Host: path, ...Object.fromEntries((0,_proxy_js__WEBPACK_IMPORTED_MODULE_9__/* .headersFor */ .iY)(proxy)) },
        createConnection: () => socket,
        maxHeaderSize: _base_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b1.headerBytes,
        // The answer has no body whose end could be mistaken.
        insecureHTTPParser: true,
    });
    request.removeHeader('Connection');
    return new Promise((resolve, reject) => {
        const tooLong = new Error('its answer is over 256 KiB');
        // The parser's own limit does not count what it skips, such as spaces.
        let received = 0;
        const count = (packet) => {
            received += packet.length;
            if (received > _base_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b1.headerBytes)
                reject(tooLong);
        };
        request.on('socket', () => socket.on('data', count));
        request.on('error', (error) => {
            reject((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .systemCode */ .xU)(error) === 'HPE_HEADER_OVERFLOW' ? tooLong : error);
        });
        request.on('connect', ({ statusCode = 0 }, _socket, greeting) => {
            socket.off('data', count).unshift(greeting);
            if (statusCode === 200)
                resolve();
            else
                reject((0,_explain_js__WEBPACK_IMPORTED_MODULE_10__/* .proxyRefusal */ .vd)(statusCode, target.url, proxy));
        });
        request.end();
    });
}
/** SOCKS4 carries IPv4 only, and SOCKS5 gets a single address, so it should be the likelier one. */
function addressFor(host, type) {
    const options = { family: type === 4 ? 4 : 0, order: 'ipv4first' };
    return new Promise((resolve, reject) => {
        ((0,_resolve_js__WEBPACK_IMPORTED_MODULE_7__/* .lookupFor */ .Mo)(host).lookup ?? node_dns__WEBPACK_IMPORTED_MODULE_0__.lookup)(host, options, (error, address) => {
            if (error)
                reject(error);
            else
                resolve(address);
        });
    });
}
/** The library only makes the handshake, so that this socket too comes from our `connect`. */
async function askSocksProxy(socket, proxy, target) {
    const { protocol } = proxy.url;
    const type = protocol.startsWith('socks4') ? 4 : 5;
    const { host: name, port } = target.address;
    const [{ SocksClient }, host] = await Promise.all([
        __webpack_require__.e(/* import() */ 2474).then(__webpack_require__.t.bind(__webpack_require__, 42474, 23)),
        /^socks[45]:$/.test(protocol) ? addressFor(name, type) : name,
        (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(socket, 'connect'),
    ]);
    if (socket.destroyed)
        throw socket.errored ?? new Error('it closed the connection');
    const { username: userId, password } = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .loginOf */ .DQ)(proxy.url) ?? {};
    await SocksClient.createConnection({
        command: 'connect',
        existing_socket: socket,
        proxy: { host: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .hostOf */ .w4)(proxy.url), port: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .portOf */ .HM)(proxy.url), type, userId, password },
        destination: { host, port },
    });
}
/**
 * A tunnel as an HTTP agent's connection. Node drops an open socket that has bytes waiting when a
 * request is given it, and a new tunnel may well have some, such as TLS session tickets.
 */
class Relay extends node_stream__WEBPACK_IMPORTED_MODULE_4__.Duplex {
    socket;
    #isIdle = false;
    constructor(socket) {
        super({ allowHalfOpen: false });
        this.socket = socket;
        socket.on('data', (packet) => {
            // What comes between two requests answers neither.
            if (this.#isIdle)
                this.destroy();
            else if (!this.push(packet))
                socket.pause();
        });
        socket.on('end', () => (this.#isIdle ? this.destroy() : this.push(null)));
        socket.on('error', (error) => this.destroy(error));
        socket.on('close', () => socket.readableEnded || this.destroy());
        this.on('error', () => undefined);
    }
    _read() {
        this.socket.resume();
    }
    _write(chunk, _encoding, done) {
        this.socket.write(chunk, done);
    }
    _writev(chunks, done) {
        this.socket.cork();
        for (const [at, { chunk }] of chunks.entries())
            this.socket.write(chunk, at === chunks.length - 1 ? done : undefined);
        this.socket.uncork();
    }
    _destroy(error, done) {
        this.socket.destroy();
        done(error);
    }
    /** The agent calls this when a request takes the connection, and `unref` when it is free again. */
    ref() {
        this.#isIdle = false;
        this.socket.ref();
    }
    unref() {
        this.#isIdle = true;
        this.socket.unref();
    }
    // The watchdog minds silence, and the socket has its keep-alive already.
    setTimeout = () => this;
    setKeepAlive = () => this;
}
/** The socket that carries an HTTP connection. */
function socketOf(connection) {
    return connection instanceof Relay ? connection.socket : connection;
}


/***/ }),

/***/ 10501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Watchdog),
/* harmony export */   T: () => (/* binding */ OpenExchanges)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1205);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75602);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56800);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51987);





/** The phases before a request can go out, which a limit on connecting covers. */
const OPENING = [
    'looking up the name',
    'connecting',
    'opening the tunnel',
    'making the TLS handshake',
];
/** Watches one exchange. It ends once: by a failure, by silence, by the signal, or because it is done. */
class Watchdog {
    url;
    proxy;
    startedAt = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)();
    endedAt;
    phase = 'connecting';
    /** The proxy that has yet to open the way. */
    pendingProxy;
    /** When `dial` had its connection. */
    openedAt;
    /** While our own side holds the body back, silence is not the server's fault. */
    holding = false;
    /** Rejects when the exchange fails, and otherwise never settles. */
    failure;
    #cleanups = [];
    #timer;
    #reject = () => undefined;
    constructor(url, proxy, { network, signal, onExchange }) {
        this.url = url;
        this.proxy = this.pendingProxy = proxy;
        onExchange?.(this);
        this.failure = new Promise((_resolve, reject) => (this.#reject = reject));
        this.failure.catch(() => undefined);
        const { idleTimeout } = network.settings;
        if (idleTimeout > 0) {
            this.#timer = setTimeout(() => {
                if (this.holding)
                    this.touch();
                else
                    this.fail(this.#silence(idleTimeout));
            }, idleTimeout);
        }
        const { connectTimeout } = network;
        if (connectTimeout && url.protocol !== 'file:') {
            const timer = setTimeout(() => {
                const hint = 'If it is only slow, allow more time to connect.';
                const isOpening = this.openedAt === undefined && OPENING.some((one) => one === this.phase);
                if (isOpening && !this.holding)
                    this.fail(this.#silence(connectTimeout, hint));
            }, connectTimeout);
            this.onEnd(() => {
                clearTimeout(timer);
            });
        }
        this.onEnd((0,_base_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .onAbort */ .u7)(signal, this.fail));
    }
    get ended() {
        return this.endedAt !== undefined;
    }
    touch(phase = this.phase) {
        this.phase = phase;
        if (!this.ended)
            this.#timer?.refresh();
    }
    /** Waits for `work`, unless the exchange fails first. */
    guard(work) {
        return Promise.race([this.failure, work]);
    }
    /** Ends the exchange as done, unless it has failed by now. */
    finish() {
        this.end();
        return this.guard(Promise.resolve());
    }
    onEnd(cleanup) {
        if (this.ended)
            cleanup();
        else
            this.#cleanups.push(cleanup);
    }
    fail = (error) => {
        if (!this.ended)
            this.#reject((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(error));
        this.end();
    };
    end() {
        this.endedAt ??= (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)();
        clearTimeout(this.#timer);
        for (const cleanup of this.#cleanups.splice(0))
            cleanup();
    }
    #silence(ms, hint = 'If it is only slow, raise `idleTimeout`.') {
        const { url, phase, pendingProxy } = this;
        const peer = pendingProxy ? `The proxy ${(0,_proxy_js__WEBPACK_IMPORTED_MODULE_3__/* .showProxy */ .CK)(pendingProxy)}` : (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(url);
        const stall = phase === 'looking up the name' ? 'had no address after' : 'was silent for';
        const goal = pendingProxy ? `, on the way to ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(url)}` : '';
        const message = `${peer} ${stall} ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(ms)} while ${phase}${goal}`;
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik(pendingProxy ? 'proxy' : 'timeout', message, { hint, transient: true });
    }
}
/** The exchanges that are under way, so that a time limit on them all can say what it cut off. */
class OpenExchanges {
    #all = new Set();
    note = (exchange) => {
        this.#all.add(exchange);
        exchange.onEnd(() => this.#all.delete(exchange));
    };
    /** A clause on the phase of the oldest, if there is one. Ask before they are aborted. */
    get stall() {
        const [oldest] = this.#all;
        if (!oldest)
            return '';
        return ` while ${oldest.phase}${oldest.pendingProxy ? ' (at the proxy)' : ''}`;
    }
}


/***/ }),

/***/ 37166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ab: () => (/* binding */ exchangeHttp),
  ij: () => (/* binding */ openAhead),
  j0: () => (/* binding */ outgoingHeaders)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __webpack_require__(44942);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/net/connection/agents.ts
var agents = __webpack_require__(37820);
// EXTERNAL MODULE: ./src/net/connection/body-reader.ts
var body_reader = __webpack_require__(53640);
// EXTERNAL MODULE: ./src/net/connection/connect.ts
var connect = __webpack_require__(23258);
// EXTERNAL MODULE: ./src/net/connection/explain.ts
var explain = __webpack_require__(20447);
// EXTERNAL MODULE: ./src/net/connection/tunnel.ts
var tunnel = __webpack_require__(25512);
// EXTERNAL MODULE: ./src/net/connection/watchdog.ts
var connection_watchdog = __webpack_require__(10501);
// EXTERNAL MODULE: ./src/net/internals.ts
var internals = __webpack_require__(59809);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message_message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/net/proxy.ts
var net_proxy = __webpack_require__(51987);
;// CONCATENATED MODULE: ./src/net/http/framing.ts





function unreadableCoding(url, value = '') {
    const message = `${(0,text_url/* addressOf */.ci)(url)} sent a Transfer-Encoding that is malformed or was not asked for (${value.slice(0, 100)})`;
    const hint = 'The server should send just "chunked" there, and compress with Content-Encoding.';
    return new errors/* TaskError */.Ik('network', message, { hint, transient: false, label: 'garbled' });
}
/** How a response says where its body ends. It refuses a body that would arrive still encoded. */
function framingOf({ method, url }, status, headers) {
    if (method === 'HEAD' || status === 204 || status === 304)
        return { length: 0, isChunked: false, isContradictory: false };
    const declared = (0,message_message/* headerOf */.rR)({ headers }, 'content-length');
    // Node's parser undoes the chunks only if that word is the very last, with no comma after it.
    const codings = (headers['transfer-encoding'] ?? [])
        .filter(Boolean)
        .flatMap((line) => line.toLowerCase().split(','))
        .map((coding) => coding.trim());
    const isChunked = codings.at(-1) === 'chunked';
    const known = isChunked ? ['', 'identity', 'chunked'] : ['', 'identity'];
    if (codings.some((coding) => !known.includes(coding)))
        throw unreadableCoding(url, codings.join(', '));
    return {
        length: isChunked || declared === undefined ? undefined : Number(declared),
        isChunked,
        isContradictory: declared !== undefined && codings.length > 0,
    };
}
// Sticky, since a search from every byte of the body behind the head would take quadratic time.
const HEAD = /\s*(\S[^]*?\n\r?\n)/gy;
const CHUNK_SIZE = /^([\da-f]+)[ \t]*(;[^\r]*)?\r\n$/i;
const [LF, CR] = [10, 13];
/**
 * Node's parser reads sloppy replies only with `insecureHTTPParser`, which also lets a chunk run on
 * into the next. So this sees each packet first, and holds the reply to where its body ends. It also
 * counts what the parser skips without limit, such as spaces and leading zeros.
 */
class FramingCheck {
    #url;
    #refuse;
    #expects = 'head';
    #heads = 1;
    /** All that has come before the body, and from then on the line that is being read. */
    #text = '';
    #allowsBareLf = false;
    /** The Transfer-Encoding, if the body comes in chunks. */
    #chunked;
    #left = 0;
    #lastByte;
    #bodyBytes = 0;
    #sinceData = 0;
    #socket;
    constructor(url, refuse) {
        this.#url = url;
        this.#refuse = refuse;
    }
    watch(request, socket) {
        request.on('information', () => this.#heads++);
        this.#socket = socket.prependListener('data', this.#onPacket);
    }
    /** Call it as soon as the parser has the head. It throws if that is unclear. */
    startBody(message, { length, isChunked, isContradictory }) {
        const heads = this.#text.matchAll(HEAD);
        for (let interim = 1; interim < this.#heads; interim++)
            heads.next();
        const [last] = heads;
        const head = last?.[1] ?? '';
        if (!last || /\r(?!\n)|\0/.test(head))
            throw (0,explain/* garbled */.aD)(this.#url, 'a lone CR or NUL in a header');
        if (!/^\w+\/(0\.9|1\.[01]|2\.0)/.test(head))
            throw (0,explain/* garbled */.aD)(this.#url, 'Invalid HTTP version');
        const end = last.index + last[0].length;
        const rest = Buffer.from(this.#text.slice(end), 'latin1');
        this.#allowsBareLf = /[^\r]\n/.test(this.#text.slice(0, end));
        this.#text = '';
        this.#left = isContradictory ? 0 : (length ?? 0);
        this.#expects = isChunked ? 'size' : this.#left > 0 ? 'data' : 'nothing';
        if (isChunked)
            this.#compareWith(message);
        if (this.#expects === 'nothing')
            this.#stopWatching();
        else
            this.#read(rest);
    }
    /** Chunks mark their own end. If only the closing of the connection did, they were not read as chunks. */
    endBody() {
        if (this.#chunked && this.#expects !== 'nothing')
            this.#fail(unreadableCoding(this.#url, this.#chunked));
    }
    #onPacket = (packet) => {
        if (this.#expects !== 'head')
            this.#read(packet);
        else if (this.#text.length > limits/* LIMITS */.b1.headerBytes)
            this.#fail((0,explain/* oversized */.ad)(this.#url, 'headers'));
        else
            this.#text += packet.toString('latin1');
    };
    /** A method, since V8 puts a closure that is assigned to a field in its old space, with all it holds. */
    #stopWatching() {
        this.#socket?.off('data', this.#onPacket);
    }
    /** The parser trims a header before we see it, so one that reads "chunked" may not have been that to it. */
    #compareWith(message) {
        this.#chunked = message.headers['transfer-encoding'];
        let parsed = 0;
        message.prependListener('data', (chunk) => {
            parsed += chunk.length;
            if (parsed > this.#bodyBytes)
                this.#fail(unreadableCoding(this.#url, this.#chunked));
        });
    }
    #read(packet) {
        for (let at = 0, end; at < packet.length; at = end) {
            if (this.#expects === 'data') {
                end = Math.min(at + this.#left, packet.length);
                this.#takeData(end - at, packet[end - 1]);
                continue;
            }
            end = packet.indexOf(LF, at) + 1 || packet.length;
            this.#sinceData += end - at;
            this.#text += packet.toString('latin1', at, end);
            const fault = this.#checkLine(packet[end - 1] === LF);
            if (!fault)
                continue;
            this.#fail(fault);
            return;
        }
        if (this.#expects === 'nothing')
            this.#stopWatching();
    }
    #takeData(bytes, lastByte) {
        this.#left -= bytes;
        this.#bodyBytes += bytes;
        this.#lastByte = lastByte;
        this.#sinceData = 0;
        if (this.#left === 0)
            this.#expects = this.#chunked ? 'end of chunk' : 'nothing';
    }
    #checkLine(isWhole) {
        const [url, line] = [this.#url, this.#text];
        if (this.#sinceData > limits/* LIMITS */.b1.headerBytes)
            return (0,explain/* oversized */.ad)(url, 'trailers or chunk headers');
        if (isWhole)
            this.#text = '';
        switch (this.#expects) {
            case 'size': {
                if (!isWhole)
                    return undefined;
                this.#left = parseInt(CHUNK_SIZE.exec(line)?.[1] ?? '', 16);
                this.#expects = this.#left === 0 ? 'trailer' : 'data';
                return Number.isNaN(this.#left) ? (0,explain/* garbled */.aD)(url, 'Invalid chunk size') : undefined;
            }
            case 'end of chunk': {
                if (isWhole)
                    this.#expects = 'size';
                // Where lines may end either way, a chunk that ends in CR may have taken it from its line end.
                const isBareEnd = line === '\n' && this.#allowsBareLf && this.#lastByte !== CR;
                if (isBareEnd || '\r\n'.startsWith(line))
                    return undefined;
                return (0,explain/* garbled */.aD)(url, 'Unclear end of a chunk');
            }
            case 'trailer':
                if (/^\r?\n$/.test(line))
                    this.#expects = 'nothing';
                if (!/\r[^\n]/.test(line) && (this.#allowsBareLf || !/(?<!\r)\n/.test(line)))
                    return undefined;
                return (0,explain/* garbled */.aD)(url, 'Invalid line end in a trailer');
            default:
                return /[^\r\n]/.test(line) ? (0,explain/* garbled */.aD)(url, 'Data after the end of the body') : undefined;
        }
    }
    #fail(error) {
        this.#stopWatching();
        this.#refuse(error);
    }
}

// EXTERNAL MODULE: ./src/net/http/header-log.ts
var header_log = __webpack_require__(61928);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/net/message/digest.ts
var digest = __webpack_require__(65247);
// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var base_progress = __webpack_require__(12948);
;// CONCATENATED MODULE: ./src/net/http/upload.ts







/** Yields a file in one reused buffer, so each block must be sent before the next is taken. */
function* blocksOf({ path, start, length, sha256 }, blockBytes) {
    const hash = sha256 ? (0,external_node_crypto_.createHash)('sha256') : undefined;
    const file = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.openSync)(path, 'r'));
    // A byte to spare shows that the file has grown.
    const block = Buffer.allocUnsafe(Math.min(blockBytes, length + 1));
    try {
        for (let left = length; left > 0;) {
            const size = (0,errors/* onFile */.Wl)('read', path, () => start === undefined
                ? (0,external_node_fs_.readSync)(file, block)
                : (0,external_node_fs_.readSync)(file, block, 0, Math.min(block.length, left), start + length - left));
            if (size === 0 || size > left) {
                throw new errors/* TaskError */.Ik('file', `${path} changed its size while it was being sent`, {
                    hint: 'Finish writing it before this step.',
                });
            }
            left -= size;
            hash?.update(block.subarray(0, size));
            if (left === 0 && hash?.digest('hex') !== sha256)
                throw (0,digest/* changedSinceDigest */.X4)(path);
            yield block.subarray(0, size);
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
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
    const progress = new base_progress/* Progress */.ke(log, body.length, blockBytes);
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
        if (sinceBreath < limits/* MiB */.lv)
            continue;
        sinceBreath = 0;
        await (0,scope/* breathe */.q7)(signal);
    }
    request.end();
    progress.end();
}

;// CONCATENATED MODULE: ./src/net/http/exchange.ts
// @actions/http-client only sends one request: its redirects, proxies and timeouts break our rules.



















const NON_ASCII = /[^ -~\t]/;
/** Node takes a header as one byte a character; ours are UTF-8. */
function outgoingHeaders(pairs) {
    const grouped = new Map();
    for (const [name, value] of pairs) {
        const group = grouped.get(name.toLowerCase()) ?? [name, []];
        group[1].push(NON_ASCII.test(value) ? Buffer.from(value).toString('latin1') : value);
        grouped.set(name.toLowerCase(), group);
    }
    return Object.fromEntries(Array.from(grouped, ([key, [name, values]]) => [
        name,
        values.length === 1 || key === 'cookie' || key === 'host' ? values.join('; ') : values,
    ]));
}
function fromWire(text) {
    if (!NON_ASCII.test(text))
        return text;
    const bytes = Buffer.from(text, 'latin1');
    return (0,external_node_buffer_.isUtf8)(bytes) ? bytes.toString() : text;
}
function incomingHeaders({ rawHeaders }) {
    const headers = Object.create(null);
    for (let at = 0; at < rawHeaders.length; at += 2) {
        (headers[rawHeaders[at]?.trim().toLowerCase() ?? ''] ??= []).push(fromWire(rawHeaders[at + 1] ?? ''));
    }
    return headers;
}
/** Only its single exchange is used. Redirects, retries, proxies and timeouts are ours. */
const client = new lib/* HttpClient */.Qq(undefined, [], { socketTimeout: 2 ** 31 - 1 });
const STALE_CONNECTION = new errors/* TaskError */.Ik('network', 'The server closed the connection as it was reused');
/** Whether the proxy reads the request itself, rather than opening a tunnel for it. */
function isForwarded(url, proxy) {
    return proxy !== undefined && (0,net_proxy/* readsRequests */.mG)(proxy) && url.protocol !== 'https:';
}
function agentFor(request, proxy, context) {
    const { url, offersCertificate } = request;
    const { network, agents } = context;
    const tls = url.protocol === 'https:' ? network.trust.forServer(offersCertificate) : undefined;
    const route = { ...(0,connect/* routeTo */.Bv)(request, proxy, context), tls };
    return agents.for(isForwarded(url, proxy) ? (0,connect/* routeToProxy */.xq)(proxy, context) : route);
}
/** Opens connections for the requests that are about to go to an origin, unless a proxy is between. */
function openAhead(url, amount, context) {
    const request = { method: 'PUT', url, headers: [], offersCertificate: true };
    if (!context.network.proxies.for(request))
        agentFor(request, undefined, context).openAhead(amount);
}
function optionsFor({ url, method, headers }, proxy) {
    // The proxy's login goes only where the server cannot see it.
    const own = headers.filter((header) => !(proxy && (0,net_proxy/* isProxyAuthorization */.WM)(header)));
    const forProxy = isForwarded(url, proxy) ? (0,net_proxy/* headersFor */.iY)(proxy) : [];
    return {
        method,
        path: isForwarded(url, proxy) ? url.href : url.pathname + url.search,
        headers: outgoingHeaders((0,message_message/* withDefaults */.rO)(own, [['Host', url.host], ...forProxy])),
        maxHeaderSize: limits/* LIMITS */.b1.headerBytes,
        // `FramingCheck` refuses what this must not let through.
        insecureHTTPParser: true,
    };
}
/** One request and its response, on one connection. */
class Exchange {
    #request;
    #watchdog;
    #agent;
    #framing;
    /** If there is a body, this resolves when its last byte is on its way. */
    #sent;
    #incoming;
    constructor(request, agent, watchdog) {
        this.#request = request;
        this.#watchdog = watchdog;
        this.#agent = agent;
        this.#framing = new FramingCheck(request.url, (error) => {
            watchdog.fail(error);
            this.#incoming?.reader.stop();
        });
    }
    start(context) {
        const { url, body } = this.#request;
        const watchdog = this.#watchdog;
        const options = { ...optionsFor(this.#request, watchdog.proxy), agent: this.#agent, watchdog };
        // The client does not hand out its request, except to the module that it asks to make one.
        let outgoing;
        const request = (given, onMessage) => {
            outgoing = external_node_http_default().request(given, onMessage);
            this.#watch(outgoing);
            if (body?.length)
                this.#sent = this.#send(outgoing, body, context);
            return outgoing;
        };
        const info = { options, parsedUrl: url, httpModule: { request } };
        // A stream that never ends keeps the client from ending a request whose body we write.
        const silence = body?.length ? new external_node_stream_.Readable({ read: () => undefined }) : null;
        return new Promise((resolve, reject) => {
            client.requestRawWithCallback(info, silence, (_error, answer) => {
                try {
                    if (answer)
                        resolve(this.#receive(answer.message, outgoing));
                }
                catch (error) {
                    watchdog.fail(error);
                }
            });
            watchdog.failure.catch(reject);
        });
    }
    #send(outgoing, body, context) {
        return new Promise((resolve) => {
            outgoing.once('socket', (socket) => {
                (0,internals/* keepReadingAfterBrokenPipe */.x)((0,tunnel/* socketOf */.lQ)(socket));
                sendBody(outgoing, body, this.#watchdog, context).then(() => {
                    if (outgoing.writableEnded)
                        resolve();
                }, this.#watchdog.fail);
            });
        });
    }
    #watch(outgoing) {
        const watchdog = this.#watchdog;
        const { url } = this.#request;
        let interim = 0;
        outgoing.maxHeadersCount = 0;
        outgoing.on('socket', (socket) => {
            this.#framing.watch(outgoing, socket);
            const ready = () => {
                watchdog.touch(this.#sent ? 'sending the body' : 'waiting for the response');
            };
            const connected = () => {
                watchdog.pendingProxy = undefined;
                if (this.#agent.handshakeOf(socket)?.once('secureConnect', ready))
                    watchdog.touch('making the TLS handshake');
                else
                    ready();
            };
            if (socket.connecting)
                socket.once('connect', connected);
            else
                connected();
        });
        outgoing.on('finish', () => {
            if (!this.#incoming)
                watchdog.touch('waiting for the response');
        });
        outgoing.on('information', () => {
            watchdog.touch();
            if (++interim <= limits/* LIMITS */.b1.interimResponses)
                return;
            const message = `${(0,text_url/* addressOf */.ci)(url)} sent over ${limits/* LIMITS */.b1.interimResponses} interim (1xx) responses`;
            const hint = 'It never came to a final answer; the fault is in the server or a proxy before it.';
            watchdog.fail(new errors/* TaskError */.Ik('too-large', message, { hint }));
        });
        outgoing.on('error', (error) => {
            this.#onError(error, outgoing.reusedSocket);
        });
        outgoing.on('close', () => {
            if (!this.#incoming)
                watchdog.fail((0,explain/* explain */.WE)(new Error('it closed without a response'), url));
            else if (this.#incoming.message.complete)
                this.#onEarlyClose(this.#incoming.response, outgoing);
        });
        watchdog.onEnd(() => {
            const message = this.#incoming?.message;
            if (message?.complete && outgoing.writableEnded)
                message.resume();
            else
                outgoing.destroy();
        });
    }
    #onError(error, wasReused) {
        const { url, unixSocket } = this.#request;
        const { fail, proxy, pendingProxy } = this.#watchdog;
        const isGarbled = (0,errors/* systemCode */.xU)(error).startsWith('HPE_');
        if (this.#incoming) {
            const { message, reader, response } = this.#incoming;
            // Bytes after a body's declared end mean that its length was wrong.
            if (/^HPE_.*OVERFLOW/.test((0,errors/* systemCode */.xU)(error)))
                fail((0,explain/* oversized */.ad)(url, 'trailers or chunk headers'));
            else if (isGarbled && !(message.complete && response.length === 0))
                fail((0,explain/* explain */.WE)(error, url));
            else if (!message.complete)
                fail((0,explain/* truncated */.ps)(reader.received, response.length));
            return;
        }
        const explained = (0,explain/* explain */.WE)(error, url, unixSocket);
        const culprit = explained.code === 'tls' && isForwarded(url, proxy) ? proxy : pendingProxy;
        if (culprit)
            fail((0,explain/* explainProxy */.u)(error, url, culprit));
        else
            fail(wasReused && explained.label === 'reset' ? STALE_CONNECTION : explained);
    }
    /** A success for a body that the server did not take would be a false one. */
    #onEarlyClose(response, outgoing) {
        if (!this.#sent || !(0,message_message/* isSuccess */.oJ)(response))
            return;
        setImmediate(() => {
            if (outgoing.writableEnded)
                return;
            const message = `${(0,text_url/* addressOf */.ci)(this.#request.url)} answered ${response.status ?? ''} and closed before it had the whole body`;
            const hint = 'Check that this URL takes uploads.';
            this.#watchdog.fail(new errors/* TaskError */.Ik('network', message, { hint }));
        });
    }
    #receive(message, outgoing) {
        const watchdog = this.#watchdog;
        const { url } = this.#request;
        const reader = new body_reader/* BodyReader */.W(message, watchdog);
        const { statusCode: status = 0, statusMessage = '' } = message;
        const headers = incomingHeaders(message);
        const framing = framingOf(this.#request, status, headers);
        const { length, isContradictory } = framing;
        const { socket } = message;
        if (isContradictory)
            message.once('end', () => socket.destroy());
        if (outgoing.reusedSocket || /keep-alive/i.test(String(headers.connection)))
            this.#agent.noteKeptAlive(socket);
        const response = {
            request: this.#request,
            status,
            statusText: fromWire(statusMessage),
            headers,
            length,
            certificateExpiry: url.protocol === 'https:' ? this.#agent.expiryOf(socket) : undefined,
            read: async (consume) => {
                await reader.read(consume);
                this.#framing.endBody();
                if (isContradictory && length !== undefined && reader.received !== length)
                    watchdog.fail((0,explain/* truncated */.ps)(reader.received, length));
                if (this.#sent && (0,message_message/* isSuccess */.oJ)(response) && !watchdog.ended)
                    await watchdog.guard(this.#sent);
                // On Windows a reply may overtake the news that the request was written, which frees the connection.
                const isFreeing = outgoing.writableEnded && !outgoing.writableFinished && !outgoing.destroyed;
                if (isFreeing && !watchdog.ended)
                    await watchdog.guard(new Promise((resolve) => outgoing.once('close', resolve)));
                await watchdog.finish();
            },
            discard: reader.discard,
        };
        message.on('error', () => {
            if (!message.complete || !message.readableEnded)
                watchdog.fail((0,explain/* truncated */.ps)(reader.received, response.length));
        });
        this.#incoming = { message, reader, response };
        watchdog.touch('reading the body');
        this.#framing.startBody(message, framing);
        return response;
    }
}
/** Whether a request goes out in one write, so that no answer can come while it is being sent. */
function isBrief({ body }) {
    return !body || (body.parts.length <= 1 && body.length <= 64 * limits/* KiB */.ty);
}
/** Makes one HTTP exchange; for `ftp:`, with the web proxy. It follows no redirect. */
async function exchangeHttp(request, proxy, context, mayReuse = true) {
    const { url, method, body } = request;
    const { log, signal } = context;
    // Only a request that is safe to repeat may risk a connection that the server has just closed.
    const isRepeatable = method === 'PUT' || ((method === 'GET' || method === 'HEAD') && !body);
    const takesFresh = !isRepeatable && context.sharesConnections && isBrief(request);
    const ownAgents = mayReuse && (isRepeatable || takesFresh) ? undefined : new agents/* Agents */.l();
    const agent = agentFor(request, proxy, { ...context, agents: ownAgents ?? context.agents });
    signal.throwIfAborted();
    const way = proxy ? (0,net_proxy/* showProxy */.CK)(proxy) : request.unixSocket;
    (0,header_log/* logRequest */.ad)(request, way ? `through ${way}` : 'direct', log);
    const watchdog = new connection_watchdog/* Watchdog */.I(url, proxy, context);
    watchdog.onEnd(() => ownAgents?.close());
    try {
        if (takesFresh)
            agent.keepOnlyFresh();
        const response = await new Exchange(request, agent, watchdog).start(context);
        (0,header_log/* logResponse */.iH)(response, log);
        if (response.status === 407 && isForwarded(url, proxy))
            throw (0,explain/* proxyRefusal */.vd)(407, url, proxy);
        return response;
    }
    catch (error) {
        watchdog.end();
        // A body may be what made the server hang up, so it goes only once more, on a new connection.
        if (error === STALE_CONNECTION && isRepeatable)
            return exchangeHttp(request, proxy, context, !body);
        throw (0,connect/* explainRoute */.ty)(error, request, context);
    }
}


/***/ }),

/***/ 61928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ showHeader),
/* harmony export */   ad: () => (/* binding */ logRequest),
/* harmony export */   iH: () => (/* binding */ logResponse),
/* harmony export */   ib: () => (/* binding */ showResponseHeader)
/* harmony export */ });
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72631);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41644);



const MOST_LOGGED = 100;
const NEVER_SECRET = /^(content-(type|length|encoding|range)|date|server|connection|retry-after|cache-control)$/;
/** A header's value with credentials, and the secret parts of any URL in it, hidden. */
function showHeader([name, value], base, secrets) {
    if ((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .namesCredential */ .si)(name))
        return '***';
    const isUrl = /location$|^referer$/i.test(name);
    const target = isUrl ? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(value, base) : undefined;
    if (target)
        secrets.addUrl(target, true);
    else
        secrets.addUrlsIn(value);
    // Known secrets go first: once part of one is rewritten, the rest would not be recognised.
    const scrubbed = secrets.scrub(value);
    const url = isUrl ? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(scrubbed, base) : undefined;
    if (url)
        return secrets.scrub((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .showUrl */ .jr)(url));
    return scrubbed.replace(/(?<=[?&])([^\s=?&]{1,100})=([^\s&>"]+)/g, (pair, key, text) => ((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretParameter */ .qc)(key, text) ? `${key}=***` : pair));
}
/** The same for a response, any of whose headers may repeat a value that is to be masked. */
function showResponseHeader(header, base, secrets, isGuarded = secrets.expectsMore) {
    return isGuarded && !NEVER_SECRET.test(header[0]) ? '***' : showHeader(header, base, secrets);
}
function logHeaders(mark, headers, show, log) {
    for (const header of headers.slice(0, MOST_LOGGED))
        log.info(`${mark} ${log.quote(header[0])}: ${log.quote(show(header), 500)}`);
    if (headers.length > MOST_LOGGED)
        log.info(`${mark} and ${headers.length - MOST_LOGGED} more`);
}
function logRequest({ method, url, headers }, route, log) {
    if (!log.verbose)
        return;
    log.info(`> ${method} ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .showUrl */ .jr)(url)} (${route})`);
    logHeaders('>', headers, (header) => showHeader(header, url, log.secrets), log);
}
/** Learns the response's cookies as secrets, and then logs it if the log is verbose. */
function logResponse(head, log) {
    const { request, status, statusText, headers } = head;
    for (const cookie of headers['set-cookie'] ?? [])
        log.secrets.addCookies(cookie.split(';', 1).join(''), true);
    if (!log.verbose)
        return;
    log.info(`< ${status ?? ''} ${log.quote(statusText)}`);
    logHeaders('<', (0,_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerPairs */ .Ro)(head), (header) => showResponseHeader(header, request.url, log.secrets), log);
}


/***/ }),

/***/ 16804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FE: () => (/* binding */ followRedirects),
/* harmony export */   oB: () => (/* binding */ withDefaultHeaders),
/* harmony export */   uN: () => (/* binding */ sendHop)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75602);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72631);
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30852);
/* harmony import */ var _auth_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38709);
/* harmony import */ var _connection_connect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23258);
/* harmony import */ var _message_cookies_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51780);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41644);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37166);
// One request over HTTP, through its redirects.










const REDIRECTS = [301, 302, 303, 307, 308];
/** Where a response redirects to, if it does. */
function redirectTarget({ status = 0, headers, request }) {
    const [location, ...others] = headers.location ?? [];
    if (!REDIRECTS.includes(status) || location === undefined)
        return undefined;
    const target = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(location, request.url);
    if (target && others.every((other) => other === location))
        return (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .bareUrl */ .cq)(target);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(request.url)} redirects, but not to one valid URL`, {
        hint: 'To see its Location header, set `maxRedirects` to 0 and `show` to headers.',
    });
}
/** The look-behind keeps a long run of slashes from taking quadratic time. */
const withoutSlash = ({ pathname }) => pathname.replace(/(?<!\/)\/+$/, '');
/**
 * A 301 says that the POST came to the wrong URL, and so does a 302 that only respells it.
 * A form or a login that has been read leads on to another path or query, or back to its own URL.
 * A POST without a body may be a mere trigger, which any redirect to another path can follow.
 */
function refuseLostBody(request, status, to) {
    const { method, body, url: from } = request;
    const isRespelled = withoutSlash(from) === withoutSlash(to) &&
        (from.origin !== to.origin || from.pathname !== to.pathname) &&
        [from.search, ''].includes(to.search);
    const hasMoved = isRespelled ? status === 301 || status === 302 : status === 301 && body?.length;
    if (method !== 'POST' || !hasMoved)
        return;
    const message = `The POST was redirected with ${status} to ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(to).slice(0, 500)}, and would go on as a GET${body?.length ? ', without its body' : ''}`;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', message, {
        hint: 'If you trust that place, give it as `url`. To go on as a GET, say what the answer must be, in `expect` or `expectStatus`.',
    });
}
/** The next request, by the rules of the Fetch standard. */
function redirected(request, status, url) {
    const hop = `${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(request.url)} to ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc)(url) ? (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url).slice(0, 500) : `a ${url.protocol.slice(0, 20)} URL`}`;
    if (!(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc)(url) || (request.url.protocol === 'https:' && url.protocol === 'http:')) {
        const why = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc)(url) ? 'it would drop the encryption' : 'only http: and https: are followed';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `Refused the redirect from ${hop}: ${why}`, {
            hint: 'If you trust that place, give it as `url`.',
        });
    }
    const { method } = request;
    const becomesGet = status === 303
        ? method !== 'GET' && method !== 'HEAD'
        : method === 'POST' && (status === 301 || status === 302);
    const next = becomesGet
        ? {
            ...request,
            url,
            method: 'GET',
            body: undefined,
            signer: undefined,
            lostBody: request.body?.length ? { status } : undefined,
            headers: request.headers.filter(([name]) => !/^content-/i.test(name)),
        }
        : { ...request, url };
    if ((0,_auth_js__WEBPACK_IMPORTED_MODULE_4__/* .getsCredentials */ .WL)(url, request.url))
        return next;
    const auth = request.auth?.scheme === 'custom' && request.auth.redirected(request.url, url);
    if (auth)
        return { ...next, auth, headers: next.headers.filter(([name]) => !/^host$/i.test(name)) };
    return (0,_auth_js__WEBPACK_IMPORTED_MODULE_4__/* .forOtherOrigin */ .my)(next);
}
function withDefaultHeaders(request, { useCaches, asCurl }) {
    const { method, headers, body } = request;
    const defaults = [
        ['User-Agent', `http-tasks/${_base_version_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION */ .x}`],
        ['Accept', '*/*'],
    ];
    // S3 and others store an upload's Cache-Control with the object.
    if (!useCaches && !asCurl && (method === 'GET' || method === 'HEAD')) {
        // Express and others never answer 304 to no-cache.
        const isConditional = (0,_message_message_js__WEBPACK_IMPORTED_MODULE_6__/* .hasHeader */ .ou)(headers, /^if-(none-match|modified-since)$/i);
        defaults.push(['Cache-Control', isConditional ? 'max-age=0' : 'no-cache']);
    }
    if (body?.type)
        defaults.push(['Content-Type', body.type]);
    if (body)
        defaults.push(['Content-Length', String(body.length)]);
    // These mean nothing when empty, so that is the way to leave one out.
    const isSent = ([name, value]) => value !== '' || !/^(accept|user-agent|content-type)$/i.test(name);
    return { ...request, headers: (0,_message_message_js__WEBPACK_IMPORTED_MODULE_6__/* .withDefaults */ .rO)(headers, defaults).filter(isSent) };
}
/** One hop over HTTP, with its credentials and the default headers. */
function sendHop(request, context, cookies = new _message_cookies_js__WEBPACK_IMPORTED_MODULE_8__/* .Cookies */ .W()) {
    const { proxies, settings, trust } = context.network;
    const proxy = proxies.for(request);
    const exchange = async (hop) => {
        const whole = await cookies.addTo(hop);
        const signed = (await hop.signer?.sign(whole, context.signal)) ?? whole;
        const response = await (0,_connection_connect_js__WEBPACK_IMPORTED_MODULE_5__/* .withWideningTrust */ .EO)(trust, () => (0,_exchange_js__WEBPACK_IMPORTED_MODULE_7__/* .exchangeHttp */ .Ab)(signed, proxy, context));
        cookies.keep(response);
        return response;
    };
    return (0,_auth_js__WEBPACK_IMPORTED_MODULE_4__/* .sendWithAuth */ .hQ)(withDefaultHeaders(request, settings), exchange, context);
}
async function followRedirects(first, context) {
    const { log } = context;
    const { maxRedirects } = context.network.settings;
    const cookies = new _message_cookies_js__WEBPACK_IMPORTED_MODULE_8__/* .Cookies */ .W(context.session?.jar);
    for (let request = first, followed = 0;; followed++) {
        const response = await sendHop(request, context, cookies);
        const target = maxRedirects > 0 ? redirectTarget(response) : undefined;
        if (!target)
            return { ...response, setCookies: cookies.lines };
        response.discard();
        log.secrets.addUrl(target, true);
        if (followed === maxRedirects) {
            const message = `Still redirected after ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_9__/* .count */ .U9)(followed, 'redirect')}, at ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(request.url).slice(0, 500)}`;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', message, {
                hint: 'The log lists each hop. If they go round, as to a login page, check the credentials; else raise `maxRedirects`.',
            });
        }
        const next = redirected(request, response.status, target);
        if (!context.mayLoseBody)
            refuseLostBody(request, response.status, target);
        const turned = next.method === request.method ? '' : `, as a ${next.method} without the body`;
        log.info(`${response.status ?? ''} redirects to ${log.quote((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(target), 500)}${turned}`);
        request = next;
    }
}


/***/ }),

/***/ 59809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withSharedReadBuffer),
/* harmony export */   x: () => (/* binding */ keepReadingAfterBrokenPipe)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);


/** The majors that CI tests. Any other Node takes the public way. */
const isTested = [20, 22, 24, 26].includes(parseInt(process.versions.node));
const shared = Buffer.allocUnsafeSlow(256 * _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty);
/**
 * Makes a socket read into one buffer instead of allocating one for each read.
 * That is safe because Node's HTTP parser runs at once and copies the body out.
 */
function withSharedReadBuffer(open) {
    if (!isTested)
        return open({});
    const callback = (length) => {
        socket.emit('data', shared.subarray(0, length));
        return true;
    };
    const socket = open({ onread: { buffer: shared, callback } });
    return socket;
}
const keptReading = new WeakSet();
/**
 * A server may answer an upload early (413, 401) and close. Node drops the socket at the first
 * failed write, with that answer unread; so the failure waits until all has been read.
 */
function keepReadingAfterBrokenPipe(socket) {
    if (!isTested || keptReading.has(socket))
        return;
    keptReading.add(socket);
    const unlessBroken = (done) => (error) => {
        if (!/^(EPIPE|ECONNRESET|ECONNABORTED)$/.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error)) || socket.readableEnded)
            done(error);
        else
            socket.once('end', () => socket.destroy());
    };
    const write = socket._write.bind(socket);
    const writev = socket._writev?.bind(socket);
    socket._write = (chunk, encoding, done) => {
        write(chunk, encoding, unlessBroken(done));
    };
    socket._writev = (chunks, done) => writev?.(chunks, unlessBroken(done));
}


/***/ }),

/***/ 51780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ Cookies),
/* harmony export */   k: () => (/* binding */ Jar)
/* harmony export */ });
const isCookie = ([name]) => /^cookie$/i.test(name);
const nameOf = (cookie) => cookie.split('=', 1).join('').trim();
/** The cookies that responses have set. They are parsed only once a request follows. */
class Jar {
    #unread = [];
    #parsed;
    add(line, url) {
        this.#unread.push([line, url.href]);
    }
    /** What either jar takes in from now on stays out of the other. */
    copy() {
        const copy = new Jar();
        copy.#parsed = this.#parsed?.cloneSync();
        for (const unread of this.#unread)
            copy.#unread.push(unread);
        return copy;
    }
    async matching(url) {
        if (this.#unread.length > 0) {
            const { CookieJar } = await __webpack_require__.e(/* import() */ 7380).then(__webpack_require__.bind(__webpack_require__, 77380));
            this.#parsed ??= new CookieJar(undefined, { allowSpecialUseDomain: true });
            for (const [line, from] of this.#unread.splice(0))
                this.#parsed.setCookieSync(line, from, { ignoreError: true });
        }
        return this.#parsed?.getCookiesSync(url.href) ?? [];
    }
}
/** The cookies of one request, over all its hops. */
class Cookies {
    /** The `Set-Cookie` lines so far. */
    lines = [];
    #jar;
    #setOnTheWay = new Set();
    constructor(jar = new Jar()) {
        this.#jar = jar;
    }
    keep({ headers, request }) {
        for (const line of headers['set-cookie'] ?? []) {
            this.lines.push(line);
            this.#jar.add(line, request.url);
            this.#setOnTheWay.add(nameOf(line));
        }
    }
    /** Adds those that match. The user's own cookie yields to an earlier hop's, but not to an earlier request's. */
    async addTo(request) {
        const matching = await this.#jar.matching(request.url);
        if (matching.length === 0)
            return request;
        const typed = request.headers
            .filter(isCookie)
            .flatMap(([, value]) => value.split(';').map((cookie) => cookie.trim()));
        const typedNames = new Set(typed.map(nameOf));
        const kept = matching.filter(({ key }) => this.#setOnTheWay.has(key) || !typedNames.has(key));
        const keptNames = new Set(kept.map(({ key }) => key));
        const own = typed.filter((cookie) => cookie && !keptNames.has(nameOf(cookie)));
        const header = [
            'Cookie',
            [...own, ...kept.map((cookie) => cookie.cookieString())].join('; '),
        ];
        return { ...request, headers: [...request.headers.filter((pair) => !isCookie(pair)), header] };
    }
}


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

/***/ 69055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ rateLimitPause),
/* harmony export */   P9: () => (/* binding */ retryAfter),
/* harmony export */   kU: () => (/* binding */ RATE_LIMITED)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41644);

/** The label of a rate limit's error. */
const RATE_LIMITED = 'rate limit';
/** What GitHub asks for when a secondary limit names no time. */
const UNNAMED_PAUSE_MS = 60_000;
/** The server's own clock, which may differ from ours. */
function servedAt(head, clock) {
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHttpDate */ .m6)((0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .headerOf */ .rR)(head, 'date')) ?? clock;
}
/** The pause that `Retry-After` asks for, in milliseconds. */
function retryAfter(head, clock = Date.now()) {
    const value = head && (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .headerOf */ .rR)(head, 'retry-after');
    if (!value)
        return 0;
    if (/^\d+(\.\d+)?$/.test(value))
        return Number(value) * 1000;
    return Math.max(((0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHttpDate */ .m6)(value) ?? 0) - servedAt(head, clock), 0);
}
function quotaField(head, field) {
    const value = ['x-ratelimit', 'x-rate-limit', 'ratelimit']
        .map((prefix) => head.headers[`${prefix}-${field}`]?.[0])
        .find(Boolean);
    return value && /^\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
}
/** The time until a quota that is used up returns. GitHub names the reset on every answer, even with quota left. */
function untilReset(head) {
    const [remaining, reset] = [quotaField(head, 'remaining'), quotaField(head, 'reset')];
    if (remaining)
        return undefined;
    if (reset === undefined)
        return remaining;
    // Services give seconds to wait, or a Unix time in seconds or milliseconds.
    if (reset < 1e9)
        return reset * 1000;
    return Math.max((reset < 1e12 ? reset * 1000 : reset) - servedAt(head, Date.now()), 0);
}
/** If a response is a rate limit, the pause that it asks for, which may be 0. */
function rateLimitPause(head, body = '') {
    if (head.status !== 403 && head.status !== 429)
        return undefined;
    if (head.headers['retry-after'])
        return retryAfter(head);
    const unnamed = /secondary rate limit/i.test(body) ? UNNAMED_PAUSE_MS : undefined;
    return untilReset(head) ?? unnamed ?? (head.status === 429 ? 0 : undefined);
}


/***/ }),

/***/ 52215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DK: () => (/* binding */ isSameResource),
/* harmony export */   RH: () => (/* binding */ strongEtag),
/* harmony export */   Tq: () => (/* binding */ contentRange),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   rQ: () => (/* binding */ unaskedPartError),
/* harmony export */   vz: () => (/* binding */ choosingQuery)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90963);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56800);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41644);
// Which file a response holds, and which part of it.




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
    const pairs = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .queryOf */ .E2)(url);
    const nameOf = ([name]) => (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(name).toLowerCase();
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
    return (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutQuery */ .j$)(one) === (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutQuery */ .j$)(other) && choosingQuery(one) === choosingQuery(other);
}
function strongEtag(head) {
    const etag = (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(head, 'etag');
    return etag && !/^W\//i.test(etag) ? etag : undefined;
}
function contentRange(head) {
    const [, first, last, total] = /^bytes[ =](\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec((0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(head, 'content-range') ?? '') ?? [];
    const range = {
        start: Number(first),
        end: Number(last) + 1,
        total: total === '*' ? undefined : Number(total),
    };
    const isSound = range.start < range.end && range.end <= (range.total ?? Infinity);
    return isSound && (head.length ?? range.end - range.start) === range.end - range.start
        ? range
        : undefined;
}
/** The length of a body, which a 206 in chunks gives by its range alone. */
function lengthOf(head) {
    const range = head.status === 206 ? contentRange(head) : undefined;
    return range ? range.end - range.start : head.length;
}
/** A part of the file that nobody asked for. Some servers send one with the status 200. */
function isUnaskedPart(head) {
    if ((0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .hasHeader */ .ou)(head.request.headers, /^range$/i))
        return false;
    const range = contentRange(head);
    if (head.status === 200)
        return (head.length ?? Infinity) < (range?.total ?? 0);
    if (head.status !== 206)
        return false;
    return range?.start !== 0 || range.end !== range.total;
}
function unaskedPartError(head) {
    if (!isUnaskedPart(head))
        return undefined;
    const message = `The server sent only a part of the body (${head.status ?? ''}), unasked`;
    const hint = 'No range was asked for, so the fault is in the server or a cache before it.';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('truncated', message, { hint });
}


/***/ }),

/***/ 24142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ fetchIdToken),
/* harmony export */   L: () => (/* binding */ tokenService)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1205);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92019);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56800);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41644);
/* harmony import */ var _connection_network_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60478);
/* harmony import */ var _http_send_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16804);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(27313);









const PAUSES_MS = [50, 250, 1000, 4000];
function noToken(cause, transient = false) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('auth', `GitHub gave no OIDC token (${cause})`, {
        hint: 'Check that the job has the permission "id-token: write".',
        transient,
    });
}
async function askOnce(request, context) {
    const response = await (0,_http_send_js__WEBPACK_IMPORTED_MODULE_7__/* .sendHop */ .uN)(request, context);
    const { status = 0 } = response;
    const body = await (0,_body_js__WEBPACK_IMPORTED_MODULE_8__/* .readToMemory */ .vq)(response, { limit: _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MiB */ .lv });
    if (!(0,_message_message_js__WEBPACK_IMPORTED_MODULE_5__/* .isSuccess */ .oJ)(response))
        throw noToken(`status ${status}`, status >= 502 && status <= 504);
    const answer = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(body?.toString() ?? '');
    const token = typeof answer === 'object' && answer && 'value' in answer ? answer.value : '';
    if (typeof token === 'string' && /^[!-~]+$/.test(token))
        return token;
    throw noToken('no usable answer');
}
/** Where the job asks for its OIDC tokens, and with what. Throws if it may not. */
function tokenService(env) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: address = '', ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = env;
    const url = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .Dl)(address);
    if (url && token)
        return { url, token };
    if (env.GITHUB_ACTIONS === 'true')
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('auth', 'This job may not ask for an OIDC token', {
            hint: 'Add "id-token: write" to its permissions. A pull request from a fork never gets one.',
        });
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('auth', 'Only a job of GitHub Actions can ask for an OIDC token', {
        hint: 'There it needs the permission "id-token: write". Elsewhere, get a token yourself and pass it in `token` or `vars`.',
    });
}
/** Asks the runner's token service for the job's OIDC token. */
async function fetchIdToken(audience, step) {
    const { env } = step.network;
    const { url, token } = tokenService(env);
    step.log.secrets.addCredential(token);
    // The step's `proxy`, `resolve` and `insecure` are about its own server, not about GitHub.
    const settings = {
        ...step.network.settings,
        proxy: undefined,
        resolve: undefined,
        headers: [],
        insecure: false,
    };
    const context = {
        ...step,
        network: new _connection_network_js__WEBPACK_IMPORTED_MODULE_6__/* .Network */ .l(settings, env, step.log, { idToken: fetchIdToken }),
    };
    const request = {
        method: 'GET',
        url: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .withQuery */ .VL)(url, audience ? [['audience', audience]] : []),
        headers: [['Accept', 'application/json']],
        auth: { scheme: 'bearer', token },
        offersCertificate: false,
    };
    for (let tries = 0;; tries++) {
        try {
            return await askOnce(request, context);
        }
        catch (thrown) {
            step.signal.throwIfAborted();
            const error = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(thrown);
            const pauseMs = PAUSES_MS[tries];
            if (error.transient && pauseMs)
                await (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .pause */ .v7)(pauseMs, step.signal);
            else if (error.code === 'auth')
                throw error;
            else
                throw noToken(error.message).with({ hint: error.hint });
        }
    }
}


/***/ }),

/***/ 51987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ showProxy),
/* harmony export */   WM: () => (/* binding */ isProxyAuthorization),
/* harmony export */   iY: () => (/* binding */ headersFor),
/* harmony export */   mG: () => (/* binding */ readsRequests),
/* harmony export */   oS: () => (/* binding */ isSocks),
/* harmony export */   om: () => (/* binding */ ProxyRules)
/* harmony export */ });
/* unused harmony export bypassesProxy */
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_syntax_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31259);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56800);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56551);





function matchesAddress(host, network, bits) {
    const family = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network);
    const width = family === 4 ? 32 : 128;
    if (family !== (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) || Number(bits ?? width) > width)
        return false;
    const type = family === 4 ? 'ipv4' : 'ipv6';
    const range = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    range.addSubnet(network, Number(bits ?? width), type);
    return range.check(host, type);
}
function matchesEntry(entry, host, port) {
    if (entry === '*')
        return true;
    const [, bracketed, named, entryPort] = /^(?:\[([^\]]*)\]|([^:]*)):(\d+)$/.exec(entry) ?? [];
    if (entryPort && Number(entryPort) !== port)
        return false;
    const pattern = (bracketed ?? named ?? entry).replace(/[[\]]/g, '');
    const [, network = pattern, bits] = /^([^/]*)\/(\d{1,3})$/.exec(pattern) ?? [];
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network))
        return matchesAddress(host, network, bits);
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return false;
    const name = pattern.replace(/^\*?\./, '').replace(/\.$/, '');
    const domain = /[^ -~]/.test(name) ? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseUrl */ .Dl)(`http://${name}`)?.hostname : name;
    return Boolean(domain) && `.${host}`.endsWith(`.${domain ?? ''}`);
}
/** Whether a `no_proxy` list exempts the URL. */
function bypassesProxy(list, url) {
    const host = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .hostOf */ .w4)(url).replace(/\.$/, '');
    return list
        .toLowerCase()
        .split(/[\s,]+/)
        .some((entry) => matchesEntry(entry, host, (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .portOf */ .HM)(url)));
}
function isSocks({ url }) {
    return url.protocol.startsWith('socks');
}
/** Whether the proxy is handed a request that is not encrypted, rather than asked for a tunnel. */
function readsRequests(proxy) {
    return !isSocks(proxy) && !proxy.mustTunnel;
}
function isProxyAuthorization([name]) {
    return /^proxy-authorization$/i.test(name);
}
/** The headers that are for a web proxy alone. */
function headersFor(proxy) {
    const login = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .loginOf */ .DQ)(proxy.url);
    const authorization = login ? `Basic ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeBasic */ .rY)(login)}` : proxy.authorization;
    const headers = [['Proxy-Connection', 'Keep-Alive']];
    return authorization ? [...headers, ['Proxy-Authorization', authorization]] : headers;
}
function showProxy({ url, source }) {
    return `${url.protocol}//${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .addressOf */ .ci)(url)} (from ${source})`;
}
/** Decides for each hop whether it goes through a proxy, and which. */
class ProxyRules {
    #options;
    #env;
    #log;
    #said = new Set();
    constructor(options, env, log) {
        this.#options = options;
        this.#env = env;
        this.#log = log;
    }
    for({ url, unixSocket }) {
        const { proxy: chosen, resolve, headers } = this.#options;
        if (unixSocket || chosen === 'none')
            return undefined;
        const destination = (0,_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .destinationOf */ .My)(url, resolve);
        const proxy = chosen
            ? { url: chosen, source: '`proxy`' }
            : this.#fromEnvironment(url, destination);
        if (!proxy)
            return undefined;
        this.#sayOnce(`Using the proxy ${showProxy(proxy)} for ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .addressOf */ .ci)(url)}`);
        const authorization = headers.find(isProxyAuthorization)?.[1];
        return { ...proxy, authorization, mustTunnel: destination !== url };
    }
    #fromEnvironment(url, destination) {
        if ((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isLoopback */ .U9)(destination))
            return undefined;
        const scheme = (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isProbe */ .Tb)(url) ? 'tcp' : url.protocol.slice(0, -1);
        const found = this.#variable(`${scheme}_proxy`) ?? this.#variable('all_proxy');
        if (!found)
            return undefined;
        const exemptions = this.#variable('no_proxy');
        if (exemptions && [url, destination].some((one) => bypassesProxy(exemptions.value, one))) {
            this.#sayOnce(`${exemptions.name} exempts ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .addressOf */ .ci)(url)} from the proxy`);
            return undefined;
        }
        try {
            const proxyUrl = (0,_base_syntax_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .parseProxyUrl */ .P)(found.value);
            this.#log.secrets.addUrl(proxyUrl);
            return { url: proxyUrl, source: found.name };
        }
        catch (error) {
            const message = `The variable ${found.name} is not a proxy URL: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('proxy', message, { hint: 'Correct it, or set `proxy`.' });
        }
    }
    #variable(name) {
        const upperName = name.toUpperCase();
        const [lower, upper] = [this.#env[name]?.trim(), this.#env[upperName]?.trim()];
        if (lower && upper && lower !== upper)
            this.#sayOnce(`${name} and ${upperName} differ; using ${name}`);
        if (lower)
            return { name, value: lower };
        return upper ? { name: upperName, value: upper } : undefined;
    }
    #sayOnce(line) {
        if (this.#said.has(line))
            return;
        this.#said.add(line);
        this.#log.info(line);
    }
}


/***/ }),

/***/ 5694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ timedAttempt)
});

// EXTERNAL MODULE: ./src/checks/condition.ts
var condition = __webpack_require__(79624);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/scope.ts
var base_scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message_message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/checks/disclosure.ts
var checks_disclosure = __webpack_require__(60788);
// EXTERNAL MODULE: ./src/request/judge/received.ts
var judge_received = __webpack_require__(77642);
// EXTERNAL MODULE: ./src/request/judge/reason.ts
var reason = __webpack_require__(22773);
// EXTERNAL MODULE: ./src/request/judge/status.ts
var judge_status = __webpack_require__(10163);
// EXTERNAL MODULE: ./src/checks/load.ts
var load = __webpack_require__(88953);
;// CONCATENATED MODULE: ./src/request/judge/judge.ts









function errorPageError(rules, head, { body }, { body: exposure }, log) {
    const lacksFile = head.status === 304 ? (0,judge_status/* acceptsStatus */.eQ)(rules, head) : rules.wantsFile && (0,message_message/* isSuccess */.oJ)(head);
    if (lacksFile)
        return (0,judge_status/* noFileError */.kM)(head, log);
    // Where a condition names the status, no other would pass.
    const named = (0,condition/* namedStatuses */.Ki)(rules.expect).map((status) => [status, status]);
    const expectStatus = named.length > 0 ? named : rules.expectStatus;
    return (0,judge_status/* statusError */.$C)({ ...rules, expectStatus }, head, log, {
        body,
        isWithheld: exposure !== 'open',
        isNamedByCondition: named.length > 0,
    });
}
/** Adds the server's own message, unless the error has said as much. */
function withReason(error, { head, body }, log) {
    const challenge = head && (0,message_message/* headerOf */.rR)(head, 'www-authenticate');
    const said = new reason/* Explanation */.u((0,judge_received/* textOf */.b6)({ body }), head, log).message() ||
        log.quote(/error_description="([^"]+)"/.exec(challenge ?? '')?.[1] ?? '');
    const isNew = !error.message.toLowerCase().includes(said.toLowerCase());
    const message = isNew ? `${(0,errors/* asSentence */.KG)(error.message)} The server said: "${said}"` : error.message;
    // A copy, since a slice of the body would keep all of it in memory.
    return error.with({ message: Buffer.from(message).toString() });
}
function destinationPropertyError(received) {
    const body = (0,judge_received/* outputBody */.O8)(received);
    if ('text' in body)
        return undefined;
    const code = body.unreadable === 'binary' ? 'binary-body' : 'too-large';
    const message = `The body ${(0,judge_received/* whyNoOutput */.nm)(body)}, so \`destinationProperty\` cannot hold it`;
    return new errors/* TaskError */.Ik(code, message, { hint: 'Save it with `dest`.' });
}
/** `$.errors not exists` is true of an answer without a body, and no entry could clear it from `expectEach`. */
function forEmptyBody(settings) {
    const isMet = (condition) => ['path', 'xpath'].includes(condition.subject.kind) &&
        condition.operator === 'exists' &&
        condition.negated &&
        Boolean(settings.expectEach?.includes(condition));
    return { ...settings, expect: settings.expect.filter((one) => !isMet(one)) };
}
/** Says whether what was received is what was asked for. No attempt succeeds without it. */
async function judge(settings, asked, received, { started, deadline }, log) {
    const { head, isErrorPage } = received;
    const duration = (0,base_scope/* now */.tB)() - started;
    const { openapi, method, paginate } = settings;
    // Pages were held against the contract one by one.
    const isDue = head && !isErrorPage && !(paginate && (0,message_message/* isSuccess */.oJ)(head));
    const fit = isDue ? await openapi?.fitFor({ method, url: asked }, head) : undefined;
    const isEmpty = (received.size ?? received.content?.length) === 0;
    const checks = isEmpty ? forEmptyBody(settings) : settings;
    const checker = (0,condition/* hasChecks */.EK)(settings) ? await (0,load/* loadChecks */.o)() : undefined;
    const findings = checker?.applyChecks(checks, (0,judge_received/* observe */.lB)(received, duration), log, deadline - (0,base_scope/* now */.tB)(), fit);
    const disclosure = findings?.disclosure ?? (0,checks_disclosure/* disclose */.h4)(settings, head?.status);
    let error = findings?.aborted;
    if (head && isErrorPage)
        error ??= errorPageError(settings, head, received, disclosure, log);
    error ??= findings?.unmet;
    if (error && disclosure.body === 'open')
        error = withReason(error, received, log);
    if (settings.destinationProperty)
        error ??= destinationPropertyError(received);
    if (head?.page)
        error = error?.with({ message: `Page ${head.page}: ${error.message}` });
    return { captures: findings?.captures, held: findings?.held, disclosure, error };
}
/** The settings with only the checks that a head alone can meet or miss. */
function ofHead(settings) {
    const isEarly = (check) => check.subject.needs !== 'time' && !(0,condition/* needsSize */.DI)(check);
    const { expect, abortIf, capture } = settings;
    return {
        ...settings,
        replaced: [],
        expect: expect.filter(isEarly),
        abortIf: abortIf.filter(isEarly),
        capture: capture.filter(isEarly),
    };
}

// EXTERNAL MODULE: ./src/request/judge/stand-ins.ts
var stand_ins = __webpack_require__(26892);
// EXTERNAL MODULE: ./src/request/sinks/choose.ts + 1 modules
var choose = __webpack_require__(74533);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/net/connection/watchdog.ts
var watchdog = __webpack_require__(10501);
// EXTERNAL MODULE: ./src/request/send.ts + 1 modules
var send = __webpack_require__(34914);
// EXTERNAL MODULE: ./src/request/build.ts
var build = __webpack_require__(38817);
// EXTERNAL MODULE: ./src/request/exchanges.ts
var request_exchanges = __webpack_require__(21571);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/net/proxy.ts
var net_proxy = __webpack_require__(51987);
;// CONCATENATED MODULE: ./src/features/wait/expect-error.ts
// The verdict of `expectError`, which takes the place of `judge`.




/** This machine lacked something, or a name server was silent. That says nothing of the target. */
const OWN_FAULT = /^(E[MN]FILE|ENOBUFS|ENOMEM|EACCES|EPERM|EINVAL|EAFNOSUPPORT|EADDRNOTAVAIL|EAGAIN|EAI_(AGAIN|FAIL|MEMORY|SYSTEM))$/;
/** Until a tunnel is open, and throughout a request that it reads, a proxy speaks for the server. */
function endsAtProxy({ url, proxy, pendingProxy }) {
    if (!proxy)
        return false;
    const isForwarded = (0,net_proxy/* readsRequests */.mG)(proxy) && /^(http|ftp):$/.test(url.protocol);
    return isForwarded || pendingProxy !== undefined;
}
function isThere({ url, phase, openedAt }, error) {
    if ((0,text_url/* isHttp */.Zc)(url))
        return phase === 'reading the body';
    // Some protocols turn to TLS on a port that is open already.
    return openedAt !== undefined && error?.code !== 'tls';
}
function whyItSaysNothing(error, last) {
    if (error.code === 'proxy' || (last && endsAtProxy(last)))
        return "a proxy's failure";
    const isUnreached = !last || last.holding || last.phase === 'looking up the name';
    if (isUnreached || OWN_FAULT.test(error.systemCode))
        return 'a failure on this side';
    return undefined;
}
/** Makes a success of an attempt that failed with one of `codes`, and a failure of any other. */
function judgeError(codes, source, outcome, { all }, { log, signal }) {
    const { head, error } = outcome;
    // The end of a wait or of the step is no finding.
    if (error && (signal.aborted || error.code === 'input'))
        return outcome;
    const wanted = `Expected a ${codes.join(' or ')} error`;
    if (!error || all.some((exchange) => isThere(exchange, error))) {
        const sign = (0,text_url/* isHttp */.Zc)(source) ? 'answered' : 'accepted the connection';
        const found = head?.status
            ? `the answer was ${(0,judge_status/* showStatus */.wc)(head, log)}`
            : `${(0,text_url/* addressOf */.ci)(source)} ${sign}`;
        const label = head?.status ? 'answered' : 'open';
        return {
            ...outcome,
            error: new errors/* TaskError */.Ik('expectation', `${wanted}, but ${found}`, { label }),
        };
    }
    const excuse = whyItSaysNothing(error, all.at(-1));
    if (!excuse && codes.includes(error.code))
        return { bytes: 0, expectedError: error };
    const message = excuse
        ? `${(0,errors/* asSentence */.KG)(error.message)} \`expectError\` does not count ${excuse}`
        : `${wanted}, but got a ${error.code} error: ${error.message}`;
    return { ...outcome, error: error.with({ message }) };
}

;// CONCATENATED MODULE: ./src/request/attempt.ts













/** Whether a wait must end here, since the server has taken on work that each further attempt would start anew. */
function hasStartedWork({ waitFor, isRepeated, method, headers }, head) {
    if (!head || !waitFor || isRepeated || !/^(POST|PATCH)$/.test(method))
        return false;
    const isSentToResult = head.request.lostBody?.status === 303 && !(0,message_message/* isWebPage */.AA)(head);
    const isAccepted = head.status === 201 || head.status === 202 || isSentToResult;
    return isAccepted && !(0,message_message/* hasHeader */.ou)(headers, /idempotency-key$/i);
}
/** Build, fetch, verify, judge, commit. */
async function attempt({ url, settings, signer, fetcher, sink }, source, context) {
    const { log, exchanges } = context;
    const request = await (0,build/* buildRequest */.mK)(settings, source, url, signer);
    if (settings.expectError?.length) {
        // That there is a response says all, whatever becomes of its body.
        const head = await (0,send/* send */.t)(request, context);
        head.discard();
        return { head, bytes: 0 };
    }
    const callsStore = source === url && (settings.auth === 'aws' || settings.namesObjects);
    const store = callsStore ? await __webpack_require__.e(/* import() */ 7725).then(__webpack_require__.bind(__webpack_require__, 67725)) : undefined;
    const timing = { started: (0,base_scope/* now */.tB)(), deadline: context.deadline };
    const asked = source === url ? request.url : url;
    const verdictOn = async (checks, received) => {
        const { head, isErrorPage } = received;
        const error = head &&
            !isErrorPage &&
            ((0,stand_ins/* standInError */.O$)(settings, request, head, (0,judge_received/* textOf */.b6)(received)) ??
                store?.foreignAnswerError(settings, request, received));
        const verdict = await judge(checks, asked, received, timing, log);
        return error && verdict.error?.code !== 'aborted' ? { ...verdict, error } : verdict;
    };
    const { file, ...stored } = await fetcher.fetch(request, context, (head) => verdictOn(ofHead(settings), { head, bytes: 0 }));
    if (stored.error)
        return stored;
    if (exchanges)
        timing.started = (0,base_scope/* now */.tB)() - exchanges.elapsed();
    const verified = file && !stored.isErrorPage
        ? await (await (0,choose/* loadDownloads */.y)()).verify(file, { url, settings, sink }, context)
        : {};
    if (verified.error) {
        file?.staged?.discard();
        // What is not verified reaches neither an output nor the log.
        return { head: stored.head, dest: stored.dest, bytes: stored.bytes, error: verified.error };
    }
    const { error, ...found } = await verdictOn(settings, stored);
    if (error || !(context.isDecisive || hasStartedWork(settings, stored.head))) {
        file?.staged?.discard();
        return { ...stored, ...found, error };
    }
    for (const warning of verified.warnings ?? [])
        log.warning(warning);
    const kept = (await sink.commit?.({ ...stored, ...(file && { file }) }, context)) ?? stored;
    if (kept.error)
        return { ...kept, ...found, notes: undefined };
    const notes = [...(verified.notes ?? []), ...(kept.notes ?? [])];
    return { ...kept, ...found, notes, signedBy: verified.signedBy };
}
function tooSlow(missing, ms, stall) {
    const phase = stall && `; the time ran out${stall}`;
    return new errors/* TaskError */.Ik('timeout', `${missing} within ${(0,format/* formatDuration */.a3)(ms)}${phase}`, {
        hint: 'If the server is only slow, raise `timeout`.',
    });
}
async function withinTimeout(active, source, outer) {
    const { settings, sink, fetcher } = active;
    const { timeout } = settings;
    const { output } = sink;
    const writtenBefore = output?.written;
    let expiry;
    const open = new watchdog/* OpenExchanges */.T();
    let stall = '';
    const scope = new base_scope/* Scope */.HG(outer.signal).limit(timeout, () => {
        ({ stall } = open);
        return output?.isBlocked
            ? output.blockage(timeout)
            : (expiry = tooSlow('No response came', timeout, stall));
    });
    const { signal } = scope;
    const outcome = await attempt(active, source, {
        ...outer,
        signal,
        onExchange: (exchange) => {
            open.note(exchange);
            outer.onExchange?.(exchange);
            outer.exchanges?.note(exchange);
        },
    }).catch((error) => ({ ...fetcher.held, error: (0,errors/* asTaskError */.eJ)(error) }));
    let error = outcome.error && signal.aborted ? (0,errors/* asTaskError */.eJ)(signal.reason) : outcome.error;
    // This also ends any response that a failure left unread.
    scope.close();
    if (hasStartedWork(settings, outcome.head)) {
        const hint = `The server accepted the ${settings.method}, so \`waitFor\` does not send it again. Wait for its status URL in the next entry of \`requests\` or the next step. If it is safe to repeat, add an Idempotency-Key to \`headers\`.`;
        return {
            ...outcome,
            error: error?.code === 'aborted' ? error : error?.with({ hint }),
            isFinal: true,
        };
    }
    if (!error)
        return outcome;
    const isFinal = output?.written !== writtenBefore && !output?.forgets;
    if (error === expiry && outcome.head)
        error = tooSlow('The body was not complete', timeout, stall);
    if (isFinal && error.code === 'truncated') {
        const hint = 'Part of it has gone out, so it cannot be retried; with a file as `dest` it can.';
        error = error.with({ hint });
    }
    return { ...outcome, error, isFinal };
}
/** Makes one attempt at `source`, the request's URL or a mirror, within `timeout`. It never throws. */
async function timedAttempt(active, source, context) {
    const { expectError } = active.settings;
    if (!expectError?.length)
        return withinTimeout(active, source, context);
    const { exchanges = new request_exchanges/* Exchanges */.B(source, context.network) } = context;
    const outcome = await withinTimeout(active, source, { ...context, exchanges });
    return judgeError(expectError, source, outcome, exchanges, context);
}


/***/ }),

/***/ 38817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ requestUrl),
/* harmony export */   mK: () => (/* binding */ buildRequest),
/* harmony export */   vj: () => (/* binding */ relatedRequest)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92019);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56800);
/* harmony import */ var _features_upload_input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6089);
/* harmony import */ var _inputs_core_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46230);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86431);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6427);
/* harmony import */ var _net_auth_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38709);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41644);









/** What a request sends. It is made for each attempt, so that a file's length is current. */
async function bodyFor(settings) {
    const { method, body, uploadFile, files, params, contentType } = settings;
    if (method === 'HEAD')
        return undefined;
    if (settings.madeBody)
        return settings.madeBody;
    if (settings.content)
        return { ...(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_8__/* .bodyOf */ .EN)([settings.content], contentType), sha256: settings.sha256 };
    if (uploadFile) {
        const { fileBody } = await (0,_features_upload_input_js__WEBPACK_IMPORTED_MODULE_3__/* .loadUploads */ .hw)();
        return { ...fileBody(uploadFile, contentType), sha256: settings.sha256 };
    }
    if (files)
        return (await (0,_features_upload_input_js__WEBPACK_IMPORTED_MODULE_3__/* .loadUploads */ .hw)()).multipartBody(params ?? [], files, (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredType */ .t1)(settings));
    if (body !== undefined) {
        const isJson = /^\s*[[{]/.test(body) && (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(body) !== undefined;
        const guessed = isJson ? 'application/json' : 'text/plain; charset=utf-8';
        return (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_8__/* .bodyOf */ .EN)([Buffer.from(body)], contentType ?? guessed);
    }
    if (!(0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_4__/* .sendsForm */ .Wb)(method))
        return undefined;
    if (!params)
        return (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_8__/* .bodyOf */ .EN)([], contentType);
    if ((0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__/* .asksForParts */ .kt)(settings))
        return (await (0,_features_upload_input_js__WEBPACK_IMPORTED_MODULE_3__/* .loadUploads */ .hw)()).multipartBody(params, [], (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredType */ .t1)(settings));
    const form = Buffer.from((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeForm */ .F8)(params));
    return (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_8__/* .bodyOf */ .EN)([form], contentType ?? 'application/x-www-form-urlencoded');
}
/** The URL that is asked for: the one given, with the request's query and without credentials. */
function requestUrl(settings, url) {
    const { method, params = [], query = [], files, uploadFile } = settings;
    const pairs = (0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_4__/* .sendsForm */ .Wb)(method) || (files ?? uploadFile) ? query : [...params, ...query];
    return (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .withQuery */ .VL)((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .bareUrl */ .cq)(url), (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url) ? pairs : []);
}
/** A GET of `url` that carries the request's secrets only if it has the origin of `owner`. */
function relatedRequest(settings, url, owner) {
    const trusted = (0,_net_auth_js__WEBPACK_IMPORTED_MODULE_7__/* .getsCredentials */ .WL)(url, owner);
    const headers = settings.headers.filter((header) => !(0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__/* .isContentLength */ ._1)(header));
    const { unixSocket } = settings;
    const own = { method: 'GET', url: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .bareUrl */ .cq)(url), headers, offersCertificate: true, unixSocket };
    const auth = (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_5__/* .authFor */ .Ob)(trusted && !(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .loginOf */ .DQ)(url) ? owner : url, settings, trusted);
    return { ...(trusted ? own : (0,_net_auth_js__WEBPACK_IMPORTED_MODULE_7__/* .forOtherOrigin */ .my)(own)), auth };
}
/** The user's own Content-Length, which may only say what is true. */
function declaredLength({ headers }, length) {
    const declared = headers.filter(_inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__/* .isContentLength */ ._1);
    if (declared.every(([, value]) => Number(value) === length))
        return declared.slice(0, 1);
    const message = `Wrong input \`headers\`: Content-Length is set from the body, which has ${length} bytes`;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', message, { hint: 'Leave it out.' });
}
/** What is sent to `source`: the request's URL `owner`, or a mirror of that. */
async function buildRequest(settings, source, owner, signer) {
    const request = relatedRequest(settings, source, owner);
    if (!(0,_net_auth_js__WEBPACK_IMPORTED_MODULE_7__/* .getsCredentials */ .WL)(source, owner))
        return request;
    const typed = await bodyFor(settings);
    const body = typed && (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__/* .isUntyped */ .md)(settings) ? { ...typed, type: undefined } : typed;
    // The type of a multipart body already reflects the header, and adds the boundary.
    const headers = request.headers.filter((header) => !(body?.hasOwnBoundary && (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_6__/* .isContentType */ .IU)(header)));
    headers.push(...declaredLength(settings, body?.length ?? 0));
    return {
        ...request,
        method: settings.method,
        url: requestUrl(settings, source),
        headers,
        body,
        signer: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(source) ? signer : undefined,
    };
}


/***/ }),

/***/ 29174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Client)
/* harmony export */ });
/* harmony import */ var _base_scheduler_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(69540);
/* harmony import */ var _base_throttle_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19925);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1205);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27529);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67303);
/* harmony import */ var _inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99896);
/* harmony import */ var _inputs_rules_settle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83349);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37456);
/* harmony import */ var _net_connection_agents_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37820);
/* harmony import */ var _net_connection_network_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(60478);
/* harmony import */ var _net_oidc_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(24142);
/* harmony import */ var _net_proxy_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(51987);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(35896);
/* harmony import */ var _sinks_choose_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(74533);
/* harmony import */ var _sinks_memory_sink_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(15423);















/** Equal for requests that may use each other's connections. */
function poolKey(settings) {
    const { proxy, resolve, caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
    const { idleTimeout, maxRedirects, useCaches, asCurl, blockBytes } = settings;
    return JSON.stringify({
        proxy,
        resolve,
        headers: settings.headers.filter(_net_proxy_js__WEBPACK_IMPORTED_MODULE_10__/* .isProxyAuthorization */ .WM),
        caCert,
        clientCert,
        clientKey,
        clientKeyPassword,
        insecure,
        idleTimeout,
        maxRedirects,
        useCaches,
        asCurl,
        blockBytes,
    });
}
/** Sends a step's requests, any number at once. They share its connections, which end with it. */
class Client {
    scope;
    sinks;
    #host;
    #log;
    #pools;
    #throttle = new _base_throttle_js__WEBPACK_IMPORTED_MODULE_0__/* .Throttle */ .X();
    #defaults;
    /** It takes over the connections of an `earlier` client that has ended. */
    constructor(host, log, earlier) {
        this.#pools = earlier ? earlier.#pools : new Map();
        this.scope = new _base_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .Scope */ .HG(host.signal);
        this.sinks = new _sinks_choose_js__WEBPACK_IMPORTED_MODULE_12__/* .Sinks */ .f(host.habits);
        this.#host = host;
        this.#log = log;
    }
    /** Takes a request through its retries, ranges and verification. A failure is in the result. */
    async send(request, sending = {}) {
        return (await this.sender(request))(request.url, sending);
    }
    /** Checks a request once, for sending it to many URLs of its origin. */
    async sender(request) {
        const shared = await this.#settingsOf(request);
        const context = this.#contextOf(shared);
        return async (url, sending = {}) => {
            const { limit, isGuess, concurrency, destIsTemporary, inParts, sha256, content, ...own } = sending;
            const settings = { ...shared, url: [url], destIsTemporary, inParts, sha256, content };
            // Sinks refuse two URLs for one file, and a temporary one may be sought at several.
            const sinks = destIsTemporary ? new _sinks_choose_js__WEBPACK_IMPORTED_MODULE_12__/* .Sinks */ .f() : this.sinks;
            const sink = limit
                ? new _sinks_memory_sink_js__WEBPACK_IMPORTED_MODULE_13__/* .MemorySink */ .$(settings, undefined, { limit })
                : await sinks.choose(url, settings, undefined);
            const throttle = this.throttleFor(concurrency);
            return (0,_request_js__WEBPACK_IMPORTED_MODULE_11__/* .runRequest */ .B)({ url, settings, isGuess, throttle }, sink, { ...context, ...own });
        };
    }
    /** Does `work` for each item, so many at once. The work gives the same `concurrency` to `send`. */
    each(items, concurrency, work) {
        return (0,_base_scheduler_js__WEBPACK_IMPORTED_MODULE_14__/* .schedule */ ._)(items, concurrency === 'auto' ? this.#throttle.limit : concurrency, work);
    }
    throttleFor(concurrency) {
        return concurrency === 'auto' ? this.#throttle : undefined;
    }
    /** For what makes exchanges of its own, by the route of this request. */
    async contextFor(request) {
        return this.#contextOf(await this.#settingsOf(request));
    }
    poolFor(settings) {
        const key = poolKey(settings);
        const { env, connectTimeout } = this.#host;
        const pool = this.#pools.get(key) ?? {
            network: new _net_connection_network_js__WEBPACK_IMPORTED_MODULE_8__/* .Network */ .l(settings, env, this.#log, { idToken: _net_oidc_js__WEBPACK_IMPORTED_MODULE_9__/* .fetchIdToken */ .F, connectTimeout }),
            agents: new _net_connection_agents_js__WEBPACK_IMPORTED_MODULE_7__/* .Agents */ .l(),
        };
        this.#pools.set(key, pool);
        return pool;
    }
    /** The hosts and ports that requests with `resolve` have asked for. */
    get visited() {
        return [...this.#pools.values()].flatMap(({ network }) => [
            ...network.resolver.visited.values(),
        ]);
    }
    close() {
        for (const { agents } of this.#pools.values())
            agents.close();
        this.scope.close();
    }
    /** Ends its requests, and leaves its connections open. */
    end(results) {
        this.scope.close();
        if (results.some(({ error }) => error))
            this.sinks.removeEmptyFolders();
    }
    #contextOf(settings) {
        return { ...this.poolFor(settings), signal: this.scope.signal, log: this.#log };
    }
    /** Values that do not go together are an `input` error. */
    async #settingsOf({ url, ...own }) {
        const stated = Object.fromEntries(Object.entries({ ...own, url: [url] }).filter(([, value]) => value !== undefined));
        const values = { ...(await (this.#defaults ??= (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultsOf */ .Gf)(_inputs_table_js__WEBPACK_IMPORTED_MODULE_6__/* .INPUTS */ .mc))), ...stated };
        const given = new Set(Object.keys(stated));
        const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Problems */ .Zw();
        const settings = (0,_inputs_rules_settle_js__WEBPACK_IMPORTED_MODULE_5__/* .settleValues */ .Qr)({ values, given, env: this.#host.env }, problems);
        (0,_inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_4__/* .addSecrets */ .Nc)(settings, this.#log.secrets);
        problems.throwIfAny();
        for (const warning of problems.warnings)
            this.#log.warning(warning);
        return settings;
    }
}


/***/ }),

/***/ 21571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Exchanges)
/* harmony export */ });
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1205);

/** The exchanges of one attempt with its server, and with those that it redirects to. */
class Exchanges {
    all = [];
    #target;
    #network;
    #trustedMachine;
    constructor(target, network) {
        this.#target = target;
        this.#network = network;
        this.#trustedMachine = network.trust.includesMachine;
    }
    note = (exchange) => {
        // What comes before the first, such as asking for an OIDC token, is our own business.
        if (this.all.length === 0 && exchange.url.host !== this.#target.host)
            return;
        // So is a handshake that is made again, once the machine's certificates are loaded.
        const { includesMachine } = this.#network.trust;
        if (includesMachine !== this.#trustedMachine && this.all.at(-1)?.phase !== 'reading the body')
            this.all.pop();
        this.#trustedMachine = includesMachine;
        this.all.push(exchange);
    };
    /** The time from each connection's start to its last byte, without our work around that. */
    elapsed = () => this.all.reduce((sum, { url, startedAt, openedAt, endedAt = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)() }) => {
        // An open port is watched for a while longer.
        const end = url.protocol === 'tcp:' ? (openedAt ?? endedAt) : endedAt;
        return sum + end - startedAt;
    }, 0);
}


/***/ }),

/***/ 22713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ Fetcher)
/* harmony export */ });
/* harmony import */ var _judge_received_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77642);
/* harmony import */ var _judge_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10163);
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79624);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1205);
/* harmony import */ var _net_body_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27313);
/* harmony import */ var _net_message_resource_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52215);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41644);
/* harmony import */ var _send_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34914);










/** Reads what it can of a response that is not the one asked for. It never reaches the destination. */
async function readErrorPage(response, checks) {
    let bytes = 0;
    const page = await (0,_net_body_js__WEBPACK_IMPORTED_MODULE_5__/* .readToMemory */ .vq)(response, {
        limit: (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_9__/* .checksBody */ .Ir)(checks) || (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_9__/* .checksSize */ .DJ)(checks) ? _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.checkedBodyBytes : _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.outputBytes,
        onBytes: (count) => (bytes += count),
    }).then((content) => (0,_judge_received_js__WEBPACK_IMPORTED_MODULE_0__/* .inMemory */ .ZK)(content, response), 
    // The status says more than whatever goes wrong with its page.
    () => undefined);
    return { ...page, head: response, bytes, isErrorPage: true };
}
/** Gets one request's body into its sink, over all its attempts. */
class Fetcher {
    #wanted;
    #encodings;
    /** A file may take many responses or none, so a download stands before its sink. */
    #into;
    joiner;
    constructor(wanted, sink, joiner) {
        this.joiner = joiner;
        this.#wanted = wanted;
        this.#encodings = sink.decodes || joiner ? _net_body_js__WEBPACK_IMPORTED_MODULE_5__/* .ACCEPT_COMPRESSED */ .Fh : 'identity';
        // No server can say whether the joined parts have changed, or send a range of them.
        const whole = joiner && { useCaches: false, useTimestamp: false, connections: 1 };
        const { settings } = wanted;
        this.#into =
            'download' in sink ? sink.download(whole ? { ...settings, ...whole } : settings) : sink;
    }
    /** What there is to show for an attempt that got no body. */
    get held() {
        return 'held' in this.#into ? this.#into.held : { bytes: 0 };
    }
    /** Drops what was kept for a retry. */
    reset() {
        if ('reset' in this.#into)
            this.#into.reset();
        this.joiner?.reset();
    }
    /**
     * Gives the stored body, or the error page that came in its place, or the failure beside all that was
     * seen before it. `judgeHead` may stop a body that would go out as it arrives.
     */
    async fetch(built, outer, judgeHead) {
        const { settings, isGuess } = this.#wanted;
        const into = this.#into;
        const headers = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_7__/* .withDefaults */ .rO)(built.headers, [['Accept-Encoding', this.#encodings]]);
        const request = { ...built, headers };
        let head;
        let latency = 0;
        const exchange = async (one) => {
            head = this.joiner ? undefined : head;
            const asked = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)();
            const response = await (0,_send_js__WEBPACK_IMPORTED_MODULE_8__/* .send */ .t)(one, outer);
            latency = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)() - asked;
            head = response;
            const error = (0,_net_message_resource_js__WEBPACK_IMPORTED_MODULE_6__/* .unaskedPartError */ .rQ)(response);
            if (error)
                throw error;
            return response;
        };
        const ask = (added = []) => this.joiner?.read(request, exchange, outer) ?? exchange((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_7__/* .withHeaders */ .jL)(request, added));
        const context = { ...outer, request, ask, latency: () => latency };
        try {
            const answer = await ('fetch' in into
                ? into.fetch(context)
                : this.#fetchOnce(into, context, judgeHead));
            if (!('refused' in answer))
                return answer;
            const page = await readErrorPage(answer.refused, settings);
            const body = isGuess && answer.refused.status === 404 ? undefined : page.body;
            return { ...this.held, ...page, body, bytes: this.held.bytes + page.bytes };
        }
        catch (error) {
            return { ...this.held, head, error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asTaskError */ .eJ)(error) };
        }
    }
    async #fetchOnce(sink, context, judgeHead) {
        const response = await context.ask();
        if (!(0,_judge_status_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptsStatus */ .eQ)(this.#wanted.settings, response))
            return { refused: response };
        const verdict = sink.passesThrough ? await judgeHead(response) : undefined;
        return verdict?.error
            ? { head: response, bytes: 0, ...verdict }
            : sink.store(response, context);
    }
}


/***/ }),

/***/ 22773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ namesTrouble),
/* harmony export */   u: () => (/* binding */ Explanation)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87405);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41644);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59987);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92019);
// What a server says about a failure, in words that may be shown.





const MOST_IN_LOG = 12;
const MOST_IN_MESSAGE = 5;
const MESSAGE_LENGTH = 300;
const PAGE_LENGTH = 32 * _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KiB */ .ty;
const TROUBLE = /^(last_?)?(err$|error|fault|failure|exception|problem|violation|invalid.?param)|(reason|cause|error)s?$/i;
const MESSAGE = /(message|msg)s?$/i;
const DESCRIPTION = /^(title|details?|description|summary|code|hint|text)$/i;
/** Beside a message, these repeat the request or the server's insides. */
const NOISE = /^(@?type|input|values?|extensions|locations)$|stack|trace|url|href|^[^]{100}/i;
const XML_LEAF = /<(?:[\w.-]{1,40}:)?([\w.-]{1,60})(?:\s[^<>]*)?>(<!\[CDATA\[[^]{0,500}?\]\]>|[^<]+)<\//g;
const TROUBLE_TO_LINE_END = /\b(?:error|fatal|exception|reason|failed|caused by)\b.*/gi;
const DEEPEST = 8;
const MOST_FIELDS = 1000;
const MOST_VISITED = 100_000;
function namesTrouble(name) {
    return TROUBLE.test(name);
}
/** Unlike a title or a description, this is no field of an ordinary resource. */
function namesExplanation(name) {
    return TROUBLE.test(name) || MESSAGE.test(name);
}
function isTelling(name) {
    return namesExplanation(name) || DESCRIPTION.test(name);
}
/** The members that the same names lead to. A large body has few such places, and many members in each. */
class Place {
    names;
    tells;
    #within = new Map();
    constructor(names) {
        this.names = names;
        this.tells = names.length === 0 || names.some(isTelling);
    }
    /** Null for a name that is noise. */
    at(name) {
        let place = this.#within.get(name);
        if (place === undefined)
            this.#within.set(name, (place = NOISE.test(name) ? null : new Place([...this.names, name])));
        return place;
    }
}
/** Breadth first, so that what is said of the whole comes before what is said of its items. */
function inJson(json) {
    const fields = [];
    const queue = [];
    let visited = 0;
    const visit = (value, place) => {
        if (!place || ++visited > MOST_VISITED)
            return;
        if (typeof value === 'string' && place.tells)
            fields.push({ names: place.names, text: value });
        else if (value && typeof value === 'object' && place.names.length < DEEPEST)
            queue.push({ place, value });
    };
    visit(json, new Place([]));
    for (const { place, value } of queue) {
        if (visited >= MOST_VISITED)
            break;
        if (Array.isArray(value))
            for (const item of value)
                visit(item, place);
        else
            for (const name in value)
                visit(value[name], place.at(name));
    }
    return fields;
}
function* inXml(xml) {
    const telling = new _base_memo_js__WEBPACK_IMPORTED_MODULE_4__/* .Memo */ .l();
    for (const [, name = '', text = ''] of xml.matchAll(XML_LEAF))
        if (telling.get(name, () => isTelling(name)))
            yield { names: [name], text, isMarkup: true };
}
function* inLines(text) {
    for (const { 0: end, index } of text.matchAll(TROUBLE_TO_LINE_END)) {
        let start = index;
        while (start > 0 && !'\r\n\u2028\u2029'.includes(text.charAt(start - 1)))
            start--;
        yield { names: [], text: text.slice(start, index) + end };
    }
}
function distinct(fields) {
    const found = new Map();
    for (const field of fields) {
        const key = `${field.names.join('.')} ${field.text}`;
        if (field.text.trim() && found.set(key, field).size === MOST_FIELDS)
            break;
    }
    return [...found.values()];
}
/** The last one of each step. */
const READINGS = new WeakMap();
/** It has no fields unless the body is JSON or XML. */
function structureOf(body) {
    if (/^\s*</.test(body))
        return { isJson: false, fields: distinct(inXml(body)) };
    const json = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(body);
    const isJson = json !== undefined;
    return { isJson, fields: isJson ? distinct(inJson(json)) : undefined };
}
// A server's page may be broken, so its markup is not parsed.
const ENTITIES = new Map(Object.entries({ amp: '&', apos: "'", gt: '>', lt: '<', nbsp: ' ', quot: '"' }));
/** What a browser does not show. */
const UNSEEN = /<(style|script|svg|template)\b[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi;
const BREAK = /<\/?(?:title|h\d|p|div|br|hr|li|tr|pre|section|center|body)\b[^<>]*>/gi;
/** The first `length` characters that are left of a page without that. */
function seenOf(page, length) {
    for (let read = 2 * length;; read *= 4) {
        const seen = page.slice(0, read).replace(UNSEEN, ' ');
        // The cut may fall within the start of a tag.
        if (seen.length > length + 16 || read >= page.length)
            return seen.slice(0, length);
    }
}
function isHtml(text, type = '') {
    const start = text.slice(0, 1024);
    if (!/^\s*</.test(start))
        return false;
    if (/<(!doctype html|html|head|body)[\s>]/i.test(start))
        return true;
    return /html/i.test(type) && !/^\s*<(\?xml|error)/i.test(start);
}
function characterOf(entity, name) {
    if (!name.startsWith('#'))
        return ENTITIES.get(name) ?? entity;
    const code = Number(name.replace(/^#(x?)/i, '0$1'));
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}
/** The text between the tags, with a line for each block. A title that the page repeats comes once. */
function linesOfMarkup(markup) {
    const lines = markup
        .replace(/<!\[CDATA\[|\]\]>/g, '')
        .split(BREAK)
        .map((block) => block
        .replace(/<\/t[dh]>/gi, ' ')
        .replace(/<[/!?a-z][^<>]*(?:>|$)/gi, '')
        .replace(/&(#?\w{1,8});/g, characterOf)
        .replace(/\s+/g, ' ')
        .trim());
    return [...new Set(lines.filter(Boolean))];
}
/** In a good response a title is the resource's own, and a deeper `message` a commit's or a post's. */
function speaksOfWhole({ names }) {
    const isNear = names.length === 1 || /^(status|state|result)$/i.test(names[0] ?? '');
    return isNear ? names.some(namesExplanation) : names.slice(0, 2).some(namesTrouble);
}
function weightOf({ names }) {
    return Number(names.some(namesTrouble)) + Number(names.some(namesExplanation));
}
function oneLine(text) {
    return text.replace(/\s+/g, ' ').trim();
}
/** Reads the body of a response that failed. All that it gives has its secrets hidden. */
class Explanation {
    #text;
    #isRefusal;
    #isPage;
    #log;
    #head;
    #reading;
    constructor(text, head, log) {
        this.#text = text;
        this.#isRefusal = (head?.status ?? 0) >= 400;
        this.#isPage = isHtml(text, head && (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'content-type'));
        this.#log = log;
        this.#head = head;
        const last = READINGS.get(log.secrets);
        this.#reading = last?.text === text ? last : { text };
        READINGS.set(log.secrets, this.#reading);
    }
    /** The server's own message on one line, or nothing. */
    message() {
        // A wait asks after each attempt, and a large resource is no message.
        if (this.#text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.outputBytes)
            return '';
        // Backticks would pass for the names of our inputs.
        const line = [...new Set(this.#messageParts())].join('; ').replaceAll('`', "'");
        return /[\p{L}\d]/u.test(line) ? this.#log.quote(line, MESSAGE_LENGTH) : '';
    }
    /** What a browser would show, if the body is HTML. */
    pageLines() {
        if (!this.#isPage)
            return undefined;
        const { page } = this.#reading;
        if (page && page.head === this.#head)
            return page.lines;
        const { secrets } = this.#log;
        // Only the start is quoted, and hundreds of URLs may each bring a long page.
        const seen = seenOf(this.#text, 2 * PAGE_LENGTH);
        (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .learnSecretsIn */ .Vk)(this.#text.length > 2 * PAGE_LENGTH ? seen : this.#text, secrets);
        const lines = linesOfMarkup(secrets.scrubQuote(seen, PAGE_LENGTH));
        // Tags may have stood between a secret and its name.
        (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .learnSecretsIn */ .Vk)(lines.join('\n'), secrets);
        this.#reading.page = { head: this.#head, lines };
        return lines;
    }
    /** The first characters of the body. */
    start(length) {
        return this.#hidden(this.#text, length);
    }
    /** A line for each field that may explain, or for each line of a text past `offset` that may. */
    fieldLines(offset) {
        const rest = this.#text.slice(this.#text.indexOf('\n', offset) + 1 || Infinity);
        return (this.#structure().fields ?? distinct(inLines(rest)))
            .toSorted((a, b) => weightOf(b) - weightOf(a))
            .slice(0, MOST_IN_LOG)
            .map((field) => this.#quote(field, field.names.join('.')));
    }
    #structure() {
        return (this.#reading.structure ??= structureOf(this.#text));
    }
    #messageParts() {
        const fields = (this.#isPage ? undefined : this.#structure().fields) ?? [];
        const parts = fields
            .filter((field) => (this.#isRefusal || speaksOfWhole(field)) && field.names.at(-1) !== 'status')
            .slice(0, MOST_IN_MESSAGE)
            .map((field) => {
            const name = field.names.at(-1) ?? '';
            return this.#quote(field, isTelling(name) ? '' : name);
        });
        if (parts.length > 0 || !this.#isRefusal)
            return parts;
        return this.pageLines() ?? [this.#quote({ names: [], text: this.#text }, '')];
    }
    #quote({ text, isMarkup }, label) {
        const hidden = this.#hidden(text, MESSAGE_LENGTH);
        const words = oneLine(isMarkup ? linesOfMarkup(hidden).join(' ') : hidden);
        const cut = text.length > MESSAGE_LENGTH ? '…' : '';
        return `${label && `${this.#log.quote(label, 100)}: `}${words}${cut}`;
    }
    /** This comes before any rewording, after which a secret might not be recognised. */
    #hidden(piece, length) {
        (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .learnSecretsIn */ .Vk)(this.#text, this.#log.secrets, this.#structure().isJson);
        return this.#log.secrets.scrubQuote(piece, length);
    }
}


/***/ }),

/***/ 77642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O8: () => (/* binding */ outputBody),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   lB: () => (/* binding */ observe),
/* harmony export */   nm: () => (/* binding */ whyNoOutput)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90963);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41644);



/** A body that was read into memory; undefined stands for one that was too long for that. */
function inMemory(content, head) {
    const text = content && (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(content, head && (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'content-type'));
    if (text !== undefined)
        return { content, body: { text } };
    if (!content)
        return { content, body: { unreadable: 'too large' } };
    const isForeignText = !content.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1b));
    return { content, body: { unreadable: 'binary', isForeignText } };
}
/** The body's text, or nothing. */
function textOf({ body }) {
    return body && 'text' in body ? body.text : '';
}
function isDeletion(line) {
    const maxAge = /;\s*max-age\s*=\s*(-?\d+)\s*(?:;|$)/i.exec(line)?.[1];
    if (maxAge !== undefined)
        return Number(maxAge) <= 0;
    const expires = /;\s*expires\s*=([^;]*)/i.exec(line)?.[1]?.trim();
    return ((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseHttpDate */ .m6)(expires) ?? Infinity) <= Date.now();
}
/** The values that `Set-Cookie` lines leave, by name. A refused login often sends one that deletes. */
function cookiesSetBy(lines) {
    const cookies = new Map();
    for (const line of lines) {
        const [, name, value = ''] = /^([^=;]+)=([^;]*)/.exec(line) ?? [];
        if (name === undefined)
            continue;
        if (isDeletion(line))
            cookies.delete(name.trim());
        else
            cookies.set(name.trim(), value.trim());
    }
    return cookies;
}
function observe(received, duration) {
    const { head, body = { text: '' }, content, size } = received;
    return {
        status: head?.status,
        headers: head?.headers ?? _net_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_HEADERS */ .FT,
        cookies: cookiesSetBy(head?.setCookies ?? []),
        certificateExpiry: head?.certificateExpiry,
        url: head?.request.url,
        body,
        content,
        bytes: size ?? content?.length,
        duration,
    };
}
/** Why an output cannot hold a body, to follow "The body". */
function whyNoOutput(body) {
    if (body.unreadable === 'too large')
        return 'is over 1 MiB';
    return body.isForeignText ? _base_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .NOT_UTF8 */ .mM : 'is binary';
}
/** The body as an output can hold it, or why it cannot. */
function outputBody({ body = { text: '' } }) {
    return 'text' in body && Buffer.byteLength(body.text) > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.outputBytes
        ? { unreadable: 'too large' }
        : body;
}


/***/ }),

/***/ 26892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O$: () => (/* binding */ standInError),
/* harmony export */   R7: () => (/* binding */ startsAsPage),
/* harmony export */   RP: () => (/* binding */ TELLING_LENGTH)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56800);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72631);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41644);
// Answers with a good status that come from something in front of the service.




const SIGN_IN_PLACE = /(?<![a-z])(log[-_]?[io]n|sign[-_]?[io]n|sso|saml2?|o?auth2?|authori[sz]e|authenticate|adfs|idp|sessions?\/new)(?![a-z])|ServiceLogin|[?&](client_id|redirect_ur[il]|return_?(to|url)|SAMLRequest)=/i;
const SIGN_OUT_PATH = /session|(log|sign)[-_]?out/i;
const SIGN_IN_FIELD = /\b(type=["']?password|name=["']?SAMLRequest)/i;
const SIGN_IN_TITLE = /<(title|h1)\b[^<>]{0,200}>[^<]{0,200}\b(log|sign)[- ]?[io]n\b/i;
const PROLOGUE = /^(?:\s|<\?xml[^>]*>|<!--[^]*?-->)*/;
const FILE_PATH = /\.(json|ya?ml|xml|csv|txt|sh|ps1|zip|tar|t?gz|xz|zst|bz2)$/i;
const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)/i;
/** How much of a body's start tells what it is. */
const TELLING_LENGTH = 65_536;
/** Many scripts label all that they send as HTML, so the type alone proves nothing. */
function startsAsPage(head, text) {
    const tag = /^<(!doctype\s+html|\w+)[\s/>]/i.exec(text.replace(PROLOGUE, ''))?.[1] ?? '';
    if (/^(!.*|html|head|body)$/is.test(tag))
        return true;
    return (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .isWebPage */ .AA)(head) && /^(meta|title|link|script|style|form|h\d|div|p|br?|a)$/i.test(tag);
}
function isForm({ headers, body }) {
    const declared = headers.find(([name]) => /^content-type$/i.test(name))?.[1];
    return FORM_TYPE.test(declared ?? body?.type ?? '');
}
function isSignIn({ hostname, pathname, search }) {
    return SIGN_IN_PLACE.test(hostname + pathname + search);
}
/** Whether a page is the one that was asked for, as /en/docs/auth/ is for /docs/auth. */
function hasOnlyMoved(asked, final) {
    const [from = '', to = ''] = [asked, final].map(({ pathname }) => pathname.replace(/\/$/, ''));
    if (isOtherService(asked, final) && SIGN_IN_PLACE.test(final.hostname))
        return false;
    if (from === to)
        return from !== '' || !isOtherService(asked, final);
    return from !== '' && to.endsWith(from) && !SIGN_IN_PLACE.test(to.slice(0, -from.length));
}
/** A service's own sign-in page shows that it is up, also after a move to https: or to www. */
function isOtherService(asked, final) {
    const [one, other] = [asked, final].map(({ hostname }) => hostname.replace(/^www\./, ''));
    return one !== other || (asked.protocol === final.protocol && asked.port !== final.port);
}
/** A form may lead to its own site's sign-in page, as one that registers does, and a login or a logout to any. */
function mayLeadToSignIn({ files, params = [] }, asked, final) {
    const { url, body } = asked;
    if (files?.length || (body?.length && !isForm(asked)))
        return false;
    const isNamed = [...url.searchParams, ...params].some(([, value]) => value.includes(final.host));
    return (!isOtherService(url, final) || isNamed || isSignIn(url) || SIGN_OUT_PATH.test(url.pathname));
}
/** What is missing if this request ends at a sign-in page. Nothing, if it may well end there. */
function lossAtSignIn(settings, asked, final) {
    const { method, url } = asked;
    const isLogout = method === 'DELETE' && SIGN_OUT_PATH.test(url.pathname);
    if (isLogout || (method === 'POST' && mayLeadToSignIn(settings, asked, final)))
        return undefined;
    if (/^(POST|PUT|PATCH|DELETE)$/.test(method))
        return 'it may not have been carried out';
    // Whoever asks for a sign-in page means one.
    if (/(^|\/)(log|sign)[-_]?in(\.\w+)?\/?$/i.test(url.pathname))
        return undefined;
    if (settings.wantsFile)
        return 'nothing was saved';
    if (method === 'GET' && FILE_PATH.test(url.pathname))
        return 'the file has not come';
    return settings.isGate && isOtherService(url, final)
        ? 'the service itself has not answered'
        : undefined;
}
/** The error for an answer that stands in for the one to `asked`. `text` is its body, as far as that is known. */
function standInError(settings, asked, head, text = '') {
    const { url, lostBody } = head.request;
    if (head.closedAtOnce && settings.useResponseCode) {
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', `${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} closed the connection at once`, {
            hint: "Docker's port does so until the container listens; `waitFor` waits for that. If the service itself closes at once, set `useResponseCode` to false.",
            label: 'closed',
        });
    }
    const isSamePlace = url.host === asked.url.host && url.pathname === asked.url.pathname;
    if (settings.saysWhatIsRight || isSamePlace)
        return undefined;
    const start = text.slice(0, TELLING_LENGTH);
    const isPage = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .isWebPage */ .AA)(head) || head.status === 304 || startsAsPage(head, start);
    const loss = isPage && lossAtSignIn(settings, asked, url);
    if (!loss)
        return undefined;
    const showsSignIn = hasOnlyMoved(asked.url, url)
        ? isOtherService(asked.url, url) && SIGN_IN_FIELD.test(start)
        : isSignIn(url) || SIGN_IN_FIELD.test(start) || SIGN_IN_TITLE.test(start);
    // Only a 303 to a POST says that the work is done, and that the page is its result.
    const isAstray = lostBody && !isForm(asked) && (lostBody.status !== 303 || asked.method !== 'POST');
    if (!showsSignIn && !isAstray)
        return undefined;
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `The ${asked.method} was redirected to a ${showsSignIn ? 'sign-in' : 'web'} page, ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url).slice(0, 500)}, so ${loss}`, { hint: 'Check the credentials. If that page is meant, set `expectStatus` to 200.' });
}


/***/ }),

/***/ 10163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ statusError),
/* harmony export */   eQ: () => (/* binding */ acceptsStatus),
/* harmony export */   kM: () => (/* binding */ noFileError),
/* harmony export */   wc: () => (/* binding */ showStatus)
/* harmony export */ });
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79624);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95408);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75602);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41644);
/* harmony import */ var _net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69055);
/* harmony import */ var _features_s3_answers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33385);
/* harmony import */ var _received_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77642);









/** 520 to 524 are Cloudflare's words for an origin that is down or slow. */
const TRANSIENT_STATUSES = [408, 500, 502, 503, 504, 520, 521, 522, 523, 524];
function acceptsStatus(rules, { status, request }) {
    if (status === undefined || !rules.useResponseCode)
        return true;
    if (request.failedLate && !rules.asCurl && !rules.expect.some(_checks_condition_js__WEBPACK_IMPORTED_MODULE_7__/* .needsBody */ .Mw))
        return false;
    return (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRanges */ .op)(status, rules.expectStatus);
}
function showStatus({ status, statusText }, log) {
    return `${status ?? ''} ${log.quote(statusText, 100)}`.trim();
}
function isAnonymous({ auth, headers }) {
    return !auth && !(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .hasHeader */ .ou)(headers, /auth|token|key|secret|cookie|signature/i);
}
function whereReasonIs({ body = { text: '' }, isWithheld }) {
    if ('unreadable' in body && body.unreadable === 'too large')
        return "The server's answer is too large to show.";
    if ('unreadable' in body || !body.text.trim())
        return 'The server gave no reason as text; its own log may have one.';
    return isWithheld
        ? "The server's answer is not shown, because of `mask`."
        : "See the server's answer, in the log.";
}
/** Credentials that the user gave, but that stayed with their own origin. */
function withheldHint({ leavesCredentials }, request) {
    if (request.lostCredentials)
        return 'The credentials were not sent to this origin, which is not that of `url`; if you trust it, give it as `url`.';
    return leavesCredentials && isAnonymous(request)
        ? "The step's token or other credentials were withheld, since this URL has another origin. If you trust it, give this entry its own `token`, login or `headers`."
        : undefined;
}
function credentialsHint(head) {
    const { request } = head;
    if (isAnonymous(request))
        return 'Check the credentials; no header carried any. If they come from a secret, is that set?';
    const challenge = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(head, 'www-authenticate') ?? '';
    const wantsDigest = /^digest /i.test(challenge) && !/\bbasic\b/i.test(challenge);
    return wantsDigest && request.auth?.scheme === 'basic'
        ? 'The server asks for a digest login; set `auth` to digest.'
        : 'Check the credentials and what they may do.';
}
const ESCAPED_SLASH = 'The path has %2F, which is how a "/" in the value of a placeholder is sent. If it should part the path, give each part a placeholder of its own, or start `url` with one of `vars` that holds the URL up to there.';
function hintFor(rules, head, circumstances, log) {
    const { status = 0, request } = head;
    const ofSignature = request.explainRefusal?.(head, (0,_received_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(circumstances));
    if (ofSignature)
        return ofSignature;
    const region = status === 301 && (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(head, 'x-amz-bucket-region');
    if (region)
        return `The bucket is in ${log.quote(region, 40)}; put that in \`awsRegion\` for s3://, or else that region's host in \`url\`.`;
    const withheld = withheldHint(rules, request);
    if (status === 401 || status === 403)
        return withheld ?? credentialsHint(head);
    if (status === 404 || status === 410)
        return [
            /%2F/.test(request.url.pathname) ? ESCAPED_SLASH : '',
            withheld
                ? `Check \`url\`; something private needs credentials too. ${withheld}`
                : 'Check `url`; for something private, the credentials too.',
        ];
    if (status === 405) {
        const allowed = log.quote((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(head, 'allow') ?? '', 100);
        return `This URL takes no ${request.method}${allowed && `, only ${allowed}`}; check \`method\`.`;
    }
    if (status === 407)
        return 'A proxy on the way wants a login; set `proxy` to http://user:password@host:port.';
    if (status === 413)
        return 'The server takes only smaller bodies.';
    if (status === 415)
        return "It does not take the body's type; check `contentType`.";
    if (status >= 400)
        return whereReasonIs(circumstances);
    return circumstances.isNamedByCondition
        ? 'If this status is fine, change the line of `expect` that names another.'
        : 'If this status is fine, add it to `expectStatus`.';
}
function rateLimitHint({ request }, pause) {
    const limit = `This is a rate limit${pause ? `, which asks for a pause of ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(pause)}` : ''}.`;
    const patience = pause > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.retryAfterMs
        ? '`retries` pauses for 5m at most; `waitFor` can sit it out.'
        : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .remedy */ .zL)('`retries` or `waitFor` can sit it out.', '`retries` can sit it out.');
    return [
        limit,
        patience,
        isAnonymous(request) ? 'With credentials, such as `token`, the limit may be higher.' : '',
    ];
}
/** For a status that is accepted, but does not bring the file. */
function noFileError(head, log) {
    const answered = `The server answered ${showStatus(head, log)}`;
    if (head.status === 304) {
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${answered}, but there is no file here to keep`, {
            hint: 'Send an If- header in `headers` only when the file exists, or leave that to `useCaches`.',
        });
    }
    const isPending = head.status === 202;
    const cause = isPending ? 'The file may not be ready, or a bot filter may be in the way. ' : '';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${answered}, without the file`, {
        hint: `${cause}To save such an answer all the same, add ${head.status ?? ''} to \`expectStatus\`.`,
        transient: isPending,
    });
}
function statusError(rules, head, log, circumstances = {}) {
    if (head.request.failedLate) {
        const hint = 'To accept such an answer, check the body in `expect`.';
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', 'The server answered 200, but with an error as its body', {
            hint: [_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .RIDE_IT_OUT */ .G1, hint],
            transient: true,
        });
    }
    const expected = rules.expectStatus.map(([least, most]) => least === most ? least : `${least}-${most}`);
    const message = `The server answered ${showStatus(head, log)}, not ${expected.join(', ')}`;
    const page = (0,_received_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(circumstances);
    const pause = (0,_net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .rateLimitPause */ .CG)(head, page);
    if (pause !== undefined) {
        const hint = rateLimitHint(head, pause);
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', message, { hint, transient: true, label: _net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .RATE_LIMITED */ .kU, pause });
    }
    const transient = TRANSIENT_STATUSES.includes(head.status ?? 0) || (0,_features_s3_answers_js__WEBPACK_IMPORTED_MODULE_5__/* .namesPassingTrouble */ .B)(head, page);
    const hint = transient
        ? [whereReasonIs(circumstances), _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .RIDE_IT_OUT */ .G1]
        : hintFor(rules, head, circumstances, log);
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', message, { hint, transient, pause: (0,_net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .retryAfter */ .P9)(head) });
}


/***/ }),

/***/ 82607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ logStart),
/* harmony export */   AX: () => (/* binding */ logResult),
/* harmony export */   VV: () => (/* binding */ isTooManyToLog)
/* harmony export */ });
/* harmony import */ var _judge_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22773);
/* harmony import */ var _judge_received_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77642);
/* harmony import */ var _judge_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10163);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75602);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56800);
/* harmony import */ var _secrets_brief_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88149);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72631);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41644);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37456);
// What the log says about one request.










const MOST_LOGGED = 20;
/** A body of up to so many characters is shown whole. */
const SMALL = 4 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty;
const [START_LENGTH, START_LINES] = [1000, 15];
/** What a server asks for, and the ids under which its own log has the request. */
const TELLING_HEADER = /^(www|proxy)-authenticate$|(request|trace|correlation|activity|transaction)-?id$|^(traceparent|cf-ray|x-amz-(id-2|cf-id)|x-amzn-errortype|x-(azure-ref|vercel-id|cloud-trace-context|ms-error-code)|x-accepted-(github-permissions|oauth-scopes))$/;
const MOST_HEADERS = 10;
/** The parts of a challenge that belong to a login under way, and explain nothing. */
const HANDSHAKE = /(?<=\b(?:nonce|opaque)=)"[^"]*"|(?<=\b(?:negotiate|ntlm) )[\w+/=]+/gi;
function logHeaders({ head, disclosure }, log) {
    // Any header of a good response may repeat what `mask` is to hide.
    if (!head || (disclosure.body !== 'open' && (head.status ?? 0) < 400))
        return;
    const telling = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_7__/* .headerPairs */ .Ro)(head).filter(([name]) => TELLING_HEADER.test(name) && !disclosure.maskedHeaders.includes(name));
    for (const [name, value] of telling.slice(0, MOST_HEADERS))
        log.info(`  ${log.quote(`${name}: ${value}`, 500).replace(HANDSHAKE, '***')}`);
}
function linesOf(text) {
    return text.trim().split(/\r?\n/);
}
function logBody(length, opening, explanation, log) {
    if (length <= SMALL)
        log.passage(linesOf(opening));
    else {
        const start = linesOf(opening).slice(0, START_LINES).join('\n');
        log.passage([...linesOf(`${start}…`), ...explanation.fieldLines(start.length)]);
    }
}
/** Adds to a failure what explains it, so that the user need not send the request again to see why. */
function logFailure(result, log) {
    const { settings, disclosure, head, opening } = result;
    const { body = opening && (0,_judge_received_js__WEBPACK_IMPORTED_MODULE_1__/* .inMemory */ .ZK)(opening, head).body } = result;
    logHeaders(result, log);
    if (!body || !('text' in body) || !body.text.trim())
        return undefined;
    const isOwed = !settings.show?.includes('body');
    if (disclosure.body !== 'open') {
        if (isOwed)
            log.info('The body is not shown, since it may hold what `mask` is to hide.');
        return undefined;
    }
    const explanation = new _judge_reason_js__WEBPACK_IMPORTED_MODULE_0__/* .Explanation */ .u(body.text, head, log);
    const page = explanation.pageLines()?.join('\n');
    const start = page ?? explanation.start(body.text.length <= SMALL ? SMALL : START_LENGTH);
    if (isOwed && page === undefined)
        logBody(body.text.length, start, explanation, log);
    else if (isOwed && page)
        log.excerpt(page);
    else if (isOwed)
        log.info('The page has no text.');
    const isCut = page === undefined && body.text.length > SMALL;
    // A copy, since a slice would keep the whole body in memory.
    return Buffer.from((0,_secrets_brief_js__WEBPACK_IMPORTED_MODULE_5__/* .briefly */ .m_)(isCut ? `${start}…` : start, log.secrets)).toString();
}
/** Whether only the failures are logged, among so many items or uploads. */
function isTooManyToLog(amount, { show }, log) {
    return amount > MOST_LOGGED && !log.verbose && !show?.length;
}
/** Says what is asked. */
function logStart(settings, url, log) {
    const { method, uploadFile, files } = settings;
    const parts = [(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isProbe */ .Tb)(url) ? `Connect to ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .showUrl */ .jr)(url)}` : `${method} ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .showUrl */ .jr)(url)}`];
    if (uploadFile ?? files)
        parts.push(`sending ${uploadFile?.shownAs ?? uploadFile?.path ?? (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_9__/* .count */ .U9)(files?.length ?? 0, 'file')}`);
    for (const { describe } of _inputs_table_js__WEBPACK_IMPORTED_MODULE_8__/* .FEATURES */ .Gv)
        parts.push(...(describe?.(settings) ?? []));
    log.info(parts.join(', '));
}
/** Says what was checked. A condition's text has its placeholders filled in, so it is quoted. */
function logChecks({ settings, held, captures, error }, log) {
    for (const { text } of held ?? [])
        log.info(`Held: ${log.quote(text)}`);
    for (const { text } of held && !error ? settings.abortIf : [])
        log.info(`No cause to abort: ${log.quote(text)} did not hold`);
    if (captures?.size)
        log.info(`Captured: ${[...captures.keys()].join(', ')}`);
}
/** Says what came back. The error itself is logged once, at the end of the run, for which it gives the `excerpt`. */
function logResult(result, hasOutput, log) {
    const { settings, head, error, bytes, attempts, notes = [] } = result;
    const output = (0,_judge_received_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBody */ .O8)(result);
    if (settings.mask.includes('body') && 'text' in output)
        log.secrets.addOutput(output.text);
    if (result.tally)
        log.info(result.tally);
    if (error && !head)
        return undefined;
    const promised = error && head?.length && bytes < head.length ? ` of ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_9__/* .formatBytes */ .z3)(head.length)}` : '';
    const size = bytes > 0 ? `, ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_9__/* .formatBytes */ .z3)(bytes)}${promised}` : '';
    const tries = attempts > 1 ? ` and ${attempts} attempts (${result.history})` : '';
    const effort = `${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_9__/* .formatDuration */ .a3)(result.duration)}${tries}`;
    let answer = head ? `${(0,_judge_status_js__WEBPACK_IMPORTED_MODULE_2__/* .showStatus */ .wc)(head, log)}${size} in ${effort}` : 'Nothing to fetch';
    if (result.expectedError)
        answer = `Failed as expected in ${effort}: ${result.expectedError.message}`;
    if (!result.tally)
        log.info([answer, ...notes].join('; '));
    logChecks(result, log);
    if (error)
        return error.code === 'cancelled' ? undefined : logFailure(result, log);
    if (!hasOutput && 'unreadable' in output) {
        log.info(`The body ${(0,_judge_received_js__WEBPACK_IMPORTED_MODULE_1__/* .whyNoOutput */ .nm)(output)}, so it is left out of the outputs. To keep it, set \`dest\`.`);
    }
    return undefined;
}


/***/ }),

/***/ 35896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ runRequest)
});

// EXTERNAL MODULE: ./src/checks/disclosure.ts
var disclosure = __webpack_require__(60788);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/request/fetch.ts
var fetch = __webpack_require__(22713);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/net/message/cookies.ts
var cookies = __webpack_require__(51780);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/request/build.ts
var build = __webpack_require__(38817);
// EXTERNAL MODULE: ./src/request/result.ts
var request_result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/request/request-log.ts
var request_log = __webpack_require__(82607);
// EXTERNAL MODULE: ./src/request/retry.ts + 1 modules
var retry = __webpack_require__(80001);
// EXTERNAL MODULE: ./src/features/signing/signer.ts
var signing_signer = __webpack_require__(58417);
// EXTERNAL MODULE: ./src/features/s3/large.ts
var large = __webpack_require__(8089);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/secrets/body-secrets.ts + 1 modules
var body_secrets = __webpack_require__(87405);
// EXTERNAL MODULE: ./src/secrets/brief.ts
var brief = __webpack_require__(88149);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/base/text/json.ts
var json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/net/http/header-log.ts
var header_log = __webpack_require__(61928);
;// CONCATENATED MODULE: ./src/request/show.ts













const NOT_TEXT = { note: 'It is not text, or not in UTF-8 or the charset that it declares.' };
function decodeOpening(bytes, type) {
    const isCut = bytes.length >= limits/* LIMITS */.b1.openingBytes;
    // The cut may fall within a character.
    for (const less of isCut ? [0, 1, 2, 3] : [0]) {
        const text = (0,decode/* decodeText */.g7)(bytes.subarray(0, limits/* LIMITS */.b1.openingBytes - less), type);
        if (text !== undefined)
            return { text, isCut };
    }
    return NOT_TEXT;
}
async function openingOf(path) {
    if (!(await (0,promises_.stat)(path)).isFile())
        return undefined;
    const opening = (0,external_node_fs_.createReadStream)(path, { end: limits/* LIMITS */.b1.openingBytes - 1 });
    return Buffer.concat((await opening.toArray()));
}
/** A response's body, from wherever it went. */
async function responseBody(result) {
    const { body, head, error, dest, bytes, settings } = result;
    if (body && 'text' in body)
        return body;
    if (body?.unreadable === 'binary')
        return NOT_TEXT;
    // After a failure, `dest` still holds an earlier file.
    const isSaved = dest && !error && settings?.dest?.kind !== 'device';
    const opening = isSaved ? await openingOf(dest).catch(() => undefined) : result.opening;
    if (opening)
        return decodeOpening(opening, head && (0,message/* headerOf */.rR)(head, 'content-type'));
    if (body)
        return { note: 'It is too large to keep in memory; with `dest` its start is shown.' };
    return bytes > 0 || error ? { note: 'It was not kept.' } : { text: '' };
}
/** A request's body, with each file named rather than read. */
function requestBody({ parts }) {
    return parts
        .map((part) => Buffer.isBuffer(part) ? part.toString() : `(${(0,format/* formatBytes */.z3)(part.length)} from ${part.path})`)
        .join('');
}
/** Secrets go first: once JSON is laid out anew or cut, one might not be recognised. */
function presented(text, isCut, secrets) {
    const isJson = /^\s*[[{]/.test(text) && (isCut || (0,json/* parseJson */.qF)(text) !== undefined);
    const scrubbed = secrets.scrubQuote(text, limits/* LIMITS */.b1.shownBytes);
    return isJson ? (0,json/* indentJson */.hg)(scrubbed) : scrubbed;
}
/** What a group holds: texts, one after the other, or a sentence. */
function logGroup(title, parts, log, hide = (text) => text) {
    log.startGroup(title);
    const texts = parts.filter((part) => 'text' in part);
    const whole = texts
        .map(({ text, isCut = false }) => hide(presented(text, isCut, log.secrets)))
        .join('\n')
        .trimEnd();
    const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(limits/* LIMITS */.b1.shownBytes));
    if (whole)
        log.passage(whole.slice(0, read).split(/\r?\n/));
    else if (texts.length === parts.length)
        log.info('There is nothing to show.');
    if (read < whole.length || texts.some(({ text }) => text.length > limits/* LIMITS */.b1.shownBytes))
        log.info(`Only the first ${limits/* LIMITS */.b1.shownBytes / limits/* KiB */.ty} KiB are shown.`);
    for (const part of parts)
        if ('note' in part)
            log.info(part.note);
    log.endGroup();
}
/** As it was sent; or as it was built, if it got no answer or was redirected. */
async function firstRequest({ settings, url }, { head, url: asked }) {
    const sent = head?.request;
    if (sent?.method === settings.method && sent.url.href === asked?.href)
        return sent;
    // Whatever keeps it from being built is the request's error already.
    return (0,build/* buildRequest */.mK)(settings, url, url).catch(() => undefined);
}
function requestParts(request, secrets) {
    if (!request)
        return [{ note: 'It could not be built.' }];
    const { method, url, headers, body } = request;
    if (!(0,text_url/* isHttp */.Zc)(url))
        return [{ text: (0,credential_signs/* showUrl */.jr)(url) }];
    const lines = headers.map((header) => `${header[0]}: ${(0,header_log/* showHeader */.Pl)(header, url, secrets)}`);
    const head = { text: [`${method} ${(0,credential_signs/* showUrl */.jr)(url)}`, ...lines, ''].join('\n') };
    return body ? [head, { text: requestBody(body) }] : [head];
}
function headerParts(head, secrets) {
    const { url } = head.request;
    const lines = (0,message/* headerPairs */.Ro)(head).map((pair) => `${pair[0]}: ${(0,header_log/* showResponseHeader */.ib)(pair, url, secrets)}`);
    return [{ text: lines.join('\n') }];
}
function captureParts({ settings, captures, disclosure }, secrets) {
    return settings.capture.map(({ name }) => {
        const value = captures?.get(name);
        if (!value)
            return { note: `${name} was not captured.` };
        if (disclosure.unloggedCaptures.has(name))
            return { text: `${name}: ***` };
        return { text: `${name}: ${presented(value.text, false, secrets)}` };
    });
}
/** Logs what the input `show` asks for, each part in a folded group. */
async function show(request, result, log, signed) {
    const { settings } = request;
    const { secrets } = log;
    const wanted = new Set(settings.show);
    // All waiting is done first, so that the groups of several URLs cannot interleave.
    const sent = wanted.has('request')
        ? (signed ?? (await firstRequest(request, result)))
        : undefined;
    const body = await responseBody(result);
    if ('text' in body)
        (0,body_secrets/* learnSecretsIn */.Vk)(body.text, secrets);
    if (wanted.has('request'))
        logGroup('Request', requestParts(sent, secrets), log, brief/* hideShortFields */.c3);
    if (result.error && !result.head)
        return;
    if (wanted.has('headers') && result.head)
        logGroup('Response headers', headerParts(result.head, secrets), log);
    if (wanted.has('body')) {
        const withheld = { note: 'It is not shown, since it may hold what `mask` is to hide.' };
        logGroup('Response body', [result.disclosure.body === 'withheld' ? withheld : body], log);
    }
    if (wanted.has('captures'))
        logGroup('Captures', captureParts(result, secrets), log);
}

;// CONCATENATED MODULE: ./src/request/request.ts













/** The ways to get a body that takes several requests. */
async function joinerFor(settings) {
    if (!settings.paginate)
        return undefined;
    return new (await Promise.all(/* import() */[__webpack_require__.e(8756), __webpack_require__.e(8805)]).then(__webpack_require__.bind(__webpack_require__, 58805))).Pages(settings.paginate, settings);
}
/** Each part has its own turn, time limit and retries, so the whole has none. */
async function inParts(request) {
    const { InParts } = await __webpack_require__.e(/* import() */ 7937).then(__webpack_require__.bind(__webpack_require__, 77937));
    const settings = { ...request.settings, retries: 0, timeout: 0 };
    return { url: request.url, settings, joiner: new InParts(request) };
}
/** The ways to run a request. */
async function untilSettled(active, url, context) {
    if (context.signal.aborted)
        return { bytes: 0, error: (0,errors/* asTaskError */.eJ)(context.signal.reason) };
    (0,request_log/* logStart */.$E)(active.settings, url, context.log);
    const { repeat, waitFor } = active.settings;
    if (repeat)
        return (await __webpack_require__.e(/* import() */ 2519).then(__webpack_require__.bind(__webpack_require__, 42519))).canary(active, repeat, context);
    if (waitFor)
        return (await __webpack_require__.e(/* import() */ 1868).then(__webpack_require__.bind(__webpack_require__, 51868))).wait(active, context);
    return (0,retry/* trySources */.Gq)(active, { ...context, isDecisive: true, deadline: Infinity });
}
/** Takes one request through all its attempts, and logs how it went. */
async function runRequest(request, sink, outer) {
    const { settings } = request;
    const session = outer.session && !settings.cookies ? { jar: new cookies/* Jar */.k() } : outer.session;
    const context = { ...outer, session, mayLoseBody: settings.saysWhatIsRight };
    const url = (0,build/* requestUrl */.Fl)(settings, request.url);
    const history = new request_result/* History */.BZ();
    const signer = (0,signing_signer/* signerFor */.k)(settings, context.log.secrets);
    const { joiner, ...own } = (0,large/* goesInParts */.A)(url, settings)
        ? await inParts(request)
        : { ...request, joiner: await joinerFor(settings) };
    const fetcher = new fetch/* Fetcher */.e(request, sink, joiner);
    const started = (0,scope/* now */.tB)();
    const outcome = await untilSettled({ ...own, sink, fetcher, history, signer }, url, context);
    const result = {
        ...outcome,
        head: outcome.head && (0,message/* headOnly */.VS)(outcome.head),
        // What broke off before its verdict has no captures.
        disclosure: outcome.disclosure ?? (0,disclosure/* disclose */.h4)(settings, outcome.head?.status),
        settings,
        url,
        attempts: history.attempts,
        duration: (0,scope/* now */.tB)() - started,
        history: String(history),
    };
    const excerpt = (0,request_log/* logResult */.AX)(result, sink.output !== undefined, context.log);
    if (settings.show?.length && result.error?.code !== 'cancelled')
        await show(request, result, context.log, signer?.opening);
    return excerpt ? { ...result, excerpt } : result;
}


/***/ }),

/***/ 24944:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ History),
/* harmony export */   N2: () => (/* binding */ endsAnyStep),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   To: () => (/* binding */ askedPause),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   eE: () => (/* binding */ notSent),
/* harmony export */   hf: () => (/* binding */ withItemRows),
/* harmony export */   pR: () => (/* binding */ hasRefusedStatus),
/* harmony export */   tP: () => (/* binding */ unselected),
/* harmony export */   ug: () => (/* binding */ failsStep)
/* harmony export */ });
/* harmony import */ var _net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69055);

/** The pause that the server asked for after a failed attempt, in milliseconds. */
function askedPause({ error, head }) {
    return error ? Math.max(error.pause, (0,_net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .retryAfter */ .P9)(head)) : 0;
}
/** The result of an entry that has an error, or a reason to be skipped, instead of requests. */
function notSent({ label, settings }, why) {
    const nothing = { url: undefined, bytes: 0, attempts: 0, duration: 0, history: '' };
    return { label, requests: [], overall: { ...nothing, settings, ...why } };
}
function unselected(entry) {
    return notSent(entry, { skipped: 'Not selected by `only`', isLeftOut: true, isUnselected: true });
}
/** An entry of `requests` is reported as a whole, and the requests of any other step one by one. */
function rowsOf(entry) {
    const { label, requests, overall } = entry;
    const results = label || requests.length === 0 ? [overall] : requests;
    return results.map((result) => ({ ...result, entry }));
}
/** The same rows, but with one for each item in place of an entry that has parts. */
function withItemRows(rows) {
    return rows.flatMap((row) => {
        const items = row.items?.flatMap(rowsOf) ?? [];
        // The entry may have a failure that is no item's, such as a capture that is too large.
        const addsNothing = items.length > 0 && (!hasFailed(row) || items.some(hasFailed));
        return addsNothing ? items : [...items, row];
    });
}
function hasPassed({ error, skipped }) {
    return !error && skipped === undefined;
}
/** Whether it has a failure of its own, and not one that follows from another's. */
function hasFailed({ error, wasStopped }) {
    return error !== undefined && !wasStopped;
}
function endsAnyStep({ error }) {
    return error?.code === 'aborted' || error?.code === 'cancelled';
}
/** `failOnError: false` forgives neither a wrong input nor a cancellation. */
function failsStep({ error, settings, wasStopped }) {
    if (!error || wasStopped)
        return false;
    return settings?.failOnError !== false || error.code === 'input' || error.code === 'cancelled';
}
/** The id in an error page is that of the error, and not of what was asked for. */
function hasRefusedStatus({ error, isErrorPage, settings, held, items }) {
    // The lists of a loop already lack what its refused items brought.
    if (!error || items)
        return false;
    const onStatus = settings?.expect.filter(({ subject }) => subject.kind === 'status') ?? [];
    return Boolean(isErrorPage) || onStatus.some((condition) => !held?.includes(condition));
}
const MOST_RUNS = 12;
/** A word or two for what an attempt met. */
function labelOf({ head, error, expectedError }) {
    const status = head?.status === undefined ? '' : String(head.status);
    if (!error)
        return status || (expectedError?.label ?? 'ok');
    return error.code === 'status' ? status : `${status} ${error.label}`.trim();
}
/** Counts attempts, and remembers the latest runs of like ones. */
class History {
    attempts = 0;
    #runs = [];
    #forgotten = 0;
    add(outcome) {
        this.attempts++;
        const label = labelOf(outcome);
        const last = this.#runs.at(-1);
        if (last?.label === label)
            last.times++;
        else
            this.#runs.push({ label, times: 1 });
        if (this.#runs.length > MOST_RUNS)
            this.#forgotten += this.#runs.shift()?.times ?? 0;
    }
    toString() {
        const runs = this.#runs.map(({ label, times }) => (times > 1 ? `${label} ×${times}` : label));
        return (this.#forgotten ? [`${this.#forgotten} earlier`, ...runs] : runs).join(', ');
    }
}


/***/ }),

/***/ 80001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JN: () => (/* binding */ backoff),
  c8: () => (/* binding */ isConclusive),
  Gq: () => (/* binding */ trySources)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var progress = __webpack_require__(12948);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/net/message/rate-limit.ts
var rate_limit = __webpack_require__(69055);
// EXTERNAL MODULE: ./src/request/attempt.ts + 2 modules
var attempt = __webpack_require__(5694);
// EXTERNAL MODULE: ./src/request/result.ts
var result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/base/text/url.ts
var url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/throttle.ts
var base_throttle = __webpack_require__(19925);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
;// CONCATENATED MODULE: ./src/request/throttled.ts
// Attempts under `concurrency: auto`. What may have failed only because of the growth is sent again.









/** With a socket and a file each, so many stay within a limit of 256 open files. */
const MOST_WITH_FILES = 96;
/** These are about the resource. Any other may be a server's way to shed load. */
const PLAIN_STATUSES = [404, 405, 410];
/** How servers and their gateways turn a request away before they work on it. */
const REFUSALS = [403, 408, 429, 502, 503, 504];
const FIRST_PAUSE_MS = 50;
/** A request that fails so often while others pass has a fault of its own. */
const MOST_LONE_RESENDS = 3;
function judgesRefusal({ expectStatus, useResponseCode, expectError, abortIf }) {
    const isPlain = (least, most) => most < 400 || (least === most && PLAIN_STATUSES.includes(least));
    return (!useResponseCode ||
        abortIf.length > 0 ||
        Boolean(expectError?.length) ||
        !expectStatus.every(([least, most]) => isPlain(least, most)));
}
/** Whether a request is safe to send twice, and a crowd could neither make it pass nor falsify what it finds. */
function bearsCrowd(settings, source) {
    const { method, headers, expect, capture, extract } = settings;
    // The second sending of a conditional PUT would meet what the first has stored.
    const isRepeatable = method === 'PUT' ? !(0,message/* hasHeader */.ou)(headers, /^if-/i) : /^(GET|HEAD)$/.test(method);
    const isTimed = [...expect, ...capture].some(({ subject }) => subject.needs === 'time');
    // Unpacking takes more memory and open files than a crowd has room for.
    return (0,url/* isHttp */.Zc)(source) && isRepeatable && !isTimed && !extract && !judgesRefusal(settings);
}
function demandOf(settings, source, isAgain) {
    const { dest, checksum, signature, uploadFile, files, timeout, idleTimeout } = settings;
    return {
        origin: source.origin,
        isFinal: isAgain || !bearsCrowd(settings, source),
        most: (dest ?? checksum ?? signature ?? uploadFile ?? files) ? MOST_WITH_FILES : Infinity,
        patience: Math.min(timeout || Infinity, idleTimeout || Infinity),
    };
}
function mayBeOverload({ error, head }, { dest, uploadFile, content }) {
    if (!error || error.code === 'input' || error.code === 'cancelled')
        return false;
    if (error.code === 'file')
        return /^E[MN]FILE$/.test(error.systemCode);
    const status = head?.status;
    if (status === undefined)
        return error.systemCode !== 'ENOTFOUND';
    // A file that arrives the second time is as good. A check that passes the second time is not.
    if (dest ?? uploadFile ?? content)
        return !PLAIN_STATUSES.includes(status);
    return REFUSALS.includes(status) || (status < 400 && error.transient);
}
function saysTooMany({ error, head }) {
    return error?.label === rate_limit/* RATE_LIMITED */.kU || (error?.code === 'status' && head?.status === 503);
}
/** One request's attempts at one source, each of which waits for its turn. Each call gives the next that counts. */
function throttledAttempts(throttle, active, source, context) {
    const { settings } = active;
    const { signal, log } = context;
    let refusals = 0;
    let passedAtFirstRefusal = 0;
    let hasNarrowed = false;
    /** After a crowd, a quota may still be empty, or a queue full of what we gave up on. */
    function mayBeAftermath(outcome, { origin }) {
        const isPassing = outcome.error?.transient === true || outcome.head?.status === 403;
        const isAlone = refusals > MOST_LONE_RESENDS &&
            !origin.hasRelented &&
            origin.passed - passedAtFirstRefusal > throttle.limit() + base_throttle/* USUAL_AT_ONCE */.P;
        return isPassing && origin.passed > 0 && !isAlone && throttle.lead() > 0;
    }
    /** Slows the origin down as a refusal asks, and says whether the growth may have caused it. */
    function answerRefusal(outcome, turn) {
        if (refusals++ === 0)
            passedAtFirstRefusal = turn.origin.passed;
        const asked = (0,result/* askedPause */.To)(outcome);
        if (asked > limits/* LIMITS */.b1.retryAfterMs)
            return false;
        if (asked > 0)
            throttle.pause(turn, asked);
        const mayResend = !outcome.isFinal && bearsCrowd(settings, source);
        if (mayResend && (throttle.wasCrowded(turn) || mayBeAftermath(outcome, turn)))
            return true;
        if (!saysTooMany(outcome) || settings.retries === 0)
            return false;
        if (hasNarrowed)
            throttle.widen(turn);
        else
            throttle.narrow(turn);
        hasNarrowed = true;
        return false;
    }
    return async () => {
        for (let delay = FIRST_PAUSE_MS;; delay = Math.min(delay * 4, limits/* LIMITS */.b1.backoffMs)) {
            const turn = await throttle.enter(demandOf(settings, source, refusals > 0), signal);
            if (!turn)
                return { ...active.fetcher.held, error: (0,errors/* asTaskError */.eJ)(signal.reason) };
            const outcome = await (0,attempt/* timedAttempt */.H)(active, source, context);
            const isRefused = !signal.aborted && mayBeOverload(outcome, settings);
            const isOurs = isRefused && answerRefusal(outcome, turn);
            if (!outcome.error && refusals > 0)
                turn.origin.hasRelented = true;
            throttle.leave(turn, isRefused);
            if (!isOurs)
                return outcome;
            log.detail(`${outcome.error?.message ?? ''}. Sending it again, with fewer at once`);
            const rest = Math.min(delay, Math.max(throttle.lead(), FIRST_PAUSE_MS));
            await (0,scope/* pause */.v7)(Math.max((0,result/* askedPause */.To)(outcome), rest), signal);
        }
    };
}

;// CONCATENATED MODULE: ./src/request/retry.ts









/** The pause before retry number `retry`, counted from 1. `random` is in [0, 1). */
function backoff(retry, firstDelay, random) {
    const longest = Math.max(limits/* LIMITS */.b1.backoffMs, firstDelay);
    const doubled = Math.min(firstDelay * 2 ** Math.min(retry - 1, 32), longest / 1.25);
    return Math.round(Math.min(Math.max(doubled, firstDelay) * (1 + random / 4), longest));
}
/** Whether an outcome ends the request, however many retries, mirrors or minutes are left. */
function isConclusive({ error, isFinal }) {
    return Boolean(isFinal) || ['aborted', 'input', 'cancelled'].includes(error?.code ?? '');
}
async function retry(active, source, context) {
    const { retries, retryDelay } = active.settings;
    const { signal, log } = context;
    const { throttle } = active;
    const throttled = throttle && throttledAttempts(throttle, active, source, context);
    for (let retry = 1, part = 0;; retry++) {
        const outcome = await (throttled?.() ?? (0,attempt/* timedAttempt */.H)(active, source, context));
        const { error } = outcome;
        active.history.add(outcome);
        // Each part of a joined body has retries of its own.
        const held = active.fetcher.joiner?.held ?? 0;
        if (held > part)
            [retry, part] = [1, held];
        if (!error?.transient || retry > retries || signal.aborted || isConclusive(outcome))
            return outcome;
        const asked = (0,result/* askedPause */.To)(outcome);
        const asker = outcome.head?.headers['retry-after'] ? 'Retry-After' : 'the rate limit';
        if (asked > limits/* LIMITS */.b1.retryAfterMs) {
            const hint = `It asks for a pause of ${(0,format/* formatDuration */.a3)(asked)} (Retry-After), and 5m is the longest that is taken. To sit it out, use \`waitFor\`.`;
            return { ...outcome, error: error.label === rate_limit/* RATE_LIMITED */.kU ? error : error.with({ hint }) };
        }
        const delay = Math.max(asked, backoff(retry, retryDelay, Math.random()));
        log.info(`${error.message}. Retry ${retry} of ${retries} in ${(0,format/* formatDuration */.a3)(delay)}${delay === asked && asked ? `, as ${asker} asks` : ''}`);
        await (0,progress/* shownPause */.Qj)(delay, context, error.message);
        if (context.signal.aborted)
            return { ...outcome, error: (0,errors/* asTaskError */.eJ)(signal.reason) };
    }
}
/** Tries the request's URL and then each mirror, each with its retries, until one succeeds. */
async function trySources(active, context) {
    const trySource = (source) => retry(active, source, context).finally(() => {
        active.fetcher.reset();
    });
    let outcome = await trySource(active.url);
    const first = outcome.error;
    for (const mirror of active.settings.mirrors) {
        const { error } = outcome;
        const isOurOwnFault = error?.code === 'file' && active.url.protocol !== 'file:';
        if (!error || isOurOwnFault || context.signal.aborted || isConclusive(outcome))
            break;
        context.log.info(`${error.message}. Trying the mirror ${(0,credential_signs/* showUrl */.jr)(mirror)}`);
        outcome = await trySource(mirror);
    }
    if (!first || !outcome.error || outcome.error === first || context.signal.aborted)
        return outcome;
    const message = `\`url\` failed: ${first.message}. So did the last mirror tried: ${outcome.error.message}`;
    return { ...outcome, error: outcome.error.with({ message }) };
}


/***/ }),

/***/ 34914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ send_send)
});

// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/features/probes/probe.ts
var probe = __webpack_require__(77069);
// EXTERNAL MODULE: ./src/features/s3/answers.ts
var answers = __webpack_require__(33385);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/net/connection/body-reader.ts
var body_reader = __webpack_require__(53640);
// EXTERNAL MODULE: ./src/net/connection/explain.ts
var explain = __webpack_require__(20447);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/net/connection/watchdog.ts
var connection_watchdog = __webpack_require__(10501);
;// CONCATENATED MODULE: ./src/net/file.ts







function getFile(request, context) {
    const path = (0,external_node_url_.fileURLToPath)(request.url);
    const stats = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }));
    if (!stats)
        throw new errors/* TaskError */.Ik('not-found', `${path} does not exist`, {
            hint: 'Check the path in `url`.',
        });
    if (!stats.isFile())
        throw new errors/* TaskError */.Ik('file', `${path} is not a plain file`, { hint: 'Name a file in `url`.' });
    const watchdog = new connection_watchdog/* Watchdog */.I(request.url, undefined, context);
    watchdog.touch('reading the body');
    const stream = (0,external_node_fs_.createReadStream)(path, { highWaterMark: context.network.settings.blockBytes });
    const reader = new body_reader/* BodyReader */.W(stream, watchdog);
    stream.on('error', (error) => {
        watchdog.fail((0,errors/* fileError */.zS)('read', path, error));
    });
    watchdog.onEnd(() => stream.destroy());
    return {
        // Files under /proc call themselves empty.
        ...(0,message/* bareHead */.ZD)(request, 'Read', stats.size || undefined),
        read: async (consume) => {
            await reader.read(consume);
            if (reader.received < stats.size)
                watchdog.fail((0,explain/* truncated */.ps)(reader.received, stats.size));
            await watchdog.finish();
        },
        discard: reader.discard,
    };
}

// EXTERNAL MODULE: ./src/net/http/send.ts
var send = __webpack_require__(16804);
;// CONCATENATED MODULE: ./src/request/send.ts





/** Sends a request by its scheme, and gives the final response. */
async function send_send(request, context) {
    context.signal.throwIfAborted();
    const { url } = request;
    if ((0,text_url/* isHttp */.Zc)(url))
        return (0,answers/* withLateError */.h)(await (0,send/* followRedirects */.FE)(request, context));
    if (url.protocol === 'file:')
        return getFile(request, context);
    if (url.protocol === 'tcp:')
        return (0,probe/* probeTcp */.W)(request, context);
    return (await Promise.all(/* import() */[__webpack_require__.e(7382), __webpack_require__.e(5723)]).then(__webpack_require__.bind(__webpack_require__, 25723))).sendOther(request, context);
}


/***/ }),

/***/ 74533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ Sinks),
  y: () => (/* binding */ loadDownloads)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/checks/condition.ts
var condition = __webpack_require__(79624);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var inputs_settings = __webpack_require__(70900);
// EXTERNAL MODULE: ./src/base/memo.ts
var memo = __webpack_require__(59987);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/request/sinks/memory-sink.ts
var memory_sink = __webpack_require__(15423);
// EXTERNAL MODULE: ./src/request/sinks/output-stream.ts
var output_stream = __webpack_require__(45522);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var base_progress = __webpack_require__(12948);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/net/body.ts + 1 modules
var body = __webpack_require__(27313);
// EXTERNAL MODULE: ./src/request/sinks/sink.ts
var sink = __webpack_require__(53747);
;// CONCATENATED MODULE: ./src/request/sinks/stream-sink.ts







/** Passes a body of any size on as it arrives. */
class StreamSink {
    output;
    passesThrough = true;
    #settings;
    decodes;
    constructor(settings, output, { decodes }) {
        this.decodes = decodes ?? (settings.dest ? undefined : true);
        this.#settings = settings;
        this.output = output;
    }
    async store(response, context) {
        const received = await this.#passOn(response, context);
        const dest = this.#settings.dest?.path;
        if (received.error)
            return received;
        if (this.decodes === false && !this.output.forgets && received.bytes > 0) {
            const { pathname } = response.request.url;
            const warning = (0,sink/* encodingWarning */.e)(response, dest ?? 'the standard output', dest ?? pathname);
            if (warning)
                context.log.warning(warning);
        }
        return dest ? { ...received, dest, changed: true, notes: [`written to ${dest}`] } : received;
    }
    async #passOn(response, { log, signal }) {
        const { output } = this;
        const { maxSize, blockBytes, show } = this.#settings;
        const isKeptAsSent = output.forgets || (0,sink/* namesEncoding */.a)(response, response.request.url.pathname);
        const inflates = (this.decodes ?? !isKeptAsSent) && (0,body/* encodingsOf */.a_)(response).length > 0;
        const total = inflates ? undefined : response.length;
        const progress = new base_progress/* Progress */.ke(output.isScreen ? log.prefixed('') : log, total, blockBytes);
        let bytes = 0;
        const kept = show?.includes('body') ? new body/* Pieces */.q5() : undefined;
        const pass = async (chunk) => {
            if (bytes < limits/* LIMITS */.b1.openingBytes)
                kept?.push(Buffer.from(chunk));
            (0,body/* checkSize */.C1)((bytes += chunk.length), maxSize);
            progress.add(chunk.length);
            await (0,scope/* untilAborted */.Eu)(output.write(chunk), signal);
            if (!inflates)
                (0,body/* release */._r)(chunk);
        };
        try {
            (0,body/* checkSize */.C1)(response.length, maxSize);
            if (output.startBody)
                await (0,scope/* untilAborted */.Eu)(output.startBody(response), signal);
            await (inflates ? (0,body/* readInflating */.r2)(response, pass) : response.read(pass));
            await (0,scope/* untilAborted */.Eu)(output.finishBody(), signal);
        }
        catch (error) {
            if (error !== output_stream/* CLOSED_PIPE */.Qo)
                return { head: response, bytes, error: (0,errors/* asTaskError */.eJ)(error) };
        }
        finally {
            progress.end();
        }
        return { head: response, bytes, size: bytes, opening: kept?.concat() };
    }
}

;// CONCATENATED MODULE: ./src/request/sinks/choose.ts









/** A device cannot be put back as it was, so what must be checked first goes by way of a file. */
function needsFile(settings) {
    const { dest, extract, waitFor } = settings;
    if (extract || (0,inputs_settings/* isVerified */.p4)(settings))
        return true;
    return dest !== undefined && (dest.kind !== 'device' || waitFor > 0 || (0,condition/* hasChecks */.EK)(settings));
}
/** Whether a body may matter although it is not the one for the `body` output. */
function looksAtBodies(settings) {
    const { destinationProperty, mask, show, replaced } = settings;
    return ((0,condition/* hasChecks */.EK)(settings) || [destinationProperty, mask, show, replaced].some((one) => one?.length));
}
/** Chooses each request's sink, and holds what the sinks of a step share. */
class Sinks {
    habits;
    #devices = new memo/* Memo */.l();
    #workspace = new workspace/* Workspace */.aR();
    constructor(habits = {}) {
        this.habits = habits;
    }
    /**
     * `stdout` takes a body that has no `dest`. Without it, the first URL's is kept for the outputs.
     * `group` is the same object for all the requests of one URL list or loop.
     */
    async choose(url, settings, stdout, isFirst = true, group = settings) {
        // Of many bodies, none is the one to print.
        if (settings.isRepeated)
            return new memory_sink/* MemorySink */.$(settings, undefined);
        const output = (0,text_url/* isProbe */.Tb)(url) ? undefined : this.outputFor(settings, stdout);
        if (needsFile(settings)) {
            const { FileSink } = await loadDownloads();
            const named = this.#named(url, settings);
            return new FileSink(url, named, this.#workspace, output, this.habits, group);
        }
        if (output && !settings.waitFor && !(0,condition/* checksBody */.Ir)(settings))
            return new StreamSink(settings, output, this.habits);
        const isUnused = !isFirst && !output && !looksAtBodies(settings);
        return new memory_sink/* MemorySink */.$(settings, output, { isUnused });
    }
    outputFor({ dest, extract, mask, idleTimeout }, stdout) {
        if (dest?.kind === 'device')
            return this.#devices.get(dest.path, () => new output_stream/* OutputStream */.eG(dest.path, idleTimeout));
        // What is masked comes from the response, and no runner would hide it there.
        return (dest ?? extract ?? mask.length > 0) ? undefined : stdout;
    }
    /** No URL may write these files. */
    reserve(paths) {
        for (const path of paths)
            this.#workspace.claim(path, this);
    }
    /** After a failure: takes away the folders made for files that never came. */
    removeEmptyFolders() {
        this.#workspace.removeEmptyFolders();
    }
    #named(url, settings) {
        const { dest } = settings;
        const name = this.habits.nameFor?.(url);
        if (!name || dest?.kind !== 'folder')
            return settings;
        return { ...settings, dest: { kind: 'file', path: (0,external_node_path_.join)(dest.path, name) } };
    }
}
/** A second `import()` of it would copy its code into a second chunk. */
const loadDownloads = () => Promise.all(/* import() */[__webpack_require__.e(7497), __webpack_require__.e(9203)]).then(__webpack_require__.bind(__webpack_require__, 39203));


/***/ }),

/***/ 15423:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ MemorySink)
/* harmony export */ });
/* harmony import */ var _judge_received_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77642);
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79624);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _base_progress_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12948);
/* harmony import */ var _net_body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27313);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41644);







/** A subscription, which has no end. The stream that answers a POST does, and its work may stop if it is dropped. */
function isEndless(head) {
    const isEvents = /^text\/event-stream\s*(;|$)/i.test((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_5__/* .headerOf */ .rR)(head, 'content-type') ?? '');
    return isEvents && head.length === undefined && head.request.method === 'GET';
}
/** Keeps a body for the checks and the outputs, and prints it once it has passed. */
class MemorySink {
    output;
    decodes = true;
    passesThrough = false;
    #settings;
    #use;
    constructor(settings, output, use = {}) {
        this.#settings = settings;
        this.output = output;
        this.#use = use;
    }
    async store(response, { log }) {
        const settings = this.#settings;
        const { limit: own, isUnused } = this.#use;
        const isChecked = (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .needsWholeBody */ .FE)(settings);
        const isPrinted = this.output !== undefined || settings.show?.includes('body');
        const isMeasured = (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .checksSize */ .DJ)(settings);
        const isKept = Boolean(settings.destinationProperty) || settings.mask.includes('body');
        if (isEndless(response) && !own && !isChecked && !isMeasured && !isKept) {
            response.discard();
            return { head: response, bytes: 0, notes: ['an event stream, left unread'] };
        }
        // If the body was needed, one that is too long has failed already.
        const drains = !own && !isChecked && !settings.destinationProperty;
        const isPlain = (0,_net_body_js__WEBPACK_IMPORTED_MODULE_4__/* .encodingsOf */ .a_)(response).length === 0;
        // Only decoding shows that a compressed one is whole, and only its text that a page is a sign-in page.
        const isDropped = isUnused && isPlain && !(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_5__/* .isWebPage */ .AA)(response);
        const usualLimit = (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .checksBody */ .Ir)(settings) || isMeasured || isPrinted
            ? _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.checkedBodyBytes
            : _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.outputBytes;
        const progress = new _base_progress_js__WEBPACK_IMPORTED_MODULE_3__/* .Progress */ .ke(log, response.length, settings.blockBytes);
        let bytes = 0;
        try {
            const content = await (0,_net_body_js__WEBPACK_IMPORTED_MODULE_4__/* .readToMemory */ .vq)(response, {
                limit: isDropped ? 0 : (own?.bytes ?? usualLimit),
                drains,
                maxSize: own ? Infinity : settings.maxSize,
                onBytes: (count) => {
                    bytes += count;
                    progress.add(count);
                },
            });
            if (own)
                return { head: response, bytes, content, error: content ? undefined : own.error };
            const size = drains && isPlain ? bytes : undefined;
            return { head: response, bytes, size, ...(!isDropped && (0,_judge_received_js__WEBPACK_IMPORTED_MODULE_0__/* .inMemory */ .ZK)(content, response)) };
        }
        catch (error) {
            return { head: response, bytes, error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(error) };
        }
        finally {
            progress.end();
        }
    }
    async commit(received, { signal }) {
        if (!this.output || !received.body)
            return received;
        if (!received.content) {
            const message = 'The body is over the 16 MiB that are kept while waiting, so it cannot be printed';
            const hint = 'To keep it, give a file as `dest`; to drop it, give /dev/null.';
            return { ...received, error: new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('too-large', message, { hint }) };
        }
        try {
            await this.output.writeWhole(received.head, [received.content], signal);
            return received;
        }
        catch (error) {
            return { ...received, error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(error) };
        }
    }
}


/***/ }),

/***/ 45522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ ignoreClosedPipe),
/* harmony export */   Qo: () => (/* binding */ CLOSED_PIPE),
/* harmony export */   eG: () => (/* binding */ OutputStream)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3622);
/* harmony import */ var _secrets_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75327);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1205);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75602);









/** The reader has had enough, as `head` soon has. */
const CLOSED_PIPE = new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('cancelled', 'The output was closed');
/** A closed pipe ends one body. It is no failure, and the checks and the other URLs go on. */
function ignoreClosedPipe(error) {
    if (error !== CLOSED_PIPE)
        throw error;
}
const POLL_MS = 20;
/**
 * Opens a named pipe once it has a reader, waiting for at most `patience`; 0 means for ever.
 * A file stream would block a thread, and Node cannot exit while one is blocked.
 */
async function openPipe(path, patience) {
    const deadline = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)() + (patience || Infinity);
    do {
        try {
            const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_WRONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
            return new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({ fd, readable: false });
        }
        catch (error) {
            if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) !== 'ENXIO')
                throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('write', path, error);
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    } while ((0,_base_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)() < deadline);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('timeout', `Nothing opened the pipe ${path} for reading within ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(patience)}`, { hint: 'Start its reader first, or raise `idleTimeout`.', transient: false });
}
/** Node's own stream to a file overlooks a short write, which is how a disk that fills up first shows. */
function standardOutput() {
    const stream = process.stdout;
    if (stream instanceof node_net__WEBPACK_IMPORTED_MODULE_1__.Socket)
        return stream;
    return new node_stream__WEBPACK_IMPORTED_MODULE_3__.Writable({
        write(chunk, _encoding, done) {
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(process.stdout.fd, chunk);
            }
            catch (error) {
                done(error);
                return;
            }
            done();
        },
    });
}
/** A place that takes bytes but cannot take them back: standard output, a device or a pipe. */
class OutputStream {
    /** Once bytes have gone out, an attempt cannot be repeated. */
    written = 0;
    /** A write failed, so what is there is not whole. */
    isCut = false;
    /** The null device, where neither order nor repetition matters. */
    forgets;
    /** A terminal, which a progress bar would have to share. */
    isScreen;
    #opening;
    #name;
    #decoder = new TextDecoder();
    #isMidLine = false;
    #waiting = 0;
    /** Writes to the device at `path`, else to standard output. A pipe gets `patience` to find a reader. */
    constructor(path, patience = 0) {
        this.#opening =
            path && (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isPipe */ .Ju)(path)
                ? openPipe(path, patience)
                : Promise.resolve(path ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createWriteStream)(path) : standardOutput());
        this.#name = path ?? 'the standard output';
        this.forgets = path === node_os__WEBPACK_IMPORTED_MODULE_2__.devNull;
        this.isScreen = !path && process.stdout.isTTY;
        // Each write reports its own error.
        this.#opening.then((stream) => stream.on('error', () => undefined), () => undefined);
    }
    /** It is the reader that holds things up, not the server. */
    get isBlocked() {
        return this.#waiting > 0;
    }
    /** The error for a time limit that ran out while the stream was blocked. */
    blockage(ms) {
        const message = `The body was not read from ${this.#name} within ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(ms)}`;
        const hint = 'Check that a program reads from it.';
        return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('timeout', message, { hint, transient: false });
    }
    /** Ends a body. On a screen, what is logged next must start on a line of its own. */
    async finishBody() {
        if (this.isScreen && this.#isMidLine)
            await this.write(Buffer.from('\n'));
        // The reader of a pipe must see even an empty body end.
        await this.#waitFor(this.#opening);
    }
    /** Writes a body that is whole already. */
    async writeWhole(head, blocks, signal) {
        await this.startBody?.(head).catch(ignoreClosedPipe);
        for await (const block of blocks)
            await (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .untilAborted */ .Eu)(this.write(block), signal).catch(ignoreClosedPipe);
        await (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .untilAborted */ .Eu)(this.finishBody(), signal);
    }
    /** Resolves when the chunk's memory may be used again. */
    write(chunk) {
        this.written += chunk.length;
        this.#isMidLine = chunk.at(-1) !== 0x0a;
        // A terminal would obey the escapes in a body. A pipe or a file gets every byte.
        const data = this.isScreen
            ? (0,_secrets_log_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeControls */ .UN)(this.#decoder.decode(chunk, { stream: true }))
            : chunk;
        return this.#waitFor(this.#opening.then((stream) => this.#send(stream, data)));
    }
    async #waitFor(work) {
        this.#waiting++;
        try {
            await work;
        }
        finally {
            this.#waiting--;
        }
    }
    #send(stream, data) {
        return new Promise((resolve, reject) => {
            stream.write(data, (error) => {
                const cause = stream.errored ?? error;
                if (!cause)
                    resolve();
                else if (stream === process.stdout && /^(EPIPE|ECONNRESET|EOF)$/.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(cause)))
                    reject(CLOSED_PIPE);
                else {
                    this.isCut = true;
                    reject((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('write', this.#name, cause));
                }
            });
        });
    }
}


/***/ }),

/***/ 53747:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ namesEncoding),
/* harmony export */   e: () => (/* binding */ encodingWarning)
/* harmony export */ });
/* harmony import */ var _net_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27313);
/* harmony import */ var _base_warnings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44420);


/** The names that say that a file is in a content encoding. */
const ENCODED_NAMES = new Map([
    ['gzip', /\.(gz|gzip|tgz|svgz|bgz|crate|apk|rds|rdata|unitypackage)$/i],
    ['br', /\.br$/i],
    ['zstd', /\.(zst|zstd|tzst)$/i],
    ['deflate', /\.(zz|zlib|deflate)$/i],
]);
/** Whether a name says that its file is in the response's outermost content encoding. */
function namesEncoding(head, name) {
    return ENCODED_NAMES.get((0,_net_body_js__WEBPACK_IMPORTED_MODULE_0__/* .encodingsOf */ .a_)(head)[0] ?? '')?.test(name) ?? false;
}
/** A warning, if a body that goes to `place` as sent is compressed and its name does not say so. */
function encodingWarning(head, place, name = place) {
    const [encoding] = (0,_net_body_js__WEBPACK_IMPORTED_MODULE_0__/* .encodingsOf */ .a_)(head);
    if (!encoding || namesEncoding(head, name))
        return undefined;
    return (0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('stillEncoded', `The server sent the body compressed (Content-Encoding: ${encoding}), and ${place} holds those bytes as sent. To decode it, add --compressed.`);
}


/***/ }),

/***/ 88149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hw: () => (/* binding */ hideSent),
/* harmony export */   c3: () => (/* binding */ hideShortFields),
/* harmony export */   m_: () => (/* binding */ briefly)
/* harmony export */ });
/* harmony import */ var _body_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87405);
/* harmony import */ var _credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72631);
/* harmony import */ var _secret_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72620);
// Text that is cut to a few lines, for a failure's report.



const [MOST_CHARACTERS, MOST_LINES] = [800, 10];
/** The indents of JSON are dropped, so more is read than is shown. */
const BRIEF_READS = 2 * MOST_CHARACTERS;
/** The CI system masks secrets that we know nothing of, but only whole ones. So no value is cut in two. */
function beforeLastValue(text) {
    const marks = text.includes('"', text.lastIndexOf('\n') + 1) ? ['"'] : ['\n', ' ', '&'];
    return text.slice(0, Math.max(...marks.map((mark) => text.lastIndexOf(mark))) + 1);
}
/** The start of a text, without the secrets that are known. */
function briefly(text, secrets) {
    const read = secrets.scrubQuote(text, BRIEF_READS).trim();
    const lines = read.split(/\r\n?|\n/);
    const isJson = /^[[{]/.test(read);
    const dense = isJson
        ? lines.map((line) => line.trim()).join(' ')
        : lines.slice(0, MOST_LINES).join('\n');
    const lacksLines = !isJson && lines.length > MOST_LINES;
    if (dense.length > MOST_CHARACTERS || (text.length > BRIEF_READS && !lacksLines))
        return `${beforeLastValue(dense.slice(0, MOST_CHARACTERS))}…`;
    return lacksLines ? `${dense}\n…` : dense;
}
/** Hides a field such as `"pin": 123`, whose value is too short to be sought everywhere. Known secrets go first. */
function hideShortFields(text) {
    const short = [...(0,_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsIn */ .VY)(text)].filter((value) => value && value.length < _secret_index_js__WEBPACK_IMPORTED_MODULE_2__/* .SHORTEST */ .tl);
    if (short.length === 0)
        return text;
    const any = short.map((value) => value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
    return text.replace(new RegExp(`([:=>]\\s{0,20}["']?)(?:${any})(?![\\w*])`, 'g'), '$1***');
}
/** Nobody asked to see the request, so whatever looks like a key in it is hidden too. Ids stay. */
function hideSent(text) {
    const isKey = (word) => (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeToken */ .NM)(word
        .split('/')
        .filter((part) => !(0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeId */ .j$)(part))
        .join('/'));
    return hideShortFields(text).replace(/[\w+/~-]{16,}={0,2}/g, (word) => isKey(word) ? '***' : word);
}


/***/ })

};
;