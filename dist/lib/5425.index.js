"use strict";
exports.id = 5425;
exports.ids = [5425,5602];
exports.modules = {

/***/ 22159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   m6: () => (/* binding */ readAt),
/* harmony export */   v_: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1205);




/** It differs once a file has been written or replaced. The size comes first. */
function stampOf(path) {
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true }));
    return [stats.size, stats.ino, stats.mtimeNs, stats.ctimeNs].join();
}
/** Up to `length` bytes of an open file: fewer at its end. */
function readAt(descriptor, position, length) {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes, 0, length, position));
}
/** Reads a file, or `length` bytes from `start` on, into one reused buffer: take each block before the next. */
async function* readBlocks(path, signal, { start, length = Infinity } = {}) {
    const descriptor = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    const block = Buffer.allocUnsafe(Math.min(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv, length));
    try {
        for (let done = 0; done < length;) {
            // A pipe has no positions.
            const position = start === undefined ? null : start + done;
            const size = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block, 0, Math.min(block.length, length - done), position));
            if (size === 0)
                return;
            done += size;
            yield block.subarray(0, size);
            if (size === _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv)
                await (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .breathe */ .q7)(signal);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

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

/***/ 58931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   rows: () => (/* binding */ rows),
/* harmony export */   vetRequests: () => (/* binding */ vetRequests)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95408);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56800);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3622);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84649);





const rows = {
    openapi: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .single */ .J0('path', async (typed, reader) => {
            (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseAllButPath */ .eC)(typed);
            const { loadContract } = await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(4813), __webpack_require__.e(8756), __webpack_require__.e(3812), __webpack_require__.e(1528)]).then(__webpack_require__.bind(__webpack_require__, 71528));
            const render = reader.file(reader.piece(typed));
            return (scope) => {
                const path = render(scope);
                if (path === undefined)
                    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('cannot come from an earlier entry; save the file in an earlier step');
                return loadContract((0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .parseReadableFile */ .Mw)(path), _inputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu);
            };
        }),
        omitted: 'none',
        help: 'An OpenAPI file that each response must fit',
        more: 'The file is OpenAPI 3 or Swagger 2, in JSON or YAML. A method, path, status or media type that it does not describe fails. The summary lists the operations that were not tried.',
    },
};
function check(inputs, problems) {
    const { openapi, url: urls = [] } = inputs.values;
    if (!openapi || inputs.inUse.some(([name]) => name === 'expectError'))
        return;
    if (urls.length > 0 && !urls.some(_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc))
        problems.ofIdle('openapi', inputs.inherited).add('openapi', 'needs an http: or https: URL');
}
/** Holds the requests of an entry against the contract, as far as earlier entries leave them known. */
function vetRequests(requests, { given, values }, problems) {
    if (given.has('method') && !values.method)
        return;
    const awaitsFile = given.has('uploadFile') && !values.uploadFile;
    for (const { url, settings } of requests) {
        const { openapi, expectError, method, expectStatus } = settings;
        if (!openapi || expectError || !(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url))
            continue;
        // The name of a file is still to be added, or a pending value may bring several segments.
        if (awaitsFile && url.pathname.endsWith('/'))
            continue;
        if (/%7B%7B[^/]*path[^/]*%7D%7D/i.test(url.pathname))
            continue;
        problems.noting('openapi', () => {
            openapi.vet({ method, url }, (status) => (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .isInRanges */ .op)(status, expectStatus));
        });
    }
}


/***/ }),

/***/ 48332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   checkStart: () => (/* binding */ checkStart),
/* harmony export */   defaults: () => (/* binding */ defaults),
/* harmony export */   leadsBack: () => (/* binding */ leadsBack),
/* harmony export */   rows: () => (/* binding */ rows)
/* harmony export */ });
/* harmony import */ var _checks_load_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88953);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41581);
/* harmony import */ var _inputs_core_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46230);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56800);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84649);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8122);








const FORMS = 'expected true for the Link header, the next URL as in $.next, a cursor as in cursor=$.next or body.variables.after=$.pageInfo.endCursor, or a count as in page += 1';
const ASSIGNMENT = /^(?:(?!\.|\$[.[])([^\s=]+?)\s*(\+?=)\s*)?(.*)$/s;
const LAST_NAME = /(\.\w+|\[['"]\w+['"]\])$/;
const PAGE_NUMBER = /(^|\.)(p|(current_?)?page[\W_]*(number|num|no|nr|index)?\]?)$/i;
/** Whether a cursor leads to the pages before, of which `hasNextPage` says nothing. */
const leadsBack = (path = '') => /prev(?!iew)|before|start_?cursor/i.test(path);
function parseSwitch(word) {
    if (/^(true|yes|on|false|no|off)$/i.test(word.trim()))
        return (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBoolean */ .yG)(word.trim()) && {};
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(FORMS);
}
async function parseSubject(text, reader) {
    const { librariesFor, splitSubject } = await (0,_checks_load_js__WEBPACK_IMPORTED_MODULE_7__/* .loadChecks */ .o)();
    const [render, rest] = splitSubject(text, { ...(await librariesFor(text)), reader });
    if (rest)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(FORMS);
    return (scope) => {
        const subject = render(scope);
        if (subject.kind === 'xpath' || subject.needs === 'time' || subject.needs === 'all requests')
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`a page of JSON cannot name the next by ${subject.text}`);
        return subject;
    };
}
function parseAmount(text) {
    if (/^[1-9]\d{0,8}$/.test(text.trim()))
        return Number(text);
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('+= takes a whole number above 0, or the items as in at += length($.items)');
}
async function parseStep(text, reader) {
    const [, path] = /^(?:length|count)\s*\(\s*([$.].*?)(?:\[\*?\])?\s*\)$/is.exec(text) ?? [];
    return path ? parseSubject(path, reader) : reader.text(text, parseAmount);
}
async function parsePaging(typed, reader) {
    const [, name, operator, text = ''] = ASSIGNMENT.exec(typed.trim()) ?? [];
    if (!name && !/^([$.]|(header|cookie)\s)/i.test(text))
        return reader.text(typed, parseSwitch);
    const fill = reader.piece(name ?? '');
    const placeIn = (scope) => {
        const filled = (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_2__/* .inTrustedText */ .GZ)(fill(scope));
        if (name && !filled)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(FORMS);
        return name ? (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .placeOf */ .$t)(filled) : undefined;
    };
    if (operator === '+=') {
        const render = await parseStep(text, reader);
        return (scope) => {
            const [place, step] = [placeIn(scope), render(scope)];
            return step === undefined ? undefined : { place, step };
        };
    }
    const path = await parseSubject(text, reader);
    const beside = text.replace(LAST_NAME, leadsBack(text) ? '.hasPreviousPage' : '.hasNextPage');
    const flag = /^[$.]/.test(text) && beside !== text ? await parseSubject(beside, reader) : undefined;
    return (scope) => ({ place: placeIn(scope), path: path(scope), flag: flag?.(scope) });
}
const rows = {
    paginate: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .single */ .J0('text', parsePaging),
        takesBody: true,
        help: 'Join all pages: true, cursor=$.next or page += 1',
        more: "`true` follows the `Link` header. A path or a header gives the next page's URL, or with `name=` the value for that query parameter. `name += 1` and `name += length($.items)` raise it until a page has no items. `body.name` is a member of a POST's JSON body. The pages become one JSON document.",
    },
    maxPages: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .integer */ .nd(1, 100_000),
        needs: 'paginate',
        default: '100',
        help: 'Fail if there are more pages than this',
    },
};
/** The step's `paginate` is for those of its entries that can be paged. */
function check(inputs, problems) {
    for (const obstacle of obstaclesIn(inputs))
        problems.ofIdle('paginate', inputs.inherited).add('paginate', obstacle);
    const { paginate, url = [], params = [], query = [], body } = inputs.values;
    if (!paginate || obstaclesIn(inputs).length > 0)
        return;
    const { place } = paginate;
    if (!place)
        return;
    problems.noting('paginate', () => {
        for (const one of url) {
            const first = { url: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .withQuery */ .VL)(one, [...params, ...query]), body };
            const text = place.members ? body : first.url.searchParams.getAll(place.name).at(-1);
            // What is still pending is checked before the first page is sent.
            if (!text?.includes('{{') && (text !== undefined || !place.members))
                checkStart(paginate, first);
        }
    });
}
/** Throws if no page could follow the first. */
function checkStart({ place, step }, first) {
    if (!place)
        return;
    if (step)
        (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .numberIn */ .Po)(first, place);
    if (step && step !== 1 && PAGE_NUMBER.test(place.name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`would skip pages, as ${place.name} counts them; write ${place.name} += 1`);
    (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .withValue */ .cO)(first, place, null);
}
function defaults(inputs) {
    return obstaclesIn(inputs).length > 0 ? { paginate: false } : undefined;
}
function obstaclesIn(inputs) {
    const { paginate, url = [] } = inputs.values;
    if (!paginate)
        return [];
    const method = (0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_3__/* .methodOf */ .NY)(inputs);
    const ofQuery = method === 'GET' ? [] : ['works with GET only, unless it sets a member of `body`'];
    const isQuestion = inputs.given.has('body') && !/^(HEAD|PUT|PATCH|DELETE)$/.test(method);
    const ofBody = isQuestion ? [] : ['sets a member of the body, so it needs a POST with `body`'];
    return [
        ...(paginate.place?.members ? ofBody : ofQuery),
        ...(url.every(_base_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc) ? [] : ['needs http: or https: URLs']),
    ];
}


/***/ }),

