import { lstatSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../files/staged-file.ts';
import { named, refusal } from './entry.ts';
import { decodeName, encodeName, onDisk } from './names.ts';
import { staysInside } from './paths.ts';

/** Waits for a file that Windows holds, as `dest` does. An error names `shown`. */
async function move(from: string, to: string, shown = to): Promise<void> {
  await replaceFile(from, shown, process.platform, () => {
    renameSync(encodeName(from), encodeName(to));
  });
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
    for (const name of readdirSync(onDisk(this.#from, ...folder), 'buffer')) {
      const parts = [...folder, decodeName(name)];
      const [source, target] = [join(this.#from, ...parts), join(this.#into, ...parts)];
      const entry = lstatSync(encodeName(source));
      const present = lstatSync(encodeName(target), { throwIfNoEntry: false });
      if (present && entry.isDirectory() && this.#isOwnFolder(parts)) {
        await this.apply(parts);
        continue;
      }
      if (present && (entry.isDirectory() || present.isDirectory())) {
        const what = present.isDirectory()
          ? 'a folder'
          : present.isSymbolicLink()
            ? 'a link that leads elsewhere'
            : 'a file';
        throw refusal(
          `${named(parts.join('/'))} exists already, as ${what}`,
          'Remove it, or unpack into another folder.',
        );
      }
      if (present) await this.#move(target, join(this.#aside, String(this.#moves.length)), target);
      await this.#move(source, target);
    }
  }

  async undo(): Promise<void> {
    for (const [from, to] of this.#moves.splice(0).reverse())
      await move(to, from).catch(() => undefined);
  }

  #isOwnFolder(parts: readonly string[]): boolean {
    if (!staysInside(this.#into, parts)) return false;
    return (
      statSync(onDisk(this.#into, ...parts), { throwIfNoEntry: false })?.isDirectory() ?? false
    );
  }

  async #move(from: string, to: string, shown = to): Promise<void> {
    await move(from, to, shown);
    this.#moves.push([from, to]);
  }
}
