import type { Captured, Captures } from '../plan/request.ts';

/** What the entries of a step have captured. They may end in any order, and may repeat a name. */
export class CaptureHistory {
  /** For each name in lower case, its values in the order of their entries. */
  readonly #made = new Map<string, { index: number; value: Captured }[]>();

  add(name: string, index: number, value: Captured): void {
    const made = this.#made.get(name) ?? [];
    made.splice(made.findLastIndex((one) => one.index <= index) + 1, 0, { index, value });
    this.#made.set(name, made);
  }

  /** What the entry at `index` sees: of each name, the latest earlier capture that happened. */
  before(index: number): Captures {
    return { get: (name) => this.#made.get(name)?.findLast((one) => one.index < index)?.value };
  }
}
