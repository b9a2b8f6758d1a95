/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 788:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ scalarsIn),
/* harmony export */   h: () => (/* binding */ disclose)
/* harmony export */ });
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4659);
/* harmony import */ var _log_secret_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1649);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6433);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1789);
// The one decision on what of a response may be shown. The log and every report follow it.




const NONE = new Set();
/** The strings and numbers in a JSON value, at any depth. */
function scalarsIn(json) {
    const found = [];
    (0,_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .scanJson */ .Ey)(json, (start, end) => {
        const token = json.slice(start, end);
        if (!/^["\d-]/.test(token) || (0,_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isMemberName */ .wt)(json, end))
            return;
        const value = (0,_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(token);
        found.push(typeof value === 'string' ? value : token);
    });
    return found;
}
function canBeHidden({ text, json }) {
    return text.length >= _log_secret_index_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORTEST */ .tl && /^["\d-]/.test(json);
}
/** A larger piece may hold what `mask` was meant to cover, even if its path or pattern was wrong. */
function isWide({ kind }, { json }) {
    return kind === 'body' || /^[[{]/.test(json);
}
function hasSecretName({ name, subject }, { text }) {
    const source = /([\w-]+)['"\]]*$/.exec(subject.text)?.[1] ?? '';
    // In JSON, `code` is mostly an error's or a country's.
    const isNamed = [name, source].some((word) => word !== 'code' && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCredential */ .si)(word));
    return subject.kind === 'cookie' || (isNamed && !(0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainWord */ .F7)(text));
}
function headerReadBy({ subject }) {
    if (subject.kind === 'cookie')
        return ['set-cookie'];
    return subject.kind === 'header' ? [subject.name.toLowerCase()] : [];
}
/** `captures` are those that were found in a response with this status. */
function disclose({ mask, capture }, status = 0, captures) {
    const isGood = status < 400;
    const masked = capture.filter(({ name }) => mask.includes(name.toLowerCase()));
    const values = masked.map(({ name }) => captures?.get(name));
    const masksBody = mask.includes('body');
    const isWithheld = masksBody || values.some((value) => (value ? !canBeHidden(value) : isGood));
    const guarded = mask.length > 0 && isGood ? 'on request' : 'open';
    const body = isWithheld ? 'withheld' : guarded;
    const parts = new Set(values.flatMap((value) => (value ? scalarsIn(value.json) : [])));
    const capturesWhere = (holds) => {
        const names = capture.flatMap((one) => {
            const value = captures?.get(one.name);
            return masked.includes(one) || (value && holds(one, value)) ? one.name : [];
        });
        return names.length > 0 ? new Set(names) : NONE;
    };
    const holdsPart = (_, { json }) => isWithheld && parts.size > 0 && scalarsIn(json).some((scalar) => parts.has(scalar));
    const isCovered = (one, value) => holdsPart(one, value) ||
        (isWithheld && !one.pattern && (one.subject.kind === 'body' || one.subject.text === '$'));
    return {
        body,
        maskedCaptures: capturesWhere(isCovered),
        unloggedCaptures: capturesWhere((one, value) => isCovered(one, value) || (isWithheld && (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsBody */ .Mw)(one)) || hasSecretName(one, value)),
        maskedHeaders: masked.flatMap(headerReadBy),
        hides: (subject, value) => subject.kind === 'cookie' ||
            (subject.kind === 'header' && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCredential */ .si)(subject.name)) ||
            (subject.kind === 'path' && masksBody) ||
            (body !== 'open' && isWide(subject, value)) ||
            parts.has(value.text) ||
            masked.some((one) => one.pattern && one.subject.text.toLowerCase() === subject.text.toLowerCase()),
    };
}


/***/ }),

/***/ 3322:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ ofHead),
/* harmony export */   S: () => (/* binding */ judge)
/* harmony export */ });
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4659);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7311);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);
/* harmony import */ var _disclosure_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(788);
/* harmony import */ var _received_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2606);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7783);







function errorPageError(rules, head, { body }, { body: exposure }, log) {
    const lacksFile = head.status === 304 ? (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .acceptsStatus */ .eQ)(rules, head) : rules.wantsFile && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .isSuccess */ .oJ)(head);
    if (lacksFile)
        return (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .noFileError */ .kM)(head, log);
    // Where a condition names the status, no other would pass.
    const named = (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .namedStatuses */ .Ki)(rules.expect).map((status) => [status, status]);
    const expectStatus = named.length > 0 ? named : rules.expectStatus;
    return (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .statusError */ .$C)({ ...rules, expectStatus }, head, log, {
        body,
        isWithheld: exposure !== 'open',
        isNamedByCondition: named.length > 0,
    });
}
/** Adds the server's own message, unless the error has said as much. */
async function withReason(error, { head, body }, log) {
    const text = body && 'text' in body ? body.text : '';
    const challenge = head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'www-authenticate');
    const said = new (await __nccwpck_require__.e(/* import() */ 9098).then(__nccwpck_require__.bind(__nccwpck_require__, 9098))).Explanation(text, head, log).message() ||
        log.quote(/error_description="([^"]+)"/.exec(challenge ?? '')?.[1] ?? '');
    const isNew = !error.message.toLowerCase().includes(said.toLowerCase());
    const message = isNew ? `${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(error.message)} The server said: "${said}"` : error.message;
    // A copy, since a slice of the body would keep all of it in memory.
    return error.with({ message: Buffer.from(message).toString() });
}
function destinationPropertyError(received) {
    const body = (0,_received_js__WEBPACK_IMPORTED_MODULE_4__/* .outputBody */ .O8)(received);
    if ('text' in body)
        return undefined;
    const code = body.unreadable === 'binary' ? 'binary-body' : 'too-large';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik(code, `The body ${(0,_received_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNoOutput */ .nm)(body)}, so \`destinationProperty\` cannot hold it`, {
        hint: 'Save it with `dest`.',
    });
}
/** Says whether what was received is what was asked for. No attempt succeeds without it. */
async function judge(expectations, received, { started, deadline }, log) {
    const { head, isErrorPage } = received;
    const observed = (0,_received_js__WEBPACK_IMPORTED_MODULE_4__/* .observe */ .lB)(received, (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)() - started);
    const findings = (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .hasChecks */ .EK)(expectations)
        ? (await __nccwpck_require__.e(/* import() */ 9074).then(__nccwpck_require__.bind(__nccwpck_require__, 9074))).applyChecks(expectations, observed, log, deadline - (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)())
        : undefined;
    const disclosure = findings?.disclosure ?? (0,_disclosure_js__WEBPACK_IMPORTED_MODULE_3__/* .disclose */ .h)(expectations, head?.status);
    const failure = findings?.aborted ??
        (head && isErrorPage
            ? errorPageError(expectations, head, received, disclosure, log)
            : undefined) ??
        findings?.unmet;
    const error = (failure && disclosure.body === 'open' ? await withReason(failure, received, log) : failure) ??
        (expectations.destinationProperty ? destinationPropertyError(received) : undefined);
    return { captures: findings?.captures, held: findings?.held, disclosure, error };
}
/** The expectations that a head alone can meet or miss. */
function ofHead(expectations) {
    const isEarly = (check) => check.subject.kind !== 'duration' && !(0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .needsSize */ .DI)(check);
    const { expect, abortIf, capture } = expectations;
    return {
        ...expectations,
        expect: expect.filter(isEarly),
        abortIf: abortIf.filter(isEarly),
        capture: capture.filter(isEarly),
    };
}


/***/ }),

/***/ 2606:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O8: () => (/* binding */ outputBody),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   lB: () => (/* binding */ observe),
/* harmony export */   mM: () => (/* binding */ NOT_UTF8),
/* harmony export */   nm: () => (/* binding */ whyNoOutput)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(351);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4261);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);



const NOT_UTF8 = 'is not UTF-8, and its Content-Type names no charset that fits';
/** A body that was read into memory; undefined stands for one that was too long for that. */
function inMemory(content, head) {
    const text = content && (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(content, head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'content-type'));
    if (text !== undefined)
        return { content, body: { text } };
    if (!content)
        return { content, body: { unreadable: 'too large' } };
    const isForeignText = !content.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1b));
    return { content, body: { unreadable: 'binary', isForeignText } };
}
function observe(received, duration) {
    const { head, body = { text: '' }, content, size } = received;
    return {
        status: head?.status,
        headers: head?.headers ?? _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_HEADERS */ .FT,
        setCookies: head?.setCookies,
        certificateExpiry: head?.certificateExpiry,
        url: head?.request.url,
        body,
        bytes: size ?? content?.length,
        duration,
    };
}
/** Why an output cannot hold a body, to follow "The body". */
function whyNoOutput(body) {
    if (body.unreadable === 'too large')
        return 'is over 1 MiB';
    return body.isForeignText ? NOT_UTF8 : 'is binary';
}
/** The body as an output can hold it, or why it cannot. */
function outputBody({ body = { text: '' } }) {
    return 'text' in body && Buffer.byteLength(body.text) > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.outputBytes
        ? { unreadable: 'too large' }
        : body;
}


/***/ }),

/***/ 7783:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ statusError),
/* harmony export */   OZ: () => (/* binding */ bringsFile),
/* harmony export */   eQ: () => (/* binding */ acceptsStatus),
/* harmony export */   kM: () => (/* binding */ noFileError),
/* harmony export */   kU: () => (/* binding */ RATE_LIMITED),
/* harmony export */   wc: () => (/* binding */ showStatus)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(351);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8488);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1341);





/** 520 to 524 are Cloudflare's words for an origin that is down or slow. */
const TRANSIENT_STATUSES = [408, 500, 502, 503, 504, 520, 521, 522, 523, 524];
/** The label of a rate limit's error. */
const RATE_LIMITED = 'rate limit';
function acceptsStatus({ expectStatus, useResponseCode }, { status }) {
    if (status === undefined || !useResponseCode)
        return true;
    return expectStatus.some(([least, most]) => status >= least && status <= most);
}
/**
 * Whether a success stands in for the file that was asked for: a bot filter's 202, empty or with its
 * challenge, or "no content" where a file would be lost.
 */
function standsInForFile({ wantsFile }, head, replaces = false) {
    if (!wantsFile)
        return false;
    if (head.status === 204 || head.status === 205)
        return replaces;
    const isPage = /^text\/html/i.test((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'content-type') ?? '');
    return head.status === 202 && (head.length === 0 || isPage);
}
/** Whether a response is the file. `replaces` says that one with content is there already. */
function bringsFile(rules, head, replaces) {
    return acceptsStatus(rules, head) && !standsInForFile(rules, head, replaces);
}
function showStatus({ status, statusText }, log) {
    return `${status ?? ''} ${log.quote(statusText, 100)}`.trim();
}
function isAnonymous({ auth, headers }) {
    return !auth && !(0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .hasHeader */ .ou)(headers, /auth|token|key|secret|cookie|signature/i);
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
    const challenge = (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'www-authenticate') ?? '';
    const wantsDigest = /^digest /i.test(challenge) && !/\bbasic\b/i.test(challenge);
    return wantsDigest && request.auth?.scheme === 'basic'
        ? 'The server asks for a digest login; set `auth` to digest.'
        : 'Check the credentials and what they may do.';
}
function hintFor(rules, head, circumstances, log) {
    const { status = 0, request } = head;
    const reason = whereReasonIs(circumstances);
    const withheld = withheldHint(rules, request);
    if (status === 401 || status === 403)
        return withheld ?? credentialsHint(head);
    if (status === 404 || status === 410)
        return withheld
            ? `Check \`url\`; something private needs credentials too. ${withheld}`
            : 'Check `url`; for something private, the credentials too.';
    if (status === 405) {
        const allowed = log.quote((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'allow') ?? '', 100);
        return `This URL takes no ${request.method}${allowed && `, only ${allowed}`}; check \`method\`.`;
    }
    if (status === 407)
        return 'A proxy on the way wants a login; set `proxy` to http://user:password@host:port.';
    if (status === 413)
        return 'The server takes only smaller bodies.';
    if (status === 415)
        return "It does not take the body's type; check `contentType`.";
    if (TRANSIENT_STATUSES.includes(status))
        return `${reason} If this is temporary, \`retries\` or \`waitFor\` can ride it out.`;
    if (status >= 400)
        return reason;
    return circumstances.isNamedByCondition
        ? 'If this status is fine, change the line of `expect` that names another.'
        : 'If this status is fine, add it to `expectStatus`.';
}
function rateLimitHint({ request }, pause) {
    const limit = `This is a rate limit${pause ? `, which asks for a pause of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(pause)}` : ''}.`;
    const remedy = pause > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.retryAfterMs
        ? '`retries` pauses for 5m at most; `waitFor` can sit it out.'
        : '`retries` or `waitFor` can sit it out.';
    return `${limit} ${remedy}${isAnonymous(request) ? ' With credentials, such as `token`, the limit may be higher.' : ''}`;
}
/** For a status that is accepted, but does not bring the file. */
function noFileError(head, log) {
    const answered = `The server answered ${showStatus(head, log)}`;
    if (head.status === 304) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${answered}, but there is no file here to keep`, {
            hint: 'Send an If- header in `headers` only when the file exists, or leave that to `useCaches`.',
        });
    }
    const isPending = head.status === 202;
    const cause = isPending ? 'The file may not be ready, or a bot filter may be in the way. ' : '';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${answered}, without the file`, {
        hint: `${cause}To save such an answer all the same, add ${head.status ?? ''} to \`expectStatus\`.`,
        transient: isPending,
    });
}
function statusError(rules, head, log, circumstances = {}) {
    const { body } = circumstances;
    const pause = (0,_transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__/* .rateLimitPause */ .C)(head, body && 'text' in body ? body.text : undefined);
    const expected = rules.expectStatus.map(([least, most]) => least === most ? least : `${least}-${most}`);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `The server answered ${showStatus(head, log)}, not ${expected.join(', ')}`, pause === undefined
        ? {
            hint: hintFor(rules, head, circumstances, log),
            transient: TRANSIENT_STATUSES.includes(head.status ?? 0),
            pause: (0,_transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__/* .retryAfter */ .P)(head),
        }
        : { hint: rateLimitHint(head, pause), transient: true, label: RATE_LIMITED, pause });
}


/***/ }),

/***/ 4659:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ needsSize),
/* harmony export */   DJ: () => (/* binding */ checksSize),
/* harmony export */   EK: () => (/* binding */ hasChecks),
/* harmony export */   ER: () => (/* binding */ PathError),
/* harmony export */   Ir: () => (/* binding */ checksBody),
/* harmony export */   Ki: () => (/* binding */ namedStatuses),
/* harmony export */   Mw: () => (/* binding */ needsBody),
/* harmony export */   ew: () => (/* binding */ namedStatus),
/* harmony export */   yd: () => (/* binding */ checksHeaders)
/* harmony export */ });
/** A fault in a JSONPath whose message says what to write instead. */
class PathError extends Error {
}
function allOf({ expect, abortIf, capture }) {
    return [...expect, ...abortIf, ...capture];
}
function hasChecks(checks) {
    return allOf(checks).length > 0;
}
function needsBody({ subject }) {
    return subject.kind === 'body' || subject.kind === 'path';
}
function checksBody(checks) {
    return allOf(checks).some(needsBody);
}
function needsSize({ subject }) {
    return subject.kind === 'bytes';
}
function checksSize(checks) {
    return allOf(checks).some(needsSize);
}
/** Whether a check reads a header that a 304 need not repeat. */
function checksHeaders(checks) {
    return allOf(checks).some(({ subject }) => subject.kind === 'cookie' || (subject.kind === 'header' && subject.name !== 'etag'));
}
/** The status of a `status == 404`. No other condition says plainly which status is good. */
function namedStatus(condition) {
    if (condition.subject.kind !== 'status' || condition.negated)
        return undefined;
    return condition.operator === '==' ? Number(condition.operand.spelling) : undefined;
}
function namedStatuses(expect) {
    return expect.flatMap((condition) => namedStatus(condition) ?? []);
}


/***/ }),

/***/ 3916:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ TaskError),
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   Ng: () => (/* binding */ forbiddenName),
/* harmony export */   Wl: () => (/* binding */ onFile),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eJ: () => (/* binding */ asTaskError),
/* harmony export */   xU: () => (/* binding */ systemCode),
/* harmony export */   zS: () => (/* binding */ fileError)
/* harmony export */ });
/* unused harmony export ERROR_CODES */
const ERROR_CODES = (/* unused pure expression or super */ null && ([
    'input',
    'dns',
    'connect',
    'tls',
    'proxy',
    'auth',
    'timeout',
    'network',
    'truncated',
    'redirect',
    'status',
    'not-found',
    'expectation',
    'aborted',
    'checksum',
    'too-large',
    'binary-body',
    'extract',
    'file',
    'cancelled',
]));
const TRANSIENT_CODES = ['dns', 'connect', 'timeout', 'network', 'truncated'];
function asSentence(text) {
    return /[.?]$/.test(text) ? text : `${text}.`;
}
class TaskError extends Error {
    code;
    hint;
    at;
    transient;
    label;
    pause;
    constructor(code, message, details = {}) {
        super(message);
        this.code = code;
        this.at = details.at;
        this.hint = details.hint ?? '';
        this.transient = details.transient ?? TRANSIENT_CODES.includes(code);
        this.label = details.label ?? code;
        this.pause = details.pause ?? 0;
    }
    /** The cause and the remedy together. */
    get sentence() {
        const cause = asSentence(this.message);
        return this.hint ? `${cause} ${this.hint}` : cause;
    }
    with(changes) {
        const { hint, transient, label, pause } = this;
        return new TaskError(changes.code ?? this.code, changes.message ?? this.message, {
            hint,
            transient,
            label,
            pause,
            ...changes,
        });
    }
}
function systemCode(error) {
    return typeof error === 'object' && error && 'code' in error ? String(error.code) : '';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The last resort for an error that nothing explained; it keeps stack traces out of the log. */
function asTaskError(error) {
    if (error instanceof TaskError)
        return error;
    return new TaskError('network', `Unexpected failure: ${messageOf(error)}`, {
        hint: 'This may be a fault in http-tasks itself; please report it, with the log.',
        transient: false,
    });
}
const FILE_CAUSES = {
    ENOSPC: ['the disk is full', 'Free some space, or choose a path on another disk.'],
    EDQUOT: ['the disk quota is used up', 'Free some space, or choose a path on another disk.'],
    EFBIG: ['the file is larger than this system allows', 'Choose a path on another disk.'],
    EACCES: ['permission is denied', 'Check who owns the file and its folder.'],
    EPERM: ['it is not permitted', 'Check who owns the file, and that no program holds it open.'],
    EMFILE: ['too many files are open', 'Raise the limit with ulimit -n, or do less at once.'],
    ENFILE: ['the system has too many files open', 'Do less at once on this machine.'],
    EBUSY: ['it is in use', 'Close the program that holds it open.'],
    EROFS: ['the file system is read-only', 'Choose another path.'],
    ENOENT: [
        'it does not exist',
        'Check the path, and that an earlier step made it or checked it out.',
    ],
    EISDIR: ['it is a folder', 'Name a file.'],
    ENOTDIR: ['a part of the path is a file, not a folder', 'Check the path.'],
    EEXIST: ['a file is in the way', 'Remove it, or choose another path.'],
    EPIPE: ['its reader has closed it', 'Check the program that reads from it.'],
    ENXIO: ['it is a socket, or a device that is not there', 'Name a file.'],
    ELOOP: ['its links form a loop', 'Remove one of the links, or choose another path.'],
    ENAMETOOLONG: ['the name is too long', 'Choose a shorter one.'],
};
/** Windows reports a name that it forbids as a file that does not exist. */
function forbiddenName(verb, path, platform = process.platform) {
    if (platform !== 'win32')
        return undefined;
    const afterDrive = path.replace(/^(\\\\[?.]\\)?([a-z]:)?/i, '');
    const character = /[<>:"|?*]/.exec(afterDrive)?.[0];
    if (!character)
        return undefined;
    return new TaskError('file', `Cannot ${verb} ${path}: Windows allows no ${character} in a name`, {
        hint: 'Choose a name without < > : " | ? and *.',
    });
}
function fileError(verb, path, error) {
    if (error instanceof TaskError)
        return error;
    const badName = /^(ENOENT|EINVAL)$/.test(systemCode(error)) && forbiddenName(verb, path);
    if (badName)
        return badName;
    const [cause, hint] = FILE_CAUSES[systemCode(error)] ?? [messageOf(error), ''];
    return new TaskError('file', `Cannot ${verb} ${path}: ${cause}`, { hint });
}
/** Runs a file operation, and explains its failure. */
function onFile(verb, path, operation) {
    try {
        return operation();
    }
    catch (error) {
        throw fileError(verb, path, error);
    }
}


/***/ }),

/***/ 8627:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pathFrom),
/* harmony export */   e: () => (/* binding */ pathInWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** A path as seen from a folder, with forward slashes. One outside the folder stays absolute. */
function pathFrom(folder, path) {
    const parts = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep);
    return parts[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(parts.join(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)) ? path : parts.join('/');
}
/** A path as GitHub knows it in the repository. */
function pathInWorkspace(path) {
    return pathFrom(process.env.GITHUB_WORKSPACE ?? process.cwd(), path);
}


/***/ }),

/***/ 7637:
/***/ ((__unused_webpack_module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {


// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __nccwpck_require__(5378);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __nccwpck_require__(5541);
// EXTERNAL MODULE: ./src/hosts/process.ts
var hosts_process = __nccwpck_require__(530);
// EXTERNAL MODULE: ./src/hosts/conclude.ts
var conclude = __nccwpck_require__(8834);
// EXTERNAL MODULE: ./src/hosts/junit.ts
var junit = __nccwpck_require__(2051);
// EXTERNAL MODULE: ./src/report/outputs.ts
var report_outputs = __nccwpck_require__(5468);
// EXTERNAL MODULE: ./src/hosts/runner.ts
var runner = __nccwpck_require__(4113);
// EXTERNAL MODULE: ./src/run/run.ts + 3 modules
var run = __nccwpck_require__(4658);
;// CONCATENATED MODULE: ./src/hosts/action/action.ts











/** A body written to the step's own log could carry workflow commands. */
function refuseLogAsDest({ dest }) {
    const file = dest && dest.path !== external_node_os_.devNull ? (0,external_node_fs_.statSync)(dest.path, { throwIfNoEntry: false }) : undefined;
    if (file?.ino &&
        [(0,external_node_fs_.fstatSync)(1), (0,external_node_fs_.fstatSync)(2)].some(({ dev, ino }) => dev === file.dev && ino === file.ino)) {
        throw new errors/* TaskError */.Ik('input', "Wrong input `dest`: it is the step's log, where a body could act as workflow commands", {
            hint: 'To see the body in the log, leave `dest` out and set `show` to body.',
        });
    }
}
async function writeSummary(finished) {
    const { summaryOf } = await __nccwpck_require__.e(/* import() */ 7994).then(__nccwpck_require__.bind(__nccwpck_require__, 7994));
    try {
        await core/* summary */.z.addRaw(summaryOf(finished), true).write();
    }
    catch (error) {
        finished.log.warning(`The job summary was not written: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Runs the request action, and gives its exit status. */
async function runAction() {
    const finished = await (0,run/* run */.e)({
        inputs: runner/* runnerInputs */.ax,
        reporter: runner/* runnerReporter */.Ms,
        signal: (0,hosts_process/* cancellation */.W)(),
        idToken: async (audience, context) => (await __nccwpck_require__.e(/* import() */ 5136).then(__nccwpck_require__.bind(__nccwpck_require__, 5136))).fetchIdToken(audience, context),
        vet: refuseLogAsDest,
        slips: () => (0,runner/* slipsInWith */.N5)(table/* INPUTS */.mc),
    });
    const { settings, log } = finished;
    const conclusion = (0,conclude/* conclude */.E)(finished);
    const unwritten = await (0,junit/* reportToJunit */.W)(finished, runner/* runnerInputs */.ax);
    try {
        const outputs = { ...(0,report_outputs/* outputsOf */.Y)(finished), ...unwritten?.outputs };
        if ((0,runner/* printsOutputs */.h6)())
            (await __nccwpck_require__.e(/* import() */ 1945).then(__nccwpck_require__.bind(__nccwpck_require__, 1945))).maskForDebugLog(outputs, finished);
        const results = (0,report_outputs/* fitResults */.K)(outputs.results, log);
        for (const [name, value] of Object.entries({ ...outputs, results }))
            (0,core/* setOutput */.uH)(name, value);
    }
    catch (error) {
        log.error(`The outputs were not set: ${(0,errors/* messageOf */.bD)(error)}`);
        return 1;
    }
    if (settings?.summary)
        await writeSummary(finished);
    return conclusion === 'passed' && !unwritten ? 0 : 1;
}

;// CONCATENATED MODULE: ./src/hosts/action/main.ts


void runAction().then((status) => {
    (0,hosts_process/* exit */.N)(status, process.stdout);
});


/***/ }),

/***/ 8834:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ conclude)
/* harmony export */ });
/* harmony import */ var _report_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3304);
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4612);


function conclusionOf({ results }) {
    const has = (code) => results.some(({ error, wasStopped }) => error?.code === code && !wasStopped);
    if (has('cancelled'))
        return 'cancelled';
    if (has('input'))
        return 'wrong input';
    return results.some(_run_result_js__WEBPACK_IMPORTED_MODULE_1__/* .failsStep */ .ug) ? 'failed' : 'passed';
}
/** Decides whether a run has failed, for every host alike, and logs why. */
function conclude(finished) {
    const { results, log } = finished;
    const conclusion = conclusionOf(finished);
    if (results.some(({ entry }) => entry)) {
        const fatal = results.filter(_run_result_js__WEBPACK_IMPORTED_MODULE_1__/* .failsStep */ .ug);
        const others = results.filter((one) => !(0,_run_result_js__WEBPACK_IMPORTED_MODULE_1__/* .failsStep */ .ug)(one) && !one.wasStopped);
        for (const { text, at } of (0,_report_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .entryFailures */ .c9)(others, finished))
            log.warning(text, at);
        for (const { text, at } of (0,_report_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .entryFailures */ .c9)(fatal, finished))
            log.error(text, at);
    }
    else {
        const level = conclusion === 'passed' ? 'warning' : 'error';
        for (const { text, at } of (0,_report_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .stepFailure */ .nK)(finished))
            log[level](text, at);
    }
    return conclusion;
}


/***/ }),

/***/ 2051:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ reportToJunit)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);

/**
 * Writes the JUnit report, if one is asked for. If that fails, so does the step: the result is then
 * the outputs that say so, unless those of a failed request do already.
 */
async function reportToJunit(finished, inputs) {
    if (!inputs('junit').trim())
        return undefined;
    try {
        await (await Promise.all(/* import() */[__nccwpck_require__.e(4284), __nccwpck_require__.e(2378)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2378))).writeJunit(finished, inputs);
        return undefined;
    }
    catch (error) {
        const { log, results } = finished;
        const text = `The \`junit\` report was not written. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(error).sentence}`;
        log.error(text);
        const outputs = { success: false, error: log.clean(text), errorCode: 'file' };
        return { outputs: results.some((result) => result.error) ? {} : outputs };
    }
}


/***/ }),

/***/ 530:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ exit),
/* harmony export */   W: () => (/* binding */ cancellation)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);

/** A signal that aborts when the runner or the user cancels. */
function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            controller.abort(new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('cancelled', `Cancelled by ${name}`, { label: name }));
        });
    }
    return controller.signal;
}
/** Node does not exit before a name lookup has ended, unless it becomes another program first. */
function exitNow(status) {
    const isLookingUp = process.getActiveResourcesInfo().includes('GetAddrInfoReqWrap');
    if (isLookingUp && process.platform !== 'win32')
        process.execve?.(process.execPath, ['node', '-e', `process.exit(${status})`], {});
    process.exit(status);
}
/** Exits as soon as the output has drained: a library may still hold a socket, and tidying up takes time. */
function exit(status, output) {
    if (output.writableLength === 0 || output.destroyed)
        exitNow(status);
    output.write('', () => exitNow(status));
}


/***/ }),

/***/ 4113:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ runnerReporter),
/* harmony export */   N5: () => (/* binding */ slipsInWith),
/* harmony export */   ax: () => (/* binding */ runnerInputs),
/* harmony export */   h6: () => (/* binding */ printsOutputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5378);
/* harmony import */ var _files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8627);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7303);
/* harmony import */ var _slips_empty_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1774);




function annotation(at) {
    return at ? { file: (0,_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInWorkspace */ .e)(at.file), startLine: at.line } : {};
}
/** Lines of one turn of the event loop go out in one write, since each write wakes the runner. */
function gatherLines() {
    if (process.stdout.writableCorked)
        return;
    process.stdout.cork();
    setImmediate(() => {
        process.stdout.uncork();
    });
}
const runnerReporter = {
    info: (line) => {
        gatherLines();
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq)(line);
    },
    warning: (text, at) => {
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)(text, annotation(at));
    },
    error: (text, at) => {
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(text, annotation(at));
    },
    mask: (secret) => {
        // The runner must know a secret before an output can hold it.
        process.stdout.uncork();
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setSecret */ .Pq)(secret);
    },
    group: (title) => {
        if (title === undefined)
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .endGroup */ .N4)();
        else
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .startGroup */ .Oh)(title);
    },
};
/** GitHub's runner prints every output in a debug run, and act always does. */
function printsOutputs() {
    return (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .isDebug */ ._o)() || process.env.ACT === 'true';
}
const runnerInputs = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false });
/** The names, in lower case, of the variables that look like inputs and are not in the table. */
function unknownInputs(table) {
    const known = new Set(Object.entries(table).flatMap(([name, { alias = name }]) => [
        name.toLowerCase(),
        alias.toLowerCase(),
    ]));
    return Object.keys(process.env)
        .filter((variable) => variable.startsWith('INPUT_'))
        .map((variable) => variable.slice('INPUT_'.length).toLowerCase())
        .filter((name) => !known.has(name));
}
/** The runner passes an omitted input as empty too, unless `action.yml` has a default for it. */
function emptyInputs(table) {
    return Object.keys(table).filter((name) => table[name]?.omitted && process.env[`INPUT_${name.toUpperCase()}`]?.trim() === '');
}
/** The slips in a step's `with`: guards that are empty, and names that are no inputs. */
async function slipsInWith(table) {
    const slips = (0,_slips_empty_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .slipsInEmpty */ .A)(emptyInputs(table), table);
    const unknown = unknownInputs(table);
    if (unknown.length === 0)
        return slips;
    const { slipsInUnknown } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 87));
    return [...slips, ...slipsInUnknown(unknown, table, (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_2__/* .lessOmitted */ .C)(table, runnerInputs))];
}


/***/ }),

/***/ 1892:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ parseList),
/* harmony export */   LW: () => (/* binding */ parseJsonPairs),
/* harmony export */   Li: () => (/* binding */ parseLines),
/* harmony export */   xg: () => (/* binding */ parsePairs)
/* harmony export */ });
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1789);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8925);


function parseEach(items, parse) {
    const problems = [];
    const parsed = items.flatMap(([place, item]) => {
        try {
            return [parse(item)];
        }
        catch (error) {
            problems.push(...(0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(error).map((problem) => `${place}: ${problem}`));
            return [];
        }
    });
    if (problems.length > 0)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(problems);
    return parsed;
}
function parseLines(text, parse) {
    const lines = text
        .split('\n')
        .map((line, index) => [`line ${index + 1}`, line.trim()])
        .filter(([, line]) => line && !line.startsWith('#'));
    return parseEach(lines, (line) => {
        if (line.includes('\r'))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('a carriage return (CR) stands inside the line');
        return parse(line.replace(/^-\s+/, ''));
    });
}
/** The JSON that the text holds, if its first real line starts with `opener`. */
function jsonIn(text, opener, forms) {
    const json = text
        .split('\n')
        .map((line) => (line.trim().startsWith('#') ? '' : line.trim()))
        .join('\n');
    const start = json.trimStart();
    if (!start.startsWith(opener) || start.startsWith('{{'))
        return undefined;
    if ((0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(json) !== undefined)
        return json;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`not valid JSON at ${(0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonErrorPlace */ .AA)(json)}; expected ${forms}`);
}
function scalarText(token) {
    return token.startsWith('"') ? JSON.parse(token) : token;
}
/** Reads the tokens, because `JSON.parse` reorders names, drops repeats and rewrites `1.10`. */
function jsonPairs(json) {
    const pairs = [];
    let depth = 0;
    let member = 0;
    let name;
    (0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .scanJson */ .Ey)(json, (start, end) => {
        const token = json.slice(start, end);
        if (token === 'null' || (token === '{' && depth > 0) || (token === '[' && depth > 1)) {
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`item ${member}: expected a string, number or boolean, or an array of those`);
        }
        if (token === '{' || token === '[')
            depth++;
        else if (name === undefined)
            [name, member] = [scalarText(token), member + 1];
        else {
            if (token === ']')
                depth--;
            else
                pairs.push([`item ${member}`, [name, scalarText(token)]]);
            if (depth === 1)
                name = undefined;
        }
    });
    return pairs;
}
const PAIR_FORMS = 'one "name: value" or "name=value" a line, or one JSON object in double quotes such as {"name": "value"}';
/** The pairs of a JSON object, if the text is one. */
function parseJsonPairs(text, parse) {
    const json = jsonIn(text, '{', PAIR_FORMS);
    return json === undefined ? undefined : parseEach(jsonPairs(json), parse);
}
function parsePairs(text, parse, separator = /=|:(\s|$)/) {
    const parseNamed = (pair) => {
        if (!pair[0])
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`the name is missing; expected ${PAIR_FORMS}`);
        return parse(pair);
    };
    const parseLine = (line) => {
        const at = line.search(separator);
        if (at < 0)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${PAIR_FORMS}`);
        return parseNamed([line.slice(0, at).trim(), line.slice(at + 1).trim()]);
    };
    return parseJsonPairs(text, parseNamed) ?? parseLines(text, parseLine);
}
const LIST_FORMS = 'one item a line, or a JSON array of strings';
function parseList(text, parse) {
    const json = jsonIn(text, '[', LIST_FORMS);
    if (json === undefined)
        return parseLines(text, parse);
    const items = JSON.parse(json).map((item, index) => [
        `item ${index + 1}`,
        item,
    ]);
    return parseEach(items, (item) => {
        if (typeof item !== 'string')
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${LIST_FORMS}`);
        return parse(item.trim());
    });
}


/***/ }),

/***/ 6431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ givenLogin),
/* harmony export */   O: () => (/* binding */ authFor)
/* harmony export */ });
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(114);

function givenLogin({ username, password }) {
    if (username === undefined && password === undefined)
        return undefined;
    return { username: username ?? '', password: password ?? '' };
}
/** How to authenticate to `url`. Unless it is `trusted`, only a login in the URL itself is used. */
function authFor(url, values, trusted) {
    const { auth, token, audience } = values;
    if (auth === 'none')
        return undefined;
    if (trusted && auth === 'oidc')
        return { scheme: 'oidc', audience };
    if (trusted && token && (auth ?? 'bearer') === 'bearer')
        return { scheme: 'bearer', token };
    const login = (trusted ? givenLogin(values) : undefined) ?? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .loginOf */ .DQ)(url);
    return login && { scheme: auth === 'digest' ? 'digest' : 'basic', login };
}


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ lessOmitted),
/* harmony export */   T: () => (/* binding */ parseInputs)
/* harmony export */ });
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6440);

/** The same inputs, but one that is set to its word for omitted is unset. */
function lessOmitted(table, source) {
    return (name) => {
        const [text, word] = [source(name), table[name]?.omitted];
        return word && text.trim().toLowerCase() === word ? '' : text;
    };
}
async function parseInputs(table, source, problems, fill = _fill_js__WEBPACK_IMPORTED_MODULE_0__/* .AS_TYPED */ .w) {
    const values = {};
    const given = new Set();
    for (const [name, { kind, alias, default: fallback }] of Object.entries(table)) {
        const textOf = (spelling) => {
            const text = source(spelling);
            // A list keeps its leading blank lines, so that line numbers are the user's.
            return kind.exact ? text : kind.repeats ? text.trimEnd() : text.trim();
        };
        const [own, aliased] = [textOf(name), alias ? textOf(alias) : ''];
        if (own && aliased && own.toLowerCase() !== aliased.toLowerCase()) {
            problems.add(name, `differs from \`${alias ?? ''}\`, which is the same input; keep one`);
        }
        if (own || aliased) {
            given.add(name);
            try {
                values[name] = await kind.parse(own || aliased, fill);
            }
            catch (error) {
                problems.addThrown(own ? name : (alias ?? name), error);
            }
        }
        values[name] ??= fallback && (await kind.parse(fallback, _fill_js__WEBPACK_IMPORTED_MODULE_0__/* .AS_TYPED */ .w));
    }
    return { values: values, given };
}


/***/ }),

/***/ 3622:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ parseFolder),
/* harmony export */   Ju: () => (/* binding */ isPipe),
/* harmony export */   MR: () => (/* binding */ parseDest),
/* harmony export */   Mw: () => (/* binding */ parseReadableFile),
/* harmony export */   VR: () => (/* binding */ windowsObstacle),
/* harmony export */   mP: () => (/* binding */ unwritable),
/* harmony export */   sh: () => (/* binding */ isPlainName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3916);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8828);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4964);







