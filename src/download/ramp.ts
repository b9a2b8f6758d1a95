/** How a download went since the last sample. */
export interface Sample {
  readonly at: number;
  readonly received: number;
  readonly remaining: number;
  /** The share of the time in which this process was working, not waiting. */
  readonly load: number;
}

const GAIN = 1.2;
const BUSY = 0.6;
/** A new connection takes time to pay off. */
const WORTHWHILE_MS = 1000;

/** Decides how many connections a download gets: twice as many, for as long as that helps. */
export class Ramp {
  wanted = 1;
  /** Bytes a millisecond, over all connections. */
  rate = 0;
  #most: number;
  #since: { at: number; received: number };
  /** The rate before the last step up. */
  #before: number | undefined;

  constructor(most: number, at: number, received: number) {
    this.#most = most;
    this.#since = { at, received };
  }

  /** The server will not have more than this many. */
  limitTo(connections: number): void {
    this.#most = this.wanted = Math.max(1, Math.min(connections, this.wanted));
  }

  observe({ at, received, remaining, load }: Sample): void {
    this.rate = (received - this.#since.received) / Math.max(at - this.#since.at, 1);
    if (this.wanted >= this.#most || load > BUSY || remaining < this.rate * WORTHWHILE_MS) return;
    // A server that limits each connection often lets a first burst through. When the rate
    // collapses, the last comparison was with that burst and proved nothing.
    const before = this.#before;
    if (before !== undefined && this.rate <= before * GAIN && this.rate >= before / 2) return;
    this.#before = this.rate;
    this.#since = { at, received };
    this.wanted = Math.min(this.wanted * 2, this.#most);
  }
}
