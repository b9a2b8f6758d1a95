import { asTaskError, TaskError } from '../../base/errors.ts';
import { now, onAbort } from '../../base/scope.ts';
import { formatDuration } from '../../base/text/format.ts';
import { addressOf } from '../../base/text/url.ts';
import { type Proxy, showProxy } from '../proxy.ts';

/** The phases before a request can go out, which a limit on connecting covers. */
const OPENING = [
  'looking up the name',
  'connecting',
  'opening the tunnel',
  'making the TLS handshake',
] as const;

type Phase =
  (typeof OPENING)[number] | 'sending the body' | `waiting for ${string}` | 'reading the body';

/** What a watchdog reads from the context. */
interface Patience {
  readonly network: {
    readonly settings: { readonly idleTimeout: number };
    readonly connectTimeout: number | undefined;
  };
  readonly signal: AbortSignal;
  readonly onExchange?: (exchange: Watchdog) => void;
}

/** Watches one exchange. It ends once: by a failure, by silence, by the signal, or because it is done. */
export class Watchdog {
  readonly url: URL;
  readonly proxy: Proxy | undefined;
  readonly startedAt = now();
  endedAt: number | undefined;
  phase: Phase = 'connecting';
  /** The proxy that has yet to open the way. */
  pendingProxy: Proxy | undefined;
  /** When `dial` had its connection. */
  openedAt: number | undefined;
  /** While our own side holds the body back, silence is not the server's fault. */
  holding = false;
  /** Rejects when the exchange fails, and otherwise never settles. */
  readonly failure: Promise<never>;
  readonly #cleanups: (() => void)[] = [];
  readonly #timer: NodeJS.Timeout | undefined;
  #reject: (error: TaskError) => void = () => undefined;

  constructor(url: URL, proxy: Proxy | undefined, { network, signal, onExchange }: Patience) {
    this.url = url;
    this.proxy = this.pendingProxy = proxy;
    onExchange?.(this);
    this.failure = new Promise((_resolve, reject) => (this.#reject = reject));
    this.failure.catch(() => undefined);
    const { idleTimeout } = network.settings;
    if (idleTimeout > 0) {
      this.#timer = setTimeout(() => {
        if (this.holding) this.touch();
        else this.fail(this.#silence(idleTimeout));
      }, idleTimeout);
    }
    const { connectTimeout } = network;
    if (connectTimeout && url.protocol !== 'file:') {
      const timer = setTimeout(() => {
        const hint = 'If it is only slow, allow more time to connect.';
        const isOpening = this.openedAt === undefined && OPENING.some((one) => one === this.phase);
        if (isOpening && !this.holding) this.fail(this.#silence(connectTimeout, hint));
      }, connectTimeout);
      this.onEnd(() => {
        clearTimeout(timer);
      });
    }
    this.onEnd(onAbort(signal, this.fail));
  }

  get ended(): boolean {
    return this.endedAt !== undefined;
  }

  touch(phase = this.phase): void {
    this.phase = phase;
    if (!this.ended) this.#timer?.refresh();
  }

  /** Waits for `work`, unless the exchange fails first. */
  guard<T>(work: Promise<T>): Promise<T> {
    return Promise.race([this.failure, work]);
  }

  /** Ends the exchange as done, unless it has failed by now. */
  finish(): Promise<void> {
    this.end();
    return this.guard(Promise.resolve());
  }

  onEnd(cleanup: () => void): void {
    if (this.ended) cleanup();
    else this.#cleanups.push(cleanup);
  }

  readonly fail = (error: unknown): void => {
    if (!this.ended) this.#reject(asTaskError(error));
    this.end();
  };

  end(): void {
    this.endedAt ??= now();
    clearTimeout(this.#timer);
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  #silence(ms: number, hint = 'If it is only slow, raise `idleTimeout`.'): TaskError {
    const { url, phase, pendingProxy } = this;
    const peer = pendingProxy ? `The proxy ${showProxy(pendingProxy)}` : addressOf(url);
    const stall = phase === 'looking up the name' ? 'had no address after' : 'was silent for';
    const goal = pendingProxy ? `, on the way to ${addressOf(url)}` : '';
    const message = `${peer} ${stall} ${formatDuration(ms)} while ${phase}${goal}`;
    return new TaskError(pendingProxy ? 'proxy' : 'timeout', message, { hint, transient: true });
  }
}

/** The exchanges that are under way, so that a time limit on them all can say what it cut off. */
export class OpenExchanges {
  readonly #all = new Set<Watchdog>();

  readonly note = (exchange: Watchdog): void => {
    this.#all.add(exchange);
    exchange.onEnd(() => this.#all.delete(exchange));
  };

  /** A clause on the phase of the oldest, if there is one. Ask before they are aborted. */
  get stall(): string {
    const [oldest] = this.#all;
    if (!oldest) return '';
    return ` while ${oldest.phase}${oldest.pendingProxy ? ' (at the proxy)' : ''}`;
  }
}
