// Which file a response holds, and which part of it.
import { TaskError } from '../../base/errors.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { type Pair, queryOf, withoutQuery } from '../../base/text/url.ts';
import { hasHeader, type Head, headerOf } from './message.ts';

/** Parameters that grant access to a file and do not choose it. `key`, `id` and `hash` often do choose. */
const SIGNING = [
  /^(sig|sign|signature|hmac|jwt|nonce|exp|expires?|expiry|expiration)$/,
  /^((access|auth)[_-]?)?token$/,
  // S3, Google Cloud Storage, and the stores that copy them
  /^x-(amz|goog|oss)-(algorithm|credential|date|expires|signedheaders|signature|security-token)$/,
  /^(awsaccesskeyid|googleaccessid|ossaccesskeyid|key-pair-id|temp_url_(sig|expires))$/,
  // Akamai
  /^(__token__|__gda__|hdnts|hdnea)$/,
];

/** Names too common to mean a signature, unless another parameter shows the scheme. */
const SIGNING_BESIDE: readonly (readonly [telltale: string, names: RegExp])[] = [
  // Azure
  ['sv', /^(s[eprtv]|spr|sip|sk[estv]|skoid|sktid)$/],
  // CloudFront
  ['key-pair-id', /^policy$/],
  // nginx's secure_link
  ['expires', /^md5$/],
];

/** The query without its signature, which a signed link changes each time. */
export function choosingQuery(url: URL): string {
  const pairs = queryOf(url);
  const nameOf = ([name]: Pair): string => decodePercent(name).toLowerCase();
  const names = new Set(pairs.map(nameOf));
  const signing = [
    ...SIGNING,
    ...SIGNING_BESIDE.filter(([telltale]) => names.has(telltale)).map(([, pattern]) => pattern),
  ];
  return pairs
    .filter((pair) => !signing.some((pattern) => pattern.test(nameOf(pair))))
    .map((pair) => pair.join('='))
    .join('&');
}

/** Whether a validator from one URL holds for the other. */
export function isSameResource(one: URL, other: URL): boolean {
  return withoutQuery(one) === withoutQuery(other) && choosingQuery(one) === choosingQuery(other);
}

export function strongEtag(head: Head): string | undefined {
  const etag = headerOf(head, 'etag');
  return etag && !/^W\//i.test(etag) ? etag : undefined;
}

interface ByteRange {
  readonly start: number;
  /** One past the last byte. */
  readonly end: number;
  readonly total: number | undefined;
}

export function contentRange(head: Head): ByteRange | undefined {
  const [, first, last, total] =
    /^bytes[ =](\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec(
      headerOf(head, 'content-range') ?? '',
    ) ?? [];
  const range = {
    start: Number(first),
    end: Number(last) + 1,
    total: total === '*' ? undefined : Number(total),
  };
  const isSound = range.start < range.end && range.end <= (range.total ?? Infinity);
  return isSound && (head.length ?? range.end - range.start) === range.end - range.start
    ? range
    : undefined;
}

/** The length of a body, which a 206 in chunks gives by its range alone. */
export function lengthOf(head: Head): number | undefined {
  const range = head.status === 206 ? contentRange(head) : undefined;
  return range ? range.end - range.start : head.length;
}

/** A part of the file that nobody asked for. Some servers send one with the status 200. */
function isUnaskedPart(head: Head): boolean {
  if (hasHeader(head.request.headers, /^range$/i)) return false;
  const range = contentRange(head);
  if (head.status === 200) return (head.length ?? Infinity) < (range?.total ?? 0);
  if (head.status !== 206) return false;
  return range?.start !== 0 || range.end !== range.total;
}

export function unaskedPartError(head: Head): TaskError | undefined {
  if (!isUnaskedPart(head)) return undefined;
  const message = `The server sent only a part of the body (${head.status ?? ''}), unasked`;
  const hint = 'No range was asked for, so the fault is in the server or a cache before it.';
  return new TaskError('truncated', message, { hint });
}
