// From the text of the inputs to a job that has been checked as far as it can be without a request.
import { basename, posix } from 'node:path';
import { TaskError } from '../../base/errors.ts';
import { parseList } from '../../base/syntax/collections.ts';
import { Invalid, Problems } from '../../base/syntax/problems.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import { count, listing } from '../../base/text/format.ts';
import type { Pair } from '../../base/text/url.ts';
import type { Host } from '../../flow/host.ts';
import { type InputSource, lessOmitted, parseInputs, type ValuesOf } from '../../inputs/declare.ts';
import { keyPairProblem } from '../../inputs/pem.ts';
import { withPipesRead } from '../../inputs/pipes.ts';
import { addSecrets } from '../../inputs/rules/secret-values.ts';
import type { Log } from '../../secrets/log.ts';
import { endpointOf, objectUrl, parseS3, type Store } from '../s3/location.ts';
import { filesIn } from '../upload/folder.ts';
import { isRecord, type Place } from './record.ts';
import { checkHeaders, isAccessHeader, picksFiles, type Treatment, treatmentsBy } from './rules.ts';
import { ACCESS_INPUTS, type Deleting, SYNC_INPUTS, WORK_INPUTS } from './table.ts';

const LONGEST_KEY_BYTES = 1024;

export interface Source {
  /** Its path below the folder, and so its key below the prefix. */
  readonly name: string;
  readonly path: string;
  readonly size: number;
  readonly treatment: Treatment;
}

export interface Job {
  readonly place: Place;
  readonly store: Store;
  readonly access: Omit<ValuesOf<typeof ACCESS_INPUTS>, 'awsEndpoint'>;
  readonly headers: readonly Pair[];
  readonly sources: readonly Source[];
  readonly isExcluded: (name: string) => boolean;
  /** Throws if the inputs were plainly meant to spare one of these objects. */
  readonly checkRemovals: (removals: readonly Pick<Source, 'name'>[]) => void;
  /** The first lines of the log. */
  readonly notes: readonly string[];
  readonly deleting: Deleting;
  readonly dryRun: boolean;
}

export const showPlace = ({ bucket, prefix }: Place): string => `s3://${bucket}/${prefix}`;

function required(text: string): string {
  if (!text) throw new Invalid('is required, and is empty; is the variable set?');
  return text;
}

