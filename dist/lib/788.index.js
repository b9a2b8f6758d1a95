"use strict";
exports.id = 788;
exports.ids = [788];
exports.modules = {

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
            (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .learnSecretsIn */ .V)(body.text, log.secrets, subject.kind === 'path');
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