"use strict";
exports.id = 2519;
exports.ids = [2519,1868];
exports.modules = {

/***/ 68596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GI: () => (/* binding */ isStamp),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   lF: () => (/* binding */ isVersion)
/* harmony export */ });
// The order of versions: that of Semantic Versioning, with any number of parts, and with the
// suffixes of Maven, PyPI, Docker tags and OpenSSL.
/** Letters may follow the numbers directly only after a dot, or a commit's hash would count. */
const VERSION = /^v?(?:(\d+)!)?(\d+(?:\.\d+)*)((?:[-_~]|(?=\.?[a-z])(?<=\.\d+)\.?)[\w.-]+)?(?:\+[\w.-]+)?$/;
/** These name a build of a release, and what follows them is the version of something else. */
const FLAVOUR = /[-_.](alpine|slim|buster|bullseye|bookworm|trixie|focal|jammy|noble|debian|ubuntu|ubi|distroless|apache|fpm|jre|jdk|android|ce|ee|lts|eks|gke|(ga|final|release)$)(?![a-z]).*/;
/** After the release: 1.0.post1, 1.0-sp1, 9.6p1, 1.2-r3, 1.8.0_392, 9.4.v2024, 1.1.1w and 1.2-4-gabc1234. */
const PATCH = /^([-_.]?(post|sp|patch|p|rev|r)(?![a-z])|(_|\.v)\d|z?[a-z]$|-\d+-g[\da-f]{7})/;
const SHORT_FORMS = new Map([
    ['a', 'alpha'],
    ['b', 'beta'],
    ['m', 'milestone'],
    ['c', 'rc'],
    ['cr', 'rc'],
]);
function partsOf(text) {
    const typed = text.trim().toLowerCase();
    const dotted = typed.replace(/^(v?\d{4})-(\d\d)-(\d\d)(?!\d)/, '$1.$2.$3');
    const [, epoch = '0', numbers, rest = ''] = VERSION.exec(dotted) ?? [];
    if (!numbers)
        return undefined;
    const suffix = rest.replace(FLAVOUR, '');
    const stage = suffix ? (PATCH.test(suffix) ? 1 : -1) : 0;
    const words = suffix.match(/\d+|[a-z]+/g) ?? [];
    return {
        epoch,
        numbers: numbers.split('.'),
        stage,
        suffix: stage < 0 ? words.map((word) => SHORT_FORMS.get(word) ?? word) : words,
        stamp: dotted === typed ? (/^\d{4,}$/.exec(numbers)?.[0].length ?? 0) : 8,
    };
}
/** In a suffix, 1.0rc1.dev2 is on the way to 1.0rc1, and all else that is added comes after it. */
function rankOf(part, at) {
    if (part === 'dev' || (part === 'snapshot' && at > 0))
        return 0;
    return part === undefined ? 1 : /^\d/.test(part) ? 2 : 3;
}
/** Numbers of any length go by their value. */
function compareLists(one, other, padding) {
    for (let at = 0; at < Math.max(one.length, other.length); at++) {
        const [a = padding, b = padding] = [one[at], other[at]];
        const order = rankOf(a, at) - rankOf(b, at);
        if (order || !a || !b)
            return order;
        const [x, y] = /^\d/.test(a) ? [BigInt(a), BigInt(b)] : [a, b];
        if (x !== y)
            return x < y ? -1 : 1;
    }
    return 0;
}
function isVersion(text) {
    return partsOf(text) !== undefined;
}
/** Whether it is a date, a build number or a commit's digits, such as 20240606. */
function isStamp(text) {
    return Boolean(partsOf(text)?.stamp);
}
/** A stamp says nothing about a version whose first number is far shorter. */
function dwarfs(one, { stamp, numbers: [first = ''] }) {
    return !stamp && one.stamp > first.length + 1;
}
/** Negative if `one` is the lower. Undefined if either is no version, or they have no order. */
function compareVersions(one, other) {
    const [a, b] = [partsOf(one), partsOf(other)];
    if (!a || !b || dwarfs(a, b) || dwarfs(b, a))
        return undefined;
    const order = compareLists([a.epoch, ...a.numbers], [b.epoch, ...b.numbers], '0');
    return Math.sign(order || a.stage - b.stage || compareLists(a.suffix, b.suffix));
}


/***/ }),

