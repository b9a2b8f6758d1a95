"use strict";
exports.id = 8303;
exports.ids = [8303];
exports.modules = {

/***/ 8303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runEntries: () => (/* binding */ runEntries)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __webpack_require__(7311);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(114);
// EXTERNAL MODULE: ./src/transport/message/cookies.ts
var cookies = __webpack_require__(486);
// EXTERNAL MODULE: ./src/run/result.ts
var run_result = __webpack_require__(4612);
;// CONCATENATED MODULE: ./src/run/entry-fate.ts
// What the results of entries mean for each other and for the step.


const STOPPED = new errors/* TaskError */.Ik('cancelled', 'Stopped, because another entry ended the step');
const MAY_BE_LEFT_OUT = 'If this entry may be left out, give it `failOnError: false` too.';
function endsAnyStep({ error }) {
    return error?.code === 'aborted' || error?.code === 'cancelled';
}
/** The result that stands for an entry's URLs. No milder failure hides one that ends the step. */
function gravest(results) {
    const failures = results.filter(({ error, wasStopped }) => error && !wasStopped);
    const own = failures.filter(({ error }) => error !== STOPPED);
    return own.find(endsAnyStep) ?? own[0] ?? failures[0] ?? results[0];
}
/** The id in an error page is that of the error, and not of what was asked for. */
function hasRefusedStatus({ error, isErrorPage, settings, held }) {
    if (!error)
        return false;
    const onStatus = settings?.expect.filter(({ subject }) => subject.kind === 'status') ?? [];
    return Boolean(isErrorPage) || onStatus.some((condition) => !held?.includes(condition));
}
/** An optional entry's `abortIf` ends the step without failing it. The first required entry that this cuts off does. */
function withCutOffFailed(results) {
    const cause = results.findIndex(({ error }) => error?.code === 'aborted');
    const at = results.findIndex(({ settings, skipped, wasStopped }) => settings?.failOnError && (skipped !== undefined || wasStopped));
    const cutOff = results[at];
    if (cause < 0 || !cutOff || results.some(run_result/* failsStep */.ug))
        return results;
    const fate = cutOff.wasStopped ? 'Stopped' : 'Not sent';
    const message = `${fate}, because the \`abortIf\` of entry ${cause + 1} ended the step`;
    const error = new errors/* TaskError */.Ik('aborted', message, { hint: MAY_BE_LEFT_OUT });
    return results.with(at, { ...cutOff, skipped: undefined, wasStopped: false, error });
}

// EXTERNAL MODULE: ./src/log/log.ts + 2 modules
var log = __webpack_require__(446);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(8488);
;// CONCATENATED MODULE: ./src/run/entry-log.ts



/**
 * A folded group for each entry, in their order. The earliest entry that is not done writes as it
 * goes, and what later ones have to say is held back until their turn.
 */
class EntryLogs {
    #reporter;
    #secrets;
    #held = new Map();
    #done = new Set();
    #current = 0;
    constructor(reporter, secrets) {
        this.#reporter = reporter;
        this.#secrets = secrets;
    }
    /** The log of the entry at `index`. */
    for(index, verbose) {
        const reporter = this.#reporter;
        const held = [];
        this.#held.set(index, held);
        const inTurn = (write) => (...args) => {
            const writeNow = () => {
                write(...args);
            };
            if (index <= this.#current)
                writeNow();
            else
                held.push(writeNow);
        };
        // The runner cannot nest groups, so within the entry's own a title is only a line.
        let depth = 0;
        const group = (title) => {
            const isInner = title === undefined ? --depth > 0 : depth++ > 0;
            if (!isInner)
                reporter.group(title);
            else if (title !== undefined)
                reporter.info(`${title}:`);
        };
        const own = {
            ...reporter,
            info: inTurn(reporter.info.bind(reporter)),
            warning: inTurn(reporter.warning.bind(reporter)),
            group: inTurn(group),
            bar: index === this.#current ? reporter.bar : undefined,
        };
        return new log/* Log */.t(own, verbose, this.#secrets);
    }
    /** Passes the turn on, once every earlier entry has done so. */
    finish(index) {
        this.#done.add(index);
        while (this.#done.delete(this.#current)) {
            this.#held.delete(this.#current++);
            for (const write of this.#held.get(this.#current)?.splice(0) ?? [])
                write();
        }
    }
}
function fateOf(result) {
    if (result.skipped !== undefined)
        return 'skipped';
    if (result.wasStopped)
        return 'stopped';
    if (!result.error)
        return 'passed';
    return (0,run_result/* failsStep */.ug)(result) ? 'failed' : 'failed with a warning';
}
/** The closing line: `5 entries in 1.2s: 3 passed, 1 failed, 1 skipped`. */
function tally(results, duration) {
    const fates = results.map(fateOf);
    const counts = ['passed', 'failed', 'failed with a warning', 'stopped', 'skipped']
        .map((fate) => ({ fate, times: fates.filter((one) => one === fate).length }))
        .filter(({ fate, times }) => times > 0 || fate === 'passed')
        .map(({ fate, times }) => `${times} ${fate}`);
    const entries = results.length === 1 ? '1 entry' : `${results.length} entries`;
    return `${entries} in ${(0,format/* formatDuration */.a3)(duration)}: ${counts.join(', ')}`;
}

;// CONCATENATED MODULE: ./src/run/entry-order.ts
/** Does `work` for each entry, `limit` at a time, always starting the earliest whose needs are done. */
function inOrderOfNeed(entries, limit, work) {
    const waiting = [...entries.entries()];
    const done = new Set();
    let running = 0;
    const takeReady = () => {
        const place = waiting.findIndex(([, { needs }]) => needs.every((need) => done.has(need)));
        return place < 0 ? undefined : waiting.splice(place, 1)[0];
    };
    return new Promise((resolve, reject) => {
        const startReady = () => {
            while (running < limit) {
                const ready = takeReady();
                if (!ready)
                    break;
                const [index, entry] = ready;
                running++;
                work(entry, index).then(() => {
                    running--;
                    done.add(index);
                    startReady();
                }, reject);
            }
            if (running === 0)
                resolve();
        };
        startReady();
    });
}

// EXTERNAL MODULE: ./src/run/urls.ts
var urls = __webpack_require__(8771);
;// CONCATENATED MODULE: ./src/run/entries.ts










function notSent({ label, settings }) {
    return { ...run_result/* NOT_SENT */.FY, entry: label, settings };
}
/** The entries of one step, and what they have brought so far. */
class EntryRun {
    results = [];
    #entries;
    #keepsGoing;
    #surroundings;
    #logs;
    #captures = new Map();
    /** The position of the entry behind each capture that came with a refused status. */
    #refused = new Map();
    #session = { jar: new cookies/* Jar */.k() };
    /** Why no further entry starts. */
    #ending;
    constructor(entries, keepsGoing, surroundings) {
        this.#entries = entries;
        this.#keepsGoing = keepsGoing;
        this.#surroundings = surroundings;
        this.#logs = new EntryLogs(surroundings.host.reporter, surroundings.log.secrets);
    }
    async take(entry, index) {
        const result = this.#ending
            ? { ...notSent(entry), skipped: this.#ending }
            : await this.#inGroup(entry, index);
        this.#logs.finish(index);
        this.#keep(result, index);
        if (this.#ending || !this.#endsStep(result))
            return;
        this.#ending = `The step ended at entry ${index + 1}`;
        this.#surroundings.shared.scope.close(STOPPED);
    }
    async #inGroup(entry, index) {
        const log = this.#logs.for(index, entry.settings.verbose);
        log.startGroup(`${index + 1}/${this.#entries.length} ${entry.label.name}`);
        const lack = this.#lack(entry);
        const result = lack
            ? this.#without(entry, lack)
            : await this.#send(entry, index, log).catch((error) => ({
                ...notSent(entry),
                error: (0,errors/* asTaskError */.eJ)(error),
            }));
        if (result.skipped)
            log.info(`Skipped. ${result.skipped}`);
        else if (result.error)
            log.info(result.error.message);
        log.endGroup();
        return result;
    }
    /** What an entry needs that an earlier one did not bring. A file from an earlier run will not do. */
    #lack({ uses, needs }) {
        const capture = uses.find((name) => !this.#captures.has(name));
        const refused = capture ? this.#refused.get(capture) : undefined;
        if (capture && refused !== undefined)
            return `It needs {{${capture}}}, but the status of entry ${refused + 1} was refused. If that status is fine, accept it there with \`expectStatus\``;
        if (capture)
            return `It needs {{${capture}}}, which was not captured`;
        const writer = needs.find((need) => {
            const result = this.results[need];
            return result && !(0,run_result/* hasPassed */.Pc)(result) && (result.settings?.dest ?? result.settings?.extract);
        });
        return writer === undefined
            ? undefined
            : `It needs a file that entry ${writer + 1} did not save`;
    }
    /** Skipping an entry that must pass is fine only in a step that fails anyway. */
    #without(entry, lack) {
        if (!entry.settings.failOnError || this.results.some(run_result/* failsStep */.ug))
            return { ...notSent(entry), skipped: lack };
        return {
            ...notSent(entry),
            error: new errors/* TaskError */.Ik('expectation', `Not sent. ${lack}`, { hint: MAY_BE_LEFT_OUT }),
        };
    }
    async #send(entry, index, log) {
        const { host, shared } = this.#surroundings;
        const requests = await entry.plan(this.#captures);
        for (const settings of new Set(requests.map((request) => request.settings)))
            host.vet?.(settings);
        const { settings } = requests.find(({ url }) => !(0,text_url/* isProbe */.Tb)(url)) ?? entry;
        const stdout = index === this.#entries.length - 1 ? host.stdout : undefined;
        const results = await (0,urls/* runUrls */.m)({ settings, requests }, { shared, stdout, log, session: this.#session });
        const result = gravest(results);
        if (!result)
            throw new errors/* TaskError */.Ik('input', 'The entry has no `url`');
        return { ...result, entry: entry.label, wasStopped: result.error === STOPPED };
    }
    #keep(result, index) {
        const url = result.head?.request.url ?? result.url;
        for (const [name, value] of result.captures ?? []) {
            if (hasRefusedStatus(result))
                this.#refused.set(name.toLowerCase(), index);
            else if (url)
                this.#captures.set(name.toLowerCase(), { ...value, url });
        }
        // Few bodies can become an output, so thousands of others need not stay in memory.
        const mayBeOutput = index === this.#entries.length - 1 ||
            this.#mayLead(result, index) ||
            result.settings?.destinationProperty;
        this.results[index] = {
            ...result,
            body: mayBeOutput ? result.body : undefined,
            content: undefined,
        };
    }
    /** Whether it is a failure that no earlier one comes before in the outputs. */
    #mayLead(result, index) {
        if (!result.error)
            return false;
        const outranks = (other) => (0,run_result/* failsStep */.ug)(result) ? (0,run_result/* failsStep */.ug)(other) : Boolean(other.error) && !other.wasStopped;
        return !this.results.some((other, at) => at < index && outranks(other));
    }
    #endsStep(result) {
        return endsAnyStep(result) || (!this.#keepsGoing && (0,run_result/* failsStep */.ug)(result));
    }
}
/** Lets the host refuse any entry before the first is sent. */
function vetAll(entries, host) {
    for (const { settings, label } of entries) {
        try {
            host.vet?.(settings);
        }
        catch (thrown) {
            const error = (0,errors/* asTaskError */.eJ)(thrown);
            const { name, file, line } = label;
            throw error.with({
                message: `${name}: ${error.message}`,
                ...(file && { at: { file, line } }),
            });
        }
    }
}
/** Runs the entries of `requests`, and gives one result for each. */
async function runEntries(entries, { keepGoing, concurrency }, surroundings) {
    vetAll(entries, surroundings.host);
    const started = (0,scope/* now */.tB)();
    const run = new EntryRun(entries, keepGoing, surroundings);
    // Bodies that share a device or a pipe must not interleave.
    const streaming = entries.filter(({ settings: { dest } }) => dest?.kind === 'device' && dest.path !== external_node_os_.devNull);
    await inOrderOfNeed(entries, streaming.length > 1 ? 1 : concurrency, (entry, index) => run.take(entry, index));
    const results = withCutOffFailed(run.results);
    surroundings.log.info(tally(results, (0,scope/* now */.tB)() - started));
    return results;
}


/***/ })

};
;