import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import type { Writable } from 'node:stream';
import { fileError, systemCode, TaskError } from '../errors.ts';
import { escapeControls } from '../report/log.ts';

/** The reader has had enough, as `head` soon has. */
export const CLOSED_PIPE = new TaskError('cancelled', 'The output was closed');

/** A place that takes bytes but cannot take them back: standard output, a device or a pipe. */
export class Outlet {
  /** Once bytes have gone out, an attempt cannot be repeated. */
  written = 0;
  /** The null device, where neither order nor repetition matters. */
  readonly forgets: boolean;
  /** A terminal, which a progress bar would have to share. */
  readonly isScreen: boolean;
  readonly #stream: Writable;
  readonly #name: string;
  readonly #decoder = new TextDecoder();
  #isMidLine = false;

  /** Writes to the device at `path`, else to standard output. */
  constructor(path?: string) {
    const stream = path ? createWriteStream(path) : process.stdout;
    this.#stream = stream;
    this.#name = path ?? 'the standard output';
    this.forgets = path === devNull;
    this.isScreen = !path && process.stdout.isTTY;
    // Each write reports its own error.
    stream.on('error', () => undefined);
  }

  /** Ends a body. On a screen, what is logged next must start on a line of its own. */
  async finishBody(): Promise<void> {
    if (this.isScreen && this.#isMidLine) await this.write(Buffer.from('\n'));
  }

  /** Resolves when the chunk's memory may be used again. */
  write(chunk: Buffer): Promise<void> {
    this.written += chunk.length;
    this.#isMidLine = chunk.at(-1) !== 0x0a;
    // A terminal would obey the escapes in a body. A pipe or a file gets every byte.
    const data = this.isScreen
      ? escapeControls(this.#decoder.decode(chunk, { stream: true }))
      : chunk;
    return new Promise((resolve, reject) => {
      this.#stream.write(data, (error) => {
        const cause = this.#stream.errored ?? error;
        if (!cause) resolve();
        else if (
          this.#stream === process.stdout &&
          /^(EPIPE|ECONNRESET|EOF)$/.test(systemCode(cause))
        )
          reject(CLOSED_PIPE);
        else reject(fileError('write', this.#name, cause));
      });
    });
  }
}