/** The path of a file to upload. It must be a plain file, since its length is sent first. */
function parseReadableFile(text) {
    if (!text)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('the path is missing');
    const path = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    });
    if (!stats.isFile()) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${path} is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}, not a file`);
    }
    return path;
}
/** Whether a server's text names a file in the folder where it stands, and not a hidden one. */
function isPlainName(text) {
    return /^[^.~]/.test(text) && (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_6__/* .safeFileName */ .T)(text) === text;
}
function parseFolder(text) {
    const path = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (stats && !stats.isDirectory())
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${path} is a file, not a folder`);
    return path;
}
/** Why Windows will not put a file at a path. Other systems take any name, and replace a read-only file. */
function windowsObstacle(path, platform = process.platform) {
    if (platform !== 'win32')
        return undefined;
    const badName = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .forbiddenName */ .Ng)('write', path, platform);
    if (badName)
        return badName;
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats?.isFile() || stats.mode & 0o200)
        return undefined;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `Cannot replace ${path}: it is read-only`, {
        hint: 'Clear that with attrib -R, or choose another path.',
    });
}
/** Whether text, which need not be a path at all, names a pipe. */
function isPipe(text) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text)).isFIFO();
    }
    catch {
        return false;
    }
}
/** Why nothing can be saved at a path, if that is plain already. */
function unwritable({ path, kind }) {
    const obstacle = kind === 'device' ? undefined : windowsObstacle(path);
    if (obstacle)
        return obstacle.sentence;
    let nearest = kind === 'file' ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path) : path;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(nearest) && nearest !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(nearest))
        nearest = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(nearest);
    if (kind !== 'device' && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(nearest, { throwIfNoEntry: false })?.isDirectory())
        return `${nearest} is not a folder`;
    try {
        if (path !== node_os__WEBPACK_IMPORTED_MODULE_1__.devNull)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(nearest, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        return undefined;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('write to', nearest, error).sentence;
    }
}
function parseDest(text) {
    if (text === '/dev/null' || (process.platform === 'win32' && /^nul$/i.test(text))) {
        return { path: node_os__WEBPACK_IMPORTED_MODULE_1__.devNull, kind: 'device' };
    }
    if (text.endsWith('/') || (process.platform === 'win32' && text.endsWith('\\'))) {
        return { path: parseFolder(text), kind: 'folder' };
    }
    const path = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats || stats.isFile())
        return { path, kind: 'file' };
    return { path, kind: stats.isDirectory() ? 'folder' : 'device' };
}


/***/ }),

/***/ 6440:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ Pending),
/* harmony export */   w: () => (/* binding */ AS_TYPED)
/* harmony export */ });
/** The value depends on an earlier entry, so it can be checked only once that has run. */
class Pending extends Error {
}
const same = (typed) => typed;
/** In a step without `vars` or `requests`, nothing is a placeholder. */
const AS_TYPED = {
    text: same,
    field: same,
    trustedText: same,
    url: same,
    pathToWrite: same,
    pathToRead: same,
    pathPart: same,
    awaitFiles: () => undefined,
    body: same,
    jsonPath: same,
    operand: same,
    shown: same,
    placeholderIn: () => undefined,
};


/***/ }),

/***/ 6427:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ isContentType),
/* harmony export */   QG: () => (/* binding */ parseHeaders),
/* harmony export */   _1: () => (/* binding */ isContentLength),
/* harmony export */   eT: () => (/* binding */ parseHeaderValue),
/* harmony export */   kt: () => (/* binding */ asksForParts),
/* harmony export */   md: () => (/* binding */ isUntyped),
/* harmony export */   sC: () => (/* binding */ isAuthorization),
/* harmony export */   t1: () => (/* binding */ declaredType)
/* harmony export */ });
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6433);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1892);
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6440);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4964);





function parseHeaderValue(typed, fill) {
    if (/[\u00a0\u200b\u202f\ufeff]/.test(typed)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('the value holds a non-breaking or invisible space; retype it');
    }
    const value = fill.field(typed);
    if (/(?!\t)\p{Cc}/u.test(value)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('a header value cannot hold a line break (CR, LF) or another control character');
    }
    return value.trim();
}
function isContentLength([name]) {
    return /^content-length$/i.test(name);
}
function isContentType([name]) {
    return /^content-type$/i.test(name);
}
function isAuthorization([name]) {
    return /^authorization$/i.test(name);
}
/** Whether `contentType` says that the body is to go without one. */
function isUntyped({ contentType }) {
    return contentType?.toLowerCase() === 'none';
}
/** The body's media type, if the user gave one. The header wins. */
function declaredType(values) {
    const header = values.headers?.find(isContentType);
    return header?.[1] ?? (isUntyped(values) ? undefined : values.contentType);
}
/** Whether the type is multipart, and leaves the boundary to us. */
function asksForParts(values) {
    return /^multipart\/[\w-]+$/i.test(declaredType(values) ?? '');
}
function parseHeader([typedName, text], fill) {
    const name = fill.trustedText(typedName);
    if (!_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .HTTP_TOKEN */ .Zn.test(name) || /^'/.test(name)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('expected "Name: value", with no quotes, spaces or accents in the name');
    }
    const value = parseHeaderValue(text.trim(), fill);
    if (/^transfer-encoding$/i.test(name) ||
        (isContentLength([name, value]) && !/^\d+$/.test(value))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`${name} is set from the body; leave it out`);
    }
    const isBareScheme = /authorization$/i.test(name) && /^(bearer|basic|token)$/i.test(value);
    if (isBareScheme || (!value && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestsCredential */ .vC)(name))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`the credential in ${name} is empty; is the secret set?`);
    }
    return [name, value];
}
function parseHeaders(text, fill = _fill_js__WEBPACK_IMPORTED_MODULE_2__/* .AS_TYPED */ .w) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(text, (pair) => parseHeader(pair, fill), /[=:]/);
}


/***/ }),

/***/ 1467:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  zM: () => (/* binding */ kinds_boolean),
  Ms: () => (/* binding */ captures),
  $H: () => (/* binding */ certificates),
  cM: () => (/* binding */ checksum),
  jA: () => (/* binding */ conditions),
  bT: () => (/* binding */ dest),
  p0: () => (/* binding */ duration),
  ns: () => (/* binding */ exactText),
  aq: () => (/* binding */ kinds_files),
  TV: () => (/* binding */ folder),
  Z: () => (/* binding */ headerValue),
  b3: () => (/* binding */ kinds_headers),
  nd: () => (/* binding */ integer),
  Si: () => (/* binding */ keyword),
  RE: () => (/* binding */ keywords),
  n8: () => (/* binding */ line),
  Mn: () => (/* binding */ lines),
  EJ: () => (/* binding */ method),
  Vf: () => (/* binding */ outputName),
  gr: () => (/* binding */ outputNames),
  AS: () => (/* binding */ pairs),
  Ae: () => (/* binding */ path),
  qp: () => (/* binding */ kinds_patterns),
  t9: () => (/* binding */ privateKey),
  BX: () => (/* binding */ proxy),
  wb: () => (/* binding */ resolutions),
  Ml: () => (/* binding */ signatureHeader),
  NR: () => (/* binding */ signingKey),
  Ej: () => (/* binding */ size),
  b2: () => (/* binding */ statusList),
  vs: () => (/* binding */ template),
  Sh: () => (/* binding */ token),
  Se: () => (/* binding */ upload),
  DS: () => (/* binding */ kinds_urls)
});

// EXTERNAL MODULE: ./src/inputs/collections.ts
var collections = __nccwpck_require__(1892);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: ./src/inputs/patterns.ts
var patterns = __nccwpck_require__(9170);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __nccwpck_require__(4964);
// EXTERNAL MODULE: ./src/inputs/signing.ts
var signing = __nccwpck_require__(5126);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var problems = __nccwpck_require__(8925);
;// CONCATENATED MODULE: ./src/inputs/status-list.ts

function parseRange(item) {
    const [, least, most = least] = /^([1-9]\d\d)(?:-([1-9]\d\d))?$/.exec(item) ?? [];
    if (Number(least) <= Number(most))
        return [Number(least), Number(most)];
    if (/^[1-5]xx$/i.test(item))
        return [Number(item[0]) * 100, Number(item[0]) * 100 + 99];
    throw new problems/* Invalid */.WO('expected statuses such as 200, 204, 3xx, 401-403');
}
function parseStatusList(text) {
    const items = text
        .split('\n')
        .map((line) => line.trim().replace(/^-\s|^#.*/, ''))
        .join(',')
        .replace(/\s+/g, ' ')
        .replace(/ ?[-–] ?/g, '-')
        .split(/[ ,[\]"]+/)
        .filter(Boolean);
    return (items.length > 0 ? items : ['']).map(parseRange);
}

// EXTERNAL MODULE: ./src/inputs/uploads.ts
var uploads = __nccwpck_require__(4527);
// EXTERNAL MODULE: ./src/inputs/urls.ts
var urls = __nccwpck_require__(9695);
;// CONCATENATED MODULE: ./src/inputs/kinds.ts









function single(name, parse) {
    return { name, parse };
}
/** A kind with no syntax of its own that a placeholder's value could disturb. */
function scalar(name, parse) {
    return single(name, (text, fill) => parse(fill.text(text).trim()));
}
function pathToWrite(parse) {
    return single('path', (text, fill) => parse(fill.pathToWrite(text)));
}
/** PEM text, or a path to it. */
function pem(parser) {
    return single('PEM', async (typed, fill) => {
        const text = fill.trustedText(typed).trim();
        const isPath = !/-----|\p{Cc}/u.test(text);
        return (await __nccwpck_require__.e(/* import() */ 9695).then(__nccwpck_require__.bind(__nccwpck_require__, 2076)))[parser](isPath ? fill.pathToRead(typed) : text);
    });
}
function repeating(name, parse) {
    return { name, parse, repeats: true };
}
const kinds_boolean = scalar('boolean', scalars/* parseBoolean */.yG);
const duration = scalar('duration', scalars/* parseDuration */.E9);
const size = scalar('size', scalars/* parseSize */.DB);
const line = scalar('text', scalars/* parseLine */.A);
const exactText = {
    name: 'text',
    parse: (text, fill) => fill.text(text),
    exact: true,
};
/** Text whose placeholders are filled later, once it is known what syntax it has. */
const template = { ...exactText, parse: (text) => text };
const method = scalar('keyword', scalars/* parseMethod */.$x);
const token = scalar('text', scalars/* parseToken */.pI);
const signingKey = { ...exactText, parse: signing/* parseSigningKey */.UG };
const signatureHeader = single('text', signing/* parseSignatureHeader */.JZ);
const headerValue = single('text', headers/* parseHeaderValue */.eT);
const outputName = single('name', scalars/* parseOutputName */.yj);
const statusList = scalar('statuses', parseStatusList);
const path = pathToWrite(scalars/* parsePath */.Rr);
const dest = pathToWrite(files/* parseDest */.MR);
const folder = pathToWrite(files/* parseFolder */.Ir);
const upload = single('path', uploads/* parseUpload */.bP);
const proxy = single('URL', (typed, fill) => {
    const text = fill.trustedText(typed).trim();
    if (/^none$/i.test(text))
        return 'none';
    return (0,urls/* parseProxyUrl */.P)(typed.includes('://') ? fill.url(typed) : text);
});
function integer(least, most) {
    return scalar('number', scalars/* integerParser */.o4(least, most));
}
function keyword(...words) {
    return scalar('keyword', scalars/* keywordParser */.Bf(words));
}
function keywords(...words) {
    const parse = scalars/* keywordParser */.Bf(words);
    return repeating('list', (text, fill) => (0,collections/* parseList */.E1)(text, (item) => fill
        .text(item)
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(parse)).flat());
}
const lines = repeating('list', (text) => text);
const kinds_urls = repeating('list', (text, fill) => (0,collections/* parseList */.E1)(text, (item) => (0,urls/* parseTargetUrl */.Y)(fill.url(item))));
const kinds_patterns = repeating('list', (text, fill) => (0,collections/* parseList */.E1)(text, (item) => (0,patterns/* parsePattern */.EY)(item, fill)));
const pairs = repeating('pairs', (text, fill) => (0,collections/* parsePairs */.xg)(text, ([name, value]) => [fill.text(name), fill.field(value)]));
const kinds_headers = repeating('pairs', headers/* parseHeaders */.QG);
const kinds_files = repeating('pairs', uploads/* parseFormFiles */.fd);
const outputNames = repeating('list', (text) => (0,collections/* parseList */.E1)(text, (item) => item
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(scalars/* parseOutputName */.yj)).flat());
// These load their parsers on first use, so that other steps do not pay for them.
const certificates = pem('parseCertificates');
const privateKey = pem('parsePrivateKey');
const checksum = single('text', async (text, fill) => (await Promise.all(/* import() | files */[__nccwpck_require__.e(4284), __nccwpck_require__.e(7664)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6394))).parseChecksum(text, fill));
const resolutions = repeating('pairs', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 1133).then(__nccwpck_require__.bind(__nccwpck_require__, 1133))).parseResolve(text, fill));
const conditions = repeating('list', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 4647).then(__nccwpck_require__.bind(__nccwpck_require__, 4647))).parseConditions(text, fill));
const captures = repeating('pairs', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 4647).then(__nccwpck_require__.bind(__nccwpck_require__, 4647))).parseCaptures(text, fill));


/***/ }),

/***/ 9170:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ parsePattern),
/* harmony export */   OW: () => (/* binding */ PLACEHOLDER_SHAPE),
/* harmony export */   rl: () => (/* binding */ hasWildcard)
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8925);

const PLACEHOLDER_SHAPE = /(\{\{[^{},*?[\]]*\}\})/;
function hasWildcard(typed) {
    // Each starts at the first opener only; trying every one takes cubic time.
    return /[*?]|^[^[]*\[.+\]|^[^{]*\{[^,]*,.*\}/.test(typed);
}
const literally = (text) => text.replace(/[\\*?[\]{}()|!,"]/g, '\\$&');
/** A glob for paths in an archive. A placeholder's value stands for itself. */
function parsePattern(typed, fill) {
    const path = typed
        .replace(/^!\s*/, '')
        .replaceAll('\\', '/')
        .split('/')
        .filter((part) => part !== '' && part !== '.')
        .join('/');
    // The library would read brackets, bars and quotes as a regular expression's or a shell's.
    const glob = path.replace(/\{\{[^{}]*\}\}|[()|"]/g, (piece) => literally(fill.text(piece)));
    if (!glob)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a path or a glob, such as bin/*');
    return { glob, excludes: typed.startsWith('!'), shown: fill.shown(typed) };
}


/***/ }),

/***/ 8925:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   WO: () => (/* binding */ Invalid),
/* harmony export */   Zw: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6440);


/** What is wrong with a value. It says what was expected, and never quotes text that may be secret. */
class Invalid extends Error {
    problems;
    constructor(problems) {
        const all = typeof problems === 'string' ? [problems] : problems;
        super(all.join('\n'));
        this.problems = all;
    }
}
function problemsOf(error) {
    if (error instanceof _fill_js__WEBPACK_IMPORTED_MODULE_1__/* .Pending */ .U)
        return [];
    if (error instanceof Invalid)
        return error.problems;
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return [error.sentence];
    throw error;
}
const MOST_SHOWN = 50;
/** Gathers the problems of all inputs, so that one run shows them together. */
class Problems {
    /** Each problem, with the input that it is about. */
    #found = new Map();
    warnings = new Set();
    add(input, problem) {
        const text = `\`${input}\`${/^(line|item) \d/.test(problem) ? ',' : ':'} ${problem}`;
        this.#found.set(text, input);
    }
    /** Adds what a parser threw. Anything but a problem with the value is thrown on. */
    addThrown(input, error) {
        for (const problem of problemsOf(error))
            this.add(input, problem);
    }
    /** What `parse` gives, or else its problems are added under the input's name. */
    noting(input, parse) {
        try {
            return parse();
        }
        catch (error) {
            this.addThrown(input, error);
            return undefined;
        }
    }
    get found() {
        return Array.from(this.#found, ([text, input]) => ({ input, text }));
    }
    throwIfAny() {
        const found = [...this.#found.keys()];
        if (found.length === 0)
            return;
        if (found.length === 1)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `Wrong input ${found.join('')}`);
        const lines = found.slice(0, MOST_SHOWN).map((problem) => `- ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(problem)}`);
        if (found.length > MOST_SHOWN)
            lines.push(`- and ${found.length - MOST_SHOWN} more`);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', [`${found.length} wrong inputs:`, ...lines].join('\n'));
    }
}


/***/ }),

/***/ 4964:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ parseMethod),
/* harmony export */   A: () => (/* binding */ parseLine),
/* harmony export */   Bf: () => (/* binding */ keywordParser),
/* harmony export */   DB: () => (/* binding */ parseSize),
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Rr: () => (/* binding */ parsePath),
/* harmony export */   Zn: () => (/* binding */ HTTP_TOKEN),
/* harmony export */   o4: () => (/* binding */ integerParser),
/* harmony export */   pI: () => (/* binding */ parseToken),
/* harmony export */   yG: () => (/* binding */ parseBoolean),
/* harmony export */   yj: () => (/* binding */ parseOutputName)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8925);



function parseBoolean(text) {
    if (/^(true|yes|on|1)$/i.test(text))
        return true;
    if (/^(false|no|off|0)$/i.test(text))
        return false;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected true or false (or yes/no, on/off, 1/0)');
}
function keywordParser(words) {
    return (text) => {
        const word = words.find((candidate) => candidate === text.toLowerCase());
        if (word === undefined)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected one of ${words.join(', ')}`);
        return word;
    };
}
function integerParser(least, most) {
    return (text) => {
        if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most)
            return Number(text);
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected a whole number from ${least} to ${most}`);
    };
}
const DURATION_UNITS = [
    [/^(ms|msecs?|millis|milliseconds?)$/, 1],
    [/^(s|secs?|seconds?)$/, 1000],
    [/^(m|mins?|minutes?)$/, 60_000],
    [/^(h|hrs?|hours?)$/, 3_600_000],
    [/^(d|days?)$/, 86_400_000],
];
/** A timer holds no more than 2^31 ms. */
const LONGEST_DAYS = 24;
/** Milliseconds. */
function parseDuration(text) {
    if (/^\d{1,15}(\.\d{1,15})?$/.test(text)) {
        if (Number(text) === 0)
            return 0;
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`a duration needs a unit: write ${text}s for seconds or ${text}ms for milliseconds`);
    }
    const part = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/iy;
    let total = 0;
    do {
        const [, amount, name = ''] = part.exec(text) ?? [];
        const unit = DURATION_UNITS.find(([pattern]) => pattern.test(name.toLowerCase()));
        if (!unit)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a duration such as 250ms, 30s, 1.5m, 1m30s or 2 hours');
        total += Number(amount) * unit[1];
    } while (part.lastIndex < text.length);
    if (total > LONGEST_DAYS * 86_400_000)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected at most ${LONGEST_DAYS} days`);
    // Rounding must not turn a tiny limit into 0, which means none.
    return total > 0 ? Math.max(Math.round(total), 1) : 0;
}
/** Bytes. */
function parseSize(text) {
    const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i.exec(text);
    const [, amount = '', prefix = ' ', binary] = match ?? [];
    const power = ' kmgt'.indexOf(prefix.toLowerCase());
    const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
    if (!match || !Number.isSafeInteger(bytes) || (power === 0 && amount.includes('.'))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a size such as 500, 64kB, 10 MB or 2GiB');
    }
    return bytes;
}
function parsePath(text) {
    if (/\p{Cc}/u.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one path, on one line');
    return /^~($|[\\/])/.test(text) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), text.slice(1)) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(text);
}
function parseLine(text) {
    if (/\p{Cc}/u.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one line, with no control characters');
    return text;
}
const HTTP_TOKEN = /^[!#$%&'*+.^`|~\w-]+$/;
function parseMethod(text) {
    if (!HTTP_TOKEN.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a method such as GET, HEAD, POST or PUT');
    if (/^connect$/i.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('CONNECT is for proxies; use a tcp: URL and `proxy`');
    return text.toUpperCase();
}
function parseToken(text) {
    const token = text.replace(/^bearer(\s+|$)/i, '');
    if (!token)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('nothing follows "Bearer"; is the secret set?');
    if (/[^ -~]/.test(token))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one line of printable ASCII');
    return token;
}
function parseOutputName(text) {
    if (/^[\p{L}\d_][\p{L}\d_.-]*$/u.test(text))
        return text;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected an output name made of letters, digits, "_", "-" and "."');
}


/***/ }),

/***/ 5126:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ parseSignatureHeader),
/* harmony export */   Tt: () => (/* binding */ decodeStandardKey),
/* harmony export */   UG: () => (/* binding */ parseSigningKey),
/* harmony export */   nf: () => (/* binding */ signatureHeaderOf)
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4964);


/** Headers that the request or the signature itself depends on. */
const TAKEN = /^(host|connection|cookie|expect|proxy-authorization|transfer-encoding|content-(length|type|encoding)|webhook-(id|timestamp))$/i;
/** The key, less the byte-order mark and the line breaks that saving it may have put around it. */
function parseSigningKey(typed, fill) {
    const key = fill.text(typed).replace(/^[\ufeff\r\n]+|(?<![\r\n])[\r\n]+$/g, '');
    if (!key.trim())
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('is empty; is the secret set?');
    return key;
}
function parseSignatureHeader(typed, fill) {
    const name = fill.trustedText(typed).trim();
    if (!_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .HTTP_TOKEN */ .Zn.test(name) || name.startsWith("'"))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO("expected a header's name alone, such as X-Signature");
    if (TAKEN.test(name))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${name} has another job; choose another header`);
    return name;
}
/** The bytes of a Standard Webhooks key: Base64, mostly after `whsec_`. */
function decodeStandardKey(key) {
    const base64 = /^(?:whsec_)?([A-Za-z\d+/]{2,})={0,2}$/.exec(key.trim())?.[1];
    return base64 && base64.length % 4 !== 1 ? Buffer.from(base64, 'base64') : undefined;
}
function signatureHeaderOf(values) {
    const usual = values.signingStyle === 'standard' ? 'webhook-signature' : 'X-Hub-Signature-256';
    return values.signatureHeader ?? usual;
}


/***/ }),

/***/ 5541:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ak: () => (/* binding */ INPUT_GROUPS),
/* harmony export */   mc: () => (/* binding */ INPUTS),
/* harmony export */   py: () => (/* binding */ OUTPUTS)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1467);

const request = {
    url: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .urls */ .DS,
        help: 'The URL, or several, one a line',
        more: 'Besides `http:` and `https:`, a GET takes `ftp:`, `file:`, `tcp:`, `postgres:`, `mysql:` and `redis:`. With `requests`, it is their base.',
        defaultNote: 'required without `requests`',
    },
    method: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .method */ .EJ,
        help: 'GET, HEAD, POST, PUT or any other method',
        defaultNote: 'GET; POST with `body`, `uploadFile` or `files`',
    },
    headers: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .headers */ .b3,
        flag: 'header',
        short: 'H',
        help: 'Request headers; they replace the defaults',
        more: 'A repeated name is sent on repeated lines, except `Cookie`, whose values are joined.',
    },
    body: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .template */ .vs,
        help: 'Text to send, byte for byte',
        more: 'Its type is JSON if it is a JSON object or array, else UTF-8 text.',
    },
    vars: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn,
        flag: 'var',
        wholeStep: true,
        help: 'For {{name}}: name=text, ENV_NAME, or name < path',
        more: 'Each is escaped for the place where it stands, so any text is safe.',
    },
    params: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS,
        flag: 'param',
        help: 'Form fields for POST, PUT and PATCH; else the query',
        more: 'With `files` they are multipart fields, with `uploadFile` they are ignored, and with `body` they are an error.',
    },
    query: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .pairs */ .AS, help: "Added to the URL's query, whatever the method" },
    uploadFile: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .upload */ .Se,
        help: 'A file to stream as the body',
        more: 'A glob makes a request for each file. The name fills `{{filename}}`, or is appended to a URL that ends in `/`.',
    },
    files: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .files */ .aq,
        flag: 'file',
        help: 'Field and path of files to send as multipart',
        more: 'A glob gives a part for each match. `;type=` and `;filename=` may follow the path.',
    },
    contentType: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .headerValue */ .Z,
        help: "The body's media type",
        more: '`none` sends no such header. With `multipart/form-data`, `params` are sent as parts.',
        defaultNote: "from the file's extension or the body",
    },
};
const authentication = {
    token: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .token */ .Sh, help: 'A bearer token' },
    username: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, help: 'The user for basic, digest or FTP' },
    password: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .exactText */ .ns, help: 'The password, taken exactly as given' },
    auth: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .keyword */ .Si('none', 'basic', 'bearer', 'digest', 'oidc'),
        alias: 'authType',
        help: 'none, basic, bearer, digest or oidc',
        more: "`oidc` sends the job's GitHub OIDC token as the bearer.",
        defaultNote: 'from the credentials given',
    },
    audience: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, help: 'The audience of the OIDC token' },
    signingKey: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .signingKey */ .NR,
        omitted: 'none',
        help: 'A secret that signs the body, by HMAC-SHA256',
        more: 'Line breaks around it are dropped.',
    },
    signingStyle: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .keyword */ .Si('github', 'hex', 'base64', 'standard'),
        default: 'github',
        help: 'github, hex, base64 or standard',
        more: '`standard` means Standard Webhooks.',
    },
    signatureHeader: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .signatureHeader */ .Ml,
        help: "Another name for the signature's header",
        more: '`hex` and `base64` need it.',
    },
};
const checks = {
    expectStatus: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .statusList */ .b2,
        default: '200-299',
        omitted: 'auto',
        help: 'Good statuses, as in 200, 3xx, 401-403',
        more: 'By default, a download also refuses a 202, 204 or 205 that holds no file.',
    },
    expect: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .conditions */ .jA,
        omitted: 'none',
        help: 'Conditions that must all hold: $.state == done',
    },
    abortIf: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .conditions */ .jA, help: 'Conditions of which any one ends the step at once' },
    capture: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .captures */ .Ms,
        help: 'Output name and subject: id=$.job.id',
        more: 'A missing subject fails the request.',
    },
    mask: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .outputNames */ .gr, help: 'Captured outputs, or body, to treat as secrets' },
    failOnError: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'true',
        help: 'Fail when the request fails',
        more: 'With false a failed request is a warning. A wrong input or a cancellation fails regardless.',
    },
};
const timing = {
    waitFor: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        help: 'Repeat until success, for at most this long',
        more: '0 means no waiting.',
    },
    interval: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        default: '1s',
        help: 'The pause while waiting',
        more: 'Unless it is set, a port that refuses connections is tried at least every 100ms.',
    },
    consecutive: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 100_000),
        default: '1',
        help: 'Successes in a row that end the wait',
    },
    retries: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(0, 1000),
        help: 'Further attempts after a temporary failure',
        more: 'That means a network error, a timeout, a rate limit or a status such as 503.',
        defaultNote: '2 for a GET with `dest` or `extract`, else 0',
    },
    retryDelay: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        default: '1s',
        help: 'The first pause between retries',
        more: 'It doubles up to 30s, unless the server asks for a pause.',
    },
    timeout: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        help: 'Limit for one whole attempt, body included',
        more: '0 means none.',
        defaultNote: 'none; 30s while waiting',
    },
    idleTimeout: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        default: '60s',
        help: 'Limit for connecting and for silence',
        more: '0 means none.',
    },
};
const downloads = {
    dest: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .dest */ .bT,
        short: 'o',
        help: 'The file or folder to save to',
        more: 'Only a complete, successful response replaces it. End a folder with `/`.',
    },
    checksum: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .checksum */ .cM,
        omitted: 'none',
        help: 'sha256:HEX, or the URL or path of a sums file',
        more: 'Other algorithms work too. A `dest` that already matches is not fetched again.',
    },
    extract: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .folder */ .TV,
        help: 'A folder to unpack the download into',
        more: 'It takes zip, tar, gzip, xz, zstd and bzip2. `dest` is then optional.',
    },
    stripComponents: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(0, 100),
        default: '0',
        help: 'Leading folders to drop while unpacking',
    },
    include: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .patterns */ .qp,
        help: 'Globs for what to unpack',
        more: 'They are matched after `stripComponents`, and `!` excludes.',
    },
    executable: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM, default: 'false', help: "Set the file's run bits" },
    mirrors: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .urls */ .DS,
        flag: 'mirror',
        help: 'URLs to try in order when `url` fails',
        more: "Credentials stay with `url`'s origin.",
    },
    maxSize: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej, help: 'Refuse a larger body' },
    connections: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 32),
        default: '8',
        help: 'Most parallel ranges for one file',
        more: 'They are added only while they help; 1 turns them off.',
    },
    useCaches: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'false',
        help: 'Allow caches, and keep downloads locally',
        more: 'With false, caches on the way are told to ask the origin.',
    },
    cacheDir: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .folder */ .TV,
        help: 'Where `useCaches` keeps downloads',
        defaultNote: "`http-tasks` in the runner's tool cache, else in the user's cache folder",
    },
    useTimestamp: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'false',
        help: 'Download only if newer than `dest`',
        more: "HTTP only. The file takes the server's time as its own.",
    },
};
const several = {
    requests: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .template */ .vs,
        omitted: 'none',
        wholeStep: true,
        help: 'A YAML list of requests, or a file with one',
        more: "An entry's keys are these inputs, and `name`. The step's own inputs are its defaults.",
    },
    keepGoing: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'false',
        wholeStep: true,
        help: 'After a failed entry, run the others',
        more: 'The step still fails at the end.',
    },
    concurrency: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 256),
        wholeStep: true,
        help: 'URLs or entries at once',
        more: 'While waiting, all URLs are watched at once.',
        defaultNote: '8; 1 with `requests`',
    },
};
const reports = {
    show: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .keywords */ .RE('body', 'headers', 'captures', 'request'),
        help: 'Log any of body, headers, captures, request',
        more: 'Secrets stay hidden.',
    },
    verbose: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'false',
        short: 'v',
        help: 'Log the route, the headers and a dot per block',
    },
    summary: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        wholeStep: true,
        help: 'Write a table to the job summary',
        defaultNote: 'true while waiting or with `requests`, else false',
    },
    junit: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .path */ .Ae,
        wholeStep: true,
        help: 'A file for a JUnit XML report',
        more: 'It has a test case for each entry or URL.',
    },
};
const network = {
    maxRedirects: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(0, 1000),
        default: '20',
        help: 'Redirects to follow',
        more: '0 makes the 3xx itself the response.',
    },
    proxy: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .proxy */ .BX,
        help: 'A web or SOCKS proxy URL, or none',
        more: '`http:`, `https:`, `socks4:`, `socks4a:`, `socks5:` or `socks5h:`. It holds for loopback targets too.',
        defaultNote: 'from the environment',
    },
    resolve: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .resolutions */ .wb,
        omitted: 'none',
        help: 'Hosts, each with the address to connect to',
        more: "`host=address`, or curl's `host:port:address`. The name still serves for `Host` and the certificate.",
    },
    caCert: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .certificates */ .$H, help: 'Further trusted certificates: PEM text or a path' },
    clientCert: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .certificates */ .$H,
        help: 'A certificate for mutual TLS: PEM text or a path',
    },
    clientKey: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .privateKey */ .t9, help: 'Its private key: PEM text or a path' },
    clientKeyPassword: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, help: 'The password of an encrypted key' },
    insecure: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'false',
        short: 'k',
        help: 'Skip certificate checks',
    },
};
const ant = {
    destinationProperty: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .outputName */ .Vf,
        help: 'A further output that gets the body',
        more: 'A binary body, or one over 1 MiB, then fails the request. Ignored with `dest`.',
    },
    successProperty: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .outputName */ .Vf,
        help: 'A further output, true on success',
        more: 'It is left unset on failure.',
    },
    useResponseCode: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'true',
        help: 'Success depends on the status',
        more: 'With false any complete response is a success.',
    },
    blockSize: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 16_384),
        default: '64',
        help: 'KiB per file block and progress dot',
    },
};
/** Each input is declared here once. `action.yml`, `--help` and the reference come from this. */
const INPUTS = {
    ...request,
    ...authentication,
    ...checks,
    ...timing,
    ...downloads,
    ...several,
    ...reports,
    ...network,
    ...ant,
};
/** What most people need comes first, in the groups and in each of them. */
const INPUT_GROUPS = {
    Request: request,
    Authentication: authentication,
    'Checks and captures': checks,
    'Waiting, retries and time limits': timing,
    Downloads: downloads,
    'Several requests': several,
    'Log and reports': reports,
    'Redirects, proxies and TLS': network,
    "For Ant's HTTP tasks": ant,
};
const OUTPUTS = {
    success: '`true` or `false`.',
    status: 'The HTTP status; empty without one.',
    body: 'The text as received, that of a failed request too. Empty if it went to `dest`, is binary, or is over 1 MiB.',
    headers: 'A JSON object with names in lower case. Repeats are joined with `, `, but `set-cookie` is an array.',
    url: 'The final URL, without credentials.',
    dest: "The file's absolute path.",
    changed: 'Whether this step wrote the file.',
    bytes: 'Body bytes received.',
    attempts: 'How many attempts were made.',
    duration: 'Milliseconds, over all attempts.',
    error: 'Empty on success, else the cause and what to try.',
    errorCode: 'Empty on success, else a stable code.',
    results: 'A JSON array with an object for each URL or entry, in order, keyed like the outputs but without `body`. An entry also has `name` and `skipped`, and a file from a glob has `uploadFile`.',
};


/***/ }),

/***/ 4527:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bP: () => (/* binding */ parseUpload),
/* harmony export */   fd: () => (/* binding */ parseFormFiles),
/* harmony export */   fg: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1892);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3622);
/* harmony import */ var _headers_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6427);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9170);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4964);







const OPTION_START = /;\s*(?:type|filename)\s*=/i;
/** A value runs to the next option, so that a type may have a charset. Quotes protect it. */
const OPTION = /;\s*(type|filename)\s*=\s*(?:"([^"]*)"\s*|(.*?))(?=;\s*(?:type|filename)\s*=|$)/gis;
function parseOptions(typed, fill) {
    const options = {};
    for (const [, word = '', quoted, bare = ''] of typed.matchAll(OPTION)) {
        const name = word.toLowerCase() === 'type' ? 'type' : 'filename';
        if (name in options)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`;${name}= stands twice; keep one`);
        const value = quoted ?? bare.trimEnd();
        options[name] = name === 'type' ? (0,_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .parseHeaderValue */ .eT)(value, fill) : fill.text(value);
    }
    if (options.type !== undefined && !/^[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(options.type))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a media type after ;type=, such as application/zip');
    if (options.filename === '')
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the name after ;filename= is missing');
    return options;
}
function existsAsTyped(typed, fill) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(fill.pathToWrite(typed)));
}
/** Only what was typed makes a glob, never a placeholder's value. */
function isGlob(typed, fill) {
    try {
        // The ? of a long path on Windows is no wildcard.
        return (0,_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .hasWildcard */ .rl)(typed.replace(/^\\\\\?\\/, '')) && !existsAsTyped(typed, fill);
    }
    catch {
        // It is read as a plain path then, which reports what is wrong.
        return false;
    }
}
const loadGlob = () => Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(4435)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4435));
async function parseUpload(typed, fill) {
    if (!isGlob(typed, fill))
        return { path: (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .parseReadableFile */ .Mw)(fill.pathToRead(typed)) };
    const matches = (await loadGlob()).expandGlob(typed, fill);
    return { path: matches[0], matches };
}
function splitOptions(typed, fill) {
    const start = typed.search(OPTION_START);
    if (start < 0 || existsAsTyped(typed, fill))
        return [typed, ''];
    const whole = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(fill.pathToWrite(typed));
    fill.awaitFiles((path) => path === whole);
    return [typed.slice(0, start).trimEnd(), typed.slice(start)];
}
/** Each line has a field, and a path or a glob that `;type=` and `;filename=` may follow. */
async function parseFormFiles(text, fill) {
    const globs = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(text, ([, typed]) => isGlob(splitOptions(typed, fill)[0], fill));
    const library = globs.includes(true) ? await loadGlob() : undefined;
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(text, ([name, line]) => {
        const [typed, options] = splitOptions(line, fill);
        if (typed.startsWith('@') && existsAsTyped(typed.slice(1), fill) && !existsAsTyped(typed, fill))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('write the path without the @');
        const paths = library && isGlob(typed, fill)
            ? library.expandGlob(typed, fill)
            : [(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .parseReadableFile */ .Mw)(fill.pathToRead(typed))];
        const part = { field: fill.text(name), ...parseOptions(options, fill) };
        return paths.map((path) => ({ ...part, path }));
    }).flat();
}


/***/ }),

/***/ 9695:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseProxyUrl),
/* harmony export */   Y: () => (/* binding */ parseTargetUrl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4261);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(114);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8925);





const SECOND_URL = new RegExp(`(\\s|^[^?]*[,;])(${_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.join('|')})//|\\p{Cc}`, 'iu');
/** How JDBC, SQLAlchemy and Rails name a driver in a database's URL. */
const DRIVER = /^(?:jdbc:)?(postgres|postgresql|mysql|mariadb)(?:2|\+\w+)?(?=:\/\/)/i;
const PROXY_SCHEMES = ['http:', 'https:', 'socks4:', 'socks4a:', 'socks5:', 'socks5h:'];
const IS_WINDOWS = process.platform === 'win32';
const FILE_ROOT = IS_WINDOWS ? 'file:///C:/' : 'file:///';
const ENCODE_HINT = 'percent-encode any "/", "#" or "?" in a password';
function missingScheme(text) {
    if (/^["']/.test(text))
        return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected a URL without quotes around it');
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(text) && /[\\/.]/.test(text.slice(1)) && !/^[/.~]/.test(text))
        return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected a URL, found the path of a file; in a shell, put a glob in quotes');
    if (/^([/.~]|[a-z]:[\\/])/i.test(text)) {
        return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected a URL, found a path; is the variable with the host empty? A local file is ${FILE_ROOT}path`);
    }
    // Only what is plainly a host is shown: the rest may be a secret.
    const host = /^(localhost|[\da-z-]{1,63}(\.[\da-z-]{1,63}){1,8})(:\d+)?(?=\/|$)/.exec(text)?.[0];
    const scheme = /^(localhost|127\.)/.test(text) ? 'http' : 'https';
    const start = host && !text.includes('@') ? host : '';
    return new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`the URL has no scheme; start it with ${scheme}://${start}`);
}
function checkFileUrl(url) {
    try {
        (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(url);
    }
    catch {
        if (/%2f|%5c/i.test(url.pathname))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('a file: URL cannot hold an encoded slash');
        if (/%(?![\da-f]{2})/i.test(url.pathname))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('in a file: URL, write "%" as %25');
        const path = IS_WINDOWS ? 'on Windows a path with a drive letter' : 'an absolute path';
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected file:// and ${path}, such as ${FILE_ROOT}data/report.txt`);
    }
}
function checkDatabaseUrl(url) {
    // The rest of such a password would be shown as a path or a query.
    if (`${url.pathname}${url.search.replace(/=.*/, '')}${url.hash}`.includes('@'))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`not a valid URL; ${ENCODE_HINT}`);
    // A client would go where these say, and the probe would vouch for another server.
    const isElsewhere = ['host', 'hostaddr', 'port', 'socket'].some((name) => url.searchParams.has(name));
    if (isElsewhere || !/^[^,%]+$/.test(url.hostname) || url.port === '0')
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected one host and its port right after ${url.protocol}//, and no socket`);
    if (`${url.username}${url.pathname}${url.search}`.includes('%00'))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO("a database's URL cannot hold %00");
}
function parseTargetUrl(typed) {
    const text = typed.replace(DRIVER, '$1');
    if (!/^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(text))
        throw missingScheme(text);
    if (SECOND_URL.test(text)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected one URL a line, with no tabs; in YAML, start a list with "|"');
    }
    const url = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseUrl */ .Dl)(text);
    // The URL parser would take the first folder of `https:///path` for the host.
    if (!url || /^(?!file)\w+:\/\/[/\\]/i.test(text)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`not a valid URL; check the host and the port, and ${ENCODE_HINT}`);
    }
    if (!_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.includes(url.protocol)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`the scheme ${url.protocol} is not supported; use ${_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.join(', ')}`);
    }
    if (url.protocol === 'file:')
        checkFileUrl(url);
    if (url.protocol === 'tcp:' && !Number(url.port))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected tcp://host:port');
    if ((0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isProbe */ .Tb)(url) && url.protocol !== 'tcp:')
        checkDatabaseUrl(url);
    if (url.protocol === 'ftp:' &&
        (url.pathname.endsWith('/') || /\p{Cc}/u.test((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.href)))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('an ftp: URL must name a file, with no control characters');
    }
    return url;
}
function parseProxyUrl(text) {
    const url = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .parseUrl */ .Dl)(text.includes('://') ? text : `http://${text}`);
    const isOrigin = url?.hostname && url.pathname.length <= 1 && !url.search && !url.hash;
    if (!url || !isOrigin || /\p{Cc}/u.test(text) || !PROXY_SCHEMES.includes(url.protocol)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected host:port or a proxy URL (${PROXY_SCHEMES.join(', ')}) with no path; ${ENCODE_HINT}`);
    }
    // The agents decode these strictly, and would fail on a lone "%".
    url.username = encodeURIComponent((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.username));
    url.password = encodeURIComponent((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.password));
    return url;
}


/***/ }),

/***/ 351:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   lv: () => (/* binding */ MiB),
/* harmony export */   ty: () => (/* binding */ KiB)
/* harmony export */ });
/* unused harmony export GiB */
const KiB = 1024;
const MiB = 1024 * KiB;
const GiB = 1024 * MiB;
/** Every bound on what a server or a file can make this process do. docs/errors.md lists them. */
const LIMITS = {
    outputBytes: MiB,
    checkedBodyBytes: 16 * MiB,
    textFileBytes: 16 * MiB,
    headerBytes: 256 * KiB,
    interimResponses: 1000,
    jsonDepth: 500,
    checkMs: 5000,
    retryAfterMs: 5 * 60_000,
    backoffMs: 30_000,
    unpackedBytes: 32 * GiB,
    unpackedBytesAtAnyRatio: GiB,
    unpackRatio: 200,
    xzDictionaryBytes: 192 * MiB,
    archiveEntries: 1_000_000,
    archiveDepth: 256,
    impliedFolders: 10_000,
    impliedFoldersPerEntry: 10,
    releasePageBytes: 64 * MiB,
    releasePages: 100,
    globCharacters: 4096,
    globMs: 1000,
    placeholdersInUrl: 1000,
    summaryRows: 500,
    entries: 10_000,
    yamlDepth: 100,
    yamlTokens: 2_000_000,
    /** Each part that `show` logs. */
    shownBytes: 64 * KiB,
    /** What is read for that: enough to know a secret that the cut would split. */
    openingBytes: 256 * KiB,
};


/***/ }),

/***/ 9366:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Vk: () => (/* binding */ learnSecretsIn),
  VY: () => (/* binding */ secretsIn)
});

// UNUSED EXPORTS: secretsInJson

// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(6433);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __nccwpck_require__(1789);
// EXTERNAL MODULE: ./src/log/escapes.ts
var escapes = __nccwpck_require__(2214);
;// CONCATENATED MODULE: ./src/log/fields/names.ts

/** Such a field names its neighbour: `name="password" value="…"`. */
const LABEL = /^(name|key|(parameter|output)_?key)$/i;
const LABELLED = /^(value|content|string|(parameter|output)_?value)$/i;
const LABEL_TEXT = /^\s*["']?([\w.:/-]{1,100})(?:[\s"',<]|$)/;
/** These lead a server's reason. So does `code`, except in a query, where it is OAuth's. */
const EXPLAINS = /^(code|unauthori[sz]ed|unauthenticated)$|(error|exception|failed|failure|denied|reason|message)$/i;
const LONGEST_NAME = 200;
const MOST_REMEMBERED = 1000;
/** A large body repeats a few names very often. */
const answers = new Map();
function isTelling(whole) {
    const name = whole.slice(-LONGEST_NAME);
    let answer = answers.get(name);
    if (answer === undefined) {
        answer = !EXPLAINS.test(name) && (0,credential_signs/* namesCredential */.si)(name);
        if (answers.size >= MOST_REMEMBERED)
            answers.clear();
        // A copy, since a slice would keep its whole body in memory.
        answers.set(Buffer.from(name).toString(), answer);
    }
    return answer;
}
/** Tells of the fields of one text, in their order, whose values are secret. */
class FieldNames {
    #isAnnounced = false;
    #unlabelled;
    /** `value` need only start with the field's value. */
    holdsSecret(name, value = '') {
        if (this.#isAnnounced && LABELLED.test(name)) {
            this.#isAnnounced = false;
            return true;
        }
        if (LABELLED.test(name))
            this.#unlabelled = value;
        if (value && LABEL.test(name))
            this.#isAnnounced = isTelling(LABEL_TEXT.exec(value)?.[1] ?? '');
        return isTelling(name);
    }
    /** The value that stood before its label, if that label has just shown it to be secret. */
    earlierSecret() {
        if (!this.#isAnnounced)
            return undefined;
        const value = this.#unlabelled;
        this.#unlabelled = undefined;
        return value;
    }
    /** A label names nothing outside its own object. */
    endObject() {
        this.#unlabelled = undefined;
        this.#isAnnounced = false;
    }
}

;// CONCATENATED MODULE: ./src/log/fields/json.ts


function unquoted(token) {
    const value = token.startsWith('"') && token.includes('\\') ? (0,text_json/* parseJson */.qF)(token) : undefined;
    return typeof value === 'string' ? value : token.replace(/^["']|["']$/g, '');
}
/**
 * Finds values at any depth under a telling name. Broken JSON counts too: servers quote that most.
 * Every other string goes to `visitText`, since it may be a document of its own.
 */
function secretsInJson(json, visitText) {
    const found = [];
    const names = new FieldNames();
    let depth = 0;
    /** The depth of the outermost collection that is open and secret. */
    let secretFrom = Infinity;
    let name;
    (0,text_json/* scanJson */.Ey)(json, (start, end) => {
        const token = json.slice(start, end);
        const isMarked = name !== undefined && names.holdsSecret(name, token);
        const isSecret = isMarked || depth >= secretFrom;
        const earlier = names.earlierSecret();
        if (earlier)
            found.push(unquoted(earlier));
        name = undefined;
        if (token === '{')
            names.endObject();
        if ('[{'.includes(token)) {
            depth++;
            if (isSecret)
                secretFrom = Math.min(secretFrom, depth);
        }
        else if (']}'.includes(token)) {
            if (--depth < secretFrom)
                secretFrom = Infinity;
            names.endObject();
        }
        else if ((0,text_json/* isMemberName */.wt)(json, end) && !isMarked)
            name = unquoted(token);
        else if (!isSecret)
            visitText?.(unquoted(token));
        else if (!/^(true|false|null)$/.test(token))
            found.push(unquoted(token));
    });
    return found;
}

;// CONCATENATED MODULE: ./src/log/fields/quoted.ts
/** The text within the quotes that open at `start`, and where they end. They may never be closed. */
function quotedAt(text, start) {
    const mark = text.charAt(start);
    if (!mark || !'"\'`'.includes(mark))
        return undefined;
    // TOML has strings in three quotes.
    const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    let at = start + quote.length;
    while (at < text.length) {
        if (text[at] === '\\' || (quote === "'" && text.startsWith("''", at)))
            at += 2;
        else if (text.startsWith(quote, at))
            break;
        else
            at++;
    }
    const isClosed = at < text.length;
    const rest = text.slice(start + quote.length, at);
    const value = isClosed ? rest : (rest.split('\n', 1)[0] ?? '');
    return { value, end: start + value.length + quote.length * (isClosed ? 2 : 1) };
}

