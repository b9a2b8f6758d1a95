// Orders the entries of a list by what they read and write, and checks all that is known before any is sent.
import type { InputName } from '../../inputs/table.ts';
import { pathFrom } from '../../base/files/relative-path.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { isGenerated, withGenerated } from '../../base/templates/generated.ts';
import {
  nameOf,
  type NameScope,
  needsName,
  type Placeholder,
  withNames,
} from '../../base/templates/placeholder.ts';
import { filesRead, type Template } from '../../base/templates/template.ts';
import { pendingFrom } from '../../base/templates/value.ts';
import { checkFields, checkGuard, isKnown, unmetIn } from './guard.ts';
import { readDefaults } from './inherit.ts';
import { cureForItem, type ItemScope, ofItem } from '../../features/loop/loop.ts';
import { type Findings, type ParsedEntry, placeholdersOf } from './parse-entry.ts';
import { type EntryTemplate, type Rendered, renderEntry } from './render.ts';
import type { Captures, PlannedEntry, Step, Writer } from './request.ts';
import type { PlannedRequest } from '../../inputs/settings.ts';
import { givenIn } from './inputs.ts';
import { settleDefaults } from '../../inputs/rules/settle.ts';
import { type Place, Places, placesOf } from './written-files.ts';
import type { Suite } from './suite.ts';
import { refuseOverwrites } from '../../features/upload/matches.ts';

const FROM_SERVER = pendingFrom('server');
const CURE = 'declare it in `vars`, or capture it in an earlier entry';
const SAYS_WHO: readonly InputName[] = ['token', 'username', 'password', 'headers'];

/** A mirror of one file would be saved under the name of another. A checksum would notice. */
function refuseSharedMirrors(
  requests: readonly PlannedRequest[],
  problems: Problems,
  mirrored: Map<string, string>,
): void {
  for (const { url, settings } of requests) {
    for (const { href } of settings.checksum ? [] : settings.mirrors) {
      if ((mirrored.get(href) ?? url.href) !== url.href)
        problems.add(
          'mirrors',
          'one mirror cannot stand for several URLs; give each entry or item its own',
        );
      mirrored.set(href, url.href);
    }
  }
}

/** The entries of one part of the step, and what they know of the other parts. */
export interface ParsedList {
  readonly role?: Step['role'];
  readonly parsed: readonly ParsedEntry[];
  readonly findings: Findings;
  /** The entries of `setup` that run before these. */
  readonly before?: readonly ParsedEntry[];
  /** The entries of other parts that may use the captures of these. */
  readonly after?: readonly ParsedEntry[];
}

/** A list whose entries are taken in order, since each may use what those before it capture and write. */
interface Planner extends Omit<NonNullable<EntryTemplate['list']>, 'isReady'> {
  readonly suite: Suite;
  readonly findings: Findings;
  /** The position of the list's first entry. */
  readonly start: number;
  /** What is wrong in the step's own inputs. */
  readonly ofStep: Problems;
  /** For each name that is captured so far, the position of the first entry that does so, and of those that its user must wait for. */
  readonly captures: Map<string, { first: number; makers: number[] }>;
  /** The URL that each mirror stands for. */
  readonly mirrored: Map<string, string>;
  readonly read: Places;
}

function scopeOf({ suite, defaults }: Planner, position: number, captures: Captures): NameScope {
  return {
    ...withNames(suite.vars, captures),
    cure: (name) => cureForItem(name) + CURE,
    base: defaults.values.url?.[0],
    writerOf: (file) => suite.written.writersOf(file).findLast((one) => one.position < position),
  };
}

/**
 * Renders the entry, or each of its items, with what is known before any entry has run.
 * Gives what it reads, itself or through the step's inputs, and the earlier entries that read what it writes.
 */
