import type { Log } from '../log/log.ts';
import { now } from '../scope.ts';
import { count, formatDuration } from '../text/format.ts';
import type { ActiveRequest } from './attempt.ts';
import type { Outcome } from './result.ts';
import { showStatus } from '../checks/status.ts';

const SIGN_OF_LIFE_MS = 30_000;
/** A service that flaps, or whose answer holds a counter, changes state at every attempt. */
const MOST_CHANGES_LOGGED = 30;

/** Logs each change of state, and a sign of life in between. */
export class WaitLog {
  readonly #active: ActiveRequest;
  readonly #log: Log;
  readonly #started = now();
  readonly #timer: NodeJS.Timeout;
  #state = 'No answer yet';
  #changes = 0;

  constructor(active: ActiveRequest, log: Log) {
    this.#active = active;
    this.#log = log;
    this.#timer = setInterval(() => {
      this.#write(
        `Still waiting, after ${count(active.history.attempts, 'attempt')}. ${this.#state}`,
      );
    }, SIGN_OF_LIFE_MS);
  }

  /** `details` are the attempt's own lines, shown only with a new state. */
  note({ error, head }: Outcome, details: readonly string[]): void {
    const { consecutive } = this.#active.settings;
    const good = `${head ? showStatus(head, this.#log) : 'Success'}${consecutive > 1 ? `; ${consecutive} in a row are needed` : ''}`;
    const state = error?.message ?? good;
    if (state === this.#state) return;
    this.#state = state;
    if (++this.#changes > MOST_CHANGES_LOGGED) return;
    for (const line of details) this.#log.info(line);
    this.#write(state);
    if (this.#changes === MOST_CHANGES_LOGGED)
      this.#log.info('The state keeps changing; from here on it is shown every 30s');
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #write(text: string): void {
    this.#log.info(`${formatDuration(now() - this.#started)}: ${text}`);
    this.#timer.refresh();
  }
}
