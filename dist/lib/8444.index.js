"use strict";
exports.id = 8444;
exports.ids = [8444,9098];
exports.modules = {

/***/ 9098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Explanation: () => (/* binding */ Explanation)
});

// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
// EXTERNAL MODULE: ./src/log/body-secrets.ts + 6 modules
var body_secrets = __webpack_require__(9366);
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
var message = __webpack_require__(5998);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __webpack_require__(1789);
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
        (0,body_secrets/* learnSecretsIn */.Vk)(this.#text.length > 2 * PAGE_LENGTH ? seen : this.#text, secrets);
        const lines = linesOfMarkup(secrets.scrubQuote(seen, PAGE_LENGTH));
        // Tags may have stood between a secret and its name.
        (0,body_secrets/* learnSecretsIn */.Vk)(lines.join('\n'), secrets);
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
        (0,body_secrets/* learnSecretsIn */.Vk)(this.#text, this.#log.secrets);
        return this.#log.secrets.scrubQuote(piece, length);
    }
}


/***/ }),

/***/ 8444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   logFailure: () => (/* binding */ logFailure)
/* harmony export */ });
/* harmony import */ var _checks_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9098);
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2606);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
// What the log adds to a failure, so that the user need not send the request again to see why.



/** A body of up to so many characters is shown whole. */
const SMALL = 4 * _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .KiB */ .ty;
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
    const explanation = new _checks_reason_js__WEBPACK_IMPORTED_MODULE_0__.Explanation(text, head, log);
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


/***/ })

};
;