"use strict";
exports.id = 9434;
exports.ids = [9434];
exports.modules = {

/***/ 49434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  applyChecks: () => (/* binding */ applyChecks),
  warnOfReplaced: () => (/* binding */ warnOfReplaced)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log_log = __webpack_require__(43638);
// EXTERNAL MODULE: ./src/log/warnings.ts
var warnings = __webpack_require__(77365);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __webpack_require__(66433);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(98488);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __webpack_require__(21789);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var conditions_condition = __webpack_require__(34659);
// EXTERNAL MODULE: ./src/log/body-secrets.ts + 5 modules
var body_secrets = __webpack_require__(49366);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/conditions/exact-json.ts
var exact_json = __webpack_require__(42988);
;// CONCATENATED MODULE: ./src/conditions/describe.ts
// What a failed check says that it found. No secret may be among it.





/** The characters quoted of a match, and on each side of it. */
const [MATCH_LENGTH, CONTEXT_LENGTH] = [100, 60];
/** How far a secret that reaches into a quote may lie outside it. */
const SECRET_REACH = 64 * limits/* KiB */.ty;
const MOST_VALUES = 5;
function matchIn(text, condition) {
    if (condition.pattern) {
        const match = condition.pattern.exec(text);
        return match ? [match.index, match[0]] : undefined;
    }
    if (condition.operator !== 'contains')
        return undefined;
    const at = text.indexOf(condition.operand.spelling);
    return at < 0 ? undefined : [at, condition.operand.spelling];
}
function quoteAround(text, [at, match], log) {
    const lines = text.slice(0, at).split('\n');
    const before = lines.at(-1)?.trimStart() ?? '';
    const matchEnd = at + Math.min(match.length, MATCH_LENGTH);
    const [after = ''] = text.slice(matchEnd, matchEnd + CONTEXT_LENGTH + 1).split(/[\r\n]/);
    const start = at - Math.min(before.length, CONTEXT_LENGTH);
    const end = matchEnd + Math.min(after.length, CONTEXT_LENGTH);
    // Secrets are hidden before the cut, since half of one would not be recognised.
    const from = Math.max(start - SECRET_REACH, 0);
    const scrubbed = log.secrets.scrubQuote(text.slice(from, end + SECRET_REACH), end - from);
    const tail = scrubbed.slice(Math.max(scrubbed.length - (end - start), 0));
    const piece = match.includes('\n') ? tail : tail.slice(tail.lastIndexOf('\n') + 1);
    const cut = (side) => (side.length > CONTEXT_LENGTH ? '…' : '');
    const place = text.trimEnd().includes('\n') ? ` on line ${lines.length}` : '';
    return `"${cut(before)}${log.quote(piece, Infinity)}${cut(after)}"${place}`;
}
/** Words for what one response gave its checks. Each is a clause that can follow "but". */
class Describer {
    #disclosure;
    #observed;
    #log;
    constructor(disclosure, observed, log) {
        this.#disclosure = disclosure;
        this.#observed = observed;
        this.#log = log;
    }
    /** `found` are the values that decided the check. */
    finding(check, reading, found) {
        const { subject } = check;
        const [first] = found;
        if ('unreadable' in reading)
            return reading.unreadable;
        if (first === undefined)
            return this.#absence(subject);
        if (found.some((value) => this.#isHidden(subject, value)))
            return 'found ***';
        const { url, body } = this.#observed;
        if ('text' in body)
            (0,body_secrets/* learnSecretsIn */.V)(body.text, this.#log.secrets);
        if (subject.kind === 'url' && url)
            return `found "${this.#log.quote((0,text_url/* showUrl */.jr)(url), 500)}"`;
        if (found.length === 1 && typeof first === 'string' && 'operator' in check) {
            const match = matchIn(first, check);
            if (match)
                return `found ${quoteAround(first, match, this.#log)}`;
        }
        const distinct = [...new Map(found.map((value) => [(0,exact_json/* stringify */.As)(value), value])).values()];
        const shown = distinct.slice(0, MOST_VALUES).map((value) => this.#quote(value));
        const rest = distinct.length > MOST_VALUES ? ` and ${distinct.length - MOST_VALUES} more` : '';
        return `found ${found.length > 1 ? 'only ' : ''}${shown.join(', ')}${rest}`;
    }
    #quote(value) {
        const text = (0,exact_json/* asText */.e1)(value);
        return typeof value === 'string' ? `"${this.#log.quote(text)}"` : this.#log.quote(text);
    }
    #absence({ kind, text }) {
        const names = [...this.#observed.cookies.keys()].join(', ');
        return kind === 'cookie' && names
            ? `${text} is missing; the server set only ${this.#log.quote(names)}`
            : `${text} is missing`;
    }
    #isHidden(subject, value) {
        return this.#disclosure.hides(subject, { text: (0,exact_json/* asText */.e1)(value), json: (0,exact_json/* stringify */.As)(value) });
    }
}
/** What to change, where an unmet condition was likely meant as another. */
function hintFor(condition, reading) {
    if ('unreadable' in reading)
        return undefined;
    if ([301, 302, 303, 307, 308].includes((0,conditions_condition/* namedStatus */.ew)(condition) ?? 0))
        return 'Redirects are followed unless `maxRedirects` is 0.';
    const wantsNull = condition.operator === '==' && /^null$/i.test(condition.operand.spelling);
    return wantsNull && !condition.negated && reading.values.length === 0
        ? `What is missing is not null; to ask for that, write: ${condition.subject.text} not exists`
        : undefined;
}

// EXTERNAL MODULE: ./src/conditions/disclosure.ts
var conditions_disclosure = __webpack_require__(3397);
// EXTERNAL MODULE: ./src/text/version-order.ts
var version_order = __webpack_require__(14706);
// EXTERNAL MODULE: ./src/conditions/operators.ts
var operators = __webpack_require__(82751);
;// CONCATENATED MODULE: ./src/conditions/capture.ts
// What a capture makes of its subject's values.




/** The first group that took part, else the match. */
function pieceOf([match, ...groups]) {
    const piece = groups.find((group) => group !== undefined) ?? match;
    return piece === undefined ? [] : [piece];
}
function matchesIn(capture, values) {
    const { pattern, words } = capture;
    if (!pattern)
        return values;
    const everywhere = new RegExp(pattern, `${pattern.flags}g`);
    return values.filter(exact_json/* isScalar */.jn).flatMap((value) => {
        const wantsEvery = words.has('all') || words.has('highest');
        const every = wantsEvery ? [...(0,exact_json/* asText */.e1)(value).matchAll(everywhere)] : [];
        return every.length > 0 ? every.flatMap(pieceOf) : pieceOf((0,operators/* search */.$P)(value, capture) ?? []);
    });
}
function decoded(value) {
    if (Array.isArray(value))
        return value.map(decoded);
    return typeof value === 'string' ? (0,decode/* decodePercent */.gr)(value) : value;
}
function highestOf(values) {
    const [first, ...rest] = values.filter((value) => (0,version_order/* isVersion */.l)((0,exact_json/* asText */.e1)(value)));
    if (first === undefined)
        return undefined;
    const highest = rest.reduce((best, value) => (((0,version_order/* compareVersions */.Z)((0,exact_json/* asText */.e1)(value), (0,exact_json/* asText */.e1)(best)) ?? 0) > 0 ? value : best), first);
    return typeof highest === 'string' ? highest.trim() : highest;
}
/** The value, or else why there is none, as a clause that can precede what was found. */
function captured(capture, values) {
    const { words, subject } = capture;
    // The highest of one array can only mean that of its items.
    const pieces = matchesIn(capture, words.has('highest') ? values.flat() : values);
    const matches = words.has('decoded') ? pieces.map(decoded) : [...pieces];
    if (words.has('all'))
        return { value: matches };
    const [first] = matches;
    if (first === undefined) {
        const isUnmatched = capture.pattern && values.length > 0;
        return { cause: isUnmatched ? `its pattern has no match in ${subject.text}; ` : '' };
    }
    if (!words.has('highest'))
        return matches.length > 1
            ? { value: matches }
            : { value: first, isLoneMatch: subject.isPlural };
    const value = highestOf(matches);
    return value === undefined ? { cause: 'no match is a version such as 1.2.3; ' } : { value };
}

// EXTERNAL MODULE: ./src/conditions/evaluate.ts
var evaluate = __webpack_require__(29143);
// EXTERNAL MODULE: ./src/conditions/subjects.ts
var subjects = __webpack_require__(66929);
;// CONCATENATED MODULE: ./src/conditions/fit.ts




const MOST_PLACES = 5;
/** Gives a function that words the failure, if there is one. */
function checkFit(schema, observed, disclosure, log) {
    (0,warnings/* warnOnce */.m)(log, schema.warnings);
    const start = `Expected the body to fit ${schema.name}, but`;
    const json = (0,subjects/* documentIn */.Fd)(observed.body);
    if ('unreadable' in json)
        return () => `${start} ${json.unreadable}`;
    const stepTo = (key) => {
        if (typeof key === 'number')
            return `[${key}]`;
        // A name that only the response knows is as secret as the rest of it.
        if (disclosure.body !== 'open' && !schema.propertyNames.has(key))
            return '.***';
        const shown = log.quote(key);
        return /^[a-z_]\w*$/i.test(shown) ? `.${shown}` : `['${shown}']`;
    };
    const describe = ({ location, demand, isAboutValue }, document) => {
        const text = `$${location.map(stepTo).join('')}`;
        if (!isAboutValue)
            return `${text} ${demand}`;
        const reading = { values: [document.at(location)] };
        const subject = { kind: 'path', needs: 'body', text, read: () => reading };
        const capture = { name: text, words: new Set(), subject };
        const found = new Describer(disclosure, observed, log).finding(capture, reading, reading.values);
        return `${text} ${demand} (${found})`;
    };
    const list = (misfits) => {
        if ('text' in observed.body)
            (0,body_secrets/* learnSecretsIn */.V)(observed.body.text, log.secrets);
        const places = misfits.slice(0, MOST_PLACES).map((misfit) => describe(misfit, json));
        return [...new Set(places), ...(misfits.length > MOST_PLACES ? ['and more'] : [])].join('; ');
    };
    const misfits = schema.misfits(json.plain);
    if (misfits)
        return () => `${start} ${list(misfits)}`;
    const formats = schema.formatMisfits(json.plain)?.slice(0, 1);
    return () => {
        if (formats)
            (0,warnings/* warnOnce */.m)(log, [
                `In \`schema\`, "format" fails no body, but ${list(formats)}. To demand it, add a "pattern".`,
            ]);
        return undefined;
    };
}

// EXTERNAL MODULE: ./src/conditions/warnings.ts
var conditions_warnings = __webpack_require__(4617);
;// CONCATENATED MODULE: ./src/conditions/apply.ts


















function unmetError(message, hint) {
    return new errors/* TaskError */.Ik('expectation', message, { hint, label: 'unmet' });
}
/** Text in an unnamed encoding has lost its letters beyond ASCII, so a search for one finds nothing. */
function warnOfEncoding(condition, { body }, log) {
    const isExposed = (0,conditions_condition/* needsBody */.Mw)(condition) && /[^\p{ASCII}\ufffd]/u.test(condition.text);
    if (!isExposed || !('text' in body) || !body.text.includes('\ufffd'))
        return;
    (0,warnings/* warnOnce */.m)(log, [`The body ${decode/* NOT_UTF8 */.mM}, so only ASCII can be relied on in: ${condition.text}`]);
}
/** For an `expect` that holds: "every item is up" is not true of one that has no state. */
function warnOfSkipped(condition, reading, log) {
    const isAboutEach = condition.quantifier !== 'any' && condition.operator !== 'exists';
    if (!isAboutEach || (0,conditions_condition/* looksForTrouble */.t4)('expect', condition))
        return;
    if (!('values' in reading) || !reading.countSkipped?.())
        return;
    (0,warnings/* warnOnce */.m)(log, [
        `In \`expect\`, ${condition.text} passed over items that lack the field. To count them, use a filter, as in $.jobs[?@.state != 'done'] not exists; to leave them out, $.jobs[?@.state].state == done.`,
    ]);
}
/** A later response may repeat any part of a masked object. */
function hideMasked({ text, json }, { secrets }) {
    if (text !== 'null')
        secrets.addOutput(text);
    for (const part of (0,conditions_disclosure/* scalarsIn */.PX)(json))
        if (!(0,credential_signs/* isPlainPhrase */.eF)(part))
            secrets.addPossible('', part);
}
function isEmpty({ body }) {
    return 'text' in body && !body.text.trim();
}
/** Gives a function that words the findings. Searching a body for secrets must not be cut short. */
function applyNow(rules, observed, log) {
    const read = (0,subjects/* subjectReader */.wV)(observed, (message) => {
        (0,warnings/* warnOnce */.m)(log, [message]);
    });
    const captures = new Map();
    // Captures come first, so that what is to be masked is known before any value is described.
    const missed = [];
    for (const capture of rules.capture) {
        const { name, subject } = capture;
        const reading = read(subject);
        const values = 'values' in reading ? reading.values : [];
        // A body that cannot be read is not one without a match, or an error page would pass.
        const isRead = 'values' in reading || (capture.words.has('optional') && isEmpty(observed));
        const taken = isRead ? captured(capture, values) : { cause: '' };
        if ('cause' in taken) {
            if (isRead && capture.words.has('optional'))
                continue;
            const { cause } = taken;
            missed.push(() => unmetError(`Cannot capture ${name}: ${cause}${describer.finding(capture, reading, values)}`));
            continue;
        }
        const { value } = taken;
        const text = (0,exact_json/* asText */.e1)(value);
        if (Buffer.byteLength(text) > limits/* LIMITS */.b1.outputBytes) {
            missed.push(() => new errors/* TaskError */.Ik('too-large', `Cannot capture ${name}: it is over the 1 MiB that an output holds`, { hint: 'Save the body with `dest`.' }));
            continue;
        }
        const json = (0,exact_json/* stringify */.As)(value);
        const found = { text, json, ...(taken.isLoneMatch && { matches: `[${json}]` }) };
        if (rules.mask.includes(name.toLowerCase()))
            hideMasked(found, log);
        if (subject.kind === 'cookie')
            log.secrets.addCookies(`${subject.name ?? ''}=${text}`, true);
        log.secrets.addCaptured([name, subject.text], text);
        captures.set(name, found);
    }
    const disclosure = (0,conditions_disclosure/* disclose */.h4)(rules, observed.status, captures);
    const describer = new Describer(disclosure, observed, log);
    const check = (condition) => {
        const reading = read(condition.subject);
        const { holds, found } = (0,evaluate/* evaluate */._)(condition, reading);
        const role = rules.abortIf.includes(condition) ? 'abortIf' : 'expect';
        if (holds === (role === 'expect'))
            (0,warnings/* warnOnce */.m)(log, (0,conditions_warnings/* nearMisses */.Bz)(role, condition, reading));
        (0,warnings/* warnOnce */.m)(log, (0,conditions_warnings/* versionsAsNumbers */.E4)(condition, reading));
        const undecided = (0,evaluate/* isUndecided */.A)(condition, reading);
        warnOfEncoding(condition, observed, log);
        if (holds && role === 'expect')
            warnOfSkipped(condition, reading, log);
        const decisive = found === undefined ? [] : [found];
        const allMissed = !holds && condition.quantifier === 'any' && 'values' in reading;
        const why = () => describer.finding(condition, reading, allMissed ? reading.values : decisive);
        return { holds, undecided, why, hint: hintFor(condition, reading) };
    };
    const failures = [];
    for (const condition of rules.abortIf) {
        const { holds, undecided, why } = check(condition);
        if (holds) {
            return () => ({
                captures,
                disclosure,
                aborted: new errors/* TaskError */.Ik('aborted', `Stopped by \`abortIf\`, since ${condition.text}: ${why()}`),
            });
        }
        if (undecided)
            failures.push(() => `Cannot tell whether ${condition.text}, as \`abortIf\` asks: ${why()}`);
    }
    const held = [];
    let firstHint;
    for (const condition of rules.expect) {
        const { holds, why, hint } = check(condition);
        if (holds)
            held.push(condition);
        else {
            failures.push(() => `Expected ${condition.text}, but ${why()}`);
            firstHint ??= hint;
        }
    }
    const misfit = rules.schema && checkFit(rules.schema, observed, disclosure, log);
    return () => {
        const message = [...failures.map((word) => word()), misfit?.()].filter(Boolean).join('. ');
        const unmet = message ? unmetError(message, firstHint) : missed[0]?.();
        return { captures, disclosure, held, unmet };
    };
}
const sandbox = (0,external_node_vm_.createContext)();
const callRun = new external_node_vm_.Script('run()');
/** Applies conditions and captures to a response, giving up after `msLeft` or the fixed limit. */
function applyChecks(rules, observed, log, msLeft) {
    const timeout = Math.ceil(Math.min(limits/* LIMITS */.b1.checkMs, Math.max(msLeft, 100)));
    let worded;
    try {
        // Only `vm` can interrupt a regular expression that a hostile body has sent backtracking.
        sandbox.run = () => applyNow(rules, observed, log);
        worded = callRun.runInContext(sandbox, { timeout });
    }
    catch (error) {
        const timedOut = (0,errors/* systemCode */.xU)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        const cause = timedOut ? `took more than ${(0,format/* formatDuration */.a3)(timeout)}` : 'needed too much memory';
        return {
            captures: new Map(),
            unmet: unmetError(`Checking the response ${cause}`, `Simplify the patterns and paths in ${rules.schema ? '`schema`, ' : ''}\`expect\`, \`abortIf\` and \`capture\`.`),
        };
    }
    return worded();
}
const ignore = () => undefined;
const UNHEARD = { info: ignore, warning: ignore, error: ignore, mask: ignore, group: ignore };
/** For an answer that has passed: warns if a condition that was replaced would have stopped it. */
function warnOfReplaced({ role, condition }, observed, log, msLeft) {
    const { body } = observed;
    // A condition on JSON says nothing about an entry that asks for a page or a file.
    if ((0,conditions_condition/* needsBody */.Mw)(condition)) {
        if (!('text' in body))
            return;
        const readsJson = ['path', 'count', 'length'].includes(condition.subject.kind);
        if (condition.subject.kind === 'xpath' && !/^\s*</.test(body.text))
            return;
        if (readsJson && (0,json/* parseJson */.qF)(body.text) === undefined)
            return;
    }
    const alone = { expect: [], abortIf: [], capture: [], mask: [], [role]: [condition] };
    const { aborted, unmet } = applyChecks(alone, observed, new log_log/* Log */.t(UNHEARD), msLeft);
    if (!aborted && !unmet)
        return;
    (0,warnings/* warnOnce */.m)(log, [
        `An entry's own \`${role}\` replaces the step's, where ${condition.text} would have stopped this answer. ${role === 'expect' ? 'Move that line to `expectEach`, or repeat it' : 'Repeat that line'} in the entry; if the answer is fine, give the entry a condition of its own on ${condition.subject.text}.`,
    ]);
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