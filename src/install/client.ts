import type { Checksum } from '../checksums/parse.ts';
import { isAuthorization } from '../inputs/headers.ts';
import { Problems } from '../syntax/problems.ts';
import type { Settings } from '../inputs/settings.ts';
import type { InputName, Inputs, Values } from '../inputs/table.ts';
import { TaskError } from '../errors.ts';
import { LIMITS, MiB } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { addSecrets } from '../plan/settings/secret-values.ts';
import { settleValues } from '../plan/settings/settle.ts';
import type { Host } from '../run/host.ts';
import { runRequest } from '../run/request.ts';
import type { Result } from '../run/result.ts';
import { Shared } from '../run/shared.ts';
import { Sinks } from '../sinks/choose.ts';
import { MemorySink } from '../sinks/memory-sink.ts';
import { warnOnce } from '../log/warnings.ts';
import { type Pair, sameOrigin } from '../text/url.ts';
import { withDefaults } from '../transport/message/message.ts';
import { isProxyAuthorization } from '../transport/proxy/rules.ts';
import type { Plan } from './plan.ts';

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

/** A URL, and the headers that it needs. */
export interface Address {
  readonly url: URL;
  readonly headers?: readonly Pair[];
  /** Where this request differs from the others. */
  readonly values?: Partial<Values>;
}

/** Sends an install's requests through the engine, and decides which of them get the credentials. */
export class Client {
  readonly log: Log;
  readonly signal: AbortSignal;
  #inputs: Inputs;
  readonly #api: URL | undefined;
  readonly #shared: Shared;

  constructor({ engine, repo }: Plan, host: Omit<Host, 'idToken'>, log: Log) {
    const idToken = () => Promise.reject(new TaskError('auth', 'An install takes no OIDC token'));
    this.log = log;
    this.#inputs = repo?.withholdsToken
      ? { ...engine, values: { ...engine.values, token: undefined } }
      : engine;
    this.#api = repo?.api;
    this.#shared = new Shared({ ...host, idToken }, log);
    this.signal = this.#shared.scope.signal;
  }

  get hasCredentials(): boolean {
    const { token, headers = [] } = this.#inputs.values;
    return Boolean(token) || headers.some(isAuthorization);
  }

  /** From now on, requests go without `token` and any Authorization header. */
  dropCredentials(): void {
    const { values } = this.#inputs;
    const headers = values.headers?.filter((header) => !isAuthorization(header));
    this.#inputs = { ...this.#inputs, values: { ...values, token: undefined, headers } };
  }

  /** The body is in the result's `content`. */
  read(address: Address): Promise<Result> {
    return this.#send(address, {});
  }

  save(address: Address, path: string, checksum: Checksum | undefined): Promise<Result> {
    return this.#send(address, { dest: { path, kind: 'file' }, checksum });
  }

  close(): void {
    this.#shared.close([]);
  }

  #credentialsFor(url: URL): Pick<Values, 'token'> & { headers: Pair[] } {
    const { token, headers = [] } = this.#inputs.values;
    if (!this.#api) return { token: undefined, headers };
    if (!sameOrigin(url, this.#api))
      return { token: undefined, headers: headers.filter(isProxyAuthorization) };
    // The token is there by default, so it gives way to a header that was typed.
    return { token: headers.some(isAuthorization) ? undefined : token, headers };
  }

  #settingsFor({ url, headers: needed = [] }: Address, own: Partial<Values>): Settings {
    const { token, headers } = this.#credentialsFor(url);
    const values: Values = {
      ...this.#inputs.values,
      ...own,
      url: [url],
      token,
      headers: [...withDefaults(needed, headers)],
      retries: this.#inputs.values.retries ?? RETRIES,
    };
    const given = new Set<InputName>(own.dest ? ['url', 'dest'] : ['url']);
    const problems = new Problems();
    const settings = settleValues({ values, given }, problems);
    addSecrets(settings, this.log.secrets);
    problems.throwIfAny();
    warnOnce(this.log, [...problems.warnings]);
    return settings;
  }

  async #send(address: Address, own: Partial<Values>): Promise<Result> {
    const { log, signal } = this;
    const { url } = address;
    const settings = this.#settingsFor(address, { ...address.values, ...own });
    // Sinks refuse two URLs for one file, and an asset may be tried at several.
    const sink = own.dest
      ? await new Sinks().choose(url, { ...settings, destIsTemporary: true }, undefined)
      : new MemorySink(settings, undefined, DOCUMENT_LIMIT);
    // A 404 is how a tag's spelling is found.
    return runRequest({ url, settings, isGuess: !own.dest }, sink, {
      ...this.#shared.poolFor(settings),
      signal,
      log,
    });
  }
}
