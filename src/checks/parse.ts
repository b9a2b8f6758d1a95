import type { Capture, CaptureWord, Condition, Quantifier } from './condition.ts';
import { itemsIn, pairsIn, textOf, type Typed } from '../base/syntax/collections.ts';
import { parseOperand } from './operand.ts';
import { type Operator, OPERATOR_LIST, OPERATORS } from './operators.ts';
import { startsPath } from './query-text.ts';
import { type Parsing, splitSubject, type Subject } from './subjects.ts';
import type { NameScope } from '../base/templates/placeholder.ts';
import { inMessage } from '../base/templates/places.ts';
import type { Reader, Render } from '../base/templates/template.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { parseOutputName } from '../base/syntax/scalars.ts';

// What parses checks and what applies them are loaded as one.
export { applyChecks } from './apply.ts';
export { splitSubject };

/** The longest comes first, and a word must end. `<>` is not `<` before a value. */
const OPERATOR = new RegExp(
  `^(not\\s+)?(?!<>)(${Object.keys(OPERATORS)
    .sort((one, other) => other.length - one.length)
    .map((name) => (/\w$/.test(name) ? `${name}(?=\\s|$)` : name))
    .join('|')})`,
  'i',
);

/** The libraries are loaded only for text that can hold a JSONPath or an XPath. */
export async function librariesFor(text: string): Promise<Omit<Parsing, 'reader'>> {
  const mayHoldPath = /\$|\\u0024|(^|[\s=:("])\./.test(text);
  return {
    pathSubject: mayHoldPath ? (await import('./json-path.ts')).pathSubject : undefined,
    xpathSubject: /xpath/i.test(text)
      ? (await import('./xpath/search.ts')).xpathSubject
      : undefined,
  };
}

function splitQuantifier(text: string): [Quantifier | undefined, rest: string] {
  const [typed, word] = /^(any|all)(?:\s+|(?=\$))/i.exec(text) ?? [];
  if (!typed || !word) return [undefined, text];
  const rest = text.slice(typed.length);
  if (!startsPath(rest) && !/^xpath\s/i.test(rest))
    throw new Invalid(
      `${word} goes only before a JSONPath or xpath, as in ${word} $.jobs[*].state == done`,
    );
  return [word.toLowerCase() as Quantifier, rest];
}

/** What follows the subject of a condition. */
export function parsePredicate(
  rest: string,
  reader: Reader,
  quantifier?: Quantifier,
): (scope: NameScope, subject: Subject, text: string) => Condition {
  const statement = rest.replace(/^is\s+not(?=\s|$)/i, 'not is');
  const [words, not, name] = OPERATOR.exec(statement) ?? [];
  if (!words || !name)
    throw new Invalid(`expected an operator after the subject: ${OPERATOR_LIST}`);
  const [operator, negated] = [name.toLowerCase() as Operator, Boolean(not)];
  const typed = statement.slice(words.length).trim();
  const right = parseOperand(typed, operator, reader);
  return (scope, subject, text) => {
    if (operator === 'exists' && subject.alwaysExists)
      throw new Invalid(`${subject.text} always has a value, so exists checks nothing; compare it`);
    // Where it is not plain which items a path asks, these two could never notice one that lacks the field.
    if (operator === 'exists' && !subject.asksItems && quantifier === (negated ? 'any' : 'all')) {
      throw new Invalid(
        `a path skips the items that lack a field; ask for those with a filter, as in ${subject.kind === 'xpath' ? 'xpath //job[not(@id)]' : '$.jobs[?!@.id]'} ${negated ? '' : 'not '}exists`,
      );
    }
    return { text, quantifier, subject, negated, operator, typed, ...right(scope, subject) };
  };
}

export async function parseConditions(typed: Typed, whole: Reader): Promise<Render<Condition[]>> {
  const libraries = await librariesFor(textOf(typed));
  return whole.lines(itemsIn(typed), (line, reader) => {
    const [quantifier, statement] = splitQuantifier(line);
    const [subject, rest] = splitSubject(statement, { ...libraries, reader });
    const [predicate, text] = [parsePredicate(rest, reader, quantifier), reader.piece(line)];
    return (scope) => predicate(scope, subject(scope), inMessage(text(scope)));
  });
}

function splitWords(text: string): [Set<CaptureWord>, rest: string] {
  const [typed = ''] = /^(?:(?:optional|all|highest|decoded)(?:\s+|(?=\$)|$))*/i.exec(text) ?? [];
  const words = new Set(typed.toLowerCase().match(/\w+/g) as CaptureWord[] | null);
  if (words.has('all') && words.has('highest'))
    throw new Invalid('all gives every match, and highest only one; keep one of the two');
  return [words, text.slice(typed.length)];
}

export async function parseCaptures(typed: Typed, whole: Reader): Promise<Render<Capture[]>> {
  const libraries = await librariesFor(textOf(typed));
  return whole.lines(pairsIn(typed), ([typedName, value], reader) => {
    const [words, statement] = splitWords(value.trim());
    const [render, rest] = splitSubject(statement, { ...libraries, reader });
    const name = parseOutputName(typedName);
    const [keyword] = /^matches(\s+|$)/i.exec(rest) ?? [];
    if (rest && !keyword)
      throw new Invalid(
        'only matches and a pattern may follow the subject; a condition goes in `expect`',
      );
    const right = keyword ? parseOperand(rest.slice(keyword.length), 'matches', reader) : undefined;
    return (scope): Capture => {
      const subject = render(scope);
      return { name, words, subject, pattern: right?.(scope, subject).pattern };
    };
  });
}
