import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { lookup } from 'node:dns';
import type { Agent } from 'node:http';
import { isIP, type LookupFunction, type Socket } from 'node:net';
import { checkServerIdentity, type ConnectionOptions } from 'node:tls';
import { LIMITS } from '../limits.ts';
import { hostOf } from '../text/url.ts';
import type { TlsOptions } from './network.ts';
import { isSocks, type Proxy } from './proxy-rules.ts';

type Options = TlsOptions & { signal: AbortSignal };
type WebAgent = import('https-proxy-agent').HttpsProxyAgent<string>;
type SocksAgent = import('socks-proxy-agent').SocksProxyAgent;

/** The agent buffers a proxy's answer without limit, and keeps its socket to itself but for this channel. */
function limitAnswer(agent: WebAgent): WebAgent {
  const connect = agent.connect.bind(agent);
  agent.connect = (request, options) => {
    const watch = (message: unknown): void => {
      const { socket } = message as { socket: Socket };
      const check = (): void => {
        if (socket.bytesRead > LIMITS.headerBytes)
          socket.destroy(new Error('its answer is over 256 KiB'));
      };
      socket.on('readable', check);
      request.once('proxyConnect', () => socket.off('readable', check));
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

export async function tunnelAgent(proxy: Proxy, options: Options): Promise<WebAgent | SocksAgent> {
  if (!isSocks(proxy)) {
    const { HttpsProxyAgent } = await import('https-proxy-agent');
    return limitAnswer(new HttpsProxyAgent<string>(proxy.url, { ...options, keepAlive: true }));
  }
  const { SocksProxyAgent } = await import('socks-proxy-agent');
  const agent = new SocksProxyAgent(proxy.url, { keepAlive: true });
  // The agent leaves the brackets on an IPv6 address.
  agent.proxy.host = hostOf(proxy.url);
  return agent;
}

export async function proxyAgent(proxy: Proxy, isTls: boolean, options: Options): Promise<Agent> {
  if (isTls || isSocks(proxy)) {
    // Left alone, an agent guesses its protocol from the call stack.
    return Object.assign(await tunnelAgent(proxy, options), {
      protocol: isTls ? 'https:' : 'http:',
    });
  }
  const { HttpProxyAgent } = await import('http-proxy-agent');
  const host = hostOf(proxy.url);
  return new HttpProxyAgent<string>(proxy.url, {
    ...options,
    servername: isIP(host) ? '' : host,
    keepAlive: true,
  });
}

/** What a request through a proxy needs beyond a direct one. */
export function optionsThrough(
  proxy: Proxy,
  host: string,
): Pick<ConnectionOptions, 'checkServerIdentity'> & { lookup: LookupFunction } {
  return {
    // SOCKS4 carries IPv4 only, and SOCKS5 gets a single address, so it should be the likelier one.
    lookup: (name, _options, callback) => {
      lookup(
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