/***/ 8122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   Po: () => (/* binding */ numberIn),
/* harmony export */   cO: () => (/* binding */ withValue),
/* harmony export */   xm: () => (/* binding */ valueIn)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90963);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92019);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56800);
// Where a request says which page it wants: in a query parameter, or in a member of its JSON body.




function placeOf(name) {
    if (!name.startsWith('body.'))
        return { name };
    if (!/^body(\.[^.[\]]+|\[\d+\])+$/.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a member of the body, such as body.variables.after');
    return { name, members: name.slice('body.'.length).match(/[^.[\]]+/g) ?? [] };
}
function jsonIn({ body = '' }) {
    const json = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .Vh)(body);
    if (typeof json === 'string')
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`sets a member of \`body\`, which is ${json}`);
    return json.at([]);
}
function memberOf(holder, name) {
    if (Array.isArray(holder))
        return holder[Number(name)] ?? null;
    return holder instanceof Map ? (holder.get(name) ?? null) : null;
}
/** Null if the request has nothing there. */
function valueIn(address, { name, members }) {
    if (members)
        return members.reduce(memberOf, jsonIn(address));
    return address.url.searchParams.getAll(name).at(-1) ?? null;
}
/** The number that `+=` raises. */
function numberIn(address, place) {
    const value = valueIn(address, place);
    if (value === null) {
        const where = place.members ? '`body`' : '`url` or `query`';
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`raises ${place.name}, which the request lacks; give it the first page's number in ${where}`);
    }
    if (/^\d{1,40}$/.test((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value)))
        return BigInt((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value));
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`raises ${place.name}, which is not a whole number in the request`);
}
function withMember(holder, [name, ...rest], value) {
    if (name === undefined)
        return value;
    const member = withMember(memberOf(holder, name), rest, value);
    if (holder === null || holder instanceof Map)
        return new Map(holder).set(name, member);
    if (Array.isArray(holder) && Number(name) < holder.length)
        return holder.with(Number(name), member);
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`sets ${name} in a part of \`body\` that is no object`);
}
function withValue(address, { name, members }, value) {
    if (members)
        return { ...address, body: (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .stringify */ .As)(withMember(jsonIn(address), members, value)) };
    const without = new URL(address.url);
    const parts = without.search.slice(1).split('&');
    without.search = parts
        .filter((part) => (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(part.split('=')[0] ?? '') !== name)
        .join('&');
    return { url: (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withQuery */ .VL)(without, [[name, (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(value)]]) };
}


/***/ }),

/***/ 63566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   allowedOf: () => (/* binding */ allowedOf),
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   defaults: () => (/* binding */ defaults),
/* harmony export */   describe: () => (/* binding */ describe),
/* harmony export */   parseAllowance: () => (/* binding */ parseAllowance),
/* harmony export */   rows: () => (/* binding */ rows)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _inputs_core_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46230);
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79624);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75602);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84649);





function parseAllowance(text) {
    const isPercentage = /^\d+(\.\d+)?\s*%$/.test(text);
    if (!isPercentage && !/^\d+$/.test(text))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a whole number such as 2, or a percentage such as 5%');
    return { amount: parseFloat(text), isPercentage };
}
/** How many of `total` it allows. A share is rounded down. */
function allowedOf({ amount, isPercentage }, total) {
    // The product may fall just short of the whole number that it stands for.
    return isPercentage ? Math.floor((amount * total) / 100 + 1e-9) : amount;
}
const rows = {
    repeat: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd(1, 10_000),
        omitted: 'none',
        help: 'Send the request this many times, as a canary',
        more: 'The requests go one by one, each on a new connection and without retries. Conditions may then use the percentiles `p50`, `p90`, `p95` and `p99`.',
    },
    maxFailures: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .scalar */ .d_('number', parseAllowance),
        needs: 'repeat',
        help: 'Failures that `repeat` allows, such as 2 or 5%',
        defaultNote: '0',
    },
};
function check(inputs, problems) {
    const { values, given, inUse } = inputs;
    const { repeat, maxFailures, url } = values;
    if (!given.has('repeat')) {
        for (const name of ['expect', 'expectEach', 'abortIf', 'capture']) {
            const subject = values[name]?.find(_checks_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsAllRequests */ .Nb)?.subject.text;
            if (subject)
                problems.add(name, `${subject} needs \`repeat\`; one request has a duration`);
        }
    }
    if (!repeat)
        return;
    for (const [name, { takesBody }] of inUse) {
        if (/^(retries|mirrors)$/.test(name) && !(0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_1__/* .yieldsTo */ .uB)('repeat', name, inputs))
            problems.add(name, 'would hide the failures that `repeat` counts; allow some with `maxFailures`');
        if (takesBody)
            problems.add(name, 'cannot be used with `repeat`, which only checks and times each response');
    }
    if (url?.some(({ protocol }) => protocol === 'file:'))
        problems.add('repeat', 'cannot be used with a file: URL, which opens no connection');
    if (maxFailures && allowedOf(maxFailures, repeat) >= repeat)
        problems.add('maxFailures', 'lets every request fail; it must be less than `repeat`');
}
function defaults({ values, given }) {
    return given.has('repeat') ? { ...(0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_1__/* .asGate */ .cA)(values), mirrors: [], isRepeated: true } : undefined;
}
function describe({ repeat, waitFor }) {
    return repeat ? [`${waitFor ? 'then ' : ''}${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(repeat, 'time')}`] : [];
}


/***/ }),

/***/ 17794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addSecrets: () => (/* binding */ addSecrets),
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   decodeStandardKey: () => (/* binding */ decodeStandardKey),
/* harmony export */   rows: () => (/* binding */ rows),
/* harmony export */   signatureHeaderOf: () => (/* binding */ signatureHeaderOf)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95408);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86431);
/* harmony import */ var _base_warnings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44420);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56800);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84649);







/** Headers that the request or the signature itself depends on. */
const TAKEN = /^(host|connection|cookie|expect|proxy-authorization|transfer-encoding|content-(length|type|encoding)|webhook-(id|timestamp))$/i;
/** The key, less the byte-order mark and the line breaks that saving it may have put around it. */
function parseSigningKey(text) {
    const key = text.replace(/^[\ufeff\r\n]+|(?<![\r\n])[\r\n]+$/g, '');
    if (!key.trim())
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('is empty; is the secret set?');
    return key;
}
function parseSignatureHeader(name) {
    if (!_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .HTTP_TOKEN */ .Zn.test(name) || name.startsWith("'"))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO("expected a header's name alone, such as X-Signature");
    if (TAKEN.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO(`${name} has another job; choose another header`);
    return name;
}
/** The bytes of a Standard Webhooks key: Base64, mostly after `whsec_`. */
function decodeStandardKey(key) {
    const base64 = /^(?:whsec_)?([A-Za-z\d+/]{2,})={0,2}$/.exec(key.trim())?.[1];
    return base64 && base64.length % 4 !== 1 ? Buffer.from(base64, 'base64') : undefined;
}
function signatureHeaderOf(values) {
    const usual = values.signingStyle === 'standard' ? 'webhook-signature' : 'X-Hub-Signature-256';
    return values.signatureHeader ?? usual;
}
const rows = {
    signingKey: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_6__/* .exact */ .e0(parseSigningKey),
        omitted: 'none',
        help: 'A secret to sign the body with, by HMAC-SHA256',
        more: 'Line breaks around it are dropped.',
    },
    signingStyle: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_6__/* .keyword */ .Si('github', 'hex', 'base64', 'standard'),
        default: 'github',
        help: 'github, hex, base64 or standard',
        more: 'This is the format of the signature. `standard` means Standard Webhooks.',
    },
    signatureHeader: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_6__/* .trusted */ .IZ('text', parseSignatureHeader),
        help: 'The header that carries the signature',
        more: "It replaces the style's own header. The styles `hex` and `base64` have none, so they need this input.",
    },
};
/** The key as given and, if it is encoded, the other forms in which a receiver may hold it. */
function addSecrets(values, secrets) {
    const { signingKey: key, signingStyle } = values;
    if (!key)
        return;
    secrets.addCredential(key);
    const isEncoded = signingStyle === 'standard' || key.trim().startsWith('whsec_');
    const bytes = isEncoded ? decodeStandardKey(key) : undefined;
    if (!bytes)
        return;
    secrets.addCredential(bytes.toString('base64').replace(/=+$/, ''));
    secrets.addCredential(bytes.toString('hex'));
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_2__.isUtf8)(bytes))
        secrets.addCredential(bytes.toString());
}
function checkKey({ values, given }, problems) {
    const { signingKey: key, signingStyle } = values;
    if (key === undefined)
        return;
    if (signingStyle === 'standard') {
        if (!decodeStandardKey(key))
            problems.add('signingKey', 'the standard style takes whsec_ and then Base64; give the key as the receiver shows it');
    }
    else if (key.startsWith('whsec_') && !given.has('signingStyle')) {
        problems.add('signingKey', "is a key for Standard Webhooks; set `signingStyle` to standard, or to sign in GitHub's style, to github");
    }
    else if (key !== key.trim()) {
        problems.warnings.add((0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('spaceInSecret', '`signingKey` starts or ends with a space, which counts as part of it. Was the secret saved with one?'));
    }
}
function checkHeader({ values, given, settled }, problems) {
    const { signingStyle, headers = [], url: urls = [] } = values;
    if ((signingStyle === 'hex' || signingStyle === 'base64') && !given.has('signatureHeader')) {
        problems.add('signingStyle', `${signingStyle} needs \`signatureHeader\`, the header's name`);
        return;
    }
    const header = signatureHeaderOf(values).toLowerCase();
    const ours = signingStyle === 'standard' ? [header, 'webhook-timestamp'] : [header];
    const [rival] = headers.find(([name]) => ours.includes(name.toLowerCase())) ?? [];
    if (rival)
        problems.add('headers', `sets ${rival}, and so does \`signingKey\`; keep one`);
    if (header === 'authorization' && urls.some((url) => (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_3__/* .authFor */ .Ob)(url, settled, true)))
        problems.add('signatureHeader', 'is Authorization, which the credentials given set; keep one');
}
function check(inputs, problems) {
    const { values, given, inherited } = inputs;
    if (!given.has('signingKey')) {
        const elsewhere = inherited ? " The step's key goes only to its own origin." : '';
        for (const name of ['signingStyle', 'signatureHeader']) {
            if (given.has(name))
                problems
                    .ofIdle(name, inherited)
                    .add(name, `needs \`signingKey\`, which is empty; is the secret set?${elsewhere}`);
        }
        return;
    }
    checkKey(inputs, problems);
    checkHeader(inputs, problems);
    if (values.url?.length && !values.url.some(_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .isHttp */ .Zc))
        problems
            .ofIdle('signingKey', inherited)
            .add('signingKey', 'works over HTTP only, so nothing would be signed; leave it out');
}


/***/ }),

