"use strict";
exports.id = 5150;
exports.ids = [5150];
exports.modules = {

/***/ 38537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ mistakenMeasure),
/* harmony export */   x: () => (/* binding */ measure)
/* harmony export */ });
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42988);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69943);
// What count() and length() make of the values of a path.


/** The number, none if there is nothing to measure; or why there is no telling. */
function measure(name, values) {
    const [first] = values;
    if (name === 'count')
        return [new _exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm(String(values.length))];
    if (first === undefined)
        return [];
    if (values.length > 1)
        return `length() measures one value, and its path has ${values.length}; for their number, use count()`;
    const size = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .sizeOf */ .$d)(first);
    return size === undefined
        ? 'length() found no array, object or string'
        : [new _exact_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm(String(size))];
}
/** The warning for a measure that was likely meant as the other one. */
function mistakenMeasure(name, path, values) {
    const { text, isPlural } = path;
    if (name === 'count' && !isPlural && Array.isArray(values[0]))
        return `count(${text}) is 1, since the array is one match. For its items, write length(${text}).`;
    const picksItems = isPlural && /(\*|\[\*?\]|\[\?.*\])$/.test(text);
    return name === 'length' && picksItems && values.length === 1
        ? `length(${text}) is the size of its one match. For the number of matches, write count(${text}).`
        : undefined;
}


/***/ }),

/***/ 57349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ cureForPath),
/* harmony export */   LU: () => (/* binding */ startsPath),
/* harmony export */   WY: () => (/* binding */ pathAtStartOf),
/* harmony export */   tp: () => (/* binding */ standardPath)
/* harmony export */ });
// How jq and Jayway's JsonPath spell what RFC 9535 has too.
const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
/** After `..` the dots stay, and after a single one it goes. */
const bracketed = (dots, name) => `${dots === '..' ? dots : ''}[${name}]`;
/** Each is tried outside strings only. None fits a path that is valid as it is. */
const SPELLINGS = [
    [new RegExp(`(\\.\\.?)(${STRING})`), bracketed],
    [/(?<!\.)\.(?=\[)/, () => ''],
    [/\[ *\]/, () => '[*]'],
    [/\[\( *@\.length *- *([1-9]\d*) *\)\]/, (back = '') => `[-${back}]`],
    [/(?<=[\w\]])\?(?=[.[]|$)/, () => ''],
    // With a dot after it, `@odata.count` may be one name or two.
    [/(\.\.?)([@$][\w-]+)(?=\[|$)/, (dots = '', name = '') => bracketed(dots, `"${name}"`)],
];
function standardPath(typed) {
    return SPELLINGS.reduce((path, [pattern, spell]) => {
        const outsideStrings = new RegExp(`(${pattern.source})|${STRING}`, 'g');
        return path.replace(outsideStrings, (all, found, ...groups) => found === undefined ? all : spell(...groups));
    }, typed);
}
/** Spellings that have no twin or more than one meaning, and what to write. */
const CURES = [
    [
        /\.(length|size)\(\)|\| *length/,
        'for a size, write length($.items), or count($.items[*]) for the number of matches; in a filter, length(@.items)',
    ],
    [/=~/, "in a filter, write a pattern as search(@.name, 'pattern')"],
    [
        /\[\?.* n?in /,
        "in a filter, join the choices with ||, as in [?@.a == 'x' || @.a == 'y']; outside one, write $.a in [x, y]",
    ],
    [/\[\?.*[^=!<>](=|===|!==)[^=]/, 'in a filter, compare with == or !='],
    [/\[\?.* (and|or) /i, 'in a filter, join comparisons with && or ||'],
    [
        /\[\?.*[=<>] *(?!true|false|null)[a-z]/i,
        "in a filter, text needs quotes, as in [?@.state == 'done']",
    ],
    [
        /(?<!\|)\|(?!\|)/,
        "there are no pipes; for select(), use a filter, as in $.jobs[?@.state == 'done'].id",
    ],
    [/(?<!\d)\.\d+(?=[.[]|$)/, "write an index as [0], and a name of digits as ['0']"],
    [/\.$/, 'a name must follow the last dot'],
];
function cureForPath(typed) {
    const bare = typed.replace(new RegExp(STRING, 'g'), "''");
    return CURES.find(([sign]) => sign.test(bare))?.[1] ?? "write an unusual name as $['my name']";
}
/** jq starts a path with a dot. */
function startsPath(text) {
    return /^[$.]/.test(text);
}
/** A path ends at the first space, operator or closing parenthesis outside its brackets and placeholders. */
function pathAtStartOf(text) {
    let depth = 0;
    let quote = '';
    for (let at = 0; at < text.length; at++) {
        const character = text.charAt(at);
        if (quote) {
            if (character === '\\')
                at++;
            else if (character === quote)
                quote = '';
        }
        else if ((depth > 0 || text[at - 1] === '.') && `"'`.includes(character))
            quote = character;
        else if ('[{('.includes(character))
            depth++;
        else if (']}'.includes(character) || (character === ')' && depth > 0))
            depth--;
        else if (depth <= 0 && /[\s=!<>)]/.test(character))
            return text.slice(0, at);
    }
    return text;
}


/***/ }),

/***/ 98282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ PERCENTILES),
/* harmony export */   p: () => (/* binding */ nearestRank)
/* harmony export */ });
const PERCENTILES = [50, 90, 95, 99];
/** The least of the `sorted` values that `percent` of them do not exceed. */
function nearestRank(sorted, percent) {
    return sorted[Math.ceil((percent * sorted.length) / 100) - 1];
}


/***/ }),

