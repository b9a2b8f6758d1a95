import { relative } from 'node:path';
import { TaskError } from '../../errors.ts';
import { Problems, problemsOf } from '../../syntax/problems.ts';
import type { InputName } from '../../inputs/table.ts';
import { LIMITS } from '../../limits.ts';
import { textOf, type Typed } from '../../syntax/collections.ts';
import { isNull, typedFor, uncut } from './input-text.ts';
import { type Key, keyOf } from './keys.ts';
import { Mistake, noting, QUOTE_IT } from './mistake.ts';
import { strayBehind } from './pasted.ts';
import { type Source, sourceOf } from './source.ts';
import { TOO_MANY } from './syntax.ts';
import { type Mapping, readTree, type Text, type Value } from './tree.ts';

export interface Entry {
  readonly line: number;
  readonly name: string | undefined;
  /** Each input as it was written, placeholders included. */
  readonly inputs: ReadonlyMap<InputName, { readonly typed: Typed; readonly line: number }>;
}

export interface EntryList {
  /** The absolute path, if the list is in a file. */
  readonly file: string | undefined;
  readonly entries: readonly Entry[];
}

const AN_ENTRY = 'a URL, or inputs such as "url: /health"';

function nameOf(value: Value): string | undefined {
  if (value.kind !== 'text') throw new Mistake(value.line, `\`name\` must be text; ${QUOTE_IT}`);
  const name = uncut(value).replace(/\s+/g, ' ').trim();
  return isNull(value) || !name ? undefined : name;
}

function bareUrl(value: Text): Entry {
  const { line } = value;
  const text = textOf(typedFor('url', value));
  if (!text.trim()) throw new Mistake(line, `the entry is empty; expected ${AN_ENTRY}`);
  if (/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s|^url[:=]/i.test(text))
    throw new Mistake(line, 'expected a URL alone, or lines such as "url: /a" and "method: PUT"');
  return { line, name: undefined, inputs: new Map([['url', { typed: text, line }]]) };
}

function entryOf({ line, members }: Mapping, mistakes: Mistake[]): Entry {
  const inputs = new Map<InputName, { typed: Typed; line: number }>();
  const seen = new Map<Key, number>();
  let name: string | undefined;
  for (const [typed, value] of members) {
    noting(mistakes, () => {
      const key = keyOf(typed);
      const first = seen.get(key);
      if (first) {
        const cure = 'keep one, or start a new entry with "- "';
        throw new Mistake(typed.line, `\`${key}\` is already set on line ${first}; ${cure}`);
      }
      seen.set(key, typed.line);
      if (key === 'name') name = nameOf(value);
      else inputs.set(key, { typed: typedFor(key, value), line: typed.line });
    });
  }
  return { line, name, inputs };
}

function entriesIn(yaml: string, mistakes: Mistake[]): Entry[] {
  const root = readTree(yaml, mistakes);
  if (root && root.kind !== 'list')
    throw new Mistake(root.line, 'expected a list; start each entry with "- ", the space included');
  if (!root?.items.length)
    throw new Mistake(root?.line ?? 1, `the list is empty; an entry is "- " and ${AN_ENTRY}`);
  const excess = root.items[LIMITS.entries];
  if (excess) throw new Mistake(excess.line, TOO_MANY);
  return root.items.flatMap(
    (item) =>
      noting(mistakes, () => {
        if (item.kind === 'list') throw new Mistake(item.line, `expected ${AN_ENTRY}, not a list`);
        return item.kind === 'text' ? bareUrl(item) : entryOf(item, mistakes);
      }) ?? [],
  );
}

function parse(yaml: string): { entries: Entry[]; mistakes: Mistake[] } {
  const mistakes: Mistake[] = [];
  const entries = noting(mistakes, () => entriesIn(yaml, mistakes)) ?? [];
  return { entries, mistakes };
}

/** The runner fills in expressions in the workflow only; in a file they would be sent as text. */
function expressionsIn({ inputs }: Entry): Mistake[] {
  const expression = /\$\{\{\s*(secrets|github|env|vars|inputs|steps|needs|matrix|runner|job)\./;
  const problem = '${{ }} is not filled in inside a file; pass it in `vars`, and write {{name}}';
  return [...inputs.values()]
    .filter(({ typed }) => expression.test(textOf(typed)))
    .map(({ line }) => new Mistake(line, problem));
}

/** Throws one `input` error for all the mistakes, if there are any. */
export function refuse(mistakes: Mistake[], file: string | undefined): void {
  const [first] = mistakes.sort((one, other) => one.line - other.line);
  const of = file ? ` of ${relative('.', file)}` : '';
  const problems = new Problems();
  for (const { line, message } of mistakes)
    problems.add('requests', `line ${line}${of}: ${message}`);
  try {
    problems.throwIfAny();
  } catch (error) {
    if (!(error instanceof TaskError && file && first)) throw error;
    throw error.with({ at: { file, line: first.line } });
  }
}

function load(text: string): Source {
  try {
    return sourceOf(text);
  } catch (error) {
    throw new TaskError('input', `Wrong input \`requests\`: ${problemsOf(error).join(' ')}`);
  }
}

/** Reads the `requests` input, or throws one `input` error with all that is wrong in its YAML. */
export function readEntries(text: string): EntryList {
  const { file, yaml } = load(text);
  const { entries, mistakes } = parse(yaml);
  const stray = strayBehind(mistakes, yaml, (mended) => parse(mended).mistakes);
  if (stray) refuse([stray], file);
  refuse(file ? mistakes.concat(entries.flatMap(expressionsIn)) : mistakes, file);
  return { file, entries };
}
