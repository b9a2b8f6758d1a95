"use strict";
exports.id = 7937;
exports.ids = [7937];
exports.modules = {

/***/ 77937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  InParts: () => (/* binding */ InParts)
});

// EXTERNAL MODULE: ./src/base/scope.ts
var base_scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/base/throttle.ts
var base_throttle = __webpack_require__(19925);
// EXTERNAL MODULE: ./src/request/fetch.ts
var fetch = __webpack_require__(22713);
// EXTERNAL MODULE: ./src/request/result.ts
var result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/request/retry.ts + 1 modules
var retry = __webpack_require__(80001);
// EXTERNAL MODULE: ./src/request/sinks/memory-sink.ts
var memory_sink = __webpack_require__(15423);
;// CONCATENATED MODULE: ./src/features/s3/parts/gate.ts
/** Lets so many pieces of work run at once, in the order in which they came. */
class Gate {
    #waiting = [];
    #running = 0;
    async pass(limit, work) {
        if (this.#running < limit)
            this.#running++;
        else
            await new Promise((resolve) => this.#waiting.push(resolve));
        try {
            return await work();
        }
        finally {
            const next = this.#waiting.shift();
            if (next)
                next();
            else
                this.#running--;
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/features/s3/xml.ts
var xml = __webpack_require__(99147);
;// CONCATENATED MODULE: ./src/features/s3/parts/protocol.ts
// What the requests of an upload in parts hold, and what their answers say.


/** The first pattern that fits a header says which calls get it. Any other goes with all of them. */
const ROUTES = [
    [/^content-length$/i, []],
    [/^expect$/i, ['part']],
    [/^if-/i, ['complete']],
    [/^x-amz-server-side-encryption-customer-/i, ['create', 'part', 'complete', 'look']],
    [/^x-amz-(request-payer|expected-bucket-owner|security-token|date)$/i, 'all'],
    [/^(content-|cache-control$|expires$|x-amz-|x-goog-(meta-|acl$|storage-class$))/i, ['create']],
];
function headersFor(call, headers) {
    return headers.filter(([name]) => {
        const calls = ROUTES.find(([pattern]) => pattern.test(name))?.[1] ?? 'all';
        return calls === 'all' || calls.includes(call);
    });
}
function completionOf(etags) {
    const parts = etags.map((etag, at) => `<Part><PartNumber>${at + 1}</PartNumber><ETag>${(0,xml/* escaped */.Mk)(etag)}</ETag></Part>`);
    return Buffer.from(`<CompleteMultipartUpload xmlns="http://s3.amazonaws.com/doc/2006-03-01/">${parts.join('')}</CompleteMultipartUpload>`);
}
/** Whether an object's ETag is the one that S3 makes of these parts' ETags. */
function isMadeOf(etag, etags) {
    const digests = etags.map((one) => one.replaceAll('"', ''));
    if (!digests.every((digest) => /^[\da-f]{32}$/i.test(digest)))
        return false;
    const joined = (0,external_node_crypto_.hash)('md5', Buffer.from(digests.join(''), 'hex'));
    return etag?.replaceAll('"', '').toLowerCase() === `${joined}-${etags.length}`;
}

;// CONCATENATED MODULE: ./src/features/s3/parts/calls.ts
// Sends the requests of an upload in parts, each with its own turn, time limit and retries.







/** With a socket and a file each, so many stay within a limit of 256 open files. */
const MOST_AT_ONCE = 96;
const MOST_ABORTS = 32;
const METHODS = { create: 'POST', part: 'PUT', complete: 'POST', look: 'HEAD', abort: 'DELETE' };
/** What the step asks of the answer holds for the upload as a whole, and for none of its calls. */
const UNCHECKED = {
    ...{ expect: [], expectEach: [], abortIf: [], capture: [], replaced: [], schema: undefined },
    ...{ expectStatus: [[200, 299]], useResponseCode: true, asCurl: false, maxSize: Infinity },
    ...{ dest: undefined, extract: undefined, destinationProperty: undefined, show: undefined },
    ...{
        params: undefined,
        query: undefined,
        contentType: undefined,
        waitFor: 0,
        openapi: undefined,
    },
};
/** The uploads that share connections share a limit too, or each file of a glob would have its own. */
const limits = new WeakMap();
/** An abort has little time, which a queue behind other files' parts could use up. */
const aborts = new Gate();
class Calls {
    #settings;
    #whole;
    #gate;
    #throttle;
    #most;
    /** `whole` is the one PUT that the calls stand for. */
    constructor({ settings, throttle }, whole, agents) {
        const shared = limits.get(agents) ?? { gate: new Gate(), throttle: new base_throttle/* Throttle */.X() };
        limits.set(agents, shared);
        const { partsAtOnce } = settings;
        this.#settings = { ...settings, ...UNCHECKED };
        this.#whole = whole;
        this.#gate = shared.gate;
        this.#throttle = throttle ?? (partsAtOnce === 'auto' ? shared.throttle : undefined);
        this.#most = partsAtOnce === 'auto' ? MOST_AT_ONCE : Math.min(partsAtOnce, MOST_AT_ONCE);
    }
    /** How many parts are worth having under way. */
    atOnce = () => this.#throttle?.limit() ?? this.#most;
    /** A failure is in the answer. */
    async send(call, details, context) {
        const { signer, headers } = this.#whole;
        const url = new URL(this.#whole.url);
        url.search = details.query ?? '';
        const settings = {
            ...this.#settings,
            method: METHODS[call],
            headers: [...headersFor(call, headers), ...(details.headers ?? [])],
            uploadFile: call === 'part' ? this.#settings.uploadFile : undefined,
            madeBody: details.body,
        };
        const sink = new memory_sink/* MemorySink */.$(settings);
        const fetcher = new fetch/* Fetcher */.e({ settings }, sink, undefined);
        const history = new result/* History */.BZ();
        const throttle = call === 'abort' ? undefined : this.#throttle;
        const send = () => (0,retry/* trySources */.Gq)({ url, settings, sink, fetcher, history, signer, throttle }, { ...context, sharesConnections: true, isDecisive: true, deadline: Infinity });
        const outcome = await (call === 'abort'
            ? aborts.pass(MOST_ABORTS, send)
            : this.#gate.pass(this.#most, send));
        return { ...outcome, attempts: history.attempts };
    }
}

// EXTERNAL MODULE: ./src/base/blocks.ts
var blocks = __webpack_require__(22159);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var base_limits = __webpack_require__(58369);
;// CONCATENATED MODULE: ./src/features/s3/parts/source.ts
// A file as the parts of an upload: their sizes and digests, and the proof that they are of one file.





const MOST_PARTS = 10_000;
/** S3 takes no less. Above the most, a retry would cost more than the fewer requests save. */
const [LEAST_MIB, USUAL_MOST_MIB] = [5, 16];
/** With so many, all connections stay busy nearly to the end. */
const ENOUGH_PARTS = 64;
/** All parts but the last have this size, as R2 demands. */
function partSize(size) {
    const usual = Math.min(Math.max(size / base_limits/* MiB */.lv / ENOUGH_PARTS, LEAST_MIB), USUAL_MOST_MIB);
    return Math.ceil(Math.max(usual, size / base_limits/* MiB */.lv / MOST_PARTS)) * base_limits/* MiB */.lv;
}
/** One part is hashed at a time: the first can leave sooner, and a file is read in order. */
const hashing = new Gate();
class Source {
    parts;
    #path;
    #stamp;
    #promised;
    /** If `sha256` is given, the parts must add up to it. */
    constructor({ path, length }, sha256) {
        this.#path = path;
        this.#stamp = (0,blocks/* stampOf */.Zs)(path);
        if (!this.#stamp.startsWith(`${length},`))
            throw this.#changed();
        this.#promised = sha256 ? { sha256, hash: (0,external_node_crypto_.createHash)('sha256') } : undefined;
        const size = partSize(length);
        this.parts = Array.from({ length: Math.ceil(length / size) }, (_, index) => ({
            path,
            start: index * size,
            length: Math.min(size, length - index * size),
        }));
    }
    /** The headers by which the store checks a part. Each part must be asked for once, and in order. */
    digestsOf(part, signal) {
        return hashing.pass(1, async () => {
            signal.throwIfAborted();
            this.checkUnchanged();
            const [sha256, md5] = [(0,external_node_crypto_.createHash)('sha256'), (0,external_node_crypto_.createHash)('md5')];
            for await (const block of (0,blocks/* readBlocks */.v_)(part.path, signal, part))
                for (const hash of [sha256, md5, this.#promised?.hash])
                    hash?.update(block);
            return [
                ['x-amz-content-sha256', sha256.digest('hex')],
                ['Content-MD5', md5.digest('base64')],
            ];
        });
    }
    checkUnchanged() {
        if ((0,blocks/* stampOf */.Zs)(this.#path) !== this.#stamp)
            throw this.#changed();
    }
    /** For when all parts have been sent. */
    checkWhole() {
        this.checkUnchanged();
        const promised = this.#promised;
        if (promised && promised.hash.digest('hex') !== promised.sha256)
            throw this.#changed();
    }
    #changed() {
        return new errors/* TaskError */.Ik('file', `${this.#path} changed while it was being sent`, {
            hint: 'Nothing was stored. Finish writing the file before this step.',
        });
    }
}

// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var progress = __webpack_require__(12948);
// EXTERNAL MODULE: ./src/base/scheduler.ts
var scheduler = __webpack_require__(69540);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/base/text/url.ts
var url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
;// CONCATENATED MODULE: ./src/features/s3/parts/upload.ts
// One upload in parts, from its start to its completion or its abort.










const MAY_BE_STORED = 'An answer was lost, so the object may have been stored all the same. Only its ETag can tell, which takes s3:GetObject.';
/** Counts a part's bytes for the whole file, and only once however often it is sent. */
class Share extends progress/* Task */.YZ {
    #whole;
    #left;
    constructor(whole, length) {
        super();
        this.#whole = whole;
        this.#left = length;
    }
    add(bytes) {
        const counted = Math.min(bytes, this.#left);
        this.#left -= counted;
        this.#whole.add(counted);
    }
}
function lacking(answer, what) {
    const error = new errors/* TaskError */.Ik('status', `The store's answer has no ${what}`, {
        hint: 'Check that the URL, or `awsEndpoint`, is that of an S3 store which takes uploads in parts.',
    });
    return answer.error ? answer : { bytes: 0, attempts: answer.attempts, error };
}
const etagOf = (head) => head && (0,message/* headerOf */.rR)(head, 'etag');
class PartsUpload {
    #calls;
    #source;
    #context;
    #length;
    #progress;
    /** Outlasts a cancellation for a moment, to learn the upload's id and to abort it. */
    #grace;
    /** Names the upload, for as long as the store may be holding parts of it. */
    #query;
    constructor(calls, source, context, grace) {
        this.#grace = grace;
        this.#calls = calls;
        this.#source = source;
        this.#length = source.parts.reduce((sum, { length }) => sum + length, 0);
        this.#progress = new progress/* Progress */.ke(context.log, this.#length, context.network.settings.blockBytes);
        this.#context = { ...context, log: context.log.within(new progress/* Task */.YZ()) };
    }
    async run(type) {
        try {
            return await this.#upload(type);
        }
        finally {
            this.#progress.end();
            await this.#abort();
        }
    }
    async #upload(type) {
        const { parts } = this.#source;
        const { log, signal } = this.#context;
        signal.throwIfAborted();
        log.info(`Sending ${(0,format/* formatBytes */.z3)(this.#length)} in ${(0,format/* count */.U9)(parts.length, 'part')}`);
        const created = await this.#calls.send('create', { query: 'uploads', body: (0,message/* bodyOf */.EN)([], type) }, { ...this.#context, signal: this.#grace });
        const id = (0,xml/* textIn */.r7)(String(created.content ?? ''), 'UploadId');
        if (created.error || !id)
            return lacking(created, 'UploadId');
        const query = `uploadId=${(0,url/* percentEncode */.a)(id)}`;
        this.#query = query;
        const etags = await this.#sendParts(query);
        if (!Array.isArray(etags)) {
            // To the store, a part that has changed looks damaged.
            this.#source.checkUnchanged();
            return etags;
        }
        this.#source.checkWhole();
        return this.#complete(query, etags);
    }
    /** Gives their ETags, or the first failure once all others have stopped. */
    async #sendParts(query) {
        const { parts } = this.#source;
        const scope = new base_scope/* Scope */.HG(this.#context.signal);
        let failure;
        const etags = await (0,scheduler/* schedule */._)(parts, this.#calls.atOnce, async (part, index) => {
            if (failure)
                return '';
            const answer = await this.#sendPart(part, `partNumber=${index + 1}&${query}`, scope.signal);
            const etag = etagOf(answer.head);
            if (etag && !answer.error)
                return etag;
            if (!scope.signal.aborted)
                this.#context.log.info(`Part ${index + 1} of ${parts.length} failed`);
            failure ??= lacking(answer, 'ETag for a part');
            scope.close();
            return '';
        });
        scope.close();
        return failure ?? etags;
    }
    async #sendPart(part, query, signal) {
        try {
            const headers = await this.#source.digestsOf(part, signal);
            const log = this.#context.log.within(new Share(this.#progress, part.length));
            const details = { query, headers, body: (0,message/* bodyOf */.EN)([part], undefined) };
            return await this.#calls.send('part', details, { ...this.#context, signal, log });
        }
        catch (error) {
            return { bytes: 0, attempts: 0, error: (0,errors/* asTaskError */.eJ)(error) };
        }
    }
    async #complete(query, etags) {
        const body = (0,message/* bodyOf */.EN)([completionOf(etags)], 'application/xml');
        const answer = await this.#calls.send('complete', { query, body }, this.#context);
        const etag = (0,xml/* textIn */.r7)(String(answer.content ?? ''), 'ETag');
        if (etag && !answer.error) {
            this.#query = undefined;
            return { ...answer, etag };
        }
        const failure = lacking(answer, 'ETag for the object');
        const status = failure.head?.status ?? 0;
        if (answer.attempts === 1 && status >= 400 && status < 500)
            return failure;
        // An attempt whose answer was lost may have succeeded. If so, the upload is gone and the object is ours.
        if (status === 404)
            this.#query = undefined;
        else if ((await this.#abort()) !== 404)
            return failure.head ? failure : { ...failure, hint: MAY_BE_STORED };
        const found = await this.#calls.send('look', {}, this.#context);
        const stored = etagOf(found.head);
        if (!found.error && isMadeOf(stored, etags))
            return { ...found, etag: stored };
        return found.head?.status === 404 ? failure : { ...failure, hint: MAY_BE_STORED };
    }
    /** Gives the status of the abort, if one was needed and answered. */
    async #abort() {
        const query = this.#query;
        if (!query)
            return undefined;
        this.#query = undefined;
        const { log } = this.#context;
        const context = { ...this.#context, signal: this.#grace };
        const { head, error } = await this.#calls.send('abort', { query }, context);
        if (!error)
            log.info('Aborted the upload, so that the store drops its parts');
        else if (head?.status !== 404) {
            const remedy = head?.status === 403 ? 'Allow s3:AbortMultipartUpload, and remove' : 'Remove';
            log.warning((0,warnings/* warning */.$e)('partsLeft', `An upload could not be aborted, so the store keeps its parts and may charge for them. ${remedy} them with a lifecycle rule for incomplete uploads. The cause: ${error.message}`));
        }
        return head?.status;
    }
}

;// CONCATENATED MODULE: ./src/features/s3/parts/joiner.ts
// Makes an upload in parts look like one PUT, so that its answer is judged and reported as any other.





/** Its body has been read and decoded. */
function decoded(head, added = {}) {
    const kept = Object.entries(head.headers).filter(([name]) => !/^(content-(length|encoding)|transfer-encoding)$/.test(name));
    const headers = Object.assign(Object.create(null), Object.fromEntries(kept), added);
    return { ...head, headers };
}
function hintFor(page) {
    if (page.includes('<Code>AccessDenied<'))
        return 'An upload in parts needs s3:PutObject, and with a KMS key also kms:GenerateDataKey and kms:Decrypt.';
    return page.includes('<Code>NoSuchUpload<')
        ? 'Something else aborted the upload, such as a lifecycle rule or a clean-up job.'
        : undefined;
}
/** A refusal is handed on, since the step may expect it. Any other failure is thrown. */
function answerFor(whole, { head, content, error, etag, hint }) {
    if (head && etag) {
        const request = { ...whole, url: new URL(head.request.url.pathname, head.request.url) };
        return (0,message/* responseOf */.lR)(decoded({ ...head, request }, { etag: [etag] }));
    }
    if (!head || (head.status ?? 0) < 300 || hint) {
        if (!error)
            throw new Error('An upload ended with neither an ETag nor an error');
        // No check of the body can make up for parts that were not joined.
        const advice = hint ?? (head?.request.failedLate ? 'More `retries` may get past it.' : undefined);
        throw advice ? error.with({ hint: advice }) : error;
    }
    const explainRefusal = (refused, page) => head.request.explainRefusal?.(refused, page) ?? hintFor(page);
    const request = { ...whole, explainRefusal };
    return (0,message/* responseOf */.lR)(decoded({ ...head, request }), content);
}
class InParts {
    held = 0;
    #upload;
    constructor(upload) {
        this.#upload = upload;
    }
    async read(whole, send, context) {
        const [file] = whole.body?.parts ?? [];
        if (!file || Buffer.isBuffer(file) || file.length === 0)
            return send(whole);
        const calls = new Calls(this.#upload, whole, context.agents);
        const source = new Source(file, file.sha256 ?? this.#upload.settings.sha256);
        const ending = await (0,base_scope/* withGrace */.pj)(context.signal, (grace) => new PartsUpload(calls, source, context, grace).run(whole.body?.type));
        return answerFor(whole, ending);
    }
    reset() {
        // An upload that did not complete has been aborted, so nothing is kept.
    }
}


/***/ }),

/***/ 99147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ escaped),
/* harmony export */   px: () => (/* binding */ elementsIn),
/* harmony export */   r7: () => (/* binding */ textIn),
/* harmony export */   wP: () => (/* binding */ isWhole)
/* harmony export */ });
// The little XML that S3 speaks: elements with text, and no attribute that matters.
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;
function unescaped(text) {
    return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (whole, name) => {
        if (!name.startsWith('#'))
            return NAMED.get(name) ?? whole;
        const code = Number(`0${name.slice(1)}`);
        return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
    });
}
/** A parser would turn a bare line break into another. */
function escaped(text) {
    return text.replace(/[&<>"'\p{Cc}\u2028]/gu, (one) => `&#${one.charCodeAt(0)};`);
}
/** What stands within each element of this name. */
function elementsIn(xml, name) {
    const [open, close] = [`<${name}>`, `</${name}>`];
    const found = [];
    for (let start = xml.indexOf(open); start >= 0;) {
        const end = xml.indexOf(close, start);
        if (end < 0)
            break;
        found.push(xml.slice(start + open.length, end));
        start = xml.indexOf(open, end);
    }
    return found;
}
function textIn(xml, name) {
    const start = xml.indexOf(`<${name}>`);
    const end = start < 0 ? -1 : xml.indexOf(`</${name}>`, start);
    return end < 0 ? undefined : unescaped(xml.slice(start + name.length + 2, end));
}
/** Whether a document has this root, and goes on to its end. */
function isWhole(xml, root) {
    const text = xml.trimEnd();
    const start = text.indexOf(`<${root}`);
    if (start < 0)
        return false;
    const isEmpty = text.endsWith('/>') && text.lastIndexOf('<') === start;
    return isEmpty || text.endsWith(`</${root}>`);
}


/***/ })

};
;