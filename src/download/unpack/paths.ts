import { lstatSync, readlinkSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { systemCode } from '../../errors.ts';
import { isWindowsDevice } from '../file-name.ts';
import { named, refusal } from './entry.ts';

const MOST_LINKS = 40;
const SEPARATORS = process.platform === 'win32' ? /[\\/]/ : /\//;

export function isRooted(path: string): boolean {
  return /^([\\/]|[a-z]:)/i.test(path);
}

/** The parts of an entry's path after stripping, counted as tar counts them. Refuses one that could leave. */
export function entryParts(path: string, strip: number, platform = process.platform): string[] {
  if (isRooted(path) || path.split(/[\\/]/).includes('..')) {
    throw refusal(`the entry ${named(path)} would leave the folder`);
  }
  const parts = path
    .split(platform === 'win32' ? /[\\/]/ : '/')
    .filter(Boolean)
    .slice(strip)
    .filter((part) => part !== '.');
  const isUnsafe = (part: string): boolean =>
    part.includes('\0') ||
    (platform === 'win32' && (isWindowsDevice(part) || /[<>:"|?*]|[. ]$/.test(part)));
  if (parts.some(isUnsafe))
    throw refusal(`the entry ${named(path)} is not a safe file name on this system`);
  return parts;
}

function linkAt(path: string): string | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
      ? readlinkSync(path)
      : undefined;
  } catch (error) {
    if (systemCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Follows a path link by link, as the system would, and tells whether it never leaves `root`. */
export function staysInside(root: string, parts: readonly string[]): boolean {
  const reached: string[] = [];
  const ahead = parts.toReversed();
  for (let links = 0, part = ahead.pop(); part !== undefined; part = ahead.pop()) {
    if (part === '' || part === '.') continue;
    if (part === '..') {
      if (reached.pop() === undefined) return false;
      continue;
    }
    let target = linkAt(join(root, ...reached, part));
    if (target === undefined) {
      reached.push(part);
      continue;
    }
    if (isAbsolute(target)) [target, reached.length] = [relative(root, target), 0];
    if (++links > MOST_LINKS || isAbsolute(target)) return false;
    ahead.push(...target.split(SEPARATORS).reverse());
  }
  return true;
}