;// CONCATENATED MODULE: ./src/log/fields/lines.ts


/** The indent, with the marks of a list, a comment or a trace; a shell's keyword; the name; its sign. */
const FIELD = /^([ \t#<>+-]{0,200})(?:(?:export|set|declare -x|ENV)[ \t]+|\$env:)?["']?(\w[\w./@[\]-]{0,200})["']?[ \t]{0,100}(=|:(?=\s|$))[ \t]*/;
/** YAML's anchors and tags, and the sign of a block. */
const PREAMBLE = /^(?:(?:&[\w-]+|!![a-z]+)(?:\s+|$)){0,2}(?:[|>][\d+-]{0,2}(?=\s*$|\s+#))?/;
const FORM = /^[a-z][^\s&]*&[\w.%[\]-]+=\S*$/;
function withoutComment(value) {
    const comment = value.search(/(?:^|\s)#(?:\s|$)|\s#/);
    return (comment < 0 ? value : value.slice(0, comment)).trim();
}
/** Finds the values of YAML, dotenv, INI and TOML lines with a telling name, and all that is indented under one. */
function secretsInLines(text) {
    const found = [];
    const names = new FieldNames();
    /** The field that the lines now belong to. In a block they are its text, not fields. */
    let outer;
    const lines = /[^\r\n]+/g;
    for (let match; (match = lines.exec(text));) {
        const [line] = match;
        const indent = line.search(/\S/);
        if (indent < 0)
            continue;
        const item = /^\s*- +/.exec(line)?.[0];
        // A list may stand at the indent of its name.
        if (outer && indent + (item ? 1 : 0) <= outer.indent)
            outer = undefined;
        if (outer?.isBlock) {
            found.push(line.trim());
            continue;
        }
        const [head = item ?? '', lead = '', name = '', sign] = FIELD.exec(line) ?? [];
        const rest = line.slice(head.length).trimStart();
        if (item)
            names.endObject();
        if (!(names.holdsSecret(name, rest) || outer) || FORM.test(line))
            continue;
        const preamble = sign === '=' ? '' : (PREAMBLE.exec(rest)?.[0] ?? '');
        const value = rest.slice(preamble.length);
        const quoted = quotedAt(text, match.index + line.length - value.length);
        if (quoted)
            lines.lastIndex = Math.max(lines.lastIndex, quoted.end);
        const plain = withoutComment(value);
        // Base64 that ends in `=` looks like a name with its sign.
        const isPadded = outer && sign === '=' && /^=?$/.test(plain);
        found.push(isPadded ? line.trim() : (quoted?.value ?? plain));
        if (sign === ':')
            outer ??= { indent: lead.length, isBlock: /[|>]/.test(preamble) };
    }
    return found;
}

;// CONCATENATED MODULE: ./src/log/fields/markup.ts

const TAG = /<!\[CDATA\[|<(\/?)(?:[\w.-]{1,100}:)?([\w.-]{1,200})(?![\w.-])([^<>]*)>/g;
const LABEL_ATTRIBUTE = /\s(?:name|key)\s*=\s*(["'][^"']{1,100}["'])/i;
const VALUE_ATTRIBUTE = /\s(?:value|content)\s*=\s*(?:"([^"]*)"|'([^']*)')/i;
/** An envelope is named for its call, as `GetSessionTokenResponse` is, and not for all that it holds. */
const ENVELOPE = /(response|result|request|error|fault|exception)$/i;
/** In these documents of S3, a `Key` is a file's name. */
const OBJECT_STORE = /<(Error|\w{1,40}Result)[\s>]/;
/** Finds the text of XML elements with a telling name, and of the elements within those. */
function secretsInMarkup(text) {
    const found = [];
    const names = new FieldNames();
    const keysAreFiles = OBJECT_STORE.test(text.slice(0, 500));
    // What an element holds counts once it is closed: `<token>` may be a word in a sentence.
    let outer;
    let isSecret = false;
    const tags = new RegExp(TAG);
    const textUntil = (mark) => {
        const end = text.indexOf(mark, tags.lastIndex);
        return text.slice(tags.lastIndex, end < 0 ? undefined : end);
    };
    for (let tag; (tag = tags.exec(text));) {
        const [, slash, name, attributes = ''] = tag;
        const content = textUntil(name ? '<' : ']]>');
        if (!name)
            tags.lastIndex += content.length;
        else if (slash || attributes.endsWith('/')) {
            isSecret = false;
            if (slash && name === outer?.name) {
                for (const inner of outer.texts)
                    found.push(inner);
                outer = undefined;
            }
        }
        else {
            const label = LABEL_ATTRIBUTE.exec(attributes)?.[1]?.slice(1, -1);
            const isLabelled = label !== undefined && names.holdsSecret(label);
            const [, double, value = double] = (isLabelled && VALUE_ATTRIBUTE.exec(attributes)) || [];
            if (value)
                found.push(value);
            isSecret =
                (names.holdsSecret(name, content) && !(keysAreFiles && name === 'Key')) ||
                    (isLabelled && !/^(meta|input|a)$/i.test(name));
            if (isSecret && !ENVELOPE.test(name))
                outer ??= { name, texts: [] };
        }
        if (content.trim())
            (isSecret ? found : outer?.texts)?.push(content);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/log/fields/pairs.ts




const NAME = /(?<![\w.-])([\w.-]{1,200})\]?(["']?)[ \t]{0,20}(=>|=(?!=)|:(?![:/]))[ \t]{0,20}/g;
const BARE_VALUE = /(?:(?:bearer|basic|token) )?([^\s&"<>]*)/iy;
const LABEL_REACH = 104;
/** A list or an object, up to its closing bracket or the end of its line. */
function bracketedAt(text, start) {
    let [end, depth] = [start, 0];
    do {
        const character = text.charAt(end++);
        if (character === '\n')
            break;
        if ('[{'.includes(character))
            depth++;
        else if (']}'.includes(character))
            depth--;
    } while (depth > 0 && end < text.length);
    return text.slice(start, end);
}
/** Finds named values within a line: of forms, queries, attributes, logs, and JSON amid other text. */
function secretsInPairs(text) {
    const found = [];
    const names = new FieldNames();
    const pairs = new RegExp(NAME);
    for (let pair; (pair = pairs.exec(text));) {
        const [, name = '', nameQuote, sign] = pair;
        const start = pairs.lastIndex;
        const before = text.slice(Math.max(pair.index - 2, 0), pair.index);
        const isOAuthCode = name === 'code' && sign === '=' && /^$|[?&]$/.test(before);
        if (!names.holdsSecret(name, text.slice(start, start + LABEL_REACH)) && !isOAuthCode)
            continue;
        const quoted = quotedAt(text, start);
        if (quoted) {
            found.push(quoted.value);
            pairs.lastIndex = quoted.end;
            continue;
        }
        if (/[[{]/.test(text.charAt(start))) {
            const nested = bracketedAt(text, start);
            for (const value of secretsInJson(`{"secret":${nested}}`))
                found.push(value);
            pairs.lastIndex += nested.length;
            continue;
        }
        BARE_VALUE.lastIndex = start;
        const bare = BARE_VALUE.exec(text)?.[1] ?? '';
        pairs.lastIndex = BARE_VALUE.lastIndex;
        const value = bare.replace(/[',;)}\]]{1,9}$/, '');
        // A sentence has colons too: "Missing key: user_id".
        const isField = sign !== ':' || Boolean(nameQuote) || /[{,] ?$/.test(before);
        if (isField || !(0,credential_signs/* isPlainPhrase */.eF)(value))
            found.push(value);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/log/body-secrets.ts








/** A URL's password and a private key need no name. */
const UNNAMED = /:\/\/[^\s/:@"<>]*:([^\s/"<>]+)@|PRIVATE KEY-----\r?\n([A-Za-z\d+/=\s]+)(?=-----END|$)/g;
/** Most strings in JSON, times and plain links among them, need no closer look. */
const MAY_HOLD_FIELDS = /[=<%&@]|[a-z_"'] ?:(?!\/\/)|\d:\s|PRIVATE KEY/i;
function secretsInText(text) {
    const unnamed = Array.from(text.matchAll(UNNAMED), ([, password, key]) => password ?? key ?? '');
    // A value of several lines may be shown with another indent, or in part.
    return [secretsInMarkup(text), secretsInLines(text), secretsInPairs(text), unnamed]
        .flat()
        .flatMap((value) => value.split(/[\r\n]+/))
        .map((line) => line.trim());
}
function collect(text, layer, found) {
    const collectWithin = (inner) => {
        if (layer < escapes/* MOST_LAYERS */.bl && MAY_HOLD_FIELDS.test(inner))
            collect(inner, layer + 1, found);
    };
    const keep = (values) => {
        for (const value of values)
            if (value && (layer === 0 || !(0,credential_signs/* isProse */.y6)(value)))
                found.add(value);
    };
    if (/^\s*[[{]/.test(text)) {
        keep(secretsInJson(text, collectWithin));
        if ((0,text_json/* parseJson */.qF)(text) !== undefined)
            return;
    }
    keep(secretsInText(text));
    const unescaped = (0,escapes/* unescapeOnce */.SC)(text);
    if (unescaped !== text)
        collectWithin(unescaped);
}
/**
 * The values with a secret name in JSON, XML, YAML, a form or dotenv text, or in one within another.
 * A body's declared type is often wrong, so it is not asked. The time is linear in the length.
 */
function secretsIn(text) {
    const found = new Set();
    collect(text.replace(/^\ufeff/, ''), 0, found);
    return found;
}
/** A login's answer holds tokens that the user may not have thought to mask. All of it is scanned. */
function learnSecretsIn(body, secrets) {
    // A refusal may well say "password": "is too short".
    secrets.addBody(body, () => [...secretsIn(body)].filter((value) => !(0,credential_signs/* isProse */.y6)(value)));
}


/***/ }),

/***/ 2214:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ readingsOf),
/* harmony export */   SC: () => (/* binding */ unescapeOnce),
/* harmony export */   bl: () => (/* binding */ MOST_LAYERS),
/* harmony export */   cf: () => (/* binding */ base64FormsOf)
/* harmony export */ });
/** A URL in JSON in an HTML page has three. */
const MOST_LAYERS = 3;
const ESCAPE = new RegExp([
    /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/,
    /%[\da-f]{2}|%u[\da-f]{4}/,
    /\\u[\da-f]{4}|\\u\{[\da-f]{1,5}\}|\\x[\da-f]{2}/,
    /\\[bfnrt!-/:-@[-`{-~]/,
    /&#\d{1,7};|&#x[\da-f]{1,6};|&[a-z]{2,6};/,
    // Base64 is often wrapped.
    /\r?\n(?<=[\w+/-]{60}\r?\n)(?=[\w+/-])/,
]
    .map(({ source }) => source)
    .join('|'), 'gi');
const CONTROLS = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
// prettier-ignore
const ENTITIES = new Map(Object.entries({
    amp: '&', apos: "'", ast: '*', bsol: '\\', colon: ':', comma: ',', commat: '@', dollar: '$',
    equals: '=', excl: '!', grave: '`', gt: '>', hat: '^', lbrace: '{', lbrack: '[', lcub: '{',
    lowbar: '_', lpar: '(', lsqb: '[', lt: '<', nbsp: ' ', num: '#', percnt: '%', period: '.',
    plus: '+', quest: '?', quot: '"', rbrace: '}', rbrack: ']', rcub: '}', rpar: ')', rsqb: ']',
    semi: ';', sol: '/', verbar: '|', vert: '|',
}));
function characterOf(escape) {
    if (escape.endsWith('\n'))
        return '';
    if (escape.length === 2)
        return CONTROLS.get(escape.slice(1)) ?? escape.slice(1);
    if (/^%..%/.test(escape))
        return Buffer.from(escape.replaceAll('%', ''), 'hex').toString();
    if (/^&[^#]/.test(escape))
        return ENTITIES.get(escape.slice(1, -1).toLowerCase()) ?? escape;
    const code = parseInt(escape.replace(/[^\da-f]/gi, ''), /^&#\d/.test(escape) ? 10 : 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
}
function unescapeOnce(text) {
    return text.replace(ESCAPE, characterOf);
}
function undoLayer(outer) {
    if (outer.text.search(ESCAPE) < 0)
        return undefined;
    const starts = new Uint32Array(outer.text.length + 1);
    let [read, written] = [0, 0];
    const copyUntil = (end) => {
        while (read < end)
            starts[written++] = read++;
    };
    const text = outer.text.replace(ESCAPE, (escape, at) => {
        const character = characterOf(escape);
        copyUntil(at);
        starts.fill(at, written, (written += character.length));
        read += escape.length;
        return character;
    });
    copyUntil(outer.text.length + 1);
    return { text, origin: (index) => outer.origin(starts[index] ?? outer.text.length) };
}
/** The text as it stands, and after each layer of URL, JSON and HTML escapes, in any mix. */
function readingsOf(text) {
    const readings = [];
    let reading = { text, origin: (index) => index };
    while (reading) {
        // A form spells a space as a plus, so the two count as one.
        readings.push({ ...reading, text: reading.text.replaceAll('+', ' ') });
        reading = readings.length > MOST_LAYERS ? undefined : undoLayer(reading);
    }
    return readings;
}
/** A shorter piece of Base64 occurs by chance. */
const SHORTEST_BASE64 = 6;
/**
 * How a value looks in Base64: alone, and at each of the three alignments within longer text, where
 * the characters at its ends depend on its neighbours too.
 */
function base64FormsOf(value) {
    const forms = ['base64', 'base64url'].flatMap((encoding) => {
        const within = [0, 1, 2].map((shift) => {
            const bytes = Buffer.from(' '.repeat(shift) + value);
            const [start, end] = [Math.ceil((shift * 4) / 3), Math.floor((bytes.length * 4) / 3)];
            return bytes.toString(encoding).slice(start, end);
        });
        const alone = Buffer.from(value).toString(encoding).replace(/=+$/, '');
        return [alone, ...within.filter(({ length }) => length >= SHORTEST_BASE64)];
    });
    return new Set(forms);
}


/***/ }),

/***/ 446:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  t: () => (/* binding */ Log),
  U: () => (/* binding */ escapeControls)
});

// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(6433);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(4261);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(1789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/log/escapes.ts
var escapes = __nccwpck_require__(2214);
// EXTERNAL MODULE: ./src/log/secret-index.ts
var secret_index = __nccwpck_require__(1649);
;// CONCATENATED MODULE: ./src/log/url-tokens.ts


/** In a path, what follows these is a commit or a digest. */
const BEFORE_COMMIT = /^(commits?|statuses|compare|trees?|blobs?|archive|tarball|zipball|manifests)$/;
const COMMIT = /^(sha256:)?[\da-f]{40,64}(\.|$)/;
/** An id may be bare, or stand within a name such as `job-ID`. */
function tokensBesideIds(part, ids) {
    const tokens = (0,credential_signs/* tokensIn */.gF)(part);
    const id = tokens.find((token) => ids.has(token));
    return id ? tokensBesideIds(part.replaceAll(id, ' '), ids) : tokens;
}
/** What looks like a token in a URL's host and path, and is neither a commit nor a known id. */
function tokensInUrl(url, ids) {
    const segments = url.pathname.split('/').map(decode/* decodePercent */.gr);
    const others = segments.filter((segment, at) => !(BEFORE_COMMIT.test(segments[at - 1] ?? '') && COMMIT.test(segment)));
    return [url.hostname, ...others].flatMap((part) => tokensBesideIds(part, ids));
}

;// CONCATENATED MODULE: ./src/log/secrets.ts







/** A value that only may be secret (`json`, `true`) is hidden in our own words from this length. */
const TELLING_LENGTH = 8;
/** Servers seldom send a longer URL. */
const LONGEST_URL = 8192;
/** A URL within a sentence, without the punctuation after it. */
const URL_IN_TEXT = /\b(?:https?|ftp|file|tcp|postgres(?:ql)?|mysql|mariadb|redis):\/\/[^\s"<>]*[^\s"'<>.,:;)]/gi;
/** The login in a typed URL, whose host may be a placeholder. */
const TYPED_LOGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#\\]*@/i;
/** The name and sign before a value. */
const LEAD = /(?:[\w-]*(?:[/.>]|["']? ?[:=] ?["']?)|\[CDATA\[)$/;
const CREDENTIAL = { everywhere: true, learnt: false, urlPart: false };
function isGiven({ everywhere, learnt, urlPart }) {
    return everywhere && !learnt && !urlPart;
}
/** What must not be shown, and the means to take it out of text. */
class Secrets {
    /** Set when a response is going to hold a secret whose value is not known yet. */
    expectsMore = false;
    #index = new secret_index/* SecretIndex */.X2();
    #short = new Set();
    #typedUrls = new Set();
    #ids = new Set();
    #registered = new Set();
    #register;
    #lastBody;
    /** `register` tells the runner, which then hides the value in later steps too. */
    constructor(register) {
        this.#register = register;
    }
    /** A password, token or key. */
    addCredential(value) {
        // The runner masks each line by itself, and a line such as `{` would be hidden everywhere.
        const lines = value.split(/[\r\n]+/).map((line) => line.trim());
        const telling = lines.filter((line) => lines.length === 1 || /[\p{L}\d]{2}/u.test(line));
        for (const line of telling) {
            if (line.length >= secret_index/* SHORTEST */.tl)
                this.#tellRunner(line);
            else if (line)
                this.#short.add(line);
        }
        for (const text of new Set([value, ...telling]))
            this.#index.add(text, CREDENTIAL);
        if (value.length >= secret_index/* SHORTEST */.tl)
            this.#addBase64(value, CREDENTIAL);
    }
    /** An output that the user asked to mask: however short, and each string in it if it is JSON. */
    addOutput(value) {
        this.addCredential(value);
        if (value.trim() && !/[\r\n]/.test(value.trim()))
            this.#tellRunner(value.trim());
        if (typeof (0,json/* parseJson */.qF)(value) !== 'object')
            return;
        (0,json/* scanJson */.Ey)(value, (start, end) => {
            const text = (0,json/* parseJson */.qF)(value.slice(start, end));
            if (typeof text === 'string' && !(0,json/* isMemberName */.wt)(value, end) && text.length >= TELLING_LENGTH) {
                this.addCredential(text);
            }
        });
    }
    addLogin(login) {
        // With no password, the user name is the token.
        const secret = login.password || login.username;
        this.addCredential(secret);
        this.addCredential(encodeURIComponent(secret));
        this.addCredential((0,text_url/* encodeBasic */.rY)(login));
    }
    /** A value that may be secret. It stays out of this log, but masking it for the job would do harm. */
    addPossible(name, value, learnt = false) {
        if (/^(true|false|null)$/i.test(value))
            return;
        const everywhere = value.length >= TELLING_LENGTH || (0,credential_signs/* namesCredential */.si)(name);
        const traits = { everywhere, learnt, urlPart: false };
        this.#index.add(value, traits);
        if (!learnt && value.length >= TELLING_LENGTH)
            this.#addBase64(value, traits);
    }
    /** The secrets in a server's body. It may be quoted many times, and is searched once. */
    addBody(body, search) {
        if (body === this.#lastBody)
            return;
        this.#index.addAll(search().filter((value) => !/^(true|false|null)$/i.test(value)), ({ length }) => ({ everywhere: length >= TELLING_LENGTH, learnt: true, urlPart: false }));
        // Only now, since a check's time limit may cut the search short.
        this.#lastBody = body;
    }
    /** Keeps a capture readable in later URLs if it is an id. `names` are its own and its source's. */
    addCaptured(names, value) {
        if (names.some(credential_signs/* namesSecretId */.Ei))
            return;
        const isId = (0,credential_signs/* looksLikeId */.j$)(value) || (names.some(credential_signs/* namesId */.w) && /^[\w-]{1,64}$/.test(value));
        // A token in a typed URL stays one, though a server calls it an id.
        if (isId && this.#index.release(value))
            this.#ids.add(value);
    }
    /** A var, which its name may show to be a credential or an id. */
    addVar(name, value) {
        if ((0,credential_signs/* namesCredential */.si)(name) && value)
            this.addCredential(value);
        else if ((0,credential_signs/* namesId */.w)(name) && (0,credential_signs/* looksLikeId */.j$)(value))
            this.#ids.add(value);
    }
    /** A URL in the user's own spelling, which the runner hides if it is a secret. */
    addTypedUrl(text) {
        this.#typedUrls.add(text);
        const start = TYPED_LOGIN.exec(text)?.[0];
        const url = start ? (0,text_url/* parseUrl */.Dl)(`${start}host`) : undefined;
        if (url && !(0,decode/* decodePercent */.gr)(url.password || url.username).includes('{{'))
            this.addUrl(url);
    }
    addUrl(url, learnt = false) {
        // A database's user name is no token.
        const login = (0,text_url/* isProbe */.Tb)(url) && !url.password ? undefined : (0,text_url/* loginOf */.DQ)(url);
        if (login && learnt)
            this.addPossible('', login.password || login.username, true);
        else if (login) {
            this.addLogin(login);
            this.addCredential(url.password);
        }
        for (const token of tokensInUrl(url, this.#ids))
            this.#addUrlPart(token, learnt);
        for (const [name, value] of (0,text_url/* queryOf */.E2)(url)) {
            if (!(0,credential_signs/* isSecretParameter */.qc)(name, value))
                continue;
            if ((0,credential_signs/* namesCredential */.si)(name))
                this.addPossible(name, value, learnt);
            else if (this.#ids.has(value))
                continue;
            else if ((0,credential_signs/* looksLikeDigest */.yw)(value))
                this.#addUrlPart(value, learnt);
            else
                this.addPossible(name, value, learnt);
        }
    }
    /** Learns the secret parts of each URL in a server's text. */
    addUrlsIn(text) {
        if (!text.includes('/'))
            return;
        for (const [word] of text.replace(/\\\/|\\u0026|&amp;/g, unescapeUrl).matchAll(URL_IN_TEXT)) {
            const url = (0,text_url/* parseUrl */.Dl)(word.replace(/\\+$/, ''));
            if (url)
                this.addUrl(url, true);
        }
    }
    addCookies(header, learnt = false) {
        for (const cookie of header.split(';')) {
            const name = cookie.slice(0, cookie.indexOf('=') + 1);
            const value = cookie.slice(name.length).trim().replace(/^"|"$/g, '');
            if ((0,credential_signs/* namesCredential */.si)(name) || value.length >= 12 || !(0,credential_signs/* isPlainPhrase */.eF)(value))
                this.addPossible('', value, learnt);
        }
    }
    /** Hides secrets in our own words. Unless the text `staysWhole`, the runner's mask is no help. */
    scrub(text, staysWhole = true) {
        return (0,secret_index/* blankOut */.bO)(text, this.#inOwnWords(text, staysWhole));
    }
    /** Hides the user's credentials and masked outputs in a value that is otherwise to stay exact. */
    scrubValue(text) {
        return this.#hideShort((0,secret_index/* blankOut */.bO)(text, this.#index.find(text).filter(isGiven)));
    }
    /** Whether the text repeats a secret that came from the user, rather than from a server. */
    holdsInput(text) {
        return this.#index.find(text).some(({ start, end, everywhere, learnt, urlPart }) => {
            // Many servers make an ETag or a file name of a digest or an id in the path.
            return everywhere && !learnt && (!urlPart || (0,credential_signs/* looksLikeKey */.zC)(text.slice(start, end)));
        });
    }
    /** Hides secrets in a server's words, cut to `length`. A secret that the cut splits is hidden too. */
    scrubQuote(text, length) {
        this.addUrlsIn(text.slice(0, length + LONGEST_URL));
        return this.#hideShort((0,secret_index/* blankOut */.bO)(text, this.#index.find(text, length), length));
    }
    /** Has the runner mask each secret in a text that it is going to print, as it is spelled there. */
    maskWithin(text) {
        const short = this.#index
            .find(text)
            .filter(({ everywhere, urlPart }) => !everywhere && !urlPart);
        const spans = [...this.#inOwnWords(text, true), ...short].sort((a, b) => a.start - b.start);
        for (const { start, end, everywhere } of (0,secret_index/* joined */.oR)(spans)) {
            const [found = '', ...more] = text.slice(start, end).split(/[\r\n]+/);
            for (const line of more)
                if (line.trim().length >= TELLING_LENGTH)
                    this.#tellRunner(line.trim());
            // With what stands before it, a word or a commit is still free to be a job's output.
            const before = text.slice(Math.max(start - 40, 0), start);
            const lead = LEAD.exec(before)?.[0];
            if (everywhere && !(0,credential_signs/* isPlainPhrase */.eF)(found))
                this.#tellRunner(found);
            else if (lead)
                this.#tellRunner(lead + found);
            else if (everywhere && !(0,credential_signs/* isPlainWord */.F7)(found))
                this.#tellRunner(found);
        }
    }
    #addBase64(value, traits) {
        for (const form of (0,escapes/* base64FormsOf */.cf)(value))
            this.#index.add(form, traits);
    }
    #addUrlPart(token, learnt) {
        const everywhere = !learnt && !(0,credential_signs/* looksLikeDigest */.yw)(token);
        this.#index.add(token, { everywhere, learnt, urlPart: true });
    }
    /** The runner masks a secret URL only as a whole, so its tokens may show only in that very spelling. */
    #inOwnWords(text, staysWhole) {
        const spans = this.#index.find(text);
        const hidden = new Set(spans.filter(({ everywhere }) => everywhere));
        let next = 0;
        for (const { 0: url, index } of spans.length > 0 ? text.matchAll(URL_IN_TEXT) : []) {
            const first = next;
            while ((spans[next]?.start ?? Infinity) < index + url.length)
                next++;
            const within = spans.slice(first, next).filter(({ end }) => end > index);
            // A URL with a query is often put together from pieces, of which the runner may know none.
            const mustChange = within.some(({ everywhere, urlPart }) => everywhere && (!urlPart || url.includes('?')));
            const isAsTyped = staysWhole && !mustChange && this.#typedUrls.has(url);
            for (const span of within.filter(({ urlPart }) => urlPart)) {
                if (isAsTyped)
                    hidden.delete(span);
                else
                    hidden.add(span);
            }
        }
        return spans.filter((span) => hidden.has(span));
    }
    #hideShort(text) {
        if (this.#short.size === 0)
            return text;
        return text.replace(/[^\s"'<>=:,;&]+/g, (word) => (this.#short.has(word) ? '***' : word));
    }
    #tellRunner(secret) {
        if (this.#registered.has(secret))
            return;
        this.#registered.add(secret);
        this.#register(secret);
    }
}
function unescapeUrl(escape) {
    return escape === '\\/' ? '/' : '&';
}

;// CONCATENATED MODULE: ./src/log/log.ts

/** Controls, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function escapeCharacter(character) {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
}
function escapeControls(text) {
    return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, escapeCharacter);
}
/** The runner obeys `::` at the start of a line and `##[` anywhere; a terminal obeys escapes. */
function disarm(text) {
    return escapeControls(text)
        .replaceAll('##[', '## [')
        .replace(/^([^\S\n]*)::/gm, '$1: :');
}
/** The one gate for all text on its way to the log, the summary and the `error` output. */
class Log {
    secrets;
    verbose;
    #reporter;
    #prefix;
    constructor(reporter, verbose = false, secrets, prefix = '') {
        this.#reporter = reporter;
        this.verbose = verbose;
        this.#prefix = prefix;
        this.secrets = secrets ?? new Secrets(reporter.mask.bind(reporter));
    }
    get bar() {
        return this.#reporter.bar;
    }
    clean(text) {
        const scrubbed = this.secrets.scrub(text);
        return disarm(this.#reporter.reword?.(scrubbed) ?? scrubbed);
    }
    /** A server's words, made fit to stand inside one of our lines. */
    quote(text, length = 200) {
        return this.#excerpt(text, length).replace(/\r?\n/g, '\\n');
    }
    info(text) {
        for (const line of this.clean(text).split('\n'))
            this.#reporter.info(this.#prefix + line);
    }
    /** A line for `verbose` only. */
    detail(text) {
        if (this.verbose)
            this.info(text);
    }
    /** The start of a server's text, set off from our own lines. */
    excerpt(text) {
        const lines = this.#excerpt(text, 1000).trim().split(/\r?\n/);
        this.passage(lines.length > 15 ? [...lines.slice(0, 15), '…'] : lines);
    }
    /** Lines that `secrets.scrubQuote` has been over, set off from our own and never reworded. */
    passage(lines) {
        for (const line of lines)
            this.#reporter.info(this.#prefix + disarm(`  | ${this.secrets.scrub(line)}`));
    }
    warning(text, at) {
        this.#reporter.warning(this.#prefix + this.clean(text), at && this.#cleanPlace(at));
    }
    error(text, at) {
        this.#reporter.error(this.#prefix + this.clean(text), at && this.#cleanPlace(at));
    }
    startGroup(title) {
        this.#reporter.group(this.#prefix + this.clean(title).replace(/\s+/g, ' '));
    }
    endGroup() {
        this.#reporter.group();
    }
    /** A log for one of several URLs. Their lines interleave, so there is no bar. */
    prefixed(prefix) {
        return new Log({ ...this.#reporter, bar: undefined }, this.verbose, this.secrets, prefix);
    }
    /** A log whose lines go to `lines`, for the caller to show or drop. */
    holding(lines) {
        const reporter = { ...this.#reporter, info: (line) => lines.push(line) };
        return new Log(reporter, this.verbose, this.secrets);
    }
    #cleanPlace({ file, line }) {
        return { file: this.clean(file), line };
    }
    #excerpt(text, length) {
        return this.secrets.scrubQuote(text, length) + (text.length > length ? '…' : '');
    }
}


/***/ }),

/***/ 4239:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Progress)
/* harmony export */ });
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8488);


const DOTS_PER_LINE = 64;
const MOST_DOT_LINES = 50;
const FIRST_LINE_MS = 3000;
const LONGEST_GAP_MS = 60_000;
const BAR_MS = 100;
/** Shows how a transfer is going: dots with `verbose`, a bar on a terminal, else a line now and then. */
class Progress {
    #log;
    #total;
    #blockSize;
    #before;
    #started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)();
    #bytes = 0;
    #dotLines = 0;
    #timer;
    /** `before` counts bytes that an earlier attempt brought. */
    constructor(log, total, blockSize, before = 0) {
        this.#log = log;
        this.#total = total;
        this.#blockSize = blockSize;
        this.#before = before;
        this.#showAfter(log.bar ? BAR_MS : FIRST_LINE_MS);
    }
    add(bytes) {
        this.#bytes += bytes;
        while (this.#log.verbose && this.#undottedBlocks() >= DOTS_PER_LINE)
            this.#dots(DOTS_PER_LINE);
    }
    end() {
        if (!this.#timer)
            return;
        clearTimeout(this.#timer);
        this.#timer = undefined;
        this.#log.bar?.();
        if (!this.#log.verbose)
            return;
        if (this.#dotLines === MOST_DOT_LINES)
            this.#log.info(this.#state());
        else if (this.#undottedBlocks() > 0)
            this.#dots(Math.ceil(this.#undottedBlocks()));
    }
    #undottedBlocks() {
        if (this.#dotLines === MOST_DOT_LINES)
            return 0;
        return this.#bytes / this.#blockSize - this.#dotLines * DOTS_PER_LINE;
    }
    #dots(amount) {
        this.#dotLines++;
        this.#log.info(`${'.'.repeat(amount)} ${this.#state()}`);
    }
    #showAfter(ms) {
        this.#timer = setTimeout(() => {
            const { bar } = this.#log;
            if (bar)
                bar({ fraction: this.#fraction(), text: this.#state() });
            else
                this.#log.info(this.#state());
            this.#showAfter(bar ? BAR_MS : Math.min(ms * 1.5, LONGEST_GAP_MS));
        }, ms).unref();
    }
    #fraction() {
        return this.#total ? Math.min((this.#before + this.#bytes) / this.#total, 1) : undefined;
    }
    #state() {
        const done = this.#before + this.#bytes;
        const perMs = this.#bytes / Math.max((0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)() - this.#started, 1);
        const speed = `${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(perMs * 1000)}/s`;
        if (!this.#total)
            return `${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(done)}, ${speed}`;
        const percent = Math.floor((this.#fraction() ?? 0) * 100);
        const left = done < this.#total && perMs > 0 ? (this.#total - done) / perMs : 0;
        const share = `${percent}% of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(this.#total)}, ${speed}`;
        return left ? `${share}, ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(left)} left` : share;
    }
}


/***/ }),

/***/ 1649:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X2: () => (/* binding */ SecretIndex),
/* harmony export */   bO: () => (/* binding */ blankOut),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   tl: () => (/* binding */ SHORTEST)
/* harmony export */ });
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2214);

/** Anything shorter occurs by chance in ordinary text. */
const SHORTEST = 4;
/** Values learnt from servers are forgotten oldest first, so that a long wait stays small. */
const MOST_LEARNT = 4000;
/** A longer value from a server is known in pieces, so that it cannot make a search slow. */
const PIECE = 64;
/** The most characters in which layers of escapes are expected to spell one. */
const LONGEST_ESCAPE = 24;
const SPELLED_ONE_WAY = /^[\w./=~-]*$/;
function formsOf(value) {
    // The last is how a header's UTF-8 arrives.
    const forms = new Set([value, value.trim(), Buffer.from(value).toString('latin1')]);
    return [...forms].flatMap((form) => (0,_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .readingsOf */ .RO)(form).map(({ text }) => text));
}
/** The pieces overlap, so that they are hidden as one. */
function piecesOf(text) {
    const pieces = [text.slice(-PIECE)];
    for (let at = 0; at + PIECE < text.length; at += PIECE - 1)
        pieces.push(text.slice(at, at + PIECE));
    return pieces;
}
/** Finds known values in text, however they are escaped. */
class SecretIndex {
    #known = new Map();
    /** Lengths by first characters: a scan then costs the same however many secrets there are. */
    #lengths = new Map();
    #learnt = new Set();
    #longest = 0;
    #added = 0;
    #room = MOST_LEARNT;
    #willForget = false;
    add(value, traits) {
        // A copy, since a slice would keep its whole body in memory.
        const own = traits.learnt ? Buffer.from(value).toString() : value;
        const forms = SPELLED_ONE_WAY.test(own) ? [own] : formsOf(own);
        for (const text of forms) {
            for (const piece of traits.learnt ? piecesOf(text) : [text])
                this.#index(piece, traits);
            this.#longest = Math.max(this.#longest, text.length);
        }
    }
    /** Adds the secrets of one body, and has room for all of them until the next. */
    addAll(values, traitsOf) {
        const before = this.#added;
        for (const value of values)
            this.add(value, traitsOf(value));
        this.#room = MOST_LEARNT + this.#added - before;
    }
    /** Forgets a value that is known only as a part of a server's URL. Says whether it is unknown now. */
    release(value) {
        const traits = this.#known.get(value);
        return !traits || (traits.learnt && traits.urlPart && this.#known.delete(value));
    }
    /** Where secrets stand that start in the first `length` characters, in order. */
    find(text, length = text.length) {
        if (this.#known.size === 0)
            return [];
        const spans = [];
        for (const reading of (0,_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .readingsOf */ .RO)(text.slice(0, length + this.#longest * LONGEST_ESCAPE))) {
            for (let at = 0; at < Math.min(length, reading.text.length); at++) {
                for (const size of this.#lengths.get(reading.text.slice(at, at + SHORTEST)) ?? []) {
                    const found = reading.text.slice(at, at + size);
                    const traits = found.length === size && this.#known.get(found);
                    if (traits)
                        spans.push({ ...traits, start: reading.origin(at), end: reading.origin(at + size) });
                }
            }
        }
        return spans.filter(({ start }) => start < length).sort((a, b) => a.start - b.start);
    }
    #index(text, traits) {
        if (text.length < SHORTEST)
            return;
        const before = this.#known.get(text) ?? traits;
        // What a server repeats stays what the user made it.
        if (traits.learnt && !before.learnt && traits.urlPart)
            return;
        const learnt = before.learnt && traits.learnt;
        this.#known.set(text, {
            everywhere: before.everywhere || traits.everywhere,
            urlPart: before.urlPart && traits.urlPart,
            learnt,
        });
        this.#learnt.delete(text);
        if (learnt)
            this.#learnt.add(text);
        this.#added++;
        this.#noteLength(text);
        if (this.#learnt.size <= MOST_LEARNT || this.#willForget)
            return;
        this.#willForget = true;
        // Not at once: the text that these values came from is about to be quoted.
        setImmediate(() => {
            this.#forgetOldest();
        }).unref();
    }
    #noteLength(text) {
        const start = text.slice(0, SHORTEST);
        this.#lengths.set(start, (this.#lengths.get(start) ?? new Set()).add(text.length));
    }
    #forgetOldest() {
        this.#willForget = false;
        for (const oldest of this.#learnt) {
            if (this.#learnt.size <= this.#room)
                break;
            this.#learnt.delete(oldest);
            this.#known.delete(oldest);
        }
        if (this.#lengths.size <= 2 * this.#known.size)
            return;
        this.#lengths.clear();
        for (const text of this.#known.keys())
            this.#noteLength(text);
    }
}
/** Ordered spans, with those that overlap made one. */
function joined(spans) {
    const whole = [];
    for (const span of spans) {
        const last = whole.at(-1);
        if (!last || span.start >= last.end)
            whole.push(span);
        else {
            const everywhere = last.everywhere || span.everywhere;
            whole[whole.length - 1] = { ...last, everywhere, end: Math.max(last.end, span.end) };
        }
    }
    return whole;
}
/** The first `length` characters of the text, with `***` for each of the ordered spans. */
function blankOut(text, spans, length = text.length) {
    let shown = '';
    let done = 0;
    for (const { start, end } of spans) {
        if (start >= done)
            shown += `${text.slice(done, start)}***`;
        done = Math.max(done, end);
    }
    return shown + text.slice(done, Math.max(done, length));
}


/***/ }),

/***/ 5025:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Memo)
/* harmony export */ });
/** Makes one value for each key, when it is first asked for. */
class Memo {
    #values = new Map();
    get(key, make) {
        const value = this.#values.get(key) ?? make();
        this.#values.set(key, value);
        return value;
    }
}


/***/ }),

/***/ 5430:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ requestFor)
/* harmony export */ });
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(114);

function requestFor(url, settings) {
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isProbe */ .Tb)(url))
        return { url, settings };
    // Among other URLs, a port succeeds on its own terms: there is nothing to check or to save.
    const unsaved = { dest: undefined, extract: undefined, checksum: undefined };
    return {
        url,
        settings: {
            ...settings,
            ...unsaved,
            expect: [],
            abortIf: [],
            capture: [],
            replaced: [],
            mirrors: [],
        },
    };
}


/***/ }),

/***/ 6171:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ settleDefaults)
/* harmony export */ });
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4659);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(351);


const WAITING_TIMEOUT_MS = 30_000;
function methodOf({ values, given }) {
    const hasBody = given.has('body') || given.has('uploadFile') || given.has('files');
    return values.method ?? (hasBody ? 'POST' : 'GET');
}
/** Fills in the defaults that depend on other inputs. */
function settleDefaults(inputs) {
    const { values, given } = inputs;
    const { url = [], dest, waitFor = 0 } = values;
    const method = methodOf(inputs);
    const downloads = method === 'GET' && Boolean(dest ?? values.extract);
    const bodyNames = ['body', values.destinationProperty?.toLowerCase()];
    const isSeveral = url.length > 1 || values.uploadFile?.matches !== undefined;
    const named = (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .namedStatuses */ .Ki)(values.expect ?? []);
    return {
        ...values,
        url,
        method,
        waitFor,
        dest: isSeveral && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
        destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
        timeout: values.timeout ?? (waitFor ? WAITING_TIMEOUT_MS : 0),
        retries: waitFor ? 0 : (values.retries ?? (downloads ? 2 : 0)),
        summary: values.summary ?? (waitFor > 0 || given.has('requests')),
        concurrency: values.concurrency ?? (given.has('requests') ? 1 : 8),
        maxSize: values.maxSize ?? Infinity,
        expectStatus: [...values.expectStatus, ...named.map((status) => [status, status])],
        expect: values.expect ?? [],
        abortIf: values.abortIf ?? [],
        capture: values.capture ?? [],
        mask: (values.mask ?? [])
            .map((name) => name.toLowerCase())
            .map((name) => (bodyNames.includes(name) ? 'body' : name)),
        mirrors: values.mirrors ?? [],
        headers: values.headers ?? [],
        blockBytes: values.blockSize * _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KiB */ .ty,
        pollsQuickly: !given.has('interval'),
        wantsFile: downloads &&
            (dest?.kind !== 'device' || Boolean(values.extract)) &&
            values.useResponseCode &&
            !given.has('expectStatus') &&
            named.every((status) => status === 200),
    };
}


/***/ }),

/***/ 413:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ withPipesRead),
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   y5: () => (/* binding */ readOwnInputs)
/* harmony export */ });
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7303);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3622);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5541);
// Reads each input by itself. How they go together is for `settle`.



