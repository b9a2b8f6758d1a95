import type { Operand } from '../syntax/fill.ts';
import { Invalid } from '../syntax/problems.ts';
import { parseJson } from '../text/json.ts';
import { fillJson, isJsonCollection } from '../syntax/body-template.ts';
import {
  endsInEscape,
  join,
  jsonOf,
  openQuote,
  type Template,
  type Value,
  valuesIn,
} from '../syntax/template.ts';

function refuseUnsound(template: Template, hasEscapes: boolean): void {
  const empty = valuesIn(template).find(({ text }) => !text);
  if (empty) throw new Invalid(`${empty.label} is empty, so the condition would check too little`);
  const isEscaping = (piece: string | Value): boolean =>
    typeof piece === 'string' && endsInEscape(piece);
  if (hasEscapes && template.slice(0, -1).some(isEscaping))
    throw new Invalid('write a backslash before a placeholder twice');
}

function patternFor({ text }: Value): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('-', '\\x2d');
}

export function fillOperand(typed: Operand, template: Template, isPattern: boolean): Operand {
  if (valuesIn(template).length === 0) return typed;
  refuseUnsound(template, isPattern);
  const isQuoted = typeof typed.json === 'string';
  const spelling =
    !isQuoted && !isPattern && isJsonCollection(template)
      ? fillJson(template)
      : join(template, isPattern ? patternFor : ({ text }) => text);
  if (isQuoted) return { json: spelling, spelling };
  // Quotes within a value are part of it.
  const json = parseJson(spelling);
  return { json: typeof json === 'string' ? undefined : json, spelling };
}

function iRegexpFor(text: string): string {
  return text.replace(/[-()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('$', '[$]');
}

/** Spells text for a JSONPath string in either kind of quotes. */
function withinQuotes(text: string): string {
  const asCode = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return text.replace(/["'\\]|[\t\n\r]/g, (character) =>
    character < ' ' ? JSON.stringify(character).slice(1, -1) : asCode(character),
  );
}

/** A value outside quotes: a name after a dot, else a literal, which a capture's type decides. */
function withLiteral(path: string, value: Value, isPattern: boolean): string {
  const { label, text } = value;
  if (path.endsWith('.')) return `${path.replace(/(?<!\.)\.$/, '')}[${JSON.stringify(text)}]`;
  if (/[\p{L}\d_]$/u.test(path))
    throw new Invalid(`write a name that holds ${label} in brackets, as in $['name-${label}']`);
  if (isPattern) return path + JSON.stringify(iRegexpFor(text));
  const json = parseJson(jsonOf(value) ?? text);
  const isBare = json === null || typeof json === 'number' || typeof json === 'boolean';
  return path + (isBare ? text : JSON.stringify(text));
}

/** The end of this text is within the second argument of match() or search(). */
const IN_PATTERN = /\b(match|search)\([^,]*,\s*("(\\.|[^"\\])*|'(\\.|[^'\\])*)?$/;

export function fillJsonPath(template: Template): string {
  refuseUnsound(template, true);
  const unfit = valuesIn(template).find(({ text }) => /[^\t\n\r -\uffff]/.test(text));
  if (unfit) throw new Invalid(`${unfit.label} holds a control character, which a JSONPath cannot`);
  let [path, typed, quote] = ['', '', ''];
  for (const piece of template) {
    if (typeof piece === 'string') {
      [path, typed, quote] = [path + piece, typed + piece, openQuote(piece, quote, `"'`)];
      continue;
    }
    const isPattern = IN_PATTERN.test(typed);
    if (quote) path += withinQuotes(isPattern ? iRegexpFor(piece.text) : piece.text);
    else path = withLiteral(path, piece, isPattern);
  }
  return path;
}
