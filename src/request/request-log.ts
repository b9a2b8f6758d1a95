// What the log says about one request.
import { Explanation } from './judge/reason.ts';
import { inMemory, outputBody, whyNoOutput } from './judge/received.ts';
import { showStatus } from './judge/status.ts';
import type { Settings } from '../inputs/settings.ts';
import { KiB } from '../base/limits.ts';
import type { Log } from '../secrets/log.ts';
import { count, formatBytes, formatDuration } from '../base/text/format.ts';
import { isProbe } from '../base/text/url.ts';
import { briefly } from '../secrets/brief.ts';
import { showUrl } from '../secrets/credential-signs.ts';
import { headerPairs } from '../net/message/message.ts';
import type { Sent } from './result.ts';
import { FEATURES } from '../inputs/table.ts';

const MOST_LOGGED = 20;
/** A body of up to so many characters is shown whole. */
const SMALL = 4 * KiB;
const [START_LENGTH, START_LINES] = [1000, 15];

/** What a server asks for, and the ids under which its own log has the request. */
const TELLING_HEADER =
  /^(www|proxy)-authenticate$|(request|trace|correlation|activity|transaction)-?id$|^(traceparent|cf-ray|x-amz-(id-2|cf-id)|x-amzn-errortype|x-(azure-ref|vercel-id|cloud-trace-context|ms-error-code)|x-accepted-(github-permissions|oauth-scopes))$/;
const MOST_HEADERS = 10;
/** The parts of a challenge that belong to a login under way, and explain nothing. */
const HANDSHAKE = /(?<=\b(?:nonce|opaque)=)"[^"]*"|(?<=\b(?:negotiate|ntlm) )[\w+/=]+/gi;

function logHeaders({ head, disclosure }: Sent, log: Log): void {
  // Any header of a good response may repeat what `mask` is to hide.
  if (!head || (disclosure.body !== 'open' && (head.status ?? 0) < 400)) return;
  const telling = headerPairs(head).filter(
    ([name]) => TELLING_HEADER.test(name) && !disclosure.maskedHeaders.includes(name),
  );
  for (const [name, value] of telling.slice(0, MOST_HEADERS))
    log.info(`  ${log.quote(`${name}: ${value}`, 500).replace(HANDSHAKE, '***')}`);
}

function linesOf(text: string): string[] {
  return text.trim().split(/\r?\n/);
}

function logBody(length: number, opening: string, explanation: Explanation, log: Log): void {
  if (length <= SMALL) log.passage(linesOf(opening));
  else {
    const start = linesOf(opening).slice(0, START_LINES).join('\n');
    log.passage([...linesOf(`${start}…`), ...explanation.fieldLines(start.length)]);
  }
}

/** Adds to a failure what explains it, so that the user need not send the request again to see why. */
function logFailure(result: Sent, log: Log): string | undefined {
  const { settings, disclosure, head, opening } = result;
  const { body = opening && inMemory(opening, head).body } = result;
  logHeaders(result, log);
  if (!body || !('text' in body) || !body.text.trim()) return undefined;
  const isOwed = !settings.show?.includes('body');
  if (disclosure.body !== 'open') {
    if (isOwed) log.info('The body is not shown, since it may hold what `mask` is to hide.');
    return undefined;
  }
  const explanation = new Explanation(body.text, head, log);
  const page = explanation.pageLines()?.join('\n');
  const start = page ?? explanation.start(body.text.length <= SMALL ? SMALL : START_LENGTH);
  if (isOwed && page === undefined) logBody(body.text.length, start, explanation, log);
  else if (isOwed && page) log.excerpt(page);
  else if (isOwed) log.info('The page has no text.');
  const isCut = page === undefined && body.text.length > SMALL;
  // A copy, since a slice would keep the whole body in memory.
  return Buffer.from(briefly(isCut ? `${start}…` : start, log.secrets)).toString();
}

/** Whether only the failures are logged, among so many items or uploads. */
export function isTooManyToLog(amount: number, { show }: Settings, log: Log): boolean {
  return amount > MOST_LOGGED && !log.verbose && !show?.length;
}

/** Says what is asked. */
export function logStart(settings: Settings, url: URL, log: Log): void {
  const { method, uploadFile, files } = settings;
  const parts = [isProbe(url) ? `Connect to ${showUrl(url)}` : `${method} ${showUrl(url)}`];
  if (uploadFile ?? files)
    parts.push(
      `sending ${uploadFile?.shownAs ?? uploadFile?.path ?? count(files?.length ?? 0, 'file')}`,
    );
  for (const { describe } of FEATURES) parts.push(...(describe?.(settings) ?? []));
  log.info(parts.join(', '));
}

/** Says what was checked. A condition's text has its placeholders filled in, so it is quoted. */
function logChecks({ settings, held, captures, error }: Sent, log: Log): void {
  for (const { text } of held ?? []) log.info(`Held: ${log.quote(text)}`);
  for (const { text } of held && !error ? settings.abortIf : [])
    log.info(`No cause to abort: ${log.quote(text)} did not hold`);
  if (captures?.size) log.info(`Captured: ${[...captures.keys()].join(', ')}`);
}

/** Says what came back. The error itself is logged once, at the end of the run, for which it gives the `excerpt`. */
export function logResult(result: Sent, hasOutput: boolean, log: Log): string | undefined {
  const { settings, head, error, bytes, attempts, notes = [] } = result;
  const output = outputBody(result);
  if (settings.mask.includes('body') && 'text' in output) log.secrets.addOutput(output.text);
  if (result.tally) log.info(result.tally);
  if (error && !head) return undefined;

  const promised =
    error && head?.length && bytes < head.length ? ` of ${formatBytes(head.length)}` : '';
  const size = bytes > 0 ? `, ${formatBytes(bytes)}${promised}` : '';
  const tries = attempts > 1 ? ` and ${attempts} attempts (${result.history})` : '';
  const effort = `${formatDuration(result.duration)}${tries}`;
  let answer = head ? `${showStatus(head, log)}${size} in ${effort}` : 'Nothing to fetch';
  if (result.expectedError)
    answer = `Failed as expected in ${effort}: ${result.expectedError.message}`;
  if (!result.tally) log.info([answer, ...notes].join('; '));
  logChecks(result, log);
  if (error) return error.code === 'cancelled' ? undefined : logFailure(result, log);

  if (!hasOutput && 'unreadable' in output) {
    log.info(
      `The body ${whyNoOutput(output)}, so it is left out of the outputs. To keep it, set \`dest\`.`,
    );
  }
  return undefined;
}
