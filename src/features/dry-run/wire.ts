// Takes a request as far as the connection, and keeps what would go over it.
import { existsSync } from 'node:fs';
import { isHttp, type Pair } from '../../base/text/url.ts';
import { asksForParts, isContentType } from '../../inputs/headers.ts';
import { sendsForm } from '../../inputs/core.ts';
import { ACCEPT_COMPRESSED } from '../../net/body.ts';
import type { Context } from '../../net/connection/network.ts';
import { withDefaultHeaders } from '../../net/http/send.ts';
import {
  bodyOf,
  NO_HEADERS,
  type Request,
  responseOf,
  withDefaults,
} from '../../net/message/message.ts';
import { buildRequest } from '../../request/build.ts';
import { goesInParts } from '../s3/large.ts';
import { signerFor } from '../signing/signer.ts';
import { typeOf } from '../upload/file-body.ts';
import { fitsForm, type Line, savedAs } from './curl.ts';
import type { Draft } from './draft.ts';

const OF_THE_BODY = /^(x-amz-(content|checksum)-sha256|content-md5)$/i;

/** The request as `auth: aws` signs it. Its digests are left to curl, unless the body `isKnown`. */
async function signedForAws(
  request: Request,
  isKnown: boolean,
  context: Context,
): Promise<Request> {
  if (request.auth?.scheme !== 'custom') return request;
  const answer = { status: 200, statusText: '', headers: NO_HEADERS, length: 0 };
  const { request: signed } = await request.auth.send(
    isKnown ? request : { ...request, body: undefined },
    (sent) => Promise.resolve(responseOf({ ...answer, request: sent })),
    context,
  );
  const headers = signed.headers.filter(
    (header) => isKnown || !OF_THE_BODY.test(header[0]) || request.headers.includes(header),
  );
  return { ...signed, headers, body: request.body };
}

/** `isPlain` says of a text that it holds neither a secret nor a label. */
export async function onTheWire(
  { url, settings, lacksFile }: Draft,
  decodes: boolean,
  isPlain: (text: string) => boolean,
  context: Context,
): Promise<Pick<Line, 'request' | 'isForm'>> {
  const { method, uploadFile, files, params, contentType } = settings;
  const isMultipart =
    method !== 'HEAD' &&
    !uploadFile &&
    Boolean(files ?? (params && sendsForm(method) && asksForParts(settings)));
  const isForm = isMultipart && (lacksFile || fitsForm(settings));
  const parts = uploadFile ? [{ path: uploadFile.path, length: 0 }] : [];
  const madeBody = lacksFile
    ? bodyOf(parts, uploadFile && (contentType ?? typeOf(uploadFile.path)))
    : undefined;
  const built = await buildRequest({ ...settings, madeBody }, url, url);
  if (!isHttp(url)) return { request: built, isForm: false };
  const own = built.headers.filter((header) => !(isForm && isContentType(header)));
  const headers = withDefaults(own, [
    ['Accept-Encoding', decodes ? ACCEPT_COMPRESSED : 'identity'],
  ]);
  // curl makes this header from the file, but the default ones depend on it.
  const saved = settings.useTimestamp && savedAs(url, settings);
  const since: Pair[] = saved && existsSync(saved) ? [['If-Modified-Since', '']] : [];
  const dated = withDefaultHeaders({ ...built, headers: [...headers, ...since] }, settings);
  const whole = { ...dated, headers: dated.headers.filter((header) => header !== since[0]) };
  // A digest would let anyone test guesses at a secret.
  const isKnown =
    !lacksFile &&
    !goesInParts(whole.url, settings) &&
    (whole.body?.parts ?? []).every((part) => !Buffer.isBuffer(part) || isPlain(part.toString()));
  const request = await signedForAws(whole, isKnown, context);
  const signer = signerFor(settings, context.log.secrets);
  const signable = lacksFile ? { ...request, body: undefined } : request;
  const signed = await signer?.sign(signable, context.signal);
  return { request: { ...request, headers: (signed ?? request).headers }, isForm };
}
