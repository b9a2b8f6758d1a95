import type { Observed } from '../../checks/subjects.ts';
import type { TaskError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { type BodyText, decodeText, NOT_UTF8 } from '../../base/text/decode.ts';
import { type Head, headerOf, NO_HEADERS, parseHttpDate } from '../../net/message/message.ts';

/** What has come of a request. After a failure it holds what came before that. */
export interface Received {
  readonly head?: Head;
  /** The body, decompressed, if it was read into memory. */
  readonly content?: Buffer;
  /** Absent if the body went elsewhere. */
  readonly body?: BodyText;
  /** The start of a body that went elsewhere, if the log may want it. */
  readonly opening?: Buffer;
  readonly bytes: number;
  /** The size of a whole body that is not in `content`. Unlike `bytes`, it counts a file that was here already. */
  readonly size?: number;
  /** The body is an error page or a notice, in place of what was asked for. */
  readonly isErrorPage?: boolean;
  readonly dest?: string;
  readonly changed?: boolean;
  /** The identity whose signature was verified. */
  readonly signedBy?: string;
  /** What became of the body, for the log. */
  readonly notes?: readonly string[];
  readonly error?: TaskError;
}

/** A body that was read into memory; undefined stands for one that was too long for that. */
export function inMemory(
  content: Buffer | undefined,
  head: Head | undefined,
): Pick<Received, 'content' | 'body'> {
  const text = content && decodeText(content, head && headerOf(head, 'content-type'));
  if (text !== undefined) return { content, body: { text } };
  if (!content) return { content, body: { unreadable: 'too large' } };
  const isForeignText = !content.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1b));
  return { content, body: { unreadable: 'binary', isForeignText } };
}

/** The body's text, or nothing. */
export function textOf({ body }: Pick<Received, 'body'>): string {
  return body && 'text' in body ? body.text : '';
}

function isDeletion(line: string): boolean {
  const maxAge = /;\s*max-age\s*=\s*(-?\d+)\s*(?:;|$)/i.exec(line)?.[1];
  if (maxAge !== undefined) return Number(maxAge) <= 0;
  const expires = /;\s*expires\s*=([^;]*)/i.exec(line)?.[1]?.trim();
  return (parseHttpDate(expires) ?? Infinity) <= Date.now();
}

/** The values that `Set-Cookie` lines leave, by name. A refused login often sends one that deletes. */
function cookiesSetBy(lines: readonly string[]): Map<string, string> {
  const cookies = new Map<string, string>();
  for (const line of lines) {
    const [, name, value = ''] = /^([^=;]+)=([^;]*)/.exec(line) ?? [];
    if (name === undefined) continue;
    if (isDeletion(line)) cookies.delete(name.trim());
    else cookies.set(name.trim(), value.trim());
  }
  return cookies;
}

export function observe(received: Received, duration: number): Observed {
  const { head, body = { text: '' }, content, size } = received;
  return {
    status: head?.status,
    headers: head?.headers ?? NO_HEADERS,
    cookies: cookiesSetBy(head?.setCookies ?? []),
    certificateExpiry: head?.certificateExpiry,
    url: head?.request.url,
    body,
    content,
    bytes: size ?? content?.length,
    duration,
  };
}

/** Why an output cannot hold a body, to follow "The body". */
export function whyNoOutput(body: Exclude<BodyText, { text: string }>): string {
  if (body.unreadable === 'too large') return 'is over 1 MiB';
  return body.isForeignText ? NOT_UTF8 : 'is binary';
}

/** The body as an output can hold it, or why it cannot. */
export function outputBody({ body = { text: '' } }: Pick<Received, 'body'>): BodyText {
  return 'text' in body && Buffer.byteLength(body.text) > LIMITS.outputBytes
    ? { unreadable: 'too large' }
    : body;
}
