// What an archive keeps of a file: its bytes, and whether it runs.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { onFile, TaskError } from '../../base/errors.ts';
import { MiB } from '../../base/limits.ts';
import type { FolderFile } from '../upload/folder.ts';

export function permissionsOf({ link, isRunnable }: FolderFile): number {
  if (link !== undefined) return 0o777;
  return isRunnable ? 0o755 : 0o644;
}

/** A file's bytes in pieces, exactly `size` of them. A file that changes meanwhile is an error. */
export function* bytesOf({ path, size }: FolderFile): Generator<Buffer> {
  const reading = <T>(operation: () => T): T => onFile('read', path, operation);
  const changed = (): TaskError =>
    new TaskError('file', `${path} changed while it was being packed`, {
      hint: 'Wait for the program that writes it, or leave it out with a ! line.',
    });
  const descriptor = reading(() => openSync(path, 'r'));
  try {
    const before = reading(() => fstatSync(descriptor));
    for (let left = size; left > 0;) {
      const piece = Buffer.allocUnsafe(Math.min(left, MiB));
      const length = reading(() => readSync(descriptor, piece));
      if (length === 0) throw changed();
      left -= length;
      yield piece.subarray(0, length);
    }
    const after = reading(() => fstatSync(descriptor));
    if (after.size !== size || after.mtimeMs !== before.mtimeMs) throw changed();
  } finally {
    closeSync(descriptor);
  }
}
