// `forEach`: lists its items, runs each as an entry, and makes one result of theirs.
import { TaskError } from '../../base/errors.ts';
import { collectSooner, keepHeapSmall, LIMITS } from '../../base/limits.ts';
import { Invalid, type Problems, problemsOf } from '../../base/syntax/problems.ts';
import { withGenerated } from '../../base/templates/generated.ts';
import {
  nameOf,
  type NameScope,
  type Placeholder,
  rootOf,
  withNames,
} from '../../base/templates/placeholder.ts';
import { Reader, type Render, type Template } from '../../base/templates/template.ts';
import { exactOf, memberOf, pendingFrom, type Value } from '../../base/templates/value.ts';
import { meantBy } from '../../flow/yaml/input-text.ts';
import type { ItemSource } from '../../flow/yaml/read.ts';
import { type Item, type Listing, type Mark, parseItems } from './items.ts';
import { checkFields, type GuardLine, isKnown, unmetIn } from '../../flow/plan/guard.ts';
import type { ItemSender } from '../../flow/plan/request.ts';
import { disclose, type Disclosure } from '../../checks/disclosure.ts';
import type { PlannedRequest, Settings } from '../../inputs/settings.ts';
import { Batch } from '../../base/progress.ts';
import { now } from '../../base/scope.ts';
import { count, formatDuration, listing } from '../../base/text/format.ts';
import type { Log } from '../../secrets/log.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { joinCaptures } from '../../flow/captures.ts';
import { gravest, leadFinder, NO_BODY, withheld } from '../../flow/entry.ts';
import { isTooManyToLog } from '../../request/request-log.ts';
import {
  endsAnyStep,
  type EntryResult,
  failsStep,
  hasFailed,
  hasPassed,
  notSent,
  type Result,
} from '../../request/result.ts';

const ITEM = 'item';
/** Beyond so many items, memory matters more than the time that collecting it takes. */
const MANY = 100;

/** A var or capture of the same name wins. */
function withItem(outer: NameScope, item: Value): NameScope {
  return withNames(outer, (name) => (name === ITEM ? item : undefined));
}

/** `place` names the item in a message. */
export type ItemScope = NameScope & { readonly place?: string };

function scopesOf(items: readonly Item[], outer: NameScope): ItemScope[] {
  if (items.length > LIMITS.items)
    throw new TaskError('too-large', '`forEach` has too many items; it takes at most 10,000', {
      hint: 'Narrow the list with a filter, or split it among several entries.',
    });
  // Each item leaves its body behind as garbage, once when it is checked and once when it is sent.
  if (items.length > MANY) {
    keepHeapSmall();
    collectSooner();
  }
  return items.map((item, at) => ({
    ...withItem(outer, item),
    place: item.place ?? `item ${at + 1}`,
  }));
}

/** A test of an item, whose problems say which item it was. */
function naming(test: (scope: NameScope) => boolean): (scope: ItemScope) => boolean {
  return (scope) => {
    try {
      return test(scope);
    } catch (error) {
      throw new Invalid(problemsOf(error).map((problem) => `${problem} (${scope.place ?? ''})`));
    }
  };
}

/** A problem with the place of its item, if that has a part in it. */
export function ofItem(
  problem: string,
  { get, place }: ItemScope,
  used: readonly Placeholder[] = [],
): string {
  return place && used.some((one) => nameOf(one, get) === ITEM) ? `${problem} (${place})` : problem;
}

/** A member that no item has is misspelt. Only a name that is near is shown, since a header may be a row of secrets. */
function missingMember(one: Placeholder, scopes: readonly NameScope[]): string | undefined {
  const [first] = scopes;
  const members = one.readings.find(({ name }) => name === ITEM)?.members ?? [];
  const has = (scope: NameScope): unknown => memberOf(rootOf(one, scope) ?? { text: '' }, members);
  if (!first || one.mayBeMissing || nameOf(one, first.get) !== ITEM || scopes.some(has))
    return undefined;
  const row = exactOf(rootOf(one, first) ?? { text: '' });
  const [step = ''] = members;
  const typed = typeof step === 'string' ? step : step.exactly;
  const names = row instanceof Map && !row.has(typed) ? [...row.keys()] : [];
  const meant = meantBy(typed, new Map(names.map((name) => [name.toLowerCase(), name])));
  const cure = meant
    ? `did you mean ${listing([meant])}?`
    : 'check its spelling, and the header of a CSV file';
  return `${one.label} is unknown, since no item has such a field; ${cure}`;
}

export const cureForItem = (name: string): string =>
  name === ITEM ? 'use it in an entry that has `forEach`, or ' : '';

