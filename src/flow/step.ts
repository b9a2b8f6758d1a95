// Runs the entries of a step, and decides what the result of one means for the others.
import { devNull } from 'node:os';
import { asTaskError, TaskError } from '../base/errors.ts';
import type { Log } from '../secrets/log.ts';
import { type Captures, isCleanUp, type PlannedEntry, type Step } from './plan/request.ts';
import { isProbe } from '../base/text/url.ts';
import type { Jar } from '../net/message/cookies.ts';
import { type CaptureHistory, joinCaptures } from './captures.ts';
import { EntryLogs } from './entry-log.ts';
import {
  concurrencyOf,
  gravest,
  NO_BODY,
  runRequests,
  STOPPED_BY_ENTRY,
  withheld,
} from './entry.ts';
import { SUMS } from '../base/templates/generated.ts';
import type { Late } from './late.ts';
import type { Host } from './host.ts';
import {
  endsAnyStep,
  type EntryResult,
  failsStep,
  hasFailed,
  hasPassed,
  notSent,
  type Result,
  unselected,
} from '../request/result.ts';
import { schedule } from '../base/scheduler.ts';
import { USUAL_AT_ONCE } from '../base/throttle.ts';
import type { Client } from '../request/client.ts';
import { setImmediate } from 'node:timers/promises';

/** What one part of a step gets from the whole. */
interface Shared {
  readonly host: Host;
  readonly client: Client;
  readonly history: CaptureHistory;
  readonly log: Log;
  readonly late: Late | undefined;
  readonly session: { readonly jar: Jar };
  /** Ends the clean-ups. No other entry does, and a cancellation only after a while. */
  readonly cleanUpTime: AbortSignal;
  /** The entries of other parts whose failures count for this one. */
  readonly earlier: readonly Result[];
}

/** The positions that each entry waits for. One with a function runs alone, between its neighbours. */
function waitsOf(entries: readonly PlannedEntry[]): Map<PlannedEntry, number[]> {
  let barrier: number[] = [];
  let since: number[] = [];
  const uploaders: number[] = [];
  return new Map(
    entries.map((entry, index) => {
      const isAlone = entry.guard?.occasion !== undefined;
      const listed = entry.settings.lateNames?.has(SUMS) ? uploaders : [];
      const waits = new Set([...entry.needs, ...listed, ...barrier, ...(isAlone ? since : [])]);
      if (entry.settings.sendsFiles) uploaders.push(index);
      if (isAlone) [barrier, since] = [[index], []];
      else since.push(index);
      return [entry, [...waits]];
    }),
  );
}

/** A cancellation that met only clean-ups has stopped no entry, so it gets a row of its own. */
async function withCancellation(
  results: EntryResult[],
  { earlier, host }: Shared,
): Promise<EntryResult[]> {
  // Node may report the last answer ahead of a signal that came before it. Two turns span a poll.
  await setImmediate();
  await setImmediate();
  const last = results.at(-1)?.label;
  const isTold = [...earlier, ...results.map(({ overall }) => overall)].some(
    (result) => failsStep(result) && result.error?.code === 'cancelled',
  );
  if (!host.signal.aborted || isTold || !last) return results;
  const label = { ...last, name: 'The step', isSetup: false };
  const error = asTaskError(host.signal.reason);
  return [...results, notSent({ label, settings: undefined }, { error })];
}

const MAY_BE_LEFT_OUT = 'If this entry may be left out, give it `failOnError: false` too.';

const COOKIE_LOGIN =
  'If an entry that was not selected logs in with a cookie, name it in `only` too, or move it to `setup`.';

/** An optional entry's `abortIf`, or a forgiven `setup`, ends the step without failing it. The first required entry that this cuts off does. */
export function withCutOffFailed(
  entries: EntryResult[],
  planned: readonly PlannedEntry[],
  hasSetupFailed = false,
): EntryResult[] {
  const results = entries.map(({ overall }) => overall);
  const cause = results.findIndex(({ error }) => error?.code === 'aborted');
  const at = results.findIndex(
    ({ settings, skipped, isLeftOut, wasStopped }) =>
      settings?.failOnError && !isLeftOut && (skipped !== undefined || wasStopped),
  );
  const cutOff = entries[at];
  // A clean-up that fails afterwards is not the first failure.
  const isLater = (index: number): boolean =>
    index > at && planned[index]?.guard?.occasion !== undefined;
  const failsAnyway = results.some((result, index) => failsStep(result) && !isLater(index));
  if ((cause < 0 && !hasSetupFailed) || !cutOff || failsAnyway) return entries;
  const fate = cutOff.overall.wasStopped ? 'Stopped' : 'Not sent';
  const why = cause < 0 ? '`setup` failed' : `the \`abortIf\` of entry ${cause + 1} ended the step`;
  const code = cause < 0 ? 'expectation' : 'aborted';
  const error = new TaskError(code, `${fate}, because ${why}`, { hint: MAY_BE_LEFT_OUT });
  const overall = { ...cutOff.overall, skipped: undefined, wasStopped: false, error };
  return entries.with(at, { ...cutOff, overall });
}

