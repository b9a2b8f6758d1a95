"use strict";
exports.id = 8756;
exports.ids = [8756];
exports.modules = {

/***/ 68596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GI: () => (/* binding */ isStamp),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   lF: () => (/* binding */ isVersion)
/* harmony export */ });
// The order of versions: that of Semantic Versioning, with any number of parts, and with the
// suffixes of Maven, PyPI, Docker tags and OpenSSL.
/** Letters may follow the numbers directly only after a dot, or a commit's hash would count. */
const VERSION = /^v?(?:(\d+)!)?(\d+(?:\.\d+)*)((?:[-_~]|(?=\.?[a-z])(?<=\.\d+)\.?)[\w.-]+)?(?:\+[\w.-]+)?$/;
/** These name a build of a release, and what follows them is the version of something else. */
const FLAVOUR = /[-_.](alpine|slim|buster|bullseye|bookworm|trixie|focal|jammy|noble|debian|ubuntu|ubi|distroless|apache|fpm|jre|jdk|android|ce|ee|lts|eks|gke|(ga|final|release)$)(?![a-z]).*/;
/** After the release: 1.0.post1, 1.0-sp1, 9.6p1, 1.2-r3, 1.8.0_392, 9.4.v2024, 1.1.1w and 1.2-4-gabc1234. */
const PATCH = /^([-_.]?(post|sp|patch|p|rev|r)(?![a-z])|(_|\.v)\d|z?[a-z]$|-\d+-g[\da-f]{7})/;
const SHORT_FORMS = new Map([
    ['a', 'alpha'],
    ['b', 'beta'],
    ['m', 'milestone'],
    ['c', 'rc'],
    ['cr', 'rc'],
]);
function partsOf(text) {
    const typed = text.trim().toLowerCase();
    const dotted = typed.replace(/^(v?\d{4})-(\d\d)-(\d\d)(?!\d)/, '$1.$2.$3');
    const [, epoch = '0', numbers, rest = ''] = VERSION.exec(dotted) ?? [];
    if (!numbers)
        return undefined;
    const suffix = rest.replace(FLAVOUR, '');
    const stage = suffix ? (PATCH.test(suffix) ? 1 : -1) : 0;
    const words = suffix.match(/\d+|[a-z]+/g) ?? [];
    return {
        epoch,
        numbers: numbers.split('.'),
        stage,
        suffix: stage < 0 ? words.map((word) => SHORT_FORMS.get(word) ?? word) : words,
        stamp: dotted === typed ? (/^\d{4,}$/.exec(numbers)?.[0].length ?? 0) : 8,
    };
}
/** In a suffix, 1.0rc1.dev2 is on the way to 1.0rc1, and all else that is added comes after it. */
function rankOf(part, at) {
    if (part === 'dev' || (part === 'snapshot' && at > 0))
        return 0;
    return part === undefined ? 1 : /^\d/.test(part) ? 2 : 3;
}
/** Numbers of any length go by their value. */
function compareLists(one, other, padding) {
    for (let at = 0; at < Math.max(one.length, other.length); at++) {
        const [a = padding, b = padding] = [one[at], other[at]];
        const order = rankOf(a, at) - rankOf(b, at);
        if (order || !a || !b)
            return order;
        const [x, y] = /^\d/.test(a) ? [BigInt(a), BigInt(b)] : [a, b];
        if (x !== y)
            return x < y ? -1 : 1;
    }
    return 0;
}
function isVersion(text) {
    return partsOf(text) !== undefined;
}
/** Whether it is a date, a build number or a commit's digits, such as 20240606. */
function isStamp(text) {
    return Boolean(partsOf(text)?.stamp);
}
/** A stamp says nothing about a version whose first number is far shorter. */
function dwarfs(one, { stamp, numbers: [first = ''] }) {
    return !stamp && one.stamp > first.length + 1;
}
/** Negative if `one` is the lower. Undefined if either is no version, or they have no order. */
function compareVersions(one, other) {
    const [a, b] = [partsOf(one), partsOf(other)];
    if (!a || !b || dwarfs(a, b) || dwarfs(b, a))
        return undefined;
    const order = compareLists([a.epoch, ...a.numbers], [b.epoch, ...b.numbers], '0');
    return Math.sign(order || a.stage - b.stage || compareLists(a.suffix, b.suffix));
}


