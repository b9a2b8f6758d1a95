import { TaskError } from '../../errors.ts';
import { addressOf } from '../../text/url.ts';
import { headerOf, type Headers, type Request } from '../message/message.ts';

export interface Framing {
  /** The promised length of the body. */
  readonly length: number | undefined;
  readonly isChunked: boolean;
  /** Whether the headers disagree, so that what follows on the connection cannot be trusted. */
  readonly isContradictory: boolean;
}

export function unreadableCoding(url: URL, value = ''): TaskError {
  return new TaskError(
    'network',
    `${addressOf(url)} sent a Transfer-Encoding that is malformed or was not asked for (${value.slice(0, 100)})`,
    {
      hint: 'The server should send just "chunked" there, and compress with Content-Encoding.',
      transient: false,
      label: 'garbled',
    },
  );
}

/** How a response says where its body ends. It refuses a body that would arrive still encoded. */
export function framingOf({ method, url }: Request, status: number, headers: Headers): Framing {
  if (method === 'HEAD' || status === 204 || status === 304)
    return { length: 0, isChunked: false, isContradictory: false };
  const declared = headerOf({ headers }, 'content-length');
  // Node's parser undoes the chunks only if that word is the very last, with no comma after it.
  const codings = (headers['transfer-encoding'] ?? [])
    .filter(Boolean)
    .flatMap((line) => line.toLowerCase().split(','))
    .map((coding) => coding.trim());
  const isChunked = codings.at(-1) === 'chunked';
  const known = isChunked ? ['', 'identity', 'chunked'] : ['', 'identity'];
  if (codings.some((coding) => !known.includes(coding)))
    throw unreadableCoding(url, codings.join(', '));
  return {
    length: isChunked || declared === undefined ? undefined : Number(declared),
    isChunked,
    isContradictory: declared !== undefined && codings.length > 0,
  };
}
