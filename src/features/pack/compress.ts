import { pipeline, Readable } from 'node:stream';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { KiB, MiB } from '../../base/limits.ts';

/** No name, no time, and Unix as the system. */
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
const LAST_BLOCK = Buffer.from([3, 0]);
const WINDOW_BYTES = 32 * KiB;
/** As many as Node has threads for them. */
const AT_ONCE = 4;

const deflateRaw = promisify(zlib.deflateRaw);

export function deflate(block: Buffer, options?: zlib.ZlibOptions): Promise<Buffer> {
  return deflateRaw(block, { ...options, chunkSize: 2 * block.length + KiB });
}

/** Works on several items side by side, and gives the results in order. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  for (const item of items) {
    const result = work(item);
    // Its failure is thrown when its turn comes.
    result.catch(() => undefined);
    running.push(result);
    yield* running.splice(0, running.length - AT_ONCE);
  }
  yield* await Promise.all(running);
}

/** One deflate stream, in which each block knows the end of the one before. It adds what it reads to `sums`. */
export async function* deflateOf(
  blocks: Iterable<Buffer>,
  sums: { crc: number; size: number },
): AsyncGenerator<Buffer> {
  let dictionary: Buffer | undefined;
  yield* inOrder(blocks, (block) => {
    const deflated = deflate(block, { dictionary, finishFlush: zlib.constants.Z_SYNC_FLUSH });
    dictionary = block.subarray(-WINDOW_BYTES);
    sums.crc = zlib.crc32(block, sums.crc);
    sums.size += block.length;
    return deflated;
  });
  yield LAST_BLOCK;
}

export async function* gzipOf(blocks: Iterable<Buffer>): AsyncGenerator<Buffer> {
  const sums = { crc: 0, size: 0 };
  yield GZIP_HEADER;
  yield* deflateOf(blocks, sums);
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(sums.crc, 0);
  trailer.writeUInt32LE(sums.size % 2 ** 32, 4);
  yield trailer;
}

export function zstdOf(blocks: Iterable<Buffer>): AsyncIterable<Buffer> {
  const params = { [zlib.constants.ZSTD_c_checksumFlag]: 1 };
  const encoder = zlib.createZstdCompress({ params, chunkSize: MiB });
  // Whoever reads the encoder gets the error.
  return pipeline(Readable.from(blocks, { highWaterMark: 1 }), encoder, () => undefined);
}
