"use strict";
exports.id = 1937;
exports.ids = [1937];
exports.modules = {

/***/ 90616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ SHELL_GLOBS),
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1205);
// A glob becomes a regular expression, which tries every way to share a name among its stars.





/** Globs as a shell has them, and the same on every system. `*` takes dots and line breaks too. */
const SHELL_GLOBS = {
    dot: true,
    posix: true,
    windows: false,
    noextglob: true,
    nonegate: true,
    flags: 's',
};
/** Up to this many ways take a few milliseconds, and are not worth a watchdog. */
const FEW_WAYS = 1e6;
/** What a name may take without using up any of the limit. */
const FREE_MS = 5;
/** An upper bound. A bracket may open a group that repeats, and then there is none. */
function waysToMatch(glob) {
    const special = glob.replace(/\\./gs, '');
    if (special.includes('('))
        return () => Infinity;
    const stars = special.match(/\*+/g) ?? [];
    const choices = 2 ** (special.split(',').length - 1);
    return (length) => stars.reduce((ways, _, at) => (ways * (length + at + 1)) / (at + 1), choices);
}
/** Tests names against any of the globs, and throws `tooSlow` rather than stall on one. */
function globMatcher(globs, options, tooSlow) {
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_4___default()([...globs], options);
    const bounds = globs.map(waysToMatch);
    const script = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('matches(name)');
    let context;
    let msLeft = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.globMs;
    return (name) => {
        if (bounds.every((ways) => ways(name.length) <= FEW_WAYS))
            return matches(name);
        context ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({ matches });
        context.name = name;
        const started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)();
        try {
            return script.runInContext(context, { timeout: Math.max(1, Math.ceil(msLeft)) }) === true;
        }
        catch (error) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .systemCode */ .xU)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? tooSlow(name) : error;
        }
        finally {
            msLeft = Math.min(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.globMs, msLeft + FREE_MS - ((0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .now */ .tB)() - started));
        }
    };
}


/***/ }),

/***/ 41937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  select: () => (/* binding */ only_select)
});

// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/templates/generated.ts
var generated = __webpack_require__(60820);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/templates/template.ts
var templates_template = __webpack_require__(88655);
// EXTERNAL MODULE: ./src/flow/plan/request.ts
var request = __webpack_require__(49783);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./src/base/glob-matcher.ts
var glob_matcher = __webpack_require__(90616);
// EXTERNAL MODULE: ./src/base/text/json.ts
var text_json = __webpack_require__(92019);
;// CONCATENATED MODULE: ./src/features/suite/names.ts
// Which names the lines of `only` match.




