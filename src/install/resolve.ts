import { type Digest, parseDigest } from '../checksums/digests.ts';
import type { Checksum } from '../checksums/parse.ts';
import { nameInUrl } from '../files/file-name.ts';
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
}

const linkOf = ({ name, url, apiUrl }: Link): Link => ({ name, url, apiUrl });

function sumsFor(asset: Asset, { assets }: Release, checksum: Checksum | undefined): Asset[] {
  // The release's own sums file may be as private as the asset.
  if (checksum instanceof URL) return assets.filter(({ url }) => url === checksum.href);
  const byName = new Map(assets.map((one) => [one.name, one]));
  return sumsAssetsFor(asset.name, [...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
}

async function resolveWith(
  find: typeof findAssets,
  plan: Plan,
  client: Client,
): Promise<Resolved[]> {
  const { repo, versionUrl, platform } = plan;
  const version = versionUrl ? await versionAt(versionUrl, plan, client) : plan.version;
  if (!repo) {
    const { url } = await fillPlan(plan, version);
    if (!url) throw new Error('there is neither a repository nor a URL');
    return [{ tag: version, name: nameInUrl(url), url: url.href, sums: [] }];
  }
  const github = new GitHub(repo, client);
  const { release, isNamed } = await findRelease(github, { ...plan, version }, client.log);
  const { tag } = release;
  const filled = await fillPlan(plan, tag);
  const assets = await find(release, { ...filled, repo: repo.name, platform }, client.log);
  return assets.map((asset) => ({
    ...linkOf(asset),
    tag,
    alias: isNamed && !spellingsOfTag(version).includes(tag) ? version : undefined,
    assetId: asset.id,
    digest: asset.digest === undefined ? undefined : parseDigest(asset.digest),
    sums: sumsFor(asset, release, filled.checksum).map(linkOf),
  }));
}

/** Finds the file for a plan's version and platform. It asks only `versionUrl` and the API, and touches no cache. */
export async function resolve(plan: Plan, client: Client): Promise<Resolved> {
  const [file] = await resolveWith(async (...query) => [await findAsset(...query)], plan, client);
  if (!file) throw new Error('no file was resolved');
  return file;
}

/** The same for `dest`, which takes every asset that `asset` matches. */
export function resolveAll(plan: Plan, client: Client): Promise<Resolved[]> {
  return resolveWith(findAssets, plan, client);
}
