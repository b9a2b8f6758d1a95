import { RATE_LIMITED } from '../checks/status.ts';
import { TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Result } from '../run/result.ts';
import { formatDuration } from '../text/format.ts';
import { type Json, parseJson } from '../text/json.ts';
import { parseUrl, sameOrigin } from '../text/url.ts';
import { headerOf } from '../transport/message/message.ts';
import type { Address, Client } from './client.ts';
import { type AssetLinks, isAsSafe } from './fetch-asset.ts';
import { PUBLIC_API } from './job-token.ts';
import type { Repository } from './plan.ts';

export interface Asset extends AssetLinks {
  readonly id: number;
  readonly name: string;
  /** As in `sha256:HEX`. GitHub has none for assets from before June 2025. */
  readonly digest: string | undefined;
}

export interface Release {
  readonly tag: string;
  readonly isDraft: boolean;
  readonly isPrerelease: boolean;
  readonly assets: readonly Asset[];
}

type PageSizes = readonly [number, ...number[]];

/** GitHub gives up on a page that takes it too long, as one with thousands of assets does. */
const PAGE_SIZES: PageSizes = [100, 30, 10, 5];
const GAVE_UP = [502, 504];

type Fields = Partial<Record<string, Json>>;

const fieldsOf = (json: Json | undefined): Fields =>
  json && typeof json === 'object' && !Array.isArray(json) ? json : {};
const textOf = (json: Json | undefined): string => (typeof json === 'string' ? json : '');

function isTooHeavy({ head, error }: Result): boolean {
  const isCut = ['timeout', 'truncated', 'too-large'].includes(error?.code ?? '');
  return [500, ...GAVE_UP].includes(head?.status ?? 0) || (head !== undefined && isCut);
}

function isRefusal({ head, error }: Result): boolean {
  return head?.status === 401 || head?.status === 403 || error?.label === RATE_LIMITED;
}

function notTheApi(): TaskError {
  return new TaskError('status', "The answer is not a release from GitHub's API", {
    hint: 'Check `apiUrl`; on GitHub Enterprise Server it ends in /api/v3, and on Gitea and Forgejo in /api/v1.',
  });
}

/** One repository's releases, through GitHub's REST API. */
export class GitHub {
  readonly repo: Repository;
  readonly #client: Client;
  readonly #releases: string;
  /** How the credentials were refused. If asking without them fails too, this is the cause. */
  #refusal: TaskError | undefined;

  constructor(repo: Repository, client: Client) {
    this.repo = repo;
    this.#client = client;
    this.#releases = `${repo.api.href}repos/${repo.name}/releases`;
  }

  latest(): Promise<Release | undefined> {
    return this.#release('latest');
  }

  tagged(tag: string): Promise<Release | undefined> {
    return this.#release(`tags/${encodeURIComponent(tag)}`);
  }

  /** Every release. They come by date, so the highest version may be on any page. */
  all(): Promise<Release[]> {
    return this.#list(PAGE_SIZES);
  }

