import { existsSync } from 'node:fs';
import { parsePairs, type Typed } from '../syntax/collections.ts';
import { parseReadableFile } from './files.ts';
import type { Fill } from '../syntax/fill.ts';
import { parseHeaderValue } from './headers.ts';
import { hasWildcard } from './patterns.ts';
import { Invalid } from '../syntax/problems.ts';
import { parsePath } from '../syntax/scalars.ts';

/** The file that is a request's body. */
export interface UploadSource {
  readonly path: string;
  /** If it is a glob's match, all of them. Each has a request of its own. */
  readonly matches?: readonly string[];
  /** The glob's fixed folders. */
  readonly root?: string;
}

/** One file of a multipart body. */
export interface FormFile {
  readonly field: string;
  readonly path: string;
  readonly type?: string;
  readonly filename?: string;
}

type Options = Pick<FormFile, 'type' | 'filename'>;

const OPTION_START = /;\s*(?:type|filename)\s*=/i;
/** A value runs to the next option, so that a type may have a charset. Quotes protect it. */
const OPTION = /;\s*(type|filename)\s*=\s*(?:"([^"]*)"\s*|(.*?))(?=;\s*(?:type|filename)\s*=|$)/gis;

function parseOptions(typed: string, fill: Fill): Options {
  const options: { type?: string; filename?: string } = {};
  for (const [, word = '', quoted, bare = ''] of typed.matchAll(OPTION)) {
    const name = word.toLowerCase() === 'type' ? 'type' : 'filename';
    if (name in options) throw new Invalid(`;${name}= stands twice; keep one`);
    const value = quoted ?? bare.trimEnd();
    options[name] = name === 'type' ? parseHeaderValue(value, fill) : fill.text(value);
  }
  if (options.type !== undefined && !/^[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(options.type))
    throw new Invalid('expected a media type after ;type=, such as application/zip');
  if (options.filename === '') throw new Invalid('the name after ;filename= is missing');
  return options;
}

function existsAsTyped(typed: string, fill: Fill): boolean {
  return existsSync(parsePath(fill.pathToWrite(typed)));
}

/** Only what was typed makes a glob, never a placeholder's value. */
export function isGlob(typed: string, fill: Fill): boolean {
  try {
    // The ? of a long path on Windows is no wildcard.
    return hasWildcard(typed.replace(/^\\\\\?\\/, '')) && !existsAsTyped(typed, fill);
  } catch {
    // It is read as a plain path then, which reports what is wrong.
    return false;
  }
}

const loadGlob = () => import('./glob.ts');

/** The one file of a plain path; none while it is awaited. */
function fileAt(typed: string, fill: Fill): string[] {
  const path = fill.pathToRead(typed);
  return path === undefined ? [] : [parseReadableFile(path, '; for the files in it, add /**')];
}

export async function parseUpload(typed: string, fill: Fill): Promise<UploadSource | undefined> {
  const glob = isGlob(typed, fill) ? (await loadGlob()).expandGlob(typed, fill) : undefined;
  const [path] = glob?.files ?? fileAt(typed, fill);
  return path === undefined
    ? undefined
    : { path, ...(glob && { matches: glob.files, root: glob.root }) };
}

function splitOptions(typed: string, fill: Fill): [path: string, options: string] {
  const start = typed.search(OPTION_START);
  if (start < 0 || existsAsTyped(typed, fill)) return [typed, ''];
  const whole = parsePath(fill.pathToWrite(typed));
  if (fill.awaitsFiles((path) => path === whole)) return [typed, ''];
  return [typed.slice(0, start).trimEnd(), typed.slice(start)];
}

/** Each line has a field, and a path or a glob that `;type=` and `;filename=` may follow. */
export async function parseFormFiles(text: Typed, fill: Fill): Promise<FormFile[]> {
  const globs = parsePairs(text, ([, typed]) => isGlob(splitOptions(typed, fill)[0], fill));
  const library = globs.includes(true) ? await loadGlob() : undefined;
  return parsePairs(text, ([name, line]) => {
    const [typed, options] = splitOptions(line, fill);
    if (typed.startsWith('@') && existsAsTyped(typed.slice(1), fill) && !existsAsTyped(typed, fill))
      throw new Invalid('write the path without the @');
    const paths =
      library && isGlob(typed, fill) ? library.expandGlob(typed, fill).files : fileAt(typed, fill);
    if (!fill.isKnown(name) || !fill.isKnown(options)) return [];
    const part = { field: fill.text(name), ...parseOptions(options, fill) };
    return paths.map((path) => ({ ...part, path }));
  }).flat();
}
