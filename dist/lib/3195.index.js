"use strict";
exports.id = 3195;
exports.ids = [3195,5602];
exports.modules = {

/***/ 75602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ listing),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   X: () => (/* binding */ byCodeUnit),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   bi: () => (/* binding */ lettersOf),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
function rounded(value) {
    return String(Number(value.toFixed(value < 100 ? 1 : 0)));
}
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
    return `${rounded(bytes / 1000 ** power)} ${BYTE_UNITS[power] ?? ''}`;
}
function formatDuration(ms) {
    if (ms < 999.5)
        return `${Math.round(ms)}ms`;
    if (ms < 59_950)
        return `${rounded(ms / 1000)}s`;
    const seconds = Math.round(ms / 1000);
    const parts = {
        h: Math.floor(seconds / 3600),
        m: Math.floor(seconds / 60) % 60,
        s: seconds % 60,
    };
    return Object.entries(parts)
        .map(([unit, amount]) => (amount ? `${amount}${unit}` : ''))
        .join('');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
const LONGEST_NAME = 200;
/** Names from a release or an archive, fit to stand in one line of a message. */
function listing(names, most = 60) {
    const shown = names
        .slice(0, most)
        .map((name) => name.slice(0, LONGEST_NAME))
        .map((name) => (/[\s,\p{C}]/u.test(name) ? JSON.stringify(name) : name));
    const more = names.length - shown.length;
    return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
/** The order of a locale differs among machines. */
const byCodeUnit = (one, other) => Number(one > other) - Number(one < other);
/** The same for two words whose letters have only changed places. */
const lettersOf = (word) => Array.from(word).sort().join('');


/***/ }),

/***/ 79624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ needsSize),
/* harmony export */   DJ: () => (/* binding */ checksSize),
/* harmony export */   EK: () => (/* binding */ hasChecks),
/* harmony export */   FE: () => (/* binding */ needsWholeBody),
/* harmony export */   Ir: () => (/* binding */ checksBody),
/* harmony export */   Ki: () => (/* binding */ namedStatuses),
/* harmony export */   Mw: () => (/* binding */ needsBody),
/* harmony export */   Nb: () => (/* binding */ needsAllRequests),
/* harmony export */   UX: () => (/* binding */ replacedChecks),
/* harmony export */   ew: () => (/* binding */ namedStatus),
/* harmony export */   hW: () => (/* binding */ isOnContentType),
/* harmony export */   kc: () => (/* binding */ futileConditions),
/* harmony export */   u2: () => (/* binding */ isAboutAnswer),
/* harmony export */   yd: () => (/* binding */ checksHeaders)
/* harmony export */ });
function allOf({ expect, abortIf, capture }) {
    return [...expect, ...abortIf, ...capture];
}
function hasChecks(checks) {
    return (Boolean(checks.schema ?? checks.openapi) ||
        allOf(checks).length > 0 ||
        Boolean(checks.replaced?.length));
}
function needsBody({ subject }) {
    return subject.needs === 'body';
}
/** A contract may describe a stream or a large file, and ask only for its type. Any other check needs all of it. */
function needsWholeBody(checks) {
    const binding = checks.replaced?.flatMap((one) => (one.isExcused ? [] : one.condition)) ?? [];
    return checks.schema !== undefined || [...allOf(checks), ...binding].some(needsBody);
}
function checksBody(checks) {
    return checks.openapi !== undefined || needsWholeBody(checks);
}
function isOnContentType({ subject }) {
    return subject.kind === 'header' && subject.name === 'content-type';
}
function needsSize({ subject }) {
    return subject.needs === 'size';
}
function needsAllRequests({ subject }) {
    return subject.needs === 'all requests';
}
/** A time limit or a certificate's age says nothing of whether the answer is the right one. */
function isAboutAnswer({ subject: { needs, kind } }) {
    return needs !== 'time' && needs !== 'all requests' && kind !== 'certificateDays';
}
function checksSize(checks) {
    return allOf(checks).some(needsSize);
}
/** Whether a check reads a header that a 304 need not repeat. */
function checksHeaders(checks) {
    return (checks.openapi !== undefined ||
        allOf(checks).some(({ subject }) => subject.needs === 'headers' && !(subject.kind === 'header' && subject.name === 'etag')));
}
/** The status of a `status == 404`. No other condition says plainly which status is good. */
function namedStatus(condition) {
    if (condition.subject.kind !== 'status' || condition.negated)
        return undefined;
    return condition.operator === '==' ? Number(condition.operand.spelling) : undefined;
}
function namedStatuses(expect) {
    return expect.flatMap((condition) => namedStatus(condition) ?? []);
}
const ROLES = ['expect', 'abortIf'];
/** Whether a condition names what must not be there. Only then does a miss let the step pass. */
function looksForTrouble(role, { operator, negated }) {
    const deniesValue = negated !== (operator === '!=');
    return deniesValue === (role === 'expect');
}
/** The steps to a subject, each ending in a dot, so that its parts start with the same text. */
function placeOf(subject) {
    if (subject.name)
        return `${subject.kind} ${subject.name}.`;
    const isMeasure = subject.kind === 'count' || subject.kind === 'length';
    if (isMeasure)
        return placeOf({ ...subject, kind: 'path', text: subject.text.replace(/^\w+\(|\)$/g, '') });
    const steps = subject.text.split(/[$.[\]'"]+/).filter(Boolean);
    return `${subject.kind} ${steps.join('.')}.`;
}
/** An entry's `expect` replaces the step's lines that are on the same subject. These are the others. */
function replacedChecks(step, { values, given }) {
    const { expect = [] } = values;
    const isExcused = given.has('expectStatus') ||
        expect.some((one) => needsBody(one) || isOnContentType(one) || one.subject.kind === 'status');
    const named = expect.map(({ subject }) => placeOf(subject));
    const isNamed = (subject) => {
        if (subject.kind === 'status' && given.has('expectStatus'))
            return true;
        const place = placeOf(subject);
        return named.some((own) => own.startsWith(place) || place.startsWith(own));
    };
    return ROLES.filter((role) => values[role]?.length).flatMap((role) => (step[role] ?? []).flatMap((condition) => isNamed(condition.subject) ? [] : { role, condition, isExcused }));
}
function namesRedirect({ subject, operator, operand, choices = [operand], pattern, }) {
    if (subject.kind !== 'status' || /[<>]/.test(operator))
        return false;
    if (!pattern)
        return choices.some(({ spelling }) => /^30[12378]$/.test(spelling));
    // ^[345] and its like say which statuses are good.
    return (['301', '302'].some((one) => pattern.test(one)) &&
        !['402', '502'].some((one) => pattern.test(one)));
}
/** Conditions that are to catch a redirect, and cannot while redirects are followed. */
function futileConditions(settings) {
    return (settings.maxRedirects > 0 ? ROLES : []).flatMap((role) => settings[role]
        .filter((condition) => looksForTrouble(role, condition) && namesRedirect(condition))
        .map(({ text }) => [
        role,
        `${text} cannot notice a redirect, since it is followed and the status is that of the last answer; set \`maxRedirects\` to 0, or drop that status`,
    ]));
}


/***/ }),