/** These take text or a path, and a shell's `<(command)` makes that path a pipe. */
const TEXT_OR_PATH = ['checksum', 'caCert', 'clientCert', 'clientKey'];
async function withPipesRead(source, signal) {
    const piped = TEXT_OR_PATH.filter((name) => source(name) && (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isPipe */ .Ju)(source(name).trim()));
    return piped.length > 0
        ? (await __nccwpck_require__.e(/* import() */ 6356).then(__nccwpck_require__.bind(__nccwpck_require__, 6356))).readPipes(piped, source, signal)
        : source;
}
/** The client's key, which may stand in the same PEM text as its certificate. */
async function clientKeyOf({ values, given }, { source, fill, problems }) {
    if (!values.clientCert)
        return undefined;
    const { keyPairProblem } = await __nccwpck_require__.e(/* import() */ 9695).then(__nccwpck_require__.bind(__nccwpck_require__, 2076));
    let key = values.clientKey;
    try {
        if (!given.has('clientKey'))
            key = await _inputs_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUTS */ .mc.clientKey.kind.parse(source('clientCert').trim(), fill);
    }
    catch {
        problems.add('clientKey', 'is empty, and `clientCert` holds no key; is the secret set?');
    }
    const problem = key && keyPairProblem(values.clientCert, key, values.clientKeyPassword);
    if (problem)
        problems.add(...problem);
    return key;
}
async function readTable(table, reading) {
    const inputs = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__/* .parseInputs */ .T)(table, reading.source, reading.problems, reading.fill);
    const clientKey = await clientKeyOf(inputs, reading);
    return clientKey ? { ...inputs, values: { ...inputs.values, clientKey } } : inputs;
}
function readInputs(reading) {
    return readTable(_inputs_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUTS */ .mc, reading);
}
/** Reads only the inputs that an entry names. */
function readOwnInputs(names, reading) {
    const table = Object.fromEntries(names.map((name) => [name, _inputs_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUTS */ .mc[name]]));
    return readTable(table, reading);
}


/***/ }),

/***/ 1958:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ checkCombination),
/* harmony export */   h: () => (/* binding */ isMaskable)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(114);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6427);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5541);
/* harmony import */ var _verbs_index_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(426);





/** Inputs that do nothing without one of some others. Where silence could mislead, that is an error. */
const NEEDS = [
    ['consecutive', ['waitFor'], 'error'],
    ['interval', ['waitFor'], 'warning'],
    ['useTimestamp', ['dest'], 'warning'],
    ['executable', ['dest'], 'error'],
    ['stripComponents', ['extract'], 'error'],
    ['include', ['extract'], 'error'],
    ['cacheDir', ['useCaches'], 'warning'],
    ['clientKey', ['clientCert'], 'error'],
    ['clientKeyPassword', ['clientCert'], 'warning'],
];
function checkNeeds({ values, given, inherited }, problems) {
    const isOn = (name) => given.has(name) && values[name] !== false && values[name] !== 0;
    for (const [name, others, severity] of NEEDS) {
        const isIdle = name === 'consecutive' && values.consecutive === 1;
        if (!isOn(name) || isIdle || inherited?.has(name) || others.some(isOn))
            continue;
        const needed = others.map((other) => `\`${other}\``).join(' or ');
        if (severity === 'error')
            problems.add(name, `needs ${needed}`);
        else
            problems.warnings.add(`\`${name}\` does nothing without ${needed}.`);
    }
    if (isOn('retries') && isOn('waitFor') && !inherited?.has('retries')) {
        problems.warnings.add('`retries` is ignored, since `waitFor` repeats the request anyway.');
    }
    if (given.has('expectStatus') && !values.useResponseCode && !inherited?.has('expectStatus')) {
        problems.add('expectStatus', 'has no effect when `useResponseCode` is false; keep one');
    }
}
function checkBody({ values, given, inherited }, problems) {
    const [first, second] = ['body', 'uploadFile', 'files'].filter((name) => given.has(name));
    if (first && second)
        problems.add(second, `cannot be sent with \`${first}\`; a request has one body`);
    if (given.has('params') && first === 'body') {
        problems.add('params', 'cannot be sent with `body`; to add to the URL, use `query`');
    }
    if (given.has('params') && first === 'uploadFile') {
        problems.warnings.add('`params` is ignored with `uploadFile`. To add to the URL, use `query`.');
    }
    const type = (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredType */ .t1)(values);
    if (first === 'files' && ((0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isUntyped */ .md)(values) || (type && !(0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .asksForParts */ .kt)(values)))) {
        problems.add('files', 'is sent as multipart with its own boundary; leave the content type out');
    }
    if (!first &&
        given.has('params') &&
        (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .asksForParts */ .kt)(values) &&
        !(0,_verbs_index_js__WEBPACK_IMPORTED_MODULE_4__/* .sendsForm */ .W)(values.method) &&
        !inherited?.has('contentType')) {
        problems.warnings.add('`params` go into the URL with this method. To send them as parts, set `method` to POST.');
    }
    if (values.uploadFile?.matches && values.dest?.kind === 'file' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(values.dest.path))
        problems.add('dest', 'must be a folder when `uploadFile` is a glob');
}
/** `/failed/` may be a pattern in slashes, or a piece of a path. Where a miss would pass, it must be said which. */
function checkPatterns({ values }, problems) {
    for (const name of ['expect', 'abortIf']) {
        const isUnclear = ({ operator, negated, text }) => operator === 'matches' &&
            negated === (name === 'expect') &&
            text.endsWith('/') &&
            /matches\s+\//i.test(text);
        if (values[name]?.some(isUnclear))
            problems.add(name, 'write a pattern without slashes around it; if they belong to it, put it in double quotes');
    }
}
/** Whether `mask` may name this: it is the body, or one of `outputs`. */
function isMaskable(name, outputs) {
    return ['body', ...outputs].some((output) => output?.toLowerCase() === name.toLowerCase());
}
function checkOutputNames({ values, given }, problems) {
    const taken = new Set(Object.keys(_inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUTS */ .py).map((name) => name.toLowerCase()));
    const claim = (input, name) => {
        if (name === undefined)
            return;
        if (taken.has(name.toLowerCase()))
            problems.add(input, `the output "${name}" exists already; choose another name`);
        taken.add(name.toLowerCase());
    };
    const { destinationProperty, successProperty, capture = [], mask = [] } = values;
    if (destinationProperty?.toLowerCase() !== 'body')
        claim('destinationProperty', destinationProperty);
    claim('successProperty', successProperty);
    for (const { name } of capture)
        claim('capture', name);
    if (given.has('capture') && !values.capture)
        return;
    const outputs = [destinationProperty, ...capture.map(({ name }) => name)];
    if (!mask.every((name) => isMaskable(name, outputs))) {
        problems.add('mask', 'expected names of outputs, not their values: body, or a name from `capture`');
    }
}
function checkUrls({ values, given, inherited }, problems) {
    const isOwn = (name) => given.has(name) && !inherited?.has(name);
    const { url: urls = [], mirrors = [], checksum, dest } = values;
    if (!given.has('url') || values.url?.length === 0) {
        problems.add('url', 'is required, and is empty; is the variable set?');
    }
    if (urls.length > 1) {
        if (mirrors.length > 0)
            problems.add('mirrors', 'works with one `url` only; for several, give each an entry in `requests`');
        if (Array.isArray(checksum) && checksum.length === 1) {
            problems.add('checksum', 'one digest cannot fit several URLs; give a sums file');
        }
        if (dest?.kind === 'file' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(dest.path)) {
            problems.add('dest', 'must be a folder when there are several URLs');
        }
    }
    const probed = mirrors.find(_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isProbe */ .Tb);
    if (probed)
        problems.add('mirrors', `cannot be ${probed.protocol} URLs`);
    if (urls.length === 0 || urls.some(_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isHttp */ .Zc))
        return;
    // With no HTTP among the URLs, a check of HTTP would pass without having checked anything.
    if (isOwn('expectStatus'))
        problems.add('expectStatus', 'needs an http: or https: URL');
    if (values.useTimestamp)
        problems.warnings.add('`useTimestamp` works over HTTP only.');
    if (urls.every(_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isProbe */ .Tb)) {
        const needBody = [
            'dest',
            'extract',
            'checksum',
            'destinationProperty',
            'expect',
            'abortIf',
            'capture',
        ];
        for (const name of needBody.filter(isOwn)) {
            problems.add(name, `cannot be used with a ${urls[0]?.protocol ?? ''} URL, which only opens a connection`);
        }
    }
}
/** Checks how the inputs go together. What each method allows is in `verbs/`. */
function checkCombination(inputs, problems) {
    for (const check of [checkUrls, checkNeeds, checkBody, checkPatterns, checkOutputNames])
        check(inputs, problems);
}


/***/ }),

/***/ 3224:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ addSecrets)
/* harmony export */ });
/* harmony import */ var _log_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9366);
/* harmony import */ var _log_secret_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1649);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6433);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6431);
/* harmony import */ var _signing_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2206);





function addBodySecrets(body, secrets) {
    for (const value of (0,_log_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsIn */ .VY)(body))
        secrets.addPossible('', value);
    if (/^\s*[[{<]/.test(body))
        return;
    for (const [name, value] of new URLSearchParams(body)) {
        if ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(name))
            secrets.addPossible(name, value);
    }
}
/** With any other name, such as `X-Tenant-Key`, a few plain words are hardly a credential. */
const SURELY_SECRET = /auth|token|secret|signature|pass|pwd|credential|jwt|(api|access).?key/i;
function addHeaderSecrets(name, value, secrets) {
    if (/^cookie$/i.test(name)) {
        secrets.addCookies(value);
        return;
    }
    const credential = value.replace(/^(bearer|basic|token)\s+/i, '');
    // The runner drops each job output that holds a masked value, be it `main` or a commit's hash.
    if (!(0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(name) || /idempoten|cache/i.test(name)) {
        const mayBeSecret = (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(name) || ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .suggestsCredential */ .vC)(name) && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeToken */ .NM)(value));
        if (mayBeSecret)
            secrets.addPossible(name, credential);
        return;
    }
    const isSure = SURELY_SECRET.test(name);
    const isPlain = isSure ? (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainWord */ .F7)(credential) : (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainPhrase */ .eF)(credential);
    // What is too short to be found in text is not registered either way.
    if (isPlain && credential.length >= _log_secret_index_js__WEBPACK_IMPORTED_MODULE_1__/* .SHORTEST */ .tl)
        secrets.addPossible(isSure ? name : '', credential);
    else
        secrets.addCredential(credential);
    if (/^basic\s/i.test(value)) {
        const login = Buffer.from(credential, 'base64').toString();
        secrets.addPossible(name, login.replace(/^[^:]*:/, ''));
    }
}
/** Makes every secret among the inputs known, before anything is logged. `source` has them as typed. */
function addSecrets(values, secrets, source) {
    secrets.expectsMore ||= Boolean(values.mask?.length);
    const login = (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .givenLogin */ .J)(values);
    if (login)
        secrets.addLogin(login);
    for (const secret of [values.token, values.clientKeyPassword, ...(0,_signing_js__WEBPACK_IMPORTED_MODULE_4__/* .formsOfSigningKey */ .R)(values)]) {
        if (secret)
            secrets.addCredential(secret);
    }
    for (const line of values.clientKey?.match(/^[\w+/=]{16,}$/gm) ?? [])
        secrets.addCredential(line);
    for (const name of ['url', 'mirrors', 'checksum']) {
        for (const line of source?.(name).split(/[\r\n]+/) ?? [])
            secrets.addTypedUrl(line.trim());
    }
    for (const url of [
        ...(values.url ?? []),
        ...(values.mirrors ?? []),
        values.proxy,
        values.checksum,
    ]) {
        if (url instanceof URL)
            secrets.addUrl(url);
    }
    for (const [name, value] of values.headers ?? []) {
        addHeaderSecrets(name, value, secrets);
    }
    for (const [name, value] of [...(values.query ?? []), ...(values.params ?? [])]) {
        if ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(name))
            secrets.addPossible(name, value);
    }
    if (values.body)
        addBodySecrets(values.body, secrets);
}


/***/ }),

/***/ 1355:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G9: () => (/* binding */ settle),
  Qr: () => (/* binding */ settleValues),
  zP: () => (/* binding */ withBodyFilled)
});

// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(1789);
// EXTERNAL MODULE: ./src/slips/slip.ts
var slip = __nccwpck_require__(7065);
;// CONCATENATED MODULE: ./src/slips/body.ts
// Slips in `body`, with its placeholders filled in.




const fileAfterAtSign = ({ body }) => body.startsWith('@') && (0,external_node_fs_.existsSync)(body.slice(1))
    ? '`body` is sent as it is, "@" included. To send the file, use `uploadFile`.'
    : undefined;
const jsonTypedAsForm = ({ body, type = '' }) => /urlencoded/i.test(type) && /^\s*\{\s*"/.test(body)
    ? '`body` is JSON, but its type says that it is a form. For a form use `params`; for JSON, set `contentType` to application/json.'
    : undefined;
const brokenJson = ({ body, type }) => {
    const meantAsJson = type ? /[/+]json\s*(;|$)/i.test(type) : /^\s*(\{|\[\s*["{[\d])/.test(body);
    return meantAsJson && (0,json/* parseJson */.qF)(body) === undefined
        ? `\`body\` is not valid JSON at ${(0,json/* jsonErrorPlace */.AA)(body)}; it is sent as it is. To put a value into JSON safely, use \`vars\`.`
        : undefined;
};
const isField = (text) => /^[\w.[\]%-]+=\S*$/.test(text);
/** Base64 ends in = too, but has no value after it. */
const formWithoutType = ({ body, type, settings }) => {
    const text = body.trim();
    return /^[^=]+=[^=]/.test(text) && !type && !(0,inputs_headers/* isUntyped */.md)(settings) && text.split('&').every(isField)
        ? '`body` looks like a form, but is sent as text/plain, so the server may see no fields. Give them in `params` with `method` POST, or set `contentType`.'
        : undefined;
};
const RULES = [fileAfterAtSign, jsonTypedAsForm, brokenJson, formWithoutType];
function slipsInBody(settings) {
    const { body } = settings;
    return body === undefined ? [] : (0,slip/* slipsBy */.J)(RULES, { body, type: (0,inputs_headers/* declaredType */.t1)(settings), settings });
}

// EXTERNAL MODULE: ./src/slips/polarity.ts
var polarity = __nccwpck_require__(5463);
;// CONCATENATED MODULE: ./src/slips/requests.ts


/** Many services take a key or a token in the query, and next to none a password. */
const loginInQuery = ({ settings: { method, params = [] }, given }) => method === 'GET' &&
    !given.has('method') &&
    params.some(([name]) => /(passw(or)?d|pwd|^pass|client.?secret)\]?$/i.test(name))
    ? '`params` has a password, and without `method` it goes in the URL of a GET, which servers log. For a form, set `method` to POST.'
    : undefined;
/** A rule about a condition that is to catch something, and never can. */
function neverCatches(reason) {
    return ({ settings }) => {
        for (const role of ['expect', 'abortIf']) {
            for (const condition of settings[role]) {
                const why = (0,polarity/* looksForTrouble */.t)(role, condition) && reason(condition, settings);
                const fate = role === 'expect' ? 'always holds' : 'never holds';
                if (why)
                    return `In \`${role}\`, ${condition.text} ${fate}: ${why}.`;
            }
        }
        return undefined;
    };
}
/** What == or != compares with. */
function comparedWith(condition) {
    return condition.operator === '==' || condition.operator === '!=' ? condition.operand : undefined;
}
const followedRedirect = neverCatches((condition, { maxRedirects }) => condition.subject.kind === 'status' &&
    maxRedirects > 0 &&
    /^30[12378]$/.test(comparedWith(condition)?.spelling ?? '')
    ? 'redirects are followed, and the status is that of the last answer. To see them, set `maxRedirects` to 0'
    : undefined);
const statusClassAsText = neverCatches((condition) => condition.subject.kind === 'status' && /\b[1-5]xx\b/i.test(condition.text)
    ? 'a status has no x in it. For a class, compare it, as in status >= 500'
    : undefined);
const shellVariableAsValue = neverCatches((condition) => comparedWith(condition) && /= *\$([A-Z][A-Z_\d]+|\{\w+\})$/.test(condition.text)
    ? 'nothing expands a shell variable here. Pass it in `vars`, and write {{NAME}}'
    : undefined);
const backspaceInPattern = neverCatches((condition) => condition.operator === 'matches' && condition.pattern.source.includes('\b')
    ? 'in double quotes, \\b is a backspace. For the edge of a word, write \\\\b or drop the quotes'
    : undefined);
const requests_RULES = [
    loginInQuery,
    followedRedirect,
    statusClassAsText,
    shellVariableAsValue,
    backspaceInPattern,
];
function slipsInRequest(settings, given) {
    return (0,slip/* slipsBy */.J)(requests_RULES, { settings, given });
}

// EXTERNAL MODULE: ./src/slips/typed-text.ts
var typed_text = __nccwpck_require__(9571);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(4261);
;// CONCATENATED MODULE: ./src/slips/uploads.ts
// Slips in the files that a request sends.



const SEARCHED_BYTES = 1024 * limits/* KiB */.ty;
/** The start of a text file. A pipe is left alone, since what is read from it is gone. */
function openingOf(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path);
        if (!stats.isFile())
            return '';
        const bytes = Buffer.alloc(Math.min(stats.size, SEARCHED_BYTES));
        const file = (0,external_node_fs_.openSync)(path, 'r');
        try {
            (0,external_node_fs_.readSync)(file, bytes, { position: 0 });
        }
        finally {
            (0,external_node_fs_.closeSync)(file);
        }
        return (0,decode/* decodeSavedText */.t)(bytes) ?? '';
    }
    catch {
        // Sending the file reports what is wrong with it.
        return '';
    }
}
function slipsInUploads({ uploadFile, files = [] }, fill) {
    const [input, cure] = uploadFile ? ['uploadFile', 'body'] : ['files', 'params'];
    for (const { path } of uploadFile ? [uploadFile] : files) {
        const placeholder = fill.placeholderIn(() => openingOf(path));
        if (placeholder)
            return [
                `A file in \`${input}\` holds ${placeholder}, which stays as it is, since files are sent unchanged. To fill it in, put the text in \`${cure}\`.`,
            ];
    }
    return [];
}

// EXTERNAL MODULE: ./src/verbs/index.ts + 5 modules
var verbs = __nccwpck_require__(426);
// EXTERNAL MODULE: ./src/inputs/credentials.ts
var credentials = __nccwpck_require__(6431);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(6433);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(1673);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
;// CONCATENATED MODULE: ./src/plan/settings/credentials.ts





function checkCredentials({ values, given }, problems) {
    const { auth, url: urls = [], headers = [] } = values;
    const hasLogin = given.has('username') || given.has('password');
    if (!given.has('auth') && hasLogin && given.has('token')) {
        problems.add('token', 'is given with `username` or `password`; set `auth` to say which to use');
    }
    if (auth === 'bearer' && !given.has('token')) {
        problems.add('token', 'is empty, and bearer authentication needs it; is the secret set?');
    }
    if ((auth === 'basic' || auth === 'digest') && !hasLogin && !urls.every(text_url/* loginOf */.DQ)) {
        problems.add('username', `is empty, as is \`password\`, and ${auth} authentication needs one; is the secret set?`);
    }
    if (given.has('audience') && auth !== 'oidc')
        problems.add('audience', 'needs `auth` to be oidc');
    if (/[\r\n]$/.test(values.password ?? '')) {
        problems.warnings.add('`password` ends with a line break, which is sent as part of it. Was the secret saved with one?');
    }
    const hasSecretHeader = headers.some(([name]) => (0,credential_signs/* suggestsCredential */.vC)(name));
    const hasAuthHeader = headers.some(inputs_headers/* isAuthorization */.sC);
    for (const url of urls) {
        const chosen = (0,credentials/* authFor */.O)(url, values, true);
        if (chosen && hasAuthHeader) {
            problems.add('headers', 'sets Authorization, and so do the credentials given; keep one');
        }
        if (url.protocol === 'ftp:') {
            if (chosen && chosen.scheme !== 'basic')
                problems.add('auth', 'ftp: takes only `username` and `password`');
            if (/\p{Cc}/u.test(values.password ?? ''))
                problems.add('password', 'cannot hold a line break for ftp:');
        }
        else if (chosen?.scheme === 'basic' && chosen.login.username.includes(':')) {
            problems.add('username', 'cannot hold a colon; give the password in `password`');
        }
        const isPlain = url.protocol === 'http:' || url.protocol === 'ftp:';
        if ((chosen ?? hasSecretHeader) && isPlain && !(0,text_url/* isLoopback */.U9)((0,resolution/* destinationOf */.My)(url, values.resolve))) {
            problems.warnings.add(`Credentials go to ${url.host} unencrypted, since the URL starts with ${url.protocol}//. Use https:// if you can.`);
        }
    }
}

// EXTERNAL MODULE: ./src/plan/settings/defaults.ts
var defaults = __nccwpck_require__(6171);
// EXTERNAL MODULE: ./src/plan/settings/rules.ts
var rules = __nccwpck_require__(1958);
// EXTERNAL MODULE: ./src/plan/settings/secret-values.ts
var secret_values = __nccwpck_require__(3224);
// EXTERNAL MODULE: ./src/plan/settings/signing.ts
var signing = __nccwpck_require__(2206);
;// CONCATENATED MODULE: ./src/plan/settings/settle.ts











/** The body comes last, since its type says how values are escaped in it. */
function withBodyFilled(inputs, { fill, problems }) {
    const { values } = inputs;
    const body = problems.noting('body', () => values.body && fill.body(values.body, (0,inputs_headers/* declaredType */.t1)(values)));
    return { ...inputs, values: { ...values, body } };
}
/** Makes a request's settings of its values, and notes what is wrong in how they go together. */
function settleValues(inputs, problems) {
    const settings = (0,defaults/* settleDefaults */.O)(inputs);
    if (settings.insecure) {
        problems.warnings.add('`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.');
    }
    (0,rules/* checkCombination */.O)(inputs, problems);
    checkCredentials(inputs, problems);
    (0,signing/* checkSigning */.w)(inputs, problems);
    (0,verbs/* verbFor */.T)(settings.method).check(settings, inputs.given, problems);
    return settings;
}
/** The same for inputs that were typed, which may hold placeholders, secrets and slips. */
function settle(typed, reading, secrets) {
    const { source, fill, problems } = reading;
    const settings = settleValues(withBodyFilled(typed, reading), problems);
    (0,secret_values/* addSecrets */.N)(settings, secrets, source);
    const slips = [
        ...slipsInBody(settings),
        ...slipsInUploads(settings, fill),
        ...(0,typed_text/* slipsInText */.S)(source, typed.given),
        ...slipsInRequest(settings, typed.given),
    ];
    for (const slip of slips)
        problems.warnings.add(slip);
    return settings;
}


/***/ }),

/***/ 2206:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ formsOfSigningKey),
/* harmony export */   w: () => (/* binding */ checkSigning)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6431);
/* harmony import */ var _inputs_signing_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5126);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(114);




/** The key as given and, if it is encoded, the other forms in which a receiver may hold it. */
function formsOfSigningKey({ signingKey: key, signingStyle }) {
    if (!key)
        return [];
    const isEncoded = signingStyle === 'standard' || key.trim().startsWith('whsec_');
    const bytes = isEncoded ? (0,_inputs_signing_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeStandardKey */ .Tt)(key) : undefined;
    if (!bytes)
        return [key];
    const text = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? [bytes.toString()] : [];
    return [key, bytes.toString('base64').replace(/=+$/, ''), bytes.toString('hex'), ...text];
}
function checkKey({ values, given }, problems) {
    const { signingKey: key, signingStyle } = values;
    if (key === undefined)
        return;
    if (signingStyle === 'standard') {
        if (!(0,_inputs_signing_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeStandardKey */ .Tt)(key))
            problems.add('signingKey', 'the standard style takes whsec_ and then Base64; give the key as the receiver shows it');
    }
    else if (key.startsWith('whsec_') && !given.has('signingStyle')) {
        problems.warnings.add("`signingKey` looks like a key for Standard Webhooks, but signs in GitHub's style. Set `signingStyle` to standard, or to github if it is meant so.");
    }
    else if (key !== key.trim()) {
        problems.warnings.add('`signingKey` starts or ends with a space, which counts as part of it. Was the secret saved with one?');
    }
}
function checkHeader({ values, given }, problems) {
    const { signingStyle, headers = [], url: urls = [] } = values;
    if ((signingStyle === 'hex' || signingStyle === 'base64') && !given.has('signatureHeader')) {
        problems.add('signingStyle', `${signingStyle} needs \`signatureHeader\`, the header's name`);
        return;
    }
    const header = (0,_inputs_signing_js__WEBPACK_IMPORTED_MODULE_2__/* .signatureHeaderOf */ .nf)(values).toLowerCase();
    const ours = signingStyle === 'standard' ? [header, 'webhook-timestamp'] : [header];
    const [rival] = headers.find(([name]) => ours.includes(name.toLowerCase())) ?? [];
    if (rival)
        problems.add('headers', `sets ${rival}, and so does \`signingKey\`; keep one`);
    if (header === 'authorization' && urls.some((url) => (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .authFor */ .O)(url, values, true)))
        problems.add('signatureHeader', 'is Authorization, which the credentials given set; keep one');
}
function checkSigning(inputs, problems) {
    const { values, given, inherited } = inputs;
    if (!given.has('signingKey')) {
        const elsewhere = inherited ? " The step's key goes only to its own origin." : '';
        for (const name of ['signingStyle', 'signatureHeader']) {
            if (given.has(name) && !inherited?.has(name))
                problems.add(name, `needs \`signingKey\`, which is empty; is the secret set?${elsewhere}`);
        }
        return;
    }
    checkKey(inputs, problems);
    checkHeader(inputs, problems);
    if (values.url?.length && !values.url.some(_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttp */ .Zc) && !inherited?.has('signingKey'))
        problems.warnings.add('`signingKey` works over HTTP only, so nothing is signed.');
}


