import { readSync } from 'node:fs';
import { RandomAccessReader } from 'yauzl';

/**
 * Shows a file from the place where its zip starts. It reads synchronously, since most reads are
 * of a few bytes, and a trip to the thread pool costs many times more.
 */
export class OffsetReader extends RandomAccessReader {
  readonly #file: number;
  readonly #start: number;

  constructor(file: number, start: number) {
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
    let bytesRead: number;
    try {
      bytesRead = readSync(this.#file, buffer, offset, length, this.#start + position);
    } catch (error) {
      callback(error as Error);
      return;
    }
    callback(null, bytesRead);
  }

  bytesAt(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(this.#file, bytes, 0, length, this.#start + position) < length)
      throw new Error('it breaks off inside an entry');
    return bytes;
  }
}
