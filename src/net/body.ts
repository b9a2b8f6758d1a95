// Reading a response's body, and undoing its content encoding.
import { PassThrough, type Transform } from 'node:stream';
import type * as Zlib from 'node:zlib';
import { systemCode, TaskError } from '../base/errors.ts';
import { KiB } from '../base/limits.ts';
import { formatBytes } from '../base/text/format.ts';
import { KeptBody } from './kept-bodies.ts';
import { type Consumer, type Headed, headerOf, type Response } from './message/message.ts';

/** A buffer costs some hundred bytes beside its content, and a write, so smaller ones are joined. */
const SMALL = 4 * KiB;
const MOST_LOOSE = 256;

/** Bytes in order, in memory near their size however finely a server cuts them. */
export class Pieces {
  readonly #joined: Buffer[] = [];
  #loose: Buffer[] = [];

  /** Whether the last piece was small, so that more may be joined to it. */
  get isGathering(): boolean {
    return this.#loose.length > 0;
  }

  push(piece: Buffer): void {
    const isLarge = piece.length >= SMALL;
    if (isLarge || this.#loose.length === MOST_LOOSE) this.#join();
    (isLarge ? this.#joined : this.#loose).push(piece);
  }

  shift(): Buffer | undefined {
    if (this.#joined.length === 0) this.#join();
    return this.#joined.shift();
  }

  concat(): Buffer {
    return Buffer.concat([...this.#joined, ...this.#loose]);
  }

  /** Joins the pieces and frees them, or an idle connection would keep them through its last consumer. */
  takeAll(): Buffer {
    const whole = this.concat();
    for (const piece of [...this.#joined.splice(0), ...this.#loose.splice(0)]) release(piece);
    return whole;
  }

  #join(): void {
    if (this.#loose.length === 0) return;
    this.#joined.push(Buffer.concat(this.#loose));
    this.#loose = [];
  }
}

/** Node 20 lacks it, and there the garbage collector has to do. */
const canTransfer = Object.hasOwn(ArrayBuffer.prototype, 'transfer');

/** Frees a chunk of a body that is done with. Left to the garbage collector, they pile up to some 70 MB. */
export function release({ buffer, length }: Buffer): void {
  if (canTransfer && buffer instanceof ArrayBuffer && length === buffer.byteLength && length > 0)
    buffer.transfer(0);
}

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;
export type Decoder = Transform & Zlib.Zlib;

/** Some servers leave out the header of the zlib wrapper, but not the checksum that ends it. */
const ADLER_BYTES = 4;
const PADDING = [0x00, 0x0a, 0x0d];

/**
 * Node's decoders stop at what they take for the end, such as a zero after a gzip member, and drop
 * the rest in silence. This gives a check for that rest, to be called with each piece of it.
 */
function leftoverCheck(isRaw = false): (rest: Buffer) => void {
  let spare = isRaw ? ADLER_BYTES : 0;
  return (rest) => {
    if (rest.subarray(spare).some((byte) => !PADDING.includes(byte)))
      throw new Error('something else follows the end of its compressed data');
    spare = Math.max(0, spare - rest.length);
  };
}

/** Each chunk waits for the one before, since only then does the decoder's count tell where it stopped. */
async function feed(
  chunks: Chunks,
  decoder: Decoder,
  check: (rest: Buffer) => void,
): Promise<void> {
  let wake = (): void => undefined;
  decoder.once('close', () => {
    wake();
  });
  let fed = 0;
  for await (const chunk of chunks) {
    if (decoder.bytesWritten === fed) {
      await new Promise<void>((resolve) => {
        wake = resolve;
        decoder.write(chunk, () => {
          resolve();
        });
      });
    }
    fed += chunk.length;
    if (decoder.bytesWritten < fed) check(chunk.subarray(decoder.bytesWritten - fed));
  }
  decoder.end();
}

/** Decodes the chunks, and fails if anything but padding follows what the decoder has read. */
export async function* decodeWhole(
  chunks: Chunks,
  decoder: Decoder,
  check = leftoverCheck(),
): AsyncGenerator<Buffer> {
  const feeding = feed(chunks, decoder, check);
  feeding.catch((error: unknown) => decoder.destroy(error as Error));
  yield* decoder as AsyncIterable<Buffer>;
  await feeding;
}

export const ACCEPT_COMPRESSED = 'gzip, deflate, br';

/** The encodings to undo, outermost first. Servers put all sorts of words here, so others are ignored. */
export function encodingsOf(head: Headed): string[] {
  const words = headerOf(head, 'content-encoding')?.toLowerCase().split(',') ?? [];
  return words
    .map((word) => word.trim().replace(/^x-/, ''))
    .filter((word) => /^(gzip|deflate|br|zstd)$/.test(word))
    .slice(-4)
    .reverse();
}

/** Some servers send `deflate` without the zlib wrapper that it should have. */
function isRawDeflate(encoding: string, start: Buffer): boolean {
  if (encoding !== 'deflate' || start.length < 2) return false;
  return (start.readUInt8() & 0x0f) !== 8 || start.readUInt16BE() % 31 !== 0;
}

/** Node 20 has no zstd, and Node 22's takes a cut stream for a whole one. */
function requireZstd(zlib: Partial<typeof Zlib>): void {
  try {
    zlib.zstdDecompressSync?.(Buffer.from('28b52ffd0058', 'hex'));
  } catch {
    return;
  }
  throw new TaskError('network', `Node ${process.versions.node} cannot safely decompress zstd`, {
    hint: 'Use the newest Node 24, or send the header Accept-Encoding: gzip.',
    transient: false,
  });
}

/** Each piece of output is a trip to another thread, and Node's own are only 16 KiB. */
const DECODING = { chunkSize: 256 * KiB };

function decoderFor(zlib: typeof Zlib, encoding: string, isRaw: boolean): Decoder {
  if (encoding === 'gzip') return zlib.createGunzip(DECODING);
  if (encoding === 'br') return zlib.createBrotliDecompress(DECODING);
  if (encoding === 'deflate')
    return isRaw ? zlib.createInflateRaw(DECODING) : zlib.createInflate(DECODING);
  requireZstd(zlib);
  return zlib.createZstdDecompress(DECODING);
}

/** Undoes the content encoding of chunks, whose first bytes are `start`. */
async function* inflated(input: Chunks, start: Buffer, head: Headed): AsyncGenerator<Buffer> {
  const zlib = await import('node:zlib');
  const undo = (chunks: Chunks, encoding: string, index: number): Chunks => {
    const isRaw = index === 0 && isRawDeflate(encoding, start);
    return decodeWhole(chunks, decoderFor(zlib, encoding, isRaw), leftoverCheck(isRaw));
  };
  try {
    yield* encodingsOf(head).reduce(undo, input);
  } catch (error) {
    if (error instanceof TaskError) throw error;
    const hint = 'Try again with `retries`, or send the header Accept-Encoding: identity.';
    throw systemCode(error) === 'Z_BUF_ERROR'
      ? new TaskError('truncated', 'The compressed body broke off before its end', { hint })
      : new TaskError('network', 'The compressed body is damaged', { hint });
  }
}

/** Undoes the content encoding. Undefined if the result is longer than `limit`. */
export async function decompress(
  bytes: Buffer,
  head: Headed,
  limit: number,
): Promise<Buffer | undefined> {
  if (bytes.length === 0 || encodingsOf(head).length === 0)
    return bytes.length > limit ? undefined : bytes;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of inflated([bytes], bytes, head)) {
    if ((size += chunk.length) > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function checkSize(bytes: number | undefined, maxSize: number): void {
  if (bytes === undefined || bytes <= maxSize) return;
  const message = `The body is at least ${bytes} bytes, over the limit of ${maxSize} (${formatBytes(maxSize)})`;
  throw new TaskError('too-large', message, { hint: 'If you expect that much, raise `maxSize`.' });
}

interface Keeping {
  /** How much of the body to keep. */
  readonly limit: number;
  /** Whether to read a longer body to its end all the same, to see that it is whole. */
  readonly drains?: boolean;
  readonly maxSize?: number;
  readonly onBytes?: (count: number) => void;
}

/** Reads a body into memory and decompresses it. Undefined if it is longer than the limit. */
export async function readToMemory(
  response: Response,
  { limit, drains, maxSize = Infinity, onBytes }: Keeping,
): Promise<Buffer | undefined> {
  checkSize(response.length, maxSize);
  // Compressing makes incompressible data slightly longer.
  const rawLimit = encodingsOf(response).length > 0 ? limit * 1.1 : limit;
  let chunks = new Pieces();
  let received = 0;
  const kept = new KeptBody();
  const keep: Consumer = (chunk) => {
    received += chunk.length;
    onBytes?.(chunk.length);
    checkSize(received, maxSize);
    if (received <= rawLimit) {
      chunks.push(chunk);
      return kept.grownTo(received);
    }
    chunks = new Pieces();
    if (drains) release(chunk);
    else response.discard();
    return kept.grownTo(0);
  };
  await response.read(keep).finally(kept.end);
  if (received > rawLimit) return undefined;
  const bytes = await decompress(chunks.takeAll(), response, limit);
  checkSize(bytes?.length ?? limit + 1, maxSize);
  return bytes;
}

export async function inflate(
  input: Chunks,
  start: Buffer,
  head: Headed,
  consume: Consumer,
): Promise<void> {
  for await (const chunk of inflated(input, start, head)) await consume(chunk);
}

/** Reads a compressed body of any size, and hands it on decompressed. */
export async function readInflating(response: Response, consume: Consumer): Promise<void> {
  const input = new PassThrough();
  let decoded: Promise<void> | undefined;
  try {
    await response.read((chunk) => {
      if (!decoded) {
        decoded = inflate(input, chunk, response, consume);
        decoded.then(response.discard.bind(response), response.discard.bind(response));
      }
      return input.write(chunk)
        ? undefined
        : new Promise((resolve) => input.once('drain', resolve));
    });
    input.end();
    await decoded;
  } finally {
    input.destroy();
  }
}
