"use strict";
exports.id = 9297;
exports.ids = [9297];
exports.modules = {

/***/ 3821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fillFrom: () => (/* binding */ fillFrom)
});

// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/inputs/fill.ts
var fill = __webpack_require__(6440);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var problems = __webpack_require__(8925);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __webpack_require__(1789);
// EXTERNAL MODULE: ./src/plan/placeholders/template.ts
var placeholders_template = __webpack_require__(5862);
;// CONCATENATED MODULE: ./src/plan/placeholders/body.ts




function jsonValue({ label, text, captured, isStandIn }) {
    if (captured)
        return captured.json;
    if (isStandIn || (0,text_json/* parseJson */.qF)(text) !== undefined)
        return text.trim();
    throw new problems/* Invalid */.WO(`${label} is not JSON; to send it as a string, write "${label}"`);
}
function fillJson(template, spellBare = jsonValue) {
    let quote = '';
    const pieces = template.map((piece, index) => {
        if (typeof piece === 'string') {
            quote = (0,placeholders_template.openQuote)(piece, quote, '"');
            return piece;
        }
        if (!quote)
            return spellBare(piece);
        const before = template[index - 1];
        if (typeof before === 'string' && (0,placeholders_template.endsInEscape)(before))
            throw new problems/* Invalid */.WO(`in JSON, write the backslash before ${piece.label} twice`);
        return JSON.stringify(piece.text).slice(1, -1);
    });
    return pieces.join('');
}
/** Broken JSON counts too, as some servers take it. */
function startsLikeJson(template) {
    return /^\s*(\[\s*)?[[{]\s*"/.test((0,placeholders_template.join)(template, () => '1'));
}
function isJsonCollection(template) {
    const outline = (0,placeholders_template.join)(template, () => '1');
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
    const outline = (0,placeholders_template.join)(template, () => '1').trim();
    const isElement = /^<(!|[\p{L}_][\p{L}\d:._-]*[\s/>])/u.test(outline) && /(<\/[^<>]+|\/)>$/.test(outline);
    return isElement || outline.startsWith('<?xml');
}
/** Outside quotes a var may be any piece of JSON, such as the items of `[{{ids}}]`. */
function bareInField({ text, captured }) {
    return captured && (0,text_json/* parseJson */.qF)(text) === undefined ? captured.json : text;
}
/** The value of a field or header, which may be a document of its own, as in `payload={"text": "{{V}}"}`. */
function fillField(template) {
    if (isJsonCollection(template))
        return fillJson(template, bareInField);
    return looksLikeXml(template) ? fillXml(template) : (0,placeholders_template.join)(template, ({ text }) => text);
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
        const isInString = startsLikeJson([typed]) && (0,placeholders_template.openQuote)(typed, '', '"');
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
        return (0,placeholders_template.join)(withJsonFieldsEscaped(template), ({ text }) => (0,placeholders_template.percentEncode)(text));
    return (0,placeholders_template.join)(template, ({ text }) => text);
}

;// CONCATENATED MODULE: ./src/plan/placeholders/condition.ts




function refuseUnsound(template, hasEscapes) {
    const empty = (0,placeholders_template.valuesIn)(template).find(({ text }) => !text);
    if (empty)
        throw new problems/* Invalid */.WO(`${empty.label} is empty, so the condition would check too little`);
    const isEscaping = (piece) => typeof piece === 'string' && (0,placeholders_template.endsInEscape)(piece);
    if (hasEscapes && template.slice(0, -1).some(isEscaping))
        throw new problems/* Invalid */.WO('write a backslash before a placeholder twice');
}
function patternFor({ text }) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('-', '\\x2d');
}
function fillOperand(typed, template, isPattern) {
    if ((0,placeholders_template.valuesIn)(template).length === 0)
        return typed;
    refuseUnsound(template, isPattern);
    const isQuoted = typeof typed.json === 'string';
    const spelling = !isQuoted && !isPattern && isJsonCollection(template)
        ? fillJson(template)
        : (0,placeholders_template.join)(template, isPattern ? patternFor : ({ text }) => text);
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
    const { label, text, captured } = value;
    if (path.endsWith('.'))
        return `${path.replace(/(?<!\.)\.$/, '')}[${JSON.stringify(text)}]`;
    if (/[\p{L}\d_]$/u.test(path))
        throw new problems/* Invalid */.WO(`write a name that holds ${label} in brackets, as in $['name-${label}']`);
    if (isPattern)
        return path + JSON.stringify(iRegexpFor(text));
    const json = (0,text_json/* parseJson */.qF)(captured?.json ?? text);
    const isBare = json === null || typeof json === 'number' || typeof json === 'boolean';
    return path + (isBare ? text : JSON.stringify(text));
}
/** The end of this text is within the second argument of match() or search(). */
const IN_PATTERN = /\b(match|search)\([^,]*,\s*("(\\.|[^"\\])*|'(\\.|[^'\\])*)?$/;
function fillJsonPath(template) {
    refuseUnsound(template, true);
    const unfit = (0,placeholders_template.valuesIn)(template).find(({ text }) => /[^\t\n\r -\uffff]/.test(text));
    if (unfit)
        throw new problems/* Invalid */.WO(`${unfit.label} holds a control character, which a JSONPath cannot`);
    let [path, typed, quote] = ['', '', ''];
    for (const piece of template) {
        if (typeof piece === 'string') {
            [path, typed, quote] = [path + piece, typed + piece, (0,placeholders_template.openQuote)(piece, quote, `"'`)];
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

// EXTERNAL MODULE: ./src/plan/placeholders/url.ts
var url = __webpack_require__(1171);
;// CONCATENATED MODULE: ./src/plan/placeholders/fill.ts







const LONGEST_SHOWN = 80;
function lookUp(name, { vars, capture, filename, keepsUnknown }) {
    const label = `{{${name}}}`;
    if (filename && name.toLowerCase() === placeholders_template.FILENAME)
        return { label, text: filename, isFilename: true };
    const text = vars.get(name.toLowerCase());
    const value = text === undefined ? capture?.(name.toLowerCase()) : { text };
    if (value)
        return { ...value, label };
    if (keepsUnknown)
        return undefined;
    const sources = capture ? ', or capture it in an earlier entry' : '';
    throw new problems/* Invalid */.WO(`${label} is unknown; declare it in \`vars\`${sources}`);
}
function known(template) {
    if ((0,placeholders_template.valuesIn)(template).some(({ isStandIn }) => isStandIn))
        throw new fill/* Pending */.U();
    return template;
}
function trusted({ label, text, captured, isStandIn }) {
    if (captured ?? isStandIn)
        throw new problems/* Invalid */.WO(`${label} is a capture; only a var can stand here`);
    return text;
}
function pathPart({ label, text, captured, isStandIn }) {
    // So that two paths with the same capture are seen to be the same.
    if (isStandIn)
        return label.toLowerCase();
    if (!captured || (0,files/* isPlainName */.sh)(text))
        return text;
    throw new problems/* Invalid */.WO(`${label} comes from a server, so it must be one plain file name that does not start with "." or "~"`);
}
function fillPath(template) {
    const path = (0,placeholders_template.join)(template, pathPart);
    const [first] = template;
    if (typeof first === 'object' && !first.text && /^([/\\]|$)/.test(path))
        throw new problems/* Invalid */.WO(`${first.label} is empty, and should start the path`);
    return path;
}
function shown({ label, text, isStandIn }) {
    return isStandIn || text.length > LONGEST_SHOWN || /\p{C}/u.test(text) ? label : text;
}
function fillFrom(reach) {
    const cut = (typed) => (0,placeholders_template.templateOf)(typed, (name) => lookUp(name, reach));
    return {
        text: (typed) => (0,placeholders_template.join)(known(cut(typed)), ({ text }) => text),
        field: (typed) => fillField(known(cut(typed))),
        trustedText: (typed) => (0,placeholders_template.join)(cut(typed), trusted),
        url: (typed) => (0,url/* onBase */.RE)((0,url/* fillUrl */.T9)(withJsonFieldsEscaped(cut(typed))), reach.base),
        pathToWrite: (typed) => fillPath(cut(typed)),
        pathToRead(typed) {
            const template = cut(typed);
            const path = fillPath(template);
            if (reach.isAwaited?.(path))
                throw new fill/* Pending */.U();
            known(template);
            return path;
        },
        pathPart: (typed) => (0,placeholders_template.join)(cut(typed), pathPart),
        awaitFiles(isWanted) {
            if (reach.isAnyAwaited?.(isWanted))
                throw new fill/* Pending */.U();
        },
        body: (typed, contentType) => fillBody(cut(typed), contentType),
        jsonPath: (typed) => fillJsonPath(cut(typed)),
        operand: (typed, isPattern) => fillOperand(typed, cut(typed.spelling), isPattern),
        shown: (typed) => (0,placeholders_template.join)(cut(typed), shown),
        placeholderIn(read) {
            if (reach.vars.size === 0 && !reach.capture)
                return undefined;
            const declared = { ...reach, filename: undefined, keepsUnknown: true };
            for (const [, name = ''] of read().matchAll(placeholders_template.PLACEHOLDER)) {
                const value = lookUp(name.trim(), declared);
                if (value)
                    return value.label;
            }
            return undefined;
        },
    };
}


/***/ }),

/***/ 5862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FILENAME: () => (/* binding */ FILENAME),
/* harmony export */   NAME: () => (/* binding */ NAME),
/* harmony export */   PLACEHOLDER: () => (/* binding */ PLACEHOLDER),
/* harmony export */   endsInEscape: () => (/* binding */ endsInEscape),
/* harmony export */   join: () => (/* binding */ join),
/* harmony export */   namesIn: () => (/* binding */ namesIn),
/* harmony export */   openQuote: () => (/* binding */ openQuote),
/* harmony export */   percentEncode: () => (/* binding */ percentEncode),
/* harmony export */   templateOf: () => (/* binding */ templateOf),
/* harmony export */   valuesIn: () => (/* binding */ valuesIn)
/* harmony export */ });
const NAME = /[\p{L}\d_.-]+/u.source;
const PLACEHOLDER = new RegExp(`\\{\\{( *${NAME} *)\\}\\}`, 'gu');
/** With a glob in `uploadFile`, the placeholder for the name of each match. */
const FILENAME = 'filename';
function namesIn(typed) {
    return Array.from(typed.matchAll(PLACEHOLDER), ([, name = '']) => name.trim().toLowerCase());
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

/***/ 1171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ UNKNOWN_HOST),
/* harmony export */   RE: () => (/* binding */ onBase),
/* harmony export */   T9: () => (/* binding */ fillUrl)
/* harmony export */ });
/* harmony import */ var _inputs_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8925);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(351);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(114);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5862);




