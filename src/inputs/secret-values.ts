import { type Secrets, suggestsCredential } from '../report/secrets.ts';
import { isMemberName, parseJson, scanJson } from '../text/json.ts';
import { givenLogin } from './credentials.ts';
import type { Values } from './table.ts';

function unquoted(token: string): string {
  const value = token.startsWith('"') ? parseJson(token) : undefined;
  return typeof value === 'string' ? value : token.replace(/^["']|["']$/g, '');
}

/** Finds values at any depth under a telling name. Broken JSON counts too: servers quote that most. */
function addJsonSecrets(json: string, secrets: Secrets): void {
  const within: boolean[] = [];
  let isSecret = false;
  scanJson(json, (start, end) => {
    const token = json.slice(start, end);
    if (isMemberName(json, end)) {
      isSecret ||= suggestsCredential(unquoted(token));
      return;
    }
    if ('[{'.includes(token)) within.push(isSecret);
    else if (']}'.includes(token)) within.pop();
    else if (isSecret && !/^(true|false|null)$/.test(token))
      secrets.addPossible('', unquoted(token));
    isSecret = within.at(-1) ?? false;
  });
}

function addBodySecrets(body: string, secrets: Secrets): void {
  if (/^\s*[[{]/.test(body)) {
    addJsonSecrets(body, secrets);
    return;
  }
  for (const [name, value] of new URLSearchParams(body)) {
    if (suggestsCredential(name)) secrets.addPossible(name, value);
  }
}

/** Makes every secret among the inputs known, before anything is logged. */
export function addSecrets(values: Values, secrets: Secrets): void {
  secrets.expectsMore = Boolean(values.mask?.length);
  const login = givenLogin(values);
  if (login) secrets.addLogin(login);
  for (const secret of [values.token, values.clientKeyPassword]) {
    if (secret) secrets.addCredential(secret);
  }
  for (const line of values.clientKey?.match(/^[\w+/=]{16,}$/gm) ?? []) secrets.addCredential(line);
  for (const url of [
    ...(values.url ?? []),
    ...(values.mirrors ?? []),
    values.proxy,
    values.checksum,
  ]) {
    if (url instanceof URL) secrets.addUrl(url);
  }
  for (const [name, value] of values.headers ?? []) {
    if (/^cookie$/i.test(name)) secrets.addCookies(value);
    // Often a commit hash, which masking would hide for the rest of the job.
    else if (/idempoten|cache/i.test(name) && suggestsCredential(name))
      secrets.addPossible(name, value);
    else if (suggestsCredential(name)) {
      const credential = value.replace(/^(bearer|basic|token)\s+/i, '');
      secrets.addCredential(credential);
      if (/^basic\s/i.test(value)) {
        secrets.addPossible(
          name,
          Buffer.from(credential, 'base64')
            .toString()
            .replace(/^[^:]*:/, ''),
        );
      }
    }
  }
  for (const [name, value] of [...(values.query ?? []), ...(values.params ?? [])]) {
    if (suggestsCredential(name)) secrets.addPossible(name, value);
  }
  if (values.body) addBodySecrets(values.body, secrets);
}
