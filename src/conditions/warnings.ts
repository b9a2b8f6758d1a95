// Warnings of a condition that is valid, and lets through what it was surely meant to stop.
import type { Operand } from '../syntax/fill.ts';
import { parseJson } from '../text/json.ts';
import type { Rule } from '../log/warnings.ts';
import {
  type Checks,
  type Condition,
  looksForTrouble,
  type ReplacedCheck,
  type Role,
} from './condition.ts';
import { evaluate } from './evaluate.ts';
import { asText, compareNumbers, type Exact, isScalar } from './exact-json.ts';
import { OPERATORS } from './operators.ts';
import { isPlainlyVersion } from './order.ts';
import type { Reading, Subject } from './subjects.ts';

/** A string that holds a number counts as one. */
function typeOf(value: Exact): 'array' | 'object' | 'number' | 'version' | 'null' | 'other' {
  if (!isScalar(value)) return value === null ? 'null' : Array.isArray(value) ? 'array' : 'object';
  if (isPlainlyVersion(asText(value).trim())) return 'version';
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
    if (takes !== 'value' && takes !== 'text' && takes !== 'list') return undefined;
    if (!looksForTrouble(role, condition)) return undefined;
    const hits = (spelling: string): boolean => {
      const operand = { json: parseJson(spelling), spelling };
      return spelling !== '' && stops({ ...condition, operand, choices: [operand] });
    };
    const operands = condition.choices ?? [condition.operand];
    return operands.flatMap((one) => spellings(one, takes === 'text')).some(hits)
      ? warning
      : undefined;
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
}, 'that is one value and not a choice, and the answer has one of its parts. Give each a line of its own, or write in [a, b]');

const otherCase = misread(({ spelling }, isSearch) => {
  const [lower, upper] = [spelling.toLowerCase(), spelling.toUpperCase()];
  return isSearch ? [] : [lower, upper, upper.slice(0, 1) + lower.slice(1)];
}, 'the answer has that value in another letter case. Write it as the server does');

const collectionAsValue: Rule<Passed> = ({ role, condition, types }) => {
  const { takes } = OPERATORS[condition.operator];
  const operands = condition.choices ?? (takes === 'value' ? [condition.operand] : []);
  const wantsScalar = operands.length > 0 && operands.every(({ json }) => typeof json !== 'object');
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
    ? 'only numbers can be ordered, or versions, and it is neither. To ask whether there is any item, use exists'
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

/** For text such as "1.9", where the order of numbers and that of versions give different verdicts. */
export function versionsAsNumbers(condition: Condition, reading: Reading): string[] {
  const { spelling } = condition.operand;
  const { takes, test } = OPERATORS[condition.operator];
  const mayBeVersion = (value: Exact): boolean =>
    typeof value === 'string' && /^\d+\.(0|[1-9]\d*)$/.test(value.trim());
  if (takes !== 'number' || !mayBeVersion(spelling) || !('values' in reading)) return [];
  const asVersions = { ...condition, operand: { json: undefined, spelling: `v${spelling}` } };
  const differs = (value: Exact): boolean =>
    mayBeVersion(value) && test(value, condition) !== test(value, asVersions);
  return reading.values.some(differs)
    ? [
        `${condition.text} compares numbers, so 1.9 is above 1.10. To compare versions, write v${spelling}.`,
      ]
    : [];
}

const ROLES = ['expect', 'abortIf'] as const;

type Planned = Checks & { readonly maxRedirects: number };

/** A rule about a condition that is to catch something, and never can. */
function neverCatches(
  reason: (condition: Condition, settings: Planned) => string | undefined,
): Rule<Planned> {
  return (settings) => {
    for (const role of ROLES) {
      for (const condition of settings[role]) {
        const why = looksForTrouble(role, condition) && reason(condition, settings);
        const fate = role === 'expect' ? 'always holds' : 'never holds';
        if (why) return `In \`${role}\`, ${condition.text} ${fate}: ${why}.`;
      }
    }
    return undefined;
  };
}

/** What == or != compares with. */
function comparedWith(condition: Condition): Operand | undefined {
  return OPERATORS[condition.operator].takes === 'value' ? condition.operand : undefined;
}

const followedRedirect = neverCatches((condition, { maxRedirects }) =>
  condition.subject.kind === 'status' &&
  maxRedirects > 0 &&
  /^30[12378]$/.test(comparedWith(condition)?.spelling ?? '')
    ? 'redirects are followed, and the status is that of the last answer. To see them, set `maxRedirects` to 0'
    : undefined,
);

const statusClassAsText = neverCatches((condition) =>
  condition.subject.kind === 'status' && /\b[1-5]xx\b/i.test(condition.text)
    ? 'a status has no x in it. For a class, compare it, as in status >= 500'
    : undefined,
);

const shellVariableAsValue = neverCatches((condition) =>
  comparedWith(condition) && /= *\$([A-Z][A-Z_\d]+|\{\w+\})$/.test(condition.text)
    ? 'nothing expands a shell variable here. Pass it in `vars`, and write {{NAME}}'
    : undefined,
);

const backspaceInPattern = neverCatches((condition) =>
  condition.pattern?.source.includes('\b')
    ? 'in double quotes, \\b is a backspace. For the edge of a word, write \\\\b or drop the quotes'
    : undefined,
);

/** What can be told of a request's conditions before it is sent. */
export function futileConditions(settings: Planned): string[] {
  const rules = [followedRedirect, statusClassAsText, shellVariableAsValue, backspaceInPattern];
  return rules.flatMap((rule) => rule(settings) ?? []);
}

/** The steps to a subject, each ending in a dot, so that its parts start with the same text. */
function placeOf(subject: Subject): string {
  if (subject.name) return `${subject.kind} ${subject.name}.`;
  const isMeasure = subject.kind === 'count' || subject.kind === 'length';
  if (isMeasure)
    return placeOf({ ...subject, kind: 'path', text: subject.text.replace(/^\w+\(|\)$/g, '') });
  const steps = subject.text.split(/[$.[\]'"]+/).filter(Boolean);
  return `${subject.kind} ${steps.join('.')}.`;
}

/** The step's conditions that an entry has replaced without a word on their subject, perhaps unawares. */
export function replacedChecks(
  step: Partial<Checks>,
  { values, given }: { values: Partial<Checks>; given: ReadonlySet<string> },
): ReplacedCheck[] {
  const named = ROLES.flatMap((role) => values[role] ?? []).map(({ subject }) => placeOf(subject));
  const isNamed = (subject: Subject): boolean => {
    if (subject.kind === 'status' && given.has('expectStatus')) return true;
    const place = placeOf(subject);
    return named.some((own) => own.startsWith(place) || place.startsWith(own));
  };
  return ROLES.filter((role) => given.has(role)).flatMap((role) =>
    (step[role] ?? []).flatMap((condition) =>
      isNamed(condition.subject) ? [] : { role, condition },
    ),
  );
}
