// Runs the entries of a step, and decides what the result of one means for the others.
import { devNull } from 'node:os';
import { asTaskError, TaskError } from '../errors.ts';
import type { Log } from '../log/log.ts';
import type { Captured, PlannedEntry, Step } from '../plan/request.ts';
import { isProbe } from '../text/url.ts';
import { Jar } from '../transport/message/cookies.ts';
import { EntryLogs } from './entry-log.ts';
import { gravest, NO_BODY, runRequests, STOPPED_BY_ENTRY } from './entry.ts';
import type { Host } from './host.ts';
import {
  endsAnyStep,
  type EntryResult,
  failsStep,
  hasFailed,
  hasPassed,
  notSent,
  type Result,
} from './result.ts';
import { schedule } from './scheduler.ts';
import type { Shared } from './shared.ts';

const MAY_BE_LEFT_OUT = 'If this entry may be left out, give it `failOnError: false` too.';

/** The id in an error page is that of the error, and not of what was asked for. */
function hasRefusedStatus({ error, isErrorPage, settings, held }: Result): boolean {
  if (!error) return false;
  const onStatus = settings?.expect.filter(({ subject }) => subject.kind === 'status') ?? [];
  return Boolean(isErrorPage) || onStatus.some((condition) => !held?.includes(condition));
}

/** An optional entry's `abortIf` ends the step without failing it. The first required entry that this cuts off does. */
function withCutOffFailed(entries: EntryResult[]): EntryResult[] {
  const results = entries.map(({ overall }) => overall);
  const cause = results.findIndex(({ error }) => error?.code === 'aborted');
  const at = results.findIndex(
    ({ settings, skipped, wasStopped }) =>
      settings?.failOnError && (skipped !== undefined || wasStopped),
  );
  const cutOff = entries[at];
  if (cause < 0 || !cutOff || results.some(failsStep)) return entries;
  const fate = cutOff.overall.wasStopped ? 'Stopped' : 'Not sent';
  const message = `${fate}, because the \`abortIf\` of entry ${cause + 1} ended the step`;
  const error = new TaskError('aborted', message, { hint: MAY_BE_LEFT_OUT });
  const overall = { ...cutOff.overall, skipped: undefined, wasStopped: false, error };
  return entries.with(at, { ...cutOff, overall });
}

/** The entries of one step, and what they have brought so far. */
export class StepRun {
  readonly #step: Step;
  readonly #host: Host;
  readonly #shared: Shared;
  readonly #logs: EntryLogs;
  readonly #results: Result[] = [];
  readonly #captures = new Map<string, Captured>();
  /** The position of the entry behind each capture that came with a refused status. */
  readonly #refused = new Map<string, number>();
  readonly #session = { jar: new Jar() };
  /** The positions of the earliest entry that has failed, and of the earliest that fails the step. */
  readonly #earliest = { failure: Infinity, fatal: Infinity };
  /** Why no further entry starts. */
  #ending: string | undefined;

  constructor(step: Step, host: Host, shared: Shared, log: Log) {
    this.#step = step;
    this.#host = host;
    this.#shared = shared;
    this.#logs = new EntryLogs(host.reporter, log.secrets);
  }

  async run(): Promise<EntryResult[]> {
    const { entries, settings } = this.#step;
    // Bodies that share a device or a pipe must not interleave.
    const streaming = entries.filter(
      ({ settings: { dest } }) => dest?.kind === 'device' && dest.path !== devNull,
    );
    const results = await schedule(
      entries,
      streaming.length > 1 ? 1 : settings.concurrency,
      (entry, index) => this.#take(entry, index),
      ({ needs }) => needs,
    );
    return withCutOffFailed(results);
  }

  async #take(entry: PlannedEntry, index: number): Promise<EntryResult> {
    const result = this.#ending
      ? notSent(entry, { skipped: this.#ending })
      : await this.#inGroup(entry, index);
    this.#logs.finish(index);
    const kept = this.#withUsefulBodies(result, index);
    this.#note(kept.overall, index);
    return kept;
  }

  async #inGroup(entry: PlannedEntry, index: number): Promise<EntryResult> {
    const log = this.#logs.for(index, entry.settings.verbose);
    if (!entry.label) return this.#send(entry, index, log);
    log.startGroup(`${index + 1}/${this.#step.entries.length} ${entry.label.name}`);
    const lack = this.#lack(entry);
    const result = lack ? this.#without(entry, lack) : await this.#send(entry, index, log);
    const { skipped, error } = result.overall;
    if (skipped) log.info(`Skipped. ${skipped}`);
    else if (error) log.info(error.message);
    log.endGroup();
    return result;
  }

