import type { SourceLine } from '../base/errors.ts';
import { pathFrom, pathInWorkspace } from '../base/files/relative-path.ts';
import { warning } from '../base/warnings.ts';
import {
  type EntryResult,
  failsStep,
  hasFailed,
  type Result,
  type Row,
} from '../request/result.ts';
import type { Run } from '../flow/run.ts';
import { showUrl } from '../secrets/credential-signs.ts';
import { transcriptOf } from './transcript.ts';

/** The runner shows no more annotations of one kind for a step. */
const MOST_FAILURES_NAMED = 10;
const MOST_TRANSCRIPTS = 3;

/** One warning or error in the log. */
interface Notice {
  readonly text: string;
  readonly at?: SourceLine;
}

/** What a report calls a request. It may hold a secret. */
export function nameOf({ entry, url }: Row): string {
  return entry.label?.name ?? (url ? showUrl(url) : '');
}

/** Where to look for the cause of a failure, if in a file. */
export function placeOf({ error, entry: { label } }: Row): SourceLine | undefined {
  return error?.at ?? (label?.file ? { file: label.file, line: label.line } : undefined);
}

/** The requests of an entry, if each sent a match of a glob. */
export function uploadsOf({ overall, requests }: EntryResult): readonly Result[] {
  return overall.settings?.uploadFile?.matches ? requests : [];
}

export function uploadedPath({ settings }: Result): string {
  return pathFrom('.', settings?.uploadFile?.path ?? '');
}

/** Says, after a failure among a glob's uploads, which of them went through. */
export function uploadsNote({ entry }: Row): string {
  const uploads = uploadsOf(entry);
  if (uploads.length < 2) return '';
  const list = (wanted: boolean): string => {
    const paths = uploads.filter(({ error }) => !error === wanted).map(uploadedPath);
    const more = paths.length - MOST_FAILURES_NAMED;
    const named = paths.slice(0, MOST_FAILURES_NAMED).join(', ') || 'none';
    return more > 0 ? `${named} and ${more} more (see \`results\`)` : named;
  };
  return `\nSent: ${list(true)}. Failed: ${list(false)}.`;
}

/** The text, after the request's name unless it starts with that. */
export function describeFailure(row: Row, text = row.error?.sentence ?? ''): string {
  const [name, { label }] = [nameOf(row), row.entry];
  const isNamed = text.startsWith(label ? `${name} ` : name);
  return (label?.isSetup ? 'setup: ' : '') + (isNamed ? text : `${name}: ${text}`);
}

/** The failures that did not merely follow from another one, if there are any such. */
function causesAmong(rows: readonly Row[]): Row[] {
  const causes = rows.filter(hasFailed);
  return causes.length > 0 ? causes : rows.filter(({ error }) => error).slice(0, 1);
}

function listOf(failed: readonly Row[], outOf: string, describe: (row: Row) => string): string {
  const lines = failed.slice(0, MOST_FAILURES_NAMED).map((row) => describe(row));
  if (failed.length > lines.length) lines.push(`and ${failed.length - lines.length} more`);
  return [`${failed.length} of ${outOf} failed:`, ...lines].join('\n');
}

/** The failure of a step without `requests`, naming the URL if there were several. */
function stepFailure({ rows, leading }: Run): Notice[] {
  const { error, entry } = leading;
  if (!error) return [];
  if (rows.length === 1) return [{ text: error.sentence, at: error.at }];
  const all = `${rows.length} ${uploadsOf(entry).length > 0 ? 'uploads' : 'URLs'}`;
  return [{ text: listOf(causesAmong(rows), all, describeFailure) + uploadsNote(leading) }];
}

/** The failures among some of a step's entries. Those from a file each get a notice, at their line. */
function entryFailures(some: readonly Row[], { rows }: Run): Notice[] {
  const failed = causesAmong(some);
  const describe = (row: Row): string => describeFailure(row) + uploadsNote(row);
  if (failed.length > 1 && !failed.some(placeOf))
    return [{ text: listOf(failed, `${rows.length} entries`, describe) }];
  const notices = failed
    .slice(0, MOST_FAILURES_NAMED)
    .map((row) => ({ text: describe(row), at: placeOf(row) }));
  const more = failed.length - notices.length;
  return more > 0 ? [...notices, { text: `And ${more} more failed.` }] : notices;
}

/** Puts the place, the request and the answer together, outside any folded group. */
function logTranscript(row: Row, run: Run): void {
  const { isFlow, log, env } = run;
  const transcript = transcriptOf(row, run);
  if (transcript.length === 0) return;
  const at = placeOf(row);
  const { label } = row.entry;
  const line = label && `\`${label.isSetup ? 'setup' : 'requests'}\`, line ${label.line}`;
  const place = at ? `${pathInWorkspace(at.file, env)}:${at.line}` : line;
  log.info(isFlow ? `Failed at ${place ?? ''}: ${nameOf(row)}` : 'The request that failed:');
  log.passage(transcript);
}

/** Logs each failure: as an error, or as a warning where it is forgiven. */
export function logFailures(run: Run): void {
  const { rows, isFlow, log } = run;
  const fatal = rows.filter(failsStep);
  const forgiven = rows.filter((row) => hasFailed(row) && !failsStep(row));
  for (const row of [...fatal, ...forgiven].slice(0, MOST_TRANSCRIPTS)) logTranscript(row, run);
  const noticesOf = (some: Row[]) => (isFlow ? entryFailures(some, run) : stepFailure(run));
  // Without entries, one notice tells of all the requests.
  if (isFlow || fatal.length === 0)
    for (const { text, at } of noticesOf(forgiven)) log.warning(warning('forgiven', text), at);
  if (fatal.length > 0) for (const { text, at } of noticesOf(fatal)) log.error(text, at);
}