/***/ 43096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   df: () => (/* binding */ hasType),
/* harmony export */   et: () => (/* binding */ TYPE_NAMES),
/* harmony export */   mJ: () => (/* binding */ orderOf),
/* harmony export */   p3: () => (/* binding */ nearestRank),
/* harmony export */   wr: () => (/* binding */ isPlainlyVersion),
/* harmony export */   xP: () => (/* binding */ measure)
/* harmony export */ });
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92019);
/* harmony import */ var _base_text_version_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68596);
// What can be asked of a value: its type, its order and its size.


/** A string's size is in characters. Undefined for what has none. */
function sizeOf(value) {
    if (value instanceof Map)
        return value.size;
    if (typeof value === 'string')
        return Array.from(value).length;
    return Array.isArray(value) ? value.length : undefined;
}
/** Goes by the digits, since a double would round a small fraction away. */
function isWhole({ spelling }) {
    const [, whole = '', fraction = '', exponent = 0] = /(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?/i.exec(spelling) ?? [];
    return !/[1-9]/.test((whole + fraction).slice(Math.max(whole.length + Number(exponent), 0)));
}
const TYPES = {
    string: (value) => typeof value === 'string',
    number: (value) => value instanceof _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm,
    integer: (value) => value instanceof _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm && isWhole(value),
    boolean: (value) => typeof value === 'boolean',
    array: (value) => Array.isArray(value),
    object: (value) => value instanceof Map,
    null: (value) => value === null,
    // Neither answer is safe for null: `is not empty` must not pass on it.
    empty: (value) => (value === null ? undefined : sizeOf(value) === 0),
};
const TYPE_NAMES = Object.keys(TYPES);
/** Text from outside JSON, such as a header, also has the type that it spells. */
function hasType(value, type, isText) {
    if (!isText || typeof value !== 'string' || type === 'string')
        return TYPES[type](value);
    if (type === 'empty')
        return !value.trim();
    const json = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(value);
    if (json === 'too deep')
        return undefined;
    return json !== 'not JSON' && TYPES[type](json.at([]));
}
/** Whether it is a version that cannot be taken for a number. */
function isPlainlyVersion(text) {
    return /^v|!|\..*\.|\.\d+(?!e[+-]?\d)[-_~a-z]/i.test(text) && (0,_base_text_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(text);
}
/** Negative if `one` is the lower. Undefined if they have no order. */
function orderOf(one, other) {
    const compare = [one, other].some(isPlainlyVersion) ? _base_text_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy : _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$;
    return compare(one, other);
}
/** The number, none if there is nothing to measure; or why there is no telling. */
function measure(name, values, isPlural = false) {
    const [first] = values;
    if (name === 'count') {
        // One place is always one match, so the question is about what is in it.
        if (!isPlural && first instanceof Map)
            return 'count() found an object; for its size use length(), and to ask whether it is there, exists';
        const counted = isPlural ? values : values.filter((value) => value !== null).flat();
        return [new _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm(String(counted.length))];
    }
    if (first === undefined)
        return [];
    if (values.length > 1)
        return `length() measures one value, and its path has ${values.length}; for their number, use count()`;
    const size = sizeOf(first);
    return size === undefined
        ? 'length() found no array, object or string'
        : [new _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm(String(size))];
}
/** The least of the `sorted` values that `percent` of them do not exceed. */
function nearestRank(sorted, percent) {
    return sorted[Math.ceil((percent * sorted.length) / 100) - 1];
}


/***/ }),

/***/ 42519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   canary: () => (/* binding */ canary)
/* harmony export */ });
/* harmony import */ var _checks_load_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(88953);
/* harmony import */ var _request_judge_received_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77642);
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79624);
/* harmony import */ var _checks_value_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43096);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63566);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1205);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75602);
/* harmony import */ var _net_connection_agents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37820);
/* harmony import */ var _request_attempt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5694);
/* harmony import */ var _request_exchanges_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21571);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24944);
/* harmony import */ var _request_retry_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80001);
/* harmony import */ var _wait_wait_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(51868);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(58369);
// `repeat`: many requests, counted and timed.