/***/ 60788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Go: () => (/* binding */ keptHint),
/* harmony export */   Ie: () => (/* binding */ describer),
/* harmony export */   JR: () => (/* binding */ hintFor),
/* harmony export */   VZ: () => (/* binding */ sourceName),
/* harmony export */   _o: () => (/* binding */ hasSecretName),
/* harmony export */   h4: () => (/* binding */ disclose),
/* harmony export */   ts: () => (/* binding */ SOME_MEMBERS)
/* harmony export */ });
/* harmony import */ var _condition_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79624);
/* harmony import */ var _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72620);
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70360);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72631);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92019);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58369);
/* harmony import */ var _secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87405);
// The one decision on what of a response may be shown, and the words for what a check found in it.







/** Follows a name in `mask` if only some members of that capture are secrets. */
const SOME_MEMBERS = '.*';
const NONE = new Set();
function canBeHidden({ text, json }) {
    return text.length >= _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORTEST */ .tl && /^["\d-]/.test(json);
}
/** A larger piece may hold what `mask` was meant to cover, even if its path or pattern was wrong. */
function isWide({ kind }, { json }) {
    return kind === 'body' || kind === 'xpath' || /^[[{]/.test(json);
}
/** The last member of a path, or the name of a header or a cookie. */
function sourceName({ text }) {
    return /(?<![\w-])([\w-]+)(?:\[[\d*:-]*\]|\/text\(\)|['")\]])*$/.exec(text)?.[1] ?? '';
}
function hasSecretName({ name, subject }, { text }) {
    // In JSON, `code` is mostly an error's or a country's.
    const isNamed = [name, sourceName(subject)].some((word) => word !== 'code' && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(word, text));
    return subject.kind === 'cookie' || (isNamed && !(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainWord */ .F7)(text));
}
function headerReadBy({ subject }) {
    if (subject.kind === 'cookie')
        return ['set-cookie'];
    return subject.kind === 'header' && subject.name ? [subject.name] : [];
}
/** `captures` are those that were found in a response with this status. */
function disclose({ mask, capture }, status = 0, captures) {
    const isGood = status < 400;
    // Where the secret member is not found, it may be anywhere in the value.
    const masked = capture.filter(({ name }) => mask.includes(name.toLowerCase()) ||
        (mask.includes(name.toLowerCase() + SOME_MEMBERS) && !captures?.get(name)?.secretParts));
    const values = masked.map(({ name }) => captures?.get(name));
    const masksBody = mask.includes('body');
    const isWithheld = masksBody || values.some((value) => (value ? !canBeHidden(value) : isGood));
    const guarded = mask.length > 0 && isGood ? 'on request' : 'open';
    const body = isWithheld ? 'withheld' : guarded;
    const parts = new Set(values.flatMap((value) => (value ? (0,_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarsIn */ .P)(value.json) : [])));
    const capturesWhere = (holds) => {
        const names = capture.flatMap((one) => {
            const value = captures?.get(one.name);
            return masked.includes(one) || (value && holds(one, value)) ? one.name : [];
        });
        return names.length > 0 ? new Set(names) : NONE;
    };
    const isCovered = ({ subject, pattern }, { text, json }) => {
        if (!isWithheld)
            return false;
        if (parts.size > 0 && (0,_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarsIn */ .P)(json).some((scalar) => parts.has(scalar)))
            return true;
        // An element's text is that of all the elements in it.
        if (subject.kind === 'xpath' && [...parts].some((part) => part !== '' && text.includes(part)))
            return true;
        return !pattern && (subject.kind === 'body' || /^(\$|xpath (\/\*?|\.))$/.test(subject.text));
    };
    return {
        body,
        maskedCaptures: capturesWhere(isCovered),
        unloggedCaptures: capturesWhere((one, value) => isCovered(one, value) || (isWithheld && (0,_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .needsBody */ .Mw)(one)) || hasSecretName(one, value)),
        maskedHeaders: masked.flatMap(headerReadBy),
        hides: (subject, value) => subject.kind === 'cookie' ||
            (subject.kind === 'header' && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCredential */ .si)(subject.name ?? '')) ||
            (subject.kind === 'xpath' && hasSecretName({ name: '', subject }, value)) ||
            (subject.needs === 'body' && masksBody) ||
            (body !== 'open' && isWide(subject, value)) ||
            parts.has(value.text) ||
            masked.some((one) => one.pattern && one.subject.text.toLowerCase() === subject.text.toLowerCase()),
    };
}
/** The characters quoted of a match, and on each side of it. */
const [MATCH_LENGTH, CONTEXT_LENGTH] = [100, 60];
/** How far a secret that reaches into a quote may lie outside it. */
const SECRET_REACH = 64 * _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .KiB */ .ty;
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
function absenceOf({ kind, text }, { cookies }, log) {
    return kind === 'cookie' && cookies.size > 0
        ? `${text} is missing; the server set only ${log.quote([...cookies.keys()].join(', '))}`
        : `${text} is missing`;
}
function describer(disclosure, observed, log) {
    const { url, body } = observed;
    const quote = ({ text, json }) => json.startsWith('"') ? `"${log.quote(text)}"` : log.quote(text);
    return (subject, reading, condition) => {
        if ('unreadable' in reading)
            return reading.unreadable;
        const found = reading.values;
        const [first] = found;
        if (first === undefined)
            return absenceOf(subject, observed, log);
        const distinct = [...new Map(found.map((value) => [(0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)(value), value]))].map(([json, value]) => ({ json, text: typeof value === 'string' ? value : json }));
        if (distinct.some((value) => disclosure.hides(subject, value)))
            return 'found ***';
        if ('text' in body)
            (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .learnSecretsIn */ .Vk)(body.text, log.secrets, subject.kind === 'path');
        if (subject.kind === 'url' && url)
            return `found "${log.quote((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url), 500)}"`;
        if (found.length === 1 && typeof first === 'string' && condition) {
            const match = matchIn(first, condition);
            if (match)
                return `found ${quoteAround(first, match, log)}`;
        }
        const shown = distinct.slice(0, MOST_VALUES).map(quote);
        const rest = distinct.length > MOST_VALUES ? ` and ${distinct.length - MOST_VALUES} more` : '';
        return `found ${found.length > 1 ? 'only ' : ''}${shown.join(', ')}${rest}`;
    };
}
/** What to change, where an unmet condition was likely meant as another. */
function hintFor(condition, reading, lacking = 0) {
    if ('unreadable' in reading)
        return undefined;
    if (lacking)
        return `If one item is enough, start the line with any. To leave out those without the field, ${condition.subject.kind === 'xpath' ? 'drop the all' : 'use a filter, as in $.jobs[?@.state].state'}.`;
    if ([301, 302, 303, 307, 308].includes((0,_condition_js__WEBPACK_IMPORTED_MODULE_6__/* .namedStatus */ .ew)(condition) ?? 0))
        return 'Redirects are followed unless `maxRedirects` is 0.';
    const wantsNull = condition.operator === '==' && /^null$/i.test(condition.operand.spelling);
    return wantsNull && !condition.negated && reading.values.length === 0
        ? `What is missing is not null; to ask for that, write: ${condition.subject.text} not exists`
        : undefined;
}
function keptHint(role, { subject }) {
    return `That line is in the step's \`${role}\`. To replace it, give the entry's \`expect\` a condition of its own on ${subject.text}.`;
}


/***/ })

};
;