import { join } from 'node:path';
import { asTaskError } from '../errors.ts';
import { hashFile, Sums } from '../checksums/verify.ts';
import { nameInUrl } from '../files/file-name.ts';
import { removeTree } from '../files/remove-tree.ts';
import { Workspace } from '../files/workspace.ts';
import type { Checksum } from '../checksums/parse.ts';
import type { Digest } from '../checksums/digests.ts';
import { bareUrl, showUrl } from '../text/url.ts';
import type { Client } from './client.ts';
import { type Filled, fillPlan } from './fill.ts';
import { findAsset } from './find-asset.ts';
import { isFinal } from './final-version.ts';
import { findRelease, isOwn, warnOfProduct } from './find-release.ts';
import { GitHub } from './github.ts';
import { takeInventory } from './inventory.ts';
import type { Plan, Repository } from './plan.ts';
import { layOut } from './programs/lay-out.ts';
import { assetSource, type Source, urlSource } from './source.ts';
import { FORMAT, keyOf, type Receipt, ToolCache } from './tool-cache.ts';
import { spellingsOfTag } from './versions.ts';

export interface Installed {
  readonly receipt: Receipt;
  /** The folder for `PATH`. */
  readonly path: string;
  /** Where the download came from, as it may be shown. */
  readonly url: string;
  readonly cacheHit: boolean;
  readonly isVerified: boolean;
}

/** The digest that `checksum` gives for a file without a request, if it does. */
function givenDigest(checksum: Checksum | undefined, name: string, url: URL): Digest | undefined {
  return !checksum || checksum instanceof URL ? undefined : new Sums(checksum).find([name], url);
}

const sumsKey = (url: URL): string => keyOf(bareUrl(url).href);
const has = ({ digests }: Receipt, digest: Digest | undefined): boolean =>
  digest !== undefined && digests[digest.algorithm] === digest.hex;

/** Whether what is installed is known to meet `checksum`. If not, a download decides. */
function meets(receipt: Receipt, { checksum, url }: Filled): boolean {
  if (checksum instanceof URL) return receipt.sums === sumsKey(checksum);
  return (
    !checksum ||
    has(
      receipt,
      givenDigest(checksum, url ? nameInUrl(url) : receipt.name, url ?? new URL(receipt.url)),
    )
  );
}

/** Takes a plan to a tool in the cache, with as few requests as it can. */
export class Installer {
  readonly #plan: Plan;
  readonly #client: Client;
  readonly #workspace = new Workspace();
  readonly #cache: ToolCache;

  constructor(plan: Plan, client: Client) {
    this.#plan = plan;
    this.#client = client;
    this.#cache = new ToolCache(plan, this.#workspace);
  }

  install(): Promise<Installed> {
    const { repo } = this.#plan;
    return repo ? this.#fromRelease(repo) : this.#fromUrl();
  }

