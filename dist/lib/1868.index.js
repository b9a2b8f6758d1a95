"use strict";
exports.id = 1868;
exports.ids = [1868];
exports.modules = {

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