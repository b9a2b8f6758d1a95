// Keeps the punctuation within a placeholder from the syntax around it.
import { Invalid } from '../syntax/problems.ts';
import { PLACEHOLDER } from './grammar.ts';

const PUNCTUATION = ' !"#$%&\'()*+,/:;<=>?@[\\]^`{|}~';
/** Unicode keeps these code points for a program's own use. */
const FIRST_STAND_IN = 0xfdd0;
export const STAND_IN = /[\ufdd0-\ufdef]/g;

export const NOT_TEXT = 'U+FDD0 to U+FDEF are not text; pass such a value in `vars`';

export const standInFor = (sign: string): string =>
  String.fromCharCode(FIRST_STAND_IN + PUNCTUATION.indexOf(sign));

/** The text keeps its length, and each placeholder its outer braces. */
export function disguised(text: string): string {
  const hidden = (one: string): string => (PUNCTUATION.includes(one) ? standInFor(one) : one);
  return text.replace(PLACEHOLDER, (_, inside: string) => `{{${inside.replace(/\W/g, hidden)}}}`);
}

/** For text that is cut up and then undisguised, where a typed stand-in would turn into syntax. */
export function refuseStandIns(text: string): void {
  if (text.search(STAND_IN) >= 0) throw new Invalid(NOT_TEXT);
}

export const undisguised = (text: string): string =>
  text.replace(STAND_IN, (one) => PUNCTUATION[one.charCodeAt(0) - FIRST_STAND_IN] ?? one);

/**
 * For text that is cut up or rewritten: each placeholder becomes its number, as in `{{0}}`, and
 * `restore` puts them back into any part. A typed `{{0}}` is a placeholder too, so none is mistaken.
 */
export function numbered(typed: string): [text: string, restore: (part: string) => string] {
  const placeholders: string[] = [];
  const text = typed.replace(PLACEHOLDER, (one) => `{{${placeholders.push(one) - 1}}}`);
  const restore = (part: string): string =>
    part.replace(/\{\{(\d+)\}\}/g, (whole, at: string) => placeholders[Number(at)] ?? whole);
  return [text, restore];
}
