import { lstatSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { quietly } from '../workspace.ts';
import { named, refusal } from './entry.ts';
import { staysInside } from './paths.ts';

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

  apply(folder: readonly string[] = []): void {
    for (const entry of readdirSync(join(this.#from, ...folder), { withFileTypes: true })) {
      const parts = [...folder, entry.name];
      const [source, target] = [join(this.#from, ...parts), join(this.#into, ...parts)];
      const present = lstatSync(target, { throwIfNoEntry: false });
      if (present && entry.isDirectory() && this.#isOwnFolder(parts)) {
        this.apply(parts);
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
      if (present) this.#move(target, join(this.#aside, String(this.#moves.length)));
      this.#move(source, target);
    }
  }

  undo(): void {
    for (const [from, to] of this.#moves.splice(0).reverse()) {
      quietly(() => {
        renameSync(to, from);
      });
    }
  }

  #isOwnFolder(parts: readonly string[]): boolean {
    if (!staysInside(this.#into, parts)) return false;
    return statSync(join(this.#into, ...parts), { throwIfNoEntry: false })?.isDirectory() ?? false;
  }

  #move(from: string, to: string): void {
    renameSync(from, to);
    this.#moves.push([from, to]);
  }
}
