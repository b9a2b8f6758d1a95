import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { asTaskError, TaskError } from './errors.ts';
import { LIMITS } from './limits.ts';

const FINISHED = new TaskError('cancelled', 'The work was no longer needed');

/**
 * A stretch of work that ends with its parent, at a time limit, or when it is closed.
 * Unlike `AbortSignal.any`, it lets go of the parent, so an hour of attempts leaks nothing.
 */
export class Scope {
  readonly #controller = new AbortController();
  readonly #release: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(parent: AbortSignal) {
    setMaxListeners(0, this.signal);
    this.#release = onAbort(parent, (reason) => {
      this.#controller.abort(reason);
    });
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Ends the scope after `ms`; 0 means never. */
  limit(ms: number, reason: () => TaskError): this {
    if (ms > 0) {
      this.#timer = setTimeout(() => {
        this.close(reason());
      }, ms);
    }
    return this;
  }

  close(reason = FINISHED): void {
    clearTimeout(this.#timer);
    this.#release();
    this.#controller.abort(reason);
  }
}

/** Calls `listener` when the signal aborts, or at once if it has. Returns the way to stop listening. */
export function onAbort(signal: AbortSignal, listener: (reason: TaskError) => void): () => void {
  const notify = (): void => {
    listener(asTaskError(signal.reason));
  };
  if (signal.aborted) notify();
  else signal.addEventListener('abort', notify, { once: true });
  return () => {
    signal.removeEventListener('abort', notify);
  };
}

/** Runs work that may go on for the time of a clean-up after the parent has ended. */
export async function withGrace<T>(
  parent: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const scope = new Scope(new AbortController().signal);
  const release = onAbort(parent, (reason) => scope.limit(LIMITS.cleanUpMs, () => reason));
  try {
    return await work(scope.signal);
  } finally {
    release();
    scope.close();
  }
}

/** Stops waiting for work that cannot itself be cancelled. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    work.then(resolve, reject).finally(onAbort(signal, reject));
  });
}

/** Waits for `ms`, or less if the signal aborts. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => undefined);
}

/** Lets timers, signals and sockets have their turn during a long stretch of file work. */
export async function breathe(signal: AbortSignal): Promise<void> {
  await nextTurn();
  signal.throwIfAborted();
}

/** Milliseconds on a clock that never jumps. */
export function now(): number {
  return process.uptime() * 1000;
}
