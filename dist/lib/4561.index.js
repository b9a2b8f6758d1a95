"use strict";
exports.id = 4561;
exports.ids = [4561];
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

/***/ 44561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  conditionOn: () => (/* binding */ conditionOn),
  parseCaptures: () => (/* binding */ parseCaptures),
  parseConditions: () => (/* binding */ parseConditions),
  parsingOf: () => (/* binding */ parsingOf)
});

// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __webpack_require__(15182);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __webpack_require__(21789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var problems = __webpack_require__(37267);
// EXTERNAL MODULE: ./src/conditions/operators.ts
var operators = __webpack_require__(82751);
// EXTERNAL MODULE: ./src/syntax/template.ts
var template = __webpack_require__(58217);
// EXTERNAL MODULE: ./src/conditions/exact-json.ts
var exact_json = __webpack_require__(42988);
;// CONCATENATED MODULE: ./src/conditions/choices.ts




const FORM = 'expected a list after in, such as [ready, done]';
/** The items as typed. The list is split before it is filled, so a value cannot add an item. */
function splitChoices(text) {
    if (!text.startsWith('[') || !text.endsWith(']'))
        throw new problems/* Invalid */.WO(FORM);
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
        throw new problems/* Invalid */.WO(`${FORM}; put a value with a bracket in double quotes`);
    if (items.includes(''))
        throw new problems/* Invalid */.WO('the list after in lacks a value; is a variable empty? The empty text is ""');
    return items;
}
/** The items of a placeholder that stands for the whole list, if the text is one. */
function filledChoices(text, fill) {
    if (!template/* WHOLE_PLACEHOLDER */.e5.test(text))
        return undefined;
    const json = (0,exact_json/* readJson */.Vh)(fill.text(text));
    const list = typeof json === 'string' ? undefined : json.at([]);
    if (Array.isArray(list))
        return list.map((item) => ({ json: (0,text_json/* parseJson */.qF)((0,exact_json/* stringify */.As)(item)), spelling: (0,exact_json/* asText */.e1)(item) }));
    // A capture that is still to come is checked when it is there.
    if (!fill.isKnown(text))
        return [];
    throw new problems/* Invalid */.WO(`${text} is no JSON array; for one value, write in [${text}]`);
}

// EXTERNAL MODULE: ./src/conditions/order.ts
var order = __webpack_require__(21362);
// EXTERNAL MODULE: ./src/conditions/value-types.ts
var value_types = __webpack_require__(69943);
;// CONCATENATED MODULE: ./src/conditions/operand.ts
// The right side of a condition: a value or a pattern.








