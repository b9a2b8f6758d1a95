// What the requests of an upload in parts hold, and what their answers say.
import { hash } from 'node:crypto';
import type { Pair } from '../../../base/text/url.ts';
import { escaped } from '../xml.ts';

export type Call = 'create' | 'part' | 'complete' | 'look' | 'abort';

/** The first pattern that fits a header says which calls get it. Any other goes with all of them. */
const ROUTES: readonly (readonly [RegExp, readonly Call[] | 'all'])[] = [
  [/^content-length$/i, []],
  [/^expect$/i, ['part']],
  [/^if-/i, ['complete']],
  [/^x-amz-server-side-encryption-customer-/i, ['create', 'part', 'complete', 'look']],
  [/^x-amz-(request-payer|expected-bucket-owner|security-token|date)$/i, 'all'],
  [/^(content-|cache-control$|expires$|x-amz-|x-goog-(meta-|acl$|storage-class$))/i, ['create']],
];

export function headersFor(call: Call, headers: readonly Pair[]): Pair[] {
  return headers.filter(([name]) => {
    const calls = ROUTES.find(([pattern]) => pattern.test(name))?.[1] ?? 'all';
    return calls === 'all' || calls.includes(call);
  });
}

export function completionOf(etags: readonly string[]): Buffer {
  const parts = etags.map(
    (etag, at) => `<Part><PartNumber>${at + 1}</PartNumber><ETag>${escaped(etag)}</ETag></Part>`,
  );
  return Buffer.from(
    `<CompleteMultipartUpload xmlns="http://s3.amazonaws.com/doc/2006-03-01/">${parts.join('')}</CompleteMultipartUpload>`,
  );
}

/** Whether an object's ETag is the one that S3 makes of these parts' ETags. */
export function isMadeOf(etag: string | undefined, etags: readonly string[]): boolean {
  const digests = etags.map((one) => one.replaceAll('"', ''));
  if (!digests.every((digest) => /^[\da-f]{32}$/i.test(digest))) return false;
  const joined = hash('md5', Buffer.from(digests.join(''), 'hex'));
  return etag?.replaceAll('"', '').toLowerCase() === `${joined}-${etags.length}`;
}
