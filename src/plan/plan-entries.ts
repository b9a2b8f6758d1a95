import { lessOmitted } from '../inputs/declare.ts';
import type { Fill } from '../inputs/fill.ts';
import { Problems } from '../inputs/problems.ts';
import type { Settings } from '../inputs/settings.ts';
import { INPUTS, type Inputs } from '../inputs/table.ts';
import { isGlob } from '../inputs/uploads.ts';
import type { Log } from '../log/log.ts';
import { slipsInEmpty } from '../slips/empty-inputs.ts';
import { Mistake } from './entries/mistake.ts';
import { type Entry, readEntries, refuse } from './entries/read.ts';
import { inherit, type OwnInputs } from './inherit.ts';
import { fillFrom, type Reach } from './placeholders/fill.ts';
import { namesIn } from './placeholders/template.ts';
import { UNKNOWN_HOST } from './placeholders/url.ts';
import type { Vars } from './placeholders/vars.ts';
import type { Captures, EntryLabel, PlannedEntry, PlannedRequest } from './request.ts';
import { readOwnInputs, type Reading, requestFor, settle } from './settings.ts';
import { requestsForMatches, withAnyFilename } from './uploads.ts';
import { WrittenFiles } from './written-files.ts';

/** Fits wherever a capture can be checked before it is made: a URL, a body or a condition. */
const STAND_IN = { text: '1', isStandIn: true };

interface Draft {
  readonly settings: Settings;
  readonly requests: readonly PlannedRequest[];
  readonly mistakes: Mistake[];
}

const originOf = ({ protocol, host }: URL): string => `${protocol}//${host}`;

function labelOf({ name, line, inputs }: Entry, file: string | undefined): EntryLabel {
  const url = inputs.get('url')?.text.trim().replace(/\s+/g, ' ');
  return { name: name ?? url ?? `Line ${line}`, file, line };
}

/** An entry's empty inputs, less those that clear one of the step's. Only `none` drops a signature in silence. */
function idlyEmpty({ inputs }: Entry, step: Inputs): string[] {
  return [...inputs].flatMap(([name, { text }]) =>
    text.trim() || (step.given.has(name) && name !== 'signingKey') ? [] : name,
  );
}

/** Checks entries in order, since each may use what those before it capture and write. */
class EntryPlanner {
  readonly mistakes: Mistake[] = [];
  /** The position of the entry that makes each capture. */
  readonly captures = new Map<string, number>();
  readonly #lines: number[] = [];
  readonly #written = new WrittenFiles();
  readonly #typedOrigins = new Set<string>();
  readonly #warnings = new Map<string, number>();
  readonly #step: Inputs;
  readonly #reach: Reach;
  readonly #log: Log;

  constructor(step: Inputs, vars: Vars, log: Log) {
    this.#step = step;
    this.#reach = { vars, base: step.values.url?.[0] };
    this.#log = log;
  }

  async add(entry: Entry, label: EntryLabel): Promise<PlannedEntry> {
    const typedNames = [...entry.inputs.values()].flatMap(({ text }) => namesIn(text));
    const uses = [...new Set(typedNames)].filter((name) => this.captures.has(name));
    const needs = new Set(uses.flatMap((name) => this.captures.get(name) ?? []));
    const waitsFor = (writers: number[]): boolean => writers.map((at) => needs.add(at)).length > 0;
    const draft = await this.#draft(entry, label, {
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
    const capture: Reach['capture'] = (name) => {
      const captured = captures.get(name);
      return captured && { text: captured.text, captured };
    };
    const { requests, mistakes } = await this.#draft(entry, label, { capture });
    refuse(mistakes, label.file);
    this.warn();
    return requests;
  }