/** Until a capture is made, this stands in for a host that depends on it. */
const UNKNOWN_HOST = 'captured.invalid';
const HOST = /^([\p{L}\d_.-]+|\[[\da-f:.]+\])(:\d+)?$/iu;
const UP_TO_HOST = /^[a-z][a-z\d+.-]+:\/\/[^/?#\\]*/i;
/** Follows each value in a path. It cannot be typed there: a URL holds no control character. */
const MARK = '\0';
function leadingUrl({ label, text, captured, isStandIn }) {
    if (isStandIn)
        return `https://${UNKNOWN_HOST}`;
    if (!text.trim())
        throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${label} is empty, and should start the URL`);
    if (!captured)
        return text.trim();
    const link = text.trim();
    const url = /^(\/|https?:\/\/)/i.test(link) ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(link, captured.url) : undefined;
    if (url && (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url))
        return link.startsWith('/') ? url.href : link;
    throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${label} starts the URL, so it must hold an http: or https: URL, or start with "/"; to use it within a path, write /${label}`);
}
function hostPart(before, { label, text, isFilename }, after) {
    if (isFilename)
        throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${label} stands in the host; put a "/" before it`);
    const isLogin = /^[^/?#]*@/.test(after);
    if (isLogin)
        return (0,_template_js__WEBPACK_IMPORTED_MODULE_3__.percentEncode)(text);
    const isPort = /:\d*$/.test(before);
    if (isPort ? /^\d+$/.test(text) : HOST.test(text))
        return text;
    const place = isPort ? 'the port, and is not a number' : 'the host, and is not a host name';
    throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${label} stands in ${place}`);
}
/** A server would take these for another resource: `/users/` or `/users/..` is no user. */
function refuseHollowSegments(marked) {
    const [path = ''] = marked.split(/[?#]/);
    const filled = path.split(/[/\\]/).filter((segment) => segment.includes(MARK));
    if (filled.some((segment) => /^(\.|%2e){0,2}$/i.test(segment.replaceAll(MARK, ''))))
        throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('a placeholder leaves a part of the path empty, or makes it "." or ".."');
}
function fillUrl(template) {
    if ((0,_template_js__WEBPACK_IMPORTED_MODULE_3__.valuesIn)(template).length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.placeholdersInUrl)
        throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`the URL has over ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.placeholdersInUrl} placeholders`);
    let url = '';
    let isHostKnown = true;
    for (const [index, piece] of template.entries()) {
        if (typeof piece === 'string')
            url += piece;
        else if (index === 0 && !piece.isFilename)
            url = leadingUrl(piece);
        else if (UP_TO_HOST.exec(url)?.[0] !== url)
            url += (0,_template_js__WEBPACK_IMPORTED_MODULE_3__.percentEncode)(piece.text) + MARK;
        else {
            url += hostPart(url, piece, (0,_template_js__WEBPACK_IMPORTED_MODULE_3__.join)(template.slice(index + 1), () => ''));
            isHostKnown &&= !piece.isStandIn;
        }
    }
    refuseHollowSegments(url);
    const filled = url.replaceAll(MARK, '');
    return isHostKnown ? filled : filled.replace(/\/\/[^/?#\\]*/, `//${UNKNOWN_HOST}:1`);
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


/***/ }),

/***/ 8634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readVars: () => (/* binding */ readVars)
/* harmony export */ });
/* harmony import */ var _inputs_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1892);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3622);
/* harmony import */ var _inputs_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8925);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5862);





