// Finds the files of globs, in the same way on every system.
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { LIMITS } from '../../base/limits.ts';
import { hasWildcard, parseReadableFile } from '../../inputs/files.ts';
import { globMatcher, SHELL_GLOBS } from '../../base/glob-matcher.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import type { FileUse } from '../../base/templates/placeholder.ts';
import { inMessage, inPath, pathPart } from '../../base/templates/places.ts';
import { type Filled, join as joinFilled } from '../../base/templates/value.ts';
import { byCodeUnit, listing } from '../../base/text/format.ts';
import { isFolder, isWithin, walk } from './walk.ts';

const MOST_NAMED = 20;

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

/** What was typed. A value stands for itself, so it is no part of the glob's syntax. */
const outlineOf = (line: Filled): string => joinFilled(line, () => '_');

function segmentsOf(line: Filled): Segment[] {
  const segments: Segment[] = [];
  let open: Segment = { text: '', glob: '', typed: '' };
  for (const piece of line) {
    const isValue = typeof piece !== 'string';
    const separator = isValue && sep === '/' ? '/' : /[\\/]/;
    for (const [at, text] of (isValue ? pathPart(piece) : piece).split(separator).entries()) {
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

const ANY_DEPTH: Segment = { text: '**', glob: '**', typed: '**' };
const ANY_NAME: Segment = { text: '*', glob: '*', typed: '*' };

/** As on GitHub, `**.js` is `*.js` at any depth. */
function withDepthApart(segment: Segment): Segment[] {
  const { text, glob, typed } = segment;
  if (text === '..') throw new Invalid('.. cannot follow a wildcard');
  if (/[^*]\*\*/.test(typed))
    throw new Invalid('** must start a name; write a* for one name, and a*/** for the files in it');
  // It would pass for a set of digits, and match a few of the files.
  if (/\[(\d+-\d\d+|\d\d+-\d)(:\d+)?\]/.test(typed))
    throw new Invalid('[ ] stands for one character, not for a range of numbers; use *');
  if (typed === '**' || !typed.startsWith('**')) return text && text !== '.' ? [segment] : [];
  return [ANY_DEPTH, { text: text.slice(1), glob: glob.slice(1), typed: typed.slice(1) }];
}

/** Splits off the path where the search starts. One that exists as typed is no pattern. */
function splitAtWildcard(segments: readonly Segment[]): [string, Segment[]] {
  let folder = '';
  let count = 0;
  for (const { text, typed } of segments) {
    const opensLongPath = `${folder}${text}` === '//?';
    if (hasWildcard(typed) && !opensLongPath && !existsSync(parsePath(folder + text))) break;
    folder += `${text}/`;
    count++;
  }
  const rest = segments.slice(count).flatMap(withDepthApart);
  return [parsePath(folder), rest.at(-1)?.typed === '**' ? [...rest, ANY_NAME] : rest];
}

function matcherOf({ glob }: Segment): (name: string) => boolean {
  // A Mac may store an accent apart from its letter.
  const matches = globMatcher(
    [glob.normalize()],
    { ...SHELL_GLOBS, fastpaths: false },
    (name) =>
      new Invalid(`the glob takes too long on the name ${JSON.stringify(name)}; use fewer stars`),
  );
  return (name) => matches(name.normalize());
}

/** How a path stands to a glob: it `fits`, a folder above it does, or one below it `mayFit`. */
type Fit = Record<'fits' | 'isInFit' | 'mayFit' | 'holdsOnlyFits', boolean>;
export type FitTest = (names: readonly string[], seesHidden: boolean) => Fit;

/** A site is broken without this folder (RFC 8615), and other dot files may hold secrets. */
const isHidden = (name: string): boolean => name.startsWith('.') && name !== '.well-known';

function fitTestOf(segments: readonly Segment[], needsDot = isHidden): FitTest {
  const matchers = segments.map(matcherOf);
  const isDeep = (at: number): boolean => segments[at]?.typed === '**';
  const last = segments.length - 1;
  const endsInAny = segments[last - 1]?.typed === '*';
  const withSkips = (places: Set<number>): Set<number> => {
    for (const at of places) if (isDeep(at)) places.add(at + 1);
    return places;
  };
  return (names, seesHidden) => {
    // The segments that the next name may meet.
    let places = withSkips(new Set([0]));
    let isInFit = false;
    for (const name of names) {
      isInFit ||= places.has(segments.length);
      const sees = (at: number): boolean =>
        seesHidden || !needsDot(name) || /^\.|^\{(.*,)?\./.test(segments[at]?.text ?? '');
      const next = [...places].filter((at) => sees(at) && matchers[at]?.(name));
      places = withSkips(new Set(next.map((at) => (isDeep(at) ? at : at + 1))));
    }
    const fits = places.delete(segments.length);
    const holdsOnlyFits = isDeep(last) && (places.has(last) || (endsInAny && places.has(last - 1)));
    return { fits, isInFit, mayFit: places.size > 0, holdsOnlyFits };
  };
}

const namesOf = (path: string): string[] => path.split(sep).filter(Boolean);

/** The files that a line may come to match. */
export function filesOfGlob(line: Filled): FileUse[] {
  const [path, segments] = parseGlob(line);
  const last = segments.at(-1);
  if (!last) return [{ path }];
  const fits = last.text.includes('{{') ? () => true : matcherOf(last);
  return [{ path, fits }, { path: parsePath(inPath(line)) }];
}

function inOrder(paths: readonly string[]): string[] {
  const keyOf = (path: string): string => path.replaceAll(sep, '/').normalize();
  const keyed = Array.from(new Set(paths), (path) => ({ path, key: keyOf(path) }));
  return keyed.sort((a, b) => byCodeUnit(a.key, b.key)).map(({ path }) => path);
}

function readable(path: string): string {
  if (/\p{Cc}/u.test(path))
    throw new Invalid(`the match ${JSON.stringify(path)} has a control character in its name`);
  return parseReadableFile(path, '; for the files in it, add /**');
}

function checkOutline(typed: string): void {
  if (typed.length > LIMITS.globCharacters)
    throw new Invalid(`the glob has over ${LIMITS.globCharacters} characters`);
  if (/\{[^{}]*[\\/][^{}]*\}/.test(typed.replace(/\{[^{},]*\}/g, '')))
    throw new Invalid('a slash cannot stand between { and }');
}

/**
 * A test of the names that lead from some folder to a file. What is in a folder that fits, fits too.
 * Unless the test `seesHidden`, a name that `needsDot` fits only where its dot was typed.
 */
export function globBelow(typed: string, needsDot: (name: string) => boolean): FitTest {
  checkOutline(typed);
  const parts = segmentsOf([typed]);
  if (parts.some(({ text }) => text === '..')) throw new Invalid('.. leads out of the folder');
  const segments = parts.flatMap(withDepthApart);
  if (segments.length === 0) throw new Invalid('expected a path or a glob, such as **/*.map');
  const onlyFolders = /[\\/](\*\*)?$/.test(typed);
  return fitTestOf([...segments, ...(onlyFolders ? [ANY_NAME] : []), ANY_DEPTH], needsDot);
}

function parseGlob(line: Filled): [start: string, segments: Segment[]] {
  checkOutline(outlineOf(line));
  // This refuses an empty value at the start, which would lead to the root.
  inPath(line);
  return splitAtWildcard(segmentsOf(line));
}

/** A line with `!`. Its wildcards see dot files too. */
interface Exclusion {
  readonly line: Filled;
  readonly covers: (path: string, holdsMore?: boolean) => boolean;
  /** Whether it could cover anything in a folder. */
  readonly reaches: (folder: string) => boolean;
}

function exclusionOf(line: Filled): Exclusion {
  const typed = outlineOf(line);
  if (!typed) throw new Invalid('expected a path or a glob after the !');
  const folders = typed.replace(/(?<=[\\/])\*\*$/, '');
  const last = line.at(-1);
  const [fixed, segments] = parseGlob(
    folders === typed || typeof last !== 'string' ? line : line.with(-1, last.slice(0, -2)),
  );
  const onlyFolders = /[\\/]$/.test(folders);
  // As on GitHub, `docs/*` leaves the subfolders alone.
  const onlyFiles = !onlyFolders && /[*?]/.test(segments.at(-1)?.typed ?? '');
  const test = fitTestOf(segments);
  // So that it serves a glob outside the working folder too.
  const start = typed.startsWith('**') ? undefined : fixed;
  const isAny = (path: string, ...ways: (keyof Fit)[]): boolean => {
    if (start && !isWithin(path, start)) return false;
    const fit = test(namesOf(path.slice(start?.length)), true);
    return ways.some((way) => fit[way]);
  };
  return {
    line,
    covers: (path, holdsMore) =>
      (!onlyFiles && isAny(path, 'isInFit')) ||
      (isAny(path, 'fits') && !((holdsMore ?? isFolder(path)) ? onlyFiles : onlyFolders)),
    reaches: (folder) => isWithin(fixed, folder) || isAny(folder, 'fits', 'isInFit', 'mayFit'),
  };
}

interface Found {
  readonly root: string;
  readonly files: readonly string[];
  /** The dot files, and the dot folders with a slash, that the wildcards passed over. */
  readonly hidden: readonly string[];
}

/** How many files a glob names outright, if braces are its only wildcards. */
function namesIn(segments: readonly Segment[]): number {
  const typed = segments.map((segment) => segment.typed).join('/');
  if (/[*?[]|\{[^}]*\{/.test(typed)) return 0;
  const choices = typed.match(/(?<=\{)[^}]*/g) ?? [];
  return choices.reduce((count, list) => count * new Set(list.split(',')).size, 1);
}

/** Gives the files of a line that names a folder. */
type FolderLister = (folder: string, isExcluded: Exclusion['covers']) => string[];

function search(line: Filled, exclusions: readonly Exclusion[], list?: FolderLister): Found {
  const [start, segments] = parseGlob(line);
  const isExcluded = (path: string, holdsMore?: boolean): boolean =>
    exclusions.some(({ covers }) => covers(path, holdsMore));
  const hidden: string[] = [];
  if (list && segments.length === 0 && isFolder(start)) {
    const files = list(start, isExcluded);
    if (files.length > 0 || exclusions.length > 0) return { root: start, files, hidden };
    throw new Invalid(`${start} holds no file to pack; check that an earlier step filled it`);
  }
  if (/[\\/]$/.test(outlineOf(line)))
    throw new Invalid('the glob names folders; for their files, add *');
  if (segments.length === 0)
    return { root: dirname(start), files: isExcluded(start) ? [] : [start], hidden };

  const test = fitTestOf(segments);
  const met = new Set<'folder' | 'exclusion'>();
  const admits = (names: readonly string[], holdsMore: boolean): boolean => {
    const [fit, way] = [test(names, false), holdsMore ? 'mayFit' : 'fits'] as const;
    if (holdsMore && fit.fits) met.add('folder');
    if (!fit[way] && !(isHidden(names.at(-1) ?? '') && test(names, true)[way])) return false;
    const path = join(start, ...names);
    if (isExcluded(path, holdsMore)) {
      if (fit[way]) met.add('exclusion');
      return false;
    }
    if (!fit[way]) hidden.push(holdsMore ? path + sep : path);
    return fit[way];
  };
  const files: string[] = [];
  if (isFolder(start))
    walk(start, { cure: 'leave it out with a ! line' }, ({ names, path, entry, holdsMore }) => {
      const isKeptLink =
        list !== undefined && holdsMore && entry.isSymbolicLink() && admits(names, false);
      if (holdsMore && !isKeptLink) return admits(names, true);
      if (isKeptLink || admits(names, false)) files.push(path);
      return false;
    });
  if (files.length > 0 && files.length < namesIn(segments) && !met.has('exclusion'))
    throw new Invalid(
      `only ${files.length} of the ${namesIn(segments)} files in ${inMessage(line)} exist; if some may be missing, add a * to it`,
    );
  if (files.length > 0 || met.has('exclusion'))
    return { root: start, files: inOrder(files), hidden };
  let reason = isFolder(start) ? ` in ${start}` : `; there is no folder ${start}`;
  if (hidden.length > 0) reason += '; a name that starts with a dot needs the dot typed';
  if (met.has('folder')) reason = ', only folders; for the files in them, add /**';
  throw new Invalid(`no file matches ${inMessage(line)}${reason}`);
}

/** Refuses an exclusion with a comment or with commas, if a part of it alone would leave out more. */
export function refuseJoined(glob: string, leavesOutMore: (part: string) => boolean): void {
  const parts = glob.replace(/\s+#.*/, '').split(/\s*,\s*(?![^{[]*[}\]])/);
  const meant = parts.find((part) => part && part !== glob && leavesOutMore(part));
  if (meant)
    throw new Invalid(
      `${meant} is not left out, since a line is one glob; give each glob and each comment a line of its own, or write [,] and [#] in a name`,
    );
}

/** `!*.map` is about the working folder, so beside `build/**` it would let the maps through. */
function refuseAstray({ line, reaches }: Exclusion, found: readonly Found[]): void {
  const [first] = line;
  const takesSome = ({ covers }: Exclusion): boolean =>
    found.some(({ files }) => files.some((path) => covers(path)));
  if (typeof first !== 'string') return;
  refuseJoined(first, (part) => takesSome(exclusionOf([part])));
  if (/^([\\/~]|\.\.)/.test(first)) return;
  if (found.some(({ root }) => reaches(root))) return;
  const shown = inMessage(line);
  if (takesSome(exclusionOf([`**/${first}`, ...line.slice(1)])))
    throw new Invalid(
      `!${shown} leaves nothing out, since it starts at the working folder; write !**/${shown}, or remove it`,
    );
}

function commonFolder(one: string, other: string): string {
  if (isWithin(other, one)) return one;
  if (one === dirname(one)) throw new Invalid('the lines name different drives');
  return commonFolder(dirname(one), other);
}

export interface Matches {
  /** The deepest folder that holds the fixed folders of every line. */
  readonly root: string;
  /** By line, and then by name. */
  readonly files: readonly string[];
  /** Those of each line that has no `!`. */
  readonly byLine: readonly (readonly string[])[];
  /** A sentence for the log, if dot files stay out. */
  readonly note: string | undefined;
}

function noteOn(hidden: readonly string[]): string | undefined {
  if (hidden.length === 0) return undefined;
  const names = hidden.map(
    (path) => relative('.', path).replaceAll(sep, '/') + (path.endsWith(sep) ? '/' : ''),
  );
  return `Left out for the dot in the name: ${listing(names, MOST_NAMED)}. To take one, give it a line of its own.`;
}

/**
 * The last line that fits a file decides on it. A placeholder's value stands for itself. With `list`,
 * the files are for an archive: a link that fits is a match itself, and the caller checks each match.
 */
export function expandGlobs(lines: readonly Filled[], list?: FolderLister): Matches {
  const found: Found[] = [];
  const exclusions: Exclusion[] = [];
  for (const line of lines.toReversed()) {
    const [first = '', ...rest] = line;
    if (typeof first === 'string' && first.startsWith('!'))
      exclusions.push(exclusionOf([first.slice(1).trimStart(), ...rest].filter(Boolean)));
    else found.unshift(search(line, exclusions, list));
  }
  if (outlineOf(lines[0] ?? ['!']).startsWith('!'))
    throw new Invalid('start with a path or a glob; a line with ! only takes from those above it');
  for (const exclusion of exclusions) refuseAstray(exclusion, found);
  const root = found.map((one) => one.root).reduce(commonFolder);
  const byLine = found.map(({ files }) => (list ? files : files.map(readable)));
  const files = new Set(byLine.flat());
  if (files.size === 0) throw new Invalid('the lines with ! leave no file');
  const isTaken = (path: string): boolean =>
    files.has(path) || (path.endsWith(sep) && found.some((one) => isWithin(one.root, path)));
  const hidden = inOrder(found.flatMap((one) => one.hidden).filter((path) => !isTaken(path)));
  return { root, files: [...files], byLine, note: noteOn(hidden) };
}
