import { WHOLE_PLACEHOLDER } from '../../syntax/template.ts';
import { bodyJson } from './input-text.ts';
import { LineProblem } from './syntax.ts';
import type { YamlValue } from './tree.ts';

/** What was written for `forEach`. */
export interface TypedList {
  readonly line: number;
  /** One placeholder, or each item as JSON that may hold placeholders. */
  readonly list: string | readonly string[];
}

export function listIn(value: YamlValue, line: number): TypedList {
  if (value.kind === 'list') return { line, list: value.items.map(bodyJson) };
  if (value.kind === 'text' && WHOLE_PLACEHOLDER.test(value.text.trim()))
    return { line, list: value.text.trim() };
  throw new LineProblem(
    line,
    '`forEach`: expected a list such as [a, b], or one placeholder such as {{ids}}',
  );
}
