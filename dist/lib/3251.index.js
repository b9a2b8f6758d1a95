"use strict";
exports.id = 3251;
exports.ids = [3251];
exports.modules = {

/***/ 53251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FZ: () => (/* binding */ Loop),
  u2: () => (/* binding */ cureForItem),
  Rx: () => (/* binding */ ofItem)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/templates/generated.ts
var generated = __webpack_require__(60820);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/templates/template.ts
var template = __webpack_require__(88655);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var templates_value = __webpack_require__(11164);
// EXTERNAL MODULE: ./src/flow/yaml/input-text.ts
var input_text = __webpack_require__(46004);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/templates/body.ts + 1 modules
var body = __webpack_require__(78673);
// EXTERNAL MODULE: ./src/features/upload/input.ts
var input = __webpack_require__(6089);
;// CONCATENATED MODULE: ./src/features/loop/items.ts
// The items of each form of `forEach`.









/** What an earlier entry has saved is a server's text, and so are the names that it gave. */
function savedAt(path, scope) {
    return { text: '', origin: scope.writerOf?.({ path }) && (0,external_node_url_.pathToFileURL)(path) };
}
function itemsOfName(filled) {
    const [value = { label: '', text: '' }] = (0,templates_value/* valuesIn */.aC)(filled);
    const items = value.pending ? [(0,templates_value/* pendingFrom */.Uv)(value.pending)] : (0,templates_value/* itemsOf */.S3)(value);
    if (items)
        return items;
    const cure = value.origin
        ? 'capture an array, or write "all" before the subject'
        : 'give the var a JSON array, such as ["a", "b"]';
    throw new problems/* Invalid */.WO(`${value.label} is not a list; ${cure}`);
}
/** An item that was typed, as JSON that may hold placeholders. It is as remote and as secret as they are. */
function typedItem(filled) {
    const values = (0,templates_value/* valuesIn */.aC)(filled);
    const pending = values.find((value) => value.pending)?.pending;
    if (pending)
        return (0,templates_value/* pendingFrom */.Uv)(pending);
    const whole = (filled.length === 1 ? values[0] : undefined) ?? {
        text: (0,body/* fillBody */.cV)(filled, 'application/json'),
        origin: values.find(({ origin }) => origin)?.origin,
        isSecret: values.some(({ isSecret }) => isSecret),
    };
    const exact = (0,templates_value/* exactOf */.LN)(whole);
    return { ...(0,templates_value/* partOf */.BU)(whole, exact === undefined ? whole.text : exact), items: whole.items };
}
/** A file's name is text, whoever chose it. It must not pass for the home folder or a URL. */
function pathAsItem(path) {
    const text = (0,relative_path/* pathFrom */.I)('.', path);
    return !(0,external_node_path_.isAbsolute)(text) && /^[~\s]|^[^/]*:/.test(text) ? `./${text}` : text;
}
async function parseFiles(typed, reader, mark) {
    const render = await (0,input/* parseUpload */.bP)(typed, reader, '');
    return (scope) => {
        const found = render(scope);
        if (!found)
            return { items: [(0,templates_value/* pendingFrom */.Uv)('here')] };
        const items = (found.matches ?? [found.path]).map((path) => ({
            ...mark((0,templates_value/* partOf */.BU)(savedAt(path, scope), pathAsItem(path))),
            isFound: true,
            keepsSlashes: true,
        }));
        return { items, note: found.note };
    };
}
async function parseRows(typed, reader, mark) {
    const render = reader.file(reader.piece(typed));
    const { readRows } = await Promise.all(/* import() */[__webpack_require__.e(5175), __webpack_require__.e(4370)]).then(__webpack_require__.bind(__webpack_require__, 4370));
    return (scope) => {
        const path = render(scope);
        if (path === undefined)
            return { items: [(0,templates_value/* pendingFrom */.Uv)('server')] };
        const file = savedAt((0,scalars/* parsePath */.Rr)(path), scope);
        const items = readRows(path).map(({ exact, ...row }) => ({
            ...mark((0,templates_value/* partOf */.BU)(file, exact)),
            ...row,
        }));
        return { items };
    };
}
async function parseItems(source, reader, mark) {
    if (source.kind === 'list') {
        const pieces = source.items.map((item) => reader.piece((0,input_text/* bodyJson */.zW)(item)));
        return (scope) => ({ items: pieces.map((fill) => typedItem(fill(scope))) });
    }
    if (source.kind !== 'text')
        return (source.kind === 'files' ? parseFiles : parseRows)(source.path, reader, mark);
    const fill = reader.piece(source.text.trim());
    return (scope) => ({ items: itemsOfName(fill(scope)) });
}

// EXTERNAL MODULE: ./src/flow/plan/guard.ts
var plan_guard = __webpack_require__(94907);
// EXTERNAL MODULE: ./src/checks/disclosure.ts
var disclosure = __webpack_require__(60788);
// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var progress = __webpack_require__(12948);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/flow/captures.ts
var captures = __webpack_require__(45609);
// EXTERNAL MODULE: ./src/flow/entry.ts + 2 modules
var flow_entry = __webpack_require__(25666);
// EXTERNAL MODULE: ./src/request/request-log.ts
var request_log = __webpack_require__(82607);
// EXTERNAL MODULE: ./src/request/result.ts
var request_result = __webpack_require__(24944);
;// CONCATENATED MODULE: ./src/features/loop/loop.ts
// `forEach`: lists its items, runs each as an entry, and makes one result of theirs.



















const ITEM = 'item';
/** Beyond so many items, memory matters more than the time that collecting it takes. */
const MANY = 100;
/** A var or capture of the same name wins. */
function withItem(outer, item) {
    return (0,placeholder/* withNames */.B1)(outer, (name) => (name === ITEM ? item : undefined));
}
function scopesOf(items, outer) {
    if (items.length > limits/* LIMITS */.b1.items)
        throw new errors/* TaskError */.Ik('too-large', '`forEach` has too many items; it takes at most 10,000', {
            hint: 'Narrow the list with a filter, or split it among several entries.',
        });
    // Each item leaves its body behind as garbage, once when it is checked and once when it is sent.
    if (items.length > MANY) {
        (0,limits/* keepHeapSmall */.p8)();
        (0,limits/* collectSooner */.nP)();
    }
    return items.map((item, at) => ({
        ...withItem(outer, item),
        place: item.place ?? `item ${at + 1}`,
    }));
}
/** A test of an item, whose problems say which item it was. */
function naming(test) {
    return (scope) => {
        try {
            return test(scope);
        }
        catch (error) {
            throw new problems/* Invalid */.WO((0,problems/* problemsOf */.GW)(error).map((problem) => `${problem} (${scope.place ?? ''})`));
        }
    };
}
/** A problem with the place of its item, if that has a part in it. */
function ofItem(problem, { get, place }, used = []) {
    return place && used.some((one) => (0,placeholder/* nameOf */.Vb)(one, get) === ITEM) ? `${problem} (${place})` : problem;
}
/** A member that no item has is misspelt. Only a name that is near is shown, since a header may be a row of secrets. */
function missingMember(one, scopes) {
    const [first] = scopes;
    const members = one.readings.find(({ name }) => name === ITEM)?.members ?? [];
    const has = (scope) => (0,templates_value/* memberOf */.C5)((0,placeholder/* rootOf */.I5)(one, scope) ?? { text: '' }, members);
    if (!first || one.mayBeMissing || (0,placeholder/* nameOf */.Vb)(one, first.get) !== ITEM || scopes.some(has))
        return undefined;
    const row = (0,templates_value/* exactOf */.LN)((0,placeholder/* rootOf */.I5)(one, first) ?? { text: '' });
    const [step = ''] = members;
    const typed = typeof step === 'string' ? step : step.exactly;
    const names = row instanceof Map && !row.has(typed) ? [...row.keys()] : [];
    const meant = (0,input_text/* meantBy */.Pn)(typed, new Map(names.map((name) => [name.toLowerCase(), name])));
    const cure = meant
        ? `did you mean ${(0,format/* listing */.RR)([meant])}?`
        : 'check its spelling, and the header of a CSV file';
    return `${one.label} is unknown, since no item has such a field; ${cure}`;
}
const cureForItem = (name) => name === ITEM ? 'use it in an entry that has `forEach`, or ' : '';
/** The `forEach` of an entry. */
class Loop {
    placeholders;
    reads;
    #render;
    static async parse(source, mark) {
        const reader = new template/* Reader */.mP();
        return new Loop(reader, await parseItems(source, reader, mark));
    }
    constructor(reader, list) {
        const { placeholders, reads, render } = reader.template(list);
        this.placeholders = placeholders;
        this.reads = reads;
        this.#render = render;
    }
    /** Whether a line of `if` is judged for each item, and not once for the entry. */
    isAbout({ placeholders }, outer) {
        return !outer.get(ITEM) && placeholders.some((one) => (0,placeholder/* nameOf */.Vb)(one, outer.get) === ITEM);
    }
    anyItem(outer) {
        return withItem(outer, (0,templates_value/* pendingFrom */.Uv)('here'));
    }
    /** The scope of each item. Those that are not known yet have one. */
    scopesIn(early) {
        return scopesOf(this.#render((0,generated/* withGenerated */.s)(early))?.items ?? [], early);
    }
    /** The scopes to check before anything is sent. An item that `if` may leave out need not fit. */
    knownItems(early, guard, problems, used = []) {
        const lines = guard.filter((line) => this.isAbout(line, early));
        const items = problems.noting('forEach', () => this.#render((0,generated/* withGenerated */.s)(early)))?.items ?? [];
        const all = scopesOf(items, early);
        const isDecided = problems.noting('if', () => all.every(naming((scope) => lines.every((line) => (0,plan_guard/* isKnown */.qE)(line, scope)))));
        const kept = problems.noting('if', () => {
            if (!isDecided)
                return [];
            (0,plan_guard/* checkFields */.oA)(lines, all);
            return all.filter(naming((scope) => !(0,plan_guard/* unmetIn */.Vx)(lines, (0,generated/* withGenerated */.s)(scope))));
        });
        // Until a capture has decided, any item may be sent.
        const mayBeSent = isDecided || lines.some((line) => line.asksExistence) ? (kept ?? []) : all;
        const misspelt = used.flatMap((one) => missingMember(one, mayBeSent) ?? []);
        for (const problem of misspelt)
            problems.add('forEach', problem);
        if (kept?.length && misspelt.length === 0)
            return kept;
        return [withItem(early, (0,templates_value/* pendingFrom */.Uv)(items.find(({ pending }) => pending)?.pending ?? 'here'))];
    }
    run(outer, guard, refusing, requestsIn, sender) {
        const lines = guard.filter((line) => this.isAbout(line, outer));
        const { items = [], note } = refusing('forEach', () => this.#render((0,generated/* withGenerated */.s)(outer))) ?? {};
        const scopes = scopesOf(items, outer);
        refusing('if', () => {
            (0,plan_guard/* checkFields */.oA)(lines, scopes);
        });
        if (note)
            sender.log.info(note);
        const targets = new Map();
        const planned = items.map((item) => ({
            item,
            unmet: () => refusing('if', () => (0,plan_guard/* unmetIn */.Vx)(lines, (0,generated/* withGenerated */.s)(withItem(outer, item)))),
            plan: () => requestsIn(withItem(outer, item), targets),
        }));
        return runLoop(planned, sender);
    }
}
/** The item as a report may name it. A server's value or a URL may hold a secret that nothing has marked. */
function tagOf({ text, origin, isSecret }, { url }) {
    if (!origin && !isSecret && /^[^\p{C}/?{[]{1,80}$/u.test(text))
        return text;
    return url ? (0,credential_signs/* showUrl */.jr)(url) : '';
}
/** What reports and `setEnv` read of an item that has passed, laid over the entry's settings. */
function leanSettings(own, common) {
    if (common.uploadFile)
        return own;
    const { method, openapi, dest, extract } = own;
    const isAlike = method === common.method &&
        openapi === common.openapi &&
        dest?.path === common.dest?.path &&
        extract === common.extract;
    return isAlike ? common : { ...common, method, openapi, dest, extract };
}
/** Thousands of items cannot each keep a body and settings. */
function leanOf(result, common) {
    const own = result.settings;
    const settings = own && (0,request_result/* hasPassed */.Pc)(result) ? leanSettings(own, common) : own;
    const head = result.head && {
        ...result.head,
        request: { ...result.head.request, body: undefined },
    };
    return { ...result, ...flow_entry/* NO_BODY */.n0, head, settings };
}
async function runItems(items, { entry, each, log, send }) {
    const isBrief = (0,request_log/* isTooManyToLog */.VV)(items.length, entry.settings, log);
    if (isBrief)
        log.info(`Of ${(0,format/* count */.U9)(items.length, 'item')}, only those that fail are logged.`);
    let ending;
    const mayLead = (0,flow_entry/* leadFinder */.Fp)();
    const batch = new progress/* Batch */.lP(log, {
        count: items.length,
        hasFailed: ({ overall }) => (0,request_result/* hasFailed */.WN)(overall),
    });
    const logged = async (item, own) => {
        const held = [];
        const result = (0,flow_entry/* withheld */.uN)(entry, item.unmet) ?? (await send(item.plan, isBrief ? own.holding(held) : own));
        const { overall } = result;
        if (overall.skipped && !isBrief)
            own.info(`Skipped. ${overall.skipped}`);
        if ((0,request_result/* hasFailed */.WN)(overall))
            for (const line of [...held, overall.error?.message ?? ''])
                own.info(line);
        return result;
    };
    return each(items, async (planned, index) => {
        const result = ending
            ? (0,request_result/* notSent */.eE)(entry, { skipped: ending })
            : await batch.run(index, log.prefixed(`[${index + 1}] `), (own) => logged(planned, own));
        const { label, overall } = result;
        if ((0,request_result/* endsAnyStep */.N2)(overall))
            ending ??= `The loop ended at item ${index + 1}`;
        const lean = leanOf(overall, entry.settings);
        const tag = `[${index + 1}] ${tagOf(planned.item, overall)}`.trim();
        return {
            label: label && { ...label, name: `${label.name} ${tag}` },
            requests: result.requests.map((one) => one === overall ? lean : leanOf(one, entry.settings)),
            overall: mayLead(overall, index) ? overall : lean,
        };
    }).finally(() => {
        batch.end();
    });
}
/** A list is as secret as any of its values. */
function disclosureOf(settings, lead, results) {
    const all = (kind) => new Set(results.flatMap(({ disclosure }) => [...(disclosure?.[kind] ?? [])]));
    return {
        ...(lead.disclosure ?? (0,disclosure/* disclose */.h4)(settings)),
        maskedCaptures: all('maskedCaptures'),
        unloggedCaptures: all('unloggedCaptures'),
    };
}
function errorOf(lead, results, items) {
    if (!lead.error || !(0,request_result/* hasFailed */.WN)(lead))
        return lead.error;
    const failed = `${results.filter(request_result/* hasFailed */.WN).length} of ${(0,format/* count */.U9)(results.length, 'item')} failed`;
    const at = results.indexOf(lead);
    const place = items[at]?.item.place;
    const item = `Item ${at + 1}${place ? ` (${place})` : ''}${lead.url ? `, ${(0,credential_signs/* showUrl */.jr)(lead.url)}` : ''}`;
    return lead.error.with({ message: `${failed}. ${item}: ${lead.error.message}` });
}
async function runLoop(planned, sender) {
    const { entry, log } = sender;
    const { label, settings } = entry;
    const started = (0,scope/* now */.tB)();
    const items = await runItems(planned, sender);
    const duration = (0,scope/* now */.tB)() - started;
    const results = items.map(({ overall }) => overall);
    const passed = `${results.filter(request_result/* hasPassed */.Pc).length} of ${(0,format/* count */.U9)(items.length, 'item')} passed`;
    log.info(items.length > 0
        ? `${passed} in ${(0,format/* formatDuration */.a3)(duration)}`
        : 'The list of `forEach` is empty, so nothing was sent.');
    const sent = results.filter(({ skipped }) => skipped === undefined);
    const lead = (0,flow_entry/* gravest */.Zk)(sent.filter(request_result/* endsAnyStep */.N2)) ??
        (0,flow_entry/* gravest */.Zk)(sent.filter(request_result/* failsStep */.ug)) ??
        (0,flow_entry/* gravest */.Zk)(sent) ??
        (0,request_result/* notSent */.eE)(entry, {}).overall;
    const error = errorOf(lead, results, planned);
    const overall = {
        ...lead,
        items,
        duration,
        attempts: results.reduce((sum, { attempts }) => sum + attempts, 0),
        bytes: results.reduce((sum, { bytes }) => sum + bytes, 0),
        changed: results.some(({ changed }) => changed),
        disclosure: disclosureOf(settings, lead, results),
        ...(0,captures/* joinCaptures */.e)(settings, results, { error }, true),
    };
    const requests = items.flatMap((one) => (one.requests.length > 0 ? one.requests : one.overall));
    return { label, requests, overall };
}


/***/ }),

/***/ 94907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vx: () => (/* binding */ unmetIn),
/* harmony export */   ZO: () => (/* binding */ parseGuard),
/* harmony export */   _S: () => (/* binding */ checkGuard),
/* harmony export */   oA: () => (/* binding */ checkFields),
/* harmony export */   qE: () => (/* binding */ isKnown)
/* harmony export */ });
/* harmony import */ var _checks_evaluate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98451);
/* harmony import */ var _checks_value_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43096);
/* harmony import */ var _checks_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23839);
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14432);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27529);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88655);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11164);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49134);









