// How the step's inputs serve as an entry's defaults.
import { isAuthorization, isContentType } from '../inputs/headers.ts';
import type { InputName, Inputs, Values } from '../inputs/table.ts';
import { namesCredential } from '../text/credential-signs.ts';
import type { Pair } from '../text/url.ts';
import { sendsForm } from '../verbs/index.ts';
import type { OwnInputs } from './settings/read.ts';
import { isMaskable } from './settings/rules.ts';

const CREDENTIALS = ['auth', 'username', 'password', 'token', 'audience'] as const;
const CERTIFICATE = ['clientCert', 'clientKey', 'clientKeyPassword'] as const;

/** An entry that has the first input does not inherit the others, which would contradict it. */
const DISPLACES: readonly (readonly [InputName, readonly InputName[]])[] = [
  ['body', ['uploadFile', 'files', 'params']],
  ['uploadFile', ['body', 'files', 'params']],
  ['files', ['body', 'uploadFile']],
  ['params', ['body']],
  ['token', CREDENTIALS],
  ['username', ['token', 'audience']],
  ['password', ['token', 'audience']],
  ['clientCert', CERTIFICATE],
];

function withheld(step: Values, { values, given }: OwnInputs, isTrusted: boolean): InputName[] {
  const names = DISPLACES.flatMap(([name, others]) => (given.has(name) ? others : []));
  const hasLogin = given.has('username') || given.has('password');
  if (hasLogin && step.auth !== 'digest') names.push('auth');
  if (given.has('auth') && values.auth !== 'oidc') names.push('audience');
  if (values.headers?.some(isAuthorization)) names.push(...CREDENTIALS);
  if (isTrusted) return names;
  if (!sendsForm(values.method ?? step.method)) names.push('params');
  return [...names, ...CREDENTIALS, ...CERTIFICATE, 'signingKey', 'headers', 'query'];
}

export function hasCredentials({ values, given }: Inputs): boolean {
  const isGiven = [...CREDENTIALS, ...CERTIFICATE, 'signingKey' as const].some((name) =>
    given.has(name),
  );
  const pairs = [...(values.headers ?? []), ...(values.query ?? [])];
  return isGiven || pairs.some(([name]) => namesCredential(name));
}

function mergedByName(
  inherited: readonly Pair[] = [],
  own: readonly Pair[] = [],
  keyOf: (name: string) => string,
): Pair[] {
  const replaced = new Set(own.map(([name]) => keyOf(name)));
  return [...inherited.filter(([name]) => !replaced.has(keyOf(name))), ...own];
}

function headersOf(inherited: Values['headers'], { values, given }: OwnInputs): Pair[] {
  const isDisplaced = (header: Pair): boolean =>
    (isAuthorization(header) && CREDENTIALS.some((name) => given.has(name))) ||
    (isContentType(header) && given.has('contentType'));
  const kept = inherited?.filter((header) => !isDisplaced(header));
  return mergedByName(kept, values.headers, (name) => name.toLowerCase());
}

/** The step may mask the outputs of any entry, and each entry masks those that it has. */
function masksOf(stepMask: Values['mask'] = [], values: Values, own: OwnInputs): string[] {
  const captured = values.capture?.map(({ name }) => name) ?? [];
  const outputs = [values.destinationProperty, ...captured];
  return [...stepMask.filter((name) => isMaskable(name, outputs)), ...(own.values.mask ?? [])];
}

/** An entry's whole inputs. Unless its URL `isTrusted`, the step's secrets are left out. */
export function inherit(step: Inputs, own: OwnInputs, isTrusted: boolean): Inputs {
  const dropped = withheld(step.values, own, isTrusted);
  const isCleared = (name: InputName): boolean => name in own.values && !own.given.has(name);
  const absent = [...step.given].filter((name) => dropped.includes(name) || isCleared(name));
  const defaults: Values = {
    ...step.values,
    ...Object.fromEntries(absent.map((name) => [name, undefined])),
  };
  const values = { ...defaults, ...own.values };
  const inherited = [...step.given].filter(
    (name) => !absent.includes(name) && !own.given.has(name),
  );
  return {
    values: {
      ...values,
      headers: headersOf(defaults.headers, own),
      query: mergedByName(defaults.query, own.values.query, (name) => name),
      mask: masksOf(step.values.mask, values, own),
    },
    given: new Set([...inherited, ...own.given]),
    inherited: new Set(inherited),
  };
}