/***/ 66929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fd: () => (/* binding */ documentIn),
/* harmony export */   JG: () => (/* binding */ splitSubject),
/* harmony export */   wV: () => (/* binding */ subjectReader)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46542);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74261);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21789);
/* harmony import */ var _exact_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42988);
/* harmony import */ var _measures_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38537);
/* harmony import */ var _path_spellings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57349);
/* harmony import */ var _percentiles_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98282);
/* harmony import */ var _xpath_expression_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72062);
// The left side of a condition, and the source of a capture. Each is one row of SUBJECTS.










const DAY_MS = 86_400_000;
const undecided = (unreadable) => ({ unreadable, undecided: true });
const TOO_LARGE = undecided('the body is over the 16 MiB that can be checked');
function readingOf(value) {
    if (value === undefined)
        return { values: [] };
    return { values: [typeof value === 'number' ? new _exact_json_js__WEBPACK_IMPORTED_MODULE_5__/* .Numeral */ .pm(String(value)) : value] };
}
function withoutText(body) {
    if (body.unreadable === 'too large')
        return TOO_LARGE;
    return body.isForeignText
        ? undecided(`the body ${_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .NOT_UTF8 */ .mM}`)
        : { unreadable: 'the body is binary', undecided: false };
}
function whyNotJson(text) {
    if (!text.trim())
        return 'the body is empty, not JSON';
    if (/^\s*</.test(text))
        return 'the body is HTML or XML, not JSON';
    return `the body is not JSON at ${(0,_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonErrorPlace */ .AA)(text)}`;
}
function documentIn(body) {
    if ('unreadable' in body)
        return withoutText(body);
    const json = (0,_exact_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readJson */ .Vh)(body.text);
    if (json === 'too deep')
        return undecided(`the body is nested more than ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.jsonDepth} levels deep`);
    return json === 'not JSON' ? { unreadable: whyNotJson(body.text), undecided: false } : json;
}
function word(usage, read) {
    const pattern = new RegExp(`^${usage}\\b`, 'i');
    return {
        usage,
        parse: (text) => (pattern.test(text) ? [{ text: usage, read }, usage.length] : undefined),
    };
}
/** A word and a name, which is the group of `pattern`. */
function named(usage, pattern, valueOf, normalize = (name) => name) {
    const parse = (typed) => {
        const [text, spelling] = pattern.exec(typed) ?? [];
        if (!text || !spelling)
            return undefined;
        const name = normalize(spelling);
        return [{ text, name, read: (source) => readingOf(valueOf(source, name)) }, text.length];
    };
    return { usage, parse };
}
const parsePath = (text, { compilePath, fill }) => {
    if (!compilePath || !(0,_path_spellings_js__WEBPACK_IMPORTED_MODULE_7__/* .startsPath */ .LU)(text))
        return undefined;
    const typed = (0,_path_spellings_js__WEBPACK_IMPORTED_MODULE_7__/* .pathAtStartOf */ .WY)(text);
    const rest = text.slice(typed.length).trim();
    if (rest.startsWith('|'))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`not a valid JSONPath; ${(0,_path_spellings_js__WEBPACK_IMPORTED_MODULE_7__/* .cureForPath */ .Ir)(rest)}`);
    const path = compilePath((0,_path_spellings_js__WEBPACK_IMPORTED_MODULE_7__/* .standardPath */ .tp)(fill.jsonPath(typed.replace(/^\.$|^(?=\.)/, '$'))), typed);
    const read = (source) => {
        const json = source.json();
        if ('unreadable' in json)
            return json;
        const found = path.select(json.plain, source.warn);
        if ('unreadable' in found)
            return undecided(found.unreadable);
        return {
            values: found.map((location) => json.at(location)),
            countSkipped: () => Math.max(path.countItems(json.plain) - found.length, 0),
        };
    };
    return [{ text: fill.shown(typed), isPlural: !path.isSingular, read }, typed.length];
};
function measured(name) {
    const opening = new RegExp(`^${name}\\s*\\(\\s*`, 'i');
    const parse = (text, parsing) => {
        const [start] = opening.exec(text) ?? [];
        if (!start)
            return undefined;
        const [path, length = 0] = parsePath(text.slice(start.length), parsing) ?? [];
        const [end] = /^\s*\)/.exec(text.slice(start.length + length)) ?? [];
        if (!path || !end)
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${name}() takes one JSONPath, as in ${name}($.a.b)`);
        const read = (source) => {
            const reading = path.read(source);
            if ('unreadable' in reading)
                return reading;
            const warning = (0,_measures_js__WEBPACK_IMPORTED_MODULE_6__/* .mistakenMeasure */ .P)(name, path, reading.values);
            if (warning)
                source.warn(warning);
            const values = (0,_measures_js__WEBPACK_IMPORTED_MODULE_6__/* .measure */ .x)(name, reading.values);
            return typeof values === 'string' ? undecided(values) : { values };
        };
        const parsed = { text: `${name}(${path.text})`, alwaysExists: name === 'count', read };
        return [parsed, start.length + length + end.length];
    };
    return { usage: `${name}(PATH)`, parse };
}
const parseXPath = (text, { xpath, fill }) => {
    const [start] = /^xpath\s+/i.exec(text) ?? [];
    if (!xpath || !start)
        return undefined;
    const typed = (0,_xpath_expression_js__WEBPACK_IMPORTED_MODULE_8__/* .expressionAtStartOf */ .Tq)(text.slice(start.length));
    if (/^["']/.test(typed))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('write the XPath without quotes around it');
    const { givesNodes, valuesIn } = xpath.compileXPath((0,_xpath_expression_js__WEBPACK_IMPORTED_MODULE_8__/* .fillExpression */ .M8)(typed, fill));
    const read = (source) => {
        const tree = source.tree(xpath.treeOf);
        if ('unreadable' in tree)
            return tree;
        const values = valuesIn(tree);
        if (typeof values === 'string')
            return undecided(values);
        return {
            values: values.map((one) => (typeof one === 'number' ? new _exact_json_js__WEBPACK_IMPORTED_MODULE_5__/* .Numeral */ .pm(String(one)) : one)),
        };
    };
    const parsed = {
        text: `xpath ${fill.shown(typed)}`,
        isPlural: givesNodes,
        alwaysExists: !givesNodes,
        read,
    };
    return [parsed, start.length + typed.length];
};
const noUnits = () => undefined;
function percentile(percent) {
    return {
        ...word(`p${percent}`, ({ durations = [] }) => readingOf((0,_percentiles_js__WEBPACK_IMPORTED_MODULE_9__/* .nearestRank */ .p)(durations, percent))),
        needs: 'all requests',
        amountOf: _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDuration */ .E9,
    };
}
const SUBJECTS = {
    status: { ...word('status', ({ status }) => readingOf(status)), amountOf: noUnits },
    body: {
        ...word('body', ({ body }) => ('text' in body ? readingOf(body.text) : withoutText(body))),
        needs: 'body',
    },
    url: word('url', ({ url }) => readingOf(url?.href)),
    bytes: {
        ...word('bytes', ({ bytes }) => (bytes === undefined ? TOO_LARGE : readingOf(bytes))),
        needs: 'size',
        amountOf: _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSize */ .DB,
    },
    duration: {
        ...word('duration', ({ duration }) => readingOf(Math.round(duration))),
        needs: 'time',
        amountOf: _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDuration */ .E9,
    },
    p50: percentile(50),
    p90: percentile(90),
    p95: percentile(95),
    p99: percentile(99),
    certificateDays: {
        ...word('certificateDays', ({ certificateExpiry }) => certificateExpiry === undefined
            ? undecided('the final URL is not https:, so there is no certificate')
            : readingOf(Math.floor((certificateExpiry - Date.now()) / DAY_MS))),
        amountOf: noUnits,
    },
    header: {
        ...named('header NAME', /^header\s+([\w#$%&*+.^|~-]+)/i, ({ headers }, name) => headers[name]?.join(', '), (name) => name.toLowerCase()),
        needs: 'headers',
    },
    cookie: {
        ...named('cookie NAME', /^cookie\s+([^\s=!<>;{}]+)/i, ({ cookies }, name) => cookies.get(name)),
        needs: 'headers',
    },
    count: { ...measured('count'), needs: 'body', amountOf: noUnits },
    length: { ...measured('length'), needs: 'body', amountOf: noUnits },
    xpath: { usage: 'xpath EXPR', parse: parseXPath, needs: 'body' },
    path: { usage: 'or a JSONPath such as $.state', parse: parsePath, needs: 'body' },
};
function splitSubject(text, parsing) {
    const rows = Object.entries(SUBJECTS);
    for (const [kind, { parse, needs, amountOf }] of rows) {
        const [parsed, length] = parse(text, parsing) ?? [];
        if (parsed)
            return [{ kind, needs, amountOf, ...parsed }, text.slice(length).trim()];
    }
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected a subject: ${rows.map(([, { usage }]) => usage).join(', ')}`);
}
/** Reads subjects from one response, whose JSON or markup is parsed at most once. */
function subjectReader(observed, warn) {
    let document;
    let tree;
    const source = {
        ...observed,
        warn,
        json: () => (document ??= documentIn(observed.body)),
        tree(build) {
            const { body, content, headers } = observed;
            if ('unreadable' in body)
                return withoutText(body);
            const contentType = headers['content-type']?.[0] ?? '';
            return (tree ??= build({ text: body.text, content, contentType }));
        },
    };
    return (subject) => subject.read(source);
}