/** Bare text that was surely meant as something else would make `!=` and `not` hold for ever. */
function refuseLookalikes(text, isPattern) {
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
    if (!isPattern && /^([=<>~]\s|=|\$[.[])/.test(text)) {
        throw new problems/* Invalid */.WO(`expected ${operators/* OPERATOR_LIST */.eZ}, then a value; if this is the value, put it in double quotes`);
    }
    if (isPattern && /^\/.*\/[gimsu]{1,3}$/.test(text)) {
        throw new problems/* Invalid */.WO('write the pattern without slashes; start it with (?i) to ignore case');
    }
}
/** Spelled as the final URL will be, or `!=` would hold for ever. */
function wholeUrl(spelling, shown) {
    const url = /^[a-z]+:\/\//i.test(spelling) ? (0,text_url/* parseUrl */.Dl)(spelling) : undefined;
    // A capture that is still to come shows as its placeholder, and is checked when it is there.
    if (!url && !shown.includes('{{'))
        throw new problems/* Invalid */.WO('expected a whole URL; for a part of one use contains, as in url contains /login');
    return { json: undefined, spelling: url ? (0,text_url/* bareUrl */.cq)(url).href : spelling };
}
function asNumber(spelling, subject, operator) {
    const number = (0,text_json/* parseJson */.qF)(spelling);
    if (typeof number === 'number')
        return { json: number, spelling };
    if (!subject.amountOf && (0,order/* isPlainlyVersion */.w)(spelling))
        return { json: undefined, spelling };
    const amount = subject.amountOf?.(spelling);
    if (amount !== undefined)
        return { json: amount, spelling: String(amount) };
    const hint = subject.kind === 'status' ? '; for a range such as 2xx use `expectStatus`' : '';
    const version = subject.amountOf ? '' : ', or a version such as v1.2 or 1.2.3';
    throw new problems/* Invalid */.WO(`expected a number after ${operator}${version}${hint}`);
}
function parseOperand(text, subject, operator, fill) {
    const { takes } = operators/* OPERATORS */.we[operator];
    if (takes === 'nothing') {
        if (text)
            throw new problems/* Invalid */.WO(`nothing may follow ${operator}`);
        return { operand: { json: undefined, spelling: '' } };
    }
    if (!text)
        throw new problems/* Invalid */.WO(`a value must follow ${operator}; is a variable empty? The empty text is ""`);
    const asTyped = { json: undefined, spelling: text };
    if (takes === 'list') {
        const choices = filledChoices(text, fill) ??
            splitChoices(text).map((item) => parseOperand(item, subject, '==', fill).operand);
        return { operand: asTyped, choices };
    }
    if (takes === 'type') {
        const type = value_types/* TYPE_NAMES */.et.find((name) => name === text.toLowerCase());
        if (type)
            return { operand: asTyped, type };
        throw new problems/* Invalid */.WO(`expected a type after is: ${value_types/* TYPE_NAMES */.et.join(', ')}; for a value, use ==`);
    }
    const literal = (0,text_json/* parseJson */.qF)(text);
    if (literal === undefined)
        refuseLookalikes(text, takes === 'pattern');
    const typed = { json: literal, spelling: typeof literal === 'string' ? literal : text };
    const operand = fill.operand(typed, takes === 'pattern');
    const { spelling } = operand;
    if (takes === 'text' || takes === 'pattern') {
        if (!spelling)
            throw new problems/* Invalid */.WO(`${operator} "" holds for anything; is a variable empty?`);
        return { operand, pattern: takes === 'pattern' ? compilePattern(spelling) : undefined };
    }
    if (subject.kind === 'url')
        return { operand: wholeUrl(spelling, fill.shown(text)) };
    const isNumber = takes === 'number' || subject.amountOf;
    return { operand: isNumber ? asNumber(spelling, subject, operator) : operand };
}
function compilePattern(source) {
    const [prefix = '', flags] = /^\(\?([ims]{1,3})\)/.exec(source) ?? [];
    try {
        return new RegExp(source.slice(prefix.length), (flags ?? '') + (/\\p\{/.test(source) ? 'u' : ''));
    }
    catch (error) {
        throw new problems/* Invalid */.WO(`not a valid regular expression (${(0,errors/* messageOf */.bD)(error).split(': ').at(-1) ?? ''})`);
    }
}

// EXTERNAL MODULE: ./src/conditions/path-spellings.ts
var path_spellings = __webpack_require__(57349);
// EXTERNAL MODULE: ./src/conditions/subjects.ts
var subjects = __webpack_require__(66929);
// EXTERNAL MODULE: ./src/syntax/fill.ts
var syntax_fill = __webpack_require__(76130);
// EXTERNAL MODULE: ./src/syntax/scalars.ts
var scalars = __webpack_require__(46542);
;// CONCATENATED MODULE: ./src/conditions/parse.ts








/** The longest comes first, and a word must end. `<>` is not `<` before a value. */
const OPERATOR = new RegExp(`^(not\\s+)?(?!<>)(${Object.keys(operators/* OPERATORS */.we)
    .sort((one, other) => other.length - one.length)
    .map((name) => (/\w$/.test(name) ? `${name}(?=\\s|$)` : name))
    .join('|')})`, 'i');
/** The libraries are loaded only for text that can hold a JSONPath or an XPath. */
async function parsingOf(text, fill) {
    const mayHoldPath = /\$|\\u0024|(^|[\s=:("])\./.test(text);
    return {
        fill,
        compilePath: mayHoldPath ? (await Promise.all(/* import() */[__webpack_require__.e(393), __webpack_require__.e(6657)]).then(__webpack_require__.bind(__webpack_require__, 26657))).compilePath : undefined,
        xpath: /xpath/i.test(text) ? await Promise.all(/* import() */[__webpack_require__.e(6728), __webpack_require__.e(7153)]).then(__webpack_require__.bind(__webpack_require__, 17153)) : undefined,
    };
}
function splitQuantifier(text) {
    const [typed, word] = /^(any|all)(?:\s+|(?=\$))/i.exec(text) ?? [];
    if (!typed || !word)
        return [undefined, text];
    const rest = text.slice(typed.length);
    if (!(0,path_spellings/* startsPath */.LU)(rest) && !/^xpath\s/i.test(rest))
        throw new problems/* Invalid */.WO(`${word} goes only before a JSONPath or xpath, as in ${word} $.jobs[*].state == done`);
    return [word.toLowerCase(), rest];
}
/** The condition in `text`, whose subject has been read. `rest` is what follows that. */
function conditionOn(subject, rest, text, fill, quantifier) {
    const statement = rest.replace(/^is\s+not(?=\s|$)/i, 'not is');
    const [typed, not, name] = OPERATOR.exec(statement) ?? [];
    if (!typed || !name)
        throw new problems/* Invalid */.WO(`expected an operator after the subject: ${operators/* OPERATOR_LIST */.eZ}`);
    const [operator, negated] = [name.toLowerCase(), Boolean(not)];
    const right = parseOperand(statement.slice(typed.length).trim(), subject, operator, fill);
    if (operator === 'exists' && subject.alwaysExists)
        throw new problems/* Invalid */.WO(`${subject.text} always has a value, so exists checks nothing; compare it`);
    // A path yields only what is there, so these two could never notice the item that lacks it.
    if (operator === 'exists' && quantifier === (negated ? 'any' : 'all')) {
        throw new problems/* Invalid */.WO(`a path skips the items that lack a field; ask for those with a filter, as in ${subject.kind === 'xpath' ? 'xpath //job[not(@id)]' : '$.jobs[?!@.id]'} ${negated ? '' : 'not '}exists`);
    }
    return { text: fill.shown(text), quantifier, subject, negated, operator, ...right };
}
function parseCondition(text, parsing) {
    const [quantifier, statement] = splitQuantifier(text);
    const [subject, rest] = (0,subjects/* splitSubject */.JG)(statement, parsing);
    return conditionOn(subject, rest, text, parsing.fill, quantifier);
}
async function parseConditions(text, fill = syntax_fill/* AS_TYPED */.w) {
    const parsing = await parsingOf((0,collections/* textOf */.b6)(text), fill);
    return (0,collections/* parseList */.E1)(text, (line) => parseCondition(line, parsing));
}
function splitWords(text) {
    const [typed = ''] = /^(?:(?:optional|all|highest|decoded)(?:\s+|(?=\$)|$))*/i.exec(text) ?? [];
    const words = new Set(typed.toLowerCase().match(/\w+/g));
    if (words.has('all') && words.has('highest'))
        throw new problems/* Invalid */.WO('all gives every match, and highest only one; keep one of the two');
    return [words, text.slice(typed.length)];
}
async function parseCaptures(text, fill) {
    const parsing = await parsingOf((0,collections/* textOf */.b6)(text), fill);
    return (0,collections/* parsePairs */.xg)(text, ([name, value]) => {
        const [words, statement] = splitWords(value.trim());
        const [subject, rest] = (0,subjects/* splitSubject */.JG)(statement, parsing);
        const capture = { name: (0,scalars/* parseOutputName */.yj)(name), words, subject };
        if (!rest)
            return capture;
        const [keyword] = /^matches(\s+|$)/i.exec(rest) ?? [];
        if (!keyword)
            throw new problems/* Invalid */.WO('only matches and a pattern may follow the subject; a condition goes in `expect`');
        const { pattern } = parseOperand(rest.slice(keyword.length), subject, 'matches', fill);
        return { ...capture, pattern };
    });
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


/***/ })

};
;