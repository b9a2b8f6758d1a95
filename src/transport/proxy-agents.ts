import { lookup } from 'node:dns';
import type { Agent } from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import { checkServerIdentity, type ConnectionOptions } from 'node:tls';
import { hostOf } from '../text/url.ts';
import type { TlsOptions } from './network.ts';
import { isSocks, type Proxy } from './proxy-rules.ts';

type Options = TlsOptions & { signal: AbortSignal };
type TunnelAgent =
  import('socks-proxy-agent').SocksProxyAgent | import('https-proxy-agent').HttpsProxyAgent<string>;

export async function tunnelAgent(proxy: Proxy, options: Options): Promise<TunnelAgent> {
  if (!isSocks(proxy)) {
    const { HttpsProxyAgent } = await import('https-proxy-agent');
    return new HttpsProxyAgent<string>(proxy.url, { ...options, keepAlive: true });
  }
  const { SocksProxyAgent } = await import('socks-proxy-agent');
  const agent = new SocksProxyAgent(proxy.url, { keepAlive: true });
  // The agent leaves the brackets on an IPv6 address.
  agent.proxy.host = hostOf(proxy.url);
  return agent;
}

export async function proxyAgent(proxy: Proxy, isTls: boolean, options: Options): Promise<Agent> {
  if (isTls || isSocks(proxy)) return tunnelAgent(proxy, options);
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
