import type { Fill } from '../syntax/fill.ts';
import { Invalid } from '../syntax/problems.ts';

export interface Pattern {
  readonly glob: string;
  readonly excludes: boolean;
  /** For messages. */
  readonly shown: string;
}

export const PLACEHOLDER_SHAPE = /(\{\{[^{},*?[\]]*\}\})/;

export function hasWildcard(typed: string): boolean {
  // Each starts at the first opener only; trying every one takes cubic time.
  return /[*?]|^[^[]*\[.+\]|^[^{]*\{[^,]*,.*\}/.test(typed);
}

const literally = (text: string): string => text.replace(/[\\*?[\]{}()|!,"]/g, '\\$&');

/** A glob for paths in an archive. A placeholder's value stands for itself. */
export function parsePattern(typed: string, fill: Fill): Pattern {
  const path = typed
    .replace(/^!\s*/, '')
    .replaceAll('\\', '/')
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');
  // The library would read brackets, bars and quotes as a regular expression's or a shell's.
  const glob = path.replace(/\{\{[^{}]*\}\}|[()|"]/g, (piece) => literally(fill.text(piece)));
  if (!glob) throw new Invalid('expected a path or a glob, such as bin/*');
  return { glob, excludes: typed.startsWith('!'), shown: fill.shown(typed) };
}