/***/ }),

/***/ 3304:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   NK: () => (/* binding */ uploadsNote),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   c9: () => (/* binding */ entryFailures),
/* harmony export */   nK: () => (/* binding */ stepFailure)
/* harmony export */ });
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4612);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(114);


/** The runner shows no more annotations of one kind for a step. */
const MOST_FAILURES_NAMED = 10;
/** What a report calls a request. It may hold a secret. */
function nameOf({ entry, url }) {
    return entry?.name ?? (url ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(url) : '');
}
/** Where to look for the cause of a failure, if in a file. */
function placeOf({ error, entry }) {
    return error?.at ?? (entry?.file ? { file: entry.file, line: entry.line } : undefined);
}
/** Says, after a failure among a glob's uploads, which of them went through. */
function uploadsNote({ uploads = [] }) {
    if (uploads.length < 2)
        return '';
    const list = (wanted) => {
        const paths = uploads.flatMap(({ path, success }) => (success === wanted ? path : []));
        const more = paths.length - MOST_FAILURES_NAMED;
        const named = paths.slice(0, MOST_FAILURES_NAMED).join(', ') || 'none';
        return more > 0 ? `${named} and ${more} more (see \`results\`)` : named;
    };
    return `\nSent: ${list(true)}. Failed: ${list(false)}.`;
}
function describeFailure(result) {
    const [name, sentence] = [nameOf(result), result.error?.sentence ?? ''];
    const isNamed = sentence.startsWith(result.entry ? `${name} ` : name);
    return isNamed ? sentence : `${name}: ${sentence}`;
}
/** The failures that did not merely follow from another one, if there are any such. */
function causesAmong(results) {
    const failed = results.filter(({ error }) => error);
    const causes = failed.filter(({ wasStopped }) => !wasStopped);
    return causes.length > 0 ? causes : failed.slice(0, 1);
}
function listOf(failed, outOf) {
    const lines = failed
        .slice(0, MOST_FAILURES_NAMED)
        .map((one) => describeFailure(one) + (one.entry ? uploadsNote(one) : ''));
    if (failed.length > lines.length)
        lines.push(`and ${failed.length - lines.length} more`);
    return [`${failed.length} of ${outOf} failed:`, ...lines].join('\n');
}
/** The failure of a step without entries, naming the URL if there were several. */
function stepFailure({ results }) {
    const leading = (0,_run_result_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingResult */ .w7)(results);
    const { error, uploads } = leading;
    if (!error)
        return [];
    if (results.length === 1)
        return [{ text: error.sentence, at: error.at }];
    const all = `${results.length} ${uploads ? 'uploads' : 'URLs'}`;
    return [{ text: listOf(causesAmong(results), all) + uploadsNote(leading) }];
}
/** The failures among some of a step's entries. Those from a file each get a notice, at their line. */
function entryFailures(some, { results }) {
    const failed = causesAmong(some);
    if (failed.length > 1 && !failed.some(placeOf))
        return [{ text: listOf(failed, `${results.length} entries`) }];
    const notices = failed.slice(0, MOST_FAILURES_NAMED).map((result) => ({
        text: describeFailure(result) + uploadsNote(result),
        at: placeOf(result),
    }));
    const more = failed.length - notices.length;
    return more > 0 ? [...notices, { text: `And ${more} more failed.` }] : notices;
}


/***/ }),

/***/ 5468:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ fitResults),
/* harmony export */   Y: () => (/* binding */ outputsOf)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(351);
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4612);
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2606);
/* harmony import */ var _files_relative_path_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8627);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(114);
/* harmony import */ var _transport_http_header_log_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9198);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3304);







function headersOf({ head }, show) {
    return Object.fromEntries(Object.entries(head?.headers ?? {}).map(([name, lines = []]) => {
        const shown = lines.map((line) => show([name, line]));
        return [name, name === 'set-cookie' ? shown : shown.join(', ')];
    }));
}
function commonOutputs(result, { log, results }, headers) {
    const { head, error } = result;
    return {
        success: (0,_run_result_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPassed */ .Pc)(result),
        status: head?.status ?? null,
        headers,
        url: (head?.request.url ?? result.url)?.href ?? '',
        dest: result.dest ?? '',
        changed: result.changed ?? false,
        bytes: result.bytes,
        attempts: result.attempts,
        duration: Math.round(result.duration),
        error: error ? log.clean(results.length > 1 ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .describeFailure */ .Ic)(result) : error.sentence) : '',
        errorCode: error?.code ?? '',
    };
}
/** Which match of a glob a request sent. An entry has one result, so it lists them all. */
function uploadsOf({ uploads, entry, settings }, { log }) {
    if (!uploads)
        return {};
    const named = (path) => ({ uploadFile: log.secrets.scrub(path) });
    if (!entry)
        return named((0,_files_relative_path_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFrom */ .I)('.', settings?.uploadFile?.path ?? ''));
    return { uploads: uploads.map(({ path, success }) => ({ ...named(path), success })) };
}
/** One item of `results`. People print that output whole, so it holds no secrets. */
function listed(result, run) {
    const { secrets } = run.log;
    const url = result.head?.request.url ?? result.url;
    const captures = Array.from(result.captures ?? [], ([name, { text }]) => {
        const kind = result.settings?.capture.find((capture) => capture.name === name)?.subject.kind;
        if (kind === 'cookie' || result.disclosure?.maskedCaptures.has(name))
            return [name, '***'];
        return [
            name,
            kind === 'url' ? secrets.scrubQuote(text, text.length) : secrets.scrubValue(text),
        ];
    });
    const headers = url
        ? headersOf(result, (header) => (0,_transport_http_header_log_js__WEBPACK_IMPORTED_MODULE_5__/* .showResponseHeader */ .ib)(header, url, secrets))
        : {};
    return {
        ...commonOutputs(result, run, headers),
        url: url ? secrets.scrub((0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .showUrl */ .jr)(url)) : '',
        ...uploadsOf(result, run),
        ...Object.fromEntries(captures),
        ...(result.entry && {
            name: secrets.scrubValue(secrets.scrub(result.entry.name, false)),
            skipped: result.skipped !== undefined,
        }),
    };
}
/** `results` as JSON that an output can hold. With thousands of URLs the headers go first, and then all. */
function fitResults(results, log) {
    const fits = (json) => Buffer.byteLength(json) <= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.outputBytes;
    const whole = JSON.stringify(results);
    if (fits(whole))
        return whole;
    const brief = JSON.stringify(results.map((result) => ({ ...result, headers: {} })));
    const kept = fits(brief) ? brief : '';
    log.warning(`The results output would be over 1 MiB, so it is left ${kept ? 'without headers' : 'empty'}. Split the URLs among several steps.`);
    return kept;
}
function bodyOf(result) {
    const output = (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBody */ .O8)(result);
    return 'text' in output ? output.text : '';
}
/** The outputs that the user named. Where results share a name, the later one counts. */
function namedOutputs(results) {
    // Entries may share a `successProperty`, which then speaks for them all.
    const unearned = new Set(results.filter((one) => !(0,_run_result_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPassed */ .Pc)(one)).map((one) => one.settings?.successProperty));
    const outputs = new Map();
    for (const result of results.filter(({ skipped }) => skipped === undefined)) {
        const { destinationProperty, successProperty } = result.settings ?? {};
        for (const [name, { text }] of result.captures ?? [])
            outputs.set(name, text);
        if (destinationProperty)
            outputs.set(destinationProperty, bodyOf(result));
        if (successProperty && !unearned.has(successProperty))
            outputs.set(successProperty, true);
    }
    return Object.fromEntries(outputs);
}
function outputsOf(run) {
    const { results } = run;
    const leading = (0,_run_result_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingResult */ .w7)(results);
    const note = leading.error ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .uploadsNote */ .NK)(leading) : '';
    return {
        ...commonOutputs(leading, run, headersOf(leading, ([, value]) => value)),
        ...(note && { error: run.log.clean((0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .describeFailure */ .Ic)(leading) + note) }),
        body: bodyOf(leading),
        results: results.map((result) => listed(result, run)),
        ...namedOutputs(leading.entry ? [...results, leading] : [leading]),
    };
}


/***/ }),

/***/ 3701:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ runRequest)
});

// EXTERNAL MODULE: ./src/checks/disclosure.ts
var disclosure = __nccwpck_require__(788);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: ./src/verbs/request.ts
var verbs_request = __nccwpck_require__(7339);
;// CONCATENATED MODULE: ./src/run/history.ts
const MOST_RUNS = 12;
/** A word or two for what an attempt met. */
function labelOf({ head, error }) {
    const status = head?.status === undefined ? '' : String(head.status);
    if (!error)
        return status || 'ok';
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

// EXTERNAL MODULE: ./src/checks/received.ts
var received = __nccwpck_require__(2606);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
;// CONCATENATED MODULE: ./src/run/narrate.ts




/** Says what is asked. */
function logStart(settings, url, log) {
    const { method, uploadFile, files, waitFor } = settings;
    const parts = [(0,text_url/* isProbe */.Tb)(url) ? `Connect to ${(0,text_url/* showUrl */.jr)(url)}` : `${method} ${(0,text_url/* showUrl */.jr)(url)}`];
    if (uploadFile ?? files)
        parts.push(`sending ${uploadFile?.path ?? (0,format/* count */.U9)(files?.length ?? 0, 'file')}`);
    if (waitFor)
        parts.push(`waiting up to ${(0,format/* formatDuration */.a3)(waitFor)}`);
    log.info(parts.join(', '));
}
/** Says what was checked. A condition's text has its placeholders filled in, so it is quoted. */
function logChecks({ abortIf }, { held, captures, error }, log) {
    for (const { text } of held ?? [])
        log.info(`Held: ${log.quote(text)}`);
    for (const { text } of held && !error ? abortIf : [])
        log.info(`No cause to abort: ${log.quote(text)} did not hold`);
    if (captures?.size)
        log.info(`Captured: ${[...captures.keys()].join(', ')}`);
}
/** Says what came back. The error itself is logged once, at the end of the run. */
function logResult(settings, result, hasOutput, log) {
    const { head, error, body, bytes, attempts, notes = [] } = result;
    const output = (0,received/* outputBody */.O8)(result);
    if (settings.mask.includes('body') && 'text' in output)
        log.secrets.addOutput(output.text);
    if (error && !head)
        return;
    const promised = error && head?.length && bytes < head.length ? ` of ${(0,format/* formatBytes */.z3)(head.length)}` : '';
    const size = bytes > 0 ? `, ${(0,format/* formatBytes */.z3)(bytes)}${promised}` : '';
    const tries = attempts > 1 ? ` and ${attempts} attempts (${result.history})` : '';
    const answer = head
        ? `${(0,checks_status/* showStatus */.wc)(head, log)}${size} in ${(0,format/* formatDuration */.a3)(result.duration)}${tries}`
        : 'Nothing to fetch';
    log.info([answer, ...notes].join('; '));
    logChecks(settings, result, log);
    if (!error && hasOutput && body && !result.content) {
        log.warning('The body is over the 16 MiB that are kept while waiting, so it is not printed. To keep it, set `dest`.');
    }
    else if (!error && !hasOutput && 'unreadable' in output) {
        log.info(`The body ${(0,received/* whyNoOutput */.nm)(output)}, so it is left out of the outputs. To keep it, set \`dest\`.`);
    }
}

// EXTERNAL MODULE: ./src/run/retry.ts + 2 modules
var retry = __nccwpck_require__(1404);
;// CONCATENATED MODULE: ./src/run/request.ts








async function untilSettled(active, url, context) {
    if (context.signal.aborted)
        return { bytes: 0, error: (0,errors/* asTaskError */.eJ)(context.signal.reason) };
    logStart(active.settings, url, context.log);
    if (active.settings.waitFor)
        return (await __nccwpck_require__.e(/* import() */ 2370).then(__nccwpck_require__.bind(__nccwpck_require__, 2370))).wait(active, context);
    return (0,retry/* trySources */.G)(active, { ...context, isDecisive: true, deadline: Infinity });
}
async function signerFor({ settings }, { log }) {
    if (!settings.signingKey)
        return undefined;
    const { HmacSigner } = await __nccwpck_require__.e(/* import() */ 1418).then(__nccwpck_require__.bind(__nccwpck_require__, 1418));
    return new HmacSigner(settings.signingKey, settings, log.secrets);
}
/** Takes one request through all its attempts, and logs how it went. */
async function runRequest(request, sink, context) {
    const { settings } = request;
    const url = (0,verbs_request/* requestUrl */.Fl)(settings, request.url);
    const history = new History();
    const signer = await signerFor(request, context);
    const started = (0,scope/* now */.tB)();
    const outcome = await untilSettled({ ...request, sink, history, signer }, url, context);
    const result = {
        ...outcome,
        head: outcome.head && (0,message/* headOnly */.VS)(outcome.head),
        // What broke off before its verdict has no captures.
        disclosure: outcome.disclosure ?? (0,disclosure/* disclose */.h)(settings, outcome.head?.status),
        settings,
        url,
        attempts: history.attempts,
        duration: (0,scope/* now */.tB)() - started,
        history: String(history),
    };
    logResult(settings, result, sink.output !== undefined, context.log);
    if (result.head && result.error && result.error.code !== 'cancelled')
        (await __nccwpck_require__.e(/* import() */ 8444).then(__nccwpck_require__.bind(__nccwpck_require__, 8444))).logFailure(result, context.log);
    if (settings.show?.length && result.error?.code !== 'cancelled')
        await (await __nccwpck_require__.e(/* import() */ 495).then(__nccwpck_require__.bind(__nccwpck_require__, 495))).show(request, result, context.log, signer?.opening);
    return result;
}


/***/ }),

/***/ 4612:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ NOT_SENT),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   ug: () => (/* binding */ failsStep),
/* harmony export */   w7: () => (/* binding */ leadingResult)
/* harmony export */ });
/** What a request has to show that was never sent. */
const NOT_SENT = { url: undefined, bytes: 0, attempts: 0, duration: 0, history: '' };
function hasPassed({ error, skipped }) {
    return !error && skipped === undefined;
}
/** `failOnError: false` forgives neither a wrong input nor a cancellation. */
function failsStep({ error, settings, wasStopped }) {
    if (!error || wasStopped)
        return false;
    return settings?.failOnError !== false || error.code === 'input' || error.code === 'cancelled';
}
/**
 * The result that stands for them all: the first failure, else the first URL or the last entry.
 * An entry that fails the step comes before one that only warns.
 */
function leadingResult(results) {
    const [first] = results;
    const failures = results.filter(({ error, wasStopped }) => error && !wasStopped);
    if (!first.entry)
        return failures[0] ?? first;
    return failures.find(failsStep) ?? failures[0] ?? results.at(-1) ?? first;
}


/***/ }),

/***/ 1404:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  c: () => (/* binding */ isConclusive),
  G: () => (/* binding */ trySources)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
// EXTERNAL MODULE: ./src/text/url.ts
var url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/checks/judge.ts
var judge = __nccwpck_require__(3322);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./src/slips/slip.ts
var slip = __nccwpck_require__(7065);
;// CONCATENATED MODULE: ./src/slips/attempts.ts

const withoutSlash = ({ pathname }) => pathname.replace(/\/$/, '');
/** A login or a form leads on to another path. The same path means that the server never looked. */
const bodyLostInRedirect = ({ head }) => {
    if (!head.request.lostBody)
        return undefined;
    const { from, to } = head.request.lostBody;
    const isSamePlace = from.origin === to.origin && from.pathname === to.pathname;
    if (isSamePlace || withoutSlash(from) !== withoutSlash(to))
        return undefined;
    const change = from.origin === to.origin ? 'but for a final slash' : 'at another address';
    return `The POST was redirected to the same path ${change}, and went on as a GET, so its body never arrived. Give the final URL as \`url\`.`;
};
const waitRepeatsCreation = ({ settings, head, error }) => {
    const isRepeated = error ? error.code !== 'aborted' : settings.consecutive > 1;
    const hasCreated = head.request.method === 'POST' && (head.status === 201 || head.status === 202);
    return settings.waitFor && isRepeated && hasCreated
        ? '`waitFor` repeats a POST that the server has accepted, so each attempt may start the work anew. Send it once, and wait for its status URL in the next entry of `requests` or the next step.'
        : undefined;
};
const portClosesAtOnce = ({ head }) => head.closedAtOnce
    ? "A tcp: port accepted the connection and closed it at once, as Docker's does before the container listens. To wait until the service is ready, use its own scheme: postgres://, mysql://, redis:// or http://."
    : undefined;
/** A condition on the same subject shows that the user has thought of what it may be. */
const capturedNull = ({ settings, captures, error }) => {
    const checked = [...settings.expect, ...settings.abortIf].map(({ subject }) => subject.text);
    const slip = settings.capture.find(({ name, subject }) => captures?.get(name)?.json === 'null' && !checked.includes(subject.text));
    if (error || !slip)
        return undefined;
    const path = slip.subject.text;
    return `\`capture\` found null at ${path}, so the output ${slip.name} is the text null. Add ${path} != null to \`expect\`; if null will do, ${path} exists.`;
};
const RULES = [portClosesAtOnce, capturedNull, bodyLostInRedirect, waitRepeatsCreation];
function slipsInAttempt(settings, { head, error, captures }) {
    return head ? (0,slip/* slipsBy */.J)(RULES, { settings, head, error, captures }) : [];
}

// EXTERNAL MODULE: ./src/transport/message/content-range.ts
var content_range = __nccwpck_require__(2596);
// EXTERNAL MODULE: ./src/transport/send.ts
var send = __nccwpck_require__(7103);
// EXTERNAL MODULE: ./src/verbs/request.ts
var verbs_request = __nccwpck_require__(7339);
;// CONCATENATED MODULE: ./src/run/attempt.ts










/** Build, send, receive, judge, commit. */
async function attempt(active, source, context) {
    const { url, settings, sink, signer } = active;
    const request = await (0,verbs_request/* buildRequest */.mK)(settings, source, url, signer);
    const timing = { started: (0,src_scope/* now */.tB)(), deadline: context.deadline };
    let received = await sink.prepare(request, context);
    if ('method' in received) {
        const response = await (0,send/* send */.t)(received, context);
        const veto = await judgeHead(active, response, timing, context);
        if (veto.error)
            return { bytes: 0, ...sink.held, head: response, ...veto };
        received = await sink.receive(response, context);
    }
    if (received.error)
        return received;
    const { error, ...found } = await (0,judge/* judge */.S)(settings, received, timing, context.log);
    if (!error && settings.replaced?.length)
        await (await __nccwpck_require__.e(/* import() */ 7983).then(__nccwpck_require__.bind(__nccwpck_require__, 7983))).warnOfReplaced(settings, received, timing, context.log);
    if (!error && context.isDecisive)
        return { ...(await sink.commit(received, context)), ...found };
    sink.discard?.(received);
    return { ...received, ...found, error };
}
/** Stops a body that would be a part only, or that would go out although its head has failed. */
async function judgeHead({ settings, sink }, head, timing, { log }) {
    const error = (0,content_range/* unaskedPartError */.rQ)(head);
    if (error || !sink.passesThrough || !(0,checks_status/* acceptsStatus */.eQ)(settings, head))
        return { error };
    return (0,judge/* judge */.S)((0,judge/* ofHead */.E)(settings), { head, bytes: 0 }, timing, log);
}
function tooSlow(missing, ms) {
    return new errors/* TaskError */.Ik('timeout', `${missing} within ${(0,format/* formatDuration */.a3)(ms)}`, {
        hint: 'If the server is only slow, raise `timeout`.',
    });
}
/** Makes one attempt at `source`, the request's URL or a mirror, within `timeout`. It never throws. */
async function timedAttempt(active, source, outer) {
    const { settings, sink } = active;
    const { timeout } = settings;
    const { output } = sink;
    const writtenBefore = output?.written;
    let expiry;
    const scope = new src_scope/* Scope */.HG(outer.signal).limit(timeout, () => output?.isBlocked ? output.blockage(timeout) : (expiry = tooSlow('No response came', timeout)));
    const { signal } = scope;
    const outcome = await attempt(active, source, { ...outer, signal }).catch((error) => ({ bytes: 0, ...sink.held, error: (0,errors/* asTaskError */.eJ)(error) }));
    let error = outcome.error && signal.aborted ? (0,errors/* asTaskError */.eJ)(signal.reason) : outcome.error;
    // This also ends any response that a failure left unread.
    scope.close();
    (0,slip/* warnOnce */.m)(outer.log, slipsInAttempt(settings, outcome));
    if (!error)
        return outcome;
    const isFinal = output?.written !== writtenBefore && !output?.forgets;
    if (error === expiry && outcome.head)
        error = tooSlow('The body was not complete', timeout);
    if (isFinal && error.code === 'truncated') {
        const hint = 'Part of it has gone out, so it cannot be retried; with a file as `dest` it can.';
        error = error.with({ hint });
    }
    return { ...outcome, error, isFinal };
}

// EXTERNAL MODULE: ./src/run/schedule.ts
var schedule = __nccwpck_require__(4592);
;// CONCATENATED MODULE: ./src/run/retry.ts








/** Whether an outcome ends the request, however many retries, mirrors or minutes are left. */
function isConclusive({ error, isFinal }) {
    return Boolean(isFinal) || ['aborted', 'input', 'cancelled'].includes(error?.code ?? '');
}
async function retry(active, source, context) {
    const { retries, retryDelay } = active.settings;
    const { signal, log } = context;
    for (let retry = 1;; retry++) {
        const outcome = await timedAttempt(active, source, context);
        const { error } = outcome;
        active.history.add(outcome);
        if (!error?.transient || retry > retries || signal.aborted || isConclusive(outcome))
            return outcome;
        const asked = (0,schedule/* askedPause */.T)(outcome);
        const asker = outcome.head?.headers['retry-after'] ? 'Retry-After' : 'the rate limit';
        if (asked > limits/* LIMITS */.b1.retryAfterMs) {
            const hint = `It asks for a pause of ${(0,format/* formatDuration */.a3)(asked)} (Retry-After), and 5m is the longest that is taken. To sit it out, use \`waitFor\`.`;
            return { ...outcome, error: error.label === checks_status/* RATE_LIMITED */.kU ? error : error.with({ hint }) };
        }
        const delay = Math.max(asked, (0,schedule/* backoff */.J)(retry, retryDelay, Math.random()));
        log.info(`${error.message}. Retry ${retry} of ${retries} in ${(0,format/* formatDuration */.a3)(delay)}${delay === asked && asked ? `, as ${asker} asks` : ''}`);
        await (0,src_scope/* pause */.v7)(delay, signal);
        if (context.signal.aborted)
            return { ...outcome, error: (0,errors/* asTaskError */.eJ)(signal.reason) };
    }
}
async function trySource(active, source, context) {
    try {
        return await retry(active, source, context);
    }
    finally {
        active.sink.reset?.();
    }
}
/** Tries the request's URL and then each mirror, each with its retries, until one succeeds. */
async function trySources(active, context) {
    let outcome = await trySource(active, active.url, context);
    const first = outcome.error;
    for (const mirror of active.settings.mirrors) {
        const { error } = outcome;
        const isOurOwnFault = error?.code === 'file' && active.url.protocol !== 'file:';
        if (!error || isOurOwnFault || context.signal.aborted || isConclusive(outcome))
            break;
        context.log.info(`${error.message}. Trying the mirror ${(0,url/* showUrl */.jr)(mirror)}`);
        outcome = await trySource(active, mirror, context);
    }
    if (!first || !outcome.error || outcome.error === first || context.signal.aborted)
        return outcome;
    const message = `\`url\` failed: ${first.message}. So did the last mirror tried: ${outcome.error.message}`;
    return { ...outcome, error: outcome.error.with({ message }) };
}


/***/ }),

/***/ 4658:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/log/log.ts + 2 modules
var log_log = __nccwpck_require__(446);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __nccwpck_require__(7303);
// EXTERNAL MODULE: ./src/inputs/fill.ts
var fill = __nccwpck_require__(6440);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var inputs_problems = __nccwpck_require__(8925);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __nccwpck_require__(5541);
// EXTERNAL MODULE: ./src/inputs/uploads.ts
var uploads = __nccwpck_require__(4527);
// EXTERNAL MODULE: ./src/plan/request.ts
var request = __nccwpck_require__(5430);
// EXTERNAL MODULE: ./src/plan/settings/read.ts
var read = __nccwpck_require__(413);
// EXTERNAL MODULE: ./src/plan/settings/settle.ts + 4 modules
var settle = __nccwpck_require__(1355);
;// CONCATENATED MODULE: ./src/plan/plan.ts








async function placeholdersOf(source, log) {
    if (!source('vars').trim() && !source('requests').trim())
        return { vars: new Map(), fill: fill/* AS_TYPED */.w };
    const [{ readVars }, { fillFrom }] = await Promise.all([
        Promise.all(/* import() | placeholders */[__nccwpck_require__.e(8815), __nccwpck_require__.e(9297)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8634)),
        Promise.all(/* import() | placeholders */[__nccwpck_require__.e(8815), __nccwpck_require__.e(9297)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3821)),
    ]);
    const vars = readVars(source('vars'), log.secrets);
    return { vars, fill: fillFrom({ vars }) };
}
async function planUrls(reading, log) {
    const settings = (0,settle/* settle */.G9)(await (0,read/* readInputs */.Ko)(reading), reading, log.secrets);
    return { settings, requests: settings.url.map((url) => (0,request/* requestFor */.p)(url, settings)) };
}
/** A step is a list of a glob's matches, of entries, or of URLs. */
async function plannerFor({ source, fill }) {
    const requests = source('requests');
    if (!requests.trim() && (0,uploads/* isGlob */.fg)(source('uploadFile').trim(), fill))
        return (await Promise.all(/* import() | placeholders */[__nccwpck_require__.e(8815), __nccwpck_require__.e(9297)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3645))).planUploads;
    if (requests)
        return (await Promise.all(/* import() | placeholders */[__nccwpck_require__.e(8815), __nccwpck_require__.e(9297)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4328))).planEntries;
    return planUrls;
}
/** Turns the text of the inputs into requests, or throws one `input` error with all that is wrong. */
async function planStep(given, signal, log) {
    const source = await (0,read/* withPipesRead */.G9)((0,declare/* lessOmitted */.C)(table/* INPUTS */.mc, given), signal);
    const { vars, fill } = await placeholdersOf(source, log);
    const problems = new inputs_problems/* Problems */.Zw();
    const reading = { source, fill, problems };
    const plan = await plannerFor(reading);
    const step = await plan(reading, log, vars);
    problems.throwIfAny();
    for (const warning of problems.warnings)
        log.warning(warning);
    return step;
}

// EXTERNAL MODULE: ./src/run/result.ts
var result = __nccwpck_require__(4612);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(1673);
// EXTERNAL MODULE: ./src/slips/slip.ts
var slip = __nccwpck_require__(7065);
;// CONCATENATED MODULE: ./src/slips/resolve.ts


const unusedLine = ({ settings, visited, hasSkipped }) => {
    const typed = settings.flatMap(({ url, mirrors, checksum }) => [...url, ...mirrors, checksum]);
    const urls = [...visited, ...typed.filter((url) => url instanceof URL)];
    const lines = new Set(settings.flatMap(({ resolve = [] }) => resolve));
    const unused = [...lines].find((line) => !urls.some((url) => (0,resolution/* isFor */.Gi)(url, line)));
    return unused && !hasSkipped
        ? `\`resolve\` names ${unused.host}, which no URL of this step has, so that line changed nothing. Spell the host as in \`url\`.`
        : undefined;
};
const otherPort = ({ settings, visited }) => {
    const lines = [...new Set(settings.flatMap(({ resolve = [] }) => resolve))];
    const missed = visited.filter((url) => !(0,resolution/* resolutionFor */.ir)(url, lines));
    const line = lines.find((one) => missed.some((url) => (0,resolution/* isFor */.Gi)(url, one)));
    return (line &&
        `\`resolve\` names ${line.host} with a port, so a request to another of its ports went where DNS points. Leave the port out.`);
};
function slipsInResolve(step) {
    return (0,slip/* slipsBy */.J)([unusedLine, otherPort], step);
}

// EXTERNAL MODULE: ./src/run/shared.ts
var run_shared = __nccwpck_require__(2008);
// EXTERNAL MODULE: ./src/run/urls.ts
var urls = __nccwpck_require__(8771);
;// CONCATENATED MODULE: ./src/run/step.ts




/** Runs a step's entries, or else its URLs. */
async function runStep(step, host, log) {
    const { entries, settings } = step;
    const shared = new run_shared/* Shared */.m(host, log);
    const results = entries
        ? await (await __nccwpck_require__.e(/* import() */ 8303).then(__nccwpck_require__.bind(__nccwpck_require__, 8303))).runEntries(entries, settings, { host, shared, log })
        : await (0,urls/* runUrls */.m)(step, { shared, log, stdout: host.stdout });
    shared.close(results);
    const facts = {
        settings: [...new Set(results.flatMap((result) => result.settings ?? []))],
        visited: shared.visited,
        hasSkipped: results.some(({ attempts }) => attempts === 0),
    };
    (0,slip/* warnOnce */.m)(log, slipsInResolve(facts));
    return results;
}

;// CONCATENATED MODULE: ./src/run/run.ts





/** The result of a step that failed before any request. */
function notStarted(error, settings) {
    return { ...result/* NOT_SENT */.FY, settings, error: (0,errors/* asTaskError */.eJ)(error) };
}
/** The whole way from text inputs to results. It never throws. */
async function run(host) {
    let log = new log_log/* Log */.t(host.reporter);
    let settings;
    try {
        const step = await planStep(host.inputs, host.signal, log);
        settings = step.settings;
        host.vet?.(settings, step.entries?.map((entry) => entry.settings) ?? []);
        for (const slip of (await host.slips?.()) ?? [])
            log.warning(slip);
        log = new log_log/* Log */.t(host.reporter, settings.verbose, log.secrets);
        const [first = notStarted('no URL', settings), ...others] = await runStep(step, host, log);
        return { settings, results: [first, ...others], log };
    }
    catch (error) {
        return { settings, results: [notStarted(error, settings)], log };
    }
}


/***/ }),

/***/ 4592:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ backoff),
/* harmony export */   T: () => (/* binding */ askedPause)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(351);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1341);


/** The pause before retry number `retry`, counted from 1. `random` is in [0, 1). */
function backoff(retry, firstDelay, random) {
    const longest = Math.max(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.backoffMs, firstDelay);
    const doubled = Math.min(firstDelay * 2 ** Math.min(retry - 1, 32), longest / 1.25);
    return Math.round(Math.min(Math.max(doubled, firstDelay) * (1 + random / 4), longest));
}
/** The pause that the server asked for after a failed attempt, in milliseconds. */
function askedPause({ error, head }) {
    return error ? Math.max(error.pause, (0,_transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .retryAfter */ .P)(head)) : 0;
}


/***/ }),

/***/ 2008:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ Shared)
/* harmony export */ });
/* harmony import */ var _memo_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5025);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7311);
/* harmony import */ var _sinks_choose_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8219);
/* harmony import */ var _transport_connection_agents_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7790);
/* harmony import */ var _transport_connection_network_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2688);
/* harmony import */ var _transport_proxy_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8480);






/** Equal for requests that may use each other's connections. */
function poolKey(settings) {
    const { proxy, resolve, caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
    const { idleTimeout, maxRedirects, useCaches, blockBytes } = settings;
    return JSON.stringify({
        proxy,
        resolve,
        headers: settings.headers.filter(_transport_proxy_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .isProxyAuthorization */ .WM),
        caCert,
        clientCert,
        clientKey,
        clientKeyPassword,
        insecure,
        idleTimeout,
        maxRedirects,
        useCaches,
        blockBytes,
    });
}
/** What the requests of a step share, and what ends with it. */
class Shared {
    scope;
    sinks;
    #host;
    #log;
    #keys = new _memo_js__WEBPACK_IMPORTED_MODULE_5__/* .Memo */ .l();
    #pools = new Map();
    constructor(host, log) {
        this.scope = new _scope_js__WEBPACK_IMPORTED_MODULE_0__/* .Scope */ .HG(host.signal);
        this.sinks = new _sinks_choose_js__WEBPACK_IMPORTED_MODULE_1__/* .Sinks */ .f(host.habits);
        this.#host = host;
        this.#log = log;
    }
    poolFor(settings) {
        const key = this.#keys.get(settings, () => poolKey(settings));
        const pool = this.#pools.get(key) ?? {
            network: new _transport_connection_network_js__WEBPACK_IMPORTED_MODULE_3__/* .Network */ .l(settings, process.env, this.#log, this.#host),
            agents: new _transport_connection_agents_js__WEBPACK_IMPORTED_MODULE_2__/* .Agents */ .l(this.scope.signal),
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
    close(results) {
        for (const { agents } of this.#pools.values())
            agents.close();
        this.scope.close();
        if (results.some(({ error }) => error))
            this.sinks.removeEmptyFolders();
    }
}


/***/ }),

/***/ 8771:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runUrls)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7311);
/* harmony import */ var _files_relative_path_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8627);
/* harmony import */ var _verbs_request_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7339);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3701);





const STOPPED = new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('aborted', 'Stopped, because `abortIf` held for another URL');
const NO_BODY = { body: undefined, content: undefined, opening: undefined };
/** Runs `work` on each item, `limit` at a time, and keeps the order. */
async function mapLimited(items, limit, work) {
    const results = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [index, item] of queue)
            results[index] = await work(item, index);
    };
    await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
    return results;
}
function concurrencyOf(settings, { shared, stdout }) {
    if (settings.waitFor)
        return Infinity;
    const output = shared.sinks.outputFor(settings, stdout);
    // Bodies that share a stream must not interleave.
    return output && !output.forgets ? 1 : settings.concurrency;
}
function withUploads(results) {
    const uploads = results.map(({ settings, error }) => ({
        path: (0,_files_relative_path_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .I)('.', settings?.uploadFile?.path ?? ''),
        success: !error,
    }));
    return results.map((result) => ({ ...result, uploads }));
}
/** Runs the URLs of a step or of one entry side by side. They end together on `abortIf`. */
async function runUrls({ settings: common, requests }, surroundings) {
    const { shared, stdout, session, log } = surroundings;
    for (const { url, settings } of requests)
        log.secrets.addUrl((0,_verbs_request_js__WEBPACK_IMPORTED_MODULE_3__/* .requestUrl */ .Fl)(settings, url));
    if (common.dest?.kind === 'folder')
        (await Promise.all(/* import() | files */[__nccwpck_require__.e(4284), __nccwpck_require__.e(7664)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7119))).refuseSameNames({
            url: requests.map(({ url }) => url),
            dest: common.dest,
        });
    const scope = new _scope_js__WEBPACK_IMPORTED_MODULE_1__/* .Scope */ .HG(shared.scope.signal);
    let firstFailure = Infinity;
    const runOne = async (request, index) => {
        const { url, settings } = request;
        const result = await (0,_request_js__WEBPACK_IMPORTED_MODULE_4__/* .runRequest */ .B)(request, await shared.sinks.choose(url, settings, stdout), {
            ...shared.poolFor(settings),
            session,
            signal: scope.signal,
            log: requests.length > 1 ? log.prefixed(`[${index + 1}] `) : log,
        });
        const { error } = result;
        if (error?.code === 'aborted')
            scope.close(STOPPED);
        else if (error?.code === 'cancelled')
            scope.close(error);
        const wasStopped = error === STOPPED;
        if (error && !wasStopped)
            firstFailure = Math.min(firstFailure, index);
        // Only one body becomes an output, so thousands of others need not stay in memory.
        const hasAborted = error?.code === 'aborted' && !wasStopped;
        const mayLead = index === 0 || index === firstFailure || hasAborted;
        const isOwed = result.isErrorPage && shared.sinks.habits.keepsErrorPages;
        return { ...result, ...(!mayLead && !isOwed && NO_BODY), wasStopped };
    };
    try {
        const results = await mapLimited(requests, concurrencyOf(common, surroundings), runOne);
        return common.uploadFile?.matches ? withUploads(results) : results;
    }
    finally {
        scope.close();
    }
}


/***/ }),

/***/ 7311:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   HG: () => (/* binding */ Scope),
/* harmony export */   q7: () => (/* binding */ breathe),
/* harmony export */   tB: () => (/* binding */ now),
/* harmony export */   u7: () => (/* binding */ onAbort),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3916);


const FINISHED = new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('cancelled', 'The work was no longer needed');
/**
 * A stretch of work that ends with its parent, at a time limit, or when it is closed.
 * Unlike `AbortSignal.any`, it lets go of the parent, so an hour of attempts leaks nothing.
 */