function parsePlace(text: string): Place {
  if (!/^s3:\/\//i.test(text))
    throw new Invalid("expected s3://bucket/prefix; another store's address goes in `awsEndpoint`");
  const { bucket, key } = parseS3(text);
  if (/(^|\/)\//.test(key)) throw new Invalid('has two slashes in a row; is a variable unset?');
  return { bucket, prefix: key === '' || key.endsWith('/') ? key : `${key}/` };
}

/** The client's key may stand in the same text as its certificate. */
async function readAccess(source: InputSource, problems: Problems) {
  const { values, given } = await parseInputs(ACCESS_INPUTS, source, problems);
  const { clientCert, clientKeyPassword } = values;
  let { clientKey } = values;
  if (clientCert && !given.has('clientKey')) {
    const table = { clientKey: ACCESS_INPUTS.clientKey };
    ({ clientKey } = (await parseInputs(table, () => source('clientCert'), new Problems())).values);
    if (!clientKey)
      problems.add('clientKey', 'is empty, and `clientCert` holds no key; is the secret set?');
  }
  const problem =
    clientCert && clientKey && keyPairProblem(clientCert, clientKey, clientKeyPassword);
  if (problem) problems.add(...problem);
  return { ...values, clientKey };
}

function checkKeys(sources: readonly Source[], { prefix }: Place): void {
  const long = sources.find(({ name }) => Buffer.byteLength(prefix + name) > LONGEST_KEY_BYTES);
  if (long)
    throw new TaskError('input', `The key for ${listing([long.name])} is over 1,024 bytes`, {
      hint: 'Shorten its path, or leave it out with `exclude`.',
    });
}

/** `previews/${{ vars.PR }}` with no such variable would delete the previews of all. */
function refuseDeletingOtherSyncs(removals: readonly Pick<Source, 'name'>[]): void {
  if (!removals.some(({ name }) => isRecord(name))) return;
  throw new TaskError(
    'input',
    '`to` ends in a slash, and `delete: all` would remove what another sync put below it',
    { hint: 'Is a variable unset? If this is meant, leave the slash out.' },
  );
}

/** Throws an `input` error with all that is wrong, or a `file` error. */
export async function readJob(
  { inputs, env, signal }: Pick<Host, 'inputs' | 'env' | 'signal'>,
  log: Log,
): Promise<Job> {
  const own: InputSource = (name) => (name in SYNC_INPUTS ? inputs(name) : '');
  const source = await withPipesRead(lessOmitted(SYNC_INPUTS, own), signal);
  const problems = new Problems();
  const { awsEndpoint, ...access } = await readAccess(source, problems);
  const isMisplaced = picksFiles(source('headers'));
  if (isMisplaced)
    problems.add(
      'headers',
      'takes one "Name: value" a line, for every file; for some files, use `rules`, as in "- { match: assets/**, headers: { Name: value } }"',
    );
  const rest: InputSource = (name) => (isMisplaced && name === 'headers' ? '' : source(name));
  const { values } = await parseInputs(WORK_INPUTS, rest, problems);
  const { from = '', to = '', headers = [], delete: deleting, dryRun } = values;
  addSecrets({ ...access, headers, auth: 'aws', env }, log.secrets);

  const root = problems.noting('from', () => parsePath(required(from)));
  const place = problems.noting('to', () => parsePlace(required(to)));
  const exclude = problems.noting('exclude', () => parseList(values.exclude ?? '', String));
  const store = problems.noting('awsEndpoint', () => ({
    endpoint: endpointOf({ endpoint: awsEndpoint, env }),
    region: access.awsRegion,
    env,
  }));
  if (store && place) problems.noting('awsRegion', () => objectUrl({ ...place, key: '' }, store));
  problems.noting('headers', () => {
    checkHeaders(headers);
  });
  problems.throwIfAny();
  if (!root || !place || !store) throw new Error('a wrong input was not reported');

  const rules = values.rules?.trim()
    ? await (await import('./read-rules.ts')).readRules(values.rules)
    : [];
  for (const rule of rules) addSecrets({ headers: [...rule.headers] }, log.secrets);
  const { files, note, isExcluded, exclusions } = filesIn(root, exclude, {
    workspace: env.GITHUB_WORKSPACE,
  });
  const treatmentOf = treatmentsBy(
    headers.filter((header) => !isAccessHeader(header)),
    rules,
  );
  const taken = files.filter(({ name }) => !isRecord(name));
  if (taken.length === 0) problems.add('from', "holds no file but a sync's record");
  const sources =
    problems.noting('rules', () =>
      taken.map(({ name, path, size }) => ({ name, path, size, treatment: treatmentOf(name) })),
    ) ?? [];
  const names = sources.map(({ name }) => name);
  for (const [at, rule] of rules.entries())
    problems.noting('rules', () => {
      rule.checkDepth(names, (name) => rules.slice(at + 1).some((one) => one.matches(name)));
    });
  problems.throwIfAny();
  checkKeys(sources, place);

  const records = files.filter(({ name }) => isRecord(name)).map(({ name }) => name);
  const idle = rules.flatMap(({ matches }, at) =>
    taken.some(({ name }) => matches(name)) ? [] : `Rule ${at + 1} matches no file.`,
  );
  const at = store.endpoint ? ` at ${store.endpoint.origin}` : '';
  const notes = [
    `Sync ${count(sources.length, 'file')} of ${from} to ${showPlace(place)}${at}`,
    ...(note ? [note] : []),
    ...(records.length > 0 ? [`Left out as a sync's record: ${listing(records)}.`] : []),
    ...idle,
  ];
  const checkRemovals = (removals: readonly Pick<Source, 'name'>[]): void => {
    for (const folder of [basename(root), posix.basename(place.prefix) || place.bucket])
      exclusions.refuseAstray(folder, removals);
    if (to.endsWith('/')) refuseDeletingOtherSyncs(removals);
  };
  const work = { headers, sources, isExcluded, checkRemovals, notes, deleting, dryRun };
  return { place, store, access, ...work };
}
