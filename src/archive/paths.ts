import { isUtf8 } from 'node:buffer';
import { lstatSync, readlinkSync, type Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { systemCode } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { Memo } from '../base/memo.ts';
import { isWindowsDevice } from '../base/text/safe-name.ts';
import { beyondUs, named, refusal } from './entry.ts';

export const LONGEST_PATH = 4096;
const MOST_LINKS = 40;
const PARENT = /(^|[\\/])\.\.($|[\\/])/;
const SEPARATORS = process.platform === 'win32' ? /[\\/]/ : /\//;
const ESCAPE = 0xdc00;
const REPLACEMENT = '\ufffd';
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** The target of a link, or else whether the path is a folder, and so may have links below it. */
type LinkAt = (name: string) => string | boolean;

/**
 * A name in an archive is bytes. In one that is no UTF-8, each byte over 127 is held as the lone
 * surrogate U+DC00 + byte, so that different names stay different strings. For that reason decomposed
 * Unicode is kept too; bsdtar composes it, which can merge two names.
 */
export function decodeName(bytes: Buffer, start = 0, end = bytes.length): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes(REPLACEMENT)) return text;
  return bytes.toString('latin1', start, end).replace(/[^/]+/g, (part) => {
    const raw = Buffer.from(part, 'latin1');
    if (isUtf8(raw)) return raw.toString();
    return part.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)));
  });
}

/** A name as the file system takes it. macOS and Windows take only Unicode, and get Latin-1. */
export function encodeName(name: string, platform = process.platform): string | Buffer {
  if (!ESCAPED_BYTE.test(name)) return name;
  const isUnicodeOnly = platform === 'darwin' || platform === 'win32';
  const pieces = name.split(ESCAPED_BYTE).map((piece, index) => {
    if (index % 2 === 0) return Buffer.from(piece);
    const byte = String.fromCharCode(piece.charCodeAt(0) - ESCAPE);
    return Buffer.from(byte, isUnicodeOnly ? 'utf8' : 'latin1');
  });
  return isUnicodeOnly ? Buffer.concat(pieces).toString() : Buffer.concat(pieces);
}

/** The parts are plain names by now, so there is nothing to normalize. */
export function onDisk(root: string, ...parts: readonly string[]): string | Buffer {
  return encodeName([root, ...parts].join(sep));
}

export function isRooted(path: string, platform = process.platform): boolean {
  return (platform === 'win32' ? /^([\\/]|[a-z]:)/i : /^([\\/]|[a-z]:[\\/])/i).test(path);
}

/** The parts of an entry's path after stripping, counted as tar counts them. */
export function strippedParts(path: string, strip: number, platform = process.platform): string[] {
  if (path.length > LONGEST_PATH) throw refusal(`the name ${named(path)} is too long`);
  return path
    .split(platform === 'win32' ? /[\\/]/ : '/')
    .filter(Boolean)
    .slice(strip)
    .filter((part) => part !== '.');
}

/** Like `strippedParts`, for an entry that is to be written. Refuses one that could leave. */
export function entryParts(path: string, strip: number, platform = process.platform): string[] {
  const parts = strippedParts(path, strip, platform);
  // Some writers list the top folder as `/`.
  if (/^\/+$/.test(path)) return [];
  if (isRooted(path, platform) || PARENT.test(path))
    throw beyondUs(`the entry ${named(path)} would leave the folder`);
  if (parts.length > LIMITS.archiveDepth)
    throw beyondUs(`the entry ${named(path)} is more than ${LIMITS.archiveDepth} levels deep`);
  const isUnsafe = (part: string): boolean =>
    part.includes('\0') ||
    (platform === 'win32' && (isWindowsDevice(part) || /[<>:"|?*]|[. ]$/.test(part)));
  if (parts.some(isUnsafe))
    throw refusal(`the entry ${named(path)} is not a safe file name on this system`);
  return parts;
}

/** What is at a path, without following a link there. */
export function presentAt(path: string | Buffer): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (systemCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Follows a path link by link, as the system would. Gives nothing if it leaves `root`, or loops. */
export function follow(
  root: string,
  parts: readonly string[],
  linkAt: LinkAt,
): string[] | undefined {
  const reached: string[] = [];
  const ahead = parts.toReversed();
  // Nothing is looked up below a path that is no folder, as a target may have 2,000 parts.
  let deadEnd = Infinity;
  for (let links = 0, part = ahead.pop(); part !== undefined; part = ahead.pop()) {
    if (part === '' || part === '.') continue;
    if (part === '..') {
      if (reached.pop() === undefined) return undefined;
      if (reached.length < deadEnd) deadEnd = Infinity;
      continue;
    }
    let target = deadEnd === Infinity && linkAt([...reached, part].join('/'));
    if (typeof target !== 'string') {
      reached.push(part);
      if (!target) deadEnd = Math.min(deadEnd, reached.length);
      continue;
    }
    if (isAbsolute(target)) [target, reached.length] = [relative(root, target), 0];
    if (++links > MOST_LINKS || isAbsolute(target)) return undefined;
    ahead.push(...target.split(SEPARATORS).reverse());
  }
  return reached;
}

/** The links that are on disk under `root`. Each path is looked at once, so ask anew after a change. */
export function linksUnder(root: string): LinkAt {
  const found = new Memo<string, string | boolean>();
  return (name) =>
    found.get(name, () => {
      const path = onDisk(root, name);
      const stats = presentAt(path);
      if (stats?.isSymbolicLink()) return decodeName(readlinkSync(path, 'buffer'));
      return stats?.isDirectory() ?? false;
    });
}

/** Whether a path never leaves `root`. */
export function staysInside(
  root: string,
  parts: readonly string[],
  linkAt = linksUnder(root),
): boolean {
  return follow(root, parts, linkAt) !== undefined;
}
