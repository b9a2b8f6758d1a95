import { jsonErrorPlace, parseJson, scanJson } from '../text/json.ts';
import type { Pair } from '../text/url.ts';
import { Invalid, problemsOf } from './problems.ts';

/** A YAML collection in an entry. No part of an item is syntax. */
export type Items = { readonly list: readonly string[] } | { readonly pairs: readonly Pair[] };

/** What was written for an input. */
export type Typed = string | Items;

/** As one text, to search or to show. */
export function textOf(typed: Typed): string {
  if (typeof typed === 'string') return typed;
  return JSON.stringify('list' in typed ? typed.list : typed.pairs);
}

type Located<T> = readonly [place: string, item: T];

function numbered<T>(items: readonly T[]): Located<T>[] {
  return items.map((item, index) => [`item ${index + 1}`, item]);
}

function parseEach<T, R>(items: readonly Located<T>[], parse: (item: T) => R): R[] {
  const problems: string[] = [];
  const parsed = items.flatMap(([place, item]) => {
    try {
      return [parse(item)];
    } catch (error) {
      problems.push(...problemsOf(error).map((problem) => `${place}: ${problem}`));
      return [];
    }
  });
  if (problems.length > 0) throw new Invalid(problems);
  return parsed;
}

function parseLines<R>(text: string, parse: (line: string) => R): R[] {
  const lines = text
    .split('\n')
    .map((line, index): Located<string> => [`line ${index + 1}`, line.trim()])
    .filter(([, line]) => line && !line.startsWith('#'));
  return parseEach(lines, (line) => {
    if (line.includes('\r')) throw new Invalid('a carriage return (CR) stands inside the line');
    return parse(line.replace(/^-\s+/, ''));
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
      else pairs.push([`item ${member}`, [name, scalarText(token)]]);
      if (depth === 1) name = undefined;
    }
  });
  return pairs;
}

const PAIR_FORMS =
  'one "name: value" or "name=value" a line, or one JSON object in double quotes such as {"name": "value"}';

/** Takes a mapping or a JSON object; any other text has a pair a line, which `split` finds. */
export function parsePairsBy<R>(
  typed: Typed,
  parse: (pair: Pair) => R,
  split: (line: string) => Pair,
): R[] {
  if (typeof typed !== 'string' && 'pairs' in typed) return parseEach(numbered(typed.pairs), parse);
  const text = textOf(typed);
  const json = jsonIn(text, '{', PAIR_FORMS);
  if (json === undefined) return parseLines(text, (line) => parse(split(line)));
  return parseEach(jsonPairs(json), parse);
}

export function parsePairs<R>(
  typed: Typed,
  parse: (pair: Pair) => R,
  separator = /=|:(\s|$)/,
): R[] {
  const parseNamed = (pair: Pair): R => {
    if (!pair[0]) throw new Invalid(`the name is missing; expected ${PAIR_FORMS}`);
    return parse(pair);
  };
  return parsePairsBy(typed, parseNamed, (line) => {
    const at = line.search(separator);
    if (at < 0) throw new Invalid(`expected ${PAIR_FORMS}`);
    return [line.slice(0, at).trim(), line.slice(at + 1).trim()];
  });
}

const LIST_FORMS = 'one item a line, or a JSON array of strings';

export function parseList<R>(typed: Typed, parse: (item: string) => R): R[] {
  const parseItem = (item: unknown): R => {
    if (typeof item !== 'string') throw new Invalid(`expected ${LIST_FORMS}`);
    return parse(item.trim());
  };
  if (typeof typed !== 'string' && 'list' in typed)
    return parseEach(numbered(typed.list), parseItem);
  const text = textOf(typed);
  const json = jsonIn(text, '[', LIST_FORMS);
  if (json === undefined) return parseLines(text, parse);
  return parseEach(numbered(JSON.parse(json) as unknown[]), parseItem);
}
