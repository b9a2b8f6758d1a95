// Drives liblzma, compiled to WebAssembly. The package's own stream stops after the first of
// several xz streams, and holds all that a chunk unpacks to, so only its build is used.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import createLiblzma from 'node-liblzma/wasm/liblzma.js';
import { readBlocks } from '../files/blocks.ts';
import { KiB, LIMITS, MiB } from '../limits.ts';
import { breathe } from '../scope.ts';
import { refusal, UNPACK_IT_YOURSELF } from './entry.ts';

// From lzma.h, with the fields of `lzma_stream` as they lie in 32 bits.
const [NEXT_IN, AVAIL_IN, NEXT_OUT, AVAIL_OUT, STREAM_BYTES] = [0, 4, 16, 20, 128];
const [TELL_UNSUPPORTED_CHECK, CONCATENATED] = [0x02, 0x08];
const [RUN, FINISH] = [0, 3];
const [OK, STREAM_END, UNSUPPORTED_CHECK, MEM_ERROR, MEMLIMIT_ERROR, OPTIONS_ERROR, BUF_ERROR] = [
  0, 1, 3, 5, 6, 8, 10,
];
const [INPUT_BYTES, OUTPUT_BYTES] = [MiB, 256 * KiB];

interface Liblzma {
  readonly HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  setValue(address: number, value: number, type: 'i32'): void;
  getValue(address: number, type: 'i32'): number;
  _lzma_stream_decoder(stream: number, memoryLimit: bigint, flags: number): number;
  _lzma_code(stream: number, action: number): number;
}

function failure(status: number): Error {
  if (status === MEM_ERROR || status === MEMLIMIT_ERROR)
    return refusal(
      `the file needs an xz dictionary of more than ${LIMITS.xzDictionaryBytes / MiB} MiB`,
      UNPACK_IT_YOURSELF,
    );
  if (status === UNSUPPORTED_CHECK || status === OPTIONS_ERROR)
    return refusal('the file uses an xz filter or check that is not supported', UNPACK_IT_YOURSELF);
  return new Error(status === BUF_ERROR ? 'it breaks off' : 'its xz data is corrupt');
}

/** Has an instance of the library to itself, so its memory goes when it does. */
class Decoder {
  readonly #lzma: Liblzma;
  readonly #stream: number;
  readonly #input: number;
  readonly #output: number;

  constructor(lzma: Liblzma) {
    this.#lzma = lzma;
    this.#stream = lzma._malloc(STREAM_BYTES);
    this.#input = lzma._malloc(INPUT_BYTES);
    this.#output = lzma._malloc(OUTPUT_BYTES);
    lzma.HEAPU8.fill(0, this.#stream, this.#stream + STREAM_BYTES);
    const limit = BigInt(LIMITS.xzDictionaryBytes + MiB);
    const status = lzma._lzma_stream_decoder(
      this.#stream,
      limit,
      TELL_UNSUPPORTED_CHECK | CONCATENATED,
    );
    if (status !== OK) throw failure(status);
  }

  *write(block: Buffer): Generator<Buffer> {
    for (let at = 0; at < block.length; at += INPUT_BYTES) {
      const piece = block.subarray(at, at + INPUT_BYTES);
      this.#lzma.HEAPU8.set(piece, this.#input);
      this.#set(NEXT_IN, this.#input);
      this.#set(AVAIL_IN, piece.length);
      while (this.#get(AVAIL_IN) > 0) yield this.#step(RUN).bytes;
    }
  }

  *end(): Generator<Buffer> {
    for (;;) {
      const { bytes, isLast } = this.#step(FINISH);
      yield bytes;
      if (isLast) return;
    }
  }

  #step(action: number): { bytes: Buffer; isLast: boolean } {
    this.#set(NEXT_OUT, this.#output);
    this.#set(AVAIL_OUT, OUTPUT_BYTES);
    const status = this.#lzma._lzma_code(this.#stream, action);
    if (status !== OK && status !== STREAM_END) throw failure(status);
    const bytes = Buffer.from(this.#lzma.HEAPU8.subarray(this.#output, this.#get(NEXT_OUT)));
    return { bytes, isLast: status === STREAM_END };
  }

  #get(field: number): number {
    return this.#lzma.getValue(this.#stream + field, 'i32');
  }

  #set(field: number, value: number): void {
    this.#lzma.setValue(this.#stream + field, value, 'i32');
  }
}

export async function* unxz(path: string, signal: AbortSignal): AsyncGenerator<Buffer> {
  // ncc copies the file beside the bundle, since the library's loader names it.
  const wasmBinary = readFileSync(join(__dirname, 'liblzma.wasm'));
  const decoder = new Decoder((await createLiblzma({ wasmBinary })) as Liblzma);
  for await (const block of readBlocks(path, signal)) {
    for (const bytes of decoder.write(block)) {
      yield bytes;
      await breathe(signal);
    }
  }
  yield* decoder.end();
}
