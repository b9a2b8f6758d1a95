"use strict";
exports.id = 3839;
exports.ids = [3839];
exports.modules = {

/***/ 98451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ captured),
  _: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: ./src/checks/operators.ts
var operators = __webpack_require__(78972);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/base/text/json.ts
var json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/checks/value-types.ts
var value_types = __webpack_require__(43096);
;// CONCATENATED MODULE: ./src/checks/doubts.ts
// Where a value meets or misses a condition only by how that was typed, so that neither verdict can be trusted.




const IF_MEANT = 'if the value is meant as typed, put it in double quotes';
/**
 * As numbers 1.9 is above 1.10, and as versions below. So is 0.5 against 0.25, so there must be a sign
 * of a version: a final zero that no number needs, or the subject's name.
 */
function aboutOrder(value, verdict, condition) {
    const { spelling } = condition.operand;
    const text = (0,json/* asText */.e1)(value).trim();
    if (verdict === undefined) {
        if ((0,value_types/* isPlainlyVersion */.wr)(spelling))
            return value === null ? undefined : 'is no version of that kind';
        if (value === null || !text)
            return undefined;
        return `is no number; ${(0,json/* isScalar */.jn)(value) ? 'only numbers and versions have an order' : 'for its size, use length()'}`;
    }
    const mayBeVersions = [spelling, text].every((one) => /^\d+\.(0|[1-9]\d*)$/.test(one)) &&
        (/(version|release|tag)(s|_?name)?\W*$/i.test(condition.subject.text.slice(-40)) ||
            (typeof value === 'string' && /\d0$/.test(spelling)));
    const operand = { json: undefined, spelling: `v${spelling}` };
    return mayBeVersions &&
        operators/* OPERATORS */.we[condition.operator].test(value, { ...condition, operand }) !== verdict
        ? `is ambiguous, since 1.9 is above 1.10 as a number and below it as a version; write v${spelling} for the version, or ${spelling}e0 for the number`
        : undefined;
}
/** A pattern that fits the empty text, such as ^$, is about the whole. */
function aboutAnchors(text, pattern, spelling) {
    if (/^\(\?[is]*-?m/.test(spelling) || !/[$^]/.test(spelling) || pattern.test(''))
        return undefined;
    return new RegExp(pattern, `${pattern.flags}m`).test(text)
        ? 'has a line that matches; start the pattern with (?m) if ^ and $ stand for the ends of a line, or with (?-m) for those of the whole text'
        : undefined;
}
/** Whether a text fits a value such as 1.2.* or 1.2.x. One without a letter or a digit, such as *, is meant as it is. */
function fitsWildcards(text, value) {
    const [first = '', ...rest] = value.replace(/(?<=^v?\d[\d.]{0,20}\.)x(\.x)?$/, '*').split('*');
    const last = rest.pop();
    if (last === undefined || !/\w/.test(value) || !text.startsWith(first))
        return false;
    let at = first.length;
    for (const part of rest) {
        const found = text.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return text.slice(at).endsWith(last);
}
/** For an operand that equals none of `texts`. */
function aboutSpelling(texts, { json, spelling }, mayBeWords = false) {
    if (texts.includes(spelling))
        return typeof json === 'string'
            ? 'is not a string; drop the quotes, or ask for the type with is'
            : undefined;
    const lower = spelling.toLowerCase();
    const folded = texts.map((text) => text.toLowerCase());
    if (folded.includes(lower))
        return 'differs only in letter case; write it as it was found, or use matches to tell the cases apart';
    if (lower.trim() && folded.some((text) => text.trim() === lower.trim()))
        return 'differs only in the spaces or line ends around it; write it as it was found, in double quotes, or use matches';
    if (typeof json === 'string')
        return undefined;
    if (json === undefined && folded.some((text) => fitsWildcards(text, lower)))
        return `fits the value only if that has a wildcard, and it has none; for a pattern, use matches; ${IF_MEANT}`;
    const parts = [
        ...lower.split(/[,;|\r\n]| or |":/),
        ...(mayBeWords ? lower.split(/[,;|\s]/) : []),
    ].map((part) => part
        .replace(/[[\](){}"]/g, '')
        .trim()
        .replace(/^'(.*)'$/, '$1'));
    return parts.some((part) => part && folded.includes(part))
        ? `is only a part of the value, which is one text and not a choice; for several, write in [a, b], or in {{list}} without brackets; ${IF_MEANT}`
        : undefined;
}
/** Many APIs answer with false or "" where they have no object. */
function wantsScalar({ json, spelling }) {
    return typeof json !== 'object' && json !== false && spelling !== '';
}
const holdsValues = ({ json }) => typeof json === 'object' && Object.keys(json ?? {}).length > 0;
function aboutMiss(value, condition, facts) {
    const { subject, operator, operand, choices = [operand], pattern, typed } = condition;
    const isSearch = operator === 'contains';
    // A page may be searched for a variable that nothing expanded.
    if (!(isSearch && subject.kind === 'body') &&
        /(?<!\\)\$([A-Z][A-Z_\d]+\b|\{\w+\})|^\$[a-z]\w+$/.test(typed.replace(/"(\\.|[^"\\])*"|\\"/g, '')))
        return `was compared with a shell variable that nothing expands; pass it in \`vars\` and write {{NAME}}; ${IF_MEANT}`;
    const items = isSearch && Array.isArray(value)
        ? value
        : isSearch && value instanceof Map
            ? [...value.keys()]
            : [value];
    const texts = items.filter((item) => item === null || (0,json/* isScalar */.jn)(item)).map(json/* asText */.e1);
    if (facts.hasOnlyCollections &&
        texts.length === 0 &&
        items.length > 0 &&
        (pattern ?? choices.every(wantsScalar)))
        return Array.isArray(value) && !isSearch
            ? 'is an array, and never one value; add [*] for its items, or ask for the type with is'
            : 'holds fields, and is never one value; name a field, or ask for the type with is';
    const isExposed = facts.isGarbled && choices.some(({ spelling }) => /[^\p{ASCII}\ufffd]/u.test(spelling));
    if (isExposed && texts.some((text) => text.includes('\ufffd')))
        return `has lost its letters beyond ASCII, since the body ${decode/* NOT_UTF8 */.mM}; look for ASCII only`;
    const [text = ''] = texts;
    if (pattern)
        return aboutAnchors(text, pattern, operand.spelling);
    // Text that is searched for may well have a comma, an "or" or a " | " of its own.
    if (isSearch && (0,json/* isScalar */.jn)(value))
        return operand.json === undefined &&
            !/\s\||\|\s/.test(operand.spelling) &&
            operand.spelling.split('|').some((part) => part && text.includes(part))
            ? `has a part of the value, which is one text and not a choice; for several, use matches; ${IF_MEANT}`
            : undefined;
    const forms = subject.kind === 'body' ? [text.trim()] : texts;
    const inner = subject.kind === 'body' && forms[0]?.startsWith('"') && (0,json/* parseJson */.qF)(forms[0]);
    const isMeant = (choice) => typeof inner === 'string' &&
        (inner === choice.spelling || Boolean(aboutSpelling([inner], choice)));
    if (choices.some(isMeant))
        return 'is a JSON string, and its quotes are part of the body; write $ in place of body';
    const isList = operator === 'in';
    if (isList && (0,json/* isScalar */.jn)(value) && choices.some(holdsValues))
        return 'is one value, and the list holds objects or lists; take a field of each, as in {{list | map "name"}}, or join the lists with | flatten';
    // Among several typed items, a space is meant, as in [not ready, failed].
    const mayBeWords = isList && (choices.length === 1 || typed.includes('{{'));
    return choices.map((choice) => aboutSpelling(forms, choice, mayBeWords)).find(Boolean);
}
/** Why the operator's `verdict` on a value cannot be trusted, as a clause that can follow "which". */
function doubtAbout(value, verdict, condition, facts) {
    const { takes } = operators/* OPERATORS */.we[condition.operator];
    if (takes === 'number')
        return aboutOrder(value, verdict, condition);
    const isHit = verdict === (condition.operator !== '!=');
    return isHit || takes === 'type' ? undefined : aboutMiss(value, condition, facts);
}

// EXTERNAL MODULE: ./src/base/text/version-order.ts
var version_order = __webpack_require__(68596);
;// CONCATENATED MODULE: ./src/checks/evaluate.ts





/** One value that fits is enough for `any`, and one that does not for `all`, whatever doubt is left about the others. */
function evaluate(condition, reading) {
    if ('unreadable' in reading)
        return { holds: false, isUndecided: reading.undecided };
    const { values, countLacking } = reading;
    const [first] = values;
    const { subject, operator, negated, quantifier } = condition;
    const { takes, test } = operators/* OPERATORS */.we[operator];
    const isAny = quantifier === 'any';
    // It is idiomatic for //meta/@charset to pass over the elements without that attribute.
    const asksEach = quantifier === 'all' || (!isAny && subject.kind !== 'xpath');
    // Of an item without a state it is true that it has not failed, but not that it is done.
    const affirms = negated === (operator === '!=');
    const lacking = (asksEach && affirms && values.length > 0 && countLacking?.()) || 0;
    if (takes === 'nothing') {
        const exists = values.some((value) => test(value, condition));
        if (negated && isAny && countLacking?.())
            return { holds: true, lacking: countLacking() };
        return { holds: exists !== negated && !lacking, found: first, lacking };
    }
    const facts = {
        isGarbled: reading.isGarbled,
        hasOnlyCollections: values.every((value) => value !== null && !(0,json/* isScalar */.jn)(value)),
    };
    let undecided;
    for (const found of values) {
        const verdict = test(found, condition);
        const doubt = doubtAbout(found, verdict, condition, facts);
        if (doubt)
            undecided ??= { holds: false, found, isUndecided: true, doubt };
        else if ((verdict === !negated) === isAny)
            return { holds: isAny, found };
    }
    return undecided ?? { holds: !isAny && values.length > 0 && !lacking, found: first, lacking };
}
/** The first group that took part, else the match. */
function pieceOf([match, ...groups]) {
    const piece = groups.find((group) => group !== undefined) ?? match;
    return piece === undefined ? [] : [piece];
}
function matchesIn(capture, values) {
    const { pattern, words } = capture;
    if (!pattern)
        return values;
    const everywhere = new RegExp(pattern, `${pattern.flags}g`);
    return values.filter(json/* isScalar */.jn).flatMap((value) => {
        const wantsEvery = words.has('all') || words.has('highest');
        const every = wantsEvery ? [...(0,json/* asText */.e1)(value).matchAll(everywhere)] : [];
        return every.length > 0 ? every.flatMap(pieceOf) : pieceOf((0,operators/* search */.$P)(value, capture) ?? []);
    });
}
function decoded(value) {
    if (Array.isArray(value))
        return value.map(decoded);
    return typeof value === 'string' ? (0,decode/* decodePercent */.gr)(value) : value;
}
function highestOf(values) {
    const all = values.filter((value) => (0,version_order/* isVersion */.lF)((0,json/* asText */.e1)(value)));
    const proper = all.filter((value) => !(0,version_order/* isStamp */.GI)((0,json/* asText */.e1)(value)));
    const [first, ...rest] = proper.length > 0 ? proper : all;
    if (first === undefined)
        return undefined;
    // Of 1.25.3-alpine and 1.25.3, the plain one is the version.
    const isAbove = (one, other) => (((0,version_order/* compareVersions */.Zy)(one, other) ?? 0) || Number(other.startsWith(`${one}-`))) > 0;
    const highest = rest.reduce((best, value) => (isAbove((0,json/* asText */.e1)(value), (0,json/* asText */.e1)(best)) ? value : best), first);
    return typeof highest === 'string' ? highest.trim() : highest;
}
/** The value, or else why there is none, as a clause that can precede what was found. */
function captured(capture, values) {
    const { words, subject } = capture;
    // The highest of one array can only mean that of its items.
    const pieces = matchesIn(capture, words.has('highest') ? values.flat() : values);
    const matches = words.has('decoded') ? pieces.map(decoded) : [...pieces];
    if (words.has('all'))
        return { value: matches };
    const [first] = matches;
    if (first === undefined) {
        const isUnmatched = capture.pattern && values.length > 0;
        return { cause: isUnmatched ? `its pattern has no match in ${subject.text}; ` : '' };
    }
    if (!words.has('highest'))
        return matches.length > 1
            ? { value: matches }
            : { value: first, isLoneMatch: subject.isPlural };
    const value = highestOf(matches);
    return value === undefined ? { cause: 'no match is a version such as 1.2.3; ' } : { value };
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

/***/ 78972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ search),
/* harmony export */   eZ: () => (/* binding */ OPERATOR_LIST),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92019);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43096);
// What each operator takes and means. Each is one row of OPERATORS.


function deepEqual(one, other) {
    if (one instanceof _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm) {
        return other instanceof _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm && (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$)(one.spelling, other.spelling) === 0;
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
    if (typeof json === 'number')
        return value instanceof _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm && (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$)(value.spelling, spelling.trim()) === 0;
    if (json === null || typeof json === 'boolean')
        return value === json;
    const expected = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(spelling);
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
        const order = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .orderOf */ .mJ)((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value).trim(), operand.spelling);
        return order === undefined ? undefined : accepts(order);
    };
    return { takes: 'number', test };
}
function contains(value, { operand }) {
    if (Array.isArray(value))
        return value.some((item) => equals(item, operand));
    if (value instanceof Map)
        return value.has(operand.spelling);
    return value === null ? undefined : (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(value).includes(operand.spelling);
}
function search(value, { subject, pattern }) {
    for (const form of forms(value, subject)) {
        const match = pattern?.exec((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(form));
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
        test: (value, { subject, type }) => type && (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .hasType */ .df)(value, type, subject.kind !== 'path'),
    },
    contains: { takes: 'text', test: contains },
    matches: {
        takes: 'pattern',
        test: (value, sides) => ((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value) ? search(value, sides) !== undefined : undefined),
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

/***/ 23839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  applyChecks: () => (/* reexport */ applyChecks),
  librariesFor: () => (/* binding */ librariesFor),
  parseCaptures: () => (/* binding */ parseCaptures),
  parseConditions: () => (/* binding */ parseConditions),
  parsePredicate: () => (/* binding */ parsePredicate),
  splitSubject: () => (/* reexport */ subjects/* splitSubject */.JG)
});

// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text/json.ts
var text_json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var templates_value = __webpack_require__(11164);
// EXTERNAL MODULE: ./src/checks/operators.ts
var operators = __webpack_require__(78972);
// EXTERNAL MODULE: ./src/checks/query-text.ts
var query_text = __webpack_require__(46385);
// EXTERNAL MODULE: ./src/checks/value-types.ts
var value_types = __webpack_require__(43096);
// EXTERNAL MODULE: ./src/base/templates/body.ts + 1 modules
var body = __webpack_require__(78673);
// EXTERNAL MODULE: ./src/base/templates/disguise.ts
var disguise = __webpack_require__(49134);
;// CONCATENATED MODULE: ./src/checks/operand.ts
// The right side of a condition: a value or a pattern.











const STATUSES = Array.from({ length: 900 }, (_, at) => String(100 + at));
/** Bare text that was surely meant as something else would make `!=` and `not` hold for ever. */
function refuseLookalikes(text, subject, isPattern) {
    const isJqPath = subject.text.startsWith('.') && /^\.[a-z_[]/i.test(text);
    if (!isPattern &&
        (isJqPath || /^((count|length)\s*\(\s*[$.]|[$@][.[]|xpath\s+\S*\/)/i.test(text))) {
        throw new problems/* Invalid */.WO('the right side is a value, and cannot be a path; compare two fields in a filter, as in $[?$.page != $.pages] exists; if this is the value, put it in double quotes');
    }
    if (/^["'“‘„]/.test(text)) {
        throw new problems/* Invalid */.WO('a value that starts with a quote must be one JSON string: straight double quotes around it, and \\" or \\\\ for a quote or backslash inside');
    }
    if (/\s(&&|\|\||(and|or)\s+(\$|(status|body|duration|header)\b))/i.test(text) ||
        /\s(and|or)\s+(url|bytes|certificateDays|cookie \S+)\s*([=!<>]|(not )?(contains|matches|exists))/i.test(text)) {
        throw new problems/* Invalid */.WO('expected one condition a line; if that is all one value, put it in double quotes');
    }
    if (/\s(#\s|\$[.[])/.test(text)) {
        throw new problems/* Invalid */.WO('a comment or a further condition needs its own line; or put the value in double quotes');
    }
    if (!isPattern && text.startsWith('${'))
        throw new problems/* Invalid */.WO('nothing expands ${…} here; pass the value in `vars`, and write {{NAME}}');
    if (!isPattern && /^([=<>~]\s|=)/.test(text)) {
        throw new problems/* Invalid */.WO(`expected ${operators/* OPERATOR_LIST */.eZ}, then a value; if this is the value, put it in double quotes`);
    }
    if (isPattern && /^\/.*\/[gimsu]{1,3}$/.test(text)) {
        throw new problems/* Invalid */.WO('write the pattern without slashes; start it with (?i) to ignore case');
    }
}
/** Spelled as the final URL will be, or `!=` would hold for ever. */
function wholeUrl(spelling) {
    const url = /^[a-z]+:\/\//i.test(spelling) ? (0,text_url/* parseUrl */.Dl)(spelling) : undefined;
    if (!url)
        throw new problems/* Invalid */.WO('expected a whole URL; for a part of one use contains, as in url contains /login');
    return { json: undefined, spelling: (0,text_url/* bareUrl */.cq)(url).href };
}
function asNumber(spelling, subject, operator) {
    const number = (0,text_json/* parseJson */.qF)(spelling);
    if (typeof number === 'number')
        return { json: number, spelling };
    if (!subject.amountOf && (0,value_types/* isPlainlyVersion */.wr)(spelling))
        return { json: undefined, spelling };
    const amount = subject.amountOf?.(spelling);
    if (amount !== undefined)
        return { json: amount, spelling: String(amount) };
    const hint = subject.kind === 'status' ? '; for a range such as 2xx use `expectStatus`' : '';
    const version = subject.amountOf ? '' : ', or a version such as v1.2 or 1.2.3';
    throw new problems/* Invalid */.WO(`expected a number after ${operator}${version}${hint}`);
}
/** The operand in the form that the subject's values have. */
function comparable(operand, subject, operator) {
    if (subject.kind === 'url')
        return wholeUrl(operand.spelling);
    const isNumber = operators/* OPERATORS */.we[operator].takes === 'number' || subject.amountOf;
    return isNumber ? asNumber(operand.spelling, subject, operator) : operand;
}
const LIST_FORM = 'expected a list after in, such as [ready, done]';
/** The items as typed. The list is split before it is filled, so a value cannot add an item. */
function splitChoices(text) {
    if (!text.startsWith('[') || !text.endsWith(']'))
        throw new problems/* Invalid */.WO(LIST_FORM);
    const items = [];
    let [item, depth] = ['', 0];
    for (const [token] of text.slice(1, -1).matchAll(/"(?:\\.|[^"\\])*"|\\"|./gs)) {
        if (token === '[' || token === '{')
            depth++;
        else if ((token === ']' || token === '}') && --depth < 0)
            break;
        if (token === ',' && depth === 0) {
            items.push(item.trim());
            item = '';
        }
        else
            item += token;
    }
    items.push(item.trim());
    if (depth !== 0)
        throw new problems/* Invalid */.WO(`${LIST_FORM}; put a value with a bracket in double quotes`);
    if (items.includes(''))
        throw new problems/* Invalid */.WO('the list after in lacks a value; is a variable empty? The empty text is ""');
    return items;
}
/** How to make a list of a text. Splitting would leave any brackets, quotes or dashes in the items. */
function listAdvice(typed, text) {
    const through = (filter) => `${typed.slice(0, -2)} | ${filter}}}`;
    if (!text || text === 'null')
        return `if the list may be empty, write ${through('default "[]"')}`;
    if (/^(["'[{]|- )/m.test(text))
        return 'give it one, such as ["a", "b"]';
    const [gap] = /\r?\n/.exec(text) ?? /[,;|] ?/.exec(text) ?? /\s/.exec(text) ?? [];
    return gap
        ? `for its parts, write ${through(`trim | split ${JSON.stringify(gap)}`)}`
        : `for one value, write in [${typed}]`;
}
/** The items of a placeholder that stands for the whole list. */
function choicesIn(filled, typed, subject) {
    const [value] = (0,templates_value/* valuesIn */.aC)(filled);
    const items = value?.pending ? [] : value && (0,templates_value/* itemsOf */.S3)(value);
    if (!items)
        throw new problems/* Invalid */.WO(`${typed} is no JSON array; ${listAdvice(typed, value?.text.trim() ?? '')}`);
    return items.map(({ json, text }) => comparable({ json: (0,text_json/* parseJson */.qF)(json ?? text), spelling: text }, subject, 'in'));
}
function patternFor({ text }) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('-', '\\x2d');
}
function fillOperand(typed, filled, isPattern) {
    if ((0,templates_value/* valuesIn */.aC)(filled).length === 0)
        return typed;
    (0,query_text/* refuseUnsound */.vf)(filled, isPattern);
    const isQuoted = typeof typed.json === 'string';
    const spelling = !isQuoted && !isPattern && (0,body/* isJsonCollection */.Nx)(filled)
        ? (0,body/* fillJson */.uN)(filled)
        : (0,templates_value/* join */.fj)(filled, isPattern ? patternFor : undefined);
    if (isQuoted)
        return { json: spelling, spelling };
    // Quotes within a value are part of it.
    const json = (0,text_json/* parseJson */.qF)(spelling);
    return { json: typeof json === 'string' ? undefined : json, spelling };
}
function parseChoices(text, reader) {
    const operand = { json: undefined, spelling: text };
    if (placeholder/* WHOLE_PLACEHOLDER */.e5.test(text)) {
        const fill = reader.piece(text);
        return (scope, subject) => ({ operand, choices: choicesIn(fill(scope), text, subject) });
    }
    const [list, restore] = (0,disguise/* numbered */.j)(text);
    const items = splitChoices(list).map((item) => parseOperand(restore(item), '==', reader));
    return (scope, subject) => ({
        operand,
        choices: items.map((one) => one(scope, subject).operand),
    });
}
/** Within a string, a placeholder's quotes need no escapes. */
function literalIn(text) {
    const strict = (0,text_json/* parseJson */.qF)(text);
    if (strict !== undefined)
        return strict;
    const lenient = (0,text_json/* parseJson */.qF)(text.replace(placeholder/* PLACEHOLDER */.Kx, (one) => JSON.stringify(one).slice(1, -1)));
    return typeof lenient === 'string' ? lenient : undefined;
}
function parseOperand(text, operator, reader) {
    const { takes } = operators/* OPERATORS */.we[operator];
    if (takes === 'nothing') {
        if (text)
            throw new problems/* Invalid */.WO(`nothing may follow ${operator}`);
        return () => ({ operand: { json: undefined, spelling: '' } });
    }
    if (!text)
        throw new problems/* Invalid */.WO(`a value must follow ${operator}; is a variable empty? The empty text is ""`);
    if (takes === 'list')
        return parseChoices(text, reader);
    if (takes === 'type') {
        const type = value_types/* TYPE_NAMES */.et.find((name) => name === text.toLowerCase());
        if (type)
            return () => ({ operand: { json: undefined, spelling: text }, type });
        throw new problems/* Invalid */.WO(`expected a type after is: ${value_types/* TYPE_NAMES */.et.join(', ')}; for a value, use ==`);
    }
    const literal = literalIn(text);
    const typed = { json: literal, spelling: typeof literal === 'string' ? literal : text };
    const isPattern = takes === 'pattern';
    if (isPattern && typed.spelling.includes('\b'))
        throw new problems/* Invalid */.WO('in double quotes, \\b is a backspace; for the edge of a word, write \\\\b or drop the quotes');
    const fill = reader.piece(typed.spelling);
    return (scope, subject) => {
        if (literal === undefined)
            refuseLookalikes((0,disguise/* disguised */.M)(text), subject, isPattern);
        const filled = fill(scope);
        const operand = fillOperand(typed, filled, isPattern);
        const { spelling } = operand;
        const pattern = isPattern ? compilePattern(spelling) : undefined;
        if ((0,templates_value/* isPending */.mm)(filled))
            return { operand };
        if (takes === 'text' || isPattern) {
            if (!spelling)
                throw new problems/* Invalid */.WO(`${operator} "" holds for anything; is a variable empty?`);
            const fits = (status) => pattern?.test(status) ?? status.includes(spelling);
            if (subject.kind === 'status' && !STATUSES.some(fits))
                throw new problems/* Invalid */.WO('that fits no status; for a class such as 5xx, compare it, as in status >= 500');
            return { operand, pattern };
        }
        return { operand: comparable(operand, subject, operator) };
    };
}
function compilePattern(source) {
    const [prefix = '', flags] = /^\(\?(?!\))([ims]{0,3})(?:-m)?\)/.exec(source) ?? [];
    try {
        return new RegExp(source.slice(prefix.length), (flags ?? '') + (/\\p\{/.test(source) ? 'u' : ''));
    }
    catch (error) {
        throw new problems/* Invalid */.WO(`not a valid regular expression (${(0,errors/* messageOf */.bD)(error).split(': ').at(-1) ?? ''})`);
    }
}

// EXTERNAL MODULE: ./src/checks/subjects.ts
var subjects = __webpack_require__(88756);
// EXTERNAL MODULE: ./src/base/templates/places.ts
var places = __webpack_require__(41581);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/checks/condition.ts
var checks_condition = __webpack_require__(79624);
// EXTERNAL MODULE: ./src/checks/disclosure.ts
var checks_disclosure = __webpack_require__(60788);
// EXTERNAL MODULE: ./src/checks/evaluate.ts + 1 modules
var evaluate = __webpack_require__(98451);
// EXTERNAL MODULE: ./src/checks/fit.ts
var checks_fit = __webpack_require__(23970);
;// CONCATENATED MODULE: ./src/checks/apply.ts










/** The origin of a value that no page gave, such as a percentile. */
const NOWHERE = new URL('about:blank');
/** Subjects whose values are URLs, however they are spelled. */
const LINK = /^header\s+(content-)?location$|^xpath .*@(href|src|action)\)?$/i;
function unmetError(message, hint) {
    return new errors/* TaskError */.Ik('expectation', message, { hint, label: 'unmet' });
}
/** A condition on JSON says nothing about an entry that asks for a page or a file. */
function canBeAsked({ condition, isExcused }, reading, observed) {
    if ((0,checks_condition/* needsSize */.DI)(condition))
        return Boolean(observed.bytes);
    if ((0,checks_condition/* needsAllRequests */.Nb)(condition))
        return observed.durations !== undefined;
    if (!(0,checks_condition/* needsBody */.Mw)(condition))
        return true;
    const hasText = 'text' in observed.body && observed.body.text !== '';
    // A port or a database has neither a status nor a body.
    if (!isExcused)
        return hasText || observed.status !== undefined;
    return hasText && ('values' in reading || reading.undecided);
}
/** A later step would send its output as the text null. A condition on the same subject has thought of that. */
function takesNull({ words, subject, isHandedOn }, { expect, abortIf }) {
    const isChecked = [...expect, ...abortIf].some((one) => one.subject.text === subject.text);
    return words.has('optional') || isChecked || isHandedOn === true;
}
function isEmpty({ body }) {
    return 'text' in body && !body.text.trim();
}
/** Whether a body may pass although `abortIf` cannot read it: it can hide no failure, or is what was asked for. */
function mayGoUnread({ expect }, observed) {
    const { body, headers, status = 0 } = observed;
    if (status >= 300 || ('text' in body && /^(ok|up|healthy|pong)?$/i.test(body.text.trim())))
        return true;
    const claimsJson = /json/i.test(headers['content-type']?.[0] ?? '');
    return expect.some((one) => (0,checks_condition/* needsBody */.Mw)(one) || ((0,checks_condition/* isOnContentType */.hW)(one) && !claimsJson));
}
/** What a capture gives, or else a function that words its failure. An `optional` one may give nothing. */
function take(capture, reading, rules, observed) {
    const { name, subject, words } = capture;
    const start = `Cannot capture ${name}:`;
    const values = 'values' in reading ? reading.values : [];
    // A body that cannot be read is not one without a match, or an error page would pass.
    const isRead = 'values' in reading || (words.has('optional') && isEmpty(observed));
    const taken = isRead ? (0,evaluate/* captured */.F)(capture, values) : { cause: '' };
    if ('cause' in taken) {
        if (isRead && words.has('optional'))
            return undefined;
        return (describe) => unmetError(`${start} ${taken.cause}${describe(subject, reading)}`);
    }
    const { value, isLoneMatch } = taken;
    if (value === null && !takesNull(capture, rules)) {
        const hint = `If null will do, write optional before ${subject.text} for an empty output, or add ${subject.text} exists to \`expect\` for the text null.`;
        return () => unmetError(`${start} found null`, hint);
    }
    const text = value === null && words.has('optional') ? '' : (0,text_json/* asText */.e1)(value);
    if (Buffer.byteLength(text) > limits/* LIMITS */.b1.outputBytes) {
        const message = `${start} it is over the 1 MiB that an output holds`;
        return () => new errors/* TaskError */.Ik('too-large', message, { hint: 'Save the body with `dest`.' });
    }
    const origin = observed.url ?? NOWHERE;
    const found = { text, json: (0,text_json/* stringify */.As)(value), origin, isLink: LINK.test(subject.text) };
    const one = capture.mark?.(found) ?? found;
    return isLoneMatch ? { ...one, items: [one] } : one;
}
/** Gives a function that words the findings. Searching a body for secrets must not be cut short. */
function applyNow(rules, observed, log, fit) {
    const read = (0,subjects/* subjectReader */.wV)(observed);
    const captures = new Map();
    // Captures come first, so that what is to be masked is known before any value is described.
    let missed;
    for (const capture of rules.capture) {
        const { name, subject } = capture;
        const taken = take(capture, read(subject), rules, observed);
        if (typeof taken === 'function')
            missed ??= taken;
        if (typeof taken !== 'object')
            continue;
        captures.set(name, taken);
        if (subject.kind === 'cookie')
            log.secrets.addCookies(`${subject.name ?? ''}=${taken.text}`, true);
    }
    const disclosure = (0,checks_disclosure/* disclose */.h4)(rules, observed.status, captures);
    const describe = (0,checks_disclosure/* describer */.Ie)(disclosure, observed, log);
    const kept = (role) => (rules.replaced ?? []).flatMap((one) => one.role === role && canBeAsked(one, read(one.condition.subject, true), observed)
        ? one.condition
        : []);
    const check = (condition, shapeOnly = false) => {
        const { subject, quantifier } = condition;
        const reading = read(subject, shapeOnly);
        const { holds, found, isUndecided, doubt, lacking } = (0,evaluate/* evaluate */._)(condition, reading);
        const allMissed = !holds && !doubt && quantifier === 'any';
        const decisive = allMissed || found === undefined ? reading : { values: [found] };
        const why = () => lacking
            ? `${subject.text} is missing from ${(0,format/* count */.U9)(lacking, 'item')}`
            : describe(subject, decisive, condition) + (doubt ? `, which ${doubt}` : '');
        return { holds, isUndecided, why, hint: (0,checks_disclosure/* hintFor */.JR)(condition, reading, lacking) };
    };
    const failures = [];
    let firstHint;
    for (const condition of [...rules.abortIf, ...kept('abortIf')]) {
        const quantifier = condition.quantifier ?? 'any';
        const { holds, isUndecided, why } = check({ ...condition, quantifier });
        if (holds) {
            const hint = rules.abortIf.includes(condition) ? undefined : (0,checks_disclosure/* keptHint */.Go)('abortIf', condition);
            return () => {
                const message = `Stopped by \`abortIf\`, since ${condition.text}: ${why()}`;
                return { captures, disclosure, aborted: new errors/* TaskError */.Ik('aborted', message, { hint }) };
            };
        }
        const isUnread = !isUndecided &&
            'unreadable' in read(condition.subject, true) &&
            !mayGoUnread(rules, observed);
        if (isUnread)
            firstHint = 'If such an answer is right, check its body or its content type in `expect`.';
        if (isUndecided || isUnread)
            failures.push(() => `Cannot tell whether ${condition.text}, as \`abortIf\` asks: ${why()}`);
    }
    const held = [];
    for (const condition of [...rules.expect, ...kept('expect')]) {
        // Its shape tells whether it holds, but a failure quotes the value.
        const isOfShape = condition.operator === 'exists' || condition.operator === 'is';
        const byShape = isOfShape ? check(condition, true) : undefined;
        const { holds, why, hint } = byShape?.holds ? byShape : check(condition);
        if (holds)
            held.push(condition);
        else {
            failures.push(() => `Expected ${condition.text}, but ${why()}`);
            firstHint ??= rules.expect.includes(condition) ? hint : (0,checks_disclosure/* keptHint */.Go)('expect', condition);
        }
    }
    const misfit = rules.schema && (0,checks_fit/* checkFit */._)(rules.schema, observed, disclosure, log);
    const breach = fit?.(observed, disclosure, log);
    return () => {
        const message = [...failures.map((word) => word()), misfit?.(), breach?.()]
            .filter(Boolean)
            .join('. ');
        const unmet = message ? unmetError(message, firstHint) : missed?.(describe);
        return { captures, disclosure, held, unmet };
    };
}
const sandbox = (0,external_node_vm_.createContext)();
const callRun = new external_node_vm_.Script('run()');
/** Applies conditions and captures to a response, giving up after `msLeft` or the fixed limit. */
function applyChecks(rules, observed, log, msLeft, fit) {
    const timeout = Math.ceil(Math.min(limits/* LIMITS */.b1.checkMs, Math.max(msLeft, 100)));
    let worded;
    try {
        // Only `vm` can interrupt a regular expression that a hostile body has sent backtracking.
        sandbox.run = () => applyNow(rules, observed, log, fit);
        worded = callRun.runInContext(sandbox, { timeout });
    }
    catch (error) {
        const timedOut = (0,errors/* systemCode */.xU)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        const cause = timedOut ? `took more than ${(0,format/* formatDuration */.a3)(timeout)}` : 'needed too much memory';
        return {
            captures: new Map(),
            unmet: unmetError(`Checking the response ${cause}`, `Simplify the patterns and paths in ${rules.schema ? '`schema`, ' : ''}${fit ? '`openapi`, ' : ''}\`expect\`, \`abortIf\` and \`capture\`.`),
        };
    }
    return worded();
}

;// CONCATENATED MODULE: ./src/checks/parse.ts








// What parses checks and what applies them are loaded as one.


/** The longest comes first, and a word must end. `<>` is not `<` before a value. */
const OPERATOR = new RegExp(`^(not\\s+)?(?!<>)(${Object.keys(operators/* OPERATORS */.we)
    .sort((one, other) => other.length - one.length)
    .map((name) => (/\w$/.test(name) ? `${name}(?=\\s|$)` : name))
    .join('|')})`, 'i');
/** The libraries are loaded only for text that can hold a JSONPath or an XPath. */
async function librariesFor(text) {
    const mayHoldPath = /\$|\\u0024|(^|[\s=:("])\./.test(text);
    return {
        pathSubject: mayHoldPath ? (await Promise.all(/* import() */[__webpack_require__.e(393), __webpack_require__.e(8285)]).then(__webpack_require__.bind(__webpack_require__, 38285))).pathSubject : undefined,
        xpathSubject: /xpath/i.test(text)
            ? (await Promise.all(/* import() */[__webpack_require__.e(6001), __webpack_require__.e(6218)]).then(__webpack_require__.bind(__webpack_require__, 26218))).xpathSubject
            : undefined,
    };
}
function splitQuantifier(text) {
    const [typed, word] = /^(any|all)(?:\s+|(?=\$))/i.exec(text) ?? [];
    if (!typed || !word)
        return [undefined, text];
    const rest = text.slice(typed.length);
    if (!(0,query_text/* startsPath */.LU)(rest) && !/^xpath\s/i.test(rest))
        throw new problems/* Invalid */.WO(`${word} goes only before a JSONPath or xpath, as in ${word} $.jobs[*].state == done`);
    return [word.toLowerCase(), rest];
}
/** What follows the subject of a condition. */
function parsePredicate(rest, reader, quantifier) {
    const statement = rest.replace(/^is\s+not(?=\s|$)/i, 'not is');
    const [words, not, name] = OPERATOR.exec(statement) ?? [];
    if (!words || !name)
        throw new problems/* Invalid */.WO(`expected an operator after the subject: ${operators/* OPERATOR_LIST */.eZ}`);
    const [operator, negated] = [name.toLowerCase(), Boolean(not)];
    const typed = statement.slice(words.length).trim();
    const right = parseOperand(typed, operator, reader);
    return (scope, subject, text) => {
        if (operator === 'exists' && subject.alwaysExists)
            throw new problems/* Invalid */.WO(`${subject.text} always has a value, so exists checks nothing; compare it`);
        // Where it is not plain which items a path asks, these two could never notice one that lacks the field.
        if (operator === 'exists' && !subject.asksItems && quantifier === (negated ? 'any' : 'all')) {
            throw new problems/* Invalid */.WO(`a path skips the items that lack a field; ask for those with a filter, as in ${subject.kind === 'xpath' ? 'xpath //job[not(@id)]' : '$.jobs[?!@.id]'} ${negated ? '' : 'not '}exists`);
        }
        return { text, quantifier, subject, negated, operator, typed, ...right(scope, subject) };
    };
}
async function parseConditions(typed, whole) {
    const libraries = await librariesFor((0,collections/* textOf */.b6)(typed));
    return whole.lines((0,collections/* itemsIn */.Un)(typed), (line, reader) => {
        const [quantifier, statement] = splitQuantifier(line);
        const [subject, rest] = (0,subjects/* splitSubject */.JG)(statement, { ...libraries, reader });
        const [predicate, text] = [parsePredicate(rest, reader, quantifier), reader.piece(line)];
        return (scope) => predicate(scope, subject(scope), (0,places/* inMessage */.BQ)(text(scope)));
    });
}
function splitWords(text) {
    const [typed = ''] = /^(?:(?:optional|all|highest|decoded)(?:\s+|(?=\$)|$))*/i.exec(text) ?? [];
    const words = new Set(typed.toLowerCase().match(/\w+/g));
    if (words.has('all') && words.has('highest'))
        throw new problems/* Invalid */.WO('all gives every match, and highest only one; keep one of the two');
    return [words, text.slice(typed.length)];
}
async function parseCaptures(typed, whole) {
    const libraries = await librariesFor((0,collections/* textOf */.b6)(typed));
    return whole.lines((0,collections/* pairsIn */.jR)(typed), ([typedName, value], reader) => {
        const [words, statement] = splitWords(value.trim());
        const [render, rest] = (0,subjects/* splitSubject */.JG)(statement, { ...libraries, reader });
        const name = (0,scalars/* parseOutputName */.yj)(typedName);
        const [keyword] = /^matches(\s+|$)/i.exec(rest) ?? [];
        if (rest && !keyword)
            throw new problems/* Invalid */.WO('only matches and a pattern may follow the subject; a condition goes in `expect`');
        const right = keyword ? parseOperand(rest.slice(keyword.length), 'matches', reader) : undefined;
        return (scope) => {
            const subject = render(scope);
            return { name, words, subject, pattern: right?.(scope, subject).pattern };
        };
    });
}


/***/ })

};
;