import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { onFile } from './errors.ts';
import { MiB } from './limits.ts';
import { breathe } from './scope.ts';

interface ByteRange {
  readonly start?: number;
  readonly length?: number;
}

/** It differs once a file has been written or replaced. The size comes first. */
export function stampOf(path: string): string {
  const stats = onFile('read', path, () => statSync(path, { bigint: true }));
  return [stats.size, stats.ino, stats.mtimeNs, stats.ctimeNs].join();
}

/** Up to `length` bytes of an open file: fewer at its end. */
export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}

/** Reads a file, or `length` bytes from `start` on, into one reused buffer: take each block before the next. */
export async function* readBlocks(
  path: string,
  signal: AbortSignal,
  { start, length = Infinity }: ByteRange = {},
): AsyncGenerator<Buffer> {
  const descriptor = onFile('read', path, () => openSync(path, 'r'));
  const block = Buffer.allocUnsafe(Math.min(MiB, length));
  try {
    for (let done = 0; done < length;) {
      // A pipe has no positions.
      const position = start === undefined ? null : start + done;
      const size = onFile('read', path, () =>
        readSync(descriptor, block, 0, Math.min(block.length, length - done), position),
      );
      if (size === 0) return;
      done += size;
      yield block.subarray(0, size);
      if (size === MiB) await breathe(signal);
    }
  } finally {
    closeSync(descriptor);
  }
}
