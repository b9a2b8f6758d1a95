import { open, stat } from 'node:fs/promises';
import { LIMITS } from '../limits.ts';
import { decodeText } from '../text/decode.ts';
import { formatBytes } from '../text/format.ts';
import { type Body, headerOf } from '../transport/message/message.ts';
import type { Result } from './result.ts';

/** Text to show, which may be only the start of more; or a sentence on why there is none. */
export type Shown = { readonly text: string; readonly isCut?: boolean } | { readonly note: string };

const NOT_TEXT = { note: 'It is not text, or not in UTF-8 or the charset that it declares.' };

function decodeOpening(bytes: Buffer, type: string | undefined): Shown {
  const isCut = bytes.length >= LIMITS.openingBytes;
  // The cut may fall within a character.
  for (const less of isCut ? [0, 1, 2, 3] : [0]) {
    const text = decodeText(bytes.subarray(0, LIMITS.openingBytes - less), type);
    if (text !== undefined) return { text, isCut };
  }
  return NOT_TEXT;
}

async function openingOf(path: string): Promise<Buffer | undefined> {
  if (!(await stat(path)).isFile()) return undefined;
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(LIMITS.openingBytes));
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** A response's body, from wherever it went. */
export async function responseBody(result: Result): Promise<Shown> {
  const { body, head, error, dest, bytes, settings } = result;
  if (body && 'text' in body) return body;
  if (body?.unreadable === 'binary') return NOT_TEXT;
  // After a failure, `dest` still holds an earlier file.
  const isSaved = dest && !error && settings?.dest?.kind !== 'device';
  const opening = isSaved ? await openingOf(dest).catch(() => undefined) : result.opening;
  if (opening) return decodeOpening(opening, head && headerOf(head, 'content-type'));
  if (body) return { note: 'It is too large to keep in memory; with `dest` its start is shown.' };
  return bytes > 0 || error ? { note: 'It was not kept.' } : { text: '' };
}

/** A request's body, with each file named rather than read. */
export function requestBody({ parts }: Body): string {
  return parts
    .map((part) =>
      Buffer.isBuffer(part) ? part.toString() : `(${formatBytes(part.length)} from ${part.path})`,
    )
    .join('');
}
