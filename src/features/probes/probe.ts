import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { plainSchemeOf } from '../../base/text/url.ts';
import { dial, routeTo, withWideningTrust } from '../../net/connection/connect.ts';
import type { Context } from '../../net/connection/network.ts';
import { Watchdog } from '../../net/connection/watchdog.ts';
import {
  bareHead,
  type Head,
  type Request,
  type Response,
  responseOf,
} from '../../net/message/message.ts';

type Finding = Pick<Head, 'statusText' | 'closedAtOnce'>;

/** Connects, lets `examine` use the connection, and closes it. The response has no body. */
export function probe(
  request: Request,
  context: Context,
  examine: (socket: Socket, watchdog: Watchdog) => Promise<Finding>,
): Promise<Response> {
  const { url, offersCertificate } = request;
  const { proxies, trust } = context.network;
  const connect = async (tls?: ConnectionOptions): Promise<Response> => {
    const proxy = proxies.for(request);
    const route = { ...routeTo(request, proxy, context), tls };
    const watchdog = new Watchdog(url, proxy, context);
    try {
      const finding = await examine(await dial(route, watchdog, context), watchdog);
      return responseOf({ ...bareHead(request, '', 0), ...finding });
    } finally {
      watchdog.end();
    }
  };
  if (!plainSchemeOf(url)) return connect();
  const ALPNProtocols = url.protocol === 'grpcs:' ? ['h2'] : undefined;
  return withWideningTrust(trust, () =>
    connect({ ...trust.forServer(offersCertificate), ALPNProtocols }),
  );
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
