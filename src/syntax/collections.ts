import { jsonErrorPlace, parseJson, scanJson } from '../text/json.ts';
import type { Pair } from '../text/url.ts';
import { Invalid, problemsOf } from './problems.ts';

type Located<T> = readonly [place: string, item: T];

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

export function parseLines<R>(text: string, parse: (line: string) => R): R[] {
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

/** The pairs of a JSON object, if the text is one. */
export function parseJsonPairs<R>(text: string, parse: (pair: Pair) => R): R[] | undefined {
  const json = jsonIn(text, '{', PAIR_FORMS);
  return json === undefined ? undefined : parseEach(jsonPairs(json), parse);
}

export function parsePairs<R>(
  text: string,
  parse: (pair: Pair) => R,
  separator = /=|:(\s|$)/,
): R[] {
  const parseNamed = (pair: Pair): R => {
    if (!pair[0]) throw new Invalid(`the name is missing; expected ${PAIR_FORMS}`);
    return parse(pair);
  };
  const parseLine = (line: string): R => {
    const at = line.search(separator);
    if (at < 0) throw new Invalid(`expected ${PAIR_FORMS}`);
    return parseNamed([line.slice(0, at).trim(), line.slice(at + 1).trim()]);
  };
  return parseJsonPairs(text, parseNamed) ?? parseLines(text, parseLine);
}

const LIST_FORMS = 'one item a line, or a JSON array of strings';

export function parseList<R>(text: string, parse: (item: string) => R): R[] {
  const json = jsonIn(text, '[', LIST_FORMS);
  if (json === undefined) return parseLines(text, parse);
  const items = (JSON.parse(json) as unknown[]).map((item, index): Located<unknown> => [
    `item ${index + 1}`,
    item,
  ]);
  return parseEach(items, (item) => {
    if (typeof item !== 'string') throw new Invalid(`expected ${LIST_FORMS}`);
    return parse(item.trim());
  });
}
