// A file as the parts of an upload: their sizes and digests, and the proof that they are of one file.
import { createHash, type Hash } from 'node:crypto';
import { readBlocks, stampOf } from '../../../base/blocks.ts';
import { TaskError } from '../../../base/errors.ts';
import { MiB } from '../../../base/limits.ts';
import type { Pair } from '../../../base/text/url.ts';
import type { FilePart } from '../../../net/message/message.ts';
import { Gate } from './gate.ts';

const MOST_PARTS = 10_000;
/** S3 takes no less. Above the most, a retry would cost more than the fewer requests save. */
const [LEAST_MIB, USUAL_MOST_MIB] = [5, 16];
/** With so many, all connections stay busy nearly to the end. */
const ENOUGH_PARTS = 64;

/** All parts but the last have this size, as R2 demands. */
export function partSize(size: number): number {
  const usual = Math.min(Math.max(size / MiB / ENOUGH_PARTS, LEAST_MIB), USUAL_MOST_MIB);
  return Math.ceil(Math.max(usual, size / MiB / MOST_PARTS)) * MiB;
}

/** One part is hashed at a time: the first can leave sooner, and a file is read in order. */
const hashing = new Gate();

export class Source {
  readonly parts: readonly FilePart[];
  readonly #path: string;
  readonly #stamp: string;
  readonly #promised: { readonly sha256: string; readonly hash: Hash } | undefined;

  /** If `sha256` is given, the parts must add up to it. */
  constructor({ path, length }: FilePart, sha256: string | undefined) {
    this.#path = path;
    this.#stamp = stampOf(path);
    if (!this.#stamp.startsWith(`${length},`)) throw this.#changed();
    this.#promised = sha256 ? { sha256, hash: createHash('sha256') } : undefined;
    const size = partSize(length);
    this.parts = Array.from({ length: Math.ceil(length / size) }, (_, index) => ({
      path,
      start: index * size,
      length: Math.min(size, length - index * size),
    }));
  }

  /** The headers by which the store checks a part. Each part must be asked for once, and in order. */
  digestsOf(part: FilePart, signal: AbortSignal): Promise<Pair[]> {
    return hashing.pass(1, async (): Promise<Pair[]> => {
      signal.throwIfAborted();
      this.checkUnchanged();
      const [sha256, md5] = [createHash('sha256'), createHash('md5')];
      for await (const block of readBlocks(part.path, signal, part))
        for (const hash of [sha256, md5, this.#promised?.hash]) hash?.update(block);
      return [
        ['x-amz-content-sha256', sha256.digest('hex')],
        ['Content-MD5', md5.digest('base64')],
      ];
    });
  }

  checkUnchanged(): void {
    if (stampOf(this.#path) !== this.#stamp) throw this.#changed();
  }

  /** For when all parts have been sent. */
  checkWhole(): void {
    this.checkUnchanged();
    const promised = this.#promised;
    if (promised && promised.hash.digest('hex') !== promised.sha256) throw this.#changed();
  }

  #changed(): TaskError {
    return new TaskError('file', `${this.#path} changed while it was being sent`, {
      hint: 'Nothing was stored. Finish writing the file before this step.',
    });
  }
}
