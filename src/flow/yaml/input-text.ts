// Which input a key names, and what its value gives that input.
import { closest, distance } from 'fastest-levenshtein';
import type { Input, Kind } from '../../inputs/declare.ts';
import { type InputName, INPUTS } from '../../inputs/table.ts';
import type { Typed } from '../../base/syntax/collections.ts';
import { WHOLE_PLACEHOLDER } from '../../base/templates/placeholder.ts';
import { lettersOf } from '../../base/text/format.ts';
import { inputKnownAs } from '../../inputs/rules/as-given.ts';
import { LineProblem, noting, QUOTE_IT } from './syntax.ts';
import type { Mapping, Text, YamlValue } from './tree.ts';
import * as kinds from '../../inputs/kinds.ts';
import { disguised, numbered } from '../../base/templates/disguise.ts';

/** The key that a typo is near to. `keys` are in lower case. */
export function meantBy<K>(typed: string, keys: ReadonlyMap<string, K>): K | undefined {
  if (keys.size === 0) return undefined;
  const letters = typed
    .slice(0, 40)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  const swapped = [...keys.keys()].find((key) => lettersOf(key) === lettersOf(letters));
  if (swapped) return keys.get(swapped);
  const nearest = closest(letters, [...keys.keys()]);
  return distance(letters, nearest) <= Math.ceil(nearest.length / 3)
    ? keys.get(nearest)
    : undefined;
}

/** The problem with a key that is none of `keys`, which are in lower case. */
function unknownKey(
  { text, line }: Text,
  keys: ReadonlyMap<string, string>,
  rule: string,
): LineProblem {
  const meant = inputKnownAs(text.slice(0, 40), [...keys.values()]) ?? meantBy(text, keys);
  // A typo can make a key of a secret, so only what looks like a word is repeated.
  const isWord = /^[A-Za-z][a-z]{0,11}([A-Z_-][A-Za-z][a-z]{1,11}){0,2}$/.test(text);
  const cure = meant
    ? `did you mean \`${meant}\`?`
    : `${rule}; check the spelling and the indentation`;
  return new LineProblem(line, `there is no ${isWord ? `key "${text}"` : 'such key'}; ${cure}`);
}

/** Gives a function that hands each key of a mapping to `take`, and returns their lines. A key is in any letter case, or an alias. */
export function keyReader<Key extends string>(
  table: Readonly<Record<Key, Partial<Input>>>,
  cures: Readonly<Record<'unknown' | 'wholeStep' | 'repeated', string>>,
) {
  const keys = new Map<string, Key>();
  for (const key of Object.keys(table) as Key[])
    for (const spelling of [key, table[key].alias ?? key]) keys.set(spelling.toLowerCase(), key);
  return (
    { members }: Mapping,
    problems: LineProblem[],
    take: (key: Key, value: YamlValue, line: number) => void,
  ): Map<Key, number> => {
    const lines = new Map<Key, number>();
    for (const [typed, value] of members)
      noting(problems, () => {
        const { text, line } = typed;
        const key = keys.get(text.toLowerCase());
        if (!key) throw unknownKey(typed, keys, cures.unknown);
        if (table[key].wholeStep)
          throw new LineProblem(line, `\`${key}\` is about the whole step; ${cures.wholeStep}`);
        const first = lines.get(key);
        if (first)
          throw new LineProblem(
            line,
            `\`${key}\` is already set on line ${first}; ${cures.repeated}`,
          );
        lines.set(key, line);
        take(key, value, line);
      });
    return lines;
  };
}

export type Shape = 'json' | 'pairs' | 'list' | 'single';

/** Which YAML collection an input takes beside text. */
export function shapeOf(name: InputName): Shape {
  const { kind } = INPUTS[name];
  if (name === 'body') return 'json';
  if (kind.name === 'pairs') return 'pairs';
  return kind.repeats || kind.takesList ? 'list' : 'single';
}

const WORD_KINDS = ['boolean', 'duration', 'size', 'number', 'keyword', 'statuses'];
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

export function isNull(value: YamlValue): boolean {
  return value.kind === 'text' && value.plain && /^(~|null|Null|NULL|)$/.test(value.text);
}

const unlessNull = (value: Text, text: string): string => (isNull(value) ? '' : text);

function cutShort({ line }: Text): LineProblem {
  const cure = `${QUOTE_IT}, or move the comment to a line of its own`;
  return new LineProblem(line, `" #" starts a comment, which would cut the value short; ${cure}`);
}

