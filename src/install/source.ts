import { TaskError } from '../errors.ts';
import { Sums } from '../files/checksum.ts';
import { nameInUrl } from '../files/file-name.ts';
import type { Checksum } from '../inputs/checksum.ts';
import type { Result } from '../run/result.ts';
import { type Algorithm, type Digest, parseDigest } from '../text/digests.ts';
import { listing } from '../text/listing.ts';
import { safeFileName } from '../text/safe-name.ts';
import { parseSumsFile, type SumsEntry } from '../text/sums.ts';
import { showUrl } from '../text/url.ts';
import { sumsAssetsFor } from './assets/sums.ts';
import type { Client } from './client.ts';
import type { Asset, GitHub, Release } from './github.ts';

/** The one file that holds a tool. */
export interface Source {
  readonly url: URL;
  /** Its name, safe for this system. */
  readonly name: string;
  /** A release's asset gets a new id when it is uploaded again. */
  readonly assetId?: number;
  /** What the API says that it has now. */
  readonly digest?: Digest;
  /** Downloads it, verified if there is anything to verify it by. Says whether there was. */
  readonly save: (path: string, given: Checksum | undefined) => Promise<boolean>;
}

function failure(error: TaskError, { head }: Result, url: URL, hint: string): TaskError {
  const message = `Cannot download ${showUrl(url)}. ${error.message}`;
  if (error.code === 'checksum' && error.message.startsWith('The checksum differs'))
    return error.with({ hint: `Nothing was installed. ${hint}` });
  if (error.code !== 'status') return error;
  const isMissing = head?.status === 404 || head?.status === 410;
  return error.with(isMissing ? { code: 'not-found', message, hint } : { message });
}

export function urlSource(url: URL, client: Client): Source {
  return {
    url,
    name: nameInUrl(url) || 'download',
    async save(path, given) {
      const result = await client.save({ url }, path, given);
      const hint = `Check \`url\`, \`version\` and ${result.error?.code === 'checksum' ? '`checksum`' : '`spellings`'}.`;
      if (result.error) throw failure(result.error, result, url, hint);
      return given !== undefined;
    },
  };
}

export function assetSource(
  asset: Asset,
  { assets }: Release,
  github: GitHub,
  client: Client,
): Source {
  const url = asset.publicUrl ?? asset.apiUrl;
  const digest = asset.digest === undefined ? undefined : parseDigest(asset.digest);

  /** A sums file that cannot be had fails the install: skipping it would skip the check. */
  async function sumsIn(file: Asset, only?: Algorithm): Promise<SumsEntry[]> {
    const result = await github.fetch(file, (address) => client.read(address));
    if (!result.error) return parseSumsFile(result.content ?? Buffer.alloc(0), file.name, only);
    const cause = github.explain(result.error, result);
    if (cause.code === 'cancelled') throw cause;
    const message = `Cannot use the sums file ${listing([file.name])}. ${cause.message}`;
    throw cause.with({ code: 'checksum', message });
  }

  async function ownDigest(): Promise<Digest | undefined> {
    if (digest) return digest;
    const byName = new Map(assets.map((one) => [one.name, one]));
    for (const name of sumsAssetsFor(asset.name, [...byName.keys()])) {
      const file = byName.get(name);
      const listed = file && new Sums(await sumsIn(file)).find([asset.name], url);
      if (listed) return listed;
    }
    return undefined;
  }

  async function checksumFor(given: Checksum | undefined): Promise<Checksum | undefined> {
    if (!given) {
      const own = await ownDigest();
      return own && [{ digest: own, name: undefined }];
    }
    if (!(given instanceof URL)) return given;
    // The release's own sums file may be as private as the asset.
    const file = assets.find(({ publicUrl }) => publicUrl?.href === given.href);
    if (!file) return given;
    const entries = await sumsIn(file, given.algorithm);
    if (entries.length > 0) return entries;
    throw new TaskError('checksum', `${listing([file.name])} holds no checksum in a known layout`);
  }

  return {
    url,
    digest,
    assetId: asset.id,
    name: safeFileName(asset.name) || 'download',
    async save(path, given) {
      const checksum = await checksumFor(given);
      const result = await github.fetch(asset, (address) => client.save(address, path, checksum));
      if (!result.error) return checksum !== undefined;
      const isMismatch = result.error.code === 'checksum';
      const hint = !isMismatch
        ? 'The asset of a private repository needs a `token` that may read it.'
        : given
          ? `Check that \`checksum\` is that of ${listing([asset.name])}.`
          : `${listing([asset.name])} is not the file that its release describes.`;
      throw failure(github.explain(result.error, result), result, url, hint);
    },
  };
}
