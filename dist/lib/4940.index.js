"use strict";
exports.id = 4940;
exports.ids = [4940];
exports.modules = {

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

/***/ 46004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pn: () => (/* binding */ meantBy),
/* harmony export */   WV: () => (/* binding */ typedFor),
/* harmony export */   j6: () => (/* binding */ keyReader),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   o_: () => (/* binding */ jsonOf),
/* harmony export */   sY: () => (/* binding */ uncut),
/* harmony export */   zI: () => (/* binding */ typedAs),
/* harmony export */   zW: () => (/* binding */ bodyJson)
/* harmony export */ });
/* unused harmony export shapeOf */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37456);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13537);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75602);
/* harmony import */ var _inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69249);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39591);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84649);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49134);
// Which input a key names, and what its value gives that input.








/** The key that a typo is near to. `keys` are in lower case. */
function meantBy(typed, keys) {
    if (keys.size === 0)
        return undefined;
    const letters = typed
        .slice(0, 40)
        .toLowerCase()
        .replace(/[^a-z]/g, '');
    const swapped = [...keys.keys()].find((key) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .lettersOf */ .bi)(key) === (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .lettersOf */ .bi)(letters));
    if (swapped)
        return keys.get(swapped);
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(letters, [...keys.keys()]);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(letters, nearest) <= Math.ceil(nearest.length / 3)
        ? keys.get(nearest)
        : undefined;
}
/** The problem with a key that is none of `keys`, which are in lower case. */
function unknownKey({ text, line }, keys, rule) {
    const meant = (0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_3__/* .inputKnownAs */ .SL)(text.slice(0, 40), [...keys.values()]) ?? meantBy(text, keys);
    // A typo can make a key of a secret, so only what looks like a word is repeated.
    const isWord = /^[A-Za-z][a-z]{0,11}([A-Z_-][A-Za-z][a-z]{1,11}){0,2}$/.test(text);
    const cure = meant
        ? `did you mean \`${meant}\`?`
        : `${rule}; check the spelling and the indentation`;
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `there is no ${isWord ? `key "${text}"` : 'such key'}; ${cure}`);
}
/** Gives a function that hands each key of a mapping to `take`, and returns their lines. A key is in any letter case, or an alias. */
function keyReader(table, cures) {
    const keys = new Map();
    for (const key of Object.keys(table))
        for (const spelling of [key, table[key].alias ?? key])
            keys.set(spelling.toLowerCase(), key);
    return ({ members }, problems, take) => {
        const lines = new Map();
        for (const [typed, value] of members)
            (0,_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .noting */ .E_)(problems, () => {
                const { text, line } = typed;
                const key = keys.get(text.toLowerCase());
                if (!key)
                    throw unknownKey(typed, keys, cures.unknown);
                if (table[key].wholeStep)
                    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `\`${key}\` is about the whole step; ${cures.wholeStep}`);
                const first = lines.get(key);
                if (first)
                    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `\`${key}\` is already set on line ${first}; ${cures.repeated}`);
                lines.set(key, line);
                take(key, value, line);
            });
        return lines;
    };
}
/** Which YAML collection an input takes beside text. */
function shapeOf(name) {
    const { kind } = _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc[name];
    if (name === 'body')
        return 'json';
    if (kind.name === 'pairs')
        return 'pairs';
    return kind.repeats || kind.takesList ? 'list' : 'single';
}
const WORD_KINDS = ['boolean', 'duration', 'size', 'number', 'keyword', 'statuses'];
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
function isNull(value) {
    return value.kind === 'text' && value.plain && /^(~|null|Null|NULL|)$/.test(value.text);
}
const unlessNull = (value, text) => (isNull(value) ? '' : text);
function cutShort({ line }) {
    const cure = `${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}, or move the comment to a line of its own`;
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `" #" starts a comment, which would cut the value short; ${cure}`);
}
/** `# note` is a comment, but `#12` and `#general` were surely meant as part of the value. */
function uncut(value) {
    if (value.comment && /^#\S/.test(value.comment))
        throw cutShort(value);
    return value.text;
}
function scalarText(value, kind) {
    if (WORD_KINDS.includes(kind.name))
        return value.text;
    // What is left of a condition may hold where the whole would not.
    if (value.comment && value.text && (kind === _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .conditions */ .jA || kind.exact))
        throw cutShort(value);
    if (value.folded && kind.repeats) {
        const cure = 'start each with "- ", or put | after the colon';
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, `YAML would join these lines into one; ${cure}`);
    }
    return uncut(value);
}
/** A collection as JSON, with its keys and its other texts as the two functions spell them. */
function jsonOf(value, ofKey, ofText) {
    if (value.kind === 'text')
        return ofText(value);
    const inner = (item) => jsonOf(item, ofKey, ofText);
    if (value.kind === 'list')
        return `[${value.items.map(inner).join(',')}]`;
    const lines = new Map();
    const members = value.members.map(([{ text, line }, item]) => {
        const first = lines.get(text);
        if (first)
            throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `a key of line ${first} is repeated; keep one`);
        lines.set(text, line);
        return `${ofKey(text)}:${inner(item)}`;
    });
    return `{${members.join(',')}}`;
}
/** A placeholder in it stays as it was typed. */
function jsonString(typed) {
    const [text, restore] = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .numbered */ .j)(typed);
    return restore(JSON.stringify(text));
}
/** Numbers are copied, not converted, so they keep every digit. */
function scalarJson(value) {
    const text = uncut(value);
    if (!value.plain)
        return jsonString(text);
    if (isNull(value))
        return 'null';
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.toLowerCase();
    if (JSON_NUMBER.test(text) || _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE_PLACEHOLDER */ .e5.test(text))
        return text;
    if (value.comment)
        throw cutShort(value);
    return jsonString(text);
}
const bodyJson = (value) => jsonOf(value, jsonString, scalarJson);
function itemText(item, kind) {
    if (item.kind !== 'text') {
        const cause = item.kind === 'mapping' ? '": " or { } makes a mapping' : '[ ] or - makes a list';
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, `expected text, but ${cause} of it; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
    }
    const text = scalarText(item, kind);
    if (isNull(item) || !text.trim())
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, 'an item is empty; fill it in or remove it');
    return text;
}
function pairValues(value) {
    return (value.kind === 'list' ? value.items : [value]).map((item) => {
        if (item.kind === 'text')
            return unlessNull(item, uncut(item));
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, `expected text, or a list of texts; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
    });
}
function pairsIn(value, kind) {
    if (value.kind === 'list')
        return value.items.flatMap((item) => pairsIn(item, kind));
    if (value.kind === 'mapping') {
        return value.members.flatMap(([key, item]) => {
            if (key.plain && (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .disguised */ .M)(key.text).includes('='))
                throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(key.line, `both = and ": " could end the name; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
            return pairValues(item).map((text) => [key.text, text]);
        });
    }
    const text = itemText(value, kind);
    const at = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .disguised */ .M)(text).search(kind === _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .headers */ .b3 ? /[=:]/ : /=|:(\s|$)/);
    if (at < 0)
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, 'expected "name: value" or "name=value"');
    return [[text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}
/** An input's text or items. A collection in `body` is the JSON to send. */
function typedFor(name, value) {
    return typedAs(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc[name].kind, shapeOf(name), value);
}
function typedAs(kind, shape, value) {
    if (value.kind === 'text')
        return unlessNull(value, scalarText(value, kind));
    if (shape === 'json')
        return bodyJson(value);
    if (shape === 'pairs') {
        const pairs = pairsIn(value, kind);
        return pairs.length > 0 ? { pairs } : '';
    }
    if (shape === 'list') {
        const items = value.kind === 'list' ? value.items : [value];
        return items.length > 0 ? { list: items.map((item) => itemText(item, kind)) } : '';
    }
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, `expected one value, not a ${value.kind}; if it is, ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
}


/***/ }),

/***/ 51622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N3: () => (/* binding */ EXPRESSION),
  F1: () => (/* binding */ readItems),
  TR: () => (/* binding */ refuse),
  vz: () => (/* binding */ sourceOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/flow/yaml/syntax.ts
var syntax = __webpack_require__(39591);
// EXTERNAL MODULE: ./src/base/stubs/yaml.js
var yaml = __webpack_require__(78497);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
;// CONCATENATED MODULE: ./src/flow/yaml/tree.ts




/** To YAML, {{id}} is a mapping in a mapping, so these are hidden within a placeholder. */
const SIGNS = '{}[],:#"';
/** It is random, so that neither a typed character nor an escape is taken for it. */
const MARK = `\ufdd0${Math.random().toString(36).slice(2, 10)}`;
const HIDDEN_SIGN = new RegExp(`${MARK}(\\d)`, 'g');
/** Quotes that are escaped are YAML's to read. */
function disguised(placeholder) {
    const signs = placeholder.includes('\\') ? /[{}[\],:#]/g : /[{}[\],:#"]/g;
    return placeholder.replace(signs, (sign) => `${MARK}${SIGNS.indexOf(sign)}`);
}
const STARTS_UNSEEN = new RegExp(`^[${syntax/* WIDE_SPACES */.wt}${syntax/* INVISIBLES */.hg}]`);
/** What a value counts for beside its text, so that aliases of empty values are bounded too. */
const VALUE_WEIGHT = 8;
/** The depth of an entry's keys, which may be in any letter case. */
const ENTRY_DEPTH = 2;
/** Resolves aliases and merge keys in one pass. An alias shares its value, but counts in full. */
class TreeBuilder {
    #anchors = new Map();
    #source;
    #lineAt;
    #problems;
    #weight = 0;
    #aliasedWeight = 0;
    #deepest = 0;
    constructor(source, lineAt, problems) {
        this.#source = source;
        this.#lineAt = lineAt;
        this.#problems = problems;
    }
    build(node, depth) {
        const line = this.#lineAt(node.range[0]);
        if ((0,yaml/* isAlias */.Vj)(node))
            return this.#aliased(node.source, line, depth);
        if (node.tag && node.tag !== 'tag:yaml.org,2002:str') {
            this.#note(line, `a value that starts with ! is a YAML tag; ${syntax/* QUOTE_IT */.jb}`);
        }
        const [weightBefore, deepestBefore] = [this.#weight, this.#deepest];
        this.#weight += VALUE_WEIGHT;
        this.#deepest = depth;
        let value;
        if ((0,yaml/* isScalar */.jn)(node))
            value = this.#text(node, line);
        else if (depth >= limits/* LIMITS */.b1.yamlDepth)
            throw new syntax/* LineProblem */.YC(line, syntax/* TOO_DEEP */.gZ);
        else if ((0,yaml/* isSeq */.oP)(node)) {
            value = { kind: 'list', line, items: node.items.map((item) => this.build(item, depth + 1)) };
        }
        else
            value = { kind: 'mapping', line, members: this.#members(node, depth + 1) };
        if (node.anchor) {
            const [weight, height] = [this.#weight - weightBefore, this.#deepest - depth];
            this.#anchors.set(node.anchor, { value, weight, height });
        }
        this.#deepest = Math.max(this.#deepest, deepestBefore);
        return value;
    }
    #note(line, problem) {
        this.#problems.push(new syntax/* LineProblem */.YC(line, problem));
    }
    #aliased(name, line, depth) {
        const anchored = this.#anchors.get(name);
        if (!anchored) {
            const problem = 'a value that starts with * is an alias, and no finished &anchor has its name';
            throw new syntax/* LineProblem */.YC(line, `${problem}; if it is text, ${syntax/* QUOTE_IT */.jb}`);
        }
        this.#weight += anchored.weight;
        this.#aliasedWeight += anchored.weight;
        this.#deepest = Math.max(this.#deepest, depth + anchored.height);
        if (this.#deepest > limits/* LIMITS */.b1.yamlDepth)
            throw new syntax/* LineProblem */.YC(line, syntax/* TOO_DEEP */.gZ);
        if (this.#aliasedWeight > limits/* LIMITS */.b1.textFileBytes) {
            throw new syntax/* LineProblem */.YC(line, "aliases add over 16 MiB; put what is shared in the step's inputs");
        }
        return { ...anchored.value, line };
    }
    #text(node, line) {
        const [start, end, endOfComment] = node.range;
        const text = node.source.replace(HIDDEN_SIGN, (_, at) => SIGNS.charAt(Number(at)));
        const isBare = node.type === 'PLAIN';
        if (isBare && !text && node.anchor) {
            this.#note(line, `a value that starts with & is a YAML anchor; ${syntax/* QUOTE_IT */.jb}`);
        }
        this.#weight += text.length;
        const typed = this.#source.slice(start, end).trim();
        const typedLines = typed.split('\n').filter((part) => part.trim()).length;
        const headerLines = node.type?.startsWith('BLOCK') ? 1 : 0;
        const after = this.#source.slice(end, Math.max(endOfComment, end + 2));
        return {
            kind: 'text',
            line,
            text,
            plain: isBare && !node.tag,
            folded: node.type !== 'BLOCK_LITERAL' && typedLines - headerLines > 1,
            comment: isBare ? /^[ \t]*(#.*)/.exec(after)?.[1] : undefined,
        };
    }
    #members(node, depth) {
        const own = [];
        const merged = [];
        for (const pair of node.items) {
            const key = this.build(pair.key, depth);
            const value = pair.value && this.build(pair.value, depth);
            if (key.kind !== 'text') {
                this.#note(key.line, `a key must be text; if this is a value with braces, ${syntax/* QUOTE_IT */.jb}`);
            }
            else if (key.plain && STARTS_UNSEEN.test(key.text)) {
                this.#note(key.line, 'a key starts with a character that cannot be seen; retype it');
            }
            else if (!value) {
                const cure = `put a space after its colon, or if a value holds a comma, ${syntax/* QUOTE_IT */.jb}`;
                this.#note(key.line, `a key has no value; ${cure}`);
            }
            else if (key.plain && key.text === '<<') {
                for (const item of value.kind === 'list' ? value.items : [value]) {
                    if (item.kind === 'mapping')
                        merged.push(item);
                    else
                        this.#note(key.line, '<< takes the alias of a mapping, as in <<: *name');
                }
            }
            else
                own.push([key, value]);
        }
        return merged.length > 0 ? withMerged(own, merged, depth === ENTRY_DEPTH) : own;
    }
}
/** A mapping's own keys win, then those of the mapping that is merged first. */
function withMerged(own, mappings, isEntry) {
    const nameOf = ({ text }) => (isEntry ? text.toLowerCase() : text);
    const taken = new Set(own.map(([key]) => nameOf(key)));
    const inherited = mappings.flatMap(({ members }) => {
        const fresh = members.filter(([key]) => !taken.has(nameOf(key)));
        for (const [key] of fresh)
            taken.add(nameOf(key));
        return fresh;
    });
    return [...inherited, ...own];
}
/** The values of a YAML text. A problem that leaves the rest readable is noted; others are thrown. */
function readTree(typed, problems) {
    const source = (0,syntax/* withPlainLineEnds */.BF)(typed).replace(placeholder/* PLACEHOLDER */.Kx, disguised);
    const lineAt = (0,syntax/* lineFinder */.ze)(source);
    const root = (0,syntax/* parseYaml */.hN)(source, lineAt);
    return root && new TreeBuilder(source, lineAt, problems).build(root, 0);
}

;// CONCATENATED MODULE: ./src/flow/yaml/source.ts
// An input that holds YAML, or the path of a YAML file: from its text to its items and their problems.









/** The runner fills in expressions in the workflow only; in a file they would stay as text. */
const EXPRESSION = /\$\{\{\s*(secrets|github|env|vars|inputs|steps|needs|matrix|runner|job)\./;
/** `vetPath` refuses a line that is neither YAML nor meant as a path. `file` is absolute. */
function sourceOf(input, text, vetPath) {
    try {
        if (Buffer.byteLength(text) > limits/* LIMITS */.b1.textFileBytes)
            throw new syntax_problems/* Invalid */.WO('it is over 16 MiB; split it among several steps');
        const line = text.trim();
        const isYaml = /^([-\u2010-\u2015\u2022]\s|[[{#`]|-*$)|:(\s|$)/.test(line);
        if (/[\r\n]/.test(line) || (isYaml && !(0,external_node_fs_.existsSync)(line)))
            return { yaml: text };
        vetPath(line);
        const file = (0,scalars/* parsePath */.Rr)(line);
        return { file, yaml: (0,files/* readSavedText */.Zj)(file) };
    }
    catch (error) {
        throw new errors/* TaskError */.Ik('input', `Wrong input \`${input}\`: ${(0,syntax_problems/* problemsOf */.GW)(error).join(' ')}`);
    }
}
/** What a copy from a web page, a chat or a word processor brings along. It looks right, and is no YAML. */
const STRAYS = [
    {
        pattern: /^[ \t]*(```|~~~)[\w ]*$/gm,
        meant: '',
        problem: () => 'a Markdown code fence (``` or ~~~) is no YAML; remove the line',
    },
    {
        pattern: new RegExp(`[${syntax/* WIDE_SPACES */.wt}]`, 'g'),
        meant: ' ',
        problem: (code) => `${code}, ${/00A0|202F/.test(code) ? 'a no-break (non-breaking)' : 'a typographic'} space, is no space to YAML; type plain spaces`,
    },
    {
        pattern: new RegExp(`[${syntax/* INVISIBLES */.hg}]`, 'g'),
        meant: '',
        problem: (code) => `the line holds the invisible character ${code}; retype it`,
    },
    {
        pattern: /[\u2010-\u2015\u2022\u2212](?= )/g,
        meant: '-',
        problem: (code) => `${code}, a dash or bullet, starts no item; type a plain -`,
    },
    {
        pattern: /[\u2018\u2019\u201c\u201d]/g,
        meant: '"',
        problem: (code) => `${code}, a curly quote, is no quote to YAML; type straight quotes`,
    },
];
/**
 * The stray character behind some problems, if there is one. In a value it may be meant, so it is
 * blamed only if `problemsIn` finds that the first problem goes away with it.
 */
function strayBehind([first], yaml, problemsIn) {
    if (!first)
        return undefined;
    const text = (0,syntax/* withPlainLineEnds */.BF)(yaml);
    const lineAt = (0,syntax/* lineFinder */.ze)(text);
    const isFirst = ({ line, message }) => line === first.line && message === first.message;
    for (const { pattern, meant, problem } of STRAYS) {
        // The parser may notice a stray one line early.
        const places = Array.from(text.matchAll(pattern), ({ index }) => index);
        const at = places.find((index) => lineAt(index) >= first.line) ?? places.at(-1);
        if (at === undefined || problemsIn(text.replace(pattern, meant)).some(isFirst))
            continue;
        const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
        return new syntax/* LineProblem */.YC(lineAt(at), problem(`U+${code}`));
    }
    return undefined;
}
/** The items that `itemsIn` finds, and the problems that it notes or throws. A stray character that explains them stands alone. */
function readItems(yaml, itemsIn) {
    const read = (text) => {
        const problems = [];
        const items = (0,syntax/* noting */.E_)(problems, () => itemsIn(readTree(text, problems), problems)) ?? [];
        return { items, problems };
    };
    const found = read(yaml);
    const stray = strayBehind(found.problems, yaml, (mended) => read(mended).problems);
    return stray ? { items: [], problems: [stray] } : found;
}
/** Throws one `input` error for all the problems, if there are any. */
function refuse(problems, file, input = 'requests') {
    const [first] = problems.sort((one, other) => one.line - other.line);
    const of = file ? ` of ${(0,external_node_path_.relative)('.', file)}` : '';
    const all = new syntax_problems/* Problems */.Zw();
    for (const { line, message } of problems)
        all.add(input, `line ${line}${of}: ${message}`);
    all.throwIfAny(file && first ? { file, line: first.line } : undefined);
}


/***/ }),

/***/ 39591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ withPlainLineEnds),
/* harmony export */   E_: () => (/* binding */ noting),
/* harmony export */   Ot: () => (/* binding */ tooMany),
/* harmony export */   YC: () => (/* binding */ LineProblem),
/* harmony export */   gZ: () => (/* binding */ TOO_DEEP),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   hg: () => (/* binding */ INVISIBLES),
/* harmony export */   jb: () => (/* binding */ QUOTE_IT),
/* harmony export */   wt: () => (/* binding */ WIDE_SPACES),
/* harmony export */   ze: () => (/* binding */ lineFinder)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78497);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);


/** What is wrong at a line, and its cure. It never quotes a value, which may be secret. */
class LineProblem extends Error {
    line;
    constructor(line, problem) {
        super(problem);
        this.line = line;
    }
}
/** Runs one part of the reading, and notes its problem so that the other parts are still read. */
function noting(problems, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof LineProblem))
            throw error;
        problems.push(error);
        return undefined;
    }
}
const QUOTE_IT = "put the whole value in 'single quotes'";
const WIDE_SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000';
const INVISIBLES = '\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff';
const withPlainLineEnds = (text) => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
const COLON = `if a value holds ": ", ${QUOTE_IT}; else check the indentation`;
const ALIGN = 'check the indentation: the keys of an entry line up, and a space follows - and :';
/** The library's own messages can quote the text, and name no cure. */
const CURES = {
    BAD_DQ_ESCAPE: `a backslash in double quotes starts an escape; double it, or ${QUOTE_IT}`,
    BAD_INDENT: `${ALIGN}; and close every [ and {`,
    BAD_SCALAR_START: `a value cannot start with this character; ${QUOTE_IT}`,
    BLOCK_AS_IMPLICIT_KEY: COLON,
    BLOCK_IN_FLOW: `inside [ ] or { }, a comma is missing or a value holds ": "; add it, or ${QUOTE_IT}`,
    MISSING_CHAR: `a bracket, a comma, a - or a ": " is missing, or the indentation is uneven; if not, ${QUOTE_IT}`,
    MULTILINE_IMPLICIT_KEY: ALIGN,
    TAG_RESOLVE_FAILED: `a value that starts with ! is a YAML tag; ${QUOTE_IT}`,
};
function cureFor(code, lines) {
    if (code === 'TAB_AS_INDENT' || /^ *\t/m.test(lines))
        return 'indent with spaces, not tabs';
    return CURES[code] ?? `check the indentation; if a value holds quotes or brackets, ${QUOTE_IT}`;
}
function lineFinder(text) {
    const lines = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    for (const { index } of text.matchAll(/^|(?<=\n)/g))
        lines.addNewLine(index);
    return (offset) => lines.linePos(offset).line;
}
const TOO_DEEP = `lists and mappings nest over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlDepth} deep`;
/** A function, since the first number that is formatted for a locale takes some milliseconds. */
const tooMany = () => `there are over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.entries.toLocaleString('en')} entries; split them among several steps`;
/** Feeds the parser a token at a time, so that it stops as soon as a limit is passed. */
function* boundedTokens(text, lineAt) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    let tokens = 0;
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        // The library would name the line where it gives up, which may be the last.
        if (/^["']/.test(lexeme) && !lexeme.slice(1).endsWith(lexeme.charAt(0)))
            throw new LineProblem(lineAt(parser.offset), 'not valid YAML; a closing quote is missing');
        for (const token of parser.next(lexeme)) {
            yield token;
            // Text that is no YAML at all would otherwise make an error of every token.
            if (token.type === 'error')
                return;
        }
        const list = parser.stack[1];
        let problem;
        // The parser's stack and lists run slightly ahead; the exact counts are taken later.
        if (parser.stack.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlDepth + 2)
            problem = TOO_DEEP;
        else if (list && 'items' in list && list.items.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.entries + 1)
            problem = tooMany();
        else if (++tokens > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlTokens)
            problem = 'there is too much YAML; send a large body with `uploadFile`';
        if (problem)
            throw new LineProblem(lineAt(parser.offset - 1), problem);
    }
    yield* parser.end();
}
/** The one document of the text, with every scalar a string. Later syntax errors only echo the first. */
function parseYaml(text, lineAt) {
    // The library's check for repeated keys takes quadratic time.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', uniqueKeys: false });
    let found;
    for (const { contents, errors, range } of composer.compose(boundedTokens(text, lineAt))) {
        const [error] = errors.sort((one, other) => one.pos[0] - other.pos[0]);
        if (error) {
            const line = lineAt(Math.min(error.pos[0], text.trimEnd().length));
            const lines = text.split('\n', lineAt(error.pos[1])).slice(line - 1);
            throw new LineProblem(line, `not valid YAML; ${cureFor(error.code, lines.join('\n'))}`);
        }
        if (!contents || contents.range[0] === contents.range[1])
            continue;
        if (found) {
            throw new LineProblem(lineAt(range[0]), 'a second YAML document starts; remove the --- line');
        }
        found = contents;
    }
    return found;
}


/***/ }),

/***/ 22693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fg: () => (/* binding */ ASKED),
  Ai: () => (/* binding */ askedBy),
  WV: () => (/* binding */ changedInputs),
  R1: () => (/* binding */ differing),
  rl: () => (/* binding */ digestsKey),
  d0: () => (/* binding */ localDigests),
  ri: () => (/* binding */ withoutCredentials),
  cT: () => (/* binding */ withoutSecrets)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/base/files/file-name.ts
var file_name = __webpack_require__(89043);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/install/assets/platform.ts
var platform = __webpack_require__(74938);
// EXTERNAL MODULE: ./src/install/cache/tool-cache.ts
var tool_cache = __webpack_require__(42205);
// EXTERNAL MODULE: ./src/install/fill.ts
var fill = __webpack_require__(71902);
// EXTERNAL MODULE: ./src/verify/sums/parse.ts
var parse = __webpack_require__(62649);
;// CONCATENATED MODULE: ./src/install/lock/frozen-signs.ts
// What a lock leaves out of a URL. Locks that exist were written by these rules, so they must never change.

const TELLING = /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i;
/** Words that only contain a telling one, and keys that open nothing. */
const LOOK_ALIKES = /author(?!i[sz])|keyword|keyboard|monkey|tokeni[sz]er|secretar|(max|num) \w* ?tokens|(surrogate|cache|idempoten\w+|partition|routing|shard|sort|project|issue|public) ?key/g;
/** Such a name says something about a credential, and holds none. */
const DESCRIBES = / (enabled|disabled|required|type|mode|method|version|algorithm|count|ttl)$/;
const SHORT_NAMES = /\b(sig|sign|hmac|pass|passphrase|passcode|pw|pat|pin|otp|sid|sessid|phpsessid|ticket|bearer|assertion|appid)\b|^(access |invite |device )?code$|verifier$/;
function wordsOf(name) {
    return name
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[\W_]+/g, ' ')
        .trim()
        .toLowerCase();
}
function namesCredential(name) {
    const words = wordsOf(name);
    const joined = words.replace(LOOK_ALIKES, '').replaceAll(' ', '');
    return !DESCRIBES.test(words) && (SHORT_NAMES.test(words) || TELLING.test(joined));
}
const HEX_OR_UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{16,}/gi;
function isRandomRun(run) {
    if (/\d/.test(run))
        return true;
    const capitals = run.replace(/[^A-Z]/g, '').length / run.length;
    return capitals === 0 || capitals === 1 ? run.length >= 20 : capitals >= 0.3;
}
/** Words and versions seldom switch between small letters, capitals and digits; random text does. */
function switchesOften(piece) {
    const switches = piece.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0;
    const capitals = piece.replace(/[^A-Z]/g, '').length;
    const isMixed = piece.length >= 16 && /[a-z]/.test(piece) && capitals >= piece.length / 4;
    return switches >= (isMixed ? 3 : Math.max(4, piece.length / 4));
}
function isPaddedBase64(piece) {
    return /^[a-z\d+/]{16,}==?$/i.test(piece) && /[a-z]/.test(piece) && /[A-Z]/.test(piece);
}
/** The parts of a text that look like a key, a signature or a random id. */
function tokensIn(text) {
    const pieces = (text.match(/[\w+/~-]{8,}={0,2}/g) ?? []).filter((piece) => piece.search(HEX_OR_UUID) >= 0 ||
        (piece.match(/[a-z\d]{16,}/gi) ?? []).some(isRandomRun) ||
        switchesOften(piece) ||
        isPaddedBase64(piece));
    return [...new Set(pieces.flatMap((piece) => [piece, ...(piece.match(HEX_OR_UUID) ?? [])]))];
}
function looksLikeToken(text) {
    return tokensIn(text).length > 0;
}
const ID = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(sha\d+:)?[\da-f]{16,128})$/i;
const ID_NAMES = /\b(id|uuid|guid|uid|oid|commit|sha\d*|ref|rev|revision|head|base|branch|tag|version|digest|checksum|from|to|since|until|before|after|job|run|build|task|deploy|deployment|release|request|operation|project)s?$|\b(commit|git) ?hash$/;
/** Whoever knows the id of such a thing can use it. */
const OPENED_BY_ID = /hook|invit|licen[sc]e|reset|share|\bping/;
function isSecretParameter(name, value) {
    if (namesCredential((0,decode/* decodePercent */.gr)(name)))
        return true;
    // A value may be a URL or JSON, with credentials of its own.
    const text = (0,decode/* decodePercent */.gr)((0,decode/* decodePercent */.gr)(value));
    const words = wordsOf((0,decode/* decodePercent */.gr)(name));
    if (ID.test(text) && ID_NAMES.test(words) && !OPENED_BY_ID.test(words))
        return false;
    const innerNames = text.match(/[\w-]{1,100}(?=["']?=|["']:)/g) ?? [];
    return looksLikeToken(text) || innerNames.some(namesCredential) || /\/\/[^\s/@]+@/.test(text);
}
/** In a path, what follows these is a commit or a digest. */
const BEFORE_COMMIT = /^(commits?|statuses|compare|trees?|blobs?|archive|tarball|zipball|manifests)$/;
const COMMIT = /^(sha256:)?[\da-f]{40,64}(\.|$)/;
function tokensInUrl(url) {
    const segments = url.pathname.split('/').map(decode/* decodePercent */.gr);
    const others = segments.filter((segment, at) => !(BEFORE_COMMIT.test(segments[at - 1] ?? '') && COMMIT.test(segment)));
    return [url.hostname, ...others].flatMap(tokensIn);
}

;// CONCATENATED MODULE: ./src/install/lock/asked.ts
// What a tool asks for, in the words that a lock keeps.











const ASKED = [
    'asset',
    'bin',
    'checksum',
    'issuer',
    'publicKey',
    'repo',
    'signature',
    'signedBy',
    'spellings',
    'trustedRoot',
    'url',
    'version',
    'versionUrl',
];
const HIDDEN = '***';
/** A long random text may be a secret, or a build's id. Its digest shows a change and gives nothing away. */
const standIn = (token) => HIDDEN + (0,external_node_crypto_.createHash)('sha256').update(token).digest('hex').slice(0, 8);
function withoutCredentials(address) {
    return address
        .replace(/(?<=:\/\/)[^/?#]*@/, '')
        .replace(/(?<=[?&])([^=&#]+)(?:=([^&#]*))?/g, (pair, name, value) => {
        if (value === undefined || !isSecretParameter(name, value))
            return pair;
        const mayBeId = looksLikeToken(value) && !namesCredential((0,decode/* decodePercent */.gr)(name));
        return `${name}=${mayBeId ? standIn(value) : HIDDEN}`;
    });
}
/** For what was typed. It goes by the text and not by the run's secrets, so that every machine writes the same. */
function withoutSecrets(text) {
    if (!text.includes('://'))
        return text;
    const bare = withoutCredentials(text);
    const url = (0,text_url/* parseUrl */.Dl)(bare.slice(Math.max(bare.search(/[a-z]+:\/\//i), 0)));
    const tokens = url ? tokensInUrl(url) : [];
    return tokens.reduce((rest, token) => rest.replaceAll(token, standIn(token)), bare);
}
/** A file's line ends depend on the checkout. */
const digestOfText = (text = '') => text && `sha256:${(0,external_node_crypto_.createHash)('sha256').update(text.replace(/\r\n?/g, '\n')).digest('hex')}`;
/** How a file is reached or chosen among releases, as by `apiUrl` or `minAge`, may differ from run to run. */
function askedBy(plan) {
    const { signedBy = '', issuer = '', publicKey, trustedRoot } = plan.policy ?? {};
    const asked = {
        asset: plan.asset,
        bin: plan.bin.join(', '),
        checksum: withoutSecrets(plan.checksum.trim()),
        issuer,
        publicKey: digestOfText(publicKey),
        repo: plan.repo?.name.toLowerCase() ?? '',
        signature: withoutSecrets(plan.signature),
        signedBy,
        spellings: Array.from(plan.spellings, (pair) => pair.join('='))
            .sort()
            .join(', '),
        trustedRoot: digestOfText(trustedRoot),
        url: withoutSecrets(plan.url),
        version: plan.version,
        versionUrl: withoutSecrets(plan.versionUrl?.href ?? ''),
    };
    return new Map(Object.entries(asked).filter(([, text]) => text));
}
/**
 * A sums file on this machine is a part of what a tool asks for, though `checksum` has only its path.
 * This is the digest on a file's line, so that other lines may change. If no line has its name, it is all.
 */
function localDigests(plan, tag, file) {
    const { checksum: typed, url = new URL(file.url) } = (0,fill/* fill */.GS)(plan, tag);
    const isFileUrl = typed instanceof URL && typed.protocol === 'file:';
    const checksum = isFileUrl ? (0,parse.localSums)((0,external_node_url_.fileURLToPath)(typed), typed.algorithm) : typed;
    if (checksum instanceof URL || !checksum?.bytes)
        return undefined;
    const listed = (0,tool_cache/* givenDigest */.q7)(checksum, file.name ?? (0,file_name/* nameInUrl */.K)(url), url);
    return listed ? [listed] : checksum.map(({ digest }) => digest);
}
const digestsKey = (digests) => (0,tool_cache/* keyOf */.TN)(...digests.map(({ hex }) => hex));
function fitsLocalSums(plan, tag, file) {
    try {
        const digests = localDigests(plan, tag, file);
        if (file.sums)
            return file.sums === digestsKey(digests ?? []);
        // A lock of an earlier release has no key, so only a SHA-256 can differ from it.
        const mayFit = ({ algorithm, hex }) => algorithm !== 'sha256' || hex === file.sha256;
        return digests?.some(mayFit) ?? true;
    }
    catch (error) {
        if (error instanceof problems/* WrongInputs */.Ls || error instanceof problems/* Invalid */.WO)
            return false;
        throw error;
    }
}
/** The inputs that are not asked alike. */
function differing(one, other) {
    const names = new Set([...one.keys(), ...other.keys()]);
    return [...names].filter((name) => one.get(name) !== other.get(name));
}
/** The inputs of a plan that differ from those that were locked. */
function changedInputs(plan, { asked, tag, files }) {
    const changed = differing(askedBy(plan), asked);
    const fits = ([name, file]) => fitsLocalSums({ ...plan, platform: (0,platform/* parsePlatform */.FL)(name) }, tag, file);
    return changed.length > 0 || !plan.checksum || [...files].every(fits)
        ? changed
        : ['checksum file'];
}


/***/ }),

/***/ 57568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ platformName),
/* harmony export */   IO: () => (/* binding */ Unreadable),
/* harmony export */   PG: () => (/* binding */ parseLock),
/* harmony export */   X5: () => (/* binding */ formatLock),
/* harmony export */   pu: () => (/* binding */ DEFAULT_PLATFORMS),
/* harmony export */   qA: () => (/* binding */ parsePlatforms)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92019);
/* harmony import */ var _assets_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74938);
// What a lock holds, and its text in format 1, which must always stay readable. docs/formats.md describes each field.




const DEFAULT_PLATFORMS = ['linux/amd64', 'linux/arm64', 'darwin/arm64', 'windows/amd64'];
function platformName({ os, arch, libc }) {
    return libc === 'musl' ? `${os}/${arch}/musl` : `${os}/${arch}`;
}
/** The platforms of a list, each by its name in a lock. */
function parsePlatforms(items) {
    const names = items.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
    if (names.length === 0)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('expected a list such as linux/amd64, darwin/arm64');
    return [...new Set(names.map((name) => platformName((0,_assets_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePlatform */ .FL)(name))))];
}
const FORMAT = 1;
const HEAD = ['# Written by http-tasks install --lock. Do not edit.', `format = ${FORMAT}`];
const FILE_FIELDS = ['assetId', 'name', 'sha256', 'signedBy', 'sums', 'url'];
/** Why a text is no lock that this release can use. */
class Unreadable extends Error {
    kind;
    line;
    constructor(kind, line, message) {
        super(message);
        this.kind = kind;
        this.line = line;
    }
}
/** By code unit, since a locale's order differs between systems. */
const sorted = (map) => [...map].sort(([one], [other]) => (one < other ? -1 : 1));
/** Anything but plain ASCII is escaped, so that no editor or checkout changes it. */
function quote(text) {
    if (/^[!#-~]([ -~]*[!-~])?$/.test(text))
        return text;
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(/[^ -~]/g, escape);
}
function unquote(text) {
    const json = text.startsWith('"') ? (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text) : undefined;
    return typeof json === 'string' ? json : text;
}
/** Each tool has a seal of its own, so that changes to two tools merge. */
function sealOf(lines) {
    return `seal = ${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(lines.join('\n')).digest('hex').slice(0, 16)}`;
}
function linesOf(name, { asked, tag, files, lacks }) {
    const pairs = [
        ...sorted(asked).map(([input, text]) => [`asked.${input}`, text]),
        ['found', tag],
        ['lacks', lacks.toSorted().join(' ')],
        ...sorted(files).flatMap(([platform, file]) => FILE_FIELDS.map((field) => [`${platform}.${field}`, `${file[field] ?? ''}`])),
    ];
    const lines = pairs.flatMap(([key, text]) => (text ? `${key} = ${quote(text)}` : []));
    return [`[${quote(name)}]`, ...lines];
}
function formatLock(lock) {
    const sections = sorted(lock).map(([name, tool]) => linesOf(name, tool));
    const sealed = sections.map((lines) => [...lines, sealOf(lines)]);
    return [HEAD, ...sealed].map((lines) => `${lines.join('\n')}\n`).join('\n');
}
function fileOf(field) {
    return {
        url: field('url') ?? '',
        name: field('name'),
        assetId: Number(field('assetId')) || undefined,
        sha256: field('sha256') ?? '',
        signedBy: field('signedBy'),
        sums: field('sums'),
    };
}
function toolOf(lines) {
    const values = new Map(lines.map((line) => {
        const [, key = '', text = ''] = /^(\S+) = (.*)$/.exec(line) ?? [];
        return [key, unquote(text)];
    }));
    const asked = new Map();
    const files = new Map();
    for (const [key, text] of values) {
        const [group = '', field] = key.split('.');
        if (!field)
            continue;
        const fieldOf = (name) => values.get(`${group}.${name}`);
        if (group === 'asked')
            asked.set(field, text);
        else
            files.set(group, fileOf(fieldOf));
    }
    const lacks = values.get('lacks')?.split(' ') ?? [];
    return { asked, tag: values.get('found') ?? '', files, lacks };
}
function sectionsOf(text) {
    const all = text.split(/\r\n?|\n/).map((line, index) => ({ text: line.trim(), line: index + 1 }));
    const marker = all.find((one) => /^(<{7}|={7}|>{7})/.test(one.text));
    if (marker)
        throw new Unreadable('conflict', marker.line, 'has a merge conflict');
    const [first, ...rest] = all.filter((one) => one.text && !one.text.startsWith('#'));
    const format = Number(/^format = (\d+)$/.exec(first?.text ?? '')?.[1]);
    if (first && format > FORMAT)
        throw new Unreadable('later', first.line, `has format ${format}, from a later release`);
    if (format !== FORMAT)
        throw new Unreadable('edited', first?.line ?? 1, 'does not start with "format = 1", so it was edited or is no lock of http-tasks');
    const sections = [];
    for (const { text: content, line } of rest) {
        const name = /^\[(.+)\]$/.exec(content)?.[1];
        if (name)
            sections.push({ name: unquote(name), line, lines: [] });
        const section = sections.at(-1);
        if (!section)
            throw new Unreadable('edited', line, 'was edited: this line belongs to no tool');
        section.lines.push(content);
    }
    return sections;
}
const isWhole = ({ url, sha256 }) => url !== '' && /^[\da-f]{64}$/.test(sha256);
function parseLock(text) {
    const lock = new Map();
    for (const { name, line, lines } of sectionsOf(text)) {
        const content = lines.slice(0, -1);
        const tool = toolOf(content.slice(1));
        if (lock.has(name))
            throw new Unreadable('edited', line, `was edited or merged: it has [${quote(name)}] twice`);
        if (lines.at(-1) !== sealOf(content) || ![...tool.files.values()].every(isWhole))
            throw new Unreadable('edited', line, `was edited by hand, cut short or merged: [${quote(name)}] does not fit its seal`);
        lock.set(name, tool);
    }
    return lock;
}


/***/ }),

/***/ 17114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ semverOf),
/* harmony export */   GI: () => (/* binding */ isStamp),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   bb: () => (/* binding */ compareTags),
/* harmony export */   cd: () => (/* binding */ checkRange)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10945);
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96782);
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3__);




function parseRange(typed) {
    const [, prefix = '', rest = typed] = /^(?!v?\d|x\b)([\w@][\w@./-]*[-_/@])(.+)$/is.exec(typed) ?? [];
    try {
        return { prefix, range: new (semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2___default())(rest.replace(/,\s*/g, ' ').replace(/^V/, 'v')) };
    }
    catch {
        return undefined;
    }
}
/** This is no part of planning, so that a tool with an exact version does without semver. */
function checkRange(version) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Problems */ .Zw();
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnlyRange */ .wL)(version) && !parseRange(version))
        problems.add('version', 'expected a tag, or a semver range such as ^1.2');
    problems.throwIfAny();
}
/** What marks a release or a patch of one, and no pre-release: `3.5a`, `6.2.Final`, `1.0.post1`, `9.8p1`. */
const RELEASED = /^(z?[a-z]|[-._](final|ga|release|stable)|[-._]?(post|sp|p)[-.]?\d+)$/i;
/** A date or a build's number, such as `20240606`, has no place among versions such as `3.20.1`. */
const isStamp = (tag) => /^\d{5}/.test((0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(tag).version);
/** A tag's version for a range: its first three numbers, with 0 for missing ones. `2024.01.05` is read too. */
function semverOf(tag) {
    const [, numbers = '', suffix = ''] = /^(\d+(?:\.\d+)*)(.*)$/s.exec((0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(tag).version) ?? [];
    const three = [...numbers.split('.'), '0', '0'].slice(0, 3).join('.');
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3___default()(three + suffix.replace(RELEASED, ''), { loose: true }) ?? undefined;
}
/** Orders tags that have a `semverOf`. What semver ignores, a fourth number or a build, breaks a tie. */
function compareTags(one, other) {
    const [first, second] = [(0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(one).version, (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(other).version];
    return (semverOf(one)?.compare(semverOf(other) ?? '') ||
        first.localeCompare(second, 'en', { numeric: true }));
}


/***/ }),

/***/ 64940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runToolchain: () => (/* binding */ runToolchain)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/flow/exports.ts
var flow_exports = __webpack_require__(54887);
// EXTERNAL MODULE: ./src/flow/yaml/source.ts + 1 modules
var source = __webpack_require__(51622);
// EXTERNAL MODULE: ./src/flow/yaml/syntax.ts
var syntax = __webpack_require__(39591);
// EXTERNAL MODULE: ./src/install/step.ts
var install_step = __webpack_require__(86089);
// EXTERNAL MODULE: ./src/secrets/log.ts
var secrets_log = __webpack_require__(75327);
// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var progress = __webpack_require__(12948);
// EXTERNAL MODULE: ./src/base/scheduler.ts
var scheduler = __webpack_require__(69540);
// EXTERNAL MODULE: ./src/install/cache/installer.ts + 1 modules
var installer = __webpack_require__(50378);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/files/staged-file.ts
var staged_file = __webpack_require__(97350);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/templates/template.ts
var template = __webpack_require__(88655);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/install/fill.ts
var fill = __webpack_require__(71902);
// EXTERNAL MODULE: ./src/install/sources/resolved.ts
var resolved = __webpack_require__(94800);
// EXTERNAL MODULE: ./src/install/table.ts
var table = __webpack_require__(48599);
// EXTERNAL MODULE: ./src/net/auth.ts
var auth = __webpack_require__(38709);
// EXTERNAL MODULE: ./src/install/lock/asked.ts + 1 modules
var asked = __webpack_require__(22693);
// EXTERNAL MODULE: ./src/install/lock/lock.ts
var lock_lock = __webpack_require__(57568);
;// CONCATENATED MODULE: ./src/install/lock/file.ts
// The lock beside a tools file: whether it fits the tools, and what to install by it. Nothing here needs the network.
















const asWord = (path) => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);
/** The lock beside a tools file. */
class LockFile {
    /** These two are for messages, so that a command from a job's log works in a checkout. */
    path;
    toolsPath;
    #absolute;
    /** The step's defaults are part of what is locked. Their values may be secret. */
    #stepFlags;
    constructor(toolsPath, { inputs, env }) {
        const given = (0,declare/* lessOmitted */.C3)(table/* TOOL_INPUTS */.RY, inputs);
        this.#stepFlags = [...asked/* ASKED */.fg, 'versionFile']
            .filter((name) => given(name).trim())
            .map((name) => ` --${name.replace(/[A-Z]/g, '-$&').toLowerCase()} <the step's ${name}>`)
            .join('');
        const { dir, name } = (0,external_node_path_.parse)(toolsPath);
        this.#absolute = (0,external_node_path_.format)({ dir, name, ext: '.lock' });
        this.path = (0,relative_path/* pathInWorkspace */.e)(this.#absolute, env);
        this.toolsPath = (0,relative_path/* pathInWorkspace */.e)(toolsPath, env);
    }
    /** The command that brings the lock up to date. */
    command(platforms = []) {
        const flag = platforms.length > 0 ? ` --platform ${platforms.join()}` : '';
        return `http-tasks install --tools ${asWord(this.toolsPath)} --lock write${flag}${this.#stepFlags}`;
    }
    read() {
        if (!(0,external_node_fs_.existsSync)(this.#absolute))
            return undefined;
        const bytes = (0,decode/* readSmallFile */.EW)(this.#absolute);
        try {
            return (0,lock_lock/* parseLock */.PG)((0,decode/* decodeSavedText */.t)(bytes) ?? '');
        }
        catch (error) {
            if (!(error instanceof lock_lock/* Unreadable */.IO))
                throw error;
            const hint = {
                conflict: `Take the file of either side, and run: ${this.command()}`,
                edited: `Restore it, or delete that part or the file and run: ${this.command()}`,
                later: 'Use a later release of http-tasks.',
            }[error.kind];
            const at = { file: this.#absolute, line: error.line };
            const message = `The lock ${this.path} ${error.message} (line ${error.line})`;
            throw new errors/* TaskError */.Ik('input', message, { at, hint });
        }
    }
    /** Says whether it changed. If not, the file keeps the line ends of its checkout. */
    async write(lock, old) {
        const text = (0,lock_lock/* formatLock */.X5)(lock);
        if (old && (0,lock_lock/* formatLock */.X5)(old) === text)
            return false;
        await (0,staged_file/* saveWhole */.LM)(this.#absolute, Buffer.from(text), new workspace/* Workspace */.aR());
        return true;
    }
}
function misfitOf({ name, plan, platforms }, lock) {
    const locked = lock.get(name);
    if (!locked)
        return { text: `${name} is not locked`, missing: [...platforms] };
    const changed = (0,asked/* changedInputs */.WV)(plan, locked);
    const missing = platforms.filter((platform) => !locked.files.has(platform));
    if (changed.length > 0)
        return { text: `${name} was locked with another ${changed.join(' and ')}`, missing };
    if (missing.length === 0)
        return {};
    const wasSought = missing.some((platform) => locked.lacks.includes(platform));
    const why = wasSought ? ', as it had no file there' : '';
    return {
        text: `${name} is not locked for ${missing.join(', ')}${why}`,
        missing,
        lacking: wasSought ? name : undefined,
    };
}
function adviceFor(misfits, file) {
    const missing = [...new Set(misfits.flatMap((misfit) => misfit.missing ?? []))];
    const lacking = misfits.flatMap((misfit) => misfit.lacking ?? []).join(', ');
    // To write the lock again would fail, unless something has changed.
    if (lacking)
        return `Leave that platform out, or move ${lacking} to a tools file that is not used there. Only if there is a file by now, or \`asset\` or \`spellings\` leads to one, run: ${file.command(missing)}`;
    // Named platforms take the place of the default, so they are named only if it falls short.
    const isDefault = missing.every((name) => lock_lock/* DEFAULT_PLATFORMS */.pu.includes(name));
    return `Run: ${file.command(isDefault ? [] : missing)}`;
}
/** Throws unless the lock has exactly these tools, as they are asked for now. */
function checkLock(wanted, lock, file) {
    const misfits = wanted.map((tool) => misfitOf(tool, lock));
    const gone = [...lock.keys()].filter((name) => !wanted.some((tool) => tool.name === name));
    const texts = [
        ...misfits.flatMap(({ text }) => text ?? []),
        ...gone.map((name) => `${name} is no longer among the tools`),
    ];
    if (texts.length === 0)
        return;
    throw new errors/* TaskError */.Ik('input', `The lock ${file.path} does not fit ${file.toolsPath}: ${texts.join('; ')}`, { hint: adviceFor(misfits, file) });
}
/** The token goes only to the plan's API, so that address is built here and never read from the lock. */
function assetOf({ repo }, tag, { url, name, assetId }) {
    const link = (0,text_url/* parseUrl */.Dl)(url);
    if (!repo || !link || !name || !(0,text_url/* isAsSafe */.oB)(link, repo.api))
        return undefined;
    const apiUrl = `${repo.api.href}repos/${repo.name}/releases/assets/${assetId ?? 0}`;
    return { tag, name, url, apiUrl, assetId };
}
/** The address comes from the tools file, with its secrets. The lock must agree, and cannot move the headers. */
function addressOf(plan, tag, locked) {
    const file = (0,resolved/* fileAtUrl */.n)(plan, tag);
    if ((0,asked/* withoutSecrets */.cT)(file.url) !== locked.url)
        return undefined;
    if (!plan.versionUrl)
        return tag === plan.version ? file : undefined;
    const isHome = !plan.access.headers?.length || (0,auth/* getsCredentials */.WL)(new URL(file.url), (0,fill/* fill */.GS)(plan).url);
    return isHome ? file : undefined;
}
/**
 * What to install for a tool that `checkLock` has passed. Its `checksum` becomes the locked SHA-256,
 * which a download and the cache must both meet. That stands for the signature too.
 */
function pin(name, asked, lock, file) {
    const { tag = '', files } = lock.get(name) ?? {};
    const platform = (0,lock_lock/* platformName */.$r)(asked.platform);
    const locked = files?.get(platform);
    if (!locked)
        throw new errors/* TaskError */.Ik('input', `${file.path} has no file for ${platform}`, {
            hint: `To lock one, run: ${file.command([platform])}`,
        });
    const { sha256, signedBy } = locked;
    const digest = { algorithm: 'sha256', hex: sha256 };
    const checksum = new template/* Reader */.mP().template(() => [{ digest, name: undefined }]);
    const templates = { ...asked.templates, checksum };
    const plan = { ...asked, templates, ...(signedBy && { policy: undefined }) };
    const resolved = plan.repo ? assetOf(plan, tag, locked) : addressOf(plan, tag, locked);
    if (resolved)
        return { plan, resolved: { ...resolved, signedBy, digest } };
    const message = `The lock ${file.path} has an address for ${name} that ${file.toolsPath} does not lead to`;
    const hint = `Delete that tool's part of the lock, and run: ${file.command()}`;
    throw new errors/* TaskError */.Ik('input', message, { hint });
}

;// CONCATENATED MODULE: ./src/install/toolchain/install-all.ts







const AT_ONCE = 8;
/** Works on several tools at once. One that fails stops no other, so a run shows every failure. */
function eachTool(tools, atOnce, log, work) {
    const names = tools.map(({ name }) => name);
    const batch = new progress/* Batch */.lP(log, { count: tools.length, names });
    return (0,scheduler/* schedule */._)(tools, atOnce, (tool, index) => batch
        .run(index, log.prefixed(''), (own) => work(tool, own))
        .catch((error) => ({ tool, error: (0,errors/* asTaskError */.eJ)(error) })));
}
/** One error that names each tool that failed, if any did. */
function errorOf(failed, lead, file) {
    const [first] = failed;
    if (!first)
        return undefined;
    const lines = failed.map(({ tool, error }) => `${tool.name}: ${(0,install_step/* sentenceOf */.$N)(error)}`);
    const names = failed.map(({ tool }) => tool.name).join(', ');
    const at = file ? { file, line: first.tool.line } : undefined;
    return new errors/* TaskError */.Ik(first.error.code, [lead(names), ...lines].join('\n'), { at });
}
function explained(error, { isWithoutHeaders }, file) {
    // The usual advice is about `checksum`, which the lock has replaced.
    if (file && error.mismatch) {
        const hint = `This is not the file that ${file.path} holds. Ask its publisher why. To accept it, delete the tool's part of the lock, and run: ${file.command()}`;
        return error.with({ hint });
    }
    if (!isWithoutHeaders || !['status', 'auth', 'not-found'].includes(error.code))
        return error;
    const note = "The step's `headers` were not sent, as the tool names another origin or route.";
    return error.with({ hint: [...error.remedies, note] });
}
/**
 * Puts the tools in the cache, as their lock says if there is one. Unless `verbose`, only a tool
 * that fails has its requests logged.
 */
function installAll({ file: path, tools }, step, verbose) {
    const { log, host } = step;
    const file = path === undefined ? undefined : new LockFile(path, host);
    const lock = file?.read();
    if (file && lock) {
        const wanted = tools.map((tool) => ({
            ...tool,
            platforms: [(0,lock_lock/* platformName */.$r)(tool.plan.platform)],
        }));
        checkLock(wanted, lock, file);
        // An address that does not fit stops the step before anything is fetched.
        for (const { name, plan } of tools)
            pin(name, plan, lock, file);
        if (verbose)
            log.info(`Installing what ${file.path} holds`);
    }
    return eachTool(tools, AT_ONCE, log, async (tool, ofBatch) => {
        const { name } = tool;
        const held = [];
        const own = ofBatch.prefixed(`${name}: `);
        const ofWork = verbose ? own : ofBatch.holding(held).prefixed(`${name}: `);
        const pinned = file && lock && ((plan) => pin(name, plan, lock, file));
        try {
            const obtained = await (0,installer/* obtain */.A)(tool.plan, step.jobFor(tool.plan, ofWork), pinned);
            (0,installer/* announce */.i)(obtained, own);
            return { tool, isPinned: pinned !== undefined, ...obtained };
        }
        catch (error) {
            for (const line of held)
                log.info(line);
            own.info('Failed');
            throw explained((0,errors/* asTaskError */.eJ)(error), tool, lock && file);
        }
    });
}

// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
;// CONCATENATED MODULE: ./src/install/lock/report.ts
// What changed between two locks, as Markdown for a pull request.

/** A tag is a server's text. In a code span it is no link, mention or markup. */
const code = (text) => `\`${text.replace(/[`\p{C}\p{Zl}\p{Zp}]/gu, '?')}\``;
function changesOf(old, now) {
    const only = (one, other) => [...one.files.keys()].filter((platform) => !other.files.has(platform));
    const withOther = (field) => [...now.files].flatMap(([platform, file]) => {
        const before = old.files.get(platform);
        return before && before[field] !== file[field] ? platform : [];
    });
    const replaced = withOther('sha256');
    const ofTool = {
        'asked with another': (0,asked/* differing */.R1)(old.asked, now.asked),
        'now for': only(now, old),
        'no longer for': only(old, now),
    };
    const ofFiles = {
        'another file for': replaced,
        'another address for': withOther('url').filter((name) => !replaced.includes(name)),
        'another signer for': withOther('signedBy'),
    };
    const phrases = (lists) => Object.entries(lists).flatMap(([words, names]) => names.length > 0 ? `${words} ${names.sort().join(', ')}` : []);
    if (old.tag === now.tag)
        return phrases({ ...ofTool, ...ofFiles });
    return [
        `${code(old.tag || 'no version')} → ${code(now.tag || 'no version')}`,
        ...phrases(ofTool),
    ];
}
function describe(old, now) {
    if (!now)
        return 'removed';
    if (old)
        return changesOf(old, now).join('; ');
    return `added${now.tag && ` at ${code(now.tag)}`} for ${[...now.files.keys()].sort().join(', ')}`;
}
/** A list with a line for each tool that changed. It is empty if none did. */
function reportOf(old, now) {
    return [...new Set([...old.keys(), ...now.keys()])]
        .sort()
        .flatMap((name) => {
        const change = describe(old.get(name), now.get(name));
        return change ? `- ${code(name)}: ${change}` : [];
    })
        .join('\n');
}

// EXTERNAL MODULE: ./src/inputs/rules/as-given.ts
var as_given = __webpack_require__(69249);
// EXTERNAL MODULE: ./src/install/plan.ts + 1 modules
var install_plan = __webpack_require__(87391);
// EXTERNAL MODULE: ./src/install/sources/tag-range.ts
var tag_range = __webpack_require__(17114);
// EXTERNAL MODULE: ./src/flow/yaml/input-text.ts
var input_text = __webpack_require__(46004);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 1 modules
var kinds = __webpack_require__(84649);
;// CONCATENATED MODULE: ./src/install/toolchain/parse.ts
// The YAML of `tools`, as each tool's inputs and their lines.








const MOST_TOOLS = 200;
const TOOL_NAME = /^\w[\w.+-]{0,63}$/;
const A_TOOL = 'owner/repo@version, or inputs such as "url: …" on indented lines';
function vetToolsPath(line) {
    if (/^[a-z][a-z\d+]+:\/\/|^[\w-]+\/[\w.-]+@/i.test(line) && !(0,external_node_fs_.existsSync)(line))
        throw new syntax_problems/* Invalid */.WO('expected the path of a file, or lines such as "jq: jqlang/jq@1.7.1"');
    if (/\.lock$/i.test(line))
        throw new syntax_problems/* Invalid */.WO('that is a lock; give the tools file beside it');
}
const takesItems = ({ kind }) => kind.repeats === true || kind.name === 'pairs';
/** A list or a mapping becomes the lines that the input takes in a step. */
function textFor(input, value) {
    const { kind } = input;
    if (takesItems(input) && value.kind === 'list')
        return value.items.map((item) => textFor(input, item)).join('\n');
    const typed = (0,input_text/* typedAs */.zI)(kind, takesItems(input) ? 'pairs' : 'single', value);
    if (typeof typed === 'string')
        return typed;
    if ('list' in typed)
        return typed.list.join('\n');
    if (typed.pairs.some((pair) => /[\r\n]/.test(pair.join(''))))
        throw new syntax/* LineProblem */.YC(value.line, 'a value has several lines; write it on one');
    return typed.pairs.map((pair) => pair.join(kind === kinds/* headers */.b3 ? ': ' : '=')).join('\n');
}
const readKeys = (0,input_text/* keyReader */.j6)(table/* INSTALL_INPUTS */.gV, {
    unknown: "a tool's keys are the inputs of install",
    wholeStep: 'move it there',
    repeated: 'keep one',
});
function inputsOf(mapping, problems) {
    const typed = {};
    const lines = readKeys(mapping, problems, (name, value) => {
        typed[name] = textFor(table/* INSTALL_INPUTS */.gV[name], value);
    });
    return { typed, lines };
}
function toolOf([{ text: name, line }, value], problems) {
    if (!TOOL_NAME.test(name))
        throw new syntax/* LineProblem */.YC(line, "a tool's name has up to 64 letters, digits, and . _ + or -");
    if (name === 'tools' && value.kind !== 'text')
        throw new syntax/* LineProblem */.YC(line, 'the tools stand at the top; remove "tools:" and the indentation');
    if (value.kind === 'mapping')
        return { name, line, ...inputsOf(value, problems) };
    if (Object.keys(table/* INSTALL_INPUTS */.gV).some((input) => input.toLowerCase() === name.toLowerCase()))
        throw new syntax/* LineProblem */.YC(line, `${name} is an input; indent it under the name of a tool`);
    if (value.kind === 'list' || (0,input_text/* isNull */.kZ)(value) || !value.text.trim())
        throw new syntax/* LineProblem */.YC(line, `${name}: expected ${A_TOOL}`);
    const text = textFor(table/* INSTALL_INPUTS */.gV.repo, value).trim();
    const input = /^\w+:\/\//.test(text) && !install_plan/* GITHUB_PAGE */.q_.test(text) ? 'url' : 'repo';
    return { name, line, typed: { [input]: text }, lines: new Map([[input, line]]) };
}
function membersIn(root) {
    if (!root || (root.kind === 'mapping' && root.members.length === 0))
        throw new syntax/* LineProblem */.YC(1, 'there is no tool; add a line such as "jq: jqlang/jq@1.7.1"');
    if (root.kind !== 'mapping') {
        const cure = root.kind === 'list' ? 'without "- "' : 'with a space after the colon';
        throw new syntax/* LineProblem */.YC(root.line, `expected lines such as "jq: jqlang/jq@1.7.1", ${cure}`);
    }
    if (root.members.length > MOST_TOOLS)
        throw new syntax/* LineProblem */.YC(root.line, `there are over ${MOST_TOOLS} tools; split them among steps`);
    return root.members;
}
function toolsIn(root, problems) {
    const tools = [];
    const seen = new Map();
    for (const member of membersIn(root)) {
        (0,syntax/* noting */.E_)(problems, () => {
            const before = problems.length;
            const tool = toolOf(member, problems);
            const first = seen.get(tool.name.toLowerCase());
            if (first)
                throw new syntax/* LineProblem */.YC(tool.line, `${tool.name} is already on line ${first}; keep one`);
            seen.set(tool.name.toLowerCase(), tool.line);
            // What a half-read tool lacks would only echo its first problem.
            if (problems.length === before)
                tools.push(tool);
        });
    }
    return tools;
}
/** The tools that could be read, and what is wrong with the others. */
function parseTools(yaml) {
    const { items: tools, problems } = (0,source/* readItems */.F1)(yaml, toolsIn);
    return { tools, problems };
}

;// CONCATENATED MODULE: ./src/install/toolchain/read.ts











const ADDRESS = /(http|ftp)s?:|\/\//i;
/** A placeholder could move the host, so an address with one there has none. */
function hostOf(address) {
    const start = /^https?:\/\/[^/?#{}\\]+(?=[/?#]|$)/i.exec(address.trim())?.[0];
    return start ? (0,text_url/* parseUrl */.Dl)(start) : undefined;
}
/** Whether all that the tool asks for goes to an origin that the step names, by the step's route. */
function staysHome(own, step, env) {
    // Whoever chooses the proxy or the authority can read the request.
    if (own.proxy || own.caCert)
        return false;
    const api = (0,install_plan/* apiAddress */.zz)(step('apiUrl').trim(), env);
    const hasRepo = Boolean(own.repo ?? (own.url ? '' : step('repo').trim()));
    const home = hostOf(hasRepo ? api : step('url').trim() || api);
    const isHome = (address) => {
        const url = hostOf(address);
        return url !== undefined && (0,auth/* getsCredentials */.WL)(url, home);
    };
    if (hasRepo)
        return own.apiUrl === undefined || isHome(own.apiUrl);
    const addresses = [own.checksum, own.signature].filter((text) => text && ADDRESS.test(text));
    return [own.url, own.versionUrl, ...addresses].every((text) => !text || isHome(text));
}
/** The step's inputs that do not apply to this tool. */
function withheldFrom(own, step, env) {
    const hasVersion = Boolean(own.version ?? own.versionUrl ?? own.versionFile) || own.repo?.includes('@');
    return [
        'tools',
        ...(own.repo ? ['url'] : []),
        // Beside `url`, the step's headers are meant for that, and not for the API.
        ...(own.repo && step('url').trim() ? ['headers'] : []),
        ...(own.url ? ['repo', 'asset', 'minAge'] : []),
        ...(own.versionUrl ? ['minAge'] : []),
        ...(hasVersion ? ['version', 'versionUrl', 'versionFile'] : []),
        ...(own.publicKey ? ['signedBy', 'issuer'] : []),
        ...(own.signedBy ? ['publicKey'] : []),
        ...((0,install_plan/* isNone */.$I)(own.signedBy ?? own.publicKey) ? ['issuer', 'signature'] : []),
        ...(staysHome(own, step, env) ? [] : ['token', 'headers']),
    ];
}
/** A tool's own input wins. A `versionUrl` or `versionFile` of none hides no other default. */
function inputsOfTool(own, step, env) {
    const [versionUrl, versionFile] = [own.versionUrl, own.versionFile].map((text) => (0,install_plan/* isNone */.$I)(text) ? undefined : text);
    const withheld = withheldFrom({ ...own, versionUrl, versionFile }, step, env);
    return (name) => own[name] ?? (withheld.includes(name) ? '' : step(name));
}
/** A tool that is only a URL has no place for the `version` that the URL needs. */
function urlCureFor({ line, lines }) {
    const isOnlyUrl = lines.size === 1 && lines.get('url') === line;
    return isOnlyUrl
        ? `; write "url: …" and "version: …" on indented lines below the tool's name`
        : '';
}
/** A wrong default would be wrong in every tool, so `told` lets it through once. */
function problemsIn(tool, inputs, error, told) {
    if (!(error instanceof syntax_problems/* WrongInputs */.Ls))
        throw error;
    const { name, line, lines } = tool;
    return error.found.flatMap(({ input, text }) => {
        if (lines.has(input) || !inputs(input).trim())
            return new syntax/* LineProblem */.YC(lines.get(input) ?? line, `${name}: ${text}`);
        if (told.has(text))
            return [];
        told.add(text);
        return new syntax/* LineProblem */.YC(line, `${name} takes the step's ${text}`);
    });
}
/** What is wrong with a tool's own input only because it stands in `tools`. */
function problemWithOwn(input, text, isInFile) {
    // The runner fills in expressions in the workflow only.
    if (isInFile && source/* EXPRESSION */.N3.test(text))
        return '${{ }} is not filled in inside a file; give this input to the step';
    return text.trim() ? undefined : (0,as_given/* problemIfEmpty */.iq)(input, table/* INSTALL_INPUTS */.gV);
}
/** What keeps a tool from being planned at all. */
function obstaclesTo(tool, inputs, isInFile) {
    const { name, typed, lines } = tool;
    const own = [...lines].flatMap(([input, line]) => {
        const problem = problemWithOwn(input, typed[input] ?? '', isInFile);
        return problem ? new syntax/* LineProblem */.YC(line, `${name}: \`${input}\`: ${problem}`) : [];
    });
    if (!inputs('dest').trim())
        return own;
    const problem = `${name}: \`dest\` cannot go with \`tools\`; save assets in a step of their own`;
    return [...own, new syntax/* LineProblem */.YC(lines.get('dest') ?? tool.line, problem)];
}
/** Reads and checks `tools`, or throws one `input` error with all that is wrong. It fetches nothing. */
async function readTools({ inputs: step, env, signal }, log) {
    const { file, yaml } = (0,source/* sourceOf */.vz)('tools', step('tools'), vetToolsPath);
    const { tools: written, problems } = parseTools(yaml);
    const tools = [];
    const told = new Set();
    const sharing = written.filter(({ typed, lines }) => !lines.has('versionFile') && inputsOfTool(typed, step, env)('versionFile'));
    for (const tool of written) {
        const { name } = tool;
        const inputs = inputsOfTool(tool.typed, step, env);
        const obstacles = obstaclesTo(tool, inputs, file !== undefined);
        problems.push(...obstacles);
        if (obstacles.length > 0)
            continue;
        try {
            const sharesFile = sharing.length > 1 && sharing.includes(tool);
            const planning = { inputs, env, signal, urlCure: urlCureFor(tool), name, sharesFile };
            const plan = await (0,install_plan/* planInstall */.Bm)(planning, log.prefixed(`${name}: `));
            (0,tag_range/* checkRange */.cd)(plan.version);
            const isWithoutHeaders = Boolean(step('headers').trim()) && !inputs('headers') && !tool.lines.has('headers');
            tools.push({ ...tool, plan, isWithoutHeaders });
        }
        catch (error) {
            problems.push(...problemsIn(tool, inputs, error, told));
        }
    }
    (0,source/* refuse */.TR)(problems, file, 'tools');
    for (const { name, line, typed } of tools) {
        for (const warning of (0,as_given/* warningsInGiven */.I3)(new Map(Object.entries(typed)), table/* INSTALL_INPUTS */.gV))
            log.warning((0,warnings/* warningAt */.MK)(name, warning), file ? { file, line } : undefined);
    }
    return { file, tools };
}

;// CONCATENATED MODULE: ./src/install/toolchain/keep-lock.ts









const keep_lock_AT_ONCE = 4;
function platformsIn(text) {
    const problems = new syntax_problems/* Problems */.Zw();
    const parse = () => (0,lock_lock/* parsePlatforms */.qA)((0,collections/* parseList */.E1)(text, (item) => item));
    const platforms = text.trim() ? problems.noting('platform', parse) : undefined;
    problems.throwIfAny();
    return platforms ?? [];
}
/** The lock for these tools, or one error that names each tool that failed. */
async function nextLock(tools, old, keepsVersions, step) {
    const lock = new Map();
    const outcomes = await eachTool(tools, keep_lock_AT_ONCE, step.log, async (tool, log) => {
        const { name, plan } = tool;
        const { lockTool, remote } = await step.jobFor(plan, log.prefixed(`${name}: `)).online();
        lock.set(name, await lockTool(tool, old.get(name), keepsVersions, remote));
        return undefined;
    });
    step.host.signal.throwIfAborted();
    const failed = outcomes.filter((outcome) => outcome !== undefined);
    const error = errorOf(failed, (names) => `Cannot lock ${names}, so the lock is unchanged.`);
    if (error)
        throw error;
    return lock;
}
/** Writes, updates or checks the lock, and installs nothing. */
async function keepLock(mode, step) {
    const { host, log } = step;
    const { inputs } = host;
    const listed = platformsIn(inputs('platform'));
    const forAny = (name) => (name === 'platform' ? '' : inputs(name));
    const { file: path, tools } = await readTools({ ...host, inputs: forAny }, log);
    for (const warning of host.warnings?.() ?? [])
        log.warning(warning);
    if (path === undefined)
        throw new errors/* TaskError */.Ik('input', '`lock` needs `tools` to be a file, as the lock is kept beside it');
    const wanted = tools.map((tool) => ({
        ...tool,
        platforms: tool.typed.platform?.trim() ? [(0,lock_lock/* platformName */.$r)(tool.plan.platform)] : listed,
    }));
    const file = new LockFile(path, host);
    const old = file.read();
    if (mode === 'check') {
        if (!old)
            throw new errors/* TaskError */.Ik('input', `There is no lock ${file.path}`, {
                hint: `Run: ${file.command(listed)}`,
            });
        checkLock(wanted, old, file);
        log.info(`${file.path} fits ${file.toolsPath}`);
        return {};
    }
    const before = old ?? new Map();
    const lock = await nextLock(wanted, before, mode === 'write', step);
    const isChanged = await file.write(lock, old);
    const report = log.secrets.scrub(reportOf(before, lock), false);
    // A command line prints the report itself.
    if (report && host.exporter)
        log.info(report);
    log.info(isChanged ? `Locked ${(0,format/* count */.U9)(lock.size, 'tool')} in ${file.path}` : `${file.path} is up to date`);
    return { report };
}

;// CONCATENATED MODULE: ./src/install/toolchain/toolchain.ts
// Installs the tools of `tools` together, and reports on them.














/** What the tools hand to later steps together. Where one would hide another's, it throws. */
function combine(done, file) {
    const problems = [];
    const owners = new Map();
    const env = new Map();
    for (const { tool, receipt, exports } of done) {
        const { name, line, plan } = tool;
        for (const program of receipt.programs) {
            const key = plan.platform.os === 'linux' ? program : program.toLowerCase();
            const owner = owners.get(key) ?? name;
            owners.set(key, owner);
            if (owner === name)
                continue;
            const cure = 'leave it out of one, or rename it, with `bin`';
            problems.push(new syntax/* LineProblem */.YC(line, `${owner} and ${name} both have a program ${program}; ${cure}`));
        }
        for (const [variable, value] of exports?.env ?? []) {
            const first = env.get(variable) ?? { value, owner: name };
            env.set(variable, first);
            if (first.value === value)
                continue;
            problems.push(new syntax/* LineProblem */.YC(line, `${first.owner} and ${name} both set ${variable}; keep one`));
        }
    }
    (0,source/* refuse */.TR)(problems, file, 'tools');
    return {
        folders: done.map(({ outputs }) => outputs.path),
        exports: {
            env: Array.from(env, ([variable, { value }]) => [variable, value]),
            paths: [...new Set(done.flatMap(({ exports }) => exports?.paths ?? []))],
        },
    };
}
const COLUMNS = ['Tool', 'Version', 'Source', 'Verified', 'Signed by', 'Cached'];
function verificationOf({ tool, isVerified, outputs, resolved, isPinned }) {
    if (!isVerified)
        return '⚠️ no';
    if (isPinned)
        return 'by the lock';
    if (tool.plan.policy)
        return 'by its signature';
    if (tool.plan.checksum)
        return 'by `checksum`';
    if (resolved?.digest)
        return "by the release's digest";
    return outputs.cacheHit ? 'when it was cached' : "by the release's sums file";
}
function cellsOf(outcome, log) {
    const { name, plan } = outcome.tool;
    const text = (value = '') => value && (0,secrets_log/* literal */.eu)(value, 100, log);
    // A URL's path may be a secret.
    const url = 'error' in outcome ? plan.url : outcome.outputs.url;
    const source = text(plan.repo?.name ?? (0,text_url/* parseUrl */.Dl)(url)?.host);
    if ('error' in outcome)
        return [text(name), `❌ ${outcome.error.code}`, source, '', '', ''];
    const { version, signedBy, cacheHit } = outcome.outputs;
    const checks = [verificationOf(outcome), signedBy && (0,secrets_log/* literal */.eu)(signedBy, 300, log)];
    return [text(name), text(version), source, ...checks, cacheHit ? 'yes' : 'no'];
}
/** A Markdown table with a row for each tool. */
function summaryOf(outcomes, log) {
    const rows = [COLUMNS, COLUMNS.map(() => '---'), ...outcomes.map((one) => cellsOf(one, log))];
    return ['', ...rows.map(secrets_log/* tableLine */.F0), ''].join('\n');
}
function jsonOf(outcomes, log) {
    const members = outcomes.map((outcome) => [
        outcome.tool.name,
        'error' in outcome
            ? { error: log.clean((0,install_step/* sentenceOf */.$N)(outcome.error)), errorCode: outcome.error.code }
            : { ...outcome.outputs, error: '', errorCode: '' },
    ]);
    return JSON.stringify(Object.fromEntries(members));
}
/** The closing line: `3 tools in 1.2s, by the lock: 1 installed, 1 cached, 1 failed`. */
function tally(outcomes, duration) {
    const done = outcomes.filter((outcome) => 'outputs' in outcome);
    const cached = done.filter(({ outputs }) => outputs.cacheHit).length;
    const fates = { installed: done.length - cached, cached, failed: outcomes.length - done.length };
    const counts = Object.entries(fates).flatMap(([fate, times]) => times ? `${times} ${fate}` : []);
    const source = done.some(({ isPinned }) => isPinned) ? ', by the lock' : '';
    return `${(0,format/* count */.U9)(outcomes.length, 'tool')} in ${(0,format/* formatDuration */.a3)(duration)}${source}: ${counts.join(', ')}`;
}
/** Installs the tools, or else writes, updates or checks their lock. Later steps get every tool, or none. */
async function runToolchain({ lock, verbose }, step) {
    if (lock !== 'use')
        return keepLock(lock, step);
    const { host, log } = step;
    const { file, tools } = await readTools(host, log);
    for (const one of host.warnings?.() ?? [])
        log.warning(one);
    const started = (0,scope/* now */.tB)();
    const outcomes = await installAll({ file, tools }, step, verbose);
    const closing = tally(outcomes, (0,scope/* now */.tB)() - started);
    const json = jsonOf(outcomes, log);
    await host.summarize?.(summaryOf(outcomes, log)).catch((error) => {
        log.warning((0,warnings/* warning */.$e)('notKept', `The job summary was not written: ${(0,errors/* messageOf */.bD)(error)}`));
    });
    const failed = outcomes.filter((outcome) => 'error' in outcome);
    const lead = (names) => `Cannot install ${names}, so nothing was added to PATH.`;
    const error = errorOf(failed, lead, file);
    if (error) {
        log.info(closing);
        return { ...(0,install_step/* failure */.V2)(error, log), tools: json };
    }
    const done = outcomes.filter((outcome) => 'outputs' in outcome);
    const { folders, exports } = combine(done, file);
    const paths = [...exports.paths, ...folders];
    // The runner puts the last one first.
    host.use?.(...folders.toReversed());
    if (!host.exporter) {
        for (const [name, value] of exports.env)
            log.info(`Set this variable too: ${name}=${value}`);
    }
    else if (exports.env.length + exports.paths.length > 0) {
        host.exporter(exports);
        log.info((0,flow_exports/* describeExports */.hf)(exports));
    }
    log.info(closing);
    const cacheHit = done.every(({ outputs }) => outputs.cacheHit);
    return { path: paths.join(external_node_path_.delimiter), cacheHit, tools: json };
}


/***/ }),

/***/ 78497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Dk),
/* harmony export */   HN: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.HN),
/* harmony export */   JG: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.JG),
/* harmony export */   Tp: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Tp),
/* harmony export */   Vj: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Vj),
/* harmony export */   iX: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.iX),
/* harmony export */   jn: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.jn),
/* harmony export */   oP: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.oP)
/* harmony export */ });
/* harmony import */ var _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84844);
// The bundle takes the build that `yaml` publishes for other hosts than Node. Its build for Node
// prints all that it reads, secrets too, in a job that has LOG_STREAM or LOG_TOKENS set.



/***/ })

};
;