  /** A failure, with advice that fits the API. */
  explain(error: TaskError, { head }: Result): TaskError {
    if (error.label === RATE_LIMITED) {
      const pause = error.pause ? `, which ends in ${formatDuration(error.pause)}` : '';
      const remedy = this.#client.hasCredentials
        ? 'An exact `version` in a kept tool cache needs no request.'
        : 'With `token` the limit is higher.';
      return error.with({ hint: `This is GitHub's rate limit${pause}. ${remedy}` });
    }
    if (head?.status !== 401 && head?.status !== 403) return error;
    if (this.repo.withholdsToken && !this.#client.hasCredentials)
      return error.with({ hint: this.#withheld });
    return error.with({
      hint: `Check that \`token\` is for ${this.repo.api.host}, and may read ${this.repo.name}.`,
    });
  }

  get #withheld(): string {
    return `The job's token was not sent, as it is for the job's own server; set \`token\` to one for ${this.repo.api.host}.`;
  }

  #unknownRepository(): TaskError {
    const { api, name, withholdsToken } = this.repo;
    const access = withholdsToken
      ? `It may be private. ${this.#withheld}`
      : "A private one needs a `token` that may read it; a job's own reads only the job's repository.";
    const elsewhere =
      api.origin === PUBLIC_API ? '' : ` For one on github.com, set \`apiUrl\` to ${PUBLIC_API}.`;
    return new TaskError('not-found', `${api.host} has no repository ${name}`, {
      hint: `Check \`repo\` and \`apiUrl\`. ${access}${elsewhere}`,
    });
  }

  /** A server may cap the size, so smaller pages start again from the first. */
  async #list([size, next, ...rest]: PageSizes): Promise<Release[]> {
    const { log } = this.#client;
    const releases: Release[] = [];
    // A page that the server gave up on is not worth a retry while there is a smaller one.
    const accepted = GAVE_UP.map((status): [number, number] => [status, status]);
    const values: Address['values'] = next ? { expectStatus: [[200, 299], ...accepted] } : {};
    const pages = Math.ceil((LIMITS.releasePages * PAGE_SIZES[0]) / size);
    for (let page = 1; page <= pages; page++) {
      const result = await this.#ask(`?per_page=${size}${page > 1 ? `&page=${page}` : ''}`, values);
      if (next && isTooHeavy(result)) {
        log.info(`Asking for ${next} releases a page instead of ${size}`);
        return this.#list([next, ...rest]);
      }
      if (result.head?.status === 404) throw this.#refusal ?? this.#unknownRepository();
      if (result.head?.status === 422 && page > 1) {
        log.warning(`GitHub lists only the newest ${releases.length} releases.`);
        return releases;
      }
      const list = this.#jsonOf(result);
      if (!Array.isArray(list)) throw notTheApi();
      for (const item of list) releases.push(this.#parseRelease(item));
      // The link itself is not followed, so no answer decides where the token goes.
      if (!/rel="?next\b/.test((result.head && headerOf(result.head, 'link')) ?? ''))
        return releases;
    }
    throw new TaskError('too-large', `The releases fill more than ${pages} pages`, {
      hint: 'Give the whole tag in `version`.',
    });
  }

  /** What is public needs no token, and an owner's IP allow list refuses only requests that have one. */
  async #ask(path: string, values?: Address['values']): Promise<Result> {
    const client = this.#client;
    const url = new URL(this.#releases + path);
    const result = await client.read({
      url,
      values,
      headers: [['Accept', 'application/vnd.github+json']],
    });
    if (!result.error || !isRefusal(result)) return result;
    if (!client.hasCredentials) throw this.#refusal ?? this.explain(result.error, result);
    this.#refusal = this.explain(result.error, result);
    client.dropCredentials();
    const note = `${url.host} refused the token, so it is asked without one.`;
    if (result.head?.status === 401) client.log.warning(`${note} Check \`token\`.`);
    else client.log.info(note);
    return this.#ask(path, values);
  }

  #jsonOf(result: Result): Json | undefined {
    if (result.error) throw this.explain(result.error, result);
    return parseJson(result.content?.toString() ?? '');
  }

  async #release(path: string): Promise<Release | undefined> {
    const result = await this.#ask(`/${path}`);
    if (result.head?.status === 404) return undefined;
    const release = this.#parseRelease(this.#jsonOf(result));
    return release.isDraft ? undefined : release;
  }

  #parseRelease(json: Json | undefined): Release {
    const { tag_name: tag, draft, prerelease, assets } = fieldsOf(json);
    if (typeof tag !== 'string' || !Array.isArray(assets)) throw notTheApi();
    return {
      tag,
      isDraft: draft === true,
      isPrerelease: prerelease === true,
      assets: assets
        .map(fieldsOf)
        .filter(({ name, state = 'uploaded' }) => textOf(name) && state === 'uploaded')
        .map((fields) => this.#parseAsset(fields)),
    };
  }

  #parseAsset(fields: Fields): Asset {
    const { api } = this.repo;
    const id = Number(fields.id) || 0;
    const [own, page] = [fields.url, fields.browser_download_url].map((url) =>
      parseUrl(textOf(url)),
    );
    return {
      id,
      name: textOf(fields.name),
      digest: textOf(fields.digest) || undefined,
      apiUrl: own && sameOrigin(own, api) ? own : new URL(`${this.#releases}/assets/${id}`),
      publicUrl: page && isAsSafe(page, api) ? page : undefined,
    };
  }
}
