// Keeps the punctuation within a placeholder from the syntax around it.
import { PLACEHOLDER } from './grammar.ts';

const PUNCTUATION = /[ !"#$%&'()*+,/:;<=>?@[\\\]^`{|}~]/g;
/** It is no letter and no syntax. */
const STAND_IN = '\ufdd0';

/** To search in. The text keeps its length, and each placeholder its outer braces. */
export function disguised(text: string): string {
  return text.replace(
    PLACEHOLDER,
    (_, inside: string) => `{{${inside.replace(PUNCTUATION, STAND_IN)}}}`,
  );
}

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