/***/ 46230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ checks),
/* harmony export */   EW: () => (/* binding */ signatures),
/* harmony export */   Em: () => (/* binding */ request),
/* harmony export */   N9: () => (/* binding */ timing),
/* harmony export */   NY: () => (/* binding */ methodOf),
/* harmony export */   Nm: () => (/* binding */ network),
/* harmony export */   U2: () => (/* binding */ ant),
/* harmony export */   Ut: () => (/* binding */ laterSteps),
/* harmony export */   Wb: () => (/* binding */ sendsForm),
/* harmony export */   _X: () => (/* binding */ downloads),
/* harmony export */   bs: () => (/* binding */ together),
/* harmony export */   cA: () => (/* binding */ asGate),
/* harmony export */   jh: () => (/* binding */ authentication),
/* harmony export */   k8: () => (/* binding */ lists),
/* harmony export */   uB: () => (/* binding */ yieldsTo),
/* harmony export */   uE: () => (/* binding */ reports),
/* harmony export */   zt: () => (/* binding */ BODIES)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84649);


const request = {
    url: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .urlsOrObjects */ .QE,
        help: 'The URL, or several, one a line',
        more: "Besides `http:` and `https:`, a GET takes `ftp:`, `file:`, `tcp:`, `postgres:`, `mysql:`, `redis:`, `rediss:`, `grpc:` and `grpcs:`. `s3://bucket/key` is that object, with `auth: aws`, and a body is sent to it with PUT. With `requests`, it is the base for the entries' URLs.",
        defaultNote: 'required without `requests`',
    },
    method: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .method */ .EJ,
        help: 'GET, HEAD, POST, PUT or any other method',
        defaultNote: 'GET; POST with `body`, `uploadFile` or `files`',
    },
    headers: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .headers */ .b3,
        flag: 'header',
        short: 'H',
        help: 'Request headers, as in Name: value',
        more: 'A header replaces the default one of the same name. A name that you repeat is sent once for each value, but the values of `Cookie` are joined.',
    },
    body: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .body */ .rf,
        help: 'Text to send, byte for byte',
        more: 'By default, a JSON object or array is sent as JSON, and anything else as UTF-8 text.',
    },
    bodyFile: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyFile */ .pF,
        omitted: 'none',
        help: 'A text file to send, with each {{name}} filled in',
        more: 'It takes the place of `body`. Its content type comes from its extension.',
    },
    vars: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn,
        flag: 'var',
        wholeStep: true,
        help: 'Fill {{name}}: name=text, ENV_NAME or name < file',
        more: 'The three forms take the value from the text, an environment variable or a file. A value is escaped for the place where it is inserted, such as a URL or a JSON body.',
    },
    varsFile: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .pathAsTyped */ .Sh,
        wholeStep: true,
        help: 'A dotenv file of vars',
        more: 'A name that is also in `vars` takes its value from `vars`.',
    },
    params: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .pairs */ .AS,
        flag: 'param',
        help: 'Form fields, or query parameters for a GET',
        more: 'POST, PUT and PATCH send them as a form, and other methods add them to the query. With `files` they are multipart fields, with `uploadFile` they are ignored, and with `body` they are an error.',
    },
    query: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .pairs */ .AS, help: 'Query parameters to add, whatever the method' },
    uploadFile: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .upload */ .Se,
        omitted: 'none',
        help: 'A file to stream as the body',
        more: "Globs, one a line, make a request for each file, and a line that starts with `!` leaves files out. A URL that ends in `/` gets the file's path below the glob, or with PUT a single file's name. `{{path}}` and `{{filename}}` put it elsewhere.",
    },
    files: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .files */ .aq,
        omitted: 'none',
        flag: 'file',
        help: 'Files to send as a multipart form: field=path',
        more: 'A glob gives a part for each match, and `field=!glob` leaves files out. `;type=` and `;filename=` may follow the path.',
    },
    contentType: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .headerValue */ .Z,
        help: "The body's media type",
        more: 'With `none`, no `Content-Type` header is sent. With `multipart/form-data`, `params` are sent as parts.',
        defaultNote: "from the file's extension or the body",
    },
};
const authentication = {
    token: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .token */ .zW, omitted: 'none', help: 'A bearer token' },
    username: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8, help: 'The user name for a basic, digest or FTP login' },
    password: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .exactText */ .ns, help: 'The password, taken exactly as given' },
    auth: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .authScheme */ .Su('none', 'basic', 'bearer', 'digest', 'oidc', 'aws'),
        alias: 'authType',
        help: 'none, basic, bearer, digest, oidc or aws',
        more: "`oidc` sends the job's GitHub OIDC token as a bearer token. `aws` signs the request with AWS Signature Version 4. It takes the keys from `username` and `password`, or else from the `AWS_` variables.",
        defaultNote: 'from the credentials given',
    },
    audience: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8,
        help: 'The audience of the OIDC token',
        more: 'It is for `auth: oidc` and `{{$oidcToken}}`.',
    },
};
const checks = {
    expectStatus: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .statusList */ .b2,
        default: '200-299',
        omitted: 'auto',
        help: 'Statuses that pass: 200, 3xx, 401-403',
        more: 'By default, a download refuses a 202, 204 or 205. Setting this also accepts a sign-in page, or a file that does not fit its name.',
    },
    expect: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .conditions */ .jA,
        omitted: 'none',
        help: 'Conditions that must all hold: $.state == done',
    },
    expectEach: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .conditions */ .jA,
        omitted: 'none',
        wholeStep: true,
        help: 'Conditions that every entry must also meet',
    },
    schema: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .schema */ .wQ,
        omitted: 'none',
        help: 'A JSON Schema file that the body must fit',
        more: 'The file is JSON or YAML. To pick one schema in it, as in an OpenAPI file, add a `#/pointer` to the path.',
    },
    abortIf: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .conditions */ .jA,
        omitted: 'none',
        help: 'Stop at once if any of these conditions holds',
    },
    capture: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .captures */ .Ms,
        help: 'Values to keep as outputs: id=$.job.id',
        more: 'The request fails if the response has no such value.',
    },
    mask: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy,
        omitted: 'none',
        help: 'Vars, captures, or body, to treat as secrets',
        more: 'A value that goes into a credential, or is plainly named as one, is a secret already. `!name` keeps it plain, so that it can be a job output.',
    },
    failOnError: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        default: 'true',
        help: 'Fail when the request fails',
        more: 'With `false`, a failed request is only a warning. A wrong input or a cancellation still fails the step.',
    },
};
const timing = {
    retries: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd(0, 1000),
        help: 'Further attempts after a temporary failure',
        more: 'A temporary failure is a network error, a timeout, a rate limit or a status such as 503.',
        defaultNote: '2 for a GET with `dest` or `extract`, and a PUT of `uploadFile`; else 0',
    },
    retryDelay: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0,
        default: '1s',
        help: 'The first pause between retries',
        more: 'The pause doubles with each retry, up to 30s. If the server asks for a longer one, that is used.',
    },
    timeout: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0,
        help: 'Time limit for one attempt, including the body',
        more: '0 means no limit.',
        defaultNote: 'none; 30s with `waitFor` or `repeat`',
    },
    idleTimeout: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0,
        default: '60s',
        help: 'Time limit to connect, or without any data',
        more: '0 means no limit.',
    },
};
const downloads = {
    dest: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .dest */ .bT,
        takesBody: true,
        short: 'o',
        help: 'The file or folder to save to',
        more: 'Only a complete, successful response replaces the file. End the name of a folder with `/`.',
    },
    checksum: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .checksum */ .cM,
        takesBody: true,
        omitted: 'none',
        help: 'sha256:HEX, or the URL or path of a sums file',
        more: 'Other algorithms work too. A `dest` that already matches is not fetched again. With `uploadFile` or `files`, it checks those files before any is sent, unless `dest` or `extract` saves the answer.',
    },
    extract: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .folder */ .TV,
        takesBody: true,
        help: 'A folder to unpack the download into',
        more: 'The download may be zip, tar, gzip, xz, zstd or bzip2. With this input, `dest` is optional.',
    },
    stripComponents: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd(0, 100),
        needs: 'extract',
        default: '0',
        help: 'Leading folders to drop while unpacking',
    },
    include: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .patterns */ .qp,
        needs: 'extract',
        help: 'Globs for what to unpack',
        more: 'They are matched after `stripComponents`, and `!` excludes.',
    },
    executable: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        needs: 'dest',
        default: 'false',
        help: 'Make the file executable',
    },
    mirrors: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .urls */ .DS,
        flag: 'mirror',
        help: 'URLs to try in order when `url` fails',
        more: 'Credentials are sent only to the origin of `url`.',
    },
    maxSize: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .size */ .Ej, omitted: 'none', help: 'Fail if the body is larger than this' },
    connections: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd(1, 32),
        default: '8',
        help: 'The most connections to use for one file',
        more: 'Each fetches a range of the file, and more are opened only while that is faster. 1 turns parallel ranges off.',
    },
    useCaches: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        default: 'false',
        help: 'Allow caches, and keep downloads locally',
        more: 'With `false`, proxies and other caches are told to check with the server.',
    },
    cacheDir: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .folder */ .TV,
        idleWithout: ['useCaches'],
        help: 'Where `useCaches` keeps downloads',
        defaultNote: "`http-tasks` in the runner's tool cache, else in the user's cache folder",
    },
    useTimestamp: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        idleWithout: ['dest'],
        default: 'false',
        help: 'Download only if newer than `dest`',
        more: 'It works over HTTP only. The saved file gets the modification time that the server gives.',
    },
};
const signatures = {
    signedBy: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .trustedLine */ .IS,
        omitted: 'none',
        help: 'Who must have signed: owner/repo, or an identity',
        more: '`owner/repo/.github/workflows/x.yml` names one workflow, and `@refs/tags/v1` after it one ref. For a reusable workflow, add `for owner/repo`, the repository that called it. Any other identity needs `issuer`. The match is exact.',
    },
    issuer: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .trustedLine */ .IS,
        help: 'The OIDC issuer of `signedBy`',
        defaultNote: 'GitHub Actions',
    },
    publicKey: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .publicKey */ .jE,
        omitted: 'none',
        help: 'The key that must have signed: PEM or minisign',
        more: 'Give the text of the key or a path, instead of `signedBy`.',
    },
    signature: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .signature */ .vl,
        takesBody: true,
        help: 'URL or path of a Sigstore bundle, .sig or .minisig',
        more: 'It may sign the file itself, or the sums file that `checksum` names.',
    },
    trustedRoot: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .trustedRoot */ .EH,
        help: 'A trusted_root.json, for a private Sigstore',
        defaultNote: "Sigstore's public one",
    },
};
const lists = {
    requests: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .template */ .vs,
        omitted: 'none',
        wholeStep: true,
        help: 'A YAML list of requests, a file with one, or a glob',
        more: "An entry's keys are the inputs of this action, and `name`, `if` and `forEach`. The step's own inputs are the defaults for every entry.",
    },
};
function parseConcurrency(text) {
    if (/^auto$/i.test(text))
        return 'auto';
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 256)
        return Number(text);
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected a whole number from 1 to 256, or auto');
}
const together = {
    cookies: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        default: 'true',
        help: 'Share cookies between entries',
        more: 'With `false`, an entry neither sends nor stores the shared cookies.',
    },
    keepGoing: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        default: 'false',
        wholeStep: true,
        help: 'After a failed entry, run the others',
        more: 'The step still fails at the end.',
    },
    concurrency: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .scalar */ .d_('number', parseConcurrency),
        help: 'How many URLs, entries or items at once, or auto',
        more: '`auto` starts at 8, grows to at most 128 while that is faster, and shrinks when the server objects. With `waitFor`, all URLs are watched at once. An entry may set it only if it has `forEach`. A number also limits the parts of an upload to S3.',
        defaultNote: '`auto` for GET, HEAD and PUT, else 8; 1 with `requests`',
    },
};
const laterSteps = {
    setEnv: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn,
        wholeStep: true,
        help: 'NAME=value pairs to set for later steps',
        more: 'They are set only if the step passes. A value may hold vars, captures, `{{dest}}` and `{{extract}}`.',
    },
    addPath: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn,
        wholeStep: true,
        help: 'Folders to put on PATH for later steps',
        more: 'A folder may hold the same placeholders as `setEnv`. It must exist once the step has passed.',
    },
};
const reports = {
    show: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .keywords */ .RE('body', 'headers', 'captures', 'request'),
        help: 'Log any of body, headers, captures, request',
        more: 'Secrets stay hidden.',
    },
    verbose: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        default: 'false',
        short: 'v',
        help: 'Log the proxy in use, headers and progress dots',
    },
    summary: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        wholeStep: true,
        help: 'Write a table to the job summary',
        defaultNote: 'true while waiting, or with `requests`, `openapi` or `signature`',
    },
    junit: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .path */ .Ae,
        wholeStep: true,
        help: 'A file for a JUnit XML report',
        more: 'It has a test case for each entry or URL.',
    },
};
const network = {
    maxRedirects: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd(0, 1000),
        default: '20',
        help: 'Redirects to follow',
        more: 'With 0, the redirect itself is the response.',
    },
    proxy: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .proxy */ .BX,
        help: 'A web or SOCKS proxy URL, or none',
        more: 'The scheme is `http:`, `https:`, `socks4:`, `socks4a:`, `socks5:` or `socks5h:`. A proxy that is set here is used even for loopback addresses.',
        defaultNote: 'from the environment',
    },
    resolve: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .resolutions */ .wb,
        omitted: 'none',
        help: 'Connect to this address for a host: host=address',
        more: "curl's form, `host:port:address`, works too, and the host `*` stands for every other. The host's name is still used in the `Host` header and to check the certificate.",
    },
    unixSocket: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .unixSocket */ .gy,
        omitted: 'none',
        help: 'A Unix socket or Windows pipe to connect to',
        more: "It is used only for requests to the URL's origin, and those bypass any proxy.",
    },
    caCert: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .certificates */ .$H,
        help: 'Further trusted certificates: PEM text or a path',
        more: 'A file may also be DER.',
    },
    clientCert: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .identity */ .D_,
        help: 'A certificate for mutual TLS: PEM text or a path',
        more: 'It may also be DER, or a PKCS#12 file (`.pfx`, `.p12`) that holds the key too. In a secret, give either as Base64.',
    },
    clientKey: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .privateKey */ .t9,
        needs: 'clientCert',
        help: "The client's private key: PEM text or a path",
    },
    clientKeyPassword: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8,
        idleWithout: ['clientCert'],
        help: 'The password of `clientKey`, or of a PKCS#12 file',
    },
    insecure: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        default: 'false',
        short: 'k',
        help: 'Skip certificate checks',
    },
};
const ant = {
    destinationProperty: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .outputName */ .Vf,
        help: 'The name of an extra output for the body',
        more: 'A binary body, or one over 1 MiB, then fails the request. This input is ignored with `dest` or `extract`.',
    },
    successProperty: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .outputName */ .Vf,
        help: 'The name of an extra output, true on success',
        more: 'It is left unset on failure.',
    },
    useResponseCode: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zM,
        default: 'true',
        help: 'Let the status decide whether the request passes',
        more: 'With `false`, any complete response passes, and so does a `tcp:` port that closes at once.',
    },
    blockSize: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .nd(1, 16_384),
        default: '64',
        help: 'KiB in a file block, and per progress dot',
    },
};
const BODIES = ['body', 'uploadFile', 'files'];
function methodOf({ values, given }) {
    return values.method ?? (BODIES.some((name) => given.has(name)) ? 'POST' : 'GET');
}
/** Whether `params` alone make a form with this method. With any other, they join the query. */
function sendsForm(method) {
    return /^(POST|PUT|PATCH)$/.test(method ?? '');
}
/** Whether an input is the step's default, and so gives way to an entry's own `rival`. */
function yieldsTo(rival, name, { inherited }) {
    return Boolean(inherited?.has(name) && !inherited.has(rival));
}
/** The defaults of a request that tells whether a service is up. A retry would hide that it is not. */
function asGate({ timeout = 30_000, summary = true }) {
    return { timeout, summary, retries: 0, isGate: true };
}


