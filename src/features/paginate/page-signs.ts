// What a page says of its list, whatever `paginate` reads: that there is more, or that it is an error.
import { namesTrouble } from '../../request/judge/reason.ts';
import { asText, type Exact } from '../../base/text/json.ts';
import { leadsBack } from './inputs.ts';
import type { Page } from './next-page.ts';
import { nextLink } from '../../net/message/message.ts';

/** A header, or a member of the page outside its items. */
interface Field {
  readonly name: string;
  /** The name in small letters, without punctuation or a prefix such as `x-`. */
  readonly word: string;
  readonly value: Exact;
  /** Its JSONPath, or `header NAME`. */
  readonly subject: string;
  /** A header has none. */
  readonly holder?: Map<string, Exact>;
}

/** A field that speaks against the list being whole. */
export interface Sign {
  /** As a condition would name it. */
  readonly subject: string;
  readonly value: Exact;
  readonly advice: string;
  /** It is a total of pages, and not of items. */
  readonly countsPages?: boolean;
}

/** These describe the rows, so each page repeats them. */
export const HEADING =
  /(columns?|cols|fields|headers?|schema|vars)_?(names|types|info|metadata)?$/i;
const ENVELOPE =
  /^(\w*meta(data)?|links|pag(es?|ing|ination)|(page|result|paging)?info|cursors?|next|data|results?|response)$/;
const NEXT =
  /^(next(page|records|results)?(ur[il]|link|href|cursor|token|marker|offset|start|key|number)?|continue|continuation(token)?|after|endcursor|lastevaluatedkey)$/;
const HAS_MORE =
  /^(has(more|next)(pages?|items|results|data)?|more(results|items|available|itemsincollection)?|(is)?truncated|incomplete(results|search))$/;
const IS_LAST = /^((is)?last(page)?|endof(stream|list|results))$/;
/** These mean other things too, unless they stand beside an array. */
const VAGUE = /^(after|more|truncated|last)$/;
const PAGE_COUNT = /^(total|num|nb)?pages$|^(pagecount|lastpage)$/;
const ITEM_COUNT = /^total(count|results|items|elements|entries|records|size)$/;
const PAGE_SIZE = /^(limit|maxresults|perpage|pagesize|offset|startat|page)$/;
const POSITION = /^(page(number|num|no)?|offset|start(at|index)?|skip|from)$|cursor|after|token/;
const VERDICT = /^(ok|success|stat|status|code)$/;
const OF_PAGING = /next|prev|last|token|cursor|link|total|count/;

export const wordOf = (name: string): string =>
  name.toLowerCase().replace(/^(x-(ms-|wp-|pagination-)?|@?odata\.)|[^a-z\d]/g, '');

export function isEmpty(value: Exact): boolean {
  if (value instanceof Map) return value.size === 0;
  return Array.isArray(value) ? value.length === 0 : !value || asText(value) === '0';
}

function fieldsOf(holder: Exact, at = '$'): Field[] {
  if (!(holder instanceof Map)) return [];
  const hasList = [...holder.values()].some(Array.isArray);
  return [...holder].flatMap(([name, value]) => {
    // Any other name is that of an item, and may be a secret.
    if (!/^[a-z_@$.-]{1,40}\d?$/i.test(name)) return [];
    const subject = /^\w+$/.test(name) ? `${at}.${name}` : `${at}['${name}']`;
    const word = wordOf(name);
    if (VAGUE.test(word) && !hasList) return [];
    const inner = fieldsOf(value, subject);
    const wraps =
      ENVELOPE.test(word) ||
      inner.some((one) => one.word === 'pageinfo') ||
      (!hasList && inner.some((one) => Array.isArray(one.value)));
    return [{ name, word, value, subject, holder }, ...(wraps ? inner : [])];
  });
}

/** The length of the longest array. Undefined if there is none. */
function itemCount(document: Exact): number | undefined {
  const lists = [document, ...fieldsOf(document).map(({ value }) => value)].filter(Array.isArray);
  return lists.length > 0
    ? lists.reduce((most, list) => Math.max(most, list.length), 0)
    : undefined;
}

