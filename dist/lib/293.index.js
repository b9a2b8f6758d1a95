"use strict";
exports.id = 293;
exports.ids = [293];
exports.modules = {

/***/ 3293:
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
const RULES = [
    someButNotAll,
    anchorOfLine,
    quotedLiteral,
    strayPunctuation,
    severalValues,
    otherCase,
];
/** For a condition that let an answer through. `holds` judges its variants by the same answer. */
function slipsInCondition(role, condition, holds) {
    const stops = (variant) => holds(variant) === (role === 'abortIf');
    for (const rule of RULES) {
        const slip = rule({ role, condition, stops });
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
/** Whether the operator holds for one value; undefined where it makes no sense, which `not` cannot turn. */
function applies(condition, value) {
    if (condition.operator === 'matches') {
        const isScalar = value !== null && !Array.isArray(value) && !(value instanceof Map);
        if (!isScalar)
            return undefined;
        return evaluate_forms(condition, value).some((form) => condition.pattern.test(asText(form)));
    }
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

;// CONCATENATED MODULE: ./src/checks/subjects.ts


const REASONS = {
    binary: 'the body is binary',
    'too large': 'the body is over the 16 MiB that can be checked',
    'not JSON': 'the body is not JSON',
    'too deep': `the body is nested more than ${limits/* LIMITS */.b1.jsonDepth} levels deep`,
};
function unreadable(reason) {
    return { unreadable: REASONS[reason], undecided: reason.startsWith('too') };
}
/** Reads subjects from one response, whose JSON is parsed at most once. */
function subjectReader({ status, headers, body, duration }, warn) {
    let document;
    return (subject) => {
        if (subject.kind === 'status')
            return { values: status ? [new Numeral(String(status))] : [] };
        if (subject.kind === 'duration')
            return { values: [new Numeral(String(Math.round(duration)))] };
        if (subject.kind === 'header') {
            const lines = headers[subject.name];
            return { values: lines ? [lines.join(', ')] : [] };
        }
        if ('unreadable' in body)
            return unreadable(body.unreadable);
        if (subject.kind !== 'path')
            return { values: [body.text] };
        const json = (document ??= readJson(body.text));
        if (typeof json === 'string')
            return unreadable(json);
        const found = subject.select(json.plain, warn);
        if ('unreadable' in found)
            return { ...found, undecided: true };
        return { values: found.map((location) => json.at(location)) };
    };
}

;// CONCATENATED MODULE: ./src/checks/apply.ts










function unmetError(message, hint) {
    return new errors/* TaskError */.Ik('expectation', message, { hint, label: 'unmet' });
}
function describe(subject, reading, found, rules, log) {
    if ('unreadable' in reading)
        return reading.unreadable;
    if (found === undefined)
        return `${subject.text} is missing`;
    // A larger piece of the body may hold what `mask` was meant to cover, even if its path was wrong.
    const isWide = subject.kind === 'body' || Array.isArray(found) || found instanceof Map;
    const isSecretHeader = subject.kind === 'header' && (0,credential_signs/* namesCredential */.si)(subject.name);
    const isMasked = rules.mask.length > 0 && (isWide || (subject.kind === 'path' && rules.mask.includes('body')));
    if (isSecretHeader || isMasked)
        return 'found ***';
    return typeof found === 'string'
        ? `found "${log.quote(found)}"`
        : `found ${log.quote(stringify(found))}`;
}
function applyNow(rules, observed, log) {
    const read = subjectReader(observed, (message) => {
        (0,slip/* warnOnce */.m)(log, [message]);
    });
    const captures = new Map();
    let missing;
    // Captures come first, so that what is to be masked is known before any value is described.
    for (const { name, subject } of rules.capture) {
        const reading = read(subject);
        const [first, ...rest] = 'values' in reading ? reading.values : [];
        if (first === undefined) {
            missing ??= unmetError(`Cannot capture ${name}: ${describe(subject, reading, undefined, rules, log)}`);
            continue;
        }
        const value = rest.length > 0 ? [first, ...rest] : first;
        const text = asText(value);
        if (Buffer.byteLength(text) > limits/* LIMITS */.b1.outputBytes) {
            missing ??= new errors/* TaskError */.Ik('too-large', `Cannot capture ${name}: it is over the 1 MiB that an output holds`, { hint: 'Save the body with `dest`.' });
            continue;
        }
        if (rules.mask.includes(name.toLowerCase()) && text !== 'null')
            log.secrets.addOutput(text);
        captures.set(name, { text, json: stringify(value) });
    }
    const check = (condition) => {
        const reading = read(condition.subject);
        const { holds, found } = evaluate(condition, reading);
        const role = rules.abortIf.includes(condition) ? 'abortIf' : 'expect';
        if (holds === (role === 'expect'))
            (0,slip/* warnOnce */.m)(log, slipsInCondition(role, condition, (other) => evaluate(other, reading).holds));
        const undecided = 'undecided' in reading && reading.undecided;
        return { holds, undecided, why: () => describe(condition.subject, reading, found, rules, log) };
    };
    const failures = [];
    for (const condition of rules.abortIf) {
        const { holds, undecided, why } = check(condition);
        if (holds) {
            return {
                captures,
                aborted: new errors/* TaskError */.Ik('aborted', `Stopped by \`abortIf\`, since ${condition.text}: ${why()}`),
            };
        }
        if (undecided)
            failures.push(`Cannot tell whether ${condition.text}: ${why()}`);
    }
    const held = [];
    for (const condition of rules.expect) {
        const { holds, why } = check(condition);
        if (holds)
            held.push(condition);
        else
            failures.push(`Expected ${condition.text}, but ${why()}`);
    }
    return { captures, held, unmet: failures.length > 0 ? unmetError(failures.join('. ')) : missing };
}
const sandbox = (0,external_node_vm_.createContext)();
const callRun = new external_node_vm_.Script('run()');
/** Applies conditions and captures to a response, giving up after `msLeft` or the fixed limit. */
function applyChecks(rules, observed, log, msLeft) {
    const timeout = Math.ceil(Math.min(limits/* LIMITS */.b1.checkMs, Math.max(msLeft, 100)));
    try {
        // Only `vm` can interrupt a regular expression that a hostile body has sent backtracking.
        sandbox.run = () => applyNow(rules, observed, log);
        return callRun.runInContext(sandbox, { timeout });
    }
    catch (error) {
        const timedOut = (0,errors/* systemCode */.xU)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        const cause = timedOut ? `took more than ${(0,format/* formatDuration */.a3)(timeout)}` : 'ran out of room';
        return {
            captures: new Map(),
            unmet: unmetError(`Checking the response ${cause}`, 'Simplify the regular expression or the path.'),
        };
    }
}


/***/ })

};
;