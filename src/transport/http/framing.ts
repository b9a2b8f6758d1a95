import { TaskError } from '../../errors.ts';
import { addressOf } from '../../text/url.ts';
import { headerOf, type Headers, type Request } from '../message/message.ts';

export interface Framing {
  /** The promised length of the body. */
  readonly length: number | undefined;
  /** Whether the headers disagree, so that what follows on the connection cannot be trusted. */
  readonly isContradictory: boolean;
}

/** How a response says where its body ends. It refuses a body that would arrive still encoded. */
export function framingOf({ method, url }: Request, status: number, headers: Headers): Framing {
  if (method === 'HEAD' || status === 204 || status === 304)
    return { length: 0, isContradictory: false };
  const declared = headerOf({ headers }, 'content-length');
  const codings =
    headerOf({ headers }, 'transfer-encoding')
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const isChunked = codings.at(-1) === 'chunked';
  if (codings.some((coding) => coding !== 'identity' && !(coding === 'chunked' && isChunked))) {
    throw new TaskError(
      'network',
      `${addressOf(url)} sent a Transfer-Encoding that was not asked for (${codings.join(', ').slice(0, 100)})`,
      {
        hint: 'The server should compress with Content-Encoding.',
        transient: false,
        label: 'garbled',
      },
    );
  }
  return {
    length: isChunked || declared === undefined ? undefined : Number(declared),
    isContradictory: declared !== undefined && codings.length > 0,
  };
}
