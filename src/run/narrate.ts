import { outputBody, whyNoOutput } from '../checks/received.ts';
import { showStatus } from '../checks/status.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Log } from '../log/log.ts';
import { count, formatBytes, formatDuration } from '../text/format.ts';
import { isProbe, showUrl } from '../text/url.ts';
import type { Result } from './result.ts';

/** Says what is asked. */
export function logStart(settings: Settings, url: URL, log: Log): void {
  const { method, uploadFile, files, waitFor } = settings;
  const parts = [isProbe(url) ? `Connect to ${showUrl(url)}` : `${method} ${showUrl(url)}`];
  if (uploadFile ?? files)
    parts.push(`sending ${uploadFile?.path ?? count(files?.length ?? 0, 'file')}`);
  if (waitFor) parts.push(`waiting up to ${formatDuration(waitFor)}`);
  log.info(parts.join(', '));
}

/** Says what was checked. A condition's text has its placeholders filled in, so it is quoted. */
function logChecks({ abortIf }: Settings, { held, captures, error }: Result, log: Log): void {
  for (const { text } of held ?? []) log.info(`Held: ${log.quote(text)}`);
  for (const { text } of held && !error ? abortIf : [])
    log.info(`No cause to abort: ${log.quote(text)} did not hold`);
  if (captures?.size) log.info(`Captured: ${[...captures.keys()].join(', ')}`);
}

/** Says what came back. The error itself is logged once, at the end of the run. */
export function logResult(settings: Settings, result: Result, hasOutput: boolean, log: Log): void {
  const { head, error, body, bytes, attempts, notes = [] } = result;
  const output = outputBody(result);
  if (settings.mask.includes('body') && 'text' in output) log.secrets.addOutput(output.text);
  if (error && !head) return;

  const promised =
    error && head?.length && bytes < head.length ? ` of ${formatBytes(head.length)}` : '';
  const size = bytes > 0 ? `, ${formatBytes(bytes)}${promised}` : '';
  const tries = attempts > 1 ? ` and ${attempts} attempts (${result.history})` : '';
  const answer = head
    ? `${showStatus(head, log)}${size} in ${formatDuration(result.duration)}${tries}`
    : 'Nothing to fetch';
  log.info([answer, ...notes].join('; '));
  logChecks(settings, result, log);

  if (!error && hasOutput && body && !result.content) {
    log.warning(
      'The body is over the 16 MiB that are kept while waiting, so it is not printed. To keep it, set `dest`.',
    );
  } else if (!error && !hasOutput && 'unreadable' in output) {
    log.info(
      `The body ${whyNoOutput(output)}, so it is left out of the outputs. To keep it, set \`dest\`.`,
    );
  }
}
