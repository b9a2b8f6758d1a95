import { setDefaultAutoSelectFamilyAttemptTimeout } from 'node:net';
import type { Environment } from '../../base/environment.ts';
import type { Log } from '../../secrets/log.ts';
import { now } from '../../base/scope.ts';
import type { Agents } from './agents.ts';
import type { Jar } from '../message/cookies.ts';
import { type ProxyOptions, ProxyRules } from '../proxy.ts';
import { Resolver } from '../resolve.ts';
import type { Watchdog } from './watchdog.ts';
import { type Certificates, Trust } from '../trust.ts';

/** What is fixed for the connections of one pool. */
export interface NetworkSettings extends ProxyOptions, Certificates {
  /** In milliseconds; 0 is none. */
  readonly idleTimeout: number;
  readonly maxRedirects: number;
  readonly blockBytes: number;
  /** With either, a GET does not ask caches on the way for a fresh answer. */
  readonly useCaches?: boolean;
  readonly asCurl?: boolean;
}

type IdTokenSource = (audience: string | undefined, context: Context) => Promise<string>;

/** What one exchange needs from its surroundings. */
export interface Context {
  readonly network: Network;
  readonly agents: Agents;
  readonly signal: AbortSignal;
  readonly log: Log;
  readonly onExchange?: (exchange: Watchdog) => void;
  /** Set for entries, which share their cookies. */
  readonly session?: { readonly jar: Jar };
  /** Set for entries and a glob's uploads, which share their connections whatever the method. */
  readonly sharesConnections?: boolean;
  /** The request has its own idea of a right answer, so any 301 or 302 may turn its POST into a GET. */
  readonly mayLoseBody?: boolean;
}

/** Node gives an address 250 ms and then drops it for the next, which fails a distant server. */
const ADDRESS_PATIENCE_MS = 2500;
/** GitHub's tokens last minutes, and a wait may last longer. */
const ID_TOKEN_REUSE_MS = 60_000;

/** What connections with the same settings share: proxy rules, `resolve`, trust and OIDC tokens. */
export class Network {
  readonly settings: NetworkSettings;
  readonly env: Environment;
  readonly proxies: ProxyRules;
  readonly resolver: Resolver;
  readonly trust: Trust;
  readonly connectTimeout: number | undefined;
  readonly #idTokenSource: IdTokenSource;
  readonly #idTokens = new Map<string | undefined, { value: string; fetched: number }>();

  constructor(
    settings: NetworkSettings,
    env: Environment,
    log: Log,
    host: { readonly idToken: IdTokenSource; readonly connectTimeout?: number },
  ) {
    this.settings = settings;
    this.env = env;
    this.proxies = new ProxyRules(settings, env, log);
    this.resolver = new Resolver(settings.resolve, log);
    this.trust = new Trust(settings, env);
    this.#idTokenSource = host.idToken;
    this.connectTimeout = host.connectTimeout;
    setDefaultAutoSelectFamilyAttemptTimeout(ADDRESS_PATIENCE_MS);
  }

  async idToken(audience: string | undefined, context: Context): Promise<string> {
    const kept = this.#idTokens.get(audience);
    if (kept && now() - kept.fetched <= ID_TOKEN_REUSE_MS) return kept.value;
    const value = await this.#idTokenSource(audience, context);
    this.#idTokens.set(audience, { value, fetched: now() });
    return value;
  }
}
