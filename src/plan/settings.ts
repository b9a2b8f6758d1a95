import { KiB } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { verbFor } from '../verbs/index.ts';
import { checkCredentials } from './credentials.ts';
import { type InputSource, parseInputs } from '../inputs/declare.ts';
import { Problems } from '../inputs/problems.ts';
import { checkCombination } from './rules.ts';
import { addSecrets } from './secret-values.ts';
import type { Settings } from '../inputs/settings.ts';
import { INPUTS, type Inputs } from '../inputs/table.ts';

const WAITING_TIMEOUT_MS = 30_000;

function methodOf({ values, given }: Inputs): string {
  const hasBody = given.has('body') || given.has('uploadFile') || given.has('files');
  return values.method ?? (hasBody ? 'POST' : 'GET');
}

/** The client's key, which may stand in the same PEM text as its certificate. */
async function clientKeyOf(
  { values, given }: Inputs,
  source: InputSource,
  problems: Problems,
): Promise<string | undefined> {
  if (!values.clientCert) return undefined;
  const { keyPairProblem, parsePrivateKey } = await import('../inputs/pem.ts');
  let key = values.clientKey;
  try {
    if (!given.has('clientKey')) key = parsePrivateKey(source('clientCert').trim());
  } catch {
    problems.add('clientKey', 'is empty, and `clientCert` holds no key; is the secret set?');
  }
  const problem = key && keyPairProblem(values.clientCert, key, values.clientKeyPassword);
  if (problem) problems.add(...problem);
  return key;
}

function settleDefaults(inputs: Inputs): Settings {
  const { values, given } = inputs;
  const { url = [], dest, waitFor = 0 } = values;
  const method = methodOf(inputs);
  const downloads = method === 'GET' && Boolean(dest ?? values.extract);
  const bodyNames = ['body', values.destinationProperty?.toLowerCase()];
  return {
    ...values,
    url,
    method,
    waitFor,
    dest: url.length > 1 && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
    destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
    timeout: values.timeout ?? (waitFor ? WAITING_TIMEOUT_MS : 0),
    retries: waitFor ? 0 : (values.retries ?? (downloads ? 2 : 0)),
    summary: values.summary ?? (waitFor > 0 || given.has('requests')),
    concurrency: values.concurrency ?? (given.has('requests') ? 1 : 8),
    maxSize: values.maxSize ?? Infinity,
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
      !given.has('expectStatus'),
  };
}

/** Reads and checks every input. Throws one `input` error that lists all that is wrong. */
export async function readSettings(source: InputSource, log: Log): Promise<Settings> {
  const problems = new Problems();
  const inputs = await parseInputs(INPUTS, source, problems);
  const clientKey = await clientKeyOf(inputs, source, problems);
  const settings = { ...settleDefaults(inputs), clientKey };
  addSecrets(settings, source, log.secrets);

  checkCombination(inputs, problems);
  checkCredentials(inputs, problems);
  verbFor(settings.method).check(settings, inputs.given, problems);
  problems.throwIfAny();

  if (settings.insecure) {
    log.warning(
      '`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.',
    );
  }
  for (const warning of problems.warnings) log.warning(warning);
  return settings;
}
