// The `if` of an entry.
import type { Condition } from '../conditions/condition.ts';
import { evaluate } from '../conditions/evaluate.ts';
import { type Exact, readJson } from '../conditions/exact-json.ts';
import { conditionOn } from '../conditions/parse.ts';
import type { Subject } from '../conditions/subjects.ts';
import { parseList, type Typed } from '../syntax/collections.ts';
import { Invalid } from '../syntax/problems.ts';
import { jsonOf, namesIn, PLACEHOLDER } from '../syntax/template.ts';
import { fillFrom } from './placeholders/fill.ts';
import type { Binding, NameScope } from './placeholders/scope.ts';
import type { Occasion } from './request.ts';

/** The narrowest comes first, since all lines must hold. */
const OCCASIONS: readonly Occasion[] = ['success', 'failure', 'always'];
const SUBJECT = new RegExp(`^${PLACEHOLDER.source}`, 'u');
const FORMS = 'always(), failure(), success(), or a condition such as {{role}} == admin';

/** An `if` whose lines have been checked. */
export interface ParsedGuard {
  readonly occasion: Occasion | undefined;
  /** As typed, with their placeholders. */
  readonly conditions: readonly string[];
}

function conditionIn(line: string, scope: NameScope): Condition {
  const [text = ''] = SUBJECT.exec(line) ?? [];
  const subject: Subject = { kind: 'path', text, read: () => ({ values: [] }) };
  // The subject may be a missing capture, so only the rest is filled.
  const rest = line.slice(text.length).trim();
  return conditionOn(subject, rest, rest, fillFrom(scope));
}

function checkLine(line: string, scope: NameScope): void {
  if (line.startsWith('${{'))
    throw new Invalid(`the runner's \${{ }} does not work here; expected ${FORMS}`);
  if (/&&|\|\||\s(and|or)\s+(\{\{|\w+\(\))/i.test(line.replace(/"(\\.|[^"\\])*"/g, '')))
    throw new Invalid('expected one condition a line, all of which must hold; write a list');
  if (/^(true|false)$/i.test(line))
    throw new Invalid('pass the value in `vars`, and write {{name}} == true');
  if (!SUBJECT.test(line)) throw new Invalid(`expected ${FORMS}`);
  // This refuses a name that nothing will bring.
  fillFrom(scope).text(line);
  conditionIn(line, scope);
}

/** Checks an `if` before any entry has run. */
export function parseGuard(typed: Typed, scope: NameScope): ParsedGuard {
  const named = new Set<Occasion>();
  const lines = parseList(typed, (line) => {
    const word = /^(\w+)\s*\(\s*\)$/.exec(line)?.[1]?.toLowerCase();
    const occasion = OCCASIONS.find((one) => one === word);
    if (occasion) named.add(occasion);
    else checkLine(line, scope);
    return occasion ? [] : [line];
  });
  if (lines.length === 0) throw new Invalid(`it is empty; expected ${FORMS}`);
  if (named.has('success') && named.has('failure'))
    throw new Invalid('success() and failure() never both hold; for either, write always()');
  return { occasion: OCCASIONS.find((one) => named.has(one)), conditions: lines.flat() };
}

function valuesOf(binding: Binding | undefined, { operator }: Condition): Exact[] {
  if (!binding) return [];
  // A secret that is not set arrives as an empty var.
  const typed = jsonOf(binding);
  if (typed === undefined) return operator === 'exists' && !binding.text ? [] : [binding.text];
  const json = readJson(typed);
  return [typeof json === 'string' ? binding.text : json.at([])];
}

function holds(line: string, scope: NameScope): boolean {
  const [subject, ...operands] = namesIn(line).map((name) => scope.get(name));
  if (operands.includes(undefined)) return false;
  const condition = conditionIn(line, scope);
  return evaluate(condition, { values: valuesOf(subject, condition) }).holds;
}

/** The first condition that does not hold. */
export function unmetIn({ conditions }: ParsedGuard, scope: NameScope): string | undefined {
  return conditions.find((line) => !holds(line, scope));
}