class Scope {
    #controller = new AbortController();
    #release;
    #timer;
    constructor(parent) {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.signal);
        this.#release = onAbort(parent, (reason) => {
            this.#controller.abort(reason);
        });
    }
    get signal() {
        return this.#controller.signal;
    }
    /** Ends the scope after `ms`; 0 means never. */
    limit(ms, reason) {
        if (ms > 0) {
            this.#timer = setTimeout(() => {
                this.close(reason());
            }, ms);
        }
        return this;
    }
    close(reason = FINISHED) {
        clearTimeout(this.#timer);
        this.#release();
        this.#controller.abort(reason);
    }
}
/** Calls `listener` when the signal aborts, or at once if it has. Returns the way to stop listening. */
function onAbort(signal, listener) {
    const notify = () => {
        listener((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(signal.reason));
    };
    if (signal.aborted)
        notify();
    else
        signal.addEventListener('abort', notify, { once: true });
    return () => {
        signal.removeEventListener('abort', notify);
    };
}
/** Stops waiting for work that cannot itself be cancelled. */
function untilAborted(work, signal) {
    return new Promise((resolve, reject) => {
        work.then(resolve, reject).finally(onAbort(signal, reject));
    });
}
/** Waits for `ms`, or less if the signal aborts. */
function pause(ms, signal) {
    return new Promise((resolve) => {
        const timer = setTimeout(() => {
            release();
            resolve();
        }, ms);
        const release = onAbort(signal, () => {
            clearTimeout(timer);
            resolve();
        });
    });
}
/** Lets timers, signals and sockets have their turn during a long stretch of file work. */
async function breathe(signal) {
    await new Promise((resolve) => setImmediate(resolve));
    signal.throwIfAborted();
}
/** Milliseconds on a clock that never jumps. */
function now() {
    return process.uptime() * 1000;
}


/***/ }),

/***/ 8219:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  f: () => (/* binding */ Sinks)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(4659);
// EXTERNAL MODULE: ./src/memo.ts
var memo = __nccwpck_require__(5025);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/checks/received.ts
var received = __nccwpck_require__(2606);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
// EXTERNAL MODULE: ./src/log/progress.ts
var log_progress = __nccwpck_require__(4239);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/transport/body/in-memory.ts
var in_memory = __nccwpck_require__(6639);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: ./src/sinks/error-page.ts
var error_page = __nccwpck_require__(6408);
// EXTERNAL MODULE: ./src/sinks/output-stream.ts + 1 modules
var output_stream = __nccwpck_require__(2663);
// EXTERNAL MODULE: ./src/sinks/sink.ts
var sink = __nccwpck_require__(9525);
;// CONCATENATED MODULE: ./src/sinks/memory-sink.ts












/** A subscription, which has no end. The stream that answers a POST does, and its work may stop if it is dropped. */
function isEndless(head) {
    const isEvents = /^text\/event-stream\s*(;|$)/i.test((0,message/* headerOf */.rR)(head, 'content-type') ?? '');
    return isEvents && head.length === undefined && head.request.method === 'GET';
}
/** Keeps a body for the checks and the outputs, and prints it once it has passed. */
class MemorySink {
    output;
    #settings;
    constructor(settings, output) {
        this.#settings = settings;
        this.output = output;
    }
    prepare(request) {
        return Promise.resolve((0,sink/* accepting */.j)(in_memory/* ACCEPT_COMPRESSED */.Fh, request));
    }
    async receive(response, { log }) {
        const settings = this.#settings;
        if (!(0,checks_status/* acceptsStatus */.eQ)(settings, response))
            return (0,error_page/* receiveErrorPage */.B)(response, settings);
        const isChecked = (0,condition/* checksBody */.Ir)(settings);
        const isPrinted = this.output !== undefined || settings.show?.includes('body');
        const isMeasured = (0,condition/* checksSize */.DJ)(settings);
        const isKept = Boolean(settings.destinationProperty) || settings.mask.includes('body');
        if (isEndless(response) && !isChecked && !isMeasured && !isKept) {
            response.discard();
            return { head: response, bytes: 0, notes: ['an event stream, left unread'] };
        }
        // If the body was needed, one that is too long has failed already.
        const drains = !isChecked && !settings.destinationProperty;
        const progress = new log_progress/* Progress */.k(log, response.length, settings.blockBytes);
        let bytes = 0;
        try {
            const content = await (0,in_memory/* readToMemory */.vq)(response, {
                limit: isChecked || isMeasured || isPrinted ? limits/* LIMITS */.b1.checkedBodyBytes : limits/* LIMITS */.b1.outputBytes,
                drains,
                maxSize: settings.maxSize,
                onBytes: (count) => {
                    bytes += count;
                    progress.add(count);
                },
            });
            const size = drains && (0,in_memory/* encodingsOf */.a_)(response).length === 0 ? bytes : undefined;
            return { head: response, bytes, size, ...(0,received/* inMemory */.ZK)(content, response) };
        }
        catch (error) {
            return { head: response, bytes, error: (0,errors/* asTaskError */.eJ)(error) };
        }
        finally {
            progress.end();
        }
    }
    async commit(received, { signal }) {
        if (!this.output || !received.content)
            return received;
        try {
            await this.output.startBody?.(received.head).catch(output_stream/* ignoreClosedPipe */.Dg);
            await (0,scope/* untilAborted */.Eu)(this.output.write(received.content), signal).catch(output_stream/* ignoreClosedPipe */.Dg);
            await (0,scope/* untilAborted */.Eu)(this.output.finishBody(), signal);
            return received;
        }
        catch (error) {
            return { ...received, error: (0,errors/* asTaskError */.eJ)(error) };
        }
    }
}

;// CONCATENATED MODULE: ./src/sinks/choose.ts






/** A device cannot be put back as it was, so what must be checked first goes by way of a file. */
function needsFile(settings) {
    const { dest, extract, checksum, waitFor } = settings;
    if (extract ?? checksum)
        return true;
    return dest !== undefined && (dest.kind !== 'device' || waitFor > 0 || (0,condition/* hasChecks */.EK)(settings));
}
/** Chooses each request's sink, and holds what the sinks of a step share. */
class Sinks {
    habits;
    #devices = new memo/* Memo */.l();
    #store;
    constructor(habits = {}) {
        this.habits = habits;
    }
    /** `stdout` takes a body that has no `dest`. Without it, the body is kept for the outputs. */
    async choose(url, settings, stdout) {
        const output = (0,text_url/* isProbe */.Tb)(url) ? undefined : this.outputFor(settings, stdout);
        if (needsFile(settings)) {
            const { FileSink, FileStore } = await Promise.all(/* import() | files */[__nccwpck_require__.e(4284), __nccwpck_require__.e(7664)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1427));
            this.#store ??= new FileStore();
            return new FileSink(url, this.#named(url, settings), this.#store, output, this.habits);
        }
        if (output && !settings.waitFor && !(0,condition/* checksBody */.Ir)(settings))
            return new (await __nccwpck_require__.e(/* import() */ 2720).then(__nccwpck_require__.bind(__nccwpck_require__, 2720))).StreamSink(settings, output, this.habits);
        return new MemorySink(settings, output);
    }
    outputFor({ dest, extract, mask, idleTimeout }, stdout) {
        if (dest?.kind === 'device')
            return this.#devices.get(dest.path, () => new output_stream/* OutputStream */.eG(dest.path, idleTimeout));
        // What is masked comes from the response, and no runner would hide it there.
        return (dest ?? extract ?? mask.length > 0) ? undefined : stdout;
    }
    /** After a failure: takes away the folders made for files that never came. */
    removeEmptyFolders() {
        this.#store?.workspace.removeEmptyFolders();
    }
    #named(url, settings) {
        const { dest } = settings;
        const name = this.habits.nameFor?.(url);
        if (!name || dest?.kind !== 'folder')
            return settings;
        return { ...settings, dest: { kind: 'file', path: (0,external_node_path_.join)(dest.path, name) } };
    }
}


/***/ }),

/***/ 6408:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ receiveErrorPage)
/* harmony export */ });
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2606);
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4659);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(351);
/* harmony import */ var _transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6639);




/** Reads what it can of a response that is not the one asked for. It never reaches the destination. */
async function receiveErrorPage(response, checks) {
    let bytes = 0;
    const page = await (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .readToMemory */ .vq)(response, {
        limit: (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .checksBody */ .Ir)(checks) || (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .checksSize */ .DJ)(checks) ? _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.checkedBodyBytes : _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.outputBytes,
        drains: false,
        maxSize: Infinity,
        onBytes: (count) => (bytes += count),
    }).then((content) => (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_0__/* .inMemory */ .ZK)(content, response), 
    // The status says more than whatever goes wrong with its page.
    () => undefined);
    return { ...page, head: response, bytes, isErrorPage: true };
}


/***/ }),

/***/ 2663:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qo: () => (/* binding */ CLOSED_PIPE),
  eG: () => (/* binding */ OutputStream),
  Dg: () => (/* binding */ ignoreClosedPipe)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __nccwpck_require__(7075);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/log/log.ts + 2 modules
var log = __nccwpck_require__(446);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
;// CONCATENATED MODULE: ./src/sinks/pipe.ts





const POLL_MS = 20;
/**
 * Opens a named pipe once it has a reader, waiting for at most `patience`; 0 means for ever.
 * A file stream would block a thread, and Node cannot exit while one is blocked.
 */
async function openPipe(path, patience) {
    const deadline = (0,scope/* now */.tB)() + (patience || Infinity);
    do {
        try {
            const fd = (0,external_node_fs_.openSync)(path, external_node_fs_.constants.O_WRONLY | external_node_fs_.constants.O_NONBLOCK);
            return new external_node_net_.Socket({ fd, readable: false });
        }
        catch (error) {
            if ((0,errors/* systemCode */.xU)(error) !== 'ENXIO')
                throw (0,errors/* fileError */.zS)('write', path, error);
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    } while ((0,scope/* now */.tB)() < deadline);
    throw new errors/* TaskError */.Ik('timeout', `Nothing opened the pipe ${path} for reading within ${(0,format/* formatDuration */.a3)(patience)}`, { hint: 'Start its reader first, or raise `idleTimeout`.', transient: false });
}

;// CONCATENATED MODULE: ./src/sinks/output-stream.ts









/** The reader has had enough, as `head` soon has. */
const CLOSED_PIPE = new errors/* TaskError */.Ik('cancelled', 'The output was closed');
/** A closed pipe ends one body. It is no failure, and the checks and the other URLs go on. */
function ignoreClosedPipe(error) {
    if (error !== CLOSED_PIPE)
        throw error;
}
/** Node's own stream to a file overlooks a short write, which is how a disk that fills up first shows. */
function standardOutput() {
    const stream = process.stdout;
    if (stream instanceof external_node_net_.Socket)
        return stream;
    return new external_node_stream_.Writable({
        write(chunk, _encoding, done) {
            try {
                (0,external_node_fs_.writeFileSync)(process.stdout.fd, chunk);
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
            path && (0,files/* isPipe */.Ju)(path)
                ? openPipe(path, patience)
                : Promise.resolve(path ? (0,external_node_fs_.createWriteStream)(path) : standardOutput());
        this.#name = path ?? 'the standard output';
        this.forgets = path === external_node_os_.devNull;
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
        return new errors/* TaskError */.Ik('timeout', `The body was not read from ${this.#name} within ${(0,format/* formatDuration */.a3)(ms)}`, {
            hint: 'Check that a program reads from it.',
            transient: false,
        });
    }
    /** Ends a body. On a screen, what is logged next must start on a line of its own. */
    async finishBody() {
        if (this.isScreen && this.#isMidLine)
            await this.write(Buffer.from('\n'));
        // The reader of a pipe must see even an empty body end.
        await this.#waitFor(this.#opening);
    }
    /** Resolves when the chunk's memory may be used again. */
    write(chunk) {
        this.written += chunk.length;
        this.#isMidLine = chunk.at(-1) !== 0x0a;
        // A terminal would obey the escapes in a body. A pipe or a file gets every byte.
        const data = this.isScreen
            ? (0,log/* escapeControls */.U)(this.#decoder.decode(chunk, { stream: true }))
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
                else if (stream === process.stdout && /^(EPIPE|ECONNRESET|EOF)$/.test((0,errors/* systemCode */.xU)(cause)))
                    reject(CLOSED_PIPE);
                else {
                    this.isCut = true;
                    reject((0,errors/* fileError */.zS)('write', this.#name, cause));
                }
            });
        });
    }
}


/***/ }),

/***/ 9525:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ accepting)
/* harmony export */ });
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5998);

function accepting(encodings, request) {
    return { ...request, headers: (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_0__/* .withDefaults */ .rO)(request.headers, [['Accept-Encoding', encodings]]) };
}


/***/ }),

/***/ 1774:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ slipsInEmpty),
/* harmony export */   U: () => (/* binding */ slipsInGiven)
/* harmony export */ });
/** What comes of each guard when an unset variable leaves it empty. */
const LOSSES = {
    checksum: 'no digest of yours is checked',
    expect: 'nothing is expected of the answer',
    expectStatus: 'any 2xx status passes',
    abortIf: 'nothing aborts the step',
    waitFor: 'nothing is waited for',
    maxSize: 'a body of any size is taken',
    mask: 'no output is hidden',
    signingKey: 'the request is not signed',
    resolve: 'requests go where DNS points',
    requests: 'only `url` is requested',
    version: 'no version is pinned',
};
/** `empty` has the inputs that were given with nothing in them, and none that were left out. */
function slipsInEmpty(empty, table) {
    return empty.flatMap((name) => {
        const [loss, word] = [LOSSES[name], table[name]?.omitted];
        const cure = word ? `leave it out or set it to ${word}` : 'leave it out';
        return loss
            ? `\`${name}\` is empty, so ${loss}. Is a variable unset? If it is meant so, ${cure}.`
            : [];
    });
}
/** For a host that has only the inputs that were given. */
function slipsInGiven(given, table) {
    return slipsInEmpty([...given].flatMap(([name, text]) => (text.trim() ? [] : name)), table);
}


/***/ }),

/***/ 5463:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ looksForTrouble)
/* harmony export */ });
/** Whether a condition names what must not be there. Only then does a miss let the step pass. */
function looksForTrouble(role, { operator, negated }) {
    const deniesValue = negated !== (operator === '!=');
    return deniesValue === (role === 'expect');
}


/***/ }),

/***/ 7065:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ slipsBy),
/* harmony export */   m: () => (/* binding */ warnOnce)
/* harmony export */ });
function slipsBy(rules, facts) {
    return rules.flatMap((rule) => rule(facts) ?? []);
}
/** By the step's secrets, which are what all its logs have in common. */
const told = new WeakMap();
/** Logs each slip once a step, however many attempts, URLs and entries show it. */
function warnOnce(log, slips) {
    const known = told.get(log.secrets) ?? new Set();
    told.set(log.secrets, known);
    for (const slip of slips) {
        if (!known.has(slip))
            log.warning(slip);
        known.add(slip);
    }
}


/***/ }),

/***/ 9571:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ slipsInText)
/* harmony export */ });
/* harmony import */ var _slip_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7065);

/** A rule about the first of `names` whose text has `sign` in it. */
function inText(names, sign, warning) {
    return ({ source }) => {
        const name = names.find((each) => sign.test(source(each)));
        return name && warning(`\`${name}\``);
    };
}
/** A value that is a URL may have a query of its own. */
const fieldsOnOneLine = inText(['params', 'query'], /^[ \t]*(- )?[\w.[\]-]+=[^&?\s]*&[\w.[\]-]+=/m, (input) => `${input} has name=value&name=value on one line, which is sent as one field. Give each its own line; if it is one value, write name: value.`);
const switchAsFolder = inText(['extract', 'dest', 'cacheDir', 'junit'], /^\s*(true|false|yes|no)\s*$/i, (input) => `${input} takes a path and is no switch, so the word becomes a name on disk. Give a path, or leave it out.`);
/** Not the $ of `Outer$Inner.class` or `$Recycle.Bin`, nor the % of `%C3%A9`. */
const shellVariableInPath = inText(['dest', 'extract', 'cacheDir', 'junit'], /(?<![a-zA-Z\d])\$([A-Z][A-Z_\d]+\b|env:)|\$\{\w+\}|\$\(\w|%[A-Z][A-Z_]{2,}%/, (input) => `${input} holds a shell variable, which nothing expands here, so it becomes a name on disk. Use \${{ env.NAME }}, or ~ for the home folder.`);
const placeholder = inText([
    'url',
    'params',
    'query',
    'headers',
    'body',
    'token',
    'signingKey',
    'dest',
    'extract',
    'expect',
    'abortIf',
], /\{\{ *[a-z_][\w.-]* *\}\}/i, (input) => `${input} holds {{…}}, which stays as it is, since the step has no \`vars\`. To fill it in, declare it there; an expression of the workflow starts with $.`);
const placeholderWithoutVars = (typed) => typed.fills ? undefined : placeholder(typed);
const filenameInSingleBraces = inText(['url', 'query'], /(?<!\{)\{ *filename *\}/i, (input) => `${input} holds {filename}, which stays as it is. A placeholder has two braces.`);
const RULES = [
    filenameInSingleBraces,
    fieldsOnOneLine,
    switchAsFolder,
    shellVariableInPath,
    placeholderWithoutVars,
];
function slipsInText(source, given) {
    return (0,_slip_js__WEBPACK_IMPORTED_MODULE_0__/* .slipsBy */ .J)(RULES, { source, fills: given.has('vars') || given.has('requests') });
}


/***/ }),

/***/ 87:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  slipsInUnknown: () => (/* binding */ slipsInUnknown)
});

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var inputs_problems = __nccwpck_require__(8925);
;// CONCATENATED MODULE: ./src/slips/input-names.ts
function whole(parts, ...words) {
    return new RegExp(`^(${String.raw(parts, ...words)})$`);
}
const DEMAND = '(expect(s|ed)?|assert|must|should|required?|ensure|verify|validate|check|match|valid|accept(ed|able)?|allow(ed)?|success(ful)?|ok|want(ed)?)';
const LIMIT = '(min|max)(imum)?';
const STATUS = '(http|response)?(status(es)?|(status)?codes?)';
const PART = '(response|body|json|xml|text|content(type)?|headers?|schema|jsonpath|openapi)';
const TEST = '((not)?(contains?|match(es)?|equals?|includes?)|regexp?|pattern)';
const DIGEST = '((sha(1|224|256|384|512)|md5|blake(2b?|3))(sums?|hash|checksum|digest)?|integrity)';
const BODY = '(body|payload|json|data|xml)';
/** Names that can only mean a check. */
const CHECKS = {
    checksum: whole `${DEMAND}?${DIGEST}|${DEMAND}(checksum|hash|digest)|(${DIGEST}|checksums?)(file|url)`,
    expectStatus: whole `(${DEMAND}|${LIMIT})${STATUS}|${STATUS}(expected|${LIMIT}|range|${TEST})`,
    maxSize: whole `max(imum)?(file|body|response|content|download)(size|length|bytes)`,
    expect: whole `(wait|poll|retry)?until|assert(s|ions?)?|expectations?|${DEMAND}(${PART}+${TEST}?|${TEST})|${PART}+(${TEST}|check|assertions?)|(response|body)schema|success(if|when|condition|criteria)|${LIMIT}(responsetime|latency)(ms)?`,
    abortIf: whole `(fail|abort|stop|error)(if|when|unless)|(fail|abort)(on|if|when)(${STATUS}|(${PART}|${TEST})+)`,
};
/** Names that mean a check in `with`, and may mean anything as a job's own variable. */
const LIKELY_CHECKS = {
    checksum: whole `(verify|check|validate|require)(signature|attestation|provenance)|(gpg|pgp|cosign|minisign)(key|signature|publickey)`,
    expect: whole `(expect|assert|mustnot|musthave|mustbe).+|(openapi|swagger|jsonschema|schema)(spec|schema)?(file|path|url)?|${TEST}(text|string)|(not)?contains|${LIMIT}(duration|bytes|length|size|items|count|cert(ificate)?days)`,
};
/** Names that mean a body in a step whose method asks for one. */
const LIKELY_BODIES = {
    body: /^(message|text|contents?|graphql|mutation)$/,
    uploadFile: /^(file(path|name)?|(message|content|template)(file|path)|attachment)$/,
};
/** What other actions and curl call our inputs. */
const SYNONYMS = {
    signingKey: /^((webhook|hmac|signing|signature)?secret|(webhook|hmac|signature)key|hmac)$/,
    body: whole `(request|post|http|raw)?${BODY}+(raw|text|string|binary|base64|template)?`,
    uploadFile: whole `(request|post|http|raw|upload)?${BODY}+(from)?(file|path|filename)+|upload(path)?|filetoupload`,
    params: /^form(data)?$/,
    dest: /^(output|destination|(out|response)file|saveas)$/,
    headers: /^(custom|http|request)headers$/,
    method: /^(http|request)method$/,
    token: /^bearer(token)?$/,
    retries: /^(retry(count)?|max(retries|attempts))$/,
    waitFor: /^wait$/,
    extract: /^(unzip|untar|unpack)$/,
    expectStatus: /^statuscodes?$/,
    checksum: /^(hash|digest)$/,
    version: /^(tag|release)$/,
};

;// CONCATENATED MODULE: ./src/slips/unknown-inputs.ts
// The runner only says that it does not know an input, and runs the step without it. A job may also
// set variables that merely look like inputs, such as INPUT_FILE, so a name like none of ours is let be.



/** Without one of these a step would pass, having checked or hidden nothing, or with the wrong tool. */
const GUARDS = /^(expect|expectStatus|abortIf|waitFor|consecutive|checksum|maxSize|mask|version)$/;
function isMisspelling(plain, input) {
    if (plain.length < 5 && !GUARDS.test(input))
        return false;
    const known = input.toLowerCase();
    return plain === `${known}s` || (0,mod/* distance */.Io)(plain, known) <= Math.floor(known.length / 5);
}
const BODIES = ['body', 'uploadFile', 'files'];
/** A job's INPUT_SHA256 is nothing to an upload, and a date in its INPUT_UNTIL is no condition. */
function canBeCheck(input, value, source) {
    if (/^(false)?$/i.test(value))
        return false;
    if (input !== 'checksum')
        return !/^\d{4}-\d\d-\d\d/.test(value);
    return !BODIES.some((name) => source(name)) || source('dest') !== '';
}
function guessAt(name, inputs, source) {
    const plain = name.replace(/[^a-z\d]/g, '');
    const among = (names) => Object.keys(names).find((input) => inputs.includes(input) && names[input]?.test(plain));
    const misspelt = inputs.find((input) => isMisspelling(plain, input));
    if (misspelt)
        return { meant: misspelt, check: GUARDS.test(misspelt) ? 'possible' : undefined };
    const value = source(name).trim();
    const certain = among(CHECKS);
    const meant = certain ?? among(LIKELY_CHECKS);
    if (meant) {
        if (!canBeCheck(meant, value, source))
            return undefined;
        // Inputs are mostly named in one word or with hyphens, and a job's variables with underscores.
        if (!certain && name.includes('_'))
            return { meant };
        return { meant, check: meant === 'checksum' || plain === 'until' ? 'possible' : 'sure' };
    }
    const wantsBody = /^(POST|PUT|PATCH)$/i.test(source('method').trim()) && !source('params');
    const synonym = among(SYNONYMS) ?? (wantsBody ? among(LIKELY_BODIES) : undefined);
    if (!synonym || !value)
        return undefined;
    const hasOtherBody = BODIES.includes(synonym) && BODIES.some((body) => source(body));
    return hasOtherBody ? undefined : { meant: synonym };
}
/** Throws for a name that can only mean a check which the step lacks, and gives warnings for others. */
function slipsInUnknown(unknown, table, source) {
    const problems = new inputs_problems/* Problems */.Zw();
    for (const name of unknown) {
        const guess = guessAt(name, Object.keys(table), source);
        if (!guess)
            continue;
        const { meant, check } = guess;
        const own = source(meant).trim();
        if (own && (!check || own.includes(source(name).trim())))
            continue;
        const question = `did you mean \`${meant}\`?`;
        if (check === 'sure' || (check && !own))
            problems.add(name, `there is no such input; ${question}`);
        else
            problems.warnings.add(`There is no input \`${name}\`, so it is ignored; ${question}`);
    }
    problems.throwIfAny();
    return [...problems.warnings];
}


/***/ }),

/***/ 6433:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ namesSecretId),
/* harmony export */   F7: () => (/* binding */ isPlainWord),
/* harmony export */   NM: () => (/* binding */ looksLikeToken),
/* harmony export */   eF: () => (/* binding */ isPlainPhrase),
/* harmony export */   gF: () => (/* binding */ tokensIn),
/* harmony export */   j$: () => (/* binding */ looksLikeId),
/* harmony export */   qc: () => (/* binding */ isSecretParameter),
/* harmony export */   si: () => (/* binding */ namesCredential),
/* harmony export */   vC: () => (/* binding */ suggestsCredential),
/* harmony export */   w: () => (/* binding */ namesId),
/* harmony export */   y6: () => (/* binding */ isProse),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest),
/* harmony export */   zC: () => (/* binding */ looksLikeKey)
/* harmony export */ });
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4261);
// The signs by which a name or a value is taken for a credential.

/** Errs towards yes. The download cache's keys depend on these answers, so they must not change. */
function suggestsCredential(name) {
    return /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i.test(name);
}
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
/** Whether the value of a header, cookie, query parameter or field is to be hidden for its name. */
function namesCredential(name) {
    const words = wordsOf(name);
    if (DESCRIBES.test(words))
        return false;
    return (SHORT_NAMES.test(words) ||
        suggestsCredential(words.replace(LOOK_ALIKES, '').replaceAll(' ', '')));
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
/** A long run of mixed case and digits, which a digest or an id does not have. */
function looksLikeKey(text) {
    const runs = text.match(/[a-z\d]{16,}/gi) ?? [];
    return runs.some((run) => /[a-z]/.test(run) && /[A-Z]/.test(run) && /\d/.test(run));
}
/** A commit or a file's digest, most likely, which messages have good reason to name. */
function looksLikeDigest(text) {
    return /^([\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/i.test(text);
}
/** A UUID, a commit or a digest, or hex digits like a database's ids. */
function looksLikeId(text) {
    return /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(sha\d+:)?[\da-f]{16,128})$/i.test(text);
}
const ID_NAMES = /\b(id|uuid|guid|uid|oid|commit|sha\d*|ref|rev|revision|head|base|branch|tag|version|digest|checksum|from|to|since|until|before|after|job|run|build|task|deploy|deployment|release|request|operation|project)s?$|\b(commit|git) ?hash$/;
/** Whoever knows the id of such a thing can use it. */
const OPENED_BY_ID = /hook|invit|licen[sc]e|reset|share|\bping/;
/** Whether the name says that a value is secret, though it looks like an id. */
function namesSecretId(name) {
    return namesCredential(name) || OPENED_BY_ID.test(wordsOf(name));
}
/** Whether the name says that a value only points at something, as `commit` and `jobId` do. */
function namesId(name) {
    return ID_NAMES.test(wordsOf(name)) && !namesSecretId(name);
}
/** Such as `main`, `True`, `3600` or `v2`. */
function isPlainWord(text) {
    return /^(\p{Lu}?\p{Ll}{1,19}|\p{Lu}{1,19}|v?\d{1,5})$/u.test(text) && !looksLikeToken(text);
}
/** Plain words alone, such as `release-notes`, `refs/heads/main` or `1.2.3`. */
function isPlainPhrase(text) {
    return text.split(/[\s,./:_-]+/).every((word) => !word || isPlainWord(word));
}
/** A word or a sentence, such as `can't be blank`. */
function isProse(text) {
    return (isPlainWord(text) || (text.includes(' ') && isPlainPhrase(text.replace(/['’()]|[!?]$/g, ''))));
}
/** Whether a query parameter, as it is spelled, is to be hidden. */
function isSecretParameter(name, value) {
    if (namesCredential((0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(name)))
        return true;
    // A value may be a URL or JSON, with credentials of its own.
    const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)((0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(value));
    if (looksLikeId(text) && namesId((0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(name)))
        return false;
    const innerNames = text.match(/[\w-]{1,100}(?=["']?=|["']:)/g) ?? [];
    return looksLikeToken(text) || innerNames.some(namesCredential) || /\/\/[^\s/@]+@/.test(text);
}


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ readSmallFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   t: () => (/* binding */ decodeSavedText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(351);



function markedEncoding(bytes) {
    if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)
        return 'utf-8';
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf-16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'utf-16be';
    return undefined;
}
function knownEncoding(label) {
    try {
        return label && new TextDecoder(label).encoding;
    }
    catch {
        return undefined;
    }
}
/**
 * Decodes by the byte-order mark, else the declared charset, else as UTF-8.
 * Returns undefined for binary data. A stray byte is forgiven only in what calls itself text.
 */
function decodeText(bytes, contentType = '') {
    const charset = /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
    const encoding = markedEncoding(bytes) ?? knownEncoding(charset) ?? 'utf-8';
    const fatal = !/^text\/|json|xml/i.test(contentType);
    try {
        // Streaming avoids a Latin-1 shortcut in some Node versions that misreads windows-1252.
        const decoder = new TextDecoder(encoding, { fatal });
        const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
        return text.includes('\0') ? undefined : text;
    }
    catch {
        return undefined;
    }
}
/** Decodes a file that people edit and whose syntax is ASCII, so UTF-16 shows even without a mark. */
function decodeSavedText(bytes) {
    const charset = bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : 'utf-8';
    return decodeText(bytes, `text/plain; charset=${charset}`);
}
function readSmallFile(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        if (stats.size > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.textFileBytes || stats.isCharacterDevice()) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('file', `${path} is not a text file of at most 16 MiB`, {
                hint: 'It is larger, or a device; check that the right file is named.',
            });
        }
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    });
}
/** Percent-decodes, and leaves alone what is not a valid escape. */
function decodePercent(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}


/***/ }),

/***/ 8488:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   a3: () => (/* binding */ formatDuration),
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


/***/ }),

/***/ 1789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ jsonErrorPlace),
/* harmony export */   Ey: () => (/* binding */ scanJson),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wt: () => (/* binding */ isMemberName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);

/** Each level costs V8 about a hundred times its two bytes, and no real document comes near. */
const ABSURD_DEPTH = 100_000;
function isAbsurdlyDeep(text) {
    if (text.length < 10 * ABSURD_DEPTH)
        return false;
    let [depth, deepest] = [0, 0];
    scanJson(text, (start) => {
        const first = text.charAt(start);
        if (first === '[' || first === '{')
            deepest = Math.max(deepest, ++depth);
        else if (first === ']' || first === '}')
            depth--;
    });
    return deepest > ABSURD_DEPTH;
}
/** The value, or undefined if the text is not JSON that can be read. */
function parseJson(text) {
    if (isAbsurdlyDeep(text))
        return undefined;
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function parseError(text) {
    try {
        JSON.parse(text);
        return '';
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
    }
}
function errorOffset(text) {
    const isStray = (message) => /^Unexpected token|not valid JSON$/.test(message);
    const message = parseError(text);
    if (!isStray(message))
        return Number(/at position (\d+)/.exec(message)?.[1] ?? text.length);
    // V8 gives no position for a stray token: look for the shortest prefix that holds it.
    let [low, high] = [0, text.length];
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (isStray(parseError(text.slice(0, middle))))
            high = middle;
        else
            low = middle;
    }
    return low;
}
/** Where text stops being JSON. V8's own message is no use, as it quotes text that may be secret. */
function jsonErrorPlace(text) {
    const offset = errorOffset(text);
    const lines = text.slice(0, offset).split('\n');
    return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1} (position ${offset})`;
}
/** Visits the tokens of JSON text as they are spelled, which `JSON.parse` forgets. Skips `,` and `:`. */
function scanJson(text, visit) {
    for (let start = 0, end = 1; start < text.length; start = end++) {
        const first = text.charAt(start);
        if (' \t\r\n,:'.includes(first))
            continue;
        if (first === '"') {
            while (end < text.length && text[end] !== '"')
                end += text[end] === '\\' ? 2 : 1;
            end++;
        }
        else if (!'[]{}'.includes(first)) {
            while (end < text.length && !' \t\r\n,:[]{}"'.includes(text.charAt(end)))
                end++;
        }
        visit(start, end);
    }
}
/** Whether the token that ends at `end` is a member's name, not a value. */
function isMemberName(text, end) {
    return /^\s*:/.test(text.slice(end, end + 8));
}


/***/ }),

/***/ 1242:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ lookupFor)
/* harmony export */ });
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(114);

const IPV4 = { address: '127.0.0.1', family: 4 };
const IPV6 = { address: '::1', family: 6 };
const toLoopback = (_name, { all }, callback) => {
    setImmediate(() => {
        if (all)
            callback(null, [IPV4, IPV6]);
        else
            callback(null, IPV4.address, IPV4.family);
    });
};
/**
 * Options for connecting to `host`. Every name under `localhost` is this machine (RFC 6761), but many
 * systems know only the bare one, and would ask a name server for the others.
 */
function lookupFor(host) {
    return host !== 'localhost' && (0,_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isLocalhostName */ .lS)(host) ? { lookup: toLoopback } : {};
}


/***/ }),

/***/ 1673:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gi: () => (/* binding */ isFor),
/* harmony export */   My: () => (/* binding */ destinationOf),
/* harmony export */   ir: () => (/* binding */ resolutionFor)
/* harmony export */ });
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(114);

function isFor(url, { host }) {
    return host === (0,_url_js__WEBPACK_IMPORTED_MODULE_0__/* .hostOf */ .w4)(url).replace(/\.$/, '');
}
/** The line that holds for a URL. One with a port comes before one without. */
function resolutionFor(url, lines = []) {
    const fitting = lines.filter((line) => isFor(url, line));
    return fitting.find(({ port }) => port === (0,_url_js__WEBPACK_IMPORTED_MODULE_0__/* .portOf */ .HM)(url)) ?? fitting.find(({ port }) => !port);
}
/** A URL with the host and port that are connected to: `url` itself, unless a line holds for it. */
function destinationOf(url, lines) {
    const line = resolutionFor(url, lines);
    return line ? new URL(`${url.protocol}//${line.target}:${line.targetPort ?? (0,_url_js__WEBPACK_IMPORTED_MODULE_0__/* .portOf */ .HM)(url)}`) : url;
}


/***/ }),

/***/ 8828:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ isWindowsDevice),
/* harmony export */   T: () => (/* binding */ safeFileName)
/* harmony export */ });
const LONGEST_BYTES = 255;
const PLAIN = /^[\w.-]{0,200}\w$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;
function isWindowsDevice(name) {
    return WINDOWS_DEVICE.test(name);
}
/** Reduces text to one file name that is harmless on every system; empty if nothing is left. */
function safeFileName(text) {
    const last = text.slice(Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1);
    if (PLAIN.test(last) && !isWindowsDevice(last))
        return last;
    const characters = Array.from(last
        .slice(-1000)
        .trim()
        .replace(/[<>:"|?*\p{Cc}\p{Cf}\u2028\u2029]/gu, '_'));
    // Windows drops these from the end, which would turn ".. " into "..".
    while (/^[. ]$/.test(characters.at(-1) ?? ''))
        characters.pop();
    // The cut is made in the middle, to keep the extension.
    while (Buffer.byteLength(characters.join('')) >= LONGEST_BYTES)
        characters.splice(40, 1);
    const name = characters.join('');
    return isWindowsDevice(name) ? `_${name}` : name;
}


/***/ }),

/***/ 114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ loginOf),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   E2: () => (/* binding */ queryOf),
/* harmony export */   F8: () => (/* binding */ encodeForm),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   Nm: () => (/* binding */ sameOrigin),
/* harmony export */   Tb: () => (/* binding */ isProbe),
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   VL: () => (/* binding */ withQuery),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   cq: () => (/* binding */ bareUrl),
/* harmony export */   dz: () => (/* binding */ SCHEMES),
/* harmony export */   j$: () => (/* binding */ withoutQuery),
/* harmony export */   jr: () => (/* binding */ showUrl),
/* harmony export */   lS: () => (/* binding */ isLocalhostName),
/* harmony export */   rY: () => (/* binding */ encodeBasic),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6433);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4261);


const DATABASE_PORTS = {
    'postgres:': 5432,
    'postgresql:': 5432,
    'mysql:': 3306,
    'mariadb:': 3306,
    'redis:': 6379,
};
const DEFAULT_PORTS = {
    'http:': 80,
    'https:': 443,
    'ftp:': 21,
    ...DATABASE_PORTS,
};
const PROBE_SCHEMES = ['tcp:', ...Object.keys(DATABASE_PORTS)];
const SCHEMES = ['http:', 'https:', 'ftp:', 'file:', ...PROBE_SCHEMES];
/** Whether the URL only asks if a service is up, and so has no body to check or to save. */
function isProbe(url) {
    return PROBE_SCHEMES.includes(url.protocol);
}
function isHttp(url) {
    return url.protocol === 'http:' || url.protocol === 'https:';
}
/** The host as a socket wants it: an IPv6 address without its brackets. */
function hostOf(url) {
    return url.hostname.replace(/^\[|\]$/g, '').toLowerCase();
}
function portOf(url) {
    return Number(url.port) || (DEFAULT_PORTS[url.protocol] ?? 1080);
}
function addressOf(url) {
    return `${url.hostname}:${portOf(url)}`;
}
function sameOrigin(one, other) {
    return one.protocol === other.protocol && one.host === other.host;
}
function isLocalhostName(host) {
    return /(^|\.)localhost\.?$/.test(host);
}
function isLoopback(url) {
    const host = hostOf(url);
    return isLocalhostName(host) || /^(127(\.\d+){3}|::1|::ffff:7f\w\w:\w+)$/.test(host);
}
function parseUrl(text, base) {
    try {
        return new URL(text, base);
    }
    catch {
        return undefined;
    }
}
function loginOf(url) {
    if (!url.username && !url.password)
        return undefined;
    return { username: (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(url.username), password: (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(url.password) };
}
function encodeBasic({ username, password }) {
    return Buffer.from(`${username}:${password}`).toString('base64');
}
/** The URL without credentials or fragment. */
function bareUrl(url) {
    if (!/[@#]/.test(url.href))
        return url;
    const bare = new URL(url);
    bare.username = bare.password = bare.hash = '';
    return bare;
}
function withoutQuery(url) {
    return `${url.protocol}//${url.host}${url.pathname}`;
}
/** The query as it is spelled. A part without `=` may be a bare token, so it counts as a value. */
function queryOf(url) {
    if (!url.search)
        return [];
    return url.search
        .slice(1)
        .split('&')
        .map((part) => {
        const [, name = '', value = part] = /^([^=]*)=(?!=*$)(.*)$/.exec(part) ?? [];
        return [name, value];
    });
}
/** A URL without its login and its secret query values. Tokens in its path are left to the log. */
function showUrl(url) {
    const query = queryOf(url).map(([name, value]) => {
        const shown = (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretParameter */ .qc)(name, value) ? '***' : value;
        return name ? `${name}=${shown}` : shown;
    });
    return withoutQuery(url) + (query.length ? `?${query.join('&')}` : '');
}
function encodeForm(pairs) {
    return new URLSearchParams(pairs.map(([name, value]) => [name, value])).toString();
}
/** Appends to the query and leaves the escapes that it has. Not every server reads `+` as a space. */
function withQuery(url, pairs) {
    if (pairs.length === 0)
        return url;
    const extended = new URL(url);
    extended.search = `${url.search}${url.search ? '&' : ''}${encodeForm(pairs).replaceAll('+', '%20')}`;
    return extended;
}


/***/ }),

/***/ 6639:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   Fh: () => (/* binding */ ACCEPT_COMPRESSED),
/* harmony export */   KV: () => (/* binding */ decompressionError),
/* harmony export */   a_: () => (/* binding */ encodingsOf),
/* harmony export */   he: () => (/* binding */ hasZlibWrapper),
/* harmony export */   mF: () => (/* binding */ decompress),
/* harmony export */   tf: () => (/* binding */ requireZstd),
/* harmony export */   vq: () => (/* binding */ readToMemory)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8488);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(503);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1803);
/* harmony import */ var _whole_stream_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5510);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5998);






