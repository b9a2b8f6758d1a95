// AWS Signature Version 4.
import { createHash, createHmac, hash } from 'node:crypto';
import { TaskError } from '../../base/errors.ts';
import {
  type AwsAuth,
  type AwsKeys,
  isAmazon,
  isS3,
  LARGEST_PUT,
  s3Place,
  scopeFor,
  type SigningScope,
} from './scope.ts';
import type { Pair } from '../../base/text/url.ts';
import type { Context } from '../../net/connection/network.ts';
import { sha256Of } from '../../net/message/digest.ts';
import {
  hasHeader,
  type Head,
  headerOf,
  parseHttpDate,
  type Request,
  type Response,
  type Send,
  withDefaults,
} from '../../net/message/message.ts';
import { byCodeUnit, formatDuration } from '../../base/text/format.ts';

/** Others are left out, since a proxy may change them. */
const SIGNED_HEADER = /^(host|content-(type|md5)|x-amzn?-(?!trace-id$).*)$/;

/** The canonical spelling is made of bytes, since an escape in a URL need not be UTF-8. */
function encoded(bytes: string): string {
  return bytes.replace(
    /[^\w.~-]/g,
    (byte) => `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`,
  );
}

function respelled(text: string): string {
  return encoded(
    text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );
}

/** The parameters in order, each as its name and, if it has a `=`, its value. */
function parametersOf({ search }: URL): string[][] {
  const parts = search.slice(1).replaceAll('+', '%20').split('&').filter(Boolean);
  return parts
    .map((part) => part.split(/=(.*)/, 2).map(respelled))
    .sort(
      ([name = '', value = ''], [otherName = '', otherValue = '']) =>
        byCodeUnit(name, otherName) || byCodeUnit(value, otherValue),
    );
}

/** Stores differ in how they read a bare `+`, a `;` or a repeated name, so they are sent what was signed. */
export function urlForS3(url: URL): URL {
  if (!url.search && /^[\w.~/-]*$/.test(url.pathname)) return url;
  const spelled = new URL(url);
  spelled.pathname = url.pathname.split('/').map(respelled).join('/');
  spelled.search = parametersOf(url)
    .map((parameter) => parameter.join('='))
    .join('&');
  return spelled;
}

export function canonicalHeaders(headers: readonly Pair[]): Pair[] {
  const values = new Map<string, string>();
  for (const [typed, value] of headers) {
    const name = typed.toLowerCase();
    if (!SIGNED_HEADER.test(name)) continue;
    const plain = value.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '');
    const before = values.get(name);
    values.set(name, before === undefined ? plain : `${before},${plain}`);
  }
  return [...values].sort((one, other) => byCodeUnit(one[0], other[0]));
}

/** S3 signs an object's key. The other services drop empty segments, and encode the escapes again. */
export function canonicalTarget(url: URL, forS3: boolean): string {
  const { pathname } = url;
  const path = forS3
    ? pathname.replaceAll('%2F', '/')
    : pathname.split(/\/+/).map(encoded).join('/');
  const query = parametersOf(url).map(([name = '', value = '']) => `${name}=${value}`);
  return `${path}\n${query.join('&')}`;
}

const ALGORITHM = 'AWS4-HMAC-SHA256';
const BODY_HASH = 'x-amz-content-sha256';
/** The user has given one, or the content comes from another object. */
const NEEDS_NO_CHECKSUM = /^(content-md5$|x-amz-(sdk-)?checksum-|x-amz-copy-source$)/i;

const IN_PARTS =
  'A PUT of `uploadFile` goes in parts if it has no query, and no digest among its `headers`.';

function hmac(key: Buffer, text: string): Buffer {
  return createHmac('sha256', key).update(text).digest();
}

let lastKey: { readonly of: string; readonly key: Buffer } | undefined;

/** It takes four HMACs, and serves all of a day's requests to one region. */
function signingKey(secret: string, scope: readonly string[]): Buffer {
  const of = [...scope, secret].join('/');
  if (lastKey?.of !== of) lastKey = { of, key: scope.reduce(hmac, Buffer.from(`AWS4${secret}`)) };
  return lastKey.key;
}

