import type { Capture, Condition, Operator, Quantifier } from './condition.ts';
import { parseList, parsePairs } from '../syntax/collections.ts';
import { compilePattern, OPERATORS, parseOperand } from './operand.ts';
import { type Compile, compilerFor, splitSubject, startsPath } from './parse-subject.ts';
import { AS_TYPED, type Fill } from '../syntax/fill.ts';
import { Invalid } from '../syntax/problems.ts';
import { parseOutputName } from '../syntax/scalars.ts';

function splitQuantifier(text: string): [Quantifier | undefined, rest: string] {
  const [typed, word] = /^(any|all)(?:\s+|(?=\$))/i.exec(text) ?? [];
  if (!typed || !word) return [undefined, text];
  const rest = text.slice(typed.length);
  if (!startsPath(rest))
    throw new Invalid(`${word} goes only before a JSONPath, as in ${word} $.jobs[*].state == done`);
  return [word.toLowerCase() as Quantifier, rest];
}

function parseCondition(text: string, compile: Compile | undefined, fill: Fill): Condition {
  const [quantifier, statement] = splitQuantifier(text);
  const [subject, rest] = splitSubject(statement, compile, fill);
  const match = /^(not\s+)?(==|!=|<=|>=|<(?!>)|>|(?:contains|matches|exists)(?=\s|$))/i.exec(rest);
  if (!match) throw new Invalid(`expected an operator after the subject: ${OPERATORS}`);
  const operator = match[2]?.toLowerCase() as Operator;
  const value = rest.slice(match[0].length).trim();
  const base = { text: fill.shown(text), quantifier, subject, negated: Boolean(match[1]) };
  if (operator === 'exists') {
    if (value) throw new Invalid('nothing may follow exists');
    // A path yields only what is there, so these two could never notice the item that lacks it.
    if (quantifier === (base.negated ? 'any' : 'all')) {
      throw new Invalid(
        `a path skips the items that lack a field; ask for those with a filter, as in $.jobs[?!@.id] ${base.negated ? '' : 'not '}exists`,
      );
    }
    return { ...base, operator };
  }
  const operand = parseOperand(value, subject, operator, fill);
  if (operator === 'matches')
    return { ...base, operator, pattern: compilePattern(operand.spelling) };
  return { ...base, operator, operand };
}

export async function parseConditions(text: string, fill = AS_TYPED): Promise<Condition[]> {
  const compile = await compilerFor(text);
  return parseList(text, (line) => parseCondition(line, compile, fill));
}

export async function parseCaptures(text: string, fill: Fill): Promise<Capture[]> {
  const compile = await compilerFor(text);
  return parsePairs(text, ([name, value]) => {
    const [subject, rest] = splitSubject(value.trim(), compile, fill);
    const capture = { name: parseOutputName(name), subject };
    if (!rest) return capture;
    const [keyword] = /^matches(\s+|$)/i.exec(rest) ?? [];
    if (!keyword)
      throw new Invalid(
        'only matches and a pattern may follow the subject; a condition goes in `expect`',
      );
    const { spelling } = parseOperand(rest.slice(keyword.length), subject, 'matches', fill);
    return { ...capture, pattern: compilePattern(spelling) };
  });
}
