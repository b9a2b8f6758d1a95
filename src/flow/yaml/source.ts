// An input that holds YAML, or the path of a YAML file: from its text to its items and their problems.
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { TaskError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { Invalid, Problems, problemsOf } from '../../base/syntax/problems.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import { readSavedText } from '../../inputs/files.ts';
import {
  INVISIBLES,
  lineFinder,
  LineProblem,
  noting,
  WIDE_SPACES,
  withPlainLineEnds,
} from './syntax.ts';
import { readTree, type YamlValue } from './tree.ts';

/** The runner fills in expressions in the workflow only; in a file they would stay as text. */
export const EXPRESSION =
  /\$\{\{\s*(secrets|github|env|vars|inputs|steps|needs|matrix|runner|job)\./;

/** `vetPath` refuses a line that is neither YAML nor meant as a path. `file` is absolute. */
export function sourceOf(
  input: string,
  text: string,
  vetPath: (line: string) => void,
): { file?: string; yaml: string } {
  try {
    if (Buffer.byteLength(text) > LIMITS.textFileBytes)
      throw new Invalid('it is over 16 MiB; split it among several steps');
    const line = text.trim();
    const isYaml = /^([-\u2010-\u2015\u2022]\s|[[{#`]|-*$)|:(\s|$)/.test(line);
    if (/[\r\n]/.test(line) || (isYaml && !existsSync(line))) return { yaml: text };
    vetPath(line);
    const file = parsePath(line);
    return { file, yaml: readSavedText(file) };
  } catch (error) {
    throw new TaskError('input', `Wrong input \`${input}\`: ${problemsOf(error).join(' ')}`);
  }
}

interface Stray {
  readonly pattern: RegExp;
  /** What was meant in its place. */
  readonly meant: string;
  readonly problem: (code: string) => string;
}

/** What a copy from a web page, a chat or a word processor brings along. It looks right, and is no YAML. */
const STRAYS: readonly Stray[] = [
  {
    pattern: /^[ \t]*(```|~~~)[\w ]*$/gm,
    meant: '',
    problem: () => 'a Markdown code fence (``` or ~~~) is no YAML; remove the line',
  },
  {
    pattern: new RegExp(`[${WIDE_SPACES}]`, 'g'),
    meant: ' ',
    problem: (code) =>
      `${code}, ${/00A0|202F/.test(code) ? 'a no-break (non-breaking)' : 'a typographic'} space, is no space to YAML; type plain spaces`,
  },
  {
    pattern: new RegExp(`[${INVISIBLES}]`, 'g'),
    meant: '',
    problem: (code) => `the line holds the invisible character ${code}; retype it`,
  },
  {
    pattern: /[\u2010-\u2015\u2022\u2212](?= )/g,
    meant: '-',
    problem: (code) => `${code}, a dash or bullet, starts no item; type a plain -`,
  },
  {
    pattern: /[\u2018\u2019\u201c\u201d]/g,
    meant: '"',
    problem: (code) => `${code}, a curly quote, is no quote to YAML; type straight quotes`,
  },
];

/**
 * The stray character behind some problems, if there is one. In a value it may be meant, so it is
 * blamed only if `problemsIn` finds that the first problem goes away with it.
 */
function strayBehind(
  [first]: readonly LineProblem[],
  yaml: string,
  problemsIn: (yaml: string) => readonly LineProblem[],
): LineProblem | undefined {
  if (!first) return undefined;
  const text = withPlainLineEnds(yaml);
  const lineAt = lineFinder(text);
  const isFirst = ({ line, message }: LineProblem): boolean =>
    line === first.line && message === first.message;
  for (const { pattern, meant, problem } of STRAYS) {
    // The parser may notice a stray one line early.
    const places = Array.from(text.matchAll(pattern), ({ index }) => index);
    const at = places.find((index) => lineAt(index) >= first.line) ?? places.at(-1);
    if (at === undefined || problemsIn(text.replace(pattern, meant)).some(isFirst)) continue;
    const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
    return new LineProblem(lineAt(at), problem(`U+${code}`));
  }
  return undefined;
}

/** The items that `itemsIn` finds, and the problems that it notes or throws. A stray character that explains them stands alone. */
export function readItems<T>(
  yaml: string,
  itemsIn: (root: YamlValue | undefined, problems: LineProblem[]) => T[],
): { items: T[]; problems: LineProblem[] } {
  const read = (text: string) => {
    const problems: LineProblem[] = [];
    const items = noting(problems, () => itemsIn(readTree(text, problems), problems)) ?? [];
    return { items, problems };
  };
  const found = read(yaml);
  const stray = strayBehind(found.problems, yaml, (mended) => read(mended).problems);
  return stray ? { items: [], problems: [stray] } : found;
}

/** Throws one `input` error for all the problems, if there are any. */
export function refuse(
  problems: LineProblem[],
  file: string | undefined,
  input = 'requests',
): void {
  const [first] = problems.sort((one, other) => one.line - other.line);
  const of = file ? ` of ${relative('.', file)}` : '';
  const all = new Problems();
  for (const { line, message } of problems) all.add(input, `line ${line}${of}: ${message}`);
  all.throwIfAny(file && first ? { file, line: first.line } : undefined);
}
