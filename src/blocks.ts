import { closeSync, openSync, readSync } from 'node:fs';
import { onFile } from './errors.ts';
import { MiB } from './limits.ts';
import { breathe } from './scope.ts';

/** Reads a file, or its first `length` bytes, into one reused buffer: take each block before the next. */
export async function* readBlocks(
  path: string,
  signal: AbortSignal,
  length = Infinity,
): AsyncGenerator<Buffer> {
  const descriptor = onFile('read', path, () => openSync(path, 'r'));
  const block = Buffer.allocUnsafe(Math.min(MiB, length));
  try {
    for (let left = length; left > 0;) {
      const size = onFile('read', path, () =>
        readSync(descriptor, block, 0, Math.min(block.length, left), null),
      );
      if (size === 0) return;
      left -= size;
      yield block.subarray(0, size);
      await breathe(signal);
    }
  } finally {
    closeSync(descriptor);
  }
}
