// Finds the files of a glob, one folder at a time, in the same way on every system.
import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { onFile } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { parseReadableFile } from './files.ts';
import type { Fill } from '../syntax/fill.ts';
import { globMatcher } from './matcher.ts';
import { hasWildcard, PLACEHOLDER_SHAPE } from './patterns.ts';
import { Invalid } from '../syntax/problems.ts';
import { parsePath } from '../syntax/scalars.ts';

const OPTIONS = {
  posix: true,
  windows: false,
  noextglob: true,
  nonegate: true,
  fastpaths: false,
  flags: 's',
};

/** What stands between two slashes. */
interface Segment {
  /** As a name. */
  text: string;
  /** For the library, with all escaped that stands for itself. */
  glob: string;
  /** Without the values of its placeholders. */
  typed: string;
}

const literally = (text: string): string => text.replace(/[\\*?[\]{}()|!,"+^-]/g, '\\$&');

function segmentsOf(typed: string, fill: Fill): Segment[] {
  const segments: Segment[] = [];
  let open: Segment = { text: '', glob: '', typed: '' };
  for (const [index, piece] of typed.split(PLACEHOLDER_SHAPE).entries()) {
    const isValue = index % 2 === 1;
    const separator = isValue && sep === '/' ? '/' : /[\\/]/;
    for (const [at, text] of (isValue ? fill.pathPart(piece) : piece).split(separator).entries()) {
      if (at > 0) {
        segments.push(open);
        open = { text: '', glob: '', typed: '' };
      }
      open.text += text;
      open.typed += isValue ? '_' : text;
      // The library would read these as a regular expression's, or as a range.
      open.glob += isValue ? literally(text) : text.replace(/[()|"+]|\{[^{},]*\}/g, literally);
    }
  }
  return [...segments, open];
}

/** Splits off the folder where the search starts. One that exists as typed is no pattern. */
function splitAtWildcard(segments: readonly Segment[]): [string, Segment[]] {
  let folder = '';
  let count = 0;
  for (const { text, typed } of segments.slice(0, -1)) {
    const opensLongPath = `${folder}${text}` === '//?';
    if (hasWildcard(typed) && !opensLongPath && !existsSync(parsePath(folder + text))) break;
    folder += `${text}/`;
    count++;
  }
  return [parsePath(folder), segments.slice(count).filter(({ text }) => text)];
}

function matcherOf({ glob }: Segment): (name: string) => boolean {
  // A Mac may store an accent apart from its letter.
  const matches = globMatcher(
    [glob.normalize()],
    OPTIONS,
    (name) =>
      new Invalid(`the glob takes too long on the name ${JSON.stringify(name)}; use fewer stars`),
  );
  return (name) => matches(name.normalize());
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function entriesOf(folder: string): Dirent[] {
  if (!isFolder(folder)) return [];
  return onFile('read', folder, () => readdirSync(folder, { withFileTypes: true }));
}

/** A folder and all below it, less hidden ones. Links are not entered: they may lead in a circle. */
function treeOf(folder: string): string[] {
  const below = entriesOf(folder).filter((one) => one.isDirectory() && !one.name.startsWith('.'));
  return [folder, ...below.flatMap(({ name }) => treeOf(join(folder, name)))];
}

function descend(folders: readonly string[], segment: Segment): string[] {
  if (segment.typed === '**') return folders.flatMap(treeOf);
  if (/^\.\.?$/.test(segment.text)) return folders.map((folder) => join(folder, segment.text));
  const matches = matcherOf(segment);
  return folders.flatMap((folder) =>
    entriesOf(folder).flatMap(({ name }) => (matches(name) ? join(folder, name) : [])),
  );
}

const isWithin = (path: string, folder: string): boolean =>
  join(path, sep).startsWith(join(folder, sep));

/** Whether an earlier entry may yet write a match, or a capture is missing. */
function awaitsMatches(typed: string, start: string, last: Segment, fill: Fill): boolean {
  const whole = parsePath(fill.pathToWrite(typed));
  const matches = matcherOf(last);
  // Where a capture will stand, any name may.
  const known = (path: string): string => path.replace(/[^\\/]*\{\{.*/s, '');
  const isOpen = (path: string): boolean => path.includes('{{');
  const isAwaited = fill.awaitsFiles((path, kind) => {
    const isBelow = isWithin(path, known(start));
    const isAbove = isWithin(start, known(path));
    if (kind === 'folder') return isBelow || isAbove;
    const fits = isOpen(last.text) || isOpen(basename(path)) || matches(basename(path));
    return path === whole || (fits && (isBelow || (isAbove && isOpen(path))));
  });
  return isAwaited || !fill.isKnown(typed);
}

/** By code unit, since the order of a locale differs among machines. */
function inOrder(paths: readonly string[]): string[] {
  const keyOf = (path: string): string => path.replaceAll(sep, '/').normalize();
  const keyed = Array.from(new Set(paths), (path) => ({ path, key: keyOf(path) }));
  return keyed
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ path }) => path);
}

function readable(path: string): string {
  if (/\p{Cc}/u.test(path))
    throw new Invalid(`the match ${JSON.stringify(path)} has a control character in its name`);
  return parseReadableFile(path);
}

/**
 * The files that match, in order, and the glob's fixed folders as `root`. There are no files while
 * they are awaited. A placeholder's value stands for itself.
 */
export function expandGlob(typed: string, fill: Fill): { root: string; files: string[] } {
  if (typed.length > LIMITS.globCharacters)
    throw new Invalid(`the glob has over ${LIMITS.globCharacters} characters`);
  if (/[\\/]$/.test(typed)) throw new Invalid('the glob names folders; for their files, add *');
  if (/\{[^{}]*[\\/][^{}]*\}/.test(typed.replace(/\{[^{},]*\}/g, '')))
    throw new Invalid('a slash cannot stand between { and }');
  const [start, segments] = splitAtWildcard(segmentsOf(typed, fill));
  const anyName = { text: '*', glob: '*', typed: '*' };
  if (segments.at(-1)?.typed === '**') segments.push(anyName);
  if (awaitsMatches(typed, start, segments.at(-1) ?? anyName, fill))
    return { root: start, files: [] };

  const found = segments.reduce(descend, [start]);
  const files = inOrder(found.filter((path) => !isFolder(path))).map(readable);
  if (files.length > 0) return { root: start, files };
  const reason = !isFolder(start)
    ? `; there is no folder ${start}`
    : found.length > 0
      ? ', only folders; for the files in them, add /**'
      : ` in ${start}`;
  throw new Invalid(`no file matches ${fill.shown(typed)}${reason}`);
}
