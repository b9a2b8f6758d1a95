// Runs the parts of a step in turn: `setup`, each file of `requests`, and the clean-ups of `setup`.
import { asTaskError, TaskError } from '../base/errors.ts';
import { pathFrom } from '../base/files/relative-path.ts';
import { linkTarget } from '../base/files/staged-file.ts';
import { quietly } from '../base/files/workspace.ts';
import { LIMITS } from '../base/limits.ts';
import { onAbort, Scope } from '../base/scope.ts';
import { Jar } from '../net/message/cookies.ts';
import { Client } from '../request/client.ts';
import {
  endsAnyStep,
  type EntryResult,
  failsStep,
  hasFailed,
  hasPassed,
  notSent,
  type Result,
  rowsOf,
  unselected,
} from '../request/result.ts';
import type { Log } from '../secrets/log.ts';
import { CaptureHistory } from './captures.ts';
import type { Host } from './host.ts';
import type { Plan } from './plan/plan.ts';
import type { Late } from './late.ts';
import { isCleanUp, type PlannedEntry, type Step } from './plan/request.ts';
import { StepRun, withCutOffFailed } from './step.ts';

const isWanted = ({ entries }: Step): boolean => entries.some(({ isUnselected }) => !isUnselected);

/** What stands above a part's entries, in a step that has several parts. */
export function titleOf({ role, entries }: Step): string {
  const file = entries[0]?.label?.file;
  if (!role) return file ? pathFrom('.', file) : 'requests';
  const title = role === 'setup' ? 'setup' : 'Clean-ups of setup';
  return file ? `${title} (${pathFrom('.', file)})` : title;
}

/** The entries of a file that does not start, so it has nothing to clean up either. */
function unstarted({ entries }: Step, skipped: string): EntryResult[] {
  return entries.map((entry) =>
    entry.isUnselected
      ? unselected(entry)
      : { ...notSent(entry, { skipped }), isCleanUp: isCleanUp(entry) },
  );
}

/** The step must end as cancelled, also if that came between two parts. */
function cancelled(part: Step, before: readonly EntryResult[], host: Host): EntryResult[] {
  const results = unstarted(part, 'The step was cancelled');
  const at = part.entries.findIndex(({ isUnselected }) => !isUnselected);
  const first = part.entries[at];
  if (!first || before.some(({ overall }) => overall.error?.code === 'cancelled')) return results;
  return results.with(at, notSent(first, { error: asTaskError(host.signal.reason) }));
}

const wasSent = ({ overall: { items, skipped } }: EntryResult): boolean =>
  items ? items.some(wasSent) : skipped === undefined;

/** A step that sent nothing of what `only` asked for has not passed. */
function withUnsentFailed(
  entries: EntryResult[],
  planned: readonly PlannedEntry[],
  counts: (result: Result) => boolean,
): EntryResult[] {
  // A cancellation adds a row, but then the step has failed already.
  const named = entries.filter((_, at) => planned[at]?.isNamed);
  const [first] = named;
  if (!first || named.some(wasSent) || entries.some(({ overall }) => counts(overall)))
    return entries;
  const { settings, skipped = 'Its loop had no item to send' } = first.overall;
  const error = new TaskError('input', `No entry that \`only\` names was sent. ${skipped}`);
  return entries.with(entries.indexOf(first), notSent({ ...first, settings }, { error }));
}

/** Notes the files that a part has saved for good. */
function noteKept({ entries }: Step, results: readonly EntryResult[], kept: string[]): void {
  for (const [index, { isScratch }] of entries.entries()) {
    for (const { dest, settings } of results[index]?.requests.filter(hasPassed) ?? []) {
      if (!dest || settings?.dest?.kind === 'device' || isScratch?.(dest)) continue;
      quietly(() => kept.push(linkTarget(dest).path));
    }
  }
}

export async function runParts(
  { parts, settings }: Plan,
  host: Host,
  log: Log,
  late: Late | undefined,
): Promise<{ entries: EntryResult[]; history: CaptureHistory; visited: URL[] }> {
  const history = new CaptureHistory(parts.find(({ role }) => role === 'setup')?.entries.length);
  const setupJar = new Jar();
  // All clean-ups share one stretch of time after a cancellation.
  const cleanUps = new Scope(new AbortController().signal);
  const release = onAbort(host.signal, (reason) => cleanUps.limit(LIMITS.cleanUpMs, () => reason));
  // Only the step's last body is printed, and that is none of `setup` if a file has one.
  const last = parts.findLast((part) => !part.role && isWanted(part)) ?? parts.at(-1);
  // The step's own `failOnError: false` keeps the job going, but does not make a login optional.
  const counts = settings.failOnError ? failsStep : hasFailed;
  let entries: EntryResult[] = [];
  let client: Client | undefined;
  let ofSetup: EntryResult[] = [];
  const kept: string[] = [];
  const hasSetupFailed = () =>
    ofSetup.some(({ overall }) => counts(overall) || endsAnyStep(overall));

  const send = async (part: Step): Promise<EntryResult[]> => {
    if (parts.length > 1) log.info(`${titleOf(part)}:`);
    const own = part === last ? host : { ...host, stdout: undefined };
    client = new Client(own, log, client);
    client.sinks.reserve(kept);
    const results = await new StepRun(part, {
      host: own,
      client,
      history,
      log,
      late,
      session: { jar: part.role ? setupJar : setupJar.copy() },
      cleanUpTime: cleanUps.signal,
      earlier: part.role === 'teardown' ? entries.map(({ overall }) => overall) : [],
    }).run();
    client.end(results.flatMap(rowsOf));
    if (part !== parts.at(-1)) noteKept(part, results, kept);
    if (part.role === 'setup') ofSetup = results;
    return results;
  };
  const withheld = (part: Step): EntryResult[] | undefined => {
    if (part.role) return undefined;
    if (host.signal.aborted && part !== parts[0]) return cancelled(part, entries, host);
    return hasSetupFailed() || !isWanted(part) ? unstarted(part, '`setup` failed') : undefined;
  };

  for (const part of parts) entries = entries.concat(withheld(part) ?? (await send(part)));
  release();
  cleanUps.close();
  client?.close();
  const planned = parts.flatMap((part) => part.entries);
  if (hasSetupFailed()) entries = withCutOffFailed(entries, planned, true);
  return {
    entries: withUnsentFailed(entries, planned, counts),
    history,
    visited: client?.visited ?? [],
  };
}
