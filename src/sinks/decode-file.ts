import type { Destination } from '../download/destination.ts';
import type { Downloaded } from '../download/download.ts';
import { readBlocks } from '../files/blocks.ts';
import { checkSize, encodingsOf } from '../transport/body/in-memory.ts';
import type { Head, Response } from '../transport/message/message.ts';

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
  file: Downloaded,
  destination: Destination,
  maxSize: number,
  signal: AbortSignal,
): Promise<Downloaded> {
  const { head, staged, dest } = file;
  if (!head || !staged || encodingsOf(head).length === 0) return file;
  let decoded: Downloaded['staged'];
  try {
    const { readInflating } = await import('../transport/body/inflating.ts');
    decoded = await destination.stage(dest);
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
