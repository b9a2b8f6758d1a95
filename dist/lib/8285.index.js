"use strict";
exports.id = 8285;
exports.ids = [8285];
exports.modules = {

/***/ 38285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pathSubject: () => (/* binding */ pathSubject)
});

// EXTERNAL MODULE: ./node_modules/json-p3/dist/json-p3.cjs.js
var json_p3_cjs = __webpack_require__(50393);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
;// CONCATENATED MODULE: ./src/checks/path-walk.ts
// Follows a parsed JSONPath. The library's own walk makes a generator and a location for each value that it passes.

const { selectors } = json_p3_cjs/* jsonpath */.YF;
function isDescent(segment) {
    return segment.toString().startsWith('..');
}
function enter(key, child, visit, run) {
    if (child === undefined)
        return;
    run.location.push(key);
    visit(child, run);
    run.location.pop();
}
function eachChild(visit) {
    return (value, run) => {
        if (Array.isArray(value))
            for (let at = 0; at < value.length; at++)
                enter(at, value[at], visit, run);
        else if (typeof value === 'object')
            for (const key in value)
                enter(key, value[key], visit, run);
    };
}
function selecting(selector, next) {
    if (selector instanceof selectors.NameSelector) {
        const { name } = selector;
        return (value, run) => {
            if (!value || typeof value !== 'object' || Array.isArray(value))
                return;
            if (Object.hasOwn(value, name))
                enter(name, value[name], next, run);
        };
    }
    if (selector instanceof selectors.WildcardSelector)
        return eachChild(next);
    if (selector instanceof selectors.FilterSelector) {
        const { expression, environment } = selector;
        return eachChild((currentValue, run) => {
            if (expression.evaluate({ environment, currentValue, rootValue: run.root }))
                next(currentValue, run);
        });
    }
    return (value, run) => {
        if (!Array.isArray(value))
            return;
        for (const node of selector.resolve(new json_p3_cjs/* JSONPathNode */.cf(value, [], value)))
            enter(node.location[0] ?? 0, node.value, next, run);
    };
}
function following(next, segment) {
    const selections = segment.selectors.map((selector) => selecting(selector, next));
    const visit = (value, run) => {
        if (typeof value === 'object')
            for (const select of selections)
                select(value, run);
    };
    if (isDescent(segment))
        selections.push(eachChild(visit));
    return visit;
}
/** `root` is what `$` means in the walk's filters. */
function walkOf(segments) {
    const walk = segments.reduceRight(following, (value, { found, location }) => {
        found(value, location);
    });
    return (start, root, found) => {
        walk(start, { root, found, location: [] });
    };
}

// EXTERNAL MODULE: ./src/base/templates/places.ts
var places = __webpack_require__(41581);
// EXTERNAL MODULE: ./src/checks/query-text.ts
var query_text = __webpack_require__(46385);
// EXTERNAL MODULE: ./src/checks/subjects.ts
var subjects = __webpack_require__(88756);
;// CONCATENATED MODULE: ./src/checks/path-doubts.ts
// Paths that are valid, and miss for a reason that their author did not have in mind.


