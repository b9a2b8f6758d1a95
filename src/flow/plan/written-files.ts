// Which entry writes and reads which file, so that entries that run at once use it in their order.
import { basename, dirname, join, sep } from 'node:path';
import type { Settings } from '../../inputs/settings.ts';
import type { FileUse } from '../../base/templates/placeholder.ts';
import type { Writer } from './request.ts';

/** A file, a glob or a folder. Its path may hold the labels of values that are not known yet. */
export interface Place extends FileUse {
  readonly isFolder?: boolean;
}

const isOpen = (path: string): boolean => path.includes('{{');
const headOf = (path: string): string => path.replace(/\{\{.*/s, '');
const tailOf = (path: string): string => path.replace(/.*\}\}/s, '');

/** Whether a path may be a folder, or lie in it. A label may stand for any text. */
function mayBeIn(path: string, folder: string): boolean {
  const [inner, outer] = [headOf(join(path, sep)), headOf(join(folder, sep))];
  return inner.startsWith(outer) || (isOpen(path) && outer.startsWith(inner));
}

function mayBeSame(one: string, other: string): boolean {
  const endsAs = (path: string, rival: string): boolean =>
    tailOf(path).endsWith(tailOf(rival)) && (isOpen(rival) || path === rival);
  return (mayBeIn(one, other) || mayBeIn(other, one)) && (endsAs(one, other) || endsAs(other, one));
}

function mayBring({ path, isFolder }: Place, { path: read, fits }: Place): boolean {
  if (isFolder) return mayBeIn(read, path) || (fits !== undefined && mayBeIn(path, read));
  if (!fits) return mayBeSame(read, path);
  return mayBeIn(path, read) && (isOpen(basename(path)) || fits(basename(path)));
}

export function placesOf({ dest, extract }: Settings): Place[] {
  const places = extract ? [{ path: extract, isFolder: true }] : [];
  if (dest && dest.kind !== 'device')
    places.push({ path: dest.path, isFolder: dest.kind === 'folder' });
  return places;
}

interface Use extends Place {
  readonly entries: Set<Writer>;
}

const isWide = ({ path, fits }: Place): boolean => fits !== undefined || isOpen(path);

/** The places that entries write, or those that they read. */
export class Places {
  readonly #all: Use[] = [];
  readonly #wide: Use[] = [];
  readonly #byPath = new Map<string, Use[]>();

  /** Gives the entries that had the same file already. */
  add(entry: Writer, place: Place): Writer[] {
    const { path, fits, isFolder } = place;
    const atPath = (!fits && this.#byPath.get(path)) || [];
    const same = atPath.find((one) => one.isFolder === isFolder);
    const rivals = same && isFolder === false ? [...same.entries] : [];
    if (same) same.entries.add(entry);
    else {
      const use = { ...place, entries: new Set([entry]) };
      this.#all.push(use);
      if (isWide(use)) this.#wide.push(use);
      if (!fits) this.#byPath.set(path, [...atPath, use]);
    }
    return rivals;
  }

  writersOf(read: FileUse): Writer[] {
    return this.#entriesNear(read, (written) => mayBring(written, read));
  }

  readersOf(written: Place): Writer[] {
    return this.#entriesNear(written, (read) => mayBring(written, read));
  }

  /** In their order. Thousands of entries may each use one file, so that is looked up by its path. */
  #entriesNear(place: Place, meets: (other: Place) => boolean): Writer[] {
    let uses = isWide(place) || place.isFolder ? this.#all : this.#wide;
    for (let { path } = place; uses !== this.#all && path !== dirname(path); path = dirname(path))
      uses = uses.concat(this.#byPath.get(path) ?? []);
    const entries = new Set(uses.filter(meets).flatMap((use) => [...use.entries]));
    return [...entries].sort((one, other) => one.position - other.position);
  }
}