/***/ }),

/***/ 86431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ givenLogin),
/* harmony export */   Ob: () => (/* binding */ authFor),
/* harmony export */   vG: () => (/* binding */ checkCredentials)
/* harmony export */ });
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56800);
/* harmony import */ var _headers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6427);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72631);
/* harmony import */ var _net_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56551);




function givenLogin({ username, password }) {
    if (username === undefined && password === undefined)
        return undefined;
    return { username: username ?? '', password: password ?? '' };
}
/** How to authenticate to `url`. Unless it is `trusted`, only a login in the URL itself is used. */
function authFor(url, values, trusted) {
    const { auth, token, audience } = values;
    if (auth === 'none')
        return undefined;
    if (trusted && auth === 'oidc')
        return { scheme: 'oidc', audience };
    if (trusted && token && (auth ?? 'bearer') === 'bearer')
        return { scheme: 'bearer', token };
    const login = (trusted ? givenLogin(values) : undefined) ?? (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .loginOf */ .DQ)(url);
    if (values.customAuth && (trusted || (login && (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isHttp */ .Zc)(url))))
        return values.customAuth(login);
    return login && { scheme: auth === 'digest' ? 'digest' : 'basic', login };
}
function checkCredentials({ values, given, settled, inherited, readsIdToken }, problems) {
    const { auth, url: urls = [], headers = [] } = values;
    const hasLogin = given.has('username') || given.has('password');
    if (!given.has('auth') && hasLogin && given.has('token')) {
        problems.add('token', 'is given with `username` or `password`; set `auth` to say which to use');
    }
    if (auth === 'bearer' && !given.has('token')) {
        problems.add('token', 'is empty, and bearer authentication needs it; is the secret set?');
    }
    if ((auth === 'basic' || auth === 'digest') && !hasLogin && !urls.every(_base_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .loginOf */ .DQ)) {
        problems.add('username', `is empty, as is \`password\`, and ${auth} authentication needs one; is the secret set?`);
    }
    if (given.has('audience') && auth !== 'oidc' && !readsIdToken)
        problems
            .ofIdle('audience', inherited)
            .add('audience', 'needs `auth` to be oidc, or {{$oidcToken}}');
    // Otherwise a stranger's text that is pasted into any input could have the token sent.
    if (readsIdToken && !given.has('audience'))
        problems.add('audience', 'is empty, and {{$oidcToken}} needs it; name the service that gets the token');
    if (!settled.customAuth && /[\r\n]$/.test(values.password ?? '')) {
        problems.warn('spaceInSecret', '`password` ends with a line break, which is sent as part of it. Was the secret saved with one?');
    }
    const hasSecretHeader = headers.some(([name]) => (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .suggestsCredential */ .vC)(name));
    const hasAuthHeader = headers.some(_headers_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuthorization */ .sC);
    for (const url of urls) {
        const chosen = authFor(url, settled, true);
        if (chosen && hasAuthHeader) {
            problems.add('headers', 'sets Authorization, and so do the credentials given; keep one');
        }
        if (url.protocol === 'ftp:') {
            if (chosen && chosen.scheme !== 'basic')
                problems.add('auth', 'ftp: takes only `username` and `password`');
            if (/\p{Cc}/u.test(values.password ?? ''))
                problems.add('password', 'cannot hold a line break for ftp:');
        }
        else if (chosen?.scheme === 'basic' && chosen.login.username.includes(':')) {
            problems.add('username', 'cannot hold a colon; give the password in `password`');
        }
        const isPlain = ['http:', 'ftp:', 'grpc:'].includes(url.protocol) && !values.unixSocket;
        if ((chosen ?? hasSecretHeader) && isPlain && !(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isLoopback */ .U9)((0,_net_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .destinationOf */ .My)(url, values.resolve))) {
            problems.warn('unencrypted', `Credentials go to ${url.host} unencrypted, since the URL starts with ${url.protocol}//. Use ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrpc */ .rv)(url) ? 'grpcs' : 'https'}:// if you can.`);
        }
    }
}


