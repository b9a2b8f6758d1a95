import { suggestsCredential } from '../text/credential-signs.ts';
import type { Pair } from '../text/url.ts';
import { parsePairs, type Typed } from '../syntax/collections.ts';
import { AS_TYPED, type Fill } from '../syntax/fill.ts';
import { Invalid } from '../syntax/problems.ts';
import { HTTP_TOKEN } from '../syntax/scalars.ts';

export function parseHeaderValue(typed: string, fill: Fill): string | undefined {
  if (/[\u00a0\u200b\u202f\ufeff]/.test(typed)) {
    throw new Invalid('the value holds a non-breaking or invisible space; retype it');
  }
  if (!fill.isKnown(typed)) return undefined;
  const value = fill.field(typed);
  if (/(?!\t)\p{Cc}/u.test(value)) {
    throw new Invalid(
      'a header value cannot hold a line break (CR, LF) or another control character',
    );
  }
  return value.trim();
}

export function isContentLength([name]: Pair): boolean {
  return /^content-length$/i.test(name);
}

export function isContentType([name]: Pair): boolean {
  return /^content-type$/i.test(name);
}

export function isAuthorization([name]: Pair): boolean {
  return /^authorization$/i.test(name);
}

interface Typing {
  readonly headers: readonly Pair[] | undefined;
  readonly contentType: string | undefined;
}

/** Whether `contentType` says that the body is to go without one. */
export function isUntyped({ contentType }: Typing): boolean {
  return contentType?.toLowerCase() === 'none';
}

/** The body's media type, if the user gave one. The header wins. */
export function declaredType(values: Typing): string | undefined {
  const header = values.headers?.find(isContentType);
  return header?.[1] ?? (isUntyped(values) ? undefined : values.contentType);
}

/** Whether the type is multipart, and leaves the boundary to us. */
export function asksForParts(values: Typing): boolean {
  return /^multipart\/[\w-]+$/i.test(declaredType(values) ?? '');
}

function parseHeader([typedName, text]: Pair, fill: Fill): Pair[] {
  const name = fill.trustedText(typedName);
  if (!HTTP_TOKEN.test(name) || /^'/.test(name)) {
    throw new Invalid('expected "Name: value", with no quotes, spaces or accents in the name');
  }
  const value = parseHeaderValue(text.trim(), fill);
  if (value === undefined) return [];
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
  return [[name, value]];
}

export function parseHeaders(text: Typed, fill = AS_TYPED): Pair[] {
  return parsePairs(text, (pair) => parseHeader(pair, fill), /[=:]/).flat();
}
