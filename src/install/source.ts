import { TaskError } from '../errors.ts';
import { Sums } from '../checksums/verify.ts';
import { nameInUrl } from '../files/file-name.ts';
import type { Checksum, SumsUrl } from '../checksums/parse.ts';
import type { Result } from '../run/result.ts';
import { type Algorithm, type Digest, parseDigest } from '../checksums/digests.ts';
import { listing } from '../text/format.ts';
import { safeFileName } from '../text/safe-name.ts';
import { parseSumsFile, type SumsEntry } from '../checksums/sums-file.ts';
import { showUrl } from '../text/url.ts';
import { sumsAssetsFor } from './assets/sums.ts';
import type { Address, Client } from './client.ts';
import { fetchAsset } from './fetch-asset.ts';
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

const SUMS_HINT = 'Check that `checksum` leads to the sums file itself.';

const shown = (file: Asset | URL): string =>
  file instanceof URL ? showUrl(file) : listing([file.name]);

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
  async function sumsIn(file: Asset | URL, only?: Algorithm): Promise<SumsEntry[]> {
    const read = (address: Address) => client.read(address);
    const result = await (file instanceof URL
      ? read({ url: file })
      : fetchAsset(file, client, read));
    const name = file instanceof URL ? file.pathname : file.name;
    if (!result.error) return parseSumsFile(result.content ?? Buffer.alloc(0), name, only);
    const cause = file instanceof URL ? result.error : github.explain(result.error, result);
    if (cause.code === 'cancelled') throw cause;
    const message = `Cannot use the sums file ${shown(file)}. ${cause.message}`;
    const isElsewhere = file instanceof URL && cause.code === 'status';
    throw cause.with({ code: 'checksum', message, ...(isElsewhere && { hint: SUMS_HINT }) });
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

  async function sumsAt(address: SumsUrl): Promise<SumsEntry[]> {
    // The release's own sums file may be as private as the asset.
    const file = assets.find(({ publicUrl }) => publicUrl?.href === address.href) ?? address;
    const entries = await sumsIn(file, address.algorithm);
    if (entries.length > 0) return entries;
    throw new TaskError('checksum', `${shown(file)} holds no checksum in a known layout`, {
      hint: SUMS_HINT,
    });
  }

  /** The line is sought here, by the asset's name and folder: the API's address has only an id. */
  async function checksumFor(given: Checksum | undefined): Promise<Checksum | undefined> {
    const entries = given instanceof URL ? await sumsAt(given) : given;
    const wanted = entries ? new Sums(entries).require([asset.name], url) : await ownDigest();
    return wanted && [{ digest: wanted, name: undefined }];
  }

  return {
    url,
    digest,
    assetId: asset.id,
    name: safeFileName(asset.name) || 'download',
    async save(path, given) {
      const checksum = await checksumFor(given);
      const result = await fetchAsset(asset, client, (address) =>
        client.save(address, path, checksum),
      );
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