/** A name is no path, so a star runs across its slashes and takes a dot at its start. */
const flat = (text) => `_${text.replaceAll('/', '\ue000')}`;
const SPECIAL = /[()|+@!^$"\\]/g;
const WITH_BRACKETS = /[()|+@!^$"\\[\]]/g;
/** A name that differs by case or a slip, else one whose placeholder may stand for the rest. */
function nearName(glob, names) {
    const typed = glob.toLowerCase().replaceAll('*', '');
    const gap = (name) => (0,mod/* distance */.Io)(typed, name.toLowerCase());
    const startsAlike = (name) => {
        const [start = '', rest] = name.toLowerCase().split('{{');
        return rest !== undefined && start.length > 1 && typed.startsWith(start);
    };
    const near = names.filter((name) => gap(name) <= typed.length / 3);
    return near.sort((a, b) => gap(a) - gap(b))[0] ?? names.find(startsAlike);
}
/** The plainest reading that matches wins: the very name, then brackets as text, then as a set. */
function matching(glob, names) {
    if (names.includes(glob))
        return [glob];
    for (const special of [WITH_BRACKETS, SPECIAL]) {
        const pattern = flat(glob.replace(special, '\\$&'));
        const tooSlow = () => new syntax_problems/* Invalid */.WO(`${glob} takes too long to match; use fewer stars`);
        const matches = (0,glob_matcher/* globMatcher */.f)([pattern], { windows: false }, tooSlow);
        const found = names.filter((name) => matches(flat(name)));
        if (found.length > 0)
            return found;
    }
    const near = nearName(glob, names);
    const hint = near ? `; the nearest is ${JSON.stringify(near)}` : '';
    throw new syntax_problems/* Invalid */.WO(`no entry's name matches ${JSON.stringify(glob)}${hint}`);
}
/** The lines apply in turn, and one with `!` takes names out again. Each must match. A first `!` starts from `usual`. */
function namesMatching(only, names, usual) {
    const json = (0,text_json/* parseJson */.qF)(only);
    const isList = Array.isArray(json) && json.every((item) => typeof item === 'string');
    const lines = (isList ? json : only.split('\n'))
        .map((line) => line.replace(/\s+/g, ' ').trim())
        .map((line) => (names.includes(line) ? line : line.replace(/^- /, '')))
        .filter(Boolean);
    const excludes = (line = '') => line.startsWith('!') && !names.includes(line);
    const chosen = new Map();
    if (excludes(lines[0]))
        for (const name of usual)
            chosen.set(name, 'named');
    for (const line of lines)
        if (excludes(line))
            for (const name of matching(line.slice(1), names))
                chosen.set(name, 'excluded');
        else
            for (const name of matching(line, names))
                chosen.set(name, 'named');
    if (![...chosen.values()].includes('named'))
        throw new syntax_problems/* Invalid */.WO('leaves no entry to run');
    return chosen;
}

;// CONCATENATED MODULE: ./src/features/suite/only.ts
// `only`: the entries that are named, those that they need, and the clean-ups of what those make.






/** An entry that checks or captures a cookie counts as capturing this name, which no user can type. */
const COOKIES = ' cookies';
/** An earlier capture of the name is of no use once this entry has run. */
function surelyCaptures({ guard, settings }, name) {
    const capture = settings.capture.find((one) => one.name.toLowerCase() === name);
    return !guard && settings.failOnError && !capture?.words.has('optional');
}
function setsCookies({ settings: { cookies, capture, expect } }) {
    return cookies && [...capture, ...expect].some(({ subject }) => subject.kind === 'cookie');
}
/** The entries by their positions, and the givers of each name at the end of the step. */
function graphOf(parts) {
    const nodes = [];
    const ofSetup = new Map();
    const atEnd = new Map();
    for (const part of parts) {
        const { role, entries } = part;
        const givers = role ? ofSetup : new Map(ofSetup);
        const giving = (names) => names.flatMap((name) => givers.get(name) ?? []);
        for (const entry of entries) {
            const { writers = [], settings, links } = entry;
            const { captures = [], reads = [], subjects = [] } = links ?? {};
            const files = writers.flatMap(({ position }) => nodes[position] ?? []);
            const summed = settings.lateNames?.has(generated/* SUMS */.vf)
                ? nodes.filter((node) => node.entry.settings.sendsFiles)
                : [];
            const needs = [
                ...giving(settings.cookies ? [...reads, COOKIES] : reads),
                ...files,
                ...summed,
            ];
            const node = { part, entry, needs, subjects: [...giving(subjects), ...files] };
            nodes.push(node);
            for (const name of captures)
                for (const all of [givers, atEnd])
                    all.set(name, surelyCaptures(entry, name) ? [node] : [...(all.get(name) ?? []), node]);
            if (setsCookies(entry))
                givers.set(COOKIES, [node]);
        }
    }
    return { nodes, atEnd };
}
/** Adds the entries to `all`, with everything that they need. */
function withNeeds(first, all = new Set()) {
    const open = [...first];
    for (const node of open) {
        if (all.has(node))
            continue;
        all.add(node);
        for (const need of node.needs)
            open.push(need);
    }
    return all;
}
/** What a clean-up undoes. For /users/{{user}}/orders/{{order}} that is the order, if it was made for the user. */
function undoneBy({ needs, subjects }) {
    const used = subjects.length > 0 ? subjects : needs;
    const beneath = withNeeds(used.flatMap((node) => node.needs));
    return used.filter((node) => !beneath.has(node));
}
/** The entries that `setEnv` and `addPath` take something from. */
function exportedFrom({ setEnv, addPath }, { nodes, atEnd }, { vars, written }) {
    const templates = [...setEnv, ...addPath];
    const names = templates
        .flatMap(({ placeholders }) => placeholders)
        .map((one) => (0,placeholder/* nameOf */.Vb)(one, (name) => atEnd.has(name) || vars.get(name)));
    const writers = templates
        .flatMap((template) => (0,templates_template/* filesRead */.En)(template, vars))
        .flatMap((file) => written.writersOf(file));
    // Any entry that saves something may bring a folder for PATH.
    const places = ['dest', 'extract'].filter((place) => addPath.length > 0 || (names.includes(place) && !vars.get(place)));
    return [
        ...names.flatMap((name) => atEnd.get(name) ?? []),
        ...writers.flatMap(({ position }) => nodes[position] ?? []),
        ...nodes.filter(({ entry }) => places.some((place) => entry.settings[place])),
    ];
}
/** Whether a URL is the same as `above` or lies below it. Queries count only where they disagree. */
function isWithin(url, above) {
    const folder = ({ protocol, host, pathname }) => `${protocol}${host}${pathname.replace(/\/?$/, '/')}`;
    const agrees = ([name, value]) => !url.searchParams.has(name) || url.searchParams.has(name, value);
    return folder(url).startsWith(folder(above)) && [...above.searchParams].every(agrees);
}
/** Gives a test of whether one of `makers` changes something at a clean-up's URL. No capture shows a name that the user chose. */
function urlMatcher() {
    const known = new Map();
    const requestsOf = async (node) => {
        const all = known.get(node) ??
            (await node.entry.outline())
                .flatMap(({ requests }) => requests)
                .map(({ url, settings }) => ({ url, method: settings.method }));
        known.set(node, all);
        return all;
    };
    return async (cleanUp, makers) => {
        for (const maker of makers)
            for (const { url: above, method } of await requestsOf(maker)) {
                if (/^(GET|HEAD|OPTIONS)$/.test(method))
                    continue;
                if ((await requestsOf(cleanUp)).some(({ url }) => isWithin(url, above)))
                    return true;
            }
        return false;
    };
}
/** Adds the clean-ups of what the chosen entries make. One may need a further entry, which has clean-ups of its own. */
async function addCleanUps(cleanUps, chosen) {
    const undoesByUrl = urlMatcher();
    const undone = new Map(cleanUps.map((node) => [node, undoneBy(node)]));
    const isChosen = (node) => chosen.has(node);
    for (let size = 0; size < chosen.size;) {
        size = chosen.size;
        for (const [node, made] of undone) {
            if (chosen.has(node))
                continue;
            const makers = [...chosen].filter(({ part, entry }) => part === node.part && !(0,request/* isCleanUp */.v)(entry));
            if (made.some(isChosen) || (node.needs.every(isChosen) && (await undoesByUrl(node, makers))))
                withNeeds([node], chosen);
        }
    }
}
const nameAt = ({ entry }) => entry.label?.name ?? '';
const quoted = (nodes) => nodes.map((node) => JSON.stringify(nameAt(node))).join(', ');
/** Marks the entries that are not to run. All of `setup` does, since no template shows what it is for. */
async function only_select(only, parts, suite, exports) {
    const graph = graphOf(parts);
    const { nodes } = graph;
    const problems = new syntax_problems/* Problems */.Zw();
    const inFiles = nodes.filter(({ part }) => !part.role);
    const names = problems.noting('only', () => namesMatching(only, nodes.map(nameAt), inFiles.map(nameAt)));
    problems.throwIfAny();
    const isExcluded = (node) => names?.get(nameAt(node)) === 'excluded';
    const named = nodes.filter((node) => names?.get(nameAt(node)) === 'named');
    const ofSetup = nodes.filter((node) => node.part.role === 'setup' || (node.part.role && !isExcluded(node)));
    const exported = exports ? exportedFrom(exports, graph, suite) : [];
    const chosen = withNeeds([...named, ...ofSetup, ...exported]);
    const cleanUps = inFiles.filter(({ entry }) => (0,request/* isCleanUp */.v)(entry));
    const wanted = cleanUps.filter((node) => !isExcluded(node));
    await addCleanUps(wanted, chosen);
    for (const node of [...chosen].filter(isExcluded)) {
        const users = quoted([...chosen].filter(({ needs }) => needs.includes(node)));
        const user = users ||
            (exported.includes(node) ? '`setEnv` or `addPath`' : 'every file, as part of `setup`');
        problems.add('only', `cannot leave out ${quoted([node])}, which is needed by ${user}`);
    }
    problems.throwIfAny();
    const started = new Set([...chosen].map(({ part }) => part));
    const left = cleanUps.filter((node) => started.has(node.part) && !chosen.has(node));
    if (left.length > 0)
        suite.log.info(`\`only\` leaves out these clean-ups: ${quoted(left)}`);
    const running = new Set([...chosen].map(({ entry }) => entry));
    const asked = new Set(named.map(({ entry }) => entry));
    return parts.map((part) => ({
        ...part,
        entries: part.entries.map((entry) => ({
            ...entry,
            isUnselected: !running.has(entry),
            isNamed: asked.has(entry),
        })),
    }));
}


/***/ })

};
;