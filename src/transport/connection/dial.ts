import { once } from 'node:events';
import { ClientRequest } from 'node:http';
import { connect, type Socket } from 'node:net';
import { Scope } from '../../scope.ts';
import { hostOf, portOf } from '../../text/url.ts';
import { explain, explainProxy, proxyRefusal } from './explain.ts';
import { lookupFor } from '../../text/localhost.ts';
import type { Context } from './network.ts';
import type { Proxy } from '../proxy/rules.ts';
import { refuseSelfConnection } from './self-connection.ts';
import type { Watchdog } from './watchdog.ts';

async function tunnel(
  url: URL,
  { host, port }: { host: string; port: number },
  proxy: Proxy,
  watchdog: Watchdog,
  context: Context,
): Promise<Socket> {
  const { optionsThrough, tunnelAgent } = await import('../proxy/agents.ts');
  const scope = new Scope(context.signal);
  watchdog.onEnd(() => {
    scope.close();
  });
  const tls = proxy.url.protocol === 'https:' ? await context.network.trust.forProxy() : undefined;
  const agent = await tunnelAgent(proxy, { ...tls, signal: scope.signal });
  // The agents want a request to report to. This one is never given a connection.
  const listener = new ClientRequest({ createConnection: () => undefined });
  listener.on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
    if (statusCode !== 200) watchdog.fail(proxyRefusal(statusCode, url, proxy));
  });
  const { lookup } = optionsThrough(proxy, host);
  return agent.connect(listener, { host, port, lookup, secureEndpoint: false });
}

/** Opens a connection to a port of the URL's host. It is closed when the watchdog ends. */
export async function dial(
  url: URL,
  port: number,
  proxy: Proxy | undefined,
  watchdog: Watchdog,
  context: Context,
): Promise<Socket> {
  const { resolver } = context.network;
  const destination = resolver.destinationOf(url);
  // FTP's data connection has a port of its own.
  const peer = {
    host: hostOf(destination),
    port: port === portOf(url) ? portOf(destination) : port,
  };
  const open = async (): Promise<Socket> => {
    const socket = proxy
      ? await tunnel(url, peer, proxy, watchdog, context)
      : refuseSelfConnection(connect({ ...peer, ...lookupFor(peer.host) }));
    socket.on('error', () => undefined);
    watchdog.onEnd(() => socket.destroy());
    if (!proxy) await once(socket, 'connect');
    return socket;
  };
  try {
    const socket = await watchdog.guard(open());
    watchdog.pendingProxy = undefined;
    return socket;
  } catch (error) {
    throw resolver.annotate(proxy ? explainProxy(error, url, proxy) : explain(error, url), url);
  }
}
