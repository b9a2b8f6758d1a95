// Where an install's signature may be, other than among GitHub's attestations.
import { basename } from 'node:path';
import type { Checksum } from '../checksums/parse.ts';
import { asTaskError, TaskError } from '../errors.ts';
import { nameInUrl } from '../files/file-name.ts';
import { readSmallFile } from '../text/decode.ts';
import { listing } from '../text/format.ts';
import { sameOrigin, showUrl } from '../text/url.ts';
import { explain } from './api-errors.ts';
import type { Client } from './client.ts';
import { fetchLink } from './download.ts';
import type { Link } from './github.ts';
import type { Resolved } from './resolved.ts';

/** An asset may be private. Any other address gets the headers only if the file's does. */
function linkTo(url: URL, { assets = [], url: home }: Resolved, client: Client): Link {
  client.log.secrets.addUrl(url);
  const isAnonymous = !client.repo && !sameOrigin(url, new URL(home));
  const asset = assets.find((one) => one.url === url.href);
  return asset ?? { name: nameInUrl(url), url: url.href, isAnonymous };
}

/** The sums file that `checksum` names, or else the release's likely ones. */
export function sumsFilesOf(
  resolved: Resolved,
  checksum: Checksum | undefined,
  client: Client,
): readonly Link[] {
  return checksum instanceof URL ? [linkTo(checksum, resolved, client)] : resolved.sums;
}

/** The release's assets that have a file's name and one of the endings. */
export function besides(file: Link, { assets = [] }: Resolved, endings: readonly string[]): Link[] {
  return endings.flatMap((ending) => assets.filter(({ name }) => name === file.name + ending));
}

export async function readSignature(link: Link, client: Client): Promise<Buffer> {
  const result = await fetchLink(link, client);
  if (!result.error) return result.content ?? Buffer.alloc(0);
  const cause = link.apiUrl ? explain(result.error, result, client) : result.error;
  if (cause.code === 'cancelled') throw cause;
  const message = `No signature was found at ${showUrl(new URL(link.url))}. ${cause.message}`;
  const hint = cause.code === 'status' && !link.apiUrl ? 'Check `signature`.' : cause.remedies;
  throw cause.with({ code: 'signature', message, hint });
}

/** What `signature` names: a URL, else an asset of the release, else a file. */
export async function givenSignature(
  typed: URL | string,
  resolved: Resolved,
  client: Client,
): Promise<{ name: string; bytes: Buffer }> {
  const { assets } = resolved;
  const at = async (link: Link) => ({ name: link.name, bytes: await readSignature(link, client) });
  if (typed instanceof URL) return at(linkTo(typed, resolved, client));
  const asset = assets?.find(({ name }) => name === typed);
  if (asset) return at(asset);
  try {
    return { name: basename(typed), bytes: readSmallFile(typed) };
  } catch (error) {
    const names = assets && `The release has ${listing(assets.map(({ name }) => name))}.`;
    throw new TaskError('signature', `No signature was found. ${asTaskError(error).message}`, {
      hint: ['Check `signature`.', names ?? ''],
    });
  }
}