/** Other stores have limits of their own, and say so themselves. */
function checkSize({ url, body }: Request): void {
  if (!isAmazon(url) || !body || body.length <= LARGEST_PUT) return;
  throw new TaskError('too-large', 'The body is over the 5 GB that S3 takes in one request', {
    hint: IN_PARTS,
  });
}

/**
 * Object Lock, a bucket's settings and a bulk delete want a checksum. An object at AWS gets the SHA-256,
 * which costs nothing. Other stores may refuse that header, as AWS does for a part, but all take MD5.
 */
function checksumFor(request: Request, service: string): 'sha256' | 'md5' | undefined {
  const { method, url, headers, body } = request;
  const isWanted = service === 's3' && body && (method === 'PUT' || url.searchParams.has('delete'));
  if (!isWanted || hasHeader(headers, NEEDS_NO_CHECKSUM)) return undefined;
  return s3Place(url)?.key && !url.search ? 'sha256' : 'md5';
}

/** A hash among the user's headers stands, since some services want UNSIGNED-PAYLOAD there. */
async function withHashes(
  request: Request,
  service: string,
  signal: AbortSignal,
): Promise<Request> {
  if (request.headers.some(([name]) => name.toLowerCase() === BODY_HASH)) return request;
  const checksum = checksumFor(request, service);
  // A file that has been hashed is read for its MD5 only if the store will insist on one.
  const isLocked = hasHeader(request.headers, /^x-amz-object-lock-/i);
  const wantsMd5 = checksum === 'md5' && (isLocked || !request.body?.sha256);
  const md5 = wantsMd5 ? createHash('md5') : undefined;
  const { digest, body } = await sha256Of(request.body, signal, md5);
  const headers: Pair[] = [...request.headers, [BODY_HASH, digest.toString('hex')]];
  if (md5) headers.push(['Content-MD5', md5.digest('base64')]);
  else if (checksum === 'sha256')
    headers.push(['x-amz-checksum-sha256', digest.toString('base64')]);
  return { ...request, body, headers };
}

function signatureOf(
  { method, url, headers }: Request,
  { id, secret }: AwsKeys,
  { region, service }: SigningScope,
): { signature: string; authorization: string } {
  const signed = canonicalHeaders(withDefaults(headers, [['Host', url.host]]));
  const values = new Map(signed);
  const names = [...values.keys()].join(';');
  const canonical = [
    method,
    canonicalTarget(url, isS3(service)),
    signed.map(([name, value]) => `${name}:${value}\n`).join(''),
    names,
    values.get(BODY_HASH),
  ].join('\n');
  const time = values.get('x-amz-date') ?? '';
  const scope = [time.slice(0, 8), region, service, 'aws4_request'];
  const text = [ALGORITHM, time, scope.join('/'), hash('sha256', canonical)];
  const key = signingKey(secret, scope);
  const signature = hmac(key, text.join('\n')).toString('hex');
  return {
    signature,
    authorization: `${ALGORITHM} Credential=${id}/${scope.join('/')}, SignedHeaders=${names}, Signature=${signature}`,
  };
}

/** Signs one hop, and sends it. */
export async function sendWithAws(
  request: Request,
  auth: AwsAuth,
  send: Send,
  { log, signal }: Pick<Context, 'log' | 'signal'>,
): Promise<Response> {
  // A presigned link has its own signature, and S3 refuses a second.
  if (/[?&](X-Amz-Signature|AWSAccessKeyId)=/.test(request.url.search)) return send(request);
  const scope = scopeFor(request.url, auth);
  if (isS3(scope.service)) checkSize(request);
  const hashed = await withHashes(request, scope.service, signal);
  // Only now, since a large file takes its time to hash.
  const signedAt = Date.now();
  const stamps: Pair[] = [
    ['X-Amz-Date', new Date(signedAt).toISOString().replace(/[:-]|\.\d+/g, '')],
  ];
  if (auth.keys.sessionToken) stamps.push(['X-Amz-Security-Token', auth.keys.sessionToken]);
  const stamped = {
    ...hashed,
    url: isS3(scope.service) ? urlForS3(request.url) : request.url,
    headers: withDefaults(hashed.headers, stamps),
  };
  const { signature, authorization } = signatureOf(stamped, auth.keys, scope);
  log.secrets.addPossible('', signature, true);
  const response = await send({
    ...stamped,
    headers: [...stamped.headers, ['Authorization', authorization]],
  });
  const explainRefusal = explainer(scope, signedAt);
  // The URL keeps the user's spelling, in outputs and messages.
  return { ...response, request: { ...response.request, url: request.url, explainRefusal } };
}

