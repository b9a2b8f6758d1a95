import { isAuthorization } from '../inputs/headers.ts';
import { TaskError } from '../errors.ts';
import { LIMITS, MiB } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { runRequest } from '../run/request.ts';
import type { Result } from '../run/result.ts';
import { Shared } from '../run/shared.ts';
import { settingsOf, type TypedRequest } from '../run/typed-request.ts';
import { Sinks } from '../sinks/choose.ts';
import { MemorySink } from '../sinks/memory-sink.ts';
import { type Pair, sameOrigin } from '../text/url.ts';
import type { Context } from '../transport/connection/network.ts';
import { withDefaults } from '../transport/message/message.ts';
import { isProxyAuthorization } from '../transport/proxy/rules.ts';
import { type Plan, PUBLIC_API } from './plan.ts';

const RETRIES = 2;

/** An answer of the API, or a sums file, may be far longer than an output. */
const DOCUMENT_LIMIT = {
  bytes: LIMITS.releasePageBytes,
  error: new TaskError(
    'too-large',
    `The answer is over ${LIMITS.releasePageBytes / MiB} MiB, too much for a list of releases or checksums`,
    { hint: 'Check `apiUrl`, or give the whole tag in `version`.' },
  ),
};

/** Sends an install's requests through the engine, and decides which of them get the credentials. */
export class Client {
  readonly log: Log;
  readonly signal: AbortSignal;
  readonly repo: Plan['repo'];
  #access: Plan['access'];
  readonly #shared: Shared;

  constructor({ access, repo }: Plan, signal: AbortSignal, log: Log) {
    const idToken = () => Promise.reject(new TaskError('auth', 'An install takes no OIDC token'));
    this.log = log;
    this.repo = repo;
    this.#access = repo?.withholdsToken ? { ...access, token: undefined } : access;
    this.#shared = new Shared({ signal, idToken }, log);
    this.signal = this.#shared.scope.signal;
  }

  get hasCredentials(): boolean {
    const { token, headers = [] } = this.#access;
    return Boolean(token) || headers.some(isAuthorization);
  }

  /** From now on, requests go without `token` and any Authorization header. */
  dropCredentials(): void {
    const headers = this.#access.headers?.filter((header) => !isAuthorization(header));
    this.#access = { ...this.#access, token: undefined, headers };
  }

  close(): void {
    this.#shared.close([]);
  }

  /** For what sends requests of its own, by the same route. */
  async context(): Promise<Context> {
    const { log, signal } = this;
    const { proxy, caCert, timeout } = this.#access;
    const url = this.repo?.api ?? new URL(PUBLIC_API);
    const settings = await settingsOf({ url, proxy, caCert, timeout }, log);
    return { ...this.#shared.poolFor(settings), signal, log };
  }

  #credentialsFor(url: URL, isAnonymous: boolean): { token: string | undefined; headers: Pair[] } {
    const { token, headers = [] } = this.#access;
    if (isAnonymous || (this.repo && !sameOrigin(url, this.repo.api)))
      return { token: undefined, headers: headers.filter(isProxyAuthorization) };
    if (!this.repo) return { token: undefined, headers };
    // The token is there by default, so it gives way to a header that was typed.
    return { token: headers.some(isAuthorization) ? undefined : token, headers };
  }

  /** Without `dest`, the body is in the result's `content`. The request's `headers` give way to the user's. */
  async send(request: TypedRequest, { isAnonymous = false } = {}): Promise<Result> {
    const { log, signal } = this;
    const { url, headers: needed = [] } = request;
    const { token, headers } = this.#credentialsFor(url, isAnonymous);
    const { retries = RETRIES, ...access } = this.#access;
    const settings = await settingsOf(
      { ...access, ...request, retries, token, headers: [...withDefaults(needed, headers)] },
      log,
    );
    // Sinks refuse two URLs for one file, and an asset may be tried at several.
    const sink = request.dest
      ? await new Sinks().choose(url, { ...settings, destIsTemporary: true }, undefined)
      : new MemorySink(settings, undefined, DOCUMENT_LIMIT);
    // A 404 is how a tag's spelling is found.
    return runRequest({ url, settings, isGuess: !request.dest }, sink, {
      ...this.#shared.poolFor(settings),
      signal,
      log,
    });
  }
}
