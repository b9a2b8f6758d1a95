import { isSecretParameter, namesCredential, showUrl } from '../../secrets/credential-signs.ts';
import { type Pair, parseUrl } from '../../base/text/url.ts';
import { type Head, headerPairs, type Request } from '../message/message.ts';
import type { Log } from '../../secrets/log.ts';
import type { Secrets } from '../../secrets/secrets.ts';

const MOST_LOGGED = 100;
const NEVER_SECRET =
  /^(content-(type|length|encoding|range)|date|server|connection|retry-after|cache-control)$/;

/** A header's value with credentials, and the secret parts of any URL in it, hidden. */
export function showHeader([name, value]: Pair, base: URL, secrets: Secrets): string {
  if (namesCredential(name)) return '***';
  const isUrl = /location$|^referer$/i.test(name);
  const target = isUrl ? parseUrl(value, base) : undefined;
  if (target) secrets.addUrl(target, true);
  else secrets.addUrlsIn(value);
  // Known secrets go first: once part of one is rewritten, the rest would not be recognised.
  const scrubbed = secrets.scrub(value);
  const url = isUrl ? parseUrl(scrubbed, base) : undefined;
  if (url) return secrets.scrub(showUrl(url));
  return scrubbed.replace(
    /(?<=[?&])([^\s=?&]{1,100})=([^\s&>"]+)/g,
    (pair, key: string, text: string) => (isSecretParameter(key, text) ? `${key}=***` : pair),
  );
}

/** The same for a response, any of whose headers may repeat a value that is to be masked. */
export function showResponseHeader(
  header: Pair,
  base: URL,
  secrets: Secrets,
  isGuarded = secrets.expectsMore,
): string {
  return isGuarded && !NEVER_SECRET.test(header[0]) ? '***' : showHeader(header, base, secrets);
}

function logHeaders(
  mark: string,
  headers: readonly Pair[],
  show: (header: Pair) => string,
  log: Log,
): void {
  for (const header of headers.slice(0, MOST_LOGGED))
    log.info(`${mark} ${log.quote(header[0])}: ${log.quote(show(header), 500)}`);
  if (headers.length > MOST_LOGGED) log.info(`${mark} and ${headers.length - MOST_LOGGED} more`);
}

export function logRequest({ method, url, headers }: Request, route: string, log: Log): void {
  if (!log.verbose) return;
  log.info(`> ${method} ${showUrl(url)} (${route})`);
  logHeaders('>', headers, (header) => showHeader(header, url, log.secrets), log);
}

/** Learns the response's cookies as secrets, and then logs it if the log is verbose. */
export function logResponse(head: Head, log: Log): void {
  const { request, status, statusText, headers } = head;
  for (const cookie of headers['set-cookie'] ?? [])
    log.secrets.addCookies(cookie.split(';', 1).join(''), true);
  if (!log.verbose) return;
  log.info(`< ${status ?? ''} ${log.quote(statusText)}`);
  logHeaders(
    '<',
    headerPairs(head),
    (header) => showResponseHeader(header, request.url, log.secrets),
    log,
  );
}
