"use strict";
exports.id = 8805;
exports.ids = [8805];
exports.modules = {

/***/ 58805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pages: () => (/* binding */ Pages)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __webpack_require__(6427);
// EXTERNAL MODULE: ./src/net/auth.ts
var auth = __webpack_require__(38709);
// EXTERNAL MODULE: ./src/net/body.ts + 1 modules
var body = __webpack_require__(27313);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/request/judge/received.ts
var received = __webpack_require__(77642);
// EXTERNAL MODULE: ./src/request/judge/status.ts
var judge_status = __webpack_require__(10163);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/features/signing/signer.ts
var signer = __webpack_require__(58417);
// EXTERNAL MODULE: ./src/features/paginate/inputs.ts
var inputs = __webpack_require__(48332);
// EXTERNAL MODULE: ./src/base/text/json.ts
var text_json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/request/judge/reason.ts
var reason = __webpack_require__(22773);
;// CONCATENATED MODULE: ./src/features/paginate/page-signs.ts
// What a page says of its list, whatever `paginate` reads: that there is more, or that it is an error.




/** These describe the rows, so each page repeats them. */
const HEADING = /(columns?|cols|fields|headers?|schema|vars)_?(names|types|info|metadata)?$/i;
const ENVELOPE = /^(\w*meta(data)?|links|pag(es?|ing|ination)|(page|result|paging)?info|cursors?|next|data|results?|response)$/;
const NEXT = /^(next(page|records|results)?(ur[il]|link|href|cursor|token|marker|offset|start|key|number)?|continue|continuation(token)?|after|endcursor|lastevaluatedkey)$/;
const HAS_MORE = /^(has(more|next)(pages?|items|results|data)?|more(results|items|available|itemsincollection)?|(is)?truncated|incomplete(results|search))$/;
const IS_LAST = /^((is)?last(page)?|endof(stream|list|results))$/;
/** These mean other things too, unless they stand beside an array. */
const VAGUE = /^(after|more|truncated|last)$/;
const PAGE_COUNT = /^(total|num|nb)?pages$|^(pagecount|lastpage)$/;
const ITEM_COUNT = /^total(count|results|items|elements|entries|records|size)$/;
const PAGE_SIZE = /^(limit|maxresults|perpage|pagesize|offset|startat|page)$/;
const POSITION = /^(page(number|num|no)?|offset|start(at|index)?|skip|from)$|cursor|after|token/;
const VERDICT = /^(ok|success|stat|status|code)$/;
const OF_PAGING = /next|prev|last|token|cursor|link|total|count/;
const wordOf = (name) => name.toLowerCase().replace(/^(x-(ms-|wp-|pagination-)?|@?odata\.)|[^a-z\d]/g, '');
function isEmpty(value) {
    if (value instanceof Map)
        return value.size === 0;
    return Array.isArray(value) ? value.length === 0 : !value || (0,text_json/* asText */.e1)(value) === '0';
}
function fieldsOf(holder, at = '$') {
    if (!(holder instanceof Map))
        return [];
    const hasList = [...holder.values()].some(Array.isArray);
    return [...holder].flatMap(([name, value]) => {
        // Any other name is that of an item, and may be a secret.
        if (!/^[a-z_@$.-]{1,40}\d?$/i.test(name))
            return [];
        const subject = /^\w+$/.test(name) ? `${at}.${name}` : `${at}['${name}']`;
        const word = wordOf(name);
        if (VAGUE.test(word) && !hasList)
            return [];
        const inner = fieldsOf(value, subject);
        const wraps = ENVELOPE.test(word) ||
            inner.some((one) => one.word === 'pageinfo') ||
            (!hasList && inner.some((one) => Array.isArray(one.value)));
        return [{ name, word, value, subject, holder }, ...(wraps ? inner : [])];
    });
}
/** The length of the longest array. Undefined if there is none. */
function itemCount(document) {
    const lists = [document, ...fieldsOf(document).map(({ value }) => value)].filter(Array.isArray);
    return lists.length > 0
        ? lists.reduce((most, list) => Math.max(most, list.length), 0)
        : undefined;
}
/** The link or cursor that a field is, or holds as `{"next": {"href": …}}` does. */
function pointerIn(field) {
    const { word, value, subject } = field;
    // An offset that is no number is a cursor.
    if (word === 'offset' && typeof value === 'string' && /[a-z]/i.test(value))
        return field;
    if (!NEXT.test(word) || Array.isArray(value))
        return undefined;
    if (!(value instanceof Map))
        return field;
    const name = ['href', 'url', 'uri', 'link', 'after'].find((one) => value.has(one));
    if (!name)
        return word === 'next' ? undefined : field;
    return { name, word: name, value: value.get(name) ?? null, subject: `${subject}.${name}` };
}
/** The next page in a list of links, as FHIR has. */
function linksIn({ word, value, subject }) {
    if (!/^links?$/.test(word) || !Array.isArray(value))
        return [];
    return value.flatMap((link) => {
        if (!(link instanceof Map))
            return [];
        const relation = ['rel', 'relation'].find((one) => link.get(one) === 'next');
        const name = ['href', 'url'].find((one) => link.has(one));
        if (!relation || !name)
            return [];
        const path = `${subject}[?@.${relation}=='next'].${name}`;
        return { name, word: name, value: link.get(name) ?? null, subject: path };
    });
}
const isRaised = ({ word, value }) => HAS_MORE.test(word) === ((0,text_json/* asText */.e1)(value) === 'true');
/** Whether a page says that it is the last, whatever cursor it has. That is no end of the way back. */
function saysLast(document, path = '') {
    const flags = fieldsOf(document).filter((field) => isFlag(field) && !/^(incomplete|truncated)/.test(field.word));
    return flags.length > 0 && !flags.some(isRaised) && !(0,inputs.leadsBack)(path);
}
/** Whether a page has the number that it gives for the last one, and no sign of more. */
function hasLastNumber(page, document) {
    const fields = withHeaders(page, document).filter(({ value }) => !isEmpty(value));
    const own = fields.filter(({ word }) => /^(currentpage|page(number|num|no)?)$/.test(word));
    const isReached = ({ word, value, holder }) => PAGE_COUNT.test(word) &&
        // That may count the items of this page.
        word !== 'pagecount' &&
        own.some((one) => one.holder === holder && (0,text_json/* asText */.e1)(one.value) === (0,text_json/* asText */.e1)(value));
    return fields.some(isReached) && signsOfMore(page, document, false).length === 0;
}
/** Whether a page without an array is that of an empty list. */
function saysNone(document) {
    const isZero = ({ word, value }) => /total|count|size/.test(word) && (0,text_json/* asText */.e1)(value) === '0';
    return isEmpty(document) || fieldsOf(document).some(isZero);
}
function isFlag({ word, value }) {
    const isBoolean = typeof value === 'boolean' || value === 'true' || value === 'false';
    return isBoolean && (HAS_MORE.test(word) || IS_LAST.test(word));
}
function adviceFor({ name, word, value, subject }) {
    if (word === 'endcursor')
        return `Set \`paginate\` to body.variables.after=${subject}, with the query's name for that variable.`;
    if (value instanceof Map)
        return `Set \`paginate\` to body.NAME=${subject}, with the server's name for that member.`;
    if (/^(https?:\/|\/|\?)/.test((0,text_json/* asText */.e1)(value)))
        return `Set \`paginate\` to ${subject}.`;
    const rest = name.replace(/^(?:x-)?next[_-]?(?!token)(.)/i, (_, first) => first.toLowerCase());
    return `Set \`paginate\` to ${word === 'next' ? 'cursor' : rest}=${subject}, with the server's name for that query parameter.`;
}
/** A total speaks only of a list that was read from its start. */
function isMidway({ asked, position }) {
    const named = [...asked.url.searchParams].filter(([name]) => POSITION.test(wordOf(name)));
    return [(0,text_json/* asText */.e1)(position ?? ''), ...named.map(([, value]) => value)].some((value) => !/^[01*]?$/.test(value));
}
const listIn = (fields) => fields.find(({ value }) => Array.isArray(value))?.subject ?? '$';
/** How to read a list whose pages are only numbered. */
function countingAdvice(fields, { asked }) {
    const names = [...asked.url.searchParams.keys(), ...fields.map(({ name }) => name)];
    const offset = names.find((name) => /^(offset|start(at|index)?|skip|from)$/.test(wordOf(name)));
    const [start, step] = offset
        ? [`${offset}=0`, `${offset} += length(${listIn(fields)})`]
        : ['page=1', 'page += 1'];
    return `Add ${start} to \`query\` and set \`paginate\` to ${step}, with the server's name for that parameter.`;
}
function excessIn(fields, items, page) {
    if (isMidway(page))
        return undefined;
    // On its own, a total may be a price.
    const isPaged = fields.some(({ word }) => PAGE_SIZE.test(word));
    return fields.find(({ word, value }) => {
        const number = isEmpty(value) ? 0 : Number((0,text_json/* asText */.e1)(value));
        if (PAGE_COUNT.test(word))
            return number > 1 && (word !== 'pages' || isPaged);
        return number > items && (ITEM_COUNT.test(word) || (word === 'total' && isPaged));
    });
}
function withHeaders({ head }, document) {
    const headers = Object.entries(head.headers).map(([name, values]) => ({
        name,
        word: wordOf(name),
        value: values?.[0] ?? '',
        subject: `header ${name}`,
    }));
    return [...fieldsOf(document), ...headers];
}
/** The totals of the first page that no page since has changed, as it would if the list had. */
function steadyTotals(page, document, before) {
    const fields = withHeaders(page, document);
    if (before)
        return before.filter(({ subject, value }) => fields.every((one) => one.subject !== subject || (0,text_json/* asText */.e1)(one.value) === (0,text_json/* asText */.e1)(value)));
    if (isMidway(page))
        return [];
    const mayBePrice = fields.some(({ word }) => /currency|amount|price|subtotal/.test(word));
    const advice = 'The server may limit how far a list can be read; ask for less with `query`.';
    const totals = fields.flatMap(({ word, subject, value }) => {
        const countsPages = PAGE_COUNT.test(word) && !/^(pages|pagecount)$/.test(word);
        const isTotal = countsPages || ITEM_COUNT.test(word) || (word === 'total' && !mayBePrice);
        return isTotal && /^\d+$/.test((0,text_json/* asText */.e1)(value)) ? { subject, value, advice, countsPages } : [];
    });
    // A `count` may also be the size of this page, or the size that was asked for.
    const { url, body = '' } = page.asked;
    if (totals.length > 0 || /\bcount[="]/i.test(url.search + body))
        return totals;
    const items = itemCount(document) ?? Infinity;
    return fields
        .filter(({ word, value }) => word === 'count' && Number((0,text_json/* asText */.e1)(value)) > items)
        .map(({ subject, value }) => ({ subject, value, advice }));
}
/** The totals that the joined pages fall short of. */
function unmetTotals(totals, whole, pages) {
    // The items may be the members of an object.
    const items = fieldsOf(whole).reduce((most, { word, value }) => value instanceof Map && !/meta|pag|info|links/.test(word) ? Math.max(most, value.size) : most, itemCount(whole) ?? Infinity);
    return totals.filter(({ value, countsPages }) => Number((0,text_json/* asText */.e1)(value)) > (countsPages ? pages : items));
}
/** Of a page at which `paginate` finds no next one. */
function signsOfMore(page, document, isFirst) {
    const { head, asked } = page;
    const fields = withHeaders(page, document);
    const flags = fields.filter(isFlag);
    const raised = flags.filter(isRaised);
    // A cursor may outlast the list. But a search that was not cut short can still have more pages.
    if (raised.length === 0 && flags.some(({ word }) => !word.startsWith('incomplete')))
        return [];
    const items = itemCount(document);
    const isList = items !== undefined || fields.some(({ value }) => value instanceof Map);
    const pointers = fields.flatMap((field) => isList || field.word !== 'next' ? (pointerIn(field) ?? linksIn(field)) : []);
    // Some servers repeat the cursor that they were sent.
    const unread = pointers.filter(({ name, value }) => !isEmpty(value) &&
        !['-1', asked.url.searchParams.get(name), (0,text_json/* asText */.e1)(page.position ?? '')].includes((0,text_json/* asText */.e1)(value)));
    const advice = `Give \`paginate\` the server's query parameter and the path of its value, as in starting_after=${listIn(fields)}[-1].id, or raise a number, as in page += 1.`;
    const signs = [
        ...unread.map((pointer) => ({ ...pointer, advice: adviceFor(pointer) })),
        ...raised.map((flag) => ({ ...flag, advice })),
    ];
    if ((0,message/* nextLink */.IX)(head))
        signs.unshift({ subject: 'header link', value: '', advice: 'Set `paginate` to true.' });
    if (signs.length > 0 || pointers.length > 0 || !isFirst || items === undefined)
        return signs;
    const excess = excessIn(fields, items, page);
    return excess ? [{ ...excess, advice: countingAdvice(fields, page) }] : [];
}
/** Of an error with a good status. `earlier` is what the pages before it have given. */
function signsOfError(earlier, page) {
    const own = fieldsOf(page).filter(({ holder }) => holder === page);
    const before = earlier instanceof Map ? earlier : undefined;
    const items = itemCount(page instanceof Map ? new Map([...page].filter(([name]) => !(0,reason/* namesTrouble */.O)(name))) : page);
    const lacksList = items === undefined && before && itemCount(before) !== undefined;
    const tells = ({ name, word, value }) => {
        if (value === false)
            return word === 'ok' || word === 'success';
        if (!before || items || isEmpty(value))
            return false;
        const former = before.get(name);
        if (former !== undefined)
            return ((0,reason/* namesTrouble */.O)(name) || VERDICT.test(word)) && (0,text_json/* asText */.e1)(former) !== (0,text_json/* asText */.e1)(value);
        if ((0,reason/* namesTrouble */.O)(name) || /^(message|msg)$/.test(word))
            return true;
        return Boolean(lacksList) && !(value instanceof Map) && !OF_PAGING.test(word);
    };
    return own.filter(tells).map(asError);
}
const ASK_AGAIN = 'If this is temporary, `retries` asks for that page again.';
const asError = (field) => ({ ...field, advice: ASK_AGAIN });
/** GraphQL gives what it could get beside its `errors`, so the items prove nothing. */
function graphqlErrors(page) {
    return fieldsOf(page)
        .filter(({ subject, value }) => subject === '$.errors' && !isEmpty(value))
        .map(asError);
}
/** What a page without items says that none before it did: it may be an error, and not the end. */
function signsOfNoEnd(earlier, page) {
    const before = new Map(fieldsOf(earlier).map(({ subject, value }) => [subject, value]));
    const fields = fieldsOf(page);
    const lacksList = !fields.some(({ value }) => Array.isArray(value));
    const tells = ({ name, word, subject, value }) => {
        const former = before.get(subject);
        if (isEmpty(value))
            return false;
        if (Array.isArray(former))
            return !Array.isArray(value);
        if (former === undefined && (0,reason/* namesTrouble */.O)(name))
            return true;
        if (!lacksList || value instanceof Map)
            return false;
        if (former === undefined)
            return !OF_PAGING.test(word);
        return /^(message|msg)$/.test(word) && (0,text_json/* asText */.e1)(former) !== (0,text_json/* asText */.e1)(value);
    };
    return fields.filter(tells).map(asError);
}
/** Whether two subjects differ only in their spelling, as `$.a` and `$['a']` do. */
function isSameSubject(one, other) {
    const names = (text) => String(text.toLowerCase().match(/[\w-]+/g));
    return names(one) === names(other);
}
/** Leaves of a page without items only that it is the last, and the `signs` that `expect` is to judge. */
function keepEnding(document, signs) {
    const fields = fieldsOf(document);
    const kept = [...signs, ...fields.filter((field) => isFlag(field) || pointerIn(field))];
    const leadsToKept = (subject) => kept.some((one) => `${one.subject.replaceAll('[', '.[')}.`.startsWith(`${subject.replaceAll('[', '.[')}.`));
    const stays = fields.filter(({ subject }) => leadsToKept(subject));
    for (const holder of new Set([document, ...fields.map((field) => field.holder ?? document)]))
        for (const name of holder.keys())
            if (!stays.some((field) => field.holder === holder && field.name === name))
                holder.delete(name);
}
/** Takes from a page what leads to the next, which would be untrue of the whole. */
function dropPointers(document, path = '') {
    for (const field of fieldsOf(document)) {
        const isOfThisPage = isFlag(field) && !field.word.startsWith('incomplete');
        if (isOfThisPage || pointerIn(field) || isSameSubject(path, field.subject))
            field.holder?.delete(field.name);
    }
}

;// CONCATENATED MODULE: ./src/features/paginate/join.ts
// One document, and one response, of many pages.





function isSameArray(one, other) {
    if (!Array.isArray(one) || !Array.isArray(other))
        return false;
    return one.length === other.length && (0,text_json/* stringify */.As)(one) === (0,text_json/* stringify */.As)(other);
}
/**
 * Arrays and objects at the same place are joined, and any other value is the later page's. Both are used up.
 * If only one part of the later page is `paged`, an array that is repeated outside it stands once.
 */
function joinPages(earlier, later, paged) {
    if (Array.isArray(earlier) && Array.isArray(later)) {
        for (const item of later)
            earlier.push(item);
        return earlier;
    }
    if (earlier instanceof Map && later instanceof Map) {
        const below = later === paged ? undefined : paged;
        for (const [name, member] of later) {
            // A page that went well does not take back the trouble of an earlier one.
            const isTrouble = (0,reason/* namesTrouble */.O)(name) || /^incomplete/i.test(name);
            if (isTrouble && isEmpty(member) && earlier.has(name))
                continue;
            if ((below || HEADING.test(name)) && isSameArray(earlier.get(name), member))
                continue;
            earlier.set(name, joinPages(earlier.get(name) ?? null, member, below));
        }
        return earlier;
    }
    if (!Array.isArray(earlier) && !(earlier instanceof Map))
        return later;
    if (isEmpty(later))
        return earlier;
    if (isEmpty(earlier))
        return later;
    throw new errors/* TaskError */.Ik('expectation', 'A page has something else where the one before had an array or an object, so they cannot be joined', { hint: 'The server may have sent an error with a good status; `verbose` lists each page.' });
}
/** These describe the bytes of one page, and would be untrue of the whole. */
const OF_ONE_PAGE = /^(content-(length|encoding|range|type|md5|digest)|transfer-encoding|accept-ranges|etag|last-modified)$/;
function wholeResponse(last, document) {
    const body = Buffer.from(document === undefined ? '' : (0,text_json/* stringify */.As)(document));
    const kept = Object.entries(last.headers).filter(([name]) => !OF_ONE_PAGE.test(name));
    const headers = Object.assign(Object.create(null), Object.fromEntries(kept), {
        'content-type': ['application/json'],
        'content-length': [String(body.length)],
    });
    return (0,message/* responseOf */.lR)({ ...last, headers }, body);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/checks/disclosure.ts
var disclosure = __webpack_require__(60788);
// EXTERNAL MODULE: ./src/checks/load.ts
var load = __webpack_require__(88953);
// EXTERNAL MODULE: ./src/checks/subjects.ts
var subjects = __webpack_require__(88756);
// EXTERNAL MODULE: ./src/features/paginate/place.ts
var paginate_place = __webpack_require__(8122);
;// CONCATENATED MODULE: ./src/features/paginate/counter.ts
// Paging by `+=`, where no page names the next, and only the items tell where the list ends.








const USUAL_LIST = /^(items|data|results?|values?|records|nodes|edges|hits|entries|rows|content|elements|list)$/i;
/** Arrays that a page may have even past the end, so they do not show that it has items. */
const BESIDE_THE_LIST = /^_?(links?|warnings|messages|facets|filters|sort|included|aggregations|meta(data)?|pagination|paging|extensions)$/i;
const ID = /^\d|\d.*\d/;
function listOf(items, at, isMain) {
    const texts = (Array.isArray(items) ? items : [...items]).map((item) => (0,text_json/* stringify */.As)(item));
    return { isMain, items: texts, key: `${at} ${texts.join()}` };
}
/** Whether an object holds items by their names: it is called so, or its members are records of one kind. */
function isKeyed(object, at) {
    const members = [...object.values()];
    if (/\.(items|records|entries|rows)$/i.test(at) && !members.some(Array.isArray))
        return true;
    const records = members.filter((member) => member instanceof Map);
    if (at === '$' || records.length < Math.max(members.length, 2))
        return false;
    const wrapsList = (record) => [...record].some(([name, member]) => USUAL_LIST.test(name) && Array.isArray(member));
    const isShared = ([name, member]) => (0,text_json/* isScalar */.jn)(member) && records.every((record) => record.has(name));
    return !records.some(wrapsList) && [...(records[0] ?? [])].some(isShared);
}
const membersOf = (object) => [...object].filter(([name]) => !(0,reason/* namesTrouble */.O)(name) && !HEADING.test(name) && !BESIDE_THE_LIST.test(name));
/** `keyed` gathers the places of such objects, which a last page with one item would not show. */
function listsIn(value, keyed, at = '$', isMain = true) {
    if (Array.isArray(value))
        return [listOf(value, at, isMain)];
    if (!(value instanceof Map))
        return value === null && isMain ? [listOf([], at, true)] : [];
    if (isKeyed(value, at))
        keyed.add(at);
    if (keyed.has(at) || (value.size > 0 && [...value.keys()].every((name) => ID.test(name))))
        return [listOf(value, at, isMain)];
    return membersOf(value).flatMap(([name, member]) => listsIn(member, keyed, `${at}.${name}`, USUAL_LIST.test(name)));
}
/** The objects whose members could be items, though one page does not show it, with the names of those. */
function namesIn(value, at = '$') {
    if (!(value instanceof Map))
        return [];
    const members = membersOf(value);
    const inner = members.flatMap(([name, member]) => namesIn(member, `${at}.${name}`));
    const names = members
        .filter(([, member]) => member instanceof Map || (at !== '$' && (0,text_json/* isScalar */.jn)(member)))
        .map(([name]) => name);
    const wrapsItems = members.some(([, member]) => Array.isArray(member) && member.length > 0);
    return names.length === 0 || wrapsItems ? inner : [[at, names], ...inner];
}
const hasItems = ({ items }) => items.length > 0;
const longest = (lists) => lists.reduce((most, { items }) => (items.length > most.length ? items : most), []);
/** Follows one list through its pages. */
class Counter {
    #place;
    #step;
    #seen = new Set();
    #keyed = new Set();
    #names = new Map();
    /** The lists of the last page that had items. */
    #last = [];
    #pages = 0;
    constructor(place, step) {
        this.#place = place;
        this.#step = step;
    }
    /** Takes a page in, and gives the one after it. Undefined if the page has no items. */
    after(page, document) {
        const step = this.#step;
        const all = typeof step === 'number' ? this.#guessed(document) : this.#named(step, page, document);
        const lists = all.filter(hasItems);
        const moving = lists.filter(({ key }) => !this.#seen.has(key));
        const hasOtherNames = typeof step === 'number' && this.#noteNames(document);
        // A page that has lost its arrays may well be an error.
        const keepsShape = all.length > 0 || this.#last.length === 0;
        if (moving.length === 0 && hasOtherNames && keepsShape)
            return this.#afterNames(page);
        if (moving.length === 0) {
            // An array that stays when another has run out only describes the list.
            const hasRunOut = lists.length < this.#last.length || all.some(({ isMain }) => isMain);
            if (lists.length === 0 || (hasRunOut && !lists.some(({ isMain }) => isMain)))
                return undefined;
            throw new errors/* TaskError */.Ik('too-large', 'It repeats the items of an earlier page', {
                hint: `The server may ignore ${this.#place.name}, count from 1, or answer past the end with its last page. If its pages name the next one, give that in \`paginate\`.`,
            });
        }
        const items = longest(moving);
        if (typeof step === 'number')
            this.#checkStep(step, items);
        for (const { key } of lists)
            this.#seen.add(key);
        this.#last = lists;
        // Only a look right behind a short first page tells the whole list from a server's limit.
        const isByItems = typeof step !== 'number' || (this.#pages === 0 && items.length < step);
        return this.#raised(page, isByItems ? items.length : step);
    }
    #raised({ asked }, amount) {
        this.#pages++;
        const number = String((0,paginate_place/* numberIn */.Po)(asked, this.#place) + BigInt(amount));
        const isText = typeof (0,paginate_place/* valueIn */.xm)(asked, this.#place) === 'string';
        return (0,paginate_place/* withValue */.cO)(asked, this.#place, isText ? number : new text_json/* Numeral */.pm(number));
    }
    /** Whether new names have taken the place of others in an object. On the first page, any may yet do so. */
    #noteNames(document) {
        if (this.#last.some(({ isMain }) => isMain))
            return false;
        let hasOthers = false;
        for (const [at, names] of namesIn(document)) {
            const known = this.#names.get(at) ?? new Set();
            const kept = names.filter((name) => known.has(name)).length;
            hasOthers ||= this.#pages === 0 || (kept < names.length && kept < known.size);
            for (const name of names)
                known.add(name);
            this.#names.set(at, known);
        }
        return hasOthers;
    }
    /** Such items cannot be counted, so only a step of 1 is sure to skip none. */
    #afterNames(page) {
        if (this.#pages === 0 || this.#step === 1)
            return this.#raised(page, 1);
        throw new errors/* TaskError */.Ik('expectation', 'It has items by name, which `paginate` cannot count', {
            hint: this.#advice,
        });
    }
    get #advice() {
        return `Set \`paginate\` to ${this.#place.name} += length($.items), with the path of the items.`;
    }
    #guessed(document) {
        const lists = listsIn(document, this.#keyed);
        if (lists.length > 0 || this.#pages > 0 || saysNone(document))
            return lists;
        throw new errors/* TaskError */.Ik('expectation', 'Page 1 has no array, so `paginate` cannot tell its items', {
            hint: 'Check `url`. For an offset, name the items, as in offset += length($.items).',
        });
    }
    #named(path, page, document) {
        const reading = (0,subjects/* subjectReader */.wV)((0,received/* observe */.lB)(page, 0))(path);
        const unusable = (why) => new errors/* TaskError */.Ik('expectation', `Cannot count the items at ${path.text}: ${why}`, {
            hint: 'Give `paginate` the path of the array, as in offset += length($.items).',
        });
        if ('unreadable' in reading)
            throw unusable(reading.unreadable);
        const { values } = reading;
        const isLost = values.length === 0 &&
            (listsIn(document, this.#keyed).some((list) => hasItems(list) && (list.isMain || this.#pages === 0)) ||
                (this.#pages === 0 && !path.isPlural && !saysNone(document)));
        if (isLost)
            throw unusable('the page has nothing there');
        const list = path.isPlural ? [...values] : (values[0] ?? null);
        if (Array.isArray(list) || list instanceof Map)
            return [listOf(list, '', true)];
        if (list === null)
            return [];
        throw unusable('it is no array');
    }
    /** A step that is not the size of the pages would skip items, or read them twice. */
    #checkStep(step, items) {
        const { name } = this.#place;
        const before = longest(this.#last);
        const shared = before.slice(step);
        const overlaps = !isEmpty(shared) && shared.every((item, at) => item === items[at]);
        const skips = this.#pages > 0 && step > 1 && before.length < step;
        if (!skips && !(overlaps && !/page|^p$/i.test(name)))
            return;
        throw new errors/* TaskError */.Ik('expectation', `The page before had ${(0,format/* count */.U9)(before.length, 'item')}, so raising ${name} by ${step} ${skips ? 'skips some' : 'reads some twice'}`, { hint: this.#advice });
    }
}

// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
;// CONCATENATED MODULE: ./src/features/paginate/next-page.ts
// How a page names the one after it.








function valueAt(path, page, { place }) {
    const reading = (0,subjects/* subjectReader */.wV)((0,received/* observe */.lB)(page, 0))(path);
    const unusable = (why) => new errors/* TaskError */.Ik('expectation', `Cannot tell the next page from ${path.text}: ${why}`, {
        hint: 'Give `paginate` the path of one URL, or a query parameter and the path of its value, as in cursor=$.next.',
    });
    if ('unreadable' in reading)
        throw unusable(reading.unreadable);
    const [value = null, ...others] = reading.values;
    if (others.length > 0)
        throw unusable('it has several values');
    if (!value)
        return undefined;
    // No next page is number 0 or -1, though an item's id may be.
    if (/^(0|-1)$/.test((0,text_json/* asText */.e1)(value)) && /next/i.test(path.text))
        return undefined;
    if (typeof value === 'string') {
        // A header is text, whatever the body's member is.
        const isNumber = path.kind !== 'path' && place && (0,paginate_place/* valueIn */.xm)(page.asked, place) instanceof text_json/* Numeral */.pm;
        return isNumber && /^(0|[1-9]\d*)$/.test(value) ? new text_json/* Numeral */.pm(value) : value;
    }
    if (place && value instanceof text_json/* Numeral */.pm)
        return value;
    if (place?.members && value !== true)
        return /^(\[\]|\{\})$/.test((0,text_json/* asText */.e1)(value)) ? undefined : value;
    throw unusable(place ? 'it is neither text nor a number' : 'it is not a URL');
}
/** What the flag beside the cursor says, if there is one. */
function flagIn({ flag }, page) {
    const reading = flag && (0,subjects/* subjectReader */.wV)((0,received/* observe */.lB)(page, 0))(flag);
    const [value] = reading && 'values' in reading ? reading.values : [];
    return typeof value === 'boolean' ? value : undefined;
}
function followable(link, from) {
    const url = (0,text_url/* parseUrl */.Dl)(link, from);
    const refusal = (why) => new errors/* TaskError */.Ik('redirect', `Refused the page after ${(0,credential_signs/* showUrl */.jr)(from).slice(0, 500)}: ${why}`, {
        hint: 'If the server names its pages by a query parameter, give that in `paginate`, as in page=$.next_page.',
    });
    if (!url || !(0,text_url/* isHttp */.Zc)(url))
        throw refusal('its link is no http: or https: URL');
    if (from.protocol === 'https:' && url.protocol === 'http:') {
        // A server behind a proxy that ends TLS often takes itself for plain HTTP.
        if (url.hostname !== from.hostname || !['', from.port || '443'].includes(url.port))
            throw refusal('it would drop the encryption');
        Object.assign(url, { protocol: from.protocol, port: from.port });
    }
    return (0,text_url/* bareUrl */.cq)(url);
}
/** The next page, if this one names any. */
function nextPage(paging, page) {
    const { path, place } = paging;
    const value = path ? valueAt(path, page, paging) : (0,message/* nextLink */.IX)(page.head);
    if (!value)
        return undefined;
    return place
        ? (0,paginate_place/* withValue */.cO)(page.asked, place, value)
        : { url: followable((0,text_json/* asText */.e1)(value), page.head.request.url) };
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./src/features/paginate/path.ts
// What the path in `paginate` tells of a page, beside its value.





const path_namesIn = (path = '') => path.match(/(?<=\[['"]).*?(?=['"]\])|(?<=[.[])[^.[\]'"]+/g) ?? [];
/** The GraphQL connection that the path leads into, if that holds the items. */
function connectionIn(document, path) {
    const names = path_namesIn(path?.text);
    const end = names.findLastIndex((name) => /^(pageInfo|edges|nodes)$/.test(name));
    const holder = end > 0 ? names.slice(0, end).reduce(paginate_place/* memberOf */.C5, document) : null;
    return holder instanceof Map && [...holder.values()].some(Array.isArray) ? holder : undefined;
}
/** One letter is off, or two have changed places. The first must fit, as `text` is no slip for `next`. */
function isNear(typed, name) {
    const [one, other] = [wordOf(typed), wordOf(name)];
    const slips = (0,format/* lettersOf */.bi)(one) === (0,format/* lettersOf */.bi)(other) ? 2 : 1;
    return one.startsWith(other.charAt(0)) && (0,mod/* distance */.Io)(one, other) <= slips;
}
/** The cursor that a page has under a near spelling of a path or a header that it lacks. */
function signsOfSlip({ head, body }, path) {
    const isHeader = path.kind === 'header';
    const json = body && 'text' in body ? (0,text_json/* readJson */.Vh)(body.text) : '';
    if (typeof json === 'string')
        return [];
    const headers = Object.entries(head.headers).map(([name, all]) => [name, all?.[0] ?? '']);
    let value = isHeader ? new Map(headers) : json.at([]);
    const typed = isHeader ? `header ${path.name?.toLowerCase() ?? ''}` : path.text;
    let subject = typed;
    for (const name of isHeader ? typed.split(' ').slice(1) : path_namesIn(typed)) {
        const names = value instanceof Map && !value.has(name) ? [...value.keys()] : [];
        const meant = names.find((one) => isNear(name, one)) ?? name;
        const at = subject.lastIndexOf(name);
        subject = subject.slice(0, at) + meant + subject.slice(at + name.length);
        value = Array.isArray(value) ? (value.at(Number(name)) ?? null) : (0,paginate_place/* memberOf */.C5)(value, meant);
    }
    if (subject === typed || isEmpty(value) || !(0,text_json/* isScalar */.jn)(value))
        return [];
    return [{ subject, value, advice: `The page has no ${path.text}; did you mean ${subject}?` }];
}

;// CONCATENATED MODULE: ./src/features/paginate/list.ts
// What has been read of a list, and whether it is whole.















function withoutArrays(value) {
    if (!(value instanceof Map))
        return value;
    const members = [...value].filter(([, member]) => !Array.isArray(member));
    return new Map(members.map(([name, member]) => [name, withoutArrays(member)]));
}
/** Applies some of the checks to one page. */
async function checkPage(settings, checks, observed, log, fit) {
    // They are taken only so that a message hides what is masked.
    const capture = settings.capture.map((one) => ({
        ...one,
        words: new Set([...one.words, 'optional']),
    }));
    const rules = { mask: settings.mask, expect: [], abortIf: [], capture, ...checks };
    const { aborted, unmet } = (await (0,load/* loadChecks */.o)()).applyChecks(rules, observed, log, Infinity, fit);
    const error = aborted ?? unmet;
    if (error)
        throw error;
}
/** A contract describes a page, and not what joining makes of them. */
async function checkContract(page, first, settings, log) {
    const fit = await settings.openapi?.fitFor(first, page.head);
    if (fit)
        await checkPage(settings, {}, (0,received/* observe */.lB)(page, 0), log, fit);
}
/** Joining keeps one value of a member such as `failed`, so `expect` and `abortIf` see the others here. */
async function checkScalars({ head }, document, settings, log) {
    if (!(document instanceof Map) || settings.expect.length + settings.abortIf.length === 0)
        return;
    const body = { text: (0,text_json/* stringify */.As)(withoutArrays(document)) };
    const observed = (0,received/* observe */.lB)({ head, body, bytes: 0 }, 0);
    const read = (0,subjects/* subjectReader */.wV)(observed);
    const isOfScalar = ({ subject }) => {
        if (subject.kind !== 'path' || subject.isPlural)
            return false;
        const reading = read(subject);
        return 'values' in reading && reading.values.some(text_json/* isScalar */.jn);
    };
    const [expect, abortIf] = [
        settings.expect.filter(isOfScalar),
        settings.abortIf.filter(isOfScalar),
    ];
    await checkPage(settings, { expect, abortIf }, observed, log);
}
function documentOf({ body }, number) {
    const json = body && 'text' in body ? (0,text_json/* readJson */.Vh)(body.text) : 'not JSON';
    // Of all arrays, only one of links is looked into.
    if (typeof json !== 'string')
        return json.outline((name) => /link/i.test(name));
    throw new errors/* TaskError */.Ik('expectation', `Page ${number} is ${json}, so it cannot be joined`, {
        hint: '`paginate` is for JSON. Check `url`, and whether the server needs an Accept header.',
    });
}
async function onPage(number, work) {
    try {
        return await work();
    }
    catch (thrown) {
        const error = (0,errors/* asTaskError */.eJ)(thrown);
        throw error.with({ message: `Page ${number}: ${error.message}` });
    }
}
function tooMany(pages) {
    return new errors/* TaskError */.Ik('too-large', `The list has more than ${(0,format/* count */.U9)(pages, 'page')}`, {
        hint: 'Raise `maxPages`, or ask for larger pages with `query`.',
    });
}
const keyOf = ({ url, body = '' }) => (0,external_node_crypto_.hash)('sha256', `${url.href} ${body}`);
class List {
    /** The empty page that ends a count is none of them. */
    pages = 0;
    bytes = 0;
    document;
    /** Of the last page that had a body. */
    head;
    /** The last page said that there are further ones. */
    promisesMore = false;
    #totals;
    #asked = new Set();
    #paging;
    #settings;
    #counter;
    constructor(paging, settings) {
        this.#paging = paging;
        this.#settings = settings;
        const { place, step } = paging;
        this.#counter = place && step ? new Counter(place, step) : undefined;
    }
    /** Whether the server has given a total, and that many are here. */
    get meetsTotals() {
        return Boolean(this.#totals?.length) && this.#unmetTotals().length === 0;
    }
    /** A failure after the first page says where it was. */
    async named(work) {
        return this.pages === 0 ? work() : onPage(this.pages + 1, work);
    }
    /** Joins a page to the others, and gives the next. */
    async add(page, log) {
        const number = this.pages + 1;
        if (page.head.status === 204) {
            if (!this.#counter)
                this.pages = number;
            return undefined;
        }
        const { path, place } = this.#paging;
        const document = documentOf(page, number);
        const isGraphql = place?.members !== undefined || /pageInfo/.test(path?.text ?? '');
        const errors = [
            ...(isGraphql ? graphqlErrors(document) : []),
            ...signsOfError(this.document, document),
        ];
        // Any other first page that leads on is joined, with whatever error it reports.
        if (number > 1 || isGraphql || this.#counter)
            this.#refuseError(errors, page, log);
        const counted = await this.named(() => this.#counter?.after(page, document));
        if (this.#counter && !counted && number > 1) {
            await this.#endWith(page, document, errors, log);
            return undefined;
        }
        if (number > this.#settings.maxPages)
            throw tooMany(this.#settings.maxPages);
        const goesOn = flagIn(this.#paging, page);
        const isLast = goesOn === undefined
            ? saysLast(document, path?.text) || (counted && hasLastNumber(page, document))
            : !goesOn;
        const named = () => this.#counter ? counted : nextPage(this.#paging, page);
        const next = isLast ? undefined : await this.named(named);
        if (next) {
            this.promisesMore =
                goesOn ?? (Boolean(counted) && signsOfMore(page, document, false).length > 0);
            dropPointers(document, path?.text);
            await onPage(number, () => checkScalars(page, document, this.#settings, log));
        }
        else {
            this.#refuseError(errors, page, log);
            this.#checkLast(page, document, goesOn);
            if (path && number === 1 && !isLast)
                this.#refuse(signsOfSlip(page, path), `Page 1 has no ${path.text}, but there is more`);
        }
        this.#totals = steadyTotals(page, document, this.#totals);
        await this.#join(document);
        this.head = page.head;
        this.pages = number;
        this.bytes += page.bytes;
        this.#asked.add(keyOf(page.asked)).add(keyOf({ ...page.asked, url: page.head.request.url }));
        return next;
    }
    checkRoomFor(next) {
        if (this.#asked.has(keyOf(next))) {
            const message = `Page ${this.pages} names a page that was read already, so paging would never end`;
            throw new errors/* TaskError */.Ik('too-large', message, {
                hint: 'Check that `paginate` names the next page, and the parameter that the server reads.',
            });
        }
        // A count needs one page more, to find the end.
        if (this.pages >= this.#settings.maxPages && !this.#counter)
            throw tooMany(this.pages);
    }
    /** Throws if the list that has ended falls short of what its pages said. */
    checkTotals() {
        if (this.pages > 1 || this.#counter)
            this.#refuse(this.#unmetTotals(), `The ${this.pages === 1 ? 'page holds' : `${this.pages} pages hold`} fewer items than there are`);
    }
    #unmetTotals() {
        return unmetTotals(this.#totals ?? [], this.document ?? null, this.#counter ? this.pages : Infinity);
    }
    async #join(document) {
        const paged = connectionIn(document, this.#paging.path);
        this.document = await this.named(() => joinPages(this.document ?? null, document, paged));
    }
    /** The page after a count's last. Its own numbers, such as a size of 0, would be untrue of the list. */
    async #endWith(page, document, errors, log) {
        const doubts = [...errors, ...signsOfNoEnd(this.document ?? null, document)];
        this.#refuseError(doubts, page, log);
        const more = signsOfMore(page, document, false);
        this.#refuse(more, `Page ${this.pages + 1} has no items, but there is more`);
        if (document instanceof Map)
            keepEnding(document, [...doubts, ...more]);
        await this.#join(document);
    }
    /** `goesOn` is what the flag beside the cursor says. */
    #checkLast(page, document, goesOn) {
        const { path, flag } = this.#paging;
        const number = this.pages + 1;
        if (goesOn === false && (0,inputs.leadsBack)(path?.text))
            return;
        // GraphQL answers every field that was asked for, so the list itself is missing.
        if (goesOn === undefined && this.promisesMore && flag?.text.includes('pageInfo'))
            throw new errors/* TaskError */.Ik('expectation', `Page ${number} has no ${flag.text}, so the list is not whole`, { hint: ASK_AGAIN, transient: true });
        const signs = signsOfMore(page, document, number === 1);
        const advice = `The page has no cursor at ${path?.text ?? ''}. Check that path, and that the query asks for it.`;
        if (flag && goesOn)
            signs.unshift({ subject: flag.text, value: true, advice });
        this.#refuse(signs, `\`paginate\` found no page after page ${number}, but there is more`);
    }
    #refuseError(signs, { head, body }, log) {
        if (signs.length === 0)
            return;
        const isOpen = body && 'text' in body && (0,disclosure/* disclose */.h4)(this.#settings, head.status).body === 'open';
        const said = isOpen && new reason/* Explanation */.u(body.text, head, log).message();
        const page = `Page ${this.pages + 1}`;
        this.#refuse(signs, `${page} is an error`, true, said ? `. The server said: "${said}"` : '');
    }
    #refuse(signs, cause, transient = false, said = '') {
        // The step has said what is right, which a mere `$.total > 0` has not.
        const isExpected = ({ subject, value }) => this.#settings.expect.some((condition) => isSameSubject(condition.subject.text, subject) &&
            (typeof value === 'boolean' || /exists$/i.test(condition.text)));
        if (!signs[0] || signs.some(isExpected))
            return;
        const { subject, advice } = signs[0];
        throw new errors/* TaskError */.Ik('expectation', `${cause}, as its ${subject} says, so the list is not whole${said}`, {
            hint: [advice, `To take the list as it is, add "${subject} exists" to \`expect\`.`],
            transient,
        });
    }
}

;// CONCATENATED MODULE: ./src/features/paginate/pages.ts

















/** How servers refuse a page number past the end. */
const PAST_THE_END = [400, 404, 416, 422];
function requestFor({ url, body, signer }, first) {
    if (!(0,auth/* getsCredentials */.WL)(url, first.url))
        return { ...(0,auth/* forOtherOrigin */.my)(first), url };
    if (body === undefined)
        return { ...first, url };
    const headers = first.headers.filter((header) => !(0,inputs_headers/* isContentLength */._1)(header));
    return { ...first, headers, signer, body: (0,message/* bodyOf */.EN)([Buffer.from(body)], first.body?.type) };
}
/** Makes one response of all the pages of a list. After a failure it goes on at the page that failed. */
class Pages {
    #paging;
    #settings;
    #list;
    #next;
    constructor(paging, settings) {
        this.#paging = paging;
        this.#settings = settings;
        this.#list = new List(paging, settings);
    }
    get held() {
        return this.#list.pages;
    }
    reset() {
        this.#list = new List(this.#paging, this.#settings);
        this.#next = undefined;
    }
    async read(first, send, context) {
        const list = this.#list;
        const start = { url: first.url, body: this.#paging.place?.members && this.#settings.body };
        const problems = new syntax_problems/* Problems */.Zw();
        problems.noting('paginate', () => {
            (0,inputs.checkStart)(this.#paging, start);
        });
        problems.throwIfAny();
        for (;;) {
            const next = this.#next;
            const response = await list.named(() => send(next ? requestFor(next, first) : first));
            if (this.#isPastTheEnd(response))
                response.discard();
            else if (!(0,judge_status/* acceptsStatus */.eQ)(this.#settings, response) || !(0,message/* isSuccess */.oJ)(response))
                return this.#inPlaceOfPage(response, context);
            else {
                const page = await list.named(() => this.#receive(response, next ?? start));
                await list.named(() => checkContract(page, first, this.#settings, context.log));
                await this.#add(page, context);
                if (this.#next)
                    continue;
            }
            this.reset();
            list.checkTotals();
            context.log.info(`Read ${(0,format/* count */.U9)(list.pages, 'page')}`);
            return wholeResponse(list.head ?? (0,message/* headOnly */.VS)(response), list.document);
        }
    }
    #mayBePastTheEnd({ status = 0 }) {
        const { pages, promisesMore } = this.#list;
        return (Boolean(this.#paging.step) && pages > 0 && !promisesMore && PAST_THE_END.includes(status));
    }
    /** A refusal ends a count only if a total or `expectStatus` agrees. */
    #isPastTheEnd(response) {
        if (!this.#mayBePastTheEnd(response))
            return false;
        return this.#list.meetsTotals || (0,judge_status/* acceptsStatus */.eQ)(this.#settings, response);
    }
    /** `expectStatus` may allow that there is no list, but not that a part of it is missing. */
    #inPlaceOfPage(response, { log }) {
        if (this.held === 0)
            return response;
        const message = `Page ${this.held + 1} was answered with ${response.status ?? ''}`;
        if ((0,judge_status/* acceptsStatus */.eQ)(this.#settings, response)) {
            response.discard();
            throw new errors/* TaskError */.Ik('status', `${message}, so the list is not whole`, {
                hint: 'Only the first page may have a status other than 2xx.',
            });
        }
        log.info(`${message}: ${log.quote((0,credential_signs/* showUrl */.jr)(response.request.url), 500)}`);
        if (this.#mayBePastTheEnd(response))
            log.info('If the server ends every list in that way, add the status to `expectStatus`.');
        return { ...response, page: this.held + 1 };
    }
    async #receive(response, asked) {
        if (response.status === 202) {
            response.discard();
            throw new errors/* TaskError */.Ik('status', 'The server answered with 202, so the page is not ready', {
                hint: ASK_AGAIN,
                transient: true,
            });
        }
        const { maxSize } = this.#settings;
        const before = this.#list.bytes;
        const limit = Math.max(limits/* LIMITS */.b1.checkedBodyBytes - before, 1);
        const content = await (0,body/* readToMemory */.vq)(response, { limit, maxSize });
        if (!content) {
            throw new errors/* TaskError */.Ik('too-large', 'The pages are over the 16 MiB that can be joined', {
                hint: 'Ask the server for fewer items or fields, with `query`.',
            });
        }
        (0,body/* checkSize */.C1)(before + content.length, maxSize);
        const head = (0,message/* headOnly */.VS)(response);
        const { place } = this.#paging;
        const position = place && (0,paginate_place/* valueIn */.xm)(asked, place);
        return { head, asked, position, bytes: content.length, ...(0,received/* inMemory */.ZK)(content, head) };
    }
    async #add(page, { log }) {
        const next = await this.#list.add(page, log);
        if (next) {
            log.secrets.addUrl(next.url, true);
            this.#list.checkRoomFor(next);
        }
        // Another body is another message, and is signed with an id of its own.
        this.#next = next && { ...next, signer: (0,signer/* signerFor */.k)(this.#settings, log.secrets) };
    }
}


/***/ })

};
;