import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { KiB, LIMITS } from '../base/limits.ts';
import { learnSecretsIn } from '../secrets/body-secrets.ts';
import { hideShortFields } from '../secrets/brief.ts';
import type { Log } from '../secrets/log.ts';
import type { Secrets } from '../secrets/secrets.ts';
import type { PlannedRequest } from '../inputs/settings.ts';
import { decodeText } from '../base/text/decode.ts';
import { formatBytes } from '../base/text/format.ts';
import { indentJson, parseJson } from '../base/text/json.ts';
import { isHttp } from '../base/text/url.ts';
import { showUrl } from '../secrets/credential-signs.ts';
import { showHeader, showResponseHeader } from '../net/http/header-log.ts';
import {
  type Body,
  type Head,
  headerOf,
  headerPairs,
  type Request,
} from '../net/message/message.ts';
import { buildRequest } from './build.ts';
import type { Result, Sent } from './result.ts';

/** Text to show, which may be only the start of more; or a sentence on why there is none. */
type Shown = { readonly text: string; readonly isCut?: boolean } | { readonly note: string };

const NOT_TEXT = { note: 'It is not text, or not in UTF-8 or the charset that it declares.' };

function decodeOpening(bytes: Buffer, type: string | undefined): Shown {
  const isCut = bytes.length >= LIMITS.openingBytes;
  // The cut may fall within a character.
  for (const less of isCut ? [0, 1, 2, 3] : [0]) {
    const text = decodeText(bytes.subarray(0, LIMITS.openingBytes - less), type);
    if (text !== undefined) return { text, isCut };
  }
  return NOT_TEXT;
}

async function openingOf(path: string): Promise<Buffer | undefined> {
  if (!(await stat(path)).isFile()) return undefined;
  const opening = createReadStream(path, { end: LIMITS.openingBytes - 1 });
  return Buffer.concat((await opening.toArray()) as Buffer[]);
}

/** A response's body, from wherever it went. */
async function responseBody(result: Result): Promise<Shown> {
  const { body, head, error, dest, bytes, settings } = result;
  if (body && 'text' in body) return body;
  if (body?.unreadable === 'binary') return NOT_TEXT;
  // After a failure, `dest` still holds an earlier file.
  const isSaved = dest && !error && settings?.dest?.kind !== 'device';
  const opening = isSaved ? await openingOf(dest).catch(() => undefined) : result.opening;
  if (opening) return decodeOpening(opening, head && headerOf(head, 'content-type'));
  if (body) return { note: 'It is too large to keep in memory; with `dest` its start is shown.' };
  return bytes > 0 || error ? { note: 'It was not kept.' } : { text: '' };
}

/** A request's body, with each file named rather than read. */
function requestBody({ parts }: Body): string {
  return parts
    .map((part) =>
      Buffer.isBuffer(part) ? part.toString() : `(${formatBytes(part.length)} from ${part.path})`,
    )
    .join('');
}

/** Secrets go first: once JSON is laid out anew or cut, one might not be recognised. */
function presented(text: string, isCut: boolean, secrets: Secrets): string {
  const isJson = /^\s*[[{]/.test(text) && (isCut || parseJson(text) !== undefined);
  const scrubbed = secrets.scrubQuote(text, LIMITS.shownBytes);
  return isJson ? indentJson(scrubbed) : scrubbed;
}

/** What a group holds: texts, one after the other, or a sentence. */
function logGroup(
  title: string,
  parts: readonly Shown[],
  log: Log,
  hide = (text: string) => text,
): void {
  log.startGroup(title);
  const texts = parts.filter((part) => 'text' in part);
  const whole = texts
    .map(({ text, isCut = false }) => hide(presented(text, isCut, log.secrets)))
    .join('\n')
    .trimEnd();
  const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(LIMITS.shownBytes));
  if (whole) log.passage(whole.slice(0, read).split(/\r?\n/));
  else if (texts.length === parts.length) log.info('There is nothing to show.');
  if (read < whole.length || texts.some(({ text }) => text.length > LIMITS.shownBytes))
    log.info(`Only the first ${LIMITS.shownBytes / KiB} KiB are shown.`);
  for (const part of parts) if ('note' in part) log.info(part.note);
  log.endGroup();
}

/** As it was sent; or as it was built, if it got no answer or was redirected. */
async function firstRequest(
  { settings, url }: PlannedRequest,
  { head, url: asked }: Result,
): Promise<Request | undefined> {
  const sent = head?.request;
  if (sent?.method === settings.method && sent.url.href === asked?.href) return sent;
  // Whatever keeps it from being built is the request's error already.
  return buildRequest(settings, url, url).catch(() => undefined);
}

function requestParts(request: Request | undefined, secrets: Secrets): Shown[] {
  if (!request) return [{ note: 'It could not be built.' }];
  const { method, url, headers, body } = request;
  if (!isHttp(url)) return [{ text: showUrl(url) }];
  const lines = headers.map((header) => `${header[0]}: ${showHeader(header, url, secrets)}`);
  const head = { text: [`${method} ${showUrl(url)}`, ...lines, ''].join('\n') };
  return body ? [head, { text: requestBody(body) }] : [head];
}

function headerParts(head: Head, secrets: Secrets): Shown[] {
  const { url } = head.request;
  const lines = headerPairs(head).map(
    (pair) => `${pair[0]}: ${showResponseHeader(pair, url, secrets)}`,
  );
  return [{ text: lines.join('\n') }];
}

function captureParts({ settings, captures, disclosure }: Sent, secrets: Secrets): Shown[] {
  return settings.capture.map(({ name }) => {
    const value = captures?.get(name);
    if (!value) return { note: `${name} was not captured.` };
    if (disclosure.unloggedCaptures.has(name)) return { text: `${name}: ***` };
    return { text: `${name}: ${presented(value.text, false, secrets)}` };
  });
}

/** Logs what the input `show` asks for, each part in a folded group. */
export async function show(
  request: PlannedRequest,
  result: Sent,
  log: Log,
  signed?: Request,
): Promise<void> {
  const { settings } = request;
  const { secrets } = log;
  const wanted = new Set(settings.show);
  // All waiting is done first, so that the groups of several URLs cannot interleave.
  const sent = wanted.has('request')
    ? (signed ?? (await firstRequest(request, result)))
    : undefined;
  const body = await responseBody(result);
  if ('text' in body) learnSecretsIn(body.text, secrets);

  if (wanted.has('request')) logGroup('Request', requestParts(sent, secrets), log, hideShortFields);
  if (result.error && !result.head) return;
  if (wanted.has('headers') && result.head)
    logGroup('Response headers', headerParts(result.head, secrets), log);
  if (wanted.has('body')) {
    const withheld = { note: 'It is not shown, since it may hold what `mask` is to hide.' };
    logGroup('Response body', [result.disclosure.body === 'withheld' ? withheld : body], log);
  }
  if (wanted.has('captures')) logGroup('Captures', captureParts(result, secrets), log);
}
