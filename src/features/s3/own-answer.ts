// Tells a store's own success from that of something in front of it, such as a maintenance page.
import { RIDE_IT_OUT, TaskError } from '../../base/errors.ts';
import { needsBody } from '../../checks/condition.ts';
import type { Settings } from '../../inputs/settings.ts';
import {
  hasHeader,
  type Head,
  headerOf,
  isSuccess,
  isWebPage,
  type Request,
} from '../../net/message/message.ts';
import { type Received, textOf } from '../../request/judge/received.ts';
import { startsAsPage, TELLING_LENGTH } from '../../request/judge/stand-ins.ts';
import { isAmazon, isS3, scopeFor } from '../aws/scope.ts';

/** Any other parameter names a call that may be answered with nothing at all. */
const OF_AN_OBJECT = /^(versionId|partNumber|uploadId|response-.+|x-.+)$/i;

/** Not every store sends a request id, but each gives an object's ETag, XML, or 204 for a deletion. */
function isMarked({ method, body, headers }: Request, head: Head, text: string): boolean {
  if (['etag', 'x-amz-request-id', 'location'].some((name) => name in head.headers)) return true;
  if (method === 'PUT' && body?.parts.length) return false;
  const type = headerOf(head, 'content-type');
  if (/^\w+\/xml/i.test(type ?? '') || text.startsWith('<?xml') || head.status === 204) return true;
  // The call may be about the bucket, which has no ETag.
  return !type && /^(HEAD|PUT)$/.test(method) && !hasHeader(headers, /^x-amz-copy-source$/i);
}

function isOwn(asked: Request, head: Head, received: Received, isSurelyS3: boolean): boolean {
  const text = textOf(received).slice(0, TELLING_LENGTH);
  const isOfObject = [...asked.url.searchParams.keys()].every((name) => OF_AN_OBJECT.test(name));
  const isMarkedAsOwn = isMarked(asked, head, text);
  // Some stores label an empty answer as HTML.
  const hasContent = asked.method === 'HEAD' || (head.length ?? received.bytes) > 0;
  const isPage =
    startsAsPage(head, text) || (isWebPage(head) && hasContent && !text.startsWith('<?xml'));
  // Only an object can be a page. A page that is served from a file has an ETag too.
  if (isPage) return /^(GET|HEAD)$/.test(asked.method) && isOfObject && isMarkedAsOwn;
  return isMarkedAsOwn || !isOfObject || !isSurelyS3;
}

export function notFromStore(what: string): TaskError {
  return new TaskError('status', `${what} is not the store's own`, {
    hint: [
      "A proxy may have answered in its place. Check that the address is the store's S3 endpoint.",
      RIDE_IT_OUT,
    ],
    transient: true,
  });
}

/** The error for a success that cannot be the store's, if `asked` is a call of S3. */
export function foreignAnswerError(
  settings: Settings,
  asked: Request,
  received: Received,
): TaskError | undefined {
  const { head } = received;
  const { auth, awsService, namesObjects, inParts } = settings;
  if (!head?.status || !isSuccess(head) || asked.method === 'OPTIONS') return undefined;
  if (settings.asCurl || !settings.useResponseCode || settings.expect.some(needsBody))
    return undefined;
  const { service } = scopeFor(asked.url, { service: awsService?.toLowerCase() });
  if (!isS3(service)) return undefined;
  // Where s3 is only the default, the server may be another kind that takes such signatures.
  const isSurelyS3 =
    Boolean(namesObjects ?? inParts ?? awsService) || (auth === 'aws' && isAmazon(asked.url));
  return isOwn(asked, head, received, isSurelyS3)
    ? undefined
    : notFromStore(`The ${head.status} that answered the ${asked.method}`);
}
