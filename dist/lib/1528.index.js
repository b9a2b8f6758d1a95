"use strict";
exports.id = 1528;
exports.ids = [1528];
exports.modules = {

/***/ 60788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Go: () => (/* binding */ keptHint),
/* harmony export */   Ie: () => (/* binding */ describer),
/* harmony export */   JR: () => (/* binding */ hintFor),
/* harmony export */   VZ: () => (/* binding */ sourceName),
/* harmony export */   _o: () => (/* binding */ hasSecretName),
/* harmony export */   h4: () => (/* binding */ disclose),
/* harmony export */   ts: () => (/* binding */ SOME_MEMBERS)
/* harmony export */ });
/* harmony import */ var _condition_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79624);
/* harmony import */ var _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72620);
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70360);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72631);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92019);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87405);
// The one decision on what of a response may be shown, and the words for what a check found in it.







/** Follows a name in `mask` if only some members of that capture are secrets. */
const SOME_MEMBERS = '.*';
const NONE = new Set();
function canBeHidden({ text, json }) {
    return text.length >= _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORTEST */ .tl && /^["\d-]/.test(json);
}
/** A larger piece may hold what `mask` was meant to cover, even if its path or pattern was wrong. */
function isWide({ kind }, { json }) {
    return kind === 'body' || kind === 'xpath' || /^[[{]/.test(json);
}
/** The last member of a path, or the name of a header or a cookie. */
function sourceName({ text }) {
    return /(?<![\w-])([\w-]+)(?:\[[\d*:-]*\]|\/text\(\)|['")\]])*$/.exec(text)?.[1] ?? '';
}
function hasSecretName({ name, subject }, { text }) {
    // In JSON, `code` is mostly an error's or a country's.
    const isNamed = [name, sourceName(subject)].some((word) => word !== 'code' && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(word, text));
    return subject.kind === 'cookie' || (isNamed && !(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainWord */ .F7)(text));
}
function headerReadBy({ subject }) {
    if (subject.kind === 'cookie')
        return ['set-cookie'];
    return subject.kind === 'header' && subject.name ? [subject.name] : [];
}
/** `captures` are those that were found in a response with this status. */
function disclose({ mask, capture }, status = 0, captures) {
    const isGood = status < 400;
    // Where the secret member is not found, it may be anywhere in the value.
    const masked = capture.filter(({ name }) => mask.includes(name.toLowerCase()) ||
        (mask.includes(name.toLowerCase() + SOME_MEMBERS) && !captures?.get(name)?.secretParts));
    const values = masked.map(({ name }) => captures?.get(name));
    const masksBody = mask.includes('body');
    const isWithheld = masksBody || values.some((value) => (value ? !canBeHidden(value) : isGood));
    const guarded = mask.length > 0 && isGood ? 'on request' : 'open';
    const body = isWithheld ? 'withheld' : guarded;
    const parts = new Set(values.flatMap((value) => (value ? (0,_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarsIn */ .P)(value.json) : [])));
    const capturesWhere = (holds) => {
        const names = capture.flatMap((one) => {
            const value = captures?.get(one.name);
            return masked.includes(one) || (value && holds(one, value)) ? one.name : [];
        });
        return names.length > 0 ? new Set(names) : NONE;
    };
    const isCovered = ({ subject, pattern }, { text, json }) => {
        if (!isWithheld)
            return false;
        if (parts.size > 0 && (0,_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarsIn */ .P)(json).some((scalar) => parts.has(scalar)))
            return true;
        // An element's text is that of all the elements in it.
        if (subject.kind === 'xpath' && [...parts].some((part) => part !== '' && text.includes(part)))
            return true;
        return !pattern && (subject.kind === 'body' || /^(\$|xpath (\/\*?|\.))$/.test(subject.text));
    };
    return {
        body,
        maskedCaptures: capturesWhere(isCovered),
        unloggedCaptures: capturesWhere((one, value) => isCovered(one, value) || (isWithheld && (0,_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .needsBody */ .Mw)(one)) || hasSecretName(one, value)),
        maskedHeaders: masked.flatMap(headerReadBy),
        hides: (subject, value) => subject.kind === 'cookie' ||
            (subject.kind === 'header' && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(subject.name ?? '')) ||
            (subject.kind === 'xpath' && hasSecretName({ name: '', subject }, value)) ||
            (subject.needs === 'body' && masksBody) ||
            (body !== 'open' && isWide(subject, value)) ||
            parts.has(value.text) ||
            masked.some((one) => one.pattern && one.subject.text.toLowerCase() === subject.text.toLowerCase()),
    };
}
/** The characters quoted of a match, and on each side of it. */
const [MATCH_LENGTH, CONTEXT_LENGTH] = [100, 60];
/** How far a secret that reaches into a quote may lie outside it. */
const SECRET_REACH = 64 * _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .KiB */ .ty;
const MOST_VALUES = 5;
function matchIn(text, condition) {
    if (condition.pattern) {
        const match = condition.pattern.exec(text);
        return match ? [match.index, match[0]] : undefined;
    }
    if (condition.operator !== 'contains')
        return undefined;
    const at = text.indexOf(condition.operand.spelling);
    return at < 0 ? undefined : [at, condition.operand.spelling];
}
function quoteAround(text, [at, match], log) {
    const lines = text.slice(0, at).split('\n');
    const before = lines.at(-1)?.trimStart() ?? '';
    const matchEnd = at + Math.min(match.length, MATCH_LENGTH);
    const [after = ''] = text.slice(matchEnd, matchEnd + CONTEXT_LENGTH + 1).split(/[\r\n]/);
    const start = at - Math.min(before.length, CONTEXT_LENGTH);
    const end = matchEnd + Math.min(after.length, CONTEXT_LENGTH);
    // Secrets are hidden before the cut, since half of one would not be recognised.
    const from = Math.max(start - SECRET_REACH, 0);
    const scrubbed = log.secrets.scrubQuote(text.slice(from, end + SECRET_REACH), end - from);
    const tail = scrubbed.slice(Math.max(scrubbed.length - (end - start), 0));
    const piece = match.includes('\n') ? tail : tail.slice(tail.lastIndexOf('\n') + 1);
    const cut = (side) => (side.length > CONTEXT_LENGTH ? '…' : '');
    const place = text.trimEnd().includes('\n') ? ` on line ${lines.length}` : '';
    return `"${cut(before)}${log.quote(piece, Infinity)}${cut(after)}"${place}`;
}
function absenceOf({ kind, text }, { cookies }, log) {
    return kind === 'cookie' && cookies.size > 0
        ? `${text} is missing; the server set only ${log.quote([...cookies.keys()].join(', '))}`
        : `${text} is missing`;
}
function describer(disclosure, observed, log) {
    const { url, body } = observed;
    const quote = ({ text, json }) => json.startsWith('"') ? `"${log.quote(text)}"` : log.quote(text);
    return (subject, reading, condition) => {
        if ('unreadable' in reading)
            return reading.unreadable;
        const found = reading.values;
        const [first] = found;
        if (first === undefined)
            return absenceOf(subject, observed, log);
        const distinct = [...new Map(found.map((value) => [(0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)(value), value]))].map(([json, value]) => ({ json, text: typeof value === 'string' ? value : json }));
        if (distinct.some((value) => disclosure.hides(subject, value)))
            return 'found ***';
        if ('text' in body)
            (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .learnSecretsIn */ .Vk)(body.text, log.secrets, subject.kind === 'path');
        if (subject.kind === 'url' && url)
            return `found "${log.quote((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url), 500)}"`;
        if (found.length === 1 && typeof first === 'string' && condition) {
            const match = matchIn(first, condition);
            if (match)
                return `found ${quoteAround(first, match, log)}`;
        }
        const shown = distinct.slice(0, MOST_VALUES).map(quote);
        const rest = distinct.length > MOST_VALUES ? ` and ${distinct.length - MOST_VALUES} more` : '';
        return `found ${found.length > 1 ? 'only ' : ''}${shown.join(', ')}${rest}`;
    };
}
/** What to change, where an unmet condition was likely meant as another. */
function hintFor(condition, reading, lacking = 0) {
    if ('unreadable' in reading)
        return undefined;
    if (lacking)
        return `If one item is enough, start the line with any. To leave out those without the field, ${condition.subject.kind === 'xpath' ? 'drop the all' : 'use a filter, as in $.jobs[?@.state].state'}.`;
    if ([301, 302, 303, 307, 308].includes((0,_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .namedStatus */ .ew)(condition) ?? 0))
        return 'Redirects are followed unless `maxRedirects` is 0.';
    const wantsNull = condition.operator === '==' && /^null$/i.test(condition.operand.spelling);
    return wantsNull && !condition.negated && reading.values.length === 0
        ? `What is missing is not null; to ask for that, write: ${condition.subject.text} not exists`
        : undefined;
}
function keptHint(role, { subject }) {
    return `That line is in the step's \`${role}\`. To replace it, give the entry's \`expect\` a condition of its own on ${subject.text}.`;
}


/***/ }),

/***/ 23970:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ checkFit)
/* harmony export */ });
/* harmony import */ var _secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87405);
/* harmony import */ var _base_warnings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44420);
/* harmony import */ var _disclosure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60788);
/* harmony import */ var _subjects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88756);




