// What to upload and delete, and what the record says before and after. All of it is pure.
import type { TaskError } from '../../base/errors.ts';
import { digestOf, NO_ETAG } from './digest.ts';
import {
  ANY_SIZE,
  type Entries,
  type Entry,
  type Pending,
  RECORD_NAME,
  type Version,
} from './record.ts';
import type { LocalFile } from './scan.ts';
import type { Deleting } from './table.ts';

export interface Listed {
  /** The digest of its ETag. */
  readonly etag: string;
  readonly size: number;
  /** In milliseconds. */
  readonly modified: number;
}

/** By the key below the prefix. */
export type Listing = ReadonlyMap<string, Listed>;

interface Survey {
  readonly prefix: string;
  readonly files: readonly LocalFile[];
  readonly listing: Listing;
  readonly record: Entries;
  readonly deleting: Deleting;
  readonly isExcluded: (name: string) => boolean;
}

export interface Upload {
  readonly file: LocalFile;
  /** The digest of its key. */
  readonly id: string;
  readonly replaces: Listed | undefined;
  /** Another run may still send the same bytes with other headers, which no listing would show. */
  readonly isContested: boolean;
}

export interface Removal {
  readonly name: string;
  readonly id: string;
}

export interface Plan {
  /** The other files, and then the pages. */
  readonly phases: readonly [readonly Upload[], readonly Upload[]];
  readonly removals: readonly Removal[];
  readonly unchanged: number;
  /** How many objects stay that have no file: those of earlier syncs, and the others. */
  readonly stale: number;
  readonly foreign: number;
  /** The entries of the listed objects that are a sync's. */
  readonly known: Entries;
}

/** What the store said of an upload: the digest of its ETag, and the second of its answer. */
export interface Receipt {
  readonly etag: string;
  readonly date: number;
}

/** What a run has done so far, or what a dry run would do. */
export class Tally {
  /** An upload without a receipt may have arrived or not. */
  readonly sent = new Map<Upload, Receipt | undefined>();
  /** The names of the files that the store has confirmed. */
  readonly uploaded: string[] = [];
  readonly removed: Removal[] = [];
  readonly failures: TaskError[] = [];
  bytes = 0;
  plan: Plan | undefined;
}

const isSame = (one: Version, other: Version): boolean =>
  one.content === other.content && one.headers === other.headers;

const sizeField = (size: number): number => size % ANY_SIZE;

function owns(entry: Entry, { etag, size }: Listed): boolean {
  if (entry.state !== 'pending') return entry.etag === etag;
  if (entry.etag === etag) return entry.wasOwned;
  return entry.size === ANY_SIZE || entry.size === sizeField(size);
}

const secondOf = ({ modified }: Listed): number => Math.floor(modified / 1000);

/** Where a store gives fractions of a second, the record's own date is the closer bound. */
function isAsRecorded(entry: Entry, object: Listed, record: Listed | undefined): boolean {
  if (entry.state !== 'vouched' || object.etag === NO_ETAG) return false;
  const isOlder = object.modified <= (record?.modified ?? Infinity);
  return isOlder && secondOf(object) >= entry.earliest && secondOf(object) <= entry.latest;
}

/** Whether a name is under a deeper prefix that has a record of its own. */
function nestingIn(listing: Listing): (name: string) => boolean {
  const folders = new Set<string>();
  for (const name of listing.keys())
    if (name.endsWith(`/${RECORD_NAME}`)) folders.add(name.slice(0, -RECORD_NAME.length));
  return (name) => {
    if (folders.size === 0) return false;
    for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1))
      if (folders.has(name.slice(0, end + 1))) return true;
    return false;
  };
}

