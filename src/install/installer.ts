import { join } from 'node:path';
import { asTaskError } from '../errors.ts';
import { Sums } from '../checksums/verify.ts';
import { nameInUrl } from '../files/file-name.ts';
import { removeTree, Workspace } from '../files/workspace.ts';
import type { Checksum } from '../checksums/parse.ts';
import type { Digest } from '../checksums/digests.ts';
import type { Policy } from '../signatures/policy.ts';
import { listing } from '../text/format.ts';
import { safeFileName } from '../text/safe-name.ts';
import { bareUrl, showUrl } from '../text/url.ts';
import type { Client } from './client.ts';
import { digestOf, download } from './download.ts';
import { type Filled, fillPlan } from './fill.ts';
import { isOwn, warnOfProduct } from './find-release.ts';
import { takeInventory } from './inventory.ts';
import type { Plan } from './plan.ts';
import { layOut } from './programs/lay-out.ts';
import { rootOf } from './programs/root.ts';
import { requireSigner } from './require-signer.ts';
import type { Resolved } from './resolve.ts';
import { FORMAT, keyOf, type Receipt, ToolCache } from './tool-cache.ts';
import { expectedOf } from './verify.ts';
import { isFinal, spellingsOfTag } from './versions.ts';

export interface Installed {
  readonly receipt: Receipt;
  /** The folder for `PATH`. */
  readonly path: string;
  /** The top of what was unpacked. */
  readonly root: string;
  /** Where the download came from, as it may be shown. */
  readonly url: string;
  readonly cacheHit: boolean;
  readonly isVerified: boolean;
  /** Empty unless the step asked for a signer, or the lock holds one. */
  readonly signedBy: string;
}

/** The digest that `checksum` gives for a file without a request, if it does. */
function givenDigest(checksum: Checksum | undefined, name: string, url: URL): Digest | undefined {
  return !checksum || checksum instanceof URL ? undefined : new Sums(checksum).find([name], url);
}

const sumsKey = (url: URL): string => keyOf(bareUrl(url).href);
const has = ({ digests }: Receipt, digest: Digest | undefined): boolean =>
  digest !== undefined && digests[digest.algorithm] === digest.hex;

const policyKey = ({ signedBy, issuer, publicKey, trustedRoot }: Policy): string =>
  keyOf(...[signedBy, issuer, publicKey, trustedRoot].map((text) => text ?? ''));

/** Whether what is installed is known to meet `checksum` and the policy. If not, a download decides. */
function meets(receipt: Receipt, { checksum, url }: Filled, { policy }: Plan): boolean {
  if (policy && !(receipt.signedBy && receipt.policy === policyKey(policy))) return false;
  if (checksum instanceof URL) return receipt.sums === sumsKey(checksum);
  return (
    !checksum ||
    has(
      receipt,
      givenDigest(checksum, url ? nameInUrl(url) : receipt.name, url ?? new URL(receipt.url)),
    )
  );
}

const fileNameOf = ({ name }: Resolved): string => safeFileName(name) || 'download';