const MOST_PLACES = 5;
function checkFit(schema, observed, disclosure, log, input = 'schema') {
    const start = `Expected the body to fit ${schema.name}, but`;
    const json = (0,_subjects_js__WEBPACK_IMPORTED_MODULE_3__/* .documentIn */ .Fd)(observed.body);
    if ('unreadable' in json)
        return () => `${start} ${json.unreadable}`;
    const stepTo = (key) => {
        if (typeof key === 'number')
            return `[${key}]`;
        // A name that only the response knows is as secret as the rest of it.
        if (disclosure.body !== 'open' && !schema.propertyNames.has(key))
            return '.***';
        const shown = log.quote(key);
        return /^[a-z_]\w*$/i.test(shown) ? `.${shown}` : `['${shown}']`;
    };
    const describe = ({ location, demand, isAboutValue }, document) => {
        const text = `$${location.map(stepTo).join('')}`;
        if (!isAboutValue)
            return `${text} ${demand}`;
        const reading = { values: [document.at(location)] };
        const subject = { kind: 'path', needs: 'body', text, read: () => reading };
        return `${text} ${demand} (${(0,_disclosure_js__WEBPACK_IMPORTED_MODULE_2__/* .describer */ .Ie)(disclosure, observed, log)(subject, reading)})`;
    };
    const list = (misfits) => {
        if ('text' in observed.body)
            (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .learnSecretsIn */ .Vk)(observed.body.text, log.secrets, true);
        const places = misfits.slice(0, MOST_PLACES).map((misfit) => describe(misfit, json));
        return [...new Set(places), ...(misfits.length > MOST_PLACES ? ['and more'] : [])].join('; ');
    };
    const misfits = schema.misfits(json.plain);
    if (misfits)
        return () => `${start} ${list(misfits)}`;
    const formats = schema.formatMisfits(json.plain)?.slice(0, 1);
    return () => {
        if (formats)
            log.warning((0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('format', `In \`${input}\`, "format" fails no body, but ${list(formats)}. To demand it, add a "pattern".`));
        return undefined;
    };
}


/***/ }),

/***/ 71528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadContract: () => (/* binding */ loadContract)
});

// UNUSED EXPORTS: Contract

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/memo.ts
var memo = __webpack_require__(59987);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/checks/fit.ts
var fit = __webpack_require__(23970);
// EXTERNAL MODULE: ./src/checks/subjects.ts
var subjects = __webpack_require__(88756);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/text/json.ts
var json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/checks/schemas/documents.ts
var documents = __webpack_require__(39688);
;// CONCATENATED MODULE: ./src/features/openapi/lazy-yaml.ts
// The library needs about half a second for each megabyte. This finds blocks by their indentation, and reads each when it is first asked for.




