// What a sync says of itself: in the log, the job summary and the outputs.
import { LIMITS } from '../../base/limits.ts';
import { count, formatBytes, listing } from '../../base/text/format.ts';
import { warning } from '../../base/warnings.ts';
import { chatLine, literal, type Log, tableLine } from '../../secrets/log.ts';
import { type Job, showPlace } from './job.ts';
import type { Tally } from './plan.ts';
import { SYNC_INPUTS, type SYNC_OUTPUTS } from './table.ts';

export type SyncOutputs = Readonly<Record<keyof typeof SYNC_OUTPUTS, string>>;

const MOST_NAMES = 200;
const MOST_FAILURES = 5;
const [NAME_LENGTH, REASON_LENGTH] = [200, 700];

function cut(lines: readonly string[], most: number, change = (line: string) => line): string[] {
  const more = lines.length - most;
  return [...lines.slice(0, most).map(change), ...(more > 0 ? [`and ${more} more`] : [])];
}

function remarksOn({ plan, uploaded, removed }: Tally): string[] {
  const { phases = [], removals = [], stale = 0, foreign = 0 } = plan ?? {};
  const unsent = phases.flat().length - uploaded.length;
  const undeleted = removals.length - removed.length;
  return [
    unsent > 0 && `${count(unsent, 'file')} not uploaded.`,
    undeleted > 0 && `${count(undeleted, 'object')} not deleted.`,
    stale > 0 &&
      `Kept ${count(stale, 'object')} of an earlier sync with no file; set \`delete\` to true to remove such.`,
    foreign > 0 &&
      `Kept ${count(foreign, 'other object')} that no sync to this prefix is known to have put there.`,
  ].filter((line) => line !== false);
}

type Outcome = ReturnType<typeof outcomeOf>;

/** What the log, the summary and the outputs are made of. There is no job if an input was wrong. */
export function outcomeOf(job: Job | undefined, tally: Tally) {
  // What follows from a cancellation is no news.
  const cancelled = tally.failures.find(({ code }) => code === 'cancelled');
  const failures = cancelled ? [cancelled] : tally.failures;
  // Advice may name inputs that only the main action has.
  const sentences = failures.map((one) => one.sentenceFor((name) => name in SYNC_INPUTS));
  return {
    place: job ? showPlace(job.place) : 'the folder',
    prefix: job?.place.prefix ?? '',
    isDry: job?.dryRun === true,
    isPlanned: tally.plan !== undefined,
    uploaded: tally.uploaded.toSorted(),
    deleted: tally.removed.map(({ name }) => name).sort(),
    unchanged: tally.plan?.unchanged ?? 0,
    bytes: tally.bytes,
    remarks: remarksOn(tally),
    failure: failures[0],
    reasons: [...new Set(failures.map(({ message }) => message))],
    error: cut([...new Set(sentences)], MOST_FAILURES).join('\n'),
  };
}

function headline({ place, isDry, uploaded, deleted, unchanged, bytes, failure }: Outcome): string {
  const passed = isDry ? 'Dry run for' : 'Synced';
  const failed = failure?.code === 'cancelled' ? 'Cancelled the sync of' : 'Failed to sync';
  const figures = [
    `${uploaded.length} ${isDry ? 'to upload' : 'uploaded'} (${formatBytes(bytes)})`,
    `${unchanged} unchanged`,
    `${deleted.length} ${isDry ? 'to delete' : 'deleted'}`,
  ];
  return `${failure ? failed : passed} ${place}: ${figures.join(', ')}`;
}

const bullets = (lines: readonly string[]): string[] => lines.map((line) => `- ${line}`);

export function logOutcome(outcome: Outcome, log: Log): void {
  const { isDry, uploaded, deleted, failure } = outcome;
  const named = (verb: string) => (name: string) => `${verb} ${listing([name])}`;
  const lines = [
    ...cut(uploaded, isDry ? Infinity : MOST_NAMES, named(isDry ? 'Would upload' : 'Uploaded')),
    ...deleted.map(named(isDry ? 'Would delete' : 'Deleted')),
    headline(outcome),
    ...outcome.remarks,
  ];
  if (outcome.isPlanned) log.info(lines.join('\n'));
  if (failure) log.error(outcome.error, failure.at);
}

export function summaryOf(outcome: Outcome, log: Log): string {
  const { place, isDry, uploaded, deleted, unchanged, bytes, failure } = outcome;
  const shown = (text: string): string => literal(text, NAME_LENGTH, log);
  const details = (title: string, names: readonly string[]): string[] => {
    if (names.length === 0) return [];
    const list = bullets(cut(names, MOST_NAMES, shown));
    return [`<details><summary>${title}</summary>\n`, ...list, '\n</details>\n'];
  };
  const result = failure ? `❌ ${failure.code}` : `✅ ${isDry ? 'dry run' : 'success'}`;
  const figures = [uploaded.length, unchanged, deleted.length, formatBytes(bytes)];
  return [
    '',
    tableLine(['Target', 'Result', 'Uploaded', 'Unchanged', 'Deleted', 'Size']),
    tableLine(['---', '---', '--:', '--:', '--:', '--:']),
    tableLine([shown(place), result, ...figures]),
    '',
    ...bullets(outcome.remarks),
    ...bullets(cut(outcome.reasons, MOST_FAILURES, (text) => literal(text, REASON_LENGTH, log))),
    '',
    ...details(isDry ? 'Would upload' : 'Uploaded', uploaded),
    ...details(isDry ? 'Would delete' : 'Deleted', deleted),
  ].join('\n');
}

/** A list that was cut would leave stale copies in a CDN, so it is whole or no JSON at all. */
function pathsOf({ prefix, uploaded, deleted }: Outcome, log: Log): string {
  const json = JSON.stringify([...uploaded, ...deleted].map((name) => prefix + name).sort());
  if (Buffer.byteLength(json) <= LIMITS.outputBytes) return json;
  const text =
    'The paths output would be over 1 MiB, so it is left empty. Purge the whole prefix instead.';
  log.warning(warning('notKept', text));
  return '';
}

export function outputsOf(outcome: Outcome, log: Log): SyncOutputs {
  const { uploaded, deleted, failure } = outcome;
  const reasons = cut(outcome.reasons, MOST_FAILURES, (text) => chatLine(text, log));
  return {
    uploaded: String(uploaded.length),
    unchanged: String(outcome.unchanged),
    deleted: String(deleted.length),
    bytes: String(outcome.bytes),
    changed: String(uploaded.length + deleted.length > 0),
    paths: pathsOf(outcome, log),
    report: [chatLine(headline(outcome), log), ...bullets(reasons)].join('\n'),
    success: String(!failure),
    error: log.clean(outcome.error),
    errorCode: failure?.code ?? '',
  };
}
