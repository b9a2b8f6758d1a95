import type { Socket } from 'node:net';
import { portOf } from '../../text/url.ts';
import { dial } from '../connection/dial.ts';
import type { Context } from '../connection/network.ts';
import { Watchdog } from '../connection/watchdog.ts';
import { type Head, NO_HEADERS, type Request, type Response } from '../message/message.ts';

export type Finding = Pick<Head, 'statusText' | 'closedAtOnce'>;

/** Connects, lets `examine` use the connection, and closes it. The response has no body. */
export async function probe(
  request: Request,
  context: Context,
  examine: (socket: Socket, watchdog: Watchdog) => Promise<Finding>,
): Promise<Response> {
  const { url } = request;
  const proxy = context.network.proxies.for(url);
  const watchdog = new Watchdog(url, proxy, context);
  try {
    return {
      ...(await examine(await dial(url, portOf(url), proxy, watchdog, context), watchdog)),
      request,
      status: undefined,
      headers: NO_HEADERS,
      length: 0,
      read: () => Promise.resolve(),
      discard: () => undefined,
    };
  } finally {
    watchdog.end();
  }
}