const PERCENTILES = [50, 90, 95, 99];
const MOST_CAUSES = 8;
const SIGN_OF_LIFE_MS = 30_000;
class Tally {
    #durations = [];
    #causes = new Map();
    #planned;
    failures = 0;
    constructor(planned) {
        this.#planned = planned;
    }
    get sent() {
        return this.#durations.length;
    }
    get sorted() {
        return this.#durations.toSorted((one, other) => one - other);
    }
    /** Says whether it is the first failure of its cause. */
    add(outcome, duration) {
        this.#durations.push(Math.round(duration));
        if (!outcome.error)
            return false;
        this.failures++;
        const label = (0,_request_result_js__WEBPACK_IMPORTED_MODULE_8__/* .labelOf */ .Wy)(outcome);
        const cause = this.#causes.has(label) || this.#causes.size < MOST_CAUSES ? label : 'other';
        const before = this.#causes.get(cause) ?? 0;
        this.#causes.set(cause, before + 1);
        return before === 0;
    }
    /** `20 requests, 3 failed (503 ×2, reset ×1); p50 4ms, p90 9ms, p95 12ms, p99 40ms`. */
    toString() {
        const { sent, sorted, failures } = this;
        const planned = (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .count */ .U9)(this.#planned, 'request');
        const causes = [...this.#causes]
            .sort(([, one], [, other]) => other - one)
            .map(([cause, times]) => `${cause} ×${times}`);
        const times = PERCENTILES.map((p) => `p${p} ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .formatDuration */ .a3)((0,_checks_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestRank */ .p3)(sorted, p) ?? 0)}`);
        return [
            sent < this.#planned ? `${sent} of ${planned}` : planned,
            `, ${failures} failed`,
            failures > 0 ? ` (${causes.join(', ')})` : '',
            sent > 0 ? `; ${times.join(', ')}` : '',
        ].join('');
    }
}
/** The checks that are about all the requests together, or else those about each. */
function checksOn(scope, { schema, openapi, expect, abortIf, capture, replaced }) {
    const fits = (check) => (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_13__/* .needsAllRequests */ .Nb)(check) === (scope === 'all');
    return {
        schema: scope === 'each' ? schema : undefined,
        openapi: scope === 'each' ? openapi : undefined,
        expect: expect.filter(fits),
        abortIf: abortIf.filter(fits),
        capture: capture.filter(fits),
        replaced: replaced?.filter(({ condition }) => fits(condition)),
    };
}
async function judgePercentiles(settings, lastGood, durations, log) {
    const checks = checksOn('all', settings);
    if (!(0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_13__/* .hasChecks */ .EK)(checks))
        return lastGood;
    const { applyChecks } = await (0,_checks_load_js__WEBPACK_IMPORTED_MODULE_14__/* .loadChecks */ .o)();
    const observed = { ...(0,_request_judge_received_js__WEBPACK_IMPORTED_MODULE_0__/* .observe */ .lB)({ bytes: 0 }, 0), durations };
    const found = applyChecks({ ...checks, mask: settings.mask }, observed, log, Infinity);
    return {
        ...lastGood,
        captures: new Map([...(lastGood.captures ?? []), ...found.captures]),
        held: [...(lastGood.held ?? []), ...(found.held ?? [])],
        error: found.aborted ?? found.unmet,
    };
}
function tooMany(last, { failures, sent }, allowed) {
    return last.with({
        message: `${failures} of ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .count */ .U9)(sent, 'request')} failed, and \`maxFailures\` allows ${allowed}. The last: ${last.message}`,
        hint: last.remedies.filter(({ needs }) => !needs.includes('retries')),
    });
}
/**
 * One request on a connection of its own, and how long the server took. The first duration also holds
 * a few milliseconds in which Node loads its network code.
 */
async function sample(active, context) {
    const agents = new _net_connection_agents_js__WEBPACK_IMPORTED_MODULE_5__/* .Agents */ .l();
    const exchanges = new _request_exchanges_js__WEBPACK_IMPORTED_MODULE_7__/* .Exchanges */ .B(active.url, context.network);
    const own = { agents, exchanges, isDecisive: false, deadline: Infinity };
    const outcome = await (0,_request_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .timedAttempt */ .H)(active, active.url, { ...context, ...own });
    agents.close();
    active.fetcher.reset();
    return [outcome, exchanges.elapsed()];
}
/** Gives the last good outcome, or the one that ended the canary. */
async function sendAll(active, repeat, tally, context) {
    const { maxFailures, interval, pollsQuickly } = active.settings;
    const { log, signal } = context;
    const allowed = maxFailures ? (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__.allowedOf)(maxFailures, repeat) : 0;
    let lastGood = { bytes: 0 };
    for (let lastLine = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)(); tally.sent < repeat;) {
        if (tally.sent > 0 && !pollsQuickly)
            await (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .pause */ .v7)(interval, signal);
        const details = [];
        const [outcome, duration] = await sample(active, { ...context, log: log.holding(details) });
        if (signal.aborted)
            return { ...outcome, error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asTaskError */ .eJ)(signal.reason) };
        active.history.add(outcome);
        const isNews = tally.add(outcome, duration);
        const { error } = outcome;
        if (isNews || tally.sent === 1)
            for (const line of details)
                log.info(line);
        if ((0,_request_retry_js__WEBPACK_IMPORTED_MODULE_9__/* .isConclusive */ .c8)(outcome))
            return outcome;
        if (!error)
            lastGood = outcome;
        else if (tally.failures > allowed)
            return { ...outcome, error: tooMany(error, tally, allowed) };
        else if (isNews)
            log.info(`Request ${tally.sent} failed: ${error.message}`);
        if ((0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)() - lastLine < SIGN_OF_LIFE_MS)
            continue;
        log.info(`So far: ${String(tally)}`);
        lastLine = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)();
    }
    return lastGood;
}
/** Sends the request `repeat` times, after its wait if it has one. */
async function canary(whole, repeat, context) {
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_11__/* .keepHeapSmall */ .p8)();
    const { settings } = whole;
    const active = { ...whole, settings: { ...settings, ...checksOn('each', settings) } };
    const waited = settings.waitFor ? await (0,_wait_wait_js__WEBPACK_IMPORTED_MODULE_10__.wait)(active, context) : undefined;
    if (waited?.error)
        return waited;
    const tally = new Tally(repeat);
    const last = await sendAll(active, repeat, tally, context);
    const outcome = last.error
        ? last
        : await judgePercentiles(settings, last, tally.sorted, context.log);
    return { ...outcome, tally: String(tally) };
}


