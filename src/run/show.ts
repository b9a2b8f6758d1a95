import { type Capture, needsBody } from '../conditions/condition.ts';
import type { Settings } from '../inputs/settings.ts';
import { KiB, LIMITS } from '../limits.ts';
import { learnSecretsIn } from '../log/body-secrets.ts';
import type { Log } from '../log/log.ts';
import { SHORTEST } from '../log/secret-index.ts';
import type { Secrets } from '../log/secrets.ts';
import type { PlannedRequest } from '../plan/request.ts';
import { isPlainWord, namesCredential } from '../text/credential-signs.ts';
import { indentJson } from '../text/indent-json.ts';
import { parseJson } from '../text/json.ts';
import { isHttp, showUrl } from '../text/url.ts';
import { showHeader, showResponseHeader } from '../transport/http/header-log.ts';
import type { Head, Request } from '../transport/message/message.ts';
import { buildRequest } from '../verbs/request.ts';
import type { Result } from './result.ts';
import { requestBody, responseBody, type Shown } from './shown-body.ts';

function isMasked({ mask }: Settings, { name }: Capture): boolean {
  return mask.includes(name.toLowerCase());
}

/** Whether the body may hold something for `mask` that could not be found in it and hidden. */
function withholdsBody(settings: Settings, { head, captures }: Result): boolean {
  if (settings.mask.includes('body')) return true;
  return settings.capture.some((capture) => {
    if (!isMasked(settings, capture)) return false;
    const value = captures?.get(capture.name);
    if (!value) return (head?.status ?? 0) < 400;
    return value.text.length < SHORTEST || !/^["\d-]/.test(value.json);
  });
}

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

function captureParts(settings: Settings, result: Result, secrets: Secrets): Shown[] {
  const isWithheld = withholdsBody(settings, result);
  return settings.capture.map((capture) => {
    const { name, subject } = capture;
    const value = result.captures?.get(name);
    if (!value) return { note: `${name} was not captured.` };
    const source = /([\w-]+)['"\]]*$/.exec(subject.text)?.[1] ?? '';
    // In JSON, `code` is mostly an error's or a country's.
    const isCredential = [name, source].some((word) => word !== 'code' && namesCredential(word));
    const isHidden =
      isMasked(settings, capture) ||
      (isWithheld && needsBody(capture)) ||
      subject.text.toLowerCase().startsWith('cookie') ||
      (isCredential && !isPlainWord(value.text));
    return { text: `${name}: ${isHidden ? '***' : presented(value.text, false, secrets)}` };
  });
}

/** Logs what the input `show` asks for, each part in a folded group. */
export async function show(
  request: PlannedRequest,
  result: Result,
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
    logGroup('Response body', [withholdsBody(settings, result) ? withheld : body], log);
  }
  if (wanted.has('captures')) logGroup('Captures', captureParts(settings, result, secrets), log);
}
