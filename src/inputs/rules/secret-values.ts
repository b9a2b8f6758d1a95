import { secretsIn, secretsWithin } from '../../secrets/body-secrets.ts';
import { SHORTEST } from '../../secrets/secret-index.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import {
  isNamedParameter,
  isPlainWord,
  looksLikeToken,
  looksSecret,
  namesSecret,
  suggestsCredential,
} from '../../secrets/credential-signs.ts';
import { PLACEHOLDER } from '../../base/templates/placeholder.ts';
import type { Pair } from '../../base/text/url.ts';
import { givenLogin } from '../credentials.ts';
import type { InputSource } from '../declare.ts';
import { FEATURES, type Inputs, type Values } from '../table.ts';

function addBodySecrets(body: string, secrets: Secrets): void {
  secrets.addFields(secretsIn(body));
  if (/^\s*[[{<]/.test(body)) return;
  for (const [name, value] of new URLSearchParams(body)) {
    if (isNamedParameter(name, value)) secrets.addPossible(name, value);
  }
}

function addHeaderSecrets(name: string, value: string, secrets: Secrets): void {
  if (/^cookie$/i.test(name)) {
    secrets.addCookies(value);
    return;
  }
  const credential = value.replace(/^(bearer|basic|token)\s+/i, '');
  if (!namesSecret(name)) {
    const isOdd = suggestsCredential(name) && looksLikeToken(value);
    if (isOdd || looksSecret(name, credential)) secrets.addPossible(name, credential);
    return;
  }
  // The runner drops each job output that holds a masked value, be it `main`.
  if (isPlainWord(credential) && credential.length >= SHORTEST)
    secrets.addPossible(name, credential);
  else secrets.addCredential(credential);
  if (/^basic\s/i.test(value)) {
    const login = Buffer.from(credential, 'base64').toString();
    secrets.addPossible(name, login.replace(/^[^:]*:/, ''));
  }
}

/** Makes every secret among the inputs known, before anything is logged. */
export function addSecrets(values: Partial<Values & Pick<Inputs, 'env'>>, secrets: Secrets): void {
  const login = givenLogin(values);
  if (login) secrets.addLogin(login);
  for (const feature of FEATURES) feature.addSecrets?.(values, secrets);
  for (const secret of [values.token, values.clientKeyPassword]) {
    if (secret) secrets.addCredential(secret);
  }
  for (const line of values.clientKey?.match(/^[\w+/=]{16,}$/gm) ?? []) secrets.addCredential(line);
  const { url = [], mirrors = [], proxy, checksum, signature, headers = [] } = values;
  for (const one of [...url, ...mirrors, proxy, checksum, signature]) {
    if (one instanceof URL) secrets.addUrl(one);
  }
  for (const [name, value] of headers) addHeaderSecrets(name, value, secrets);
  const parameters = [...(values.query ?? []), ...(values.params ?? [])];
  for (const [name, value] of parameters) {
    if (isNamedParameter(name, value)) secrets.addPossible(name, value);
  }
  for (const [, value] of [...headers, ...parameters]) secrets.addFields(secretsWithin(value));
  if (values.body) addBodySecrets(values.body, secrets);
}

/** Values that were rendered before any entry ran, without what stands for a capture or lacks one. */
export function lessPending<T extends Partial<Values>>(values: T, given: ReadonlySet<string>): T {
  // Without its name such a value is no secret as a whole, but the fields within it still are.
  const known = (pairs: readonly Pair[] = []): Pair[] =>
    pairs.map(([name, value]) => [value.search(PLACEHOLDER) < 0 ? name : '', value]);
  const lacksPassword = given.has('password') && values.password === undefined;
  return {
    ...values,
    username: lacksPassword ? undefined : values.username,
    headers: known(values.headers),
    query: known(values.query),
    params: known(values.params),
  };
}

/** The runner masks a secret URL in the very spelling that was typed. */
export function addTypedUrls(source: InputSource, secrets: Secrets): void {
  for (const name of ['url', 'mirrors', 'checksum', 'signature'] as const) {
    for (const line of source(name).split(/[\r\n]+/)) secrets.addTypedUrl(line.trim());
  }
}
