import { type InputSource, lessOmitted } from '../inputs/declare.ts';
import type { Settings } from '../inputs/settings.ts';
import { type InputName, INPUTS, type Inputs } from '../inputs/table.ts';
import type { Log } from '../log/log.ts';
import { warningsInEmpty } from '../warnings/empty-inputs.ts';
import { warningsInText } from '../warnings/typed-text.ts';
import { textOf } from '../syntax/collections.ts';
import { Problems } from '../syntax/problems.ts';
import { namesIn } from '../syntax/template.ts';
import { parseGuard, unmetIn } from './guard.ts';
import { entryWithBodyFile } from './body-file.ts';
import { aimFrom } from './inherit.ts';
import { LateDefaults } from './late-defaults.ts';
import { LineProblem } from './entries/syntax.ts';
import { type TypedEntry, readEntries, refuse } from './entries/read.ts';
import { fillFrom } from './placeholders/fill.ts';
import type { NameScope } from './placeholders/scope.ts';
import { type AwaitedFiles, LATER, previewFill } from './preview.ts';
import type { Captures, EntryLabel, Guard, PlannedEntry, Step } from './request.ts';
import { settleDefaults, withBodyFilled } from './settings/settle.ts';
import { addSecrets } from './settings/secret-values.ts';
import { EntryTemplate, evaluate } from './template.ts';
import { WrittenFiles } from './written-files.ts';

