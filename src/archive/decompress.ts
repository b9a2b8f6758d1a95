import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { KiB } from '../limits.ts';
import type { Budget } from './budget.ts';

export type Compression = 'gzip' | 'xz' | 'zstd' | 'bzip2';

export interface Wrapping {
  readonly type: 'tar' | 'single';
  readonly compression?: Compression | undefined;
}

const CHUNK_BYTES = 256 * KiB;

async function* plain(path: string, start = 0): AsyncGenerator<Buffer> {
  yield* createReadStream(path, { start, highWaterMark: CHUNK_BYTES }) as AsyncIterable<Buffer>;
}

/** Node stops at a zero after a member. A tar notices what is then missing, but a single file cannot. */
async function* gunzip(path: string, isSingle: boolean): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const stream = pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
  try {
    yield* stream as AsyncIterable<Buffer>;
  } finally {
    file.destroy();
  }
  if (!isSingle) return;
  for await (const rest of plain(path, stream.bytesWritten))
    if (rest.some(Boolean)) throw new Error('something else follows its gzip data');
}

async function chunksOf(
  path: string,
  { type, compression }: Wrapping,
  signal: AbortSignal,
): Promise<AsyncIterable<Buffer>> {
  if (compression === 'xz') return (await import('./xz.ts')).unxz(path, signal);
  if (compression === 'zstd') return (await import('./zstd.ts')).unzstd(path, signal);
  if (compression === 'bzip2') return (await import('./bzip2.ts')).bunzip2(path, signal);
  return compression ? gunzip(path, type === 'single') : plain(path);
}

/** A file's bytes with its compression undone. Damage may show only at the end, so read them all. */
export async function* decompressed(
  path: string,
  wrapping: Wrapping,
  budget: Budget,
  signal: AbortSignal,
): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of await chunksOf(path, wrapping, signal)) {
    signal.throwIfAborted();
    budget.checkBytes((bytes += chunk.length));
    yield chunk;
  }
}
