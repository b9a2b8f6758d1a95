import { leadingResult, type Result } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { showUrl } from '../text/url.ts';

const MOST_FAILURES_NAMED = 10;

/** The run's failure in words, naming the URL if there were several. Empty on success. */
export function failureText({ results }: Run): string {
  const failed = results.filter(({ error, wasStopped }) => error && !wasStopped);
  if (results.length === 1 || failed.length === 0)
    return leadingResult(results).error?.sentence ?? '';
  const lines = failed.slice(0, MOST_FAILURES_NAMED).map(describeFailure);
  if (failed.length > lines.length) lines.push(`and ${failed.length - lines.length} more`);
  return [`${failed.length} of ${results.length} URLs failed:`, ...lines].join('\n');
}

export function describeFailure({ url, error }: Result): string {
  const name = url ? showUrl(url) : '';
  return error?.message.startsWith(name) ? error.sentence : `${name}: ${error?.sentence ?? ''}`;
}
