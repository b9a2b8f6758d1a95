// The one rule for which files of a folder count, for `from` and for `pack`.
import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readdirSync, readlinkSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { onFile, TaskError } from '../../base/errors.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { byCodeUnit, listing } from '../../base/text/format.ts';
import { Exclusions, isPrivate } from './exclude.ts';
import { isWithin, type Met, realPathOf, walk } from './walk.ts';

export interface FolderFile {
  /** Its path below the folder, with slashes on every system. */
  readonly name: string;
  /** Absolute. */
  readonly path: string;
  readonly size: number;
  readonly isRunnable: boolean;
  /** If it is a link that is kept, what it points to. */
  readonly link: string | undefined;
}

export interface Folder {
  /** By `name`, in the order of code units. There is at least one. */
  readonly files: readonly FolderFile[];
  /** A sentence for the log about the names such as `.env` that stay out unasked. */
  readonly note: string | undefined;
  /** Whether a path below the folder stays out. It need not exist. */
  readonly isExcluded: (name: string) => boolean;
  readonly exclusions: Exclusions;
}

interface Options {
  /** Otherwise a link stands for its target. */
  readonly keepsLinks?: boolean;
  /** Links may be followed to what is in here, or in the folder. By default it is the working folder. */
  readonly workspace?: string | undefined;
  /** How the user can leave a file out. */
  readonly cure?: string;
  /** What else stays out. */
  readonly skips?: (path: string, holdsMore: boolean) => boolean;
}

const MOST_NAMED = 20;
const OWNER_RUNS = 0o100;

const shown = (path: string): string => listing([path]);
const refusal = (message: string, hint: string): TaskError =>
  new TaskError('input', message, { hint });

export const byName = (a: FolderFile, b: FolderFile): number => byCodeUnit(a.name, b.name);

/** Node reads bytes that are no UTF-8 as U+FFFD, which a name may also really hold. */
export function refuseBadName(path: string): void {
  if (!path.includes('\ufffd', path.lastIndexOf(sep))) return;
  const names = onFile('read', dirname(path), () => readdirSync(dirname(path), 'buffer'));
  if (names.some((bytes) => !isUtf8(bytes) && bytes.toString() === basename(path)))
    throw refusal(`The name of ${shown(path)} is not valid UTF-8`, 'Rename it.');
}

function targetOf(path: string): string {
  const bytes = onFile('read', path, () => readlinkSync(path, 'buffer'));
  if (isUtf8(bytes)) return bytes.toString().replaceAll(sep, '/');
  throw refusal(`The link ${shown(path)} points to a name that is not valid UTF-8`, 'Rename that.');
}

/** Throws unless there is a plain file at `path`, or a link that leads somewhere. */
export function fileAt(path: string, name: string, isKeptLink: boolean, cure: string): FolderFile {
  const stats = onFile('read', path, () => statSync(path));
  if (isKeptLink) return { name, path, size: 0, isRunnable: false, link: targetOf(path) };
  if (!stats.isFile()) {
    const kind = stats.isSocket() ? 'a socket' : stats.isFIFO() ? 'a pipe' : 'a device';
    throw refusal(`${shown(path)} is ${kind}, not a file`, `Remove it, or ${cure}.`);
  }
  onFile('read', path, () => {
    accessSync(path, constants.R_OK);
  });
  const isRunnable = (stats.mode & OWNER_RUNS) !== 0;
  return { name, path, size: stats.size, isRunnable, link: undefined };
}

/** Refuses what a link would bring in although it stays out, or is none of the project's. */
function linkGuard(root: string, workspace: string, exclusions: Exclusions): (met: Met) => void {
  const [realRoot, realWorkspace] = [realPathOf(root), realPathOf(workspace)];
  const faultOf = (real: string, holdsMore: boolean): string | undefined => {
    if (isWithin(real, realRoot)) {
      const names = relative(realRoot, real).split(sep);
      return exclusions.admits(names, holdsMore) || real === realRoot
        ? undefined
        : 'which is left out';
    }
    if (!isWithin(real, realWorkspace)) return 'outside the workspace';
    const names = relative(realWorkspace, real).split(sep);
    return names.some(isPrivate) ? 'which may hold secrets' : undefined;
  };
  // The links whose targets were accepted, and the folders in those.
  const entered = new Map<string, { isVouched: boolean }>();
  return ({ names, path, realFolder, entry, holdsMore }) => {
    const above = entered.size > 0 ? entered.get(dirname(path)) : undefined;
    if (!above && !entry.isSymbolicLink()) return;
    const name = names.join('/');
    const isVouched =
      exclusions.vouchesFor(name) || (above?.isVouched === true && !entry.isSymbolicLink());
    if (holdsMore) entered.set(path, { isVouched });
    const real = entry.isSymbolicLink() ? realPathOf(path) : join(realFolder, entry.name);
    const fault = isVouched ? undefined : faultOf(real, holdsMore);
    if (fault)
      throw refusal(
        `A link leads from ${shown(path)} to ${shown(real)}, ${fault}`,
        `Leave it out with \`exclude\`, or to take it, add the line ${shown(`!${name}`)} there.`,
      );
  };
}

/** It may find no file, and may throw `Invalid`. `root` is absolute. In `leftOut`, a folder ends in a slash. */
export function listFolder(
  root: string,
  options: Options,
  exclusions = new Exclusions([]),
): { files: FolderFile[]; leftOut: string[] } {
  const { keepsLinks = false, workspace = '.', cure = 'leave it out with `exclude`' } = options;
  const guard = keepsLinks ? undefined : linkGuard(root, workspace, exclusions);
  const files: FolderFile[] = [];
  const leftOut: string[] = [];
  walk(root, { keepsLinks, cure }, (met) => {
    const { names, path, entry, holdsMore } = met;
    if (options.skips?.(path, holdsMore)) return false;
    if (!exclusions.admits(names, holdsMore)) {
      if (names.some(isPrivate) && exclusions.reasonFor(names) === 'private')
        leftOut.push(names.join('/') + (holdsMore ? '/' : ''));
      return false;
    }
    refuseBadName(path);
    guard?.(met);
    if (!holdsMore)
      files.push(fileAt(path, names.join('/'), keepsLinks && entry.isSymbolicLink(), cure));
    return true;
  });
  return { files: files.sort(byName), leftOut: leftOut.sort() };
}

export function noteOnLeftOut(names: readonly string[]): string | undefined {
  return names.length > 0 ? `Left out by name: ${listing(names, MOST_NAMED)}.` : undefined;
}

/** `exclude` has a glob a line. It throws only a `TaskError`: `input`, or `file` for what cannot be read. */
export function filesIn(
  folder: string,
  exclude: readonly string[] = [],
  options: Options = {},
): Folder {
  const root = resolve(folder);
  const exclusions = new Exclusions(exclude);
  if (!onFile('read', root, () => statSync(root)).isDirectory())
    throw refusal(`${shown(root)} is a file, not a folder`, 'Name the folder that holds it.');
  try {
    const { files, leftOut } = listFolder(root, options, exclusions);
    const note = noteOnLeftOut(leftOut);
    if (files.length === 0) {
      const but = note || exclude.length > 0 ? ' but those that are left out' : '';
      throw refusal(`${shown(root)} holds no file${but}`, 'Check that an earlier step filled it.');
    }
    exclusions.refuseAstray(basename(root), files);
    const isExcluded = (name: string): boolean => Boolean(exclusions.reasonFor(name.split('/')));
    return { files, note, isExcluded, exclusions };
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    throw refusal(`Cannot list ${shown(root)}: ${error.message}`, '');
  }
}
