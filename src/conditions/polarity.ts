import type { Condition } from './condition.ts';

/** The input in which a condition stands. */
export type Role = 'expect' | 'abortIf';

/** Whether a condition names what must not be there. Only then does a miss let the step pass. */
export function looksForTrouble(role: Role, { operator, negated }: Condition): boolean {
  const deniesValue = negated !== (operator === '!=');
  return deniesValue === (role === 'expect');
}