/** The entries of one step, and what they have brought so far. */
export class StepRun {
  readonly #step: Step;
  readonly #shared: Shared;
  readonly #logs: EntryLogs;
  /** The position of the last entry without an `if`. Any from there on may be the last that is sent. */
  readonly #lastCertain: number;
  /** The position of the entry whose body is the step's, if all goes well. */
  readonly #last: number;
  /** The positions of the earliest entry that has failed, and of the earliest that fails the step. */
  readonly #earliest = { failure: Infinity, fatal: Infinity };
  /** Why no further entry starts, other than a clean-up. */
  #ending: string | undefined;

  constructor(step: Step, shared: Shared) {
    this.#step = step;
    this.#shared = shared;
    this.#logs = new EntryLogs(shared.host.reporter, shared.log.secrets);
    if (shared.earlier.some(failsStep)) this.#earliest.fatal = -1;
    if (shared.earlier.some(endsAnyStep)) this.#ending = 'The step has ended';
    this.#lastCertain = step.entries.findLastIndex(
      ({ guard, isUnselected }) => !guard && !isUnselected,
    );
    this.#last = step.entries.findLastIndex(
      ({ guard, isUnselected }) => guard?.occasion !== 'failure' && !isUnselected,
    );
  }

  async run(): Promise<EntryResult[]> {
    const { entries, settings } = this.#step;
    // Bodies that share a device or a pipe must not interleave.
    const streaming = entries.filter(
      ({ settings: { dest } }) => dest?.kind === 'device' && dest.path !== devNull,
    );
    const waits = waitsOf(entries);
    // Entries differ too much for their rate to mean anything. Their loops and lists may grow.
    const atOnce = settings.concurrency === 'auto' ? USUAL_AT_ONCE : settings.concurrency;
    const results = await schedule(
      entries,
      streaming.length > 1 ? 1 : atOnce,
      (entry, index) => this.#take(entry, index),
      (entry) => waits.get(entry) ?? [],
    );
    const judged = withCutOffFailed(results, entries);
    return entries.some(({ guard }) => guard) ? withCancellation(judged, this.#shared) : judged;
  }

  async #take(entry: PlannedEntry, index: number): Promise<EntryResult> {
    const { history, host, log } = this.#shared;
    if (entry.isUnselected) {
      this.#logs.finish(index);
      return unselected(entry);
    }
    const result =
      this.#ending && !isCleanUp(entry)
        ? this.#cutOff(entry, index)
        : await this.#inGroup(entry, index);
    this.#logs.finish(index);
    const kept = this.#withUsefulBodies(result, index);
    this.#note(kept.overall, index);
    const latest = [...(kept.overall.captures ?? [])].filter(
      ([name, value]) => history.find(name.toLowerCase())?.value === value,
    );
    if (entry.label) host.onCaptures?.({ ...kept.overall, captures: new Map(latest) }, log.secrets);
    return { ...kept, isCleanUp: isCleanUp(entry) };
  }

  async #inGroup(entry: PlannedEntry, index: number): Promise<EntryResult> {
    const log = this.#logs.for(index, entry.settings.verbose);
    if (!entry.label) return this.#send(entry, index, log);
    log.startGroup(`${index + 1}/${this.#step.entries.length} ${entry.label.name}`);
    const result = this.#withheld(entry, index) ?? (await this.#send(entry, index, log));
    const { skipped, error } = result.overall;
    if (skipped) log.info(`Skipped. ${skipped}`);
    else if (error) log.info(error.message);
    if (error && this.#mayLackLogin(result.overall, index)) log.info(COOKIE_LOGIN);
    log.endGroup();
    return result;
  }

  /** No template shows that an entry needs another's cookie. */
  #mayLackLogin({ head, settings }: Result, index: number): boolean {
    if (!settings?.cookies || (head?.status !== 401 && head?.status !== 403)) return false;
    return this.#step.entries.slice(0, index).some(({ isUnselected }) => isUnselected);
  }

  /** An entry after the end of the step. It is not missed if its `if` would have left it out. */
  #cutOff(entry: PlannedEntry, index: number): EntryResult {
    const isLeftOut = entry.guard && this.#withheld(entry, index)?.overall.isLeftOut;
    return notSent(entry, { skipped: this.#ending, isLeftOut });
  }

  /** The result of an entry that is not to be sent. */
  #withheld(entry: PlannedEntry, index: number): EntryResult | undefined {
    const { guard, settings } = entry;
    const lack = this.#lack(entry, index);
    if (guard) {
      const unmet = () => this.#unmetOccasion(entry) ?? guard.unmet(this.#capturesFor(index));
      return withheld(entry, unmet, lack);
    }
    if (!lack) return undefined;
    // Skipping an entry that must pass is fine only in a step that fails anyway.
    if (!settings.failOnError || this.#earliest.fatal < Infinity)
      return notSent(entry, { skipped: lack });
    const error = new TaskError('expectation', `Not sent. ${lack}`, { hint: MAY_BE_LEFT_OUT });
    return notSent(entry, { error });
  }

  #unmetOccasion({ guard }: PlannedEntry): string | undefined {
    const isFailing = this.#earliest.fatal < Infinity;
    if (guard?.occasion === 'success' && isFailing) return 'success()';
    const hasTrouble = isFailing || this.#ending !== undefined || this.#shared.host.signal.aborted;
    return guard?.occasion === 'failure' && !hasTrouble ? 'failure()' : undefined;
  }

  /** What an entry needs that an earlier one did not bring. A file from an earlier run will not do. */
  #lack({ uses, writers }: PlannedEntry, index: number): string | undefined {
    const { start } = this.#step;
    const { history } = this.#shared;
    for (const name of uses) {
      const made = history.find(name, start, start + index);
      if (!made) return `It needs {{${name}}}, which was not captured`;
      if (!made.isRefused) continue;
      const { position } = made;
      const entry = position < start ? `${position + 1} of \`setup\`` : position - start + 1;
      return `It needs {{${name}}}, but the status of entry ${entry} was refused. If that status is fine, accept it there with \`expectStatus\``;
    }
    const writer = writers?.find(({ position }) => {
      const result = history.results[position];
      return result && !hasPassed(result);
    });
    if (!writer) return undefined;
    const { position, label } = writer;
    const list = label.isSetup ? '`setup`' : 'an earlier file';
    const whose = position < start ? `${label.name} in ${list}` : `entry ${position - start + 1}`;
    return `It needs a file that ${whose} did not save`;
  }

  #capturesFor(index: number): Captures {
    return this.#shared.history.between(this.#step.start, this.#step.start + index);
  }

  async #send(entry: PlannedEntry, index: number, log: Log): Promise<EntryResult> {
    const { host, client, late, session, cleanUpTime } = this.#shared;
    const { label, items } = entry;
    const stdout = index === this.#last ? host.stdout : undefined;
    try {
      const concurrency = concurrencyOf(entry.settings, { client, stdout });
      if (items)
        return await items(this.#capturesFor(index), {
          entry,
          log,
          each: (all, work) => client.each(all, concurrency, work),
          send: (plan, own) => this.#send({ ...entry, items: undefined, plan }, index, own),
        });
      const planned = await entry.plan(this.#capturesFor(index));
      for (const one of new Set(planned.map(({ settings }) => settings))) host.vet?.(one);
      const { settings } = planned.find(({ url }) => !isProbe(url)) ?? entry;
      const requests = await runRequests(planned, settings, {
        client,
        group: this.#step.entries[index],
        signal: isCleanUp(entry) ? cleanUpTime : client.scope.signal,
        log,
        stdout,
        late: late?.forEntry(this.#step.start + index, entry.settings),
        // Only the entries of `requests` share cookies.
        session: label && session,
      });
      const lead = gravest(requests);
      if (!lead) throw new TaskError('input', 'The entry has no `url`');
      const joined = requests.length > 1 && joinCaptures(settings, requests, lead, false);
      return { label, requests, overall: joined ? { ...lead, ...joined } : lead };
    } catch (error) {
      return notSent(entry, { error: asTaskError(error) });
    }
  }

  /** Few bodies can become an output, so thousands of others need not stay in memory. */
  #withUsefulBodies(entry: EntryResult, index: number): EntryResult {
    const { requests, overall } = entry;
    const rival = failsStep(overall) ? this.#earliest.fatal : this.#earliest.failure;
    const mayBeLast = index >= this.#lastCertain;
    const mayLead = mayBeLast || (overall.error !== undefined && index < rival);
    const body = mayLead || overall.settings?.destinationProperty ? overall.body : undefined;
    return {
      ...entry,
      requests: index === this.#last ? requests : requests.map((one) => ({ ...one, ...NO_BODY })),
      overall: { ...overall, body, content: undefined },
    };
  }

  /** Keeps what later entries depend on: the captures, and whether the step goes on. */
  #note(result: Result, index: number): void {
    this.#shared.history.add(this.#step.start + index, result);
    if (hasFailed(result)) this.#earliest.failure = Math.min(this.#earliest.failure, index);
    if (failsStep(result)) this.#earliest.fatal = Math.min(this.#earliest.fatal, index);
    const endsStep = endsAnyStep(result) || (failsStep(result) && !this.#step.settings.keepGoing);
    if (this.#ending || !endsStep) return;
    this.#ending = `The step ended at entry ${index + 1}`;
    this.#shared.client.scope.close(STOPPED_BY_ENTRY);
  }
}
