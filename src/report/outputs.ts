import type { OUTPUTS } from '../inputs/table.ts';
import { LIMITS } from '../base/limits.ts';
import { hasPassed, type Result, type Row, rowsOf, withItemRows } from '../request/result.ts';
import type { Run } from '../flow/run.ts';
import { outputBody } from '../request/judge/received.ts';
import type { Pair } from '../base/text/url.ts';
import { showResponseHeader } from '../net/http/header-log.ts';
import type { Log } from '../secrets/log.ts';
import { hasSecretName } from '../checks/disclosure.ts';
import { warning } from '../base/warnings.ts';
import { describeFailure, nameOf, uploadedPath, uploadsNote, uploadsOf } from './failure.ts';
import { secretsIn } from '../secrets/body-secrets.ts';
import type { Secrets } from '../secrets/secrets.ts';
import { namesCredential, showUrl } from '../secrets/credential-signs.ts';

type HeaderObject = Record<string, string | readonly string[]>;
/** Absent values are null here, and empty as step outputs. */
export type OutputValue = string | number | boolean | null | HeaderObject | readonly Outputs[];
export interface Outputs {
  readonly [name: string]: OutputValue;
}

export type StepOutputs = Outputs & { readonly results: readonly Outputs[] };

function headersOf({ head }: Result, show: (header: Pair) => string): HeaderObject {
  return Object.fromEntries(
    Object.entries(head?.headers ?? {}).map(([name, lines = []]) => {
      const shown = lines.map((line) => show([name, line]));
      return [name, name === 'set-cookie' ? shown : shown.join(', ')];
    }),
  );
}

function commonOutputs(
  result: Row,
  { log, rows }: Run,
  headers: HeaderObject,
): Record<Exclude<keyof typeof OUTPUTS, 'body' | 'results'>, OutputValue> {
  const { head, error } = result;
  return {
    success: hasPassed(result),
    status: head?.status ?? null,
    headers,
    url: (head?.request.url ?? result.url)?.href ?? '',
    dest: result.dest ?? '',
    changed: result.changed ?? false,
    bytes: result.bytes,
    attempts: result.attempts,
    duration: Math.round(result.duration),
    error: error ? log.clean(rows.length > 1 ? describeFailure(result) : error.sentence) : '',
    errorCode: error?.code ?? '',
  };
}

/** Which match of a glob a request sent. An entry of `requests` has one row, so it lists them all. */
function uploadOutputs(row: Row, { isFlow, log }: Run): Outputs {
  const uploads = uploadsOf(row.entry);
  if (uploads.length === 0) return {};
  const named = (upload: Result): Outputs => ({
    uploadFile: log.secrets.scrub(uploadedPath(upload)),
  });
  if (!isFlow) return named(row);
  return { uploads: uploads.map((upload) => ({ ...named(upload), success: !upload.error })) };
}

