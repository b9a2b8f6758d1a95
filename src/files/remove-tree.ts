import { chmodSync, lstatSync, readdirSync, rmSync } from 'node:fs';
import { sep } from 'node:path';

const OWNER_ALL = 0o700;

/** Paths are bytes, since an archive's names need not be UTF-8. Links are not entered. */
function unlockFolders(root: string): void {
  const folders = lstatSync(root).isDirectory() ? [Buffer.from(root)] : [];
  for (let folder; (folder = folders.pop());) {
    chmodSync(folder, OWNER_ALL);
    for (const name of readdirSync(folder, 'buffer')) {
      const path = Buffer.concat([folder, Buffer.from(sep), name]);
      if (lstatSync(path).isDirectory()) folders.push(path);
    }
  }
}

/** Removes a temporary file or tree, with any read-only folders in it. It never fails a step. */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    try {
      unlockFolders(path);
      // On Windows, a virus scanner may hold a file for a moment.
      rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // What stays behind is swept by a later run.
    }
  }
}
