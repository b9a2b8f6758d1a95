import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { onFile } from '../../base/errors.ts';
import type { Contents } from '../pack/contents.ts';
import { pairsIn, takeAll, type Typed } from '../../base/syntax/collections.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import type { FileUse, NameScope } from '../../base/templates/placeholder.ts';
import { disguised, numbered } from '../../base/templates/disguise.ts';
import { inMessage, inPath, inText } from '../../base/templates/places.ts';
import { awaits, type Piece, type Reader, type Render } from '../../base/templates/template.ts';
import { type Filled, isPending } from '../../base/templates/value.ts';
import { parseJson } from '../../base/text/json.ts';
import { hasWildcard, parseReadableFile } from '../../inputs/files.ts';
import type * as Globs from './file-body.ts';
import { parseHeaderValue } from '../../inputs/headers.ts';
import type { FormFile, SentFile } from './file-body.ts';

/** The file that is a request's body. */
export interface UploadSource extends SentFile {
  /** If it is a glob's match, all of them. Each has a request of its own. */
  readonly matches?: readonly string[];
  /** The folder below which the matches keep their paths. */
  readonly root?: string;
  /** What the log says of the glob. */
  readonly note?: string;
  /** If it is an archive that is yet to be made. `path` then only gives it a name. */
  readonly packed?: Packed;
  /** Its name for the log, if `path` is temporary. */
  readonly shownAs?: string;
}

interface Packed {
  /** The lines that choose the files. */
  readonly lines: string;
  /** As they were when the request was planned. */
  readonly contents: Contents;
  readonly listAgain: () => Contents;
}

type Options = Pick<FormFile, 'type' | 'filename'>;

const OPTION_START = /;\s*(?:type|filename)\s*=/i;
/** A value runs to the next option, so that a type may have a charset. Quotes protect it. */
const OPTION = /;\s*(type|filename)\s*=\s*(?:"([^"]*)"\s*|(.*?))(?=;\s*(?:type|filename)\s*=|$)/gis;

