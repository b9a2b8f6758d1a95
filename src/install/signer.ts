// Finds a file's signature and verifies it. Only a step that needs a signer loads this.
import { createHash } from 'node:crypto';
import type { Digest } from '../checksums/digests.ts';
import { parseSumsFile } from '../checksums/sums-file.ts';
import { hashFile, Sums } from '../checksums/verify.ts';
import { asTaskError, TaskError } from '../errors.ts';
import { type Policy, signatureError, type Signed } from '../signatures/policy.ts';
import { verifySignature } from '../signatures/verify.ts';
import { listing } from '../text/format.ts';
import { attestationsFor, OF_RELEASE } from './attestations.ts';
import type { Client } from './client.ts';
import type { Filled } from './fill.ts';
import { besides, givenSignature, readSignature, sumsFilesOf } from './find-signature.ts';
import type { Link } from './github.ts';
import type { Repository } from './plan.ts';
import type { Resolved } from './resolved.ts';
import { readSums } from './verify.ts';

/** A downloaded file. */
export interface OnDisk {
  readonly path: string;
  readonly sha256: string;
}

/** Another file with the same digest can be made, so a signature over one vouches for nothing. */
const BROKEN_DIGESTS = ['md5', 'sha1'];
const BUNDLES = ['.sigstore.json', '.sigstore', '.bundle', '.cosign.bundle'];
const OTHER_SIGNATURES = ['.asc', '.gpg', '.pem', '.cert', '.sig', '.minisig'];

/** Why a line of a sums file does not vouch for a file. */
async function lackOf(listed: Digest | undefined, file: OnDisk, signal: AbortSignal) {
  if (!listed) return 'has no line for this file';
  const { algorithm, hex } = listed;
  if (BROKEN_DIGESTS.includes(algorithm)) return `has only the ${algorithm} of this file`;
  const own = algorithm === 'sha256' ? file.sha256 : await hashFile(file.path, algorithm, signal);
  return own === hex ? undefined : `has ${algorithm}:${hex} for this file, not ${own}`;
}

/** Tries signatures until one holds, and keeps why the others did not. */
export class Search {
  readonly failures: TaskError[] = [];
  hasReleaseAttestation = false;
  readonly #policy: Policy;
  readonly #client: Client;

  constructor(policy: Policy, client: Client) {
    this.#policy = policy;
    this.#client = client;
  }

  async among(repo: Repository, file: Signed): Promise<string | undefined> {
    for await (const found of attestationsFor(file.sha256, repo, this.#client)) {
      if (found === OF_RELEASE) this.hasReleaseAttestation = true;
      else if (found instanceof TaskError) this.failures.push(found);
      else {
        const signer = await this.ofFile(found, file);
        if (signer) return signer;
      }
    }
    return undefined;
  }

  async ofFile(signature: Buffer, file: Signed): Promise<string | undefined> {
    try {
      return await verifySignature(signature, file, this.#policy, await this.#client.context());
    } catch (thrown) {
      const error = asTaskError(thrown);
      if (error.code !== 'signature') throw error;
      this.failures.push(error);
      return undefined;
    }
  }

  /** A signed sums file counts only if it holds this file's digest. */
  async ofSums(signature: Buffer, sums: Link, resolved: Resolved, file: OnDisk) {
    const bytes = await readSums(sums, this.#client);
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    const signer = await this.ofFile(signature, { sha256, bytes });
    if (!signer) return undefined;
    const entries = parseSumsFile(bytes, sums.name);
    const listed = new Sums(entries).find([resolved.name], new URL(resolved.url));
    const lack = await lackOf(listed, file, this.#client.signal);
    if (!lack) return signer;
    this.failures.unshift(
      signatureError('bytes', `it is of ${listing([sums.name])}, which ${lack}`),
    );
    return undefined;
  }
}

function noneFound(resolved: Resolved, sums: readonly Link[], search: Search): TaskError {
  const unfit = [resolved, ...sums].flatMap((link) => besides(link, resolved, OTHER_SIGNATURES));
  return new TaskError(
    'signature',
    'No signature was found, among the attestations or the assets',
    {
      hint: [
        search.hasReleaseAttestation
          ? "GitHub's own attestation of the release does not say who built the file."
          : '',
        unfit.length > 0
          ? `The release has ${listing(unfit.map(({ name }) => name))}, but a .sig or .minisig needs \`publicKey\`, and neither PGP nor a loose certificate is supported.`
          : '',
        'If the signature is elsewhere, give it in `signature`.',
      ],
    },
  );
}

async function searchGiven(
  search: Search,
  typed: URL | string,
  { checksum }: Filled,
  resolved: Resolved,
  file: OnDisk,
  client: Client,
): Promise<string | undefined> {
  const { name, bytes } = await givenSignature(typed, resolved, client);
  const allSums = sumsFilesOf(resolved, checksum, client);
  // The first failure is the one reported, so what the signature is named after comes first.
  const named = allSums.find((sums) => name.startsWith(`${sums.name}.`));
  const isOwn = name.startsWith(`${resolved.name}.`) && !named;
  const others = isOwn ? [] : allSums.filter((sums) => sums !== named);
  for (const sums of [...(named ? [named] : []), undefined, ...others]) {
    const signer = await (sums
      ? search.ofSums(bytes, sums, resolved, file)
      : search.ofFile(bytes, file));
    if (signer) return signer;
  }
  return undefined;
}

async function searchRelease(
  search: Search,
  policy: Policy,
  { checksum }: Filled,
  resolved: Resolved,
  file: OnDisk,
  client: Client,
): Promise<string | undefined> {
  let outage: TaskError | undefined;
  if (client.repo && !policy.publicKey) {
    try {
      const signer = await search.among(client.repo, file);
      if (signer) return signer;
    } catch (error) {
      client.signal.throwIfAborted();
      // A signature among the assets is as good.
      outage = asTaskError(error);
    }
  }
  const endings = [...BUNDLES, ...(policy.publicKey ? ['.minisig', '.sig'] : [])];
  const allSums = sumsFilesOf(resolved, checksum, client);
  for (const signed of [resolved, ...allSums]) {
    for (const link of besides(signed, resolved, endings)) {
      const bytes = await readSignature(link, client);
      const signer = await (signed === resolved
        ? search.ofFile(bytes, file)
        : search.ofSums(bytes, signed, resolved, file));
      if (signer) return signer;
    }
  }
  if (outage) throw outage;
  if (search.failures.length === 0) throw noneFound(resolved, allSums, search);
  return undefined;
}

/** Who signed a downloaded file. It throws unless that is the one whom the policy names. */
export async function signerOf(
  resolved: Resolved,
  file: OnDisk,
  filled: Filled,
  policy: Policy,
  client: Client,
): Promise<string> {
  const search = new Search(policy, client);
  try {
    const signer = await (filled.signature
      ? searchGiven(search, filled.signature, filled, resolved, file, client)
      : searchRelease(search, policy, filled, resolved, file, client));
    if (!signer) throw search.failures[0] ?? new Error('no signature was tried');
    client.log.info(`${listing([resolved.name])} is signed by ${signer}`);
    return signer;
  } catch (thrown) {
    const error = asTaskError(thrown);
    if (error.code === 'cancelled') throw error;
    throw error.with({ message: `Cannot verify ${listing([resolved.name])}. ${error.message}` });
  }
}
