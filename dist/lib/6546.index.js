"use strict";
exports.id = 6546;
exports.ids = [6546];
exports.modules = {

/***/ 6546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planEntries: () => (/* binding */ planEntries)
});

// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __webpack_require__(5541);
// EXTERNAL MODULE: ./src/warnings/empty-inputs.ts
var empty_inputs = __webpack_require__(4512);
// EXTERNAL MODULE: ./src/warnings/typed-text.ts
var typed_text = __webpack_require__(8133);
// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __webpack_require__(5182);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __webpack_require__(7267);
// EXTERNAL MODULE: ./src/syntax/template.ts
var syntax_template = __webpack_require__(8217);
// EXTERNAL MODULE: ./src/conditions/evaluate.ts
var evaluate = __webpack_require__(9143);
// EXTERNAL MODULE: ./src/conditions/exact-json.ts
var exact_json = __webpack_require__(2988);
// EXTERNAL MODULE: ./src/conditions/measures.ts
var measures = __webpack_require__(8537);
// EXTERNAL MODULE: ./src/conditions/parse.ts + 2 modules
var parse = __webpack_require__(4561);
// EXTERNAL MODULE: ./src/conditions/warnings.ts
var warnings = __webpack_require__(4617);
// EXTERNAL MODULE: ./src/log/warnings.ts
var log_warnings = __webpack_require__(7365);
// EXTERNAL MODULE: ./src/plan/placeholders/fill.ts + 3 modules
var placeholders_fill = __webpack_require__(7011);
;// CONCATENATED MODULE: ./src/plan/preview.ts


