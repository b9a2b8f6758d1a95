/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 21916:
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

/***/ 48749:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(30351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(87311);




/** Reads a file, or its first `length` bytes, into one reused buffer: take each block before the next. */
async function* readBlocks(path, signal, length = Infinity) {
    const descriptor = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    const block = Buffer.allocUnsafe(Math.min(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv, length));
    try {
        for (let left = length; left > 0;) {
            const size = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block, 0, Math.min(block.length, left), null));
            if (size === 0)
                return;
            left -= size;
            yield block.subarray(0, size);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .breathe */ .q7)(signal);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

/***/ 83322:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EG: () => (/* binding */ ofHead),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   o$: () => (/* binding */ loadChecks)
/* harmony export */ });
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(34659);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(87311);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);
/* harmony import */ var _conditions_disclosure_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3397);
/* harmony import */ var _received_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(92606);
/* harmony import */ var _reason_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(29098);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(97783);








function errorPageError(rules, head, { body }, { body: exposure }, log) {
    const lacksFile = head.status === 304 ? (0,_status_js__WEBPACK_IMPORTED_MODULE_6__/* .acceptsStatus */ .eQ)(rules, head) : rules.wantsFile && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .isSuccess */ .oJ)(head);
    if (lacksFile)
        return (0,_status_js__WEBPACK_IMPORTED_MODULE_6__/* .noFileError */ .kM)(head, log);
    // Where a condition names the status, no other would pass.
    const named = (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_7__/* .namedStatuses */ .Ki)(rules.expect).map((status) => [status, status]);
    const expectStatus = named.length > 0 ? named : rules.expectStatus;
    return (0,_status_js__WEBPACK_IMPORTED_MODULE_6__/* .statusError */ .$C)({ ...rules, expectStatus }, head, log, {
        body,
        isWithheld: exposure !== 'open',
        isNamedByCondition: named.length > 0,
    });
}
/** Adds the server's own message, unless the error has said as much. */
function withReason(error, { head, body }, log) {
    const text = body && 'text' in body ? body.text : '';
    const challenge = head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'www-authenticate');
    const said = new _reason_js__WEBPACK_IMPORTED_MODULE_5__/* .Explanation */ .u(text, head, log).message() ||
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
/** `$.errors not exists` is true of an answer without a body, and no entry could clear it from `expectEach`. */
function forEmptyBody(expectations) {
    const isMet = (condition) => ['path', 'xpath'].includes(condition.subject.kind) &&
        condition.operator === 'exists' &&
        condition.negated &&
        Boolean(expectations.expectEach?.includes(condition));
    return { ...expectations, expect: expectations.expect.filter((one) => !isMet(one)) };
}
/** A request without conditions loads none of their code. */
const loadChecks = () => __nccwpck_require__.e(/* import() */ 9434).then(__nccwpck_require__.bind(__nccwpck_require__, 49434));
/** Says whether what was received is what was asked for. No attempt succeeds without it. */
async function judge(expectations, received, { started, deadline }, log) {
    const { head, isErrorPage } = received;
    const duration = (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)() - started;
    const findings = (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_7__/* .hasChecks */ .EK)(expectations)
        ? (await loadChecks()).applyChecks((received.size ?? received.content?.length) === 0
            ? forEmptyBody(expectations)
            : expectations, (0,_received_js__WEBPACK_IMPORTED_MODULE_4__/* .observe */ .lB)(received, duration), log, deadline - (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)())
        : undefined;
    const disclosure = findings?.disclosure ?? (0,_conditions_disclosure_js__WEBPACK_IMPORTED_MODULE_3__/* .disclose */ .h4)(expectations, head?.status);
    const failure = findings?.aborted ??
        (head && isErrorPage
            ? errorPageError(expectations, head, received, disclosure, log)
            : undefined) ??
        findings?.unmet;
    const error = (failure && disclosure.body === 'open' ? withReason(failure, received, log) : failure) ??
        (expectations.destinationProperty ? destinationPropertyError(received) : undefined);
    for (const replaced of error ? [] : (expectations.replaced ?? [])) {
        if (!received.body && (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_7__/* .needsBody */ .Mw)(replaced.condition))
            continue;
        const { warnOfReplaced } = await loadChecks();
        warnOfReplaced(replaced, (0,_received_js__WEBPACK_IMPORTED_MODULE_4__/* .observe */ .lB)(received, duration), log, deadline - (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .now */ .tB)());
    }
    return { captures: findings?.captures, held: findings?.held, disclosure, error };
}
/** The expectations that a head alone can meet or miss. */
function ofHead(expectations) {
    const isEarly = (check) => check.subject.needs !== 'time' && !(0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_7__/* .needsSize */ .DI)(check);
    const { expect, abortIf, capture } = expectations;
    return {
        ...expectations,
        replaced: [],
        expect: expect.filter(isEarly),
        abortIf: abortIf.filter(isEarly),
        capture: capture.filter(isEarly),
    };
}


/***/ }),

/***/ 29098:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u: () => (/* binding */ Explanation)
});

// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: ./src/log/body-secrets.ts + 5 modules
var body_secrets = __nccwpck_require__(49366);
;// CONCATENATED MODULE: ./src/text/markup.ts
// The words in HTML and XML, for a reader. A server's page may be broken, so nothing is parsed.
const ENTITIES = new Map(Object.entries({ amp: '&', apos: "'", gt: '>', lt: '<', nbsp: ' ', quot: '"' }));
const UNSEEN = /<(style|script|svg|template)\b[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi;
const BREAK = /<\/?(?:title|h\d|p|div|br|hr|li|tr|pre|section|center|body)\b[^<>]*>/gi;
function isHtml(text, type = '') {
    const start = text.slice(0, 1024);
    if (!/^\s*</.test(start))
        return false;
    if (/<(!doctype html|html|head|body)[\s>]/i.test(start))
        return true;
    return /html/i.test(type) && !/^\s*<(\?xml|error)/i.test(start);
}
/** Without what a browser does not show: styles, scripts, drawings and comments. */
function withoutUnseen(html) {
    return html.replace(UNSEEN, ' ');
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

// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __nccwpck_require__(21789);
;// CONCATENATED MODULE: ./src/checks/telling-fields.ts
// Finds the fields of a body that may explain a failure. Their text is as the server sent it.

const TROUBLE = /^(last_?)?(err$|error|fault|failure|exception|problem|violation|invalid.?param)|(reason|cause|error)s?$/i;
const MESSAGE = /(message|msg)s?$/i;
const DESCRIPTION = /^(title|details?|description|summary|code|hint|text)$/i;
/** Beside a message, these repeat the request or the server's insides. */
const NOISE = /^(@?type|input|values?|extensions|locations)$|stack|trace|url|href|^[^]{100}/i;
const XML_LEAF = /<(?:[\w.-]{1,40}:)?([\w.-]{1,60})(?:\s[^<>]*)?>(<!\[CDATA\[[^]{0,500}?\]\]>|[^<]+)<\//g;
const TROUBLED_LINE = /^.*\b(error|fatal|exception|reason|failed|caused by)\b.*/gim;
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
/** Breadth first, so that what is said of the whole comes before what is said of its items. */
function* inJson(json) {
    const queue = [{ names: [], value: json }];
    for (const { names, value } of queue) {
        if (typeof value === 'string' && (names.length === 0 || names.some(isTelling)))
            yield { names, text: value };
        if (typeof value !== 'object' || !value || names.length === DEEPEST)
            continue;
        const isList = Array.isArray(value);
        for (const [name, member] of Object.entries(isList ? value.slice(0, MOST_VISITED) : value)) {
            if (queue.length === MOST_VISITED)
                break;
            if (isList)
                queue.push({ names, value: member });
            else if (!NOISE.test(name))
                queue.push({ names: [...names, name], value: member });
        }
    }
}
function* inXml(xml) {
    for (const [, name = '', text = ''] of xml.matchAll(XML_LEAF))
        if (isTelling(name))
            yield { names: [name], text, isMarkup: true };
}
function* inLines(text) {
    for (const [line] of text.matchAll(TROUBLED_LINE))
        yield { names: [], text: line };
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
/** Undefined unless the body is JSON or XML. */
function tellingFields(body) {
    if (/^\s*</.test(body))
        return distinct(inXml(body));
    const json = (0,text_json/* parseJson */.qF)(body);
    return json === undefined ? undefined : distinct(inJson(json));
}
function troubledLines(text) {
    return distinct(inLines(text));
}

;// CONCATENATED MODULE: ./src/checks/reason.ts
// What a server says about a failure, in words that may be shown.





const MOST_IN_LOG = 12;
const MOST_IN_MESSAGE = 5;
const MESSAGE_LENGTH = 300;
const PAGE_LENGTH = 32 * limits/* KiB */.ty;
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
    constructor(text, head, log) {
        this.#text = text;
        this.#isRefusal = (head?.status ?? 0) >= 400;
        this.#isPage = isHtml(text, head && (0,message/* headerOf */.rR)(head, 'content-type'));
        this.#log = log;
    }
    /** The server's own message on one line, or nothing. */
    message() {
        // A wait asks after each attempt, and a large resource is no message.
        if (this.#text.length > limits/* LIMITS */.b1.outputBytes)
            return '';
        // Backticks would pass for the names of our inputs.
        const line = [...new Set(this.#messageParts())].join('; ').replaceAll('`', "'");
        return /[\p{L}\d]/u.test(line) ? this.#log.quote(line, MESSAGE_LENGTH) : '';
    }
    /** What a browser would show, if the body is HTML. */
    pageLines() {
        if (!this.#isPage)
            return undefined;
        const { secrets } = this.#log;
        // Only the start is quoted, and hundreds of URLs may each bring a long page.
        const seen = withoutUnseen(this.#text).slice(0, 2 * PAGE_LENGTH);
        (0,body_secrets/* learnSecretsIn */.V)(this.#text.length > 2 * PAGE_LENGTH ? seen : this.#text, secrets);
        const lines = linesOfMarkup(secrets.scrubQuote(seen, PAGE_LENGTH));
        // Tags may have stood between a secret and its name.
        (0,body_secrets/* learnSecretsIn */.V)(lines.join('\n'), secrets);
        return lines;
    }
    /** The first characters of the body. */
    start(length) {
        return this.#hidden(this.#text, length);
    }
    /** A line for each field that may explain, or for each line of a text past `offset` that may. */
    fieldLines(offset) {
        const rest = this.#text.slice(this.#text.indexOf('\n', offset) + 1 || Infinity);
        return (tellingFields(this.#text) ?? troubledLines(rest))
            .sort((a, b) => weightOf(b) - weightOf(a))
            .slice(0, MOST_IN_LOG)
            .map((field) => this.#quote(field, field.names.join('.')));
    }
    #messageParts() {
        const fields = (this.#isPage ? undefined : tellingFields(this.#text)) ?? [];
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
        (0,body_secrets/* learnSecretsIn */.V)(this.#text, this.#log.secrets);
        return this.#log.secrets.scrubQuote(piece, length);
    }
}


/***/ }),

/***/ 92606:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O8: () => (/* binding */ outputBody),
/* harmony export */   ZK: () => (/* binding */ inMemory),
/* harmony export */   lB: () => (/* binding */ observe),
/* harmony export */   nm: () => (/* binding */ whyNoOutput)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(30351);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(74261);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);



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
function isDeletion(line) {
    const maxAge = /;\s*max-age\s*=\s*(-?\d+)\s*(?:;|$)/i.exec(line)?.[1];
    if (maxAge !== undefined)
        return Number(maxAge) <= 0;
    const expires = /;\s*expires\s*=([^;]*)/i.exec(line)?.[1]?.trim();
    return ((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .parseHttpDate */ .m6)(expires) ?? Infinity) <= Date.now();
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
        headers: head?.headers ?? _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_HEADERS */ .FT,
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
    return body.isForeignText ? _text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .NOT_UTF8 */ .mM : 'is binary';
}
/** The body as an output can hold it, or why it cannot. */
function outputBody({ body = { text: '' } }) {
    return 'text' in body && Buffer.byteLength(body.text) > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.outputBytes
        ? { unreadable: 'too large' }
        : body;
}


/***/ }),

/***/ 97783:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ statusError),
/* harmony export */   OZ: () => (/* binding */ bringsFile),
/* harmony export */   eQ: () => (/* binding */ acceptsStatus),
/* harmony export */   kM: () => (/* binding */ noFileError),
/* harmony export */   kU: () => (/* binding */ RATE_LIMITED),
/* harmony export */   wc: () => (/* binding */ showStatus)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(30351);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(98488);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(11341);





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
    const { body } = circumstances;
    const ofSignature = request.explainRefusal?.(head, body && 'text' in body ? body.text : '');
    if (ofSignature)
        return ofSignature;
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
        return [reason, _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .RIDE_IT_OUT */ .G1];
    if (status >= 400)
        return reason;
    return circumstances.isNamedByCondition
        ? 'If this status is fine, change the line of `expect` that names another.'
        : 'If this status is fine, add it to `expectStatus`.';
}
function rateLimitHint({ request }, pause) {
    const limit = `This is a rate limit${pause ? `, which asks for a pause of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(pause)}` : ''}.`;
    const patience = pause > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.retryAfterMs
        ? '`retries` pauses for 5m at most; `waitFor` can sit it out.'
        : (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .remedy */ .zL)('`retries` or `waitFor` can sit it out.', '`retries` can sit it out.');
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

/***/ 34659:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ needsSize),
/* harmony export */   DJ: () => (/* binding */ checksSize),
/* harmony export */   EK: () => (/* binding */ hasChecks),
/* harmony export */   Ir: () => (/* binding */ checksBody),
/* harmony export */   Ki: () => (/* binding */ namedStatuses),
/* harmony export */   Mw: () => (/* binding */ needsBody),
/* harmony export */   Nb: () => (/* binding */ needsAllRequests),
/* harmony export */   ew: () => (/* binding */ namedStatus),
/* harmony export */   t4: () => (/* binding */ looksForTrouble),
/* harmony export */   yd: () => (/* binding */ checksHeaders)
/* harmony export */ });
function allOf({ expect, abortIf, capture }) {
    return [...expect, ...abortIf, ...capture];
}
function hasChecks(checks) {
    return checks.schema !== undefined || allOf(checks).length > 0;
}
function needsBody({ subject }) {
    return subject.needs === 'body';
}
function checksBody(checks) {
    return checks.schema !== undefined || allOf(checks).some(needsBody);
}
function needsSize({ subject }) {
    return subject.needs === 'size';
}
function needsAllRequests({ subject }) {
    return subject.needs === 'all requests';
}
function checksSize(checks) {
    return allOf(checks).some(needsSize);
}
/** Whether a check reads a header that a 304 need not repeat. */
function checksHeaders(checks) {
    return allOf(checks).some(({ subject }) => subject.needs === 'headers' && !(subject.kind === 'header' && subject.name === 'etag'));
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
/** Whether a condition names what must not be there. Only then does a miss let the step pass. */
function looksForTrouble(role, { operator, negated }) {
    const deniesValue = negated !== (operator === '!=');
    return deniesValue === (role === 'expect');
}


/***/ }),

/***/ 3397:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PX: () => (/* binding */ scalarsIn),
/* harmony export */   _o: () => (/* binding */ hasSecretName),
/* harmony export */   h4: () => (/* binding */ disclose)
/* harmony export */ });
/* harmony import */ var _condition_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(34659);
/* harmony import */ var _log_secret_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21649);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(66433);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(21789);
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
    return kind === 'body' || kind === 'xpath' || /^[[{]/.test(json);
}
function hasSecretName({ name, subject }, { text }) {
    const source = /([\w-]+)(?:\/text\(\))?['")\]]*$/.exec(subject.text)?.[1] ?? '';
    // In JSON, `code` is mostly an error's or a country's.
    const isNamed = [name, source].some((word) => word !== 'code' && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCredential */ .si)(word));
    return subject.kind === 'cookie' || (isNamed && !(0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainWord */ .F7)(text));
}
function headerReadBy({ subject }) {
    if (subject.kind === 'cookie')
        return ['set-cookie'];
    return subject.kind === 'header' && subject.name ? [subject.name] : [];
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
        // An element's text is that of all the elements in it.
        (isWithheld &&
            one.subject.kind === 'xpath' &&
            [...parts].some((part) => part !== '' && value.text.includes(part))) ||
        (isWithheld &&
            !one.pattern &&
            (one.subject.kind === 'body' || /^(\$|xpath (\/\*?|\.))$/.test(one.subject.text)));
    return {
        body,
        maskedCaptures: capturesWhere(isCovered),
        unloggedCaptures: capturesWhere((one, value) => isCovered(one, value) || (isWithheld && (0,_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsBody */ .Mw)(one)) || hasSecretName(one, value)),
        maskedHeaders: masked.flatMap(headerReadBy),
        hides: (subject, value) => subject.kind === 'cookie' ||
            (subject.kind === 'header' && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .namesCredential */ .si)(subject.name ?? '')) ||
            (subject.kind === 'xpath' && hasSecretName({ name: '', subject }, value)) ||
            (subject.needs === 'body' && masksBody) ||
            (body !== 'open' && isWide(subject, value)) ||
            parts.has(value.text) ||
            masked.some((one) => one.pattern && one.subject.text.toLowerCase() === subject.text.toLowerCase()),
    };
}


/***/ }),

/***/ 29143:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isUndecided),
/* harmony export */   _: () => (/* binding */ evaluate)
/* harmony export */ });
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(82751);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21362);


/** Whether a condition that does not hold may well be true, so that an `abortIf` must not be passed over. */
function isUndecided(condition, reading) {
    if ('unreadable' in reading)
        return reading.undecided;
    const { takes, test } = _operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[condition.operator];
    if (takes !== 'number' || !(0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainlyVersion */ .w)(condition.operand.spelling))
        return false;
    return reading.values.some((value) => value !== null && test(value, condition) === undefined);
}
function evaluate(condition, reading) {
    if ('unreadable' in reading)
        return { holds: false, found: undefined };
    const { values } = reading;
    const [first] = values;
    const { takes, test } = _operators_js__WEBPACK_IMPORTED_MODULE_0__/* .OPERATORS */ .we[condition.operator];
    if (takes === 'nothing') {
        const exists = values.some((value) => test(value, condition));
        return { holds: exists !== condition.negated, found: first };
    }
    const fits = (value) => test(value, condition) === !condition.negated;
    if (condition.quantifier === 'any') {
        const witness = values.find(fits);
        return witness === undefined ? { holds: false, found: first } : { holds: true, found: witness };
    }
    const offender = values.find((value) => !fits(value));
    if (offender !== undefined)
        return { holds: false, found: offender };
    return { holds: values.length > 0, found: first };
}


/***/ }),

/***/ 42988:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ stringify),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   pm: () => (/* binding */ Numeral)
/* harmony export */ });
/* unused harmony export JsonDocument */
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(30351);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21789);


/** A number as it was spelled, which a double may not hold: 9007199254740993, 1.10. */
class Numeral {
    spelling;
    constructor(spelling) {
        this.spelling = spelling;
    }
}
// While a text is parsed, each number that a double would respell stands as a string with this start.
const MARK = `\0${Math.random().toString(36).slice(2)}`;
class JsonDocument {
    /** The document as JavaScript reads it, for a JSONPath to search. */
    plain;
    #marked;
    constructor(plain, marked) {
        this.plain = plain;
        this.#marked = marked;
    }
    at(location) {
        const child = (parent, key) => parent[key] ?? null;
        return exactOf(location.reduce(child, this.#marked));
    }
}
function exactOf(value) {
    if (typeof value === 'number')
        return new Numeral(String(value));
    if (typeof value === 'string' && value.startsWith(MARK))
        return new Numeral(value.slice(MARK.length));
    if (Array.isArray(value))
        return value.map(exactOf);
    if (value === null || typeof value !== 'object')
        return value;
    return new Map(Object.entries(value).map(([name, member]) => [name, exactOf(member)]));
}
/** The document, or why the text cannot be read as one. */
function readJson(text) {
    const pieces = [];
    let [depth, deepest, copied] = [0, 0, 0];
    (0,_text_json_js__WEBPACK_IMPORTED_MODULE_1__/* .scanJson */ .Ey)(text, (start, end) => {
        const first = text.charAt(start);
        if ('[{'.includes(first))
            deepest = Math.max(deepest, ++depth);
        else if (']}'.includes(first))
            depth--;
        else if ('-0123456789'.includes(first)) {
            const spelling = text.slice(start, end);
            if (String(Number(spelling)) === spelling)
                return;
            pieces.push(text.slice(copied, start), JSON.stringify(MARK + spelling));
            copied = end;
        }
    });
    if (deepest > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.jsonDepth)
        return 'too deep';
    const plain = (0,_text_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(text);
    if (plain === undefined)
        return 'not JSON';
    return new JsonDocument(plain, copied ? JSON.parse(pieces.join('') + text.slice(copied)) : plain);
}
function stringify(value) {
    if (value instanceof Numeral)
        return value.spelling;
    if (Array.isArray(value))
        return `[${value.map(stringify).join(',')}]`;
    if (!(value instanceof Map))
        return JSON.stringify(value);
    const members = [...value].map(([name, member]) => `${JSON.stringify(name)}:${stringify(member)}`);
    return `{${members.join(',')}}`;
}
/** A string bare, anything else as JSON. */
function asText(value) {
    return typeof value === 'string' ? value : stringify(value);
}
function decimalOf(spelling) {
    const [, minus, whole, fraction = '', exponent = 0] = /^(-)?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(spelling) ?? [];
    if (whole === undefined)
        return undefined;
    const digits = (whole + fraction).replace(/^0+/, '');
    const sign = digits ? (minus ? -1 : 1) : 0;
    return { sign, magnitude: digits.length - fraction.length + Number(exponent), digits };
}
/** Compares two decimal numbers digit by digit. Undefined if either is not a number. */
function compareNumbers(one, other) {
    const [a, b] = [decimalOf(one), decimalOf(other)];
    if (!a || !b)
        return undefined;
    if (a.sign !== b.sign || a.sign === 0)
        return a.sign - b.sign;
    if (a.magnitude !== b.magnitude)
        return a.sign * (a.magnitude - b.magnitude);
    const [left, right] = [
        a.digits.padEnd(b.digits.length, '0'),
        b.digits.padEnd(a.digits.length, '0'),
    ];
    return left === right ? 0 : a.sign * (left < right ? -1 : 1);
}
function isScalar(value) {
    return value !== null && !Array.isArray(value) && !(value instanceof Map);
}


/***/ }),

/***/ 82751:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ search),
/* harmony export */   eZ: () => (/* binding */ OPERATOR_LIST),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(42988);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21362);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(69943);



function deepEqual(one, other) {
    if (one instanceof _exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm) {
        return other instanceof _exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm && (0,_exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$)(one.spelling, other.spelling) === 0;
    }
    if (Array.isArray(one)) {
        if (!Array.isArray(other) || one.length !== other.length)
            return false;
        return one.every((item, index) => deepEqual(item, other[index]));
    }
    if (!(one instanceof Map))
        return one === other;
    if (!(other instanceof Map) || one.size !== other.size)
        return false;
    return [...one].every(([name, member]) => deepEqual(member, other.get(name)));
}
function equals(value, { json, spelling }) {
    if (typeof value === 'string')
        return value === spelling;
    // Typed as False or NULL, it would make `!=` hold for ever.
    if (json === undefined)
        return ((value === null || typeof value === 'boolean') && String(value) === spelling.toLowerCase());
    if (typeof json === 'string')
        return false;
    const expected = (0,_exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(spelling);
    return typeof expected !== 'string' && deepEqual(value, expected.at([]));
}
/** A body of "down\n" must count as down. */
function forms(value, subject) {
    return subject.kind === 'body' && typeof value === 'string' ? [value, value.trim()] : [value];
}
function isSame(value, { subject, operand }) {
    return forms(value, subject).some((form) => equals(form, operand));
}
function ordering(accepts) {
    const test = (value, { operand }) => {
        const order = (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .orderOf */ .m)((0,_exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value).trim(), operand.spelling);
        return order === undefined ? undefined : accepts(order);
    };
    return { takes: 'number', test };
}
function contains(value, { operand }) {
    if (Array.isArray(value))
        return value.some((item) => equals(item, operand));
    if (value instanceof Map)
        return value.has(operand.spelling);
    return value === null ? undefined : (0,_exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value).includes(operand.spelling);
}
function search(value, { subject, pattern }) {
    for (const form of forms(value, subject)) {
        const match = pattern?.exec((0,_exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(form));
        if (match)
            return match;
    }
    return undefined;
}
const OPERATORS = {
    '==': { takes: 'value', test: isSame },
    '!=': { takes: 'value', test: (value, sides) => !isSame(value, sides) },
    '<': ordering((order) => order < 0),
    '<=': ordering((order) => order <= 0),
    '>': ordering((order) => order > 0),
    '>=': ordering((order) => order >= 0),
    in: {
        takes: 'list',
        test: (value, { subject, choices }) => choices?.some((operand) => isSame(value, { subject, operand })),
    },
    is: {
        takes: 'type',
        test: (value, { subject, type }) => type && (0,_value_types_js__WEBPACK_IMPORTED_MODULE_2__/* .hasType */ .df)(value, type, subject.kind !== 'path'),
    },
    contains: { takes: 'text', test: contains },
    matches: {
        takes: 'pattern',
        test: (value, sides) => ((0,_exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value) ? search(value, sides) !== undefined : undefined),
    },
    exists: {
        takes: 'nothing',
        test: (value, { subject }) => subject.kind !== 'body' || value !== '',
    },
};
const OPERATOR_LIST = Object.keys(OPERATORS)
    .join(', ')
    .replace(/,(?= \S+$)/, ' or');


/***/ }),

/***/ 21362:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ orderOf),
/* harmony export */   w: () => (/* binding */ isPlainlyVersion)
/* harmony export */ });
/* harmony import */ var _text_version_order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(14706);
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(42988);
// How <, <=, > and >= order two values: as numbers, or as versions.


/** Whether it is a version that cannot be taken for a number. */
function isPlainlyVersion(text) {
    return /^v|\..*\./i.test(text) && (0,_text_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .l)(text);
}
/** Negative if `one` is the lower. Undefined if they have no order. */
function orderOf(one, other) {
    const compare = [one, other].some(isPlainlyVersion) ? _text_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Z : _exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$;
    return compare(one, other);
}


/***/ }),

/***/ 69943:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   df: () => (/* binding */ hasType),
/* harmony export */   et: () => (/* binding */ TYPE_NAMES)
/* harmony export */ });
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(42988);
// What `is` can ask of a value, and what length() measures.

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
    number: (value) => value instanceof _exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm,
    integer: (value) => value instanceof _exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm && isWhole(value),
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
    const json = (0,_exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(value);
    if (json === 'too deep')
        return undefined;
    return json !== 'not JSON' && TYPES[type](json.at([]));
}


/***/ }),

/***/ 4617:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ nearMisses),
/* harmony export */   E4: () => (/* binding */ versionsAsNumbers),
/* harmony export */   UX: () => (/* binding */ replacedChecks),
/* harmony export */   kc: () => (/* binding */ futileConditions)
/* harmony export */ });
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21789);
/* harmony import */ var _condition_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(34659);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(29143);
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(42988);
/* harmony import */ var _operators_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(82751);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(21362);






/** A string that holds a number counts as one. */
function typeOf(value) {
    if (!(0,_exact_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn)(value))
        return value === null ? 'null' : Array.isArray(value) ? 'array' : 'object';
    if ((0,_order_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlainlyVersion */ .w)((0,_exact_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value).trim()))
        return 'version';
    return (0,_exact_json_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNumbers */ .S$)((0,_exact_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value).trim(), '0') === undefined ? 'other' : 'number';
}
const someButNotAll = ({ role, condition, stops }) => role === 'abortIf' && !condition.quantifier && stops({ ...condition, quantifier: 'any' })
    ? 'it holds for some of the values, but not for all. To stop at the first, start it with any; if it is meant so, with all'
    : undefined;
/** A pattern that fits the empty text, such as ^$, is about the whole. */
const anchorOfLine = ({ role, condition, stops }) => {
    const { pattern } = condition;
    if (!pattern || !(0,_condition_js__WEBPACK_IMPORTED_MODULE_5__/* .looksForTrouble */ .t4)(role, condition))
        return undefined;
    if (pattern.multiline || !/[$^]/.test(pattern.source) || pattern.test(''))
        return undefined;
    return stops({ ...condition, pattern: new RegExp(pattern, `${pattern.flags}m`) })
        ? 'a line matches, but ^ and $ stand for the ends of the whole text. For those of a line, start the pattern with (?m)'
        : undefined;
};
/** A rule about a value that misses, where one of its `spellings` would not. */
function misread(spellings, warning) {
    return ({ role, condition, stops }) => {
        const { takes } = _operators_js__WEBPACK_IMPORTED_MODULE_3__/* .OPERATORS */ .we[condition.operator];
        if (takes !== 'value' && takes !== 'text' && takes !== 'list')
            return undefined;
        if (!(0,_condition_js__WEBPACK_IMPORTED_MODULE_5__/* .looksForTrouble */ .t4)(role, condition))
            return undefined;
        const hits = (spelling) => {
            const operand = { json: (0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(spelling), spelling };
            return spelling !== '' && stops({ ...condition, operand, choices: [operand] });
        };
        const operands = condition.choices ?? [condition.operand];
        return operands.flatMap((one) => spellings(one, takes === 'text')).some(hits)
            ? warning
            : undefined;
    };
}
const quotedLiteral = misread(({ json }) => (typeof json === 'string' ? [json] : []), 'the answer has that value, but not as a string. Drop the quotes');
const strayPunctuation = misread(({ json, spelling }) => json === undefined && /[,;]$/.test(spelling) ? [spelling.slice(0, -1)] : [], 'the last character counts as part of the value, and the answer has the value without it. Drop it');
/** Text that is searched for may well have a comma or an "or" of its own. */
const severalValues = misread(({ json, spelling }, isSearch) => {
    if (typeof json === 'string')
        return [];
    const parts = spelling.split(isSearch ? '|' : /[,|]| or /i);
    return parts.length > 1 ? parts.map((part) => part.replace(/[[\]()"]/g, '').trim()) : [];
}, 'that is one value and not a choice, and the answer has one of its parts. Give each a line of its own, or write in [a, b]');
const otherCase = misread(({ spelling }, isSearch) => {
    const [lower, upper] = [spelling.toLowerCase(), spelling.toUpperCase()];
    return isSearch ? [] : [lower, upper, upper.slice(0, 1) + lower.slice(1)];
}, 'the answer has that value in another letter case. Write it as the server does');
const collectionAsValue = ({ role, condition, types }) => {
    const { takes } = _operators_js__WEBPACK_IMPORTED_MODULE_3__/* .OPERATORS */ .we[condition.operator];
    const operands = condition.choices ?? (takes === 'value' ? [condition.operand] : []);
    const wantsScalar = operands.length > 0 && operands.every(({ json }) => typeof json !== 'object');
    if (takes !== 'pattern' && !wantsScalar)
        return undefined;
    if (!(0,_condition_js__WEBPACK_IMPORTED_MODULE_5__/* .looksForTrouble */ .t4)(role, condition) || types.size !== 1)
        return undefined;
    if (types.has('array'))
        return 'it is an array, which is never one value. For its items, add [*]';
    return types.has('object')
        ? 'it is an object, which is never one value. Name a field'
        : undefined;
};
const orderOfNoNumber = ({ role, condition, types }) => role === 'abortIf' &&
    _operators_js__WEBPACK_IMPORTED_MODULE_3__/* .OPERATORS */ .we[condition.operator].takes === 'number' &&
    (types.has('array') || types.has('object') || types.has('other'))
    ? 'only numbers can be ordered, or versions, and it is neither. To ask whether there is any item, use exists'
    : undefined;
const RULES = [
    collectionAsValue,
    orderOfNoNumber,
    someButNotAll,
    anchorOfLine,
    quotedLiteral,
    strayPunctuation,
    severalValues,
    otherCase,
];
/** For a condition that let an answer through. */
function nearMisses(role, condition, reading) {
    const types = new Set('values' in reading ? reading.values.map(typeOf) : []);
    const stops = (variant) => (0,_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._)(variant, reading).holds === (role === 'abortIf');
    for (const rule of RULES) {
        const why = rule({ role, condition, types, stops });
        if (why)
            return [`In \`${role}\`, ${condition.text} let the answer through: ${why}.`];
    }
    return [];
}
/** For text such as "1.9", where the order of numbers and that of versions give different verdicts. */
function versionsAsNumbers(condition, reading) {
    const { spelling } = condition.operand;
    const { takes, test } = _operators_js__WEBPACK_IMPORTED_MODULE_3__/* .OPERATORS */ .we[condition.operator];
    const mayBeVersion = (value) => typeof value === 'string' && /^\d+\.(0|[1-9]\d*)$/.test(value.trim());
    if (takes !== 'number' || !mayBeVersion(spelling) || !('values' in reading))
        return [];
    const asVersions = { ...condition, operand: { json: undefined, spelling: `v${spelling}` } };
    const differs = (value) => mayBeVersion(value) && test(value, condition) !== test(value, asVersions);
    return reading.values.some(differs)
        ? [
            `${condition.text} compares numbers, so 1.9 is above 1.10. To compare versions, write v${spelling}.`,
        ]
        : [];
}
const ROLES = ['expect', 'abortIf'];
/** A rule about a condition that is to catch something, and never can. */
function neverCatches(reason) {
    return (settings) => {
        for (const role of ROLES) {
            for (const condition of settings[role]) {
                const why = (0,_condition_js__WEBPACK_IMPORTED_MODULE_5__/* .looksForTrouble */ .t4)(role, condition) && reason(condition, settings);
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
    return _operators_js__WEBPACK_IMPORTED_MODULE_3__/* .OPERATORS */ .we[condition.operator].takes === 'value' ? condition.operand : undefined;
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
const backspaceInPattern = neverCatches((condition) => condition.pattern?.source.includes('\b')
    ? 'in double quotes, \\b is a backspace. For the edge of a word, write \\\\b or drop the quotes'
    : undefined);
/** What can be told of a request's conditions before it is sent. */
function futileConditions(settings) {
    const rules = [followedRedirect, statusClassAsText, shellVariableAsValue, backspaceInPattern];
    return rules.flatMap((rule) => rule(settings) ?? []);
}
/** The steps to a subject, each ending in a dot, so that its parts start with the same text. */
function placeOf(subject) {
    if (subject.name)
        return `${subject.kind} ${subject.name}.`;
    const isMeasure = subject.kind === 'count' || subject.kind === 'length';
    if (isMeasure)
        return placeOf({ ...subject, kind: 'path', text: subject.text.replace(/^\w+\(|\)$/g, '') });
    const steps = subject.text.split(/[$.[\]'"]+/).filter(Boolean);
    return `${subject.kind} ${steps.join('.')}.`;
}
/** The step's conditions that an entry has replaced without a word on their subject, perhaps unawares. */
function replacedChecks(step, { values, given }) {
    const named = ROLES.flatMap((role) => values[role] ?? []).map(({ subject }) => placeOf(subject));
    const isNamed = (subject) => {
        if (subject.kind === 'status' && given.has('expectStatus'))
            return true;
        const place = placeOf(subject);
        return named.some((own) => own.startsWith(place) || place.startsWith(own));
    };
    return ROLES.filter((role) => given.has(role)).flatMap((role) => (step[role] ?? []).flatMap((condition) => isNamed(condition.subject) ? [] : { role, condition }));
}


/***/ }),

/***/ 83916:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G1: () => (/* binding */ RIDE_IT_OUT),
/* harmony export */   Ik: () => (/* binding */ TaskError),
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   Ng: () => (/* binding */ forbiddenName),
/* harmony export */   Wl: () => (/* binding */ onFile),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eJ: () => (/* binding */ asTaskError),
/* harmony export */   xU: () => (/* binding */ systemCode),
/* harmony export */   zL: () => (/* binding */ remedy),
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
    'signature',
    'too-large',
    'binary-body',
    'extract',
    'file',
    'cancelled',
]));
const TRANSIENT_CODES = ['dns', 'connect', 'timeout', 'network', 'truncated'];
function remedy(text, otherwise) {
    const needs = Array.from(text.matchAll(/`(\w+)`/g), ([, name = '']) => name);
    return { text, needs, otherwise };
}
const RIDE_IT_OUT = remedy('If this is temporary, `retries` or `waitFor` can ride it out.', 'If this is temporary, `retries` can ride it out.');
function remediesIn(hint) {
    return [hint]
        .flat()
        .filter(Boolean)
        .flatMap((part) => typeof part === 'string' ? part.split(/(?<=\.) /).map((text) => remedy(text)) : part);
}
function asSentence(text) {
    return /[.?]$/.test(text) ? text : `${text}.`;
}
class TaskError extends Error {
    code;
    remedies;
    mismatch;
    at;
    transient;
    label;
    pause;
    constructor(code, message, details = {}) {
        super(message);
        this.code = code;
        this.at = details.at;
        this.remedies = remediesIn(details.hint ?? []);
        this.mismatch = details.mismatch;
        this.transient = details.transient ?? TRANSIENT_CODES.includes(code);
        this.label = details.label ?? code;
        this.pause = details.pause ?? 0;
    }
    get hint() {
        return this.remedies.map(({ text }) => text).join(' ');
    }
    /** The cause and the remedies together. */
    get sentence() {
        return this.sentenceFor(() => true);
    }
    /** The same for a host that has only some of the inputs. */
    sentenceFor(hasInput) {
        const advice = this.remedies.map(({ text, needs, otherwise }) => needs.every(hasInput) ? text : otherwise);
        return [asSentence(this.message), ...advice].filter(Boolean).join(' ');
    }
    with(changes) {
        const { remedies, mismatch, transient, label, pause } = this;
        return new TaskError(changes.code ?? this.code, changes.message ?? this.message, {
            hint: remedies,
            mismatch,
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

/***/ 98627:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pathFrom),
/* harmony export */   e: () => (/* binding */ pathInWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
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

/***/ 79622:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KW: () => (/* binding */ isLeftBehind),
/* harmony export */   aR: () => (/* binding */ Workspace),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   gd: () => (/* binding */ quietly)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(83916);




const MACHINE = Buffer.from((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)())
    .reduce((hash, byte) => (hash * 31 + byte) >>> 0, 0)
    .toString(36);
const TEMPORARY_NAME = /^\.http-tasks-(\w+)-(\d+)-\w+\.tmp$/;
/** Another machine's process cannot be asked, so its file counts as left behind after this long untouched. */
const ABANDONED_MS = 24 * 3_600_000;
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .systemCode */ .xU)(error) === 'EPERM';
    }
}
/** Whether a name is that of a temporary file whose run is over, or has not touched it for too long. */
function isLeftBehind(name, touched, longestMs = ABANDONED_MS) {
    const [, machine, pid] = TEMPORARY_NAME.exec(name) ?? [];
    if (!machine)
        return false;
    if (Date.now() - touched > longestMs)
        return true;
    if (machine !== MACHINE)
        return false;
    return Number(pid) === process.pid
        ? touched < performance.timeOrigin - 2000
        : !isRunning(Number(pid));
}
/** Tidying must never fail a step. */
function quietly(tidy) {
    try {
        tidy();
    }
    catch {
        // What stays behind is swept by a later run.
    }
}
const OWNER_ALL = 0o700;
/** Paths are bytes, since an archive's names need not be UTF-8. Links are not entered. */
function unlockFolders(root) {
    const folders = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(root).isDirectory() ? [Buffer.from(root)] : [];
    for (let folder; (folder = folders.pop());) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(folder, OWNER_ALL);
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, 'buffer')) {
            const path = Buffer.concat([folder, Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_2__.sep), name]);
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isDirectory())
                folders.push(path);
        }
    }
}
/** Removes a temporary file or tree, with any read-only folders in it. It never fails a step. */
function removeTree(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
    }
    catch {
        quietly(() => {
            unlockFolders(path);
            // On Windows, a virus scanner may hold a file for a moment.
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
        });
    }
}
/** What a run has done to the file system: folders made and swept, files spoken for. */
class Workspace {
    #swept = new Set();
    #made = new Set();
    #claims = new Map();
    /** Makes the folder if need be, and gives an unused name in it that a later run knows as temporary. */
    async temporaryPath(folder) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)) {
            for (let path = folder; !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && path !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path); path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path))
                this.#made.add(path);
            const { mkdirP } = await __nccwpck_require__.e(/* import() */ 669).then(__nccwpck_require__.bind(__nccwpck_require__, 80669));
            await mkdirP(folder).catch((error) => {
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('create the folder', folder, error);
            });
        }
        this.sweep(folder);
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.http-tasks-${MACHINE}-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    }
    /** Removes what killed runs left in a folder, and what `isUnused`. It happens once, before this run puts anything there. */
    sweep(folder, isUnused) {
        if (this.#swept.has(folder))
            return;
        this.#swept.add(folder);
        quietly(() => {
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)) {
                quietly(() => {
                    const touched = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)).mtimeMs;
                    if (TEMPORARY_NAME.test(name) ? isLeftBehind(name, touched()) : isUnused?.(name, touched))
                        removeTree((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
                });
            }
        });
    }
    /** Reserves a file for one URL. */
    claim(path, claimant) {
        const key = process.platform === 'linux' ? path : path.normalize().toLowerCase();
        if ((this.#claims.get(key) ?? claimant) !== claimant) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('input', `Two URLs would both write ${path}`, {
                hint: 'Fetch them in separate steps or entries, each with its own `dest`.',
            });
        }
        this.#claims.set(key, claimant);
    }
    /** After a failure: takes away the folders made for files that never came. */
    removeEmptyFolders() {
        for (const folder of [...this.#made].sort((one, other) => other.length - one.length)) {
            quietly(() => {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
            });
        }
    }
}


/***/ }),

/***/ 12854:
/***/ ((__unused_webpack_module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {


// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __nccwpck_require__(46058);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __nccwpck_require__(85541);
// EXTERNAL MODULE: ./src/report/conclude.ts + 1 modules
var conclude = __nccwpck_require__(44462);
// EXTERNAL MODULE: ./src/report/masks.ts
var masks = __nccwpck_require__(66983);
// EXTERNAL MODULE: ./src/report/outputs.ts
var report_outputs = __nccwpck_require__(65468);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: ./src/run/result.ts
var result = __nccwpck_require__(64612);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(98488);
// EXTERNAL MODULE: ./src/log/markdown.ts
var markdown = __nccwpck_require__(20157);
// EXTERNAL MODULE: ./src/report/failure.ts
var failure = __nccwpck_require__(3304);
;// CONCATENATED MODULE: ./src/report/summary.ts





const COLUMNS = ['Result', 'Status', 'Attempts', 'Time', 'History'];
const ALIGNMENT = ['---', '---', '--:', '--:', '--:', '---'];
const MOST_REASONS = 20;
/** Enough for a wait's account, with the server's message at its end. */
const REASON_LENGTH = 700;
function target(result, log) {
    const name = (0,failure/* nameOf */.Vb)(result);
    return name && (0,markdown/* literal */.e)(name, 200, log);
}
function fateOf({ error, skipped, wasStopped, settings }, isFlow) {
    if (isFlow && wasStopped)
        return '⏹️ stopped';
    if (skipped !== undefined)
        return '⏭️ skipped';
    if (!error)
        return '✅ success';
    return `${isFlow && settings?.failOnError === false ? '⚠️' : '❌'} ${error.code}`;
}
function lineOf(result, { isFlow, log }) {
    const { head, attempts, duration, history, skipped, error } = result;
    const effort = skipped === undefined ? [attempts, (0,format/* formatDuration */.a3)(duration)] : ['', ''];
    const cells = [
        target(result, log),
        fateOf(result, isFlow),
        head?.status ?? '',
        ...effort,
        result.tally ?? history,
    ];
    const reason = skipped ?? error?.message;
    if (isFlow)
        cells.push(reason ? (0,markdown/* literal */.e)(reason, REASON_LENGTH, log) : '');
    return (0,markdown/* tableLine */.F)(cells);
}
/** When there are too many for a row each, the failures come first. */
function chosen(results) {
    if (results.length <= limits/* LIMITS */.b1.summaryRows)
        return results;
    const failed = results.filter(({ error }) => error);
    return [...failed, ...results.filter(({ error }) => !error)].slice(0, limits/* LIMITS */.b1.summaryRows);
}
function reasonList(results, log) {
    const failed = results.filter(({ error }) => error);
    return failed.slice(0, MOST_REASONS).map((result) => {
        const message = result.error?.message ?? '';
        const isNamed = message.startsWith((0,failure/* nameOf */.Vb)(result));
        return `- ${isNamed ? '' : `${target(result, log)}: `}${(0,markdown/* literal */.e)(message, REASON_LENGTH, log)}`;
    });
}
function signerList(rows, { isFlow, log }) {
    return rows.flatMap((row) => {
        const results = isFlow ? row.entry.requests : [row];
        return [...new Set(results.flatMap(({ signedBy }) => signedBy ?? []))].map((signer) => `- ${target(row, log)} is signed by ${(0,markdown/* literal */.e)(signer, REASON_LENGTH, log)}`);
    });
}
/** A Markdown table with a row for each entry, item or URL, and the reasons for failures in it or under it. */
function summaryOf(run) {
    const { isFlow, log } = run;
    const rows = (0,result/* withItemRows */.hf)(run.rows);
    const shown = chosen(rows);
    const more = rows.length - shown.length;
    return [
        '',
        (0,markdown/* tableLine */.F)(isFlow ? ['Entry', ...COLUMNS, 'Reason'] : ['Target', ...COLUMNS]),
        (0,markdown/* tableLine */.F)(isFlow ? [...ALIGNMENT, '---'] : ALIGNMENT),
        ...shown.map((row) => lineOf(row, run)),
        '',
        ...(more > 0 ? [`And ${more} more.`, ''] : []),
        ...signerList(shown, run),
        ...(isFlow ? [] : reasonList(rows, log)),
        '',
    ].join('\n');
}

// EXTERNAL MODULE: ./src/run/run.ts + 9 modules
var run = __nccwpck_require__(49268);
// EXTERNAL MODULE: ./src/hosts/exporter.ts
var exporter = __nccwpck_require__(22738);
// EXTERNAL MODULE: ./src/hosts/process.ts
var hosts_process = __nccwpck_require__(530);
// EXTERNAL MODULE: ./src/hosts/runner.ts + 1 modules
var runner = __nccwpck_require__(98258);
;// CONCATENATED MODULE: ./src/hosts/action/main.ts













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
/** A step that is killed later still leaves these, for the step that cleans up. */
function setCaptures(result, secrets) {
    if ((0,runner/* printsOutputs */.h6)())
        (0,masks/* addCapturedSecrets */.N1)(result, secrets);
    for (const [name, { text }] of result.captures ?? []) {
        if ((0,runner/* printsOutputs */.h6)())
            secrets.maskWithin(text);
        try {
            (0,core/* setOutput */.uH)(name, text);
        }
        catch {
            // All outputs are set again at the end, which reports the cause.
        }
    }
}
async function writeSummary(finished) {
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
        idToken: async (audience, context) => (await __nccwpck_require__.e(/* import() */ 5136).then(__nccwpck_require__.bind(__nccwpck_require__, 35136))).fetchIdToken(audience, context),
        vet: refuseLogAsDest,
        exporter: (0,exporter/* runnerExporter */.Q)(),
        onCaptures: setCaptures,
        warnings: () => (0,runner/* warningsInWith */.PO)(table/* INPUTS */.mc),
    });
    const { settings, log } = finished;
    const concluded = await (0,conclude/* conclude */.E)(finished, runner/* runnerInputs */.ax);
    try {
        const outputs = concluded.outputs();
        if ((0,runner/* printsOutputs */.h6)())
            (0,masks/* maskForDebugLog */.ry)(outputs, finished);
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
    return concluded.conclusion === 'passed' ? 0 : 1;
}
void runAction().then((status) => {
    (0,hosts_process/* exit */.N)(status, process.stdout);
});


/***/ }),

/***/ 22738:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ runnerExporter)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(46058);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);


const toRunner = ({ env, paths }) => {
    try {
        // It writes each value between random delimiters, so that no line of it is a variable.
        for (const [name, value] of env)
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .exportVariable */ .dN)(name, value);
        // The runner puts the last one first.
        for (const folder of paths.toReversed())
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .addPath */ .fM)(folder);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('file', `The runner's file was not written: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
};
/** The way to later steps, if a runner has started this program. */
function runnerExporter() {
    return process.env.GITHUB_ENV && process.env.GITHUB_PATH ? toRunner : undefined;
}


/***/ }),

/***/ 530:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ exit),
/* harmony export */   W: () => (/* binding */ cancellation)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);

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

/***/ 98258:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h6: () => (/* binding */ printsOutputs),
  ax: () => (/* binding */ runnerInputs),
  Ms: () => (/* binding */ runnerReporter),
  PO: () => (/* binding */ warningsInWith)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __nccwpck_require__(46058);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __nccwpck_require__(98627);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __nccwpck_require__(67303);
// EXTERNAL MODULE: ./src/warnings/empty-inputs.ts
var empty_inputs = __nccwpck_require__(34512);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(21916);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __nccwpck_require__(37267);
;// CONCATENATED MODULE: ./src/warnings/unknown-inputs.ts
// The runner only says that it does not know an input, and runs the step without it. A job may also
// set variables that merely look like inputs, such as INPUT_FILE, so a name like none of ours is let be.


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
    schema: whole `(${DEMAND}(response|body|json)*|response|body)schema|${DEMAND}openapi`,
    checksum: whole `${DEMAND}?${DIGEST}|${DEMAND}(checksum|hash|digest)|(${DIGEST}|checksums?)(file|url)`,
    expectStatus: whole `(${DEMAND}|${LIMIT})${STATUS}|${STATUS}(expected|${LIMIT}|range|${TEST})`,
    maxSize: whole `max(imum)?(file|body|response|content|download)(size|length|bytes)`,
    expect: whole `(wait|poll|retry)?until|assert(s|ions?)?|expectations?|${DEMAND}(${PART}+${TEST}?|${TEST})|${PART}+(${TEST}|check|assertions?)|(response|body)schema|success(if|when|condition|criteria)|${LIMIT}(responsetime|latency)(ms)?`,
    abortIf: whole `(fail|abort|stop|error)(if|when|unless)|(fail|abort)(on|if|when)(${STATUS}|(${PART}|${TEST})+)`,
};
/** Names that mean a check in `with`, and may mean anything as a job's own variable. */
const LIKELY_CHECKS = {
    schema: whole `(openapi|swagger|jsonschema|schema)(spec|schema)?(file|path|url)?`,
    signedBy: whole `(verify|check|validate|require)(signature|attestation|provenance)|cert(ificate)?identity(regexp?)?|signer(workflow|repo)`,
    publicKey: whole `(gpg|pgp|cosign|minisign)(key|pubkey|publickey)`,
    signature: whole `(gpg|pgp|cosign|minisign)signature`,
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
/** Without one of these a step would pass, having checked or hidden nothing, or with the wrong tool. */
const GUARDS = /^(expect|expectEach|expectStatus|schema|abortIf|waitFor|consecutive|expectError|repeat|checksum|signedBy|publicKey|maxSize|mask|version)$/;
function isMisspelling(plain, input) {
    if (plain.length < 5 && !GUARDS.test(input))
        return false;
    const known = input.toLowerCase();
    return plain === `${known}s` || (0,mod/* distance */.Io)(plain, known) <= Math.floor(known.length / 5);
}
const OF_DOWNLOADS = ['checksum', 'signedBy', 'publicKey', 'signature'];
const BODIES = ['body', 'bodyFile', 'uploadFile', 'files'];
/** A job's INPUT_SHA256 is nothing to an upload, and a date in its INPUT_UNTIL is no condition. */
function canBeCheck(input, value, source) {
    if (/^(false)?$/i.test(value))
        return false;
    if (!OF_DOWNLOADS.includes(input))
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
        return {
            meant,
            check: OF_DOWNLOADS.includes(meant) || plain === 'until' ? 'possible' : 'sure',
        };
    }
    const wantsBody = /^(POST|PUT|PATCH)$/i.test(source('method').trim()) && !source('params');
    const synonym = among(SYNONYMS) ?? (wantsBody ? among(LIKELY_BODIES) : undefined);
    if (!synonym || !value)
        return undefined;
    const hasOtherBody = BODIES.includes(synonym) && BODIES.some((body) => source(body));
    return hasOtherBody ? undefined : { meant: synonym };
}
/** Throws for a name that can only mean a check which the step lacks, and gives warnings for others. */
function warningsInUnknown(unknown, table, source) {
    const problems = new syntax_problems/* Problems */.Zw();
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

;// CONCATENATED MODULE: ./src/hosts/runner.ts





function annotation(at) {
    return at ? { file: (0,relative_path/* pathInWorkspace */.e)(at.file), startLine: at.line } : {};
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
        (0,core/* info */.pq)(line);
    },
    warning: (text, at) => {
        (0,core/* warning */.$e)(text, annotation(at));
    },
    error: (text, at) => {
        (0,core/* error */.z3)(text, annotation(at));
    },
    mask: (secret) => {
        // The runner must know a secret before an output can hold it.
        process.stdout.uncork();
        (0,core/* setSecret */.Pq)(secret);
    },
    group: (title) => {
        if (title === undefined)
            (0,core/* endGroup */.N4)();
        else
            (0,core/* startGroup */.Oh)(title);
    },
};
/** GitHub's runner prints every output in a debug run, and act always does. */
function printsOutputs() {
    return (0,core/* isDebug */._o)() || process.env.ACT === 'true';
}
const runnerInputs = (name) => (0,core/* getInput */.V4)(name, { trimWhitespace: false });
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
/** The warnings about a step's `with`: guards that are empty, and names that are no inputs. */
function warningsInWith(table) {
    // The runner passes an omitted input as empty too, unless `action.yml` has a default for it.
    const empty = Object.keys(table).filter((name) => table[name]?.omitted && process.env[`INPUT_${name.toUpperCase()}`]?.trim() === '');
    const source = (0,declare/* lessOmitted */.C)(table, runnerInputs);
    return [
        ...(0,empty_inputs/* warningsInEmpty */.k)(empty, table),
        ...warningsInUnknown(unknownInputs(table), table, source),
    ];
}


/***/ }),

/***/ 88091:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ parseAllowance),
/* harmony export */   m: () => (/* binding */ allowedOf)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(37267);

function parseAllowance(text) {
    const isPercentage = /^\d+(\.\d+)?\s*%$/.test(text);
    if (!isPercentage && !/^\d+$/.test(text))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a whole number such as 2, or a percentage such as 5%');
    return { amount: parseFloat(text), isPercentage };
}
/** How many of `total` it allows. A share is rounded down. */
function allowedOf({ amount, isPercentage }, total) {
    // The product may fall just short of the whole number that it stands for.
    return isPercentage ? Math.floor((amount * total) / 100 + 1e-9) : amount;
}


/***/ }),

/***/ 69716:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ usualAwsRegion),
/* harmony export */   k: () => (/* binding */ awsKeys)
/* harmony export */ });
function variable(name) {
    const value = process.env[name]?.trim();
    return value === '' ? undefined : value;
}
/** The login's keys, or else the environment's. One that is missing is empty. */
function awsKeys(login) {
    const usualId = variable('AWS_ACCESS_KEY_ID') ?? '';
    const id = login?.username.trim() ?? usualId;
    return {
        id,
        secret: login?.password.trim() ?? variable('AWS_SECRET_ACCESS_KEY') ?? '',
        // A session's token is good with that session's key alone.
        sessionToken: id === usualId ? variable('AWS_SESSION_TOKEN') : undefined,
    };
}
function usualAwsRegion() {
    return (variable('AWS_REGION') ?? variable('AWS_DEFAULT_REGION'))?.toLowerCase();
}


/***/ }),

/***/ 86431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ givenLogin),
/* harmony export */   O: () => (/* binding */ authFor)
/* harmony export */ });
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80114);
/* harmony import */ var _aws_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(69716);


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
    if (auth === 'aws' && (trusted || (login && (0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isHttp */ .Zc)(url)))) {
        const [region, service] = [values.awsRegion?.toLowerCase(), values.awsService?.toLowerCase()];
        return { scheme: 'aws', keys: (0,_aws_js__WEBPACK_IMPORTED_MODULE_1__/* .awsKeys */ .k)(login), region, service, usualRegion: (0,_aws_js__WEBPACK_IMPORTED_MODULE_1__/* .usualAwsRegion */ .K)() };
    }
    return login && { scheme: auth === 'digest' ? 'digest' : 'basic', login };
}


/***/ }),

/***/ 67303:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ lessOmitted),
/* harmony export */   T: () => (/* binding */ parseInputs)
/* harmony export */ });
/* harmony import */ var _syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(15182);
/* harmony import */ var _syntax_fill_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76130);


/** The same inputs, but one that is set to its word for omitted is unset. */
function lessOmitted(table, source) {
    return (name) => {
        const [text, word] = [source(name), table[name]?.omitted];
        return word && (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(text).trim().toLowerCase() === word ? '' : text;
    };
}
async function parseInputs(table, source, problems, fill = _syntax_fill_js__WEBPACK_IMPORTED_MODULE_1__/* .AS_TYPED */ .w) {
    const values = {};
    const given = new Set();
    for (const [name, { kind, alias, default: fallback }] of Object.entries(table)) {
        const trimmed = (spelling) => {
            const text = source(spelling);
            if (typeof text !== 'string')
                return text;
            // A list keeps its leading blank lines, so that line numbers are the user's.
            return kind.exact ? text : kind.repeats ? text.trimEnd() : text.trim();
        };
        const [own, aliased] = [trimmed(name), alias ? trimmed(alias) : ''];
        if (own && aliased && (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(own).toLowerCase() !== (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(aliased).toLowerCase()) {
            problems.add(name, `differs from \`${alias ?? ''}\`, which is the same input; keep one`);
        }
        const typed = own || aliased;
        if (typed) {
            given.add(name);
            try {
                values[name] = await (typeof typed === 'string'
                    ? kind.parse(typed, fill)
                    : kind.parseItems?.(typed, fill));
            }
            catch (error) {
                problems.addThrown(own ? name : (alias ?? name), error);
            }
        }
        values[name] ??= fallback && (await kind.parse(fallback, _syntax_fill_js__WEBPACK_IMPORTED_MODULE_1__/* .AS_TYPED */ .w));
    }
    return { values: values, given };
}


/***/ }),

/***/ 3622:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   Ir: () => (/* binding */ parseFolder),
/* harmony export */   Ju: () => (/* binding */ isPipe),
/* harmony export */   MR: () => (/* binding */ parseDest),
/* harmony export */   Mw: () => (/* binding */ parseReadableFile),
/* harmony export */   VR: () => (/* binding */ windowsObstacle),
/* harmony export */   mP: () => (/* binding */ unwritable),
/* harmony export */   sh: () => (/* binding */ isPlainName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(83916);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(88828);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(46542);







/** The path of a file to upload. It must be a plain file, since its length is sent first. */
function parseReadableFile(text) {
    if (!text)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('the path is missing');
    const path = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    });
    if (!stats.isFile()) {
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${path} is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}, not a file`);
    }
    return path;
}
/** Whether a server's text names a file in the folder where it stands, and not a hidden one. */
function isPlainName(text) {
    return /^[^.~]/.test(text) && (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_6__/* .safeFileName */ .T)(text) === text;
}
function parseFolder(text) {
    const path = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (stats && !stats.isDirectory())
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${path} is a file, not a folder`);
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
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text)).isFIFO();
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
    const path = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats || stats.isFile())
        return { path, kind: 'file' };
    return { path, kind: stats.isDirectory() ? 'folder' : 'device' };
}
/** Fills `block` from the start of a file, and gives the part that was filled. */
function readStart(path, block) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        return block.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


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
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66433);
/* harmony import */ var _syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15182);
/* harmony import */ var _syntax_fill_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(76130);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(46542);





function parseHeaderValue(typed, fill) {
    if (/[\u00a0\u200b\u202f\ufeff]/.test(typed)) {
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('the value holds a non-breaking or invisible space; retype it');
    }
    if (!fill.isKnown(typed))
        return undefined;
    const value = fill.field(typed);
    if (/(?!\t)\p{Cc}/u.test(value)) {
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('a header value cannot hold a line break (CR, LF) or another control character');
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
    if (!_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .HTTP_TOKEN */ .Zn.test(name) || /^'/.test(name)) {
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('expected "Name: value", with no quotes, spaces or accents in the name');
    }
    const value = parseHeaderValue(text.trim(), fill);
    if (value === undefined)
        return [];
    if (/^transfer-encoding$/i.test(name) ||
        (isContentLength([name, value]) && !/^\d+$/.test(value))) {
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`${name} is set from the body; leave it out`);
    }
    const isBareScheme = /authorization$/i.test(name) && /^(bearer|basic|token)$/i.test(value);
    if (isBareScheme || (!value && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestsCredential */ .vC)(name))) {
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`the credential in ${name} is empty; is the secret set?`);
    }
    return [[name, value]];
}
function parseHeaders(text, fill = _syntax_fill_js__WEBPACK_IMPORTED_MODULE_2__/* .AS_TYPED */ .w) {
    return (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(text, (pair) => parseHeader(pair, fill), /[=:]/).flat();
}


/***/ }),

/***/ 74669:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  nB: () => (/* binding */ kinds_allowance),
  pF: () => (/* binding */ bodyFile),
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
  fT: () => (/* binding */ paging),
  AS: () => (/* binding */ pairs),
  Ae: () => (/* binding */ path),
  Sh: () => (/* binding */ pathAsTyped),
  qp: () => (/* binding */ kinds_patterns),
  t9: () => (/* binding */ privateKey),
  BX: () => (/* binding */ proxy),
  jE: () => (/* binding */ publicKey),
  wb: () => (/* binding */ resolutions),
  wQ: () => (/* binding */ schema),
  vl: () => (/* binding */ signature),
  Ml: () => (/* binding */ signatureHeader),
  NR: () => (/* binding */ signingKey),
  Ej: () => (/* binding */ size),
  b2: () => (/* binding */ statusList),
  vs: () => (/* binding */ template),
  zW: () => (/* binding */ token),
  IS: () => (/* binding */ trustedLine),
  EH: () => (/* binding */ trustedRoot),
  gy: () => (/* binding */ unixSocket),
  Se: () => (/* binding */ upload),
  DS: () => (/* binding */ kinds_urls)
});

// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __nccwpck_require__(15182);
// EXTERNAL MODULE: ./src/inputs/allowance.ts
var allowance = __nccwpck_require__(88091);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var problems = __nccwpck_require__(37267);
// EXTERNAL MODULE: ./src/inputs/patterns.ts
var patterns = __nccwpck_require__(79170);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(77030);
// EXTERNAL MODULE: ./src/text/url.ts
var url = __nccwpck_require__(80114);
;// CONCATENATED MODULE: ./src/inputs/resolve.ts




const FORMS = 'one "host=address" a line, such as app.example.com=203.0.113.7';
const ADDRESS = /^(\[.*\]|[\d.]+)$/;
/** A name or an address with an optional port. The host comes back as a URL spells it. */
function parseEndpoint(text) {
    const [, typed = '', port] = /^(\[[\da-f:.]+\]|[\p{L}\p{M}\d_.-]+)(?::(\d+))?$/iu.exec((0,external_node_net_.isIPv6)(text) ? `[${text}]` : text) ??
        [];
    const host = (0,url/* parseUrl */.Dl)(`http://${typed}`)?.hostname;
    // The URL parser would make an address of "443" or "10.1".
    if (!host || (/^[\d.]+$/.test(host) && !(0,external_node_net_.isIPv4)(typed)))
        return undefined;
    if (port && (Number(port) < 1 || Number(port) > 65_535))
        return undefined;
    return { host, port: port ? Number(port) : undefined };
}
function parseResolution(name, address) {
    const from = parseEndpoint(name);
    if (!from)
        throw new problems/* Invalid */.WO(`expected a host name with no wildcard; write ${FORMS}`);
    if (ADDRESS.test(from.host))
        throw new problems/* Invalid */.WO(`the name comes first; write ${FORMS}`);
    if (!address)
        throw new problems/* Invalid */.WO('the address is empty; is the variable set?');
    const to = parseEndpoint(address);
    if (!to)
        throw new problems/* Invalid */.WO('expected one IP address or host name to connect to, and no URL');
    return {
        host: from.host.replace(/\.$/, ''),
        port: from.port,
        target: to.host,
        targetPort: to.port,
    };
}
/** `host=address`, `host: address`, or curl's `host:port:address`. */
function splitLine(line) {
    if (line.includes('://'))
        throw new problems/* Invalid */.WO(`expected hosts, not URLs; write ${FORMS}`);
    const [, name, address = ''] = /^([^=:]+(?::(?:\d+|\{\{[^}]*\}\}))?) ?[=:](.*)$/.exec(line) ?? [];
    if (!name)
        throw new problems/* Invalid */.WO(`expected ${FORMS}`);
    return [name, address];
}
function parseResolve(text, fill) {
    const seen = new Map();
    const parsePair = ([name, address]) => {
        // The step's credentials go to the address, so no server may choose it.
        const line = parseResolution(fill.trustedText(name).trim(), fill.trustedText(address).trim());
        const [from, to] = [[line.host, line.port].join(), [line.target, line.targetPort].join()];
        if ((seen.get(from) ?? to) !== to)
            throw new problems/* Invalid */.WO('this host has another address already; keep one');
        seen.set(from, to);
        return line;
    };
    return (0,collections/* parsePairsBy */.wJ)(text, parsePair, splitLine);
}

// EXTERNAL MODULE: ./src/syntax/scalars.ts
var scalars = __nccwpck_require__(46542);
// EXTERNAL MODULE: ./src/inputs/signing.ts
var signing = __nccwpck_require__(15126);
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

// EXTERNAL MODULE: ./src/inputs/unix-socket.ts
var unix_socket = __nccwpck_require__(45509);
// EXTERNAL MODULE: ./src/inputs/uploads.ts
var uploads = __nccwpck_require__(14527);
// EXTERNAL MODULE: ./src/syntax/urls.ts
var urls = __nccwpck_require__(93789);
;// CONCATENATED MODULE: ./src/inputs/kinds.ts













function single(name, parse) {
    return { name, parse };
}
function filled(parse) {
    return (text, fill) => (fill.isKnown(text) ? parse(fill.text(text)) : undefined);
}
/** A kind with no syntax of its own that a placeholder's value could disturb. */
function scalar(name, parse) {
    return single(name, filled((text) => parse(text.trim())));
}
function pathToWrite(parse) {
    return single('path', (text, fill) => parse(fill.pathToWrite(text)));
}
/** PEM text, or a path to it. */
function pem(parser) {
    return single('PEM', async (typed, fill) => {
        const text = fill.trustedText(typed).trim();
        const isPath = !/-----|\p{Cc}/u.test(text);
        const place = isPath ? fill.pathToRead(typed) : text;
        return place === undefined ? undefined : (await __nccwpck_require__.e(/* import() */ 9695).then(__nccwpck_require__.bind(__nccwpck_require__, 89695)))[parser](place);
    });
}
function repeating(name, parse) {
    return { name, parse, parseItems: parse, repeats: true };
}
const wordsIn = (item) => item.split(/[\s,]+/).filter(Boolean);
const kinds_boolean = scalar('boolean', scalars/* parseBoolean */.yG);
const duration = scalar('duration', scalars/* parseDuration */.E9);
const size = scalar('size', scalars/* parseSize */.DB);
const kinds_allowance = scalar('number', allowance/* parseAllowance */.e);
const line = scalar('text', scalars/* parseLine */.A);
/** A line in which no server may have a say. */
const trustedLine = single('text', (typed, fill) => {
    const text = fill.trustedText(typed).trim();
    if (!text)
        throw new problems/* Invalid */.WO('is empty once its placeholders are filled');
    return scalars/* parseLine */.A(text);
});
const exactText = {
    name: 'text',
    parse: filled((text) => text),
    exact: true,
};
/** Text whose placeholders are filled later, once it is known what syntax it has. */
const template = { ...exactText, parse: (text) => text };
const method = scalar('keyword', scalars/* parseMethod */.$x);
const token = scalar('text', scalars/* parseToken */.pI);
const signingKey = { ...exactText, parse: filled(signing/* parseSigningKey */.UG) };
const signatureHeader = single('text', signing/* parseSignatureHeader */.JZ);
const headerValue = single('text', headers/* parseHeaderValue */.eT);
const outputName = single('name', scalars/* parseOutputName */.yj);
const statusList = {
    ...scalar('statuses', parseStatusList),
    parseItems: (items, fill) => statusList.parse((0,collections/* parseList */.E1)(items, (item) => item).join(), fill),
};
const path = pathToWrite(scalars/* parsePath */.Rr);
const dest = pathToWrite(files/* parseDest */.MR);
const folder = pathToWrite(files/* parseFolder */.Ir);
const unixSocket = single('path', unix_socket/* parseUnixSocket */.f);
const upload = single('path', uploads/* parseUpload */.bP);
/** A file that is read before the other inputs are. */
const pathAsTyped = single('path', (text) => text);
/** Its placeholders are filled, so no server may have written it. */
const bodyFile = single('path', (text, fill) => {
    const file = fill.pathToRead(text);
    if (file !== undefined)
        return file;
    throw new problems/* Invalid */.WO('cannot come from an earlier entry; send such a file with `uploadFile`');
});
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
    return repeating('list', (text, fill) => (0,collections/* parseList */.E1)(text, (item) => fill.isKnown(item) ? wordsIn(fill.text(item)).map(parse) : []).flat());
}
const lines = { name: 'list', parse: (text) => text, repeats: true };
const kinds_urls = repeating('list', (text, fill) => (0,collections/* parseList */.E1)(text, (item) => (0,urls/* parseTargetUrl */.Y)(fill.url(item))));
const kinds_patterns = repeating('list', (text, fill) => (0,collections/* parseList */.E1)(text, (item) => (fill.isKnown(item) ? [(0,patterns/* parsePattern */.EY)(item, fill)] : [])).flat());
const pairs = repeating('pairs', (text, fill) => (0,collections/* parsePairs */.xg)(text, ([name, value]) => fill.isKnown(name) && fill.isKnown(value) ? [[fill.text(name), fill.field(value)]] : []).flat());
const resolutions = repeating('pairs', parseResolve);
const kinds_headers = repeating('pairs', headers/* parseHeaders */.QG);
const kinds_files = repeating('pairs', uploads/* parseFormFiles */.fd);
const outputNames = repeating('list', (text) => (0,collections/* parseList */.E1)(text, (item) => wordsIn(item).map(scalars/* parseOutputName */.yj)).flat());
// These load their parsers on first use, so that other steps do not pay for them.
const certificates = pem('parseCertificates');
const privateKey = pem('parsePrivateKey');
const checksum = single('text', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 3595).then(__nccwpck_require__.bind(__nccwpck_require__, 83595))).parseChecksum(text, fill));
const publicKey = single('text', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 4738).then(__nccwpck_require__.bind(__nccwpck_require__, 94738))).parsePublicKey(text, fill));
const trustedRoot = single('path', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 4738).then(__nccwpck_require__.bind(__nccwpck_require__, 94738))).parseTrustedRoot(text, fill));
const signature = single('text', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 4738).then(__nccwpck_require__.bind(__nccwpck_require__, 94738))).parseSignaturePlace(text, fill));
const paging = single('text', async (text, fill) => {
    if (!fill.isKnown(text))
        return undefined;
    const word = fill.text(text).trim();
    if (/^(true|yes|on|false|no|off)$/i.test(word))
        return scalars/* parseBoolean */.yG(word) && {};
    return (await Promise.all(/* import() */[__nccwpck_require__.e(393), __nccwpck_require__.e(1245)]).then(__nccwpck_require__.bind(__nccwpck_require__, 21245))).parsePagingPath(text, fill);
});
const schema = single('path', async (text, fill) => (await Promise.all(/* import() */[__nccwpck_require__.e(8815), __nccwpck_require__.e(4813), __nccwpck_require__.e(1784)]).then(__nccwpck_require__.bind(__nccwpck_require__, 61784))).parseSchema(text, fill));
const conditions = repeating('list', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 4561).then(__nccwpck_require__.bind(__nccwpck_require__, 44561))).parseConditions(text, fill));
const captures = repeating('pairs', async (text, fill) => (await __nccwpck_require__.e(/* import() */ 4561).then(__nccwpck_require__.bind(__nccwpck_require__, 44561))).parseCaptures(text, fill));


/***/ }),

/***/ 79170:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ parsePattern),
/* harmony export */   OW: () => (/* binding */ PLACEHOLDER_SHAPE),
/* harmony export */   rl: () => (/* binding */ hasWildcard)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(37267);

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
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a path or a glob, such as bin/*');
    return { glob, excludes: typed.startsWith('!'), shown: fill.shown(typed) };
}


/***/ }),

/***/ 16356:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ withPipesRead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(30351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(87311);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(74261);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(98488);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(67303);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(46542);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3622);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(85541);












/** These take text or a path, and a shell's `<(command)` makes that path a pipe. */
const TEXT_OR_PATH = ['checksum', 'publicKey', 'trustedRoot', 'caCert', 'clientCert', 'clientKey'];
/** The shortest of the step's time limits, or 0. A wrong one is reported later, with the other inputs. */
async function patienceOf(source) {
    const { timeout, idleTimeout, waitFor } = _table_js__WEBPACK_IMPORTED_MODULE_10__/* .INPUTS */ .mc;
    const { values } = await (0,_declare_js__WEBPACK_IMPORTED_MODULE_6__/* .parseInputs */ .T)({ timeout, idleTimeout, waitFor }, source, new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_7__/* .Problems */ .Zw());
    const limits = Object.values(values).filter((limit) => Boolean(limit));
    return limits.length > 0 ? Math.min(...limits) : 0;
}
async function readPipe(path, signal) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
    const pipe = new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({ fd, writable: false });
    (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .onAbort */ .u7)(signal, (reason) => pipe.destroy(reason));
    const chunks = [];
    for await (const chunk of pipe) {
        chunks.push(chunk);
        if (pipe.bytesRead > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.textFileBytes)
            throw new Error('it holds over 16 MiB');
    }
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeSavedText */ .t)(Buffer.concat(chunks));
    if (text?.trim())
        return text;
    throw new Error(text === undefined ? 'it is binary, not text' : 'it is empty');
}
/**
 * A source in which the inputs that are paths of pipes are the text that came through them.
 * Read like files, they would hold the step past every deadline and signal.
 */
async function withPipesRead(source, signal) {
    const names = TEXT_OR_PATH.filter((name) => source(name) && (0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .isPipe */ .Ju)(source(name).trim()));
    if (names.length === 0)
        return source;
    const patience = await patienceOf(source);
    const scope = new _scope_js__WEBPACK_IMPORTED_MODULE_4__/* .Scope */ .HG(signal).limit(patience, () => new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('timeout', `no writer finished within ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_11__/* .formatDuration */ .a3)(patience)}`));
    const texts = new Map();
    try {
        for (const name of names) {
            const path = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePath */ .Rr)(source(name).trim());
            const text = await readPipe(path, scope.signal).catch((error) => {
                signal.throwIfAborted();
                const cause = `cannot read the pipe ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`;
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('input', `Wrong input \`${name}\`: ${cause}`, {
                    hint: 'Check the program that writes to it.',
                });
            });
            texts.set(name, text);
        }
    }
    finally {
        scope.close();
    }
    return (name) => texts.get(name) ?? source(name);
}


/***/ }),

/***/ 70900:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ wantsSignature),
/* harmony export */   p: () => (/* binding */ isVerified)
/* harmony export */ });
function wantsSignature({ signedBy, publicKey, signature }) {
    return Boolean(signedBy ?? publicKey ?? signature);
}
/** Whether the body must prove to be the right one before any of it is used. */
function isVerified(values) {
    return values.checksum !== undefined || wantsSignature(values);
}


/***/ }),

/***/ 15126:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ parseSignatureHeader),
/* harmony export */   Tt: () => (/* binding */ decodeStandardKey),
/* harmony export */   UG: () => (/* binding */ parseSigningKey),
/* harmony export */   nf: () => (/* binding */ signatureHeaderOf)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(46542);


/** Headers that the request or the signature itself depends on. */
const TAKEN = /^(host|connection|cookie|expect|proxy-authorization|transfer-encoding|content-(length|type|encoding)|webhook-(id|timestamp))$/i;
/** The key, less the byte-order mark and the line breaks that saving it may have put around it. */
function parseSigningKey(text) {
    const key = text.replace(/^[\ufeff\r\n]+|(?<![\r\n])[\r\n]+$/g, '');
    if (!key.trim())
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('is empty; is the secret set?');
    return key;
}
function parseSignatureHeader(typed, fill) {
    const name = fill.trustedText(typed).trim();
    if (!_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .HTTP_TOKEN */ .Zn.test(name) || name.startsWith("'"))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO("expected a header's name alone, such as X-Signature");
    if (TAKEN.test(name))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${name} has another job; choose another header`);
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

/***/ 85541:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ak: () => (/* binding */ INPUT_GROUPS),
/* harmony export */   mc: () => (/* binding */ INPUTS),
/* harmony export */   py: () => (/* binding */ OUTPUTS),
/* harmony export */   tP: () => (/* binding */ OVERVIEW_OUTPUTS)
/* harmony export */ });
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(74669);

const request = {
    url: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .urls */ .DS,
        help: 'The URL, or several, one a line',
        more: 'Besides `http:` and `https:`, a GET takes `ftp:`, `file:`, `tcp:`, `postgres:`, `mysql:`, `redis:`, `rediss:`, `grpc:` and `grpcs:`. With `requests`, it is their base.',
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
    bodyFile: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .bodyFile */ .pF,
        help: 'A text file to send as `body`, placeholders filled',
        more: 'Its type comes from its extension.',
    },
    vars: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn,
        flag: 'var',
        wholeStep: true,
        help: 'For {{name}}: name=text, ENV_NAME, or name < path',
        more: 'Each is escaped for the place where it stands, so any text is safe.',
    },
    varsFile: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .pathAsTyped */ .Sh,
        wholeStep: true,
        help: 'A dotenv file of vars',
        more: '`vars` wins over it.',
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
        more: 'A glob makes a request for each file. The name fills `{{filename}}`, or is appended to a URL that ends in `/`; `{{path}}` keeps its folders.',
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
    token: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .token */ .zW, help: 'A bearer token' },
    username: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, help: 'The user for basic, digest or FTP' },
    password: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .exactText */ .ns, help: 'The password, taken exactly as given' },
    auth: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .keyword */ .Si('none', 'basic', 'bearer', 'digest', 'oidc', 'aws'),
        alias: 'authType',
        help: 'none, basic, bearer, digest, oidc or aws',
        more: "`oidc` sends the job's GitHub OIDC token as the bearer. `aws` signs with AWS Signature Version 4, with the keys in `username` and `password`, or else in the `AWS_` variables.",
        defaultNote: 'from the credentials given',
    },
    audience: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, help: 'The audience of the OIDC token' },
    awsRegion: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8,
        help: 'The region in an AWS signature',
        defaultNote: 'from an amazonaws.com host, AWS_REGION or AWS_DEFAULT_REGION, else us-east-1',
    },
    awsService: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8,
        help: 'The service in an AWS signature',
        defaultNote: 'from an amazonaws.com host, else s3',
    },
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
    expectEach: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .conditions */ .jA,
        omitted: 'none',
        wholeStep: true,
        help: 'Conditions for every entry, beside its own',
    },
    schema: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .schema */ .wQ,
        omitted: 'none',
        help: 'A JSON Schema file that the body must fit',
        more: 'It is JSON or YAML. A `#/pointer` may follow the path, as for one schema in an OpenAPI file.',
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
        help: 'The pause while waiting, or with `repeat`',
        more: 'Unless it is set, a port that refuses connections is tried at least every 100ms, and `repeat` makes no pause.',
    },
    consecutive: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 100_000),
        default: '1',
        help: 'Successes in a row that end the wait',
    },
    expectError: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .keywords */ .RE('connect', 'dns', 'tls', 'timeout'),
        help: 'Pass only by failing: connect, dns, tls or timeout',
        more: 'Any response is a failure. With `waitFor`, it waits until something is gone.',
    },
    repeat: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 10_000),
        help: 'A canary: send this many requests, one by one',
        more: 'Each has a new connection and no retry. Conditions may then use `p50`, `p90`, `p95` and `p99`.',
    },
    maxFailures: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .allowance */ .nB,
        help: 'How many of `repeat` may fail, such as 2 or 5%',
        defaultNote: '0',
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
        defaultNote: 'none; 30s with `waitFor` or `repeat`',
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
const signatures = {
    signedBy: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .trustedLine */ .IS,
        omitted: 'none',
        help: 'Who must have signed: owner/repo, or an identity',
        more: '`owner/repo/.github/workflows/x.yml` names one workflow. Any other identity needs `issuer`. The match is exact.',
    },
    issuer: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .trustedLine */ .IS,
        help: 'The OIDC issuer of `signedBy`',
        defaultNote: 'GitHub Actions',
    },
    publicKey: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .publicKey */ .jE,
        omitted: 'none',
        help: 'Or the key that signed: PEM or minisign',
        more: 'It is the text of the key, or a path.',
    },
    signature: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .signature */ .vl,
        help: 'URL or path of a Sigstore bundle, .sig or .minisig',
        more: 'It may be of the file, or of the sums file that `checksum` names.',
    },
    trustedRoot: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .trustedRoot */ .EH,
        help: 'A trusted_root.json, for a private Sigstore',
        defaultNote: "Sigstore's public one",
    },
};
const several = {
    requests: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .template */ .vs,
        omitted: 'none',
        wholeStep: true,
        help: 'A YAML list of requests, a file with one, or a glob',
        more: "An entry's keys are these inputs, and `name`. The step's own inputs are its defaults.",
    },
    paginate: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .paging */ .fT,
        help: 'Join all pages: true, $.next or cursor=$.next',
        more: '`true` follows the `Link` header. The pages of a GET become one JSON document.',
    },
    maxPages: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 100_000),
        default: '100',
        help: 'Fail if there are more pages than this',
    },
    cookies: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM,
        default: 'true',
        help: 'Share cookies between entries',
        more: "With false an entry neither sends nor stores the step's cookies.",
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
        help: 'URLs, entries or items at once',
        more: 'While waiting, all URLs are watched at once. An entry may set it only beside `forEach`.',
        defaultNote: '8; 1 with `requests`',
    },
};
const laterSteps = {
    setEnv: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn,
        wholeStep: true,
        help: 'NAME=value pairs to set for later steps',
        more: 'They are set only if the step passes, and take vars, captures, `{{dest}}` and `{{extract}}`.',
    },
    addPath: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn,
        wholeStep: true,
        help: 'Folders to put on PATH for later steps',
        more: 'They take the same placeholders as `setEnv`, and must exist once the step has passed.',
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
        defaultNote: 'true while waiting, or with `requests` or `signature`',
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
    unixSocket: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .unixSocket */ .gy,
        help: 'A Unix socket or Windows pipe to connect to',
        more: "It serves the URL's origin only, and no proxy is used for it.",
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
    ...signatures,
    ...several,
    ...laterSteps,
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
    Signatures: signatures,
    'Several requests': several,
    'For later steps': laterSteps,
    'Log and reports': reports,
    'Redirects, proxies and TLS': network,
    "For Ant's HTTP tasks": ant,
};
/** A capture or another output that the user names takes the place of one of these. */
const OVERVIEW_OUTPUTS = {
    passed: 'How many requests passed. Each item of `forEach` counts.',
    failed: 'How many failed, those with `failOnError: false` too.',
    skipped: 'How many were skipped, or stopped on account of another.',
    report: 'A few lines of plain text for a chat message, without secrets.',
    signedBy: 'The identity whose signature was verified; a line for each if there are several.',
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

/***/ 83289:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readTextFile)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(37267);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(74261);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3622);



/** The text of a file that a person saved. Letters that cannot be read are refused, not replaced. */
function readTextFile(typed) {
    const path = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .parseReadableFile */ .Mw)(typed);
    const bytes = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .readSmallFile */ .EW)(path);
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeSavedText */ .t)(bytes);
    if (text === undefined)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${path} is binary, not text`);
    if (text.includes('\ufffd') && !bytes.includes('\ufffd'))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${path} is neither UTF-8 nor UTF-16; save it as UTF-8`);
    return text;
}


/***/ }),

/***/ 45509:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ parseUnixSocket),
/* harmony export */   j: () => (/* binding */ reachablePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(46542);



const PIPE = /^(?:npipe:(?:\/\/)?)?[\\/]{2}[.?][\\/]pipe[\\/](.+)$/i;
/** What `sun_path` holds. Node may cut a longer path short, and so reach another socket. */
const LONGEST_PATH = process.platform === 'linux' ? 107 : 103;
const fits = (path) => Buffer.byteLength(path) <= LONGEST_PATH;
/** A socket deep in the workspace is within reach from there. */
function reachablePath(path) {
    return fits(path) || PIPE.test(path) ? path : `./${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)('.', path)}`;
}
/** Gives an absolute path. It takes the spellings of DOCKER_HOST too. */
function parseUnixSocket(typed, fill) {
    const text = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .parseLine */ .A)(fill.trustedText(typed).trim());
    const pipe = PIPE.exec(text)?.[1];
    if (process.platform === 'win32') {
        if (pipe)
            return `\\\\.\\pipe\\${pipe}`;
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('on Windows, expected a named pipe such as \\\\.\\pipe\\app');
    }
    if (pipe)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('a named pipe works on Windows only; give the path of a socket');
    const place = text.replace(/^unix:(\/\/)?/i, '');
    if (!place || /^\w+:\/\//.test(place))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('expected the path of a socket, such as /run/app.sock');
    if (place.startsWith('@'))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('an abstract socket is not supported; give a path');
    const path = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePath */ .Rr)(place);
    if (fits(reachablePath(path)))
        return path;
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`a socket's path can have ${LONGEST_PATH} bytes at most; link to it from a shorter one`);
}


/***/ }),

/***/ 14527:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bP: () => (/* binding */ parseUpload),
/* harmony export */   fd: () => (/* binding */ parseFormFiles),
/* harmony export */   fg: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15182);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3622);
/* harmony import */ var _headers_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6427);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(79170);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(46542);







const OPTION_START = /;\s*(?:type|filename)\s*=/i;
/** A value runs to the next option, so that a type may have a charset. Quotes protect it. */
const OPTION = /;\s*(type|filename)\s*=\s*(?:"([^"]*)"\s*|(.*?))(?=;\s*(?:type|filename)\s*=|$)/gis;
function parseOptions(typed, fill) {
    const options = {};
    for (const [, word = '', quoted, bare = ''] of typed.matchAll(OPTION)) {
        const name = word.toLowerCase() === 'type' ? 'type' : 'filename';
        if (name in options)
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`;${name}= stands twice; keep one`);
        const value = quoted ?? bare.trimEnd();
        options[name] = name === 'type' ? (0,_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .parseHeaderValue */ .eT)(value, fill) : fill.text(value);
    }
    if (options.type !== undefined && !/^[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(options.type))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a media type after ;type=, such as application/zip');
    if (options.filename === '')
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('the name after ;filename= is missing');
    return options;
}
function existsAsTyped(typed, fill) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(fill.pathToWrite(typed)));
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
const loadGlob = () => Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(4435)]).then(__nccwpck_require__.bind(__nccwpck_require__, 14435));
/** The one file of a plain path; none while it is awaited. */
function fileAt(typed, fill) {
    const path = fill.pathToRead(typed);
    return path === undefined ? [] : [(0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .parseReadableFile */ .Mw)(path)];
}
async function parseUpload(typed, fill) {
    const glob = isGlob(typed, fill) ? (await loadGlob()).expandGlob(typed, fill) : undefined;
    const [path] = glob?.files ?? fileAt(typed, fill);
    return path === undefined
        ? undefined
        : { path, ...(glob && { matches: glob.files, root: glob.root }) };
}
function splitOptions(typed, fill) {
    const start = typed.search(OPTION_START);
    if (start < 0 || existsAsTyped(typed, fill))
        return [typed, ''];
    const whole = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(fill.pathToWrite(typed));
    if (fill.awaitsFiles((path) => path === whole))
        return [typed, ''];
    return [typed.slice(0, start).trimEnd(), typed.slice(start)];
}
/** Each line has a field, and a path or a glob that `;type=` and `;filename=` may follow. */
async function parseFormFiles(text, fill) {
    const globs = (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(text, ([, typed]) => isGlob(splitOptions(typed, fill)[0], fill));
    const library = globs.includes(true) ? await loadGlob() : undefined;
    return (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .xg)(text, ([name, line]) => {
        const [typed, options] = splitOptions(line, fill);
        if (typed.startsWith('@') && existsAsTyped(typed.slice(1), fill) && !existsAsTyped(typed, fill))
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('write the path without the @');
        const paths = library && isGlob(typed, fill) ? library.expandGlob(typed, fill).files : fileAt(typed, fill);
        if (!fill.isKnown(name) || !fill.isKnown(options))
            return [];
        const part = { field: fill.text(name), ...parseOptions(options, fill) };
        return paths.map((path) => ({ ...part, path }));
    }).flat();
}


/***/ }),

/***/ 30351:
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
    markupDepth: 500,
    markupNodes: 1_000_000,
    entityCharacters: 1_000_000,
    checkMs: 5000,
    /** The runner gives a cancelled step 7.5 s before its second signal. */
    cleanUpMs: 5000,
    retryAfterMs: 5 * 60_000,
    backoffMs: 30_000,
    unpackedBytes: 32 * GiB,
    unpackedBytesAtAnyRatio: GiB,
    unhashedSignedBytes: GiB,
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
    items: 10_000,
    yamlDepth: 100,
    yamlTokens: 2_000_000,
    /** Each part that `show` logs. */
    shownBytes: 64 * KiB,
    /** What is read for that: enough to know a secret that the cut would split. */
    openingBytes: 256 * KiB,
};


/***/ }),

/***/ 49366:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  V: () => (/* binding */ learnSecretsIn),
  m: () => (/* binding */ secretsIn)
});

// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(66433);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __nccwpck_require__(21789);
// EXTERNAL MODULE: ./src/log/escapes.ts
var escapes = __nccwpck_require__(52214);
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

/***/ 52214:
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

/***/ 43638:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  t: () => (/* binding */ Log),
  U: () => (/* binding */ escapeControls)
});

// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(66433);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(74261);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(21789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/log/escapes.ts
var escapes = __nccwpck_require__(52214);
// EXTERNAL MODULE: ./src/log/secret-index.ts
var secret_index = __nccwpck_require__(21649);
;// CONCATENATED MODULE: ./src/log/secrets.ts






/** A value that only may be secret (`json`, `true`) is hidden in our own words from this length. */
const TELLING_LENGTH = 8;
/** Servers seldom send a longer URL. */
const LONGEST_URL = 8192;
/** A URL within a sentence, without the punctuation after it. */
const URL_IN_TEXT = /\b(?:https?|ftp|file|tcp|postgres(?:ql)?|mysql|mariadb|rediss?|grpcs?):\/\/[^\s"<>]*[^\s"'<>.,:;)]/gi;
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
        for (const token of (0,credential_signs/* tokensInUrl */.zN)(url, this.#ids))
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

/***/ 20157:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ tableLine),
/* harmony export */   e: () => (/* binding */ literal)
/* harmony export */ });
/** A code span is the one place where GitHub makes no link, mention or emoji out of text. */
function literal(text, length, log) {
    // A URL that is cut or changed here is no longer the one that the runner masks.
    const staysWhole = text.length <= length && !/\/\/\S*([`|]|\]\()/.test(text);
    const line = log.clean(log.secrets.scrub(text, staysWhole)).replace(/\s+/g, ' ');
    const cut = line.length > length ? `${line.slice(0, length)}…` : line;
    // Look-alikes for what could end the span or the cell, or be a tag if anything did.
    const inert = cut
        .replaceAll('`', "'")
        .replaceAll('|', '¦')
        .replace(/<(?=[^\s=])/g, '‹')
        .replaceAll('](', '] (');
    return `\`${inert}\``;
}
function tableLine(cells) {
    return `| ${cells.join(' | ')} |`;
}


/***/ }),

/***/ 74239:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Progress)
/* harmony export */ });
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(87311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(98488);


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

/***/ 21649:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X2: () => (/* binding */ SecretIndex),
/* harmony export */   bO: () => (/* binding */ blankOut),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   tl: () => (/* binding */ SHORTEST)
/* harmony export */ });
/* harmony import */ var _escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(52214);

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

/***/ 77365:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ warningsBy),
/* harmony export */   m: () => (/* binding */ warnOnce)
/* harmony export */ });
function warningsBy(rules, facts) {
    return rules.flatMap((rule) => rule(facts) ?? []);
}
/** By the step's secrets, which are what all its logs have in common. */
const told = new WeakMap();
/** Logs each warning once a step, however many attempts, URLs and entries show it. */
function warnOnce(log, warnings) {
    const known = told.get(log.secrets) ?? new Set();
    told.set(log.secrets, known);
    for (const warning of warnings) {
        if (!known.has(warning))
            log.warning(warning);
        known.add(warning);
    }
}


/***/ }),

/***/ 75025:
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

/***/ 9278:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ withBodyFile),
/* harmony export */   L: () => (/* binding */ entryWithBodyFile)
/* harmony export */ });
/* harmony import */ var _inputs_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83289);
/* harmony import */ var _syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15182);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(37267);
/* harmony import */ var _placeholders_fill_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(27011);




const OTHER_BODIES = ['body', 'uploadFile', 'files'];
function bodyIn(source, vars, problems) {
    const read = () => {
        const rival = OTHER_BODIES.find((name) => source(name).trim());
        if (rival)
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`cannot be sent with \`${rival}\`; a request has one body`);
        const scope = vars.cure ? { ...vars, cure: 'only `vars` can stand in this path' } : vars;
        const path = (0,_placeholders_fill_js__WEBPACK_IMPORTED_MODULE_3__/* .fillFrom */ .e)(scope).pathToRead(source('bodyFile').trim()) ?? '';
        const text = (0,_inputs_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readTextFile */ .G)(path);
        if (!text)
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`${path} is empty`);
        return text;
    };
    return problems.noting('bodyFile', read) ?? '';
}
/** The step's inputs, with the file's text as `body`. Throws an `input` error. */
function withBodyFile(source, vars) {
    if (!source('bodyFile').trim())
        return source;
    const problems = new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Problems */ .Zw();
    const body = bodyIn(source, vars, problems);
    problems.throwIfAny();
    return (name) => (name === 'body' ? body : source(name));
}
/** The same for an entry, where an empty `bodyFile` clears the step's. */
function entryWithBodyFile(entry, vars, problems) {
    const inputs = new Map(entry.inputs);
    const file = inputs.get('bodyFile');
    const isCleared = !file || !(0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(file.typed).trim();
    if (!file || (isCleared && inputs.has('body')))
        return entry;
    const typed = new Map([...inputs].map(([name, input]) => [name, (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(input.typed)]));
    const body = isCleared ? '' : bodyIn((name) => typed.get(name) ?? '', vars, problems);
    return { ...entry, inputs: inputs.set('body', { ...file, typed: body }) };
}


/***/ }),

/***/ 43344:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IL: () => (/* binding */ readExports),
/* harmony export */   Sh: () => (/* binding */ checkExports),
/* harmony export */   hf: () => (/* binding */ describeExports),
/* harmony export */   td: () => (/* binding */ fillExports)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(30351);
/* harmony import */ var _syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(15182);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(46542);
/* harmony import */ var _syntax_template_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(58217);
/* harmony import */ var _placeholders_fill_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(27011);
// `setEnv` and `addPath`: what a step that passes hands to the later steps of its job.









/** Linux starts no program with a longer variable, so every later step would fail. */
const LONGEST_VARIABLE = 128 * _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty - 1;
const RUNNERS_OWN = /^(NODE_OPTIONS|RUNNER_(ARCH|ENVIRONMENT|NAME|OS|TEMP|TOOL_CACHE|WORKSPACE)|GITHUB_((ACTIONS?|ACTOR|EVENT|REF|REPOSITORY|RUN|WORKFLOW)(_(ID|NAME|PATH|REF|TYPE|SHA|OWNER|NUMBER|ATTEMPT))?|(API|GRAPHQL|SERVER)_URL|(BASE|HEAD)_REF|ENV|JOB|OUTPUT|PATH|SHA|STATE|STEP_SUMMARY|WORKSPACE))$/i;
const HOLDS_FOLDER = /\{\{ *(dest|extract|root) *\}\}[\\/]/i;
function checkName(name) {
    // The name is not quoted: it may be a piece of a secret of several lines.
    if (!/^[a-z_][\w.-]*$/i.test(name))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a name of letters, digits and "_", with no placeholder in it');
    if (/^path$/i.test(name))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('to put a folder on PATH, use `addPath`');
    if (RUNNERS_OWN.test(name))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the runner lets no step set ${name}`);
}
/** The two inputs as typed, unless both are empty. `canExport` says whether there is a runner. */
function readExports(source, canExport) {
    const given = ['setEnv', 'addPath'].filter((input) => source(input).trim());
    if (given.length === 0)
        return undefined;
    const problems = new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    for (const input of canExport ? [] : given)
        problems.add(input, 'works only in an action on a runner; in a shell, use what --json prints');
    const names = new Set();
    const declare = (pair) => {
        const [name] = pair;
        checkName(name);
        if (names.has(name))
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${name} is set twice; keep one`);
        names.add(name);
        return pair;
    };
    const env = problems.noting('setEnv', () => (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePairs */ .xg)(source('setEnv'), declare));
    const paths = problems.noting('addPath', () => (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .parseList */ .E1)(source('addPath'), (item) => item));
    problems.throwIfAny();
    return { env: env ?? [], paths: paths ?? [] };
}
/** Refuses, before anything is sent, each placeholder in which `problemWith` finds a fault. */
function checkExports({ env, paths }, problemWith) {
    const problems = new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    const texts = { setEnv: env.map(([, value]) => value), addPath: paths };
    for (const [input, typed] of Object.entries(texts)) {
        for (const name of typed.flatMap(_syntax_template_js__WEBPACK_IMPORTED_MODULE_7__/* .namesIn */ .wX)) {
            const problem = problemWith(name);
            if (problem)
                problems.add(input, `{{${name}}} ${problem}`);
        }
    }
    problems.throwIfAny();
}
function variableOf([name, typed], scope) {
    const fill = (0,_placeholders_fill_js__WEBPACK_IMPORTED_MODULE_8__/* .fillFrom */ .e)(scope);
    const value = HOLDS_FOLDER.test(typed) ? fill.pathPart(typed) : fill.text(typed);
    if (value.includes('\0'))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the value of ${name} holds a NUL character`);
    if (Buffer.byteLength(`${name}=${value}`) > LONGEST_VARIABLE)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the value of ${name} is over 128 KiB; save it in a file, with \`dest\``);
    return [name, value];
}
function folderOf(typed, scope) {
    const text = (0,_placeholders_fill_js__WEBPACK_IMPORTED_MODULE_8__/* .fillFrom */ .e)(scope).pathToWrite(typed);
    if (!text)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('a folder is empty; is the variable set?');
    const folder = (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(text);
    if (folder.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${folder} holds "${node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter}", which parts PATH; give one folder a line`);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('use', folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false }));
    if (stats?.isDirectory())
        return folder;
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(stats ? `${folder} is a file, not a folder` : `there is no folder ${folder}`);
}
/** Fills the placeholders. It throws if anything is wrong, so that all is handed over or nothing. */
function fillExports({ env, paths }, scope) {
    const problems = new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    const filled = {
        env: env.flatMap((pair) => problems.noting('setEnv', () => [variableOf(pair, scope)]) ?? []),
        paths: paths.flatMap((typed) => problems.noting('addPath', () => folderOf(typed, scope)) ?? []),
    };
    problems.throwIfAny();
    return filled;
}
/** Values stay out of the log. */
function describeExports({ env, paths }) {
    return [
        ...(env.length > 0 ? [`Set for later steps: ${env.map(([name]) => name).join(', ')}`] : []),
        ...paths.map((folder) => `Added to PATH: ${folder}`),
    ].join('\n');
}


/***/ }),

/***/ 27011:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ fillFrom)
});

// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/syntax/fill.ts
var fill = __nccwpck_require__(76130);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var problems = __nccwpck_require__(37267);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(74261);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __nccwpck_require__(21789);
// EXTERNAL MODULE: ./src/syntax/template.ts
var syntax_template = __nccwpck_require__(58217);
;// CONCATENATED MODULE: ./src/syntax/body-template.ts




function jsonValue(value) {
    const { label, text } = value;
    const json = (0,syntax_template/* jsonOf */.XM)(value);
    if (json !== undefined)
        return json;
    if ((0,text_json/* parseJson */.qF)(text) !== undefined)
        return text.trim();
    throw new problems/* Invalid */.WO(`${label} is not JSON; to send it as a string, write "${label}"`);
}
function fillJson(template, spellBare = jsonValue) {
    let quote = '';
    const pieces = template.map((piece, index) => {
        if (typeof piece === 'string') {
            quote = (0,syntax_template/* openQuote */.ns)(piece, quote, '"');
            return piece;
        }
        if (!quote)
            return spellBare(piece);
        const before = template[index - 1];
        if (typeof before === 'string' && (0,syntax_template/* endsInEscape */.fQ)(before))
            throw new problems/* Invalid */.WO(`in JSON, write the backslash before ${piece.label} twice`);
        return JSON.stringify(piece.text).slice(1, -1);
    });
    return pieces.join('');
}
/** Broken JSON counts too, as some servers take it. */
function startsLikeJson(template) {
    return /^\s*(\[\s*)?[[{]\s*"/.test((0,syntax_template/* join */.fj)(template, () => '1'));
}
function isJsonCollection(template) {
    const outline = (0,syntax_template/* join */.fj)(template, () => '1');
    return startsLikeJson(template) || (/^\s*[[{]/.test(outline) && (0,text_json/* parseJson */.qF)(outline) !== undefined);
}
function xmlText({ label, text }) {
    if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text))
        throw new problems/* Invalid */.WO(`${label} holds a control character, which XML cannot carry`);
    // A parser would turn a raw tab or line break in an attribute into a space.
    return text.replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function fillXml(template) {
    let isInCdata = false;
    const pieces = template.map((piece) => {
        if (typeof piece !== 'string')
            return isInCdata ? `]]>${xmlText(piece)}<![CDATA[` : xmlText(piece);
        const [opened, closed] = [piece.lastIndexOf('<![CDATA['), piece.lastIndexOf(']]>')];
        if (opened !== closed)
            isInCdata = opened > closed;
        return piece;
    });
    return pieces.join('');
}
function looksLikeXml(template) {
    const outline = (0,syntax_template/* join */.fj)(template, () => '1').trim();
    const isElement = /^<(!|[\p{L}_][\p{L}\d:._-]*[\s/>])/u.test(outline) && /(<\/[^<>]+|\/)>$/.test(outline);
    return isElement || outline.startsWith('<?xml');
}
/** Outside quotes a var may be any piece of JSON, such as the items of `[{{ids}}]`. */
function bareInField(value) {
    return (0,text_json/* parseJson */.qF)(value.text) === undefined ? ((0,syntax_template/* jsonOf */.XM)(value) ?? value.text) : value.text;
}
/** The value of a field or header, which may be a document of its own, as in `payload={"text": "{{V}}"}`. */
function fillField(template) {
    if (isJsonCollection(template))
        return fillJson(template, bareInField);
    return looksLikeXml(template) ? fillXml(template) : (0,syntax_template/* join */.fj)(template, ({ text }) => text);
}
/** For `a=1&b={"c": "{{V}}"}`: escapes the values that stand in a JSON string. They are still to be percent-encoded. */
function withJsonFieldsEscaped(template) {
    let field = '';
    return template.map((piece) => {
        if (typeof piece === 'string') {
            field = (field + piece).replace(/^.*&/s, '');
            return piece;
        }
        const typed = (0,decode/* decodePercent */.gr)(field.replace(/^[^=]*=?/, ''));
        const isInString = startsLikeJson([typed]) && (0,syntax_template/* openQuote */.ns)(typed, '', '"');
        return isInString ? { ...piece, text: JSON.stringify(piece.text).slice(1, -1) } : piece;
    });
}
function fillBody(template, contentType) {
    const type = contentType?.split(';')[0]?.trim().toLowerCase();
    // JSON is often sent under another type.
    if (type ? type.includes('json') || startsLikeJson(template) : isJsonCollection(template))
        return fillJson(template);
    if (type ? /[/+]xml$/.test(type) : looksLikeXml(template))
        return fillXml(template);
    if (type === 'application/x-www-form-urlencoded')
        return (0,syntax_template/* join */.fj)(withJsonFieldsEscaped(template), ({ text }) => (0,syntax_template/* percentEncode */.a)(text));
    return (0,syntax_template/* join */.fj)(template, ({ text }) => text);
}

;// CONCATENATED MODULE: ./src/conditions/placeholders.ts




function refuseUnsound(template, hasEscapes) {
    const empty = (0,syntax_template/* valuesIn */.aC)(template).find(({ text }) => !text);
    if (empty)
        throw new problems/* Invalid */.WO(`${empty.label} is empty, so the condition would check too little`);
    const isEscaping = (piece) => typeof piece === 'string' && (0,syntax_template/* endsInEscape */.fQ)(piece);
    if (hasEscapes && template.slice(0, -1).some(isEscaping))
        throw new problems/* Invalid */.WO('write a backslash before a placeholder twice');
}
function patternFor({ text }) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('-', '\\x2d');
}
function fillOperand(typed, template, isPattern) {
    if ((0,syntax_template/* valuesIn */.aC)(template).length === 0)
        return typed;
    refuseUnsound(template, isPattern);
    const isQuoted = typeof typed.json === 'string';
    const spelling = !isQuoted && !isPattern && isJsonCollection(template)
        ? fillJson(template)
        : (0,syntax_template/* join */.fj)(template, isPattern ? patternFor : ({ text }) => text);
    if (isQuoted)
        return { json: spelling, spelling };
    // Quotes within a value are part of it.
    const json = (0,text_json/* parseJson */.qF)(spelling);
    return { json: typeof json === 'string' ? undefined : json, spelling };
}
function iRegexpFor(text) {
    return text.replace(/[-()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('$', '[$]');
}
/** Spells text for a JSONPath string in either kind of quotes. */
function withinQuotes(text) {
    const asCode = (character) => `\\u00${character.charCodeAt(0).toString(16)}`;
    return text.replace(/["'\\]|[\t\n\r]/g, (character) => character < ' ' ? JSON.stringify(character).slice(1, -1) : asCode(character));
}
/** A value outside quotes: a name after a dot, else a literal, which a capture's type decides. */
function withLiteral(path, value, isPattern) {
    const { label, text } = value;
    if (path.endsWith('.'))
        return `${path.replace(/(?<!\.)\.$/, '')}[${JSON.stringify(text)}]`;
    if (/[\p{L}\d_]$/u.test(path))
        throw new problems/* Invalid */.WO(`write a name that holds ${label} in brackets, as in $['name-${label}']`);
    if (isPattern)
        return path + JSON.stringify(iRegexpFor(text));
    const json = (0,text_json/* parseJson */.qF)((0,syntax_template/* jsonOf */.XM)(value) ?? text);
    const isBare = json === null || typeof json === 'number' || typeof json === 'boolean';
    return path + (isBare ? text : JSON.stringify(text));
}
/** The end of this text is within the second argument of match() or search(). */
const IN_PATTERN = /\b(match|search)\([^,]*,\s*("(\\.|[^"\\])*|'(\\.|[^'\\])*)?$/;
function fillJsonPath(template) {
    refuseUnsound(template, true);
    const unfit = (0,syntax_template/* valuesIn */.aC)(template).find(({ text }) => /[^\t\n\r -\uffff]/.test(text));
    if (unfit)
        throw new problems/* Invalid */.WO(`${unfit.label} holds a control character, which a JSONPath cannot`);
    let [path, typed, quote] = ['', '', ''];
    for (const piece of template) {
        if (typeof piece === 'string') {
            [path, typed, quote] = [path + piece, typed + piece, (0,syntax_template/* openQuote */.ns)(piece, quote, `"'`)];
            continue;
        }
        const isPattern = IN_PATTERN.test(typed);
        if (quote)
            path += withinQuotes(isPattern ? iRegexpFor(piece.text) : piece.text);
        else
            path = withLiteral(path, piece, isPattern);
    }
    return path;
}

// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
;// CONCATENATED MODULE: ./src/plan/placeholders/url.ts




const HOST = /^([\p{L}\d_.-]+|\[[\da-f:.]+\])(:\d+)?$/iu;
const UP_TO_HOST = /^[a-z][a-z\d+.-]+:\/\/[^/?#\\]*/i;
/** Follows each value in a path. It cannot be typed there: a URL holds no control character. */
const MARK = '\0';
/** The optional parameters of a URI template (RFC 6570), such as end GitHub's `upload_url`. */
const QUERY_TEMPLATE = /\{[?&][\w,.*-]+\}$/;
function refuseCollection(value) {
    const { label } = value;
    const opener = (0,syntax_template/* jsonOf */.XM)(value)?.charAt(0);
    if (opener === '[')
        throw new problems/* Invalid */.WO(`${label} is a list, which cannot stand in a URL's path; for a request to each value, set \`forEach\` to it and use {{item}}`);
    if (opener === '{')
        throw new problems/* Invalid */.WO(`${label} is an object, which cannot stand in a URL's path; capture one of its fields, or with \`forEach\` write {{item.name}}`);
}
function leadingUrl({ label, text, captured }) {
    if (!text.trim())
        throw new problems/* Invalid */.WO(`${label} is empty, and should start the URL`);
    if (!captured)
        return text.trim();
    const link = text.trim().replace(QUERY_TEMPLATE, '');
    const url = /^(\/|https?:\/\/)/i.test(link) ? (0,text_url/* parseUrl */.Dl)(link, captured.url) : undefined;
    if (url && (0,text_url/* isHttp */.Zc)(url))
        return link.startsWith('/') ? url.href : link;
    throw new problems/* Invalid */.WO(`${label} starts the URL, so it must hold an http: or https: URL, or start with "/"; to use it within a path, write /${label}`);
}
function hostPart(before, { label, text, isFilename }, after) {
    if (isFilename)
        throw new problems/* Invalid */.WO(`${label} stands in the host; put a "/" before it`);
    const isLogin = /^[^/?#]*@/.test(after);
    if (isLogin)
        return (0,syntax_template/* percentEncode */.a)(text);
    const isPort = /:\d*$/.test(before);
    if (isPort ? /^\d+$/.test(text) : HOST.test(text))
        return text;
    const place = isPort ? 'the port, and is not a number' : 'the host, and is not a host name';
    throw new problems/* Invalid */.WO(`${label} stands in ${place}`);
}
function markedSegments({ text, isFilename }) {
    const segments = isFilename ? text.split('/') : [text];
    return segments.map((segment) => (0,syntax_template/* percentEncode */.a)(segment) + MARK).join('/');
}
/** A server would take these for another resource: `/users/` or `/users/..` is no user. */
function refuseHollowSegments(marked) {
    const [path = ''] = marked.split(/[?#]/);
    const filled = path.split(/[/\\]/).filter((segment) => segment.includes(MARK));
    if (filled.some((segment) => /^(\.|%2e){0,2}$/i.test(segment.replaceAll(MARK, ''))))
        throw new problems/* Invalid */.WO('a placeholder leaves a part of the path empty, or makes it "." or ".."');
}
function fillUrl(template) {
    if ((0,syntax_template/* valuesIn */.aC)(template).length > limits/* LIMITS */.b1.placeholdersInUrl)
        throw new problems/* Invalid */.WO(`the URL has over ${limits/* LIMITS */.b1.placeholdersInUrl} placeholders`);
    let url = '';
    for (const [index, piece] of template.entries()) {
        if (typeof piece !== 'string' && !/[?#]/.test(url))
            refuseCollection(piece);
        if (typeof piece === 'string')
            url += piece;
        else if (index === 0 && !piece.isFilename)
            url = leadingUrl(piece);
        else if (UP_TO_HOST.exec(url)?.[0] !== url)
            url += markedSegments(piece);
        else {
            url += hostPart(url, piece, (0,syntax_template/* join */.fj)(template.slice(index + 1), () => ''));
        }
    }
    refuseHollowSegments(url);
    return url.replaceAll(MARK, '');
}
/** Appends a URL without a scheme to the path of `base`, and keeps the query of both. */
function onBase(text, base) {
    if (!base || /^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(text))
        return text;
    const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(text) ?? [];
    const root = base.href.replace(/[?#].*/, '');
    const search = [base.search.slice(1), query].filter(Boolean).join('&');
    const whole = path ? `${root.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : root;
    return search ? `${whole}?${search}` : whole;
}

// EXTERNAL MODULE: ./src/plan/placeholders/scope.ts + 1 modules
var placeholders_scope = __nccwpck_require__(44942);
;// CONCATENATED MODULE: ./src/plan/placeholders/fill.ts








const LONGEST_SHOWN = 80;
function valueIn(scope, name) {
    const label = `{{${name}}}`;
    const value = scope.get(name.toLowerCase());
    if (value)
        return { ...value, label };
    if (scope.cure && (0,syntax_template/* isItemName */.BM)(name))
        throw new problems/* Invalid */.WO(scope.hasItem
            ? `${label} is unknown; the item has no such field, or two that differ only in letter case`
            : `${label} is unknown; use it in an entry that has \`forEach\`, or ${scope.cure}`);
    if (scope.cure)
        throw new problems/* Invalid */.WO(`${label} is unknown; ${scope.cure}`);
    return undefined;
}
function trusted({ label, text, captured }) {
    if (captured)
        throw new problems/* Invalid */.WO(`${label} is a capture; only a var can stand here`);
    return text;
}
function pathPart({ label, text, captured }) {
    if (!captured || (0,files/* isPlainName */.sh)(text))
        return text;
    throw new problems/* Invalid */.WO(`${label} comes from a server, so it must be one plain file name that does not start with "." or "~"`);
}
function fillPath(template) {
    const path = (0,syntax_template/* join */.fj)(template, pathPart);
    const [first] = template;
    if (typeof first === 'object' && !first.text && /^([/\\]|$)/.test(path))
        throw new problems/* Invalid */.WO(`${first.label} is empty, and should start the path`);
    return path;
}
function shown({ label, text }) {
    return text.length > LONGEST_SHOWN || /\p{C}/u.test(text) ? label : text;
}
function fillFrom(scope) {
    if (scope === placeholders_scope/* NO_NAMES */.p8)
        return fill/* AS_TYPED */.w;
    const cut = (typed) => (0,syntax_template/* templateOf */.kW)(typed, (name) => valueIn(scope, name));
    return {
        isKnown: () => true,
        text: (typed) => (0,syntax_template/* join */.fj)(cut(typed), ({ text }) => text),
        field: (typed) => fillField(cut(typed)),
        trustedText: (typed) => (0,syntax_template/* join */.fj)(cut(typed), trusted),
        url: (typed) => onBase(fillUrl(withJsonFieldsEscaped(cut(typed))), scope.base),
        pathToWrite: (typed) => fillPath(cut(typed)),
        pathToRead: (typed) => fillPath(cut(typed)),
        pathPart: (typed) => (0,syntax_template/* join */.fj)(cut(typed), pathPart),
        awaitsFiles: () => false,
        body: (typed, contentType) => fillBody(cut(typed), contentType),
        jsonPath: (typed) => fillJsonPath(cut(typed)),
        operand: (typed, isPattern) => fillOperand(typed, cut(typed.spelling), isPattern),
        shown: (typed) => (0,syntax_template/* join */.fj)(cut(typed), shown),
        placeholderIn(read) {
            if (!scope.cure)
                return undefined;
            for (const [, name = ''] of read().matchAll(syntax_template/* PLACEHOLDER */.Kx)) {
                const value = scope.get(name.trim().toLowerCase());
                if (value && !value.isFilename)
                    return `{{${name.trim()}}}`;
            }
            return undefined;
        },
    };
}


/***/ }),

/***/ 44942:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  p8: () => (/* binding */ NO_NAMES),
  nK: () => (/* binding */ readVars),
  Od: () => (/* binding */ scopeOf),
  s: () => (/* binding */ withGenerated),
  el: () => (/* binding */ withName)
});

// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __nccwpck_require__(15182);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __nccwpck_require__(37267);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(74261);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(77598);
// EXTERNAL MODULE: ./src/syntax/template.ts
var syntax_template = __nccwpck_require__(58217);
;// CONCATENATED MODULE: ./src/plan/placeholders/generated.ts
// The placeholders whose values are made up on the spot.


/** Gives one set of values, by their names in lower case. They are made when first asked for. */
function generator() {
    let made;
    return (name) => {
        if (!name.startsWith('$'))
            return undefined;
        const now = new Date();
        made ??= new Map([
            ['$uuid', (0,external_node_crypto_.randomUUID)()],
            ['$timestamp', String(Math.floor(now.getTime() / 1000))],
            ['$isotimestamp', now.toISOString()],
        ]);
        return made.get(name);
    };
}
/** Any other placeholder stays as it is. */
function fillGenerated(typed, generate) {
    const template = (0,syntax_template/* templateOf */.kW)(typed, (name) => {
        const text = generate(name.toLowerCase());
        return text === undefined ? undefined : { label: name, text };
    });
    return (0,syntax_template/* join */.fj)(template, ({ text }) => text);
}

;// CONCATENATED MODULE: ./src/plan/placeholders/scope.ts






/** The scope of a step without `vars` or `requests`. */
const NO_NAMES = { get: () => undefined };
function scopeOf(vars) {
    const get = (name) => {
        const text = vars.get(name);
        return text === undefined ? undefined : { text };
    };
    return { get, cure: 'declare it in `vars`' };
}
function withName(outer, name, value) {
    return { ...outer, get: (asked) => (asked === name ? value : outer.get(asked)) };
}
/** A scope with a new `{{$uuid}}` and new times. */
function withGenerated(outer, onUse) {
    const generate = generator();
    const get = (name) => {
        const text = generate(name);
        if (text === undefined)
            return outer.get(name);
        onUse?.();
        return { text };
    };
    return { ...outer, get };
}
const WHOLE_NAME = new RegExp(`^${syntax_template/* NAME */.o_}$`, 'u');
const DECLARATION = new RegExp(`^(${syntax_template/* NAME */.o_})\\s*(?:(=|<|:(?=\\s|$))\\s*(.*))?$`, 'su');
const FORMS = 'name=value, NAME of an environment variable, or name < path; pass text of several lines in the environment';
function fromEnvironment(name) {
    const value = process.env[name];
    if (value !== undefined)
        return value;
    // The line is not quoted: it may be a piece of a secret of several lines.
    throw new syntax_problems/* Invalid */.WO('no environment variable has that name; set it in `env`, or write name=value');
}
function fromFile(typed) {
    const path = (0,files/* parseReadableFile */.Mw)(typed);
    const text = (0,decode/* decodeSavedText */.t)((0,decode/* readSmallFile */.EW)(path));
    if (text === undefined)
        throw new syntax_problems/* Invalid */.WO(`${path} is binary, not text`);
    return text.replace(/\r?\n$/, '');
}
function parseDeclaration(line, generate) {
    const [, name, sign, rest = ''] = DECLARATION.exec(line) ?? [];
    if (!name)
        throw new syntax_problems/* Invalid */.WO(`expected ${FORMS}`);
    return [
        name,
        !sign ? fromEnvironment(name) : sign === '<' ? fromFile(rest) : fillGenerated(rest, generate),
    ];
}
/** Reads `vars`, and makes known the secrets among them. Throws an `input` error. */
function readVars(text, secrets) {
    const vars = new Map();
    const declare = ([name, value]) => {
        if (!WHOLE_NAME.test(name))
            throw new syntax_problems/* Invalid */.WO('expected a name made of letters, digits, "_", "-" and "."');
        if (vars.has(name.toLowerCase()))
            throw new syntax_problems/* Invalid */.WO(`${name} is declared twice; keep one`);
        secrets.addVar(name, value);
        vars.set(name.toLowerCase(), value);
    };
    const problems = new syntax_problems/* Problems */.Zw();
    problems.noting('vars', () => (0,collections/* parsePairsBy */.wJ)(text, declare, (line) => parseDeclaration(line, generator())));
    problems.throwIfAny();
    return vars;
}


/***/ }),

/***/ 35430:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ requestFor)
/* harmony export */ });
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(34659);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80114);


function requestFor(url, settings) {
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isProbe */ .Tb)(url))
        return { url, settings };
    // Among other URLs, a port succeeds on its own terms: there is nothing to save, or to check but a canary's percentiles.
    const unsaved = { dest: undefined, extract: undefined, checksum: undefined };
    const unsigned = { signature: undefined, signedBy: undefined, publicKey: undefined };
    return {
        url,
        settings: {
            ...settings,
            ...unsaved,
            ...unsigned,
            expect: settings.expect.filter(_conditions_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .needsAllRequests */ .Nb),
            schema: undefined,
            abortIf: settings.abortIf.filter(_conditions_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .needsAllRequests */ .Nb),
            capture: settings.capture.filter(_conditions_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .needsAllRequests */ .Nb),
            replaced: [],
            mirrors: [],
        },
    };
}


/***/ }),

/***/ 99996:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkAws),
/* harmony export */   Y: () => (/* binding */ addAwsSecrets)
/* harmony export */ });
/* harmony import */ var _inputs_aws_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(69716);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(86431);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(66433);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(80114);
// What goes with `auth: aws`.




const SCOPE_NAME = /^[\w.-]+$/;
const EXAMPLES = { awsRegion: 'eu-west-1', awsService: 's3 or execute-api' };
function checkKeys(login, problems) {
    const { id, secret, sessionToken = '' } = (0,_inputs_aws_js__WEBPACK_IMPORTED_MODULE_3__/* .awsKeys */ .k)(login);
    if (!login && !(id && secret)) {
        const missing = [!id && 'AWS_ACCESS_KEY_ID', !secret && 'AWS_SECRET_ACCESS_KEY'].filter(Boolean);
        problems.add('auth', `aws needs keys, and ${missing.join(' and ')} ${missing.length > 1 ? 'are' : 'is'} empty; set the variables, or give \`username\` and \`password\``);
    }
    else if (!id || !secret) {
        problems.add(id ? 'password' : 'username', 'is empty, and aws needs the key in `username` and its secret in `password`; is the secret set? With neither, AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY are used');
    }
    else if (/[^!-~]|,/.test(id)) {
        problems.add(login ? 'username' : 'auth', `${login ? 'the key' : 'AWS_ACCESS_KEY_ID'} holds a space, a comma or a character outside ASCII; was it saved whole and alone?`);
    }
    if (/[^!-~]/.test(sessionToken))
        problems.add('auth', 'AWS_SESSION_TOKEN holds a space, a line break or a character outside ASCII');
}
function checkAws({ values, given, inherited }, problems) {
    const isAws = values.auth === 'aws';
    for (const name of ['awsRegion', 'awsService']) {
        if (!given.has(name))
            continue;
        if (!isAws && !inherited?.has(name))
            problems.add(name, 'needs `auth` to be aws');
        else if (!SCOPE_NAME.test(values[name] ?? 'unread'))
            problems.add(name, `expected a name such as ${EXAMPLES[name]}`);
    }
    if (!isAws)
        return;
    if (!given.has('awsRegion') && !SCOPE_NAME.test((0,_inputs_aws_js__WEBPACK_IMPORTED_MODULE_3__/* .usualAwsRegion */ .K)() ?? 'unset'))
        problems.add('awsRegion', 'is needed, since AWS_REGION or AWS_DEFAULT_REGION names no region');
    const urls = values.url ?? [];
    if (urls.some(_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isGrpc */ .rv))
        problems.add('auth', 'aws signs http: and https: requests only');
    // An input that could not be read has its own problem already.
    if (['username', 'password'].some((name) => given.has(name) && !values[name]))
        return;
    for (const url of urls)
        checkKeys((0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .givenLogin */ .J)(values) ?? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .loginOf */ .DQ)(url), problems);
}
/** Each file of a glob is settled by itself, and a long token takes time to add. */
const lastAdded = new WeakMap();
function addAwsSecrets(values, secrets) {
    if (values.auth !== 'aws')
        return;
    const { id, secret, sessionToken } = (0,_inputs_aws_js__WEBPACK_IMPORTED_MODULE_3__/* .awsKeys */ .k)((0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .givenLogin */ .J)(values));
    const typedToken = values.headers?.find(([name]) => /^x-amz-security-token$/i.test(name))?.[1];
    const all = [id, secret, sessionToken, typedToken].join('\n');
    if (lastAdded.get(secrets) === all)
        return;
    lastAdded.set(secrets, all);
    // A store of one's own may call its key `admin`, which the job must still be free to print.
    if ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainPhrase */ .eF)(id))
        secrets.addPossible('', id);
    else
        secrets.addCredential(id);
    for (const value of [secret, sessionToken])
        if (value)
            secrets.addCredential(value);
    // S3 answers a wrong signature with the request that it expected, byte by byte in hex.
    for (const token of [sessionToken, typedToken]) {
        if (token)
            secrets.addPossible('', Buffer.from(token).toString('hex').replace(/..\B/g, '$& '));
    }
}


/***/ }),

/***/ 30413:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ INPUT_NAMES),
/* harmony export */   y: () => (/* binding */ readOwnInputs)
/* harmony export */ });
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(67303);
/* harmony import */ var _syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(15182);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(85541);
// Reads each input by itself. How they go together is for `settle`.



/** The client's key, which may stand in the same PEM text as its certificate. */
async function clientKeyOf({ values, given }, certificate, fill, problems) {
    if (!values.clientCert)
        return undefined;
    const { keyPairProblem } = await __nccwpck_require__.e(/* import() */ 9695).then(__nccwpck_require__.bind(__nccwpck_require__, 89695));
    let key = values.clientKey;
    try {
        if (!given.has('clientKey'))
            key = await _inputs_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUTS */ .mc.clientKey.kind.parse(certificate.trim(), fill);
    }
    catch {
        problems.add('clientKey', 'is empty, and `clientCert` holds no key; is the secret set?');
    }
    const problem = key && keyPairProblem(values.clientCert, key, values.clientKeyPassword);
    if (problem)
        problems.add(...problem);
    return key;
}
/** Reads only the inputs that are named. */
async function readOwnInputs(names, source, fill, problems) {
    const table = Object.fromEntries(names.map((name) => [name, _inputs_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUTS */ .mc[name]]));
    const inputs = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__/* .parseInputs */ .T)(table, source, problems, fill);
    const clientKey = await clientKeyOf(inputs, (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(source('clientCert')), fill, problems);
    return clientKey ? { ...inputs, values: { ...inputs.values, clientKey } } : inputs;
}
const INPUT_NAMES = Object.keys(_inputs_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUTS */ .mc);


/***/ }),

/***/ 68199:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  O: () => (/* binding */ checkCombination),
  h: () => (/* binding */ isMaskable)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(34659);
// EXTERNAL MODULE: ./src/text/url.ts
var url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __nccwpck_require__(85541);
// EXTERNAL MODULE: ./src/verbs/index.ts
var verbs = __nccwpck_require__(76578);
// EXTERNAL MODULE: ./src/inputs/allowance.ts
var allowance = __nccwpck_require__(88091);
;// CONCATENATED MODULE: ./src/plan/settings/gates.ts
// What goes with `expectError`, and with `repeat`.


const NEED_A_RESPONSE = [
    'expect',
    'expectEach',
    'expectStatus',
    'abortIf',
    'schema',
    'capture',
    'destinationProperty',
    'dest',
    'extract',
    'checksum',
    'signature',
    'mirrors',
    'paginate',
];
function isSet({ values, given }, name) {
    const { dest } = values;
    if (name === 'dest' && dest?.kind === 'device' && /\bnull?$/i.test(dest.path))
        return false;
    return given.has(name) && Boolean(values[name]);
}
/** Those of `names` that are set, but for the step's defaults where an entry has its own `input`. */
function rivalsOf(input, names, inputs) {
    const { given, inherited } = inputs;
    const yields = (name) => Boolean(inherited?.has(name) && !inherited.has(input));
    return [...given].filter((name) => names.includes(name) && isSet(inputs, name) && !yields(name));
}
function checkExpectedError(inputs, problems) {
    const { expectError, url } = inputs.values;
    if (!expectError?.length)
        return;
    for (const name of rivalsOf('expectError', NEED_A_RESPONSE, inputs))
        problems.add(name, 'needs a response, and with `expectError` none may come; keep one');
    if (url?.some(({ protocol }) => protocol === 'file:'))
        problems.add('expectError', 'cannot be used with a file: URL, which opens no connection');
}
function checkCanary(inputs, problems) {
    const { values, given } = inputs;
    const { repeat, maxFailures, url } = values;
    if (!given.has('repeat')) {
        for (const name of ['expect', 'expectEach', 'abortIf', 'capture']) {
            const subject = values[name]?.find(condition/* needsAllRequests */.Nb)?.subject.text;
            if (subject)
                problems.add(name, `${subject} needs \`repeat\`; one request has a duration`);
        }
    }
    if (!repeat)
        return;
    for (const name of rivalsOf('repeat', ['retries', 'mirrors'], inputs))
        problems.add(name, 'would hide the failures that `repeat` counts; allow some with `maxFailures`');
    for (const name of ['dest', 'extract', 'checksum', 'signature', 'paginate']) {
        if (isSet(inputs, name))
            problems.add(name, 'cannot be used with `repeat`, which only checks and times each response');
    }
    if (url?.some(({ protocol }) => protocol === 'file:'))
        problems.add('repeat', 'cannot be used with a file: URL, which opens no connection');
    if (maxFailures && (0,allowance/* allowedOf */.m)(maxFailures, repeat) >= repeat)
        problems.add('maxFailures', 'lets every request fail; it must be less than `repeat`');
}

;// CONCATENATED MODULE: ./src/plan/settings/rules.ts







/** Inputs that do nothing without one of some others. Where silence could mislead, that is an error. */
const NEEDS = [
    ['consecutive', ['waitFor'], 'error'],
    ['interval', ['waitFor', 'repeat'], 'warning'],
    ['maxFailures', ['repeat'], 'error'],
    ['maxPages', ['paginate'], 'warning'],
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
    const type = (0,headers/* declaredType */.t1)(values);
    if (first === 'files' && ((0,headers/* isUntyped */.md)(values) || (type && !(0,headers/* asksForParts */.kt)(values)))) {
        problems.add('files', 'is sent as multipart with its own boundary; leave the content type out');
    }
    if (!first &&
        given.has('params') &&
        (0,headers/* asksForParts */.kt)(values) &&
        !(0,verbs/* sendsForm */.W)(values.method) &&
        !inherited?.has('contentType')) {
        problems.warnings.add('`params` go into the URL with this method. To send them as parts, set `method` to POST.');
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
/** Whether `mask` may name this: it is the body, or one of `outputs`. */
function isMaskable(name, outputs) {
    return ['body', ...outputs].some((output) => output?.toLowerCase() === name.toLowerCase());
}
function checkOutputNames({ values, given }, problems) {
    const taken = new Set(Object.keys(table/* OUTPUTS */.py).map((name) => name.toLowerCase()));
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
        if (dest?.kind === 'file' && (0,external_node_fs_.existsSync)(dest.path)) {
            problems.add('dest', 'must be a folder when there are several URLs');
        }
    }
    const probed = mirrors.find(url/* isProbe */.Tb);
    if (probed)
        problems.add('mirrors', `cannot be ${probed.protocol} URLs`);
    if (urls.length === 0 || urls.some(url/* isHttp */.Zc))
        return;
    // With no HTTP among the URLs, a check of HTTP would pass without having checked anything.
    if (isOwn('expectStatus'))
        problems.add('expectStatus', 'needs an http: or https: URL');
    if (values.useTimestamp)
        problems.warnings.add('`useTimestamp` works over HTTP only.');
    if (urls.every(url/* isProbe */.Tb)) {
        const needBody = [
            'dest',
            'extract',
            'checksum',
            'signature',
            'destinationProperty',
            'expect',
            'schema',
            'abortIf',
            'capture',
        ];
        for (const name of needBody.filter(isOwn)) {
            const isCheck = name === 'expect' || name === 'abortIf' || name === 'capture';
            if (isCheck && values[name]?.every(condition/* needsAllRequests */.Nb))
                continue;
            problems.add(name, `cannot be used with a ${urls[0]?.protocol ?? ''} URL, which only opens a connection`);
        }
    }
}
/** The step's `paginate` is for those of its entries that can be paged. */
function checkPaging({ values, given, inherited }, problems) {
    if (!values.paginate || inherited?.has('paginate'))
        return;
    const hasBody = given.has('body') || given.has('uploadFile') || given.has('files');
    if ((values.method ?? (hasBody ? 'POST' : 'GET')) !== 'GET')
        problems.add('paginate', 'works with GET only');
    if (values.url?.every(url/* isHttp */.Zc) === false)
        problems.add('paginate', 'needs http: or https: URLs');
}
/** Checks how the inputs go together. What each method allows is in `verbs/`. */
function checkCombination(inputs, problems) {
    for (const check of [
        checkUrls,
        checkNeeds,
        checkBody,
        checkPaging,
        checkExpectedError,
        checkCanary,
        checkPatterns,
        checkOutputNames,
    ])
        check(inputs, problems);
}


/***/ }),

/***/ 3224:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ addSecrets)
/* harmony export */ });
/* harmony import */ var _log_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(49366);
/* harmony import */ var _log_secret_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(21649);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(66433);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(86431);
/* harmony import */ var _aws_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(99996);
/* harmony import */ var _signing_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2206);






function addBodySecrets(body, secrets) {
    for (const value of (0,_log_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsIn */ .m)(body))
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
    (0,_aws_js__WEBPACK_IMPORTED_MODULE_4__/* .addAwsSecrets */ .Y)(values, secrets);
    for (const secret of [values.token, values.clientKeyPassword, ...(0,_signing_js__WEBPACK_IMPORTED_MODULE_5__/* .formsOfSigningKey */ .R)(values)]) {
        if (secret)
            secrets.addCredential(secret);
    }
    for (const line of values.clientKey?.match(/^[\w+/=]{16,}$/gm) ?? [])
        secrets.addCredential(line);
    for (const name of ['url', 'mirrors', 'checksum', 'signature']) {
        for (const line of source?.(name).split(/[\r\n]+/) ?? [])
            secrets.addTypedUrl(line.trim());
    }
    for (const url of [
        ...(values.url ?? []),
        ...(values.mirrors ?? []),
        values.proxy,
        values.checksum,
        values.signature,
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

/***/ 80141:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G9: () => (/* binding */ settle),
  O6: () => (/* binding */ settleDefaults),
  Qr: () => (/* binding */ settleValues),
  zP: () => (/* binding */ withBodyFilled)
});

// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(34659);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./src/conditions/warnings.ts
var warnings = __nccwpck_require__(4617);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/log/warnings.ts
var log_warnings = __nccwpck_require__(77365);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(74261);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(21789);
// EXTERNAL MODULE: ./src/warnings/typed-text.ts
var typed_text = __nccwpck_require__(28133);
;// CONCATENATED MODULE: ./src/warnings/requests.ts
// Warnings about what a request's inputs come to, seen before it is sent.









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
const SEARCHED_BYTES = 1024 * limits/* KiB */.ty;
/** The start of a text file. A pipe is left alone, since what is read from it is gone. */
function openingOf(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path);
        if (!stats.isFile())
            return '';
        const bytes = (0,files/* readStart */.H6)(path, Buffer.alloc(Math.min(stats.size, SEARCHED_BYTES)));
        return (0,decode/* decodeSavedText */.t)(bytes) ?? '';
    }
    catch {
        // Sending the file reports what is wrong with it.
        return '';
    }
}
function warningsInUploads({ uploadFile, files = [] }, fill) {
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
/** Many services take a key or a token in the query, and next to none a password. */
const loginInQuery = ({ method, params = [] }, given) => method === 'GET' &&
    !given.has('method') &&
    params.some(([name]) => /(passw(or)?d|pwd|^pass|client.?secret)\]?$/i.test(name))
    ? '`params` has a password, and without `method` it goes in the URL of a GET, which servers log. For a form, set `method` to POST.'
    : undefined;
function warningsInRequest(settings, given, source, fill) {
    const { body } = settings;
    return [
        body === undefined ? [] : (0,log_warnings/* warningsBy */.f)(RULES, { body, type: (0,inputs_headers/* declaredType */.t1)(settings), settings }),
        warningsInUploads(settings, fill),
        (0,typed_text/* warningsInText */.o)(source, given),
        loginInQuery(settings, given) ?? [],
        (0,warnings/* futileConditions */.kc)(settings),
    ].flat();
}

// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
;// CONCATENATED MODULE: ./src/verbs/media-type.ts

/** The text formats that a body with placeholders comes in. Any other is typed by its content. */
const TEXT_TYPES = new Map([
    ['.json', 'application/json'],
    ['.xml', 'application/xml'],
    ['.yaml', 'application/yaml'],
    ['.yml', 'application/yaml'],
    ['.toml', 'application/toml'],
    ['.graphql', 'application/graphql'],
    ['.html', 'text/html; charset=utf-8'],
    ['.htm', 'text/html; charset=utf-8'],
    ['.md', 'text/markdown; charset=utf-8'],
    ['.csv', 'text/csv; charset=utf-8'],
    ['.txt', 'text/plain; charset=utf-8'],
]);
function textTypeOf(path) {
    return TEXT_TYPES.get((0,external_node_path_.extname)(path).toLowerCase());
}

// EXTERNAL MODULE: ./src/verbs/index.ts
var verbs = __nccwpck_require__(76578);
// EXTERNAL MODULE: ./src/plan/settings/aws.ts
var aws = __nccwpck_require__(99996);
// EXTERNAL MODULE: ./src/inputs/credentials.ts
var credentials = __nccwpck_require__(86431);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(66433);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(71673);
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
    if (auth !== 'aws' && /[\r\n]$/.test(values.password ?? '')) {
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
        const isPlain = ['http:', 'ftp:', 'grpc:'].includes(url.protocol) && !values.unixSocket;
        if ((chosen ?? hasSecretHeader) && isPlain && !(0,text_url/* isLoopback */.U9)((0,resolution/* destinationOf */.My)(url, values.resolve))) {
            problems.warnings.add(`Credentials go to ${url.host} unencrypted, since the URL starts with ${url.protocol}//. Use ${(0,text_url/* isGrpc */.rv)(url) ? 'grpcs' : 'https'}:// if you can.`);
        }
    }
}

// EXTERNAL MODULE: ./src/plan/settings/rules.ts + 1 modules
var rules = __nccwpck_require__(68199);
// EXTERNAL MODULE: ./src/plan/settings/secret-values.ts
var secret_values = __nccwpck_require__(3224);
// EXTERNAL MODULE: ./src/plan/settings/signatures.ts
var signatures = __nccwpck_require__(55754);
// EXTERNAL MODULE: ./src/plan/settings/signing.ts
var signing = __nccwpck_require__(2206);
;// CONCATENATED MODULE: ./src/plan/settings/unix-socket.ts

/** A socket stands for one origin. Were it asked for several, it would vouch for servers that are down. */
function checkUnixSocket({ values }, problems) {
    const [first, ...others] = values.url ?? [];
    if (!values.unixSocket || !first)
        return;
    if (others.some((other) => !(0,text_url/* sameOrigin */.Nm)(first, other))) {
        problems.add('unixSocket', 'serves one origin, and `url` has several; give the socket its own entry in `requests`');
    }
    else if (!(0,text_url/* isHttp */.Zc)(first) && !(0,text_url/* isProbe */.Tb)(first)) {
        problems.add('unixSocket', `cannot be used with a ${first.protocol} URL`);
    }
}

;// CONCATENATED MODULE: ./src/plan/settings/settle.ts














const WAITING_TIMEOUT_MS = 30_000;
const SUMMED_UP = ['repeat', 'requests', 'signature'];
/** Fills in the defaults that depend on other inputs. */
function settleDefaults({ values, given, inherited }) {
    const { url = [], dest, waitFor = 0, repeat } = values;
    const expectsError = Boolean(values.expectError?.length);
    const hasBody = given.has('body') || given.has('uploadFile') || given.has('files');
    const method = values.method ?? (hasBody ? 'POST' : 'GET');
    const downloads = method === 'GET' && Boolean(dest ?? values.extract);
    const bodyNames = ['body', values.destinationProperty?.toLowerCase()];
    const isSeveral = url.length > 1 || values.uploadFile?.matches !== undefined;
    // An entry cannot clear `expectEach`, so a HEAD is spared what it could never meet.
    const isBodiless = method === 'HEAD' && inherited?.has('expectEach');
    const ofEach = values.expectEach?.filter((one) => !isBodiless || !((0,condition/* needsBody */.Mw)(one) || (0,condition/* needsSize */.DI)(one)));
    const expect = [...(ofEach ?? []), ...(values.expect ?? [])];
    const named = (0,condition/* namedStatuses */.Ki)(expect);
    return {
        ...values,
        url,
        method,
        waitFor,
        dest: isSeveral && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
        destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
        timeout: values.timeout ?? (waitFor || repeat ? WAITING_TIMEOUT_MS : 0),
        retries: waitFor || repeat ? 0 : (values.retries ?? (downloads ? 2 : 0)),
        summary: values.summary ?? (waitFor > 0 || SUMMED_UP.some((name) => given.has(name))),
        concurrency: values.concurrency ?? (given.has('requests') ? 1 : 8),
        maxSize: values.maxSize ?? Infinity,
        expectStatus: [...values.expectStatus, ...named.map((status) => [status, status])],
        expect,
        paginate: method === 'GET' && url.every(text_url/* isHttp */.Zc) && values.paginate,
        abortIf: values.abortIf ?? [],
        capture: values.capture ?? [],
        mask: (values.mask ?? [])
            .map((name) => name.toLowerCase())
            .map((name) => (bodyNames.includes(name) ? 'body' : name)),
        mirrors: repeat || expectsError ? [] : (values.mirrors ?? []),
        // A redirect is a response, wherever it leads.
        maxRedirects: expectsError ? 0 : values.maxRedirects,
        headers: values.headers ?? [],
        blockBytes: values.blockSize * limits/* KiB */.ty,
        pollsQuickly: !given.has('interval'),
        wantsFile: downloads &&
            (dest?.kind !== 'device' || Boolean(values.extract)) &&
            values.useResponseCode &&
            !given.has('expectStatus') &&
            named.every((status) => status === 200),
    };
}
/** The type that `bodyFile` has by its name, unless another body has taken its place. */
function typeOfBodyFile({ values, inherited }) {
    const isSent = values.body && inherited?.has('body') === inherited?.has('bodyFile');
    return isSent && values.bodyFile ? textTypeOf(values.bodyFile) : undefined;
}
/** The body comes last, since its type says how values are escaped in it. */
function withBodyFilled(inputs, { fill, problems }) {
    const contentType = inputs.values.contentType ?? typeOfBodyFile(inputs);
    const values = { ...inputs.values, contentType };
    const body = problems.noting('body', () => values.body && fill.body(values.body, (0,inputs_headers/* declaredType */.t1)(values)));
    return { ...inputs, values: { ...values, body } };
}
/** Makes a request's settings of its values, and notes what is wrong in how they go together. */
function settleValues(inputs, problems) {
    const settings = settleDefaults(inputs);
    if (settings.insecure) {
        problems.warnings.add('`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.');
    }
    (0,rules/* checkCombination */.O)(inputs, problems);
    checkCredentials(inputs, problems);
    (0,aws/* checkAws */.E)(inputs, problems);
    (0,signatures/* checkSignature */.j)(inputs, problems);
    (0,signing/* checkSigning */.w)(inputs, problems);
    checkUnixSocket(inputs, problems);
    (0,verbs/* checkMethod */.m)(settings, inputs.given, problems);
    return settings;
}
/** The same for inputs that were typed, which may hold placeholders, secrets and what earns a warning. */
function settle(typed, context, secrets) {
    const { source, fill, problems } = context;
    const settings = settleValues(withBodyFilled(typed, context), problems);
    (0,secret_values/* addSecrets */.N)(settings, secrets, source);
    for (const warning of warningsInRequest(settings, typed.given, source, fill))
        problems.warnings.add(warning);
    return settings;
}


/***/ }),

/***/ 55754:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ checkSigner),
/* harmony export */   j: () => (/* binding */ checkSignature)
/* harmony export */ });
const ON_GITHUB = /^[\w.-]+\/[\w.-]+(\/\.github\/workflows\/[^/@]+\.ya?ml)?$/;
/** The rules that downloads and installs share. Gives the input that names the signer, if one does. */
function checkSigner({ values, given, inherited }, problems) {
    const [signer, second] = ['signedBy', 'publicKey'].filter((name) => given.has(name));
    if (second)
        problems.add(second, 'cannot be used with `signedBy`; keep one');
    if (!signer && given.has('signature'))
        problems.add('signature', 'needs `signedBy` or `publicKey`, to say who must have signed');
    if (given.has('issuer') && !inherited?.has('issuer') && signer !== 'signedBy')
        problems.add('issuer', 'needs `signedBy`');
    if (values.signedBy && !ON_GITHUB.test(values.signedBy) && !given.has('issuer')) {
        problems.add('signedBy', 'expected owner/repo or owner/repo/.github/workflows/NAME.yml; any other identity needs `issuer`');
    }
    return signer;
}
/** A signature is worth nothing without someone to trust, and the other way round. */
function checkSignature(inputs, problems) {
    const { given, inherited } = inputs;
    const isOwn = (name) => given.has(name) && !inherited?.has(name);
    const signer = checkSigner(inputs, problems);
    if (!signer) {
        if (isOwn('trustedRoot'))
            problems.add('trustedRoot', 'needs `signedBy` or `publicKey`');
    }
    else if (!given.has('signature')) {
        const otherwise = isOwn(signer) ? '' : `; an entry that fetches nothing signed sets it to none`;
        problems.add(signer, `needs \`signature\`, the URL or path of the signature${otherwise}`);
    }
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
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(86431);
/* harmony import */ var _inputs_signing_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(15126);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(80114);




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

/***/ 90759:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ EntryTemplate),
  _: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __nccwpck_require__(85541);
// EXTERNAL MODULE: ./src/inputs/uploads.ts
var uploads = __nccwpck_require__(14527);
// EXTERNAL MODULE: ./src/memo.ts
var memo = __nccwpck_require__(75025);
// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __nccwpck_require__(15182);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __nccwpck_require__(37267);
// EXTERNAL MODULE: ./src/syntax/template.ts
var syntax_template = __nccwpck_require__(58217);
// EXTERNAL MODULE: ./src/plan/placeholders/fill.ts + 3 modules
var fill = __nccwpck_require__(27011);
// EXTERNAL MODULE: ./src/plan/placeholders/scope.ts + 1 modules
var placeholders_scope = __nccwpck_require__(44942);
// EXTERNAL MODULE: ./src/plan/settings/read.ts
var read = __nccwpck_require__(30413);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __nccwpck_require__(98627);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(74261);
// EXTERNAL MODULE: ./src/verbs/request.ts + 1 modules
var request = __nccwpck_require__(82667);
;// CONCATENATED MODULE: ./src/plan/uploads.ts
// The rules for the requests that a glob in `uploadFile` makes, one for each file.





const PLACES = ['url', 'query', 'headers'];
const DROPS_FOLDERS = '`uploadFile` matches files in subfolders, but a URL that ends in "/" gets only their names. To keep the folders, end it in {{path}}; to drop them, in {{filename}}.';
/**
 * The placeholders that stand for each match, given the names in each input. Notes those that
 * stand where they cannot.
 */
function matchNamesIn(names, scope, problems) {
    const placesOf = (name) => [...names].flatMap(([input, held]) => (held.includes(name) ? input : []));
    // A var or a capture may be called `path`, and elsewhere the braces may be meant as text.
    const meansPath = !scope.get(syntax_template/* PATH */.gI) && placesOf(syntax_template/* PATH */.gI).some((place) => PLACES.includes(place));
    const used = [syntax_template/* FILENAME */.Uh, ...(meansPath ? [syntax_template/* PATH */.gI] : [])].filter((name) => placesOf(name).length > 0);
    for (const name of used) {
        for (const place of placesOf(name)) {
            if (scope.get(name))
                problems.add(place, `with a glob, {{${name}}} is the match; rename the var or capture`);
            else if (!PLACES.includes(place))
                problems.add(place, `{{${name}}} can stand only in \`url\`, \`query\` and \`headers\``);
        }
    }
    return used;
}
/** A match's path below the glob's fixed folders, with a slash between folders on every system. */
function pathBelow({ root = '', path }) {
    return (0,external_node_path_.relative)(root, path).replaceAll(external_node_path_.sep, '/');
}
/** Appends the bare name to a URL that ends in a slash. */
function withFilename(request, match, problems) {
    if (!request.url.pathname.endsWith('/'))
        return request;
    if (pathBelow(match).includes('/'))
        problems.warnings.add(DROPS_FOLDERS);
    const url = new URL(request.url);
    url.pathname += (0,syntax_template/* percentEncode */.a)((0,external_node_path_.basename)(match.path));
    return { ...request, url };
}
/** Many files may be posted to one URL, unless it names the file. */
function refuseOverwrites(requests, problems) {
    const senders = new Map();
    for (const { url, settings } of requests) {
        if (!settings.uploadFile)
            continue;
        const { path } = settings.uploadFile;
        const target = (0,request/* requestUrl */.Fl)(settings, url).href.replace(/#.*/, '');
        if (settings.method !== 'PUT' && !(0,decode/* decodePercent */.gr)(target).includes((0,external_node_path_.basename)(path)))
            continue;
        const rival = senders.get(target) ?? path;
        senders.set(target, path);
        if (rival === path)
            continue;
        const remedy = [rival, path].some((one) => pathBelow({ ...settings.uploadFile, path: one }).includes('/'))
            ? 'to keep their folders, put {{path}} in the URL'
            : 'put {{filename}} in the URL';
        problems.add('uploadFile', `${(0,relative_path/* pathFrom */.I)('.', rival)} and ${(0,relative_path/* pathFrom */.I)('.', path)} would go to the same URL, where one would replace the other; ${remedy}`);
        return;
    }
}

;// CONCATENATED MODULE: ./src/plan/template.ts
// An entry is parsed into a template, and `evaluate` gives its requests in a scope.











/** Each of these inputs is read anew if one of the others is, since they are checked together. */
const KEY_PAIR = ['clientCert', 'clientKey', 'clientKeyPassword'];
class EntryTemplate {
    /** The names in the placeholders of each input. */
    names;
    source;
    /** Makes the requests of the parsed inputs, with whatever defaults the entry has. */
    aim;
    /** It has no body of its own, and the step's is a glob. */
    inheritsGlob = false;
    /** It has been seen to use a generated value, such as the time. */
    generates = false;
    #typed;
    #last;
    #stale = [];
    constructor(inputs, typed, aim) {
        this.#typed = typed;
        this.source = (name) => (0,collections/* textOf */.b6)(typed(name));
        this.aim = aim;
        this.names = new Map(inputs.map((input) => [input, input === 'vars' ? [] : (0,syntax_template/* namesIn */.wX)(this.source(input))]));
    }
    /** Has the inputs that look at files parsed once more, since other entries may change those. */
    forgetFiles() {
        this.#stale = [...this.names.keys()].filter((input) => /^(path|PEM)$/.test(table/* INPUTS */.mc[input].kind.name) ||
            /^(files|checksum|publicKey|signature)$/.test(input));
    }
    /** Parses only the inputs that hold a name whose value differs from last time. */
    async read(scope, { fill, problems }) {
        const last = this.#last;
        const values = new Map([...this.names.values()].flat().map((name) => [name, scope.get(name)]));
        const differs = (name) => {
            const [before, now] = [last?.values.get(name), values.get(name)];
            return ['text', 'json', 'captured'].some((key) => before?.[key] !== now?.[key]);
        };
        const hasChanged = (input) => this.#stale.includes(input) || Boolean(this.names.get(input)?.some(differs));
        const changed = [...this.names.keys()].filter((input) => !last || (KEY_PAIR.includes(input) ? KEY_PAIR : [input]).some(hasChanged));
        const fresh = await (0,read/* readOwnInputs */.y)(changed, this.#typed, fill, problems);
        const own = last ? { ...last.own, values: { ...last.own.values, ...fresh.values } } : fresh;
        if (problems.found.length === 0)
            [this.#last, this.#stale] = [{ own, values }, []];
        return own;
    }
}
/** Makes the requests once, or for each URL anew if they hold a generated value. */
async function eachWithOwnValues(template, scope, make) {
    if (scope === placeholders_scope/* NO_NAMES */.p8)
        return make(scope);
    const anew = () => make((0,placeholders_scope/* withGenerated */.s)(scope, () => (template.generates = true)));
    const first = await anew();
    if (!template.generates)
        return first;
    const requests = first.requests.slice(0, 1);
    for (let at = 1; at < first.requests.length; at++)
        requests.push(...(await anew()).requests.slice(at, at + 1));
    return { ...first, requests };
}
function withoutNames(typed, names) {
    return typed.replace(syntax_template/* PLACEHOLDER */.Kx, (whole, name) => names.includes(name.trim().toLowerCase()) ? '_' : whole);
}
/** A request for each URL, and with a glob for each of its files. What is wrong is in `problems`. */
async function evaluate(template, scope, fillFor = fill/* fillFrom */.e) {
    const problems = new syntax_problems/* Problems */.Zw();
    const { names, source, aim } = template;
    if (!template.inheritsGlob && !(0,uploads/* isGlob */.fg)(source('uploadFile').trim(), fillFor(scope))) {
        const made = await eachWithOwnValues(template, scope, async (inner) => {
            const context = { source, fill: fillFor(inner), problems };
            return aim(await template.read(inner, context), context);
        });
        return { ...made, problems };
    }
    const used = matchNamesIn(names, scope, problems);
    // Else there would be a warning that they stay as they are.
    const texts = new memo/* Memo */.l();
    const lessUsed = (input) => texts.get(input, () => withoutNames(source(input), used));
    const aimFor = (match) => {
        const [filename, path] = match ? [(0,external_node_path_.basename)(match.path), pathBelow(match)] : [syntax_template/* FILENAME */.Uh, syntax_template/* PATH */.gI];
        const named = (0,placeholders_scope/* withName */.el)(scope, syntax_template/* FILENAME */.Uh, { text: filename, isFilename: true });
        const whole = used.includes(syntax_template/* PATH */.gI)
            ? (0,placeholders_scope/* withName */.el)(named, syntax_template/* PATH */.gI, { text: path, isFilename: true })
            : named;
        return eachWithOwnValues(template, whole, async (inner) => {
            const context = { source: lessUsed, fill: fillFor(inner), problems };
            const own = await template.read(inner, context);
            return aim(match ? { ...own, values: { ...own.values, uploadFile: match } } : own, context);
        });
    };
    const { settings, requests: unmatched } = await aimFor();
    const glob = settings.uploadFile;
    if (!glob?.matches)
        return { settings, requests: unmatched, problems };
    const requests = [];
    for (const path of glob.matches) {
        if (problems.found.length > 0)
            return { settings, requests: [], problems };
        const match = { ...glob, path };
        for (const request of (await aimFor(match)).requests)
            requests.push(used.length > 0 ? request : withFilename(request, match, problems));
    }
    refuseOverwrites(requests, problems);
    return { settings, requests, problems };
}


/***/ }),

/***/ 44462:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  E: () => (/* binding */ conclude)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/run/result.ts
var result = __nccwpck_require__(64612);
// EXTERNAL MODULE: ./src/report/failure.ts
var failure = __nccwpck_require__(3304);
// EXTERNAL MODULE: ./src/report/outputs.ts
var outputs = __nccwpck_require__(65468);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __nccwpck_require__(98627);
;// CONCATENATED MODULE: ./src/report/overview.ts
// The outputs that speak for the whole step: the counts, the signers, and the text for a chat message.



const MOST_FAILURES = 5;
const LINE_LENGTH = 300;
const NAMING_INPUTS = ['capture', 'destinationProperty', 'successProperty', 'requests'];
/** An entry that was not sent, or that failed though none of its requests did, counts once. */
function countedIn({ requests, overall }) {
    if (requests.length === 0)
        return (0,result/* hasPassed */.Pc)(overall) ? [] : [overall];
    return (0,result/* hasFailed */.WN)(overall) && !requests.some(result/* hasFailed */.WN) ? [overall] : requests;
}
/** No runner masks a chat message, and a server's words must not make a link or call everyone. */
function chatLine(text, log) {
    const hidden = log.clean(log.secrets.scrubValue(log.secrets.scrub(text, false)));
    const line = hidden
        .replace(/\s+/g, ' ')
        .replace(/<(?=[^\s=])/g, '‹')
        .replaceAll('](', '] (')
        .replace(/@(?=(everyone|here|channel|all)\b)/gi, '@ ');
    return line.length > LINE_LENGTH
        ? `${line.slice(0, LINE_LENGTH).replace(/\p{Cs}$/u, '')}…`
        : line;
}
function failureLines({ rows }) {
    const hasSeveralFiles = new Set(rows.map(({ entry }) => entry.label?.file)).size > 1;
    const failed = rows.filter(result/* hasFailed */.WN);
    return [...failed.filter(result/* failsStep */.ug), ...failed.filter((row) => !(0,result/* failsStep */.ug)(row))].map((row) => {
        const [name, message, file] = [(0,failure/* nameOf */.Vb)(row), row.error?.message ?? '', row.entry.label?.file];
        const place = hasSeveralFiles && file ? `${(0,relative_path/* pathInWorkspace */.e)(file)}: ` : '';
        return place + (message.startsWith(name) ? message : `${name}: ${message}`);
    });
}
function verdictOf({ rows }, lateFailure) {
    if (rows.some(({ error }) => error?.code === 'cancelled'))
        return 'Cancelled';
    if (lateFailure ?? rows.some(result/* failsStep */.ug))
        return 'Failed';
    return rows.some(result/* hasFailed */.WN) ? 'Passed with warnings' : 'Passed';
}
/** Whether the user's own output has this name, even if it stays unset. Wrong inputs leave only their text. */
function isClaimed(name, { rows, settings }, inputs) {
    const typed = new RegExp(`Property: *${name}\\b|(^|[\\s{,])${name} *[:=]|^${name}$`, 'im');
    if (!settings)
        return NAMING_INPUTS.some((input) => typed.test(inputs(input)));
    return [settings, ...rows.flatMap((row) => row.settings ?? [])].some((one) => [
        ...one.capture.map((capture) => capture.name),
        one.destinationProperty,
        one.successProperty,
    ].some((own) => own?.toLowerCase() === name.toLowerCase()));
}
/** `lateFailure` is what failed the step after its requests. */
function overviewOf(run, inputs, lateFailure) {
    const requests = [...new Set(run.rows.map(({ entry }) => entry))].flatMap(countedIn);
    const [passed, failed] = [requests.filter(result/* hasPassed */.Pc).length, requests.filter(result/* hasFailed */.WN).length];
    const skipped = requests.length - passed - failed;
    const failures = [...failureLines(run), ...(lateFailure ? [lateFailure] : [])];
    const more = failures.length - MOST_FAILURES;
    const report = [
        `${verdictOf(run, lateFailure)}: ${passed} passed, ${failed} failed, ${skipped} skipped`,
        ...failures.slice(0, MOST_FAILURES).map((line) => `- ${chatLine(line, run.log)}`),
        ...(more > 0 ? [`- and ${more} more`] : []),
    ].join('\n');
    const signedBy = [...new Set(requests.flatMap((one) => one.signedBy ?? []))].join('\n');
    const outputs = { passed, failed, skipped, report, signedBy };
    return Object.fromEntries(Object.entries(outputs).filter(([name]) => !isClaimed(name, run, inputs)));
}

;// CONCATENATED MODULE: ./src/report/conclude.ts





function conclusionOf({ rows }) {
    const codes = new Set(rows.filter(result/* failsStep */.ug).map(({ error }) => error?.code));
    if (codes.has('cancelled'))
        return 'cancelled';
    if (codes.has('input'))
        return 'wrong input';
    return codes.size > 0 ? 'failed' : 'passed';
}
async function writeReport(run, inputs) {
    try {
        if (inputs('junit').trim())
            await (await __nccwpck_require__.e(/* import() */ 2998).then(__nccwpck_require__.bind(__nccwpck_require__, 42998))).writeJunit(run, inputs);
    }
    catch (error) {
        const cause = (0,errors/* asTaskError */.eJ)(error).sentence;
        throw new errors/* TaskError */.Ik('file', `The \`junit\` report was not written. ${cause}`);
    }
}
/** Ends a run, for every host alike: logs its failures, writes the JUnit report, and serves later steps. */
async function conclude(run, inputs) {
    const { rows, log } = run;
    const conclusion = conclusionOf(run);
    (0,failure/* logFailures */.yn)(run);
    try {
        await writeReport(run, inputs);
        if (conclusion === 'passed')
            run.handOver?.();
        return { conclusion, outputs: () => ({ ...(0,outputs/* outputsOf */.Y)(run), ...overviewOf(run, inputs) }) };
    }
    catch (error) {
        const { sentence, code } = (0,errors/* asTaskError */.eJ)(error);
        log.error(sentence);
        // This fails the step, but the error of a request comes first in the outputs.
        const failure = { success: false, error: log.clean(sentence), errorCode: code };
        return {
            conclusion: conclusion === 'passed' ? 'failed' : conclusion,
            outputs: () => ({
                ...(0,outputs/* outputsOf */.Y)(run),
                ...overviewOf(run, inputs, sentence),
                ...(!rows.some((row) => row.error) && failure),
            }),
        };
    }
}


/***/ }),

/***/ 3304:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Aq: () => (/* binding */ uploadedPath),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   NK: () => (/* binding */ uploadsNote),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   y8: () => (/* binding */ uploadsOf),
/* harmony export */   yn: () => (/* binding */ logFailures)
/* harmony export */ });
/* harmony import */ var _files_relative_path_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(98627);
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(64612);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(80114);



/** The runner shows no more annotations of one kind for a step. */
const MOST_FAILURES_NAMED = 10;
/** What a report calls a request. It may hold a secret. */
function nameOf({ entry, url }) {
    return entry.label?.name ?? (url ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(url) : '');
}
/** Where to look for the cause of a failure, if in a file. */
function placeOf({ error, entry: { label } }) {
    return error?.at ?? (label?.file ? { file: label.file, line: label.line } : undefined);
}
/** The requests of an entry, if each sent a match of a glob. */
function uploadsOf({ overall, requests }) {
    return overall.settings?.uploadFile?.matches ? requests : [];
}
function uploadedPath({ settings }) {
    return (0,_files_relative_path_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .I)('.', settings?.uploadFile?.path ?? '');
}
/** Says, after a failure among a glob's uploads, which of them went through. */
function uploadsNote({ entry }) {
    const uploads = uploadsOf(entry);
    if (uploads.length < 2)
        return '';
    const list = (wanted) => {
        const paths = uploads.filter(({ error }) => !error === wanted).map(uploadedPath);
        const more = paths.length - MOST_FAILURES_NAMED;
        const named = paths.slice(0, MOST_FAILURES_NAMED).join(', ') || 'none';
        return more > 0 ? `${named} and ${more} more (see \`results\`)` : named;
    };
    return `\nSent: ${list(true)}. Failed: ${list(false)}.`;
}
function describeFailure(row) {
    const [name, sentence] = [nameOf(row), row.error?.sentence ?? ''];
    const isNamed = sentence.startsWith(row.entry.label ? `${name} ` : name);
    return isNamed ? sentence : `${name}: ${sentence}`;
}
/** The failures that did not merely follow from another one, if there are any such. */
function causesAmong(rows) {
    const causes = rows.filter(_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN);
    return causes.length > 0 ? causes : rows.filter(({ error }) => error).slice(0, 1);
}
function listOf(failed, outOf, describe) {
    const lines = failed.slice(0, MOST_FAILURES_NAMED).map(describe);
    if (failed.length > lines.length)
        lines.push(`and ${failed.length - lines.length} more`);
    return [`${failed.length} of ${outOf} failed:`, ...lines].join('\n');
}
/** The failure of a step without `requests`, naming the URL if there were several. */
function stepFailure({ rows, leading }) {
    const { error, entry } = leading;
    if (!error)
        return [];
    if (rows.length === 1)
        return [{ text: error.sentence, at: error.at }];
    const all = `${rows.length} ${uploadsOf(entry).length > 0 ? 'uploads' : 'URLs'}`;
    return [{ text: listOf(causesAmong(rows), all, describeFailure) + uploadsNote(leading) }];
}
/** The failures among some of a step's entries. Those from a file each get a notice, at their line. */
function entryFailures(some, { rows }) {
    const failed = causesAmong(some);
    const describe = (row) => describeFailure(row) + uploadsNote(row);
    if (failed.length > 1 && !failed.some(placeOf))
        return [{ text: listOf(failed, `${rows.length} entries`, describe) }];
    const notices = failed
        .slice(0, MOST_FAILURES_NAMED)
        .map((row) => ({ text: describe(row), at: placeOf(row) }));
    const more = failed.length - notices.length;
    return more > 0 ? [...notices, { text: `And ${more} more failed.` }] : notices;
}
/** Logs each failure: as an error, or as a warning where it is forgiven. */
function logFailures(run) {
    const { rows, isFlow, log } = run;
    const fatal = rows.filter(_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .failsStep */ .ug);
    if (isFlow) {
        const forgiven = rows.filter((row) => (0,_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(row) && !(0,_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .failsStep */ .ug)(row));
        for (const { text, at } of entryFailures(forgiven, run))
            log.warning(text, at);
        for (const { text, at } of entryFailures(fatal, run))
            log.error(text, at);
    }
    else {
        const level = fatal.length > 0 ? 'error' : 'warning';
        for (const { text, at } of stepFailure(run))
            log[level](text, at);
    }
}


/***/ }),

/***/ 66983:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ outputsAsJson),
/* harmony export */   N1: () => (/* binding */ addCapturedSecrets),
/* harmony export */   ry: () => (/* binding */ maskForDebugLog)
/* harmony export */ });
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92606);
/* harmony import */ var _log_body_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(49366);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(66433);
// Hides the secrets in outputs that are about to be printed.



function hidesBody({ disclosure }) {
    return disclosure?.body === 'withheld';
}
/** The outputs that are hidden whole. Any entry may have set one, but `body` is the leading one's. */
function maskedOutputs({ rows, leading }) {
    const captures = rows.flatMap(({ disclosure }) => [...(disclosure?.maskedCaptures ?? [])]);
    const bodies = rows.filter(hidesBody).flatMap((one) => one.settings?.destinationProperty ?? []);
    if (hidesBody(leading))
        bodies.push('body');
    return [...captures, ...bodies].map((name) => name.toLowerCase());
}
/** The outputs for `--json`. No runner stands between them and a CI log, so `mask` is applied here. */
function outputsAsJson(outputs, run) {
    const { rows, leading, log } = run;
    if (!rows.some(({ settings }) => settings?.mask.length))
        return `${JSON.stringify(outputs, null, 2)}\n`;
    const hiddenIn = new Map([
        [outputs, new Set(maskedOutputs(run))],
        [outputs.headers, new Set(leading.disclosure?.maskedHeaders)],
    ]);
    function hide(name, value) {
        if (hiddenIn.get(this)?.has(name.toLowerCase()))
            return Array.isArray(value) ? ['***'] : '***';
        const isText = typeof value === 'string' && name !== 'errorCode';
        return isText ? log.secrets.scrubValue(value) : value;
    }
    return `${JSON.stringify(outputs, hide, 2)}\n`;
}
function addSecretsIn(text, secrets) {
    for (const value of (0,_log_body_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsIn */ .m)(text))
        secrets.addPossible('', value, true);
}
/** An entry's captures outlive its response, so their names and sources must tell what is secret. */
function addCapturedSecrets({ settings, captures }, secrets) {
    for (const { name, subject } of settings?.capture ?? []) {
        const value = captures?.get(name)?.text;
        if (value === undefined)
            continue;
        const source = /([\w-]+)['"\]]*$/.exec(subject.text)?.[1] ?? '';
        // In JSON, `code` is mostly an error's or a country's.
        const telling = [name, source].find((word) => word !== 'code' && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(word));
        if (telling)
            secrets.addPossible(telling, value, true);
        secrets.addUrlsIn(value);
        addSecretsIn(value, secrets);
    }
}
/** A runner that prints every output must first learn the secrets in them. */
function maskForDebugLog(outputs, { rows, leading, log: { secrets } }) {
    for (const [name, values = []] of Object.entries(leading.head?.headers ?? {})) {
        if (!(0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(name) || /^set-cookie$|authenticate$/.test(name))
            continue;
        for (const value of values)
            secrets.addPossible(name, value, true);
    }
    for (const result of rows) {
        addCapturedSecrets(result, secrets);
        if (result !== leading && !result.settings?.destinationProperty)
            continue;
        const body = (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_0__/* .outputBody */ .O8)(result);
        if ('text' in body)
            addSecretsIn(body.text, secrets);
    }
    for (const value of Object.values(outputs)) {
        secrets.maskWithin(typeof value === 'string' ? value : JSON.stringify(value));
    }
}


/***/ }),

/***/ 65468:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ fitResults),
/* harmony export */   Y: () => (/* binding */ outputsOf)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(30351);
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(64612);
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92606);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(80114);
/* harmony import */ var _transport_http_header_log_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(89198);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3304);






function headersOf({ head }, show) {
    return Object.fromEntries(Object.entries(head?.headers ?? {}).map(([name, lines = []]) => {
        const shown = lines.map((line) => show([name, line]));
        return [name, name === 'set-cookie' ? shown : shown.join(', ')];
    }));
}
function commonOutputs(result, { log, rows }, headers) {
    const { head, error } = result;
    return {
        success: (0,_run_result_js__WEBPACK_IMPORTED_MODULE_5__/* .hasPassed */ .Pc)(result),
        status: head?.status ?? null,
        headers,
        url: (head?.request.url ?? result.url)?.href ?? '',
        dest: result.dest ?? '',
        changed: result.changed ?? false,
        bytes: result.bytes,
        attempts: result.attempts,
        duration: Math.round(result.duration),
        error: error ? log.clean(rows.length > 1 ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .describeFailure */ .Ic)(result) : error.sentence) : '',
        errorCode: error?.code ?? '',
    };
}
/** Which match of a glob a request sent. An entry of `requests` has one row, so it lists them all. */
function uploadOutputs(row, { isFlow, log }) {
    const uploads = (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .uploadsOf */ .y8)(row.entry);
    if (uploads.length === 0)
        return {};
    const named = (upload) => ({
        uploadFile: log.secrets.scrub((0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .uploadedPath */ .Aq)(upload)),
    });
    if (!isFlow)
        return named(row);
    return { uploads: uploads.map((upload) => ({ ...named(upload), success: !upload.error })) };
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
        ? headersOf(result, (header) => (0,_transport_http_header_log_js__WEBPACK_IMPORTED_MODULE_3__/* .showResponseHeader */ .ib)(header, url, secrets))
        : {};
    return {
        ...commonOutputs(result, run, headers),
        url: url ? secrets.scrub((0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url)) : '',
        ...uploadOutputs(result, run),
        ...(result.items && { items: result.items.flatMap(_run_result_js__WEBPACK_IMPORTED_MODULE_5__/* .rowsOf */ .RO).map((item) => listed(item, run)) }),
        ...Object.fromEntries(captures),
        ...(run.isFlow && {
            name: secrets.scrubValue(secrets.scrub((0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(result), false)),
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
    const brief = JSON.stringify(results, (name, value) => name === 'headers' && typeof value === 'object' ? {} : value);
    const kept = fits(brief) ? brief : '';
    log.warning(`The results output would be over 1 MiB, so it is left ${kept ? 'without headers' : 'empty'}. Split the URLs among several steps.`);
    return kept;
}
function bodyOf(result) {
    const output = (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBody */ .O8)(result);
    return 'text' in output ? output.text : '';
}
/** The outputs that the user named. Where results share a name, the later one counts. */
function namedOutputs(results) {
    // Entries may share a `successProperty`, which then speaks for them all.
    const unearned = new Set(results
        .filter((one) => !(0,_run_result_js__WEBPACK_IMPORTED_MODULE_5__/* .hasPassed */ .Pc)(one) && !one.isLeftOut)
        .map((one) => one.settings?.successProperty));
    const outputs = new Map();
    for (const result of results.filter(({ skipped }) => skipped === undefined)) {
        const { destinationProperty, successProperty } = result.settings ?? {};
        for (const { name, words } of result.settings?.capture ?? [])
            if (words.has('optional') && !outputs.has(name))
                outputs.set(name, '');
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
    const { rows, isFlow, leading } = run;
    const note = leading.error ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .uploadsNote */ .NK)(leading) : '';
    return {
        ...commonOutputs(leading, run, headersOf(leading, ([, value]) => value)),
        ...(note && { error: run.log.clean((0,_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .describeFailure */ .Ic)(leading) + note) }),
        body: bodyOf(leading),
        results: rows.map((row) => listed(row, run)),
        ...namedOutputs(isFlow ? [...rows, leading] : [leading]),
    };
}


/***/ }),

/***/ 12749:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  H: () => (/* binding */ timedAttempt)
});

// EXTERNAL MODULE: ./src/checks/judge.ts
var judge = __nccwpck_require__(83322);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/blocks.ts
var blocks = __nccwpck_require__(48749);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var inputs_settings = __nccwpck_require__(70900);
// EXTERNAL MODULE: ./src/sinks/sink.ts
var sink = __nccwpck_require__(49525);
;// CONCATENATED MODULE: ./src/fetch/verify.ts




const BINARY_NAME = /\.(zip|tar|t?gz|t?xz|bz2|zst|7z|jar|whl|deb|rpm|apk|exe|msi|dmg|pkg|iso|pdf)$/i;
/** A warning, if the status of an answer to a GET says that its body is not the file. */
function statusWarning({ status = 0 }, name) {
    if (status === 202)
        return `The server answered 202, so ${name} may hold a notice that the file is not ready. Set \`expectStatus\` to 200 to refuse that, or to 202 if it is meant.`;
    if (status === 204 || status === 205)
        return `The server answered ${status}, so ${name} is empty. If that is meant, add ${status} to \`expectStatus\`.`;
    return undefined;
}
function redirectWarning({ status = 0 }, name) {
    return status >= 300 && status < 400 && status !== 304
        ? `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`
        : undefined;
}
/** A warning, if a login or error page came with a 200 in place of an archive or a program. */
async function pageWarning(path, name, signal) {
    if (!BINARY_NAME.test(name))
        return undefined;
    for await (const start of (0,blocks/* readBlocks */.v)(path, signal, 256)) {
        if (/^\s*<(!doctype html|html)/i.test(start.toString()))
            return `${name} holds a web page, which its name does not suggest. Check \`url\` and the credentials; \`checksum\` would refuse it.`;
    }
    return undefined;
}
function endWarning({ status, length, headers }) {
    const isBodiless = status === 204 || status === 205;
    return status && !isBodiless && length === undefined && !headers['transfer-encoding']
        ? 'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.'
        : undefined;
}
/** A warning for each sign that a file without a checksum is not the one that was meant. */
async function warningsAbout({ head, dest, staged, source }, settings, { output }, signal) {
    const path = staged?.path ?? dest;
    if (!head || !path)
        return [];
    const name = dest ?? (output?.forgets ? undefined : settings.dest?.path);
    const warnings = [source ? undefined : endWarning(head)];
    if (name) {
        warnings.push((0,sink/* encodingWarning */.e)(head, name), redirectWarning(head, name));
        if (settings.wantsFile)
            warnings.push(statusWarning(head, name), await pageWarning(path, name, signal));
    }
    return warnings.filter((warning) => warning !== undefined);
}
/** Says whether a file is the one that was meant, wherever it came from. It does not throw. */
async function verify(file, { url, settings, sink }, context) {
    if (file.mismatch)
        return { error: file.mismatch };
    const notes = file.digest ? [`${file.digest.algorithm} verified`] : [];
    try {
        if ((0,inputs_settings/* wantsSignature */.M)(settings)) {
            const { signerOf } = await __nccwpck_require__.e(/* import() */ 8710).then(__nccwpck_require__.bind(__nccwpck_require__, 68710));
            const { note, ...signed } = await signerOf(file, settings, url, context);
            return { ...signed, notes: [...notes, note] };
        }
        if (file.digest)
            return { notes };
        return { warnings: await warningsAbout(file, settings, sink, context.signal) };
    }
    catch (error) {
        return { error: (0,errors/* asTaskError */.eJ)(error) };
    }
}

// EXTERNAL MODULE: ./src/log/warnings.ts
var warnings = __nccwpck_require__(77365);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __nccwpck_require__(87311);
;// CONCATENATED MODULE: ./src/warnings/attempts.ts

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
    const found = settings.capture.find(({ name, subject }) => captures?.get(name)?.json === 'null' && !checked.includes(subject.text));
    if (error || !found)
        return undefined;
    const path = found.subject.text;
    return `\`capture\` found null at ${path}, so the output ${found.name} is the text null. Add ${path} != null to \`expect\`; if null will do, ${path} exists.`;
};
const RULES = [portClosesAtOnce, capturedNull, bodyLostInRedirect, waitRepeatsCreation];
function warningsInAttempt(settings, { head, error, captures }) {
    return head ? (0,warnings/* warningsBy */.f)(RULES, { settings, head, error, captures }) : [];
}

// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(98488);
// EXTERNAL MODULE: ./src/transport/send.ts + 1 modules
var send = __nccwpck_require__(16403);
// EXTERNAL MODULE: ./src/verbs/request.ts + 1 modules
var verbs_request = __nccwpck_require__(82667);
// EXTERNAL MODULE: ./src/run/exchanges.ts
var run_exchanges = __nccwpck_require__(58271);
;// CONCATENATED MODULE: ./src/run/attempt.ts










/** Build, fetch, verify, judge, commit. */
async function attempt({ url, settings, signer, fetcher, sink }, source, context) {
    const { log, exchanges } = context;
    const request = await (0,verbs_request/* buildRequest */.mK)(settings, source, url, signer);
    if (settings.expectError?.length) {
        // That there is a response says all, whatever becomes of its body.
        const head = await (0,send/* send */.t)(request, context);
        head.discard();
        return { head, bytes: 0 };
    }
    const timing = { started: (0,src_scope/* now */.tB)(), deadline: context.deadline };
    const { file, ...stored } = await fetcher.fetch(request, context, (head) => (0,judge/* judge */.S4)((0,judge/* ofHead */.EG)(settings), { head, bytes: 0 }, timing, log));
    if (stored.error)
        return stored;
    if (exchanges)
        timing.started = (0,src_scope/* now */.tB)() - exchanges.elapsed();
    const verified = file && !stored.isErrorPage ? await verify(file, { url, settings, sink }, context) : {};
    if (verified.error) {
        file?.staged?.discard();
        // What is not verified reaches neither an output nor the log.
        return { head: stored.head, dest: stored.dest, bytes: stored.bytes, error: verified.error };
    }
    const { error, ...found } = await (0,judge/* judge */.S4)(settings, stored, timing, log);
    if (error || !context.isDecisive) {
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
function tooSlow(missing, ms) {
    return new errors/* TaskError */.Ik('timeout', `${missing} within ${(0,format/* formatDuration */.a3)(ms)}`, {
        hint: 'If the server is only slow, raise `timeout`.',
    });
}
async function withinTimeout(active, source, outer) {
    const { settings, sink, fetcher } = active;
    const { timeout } = settings;
    const { output } = sink;
    const writtenBefore = output?.written;
    let expiry;
    const scope = new src_scope/* Scope */.HG(outer.signal).limit(timeout, () => output?.isBlocked ? output.blockage(timeout) : (expiry = tooSlow('No response came', timeout)));
    const { signal } = scope;
    const outcome = await attempt(active, source, {
        ...outer,
        signal,
        onExchange: outer.exchanges?.note,
    }).catch((error) => ({ ...fetcher.held, error: (0,errors/* asTaskError */.eJ)(error) }));
    let error = outcome.error && signal.aborted ? (0,errors/* asTaskError */.eJ)(signal.reason) : outcome.error;
    // This also ends any response that a failure left unread.
    scope.close();
    (0,warnings/* warnOnce */.m)(outer.log, warningsInAttempt(settings, outcome));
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
/** Makes one attempt at `source`, the request's URL or a mirror, within `timeout`. It never throws. */
async function timedAttempt(active, source, context) {
    const { expectError } = active.settings;
    if (!expectError?.length)
        return withinTimeout(active, source, context);
    const { judgeError } = await __nccwpck_require__.e(/* import() */ 5095).then(__nccwpck_require__.bind(__nccwpck_require__, 25095));
    const { exchanges = new run_exchanges/* Exchanges */.B(source, context.network) } = context;
    const outcome = await withinTimeout(active, source, { ...context, exchanges });
    return judgeError(expectError, source, outcome, exchanges, context);
}


/***/ }),

/***/ 78804:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  n0: () => (/* binding */ NO_BODY),
  v7: () => (/* binding */ STOPPED_BY_ENTRY),
  RO: () => (/* binding */ concurrencyOf),
  Zk: () => (/* binding */ gravest),
  Qx: () => (/* binding */ runRequests)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __nccwpck_require__(87311);
// EXTERNAL MODULE: ./src/verbs/request.ts + 1 modules
var request = __nccwpck_require__(82667);
// EXTERNAL MODULE: ./src/run/request-log.ts
var request_log = __nccwpck_require__(51739);
// EXTERNAL MODULE: ./src/run/request.ts + 1 modules
var run_request = __nccwpck_require__(1415);
// EXTERNAL MODULE: ./src/run/result.ts
var result = __nccwpck_require__(64612);
// EXTERNAL MODULE: ./src/run/scheduler.ts
var scheduler = __nccwpck_require__(14600);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __nccwpck_require__(98627);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(98488);
;// CONCATENATED MODULE: ./src/run/upload-log.ts




/** There is a line for each tenth of the files, and more if they are slow. */
const STEPS = 10;
const LONGEST_GAP_MS = 10_000;
function sizeOf(path) {
    try {
        return (0,external_node_fs_.statSync)(path).size;
    }
    catch {
        // Its own request reports what is wrong with the file.
        return 0;
    }
}
/** The log of many uploads: a running count, and the lines of those that fail. */
class UploadLog {
    #log;
    #files;
    #bytes;
    #started = (0,src_scope/* now */.tB)();
    #tally = { ended: 0, sent: 0, bytes: 0, failed: 0, retried: 0 };
    #shownAt = (0,src_scope/* now */.tB)();
    constructor(requests, log) {
        this.#log = log;
        this.#files = requests
            .map(({ settings }) => settings.uploadFile?.path ?? '')
            .map((path) => ({ path, bytes: sizeOf(path) }));
        this.#bytes = this.#files.reduce((sum, { bytes }) => sum + bytes, 0);
        const all = `${(0,format/* count */.U9)(requests.length, 'file')}, ${(0,format/* formatBytes */.z3)(this.#bytes)}`;
        log.info(`Sending ${all}. Only those that fail are logged.`);
    }
    /** Sends the upload at `index`. Its lines reach its `own` log only if it fails. */
    async count(index, own, send) {
        const held = [];
        const result = await send(own.holding(held));
        const { error, attempts } = result;
        if (error?.code === 'cancelled' || (error && attempts === 0))
            return result;
        const { path = '', bytes = 0 } = this.#files[index] ?? {};
        const tally = this.#tally;
        if (error) {
            tally.failed++;
            for (const line of [...held, `Failed: ${(0,relative_path/* pathFrom */.I)('.', path)}: ${error.message}`])
                own.info(line);
        }
        else {
            tally.sent++;
            tally.bytes += bytes;
            if (attempts > 1)
                tally.retried++;
        }
        const { length } = this.#files;
        const isStep = ++tally.ended % Math.ceil(length / STEPS) === 0;
        if (tally.ended < length && (isStep || (0,src_scope/* now */.tB)() - this.#shownAt > LONGEST_GAP_MS))
            this.#show();
        return result;
    }
    end() {
        this.#show();
    }
    #show() {
        const { sent, bytes, failed, retried } = this.#tally;
        this.#shownAt = (0,src_scope/* now */.tB)();
        const files = `${sent} of ${(0,format/* count */.U9)(this.#files.length, 'file')}`;
        const size = `${(0,format/* formatBytes */.z3)(bytes)} of ${(0,format/* formatBytes */.z3)(this.#bytes)}`;
        const parts = [`Sent ${files}, ${size}, in ${(0,format/* formatDuration */.a3)((0,src_scope/* now */.tB)() - this.#started)}`];
        if (retried > 0)
            parts.push(`${retried} took more than one attempt`);
        if (failed > 0)
            parts.push(`${failed} failed`);
        this.#log.info(parts.join('; '));
    }
}

;// CONCATENATED MODULE: ./src/run/entry.ts
// Runs the requests of one entry.








const STOPPED_BY_ENTRY = new errors/* TaskError */.Ik('cancelled', 'Stopped, because another entry ended the step');
const STOPPED_BY_URL = new errors/* TaskError */.Ik('aborted', 'Stopped, because `abortIf` held for another URL');
const NO_BODY = { body: undefined, content: undefined, opening: undefined };
function concurrencyOf(settings, { shared, stdout }) {
    const output = shared.sinks.outputFor(settings, stdout);
    // Bodies that share a stream must not interleave.
    return output && !output.forgets ? 1 : settings.concurrency;
}
/** The result that stands for an entry's requests. No milder failure hides one that ends the step. */
function gravest(results) {
    const failures = results.filter(result/* hasFailed */.WN);
    return (failures.find(result/* endsAnyStep */.N2) ?? failures[0] ?? results.find(({ error }) => error) ?? results[0]);
}
/** Runs them side by side, by the settings that they have in `common`. They end together on `abortIf`. */
async function runRequests(requests, common, context) {
    const { shared, stdout, session, log } = context;
    for (const { url, settings } of requests)
        log.secrets.addUrl((0,request/* requestUrl */.Fl)(settings, url));
    if (common.dest?.kind === 'folder')
        (await __nccwpck_require__.e(/* import() */ 1675).then(__nccwpck_require__.bind(__nccwpck_require__, 31675))).refuseSameNames({
            url: requests.map(({ url }) => url),
            dest: common.dest,
        });
    const scope = new src_scope/* Scope */.HG(context.signal);
    const isGlob = common.uploadFile?.matches !== undefined;
    const uploads = isGlob && (0,request_log/* isTooManyToLog */.VV)(requests.length, common, log)
        ? new UploadLog(requests, log)
        : undefined;
    let firstFailure = Infinity;
    const runOne = async (request, index) => {
        const { url, settings } = request;
        const sink = await shared.sinks.choose(url, settings, stdout);
        const send = (own) => (0,run_request/* runRequest */.B)(request, sink, {
            ...shared.poolFor(settings),
            session,
            sharesConnections: session !== undefined || isGlob,
            signal: scope.signal,
            log: own,
        });
        const own = requests.length > 1 ? log.prefixed(`[${index + 1}] `) : log;
        const result = await (uploads ? uploads.count(index, own, send) : send(own));
        const { error } = result;
        if (error?.code === 'aborted')
            scope.close(STOPPED_BY_URL);
        else if (error?.code === 'cancelled')
            scope.close(error);
        const wasStopped = error === STOPPED_BY_URL || error === STOPPED_BY_ENTRY;
        if (error && !wasStopped)
            firstFailure = Math.min(firstFailure, index);
        // Only one body becomes an output, so thousands of others need not stay in memory.
        const hasAborted = error?.code === 'aborted' && !wasStopped;
        const mayLead = index === 0 || index === firstFailure || hasAborted;
        const isOwed = result.isErrorPage && shared.sinks.habits.keepsErrorPages;
        return { ...result, ...(!mayLead && !isOwed && NO_BODY), wasStopped };
    };
    try {
        return await (0,scheduler/* schedule */._)(requests, common.waitFor ? Infinity : concurrencyOf(common, context), runOne);
    }
    finally {
        scope.close();
        uploads?.end();
    }
}


/***/ }),

/***/ 58271:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Exchanges)
/* harmony export */ });
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(87311);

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
        if (includesMachine !== this.#trustedMachine &&
            this.all.at(-1)?.watchdog.phase !== 'reading the body')
            this.all.pop();
        this.#trustedMachine = includesMachine;
        const timed = { ...exchange, started: (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)() };
        exchange.watchdog.onEnd(() => (timed.ended = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)()));
        this.all.push(timed);
    };
    /** The time from each connection's start to its last byte, without our work around that. */
    elapsed = () => this.all.reduce((sum, { url, watchdog, started, ended = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)() }) => {
        // An open port is watched for a while longer.
        const end = url.protocol === 'tcp:' ? (watchdog.openedAt ?? ended) : ended;
        return sum + end - started;
    }, 0);
}


/***/ }),

/***/ 42213:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History),
/* harmony export */   W: () => (/* binding */ labelOf)
/* harmony export */ });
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

/***/ 51739:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ logStart),
/* harmony export */   AX: () => (/* binding */ logResult),
/* harmony export */   VV: () => (/* binding */ isTooManyToLog)
/* harmony export */ });
/* harmony import */ var _checks_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(29098);
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(92606);
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(97783);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(30351);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(80114);
// What the log says about one request.






const MOST_LOGGED = 20;
/** A body of up to so many characters is shown whole. */
const SMALL = 4 * _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty;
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
    const lines = Object.entries(head.headers)
        .filter(([name]) => TELLING_HEADER.test(name) && !disclosure.maskedHeaders.includes(name))
        .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}`));
    for (const line of lines.slice(0, MOST_HEADERS))
        log.info(`  ${log.quote(line, 500).replace(HANDSHAKE, '***')}`);
}
function linesOf(text) {
    return text.trim().split(/\r?\n/);
}
function logBody(text, { head }, log) {
    const explanation = new _checks_reason_js__WEBPACK_IMPORTED_MODULE_0__/* .Explanation */ .u(text, head, log);
    const page = explanation.pageLines()?.join('\n');
    if (page === '')
        log.info('The page has no text.');
    else if (page)
        log.excerpt(page);
    else if (text.length <= SMALL)
        log.passage(linesOf(explanation.start(SMALL)));
    else {
        const start = linesOf(explanation.start(START_LENGTH)).slice(0, START_LINES).join('\n');
        log.passage([...linesOf(`${start}…`), ...explanation.fieldLines(start.length)]);
    }
}
/** Adds to a failure what explains it, so that the user need not send the request again to see why. */
function logFailure(result, log) {
    const { settings, disclosure, head, opening } = result;
    const { body = opening && (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_1__/* .inMemory */ .ZK)(opening, head).body } = result;
    logHeaders(result, log);
    if (!body || !('text' in body) || !body.text.trim() || settings.show?.includes('body'))
        return;
    if (disclosure.body === 'open')
        logBody(body.text, result, log);
    else
        log.info('The body is not shown, since it may hold what `mask` is to hide.');
}
/** Whether only the failures are logged, among so many items or uploads. */
function isTooManyToLog(amount, { show }, log) {
    return amount > MOST_LOGGED && !log.verbose && !show?.length;
}
/** Says what is asked. */
function logStart(settings, url, log) {
    const { method, uploadFile, files, waitFor, repeat, expectError } = settings;
    const parts = [(0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isProbe */ .Tb)(url) ? `Connect to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .showUrl */ .jr)(url)}` : `${method} ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .showUrl */ .jr)(url)}`];
    if (uploadFile ?? files)
        parts.push(`sending ${uploadFile?.path ?? (0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(files?.length ?? 0, 'file')}`);
    if (waitFor)
        parts.push(`waiting up to ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a3)(waitFor)}`);
    if (expectError?.length)
        parts.push(`expecting a ${expectError.join(' or ')} error`);
    if (repeat)
        parts.push(`${waitFor ? 'then ' : ''}${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(repeat, 'time')}`);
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
/** Says what came back. The error itself is logged once, at the end of the run. */
function logResult(result, hasOutput, log) {
    const { settings, head, error, body, bytes, attempts, notes = [] } = result;
    const output = (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBody */ .O8)(result);
    if (settings.mask.includes('body') && 'text' in output)
        log.secrets.addOutput(output.text);
    if (result.tally)
        log.info(result.tally);
    if (error && !head)
        return;
    const promised = error && head?.length && bytes < head.length ? ` of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(head.length)}` : '';
    const size = bytes > 0 ? `, ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(bytes)}${promised}` : '';
    const tries = attempts > 1 ? ` and ${attempts} attempts (${result.history})` : '';
    const effort = `${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a3)(result.duration)}${tries}`;
    let answer = head ? `${(0,_checks_status_js__WEBPACK_IMPORTED_MODULE_2__/* .showStatus */ .wc)(head, log)}${size} in ${effort}` : 'Nothing to fetch';
    if (result.expectedError)
        answer = `Failed as expected in ${effort}: ${result.expectedError.message}`;
    if (!result.tally)
        log.info([answer, ...notes].join('; '));
    logChecks(result, log);
    if (error && error.code !== 'cancelled')
        logFailure(result, log);
    if (!error && hasOutput && body && !result.content) {
        log.warning('The body is over the 16 MiB that are kept while waiting, so it is not printed. To keep it, set `dest`.');
    }
    else if (!error && !hasOutput && 'unreadable' in output) {
        log.info(`The body ${(0,_checks_received_js__WEBPACK_IMPORTED_MODULE_1__/* .whyNoOutput */ .nm)(output)}, so it is left out of the outputs. To keep it, set \`dest\`.`);
    }
}


/***/ }),

/***/ 1415:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ runRequest)
});

// EXTERNAL MODULE: ./src/conditions/disclosure.ts
var disclosure = __nccwpck_require__(3397);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/checks/received.ts
var received = __nccwpck_require__(92606);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __nccwpck_require__(97783);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(34659);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: ./src/transport/body/in-memory.ts
var in_memory = __nccwpck_require__(66639);
// EXTERNAL MODULE: ./src/transport/message/content-range.ts
var content_range = __nccwpck_require__(32596);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: ./src/transport/send.ts + 1 modules
var send = __nccwpck_require__(16403);
;// CONCATENATED MODULE: ./src/fetch/fetch.ts









/** Reads what it can of a response that is not the one asked for. It never reaches the destination. */
async function readErrorPage(response, checks) {
    let bytes = 0;
    const page = await (0,in_memory/* readToMemory */.vq)(response, {
        limit: (0,condition/* checksBody */.Ir)(checks) || (0,condition/* checksSize */.DJ)(checks) ? limits/* LIMITS */.b1.checkedBodyBytes : limits/* LIMITS */.b1.outputBytes,
        drains: false,
        maxSize: Infinity,
        onBytes: (count) => (bytes += count),
    }).then((content) => (0,received/* inMemory */.ZK)(content, response), 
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
    #pages;
    constructor(wanted, { decodes }, into, pages) {
        this.#pages = pages;
        this.#wanted = wanted;
        this.#encodings = decodes || pages ? in_memory/* ACCEPT_COMPRESSED */.Fh : 'identity';
        this.#into = into;
    }
    static async for(wanted, sink) {
        const { settings } = wanted;
        const pages = settings.paginate
            ? new (await __nccwpck_require__.e(/* import() */ 5150).then(__nccwpck_require__.bind(__nccwpck_require__, 95150))).Pages(settings.paginate, settings)
            : undefined;
        if (!('stage' in sink))
            return new Fetcher(wanted, sink, sink, pages);
        const { Download } = await Promise.all(/* import() */[__nccwpck_require__.e(1096), __nccwpck_require__.e(7595)]).then(__nccwpck_require__.bind(__nccwpck_require__, 17595));
        // No server can say whether the joined pages have changed, or send a range of them.
        const whole = { useCaches: false, useTimestamp: false, connections: 1 };
        const download = new Download(sink, pages ? { ...settings, ...whole } : settings);
        return new Fetcher(wanted, sink, download, pages);
    }
    /** How many pages of a list a retry need not read again. */
    get pagesHeld() {
        return this.#pages?.held ?? 0;
    }
    /** What there is to show for an attempt that got no body. */
    get held() {
        return 'held' in this.#into ? this.#into.held : { bytes: 0 };
    }
    /** Drops what was kept for a retry. */
    reset() {
        if ('reset' in this.#into)
            this.#into.reset();
        this.#pages?.reset();
    }
    /**
     * Gives the stored body, or the error page that came in its place, or the failure beside all that was
     * seen before it. `judgeHead` may stop a body that would go out as it arrives.
     */
    async fetch(built, outer, judgeHead) {
        const { settings, isGuess } = this.#wanted;
        const into = this.#into;
        const headers = (0,message/* withDefaults */.rO)(built.headers, [['Accept-Encoding', this.#encodings]]);
        const request = { ...built, headers };
        let head;
        const exchange = async (one) => {
            head = this.#pages ? undefined : head;
            const response = await (0,send/* send */.t)(one, outer);
            head = response;
            const error = (0,content_range/* unaskedPartError */.rQ)(response);
            if (error)
                throw error;
            return response;
        };
        const ask = (added = []) => this.#pages?.read(request, exchange, outer) ?? exchange((0,message/* withHeaders */.jL)(request, added));
        const context = { ...outer, request, ask };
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
            return { ...this.held, head, error: (0,errors/* asTaskError */.eJ)(error) };
        }
    }
    async #fetchOnce(sink, context, judgeHead) {
        const response = await context.ask();
        if (!(0,checks_status/* acceptsStatus */.eQ)(this.#wanted.settings, response))
            return { refused: response };
        const verdict = sink.passesThrough ? await judgeHead(response) : undefined;
        return verdict?.error
            ? { head: response, bytes: 0, ...verdict }
            : sink.store(response, context);
    }
}

// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(87311);
// EXTERNAL MODULE: ./src/transport/message/cookies.ts
var cookies = __nccwpck_require__(90486);
// EXTERNAL MODULE: ./src/verbs/request.ts + 1 modules
var verbs_request = __nccwpck_require__(82667);
// EXTERNAL MODULE: ./src/run/history.ts
var run_history = __nccwpck_require__(42213);
// EXTERNAL MODULE: ./src/run/request-log.ts
var request_log = __nccwpck_require__(51739);
// EXTERNAL MODULE: ./src/run/retry.ts
var retry = __nccwpck_require__(31191);
;// CONCATENATED MODULE: ./src/run/request.ts










async function untilSettled(active, url, context) {
    if (context.signal.aborted)
        return { bytes: 0, error: (0,errors/* asTaskError */.eJ)(context.signal.reason) };
    (0,request_log/* logStart */.$E)(active.settings, url, context.log);
    const { repeat, waitFor } = active.settings;
    if (repeat)
        return (await __nccwpck_require__.e(/* import() */ 4411).then(__nccwpck_require__.bind(__nccwpck_require__, 24411))).canary(active, repeat, context);
    if (waitFor)
        return (await __nccwpck_require__.e(/* import() */ 300).then(__nccwpck_require__.bind(__nccwpck_require__, 40300))).wait(active, context);
    return (0,retry/* trySources */.Gq)(active, { ...context, isDecisive: true, deadline: Infinity });
}
/** Takes one request through all its attempts, and logs how it went. */
async function runRequest(request, sink, outer) {
    const { settings } = request;
    const context = outer.session && !settings.cookies ? { ...outer, session: { jar: new cookies/* Jar */.k() } } : outer;
    const url = (0,verbs_request/* requestUrl */.Fl)(settings, request.url);
    const history = new run_history/* History */.B();
    const key = settings.signingKey;
    const signer = key
        ? new (await __nccwpck_require__.e(/* import() */ 1418).then(__nccwpck_require__.bind(__nccwpck_require__, 91418))).HmacSigner(key, settings, context.log.secrets)
        : undefined;
    const fetcher = await Fetcher.for(request, sink);
    const started = (0,scope/* now */.tB)();
    const outcome = await untilSettled({ ...request, sink, fetcher, history, signer }, url, context);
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
    (0,request_log/* logResult */.AX)(result, sink.output !== undefined, context.log);
    if (settings.show?.length && result.error?.code !== 'cancelled')
        await (await __nccwpck_require__.e(/* import() */ 2676).then(__nccwpck_require__.bind(__nccwpck_require__, 12676))).show(request, result, context.log, signer?.opening);
    return result;
}


/***/ }),

/***/ 64612:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N2: () => (/* binding */ endsAnyStep),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   eE: () => (/* binding */ notSent),
/* harmony export */   hf: () => (/* binding */ withItemRows),
/* harmony export */   pR: () => (/* binding */ hasRefusedStatus),
/* harmony export */   ug: () => (/* binding */ failsStep)
/* harmony export */ });
/** The result of an entry that has an error, or a reason to be skipped, instead of requests. */
function notSent({ label, settings }, why) {
    const nothing = { url: undefined, bytes: 0, attempts: 0, duration: 0, history: '' };
    return { label, requests: [], overall: { ...nothing, settings, ...why } };
}
/** An entry of `requests` is reported as a whole, and the requests of any other step one by one. */
function rowsOf(entry) {
    const { label, requests, overall } = entry;
    const results = label || requests.length === 0 ? [overall] : requests;
    return results.map((result) => ({ ...result, entry }));
}
/** The same rows, but with one for each item in place of an entry with `forEach`. */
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


/***/ }),

/***/ 31191:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ trySources),
/* harmony export */   To: () => (/* binding */ askedPause),
/* harmony export */   c8: () => (/* binding */ isConclusive)
/* harmony export */ });
/* unused harmony export backoff */
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(97783);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(30351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(87311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(80114);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(11341);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(12749);








/** The pause before retry number `retry`, counted from 1. `random` is in [0, 1). */
function backoff(retry, firstDelay, random) {
    const longest = Math.max(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.backoffMs, firstDelay);
    const doubled = Math.min(firstDelay * 2 ** Math.min(retry - 1, 32), longest / 1.25);
    return Math.round(Math.min(Math.max(doubled, firstDelay) * (1 + random / 4), longest));
}
/** The pause that the server asked for after a failed attempt, in milliseconds. */
function askedPause({ error, head }) {
    return error ? Math.max(error.pause, (0,_transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_5__/* .retryAfter */ .P)(head)) : 0;
}
/** Whether an outcome ends the request, however many retries, mirrors or minutes are left. */
function isConclusive({ error, isFinal }) {
    return Boolean(isFinal) || ['aborted', 'input', 'cancelled'].includes(error?.code ?? '');
}
async function retry(active, source, context) {
    const { retries, retryDelay } = active.settings;
    const { signal, log } = context;
    for (let retry = 1, page = 0;; retry++) {
        const outcome = await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .timedAttempt */ .H)(active, source, context);
        const { error } = outcome;
        active.history.add(outcome);
        // Each page has retries of its own.
        if (active.fetcher.pagesHeld > page)
            [retry, page] = [1, active.fetcher.pagesHeld];
        if (!error?.transient || retry > retries || signal.aborted || isConclusive(outcome))
            return outcome;
        const asked = askedPause(outcome);
        const asker = outcome.head?.headers['retry-after'] ? 'Retry-After' : 'the rate limit';
        if (asked > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.retryAfterMs) {
            const hint = `It asks for a pause of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDuration */ .a3)(asked)} (Retry-After), and 5m is the longest that is taken. To sit it out, use \`waitFor\`.`;
            return { ...outcome, error: error.label === _checks_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RATE_LIMITED */ .kU ? error : error.with({ hint }) };
        }
        const delay = Math.max(asked, backoff(retry, retryDelay, Math.random()));
        log.info(`${error.message}. Retry ${retry} of ${retries} in ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDuration */ .a3)(delay)}${delay === asked && asked ? `, as ${asker} asks` : ''}`);
        await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .pause */ .v7)(delay, signal);
        if (context.signal.aborted)
            return { ...outcome, error: (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(signal.reason) };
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
        context.log.info(`${error.message}. Trying the mirror ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .showUrl */ .jr)(mirror)}`);
        outcome = await trySource(mirror);
    }
    if (!first || !outcome.error || outcome.error === first || context.signal.aborted)
        return outcome;
    const message = `\`url\` failed: ${first.message}. So did the last mirror tried: ${outcome.error.message}`;
    return { ...outcome, error: outcome.error.with({ message }) };
}


/***/ }),

/***/ 49268:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __nccwpck_require__(98627);
// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log_log = __nccwpck_require__(43638);
// EXTERNAL MODULE: ./src/log/warnings.ts
var warnings = __nccwpck_require__(77365);
// EXTERNAL MODULE: ./src/plan/exports.ts
var plan_exports = __nccwpck_require__(43344);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __nccwpck_require__(67303);
// EXTERNAL MODULE: ./src/inputs/pipes.ts
var pipes = __nccwpck_require__(16356);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __nccwpck_require__(85541);
// EXTERNAL MODULE: ./src/inputs/uploads.ts
var uploads = __nccwpck_require__(14527);
// EXTERNAL MODULE: ./src/plan/body-file.ts
var body_file = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./src/syntax/fill.ts
var fill = __nccwpck_require__(76130);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __nccwpck_require__(37267);
// EXTERNAL MODULE: ./src/syntax/template.ts
var template = __nccwpck_require__(58217);
// EXTERNAL MODULE: ./src/plan/placeholders/fill.ts + 3 modules
var placeholders_fill = __nccwpck_require__(27011);
// EXTERNAL MODULE: ./src/plan/placeholders/scope.ts + 1 modules
var placeholders_scope = __nccwpck_require__(44942);
// EXTERNAL MODULE: ./src/plan/request.ts
var request = __nccwpck_require__(35430);
// EXTERNAL MODULE: ./src/plan/settings/read.ts
var read = __nccwpck_require__(30413);
// EXTERNAL MODULE: ./src/plan/settings/rules.ts + 1 modules
var rules = __nccwpck_require__(68199);
// EXTERNAL MODULE: ./src/plan/settings/settle.ts + 4 modules
var settle = __nccwpck_require__(80141);
// EXTERNAL MODULE: ./src/plan/template.ts + 1 modules
var plan_template = __nccwpck_require__(90759);
// EXTERNAL MODULE: ./src/inputs/text-file.ts
var text_file = __nccwpck_require__(83289);
;// CONCATENATED MODULE: ./src/syntax/dotenv.ts


const BLANK = /[^\S\n]*(?:#.*)?(?:\n|$)/y;
const START = new RegExp(`[^\\S\\n]*(?:export[^\\S\\n]+)?(${template/* NAME */.o_})[^\\S\\n]*=`, 'uy');
const OPENING = /[^\S\n]*(["'])/y;
const BARE = /[^\n]*/y;
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
function closingQuote(text, from, quote) {
    for (let at = from; at < text.length; at++) {
        if (text[at] === quote)
            return at;
        if (quote === '"' && text[at] === '\\')
            at++;
    }
    return -1;
}
/** The names and values of a dotenv file. Nothing is expanded, and no message quotes a line. */
function parseDotenv(saved) {
    const text = saved.replace(/\r\n?/g, '\n');
    let at = 0;
    const take = (pattern) => {
        pattern.lastIndex = at;
        const match = pattern.exec(text);
        if (match)
            at = pattern.lastIndex;
        return match;
    };
    const invalid = (problem) => new syntax_problems/* Invalid */.WO(`line ${text.slice(0, at).split('\n').length}: ${problem}`);
    const takeValue = () => {
        const quote = take(OPENING)?.[1];
        if (!quote)
            return (take(BARE)?.[0] ?? '').replace(/\s#.*/s, '').trim();
        const end = closingQuote(text, at, quote);
        if (end < 0)
            throw invalid('the quote is never closed');
        const value = text.slice(at, end);
        at = end + 1;
        if (!take(BLANK))
            throw invalid('only a comment may follow the closing quote');
        if (quote === "'")
            return value;
        return value.replace(/\\([nrt"\\$])/g, (_, letter) => ESCAPES[letter] ?? letter);
    };
    const pairs = [];
    while (at < text.length) {
        if (take(BLANK))
            continue;
        const name = take(START)?.[1];
        if (!name)
            throw invalid('expected NAME=value; put a value of several lines in quotes');
        pairs.push([name, takeValue()]);
    }
    return pairs;
}

;// CONCATENATED MODULE: ./src/plan/vars-file.ts



/** Reads `varsFile`, and makes known the secrets in it. Throws an `input` error. */
function readVarsFile(path, secrets) {
    const vars = new Map();
    const spellings = new Map();
    const problems = new syntax_problems/* Problems */.Zw();
    problems.noting('varsFile', () => {
        for (const [name, value] of path ? parseDotenv((0,text_file/* readTextFile */.G)(path)) : []) {
            const key = name.toLowerCase();
            const earlier = spellings.get(key) ?? name;
            if (earlier !== name && vars.get(key) !== value)
                throw new syntax_problems/* Invalid */.WO(`${earlier} and ${name} are the same var; keep one`);
            secrets.addVar(name, value);
            spellings.set(key, name);
            vars.set(key, value);
        }
    });
    problems.throwIfAny();
    return vars;
}

;// CONCATENATED MODULE: ./src/plan/plan.ts
















/** One line that is neither YAML nor a URL, and has a wildcard. */
function namesFiles(requests) {
    return !/[\r\n]|^(-\s|[[#`])|:(\s|$|\/\/)/.test(requests) && (0,uploads/* isGlob */.fg)(requests, fill/* AS_TYPED */.w);
}
/** A step without `requests` is its own only entry, which has no label and waits for nothing. */
async function planAsEntry(source, scope, log) {
    const template = new plan_template/* EntryTemplate */.Z(read/* INPUT_NAMES */.Q, source, (inputs, context) => {
        const settings = (0,settle/* settle */.G9)(inputs, context, log.secrets);
        return { settings, requests: settings.url.map((url) => (0,request/* requestFor */.p)(url, settings)) };
    });
    const { settings, requests, problems } = await (0,plan_template/* evaluate */._)(template, scope);
    problems.throwIfAny();
    for (const warning of problems.warnings)
        log.warning(warning);
    const plan = () => Promise.resolve(requests);
    return { settings, entries: [{ label: undefined, settings, needs: [], uses: [], plan }] };
}
/** The step's `mask` may name an output of any entry, in any file. */
function checkMask({ mask }, parts) {
    const outputs = parts
        .flatMap(({ entries }) => entries)
        .flatMap(({ settings }) => [
        settings.destinationProperty,
        ...settings.capture.map(({ name }) => name),
    ]);
    const problems = new syntax_problems/* Problems */.Zw();
    if (mask.some((name) => !(0,rules/* isMaskable */.h)(name, outputs)))
        problems.add('mask', 'expected names of outputs, not their values: body, or a capture');
    problems.throwIfAny();
}
async function planParts(source, scope, log) {
    const requests = source('requests');
    // A list of nothing but white space is refused, unless a glob gives the step its requests.
    if (!requests || (!requests.trim() && (0,uploads/* isGlob */.fg)(source('uploadFile').trim(), (0,placeholders_fill/* fillFrom */.e)(scope))))
        return [await planAsEntry(source, scope, log)];
    const { planEntries } = await Promise.all(/* import() */[__nccwpck_require__.e(8815), __nccwpck_require__.e(6295), __nccwpck_require__.e(4561), __nccwpck_require__.e(1050)]).then(__nccwpck_require__.bind(__nccwpck_require__, 11050));
    const plan = (inputs) => planEntries(inputs, scope, log);
    if (!namesFiles(requests.trim()))
        return [await plan(source)];
    return (await Promise.all(/* import() */[__nccwpck_require__.e(4006), __nccwpck_require__.e(8896)]).then(__nccwpck_require__.bind(__nccwpck_require__, 58896))).planFiles(source, plan);
}
/** Turns the text of the inputs into entries, or throws one `input` error with all that is wrong. */
async function planStep(given, signal, log) {
    const typed = await (0,pipes/* withPipesRead */.G)((0,declare/* lessOmitted */.C)(table/* INPUTS */.mc, given), signal);
    const [vars, varsFile, requests] = [typed('vars'), typed('varsFile'), typed('requests')];
    const ofFile = readVarsFile(varsFile.trim(), log.secrets);
    const declared = (vars + varsFile + requests).trim()
        ? (0,placeholders_scope/* scopeOf */.Od)(new Map([...ofFile, ...(0,placeholders_scope/* readVars */.nK)(vars, log.secrets)]))
        : placeholders_scope/* NO_NAMES */.p8;
    const source = (0,body_file/* withBodyFile */.F)(typed, declared);
    const generates = requests || read/* INPUT_NAMES */.Q.some((input) => (0,template/* holdsGenerated */.m9)(source(input)));
    const scope = generates ? (0,placeholders_scope/* withGenerated */.s)(declared) : declared;
    const parts = await planParts(source, scope, log);
    const [first] = parts;
    if (!first)
        throw new Error('The step has no entry');
    checkMask(first.settings, parts);
    return { settings: first.settings, parts, vars: scope };
}

// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(87311);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(71673);
;// CONCATENATED MODULE: ./src/warnings/resolve.ts

/** `visited` has the hosts and ports that were asked for, redirects included. */
function warningsInResolve(results, visited) {
    const settings = [...new Set(results.flatMap((result) => result.settings ?? []))];
    const lines = [...new Set(settings.flatMap(({ resolve = [] }) => resolve))];
    const typed = settings.flatMap(({ url, mirrors, checksum, signature }) => [
        ...url,
        ...mirrors,
        checksum,
        signature,
    ]);
    const urls = [...visited, ...typed.filter((url) => url instanceof URL)];
    const warnings = [];
    const unused = lines.find((line) => !urls.some((url) => (0,resolution/* isFor */.Gi)(url, line)));
    if (unused && results.every(({ attempts }) => attempts > 0))
        warnings.push(`\`resolve\` names ${unused.host}, which no URL of this step has, so that line changed nothing. Spell the host as in \`url\`.`);
    const missed = visited.filter((url) => !(0,resolution/* resolutionFor */.ir)(url, lines));
    const withPort = lines.find((line) => missed.some((url) => (0,resolution/* isFor */.Gi)(url, line)));
    if (withPort)
        warnings.push(`\`resolve\` names ${withPort.host} with a port, so a request to another of its ports went where DNS points. Leave the port out.`);
    return warnings;
}

// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(98488);
// EXTERNAL MODULE: ./src/run/result.ts
var run_result = __nccwpck_require__(64612);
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
        return new log_log/* Log */.t(own, verbose, this.#secrets);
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

// EXTERNAL MODULE: ./src/conditions/disclosure.ts
var disclosure = __nccwpck_require__(3397);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(66433);
;// CONCATENATED MODULE: ./src/run/hand-over.ts
// Gives `setEnv` and `addPath` the values of a step that has passed.






const isPlace = (name) => name === 'dest' || name === 'extract';
/** Refuses a placeholder that nothing in the step can fill. */
function checkHandOver(typed, { vars, parts }) {
    const all = parts.flatMap(({ entries }) => entries.map(({ settings }) => settings));
    const captures = new Set(all.flatMap(({ capture }) => capture.map(({ name }) => name.toLowerCase())));
    (0,plan_exports/* checkExports */.Sh)(typed, (name) => {
        if (vars.get(name) ?? captures.has(name))
            return undefined;
        if (!isPlace(name))
            return 'is unknown; declare it in `vars`, or capture it';
        return all.some((settings) => settings[name])
            ? undefined
            : `needs \`${name}\`, which is not set`;
    });
}
/** The one file or folder that was written. For several files, it is the folder that `dest` names. */
function placeOf(name, rows) {
    const results = rows.flatMap(({ entry }) => entry.requests);
    const candidates = name === 'dest'
        ? [results.map(({ dest }) => dest), results.map(({ settings }) => settings?.dest?.path)]
        : [results.map(({ settings }) => settings?.extract)];
    for (const paths of candidates) {
        const [text, ...others] = new Set(paths.filter((path) => path !== undefined));
        if (others.length === 0)
            return text === undefined ? undefined : { text };
    }
    throw new syntax_problems/* Invalid */.WO(`{{${name}}} differs among the entries; write the path itself`);
}
/** The latest capture of each name. A cookie, or what is to be a credential, becomes a secret. */
function capturesIn(rows, typed, log) {
    const usedBy = (pairs) => pairs.flatMap(([, value]) => (0,template/* namesIn */.wX)(value));
    const used = usedBy(typed.env);
    const credentials = usedBy(typed.env.filter(([name]) => (0,credential_signs/* namesCredential */.si)(name)));
    const captures = new Map();
    for (const { captures: made, settings, head, url: asked } of rows) {
        const url = head?.request.url ?? asked;
        for (const { name, subject } of settings?.capture ?? []) {
            const [key, value] = [name.toLowerCase(), made?.get(name)];
            if (!value || !url)
                continue;
            captures.set(key, { text: value.text, captured: { json: value.json, url } });
            const isNamed = (0,disclosure/* hasSecretName */._o)({ name, subject }, value);
            if (credentials.includes(key) || (isNamed && used.includes(key)))
                log.secrets.addCredential(value.text);
        }
    }
    return captures;
}
function handOver(typed, vars, rows, exporter, log) {
    const passed = rows.filter(run_result/* hasPassed */.Pc);
    // `failOnError: false` keeps the job going, but a failed download leaves nothing to point to.
    if (passed.length < rows.length && !rows.some(({ entry }) => entry.label)) {
        log.info('A request failed, so `setEnv` and `addPath` do nothing.');
        return;
    }
    const captures = capturesIn(passed, typed, log);
    const exports = (0,plan_exports/* fillExports */.td)(typed, {
        get: (name) => vars.get(name) ?? captures.get(name) ?? (isPlace(name) ? placeOf(name, passed) : undefined),
        cure: 'no entry that passed has made it',
    });
    // The runner prints the variables at the top of each later step.
    for (const [, value] of exports.env) {
        log.secrets.addUrlsIn(value);
        log.secrets.maskWithin(value);
    }
    exporter(exports);
    log.info((0,plan_exports/* describeExports */.hf)(exports));
}

// EXTERNAL MODULE: ./src/run/shared.ts
var run_shared = __nccwpck_require__(92008);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(48161);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/transport/message/cookies.ts
var cookies = __nccwpck_require__(90486);
;// CONCATENATED MODULE: ./src/run/captures.ts
/** What the entries of a step have captured. They may end in any order, and may repeat a name. */
class CaptureHistory {
    /** For each name in lower case, its values in the order of their entries. */
    #made = new Map();
    add(name, index, value) {
        const made = this.#made.get(name) ?? [];
        made.splice(made.findLastIndex((one) => one.index <= index) + 1, 0, { index, value });
        this.#made.set(name, made);
    }
    /** What the entry at `index` sees: of each name, the latest earlier capture that happened. */
    before(index) {
        return { get: (name) => this.#made.get(name)?.findLast((one) => one.index < index)?.value };
    }
}

// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
;// CONCATENATED MODULE: ./src/run/clean-up.ts
// What always(), failure() and success() mean for the order of entries and for a cancellation.




/** Whether it runs even after the step has ended. */
function isCleanUp({ guard }) {
    return guard?.occasion === 'always' || guard?.occasion === 'failure';
}
/** The positions that each entry waits for. One with a function runs alone, between its neighbours. */
function waitsOf(entries) {
    let barrier = [];
    let since = [];
    return new Map(entries.map((entry, index) => {
        const isAlone = entry.guard?.occasion !== undefined;
        const waits = new Set([...entry.needs, ...barrier, ...(isAlone ? since : [])]);
        if (isAlone)
            [barrier, since] = [[index], []];
        else
            since.push(index);
        return [entry, [...waits]];
    }));
}
/** The time of a step's clean-ups. No other entry ends it, and a cancellation only after a while. */
class CleanUpTime {
    #scope = new scope/* Scope */.HG(new AbortController().signal);
    #release;
    signal = this.#scope.signal;
    constructor(cancellation) {
        this.#release = (0,scope/* onAbort */.u7)(cancellation, (reason) => {
            this.#scope.limit(limits/* LIMITS */.b1.cleanUpMs, () => reason);
        });
    }
    close() {
        this.#release();
        this.#scope.close();
    }
}
/** A cancellation that met only clean-ups has stopped no entry, so it gets a row of its own. */
function withCancellation(results, signal) {
    const last = results.at(-1)?.label;
    const isTold = results.some(({ overall }) => (0,run_result/* failsStep */.ug)(overall) && overall.error?.code === 'cancelled');
    if (!signal.aborted || isTold || !last)
        return results;
    const label = { ...last, name: 'The step' };
    const error = (0,errors/* asTaskError */.eJ)(signal.reason);
    return [...results, (0,run_result/* notSent */.eE)({ label, settings: undefined }, { error })];
}

// EXTERNAL MODULE: ./src/run/entry.ts + 1 modules
var run_entry = __nccwpck_require__(78804);
// EXTERNAL MODULE: ./src/run/scheduler.ts
var scheduler = __nccwpck_require__(14600);
;// CONCATENATED MODULE: ./src/run/step.ts
// Runs the entries of a step, and decides what the result of one means for the others.










/** Where the empty lists of a loop come from, if it sent nothing. */
const NO_ORIGIN = new URL('about:blank');
const MAY_BE_LEFT_OUT = 'If this entry may be left out, give it `failOnError: false` too.';
/** An optional entry's `abortIf` ends the step without failing it. The first required entry that this cuts off does. */
function withCutOffFailed(entries, planned) {
    const results = entries.map(({ overall }) => overall);
    const cause = results.findIndex(({ error }) => error?.code === 'aborted');
    const at = results.findIndex(({ settings, skipped, isLeftOut, wasStopped }) => settings?.failOnError && !isLeftOut && (skipped !== undefined || wasStopped));
    const cutOff = entries[at];
    // A clean-up that fails afterwards is not the first failure.
    const isLater = (index) => index > at && planned[index]?.guard?.occasion !== undefined;
    const failsAnyway = results.some((result, index) => (0,run_result/* failsStep */.ug)(result) && !isLater(index));
    if (cause < 0 || !cutOff || failsAnyway)
        return entries;
    const fate = cutOff.overall.wasStopped ? 'Stopped' : 'Not sent';
    const message = `${fate}, because the \`abortIf\` of entry ${cause + 1} ended the step`;
    const error = new errors/* TaskError */.Ik('aborted', message, { hint: MAY_BE_LEFT_OUT });
    const overall = { ...cutOff.overall, skipped: undefined, wasStopped: false, error };
    return entries.with(at, { ...cutOff, overall });
}
/** The entries of one step, and what they have brought so far. */
class StepRun {
    #step;
    #host;
    #shared;
    #logs;
    #log;
    #results = [];
    #captures = new CaptureHistory();
    #cleanUpTime;
    /** The position of the last entry without an `if`. Any from there on may be the last that is sent. */
    #lastCertain;
    /** The position of the entry whose body is the step's, if all goes well. */
    #last;
    /** The position of the entry behind each capture that came with a refused status. */
    #refused = new Map();
    #session = { jar: new cookies/* Jar */.k() };
    /** The positions of the earliest entry that has failed, and of the earliest that fails the step. */
    #earliest = { failure: Infinity, fatal: Infinity };
    /** Why no further entry starts, other than a clean-up. */
    #ending;
    constructor(step, host, shared, log) {
        this.#step = step;
        this.#host = host;
        this.#shared = shared;
        this.#log = log;
        this.#logs = new EntryLogs(host.reporter, log.secrets);
        this.#cleanUpTime = new CleanUpTime(host.signal);
        this.#lastCertain = step.entries.findLastIndex(({ guard }) => !guard);
        this.#last = step.entries.findLastIndex(({ guard }) => guard?.occasion !== 'failure');
    }
    async run() {
        const { entries, settings } = this.#step;
        // Bodies that share a device or a pipe must not interleave.
        const streaming = entries.filter(({ settings: { dest } }) => dest?.kind === 'device' && dest.path !== external_node_os_.devNull);
        const waits = waitsOf(entries);
        const results = await (0,scheduler/* schedule */._)(entries, streaming.length > 1 ? 1 : settings.concurrency, (entry, index) => this.#take(entry, index), (entry) => waits.get(entry) ?? []);
        this.#cleanUpTime.close();
        const judged = withCutOffFailed(results, entries);
        return entries.some(({ guard }) => guard)
            ? withCancellation(judged, this.#host.signal)
            : judged;
    }
    async #take(entry, index) {
        const result = this.#ending && !isCleanUp(entry)
            ? this.#cutOff(entry, index)
            : await this.#inGroup(entry, index);
        if (entry.label)
            this.#host.onCaptures?.(result.overall, this.#log.secrets);
        this.#logs.finish(index);
        const kept = this.#withUsefulBodies(result, index);
        this.#note(kept.overall, index);
        return kept;
    }
    async #inGroup(entry, index) {
        const log = this.#logs.for(index, entry.settings.verbose);
        if (!entry.label)
            return this.#send(entry, index, log);
        log.startGroup(`${index + 1}/${this.#step.entries.length} ${entry.label.name}`);
        const result = this.#withheld(entry, index) ?? (await this.#send(entry, index, log));
        const { skipped, error } = result.overall;
        if (skipped)
            log.info(`Skipped. ${skipped}`);
        else if (error)
            log.info(error.message);
        log.endGroup();
        return result;
    }
    /** An entry after the end of the step. It is not missed if its `if` would have left it out. */
    #cutOff(entry, index) {
        const isLeftOut = entry.guard && this.#withheld(entry, index)?.overall.isLeftOut;
        return (0,run_result/* notSent */.eE)(entry, { skipped: this.#ending, isLeftOut });
    }
    /** The result of an entry that is not to be sent. */
    #withheld(entry, index) {
        const captures = this.#captures.before(index);
        const lack = this.#lack(entry, captures);
        if (!entry.guard)
            return lack ? this.#without(entry, lack) : undefined;
        try {
            const unmet = this.#unmetOccasion(entry) ?? entry.guard.unmet(captures);
            const skipped = unmet ? `Its \`if\` does not hold: ${unmet}` : lack;
            return skipped ? (0,run_result/* notSent */.eE)(entry, { skipped, isLeftOut: true }) : undefined;
        }
        catch (error) {
            return (0,run_result/* notSent */.eE)(entry, { error: (0,errors/* asTaskError */.eJ)(error) });
        }
    }
    #unmetOccasion({ guard }) {
        const isFailing = this.#earliest.fatal < Infinity;
        if (guard?.occasion === 'success' && isFailing)
            return 'success()';
        const hasTrouble = isFailing || this.#ending !== undefined || this.#host.signal.aborted;
        return guard?.occasion === 'failure' && !hasTrouble ? 'failure()' : undefined;
    }
    /** What an entry needs that an earlier one did not bring. A file from an earlier run will not do. */
    #lack({ uses, writers }, captures) {
        const capture = uses.find((name) => !captures.get(name));
        const refused = capture ? this.#refused.get(capture) : undefined;
        if (capture && refused !== undefined)
            return `It needs {{${capture}}}, but the status of entry ${refused + 1} was refused. If that status is fine, accept it there with \`expectStatus\``;
        if (capture)
            return `It needs {{${capture}}}, which was not captured`;
        const writer = writers?.find((need) => {
            const result = this.#results[need];
            return result && !(0,run_result/* hasPassed */.Pc)(result) && (result.settings?.dest ?? result.settings?.extract);
        });
        return writer === undefined
            ? undefined
            : `It needs a file that entry ${writer + 1} did not save`;
    }
    /** Skipping an entry that must pass is fine only in a step that fails anyway. */
    #without(entry, lack) {
        if (!entry.settings.failOnError || this.#earliest.fatal < Infinity)
            return (0,run_result/* notSent */.eE)(entry, { skipped: lack });
        const error = new errors/* TaskError */.Ik('expectation', `Not sent. ${lack}`, { hint: MAY_BE_LEFT_OUT });
        return (0,run_result/* notSent */.eE)(entry, { error });
    }
    async #send(entry, index, log) {
        try {
            const stdout = index === this.#last ? this.#host.stdout : undefined;
            if (entry.items)
                return await (await __nccwpck_require__.e(/* import() */ 6819).then(__nccwpck_require__.bind(__nccwpck_require__, 56819))).runLoop(entry, {
                    items: entry.items(this.#captures.before(index)),
                    concurrency: (0,run_entry/* concurrencyOf */.RO)(entry.settings, { shared: this.#shared, stdout }),
                    log,
                    send: (item, itemLog) => this.#send(item, index, itemLog),
                });
            const planned = await entry.plan(this.#captures.before(index));
            for (const settings of new Set(planned.map((request) => request.settings)))
                this.#host.vet?.(settings);
            const { settings } = planned.find(({ url }) => !(0,text_url/* isProbe */.Tb)(url)) ?? entry;
            const requests = await (0,run_entry/* runRequests */.Qx)(planned, settings, {
                shared: this.#shared,
                signal: (isCleanUp(entry) ? this.#cleanUpTime : this.#shared.scope).signal,
                log,
                stdout,
                // Only the entries of `requests` share cookies.
                session: entry.label && this.#session,
            });
            const overall = (0,run_entry/* gravest */.Zk)(requests);
            if (!overall)
                throw new errors/* TaskError */.Ik('input', 'The entry has no `url`');
            return { label: entry.label, requests, overall };
        }
        catch (error) {
            return (0,run_result/* notSent */.eE)(entry, { error: (0,errors/* asTaskError */.eJ)(error) });
        }
    }
    /** Few bodies can become an output, so thousands of others need not stay in memory. */
    #withUsefulBodies(entry, index) {
        const { requests, overall } = entry;
        const rival = (0,run_result/* failsStep */.ug)(overall) ? this.#earliest.fatal : this.#earliest.failure;
        const mayBeLast = index >= this.#lastCertain;
        const mayLead = mayBeLast || (overall.error !== undefined && index < rival);
        const body = mayLead || overall.settings?.destinationProperty ? overall.body : undefined;
        return {
            ...entry,
            requests: index === this.#last ? requests : requests.map((one) => ({ ...one, ...run_entry/* NO_BODY */.n0 })),
            overall: { ...overall, body, content: undefined },
        };
    }
    /** Keeps what later entries depend on: the captures, and whether the step goes on. */
    #note(result, index) {
        this.#results[index] = result;
        const url = result.head?.request.url ?? result.url ?? (result.items && NO_ORIGIN);
        for (const [name, value] of result.captures ?? []) {
            if ((0,run_result/* hasRefusedStatus */.pR)(result))
                this.#refused.set(name.toLowerCase(), index);
            else if (url)
                this.#captures.add(name.toLowerCase(), index, { ...value, url });
        }
        if ((0,run_result/* hasFailed */.WN)(result))
            this.#earliest.failure = Math.min(this.#earliest.failure, index);
        if ((0,run_result/* failsStep */.ug)(result))
            this.#earliest.fatal = Math.min(this.#earliest.fatal, index);
        const endsStep = (0,run_result/* endsAnyStep */.N2)(result) || ((0,run_result/* failsStep */.ug)(result) && !this.#step.settings.keepGoing);
        if (this.#ending || !endsStep)
            return;
        this.#ending = `The step ended at entry ${index + 1}`;
        this.#shared.scope.close(run_entry/* STOPPED_BY_ENTRY */.v7);
    }
}

;// CONCATENATED MODULE: ./src/run/run.ts













/** The first failure leads, else the first URL or the last entry. An entry that only warns gives way. */
function runOf(entries, settings, log) {
    const rows = entries.flatMap(run_result/* rowsOf */.RO);
    const isFlow = entries.some(({ label }) => label);
    const leading = isFlow
        ? (rows.find(run_result/* failsStep */.ug) ?? rows.find(run_result/* hasFailed */.WN) ?? rows.findLast(run_result/* hasPassed */.Pc) ?? rows.at(-1))
        : (rows.find(run_result/* hasFailed */.WN) ?? rows[0]);
    if (!leading)
        throw new Error('The step has no entry');
    return { settings, rows, isFlow, leading, log };
}
/** Lets the host refuse any entry before the first is sent. */
function vetEntries({ entries }, host) {
    for (const { settings, label } of entries) {
        try {
            host.vet?.(settings);
        }
        catch (thrown) {
            if (!label)
                throw thrown;
            const error = (0,errors/* asTaskError */.eJ)(thrown);
            const { name, file, line } = label;
            throw error.with({
                message: `${name}: ${error.message}`,
                ...(file && { at: { file, line } }),
            });
        }
    }
}
/** The entries of a file that a cancellation kept from starting. The step must end as cancelled. */
function unstarted({ entries }, before, host) {
    const isNoted = before.some(({ overall }) => overall.error?.code === 'cancelled');
    return entries.map((entry, index) => isNoted || index > 0
        ? (0,run_result/* notSent */.eE)(entry, { skipped: 'The step was cancelled' })
        : (0,run_result/* notSent */.eE)(entry, { error: (0,errors/* asTaskError */.eJ)(host.signal.reason) }));
}
async function runPlan({ parts, settings }, host, log) {
    for (const part of parts)
        vetEntries(part, host);
    const started = (0,scope/* now */.tB)();
    let entries = [];
    const visited = [];
    for (const part of parts) {
        if (host.signal.aborted && part !== parts[0]) {
            entries = entries.concat(unstarted(part, entries, host));
            continue;
        }
        const file = part.entries[0]?.label?.file;
        if (file && parts.length > 1)
            log.info(`${(0,relative_path/* pathFrom */.I)('.', file)}:`);
        // Only the step's last body is printed.
        const own = part === parts.at(-1) ? host : { ...host, stdout: undefined };
        const shared = new run_shared/* Shared */.m(own, log);
        const results = await new StepRun(part, own, shared, log).run();
        shared.close(results.flatMap(run_result/* rowsOf */.RO));
        visited.push(...shared.visited);
        entries = entries.concat(results);
    }
    const finished = runOf(entries, settings, log);
    const { rows, isFlow } = finished;
    if (isFlow)
        log.info(tally(rows, (0,scope/* now */.tB)() - started));
    (0,warnings/* warnOnce */.m)(log, warningsInResolve(rows, visited));
    return finished;
}
/** The whole way from text inputs to results. It never throws. */
async function run(host) {
    let log = new log_log/* Log */.t(host.reporter);
    let settings;
    try {
        const plan = await planStep(host.inputs, host.signal, log);
        settings = plan.settings;
        const { exporter } = host;
        const exports = (0,plan_exports/* readExports */.IL)(host.inputs, exporter !== undefined);
        if (exports)
            checkHandOver(exports, plan);
        host.vet?.(settings, plan.parts.flatMap(({ entries }) => entries.map((entry) => entry.settings)));
        for (const warning of host.warnings?.() ?? [])
            log.warning(warning);
        log = new log_log/* Log */.t(host.reporter, settings.verbose, log.secrets);
        const finished = await runPlan(plan, host, log);
        if (!exports || !exporter)
            return finished;
        return {
            ...finished,
            handOver: () => {
                handOver(exports, plan.vars, finished.rows, exporter, log);
            },
        };
    }
    catch (error) {
        const entry = (0,run_result/* notSent */.eE)({ label: undefined, settings }, { error: (0,errors/* asTaskError */.eJ)(error) });
        return runOf([entry], settings, log);
    }
}


/***/ }),

/***/ 14600:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ schedule)
/* harmony export */ });
/** Where `index` belongs among tasks that are sorted from the latest to the earliest. */
function placeFor(index, tasks) {
    let [low, high] = [0, tasks.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((tasks[middle]?.index ?? 0) > index)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/**
 * Does `work` for each item, `limit` at a time, always starting the earliest one that is ready.
 * An item is ready once the earlier ones at the positions that it needs are done.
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
            ready.splice(placeFor(index, ready), 0, task);
    };
    const results = [];
    let running = 0;
    return new Promise((resolve, reject) => {
        const startReady = () => {
            while (running < limit) {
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

/***/ 92008:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ Shared)
/* harmony export */ });
/* harmony import */ var _memo_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(75025);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(87311);
/* harmony import */ var _sinks_choose_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5263);
/* harmony import */ var _transport_connection_agents_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(35326);
/* harmony import */ var _transport_connection_network_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(95005);
/* harmony import */ var _transport_proxy_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(38480);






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
            agents: new _transport_connection_agents_js__WEBPACK_IMPORTED_MODULE_2__/* .Agents */ .l(),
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

/***/ 87311:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   HG: () => (/* binding */ Scope),
/* harmony export */   q7: () => (/* binding */ breathe),
/* harmony export */   tB: () => (/* binding */ now),
/* harmony export */   u7: () => (/* binding */ onAbort),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);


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

/***/ 5263:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  f: () => (/* binding */ Sinks)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(76760);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(34659);
// EXTERNAL MODULE: ./src/files/workspace.ts
var workspace = __nccwpck_require__(79622);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var inputs_settings = __nccwpck_require__(70900);
// EXTERNAL MODULE: ./src/memo.ts
var memo = __nccwpck_require__(75025);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/sinks/memory-sink.ts
var memory_sink = __nccwpck_require__(32149);
// EXTERNAL MODULE: ./src/sinks/output-stream.ts
var output_stream = __nccwpck_require__(14784);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: ./src/log/progress.ts
var log_progress = __nccwpck_require__(74239);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(87311);
// EXTERNAL MODULE: ./src/transport/body/in-memory.ts
var in_memory = __nccwpck_require__(66639);
// EXTERNAL MODULE: ./src/transport/body/pieces.ts
var pieces = __nccwpck_require__(80503);
// EXTERNAL MODULE: ./src/transport/body/release.ts
var release = __nccwpck_require__(51803);
// EXTERNAL MODULE: ./src/sinks/sink.ts
var sink = __nccwpck_require__(49525);
;// CONCATENATED MODULE: ./src/sinks/stream-sink.ts









/** Passes a body of any size on as it arrives. */
class StreamSink {
    output;
    passesThrough = true;
    #settings;
    decodes;
    constructor(settings, output, { decodes }) {
        this.decodes = decodes ?? !settings.dest;
        this.#settings = settings;
        this.output = output;
    }
    async store(response, context) {
        const received = await this.#passOn(response, context);
        const dest = this.#settings.dest?.path;
        if (received.error)
            return received;
        const isEncoded = !this.decodes && response.headers['content-encoding'] !== undefined;
        if (isEncoded && !this.output.forgets && received.bytes > 0) {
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
        const inflates = this.decodes && (0,in_memory/* encodingsOf */.a_)(response).length > 0;
        const total = inflates ? undefined : response.length;
        const progress = new log_progress/* Progress */.k(output.isScreen ? log.prefixed('') : log, total, blockBytes);
        let bytes = 0;
        const kept = show?.includes('body') ? new pieces/* Pieces */.q() : undefined;
        const pass = async (chunk) => {
            if (bytes < limits/* LIMITS */.b1.openingBytes)
                kept?.push(Buffer.from(chunk));
            (0,in_memory/* checkSize */.C1)((bytes += chunk.length), maxSize);
            progress.add(chunk.length);
            await (0,scope/* untilAborted */.Eu)(output.write(chunk), signal);
            if (!inflates)
                (0,release/* release */._)(chunk);
        };
        try {
            (0,in_memory/* checkSize */.C1)(response.length, maxSize);
            if (output.startBody)
                await (0,scope/* untilAborted */.Eu)(output.startBody(response), signal);
            if (!inflates)
                await response.read(pass);
            else
                await (await __nccwpck_require__.e(/* import() */ 6722).then(__nccwpck_require__.bind(__nccwpck_require__, 66722))).readInflating(response, pass);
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

;// CONCATENATED MODULE: ./src/sinks/choose.ts









/** A device cannot be put back as it was, so what must be checked first goes by way of a file. */
function needsFile(settings) {
    const { dest, extract, waitFor } = settings;
    if (extract || (0,inputs_settings/* isVerified */.p)(settings))
        return true;
    return dest !== undefined && (dest.kind !== 'device' || waitFor > 0 || (0,condition/* hasChecks */.EK)(settings));
}
/** Chooses each request's sink, and holds what the sinks of a step share. */
class Sinks {
    habits;
    #devices = new memo/* Memo */.l();
    #workspace = new workspace/* Workspace */.aR();
    constructor(habits = {}) {
        this.habits = habits;
    }
    /** `stdout` takes a body that has no `dest`. Without it, the body is kept for the outputs. */
    async choose(url, settings, stdout) {
        // Of many bodies, none is the one to print.
        if (settings.repeat)
            return new memory_sink/* MemorySink */.$(settings, undefined);
        const output = (0,text_url/* isProbe */.Tb)(url) ? undefined : this.outputFor(settings, stdout);
        if (needsFile(settings)) {
            const { FileSink } = await __nccwpck_require__.e(/* import() */ 1675).then(__nccwpck_require__.bind(__nccwpck_require__, 31675));
            return new FileSink(url, this.#named(url, settings), this.#workspace, output, this.habits);
        }
        if (output && !settings.waitFor && !(0,condition/* checksBody */.Ir)(settings))
            return new StreamSink(settings, output, this.habits);
        return new memory_sink/* MemorySink */.$(settings, output);
    }
    outputFor({ dest, extract, mask, idleTimeout }, stdout) {
        if (dest?.kind === 'device')
            return this.#devices.get(dest.path, () => new output_stream/* OutputStream */.eG(dest.path, idleTimeout));
        // What is masked comes from the response, and no runner would hide it there.
        return (dest ?? extract ?? mask.length > 0) ? undefined : stdout;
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


/***/ }),

/***/ 32149:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ MemorySink)
/* harmony export */ });
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(92606);
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(34659);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(30351);
/* harmony import */ var _log_progress_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(74239);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(87311);
/* harmony import */ var _transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(66639);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5998);
/* harmony import */ var _output_stream_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(14784);









/** A subscription, which has no end. The stream that answers a POST does, and its work may stop if it is dropped. */
function isEndless(head) {
    const isEvents = /^text\/event-stream\s*(;|$)/i.test((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_6__/* .headerOf */ .rR)(head, 'content-type') ?? '');
    return isEvents && head.length === undefined && head.request.method === 'GET';
}
/** Keeps a body for the checks and the outputs, and prints it once it has passed. */
class MemorySink {
    output;
    decodes = true;
    passesThrough = false;
    #settings;
    #limit;
    /** With a `limit` in place of the step's own, the body is kept as `content` alone. */
    constructor(settings, output, limit) {
        this.#settings = settings;
        this.output = output;
        this.#limit = limit;
    }
    async store(response, { log }) {
        const settings = this.#settings;
        const own = this.#limit;
        const isChecked = (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_8__/* .checksBody */ .Ir)(settings);
        const isPrinted = this.output !== undefined || settings.show?.includes('body');
        const isMeasured = (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_8__/* .checksSize */ .DJ)(settings);
        const isKept = Boolean(settings.destinationProperty) || settings.mask.includes('body');
        if (isEndless(response) && !own && !isChecked && !isMeasured && !isKept) {
            response.discard();
            return { head: response, bytes: 0, notes: ['an event stream, left unread'] };
        }
        // If the body was needed, one that is too long has failed already.
        const drains = !own && !isChecked && !settings.destinationProperty;
        const progress = new _log_progress_js__WEBPACK_IMPORTED_MODULE_3__/* .Progress */ .k(log, response.length, settings.blockBytes);
        let bytes = 0;
        try {
            const content = await (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .readToMemory */ .vq)(response, {
                limit: own?.bytes ??
                    (isChecked || isMeasured || isPrinted ? _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.checkedBodyBytes : _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.outputBytes),
                drains,
                maxSize: own ? Infinity : settings.maxSize,
                onBytes: (count) => {
                    bytes += count;
                    progress.add(count);
                },
            });
            if (own)
                return { head: response, bytes, content, error: content ? undefined : own.error };
            const size = drains && (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .encodingsOf */ .a_)(response).length === 0 ? bytes : undefined;
            return { head: response, bytes, size, ...(0,_checks_received_js__WEBPACK_IMPORTED_MODULE_0__/* .inMemory */ .ZK)(content, response) };
        }
        catch (error) {
            return { head: response, bytes, error: (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(error) };
        }
        finally {
            progress.end();
        }
    }
    async commit(received, { signal }) {
        if (!this.output || !received.content)
            return received;
        try {
            await this.output.startBody?.(received.head).catch(_output_stream_js__WEBPACK_IMPORTED_MODULE_7__/* .ignoreClosedPipe */ .Dg);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .untilAborted */ .Eu)(this.output.write(received.content), signal).catch(_output_stream_js__WEBPACK_IMPORTED_MODULE_7__/* .ignoreClosedPipe */ .Dg);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .untilAborted */ .Eu)(this.output.finishBody(), signal);
            return received;
        }
        catch (error) {
            return { ...received, error: (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(error) };
        }
    }
}


/***/ }),

/***/ 14784:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ ignoreClosedPipe),
/* harmony export */   Qo: () => (/* binding */ CLOSED_PIPE),
/* harmony export */   eG: () => (/* binding */ OutputStream)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(83916);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3622);
/* harmony import */ var _log_log_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(43638);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(87311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(98488);









/** The reader has had enough, as `head` soon has. */
const CLOSED_PIPE = new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('cancelled', 'The output was closed');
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
    const deadline = (0,_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)() + (patience || Infinity);
    do {
        try {
            const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_WRONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
            return new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({ fd, readable: false });
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(error) !== 'ENXIO')
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('write', path, error);
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    } while ((0,_scope_js__WEBPACK_IMPORTED_MODULE_7__/* .now */ .tB)() < deadline);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('timeout', `Nothing opened the pipe ${path} for reading within ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(patience)}`, { hint: 'Start its reader first, or raise `idleTimeout`.', transient: false });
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
        return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('timeout', `The body was not read from ${this.#name} within ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .formatDuration */ .a3)(ms)}`, {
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
            ? (0,_log_log_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeControls */ .U)(this.#decoder.decode(chunk, { stream: true }))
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
                else if (stream === process.stdout && /^(EPIPE|ECONNRESET|EOF)$/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCode */ .xU)(cause)))
                    reject(CLOSED_PIPE);
                else {
                    this.isCut = true;
                    reject((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('write', this.#name, cause));
                }
            });
        });
    }
}


/***/ }),

/***/ 49525:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ encodingWarning)
/* harmony export */ });
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5998);

/** The names that say that a file is in a content encoding. */
const ENCODED_NAMES = new Map([
    ['gzip', /\.(gz|gzip|tgz|svgz)$/i],
    ['br', /\.br$/i],
    ['zstd', /\.(zst|zstd|tzst)$/i],
    ['deflate', /\.(zz|zlib|deflate)$/i],
    ['compress', /\.z$/i],
]);
/** A warning, if a body that goes to `place` as sent is compressed and its name does not say so. */
function encodingWarning(head, place, name = place) {
    const encoding = ((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_0__/* .headerOf */ .rR)(head, 'content-encoding') ?? '')
        .toLowerCase()
        .split(',')
        .map((word) => word.trim().replace(/^x-/, ''))
        .findLast((word) => ENCODED_NAMES.has(word));
    if (!encoding || ENCODED_NAMES.get(encoding)?.test(name))
        return undefined;
    return `The server sent the body compressed (Content-Encoding: ${encoding}), and ${place} holds those bytes as sent. Decompress it before use.`;
}


/***/ }),

/***/ 15182:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ parseList),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   wJ: () => (/* binding */ parsePairsBy),
/* harmony export */   xg: () => (/* binding */ parsePairs)
/* harmony export */ });
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(21789);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(37267);


/** As one text, to search or to show. */
function textOf(typed) {
    if (typeof typed === 'string')
        return typed;
    return JSON.stringify('list' in typed ? typed.list : typed.pairs);
}
function numbered(items) {
    return items.map((item, index) => [`item ${index + 1}`, item]);
}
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
/** Takes a mapping or a JSON object; any other text has a pair a line, which `split` finds. */
function parsePairsBy(typed, parse, split) {
    if (typeof typed !== 'string' && 'pairs' in typed)
        return parseEach(numbered(typed.pairs), parse);
    const text = textOf(typed);
    const json = jsonIn(text, '{', PAIR_FORMS);
    if (json === undefined)
        return parseLines(text, (line) => parse(split(line)));
    return parseEach(jsonPairs(json), parse);
}
function parsePairs(typed, parse, separator = /=|:(\s|$)/) {
    const parseNamed = (pair) => {
        if (!pair[0])
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`the name is missing; expected ${PAIR_FORMS}`);
        return parse(pair);
    };
    return parsePairsBy(typed, parseNamed, (line) => {
        const at = line.search(separator);
        if (at < 0)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${PAIR_FORMS}`);
        return [line.slice(0, at).trim(), line.slice(at + 1).trim()];
    });
}
const LIST_FORMS = 'one item a line, or a JSON array of strings';
function parseList(typed, parse) {
    const parseItem = (item) => {
        if (typeof item !== 'string')
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${LIST_FORMS}`);
        return parse(item.trim());
    };
    if (typeof typed !== 'string' && 'list' in typed)
        return parseEach(numbered(typed.list), parseItem);
    const text = textOf(typed);
    const json = jsonIn(text, '[', LIST_FORMS);
    if (json === undefined)
        return parseLines(text, parse);
    return parseEach(numbered(JSON.parse(json)), parseItem);
}


/***/ }),

/***/ 76130:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ AS_TYPED)
/* harmony export */ });
const same = (typed) => typed;
/** In a step without `vars` or `requests`, nothing is a placeholder. */
const AS_TYPED = {
    isKnown: () => true,
    text: same,
    field: same,
    trustedText: same,
    url: same,
    pathToWrite: same,
    pathToRead: same,
    pathPart: same,
    awaitsFiles: () => false,
    body: same,
    jsonPath: same,
    operand: same,
    shown: same,
    placeholderIn: () => undefined,
};


/***/ }),

/***/ 37267:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   Ls: () => (/* binding */ WrongInputs),
/* harmony export */   WO: () => (/* binding */ Invalid),
/* harmony export */   Zw: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);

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
    if (error instanceof Invalid)
        return error.problems;
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return [error.sentence];
    throw error;
}
/** An `input` error that still knows which input each of its problems is about. */
class WrongInputs extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik {
    found;
    constructor(message, found) {
        super('input', message);
        this.found = found;
    }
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
            throw new WrongInputs(`Wrong input ${found.join('')}`, this.found);
        const lines = found.slice(0, MOST_SHOWN).map((problem) => `- ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(problem)}`);
        if (found.length > MOST_SHOWN)
            lines.push(`- and ${found.length - MOST_SHOWN} more`);
        throw new WrongInputs([`${found.length} wrong inputs:`, ...lines].join('\n'), this.found);
    }
}


/***/ }),

/***/ 46542:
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
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(37267);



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
function parseDuration(text, longestDays = LONGEST_DAYS) {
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
    if (total > longestDays * 86_400_000)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected at most ${longestDays} days`);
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

/***/ 58217:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ isItemName),
/* harmony export */   Kx: () => (/* binding */ PLACEHOLDER),
/* harmony export */   Uh: () => (/* binding */ FILENAME),
/* harmony export */   Uo: () => (/* binding */ ITEM),
/* harmony export */   XM: () => (/* binding */ jsonOf),
/* harmony export */   a: () => (/* binding */ percentEncode),
/* harmony export */   aC: () => (/* binding */ valuesIn),
/* harmony export */   bj: () => (/* binding */ INSIDE),
/* harmony export */   e5: () => (/* binding */ WHOLE_PLACEHOLDER),
/* harmony export */   fQ: () => (/* binding */ endsInEscape),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   gI: () => (/* binding */ PATH),
/* harmony export */   kW: () => (/* binding */ templateOf),
/* harmony export */   m9: () => (/* binding */ holdsGenerated),
/* harmony export */   ns: () => (/* binding */ openQuote),
/* harmony export */   o_: () => (/* binding */ NAME),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
const NAME = /[\p{L}\d_.-]+/u.source;
/** Other names with a `$`, such as Prometheus's `{{$labels.job}}`, are text. */
const GENERATED = /\$(?:uuid|timestamp|isoTimestamp)/.source;
/** What stands between a placeholder's braces. */
const INSIDE = ` *(?:${NAME}|${GENERATED}) *`;
const PLACEHOLDER = new RegExp(`\\{\\{(${INSIDE})\\}\\}`, 'gu');
/** With a glob in `uploadFile`, the placeholder for the name of each match. */
const FILENAME = 'filename';
/** The same for its path below the glob's fixed folders. */
const PATH = 'path';
const WHOLE_PLACEHOLDER = new RegExp(`^${PLACEHOLDER.source}$`, 'u');
/** With `forEach`, the placeholder for each value of the list. */
const ITEM = 'item';
function isItemName(name) {
    return `${name.toLowerCase()}.`.startsWith(`${ITEM}.`);
}
/** The value as JSON, if it has a type. A var is only text. */
function jsonOf({ captured, json }) {
    return captured?.json ?? json;
}
function namesIn(typed) {
    return Array.from(typed.matchAll(PLACEHOLDER), ([, name = '']) => name.trim().toLowerCase());
}
function holdsGenerated(typed) {
    return namesIn(typed).some((name) => name.startsWith('$'));
}
/** A name for which `lookUp` has nothing stays as it was typed. */
function templateOf(typed, lookUp) {
    return typed
        .split(PLACEHOLDER)
        .map((piece, index) => (index % 2 ? (lookUp(piece.trim()) ?? `{{${piece}}}`) : piece))
        .filter((piece) => piece !== '');
}
function valuesIn(template) {
    return template.filter((piece) => typeof piece !== 'string');
}
function join(template, spell) {
    return template.map((piece) => (typeof piece === 'string' ? piece : spell(piece))).join('');
}
/** The quote that is open after `typed`, if any, given the one that was open before it. */
function openQuote(typed, before, quotes) {
    let open = before;
    for (let at = 0; at < typed.length; at++) {
        const character = typed.charAt(at);
        if (open && character === '\\')
            at++;
        else if (character === open)
            open = '';
        else if (!open && quotes.includes(character))
            open = character;
    }
    return open;
}
/** A backslash just before a value would take the value's first character for an escape. */
function endsInEscape(typed) {
    let count = 0;
    while (typed.at(-1 - count) === '\\')
        count++;
    return count % 2 === 1;
}
function percentEncode(text) {
    // The round trip replaces a lone surrogate, which has no encoding.
    return encodeURIComponent(Buffer.from(text).toString());
}


/***/ }),

/***/ 93789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseProxyUrl),
/* harmony export */   Y: () => (/* binding */ parseTargetUrl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(74261);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(80114);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(37267);





const SECOND_URL = new RegExp(`(\\s|^[^?]*[,;])(${_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .SCHEMES */ .dz.join('|')})//|\\p{Cc}`, 'iu');
/** How JDBC, SQLAlchemy and Rails name a driver in a database's URL. */
const DRIVER = /^(?:jdbc:)?(postgres|postgresql|mysql|mariadb)(?:2|\+\w+)?(?=:\/\/)/i;
/** It ends a release's `upload_url`, which may come from an event or an earlier step. */
const UPLOAD_TEMPLATE = /^([^?#]*\/assets)\{\?name,label\}/;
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
function checkGrpcUrl(url) {
    const hasPort = url.port ? url.port !== '0' : url.protocol === 'grpcs:';
    // A service in the query would be passed over, and the whole server asked in its place.
    if (!hasPort || !url.hostname || url.search || url.hash || url.pathname.includes('@'))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected ${url.protocol}//host:port, or ${url.protocol}//host:port/service`);
}
function parseTargetUrl(typed) {
    const text = typed.replace(DRIVER, '$1').replace(UPLOAD_TEMPLATE, '$1');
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
    if ((0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isGrpc */ .rv)(url))
        checkGrpcUrl(url);
    else if ((0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isProbe */ .Tb)(url) && url.protocol !== 'tcp:')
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

/***/ 66433:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ei: () => (/* binding */ namesSecretId),
/* harmony export */   F7: () => (/* binding */ isPlainWord),
/* harmony export */   NM: () => (/* binding */ looksLikeToken),
/* harmony export */   eF: () => (/* binding */ isPlainPhrase),
/* harmony export */   j$: () => (/* binding */ looksLikeId),
/* harmony export */   qc: () => (/* binding */ isSecretParameter),
/* harmony export */   si: () => (/* binding */ namesCredential),
/* harmony export */   vC: () => (/* binding */ suggestsCredential),
/* harmony export */   w: () => (/* binding */ namesId),
/* harmony export */   y6: () => (/* binding */ isProse),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest),
/* harmony export */   zC: () => (/* binding */ looksLikeKey),
/* harmony export */   zN: () => (/* binding */ tokensInUrl)
/* harmony export */ });
/* unused harmony export tokensIn */
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(74261);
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
/** In a path, what follows these is a commit or a digest. */
const BEFORE_COMMIT = /^(commits?|statuses|compare|trees?|blobs?|archive|tarball|zipball|manifests)$/;
const COMMIT = /^(sha256:)?[\da-f]{40,64}(\.|$)/;
/** An id may be bare, or stand within a name such as `job-ID`. */
function tokensBesideIds(part, ids) {
    const tokens = tokensIn(part);
    const id = tokens.find((token) => ids.has(token));
    return id ? tokensBesideIds(part.replaceAll(id, ' '), ids) : tokens;
}
/** What looks like a token in a URL's host and path, and is neither a commit nor a known id. */
function tokensInUrl(url, ids) {
    const segments = url.pathname.split('/').map(_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr);
    const others = segments.filter((segment, at) => !(BEFORE_COMMIT.test(segments[at - 1] ?? '') && COMMIT.test(segment)));
    return [url.hostname, ...others].flatMap((part) => tokensBesideIds(part, ids));
}


/***/ }),

/***/ 74261:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ readSmallFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   mM: () => (/* binding */ NOT_UTF8),
/* harmony export */   t: () => (/* binding */ decodeSavedText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(30351);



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
const NOT_UTF8 = 'is not UTF-8, and its Content-Type names no charset that fits';


/***/ }),

/***/ 98488:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ listing),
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
const LONGEST_NAME = 200;
/** Names from a release or an archive, fit to stand in one line of a message. */
function listing(names, most = 60) {
    const shown = names
        .slice(0, most)
        .map((name) => name.slice(0, LONGEST_NAME))
        .map((name) => (/[\s,\p{C}]/u.test(name) ? JSON.stringify(name) : name));
    const more = names.length - shown.length;
    return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}


/***/ }),

/***/ 21789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ jsonErrorPlace),
/* harmony export */   Ey: () => (/* binding */ scanJson),
/* harmony export */   hg: () => (/* binding */ indentJson),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wt: () => (/* binding */ isMemberName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);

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
const TOKEN = /"(?:[^"\\]|\\.)*"?|\{\s*\}|\[\s*\]|[{}[\],:]|\s+/g;
const DEEPEST = 32;
/** Lays JSON out without parsing it, so that digits, escapes and order stay, and it may be cut short. */
function indentJson(json) {
    let depth = 0;
    const lineBreak = () => `\n${'  '.repeat(Math.max(Math.min(depth, DEEPEST), 0))}`;
    return json.replace(TOKEN, (token) => {
        if (token === '{' || token === '[') {
            depth++;
            return token + lineBreak();
        }
        if (token === '}' || token === ']') {
            depth--;
            return lineBreak() + token;
        }
        if (token === ',')
            return token + lineBreak();
        if (token === ':')
            return ': ';
        return token.startsWith('"') ? token : token.replace(/\s+/, '');
    });
}


/***/ }),

/***/ 51242:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ lookupFor)
/* harmony export */ });
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80114);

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

/***/ 71673:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gi: () => (/* binding */ isFor),
/* harmony export */   My: () => (/* binding */ destinationOf),
/* harmony export */   ir: () => (/* binding */ resolutionFor)
/* harmony export */ });
/* harmony import */ var _url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80114);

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

/***/ 88828:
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

/***/ 80114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ loginOf),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   E2: () => (/* binding */ queryOf),
/* harmony export */   F8: () => (/* binding */ encodeForm),
/* harmony export */   HL: () => (/* binding */ plainSchemeOf),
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
/* harmony export */   rv: () => (/* binding */ isGrpc),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66433);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(74261);


const DATABASE_PORTS = {
    'postgres:': 5432,
    'postgresql:': 5432,
    'mysql:': 3306,
    'mariadb:': 3306,
    'redis:': 6379,
    'rediss:': 6379,
};
const DEFAULT_PORTS = {
    'http:': 80,
    'https:': 443,
    'ftp:': 21,
    'grpcs:': 443,
    ...DATABASE_PORTS,
};
const PROBE_SCHEMES = ['tcp:', 'grpc:', 'grpcs:', ...Object.keys(DATABASE_PORTS)];
const SCHEMES = ['http:', 'https:', 'ftp:', 'file:', ...PROBE_SCHEMES];
/** Whether the URL only asks if a service is up, and so has no body to check or to save. */
function isProbe(url) {
    return PROBE_SCHEMES.includes(url.protocol);
}
function isGrpc(url) {
    return url.protocol === 'grpc:' || url.protocol === 'grpcs:';
}
/** For a scheme that starts with a TLS handshake, the one that does without. */
function plainSchemeOf(url) {
    return /^(http|grpc|redis)s:$/.test(url.protocol) ? url.protocol.replace('s:', ':') : undefined;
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

/***/ 14706:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ compareVersions),
/* harmony export */   l: () => (/* binding */ isVersion)
/* harmony export */ });
// The order of versions: that of Semantic Versioning, with any number of parts.
/** Letters may follow the numbers directly only after a dot, or a commit's hash would count. */
const VERSION = /^v?(\d+(?:\.\d+)*)(?:(?:[-_~]|(?<=\.\d+)\.?(?=[a-z]))([\w.-]+))?(?:\+[\w.-]+)?$/i;
function partsOf(text) {
    const [, numbers, preRelease = ''] = VERSION.exec(text.trim()) ?? [];
    if (!numbers)
        return undefined;
    return {
        numbers: numbers.split('.'),
        preRelease: preRelease.toLowerCase().match(/\d+|[a-z]+/g) ?? [],
    };
}
/** Numbers of any length go by their value, and come before words. */
function compareParts(one, other) {
    const [a, b] = [one, other].map((part) => /^\d/.test(part));
    if (a && b)
        return Math.sign(Number(BigInt(one) - BigInt(other)));
    if (a !== b)
        return a ? -1 : 1;
    return one === other ? 0 : one < other ? -1 : 1;
}
function isVersion(text) {
    return partsOf(text) !== undefined;
}
/** Negative if `one` is the lower. Undefined if either is no version. */
function compareVersions(one, other) {
    const [a, b] = [partsOf(one), partsOf(other)];
    if (!a || !b)
        return undefined;
    for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
        const order = compareParts(a.numbers[at] ?? '0', b.numbers[at] ?? '0');
        if (order)
            return order;
    }
    // A release comes after its pre-releases.
    if (a.preRelease.length === 0 || b.preRelease.length === 0)
        return Math.sign(b.preRelease.length - a.preRelease.length);
    for (const [at, part] of a.preRelease.entries()) {
        const rival = b.preRelease[at];
        const order = rival === undefined ? 1 : compareParts(part, rival);
        if (order)
            return order;
    }
    return Math.sign(a.preRelease.length - b.preRelease.length);
}


/***/ }),

/***/ 5615:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ sendWithAuth)
});

// EXTERNAL MODULE: ./src/text/url.ts
var url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(77598);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
;// CONCATENATED MODULE: ./src/transport/auth/digest.ts


/** Node's names for the algorithms of RFC 7616, strongest first. */
const HASHES = new Map([
    ['sha-512-256', 'sha512-256'],
    ['sha-256', 'sha256'],
    ['md5', 'md5'],
]);
/** Reads a `WWW-Authenticate` value, which may hold several challenges. */
function parseChallenges(header) {
    const challenges = [];
    const item = /([^\s,="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s,]*)))?/g;
    for (const [, name = '', quoted, bare] of header.matchAll(item)) {
        const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
        if (value === undefined)
            challenges.push({ scheme: name.toLowerCase(), params: new Map() });
        else
            challenges.at(-1)?.params.set(name.toLowerCase(), value);
    }
    return challenges;
}
function hashName({ params }) {
    return HASHES.get((params.get('algorithm') ?? 'md5').toLowerCase().replace(/-sess$/, ''));
}
/** The strongest challenge that can be answered. */
function chooseChallenge(lines) {
    const offered = lines.flatMap(parseChallenges);
    const digests = offered.filter(({ scheme }) => scheme === 'digest');
    const usable = digests.filter(({ params }) => params.has('nonce') && /(^|[\s,])auth($|[\s,])/i.test(params.get('qop') ?? 'auth'));
    for (const hash of HASHES.values()) {
        const challenge = usable.find((candidate) => hashName(candidate) === hash);
        if (challenge)
            return challenge;
    }
    if (digests.length > 0) {
        throw new errors/* TaskError */.Ik('auth', "The server's digest challenge cannot be answered", {
            hint: 'It needs a nonce, qop=auth, and MD5, SHA-256 or SHA-512-256.',
        });
    }
    const known = offered.find(({ scheme }) => scheme === 'basic' || scheme === 'bearer');
    throw new errors/* TaskError */.Ik('auth', 'The server answered 401 without offering digest authentication', {
        hint: known ? `It asks for ${known.scheme}; set \`auth\` to that.` : 'Check `auth`.',
    });
}
function quoted(text) {
    return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
/** The `Authorization` value that answers a challenge. */
function answerChallenge(challenge, { username, password }, method, uri, cnonce = (0,external_node_crypto_.randomBytes)(16).toString('hex')) {
    const { params } = challenge;
    const hash = (...parts) => (0,external_node_crypto_.createHash)(hashName(challenge) ?? 'md5')
        .update(parts.join(':'))
        .digest('hex');
    const [realm = '', nonce = '', algorithm, opaque] = ['realm', 'nonce', 'algorithm', 'opaque'].map((name) => params.get(name));
    const count = '00000001';
    const login = hash(username, realm, password);
    const secret = /-sess$/i.test(algorithm ?? '') ? hash(login, nonce, cnonce) : login;
    const protection = params.has('qop') ? [count, cnonce, 'auth'] : [];
    const hidesName = params.get('userhash')?.toLowerCase() === 'true';
    const fields = [
        `username=${quoted(hidesName ? hash(username, realm) : username)}`,
        `realm=${quoted(realm)}`,
        `nonce=${quoted(nonce)}`,
        `uri=${quoted(uri)}`,
        `response="${hash(secret, nonce, ...protection, hash(method, uri))}"`,
        algorithm && `algorithm=${algorithm}`,
        opaque !== undefined && `opaque=${quoted(opaque)}`,
        params.has('qop') && `qop=auth, nc=${count}, cnonce="${cnonce}"`,
        hidesName && 'userhash=true',
    ];
    return `Digest ${fields.filter(Boolean).join(', ')}`;
}

;// CONCATENATED MODULE: ./src/transport/auth/auth.ts



function authorized(request, value) {
    return { ...request, headers: [...request.headers, ['Authorization', value]] };
}
async function sendWithDigest(request, login, send, { log }) {
    let response = await send(request);
    // A second round only if the server says that the first answer was right but late.
    for (let round = 0; round < 2 && response.status === 401; round++) {
        if (round > 0 && !/stale="?true/i.test((0,message/* headerOf */.rR)(response, 'www-authenticate') ?? ''))
            break;
        response.discard();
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
            return send(authorized(request, `Basic ${(0,url/* encodeBasic */.rY)(auth.login)}`));
        case 'bearer':
            return send(authorized(request, `Bearer ${auth.token}`));
        case 'digest':
            return sendWithDigest(request, auth.login, send, context);
        case 'aws':
            return (await __nccwpck_require__.e(/* import() */ 1164).then(__nccwpck_require__.bind(__nccwpck_require__, 21164))).sendWithAws(request, auth, send, context);
        case 'oidc': {
            const token = await context.network.idToken(auth.audience, context);
            context.log.secrets.addCredential(token);
            return send(authorized(request, `Bearer ${token}`));
        }
    }
}


/***/ }),

/***/ 66639:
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(98488);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(80503);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(51803);
/* harmony import */ var _whole_stream_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(35510);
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
    const zlib = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 38522, 23));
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

/***/ 80503:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Pieces)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(30351);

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

/***/ 51803:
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

/***/ 35510:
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

/***/ 35326:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Agents)
/* harmony export */ });
/* unused harmony export RouteAgent */
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(87311);
/* harmony import */ var _connect_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(57704);
/* harmony import */ var _tunnel_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(30094);





/** Well under the second for which the least patient servers keep an idle connection. */
const FRESH_MS = 500;
/** The HTTP connections of one route. A request's options bring the watchdog for a new one. */
class RouteAgent extends node_http__WEBPACK_IMPORTED_MODULE_0__.Agent {
    #route;
    #keptAt = new WeakMap();
    #expiries = new WeakMap();
    /** A resumed session shows no certificate. It has that of the handshake that it comes from. */
    #session;
    constructor(route) {
        super({ keepAlive: true });
        this.#route = route;
    }
    createConnection({ watchdog }, done) {
        const { tls, via } = this.#route;
        const session = this.#session;
        const route = { ...this.#route, tls: tls && { ...tls, session: session?.ticket } };
        (0,_connect_js__WEBPACK_IMPORTED_MODULE_3__/* .connect */ .Ng)({ ...route, copiesPackets: true }, watchdog).then((socket) => {
            if (socket instanceof node_tls__WEBPACK_IMPORTED_MODULE_1__.TLSSocket)
                this.#watchHandshake(socket, session?.from.expiry);
            done(null, via ? new _tunnel_js__WEBPACK_IMPORTED_MODULE_4__/* .Relay */ .Wj(socket) : socket);
        }, done);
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
    /** When the certificate of a connection's server expires. */
    expiryOf(connection) {
        return this.#expiries.get((0,_tunnel_js__WEBPACK_IMPORTED_MODULE_4__/* .socketOf */ .lQ)(connection));
    }
    /** Notes that a server has just answered on a connection, and has said or shown that it keeps it open. */
    noteKeptAlive(connection) {
        this.#keptAt.set(connection, (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)());
    }
    /** Closes each idle connection that its server may be about to close. */
    keepOnlyFresh() {
        for (const idle of Object.values(this.freeSockets).flat()) {
            if (idle && (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .now */ .tB)() - (this.#keptAt.get(idle) ?? -Infinity) > FRESH_MS)
                idle.destroy();
        }
    }
}
/** Open connections, kept for reuse until the pool is closed. */
class Agents {
    /** By TLS options first: a connection that showed the client certificate must not serve a hop that may not. */
    #agents = new Map();
    for(route) {
        const { url, address, unixSocket, via, tls } = route;
        const byPlace = this.#agents.get(tls) ?? new Map();
        const proxy = via && [via.proxy.url.href, via.proxy.authorization];
        const key = JSON.stringify([url.origin, address, unixSocket, proxy]);
        const agent = byPlace.get(key) ?? new RouteAgent(route);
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

/***/ 70298:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ BodyReader)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(30351);
/* harmony import */ var _body_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(80503);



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

/***/ 57704:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ routeTo),
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   nR: () => (/* binding */ routeFor),
/* harmony export */   ty: () => (/* binding */ explainRoute),
/* harmony export */   w: () => (/* binding */ encrypt),
/* harmony export */   xq: () => (/* binding */ routeToProxy),
/* harmony export */   zy: () => (/* binding */ dial)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(87311);
/* harmony import */ var _inputs_unix_socket_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(45509);
/* harmony import */ var _text_localhost_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(51242);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(80114);
/* harmony import */ var _internals_internals_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(52122);
/* harmony import */ var _proxy_rules_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(38480);
/* harmony import */ var _tls_trust_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(86377);
/* harmony import */ var _explain_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(34261);
/* harmony import */ var _tunnel_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(30094);












function routeToProxy({ url }, { network }) {
    return {
        url,
        address: { host: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(url), port: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .portOf */ .HM)(url) },
        tls: url.protocol === 'https:' ? network.trust.forProxy() : undefined,
    };
}
function routeTo(url, proxy, context, port = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .portOf */ .HM)(url)) {
    const destination = context.network.resolver.destinationOf(url);
    return {
        url,
        // FTP's data connection has a port of its own.
        address: { host: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(destination), port: port === (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .portOf */ .HM)(url) ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .portOf */ .HM)(destination) : port },
        via: proxy && { proxy, route: routeToProxy(proxy, context) },
    };
}
/** A socket is the whole way, so `resolve` has no say in it. */
function routeFor({ url, unixSocket }, proxy, context) {
    if (!unixSocket)
        return routeTo(url, proxy, context);
    return { url, unixSocket, address: { host: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(url), port: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .portOf */ .HM)(url) } };
}
/** Explains a failure, and says where the connection went if the URL does not. */
function explainRoute(error, { url, unixSocket }, context) {
    if (unixSocket)
        return (0,_explain_js__WEBPACK_IMPORTED_MODULE_10__/* .explainSocket */ .to)(error, url, unixSocket);
    return context.network.resolver.annotate((0,_explain_js__WEBPACK_IMPORTED_MODULE_10__/* .explain */ .WE)(error, url), url);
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
        ? { path: (0,_inputs_unix_socket_js__WEBPACK_IMPORTED_MODULE_4__/* .reachablePath */ .j)(unixSocket), host: address.host }
        : { ...address, ...(0,_text_localhost_js__WEBPACK_IMPORTED_MODULE_5__/* .lookupFor */ .M)(address.host), noDelay: true };
    const open = (reading = {}) => route.tls
        ? node_tls__WEBPACK_IMPORTED_MODULE_2___default().connect({ servername: (0,_tls_trust_js__WEBPACK_IMPORTED_MODULE_9__/* .serverNameOf */ .a_)(route.url), ...route.tls, ...options, ...reading })
        : node_net__WEBPACK_IMPORTED_MODULE_1___default().connect({ ...options, ...reading });
    const socket = route.copiesPackets ? (0,_internals_internals_js__WEBPACK_IMPORTED_MODULE_7__/* .withSharedReadBuffer */ .U)(open) : open();
    socket.on('error', () => undefined);
    if (unixSocket)
        return socket;
    return socket.setKeepAlive(true, 1000).once('connect', () => {
        refuseSelfConnection(socket);
    });
}
/** Puts TLS on top of an open connection. The handshake is still to come. */
function encrypt(socket, url, options) {
    return node_tls__WEBPACK_IMPORTED_MODULE_2___default().connect({ servername: (0,_tls_trust_js__WEBPACK_IMPORTED_MODULE_9__/* .serverNameOf */ .a_)(url), ...options, socket, host: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(url) })
        .on('error', () => undefined);
}
/**
 * Gives a socket for a route. A direct one is still connecting, and a tunnel is open; any TLS
 * handshake is still to come. The watchdog ends the wait for a tunnel, but the socket is the caller's.
 */
async function connect(route, watchdog) {
    if (!route.via)
        return connectDirectly(route);
    const { proxy } = route.via;
    const socket = connectDirectly(route.via.route);
    try {
        await watchdog.guard(((0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .isSocks */ .oS)(proxy) ? _tunnel_js__WEBPACK_IMPORTED_MODULE_11__/* .askSocksProxy */ .pq : _tunnel_js__WEBPACK_IMPORTED_MODULE_11__/* .askWebProxy */ .oT)(socket, proxy, route));
    }
    catch (error) {
        socket.destroy();
        throw (0,_explain_js__WEBPACK_IMPORTED_MODULE_10__/* .explainProxy */ .u)(error, route.url, proxy);
    }
    watchdog.pendingProxy = undefined;
    return route.tls ? encrypt(socket, route.url, route.tls) : socket;
}
/** A connection that is ready for use, and serves one exchange: it is closed when the watchdog ends. */
async function dial(route, watchdog, context) {
    try {
        const socket = await connect(route, watchdog);
        watchdog.onEnd(() => socket.destroy());
        if (route.tls)
            await watchdog.guard((0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'secureConnect'));
        else if (!route.via)
            await watchdog.guard((0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'connect'));
        watchdog.openedAt = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)();
        return socket;
    }
    catch (error) {
        throw explainRoute(error, route, context);
    }
}


/***/ }),

/***/ 34261:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   aD: () => (/* binding */ garbled),
/* harmony export */   ad: () => (/* binding */ oversized),
/* harmony export */   mR: () => (/* binding */ isUnknownIssuer),
/* harmony export */   ps: () => (/* binding */ truncated),
/* harmony export */   to: () => (/* binding */ explainSocket),
/* harmony export */   u: () => (/* binding */ explainProxy),
/* harmony export */   vd: () => (/* binding */ proxyRefusal)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(80114);
/* harmony import */ var _proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(38480);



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
/** OpenSSL wraps a few plain words in addresses, function names and source lines. */
function reasonIn(message) {
    const words = /:error:[\dA-F]+:[^:]*:[^:]*:([^:\n]+)/.exec(message)?.[1];
    return (words ? `the handshake failed (${words})` : message.trim()).slice(0, 200);
}
function tlsError(error, peer, plainScheme = 'http:') {
    const code = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
    const text = `${code} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`;
    const known = TLS_CAUSES.find(([pattern]) => pattern.test(text));
    if (!known && !/^ERR_(SSL|TLS)|CERT|^EPROTO$|^INVALID_(CA|PURPOSE)/.test(code))
        return undefined;
    const [, cause = reasonIn((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)), hint = "Check the server's TLS settings."] = known ?? [];
    const names = error.cert?.subjectaltname?.slice(0, 200);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('tls', `No secure connection to ${peer}: ${cause}${names ? ` (${names})` : ''}`, { hint: hint.replace('http:', plainScheme) });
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
function garbled(url, cause, header) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} sent something that is not valid HTTP${header ? `, at the header ${header}` : ''} (${cause})`, {
        hint: header
            ? 'Have the server send that header once, as "Name: value".'
            : 'Check the scheme and the port; a server that does this midway is faulty.',
        label: 'garbled',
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
    if (code.startsWith('HPE_'))
        return garbled(url, (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), faultyHeader(error));
    return (tlsError(error, address, (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .plainSchemeOf */ .HL)(url)) ??
        new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `The connection to ${address} broke (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 200)})`, {
            hint: [
                `The server may be starting or overloaded${url.protocol === 'http:' ? ', or expect https' : ''}.`,
                _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .RIDE_IT_OUT */ .G1,
            ],
            label: 'reset',
        }));
}
const ABSENT_SOCKET = {
    ENOENT: 'it does not exist',
    ECONNREFUSED: 'nothing listens on it',
    ENOTSOCK: 'it is not a socket',
};
/** Like `explain`. Only a socket without a server is `connect`, since a gate takes that for one that is gone. */
function explainSocket(error, url, path) {
    if (!isConnectFailure(error))
        return explain(error, url);
    const code = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
    const start = `Cannot connect to the socket ${path}`;
    const absence = ABSENT_SOCKET[code];
    if (absence) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', `${start}: ${absence}`, {
            hint: 'Check `unixSocket`, and that the server is running; `waitFor` waits for it.',
            label: 'refused',
        });
    }
    if (code === 'EACCES' || code === 'EPERM') {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('file', `${start}: permission denied`, {
            hint: 'Let this user write to the socket, and enter its folders.',
        });
    }
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `${start}: ${code === 'EAGAIN' ? 'its queue is full' : code}`, {
        hint: 'Check `unixSocket`, and that the server is not overloaded.',
    });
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
    if (/authentication/i.test(message)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot log in to ${name}: ${message}`, {
            hint: loginHint(proxy),
        });
    }
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot reach ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} through ${name}: ${CONNECT_CAUSES[connectCode(error)] ?? message}`, {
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

/***/ 95005:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Network)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(77030);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(87311);
// EXTERNAL MODULE: ./src/transport/proxy/rules.ts + 1 modules
var rules = __nccwpck_require__(38480);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(71673);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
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

// EXTERNAL MODULE: ./src/transport/tls/trust.ts
var trust = __nccwpck_require__(86377);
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
        this.trust = new trust/* Trust */.R_(settings);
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

/***/ 30094:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Wj: () => (/* binding */ Relay),
  pq: () => (/* binding */ askSocksProxy),
  oT: () => (/* binding */ askWebProxy),
  lQ: () => (/* binding */ socketOf)
});

;// CONCATENATED MODULE: external "node:dns"
const external_node_dns_namespaceObject = require("node:dns");
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __nccwpck_require__(37067);
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(77030);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __nccwpck_require__(57075);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: ./src/text/localhost.ts
var localhost = __nccwpck_require__(51242);
// EXTERNAL MODULE: ./src/text/url.ts
var url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/transport/proxy/rules.ts + 1 modules
var rules = __nccwpck_require__(38480);
// EXTERNAL MODULE: ./src/transport/connection/explain.ts
var explain = __nccwpck_require__(34261);
;// CONCATENATED MODULE: ./src/transport/connection/tunnel.ts
// How each kind of proxy is asked to turn a connection to it into one to the target.











function askWebProxy(socket, proxy, target) {
    const { host, port } = target.address;
    const path = `${(0,external_node_net_.isIPv6)(host) ? `[${host}]` : host}:${port}`;
    const request = external_node_http_default().request({
        method: 'CONNECT',
        path,
        headers: { Host: path, ...Object.fromEntries((0,rules/* headersFor */.iY)(proxy)) },
        createConnection: () => socket,
        maxHeaderSize: limits/* LIMITS */.b1.headerBytes,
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
            if (received > limits/* LIMITS */.b1.headerBytes)
                reject(tooLong);
        };
        request.on('socket', () => socket.on('data', count));
        request.on('error', (error) => {
            reject((0,errors/* systemCode */.xU)(error) === 'HPE_HEADER_OVERFLOW' ? tooLong : error);
        });
        request.on('connect', ({ statusCode = 0 }, _socket, greeting) => {
            socket.off('data', count).unshift(greeting);
            if (statusCode === 200)
                resolve();
            else
                reject((0,explain/* proxyRefusal */.vd)(statusCode, target.url, proxy));
        });
        request.end();
    });
}
/** SOCKS4 carries IPv4 only, and SOCKS5 gets a single address, so it should be the likelier one. */
function addressFor(host, type) {
    const options = { family: type === 4 ? 4 : 0, order: 'ipv4first' };
    return new Promise((resolve, reject) => {
        ((0,localhost/* lookupFor */.M)(host).lookup ?? external_node_dns_namespaceObject.lookup)(host, options, (error, address) => {
            if (error)
                reject(error);
            else
                resolve(address);
        });
    });
}
async function askSocksProxy(socket, proxy, target) {
    const { protocol } = proxy.url;
    const type = protocol.startsWith('socks4') ? 4 : 5;
    const { host: name, port } = target.address;
    const [{ SocksClient }, host] = await Promise.all([
        __nccwpck_require__.e(/* import() */ 2474).then(__nccwpck_require__.t.bind(__nccwpck_require__, 42474, 23)),
        /^socks[45]:$/.test(protocol) ? addressFor(name, type) : name,
        (0,external_node_events_.once)(socket, 'connect'),
    ]);
    if (socket.destroyed)
        throw socket.errored ?? new Error('it closed the connection');
    const { username: userId, password } = (0,rules/* loginOf */.DQ)(proxy);
    await SocksClient.createConnection({
        command: 'connect',
        existing_socket: socket,
        proxy: { host: (0,url/* hostOf */.w4)(proxy.url), port: (0,url/* portOf */.HM)(proxy.url), type, userId, password },
        destination: { host, port },
    });
}
/**
 * A tunnel as an HTTP agent's connection. Node drops an open socket that has bytes waiting when a
 * request is given it, and a new tunnel may well have some, such as TLS session tickets.
 */
class Relay extends external_node_stream_.Duplex {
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

/***/ 79971:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Watchdog)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(87311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(80114);
/* harmony import */ var _proxy_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(38480);





/** Watches one exchange. It ends once: by a failure, by silence, by the signal, or because it is done. */
class Watchdog {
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
    #ended = false;
    constructor(url, proxy, { network, signal, onExchange }) {
        onExchange?.({ url, proxy, watchdog: this });
        this.pendingProxy = proxy;
        this.failure = new Promise((_resolve, reject) => (this.#reject = reject));
        this.failure.catch(() => undefined);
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
        return Promise.race([this.failure, work]);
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

/***/ 34184:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ exchangeHttp)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __nccwpck_require__(37067);
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 5 modules
var lib = __nccwpck_require__(83757);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(30351);
// EXTERNAL MODULE: ./src/transport/http/header-log.ts
var header_log = __nccwpck_require__(89198);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/transport/connection/agents.ts
var agents = __nccwpck_require__(35326);
// EXTERNAL MODULE: ./src/transport/connection/body-reader.ts
var body_reader = __nccwpck_require__(70298);
// EXTERNAL MODULE: ./src/transport/connection/explain.ts
var explain = __nccwpck_require__(34261);
// EXTERNAL MODULE: ./src/transport/connection/connect.ts
var connect = __nccwpck_require__(57704);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message_message = __nccwpck_require__(5998);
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
    #stopWatching = () => undefined;
    constructor(url, refuse) {
        this.#url = url;
        this.#refuse = refuse;
    }
    watch(request, socket) {
        const onPacket = (packet) => {
            if (this.#expects !== 'head')
                this.#read(packet);
            else if (this.#text.length > limits/* LIMITS */.b1.headerBytes)
                this.#fail((0,explain/* oversized */.ad)(this.#url, 'headers'));
            else
                this.#text += packet.toString('latin1');
        };
        request.on('information', () => this.#heads++);
        socket.prependListener('data', onPacket);
        this.#stopWatching = () => void socket.off('data', onPacket);
    }
    /** Call it as soon as the parser has the head. It throws if that is unclear. */
    startBody(message, { length, isChunked, isContradictory }) {
        const last = Array.from(this.#text.matchAll(HEAD))[this.#heads - 1];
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

// EXTERNAL MODULE: ./src/transport/proxy/rules.ts + 1 modules
var rules = __nccwpck_require__(38480);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __nccwpck_require__(57075);
// EXTERNAL MODULE: ./src/log/progress.ts
var log_progress = __nccwpck_require__(74239);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(87311);
// EXTERNAL MODULE: ./src/transport/connection/tunnel.ts + 1 modules
var tunnel = __nccwpck_require__(30094);
// EXTERNAL MODULE: ./src/transport/internals/internals.ts
var internals = __nccwpck_require__(52122);
;// CONCATENATED MODULE: ./src/transport/http/upload.ts








/** Yields a file in one reused buffer, so each block must be sent before the next is taken. */
function* blocksOf({ path, length }, blockBytes) {
    const file = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.openSync)(path, 'r'));
    const block = Buffer.allocUnsafe(blockBytes);
    try {
        for (let left = length; left > 0;) {
            const size = (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.readSync)(file, block));
            if (size === 0 || size > left) {
                throw new errors/* TaskError */.Ik('file', `${path} changed its size while it was being sent`, {
                    hint: 'Finish writing it before this step.',
                });
            }
            left -= size;
            yield block.subarray(0, size);
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
/** A request body in the shape that `@actions/http-client` takes: a stream that it pipes. */
class Upload extends external_node_stream_.Readable {
    /** Resolves when the last byte is on its way. */
    sent;
    isSent = false;
    #body;
    #watchdog;
    #context;
    #markSent = () => undefined;
    constructor(body, watchdog, context) {
        super();
        this.#body = body;
        this.#watchdog = watchdog;
        this.#context = context;
        this.sent = new Promise((resolve) => (this.#markSent = resolve));
    }
    /** The usual `pipe` needs a new buffer for each block, and stalls once a response has ended. */
    pipe(request) {
        request.once('socket', (socket) => {
            (0,internals/* keepReadingAfterBrokenPipe */.x)((0,tunnel/* socketOf */.lQ)(socket));
            this.#sendTo(request).catch((error) => {
                this.#watchdog.fail((0,errors/* asTaskError */.eJ)(error));
            });
        });
        return request;
    }
    async #sendTo(request) {
        const { log, network, signal } = this.#context;
        const { blockBytes } = network.settings;
        const progress = new log_progress/* Progress */.k(log, this.#body.length, blockBytes);
        let written = () => undefined;
        this.#watchdog.onEnd(() => {
            progress.end();
            written(false);
        });
        const guard = this.#body.newGuard?.();
        let sinceBreath = 0;
        for (const part of this.#body.parts) {
            for (const block of Buffer.isBuffer(part) ? [part] : blocksOf(part, blockBytes)) {
                if (this.#watchdog.ended)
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
                this.#watchdog.touch();
                progress.add(block.length);
                sinceBreath += block.length;
                if (sinceBreath < limits/* MiB */.lv)
                    continue;
                sinceBreath = 0;
                await (0,scope/* breathe */.q7)(signal);
            }
        }
        request.end();
        progress.end();
        this.isSent = true;
        this.#markSent();
    }
}

// EXTERNAL MODULE: ./src/transport/connection/watchdog.ts
var connection_watchdog = __nccwpck_require__(79971);
// EXTERNAL MODULE: ./src/transport/http/wire.ts
var wire = __nccwpck_require__(31753);
;// CONCATENATED MODULE: ./src/transport/http/exchange.ts
















/** Only its single exchange is used. Redirects, retries, proxies and timeouts are ours. */
const client = new lib/* HttpClient */.Qq(undefined, [], { socketTimeout: 2 ** 31 - 1 });
const STALE_CONNECTION = new errors/* TaskError */.Ik('network', 'The server closed the connection as it was reused');
/** Whether the proxy reads the request itself, rather than opening a tunnel for it. */
function isForwarded(url, proxy) {
    return proxy !== undefined && (0,rules/* readsRequests */.mG)(proxy) && url.protocol !== 'https:';
}
function agentFor(request, proxy, context) {
    const { url, offersCertificate } = request;
    const { network, agents } = context;
    const tls = url.protocol === 'https:' ? network.trust.forServer(offersCertificate) : undefined;
    const route = { ...(0,connect/* routeFor */.nR)(request, proxy, context), tls };
    return agents.for(isForwarded(url, proxy) ? (0,connect/* routeToProxy */.xq)(proxy, context) : route);
}
function optionsFor({ url, method, headers }, proxy) {
    // The proxy's login goes only where the server cannot see it.
    const own = headers.filter((header) => !(proxy && (0,rules/* isProxyAuthorization */.WM)(header)));
    const forProxy = isForwarded(url, proxy) ? (0,rules/* headersFor */.iY)(proxy) : [];
    return {
        method,
        path: isForwarded(url, proxy) ? url.href : url.pathname + url.search,
        headers: (0,wire/* outgoingHeaders */.j0)((0,message_message/* withDefaults */.rO)(own, [['Host', url.host], ...forProxy])),
        maxHeaderSize: limits/* LIMITS */.b1.headerBytes,
        // `FramingCheck` refuses what this must not let through.
        insecureHTTPParser: true,
    };
}
/** One request and its response, on one connection. */
class Exchange {
    #request;
    #proxy;
    #watchdog;
    #upload;
    #agent;
    #framing;
    #incoming;
    constructor(request, proxy, agent, watchdog, upload) {
        this.#request = request;
        this.#proxy = proxy;
        this.#watchdog = watchdog;
        this.#upload = upload;
        this.#agent = agent;
        this.#framing = new FramingCheck(request.url, (error) => {
            watchdog.fail(error);
            this.#incoming?.reader.stop();
        });
    }
    start() {
        const options = {
            ...optionsFor(this.#request, this.#proxy),
            agent: this.#agent,
            watchdog: this.#watchdog,
        };
        // The client does not hand out its request, except to the module that it asks to make one.
        let outgoing;
        const request = (given, onMessage) => (outgoing = this.#watch(external_node_http_default().request(given, onMessage)));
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
    #watch(outgoing) {
        const watchdog = this.#watchdog;
        const { url } = this.#request;
        let interim = 0;
        outgoing.maxHeadersCount = 0;
        outgoing.on('socket', (socket) => {
            this.#framing.watch(outgoing, socket);
            const connected = () => {
                watchdog.pendingProxy = undefined;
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
        const { url, unixSocket } = this.#request;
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
        const explained = unixSocket ? (0,explain/* explainSocket */.to)(error, url, unixSocket) : (0,explain/* explain */.WE)(error, url);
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
        const { url } = this.#request;
        const reader = new body_reader/* BodyReader */.W(message, watchdog);
        const { statusCode: status = 0, statusMessage = '' } = message;
        const headers = (0,wire/* incomingHeaders */.Z2)(message);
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
            statusText: (0,wire/* fromWire */.kn)(statusMessage),
            headers,
            length,
            certificateExpiry: url.protocol === 'https:' ? this.#agent.expiryOf(socket) : undefined,
            read: async (consume) => {
                await reader.read(consume);
                this.#framing.endBody();
                if (isContradictory && length !== undefined && reader.received !== length)
                    watchdog.fail((0,explain/* truncated */.ps)(reader.received, length));
                if (this.#upload && (0,message_message/* isSuccess */.oJ)(response) && !watchdog.ended)
                    await watchdog.guard(this.#upload.sent);
                // On Windows a reply may overtake the news that the request was written, which frees the connection.
                const isFreeing = (this.#upload?.isSent ?? true) && !outgoing.writableFinished && !outgoing.destroyed;
                if (isFreeing && !watchdog.ended)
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
    const { trust } = context.network;
    const trustedMachine = trust.includesMachine;
    const agent = agentFor(request, proxy, { ...context, agents: ownAgents ?? context.agents });
    signal.throwIfAborted();
    const way = proxy ? (0,rules/* showProxy */.CK)(proxy) : request.unixSocket;
    (0,header_log/* logRequest */.ad)(request, way ? `through ${way}` : 'direct', log);
    const watchdog = new connection_watchdog/* Watchdog */.I(url, proxy, context);
    watchdog.onEnd(() => ownAgents?.close());
    try {
        const upload = body?.length ? new Upload(body, watchdog, context) : undefined;
        if (takesFresh)
            agent.keepOnlyFresh();
        const response = await new Exchange(request, proxy, agent, watchdog, upload).start();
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
        if (!trustedMachine && (0,explain/* isUnknownIssuer */.mR)(error)) {
            trust.includesMachine = true;
            return exchangeHttp(request, proxy, context);
        }
        throw (0,connect/* explainRoute */.ty)(error, request, context);
    }
}


/***/ }),

/***/ 89198:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ showHeader),
/* harmony export */   ad: () => (/* binding */ logRequest),
/* harmony export */   iH: () => (/* binding */ logResponse),
/* harmony export */   ib: () => (/* binding */ showResponseHeader)
/* harmony export */ });
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(66433);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(80114);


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

/***/ 24664:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ redirectTarget),
/* harmony export */   cP: () => (/* binding */ redirected),
/* harmony export */   my: () => (/* binding */ forOtherOrigin)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(66433);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(80114);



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
        unixSocket: undefined,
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

/***/ 21142:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ followRedirects),
/* harmony export */   u: () => (/* binding */ sendHop)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(80114);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(311);
/* harmony import */ var _auth_auth_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5615);
/* harmony import */ var _message_cookies_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(90486);
/* harmony import */ var _exchange_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(34184);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5998);
/* harmony import */ var _redirect_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(24664);









function withDefaultHeaders(request, useCaches) {
    const { method, headers, body } = request;
    const defaults = [
        ['User-Agent', `http-tasks/${_version_js__WEBPACK_IMPORTED_MODULE_6__/* .VERSION */ .x}`],
        ['Accept', '*/*'],
    ];
    // S3 and others store an upload's Cache-Control with the object.
    if (!useCaches && (method === 'GET' || method === 'HEAD')) {
        // Express and others never answer 304 to no-cache.
        const isConditional = (0,_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .hasHeader */ .ou)(headers, /^if-(none-match|modified-since)$/i);
        defaults.push(['Cache-Control', isConditional ? 'max-age=0' : 'no-cache']);
    }
    if (body?.type)
        defaults.push(['Content-Type', body.type]);
    if (body)
        defaults.push(['Content-Length', String(body.length)]);
    // These mean nothing when empty, so that is the way to leave one out.
    const isSent = ([name, value]) => value !== '' || !/^(accept|user-agent|content-type)$/i.test(name);
    return { ...request, headers: (0,_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .withDefaults */ .rO)(headers, defaults).filter(isSent) };
}
/** One hop over HTTP, with its credentials and the default headers. */
function sendHop(request, context, cookies = new _message_cookies_js__WEBPACK_IMPORTED_MODULE_7__/* .Cookies */ .W()) {
    const { proxies, settings } = context.network;
    const proxy = proxies.for(request);
    const exchange = async (hop) => {
        const whole = await cookies.addTo(hop);
        const signed = (await hop.signer?.sign(whole, context.signal)) ?? whole;
        const response = await (0,_exchange_js__WEBPACK_IMPORTED_MODULE_3__/* .exchangeHttp */ .A)(signed, proxy, context);
        cookies.keep(response);
        return response;
    };
    return (0,_auth_auth_js__WEBPACK_IMPORTED_MODULE_2__/* .sendWithAuth */ .h)(withDefaultHeaders(request, settings.useCaches), exchange, context);
}
async function followRedirects(first, context) {
    const { log } = context;
    const { maxRedirects } = context.network.settings;
    const cookies = new _message_cookies_js__WEBPACK_IMPORTED_MODULE_7__/* .Cookies */ .W(context.session?.jar);
    for (let request = first, followed = 0;; followed++) {
        const response = await sendHop(request, context, cookies);
        const target = maxRedirects > 0 ? (0,_redirect_js__WEBPACK_IMPORTED_MODULE_5__/* .redirectTarget */ .ET)(response) : undefined;
        if (!target)
            return { ...response, setCookies: cookies.lines };
        response.discard();
        log.secrets.addUrl(target, true);
        if (followed === maxRedirects) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `Still redirected after ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(followed, 'redirect')}, at ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(request.url).slice(0, 500)}`, {
                hint: 'The log lists each hop. If they go round, as to a login page, check the credentials; else raise `maxRedirects`.',
            });
        }
        const next = (0,_redirect_js__WEBPACK_IMPORTED_MODULE_5__/* .redirected */ .cP)(request, response.status, target);
        const turned = next.method === request.method ? '' : `, as a ${next.method} without the body`;
        log.info(`${response.status ?? ''} redirects to ${log.quote((0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(target), 500)}${turned}`);
        request = next;
    }
}


/***/ }),

/***/ 31753:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z2: () => (/* binding */ incomingHeaders),
/* harmony export */   j0: () => (/* binding */ outgoingHeaders),
/* harmony export */   kn: () => (/* binding */ fromWire)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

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
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString() : text;
}
function incomingHeaders({ rawHeaders }) {
    const headers = Object.create(null);
    for (let at = 0; at < rawHeaders.length; at += 2) {
        (headers[rawHeaders[at]?.trim().toLowerCase() ?? ''] ??= []).push(fromWire(rawHeaders[at + 1] ?? ''));
    }
    return headers;
}


/***/ }),

/***/ 52122:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withSharedReadBuffer),
/* harmony export */   x: () => (/* binding */ keepReadingAfterBrokenPipe)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(30351);


/** The majors that CI tests. Any other Node takes the public way. */
const isTested = [20, 22, 24, 26].includes(parseInt(process.versions.node));
const shared = Buffer.allocUnsafeSlow(256 * _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty);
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
        if (!/^(EPIPE|ECONNRESET|ECONNABORTED)$/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error)) || socket.readableEnded)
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

/***/ 32596:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tq: () => (/* binding */ contentRange),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   rQ: () => (/* binding */ unaskedPartError)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(83916);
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

/***/ 90486:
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
            const { CookieJar } = await __nccwpck_require__.e(/* import() */ 7380).then(__nccwpck_require__.bind(__nccwpck_require__, 77380));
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

/***/ 11341:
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

/***/ 16351:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ probeTcp),
/* harmony export */   d: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(80114);
/* harmony import */ var _connection_connect_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(57704);
/* harmony import */ var _connection_explain_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(34261);
/* harmony import */ var _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(79971);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5998);





function tlsFor({ url, offersCertificate }, { network }) {
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainSchemeOf */ .HL)(url))
        return undefined;
    const options = network.trust.forServer(offersCertificate);
    return url.protocol === 'grpcs:' ? { ...options, ALPNProtocols: ['h2'] } : options;
}
/** Connects, lets `examine` use the connection, and closes it. The response has no body. */
async function probe(request, context, examine) {
    const { url } = request;
    const { proxies, trust } = context.network;
    const proxy = proxies.for(request);
    const trustedMachine = trust.includesMachine;
    const route = { ...(0,_connection_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .routeFor */ .nR)(request, proxy, context), tls: tlsFor(request, context) };
    const watchdog = new _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_3__/* .Watchdog */ .I(url, proxy, context);
    try {
        return {
            ...(await examine(await (0,_connection_connect_js__WEBPACK_IMPORTED_MODULE_1__/* .dial */ .zy)(route, watchdog, context), watchdog)),
            request,
            status: undefined,
            headers: _message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_HEADERS */ .FT,
            length: 0,
            read: () => Promise.resolve(),
            discard: () => undefined,
        };
    }
    catch (error) {
        if (!route.tls || trustedMachine || !(0,_connection_explain_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnknownIssuer */ .mR)(error))
            throw error;
        trust.includesMachine = true;
    }
    finally {
        watchdog.end();
    }
    return probe(request, context, examine);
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

/***/ 38480:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  om: () => (/* binding */ ProxyRules),
  iY: () => (/* binding */ headersFor),
  WM: () => (/* binding */ isProxyAuthorization),
  oS: () => (/* binding */ isSocks),
  DQ: () => (/* binding */ loginOf),
  mG: () => (/* binding */ readsRequests),
  CK: () => (/* binding */ showProxy)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/syntax/urls.ts
var urls = __nccwpck_require__(93789);
// EXTERNAL MODULE: ./src/text/resolution.ts
var resolution = __nccwpck_require__(71673);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(77030);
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
function loginOf({ url }) {
    return { username: decodeURIComponent(url.username), password: decodeURIComponent(url.password) };
}
/** The headers that are for a web proxy alone. */
function headersFor(proxy) {
    const hasLogin = proxy.url.username || proxy.url.password;
    const authorization = hasLogin ? `Basic ${(0,text_url/* encodeBasic */.rY)(loginOf(proxy))}` : proxy.authorization;
    const headers = [['Proxy-Connection', 'Keep-Alive']];
    return authorization ? [...headers, ['Proxy-Authorization', authorization]] : headers;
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
    for({ url, unixSocket }) {
        if (unixSocket || this.#chosen === 'none')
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

/***/ 16403:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  t: () => (/* binding */ send_send)
});

// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(73136);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/transport/connection/body-reader.ts
var body_reader = __nccwpck_require__(70298);
// EXTERNAL MODULE: ./src/transport/connection/explain.ts
var explain = __nccwpck_require__(34261);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: ./src/transport/connection/watchdog.ts
var connection_watchdog = __nccwpck_require__(79971);
;// CONCATENATED MODULE: ./src/transport/file.ts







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
    const stream = (0,external_node_fs_.createReadStream)(path, { highWaterMark: context.network.settings.blockBytes });
    const reader = new body_reader/* BodyReader */.W(stream, watchdog);
    stream.on('error', (error) => {
        watchdog.fail((0,errors/* fileError */.zS)('read', path, error));
    });
    watchdog.onEnd(() => stream.destroy());
    return {
        request,
        status: undefined,
        statusText: 'Read',
        headers: message/* NO_HEADERS */.FT,
        // Files under /proc call themselves empty.
        length: stats.size || undefined,
        read: async (consume) => {
            await reader.read(consume);
            if (reader.received < stats.size)
                watchdog.fail((0,explain/* truncated */.ps)(reader.received, stats.size));
            await watchdog.finish();
        },
        discard: () => {
            reader.stop();
            watchdog.end();
        },
    };
}

// EXTERNAL MODULE: ./src/transport/http/send.ts
var send = __nccwpck_require__(21142);
// EXTERNAL MODULE: ./src/transport/probes/probe.ts
var probe = __nccwpck_require__(16351);
;// CONCATENATED MODULE: ./src/transport/send.ts




/** Sends a request by its scheme, and gives the final response. FTP, gRPC and the databases load on first use. */
async function send_send(request, context) {
    context.signal.throwIfAborted();
    const { url } = request;
    if (url.protocol === 'file:')
        return getFile(request, context);
    if (url.protocol === 'ftp:')
        return (await Promise.all(/* import() */[__nccwpck_require__.e(7382), __nccwpck_require__.e(9178)]).then(__nccwpck_require__.bind(__nccwpck_require__, 69178))).getFtp(request, context);
    if (url.protocol === 'tcp:')
        return (0,probe/* probeTcp */.W)(request, context);
    if ((0,text_url/* isGrpc */.rv)(url))
        return (await __nccwpck_require__.e(/* import() */ 7528).then(__nccwpck_require__.bind(__nccwpck_require__, 37528))).probeGrpc(request, context);
    if ((0,text_url/* isProbe */.Tb)(url))
        return (await __nccwpck_require__.e(/* import() */ 3428).then(__nccwpck_require__.bind(__nccwpck_require__, 53428))).probeDatabase(request, context);
    return (0,send/* followRedirects */.F)(request, context);
}


/***/ }),

/***/ 86377:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R_: () => (/* binding */ Trust),
/* harmony export */   YF: () => (/* binding */ tlsOptions),
/* harmony export */   a_: () => (/* binding */ serverNameOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__nccwpck_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(83916);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(80114);







/** Node 20, on which the command line runs too, cannot list certificates. */
const canList = Object.hasOwn((node_tls__WEBPACK_IMPORTED_MODULE_4___default()), 'getCACertificates');
/** Where Debian, Red Hat, SUSE and Alpine keep the machine's. */
const BUNDLES = [
    '/etc/ssl/certs/ca-certificates.crt',
    '/etc/pki/tls/certs/ca-bundle.crt',
    '/etc/ssl/ca-bundle.pem',
    '/etc/ssl/cert.pem',
];
/** A place that cannot be read adds no trust, as in OpenSSL. */
function readEach(places, read) {
    return places.flatMap((place) => {
        try {
            return place ? read(place) : [];
        }
        catch {
            return [];
        }
    });
}
function readFiles(paths) {
    return readEach(paths, (path) => [(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, 'utf8')]);
}
function trustedByNode() {
    return canList
        ? node_tls__WEBPACK_IMPORTED_MODULE_4___default().getCACertificates('default')
        : [...(node_tls__WEBPACK_IMPORTED_MODULE_4___default().rootCertificates), ...readFiles([process.env.NODE_EXTRA_CA_CERTS])];
}
function trustedByMachine() {
    const { SSL_CERT_FILE, SSL_CERT_DIR = '', CURL_CA_BUNDLE } = process.env;
    const inFolders = readEach(SSL_CERT_DIR.split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter), (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name)));
    return [
        ...(canList ? node_tls__WEBPACK_IMPORTED_MODULE_4___default().getCACertificates('system') : []),
        ...readFiles([SSL_CERT_FILE, CURL_CA_BUNDLE, ...inFolders, ...BUNDLES]),
    ];
}
function tlsOptions(settings, { identifies, includesMachine }, overrides = {}) {
    const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
    const added = [...(includesMachine ? trustedByMachine() : []), ...(caCert ? [caCert] : [])];
    try {
        const secureContext = node_tls__WEBPACK_IMPORTED_MODULE_4___default().createSecureContext({
            // An explicit `ca` replaces the trusted roots, so they are listed again.
            ...(added.length > 0 && { ca: [...trustedByNode(), ...added], allowPartialTrustChain: true }),
            ...(identifies && { cert: clientCert, key: clientKey, passphrase: clientKeyPassword }),
            // Secure renegotiation keeps out someone on the way, whom `insecure` lets in anyway.
            ...(insecure && { secureOptions: node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.SSL_OP_LEGACY_SERVER_CONNECT }),
            ...overrides,
        });
        return { secureContext, rejectUnauthorized: !insecure };
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .TaskError */ .Ik('tls', `The certificates cannot be used: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, {
            hint: 'Check `caCert`, `clientCert` and `clientKey`.',
        });
    }
}
/** The name to send in the handshake. An address is none. */
function serverNameOf(url) {
    return (0,node_net__WEBPACK_IMPORTED_MODULE_2__.isIP)((0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(url)) ? '' : (0,_text_url_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(url).replace(/\.$/, '');
}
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
        const options = this.#options.get(key) ?? tlsOptions(this.#settings, { identifies, includesMachine });
        this.#options.set(key, options);
        return options;
    }
}


/***/ }),

/***/ 76578:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ sendsForm),
/* harmony export */   m: () => (/* binding */ checkMethod)
/* harmony export */ });
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(34659);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3622);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6427);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(80114);




const BODIES = ['body', 'uploadFile', 'files'];
function checkHead(settings, given, problems) {
    const noBody = 'a HEAD response has no body; use GET';
    for (const name of [
        'dest',
        'destinationProperty',
        'extract',
        'checksum',
        'signature',
        'schema',
    ]) {
        if (given.has(name))
            problems.add(name, noBody);
    }
    for (const name of ['expect', 'abortIf', 'capture']) {
        if (settings[name].some(_conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsBody */ .Mw))
            problems.add(name, noBody);
        else if (settings[name].some(_conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsSize */ .DI))
            problems.add(name, `${noBody}, or check header Content-Length`);
    }
    for (const name of BODIES) {
        if (given.has(name))
            problems.add(name, 'a HEAD request has no body; use POST or PUT');
    }
}
/** Checks the inputs against what their method allows. */
function checkMethod(settings, given, problems) {
    const { method } = settings;
    const other = settings.url.find((url) => !(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url));
    if (method === 'GET') {
        for (const name of BODIES) {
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
    const obstacle = settings.dest && (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_0__/* .unwritable */ .mP)(settings.dest);
    if (obstacle)
        problems.add('dest', obstacle);
    if (settings.useTimestamp)
        problems.warnings.add('`useTimestamp` works with GET only.');
    if (method === 'HEAD')
        checkHead(settings, given, problems);
    const type = (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredType */ .t1)(settings);
    const isForm = given.has('params') && !given.has('uploadFile') && !given.has('files');
    if (sendsForm(method) && isForm && type && !/urlencoded/i.test(type) && !(0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_1__/* .asksForParts */ .kt)(settings)) {
        problems.warnings.add('`params` are sent as a URL-encoded form, whatever the content type says. For JSON, use `body`; for parts, the type multipart/form-data with nothing after it.');
    }
}
/** Whether `params` alone make a form with this method. With any other, they join the query. */
function sendsForm(method) {
    return /^(POST|PUT|PATCH)$/.test(method ?? '');
}


/***/ }),

/***/ 82667:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  mK: () => (/* binding */ buildRequest),
  vj: () => (/* binding */ relatedRequest),
  Fl: () => (/* binding */ requestUrl)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(83916);
// EXTERNAL MODULE: ./src/inputs/credentials.ts
var credentials = __nccwpck_require__(86431);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(80114);
// EXTERNAL MODULE: ./src/transport/http/redirect.ts
var redirect = __nccwpck_require__(24664);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(21789);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: ./src/verbs/index.ts
var verbs = __nccwpck_require__(76578);
;// CONCATENATED MODULE: ./src/verbs/body.ts





const fileBodies = () => __nccwpck_require__.e(/* import() */ 7515).then(__nccwpck_require__.bind(__nccwpck_require__, 57515));
/** What a request sends. It is made for each attempt, so that a file's length is current. */
async function bodyFor(settings) {
    const { method, body, uploadFile, files, params, contentType } = settings;
    if (method === 'HEAD')
        return undefined;
    if (uploadFile)
        return (await fileBodies()).fileBody(uploadFile.path, contentType);
    if (files)
        return (await fileBodies()).multipartBody(params ?? [], files, (0,inputs_headers/* declaredType */.t1)(settings));
    if (body !== undefined) {
        const isJson = /^\s*[[{]/.test(body) && (0,json/* parseJson */.qF)(body) !== undefined;
        const guessed = isJson ? 'application/json' : 'text/plain; charset=utf-8';
        return (0,message/* bodyOf */.EN)([Buffer.from(body)], contentType ?? guessed);
    }
    if (!(0,verbs/* sendsForm */.W)(method))
        return undefined;
    if (!params)
        return (0,message/* bodyOf */.EN)([], contentType);
    if ((0,inputs_headers/* asksForParts */.kt)(settings))
        return (await fileBodies()).multipartBody(params, [], (0,inputs_headers/* declaredType */.t1)(settings));
    const form = Buffer.from((0,text_url/* encodeForm */.F8)(params));
    return (0,message/* bodyOf */.EN)([form], contentType ?? 'application/x-www-form-urlencoded');
}

;// CONCATENATED MODULE: ./src/verbs/request.ts







/** The URL that is asked for: the one given, with the request's query and without credentials. */
function requestUrl(settings, url) {
    const { method, params = [], query = [], files, uploadFile } = settings;
    const pairs = (0,verbs/* sendsForm */.W)(method) || (files ?? uploadFile) ? query : [...params, ...query];
    return (0,text_url/* withQuery */.VL)((0,text_url/* bareUrl */.cq)(url), (0,text_url/* isHttp */.Zc)(url) ? pairs : []);
}
/** A GET of `url` that carries the request's secrets only if it has the origin of `owner`. */
function relatedRequest(settings, url, owner) {
    const trusted = (0,text_url/* sameOrigin */.Nm)(url, owner);
    const headers = settings.headers.filter((header) => !(0,inputs_headers/* isContentLength */._1)(header));
    const { unixSocket } = settings;
    const own = { method: 'GET', url: (0,text_url/* bareUrl */.cq)(url), headers, offersCertificate: true, unixSocket };
    const auth = (0,credentials/* authFor */.O)(trusted && !(0,text_url/* loginOf */.DQ)(url) ? owner : url, settings, trusted);
    return { ...(trusted ? own : (0,redirect/* forOtherOrigin */.my)(own)), auth };
}
/** The user's own Content-Length, which may only say what is true. */
function declaredLength({ headers }, length) {
    const declared = headers.filter(inputs_headers/* isContentLength */._1);
    if (declared.every(([, value]) => Number(value) === length))
        return declared.slice(0, 1);
    throw new errors/* TaskError */.Ik('input', `Wrong input \`headers\`: Content-Length is set from the body, which has ${length} bytes`, { hint: 'Leave it out.' });
}
/** What is sent to `source`: the request's URL `owner`, or a mirror of that. */
async function buildRequest(settings, source, owner, signer) {
    const request = relatedRequest(settings, source, owner);
    if (!(0,text_url/* sameOrigin */.Nm)(source, owner))
        return request;
    const typed = await bodyFor(settings);
    const body = typed && (0,inputs_headers/* isUntyped */.md)(settings) ? { ...typed, type: undefined } : typed;
    // The type of a multipart body already reflects the header, and adds the boundary.
    const headers = request.headers.filter((header) => !(body?.hasOwnBoundary && (0,inputs_headers/* isContentType */.IU)(header)));
    headers.push(...declaredLength(settings, body?.length ?? 0));
    return {
        ...request,
        method: settings.method,
        url: requestUrl(settings, source),
        headers,
        body,
        signer: (0,text_url/* isHttp */.Zc)(source) ? signer : undefined,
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

/***/ 34512:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ warningsInGiven),
/* harmony export */   k: () => (/* binding */ warningsInEmpty)
/* harmony export */ });
/** What comes of each guard when an unset variable leaves it empty. */
const LOSSES = {
    checksum: 'no digest of yours is checked',
    signedBy: 'no signer of yours is checked',
    publicKey: 'no signature is checked against a key',
    expect: 'nothing is expected of the answer',
    expectEach: 'nothing is expected of every entry',
    expectStatus: 'any 2xx status passes',
    schema: 'the body is held against no schema',
    abortIf: 'nothing aborts the step',
    waitFor: 'nothing is waited for',
    maxSize: 'a body of any size is taken',
    mask: 'no output is hidden',
    signingKey: 'the request is not signed',
    resolve: 'requests go where DNS points',
    unixSocket: "requests go to the URL's host and port",
    requests: 'only `url` is requested',
    version: 'no version is pinned',
};
/** `empty` has the inputs that were given with nothing in them, and none that were left out. */
function warningsInEmpty(empty, table) {
    return empty.flatMap((name) => {
        const [loss, word] = [LOSSES[name], table[name]?.omitted];
        const cure = word ? `leave it out or set it to ${word}` : 'leave it out';
        return loss
            ? `\`${name}\` is empty, so ${loss}. Is a variable unset? If it is meant so, ${cure}.`
            : [];
    });
}
/** For a host that has only the inputs that were given. */
function warningsInGiven(given, table) {
    return warningsInEmpty([...given].flatMap(([name, text]) => (text.trim() ? [] : name)), table);
}


/***/ }),

/***/ 28133:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ warningsInText)
/* harmony export */ });
/* harmony import */ var _log_warnings_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(77365);

/** A rule about the first of `names` whose text has `sign` in it. */
function inText(names, sign, warning) {
    return (source) => {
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
const filenameInSingleBraces = inText(['url', 'query'], /(?<!\{)\{ *filename *\}/i, (input) => `${input} holds {filename}, which stays as it is. A placeholder has two braces.`);
const RULES = [filenameInSingleBraces, fieldsOnOneLine, switchAsFolder, shellVariableInPath];
function warningsInText(source, given) {
    const fills = given.has('vars') || given.has('varsFile') || given.has('requests');
    return (0,_log_warnings_js__WEBPACK_IMPORTED_MODULE_0__/* .warningsBy */ .f)(fills ? RULES : [...RULES, placeholder], source);
}


/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = require("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 91943:
/***/ ((module) => {

module.exports = require("fs/promises");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = require("node:http2");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = require("node:process");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 78877:
/***/ ((module) => {

module.exports = require("node:v8");

/***/ }),

/***/ 30714:
/***/ ((module) => {

module.exports = require("node:vm");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 16928:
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

/***/ 64756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = require("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = require("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = require("util");

/***/ }),

/***/ 43106:
/***/ ((module) => {

module.exports = require("zlib");

/***/ }),

/***/ 46058:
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

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(70857);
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
    process.stdout.write(cmd.toString() + external_os_.EOL);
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
// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __nccwpck_require__(76982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(79896);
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
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_.randomUUID()}`;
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
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(16928);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 5 modules
var lib = __nccwpck_require__(83757);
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
        return this.addRaw(external_os_.EOL);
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
const platform = external_os_.platform();
const arch = external_os_.arch();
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
    process.stdout.write(external_os_.EOL);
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
    process.stdout.write(message + external_os_.EOL);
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

/***/ 83757:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qq: () => (/* binding */ HttpClient)
});

// UNUSED EXPORTS: Headers, HttpClientError, HttpClientResponse, HttpCodes, MediaTypes, getProxyUrl, isHttps

;// CONCATENATED MODULE: external "http"
const external_http_namespaceObject = require("http");
var external_http_namespaceObject_0 = /*#__PURE__*/__nccwpck_require__.t(external_http_namespaceObject, 2);
;// CONCATENATED MODULE: external "https"
const external_https_namespaceObject = require("https");
var external_https_namespaceObject_0 = /*#__PURE__*/__nccwpck_require__.t(external_https_namespaceObject, 2);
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
        info.httpModule = usingSsl ? external_https_namespaceObject_0 : external_http_namespaceObject_0;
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
            maxSockets = this.requestOptions.maxSockets || external_http_namespaceObject.globalAgent.maxSockets;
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
            agent = usingSsl ? new external_https_namespaceObject.Agent(options) : new external_http_namespaceObject.Agent(options);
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
const action = () => Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 12854));
const cli = () => __nccwpck_require__.e(/* import() */ 3809).then(__nccwpck_require__.bind(__nccwpck_require__, 93809));
const setProxy = () => __nccwpck_require__.e(/* import() */ 7805).then(__nccwpck_require__.bind(__nccwpck_require__, 17805));
const install = async () => {
    await (await Promise.all(/* import() */[__nccwpck_require__.e(8072), __nccwpck_require__.e(1096), __nccwpck_require__.e(3077), __nccwpck_require__.e(9658)]).then(__nccwpck_require__.bind(__nccwpck_require__, 86317))).main();
};
const xzWorker = async () => {
    await (await __nccwpck_require__.e(/* import() */ 4353).then(__nccwpck_require__.bind(__nccwpck_require__, 14353))).decodeXz();
};

module.exports = __webpack_exports__;
/******/ })()
;