/** One item of `results`. People print that output whole, so it holds no secrets. */
function listed(result: Row, run: Run, isUnsure: boolean): Outputs {
  const { secrets } = run.log;
  const url = result.head?.request.url ?? result.url;
  const captures = Array.from(result.captures ?? [], ([name, { text }]): Pair => {
    const kind = result.settings?.capture.find((capture) => capture.name === name)?.subject.kind;
    if (kind === 'cookie' || result.disclosure?.maskedCaptures.has(name)) return [name, '***'];
    const nested = /^[[{]/.test(text) ? [...secretsIn(text)] : [];
    for (const value of nested) secrets.addPossible('', value, true);
    const isQuote = kind === 'url' || nested.length > 0;
    return [name, isQuote ? secrets.scrubQuote(text, text.length) : secrets.scrubValue(text)];
  });
  const isGuarded = isUnsure || Boolean(result.settings?.mask.length);
  const headers = url
    ? headersOf(result, (one) => showResponseHeader(one, url, secrets, isGuarded))
    : {};
  return {
    ...commonOutputs(result, run, headers),
    url: url ? secrets.scrub(showUrl(url)) : '',
    ...uploadOutputs(result, run),
    ...(result.items && {
      items: result.items.flatMap(rowsOf).map((item) => listed(item, run, isUnsure)),
    }),
    ...(run.settings?.only && { selected: !result.isUnselected }),
    ...Object.fromEntries(captures),
    ...(run.isFlow && {
      name: secrets.scrubValue(secrets.scrub(nameOf(result), false)),
      skipped: result.skipped !== undefined,
    }),
  };
}

/** `results` as JSON that an output can hold. With thousands of URLs the headers go first, and then all. */
export function fitResults(results: readonly Outputs[], log: Log): string {
  const fits = (json: string): boolean => Buffer.byteLength(json) <= LIMITS.outputBytes;
  const whole = JSON.stringify(results);
  if (fits(whole)) return whole;
  const brief = JSON.stringify(results, (name, value: unknown) =>
    name === 'headers' && typeof value === 'object' ? {} : value,
  );
  const kept = fits(brief) ? brief : '';
  log.warning(
    warning(
      'notKept',
      `The results output would be over 1 MiB, so it is left ${kept ? 'without headers' : 'empty'}. Split the URLs among several steps.`,
    ),
  );
  return kept;
}

function bodyOf(result: Result): string {
  const output = outputBody(result);
  return 'text' in output ? output.text : '';
}

/** The outputs that the user named. Where results share a name, the later one counts. */
function namedOutputs(results: readonly Result[], { captures }: Run): Outputs {
  // Entries may share a `successProperty`, which then speaks for them all.
  const unearned = new Set(
    results
      .filter((one) => !hasPassed(one) && !one.isLeftOut)
      .map((one) => one.settings?.successProperty),
  );
  const outputs = new Map<string, OutputValue>();
  for (const result of results.filter(({ skipped }) => skipped === undefined)) {
    const { destinationProperty, successProperty } = result.settings ?? {};
    for (const { name, words } of result.settings?.capture ?? [])
      if (words.has('optional') && !outputs.has(name)) outputs.set(name, '');
    if (destinationProperty) outputs.set(destinationProperty, bodyOf(result));
    if (successProperty && !unearned.has(successProperty)) outputs.set(successProperty, true);
  }
  // An entry's captures were set when it ended, so each spelling of a name is set again.
  const spellings = results.flatMap((result) => [...(result.captures?.keys() ?? [])]);
  for (const name of new Set([...outputs.keys(), ...spellings])) {
    const made = captures.find(name.toLowerCase());
    if (made) outputs.set(name, made.value.text);
  }
  for (const { name, value } of captures.latest) outputs.set(name, value.text);
  return Object.fromEntries(outputs);
}

export function outputsOf(run: Run): StepOutputs {
  const { rows, isFlow, leading } = run;
  // A secret that could not be hidden may be in any response's headers.
  const isUnsure = withItemRows(rows).some(hidesBody);
  const headers = headersOf(leading, ([, value]) => value);
  const note = leading.error ? uploadsNote(leading) : '';
  return {
    ...commonOutputs(leading, run, headers),
    ...(note && { error: run.log.clean(describeFailure(leading) + note) }),
    body: bodyOf(leading),
    results: rows.map((row) => listed(row, run, isUnsure)),
    ...namedOutputs(isFlow ? [...rows, leading] : [leading], run),
  };
}

function hidesBody({ disclosure }: Result): boolean {
  return disclosure?.body === 'withheld';
}

/** The outputs that are hidden whole. Any entry may have set one, but `body` is the leading one's. */
function maskedOutputs({ rows, leading }: Run): string[] {
  const captures = rows.flatMap(({ disclosure }) => [...(disclosure?.maskedCaptures ?? [])]);
  const bodies = rows.filter(hidesBody).flatMap((one) => one.settings?.destinationProperty ?? []);
  if (hidesBody(leading)) bodies.push('body');
  return [...captures, ...bodies].map((name) => name.toLowerCase());
}

/** The outputs for `--json`. No runner stands between them and a CI log, so secrets are hidden here: those in the outputs, and those that an error page repeats. */
export function outputsAsJson(outputs: Outputs, run: Run): string {
  const { rows, leading, log } = run;
  if (!rows.some(({ settings, error }) => error ?? settings?.mask.length))
    return `${JSON.stringify(outputs, null, 2)}\n`;
  const hiddenIn = new Map<unknown, Set<string>>([
    [outputs, new Set(maskedOutputs(run))],
    [outputs.headers, new Set(leading.disclosure?.maskedHeaders)],
  ]);
  function hide(this: unknown, name: string, value: unknown): unknown {
    if (hiddenIn.get(this)?.has(name.toLowerCase())) return Array.isArray(value) ? ['***'] : '***';
    const isText = typeof value === 'string' && name !== 'errorCode';
    return isText ? log.secrets.scrubValue(value) : value;
  }
  return `${JSON.stringify(outputs, hide, 2)}\n`;
}

function addSecretsIn(text: string, secrets: Secrets): void {
  for (const value of secretsIn(text)) secrets.addPossible('', value, true);
}

/** An entry's captures outlive its response, so their names must tell what looks like a credential. */
export function addCapturedSecrets({ settings, captures }: Result, secrets: Secrets): void {
  for (const capture of settings?.capture ?? []) {
    const value = captures?.get(capture.name);
    if (!value) continue;
    if (hasSecretName(capture, value)) secrets.addPossible('', value.text, true);
    secrets.addUrlsIn(value.text);
    addSecretsIn(value.text, secrets);
  }
}

/** A runner that prints every output must first learn the secrets in them. */
export function maskForDebugLog(outputs: Outputs, { rows, leading, log: { secrets } }: Run): void {
  for (const [name, values = []] of Object.entries(leading.head?.headers ?? {})) {
    if (!namesCredential(name) || /^set-cookie$|authenticate$/.test(name)) continue;
    for (const value of values) secrets.addPossible(name, value, true);
  }
  for (const result of rows) {
    addCapturedSecrets(result, secrets);
    if (result !== leading && !result.settings?.destinationProperty) continue;
    addSecretsIn(bodyOf(result), secrets);
  }
  for (const value of Object.values(outputs)) {
    secrets.maskWithin(typeof value === 'string' ? value : JSON.stringify(value));
  }
}