/***/ }),

/***/ 51868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   wait: () => (/* binding */ wait)
/* harmony export */ });
/* harmony import */ var _request_judge_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10163);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _base_progress_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12948);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1205);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75602);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56800);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72631);
/* harmony import */ var _net_connection_agents_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37820);
/* harmony import */ var _net_connection_watchdog_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10501);
/* harmony import */ var _net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69055);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(24944);
/* harmony import */ var _request_retry_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(80001);













const SIGN_OF_LIFE_MS = 30_000;
/** A service that flaps, or whose answer holds a counter, changes state at every attempt. */
const MOST_CHANGES_LOGGED = 30;
/** Logs each change of state, and a sign of life in between. */
function startWaitLog({ settings: { waitFor, consecutive }, history }, log) {
    const started = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)();
    let [state, changes] = ['No answer yet', 0];
    const waiting = new _base_progress_js__WEBPACK_IMPORTED_MODULE_3__/* .Waiting */ .E$(log, waitFor, () => state);
    const timer = setInterval(() => {
        write(`Still waiting, after ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .count */ .U9)(history.attempts, 'attempt')}. ${state}`);
    }, SIGN_OF_LIFE_MS);
    function write(text) {
        log.info(`${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .formatDuration */ .a3)((0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)() - started)}: ${text}`);
        timer.refresh();
    }
    /** `details` are the attempt's own lines, shown only with a new state. */
    function note({ error, head, expectedError }, details) {
        const answer = head ? (0,_request_judge_status_js__WEBPACK_IMPORTED_MODULE_0__/* .showStatus */ .wc)(head, log) : (expectedError?.message ?? 'Success');
        const good = `${answer}${consecutive > 1 ? `; ${consecutive} in a row are needed` : ''}`;
        const before = state;
        state = error?.message ?? good;
        if (state === before || ++changes > MOST_CHANGES_LOGGED)
            return;
        for (const line of details)
            log.info(line);
        write(state);
        if (changes === MOST_CHANGES_LOGGED)
            log.info('The state keeps changing; from here on it is shown every 30s');
    }
    function close() {
        waiting.end();
        clearInterval(timer);
    }
    return { task: waiting.task, note, close };
}
/** How often a port that refuses is tried. On this machine a refusal costs next to nothing. */
const REFUSED_POLL_MS = { loopback: 20, remote: 80 };
const DEADLINE = new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('timeout', 'The wait ended', { label: 'cut off' });
function pauseAfter({ settings, url }, outcome, took) {
    if (outcome.error?.label === 'refused' && settings.pollsQuickly) {
        return Math.max(REFUSED_POLL_MS[(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .isLoopback */ .U9)(url) ? 'loopback' : 'remote'] - took, 1);
    }
    return Math.max(settings.interval, Math.min((0,_request_result_js__WEBPACK_IMPORTED_MODULE_10__/* .askedPause */ .To)(outcome), _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.retryAfterMs));
}
function gaveUp({ settings, url, history, sink }, last, streak, hung, stall) {
    if (sink.output?.isBlocked)
        return sink.output.blockage(settings.waitFor);
    const goal = settings.expectError?.length ? 'gone' : 'ready';
    const start = `${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_6__/* .showUrl */ .jr)(url)} was not ${goal} within ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .formatDuration */ .a3)(settings.waitFor)} (${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .count */ .U9)(history.attempts, 'attempt')})`;
    let why = goal === 'gone'
        ? `The first attempt was still open${stall}; only a shorter \`timeout\` makes that an error`
        : `It never gave a whole answer${stall && `; the time ran out${stall}`}`;
    if (last?.error)
        why = `Last answer: ${last.error.message}`;
    else if (last)
        why = `It ${goal === 'gone' ? 'was gone' : 'succeeded'} only ${streak} of ${settings.consecutive} times in a row`;
    if (last && hung > 1000)
        why += `. The attempt after that was still open after ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_12__/* .formatDuration */ .a3)(hung)}${stall}`;
    const lasting = last?.error?.transient === false || last?.error?.label === _net_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_9__/* .RATE_LIMITED */ .kU ? last.error.hint : '';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('timeout', `${start}. ${why}`, {
        hint: `${lasting} If it needs longer, raise \`waitFor\`.`.trim(),
    });
}
/** Repeats the request until it has succeeded often enough in a row, or the time is up. */
async function wait(active, context) {
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .keepHeapSmall */ .p8)();
    const { waitFor, consecutive } = active.settings;
    const deadline = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)() + waitFor;
    const open = new _net_connection_watchdog_js__WEBPACK_IMPORTED_MODULE_8__/* .OpenExchanges */ .T();
    let stall = '';
    const scope = new _base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .Scope */ .HG(context.signal).limit(waitFor, () => {
        stall = open.stall;
        return DEADLINE;
    });
    const { signal } = scope;
    const waitLog = startWaitLog(active, context.log);
    let last;
    try {
        for (let streak = 0;;) {
            // New connections each time, or a load balancer would keep us on the old instance.
            const agents = new _net_connection_agents_js__WEBPACK_IMPORTED_MODULE_7__/* .Agents */ .l();
            const details = [];
            const started = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)();
            const isDecisive = streak + 1 === consecutive;
            const outcome = await (0,_request_retry_js__WEBPACK_IMPORTED_MODULE_11__/* .trySources */ .Gq)(active, {
                ...context,
                agents,
                signal,
                deadline,
                isDecisive,
                onExchange: open.note,
                log: context.log.holding(details).within(waitLog.task),
            });
            agents.close();
            const wasCutOff = outcome.error === DEADLINE;
            const took = (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)() - started;
            if (!wasCutOff) {
                if ((0,_request_retry_js__WEBPACK_IMPORTED_MODULE_11__/* .isConclusive */ .c8)(outcome))
                    return outcome;
                last = outcome;
                streak = outcome.error ? 0 : streak + 1;
                waitLog.note(outcome, details);
                if (streak === consecutive)
                    return outcome;
                await (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .pause */ .v7)(pauseAfter(active, outcome, took), signal);
            }
            if (!signal.aborted && (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .now */ .tB)() < deadline)
                continue;
            const error = context.signal.aborted
                ? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(context.signal.reason)
                : gaveUp(active, last, streak, wasCutOff ? took : 0, stall);
            return { ...(last ?? outcome), error };
        }
    }
    finally {
        waitLog.close();
        scope.close();
    }
}


/***/ })

};
;