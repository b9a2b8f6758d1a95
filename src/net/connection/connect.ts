import { once } from 'node:events';
import net, { type Socket } from 'node:net';
import tls, { type ConnectionOptions } from 'node:tls';
import { now } from '../../base/scope.ts';
import type { TaskError } from '../../base/errors.ts';
import { lookupFor, reachablePath, type Resolver } from '../resolve.ts';
import { hostOf, portOf } from '../../base/text/url.ts';
import { withSharedReadBuffer } from '../internals.ts';
import { isSocks, type Proxy } from '../proxy.ts';
import { serverNameOf, type Trust } from '../trust.ts';
import { explain, explainProxy, isUnknownIssuer } from './explain.ts';
import { askSocksProxy, askWebProxy } from './tunnel.ts';
import type { Watchdog } from './watchdog.ts';

/** The way to a server. */
export interface Route {
  /** Whom messages and the certificate name. */
  readonly url: URL;
  /** Where the connection goes, after `resolve`. */
  readonly address: { readonly host: string; readonly port: number };
  /** The socket or pipe that takes the place of `address`. */
  readonly unixSocket?: string;
  readonly tls?: ConnectionOptions;
  /** The proxy that opens a tunnel, and the way to it. */
  readonly via?: { readonly proxy: Proxy; readonly route: Route };
  /** Whether the reader is done with each packet at once, as the HTTP parser is. */
  readonly copiesPackets?: boolean;
}

/** What routes are made from; the context has it. */
interface Routing {
  readonly network: { readonly resolver: Resolver; readonly trust: Trust };
}

export function routeToProxy({ url }: Proxy, { network }: Routing): Route {
  return {
    url,
    address: { host: hostOf(url), port: portOf(url) },
    tls: url.protocol === 'https:' ? network.trust.forProxy() : undefined,
  };
}

type Target = Pick<Route, 'url' | 'unixSocket'>;

export function routeTo(
  { url, unixSocket }: Target,
  proxy: Proxy | undefined,
  context: Routing,
  port = portOf(url),
): Route {
  // A socket is the whole way, so `resolve` has no say in it.
  if (unixSocket) return { url, unixSocket, address: { host: hostOf(url), port } };
  const destination = context.network.resolver.destinationOf(url);
  return {
    url,
    // FTP's data connection has a port of its own.
    address: { host: hostOf(destination), port: port === portOf(url) ? portOf(destination) : port },
    via: proxy && { proxy, route: routeToProxy(proxy, context) },
  };
}

/** Explains a failure, and says where the connection went if the URL does not. */
export function explainRoute(
  error: unknown,
  { url, unixSocket }: Target,
  context: Routing,
): TaskError {
  if (unixSocket) return explain(error, url, unixSocket);
  return context.network.resolver.annotate(explain(error, url), url);
}

/** Runs `work`, and again with the machine's certificates if it met an unknown issuer without them. */
export async function withWideningTrust<T>(trust: Trust, work: () => Promise<T>): Promise<T> {
  const hadMachine = trust.includesMachine;
  try {
    return await work();
  } catch (error) {
    if (hadMachine || !isUnknownIssuer(error)) throw error;
    trust.includesMachine = true;
    return work();
  }
}

/**
 * When nothing listens on a local port, the system may pick that very port as the source, and the
 * socket connects to itself. That is a refusal, and it must not keep the port from its server.
 */
function refuseSelfConnection(socket: Socket): void {
  if (socket.localPort !== socket.remotePort || socket.localAddress !== socket.remoteAddress)
    return;
  // Only a reset frees the port at once. A TLS socket sends one anyway, as its hello is unread.
  if ('encrypted' in socket) socket.destroy();
  else socket.resetAndDestroy();
  const refusal = { code: 'ECONNREFUSED', syscall: 'connect' };
  socket.emit('error', Object.assign(new Error('The socket connected to itself'), refusal));
}

export function connectDirectly(route: Route): Socket {
  const { address, unixSocket } = route;
  const options = unixSocket
    ? { path: reachablePath(unixSocket), host: address.host }
    : { ...address, ...lookupFor(address.host), noDelay: true };
  const open = (reading = {}): Socket =>
    route.tls
      ? tls.connect({ servername: serverNameOf(route.url), ...route.tls, ...options, ...reading })
      : net.connect({ ...options, ...reading });
  const socket = route.copiesPackets ? withSharedReadBuffer(open) : open();
  socket.on('error', () => undefined);
  if (unixSocket) return socket;
  return socket.once('connect', () => {
    // Any sooner, and Wine fails the connection.
    socket.setKeepAlive(true, 1000);
    refuseSelfConnection(socket);
  });
}

/** Puts TLS on top of an open connection. The handshake is still to come. */
export function encrypt(socket: Socket, url: URL, options: ConnectionOptions): Socket {
  return tls
    .connect({ servername: serverNameOf(url), ...options, socket, host: hostOf(url) })
    .on('error', () => undefined);
}

/** Connects directly, and keeps the watchdog's phase up to date until the socket is open. */
function connectWatched(route: Route, watchdog: Watchdog): Socket {
  const isNamed = !route.unixSocket && !net.isIP(route.address.host);
  watchdog.phase = isNamed ? 'looking up the name' : 'connecting';
  return connectDirectly(route)
    .once('lookup', () => (watchdog.phase = 'connecting'))
    .once('connect', () => {
      if (route.tls) watchdog.phase = 'making the TLS handshake';
    });
}

/**
 * Gives a socket for a route. A direct one is still connecting, and a tunnel is open; any TLS
 * handshake is still to come. The watchdog ends the wait for a tunnel, but the socket is the caller's.
 */
export async function connect(route: Route, watchdog: Watchdog): Promise<Socket> {
  if (!route.via) return connectWatched(route, watchdog);
  const { proxy, route: toProxy } = route.via;
  const socket = connectWatched(toProxy, watchdog);
  socket.once(toProxy.tls ? 'secureConnect' : 'connect', () => {
    watchdog.phase = 'opening the tunnel';
  });
  try {
    await watchdog.guard((isSocks(proxy) ? askSocksProxy : askWebProxy)(socket, proxy, route));
  } catch (error) {
    socket.destroy();
    throw explainProxy(error, route.url, proxy);
  }
  watchdog.pendingProxy = undefined;
  if (!route.tls) return socket;
  watchdog.phase = 'making the TLS handshake';
  return encrypt(socket, route.url, route.tls);
}

/** A connection that is ready for use, and serves one exchange: it is closed when the watchdog ends. */
export async function dial(route: Route, watchdog: Watchdog, context: Routing): Promise<Socket> {
  // FTP dials again, in the midst of its exchange.
  const next = watchdog.openedAt === undefined ? 'waiting for the response' : watchdog.phase;
  try {
    const socket = await connect(route, watchdog);
    watchdog.onEnd(() => socket.destroy());
    if (route.tls) await watchdog.guard(once(socket, 'secureConnect'));
    else if (!route.via) await watchdog.guard(once(socket, 'connect'));
    watchdog.openedAt = now();
    watchdog.touch(next);
    return socket;
  } catch (error) {
    throw explainRoute(error, route, context);
  }
}
