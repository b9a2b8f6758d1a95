// Puts the inputs and the rules of all features together.
import type { Environment } from '../base/environment.ts';
import type { Problems } from '../base/syntax/problems.ts';
import * as aws from '../features/aws/inputs.ts';
import * as dryRun from '../features/dry-run/inputs.ts';
import * as openapi from '../features/openapi/inputs.ts';
import * as pack from '../features/pack/inputs.ts';
import * as paginate from '../features/paginate/inputs.ts';
import * as repeat from '../features/repeat/inputs.ts';
import * as signing from '../features/signing/inputs.ts';
import * as suite from '../features/suite/inputs.ts';
import * as wait from '../features/wait/inputs.ts';
import type { Secrets } from '../secrets/secrets.ts';
import * as core from './core.ts';
import type { Parsed, Table, ValuesOf } from './declare.ts';

/** What most people need comes first, in the groups and in each of them. */
const GROUPS = {
  Request: { ...core.request, ...pack.rows },
  Authentication: { ...core.authentication, ...aws.rows, ...signing.rows },
  'Checks and captures': { ...core.checks, ...openapi.rows },
  'Waiting, retries and time limits': { ...wait.rows, ...repeat.rows, ...core.timing },
  Downloads: core.downloads,
  Signatures: core.signatures,
  'Several requests': { ...core.lists, ...suite.rows, ...paginate.rows, ...core.together },
  'For later steps': core.laterSteps,
  'Log and reports': { ...core.reports, ...dryRun.rows },
  'Redirects, proxies and TLS': core.network,
  "For Ant's HTTP tasks": core.ant,
};
export const INPUT_GROUPS: Readonly<Record<string, Table>> = GROUPS;

/** The intersection of the members of an object. */
type Merged<T> = { [K in keyof T]: (member: T[K]) => void }[keyof T] extends (
  all: infer All,
) => void
  ? All
  : never;

/** Each input is declared once. `action.yml`, `--help` and the reference come from this. */
export const INPUTS = Object.assign({}, ...Object.values(GROUPS)) as Merged<typeof GROUPS>;

/** What a feature's `inputs.ts` may export beside its `rows`. */
interface Feature {
  /** Notes what is wrong in how its inputs go with the others. */
  readonly check: (inputs: core.Checked<typeof INPUTS>, problems: Problems) => void;
  /** What it changes in a request that uses it, ahead of the usual defaults. */
  readonly defaults?: (inputs: Inputs) => core.Settled<typeof INPUTS> | undefined;
  /** Makes its secrets known, before anything is logged. */
  readonly addSecrets?: (values: Partial<Values & Pick<Inputs, 'env'>>, secrets: Secrets) => void;
  /** Its phrases in the first line that is logged of a request. */
  readonly describe?: (values: Values) => string[];
}

export const FEATURES: readonly Feature[] = [paginate, wait, repeat, aws, signing, openapi];

export type InputName = keyof typeof INPUTS;
export type Values = ValuesOf<typeof INPUTS>;
export type Inputs = Parsed<typeof INPUTS> & {
  readonly env: Environment;
  readonly asCurl?: boolean;
};

/** A capture or another output that the user names takes the place of one of these. */
export const OVERVIEW_OUTPUTS = {
  passed: 'How many requests passed. Each item of `forEach` counts.',
  failed: 'How many requests failed, including those with `failOnError: false`.',
  skipped: 'How many requests were skipped, or were stopped because another failed.',
  report: 'A few lines of plain text for a chat message, without secrets.',
  signedBy: 'The identity whose signature was verified. If there are several, each has a line.',
} as const;

export const OUTPUTS = {
  success: '`true` or `false`.',
  status: 'The HTTP status, or empty if there is none.',
  body: 'The body as it was received, even if the request failed. It is empty if the body went to `dest`, is binary, or is over 1 MiB.',
  headers:
    'The response headers as a JSON object, with names in lower case. The values of a repeated header are joined with `, `, but `set-cookie` is an array.',
  url: 'The final URL, without a user name or password. Its query is kept, even a signed one.',
  dest: 'The absolute path of the saved file.',
  changed: 'Whether this step wrote `dest` or, without one, unpacked the file.',
  bytes: 'How many bytes of the body were received.',
  attempts: 'How many attempts were made.',
  duration: 'How long all attempts took, in milliseconds.',
  error: 'The cause of a failure, and what to try. It is empty on success.',
  errorCode: 'A stable code for the failure. It is empty on success.',
  results:
    'A JSON array with an object for each URL or entry, in order. The keys are named like these outputs, but there is no `body`. An entry also has `name` and `skipped`, and a file from a glob has `uploadFile`.',
} as const;
