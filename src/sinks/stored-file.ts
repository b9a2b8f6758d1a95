import type { Received } from '../checks/received.ts';
import type { Digest } from '../checksums/digests.ts';
import type { TaskError } from '../errors.ts';
import { readBlocks } from '../blocks.ts';
import type { StagedFile } from '../files/staged-file.ts';
import { checkSize, encodingsOf } from '../transport/body/in-memory.ts';
import type { Head } from '../transport/message/message.ts';

/** A whole file: staged beside `dest`, or `dest` itself if that needs no change. */
export interface StoredFile {
  readonly head: Head | undefined;
  readonly dest: string | undefined;
  readonly staged?: StagedFile;
  /** The digest that it must have. */
  readonly digest?: Digest;
  /** The very bytes that gave that digest, if a sums file did. */
  readonly sumsFile?: Buffer;
  /** How it differs from that. The hash is taken as the bytes are written, so that they are read once. */
  readonly mismatch?: TaskError;
  /** Where it came from, if not over the network just now. */
  readonly source?: 'cache' | 'current';
  /** The time that the server gives it. */
  readonly modified?: number;
}

/** What a sink holds until the commit. */
export interface Stored extends Received {
  readonly file?: StoredFile;
}

/** Undoes a download's content encoding. That comes last, since ranges and the cache count the bytes as sent. */
export async function decodeFile(
  file: StoredFile,
  sink: { stage(path: string | undefined): Promise<StagedFile> },
  maxSize: number,
  signal: AbortSignal,
): Promise<StoredFile> {
  const { head, staged, dest } = file;
  if (!head || !staged || encodingsOf(head).length === 0) return file;
  let decoded: StoredFile['staged'];
  try {
    const { inflate } = await import('../transport/body/inflating.ts');
    decoded = await sink.stage(dest);
    let size = 0;
    const write = (chunk: Buffer): undefined => {
      signal.throwIfAborted();
      checkSize(size + chunk.length, maxSize);
      decoded?.write([chunk], size);
      size += chunk.length;
    };
    for await (const start of readBlocks(staged.path, signal, { length: 2 }))
      await inflate(readBlocks(staged.path, signal), start, head, write);
    decoded.close();
    const headers = { ...head.headers };
    delete headers['content-encoding'];
    return { ...file, staged: decoded, head: { ...head, headers } };
  } catch (error) {
    decoded?.discard();
    throw error;
  } finally {
    staged.discard();
  }
}