/***/ }),

/***/ 72062:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M8: () => (/* binding */ fillExpression),
/* harmony export */   Tq: () => (/* binding */ expressionAtStartOf),
/* harmony export */   ak: () => (/* binding */ LITERAL)
/* harmony export */ });
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37267);
/* harmony import */ var _syntax_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58217);


const LITERAL = /"[^"]*"|'[^']*'/g;
/** It ends at the first space outside its brackets, quotes and placeholders. */
function expressionAtStartOf(text) {
    let depth = 0;
    for (const { 0: token, index } of text.matchAll(new RegExp(`${LITERAL.source}|.`, 'gs'))) {
        if ('[({'.includes(token))
            depth++;
        else if ('])}'.includes(token))
            depth--;
        else if (depth <= 0 && /^\s/.test(token))
            return text.slice(0, index);
    }
    return text;
}
/** XPath 1.0 has no escapes. */
function literalOf(text) {
    return text.includes("'") ? `concat('${text.replaceAll("'", `',"'",'`)}')` : `'${text}'`;
}
function fillExpression(typed, fill) {
    const valueOf = (placeholder) => {
        const text = fill.text(placeholder);
        if (text)
            return text;
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${placeholder} is empty, so the condition would check too little`);
    };
    const pieces = new RegExp(`${LITERAL.source}|${_syntax_template_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACEHOLDER */ .Kx.source}`, 'gu');
    return typed.replace(pieces, (piece, name, at) => {
        if (name === undefined)
            return literalOf(piece.slice(1, -1).replace(_syntax_template_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACEHOLDER */ .Kx, valueOf));
        const text = valueOf(piece);
        const [before, after] = [
            typed.slice(0, at).trimEnd(),
            typed.slice(at + piece.length).trimStart(),
        ];
        if (/[/@:]$/.test(before))
            throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${piece} is a value, not a name; write *[local-name() = '${piece}']`);
        if (!before.endsWith('[') || !after.startsWith(']'))
            return literalOf(text);
        // Any text would be true there.
        if (/^\d+$/.test(text))
            return text;
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${piece} stands for a position, and is no whole number`);
    });
}


/***/ }),

/***/ 95150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pages: () => (/* binding */ Pages)
});

// EXTERNAL MODULE: ./src/checks/received.ts
var received = __webpack_require__(92606);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __webpack_require__(97783);
// EXTERNAL MODULE: ./src/conditions/exact-json.ts
var exact_json = __webpack_require__(42988);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/log/warnings.ts
var warnings = __webpack_require__(77365);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(98488);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/transport/body/in-memory.ts
var in_memory = __webpack_require__(66639);
// EXTERNAL MODULE: ./src/transport/http/redirect.ts
var redirect = __webpack_require__(24664);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __webpack_require__(5998);
;// CONCATENATED MODULE: ./src/fetch/join-pages.ts

/** The arrays in a value, at their places. They outlast a page that leaves those places out. */
function arraysIn(value) {
    if (Array.isArray(value))
        return value;
    if (!(value instanceof Map))
        return undefined;
    const members = new Map();
    for (const [name, member] of value) {
        const arrays = arraysIn(member);
        if (arrays)
            members.set(name, arrays);
    }
    return members.size > 0 ? members : undefined;
}
function isEmpty(value) {
    if (value instanceof Map)
        return value.size === 0;
    return Array.isArray(value) ? value.length === 0 : value === null || value === '';
}
/** Whether a page has new members in place of the list's arrays, as an error with a good status does. */
function isOutOfPlace(earlier, later) {
    const arrays = arraysIn(earlier);
    if (!(earlier instanceof Map && arrays instanceof Map && later instanceof Map))
        return false;
    const goesOn = [...arrays.keys()].some((name) => arraysIn(later.get(name) ?? null));
    return !goesOn && [...later].some(([name, value]) => !earlier.has(name) && !isEmpty(value));
}
/** Arrays at the same place are joined, and any other value is the later page's. Both are used up. */
function joinPages(earlier, later) {
    if (Array.isArray(earlier) && Array.isArray(later)) {
        for (const item of later)
            earlier.push(item);
        return earlier;
    }
    if (earlier instanceof Map && later instanceof Map) {
        for (const [name, member] of earlier) {
            const next = later.get(name);
            const joined = next === undefined ? arraysIn(member) : joinPages(member, next);
            if (joined !== undefined)
                later.set(name, joined);
        }
        return later;
    }
    const arrays = arraysIn(earlier);
    if (!arrays)
        return later;
    if (isEmpty(later))
        return arrays;
    if (isEmpty(arrays))
        return later;
    throw new errors/* TaskError */.Ik('expectation', 'A page has something else where the one before had an array, so they cannot be joined', { hint: 'The server may have sent an error with a good status; `verbose` lists each page.' });
}

// EXTERNAL MODULE: ./src/conditions/subjects.ts
var subjects = __webpack_require__(66929);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/transport/message/link.ts
var message_link = __webpack_require__(39921);
;// CONCATENATED MODULE: ./src/fetch/next-page.ts
// How a page names the one after it.








function valueAt(path, page, isCursor, log) {
    const reading = (0,subjects/* subjectReader */.wV)((0,received/* observe */.lB)(page, 0), (warning) => {
        (0,warnings/* warnOnce */.m)(log, [warning]);
    })(path);
    const unusable = (why) => new errors/* TaskError */.Ik('expectation', `Cannot tell the next page from ${path.text}: ${why}`, {
        hint: 'Give `paginate` the path of one URL, or a query parameter and the path of its value, as in cursor=$.next.',
    });
    if ('unreadable' in reading)
        throw unusable(reading.unreadable);
    const [value = null, ...others] = reading.values;
    if (others.length > 0)
        throw unusable('it has several values');
    if (value === null || value === false)
        return undefined;
    if (typeof value === 'string' || (isCursor && value instanceof exact_json/* Numeral */.pm))
        return (0,exact_json/* asText */.e1)(value);
    throw unusable(isCursor ? 'it is neither text nor a number' : 'it is not a URL');
}
function withParameter(url, name, value) {
    const without = new URL(url);
    const parts = url.search.slice(1).split('&');
    without.search = parts
        .filter((part) => (0,decode/* decodePercent */.gr)(part.split('=')[0] ?? '') !== name)
        .join('&');
    return (0,text_url/* withQuery */.VL)(without, [[name, value]]);
}
function followable(link, from) {
    const url = (0,text_url/* parseUrl */.Dl)(link, from);
    const refusal = (why) => new errors/* TaskError */.Ik('redirect', `Refused the page after ${(0,text_url/* showUrl */.jr)(from).slice(0, 500)}: ${why}`, {
        hint: 'If the server names its pages by a query parameter, give that in `paginate`, as in page=$.next_page.',
    });
    if (!url || !(0,text_url/* isHttp */.Zc)(url))
        throw refusal('its link is no http: or https: URL');
    if (from.protocol === 'https:' && url.protocol === 'http:')
        throw refusal('it would drop the encryption');
    return (0,text_url/* bareUrl */.cq)(url);
}
/** The URL of the next page, if there is one. */
function nextPage({ path, parameter }, page, log) {
    const value = path ? valueAt(path, page, Boolean(parameter), log) : (0,message_link/* nextLink */.I)(page.head);
    if (!value)
        return undefined;
    return parameter
        ? withParameter(page.asked, parameter, value)
        : followable(value, page.head.request.url);
}
const NEXT_FIELD = /^(@odata\.)?next[_-]?(page)?[_-]?(url|link|cursor|token)?$/i;
function namesNext(value) {
    if (!(value instanceof Map))
        return false;
    return [...value].some(([name, member]) => NEXT_FIELD.test(name) ? Boolean(member) : namesNext(member));
}
/** Whether a page names a next one in some usual way. */
function hintsAtMore(head, document) {
    return Boolean((0,message_link/* nextLink */.I)(head)) || namesNext(document);
}

;// CONCATENATED MODULE: ./src/fetch/pages.ts













/** These describe the bytes of one page, and would be untrue of the whole. */
const OF_ONE_PAGE = /^(content-(length|encoding|range|type|md5|digest)|transfer-encoding|accept-ranges|etag|last-modified)$/;
function wholeResponse(last, document) {
    const body = Buffer.from(document === undefined ? '' : (0,exact_json/* stringify */.As)(document));
    const kept = Object.entries(last.headers).filter(([name]) => !OF_ONE_PAGE.test(name));
    const headers = Object.assign(Object.create(null), Object.fromEntries(kept), {
        'content-type': ['application/json'],
        'content-length': [String(body.length)],
    });
    const read = async (consume) => {
        if (body.length > 0)
            await consume(body);
    };
    return { ...last, headers, length: body.length, read, discard: () => undefined };
}
function documentOf({ body }, number) {
    const json = body && 'text' in body ? (0,exact_json/* readJson */.Vh)(body.text) : 'not JSON';
    if (typeof json !== 'string')
        return json.at([]);
    throw new errors/* TaskError */.Ik('expectation', `Page ${number} is ${json}, so it cannot be joined`, {
        hint: '`paginate` is for JSON. Check `url`, and whether the server needs an Accept header.',
    });
}
/** What has been read of a list. */
class Progress {
    pages = 0;
    bytes = 0;
    urls = new Set();
    next;
    document;
    /** The last page that had a body. */
    head;
}
/** Makes one response of all the pages of a list. After a failure it goes on at the page that failed. */
class Pages {
    #paging;
    #settings;
    #progress = new Progress();
    constructor(paging, settings) {
        this.#paging = paging;
        this.#settings = settings;
    }
    /** How many pages are kept for a retry. */
    get held() {
        return this.#progress.pages;
    }
    reset() {
        this.#progress = new Progress();
    }
    /** Gives the whole, or the response that came in place of a page. */
    async read(first, send, context) {
        const progress = this.#progress;
        for (;;) {
            const url = progress.next ?? first.url;
            const request = (0,text_url/* sameOrigin */.Nm)(url, first.url) ? first : (0,redirect/* forOtherOrigin */.my)(first);
            const response = await send({ ...request, url });
            if (!(0,checks_status/* acceptsStatus */.eQ)(this.#settings, response) || !(0,message/* isSuccess */.oJ)(response))
                return this.#inPlaceOfPage(response, context);
            const page = await this.#receive(response, url);
            this.#add(page, context);
            if (progress.next)
                continue;
            this.reset();
            context.log.info(`Read ${(0,format/* count */.U9)(progress.pages, 'page')}`);
            return wholeResponse(progress.head ?? page.head, progress.document);
        }
    }
    /** `expectStatus` may allow that there is no list, but not that a part of it is missing. */
    #inPlaceOfPage(response, { log }) {
        if (this.held === 0)
            return response;
        const message = `Page ${this.held + 1} was answered with ${response.status ?? ''}`;
        if ((0,checks_status/* acceptsStatus */.eQ)(this.#settings, response)) {
            response.discard();
            throw new errors/* TaskError */.Ik('status', `${message}, so the list is not whole`, {
                hint: 'Only the first page may have a status other than 2xx.',
            });
        }
        log.info(`${message}: ${log.quote((0,text_url/* showUrl */.jr)(response.request.url), 500)}`);
        return response;
    }
    async #receive(response, asked) {
        const { maxSize } = this.#settings;
        const before = this.#progress.bytes;
        const content = await (0,in_memory/* readToMemory */.vq)(response, {
            limit: Math.max(limits/* LIMITS */.b1.checkedBodyBytes - before, 1),
            drains: false,
            maxSize,
            onBytes: () => undefined,
        });
        if (!content) {
            throw new errors/* TaskError */.Ik('too-large', 'The pages are over the 16 MiB that can be joined', {
                hint: 'Ask the server for fewer items or fields, with `query`.',
            });
        }
        (0,in_memory/* checkSize */.C1)(before + content.length, maxSize);
        const head = (0,message/* headOnly */.VS)(response);
        return { head, asked, bytes: content.length, ...(0,received/* inMemory */.ZK)(content, head) };
    }
    #add(page, { log }) {
        const progress = this.#progress;
        const { head, asked, bytes } = page;
        const number = progress.pages + 1;
        const document = head.status === 204 ? undefined : documentOf(page, number);
        const next = document === undefined ? undefined : nextPage(this.#paging, page, log);
        progress.urls.add(asked.href).add(head.request.url.href);
        if (next) {
            log.secrets.addUrl(next, true);
            this.#checkRoomFor(next, number);
        }
        if (document !== undefined) {
            if (!next && number === 1 && hintsAtMore(head, document)) {
                (0,warnings/* warnOnce */.m)(log, [
                    '`paginate` found no second page, but the first seems to name one in another place. Check its Link header and its body.',
                ]);
            }
            if (isOutOfPlace(progress.document ?? null, document)) {
                (0,warnings/* warnOnce */.m)(log, [
                    "A page lacks the list of the pages before it, and has other members. If it is the server's error, the list is not whole; a condition such as `$.error not exists` would fail the step.",
                ]);
            }
            progress.document = joinPages(progress.document ?? null, document);
            progress.head = head;
        }
        progress.pages = number;
        progress.bytes += bytes;
        progress.next = next;
    }
    #checkRoomFor(next, number) {
        if (this.#progress.urls.has(next.href)) {
            throw new errors/* TaskError */.Ik('too-large', `Page ${number} names a page that was read already, so paging would never end`, {
                hint: 'Check that `paginate` names the next page, and the parameter that the server reads.',
            });
        }
        if (number < this.#settings.maxPages)
            return;
        throw new errors/* TaskError */.Ik('too-large', `The list has more than ${(0,format/* count */.U9)(number, 'page')}`, {
            hint: 'Raise `maxPages`, or ask for larger pages with `query`.',
        });
    }
}


/***/ }),

/***/ 39921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ nextLink)
/* harmony export */ });
/** A target, or a parameter, of RFC 8288. Either may hold commas and semicolons. */
const LINK_PART = /<([^<>]*)>|;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*))/g;
function nextLink({ headers }) {
    let target;
    for (const [, link, name, quoted, bare] of (headers.link ?? []).join().matchAll(LINK_PART)) {
        target = link ?? target;
        if (name?.toLowerCase() === 'rel' && /(^|[\s'])next([\s']|$)/i.test(quoted ?? bare ?? ''))
            return target?.trim();
    }
    return undefined;
}


/***/ })

};
;