import type { Readable } from 'node:stream';
import { MiB } from '../../base/limits.ts';
import { Pieces } from '../body.ts';
import type { Consumer } from '../message/message.ts';
import type { Watchdog } from './watchdog.ts';

/**
 * Hands a stream's bytes to a consumer. It listens from the start, because a stream that fails
 * drops what it has buffered, and those bytes are where a download resumes.
 */
export class BodyReader {
  received = 0;
  readonly #stream: Readable;
  readonly #watchdog: Watchdog;
  readonly #waiting = new Pieces();
  readonly #finished: Promise<void>;
  #finish: () => void = () => undefined;
  #consume: Consumer | undefined;
  #delivered = 0;
  #busy = false;
  #isDeliveryDue = false;
  #streamEnded = false;
  #stopped = false;

  constructor(stream: Readable, watchdog: Watchdog) {
    this.#stream = stream;
    this.#watchdog = watchdog;
    this.#finished = new Promise((resolve) => (this.#finish = resolve));
    stream.on('data', (chunk: Buffer) => {
      this.received += chunk.length;
      this.#waiting.push(chunk);
      if (this.#waiting.isGathering) this.#afterPacket();
      else this.#onArrival();
    });
    stream.on('end', () => {
      this.#streamEnded = true;
      this.#deliver();
    });
  }

  async read(consume: Consumer): Promise<void> {
    this.#consume = consume;
    this.#deliver();
    this.#resumeIfCaughtUp();
    try {
      await this.#watchdog.guard(this.#finished);
    } finally {
      this.#stopped = true;
    }
  }

  /** Drops the rest of the body, and ends the exchange. */
  readonly discard = (): void => {
    this.stop();
    this.#watchdog.end();
  };

  stop(): void {
    this.#stopped = true;
    this.#finish();
  }

  #onArrival(): void {
    this.#watchdog.touch();
    const isStuck = !this.#consume || this.#busy;
    // A paused stream keeps each chunk apart, so small ones wait here, where they are joined.
    const room = this.#busy && !this.#waiting.isGathering ? 0 : MiB;
    if (!isStuck) this.#deliver();
    else if (this.received - this.#delivered > room) this.#hold(true);
  }

  /** Small chunks that came in one packet go on as one. */
  #afterPacket(): void {
    if (this.#isDeliveryDue) return;
    this.#isDeliveryDue = true;
    queueMicrotask(() => {
      this.#isDeliveryDue = false;
      this.#onArrival();
    });
  }

  #resumeIfCaughtUp(): void {
    if (!this.#busy) this.#hold(false);
  }

  #hold(holding: boolean): void {
    this.#watchdog.holding = holding;
    this.#watchdog.touch();
    if (holding) this.#stream.pause();
    else this.#stream.resume();
  }

  #deliver(): void {
    while (this.#consume && !this.#busy && !this.#stopped) {
      const chunk = this.#waiting.shift();
      if (!chunk) {
        if (this.#streamEnded) this.#finish();
        return;
      }
      this.#delivered += chunk.length;
      try {
        const pending = this.#consume(chunk);
        if (pending) this.#waitFor(pending);
      } catch (error) {
        this.#fail(error);
      }
    }
  }

  #waitFor(pending: Promise<void>): void {
    this.#busy = true;
    this.#watchdog.holding = true;
    pending.then(() => {
      this.#busy = false;
      this.#deliver();
      this.#resumeIfCaughtUp();
    }, this.#fail);
  }

  readonly #fail = (error: unknown): void => {
    this.#stopped = true;
    this.#watchdog.fail(error);
  };
}