/***/ }),

/***/ 16356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ withPipesRead)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1205);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90963);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75602);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67303);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95408);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3622);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37456);










/** These take text or a path, and a shell's `<(command)` makes that path a pipe. */
const TEXT_OR_PATH = ['checksum', 'publicKey', 'trustedRoot', 'caCert', 'clientCert', 'clientKey'];
/** The shortest of the step's time limits, or 0. A wrong one is reported later, with the other inputs. */
async function patienceOf(source) {
    const { timeout, idleTimeout, waitFor } = _table_js__WEBPACK_IMPORTED_MODULE_8__/* .INPUTS */ .mc;
    const { values } = await (0,_declare_js__WEBPACK_IMPORTED_MODULE_4__/* .parseInputs */ .TL)({ timeout, idleTimeout, waitFor }, source, new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw());
    const limits = Object.values(values).filter((limit) => Boolean(limit));
    return limits.length > 0 ? Math.min(...limits) : 0;
}
async function readPipe(path, signal) {
    const pipe = (0,_files_js__WEBPACK_IMPORTED_MODULE_7__/* .pipeReader */ .gG)(path);
    (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .onAbort */ .u7)(signal, (reason) => pipe.destroy(reason));
    const chunks = [];
    for await (const chunk of pipe) {
        chunks.push(chunk);
        if (pipe.bytesRead > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.textFileBytes)
            throw new Error('it holds over 16 MiB');
    }
    const text = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSavedText */ .t)(Buffer.concat(chunks));
    if (text?.trim())
        return text;
    throw new Error(text === undefined ? 'it is binary, not text' : 'it is empty');
}
/** A source in which the inputs that are paths of pipes are the text that came through them. */
async function withPipesRead(source, signal) {
    const names = TEXT_OR_PATH.filter((name) => source(name) && (0,_files_js__WEBPACK_IMPORTED_MODULE_7__/* .isPipe */ .Ju)(source(name).trim()));
    if (names.length === 0)
        return source;
    const patience = await patienceOf(source);
    const scope = new _base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .Scope */ .HG(signal).limit(patience, () => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('timeout', `no writer finished within ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_9__/* .formatDuration */ .a3)(patience)}`));
    const texts = new Map();
    try {
        for (const name of names) {
            const path = (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(source(name).trim());
            const text = await readPipe(path, scope.signal).catch((error) => {
                signal.throwIfAborted();
                const cause = `cannot read the pipe ${path}: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`;
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `Wrong input \`${name}\`: ${cause}`, {
                    hint: 'Check the program that writes to it.',
                });
            });
            texts.set(name, text);
        }
    }
    finally {
        scope.close();
    }
    return (name) => texts.get(name) ?? source(name);
}


/***/ }),

/***/ 99896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nc: () => (/* binding */ addSecrets),
/* harmony export */   aV: () => (/* binding */ addTypedUrls),
/* harmony export */   xB: () => (/* binding */ lessPending)
/* harmony export */ });
/* harmony import */ var _secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87405);
/* harmony import */ var _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72620);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72631);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13537);
/* harmony import */ var _credentials_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86431);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37456);






function addBodySecrets(body, secrets) {
    secrets.addFields((0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsIn */ .VY)(body));
    if (/^\s*[[{<]/.test(body))
        return;
    for (const [name, value] of new URLSearchParams(body)) {
        if ((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedParameter */ .p2)(name, value))
            secrets.addPossible(name, value);
    }
}
function addHeaderSecrets(name, value, secrets) {
    if (/^cookie$/i.test(name)) {
        secrets.addCookies(value);
        return;
    }
    const credential = value.replace(/^(bearer|basic|token)\s+/i, '');
    if (!(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .namesSecret */ .L4)(name)) {
        const isOdd = (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .suggestsCredential */ .vC)(name) && (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeToken */ .NM)(value);
        if (isOdd || (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(name, credential))
            secrets.addPossible(name, credential);
        return;
    }
    // The runner drops each job output that holds a masked value, be it `main`.
    if ((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainWord */ .F7)(credential) && credential.length >= _secrets_secret_index_js__WEBPACK_IMPORTED_MODULE_1__/* .SHORTEST */ .tl)
        secrets.addPossible(name, credential);
    else
        secrets.addCredential(credential);
    if (/^basic\s/i.test(value)) {
        const login = Buffer.from(credential, 'base64').toString();
        secrets.addPossible(name, login.replace(/^[^:]*:/, ''));
    }
}
/** Makes every secret among the inputs known, before anything is logged. */
function addSecrets(values, secrets) {
    const login = (0,_credentials_js__WEBPACK_IMPORTED_MODULE_4__/* .givenLogin */ .Jr)(values);
    if (login)
        secrets.addLogin(login);
    for (const feature of _table_js__WEBPACK_IMPORTED_MODULE_5__/* .FEATURES */ .Gv)
        feature.addSecrets?.(values, secrets);
    for (const secret of [values.token, values.clientKeyPassword]) {
        if (secret)
            secrets.addCredential(secret);
    }
    for (const line of values.clientKey?.match(/^[\w+/=]{16,}$/gm) ?? [])
        secrets.addCredential(line);
    const { url = [], mirrors = [], proxy, checksum, signature, headers = [] } = values;
    for (const one of [...url, ...mirrors, proxy, checksum, signature]) {
        if (one instanceof URL)
            secrets.addUrl(one);
    }
    for (const [name, value] of headers)
        addHeaderSecrets(name, value, secrets);
    const parameters = [...(values.query ?? []), ...(values.params ?? [])];
    for (const [name, value] of parameters) {
        if ((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedParameter */ .p2)(name, value))
            secrets.addPossible(name, value);
    }
    for (const [, value] of [...headers, ...parameters])
        secrets.addFields((0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .secretsWithin */ .VK)(value));
    if (values.body)
        addBodySecrets(values.body, secrets);
}
/** Values that were rendered before any entry ran, without what stands for a capture or lacks one. */
function lessPending(values, given) {
    // Without its name such a value is no secret as a whole, but the fields within it still are.
    const known = (pairs = []) => pairs.map(([name, value]) => [value.search(_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .PLACEHOLDER */ .Kx) < 0 ? name : '', value]);
    const lacksPassword = given.has('password') && values.password === undefined;
    return {
        ...values,
        username: lacksPassword ? undefined : values.username,
        headers: known(values.headers),
        query: known(values.query),
        params: known(values.params),
    };
}
/** The runner masks a secret URL in the very spelling that was typed. */
function addTypedUrls(source, secrets) {
    for (const name of ['url', 'mirrors', 'checksum', 'signature']) {
        for (const line of source(name).split(/[\r\n]+/))
            secrets.addTypedUrl(line.trim());
    }
}


/***/ }),

/***/ 37456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Gv: () => (/* binding */ FEATURES),
  mc: () => (/* binding */ INPUTS),
  ak: () => (/* binding */ INPUT_GROUPS),
  py: () => (/* binding */ OUTPUTS),
  tP: () => (/* binding */ OVERVIEW_OUTPUTS)
});

