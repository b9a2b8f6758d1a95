// Warnings of a condition that is valid, and lets through what it was surely meant to stop.
import type { Operand } from '../syntax/fill.ts';
import { parseJson } from '../text/json.ts';
import type { Rule } from '../log/warnings.ts';
import { type Condition, looksForTrouble, type Role } from './condition.ts';
import { evaluate } from './evaluate.ts';
import { asText, compareNumbers, type Exact, isScalar } from './exact-json.ts';
import { OPERATORS } from './operators.ts';
import type { Reading } from './subjects.ts';

/** A string that holds a number counts as one. */
function typeOf(value: Exact): 'array' | 'object' | 'number' | 'null' | 'other' {
  if (!isScalar(value)) return value === null ? 'null' : Array.isArray(value) ? 'array' : 'object';
  return compareNumbers(asText(value).trim(), '0') === undefined ? 'other' : 'number';
}

interface Passed {
  readonly role: Role;
  readonly condition: Condition;
  /** The types of the values that its subject had. */
  readonly types: ReadonlySet<ReturnType<typeof typeOf>>;
  /** Whether another condition on the same subject would have stopped this answer. */
  readonly stops: (variant: Condition) => boolean;
}

const someButNotAll: Rule<Passed> = ({ role, condition, stops }) =>
  role === 'abortIf' && !condition.quantifier && stops({ ...condition, quantifier: 'any' })
    ? 'it holds for some of the values, but not for all. To stop at the first, start it with any; if it is meant so, with all'
    : undefined;

/** A pattern that fits the empty text, such as ^$, is about the whole. */
const anchorOfLine: Rule<Passed> = ({ role, condition, stops }) => {
  const { pattern } = condition;
  if (!pattern || !looksForTrouble(role, condition)) return undefined;
  if (pattern.multiline || !/[$^]/.test(pattern.source) || pattern.test('')) return undefined;
  return stops({ ...condition, pattern: new RegExp(pattern, `${pattern.flags}m`) })
    ? 'a line matches, but ^ and $ stand for the ends of the whole text. For those of a line, start the pattern with (?m)'
    : undefined;
};

/** A rule about a value that misses, where one of its `spellings` would not. */
function misread(
  spellings: (operand: Operand, isSearch: boolean) => string[],
  warning: string,
): Rule<Passed> {
  return ({ role, condition, stops }) => {
    const { takes } = OPERATORS[condition.operator];
    if (takes !== 'value' && takes !== 'text') return undefined;
    if (!looksForTrouble(role, condition)) return undefined;
    const hits = (spelling: string): boolean =>
      spelling !== '' && stops({ ...condition, operand: { json: parseJson(spelling), spelling } });
    return spellings(condition.operand, takes === 'text').some(hits) ? warning : undefined;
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
  const { takes } = OPERATORS[condition.operator];
  const wantsScalar = takes === 'value' && typeof condition.operand.json !== 'object';
  if (takes !== 'pattern' && !wantsScalar) return undefined;
  if (!looksForTrouble(role, condition) || types.size !== 1) return undefined;
  if (types.has('array')) return 'it is an array, which is never one value. For its items, add [*]';
  return types.has('object')
    ? 'it is an object, which is never one value. Name a field'
    : undefined;
};

const orderOfNoNumber: Rule<Passed> = ({ role, condition, types }) =>
  role === 'abortIf' &&
  OPERATORS[condition.operator].takes === 'number' &&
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

/** For a condition that let an answer through. */
export function nearMisses(role: Role, condition: Condition, reading: Reading): string[] {
  const types = new Set('values' in reading ? reading.values.map(typeOf) : []);
  const stops = (variant: Condition): boolean =>
    evaluate(variant, reading).holds === (role === 'abortIf');
  for (const rule of RULES) {
    const why = rule({ role, condition, types, stops });
    if (why) return [`In \`${role}\`, ${condition.text} let the answer through: ${why}.`];
  }
  return [];
}
