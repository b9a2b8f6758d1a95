import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { lookup } from 'node:dns';
import { once } from 'node:events';
import type { Agent, ClientRequest } from 'node:http';
import { isIP, type LookupFunction, type Socket } from 'node:net';
import { checkServerIdentity, type ConnectionOptions, TLSSocket } from 'node:tls';
import { LIMITS } from '../../limits.ts';
import { onAbort } from '../../scope.ts';
import { hostOf } from '../../text/url.ts';
import { lookupFor } from '../../text/localhost.ts';
import type { TlsOptions } from '../tls/options.ts';
import { isSocks, type Proxy, readsRequests } from './rules.ts';

type Options = TlsOptions & { signal: AbortSignal };
type WebAgent = import('https-proxy-agent').HttpsProxyAgent<string>;
type ProxyAgent = Agent & Pick<WebAgent, 'connect'>;
type SocksAgent = import('socks-proxy-agent').SocksProxyAgent;

/**
 * The agent buffers a proxy's answer without limit, and drops what came along with it, such as a
 * server's greeting. It keeps its socket to itself but for this channel.
 */
function watchAnswer(agent: WebAgent): WebAgent {
  const connect = agent.connect.bind(agent);
  agent.connect = (request, options) => {
    const watch = (message: unknown): void => {
      const { socket } = message as { socket: Socket };
      const check = (): void => {
        if (socket.bytesRead > LIMITS.headerBytes)
          socket.destroy(new Error('its answer is over 256 KiB'));
      };
      const chunks: Buffer[] = [];
      const keep = (chunk: Buffer): number => chunks.push(chunk);
      socket.on('readable', check).on('data', keep);
      request.once('proxyConnect', () => {
        socket.off('data', keep).off('readable', check);
        const answer = Buffer.concat(chunks);
        const early = answer.subarray(answer.indexOf('\r\n\r\n') + 4);
        if (!options.secureEndpoint && early.length > 0 && socket.readable) socket.unshift(early);
      });
    };
    subscribe('net.client.socket', watch);
    try {
      return connect(request, options);
    } finally {
      unsubscribe('net.client.socket', watch);
    }
  };
  return agent;
}

/**
 * Node drops a connection that has bytes waiting when a request is given it, unless it is still
 * connecting. A new one may well have some: the handshake, session tickets, a hasty server's reply.
 * So it is handed over with its handshake done, and is connecting until the request has it.
 */
async function handOver(
  socket: Socket,
  request: ClientRequest,
  signal: AbortSignal,
): Promise<Socket> {
  if (socket instanceof TLSSocket) {
    const stopListening = onAbort(signal, (reason) => socket.destroy(reason));
    await once(socket, 'secureConnect').finally(stopListening);
  }
  const connected = (): void => {
    request.off('socket', connected).off('close', connected);
    Object.assign(socket, { connecting: false }).emit('connect');
  };
  request.prependListener('socket', connected).on('close', connected);
  return Object.assign(socket, { connecting: true });
}

function handingOver(agent: ProxyAgent, signal: AbortSignal): ProxyAgent {
  const connect = agent.connect.bind(agent);
  agent.connect = async (request, options) =>
    handOver(await connect(request, options), request, signal);
  return agent;
}

function headersFor({ authorization }: Proxy): Record<string, string> {
  return authorization ? { 'Proxy-Authorization': authorization } : {};
}

export async function tunnelAgent(proxy: Proxy, options: Options): Promise<WebAgent | SocksAgent> {
  if (!isSocks(proxy)) {
    const { HttpsProxyAgent } = await import(
      /* webpackChunkName: 'web-proxy' */ 'https-proxy-agent'
    );
    return watchAnswer(
      new HttpsProxyAgent<string>(proxy.url, {
        ...options,
        ...lookupFor(hostOf(proxy.url)),
        headers: headersFor(proxy),
        keepAlive: true,
      }),
    );
  }
  const { SocksProxyAgent } = await import('socks-proxy-agent');
  const agent = new SocksProxyAgent(proxy.url, {
    keepAlive: true,
    socketOptions: lookupFor(hostOf(proxy.url)),
  });
  // The agent leaves the brackets on an IPv6 address.
  agent.proxy.host = hostOf(proxy.url);
  return agent;
}

export async function proxyAgent(proxy: Proxy, isTls: boolean, options: Options): Promise<Agent> {
  if (isTls || !readsRequests(proxy)) {
    // Left alone, an agent guesses its protocol from the call stack.
    return Object.assign(handingOver(await tunnelAgent(proxy, options), options.signal), {
      protocol: isTls ? 'https:' : 'http:',
    });
  }
  const { HttpProxyAgent } = await import(/* webpackChunkName: 'web-proxy' */ 'http-proxy-agent');
  const host = hostOf(proxy.url);
  const agent = new HttpProxyAgent<string>(proxy.url, {
    ...options,
    ...lookupFor(host),
    headers: headersFor(proxy),
    servername: isIP(host) ? '' : host,
    keepAlive: true,
  });
  return handingOver(agent, options.signal);
}

/** What a request through a proxy needs beyond a direct one. */
export function optionsThrough(
  proxy: Proxy,
  host: string,
): Pick<ConnectionOptions, 'checkServerIdentity'> & { lookup: LookupFunction } {
  return {
    // SOCKS4 carries IPv4 only, and SOCKS5 gets a single address, so it should be the likelier one.
    lookup: (name, _options, callback) => {
      (lookupFor(name).lookup ?? lookup)(
        name,
        { family: proxy.url.protocol === 'socks4:' ? 4 : 0, order: 'ipv4first' },
        callback,
      );
    },
    // Inside a tunnel Node would check an IP target's certificate against the proxy's name.
    ...(isIP(host) && {
      checkServerIdentity: (_name, certificate) => checkServerIdentity(host, certificate),
    }),
  };
}