function parseOptions(typed: string, reader: Reader): (scope: NameScope) => Options {
  const renders: Partial<Record<keyof Options, Render<string>>> = {};
  const [outline, restore] = numbered(typed);
  for (const [, word = '', quoted, bare = ''] of outline.matchAll(OPTION)) {
    const name = word.toLowerCase() === 'type' ? 'type' : 'filename';
    if (name in renders) throw new Invalid(`;${name}= stands twice; keep one`);
    const value = restore(quoted ?? bare.trimEnd());
    renders[name] =
      name === 'type'
        ? parseHeaderValue(value, reader)
        : reader.text(value, (text) => {
            // In quotes, an empty name is meant: the part is then a plain field.
            if (text || quoted === '') return text;
            throw new Invalid('the name after ;filename= is missing');
          });
  }
  return (scope) => {
    const [type, filename] = [renders.type?.(scope), renders.filename?.(scope)];
    if (type !== undefined && !/^[\w.+-]+\/[\w.+-]+\s*(;|$)|\{\{/.test(type))
      throw new Invalid('expected a media type after ;type=, such as application/zip');
    return { type, filename };
  };
}

/** One line is a path whatever it starts with, unless it is a JSON array of them. */
export function linesOf(typed: string): string[] {
  const json = parseJson(typed);
  if (Array.isArray(json) && json.every((item) => typeof item === 'string')) return json;
  if (!typed.includes('\n')) return [typed];
  const lines = typed.split('\n').map((line) => line.trim().replace(/^-\s+/, ''));
  return lines.filter((line) => line && !line.startsWith('#'));
}

/** Only what was typed makes a glob, never a placeholder's value. */
export function looksLikeGlob(typed: string): boolean {
  // The ? of a long path on Windows is no wildcard.
  return typed.startsWith('!') || hasWildcard(typed.replace(/^\\\\\?\\/, ''));
}

const exists = (line: Filled): boolean => existsSync(parsePath(inPath(line)));

/** The files of some lines. Only a glob has a `root`. */
type Files = Pick<Globs.Matches, 'files' | 'byLine'> & Partial<Globs.Matches>;

interface Lines {
  readonly filled: readonly Filled[];
  readonly isGlob: boolean;
}

/** One path, or globs. Several lines count as a glob, and so does no path that exists as typed. */
function parseLines(typed: readonly string[], reader: Reader, globs: typeof Globs): Render<Lines> {
  const pieces = typed.map((line) => reader.piece(line));
  const isGlob = ([only = [], ...more]: readonly Filled[]): boolean =>
    more.length > 0 || (typed.some(looksLikeGlob) && !exists(only));
  const pathsOf = (lines: readonly Filled[]): FileUse[] =>
    isGlob(lines)
      ? lines.flatMap((line, at) => (typed[at]?.startsWith('!') ? [] : globs.filesOfGlob(line)))
      : lines.map((line) => ({ path: parsePath(inPath(line)) }));
  // What is packed may be a folder, and then every file in it is read.
  const usesOf = (lines: readonly Filled[], { pack }: NameScope): FileUse[] =>
    pathsOf(lines).map((use) => (pack === undefined ? use : { fits: () => true, ...use }));
  const linesIn = (scope: NameScope): Filled[] => pieces.map((fill) => fill(scope));
  reader.reads((scope) => usesOf(linesIn(scope), scope));
  return (scope) => {
    const lines = linesIn(scope);
    if (usesOf(lines, scope).some((use) => awaits(scope, use)) || lines.some(isPending))
      return undefined;
    return { filled: lines, isGlob: isGlob(lines) };
  };
}

function filesOf({ filled, isGlob }: Lines, globs: typeof Globs, cure = ''): Files {
  if (isGlob) return globs.expandGlobs(filled);
  const path = parseReadableFile(inPath(filled[0] ?? []), `; for the files in it, add /**${cure}`);
  return { files: [path], byLine: [[path]] };
}

function archiveOf({ filled, isGlob }: Lines, globs: typeof Globs, format: string): UploadSource {
  if (!isGlob) {
    const text = inPath(filled[0] ?? []);
    if (!text) throw new Invalid('the path is missing');
    const path = parsePath(text);
    if (!onFile('read', path, () => statSync(path)).isDirectory())
      throw new Invalid(`\`pack\` takes a folder or globs, and ${path} is neither`);
  }
  const listAgain = (): Contents => globs.contentsOf(filled, format);
  const packed = { lines: filled.map(inMessage).join('\n'), contents: listAgain(), listAgain };
  return { path: packed.contents.path, root: dirname(packed.contents.path), packed };
}

/** Whether the text of `uploadFile` may stand for several files. */
export const mayBeGlob = (typed: string): boolean =>
  typed.includes('\n') || linesOf(typed).length > 1 || linesOf(typed).some(looksLikeGlob);

/** Globs and media types take libraries, which a step that sends no file need not load. */
export const loadUploads = () => import('./file-body.ts');

export async function parseUpload(
  typed: string,
  reader: Reader,
  forFolder = ', or set `pack`',
): Promise<Render<UploadSource>> {
  const lines = existsSync(typed) ? [typed] : linesOf(typed);
  const globs = await loadUploads();
  const render = parseLines(lines, reader, globs);
  return (scope) => {
    const known = render(scope);
    if (!known || scope.pack === '') return undefined;
    if (scope.pack) return archiveOf(known, globs, scope.pack);
    const { files, root, note } = filesOf(known, globs, forFolder);
    const [path] = files;
    return path === undefined ? undefined : { path, ...(root && { matches: files, root, note }) };
  };
}

/** A file may have `;type=` in its very name. */
function splitOptions(typed: string): [path: string, options: string] {
  const start = disguised(typed).search(OPTION_START);
  if (start < 0 || existsSync(typed)) return [typed, ''];
  return [typed.slice(0, start).trimEnd(), typed.slice(start)];
}

interface Part {
  readonly name: string;
  readonly path: string;
  readonly field: Piece;
  readonly options: (scope: NameScope) => Options;
}

/**
 * Each line has a field, and a path or a glob that `;type=` and `;filename=` may follow. A line
 * with `!` takes from those of its field.
 */
export async function parseFormFiles(typed: Typed, reader: Reader): Promise<Render<FormFile[]>> {
  const places = pairsIn(typed);
  const parts = takeAll(
    places.map(([place, take]) => [
      place,
      (): Part => {
        const [name, line] = take();
        const [path, options] = splitOptions(line);
        if (path.startsWith('@') && existsSync(path.slice(1)) && !existsSync(path))
          throw new Invalid('write the path without the @');
        return { name, path, field: reader.piece(name), options: parseOptions(options, reader) };
      },
    ]),
  );
  const globs = await loadUploads();
  const excludes = ({ path }: Part): boolean => path.startsWith('!') && !existsSync(path);
  const sifted = new Set(parts.filter(excludes).map(({ name }) => name));
  const renders = parts.map((part) => {
    // The lines of a field count together only if one of them excludes.
    const group = sifted.has(part.name) ? parts.filter(({ name }) => name === part.name) : [part];
    const at = group.filter((one) => !excludes(one)).indexOf(part);
    if (at < 0 && group[0] !== part) return () => [];
    const render = parseLines(
      group.map(({ path }) => path),
      reader,
      globs,
    );
    return (scope: NameScope): FormFile[] => {
      const known = render(scope);
      const { byLine, note }: Partial<Files> = known ? filesOf(known, globs) : {};
      const own = { field: inText(part.field(scope)), ...part.options(scope), note };
      return (byLine?.[at] ?? []).map((path) => ({ ...own, path }));
    };
  });
  return (scope) =>
    takeAll(renders.map((render, at) => [places[at]?.[0] ?? '', () => render(scope)])).flat();
}