function labelOf({ name, line, inputs }: TypedEntry, file: string | undefined): EntryLabel {
  const typed = inputs.get('url')?.typed;
  const url = typed && textOf(typed).trim().replace(/\s+/g, ' ');
  const withoutLogin = url?.replace(/:\/\/[^/?#\\]*@/g, '://');
  return { name: name ?? withoutLogin ?? `Line ${line}`, file, line };
}

function warningsIn({ inputs }: TypedEntry, step: Inputs, isInFile: boolean): string[] {
  // An empty input may clear one of the step's. Only `none` drops a signature in silence.
  const empty = [...inputs].flatMap(([name, { typed }]) =>
    textOf(typed).trim() || (step.given.has(name) && name !== 'signingKey') ? [] : name,
  );
  const warnings = warningsInEmpty(empty, INPUTS);
  if (isInFile && [...inputs.values()].some(({ typed }) => textOf(typed).includes('${{')))
    warnings.push('the $ before {{ }} is sent as it is; a placeholder has none.');
  return warnings;
}

/** Checks entries in order, since each may use what those before it capture and write. */
class EntryPlanner {
  readonly problems: LineProblem[] = [];
  /** For each capture, the positions of the entries that its user must wait for. */
  readonly captures = new Map<string, number[]>();
  readonly #lines: number[] = [];
  readonly #written = new WrittenFiles();
  /** The line that first earned each warning, or 0 once it is logged. */
  readonly #warnings = new Map<string, number>();
  readonly #aim: ReturnType<typeof aimFrom>;
  readonly #late: LateDefaults;
  readonly #step: Inputs;
  readonly #vars: NameScope;
  readonly #log: Log;
  #hasStarted = false;

  constructor(step: Inputs, late: LateDefaults, vars: NameScope, log: Log) {
    this.#aim = aimFrom(step, late, log.secrets, () => !this.#hasStarted);
    this.#late = late;
    this.#step = step;
    this.#vars = vars;
    this.#log = log;
  }

  async add(typed: TypedEntry, label: EntryLabel): Promise<PlannedEntry> {
    const inBodyFile = new Problems();
    const entry = entryWithBodyFile(typed, this.#vars, inBodyFile);
    this.problems.push(...this.#placed(entry, inBodyFile));
    const inherited = new Set<string>();
    const template = this.#templateOf(entry, inherited);
    const names = new Set([...template.names.values()].flat());
    const uses = [...names].filter((name) => this.captures.has(name));
    const asked = [...uses, ...namesIn(textOf(entry.guard?.typed ?? ''))];
    const needs = new Set(asked.flatMap((name) => this.captures.get(name) ?? []));
    const writers = new Set<number>();
    const waitsFor = (positions: number[]): boolean => {
      for (const at of positions) for (const set of [needs, writers]) set.add(at);
      return positions.length > 0;
    };
    const guard = this.#guardOf(entry, label);
    const files: AwaitedFiles = {
      has: (path) => waitsFor(this.#written.writersOf(path)),
      hasAny: (isWanted) => waitsFor(this.#written.writersOfAny(isWanted)),
    };
    const preview = await evaluate(template, this.#previewScope(), (scope) =>
      previewFill(scope, files),
    );
    template.forgetFiles();
    uses.push(...inherited);
    for (const at of [...inherited].flatMap((name) => this.captures.get(name) ?? [])) needs.add(at);
    this.#noteWarnings(entry, warningsIn(entry, this.#step, label.file !== undefined));
    this.problems.push(...this.#placed(entry, preview.problems));
    this.#declare(entry, preview.settings, needs);

    const plan: PlannedEntry['plan'] = async (captures) => {
      if (needs.size === 0 && !template.generates) return preview.requests;
      this.#hasStarted = true;
      const scope = this.#scopeOf(captures);
      const { requests, problems } = await evaluate(template, scope);
      refuse(this.#placed(entry, problems), label.file);
      this.warn();
      return requests;
    };
    return {
      label,
      settings: preview.settings,
      needs: [...needs],
      writers: [...writers],
      guard,
      uses,
      plan,
    };
  }

  /** Logs each warning once, however many entries it fits. */
  warn(): void {
    for (const [warning, line] of this.#warnings) {
      if (line > 0) this.#log.warning(`\`requests\`, line ${line}: ${warning}`);
      this.#warnings.set(warning, 0);
    }
  }

  /** `uses` gathers the captures that reach the entry through the step's inputs. */
  #templateOf({ inputs }: TypedEntry, uses: Set<string>): EntryTemplate {
    const earlier = new Set(this.#late.names.filter((name) => this.captures.has(name)));
    const typed = lessOmitted(INPUTS, (name) => inputs.get(name as InputName)?.typed ?? '');
    const template = new EntryTemplate([...inputs.keys()], typed, this.#aim({ earlier, uses }));
    const hasBody = inputs.has('uploadFile') || inputs.has('body') || inputs.has('files');
    template.inheritsGlob = !hasBody && this.#step.values.uploadFile?.matches !== undefined;
    return template;
  }

  #guardOf(entry: TypedEntry, { file }: EntryLabel): Guard | undefined {
    if (!entry.guard) return undefined;
    const { typed, line } = entry.guard;
    const problems = new Problems();
    const placed = (): LineProblem[] =>
      problems.found.map(({ text }) => new LineProblem(line, text));
    const parsed = problems.noting('if', () => parseGuard(typed, this.#previewScope()));
    this.problems.push(...placed());
    if (!parsed) return undefined;
    const unmet: Guard['unmet'] = (captures) => {
      const found = problems.noting('if', () => unmetIn(parsed, this.#scopeOf(captures)));
      refuse(placed(), file);
      return found;
    };
    return { occasion: parsed.occasion, unmet };
  }

  #previewScope(): NameScope {
    return this.#scopeWith((name) => (this.captures.has(name) ? LATER : undefined));
  }

  #scopeOf(captures: Captures): NameScope {
    return this.#scopeWith((name) => {
      const captured = captures.get(name);
      return captured && { text: captured.text, captured };
    });
  }

  #scopeWith(capture: NameScope['get']): NameScope {
    return {
      get: (name) => this.#vars.get(name) ?? capture(name),
      cure: 'declare it in `vars`, or capture it in an earlier entry',
      base: this.#step.values.url?.[0],
    };
  }

  #noteWarnings({ line }: TypedEntry, warnings: Iterable<string>): void {
    for (const warning of warnings)
      if (!this.#warnings.has(warning)) this.#warnings.set(warning, line);
  }

  /** Notes an entry's warnings, and gives each problem the line of its input. */
  #placed(entry: TypedEntry, { found, warnings }: Problems): LineProblem[] {
    this.#noteWarnings(entry, warnings);
    return found.map(
      ({ input, text }) =>
        new LineProblem(entry.inputs.get(input as InputName)?.line ?? entry.line, text),
    );
  }

  #declare({ line, inputs }: TypedEntry, settings: Settings, needs: ReadonlySet<number>): void {
    const position = this.#lines.push(line) - 1;
    const refuseAt = (input: 'capture' | 'dest', problem: string): void => {
      this.problems.push(
        new LineProblem(inputs.get(input)?.line ?? line, `\`${input}\`: ${problem}`),
      );
    };
    const entryAt = (at: number): string => `the entry on line ${this.#lines[at] ?? 0}`;
    for (const { name } of settings.capture) {
      const key = name.toLowerCase();
      // To wait for this entry is to wait for those that it needs.
      const others = this.captures.get(key)?.filter((at) => !needs.has(at)) ?? [];
      if (this.#vars.get(key)) refuseAt('capture', `${name} is a var; choose another name`);
      else this.captures.set(key, [...others, position]);
    }
    const rival = this.#written.add(position, settings);
    if (rival !== undefined)
      refuseAt('dest', `${entryAt(rival)} writes the same file; choose another, or a folder`);
  }
}

/** The step's inputs are only defaults, so how they go together is checked in each entry. */
async function readStep(
  source: InputSource,
  late: LateDefaults,
  vars: NameScope,
  log: Log,
): Promise<[Inputs, Settings]> {
  const problems = new Problems();
  const context = { source, fill: fillFrom(vars), problems };
  const step = await late.readStep(context);
  const settings = settleDefaults(withBodyFilled(step, context));
  addSecrets(settings, log.secrets, source);
  problems.throwIfAny();
  for (const warning of warningsInText(source, step.given)) log.warning(warning);
  return [step, settings];
}

function checkStep({ values }: Inputs, problems: Problems): void {
  if ((values.url?.length ?? 0) > 1)
    problems.add('url', 'is the base of `requests`, so it must be one URL');
  problems.throwIfAny();
}

/** Checks every entry of `requests`, or throws one `input` error with all that is wrong in them. */
export async function planEntries(source: InputSource, vars: NameScope, log: Log): Promise<Step> {
  const late = new LateDefaults(source, vars);
  const [step, settings] = await readStep(source, late, vars, log);
  const { file, entries } = readEntries(step.values.requests ?? '');
  const planner = new EntryPlanner(step, late, vars, log);
  const planned: PlannedEntry[] = [];
  for (const entry of entries) planned.push(await planner.add(entry, labelOf(entry, file)));
  refuse(planner.problems, file);
  const problems = new Problems();
  late.check([...planner.captures.keys()], problems);
  checkStep(step, problems);
  planner.warn();
  return { settings, entries: planned };
}
