import { RATE_LIMITED } from '../checks/status.ts';
import { TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Result } from '../run/result.ts';
import { formatDuration } from '../text/format.ts';
import { type Json, parseJson } from '../text/json.ts';
import { isHttp, parseUrl, sameOrigin } from '../text/url.ts';
import { headerOf } from '../transport/message/message.ts';
import type { Address, Client } from './client.ts';
import type { Repository } from './plan.ts';

export interface Asset {
  readonly id: number;
  readonly name: string;
  /** As in `sha256:HEX`. GitHub has none for assets from before June 2025. */
  readonly digest: string | undefined;
  readonly apiUrl: URL;
  readonly publicUrl: URL | undefined;
}

export interface Release {
  readonly tag: string;
  readonly isDraft: boolean;
  readonly isPrerelease: boolean;
  readonly assets: readonly Asset[];
}

type Fields = Partial<Record<string, Json>>;

const fieldsOf = (json: Json | undefined): Fields =>
  json && typeof json === 'object' && !Array.isArray(json) ? json : {};
const textOf = (json: Json | undefined): string => (typeof json === 'string' ? json : '');

function notTheApi(): TaskError {
  return new TaskError('status', "The answer is not a release from GitHub's API", {
    hint: 'Check `apiUrl`; on GitHub Enterprise Server it ends in /api/v3.',
  });
}

/** One repository's releases, through GitHub's REST API. */
export class GitHub {
  readonly repo: Repository;
  readonly #client: Client;
  readonly #releases: string;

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
  async all(): Promise<Release[]> {
    const releases: Release[] = [];
    for (let page = 1; page <= LIMITS.releasePages; page++) {
      const result = await this.#ask(`?per_page=100${page > 1 ? `&page=${page}` : ''}`);
      if (result.head?.status === 404) throw this.#unknownRepository();
      if (result.head?.status === 422 && page > 1) {
        this.#client.log.warning(`GitHub lists only the newest ${releases.length} releases.`);
        return releases;
      }
      const list = this.#jsonOf(result);
      if (!Array.isArray(list)) throw notTheApi();
      for (const item of list) releases.push(this.#parseRelease(item));
      // The link itself is not followed, so no answer decides where the token goes.
      if (!/rel="?next\b/.test((result.head && headerOf(result.head, 'link')) ?? ''))
        return releases;
    }
    throw new TaskError('too-large', `The releases fill more than ${LIMITS.releasePages} pages`, {
      hint: 'Give the whole tag in `version`.',
    });
  }

  /** Fetches an asset. Only the API serves a private one, and the public address has no rate limit. */
  async fetch(asset: Asset, send: (address: Address) => Promise<Result>): Promise<Result> {
    const viaApi: Address = {
      url: asset.apiUrl,
      headers: [['Accept', 'application/octet-stream']],
    };
    if (!asset.publicUrl) return send(viaApi);
    if (!this.#client.hasCredentials) return send({ url: asset.publicUrl });
    const result = await send(viaApi);
    if (result.head?.status !== 404 && result.error?.label !== RATE_LIMITED) return result;
    const second = await send({ url: asset.publicUrl });
    return second.error?.code === 'status' ? result : second;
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
    return error.with({
      hint: `Check that \`token\` is for ${this.repo.api.host}, and may read ${this.repo.name}.`,
    });
  }

  #unknownRepository(): TaskError {
    return new TaskError('not-found', `${this.repo.api.host} has no repository ${this.repo.name}`, {
      hint: "Check `repo` and `apiUrl`. A private one needs a `token` that may read it; a job's own reads only the job's repository.",
    });
  }

  #ask(path: string): Promise<Result> {
    const url = new URL(this.#releases + path);
    return this.#client.read({ url, headers: [['Accept', 'application/vnd.github+json']] });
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
    const isAsSafe =
      page && isHttp(page) && (page.protocol === 'https:' || api.protocol === 'http:');
    return {
      id,
      name: textOf(fields.name),
      digest: textOf(fields.digest) || undefined,
      apiUrl: own && sameOrigin(own, api) ? own : new URL(`${this.#releases}/assets/${id}`),
      publicUrl: isAsSafe ? page : undefined,
    };
  }
}
