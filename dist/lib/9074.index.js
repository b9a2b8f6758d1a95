"use strict";
exports.id = 9074;
exports.ids = [9074];
exports.modules = {

/***/ 9074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  applyChecks: () => (/* binding */ applyChecks)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __webpack_require__(1789);
// EXTERNAL MODULE: ./src/slips/polarity.ts
var polarity = __webpack_require__(5463);
;// CONCATENATED MODULE: ./src/slips/near-misses.ts


const someButNotAll = ({ role, condition, stops }) => role === 'abortIf' && !condition.quantifier && stops({ ...condition, quantifier: 'any' })
    ? 'it holds for some of the values, but not for all. To stop at the first, start it with any; if it is meant so, with all'
    : undefined;
/** A pattern that fits the empty text, such as ^$, is about the whole. */
const anchorOfLine = ({ role, condition, stops }) => {
    if (condition.operator !== 'matches' || !(0,polarity/* looksForTrouble */.t)(role, condition))
        return undefined;
    const { pattern } = condition;
    if (pattern.multiline || !/[$^]/.test(pattern.source) || pattern.test(''))
        return undefined;
    return stops({ ...condition, pattern: new RegExp(pattern, `${pattern.flags}m`) })
        ? 'a line matches, but ^ and $ stand for the ends of the whole text. For those of a line, start the pattern with (?m)'
        : undefined;
};
/** A rule about a value that misses, where one of its `readings` would not. */
function misread(readings, warning) {
    return ({ role, condition, stops }) => {
        if (!('operand' in condition) || /[<>]/.test(condition.operator))
            return undefined;
        if (!(0,polarity/* looksForTrouble */.t)(role, condition))
            return undefined;
        const hits = (spelling) => spelling !== '' && stops({ ...condition, operand: { json: (0,json/* parseJson */.qF)(spelling), spelling } });
        const isSearch = condition.operator === 'contains';
        return readings(condition.operand, isSearch).some(hits) ? warning : undefined;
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
}, 'that is one value and not a choice, and the answer has one of its parts. Give each a line of its own');
const otherCase = misread(({ spelling }, isSearch) => {
    const [lower, upper] = [spelling.toLowerCase(), spelling.toUpperCase()];
    return isSearch ? [] : [lower, upper, upper.slice(0, 1) + lower.slice(1)];
}, 'the answer has that value in another letter case. Write it as the server does');
const collectionAsValue = ({ role, condition, types }) => {
    const isAboutWhole = 'operand' in condition && typeof condition.operand.json === 'object';
    if (!/^(==|!=|matches)$/.test(condition.operator) || isAboutWhole)
        return undefined;
    if (!(0,polarity/* looksForTrouble */.t)(role, condition) || types.size !== 1)
        return undefined;
    if (types.has('array'))
        return 'it is an array, which is never one value. For its items, add [*]';
    return types.has('object')
        ? 'it is an object, which is never one value. Name a field'
        : undefined;
};
const orderOfNoNumber = ({ role, condition, types }) => role === 'abortIf' &&
    /[<>]/.test(condition.operator) &&
    (types.has('array') || types.has('object') || types.has('other'))
    ? 'only numbers can be ordered, and it is none. To ask whether there is any item, use exists'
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
/** For a condition that let an answer through. `holds` judges its variants by the same answer. */
function slipsInCondition(role, condition, types, holds) {
    const stops = (variant) => holds(variant) === (role === 'abortIf');
    for (const rule of RULES) {
        const slip = rule({ role, condition, types, stops });
        if (slip)
            return [`In \`${role}\`, ${condition.text} let the answer through: ${slip}.`];
    }
    return [];
}

// EXTERNAL MODULE: ./src/slips/slip.ts
var slip = __webpack_require__(7065);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __webpack_require__(6433);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(8488);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var conditions_condition = __webpack_require__(4659);
// EXTERNAL MODULE: ./src/log/body-secrets.ts + 6 modules
var body_secrets = __webpack_require__(9366);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(114);
;// CONCATENATED MODULE: ./src/checks/exact-json.ts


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
    (0,json/* scanJson */.Ey)(text, (start, end) => {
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
    if (deepest > limits/* LIMITS */.b1.jsonDepth)
        return 'too deep';
    const plain = (0,json/* parseJson */.qF)(text);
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

// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __webpack_require__(5998);
;// CONCATENATED MODULE: ./src/checks/set-cookies.ts

function isDeletion(line) {
    const maxAge = /;\s*max-age\s*=\s*(-?\d+)\s*(?:;|$)/i.exec(line)?.[1];
    if (maxAge !== undefined)
        return Number(maxAge) <= 0;
    const expires = /;\s*expires\s*=([^;]*)/i.exec(line)?.[1]?.trim();
    return ((0,message/* parseHttpDate */.m6)(expires) ?? Infinity) <= Date.now();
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

;// CONCATENATED MODULE: ./src/checks/describe.ts
// What a failed check says that it found. No secret may be among it.






/** The characters quoted of a match, and on each side of it. */
const [MATCH_LENGTH, CONTEXT_LENGTH] = [100, 60];
/** How far a secret that reaches into a quote may lie outside it. */
const SECRET_REACH = 64 * limits/* KiB */.ty;
const MOST_VALUES = 5;
function matchIn(text, condition) {
    if (condition.operator === 'matches') {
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
/** Words for what one response gave its checks. Each is a clause that can follow "but". */
class Describer {
    #disclosure;
    #observed;
    #log;
    constructor(disclosure, observed, log) {
        this.#disclosure = disclosure;
        this.#observed = observed;
        this.#log = log;
    }
    /** `found` are the values that decided the check. */
    finding(check, reading, found) {
        const { subject } = check;
        const [first] = found;
        if ('unreadable' in reading)
            return reading.unreadable;
        if (first === undefined)
            return this.#absence(subject);
        if (found.some((value) => this.#isHidden(subject, value)))
            return 'found ***';
        const { url, body } = this.#observed;
        if ('text' in body)
            (0,body_secrets/* learnSecretsIn */.Vk)(body.text, this.#log.secrets);
        if (subject.kind === 'url' && url)
            return `found "${this.#log.quote((0,text_url/* showUrl */.jr)(url), 500)}"`;
        if (found.length === 1 && typeof first === 'string' && 'operator' in check) {
            const match = matchIn(first, check);
            if (match)
                return `found ${quoteAround(first, match, this.#log)}`;
        }
        const distinct = [...new Map(found.map((value) => [stringify(value), value])).values()];
        const shown = distinct.slice(0, MOST_VALUES).map((value) => this.#quote(value));
        const rest = distinct.length > MOST_VALUES ? ` and ${distinct.length - MOST_VALUES} more` : '';
        return `found ${found.length > 1 ? 'only ' : ''}${shown.join(', ')}${rest}`;
    }
    #quote(value) {
        const text = asText(value);
        return typeof value === 'string' ? `"${this.#log.quote(text)}"` : this.#log.quote(text);
    }
    #absence({ kind, text }) {
        const names = [...cookiesSetBy(this.#observed.setCookies ?? []).keys()].join(', ');
        return kind === 'cookie' && names
            ? `${text} is missing; the server set only ${this.#log.quote(names)}`
            : `${text} is missing`;
    }
    #isHidden(subject, value) {
        return this.#disclosure.hides(subject, { text: asText(value), json: stringify(value) });
    }
}
/** What to change, where an unmet condition was likely meant as another. */
function hintFor(condition, reading) {
    if ('unreadable' in reading)
        return undefined;
    if ([301, 302, 303, 307, 308].includes((0,conditions_condition/* namedStatus */.ew)(condition) ?? 0))
        return 'Redirects are followed unless `maxRedirects` is 0.';
    const wantsNull = condition.operator === '==' && /^null$/i.test(condition.operand.spelling);
    return wantsNull && !condition.negated && reading.values.length === 0
        ? `What is missing is not null; to ask for that, write: ${condition.subject.text} not exists`
        : undefined;
}

// EXTERNAL MODULE: ./src/checks/disclosure.ts
var checks_disclosure = __webpack_require__(788);
;// CONCATENATED MODULE: ./src/checks/evaluate.ts

function deepEqual(one, other) {
    if (one instanceof Numeral) {
        return other instanceof Numeral && compareNumbers(one.spelling, other.spelling) === 0;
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
    const expected = readJson(spelling);
    return typeof expected !== 'string' && deepEqual(value, expected.at([]));
}
function contains(value, operand) {
    if (Array.isArray(value))
        return value.some((item) => equals(item, operand));
    if (value instanceof Map)
        return value.has(operand.spelling);
    return value === null ? undefined : asText(value).includes(operand.spelling);
}
function isScalar(value) {
    return value !== null && !Array.isArray(value) && !(value instanceof Map);
}
function typesIn(reading) {
    const typeOf = (value) => {
        if (!isScalar(value))
            return value === null ? 'null' : Array.isArray(value) ? 'array' : 'object';
        return compareNumbers(asText(value).trim(), '0') === undefined ? 'other' : 'number';
    };
    return new Set('values' in reading ? reading.values.map(typeOf) : []);
}
function search({ subject, pattern }, value) {
    for (const form of evaluate_forms({ subject }, value)) {
        const match = pattern.exec(asText(form));
        if (match)
            return match;
    }
    return undefined;
}
/** Whether the operator holds for one value; undefined where it makes no sense, which `not` cannot turn. */
function applies(condition, value) {
    if (condition.operator === 'matches')
        return isScalar(value) ? search(condition, value) !== undefined : undefined;
    const { operator, operand } = condition;
    if (operator === 'contains')
        return contains(value, operand);
    if (operator === '==' || operator === '!=') {
        return evaluate_forms(condition, value).some((form) => equals(form, operand)) === (operator === '==');
    }
    const order = compareNumbers(asText(value).trim(), operand.spelling);
    if (order === undefined)
        return undefined;
    return order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<');
}
/** A body of "down\n" must count as down. */
function evaluate_forms({ subject }, value) {
    return subject.kind === 'body' && typeof value === 'string' ? [value, value.trim()] : [value];
}
function evaluate(condition, reading) {
    if ('unreadable' in reading)
        return { holds: false, found: undefined };
    const { values } = reading;
    const [first] = values;
    if (condition.operator === 'exists') {
        const exists = values.length > 0 && !(condition.subject.kind === 'body' && first === '');
        return { holds: exists !== condition.negated, found: first };
    }
    const fits = (value) => applies(condition, value) === !condition.negated;
    if (condition.quantifier === 'any') {
        const witness = values.find(fits);
        return witness === undefined ? { holds: false, found: first } : { holds: true, found: witness };
    }
    const offender = values.find((value) => !fits(value));
    if (offender !== undefined)
        return { holds: false, found: offender };
    return { holds: values.length > 0, found: first };
}
/** What a capture takes of its subject's values: with a pattern, the first group that took part, else the match. */
function captured({ subject, pattern }, values) {
    if (!pattern)
        return values;
    return values.filter(isScalar).flatMap((value) => {
        const [match, ...groups] = search({ subject, pattern }, value) ?? [];
        return groups.find((group) => group !== undefined) ?? match ?? [];
    });
}

// EXTERNAL MODULE: ./src/checks/received.ts
var received = __webpack_require__(2606);
;// CONCATENATED MODULE: ./src/checks/subjects.ts





const DAY_MS = 86_400_000;
const undecided = (unreadable) => ({ unreadable, undecided: true });
const TOO_LARGE = undecided('the body is over the 16 MiB that can be checked');
function readingOf(value) {
    if (value === undefined)
        return { values: [] };
    return { values: [typeof value === 'number' ? new Numeral(String(value)) : value] };
}
function withoutText(body) {
    if (body.unreadable === 'too large')
        return TOO_LARGE;
    return body.isForeignText
        ? undecided(`the body ${received/* NOT_UTF8 */.mM}`)
        : { unreadable: 'the body is binary', undecided: false };
}
function whyNotJson(text) {
    if (!text.trim())
        return 'the body is empty, not JSON';
    if (/^\s*</.test(text))
        return 'the body is HTML or XML, not JSON';
    return `the body is not JSON at ${(0,json/* jsonErrorPlace */.AA)(text)}`;
}
function documentIn(body) {
    if ('unreadable' in body)
        return withoutText(body);
    const json = readJson(body.text);
    if (json === 'too deep')
        return undecided(`the body is nested more than ${limits/* LIMITS */.b1.jsonDepth} levels deep`);
    return json === 'not JSON' ? { unreadable: whyNotJson(body.text), undecided: false } : json;
}
/** Reads subjects from one response, whose JSON is parsed at most once. */
function subjectReader(observed, warn) {
    const { body, bytes, certificateExpiry } = observed;
    let document;
    // With no default, a subject that has no case here is a type error.
    return (subject) => {
        switch (subject.kind) {
            case 'status':
                return readingOf(observed.status);
            case 'duration':
                return readingOf(Math.round(observed.duration));
            case 'url':
                return readingOf(observed.url?.href);
            case 'header':
                return readingOf(observed.headers[subject.name]?.join(', '));
            case 'cookie':
                return readingOf(cookiesSetBy(observed.setCookies ?? []).get(subject.name));
            case 'bytes':
                return bytes === undefined ? TOO_LARGE : readingOf(bytes);
            case 'certificateDays':
                return certificateExpiry === undefined
                    ? undecided('the final URL is not https:, so there is no certificate')
                    : readingOf(Math.floor((certificateExpiry - Date.now()) / DAY_MS));
            case 'body':
                return 'unreadable' in body ? withoutText(body) : readingOf(body.text);
            case 'path': {
                const json = (document ??= documentIn(body));
                if ('unreadable' in json)
                    return json;
                const found = subject.select(json.plain, warn);
                if ('unreadable' in found)
                    return undecided(found.unreadable);
                return {
                    values: found.map((location) => json.at(location)),
                    countSkipped: () => Math.max(subject.countItems(json.plain) - found.length, 0),
                };
            }
        }
    };
}

;// CONCATENATED MODULE: ./src/checks/apply.ts















function unmetError(message, hint) {
    return new errors/* TaskError */.Ik('expectation', message, { hint, label: 'unmet' });
}
/** Text in an unnamed encoding has lost its letters beyond ASCII, so a search for one finds nothing. */
function warnOfEncoding(condition, { body }, log) {
    const isExposed = (0,conditions_condition/* needsBody */.Mw)(condition) && /[^\p{ASCII}\ufffd]/u.test(condition.text);
    if (!isExposed || !('text' in body) || !body.text.includes('\ufffd'))
        return;
    (0,slip/* warnOnce */.m)(log, [`The body ${received/* NOT_UTF8 */.mM}, so only ASCII can be relied on in: ${condition.text}`]);
}
/** For an `expect` that holds: "every item is up" is not true of one that has no state. */
function warnOfSkipped(condition, reading, log) {
    const isAboutEach = condition.quantifier !== 'any' && condition.operator !== 'exists';
    if (!isAboutEach || (0,polarity/* looksForTrouble */.t)('expect', condition))
        return;
    if (!('values' in reading) || !reading.countSkipped?.())
        return;
    (0,slip/* warnOnce */.m)(log, [
        `In \`expect\`, ${condition.text} passed over items that lack the field. To count them, use a filter, as in $.jobs[?@.state != 'done'] not exists; to leave them out, $.jobs[?@.state].state == done.`,
    ]);
}
/** A later response may repeat any part of a masked object. */
function hideMasked({ text, json }, { secrets }) {
    if (text !== 'null')
        secrets.addOutput(text);
    for (const part of (0,checks_disclosure/* scalarsIn */.P)(json))
        if (!(0,credential_signs/* isPlainPhrase */.eF)(part))
            secrets.addPossible('', part);
}
/** Gives a function that words the findings. Searching a body for secrets must not be cut short. */
function applyNow(rules, observed, log) {
    const read = subjectReader(observed, (message) => {
        (0,slip/* warnOnce */.m)(log, [message]);
    });
    const captures = new Map();
    // Captures come first, so that what is to be masked is known before any value is described.
    const missed = [];
    for (const capture of rules.capture) {
        const { name, subject } = capture;
        const reading = read(subject);
        const values = 'values' in reading ? reading.values : [];
        const [first, ...rest] = captured(capture, values);
        if (first === undefined) {
            const cause = values.length > 0 ? `its pattern has no match in ${subject.text}; ` : '';
            missed.push(() => unmetError(`Cannot capture ${name}: ${cause}${describer.finding(capture, reading, values)}`));
            continue;
        }
        const value = rest.length > 0 ? [first, ...rest] : first;
        const text = asText(value);
        if (Buffer.byteLength(text) > limits/* LIMITS */.b1.outputBytes) {
            missed.push(() => new errors/* TaskError */.Ik('too-large', `Cannot capture ${name}: it is over the 1 MiB that an output holds`, { hint: 'Save the body with `dest`.' }));
            continue;
        }
        const found = { text, json: stringify(value) };
        if (rules.mask.includes(name.toLowerCase()))
            hideMasked(found, log);
        if (subject.kind === 'cookie')
            log.secrets.addCookies(`${subject.name}=${text}`, true);
        log.secrets.addCaptured([name, subject.text], text);
        captures.set(name, found);
    }
    const disclosure = (0,checks_disclosure/* disclose */.h)(rules, observed.status, captures);
    const describer = new Describer(disclosure, observed, log);
    const check = (condition) => {
        const reading = read(condition.subject);
        const { holds, found } = evaluate(condition, reading);
        const role = rules.abortIf.includes(condition) ? 'abortIf' : 'expect';
        if (holds === (role === 'expect'))
            (0,slip/* warnOnce */.m)(log, slipsInCondition(role, condition, typesIn(reading), (other) => evaluate(other, reading).holds));
        const undecided = 'undecided' in reading && reading.undecided;
        warnOfEncoding(condition, observed, log);
        if (holds && role === 'expect')
            warnOfSkipped(condition, reading, log);
        const decisive = found === undefined ? [] : [found];
        const allMissed = !holds && condition.quantifier === 'any' && 'values' in reading;
        const why = () => describer.finding(condition, reading, allMissed ? reading.values : decisive);
        return { holds, undecided, why, hint: hintFor(condition, reading) };
    };
    const failures = [];
    for (const condition of rules.abortIf) {
        const { holds, undecided, why } = check(condition);
        if (holds) {
            return () => ({
                captures,
                disclosure,
                aborted: new errors/* TaskError */.Ik('aborted', `Stopped by \`abortIf\`, since ${condition.text}: ${why()}`),
            });
        }
        if (undecided)
            failures.push(() => `Cannot tell whether ${condition.text}, as \`abortIf\` asks: ${why()}`);
    }
    const held = [];
    let firstHint;
    for (const condition of rules.expect) {
        const { holds, why, hint } = check(condition);
        if (holds)
            held.push(condition);
        else {
            failures.push(() => `Expected ${condition.text}, but ${why()}`);
            firstHint ??= hint;
        }
    }
    return () => {
        const message = failures.map((word) => word()).join('. ');
        const unmet = message ? unmetError(message, firstHint) : missed[0]?.();
        return { captures, disclosure, held, unmet };
    };
}
const sandbox = (0,external_node_vm_.createContext)();
const callRun = new external_node_vm_.Script('run()');
/** Applies conditions and captures to a response, giving up after `msLeft` or the fixed limit. */
function applyChecks(rules, observed, log, msLeft) {
    const timeout = Math.ceil(Math.min(limits/* LIMITS */.b1.checkMs, Math.max(msLeft, 100)));
    let worded;
    try {
        // Only `vm` can interrupt a regular expression that a hostile body has sent backtracking.
        sandbox.run = () => applyNow(rules, observed, log);
        worded = callRun.runInContext(sandbox, { timeout });
    }
    catch (error) {
        const timedOut = (0,errors/* systemCode */.xU)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        const cause = timedOut ? `took more than ${(0,format/* formatDuration */.a3)(timeout)}` : 'needed too much memory';
        return {
            captures: new Map(),
            unmet: unmetError(`Checking the response ${cause}`, 'Simplify the patterns and paths in `expect`, `abortIf` and `capture`.'),
        };
    }
    return worded();
}


/***/ })

};
;