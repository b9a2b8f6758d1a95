// `setEnv` and `addPath`: what a step that passes hands to the later steps of its job.
import { statSync } from 'node:fs';
import { delimiter } from 'node:path';
import { onFile } from '../base/errors.ts';
import type { InputSource } from '../inputs/declare.ts';
import { KiB } from '../base/limits.ts';
import { parseList, parsePairs } from '../base/syntax/collections.ts';
import { Invalid, Problems } from '../base/syntax/problems.ts';
import { parsePath } from '../base/syntax/scalars.ts';
import {
  lookUp,
  type NameScope,
  nameOf,
  needsName,
  NO_NAMES,
  withNames,
} from '../base/templates/placeholder.ts';
import { inPath, inText, pathPart, withoutNull } from '../base/templates/places.ts';
import { type Piece, Reader, type Render, type Template } from '../base/templates/template.ts';
import { join, pendingFrom } from '../base/templates/value.ts';
import type { Pair } from '../base/text/url.ts';

export interface Exports {
  readonly env: readonly Pair[];
  /** In the order that they are to have in `PATH`. */
  readonly paths: readonly string[];
}

/** A variable of `setEnv` before anything is sent. */
export interface Foreseen {
  readonly name: string;
  /** The text of its value, cut wherever an answer is to fill something in. */
  readonly known: readonly string[];
  readonly isSecret: boolean;
}

/** Makes them known to later steps. */
export type Exporter = (exports: Exports) => void;

/** Linux starts no program with a longer variable, so every later step would fail. */
const LONGEST_VARIABLE = 128 * KiB - 1;
const RUNNERS_OWN =
  /^(NODE_OPTIONS|RUNNER_(ARCH|ENVIRONMENT|NAME|OS|TEMP|TOOL_CACHE|WORKSPACE)|GITHUB_((ACTIONS?|ACTOR|EVENT|REF|REPOSITORY|RUN|WORKFLOW)(_(ID|NAME|PATH|REF|TYPE|SHA|OWNER|NUMBER|ATTEMPT))?|(API|GRAPHQL|SERVER)_URL|(BASE|HEAD)_REF|ENV|JOB|OUTPUT|PATH|SHA|STATE|STEP_SUMMARY|WORKSPACE))$/i;
const HOLDS_FOLDER = /\{\{ *(dest|extract|root) *\}\}[\\/]/i;

interface Exported<T> extends Pick<Template<T>, 'placeholders' | 'reads'> {
  readonly typed: string;
  readonly fill: Piece;
  readonly render: Render<T>;
}

type Variable = Exported<Pair> & { readonly name: string };

export interface ExportTemplates {
  readonly setEnv: readonly Variable[];
  readonly addPath: readonly Exported<string>[];
}

function exported<T>(typed: string, parse: (text: string) => T, spell: typeof inText): Exported<T> {
  const reader = new Reader();
  const template = reader.template(reader.text(typed, parse, spell));
  return { ...template, typed, fill: new Reader().piece(typed) };
}

function parseVariable([name, typed]: Pair, earlier: Set<string>): Variable {
  // The name is not quoted: it may be a piece of a secret of several lines.
  if (!/^[a-z_][\w.-]*$/i.test(name))
    throw new Invalid('expected a name of letters, digits and "_", with no placeholder in it');
  if (/^path$/i.test(name)) throw new Invalid('to put a folder on PATH, use `addPath`');
  if (RUNNERS_OWN.test(name)) throw new Invalid(`the runner lets no step set ${name}`);
  if (earlier.has(name)) throw new Invalid(`${name} is set twice; keep one`);
  earlier.add(name);
  const checked = (value: string): Pair => {
    if (value.includes('\0')) throw new Invalid(`the value of ${name} holds a NUL character`);
    if (Buffer.byteLength(`${name}=${value}`) > LONGEST_VARIABLE)
      throw new Invalid(`the value of ${name} is over 128 KiB; save it in a file, with \`dest\``);
    return [name, value];
  };
  const spell: typeof inText = HOLDS_FOLDER.test(typed)
    ? (filled) => join(withoutNull(filled), pathPart)
    : inText;
  return { name, ...exported(typed, checked, spell) };
}

function folderAt(text: string): string {
  if (!text) throw new Invalid('a folder is empty; is the variable set?');
  const folder = parsePath(text);
  if (folder.includes(delimiter))
    throw new Invalid(`${folder} holds "${delimiter}", which parts PATH; give one folder a line`);
  const stats = onFile('use', folder, () => statSync(folder, { throwIfNoEntry: false }));
  if (stats?.isDirectory()) return folder;
  throw new Invalid(stats ? `${folder} is a file, not a folder` : `there is no folder ${folder}`);
}

/** The two inputs, unless both are empty. `canExport` says whether there is a runner. */
export function readExports(source: InputSource, canExport: boolean): ExportTemplates | undefined {
  const given = ['setEnv', 'addPath'].filter((input) => source(input).trim());
  if (given.length === 0) return undefined;
  const problems = new Problems();
  for (const input of canExport ? [] : given)
    problems.add(
      input,
      `works only in an action on a runner; in a shell, use what --json prints${input === 'setEnv' ? ', or --dotenv FILE' : ''}`,
    );
  const names = new Set<string>();
  const declare = (pair: Pair): Variable => parseVariable(pair, names);
  const parseFolder = (typed: string) => exported(typed, folderAt, inPath);
  const setEnv = problems.noting('setEnv', () => parsePairs(source('setEnv'), declare));
  const addPath = problems.noting('addPath', () => parseList(source('addPath'), parseFolder));
  problems.throwIfAny();
  return { setEnv: setEnv ?? [], addPath: addPath ?? [] };
}

/** Refuses, before anything is sent, each name in which `problemWith` finds a fault. */
export function checkExports(
  templates: ExportTemplates,
  problemWith: (name: string) => string | undefined,
  vars = NO_NAMES,
): void {
  const problems = new Problems();
  const scope: NameScope = {
    ...withNames(vars, (name) => (problemWith(name) ? undefined : pendingFrom('here'))),
    // The step may yet write any file.
    isEarly: true,
    writerOf: () => templates,
  };
  for (const input of ['setEnv', 'addPath'] as const) {
    for (const placeholder of templates[input].flatMap(({ placeholders }) => placeholders)) {
      const name = nameOf(placeholder, (one) => !problemWith(one));
      const problem = problemWith(name);
      if (problem && needsName(placeholder)) problems.add(input, `{{${name}}} ${problem}`);
      else problems.noting(input, () => lookUp(placeholder, scope));
    }
  }
  problems.throwIfAny();
}

/** It throws if anything is wrong, so that all is handed over or nothing. */
export function renderExports({ setEnv, addPath }: ExportTemplates, scope: NameScope): Exports {
  const problems = new Problems();
  const all = <T>(input: string, templates: readonly Exported<T>[]): T[] =>
    templates
      .map(({ render }) => problems.noting(input, () => render(scope)))
      .filter((value) => value !== undefined);
  const exports = { env: all('setEnv', setEnv), paths: all('addPath', addPath) };
  problems.throwIfAny();
  return exports;
}

/** Values stay out of the log. */
export function describeExports({ env, paths }: Exports): string {
  return [
    ...(env.length > 0 ? [`Set for later steps: ${env.map(([name]) => name).join(', ')}`] : []),
    ...paths.map((folder) => `Added to PATH: ${folder}`),
  ].join('\n');
}
