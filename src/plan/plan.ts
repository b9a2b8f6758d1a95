import { KiB } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { verbFor } from '../verbs/index.ts';
import { checkCredentials } from '../inputs/credentials.ts';
import { type InputSource, parseInputs } from '../inputs/declare.ts';
import { isPipe } from '../inputs/files.ts';
import { Problems } from '../inputs/problems.ts';
import { checkCombination } from './rules.ts';
import { addSecrets } from './secret-values.ts';
import { INPUTS, type Inputs, type Values } from '../inputs/table.ts';

const WAITING_TIMEOUT_MS = 30_000;

type Present<Name extends keyof Values> = { readonly [Key in Name]: NonNullable<Values[Key]> };

/** The inputs, checked, with every default settled. Durations are milliseconds, and 0 is none. */
export type Task = Values &
  Present<'url' | 'method' | 'timeout' | 'retries' | 'waitFor' | 'summary' | 'maxSize'> &
  Present<'expect' | 'abortIf' | 'capture' | 'mask' | 'mirrors' | 'headers'> & {
    readonly blockBytes: number;
    /** The user left `interval` alone, so a closed port may be tried sooner. */
    readonly pollsQuickly: boolean;
    /** A file is to be saved, and the user left it to us which statuses bring one. */
    readonly wantsFile: boolean;
  };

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

function settleDefaults(inputs: Inputs): Task {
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
    summary: values.summary ?? waitFor > 0,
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

/** These take text or a path, and a shell's `<(command)` makes that path a pipe. */
const TEXT_OR_PATH = ['checksum', 'caCert', 'clientCert', 'clientKey'];

export async function withPipesRead(
  source: InputSource,
  signal: AbortSignal,
): Promise<InputSource> {
  const piped = TEXT_OR_PATH.filter((name) => source(name) && isPipe(source(name).trim()));
  return piped.length > 0
    ? (await import('../inputs/pipes.ts')).readPipes(piped, source, signal)
    : source;
}

/** Reads and checks every input. Throws one `input` error that lists all that is wrong. */
export async function readTask(source: InputSource, log: Log): Promise<Task> {
  const problems = new Problems();
  const inputs = await parseInputs(INPUTS, source, problems);
  const clientKey = await clientKeyOf(inputs, source, problems);
  const task = { ...settleDefaults(inputs), clientKey };
  addSecrets(task, source, log.secrets);

  checkCombination(inputs, problems);
  checkCredentials(inputs, problems);
  verbFor(task.method).check(task, inputs.given, problems);
  problems.throwIfAny();

  if (task.insecure) {
    log.warning(
      '`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.',
    );
  }
  for (const warning of problems.warnings) log.warning(warning);
  return task;
}
