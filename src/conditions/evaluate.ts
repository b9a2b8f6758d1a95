import type { Condition } from './condition.ts';
import type { Exact } from './exact-json.ts';
import { OPERATORS } from './operators.ts';
import { isPlainlyVersion } from './order.ts';
import type { Reading } from './subjects.ts';

interface Evaluation {
  readonly holds: boolean;
  /** The value that decided it, if there is one. */
  readonly found: Exact | undefined;
}

/** Whether a condition that does not hold may well be true, so that an `abortIf` must not be passed over. */
export function isUndecided(condition: Condition, reading: Reading): boolean {
  if ('unreadable' in reading) return reading.undecided;
  const { takes, test } = OPERATORS[condition.operator];
  if (takes !== 'number' || !isPlainlyVersion(condition.operand.spelling)) return false;
  return reading.values.some((value) => value !== null && test(value, condition) === undefined);
}

export function evaluate(condition: Condition, reading: Reading): Evaluation {
  if ('unreadable' in reading) return { holds: false, found: undefined };
  const { values } = reading;
  const [first] = values;
  const { takes, test } = OPERATORS[condition.operator];
  if (takes === 'nothing') {
    const exists = values.some((value) => test(value, condition));
    return { holds: exists !== condition.negated, found: first };
  }
  const fits = (value: Exact): boolean => test(value, condition) === !condition.negated;
  if (condition.quantifier === 'any') {
    const witness = values.find(fits);
    return witness === undefined ? { holds: false, found: first } : { holds: true, found: witness };
  }
  const offender = values.find((value) => !fits(value));
  if (offender !== undefined) return { holds: false, found: offender };
  return { holds: values.length > 0, found: first };
}
