import type { FileHandle } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { RandomAccessReader } from 'yauzl';
import { KiB } from '../limits.ts';

const CHUNK_BYTES = 256 * KiB;

/** Shows the library a file from the place where its zip starts. */
export class OffsetReader extends RandomAccessReader {
  readonly #file: FileHandle;
  readonly #start: number;

  constructor(file: FileHandle, start: number) {
    super();
    this.#file = file;
    this.#start = start;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null, bytesRead?: number) => void,
  ): void {
    this.#file
      .read(buffer, offset, length, this.#start + position)
      .then(({ bytesRead }) => {
        callback(null, bytesRead);
      })
      .catch(callback);
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.#chunks(start, end), { objectMode: false });
  }

  async *#chunks(start: number, end: number): AsyncGenerator<Buffer> {
    for (let at = start; at < end;) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at));
      const { bytesRead } = await this.#file.read(chunk, 0, chunk.length, this.#start + at);
      if (bytesRead === 0) throw new Error('it breaks off inside an entry');
      at += bytesRead;
      yield chunk.subarray(0, bytesRead);
    }
  }
}
