// What has been read of a list, and whether it is whole.
import { hash } from 'node:crypto';
import { asTaskError, TaskError } from '../../base/errors.ts';
import { count } from '../../base/text/format.ts';
import { type Exact, isScalar, readJson, stringify } from '../../base/text/json.ts';
import type { Checks, Condition } from '../../checks/condition.ts';
import type { Fit } from '../../checks/fit.ts';
import { disclose } from '../../checks/disclosure.ts';
import { loadChecks } from '../../checks/load.ts';
import { type Observed, subjectReader } from '../../checks/subjects.ts';
import type { Settings } from '../../inputs/settings.ts';
import type { Head, Request } from '../../net/message/message.ts';
import { Explanation } from '../../request/judge/reason.ts';
import { observe } from '../../request/judge/received.ts';
import type { Log } from '../../secrets/log.ts';
import { Counter } from './counter.ts';
import { leadsBack, type Paging } from './inputs.ts';
import { joinPages } from './join.ts';
import { flagIn, nextPage, type Page } from './next-page.ts';
import {
  ASK_AGAIN,
  dropPointers,
  graphqlErrors,
  hasLastNumber,
  isSameSubject,
  keepEnding,
  saysLast,
  type Sign,
  signsOfError,
  signsOfMore,
  signsOfNoEnd,
  steadyTotals,
  unmetTotals,
} from './page-signs.ts';
import { connectionIn, signsOfSlip } from './path.ts';
import type { Address } from './place.ts';

function withoutArrays(value: Exact): Exact {
  if (!(value instanceof Map)) return value;
  const members = [...value].filter(([, member]) => !Array.isArray(member));
  return new Map(members.map(([name, member]) => [name, withoutArrays(member)]));
}

/** Applies some of the checks to one page. */
async function checkPage(
  settings: Settings,
  checks: Partial<Checks>,
  observed: Observed,
  log: Log,
  fit?: Fit,
): Promise<void> {
  // They are taken only so that a message hides what is masked.
  const capture = settings.capture.map((one) => ({
    ...one,
    words: new Set([...one.words, 'optional'] as const),
  }));
  const rules = { mask: settings.mask, expect: [], abortIf: [], capture, ...checks };
  const { aborted, unmet } = (await loadChecks()).applyChecks(rules, observed, log, Infinity, fit);
  const error = aborted ?? unmet;
  if (error) throw error;
}

/** A contract describes a page, and not what joining makes of them. */
export async function checkContract(
  page: Page,
  first: Request,
  settings: Settings,
  log: Log,
): Promise<void> {
  const fit = await settings.openapi?.fitFor(first, page.head);
  if (fit) await checkPage(settings, {}, observe(page, 0), log, fit);
}

/** Joining keeps one value of a member such as `failed`, so `expect` and `abortIf` see the others here. */
async function checkScalars(
  { head }: Page,
  document: Exact,
  settings: Settings,
  log: Log,
): Promise<void> {
  if (!(document instanceof Map) || settings.expect.length + settings.abortIf.length === 0) return;
  const body = { text: stringify(withoutArrays(document)) };
  const observed = observe({ head, body, bytes: 0 }, 0);
  const read = subjectReader(observed);
  const isOfScalar = ({ subject }: Condition): boolean => {
    if (subject.kind !== 'path' || subject.isPlural) return false;
    const reading = read(subject);
    return 'values' in reading && reading.values.some(isScalar);
  };
  const [expect, abortIf] = [
    settings.expect.filter(isOfScalar),
    settings.abortIf.filter(isOfScalar),
  ];
  await checkPage(settings, { expect, abortIf }, observed, log);
}

function documentOf({ body }: Page, number: number): Exact {
  const json = body && 'text' in body ? readJson(body.text) : 'not JSON';
  // Of all arrays, only one of links is looked into.
  if (typeof json !== 'string') return json.outline((name) => /link/i.test(name));
  throw new TaskError('expectation', `Page ${number} is ${json}, so it cannot be joined`, {
    hint: '`paginate` is for JSON. Check `url`, and whether the server needs an Accept header.',
  });
}

async function onPage<T>(number: number, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    const error = asTaskError(thrown);
    throw error.with({ message: `Page ${number}: ${error.message}` });
  }
}

function tooMany(pages: number): TaskError {
  return new TaskError('too-large', `The list has more than ${count(pages, 'page')}`, {
    hint: 'Raise `maxPages`, or ask for larger pages with `query`.',
  });
}

const keyOf = ({ url, body = '' }: Address): string => hash('sha256', `${url.href} ${body}`);

export class List {
  /** The empty page that ends a count is none of them. */
  pages = 0;
  bytes = 0;
  document: Exact | undefined;
  /** Of the last page that had a body. */
  head: Head | undefined;
  /** The last page said that there are further ones. */
  promisesMore = false;
  #totals: readonly Sign[] | undefined;
  readonly #asked = new Set<string>();
  readonly #paging: Paging;
  readonly #settings: Settings;
  readonly #counter: Counter | undefined;

  constructor(paging: Paging, settings: Settings) {
    this.#paging = paging;
    this.#settings = settings;
    const { place, step } = paging;
    this.#counter = place && step ? new Counter(place, step) : undefined;
  }

