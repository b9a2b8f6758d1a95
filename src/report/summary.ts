import { LIMITS } from '../limits.ts';
import type { Result } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { formatDuration } from '../text/format.ts';
import { showUrl } from '../text/url.ts';
import type { Log } from '../log/log.ts';

const COLUMNS = ['Target', 'Result', 'Status', 'Attempts', 'Time', 'History'];
const MOST_REASONS = 20;

/** A code span is the one place where GitHub makes no link, mention or emoji out of text. */
function literal(text: string, length: number, log: Log): string {
  // A URL that is cut or changed here is no longer the one that the runner masks.
  const staysWhole = text.length <= length && !/\/\/\S*([`|]|\]\()/.test(text);
  const line = log.clean(log.secrets.scrub(text, staysWhole)).replace(/\s+/g, ' ');
  const cut = line.length > length ? `${line.slice(0, length)}…` : line;
  // Look-alikes for what could end the span or the cell, or be a tag if anything did.
  const inert = cut
    .replaceAll('`', "'")
    .replaceAll('|', '¦')
    .replace(/<(?=[^\s=])/g, '‹')
    .replaceAll('](', '] (');
  return `\`${inert}\``;
}

function row(cells: readonly (string | number)[]): string {
  return `| ${cells.join(' | ')} |`;
}

function target({ url }: Result, log: Log): string {
  return url ? literal(showUrl(url), 200, log) : '';
}

/** A Markdown table with a row for each URL, and the reasons for failures under it. */
export function summaryOf({ results, log }: Run): string {
  const failed = results.filter(({ error }) => error);
  const shown =
    results.length > LIMITS.summaryRows
      ? [...failed, ...results.filter(({ error }) => !error)]
      : results;
  const rows = shown.slice(0, LIMITS.summaryRows).map((result) => {
    const { error, head, attempts, duration, history } = result;
    return row([
      target(result, log),
      error ? `❌ ${error.code}` : '✅ success',
      head?.status ?? '',
      attempts,
      formatDuration(duration),
      history,
    ]);
  });
  const reasons = failed.slice(0, MOST_REASONS).map((result) => {
    const message = result.error?.message ?? '';
    const isNamed = !result.url || message.startsWith(showUrl(result.url));
    return `- ${isNamed ? '' : `${target(result, log)}: `}${literal(message, 600, log)}`;
  });
  const more =
    results.length > rows.length ? [`And ${results.length - rows.length} more.`, ''] : [];
  return [
    '',
    row(COLUMNS),
    row(['---', '---', '--:', '--:', '--:', '---']),
    ...rows,
    '',
    ...more,
    ...reasons,
    '',
  ].join('\n');
}