const { expressions, selectors: path_doubts_selectors } = json_p3_cjs/* jsonpath */.YF;
function path_doubts_valueOf(expression, context) {
    const result = expression.evaluate(context);
    return result instanceof json_p3_cjs/* JSONPathNodeList */.am ? result.nodes[0]?.value : result;
}
function isScalar(value) {
    return ['string', 'number', 'boolean'].includes(typeof value);
}
function literalOf(expression) {
    return 'value' in expression && isScalar(expression.value) ? expression.value : undefined;
}
function comparisonRules(comparison, all) {
    const { left, right, operator } = comparison;
    const literal = literalOf(left) ?? literalOf(right);
    const query = [left, right].find((side) => side instanceof expressions.FilterQuery);
    if (literal === undefined || !query)
        return [];
    const isTwin = (value) => isScalar(value) && typeof value !== typeof literal && String(value) === String(literal);
    const literals = all.map(literalOf);
    // The filter allows for both types.
    if (literals.some(isTwin))
        return [];
    const fold = (text) => text.trim().toLowerCase();
    const spellingRule = (context) => {
        const value = path_doubts_valueOf(query, context);
        if (typeof value !== 'string' || typeof literal !== 'string')
            return undefined;
        // The server has that spelling too, so the other one means something else.
        if (value === literal)
            return false;
        return fold(literal) && fold(value) === fold(literal) && !literals.includes(value)
            ? `${query.toString()} differs from the filter's text only in letter case or in the spaces around it; write it as the server does, or use match()`
            : undefined;
    };
    const isNumeric = (value) => isScalar(value) && /^-?\d+(\.\d+)?$/.test(String(value));
    return [
        ...(/^[=!]=$/.test(operator) ? [spellingRule] : []),
        (context) => {
            const value = path_doubts_valueOf(query, context);
            const isMixed = /[<>]/.test(operator)
                ? typeof value !== typeof literal && isNumeric(value) && isNumeric(literal)
                : isTwin(value);
            return isMixed
                ? `${query.toString()} is a ${typeof value}, which a filter does not compare with a ${typeof literal}; write the value as a ${typeof value}, name it as both, or use match()`
                : undefined;
        },
    ];
}
function arrayRule(query, message) {
    return (context) => (Array.isArray(path_doubts_valueOf(query, context)) ? message : undefined);
}
function nameIn(segment) {
    const [selector] = segment?.selectors ?? [];
    return selector instanceof path_doubts_selectors.NameSelector ? selector.name : undefined;
}
/** What to watch for in a filter, given all of its expressions. */
function filterRules(all) {
    return all.flatMap((expression) => {
        if (expression instanceof expressions.InfixExpression)
            return comparisonRules(expression, all);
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
/** A filter rounds a long integer, so it takes a neighbour in the `text` of the body for the one in `path`. */
function roundingDoubt(path, text) {
    const longIn = (json) => json.match(/(?<!["'\w.])\d{16,}/g) ?? [];
    const asked = new Map(longIn(path).map((digits) => [Number(digits), digits]));
    return asked.size > 0 && longIn(text).some((one) => (asked.get(Number(one)) ?? one) !== one)
        ? 'a filter rounds a number of this size, and cannot tell it from another in the body; compare it outside the filter, with any'
        : undefined;
}
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function has(value, name) {
    return isObject(value) && Object.hasOwn(value, name) && value[name] !== null;
}
/** What is amiss if the first of these segments is asked of this value. */
function misfit([segment, next], context) {
    const value = context.currentValue;
    const [selector] = segment?.selectors ?? [];
    if (selector instanceof path_doubts_selectors.FilterSelector) {
        // What is missing from the object makes `!=` hold too, so it must have what is asked for.
        return isObject(value) &&
            /@[.[]/.test(selector.toString()) &&
            selector.expression.evaluate(context) &&
            !selector.expression.evaluate({ ...context, currentValue: {} })
            ? "a filter tests an object's members, and this one holds for the object itself; name its field without a filter"
            : undefined;
    }
    const [name, nextName] = [nameIn(segment), next && !isDescent(next) && nameIn(next)];
    if (name === undefined)
        return nextName && has(value, nextName)
            ? `the path asks for the items of an object, which has ${nextName} itself; drop the brackets before that name`
            : undefined;
    if (Array.isArray(value)) {
        if (name === 'length')
            return 'an array has no .length; write length($.items)';
        // Else `$.errors not exists` in `expectEach` would fail every list.
        return value.some((item) => has(item, name))
            ? `an array has no names, but its items have ${name}; put [*] before that name`
            : undefined;
    }
    const lower = name.toLowerCase();
    return isObject(value) &&
        !Object.hasOwn(value, name) &&
        Object.keys(value).some((key) => key.toLowerCase() === lower)
        ? `the body has ${name} only in another letter case; write it as the server does, or search the body with contains`
        : undefined;
}
/** Why a query found nothing, if it met a value of another shape than it was written for. */
function shapeDoubt({ environment, segments }, rootValue) {
    for (const [at, segment] of segments.entries()) {
        if (isDescent(segment))
            continue;
        const rest = segments.slice(at);
        const met = [];
        walkOf(segments.slice(0, at))(rootValue, rootValue, (value) => met.push(value));
        for (const currentValue of met) {
            const doubt = misfit(rest, { environment, currentValue, rootValue });
            if (doubt)
                return doubt;
        }
    }
    return undefined;
}
/** For a path such as `$.jobs[*].state`: how many items of a document it asks for their field. */
function itemCounter({ environment, segments, }) {
    const last = segments.findLastIndex((segment) => !new json_p3_cjs/* jsonpath */.YF.JSONPathQuery(environment, [segment]).singularQuery());
    const segment = segments[last];
    if (!segment || last === segments.length - 1 || isDescent(segment))
        return undefined;
    const walk = walkOf(segments.slice(0, last + 1));
    return (document) => {
        let amount = 0;
        walk(document, document, (value, location) => {
            // An object may have a version or a total beside its items.
            if (typeof location.at(-1) === 'number' || (typeof value === 'object' && value))
                amount++;
        });
        return amount;
    };
}

;// CONCATENATED MODULE: ./src/checks/json-path.ts
// json-p3 evaluates the paths. jsonpath-rfc9535 gave wrong results for a filter with two &&.








const { expressions: json_path_expressions, functions, selectors: json_path_selectors } = json_p3_cjs/* jsonpath */.YF;
const { LogicalType, ValueType } = json_p3_cjs/* FunctionExpressionType */.BN;
// I-Regexp (RFC 9485) is the language of the patterns in a JSONPath.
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
            return isScalar(value) && last.compiled.test(String(value));
        },
    };
}
/** Counts a string's characters, where the library counts UTF-16 units. */
class Length extends functions.Length {
    call(value) {
        return super.call(typeof value === 'string' ? Array.from(value) : value);
    }
}
const environment = new json_p3_cjs/* JSONPathEnvironment */.Dd();
environment.functionRegister
    .set('match', patternFunction(true))
    .set('search', patternFunction(false))
    .set('length', new Length());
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
/** Inside another filter, the library's own would take that filter's item for `$`. */
function useOwnWalk(query) {
    const walk = walkOf(query.path.segments);
    const from = query instanceof json_path_expressions.RelativeQuery ? 'currentValue' : 'rootValue';
    query.evaluate = (context) => {
        const nodes = [];
        const [start, root] = [context[from], context.rootValue];
        walk(start, root, (value) => nodes.push(new json_p3_cjs/* JSONPathNode */.cf(value, [], null)));
        return new json_p3_cjs/* JSONPathNodeList */.am(nodes);
    };
}
function watch(filter, doubts) {
    const rules = filterRules(partsOf(filter.expression));
    const evaluate = filter.evaluate.bind(filter);
    filter.evaluate = (context) => {
        for (const rule of rules) {
            const doubt = doubts.get(rule) === false ? undefined : rule(context);
            if (doubt !== undefined)
                doubts.set(rule, doubt);
        }
        return evaluate(context);
    };
}
function prepareFilters(query, doubts) {
    for (const selector of query.segments.flatMap((segment) => segment.selectors)) {
        if (!(selector instanceof json_path_selectors.FilterSelector))
            continue;
        for (const part of partsOf(selector.expression)) {
            validate(part);
            if (!(part instanceof json_path_expressions.FilterQuery))
                continue;
            prepareFilters(part.path, doubts);
            useOwnWalk(part);
        }
        watch(selector.expression, doubts);
    }
}
/** `path` is the standard spelling of what was `typed`. */
function compileQuery(path, typed, doubts) {
    try {
        const query = environment.compile(path);
        prepareFilters(query, doubts);
        return query;
    }
    catch (error) {
        if (error instanceof problems/* Invalid */.WO)
            throw error;
        const reason = (0,errors/* messageOf */.bD)(error).replace(/ \('.*$/s, '');
        throw new problems/* Invalid */.WO(`not a valid JSONPath (${reason}); ${(0,query_text/* cureForPath */.Ir)(typed)}`);
    }
}
function pathSubject(pieces, typed) {
    const path = (0,query_text/* standardPath */.tp)(typed === '.' ? '$' : (0,query_text/* fillJsonPath */.tu)(typed.startsWith('.') ? ['$', ...pieces] : pieces));
    const doubts = new Map();
    const query = compileQuery(path, typed, doubts);
    const [walk, countItems] = [walkOf(query.segments), itemCounter(query)];
    /** Where in a document it finds its values, or why there is no telling. */
    const select = (document, text) => {
        const found = [];
        doubts.clear();
        try {
            walk(document, document, (_, location) => found.push(location.slice()));
            const doubt = [...doubts.values()].find((one) => one !== false) ??
                roundingDoubt(path, text) ??
                (found.length > 0 ? undefined : shapeDoubt(query, document));
            return doubt ?? found;
        }
        catch (error) {
            if (error instanceof PatternError)
                return 'a pattern in the body is no I-Regexp';
            throw error;
        }
    };
    return {
        kind: 'path',
        needs: 'body',
        text: (0,places/* inMessage */.BQ)(pieces),
        isPlural: !query.singularQuery(),
        asksItems: Boolean(countItems),
        endsInItems: /^(\.\.)?\[[*?]/.test(query.segments.at(-1)?.toString() ?? ''),
        read(source, shapeOnly) {
            const json = source.json();
            if ('unreadable' in json)
                return json;
            const found = select(json.plain, source.text);
            if (typeof found === 'string')
                return (0,subjects/* undecided */.oo)(found);
            if (found.length === 0 && source.isGarbled && subjects/* BEYOND_ASCII */.az.test(path))
                return subjects/* GARBLED */.U4;
            return {
                values: found.map((location) => (shapeOnly ? json.shapeAt(location) : json.at(location))),
                countLacking: countItems && (() => Math.max(countItems(json.plain) - found.length, 0)),
                isGarbled: source.isGarbled,
            };
        },
    };
}


/***/ })

};
;