/** The `forEach` of an entry. */
export class Loop {
  readonly placeholders: readonly Placeholder[];
  readonly reads: Template<unknown>['reads'];
  readonly #render: Render<Listing>;

  static async parse(source: ItemSource, mark: Mark): Promise<Loop> {
    const reader = new Reader();
    return new Loop(reader, await parseItems(source, reader, mark));
  }

  private constructor(reader: Reader, list: Render<Listing>) {
    const { placeholders, reads, render } = reader.template(list);
    this.placeholders = placeholders;
    this.reads = reads;
    this.#render = render;
  }

  /** Whether a line of `if` is judged for each item, and not once for the entry. */
  isAbout({ placeholders }: GuardLine, outer: NameScope): boolean {
    return !outer.get(ITEM) && placeholders.some((one) => nameOf(one, outer.get) === ITEM);
  }

  anyItem(outer: NameScope): NameScope {
    return withItem(outer, pendingFrom('here'));
  }

  /** The scope of each item. Those that are not known yet have one. */
  scopesIn(early: NameScope): ItemScope[] {
    return scopesOf(this.#render(withGenerated(early))?.items ?? [], early);
  }

  /** The scopes to check before anything is sent. An item that `if` may leave out need not fit. */
  knownItems(
    early: NameScope,
    guard: readonly GuardLine[],
    problems: Problems,
    used: readonly Placeholder[] = [],
  ): ItemScope[] {
    const lines = guard.filter((line) => this.isAbout(line, early));
    const items = problems.noting('forEach', () => this.#render(withGenerated(early)))?.items ?? [];
    const all = scopesOf(items, early);
    const isDecided = problems.noting('if', () =>
      all.every(naming((scope) => lines.every((line) => isKnown(line, scope)))),
    );
    const kept = problems.noting('if', () => {
      if (!isDecided) return [];
      checkFields(lines, all);
      return all.filter(naming((scope) => !unmetIn(lines, withGenerated(scope))));
    });
    // Until a capture has decided, any item may be sent.
    const mayBeSent = isDecided || lines.some((line) => line.asksExistence) ? (kept ?? []) : all;
    const misspelt = used.flatMap((one) => missingMember(one, mayBeSent) ?? []);
    for (const problem of misspelt) problems.add('forEach', problem);
    if (kept?.length && misspelt.length === 0) return kept;
    return [withItem(early, pendingFrom(items.find(({ pending }) => pending)?.pending ?? 'here'))];
  }

  run(
    outer: NameScope,
    guard: readonly GuardLine[],
    refusing: <T>(input: string, read: () => T) => T | undefined,
    requestsIn: (scope: NameScope, targets: Map<string, string>) => ReturnType<PlannedItem['plan']>,
    sender: ItemSender,
  ): Promise<EntryResult> {
    const lines = guard.filter((line) => this.isAbout(line, outer));
    const { items = [], note } =
      refusing('forEach', () => this.#render(withGenerated(outer))) ?? {};
    const scopes = scopesOf(items, outer);
    refusing('if', () => {
      checkFields(lines, scopes);
    });
    if (note) sender.log.info(note);
    const targets = new Map<string, string>();
    const planned = items.map((item) => ({
      item,
      unmet: () => refusing('if', () => unmetIn(lines, withGenerated(withItem(outer, item)))),
      plan: () => requestsIn(withItem(outer, item), targets),
    }));
    return runLoop(planned, sender);
  }
}

/** One value of `forEach`. Both functions may throw an `input` error. */
interface PlannedItem {
  readonly item: Item;
  /** The first condition of `if` about the item that does not hold. */
  readonly unmet: () => string | undefined;
  readonly plan: () => Promise<readonly PlannedRequest[]>;
}

/** The item as a report may name it. A server's value or a URL may hold a secret that nothing has marked. */
function tagOf({ text, origin, isSecret }: Item, { url }: Result): string {
  if (!origin && !isSecret && /^[^\p{C}/?{[]{1,80}$/u.test(text)) return text;
  return url ? showUrl(url) : '';
}

/** What reports and `setEnv` read of an item that has passed, laid over the entry's settings. */
function leanSettings(own: Settings, common: Settings): Settings {
  if (common.uploadFile) return own;
  const { method, openapi, dest, extract } = own;
  const isAlike =
    method === common.method &&
    openapi === common.openapi &&
    dest?.path === common.dest?.path &&
    extract === common.extract;
  return isAlike ? common : { ...common, method, openapi, dest, extract };
}

/** Thousands of items cannot each keep a body and settings. */
function leanOf(result: Result, common: Settings): Result {
  const own = result.settings;
  const settings = own && hasPassed(result) ? leanSettings(own, common) : own;
  const head = result.head && {
    ...result.head,
    request: { ...result.head.request, body: undefined },
  };
  return { ...result, ...NO_BODY, head, settings };
}

async function runItems(
  items: readonly PlannedItem[],
  { entry, each, log, send }: ItemSender,
): Promise<EntryResult[]> {
  const isBrief = isTooManyToLog(items.length, entry.settings, log);
  if (isBrief) log.info(`Of ${count(items.length, 'item')}, only those that fail are logged.`);
  let ending: string | undefined;
  const mayLead = leadFinder();

  const batch = new Batch<EntryResult>(log, {
    count: items.length,
    hasFailed: ({ overall }) => hasFailed(overall),
  });

  const logged = async (item: PlannedItem, own: Log): Promise<EntryResult> => {
    const held: string[] = [];
    const result =
      withheld(entry, item.unmet) ?? (await send(item.plan, isBrief ? own.holding(held) : own));
    const { overall } = result;
    if (overall.skipped && !isBrief) own.info(`Skipped. ${overall.skipped}`);
    if (hasFailed(overall))
      for (const line of [...held, overall.error?.message ?? '']) own.info(line);
    return result;
  };

  return each(items, async (planned, index) => {
    const result = ending
      ? notSent(entry, { skipped: ending })
      : await batch.run(index, log.prefixed(`[${index + 1}] `), (own) => logged(planned, own));
    const { label, overall } = result;
    if (endsAnyStep(overall)) ending ??= `The loop ended at item ${index + 1}`;
    const lean = leanOf(overall, entry.settings);
    const tag = `[${index + 1}] ${tagOf(planned.item, overall)}`.trim();
    return {
      label: label && { ...label, name: `${label.name} ${tag}` },
      requests: result.requests.map((one) =>
        one === overall ? lean : leanOf(one, entry.settings),
      ),
      overall: mayLead(overall, index) ? overall : lean,
    };
  }).finally(() => {
    batch.end();
  });
}

/** A list is as secret as any of its values. */
function disclosureOf(settings: Settings, lead: Result, results: readonly Result[]): Disclosure {
  const all = (kind: 'maskedCaptures' | 'unloggedCaptures'): Set<string> =>
    new Set(results.flatMap(({ disclosure }) => [...(disclosure?.[kind] ?? [])]));
  return {
    ...(lead.disclosure ?? disclose(settings)),
    maskedCaptures: all('maskedCaptures'),
    unloggedCaptures: all('unloggedCaptures'),
  };
}

function errorOf(
  lead: Result,
  results: readonly Result[],
  items: readonly PlannedItem[],
): TaskError | undefined {
  if (!lead.error || !hasFailed(lead)) return lead.error;
  const failed = `${results.filter(hasFailed).length} of ${count(results.length, 'item')} failed`;
  const at = results.indexOf(lead);
  const place = items[at]?.item.place;
  const item = `Item ${at + 1}${place ? ` (${place})` : ''}${lead.url ? `, ${showUrl(lead.url)}` : ''}`;
  return lead.error.with({ message: `${failed}. ${item}: ${lead.error.message}` });
}

async function runLoop(planned: readonly PlannedItem[], sender: ItemSender): Promise<EntryResult> {
  const { entry, log } = sender;
  const { label, settings } = entry;
  const started = now();
  const items = await runItems(planned, sender);
  const duration = now() - started;
  const results = items.map(({ overall }) => overall);
  const passed = `${results.filter(hasPassed).length} of ${count(items.length, 'item')} passed`;
  log.info(
    items.length > 0
      ? `${passed} in ${formatDuration(duration)}`
      : 'The list of `forEach` is empty, so nothing was sent.',
  );

  const sent = results.filter(({ skipped }) => skipped === undefined);
  const lead =
    gravest(sent.filter(endsAnyStep)) ??
    gravest(sent.filter(failsStep)) ??
    gravest(sent) ??
    notSent(entry, {}).overall;
  const error = errorOf(lead, results, planned);
  const overall: Result = {
    ...lead,
    items,
    duration,
    attempts: results.reduce((sum, { attempts }) => sum + attempts, 0),
    bytes: results.reduce((sum, { bytes }) => sum + bytes, 0),
    changed: results.some(({ changed }) => changed),
    disclosure: disclosureOf(settings, lead, results),
    ...joinCaptures(settings, results, { error }, true),
  };
  const requests = items.flatMap((one) => (one.requests.length > 0 ? one.requests : one.overall));
  return { label, requests, overall };
}
