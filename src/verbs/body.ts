import { asksForParts, declaredType } from '../inputs/headers.ts';
import type { Settings } from '../inputs/settings.ts';
import { parseJson } from '../text/json.ts';
import { encodeForm } from '../text/url.ts';
import { type Body, bodyOf } from '../transport/message/message.ts';

/** The body from `body`, `uploadFile` or `files`, if one of them is set. */
export async function givenBody({
  body,
  uploadFile,
  files,
  params = [],
  contentType,
  headers,
}: Settings): Promise<Body | undefined> {
  if (uploadFile) return (await import('./file-body.ts')).fileBody(uploadFile.path, contentType);
  if (files) {
    const type = declaredType({ headers, contentType });
    return (await import('./file-body.ts')).multipartBody(params, files, type);
  }
  if (body === undefined) return undefined;
  const isJson = /^\s*[[{]/.test(body) && parseJson(body) !== undefined;
  const guessed = isJson ? 'application/json' : 'text/plain; charset=utf-8';
  return bodyOf([Buffer.from(body)], contentType ?? guessed);
}

export async function formBody(settings: Settings): Promise<Body> {
  const { params, contentType } = settings;
  if (!params) return bodyOf([], contentType);
  if (asksForParts(settings))
    return (await import('./file-body.ts')).multipartBody(params, [], declaredType(settings));
  return bodyOf(
    [Buffer.from(encodeForm(params))],
    contentType ?? 'application/x-www-form-urlencoded',
  );
}
