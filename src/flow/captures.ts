// The one history of a step's captures. Later entries, the outputs and `setEnv` all read it.
import type { CapturedValue } from '../checks/condition.ts';
import { TaskError } from '../base/errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../base/limits.ts';
import type { Captures } from './plan/request.ts';
import { itemsOf, listOf } from '../base/templates/value.ts';
import { hasRefusedStatus, type Result } from '../request/result.ts';

export interface Made {
  /** As it was typed. */
  readonly name: string;
  readonly value: CapturedValue;
  /** The place of its entry among those of all the step's files. */
  readonly position: number;
  readonly result: Result;
  /** It came with a refused status, so it is about the error and not about what was asked for. */
  readonly isRefused: boolean;
}

/** These lists already lack what came with a refused status. */
const JOINED = new WeakSet<CapturedValue>();

/** Entries may end in any order, and may repeat a name. */
export class CaptureHistory {
  /** For each name in lower case, its values in the order of their entries. */
  readonly #made = new Map<string, Made[]>();
  /** How each entry that has ended fared, by its position. */
  readonly results: Result[] = [];
  /** How many entries at the start are those of `setup`, whose captures every file sees. */
  readonly #shared: number;

  constructor(shared = 0) {
    this.#shared = shared;
  }

  add(position: number, result: Result): void {
    this.results[position] = result;
    for (const [name, value] of result.captures ?? []) {
      const made = this.#made.get(name.toLowerCase()) ?? [];
      const at = made.findLastIndex((one) => one.position <= position) + 1;
      const isRefused = hasRefusedStatus(result) && !JOINED.has(value);
      made.splice(at, 0, { name, value, position, result, isRefused });
      this.#made.set(name.toLowerCase(), made);
    }
  }

  /** The latest capture of a name among some entries. One with a refused status counts only if there is no other. */
  find(name: string, start = 0, end = Infinity): Made | undefined {
    const isAmong = ({ position }: Made): boolean =>
      (position >= start || position < this.#shared) && position < end;
    const made = this.#made.get(name);
    return made?.findLast((one) => isAmong(one) && !one.isRefused) ?? made?.findLast(isAmong);
  }

  /** What an entry sees of `setup`, and of those between `start` and itself. */
  between(start: number, position: number): Captures {
    return (name) => {
      const made = this.find(name, start, position);
      return made?.isRefused ? undefined : made?.value;
    };
  }

  get latest(): Made[] {
    return [...this.#made.keys()].flatMap((name) => this.find(name) ?? []);
  }
}

/**
 * The captures of several results as lists, whose items keep their origins. A loop lists each
 * item's value, and other requests of one entry join what `all` found. What a failure did not
 * bring is left out, so that a clean-up gets all that was made.
 */
export function joinCaptures(
  { capture }: Settings,
  results: readonly Result[],
  lead: Pick<Result, 'captures' | 'error'>,
  isLoop: boolean,
): Pick<Result, 'captures' | 'error'> {
  const accepted = results.filter((result) => !hasRefusedStatus(result));
  const captures = new Map(lead.captures);
  let error = lead.error;
  for (const { name } of capture.filter(({ words }) => isLoop || words.has('all'))) {
    const values = accepted.flatMap((result) => result.captures?.get(name) ?? []);
    if (!isLoop && values.length === 0) continue;
    const list = listOf(isLoop ? values : values.flatMap((value) => itemsOf(value) ?? []));
    JOINED.add(list);
    if (Buffer.byteLength(list.text) <= LIMITS.outputBytes) captures.set(name, list);
    else {
      captures.delete(name);
      const message = `Cannot capture ${name}: the list is over the 1 MiB that an output holds`;
      error ??= new TaskError('too-large', message, { hint: 'Capture less of each item.' });
    }
  }
  return { captures, error };
}
