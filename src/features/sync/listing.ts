// The objects under the prefix, page by page.
import { TaskError } from '../../base/errors.ts';
import { percentEncode } from '../../base/text/url.ts';
import { elementsIn, isWhole, textIn } from '../s3/xml.ts';
import { ANSWER_LIMIT, type Bucket, codeOf, notS3, pageOf } from './bucket.ts';
import { etagDigest } from './digest.ts';
import { showPlace } from './job.ts';
import type { Listed, Listing } from './plan.ts';

const MOST_OBJECTS = 2_000_000;
/** A page may be empty where a bucket with versions has only deleted objects. */
const MOST_IDLE_PAGES = 1000;

export interface Page {
  readonly objects: readonly (readonly [key: string, object: Listed])[];
  readonly next: string | undefined;
}

/** S3 encodes a key as a form does, with + for a space. */
function decoded(key: string): string {
  try {
    return decodeURIComponent(key.replaceAll('+', ' '));
  } catch {
    throw notS3('The listing has a key that is not encoded as it says');
  }
}

export function parsePage(xml: string): Page {
  if (!isWhole(xml, 'ListBucketResult')) throw notS3('The answer is no whole listing of a bucket');
  // A store that ignores `encoding-type` does not repeat it.
  const isEncoded = textIn(xml, 'EncodingType') === 'url';
  const objects = elementsIn(xml, 'Contents').map((item) => {
    const key = textIn(item, 'Key');
    if (!key) throw notS3('The listing has an object without a key');
    const object = {
      etag: etagDigest(textIn(item, 'ETag')),
      size: Number(textIn(item, 'Size')),
      modified: Date.parse(textIn(item, 'LastModified') ?? ''),
    };
    // A copy, since a slice would keep the whole page in memory.
    return [isEncoded ? decoded(key) : Buffer.from(key).toString(), object] as const;
  });
  const next = textIn(xml, 'NextContinuationToken');
  const isTruncated = /true/i.test(textIn(xml, 'IsTruncated') ?? String(Boolean(next)));
  if (isTruncated && !next) throw notS3('The listing is cut short, and has no token for the rest');
  return { objects, next: isTruncated ? next : undefined };
}

async function pageAfter(
  token: string,
  bucket: Bucket,
  signal: AbortSignal,
  start = '',
): Promise<Page> {
  const { place } = bucket.job;
  const url = bucket.urlOf();
  url.search = 'list-type=2&encoding-type=url';
  if (place.prefix + start) url.search += `&prefix=${percentEncode(place.prefix + start)}`;
  if (token) url.search += `&continuation-token=${percentEncode(token)}`;
  const result = await bucket.send({ url }, { limit: ANSWER_LIMIT, signal });
  if (!result.error) return parsePage(pageOf(result));
  // Some stores that keep files say so of a prefix that has no folder.
  if (!token && codeOf(result) === 'NoSuchKey') return { objects: [], next: undefined };
  throw bucket.explain(result.error, result, `list ${showPlace(place)}`, 's3:ListBucket');
}

/** What the listing says of one object, which comes first of all that start with its name. */
export async function listOne(
  name: string,
  bucket: Bucket,
  signal: AbortSignal,
): Promise<Listed | undefined> {
  const { objects } = await pageAfter('', bucket, signal, name);
  return objects.find(([key]) => key === bucket.job.place.prefix + name)?.[1];
}

export async function listObjects(bucket: Bucket, signal: AbortSignal): Promise<Listing> {
  const { prefix } = bucket.job.place;
  const listing = new Map<string, Listed>();
  const tokens = new Set<string>();
  for (let token = '', idlePages = 0; ;) {
    const { objects, next } = await pageAfter(token, bucket, signal);
    const before = listing.size;
    for (const [key, object] of objects)
      if (key.startsWith(prefix)) listing.set(key.slice(prefix.length), object);
    if (listing.size > MOST_OBJECTS)
      throw new TaskError(
        'too-large',
        `${showPlace(bucket.job.place)} has over 2,000,000 objects`,
        {
          hint: 'Give a longer prefix in `to`.',
        },
      );
    if (next === undefined) return listing;
    if (tokens.has(next)) throw notS3('The listing repeats a token, and would never end');
    idlePages = listing.size === before ? idlePages + 1 : 0;
    if (idlePages > MOST_IDLE_PAGES) throw notS3('The listing goes on, and brings nothing new');
    tokens.add((token = Buffer.from(next).toString()));
  }
}
