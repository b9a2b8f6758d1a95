import type { SourceLine } from '../errors.ts';
import { leadingResult, type Result } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { showUrl } from '../text/url.ts';

/** The runner shows no more annotations of one kind for a step. */
const MOST_FAILURES_NAMED = 10;

/** One warning or error in the log. */
export interface Notice {
  readonly text: string;
  readonly at?: SourceLine;
}

/** What a report calls a request. It may hold a secret. */
export function nameOf({ entry, url }: Result): string {
  return entry?.name ?? (url ? showUrl(url) : '');
}

/** Where to look for the cause of a failure, if in a file. */
export function placeOf({ error, entry }: Result): SourceLine | undefined {
  return error?.at ?? (entry?.file ? { file: entry.file, line: entry.line } : undefined);
}

/** Says, after a failure among a glob's uploads, which of them went through. */
export function uploadsNote({ uploads = [] }: Result): string {
  if (uploads.length < 2) return '';
  const list = (wanted: boolean): string => {
    const paths = uploads.flatMap(({ path, success }) => (success === wanted ? path : []));
    const more = paths.length - MOST_FAILURES_NAMED;
    const named = paths.slice(0, MOST_FAILURES_NAMED).join(', ') || 'none';
    return more > 0 ? `${named} and ${more} more (see \`results\`)` : named;
  };
  return `\nSent: ${list(true)}. Failed: ${list(false)}.`;
}

export function describeFailure(result: Result): string {
  const [name, sentence] = [nameOf(result), result.error?.sentence ?? ''];
  const isNamed = sentence.startsWith(result.entry ? `${name} ` : name);
  return isNamed ? sentence : `${name}: ${sentence}`;
}

/** The failures that did not merely follow from another one, if there are any such. */
function causesAmong(results: readonly Result[]): Result[] {
  const failed = results.filter(({ error }) => error);
  const causes = failed.filter(({ wasStopped }) => !wasStopped);
  return causes.length > 0 ? causes : failed.slice(0, 1);
}

function listOf(failed: readonly Result[], outOf: string): string {
  const lines = failed
    .slice(0, MOST_FAILURES_NAMED)
    .map((one) => describeFailure(one) + (one.entry ? uploadsNote(one) : ''));
  if (failed.length > lines.length) lines.push(`and ${failed.length - lines.length} more`);
  return [`${failed.length} of ${outOf} failed:`, ...lines].join('\n');
}

/** The failure of a step without entries, naming the URL if there were several. */
export function stepFailure({ results }: Run): Notice[] {
  const leading = leadingResult(results);
  const { error, uploads } = leading;
  if (!error) return [];
  if (results.length === 1) return [{ text: error.sentence, at: error.at }];
  const all = `${results.length} ${uploads ? 'uploads' : 'URLs'}`;
  return [{ text: listOf(causesAmong(results), all) + uploadsNote(leading) }];
}

/** The failures among some of a step's entries. Those from a file each get a notice, at their line. */
export function entryFailures(some: readonly Result[], { results }: Run): Notice[] {
  const failed = causesAmong(some);
  if (failed.length > 1 && !failed.some(placeOf))
    return [{ text: listOf(failed, `${results.length} entries`) }];
  const notices = failed.slice(0, MOST_FAILURES_NAMED).map((result) => ({
    text: describeFailure(result) + uploadsNote(result),
    at: placeOf(result),
  }));
  const more = failed.length - notices.length;
  return more > 0 ? [...notices, { text: `And ${more} more failed.` }] : notices;
}
