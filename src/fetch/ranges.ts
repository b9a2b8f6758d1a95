import type { Pair } from '../text/url.ts';
import { type ByteRange, contentRange } from '../transport/message/content-range.ts';
import { type Head, hasHeader, headerOf, parseHttpDate } from '../transport/message/message.ts';
import { isSameResource, strongEtag } from '../transport/message/resource.ts';

/** What tells this version of a file from every other (RFC 9110, 8.8.2.2 and 13.1.5). */
function strongValidator(head: Head): string | undefined {
  if (head.headers.etag) return strongEtag(head);
  const modified = headerOf(head, 'last-modified');
  // A file may change twice within the second in which it was served.
  const age = (parseHttpDate(headerOf(head, 'date')) ?? NaN) - (parseHttpDate(modified) ?? NaN);
  return age >= 1000 ? modified : undefined;
}

function isEncoded(head: Head): boolean {
  return (headerOf(head, 'content-encoding') ?? 'identity').toLowerCase() !== 'identity';
}

/** Asks for further parts of the file that a first response began, and knows them when they come. */
export class Version {
  readonly #first: Head;
  readonly #hasChecksum: boolean;

  constructor(first: Head, hasChecksum: boolean) {
    this.#first = first;
    this.#hasChecksum = hasChecksum;
  }

  get #validator(): string | undefined {
    return strongValidator(this.#first);
  }

  /** Whether parts from several responses may be joined at all. */
  get isJoinable(): boolean {
    const first = this.#first;
    const isWhole = first.status === 200 && !hasHeader(first.request.headers, /^range$/i);
    return isWhole && !isEncoded(first) && (this.#validator !== undefined || this.#hasChecksum);
  }

  headersFrom(start: number): Pair[] {
    const range: Pair = ['Range', `bytes=${start}-`];
    return this.#validator ? [range, ['If-Range', this.#validator]] : [range];
  }

  /** The range that a response holds, if it is of this version and begins at `start`. */
  rangeIn(
    part: Head,
    start: number,
    total: number | undefined,
  ): (ByteRange & { total: number }) | undefined {
    const range = part.status === 206 && !isEncoded(part) ? contentRange(part) : undefined;
    if (
      range?.start !== start ||
      range.total === undefined ||
      range.total !== (total ?? range.total)
    )
      return undefined;
    return this.#isSameVersion(part) ? { ...range, total: range.total } : undefined;
  }

  /** A server may ignore `If-Range`, so the part must show the validator itself. */
  #isSameVersion(part: Head): boolean {
    const first = this.#first;
    const differs = (name: string): boolean =>
      Boolean(first.headers[name] && part.headers[name]) &&
      headerOf(first, name) !== headerOf(part, name);
    if (this.#hasChecksum) return !differs('etag');
    // A validator holds for one resource only, and a redirect may lead to another by now.
    if (!isSameResource(part.request.url, first.request.url) || differs('last-modified'))
      return false;
    return headerOf(part, first.headers.etag ? 'etag' : 'last-modified') === this.#validator;
  }
}
