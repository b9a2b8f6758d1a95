"use strict";
exports.id = 2370;
exports.ids = [2370];
exports.modules = {

/***/ 2370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wait: () => (/* binding */ wait)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __webpack_require__(7311);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(8488);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(114);
// EXTERNAL MODULE: ./src/transport/connection/agents.ts + 1 modules
var connection_agents = __webpack_require__(7790);
// EXTERNAL MODULE: ./src/run/retry.ts + 2 modules
var retry = __webpack_require__(1404);
// EXTERNAL MODULE: ./src/run/schedule.ts
var schedule = __webpack_require__(4592);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __webpack_require__(7783);
;// CONCATENATED MODULE: ./src/run/wait-log.ts



const SIGN_OF_LIFE_MS = 30_000;
/** A service that flaps, or whose answer holds a counter, changes state at every attempt. */
const MOST_CHANGES_LOGGED = 30;
/** Logs each change of state, and a sign of life in between. */
class WaitLog {
    #active;
    #log;
    #started = (0,src_scope/* now */.tB)();
    #timer;
    #state = 'No answer yet';
    #changes = 0;
    constructor(active, log) {
        this.#active = active;
        this.#log = log;
        this.#timer = setInterval(() => {
            this.#write(`Still waiting, after ${(0,format/* count */.U9)(active.history.attempts, 'attempt')}. ${this.#state}`);
        }, SIGN_OF_LIFE_MS);
    }
    /** `details` are the attempt's own lines, shown only with a new state. */
    note({ error, head }, details) {
        const { consecutive } = this.#active.settings;
        const good = `${head ? (0,checks_status/* showStatus */.wc)(head, this.#log) : 'Success'}${consecutive > 1 ? `; ${consecutive} in a row are needed` : ''}`;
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
        this.#log.info(`${(0,format/* formatDuration */.a3)((0,src_scope/* now */.tB)() - this.#started)}: ${text}`);
        this.#timer.refresh();
    }
}

;// CONCATENATED MODULE: ./src/run/wait.ts










/** How often a port that refuses is tried. On this machine a refusal costs next to nothing. */
const REFUSED_POLL_MS = { loopback: 20, remote: 80 };
const DEADLINE = new errors/* TaskError */.Ik('timeout', 'The wait ended', { label: 'cut off' });
function pauseAfter({ settings, url }, outcome, took) {
    if (outcome.error?.label === 'refused' && settings.pollsQuickly) {
        return Math.max(REFUSED_POLL_MS[(0,text_url/* isLoopback */.U9)(url) ? 'loopback' : 'remote'] - took, 1);
    }
    return Math.max(settings.interval, Math.min((0,schedule/* askedPause */.T)(outcome), limits/* LIMITS */.b1.retryAfterMs));
}
function gaveUp({ settings, url, history, sink }, last, streak, hung) {
    if (sink.output?.isBlocked)
        return sink.output.blockage(settings.waitFor);
    const start = `${(0,text_url/* showUrl */.jr)(url)} was not ready within ${(0,format/* formatDuration */.a3)(settings.waitFor)} (${(0,format/* count */.U9)(history.attempts, 'attempt')})`;
    let why = 'It never gave a whole answer';
    if (last?.error)
        why = `Last answer: ${last.error.message}`;
    else if (last)
        why = `It succeeded only ${streak} of ${settings.consecutive} times in a row`;
    if (last && hung > 1000)
        why += `. The attempt after that was still open after ${(0,format/* formatDuration */.a3)(hung)}`;
    const lasting = last?.error?.transient === false || last?.error?.label === checks_status/* RATE_LIMITED */.kU ? last.error.hint : '';
    return new errors/* TaskError */.Ik('timeout', `${start}. ${why}`, {
        hint: `${lasting} If it needs longer, raise \`waitFor\`.`.trim(),
    });
}
/** Repeats the request until it has succeeded often enough in a row, or the time is up. */
async function wait(active, context) {
    (await __webpack_require__.e(/* import() */ 2753).then(__webpack_require__.bind(__webpack_require__, 2753))).keepHeapSmall();
    const { waitFor, consecutive } = active.settings;
    const deadline = (0,src_scope/* now */.tB)() + waitFor;
    const scope = new src_scope/* Scope */.HG(context.signal).limit(waitFor, () => DEADLINE);
    const { signal } = scope;
    const waitLog = new WaitLog(active, context.log);
    let last;
    try {
        for (let streak = 0;;) {
            // New connections each time, or a load balancer would keep us on the old instance.
            const agents = new connection_agents/* Agents */.l(signal);
            const details = [];
            const started = (0,src_scope/* now */.tB)();
            const isDecisive = streak + 1 === consecutive;
            const outcome = await (0,retry/* trySources */.G)(active, {
                ...context,
                agents,
                signal,
                deadline,
                isDecisive,
                log: context.log.holding(details),
            });
            agents.close();
            const wasCutOff = outcome.error === DEADLINE;
            const took = (0,src_scope/* now */.tB)() - started;
            if (!wasCutOff) {
                if ((0,retry/* isConclusive */.c)(outcome))
                    return outcome;
                last = outcome;
                streak = outcome.error ? 0 : streak + 1;
                waitLog.note(outcome, details);
                if (streak === consecutive)
                    return outcome;
                await (0,src_scope/* pause */.v7)(pauseAfter(active, outcome, took), signal);
            }
            if (!signal.aborted && (0,src_scope/* now */.tB)() < deadline)
                continue;
            const error = context.signal.aborted
                ? (0,errors/* asTaskError */.eJ)(context.signal.reason)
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