export function planSync(survey: Survey): Plan {
  const { prefix, files, listing, record, deleting, isExcluded } = survey;
  const known = new Map<string, Entry>();
  const keepIfOwned = (id: string, object: Listed): boolean => {
    const entry = record.get(id);
    if (!entry || !owns(entry, object)) return false;
    const stands = isAsRecorded(entry, object, listing.get(RECORD_NAME));
    known.set(id, stands ? entry : { state: 'owned', etag: object.etag });
    return true;
  };

  const phases: [Upload[], Upload[]] = [[], []];
  for (const file of files) {
    const id = digestOf('key', prefix + file.name);
    const [entry, replaces] = [record.get(id), listing.get(file.name)];
    const kept = replaces && keepIfOwned(id, replaces) ? known.get(id) : undefined;
    if (kept?.state === 'vouched' && isSame(kept, file)) continue;
    const isContested =
      entry?.state === 'pending' && entry.content === file.content && !isSame(entry, file);
    phases[file.treatment.last ? 1 : 0].push({ file, id, replaces, isContested });
  }

  const names = new Set(files.map(({ name }) => name));
  const isNested = nestingIn(listing);
  const removals: Removal[] = [];
  const left = { stale: 0, foreign: 0 };
  for (const [name, object] of listing) {
    const isFolderMarker = object.size === 0 && (name === '' || name.endsWith('/'));
    if (names.has(name) || name === RECORD_NAME || isFolderMarker) continue;
    const id = digestOf('key', prefix + name);
    const isOwn = !isNested(name) && keepIfOwned(id, object);
    if (isExcluded(name)) continue;
    if (deleting === 'all' || (isOwn && deleting === 'own')) removals.push({ name, id });
    else left[isOwn ? 'stale' : 'foreign']++;
  }
  const unchanged = files.length - phases[0].length - phases[1].length;
  return { phases, removals, unchanged, ...left, known };
}

function pendingFor({ file, id, replaces }: Upload, known: Entries): Pending {
  const { content, headers, treatment } = file;
  const size = treatment.gzip ? ANY_SIZE : sizeField(file.size);
  const etag = replaces?.etag ?? NO_ETAG;
  return { state: 'pending', content, headers, etag, wasOwned: known.has(id), size };
}

/** The record to store before any change. It vouches for nothing that the plan touches. */
export function recordBefore({ phases, removals, known }: Plan): Entries {
  const entries = new Map(known);
  for (const upload of phases.flat()) entries.set(upload.id, pendingFor(upload, known));
  for (const { id } of removals) {
    const entry = known.get(id);
    if (entry) entries.set(id, { state: 'owned', etag: entry.etag });
  }
  return entries;
}

function entryAfter({ file, replaces, isContested }: Upload, { etag, date }: Receipt): Entry {
  if (isContested) return { state: 'owned', etag };
  // A bucket with versions can bring back the object before this one, with its own date.
  const looksTheSame = replaces?.etag === etag && secondOf(replaces) < date - 1;
  const earliest = looksTheSame ? Math.max(secondOf(replaces) + 1, 0) : 0;
  const { content, headers } = file;
  return { state: 'vouched', content, headers, etag, earliest, latest: date };
}

/** The record to store when a run ends, however far it got. */
export function recordAfter({ known }: Plan, { sent, removed }: Tally): Entries {
  const entries = new Map(known);
  for (const [upload, receipt] of sent) {
    const isKnown = receipt && receipt.etag !== NO_ETAG;
    entries.set(upload.id, isKnown ? entryAfter(upload, receipt) : pendingFor(upload, known));
  }
  for (const { id } of removed) entries.delete(id);
  return entries;
}

/** Another run's record, less its word on what this run may have overwritten. Nothing if that changes nothing. */
export function recordBeside(
  theirs: Entries,
  { known }: Plan,
  { sent }: Tally,
): Entries | undefined {
  let entries: Map<string, Entry> | undefined;
  for (const upload of sent.keys()) {
    const their = theirs.get(upload.id);
    if (their && their.state !== 'owned' && isSame(their, upload.file)) continue;
    const own = pendingFor(upload, known);
    entries ??= new Map(theirs);
    if (!their) entries.set(upload.id, own);
    else if (their.state === 'pending') entries.set(upload.id, { ...own, size: ANY_SIZE });
    else entries.set(upload.id, { ...own, etag: their.etag, wasOwned: true });
  }
  return entries;
}