/** The narrowest comes first, since all lines must hold. */
const OCCASIONS = ['success', 'failure', 'always'];
const SUBJECT = new RegExp(`^(?:(count|length)\\s*\\(\\s*${_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .PLACEHOLDER */ .Kx.source}\\s*\\)|${_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .PLACEHOLDER */ .Kx.source})`, 'iu');
const FORMS = 'always(), failure(), success(), or a condition such as {{role}} == admin';
const isSide = ({ isOperand }) => !isOperand;
function parseLine(line, place) {
    if (line.startsWith('${{'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`the runner's \${{ }} does not work here; expected ${FORMS}`);
    if (/&&|\|\||\s(and|or)\s+(\{\{|\w+\(\))/i.test((0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_8__/* .disguised */ .M)(line).replace(/"(\\.|[^"\\])*"|\\"/g, '')))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('expected one condition a line, all of which must hold; write a list');
    if (/^(true|false)$/i.test(line))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('pass the value in `vars`, and write {{name}} == true');
    const [text, word] = SUBJECT.exec(line) ?? [];
    if (!text)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`expected ${FORMS}`);
    const kind = word?.toLowerCase();
    const subject = {
        kind: kind ?? 'path',
        text,
        alwaysExists: kind === 'count',
        amountOf: kind && (() => undefined),
        read: () => ({ values: [] }),
    };
    const reader = new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_6__/* .Reader */ .mP();
    reader.piece(text);
    const rest = line.slice(text.length).trim();
    const predicate = (0,_checks_parse_js__WEBPACK_IMPORTED_MODULE_2__.parsePredicate)(rest, reader);
    const condition = (scope) => predicate(scope, subject, line);
    const { placeholders, reads } = reader.template(condition);
    const asksExistence = /exists$/i.test(rest);
    const sides = /^(!=|not\s)/i.test(rest) && !asksExistence ? placeholders.filter(isSide) : [];
    const exclusions = sides.slice(/^not\s+contains/i.test(rest) ? 0 : 1);
    return {
        text: line,
        place,
        placeholders,
        reads,
        measure: kind,
        asksExistence,
        exclusions,
        condition,
    };
}
function parseGuard(typed) {
    const named = new Set();
    const lines = (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .parseList */ .E1)(typed, (line, place) => {
        const word = /^(\w+)\s*\(\s*\)$/.exec(line)?.[1]?.toLowerCase();
        const occasion = OCCASIONS.find((one) => one === word);
        if (occasion)
            named.add(occasion);
        return occasion ? [] : [parseLine(line, place)];
    });
    if (lines.length === 0)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`it is empty; expected ${FORMS}`);
    if (named.has('success') && named.has('failure'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('success() and failure() never both hold; for either, write always()');
    return { occasion: OCCASIONS.find((one) => named.has(one)), lines: lines.flat() };
}
/** The values of the subject and of the right side. */
const sidesOf = ({ placeholders }, scope) => placeholders.filter(isSide).map((one) => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(one, scope));
/** Gives the lines, unless one has a name that nothing will bring, or a value that does not fit its operator. */
function checkGuard(lines, scope) {
    const checked = (line) => {
        for (const one of line.placeholders) {
            const hasName = (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .rootOf */ .I5)(one, scope) !== undefined;
            if (!hasName && one.isOperand)
                continue;
            const value = hasName ? (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(one, scope) : (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .valueOf */ .RP)(one, scope);
            if (typeof value === 'string')
                throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${one.label}: ${one.problem ?? 'is unknown'}`);
        }
        if (sidesOf(line, scope).slice(1).every(Boolean))
            line.condition(scope);
        return line;
    };
    return (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .takeAll */ .h0)(lines.map((line) => [line.place, () => checked(line)]));
}
/** Refuses a field that the lines compare and that is in none of the scopes, since a misspelt one would skip in silence. */
function checkFields(lines, scopes) {
    if (scopes.length === 0)
        return;
    const pathOf = ({ label }) => label.replace(/( *\|.*)?\}\}$/, '.').toLowerCase();
    const headOf = (one) => ({ ...one, calls: [] });
    const optional = lines
        .flatMap(({ asksExistence, placeholders: [subject] }) => (asksExistence && subject) || [])
        .filter((one) => scopes.some((scope) => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(one, scope)?.text !== (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .rootOf */ .I5)(one, scope)?.text));
    for (const one of lines.flatMap(({ placeholders }) => placeholders)) {
        const isAbsent = !one.mayBeMissing &&
            scopes.every((scope) => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .rootOf */ .I5)(one, scope) && !(0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(headOf(one), scope));
        if (isAbsent && !optional.some((other) => pathOf(one).startsWith(pathOf(other))))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`asks about ${one.label}, which ${/^\{\{item\b/i.test(one.label) ? 'no item has' : 'is not there'}; check its spelling, or if it may be missing, add the line ${one.label} exists`);
    }
}
function valuesOf(value, { operator, type, subject }) {
    if (!value)
        return [];
    const { text, json, items } = value;
    const isCount = subject.kind === 'count';
    // A secret that is not set arrives as an empty var, and so does an `optional` null.
    const isUnset = !text && json === undefined;
    const isNull = !text && json === 'null';
    if ((isUnset && isCount) || ((isUnset || isNull) && operator === 'exists'))
        return [];
    // A path that may have several matches gives a list, even if it had one.
    const asksOfList = isCount || operator === 'contains' || type === 'array';
    const whole = items && asksOfList ? (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(items) : value;
    // A var is text, and also what that text spells.
    const asksOfShape = subject.kind !== 'path' && /^\s*[[{]/.test(text);
    const isTyped = json !== undefined || asksOfShape || (type !== undefined && type !== 'string');
    const exact = isTyped ? (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_7__/* .exactOf */ .LN)(whole) : undefined;
    return [exact === undefined ? text : exact];
}
function isMet(line, scope) {
    const [subject, ...operands] = sidesOf(line, scope);
    if (operands.includes(undefined))
        return false;
    const condition = line.condition(scope);
    const found = valuesOf(subject, condition);
    const values = line.measure ? (0,_checks_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .measure */ .xP)(line.measure, found) : found;
    // To skip the entry would let the step pass without it.
    if (typeof values === 'string')
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`cannot tell whether ${line.text}: ${values}`);
    const { holds, doubt } = (0,_checks_evaluate_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._)(condition, { values });
    if (doubt)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`cannot tell whether ${line.text}: ${condition.subject.text} ${doubt}`);
    return holds;
}
const isKnown = ({ placeholders }, scope) => placeholders.every((one) => !((0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .rootOf */ .I5)(one, scope)?.pending ?? (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(one, scope)?.pending));
/** The first condition that does not hold. */
function unmetIn(lines, scope) {
    const isLost = (one) => !(0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .rootOf */ .I5)(one, scope) && !(0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(one, scope);
    // Without the value that is looked for, there is nothing to do in any case.
    const lacksOnlyExclusion = ({ placeholders, exclusions }) => exclusions.some(isLost) &&
        placeholders.every((one) => !isSide(one) || exclusions.includes(one) || (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .lookUp */ .TE)(one, scope));
    const unmet = lines.find((line) => !lacksOnlyExclusion(line) && !isMet(line, scope));
    const line = unmet ?? lines.find(lacksOnlyExclusion);
    if (!line)
        return undefined;
    const lost = line.placeholders.filter(isSide).find(isLost);
    if (!lost || line.asksExistence)
        return line.text;
    const name = (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(lost, scope.get);
    const cause = `{{${name}}} was not captured`;
    if (unmet)
        return `${unmet.text} (${cause})`;
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`cannot tell whether ${line.text}: ${cause}; if that leaves nothing out, write {{${name} | default "[]"}}, or to skip the entry, add the line {{${name}}} exists`);
}


/***/ }),

/***/ 46004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pn: () => (/* binding */ meantBy),
/* harmony export */   WV: () => (/* binding */ typedFor),
/* harmony export */   j6: () => (/* binding */ keyReader),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   o_: () => (/* binding */ jsonOf),
/* harmony export */   sY: () => (/* binding */ uncut),
/* harmony export */   zI: () => (/* binding */ typedAs),
/* harmony export */   zW: () => (/* binding */ bodyJson)
/* harmony export */ });
/* unused harmony export shapeOf */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37456);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13537);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75602);
/* harmony import */ var _inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69249);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39591);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84649);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49134);
// Which input a key names, and what its value gives that input.








/** The key that a typo is near to. `keys` are in lower case. */
function meantBy(typed, keys) {
    if (keys.size === 0)
        return undefined;
    const letters = typed
        .slice(0, 40)
        .toLowerCase()
        .replace(/[^a-z]/g, '');
    const swapped = [...keys.keys()].find((key) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .lettersOf */ .bi)(key) === (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .lettersOf */ .bi)(letters));
    if (swapped)
        return keys.get(swapped);
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(letters, [...keys.keys()]);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(letters, nearest) <= Math.ceil(nearest.length / 3)
        ? keys.get(nearest)
        : undefined;
}
/** The problem with a key that is none of `keys`, which are in lower case. */
function unknownKey({ text, line }, keys, rule) {
    const meant = (0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_3__/* .inputKnownAs */ .SL)(text.slice(0, 40), [...keys.values()]) ?? meantBy(text, keys);
    // A typo can make a key of a secret, so only what looks like a word is repeated.
    const isWord = /^[A-Za-z][a-z]{0,11}([A-Z_-][A-Za-z][a-z]{1,11}){0,2}$/.test(text);
    const cure = meant
        ? `did you mean \`${meant}\`?`
        : `${rule}; check the spelling and the indentation`;
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `there is no ${isWord ? `key "${text}"` : 'such key'}; ${cure}`);
}
/** Gives a function that hands each key of a mapping to `take`, and returns their lines. A key is in any letter case, or an alias. */
function keyReader(table, cures) {
    const keys = new Map();
    for (const key of Object.keys(table))
        for (const spelling of [key, table[key].alias ?? key])
            keys.set(spelling.toLowerCase(), key);
    return ({ members }, problems, take) => {
        const lines = new Map();
        for (const [typed, value] of members)
            (0,_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .noting */ .E_)(problems, () => {
                const { text, line } = typed;
                const key = keys.get(text.toLowerCase());
                if (!key)
                    throw unknownKey(typed, keys, cures.unknown);
                if (table[key].wholeStep)
                    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `\`${key}\` is about the whole step; ${cures.wholeStep}`);
                const first = lines.get(key);
                if (first)
                    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `\`${key}\` is already set on line ${first}; ${cures.repeated}`);
                lines.set(key, line);
                take(key, value, line);
            });
        return lines;
    };
}
/** Which YAML collection an input takes beside text. */
function shapeOf(name) {
    const { kind } = _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc[name];
    if (name === 'body')
        return 'json';
    if (kind.name === 'pairs')
        return 'pairs';
    return kind.repeats || kind.takesList ? 'list' : 'single';
}
const WORD_KINDS = ['boolean', 'duration', 'size', 'number', 'keyword', 'statuses'];
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
function isNull(value) {
    return value.kind === 'text' && value.plain && /^(~|null|Null|NULL|)$/.test(value.text);
}
const unlessNull = (value, text) => (isNull(value) ? '' : text);
function cutShort({ line }) {
    const cure = `${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}, or move the comment to a line of its own`;
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `" #" starts a comment, which would cut the value short; ${cure}`);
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
    if (value.comment && value.text && (kind === _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .conditions */ .jA || kind.exact))
        throw cutShort(value);
    if (value.folded && kind.repeats) {
        const cure = 'start each with "- ", or put | after the colon';
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, `YAML would join these lines into one; ${cure}`);
    }
    return uncut(value);
}
/** A collection as JSON, with its keys and its other texts as the two functions spell them. */
function jsonOf(value, ofKey, ofText) {
    if (value.kind === 'text')
        return ofText(value);
    const inner = (item) => jsonOf(item, ofKey, ofText);
    if (value.kind === 'list')
        return `[${value.items.map(inner).join(',')}]`;
    const lines = new Map();
    const members = value.members.map(([{ text, line }, item]) => {
        const first = lines.get(text);
        if (first)
            throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `a key of line ${first} is repeated; keep one`);
        lines.set(text, line);
        return `${ofKey(text)}:${inner(item)}`;
    });
    return `{${members.join(',')}}`;
}
/** A placeholder in it stays as it was typed. */
function jsonString(typed) {
    const [text, restore] = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .numbered */ .j)(typed);
    return restore(JSON.stringify(text));
}
/** Numbers are copied, not converted, so they keep every digit. */
function scalarJson(value) {
    const text = uncut(value);
    if (!value.plain)
        return jsonString(text);
    if (isNull(value))
        return 'null';
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.toLowerCase();
    if (JSON_NUMBER.test(text) || _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE_PLACEHOLDER */ .e5.test(text))
        return text;
    if (value.comment)
        throw cutShort(value);
    return jsonString(text);
}
const bodyJson = (value) => jsonOf(value, jsonString, scalarJson);
function itemText(item, kind) {
    if (item.kind !== 'text') {
        const cause = item.kind === 'mapping' ? '": " or { } makes a mapping' : '[ ] or - makes a list';
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, `expected text, but ${cause} of it; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
    }
    const text = scalarText(item, kind);
    if (isNull(item) || !text.trim())
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, 'an item is empty; fill it in or remove it');
    return text;
}
function pairValues(value) {
    return (value.kind === 'list' ? value.items : [value]).map((item) => {
        if (item.kind === 'text')
            return unlessNull(item, uncut(item));
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, `expected text, or a list of texts; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
    });
}
function pairsIn(value, kind) {
    if (value.kind === 'list')
        return value.items.flatMap((item) => pairsIn(item, kind));
    if (value.kind === 'mapping') {
        return value.members.flatMap(([key, item]) => {
            if (key.plain && (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .disguised */ .M)(key.text).includes('='))
                throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(key.line, `both = and ": " could end the name; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
            return pairValues(item).map((text) => [key.text, text]);
        });
    }
    const text = itemText(value, kind);
    const at = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .disguised */ .M)(text).search(kind === _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .headers */ .b3 ? /[=:]/ : /=|:(\s|$)/);
    if (at < 0)
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, 'expected "name: value" or "name=value"');
    return [[text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}
/** An input's text or items. A collection in `body` is the JSON to send. */
function typedFor(name, value) {
    return typedAs(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc[name].kind, shapeOf(name), value);
}
function typedAs(kind, shape, value) {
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
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, `expected one value, not a ${value.kind}; if it is, ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
}


/***/ }),

/***/ 39591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ withPlainLineEnds),
/* harmony export */   E_: () => (/* binding */ noting),
/* harmony export */   Ot: () => (/* binding */ tooMany),
/* harmony export */   YC: () => (/* binding */ LineProblem),
/* harmony export */   gZ: () => (/* binding */ TOO_DEEP),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   hg: () => (/* binding */ INVISIBLES),
/* harmony export */   jb: () => (/* binding */ QUOTE_IT),
/* harmony export */   wt: () => (/* binding */ WIDE_SPACES),
/* harmony export */   ze: () => (/* binding */ lineFinder)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78497);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);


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
const WIDE_SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000';
const INVISIBLES = '\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff';
const withPlainLineEnds = (text) => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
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
    const lines = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    for (const { index } of text.matchAll(/^|(?<=\n)/g))
        lines.addNewLine(index);
    return (offset) => lines.linePos(offset).line;
}
const TOO_DEEP = `lists and mappings nest over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlDepth} deep`;
/** A function, since the first number that is formatted for a locale takes some milliseconds. */
const tooMany = () => `there are over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.entries.toLocaleString('en')} entries; split them among several steps`;
/** Feeds the parser a token at a time, so that it stops as soon as a limit is passed. */
function* boundedTokens(text, lineAt) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    let tokens = 0;
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        // The library would name the line where it gives up, which may be the last.
        if (/^["']/.test(lexeme) && !lexeme.slice(1).endsWith(lexeme.charAt(0)))
            throw new LineProblem(lineAt(parser.offset), 'not valid YAML; a closing quote is missing');
        for (const token of parser.next(lexeme)) {
            yield token;
            // Text that is no YAML at all would otherwise make an error of every token.
            if (token.type === 'error')
                return;
        }
        const list = parser.stack[1];
        let problem;
        // The parser's stack and lists run slightly ahead; the exact counts are taken later.
        if (parser.stack.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlDepth + 2)
            problem = TOO_DEEP;
        else if (list && 'items' in list && list.items.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.entries + 1)
            problem = tooMany();
        else if (++tokens > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlTokens)
            problem = 'there is too much YAML; send a large body with `uploadFile`';
        if (problem)
            throw new LineProblem(lineAt(parser.offset - 1), problem);
    }
    yield* parser.end();
}
/** The one document of the text, with every scalar a string. Later syntax errors only echo the first. */
function parseYaml(text, lineAt) {
    // The library's check for repeated keys takes quadratic time.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', uniqueKeys: false });
    let found;
    for (const { contents, errors, range } of composer.compose(boundedTokens(text, lineAt))) {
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


/***/ }),

/***/ 78497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Dk),
/* harmony export */   HN: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.HN),
/* harmony export */   JG: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.JG),
/* harmony export */   Tp: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Tp),
/* harmony export */   Vj: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Vj),
/* harmony export */   iX: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.iX),
/* harmony export */   jn: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.jn),
/* harmony export */   oP: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.oP)
/* harmony export */ });
/* harmony import */ var _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84844);
// The bundle takes the build that `yaml` publishes for other hosts than Node. Its build for Node
// prints all that it reads, secrets too, in a job that has LOG_STREAM or LOG_TOKENS set.



/***/ })

};
;