/** S3 allows 15 minutes, and the other services 5. */
const TELLING_SKEW_MS = 5 * 60_000;

function regionHint(head: Head, page: string, { region }: SigningScope): string | undefined {
  const named =
    headerOf(head, 'x-amz-bucket-region') ??
    /(?:<Region>|is wrong; expecting (?:'|&#39;|&apos;))([\w-]+)/.exec(page)?.[1];
  const right = named !== region && /^[\w-]{1,40}$/.test(named ?? '') ? named : undefined;
  if (head.status === 301 || page.includes('PermanentRedirect'))
    return `The bucket is in ${right ?? 'another region'}; put that region's host in \`url\`. For s3://, set \`awsRegion\` to ${right ?? 'that region'}.`;
  if (right)
    return `The request was signed for ${region}; set \`awsRegion\` to ${right}, and any region in \`url\` too.`;
  return /valid region|InvalidRegion|region .{0,60}is wrong/i.test(page)
    ? `The request was signed for ${region}; set \`awsRegion\` to the server's region.`
    : undefined;
}

function clockHint(head: Head, page: string, signedAt: number): string | undefined {
  const theirs = parseHttpDate(headerOf(head, 'date')) ?? signedAt;
  // The answer to a long upload comes long after its signature.
  const behind = theirs - Date.now();
  const ahead = signedAt - theirs;
  const isOff = Math.max(behind, ahead) > TELLING_SKEW_MS;
  const isSaid = /RequestTimeTooSkewed|Signature (expired|not yet current)/i.test(page);
  // The answer to a HEAD has no page to say it.
  if (!isSaid && !(isOff && !page && head.status === 403)) return undefined;
  const gap = formatDuration(Math.round(Math.max(behind, ahead) / 60_000) * 60_000);
  const how = isOff ? `is ${gap} ${behind > 0 ? 'behind' : 'ahead of'}` : 'differs from';
  return `This machine's clock ${how} the server's; set it right, as with NTP, and leave X-Amz-Date out of \`headers\`.`;
}

function causeHint(page: string, { region, service }: SigningScope): string | undefined {
  if (/correct service|incorrect service/i.test(page))
    return `The request was signed for the service ${service}; set \`awsService\`.`;
  if (/ExpiredToken|token .{0,40}expired/i.test(page))
    return 'The session has expired; get new keys in a step just before this one.';
  if (/InvalidAccessKeyId|InvalidToken|InvalidClientTokenId|token .{0,40}invalid/i.test(page))
    return 'Check the key in `username` or AWS_ACCESS_KEY_ID; a temporary one needs its AWS_SESSION_TOKEN.';
  if (/SignatureDoesNotMatch|signature we calculated/i.test(page))
    return `Check the secret in \`password\` or AWS_SECRET_ACCESS_KEY, and that \`awsRegion\` is ${region} and \`awsService\` is ${service}.`;
  return page.includes('EntityTooLarge')
    ? `The store takes less in one request. ${IN_PARTS} With an s3:// URL, it does so from 16 MiB.`
    : undefined;
}

/** What to set when a signed request is refused. The server's own message is quoted beside this. */
function explainer(scope: SigningScope, signedAt: number): Request['explainRefusal'] {
  return (head, page) => {
    if (![301, 400, 401, 403].includes(head.status ?? 0)) return undefined;
    return (
      regionHint(head, page, scope) ?? clockHint(head, page, signedAt) ?? causeHint(page, scope)
    );
  };
}
