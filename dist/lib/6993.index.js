"use strict";
exports.id = 6993;
exports.ids = [6993,9374];
exports.modules = {

/***/ 59374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   outlinesOf: () => (/* binding */ outlinesOf)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60820);
/* harmony import */ var _flow_plan_guard_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94907);
/* harmony import */ var _flow_plan_render_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90456);
// Renders an entry, or each of its items, while its captures are pending.




async function outlinesOf(entry, early, guard = [], loop) {
    const outlines = [];
    for (const scope of loop?.scopesIn(early) ?? [early]) {
        const whole = (0,_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .withGenerated */ .s)(scope);
        const known = guard.filter((line) => (0,_flow_plan_guard_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnown */ .qE)(line, whole));
        const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Problems */ .Zw();
        const unmet = problems.noting('if', () => (0,_flow_plan_guard_js__WEBPACK_IMPORTED_MODULE_2__/* .unmetIn */ .Vx)(known, whole));
        const ofEntry = known.filter((line) => !loop?.isAbout(line, early));
        const { settings, requests, templates, taken, ...found } = await (0,_flow_plan_render_js__WEBPACK_IMPORTED_MODULE_3__/* .renderEntry */ .F)(entry, scope);
        for (const some of unmet ? [] : [found.problems, found.inherited])
            problems.addAll(some);
        outlines.push({
            scope,
            undecided: guard.filter((line) => !known.includes(line)).map(({ text }) => text),
            unmet,
            isLeftOut: Boolean(unmet && problems.noting('if', () => (0,_flow_plan_guard_js__WEBPACK_IMPORTED_MODULE_2__/* .unmetIn */ .Vx)(ofEntry, whole))),
            settings,
            requests: unmet ? [] : requests,
            typed: [...new Set([...templates].flatMap(({ source }) => (source ? [source] : [])))],
            inherited: taken,
            placeholders: [...new Set([...templates].flatMap(({ placeholders }) => placeholders))],
            problems,
        });
    }
    return outlines;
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


/***/ })

};
;