// NAMESPACE OBJECT: ./src/features/aws/inputs.ts
var inputs_namespaceObject = {};
__webpack_require__.r(inputs_namespaceObject);
__webpack_require__.d(inputs_namespaceObject, {
  addSecrets: () => (addSecrets),
  check: () => (check),
  defaults: () => (defaults),
  rows: () => (rows)
});

// NAMESPACE OBJECT: ./src/features/wait/inputs.ts
var wait_inputs_namespaceObject = {};
__webpack_require__.r(wait_inputs_namespaceObject);
__webpack_require__.d(wait_inputs_namespaceObject, {
  check: () => (inputs_check),
  defaults: () => (inputs_defaults),
  describe: () => (describe),
  rows: () => (wait_inputs_rows)
});

// EXTERNAL MODULE: ./src/inputs/credentials.ts
var credentials = __webpack_require__(86431);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/features/aws/scope.ts
var aws_scope = __webpack_require__(98221);
// EXTERNAL MODULE: ./src/features/s3/location.ts
var s3_location = __webpack_require__(35755);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 1 modules
var kinds = __webpack_require__(84649);
;// CONCATENATED MODULE: ./src/features/aws/inputs.ts
// The inputs of `auth: aws`, and where its keys and its region come from.






const rows = {
    awsRegion: {
        kind: kinds/* line */.n8,
        help: 'The region in an AWS signature',
        defaultNote: "from the host's name, AWS_REGION or AWS_DEFAULT_REGION, else us-east-1",
    },
    awsService: {
        kind: kinds/* line */.n8,
        help: 'The service in an AWS signature',
        defaultNote: 'from the name of an AWS host, else s3',
    },
    awsEndpoint: {
        kind: kinds/* trusted */.IZ('URL', s3_location/* parseEndpoint */.Bk),
        help: 'The URL of the store for s3:// URLs',
        defaultNote: 'AWS_ENDPOINT_URL_S3 or AWS_ENDPOINT_URL, else AWS itself',
    },
};
/** The login's keys, or else the environment's. One that is missing is empty. */
function awsKeys(login, env) {
    const usualId = (0,aws_scope/* variable */.bv)(env, 'AWS_ACCESS_KEY_ID') ?? '';
    const id = login?.username.trim() ?? usualId;
    return {
        id,
        secret: login?.password.trim() ?? (0,aws_scope/* variable */.bv)(env, 'AWS_SECRET_ACCESS_KEY') ?? '',
        // A session's token is good with that session's key alone.
        sessionToken: id === usualId ? (0,aws_scope/* variable */.bv)(env, 'AWS_SESSION_TOKEN') : undefined,
    };
}
/** Even a module that is loaded takes time to import, and a glob signs thousands of requests. */
let signing;
function signingWith(auth) {
    return {
        scheme: 'custom',
        owner: JSON.stringify({ awsKey: auth.keys.id }),
        send: async (request, send, context) => (signing ??= await __webpack_require__.e(/* import() */ 1552).then(__webpack_require__.bind(__webpack_require__, 51552))).sendWithAws(request, auth, send, context),
        // While a bucket is new, S3 sends requests on to its region's host, which wants them signed for that region.
        redirected(from, to) {
            const [was, is] = [(0,aws_scope/* s3Place */.wS)(from), (0,aws_scope/* s3Place */.wS)(to)];
            if (!was?.bucket || was.bucket !== is?.bucket || was.home !== is.home)
                return undefined;
            const usualRegion = auth.region ?? auth.usualRegion;
            return signingWith({ ...auth, region: undefined, usualRegion });
        },
    };
}
function defaults({ values, env }) {
    if (values.auth !== 'aws')
        return undefined;
    const [region, service] = [values.awsRegion?.toLowerCase(), values.awsService?.toLowerCase()];
    const scope = { region, service, usualRegion: (0,aws_scope/* usualRegionIn */.mN)(env) };
    return { customAuth: (login) => signingWith({ ...scope, keys: awsKeys(login, env) }) };
}
const SCOPE_NAME = /^[\w.-]+$/;
const EXAMPLES = { awsRegion: 'eu-west-1', awsService: 's3 or execute-api' };
function checkKeys(login, env, problems) {
    const { id, secret, sessionToken = '' } = awsKeys(login, env);
    if (!login && !(id && secret)) {
        const missing = [!id && 'AWS_ACCESS_KEY_ID', !secret && 'AWS_SECRET_ACCESS_KEY'].filter(Boolean);
        problems.add('auth', `aws needs keys, and ${missing.join(' and ')} ${missing.length > 1 ? 'are' : 'is'} empty; set the variables, or give \`username\` and \`password\``);
    }
    else if (!id || !secret) {
        problems.add(id ? 'password' : 'username', 'is empty, and aws needs the key in `username` and its secret in `password`; is the secret set? With neither, AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY are used');
    }
    else if (/[^!-~]|,/.test(id)) {
        problems.add(login ? 'username' : 'auth', `${login ? 'the key' : 'AWS_ACCESS_KEY_ID'} holds a space, a comma or a character outside ASCII; was it saved whole and alone?`);
    }
    if (/[^!-~]/.test(sessionToken))
        problems.add('auth', 'AWS_SESSION_TOKEN holds a space, a line break or a character outside ASCII');
}
function check({ values, settled, given, inherited, env }, problems) {
    const isAws = values.auth === 'aws';
    // A URL that is not known yet may turn out to start with s3://.
    const mayNameObjects = settled.namesObjects ?? (!values.url && !given.has('auth'));
    if (given.has('awsEndpoint') && values.url && !settled.namesObjects)
        problems.ofIdle('awsEndpoint', inherited).add('awsEndpoint', 'needs an s3:// URL');
    for (const name of ['awsRegion', 'awsService']) {
        if (!given.has(name))
            continue;
        if (!isAws && !(mayNameObjects && name === 'awsRegion'))
            problems.ofIdle(name, inherited).add(name, 'needs `auth` to be aws');
        else if (!SCOPE_NAME.test(values[name] ?? 'unread'))
            problems.add(name, `expected a name such as ${EXAMPLES[name]}`);
    }
    if (!isAws)
        return;
    if (!given.has('awsRegion') && !SCOPE_NAME.test((0,aws_scope/* usualRegionIn */.mN)(env) ?? 'unset'))
        problems.add('awsRegion', 'is needed, since AWS_REGION or AWS_DEFAULT_REGION names no region');
    const urls = values.url ?? [];
    if (urls.some(text_url/* isGrpc */.rv))
        problems.add('auth', 'aws signs http: and https: requests only');
    // An input that could not be read has its own problem already.
    if (['username', 'password'].some((name) => given.has(name) && !values[name]))
        return;
    for (const url of urls)
        checkKeys((0,credentials/* givenLogin */.Jr)(values) ?? (0,text_url/* loginOf */.DQ)(url), env, problems);
}
/** Each file of a glob is settled by itself, and a long token takes time to add. */
const lastAdded = new WeakMap();
function addSecrets(values, secrets) {
    if (values.auth !== 'aws')
        return;
    const { id, secret, sessionToken } = awsKeys((0,credentials/* givenLogin */.Jr)(values), values.env ?? {});
    const typedToken = values.headers?.find(([name]) => /^x-amz-security-token$/i.test(name))?.[1];
    const all = [id, secret, sessionToken, typedToken].join('\n');
    if (lastAdded.get(secrets) === all)
        return;
    lastAdded.set(secrets, all);
    // A store of one's own may call its key `admin`, which the job must still be free to print.
    if ((0,credential_signs/* isPlainPhrase */.eF)(id))
        secrets.addPossible('', id);
    else
        secrets.addCredential(id);
    for (const value of [secret, sessionToken])
        if (value)
            secrets.addCredential(value);
    // S3 answers a wrong signature with the request that it expected, byte by byte in hex.
    for (const token of [sessionToken, typedToken]) {
        if (token)
            secrets.addPossible('', Buffer.from(token).toString('hex').replace(/..\B/g, '$& '));
    }
}