async function checkEntry(
  { suite, findings, start, ofStep, mirrored, read }: Planner,
  { typed, own, guard, loop }: ParsedEntry,
  template: EntryTemplate,
  early: NameScope,
  writer: Writer,
) {
  const problems = new Problems();
  const whole = withGenerated(loop?.anyItem(early) ?? early);
  const lines = problems.noting('if', () => checkGuard(guard?.lines ?? [], whole)) ?? [];
  const usedIn = (input: string) => own.get(input as InputName)?.placeholders ?? [];
  // Where vars alone leave an entry out, its inputs that hold those vars need not fit.
  const sparing = lines
    .filter((line) => isKnown(line, whole) && problems.noting('if', () => unmetIn([line], whole)))
    .flatMap((line) => line.placeholders.map((one) => nameOf(one, early.get)));

  const [placeholders, writers] = [new Set<Placeholder>(), new Set<Writer>()];
  const targets = new Map<string, string>();
  const places: [Place, ItemScope][] = [];
  const noteReads = (reader: Pick<Template<unknown>, 'reads'>, scope: NameScope): void => {
    for (const file of filesRead(reader, scope)) {
      read.add(writer, file);
      for (const found of suite.written.writersOf(file)) writers.add(found);
    }
  };
  if (loop) noteReads(loop, withGenerated(early));
  let first: Rendered | undefined;
  const used = [...own.keys()].flatMap(usedIn);
  for (const scope of loop?.knownItems(early, lines, problems, used) ?? [early]) {
    await suite.listen();
    const rendered = await renderEntry(template, scope);
    first ??= rendered;
    refuseOverwrites(rendered.requests, rendered.problems, targets);
    refuseSharedMirrors(rendered.requests, rendered.problems, mirrored);
    for (const line of lines) noteReads(line, scope);
    for (const one of rendered.templates) {
      for (const placeholder of one.placeholders) placeholders.add(placeholder);
      noteReads(one, scope);
    }
    for (const place of placesOf(rendered.settings)) places.push([place, scope]);
    ofStep.addAll(rendered.inherited);
    for (const name of rendered.taken) {
      const idle = rendered.problems.idle.get(name);
      if (!idle || !suite.idle.has(name)) suite.idle.set(name, idle);
    }
    const found = rendered.problems.found
      .filter(({ input }) => !usedIn(input).some((one) => sparing.includes(nameOf(one, early.get))))
      .map(({ input, text }) => ({ input, text: ofItem(text, scope, usedIn(input)) }));
    findings.note(typed, { found, warnings: rendered.problems.warnings });
    if (found.length > 0) break;
  }
  for (const [place, scope] of places) {
    const isOpen = place.path.includes('{{');
    // Another list has captures of its own. What is in doubt here is settled when the file is claimed.
    const isLost = (one: Writer) =>
      !isOpen && !writer.isGuarded && !one.isGuarded && !one.isScratch(place.path);
    const rival = suite.written
      .add(writer, place)
      .find((one) => one.position >= start || isLost(one));
    if (!rival || (loop && isOpen)) continue;
    const { line, file, isSetup } = rival.label;
    const list = file ? pathFrom('.', file) : isSetup ? '`setup`' : '`requests`';
    const where = rival.position < start ? `${line} of ${list}` : line;
    const other = rival === writer ? 'another item' : `the entry on line ${where}`;
    const problem = `${other} writes the same file; choose another, or a folder`;
    problems.add('dest', ofItem(problem, scope, usedIn('dest')));
  }
  findings.note(typed, problems);
  if (!first) throw new Error('The entry was not rendered');
  const readers = new Set(places.flatMap(([place]) => read.readersOf(place)));
  readers.delete(writer);
  return { first, placeholders, writers: [...writers], readers };
}

/** What is left to do once the entries before it have run. `known` are its requests, if they depend on none. */
function atItsTurn(
  { suite, findings }: Planner,
  { typed, guard, loop }: ParsedEntry,
  template: EntryTemplate,
  scopeWith: (captures: Captures) => NameScope,
  known: readonly PlannedRequest[] | undefined,
): Pick<PlannedEntry, 'guard' | 'plan' | 'items'> {
  const report = (problems: Problems): void => {
    findings.report(suite.log, findings.place(typed, problems));
  };
  const refusing = <T>(input: string, read: () => T): T | undefined => {
    const problems = new Problems();
    const value = problems.noting(input, read);
    report(problems);
    return value;
  };
  const requestsIn = async (scope: NameScope, targets = new Map<string, string>()) => {
    const { requests, problems, inherited } = await renderEntry(template, scope);
    refuseOverwrites(requests, problems, targets);
    refuseSharedMirrors(requests, problems, targets);
    inherited.throwIfAny();
    report(problems);
    return requests;
  };
  const lines = guard?.lines ?? [];
  const unmet = (captures: Captures): string | undefined => {
    const scope = withGenerated(scopeWith(captures));
    const ofEntry = lines.filter((line) => !loop?.isAbout(line, scope));
    checkFields(ofEntry, [scope]);
    return unmetIn(ofEntry, scope);
  };
  return {
    guard: guard && { ...guard, unmet: (captures) => refusing('if', () => unmet(captures)) },
    plan: async (captures) => known ?? requestsIn(scopeWith(captures)),
    items:
      loop &&
      ((captures, sender) => loop.run(scopeWith(captures), lines, refusing, requestsIn, sender)),
  };
}

