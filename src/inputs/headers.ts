import { suggestsCredential } from '../text/credential-signs.ts';
import type { Pair } from '../text/url.ts';
import { parsePairs } from './collections.ts';
import { Invalid } from './problems.ts';
import { HTTP_TOKEN } from './scalars.ts';

export function parseHeaderValue(value: string): string {
  if (/(?!\t)\p{Cc}/u.test(value)) {
    throw new Invalid(
      'a header value cannot hold a line break (CR, LF) or another control character',
    );
  }
  if (/[\u00a0\u200b\u202f\ufeff]/.test(value)) {
    throw new Invalid('the value holds a non-breaking or invisible space; retype it');
  }
  return value;
}

export function isContentLength([name]: Pair): boolean {
  return /^content-length$/i.test(name);
}

function parseHeader([name, text]: Pair): Pair {
  if (!HTTP_TOKEN.test(name) || /^'/.test(name)) {
    throw new Invalid('expected "Name: value", with no quotes, spaces or accents in the name');
  }
  const value = parseHeaderValue(text.trim());
  if (
    /^transfer-encoding$/i.test(name) ||
    (isContentLength([name, value]) && !/^\d+$/.test(value))
  ) {
    throw new Invalid(`${name} is set from the body; leave it out`);
  }
  const isBareScheme = /authorization$/i.test(name) && /^(bearer|basic|token)$/i.test(value);
  if (isBareScheme || (!value && suggestsCredential(name))) {
    throw new Invalid(`the credential in ${name} is empty; is the secret set?`);
  }
  return [name, value];
}

export function parseHeaders(text: string): Pair[] {
  return parsePairs(text, parseHeader, /[=:]/);
}