/** The host of a URL that a capture will decide. */
const UNKNOWN_HOST = 'captured.invalid';
/** A capture that is still to be made. It fits the syntax of a URL, a body and a condition. */
const LATER = {
    text: '1',
    captured: { json: '1', url: new URL(`https://${UNKNOWN_HOST}`) },
};
/** The same URL, but on `UNKNOWN_HOST` if a capture starts it or stands in its host. */
function previewUrl(typed, scope, fill) {
    const valueOf = (name) => scope.get(name.trim().toLowerCase());
    const started = typed.replace(syntax_template/* PLACEHOLDER */.Kx, (whole, name, at) => at === 0 && valueOf(name) === LATER ? `https://${UNKNOWN_HOST}` : whole);
    const outline = started.replace(syntax_template/* PLACEHOLDER */.Kx, (_, name, at) => {
        if (valueOf(name) === LATER)
            return '\0';
        return at === 0 ? (valueOf(name)?.text.trim() ?? '') : '1';
    });
    const url = fill.url(started);
    const isHostOpen = /^[a-z][a-z\d+.-]+:\/\/[^/?#\\]*\0/i.test(outline);
    return isHostOpen ? url.replace(/\/\/[^/?#\\]*/, `//${UNKNOWN_HOST}:1`) : url;
}
function previewFill(scope, files) {
    const fill = (0,placeholders_fill/* fillFrom */.e)(scope);
    const isLater = (name) => scope.get(name) === LATER;
    // So that two paths with the same capture are seen to be the same.
    const byName = (0,placeholders_fill/* fillFrom */.e)({
        ...scope,
        get: (name) => (isLater(name) ? { text: `{{${name}}}` } : scope.get(name)),
    });
    const isKnown = (typed) => {
        // This refuses a name that nothing will bring.
        fill.text(typed);
        return !(0,syntax_template/* namesIn */.wX)(typed).some(isLater);
    };
    return {
        ...fill,
        isKnown,
        url: (typed) => previewUrl(typed, scope, fill),
        pathToWrite: byName.pathToWrite,
        pathPart: byName.pathPart,
        pathToRead(typed) {
            const path = byName.pathToRead(typed) ?? '';
            return files.has(path) || !isKnown(typed) ? undefined : path;
        },
        awaitsFiles: files.hasAny,
        shown: (0,placeholders_fill/* fillFrom */.e)({ get: (name) => (isLater(name) ? undefined : scope.get(name)) }).shown,
    };
}

;// CONCATENATED MODULE: ./src/plan/guard.ts











/** The narrowest comes first, since all lines must hold. */
const OCCASIONS = ['success', 'failure', 'always'];
const SUBJECT = new RegExp(`^(?:(count|length)\\s*\\(\\s*${syntax_template/* PLACEHOLDER */.Kx.source}\\s*\\)|${syntax_template/* PLACEHOLDER */.Kx.source})`, 'iu');
const NO_FILES = { has: () => false, hasAny: () => false };
const FORMS = 'always(), failure(), success(), or a condition such as {{role}} == admin';
function measureIn(line) {
    return SUBJECT.exec(line)?.[1]?.toLowerCase();
}
function conditionIn(line, fill) {
    const [text = ''] = SUBJECT.exec(line) ?? [];
    const kind = measureIn(line) ?? 'path';
    const subject = {
        kind,
        text,
        alwaysExists: kind === 'count',
        amountOf: kind === 'path' ? undefined : () => undefined,
        read: () => ({ values: [] }),
    };
    // The subject may be a missing capture, so only the rest is filled.
    const rest = line.slice(text.length).trim();
    return (0,parse.conditionOn)(subject, rest, rest, fill);
}
function checkLine(line, scope) {
    if (line.startsWith('${{'))
        throw new syntax_problems/* Invalid */.WO(`the runner's \${{ }} does not work here; expected ${FORMS}`);
    if (/&&|\|\||\s(and|or)\s+(\{\{|\w+\(\))/i.test(line.replace(/"(\\.|[^"\\])*"/g, '')))
        throw new syntax_problems/* Invalid */.WO('expected one condition a line, all of which must hold; write a list');
    if (/^(true|false)$/i.test(line))
        throw new syntax_problems/* Invalid */.WO('pass the value in `vars`, and write {{name}} == true');
    if (!SUBJECT.test(line))
        throw new syntax_problems/* Invalid */.WO(`expected ${FORMS}`);
    // This refuses a name that nothing will bring.
    (0,placeholders_fill/* fillFrom */.e)(scope).text(line);
    conditionIn(line, previewFill(scope, NO_FILES));
}
/** Checks an `if` before any entry has run. */
function parseGuard(typed, scope) {
    const named = new Set();
    const lines = (0,collections/* parseList */.E1)(typed, (line) => {
        const word = /^(\w+)\s*\(\s*\)$/.exec(line)?.[1]?.toLowerCase();
        const occasion = OCCASIONS.find((one) => one === word);
        if (occasion)
            named.add(occasion);
        else
            checkLine(line, scope);
        return occasion ? [] : [line];
    });
    if (lines.length === 0)
        throw new syntax_problems/* Invalid */.WO(`it is empty; expected ${FORMS}`);
    if (named.has('success') && named.has('failure'))
        throw new syntax_problems/* Invalid */.WO('success() and failure() never both hold; for either, write always()');
    return { occasion: OCCASIONS.find((one) => named.has(one)), conditions: lines.flat() };
}
function valuesOf(binding, { operator, type, subject }) {
    if (!binding)
        return [];
    const { text, captured } = binding;
    // A var is text, and also what that text spells.
    const asksOfShape = subject.kind !== 'path' && /^\s*[[{]/.test(text);
    const asksOfType = type !== undefined && type !== 'string';
    const typed = (0,syntax_template/* jsonOf */.XM)(binding) ?? (asksOfShape || asksOfType ? text : undefined);
    // A secret that is not set arrives as an empty var.
    if (typed === undefined)
        return (operator === 'exists' || subject.kind === 'count') && !text ? [] : [text];
    const isCount = subject.kind === 'count';
    const json = (0,exact_json/* readJson */.Vh)((isCount ? captured?.matches : undefined) ?? typed);
    const value = typeof json === 'string' ? text : json.at([]);
    return isCount && Array.isArray(value) ? value : [value];
}
function holds(line, scope, log) {
    const [subject, ...operands] = (0,syntax_template/* namesIn */.wX)(line).map((name) => scope.get(name));
    if (operands.includes(undefined))
        return false;
    const condition = conditionIn(line, (0,placeholders_fill/* fillFrom */.e)(scope));
    const [name, found] = [measureIn(line), valuesOf(subject, condition)];
    const values = name ? (0,measures/* measure */.x)(name, found) : found;
    // To skip the entry would let the step pass without it.
    if (typeof values === 'string')
        throw new syntax_problems/* Invalid */.WO(`cannot tell whether ${line}: ${values}`);
    if ((0,evaluate/* isUndecided */.A)(condition, { values }))
        throw new syntax_problems/* Invalid */.WO(`cannot tell whether ${line}: ${condition.subject.text} is no version`);
    (0,log_warnings/* warnOnce */.m)(log, (0,warnings/* versionsAsNumbers */.E4)({ ...condition, text: line }, { values }));
    return (0,evaluate/* evaluate */._)(condition, { values }).holds;
}
/** The first condition that does not hold. */
function unmetIn({ conditions }, scope, log) {
    return conditions.find((line) => !holds(line, scope, log));
}

// EXTERNAL MODULE: ./src/plan/body-file.ts
var body_file = __webpack_require__(9278);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __webpack_require__(6427);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __webpack_require__(6433);
// EXTERNAL MODULE: ./src/verbs/index.ts
var verbs = __webpack_require__(6578);
// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(5430);
// EXTERNAL MODULE: ./src/plan/settings/rules.ts + 1 modules
var rules = __webpack_require__(8199);
// EXTERNAL MODULE: ./src/plan/settings/settle.ts + 4 modules
var settle = __webpack_require__(141);
;// CONCATENATED MODULE: ./src/plan/inherit.ts
// How the step's inputs serve as an entry's defaults, and to which URLs its secrets may go.








const CREDENTIALS = ['auth', 'username', 'password', 'token', 'audience'];
const CERTIFICATE = ['clientCert', 'clientKey', 'clientKeyPassword'];
/** An entry that has the first input does not inherit the others, which would contradict it. */
const DISPLACES = [
    ['body', ['uploadFile', 'files', 'params']],
    ['uploadFile', ['body', 'files', 'params']],
    ['files', ['body', 'uploadFile']],
    ['params', ['body']],
    ['token', CREDENTIALS],
    ['username', ['token', 'audience']],
    ['password', ['token', 'audience']],
    ['clientCert', CERTIFICATE],
];
function withheld(step, { values, given }, isTrusted) {
    const names = DISPLACES.flatMap(([name, others]) => (given.has(name) ? others : []));
    const hasLogin = given.has('username') || given.has('password');
    if (hasLogin && step.auth !== 'digest')
        names.push('auth');
    if (given.has('auth') && values.auth !== 'oidc')
        names.push('audience');
    if (values.headers?.some(headers/* isAuthorization */.sC))
        names.push(...CREDENTIALS);
    if (isTrusted)
        return names;
    if (!(0,verbs/* sendsForm */.W)(values.method ?? step.method))
        names.push('params');
    return [...names, ...CREDENTIALS, ...CERTIFICATE, 'signingKey', 'headers', 'query', 'unixSocket'];
}
function hasCredentials({ values, given }) {
    const isGiven = [...CREDENTIALS, ...CERTIFICATE, 'signingKey'].some((name) => given.has(name));
    const pairs = [...(values.headers ?? []), ...(values.query ?? [])];
    return isGiven || pairs.some(([name]) => (0,credential_signs/* namesCredential */.si)(name));
}
function mergedByName(inherited = [], own = [], keyOf) {
    const replaced = new Set(own.map(([name]) => keyOf(name)));
    return [...inherited.filter(([name]) => !replaced.has(keyOf(name))), ...own];
}
function headersOf(inherited, { values, given }) {
    const isDisplaced = (header) => ((0,headers/* isAuthorization */.sC)(header) && CREDENTIALS.some((name) => given.has(name))) ||
        ((0,headers/* isContentType */.IU)(header) && given.has('contentType'));
    const kept = inherited?.filter((header) => !isDisplaced(header));
    return mergedByName(kept, values.headers, (name) => name.toLowerCase());
}
/** The step may mask the outputs of any entry, and each entry masks those that it has. */
function masksOf(stepMask = [], values, own) {
    const captured = values.capture?.map(({ name }) => name) ?? [];
    const outputs = [values.destinationProperty, ...captured];
    return [...stepMask.filter((name) => (0,rules/* isMaskable */.h)(name, outputs)), ...(own.values.mask ?? [])];
}
/** An entry's whole inputs. Unless its URL `isTrusted`, the step's secrets are left out. */
function inherit(step, own, isTrusted) {
    const dropped = withheld(step.values, own, isTrusted);
    const isCleared = (name) => name in own.values && !own.given.has(name);
    const absent = [...step.given].filter((name) => dropped.includes(name) || isCleared(name));
    const defaults = {
        ...step.values,
        ...Object.fromEntries(absent.map((name) => [name, undefined])),
    };
    const values = { ...defaults, ...own.values };
    const inherited = [...step.given].filter((name) => !absent.includes(name) && !own.given.has(name));
    return {
        values: {
            ...values,
            headers: headersOf(defaults.headers, own),
            query: mergedByName(defaults.query, own.values.query, (name) => name),
            mask: masksOf(step.values.mask, values, own),
        },
        given: new Set([...inherited, ...own.given]),
        inherited: new Set(inherited),
    };
}
function heirOf(step, own, place, isTrusted) {
    const dropped = withheld(step, own, isTrusted);
    const isMerged = (name) => (name === 'headers' || name === 'query') && own.given.has(name);
    return {
        ...place,
        inherits: (name) => !dropped.includes(name) && (!(name in own.values) || isMerged(name)),
        keeps: (name, pair) => (name === 'headers'
            ? headersOf([pair], own)
            : mergedByName([pair], own.values.query, (key) => key)).includes(pair),
    };
}
/** The step's inputs as they stand at one entry. Until the login is captured, there is none. */
async function stepFor(step, late, heir, context) {
    const { values, lacksLogin } = await late.readFor(heir, context);
    const absent = lacksLogin ? CREDENTIALS : [];
    return {
        values: {
            ...step.values,
            ...values,
            ...Object.fromEntries(absent.map((name) => [name, undefined])),
            mask: [...(step.values.mask ?? []), ...late.secretNames()],
        },
        given: new Set([...step.given].filter((name) => !absent.includes(name))),
    };
}
const originOf = ({ protocol, host }) => `${protocol}//${host}`;
/** While `isPreview`, no server has had a say, so every origin that shows is one that was typed. */
function aimFrom(step, late, secrets, isPreview) {
    const base = step.values.url?.[0];
    const typedOrigins = new Set();
    /** Whether the step's credentials, headers and query may go to a URL. */
    const isTrusted = (url) => {
        if (url.hostname === UNKNOWN_HOST)
            return isPreview();
        return base ? originOf(url) === originOf(base) : typedOrigins.has(originOf(url));
    };
    return (place) => async (own, context) => {
        const urls = own.values.url ?? (own.given.has('url') ? [] : (step.values.url ?? []));
        if (isPreview())
            for (const url of urls)
                typedOrigins.add(originOf(url));
        const trusts = urls.map(isTrusted);
        const heir = heirOf(step.values, own, place, urls.length === 0 || trusts.includes(true));
        const defaults = await stepFor(step, late, heir, context);
        const settingsFor = (trust) => ({
            ...(0,settle/* settle */.G9)(inherit(defaults, own, trust), context, secrets),
            leavesCredentials: !trust && hasCredentials(defaults),
            replaced: (0,warnings/* replacedChecks */.UX)(step.values, own),
        });
        const settings = settingsFor(trusts[0] ?? true);
        const opposite = new Set(trusts).size > 1 ? settingsFor(!trusts[0]) : settings;
        const requests = urls.map((url, at) => (0,request/* requestFor */.p)(url, trusts[at] === trusts[0] ? settings : opposite));
        return { settings, requests };
    };
}

// EXTERNAL MODULE: ./src/plan/settings/read.ts
var read = __webpack_require__(413);
;// CONCATENATED MODULE: ./src/plan/late-defaults.ts





const LOGIN = ['token', 'username', 'password'];
const TAKE_CAPTURES = [...LOGIN, 'headers', 'query'];
class LateDefaults {
    /** The names that only a capture can bring, by input. */
    #awaited;
    #inputs;
    #source;
    #vars;
    constructor(source, vars) {
        this.#source = source;
        this.#vars = vars;
        this.#awaited = new Map(TAKE_CAPTURES.map((input) => [input, this.#capturesIn(source(input))]).filter(([, names]) => names.length > 0));
        this.#inputs = read/* INPUT_NAMES */.Q.filter((input) => this.#awaited.has(input) ||
            ((0,syntax_template/* holdsGenerated */.m9)(source(input)) && !('wholeStep' in table/* INPUTS */.mc[input]) && input !== 'url'));
    }
    /** The step's inputs before any entry has run. What awaits a capture is given, but has no value. */
    async readStep({ fill, problems }) {
        const settled = read/* INPUT_NAMES */.Q.filter((input) => !this.#awaited.has(input));
        const patient = { ...fill, isKnown: (typed) => this.#capturesIn(typed).length === 0 };
        const now = await (0,read/* readOwnInputs */.y)(settled, this.#source, fill, problems);
        const later = await (0,read/* readOwnInputs */.y)([...this.#awaited.keys()], this.#source, patient, problems);
        return {
            values: { ...now.values, ...later.values },
            given: new Set([...now.given, ...later.given]),
        };
    }
    /** The captures that the step's inputs await. */
    get names() {
        return [...this.#awaited.values()].flat();
    }
    /** Notes each name that is neither a var nor `captured`. */
    check(captured, problems) {
        for (const [input, names] of this.#awaited) {
            for (const [, typed = ''] of this.#source(input).matchAll(syntax_template/* PLACEHOLDER */.Kx)) {
                const name = typed.trim().toLowerCase();
                if (names.includes(name) && !captured.includes(name))
                    problems.add(input, `{{${typed.trim()}}} is unknown; declare it in \`vars\`, or capture it in an entry`);
            }
        }
    }
    /** The captures that serve as credentials. Masking any other, such as a tenant, would do harm. */
    secretNames() {
        return [...this.#awaited].flatMap(([input, names]) => {
            if (input === 'username')
                return this.#source('password') ? [] : names;
            if (LOGIN.includes(input))
                return names;
            return this.#pairsOf(input).flatMap(([name, value]) => (0,credential_signs/* namesCredential */.si)(name) || /^(bearer|basic|token)\s/i.test(value)
                ? this.#capturesIn(value)
                : []);
        });
    }
    /** The values for one entry, and whether it comes too early for the step's login. */
    async readFor(heir, { fill, problems }) {
        const isReady = (text) => this.#capturesIn(text).every((name) => heir.earlier.has(name));
        const inherited = this.#inputs.filter(heir.inherits);
        const lacksLogin = inherited.some((input) => LOGIN.includes(input) && !isReady(this.#source(input)));
        const used = (text) => {
            for (const name of this.#capturesIn(text))
                heir.uses.add(name);
            return text;
        };
        const typedOf = (input) => {
            if (!this.#awaited.has(input))
                return this.#source(input);
            if (LOGIN.includes(input))
                return lacksLogin ? '' : used(this.#source(input));
            const pairs = this.#pairsOf(input).filter((pair) => isReady(pair.join(' ')) && heir.keeps(input, pair));
            return { pairs: pairs.map(([name, value]) => [used(name), used(value)]) };
        };
        const typed = new Map(inherited.map((input) => [input, typedOf(input)]));
        const { values } = await (0,read/* readOwnInputs */.y)(inherited, (input) => typed.get(input) ?? '', fill, problems);
        return { values, lacksLogin };
    }
    #capturesIn(typed) {
        return (0,syntax_template/* namesIn */.wX)(typed).filter((name) => !this.#vars.get(name));
    }
    #pairsOf(input) {
        return (0,collections/* parsePairs */.xg)(this.#source(input), (pair) => pair, input === 'headers' ? /[=:]/ : undefined);
    }
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
;// CONCATENATED MODULE: ./src/plan/items.ts
// The items of `forEach`, and what `{{item}}` and `{{item.name}}` stand for in each.







/** Stands for items that a capture is still to bring. */
const AWAITED = { value: null, from: undefined };
function valueIn(json) {
    const document = (0,exact_json/* readJson */.Vh)(json);
    return typeof document === 'string' ? undefined : document.at([]);
}
function bindingOf(placeholder, scope) {
    // This refuses an unknown name.
    const text = (0,placeholders_fill/* fillFrom */.e)(scope).text(placeholder);
    return scope.get((0,syntax_template/* namesIn */.wX)(placeholder)[0] ?? '') ?? { text };
}
function itemsOfName(placeholder, scope) {
    const binding = bindingOf(placeholder, scope);
    if (binding === LATER)
        return [AWAITED];
    const { text, captured } = binding;
    const list = valueIn(captured?.matches ?? captured?.json ?? text);
    if (Array.isArray(list))
        return list.map((value) => ({ value, from: captured?.url }));
    const cure = captured
        ? 'capture an array, or write "all" before the subject'
        : 'give the var a JSON array, such as ["a", "b"]';
    throw new syntax_problems/* Invalid */.WO(`${placeholder} is not a list; ${cure}`);
}
function typedItem(json, scope) {
    const bindings = (0,syntax_template/* namesIn */.wX)(json).map((name) => bindingOf(`{{${name}}}`, scope));
    if (bindings.includes(LATER))
        return AWAITED;
    const from = bindings.find(({ captured }) => captured)?.captured?.url;
    const alone = syntax_template/* WHOLE_PLACEHOLDER */.e5.test(json) ? bindings[0] : undefined;
    const value = valueIn(alone ? (alone.captured?.json ?? alone.text) : (0,placeholders_fill/* fillFrom */.e)(scope).body(json, 'application/json'));
    return { value: value === undefined ? (alone?.text ?? null) : value, from };
}
function itemsOf({ list }, scope) {
    return typeof list === 'string'
        ? itemsOfName(list, scope)
        : list.map((json) => typedItem(json, scope));
}
function withinLimit(items) {
    if (items.length <= limits/* LIMITS */.b1.items)
        return items;
    throw new errors/* TaskError */.Ik('too-large', `\`forEach\` has ${items.length.toLocaleString('en')} items, and takes at most 10,000`, { hint: 'Narrow the list with a filter, or split it among several entries.' });
}
/** Names reach here in lower case, so a field is found in any case, unless that leaves a doubt. */
function fieldOf(value, path) {
    if (!path)
        return value;
    if (!(value instanceof Map) && !Array.isArray(value))
        return undefined;
    const [found, rival] = [...value.entries()].flatMap(([key, member]) => {
        const step = `.${String(key).toLowerCase()}`;
        const field = `${path}.`.startsWith(`${step}.`)
            ? fieldOf(member, path.slice(step.length))
            : undefined;
        return field === undefined ? [] : [{ field }];
    });
    return rival ? undefined : found?.field;
}
/** A var or capture of the same name wins. A field that the item lacks is unknown. */
function withItem(outer, item) {
    const bind = (name) => {
        if (item === AWAITED)
            return LATER;
        const value = fieldOf(item.value, name.slice(syntax_template/* ITEM */.Uo.length));
        if (value === undefined)
            return undefined;
        const [text, json] = [(0,exact_json/* asText */.e1)(value), (0,exact_json/* stringify */.As)(value)];
        return item.from ? { text, captured: { json, url: item.from } } : { text, json };
    };
    return {
        ...outer,
        hasItem: true,
        get: (name) => outer.get(name) ?? ((0,syntax_template/* isItemName */.BM)(name) ? bind(name) : undefined),
    };
}
/** The item as a report may name it. A server's value or a URL may hold a secret that nothing has marked. */
function shownItem({ value, from }) {
    const text = (0,exact_json/* asText */.e1)(value);
    return !from && /^[^\p{C}/?{[]{1,80}$/u.test(text) ? text : undefined;
}
/** Whether a text has a placeholder for the item, which nothing in the `outer` scope hides. */
function namesItem(typed, outer) {
    return (0,syntax_template/* namesIn */.wX)(typed).some((name) => (0,syntax_template/* isItemName */.BM)(name) && !outer.get(name));
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/plan/entries/syntax.ts


/** What is wrong at a line, and its cure. It never quotes a value, which may be secret. */
class LineProblem extends Error {
    line;
    constructor(line, problem) {
        super(problem);
        this.line = line;
    }
}
/** Runs one part of the reading, and notes its problem so that the other parts are still read. */
function noting(problems, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof LineProblem))
            throw error;
        problems.push(error);
        return undefined;
    }
}
const QUOTE_IT = "put the whole value in 'single quotes'";
const COLON = `if a value holds ": ", ${QUOTE_IT}; else check the indentation`;
const ALIGN = 'check the indentation: the keys of an entry line up, and a space follows - and :';
/** The library's own messages can quote the text, and name no cure. */
const CURES = {
    BAD_DQ_ESCAPE: `a backslash in double quotes starts an escape; double it, or ${QUOTE_IT}`,
    BAD_INDENT: `${ALIGN}; and close every [ and {`,
    BAD_SCALAR_START: `a value cannot start with this character; ${QUOTE_IT}`,
    BLOCK_AS_IMPLICIT_KEY: COLON,
    BLOCK_IN_FLOW: `inside [ ] or { }, a comma is missing or a value holds ": "; add it, or ${QUOTE_IT}`,
    MISSING_CHAR: `a bracket, a comma, a - or a ": " is missing, or the indentation is uneven; if not, ${QUOTE_IT}`,
    MULTILINE_IMPLICIT_KEY: ALIGN,
    TAG_RESOLVE_FAILED: `a value that starts with ! is a YAML tag; ${QUOTE_IT}`,
};
function cureFor(code, lines) {
    if (code === 'TAB_AS_INDENT' || /^ *\t/m.test(lines))
        return 'indent with spaces, not tabs';
    return CURES[code] ?? `check the indentation; if a value holds quotes or brackets, ${QUOTE_IT}`;
}
function lineFinder(text) {
    const starts = [0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    return (offset) => {
        let [low, high] = [0, starts.length];
        while (high - low > 1) {
            const middle = (low + high) >>> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle;
        }
        return low + 1;
    };
}
const TOO_DEEP = `lists and mappings nest over ${limits/* LIMITS */.b1.yamlDepth} deep`;
const TOO_MANY = `there are over ${limits/* LIMITS */.b1.entries.toLocaleString('en')} entries; split them among several steps`;
/** Feeds the parser a token at a time, so that it stops as soon as a limit is passed. */
function* boundedTokens(text, lineAt) {
    const parser = new dist/* Parser */.iX();
    let tokens = 0;
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        // The library would name the line where it gives up, which may be the last.
        if (/^["']/.test(lexeme) && !lexeme.slice(1).endsWith(lexeme.charAt(0)))
            throw new LineProblem(lineAt(parser.offset), 'not valid YAML; a closing quote is missing');
        yield* parser.next(lexeme);
        const list = parser.stack[1];
        let problem;
        // The parser's stack and lists run slightly ahead; the exact counts are taken later.
        if (parser.stack.length > limits/* LIMITS */.b1.yamlDepth + 2)
            problem = TOO_DEEP;
        else if (list && 'items' in list && list.items.length > limits/* LIMITS */.b1.entries + 1)
            problem = TOO_MANY;
        else if (++tokens > limits/* LIMITS */.b1.yamlTokens)
            problem = 'there is too much YAML; send a large body with `uploadFile`';
        if (problem)
            throw new LineProblem(lineAt(parser.offset - 1), problem);
    }
    yield* parser.end();
}
/** The one document of the text, with every scalar a string. Later syntax errors only echo the first. */
function parseYaml(text, lineAt) {
    // The library's check for repeated keys takes quadratic time.
    const composer = new dist/* Composer */.Dk({ schema: 'failsafe', uniqueKeys: false });
    let found;
    const tokens = stopAtError(boundedTokens(text, lineAt));
    for (const { contents, errors, range } of composer.compose(tokens)) {
        const [error] = errors.sort((one, other) => one.pos[0] - other.pos[0]);
        if (error) {
            const line = lineAt(Math.min(error.pos[0], text.trimEnd().length));
            const lines = text.split('\n', lineAt(error.pos[1])).slice(line - 1);
            throw new LineProblem(line, `not valid YAML; ${cureFor(error.code, lines.join('\n'))}`);
        }
        if (!contents || contents.range[0] === contents.range[1])
            continue;
        if (found) {
            throw new LineProblem(lineAt(range[0]), 'a second YAML document starts; remove the --- line');
        }
        found = contents;
    }
    return found;
}
/** Text that is no YAML at all would otherwise make an error of every token. */
function* stopAtError(tokens) {
    for (const token of tokens) {
        yield token;
        if (token.type === 'error')
            return;
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/syntax/scalars.ts
var scalars = __webpack_require__(6542);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 2 modules
var kinds = __webpack_require__(4669);
;// CONCATENATED MODULE: ./src/plan/entries/input-text.ts
// Which input a key of an entry names, and what its value gives that input.




const KEYS = new Map([
    ['name', 'name'],
    ['if', 'if'],
    ['foreach', 'forEach'],
]);
for (const [name, { alias }] of Object.entries(table/* INPUTS */.mc)) {
    KEYS.set(name.toLowerCase(), name);
    if (alias)
        KEYS.set(alias.toLowerCase(), name);
}
function isWholeStep(key) {
    const input = key in table/* INPUTS */.mc ? table/* INPUTS */.mc[key] : undefined;
    return input?.wholeStep ?? false;
}
function meantBy(typed) {
    const letters = typed
        .slice(0, 40)
        .toLowerCase()
        .replace(/[^a-z]/g, '');
    const sorted = (word) => word.split('').sort().join('');
    const swapped = [...KEYS.keys()].find((key) => sorted(key) === sorted(letters));
    if (swapped)
        return KEYS.get(swapped);
    const nearest = (0,mod/* closest */.kp)(letters, [...KEYS.keys()]);
    return (0,mod/* distance */.Io)(letters, nearest) <= Math.ceil(nearest.length / 3)
        ? KEYS.get(nearest)
        : undefined;
}
/** The input that a key names, in any letter case or by its alias. */
function keyOf({ text, line }) {
    const key = KEYS.get(text.toLowerCase());
    if (key && !isWholeStep(key))
        return key;
    if (key)
        throw new LineProblem(line, `\`${key}\` is about the whole step; move it out of the entry`);
    const meant = meantBy(text);
    // A typo can make a key of a secret, so only what looks like a word is repeated.
    const isWord = /^[A-Za-z][a-z]{0,11}([A-Z_-][A-Za-z][a-z]{1,11}){0,2}$/.test(text);
    const cure = meant
        ? `did you mean \`${meant}\`?`
        : "an entry's keys are the inputs and `name`; check the spelling and the indentation";
    throw new LineProblem(line, `there is no ${isWord ? `key "${text}"` : 'such key'}; ${cure}`);
}

/** Which YAML collection an input takes beside text. */
function shapeOf(name) {
    const { kind } = table/* INPUTS */.mc[name];
    if (name === 'body')
        return 'json';
    if (kind.name === 'pairs')
        return 'pairs';
    return kind.repeats || kind === kinds/* statusList */.b2 ? 'list' : 'single';
}
const WORD_KINDS = ['boolean', 'duration', 'size', 'number', 'keyword', 'statuses'];
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
function isNull(value) {
    return value.kind === 'text' && value.plain && /^(~|null|Null|NULL|)$/.test(value.text);
}
function unlessNull(value, text) {
    return isNull(value) ? '' : text;
}
function cutShort({ line }) {
    const cure = `${QUOTE_IT}, or move the comment to a line of its own`;
    return new LineProblem(line, `" #" starts a comment, which would cut the value short; ${cure}`);
}
/** `# note` is a comment, but `#12` and `#general` were surely meant as part of the value. */
function uncut(value) {
    if (value.comment && /^#\S/.test(value.comment))
        throw cutShort(value);
    return value.text;
}
function scalarText(value, kind) {
    if (WORD_KINDS.includes(kind.name))
        return value.text;
    // What is left of a condition may hold where the whole would not.
    if (value.comment && value.text && (kind === kinds/* conditions */.jA || kind.exact))
        throw cutShort(value);
    if (value.folded && kind.repeats) {
        const cure = 'start each with "- ", or put | after the colon';
        throw new LineProblem(value.line, `YAML would join these lines into one; ${cure}`);
    }
    return uncut(value);
}
function distinctMembers({ members }) {
    const lines = new Map();
    for (const [{ text, line }] of members) {
        const first = lines.get(text);
        if (first)
            throw new LineProblem(line, `a key of line ${first} is repeated; keep one`);
        lines.set(text, line);
    }
    return members;
}
/** Numbers are copied, not converted, so they keep every digit. */
function bodyJson(value) {
    if (value.kind === 'list')
        return `[${value.items.map(bodyJson).join(',')}]`;
    if (value.kind === 'mapping') {
        const members = distinctMembers(value).map(([key, item]) => `${JSON.stringify(key.text)}:${bodyJson(item)}`);
        return `{${members.join(',')}}`;
    }
    const text = uncut(value);
    if (!value.plain)
        return JSON.stringify(text);
    if (isNull(value))
        return 'null';
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.toLowerCase();
    if (JSON_NUMBER.test(text) || syntax_template/* WHOLE_PLACEHOLDER */.e5.test(text))
        return text;
    if (value.comment)
        throw cutShort(value);
    return JSON.stringify(text);
}
function itemText(item, kind) {
    if (item.kind !== 'text') {
        const cause = item.kind === 'mapping' ? '": " or { } makes a mapping' : '[ ] or - makes a list';
        throw new LineProblem(item.line, `expected text, but ${cause} of it; ${QUOTE_IT}`);
    }
    const text = scalarText(item, kind);
    if (!unlessNull(item, text).trim())
        throw new LineProblem(item.line, 'an item is empty; fill it in or remove it');
    return text;
}
function pairValues(value) {
    return (value.kind === 'list' ? value.items : [value]).map((item) => {
        if (item.kind === 'text')
            return unlessNull(item, uncut(item));
        throw new LineProblem(item.line, `expected text, or a list of texts; ${QUOTE_IT}`);
    });
}
function pairsIn(value, kind) {
    if (value.kind === 'list')
        return value.items.flatMap((item) => pairsIn(item, kind));
    if (value.kind === 'mapping') {
        return value.members.flatMap(([key, item]) => {
            if (key.plain && key.text.includes('='))
                throw new LineProblem(key.line, `both = and ": " could end the name; ${QUOTE_IT}`);
            return pairValues(item).map((text) => [key.text, text]);
        });
    }
    const text = itemText(value, kind);
    const at = text.search(kind === kinds/* headers */.b3 ? /[=:]/ : /=|:(\s|$)/);
    if (at < 0)
        throw new LineProblem(value.line, 'expected "name: value" or "name=value"');
    return [[text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}
/** An input's text or items. A collection in `body` is the JSON to send. */
function typedFor(name, value) {
    const { kind } = table/* INPUTS */.mc[name];
    const shape = shapeOf(name);
    if (value.kind === 'text')
        return unlessNull(value, scalarText(value, kind));
    if (shape === 'json')
        return bodyJson(value);
    if (shape === 'pairs') {
        const pairs = pairsIn(value, kind);
        return pairs.length > 0 ? { pairs } : '';
    }
    if (shape === 'list') {
        const items = value.kind === 'list' ? value.items : [value];
        return items.length > 0 ? { list: items.map((item) => itemText(item, kind)) } : '';
    }
    throw new LineProblem(value.line, `expected one value, not a ${value.kind}; if it is, ${QUOTE_IT}`);
}

;// CONCATENATED MODULE: ./src/plan/entries/for-each.ts



function listIn(value, line) {
    if (value.kind === 'list')
        return { line, list: value.items.map(bodyJson) };
    if (value.kind === 'text' && syntax_template/* WHOLE_PLACEHOLDER */.e5.test(value.text.trim()))
        return { line, list: value.text.trim() };
    throw new LineProblem(line, '`forEach`: expected a list such as [a, b], or one placeholder such as {{ids}}');
}

;// CONCATENATED MODULE: ./src/plan/entries/pasted.ts
// What a copy from a web page, a chat or a word processor brings along. It looks right, and is no YAML.

const WIDE_SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000';
const INVISIBLES = '\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff';
const STARTS_UNSEEN = new RegExp(`^[${WIDE_SPACES}${INVISIBLES}]`);
const STRAYS = [
    {
        pattern: /^[ \t]*(```|~~~)[\w ]*$/gm,
        meant: '',
        problem: () => 'a Markdown code fence (``` or ~~~) is no YAML; remove the line',
    },
    {
        pattern: new RegExp(`[${WIDE_SPACES}]`, 'g'),
        meant: ' ',
        problem: (code) => `${code}, ${/00A0|202F/.test(code) ? 'a no-break (non-breaking)' : 'a typographic'} space, is no space to YAML; type plain spaces`,
    },
    {
        pattern: new RegExp(`[${INVISIBLES}]`, 'g'),
        meant: '',
        problem: (code) => `the line holds the invisible character ${code}; retype it`,
    },
    {
        pattern: /[\u2010-\u2015\u2022\u2212](?= )/g,
        meant: '-',
        problem: (code) => `${code}, a dash or bullet, starts no item; type a plain -`,
    },
    {
        pattern: /[\u2018\u2019\u201c\u201d]/g,
        meant: '"',
        problem: (code) => `${code}, a curly quote, is no quote to YAML; type straight quotes`,
    },
];
/**
 * The stray character behind some problems, if there is one. In a value it may be meant, so it is
 * blamed only if `problemsIn` finds that the first problem goes away with it.
 */
function strayBehind([first], yaml, problemsIn) {
    if (!first)
        return undefined;
    const text = yaml.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
    const lineAt = lineFinder(text);
    const isFirst = ({ line, message }) => line === first.line && message === first.message;
    for (const { pattern, meant, problem } of STRAYS) {
        // The parser may notice a stray one line early.
        const places = Array.from(text.matchAll(pattern), ({ index }) => index);
        const at = places.find((index) => lineAt(index) >= first.line) ?? places.at(-1);
        if (at === undefined || problemsIn(text.replace(pattern, meant)).some(isFirst))
            continue;
        const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
        return new LineProblem(lineAt(at), problem(`U+${code}`));
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/plan/entries/tree.ts





// To YAML, {{id}} is a mapping in a mapping. While it parses, two of the code points that
// Unicode keeps for a program's own use stand in for the braces.
const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];
const DISGUISED = new RegExp(`${OPEN}(${syntax_template/* INSIDE */.bj})${CLOSE}`, 'gu');
/** What a value counts for beside its text, so that aliases of empty values are bounded too. */
const VALUE_WEIGHT = 8;
/** The depth of an entry's keys, which may be in any letter case. */
const ENTRY_DEPTH = 2;
/** Resolves aliases and merge keys in one pass. An alias shares its value, but counts in full. */
class TreeBuilder {
    #anchors = new Map();
    #source;
    #lineAt;
    #problems;
    #weight = 0;
    #aliasedWeight = 0;
    #deepest = 0;
    constructor(source, lineAt, problems) {
        this.#source = source;
        this.#lineAt = lineAt;
        this.#problems = problems;
    }
    build(node, depth) {
        const line = this.#lineAt(node.range[0]);
        if ((0,dist/* isAlias */.Vj)(node))
            return this.#aliased(node.source, line, depth);
        if (node.tag && node.tag !== 'tag:yaml.org,2002:str') {
            this.#note(line, `a value that starts with ! is a YAML tag; ${QUOTE_IT}`);
        }
        const [weightBefore, deepestBefore] = [this.#weight, this.#deepest];
        this.#weight += VALUE_WEIGHT;
        this.#deepest = depth;
        let value;
        if ((0,dist/* isScalar */.jn)(node))
            value = this.#text(node, line);
        else if (depth >= limits/* LIMITS */.b1.yamlDepth)
            throw new LineProblem(line, TOO_DEEP);
        else if ((0,dist/* isSeq */.oP)(node)) {
            value = { kind: 'list', line, items: node.items.map((item) => this.build(item, depth + 1)) };
        }
        else
            value = { kind: 'mapping', line, members: this.#members(node, depth + 1) };
        if (node.anchor) {
            const [weight, height] = [this.#weight - weightBefore, this.#deepest - depth];
            this.#anchors.set(node.anchor, { value, weight, height });
        }
        this.#deepest = Math.max(this.#deepest, deepestBefore);
        return value;
    }
    #note(line, problem) {
        this.#problems.push(new LineProblem(line, problem));
    }
    #aliased(name, line, depth) {
        const anchored = this.#anchors.get(name);
        if (!anchored) {
            const problem = 'a value that starts with * is an alias, and no finished &anchor has its name';
            throw new LineProblem(line, `${problem}; if it is text, ${QUOTE_IT}`);
        }
        this.#weight += anchored.weight;
        this.#aliasedWeight += anchored.weight;
        this.#deepest = Math.max(this.#deepest, depth + anchored.height);
        if (this.#deepest > limits/* LIMITS */.b1.yamlDepth)
            throw new LineProblem(line, TOO_DEEP);
        if (this.#aliasedWeight > limits/* LIMITS */.b1.textFileBytes) {
            throw new LineProblem(line, "aliases add over 16 MiB; put what is shared in the step's inputs");
        }
        return { ...anchored.value, line };
    }
    #text(node, line) {
        const [start, end, endOfComment] = node.range;
        const text = node.source.replace(DISGUISED, '{{$1}}');
        const isBare = node.type === 'PLAIN';
        if (isBare && !text && node.anchor) {
            this.#note(line, `a value that starts with & is a YAML anchor; ${QUOTE_IT}`);
        }
        this.#weight += text.length;
        const typed = this.#source.slice(start, end).trim();
        const typedLines = typed.split('\n').filter((part) => part.trim()).length;
        const headerLines = node.type?.startsWith('BLOCK') ? 1 : 0;
        const after = this.#source.slice(end, Math.max(endOfComment, end + 2));
        return {
            kind: 'text',
            line,
            text,
            plain: isBare && !node.tag,
            folded: node.type !== 'BLOCK_LITERAL' && typedLines - headerLines > 1,
            comment: isBare ? /^[ \t]*(#.*)/.exec(after)?.[1] : undefined,
        };
    }
    #members(node, depth) {
        const own = [];
        const merged = [];
        for (const pair of node.items) {
            const key = this.build(pair.key, depth);
            const value = pair.value && this.build(pair.value, depth);
            if (key.kind !== 'text') {
                this.#note(key.line, `a key must be text; if this is a value with braces, ${QUOTE_IT}`);
            }
            else if (key.plain && STARTS_UNSEEN.test(key.text)) {
                this.#note(key.line, 'a key starts with a character that cannot be seen; retype it');
            }
            else if (!value) {
                const cure = `put a space after its colon, or if a value holds a comma, ${QUOTE_IT}`;
                this.#note(key.line, `a key has no value; ${cure}`);
            }
            else if (key.plain && key.text === '<<') {
                for (const item of value.kind === 'list' ? value.items : [value]) {
                    if (item.kind === 'mapping')
                        merged.push(item);
                    else
                        this.#note(key.line, '<< takes the alias of a mapping, as in <<: *name');
                }
            }
            else
                own.push([key, value]);
        }
        return merged.length > 0 ? withMerged(own, merged, depth === ENTRY_DEPTH) : own;
    }
}
/** A mapping's own keys win, then those of the mapping that is merged first. */
function withMerged(own, mappings, isEntry) {
    const nameOf = ({ text }) => (isEntry ? text.toLowerCase() : text);
    const taken = new Set(own.map(([key]) => nameOf(key)));
    const inherited = mappings.flatMap(({ members }) => {
        const fresh = members.filter(([key]) => !taken.has(nameOf(key)));
        for (const [key] of fresh)
            taken.add(nameOf(key));
        return fresh;
    });
    return [...inherited, ...own];
}
/** The values of a YAML text. A problem that leaves the rest readable is noted; others are thrown. */
function readTree(typed, problems) {
    const text = typed.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
    const reserved = text.search(new RegExp(`[${OPEN}${CLOSE}]`));
    if (reserved >= 0) {
        const problem = 'U+FDD0 and U+FDD1 are not text; pass such a value in `vars`';
        throw new LineProblem(lineFinder(text)(reserved), problem);
    }
    const source = text.replace(syntax_template/* PLACEHOLDER */.Kx, `${OPEN}$1${CLOSE}`);
    const lineAt = lineFinder(source);
    const root = parseYaml(source, lineAt);
    return root && new TreeBuilder(source, lineAt, problems).build(root, 0);
}

;// CONCATENATED MODULE: ./src/plan/entries/read.ts














function readYamlFile(file) {
    const bytes = (0,decode/* readSmallFile */.EW)(file);
    const yaml = (0,decode/* decodeSavedText */.t)(bytes);
    if (yaml === undefined)
        throw new syntax_problems/* Invalid */.WO(`${file} is binary, not YAML`);
    if (yaml.includes('\ufffd') && !(0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0))
        throw new syntax_problems/* Invalid */.WO(`${file} is in neither UTF-8 nor UTF-16; save it as UTF-8`);
    return yaml;
}
/** The `requests` input is the YAML itself, or one line with the path of a file. */
function sourceOf(text) {
    if (Buffer.byteLength(text) > limits/* LIMITS */.b1.textFileBytes)
        throw new syntax_problems/* Invalid */.WO('it is over 16 MiB; split it among several steps');
    const line = text.trim();
    const isYaml = /^([-\u2010-\u2015\u2022]\s|[[{#`]|-*$)|:(\s|$)/.test(line);
    if (/[\r\n]/.test(line) || (isYaml && !(0,external_node_fs_.existsSync)(line)))
        return { file: undefined, yaml: text };
    if (/^[a-z][a-z\d+]+:\/\//i.test(line))
        throw new syntax_problems/* Invalid */.WO('expected a YAML list or the path of a file; start an entry with "- "');
    const file = (0,scalars/* parsePath */.Rr)(line);
    return { file, yaml: readYamlFile(file) };
}
const AN_ENTRY = 'a URL, or inputs such as "url: /health"';
function nameOf(value) {
    if (value.kind !== 'text')
        throw new LineProblem(value.line, `\`name\` must be text; ${QUOTE_IT}`);
    const name = uncut(value).replace(/\s+/g, ' ').trim();
    return isNull(value) || !name ? undefined : name;
}
function bareUrl(value) {
    const { line } = value;
    const text = (0,collections/* textOf */.b6)(typedFor('url', value));
    if (!text.trim())
        throw new LineProblem(line, `the entry is empty; expected ${AN_ENTRY}`);
    if (/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s|^url[:=]/i.test(text))
        throw new LineProblem(line, 'expected a URL alone, or lines such as "url: /a" and "method: PUT"');
    return { line, name: undefined, inputs: new Map([['url', { typed: text, line }]]) };
}
function entryOf({ line, members }, problems) {
    const inputs = new Map();
    const seen = new Map();
    let name;
    let forEach;
    let guard;
    for (const [typed, value] of members) {
        noting(problems, () => {
            const key = keyOf(typed);
            const first = seen.get(key);
            if (first) {
                const cure = 'keep one, or start a new entry with "- "';
                throw new LineProblem(typed.line, `\`${key}\` is already set on line ${first}; ${cure}`);
            }
            seen.set(key, typed.line);
            if (key === 'name')
                name = nameOf(value);
            else if (key === 'if')
                guard = { typed: typedFor('expect', value), line: typed.line };
            else if (key === 'forEach')
                forEach = listIn(value, typed.line);
            else
                inputs.set(key, { typed: typedFor(key, value), line: typed.line });
        });
    }
    const stray = seen.has('forEach') ? undefined : seen.get('concurrency');
    if (stray) {
        const cure = 'move it out of the entry, or give the entry `forEach`';
        problems.push(new LineProblem(stray, `\`concurrency\` is about the whole step; ${cure}`));
    }
    return { line, name, guard, forEach, inputs };
}
function entriesIn(yaml, problems) {
    const root = readTree(yaml, problems);
    if (root && root.kind !== 'list')
        throw new LineProblem(root.line, 'expected a list; start each entry with "- ", the space included');
    if (!root?.items.length)
        throw new LineProblem(root?.line ?? 1, `the list is empty; an entry is "- " and ${AN_ENTRY}`);
    const excess = root.items[limits/* LIMITS */.b1.entries];
    if (excess)
        throw new LineProblem(excess.line, TOO_MANY);
    return root.items.flatMap((item) => noting(problems, () => {
        if (item.kind === 'list')
            throw new LineProblem(item.line, `expected ${AN_ENTRY}, not a list`);
        return item.kind === 'text' ? bareUrl(item) : entryOf(item, problems);
    }) ?? []);
}
function read_parse(yaml) {
    const problems = [];
    const entries = noting(problems, () => entriesIn(yaml, problems)) ?? [];
    return { entries, problems };
}
/** The runner fills in expressions in the workflow only; in a file they would be sent as text. */
function expressionsIn({ inputs, guard, forEach }) {
    const list = forEach ? [{ typed: String(forEach.list), line: forEach.line }] : [];
    const expression = /\$\{\{\s*(secrets|github|env|vars|inputs|steps|needs|matrix|runner|job)\./;
    const problem = '${{ }} is not filled in inside a file; pass it in `vars`, and write {{name}}';
    return [...inputs.values(), ...(guard ? [guard] : []), ...list]
        .filter(({ typed }) => expression.test((0,collections/* textOf */.b6)(typed)))
        .map(({ line }) => new LineProblem(line, problem));
}
/** Throws one `input` error for all the problems, if there are any. */
function refuse(problems, file) {
    const [first] = problems.sort((one, other) => one.line - other.line);
    const of = file ? ` of ${(0,external_node_path_.relative)('.', file)}` : '';
    const all = new syntax_problems/* Problems */.Zw();
    for (const { line, message } of problems)
        all.add('requests', `line ${line}${of}: ${message}`);
    try {
        all.throwIfAny();
    }
    catch (error) {
        if (!(error instanceof errors/* TaskError */.Ik && file && first))
            throw error;
        throw error.with({ at: { file, line: first.line } });
    }
}
function load(text) {
    try {
        return sourceOf(text);
    }
    catch (error) {
        throw new errors/* TaskError */.Ik('input', `Wrong input \`requests\`: ${(0,syntax_problems/* problemsOf */.GW)(error).join(' ')}`);
    }
}
/** Reads the `requests` input, or throws one `input` error with all that is wrong in its YAML. */
function readEntries(text) {
    const { file, yaml } = load(text);
    const { entries, problems } = read_parse(yaml);
    const stray = strayBehind(problems, yaml, (mended) => read_parse(mended).problems);
    if (stray)
        refuse([stray], file);
    refuse(file ? problems.concat(entries.flatMap(expressionsIn)) : problems, file);
    return { file, entries };
}

// EXTERNAL MODULE: ./src/plan/settings/secret-values.ts
var secret_values = __webpack_require__(3224);
// EXTERNAL MODULE: ./src/plan/template.ts + 1 modules
var plan_template = __webpack_require__(759);
;// CONCATENATED MODULE: ./src/plan/written-files.ts


/** Where the entries so far will write. Entries are known by their positions. */
class WrittenFiles {
    #files = new Map();
    #folders = new Map();
    /** Returns the entry that writes the same file, if there is one. */
    add(entry, { dest, extract }) {
        for (const folder of [extract, dest?.kind === 'folder' ? dest.path : undefined]) {
            if (folder === undefined)
                continue;
            const writers = this.#folders.get(folder) ?? [];
            writers.push(entry);
            this.#folders.set(folder, writers);
        }
        if (dest?.kind !== 'file')
            return undefined;
        const rival = this.#files.get(dest.path);
        if (rival === undefined)
            this.#files.set(dest.path, entry);
        return rival;
    }
    writersOfAny(isWanted) {
        return [
            ...[...this.#files].flatMap(([path, writer]) => (isWanted(path, 'file') ? writer : [])),
            ...[...this.#folders].flatMap(([path, writers]) => (isWanted(path, 'folder') ? writers : [])),
        ];
    }
    /** The entries that write a path, or into a folder that holds it. */
    writersOf(typed) {
        let path = (0,scalars/* parsePath */.Rr)(typed);
        const writer = this.#files.get(path);
        if (writer !== undefined)
            return [writer];
        let writers = [];
        while (path !== (0,external_node_path_.dirname)(path)) {
            path = (0,external_node_path_.dirname)(path);
            writers = writers.concat(this.#folders.get(path) ?? []);
        }
        return writers;
    }
}

;// CONCATENATED MODULE: ./src/plan/plan-entries.ts




















function labelOf({ name, line, inputs }, file) {
    const typed = inputs.get('url')?.typed;
    const url = typed && (0,collections/* textOf */.b6)(typed).trim().replace(/\s+/g, ' ');
    const withoutLogin = url?.replace(/:\/\/[^/?#\\]*@/g, '://');
    return { name: name ?? withoutLogin ?? `Line ${line}`, file, line };
}
function warningsIn({ inputs }, step, isInFile) {
    // An empty input may clear one of the step's. Only `none` drops a signature in silence.
    const empty = [...inputs].flatMap(([name, { typed }]) => (0,collections/* textOf */.b6)(typed).trim() || (step.given.has(name) && name !== 'signingKey') ? [] : name);
    const warnings = (0,empty_inputs/* warningsInEmpty */.k)(empty, table/* INPUTS */.mc);
    if (isInFile && [...inputs.values()].some(({ typed }) => (0,collections/* textOf */.b6)(typed).includes('${{')))
        warnings.push('the $ before {{ }} is sent as it is; a placeholder has none.');
    return warnings;
}
/** What is wrong in an entry's `key` goes to `into`, with its line. */
function notingAt(key, line, into, read) {
    const problems = new syntax_problems/* Problems */.Zw();
    const value = problems.noting(key, read);
    into.push(...problems.found.map(({ text }) => new LineProblem(line, text)));
    return value;
}
function itemsIn({ forEach }, scope, problems) {
    const items = forEach && notingAt('forEach', forEach.line, problems, () => itemsOf(forEach, scope));
    return withinLimit(items ?? []);
}
/** Checks entries in order, since each may use what those before it capture and write. */
class EntryPlanner {
    problems = [];
    /** For each capture, the positions of the entries that its user must wait for. */
    captures = new Map();
    #lines = [];
    #written = new WrittenFiles();
    /** The line that first earned each warning, or 0 once it is logged. */
    #warnings = new Map();
    #aim;
    #late;
    #step;
    #vars;
    #log;
    #hasStarted = false;
    constructor(step, late, vars, log) {
        this.#aim = aimFrom(step, late, log.secrets, () => !this.#hasStarted);
        this.#late = late;
        this.#step = step;
        this.#vars = vars;
        this.#log = log;
    }
    async add(typed, label) {
        const inBodyFile = new syntax_problems/* Problems */.Zw();
        const entry = (0,body_file/* entryWithBodyFile */.L)(typed, this.#vars, inBodyFile);
        this.problems.push(...this.#placed(entry, inBodyFile));
        const inherited = new Set();
        const template = this.#templateOf(entry, inherited);
        const names = new Set([...template.names.values(), (0,syntax_template/* namesIn */.wX)(String(entry.forEach?.list ?? ''))].flat());
        const uses = [...names].filter((name) => this.captures.has(name));
        const asked = [...uses, ...(0,syntax_template/* namesIn */.wX)((0,collections/* textOf */.b6)(entry.guard?.typed ?? ''))];
        const needs = new Set(asked.flatMap((name) => this.captures.get(name) ?? []));
        const writers = new Set();
        const waitsFor = (positions) => {
            for (const at of positions)
                for (const set of [needs, writers])
                    set.add(at);
            return positions.length > 0;
        };
        const { guard, unmetFor } = this.#guardOf(entry, label) ?? {};
        const files = {
            has: (path) => waitsFor(this.#written.writersOf(path)),
            hasAny: (isWanted) => waitsFor(this.#written.writersOfAny(isWanted)),
        };
        const previewIn = (within) => (0,plan_template/* evaluate */._)(template, within, (scope) => previewFill(scope, files));
        const preview = await (entry.forEach
            ? this.#previewLoop(entry, previewIn)
            : previewIn(this.#previewScope()));
        template.forgetFiles();
        uses.push(...inherited);
        for (const at of [...inherited].flatMap((name) => this.captures.get(name) ?? []))
            needs.add(at);
        this.#noteWarnings(entry, warningsIn(entry, this.#step, label.file !== undefined));
        this.problems.push(...this.#placed(entry, preview.problems));
        this.#declare(entry, preview.settings, needs);
        const planIn = async (scope) => {
            this.#hasStarted = true;
            const { requests, problems } = await (0,plan_template/* evaluate */._)(template, scope);
            refuse(this.#placed(entry, problems), label.file);
            this.warn();
            return requests;
        };
        const plan = async (captures) => needs.size === 0 && !template.generates ? preview.requests : planIn(this.#scopeOf(captures));
        const items = (captures) => {
            const outer = this.#scopeOf(captures);
            const problems = [];
            const found = itemsIn(entry, outer, problems);
            refuse(problems, label.file);
            return found.map((item) => ({
                shown: shownItem(item),
                unmet: () => unmetFor?.(withItem(outer, item)),
                plan: () => planIn(withItem(outer, item)),
            }));
        };
        return {
            label,
            settings: preview.settings,
            needs: [...needs],
            writers: [...writers],
            guard,
            uses,
            plan,
            items: entry.forEach && items,
        };
    }
    /** Logs each warning once, however many entries it fits. */
    warn() {
        for (const [warning, line] of this.#warnings) {
            if (line > 0)
                this.#log.warning(`\`requests\`, line ${line}: ${warning}`);
            this.#warnings.set(warning, 0);
        }
    }
    /** `uses` gathers the captures that reach the entry through the step's inputs. */
    #templateOf({ inputs }, uses) {
        const earlier = new Set(this.#late.names.filter((name) => this.captures.has(name)));
        const typed = (0,declare/* lessOmitted */.C)(table/* INPUTS */.mc, (name) => inputs.get(name)?.typed ?? '');
        const template = new plan_template/* EntryTemplate */.Z([...inputs.keys()], typed, this.#aim({ earlier, uses }));
        const hasBody = inputs.has('uploadFile') || inputs.has('body') || inputs.has('files');
        template.inheritsGlob = !hasBody && this.#step.values.uploadFile?.matches !== undefined;
        return template;
    }
    /** Checks each item that is known already. The first that is wrong, or else the first, stands for the entry. */
    async #previewLoop(entry, previewIn) {
        const outer = this.#previewScope();
        const known = itemsIn(entry, outer, this.problems);
        // An item that `if` leaves out need not fit.
        const isFiltered = namesItem((0,collections/* textOf */.b6)(entry.guard?.typed ?? ''), outer);
        const [first = AWAITED, ...rest] = isFiltered ? [AWAITED, ...known] : known;
        const leading = await previewIn(withItem(outer, first));
        for (const item of leading.problems.found.length > 0 ? [] : rest) {
            const preview = await previewIn(withItem(outer, item));
            if (preview.problems.found.length > 0 && !isFiltered)
                return preview;
            // Later entries may read what any item writes.
            if (preview.settings.dest?.path !== leading.settings.dest?.path ||
                preview.settings.extract !== leading.settings.extract)
                this.#written.add(this.#lines.length, preview.settings);
        }
        return leading;
    }
    /** The conditions about the item are judged for each, by `unmetFor`. */
    #guardOf(entry, { file }) {
        if (!entry.guard)
            return undefined;
        const { typed, line } = entry.guard;
        const outer = this.#previewScope();
        const parsed = notingAt('if', line, this.problems, () => parseGuard(typed, entry.forEach ? withItem(outer, AWAITED) : outer));
        if (!parsed)
            return undefined;
        const onItem = parsed.conditions.filter((condition) => namesItem(condition, outer));
        const onEntry = parsed.conditions.filter((condition) => !onItem.includes(condition));
        const unmetAmong = (conditions, scope) => {
            const problems = [];
            const found = notingAt('if', line, problems, () => unmetIn({ ...parsed, conditions }, scope, this.#log));
            refuse(problems, file);
            return found;
        };
        const unmet = (captures) => unmetAmong(onEntry, this.#scopeOf(captures));
        return {
            guard: { occasion: parsed.occasion, unmet },
            unmetFor: (scope) => unmetAmong(onItem, scope),
        };
    }
    #previewScope() {
        return this.#scopeWith((name) => (this.captures.has(name) ? LATER : undefined));
    }
    #scopeOf(captures) {
        return this.#scopeWith((name) => {
            const captured = captures.get(name);
            return captured && { text: captured.text, captured };
        });
    }
    #scopeWith(capture) {
        return {
            get: (name) => this.#vars.get(name) ?? capture(name),
            cure: 'declare it in `vars`, or capture it in an earlier entry',
            base: this.#step.values.url?.[0],
        };
    }
    #noteWarnings({ line }, warnings) {
        for (const warning of warnings)
            if (!this.#warnings.has(warning))
                this.#warnings.set(warning, line);
    }
    /** Notes an entry's warnings, and gives each problem the line of its input. */
    #placed(entry, { found, warnings }) {
        this.#noteWarnings(entry, warnings);
        return found.map(({ input, text }) => new LineProblem(entry.inputs.get(input)?.line ?? entry.line, text));
    }
    #declare({ line, inputs }, settings, needs) {
        const position = this.#lines.push(line) - 1;
        const refuseAt = (input, problem) => {
            this.problems.push(new LineProblem(inputs.get(input)?.line ?? line, `\`${input}\`: ${problem}`));
        };
        const entryAt = (at) => `the entry on line ${this.#lines[at] ?? 0}`;
        for (const { name } of settings.capture) {
            const key = name.toLowerCase();
            // To wait for this entry is to wait for those that it needs.
            const others = this.captures.get(key)?.filter((at) => !needs.has(at)) ?? [];
            if (this.#vars.get(key))
                refuseAt('capture', `${name} is a var; choose another name`);
            else
                this.captures.set(key, [...others, position]);
        }
        const rival = this.#written.add(position, settings);
        if (rival !== undefined)
            refuseAt('dest', `${entryAt(rival)} writes the same file; choose another, or a folder`);
    }
}
/** The step's inputs are only defaults, so how they go together is checked in each entry. */
async function readStep(source, late, vars, log) {
    const problems = new syntax_problems/* Problems */.Zw();
    const context = { source, fill: (0,placeholders_fill/* fillFrom */.e)(vars), problems };
    const step = await late.readStep(context);
    const settings = (0,settle/* settleDefaults */.O6)((0,settle/* withBodyFilled */.zP)(step, context));
    (0,secret_values/* addSecrets */.N)(settings, log.secrets, source);
    problems.throwIfAny();
    for (const warning of (0,typed_text/* warningsInText */.o)(source, step.given))
        log.warning(warning);
    return [step, settings];
}
function checkStep({ values }, problems) {
    if ((values.url?.length ?? 0) > 1)
        problems.add('url', 'is the base of `requests`, so it must be one URL');
    problems.throwIfAny();
}
/** Checks every entry of `requests`, or throws one `input` error with all that is wrong in them. */
async function planEntries(source, vars, log) {
    const late = new LateDefaults(source, vars);
    const [step, settings] = await readStep(source, late, vars, log);
    const { file, entries } = readEntries(step.values.requests ?? '');
    const planner = new EntryPlanner(step, late, vars, log);
    const planned = [];
    for (const entry of entries)
        planned.push(await planner.add(entry, labelOf(entry, file)));
    refuse(planner.problems, file);
    const problems = new syntax_problems/* Problems */.Zw();
    late.check([...planner.captures.keys()], problems);
    checkStep(step, problems);
    planner.warn();
    return { settings, entries: planned };
}


/***/ })

};
;