/** The link or cursor that a field is, or holds as `{"next": {"href": …}}` does. */
function pointerIn(field: Field): Field | undefined {
  const { word, value, subject } = field;
  // An offset that is no number is a cursor.
  if (word === 'offset' && typeof value === 'string' && /[a-z]/i.test(value)) return field;
  if (!NEXT.test(word) || Array.isArray(value)) return undefined;
  if (!(value instanceof Map)) return field;
  const name = ['href', 'url', 'uri', 'link', 'after'].find((one) => value.has(one));
  if (!name) return word === 'next' ? undefined : field;
  return { name, word: name, value: value.get(name) ?? null, subject: `${subject}.${name}` };
}

/** The next page in a list of links, as FHIR has. */
function linksIn({ word, value, subject }: Field): Field[] {
  if (!/^links?$/.test(word) || !Array.isArray(value)) return [];
  return value.flatMap((link) => {
    if (!(link instanceof Map)) return [];
    const relation = ['rel', 'relation'].find((one) => link.get(one) === 'next');
    const name = ['href', 'url'].find((one) => link.has(one));
    if (!relation || !name) return [];
    const path = `${subject}[?@.${relation}=='next'].${name}`;
    return { name, word: name, value: link.get(name) ?? null, subject: path };
  });
}

const isRaised = ({ word, value }: Field): boolean =>
  HAS_MORE.test(word) === (asText(value) === 'true');

/** Whether a page says that it is the last, whatever cursor it has. That is no end of the way back. */
export function saysLast(document: Exact, path = ''): boolean {
  const flags = fieldsOf(document).filter(
    (field) => isFlag(field) && !/^(incomplete|truncated)/.test(field.word),
  );
  return flags.length > 0 && !flags.some(isRaised) && !leadsBack(path);
}

/** Whether a page has the number that it gives for the last one, and no sign of more. */
export function hasLastNumber(page: Page, document: Exact): boolean {
  const fields = withHeaders(page, document).filter(({ value }) => !isEmpty(value));
  const own = fields.filter(({ word }) => /^(currentpage|page(number|num|no)?)$/.test(word));
  const isReached = ({ word, value, holder }: Field): boolean =>
    PAGE_COUNT.test(word) &&
    // That may count the items of this page.
    word !== 'pagecount' &&
    own.some((one) => one.holder === holder && asText(one.value) === asText(value));
  return fields.some(isReached) && signsOfMore(page, document, false).length === 0;
}

/** Whether a page without an array is that of an empty list. */
export function saysNone(document: Exact): boolean {
  const isZero = ({ word, value }: Field): boolean =>
    /total|count|size/.test(word) && asText(value) === '0';
  return isEmpty(document) || fieldsOf(document).some(isZero);
}

function isFlag({ word, value }: Field): boolean {
  const isBoolean = typeof value === 'boolean' || value === 'true' || value === 'false';
  return isBoolean && (HAS_MORE.test(word) || IS_LAST.test(word));
}

function adviceFor({ name, word, value, subject }: Field): string {
  if (word === 'endcursor')
    return `Set \`paginate\` to body.variables.after=${subject}, with the query's name for that variable.`;
  if (value instanceof Map)
    return `Set \`paginate\` to body.NAME=${subject}, with the server's name for that member.`;
  if (/^(https?:\/|\/|\?)/.test(asText(value))) return `Set \`paginate\` to ${subject}.`;
  const rest = name.replace(/^(?:x-)?next[_-]?(?!token)(.)/i, (_, first: string) =>
    first.toLowerCase(),
  );
  return `Set \`paginate\` to ${word === 'next' ? 'cursor' : rest}=${subject}, with the server's name for that query parameter.`;
}

/** A total speaks only of a list that was read from its start. */
function isMidway({ asked, position }: Page): boolean {
  const named = [...asked.url.searchParams].filter(([name]) => POSITION.test(wordOf(name)));
  return [asText(position ?? ''), ...named.map(([, value]) => value)].some(
    (value) => !/^[01*]?$/.test(value),
  );
}

const listIn = (fields: Field[]): string =>
  fields.find(({ value }) => Array.isArray(value))?.subject ?? '$';

/** How to read a list whose pages are only numbered. */
function countingAdvice(fields: Field[], { asked }: Page): string {
  const names = [...asked.url.searchParams.keys(), ...fields.map(({ name }) => name)];
  const offset = names.find((name) => /^(offset|start(at|index)?|skip|from)$/.test(wordOf(name)));
  const [start, step] = offset
    ? [`${offset}=0`, `${offset} += length(${listIn(fields)})`]
    : ['page=1', 'page += 1'];
  return `Add ${start} to \`query\` and set \`paginate\` to ${step}, with the server's name for that parameter.`;
}

