import type { Environment } from '../base/environment.ts';
import { schedule } from '../base/scheduler.ts';
import { type Concurrency, Throttle } from '../base/throttle.ts';
import { Scope } from '../base/scope.ts';
import { Problems } from '../base/syntax/problems.ts';
import { defaultsOf } from '../inputs/declare.ts';
import { addSecrets } from '../inputs/rules/secret-values.ts';
import { settleValues } from '../inputs/rules/settle.ts';
import type { Settings } from '../inputs/settings.ts';
import { type InputName, INPUTS, type Values } from '../inputs/table.ts';
import { Agents } from '../net/connection/agents.ts';
import { type Context, Network, type NetworkSettings } from '../net/connection/network.ts';
import { fetchIdToken } from '../net/oidc.ts';
import { isProxyAuthorization } from '../net/proxy.ts';
import type { Log } from '../secrets/log.ts';
import type { Wanted } from './fetch.ts';
import { runRequest } from './request.ts';
import type { Result } from './result.ts';
import { Sinks } from './sinks/choose.ts';
import { type BodyLimit, MemorySink } from './sinks/memory-sink.ts';
import type { Habits } from './sinks/sink.ts';

/** What a client needs from the program around it. */
export interface Surroundings {
  readonly env: Environment;
  readonly signal: AbortSignal;
  /** A limit in milliseconds for connecting alone. No input sets one. */
  readonly connectTimeout?: number;
  readonly habits?: Habits;
}

/** A request that a program describes: values instead of text, and defaults for what it leaves out. */
export type TypedRequest = Partial<Omit<Values, 'url'>> & { readonly url: URL };

export interface Sending
  extends
    Partial<Pick<Context, 'log' | 'signal' | 'sharesConnections'>>,
    Pick<Wanted, 'isGuess'>,
    Pick<Settings, 'destIsTemporary' | 'inParts' | 'sha256' | 'content'> {
  /** The body is wanted whole, as the result's `content`. */
  readonly limit?: BodyLimit;
  /** With `auto`, it waits for its turn, and is sent again if the growth had it refused. */
  readonly concurrency?: Concurrency;
}

export type Sender = (url: URL, sending?: Sending) => Promise<Result>;

type Pool = Pick<Context, 'network' | 'agents'>;

/** Equal for requests that may use each other's connections. */
function poolKey(settings: NetworkSettings): string {
  const { proxy, resolve, caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
  const { idleTimeout, maxRedirects, useCaches, asCurl, blockBytes } = settings;
  return JSON.stringify({
    proxy,
    resolve,
    headers: settings.headers.filter(isProxyAuthorization),
    caCert,
    clientCert,
    clientKey,
    clientKeyPassword,
    insecure,
    idleTimeout,
    maxRedirects,
    useCaches,
    asCurl,
    blockBytes,
  } satisfies Record<keyof NetworkSettings, unknown>);
}

/** Sends a step's requests, any number at once. They share its connections, which end with it. */
export class Client {
  readonly scope: Scope;
  readonly sinks: Sinks;
  readonly #host: Surroundings;
  readonly #log: Log;
  readonly #pools: Map<string, Pool>;
  readonly #throttle = new Throttle();
  #defaults: Promise<Values> | undefined;

  /** It takes over the connections of an `earlier` client that has ended. */
  constructor(host: Surroundings, log: Log, earlier?: Client) {
    this.#pools = earlier ? earlier.#pools : new Map<string, Pool>();
    this.scope = new Scope(host.signal);
    this.sinks = new Sinks(host.habits);
    this.#host = host;
    this.#log = log;
  }

  /** Takes a request through its retries, ranges and verification. A failure is in the result. */
  async send(request: TypedRequest, sending: Sending = {}): Promise<Result> {
    return (await this.sender(request))(request.url, sending);
  }

  /** Checks a request once, for sending it to many URLs of its origin. */
  async sender(request: TypedRequest): Promise<Sender> {
    const shared = await this.#settingsOf(request);
    const context = this.#contextOf(shared);
    return async (url, sending = {}) => {
      const { limit, isGuess, concurrency, destIsTemporary, inParts, sha256, content, ...own } =
        sending;
      const settings = { ...shared, url: [url], destIsTemporary, inParts, sha256, content };
      // Sinks refuse two URLs for one file, and a temporary one may be sought at several.
      const sinks = destIsTemporary ? new Sinks() : this.sinks;
      const sink = limit
        ? new MemorySink(settings, undefined, { limit })
        : await sinks.choose(url, settings, undefined);
      const throttle = this.throttleFor(concurrency);
      return runRequest({ url, settings, isGuess, throttle }, sink, { ...context, ...own });
    };
  }

  /** Does `work` for each item, so many at once. The work gives the same `concurrency` to `send`. */
  each<Item, Done>(
    items: readonly Item[],
    concurrency: Concurrency,
    work: (item: Item, index: number) => Promise<Done>,
  ): Promise<Done[]> {
    return schedule(items, concurrency === 'auto' ? this.#throttle.limit : concurrency, work);
  }

  throttleFor(concurrency: Concurrency | undefined): Throttle | undefined {
    return concurrency === 'auto' ? this.#throttle : undefined;
  }

  /** For what makes exchanges of its own, by the route of this request. */
  async contextFor(request: TypedRequest): Promise<Context> {
    return this.#contextOf(await this.#settingsOf(request));
  }

  poolFor(settings: NetworkSettings): Pool {
    const key = poolKey(settings);
    const { env, connectTimeout } = this.#host;
    const pool = this.#pools.get(key) ?? {
      network: new Network(settings, env, this.#log, { idToken: fetchIdToken, connectTimeout }),
      agents: new Agents(),
    };
    this.#pools.set(key, pool);
    return pool;
  }

  /** The hosts and ports that requests with `resolve` have asked for. */
  get visited(): URL[] {
    return [...this.#pools.values()].flatMap(({ network }) => [
      ...network.resolver.visited.values(),
    ]);
  }

  close(): void {
    for (const { agents } of this.#pools.values()) agents.close();
    this.scope.close();
  }

  /** Ends its requests, and leaves its connections open. */
  end(results: readonly Result[]): void {
    this.scope.close();
    if (results.some(({ error }) => error)) this.sinks.removeEmptyFolders();
  }

  #contextOf(settings: Settings): Context {
    return { ...this.poolFor(settings), signal: this.scope.signal, log: this.#log };
  }

  /** Values that do not go together are an `input` error. */
  async #settingsOf({ url, ...own }: TypedRequest): Promise<Settings> {
    const stated = Object.fromEntries(
      Object.entries<unknown>({ ...own, url: [url] }).filter(([, value]) => value !== undefined),
    );
    const values = { ...(await (this.#defaults ??= defaultsOf(INPUTS))), ...stated };
    const given = new Set(Object.keys(stated) as InputName[]);
    const problems = new Problems();
    const settings = settleValues({ values, given, env: this.#host.env }, problems);
    addSecrets(settings, this.#log.secrets);
    problems.throwIfAny();
    for (const warning of problems.warnings) this.#log.warning(warning);
    return settings;
  }
}