const QUOTED = String.raw `'([^'\n]*)'|"([^"\\\n]*)"`;
/** A text that is spelled as it is meant. Words that YAML takes for something else are left out. */
const PLAIN = String.raw `(?!(?:null|true|false)\b)([a-z_$/][^\s]*?|[1-5](?:\d\d|xx))`;
const KEY = new RegExp(String.raw `^ *(?:${QUOTED}|${PLAIN}):(?=\s|$)`, 'i');
const TEXT = new RegExp(String.raw `^\s*(?:${QUOTED}|(?!(?:null|true|false)\b)([a-z][\w./-]*))\s*$`, 'i');
const AS_IN_JSON = /^ *(true|false|null|0|-?[1-9]\d{0,14})\n*$/;
const FIRST_LINE = /(?:^|\n)( *)([^\s#]\S?)/;
const textIn = (found) => found?.[1] ?? found?.[2] ?? found?.[3];
/** A list may stand as far left as the key that it belongs to. */
const nextPiece = (indent, isList) => new RegExp(String.raw `\n(?= {0,${indent}}${isList ? '' : '(?!-\\s)'}[^\s#])`);
/** The members or items of a block, each as its text. Undefined for whatever is not plainly one. */
function piecesOf(block) {
    const first = FIRST_LINE.exec(block);
    if (!first)
        return undefined;
    const { 1: indent = '', 2: opening, index } = first;
    if (block.slice(0, index).replace(/#.*/g, '').trim())
        return undefined;
    const isList = opening === '-';
    const pieces = new Map();
    // PyYAML and Go write a long key after a question mark.
    const long = new RegExp(String.raw `^${indent}\? (/\S+)\n${indent}: (?=\w)`, 'gm');
    const texts = block
        .slice(index)
        .replace(long, `${indent}$1:\n${indent}  `)
        .replace(/^\n/, '')
        .split(nextPiece(indent.length, isList));
    for (const [at, piece] of texts.entries()) {
        const key = isList ? pieces.size : textIn(KEY.exec(piece));
        const isInLine = piece.search(/\S/) === indent.length && (!isList || /^ *-(\s|$)/.test(piece));
        if (key === undefined || !isInLine || pieces.has(key))
            return undefined;
        pieces.set(key, at < texts.length - 1 ? `${piece}\n` : piece);
    }
    return pieces;
}
/** The member or item on whose line an anchor stands, if the file has just one of that name. */
function anchoredPiece(text, name) {
    const [only, other] = text.matchAll(new RegExp(String.raw `&${name}(?![\w-])`, 'g'));
    if (!only || other)
        return undefined;
    const start = text.lastIndexOf('\n', only.index) + 1;
    const rest = text.slice(start);
    const end = rest.search(nextPiece(rest.search(/\S/), /^ *-\s/.test(rest)));
    return { start, piece: end < 0 ? rest : rest.slice(0, end + 1) };
}
/** The content of a YAML file. A mistake in a part that nobody asks for goes unnoticed. */
function lazyYaml(typed, name) {
    const text = typed.replace(/\r\n?/g, '\n');
    let whole;
    const inWhole = (way) => way.reduce((parent, key) => parent?.[key], (whole ??= (0,documents/* parseYaml */.hN)(text, name)));
    const anchors = new memo/* Memo */.l();
    /** Parses a piece as the last item of a list, after those that its aliases need. */
    const parse = (piece) => {
        const needed = new Map([[Infinity, piece]]);
        for (const one of needed.values())
            for (const [, alias = ''] of one.matchAll(/[\s[,]\*([\w-]+)/g)) {
                const found = anchors.get(alias, () => anchoredPiece(text, alias));
                if (found)
                    needed.set(found.start, found.piece);
            }
        const items = [...needed]
            .sort(([a], [b]) => a - b)
            .map(([, one]) => `-\n${one.replace(/^|\n(?=[^\n])/g, '$& ')}`);
        return Object.values((0,documents/* parseYaml */.hN)(items.join(''), name).at(-1) ?? {})[0];
    };
    const valueOf = (piece, way) => {
        const isItem = typeof way.at(-1) === 'number';
        const rest = isItem ? piece.replace('-', ' ') : piece.replace(KEY, '');
        if (AS_IN_JSON.test(rest))
            return JSON.parse(rest);
        const isBlock = (isItem || /^ *(#.*)?\n/.test(rest)) && way.length < limits/* LIMITS */.b1.yamlDepth;
        const value = textIn(TEXT.exec(rest)) ?? (isBlock ? collectionOf(rest, way) : undefined);
        if (value !== undefined)
            return value;
        try {
            return parse(piece);
        }
        catch (error) {
            if (!(error instanceof problems/* Invalid */.WO))
                throw error;
            // Only the whole file gives a mistake its line number.
            return inWhole(way);
        }
    };
    const collectionOf = (block, way) => {
        const pieces = piecesOf(block);
        if (!pieces)
            return undefined;
        const collection = pieces.has(0) ? [] : {};
        for (const [key, piece] of pieces) {
            let value;
            const get = () => (value ??= valueOf(piece, [...way, key]));
            Object.defineProperty(collection, key, { get, enumerable: true });
        }
        return collection;
    };
    return collectionOf(text.replace(/^((?:#.*\n|\n)*)--- *\n/, '$1'), []) ?? inWhole([]);
}

;// CONCATENATED MODULE: ./src/features/openapi/place.ts
// The files of a contract as one tree, of which only what is asked for is read.









/** A shorter file is soon parsed whole, which finds every mistake in it. */
const WORTH_SKIPPING = 32 * limits/* KiB */.ty;
/** A value in a file, which may be absent. */
class Place {
    value;
    /** The file and the pointer. */
    name;
    /** What `#` means here: the file, or the nearest schema that declares itself a root. */
    root;
    #file;
    constructor(value, name, file, root) {
        this.value = value;
        this.name = name;
        this.#file = file;
        const isRoot = typeof this.get('$id') === 'string' || this.get('$recursiveAnchor') === true;
        this.root = root && !isRoot ? root : this;
    }
    get keys() {
        return typeof this.value === 'object' && this.value ? Object.keys(this.value) : [];
    }
    get members() {
        return this.keys.map((key) => this.at(key));
    }
    get(key) {
        const { value } = this;
        const has = typeof value === 'object' && value && Object.hasOwn(value, key);
        return has ? value[key] : undefined;
    }
    at(key) {
        const name = `${this.name}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
        return new Place(this.get(key), name, this.#file, this.root);
    }
    /** Where its `$ref` leads, if it has one. */
    target() {
        const reference = this.get('$ref');
        // In YAML, an unquoted # starts a comment.
        if (reference === null)
            throw new problems/* Invalid */.WO(`${this.name} has an empty $ref; put its value in quotes`);
        if (typeof reference !== 'string')
            return undefined;
        const [path = '', pointer = ''] = reference.split(/#(.*)/s);
        const { url: own, open } = this.#file;
        const url = URL.canParse(path, own.href) ? new URL((0,documents/* escapeReference */.Z5)(path), own) : undefined;
        // On Windows, a file URL with a host is a share on the network.
        if (url?.protocol !== 'file:' || url.host !== own.host)
            throw new problems/* Invalid */.WO(`a $ref leads to ${path}, and only local files are read; save it, and refer to its path`);
        const [anchor, ...steps] = pointer.split('/');
        const walk = (start) => steps
            .map((step) => (0,decode/* decodePercent */.gr)(step).replaceAll('~1', '/').replaceAll('~0', '~'))
            .reduce((place, key) => (place.get(key) ? place : (place.target() ?? place)).at(key), start);
        const near = path ? undefined : walk(this.root);
        const found = near?.value === undefined ? walk(open(url)) : near;
        if (anchor || found.value === undefined)
            throw new problems/* Invalid */.WO(`the $ref at ${this.name} leads to nothing: ${reference}`);
        return found;
    }
    /** The end of its `$ref`s, or else the first place on the way that `stops`. */
    followed(stops = () => false, seen = []) {
        if (seen.includes(this.name))
            throw new problems/* Invalid */.WO(`${this.name} has a $ref that leads back to itself without end`);
        return (stops(this) ? undefined : this.target())?.followed(stops, [...seen, this.name]) ?? this;
    }
}
function openFile(first, readText) {
    const files = new memo/* Memo */.l();
    const open = (url) => files.get(url.href, () => {
        const path = (0,external_node_url_.fileURLToPath)(url);
        const [name, text] = [(0,external_node_path_.relative)('.', path), readText(path)];
        const parse = text.length < WORTH_SKIPPING ? documents/* parseYaml */.hN : lazyYaml;
        return new Place((0,json/* parseJson */.qF)(text) ?? parse(text, name), `${name}#`, { url, open });
    });
    return open((0,external_node_url_.pathToFileURL)(first));
}

;// CONCATENATED MODULE: ./src/features/openapi/responses.ts
// What an operation gives for a status and a media type.

const essenceOf = (type) => (type.split(';')[0] ?? '').trim().toLowerCase();
const parametersOf = (type) => type.toLowerCase().replace(/[\s"]/g, '').split(';').slice(1);
const isJson = (type) => /[/+]json$/.test(essenceOf(type));
function statusesOf(operation) {
    const { keys } = operation.at('responses').followed();
    return keys.filter((key) => /^([1-5](\d\d|xx)|default)$/i.test(key));
}
/** The status itself comes before its range, and that before `default`. */
function keyFor(status, keys) {
    return [String(status), `${Math.floor(status / 100)}xx`, 'default']
        .map((wanted) => keys.find((key) => key.toLowerCase() === wanted))
        .find(Boolean);
}
/** A key that belongs in a schema, or that leads to one. */
const OF_SCHEMA = /^(schemas?|content|type|properties|required|items|enum|const|(all|any|one)Of|(?!x-).*\/.*)$/i;
/** Refuses a schema that stands at the wrong level, where it would check nothing. */
function refuseStray(place, isStray) {
    const stray = place.keys.find(isStray);
    if (stray)
        throw new problems/* Invalid */.WO(`"${stray}" checks nothing in ${place.name}; a schema belongs below a media type's "schema" (in Swagger 2, the response's)`);
}
function schemaOf(media) {
    const isBare = media.get('schema') === undefined;
    if (isBare)
        refuseStray(media, (key) => !/^(examples?|description|itemSchema|\w*encoding|x-.*)$/i.test(key));
    else
        refuseStray(media, (key) => media.get('schema') === null && key !== 'schema' && OF_SCHEMA.test(key));
    return media.at('schema');
}
function responseOf(operation, key, root) {
    const response = operation.at('responses').followed().at(key).followed();
    const [headers, content] = [response.at('headers').followed(), response.at('content').followed()];
    const holder = root.get('swagger') ? /^(schema|content)$/ : /^content$/;
    const isEmpty = content.keys.length === 0 && !response.get('schema');
    refuseStray(response, (one) => !holder.test(one) && (one === 'schema' || (isEmpty && OF_SCHEMA.test(one))));
    refuseStray(content, (one) => !one.includes('/') && OF_SCHEMA.test(one));
    const requiredHeaders = headers.keys.filter((name) => !/^content-type$/i.test(name) && headers.at(name).followed().get('required') === true);
    // Swagger 2 has one schema for all the types that the operation produces.
    const produced = [operation, root]
        .map((level) => level.at('produces').members.map(({ value }) => String(value)))
        .find((types) => types.length > 0);
    const pairs = response.get('schema')
        ? (produced ?? ['*/*']).map((type) => [type, () => response.at('schema')])
        : [];
    const own = content.keys.map((type) => [type, () => schemaOf(content.at(type).followed())]);
    return { requiredHeaders, content: new Map([...pairs, ...own]) };
}
/** The closest of `keys`. Parameters only choose between keys that are otherwise the same. */
function mediaKeyFor(type, keys) {
    const [essence, given] = [essenceOf(type), parametersOf(type)];
    const scoreOf = (key) => parametersOf(key).reduce((sum, one) => sum + (given.includes(one) ? 1 : -100), 0);
    const wanted = [essence, essence.replace(/\/.*\+/, '/*+'), essence.replace(/\/.*/, '/*'), '*/*'];
    return wanted.flatMap((one) => keys.filter((key) => essenceOf(key) === one).sort((a, b) => scoreOf(b) - scoreOf(a)))[0];
}
/** How a body of this type is held against the schema: as JSON, as one string, or not at all. */
function readingOf(type, typed) {
    const schema = typed.followed((place) => place.get('type') !== undefined);
    const types = [schema.get('type')].flat();
    if (types.includes('file') || schema.get('format') === 'binary')
        return undefined;
    if (isJson(type))
        return 'json';
    const has = (words) => schema.keys.some((key) => words.test(key));
    if (has(/^(pattern|enum|const|m(in|ax)Length)$/) && (types.includes('string') || !has(/^type$/)))
        return 'text';
    const isShaped = has(/^(type|properties|required|items|(all|any|one)Of)$/);
    return isShaped && !types.includes('string') ? 'json' : undefined;
}

;// CONCATENATED MODULE: ./src/features/openapi/routes.ts
// Which operation a method and a URL belong to.


const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/;
const VARIABLE = /\{([^{}]*)\}/g;
/** OpenAPI has no way to say that the last parameter holds slashes, so its name must tell. */
const TAKES_REST = /^\{([+*].*|.*[+*]|.*path|ref)\}$/i;
/** Stands in a URL for what an earlier entry will bring. */
const PENDING = /\{\{.*\}\}/;
const segmentsOf = (path) => path.replace(/^\/$/, '').split('/').slice(1);
function pathsOf(server) {
    const typed = String(server.get('url'));
    let urls = [typed];
    for (const { 0: whole, 1: name = '', index } of typed.matchAll(VARIABLE)) {
        const variable = server.at('variables').at(name);
        const listed = variable.at('enum').members.map(({ value }) => String(value));
        const usual = variable.get('default') === undefined ? whole : String(variable.get('default'));
        // Without an `enum` it may be anything, but of a path only one segment can be told.
        const isFree = typed[index - 1] === '/' || !usual.includes('/');
        const values = listed.length > 0 ? listed : [usual, ...(isFree ? [whole] : [])];
        urls = [...new Set(urls.flatMap((url) => values.map((one) => url.replace(whole, () => one))))];
    }
    return urls.map((url) => `/${url.replace(/^([^/]*\/\/[^/]*|[^/]*[.:{][^/]*)/, '')}`
        .replace(/\/+/g, '/')
        .replace(/\/$/, ''));
}
function operationsIn(root) {
    const paths = root.at('paths').followed();
    const basePath = root.get('basePath');
    const usual = typeof basePath === 'string' ? basePath.replace(/\/$/, '') : '';
    return paths.keys.flatMap((path) => {
        if (!path.startsWith('/'))
            return [];
        const [own, shared] = [paths.at(path), paths.at(path).followed()];
        const [bare = '', suffix = ''] = path.split(/([?#].*)/);
        const listed = [shared, own].flatMap((item) => [
            ...item.keys.filter((key) => METHOD.test(key)).map((key) => [key, item]),
            ...item
                .at('additionalOperations')
                .keys.map((key) => [key, item.at('additionalOperations')]),
        ]);
        return [...new Map(listed)].map(([key, item]) => {
            const place = () => item.at(key).followed();
            const bases = () => [place(), own, shared, root]
                .map((level) => level.at('servers').members)
                .find((servers) => servers.length > 0)
                ?.flatMap(pathsOf) ?? [usual];
            const method = key.toUpperCase();
            return {
                name: `${method} ${path}`,
                method,
                segments: segmentsOf(bare).map(decode/* decodePercent */.gr),
                suffix,
                place,
                bases,
            };
        });
    });
}
const patterns = new memo/* Memo */.l();
function fits(template, segment) {
    if (!template.includes('{'))
        return template === segment;
    const pattern = patterns.get(template, () => {
        const literals = template.split(/\{[^{}]*\}/).map((text) => text.replace(/\W/g, '\\$&'));
        return new RegExp(`^${literals.join('.+')}$`, 's');
    });
    return pattern.test(segment);
}
/** Each way in which the path is that of the operation: the server's path that it needs, and a rank. The lowest is the best. */
function waysOf({ segments }, path, fitting) {
    // Most are ruled out by a literal segment that the path lacks.
    if (!segments.every((one) => one.includes('{') || path.some((own) => fitting(one, own))))
        return [];
    const takesRest = TAKES_REST.test(segments.at(-1) ?? '');
    const last = path.length - segments.length;
    return Array.from({ length: last + 1 }, (_, start) => start)
        .filter((start) => start === last || takesRest || (!segments[0] && path[start] === '' && start === last - 1))
        .filter((start) => segments.every((one, at) => fitting(one, path[start + at] ?? '')))
        .map((start) => {
        const kinds = segments.map((one) => /^\{[^{}]*\}$/.test(one) ? 2 : Number(one.includes('{')));
        const rank = `${Number(start < last)}${'0'.repeat(start)}${kinds.join('')}`;
        return { base: path.slice(0, start), rank };
    });
}
/**
 * The operations that a request may belong to, the best first. With `isEarly`, a pending segment fits
 * any. With `anyBase`, the paths of the servers do not count.
 */
function matching(operations, url, { isEarly = false, anyBase = false } = {}) {
    const path = segmentsOf(url.pathname).map(decode/* decodePercent */.gr);
    const fitting = (template, segment) => fits(template, segment) || (isEarly && PENDING.test(segment));
    const isBase = (typed, base) => {
        const segments = segmentsOf(typed).map(decode/* decodePercent */.gr);
        return (segments.length === base.length && segments.every((one, at) => fitting(one, base[at] ?? '')));
    };
    const rankOfSuffix = (suffix) => {
        if (!suffix.startsWith('?'))
            return suffix ? 2 : 1;
        const isAsked = [...new URLSearchParams(suffix)].every(([name, value]) => url.searchParams.has(name) && fits(value, url.searchParams.get(name) ?? ''));
        return isAsked ? 0 : 3;
    };
    return operations
        .flatMap((operation) => waysOf(operation, path, fitting)
        .filter(({ base }) => anyBase || operation.bases().some((one) => isBase(one, base)))
        .map(({ rank }) => ({ operation, rank: `${rank}${rankOfSuffix(operation.suffix)}` })))
        .sort((one, other) => one.rank.localeCompare(other.rank))
        .map(({ operation }) => operation);
}

// EXTERNAL MODULE: ./node_modules/@hyperjump/browser/lib/index.js + 7 modules
var lib = __webpack_require__(14387);
// EXTERNAL MODULE: ./node_modules/@hyperjump/json-schema/lib/experimental.js + 1 modules
var experimental = __webpack_require__(10689);
// EXTERNAL MODULE: ./node_modules/@hyperjump/json-schema/lib/instance.js
var lib_instance = __webpack_require__(27337);
// EXTERNAL MODULE: ./src/checks/schemas/dialects.ts
var dialects = __webpack_require__(97031);
// EXTERNAL MODULE: ./src/checks/schemas/keywords.ts
var keywords = __webpack_require__(10424);
// EXTERNAL MODULE: ./src/checks/schemas/load.ts
var load = __webpack_require__(73812);
// EXTERNAL MODULE: ./src/checks/schemas/misfits.ts
var misfits = __webpack_require__(84721);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/checks/schemas/soundness.ts
var soundness = __webpack_require__(85146);
;// CONCATENATED MODULE: ./src/features/openapi/discriminator.ts
const lastNameOf = (reference) => typeof reference === 'string' ? /([^/]*?)(\.(json|ya?ml))?$/.exec(reference)?.[1] : undefined;
/** Whether the schema itself says which values the field may have. */
function discriminator_limits(schema, field, seen = new Set()) {
    if (schema.value === undefined || seen.has(schema.name))
        return false;
    seen.add(schema.name);
    const isLimited = field
        ? (schema.get('discriminator') !== undefined &&
            schema.keys.some((key) => /^(one|any)Of$/.test(key))) ||
            discriminator_limits(schema.at('properties').followed().at(field))
        : schema.keys.some((key) => /^(enum|const|pattern)$/.test(key));
    const parts = ['allOf', 'anyOf', 'oneOf'].flatMap((key) => schema.at(key).members);
    return isLimited || [schema.target() ?? [], parts].flat().some((one) => discriminator_limits(one, field, seen));
}
/** What takes the place of `choices`, which are respelled as `schemas`. */
function picking(discriminator, choices, schemas) {
    const field = discriminator.get('propertyName');
    // Choices that a discriminator tells apart are often so loose that a body fits several.
    const any = { anyOf: schemas };
    if (typeof field !== 'string')
        return any;
    const mapping = discriminator.at('mapping');
    const references = choices.map((choice) => choice.get('$ref'));
    const names = references.map(lastNameOf);
    const values = [...new Set([...mapping.keys, ...names.flatMap((name) => name ?? [])])];
    const having = (rule) => ({
        type: 'object',
        required: [field],
        properties: { [field]: rule },
    });
    const picks = values.map((value) => {
        const meant = mapping.get(value) ?? value;
        const name = mapping.get(value) ? lastNameOf(meant) : value;
        const isExact = references.includes(meant);
        const picked = schemas.filter((_, at) => isExact ? references[at] === meant : names[at] === name);
        return { if: having({ const: value }), then: picked.length > 0 ? { anyOf: picked } : any };
    });
    // Many files give the values in the choices, and name their schemas otherwise.
    const open = schemas.filter((_, at) => choices[at] && (!names[at] || discriminator_limits(choices[at], field)));
    const known = having({ enum: values });
    const other = open.length > 0 ? { anyOf: open } : known;
    return {
        if: known,
        then: { allOf: [true, ...picks] },
        else: { if: having({ type: 'string' }), then: other, else: any },
    };
}

;// CONCATENATED MODULE: ./src/features/openapi/respell.ts
// Contracts mix the words of all versions. This gives each schema in one dialect, with only what can fail a body.






const ONE = /^(items|additionalProperties|propertyNames|contains|not|if|then|else|unevaluated(Items|Properties))$/;
const LIST = /^(allOf|anyOf|oneOf|prefixItems)$/;
const BY_NAME = /^(properties|patternProperties|dependentSchemas)$/;
const NUMBER = /^((min|max)(imum|Length|Items|Properties|Contains)|multipleOf)$/;
const COPIED = /^(const|enum|required|dependentRequired|type|pattern|format|uniqueItems|writeOnly|exclusiveM(in|ax)imum)$/;
const UNSUPPORTED = /^(\$dynamicRef|dependencies)$/;
const TYPE = /^(null|boolean|object|array|number|integer|string)$/;
const isNullable = (schema) => schema.get('nullable') === true || schema.get('x-nullable') === true;
function isSound(key, value) {
    if (NUMBER.test(key))
        return typeof value === 'number' && (key !== 'multipleOf' || value > 0);
    if (key.startsWith('exclusive'))
        return typeof value === 'number' || typeof value === 'boolean';
    if (key === 'type')
        return [value].flat().every((one) => TYPE.test(String(one)));
    if (key === 'pattern')
        return typeof value === 'string';
    if (LIST.test(key) || key === 'enum' || key === 'required')
        return Array.isArray(value);
    return BY_NAME.test(key)
        ? typeof value === 'object' && !Array.isArray(value)
        : !UNSUPPORTED.test(key);
}
function copyOf({ value, name }) {
    try {
        return JSON.parse(JSON.stringify(value));
    }
    catch (error) {
        throw new problems/* Invalid */.WO(`${name} cannot be read: ${(0,errors/* messageOf */.bD)(error).split('\n')[0] ?? ''}`);
    }
}
const isKeyword = (key) => key === 'additionalItems' ||
    [ONE, LIST, BY_NAME, NUMBER, COPIED, UNSUPPORTED].some((kind) => kind.test(key));
/** Refuses what was meant to check, and would not. Any other unknown key may be for another program. */
function refuseSlips(schema) {
    const { keys, name } = schema;
    const isBare = !keys.some((key) => isKeyword(key) || key === '$ref');
    const wrapper = keys.find((key) => /^(content|schema)$/.test(key));
    if (isBare && (wrapper ?? /#(\/components)?\/responses\/[^/]+$/.test(name)))
        throw new problems/* Invalid */.WO(`${name} is no schema, but ${wrapper ? `has one below "${wrapper}"` : 'a response'}`);
    // Published files hold a generator's own words, such as `min_items`.
    for (const key of keys.filter((one) => !isKeyword(one) && !/^\$ref$|_/.test(one))) {
        const meant = (0,soundness/* keywordMeantBy */.kK)(key, (keyword) => !keys.includes(keyword));
        if (meant)
            throw new problems/* Invalid */.WO(`in ${name}, "${key}" is no keyword and checks nothing; write "${meant}", or write x-${key} to leave it unchecked`);
    }
}
function keywordsOf(schema, inner) {
    const members = {};
    for (const typed of schema.keys) {
        if (!isKeyword(typed))
            continue;
        const place = BY_NAME.test(typed) ? schema.at(typed).followed() : schema.at(typed);
        const { value } = place;
        const isTuple = Array.isArray(schema.get('items'));
        const key = (isTuple && { items: 'prefixItems', additionalItems: 'items' }[typed]) || typed;
        const isFlag = key === 'required' && typeof value === 'boolean';
        const isIdle = isFlag || key === 'additionalItems' || (key === 'type' && value === 'file');
        if (isIdle || (value === null && key !== 'const'))
            continue;
        if (!isSound(key, value))
            throw new problems/* Invalid */.WO(`${place.name} is not valid, or not supported`);
        if (ONE.test(key))
            members[key] = inner(place);
        else if (BY_NAME.test(key))
            members[key] = Object.fromEntries(place.keys.map((name) => [name, inner(place.at(name))]));
        else if (!LIST.test(key))
            members[key] = copyOf(place);
        else if (place.keys.length > 0)
            members[key] = place.members.map(inner);
    }
    return members;
}
function respell(schema, how, depth = 0) {
    const { value, name } = schema;
    if (typeof value === 'boolean')
        return value;
    if ((typeof value !== 'object' && value !== undefined) || Array.isArray(value))
        throw new problems/* Invalid */.WO(`${name} is no schema`);
    if (depth > limits/* LIMITS */.b1.yamlDepth)
        throw new problems/* Invalid */.WO(`a schema is nested more than ${limits/* LIMITS */.b1.yamlDepth} levels deep`);
    refuseSlips(schema);
    const target = schema.get('$recursiveRef') === '#' ? schema.root : schema.target();
    const members = target && !how.readsBesideRef
        ? {}
        : keywordsOf(schema, (place) => respell(place, how, depth + 1));
    (0,dialects/* respellBounds */.L6)(members, false);
    const properties = members.properties ? schema.at('properties').followed() : undefined;
    for (const key of properties?.keys ?? []) {
        how.propertyNames.add(key);
        // Draft 3 marked the property itself.
        if (properties?.at(key).get('required') === true)
            members.required = [...[members.required ?? []].flat(), key];
    }
    if (Array.isArray(members.required))
        members.required = members.required.map(String);
    const list = members.oneOf ? 'oneOf' : 'anyOf';
    const choices = members[list];
    if (Array.isArray(choices) && schema.get('discriminator')) {
        const picked = picking(schema.at('discriminator'), schema.at(list).members, choices);
        members.allOf = [...[members.allOf ?? []].flat(), picked];
        Reflect.deleteProperty(members, list);
    }
    if (members.type)
        members.type = [members.type].flat().map(String);
    if (isNullable(schema)) {
        members.nullable = true;
        if (members.type)
            members.type = [...new Set([members.type, 'null'].flat())];
    }
    if (schema.get('writeOnly') === true)
        members.writeOnly = true;
    if (!target)
        return members;
    // The library would follow a circle for ever.
    target.followed();
    const reference = { $ref: how.uriOf(target) };
    if (Object.keys(members).length === 0)
        return reference;
    return { ...members, allOf: [reference, ...[members.allOf ?? []].flat()] };
}

;// CONCATENATED MODULE: ./src/features/openapi/schemas.ts
// Compiles the schemas of a contract that are in use. Each is compiled once, however many refer to it.











const CLASSES = {
    ...{ alpha: 'a-zA-Z', digit: '0-9', alnum: 'a-zA-Z0-9', xdigit: '0-9a-fA-F' },
    ...{ lower: 'a-z', upper: 'A-Z', space: '\\s', print: ' -~', graph: '!-~', ascii: '\\0-\\x7f' },
};
/** Generators copy patterns from Java, Go, Python and Ruby. Undefined if JavaScript has no words for one. */
function foreignRegExp(pattern) {
    const [, start = '', flags = '', rest = pattern] = /^(\^?)\(\?([ims]+)\)(.*)/s.exec(pattern) ?? [];
    const named = (text, around = '') => text.replace(/\[:(\w+):\]|\\p\{(\w+)\}/g, (whole, posix, java) => {
        const range = CLASSES[(posix ?? java ?? '').toLowerCase()];
        return range ? (around ? `[${range}]` : range) : whole;
    });
    const source = (start + rest).replace(/\\p\{\w+\}|\\.|\[(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?P</gs, (token) => token.startsWith('[')
        ? `[${named(token.slice(1))}`
        : ({ '\\A': '^', '\\z': '$', '\\Z': '$', '(?P<': '(?<' }[token] ?? named(token, '[]')));
    try {
        const plain = (0,keywords/* regExpOf */.n)(source);
        return new RegExp(plain, plain.flags + flags);
    }
    catch {
        return undefined;
    }
}
// A pattern that cannot be read fails only the bodies that have a text in its place.
(0,experimental/* addKeyword */.hP)({
    id: `${dialects/* CONTRACT */.PW}/pattern`,
    compile: (schema) => Promise.resolve(foreignRegExp((0,lib/* value */.Uq)(schema)) ?? (0,lib/* value */.Uq)(schema)),
    interpret(pattern, instance) {
        if (lib_instance/* typeOf */.QP(instance) !== 'string')
            return true;
        if (typeof pattern !== 'string')
            return pattern.test(lib_instance/* value */.Uq(instance));
        throw new problems/* Invalid */.WO(`JavaScript cannot read the pattern ${pattern}`);
    },
});
(0,experimental/* defineVocabulary */.wy)(dialects/* CONTRACT */.PW, {
    $ref: 'https://json-schema.org/keyword/draft-04/ref',
    pattern: `${dialects/* CONTRACT */.PW}/pattern`,
});
const VOCABULARIES = ['applicator', 'unevaluated', 'validation', 'format-annotation']
    .map((name) => `https://json-schema.org/draft/2020-12/vocab/${name}`)
    .concat(dialects/* CONTRACT */.PW);
(0,experimental/* loadDialect */.PN)(dialects/* CONTRACT */.PW, Object.fromEntries(VOCABULARIES.map((uri) => [uri, true])), true);
const newAst = () => ({ metaData: {}, plugins: new Set() });
class Schemas {
    #how;
    /** Each schema is a document of its own, under a made-up address. */
    #uris = new memo/* Memo */.l();
    #respelled = new Map();
    #documents = new memo/* Memo */.l();
    #compiled = new memo/* Memo */.l();
    #count = 0;
    #ast = newAst();
    /** The library marks what it is still compiling as `false`, so one must end before the next starts. */
    #last = Promise.resolve();
    constructor(readsBesideRef) {
        this.#how = { readsBesideRef, propertyNames: new Set() };
    }
    /** Reads a schema and all that it refers to, or throws why it cannot be checked. Gives its address. */
    read(schema) {
        const due = new Map();
        const uriOf = (place) => {
            const uri = this.#uris.get(place.name, () => `file:///${this.#count++}`);
            if (!this.#respelled.has(uri))
                due.set(uri, place);
            return uri;
        };
        const first = uriOf(schema);
        const read = new Map();
        for (const [uri, place] of due)
            read.set(uri, respell(place, { ...this.#how, uriOf }));
        for (const [uri, respelled] of read)
            this.#respelled.set(uri, respelled);
        return first;
    }
    compile(schema, name) {
        const uri = this.read(schema);
        return this.#compiled.get(`${uri} ${name}`, () => {
            const compiling = this.#last.then(() => this.#compile(uri, name));
            this.#last = compiling.catch(() => (this.#ast = newAst()));
            return compiling;
        });
    }
    async #compile(uri, name) {
        const get = (url) => this.#documents.get(url, () => (0,experimental/* buildSchemaDocument */.Vy)(this.#respelled.get(url), url, dialects/* CONTRACT */.PW));
        const ast = this.#ast;
        try {
            const schemaUri = await (0,documents/* serving */.fO)({ get }, async () => {
                const root = await (0,experimental/* getSchema */._w)(uri);
                return experimental/* Validation */.OH.compile(root, ast, root);
            });
            const compiled = { ast, schemaUri };
            (0,load.tryOut)(compiled, 'its schema');
            return {
                name,
                propertyNames: this.#how.propertyNames,
                misfits: (body) => (0,misfits/* misfitsOf */.t)(compiled, body),
                formatMisfits: (body) => (0,misfits/* misfitsOf */.t)(compiled, body, true),
            };
        }
        catch (error) {
            throw (0,load.refusal)(error, 'its schema');
        }
    }
}

;// CONCATENATED MODULE: ./src/features/openapi/contract.ts
// Holds requests and responses against an OpenAPI file.











const PASSES = () => () => undefined;
const failing = (message) => () => () => message;
class Contract {
    name;
    #root;
    #operations;
    #schemas;
    #found = new memo/* Memo */.l();
    constructor(path, readText) {
        this.name = (0,external_node_path_.relative)('.', path);
        this.#root = openFile(path, readText);
        const version = String(this.#root.get('openapi') ?? this.#root.get('swagger'));
        // YAML reads 3.0 as the number 3.
        if (!/^(2(\.0)?|3(\.[0-2]\b.*)?)$/.test(version))
            throw new problems/* Invalid */.WO(`${this.name} is not OpenAPI 3.0, 3.1 or 3.2, nor Swagger 2.0; for a JSON Schema, use \`schema\``);
        this.#operations = operationsIn(this.#root);
        if (this.#operations.length === 0)
            throw new problems/* Invalid */.WO(`${this.name} describes no operation`);
        this.#schemas = new Schemas(/^3\.[12]/.test(version));
    }
    /** The names of all operations, and of those that none of the calls belongs to. */
    coverage(calls) {
        const tried = new Set(calls.map((call) => this.#operationOf(call)));
        const untried = this.#operations.filter((one) => !tried.has(one)).map(({ name }) => name);
        return { total: this.#operations.length, untried };
    }
    /** Throws what is wrong whatever the answer is. The URL may hold pending values. */
    vet(call, accepts) {
        const isPending = PENDING.test((0,decode/* decodePercent */.gr)(call.url.pathname));
        const [operation, rival] = this.#matching(call, isPending);
        if (!operation)
            throw new problems/* Invalid */.WO(this.#lack(call));
        if (isPending && rival)
            return;
        try {
            const place = operation.place();
            const keys = statusesOf(place);
            if (keys.length === 0)
                throw new problems/* Invalid */.WO('it describes no response');
            const accepted = keys.filter((key) => accepts(Number(key.replace(/xx/i, '00'))));
            for (const key of accepted.length > 0 ? accepted : keys.filter((one) => one === 'default'))
                for (const [type, schema] of responseOf(place, key, this.#root).content)
                    if (isJson(type) || type.includes('*'))
                        this.#schemas.read(schema());
        }
        catch (error) {
            throw new problems/* Invalid */.WO(this.#uncheckable(operation.name, error));
        }
    }
    /** What the response to a call must fit. Its own request differs from the call after a redirect. */
    async fitFor(call, head) {
        const { status, request } = head;
        if (status === undefined)
            return PASSES;
        let name = 'The response';
        try {
            const asked = this.#operationOf(call);
            if (!asked)
                return failing(this.#lack(call));
            // A file that is served from elsewhere is still the answer of the operation that was asked.
            const operation = this.#operationOf(request) ?? asked;
            ({ name } = operation);
            if (operation !== asked &&
                !statusesOf(asked.place()).some((key) => /^(3(?!04)|d)/i.test(key)))
                return failing(`${asked.name} led to ${name}, but ${this.name} gives it no redirect`);
            const keys = statusesOf(operation.place());
            const key = keyFor(status, keys);
            if (key)
                return await this.#fitOf(operation, key, head);
            const isRedirected = request.url.href.split('?')[0] !== call.url.href.split('?')[0];
            const cure = isRedirected ? '; to check the redirect itself, set `maxRedirects` to 0' : '';
            return failing(`${this.name} gives ${name} no status ${status}, only ${keys.join(', ')}${cure}`);
        }
        catch (error) {
            return failing(this.#uncheckable(name, error));
        }
    }
    async #fitOf(operation, key, head) {
        const { status = 0, request } = head;
        const name = `the ${key} response of ${operation.name} in ${this.name}`;
        const { requiredHeaders, content } = responseOf(operation.place(), key, this.#root);
        const missing = requiredHeaders.filter((header) => !head.headers[header.toLowerCase()]);
        if (missing.length > 0)
            return failing(`Expected the header ${missing.join(' and ')}, as ${name} requires`);
        if (request.method === 'HEAD' || [204, 205, 304].includes(status))
            return PASSES;
        // Few files describe the page that comes with each error or redirect.
        if (content.size === 0 && status >= 300)
            return PASSES;
        const only = key === 'default' ? `${status} is described only by \`default\`, and ` : '';
        if (content.size === 0)
            return ({ bytes }) => () => bytes === 0 ? undefined : `Expected no body, since ${only}${name} describes none`;
        const [type = '', types] = [(0,message/* headerOf */.rR)(head, 'content-type'), [...content.keys()]];
        const place = content.get(mediaKeyFor(type, types) ?? '')?.();
        if (!place)
            return (_observed, _disclosure, log) => () => `Expected the media type ${types.join(' or ')}, as in ${name}, but found ${log.quote(type, 100) || 'none'}`;
        const reading = readingOf(type, place);
        if (!reading)
            return PASSES;
        const schema = await this.#schemas.compile(place, name);
        return (observed, disclosure, log) => {
            const { body } = observed;
            const isForeign = reading === 'json' && !isJson(type) && 'unreadable' in (0,subjects/* documentIn */.Fd)(body);
            if (isForeign)
                return () => `The body cannot be checked against ${name}, since it is ${log.quote(type, 100) || 'untyped'} and not JSON`;
            const quoted = reading === 'text' && 'text' in body && { text: JSON.stringify(body.text) };
            try {
                return (0,fit/* checkFit */._)(schema, { ...observed, body: quoted || body }, disclosure, log, 'openapi');
            }
            catch (error) {
                const message = this.#uncheckable(operation.name, error);
                return () => message;
            }
        };
    }
    #matching({ method, url }, isEarly = false) {
        return this.#found.get(`${isEarly} ${method} ${url.pathname}${url.search}`, () => matching(this.#operations.filter((one) => one.method === method), url, { isEarly }));
    }
    #operationOf(call) {
        return this.#matching(call)[0];
    }
    #uncheckable(name, error) {
        return `${name} cannot be checked against ${this.name}: ${(0,problems/* problemsOf */.GW)(error).join('; ')}`;
    }
    #lack({ method, url }) {
        const [here] = matching(this.#operations, url, { isEarly: true });
        const ofMethod = this.#operations.filter((one) => one.method === method);
        const literal = ofMethod.filter(({ segments }) => /^[^{]/.test(segments[0] ?? ''));
        const [elsewhere] = matching(literal, url, { anyBase: true });
        const near = here
            ? ` (it has ${here.name})`
            : elsewhere && ` (its servers put ${elsewhere.name} below ${elsewhere.bases()[0] || '/'})`;
        const path = url.pathname.replace(/%7B%7B.*?%7D%7D/g, decode/* decodePercent */.gr);
        return `${this.name} has no operation for ${method} ${path}${near ?? ''}; describe it there, or set \`openapi\` to none for this request`;
    }
}
const loaded = new memo/* Memo */.l();
function loadContract(path, readText) {
    return loaded.get(path, () => new Contract(path, readText));
}


/***/ })

};
;