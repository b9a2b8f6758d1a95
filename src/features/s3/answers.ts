// What the answers of S3 and its like mean, however the request was signed.
import { LIMITS } from '../../base/limits.ts';
import { checkSize, decompress, Pieces } from '../../net/body.ts';
import {
  hasHeader,
  type Head,
  headerOf,
  type Response,
  responseOf,
} from '../../net/message/message.ts';

/** An error for the whole or for one key, or a start that nothing followed. */
const FAILURE =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<Error[\s>]|<DeleteResult[^]*<Error>)|^\s*<\?xml[^>]*>\s*$/;

/** S3 sends its 200 as it starts a copy, joins parts or deletes in bulk, so a failure shows only in the body. */
function mayFailLate({ request, status, length, headers }: Response): boolean {
  const { method, url, auth } = request;
  if (status !== 200 || length === 0 || (length ?? 0) > LIMITS.checkedBodyBytes) return false;
  const isStore =
    auth?.scheme === 'custom' ||
    'x-amz-request-id' in headers ||
    url.searchParams.has('X-Amz-Signature') ||
    hasHeader(request.headers, /^x-amz-copy-source$/i);
  const isLong = ['uploadId', 'delete'].some((name) => url.searchParams.has(name));
  return isStore && (method === 'PUT' || (method === 'POST' && isLong));
}

/** Reads such a body ahead, since it may be bound for a file or a stream, or for nowhere. */
export async function withLateError(response: Response): Promise<Response> {
  if (!mayFailLate(response)) return response;
  const chunks = new Pieces();
  let size = 0;
  await response.read((chunk) => {
    checkSize((size += chunk.length), LIMITS.checkedBodyBytes);
    chunks.push(chunk);
    return undefined;
  });
  const body = chunks.concat();
  const text = String((await decompress(body, response, LIMITS.checkedBodyBytes)) ?? '');
  const request = { ...response.request, failedLate: FAILURE.test(text) };
  return responseOf({ ...response, request }, body);
}

/** AWS's codes for throttling and passing trouble, which mostly come with a 400, a 403 or a 409. */
const TRANSIENT_CODES = [
  /^(EC2|Request)?Throttl(ed|ing)(Exception)?$/,
  /^(RequestTimeout|TooManyRequests|TransactionInProgress|(Request|Bandwidth)?LimitExceeded)(Exception)?$/,
  /^(ProvisionedThroughputExceeded|ReplicatedWriteConflict|RetryableConflict)Exception$/,
  /^(SlowDown|PriorRequestNotComplete|IDPCommunicationError|BadDigest)$/,
  /^(OperationAborted|ConditionalRequestConflict)$/,
];
/** In XML or JSON. A namespace may stand before the code, as in `com.amazon#Code` or `KMS.Code`. */
const CODE = /(?:<Code>|"(?:__type|[cC]ode)"\s*:\s*")(?:[\w.]{1,200}[#.])?(\w+)/;

export function namesPassingTrouble(head: Head, page: string): boolean {
  const named = ['x-amzn-errortype', 'x-amzn-query-error'].map(
    (name) => /^(?:[\w.]*#)?(\w+)/.exec(headerOf(head, name) ?? '')?.[1],
  );
  return [...named, CODE.exec(page)?.[1]].some((code = '') =>
    TRANSIENT_CODES.some((pattern) => pattern.test(code)),
  );
}
