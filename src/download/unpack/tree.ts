import {
  closeSync,
  futimesSync,
  linkSync,
  mkdirSync,
  openSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { systemCode } from '../../errors.ts';
import { type Entry, named, refusal } from './entry.ts';
import { entryParts, isRooted, staysInside } from './paths.ts';

/** Writes an archive's entries into a new, private folder. */
export class Tree {
  /** How many files and links it has. */
  size = 0;
  readonly #root: string;
  readonly #strip: number;
  readonly #signal: AbortSignal;
  readonly #folders = new Set<string>();
  /** Links are made last, so that nothing is ever written through one. */
  readonly #links = new Map<string, { parts: string[]; target: string }>();

  constructor(root: string, strip: number, signal: AbortSignal) {
    this.#root = root;
    this.#strip = strip;
    this.#signal = signal;
    this.#makeFolder(root);
  }

  async add(entry: Entry): Promise<void> {
    const parts = entryParts(entry.path, this.#strip);
    if (parts.length === 0) return;
    const path = join(this.#root, ...parts);
    if (entry.type === 'folder') {
      this.#makeFolder(path);
      return;
    }
    this.#makeFolder(dirname(path));
    this.#links.delete(path);
    this.size++;
    if (entry.type === 'file') await this.#writeFile(path, entry);
    else if (entry.type === 'hardlink') this.#hardLink(path, parts, entry.target);
    else if (isRooted(entry.target))
      throw refusal(`the link ${named(entry.path)} points outside the folder`);
    else this.#links.set(path, { parts, target: entry.target });
  }

  makeLinks(): void {
    for (const [path, { target }] of this.#links) symlinkSync(target, path);
    this.checkLinks(this.#root);
  }

  /** Checks the archive's links where they now stand, since links that were there before may add to them. */
  checkLinks(root: string): void {
    for (const { parts } of this.#links.values()) {
      if (!staysInside(root, parts))
        throw refusal(`the link ${named(parts.join('/'))} points outside the folder, or at itself`);
    }
  }

  #makeFolder(path: string): void {
    if (this.#folders.has(path)) return;
    mkdirSync(path, { recursive: true });
    this.#folders.add(path);
  }

  /** A later entry of the same name replaces the earlier one. */
  #create<T>(path: string, make: () => T): T {
    try {
      return make();
    } catch (error) {
      if (systemCode(error) !== 'EEXIST') throw error;
      rmSync(path);
      return make();
    }
  }

  async #writeFile(
    path: string,
    { mode = 0o666, modified, content }: Entry & { type: 'file' },
  ): Promise<void> {
    const descriptor = this.#create(path, () => openSync(path, 'wx', (mode & 0o777) | 0o400));
    try {
      for await (const chunk of content) {
        this.#signal.throwIfAborted();
        writeFileSync(descriptor, chunk);
      }
      if (modified && modified.getTime() >= 0) futimesSync(descriptor, modified, modified);
    } finally {
      closeSync(descriptor);
    }
  }

  #hardLink(path: string, parts: string[], target: string): void {
    const original = join(this.#root, ...entryParts(target, this.#strip));
    const symlink = this.#links.get(original);
    if (symlink) this.#links.set(path, { parts, target: symlink.target });
    else if (original !== path) {
      this.#create(path, () => {
        linkSync(original, path);
      });
    }
  }
}
