// What the log adds to a failure, so that the user need not send the request again to see why.
import { Explanation } from '../checks/reason.ts';
import { inMemory } from '../checks/received.ts';
import { KiB } from '../limits.ts';
import type { Log } from '../log/log.ts';
import type { Sent } from './result.ts';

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
  const lines = Object.entries(head.headers)
    .filter(([name]) => TELLING_HEADER.test(name) && !disclosure.maskedHeaders.includes(name))
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}`));
  for (const line of lines.slice(0, MOST_HEADERS))
    log.info(`  ${log.quote(line, 500).replace(HANDSHAKE, '***')}`);
}

function linesOf(text: string): string[] {
  return text.trim().split(/\r?\n/);
}

function logBody(text: string, { head }: Sent, log: Log): void {
  const explanation = new Explanation(text, head, log);
  const page = explanation.pageLines()?.join('\n');
  if (page === '') log.info('The page has no text.');
  else if (page) log.excerpt(page);
  else if (text.length <= SMALL) log.passage(linesOf(explanation.start(SMALL)));
  else {
    const start = linesOf(explanation.start(START_LENGTH)).slice(0, START_LINES).join('\n');
    log.passage([...linesOf(`${start}…`), ...explanation.fieldLines(start.length)]);
  }
}

export function logFailure(result: Sent, log: Log): void {
  const { settings, disclosure, head, opening } = result;
  const { body = opening && inMemory(opening, head).body } = result;
  logHeaders(result, log);
  if (!body || !('text' in body) || !body.text.trim() || settings.show?.includes('body')) return;
  if (disclosure.body === 'open') logBody(body.text, result, log);
  else log.info('The body is not shown, since it may hold what `mask` is to hide.');
}
