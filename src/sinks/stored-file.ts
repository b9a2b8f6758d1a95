import type { Received } from '../checks/received.ts';
import type { Digest } from '../checksums/digests.ts';
import type { TaskError } from '../errors.ts';
import { readBlocks } from '../blocks.ts';
import type { StagedFile } from '../files/staged-file.ts';
import { checkSize, encodingsOf } from '../transport/body/in-memory.ts';
import type { Head, Response } from '../transport/message/message.ts';

/** A whole file: staged beside `dest`, or `dest` itself if that needs no change. */
export interface StoredFile {
  readonly head: Head | undefined;
  readonly dest: string | undefined;
  readonly staged?: StagedFile;
  /** The digest that it must have. */
  readonly digest?: Digest;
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

/** A response whose body comes from a file. */
function replayed(head: Head, path: string, signal: AbortSignal): Response {
  const dropped = new AbortController();
  let wake = (): void => undefined;
  return {
    ...head,
    read: async (consume) => {
      for await (const block of readBlocks(path, signal)) {
        if (dropped.signal.aborted) return;
        // A reader that has given up never asks for more.
        await new Promise<void>((resolve, reject) => {
          wake = resolve;
          Promise.resolve(consume(Buffer.from(block))).then(resolve, reject);
        });
      }
    },
    discard: () => {
      dropped.abort();
      wake();
    },
  };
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
    const { readInflating } = await import('../transport/body/inflating.ts');
    decoded = await sink.stage(dest);
    let size = 0;
    await readInflating(replayed(head, staged.path, signal), (chunk) => {
      signal.throwIfAborted();
      checkSize(size + chunk.length, maxSize);
      decoded?.write([chunk], size);
      size += chunk.length;
      return undefined;
    });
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
