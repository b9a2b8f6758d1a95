// Moves an unpacked tree into its folder, where other files, other archives and other steps may be.
import { createHash } from 'node:crypto';
import {
  chmodSync,
  createReadStream,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  type Stats,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { TaskError } from '../base/errors.ts';
import { replaceFile } from '../base/files/staged-file.ts';
import { pathKey, quietly } from '../base/files/workspace.ts';
import { named, refusal } from './entry.ts';
import { decodeName, encodeName, linksUnder, onDisk, presentAt, staysInside } from './paths.ts';

const [OWNER_WRITE, OWNER_ALL, SET_GROUP] = [0o200, 0o700, 0o2000];

/** A folder that an archive lists. */
export interface ListedFolder {
  readonly parts: readonly string[];
  readonly mode: number | undefined;
  readonly modified: Date | undefined;
}

/** Waits for a file that Windows holds, as `dest` does. An error names `shown`. */
async function move(from: string, to: string, shown = to): Promise<void> {
  await replaceFile(from, shown, process.platform, () => {
    renameSync(encodeName(from), encodeName(to));
  });
}

function kindOf(present: Stats): string {
  if (present.isSymbolicLink()) return 'a link that leads elsewhere';
  return present.isDirectory() ? 'a folder' : 'a file';
}

/** Moves a tree into a folder that may have content of its own, in a way that can be undone. */
export class Merge {
  readonly #from: string;
  readonly #into: string;
  readonly #aside: string;
  readonly #moves: [from: string, to: string][] = [];

  /** Files that are replaced wait in `aside`. */
  constructor(from: string, into: string, aside: string) {
    this.#from = from;
    this.#into = into;
    this.#aside = aside;
    mkdirSync(aside);
  }

  async apply(folder: readonly string[] = []): Promise<void> {
    for (const name of readdirSync(onDisk(this.#from, ...folder), 'buffer'))
      await this.#place([...folder, decodeName(name)]);
  }

  async undo(): Promise<void> {
    for (const [from, to] of this.#moves.splice(0).reverse())
      await move(to, from).catch(() => undefined);
  }

  async #place(parts: readonly string[]): Promise<void> {
    const [source, target] = [join(this.#from, ...parts), join(this.#into, ...parts)];
    const isFolder = lstatSync(encodeName(source)).isDirectory();
    const present = lstatSync(encodeName(target), { throwIfNoEntry: false });
    if (present && isFolder && this.#isOwnFolder(parts)) return this.apply(parts);
    if (present && (isFolder || present.isDirectory())) {
      throw refusal(
        `${named(parts.join('/'))} exists already, as ${kindOf(present)}`,
        'Remove it, or unpack into another folder.',
      );
    }
    if (present) await this.#setAside(target);
    try {
      await this.#move(source, target);
    } catch (error) {
      // A step that writes further down may have made the folder just now.
      if (!isFolder || !this.#isOwnFolder(parts)) throw error;
      await this.apply(parts);
    }
  }

  /**
   * With a second name, the file stays in place until one rename replaces it, so a reader never
   * misses it. Windows can move a running program but not replace it, and macOS would follow a link.
   */
  async #setAside(target: string): Promise<void> {
    const aside = join(this.#aside, String(this.#moves.length));
    const path = encodeName(target);
    if (process.platform === 'win32' || (process.platform !== 'linux' && !lstatSync(path).isFile()))
      return this.#move(target, aside, target);
    try {
      linkSync(path, aside);
      this.#moves.push([target, aside]);
    } catch {
      await this.#move(target, aside, target);
    }
  }

  #isOwnFolder(parts: readonly string[]): boolean {
    if (!staysInside(this.#into, parts)) return false;
    const stats = statSync(onDisk(this.#into, ...parts), { throwIfNoEntry: false });
    return stats?.isDirectory() ?? false;
  }

  async #move(from: string, to: string, shown = to): Promise<void> {
    await move(from, to, shown);
    this.#moves.push([from, to]);
  }
}

/**
 * Gives the folders in `staged` their modes, before they are moved to `root`. One that is there
 * already keeps its own. A read-only folder can be neither filled nor moved, and filling one changes
 * its time, so those two are left to the function that this returns.
 */
export function stampFolders(
  folders: readonly ListedFolder[],
  staged: string,
  root: string,
): (isInPlace: boolean) => void {
  // The folder may be another user's, or on a file system without modes. That fails no step.
  const at = (
    { parts }: ListedFolder,
    change: (path: string | Buffer) => void,
    links = linksUnder(root),
  ) => {
    quietly(() => {
      if (staysInside(root, parts, links)) change(onDisk(root, ...parts));
    });
  };
  // Read-only folders with their modes: those that an earlier run has left so, and new ones.
  const [unlocked, toLock] = [new Map<ListedFolder, number>(), new Map<ListedFolder, number>()];
  // A new folder shows what the umask allows, and whether a group is handed down.
  const usual = statSync(staged).mode;
  for (const folder of folders) {
    if (folder.mode === undefined || process.platform === 'win32') continue;
    const mode = (folder.mode & usual & 0o777) | (usual & SET_GROUP) | OWNER_ALL;
    quietly(() => {
      if (mode !== (usual & 0o7777)) chmodSync(onDisk(staged, ...folder.parts), mode);
    });
    if (folder.mode & OWNER_WRITE) continue;
    at(folder, (path) => {
      const present = presentAt(path) && statSync(path);
      if (!present) toLock.set(folder, mode & ~OWNER_WRITE);
      if (!present?.isDirectory() || present.mode & OWNER_WRITE) return;
      chmodSync(path, present.mode | OWNER_WRITE);
      unlocked.set(folder, present.mode);
    });
  }
  return (isInPlace) => {
    const links = linksUnder(root);
    for (const folder of isInPlace ? folders : []) {
      const { modified } = folder;
      const setTime = (path: string | Buffer): void => {
        if (modified) utimesSync(path, modified, modified);
      };
      at(folder, setTime, links);
    }
    for (const [folder, mode] of isInPlace ? [...toLock, ...unlocked] : unlocked) {
      at(folder, (path) => {
        chmodSync(path, mode);
      });
    }
  };
}

/** Equal for two files with the same bytes, and for two links with the same target. */
async function contentOf(path: string | Buffer, signal: AbortSignal): Promise<string | undefined> {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) return `link to ${readlinkSync(path, 'latin1')}`;
  if (!stats?.isFile()) return undefined;
  const hash = createHash('sha256');
  for await (const block of createReadStream(path)) {
    signal.throwIfAborted();
    hash.update(block as Buffer);
  }
  return hash.digest('hex');
}

/** What the archives of one URL list or loop have unpacked. They come in no fixed order, so none may overrule another. */
export class Peers {
  readonly #paths = new Set<string>();
  /** Most archives are alone, so their names are indexed only once another comes. */
  readonly #unindexed: (readonly [root: string, names: readonly string[]])[] = [];

  add(root: string, names: readonly string[]): void {
    this.#unindexed.push([root, names]);
  }

  /** Throws if moving `names` from `staged` to `root` would change what a peer has put there. */
  async refuseClash(
    staged: string,
    root: string,
    names: readonly string[],
    signal: AbortSignal,
  ): Promise<void> {
    for (const [folder, added] of this.#unindexed.splice(0))
      for (const name of added) this.#paths.add(pathKey(join(folder, name)));
    if (this.#paths.size === 0) return;
    for (const name of names) {
      if (!this.#paths.has(pathKey(join(root, name)))) continue;
      const present = await contentOf(onDisk(root, name), signal);
      if (!present || present === (await contentOf(onDisk(staged, name), signal))) continue;
      throw new TaskError('input', `Two URLs would both write ${named(name)} in ${root}`, {
        hint: 'Their archives differ in it. Leave it out with `include`, or give each URL an entry or a step, with its own `extract` or in the order in which they should overwrite.',
      });
    }
  }
}
