// The `if` of an entry.
import type { Condition } from '../../checks/condition.ts';
import { evaluate } from '../../checks/evaluate.ts';
import { type Measure, measure } from '../../checks/value-types.ts';
import { parsePredicate } from '../../checks/parse.ts';
import type { Subject } from '../../checks/subjects.ts';
import { parseList, takeAll, type Typed } from '../../base/syntax/collections.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import {
  lookUp,
  nameOf,
  type NameScope,
  PLACEHOLDER,
  type Placeholder,
  rootOf,
  valueOf,
} from '../../base/templates/placeholder.ts';
import { Reader, type Template } from '../../base/templates/template.ts';
import { exactOf, listOf, type Value } from '../../base/templates/value.ts';
import type { Exact } from '../../base/text/json.ts';
import type { Occasion } from './request.ts';
import { disguised } from '../../base/templates/disguise.ts';

/** The narrowest comes first, since all lines must hold. */
const OCCASIONS: readonly Occasion[] = ['success', 'failure', 'always'];
const SUBJECT = new RegExp(
  `^(?:(count|length)\\s*\\(\\s*${PLACEHOLDER.source}\\s*\\)|${PLACEHOLDER.source})`,
  'iu',
);
const FORMS = 'always(), failure(), success(), or a condition such as {{role}} == admin';

export interface GuardLine {
  /** As typed, with its placeholders. */
  readonly text: string;
  readonly place: string;
  /** The subject comes first. */
  readonly placeholders: readonly Placeholder[];
  readonly reads: Template<unknown>['reads'];
  readonly measure: Measure | undefined;
  readonly asksExistence: boolean;
  /** Those that name what to leave out. If one is missing, that may mean nothing or anything. */
  readonly exclusions: readonly Placeholder[];
  readonly condition: (scope: NameScope) => Condition;
}

export interface ParsedGuard {
  readonly occasion: Occasion | undefined;
  readonly lines: readonly GuardLine[];
}

const isSide = ({ isOperand }: Placeholder): boolean => !isOperand;

function parseLine(line: string, place: string): GuardLine {
  if (line.startsWith('${{'))
    throw new Invalid(`the runner's \${{ }} does not work here; expected ${FORMS}`);
  if (
    /&&|\|\||\s(and|or)\s+(\{\{|\w+\(\))/i.test(disguised(line).replace(/"(\\.|[^"\\])*"|\\"/g, ''))
  )
    throw new Invalid('expected one condition a line, all of which must hold; write a list');
  if (/^(true|false)$/i.test(line))
    throw new Invalid('pass the value in `vars`, and write {{name}} == true');
  const [text, word] = SUBJECT.exec(line) ?? [];
  if (!text) throw new Invalid(`expected ${FORMS}`);
  const kind = word?.toLowerCase() as Measure | undefined;
  const subject: Subject = {
    kind: kind ?? 'path',
    text,
    alwaysExists: kind === 'count',
    amountOf: kind && (() => undefined),
    read: () => ({ values: [] }),
  };
  const reader = new Reader();
  reader.piece(text);
  const rest = line.slice(text.length).trim();
  const predicate = parsePredicate(rest, reader);
  const condition = (scope: NameScope): Condition => predicate(scope, subject, line);
  const { placeholders, reads } = reader.template(condition);
  const asksExistence = /exists$/i.test(rest);
  const sides = /^(!=|not\s)/i.test(rest) && !asksExistence ? placeholders.filter(isSide) : [];
  const exclusions = sides.slice(/^not\s+contains/i.test(rest) ? 0 : 1);
  return {
    text: line,
    place,
    placeholders,
    reads,
    measure: kind,
    asksExistence,
    exclusions,
    condition,
  };
}

export function parseGuard(typed: Typed): ParsedGuard {
  const named = new Set<Occasion>();
  const lines = parseList(typed, (line, place) => {
    const word = /^(\w+)\s*\(\s*\)$/.exec(line)?.[1]?.toLowerCase();
    const occasion = OCCASIONS.find((one) => one === word);
    if (occasion) named.add(occasion);
    return occasion ? [] : [parseLine(line, place)];
  });
  if (lines.length === 0) throw new Invalid(`it is empty; expected ${FORMS}`);
  if (named.has('success') && named.has('failure'))
    throw new Invalid('success() and failure() never both hold; for either, write always()');
  return { occasion: OCCASIONS.find((one) => named.has(one)), lines: lines.flat() };
}

/** The values of the subject and of the right side. */
const sidesOf = ({ placeholders }: GuardLine, scope: NameScope): (Value | undefined)[] =>
  placeholders.filter(isSide).map((one) => lookUp(one, scope));

