import { Agent } from 'node:http';
import type { Socket } from 'node:net';
import { Scope } from '../../scope.ts';
import { withSharedReadBuffer } from './fast-read.ts';
import type { TlsOptions } from '../tls/options.ts';
import type { Proxy } from '../proxy/rules.ts';
import { refuseSelfConnection } from './self-connection.ts';

export interface Route {
  /** The target speaks TLS, with these options. */
  readonly tls: TlsOptions | undefined;
  readonly proxy: Proxy | undefined;
  /** How an `https:` proxy is checked. */
  readonly proxyTls: TlsOptions | undefined;
}

async function createAgent({ tls, proxy, proxyTls }: Route, signal: AbortSignal): Promise<Agent> {
  if (proxy) {
    const { proxyAgent } = await import('../proxy/agents.ts');
    return proxyAgent(proxy, tls !== undefined, { ...proxyTls, signal });
  }
  const Direct = tls ? (await import('node:https')).Agent : Agent;
  const agent = new Direct({ keepAlive: true });
  const connect = agent.createConnection.bind(agent);
  agent.createConnection = (options) =>
    refuseSelfConnection(
      withSharedReadBuffer((reading) => connect({ ...options, ...reading }) as Socket),
    );
  return agent;
}

/** Open connections, kept for reuse until the pool is closed. */
export class Agents {
  readonly #scope: Scope;
  /** By TLS options first: a connection that showed the client certificate must not serve a hop that may not. */
  readonly #agents = new Map<TlsOptions | undefined, Map<string, Promise<Agent>>>();

  constructor(signal: AbortSignal) {
    this.#scope = new Scope(signal);
  }

  for(route: Route): Promise<Agent> {
    const byProxy = this.#agents.get(route.tls) ?? new Map<string, Promise<Agent>>();
    const key = [route.proxy?.url.href, route.proxy?.mustTunnel].join();
    const agent = byProxy.get(key) ?? createAgent(route, this.#scope.signal);
    this.#agents.set(route.tls, byProxy.set(key, agent));
    return agent;
  }

  close(): void {
    for (const byProxy of this.#agents.values()) {
      for (const pending of byProxy.values()) {
        void pending.then((agent) => {
          agent.destroy();
        });
      }
    }
    this.#scope.close();
  }
}