;// CONCATENATED MODULE: ./src/features/dry-run/inputs.ts

const inputs_rows = {
    dryRun: {
        kind: kinds/* boolean */.zM,
        default: 'false',
        wholeStep: true,
        help: 'Check everything, and print curl lines instead',
        more: 'It sends nothing, changes no file, and sets no variable.',
    },
};

// EXTERNAL MODULE: ./src/features/openapi/inputs.ts
var inputs = __webpack_require__(58931);
;// CONCATENATED MODULE: ./src/features/pack/inputs.ts

const pack_inputs_rows = {
    pack: {
        kind: kinds/* keyword */.Si('zip', 'tar', 'tar.gz', 'tar.zst'),
        omitted: 'none',
        needs: 'uploadFile',
        help: 'Upload a folder as zip, tar, tar.gz or tar.zst',
        more: '`uploadFile` is then a folder, or globs. The archive is the body, and is named after the folder. It keeps run bits and links, and the same files give the same bytes.',
    },
};

// EXTERNAL MODULE: ./src/features/paginate/inputs.ts
var paginate_inputs = __webpack_require__(48332);
// EXTERNAL MODULE: ./src/features/repeat/inputs.ts
var repeat_inputs = __webpack_require__(63566);
// EXTERNAL MODULE: ./src/features/signing/inputs.ts
var signing_inputs = __webpack_require__(17794);
;// CONCATENATED MODULE: ./src/features/suite/inputs.ts

const suite_inputs_rows = {
    setup: {
        kind: kinds/* template */.vs,
        omitted: 'none',
        wholeStep: true,
        needs: 'requests',
        help: 'Entries to run once, before all files',
        more: 'Each file of `requests` starts with their captures and cookies. Their clean-ups run after the last file.',
    },
    only: {
        kind: kinds/* lines */.Mn,
        wholeStep: true,
        needs: 'requests',
        help: 'Run only the entries whose names match',
        more: 'Each line is a glob. The entries that they need run too, and so do the clean-ups that use those captures.',
    },
};

// EXTERNAL MODULE: ./src/inputs/core.ts
var core = __webpack_require__(46230);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
;// CONCATENATED MODULE: ./src/features/wait/inputs.ts




const wait_inputs_rows = {
    waitFor: {
        kind: kinds/* duration */.p0,
        omitted: 'none',
        help: 'Repeat until success, for at most this long',
        more: '0 means no waiting. A POST that the server has accepted is not sent again.',
    },
    interval: {
        kind: kinds/* duration */.p0,
        idleWithout: ['waitFor', 'repeat'],
        default: '1s',
        help: 'The pause for `waitFor` and `repeat`',
        more: 'If you do not set it, a port that refuses connections is tried at least every 100ms, and `repeat` makes no pause.',
    },
    consecutive: {
        kind: kinds/* integer */.nd(1, 100_000),
        default: '1',
        help: 'Successes in a row that end the wait',
    },
    expectError: {
        kind: kinds/* keywords */.RE('connect', 'dns', 'tls', 'timeout'),
        omitted: 'none',
        help: 'The error to expect: connect, dns, tls or timeout',
        more: 'The request passes only if it ends in such an error, so any response fails it. With `waitFor`, use it to wait until a service is gone.',
    },
};
const NEED_A_RESPONSE = /^(expect(Each|Status)?|abortIf|schema|openapi|capture|destinationProperty|mirrors)$/;
function inputs_check(inputs, problems) {
    const { values, given, inherited, inUse } = inputs;
    const waits = given.has('waitFor') && values.waitFor !== 0;
    if (!waits && values.consecutive > 1)
        problems.ofIdle('consecutive', inherited).add('consecutive', 'needs `waitFor`');
    if (waits && given.has('retries') && values.retries !== 0) {
        const ignored = '`retries` is ignored, since `waitFor` repeats the request anyway.';
        problems.ofIdle('retries', inherited).warnings.add((0,warnings/* warning */.$e)('idleInput', ignored));
    }
    if (!values.expectError?.length)
        return;
    for (const [name, { takesBody = false }] of inUse)
        if ((takesBody || NEED_A_RESPONSE.test(name)) && !(0,core/* yieldsTo */.uB)('expectError', name, inputs))
            problems.add(name, 'needs a response, and with `expectError` none may come; keep one');
    if (values.url?.some(({ protocol }) => protocol === 'file:'))
        problems.add('expectError', 'cannot be used with a file: URL, which opens no connection');
}
function inputs_defaults({ values }) {
    return {
        ...(values.waitFor ? (0,core/* asGate */.cA)(values) : {}),
        // A redirect is a response, wherever it leads.
        ...(values.expectError?.length ? { mirrors: [], maxRedirects: 0 } : {}),
    };
}
function describe({ waitFor, expectError }) {
    return [
        ...(waitFor ? [`waiting up to ${(0,format/* formatDuration */.a3)(waitFor)}`] : []),
        ...(expectError?.length ? [`expecting a ${expectError.join(' or ')} error`] : []),
    ];
}

;// CONCATENATED MODULE: ./src/inputs/table.ts










/** What most people need comes first, in the groups and in each of them. */
const GROUPS = {
    Request: { ...core/* request */.Em, ...pack_inputs_rows },
    Authentication: { ...core/* authentication */.jh, ...rows, ...signing_inputs.rows },
    'Checks and captures': { ...core/* checks */.AV, ...inputs.rows },
    'Waiting, retries and time limits': { ...wait_inputs_rows, ...repeat_inputs.rows, ...core/* timing */.N9 },
    Downloads: core/* downloads */._X,
    Signatures: core/* signatures */.EW,
    'Several requests': { ...core/* lists */.k8, ...suite_inputs_rows, ...paginate_inputs.rows, ...core/* together */.bs },
    'For later steps': core/* laterSteps */.Ut,
    'Log and reports': { ...core/* reports */.uE, ...inputs_rows },
    'Redirects, proxies and TLS': core/* network */.Nm,
    "For Ant's HTTP tasks": core/* ant */.U2,
};
const INPUT_GROUPS = GROUPS;
/** Each input is declared once. `action.yml`, `--help` and the reference come from this. */
const INPUTS = Object.assign({}, ...Object.values(GROUPS));
const FEATURES = [paginate_inputs, wait_inputs_namespaceObject, repeat_inputs, inputs_namespaceObject, signing_inputs, inputs];
/** A capture or another output that the user names takes the place of one of these. */
const OVERVIEW_OUTPUTS = {
    passed: 'How many requests passed. Each item of `forEach` counts.',
    failed: 'How many requests failed, including those with `failOnError: false`.',
    skipped: 'How many requests were skipped, or were stopped because another failed.',
    report: 'A few lines of plain text for a chat message, without secrets.',
    signedBy: 'The identity whose signature was verified. If there are several, each has a line.',
};
const OUTPUTS = {
    success: '`true` or `false`.',
    status: 'The HTTP status, or empty if there is none.',
    body: 'The body as it was received, even if the request failed. It is empty if the body went to `dest`, is binary, or is over 1 MiB.',
    headers: 'The response headers as a JSON object, with names in lower case. The values of a repeated header are joined with `, `, but `set-cookie` is an array.',
    url: 'The final URL, without a user name or password. Its query is kept, even a signed one.',
    dest: 'The absolute path of the saved file.',
    changed: 'Whether this step wrote `dest` or, without one, unpacked the file.',
    bytes: 'How many bytes of the body were received.',
    attempts: 'How many attempts were made.',
    duration: 'How long all attempts took, in milliseconds.',
    error: 'The cause of a failure, and what to try. It is empty on success.',
    errorCode: 'A stable code for the failure. It is empty on success.',
    results: 'A JSON array with an object for each URL or entry, in order. The keys are named like these outputs, but there is no `body`. An entry also has `name` and `skipped`, and a file from a glob has `uploadFile`.',
};


/***/ }),

/***/ 38709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WL: () => (/* binding */ getsCredentials),
/* harmony export */   hQ: () => (/* binding */ sendWithAuth),
/* harmony export */   my: () => (/* binding */ forOtherOrigin)
/* harmony export */ });
/* unused harmony exports parseChallenges, chooseChallenge, answerChallenge */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56800);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72631);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41644);
// Who gets credentials, and how they are sent.





/**
 * The one rule for credentials: they go only to the scheme, host and port of a URL that they were
 * given for. `URL.origin` would not do, since it is "null" for every tcp: or grpc: URL.
 */
