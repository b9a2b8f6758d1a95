import type { Socket } from 'node:net';
import { dial, routeTo } from '../connection/connect.ts';
import type { Context } from '../connection/network.ts';
import { Watchdog } from '../connection/watchdog.ts';
import { type Head, NO_HEADERS, type Request, type Response } from '../message/message.ts';

type Finding = Pick<Head, 'statusText' | 'closedAtOnce'>;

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
      ...(await examine(await dial(routeTo(url, proxy, context), watchdog, context), watchdog)),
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

/** How long a silent port is watched. A forwarder with nothing behind it gives up well within this. */
const WATCH_MS = 100;

function closesAtOnce(socket: Socket, watchdog: Watchdog): Promise<boolean> {
  return new Promise((resolve) => {
    const staysOpen = (): void => {
      resolve(false);
    };
    const timer = setTimeout(staysOpen, WATCH_MS);
    // The port has accepted, so a deadline only ends the watch.
    watchdog.onEnd(() => {
      clearTimeout(timer);
      staysOpen();
    });
    socket.once('data', staysOpen).once('close', () => {
      resolve(true);
    });
  });
}

/** Succeeds when the port accepts a connection. */
export function probeTcp(request: Request, context: Context): Promise<Response> {
  return probe(request, context, async (socket, watchdog) => ({
    statusText: 'Port open',
    closedAtOnce: await closesAtOnce(socket, watchdog),
  }));
}
