// The package's own stream decodes all that a chunk holds at once, which for a bomb is gigabytes.
// So its decoder is asked for one block at a time, and a block is at most 46 MB.
import { readSync } from 'node:fs';
import bitIterator, { type Bits } from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { readAt } from '../base/blocks.ts';
import { KiB } from '../base/limits.ts';
import { breathe } from '../base/scope.ts';
import type { Archive } from './entry.ts';

const CHUNK_BYTES = 256 * KiB;
const [BLOCK_BYTES_PER_LEVEL, HIGHEST_LEVEL] = [100_000, 9];

/** The library's own messages are jokes, and name no cause. */
function decoding<T>(decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    const isLibrarys = error instanceof Error && error.name === 'Bzip2Error';
    throw isLibrarys ? new Error('its bzip2 data is corrupt') : error;
  }
}

/** bsdtar pads what it writes to a pipe. Takes the zeros, if that is what comes next. */
function takePadding(file: number, bits: Bits, size: number): void {
  if (readAt(file, bits.bytesRead, 1)[0] !== 0) return;
  while (bits.bytesRead < size)
    if (bits(8) !== 0) throw new Error('something else follows its bzip2 data');
}

export async function* bunzip2({ descriptor, size, signal }: Archive): AsyncGenerator<Buffer> {
  const input = Buffer.allocUnsafe(CHUNK_BYTES);
  let position = 0;
  const bits = bitIterator(() => {
    const length = readSync(descriptor, input, { position });
    if (length === 0) throw new Error('it breaks off');
    position += length;
    return input.subarray(0, length);
  });
  const work = new Int32Array(HIGHEST_LEVEL * BLOCK_BYTES_PER_LEVEL);
  const full: Buffer[] = [];
  let [chunk, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
  const add = (byte: number): void => {
    chunk[filled++] = byte;
    if (filled < CHUNK_BYTES) return;
    full.push(chunk);
    [chunk, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
  };
  while (bits.bytesRead < size) {
    const blockBytes = decoding(() => bzip2.header(bits)) * BLOCK_BYTES_PER_LEVEL;
    for (let crc: number | null = 0; crc !== null;) {
      const before: number = crc;
      crc = decoding(() => bzip2.decompress(bits, add, work, blockBytes, before));
      yield* full.splice(0);
      await breathe(signal);
    }
    takePadding(descriptor, bits, size);
  }
  yield chunk.subarray(0, filled);
}