function excessIn(fields: Field[], items: number, page: Page): Field | undefined {
  if (isMidway(page)) return undefined;
  // On its own, a total may be a price.
  const isPaged = fields.some(({ word }) => PAGE_SIZE.test(word));
  return fields.find(({ word, value }) => {
    const number = isEmpty(value) ? 0 : Number(asText(value));
    if (PAGE_COUNT.test(word)) return number > 1 && (word !== 'pages' || isPaged);
    return number > items && (ITEM_COUNT.test(word) || (word === 'total' && isPaged));
  });
}

function withHeaders({ head }: Page, document: Exact): Field[] {
  const headers = Object.entries(head.headers).map(([name, values]): Field => ({
    name,
    word: wordOf(name),
    value: values?.[0] ?? '',
    subject: `header ${name}`,
  }));
  return [...fieldsOf(document), ...headers];
}

/** The totals of the first page that no page since has changed, as it would if the list had. */
export function steadyTotals(page: Page, document: Exact, before?: readonly Sign[]): Sign[] {
  const fields = withHeaders(page, document);
  if (before)
    return before.filter(({ subject, value }) =>
      fields.every((one) => one.subject !== subject || asText(one.value) === asText(value)),
    );
  if (isMidway(page)) return [];
  const mayBePrice = fields.some(({ word }) => /currency|amount|price|subtotal/.test(word));
  const advice = 'The server may limit how far a list can be read; ask for less with `query`.';
  const totals = fields.flatMap(({ word, subject, value }) => {
    const countsPages = PAGE_COUNT.test(word) && !/^(pages|pagecount)$/.test(word);
    const isTotal = countsPages || ITEM_COUNT.test(word) || (word === 'total' && !mayBePrice);
    return isTotal && /^\d+$/.test(asText(value)) ? { subject, value, advice, countsPages } : [];
  });
  // A `count` may also be the size of this page, or the size that was asked for.
  const { url, body = '' } = page.asked;
  if (totals.length > 0 || /\bcount[="]/i.test(url.search + body)) return totals;
  const items = itemCount(document) ?? Infinity;
  return fields
    .filter(({ word, value }) => word === 'count' && Number(asText(value)) > items)
    .map(({ subject, value }) => ({ subject, value, advice }));
}

/** The totals that the joined pages fall short of. */
export function unmetTotals(totals: readonly Sign[], whole: Exact, pages: number): Sign[] {
  // The items may be the members of an object.
  const items = fieldsOf(whole).reduce(
    (most, { word, value }) =>
      value instanceof Map && !/meta|pag|info|links/.test(word) ? Math.max(most, value.size) : most,
    itemCount(whole) ?? Infinity,
  );
  return totals.filter(
    ({ value, countsPages }) => Number(asText(value)) > (countsPages ? pages : items),
  );
}

/** Of a page at which `paginate` finds no next one. */
export function signsOfMore(page: Page, document: Exact, isFirst: boolean): Sign[] {
  const { head, asked } = page;
  const fields = withHeaders(page, document);
  const flags = fields.filter(isFlag);
  const raised = flags.filter(isRaised);
  // A cursor may outlast the list. But a search that was not cut short can still have more pages.
  if (raised.length === 0 && flags.some(({ word }) => !word.startsWith('incomplete'))) return [];

  const items = itemCount(document);
  const isList = items !== undefined || fields.some(({ value }) => value instanceof Map);
  const pointers = fields.flatMap((field) =>
    isList || field.word !== 'next' ? (pointerIn(field) ?? linksIn(field)) : [],
  );
  // Some servers repeat the cursor that they were sent.
  const unread = pointers.filter(
    ({ name, value }) =>
      !isEmpty(value) &&
      !['-1', asked.url.searchParams.get(name), asText(page.position ?? '')].includes(
        asText(value),
      ),
  );
  const advice = `Give \`paginate\` the server's query parameter and the path of its value, as in starting_after=${listIn(fields)}[-1].id, or raise a number, as in page += 1.`;
  const signs: Sign[] = [
    ...unread.map((pointer) => ({ ...pointer, advice: adviceFor(pointer) })),
    ...raised.map((flag) => ({ ...flag, advice })),
  ];
  if (nextLink(head))
    signs.unshift({ subject: 'header link', value: '', advice: 'Set `paginate` to true.' });
  if (signs.length > 0 || pointers.length > 0 || !isFirst || items === undefined) return signs;
  const excess = excessIn(fields, items, page);
  return excess ? [{ ...excess, advice: countingAdvice(fields, page) }] : [];
}

/** Of an error with a good status. `earlier` is what the pages before it have given. */
export function signsOfError(earlier: Exact | undefined, page: Exact): Sign[] {
  const own = fieldsOf(page).filter(({ holder }) => holder === page);
  const before = earlier instanceof Map ? earlier : undefined;
  const items = itemCount(
    page instanceof Map ? new Map([...page].filter(([name]) => !namesTrouble(name))) : page,
  );
  const lacksList = items === undefined && before && itemCount(before) !== undefined;
  const tells = ({ name, word, value }: Field): boolean => {
    if (value === false) return word === 'ok' || word === 'success';
    if (!before || items || isEmpty(value)) return false;
    const former = before.get(name);
    if (former !== undefined)
      return (namesTrouble(name) || VERDICT.test(word)) && asText(former) !== asText(value);
    if (namesTrouble(name) || /^(message|msg)$/.test(word)) return true;
    return Boolean(lacksList) && !(value instanceof Map) && !OF_PAGING.test(word);
  };
  return own.filter(tells).map(asError);
}

export const ASK_AGAIN = 'If this is temporary, `retries` asks for that page again.';

const asError = (field: Field): Sign => ({ ...field, advice: ASK_AGAIN });

/** GraphQL gives what it could get beside its `errors`, so the items prove nothing. */
export function graphqlErrors(page: Exact): Sign[] {
  return fieldsOf(page)
    .filter(({ subject, value }) => subject === '$.errors' && !isEmpty(value))
    .map(asError);
}

/** What a page without items says that none before it did: it may be an error, and not the end. */
export function signsOfNoEnd(earlier: Exact, page: Exact): Sign[] {
  const before = new Map(fieldsOf(earlier).map(({ subject, value }) => [subject, value]));
  const fields = fieldsOf(page);
  const lacksList = !fields.some(({ value }) => Array.isArray(value));
  const tells = ({ name, word, subject, value }: Field): boolean => {
    const former = before.get(subject);
    if (isEmpty(value)) return false;
    if (Array.isArray(former)) return !Array.isArray(value);
    if (former === undefined && namesTrouble(name)) return true;
    if (!lacksList || value instanceof Map) return false;
    if (former === undefined) return !OF_PAGING.test(word);
    return /^(message|msg)$/.test(word) && asText(former) !== asText(value);
  };
  return fields.filter(tells).map(asError);
}

/** Whether two subjects differ only in their spelling, as `$.a` and `$['a']` do. */
export function isSameSubject(one: string, other: string): boolean {
  const names = (text: string): string => String(text.toLowerCase().match(/[\w-]+/g));
  return names(one) === names(other);
}

/** Leaves of a page without items only that it is the last, and the `signs` that `expect` is to judge. */
export function keepEnding(document: Map<string, Exact>, signs: readonly Sign[]): void {
  const fields = fieldsOf(document);
  const kept = [...signs, ...fields.filter((field) => isFlag(field) || pointerIn(field))];
  const leadsToKept = (subject: string): boolean =>
    kept.some((one) =>
      `${one.subject.replaceAll('[', '.[')}.`.startsWith(`${subject.replaceAll('[', '.[')}.`),
    );
  const stays = fields.filter(({ subject }) => leadsToKept(subject));
  for (const holder of new Set([document, ...fields.map((field) => field.holder ?? document)]))
    for (const name of holder.keys())
      if (!stays.some((field) => field.holder === holder && field.name === name))
        holder.delete(name);
}

/** Takes from a page what leads to the next, which would be untrue of the whole. */
export function dropPointers(document: Exact, path = ''): void {
  for (const field of fieldsOf(document)) {
    const isOfThisPage = isFlag(field) && !field.word.startsWith('incomplete');
    if (isOfThisPage || pointerIn(field) || isSameSubject(path, field.subject))
      field.holder?.delete(field.name);
  }
}
