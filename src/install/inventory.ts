import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hashFile } from '../checksums/verify.ts';
import { makeExecutable } from '../files/staged-file.ts';
import { Memo } from '../memo.ts';
import { FILES, type Layout } from './programs/expose.ts';
import { filesIn, WINDOWS_PROGRAM } from './programs/find.ts';

/** A tree's files by path: a program's SHA-256, and the size of any other, which is quick to check. */
export type Inventory = Readonly<Record<string, string | number>>;

interface Described extends Layout {
  readonly digests: { readonly sha256: string };
  readonly files?: Inventory;
}

const isExecutable = (path: string): boolean => (statSync(path).mode & 0o111) !== 0;

/** Reads a program once, however many symbolic links lead to it. */
function hasher(signal: AbortSignal): (path: string) => Promise<string> {
  const digests = new Memo<string, Promise<string>>();
  return (path) => digests.get(realpathSync(path), () => hashFile(path, 'sha256', signal));
}

export async function takeInventory(
  tree: string,
  { folder, programs }: Layout,
  signal: AbortSignal,
): Promise<Inventory> {
  const hash = hasher(signal);
  const onPath = new Set(programs.map((name) => `${folder}/${name}`));
  const files: Record<string, string | number> = {};
  for (const file of filesIn(tree)) {
    const path = join(tree, file);
    if (onPath.has(file) && !isExecutable(path)) makeExecutable(path);
    const isProgram = onPath.has(file) || WINDOWS_PROGRAM.test(file) || isExecutable(path);
    files[file] = isProgram ? await hash(path) : statSync(path).size;
  }
  return files;
}

/** Without an inventory, only a program that was not unpacked has a known digest: the download's. */
function knownFiles(tree: string, { files, folder, programs, digests }: Described): Inventory {
  if (files) return files;
  if (existsSync(join(tree, FILES))) return {};
  return Object.fromEntries(programs.map((name) => [`${folder}/${name}`, digests.sha256]));
}

/** Whether a tree still holds what was installed. Files that were added since do no harm. */
export async function isIntact(
  tree: string,
  described: Described,
  signal: AbortSignal,
): Promise<boolean> {
  const hash = hasher(signal);
  try {
    const programs = described.programs.map((name) => statSync(join(tree, described.folder, name)));
    if (!described.files && programs.some(({ size }) => size === 0)) return false;
    for (const [file, expected] of Object.entries(knownFiles(tree, described))) {
      const path = join(tree, file);
      const found = typeof expected === 'number' ? statSync(path).size : await hash(path);
      if (found !== expected) return false;
      // An artifact or a zip that carried the cache drops the mode.
      const needsMode =
        described.files && process.platform !== 'win32' && !WINDOWS_PROGRAM.test(file);
      if (needsMode && typeof expected === 'string' && !isExecutable(path)) return false;
    }
    return true;
  } catch {
    signal.throwIfAborted();
    return false;
  }
}
