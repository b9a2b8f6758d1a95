import { namedStatuses } from '../conditions/condition.ts';
import { KiB } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { slipsInRequest } from '../slips/requests.ts';
import { slipsInText } from '../slips/typed-text.ts';
import { isProbe } from '../text/url.ts';
import { verbFor } from '../verbs/index.ts';
import { checkCredentials } from './credentials.ts';
import { type InputSource, parseInputs } from '../inputs/declare.ts';
import type { Fill } from '../inputs/fill.ts';
import { declaredType } from '../inputs/headers.ts';
import { type Problems, problemsOf } from '../inputs/problems.ts';
import type { OwnInputs } from './inherit.ts';
import type { PlannedRequest } from './request.ts';
import { checkCombination } from './rules.ts';
import { addSecrets } from './secret-values.ts';
import { checkSigning } from './signing.ts';
import type { Settings } from '../inputs/settings.ts';
import { type InputName, INPUTS, type Inputs } from '../inputs/table.ts';

const WAITING_TIMEOUT_MS = 30_000;

function methodOf({ values, given }: Inputs): string {
  const hasBody = given.has('body') || given.has('uploadFile') || given.has('files');
  return values.method ?? (hasBody ? 'POST' : 'GET');
}

/** The client's key, which may stand in the same PEM text as its certificate. */
async function clientKeyOf(
  { values, given }: OwnInputs,
  source: InputSource,
  problems: Problems,
  fill: Fill,
): Promise<string | undefined> {
  if (!values.clientCert) return undefined;
  const { keyPairProblem } = await import('../inputs/pem.ts');
  let key = values.clientKey;
  try {
    if (!given.has('clientKey'))
      key = await INPUTS.clientKey.kind.parse(source('clientCert').trim(), fill);
  } catch {
    problems.add('clientKey', 'is empty, and `clientCert` holds no key; is the secret set?');
  }
  const problem = key && keyPairProblem(values.clientCert, key, values.clientKeyPassword);
  if (problem) problems.add(...problem);
  return key;
}

export function settleDefaults(inputs: Inputs): Settings {
  const { values, given } = inputs;
  const { url = [], dest, waitFor = 0 } = values;
  const method = methodOf(inputs);
  const downloads = method === 'GET' && Boolean(dest ?? values.extract);
  const bodyNames = ['body', values.destinationProperty?.toLowerCase()];
  const isSeveral = url.length > 1 || values.uploadFile?.matches !== undefined;
  const named = namedStatuses(values.expect ?? []);
  return {
    ...values,
    url,
    method,
    waitFor,
    dest: isSeveral && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
    destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
    timeout: values.timeout ?? (waitFor ? WAITING_TIMEOUT_MS : 0),
    retries: waitFor ? 0 : (values.retries ?? (downloads ? 2 : 0)),
    summary: values.summary ?? (waitFor > 0 || given.has('requests')),
    concurrency: values.concurrency ?? (given.has('requests') ? 1 : 8),
    maxSize: values.maxSize ?? Infinity,
    expectStatus: [...values.expectStatus, ...named.map((status) => [status, status] as const)],
    expect: values.expect ?? [],
    abortIf: values.abortIf ?? [],
    capture: values.capture ?? [],
    mask: (values.mask ?? [])
      .map((name) => name.toLowerCase())
      .map((name) => (bodyNames.includes(name) ? 'body' : name)),
    mirrors: values.mirrors ?? [],
    headers: values.headers ?? [],
    blockBytes: values.blockSize * KiB,
    pollsQuickly: !given.has('interval'),
    wantsFile:
      downloads &&
      (dest?.kind !== 'device' || Boolean(values.extract)) &&
      values.useResponseCode &&
      !given.has('expectStatus') &&
      named.every((status) => status === 200),
  };
}

async function withClientKey<T extends OwnInputs>(
  inputs: T,
  source: InputSource,
  problems: Problems,
  fill: Fill,
): Promise<T> {
  const clientKey = await clientKeyOf(inputs, source, problems, fill);
  return clientKey ? { ...inputs, values: { ...inputs.values, clientKey } } : inputs;
}

/** Reads each of the step's inputs by itself. */
export async function readInputs(
  source: InputSource,
  problems: Problems,
  fill: Fill,
): Promise<Inputs> {
  return withClientKey(await parseInputs(INPUTS, source, problems, fill), source, problems, fill);
}

/** Reads the inputs that an entry names. */
export async function readOwnInputs(
  names: readonly InputName[],
  source: InputSource,
  problems: Problems,
  fill: Fill,
): Promise<OwnInputs> {
  const table: Partial<typeof INPUTS> = Object.fromEntries(
    names.map((name) => [name, INPUTS[name]]),
  );
  return withClientKey(
    await parseInputs(table as typeof INPUTS, source, problems, fill),
    source,
    problems,
    fill,
  );
}

export interface Reading {
  readonly source: InputSource;
  readonly fill: Fill;
  readonly problems: Problems;
  readonly log: Log;
}

/** The body comes last, since its type says how values are escaped in it. */
export function withBodyFilled(inputs: Inputs, { fill, problems }: Reading): Inputs {
  const { values } = inputs;
  let body: string | undefined;
  try {
    body = values.body && fill.body(values.body, declaredType(values));
  } catch (error) {
    for (const problem of problemsOf(error)) problems.add('body', problem);
  }
  return { ...inputs, values: { ...values, body } };
}

/** Makes a request's settings of its inputs, and notes what is wrong in how they go together. */
export function settle(typed: Inputs, reading: Reading): Settings {
  const { source, problems, log } = reading;
  const inputs = withBodyFilled(typed, reading);
  const settings = settleDefaults(inputs);
  addSecrets(settings, source, log.secrets);
  if (settings.insecure) {
    problems.warnings.add(
      '`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.',
    );
  }
  checkCombination(inputs, problems);
  checkCredentials(inputs, problems);
  checkSigning(inputs, problems);
  verbFor(settings.method).check(settings, inputs.given, problems);
  for (const slip of [
    ...slipsInText(source, inputs.given),
    ...slipsInRequest(settings, inputs.given),
  ])
    problems.warnings.add(slip);
  return settings;
}

export function requestFor(url: URL, settings: Settings): PlannedRequest {
  if (!isProbe(url)) return { url, settings };
  // Among other URLs, a port succeeds on its own terms: there is nothing to check or to save.
  const unsaved = { dest: undefined, extract: undefined, checksum: undefined };
  return {
    url,
    settings: { ...settings, ...unsaved, expect: [], abortIf: [], capture: [], mirrors: [] },
  };
}
