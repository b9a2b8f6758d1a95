import { closeSync, ftruncateSync, futimesSync, writeSync } from 'node:fs';
import type { Content } from './entry.ts';
import type { Pace } from './pace.ts';

/** Fills a new file and closes it. Holes are passed over, so that they take no space. */
export async function fillFile(
  descriptor: number,
  content: Content,
  modified: Date | undefined,
  pace: Pace,
): Promise<void> {
  try {
    let [position, written] = [0, 0];
    for await (const piece of content) {
      await pace.step();
      if (typeof piece === 'number') {
        position += piece;
        continue;
      }
      for (let done = 0; done < piece.length;)
        done += writeSync(descriptor, piece, done, piece.length - done, position + done);
      // An empty piece after a hole does not lengthen the file.
      if (piece.length > 0) written = position += piece.length;
    }
    if (written < position) ftruncateSync(descriptor, position);
    if (modified) futimesSync(descriptor, modified, modified);
  } finally {
    closeSync(descriptor);
  }
}