/***/ }),

/***/ 46385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ cureForPath),
/* harmony export */   LU: () => (/* binding */ startsPath),
/* harmony export */   M8: () => (/* binding */ fillExpression),
/* harmony export */   Tq: () => (/* binding */ expressionAtStartOf),
/* harmony export */   WY: () => (/* binding */ pathAtStartOf),
/* harmony export */   ak: () => (/* binding */ LITERAL),
/* harmony export */   tp: () => (/* binding */ standardPath),
/* harmony export */   tu: () => (/* binding */ fillJsonPath),
/* harmony export */   vf: () => (/* binding */ refuseUnsound)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11164);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92019);
// The text of a JSONPath or an XPath before a library sees it: its spellings, its end, and the values in it.




const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
/** After `..` the dots stay, and after a single one it goes. */
const bracketed = (dots, name) => `${dots === '..' ? dots : ''}[${name}]`;
/** How jq and Jayway spell what RFC 9535 has too. Each is tried outside strings only, and none changes a valid path. */
const SPELLINGS = [
    [new RegExp(`(\\.\\.?)(${STRING})`), bracketed],
    [/(?<!\.)\.(?=\[)/, () => ''],
    [/\[ *\]/, () => '[*]'],
    [/\[\( *@\.length *- *([1-9]\d*) *\)\]/, (back = '') => `[-${back}]`],
    [/(?<=[\w\]])\?(?=[.[]|$)/, () => ''],
    // json-p3 refuses a number that starts with 0, though it takes the same one as 5e-1.
    [
        /0(?<=[?=<>(,&|]\s*0)(?=\.\d|[eE][+-]?\d)((?:\.\d+)?(?:[eE][+-]?\d+)?)/,
        (rest = '') => (Number(`0${rest}`) ? Number(`0${rest}`).toExponential() : '0'),
    ],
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
const LITERAL = /"[^"]*"|'[^']*'/g;
/** A query ends at the first `end` outside its brackets, strings and placeholders. */
function queryAtStartOf(text, string, end) {
    let depth = 0;
    for (const { 0: token, index } of text.matchAll(new RegExp(`${string.source}|.`, 'gs'))) {
        if (depth <= 0 && end.test(token))
            return text.slice(0, index);
        if ('[({'.includes(token))
            depth++;
        else if ('])}'.includes(token))
            depth--;
    }
    return text;
}
const pathAtStartOf = (text) => queryAtStartOf(text, /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?/, /^[\s=!<>)]/);
const expressionAtStartOf = (text) => queryAtStartOf(text, LITERAL, /^\s/);
function refuseUnsound(filled, hasEscapes) {
    const empty = (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesIn */ .aC)(filled).find(({ text }) => !text);
    if (empty)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${empty.label} is empty, so the condition would check too little`);
    const isEscaping = (piece) => typeof piece === 'string' && (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_1__/* .endsInEscape */ .fQ)(piece);
    if (hasEscapes && filled.slice(0, -1).some(isEscaping))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('write a backslash before a placeholder twice');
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
    const { label, text, pending } = value;
    if (path.endsWith('.'))
        return `${path.replace(/(?<!\.)\.$/, '')}[${JSON.stringify(text)}]`;
    if (/[\p{L}\d_]$/u.test(path))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`write a name that holds ${label} in brackets, as in $['name-${label}']`);
    if (isPattern)
        return path + JSON.stringify(iRegexpFor(text));
    // The parser knows no placeholders, and takes a number wherever a value can stand.
    if (pending)
        return `${path}0`;
    const json = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(value.json ?? text);
    const isBare = json === null || typeof json === 'number' || typeof json === 'boolean';
    return path + (isBare ? text : JSON.stringify(text));
}
/** The end of this text is within the second argument of match() or search(). */
const IN_PATTERN = /\b(match|search)\([^,]*,\s*("(\\.|[^"\\])*|'(\\.|[^'\\])*)?$/;
function fillJsonPath(filled) {
    refuseUnsound(filled, true);
    const unfit = (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesIn */ .aC)(filled).find(({ text }) => /[^\t\n\r -\uffff]/.test(text));
    if (unfit)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${unfit.label} holds a control character, which a JSONPath cannot`);
    let [path, typed, quote] = ['', '', ''];
    for (const piece of filled) {
        if (typeof piece === 'string') {
            [path, typed, quote] = [path + piece, typed + piece, (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_1__/* .openQuote */ .ns)(piece, quote, `"'`)];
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
/** XPath 1.0 has no escapes. */
function literalOf(text) {
    return text.includes("'") ? `concat('${text.replaceAll("'", `',"'",'`)}')` : `'${text}'`;
}
/** Stands for each value while the quotes are found. No input can hold it. */
const HOLE = '\0';
function fillExpression(filled) {
    refuseUnsound((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutNull */ .Ms)(filled), false);
    const values = (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesIn */ .aC)(filled);
    const next = () => values.shift() ?? { label: 'a placeholder', text: '' };
    const typed = (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__/* .join */ .fj)(filled, () => HOLE);
    return typed.replace(new RegExp(`${LITERAL.source}|${HOLE}`, 'g'), (piece, at) => {
        if (piece !== HOLE)
            return literalOf(piece.slice(1, -1).replaceAll(HOLE, () => next().text));
        const { label, text, pending } = next();
        const [before, after] = [typed.slice(0, at).trimEnd(), typed.slice(at + 1).trimStart()];
        if (/[/@:]$/.test(before))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${label} is a value, not a name; write *[local-name() = '${label}']`);
        if (pending ?? (!before.endsWith('[') || !after.startsWith(']')))
            return literalOf(text);
        // Any text would be true there.
        if (/^\d+$/.test(text))
            return text;
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${label} stands for a position, and is no whole number`);
    });
}


/***/ }),

