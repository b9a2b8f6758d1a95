// A slip is an input that is valid, and does not do what it was surely meant to.
import type { Log } from './log.ts';

/** Gives a warning that names the likely intent. It quotes neither a URL nor the answer, so it is the same each time. */
export type Rule<Facts> = (facts: Facts) => string | undefined;

export function slipsBy<Facts>(rules: readonly Rule<Facts>[], facts: Facts): string[] {
  return rules.flatMap((rule) => rule(facts) ?? []);
}

/** By the step's secrets, which are what all its logs have in common. */
const told = new WeakMap<Log['secrets'], Set<string>>();

/** Logs each slip once a step, however many attempts, URLs and entries show it. */
export function warnOnce(log: Log, slips: readonly string[]): void {
  const known = told.get(log.secrets) ?? new Set();
  told.set(log.secrets, known);
  for (const slip of slips) {
    if (!known.has(slip)) log.warning(slip);
    known.add(slip);
  }
}
