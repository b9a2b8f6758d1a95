import { Problems } from '../syntax/problems.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Inputs } from '../inputs/table.ts';
import type { Log } from '../log/log.ts';
import { slipsInText } from '../slips/typed-text.ts';
import { type Draft, type Earlier, EntryDrafter } from './draft-entry.ts';
import { Mistake } from './entries/mistake.ts';
import { type Entry, readEntries, refuse } from './entries/read.ts';
import { namesIn } from '../syntax/template.ts';
import type { Vars } from './placeholders/vars.ts';
import type { Captures, EntryLabel, PlannedEntry, PlannedRequest, Step } from './request.ts';
import { settleDefaults } from './settings/defaults.ts';
import { type Reading, readInputs } from './settings/read.ts';
import { isMaskable } from './settings/rules.ts';
import { addSecrets } from './settings/secret-values.ts';
import { withBodyFilled } from './settings/settle.ts';
import { WrittenFiles } from './written-files.ts';

/** Fits wherever a capture can be checked before it is made: a URL, a body or a condition. */
const STAND_IN = { text: '1', isStandIn: true };

function labelOf({ name, line, inputs }: Entry, file: string | undefined): EntryLabel {
  const url = inputs.get('url')?.text.trim().replace(/\s+/g, ' ');
  const withoutLogin = url?.replace(/:\/\/[^/?#\\]*@/g, '://');
  return { name: name ?? withoutLogin ?? `Line ${line}`, file, line };
}

/** Checks entries in order, since each may use what those before it capture and write. */
class EntryPlanner {
  readonly mistakes: Mistake[] = [];
  /** The position of the entry that makes each capture. */
  readonly captures = new Map<string, number>();
  readonly #lines: number[] = [];
  readonly #written = new WrittenFiles();
  /** The line that first earned each warning, or 0 once it is logged. */
  readonly #warnings = new Map<string, number>();
  readonly #drafter: EntryDrafter;
  readonly #vars: Vars;
  readonly #log: Log;

  constructor(step: Inputs, vars: Vars, log: Log) {
    this.#drafter = new EntryDrafter(step, vars, log.secrets);
    this.#vars = vars;
    this.#log = log;
  }

  async add(entry: Entry, label: EntryLabel): Promise<PlannedEntry> {
    const typedNames = [...entry.inputs.values()].flatMap(({ text }) => namesIn(text));
    const uses = [...new Set(typedNames)].filter((name) => this.captures.has(name));
    const needs = new Set(uses.flatMap((name) => this.captures.get(name) ?? []));
    const waitsFor = (writers: number[]): boolean => writers.map((at) => needs.add(at)).length > 0;
    const draft = await this.#draft(entry, label, {
      haveRun: false,
      capture: (name) => (this.captures.has(name) ? STAND_IN : undefined),
      isAwaited: (path) => waitsFor(this.#written.writersOf(path)),
      isAnyAwaited: (isWanted) => waitsFor(this.#written.writersOfAny(isWanted)),
    });
    this.mistakes.push(...draft.mistakes);
    this.#declare(entry, draft.settings);

    const plan = async (captures: Captures): Promise<readonly PlannedRequest[]> =>
      needs.size === 0 ? draft.requests : this.#complete(entry, label, captures);
    return { label, settings: draft.settings, needs: [...needs], uses, plan };
  }

  /** Logs each warning once, however many entries it fits. */
  warn(): void {
    for (const [warning, line] of this.#warnings) {
      if (line > 0) this.#log.warning(`\`requests\`, line ${line}: ${warning}`);
      this.#warnings.set(warning, 0);
    }
  }

  async #complete(entry: Entry, label: EntryLabel, captures: Captures): Promise<Draft['requests']> {
    const capture: Earlier['capture'] = (name) => {
      const captured = captures.get(name);
      return captured && { text: captured.text, captured };
    };
    const { requests, mistakes } = await this.#draft(entry, label, { haveRun: true, capture });
    refuse(mistakes, label.file);
    this.warn();
    return requests;
  }

  async #draft(entry: Entry, label: EntryLabel, earlier: Earlier): Promise<Draft> {
    const draft = await this.#drafter.draft(entry, label, earlier);
    for (const warning of draft.warnings)
      if (!this.#warnings.has(warning)) this.#warnings.set(warning, entry.line);
    return draft;
  }

  #declare({ line, inputs }: Entry, settings: Settings): void {
    const position = this.#lines.push(line) - 1;
    const refuseAt = (input: 'capture' | 'dest', problem: string): void => {
      this.mistakes.push(new Mistake(inputs.get(input)?.line ?? line, `\`${input}\`: ${problem}`));
    };
    const entryAt = (at: number): string => `the entry on line ${this.#lines[at] ?? 0}`;
    for (const { name } of settings.capture) {
      const key = name.toLowerCase();
      const rival = this.captures.get(key);
      if (this.#vars.has(key)) refuseAt('capture', `${name} is a var; choose another name`);
      else if (rival === undefined) this.captures.set(key, position);
      else if (rival !== position)
        refuseAt('capture', `${entryAt(rival)} captures ${name} too; choose another name`);
    }
    const rival = this.#written.add(position, settings);
    if (rival !== undefined)
      refuseAt('dest', `${entryAt(rival)} writes the same file; choose another, or a folder`);
  }
}

/** The step's inputs are only defaults, so how they go together is checked in each entry. */
function settleStep(step: Inputs, reading: Reading, log: Log): Settings {
  const { source, problems } = reading;
  const settings = settleDefaults(withBodyFilled(step, reading));
  addSecrets(settings, log.secrets, source);
  problems.throwIfAny();
  for (const slip of slipsInText(source, step.given)) log.warning(slip);
  return settings;
}

function checkStep({ values }: Inputs, outputs: readonly (string | undefined)[]): void {
  const problems = new Problems();
  if ((values.url?.length ?? 0) > 1)
    problems.add('url', 'is the base of `requests`, so it must be one URL');
  if (values.mask?.some((name) => !isMaskable(name, outputs)))
    problems.add('mask', 'expected names of outputs, not their values: body, or a capture');
  problems.throwIfAny();
}

/** Checks every entry of `requests`, or throws one `input` error with all that is wrong in them. */
export async function planEntries(reading: Reading, log: Log, vars: Vars): Promise<Step> {
  const step = await readInputs(reading);
  const settings = settleStep(step, reading, log);
  const { file, entries } = readEntries(step.values.requests ?? '');
  const planner = new EntryPlanner(step, vars, log);
  const planned: PlannedEntry[] = [];
  for (const entry of entries) planned.push(await planner.add(entry, labelOf(entry, file)));
  refuse(planner.mistakes, file);
  const bodyOutputs = planned.map((entry) => entry.settings.destinationProperty);
  checkStep(step, [...planner.captures.keys(), ...bodyOutputs]);
  planner.warn();
  return { settings, entries: planned };
}