  async #fromUrl(): Promise<Installed> {
    const { version } = this.#plan;
    const filled = await fillPlan(this.#plan, version);
    const { url, checksum } = filled;
    if (!url) throw new Error('there is neither a repository nor a URL');
    this.#client.log.secrets.addUrl(url);
    // Without a final version or a digest, the file behind a URL may have changed.
    const isPinned = isFinal(this.#plan, checksum) || Array.isArray(checksum);
    const kept = isPinned && (await this.#find(version));
    if (kept && meets(kept, filled)) return this.#hit(kept, filled);
    return this.#download(urlSource(url, this.#client), version, filled);
  }

  async #fromRelease(repo: Repository): Promise<Installed> {
    const { version, platform } = this.#plan;
    const known = await this.#withoutAsking(repo);
    if (known) return known;

    const github = new GitHub(repo, this.#client);
    const { release, isNamed } = await findRelease(github, version, this.#client.log);
    const filled = await fillPlan(this.#plan, release.tag);
    const asset = await findAsset(
      release,
      { ...filled, repo: repo.name, platform },
      this.#client.log,
    );
    const source = assetSource(asset, release, github, this.#client);
    const kept = await this.#find(release.tag);
    const isCurrent =
      kept?.name === source.name &&
      (source.digest ? has(kept, source.digest) : kept.assetId === source.assetId);
    const installed =
      isCurrent && meets(kept, filled)
        ? this.#hit(kept, filled, source.digest)
        : await this.#download(source, release.tag, filled);
    if (isNamed && !spellingsOfTag(version).includes(release.tag))
      await this.#note(version, { ...installed.receipt, named: true });
    return installed;
  }

  async #withoutAsking(repo: Repository): Promise<Installed | undefined> {
    const { version } = this.#plan;
    const tags = isFinal(this.#plan, undefined) ? spellingsOfTag(version) : [];
    for (const tag of tags) {
      const kept = await this.#find(tag);
      if (!kept) continue;
      const filled = await fillPlan(this.#plan, kept.tag);
      if (!isFinal(this.#plan, filled.checksum) || !meets(kept, filled)) return undefined;
      // The first release filed another product's tag under the bare version too.
      if (!kept.named && !tags.includes(kept.tag) && !isOwn(kept, repo.name))
        warnOfProduct(kept.tag, version, repo.name, this.#client.log);
      return this.#hit(kept, filled);
    }
    return undefined;
  }

  /** A receipt of the first release gains its inventory and loses its URL's path, if it can be written. */
  async #find(version: string): Promise<Receipt | undefined> {
    const { signal } = this.#client;
    const kept = await this.#cache.find(version, signal);
    if (!kept || kept.files) return kept;
    try {
      const files = await takeInventory(this.#cache.treeOf(kept), kept, signal);
      const { url } = this.#stored(new URL(kept.url), kept.name);
      await this.#cache.note(version, { ...kept, url, files });
    } catch {
      signal.throwIfAborted();
    }
    return kept;
  }

  #hit(receipt: Receipt, filled: Filled, published?: Digest): Installed {
    const isVerified = receipt.verified || (filled.checksum ?? published) !== undefined;
    return { ...this.#placeOf(receipt, filled), cacheHit: true, isVerified };
  }

  #placeOf(receipt: Receipt, { url }: Filled): Pick<Installed, 'receipt' | 'path' | 'url'> {
    const shown = url ? this.#client.log.secrets.scrub(showUrl(url)) : receipt.url;
    return { receipt, path: this.#cache.pathOf(receipt), url: shown };
  }

  /** Any part of a typed URL's path or query may be a secret, and no runner masks a file. */
  #stored(url: URL, name: string): Pick<Receipt, 'url' | 'name'> {
    const scrub = (text: string): string => this.#client.log.secrets.scrub(text, false);
    if (this.#plan.repo) return { url: scrub(showUrl(url)), name };
    return { url: scrub(`${url.protocol}//${url.host}/`), name: scrub(name) };
  }

  async #download(source: Source, tag: string, filled: Filled): Promise<Installed> {
    const { checksum, bins } = filled;
    const { log, signal } = this.#client;
    const { name, url, assetId } = source;
    const staging = await this.#cache.stage();
    try {
      const [file, tree] = [join(staging, 'download', name), join(staging, 'tree')];
      const verified = await source.save(file, checksum);
      const given = givenDigest(checksum, name, url);
      const digests = {
        sha256: await hashFile(file, 'sha256', signal),
        ...(given &&
          given.algorithm !== 'sha256' && {
            [given.algorithm]: await hashFile(file, given.algorithm, signal),
          }),
      };
      const { platform, repo } = this.#plan;
      const tool = { bins, platform, project: repo?.name.split('/')[1] };
      const layout = await layOut(file, tree, tool, { workspace: this.#workspace, log, signal });
      const receipt: Receipt = {
        format: FORMAT,
        tag,
        ...this.#stored(url, name),
        assetId,
        digests,
        verified,
        sums: checksum instanceof URL ? sumsKey(checksum) : undefined,
        ...layout,
        files: await takeInventory(tree, layout, signal),
      };
      await this.#cache.keep(tree, receipt, signal);
      await this.#note(tag, receipt);
      return { ...this.#placeOf(receipt, filled), cacheHit: false, isVerified: verified };
    } finally {
      removeTree(staging);
    }
  }

  /** The tool works without its receipt; only the next install is slower. */
  async #note(version: string, receipt: Receipt): Promise<void> {
    await this.#cache.note(version, receipt).catch((error: unknown) => {
      this.#client.log.warning(
        `The tool cache keeps no note of this. ${asTaskError(error).message}.`,
      );
    });
  }
}
