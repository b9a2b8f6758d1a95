import { TaskError } from '../../base/errors.ts';
import { nameInUrl } from '../../base/files/file-name.ts';
import { LIMITS, MiB } from '../../base/limits.ts';
import { Memo } from '../../base/memo.ts';
import { formatDuration, listing } from '../../base/text/format.ts';
import { isAsSafe, type Pair, parseUrl } from '../../base/text/url.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { isAuthorization } from '../../inputs/headers.ts';
import { type Plan, PUBLIC_API, type Repository } from '../plan.ts';
import { getsCredentials } from '../../net/auth.ts';
import type { Context } from '../../net/connection/network.ts';
import { headerOf, isWebPage, withDefaults } from '../../net/message/message.ts';
import { RATE_LIMITED } from '../../net/message/rate-limit.ts';
import { isProxyAuthorization } from '../../net/proxy.ts';
import type { Result } from '../../request/result.ts';
import type { Client, TypedRequest } from '../../request/client.ts';
import type { Log } from '../../secrets/log.ts';
import type { Proof } from '../../verify/proof.ts';
import type { Link, Resolved } from './resolved.ts';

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

export function isRefusal({ head, error }: Result): boolean {
  return head?.status === 401 || head?.status === 403 || error?.label === RATE_LIMITED;
}

export function withheld({ api }: Repository): string {
  return `The job's token was not sent, as it is for the job's own server; set \`token\` to one for ${api.host}.`;
}

type Send = (request: TypedRequest) => Promise<Result>;

/** Ranges and retries each start from the first address, so the API is asked only where the file is. */
async function throughApi(url: URL, send: Send): Promise<Result> {
  const headers: Pair[] = [['Accept', 'application/octet-stream']];
  const first = await send({ url, headers, maxRedirects: 0, connections: 1 });
  const location = first.error?.code === 'status' && first.head && headerOf(first.head, 'location');
  const storage = location ? parseUrl(location, url) : undefined;
  if (!storage || !isAsSafe(storage, url)) return first;
  const result = await send({ url: storage, headers });
  // The storage's address is signed for some minutes, and a long download may outlast them.
  const mayHaveExpired =
    result.attempts > 1 && result.error?.code === 'status' && !result.error.transient;
  return mayHaveExpired ? send({ url, headers }) : result;
}

/** Where one tool comes from: the route and the credentials for its requests, and advice if they fail. */
export class Remote {
  readonly log: Log;
  readonly signal: AbortSignal;
  readonly repo: Plan['repo'];
  readonly #client: Client;
  #access: Plan['access'];
  /** One sums file serves all the platforms of a lock, and all the assets for `dest`. */
  readonly #proofs = new Memo<string, Promise<Result>>();

  constructor({ access, repo }: Plan, client: Client, log: Log) {
    this.log = log;
    this.signal = client.scope.signal;
    this.repo = repo;
    this.#client = client;
    this.#access = repo && !repo.withholdsToken ? access : { ...access, token: undefined };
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

  /** For what sends requests of its own, by the same route. */
  async context(): Promise<Context> {
    const { proxy, caCert, timeout } = this.#access;
    const url = this.repo?.api ?? new URL(PUBLIC_API);
    return { ...(await this.#client.contextFor({ url, proxy, caCert, timeout })), log: this.log };
  }

  /** The credentials are for `home`. Without `dest`, the body is in the result's `content`. */
  send(request: TypedRequest, home: URL | undefined): Promise<Result> {
    const { retries = RETRIES, token, headers: typed = [], ...route } = this.#access;
    const isHome = getsCredentials(request.url, home);
    const own = isHome ? typed : typed.filter(isProxyAuthorization);
    const headers = [...withDefaults(request.headers ?? [], own)];
    // The token is there by default, so it gives way to a header that was typed.
    const sent = isHome && !own.some(isAuthorization) ? token : undefined;
    // A 404 is how a tag's spelling is found.
    const use = request.dest ? { destIsTemporary: true } : { limit: DOCUMENT_LIMIT, isGuess: true };
    return this.#client.send(
      { ...route, ...request, retries, headers, token: sent },
      { ...use, log: this.log },
    );
  }

  /** The public link comes first, as it has no rate limit. Only the API serves a private asset. */
  async fetch(
    { url, apiUrl }: Link,
    file: Link,
    saving?: Pick<TypedRequest, 'dest' | 'checksum'>,
  ): Promise<Result> {
    const home = this.repo?.api ?? new URL(file.url);
    const send: Send = (request) => this.send({ ...request, ...saving }, home);
    if (url === apiUrl) return throughApi(new URL(apiUrl), send);
    const open = await send({ url: new URL(url) });
    const code = open.error?.code;
    if (!apiUrl || !this.hasCredentials || code === 'cancelled') return open;
    // A private server redirects a stranger to its sign-in page, which comes with a 200.
    const isPage = open.head && isWebPage(open.head);
    if (!isPage && (!code || ['checksum', 'file', 'too-large'].includes(code))) return open;
    this.log.info('The public link did not give the file; asking the API');
    const result = await throughApi(new URL(apiUrl), send);
    // Gitea and Forgejo have no such address in their API.
    const isNoHelp =
      result.head?.status === 404 ||
      (result.error?.label === RATE_LIMITED && open.error?.transient);
    return open.error && isNoHelp ? open : result;
  }

  /** A sums file or a signature that goes with `file`. One that is an asset may be private too. */
  proofAt(place: URL | Link, file: Resolved): Proof & Link {
    if (place instanceof URL) {
      this.log.secrets.addUrl(place);
      const asset = file.assets?.find(({ url }) => url === place.href);
      return this.proofAt(asset ?? { name: nameInUrl(place), url: place.href }, file);
    }
    const { name, url, apiUrl } = place;
    const read = async (hint: string): Promise<Buffer> => {
      const fetching = this.#proofs.get(url, () => this.fetch(place, file));
      const { error, head, content = Buffer.alloc(0) } = await fetching;
      if (!error) return content;
      if (apiUrl) throw this.explain(error, head);
      throw error.code === 'status' ? error.with({ hint }) : error;
    };
    return { name, url, read, shown: apiUrl ? listing([name]) : showUrl(new URL(url)) };
  }

  /** A failure, with advice that fits the API. */
  explain(error: TaskError, head: Result['head']): TaskError {
    const { repo, hasCredentials } = this;
    if (!repo) return error;
    if (error.label === RATE_LIMITED) {
      const pause = error.pause ? `, which ends in ${formatDuration(error.pause)}` : '';
      const remedy = hasCredentials
        ? 'An exact `version` in a kept tool cache needs no request.'
        : 'With `token` the limit is higher.';
      return error.with({ hint: `This is GitHub's rate limit${pause}. ${remedy}` });
    }
    if (head?.status !== 401 && head?.status !== 403) return error;
    const hint = `Check that \`token\` is for ${repo.api.host}, and may read ${repo.name}.`;
    return error.with({ hint: repo.withholdsToken && !hasCredentials ? withheld(repo) : hint });
  }
}
