// Paging by `+=`, where no page names the next, and only the items tell where the list ends.
import { TaskError } from '../../base/errors.ts';
import { count } from '../../base/text/format.ts';
import { type Exact, isScalar, Numeral, stringify } from '../../base/text/json.ts';
import { type Subject, subjectReader } from '../../checks/subjects.ts';
import { namesTrouble } from '../../request/judge/reason.ts';
import { observe } from '../../request/judge/received.ts';
import type { Page } from './next-page.ts';
import { HEADING, isEmpty, saysNone } from './page-signs.ts';
import { type Address, numberIn, type Place, valueIn, withValue } from './place.ts';

const USUAL_LIST =
  /^(items|data|results?|values?|records|nodes|edges|hits|entries|rows|content|elements|list)$/i;
/** Arrays that a page may have even past the end, so they do not show that it has items. */
const BESIDE_THE_LIST =
  /^_?(links?|warnings|messages|facets|filters|sort|included|aggregations|meta(data)?|pagination|paging|extensions)$/i;
const ID = /^\d|\d.*\d/;

/** An array of a page that may hold its items. */
interface Candidate {
  /** It is plainly the one. */
  readonly isMain: boolean;
  /** Each as JSON. */
  readonly items: readonly string[];
  /** Its place and its items. */
  readonly key: string;
}

function listOf(items: Exact[] | Map<string, Exact>, at: string, isMain: boolean): Candidate {
  const texts = (Array.isArray(items) ? items : [...items]).map((item) => stringify(item));
  return { isMain, items: texts, key: `${at} ${texts.join()}` };
}

/** Whether an object holds items by their names: it is called so, or its members are records of one kind. */
function isKeyed(object: Map<string, Exact>, at: string): boolean {
  const members = [...object.values()];
  if (/\.(items|records|entries|rows)$/i.test(at) && !members.some(Array.isArray)) return true;
  const records = members.filter((member) => member instanceof Map);
  if (at === '$' || records.length < Math.max(members.length, 2)) return false;
  const wrapsList = (record: Map<string, Exact>): boolean =>
    [...record].some(([name, member]) => USUAL_LIST.test(name) && Array.isArray(member));
  const isShared = ([name, member]: [string, Exact]): boolean =>
    isScalar(member) && records.every((record) => record.has(name));
  return !records.some(wrapsList) && [...(records[0] ?? [])].some(isShared);
}

const membersOf = (object: Map<string, Exact>): [string, Exact][] =>
  [...object].filter(
    ([name]) => !namesTrouble(name) && !HEADING.test(name) && !BESIDE_THE_LIST.test(name),
  );

/** `keyed` gathers the places of such objects, which a last page with one item would not show. */
function listsIn(value: Exact, keyed: Set<string>, at = '$', isMain = true): Candidate[] {
  if (Array.isArray(value)) return [listOf(value, at, isMain)];
  if (!(value instanceof Map)) return value === null && isMain ? [listOf([], at, true)] : [];
  if (isKeyed(value, at)) keyed.add(at);
  if (keyed.has(at) || (value.size > 0 && [...value.keys()].every((name) => ID.test(name))))
    return [listOf(value, at, isMain)];
  return membersOf(value).flatMap(([name, member]) =>
    listsIn(member, keyed, `${at}.${name}`, USUAL_LIST.test(name)),
  );
}

/** The objects whose members could be items, though one page does not show it, with the names of those. */
function namesIn(value: Exact, at = '$'): [at: string, names: string[]][] {
  if (!(value instanceof Map)) return [];
  const members = membersOf(value);
  const inner = members.flatMap(([name, member]) => namesIn(member, `${at}.${name}`));
  const names = members
    .filter(([, member]) => member instanceof Map || (at !== '$' && isScalar(member)))
    .map(([name]) => name);
  const wrapsItems = members.some(([, member]) => Array.isArray(member) && member.length > 0);
  return names.length === 0 || wrapsItems ? inner : [[at, names], ...inner];
}

const hasItems = ({ items }: Candidate): boolean => items.length > 0;
const longest = (lists: readonly Candidate[]): readonly string[] =>
  lists.reduce<readonly string[]>(
    (most, { items }) => (items.length > most.length ? items : most),
    [],
  );

/** Follows one list through its pages. */
export class Counter {
  readonly #place: Place;
  readonly #step: number | Subject;
  readonly #seen = new Set<string>();
  readonly #keyed = new Set<string>();
  readonly #names = new Map<string, Set<string>>();
  /** The lists of the last page that had items. */
  #last: readonly Candidate[] = [];
  #pages = 0;

  constructor(place: Place, step: number | Subject) {
    this.#place = place;
    this.#step = step;
  }