/** `# note` is a comment, but `#12` and `#general` were surely meant as part of the value. */
export function uncut(value: Text): string {
  if (value.comment && /^#\S/.test(value.comment)) throw cutShort(value);
  return value.text;
}

function scalarText(value: Text, kind: Kind<unknown>): string {
  if (WORD_KINDS.includes(kind.name)) return value.text;
  // What is left of a condition may hold where the whole would not.
  if (value.comment && value.text && (kind === kinds.conditions || kind.exact))
    throw cutShort(value);
  if (value.folded && kind.repeats) {
    const cure = 'start each with "- ", or put | after the colon';
    throw new LineProblem(value.line, `YAML would join these lines into one; ${cure}`);
  }
  return uncut(value);
}

/** A collection as JSON, with its keys and its other texts as the two functions spell them. */
export function jsonOf(
  value: YamlValue,
  ofKey: (key: string) => string,
  ofText: (value: Text) => string,
): string {
  if (value.kind === 'text') return ofText(value);
  const inner = (item: YamlValue): string => jsonOf(item, ofKey, ofText);
  if (value.kind === 'list') return `[${value.items.map(inner).join(',')}]`;
  const lines = new Map<string, number>();
  const members = value.members.map(([{ text, line }, item]) => {
    const first = lines.get(text);
    if (first) throw new LineProblem(line, `a key of line ${first} is repeated; keep one`);
    lines.set(text, line);
    return `${ofKey(text)}:${inner(item)}`;
  });
  return `{${members.join(',')}}`;
}

/** A placeholder in it stays as it was typed. */
function jsonString(typed: string): string {
  const [text, restore] = numbered(typed);
  return restore(JSON.stringify(text));
}

/** Numbers are copied, not converted, so they keep every digit. */
function scalarJson(value: Text): string {
  const text = uncut(value);
  if (!value.plain) return jsonString(text);
  if (isNull(value)) return 'null';
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.toLowerCase();
  if (JSON_NUMBER.test(text) || WHOLE_PLACEHOLDER.test(text)) return text;
  if (value.comment) throw cutShort(value);
  return jsonString(text);
}

export const bodyJson = (value: YamlValue): string => jsonOf(value, jsonString, scalarJson);

function itemText(item: YamlValue, kind: Kind<unknown>): string {
  if (item.kind !== 'text') {
    const cause = item.kind === 'mapping' ? '": " or { } makes a mapping' : '[ ] or - makes a list';
    throw new LineProblem(item.line, `expected text, but ${cause} of it; ${QUOTE_IT}`);
  }
  const text = scalarText(item, kind);
  if (isNull(item) || !text.trim())
    throw new LineProblem(item.line, 'an item is empty; fill it in or remove it');
  return text;
}

function pairValues(value: YamlValue): string[] {
  return (value.kind === 'list' ? value.items : [value]).map((item) => {
    if (item.kind === 'text') return unlessNull(item, uncut(item));
    throw new LineProblem(item.line, `expected text, or a list of texts; ${QUOTE_IT}`);
  });
}

function pairsIn(value: YamlValue, kind: Kind<unknown>): [name: string, text: string][] {
  if (value.kind === 'list') return value.items.flatMap((item) => pairsIn(item, kind));
  if (value.kind === 'mapping') {
    return value.members.flatMap(([key, item]) => {
      if (key.plain && disguised(key.text).includes('='))
        throw new LineProblem(key.line, `both = and ": " could end the name; ${QUOTE_IT}`);
      return pairValues(item).map((text): [string, string] => [key.text, text]);
    });
  }
  const text = itemText(value, kind);
  const at = disguised(text).search(kind === kinds.headers ? /[=:]/ : /=|:(\s|$)/);
  if (at < 0) throw new LineProblem(value.line, 'expected "name: value" or "name=value"');
  return [[text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

/** An input's text or items. A collection in `body` is the JSON to send. */
export function typedFor(name: InputName, value: YamlValue): Typed {
  return typedAs(INPUTS[name].kind, shapeOf(name), value);
}

export function typedAs(kind: Kind<unknown>, shape: Shape, value: YamlValue): Typed {
  if (value.kind === 'text') return unlessNull(value, scalarText(value, kind));
  if (shape === 'json') return bodyJson(value);
  if (shape === 'pairs') {
    const pairs = pairsIn(value, kind);
    return pairs.length > 0 ? { pairs } : '';
  }
  if (shape === 'list') {
    const items = value.kind === 'list' ? value.items : [value];
    return items.length > 0 ? { list: items.map((item) => itemText(item, kind)) } : '';
  }
  throw new LineProblem(
    value.line,
    `expected one value, not a ${value.kind}; if it is, ${QUOTE_IT}`,
  );
}
