const inAnyCase = (words: string): string =>
  words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

export const NAME = /[\p{L}\d_.-]+/u.source;
/** Other names with a `$`, such as Prometheus's `{{$labels.job}}`, are text. */
const GENERATED = `\\$(?:${inAnyCase('uuid|timestamp|isotimestamp')})`;
/** What stands between a placeholder's braces. */
export const INSIDE = ` *(?:${NAME}|${GENERATED}) *`;
export const PLACEHOLDER = new RegExp(`\\{\\{(${INSIDE})\\}\\}`, 'gu');

/** With a glob in `uploadFile`, the placeholder for the name of each match. */
export const FILENAME = 'filename';
/** The same for its path below the glob's fixed folders. */
export const PATH = 'path';

export const WHOLE_PLACEHOLDER = new RegExp(`^${PLACEHOLDER.source}$`, 'u');

/** With `forEach`, the placeholder for each value of the list. */
export const ITEM = 'item';

export function isItemName(name: string): boolean {
  return `${name.toLowerCase()}.`.startsWith(`${ITEM}.`);
}

/** What a placeholder stands for. */
export interface Value {
  /** The placeholder, for messages. They never quote the value, which may be secret. */
  readonly label: string;
  readonly text: string;
  /** Set if it is a server's text. */
  readonly captured?: { readonly json: string; readonly url: URL; readonly matches?: string };
  /** Set if it was typed, and has a type all the same: an item of `forEach`. */
  readonly json?: string;
  /** It is the name or the path of a glob's match, so a slash in it separates folders. */
  readonly isFilename?: boolean;
}

/** Typed text, cut at its placeholders. */
export type Template = readonly (string | Value)[];

/** The value as JSON, if it has a type. A var is only text. */
export function jsonOf({ captured, json }: Omit<Value, 'label'>): string | undefined {
  return captured?.json ?? json;
}

export function namesIn(typed: string): string[] {
  return Array.from(typed.matchAll(PLACEHOLDER), ([, name = '']) => name.trim().toLowerCase());
}

export function holdsGenerated(typed: string): boolean {
  return namesIn(typed).some((name) => name.startsWith('$'));
}

/** A name for which `lookUp` has nothing stays as it was typed. */
export function templateOf(typed: string, lookUp: (name: string) => Value | undefined): Template {
  return typed
    .split(PLACEHOLDER)
    .map((piece, index) => (index % 2 ? (lookUp(piece.trim()) ?? `{{${piece}}}`) : piece))
    .filter((piece) => piece !== '');
}

export function valuesIn(template: Template): Value[] {
  return template.filter((piece) => typeof piece !== 'string');
}

export function join(template: Template, spell: (value: Value) => string): string {
  return template.map((piece) => (typeof piece === 'string' ? piece : spell(piece))).join('');
}

/** The quote that is open after `typed`, if any, given the one that was open before it. */
export function openQuote(typed: string, before: string, quotes: string): string {
  let open = before;
  for (let at = 0; at < typed.length; at++) {
    const character = typed.charAt(at);
    if (open && character === '\\') at++;
    else if (character === open) open = '';
    else if (!open && quotes.includes(character)) open = character;
  }
  return open;
}

/** A backslash just before a value would take the value's first character for an escape. */
export function endsInEscape(typed: string): boolean {
  let count = 0;
  while (typed.at(-1 - count) === '\\') count++;
  return count % 2 === 1;
}

export function percentEncode(text: string): string {
  // The round trip replaces a lone surrogate, which has no encoding.
  return encodeURIComponent(Buffer.from(text).toString());
}