/***/ 88756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fd: () => (/* binding */ documentIn),
/* harmony export */   JG: () => (/* binding */ splitSubject),
/* harmony export */   U4: () => (/* binding */ GARBLED),
/* harmony export */   _m: () => (/* binding */ withoutText),
/* harmony export */   az: () => (/* binding */ BEYOND_ASCII),
/* harmony export */   oo: () => (/* binding */ undecided),
/* harmony export */   wV: () => (/* binding */ subjectReader)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _query_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46385);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95408);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90963);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92019);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43096);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49134);
// The left side of a condition, and the source of a capture.









const DAY_MS = 86_400_000;
const undecided = (unreadable) => ({ unreadable, undecided: true });
const TOO_LARGE = undecided('the body is over the 16 MiB that can be checked');
const GARBLED = undecided(`the body ${_base_text_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .NOT_UTF8 */ .mM}, so only ASCII can be found in it`);
const BEYOND_ASCII = /[^\p{ASCII}\ufffd]/u;
function readingOf(value) {
    if (value === undefined)
        return { values: [] };
    return { values: [typeof value === 'number' ? new _base_text_json_js__WEBPACK_IMPORTED_MODULE_6__/* .Numeral */ .pm(String(value)) : value] };
}
function withoutText(body) {
    if (body.unreadable === 'too large')
        return TOO_LARGE;
    return body.isForeignText
        ? undecided(`the body ${_base_text_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .NOT_UTF8 */ .mM}`)
        : { unreadable: 'the body is binary', undecided: false };
}
function whyNotJson(text) {
    if (!text.trim())
        return 'the body is empty, not JSON';
    if (/^\s*</.test(text))
        return 'the body is HTML or XML, not JSON';
    return `the body is not JSON at ${(0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_6__/* .jsonErrorPlace */ .AA)(text)}`;
}
function documentIn(body) {
    if ('unreadable' in body)
        return withoutText(body);
    const json = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_6__/* .readJson */ .Vh)(body.text);
    if (json === 'too deep')
        return undecided(`the body is nested more than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.jsonDepth} levels deep`);
    return json === 'not JSON' ? { unreadable: whyNotJson(body.text), undecided: false } : json;
}
const noUnits = () => undefined;
const percentile = (percent) => ({
    needs: 'all requests',
    amountOf: _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDuration */ .E9,
    read: ({ durations = [] }) => readingOf((0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .nearestRank */ .p3)(durations, percent)),
});
/** The subjects that are one word. */
const WORDS = {
    status: { amountOf: noUnits, read: ({ status }) => readingOf(status) },
    body: {
        needs: 'body',
        read: ({ body, isGarbled }) => 'text' in body ? { values: [body.text], isGarbled } : withoutText(body),
    },
    url: { read: ({ url }) => readingOf(url?.href) },
    bytes: {
        needs: 'size',
        amountOf: _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSize */ .DB,
        read: ({ bytes }) => (bytes === undefined ? TOO_LARGE : readingOf(bytes)),
    },
    duration: {
        needs: 'time',
        amountOf: _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDuration */ .E9,
        read: ({ duration }) => readingOf(Math.round(duration)),
    },
    p50: percentile(50),
    p90: percentile(90),
    p95: percentile(95),
    p99: percentile(99),
    certificateDays: {
        amountOf: noUnits,
        read: ({ certificateExpiry }) => certificateExpiry === undefined
            ? undecided('the final URL is not https:, so there is no certificate')
            : readingOf(Math.floor((certificateExpiry - Date.now()) / DAY_MS)),
    },
};
function splitWord(text) {
    const typed = /^\w+/.exec(text)?.[0].toLowerCase();
    const kind = Object.keys(WORDS).find((word) => word.toLowerCase() === typed);
    return kind && [() => ({ kind, text: kind, ...WORDS[kind] }), text.slice(kind.length)];
}
function splitHeader(typed) {
    const [text, spelling] = /^header\s+([\w#$%&*+.^|~-]+)/i.exec(typed) ?? [];
    if (!text || !spelling)
        return undefined;
    const name = spelling.toLowerCase();
    const read = ({ headers }) => readingOf(headers[name]?.join(', '));
    return [() => ({ kind: 'header', needs: 'headers', text, name, read }), typed.slice(text.length)];
}
function splitCookie(typed) {
    const [text, name] = /^cookie\s+([^\s=!<>;{}]+)/i.exec(typed) ?? [];
    if (!text || !name)
        return undefined;
    const read = ({ cookies }) => readingOf(cookies.get(name));
    return [() => ({ kind: 'cookie', needs: 'headers', text, name, read }), typed.slice(text.length)];
}
/** A query without placeholders is compiled at once, so its mistake is told before one in the operator. */
function query(typed, reader, compile) {
    const fill = reader.piece(typed);
    const constant = typed.includes('{{') ? undefined : compile([typed], typed);
    return (scope) => constant ?? compile(fill(scope), typed);
}
function splitPath(text, { pathSubject, reader }) {
    if (!pathSubject || !(0,_query_text_js__WEBPACK_IMPORTED_MODULE_2__/* .startsPath */ .LU)(text))
        return undefined;
    const typed = text.slice(0, (0,_query_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathAtStartOf */ .WY)((0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_8__/* .disguised */ .M)(text)).length);
    const rest = text.slice(typed.length).trim();
    if (rest.startsWith('|'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`not a valid JSONPath; ${(0,_query_text_js__WEBPACK_IMPORTED_MODULE_2__/* .cureForPath */ .Ir)(rest)}`);
    return [query(typed, reader, pathSubject), rest];
}
function splitXPath(text, { xpathSubject, reader }) {
    const [start] = /^xpath\s+/i.exec(text) ?? [];
    if (!xpathSubject || !start)
        return undefined;
    const rest = text.slice(start.length);
    const typed = rest.slice(0, (0,_query_text_js__WEBPACK_IMPORTED_MODULE_2__/* .expressionAtStartOf */ .Tq)((0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_8__/* .disguised */ .M)(rest)).length);
    if (/^["']/.test(typed))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('write the XPath without quotes around it');
    return [query(typed, reader, xpathSubject), rest.slice(typed.length)];
}
function measureOf(kind, path) {
    if (kind === 'length' && path.endsInItems)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`length() is the size of one value; for the number of matches, write count(${path.text})`);
    const read = (source) => {
        const reading = path.read(source, true);
        if ('unreadable' in reading)
            return reading;
        const values = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .measure */ .xP)(kind, reading.values, path.isPlural);
        return typeof values === 'string' ? undecided(values) : { values };
    };
    const text = `${kind}(${path.text})`;
    return { kind, text, needs: 'body', amountOf: noUnits, alwaysExists: kind === 'count', read };
}
function splitMeasure(text, parsing) {
    const [start, word] = /^(count|length)\s*\(\s*/i.exec(text) ?? [];
    if (!start || !word)
        return undefined;
    const kind = word.toLowerCase();
    const [path, rest] = splitPath(text.slice(start.length), parsing) ?? [];
    if (!path || !rest?.startsWith(')'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`${kind}() takes one JSONPath, as in ${kind}($.a.b)`);
    return [(scope) => measureOf(kind, path(scope)), rest.slice(1)];
}
function splitSubject(text, parsing) {
    for (const split of [splitWord, splitHeader, splitCookie, splitMeasure, splitXPath, splitPath]) {
        const [subject, rest = ''] = split(text, parsing) ?? [];
        if (subject)
            return [subject, rest.trim()];
    }
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected a subject: ${Object.keys(WORDS).join(', ')}, header NAME, cookie NAME, count(PATH), length(PATH), xpath EXPR, or a JSONPath such as $.state`);
}
/** Reads subjects from one response, whose JSON or markup is parsed at most once. */
function subjectReader(observed) {
    let document;
    const { body, content } = observed;
    const text = 'text' in body ? body.text : '';
    const source = {
        ...observed,
        text,
        isGarbled: text.includes('\ufffd') && !(content && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(content)),
        json: () => (document ??= documentIn(body)),
    };
    return (subject, shapeOnly) => subject.read(source, shapeOnly);
}


/***/ }),

/***/ 43096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   df: () => (/* binding */ hasType),
/* harmony export */   et: () => (/* binding */ TYPE_NAMES),
/* harmony export */   mJ: () => (/* binding */ orderOf),
/* harmony export */   p3: () => (/* binding */ nearestRank),
/* harmony export */   wr: () => (/* binding */ isPlainlyVersion),
/* harmony export */   xP: () => (/* binding */ measure)
/* harmony export */ });
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92019);
/* harmony import */ var _base_text_version_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68596);
// What can be asked of a value: its type, its order and its size.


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
    number: (value) => value instanceof _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm,
    integer: (value) => value instanceof _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm && isWhole(value),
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
    const json = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(value);
    if (json === 'too deep')
        return undefined;
    return json !== 'not JSON' && TYPES[type](json.at([]));
}
/** Whether it is a version that cannot be taken for a number. */
function isPlainlyVersion(text) {
    return /^v|!|\..*\.|\.\d+(?!e[+-]?\d)[-_~a-z]/i.test(text) && (0,_base_text_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(text);
}
/** Negative if `one` is the lower. Undefined if they have no order. */
function orderOf(one, other) {
    const compare = [one, other].some(isPlainlyVersion) ? _base_text_version_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy : _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNumbers */ .S$;
    return compare(one, other);
}
/** The number, none if there is nothing to measure; or why there is no telling. */
function measure(name, values, isPlural = false) {
    const [first] = values;
    if (name === 'count') {
        // One place is always one match, so the question is about what is in it.
        if (!isPlural && first instanceof Map)
            return 'count() found an object; for its size use length(), and to ask whether it is there, exists';
        const counted = isPlural ? values : values.filter((value) => value !== null).flat();
        return [new _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm(String(counted.length))];
    }
    if (first === undefined)
        return [];
    if (values.length > 1)
        return `length() measures one value, and its path has ${values.length}; for their number, use count()`;
    const size = sizeOf(first);
    return size === undefined
        ? 'length() found no array, object or string'
        : [new _base_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .Numeral */ .pm(String(size))];
}
/** The least of the `sorted` values that `percent` of them do not exceed. */
function nearestRank(sorted, percent) {
    return sorted[Math.ceil((percent * sorted.length) / 100) - 1];
}


/***/ })

};
;