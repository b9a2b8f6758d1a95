import type { Capture, Condition, Operand, Subject } from './condition.ts';
import type { ValueType } from './warnings.ts';
import { asText, compareNumbers, type Exact, Numeral, readJson } from './exact-json.ts';
import type { Reading } from './subjects.ts';

function deepEqual(one: Exact, other: Exact | undefined): boolean {
  if (one instanceof Numeral) {
    return other instanceof Numeral && compareNumbers(one.spelling, other.spelling) === 0;
  }
  if (Array.isArray(one)) {
    if (!Array.isArray(other) || one.length !== other.length) return false;
    return one.every((item, index) => deepEqual(item, other[index]));
  }
  if (!(one instanceof Map)) return one === other;
  if (!(other instanceof Map) || one.size !== other.size) return false;
  return [...one].every(([name, member]) => deepEqual(member, other.get(name)));
}

function equals(value: Exact, { json, spelling }: Operand): boolean {
  if (typeof value === 'string') return value === spelling;
  // Typed as False or NULL, it would make `!=` hold for ever.
  if (json === undefined)
    return (
      (value === null || typeof value === 'boolean') && String(value) === spelling.toLowerCase()
    );
  if (typeof json === 'string') return false;
  const expected = readJson(spelling);
  return typeof expected !== 'string' && deepEqual(value, expected.at([]));
}

function contains(value: Exact, operand: Operand): boolean | undefined {
  if (Array.isArray(value)) return value.some((item) => equals(item, operand));
  if (value instanceof Map) return value.has(operand.spelling);
  return value === null ? undefined : asText(value).includes(operand.spelling);
}

function isScalar(value: Exact): boolean {
  return value !== null && !Array.isArray(value) && !(value instanceof Map);
}

export function typesIn(reading: Reading): Set<ValueType> {
  const typeOf = (value: Exact): ValueType => {
    if (!isScalar(value))
      return value === null ? 'null' : Array.isArray(value) ? 'array' : 'object';
    return compareNumbers(asText(value).trim(), '0') === undefined ? 'other' : 'number';
  };
  return new Set('values' in reading ? reading.values.map(typeOf) : []);
}

function search(
  { subject, pattern }: { subject: Subject; pattern: RegExp },
  value: Exact,
): readonly (string | undefined)[] | undefined {
  for (const form of forms({ subject }, value)) {
    const match = pattern.exec(asText(form));
    if (match) return match;
  }
  return undefined;
}

/** Whether the operator holds for one value; undefined where it makes no sense, which `not` cannot turn. */
function applies(
  condition: Exclude<Condition, { operator: 'exists' }>,
  value: Exact,
): boolean | undefined {
  if (condition.operator === 'matches')
    return isScalar(value) ? search(condition, value) !== undefined : undefined;
  const { operator, operand } = condition;
  if (operator === 'contains') return contains(value, operand);
  if (operator === '==' || operator === '!=') {
    return forms(condition, value).some((form) => equals(form, operand)) === (operator === '==');
  }
  const order = compareNumbers(asText(value).trim(), operand.spelling);
  if (order === undefined) return undefined;
  return order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<');
}

/** A body of "down\n" must count as down. */
function forms({ subject }: { subject: Subject }, value: Exact): Exact[] {
  return subject.kind === 'body' && typeof value === 'string' ? [value, value.trim()] : [value];
}

export interface Verdict {
  readonly holds: boolean;
  /** The value that decided it, if there is one. */
  readonly found: Exact | undefined;
}

export function evaluate(condition: Condition, reading: Reading): Verdict {
  if ('unreadable' in reading) return { holds: false, found: undefined };
  const { values } = reading;
  const [first] = values;
  if (condition.operator === 'exists') {
    const exists = values.length > 0 && !(condition.subject.kind === 'body' && first === '');
    return { holds: exists !== condition.negated, found: first };
  }
  const fits = (value: Exact): boolean => applies(condition, value) === !condition.negated;
  if (condition.quantifier === 'any') {
    const witness = values.find(fits);
    return witness === undefined ? { holds: false, found: first } : { holds: true, found: witness };
  }
  const offender = values.find((value) => !fits(value));
  if (offender !== undefined) return { holds: false, found: offender };
  return { holds: values.length > 0, found: first };
}

/** What a capture takes of its subject's values: with a pattern, the first group that took part, else the match. */
export function captured(
  { subject, pattern }: Capture,
  values: readonly Exact[],
): readonly Exact[] {
  if (!pattern) return values;
  return values.filter(isScalar).flatMap((value) => {
    const [match, ...groups] = search({ subject, pattern }, value) ?? [];
    return groups.find((group) => group !== undefined) ?? match ?? [];
  });
}
