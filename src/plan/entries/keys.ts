import { closest, distance } from 'fastest-levenshtein';
import type { Input } from '../../inputs/declare.ts';
import { type InputName, INPUTS } from '../../inputs/table.ts';
import { Mistake } from './mistake.ts';
import type { Text } from './tree.ts';

export type Key = InputName | 'name';

const KEYS = new Map<string, Key>([['name', 'name']]);
for (const [name, { alias }] of Object.entries(INPUTS) as [InputName, Input][]) {
  KEYS.set(name.toLowerCase(), name);
  if (alias) KEYS.set(alias.toLowerCase(), name);
}

function isWholeStep(key: Key): boolean {
  const input: Input | undefined = key === 'name' ? undefined : INPUTS[key];
  return input?.wholeStep ?? false;
}

function meantBy(typed: string): Key | undefined {
  const letters = typed
    .slice(0, 40)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  const sorted = (word: string): string => word.split('').sort().join('');
  const swapped = [...KEYS.keys()].find((key) => sorted(key) === sorted(letters));
  if (swapped) return KEYS.get(swapped);
  const nearest = closest(letters, [...KEYS.keys()]);
  return distance(letters, nearest) <= Math.ceil(nearest.length / 3)
    ? KEYS.get(nearest)
    : undefined;
}

/** The input that a key names, in any letter case or by its alias. */
export function keyOf({ text, line }: Text): Key {
  const key = KEYS.get(text.toLowerCase());
  if (key && !isWholeStep(key)) return key;
  if (key) throw new Mistake(line, `\`${key}\` is about the whole step; move it out of the entry`);
  const meant = meantBy(text);
  // A slip can make a key of a secret, so only what looks like a word is repeated.
  const isWord = /^[A-Za-z][a-z]{0,11}([A-Z_-][A-Za-z][a-z]{1,11}){0,2}$/.test(text);
  const cure = meant
    ? `did you mean \`${meant}\`?`
    : "an entry's keys are the inputs and `name`; check the spelling and the indentation";
  throw new Mistake(line, `there is no ${isWord ? `key "${text}"` : 'such key'}; ${cure}`);
}
