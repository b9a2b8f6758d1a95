import { TaskError } from '../base/errors.ts';
import { parseJson } from '../base/text/json.ts';
import { bareUrl, encodeForm, isHttp, loginOf, type Pair, withQuery } from '../base/text/url.ts';
import { loadUploads } from '../features/upload/input.ts';
import { sendsForm } from '../inputs/core.ts';
import { authFor } from '../inputs/credentials.ts';
import {
  asksForParts,
  declaredType,
  isContentLength,
  isContentType,
  isUntyped,
} from '../inputs/headers.ts';
import type { Settings } from '../inputs/settings.ts';
import { forOtherOrigin, getsCredentials } from '../net/auth.ts';
import { type Body, bodyOf, type Request, type Signer } from '../net/message/message.ts';

/** What a request sends. It is made for each attempt, so that a file's length is current. */
async function bodyFor(settings: Settings): Promise<Body | undefined> {
  const { method, body, uploadFile, files, params, contentType } = settings;
  if (method === 'HEAD') return undefined;
  if (settings.madeBody) return settings.madeBody;
  if (settings.content)
    return { ...bodyOf([settings.content], contentType), sha256: settings.sha256 };
  if (uploadFile) {
    const { fileBody } = await loadUploads();
    return { ...fileBody(uploadFile, contentType), sha256: settings.sha256 };
  }
  if (files)
    return (await loadUploads()).multipartBody(params ?? [], files, declaredType(settings));
  if (body !== undefined) {
    const isJson = /^\s*[[{]/.test(body) && parseJson(body) !== undefined;
    const guessed = isJson ? 'application/json' : 'text/plain; charset=utf-8';
    return bodyOf([Buffer.from(body)], contentType ?? guessed);
  }
  if (!sendsForm(method)) return undefined;
  if (!params) return bodyOf([], contentType);
  if (asksForParts(settings))
    return (await loadUploads()).multipartBody(params, [], declaredType(settings));
  const form = Buffer.from(encodeForm(params));
  return bodyOf([form], contentType ?? 'application/x-www-form-urlencoded');
}

/** The URL that is asked for: the one given, with the request's query and without credentials. */
export function requestUrl(settings: Settings, url: URL): URL {
  const { method, params = [], query = [], files, uploadFile } = settings;
  const pairs = sendsForm(method) || (files ?? uploadFile) ? query : [...params, ...query];
  return withQuery(bareUrl(url), isHttp(url) ? pairs : []);
}

/** A GET of `url` that carries the request's secrets only if it has the origin of `owner`. */
export function relatedRequest(settings: Settings, url: URL, owner: URL): Request {
  const trusted = getsCredentials(url, owner);
  const headers = settings.headers.filter((header) => !isContentLength(header));
  const { unixSocket } = settings;
  const own = { method: 'GET', url: bareUrl(url), headers, offersCertificate: true, unixSocket };
  const auth = authFor(trusted && !loginOf(url) ? owner : url, settings, trusted);
  return { ...(trusted ? own : forOtherOrigin(own)), auth };
}

/** The user's own Content-Length, which may only say what is true. */
function declaredLength({ headers }: Settings, length: number): Pair[] {
  const declared = headers.filter(isContentLength);
  if (declared.every(([, value]) => Number(value) === length)) return declared.slice(0, 1);
  const message = `Wrong input \`headers\`: Content-Length is set from the body, which has ${length} bytes`;
  throw new TaskError('input', message, { hint: 'Leave it out.' });
}

/** What is sent to `source`: the request's URL `owner`, or a mirror of that. */
export async function buildRequest(
  settings: Settings,
  source: URL,
  owner: URL,
  signer?: Signer,
): Promise<Request> {
  const request = relatedRequest(settings, source, owner);
  if (!getsCredentials(source, owner)) return request;
  const typed = await bodyFor(settings);
  const body = typed && isUntyped(settings) ? { ...typed, type: undefined } : typed;
  // The type of a multipart body already reflects the header, and adds the boundary.
  const headers = request.headers.filter(
    (header) => !(body?.hasOwnBoundary && isContentType(header)),
  );
  headers.push(...declaredLength(settings, body?.length ?? 0));
  return {
    ...request,
    method: settings.method,
    url: requestUrl(settings, source),
    headers,
    body,
    signer: isHttp(source) ? signer : undefined,
  };
}