  /** What an entry needs that an earlier one did not bring. A file from an earlier run will not do. */
  #lack({ uses, needs }: PlannedEntry): string | undefined {
    const capture = uses.find((name) => !this.#captures.has(name));
    const refused = capture ? this.#refused.get(capture) : undefined;
    if (capture && refused !== undefined)
      return `It needs {{${capture}}}, but the status of entry ${refused + 1} was refused. If that status is fine, accept it there with \`expectStatus\``;
    if (capture) return `It needs {{${capture}}}, which was not captured`;
    const writer = needs.find((need) => {
      const result = this.#results[need];
      return result && !hasPassed(result) && (result.settings?.dest ?? result.settings?.extract);
    });
    return writer === undefined
      ? undefined
      : `It needs a file that entry ${writer + 1} did not save`;
  }

  /** Skipping an entry that must pass is fine only in a step that fails anyway. */
  #without(entry: PlannedEntry, lack: string): EntryResult {
    if (!entry.settings.failOnError || this.#earliest.fatal < Infinity)
      return notSent(entry, { skipped: lack });
    const error = new TaskError('expectation', `Not sent. ${lack}`, { hint: MAY_BE_LEFT_OUT });
    return notSent(entry, { error });
  }

  async #send(entry: PlannedEntry, index: number, log: Log): Promise<EntryResult> {
    try {
      const planned = await entry.plan(this.#captures);
      for (const settings of new Set(planned.map((request) => request.settings)))
        this.#host.vet?.(settings);
      const { settings } = planned.find(({ url }) => !isProbe(url)) ?? entry;
      const requests = await runRequests(planned, settings, {
        shared: this.#shared,
        log,
        stdout: this.#isLast(index) ? this.#host.stdout : undefined,
        // Only the entries of `requests` share cookies.
        session: entry.label && this.#session,
      });
      const overall = gravest(requests);
      if (!overall) throw new TaskError('input', 'The entry has no `url`');
      return { label: entry.label, requests, overall };
    } catch (error) {
      return notSent(entry, { error: asTaskError(error) });
    }
  }

  /** Few bodies can become an output, so thousands of others need not stay in memory. */
  #withUsefulBodies(entry: EntryResult, index: number): EntryResult {
    const { requests, overall } = entry;
    const rival = failsStep(overall) ? this.#earliest.fatal : this.#earliest.failure;
    const mayLead = this.#isLast(index) || (overall.error !== undefined && index < rival);
    const body = mayLead || overall.settings?.destinationProperty ? overall.body : undefined;
    return {
      ...entry,
      requests: this.#isLast(index) ? requests : requests.map((one) => ({ ...one, ...NO_BODY })),
      overall: { ...overall, body, content: undefined },
    };
  }

  /** Keeps what later entries depend on: the captures, and whether the step goes on. */
  #note(result: Result, index: number): void {
    this.#results[index] = result;
    const url = result.head?.request.url ?? result.url;
    for (const [name, value] of result.captures ?? []) {
      if (hasRefusedStatus(result)) this.#refused.set(name.toLowerCase(), index);
      else if (url) this.#captures.set(name.toLowerCase(), { ...value, url });
    }
    if (hasFailed(result)) this.#earliest.failure = Math.min(this.#earliest.failure, index);
    if (failsStep(result)) this.#earliest.fatal = Math.min(this.#earliest.fatal, index);
    const endsStep = endsAnyStep(result) || (failsStep(result) && !this.#step.settings.keepGoing);
    if (this.#ending || !endsStep) return;
    this.#ending = `The step ended at entry ${index + 1}`;
    this.#shared.scope.close(STOPPED_BY_ENTRY);
  }

  #isLast(index: number): boolean {
    return index === this.#step.entries.length - 1;
  }
}
