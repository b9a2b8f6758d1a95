import { BlockList, isIP } from 'node:net';
import type { Environment } from '../base/environment.ts';
import { messageOf, TaskError } from '../base/errors.ts';
import { parseProxyUrl } from '../base/syntax/urls.ts';
import {
  addressOf,
  encodeBasic,
  hostOf,
  isLoopback,
  isProbe,
  loginOf,
  type Pair,
  parseUrl,
  portOf,
} from '../base/text/url.ts';
import type { Log } from '../secrets/log.ts';
import type { Request } from './message/message.ts';
import { destinationOf, type Resolution } from './resolve.ts';

function matchesAddress(host: string, network: string, bits: string | undefined): boolean {
  const family = isIP(network);
  const width = family === 4 ? 32 : 128;
  if (family !== isIP(host) || Number(bits ?? width) > width) return false;
  const type = family === 4 ? 'ipv4' : 'ipv6';
  const range = new BlockList();
  range.addSubnet(network, Number(bits ?? width), type);
  return range.check(host, type);
}

function matchesEntry(entry: string, host: string, port: number): boolean {
  if (entry === '*') return true;
  const [, bracketed, named, entryPort] = /^(?:\[([^\]]*)\]|([^:]*)):(\d+)$/.exec(entry) ?? [];
  if (entryPort && Number(entryPort) !== port) return false;
  const pattern = (bracketed ?? named ?? entry).replace(/[[\]]/g, '');

  const [, network = pattern, bits] = /^([^/]*)\/(\d{1,3})$/.exec(pattern) ?? [];
  if (isIP(network)) return matchesAddress(host, network, bits);
  if (isIP(host)) return false;
  const name = pattern.replace(/^\*?\./, '').replace(/\.$/, '');
  const domain = /[^ -~]/.test(name) ? parseUrl(`http://${name}`)?.hostname : name;
  return Boolean(domain) && `.${host}`.endsWith(`.${domain ?? ''}`);
}

/** Whether a `no_proxy` list exempts the URL. */
export function bypassesProxy(list: string, url: URL): boolean {
  const host = hostOf(url).replace(/\.$/, '');
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => matchesEntry(entry, host, portOf(url)));
}

export interface Proxy {
  readonly url: URL;
  /** The input or variable that chose it. */
  readonly source: string;
  /** The user's own `Proxy-Authorization` header. */
  readonly authorization?: string;
  /** `resolve` holds for the target. A proxy that read the request would look the name up itself. */
  readonly mustTunnel?: boolean;
}

export function isSocks({ url }: Proxy): boolean {
  return url.protocol.startsWith('socks');
}

/** Whether the proxy is handed a request that is not encrypted, rather than asked for a tunnel. */
export function readsRequests(proxy: Proxy): boolean {
  return !isSocks(proxy) && !proxy.mustTunnel;
}

export function isProxyAuthorization([name]: Pair): boolean {
  return /^proxy-authorization$/i.test(name);
}

/** The headers that are for a web proxy alone. */
export function headersFor(proxy: Proxy): Pair[] {
  const login = loginOf(proxy.url);
  const authorization = login ? `Basic ${encodeBasic(login)}` : proxy.authorization;
  const headers: Pair[] = [['Proxy-Connection', 'Keep-Alive']];
  return authorization ? [...headers, ['Proxy-Authorization', authorization]] : headers;
}

export function showProxy({ url, source }: Proxy): string {
  return `${url.protocol}//${addressOf(url)} (from ${source})`;
}

export interface ProxyOptions {
  /** Without it, the environment decides. */
  readonly proxy?: URL | 'none';
  readonly resolve?: readonly Resolution[];
  /** Only a `Proxy-Authorization` among them counts. */
  readonly headers: readonly Pair[];
}

/** Decides for each hop whether it goes through a proxy, and which. */
export class ProxyRules {
  readonly #options: ProxyOptions;
  readonly #env: Environment;
  readonly #log: Log;
  readonly #said = new Set<string>();

  constructor(options: ProxyOptions, env: Environment, log: Log) {
    this.#options = options;
    this.#env = env;
    this.#log = log;
  }

  for({ url, unixSocket }: Pick<Request, 'url' | 'unixSocket'>): Proxy | undefined {
    const { proxy: chosen, resolve, headers } = this.#options;
    if (unixSocket || chosen === 'none') return undefined;
    const destination = destinationOf(url, resolve);
    const proxy = chosen
      ? { url: chosen, source: '`proxy`' }
      : this.#fromEnvironment(url, destination);
    if (!proxy) return undefined;
    this.#sayOnce(`Using the proxy ${showProxy(proxy)} for ${addressOf(url)}`);
    const authorization = headers.find(isProxyAuthorization)?.[1];
    return { ...proxy, authorization, mustTunnel: destination !== url };
  }

  #fromEnvironment(url: URL, destination: URL): Proxy | undefined {
    if (isLoopback(destination)) return undefined;
    const scheme = isProbe(url) ? 'tcp' : url.protocol.slice(0, -1);
    const found = this.#variable(`${scheme}_proxy`) ?? this.#variable('all_proxy');
    if (!found) return undefined;
    const exemptions = this.#variable('no_proxy');
    if (exemptions && [url, destination].some((one) => bypassesProxy(exemptions.value, one))) {
      this.#sayOnce(`${exemptions.name} exempts ${addressOf(url)} from the proxy`);
      return undefined;
    }
    try {
      const proxyUrl = parseProxyUrl(found.value);
      this.#log.secrets.addUrl(proxyUrl);
      return { url: proxyUrl, source: found.name };
    } catch (error) {
      const message = `The variable ${found.name} is not a proxy URL: ${messageOf(error)}`;
      throw new TaskError('proxy', message, { hint: 'Correct it, or set `proxy`.' });
    }
  }

  #variable(name: string): { name: string; value: string } | undefined {
    const upperName = name.toUpperCase();
    const [lower, upper] = [this.#env[name]?.trim(), this.#env[upperName]?.trim()];
    if (lower && upper && lower !== upper)
      this.#sayOnce(`${name} and ${upperName} differ; using ${name}`);
    if (lower) return { name, value: lower };
    return upper ? { name: upperName, value: upper } : undefined;
  }

  #sayOnce(line: string): void {
    if (this.#said.has(line)) return;
    this.#said.add(line);
    this.#log.info(line);
  }
}
