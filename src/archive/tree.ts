import {
  closeSync,
  ftruncateSync,
  futimesSync,
  linkSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  openSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { systemCode, type TaskError } from '../base/errors.ts';
import { breathe } from '../base/scope.ts';
import { beyondUs, type Content, type Entry, named, refusal } from './entry.ts';
import type { ListedFolder } from './merge.ts';
import {
  encodeName,
  entryParts,
  follow,
  isRooted,
  linksUnder,
  LONGEST_PATH,
  onDisk,
  staysInside,
  strippedParts,
} from './paths.ts';

const MOST_PATTERNS = 20;

interface Link {
  /** As the archive has it, before any link among its folders is followed. */
  readonly path: string;
  readonly target: string;
  readonly modified: Date | undefined;
}

/** An entry that is not unpacked, though the rest of the archive could be. */
interface Unwanted {
  /** As `include` sees it. */
  readonly name: string;
  readonly why: string;
}

/** What a list, YAML, a shell or a log would read in its own way is matched by `?`. */
function exclusionOf(name: string): string {
  const plain = name.replace(/[*?[{]|[\\'"`$,\p{Cc}\p{Cs}]|[^\S ]|^ | $/gu, (character) =>
    '*?[{'.includes(character) ? `[${character}]` : '?',
  );
  return `!${plain}`;
}

/** Refuses an archive for these entries, with the `include` that leaves them all out. */
function refuse(unwanted: readonly Unwanted[], hasMore: boolean): void {
  const [first] = unwanted;
  if (!first) return;
  const patterns = [...new Set(unwanted.map(({ name }) => exclusionOf(name)))];
  const more = patterns.length - 1;
  const why = more > 0 ? `${first.why}; ${more} more cannot be unpacked either` : first.why;
  if (!hasMore || patterns.length > MOST_PATTERNS) throw beyondUs(why);
  const value = more > 0 ? JSON.stringify(patterns) : patterns.join();
  throw refusal(why, `To unpack the rest, add this to \`include\`, with its quotes: '${value}'`);
}

/** A time that this system can give a file. */
function usable(time: Date | undefined): Date | undefined {
  const earliest = process.platform === 'win32' ? 0 : -Infinity;
  return time && time.getTime() >= earliest ? time : undefined;
}

/** Holes are passed over, so that they take no space. */
async function fill(descriptor: number, content: Content): Promise<void> {
  let [position, written] = [0, 0];
  for await (const piece of content) {
    if (typeof piece === 'number') {
      position += piece;
      continue;
    }
    for (let done = 0; done < piece.length;)
      done += writeSync(descriptor, piece, done, piece.length - done, position + done);
    // An empty piece after a hole does not lengthen the file.
    if (piece.length > 0) written = position += piece.length;
  }
  if (written < position) ftruncateSync(descriptor, position);
}

/** Writes an archive's entries into a new, private folder. Names are paths in it, joined by `/`. */
export class Tree {
  readonly #root: string;
  readonly #strip: number;
  readonly #files = new Set<string>();
  /** A folder that only the paths in it imply has no listing. */
  readonly #folders = new Map<string, ListedFolder | undefined>([['', undefined]]);
  /** An empty file holds each link's place until the end, so that nothing is written through one. */
  readonly #links = new Map<string, Link>();
  readonly #unsupported: Unwanted[] = [];
  /** How many folders it has made for paths that came before any listing of them. */
  impliedFolders = 0;

  constructor(root: string, strip: number) {
    this.#root = root;
    this.#strip = strip;
    mkdirSync(root);
  }

  /** How many files and links it has. */
  get size(): number {
    return this.#files.size + this.#links.size;
  }

  get names(): string[] {
    return [...this.#files, ...this.#links.keys()];
  }

  get folders(): ListedFolder[] {
    return [...this.#folders.values()].filter((folder) => folder !== undefined);
  }

  async add(entry: Entry): Promise<void> {
    if (entry.type === 'unsupported') {
      this.#unsupported.push(this.#unwanted(entry.path, entry.why));
      return;
    }
    const parts = this.#placeOf(entry.path);
    if (parts.length === 0) {
      if (entry.type === 'folder' || this.#strip > 0) return;
      throw refusal(`the entry ${named(entry.path)} has no name of its own`);
    }
    const [name, modified] = [parts.join('/'), usable(entry.modified)];
    this.#makeParents(parts);
    if (entry.type === 'folder') {
      if (!this.#folders.has(name)) this.#makeFolder(name);
      this.#folders.set(name, { parts, mode: entry.mode, modified });
    } else if (entry.type === 'file') {
      const mode = ((entry.mode ?? 0o666) & 0o777) | 0o400;
      const descriptor = this.#create(name, (path) => openSync(path, 'wx', mode));
      this.#files.add(name);
      try {
        await fill(descriptor, entry.content);
        if (modified) futimesSync(descriptor, modified, modified);
      } finally {
        closeSync(descriptor);
      }
    } else if (entry.type === 'hardlink') this.#addHardLink(name, entry.path, entry.target);
    else this.#addLink(name, { path: entry.path, target: entry.target, modified });
  }

  /** Once every entry is added. Refuses all that cannot be unpacked at once, so that one hint covers them. */
  async finish(signal: AbortSignal): Promise<void> {
    await this.#refuseUnwanted((parts) => this.#follow(parts) !== undefined, signal);
    for (const [name, { target, modified }] of this.#links) {
      await breathe(signal);
      const path = onDisk(this.#root, name);
      // Windows has one kind of link for folders, and another for files.
      const end = this.#follow(name.split('/'))?.join('/');
      const kind = end !== undefined && this.#folders.has(end) ? 'dir' : 'file';
      unlinkSync(path);
      symlinkSync(encodeName(target), path, kind);
      if (modified) lutimesSync(path, modified, modified);
    }
    await this.checkLinks(this.#root, signal);
  }

  /** Checks the archive's links where they now stand, since links that were there before may add to them. */
  async checkLinks(root: string, signal: AbortSignal): Promise<void> {
    const linkAt = linksUnder(root);
    await this.#refuseUnwanted((parts) => staysInside(root, parts, linkAt), signal);
  }

  async #refuseUnwanted(isInside: (parts: string[]) => boolean, signal: AbortSignal) {
    const strays: Unwanted[] = [];
    for (const [name, { path, target }] of this.#links) {
      // A chain of links can be slow to follow.
      await breathe(signal);
      if (!isRooted(target) && isInside(name.split('/'))) continue;
      const why = `the link ${named(name)} points outside the folder, or at itself: ${named(target)}`;
      strays.push(this.#unwanted(path, why));
    }
    refuse([...this.#unsupported, ...strays], this.size > strays.length);
  }

  #unwanted(path: string, why: string): Unwanted {
    return { name: strippedParts(path, this.#strip).join('/'), why };
  }

  #follow(parts: readonly string[]): string[] | undefined {
    return follow(
      this.#root,
      parts,
      (name) => this.#links.get(name)?.target ?? this.#folders.has(name),
    );
  }

  /** Where an entry goes, once the archive's own links among its folders are followed. */
  #placeOf(path: string): string[] {
    const parts = entryParts(path, this.#strip);
    const parent = parts.slice(0, -1);
    if (this.#folders.has(parent.join('/'))) return parts;
    const reached = this.#follow(parent);
    if (!reached)
      throw refusal(`the entry ${named(path)} is behind a link that points outside the folder`);
    // A link's target has not been checked as a name yet.
    return entryParts(['.', ...reached, ...parts.slice(-1)].join('/'), 0);
  }

  #makeParents(parts: readonly string[]): void {
    if (this.#folders.has(parts.slice(0, -1).join('/'))) return;
    for (let depth = 1; depth < parts.length; depth++) {
      const name = parts.slice(0, depth).join('/');
      if (this.#files.has(name))
        throw refusal(
          `the archive's entries contradict each other: ${named(name)} is a file and a folder`,
        );
      if (this.#folders.has(name)) continue;
      this.#makeFolder(name);
      this.impliedFolders++;
    }
  }

  #makeFolder(name: string): void {
    // Two spellings of one folder lose nothing by sharing it, so `recursive` lets that pass.
    this.#create(name, (path) => mkdirSync(path, { recursive: true }));
    this.#folders.set(name, undefined);
  }

  #addLink(name: string, link: Link): void {
    if (link.target.length > LONGEST_PATH) throw refusal(`the link ${named(name)} is too long`);
    if (!link.target) throw refusal(`the link ${named(name)} has no target`);
    this.#create(name, (path) => {
      writeFileSync(path, '', { flag: 'wx' });
    });
    this.#links.set(name, link);
  }

  #addHardLink(name: string, path: string, target: string): void {
    const original = this.#placeOf(target).join('/');
    const link = this.#links.get(original);
    if (!link && !this.#files.has(original)) {
      throw refusal(
        `${named(name)} is a hard link to ${named(target)}, which is not among the files before it`,
        'If `stripComponents` or `include` leaves that file out, keep it in.',
      );
    }
    // tar stores a path that it is given twice as a hard link to itself.
    if (original === name) return;
    if (link) {
      this.#addLink(name, { ...link, path });
      return;
    }
    this.#create(name, (place) => {
      linkSync(onDisk(this.#root, original), place);
    });
    this.#files.add(name);
  }

  /** A later entry replaces an earlier one of the very same name, and no other. */
  #create<T>(name: string, make: (path: string | Buffer) => T): T {
    const path = onDisk(this.#root, name);
    if (this.#files.delete(name) || this.#links.delete(name)) unlinkSync(path);
    else if (this.#folders.delete(name)) rmdirSync(path);
    try {
      return make(path);
    } catch (error) {
      throw /^E(EXIST|ISDIR)$/.test(systemCode(error)) ? this.#collision(name) : error;
    }
  }

  #collision(name: string): TaskError {
    const inodeOf = (each: string): bigint | undefined =>
      lstatSync(onDisk(this.#root, each), { bigint: true, throwIfNoEntry: false })?.ino;
    const inode = inodeOf(name);
    const other = [...this.names, ...this.#folders.keys()].find((each) => inodeOf(each) === inode);
    return refusal(
      `${other ? named(other) : 'an earlier entry'} and ${named(name)} are one name on this file system, so one of them would be lost`,
      'Unpack it on a file system that tells them apart, as those of Linux do.',
    );
  }
}
