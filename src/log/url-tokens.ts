import { tokensIn } from '../text/credential-signs.ts';
import { decodePercent } from '../text/decode.ts';

/** In a path, what follows these is a commit or a digest. */
const BEFORE_COMMIT =
  /^(commits?|statuses|compare|trees?|blobs?|archive|tarball|zipball|manifests)$/;
const COMMIT = /^(sha256:)?[\da-f]{40,64}(\.|$)/;

/** An id may be bare, or stand within a name such as `job-ID`. */
function tokensBesideIds(part: string, ids: ReadonlySet<string>): string[] {
  const tokens = tokensIn(part);
  const id = tokens.find((token) => ids.has(token));
  return id ? tokensBesideIds(part.replaceAll(id, ' '), ids) : tokens;
}

/** What looks like a token in a URL's host and path, and is neither a commit nor a known id. */
export function tokensInUrl(url: URL, ids: ReadonlySet<string>): string[] {
  const segments = url.pathname.split('/').map(decodePercent);
  const others = segments.filter(
    (segment, at) => !(BEFORE_COMMIT.test(segments[at - 1] ?? '') && COMMIT.test(segment)),
  );
  return [url.hostname, ...others].flatMap((part) => tokensBesideIds(part, ids));
}
