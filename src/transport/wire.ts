import { isUtf8 } from 'node:buffer';
import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Log } from '../report/log.ts';
import { suggestsCredential } from '../report/secrets.ts';
import { type Pair, parseUrl, showUrl } from '../text/url.ts';
import type { Head, Headers, Request } from './message.ts';

const NON_ASCII = /[^ -~\t]/;

/** Node takes a header as one byte a character; ours are UTF-8. */
export function outgoingHeaders(pairs: readonly Pair[]): OutgoingHttpHeaders {
  const grouped = new Map<string, [name: string, values: string[]]>();
  for (const [name, value] of pairs) {
    const group = grouped.get(name.toLowerCase()) ?? [name, []];
    group[1].push(NON_ASCII.test(value) ? Buffer.from(value).toString('latin1') : value);
    grouped.set(name.toLowerCase(), group);
  }
  return Object.fromEntries(
    Array.from(grouped, ([key, [name, values]]) => [
      name,
      values.length === 1 || key === 'cookie' || key === 'host' ? values.join('; ') : values,
    ]),
  );
}

export function fromWire(text: string): string {
  if (!NON_ASCII.test(text)) return text;
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}

export function incomingHeaders({ rawHeaders }: IncomingMessage): Headers {
  const headers = Object.create(null) as Record<string, string[] | undefined>;
  for (let at = 0; at < rawHeaders.length; at += 2) {
    (headers[rawHeaders[at]?.toLowerCase() ?? ''] ??= []).push(fromWire(rawHeaders[at + 1] ?? ''));
  }
  return headers;
}

const MOST_HEADERS_LOGGED = 100;

/** A header's value with credentials, and the query of any URL in it, hidden. */
export function showHeader([name, value]: Pair, base: URL): string {
  if (suggestsCredential(name)) return '***';
  const url = /location$|^referer$/i.test(name) ? parseUrl(value, base) : undefined;
  return url ? showUrl(url) : value.replace(/([?&][^\s=?&]{1,100}=)[^\s&>"]+/g, '$1***');
}

function logHeaders(mark: string, pairs: readonly Pair[], base: URL, log: Log): void {
  for (const pair of pairs.slice(0, MOST_HEADERS_LOGGED)) {
    log.info(`${mark} ${log.quote(pair[0])}: ${log.quote(showHeader(pair, base), 500)}`);
  }
  if (pairs.length > MOST_HEADERS_LOGGED)
    log.info(`${mark} and ${pairs.length - MOST_HEADERS_LOGGED} more`);
}

export function logRequest({ method, url, headers }: Request, route: string, log: Log): void {
  if (!log.verbose) return;
  log.info(`> ${method} ${showUrl(url)} (${route})`);
  logHeaders('>', headers, url, log);
}

/** While an output is to be masked, its value is not known yet, and any header might hold it. */
const NEVER_SECRET =
  /^(content-(type|length|encoding|range)|date|server|connection|retry-after|cache-control)$/;

export function logResponse({ request, status, statusText, headers }: Head, log: Log): void {
  if (!log.verbose) return;
  log.info(`< ${status ?? ''} ${log.quote(statusText)}`);
  const pairs = Object.entries(headers).flatMap(([name, values = []]) =>
    values.map((value): Pair => [
      name,
      log.secrets.expectsMore && !NEVER_SECRET.test(name) ? '***' : value,
    ]),
  );
  logHeaders('<', pairs, request.url, log);
}
