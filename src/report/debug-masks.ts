import { addJsonSecrets } from '../plan/secret-values.ts';
import { leadingResult } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { outputBody } from '../checks/received.ts';
import { namesCredential } from '../text/credential-signs.ts';
import type { Outputs } from './outputs.ts';

/** A field of a form, or of a link's query. */
const PARAMETER = /(?:^|[?&;]|\\u0026)([\w-]{1,100})=([^\s&"'<>\\]+)/g;

/** In a debug run the runner prints every output, so it must first learn the secrets in them. */
export function maskForDebugLog(outputs: Outputs, { results, log: { secrets } }: Run): void {
  const leading = leadingResult(results);
  for (const [name, values = []] of Object.entries(leading.head?.headers ?? {})) {
    if (!namesCredential(name) || /^set-cookie$|authenticate$/.test(name)) continue;
    for (const value of values) secrets.addPossible(name, value, true);
  }
  const body = outputBody(leading);
  if ('text' in body) {
    if (/^\s*[[{]/.test(body.text)) addJsonSecrets(body.text, secrets);
    for (const [, name = '', value = ''] of body.text.matchAll(PARAMETER)) {
      if (namesCredential(name)) secrets.addPossible(name, value, true);
    }
  }
  for (const value of Object.values(outputs)) {
    secrets.maskWithin(typeof value === 'string' ? value : JSON.stringify(value));
  }
}