/** Puts one tool in the cache, with as few requests as it can. */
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

  /** The tool, if its version names a release that is in the cache. Then nothing needs resolving. */
  async known(): Promise<Installed | undefined> {
    const { version, repo } = this.#plan;
    if (!repo || !isFinal(version, true)) return undefined;
    const tags = spellingsOfTag(version);
    for (const tag of tags) {
      const kept = await this.#find(tag);
      if (!kept) continue;
      const filled = await fillPlan(this.#plan, kept.tag);
      if (!isFinal(version, true, filled.checksum) || !meets(kept, filled, this.#plan))
        return undefined;
      // The first release filed another product's tag under the bare version too.
      if (!kept.named && !tags.includes(kept.tag) && !isOwn(kept, repo.name))
        warnOfProduct(kept.tag, version, repo.name, this.#client.log);
      return this.#hit(kept, filled);
    }
    return undefined;
  }

  async install(resolved: Resolved): Promise<Installed> {
    const filled = await fillPlan(this.#plan, resolved.tag);
    if (filled.url) this.#client.log.secrets.addUrl(filled.url);
    const kept = await this.#current(resolved, filled);
    const installed =
      kept && meets(kept, filled, this.#plan)
        ? this.#hit(kept, filled, resolved.digest)
        : await this.#download(resolved, filled);
    if (resolved.alias) await this.#note(resolved.alias, { ...installed.receipt, named: true });
    if (!resolved.signedBy) return installed;
    this.#client.log.info(`The locked file is signed by ${resolved.signedBy}`);
    return { ...installed, signedBy: resolved.signedBy };
  }

  /** The receipt for a resolved file, if it is known to be of the same file. */
  async #current(resolved: Resolved, { checksum }: Filled): Promise<Receipt | undefined> {
    if (!resolved.apiUrl) {
      // Without a final version or a digest, the file behind a URL may have changed.
      const isPinned = isFinal(resolved.tag, false, checksum) || Array.isArray(checksum);
      return isPinned ? this.#find(resolved.tag) : undefined;
    }
    const kept = await this.#find(resolved.tag);
    if (kept?.name !== fileNameOf(resolved)) return undefined;
    return (resolved.digest ? has(kept, resolved.digest) : kept.assetId === resolved.assetId)
      ? kept
      : undefined;
  }

  /** A receipt of the first release gains its inventory and loses its URL's path, if it can be written. */
  async #find(version: string): Promise<Receipt | undefined> {
    const { signal } = this.#client;
    const kept = await this.#cache.find(version, signal);
    if (!kept || kept.files) return kept;
    try {
      const inventory = await takeInventory(this.#cache.treeOf(kept), kept, signal);
      const { url } = this.#stored(new URL(kept.url), kept.name);
      await this.#cache.note(version, { ...kept, url, ...inventory });
    } catch {
      signal.throwIfAborted();
    }
    return kept;
  }

  #hit(receipt: Receipt, filled: Filled, published?: Digest): Installed {
    const isVerified = receipt.verified || (filled.checksum ?? published) !== undefined;
    const signedBy = (this.#plan.policy && receipt.signedBy) ?? '';
    if (signedBy) this.#client.log.info(`${listing([receipt.name])} is signed by ${signedBy}`);
    return { ...this.#placeOf(receipt, filled), cacheHit: true, isVerified, signedBy };
  }

  #placeOf(
    receipt: Receipt,
    { url }: Filled,
  ): Pick<Installed, 'receipt' | 'path' | 'root' | 'url'> {
    const shown = url ? this.#client.log.secrets.scrub(showUrl(url)) : receipt.url;
    const root = rootOf(this.#cache.treeOf(receipt));
    return { receipt, path: this.#cache.pathOf(receipt), root, url: shown };
  }

  /** Any part of a typed URL's path or query may be a secret, and no runner masks a file. */
  #stored(url: URL, name: string): Pick<Receipt, 'url' | 'name'> {
    const scrub = (text: string): string => this.#client.log.secrets.scrub(text, false);
    if (this.#plan.repo) return { url: scrub(showUrl(url)), name };
    return { url: scrub(`${url.protocol}//${url.host}/`), name: scrub(name) };
  }

  async #download(resolved: Resolved, filled: Filled): Promise<Installed> {
    const { checksum, bins } = filled;
    const { log, signal } = this.#client;
    const { tag, assetId } = resolved;
    const [name, url] = [fileNameOf(resolved), new URL(resolved.url)];
    const staging = await this.#cache.stage();
    try {
      const [file, tree] = [join(staging, 'download', name), join(staging, 'tree')];
      const expected = await expectedOf(resolved, checksum, this.#client);
      await download(resolved, file, expected, this.#client);
      const given = givenDigest(checksum, name, url);
      const digests = {
        sha256: await digestOf(file, 'sha256', expected, signal),
        ...(given &&
          given.algorithm !== 'sha256' && {
            [given.algorithm]: await digestOf(file, given.algorithm, expected, signal),
          }),
      };
      const { platform, repo, policy } = this.#plan;
      const onDisk = { path: file, sha256: digests.sha256 };
      const signedBy = await requireSigner(resolved, onDisk, this.#plan, this.#client);
      const verified = expected !== undefined || signedBy !== undefined;
      const tool = { bins, platform, project: repo?.name.split('/')[1] };
      const work = { workspace: this.#workspace, log, signal, digests: new Map<string, string>() };
      const layout = await layOut(file, tree, tool, work);
      const receipt: Receipt = {
        format: FORMAT,
        tag,
        ...this.#stored(url, name),
        assetId,
        digests,
        verified,
        sums: checksum instanceof URL ? sumsKey(checksum) : undefined,
        signedBy,
        policy: policy && policyKey(policy),
        ...layout,
        ...(await takeInventory(tree, layout, signal, work.digests)),
      };
      await this.#cache.keep(tree, receipt, signal);
      await this.#note(tag, receipt);
      const place = this.#placeOf(receipt, filled);
      return { ...place, cacheHit: false, isVerified: verified, signedBy: signedBy ?? '' };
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
