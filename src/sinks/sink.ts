import type { Received } from '../checks/received.ts';
import type { Context } from '../transport/connection/network.ts';
import { type Request, type Response, withDefaults } from '../transport/message/message.ts';
import type { OutputStream } from './output-stream.ts';

/**
 * Where one request's body goes. `receive` and `commit` do not throw: a failure is in what they
 * return, beside all that was seen before it.
 */
export interface Sink<Taken extends Received = Received> {
  /** The stream that the body ends up in, if any. What has gone there cannot be taken back. */
  readonly output?: OutputStream;
  /** The body leaves during `receive`, so its head must be judged before. */
  readonly passesThrough?: boolean;
  /** What is known before a response: the file to be, and how much of it earlier attempts brought. */
  readonly held?: Received;
  /** The request with the sink's own headers; or the body itself, if that is here already. */
  prepare(request: Request, context: Context): Promise<Request | Taken>;
  receive(response: Response, context: Context): Promise<Taken>;
  /** Delivers a body that has passed. */
  commit(taken: Taken, context: Context): Promise<Received>;
  /** Drops one that has not. */
  discard?(taken: Taken): void;
  /** Drops what was kept for a retry. */
  reset?(): void;
}

/** How a host has bodies handled, where no input says it. The command line follows curl with these. */
export interface Habits {
  /** Whether a content encoding is asked for and undone. By default it is, except for a download. */
  readonly decodes?: boolean;
  /** The name of a URL's file in a folder, which the server then has no say in. */
  readonly nameFor?: (url: URL) => string;
  /** A name that the server chose may not replace a file. */
  readonly sparesFiles?: boolean;
  /** The host passes on the page of every bad status, and not only the first. */
  readonly keepsErrorPages?: boolean;
}

export function accepting(encodings: string, request: Request): Request {
  return { ...request, headers: withDefaults(request.headers, [['Accept-Encoding', encodings]]) };
}
