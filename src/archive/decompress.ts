import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { KiB } from '../limits.ts';
import type { Budget } from './budget.ts';

export type Compression = 'gzip';

const CHUNK_BYTES = 256 * KiB;

/** A file's bytes with its compression undone. Damage may show only at the end, so read them all. */
export async function* decompressed(
  path: string,
  compression: Compression | undefined,
  budget: Budget,
  signal: AbortSignal,
): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const stream = compression
    ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined)
    : file;
  let bytes = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      signal.throwIfAborted();
      budget.checkBytes((bytes += chunk.length));
      yield chunk;
    }
  } finally {
    file.destroy();
  }
}
