"use strict";
exports.id = 1050;
exports.ids = [1050];
exports.modules = {

/***/ 11050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planEntries: () => (/* binding */ planEntries)
});

// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __webpack_require__(85541);
// EXTERNAL MODULE: ./src/warnings/empty-inputs.ts
var empty_inputs = __webpack_require__(34512);
// EXTERNAL MODULE: ./src/warnings/typed-text.ts
var typed_text = __webpack_require__(28133);
// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __webpack_require__(15182);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __webpack_require__(37267);
// EXTERNAL MODULE: ./src/syntax/template.ts
var syntax_template = __webpack_require__(58217);
// EXTERNAL MODULE: ./src/conditions/evaluate.ts
var evaluate = __webpack_require__(29143);
// EXTERNAL MODULE: ./src/conditions/exact-json.ts
var exact_json = __webpack_require__(42988);
// EXTERNAL MODULE: ./src/conditions/measures.ts
var measures = __webpack_require__(38537);
// EXTERNAL MODULE: ./src/conditions/parse.ts + 2 modules
var parse = __webpack_require__(44561);
// EXTERNAL MODULE: ./src/conditions/warnings.ts
var warnings = __webpack_require__(4617);
// EXTERNAL MODULE: ./src/log/warnings.ts
var log_warnings = __webpack_require__(77365);
// EXTERNAL MODULE: ./src/plan/placeholders/fill.ts + 3 modules
var placeholders_fill = __webpack_require__(27011);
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
    if (/&&|\|\||\s(and|or)\s+(\{\{|\w+\(\))/i.test(line.replace(/"(\\.|[^"\\])*"|\\"/g, '')))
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
var credential_signs = __webpack_require__(66433);
// EXTERNAL MODULE: ./src/verbs/index.ts
var verbs = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/plan/request.ts
var request = __webpack_require__(35430);
// EXTERNAL MODULE: ./src/plan/settings/rules.ts + 1 modules
var rules = __webpack_require__(68199);
// EXTERNAL MODULE: ./src/plan/settings/settle.ts + 4 modules
var settle = __webpack_require__(80141);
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
    ['signedBy', ['publicKey']],
    ['publicKey', ['signedBy', 'issuer']],
];
function withheld(step, { values, given }, isTrusted) {
    const names = DISPLACES.flatMap(([name, others]) => (given.has(name) ? others : []));
    const hasLogin = given.has('username') || given.has('password');
    if (hasLogin && step.auth !== 'digest' && step.auth !== 'aws')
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
var read = __webpack_require__(30413);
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
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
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
/** Warnings for each field that an `if` compares and no item has, since a misspelt one skips them all. */
function absentFields(guard, items, outer) {
    const compared = guard.replace(/\{\{[^{}]*\}\}\s*(not\s+)?exists/gi, '');
    const isAbsent = (name) => items.length > 0 && items.every((item) => !withItem(outer, item).get(name));
    return [...new Set((0,syntax_template/* namesIn */.wX)(compared))]
        .filter((name) => (0,syntax_template/* isItemName */.BM)(name) && isAbsent(name))
        .map((name) => `\`if\` asks about {{${name}}}, which no item has; check its spelling.`);
}

// EXTERNAL MODULE: ./src/plan/entries/syntax.ts
var syntax = __webpack_require__(37461);
// EXTERNAL MODULE: ./src/plan/entries/read.ts + 1 modules
var entries_read = __webpack_require__(86295);
// EXTERNAL MODULE: ./src/plan/settings/secret-values.ts
var secret_values = __webpack_require__(3224);
// EXTERNAL MODULE: ./src/plan/template.ts + 1 modules
var plan_template = __webpack_require__(90759);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/syntax/scalars.ts
var scalars = __webpack_require__(46542);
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
    into.push(...problems.found.map(({ text }) => new syntax/* LineProblem */.YC(line, text)));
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
        const spared = this.#sparedBy(guard, entry, template);
        const found = preview.problems.found.filter(({ input }) => !spared.includes(input));
        this.problems.push(...this.#placed(entry, { found, warnings: preview.problems.warnings }));
        this.#declare(entry, preview.settings, needs);
        const planIn = async (scope) => {
            this.#hasStarted = true;
            const { requests, problems } = await (0,plan_template/* evaluate */._)(template, scope);
            (0,entries_read/* refuse */.TR)(this.#placed(entry, problems), label.file);
            this.warn();
            return requests;
        };
        const plan = async (captures) => needs.size === 0 && !template.generates ? preview.requests : planIn(this.#scopeOf(captures));
        const items = (captures) => {
            const outer = this.#scopeOf(captures);
            const problems = [];
            const found = itemsIn(entry, outer, problems);
            (0,entries_read/* refuse */.TR)(problems, label.file);
            this.#noteWarnings(entry, absentFields((0,collections/* textOf */.b6)(entry.guard?.typed ?? ''), found, outer));
            this.warn();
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
            (0,entries_read/* refuse */.TR)(problems, file);
            return found;
        };
        const unmet = (captures) => unmetAmong(onEntry, this.#scopeOf(captures));
        return {
            guard: { occasion: parsed.occasion, unmet },
            unmetFor: (scope) => unmetAmong(onItem, scope),
        };
    }
    /** Where vars alone leave an entry out, its inputs that hold those vars need not fit. */
    #sparedBy(guard, entry, { names }) {
        const asked = (0,syntax_template/* namesIn */.wX)((0,collections/* textOf */.b6)(entry.guard?.typed ?? ''));
        const isLeftOut = asked.every((name) => this.#vars.get(name)) && guard?.unmet(new Map());
        const holding = [...names].filter(([, held]) => held.some((name) => asked.includes(name)));
        return isLeftOut ? holding.map(([input]) => input) : [];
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
        return found.map(({ input, text }) => new syntax/* LineProblem */.YC(entry.inputs.get(input)?.line ?? entry.line, text));
    }
    #declare({ line, inputs }, settings, needs) {
        const position = this.#lines.push(line) - 1;
        const refuseAt = (input, problem) => {
            this.problems.push(new syntax/* LineProblem */.YC(inputs.get(input)?.line ?? line, `\`${input}\`: ${problem}`));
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
    const { file, entries } = (0,entries_read/* readEntries */.$2)(step.values.requests ?? '');
    const planner = new EntryPlanner(step, late, vars, log);
    const planned = [];
    for (const entry of entries)
        planned.push(await planner.add(entry, labelOf(entry, file)));
    (0,entries_read/* refuse */.TR)(planner.problems, file);
    const problems = new syntax_problems/* Problems */.Zw();
    late.check([...planner.captures.keys()], problems);
    checkStep(step, problems);
    planner.warn();
    return { settings, entries: planned };
}


/***/ })

};
;