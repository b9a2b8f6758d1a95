import { LIMITS } from '../limits.ts';
import { isPlainPhrase, isPlainWord, namesCredential } from '../text/credential-signs.ts';
import { isMemberName, parseJson, scanJson } from '../text/json.ts';
import type { Secrets } from './secrets.ts';

const FORM_FIELD = /(?:^|&)([\w-]{1,100})=([^\s&]+)/g;

function unquoted(token: string): string {
  const value = token.startsWith('"') ? parseJson(token) : undefined;
  return typeof value === 'string' ? value : token.replace(/^["']|["']$/g, '');
}

/** Finds values at any depth under a telling name. Broken JSON counts too: servers quote that most. */
export function secretsInJson(json: string): string[] {
  const found: string[] = [];
  const within: boolean[] = [];
  let isSecret = false;
  scanJson(json, (start, end) => {
    const token = json.slice(start, end);
    if (isMemberName(json, end)) {
      // In a query, `code` is OAuth's. In JSON it is mostly an error's or a country's.
      isSecret ||= unquoted(token) !== 'code' && namesCredential(unquoted(token));
      return;
    }
    if ('[{'.includes(token)) within.push(isSecret);
    else if (']}'.includes(token)) within.pop();
    else if (isSecret && !/^(true|false|null)$/.test(token)) found.push(unquoted(token));
    isSecret = within.at(-1) ?? false;
  });
  return found;
}

/** A login's answer holds tokens that the user may not have thought to mask. */
export function learnSecretsIn(body: string, secrets: Secrets): void {
  const start = body.slice(0, LIMITS.shownBytes + 8192);
  const values = /^\s*[[{]/.test(start)
    ? secretsInJson(start)
    : [...start.matchAll(FORM_FIELD)].flatMap(([, name = '', value = '']) =>
        namesCredential(name) ? [value] : [],
      );
  for (const value of values) {
    // A refusal may well say "password": "is too short".
    const isProse = isPlainWord(value) || (value.includes(' ') && isPlainPhrase(value));
    if (!isProse) secrets.addPossible('', value, true);
  }
}
