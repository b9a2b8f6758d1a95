import { type Digest, parseDigest } from '../checksums/digests.ts';
import type { Checksum } from '../checksums/parse.ts';
import { nameInUrl } from '../files/file-name.ts';
import type { Platform } from './assets/platform.ts';
import { sumsAssetsFor } from './assets/sums.ts';
import type { Client } from './client.ts';
import { fillPlan } from './fill.ts';
import { findAsset, findAssets } from './find-asset.ts';
import { findRelease } from './find-release.ts';
import { type Asset, GitHub, type Link, type Release } from './github.ts';
import type { Plan } from './plan.ts';
import { versionAt } from './version-url.ts';
import { spellingsOfTag } from './versions.ts';

/** The one file that holds a tool for one platform, as plain JSON. A typed URL keeps its secrets here. */
export interface Resolved extends Link {
  /** The release's tag, or `version` with `url`. */
  readonly tag: string;
  /** Another version that names this release for good, as `1.7.1` does `jq-1.7.1`. */
  readonly alias?: string;
  /** A release's asset gets a new id when it is uploaded again. */
  readonly assetId?: number;
  /** What the API says that it has now. */
  readonly digest?: Digest;
  /** The release's sums files to verify it by: the one that `checksum` names, else the likely ones. */
  readonly sums: readonly Link[];
  /** All of the release's assets, if a signature is to be found among them. */
  readonly assets?: readonly Link[];
  /** From a lock: who had signed the file with that digest. */
  readonly signedBy?: string;
}

const linkOf = ({ name, url, apiUrl }: Link): Link => ({ name, url, apiUrl });

function sumsFor(asset: Asset, { assets }: Release, checksum: Checksum | undefined): Asset[] {
  // The release's own sums file may be as private as the asset.
  if (checksum instanceof URL) return assets.filter(({ url }) => url === checksum.href);
  const byName = new Map(assets.map((one) => [one.name, one]));
  return sumsAssetsFor(asset.name, [...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
}

/** A plan's version, once it is found. Its files need no further request. */
export interface LookedUp {
  readonly tag: string;
  readonly fileFor: (platform: Platform) => Promise<Resolved>;
  /** For `dest`, which takes every asset that `asset` matches. */
  readonly filesFor: (platform: Platform) => Promise<Resolved[]>;
}

async function fileAtUrl(plan: Plan, tag: string): Promise<Resolved> {
  const { url } = await fillPlan(plan, tag);
  if (!url) throw new Error('there is neither a repository nor a URL');
  return { tag, name: nameInUrl(url), url: url.href, sums: [] };
}

/** It asks only `versionUrl` and the API, and touches no cache. */
export async function lookUp(plan: Plan, client: Client): Promise<LookedUp> {
  const { repo, versionUrl } = plan;
  const version = versionUrl ? await versionAt(versionUrl, plan, client) : plan.version;
  if (!repo) {
    const fileFor = (platform: Platform) => fileAtUrl({ ...plan, platform }, version);
    return { tag: version, fileFor, filesFor: async (platform) => [await fileFor(platform)] };
  }
  const github = new GitHub(repo, client);
  const { release, isNamed } = await findRelease(github, { ...plan, version }, client.log);
  const { tag } = release;
  const queryFor = async (platform: Platform) => ({
    ...(await fillPlan({ ...plan, platform }, tag)),
    repo: repo.name,
    platform,
  });
  const resolvedOf = (asset: Asset, checksum: Checksum | undefined): Resolved => ({
    ...linkOf(asset),
    tag,
    alias: isNamed && !spellingsOfTag(version).includes(tag) ? version : undefined,
    assetId: asset.id,
    digest: asset.digest === undefined ? undefined : parseDigest(asset.digest),
    sums: sumsFor(asset, release, checksum).map(linkOf),
    assets: plan.policy && release.assets.map(linkOf),
  });
  return {
    tag,
    async fileFor(platform) {
      const query = await queryFor(platform);
      return resolvedOf(await findAsset(release, query, client.log), query.checksum);
    },
    async filesFor(platform) {
      const query = await queryFor(platform);
      const assets = await findAssets(release, query, client.log);
      return assets.map((asset) => resolvedOf(asset, query.checksum));
    },
  };
}

/** Finds the file for a plan's version and platform. */
export async function resolve(plan: Plan, client: Client): Promise<Resolved> {
  return (await lookUp(plan, client)).fileFor(plan.platform);
}

export async function resolveAll(plan: Plan, client: Client): Promise<Resolved[]> {
  return (await lookUp(plan, client)).filesFor(plan.platform);
}
