// The YAML of `rules`.
import { parseList, textOf, type Typed } from '../../base/syntax/collections.ts';
import { Invalid, Problems, within } from '../../base/syntax/problems.ts';
import { NO_NAMES } from '../../base/templates/placeholder.ts';
import type { Pair } from '../../base/text/url.ts';
import { keyReader, type Shape, typedAs } from '../../flow/yaml/input-text.ts';
import { EXPRESSION, readItems, refuse, sourceOf } from '../../flow/yaml/source.ts';
import { LineProblem, noting } from '../../flow/yaml/syntax.ts';
import type { YamlValue } from '../../flow/yaml/tree.ts';
import { parseTemplates, render, type Table } from '../../inputs/declare.ts';
import { isContentType } from '../../inputs/headers.ts';
import * as kinds from '../../inputs/kinds.ts';
import { ambiguity, isShallow, matcherBelow } from '../upload/exclude.ts';
import { checkHeaders, isAccessHeader, type Rule } from './rules.ts';

interface Glob {
  readonly glob: string;
  readonly admits: boolean;
  readonly fits: Rule['matches'];
}

/** Of several globs, the last that fits decides, and one with `!` says no. */
const isMatch = (lines: readonly Glob[], name: string): boolean =>
  lines.findLast(({ fits }) => fits(name))?.admits ?? false;

function checkDepth(
  lines: readonly Glob[],
  names: readonly string[],
  isTaken: Rule['matches'],
): void {
  for (const [at, { glob, admits }] of lines.entries()) {
    if (!isShallow(glob)) continue;
    const deep = lines.with(at, { glob, admits, fits: matcherBelow(`**/${glob}`) });
    const deeper = names.find(
      (name) => isMatch(deep, name) !== isMatch(lines, name) && !isTaken(name),
    );
    if (deeper)
      throw new Invalid(`\`match\`: ${glob}: ${ambiguity(glob, deeper, admits ? '' : '!')}`);
  }
}

function parseMatch(typed: Typed): Glob[] {
  const lines = parseList(typed, (line) => {
    const glob = line.replace(/^!\s*/, '');
    return { glob, admits: glob === line, fits: matcherBelow(glob) };
  });
  if (!lines.some(({ admits }) => admits)) throw new Invalid('expected a glob such as assets/**');
  return lines;
}

const KEYS = {
  match: {
    kind: { name: 'list', repeats: true, parse: (typed: Typed) => () => parseMatch(typed) },
    help: 'Globs below the folder',
  },
  headers: { kind: kinds.headers, help: 'Headers for those files' },
  contentType: { kind: kinds.headerValue, help: 'Their media type, or none' },
  gzip: { kind: kinds.boolean, help: 'Store them compressed' },
  last: { kind: kinds.boolean, help: 'Upload them with the pages' },
} satisfies Table;
const SHAPES: Partial<Record<keyof typeof KEYS, Shape>> = { match: 'list', headers: 'pairs' };
const A_RULE = 'a rule has `match`, and any of `headers`, `contentType`, `gzip` and `last`';

const readKeys = keyReader(KEYS, {
  unknown: A_RULE,
  wholeStep: 'move it out of the rule',
  repeated: 'keep one, or start a new rule with "- "',
});

interface TypedRule {
  readonly line: number;
  readonly typed: ReadonlyMap<string, Typed>;
  readonly lines: ReadonlyMap<string, number>;
}

function typedRule(item: YamlValue, problems: LineProblem[]): TypedRule {
  if (item.kind !== 'mapping') throw new LineProblem(item.line, A_RULE);
  const typed = new Map<string, Typed>();
  const before = problems.length;
  const lines = readKeys(item, problems, (key, value, line) => {
    const text = typedAs(KEYS[key].kind, SHAPES[key] ?? 'single', value);
    if (!textOf(text).trim())
      throw new LineProblem(line, `\`${key}\` is empty; is a variable unset?`);
    typed.set(key, text);
  });
  if (problems.length === before && (!lines.has('match') || lines.size < 2))
    throw new LineProblem(item.line, A_RULE);
  return { line: item.line, typed, lines };
}

function rulesIn(root: YamlValue | undefined, problems: LineProblem[]): TypedRule[] {
  if (root?.kind !== 'list')
    throw new LineProblem(root?.line ?? 1, 'expected a list; start each rule with "- match: "');
  return root.items.flatMap((item) => noting(problems, () => typedRule(item, problems)) ?? []);
}

function checkOwnHeaders(headers: readonly Pair[], contentType: string | undefined): void {
  checkHeaders(headers);
  const [name] = headers.find(isAccessHeader) ?? [];
  if (name) throw new Invalid(`${name} is for all requests; give it to the step`);
  if (contentType && headers.some(isContentType))
    throw new Invalid('has a Content-Type, and so has `contentType`; keep one');
}

async function ruleOf({ typed }: TypedRule, isFile: boolean, problems: Problems): Promise<Rule> {
  for (const [key, text] of isFile ? typed : [])
    if (EXPRESSION.test(textOf(text))) problems.add(key, '${{ }} is not filled in inside a file');
  const templates = await parseTemplates(KEYS, (key) => typed.get(key) ?? '', problems);
  const values = await render<typeof KEYS>(templates, NO_NAMES, problems);
  const { match = [], headers = [], contentType, gzip, last } = values;
  problems.noting('headers', () => {
    checkOwnHeaders(headers, contentType);
  });
  const type: Pair[] = contentType ? [['Content-Type', contentType.replace(/^none$/i, '')]] : [];
  return {
    matches: (name) => within('`match`', () => isMatch(match, name)),
    checkDepth: checkDepth.bind(undefined, match),
    headers: [...type, ...headers],
    gzip,
    last,
  };
}

/** Throws one `input` error with all that is wrong. */
export async function readRules(text: string): Promise<Rule[]> {
  const { file, yaml } = sourceOf('rules', text, () => undefined);
  const { items, problems } = readItems(yaml, rulesIn);
  const rules: Rule[] = [];
  for (const item of items) {
    const own = new Problems();
    rules.push(await ruleOf(item, file !== undefined, own));
    for (const { input, text: problem } of own.found)
      problems.push(new LineProblem(item.lines.get(input) ?? item.line, problem));
  }
  refuse(problems, file, 'rules');
  return rules;
}
