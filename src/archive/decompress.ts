import { on } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import zlib from 'node:zlib';
import { readAt, readBlocks } from '../base/blocks.ts';
import { KiB, LIMITS, MiB } from '../base/limits.ts';
import { breathe } from '../base/scope.ts';
import { type Decoder, decodeWhole, release } from '../net/body.ts';
import { bunzip2 } from './bzip2.ts';
import { type Archive, beyondUs, refusal } from './entry.ts';
import type { Compression } from './signs.ts';
import type { XzJob, XzReport } from './xz-worker.ts';

const CHUNK_BYTES = MiB;
const [SLOTS, SLOT_BYTES] = [32, 256 * KiB];
const [FRAME, SKIPPABLE_FRAME] = [0xfd2fb528, 0x184d2a50];
const [SINGLE_SEGMENT, HAS_CHECKSUM] = [0x20, 0x04];
const RUN_BLOCK = 1;
/** As `--long=31` needs. Only as much of a window as the content fills takes memory. */
const LARGEST_WINDOW_LOG = 31;
const BLOCKS_PER_BREATH = 4096;

async function* decoded(packed: AsyncIterable<Buffer>, decoder: Decoder): AsyncGenerator<Buffer> {
  for await (const chunk of decodeWhole(packed, decoder)) {
    yield chunk;
    // A decoder hands out each of its buffers in slices, from start to end.
    const { buffer, byteOffset, length } = chunk;
    if (buffer.byteLength >= CHUNK_BYTES && byteOffset + length === buffer.byteLength)
      release(Buffer.from(buffer));
  }
}

function gunzip({ path, signal }: Archive): AsyncGenerator<Buffer> {
  return decoded(readBlocks(path, signal), zlib.createGunzip({ chunkSize: CHUNK_BYTES }));
}

function numberAt(file: number, position: number, length: number): number {
  const bytes = readAt(file, position, length);
  if (bytes.length < length) throw new Error('it breaks off');
  return bytes.readUIntLE(0, length);
}

async function endOfFrame(file: number, start: number, signal: AbortSignal): Promise<number> {
  const flags = numberAt(file, start + 4, 1);
  const windowBytes = flags & SINGLE_SEGMENT ? 0 : 1;
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : 1 - windowBytes;
  let position = start + 5 + windowBytes + dictionaryBytes + sizeBytes;
  for (let blocks = 1; ; blocks++) {
    const header = numberAt(file, position, 3);
    const [isLast, type, size] = [header & 1, (header >> 1) & 3, header >> 3];
    position += 3 + (type === RUN_BLOCK ? 1 : size);
    if (isLast) return position + (flags & HAS_CHECKSUM ? 4 : 0);
    if (blocks % BLOCKS_PER_BREATH === 0) await breathe(signal);
  }
}

/**
 * Node's decoder passes a cut frame on some versions, and may stop after the first of several. So
 * the frames are found here (RFC 8878), and each is decoded by itself.
 */
async function* unzstd({ path, descriptor: file, size, signal }: Archive): AsyncGenerator<Buffer> {
  if (!Object.hasOwn(zlib, 'createZstdDecompress'))
    throw refusal(
      `the file is zstd, which Node ${process.versions.node} cannot read`,
      'Use Node 22.15 or later, or save it with `dest` instead of `extract`, and unpack it yourself.',
    );
  const params = { [zlib.constants.ZSTD_d_windowLogMax]: LARGEST_WINDOW_LOG };
  for (let start = 0; start < size;) {
    const magic = numberAt(file, start, 4);
    const isSkippable = magic >>> 4 === SKIPPABLE_FRAME >>> 4;
    if (!isSkippable && magic !== FRAME) throw new Error('something else follows a zstd frame');
    const end = isSkippable
      ? start + 8 + numberAt(file, start + 4, 4)
      : await endOfFrame(file, start, signal);
    // pzstd puts the length of each frame before it, so its files never end with one of those.
    const isPzstdLength = magic === SKIPPABLE_FRAME && end - start === 12;
    if (end > size || (end === size && isPzstdLength)) throw new Error('it breaks off');
    if (!isSkippable) {
      const decoder = zlib.createZstdDecompress({ chunkSize: CHUNK_BYTES, params });
      yield* decoded(readBlocks(path, signal, { start, length: end - start }), decoder);
    }
    await breathe(signal);
    start = end;
  }
}

function xzError(report: XzReport): Error {
  if (report === 'too-large')
    return beyondUs(
      `the file needs an xz dictionary of more than ${LIMITS.xzDictionaryBytes / MiB} MiB`,
    );
  if (report === 'unsupported')
    return beyondUs('the file uses an xz filter or check that is not supported');
  return new Error(report === 'cut' ? 'it breaks off' : 'its xz data is corrupt');
}

/** Decoding xz takes longer than writing its files, so a thread decodes ahead into shared memory. */
async function* unxz({ path, signal }: Archive): AsyncGenerator<Buffer> {
  const ring = new SharedArrayBuffer(SLOTS * SLOT_BYTES);
  const free = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(SLOTS);
  const workerData: XzJob = { path, ring, slotBytes: SLOT_BYTES, free };
  const worker = new Worker(join(__dirname, 'xz-worker.js'), { workerData });
  try {
    let at = 0;
    for await (const [report] of on(worker, 'message', { signal }) as AsyncIterable<[XzReport]>) {
      if (report === 'end') return;
      if (typeof report !== 'number') throw xzError(report);
      yield Buffer.from(ring, at, report);
      at = (at + SLOT_BYTES) % ring.byteLength;
      Atomics.add(free, 0, 1);
      Atomics.notify(free, 0);
    }
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    await worker.terminate();
  }
}

const DECODERS = { gzip: gunzip, zstd: unzstd, xz: unxz, bzip2: bunzip2 };

/**
 * A file's bytes with its compression undone. Take each chunk before the next. Damage may show
 * only at the end, so read them all.
 */
export async function* decompressed(
  archive: Archive,
  compression?: Compression,
): AsyncGenerator<Buffer> {
  const { path, budget, signal } = archive;
  const chunks = compression ? DECODERS[compression](archive) : readBlocks(path, signal);
  let bytes = 0;
  for await (const chunk of chunks) {
    signal.throwIfAborted();
    budget.checkBytes((bytes += chunk.length));
    yield chunk;
  }
}
