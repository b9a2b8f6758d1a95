import type { TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { decodeText } from '../text/decode.ts';
import { type Head, headerOf, NO_HEADERS } from '../transport/message/message.ts';

/** A body as text, or why there is none. */
export type BodyText =
  | { readonly text: string }
  | {
      readonly unreadable: 'binary' | 'too large';
      /** It looks like text in an encoding that nothing names, such as Windows-1252. */
      readonly isForeignText?: boolean;
    };

export const NOT_UTF8 = 'is not UTF-8, and its Content-Type names no charset that fits';

/** What a response offers to its checks. */
export interface Observed extends Pick<
  Head,
  'status' | 'headers' | 'setCookies' | 'certificateExpiry'
> {
  readonly url?: URL;
  readonly body: BodyText;
  /** Absent if the body was not read to its end. */
  readonly bytes?: number;
  readonly duration: number;
}

/** What a capture found: as an output shows it, and as one JSON value with all its digits. */
export interface CapturedValue {
  readonly text: string;
  readonly json: string;
}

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

export function observe(received: Received, duration: number): Observed {
  const { head, body = { text: '' }, content, size } = received;
  return {
    status: head?.status,
    headers: head?.headers ?? NO_HEADERS,
    setCookies: head?.setCookies,
    certificateExpiry: head?.certificateExpiry,
    url: head?.request.url,
    body,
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