function getsCredentials(url, ...owners) {
    return owners.some((owner) => owner?.protocol === url.protocol && owner.host === url.host);
}
const HARMLESS_HEADER = /^(accept(-.*)?|user-agent|content-.*|range|if-.*|cache-control)$/i;
/** The request without anything that was meant for its first origin alone. */
function forOtherOrigin(request) {
    const headers = request.headers.filter(([name]) => HARMLESS_HEADER.test(name) && !(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .suggestsCredential */ .vC)(name));
    const lost = (request.auth ?? request.signer) !== undefined ||
        request.headers.some(([name]) => (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .suggestsCredential */ .vC)(name));
    return {
        ...request,
        headers,
        auth: undefined,
        signer: undefined,
        offersCertificate: false,
        unixSocket: undefined,
        lostCredentials: lost || request.lostCredentials,
    };
}
/** Node's names for the algorithms of RFC 7616, strongest first. */
const HASHES = new Map([
    ['sha-512-256', 'sha512-256'],
    ['sha-256', 'sha256'],
    ['md5', 'md5'],
]);
/** Reads a `WWW-Authenticate` value, which may hold several challenges. */
function parseChallenges(header) {
    const challenges = [];
    const item = /([^\s,="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s,]*)))?/g;
    for (const [, name = '', quoted, bare] of header.matchAll(item)) {
        const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
        if (value === undefined)
            challenges.push({ scheme: name.toLowerCase(), params: new Map() });
        else
            challenges.at(-1)?.params.set(name.toLowerCase(), value);
    }
    return challenges;
}
function hashName({ params }) {
    return HASHES.get((params.get('algorithm') ?? 'md5').toLowerCase().replace(/-sess$/, ''));
}
/** The strongest challenge that can be answered. */
function chooseChallenge(lines) {
    const offered = lines.flatMap(parseChallenges);
    const digests = offered.filter(({ scheme }) => scheme === 'digest');
    const usable = digests.filter(({ params }) => params.has('nonce') && /(^|[\s,])auth($|[\s,])/i.test(params.get('qop') ?? 'auth'));
    for (const hash of HASHES.values()) {
        const challenge = usable.find((candidate) => hashName(candidate) === hash);
        if (challenge)
            return challenge;
    }
    if (digests.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('auth', "The server's digest challenge cannot be answered", {
            hint: 'It needs a nonce, qop=auth, and MD5, SHA-256 or SHA-512-256.',
        });
    }
    const known = offered.find(({ scheme }) => scheme === 'basic' || scheme === 'bearer');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('auth', 'The server answered 401 without offering digest authentication', {
        hint: known ? `It asks for ${known.scheme}; set \`auth\` to that.` : 'Check `auth`.',
    });
}
function quoted(text) {
    return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
/** The `Authorization` value that answers a challenge. */
function answerChallenge(challenge, { username, password }, method, uri, cnonce = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(16).toString('hex')) {
    const { params } = challenge;
    const hash = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hashName(challenge) ?? 'md5')
        .update(parts.join(':'))
        .digest('hex');
    const [realm = '', nonce = '', algorithm, opaque] = ['realm', 'nonce', 'algorithm', 'opaque'].map((name) => params.get(name));
    const count = '00000001';
    const login = hash(username, realm, password);
    const secret = /-sess$/i.test(algorithm ?? '') ? hash(login, nonce, cnonce) : login;
    const protection = params.has('qop') ? [count, cnonce, 'auth'] : [];
    const hidesName = params.get('userhash')?.toLowerCase() === 'true';
    const fields = [
        `username=${quoted(hidesName ? hash(username, realm) : username)}`,
        `realm=${quoted(realm)}`,
        `nonce=${quoted(nonce)}`,
        `uri=${quoted(uri)}`,
        `response="${hash(secret, nonce, ...protection, hash(method, uri))}"`,
        algorithm && `algorithm=${algorithm}`,
        opaque !== undefined && `opaque=${quoted(opaque)}`,
        params.has('qop') && `qop=auth, nc=${count}, cnonce="${cnonce}"`,
        hidesName && 'userhash=true',
    ];
    return `Digest ${fields.filter(Boolean).join(', ')}`;
}
function authorized(request, value) {
    return { ...request, headers: [...request.headers, ['Authorization', value]] };
}
async function sendWithDigest(request, login, send, { log }) {
    let response = await send(request);
    // A second round only if the server says that the first answer was right but late.
    for (let round = 0; round < 2 && response.status === 401; round++) {
        if (round > 0 && !/stale="?true/i.test((0,_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .headerOf */ .rR)(response, 'www-authenticate') ?? ''))
            break;
        response.discard();
        const challenge = chooseChallenge(response.headers['www-authenticate'] ?? []);
        const answer = answerChallenge(challenge, login, request.method, request.url.pathname + request.url.search);
        log.secrets.addPossible('', /response="(\w+)"/.exec(answer)?.[1] ?? '', true);
        response = await send(authorized(request, answer));
    }
    return response;
}
/** Sends one hop with its credentials. */
async function sendWithAuth(request, send, context) {
    const { auth } = request;
    switch (auth?.scheme) {
        case undefined:
            return send(request);
        case 'basic':
            return send(authorized(request, `Basic ${(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeBasic */ .rY)(auth.login)}`));
        case 'bearer':
            return send(authorized(request, `Bearer ${auth.token}`));
        case 'digest':
            return sendWithDigest(request, auth.login, send, context);
        case 'custom':
            return auth.send(request, send, context);
        case 'oidc': {
            const token = await context.network.idToken(auth.audience, context);
            context.log.secrets.addCredential(token);
            return send(authorized(request, `Bearer ${token}`));
        }
    }
}


/***/ }),

/***/ 41644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ isWebPage),
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   FT: () => (/* binding */ NO_HEADERS),
/* harmony export */   IX: () => (/* binding */ nextLink),
/* harmony export */   Ro: () => (/* binding */ headerPairs),
/* harmony export */   VS: () => (/* binding */ headOnly),
/* harmony export */   ZD: () => (/* binding */ bareHead),
/* harmony export */   jL: () => (/* binding */ withHeaders),
/* harmony export */   lR: () => (/* binding */ responseOf),
/* harmony export */   m6: () => (/* binding */ parseHttpDate),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   ou: () => (/* binding */ hasHeader),
/* harmony export */   rO: () => (/* binding */ withDefaults),
/* harmony export */   rR: () => (/* binding */ headerOf)
/* harmony export */ });
function bodyOf(parts, type) {
    return { parts, type, length: parts.reduce((sum, part) => sum + part.length, 0) };
}
const NO_HEADERS = Object.freeze(Object.create(null));
/** The head of a response in a scheme that has neither statuses nor headers. */
function bareHead(request, statusText, length) {
    return { request, status: undefined, statusText, headers: NO_HEADERS, length };
}
/** A response whose body is at hand. */
function responseOf(head, body = Buffer.alloc(0)) {
    const read = async (consume) => {
        if (body.length > 0)
            await consume(body);
    };
    return { ...head, length: body.length, read, discard: () => undefined };
}
/** A response's head alone. Its methods would keep the whole exchange in memory. */
function headOnly(response) {
    const head = { ...response, read: undefined, discard: undefined };
    return head;
}
/** Each line of each header. */
function headerPairs({ headers }) {
    return Object.entries(headers).flatMap(([name, lines = []]) => lines.map((line) => [name, line]));
}
/** A header's value. One that is no list may still come twice, from a server and from its proxy. */
function headerOf({ headers }, name) {
    const lines = headers[name];
    if (!lines)
        return undefined;
    if (name === 'date' || lines.length === 1)
        return lines[0];
    if (name === 'content-type')
        return lines.findLast((line) => /charset/i.test(line)) ?? lines.at(-1);
    if (/^retry-after$|ratelimit-reset$/.test(name))
        return lines.toSorted((a, b) => Number(b) - Number(a))[0];
    // Validators and lengths that differ stay joined, and so fit nothing.
    const mayRepeat = /^(etag|last-modified|accept-ranges|content-(length|range))$/.test(name);
    return (mayRepeat ? [...new Set(lines)] : lines).join(', ');
}
function hasHeader(headers, pattern) {
    return headers.some(([name]) => pattern.test(name));
}
/** `headers`, and those of `defaults` whose names they do not have. */
function withDefaults(headers, defaults) {
    const names = new Set(headers.map(([name]) => name.toLowerCase()));
    return [...defaults.filter(([name]) => !names.has(name.toLowerCase())), ...headers];
}
/** The request with further headers, which replace its own of the same names. */
function withHeaders(request, headers) {
    return { ...request, headers: withDefaults(headers, request.headers) };
}
function isWebPage(head) {
    return /^text\/html/i.test(headerOf(head, 'content-type') ?? '');
}
function isSuccess({ status }) {
    return status === undefined || (status >= 200 && status < 300);
}
/** The time in an HTTP date, in milliseconds. `Date.parse` alone takes "0" for a date, and local time for granted. */
function parseHttpDate(text) {
    if (!text || !/\d\d:\d\d:\d\d/.test(text))
        return undefined;
    const time = Date.parse(/(GMT|UTC|Z|[+-]\d\d:?\d\d)$/i.test(text) ? text : `${text} GMT`);
    return Number.isNaN(time) ? undefined : time;
}
/** A target, or a parameter, of RFC 8288. Either may hold commas and semicolons. */
const LINK_PART = /<([^<>]*)>|;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*))/g;
/** Sentry always gives a next link, and marks one that leads to nothing with `results="false"`. */
function nextLink({ headers }) {
    const links = [];
    for (const [, target, name, quoted, bare] of (headers.link ?? []).join().matchAll(LINK_PART)) {
        if (target !== undefined)
            links.push({ target });
        const [link, key, value] = [links.at(-1), name?.toLowerCase(), quoted ?? bare ?? ''];
        if (link && key === 'rel')
            link.isNext ||= /(^|[\s'])next([\s']|$)/i.test(value);
        if (link && key === 'results')
            link.isEmpty = /^false/i.test(value);
    }
    return links.find(({ isNext, isEmpty }) => isNext && !isEmpty)?.target.trim();
}


/***/ })

};
;