import { devNull } from 'node:os';
import { asTaskError, TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Log } from '../log/log.ts';
import type { Captured, PlannedEntry } from '../plan/request.ts';
import { now } from '../scope.ts';
import { isProbe } from '../text/url.ts';
import { Jar } from '../transport/message/cookies.ts';
import {
  endsAnyStep,
  gravest,
  hasRefusedStatus,
  MAY_BE_LEFT_OUT,
  STOPPED,
  withCutOffFailed,
} from './entry-fate.ts';
import { EntryLogs, tally } from './entry-log.ts';
import { inOrderOfNeed } from './entry-order.ts';
import type { Host } from './host.ts';
import { failsStep, hasPassed, NOT_SENT, type Result } from './result.ts';
import type { Shared } from './shared.ts';
import { runUrls } from './urls.ts';

interface Surroundings {
  readonly host: Host;
  readonly shared: Shared;
  readonly log: Log;
}

function notSent({ label, settings }: PlannedEntry): Result {
  return { ...NOT_SENT, entry: label, settings };
}

/** The entries of one step, and what they have brought so far. */
class EntryRun {
  readonly results: Result[] = [];
  readonly #entries: readonly PlannedEntry[];
  readonly #keepsGoing: boolean;
  readonly #surroundings: Surroundings;
  readonly #logs: EntryLogs;
  readonly #captures = new Map<string, Captured>();
  /** The position of the entry behind each capture that came with a refused status. */
  readonly #refused = new Map<string, number>();
  readonly #session = { jar: new Jar() };
  /** Why no further entry starts. */
  #ending: string | undefined;

  constructor(entries: readonly PlannedEntry[], keepsGoing: boolean, surroundings: Surroundings) {
    this.#entries = entries;
    this.#keepsGoing = keepsGoing;
    this.#surroundings = surroundings;
    this.#logs = new EntryLogs(surroundings.host.reporter, surroundings.log.secrets);
  }

  async take(entry: PlannedEntry, index: number): Promise<void> {
    const result = this.#ending
      ? { ...notSent(entry), skipped: this.#ending }
      : await this.#inGroup(entry, index);
    this.#logs.finish(index);
    this.#keep(result, index);
    if (this.#ending || !this.#endsStep(result)) return;
    this.#ending = `The step ended at entry ${index + 1}`;
    this.#surroundings.shared.scope.close(STOPPED);
  }

  async #inGroup(entry: PlannedEntry, index: number): Promise<Result> {
    const log = this.#logs.for(index, entry.settings.verbose);
    log.startGroup(`${index + 1}/${this.#entries.length} ${entry.label?.name ?? ''}`);
    const lack = this.#lack(entry);
    const result = lack
      ? this.#without(entry, lack)
      : await this.#send(entry, index, log).catch((error: unknown): Result => ({
          ...notSent(entry),
          error: asTaskError(error),
        }));
    if (result.skipped) log.info(`Skipped. ${result.skipped}`);
    else if (result.error) log.info(result.error.message);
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
      const result = this.results[need];
      return result && !hasPassed(result) && (result.settings?.dest ?? result.settings?.extract);
    });
    return writer === undefined
      ? undefined
      : `It needs a file that entry ${writer + 1} did not save`;
  }

  /** Skipping an entry that must pass is fine only in a step that fails anyway. */
  #without(entry: PlannedEntry, lack: string): Result {
    if (!entry.settings.failOnError || this.results.some(failsStep))
      return { ...notSent(entry), skipped: lack };
    return {
      ...notSent(entry),
      error: new TaskError('expectation', `Not sent. ${lack}`, { hint: MAY_BE_LEFT_OUT }),
    };
  }

  async #send(entry: PlannedEntry, index: number, log: Log): Promise<Result> {
    const { host, shared } = this.#surroundings;
    const requests = await entry.plan(this.#captures);
    for (const settings of new Set(requests.map((request) => request.settings)))
      host.vet?.(settings);
    const { settings } = requests.find(({ url }) => !isProbe(url)) ?? entry;
    const stdout = index === this.#entries.length - 1 ? host.stdout : undefined;
    const results = await runUrls(
      { settings, requests },
      { shared, stdout, log, session: this.#session },
    );
    const result = gravest(results);
    if (!result) throw new TaskError('input', 'The entry has no `url`');
    return { ...result, entry: entry.label, wasStopped: result.error === STOPPED };
  }

  #keep(result: Result, index: number): void {
    const url = result.head?.request.url ?? result.url;
    for (const [name, value] of result.captures ?? []) {
      if (hasRefusedStatus(result)) this.#refused.set(name.toLowerCase(), index);
      else if (url) this.#captures.set(name.toLowerCase(), { ...value, url });
    }
    // Few bodies can become an output, so thousands of others need not stay in memory.
    const mayBeOutput =
      index === this.#entries.length - 1 ||
      this.#mayLead(result, index) ||
      result.settings?.destinationProperty;
    this.results[index] = {
      ...result,
      body: mayBeOutput ? result.body : undefined,
      content: undefined,
    };
  }

  /** Whether it is a failure that no earlier one comes before in the outputs. */
  #mayLead(result: Result, index: number): boolean {
    if (!result.error) return false;
    const outranks = (other: Result): boolean =>
      failsStep(result) ? failsStep(other) : Boolean(other.error) && !other.wasStopped;
    return !this.results.some((other, at) => at < index && outranks(other));
  }

  #endsStep(result: Result): boolean {
    return endsAnyStep(result) || (!this.#keepsGoing && failsStep(result));
  }
}

/** Lets the host refuse any entry before the first is sent. */
function vetAll(entries: readonly PlannedEntry[], host: Host): void {
  for (const { settings, label } of entries) {
    try {
      host.vet?.(settings);
    } catch (thrown) {
      const error = asTaskError(thrown);
      if (!label) throw error;
      const { name, file, line } = label;
      throw error.with({
        message: `${name}: ${error.message}`,
        ...(file && { at: { file, line } }),
      });
    }
  }
}

/** Runs the entries of `requests`, and gives one result for each. */
export async function runEntries(
  entries: readonly PlannedEntry[],
  { keepGoing, concurrency }: Settings,
  surroundings: Surroundings,
): Promise<Result[]> {
  vetAll(entries, surroundings.host);
  const started = now();
  const run = new EntryRun(entries, keepGoing, surroundings);
  // Bodies that share a device or a pipe must not interleave.
  const streaming = entries.filter(
    ({ settings: { dest } }) => dest?.kind === 'device' && dest.path !== devNull,
  );
  await inOrderOfNeed(entries, streaming.length > 1 ? 1 : concurrency, (entry, index) =>
    run.take(entry, index),
  );
  const results = withCutOffFailed(run.results);
  surroundings.log.info(tally(results, now() - started));
  return results;
}
