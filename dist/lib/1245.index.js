"use strict";
exports.id = 1245;
exports.ids = [1245,6657];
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

/***/ 26657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compilePath: () => (/* binding */ compilePath)
});

// EXTERNAL MODULE: ./node_modules/json-p3/dist/json-p3.cjs.js
var json_p3_cjs = __webpack_require__(50393);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var problems = __webpack_require__(37267);
;// CONCATENATED MODULE: ./src/conditions/i-regexp.ts
// I-Regexp (RFC 9485), the language of the patterns in a JSONPath.

const CATEGORY = 'L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?';
const ESCAPE = new RegExp(String.raw `^\\([-()*+.?[\\\]^nrt{|}]|[pP]\{(${CATEGORY})\})$`);
const ESCAPES = /\\[pP]\{\w*\}|\\./gsu;
const TOKENS = /\\[pP]\{\w*\}|\\.|\[(?:\\.|[^\\\]])*\]|./gsu;
const INSTEAD = {
    '\\d': '[0-9]',
    '\\D': '[^0-9]',
    '\\w': '[A-Za-z0-9_]',
    '\\W': '[^A-Za-z0-9_]',
    '\\s': '[ \\t\\r\\n]',
    '\\S': '[^ \\t\\r\\n]',
    '\\$': '[$]',
    '\\/': '/',
};
/** Where JavaScript spells the same thing differently. */
const IN_JAVASCRIPT = { '.': '[^\\n\\r]', '\\-': '-' };
class PatternError extends problems/* Invalid */.WO {
    constructor(reason) {
        super(`match() and search() take an I-Regexp (RFC 9485), ${reason}`);
    }
}
function refuseForeignSyntax(pattern, tokens) {
    const escape = pattern.match(ESCAPES)?.find((each) => !ESCAPE.test(each));
    if (escape) {
        const instead = INSTEAD[escape];
        throw new PatternError(`which has no ${escape.slice(0, 30)}${instead ? `; write ${instead}` : ''}`);
    }
    if (tokens.some((token, at) => token === '?' && /^[(*+?}]$/.test(tokens[at - 1] ?? '')))
        throw new PatternError('which has no (?…) and no lazy quantifier');
    if (tokens.some((token) => /^\[(\^?\]$|.*\[)/s.test(token.replace(ESCAPES, '_'))))
        throw new PatternError('in which a class is not empty and holds no bare [');
}
/** With `isWhole` the pattern must fit all of a text, unless it sets an anchor of its own. */
function compileIRegexp(pattern, isWhole) {
    const tokens = pattern.match(TOKENS) ?? [];
    refuseForeignSyntax(pattern, tokens);
    const source = tokens.map((token) => IN_JAVASCRIPT[token] ?? token).join('');
    const isAnchored = tokens[0] === '^' || tokens.at(-1) === '$';
    try {
        // Alone first, since the wrapping would balance `a)(b`.
        const anywhere = new RegExp(source, 'u');
        return isWhole && !isAnchored ? new RegExp(`^(?:${source})$`, 'u') : anywhere;
    }
    catch {
        throw new PatternError('and a bracket, range or quantifier of this one is out of place');
    }
}

// EXTERNAL MODULE: ./src/conditions/path-spellings.ts
var path_spellings = __webpack_require__(57349);
;// CONCATENATED MODULE: ./src/conditions/path-warnings.ts
// Paths that are valid, and find nothing for a reason that their author did not have in mind.

const { expressions, selectors } = json_p3_cjs/* jsonpath */.YF;
function path_warnings_valueOf(expression, context) {
    const result = expression.evaluate(context);
    return result instanceof json_p3_cjs/* JSONPathNodeList */.am ? result.nodes[0]?.value : result;
}
function isScalar(value) {
    return ['string', 'number', 'boolean'].includes(typeof value);
}
function literalOf(expression) {
    return 'value' in expression && isScalar(expression.value) ? expression.value : undefined;
}
function typeRules(comparison, all) {
    const { left, right, operator } = comparison;
    const literal = literalOf(left) ?? literalOf(right);
    const query = [left, right].find((side) => side instanceof expressions.FilterQuery);
    if (literal === undefined || !query)
        return [];
    const isTwin = (value) => isScalar(value) && typeof value !== typeof literal && String(value) === String(literal);
    // The filter allows for both types.
    if (all.map(literalOf).some(isTwin))
        return [];
    const isNumeric = (value) => isScalar(value) && /^-?\d+(\.\d+)?$/.test(String(value));
    return [
        (context) => {
            const value = path_warnings_valueOf(query, context);
            if (value === literal &&
                typeof value === 'number' &&
                Math.abs(value) > Number.MAX_SAFE_INTEGER)
                return 'a filter rounds a number of this size, and cannot tell it from its neighbours';
            const isMixed = /[<>]/.test(operator)
                ? typeof value !== typeof literal && isNumeric(value) && isNumeric(literal)
                : isTwin(value);
            return isMixed
                ? `${query.toString()} is a ${typeof value}, which a filter does not compare with a ${typeof literal}`
                : undefined;
        },
    ];
}
/** Warns if the query's value is an array. */
function arrayRule(query, message) {
    return (context) => (Array.isArray(path_warnings_valueOf(query, context)) ? message : undefined);
}
function nameIn(segment) {
    const [selector] = segment?.selectors ?? [];
    return selector instanceof selectors.NameSelector ? selector.name : undefined;
}
/** What to watch for in a filter, given all of its expressions. */
function filterRules(all) {
    return all.flatMap((expression) => {
        if (expression instanceof expressions.InfixExpression)
            return typeRules(expression, all);
        if (expression instanceof expressions.FunctionExtension && expression.name === 'count') {
            const [query] = expression.args;
            return query instanceof expressions.FilterQuery && query.path.singularQuery()
                ? arrayRule(query, 'count() takes an array for one value; use length() for its items')
                : [];
        }
        if (!(expression instanceof expressions.RelativeQuery))
            return [];
        const { environment, segments } = expression.path;
        if (nameIn(segments.at(-1)) !== 'length' || !expression.path.singularQuery())
            return [];
        const parent = new json_p3_cjs/* jsonpath */.YF.JSONPathQuery(environment, segments.slice(0, -1));
        return arrayRule(new expressions.RelativeQuery(expression.token, parent), 'an array has no .length; use the function length()');
    });
}
/** Why a query found nothing, if its leading names and indexes end at a value of the wrong shape. */
function shapeWarning({ environment, segments }, document) {
    for (const [at, segment] of segments.entries()) {
        const upTo = (end) => new json_p3_cjs/* jsonpath */.YF.JSONPathQuery(environment, segments.slice(0, end));
        const value = upTo(at).match(document)?.value;
        const [selector] = segment.selectors;
        if (selector instanceof selectors.FilterSelector) {
            const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
            const holdsForItself = isObject &&
                /@[.[]/.test(selector.toString()) &&
                selector.expression.evaluate({ environment, currentValue: value, rootValue: document });
            // What is missing from the object makes `!=` hold too, so it must have what is asked for.
            const holdsForNothing = selector.expression.evaluate({
                environment,
                currentValue: {},
                rootValue: document,
            });
            return holdsForItself && !holdsForNothing
                ? "a filter tests an object's members, not the object itself, for which this one would hold"
                : undefined;
        }
        if (!upTo(at + 1).singularQuery())
            return undefined;
        const name = nameIn(segment);
        if (name === undefined || !Array.isArray(value))
            continue;
        if (name === 'length')
            return 'an array has no .length; put its path in length(), as in length($.items)';
        // Else `$.errors not exists` in `expectEach` would warn of every list.
        const wouldMatch = value.some((item) => typeof item === 'object' && item !== null && Object.hasOwn(item, name));
        return wouldMatch ? `an array has no names; put [*] before ${name}` : undefined;
    }
    return undefined;
}
/** The items of arrays that a path ending in `[*]` and names asks for their field. For other paths, none. */
function countItems({ environment, segments }, document) {
    const queryOf = (part) => new json_p3_cjs/* jsonpath */.YF.JSONPathQuery(environment, part);
    const end = segments.findLastIndex((segment) => !queryOf([segment]).singularQuery()) + 1;
    const items = queryOf(segments.slice(0, end));
    if (end === segments.length || !/(?<!\.)\[\*\]$/.test(items.toString()))
        return 0;
    let count = 0;
    for (const { location } of items.lazyQuery(document))
        if (typeof location.at(-1) === 'number')
            count++;
    return count;
}

;// CONCATENATED MODULE: ./src/conditions/json-path.ts







const { expressions: json_path_expressions, functions, selectors: json_path_selectors } = json_p3_cjs/* jsonpath */.YF;
const { LogicalType, ValueType } = json_p3_cjs/* FunctionExpressionType */.BN;
/** The library's own are false for a pattern that they cannot read, and for some valid ones. */
function patternFunction(isWhole) {
    let last;
    return {
        argTypes: [ValueType, ValueType],
        returnType: LogicalType,
        call(value, pattern) {
            if (typeof pattern !== 'string')
                return false;
            if (last?.pattern !== pattern)
                last = { pattern, compiled: compileIRegexp(pattern, isWhole) };
            const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
            return isScalar && last.compiled.test(String(value));
        },
    };
}
/** Counts a string's characters, where the library counts UTF-16 units. */
class Length extends functions.Length {
    call(value) {
        return super.call(typeof value === 'string' ? Array.from(value) : value);
    }
}
const environment = new json_p3_cjs/* JSONPathEnvironment */.Dd({ maxRecursionDepth: limits/* LIMITS */.b1.jsonDepth + 10 });
environment.functionRegister
    .set('match', patternFunction(true))
    .set('search', patternFunction(false))
    .set('length', new Length());
/** Keeps `$` the document. Inside another filter the library takes that filter's item for it. */
class RootedFilter extends json_path_expressions.LogicalExpression {
    #search;
    #rules;
    constructor({ token, expression }, search) {
        super(token, expression);
        this.#search = search;
        this.#rules = filterRules(partsOf(expression));
    }
    evaluate(given) {
        const context = { ...given, rootValue: this.#search.root, lazy: true };
        for (const rule of this.#rules)
            this.#search.warning ??= rule(context);
        return super.evaluate(context);
    }
}
function operandsOf(expression) {
    if (expression instanceof json_path_expressions.InfixExpression)
        return [expression.left, expression.right];
    if (expression instanceof json_path_expressions.PrefixExpression)
        return [expression.right];
    if (expression instanceof json_path_expressions.LogicalExpression)
        return [expression.expression];
    return expression instanceof json_path_expressions.FunctionExtension ? expression.args : [];
}
function partsOf(expression) {
    return [expression, ...operandsOf(expression).flatMap(partsOf)];
}
function isTest(expression) {
    return (expression instanceof json_path_expressions.InfixExpression ||
        expression instanceof json_path_expressions.PrefixExpression);
}
/** Refuses what RFC 9535 does not allow, and the library would take for false. */
function validate(expression) {
    const operands = operandsOf(expression);
    if (expression instanceof json_path_expressions.InfixExpression &&
        !expression.logical &&
        operands.some(isTest))
        throw new problems/* Invalid */.WO('only values can be compared: join comparisons with &&, and negate one as !(…)');
    if (!(expression instanceof json_path_expressions.FunctionExtension) ||
        !/^(match|search)$/.test(expression.name))
        return;
    const [, pattern] = operands;
    if (pattern instanceof json_path_expressions.StringLiteral)
        compileIRegexp(pattern.value, false);
    else if (pattern instanceof json_path_expressions.FilterExpressionLiteral)
        throw new PatternError('written in quotes');
}
function prepareFilters(query, search) {
    for (const segment of query.segments) {
        for (const [at, selector] of segment.selectors.entries()) {
            if (!(selector instanceof json_path_selectors.FilterSelector))
                continue;
            for (const part of partsOf(selector.expression)) {
                validate(part);
                if (part instanceof json_path_expressions.FilterQuery)
                    prepareFilters(part.path, search);
            }
            const rooted = new RootedFilter(selector.expression, search);
            segment.selectors[at] = new json_path_selectors.FilterSelector(environment, selector.token, rooted);
        }
    }
}
function compileQuery(path, typed, search) {
    try {
        const query = environment.compile(path);
        prepareFilters(query, search);
        return query;
    }
    catch (error) {
        if (error instanceof problems/* Invalid */.WO)
            throw error;
        const reason = (0,errors/* messageOf */.bD)(error).replace(/ \('.*$/s, '');
        throw new problems/* Invalid */.WO(`not a valid JSONPath (${reason}); ${(0,path_spellings/* cureForPath */.Ir)(typed)}`);
    }
}
/** `path` is the standard spelling of what was `typed`. */
function compilePath(path, typed) {
    const search = { root: null, warning: undefined };
    const query = compileQuery(path, typed, search);
    let hasWarned = false;
    const select = (document, warn) => {
        search.root = document;
        try {
            // The eager query overflows the stack on an array of some 100,000 items.
            const locations = Array.from(query.lazyQuery(document), (node) => node.location);
            const warning = search.warning ?? (locations.length > 0 ? undefined : shapeWarning(query, document));
            if (warning && !hasWarned)
                warn(`In ${path}, ${warning}.`);
            hasWarned ||= Boolean(warning);
            return locations;
        }
        catch (error) {
            if (error instanceof PatternError)
                return { unreadable: 'a pattern in the body is no I-Regexp' };
            throw error;
        }
        finally {
            search.root = null;
        }
    };
    // A filter can be run only by `select`, which gives it its root.
    const hasFilter = query.toString().includes('[?');
    return {
        select,
        isSingular: query.singularQuery(),
        countItems: (document) => (hasFilter ? 0 : countItems(query, document)),
    };
}


/***/ }),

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

/***/ 21245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parsePagingPath: () => (/* binding */ parsePagingPath)
/* harmony export */ });
/* harmony import */ var _conditions_json_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26657);
/* harmony import */ var _conditions_path_spellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57349);
/* harmony import */ var _conditions_subjects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66929);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37267);




const FORMS = 'expected true for the Link header, a JSONPath to the next URL such as $.next, or a query parameter and a JSONPath such as cursor=$.next';
/** Reads the two forms that have a JSONPath. */
function parsePagingPath(typed, fill) {
    const [, name, text = ''] = /^(?:([^\s=.][^\s=]*)\s*=\s*(?=[$.]))?(.*)$/s.exec(typed) ?? [];
    if (!(0,_conditions_path_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .startsPath */ .LU)(text))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(FORMS);
    const [path, rest] = (0,_conditions_subjects_js__WEBPACK_IMPORTED_MODULE_2__/* .splitSubject */ .JG)(text, { fill, compilePath: _conditions_json_path_js__WEBPACK_IMPORTED_MODULE_0__.compilePath });
    if (rest)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(FORMS);
    return { path, parameter: name && fill.trustedText(name) };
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
const NAME = /[\p{L}\d_.-]+/u.source;
/** Other names with a `$`, such as Prometheus's `{{$labels.job}}`, are text. */
const GENERATED = /\$(?:uuid|timestamp|isoTimestamp)/.source;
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


/***/ })

};
;