// A warning is for an input that is valid, and does not do what it was surely meant to.
import type { Log } from './log.ts';

/** Gives a warning that names the likely intent. It quotes neither a URL nor the answer, so it is the same each time. */
export type Rule<Facts> = (facts: Facts) => string | undefined;

export function warningsBy<Facts>(rules: readonly Rule<Facts>[], facts: Facts): string[] {
  return rules.flatMap((rule) => rule(facts) ?? []);
}

/** By the step's secrets, which are what all its logs have in common. */
const told = new WeakMap<Log['secrets'], Set<string>>();

/** Logs each warning once a step, however many attempts, URLs and entries show it. */
export function warnOnce(log: Log, warnings: readonly string[]): void {
  const known = told.get(log.secrets) ?? new Set();
  told.set(log.secrets, known);
  for (const warning of warnings) {
    if (!known.has(warning)) log.warning(warning);
    known.add(warning);
  }
}