/** Gives the lines, unless one has a name that nothing will bring, or a value that does not fit its operator. */
export function checkGuard(lines: readonly GuardLine[], scope: NameScope): GuardLine[] {
  const checked = (line: GuardLine): GuardLine => {
    for (const one of line.placeholders) {
      const hasName = rootOf(one, scope) !== undefined;
      if (!hasName && one.isOperand) continue;
      const value = hasName ? lookUp(one, scope) : valueOf(one, scope);
      if (typeof value === 'string')
        throw new Invalid(`${one.label}: ${one.problem ?? 'is unknown'}`);
    }
    if (sidesOf(line, scope).slice(1).every(Boolean)) line.condition(scope);
    return line;
  };
  return takeAll(lines.map((line) => [line.place, () => checked(line)]));
}

/** Refuses a field that the lines compare and that is in none of the scopes, since a misspelt one would skip in silence. */
export function checkFields(lines: readonly GuardLine[], scopes: readonly NameScope[]): void {
  if (scopes.length === 0) return;
  const pathOf = ({ label }: Placeholder): string =>
    label.replace(/( *\|.*)?\}\}$/, '.').toLowerCase();
  const headOf = (one: Placeholder): Placeholder => ({ ...one, calls: [] });
  const optional = lines
    .flatMap(({ asksExistence, placeholders: [subject] }) => (asksExistence && subject) || [])
    .filter((one) => scopes.some((scope) => lookUp(one, scope)?.text !== rootOf(one, scope)?.text));
  for (const one of lines.flatMap(({ placeholders }) => placeholders)) {
    const isAbsent =
      !one.mayBeMissing &&
      scopes.every((scope) => rootOf(one, scope) && !lookUp(headOf(one), scope));
    if (isAbsent && !optional.some((other) => pathOf(one).startsWith(pathOf(other))))
      throw new Invalid(
        `asks about ${one.label}, which ${/^\{\{item\b/i.test(one.label) ? 'no item has' : 'is not there'}; check its spelling, or if it may be missing, add the line ${one.label} exists`,
      );
  }
}

function valuesOf(value: Value | undefined, { operator, type, subject }: Condition): Exact[] {
  if (!value) return [];
  const { text, json, items } = value;
  const isCount = subject.kind === 'count';
  // A secret that is not set arrives as an empty var, and so does an `optional` null.
  const isUnset = !text && json === undefined;
  const isNull = !text && json === 'null';
  if ((isUnset && isCount) || ((isUnset || isNull) && operator === 'exists')) return [];
  // A path that may have several matches gives a list, even if it had one.
  const asksOfList = isCount || operator === 'contains' || type === 'array';
  const whole = items && asksOfList ? listOf(items) : value;
  // A var is text, and also what that text spells.
  const asksOfShape = subject.kind !== 'path' && /^\s*[[{]/.test(text);
  const isTyped = json !== undefined || asksOfShape || (type !== undefined && type !== 'string');
  const exact = isTyped ? exactOf(whole) : undefined;
  return [exact === undefined ? text : exact];
}

function isMet(line: GuardLine, scope: NameScope): boolean {
  const [subject, ...operands] = sidesOf(line, scope);
  if (operands.includes(undefined)) return false;
  const condition = line.condition(scope);
  const found = valuesOf(subject, condition);
  const values = line.measure ? measure(line.measure, found) : found;
  // To skip the entry would let the step pass without it.
  if (typeof values === 'string') throw new Invalid(`cannot tell whether ${line.text}: ${values}`);
  const { holds, doubt } = evaluate(condition, { values });
  if (doubt)
    throw new Invalid(`cannot tell whether ${line.text}: ${condition.subject.text} ${doubt}`);
  return holds;
}

export const isKnown = ({ placeholders }: GuardLine, scope: NameScope): boolean =>
  placeholders.every((one) => !(rootOf(one, scope)?.pending ?? lookUp(one, scope)?.pending));

/** The first condition that does not hold. */
export function unmetIn(lines: readonly GuardLine[], scope: NameScope): string | undefined {
  const isLost = (one: Placeholder): boolean => !rootOf(one, scope) && !lookUp(one, scope);
  // Without the value that is looked for, there is nothing to do in any case.
  const lacksOnlyExclusion = ({ placeholders, exclusions }: GuardLine): boolean =>
    exclusions.some(isLost) &&
    placeholders.every((one) => !isSide(one) || exclusions.includes(one) || lookUp(one, scope));
  const unmet = lines.find((line) => !lacksOnlyExclusion(line) && !isMet(line, scope));
  const line = unmet ?? lines.find(lacksOnlyExclusion);
  if (!line) return undefined;
  const lost = line.placeholders.filter(isSide).find(isLost);
  if (!lost || line.asksExistence) return line.text;
  const name = nameOf(lost, scope.get);
  const cause = `{{${name}}} was not captured`;
  if (unmet) return `${unmet.text} (${cause})`;
  throw new Invalid(
    `cannot tell whether ${line.text}: ${cause}; if that leaves nothing out, write {{${name} | default "[]"}}, or to skip the entry, add the line {{${name}}} exists`,
  );
}
