"use strict";
exports.id = 1953;
exports.ids = [1953];
exports.modules = {

/***/ 1953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planLists: () => (/* binding */ planLists)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/flow/plan/request.ts
var request = __webpack_require__(49783);
// EXTERNAL MODULE: ./src/features/upload/input.ts
var input = __webpack_require__(6089);
;// CONCATENATED MODULE: ./src/features/suite/setup.ts
// `setup`: one list that stands around all the files of `requests`.





const YAML_OR_URL = /^(-\s|[[{#])|:(\s|\/\/)|\n/;
function realFile(text) {
    try {
        return external_node_fs_.realpathSync.native((0,scalars/* parsePath */.Rr)(text.trim()));
    }
    catch {
        // It is YAML, or reading it reports what is wrong.
        return undefined;
    }
}
/** The lists of `requests` without the file of `setup`, which a glob may match too. */
function lessSetup(lists, setup) {
    const file = setup.trim() && realFile(setup);
    const others = file ? lists.filter((list) => realFile(list) !== file) : lists;
    const problems = new syntax_problems/* Problems */.Zw();
    if (!file && !YAML_OR_URL.test(setup.trim()) && (0,input/* looksLikeGlob */.AO)(setup.trim()))
        problems.add('setup', 'takes no glob; name one file, or give the entries');
    if (others.length === 0)
        problems.add('requests', 'names no file but that of `setup`');
    problems.throwIfAny();
    return others;
}
/** All lists in the order that they run. The clean-ups of `setup` become a list of their own. */
function aroundFiles(setup, files) {
    const before = setup.parsed.filter((one) => !(0,request/* isCleanUp */.v)(one));
    const cleanUps = setup.parsed.filter(request/* isCleanUp */.v);
    const inFiles = files.flatMap((file) => file.parsed);
    const lists = [
        { ...setup, role: 'setup', parsed: before, after: [...inFiles, ...cleanUps] },
        ...files.map((file) => ({ ...file, before })),
        // The step's own inputs may hold what only the files capture.
        { ...setup, role: 'teardown', parsed: cleanUps, before, after: inFiles },
    ];
    return lists.filter((list) => list.parsed.length > 0);
}

// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/inputs/table.ts + 5 modules
var table = __webpack_require__(37456);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/inputs/rules/as-given.ts
var as_given = __webpack_require__(69249);
// EXTERNAL MODULE: ./src/flow/yaml/input-text.ts
var input_text = __webpack_require__(46004);
// EXTERNAL MODULE: ./src/flow/yaml/syntax.ts
var syntax = __webpack_require__(39591);
// EXTERNAL MODULE: ./src/flow/yaml/source.ts + 1 modules
var source = __webpack_require__(51622);
;// CONCATENATED MODULE: ./src/flow/yaml/read.ts
// The YAML of `requests`, as each entry's inputs and their lines.










const AN_ENTRY = 'a URL, or inputs such as "url: /health"';
function nameOf(value) {
    if (value.kind !== 'text')
        throw new syntax/* LineProblem */.YC(value.line, `\`name\` must be text; ${syntax/* QUOTE_IT */.jb}`);
    const name = (0,input_text/* uncut */.sY)(value).replace(/\s+/g, ' ').trim();
    return (0,input_text/* isNull */.kZ)(value) || !name ? undefined : name;
}
function bareUrl(value) {
    const { line } = value;
    const text = (0,collections/* textOf */.b6)((0,input_text/* typedFor */.WV)('url', value));
    if (!text.trim())
        throw new syntax/* LineProblem */.YC(line, `the entry is empty; expected ${AN_ENTRY}`);
    if (/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s|^url[:=]/i.test(text))
        throw new syntax/* LineProblem */.YC(line, 'expected a URL alone, or lines such as "url: /a" and "method: PUT"');
    return { line, name: undefined, inputs: new Map([['url', { typed: text, line }]]) };
}
/** An unset variable leaves nothing after the colon. `null`, `[]` and the word for omitted are typed on purpose. */
function inputOf(name, value, line) {
    const isBlank = value.kind === 'text' && !value.text.trim();
    const problem = isBlank && value.plain && (0,as_given/* problemIfEmpty */.iq)(name, table/* INPUTS */.mc);
    if (problem)
        throw new syntax/* LineProblem */.YC(line, `\`${name}\`: ${problem}`);
    return { typed: (0,declare/* lessOmitted */.C3)(table/* INPUTS */.mc, () => (0,input_text/* typedFor */.WV)(name, value))(name), line, isBlank };
}
function fileSourceIn({ members: [member, other] }) {
    const kind = member?.[0].text.toLowerCase();
    if (!member || other || (kind !== 'files' && kind !== 'rows'))
        return undefined;
    const [{ line }, value] = member;
    const typed = (0,input_text/* typedAs */.zI)(table/* INPUTS */.mc.uploadFile.kind, kind === 'files' ? 'list' : 'single', value);
    const path = (0,collections/* textOf */.b6)(typed).trim();
    if (!path)
        throw new syntax/* LineProblem */.YC(line, `\`forEach\`: \`${kind}\` is empty; is the variable set?`);
    return { kind, path };
}
function listIn(value, line) {
    const source = value.kind === 'mapping' && fileSourceIn(value);
    if (source)
        return { value: source, line };
    if (value.kind === 'list' || (value.kind === 'text' && placeholder/* WHOLE_PLACEHOLDER */.e5.test(value.text.trim())))
        return { value, line };
    throw new syntax/* LineProblem */.YC(line, '`forEach`: expected a list such as [a, b], one placeholder such as {{ids}}, {files: GLOB} or {rows: PATH}');
}
const readKeys = (0,input_text/* keyReader */.j6)({ name: {}, if: {}, forEach: {}, ...table/* INPUTS */.mc }, {
    unknown: "an entry's keys are the inputs and `name`",
    wholeStep: 'move it out of the entry',
    repeated: 'keep one, or start a new entry with "- "',
});
function entryOf(mapping, problems) {
    const inputs = new Map();
    let name;
    let forEach;
    let guard;
    const seen = readKeys(mapping, problems, (key, value, line) => {
        if (key === 'name')
            name = nameOf(value);
        else if (key === 'if')
            guard = { typed: (0,input_text/* typedFor */.WV)('expect', value), line };
        else if (key === 'forEach')
            forEach = listIn(value, line);
        else
            inputs.set(key, inputOf(key, value, line));
    });
    const stray = seen.has('forEach') ? undefined : seen.get('concurrency');
    if (stray) {
        const cure = 'move it out of the entry, or give the entry `forEach`';
        problems.push(new syntax/* LineProblem */.YC(stray, `\`concurrency\` is about the whole step; ${cure}`));
    }
    return { line: mapping.line, name, guard, forEach, inputs };
}
function entriesIn(root, problems) {
    if (root && root.kind !== 'list')
        throw new syntax/* LineProblem */.YC(root.line, 'expected a list; start each entry with "- ", the space included');
    if (!root?.items.length)
        throw new syntax/* LineProblem */.YC(root?.line ?? 1, `the list is empty; an entry is "- " and ${AN_ENTRY}`);
    const excess = root.items[limits/* LIMITS */.b1.entries];
    if (excess)
        throw new syntax/* LineProblem */.YC(excess.line, (0,syntax/* tooMany */.Ot)());
    return root.items.flatMap((item) => (0,syntax/* noting */.E_)(problems, () => {
        if (item.kind === 'list')
            throw new syntax/* LineProblem */.YC(item.line, `expected ${AN_ENTRY}, not a list`);
        return item.kind === 'text' ? bareUrl(item) : entryOf(item, problems);
    }) ?? []);
}
function expressionsIn({ inputs, guard, forEach }) {
    const list = forEach ? [{ typed: JSON.stringify(forEach.value), line: forEach.line }] : [];
    const problem = '${{ }} is not filled in inside a file; pass it in `vars`, and write {{name}}';
    return [...inputs.values(), ...(guard ? [guard] : []), ...list]
        .filter(({ typed }) => source/* EXPRESSION */.N3.test((0,collections/* textOf */.b6)(typed)))
        .map(({ line }) => new syntax/* LineProblem */.YC(line, problem));
}
function refuseUrl(line) {
    if (/^[a-z][a-z\d+]+:\/\//i.test(line))
        throw new syntax_problems/* Invalid */.WO('expected a YAML list or the path of a file; start an entry with "- "');
}
/** Reads `requests` or `setup`, or throws one `input` error with all that is wrong in its YAML. */
function readEntries(text, input = 'requests') {
    const { file, yaml } = (0,source/* sourceOf */.vz)(input, text, refuseUrl);
    const { items: entries, problems } = (0,source/* readItems */.F1)(yaml, entriesIn);
    (0,source/* refuse */.TR)(file ? problems.concat(entries.flatMap(expressionsIn)) : problems, file, input);
    return { file, entries };
}

// EXTERNAL MODULE: ./src/base/warnings.ts
var base_warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/inputs/rules/slips.ts
var slips = __webpack_require__(98030);
// EXTERNAL MODULE: ./src/flow/plan/inputs.ts
var plan_inputs = __webpack_require__(52821);
// EXTERNAL MODULE: ./src/flow/plan/guard.ts
var plan_guard = __webpack_require__(94907);
// EXTERNAL MODULE: ./src/features/loop/loop.ts + 1 modules
var loop_loop = __webpack_require__(53251);
// EXTERNAL MODULE: ./src/inputs/rules/secret-values.ts
var secret_values = __webpack_require__(99896);
;// CONCATENATED MODULE: ./src/flow/plan/parse-entry.ts
// Parses each input of an entry, once, into a template.












function labelOf({ name, line, inputs }, { input, file }) {
    const typed = inputs.get('url')?.typed;
    const url = typed && (0,collections/* textOf */.b6)(typed).trim().replace(/\s+/g, ' ');
    const withoutLogin = url?.replace(/:\/\/[^/?#\\]*@/g, '://');
    return { name: name ?? withoutLogin ?? `Line ${line}`, file, line, isSetup: input === 'setup' };
}
function placeholdersOf({ own, guard, loop }) {
    return [...own.values(), loop, ...(guard?.lines ?? [])].flatMap((one) => one?.placeholders ?? []);
}
/** The problems and warnings of a list, each at the line of its input. */
class Findings {
    input;
    file;
    #problems = [];
    #warned = new Set();
    #warnings = [];
    constructor(input, file) {
        this.input = input;
        this.file = file;
    }
    place({ inputs, line, guard, forEach }, { found, warnings }) {
        for (const one of warnings) {
            if (!this.#warned.has(one))
                this.#warnings.push((0,base_warnings/* warningAt */.MK)(`\`${this.input}\`, line ${line}`, one));
            this.#warned.add(one);
        }
        const keys = new Map(inputs);
        keys.set('if', guard).set('forEach', forEach);
        return found.map(({ input, text }) => new syntax/* LineProblem */.YC(keys.get(input)?.line ?? line, text));
    }
    note(entry, problems) {
        this.#problems.push(...this.place(entry, problems));
    }
    /** Throws one `input` error for the problems, if there are any, or else logs the new warnings. */
    report(log, problems = this.#problems) {
        (0,source/* refuse */.TR)(problems, this.file, this.input);
        for (const one of this.#warnings.splice(0))
            log.warning(one);
    }
}
async function parseEntry(written, { step, vars, secrecy, log }, findings) {
    const problems = new syntax_problems/* Problems */.Zw();
    const typed = (0,plan_inputs/* entryWithBodyFile */.LR)(written, vars, problems);
    const { inputs, guard, forEach } = typed;
    const source = (name) => inputs.get(name)?.typed ?? '';
    const own = await (0,plan_inputs/* parseOwn */.yQ)(source, problems, [...inputs.keys()]);
    const textIn = (name) => (0,collections/* textOf */.b6)(source(name));
    (0,slips/* checkText */.q)(textIn, true, problems);
    (0,secret_values/* addTypedUrls */.aV)(textIn, log.secrets);
    for (const [name, input] of inputs) {
        // An empty input may clear one of the step's. Only `none` drops a signature.
        const clears = step.has(name) && name !== 'signingKey';
        const problem = input.isBlank && !clears && (0,as_given/* problemIfEmpty */.iq)(name, table/* INPUTS */.mc);
        if (problem)
            problems.add(name, problem);
        if (findings.file && (0,collections/* textOf */.b6)(input.typed).includes('${{'))
            problems.warnings.add((0,base_warnings/* warning */.$e)('dollar', 'the $ before {{ }} is sent as it is; a placeholder has none.'));
    }
    const captures = (own.has('capture') ? own : step).get('capture')?.lines?.map(({ key }) => key) ?? [];
    for (const name of captures)
        if (vars.get(name.toLowerCase()))
            problems.add('capture', `${name} is a var; choose another name`);
    const parsed = {
        typed,
        label: labelOf(written, findings),
        own,
        guard: guard && problems.noting('if', () => (0,plan_guard/* parseGuard */.ZO)(guard.typed)),
        loop: forEach && (await loop_loop/* Loop */.FZ.parse(forEach.value, (item) => secrecy.markItem(forEach.value, item))),
        captures: captures.map((name) => name.toLowerCase()),
    };
    const placeholders = placeholdersOf(parsed);
    const noted = { ...parsed, textOf: textIn, placeholders, forEach: forEach?.value };
    secrecy.note(noted);
    secrecy.checkMask(problems, noted);
    findings.note(typed, problems);
    return parsed;
}

// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/templates/generated.ts
var generated = __webpack_require__(60820);
// EXTERNAL MODULE: ./src/base/templates/template.ts
var templates_template = __webpack_require__(88655);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var value = __webpack_require__(11164);
// EXTERNAL MODULE: ./src/flow/plan/inherit.ts
var inherit = __webpack_require__(89781);
// EXTERNAL MODULE: ./src/flow/plan/render.ts
var render = __webpack_require__(90456);
// EXTERNAL MODULE: ./src/inputs/rules/settle.ts + 1 modules
var settle = __webpack_require__(83349);
;// CONCATENATED MODULE: ./src/flow/plan/written-files.ts
// Which entry writes and reads which file, so that entries that run at once use it in their order.

const isOpen = (path) => path.includes('{{');
const headOf = (path) => path.replace(/\{\{.*/s, '');
const tailOf = (path) => path.replace(/.*\}\}/s, '');
/** Whether a path may be a folder, or lie in it. A label may stand for any text. */
function mayBeIn(path, folder) {
    const [inner, outer] = [headOf((0,external_node_path_.join)(path, external_node_path_.sep)), headOf((0,external_node_path_.join)(folder, external_node_path_.sep))];
    return inner.startsWith(outer) || (isOpen(path) && outer.startsWith(inner));
}
function mayBeSame(one, other) {
    const endsAs = (path, rival) => tailOf(path).endsWith(tailOf(rival)) && (isOpen(rival) || path === rival);
    return (mayBeIn(one, other) || mayBeIn(other, one)) && (endsAs(one, other) || endsAs(other, one));
}
function mayBring({ path, isFolder }, { path: read, fits }) {
    if (isFolder)
        return mayBeIn(read, path) || (fits !== undefined && mayBeIn(path, read));
    if (!fits)
        return mayBeSame(read, path);
    return mayBeIn(path, read) && (isOpen((0,external_node_path_.basename)(path)) || fits((0,external_node_path_.basename)(path)));
}
function placesOf({ dest, extract }) {
    const places = extract ? [{ path: extract, isFolder: true }] : [];
    if (dest && dest.kind !== 'device')
        places.push({ path: dest.path, isFolder: dest.kind === 'folder' });
    return places;
}
const isWide = ({ path, fits }) => fits !== undefined || isOpen(path);
/** The places that entries write, or those that they read. */
class Places {
    #all = [];
    #wide = [];
    #byPath = new Map();
    /** Gives the entries that had the same file already. */
    add(entry, place) {
        const { path, fits, isFolder } = place;
        const atPath = (!fits && this.#byPath.get(path)) || [];
        const same = atPath.find((one) => one.isFolder === isFolder);
        const rivals = same && isFolder === false ? [...same.entries] : [];
        if (same)
            same.entries.add(entry);
        else {
            const use = { ...place, entries: new Set([entry]) };
            this.#all.push(use);
            if (isWide(use))
                this.#wide.push(use);
            if (!fits)
                this.#byPath.set(path, [...atPath, use]);
        }
        return rivals;
    }
    writersOf(read) {
        return this.#entriesNear(read, (written) => mayBring(written, read));
    }
    readersOf(written) {
        return this.#entriesNear(written, (read) => mayBring(written, read));
    }
    /** In their order. Thousands of entries may each use one file, so that is looked up by its path. */
    #entriesNear(place, meets) {
        let uses = isWide(place) || place.isFolder ? this.#all : this.#wide;
        for (let { path } = place; uses !== this.#all && path !== (0,external_node_path_.dirname)(path); path = (0,external_node_path_.dirname)(path))
            uses = uses.concat(this.#byPath.get(path) ?? []);
        const entries = new Set(uses.filter(meets).flatMap((use) => [...use.entries]));
        return [...entries].sort((one, other) => one.position - other.position);
    }
}

// EXTERNAL MODULE: ./src/features/upload/matches.ts
var matches = __webpack_require__(63832);
;// CONCATENATED MODULE: ./src/flow/plan/planner.ts















const FROM_SERVER = (0,value/* pendingFrom */.Uv)('server');
const CURE = 'declare it in `vars`, or capture it in an earlier entry';
const SAYS_WHO = ['token', 'username', 'password', 'headers'];
/** A mirror of one file would be saved under the name of another. A checksum would notice. */
function refuseSharedMirrors(requests, problems, mirrored) {
    for (const { url, settings } of requests) {
        for (const { href } of settings.checksum ? [] : settings.mirrors) {
            if ((mirrored.get(href) ?? url.href) !== url.href)
                problems.add('mirrors', 'one mirror cannot stand for several URLs; give each entry or item its own');
            mirrored.set(href, url.href);
        }
    }
}
function scopeOf({ suite, defaults }, position, captures) {
    return {
        ...(0,placeholder/* withNames */.B1)(suite.vars, captures),
        cure: (name) => (0,loop_loop/* cureForItem */.u2)(name) + CURE,
        base: defaults.values.url?.[0],
        writerOf: (file) => suite.written.writersOf(file).findLast((one) => one.position < position),
    };
}
/**
 * Renders the entry, or each of its items, with what is known before any entry has run.
 * Gives what it reads, itself or through the step's inputs, and the earlier entries that read what it writes.
 */
async function checkEntry({ suite, findings, start, ofStep, mirrored, read }, { typed, own, guard, loop }, template, early, writer) {
    const problems = new syntax_problems/* Problems */.Zw();
    const whole = (0,generated/* withGenerated */.s)(loop?.anyItem(early) ?? early);
    const lines = problems.noting('if', () => (0,plan_guard/* checkGuard */._S)(guard?.lines ?? [], whole)) ?? [];
    const usedIn = (input) => own.get(input)?.placeholders ?? [];
    // Where vars alone leave an entry out, its inputs that hold those vars need not fit.
    const sparing = lines
        .filter((line) => (0,plan_guard/* isKnown */.qE)(line, whole) && problems.noting('if', () => (0,plan_guard/* unmetIn */.Vx)([line], whole)))
        .flatMap((line) => line.placeholders.map((one) => (0,placeholder/* nameOf */.Vb)(one, early.get)));
    const [placeholders, writers] = [new Set(), new Set()];
    const targets = new Map();
    const places = [];
    const noteReads = (reader, scope) => {
        for (const file of (0,templates_template/* filesRead */.En)(reader, scope)) {
            read.add(writer, file);
            for (const found of suite.written.writersOf(file))
                writers.add(found);
        }
    };
    if (loop)
        noteReads(loop, (0,generated/* withGenerated */.s)(early));
    let first;
    const used = [...own.keys()].flatMap(usedIn);
    for (const scope of loop?.knownItems(early, lines, problems, used) ?? [early]) {
        await suite.listen();
        const rendered = await (0,render/* renderEntry */.F)(template, scope);
        first ??= rendered;
        (0,matches/* refuseOverwrites */.zO)(rendered.requests, rendered.problems, targets);
        refuseSharedMirrors(rendered.requests, rendered.problems, mirrored);
        for (const line of lines)
            noteReads(line, scope);
        for (const one of rendered.templates) {
            for (const placeholder of one.placeholders)
                placeholders.add(placeholder);
            noteReads(one, scope);
        }
        for (const place of placesOf(rendered.settings))
            places.push([place, scope]);
        ofStep.addAll(rendered.inherited);
        for (const name of rendered.taken) {
            const idle = rendered.problems.idle.get(name);
            if (!idle || !suite.idle.has(name))
                suite.idle.set(name, idle);
        }
        const found = rendered.problems.found
            .filter(({ input }) => !usedIn(input).some((one) => sparing.includes((0,placeholder/* nameOf */.Vb)(one, early.get))))
            .map(({ input, text }) => ({ input, text: (0,loop_loop/* ofItem */.Rx)(text, scope, usedIn(input)) }));
        findings.note(typed, { found, warnings: rendered.problems.warnings });
        if (found.length > 0)
            break;
    }
    for (const [place, scope] of places) {
        const isOpen = place.path.includes('{{');
        // Another list has captures of its own. What is in doubt here is settled when the file is claimed.
        const isLost = (one) => !isOpen && !writer.isGuarded && !one.isGuarded && !one.isScratch(place.path);
        const rival = suite.written
            .add(writer, place)
            .find((one) => one.position >= start || isLost(one));
        if (!rival || (loop && isOpen))
            continue;
        const { line, file, isSetup } = rival.label;
        const list = file ? (0,relative_path/* pathFrom */.I)('.', file) : isSetup ? '`setup`' : '`requests`';
        const where = rival.position < start ? `${line} of ${list}` : line;
        const other = rival === writer ? 'another item' : `the entry on line ${where}`;
        const problem = `${other} writes the same file; choose another, or a folder`;
        problems.add('dest', (0,loop_loop/* ofItem */.Rx)(problem, scope, usedIn('dest')));
    }
    findings.note(typed, problems);
    if (!first)
        throw new Error('The entry was not rendered');
    const readers = new Set(places.flatMap(([place]) => read.readersOf(place)));
    readers.delete(writer);
    return { first, placeholders, writers: [...writers], readers };
}
/** What is left to do once the entries before it have run. `known` are its requests, if they depend on none. */
function atItsTurn({ suite, findings }, { typed, guard, loop }, template, scopeWith, known) {
    const report = (problems) => {
        findings.report(suite.log, findings.place(typed, problems));
    };
    const refusing = (input, read) => {
        const problems = new syntax_problems/* Problems */.Zw();
        const value = problems.noting(input, read);
        report(problems);
        return value;
    };
    const requestsIn = async (scope, targets = new Map()) => {
        const { requests, problems, inherited } = await (0,render/* renderEntry */.F)(template, scope);
        (0,matches/* refuseOverwrites */.zO)(requests, problems, targets);
        refuseSharedMirrors(requests, problems, targets);
        inherited.throwIfAny();
        report(problems);
        return requests;
    };
    const lines = guard?.lines ?? [];
    const unmet = (captures) => {
        const scope = (0,generated/* withGenerated */.s)(scopeWith(captures));
        const ofEntry = lines.filter((line) => !loop?.isAbout(line, scope));
        (0,plan_guard/* checkFields */.oA)(ofEntry, [scope]);
        return (0,plan_guard/* unmetIn */.Vx)(ofEntry, scope);
    };
    return {
        guard: guard && { ...guard, unmet: (captures) => refusing('if', () => unmet(captures)) },
        plan: async (captures) => known ?? requestsIn(scopeWith(captures)),
        items: loop &&
            ((captures, sender) => loop.run(scopeWith(captures), lines, refusing, requestsIn, sender)),
    };
}
async function planEntry(planner, entry) {
    const { suite, start, captures, defaults, handedOn } = planner;
    const { label, own, guard, loop } = entry;
    const isScratch = (path) => planner.read.readersOf({ path }).some(({ position }) => position > writer.position);
    const writer = { label, position: suite.size++, isGuarded: Boolean(guard), isScratch };
    const scopeWith = (known) => scopeOf(planner, writer.position, known);
    const isEarlier = (name) => (captures.get(name)?.first ?? Infinity) < writer.position;
    const pending = (name) => (isEarlier(name) ? FROM_SERVER : undefined);
    const early = { ...scopeWith(pending), isEarly: true };
    const nameIn = (one) => (0,placeholder/* nameOf */.Vb)(one, early.get);
    const isReady = ({ placeholders }) => placeholders
        .filter(placeholder/* needsName */.dG)
        .map(nameIn)
        .every((name) => (0,generated/* isGenerated */.UK)(name) || early.get(name));
    const template = { ...suite, own, list: { defaults, handedOn, isReady } };
    const checked = await checkEntry(planner, entry, template, early, writer);
    const { first, placeholders, writers, readers } = checked;
    const read = [...placeholders, ...(loop?.placeholders ?? [])];
    const names = read.map(nameIn);
    const reads = names.concat(guard?.lines.flatMap((line) => line.placeholders.map(nameIn)) ?? []);
    const needs = new Set([
        ...reads.flatMap((name) => captures.get(name)?.makers ?? []),
        ...[...writers, ...readers].map(({ position }) => position).filter((at) => at >= start),
    ]);
    for (const name of entry.captures) {
        const { first = writer.position, makers = [] } = captures.get(name) ?? {};
        // To wait for this entry is to wait for those that it needs.
        const others = makers.filter((position) => !needs.has(position));
        captures.set(name, { first, makers: [...others, writer.position] });
    }
    const about = new Map([...own].filter(([input]) => !SAYS_WHO.includes(input)));
    const subjects = placeholdersOf({ ...entry, own: about }).map(nameIn);
    const isComplete = !loop && !names.some(isEarlier) && writers.length === 0 && !names.some(generated/* isGenerated */.UK);
    return {
        label,
        settings: first.settings,
        needs: [...needs].map((position) => position - start),
        writers,
        isScratch,
        uses: [...new Set(read.filter(placeholder/* needsName */.dG).map(nameIn).filter(isEarlier))],
        links: { captures: entry.captures, reads, subjects },
        outline: async () => {
            const { outlinesOf } = await __webpack_require__.e(/* import() */ 9374).then(__webpack_require__.bind(__webpack_require__, 59374));
            return outlinesOf(template, early, guard?.lines, loop);
        },
        ...atItsTurn(planner, entry, template, scopeWith, isComplete ? first.requests : undefined),
    };
}
/** Checks every entry of a list, or throws one `input` error with all that is wrong in them. */
async function planList({ role, parsed, findings, before = [], after = [] }, suite) {
    const { step, env, log, setupUrls, size: start } = suite;
    const captured = new Set([...before, ...parsed, ...after].flatMap(({ captures }) => captures));
    const read = [...parsed, ...after]
        .flatMap(placeholdersOf)
        .map((one) => (0,placeholder/* nameOf */.Vb)(one, (name) => captured.has(name)));
    const typedUrls = role === 'setup' ? setupUrls : new Map(setupUrls);
    const defaults = await (0,inherit/* readDefaults */.D8)(suite, captured, typedUrls);
    const ofSetup = before.flatMap(({ captures }) => captures);
    const planner = {
        suite,
        findings,
        start,
        defaults,
        handedOn: new Set(read),
        ofStep: new syntax_problems/* Problems */.Zw(),
        captures: new Map(ofSetup.map((name) => [name, { first: -1, makers: [] }])),
        mirrored: new Map(),
        read: new Places(),
    };
    const entries = [];
    for (const entry of parsed)
        entries.push(await planEntry(planner, entry));
    planner.ofStep.throwIfAny();
    findings.report(log);
    const settings = (0,settle/* settleDefaults */.O6)({ values: defaults.values, given: (0,plan_inputs/* givenIn */.JS)(step), env });
    return { role, settings, start, entries };
}

// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
;// CONCATENATED MODULE: ./src/flow/plan/suite.ts


/** How long planning may go on before a signal is heard. */
const DEAF_MS = 50;
function suiteOf(planning, signal) {
    let listened = (0,scope/* now */.tB)();
    const listen = async () => {
        if ((0,scope/* now */.tB)() - listened < DEAF_MS)
            return;
        await (0,scope/* breathe */.q7)(signal);
        listened = (0,scope/* now */.tB)();
    };
    const nothingYet = { written: new Places(), setupUrls: new Map(), idle: new Map(), size: 0 };
    return { ...planning, ...nothingYet, listen };
}

;// CONCATENATED MODULE: ./src/flow/plan/lists.ts
// The lists of a step: `setup`, and `requests` or each of its files. One error has the problems of all.










const MOST_FILES_NAMED = 20;
async function parseList(source, suite) {
    const { file, entries } = readEntries(source.text, source.input);
    const findings = new Findings(source.input, file);
    const parsed = [];
    for (const entry of entries) {
        await suite.listen();
        parsed.push(await parseEntry(entry, suite, findings));
    }
    return { parsed, findings, source };
}
/** What is wrong in the step's own inputs is the same for each list. */
function refuseLists(sources) {
    const distinct = new Map();
    for (const { file, error } of sources)
        if (error && !distinct.has(error.sentence))
            distinct.set(error.sentence, { name: file ? (0,external_node_path_.relative)('.', file) : '', error });
    const all = [...distinct.values()];
    const [first] = all;
    if (!first)
        return;
    if (all.length === 1)
        throw first.error;
    const texts = all.map(({ name, error: { sentence } }) => sentence.includes(name) ? sentence : `${name}: ${sentence}`);
    const more = texts.length - MOST_FILES_NAMED;
    const lines = [...texts.slice(0, MOST_FILES_NAMED), ...(more > 0 ? [`And ${more} more.`] : [])];
    const title = `${texts.length} ${all.every(({ name }) => name) ? 'files' : 'lists'} are wrong:`;
    throw new errors/* TaskError */.Ik('input', [title, ...lines].join('\n'), { at: first.error.at });
}
/** The files that `requests` names, if its lines are neither YAML nor URLs, but each a glob or a list's file. */
async function filesOf(requests, { log }) {
    if (/^(-\s|[[#`])|:(\s|$|\/\/)/.test(requests) || (0,external_node_fs_.existsSync)(requests))
        return undefined;
    const isFiles = (line) => (0,input/* looksLikeGlob */.AO)(line) || /\.(ya?ml|json)$/i.test(line);
    if (!(0,input/* mayBeGlob */.jb)(requests) || !(0,input/* linesOf */.Dx)(requests).every(isFiles))
        return undefined;
    const { expandGlobs } = await (0,input/* loadUploads */.hw)();
    const problems = new syntax_problems/* Problems */.Zw();
    const lines = (0,input/* linesOf */.Dx)(requests).map((line) => [line]);
    const glob = problems.noting('requests', () => expandGlobs(lines));
    problems.throwIfAny();
    if (glob?.note)
        log.info(glob.note);
    return glob?.files ?? [];
}
const noting = (source, work) => work.catch((thrown) => {
    const error = (0,errors/* asTaskError */.eJ)(thrown);
    if (error.code !== 'input')
        throw error;
    source.error = error;
    return undefined;
});
async function planEach(setup, requests, suite) {
    const ofSetup = { input: 'setup', text: setup };
    const shared = setup.trim() ? await noting(ofSetup, parseList(ofSetup, suite)) : undefined;
    const matches = await filesOf(requests.trim(), suite);
    const sources = lessSetup(matches ?? [requests], setup).map((text) => ({
        input: 'requests',
        text,
        file: matches && text,
    }));
    // A var is a secret from the start, even if only the last file makes it one.
    const files = [];
    for (const source of sources) {
        const list = await noting(source, parseList(source, suite));
        if (list)
            files.push(list);
    }
    suite.secrecy.markVars();
    // Without `setup`, each use of its captures would look like a mistake.
    if (ofSetup.error)
        refuseLists([ofSetup, ...sources]);
    const parts = [];
    for (const list of shared ? aroundFiles(shared, files) : files) {
        const part = await noting(list.source, planList(list, suite));
        if (part)
            parts.push(part);
    }
    refuseLists([ofSetup, ...sources]);
    return parts;
}
/** Gives the parts of the step, in the order that they run. */
async function planLists(typed, planning, exports, signal) {
    const suite = suiteOf(planning, signal);
    const parts = await planEach(typed('setup'), typed('requests'), suite);
    const problems = new syntax_problems/* Problems */.Zw();
    for (const idle of suite.idle.values())
        if (idle)
            problems.addAll(idle);
    suite.secrecy.checkMask(problems);
    problems.throwIfAny();
    for (const warning of problems.warnings)
        suite.log.warning(warning);
    if (!typed('only').trim())
        return parts;
    const { select } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(1937)]).then(__webpack_require__.bind(__webpack_require__, 41937));
    return select(typed('only'), parts, suite, exports);
}


/***/ }),

/***/ 51622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N3: () => (/* binding */ EXPRESSION),
  F1: () => (/* binding */ readItems),
  TR: () => (/* binding */ refuse),
  vz: () => (/* binding */ sourceOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/flow/yaml/syntax.ts
var syntax = __webpack_require__(39591);
// EXTERNAL MODULE: ./src/base/stubs/yaml.js
var yaml = __webpack_require__(78497);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
;// CONCATENATED MODULE: ./src/flow/yaml/tree.ts




/** To YAML, {{id}} is a mapping in a mapping, so these are hidden within a placeholder. */
const SIGNS = '{}[],:#"';
/** It is random, so that neither a typed character nor an escape is taken for it. */
const MARK = `\ufdd0${Math.random().toString(36).slice(2, 10)}`;
const HIDDEN_SIGN = new RegExp(`${MARK}(\\d)`, 'g');
/** Quotes that are escaped are YAML's to read. */
function disguised(placeholder) {
    const signs = placeholder.includes('\\') ? /[{}[\],:#]/g : /[{}[\],:#"]/g;
    return placeholder.replace(signs, (sign) => `${MARK}${SIGNS.indexOf(sign)}`);
}
const STARTS_UNSEEN = new RegExp(`^[${syntax/* WIDE_SPACES */.wt}${syntax/* INVISIBLES */.hg}]`);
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
        if ((0,yaml/* isAlias */.Vj)(node))
            return this.#aliased(node.source, line, depth);
        if (node.tag && node.tag !== 'tag:yaml.org,2002:str') {
            this.#note(line, `a value that starts with ! is a YAML tag; ${syntax/* QUOTE_IT */.jb}`);
        }
        const [weightBefore, deepestBefore] = [this.#weight, this.#deepest];
        this.#weight += VALUE_WEIGHT;
        this.#deepest = depth;
        let value;
        if ((0,yaml/* isScalar */.jn)(node))
            value = this.#text(node, line);
        else if (depth >= limits/* LIMITS */.b1.yamlDepth)
            throw new syntax/* LineProblem */.YC(line, syntax/* TOO_DEEP */.gZ);
        else if ((0,yaml/* isSeq */.oP)(node)) {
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
        this.#problems.push(new syntax/* LineProblem */.YC(line, problem));
    }
    #aliased(name, line, depth) {
        const anchored = this.#anchors.get(name);
        if (!anchored) {
            const problem = 'a value that starts with * is an alias, and no finished &anchor has its name';
            throw new syntax/* LineProblem */.YC(line, `${problem}; if it is text, ${syntax/* QUOTE_IT */.jb}`);
        }
        this.#weight += anchored.weight;
        this.#aliasedWeight += anchored.weight;
        this.#deepest = Math.max(this.#deepest, depth + anchored.height);
        if (this.#deepest > limits/* LIMITS */.b1.yamlDepth)
            throw new syntax/* LineProblem */.YC(line, syntax/* TOO_DEEP */.gZ);
        if (this.#aliasedWeight > limits/* LIMITS */.b1.textFileBytes) {
            throw new syntax/* LineProblem */.YC(line, "aliases add over 16 MiB; put what is shared in the step's inputs");
        }
        return { ...anchored.value, line };
    }
    #text(node, line) {
        const [start, end, endOfComment] = node.range;
        const text = node.source.replace(HIDDEN_SIGN, (_, at) => SIGNS.charAt(Number(at)));
        const isBare = node.type === 'PLAIN';
        if (isBare && !text && node.anchor) {
            this.#note(line, `a value that starts with & is a YAML anchor; ${syntax/* QUOTE_IT */.jb}`);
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
                this.#note(key.line, `a key must be text; if this is a value with braces, ${syntax/* QUOTE_IT */.jb}`);
            }
            else if (key.plain && STARTS_UNSEEN.test(key.text)) {
                this.#note(key.line, 'a key starts with a character that cannot be seen; retype it');
            }
            else if (!value) {
                const cure = `put a space after its colon, or if a value holds a comma, ${syntax/* QUOTE_IT */.jb}`;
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
    const source = (0,syntax/* withPlainLineEnds */.BF)(typed).replace(placeholder/* PLACEHOLDER */.Kx, disguised);
    const lineAt = (0,syntax/* lineFinder */.ze)(source);
    const root = (0,syntax/* parseYaml */.hN)(source, lineAt);
    return root && new TreeBuilder(source, lineAt, problems).build(root, 0);
}

;// CONCATENATED MODULE: ./src/flow/yaml/source.ts
// An input that holds YAML, or the path of a YAML file: from its text to its items and their problems.









/** The runner fills in expressions in the workflow only; in a file they would stay as text. */
const EXPRESSION = /\$\{\{\s*(secrets|github|env|vars|inputs|steps|needs|matrix|runner|job)\./;
/** `vetPath` refuses a line that is neither YAML nor meant as a path. `file` is absolute. */
function sourceOf(input, text, vetPath) {
    try {
        if (Buffer.byteLength(text) > limits/* LIMITS */.b1.textFileBytes)
            throw new syntax_problems/* Invalid */.WO('it is over 16 MiB; split it among several steps');
        const line = text.trim();
        const isYaml = /^([-\u2010-\u2015\u2022]\s|[[{#`]|-*$)|:(\s|$)/.test(line);
        if (/[\r\n]/.test(line) || (isYaml && !(0,external_node_fs_.existsSync)(line)))
            return { yaml: text };
        vetPath(line);
        const file = (0,scalars/* parsePath */.Rr)(line);
        return { file, yaml: (0,files/* readSavedText */.Zj)(file) };
    }
    catch (error) {
        throw new errors/* TaskError */.Ik('input', `Wrong input \`${input}\`: ${(0,syntax_problems/* problemsOf */.GW)(error).join(' ')}`);
    }
}
/** What a copy from a web page, a chat or a word processor brings along. It looks right, and is no YAML. */
const STRAYS = [
    {
        pattern: /^[ \t]*(```|~~~)[\w ]*$/gm,
        meant: '',
        problem: () => 'a Markdown code fence (``` or ~~~) is no YAML; remove the line',
    },
    {
        pattern: new RegExp(`[${syntax/* WIDE_SPACES */.wt}]`, 'g'),
        meant: ' ',
        problem: (code) => `${code}, ${/00A0|202F/.test(code) ? 'a no-break (non-breaking)' : 'a typographic'} space, is no space to YAML; type plain spaces`,
    },
    {
        pattern: new RegExp(`[${syntax/* INVISIBLES */.hg}]`, 'g'),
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
    const text = (0,syntax/* withPlainLineEnds */.BF)(yaml);
    const lineAt = (0,syntax/* lineFinder */.ze)(text);
    const isFirst = ({ line, message }) => line === first.line && message === first.message;
    for (const { pattern, meant, problem } of STRAYS) {
        // The parser may notice a stray one line early.
        const places = Array.from(text.matchAll(pattern), ({ index }) => index);
        const at = places.find((index) => lineAt(index) >= first.line) ?? places.at(-1);
        if (at === undefined || problemsIn(text.replace(pattern, meant)).some(isFirst))
            continue;
        const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
        return new syntax/* LineProblem */.YC(lineAt(at), problem(`U+${code}`));
    }
    return undefined;
}
/** The items that `itemsIn` finds, and the problems that it notes or throws. A stray character that explains them stands alone. */
function readItems(yaml, itemsIn) {
    const read = (text) => {
        const problems = [];
        const items = (0,syntax/* noting */.E_)(problems, () => itemsIn(readTree(text, problems), problems)) ?? [];
        return { items, problems };
    };
    const found = read(yaml);
    const stray = strayBehind(found.problems, yaml, (mended) => read(mended).problems);
    return stray ? { items: [], problems: [stray] } : found;
}
/** Throws one `input` error for all the problems, if there are any. */
function refuse(problems, file, input = 'requests') {
    const [first] = problems.sort((one, other) => one.line - other.line);
    const of = file ? ` of ${(0,external_node_path_.relative)('.', file)}` : '';
    const all = new syntax_problems/* Problems */.Zw();
    for (const { line, message } of problems)
        all.add(input, `line ${line}${of}: ${message}`);
    all.throwIfAny(file && first ? { file, line: first.line } : undefined);
}


/***/ })

};
;