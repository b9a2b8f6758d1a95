import {
  chmodSync,
  existsSync,
  lstatSync,
  promises,
  readdirSync,
  rmdirSync,
  rmSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileError, systemCode, TaskError } from '../errors.ts';
import { pause } from '../scope.ts';

const MACHINE = Buffer.from(hostname())
  .reduce((hash, byte) => (hash * 31 + byte) >>> 0, 0)
  .toString(36);
export const TEMPORARY_NAME = /^\.http-tasks-(\w+)-(\d+)-\w+\.tmp$/;
/** Another machine's process cannot be asked, so its file counts as left behind after this long untouched. */
const ABANDONED_MS = 24 * 3_600_000;
const MARK = /^\.http-tasks-.*_lock\.tmp$/;
/** The holder of a lock keeps touching its mark, which is all that another machine can see of it. */
const [TOUCH_MS, SILENT_MS] = [5000, 120_000];
const LONGEST_PAUSE_MS = 500;
const OWNER_ALL = 0o700;
const MOST_TRIES = 3;

export const isTemporary = (name: string): boolean => TEMPORARY_NAME.test(name);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

/** Whether a name is that of a temporary file whose run is over, or has not touched it for too long. */
function isLeftBehind(name: string, touched: number, longestMs = ABANDONED_MS): boolean {
  const [, machine, pid] = TEMPORARY_NAME.exec(name) ?? [];
  if (!machine) return false;
  if (Date.now() - touched > longestMs) return true;
  if (machine !== MACHINE) return false;
  return Number(pid) === process.pid
    ? touched < performance.timeOrigin - 2000
    : !isRunning(Number(pid));
}

/** Tidying must never fail a step. */
export function quietly(tidy: () => void): void {
  try {
    tidy();
  } catch {
    // What stays behind is swept by a later run.
  }
}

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
    quietly(() => {
      unlockFolders(path);
      // On Windows, a virus scanner may hold a file for a moment.
      rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    });
  }
}

/** Equal for paths that this system may take for one file. */
export function pathKey(path: string): string {
  return process.platform === 'linux' ? path : path.normalize().toLowerCase();
}

/** What a run has done to the file system: folders made and swept, files spoken for. */
export class Workspace {
  readonly #swept = new Set<string>();
  readonly #made = new Set<string>();
  readonly #claims = new Map<string, unknown>();

  /** Makes the folder if need be, and gives an unused name in it that a later run knows as temporary. */
  async temporaryPath(folder: string): Promise<string> {
    for (let tries = 1; !existsSync(folder) && tries <= MOST_TRIES; tries++) {
      for (let path = folder; !existsSync(path) && path !== dirname(path); path = dirname(path))
        this.#made.add(path);
      await promises.mkdir(folder, { recursive: true }).catch((error: unknown) => {
        // A step that fails may take the folder away between Node's finding it and looking at it.
        if (tries === MOST_TRIES || systemCode(error) !== 'ENOENT')
          throw fileError('create the folder', folder, error);
      });
    }
    this.sweep(folder);
    const random = Math.random().toString(36).slice(2);
    return join(folder, `.http-tasks-${MACHINE}-${process.pid}-${random}.tmp`);
  }

  /** Has `create` put something at a temporary path. Until then, a step that fails may take the empty folder away. */
  async createTemporary<T>(folder: string, create: (path: string) => T): Promise<T> {
    for (let tries = 1; ; tries++) {
      const path = await this.temporaryPath(folder);
      try {
        return create(path);
      } catch (error) {
        if (tries === MOST_TRIES || existsSync(folder)) throw error;
      }
    }
  }

  /** Removes what killed runs left in a folder, and what `isUnused`. It happens once, before this run puts anything there. */
  sweep(folder: string, isUnused?: (name: string, touched: () => number) => boolean): void {
    if (this.#swept.has(folder)) return;
    this.#swept.add(folder);
    quietly(() => {
      for (const name of readdirSync(folder)) {
        quietly(() => {
          const touched = (): number => lstatSync(join(folder, name)).mtimeMs;
          if (TEMPORARY_NAME.test(name) ? isLeftBehind(name, touched()) : isUnused?.(name, touched))
            removeTree(join(folder, name));
        });
      }
    });
  }

  /** Reserves a file for one URL. */
  claim(path: string, claimant: unknown): void {
    const key = pathKey(path);
    if ((this.#claims.get(key) ?? claimant) !== claimant) {
      throw new TaskError('input', `Two URLs would both write ${path}`, {
        hint: 'Fetch them in separate steps or entries, each with its own `dest`.',
      });
    }
    this.#claims.set(key, claimant);
  }

  /** After a failure: takes away the folders made for files that never came. */
  removeEmptyFolders(): void {
    for (const folder of [...this.#made].sort((one, other) => other.length - one.length)) {
      quietly(() => {
        rmdirSync(folder);
      });
    }
  }
}

function isHeldByAnother(folder: string, own: string): boolean {
  return readdirSync(folder).some((name) => {
    const path = join(folder, name);
    if (!MARK.test(name) || path === own) return false;
    const mark = lstatSync(path, { throwIfNoEntry: false });
    return mark !== undefined && !isLeftBehind(name, mark.mtimeMs, SILENT_MS);
  });
}

/**
 * Runs `work` while no other step or entry does so for this folder. Whoever wants the folder puts a
 * mark in it, and has the lock if no other mark is there. A mark is a temporary file like any other,
 * so nobody has to break the lock of a step that was killed.
 */
export async function whileLocked(
  folder: string,
  { workspace, signal }: { readonly workspace: Workspace; readonly signal: AbortSignal },
  work: () => Promise<void>,
): Promise<void> {
  const mark = (await workspace.temporaryPath(folder)).replace(/\.tmp$/, '_lock.tmp');
  const touching = setInterval(quietly, TOUCH_MS, () => {
    utimesSync(mark, new Date(), new Date());
  });
  try {
    for (let ms = 10; ; ms = Math.min(2 * ms, LONGEST_PAUSE_MS)) {
      writeFileSync(mark, '');
      if (!isHeldByAnother(folder, mark)) break;
      unlinkSync(mark);
      await pause(Math.random() * ms, signal);
      signal.throwIfAborted();
    }
    await work();
  } finally {
    clearInterval(touching);
    quietly(() => {
      unlinkSync(mark);
    });
  }
}
