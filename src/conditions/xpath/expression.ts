// The text of an XPath expression: where it ends, and how a value goes into it.
import type { Fill } from '../../syntax/fill.ts';
import { Invalid } from '../../syntax/problems.ts';
import { PLACEHOLDER } from '../../syntax/template.ts';

export const LITERAL = /"[^"]*"|'[^']*'/g;

/** It ends at the first space outside its brackets, quotes and placeholders. */
export function expressionAtStartOf(text: string): string {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(new RegExp(`${LITERAL.source}|.`, 'gs'))) {
    if ('[({'.includes(token)) depth++;
    else if ('])}'.includes(token)) depth--;
    else if (depth <= 0 && /^\s/.test(token)) return text.slice(0, index);
  }
  return text;
}

/** XPath 1.0 has no escapes. */
function literalOf(text: string): string {
  return text.includes("'") ? `concat('${text.replaceAll("'", `',"'",'`)}')` : `'${text}'`;
}

export function fillExpression(typed: string, fill: Fill): string {
  const valueOf = (placeholder: string): string => {
    const text = fill.text(placeholder);
    if (text) return text;
    throw new Invalid(`${placeholder} is empty, so the condition would check too little`);
  };
  const pieces = new RegExp(`${LITERAL.source}|${PLACEHOLDER.source}`, 'gu');
  return typed.replace(pieces, (piece: string, name: string | undefined, at: number) => {
    if (name === undefined) return literalOf(piece.slice(1, -1).replace(PLACEHOLDER, valueOf));
    const text = valueOf(piece);
    const [before, after] = [
      typed.slice(0, at).trimEnd(),
      typed.slice(at + piece.length).trimStart(),
    ];
    if (/[/@:]$/.test(before))
      throw new Invalid(`${piece} is a value, not a name; write *[local-name() = '${piece}']`);
    if (!before.endsWith('[') || !after.startsWith(']')) return literalOf(text);
    // Any text would be true there.
    if (/^\d+$/.test(text)) return text;
    throw new Invalid(`${piece} stands for a position, and is no whole number`);
  });
}
