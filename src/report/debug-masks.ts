import { secretsIn } from '../log/body-secrets.ts';
import type { Result } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { outputBody } from '../checks/received.ts';
import type { Secrets } from '../log/secrets.ts';
import { namesCredential } from '../text/credential-signs.ts';
import type { Outputs } from './outputs.ts';

function addSecretsIn(text: string, secrets: Secrets): void {
  for (const value of secretsIn(text)) secrets.addPossible('', value, true);
}

/** An entry's captures outlive its response, so their names and sources must tell what is secret. */
function addCapturedSecrets({ settings, captures }: Result, secrets: Secrets): void {
  for (const { name, subject } of settings?.capture ?? []) {
    const value = captures?.get(name)?.text;
    if (value === undefined) continue;
    const source = /([\w-]+)['"\]]*$/.exec(subject.text)?.[1] ?? '';
    // In JSON, `code` is mostly an error's or a country's.
    const telling = [name, source].find((word) => word !== 'code' && namesCredential(word));
    if (telling) secrets.addPossible(telling, value, true);
    secrets.addUrlsIn(value);
    addSecretsIn(value, secrets);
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
    const body = outputBody(result);
    if ('text' in body) addSecretsIn(body.text, secrets);
  }
  for (const value of Object.values(outputs)) {
    secrets.maskWithin(typeof value === 'string' ? value : JSON.stringify(value));
  }
}
