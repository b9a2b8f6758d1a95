import { dirname } from 'node:path';
import type { Wanted } from '../syntax/fill.ts';
import { parsePath } from '../syntax/scalars.ts';
import type { Settings } from '../inputs/settings.ts';

/** Where the entries so far will write. Entries are known by their positions. */
export class WrittenFiles {
  readonly #files = new Map<string, number>();
  readonly #folders = new Map<string, number[]>();

  /** Returns the entry that writes the same file, if there is one. */
  add(entry: number, { dest, extract }: Settings): number | undefined {
    for (const folder of [extract, dest?.kind === 'folder' ? dest.path : undefined]) {
      if (folder === undefined) continue;
      const writers = this.#folders.get(folder) ?? [];
      writers.push(entry);
      this.#folders.set(folder, writers);
    }
    if (dest?.kind !== 'file') return undefined;
    const rival = this.#files.get(dest.path);
    if (rival === undefined) this.#files.set(dest.path, entry);
    return rival;
  }

  writersOfAny(isWanted: Wanted): number[] {
    return [
      ...[...this.#files].flatMap(([path, writer]) => (isWanted(path, 'file') ? writer : [])),
      ...[...this.#folders].flatMap(([path, writers]) => (isWanted(path, 'folder') ? writers : [])),
    ];
  }

  /** The entries that write a path, or into a folder that holds it. */
  writersOf(typed: string): number[] {
    let path = parsePath(typed);
    const writer = this.#files.get(path);
    if (writer !== undefined) return [writer];
    let writers: number[] = [];
    while (path !== dirname(path)) {
      path = dirname(path);
      writers = writers.concat(this.#folders.get(path) ?? []);
    }
    return writers;
  }
}
