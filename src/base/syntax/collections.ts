import { jsonErrorPlace, parseJson, scanJson } from '../text/json.ts';
import type { Pair } from '../text/url.ts';
import { gather, Invalid, within } from './problems.ts';
import { disguised } from '../templates/disguise.ts';

/** A YAML collection in an entry. No part of an item is syntax. */
type Items = { readonly list: readonly string[] } | { readonly pairs: readonly Pair[] };

/** What was written for an input. */
export type Typed = string | Items;

/** As one text, to search or to show. */
export function textOf(typed: Typed): string {
  if (typeof typed === 'string') return typed;
  return JSON.stringify('list' in typed ? typed.list : typed.pairs);
}

/** An item with its place, such as "line 2". Taking it may throw. */
export type Located<T> = readonly [place: string, take: () => T];

function numbered<T>(items: readonly T[]): Located<T>[] {
  return items.map((item, index) => [`item ${index + 1}`, () => item]);
}

/** Takes every item, or throws the problems of all, each with its place. */
export function takeAll<T>(items: readonly Located<T>[]): T[] {
  return gather(items, ([place, take]) => [within(place, take)]);
}

function mapped<T, R>(
  items: readonly Located<T>[],
  change: (item: T, place: string) => R,
): Located<R>[] {
  return items.map(([place, take]) => [place, () => change(take(), place)]);
}

function linesIn(text: string): Located<string>[] {
  return text.split('\n').flatMap((typed, index): Located<string>[] => {
    const line = typed.trim();
    const take = (): string => {
      if (line.includes('\r')) throw new Invalid('a carriage return (CR) stands inside the line');
      return line.replace(/^-\s+/, '');
    };
    return line && !line.startsWith('#') ? [[`line ${index + 1}`, take]] : [];
  });
}

/** The JSON that the text holds, if its first real line starts with `opener`. */
function jsonIn(text: string, opener: string, forms: string): string | undefined {
  const json = text
    .split('\n')
    .map((line) => (line.trim().startsWith('#') ? '' : line.trim()))
    .join('\n');
  const start = json.trimStart();
  if (!start.startsWith(opener) || start.startsWith('{{')) return undefined;
  if (parseJson(json) !== undefined) return json;
  throw new Invalid(`not valid JSON at ${jsonErrorPlace(json)}; expected ${forms}`);
}

function scalarText(token: string): string {
  return token.startsWith('"') ? (JSON.parse(token) as string) : token;
}

/** Reads the tokens, because `JSON.parse` reorders names, drops repeats and rewrites `1.10`. */
function jsonPairs(json: string): Located<Pair>[] {
  const pairs: Located<Pair>[] = [];
  let depth = 0;
  let member = 0;
  let name: string | undefined;
  scanJson(json, (start, end) => {
    const token = json.slice(start, end);
    if (token === 'null' || (token === '{' && depth > 0) || (token === '[' && depth > 1)) {
      throw new Invalid(
        `item ${member}: expected a string, number or boolean, or an array of those`,
      );
    }
    if (token === '{' || token === '[') depth++;
    else if (name === undefined) [name, member] = [scalarText(token), member + 1];
    else {
      if (token === ']') depth--;
      else {
        const pair = [name, scalarText(token)] as const;
        pairs.push([`item ${member}`, () => pair]);
      }
      if (depth === 1) name = undefined;
    }
  });
  return pairs;
}

const PAIR_FORMS =
  'one "name: value" or "name=value" a line, or one JSON object in double quotes such as {"name": "value"}';

/** Takes a mapping or a JSON object; any other text has a pair a line, which `split` finds. */
export function pairsBy(typed: Typed, split: (line: string) => Pair): Located<Pair>[] {
  if (typeof typed !== 'string' && 'pairs' in typed) return numbered(typed.pairs);
  const text = textOf(typed);
  const json = jsonIn(text, '{', PAIR_FORMS);
  return json === undefined ? mapped(linesIn(text), split) : jsonPairs(json);
}

export function pairsIn(typed: Typed, separator = /=|:(\s|$)/): Located<Pair>[] {
  const pairs = pairsBy(typed, (line) => {
    const at = disguised(line).search(separator);
    if (at < 0) throw new Invalid(`expected ${PAIR_FORMS}`);
    return [line.slice(0, at).trim(), line.slice(at + 1).trim()];
  });
  return mapped(pairs, (pair) => {
    if (!pair[0]) throw new Invalid(`the name is missing; expected ${PAIR_FORMS}`);
    return pair;
  });
}

const LIST_FORMS = 'one item a line, or a JSON array of strings';

export function itemsIn(typed: Typed): Located<string>[] {
  const json = typeof typed === 'string' ? jsonIn(typed, '[', LIST_FORMS) : undefined;
  const isList = typeof typed !== 'string' && 'list' in typed;
  if (!isList && json === undefined) return linesIn(textOf(typed));
  return mapped(numbered(isList ? typed.list : (JSON.parse(json ?? '') as unknown[])), (item) => {
    if (typeof item !== 'string') throw new Invalid(`expected ${LIST_FORMS}`);
    return item.trim();
  });
}

/** For items that hold no placeholders. */
export function parseEach<T, R>(
  items: readonly Located<T>[],
  parse: (item: T, place: string) => R,
): R[] {
  return takeAll(mapped(items, parse));
}

export function parseList<R>(typed: Typed, parse: (item: string, place: string) => R): R[] {
  return parseEach(itemsIn(typed), parse);
}

export function parsePairs<R>(typed: Typed, parse: (pair: Pair) => R): R[] {
  return parseEach(pairsIn(typed), parse);
}
