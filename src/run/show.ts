import { KiB, LIMITS } from '../limits.ts';
import { learnSecretsIn } from '../log/body-secrets.ts';
import type { Log } from '../log/log.ts';
import type { Secrets } from '../log/secrets.ts';
import type { PlannedRequest } from '../plan/request.ts';
import { indentJson } from '../text/indent-json.ts';
import { parseJson } from '../text/json.ts';
import { isHttp, showUrl } from '../text/url.ts';
import { showHeader, showResponseHeader } from '../transport/http/header-log.ts';
import type { Head, Request } from '../transport/message/message.ts';
import { buildRequest } from '../verbs/request.ts';
import type { Result, Sent } from './result.ts';
import { requestBody, responseBody, type Shown } from './shown-body.ts';

/** Secrets go first: once JSON is laid out anew or cut, one might not be recognised. */
function presented(text: string, isCut: boolean, secrets: Secrets): string {
  const isJson = /^\s*[[{]/.test(text) && (isCut || parseJson(text) !== undefined);
  const scrubbed = secrets.scrubQuote(text, LIMITS.shownBytes);
  return isJson ? indentJson(scrubbed) : scrubbed;
}

/** What a group holds: texts, one after the other, or a sentence. */
function logGroup(title: string, parts: readonly Shown[], log: Log): void {
  log.startGroup(title);
  const texts = parts.filter((part) => 'text' in part);
  const whole = texts
    .map(({ text, isCut = false }) => presented(text, isCut, log.secrets))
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

function headerParts({ headers, request }: Head, secrets: Secrets): Shown[] {
  const lines = Object.entries(headers).flatMap(([name, values = []]) =>
    values.map((value) => `${name}: ${showResponseHeader([name, value], request.url, secrets)}`),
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

  if (wanted.has('request')) logGroup('Request', requestParts(sent, secrets), log);
  if (result.error && !result.head) return;
  if (wanted.has('headers') && result.head)
    logGroup('Response headers', headerParts(result.head, secrets), log);
  if (wanted.has('body')) {
    const withheld = { note: 'It is not shown, since it may hold what `mask` is to hide.' };
    logGroup('Response body', [result.disclosure.body === 'withheld' ? withheld : body], log);
  }
  if (wanted.has('captures')) logGroup('Captures', captureParts(result, secrets), log);
}
