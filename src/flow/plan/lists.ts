// The lists of a step: `setup`, and `requests` or each of its files. One error has the problems of all.
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { asTaskError, TaskError } from '../../base/errors.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { aroundFiles, lessSetup } from '../../features/suite/setup.ts';
import { linesOf, loadUploads, looksLikeGlob, mayBeGlob } from '../../features/upload/input.ts';
import { readEntries } from '../yaml/read.ts';
import type { InputSource } from '../../inputs/declare.ts';
import { Findings, type ParsedEntry, parseEntry } from './parse-entry.ts';
import { type ParsedList, planList } from './planner.ts';
import type { Step } from './request.ts';
import { type Planning, type Suite, suiteOf } from './suite.ts';
import type { ExportTemplates } from '../exports.ts';

const MOST_FILES_NAMED = 20;

/** A list, and the last error in it. `file` is set for a match of a glob. */
interface Source {
  readonly input: Findings['input'];
  readonly text: string;
  readonly file?: string;
  error?: TaskError;
}

type List = ParsedList & { readonly source: Source };

async function parseList(source: Source, suite: Suite): Promise<List> {
  const { file, entries } = readEntries(source.text, source.input);
  const findings = new Findings(source.input, file);
  const parsed: ParsedEntry[] = [];
  for (const entry of entries) {
    await suite.listen();
    parsed.push(await parseEntry(entry, suite, findings));
  }
  return { parsed, findings, source };
}

/** What is wrong in the step's own inputs is the same for each list. */
function refuseLists(sources: readonly Source[]): void {
  const distinct = new Map<string, { name: string; error: TaskError }>();
  for (const { file, error } of sources)
    if (error && !distinct.has(error.sentence))
      distinct.set(error.sentence, { name: file ? relative('.', file) : '', error });
  const all = [...distinct.values()];
  const [first] = all;
  if (!first) return;
  if (all.length === 1) throw first.error;
  const texts = all.map(({ name, error: { sentence } }) =>
    sentence.includes(name) ? sentence : `${name}: ${sentence}`,
  );
  const more = texts.length - MOST_FILES_NAMED;
  const lines = [...texts.slice(0, MOST_FILES_NAMED), ...(more > 0 ? [`And ${more} more.`] : [])];
  const title = `${texts.length} ${all.every(({ name }) => name) ? 'files' : 'lists'} are wrong:`;
  throw new TaskError('input', [title, ...lines].join('\n'), { at: first.error.at });
}

/** The files that `requests` names, if its lines are neither YAML nor URLs, but each a glob or a list's file. */
async function filesOf(requests: string, { log }: Suite): Promise<readonly string[] | undefined> {
  if (/^(-\s|[[#`])|:(\s|$|\/\/)/.test(requests) || existsSync(requests)) return undefined;
  const isFiles = (line: string): boolean => looksLikeGlob(line) || /\.(ya?ml|json)$/i.test(line);
  if (!mayBeGlob(requests) || !linesOf(requests).every(isFiles)) return undefined;
  const { expandGlobs } = await loadUploads();
  const problems = new Problems();
  const lines = linesOf(requests).map((line) => [line]);
  const glob = problems.noting('requests', () => expandGlobs(lines));
  problems.throwIfAny();
  if (glob?.note) log.info(glob.note);
  return glob?.files ?? [];
}

const noting = <T>(source: Source, work: Promise<T>): Promise<T | undefined> =>
  work.catch((thrown: unknown) => {
    const error = asTaskError(thrown);
    if (error.code !== 'input') throw error;
    source.error = error;
    return undefined;
  });

async function planEach(setup: string, requests: string, suite: Suite): Promise<Step[]> {
  const ofSetup: Source = { input: 'setup', text: setup };
  const shared = setup.trim() ? await noting(ofSetup, parseList(ofSetup, suite)) : undefined;
  const matches = await filesOf(requests.trim(), suite);
  const sources = lessSetup(matches ?? [requests], setup).map((text): Source => ({
    input: 'requests',
    text,
    file: matches && text,
  }));
  // A var is a secret from the start, even if only the last file makes it one.
  const files: List[] = [];
  for (const source of sources) {
    const list = await noting(source, parseList(source, suite));
    if (list) files.push(list);
  }
  suite.secrecy.markVars();
  // Without `setup`, each use of its captures would look like a mistake.
  if (ofSetup.error) refuseLists([ofSetup, ...sources]);
  const parts: Step[] = [];
  for (const list of shared ? aroundFiles(shared, files) : files) {
    const part = await noting(list.source, planList(list, suite));
    if (part) parts.push(part);
  }
  refuseLists([ofSetup, ...sources]);
  return parts;
}

/** Gives the parts of the step, in the order that they run. */
export async function planLists(
  typed: InputSource,
  planning: Planning,
  exports: ExportTemplates | undefined,
  signal: AbortSignal,
): Promise<Step[]> {
  const suite = suiteOf(planning, signal);
  const parts = await planEach(typed('setup'), typed('requests'), suite);
  const problems = new Problems();
  for (const idle of suite.idle.values()) if (idle) problems.addAll(idle);
  suite.secrecy.checkMask(problems);
  problems.throwIfAny();
  for (const warning of problems.warnings) suite.log.warning(warning);
  if (!typed('only').trim()) return parts;
  const { select } = await import('../../features/suite/only.ts');
  return select(typed('only'), parts, suite, exports);
}
