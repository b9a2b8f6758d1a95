"use strict";
exports.id = 8963;
exports.ids = [8963];
exports.modules = {

/***/ 42988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ stringify),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   pm: () => (/* binding */ Numeral)
/* harmony export */ });
/* unused harmony export JsonDocument */
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21789);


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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ search),
/* harmony export */   eZ: () => (/* binding */ OPERATOR_LIST),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42988);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21362);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69943);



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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ orderOf),
/* harmony export */   w: () => (/* binding */ isPlainlyVersion)
/* harmony export */ });
/* harmony import */ var _text_version_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14706);
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42988);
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   df: () => (/* binding */ hasType),
/* harmony export */   et: () => (/* binding */ TYPE_NAMES)
/* harmony export */ });
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42988);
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

/***/ 58217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
const inAnyCase = (words) => words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const NAME = /[\p{L}\d_.-]+/u.source;
/** Other names with a `$`, such as Prometheus's `{{$labels.job}}`, are text. */
const GENERATED = `\\$(?:${inAnyCase('uuid|timestamp|isotimestamp')})`;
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

/***/ 14706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ compareVersions),
/* harmony export */   l: () => (/* binding */ isVersion)
/* harmony export */ });
// The order of versions: that of Semantic Versioning, with any number of parts.
/** Letters may follow the numbers directly only after a dot, or a commit's hash would count. */
const VERSION = /^v?(\d+(?:\.\d+)*)(?:(?:[-_~]|(?=\.?[a-z])(?<=\.\d+)\.?)([\w.-]+))?(?:\+[\w.-]+)?$/i;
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


/***/ })

};
;