const ACCEPT_COMPRESSED = 'gzip, deflate, br';
/** The encodings to undo, outermost first. Servers put all sorts of words here, so others are ignored. */
function encodingsOf(head) {
    const words = (0,_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(head, 'content-encoding')?.toLowerCase().split(',') ?? [];
    return words
        .map((word) => word.trim().replace(/^x-/, ''))
        .filter((word) => /^(gzip|deflate|br|zstd)$/.test(word))
        .slice(-4)
        .reverse();
}
/** Some servers send `deflate` without the zlib wrapper that it should have. */
function hasZlibWrapper(start) {
    return start.length < 2 || (((start[0] ?? 0) & 0x0f) === 8 && start.readUInt16BE() % 31 === 0);
}
/** Node 20 has no zstd, and Node 22's takes a cut stream for a whole one. */
function requireZstd(zlib) {
    try {
        zlib.zstdDecompressSync?.(Buffer.from('28b52ffd0058', 'hex'));
    }
    catch {
        return;
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `Node ${process.versions.node} cannot safely decompress zstd`, {
        hint: 'Use the newest Node 24, or send the header Accept-Encoding: gzip.',
        transient: false,
    });
}
function decompressionError(error) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    const isCut = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error) === 'Z_BUF_ERROR';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik(isCut ? 'truncated' : 'network', `The compressed body ${isCut ? 'broke off before its end' : 'is damaged'}`, {
        hint: 'Try again with `retries`, or send the header Accept-Encoding: identity.',
    });
}
/** Undoes the content encoding. Undefined if the result is longer than `limit`. */
async function decompress(bytes, head, limit) {
    const encodings = bytes.length > 0 ? encodingsOf(head) : [];
    if (encodings.length === 0)
        return bytes.length > limit ? undefined : bytes;
    const zlib = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8522, 23));
    const decoderFor = (encoding, data) => {
        if (encoding === 'gzip')
            return zlib.gunzipSync;
        if (encoding === 'br')
            return zlib.brotliDecompressSync;
        if (encoding === 'zstd') {
            requireZstd(zlib);
            return zlib.zstdDecompressSync;
        }
        return hasZlibWrapper(data) ? zlib.inflateSync : zlib.inflateRawSync;
    };
    const undo = (data, encoding) => {
        const decode = decoderFor(encoding, data);
        const result = decode(data, { maxOutputLength: limit, info: true });
        const { buffer, engine } = result;
        (0,_whole_stream_js__WEBPACK_IMPORTED_MODULE_4__/* .leftoverCheck */ .s)(decode === zlib.inflateRawSync)(data.subarray(engine.bytesWritten));
        return buffer;
    };
    try {
        return encodings.reduce(undo, bytes);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error) === 'ERR_BUFFER_TOO_LARGE')
            return undefined;
        throw decompressionError(error);
    }
}
function checkSize(bytes, maxSize) {
    if (bytes === undefined || bytes <= maxSize)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', `The body is at least ${bytes} bytes, over the limit of ${maxSize} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(maxSize)})`, {
        hint: 'If you expect that much, raise `maxSize`.',
    });
}
/** Reads a body into memory and decompresses it. Undefined if it is longer than the limit. */
async function readToMemory(response, { limit, drains, maxSize, onBytes }) {
    checkSize(response.length, maxSize);
    // Compressing makes incompressible data slightly longer.
    const rawLimit = encodingsOf(response).length > 0 ? limit * 1.1 : limit;
    const chunks = new _pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .Pieces */ .q();
    let received = 0;
    await response.read((chunk) => {
        received += chunk.length;
        onBytes(chunk.length);
        checkSize(received, maxSize);
        if (received <= rawLimit)
            chunks.push(chunk);
        else if (drains)
            (0,_release_js__WEBPACK_IMPORTED_MODULE_2__/* .release */ ._)(chunk);
        else
            response.discard();
        return undefined;
    });
    if (received > rawLimit)
        return undefined;
    const bytes = await decompress(chunks.concat(), response, limit);
    checkSize(bytes?.length ?? limit + 1, maxSize);
    return bytes;
}


/***/ }),

/***/ 503:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Pieces)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(351);

/** A buffer costs some hundred bytes beside its content, and a write, so smaller ones are joined. */
const SMALL = 4 * _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .KiB */ .ty;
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
    #join() {
        if (this.#loose.length === 0)
            return;
        this.#joined.push(Buffer.concat(this.#loose));
        this.#loose = [];
    }
}


/***/ }),

/***/ 1803:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ release)
/* harmony export */ });
/** Node 20 lacks it, and there the garbage collector has to do. */
const canTransfer = Object.hasOwn(ArrayBuffer.prototype, 'transfer');
/** Frees a chunk of a body that is done with. Left to the garbage collector, they pile up to some 70 MB. */
function release({ buffer, length }) {
    if (canTransfer && buffer instanceof ArrayBuffer && length === buffer.byteLength && length > 0)
        buffer.transfer(0);
}


/***/ }),

/***/ 5510:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeWhole),
/* harmony export */   s: () => (/* binding */ leftoverCheck)
/* harmony export */ });
/** Some servers leave out the header of the zlib wrapper, but not the checksum that ends it. */
const ADLER_BYTES = 4;
const PADDING = [0x00, 0x0a, 0x0d];
/** Gives a check for what a decoder has left unread, to be called with each piece of it. */
function leftoverCheck(isRawDeflate = false) {
    let spare = isRawDeflate ? ADLER_BYTES : 0;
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


/***/ }),

/***/ 7790:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Agents)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __nccwpck_require__(7067);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
;// CONCATENATED MODULE: ./src/transport/connection/fast-read.ts

const shared = Buffer.allocUnsafeSlow(256 * limits/* KiB */.ty);
/**
 * Makes a socket read into one buffer instead of allocating one for each read.
 * That is safe because Node's HTTP parser runs at once and copies the body out.
 */
function withSharedReadBuffer(connect) {
    const socket = connect({
        onread: {
            buffer: shared,
            callback: (length) => {
                socket.emit('data', shared.subarray(0, length));
                return true;
            },
        },
    });
    return socket;
}

// EXTERNAL MODULE: ./src/transport/connection/self-connection.ts
var self_connection = __nccwpck_require__(2795);
;// CONCATENATED MODULE: ./src/transport/connection/agents.ts




async function createAgent({ tls, proxy, proxyTls }, signal) {
    if (proxy) {
        const { proxyAgent } = await __nccwpck_require__.e(/* import() */ 4038).then(__nccwpck_require__.bind(__nccwpck_require__, 4038));
        return proxyAgent(proxy, tls !== undefined, { ...proxyTls, signal });
    }
    const Direct = tls ? (await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 4708, 23))).Agent : external_node_http_.Agent;
    const agent = new Direct({ keepAlive: true });
    const connect = agent.createConnection.bind(agent);
    agent.createConnection = (options) => (0,self_connection/* refuseSelfConnection */.F)(withSharedReadBuffer((reading) => connect({ ...options, ...reading })));
    return agent;
}
/** Open connections, kept for reuse until the pool is closed. */
class Agents {
    #scope;
    /** By TLS options first: a connection that showed the client certificate must not serve a hop that may not. */
    #agents = new Map();
    constructor(signal) {
        this.#scope = new scope/* Scope */.HG(signal);
    }
    for(route) {
        const byProxy = this.#agents.get(route.tls) ?? new Map();
        const key = [route.proxy?.url.href, route.proxy?.mustTunnel].join();
        const agent = byProxy.get(key) ?? createAgent(route, this.#scope.signal);
        this.#agents.set(route.tls, byProxy.set(key, agent));
        return agent;
    }
    close() {
        for (const byProxy of this.#agents.values()) {
            for (const pending of byProxy.values()) {
                void pending.then((agent) => {
                    agent.destroy();
                });
            }
        }
        this.#scope.close();
    }
}


/***/ }),

/***/ 298:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ BodyReader)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(351);
/* harmony import */ var _body_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(503);



/**
 * Hands a stream's bytes to a consumer. It listens from the start, because a stream that fails
 * drops what it has buffered, and those bytes are where a download resumes.
 */
class BodyReader {
    received = 0;
    #stream;
    #watchdog;
    #waiting = new _body_pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .Pieces */ .q();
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
    stop() {
        this.#stopped = true;
        this.#finish();
    }
    #onArrival() {
        this.#watchdog.touch();
        const isStuck = !this.#consume || this.#busy;
        // A paused stream keeps each chunk apart, so small ones wait here, where they are joined.
        const room = this.#busy && !this.#waiting.isGathering ? 0 : _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MiB */ .lv;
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
        this.#watchdog.fail((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(error));
    };
}


/***/ }),

/***/ 7922:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ dial)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7311);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(114);
/* harmony import */ var _explain_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6642);
/* harmony import */ var _text_localhost_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1242);
/* harmony import */ var _self_connection_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2795);








async function tunnel(url, { host, port }, proxy, watchdog, context) {
    const { optionsThrough, tunnelAgent } = await __nccwpck_require__.e(/* import() */ 4038).then(__nccwpck_require__.bind(__nccwpck_require__, 4038));
    const scope = new _scope_js__WEBPACK_IMPORTED_MODULE_3__/* .Scope */ .HG(context.signal);
    watchdog.onEnd(() => {
        scope.close();
    });
    const tls = proxy.url.protocol === 'https:' ? await context.network.trust.forProxy() : undefined;
    const agent = await tunnelAgent(proxy, { ...tls, signal: scope.signal });
    // The agents want a request to report to. This one is never given a connection.
    const listener = new node_http__WEBPACK_IMPORTED_MODULE_1__.ClientRequest({ createConnection: () => undefined });
    listener.on('proxyConnect', ({ statusCode }) => {
        if (statusCode !== 200)
            watchdog.fail((0,_explain_js__WEBPACK_IMPORTED_MODULE_5__/* .proxyRefusal */ .vd)(statusCode, url, proxy));
    });
    const { lookup } = optionsThrough(proxy, host);
    return agent.connect(listener, { host, port, lookup, secureEndpoint: false });
}
/** Opens a connection to a port of the URL's host. It is closed when the watchdog ends. */
async function dial(url, port, proxy, watchdog, context) {
    const { resolver } = context.network;
    const destination = resolver.destinationOf(url);
    // FTP's data connection has a port of its own.
    const peer = {
        host: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .hostOf */ .w4)(destination),
        port: port === (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .portOf */ .HM)(url) ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .portOf */ .HM)(destination) : port,
    };
    const open = async () => {
        const socket = proxy
            ? await tunnel(url, peer, proxy, watchdog, context)
            : (0,_self_connection_js__WEBPACK_IMPORTED_MODULE_7__/* .refuseSelfConnection */ .F)((0,node_net__WEBPACK_IMPORTED_MODULE_2__.connect)({ ...peer, ...(0,_text_localhost_js__WEBPACK_IMPORTED_MODULE_6__/* .lookupFor */ .M)(peer.host) }));
        socket.on('error', () => undefined);
        watchdog.onEnd(() => socket.destroy());
        if (!proxy)
            await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'connect');
        return socket;
    };
    try {
        const socket = await watchdog.guard(open());
        watchdog.pendingProxy = undefined;
        return socket;
    }
    catch (error) {
        throw resolver.annotate(proxy ? (0,_explain_js__WEBPACK_IMPORTED_MODULE_5__/* .explainProxy */ .u)(error, url, proxy) : (0,_explain_js__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .WE)(error, url), url);
    }
}


/***/ }),

/***/ 6642:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   ad: () => (/* binding */ oversized),
/* harmony export */   mR: () => (/* binding */ isUnknownIssuer),
/* harmony export */   ps: () => (/* binding */ truncated),
/* harmony export */   u: () => (/* binding */ explainProxy),
/* harmony export */   vd: () => (/* binding */ proxyRefusal)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(114);
/* harmony import */ var _proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8480);



const CONNECT_CAUSES = {
    ECONNREFUSED: 'the connection was refused',
    ETIMEDOUT: 'the connection timed out',
    EHOSTUNREACH: 'the host is unreachable',
    ENETUNREACH: 'the network is unreachable',
    EADDRNOTAVAIL: 'the address is not available',
};
const UNKNOWN_ISSUER = 'its certificate is from an unknown issuer';
const TLS_CAUSES = [
    [/CERT_HAS_EXPIRED/, 'its certificate has expired', "Renew it, or check this machine's clock."],
    [/CERT_NOT_YET_VALID/, 'its certificate is not valid yet', "Check this machine's clock."],
    [
        /ALTNAME_INVALID|HOSTNAME_MISMATCH/,
        'its certificate is for another host name',
        'Use a name that the certificate lists, or have it reissued.',
    ],
    [
        /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_(UNTRUSTED|SIGNATURE_FAILURE)/,
        UNKNOWN_ISSUER,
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
/** OpenSSL wraps a few plain words in addresses, function names and source lines. */
function reasonIn(message) {
    const words = /:error:[\dA-F]+:[^:]*:[^:]*:([^:\n]+)/.exec(message)?.[1];
    return (words ? `the handshake failed (${words})` : message.trim()).slice(0, 200);
}
function tlsError(error, peer) {
    const code = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
    const text = `${code} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`;
    const known = TLS_CAUSES.find(([pattern]) => pattern.test(text));
    if (!known && !/^ERR_(SSL|TLS)|CERT|^EPROTO$|^INVALID_(CA|PURPOSE)/.test(code))
        return undefined;
    const [, cause = reasonIn((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)), hint = "Check the server's TLS settings."] = known ?? [];
    const names = error.cert?.subjectaltname?.slice(0, 200);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('tls', `No secure connection to ${peer}: ${cause}${names ? ` (${names})` : ''}`, { hint });
}
function isUnknownIssuer(error) {
    return (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik && error.code === 'tls' && error.message.endsWith(UNKNOWN_ISSUER));
}
/** The name of the header at which Node's parser gave up, if it did at one. */
function faultyHeader(error) {
    const { rawPacket, bytesParsed = 0 } = error;
    const text = rawPacket?.toString('latin1') ?? '';
    const before = text.slice(0, text.lastIndexOf('\n', Math.max(bytesParsed - 2, 0)) + 1);
    if (!before || /\n\r?\n/.test(before) || !/HEADER|LENGTH|ENCODING/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error)))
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
    const codes = error instanceof AggregateError ? error.errors.map(_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU) : [];
    return codes.includes('ECONNREFUSED') ? 'ECONNREFUSED' : (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
}
function oversized(url, part) {
    const excess = part === 'headers' ? 'over 256 KiB' : 'too long';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', `The ${part} from ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} are ${excess}`, {
        hint: 'That limit is fixed; have the server send fewer or smaller ones, such as cookies.',
    });
}
/** Explains a failure on the way to `url`, or while talking to it. */
function explain(error, url) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    const address = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url);
    const code = connectCode(error);
    if (isLookupFailure(error)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('dns', `Cannot find the host ${error.hostname ?? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(url)} (${code})`, {
            hint: code === 'EAI_AGAIN'
                ? 'No name server answered. Check its spelling and the network, which may need a proxy; `retries` tries again.'
                : 'Check its spelling, and whether this network needs a proxy.',
        });
    }
    if (isConnectFailure(error)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', `Cannot connect to ${address}: ${CONNECT_CAUSES[code] ?? code}`, {
            hint: 'Check the host and port, and that the server is running; `waitFor` waits for it.',
            label: code === 'ECONNREFUSED' ? 'refused' : 'unreachable',
        });
    }
    if (code === 'HPE_HEADER_OVERFLOW')
        return oversized(url, 'headers');
    if (code.startsWith('HPE_')) {
        const header = faultyHeader(error);
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `${address} sent something that is not valid HTTP${header ? `, at the header ${header}` : ''} (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)})`, {
            hint: header
                ? 'Have the server send that header once, as "Name: value".'
                : 'Check the scheme and the port; a server that does this midway is faulty.',
            label: 'garbled',
        });
    }
    return (tlsError(error, address) ??
        new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `The connection to ${address} broke (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 200)})`, {
            hint: `The server may be starting or overloaded${url.protocol === 'http:' ? ', or expect https' : ''}. If this is temporary, \`retries\` or \`waitFor\` can ride it out.`,
            label: 'reset',
        }));
}
/** `no_proxy` has no say over the `proxy` input. */
function wayAround({ source }) {
    return source === '`proxy`' ? 'set `proxy` to none' : 'add the host to no_proxy';
}
function beyondProxy(url, proxy, cause) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', `The proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)} could not connect to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)}: ${cause}`, {
        hint: `Check the host and port. If the host is inside your network, ${wayAround(proxy)}.`,
        label: /refused/i.test(cause) ? 'refused' : 'unreachable',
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
    const name = `The proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)}`;
    if (status === 407) {
        const cause = proxy.url.username
            ? 'rejected the user name or password'
            : 'wants a user name and password';
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `${name} ${cause} (407)`, { hint: loginHint(proxy) });
    }
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `${name} refused a tunnel to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} (${status})`, {
        hint: `Have the proxy allow this host and port, or ${wayAround(proxy)}.`,
    });
}
/** Explains a failure from before the proxy had opened the way to `url`. */
function explainProxy(error, url, proxy) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    if (isLookupFailure(error) && error.hostname === (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(url)) {
        return explain(error, url).with({
            hint: 'If only the proxy knows this name, start its URL with socks5h:// or socks4a://.',
        });
    }
    const message = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 200);
    const unreached = /rejected connection - (ConnectionRefused|\w+Unreachable|TTLExpired)/.exec(message)?.[1];
    if (unreached)
        return beyondProxy(url, proxy, unreached);
    const name = `the proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)}`;
    const insecure = tlsError(error, name);
    if (insecure)
        return insecure.with({ code: 'proxy' });
    // The SOCKS library keeps only the message of a failure to connect.
    const code = connectCode(error) || (/^connect (\w+)/.exec(message)?.[1] ?? '');
    if (/authentication/i.test(message)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot log in to ${name}: ${message}`, {
            hint: loginHint(proxy),
        });
    }
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot reach ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} through ${name}: ${CONNECT_CAUSES[code] ?? message}`, {
        hint: "Check the proxy's address and kind, or set `proxy` to none.",
        transient: true,
    });
}
function truncated(received, promised) {
    const share = promised === undefined
        ? `${received} bytes, before its end`
        : `${received} of ${promised} bytes`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('truncated', `The body broke off after ${share}`, {
        hint: 'The server or the network dropped it; `retries` sets how often to try again.',
    });
}


/***/ }),

/***/ 2688:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Network)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/transport/proxy/rules.ts + 1 modules
var rules = __nccwpck_require__(8480);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(1673);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
;// CONCATENATED MODULE: ./src/transport/connection/resolver.ts


/** Applies `resolve` to each connection, and says so. */
class Resolver {
    /** One URL for each host and port that was asked for, if there are any lines. */
    visited = new Map();
    #lines;
    #log;
    constructor(lines, log) {
        this.#lines = lines;
        this.#log = log;
    }
    /** A URL with the host and port to connect to. */
    destinationOf(url) {
        if (!this.#lines)
            return url;
        const destination = (0,resolution/* destinationOf */.My)(url, this.#lines);
        if (destination !== url && !this.visited.has((0,text_url/* addressOf */.ci)(url)))
            this.#log.info(this.#describe(url));
        this.visited.set((0,text_url/* addressOf */.ci)(url), url);
        return destination;
    }
    /** A failure names the URL's host, though another one was asked. */
    annotate(error, url) {
        const isOnTheWay = ['dns', 'connect', 'tls', 'proxy', 'timeout'].includes(error.code);
        if (!isOnTheWay || !(0,resolution/* resolutionFor */.ir)(url, this.#lines))
            return error;
        return error.with({ message: `${error.message} (${this.#describe(url)})` });
    }
    #describe(url) {
        return `\`resolve\` sends ${(0,text_url/* addressOf */.ci)(url)} to ${(0,text_url/* addressOf */.ci)((0,resolution/* destinationOf */.My)(url, this.#lines))}`;
    }
}

;// CONCATENATED MODULE: ./src/transport/tls/trust.ts
/** Whom TLS connections trust, and which certificate they show. */
class Trust {
    /** Reading the machine's certificates takes longer than a request, so it waits for an unknown issuer. */
    includesMachine = false;
    #settings;
    #options = new Map();
    constructor(settings) {
        this.#settings = settings;
    }
    forServer(offersCertificate) {
        const identifies = offersCertificate && this.#settings.clientCert !== undefined;
        return this.#optionsFor(identifies, this.includesMachine);
    }
    forProxy() {
        return this.#optionsFor(false, true);
    }
    #optionsFor(identifies, includesMachine) {
        const key = [identifies, includesMachine].join();
        const options = this.#options.get(key) ??
            __nccwpck_require__.e(/* import() */ 8069).then(__nccwpck_require__.bind(__nccwpck_require__, 8069)).then(({ tlsOptions }) => tlsOptions(this.#settings, { identifies, includesMachine }));
        this.#options.set(key, options);
        return options;
    }
}

;// CONCATENATED MODULE: ./src/transport/connection/network.ts





/** Node gives an address 250 ms and then drops it for the next, which fails a distant server. */
const ADDRESS_PATIENCE_MS = 2500;
/** GitHub's tokens last minutes, and a wait may last longer. */
const ID_TOKEN_REUSE_MS = 60_000;
/** What connections with the same settings share: proxy rules, `resolve`, trust and OIDC tokens. */
class Network {
    settings;
    proxies;
    resolver;
    trust;
    connectTimeout;
    #idTokenSource;
    #idTokens = new Map();
    constructor(settings, env, log, host) {
        this.settings = settings;
        this.proxies = new rules/* ProxyRules */.om(settings, env, log);
        this.resolver = new Resolver(settings.resolve, log);
        this.trust = new Trust(settings);
        this.#idTokenSource = host.idToken;
        this.connectTimeout = host.connectTimeout;
        (0,external_node_net_.setDefaultAutoSelectFamilyAttemptTimeout)(ADDRESS_PATIENCE_MS);
    }
    async idToken(audience, context) {
        const kept = this.#idTokens.get(audience);
        if (kept && (0,scope/* now */.tB)() - kept.fetched <= ID_TOKEN_REUSE_MS)
            return kept.value;
        const value = await this.#idTokenSource(audience, context);
        this.#idTokens.set(audience, { value, fetched: (0,scope/* now */.tB)() });
        return value;
    }
}


/***/ }),

/***/ 2795:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ refuseSelfConnection)
/* harmony export */ });
/**
 * When nothing listens on a local port, the system may pick that very port as the source, and the
 * socket connects to itself. That is a refusal, and it must not keep the port from its server.
 */
function refuseSelfConnection(socket) {
    return socket.once('connect', () => {
        if (socket.localPort !== socket.remotePort || socket.localAddress !== socket.remoteAddress)
            return;
        // Only a reset frees the port at once. A TLS socket sends one anyway, as its hello is unread.
        if ('encrypted' in socket)
            socket.destroy();
        else
            socket.resetAndDestroy();
        const refusal = { code: 'ECONNREFUSED', syscall: 'connect' };
        socket.emit('error', Object.assign(new Error('The socket connected to itself'), refusal));
    });
}


/***/ }),

/***/ 9971:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Watchdog)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(114);
/* harmony import */ var _proxy_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8480);





/** Watches one exchange. It ends once: by a failure, by silence, by the signal, or because it is done. */
class Watchdog {
    phase = 'connecting';
    /** The proxy that has yet to open the way. */
    pendingProxy;
    /** While our own side holds the body back, silence is not the server's fault. */
    holding = false;
    #failed;
    #cleanups = [];
    #timer;
    #reject = () => undefined;
    #ended = false;
    constructor(url, proxy, { network, signal }) {
        this.pendingProxy = proxy;
        this.#failed = new Promise((_resolve, reject) => (this.#reject = reject));
        this.#failed.catch(() => undefined);
        const { idleTimeout } = network.settings;
        if (idleTimeout > 0) {
            this.#timer = setTimeout(() => {
                if (this.holding)
                    this.touch();
                else
                    this.fail(this.#silence(url, idleTimeout));
            }, idleTimeout);
        }
        const { connectTimeout } = network;
        if (connectTimeout && url.protocol !== 'file:') {
            const timer = setTimeout(() => {
                const hint = 'If it is only slow, allow more time to connect.';
                if (this.phase === 'connecting' && !this.holding)
                    this.fail(this.#silence(url, connectTimeout, hint));
            }, connectTimeout);
            this.onEnd(() => {
                clearTimeout(timer);
            });
        }
        this.onEnd((0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .onAbort */ .u7)(signal, this.fail));
    }
    get ended() {
        return this.#ended;
    }
    touch(phase = this.phase) {
        this.phase = phase;
        if (!this.#ended)
            this.#timer?.refresh();
    }
    /** Waits for `work`, unless the exchange fails first. */
    guard(work) {
        return Promise.race([this.#failed, work]);
    }
    /** Rejects when the exchange fails, and otherwise never settles. */
    get failure() {
        return this.#failed;
    }
    /** Ends the exchange as done, unless it has failed by now. */
    finish() {
        this.end();
        return this.guard(Promise.resolve());
    }
    onEnd(cleanup) {
        if (this.#ended)
            cleanup();
        else
            this.#cleanups.push(cleanup);
    }
    fail = (error) => {
        if (!this.#ended)
            this.#reject(error);
        this.end();
    };
    end() {
        this.#ended = true;
        clearTimeout(this.#timer);
        for (const cleanup of this.#cleanups.splice(0))
            cleanup();
    }
    #silence(url, ms, hint = 'If it is only slow, raise `idleTimeout`.') {
        const silent = `was silent for ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(ms)}`;
        if (!this.pendingProxy) {
            return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('timeout', `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(url)} ${silent} while ${this.phase}`, { hint });
        }
        const message = `The proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .showProxy */ .CK)(this.pendingProxy)} ${silent} while connecting to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(url)}`;
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', message, { hint, transient: true });
    }
}


/***/ }),

/***/ 9198:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ showHeader),
/* harmony export */   ad: () => (/* binding */ logRequest),
/* harmony export */   iH: () => (/* binding */ logResponse),
/* harmony export */   ib: () => (/* binding */ showResponseHeader)
/* harmony export */ });
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6433);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(114);


const MOST_LOGGED = 100;
const NEVER_SECRET = /^(content-(type|length|encoding|range)|date|server|connection|retry-after|cache-control)$/;
/** A header's value with credentials, and the secret parts of any URL in it, hidden. */
function showHeader([name, value], base, secrets) {
    if ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .namesCredential */ .si)(name))
        return '***';
    const isUrl = /location$|^referer$/i.test(name);
    const target = isUrl ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(value, base) : undefined;
    if (target)
        secrets.addUrl(target, true);
    else
        secrets.addUrlsIn(value);
    // Known secrets go first: once part of one is rewritten, the rest would not be recognised.
    const scrubbed = secrets.scrub(value);
    const url = isUrl ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(scrubbed, base) : undefined;
    if (url)
        return secrets.scrub((0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(url));
    return scrubbed.replace(/(?<=[?&])([^\s=?&]{1,100})=([^\s&>"]+)/g, (pair, key, text) => ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretParameter */ .qc)(key, text) ? `${key}=***` : pair));
}
/** The same for a response, any of whose headers may repeat a value that is to be masked. */
function showResponseHeader(header, base, secrets) {
    return secrets.expectsMore && !NEVER_SECRET.test(header[0])
        ? '***'
        : showHeader(header, base, secrets);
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
    log.info(`> ${method} ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(url)} (${route})`);
    logHeaders('>', headers, (header) => showHeader(header, url, log.secrets), log);
}
/** Learns the response's cookies as secrets, and then logs it if the log is verbose. */
function logResponse({ request, status, statusText, headers }, log) {
    for (const cookie of headers['set-cookie'] ?? [])
        log.secrets.addCookies(cookie.split(';', 1).join(''), true);
    if (!log.verbose)
        return;
    log.info(`< ${status ?? ''} ${log.quote(statusText)}`);
    const pairs = Object.entries(headers).flatMap(([name, values = []]) => values.map((value) => [name, value]));
    logHeaders('<', pairs, (header) => showResponseHeader(header, request.url, log.secrets), log);
}


/***/ }),

/***/ 4664:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ redirectTarget),
/* harmony export */   cP: () => (/* binding */ redirected),
/* harmony export */   my: () => (/* binding */ forOtherOrigin)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6433);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(114);



