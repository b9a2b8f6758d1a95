import type { TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { decodeText } from '../text/decode.ts';
import { type Head, headerOf } from '../transport/message/message.ts';

/** A body as text, or why there is none. */
export type BodyText = { readonly text: string } | { readonly unreadable: 'binary' | 'too large' };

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
  /** The start of a body that was passed on as it came, if `show` wants it. */
  readonly opening?: Buffer;
  readonly bytes: number;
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
  return {
    content,
    body: text === undefined ? { unreadable: content ? 'binary' : 'too large' } : { text },
  };
}

/** The body as an output can hold it, or why it cannot. */
export function outputBody({ body = { text: '' } }: Pick<Received, 'body'>): BodyText {
  return 'text' in body && Buffer.byteLength(body.text) > LIMITS.outputBytes
    ? { unreadable: 'too large' }
    : body;
}
