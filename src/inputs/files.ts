// The inputs that name files, folders and paths in an archive.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readSync,
  type Stats,
  statSync,
} from 'node:fs';
import { Socket } from 'node:net';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { fileError, onFile } from '../base/errors.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { parsePath } from '../base/syntax/scalars.ts';
import { decodeSavedText, readSmallFile } from '../base/text/decode.ts';
import type { Schema } from '../checks/condition.ts';
import type { Reader, Render } from '../base/templates/template.ts';
import { loadSchemas } from '../checks/load.ts';
import { PLACEHOLDER } from '../base/templates/placeholder.ts';
import { inMessage, withoutNull } from '../base/templates/places.ts';
import { windowsObstacle } from '../base/files/staged-file.ts';
import type { Pattern } from '../archive/selection.ts';
import { numbered } from '../base/templates/disguise.ts';

/** The path of a file to upload. It must be a plain file, since its length is sent first. */
export function parseReadableFile(text: string, cureForFolder = ''): string {
  if (!text) throw new Invalid('the path is missing');
  const path = parsePath(text);
  const stats = onFile('read', path, () => {
    accessSync(path, constants.R_OK);
    return statSync(path);
  });
  if (stats.isDirectory()) throw new Invalid(`${path} is a folder, not a file${cureForFolder}`);
  if (!stats.isFile()) throw new Invalid(`${path} is a pipe or device, not a file`);
  return path;
}

export function parseFolder(text: string): string {
  const path = parsePath(text);
  const stats = onFile('use', path, () => statSync(path, { throwIfNoEntry: false }));
  if (stats && !stats.isDirectory()) throw new Invalid(`${path} is a file, not a folder`);
  return path;
}

export interface Dest {
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'device';
}

/** Nothing if the path cannot be looked at. Whatever reads the file reports why. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Whether text, which need not be a path at all, names a pipe. */
export function isPipe(text: string): boolean {
  try {
    return statSync(parsePath(text)).isFIFO();
  } catch {
    return false;
  }
}

/** Read like a file, a pipe would hold the process past every deadline and signal. */
export function pipeReader(path: string): Socket {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  return new Socket({ fd, writable: false });
}

function nearestTo({ path, kind }: Dest): string {
  let nearest = kind === 'file' ? dirname(path) : path;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  return nearest;
}

/** A file that stands where a folder is needed. */
export function fileInTheWay(dest: Dest): string | undefined {
  const nearest = nearestTo(dest);
  const isFolder = statSync(nearest, { throwIfNoEntry: false })?.isDirectory();
  return dest.kind === 'device' || isFolder ? undefined : nearest;
}

/** Why nothing can be saved at a path, if that is plain already. */
export function unwritable({ path, kind }: Dest): string | undefined {
  const obstacle = kind === 'device' ? undefined : windowsObstacle(path);
  if (obstacle) return obstacle.sentence;
  const [nearest, file] = [nearestTo({ path, kind }), fileInTheWay({ path, kind })];
  if (file) return `${file} is not a folder`;
  try {
    if (path !== devNull) accessSync(nearest, constants.W_OK);
    return undefined;
  } catch (error) {
    return fileError('write to', nearest, error).sentence;
  }
}

export function parseDest(text: string): Dest {
  if (text === '/dev/null' || (process.platform === 'win32' && /^nul$/i.test(text))) {
    return { path: devNull, kind: 'device' };
  }
  if (text.endsWith('/') || (process.platform === 'win32' && text.endsWith('\\'))) {
    return { path: parseFolder(text), kind: 'folder' };
  }
  const path = parsePath(text);
  const stats = onFile('use', path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats || stats.isFile()) return { path, kind: 'file' };
  return { path, kind: stats.isDirectory() ? 'folder' : 'device' };
}

/** Fills `block` from the start of a file, and gives the part that was filled. */
export function readStart(path: string, block: Buffer): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return block.subarray(0, readSync(descriptor, block));
  } finally {
    closeSync(descriptor);
  }
}

/** The text of a file that a person saved. Letters that cannot be read are refused, not replaced. */
export function readSavedText(path: string): string {
  const bytes = readSmallFile(path);
  const text = decodeSavedText(bytes);
  if (text === undefined) throw new Invalid(`${path} is binary, not text`);
  if (text.includes('\ufffd') && !bytes.includes('\ufffd'))
    throw new Invalid(`${path} is neither UTF-8 nor UTF-16; save it as UTF-8`);
  return text;
}

/** The same for a file that may be read more than once, and so cannot be a pipe. */
export const readTextFile = (typed: string): string => readSavedText(parseReadableFile(typed));

function splitPointer(text: string): [file: string, pointer: string] {
  const at = text.search(/#(\/(paths|components)\/.*|[^#\\]*)$/);
  const isInName = /^#[^/].*\.(json|ya?ml)$/i.test(text.slice(at));
  return at < 0 || isInName ? [text, ''] : [text.slice(0, at).trim(), text.slice(at + 1)];
}

export function refuseAllButPath(typed: string): void {
  if (/^https?:\/\//i.test(typed))
    throw new Invalid('expected a path, not a URL; download the file in an earlier step');
  if (/^\{(?!\{)|\n/.test(typed))
    throw new Invalid('expected the path of one file, not the text of a schema');
}

/** A path with an optional `#/pointer`. No response has a say in either. */
export async function parseSchema(typed: string, reader: Reader): Promise<Render<Promise<Schema>>> {
  refuseAllButPath(typed);
  const { loadSchema } = await loadSchemas();
  const [typedFile, typedPointer] = splitPointer(typed);
  const [renderFile, renderPointer] = [
    reader.file(reader.piece(typedFile)),
    reader.text(typedPointer, String),
  ];
  return (scope) => {
    const [path, rest] = [renderFile(scope), renderPointer(scope)];
    if (path === undefined || rest === undefined)
      throw new Invalid('cannot come from an earlier entry; save the file in an earlier step');
    const [file, pointer] = rest ? [path, rest] : splitPointer(path);
    return loadSchema(parseReadableFile(file), pointer.replace(/^(?=[^/]+\/)/, '/'), readTextFile);
  };
}

export function hasWildcard(typed: string): boolean {
  // Each starts at the first opener only; trying every one takes cubic time.
  return /[*?]|^[^[]*\[.+\]|^[^{]*\{[^,]*,.*\}/.test(typed.replace(PLACEHOLDER, '_'));
}

const literally = (text: string): string => text.replace(/[\\*?[\]{}()|!,"]/g, '\\$&');

/** A glob for paths in an archive. A placeholder's value stands for itself. */
export function parsePattern(typed: string, reader: Reader): Render<Pattern> {
  const excludes = typed.startsWith('!');
  const [text, restore] = numbered(typed);
  const path = text
    .replace(/^!\s*/, '')
    .replaceAll('\\', '/')
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');
  const fill = reader.piece(restore(path));
  return (scope) => {
    const filled = withoutNull(fill(scope));
    // The library would read brackets, bars and quotes as a regular expression's or a shell's.
    const pieces = filled.map((piece) =>
      typeof piece === 'string'
        ? piece.replace(/\{\{[^{}]*\}\}|[()|"]/g, literally)
        : literally(piece.text),
    );
    const glob = pieces.join('');
    if (!glob) throw new Invalid('expected a path or a glob, such as bin/*');
    return { glob, excludes, shown: (excludes ? '!' : '') + inMessage(filled) };
  };
}

export function sizeOf(path: string): number {
  return statsOf(path)?.size ?? 0;
}
