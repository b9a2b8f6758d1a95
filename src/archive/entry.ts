// What every format's reader gives, and how much of it an archive may hold.
import { TaskError } from '../base/errors.ts';
import { KiB, LIMITS } from '../base/limits.ts';
import { formatBytes } from '../base/text/format.ts';

/** A stretch of a file: its bytes, or the length of a hole in a sparse file. */
export type Piece = Uint8Array | number;

export type Content = Iterable<Piece> | AsyncIterable<Piece>;

export type Entry = {
  readonly path: string;
  readonly mode?: number;
  readonly modified?: Date;
} & (
  | { readonly type: 'folder' }
  | { readonly type: 'unsupported'; readonly why: string }
  | { readonly type: 'symlink' | 'hardlink'; readonly target: string }
  | { readonly type: 'file'; readonly size: number; readonly content: Content }
);

export function refusal(why: string, hint = 'Check where the archive comes from.'): TaskError {
  return new TaskError('extract', `Nothing was unpacked: ${why}`, { hint });
}

/** Refuses an archive that may be sound, and that another program would unpack. */
export function beyondUs(why: string): TaskError {
  return refusal(
    why,
    'If you trust the archive, save it with `dest` instead of `extract`, and unpack it with tar or unzip.',
  );
}

/** An entry's name, short enough for a message. A byte that is no UTF-8 shows as `\xe9`. */
export function named(path: string): string {
  const quoted = JSON.stringify(path.length > 200 ? `${path.slice(0, 200)}…` : path);
  return quoted.replace(/\\(udc|\\)/g, (escape, kind) => (kind === 'udc' ? '\\x' : escape));
}

/** What a folder, or a file of one byte, takes on most disks. */
export const DISK_BLOCK_BYTES = 4 * KiB;

/** An archive that is being read. */
export interface Archive {
  readonly path: string;
  readonly descriptor: number;
  readonly size: number;
  readonly budget: Budget;
  readonly signal: AbortSignal;
}

/** How much an archive may unpack to. */
export class Budget {
  readonly #mostBytes: number;

  constructor(archiveBytes: number) {
    const byRatio = Math.max(LIMITS.unpackedBytesAtAnyRatio, archiveBytes * LIMITS.unpackRatio);
    this.#mostBytes = Math.min(LIMITS.unpackedBytes, byRatio);
  }

  checkBytes(bytes: number): void {
    if (bytes <= this.#mostBytes) return;
    throw beyondUs(
      `the archive unpacks to more than ${formatBytes(this.#mostBytes)}, the limit for its size`,
    );
  }

  /** Folders that are not listed cost an archive next to nothing, so they have a bound of their own. */
  checkImpliedFolders(folders: number, entries: number): void {
    this.checkEntries(entries + folders);
    const most = LIMITS.impliedFolders + LIMITS.impliedFoldersPerEntry * entries;
    if (folders <= most) return;
    throw beyondUs(`the archive's first ${entries} paths imply more than ${most} folders`);
  }

  checkEntries(entries: number): void {
    if (entries <= LIMITS.archiveEntries) return;
    throw beyondUs(`the archive has more than ${LIMITS.archiveEntries} entries`);
  }
}
