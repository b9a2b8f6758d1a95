// Slips in a condition that let an answer through which what was surely meant would have stopped.
import type { Condition, Operand } from './condition.ts';
import { parseJson } from '../text/json.ts';
import { looksForTrouble, type Role } from './polarity.ts';
import type { Rule } from '../log/warnings.ts';

/** A string that holds a number counts as one. */
export type ValueType = 'array' | 'object' | 'number' | 'null' | 'other';

interface Passed {
  readonly role: Role;
  readonly condition: Condition;
  /** The types of the values that its subject had. */
  readonly types: ReadonlySet<ValueType>;
  /** Whether another condition on the same subject would have stopped this answer. */
  readonly stops: (variant: Condition) => boolean;
}

const someButNotAll: Rule<Passed> = ({ role, condition, stops }) =>
  role === 'abortIf' && !condition.quantifier && stops({ ...condition, quantifier: 'any' })
    ? 'it holds for some of the values, but not for all. To stop at the first, start it with any; if it is meant so, with all'
    : undefined;

/** A pattern that fits the empty text, such as ^$, is about the whole. */
const anchorOfLine: Rule<Passed> = ({ role, condition, stops }) => {
  if (condition.operator !== 'matches' || !looksForTrouble(role, condition)) return undefined;
  const { pattern } = condition;
  if (pattern.multiline || !/[$^]/.test(pattern.source) || pattern.test('')) return undefined;
  return stops({ ...condition, pattern: new RegExp(pattern, `${pattern.flags}m`) })
    ? 'a line matches, but ^ and $ stand for the ends of the whole text. For those of a line, start the pattern with (?m)'
    : undefined;
};

/** A rule about a value that misses, where one of its `readings` would not. */
function misread(
  readings: (operand: Operand, isSearch: boolean) => string[],
  warning: string,
): Rule<Passed> {
  return ({ role, condition, stops }) => {
    if (!('operand' in condition) || /[<>]/.test(condition.operator)) return undefined;
    if (!looksForTrouble(role, condition)) return undefined;
    const hits = (spelling: string): boolean =>
      spelling !== '' && stops({ ...condition, operand: { json: parseJson(spelling), spelling } });
    const isSearch = condition.operator === 'contains';
    return readings(condition.operand, isSearch).some(hits) ? warning : undefined;
  };
}

const quotedLiteral = misread(
  ({ json }) => (typeof json === 'string' ? [json] : []),
  'the answer has that value, but not as a string. Drop the quotes',
);

const strayPunctuation = misread(
  ({ json, spelling }) =>
    json === undefined && /[,;]$/.test(spelling) ? [spelling.slice(0, -1)] : [],
  'the last character counts as part of the value, and the answer has the value without it. Drop it',
);

/** Text that is searched for may well have a comma or an "or" of its own. */
const severalValues = misread(({ json, spelling }, isSearch) => {
  if (typeof json === 'string') return [];
  const parts = spelling.split(isSearch ? '|' : /[,|]| or /i);
  return parts.length > 1 ? parts.map((part) => part.replace(/[[\]()"]/g, '').trim()) : [];
}, 'that is one value and not a choice, and the answer has one of its parts. Give each a line of its own');

const otherCase = misread(({ spelling }, isSearch) => {
  const [lower, upper] = [spelling.toLowerCase(), spelling.toUpperCase()];
  return isSearch ? [] : [lower, upper, upper.slice(0, 1) + lower.slice(1)];
}, 'the answer has that value in another letter case. Write it as the server does');

const collectionAsValue: Rule<Passed> = ({ role, condition, types }) => {
  const isAboutWhole = 'operand' in condition && typeof condition.operand.json === 'object';
  if (!/^(==|!=|matches)$/.test(condition.operator) || isAboutWhole) return undefined;
  if (!looksForTrouble(role, condition) || types.size !== 1) return undefined;
  if (types.has('array')) return 'it is an array, which is never one value. For its items, add [*]';
  return types.has('object')
    ? 'it is an object, which is never one value. Name a field'
    : undefined;
};

const orderOfNoNumber: Rule<Passed> = ({ role, condition, types }) =>
  role === 'abortIf' &&
  /[<>]/.test(condition.operator) &&
  (types.has('array') || types.has('object') || types.has('other'))
    ? 'only numbers can be ordered, and it is none. To ask whether there is any item, use exists'
    : undefined;

const RULES = [
  collectionAsValue,
  orderOfNoNumber,
  someButNotAll,
  anchorOfLine,
  quotedLiteral,
  strayPunctuation,
  severalValues,
  otherCase,
];

/** For a condition that let an answer through. `holds` judges its variants by the same answer. */
export function slipsInCondition(
  role: Role,
  condition: Condition,
  types: Passed['types'],
  holds: (condition: Condition) => boolean,
): string[] {
  const stops = (variant: Condition): boolean => holds(variant) === (role === 'abortIf');
  for (const rule of RULES) {
    const slip = rule({ role, condition, types, stops });
    if (slip) return [`In \`${role}\`, ${condition.text} let the answer through: ${slip}.`];
  }
  return [];
}