  /** Takes a page in, and gives the one after it. Undefined if the page has no items. */
  after(page: Page, document: Exact): Address | undefined {
    const step = this.#step;
    const all =
      typeof step === 'number' ? this.#guessed(document) : this.#named(step, page, document);
    const lists = all.filter(hasItems);
    const moving = lists.filter(({ key }) => !this.#seen.has(key));
    const hasOtherNames = typeof step === 'number' && this.#noteNames(document);
    // A page that has lost its arrays may well be an error.
    const keepsShape = all.length > 0 || this.#last.length === 0;
    if (moving.length === 0 && hasOtherNames && keepsShape) return this.#afterNames(page);
    if (moving.length === 0) {
      // An array that stays when another has run out only describes the list.
      const hasRunOut = lists.length < this.#last.length || all.some(({ isMain }) => isMain);
      if (lists.length === 0 || (hasRunOut && !lists.some(({ isMain }) => isMain)))
        return undefined;
      throw new TaskError('too-large', 'It repeats the items of an earlier page', {
        hint: `The server may ignore ${this.#place.name}, count from 1, or answer past the end with its last page. If its pages name the next one, give that in \`paginate\`.`,
      });
    }
    const items = longest(moving);
    if (typeof step === 'number') this.#checkStep(step, items);
    for (const { key } of lists) this.#seen.add(key);
    this.#last = lists;
    // Only a look right behind a short first page tells the whole list from a server's limit.
    const isByItems = typeof step !== 'number' || (this.#pages === 0 && items.length < step);
    return this.#raised(page, isByItems ? items.length : step);
  }

  #raised({ asked }: Page, amount: number): Address {
    this.#pages++;
    const number = String(numberIn(asked, this.#place) + BigInt(amount));
    const isText = typeof valueIn(asked, this.#place) === 'string';
    return withValue(asked, this.#place, isText ? number : new Numeral(number));
  }

  /** Whether new names have taken the place of others in an object. On the first page, any may yet do so. */
  #noteNames(document: Exact): boolean {
    if (this.#last.some(({ isMain }) => isMain)) return false;
    let hasOthers = false;
    for (const [at, names] of namesIn(document)) {
      const known = this.#names.get(at) ?? new Set();
      const kept = names.filter((name) => known.has(name)).length;
      hasOthers ||= this.#pages === 0 || (kept < names.length && kept < known.size);
      for (const name of names) known.add(name);
      this.#names.set(at, known);
    }
    return hasOthers;
  }

  /** Such items cannot be counted, so only a step of 1 is sure to skip none. */
  #afterNames(page: Page): Address {
    if (this.#pages === 0 || this.#step === 1) return this.#raised(page, 1);
    throw new TaskError('expectation', 'It has items by name, which `paginate` cannot count', {
      hint: this.#advice,
    });
  }

  get #advice(): string {
    return `Set \`paginate\` to ${this.#place.name} += length($.items), with the path of the items.`;
  }

  #guessed(document: Exact): Candidate[] {
    const lists = listsIn(document, this.#keyed);
    if (lists.length > 0 || this.#pages > 0 || saysNone(document)) return lists;
    throw new TaskError('expectation', 'Page 1 has no array, so `paginate` cannot tell its items', {
      hint: 'Check `url`. For an offset, name the items, as in offset += length($.items).',
    });
  }

  #named(path: Subject, page: Page, document: Exact): Candidate[] {
    const reading = subjectReader(observe(page, 0))(path);
    const unusable = (why: string): TaskError =>
      new TaskError('expectation', `Cannot count the items at ${path.text}: ${why}`, {
        hint: 'Give `paginate` the path of the array, as in offset += length($.items).',
      });
    if ('unreadable' in reading) throw unusable(reading.unreadable);
    const { values } = reading;
    const isLost =
      values.length === 0 &&
      (listsIn(document, this.#keyed).some(
        (list) => hasItems(list) && (list.isMain || this.#pages === 0),
      ) ||
        (this.#pages === 0 && !path.isPlural && !saysNone(document)));
    if (isLost) throw unusable('the page has nothing there');
    const list = path.isPlural ? [...values] : (values[0] ?? null);
    if (Array.isArray(list) || list instanceof Map) return [listOf(list, '', true)];
    if (list === null) return [];
    throw unusable('it is no array');
  }

  /** A step that is not the size of the pages would skip items, or read them twice. */
  #checkStep(step: number, items: readonly string[]): void {
    const { name } = this.#place;
    const before = longest(this.#last);
    const shared = before.slice(step);
    const overlaps = !isEmpty(shared) && shared.every((item, at) => item === items[at]);
    const skips = this.#pages > 0 && step > 1 && before.length < step;
    if (!skips && !(overlaps && !/page|^p$/i.test(name))) return;
    throw new TaskError(
      'expectation',
      `The page before had ${count(before.length, 'item')}, so raising ${name} by ${step} ${skips ? 'skips some' : 'reads some twice'}`,
      { hint: this.#advice },
    );
  }
}