const REDIRECTS = [301, 302, 303, 307, 308];
const HARMLESS_HEADER = /^(accept(-.*)?|user-agent|content-.*|range|if-.*|cache-control)$/i;
/** The request without anything that was meant for its first origin alone. */
function forOtherOrigin(request) {
    const headers = request.headers.filter(([name]) => HARMLESS_HEADER.test(name) && !(0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestsCredential */ .vC)(name));
    const lost = (request.auth ?? request.signer) !== undefined ||
        request.headers.some(([name]) => (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestsCredential */ .vC)(name));
    return {
        ...request,
        headers,
        auth: undefined,
        signer: undefined,
        offersCertificate: false,
        lostCredentials: lost || request.lostCredentials,
    };
}
/** Where a response redirects to, if it does. */
function redirectTarget({ status = 0, headers, request }) {
    const [location, ...others] = headers.location ?? [];
    if (!REDIRECTS.includes(status) || location === undefined)
        return undefined;
    const target = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(location, request.url);
    if (target && others.every((other) => other === location))
        return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .bareUrl */ .cq)(target);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(request.url)} redirects, but not to one valid URL`, {
        hint: 'To see its Location header, set `maxRedirects` to 0 and `show` to headers.',
    });
}
/** The next request, by the rules of the Fetch standard. */
function redirected(request, status, url) {
    const hop = `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(request.url)} to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url) ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url).slice(0, 500) : `a ${url.protocol.slice(0, 20)} URL`}`;
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url) || (request.url.protocol === 'https:' && url.protocol === 'http:')) {
        const why = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url) ? 'it would drop the encryption' : 'only http: and https: are followed';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `Refused the redirect from ${hop}: ${why}`, {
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
            lostBody: status !== 303 && request.body?.length ? { from: request.url, to: url } : undefined,
            headers: request.headers.filter(([name]) => !/^content-/i.test(name)),
        }
        : { ...request, url };
    return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .sameOrigin */ .Nm)(request.url, url) ? next : forOtherOrigin(next);
}


/***/ }),

/***/ 9676:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F: () => (/* binding */ followRedirects),
  u: () => (/* binding */ sendHop)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/version.ts
var version = __nccwpck_require__(311);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message_message = __nccwpck_require__(5998);
;// CONCATENATED MODULE: ./src/transport/auth/auth.ts


function authorized(request, value) {
    return { ...request, headers: [...request.headers, ['Authorization', value]] };
}
async function sendWithDigest(request, login, send, { log }) {
    let response = await send(request);
    // A second round only if the server says that the first answer was right but late.
    for (let round = 0; round < 2 && response.status === 401; round++) {
        if (round > 0 && !/stale="?true/i.test((0,message_message/* headerOf */.rR)(response, 'www-authenticate') ?? ''))
            break;
        response.discard();
        const { answerChallenge, chooseChallenge } = await __nccwpck_require__.e(/* import() */ 7218).then(__nccwpck_require__.bind(__nccwpck_require__, 7218));
        const challenge = chooseChallenge(response.headers['www-authenticate'] ?? []);
        const answer = answerChallenge(challenge, login, request.method, request.url.pathname + request.url.search);
        log.secrets.addPossible('', /response="(\w+)"/.exec(answer)?.[1] ?? '', true);
        response = await send(authorized(request, answer));
    }
    return response;
}
/** Sends one hop with its credentials. */
async function sendWithAuth(request, send, context) {
    const { auth } = request;
    switch (auth?.scheme) {
        case undefined:
            return send(request);
        case 'basic':
            return send(authorized(request, `Basic ${(0,text_url/* encodeBasic */.rY)(auth.login)}`));
        case 'bearer':
            return send(authorized(request, `Bearer ${auth.token}`));
        case 'digest':
            return sendWithDigest(request, auth.login, send, context);
        case 'oidc': {
            const token = await context.network.idToken(auth.audience, context);
            context.log.secrets.addCredential(token);
            return send(authorized(request, `Bearer ${token}`));
        }
    }
}

// EXTERNAL MODULE: ./src/transport/message/cookies.ts
var message_cookies = __nccwpck_require__(486);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __nccwpck_require__(7067);
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __nccwpck_require__(1692);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 3 modules
var lib = __nccwpck_require__(336);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
// EXTERNAL MODULE: ./src/transport/http/header-log.ts
var header_log = __nccwpck_require__(9198);
// EXTERNAL MODULE: ./src/transport/connection/agents.ts + 1 modules
var agents = __nccwpck_require__(7790);
// EXTERNAL MODULE: ./src/transport/connection/body-reader.ts
var body_reader = __nccwpck_require__(298);
// EXTERNAL MODULE: ./src/transport/connection/explain.ts
var explain = __nccwpck_require__(6642);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
;// CONCATENATED MODULE: ./src/transport/connection/fresh.ts

/** Well under the second for which the least patient servers keep an idle connection. */
const FRESH_MS = 500;
const keptAt = new WeakMap();
/** Notes that a server has just answered on a connection, and has said or shown that it keeps it open. */
function noteKeptAlive(socket) {
    keptAt.set(socket, (0,scope/* now */.tB)());
}
/** Closes each idle connection that its server may be about to close. */
function keepOnlyFresh({ freeSockets }) {
    for (const socket of Object.values(freeSockets).flat()) {
        if (socket && (0,scope/* now */.tB)() - (keptAt.get(socket) ?? -Infinity) > FRESH_MS)
            socket.destroy();
    }
}

// EXTERNAL MODULE: ./src/text/localhost.ts
var localhost = __nccwpck_require__(1242);
;// CONCATENATED MODULE: ./src/transport/http/framing.ts



function unreadableCoding(url, value = '') {
    return new errors/* TaskError */.Ik('network', `${(0,text_url/* addressOf */.ci)(url)} sent a Transfer-Encoding that is malformed or was not asked for (${value.slice(0, 100)})`, {
        hint: 'The server should send just "chunked" there, and compress with Content-Encoding.',
        transient: false,
        label: 'garbled',
    });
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

;// CONCATENATED MODULE: ./src/transport/http/lenient.ts

/**
 * Node's own switch, `insecureHTTPParser`, also lets a chunk run on into the next, which passes a
 * damaged body as whole. These loosen nothing about where a body ends.
 */
const HARMLESS = ['Headers', 'ChunkedLength', 'TransferEncoding', 'SpacesAfterChunkSize'];
const CR = 13;
/** Where lines may end either way, a chunk that ends in CR may have taken it from its line end. */
function refuseUnclearChunks(message, request) {
    if (!message.headers['transfer-encoding'])
        return;
    message.on('data', (chunk) => {
        if (chunk.at(-1) !== CR)
            return;
        const unclear = Object.assign(new Error('Unclear end of a chunk'), { code: 'HPE_STRICT' });
        request.emit('error', unclear);
    });
}
/**
 * Has the request's parser read sloppy replies whose meaning is plain. Call it on the `socket`
 * event. On a Node whose parser is built otherwise it does nothing, and reading stays strict.
 */
function readLeniently(request, socket) {
    const { parser } = request;
    const type = parser?.constructor.RESPONSE;
    if (!parser?.initialize || type === undefined)
        return;
    const restart = (kinds) => {
        const flags = kinds.reduce((sum, kind) => sum | (parser.constructor[`kLenient${kind}`] ?? 0), 0);
        parser.initialize?.(type, {}, limits/* LIMITS */.b1.headerBytes, flags);
    };
    restart(HARMLESS);
    // A bare LF may end a line only if one does in the head: else it shows a chunk size that is one too large.
    let earlier = '';
    const watchHead = (packet) => {
        const blankLine = packet.indexOf('\n\r\n');
        const length = Math.min(blankLine < 0 ? Infinity : blankLine + 3, limits/* LIMITS */.b1.headerBytes);
        const text = earlier.slice(-2) + packet.toString('latin1', 0, length);
        const bareLineEnd = text.search(/[^\r]\n/);
        const headEnd = text.indexOf('\n\r\n');
        if (bareLineEnd >= 0 && (headEnd < 0 || bareLineEnd < headEnd)) {
            restart([...HARMLESS, 'OptionalCRBeforeLF']);
            request.prependOnceListener('response', (message) => {
                refuseUnclearChunks(message, request);
            });
            if (earlier)
                parser.execute(Buffer.from(earlier, 'latin1'));
        }
        else if (headEnd < 0) {
            earlier += packet.toString('latin1');
            return;
        }
        socket.off('data', watchHead);
    };
    socket.prependListener('data', watchHead);
}

;// CONCATENATED MODULE: ./src/transport/http/meter.ts



const HEAD = /\S[^]*?\n\r?\n/g;
/**
 * Compares what arrives on a connection with what Node's parser makes of it. The parser does not
 * count what it skips, such as spaces and leading zeros. It also trims a `Transfer-Encoding` before
 * we see it, so one that reads "chunked" may not have been that to the parser.
 */
class Meter {
    #url;
    #watchdog;
    #body;
    #bodyBytes = 0;
    #sinceProgress = 0;
    #heads = 1;
    /** What has arrived before the first byte of the body, and along with it. */
    #opening = '';
    #sawEnd = false;
    constructor(url, watchdog) {
        this.#url = url;
        this.#watchdog = watchdog;
    }
    /** Call it on the `socket` event, so that it sees each packet after the parser. */
    watch(request, socket) {
        const onPacket = (packet) => {
            this.#sawEnd = this.#body?.message.complete ?? false;
            if (this.#sawEnd)
                socket.off('data', onPacket);
            else
                this.#count(packet);
        };
        request.on('information', () => this.#heads++);
        socket.on('data', onPacket);
        this.#watchdog.onEnd(() => socket.off('data', onPacket));
    }
    startBody(body) {
        this.#body = body;
        this.#bodyBytes = -1;
    }
    /** Chunks mark their own end. If only the closing of the connection did, they were not read as chunks. */
    endBody() {
        if (this.#body?.isChunked && !this.#sawEnd)
            this.#refuseCoding(this.#body);
    }
    #count(packet) {
        const body = this.#body;
        const bodyBytes = body ? body.reader.received + body.message.readableLength : 0;
        if (this.#bodyBytes <= 0 && body?.isChunked !== false) {
            this.#opening += packet.toString('latin1');
            if (body && bodyBytes > 0 && bodyBytes === this.#bytesAfterHead())
                this.#refuseCoding(body);
        }
        this.#sinceProgress = bodyBytes > this.#bodyBytes ? 0 : this.#sinceProgress + packet.length;
        this.#bodyBytes = bodyBytes;
        if (this.#sinceProgress > limits/* LIMITS */.b1.headerBytes)
            this.#watchdog.fail((0,explain/* oversized */.ad)(this.#url, body ? 'trailers or chunk headers' : 'headers'));
    }
    #bytesAfterHead() {
        let heads = 0;
        for (const { 0: head, index } of this.#opening.matchAll(HEAD)) {
            if (++heads === this.#heads)
                return this.#opening.length - index - head.length;
        }
        return 0;
    }
    #refuseCoding({ message, reader }) {
        this.#watchdog.fail(unreadableCoding(this.#url, message.headers['transfer-encoding']));
        reader.stop();
    }
}

// EXTERNAL MODULE: ./src/transport/proxy/rules.ts + 1 modules
var rules = __nccwpck_require__(8480);
;// CONCATENATED MODULE: ./src/transport/tls/expiry.ts
const bySocket = new WeakMap();
/** A resumed session shows no certificate. It has that of the handshake that its agent kept it from. */
const byAgent = new WeakMap();
/** Learns when the certificate of a connection to `host` expires, once its handshake is done. */
function noteExpiry(socket, agent, host) {
    const byHost = byAgent.get(agent) ?? new Map();
    byAgent.set(agent, byHost);
    const offered = byHost.get(host);
    const note = () => {
        const certificate = socket.getPeerCertificate();
        const shown = Date.parse(certificate?.valid_to ?? '');
        if (!Number.isNaN(shown)) {
            byHost.set(host, shown);
            bySocket.set(socket, shown);
        }
        else if (offered !== undefined && socket.isSessionReused())
            bySocket.set(socket, offered);
    };
    if (!bySocket.has(socket))
        note();
    if (!bySocket.has(socket))
        socket.once('secureConnect', note);
}
function expiryOf(socket) {
    return bySocket.get(socket);
}

// EXTERNAL MODULE: ./src/transport/connection/watchdog.ts
var connection_watchdog = __nccwpck_require__(9971);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
;// CONCATENATED MODULE: ./src/transport/http/wire.ts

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

;// CONCATENATED MODULE: ./src/transport/http/exchange.ts





















/** Only its single exchange is used. Redirects, retries, proxies and timeouts are ours. */
const client = new lib/* HttpClient */.Qq(undefined, [], { socketTimeout: 2 ** 31 - 1 });
const STALE_CONNECTION = new errors/* TaskError */.Ik('network', 'The server closed the connection as it was reused');
/** Whether the proxy reads the request itself, rather than opening a tunnel for it. */
function isForwarded(url, proxy) {
    return proxy !== undefined && (0,rules/* readsRequests */.mG)(proxy) && url.protocol !== 'https:';
}
async function optionsFor(request, proxy, { network, agents }) {
    const { url, method } = request;
    const { trust } = network;
    // The proxy's agent sends its login, where the server cannot see it.
    const headers = request.headers.filter((header) => !(proxy && (0,rules/* isProxyAuthorization */.WM)(header)));
    const host = (0,text_url/* hostOf */.w4)(url);
    const destination = network.resolver.destinationOf(url);
    const tls = url.protocol === 'https:' ? await trust.forServer(request.offersCertificate) : undefined;
    const proxyTls = proxy?.url.protocol === 'https:' ? await trust.forProxy() : undefined;
    return {
        method,
        host: (0,text_url/* hostOf */.w4)(destination),
        port: (0,text_url/* portOf */.HM)(destination),
        ...(0,localhost/* lookupFor */.M)((0,text_url/* hostOf */.w4)(destination)),
        protocol: tls ? 'https:' : 'http:',
        path: isForwarded(url, proxy) ? url.href : url.pathname + url.search,
        headers: outgoingHeaders((0,message_message/* withDefaults */.rO)(headers, [['Host', url.host]])),
        maxHeaderSize: limits/* LIMITS */.b1.headerBytes,
        agent: await agents.for({ tls, proxy, proxyTls }),
        ...(tls && { ...tls, servername: (0,external_node_net_.isIP)(host) ? '' : host.replace(/\.$/, '') }),
        ...(proxy && (await __nccwpck_require__.e(/* import() */ 4038).then(__nccwpck_require__.bind(__nccwpck_require__, 4038))).optionsThrough(proxy, host)),
    };
}
/** One request and its response, on one connection. */
class Exchange {
    #request;
    #proxy;
    #watchdog;
    #upload;
    #meter;
    #incoming;
    constructor(request, proxy, watchdog, upload) {
        this.#request = request;
        this.#proxy = proxy;
        this.#watchdog = watchdog;
        this.#upload = upload;
        this.#meter = new Meter(request.url, watchdog);
    }
    start(options) {
        // The client does not hand out its request, except to the module that it asks to make one.
        let outgoing;
        const request = (given, onMessage) => (outgoing = this.#watch(external_node_http_default().request(given, onMessage), options.agent));
        const info = { options, parsedUrl: this.#request.url, httpModule: { request } };
        return new Promise((resolve, reject) => {
            client.requestRawWithCallback(info, this.#upload ?? null, (_error, answer) => {
                try {
                    if (answer)
                        resolve(this.#receive(answer.message, outgoing));
                }
                catch (error) {
                    this.#watchdog.fail((0,errors/* asTaskError */.eJ)(error));
                }
            });
            this.#watchdog.failure.catch(reject);
        });
    }
    #watch(outgoing, agent) {
        const watchdog = this.#watchdog;
        const { url } = this.#request;
        let interim = 0;
        outgoing.maxHeadersCount = 0;
        outgoing.on('proxy', () => {
            watchdog.pendingProxy = undefined;
        });
        outgoing.on('socket', (socket) => {
            watchdog.pendingProxy = undefined;
            readLeniently(outgoing, socket);
            this.#meter.watch(outgoing, socket);
            if (url.protocol === 'https:' && socket instanceof external_node_tls_.TLSSocket)
                noteExpiry(socket, agent, url.host);
            const connected = () => {
                watchdog.touch(this.#upload ? 'sending the request' : 'waiting for the response');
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
        // The agent would pass a proxy's refusal off as the server's response.
        outgoing.on('proxyConnect', ({ statusCode = 200 }) => {
            if (this.#proxy && statusCode !== 200)
                watchdog.fail((0,explain/* proxyRefusal */.vd)(statusCode, url, this.#proxy));
        });
        outgoing.on('information', () => {
            watchdog.touch();
            if (++interim <= limits/* LIMITS */.b1.interimResponses)
                return;
            watchdog.fail(new errors/* TaskError */.Ik('too-large', `${(0,text_url/* addressOf */.ci)(url)} sent over ${limits/* LIMITS */.b1.interimResponses} interim (1xx) responses`, {
                hint: 'It never came to a final answer; the fault is in the server or a proxy before it.',
            }));
        });
        outgoing.on('error', (error) => {
            this.#onError(error, outgoing.reusedSocket);
        });
        outgoing.on('close', () => {
            if (!this.#incoming)
                watchdog.fail((0,explain/* explain */.WE)(new Error('it closed without a response'), url));
            else if (this.#incoming.message.complete)
                this.#onEarlyClose(this.#incoming.response);
        });
        watchdog.onEnd(() => {
            const isReusable = this.#incoming?.message.complete && (this.#upload?.isSent ?? true);
            if (isReusable)
                this.#incoming?.message.resume();
            else
                outgoing.destroy();
        });
        return outgoing;
    }
    #onError(error, wasReused) {
        const { url } = this.#request;
        const { fail, pendingProxy } = this.#watchdog;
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
        const explained = (0,explain/* explain */.WE)(error, url);
        const proxy = explained.code === 'tls' && isForwarded(url, this.#proxy) ? this.#proxy : pendingProxy;
        if (proxy)
            fail((0,explain/* explainProxy */.u)(error, url, proxy));
        else
            fail(wasReused && explained.label === 'reset' ? STALE_CONNECTION : explained);
    }
    /** A success for a body that the server did not take would be a false one. */
    #onEarlyClose(response) {
        if (!this.#upload || !(0,message_message/* isSuccess */.oJ)(response))
            return;
        setImmediate(() => {
            if (this.#upload?.isSent)
                return;
            const message = `${(0,text_url/* addressOf */.ci)(this.#request.url)} answered ${response.status ?? ''} and closed before it had the whole body`;
            this.#watchdog.fail(new errors/* TaskError */.Ik('network', message, { hint: 'Check that this URL takes uploads.' }));
        });
    }
    #receive(message, outgoing) {
        const watchdog = this.#watchdog;
        const reader = new body_reader/* BodyReader */.W(message, watchdog);
        const { statusCode: status = 0, statusMessage = '' } = message;
        const headers = incomingHeaders(message);
        const { length, isChunked, isContradictory } = framingOf(this.#request, status, headers);
        this.#meter.startBody({ message, reader, isChunked });
        if (isContradictory)
            outgoing.shouldKeepAlive = false;
        if (outgoing.reusedSocket || /keep-alive/i.test(String(headers.connection)))
            noteKeptAlive(message.socket);
        const response = {
            request: this.#request,
            status,
            statusText: fromWire(statusMessage),
            headers,
            length,
            certificateExpiry: expiryOf(message.socket),
            read: async (consume) => {
                await reader.read(consume);
                this.#meter.endBody();
                if (isContradictory && length !== undefined && reader.received !== length)
                    watchdog.fail((0,explain/* truncated */.ps)(reader.received, length));
                if (this.#upload && (0,message_message/* isSuccess */.oJ)(response) && !watchdog.ended)
                    await watchdog.guard(this.#upload.sent);
                // On Windows a reply may overtake the news that the request was written, which frees the connection.
                const isFreeing = !this.#upload && !outgoing.writableFinished && !outgoing.destroyed;
                if (isFreeing && outgoing.shouldKeepAlive && !watchdog.ended)
                    await watchdog.guard(new Promise((resolve) => outgoing.once('close', resolve)));
                await watchdog.finish();
            },
            discard: () => {
                reader.stop();
                watchdog.end();
            },
        };
        message.on('error', () => {
            if (!message.complete || !message.readableEnded)
                watchdog.fail((0,explain/* truncated */.ps)(reader.received, response.length));
        });
        this.#incoming = { message, reader, response };
        watchdog.touch('reading the body');
        return response;
    }
}
/** Whether a request goes out in one write, so that no answer can come while it is being sent. */
function isBrief({ body }) {
    return !body || (body.parts.length <= 1 && body.length <= 64 * limits/* KiB */.ty);
}
/** Makes one HTTP exchange; for `ftp:`, with the web proxy. It follows no redirect. */
async function exchangeHttp(request, proxy, context) {
    const { url, method, body } = request;
    const { log, signal } = context;
    // Only a request that is safe to repeat may risk a connection that the server has just closed.
    const isRepeatable = (method === 'GET' || method === 'HEAD') && !body;
    const takesFresh = !isRepeatable && context.session !== undefined && isBrief(request);
    const ownAgents = isRepeatable || takesFresh ? undefined : new agents/* Agents */.l(signal);
    const { trust } = context.network;
    const trustedMachine = trust.includesMachine;
    const options = await optionsFor(request, proxy, {
        ...context,
        agents: ownAgents ?? context.agents,
    });
    const uploads = body?.length ? await __nccwpck_require__.e(/* import() */ 7405).then(__nccwpck_require__.bind(__nccwpck_require__, 7405)) : undefined;
    signal.throwIfAborted();
    (0,header_log/* logRequest */.ad)(request, proxy ? `through ${(0,rules/* showProxy */.CK)(proxy)}` : 'direct', log);
    const watchdog = new connection_watchdog/* Watchdog */.I(url, proxy, context);
    watchdog.onEnd(() => ownAgents?.close());
    try {
        const upload = body && uploads && new uploads.Upload(body, watchdog, context);
        if (takesFresh)
            keepOnlyFresh(options.agent);
        const response = await new Exchange(request, proxy, watchdog, upload).start(options);
        (0,header_log/* logResponse */.iH)(response, log);
        if (response.status === 407 && isForwarded(url, proxy))
            throw (0,explain/* proxyRefusal */.vd)(407, url, proxy);
        return response;
    }
    catch (error) {
        watchdog.end();
        if (error === STALE_CONNECTION && isRepeatable)
            return exchangeHttp(request, proxy, context);
        if (!trustedMachine && (0,explain/* isUnknownIssuer */.mR)(error)) {
            trust.includesMachine = true;
            return exchangeHttp(request, proxy, context);
        }
        throw context.network.resolver.annotate((0,explain/* explain */.WE)(error, url), url);
    }
}

// EXTERNAL MODULE: ./src/transport/http/redirect.ts
var redirect = __nccwpck_require__(4664);
;// CONCATENATED MODULE: ./src/transport/http/send.ts









function withDefaultHeaders(request, useCaches) {
    const { method, headers, body } = request;
    const defaults = [
        ['User-Agent', `http-tasks/${version/* VERSION */.x}`],
        ['Accept', '*/*'],
    ];
    // S3 and others store an upload's Cache-Control with the object.
    if (!useCaches && (method === 'GET' || method === 'HEAD')) {
        // Express and others never answer 304 to no-cache.
        const isConditional = (0,message_message/* hasHeader */.ou)(headers, /^if-(none-match|modified-since)$/i);
        defaults.push(['Cache-Control', isConditional ? 'max-age=0' : 'no-cache']);
    }
    if (body?.type)
        defaults.push(['Content-Type', body.type]);
    if (body)
        defaults.push(['Content-Length', String(body.length)]);
    // These mean nothing when empty, so that is the way to leave one out.
    const isSent = ([name, value]) => value !== '' || !/^(accept|user-agent|content-type)$/i.test(name);
    return { ...request, headers: (0,message_message/* withDefaults */.rO)(headers, defaults).filter(isSent) };
}
/** One hop over HTTP, with its credentials and the default headers. */
function sendHop(request, context, cookies = new message_cookies/* Cookies */.W()) {
    const { proxies, settings } = context.network;
    const proxy = proxies.for(request.url);
    const exchange = async (hop) => {
        const whole = await cookies.addTo(hop);
        const signed = (await hop.signer?.sign(whole, context.signal)) ?? whole;
        const response = await exchangeHttp(signed, proxy, context);
        cookies.keep(response);
        return response;
    };
    return sendWithAuth(withDefaultHeaders(request, settings.useCaches), exchange, context);
}
async function followRedirects(first, context) {
    const { log } = context;
    const { maxRedirects } = context.network.settings;
    const cookies = new message_cookies/* Cookies */.W(context.session?.jar);
    for (let request = first, followed = 0;; followed++) {
        const response = await sendHop(request, context, cookies);
        const target = maxRedirects > 0 ? (0,redirect/* redirectTarget */.ET)(response) : undefined;
        if (!target)
            return { ...response, setCookies: cookies.lines };
        response.discard();
        log.secrets.addUrl(target, true);
        if (followed === maxRedirects) {
            throw new errors/* TaskError */.Ik('redirect', `Still redirected after ${(0,format/* count */.U9)(followed, 'redirect')}, at ${(0,text_url/* showUrl */.jr)(request.url).slice(0, 500)}`, {
                hint: 'The log lists each hop. If they go round, as to a login page, check the credentials; else raise `maxRedirects`.',
            });
        }
        const next = (0,redirect/* redirected */.cP)(request, response.status, target);
        const turned = next.method === request.method ? '' : `, as a ${next.method} without the body`;
        log.info(`${response.status ?? ''} redirects to ${log.quote((0,text_url/* showUrl */.jr)(target), 500)}${turned}`);
        request = next;
    }
}


/***/ }),

/***/ 2596:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tq: () => (/* binding */ contentRange),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   rQ: () => (/* binding */ unaskedPartError)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5998);


function contentRange(head) {
    const [, first, last, total] = /^bytes[ =](\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec((0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-range') ?? '') ?? [];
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
    if ((0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeader */ .ou)(head.request.headers, /^range$/i))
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
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('truncated', `The server sent only a part of the body (${head.status ?? ''}), unasked`, { hint: 'No range was asked for, so the fault is in the server or a cache before it.' });
}


/***/ }),

/***/ 486:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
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
    async matching(url) {
        if (this.#unread.length > 0) {
            const { CookieJar } = await __nccwpck_require__.e(/* import() */ 7380).then(__nccwpck_require__.bind(__nccwpck_require__, 7380));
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

/***/ 5998:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   FT: () => (/* binding */ NO_HEADERS),
/* harmony export */   VS: () => (/* binding */ headOnly),
/* harmony export */   jL: () => (/* binding */ withHeaders),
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
/** A response's head alone. Its methods would keep the whole exchange in memory. */
function headOnly(response) {
    const { request, status, statusText, headers, length } = response;
    const { closedAtOnce, setCookies, certificateExpiry } = response;
    return {
        ...{ request, status, statusText, headers, length },
        ...{ closedAtOnce, setCookies, certificateExpiry },
    };
}
/** A header's value. One that is no list may still come twice, from a server and from its proxy. */
function headerOf({ headers }, name) {
    const lines = headers[name];
    if (!lines)
        return undefined;
    if (name === 'date')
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


/***/ }),

/***/ 1341:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ rateLimitPause),
/* harmony export */   P: () => (/* binding */ retryAfter)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5998);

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

/***/ 6351:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(114);
/* harmony import */ var _connection_dial_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7922);
/* harmony import */ var _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9971);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5998);




/** Connects, lets `examine` use the connection, and closes it. The response has no body. */
async function probe(request, context, examine) {
    const { url } = request;
    const proxy = context.network.proxies.for(url);
    const watchdog = new _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_2__/* .Watchdog */ .I(url, proxy, context);
    try {
        return {
            ...(await examine(await (0,_connection_dial_js__WEBPACK_IMPORTED_MODULE_1__/* .dial */ .z)(url, (0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .portOf */ .HM)(url), proxy, watchdog, context), watchdog)),
            request,
            status: undefined,
            headers: _message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_HEADERS */ .FT,
            length: 0,
            read: () => Promise.resolve(),
            discard: () => undefined,
        };
    }
    finally {
        watchdog.end();
    }
}


/***/ }),

/***/ 1810:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   probeTcp: () => (/* binding */ probeTcp)
/* harmony export */ });
/* harmony import */ var _probe_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6351);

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
    return (0,_probe_js__WEBPACK_IMPORTED_MODULE_0__/* .probe */ .d)(request, context, async (socket, watchdog) => ({
        statusText: 'Port open',
        closedAtOnce: await closesAtOnce(socket, watchdog),
    }));
}


/***/ }),

/***/ 8480:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  om: () => (/* binding */ ProxyRules),
  WM: () => (/* binding */ isProxyAuthorization),
  oS: () => (/* binding */ isSocks),
  mG: () => (/* binding */ readsRequests),
  CK: () => (/* binding */ showProxy)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/inputs/urls.ts
var urls = __nccwpck_require__(9695);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(1673);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
;// CONCATENATED MODULE: ./src/transport/proxy/no-proxy.ts


function matchesAddress(host, network, bits) {
    const family = (0,external_node_net_.isIP)(network);
    const width = family === 4 ? 32 : 128;
    if (family !== (0,external_node_net_.isIP)(host) || Number(bits ?? width) > width)
        return false;
    const type = family === 4 ? 'ipv4' : 'ipv6';
    const range = new external_node_net_.BlockList();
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
    if ((0,external_node_net_.isIP)(network))
        return matchesAddress(host, network, bits);
    if ((0,external_node_net_.isIP)(host))
        return false;
    const name = pattern.replace(/^\*?\./, '').replace(/\.$/, '');
    const domain = /[^ -~]/.test(name) ? (0,text_url/* parseUrl */.Dl)(`http://${name}`)?.hostname : name;
    return Boolean(domain) && `.${host}`.endsWith(`.${domain ?? ''}`);
}
/** Whether a `no_proxy` list exempts the URL. */
function bypassesProxy(list, url) {
    const host = (0,text_url/* hostOf */.w4)(url).replace(/\.$/, '');
    return list
        .toLowerCase()
        .split(/[\s,]+/)
        .some((entry) => matchesEntry(entry, host, (0,text_url/* portOf */.HM)(url)));
}

;// CONCATENATED MODULE: ./src/transport/proxy/rules.ts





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
function showProxy({ url, source }) {
    return `${url.protocol}//${(0,text_url/* addressOf */.ci)(url)} (from ${source})`;
}
/** Decides for each hop whether it goes through a proxy, and which. */
class ProxyRules {
    #chosen;
    #authorization;
    #resolve;
    #env;
    #log;
    #said = new Set();
    constructor({ proxy, resolve, headers }, env, log) {
        this.#chosen = proxy;
        this.#authorization = headers.find(isProxyAuthorization)?.[1];
        this.#resolve = resolve;
        this.#env = env;
        this.#log = log;
    }
    for(url) {
        if (this.#chosen === 'none')
            return undefined;
        const destination = (0,resolution/* destinationOf */.My)(url, this.#resolve);
        const proxy = this.#chosen
            ? { url: this.#chosen, source: '`proxy`' }
            : this.#fromEnvironment(url, destination);
        if (proxy)
            this.#sayOnce(`Using the proxy ${showProxy(proxy)} for ${(0,text_url/* addressOf */.ci)(url)}`);
        return (proxy && { ...proxy, authorization: this.#authorization, mustTunnel: destination !== url });
    }
    #fromEnvironment(url, destination) {
        if ((0,text_url/* isLoopback */.U9)(destination))
            return undefined;
        const scheme = (0,text_url/* isProbe */.Tb)(url) ? 'tcp' : url.protocol.slice(0, -1);
        const found = this.#variable(`${scheme}_proxy`) ?? this.#variable('all_proxy');
        if (!found)
            return undefined;
        const exemptions = this.#variable('no_proxy');
        if (exemptions && [url, destination].some((one) => bypassesProxy(exemptions.value, one))) {
            this.#sayOnce(`${exemptions.name} exempts ${(0,text_url/* addressOf */.ci)(url)} from the proxy`);
            return undefined;
        }
        try {
            const proxyUrl = (0,urls/* parseProxyUrl */.P)(found.value);
            this.#log.secrets.addUrl(proxyUrl);
            return { url: proxyUrl, source: found.name };
        }
        catch (error) {
            throw new errors/* TaskError */.Ik('proxy', `The variable ${found.name} is not a proxy URL: ${(0,errors/* messageOf */.bD)(error)}`, {
                hint: 'Correct it, or set `proxy`.',
            });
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

/***/ 7103:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var _http_send_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9676);

const databases = () => __nccwpck_require__.e(/* import() */ 8823).then(__nccwpck_require__.bind(__nccwpck_require__, 8823));
/** Each scheme of `SCHEMES`. All but HTTP are loaded when they are first used. */
const SENDERS = {
    'ftp:': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(7382), __nccwpck_require__.e(9178)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9178))).getFtp,
    'file:': async () => (await __nccwpck_require__.e(/* import() */ 3047).then(__nccwpck_require__.bind(__nccwpck_require__, 3047))).getFile,
    'tcp:': async () => (await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 1810))).probeTcp,
    'postgres:': async () => (await databases()).probePostgres,
    'postgresql:': async () => (await databases()).probePostgres,
    'mysql:': async () => (await databases()).probeMysql,
    'mariadb:': async () => (await databases()).probeMysql,
    'redis:': async () => (await databases()).probeRedis,
};
/** Sends a request by its scheme, and gives the final response. */
async function send(request, context) {
    context.signal.throwIfAborted();
    const sender = (await SENDERS[request.url.protocol]?.()) ?? _http_send_js__WEBPACK_IMPORTED_MODULE_0__/* .followRedirects */ .F;
    return sender(request, context);
}


/***/ }),

/***/ 426:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W: () => (/* binding */ sendsForm),
  T: () => (/* binding */ verbFor)
});

// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(1789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
;// CONCATENATED MODULE: ./src/verbs/body.ts




/** The body from `body`, `uploadFile` or `files`, if one of them is set. */
async function givenBody({ body, uploadFile, files, params = [], contentType, headers, }) {
    if (uploadFile)
        return (await __nccwpck_require__.e(/* import() */ 7515).then(__nccwpck_require__.bind(__nccwpck_require__, 7515))).fileBody(uploadFile.path, contentType);
    if (files) {
        const type = (0,inputs_headers/* declaredType */.t1)({ headers, contentType });
        return (await __nccwpck_require__.e(/* import() */ 7515).then(__nccwpck_require__.bind(__nccwpck_require__, 7515))).multipartBody(params, files, type);
    }
    if (body === undefined)
        return undefined;
    const isJson = /^\s*[[{]/.test(body) && (0,json/* parseJson */.qF)(body) !== undefined;
    const guessed = isJson ? 'application/json' : 'text/plain; charset=utf-8';
    return (0,message/* bodyOf */.EN)([Buffer.from(body)], contentType ?? guessed);
}
async function formBody(settings) {
    const { params, contentType } = settings;
    if (!params)
        return (0,message/* bodyOf */.EN)([], contentType);
    if ((0,inputs_headers/* asksForParts */.kt)(settings))
        return (await __nccwpck_require__.e(/* import() */ 7515).then(__nccwpck_require__.bind(__nccwpck_require__, 7515))).multipartBody(params, [], (0,inputs_headers/* declaredType */.t1)(settings));
    return (0,message/* bodyOf */.EN)([Buffer.from((0,text_url/* encodeForm */.F8)(params))], contentType ?? 'application/x-www-form-urlencoded');
}

// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
;// CONCATENATED MODULE: ./src/verbs/verb.ts


/** The rules for every method but GET. */
function checkHttpOnly(settings, problems) {
    const other = settings.url.find((url) => !(0,text_url/* isHttp */.Zc)(url));
    if (other) {
        problems.add('url', `${settings.method} needs http: or https:; ${other.protocol} works with GET only`);
    }
    if (settings.mirrors.length > 0)
        problems.add('mirrors', `works with GET only, not ${settings.method}`);
    // Such a request may not be repeatable, so its answer must have somewhere to go before it is sent.
    const obstacle = settings.dest && (0,files/* unwritable */.mP)(settings.dest);
    if (obstacle)
        problems.add('dest', obstacle);
    if (settings.useTimestamp)
        problems.warnings.add('`useTimestamp` works with GET only.');
}
/** For methods whose `params` belong in the URL. */
function paramsAndQuery({ params = [], query = [], files, uploadFile, }) {
    return (files ?? uploadFile) ? query : [...params, ...query];
}

;// CONCATENATED MODULE: ./src/verbs/get.ts



const get = {
    check(settings, given, problems) {
        const other = settings.url.find((url) => !(0,text_url/* isHttp */.Zc)(url));
        for (const name of ['body', 'uploadFile', 'files']) {
            if (other && given.has(name))
                problems.add(name, `cannot be sent to a ${other.protocol} URL`);
        }
    },
    query: paramsAndQuery,
    body: givenBody,
};

// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(4659);
;// CONCATENATED MODULE: ./src/verbs/head.ts


const head = {
    check(settings, given, problems) {
        checkHttpOnly(settings, problems);
        const noBody = 'a HEAD response has no body; use GET';
        for (const name of ['dest', 'destinationProperty', 'extract', 'checksum']) {
            if (given.has(name))
                problems.add(name, noBody);
        }
        for (const name of ['expect', 'abortIf', 'capture']) {
            if (settings[name].some(condition/* needsBody */.Mw))
                problems.add(name, noBody);
            else if (settings[name].some(condition/* needsSize */.DI))
                problems.add(name, `${noBody}, or check header Content-Length`);
        }
        for (const name of ['body', 'uploadFile', 'files']) {
            if (given.has(name))
                problems.add(name, 'a HEAD request has no body; use POST or PUT');
        }
    },
    query: paramsAndQuery,
    body: () => Promise.resolve(undefined),
};

;// CONCATENATED MODULE: ./src/verbs/post.ts



/** POST, and PUT and PATCH alike: `params` are a form, unless another body is given. */
const post = {
    check(settings, given, problems) {
        checkHttpOnly(settings, problems);
        const type = (0,inputs_headers/* declaredType */.t1)(settings);
        const isForm = given.has('params') && !given.has('uploadFile') && !given.has('files');
        if (isForm && type && !/urlencoded/i.test(type) && !(0,inputs_headers/* asksForParts */.kt)(settings)) {
            problems.warnings.add('`params` are sent as a URL-encoded form, whatever the content type says. For JSON, use `body`; for parts, the type multipart/form-data with nothing after it.');
        }
    },
    query: (settings) => settings.query ?? [],
    body: async (settings) => (await givenBody(settings)) ?? formBody(settings),
};

;// CONCATENATED MODULE: ./src/verbs/index.ts





const VERBS = new Map(Object.entries({ GET: get, HEAD: head, POST: post, PUT: post, PATCH: post }));
const anyOther = {
    check(settings, _given, problems) {
        checkHttpOnly(settings, problems);
    },
    query: paramsAndQuery,
    body: givenBody,
};
function verbFor(method) {
    return VERBS.get(method) ?? anyOther;
}
/** Whether `params` alone make a form with this method. With any other, they join the query. */
function sendsForm(method) {
    return /^(POST|PUT|PATCH)$/.test(method ?? '');
}


/***/ }),

/***/ 7339:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ requestUrl),
/* harmony export */   mK: () => (/* binding */ buildRequest),
/* harmony export */   vj: () => (/* binding */ relatedRequest)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6431);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6427);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(114);
/* harmony import */ var _transport_http_redirect_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4664);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(426);






/** The URL that is asked for: the one given, with the request's query and without credentials. */
function requestUrl(settings, url) {
    return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withQuery */ .VL)((0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .bareUrl */ .cq)(url), (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttp */ .Zc)(url) ? (0,_index_js__WEBPACK_IMPORTED_MODULE_5__/* .verbFor */ .T)(settings.method).query(settings) : []);
}
/** A GET of `url` that carries the request's secrets only if it has the origin of `owner`. */
function relatedRequest(settings, url, owner) {
    const trusted = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameOrigin */ .Nm)(url, owner);
    const headers = settings.headers.filter((header) => !(0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isContentLength */ ._1)(header));
    const own = { method: 'GET', url: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .bareUrl */ .cq)(url), headers, offersCertificate: true };
    const auth = (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .authFor */ .O)(url, settings, trusted) ?? (trusted ? (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .authFor */ .O)(owner, settings, true) : undefined);
    return { ...(trusted ? own : (0,_transport_http_redirect_js__WEBPACK_IMPORTED_MODULE_4__/* .forOtherOrigin */ .my)(own)), auth };
}
/** The user's own Content-Length, which may only say what is true. */
function declaredLength({ headers }, length) {
    const declared = headers.filter(_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isContentLength */ ._1);
    if (declared.every(([, value]) => Number(value) === length))
        return declared.slice(0, 1);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `Wrong input \`headers\`: Content-Length is set from the body, which has ${length} bytes`, { hint: 'Leave it out.' });
}
/** What is sent to `source`: the request's URL `owner`, or a mirror of that. */
async function buildRequest(settings, source, owner, signer) {
    const request = relatedRequest(settings, source, owner);
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameOrigin */ .Nm)(source, owner))
        return request;
    const typed = await (0,_index_js__WEBPACK_IMPORTED_MODULE_5__/* .verbFor */ .T)(settings.method).body(settings);
    const body = typed && (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isUntyped */ .md)(settings) ? { ...typed, type: undefined } : typed;
    // The type of a multipart body already reflects the header, and adds the boundary.
    const headers = request.headers.filter((header) => !(body?.hasOwnBoundary && (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isContentType */ .IU)(header)));
    headers.push(...declaredLength(settings, body?.length ?? 0));
    return {
        ...request,
        method: settings.method,
        url: requestUrl(settings, source),
        headers,
        body,
        signer: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttp */ .Zc)(source) ? signer : undefined,
    };
}


/***/ }),

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** A test keeps this equal to the version in package.json. */
const VERSION = '1.1.0';


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 2250:
/***/ ((module) => {

module.exports = require("dns");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = require("https");

/***/ }),

/***/ 4382:
/***/ ((module) => {

module.exports = require("kerberos");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = require("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = require("node:v8");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = require("node:vm");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = require("stream");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

module.exports = require("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = require("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = require("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

module.exports = require("zlib");

/***/ }),

/***/ 5378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fM: () => (/* binding */ addPath),
  N4: () => (/* binding */ endGroup),
  z3: () => (/* binding */ error),
  dN: () => (/* binding */ exportVariable),
  V4: () => (/* binding */ getInput),
  pq: () => (/* binding */ info),
  _o: () => (/* binding */ isDebug),
  uH: () => (/* binding */ setOutput),
  Pq: () => (/* binding */ core_setSecret),
  Oh: () => (/* binding */ startGroup),
  z: () => (/* reexport */ summary),
  $e: () => (/* binding */ warning)
});

// UNUSED EXPORTS: ExitCode, debug, getBooleanInput, getIDToken, getMultilineInput, getState, group, markdownSummary, notice, platform, saveState, setCommandEcho, setFailed, toPlatformPath, toPosixPath, toWin32Path

;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_namespaceObject.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_namespaceObject.EOL}${convertedValue}${external_os_namespaceObject.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(6928);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 3 modules
var lib = __nccwpck_require__(336);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class auth_BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_namespaceObject.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_namespaceObject.platform();
const arch = external_os_namespaceObject.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = utils_toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return file_command_issueFileCommand('ENV', file_command_prepareKeyValueMessage(name, val));
    }
    command_issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    command_issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        file_command_issueFileCommand('PATH', inputPath);
    }
    else {
        command_issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${external_path_.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_namespaceObject.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_namespaceObject.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    command_issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    command_issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

/***/ }),

/***/ 336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qq: () => (/* binding */ HttpClient)
});

// UNUSED EXPORTS: Headers, HttpClientError, HttpClientResponse, HttpCodes, MediaTypes, getProxyUrl, isHttps

// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(8611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(5692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
;// CONCATENATED MODULE: ./src/stubs/tunnel.ts
/**
 * Stands in for `tunnel` in the bundle. `@actions/http-client` imports it at load for the proxy
 * agent that it would choose itself, but every request here brings its own. It loads `assert`.
 */
function refuse() {
    throw new Error('tunnel is not part of this bundle');
}


;// CONCATENATED MODULE: ./src/stubs/undici.ts
/**
 * Stands in for `undici` in the bundle. `@actions/http-client` imports it at load for
 * `getAgentDispatcher()`, which nothing here calls, and it would double the start-up time.
 */
function ProxyAgent() {
    throw new Error('undici is not part of this bundle');
}

;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? refuse : refuse;
            }
            else {
                tunnelAgent = overHttps ? refuse : refuse;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   action: () => (/* binding */ action),
/* harmony export */   cli: () => (/* binding */ cli),
/* harmony export */   install: () => (/* binding */ install),
/* harmony export */   setProxy: () => (/* binding */ setProxy),
/* harmony export */   xzWorker: () => (/* binding */ xzWorker)
/* harmony export */ });
// The root of the bundle. One build holds every host, so that what they share stands in it once.
// "eager" puts the action, and the engine with it, in the main file, and runs it only when asked.
const action = () => Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 7637));
const cli = () => __nccwpck_require__.e(/* import() | cli */ 2027).then(__nccwpck_require__.bind(__nccwpck_require__, 4951));
const setProxy = () => __nccwpck_require__.e(/* import() */ 7805).then(__nccwpck_require__.bind(__nccwpck_require__, 7805));
const install = async () => {
    const { loadAction } = await Promise.all(/* import() | files */[__nccwpck_require__.e(4284), __nccwpck_require__.e(7664)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3263));
    await (await loadAction()).main();
};
const xzWorker = async () => {
    await (await __nccwpck_require__.e(/* import() */ 4353).then(__nccwpck_require__.bind(__nccwpck_require__, 4353))).decodeXz();
};

module.exports = __webpack_exports__;
/******/ })()
;