  async #draft(entry: Entry, label: EntryLabel, reach: Partial<Reach>): Promise<Draft> {
    const texts: ReadonlyMap<string, { text: string; line: number }> = entry.inputs;
    const source = lessOmitted(INPUTS, (name) => texts.get(name)?.text ?? '');
    const problems = new Problems();
    const surroundings = { source, problems, reach: { ...this.#reach, ...reach } };
    const hasGlob = this.#hasGlob(entry, fillFrom(surroundings.reach));
    const fill = fillFrom(hasGlob ? withAnyFilename(surroundings) : surroundings.reach);
    const own = await readOwnInputs([...entry.inputs.keys()], source, problems, fill);
    const aim = (values: OwnInputs['values']): Omit<Draft, 'mistakes'> =>
      this.#aim(
        { ...own, values: { ...own.values, ...values } },
        { source, fill, problems, log: this.#log },
        Boolean(reach.isAwaited),
      );
    const { settings, requests: plain } = aim({});
    const matches = settings.uploadFile?.matches;
    const aimed = matches
      ? await requestsForMatches(matches, surroundings, (values) => aim(values).requests)
      : plain;
    const requests = aimed.map((request) => ({ ...request, entry: label }));

    if (label.file && [...texts.values()].some(({ text }) => text.includes('${{')))
      problems.warnings.add('the $ before {{ }} is sent as it is; a placeholder has none.');
    for (const warning of [
      ...slipsInEmpty(idlyEmpty(entry, this.#step), INPUTS),
      ...problems.warnings,
    ])
      if (!this.#warnings.has(warning)) this.#warnings.set(warning, entry.line);
    const mistakes = problems.found.map(
      ({ input, text }) => new Mistake(texts.get(input)?.line ?? entry.line, text),
    );
    return { settings, requests, mistakes };
  }

  #hasGlob({ inputs }: Entry, fill: Fill): boolean {
    const own = inputs.get('uploadFile');
    if (own) return isGlob(own.text.trim(), fill);
    const hasOtherBody = inputs.has('body') || inputs.has('files');
    return !hasOtherBody && this.#step.values.uploadFile?.matches !== undefined;
  }

  /** A request for each URL, with those of the step's defaults that may go there. */
  #aim(own: OwnInputs, reading: Reading, isFirstDraft: boolean): Omit<Draft, 'mistakes'> {
    const urls = own.values.url ?? (own.given.has('url') ? [] : (this.#step.values.url ?? []));
    // Only the first draft has stand-ins, so every origin that it knows is one that was typed.
    if (isFirstDraft) for (const url of urls) this.#typedOrigins.add(originOf(url));

    const settingsFor = (isTrusted: boolean): Settings =>
      settle(inherit(this.#step, own, isTrusted), reading);
    const trusts = urls.map((url) => this.#trusts(url, isFirstDraft));
    const settings = settingsFor(trusts[0] ?? true);
    const opposite = new Set(trusts).size > 1 ? settingsFor(!trusts[0]) : settings;
    const requests = urls.map((url, at) =>
      requestFor(url, trusts[at] === trusts[0] ? settings : opposite),
    );
    return { settings, requests };
  }

  /** Whether the step's credentials, headers and query may go to a URL. */
  #trusts(url: URL, isFirstDraft: boolean): boolean {
    if (url.hostname === UNKNOWN_HOST) return isFirstDraft;
    const { base } = this.#reach;
    return base ? originOf(url) === originOf(base) : this.#typedOrigins.has(originOf(url));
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
      if (this.#reach.vars.has(key)) refuseAt('capture', `${name} is a var; choose another name`);
      else if (rival === undefined) this.captures.set(key, position);
      else if (rival !== position)
        refuseAt('capture', `${entryAt(rival)} captures ${name} too; choose another name`);
    }
    const rival = this.#written.add(position, settings);
    if (rival !== undefined)
      refuseAt('dest', `${entryAt(rival)} writes the same file; choose another, or a folder`);
  }
}

function checkStep({ values }: Inputs, outputs: readonly (string | undefined)[]): void {
  const problems = new Problems();
  if ((values.url?.length ?? 0) > 1)
    problems.add('url', 'is the base of `requests`, so it must be one URL');
  const known = new Set(['body', ...outputs].map((name) => name?.toLowerCase()));
  if (values.mask?.some((name) => !known.has(name.toLowerCase())))
    problems.add('mask', 'expected names of outputs, not their values: body, or a capture');
  problems.throwIfAny();
}

/** Checks every entry of `requests`, or throws one `input` error with all that is wrong in them. */
export async function planEntries(step: Inputs, vars: Vars, log: Log): Promise<PlannedEntry[]> {
  const { file, entries } = readEntries(step.values.requests ?? '');
  const planner = new EntryPlanner(step, vars, log);
  const planned: PlannedEntry[] = [];
  for (const entry of entries) planned.push(await planner.add(entry, labelOf(entry, file)));
  refuse(planner.mistakes, file);
  const bodyOutputs = planned.map(({ settings }) => settings.destinationProperty);
  checkStep(step, [...planner.captures.keys(), ...bodyOutputs]);
  planner.warn();
  return planned;
}
