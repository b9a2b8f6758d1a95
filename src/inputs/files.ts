import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { fileError, onFile } from '../errors.ts';
import { Invalid } from './problems.ts';
import { parsePath } from './scalars.ts';

/** The path of a file to upload. It must be a plain file, since its length is sent first. */
export function parseReadableFile(text: string): string {
  if (!text) throw new Invalid('the path is missing');
  const path = parsePath(text);
  const stats = onFile('read', path, () => {
    accessSync(path, constants.R_OK);
    return statSync(path);
  });
  if (!stats.isFile()) {
    throw new Invalid(
      `${path} is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}, not a file`,
    );
  }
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

/** Why nothing can be saved at a path, if that is plain already. */
export function unwritable({ path, kind }: Dest): string | undefined {
  let nearest = kind === 'file' ? dirname(path) : path;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (kind !== 'device' && !statSync(nearest, { throwIfNoEntry: false })?.isDirectory())
    return `${nearest} is not a folder`;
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
