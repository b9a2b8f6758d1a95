"use strict";
exports.id = 300;
exports.ids = [300];
exports.modules = {

/***/ 40300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   wait: () => (/* binding */ wait)
/* harmony export */ });
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97783);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80114);
/* harmony import */ var _transport_connection_agents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35326);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11341);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31191);









const SIGN_OF_LIFE_MS = 30_000;
/** A service that flaps, or whose answer holds a counter, changes state at every attempt. */
const MOST_CHANGES_LOGGED = 30;
/** Logs each change of state, and a sign of life in between. */
class WaitLog {
    #active;
    #log;
    #started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)();
    #timer;
    #state = 'No answer yet';
    #changes = 0;
    constructor(active, log) {
        this.#active = active;
        this.#log = log;
        this.#timer = setInterval(() => {
            this.#write(`Still waiting, after ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(active.history.attempts, 'attempt')}. ${this.#state}`);
        }, SIGN_OF_LIFE_MS);
    }
    /** `details` are the attempt's own lines, shown only with a new state. */
    note({ error, head, expectedError }, details) {
        const { consecutive } = this.#active.settings;
        const answer = head ? (0,_checks_status_js__WEBPACK_IMPORTED_MODULE_0__/* .showStatus */ .wc)(head, this.#log) : (expectedError?.message ?? 'Success');
        const good = `${answer}${consecutive > 1 ? `; ${consecutive} in a row are needed` : ''}`;
        const state = error?.message ?? good;
        if (state === this.#state)
            return;
        this.#state = state;
        if (++this.#changes > MOST_CHANGES_LOGGED)
            return;
        for (const line of details)
            this.#log.info(line);
        this.#write(state);
        if (this.#changes === MOST_CHANGES_LOGGED)
            this.#log.info('The state keeps changing; from here on it is shown every 30s');
    }
    close() {
        clearInterval(this.#timer);
    }
    #write(text) {
        this.#log.info(`${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)((0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)() - this.#started)}: ${text}`);
        this.#timer.refresh();
    }
}
/** How often a port that refuses is tried. On this machine a refusal costs next to nothing. */
const REFUSED_POLL_MS = { loopback: 20, remote: 80 };
const DEADLINE = new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('timeout', 'The wait ended', { label: 'cut off' });
function pauseAfter({ settings, url }, outcome, took) {
    if (outcome.error?.label === 'refused' && settings.pollsQuickly) {
        return Math.max(REFUSED_POLL_MS[(0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isLoopback */ .U9)(url) ? 'loopback' : 'remote'] - took, 1);
    }
    return Math.max(settings.interval, Math.min((0,_retry_js__WEBPACK_IMPORTED_MODULE_7__/* .askedPause */ .To)(outcome), _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.retryAfterMs));
}
function gaveUp({ settings, url, history, sink }, last, streak, hung) {
    if (sink.output?.isBlocked)
        return sink.output.blockage(settings.waitFor);
    const goal = settings.expectError?.length ? 'gone' : 'ready';
    const start = `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .showUrl */ .jr)(url)} was not ${goal} within ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(settings.waitFor)} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(history.attempts, 'attempt')})`;
    let why = goal === 'gone'
        ? 'The first attempt was still open; only a shorter `timeout` makes that an error'
        : 'It never gave a whole answer';
    if (last?.error)
        why = `Last answer: ${last.error.message}`;
    else if (last)
        why = `It ${goal === 'gone' ? 'was gone' : 'succeeded'} only ${streak} of ${settings.consecutive} times in a row`;
    if (last && hung > 1000)
        why += `. The attempt after that was still open after ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(hung)}`;
    const lasting = last?.error?.transient === false || last?.error?.label === _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_6__/* .RATE_LIMITED */ .kU ? last.error.hint : '';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('timeout', `${start}. ${why}`, {
        hint: `${lasting} If it needs longer, raise \`waitFor\`.`.trim(),
    });
}
/** Repeats the request until it has succeeded often enough in a row, or the time is up. */
async function wait(active, context) {
    (await __webpack_require__.e(/* import() */ 2753).then(__webpack_require__.bind(__webpack_require__, 72753))).keepHeapSmall();
    const { waitFor, consecutive } = active.settings;
    const deadline = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)() + waitFor;
    const scope = new _scope_js__WEBPACK_IMPORTED_MODULE_3__/* .Scope */ .HG(context.signal).limit(waitFor, () => DEADLINE);
    const { signal } = scope;
    const waitLog = new WaitLog(active, context.log);
    let last;
    try {
        for (let streak = 0;;) {
            // New connections each time, or a load balancer would keep us on the old instance.
            const agents = new _transport_connection_agents_js__WEBPACK_IMPORTED_MODULE_5__/* .Agents */ .l();
            const details = [];
            const started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)();
            const isDecisive = streak + 1 === consecutive;
            const outcome = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_7__/* .trySources */ .Gq)(active, {
                ...context,
                agents,
                signal,
                deadline,
                isDecisive,
                log: context.log.holding(details),
            });
            agents.close();
            const wasCutOff = outcome.error === DEADLINE;
            const took = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)() - started;
            if (!wasCutOff) {
                if ((0,_retry_js__WEBPACK_IMPORTED_MODULE_7__/* .isConclusive */ .c8)(outcome))
                    return outcome;
                last = outcome;
                streak = outcome.error ? 0 : streak + 1;
                waitLog.note(outcome, details);
                if (streak === consecutive)
                    return outcome;
                await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .pause */ .v7)(pauseAfter(active, outcome, took), signal);
            }
            if (!signal.aborted && (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)() < deadline)
                continue;
            const error = context.signal.aborted
                ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(context.signal.reason)
                : gaveUp(active, last, streak, wasCutOff ? took : 0);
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