// Parses each input of an entry, once, into a template.
import { type InputName, INPUTS } from '../../inputs/table.ts';
import type { Log } from '../../secrets/log.ts';
import { type Warning, warning, warningAt } from '../../base/warnings.ts';
import { textOf, type Typed } from '../../base/syntax/collections.ts';
import { Problems } from '../../base/syntax/problems.ts';
import type { Placeholder } from '../../base/templates/placeholder.ts';
import { problemIfEmpty } from '../../inputs/rules/as-given.ts';
import { checkText } from '../../inputs/rules/slips.ts';
import { entryWithBodyFile, type InputTemplates, parseOwn } from './inputs.ts';
import type { TypedEntry } from '../yaml/read.ts';
import { refuse } from '../yaml/source.ts';
import { LineProblem } from '../yaml/syntax.ts';
import { type ParsedGuard, parseGuard } from './guard.ts';
import { Loop } from '../../features/loop/loop.ts';
import type { EntryLabel } from '../../request/result.ts';
import { addTypedUrls } from '../../inputs/rules/secret-values.ts';
import type { Planning } from './suite.ts';

export interface ParsedEntry {
  readonly typed: TypedEntry;
  readonly label: EntryLabel;
  readonly own: InputTemplates;
  readonly guard: ParsedGuard | undefined;
  readonly loop: Loop | undefined;
  /** The names that it captures, in lower case. */
  readonly captures: readonly string[];
}

function labelOf({ name, line, inputs }: TypedEntry, { input, file }: Findings): EntryLabel {
  const typed = inputs.get('url')?.typed;
  const url = typed && textOf(typed).trim().replace(/\s+/g, ' ');
  const withoutLogin = url?.replace(/:\/\/[^/?#\\]*@/g, '://');
  return { name: name ?? withoutLogin ?? `Line ${line}`, file, line, isSetup: input === 'setup' };
}

export function placeholdersOf({ own, guard, loop }: ParsedEntry): Placeholder[] {
  return [...own.values(), loop, ...(guard?.lines ?? [])].flatMap((one) => one?.placeholders ?? []);
}

/** The problems and warnings of a list, each at the line of its input. */
export class Findings {
  readonly input: 'requests' | 'setup';
  readonly file: string | undefined;
  readonly #problems: LineProblem[] = [];
  readonly #warned = new Set<Warning>();
  readonly #warnings: Warning[] = [];

  constructor(input: Findings['input'], file: string | undefined) {
    this.input = input;
    this.file = file;
  }

  place(
    { inputs, line, guard, forEach }: TypedEntry,
    { found, warnings }: Pick<Problems, 'found' | 'warnings'>,
  ): LineProblem[] {
    for (const one of warnings) {
      if (!this.#warned.has(one))
        this.#warnings.push(warningAt(`\`${this.input}\`, line ${line}`, one));
      this.#warned.add(one);
    }
    const keys = new Map<string, { line: number } | undefined>(inputs);
    keys.set('if', guard).set('forEach', forEach);
    return found.map(({ input, text }) => new LineProblem(keys.get(input)?.line ?? line, text));
  }

  note(entry: TypedEntry, problems: Pick<Problems, 'found' | 'warnings'>): void {
    this.#problems.push(...this.place(entry, problems));
  }

  /** Throws one `input` error for the problems, if there are any, or else logs the new warnings. */
  report(log: Log, problems = this.#problems): void {
    refuse(problems, this.file, this.input);
    for (const one of this.#warnings.splice(0)) log.warning(one);
  }
}

export async function parseEntry(
  written: TypedEntry,
  { step, vars, secrecy, log }: Planning,
  findings: Findings,
): Promise<ParsedEntry> {
  const problems = new Problems();
  const typed = entryWithBodyFile(written, vars, problems);
  const { inputs, guard, forEach } = typed;
  const source = (name: string): Typed => inputs.get(name as InputName)?.typed ?? '';
  const own = await parseOwn(source, problems, [...inputs.keys()]);
  const textIn = (name: string): string => textOf(source(name));
  checkText(textIn, true, problems);
  addTypedUrls(textIn, log.secrets);
  for (const [name, input] of inputs) {
    // An empty input may clear one of the step's. Only `none` drops a signature.
    const clears = step.has(name) && name !== 'signingKey';
    const problem = input.isBlank && !clears && problemIfEmpty(name, INPUTS);
    if (problem) problems.add(name, problem);
    if (findings.file && textOf(input.typed).includes('${{'))
      problems.warnings.add(
        warning('dollar', 'the $ before {{ }} is sent as it is; a placeholder has none.'),
      );
  }
  const captures =
    (own.has('capture') ? own : step).get('capture')?.lines?.map(({ key }) => key) ?? [];
  for (const name of captures)
    if (vars.get(name.toLowerCase()))
      problems.add('capture', `${name} is a var; choose another name`);
  const parsed = {
    typed,
    label: labelOf(written, findings),
    own,
    guard: guard && problems.noting('if', () => parseGuard(guard.typed)),
    loop:
      forEach && (await Loop.parse(forEach.value, (item) => secrecy.markItem(forEach.value, item))),
    captures: captures.map((name) => name.toLowerCase()),
  };
  const placeholders = placeholdersOf(parsed);
  const noted = { ...parsed, textOf: textIn, placeholders, forEach: forEach?.value };
  secrecy.note(noted);
  secrecy.checkMask(problems, noted);
  findings.note(typed, problems);
  return parsed;
}