async function planEntry(planner: Planner, entry: ParsedEntry): Promise<PlannedEntry> {
  const { suite, start, captures, defaults, handedOn } = planner;
  const { label, own, guard, loop } = entry;
  const isScratch = (path: string): boolean =>
    planner.read.readersOf({ path }).some(({ position }) => position > writer.position);
  const writer: Writer = { label, position: suite.size++, isGuarded: Boolean(guard), isScratch };
  const scopeWith = (known: Captures): NameScope => scopeOf(planner, writer.position, known);
  const isEarlier = (name: string): boolean =>
    (captures.get(name)?.first ?? Infinity) < writer.position;
  const pending: Captures = (name) => (isEarlier(name) ? FROM_SERVER : undefined);
  const early = { ...scopeWith(pending), isEarly: true };
  const nameIn = (one: Placeholder): string => nameOf(one, early.get);
  const isReady = ({ placeholders }: Template<unknown>): boolean =>
    placeholders
      .filter(needsName)
      .map(nameIn)
      .every((name) => isGenerated(name) || early.get(name));
  const template = { ...suite, own, list: { defaults, handedOn, isReady } };
  const checked = await checkEntry(planner, entry, template, early, writer);
  const { first, placeholders, writers, readers } = checked;

  const read = [...placeholders, ...(loop?.placeholders ?? [])];
  const names = read.map(nameIn);
  const reads = names.concat(guard?.lines.flatMap((line) => line.placeholders.map(nameIn)) ?? []);
  const needs = new Set([
    ...reads.flatMap((name) => captures.get(name)?.makers ?? []),
    ...[...writers, ...readers].map(({ position }) => position).filter((at) => at >= start),
  ]);
  for (const name of entry.captures) {
    const { first = writer.position, makers = [] } = captures.get(name) ?? {};
    // To wait for this entry is to wait for those that it needs.
    const others = makers.filter((position) => !needs.has(position));
    captures.set(name, { first, makers: [...others, writer.position] });
  }
  const about = new Map([...own].filter(([input]) => !SAYS_WHO.includes(input)));
  const subjects = placeholdersOf({ ...entry, own: about }).map(nameIn);
  const isComplete =
    !loop && !names.some(isEarlier) && writers.length === 0 && !names.some(isGenerated);
  return {
    label,
    settings: first.settings,
    needs: [...needs].map((position) => position - start),
    writers,
    isScratch,
    uses: [...new Set(read.filter(needsName).map(nameIn).filter(isEarlier))],
    links: { captures: entry.captures, reads, subjects },
    outline: async () => {
      const { outlinesOf } = await import('../../features/dry-run/outlines.ts');
      return outlinesOf(template, early, guard?.lines, loop);
    },
    ...atItsTurn(planner, entry, template, scopeWith, isComplete ? first.requests : undefined),
  };
}

/** Checks every entry of a list, or throws one `input` error with all that is wrong in them. */
export async function planList(
  { role, parsed, findings, before = [], after = [] }: ParsedList,
  suite: Suite,
): Promise<Step> {
  const { step, env, log, setupUrls, size: start } = suite;
  const captured = new Set([...before, ...parsed, ...after].flatMap(({ captures }) => captures));
  const read = [...parsed, ...after]
    .flatMap(placeholdersOf)
    .map((one) => nameOf(one, (name) => captured.has(name)));
  const typedUrls = role === 'setup' ? setupUrls : new Map(setupUrls);
  const defaults = await readDefaults(suite, captured, typedUrls);
  const ofSetup = before.flatMap(({ captures }) => captures);
  const planner: Planner = {
    suite,
    findings,
    start,
    defaults,
    handedOn: new Set(read),
    ofStep: new Problems(),
    captures: new Map(ofSetup.map((name) => [name, { first: -1, makers: [] }])),
    mirrored: new Map(),
    read: new Places(),
  };
  const entries: PlannedEntry[] = [];
  for (const entry of parsed) entries.push(await planEntry(planner, entry));
  planner.ofStep.throwIfAny();
  findings.report(log);
  const settings = settleDefaults({ values: defaults.values, given: givenIn(step), env });
  return { role, settings, start, entries };
}