  /** Whether the server has given a total, and that many are here. */
  get meetsTotals(): boolean {
    return Boolean(this.#totals?.length) && this.#unmetTotals().length === 0;
  }

  /** A failure after the first page says where it was. */
  async named<T>(work: () => T | Promise<T>): Promise<T> {
    return this.pages === 0 ? work() : onPage(this.pages + 1, work);
  }

  /** Joins a page to the others, and gives the next. */
  async add(page: Page, log: Log): Promise<Address | undefined> {
    const number = this.pages + 1;
    if (page.head.status === 204) {
      if (!this.#counter) this.pages = number;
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
    if (number > 1 || isGraphql || this.#counter) this.#refuseError(errors, page, log);
    const counted = await this.named(() => this.#counter?.after(page, document));
    if (this.#counter && !counted && number > 1) {
      await this.#endWith(page, document, errors, log);
      return undefined;
    }
    if (number > this.#settings.maxPages) throw tooMany(this.#settings.maxPages);
    const goesOn = flagIn(this.#paging, page);
    const isLast =
      goesOn === undefined
        ? saysLast(document, path?.text) || (counted && hasLastNumber(page, document))
        : !goesOn;
    const named = (): Address | undefined =>
      this.#counter ? counted : nextPage(this.#paging, page);
    const next = isLast ? undefined : await this.named(named);
    if (next) {
      this.promisesMore =
        goesOn ?? (Boolean(counted) && signsOfMore(page, document, false).length > 0);
      dropPointers(document, path?.text);
      await onPage(number, () => checkScalars(page, document, this.#settings, log));
    } else {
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

  checkRoomFor(next: Address): void {
    if (this.#asked.has(keyOf(next))) {
      const message = `Page ${this.pages} names a page that was read already, so paging would never end`;
      throw new TaskError('too-large', message, {
        hint: 'Check that `paginate` names the next page, and the parameter that the server reads.',
      });
    }
    // A count needs one page more, to find the end.
    if (this.pages >= this.#settings.maxPages && !this.#counter) throw tooMany(this.pages);
  }

  /** Throws if the list that has ended falls short of what its pages said. */
  checkTotals(): void {
    if (this.pages > 1 || this.#counter)
      this.#refuse(
        this.#unmetTotals(),
        `The ${this.pages === 1 ? 'page holds' : `${this.pages} pages hold`} fewer items than there are`,
      );
  }

  #unmetTotals(): Sign[] {
    return unmetTotals(
      this.#totals ?? [],
      this.document ?? null,
      this.#counter ? this.pages : Infinity,
    );
  }

  async #join(document: Exact): Promise<void> {
    const paged = connectionIn(document, this.#paging.path);
    this.document = await this.named(() => joinPages(this.document ?? null, document, paged));
  }

  /** The page after a count's last. Its own numbers, such as a size of 0, would be untrue of the list. */
  async #endWith(page: Page, document: Exact, errors: Sign[], log: Log): Promise<void> {
    const doubts = [...errors, ...signsOfNoEnd(this.document ?? null, document)];
    this.#refuseError(doubts, page, log);
    const more = signsOfMore(page, document, false);
    this.#refuse(more, `Page ${this.pages + 1} has no items, but there is more`);
    if (document instanceof Map) keepEnding(document, [...doubts, ...more]);
    await this.#join(document);
  }

  /** `goesOn` is what the flag beside the cursor says. */
  #checkLast(page: Page, document: Exact, goesOn: boolean | undefined): void {
    const { path, flag } = this.#paging;
    const number = this.pages + 1;
    if (goesOn === false && leadsBack(path?.text)) return;
    // GraphQL answers every field that was asked for, so the list itself is missing.
    if (goesOn === undefined && this.promisesMore && flag?.text.includes('pageInfo'))
      throw new TaskError(
        'expectation',
        `Page ${number} has no ${flag.text}, so the list is not whole`,
        { hint: ASK_AGAIN, transient: true },
      );
    const signs = signsOfMore(page, document, number === 1);
    const advice = `The page has no cursor at ${path?.text ?? ''}. Check that path, and that the query asks for it.`;
    if (flag && goesOn) signs.unshift({ subject: flag.text, value: true, advice });
    this.#refuse(signs, `\`paginate\` found no page after page ${number}, but there is more`);
  }

  #refuseError(signs: readonly Sign[], { head, body }: Page, log: Log): void {
    if (signs.length === 0) return;
    const isOpen = body && 'text' in body && disclose(this.#settings, head.status).body === 'open';
    const said = isOpen && new Explanation(body.text, head, log).message();
    const page = `Page ${this.pages + 1}`;
    this.#refuse(signs, `${page} is an error`, true, said ? `. The server said: "${said}"` : '');
  }

  #refuse(signs: readonly Sign[], cause: string, transient = false, said = ''): void {
    // The step has said what is right, which a mere `$.total > 0` has not.
    const isExpected = ({ subject, value }: Sign): boolean =>
      this.#settings.expect.some(
        (condition) =>
          isSameSubject(condition.subject.text, subject) &&
          (typeof value === 'boolean' || /exists$/i.test(condition.text)),
      );
    if (!signs[0] || signs.some(isExpected)) return;
    const { subject, advice } = signs[0];
    throw new TaskError(
      'expectation',
      `${cause}, as its ${subject} says, so the list is not whole${said}`,
      {
        hint: [advice, `To take the list as it is, add "${subject} exists" to \`expect\`.`],
        transient,
      },
    );
  }
}
