"use strict";
exports.id = 300;
exports.ids = [300];
exports.modules = {

/***/ 300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   wait: () => (/* binding */ wait)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(114);
/* harmony import */ var _transport_agents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6311);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92);
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4592);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2615);









const SIGN_OF_LIFE_MS = 30_000;
const MOST_CHANGES_LOGGED = 30;
const KNOCK_MS = { loopback: 20, remote: 80 };
const DEADLINE = new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('timeout', 'The wait ended', { label: 'cut off' });
class Diary {
    #job;
    #log;
    #started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)();
    #timer;
    #state = 'No answer yet';
    #changes = 0;
    constructor(job, log) {
        this.#job = job;
        this.#log = log;
        this.#timer = setInterval(() => {
            this.#write(`Still waiting, after ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(job.history.attempts, 'attempt')}. ${this.#state}`);
        }, SIGN_OF_LIFE_MS);
    }
    note({ error, head }, details) {
        const { consecutive } = this.#job.task;
        const good = `${head ? (0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .showStatus */ .wc)(head, this.#log) : 'Success'}${consecutive > 1 ? `; ${consecutive} in a row are needed` : ''}`;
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
        this.#log.info(`${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)((0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() - this.#started)}: ${text}`);
        this.#timer.refresh();
    }
}
function pauseAfter({ task, url }, { error, head }, took) {
    if (error?.label === 'refused' && task.pollsQuickly) {
        return Math.max(KNOCK_MS[(0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isLoopback */ .U9)(url) ? 'loopback' : 'remote'] - took, 1);
    }
    return Math.max(task.interval, error ? Math.min((0,_schedule_js__WEBPACK_IMPORTED_MODULE_6__/* .retryAfter */ .P)(head), _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.retryAfterMs) : 0);
}
function gaveUp({ task, url, history }, last, streak, hung) {
    const start = `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .showUrl */ .jr)(url)} was not ready within ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(task.waitFor)} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(history.attempts, 'attempt')})`;
    let why = 'It never gave a whole answer';
    if (last?.error)
        why = `Last answer: ${last.error.message}`;
    else if (last)
        why = `It succeeded only ${streak} of ${task.consecutive} times in a row`;
    if (last && hung > 1000)
        why += `. The attempt after that was still open after ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(hung)}`;
    const lasting = last?.error && !last.error.transient ? last.error.hint : '';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('timeout', `${start}. ${why}`, {
        hint: `${lasting} If it needs longer, raise \`waitFor\`.`.trim(),
    });
}
async function wait(job, context) {
    const { waitFor, consecutive } = job.task;
    const deadline = (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() + waitFor;
    const scope = new _scope_js__WEBPACK_IMPORTED_MODULE_2__/* .Scope */ .HG(context.signal).limit(waitFor, () => DEADLINE);
    const { signal } = scope;
    const diary = new Diary(job, context.log);
    let last;
    try {
        for (let streak = 0;;) {
            const agents = new _transport_agents_js__WEBPACK_IMPORTED_MODULE_4__/* .Agents */ .l(signal);
            const details = [];
            const started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)();
            const isDecisive = streak + 1 === consecutive;
            const answer = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .trySources */ .G)(job, {
                ...context,
                agents,
                signal,
                deadline,
                isDecisive,
                log: context.log.holding(details),
            });
            agents.close();
            const wasCutOff = answer.error === DEADLINE;
            const took = (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() - started;
            if (!wasCutOff) {
                if ((0,_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .isConclusive */ .c)(answer))
                    return answer;
                last = answer;
                streak = answer.error ? 0 : streak + 1;
                diary.note(answer, details);
                if (streak === consecutive)
                    return answer;
                await (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .pause */ .v7)(pauseAfter(job, answer, took), signal);
            }
            if (!signal.aborted && (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() < deadline)
                continue;
            const error = context.signal.aborted
                ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(context.signal.reason)
                : gaveUp(job, last, streak, wasCutOff ? took : 0);
            return { ...(last ?? answer), error };
        }
    }
    finally {
        diary.close();
        scope.close();
    }
}


/***/ })

};
;