import { createHash } from 'node:crypto';
import { readBlocks } from '../../base/blocks.ts';
import { TaskError } from '../../base/errors.ts';
import type { StagedFile } from '../../base/files/staged-file.ts';
import { MiB } from '../../base/limits.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { prefaced, type Proof } from '../proof.ts';
import { type Algorithm, ALGORITHMS, type Digest } from './digests.ts';
import type { Checksum } from './parse.ts';
import { parseSumsFile, type SumsEntry } from './sums-file.ts';

function sharedTail(listed: string, path: string): number {
  const [one, other] = [listed.split('/').reverse(), path.split('/').reverse()];
  const differs = one.findIndex((part, index) => part !== other[index]);
  // A path that is listed whole beats one that only ends the same way.
  return differs < 0 ? one.length + 0.5 : differs;
}

/** The digests that files must have. */
export class Sums {
  /** The file that they were read from, which may be signed. */
  readonly bytes: Buffer | undefined;
  readonly isEmpty: boolean;
  readonly #byName = new Map<string | undefined, SumsEntry[]>();

  constructor(entries: readonly SumsEntry[], bytes?: Buffer) {
    this.bytes = bytes;
    this.isEmpty = entries.length === 0;
    for (const entry of entries) {
      const name = entry.name?.split('/').at(-1);
      const sameName = this.#byName.get(name) ?? [];
      sameName.push(entry);
      this.#byName.set(name, sameName);
    }
  }

  /** The digest for the first of `names` that is listed, with the folders of `url` to settle a tie. */
  find(names: readonly string[], url: URL): Digest | undefined {
    const path = decodePercent(url.pathname).replace(/\\+/g, '/').normalize();
    const name = [path.split('/').at(-1) ?? '', ...names].find((candidate) =>
      this.#byName.has(candidate.normalize()),
    );
    // A hash without a name counts only where there are no names at all.
    if (name === undefined && this.#byName.size > 1) return undefined;
    const entries = this.#byName.get(name?.normalize()) ?? [];
    const closeness = (entry: SumsEntry): number => sharedTail(entry.name ?? '', path);
    const closest = entries.reduce((most, entry) => Math.max(most, closeness(entry)), 0);
    const digests = entries.filter((one) => closeness(one) === closest).map(({ digest }) => digest);
    const strongest = ALGORITHMS.find((algorithm) =>
      digests.some((digest) => digest.algorithm === algorithm),
    );
    const [digest, ...others] = digests.filter(({ algorithm }) => algorithm === strongest);
    if (others.every(({ hex }) => hex === digest?.hex)) return digest;
    const message = `The sums file lists different digests for ${name ?? 'the file'}`;
    throw new TaskError('checksum', message, { hint: 'Give the right one in `checksum`.' });
  }

  require(names: readonly string[], url: URL): Digest {
    const digest = this.find(names, url);
    if (digest) return digest;
    const listed = [...this.#byName.keys()].filter(Boolean);
    const sample = listed.slice(0, 3).join(', ').slice(0, 300) + (listed.length > 3 ? ', …' : '');
    const name = names.find(Boolean) ?? 'this file';
    throw new TaskError('checksum', `The sums file has no line for ${name}; it lists ${sample}`, {
      hint: listed.some((each) => each?.includes('\ufffd'))
        ? 'Some of its names are in a legacy code page; save it as UTF-8.'
        : 'Check that `checksum` belongs to this release, or give the digest itself.',
    });
  }
}

const SUMS_HINT = 'Check that `checksum` leads to the sums file itself.';

const unusable = (error: unknown, { shown }: Proof): TaskError =>
  prefaced(error, `Cannot use the sums file ${shown}`, 'checksum');

/** A sums file that cannot be had is an error: skipping it would skip the check. */
export async function readSums(proof: Proof, only?: Algorithm): Promise<Sums> {
  const bytes = await proof.read(SUMS_HINT).catch((error: unknown) => {
    throw unusable(error, proof);
  });
  return new Sums(parseSumsFile(bytes, proof.name, only), bytes);
}

/** The digests that `checksum` gives. */
export async function sumsOf(checksum: Checksum, proofAt: (url: URL) => Proof): Promise<Sums> {
  if (!(checksum instanceof URL)) return new Sums(checksum, checksum.bytes);
  const [{ algorithm }, proof] = [checksum, proofAt(checksum)];
  const sums = await readSums(proof, algorithm);
  if (!sums.isEmpty) return sums;
  const message = `It holds no ${algorithm ? `${algorithm} ` : ''}checksum in a known layout`;
  throw unusable(new TaskError('checksum', message, { hint: SUMS_HINT }), proof);
}

/** The error, if a file whose hash is `found` is not the one expected. */
export function mismatchOf({ algorithm, hex }: Digest, found: string): TaskError | undefined {
  if (found === hex) return undefined;
  const [expected, actual] = [`${algorithm}:${hex}`, `${algorithm}:${found}`];
  return new TaskError('checksum', `The checksum differs: expected ${expected}, got ${actual}`, {
    mismatch: { expected, actual },
    hint: 'Nothing was saved. Check that `url` and `checksum` name the same release.',
  });
}

export async function hashFile(
  path: string,
  algorithm: string,
  signal: AbortSignal,
): Promise<string> {
  const hash = createHash(algorithm);
  for await (const block of readBlocks(path, signal)) hash.update(block);
  return hash.digest('hex');
}

/** A file that has met a SHA-256 need not be read again. */
export async function sha256OfFile(
  path: string,
  met: Digest | undefined,
  signal: AbortSignal,
): Promise<string> {
  return met?.algorithm === 'sha256' ? met.hex : hashFile(path, 'sha256', signal);
}

/** Hashes a file while it is written. A hash takes bytes in order, so a range that is ahead waits its turn. */
export class Verifier {
  readonly digest: Digest;
  readonly #file: StagedFile;
  readonly #hash;
  #hashed = 0;
  #buffer: Buffer | undefined;

  constructor(digest: Digest, file: StagedFile) {
    this.digest = digest;
    this.#file = file;
    this.#hash = createHash(digest.algorithm);
  }

  written(chunks: readonly Buffer[], position: number): void {
    if (position !== this.#hashed) return;
    for (const chunk of chunks) {
      this.#hash.update(chunk);
      this.#hashed += chunk.length;
    }
  }

  /** Takes in what later ranges have written, now that the file has no gap before `end`. */
  catchUp(end: number): void {
    while (this.#hashed < end) {
      this.#buffer ??= Buffer.allocUnsafe(MiB);
      const block = this.#file.read(this.#buffer.subarray(0, end - this.#hashed), this.#hashed);
      if (block.length === 0) return;
      this.written([block], this.#hashed);
    }
  }

  /** The error, if the file is not the one expected. */
  mismatch(): TaskError | undefined {
    return mismatchOf(this.digest, this.#hash.digest('hex'));
  }
}