const WHOLE_NAME = new RegExp(`^${_template_js__WEBPACK_IMPORTED_MODULE_4__.NAME}$`, 'u');
const DECLARATION = new RegExp(`^(${_template_js__WEBPACK_IMPORTED_MODULE_4__.NAME})\\s*(?:(=|<|:(?=\\s|$))\\s*(.*))?$`, 'su');
const FORMS = 'name=value, NAME of an environment variable, or name < path; pass text of several lines in the environment';
function fromEnvironment(name) {
    const value = process.env[name];
    if (value !== undefined)
        return value;
    // The line is not quoted: it may be a piece of a secret of several lines.
    throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('no environment variable has that name; set it in `env`, or write name=value');
}
function fromFile(typed) {
    const path = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_1__/* .parseReadableFile */ .Mw)(typed);
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSavedText */ .t)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .readSmallFile */ .EW)(path));
    if (text === undefined)
        throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`${path} is binary, not text`);
    return text.replace(/\r?\n$/, '');
}
function parseDeclaration(line) {
    const [, name, sign, rest = ''] = DECLARATION.exec(line) ?? [];
    if (!name)
        throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected ${FORMS}`);
    return [name, !sign ? fromEnvironment(name) : sign === '<' ? fromFile(rest) : rest];
}
/** Reads `vars`, and makes known the secrets among them. Throws an `input` error. */
function readVars(text, secrets) {
    const vars = new Map();
    const declare = ([name, value]) => {
        if (!WHOLE_NAME.test(name))
            throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a name made of letters, digits, "_", "-" and "."');
        if (vars.has(name.toLowerCase()))
            throw new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`${name} is declared twice; keep one`);
        secrets.addVar(name, value);
        vars.set(name.toLowerCase(), value);
    };
    const problems = new _inputs_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Problems */ .Zw();
    problems.noting('vars', () => {
        if (!(0,_inputs_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonPairs */ .LW)(text, declare))
            (0,_inputs_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .parseLines */ .Li)(text, (line) => {
                declare(parseDeclaration(line));
            });
    });
    problems.throwIfAny();
    return vars;
}


/***/ }),

/***/ 4328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planEntries: () => (/* binding */ planEntries)
});

// EXTERNAL MODULE: ./src/inputs/problems.ts
var inputs_problems = __webpack_require__(8925);
// EXTERNAL MODULE: ./src/slips/typed-text.ts
var typed_text = __webpack_require__(9571);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __webpack_require__(5541);
// EXTERNAL MODULE: ./src/inputs/uploads.ts
var uploads = __webpack_require__(4527);
// EXTERNAL MODULE: ./src/slips/empty-inputs.ts
var empty_inputs = __webpack_require__(1774);
;// CONCATENATED MODULE: ./src/plan/entries/mistake.ts
/** What is wrong at a line, and its cure. It never quotes a value, which may be secret. */
class Mistake extends Error {
    line;
    constructor(line, problem) {
        super(problem);
        this.line = line;
    }
}
/** Runs one part of the reading, and notes its mistake so that the other parts are still read. */
function noting(mistakes, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof Mistake))
            throw error;
        mistakes.push(error);
        return undefined;
    }
}
const QUOTE_IT = "put the whole value in 'single quotes'";

// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __webpack_require__(6427);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __webpack_require__(6433);
// EXTERNAL MODULE: ./src/verbs/index.ts + 5 modules
var verbs = __webpack_require__(426);
// EXTERNAL MODULE: ./src/plan/settings/rules.ts
var rules = __webpack_require__(1958);
;// CONCATENATED MODULE: ./src/plan/inherit.ts
// How the step's inputs serve as an entry's defaults.




const CREDENTIALS = ['auth', 'username', 'password', 'token', 'audience'];
const CERTIFICATE = ['clientCert', 'clientKey', 'clientKeyPassword'];
/** An entry that has the first input does not inherit the others, which would contradict it. */
const DISPLACES = [
    ['body', ['uploadFile', 'files', 'params']],
    ['uploadFile', ['body', 'files', 'params']],
    ['files', ['body', 'uploadFile']],
    ['params', ['body']],
    ['token', CREDENTIALS],
    ['username', ['token', 'audience']],
    ['password', ['token', 'audience']],
    ['clientCert', CERTIFICATE],
];
function withheld(step, { values, given }, isTrusted) {
    const names = DISPLACES.flatMap(([name, others]) => (given.has(name) ? others : []));
    const hasLogin = given.has('username') || given.has('password');
    if (hasLogin && step.auth !== 'digest')
        names.push('auth');
    if (given.has('auth') && values.auth !== 'oidc')
        names.push('audience');
    if (values.headers?.some(headers/* isAuthorization */.sC))
        names.push(...CREDENTIALS);
    if (isTrusted)
        return names;
    if (!(0,verbs/* sendsForm */.W)(values.method ?? step.method))
        names.push('params');
    return [...names, ...CREDENTIALS, ...CERTIFICATE, 'signingKey', 'headers', 'query'];
}
function hasCredentials({ values, given }) {
    const isGiven = [...CREDENTIALS, ...CERTIFICATE, 'signingKey'].some((name) => given.has(name));
    const pairs = [...(values.headers ?? []), ...(values.query ?? [])];
    return isGiven || pairs.some(([name]) => (0,credential_signs/* namesCredential */.si)(name));
}
function mergedByName(inherited = [], own = [], keyOf) {
    const replaced = new Set(own.map(([name]) => keyOf(name)));
    return [...inherited.filter(([name]) => !replaced.has(keyOf(name))), ...own];
}
function headersOf(inherited, { values, given }) {
    const isDisplaced = (header) => ((0,headers/* isAuthorization */.sC)(header) && CREDENTIALS.some((name) => given.has(name))) ||
        ((0,headers/* isContentType */.IU)(header) && given.has('contentType'));
    const kept = inherited?.filter((header) => !isDisplaced(header));
    return mergedByName(kept, values.headers, (name) => name.toLowerCase());
}
/** The step may mask the outputs of any entry, and each entry masks those that it has. */
function masksOf(stepMask = [], values, own) {
    const captured = values.capture?.map(({ name }) => name) ?? [];
    const outputs = [values.destinationProperty, ...captured];
    return [...stepMask.filter((name) => (0,rules/* isMaskable */.h)(name, outputs)), ...(own.values.mask ?? [])];
}
/** An entry's whole inputs. Unless its URL `isTrusted`, the step's secrets are left out. */
function inherit(step, own, isTrusted) {
    const dropped = withheld(step.values, own, isTrusted);
    const isCleared = (name) => name in own.values && !own.given.has(name);
    const absent = [...step.given].filter((name) => dropped.includes(name) || isCleared(name));
    const defaults = {
        ...step.values,
        ...Object.fromEntries(absent.map((name) => [name, undefined])),
    };
    const values = { ...defaults, ...own.values };
    const inherited = [...step.given].filter((name) => !absent.includes(name) && !own.given.has(name));
    return {
        values: {
            ...values,
            headers: headersOf(defaults.headers, own),
            query: mergedByName(defaults.query, own.values.query, (name) => name),
            mask: masksOf(step.values.mask, values, own),
        },
        given: new Set([...inherited, ...own.given]),
        inherited: new Set(inherited),
    };
}

// EXTERNAL MODULE: ./src/plan/placeholders/fill.ts + 2 modules
var placeholders_fill = __webpack_require__(3821);
// EXTERNAL MODULE: ./src/plan/placeholders/url.ts
var placeholders_url = __webpack_require__(1171);
;// CONCATENATED MODULE: ./src/plan/replaced-checks.ts
const ROLES = ['expect', 'abortIf'];
/** The steps to a subject, each ending in a dot, so that its parts start with the same text. */
function placeOf(subject) {
    if ('name' in subject)
        return `${subject.kind} ${subject.name}.`;
    const steps = subject.text.split(/[$.[\]'"]+/).filter(Boolean);
    return `${subject.kind} ${steps.join('.')}.`;
}
/** The step's conditions that an entry has replaced, without a word of its own on their subject. */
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

// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(5430);
// EXTERNAL MODULE: ./src/plan/settings/read.ts
var read = __webpack_require__(413);
// EXTERNAL MODULE: ./src/plan/settings/settle.ts + 4 modules
var settle = __webpack_require__(1355);
// EXTERNAL MODULE: ./src/plan/uploads.ts
var plan_uploads = __webpack_require__(3645);
;// CONCATENATED MODULE: ./src/plan/draft-entry.ts














const originOf = ({ protocol, host }) => `${protocol}//${host}`;
/** An entry's empty inputs, less those that clear one of the step's. Only `none` drops a signature in silence. */
function idlyEmpty({ inputs }, step) {
    return [...inputs].flatMap(([name, { text }]) => text.trim() || (step.given.has(name) && name !== 'signingKey') ? [] : name);
}
/** Makes the requests of one entry, from its own inputs and the step's. */
class EntryDrafter {
    #typedOrigins = new Set();
    #step;
    #reach;
    #secrets;
    constructor(step, vars, secrets) {
        this.#step = step;
        this.#reach = { vars, base: step.values.url?.[0] };
        this.#secrets = secrets;
    }
    async draft(entry, label, { haveRun, ...reach }) {
        const texts = entry.inputs;
        const source = (0,declare/* lessOmitted */.C)(table/* INPUTS */.mc, (name) => texts.get(name)?.text ?? '');
        const problems = new inputs_problems/* Problems */.Zw();
        const surroundings = { source, problems, reach: { ...this.#reach, ...reach } };
        const hasGlob = this.#hasGlob(entry, (0,placeholders_fill.fillFrom)(surroundings.reach));
        const fill = (0,placeholders_fill.fillFrom)(hasGlob ? (0,plan_uploads.withAnyFilename)(surroundings) : surroundings.reach);
        const reading = { source, fill, problems };
        const own = await (0,read/* readOwnInputs */.y5)([...entry.inputs.keys()], reading);
        const aim = (values) => this.#aim({ ...own, values: { ...own.values, ...values } }, reading, !haveRun);
        const { settings, requests: plain } = aim({});
        const matches = settings.uploadFile?.matches;
        const aimed = matches
            ? await (0,plan_uploads.requestsForMatches)(matches, surroundings, (values) => aim(values).requests)
            : plain;
        const requests = aimed.map((request) => ({ ...request, entry: label }));
        if (label.file && [...texts.values()].some(({ text }) => text.includes('${{')))
            problems.warnings.add('the $ before {{ }} is sent as it is; a placeholder has none.');
        const warnings = [...(0,empty_inputs/* slipsInEmpty */.A)(idlyEmpty(entry, this.#step), table/* INPUTS */.mc), ...problems.warnings];
        const mistakes = problems.found.map(({ input, text }) => new Mistake(texts.get(input)?.line ?? entry.line, text));
        return { settings, requests, mistakes, warnings };
    }
    #hasGlob({ inputs }, fill) {
        const own = inputs.get('uploadFile');
        if (own)
            return (0,uploads/* isGlob */.fg)(own.text.trim(), fill);
        const hasOtherBody = inputs.has('body') || inputs.has('files');
        return !hasOtherBody && this.#step.values.uploadFile?.matches !== undefined;
    }
    /** A request for each URL, with those of the step's defaults that may go there. */
    #aim(own, reading, isFirstDraft) {
        const urls = own.values.url ?? (own.given.has('url') ? [] : (this.#step.values.url ?? []));
        // Only the first draft has stand-ins, so every origin that it knows is one that was typed.
        if (isFirstDraft)
            for (const url of urls)
                this.#typedOrigins.add(originOf(url));
        const settingsFor = (isTrusted) => ({
            ...(0,settle/* settle */.G9)(inherit(this.#step, own, isTrusted), reading, this.#secrets),
            leavesCredentials: !isTrusted && hasCredentials(this.#step),
            replaced: replacedChecks(this.#step.values, own),
        });
        const trusts = urls.map((url) => this.#trusts(url, isFirstDraft));
        const settings = settingsFor(trusts[0] ?? true);
        const opposite = new Set(trusts).size > 1 ? settingsFor(!trusts[0]) : settings;
        const requests = urls.map((url, at) => (0,request/* requestFor */.p)(url, trusts[at] === trusts[0] ? settings : opposite));
        return { settings, requests };
    }
    /** Whether the step's credentials, headers and query may go to a URL. */
    #trusts(url, isFirstDraft) {
        if (url.hostname === placeholders_url/* UNKNOWN_HOST */.IZ)
            return isFirstDraft;
        const { base } = this.#reach;
        return base ? originOf(url) === originOf(base) : this.#typedOrigins.has(originOf(url));
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 1 modules
var kinds = __webpack_require__(1467);
// EXTERNAL MODULE: ./src/plan/placeholders/template.ts
var template = __webpack_require__(5862);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/plan/entries/syntax.ts



const COLON = `if a value holds ": ", ${QUOTE_IT}; else check the indentation`;
const ALIGN = 'check the indentation: the keys of an entry line up, and a space follows - and :';
/** The library's own messages can quote the text, and name no cure. */
const CURES = {
    BAD_DQ_ESCAPE: `a backslash in double quotes starts an escape; double it, or ${QUOTE_IT}`,
    BAD_INDENT: `${ALIGN}; and close every [ and {`,
    BAD_SCALAR_START: `a value cannot start with this character; ${QUOTE_IT}`,
    BLOCK_AS_IMPLICIT_KEY: COLON,
    BLOCK_IN_FLOW: `inside [ ] or { }, a comma is missing or a value holds ": "; add it, or ${QUOTE_IT}`,
    MISSING_CHAR: `a bracket, a comma, a - or a ": " is missing, or the indentation is uneven; if not, ${QUOTE_IT}`,
    MULTILINE_IMPLICIT_KEY: ALIGN,
    TAG_RESOLVE_FAILED: `a value that starts with ! is a YAML tag; ${QUOTE_IT}`,
};
function cureFor(code, lines) {
    if (code === 'TAB_AS_INDENT' || /^ *\t/m.test(lines))
        return 'indent with spaces, not tabs';
    return CURES[code] ?? `check the indentation; if a value holds quotes or brackets, ${QUOTE_IT}`;
}
function lineFinder(text) {
    const starts = [0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    return (offset) => {
        let [low, high] = [0, starts.length];
        while (high - low > 1) {
            const middle = (low + high) >>> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle;
        }
        return low + 1;
    };
}
const TOO_DEEP = `lists and mappings nest over ${limits/* LIMITS */.b1.yamlDepth} deep`;
const TOO_MANY = `there are over ${limits/* LIMITS */.b1.entries.toLocaleString('en')} entries; split them among several steps`;
/** Feeds the parser a token at a time, so that it stops as soon as a limit is passed. */
function* boundedTokens(text, lineAt) {
    const parser = new dist/* Parser */.iX();
    let tokens = 0;
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        // The library would name the line where it gives up, which may be the last.
        if (/^["']/.test(lexeme) && !lexeme.slice(1).endsWith(lexeme.charAt(0)))
            throw new Mistake(lineAt(parser.offset), 'not valid YAML; a closing quote is missing');
        yield* parser.next(lexeme);
        const list = parser.stack[1];
        let problem;
        // The parser's stack and lists run slightly ahead; the exact counts are taken later.
        if (parser.stack.length > limits/* LIMITS */.b1.yamlDepth + 2)
            problem = TOO_DEEP;
        else if (list && 'items' in list && list.items.length > limits/* LIMITS */.b1.entries + 1)
            problem = TOO_MANY;
        else if (++tokens > limits/* LIMITS */.b1.yamlTokens)
            problem = 'there is too much YAML; send a large body with `uploadFile`';
        if (problem)
            throw new Mistake(lineAt(parser.offset - 1), problem);
    }
    yield* parser.end();
}
/** The one document of the text, with every scalar a string. Later syntax errors only echo the first. */
function parseYaml(text, lineAt) {
    // The library's check for repeated keys takes quadratic time.
    const composer = new dist/* Composer */.Dk({ schema: 'failsafe', uniqueKeys: false });
    let found;
    const tokens = stopAtError(boundedTokens(text, lineAt));
    for (const { contents, errors, range } of composer.compose(tokens)) {
        const [error] = errors.sort((one, other) => one.pos[0] - other.pos[0]);
        if (error) {
            const line = lineAt(Math.min(error.pos[0], text.trimEnd().length));
            const lines = text.split('\n', lineAt(error.pos[1])).slice(line - 1);
            throw new Mistake(line, `not valid YAML; ${cureFor(error.code, lines.join('\n'))}`);
        }
        if (!contents || contents.range[0] === contents.range[1])
            continue;
        if (found) {
            throw new Mistake(lineAt(range[0]), 'a second YAML document starts; remove the --- line');
        }
        found = contents;
    }
    return found;
}
/** Text that is no YAML at all would otherwise make an error of every token. */
function* stopAtError(tokens) {
    for (const token of tokens) {
        yield token;
        if (token.type === 'error')
            return;
    }
}

;// CONCATENATED MODULE: ./src/plan/entries/pasted.ts
// What a copy from a web page, a chat or a word processor brings along. It looks right, and is no YAML.


const WIDE_SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000';
const INVISIBLES = '\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff';
const STARTS_UNSEEN = new RegExp(`^[${WIDE_SPACES}${INVISIBLES}]`);
const STRAYS = [
    {
        pattern: /^[ \t]*(```|~~~)[\w ]*$/gm,
        meant: '',
        problem: () => 'a Markdown code fence (``` or ~~~) is no YAML; remove the line',
    },
    {
        pattern: new RegExp(`[${WIDE_SPACES}]`, 'g'),
        meant: ' ',
        problem: (code) => `${code}, ${/00A0|202F/.test(code) ? 'a no-break (non-breaking)' : 'a typographic'} space, is no space to YAML; type plain spaces`,
    },
    {
        pattern: new RegExp(`[${INVISIBLES}]`, 'g'),
        meant: '',
        problem: (code) => `the line holds the invisible character ${code}; retype it`,
    },
    {
        pattern: /[\u2010-\u2015\u2022\u2212](?= )/g,
        meant: '-',
        problem: (code) => `${code}, a dash or bullet, starts no item; type a plain -`,
    },
    {
        pattern: /[\u2018\u2019\u201c\u201d]/g,
        meant: '"',
        problem: (code) => `${code}, a curly quote, is no quote to YAML; type straight quotes`,
    },
];
/**
 * The stray character behind some mistakes, if there is one. In a value it may be meant, so it is
 * blamed only if `mistakesIn` finds that the first mistake goes away with it.
 */
function strayBehind([first], yaml, mistakesIn) {
    if (!first)
        return undefined;
    const text = yaml.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
    const lineAt = lineFinder(text);
    const isFirst = ({ line, message }) => line === first.line && message === first.message;
    for (const { pattern, meant, problem } of STRAYS) {
        // The parser may notice a stray one line early.
        const places = Array.from(text.matchAll(pattern), ({ index }) => index);
        const at = places.find((index) => lineAt(index) >= first.line) ?? places.at(-1);
        if (at === undefined || mistakesIn(text.replace(pattern, meant)).some(isFirst))
            continue;
        const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
        return new Mistake(lineAt(at), problem(`U+${code}`));
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/plan/entries/tree.ts






// To YAML, {{id}} is a mapping in a mapping. While it parses, two of the code points that
// Unicode keeps for a program's own use stand in for the braces.
const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];
const DISGUISED = new RegExp(`${OPEN}( *${template.NAME} *)${CLOSE}`, 'gu');
/** What a value counts for beside its text, so that aliases of empty values are bounded too. */
const VALUE_WEIGHT = 8;
/** The depth of an entry's keys, which may be in any letter case. */
const ENTRY_DEPTH = 2;
/** Resolves aliases and merge keys in one pass. An alias shares its value, but counts in full. */
class TreeBuilder {
    #anchors = new Map();
    #source;
    #lineAt;
    #mistakes;
    #weight = 0;
    #aliasedWeight = 0;
    #deepest = 0;
    constructor(source, lineAt, mistakes) {
        this.#source = source;
        this.#lineAt = lineAt;
        this.#mistakes = mistakes;
    }
    build(node, depth) {
        const line = this.#lineAt(node.range[0]);
        if ((0,dist/* isAlias */.Vj)(node))
            return this.#aliased(node.source, line, depth);
        if (node.tag && node.tag !== 'tag:yaml.org,2002:str') {
            this.#note(line, `a value that starts with ! is a YAML tag; ${QUOTE_IT}`);
        }
        const [weightBefore, deepestBefore] = [this.#weight, this.#deepest];
        this.#weight += VALUE_WEIGHT;
        this.#deepest = depth;
        let value;
        if ((0,dist/* isScalar */.jn)(node))
            value = this.#text(node, line);
        else if (depth >= limits/* LIMITS */.b1.yamlDepth)
            throw new Mistake(line, TOO_DEEP);
        else if ((0,dist/* isSeq */.oP)(node)) {
            value = { kind: 'list', line, items: node.items.map((item) => this.build(item, depth + 1)) };
        }
        else
            value = { kind: 'mapping', line, members: this.#members(node, depth + 1) };
        if (node.anchor) {
            const [weight, height] = [this.#weight - weightBefore, this.#deepest - depth];
            this.#anchors.set(node.anchor, { value, weight, height });
        }
        this.#deepest = Math.max(this.#deepest, deepestBefore);
        return value;
    }
    #note(line, problem) {
        this.#mistakes.push(new Mistake(line, problem));
    }
    #aliased(name, line, depth) {
        const anchored = this.#anchors.get(name);
        if (!anchored) {
            const problem = 'a value that starts with * is an alias, and no finished &anchor has its name';
            throw new Mistake(line, `${problem}; if it is text, ${QUOTE_IT}`);
        }
        this.#weight += anchored.weight;
        this.#aliasedWeight += anchored.weight;
        this.#deepest = Math.max(this.#deepest, depth + anchored.height);
        if (this.#deepest > limits/* LIMITS */.b1.yamlDepth)
            throw new Mistake(line, TOO_DEEP);
        if (this.#aliasedWeight > limits/* LIMITS */.b1.textFileBytes) {
            throw new Mistake(line, "aliases add over 16 MiB; put what is shared in the step's inputs");
        }
        return { ...anchored.value, line };
    }
    #text(node, line) {
        const [start, end, endOfComment] = node.range;
        const text = node.source.replace(DISGUISED, '{{$1}}');
        const isBare = node.type === 'PLAIN';
        if (isBare && !text && node.anchor) {
            this.#note(line, `a value that starts with & is a YAML anchor; ${QUOTE_IT}`);
        }
        this.#weight += text.length;
        const typed = this.#source.slice(start, end).trim();
        const typedLines = typed.split('\n').filter((part) => part.trim()).length;
        const headerLines = node.type?.startsWith('BLOCK') ? 1 : 0;
        const after = this.#source.slice(end, Math.max(endOfComment, end + 2));
        return {
            kind: 'text',
            line,
            text,
            plain: isBare && !node.tag,
            folded: node.type !== 'BLOCK_LITERAL' && typedLines - headerLines > 1,
            comment: isBare ? /^[ \t]*(#.*)/.exec(after)?.[1] : undefined,
        };
    }
    #members(node, depth) {
        const own = [];
        const merged = [];
        for (const pair of node.items) {
            const key = this.build(pair.key, depth);
            const value = pair.value && this.build(pair.value, depth);
            if (key.kind !== 'text') {
                this.#note(key.line, `a key must be text; if this is a value with braces, ${QUOTE_IT}`);
            }
            else if (key.plain && STARTS_UNSEEN.test(key.text)) {
                this.#note(key.line, 'a key starts with a character that cannot be seen; retype it');
            }
            else if (!value) {
                const cure = `put a space after its colon, or if a value holds a comma, ${QUOTE_IT}`;
                this.#note(key.line, `a key has no value; ${cure}`);
            }
            else if (key.plain && key.text === '<<') {
                for (const item of value.kind === 'list' ? value.items : [value]) {
                    if (item.kind === 'mapping')
                        merged.push(item);
                    else
                        this.#note(key.line, '<< takes the alias of a mapping, as in <<: *name');
                }
            }
            else
                own.push([key, value]);
        }
        return merged.length > 0 ? withMerged(own, merged, depth === ENTRY_DEPTH) : own;
    }
}
/** A mapping's own keys win, then those of the mapping that is merged first. */
function withMerged(own, mappings, isEntry) {
    const nameOf = ({ text }) => (isEntry ? text.toLowerCase() : text);
    const taken = new Set(own.map(([key]) => nameOf(key)));
    const inherited = mappings.flatMap(({ members }) => {
        const fresh = members.filter(([key]) => !taken.has(nameOf(key)));
        for (const [key] of fresh)
            taken.add(nameOf(key));
        return fresh;
    });
    return [...inherited, ...own];
}
/** The values of a YAML text. A mistake that leaves the rest readable is noted; others are thrown. */
function readTree(typed, mistakes) {
    const text = typed.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
    const reserved = text.search(new RegExp(`[${OPEN}${CLOSE}]`));
    if (reserved >= 0) {
        const problem = 'U+FDD0 and U+FDD1 are not text; pass such a value in `vars`';
        throw new Mistake(lineFinder(text)(reserved), problem);
    }
    const source = text.replace(template.PLACEHOLDER, `${OPEN}$1${CLOSE}`);
    const lineAt = lineFinder(source);
    const root = parseYaml(source, lineAt);
    return root && new TreeBuilder(source, lineAt, mistakes).build(root, 0);
}

;// CONCATENATED MODULE: ./src/plan/entries/input-text.ts





/** Which YAML collection an input takes beside text. */
function shapeOf(name) {
    const { kind } = table/* INPUTS */.mc[name];
    if (name === 'body')
        return 'json';
    if (kind.name === 'pairs')
        return 'pairs';
    return kind.repeats || kind === kinds/* statusList */.b2 ? 'list' : 'single';
}
const WORD_KINDS = ['boolean', 'duration', 'size', 'number', 'keyword', 'statuses'];
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const WHOLE_PLACEHOLDER = new RegExp(`^${template.PLACEHOLDER.source}$`, 'u');
function isNull(value) {
    return value.kind === 'text' && value.plain && /^(~|null|Null|NULL|)$/.test(value.text);
}
function unlessNull(value, text) {
    return isNull(value) ? '' : text;
}
function cutShort({ line }) {
    const cure = `${QUOTE_IT}, or move the comment to a line of its own`;
    return new Mistake(line, `" #" starts a comment, which would cut the value short; ${cure}`);
}
/** `# note` is a comment, but `#12` and `#general` were surely meant as part of the value. */
function uncut(value) {
    if (value.comment && /^#\S/.test(value.comment))
        throw cutShort(value);
    return value.text;
}
function scalarText(value, kind) {
    if (WORD_KINDS.includes(kind.name))
        return value.text;
    // What is left of a condition may hold where the whole would not.
    if (value.comment && value.text && (kind === kinds/* conditions */.jA || kind.exact))
        throw cutShort(value);
    if (value.folded && kind.repeats) {
        const cure = 'start each with "- ", or put | after the colon';
        throw new Mistake(value.line, `YAML would join these lines into one; ${cure}`);
    }
    return uncut(value);
}
function distinctMembers({ members }) {
    const lines = new Map();
    for (const [{ text, line }] of members) {
        const first = lines.get(text);
        if (first)
            throw new Mistake(line, `a key of line ${first} is repeated; keep one`);
        lines.set(text, line);
    }
    return members;
}
function jsonObject(members) {
    return `{${members.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join(',')}}`;
}
/** Numbers are copied, not converted, so they keep every digit. */
function bodyJson(value) {
    if (value.kind === 'list')
        return `[${value.items.map(bodyJson).join(',')}]`;
    if (value.kind === 'mapping')
        return jsonObject(distinctMembers(value).map(([key, item]) => [key.text, bodyJson(item)]));
    const text = uncut(value);
    if (!value.plain)
        return JSON.stringify(text);
    if (isNull(value))
        return 'null';
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.toLowerCase();
    if (JSON_NUMBER.test(text) || WHOLE_PLACEHOLDER.test(text))
        return text;
    if (value.comment)
        throw cutShort(value);
    return JSON.stringify(text);
}
function itemText(item, kind) {
    if (item.kind !== 'text') {
        const cause = item.kind === 'mapping' ? '": " or { } makes a mapping' : '[ ] or - makes a list';
        throw new Mistake(item.line, `expected text, but ${cause} of it; ${QUOTE_IT}`);
    }
    const text = scalarText(item, kind);
    if (!unlessNull(item, text).trim())
        throw new Mistake(item.line, 'an item is empty; fill it in or remove it');
    return text;
}
function pairValues(value) {
    return (value.kind === 'list' ? value.items : [value]).map((item) => {
        if (item.kind === 'text')
            return unlessNull(item, uncut(item));
        throw new Mistake(item.line, `expected text, or a list of texts; ${QUOTE_IT}`);
    });
}
function pairsIn(value, kind) {
    if (value.kind === 'list')
        return value.items.flatMap((item) => pairsIn(item, kind));
    if (value.kind === 'mapping') {
        return value.members.flatMap(([key, item]) => {
            if (key.plain && key.text.includes('='))
                throw new Mistake(key.line, `both = and ": " could end the name; ${QUOTE_IT}`);
            return pairValues(item).map((text) => [key.text, text]);
        });
    }
    const text = itemText(value, kind);
    const at = text.search(kind === kinds/* headers */.b3 ? /[=:]/ : /=|:(\s|$)/);
    if (at < 0)
        throw new Mistake(value.line, 'expected "name: value" or "name=value"');
    return [[text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}
/** What a user would have typed for an input. Collections become JSON, where no value is syntax. */
function inputText(name, value) {
    const { kind } = table/* INPUTS */.mc[name];
    const shape = shapeOf(name);
    if (value.kind === 'text')
        return unlessNull(value, scalarText(value, kind));
    if (shape === 'json')
        return bodyJson(value);
    if (shape === 'pairs') {
        const pairs = pairsIn(value, kind);
        return pairs.length > 0
            ? jsonObject(pairs.map(([key, text]) => [key, JSON.stringify(text)]))
            : '';
    }
    if (shape === 'list') {
        const items = value.kind === 'list' ? value.items : [value];
        return items.length > 0 ? JSON.stringify(items.map((item) => itemText(item, kind))) : '';
    }
    throw new Mistake(value.line, `expected one value, not a ${value.kind}; if it is, ${QUOTE_IT}`);
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./src/plan/entries/keys.ts



const KEYS = new Map([['name', 'name']]);
for (const [name, { alias }] of Object.entries(table/* INPUTS */.mc)) {
    KEYS.set(name.toLowerCase(), name);
    if (alias)
        KEYS.set(alias.toLowerCase(), name);
}
function isWholeStep(key) {
    const input = key === 'name' ? undefined : table/* INPUTS */.mc[key];
    return input?.wholeStep ?? false;
}
function meantBy(typed) {
    const letters = typed
        .slice(0, 40)
        .toLowerCase()
        .replace(/[^a-z]/g, '');
    const sorted = (word) => word.split('').sort().join('');
    const swapped = [...KEYS.keys()].find((key) => sorted(key) === sorted(letters));
    if (swapped)
        return KEYS.get(swapped);
    const nearest = (0,mod/* closest */.kp)(letters, [...KEYS.keys()]);
    return (0,mod/* distance */.Io)(letters, nearest) <= Math.ceil(nearest.length / 3)
        ? KEYS.get(nearest)
        : undefined;
}
/** The input that a key names, in any letter case or by its alias. */
function keyOf({ text, line }) {
    const key = KEYS.get(text.toLowerCase());
    if (key && !isWholeStep(key))
        return key;
    if (key)
        throw new Mistake(line, `\`${key}\` is about the whole step; move it out of the entry`);
    const meant = meantBy(text);
    // A slip can make a key of a secret, so only what looks like a word is repeated.
    const isWord = /^[A-Za-z][a-z]{0,11}([A-Z_-][A-Za-z][a-z]{1,11}){0,2}$/.test(text);
    const cure = meant
        ? `did you mean \`${meant}\`?`
        : "an entry's keys are the inputs and `name`; check the spelling and the indentation";
    throw new Mistake(line, `there is no ${isWord ? `key "${text}"` : 'such key'}; ${cure}`);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
;// CONCATENATED MODULE: ./src/plan/entries/source.ts






function readYamlFile(file) {
    const bytes = (0,decode/* readSmallFile */.EW)(file);
    const yaml = (0,decode/* decodeSavedText */.t)(bytes);
    if (yaml === undefined)
        throw new inputs_problems/* Invalid */.WO(`${file} is binary, not YAML`);
    if (yaml.includes('\ufffd') && !(0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0))
        throw new inputs_problems/* Invalid */.WO(`${file} is in neither UTF-8 nor UTF-16; save it as UTF-8`);
    return yaml;
}
/** The `requests` input is the YAML itself, or one line with the path of a file. */
function sourceOf(text) {
    if (Buffer.byteLength(text) > limits/* LIMITS */.b1.textFileBytes)
        throw new inputs_problems/* Invalid */.WO('it is over 16 MiB; split it among several steps');
    const line = text.trim();
    const isYaml = /^([-\u2010-\u2015\u2022]\s|[[{#`]|-*$)|:(\s|$)/.test(line);
    if (/[\r\n]/.test(line) || (isYaml && !(0,external_node_fs_.existsSync)(line)))
        return { file: undefined, yaml: text };
    if (/^[a-z][a-z\d+]+:\/\//i.test(line))
        throw new inputs_problems/* Invalid */.WO('expected a YAML list or the path of a file; start an entry with "- "');
    const file = (0,scalars/* parsePath */.Rr)(line);
    return { file, yaml: readYamlFile(file) };
}

;// CONCATENATED MODULE: ./src/plan/entries/read.ts











const AN_ENTRY = 'a URL, or inputs such as "url: /health"';
function nameOf(value) {
    if (value.kind !== 'text')
        throw new Mistake(value.line, `\`name\` must be text; ${QUOTE_IT}`);
    const name = uncut(value).replace(/\s+/g, ' ').trim();
    return isNull(value) || !name ? undefined : name;
}
function bareUrl(value) {
    const { line } = value;
    const text = inputText('url', value);
    if (!text.trim())
        throw new Mistake(line, `the entry is empty; expected ${AN_ENTRY}`);
    if (/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s|^url[:=]/i.test(text))
        throw new Mistake(line, 'expected a URL alone, or lines such as "url: /a" and "method: PUT"');
    return { line, name: undefined, inputs: new Map([['url', { text, line }]]) };
}
function entryOf({ line, members }, mistakes) {
    const inputs = new Map();
    const seen = new Map();
    let name;
    for (const [typed, value] of members) {
        noting(mistakes, () => {
            const key = keyOf(typed);
            const first = seen.get(key);
            if (first) {
                const cure = 'keep one, or start a new entry with "- "';
                throw new Mistake(typed.line, `\`${key}\` is already set on line ${first}; ${cure}`);
            }
            seen.set(key, typed.line);
            if (key === 'name')
                name = nameOf(value);
            else
                inputs.set(key, { text: inputText(key, value), line: typed.line });
        });
    }
    return { line, name, inputs };
}
function entriesIn(yaml, mistakes) {
    const root = readTree(yaml, mistakes);
    if (root && root.kind !== 'list')
        throw new Mistake(root.line, 'expected a list; start each entry with "- ", the space included');
    if (!root?.items.length)
        throw new Mistake(root?.line ?? 1, `the list is empty; an entry is "- " and ${AN_ENTRY}`);
    const excess = root.items[limits/* LIMITS */.b1.entries];
    if (excess)
        throw new Mistake(excess.line, TOO_MANY);
    return root.items.flatMap((item) => noting(mistakes, () => {
        if (item.kind === 'list')
            throw new Mistake(item.line, `expected ${AN_ENTRY}, not a list`);
        return item.kind === 'text' ? bareUrl(item) : entryOf(item, mistakes);
    }) ?? []);
}
function parse(yaml) {
    const mistakes = [];
    const entries = noting(mistakes, () => entriesIn(yaml, mistakes)) ?? [];
    return { entries, mistakes };
}
/** The runner fills in expressions in the workflow only; in a file they would be sent as text. */
function expressionsIn({ inputs }) {
    const expression = /\$\{\{\s*(secrets|github|env|vars|inputs|steps|needs|matrix|runner|job)\./;
    const problem = '${{ }} is not filled in inside a file; pass it in `vars`, and write {{name}}';
    return [...inputs.values()]
        .filter(({ text }) => expression.test(text))
        .map(({ line }) => new Mistake(line, problem));
}
/** Throws one `input` error for all the mistakes, if there are any. */
function refuse(mistakes, file) {
    const [first] = mistakes.sort((one, other) => one.line - other.line);
    const of = file ? ` of ${(0,external_node_path_.relative)('.', file)}` : '';
    const problems = new inputs_problems/* Problems */.Zw();
    for (const { line, message } of mistakes)
        problems.add('requests', `line ${line}${of}: ${message}`);
    try {
        problems.throwIfAny();
    }
    catch (error) {
        if (!(error instanceof errors/* TaskError */.Ik && file && first))
            throw error;
        throw error.with({ at: { file, line: first.line } });
    }
}
function load(text) {
    try {
        return sourceOf(text);
    }
    catch (error) {
        throw new errors/* TaskError */.Ik('input', `Wrong input \`requests\`: ${(0,inputs_problems/* problemsOf */.GW)(error).join(' ')}`);
    }
}
/** Reads the `requests` input, or throws one `input` error with all that is wrong in its YAML. */
function readEntries(text) {
    const { file, yaml } = load(text);
    const { entries, mistakes } = parse(yaml);
    const stray = strayBehind(mistakes, yaml, (mended) => parse(mended).mistakes);
    if (stray)
        refuse([stray], file);
    refuse(file ? mistakes.concat(entries.flatMap(expressionsIn)) : mistakes, file);
    return { file, entries };
}

// EXTERNAL MODULE: ./src/plan/settings/defaults.ts
var defaults = __webpack_require__(6171);
// EXTERNAL MODULE: ./src/plan/settings/secret-values.ts
var secret_values = __webpack_require__(3224);
;// CONCATENATED MODULE: ./src/plan/written-files.ts


/** Where the entries so far will write. Entries are known by their positions. */
class WrittenFiles {
    #files = new Map();
    #folders = new Map();
    /** Returns the entry that writes the same file, if there is one. */
    add(entry, { dest, extract }) {
        for (const folder of [extract, dest?.kind === 'folder' ? dest.path : undefined]) {
            if (folder === undefined)
                continue;
            const writers = this.#folders.get(folder) ?? [];
            writers.push(entry);
            this.#folders.set(folder, writers);
        }
        if (dest?.kind !== 'file')
            return undefined;
        const rival = this.#files.get(dest.path);
        if (rival === undefined)
            this.#files.set(dest.path, entry);
        return rival;
    }
    writersOfAny(isWanted) {
        return [
            ...[...this.#files].flatMap(([path, writer]) => (isWanted(path, 'file') ? writer : [])),
            ...[...this.#folders].flatMap(([path, writers]) => (isWanted(path, 'folder') ? writers : [])),
        ];
    }
    /** The entries that write a path, or into a folder that holds it. */
    writersOf(typed) {
        let path = (0,scalars/* parsePath */.Rr)(typed);
        const writer = this.#files.get(path);
        if (writer !== undefined)
            return [writer];
        let writers = [];
        while (path !== (0,external_node_path_.dirname)(path)) {
            path = (0,external_node_path_.dirname)(path);
            writers = writers.concat(this.#folders.get(path) ?? []);
        }
        return writers;
    }
}

;// CONCATENATED MODULE: ./src/plan/plan-entries.ts












/** Fits wherever a capture can be checked before it is made: a URL, a body or a condition. */
const STAND_IN = { text: '1', isStandIn: true };
function labelOf({ name, line, inputs }, file) {
    const url = inputs.get('url')?.text.trim().replace(/\s+/g, ' ');
    const withoutLogin = url?.replace(/:\/\/[^/?#\\]*@/g, '://');
    return { name: name ?? withoutLogin ?? `Line ${line}`, file, line };
}
/** Checks entries in order, since each may use what those before it capture and write. */
class EntryPlanner {
    mistakes = [];
    /** The position of the entry that makes each capture. */
    captures = new Map();
    #lines = [];
    #written = new WrittenFiles();
    /** The line that first earned each warning, or 0 once it is logged. */
    #warnings = new Map();
    #drafter;
    #vars;
    #log;
    constructor(step, vars, log) {
        this.#drafter = new EntryDrafter(step, vars, log.secrets);
        this.#vars = vars;
        this.#log = log;
    }
    async add(entry, label) {
        const typedNames = [...entry.inputs.values()].flatMap(({ text }) => (0,template.namesIn)(text));
        const uses = [...new Set(typedNames)].filter((name) => this.captures.has(name));
        const needs = new Set(uses.flatMap((name) => this.captures.get(name) ?? []));
        const waitsFor = (writers) => writers.map((at) => needs.add(at)).length > 0;
        const draft = await this.#draft(entry, label, {
            haveRun: false,
            capture: (name) => (this.captures.has(name) ? STAND_IN : undefined),
            isAwaited: (path) => waitsFor(this.#written.writersOf(path)),
            isAnyAwaited: (isWanted) => waitsFor(this.#written.writersOfAny(isWanted)),
        });
        this.mistakes.push(...draft.mistakes);
        this.#declare(entry, draft.settings);
        const plan = async (captures) => needs.size === 0 ? draft.requests : this.#complete(entry, label, captures);
        return { label, settings: draft.settings, needs: [...needs], uses, plan };
    }
    /** Logs each warning once, however many entries it fits. */
    warn() {
        for (const [warning, line] of this.#warnings) {
            if (line > 0)
                this.#log.warning(`\`requests\`, line ${line}: ${warning}`);
            this.#warnings.set(warning, 0);
        }
    }
    async #complete(entry, label, captures) {
        const capture = (name) => {
            const captured = captures.get(name);
            return captured && { text: captured.text, captured };
        };
        const { requests, mistakes } = await this.#draft(entry, label, { haveRun: true, capture });
        refuse(mistakes, label.file);
        this.warn();
        return requests;
    }
    async #draft(entry, label, earlier) {
        const draft = await this.#drafter.draft(entry, label, earlier);
        for (const warning of draft.warnings)
            if (!this.#warnings.has(warning))
                this.#warnings.set(warning, entry.line);
        return draft;
    }
    #declare({ line, inputs }, settings) {
        const position = this.#lines.push(line) - 1;
        const refuseAt = (input, problem) => {
            this.mistakes.push(new Mistake(inputs.get(input)?.line ?? line, `\`${input}\`: ${problem}`));
        };
        const entryAt = (at) => `the entry on line ${this.#lines[at] ?? 0}`;
        for (const { name } of settings.capture) {
            const key = name.toLowerCase();
            const rival = this.captures.get(key);
            if (this.#vars.has(key))
                refuseAt('capture', `${name} is a var; choose another name`);
            else if (rival === undefined)
                this.captures.set(key, position);
            else if (rival !== position)
                refuseAt('capture', `${entryAt(rival)} captures ${name} too; choose another name`);
        }
        const rival = this.#written.add(position, settings);
        if (rival !== undefined)
            refuseAt('dest', `${entryAt(rival)} writes the same file; choose another, or a folder`);
    }
}
/** The step's inputs are only defaults, so how they go together is checked in each entry. */
function settleStep(step, reading, log) {
    const { source, problems } = reading;
    const settings = (0,defaults/* settleDefaults */.O)((0,settle/* withBodyFilled */.zP)(step, reading));
    (0,secret_values/* addSecrets */.N)(settings, log.secrets, source);
    problems.throwIfAny();
    for (const slip of (0,typed_text/* slipsInText */.S)(source, step.given))
        log.warning(slip);
    return settings;
}
function checkStep({ values }, outputs) {
    const problems = new inputs_problems/* Problems */.Zw();
    if ((values.url?.length ?? 0) > 1)
        problems.add('url', 'is the base of `requests`, so it must be one URL');
    if (values.mask?.some((name) => !(0,rules/* isMaskable */.h)(name, outputs)))
        problems.add('mask', 'expected names of outputs, not their values: body, or a capture');
    problems.throwIfAny();
}
/** Checks every entry of `requests`, or throws one `input` error with all that is wrong in them. */
async function planEntries(reading, log, vars) {
    const step = await (0,read/* readInputs */.Ko)(reading);
    const settings = settleStep(step, reading, log);
    const { file, entries } = readEntries(step.values.requests ?? '');
    const planner = new EntryPlanner(step, vars, log);
    const planned = [];
    for (const entry of entries)
        planned.push(await planner.add(entry, labelOf(entry, file)));
    refuse(planner.mistakes, file);
    const bodyOutputs = planned.map((entry) => entry.settings.destinationProperty);
    checkStep(step, [...planner.captures.keys(), ...bodyOutputs]);
    planner.warn();
    return { settings, requests: [], entries: planned };
}


/***/ }),

/***/ 3645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planUploads: () => (/* binding */ planUploads),
/* harmony export */   requestsForMatches: () => (/* binding */ requestsForMatches),
/* harmony export */   withAnyFilename: () => (/* binding */ withAnyFilename)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5541);
/* harmony import */ var _files_relative_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8627);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _verbs_request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7339);
/* harmony import */ var _placeholders_fill_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3821);
/* harmony import */ var _placeholders_template_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5862);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5430);
/* harmony import */ var _settings_read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(413);
/* harmony import */ var _settings_settle_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1355);
// Makes a request of each file that a glob in `uploadFile` matches.










const PLACES = ['url', 'query', 'headers'];
/** The inputs that hold `{{filename}}`. */
function placesIn(source) {
    const names = Object.keys(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc);
    return names.filter((name) => name !== 'vars' && (0,_placeholders_template_js__WEBPACK_IMPORTED_MODULE_6__.namesIn)(source(name)).includes(_placeholders_template_js__WEBPACK_IMPORTED_MODULE_6__.FILENAME));
}
/** For reading the inputs before any file is known. */
function withAnyFilename({ source, problems, reach }) {
    const isTaken = reach.vars.has(_placeholders_template_js__WEBPACK_IMPORTED_MODULE_6__.FILENAME) || reach.capture?.(_placeholders_template_js__WEBPACK_IMPORTED_MODULE_6__.FILENAME) !== undefined;
    for (const place of placesIn(source)) {
        if (isTaken)
            problems.add(place, 'with a glob, {{filename}} is the match; rename the var or capture');
        else if (!PLACES.includes(place))
            problems.add(place, '{{filename}} can stand only in `url`, `query` and `headers`');
    }
    return { ...reach, filename: _placeholders_template_js__WEBPACK_IMPORTED_MODULE_6__.FILENAME };
}
function withName(url, name) {
    if (!url.pathname.endsWith('/'))
        return url;
    const named = new URL(url);
    named.pathname += (0,_placeholders_template_js__WEBPACK_IMPORTED_MODULE_6__.percentEncode)(name);
    return named;
}
/** Many files may be posted to one URL, unless it names the file. */
function refuseOverwrites(requests, problems) {
    const senders = new Map();
    for (const { url, settings } of requests) {
        if (!settings.uploadFile)
            continue;
        const { path } = settings.uploadFile;
        const target = (0,_verbs_request_js__WEBPACK_IMPORTED_MODULE_4__/* .requestUrl */ .Fl)(settings, url).href.replace(/#.*/, '');
        if (settings.method !== 'PUT' && !(0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePercent */ .gr)(target).includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)))
            continue;
        const rival = senders.get(target) ?? path;
        senders.set(target, path);
        if (rival === path)
            continue;
        const remedy = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(rival) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)
            ? 'send each folder to a URL of its own'
            : 'put {{filename}} in the URL';
        problems.add('uploadFile', `${(0,_files_relative_path_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .I)('.', rival)} and ${(0,_files_relative_path_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .I)('.', path)} would go to the same URL, where one would replace the other; ${remedy}`);
        return;
    }
}
/** `plan` makes the requests for one file, given the inputs that are that file's own. */
async function requestsForMatches(matches, { source, problems, reach }, plan) {
    const places = placesIn(source);
    const requests = [];
    for (const path of matches) {
        if (problems.found.length > 0)
            return [];
        const fill = (0,_placeholders_fill_js__WEBPACK_IMPORTED_MODULE_5__.fillFrom)({ ...reach, filename: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path) });
        const { values } = await (0,_settings_read_js__WEBPACK_IMPORTED_MODULE_8__/* .readOwnInputs */ .y5)(places, { source, fill, problems });
        for (const request of plan({ ...values, uploadFile: { path, matches } }))
            requests.push(places.length > 0 ? request : { ...request, url: withName(request.url, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) });
    }
    refuseOverwrites(requests, problems);
    return requests;
}
/** Plans a step that has a glob and no entries. */
async function planUploads({ source, problems }, log, vars) {
    const surroundings = { source, problems, reach: { vars, keepsUnknown: !source('vars').trim() } };
    const fill = (0,_placeholders_fill_js__WEBPACK_IMPORTED_MODULE_5__.fillFrom)(withAnyFilename(surroundings));
    const inputs = await (0,_settings_read_js__WEBPACK_IMPORTED_MODULE_8__/* .readInputs */ .Ko)({ source, fill, problems });
    // Else there would be a warning that it stays as it is.
    const lessFilename = (name) => source(name).replace(/\{\{ *filename *\}\}/gi, '_');
    const reading = { source: lessFilename, fill, problems };
    const settings = (0,_settings_settle_js__WEBPACK_IMPORTED_MODULE_9__/* .settle */ .G9)(inputs, reading, log.secrets);
    const matches = settings.uploadFile?.matches ?? [];
    const requests = await requestsForMatches(matches, surroundings, (values) => {
        const own = (0,_settings_settle_js__WEBPACK_IMPORTED_MODULE_9__/* .settle */ .G9)({ ...inputs, values: { ...inputs.values, ...values } }, reading, log.secrets);
        return own.url.map((url) => (0,_request_js__WEBPACK_IMPORTED_MODULE_7__/* .requestFor */ .p)(url, own));
    });
    return { settings, requests };
}


/***/ })

};
;