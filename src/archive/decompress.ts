import { createReadStream } from 'node:fs';
import { createGunzip } from 'node:zlib';
import { readBlocks } from '../files/blocks.ts';
import { KiB } from '../limits.ts';
import type { Budget } from './budget.ts';
import { decodeAhead, DECODED_CHUNK_BYTES } from './decode-ahead.ts';

export type Compression = 'gzip' | 'xz' | 'zstd' | 'bzip2';

export interface Wrapping {
  readonly type: 'tar' | 'single';
  readonly compression?: Compression | undefined;
}

const CHUNK_BYTES = 256 * KiB;

/** Node stops at a zero after a member. A tar notices what is then missing, but a single file cannot. */
async function* gunzip(path: string, isSingle: boolean): AsyncGenerator<Buffer> {
  const stream = createGunzip({ chunkSize: DECODED_CHUNK_BYTES });
  yield* decodeAhead(path, stream);
  if (!isSingle) return;
  const after = createReadStream(path, { start: stream.bytesWritten, highWaterMark: CHUNK_BYTES });
  for await (const rest of after as AsyncIterable<Buffer>)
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
  return compression ? gunzip(path, type === 'single') : readBlocks(path, signal);
}

/**
 * A file's bytes with its compression undone. Take each chunk before the next. Damage may show
 * only at the end, so read them all.
 */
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
