// What earlier syncs put under a prefix, and its stored form. docs/formats.md describes format 1.
import { DIGEST_BYTES, type DigestKind, digestOf, sha256 } from './digest.ts';

export const RECORD_NAME = '.http-tasks-sync';
export const isRecord = (name: string): boolean => `/${name}`.endsWith(`/${RECORD_NAME}`);
export const MOST_ENTRIES = 1_000_000;
/** The size of an upload that is not known beforehand. */
export const ANY_SIZE = 2 ** 32 - 1;

/** Digests of what an upload sends. */
export interface Version {
  readonly content: string;
  readonly headers: string;
}

/** An object with this ETag, dated within these seconds, has this version. */
export interface Vouched extends Version {
  readonly state: 'vouched';
  readonly etag: string;
  readonly earliest: number;
  readonly latest: number;
}

/** An object with this ETag came from a sync, and no more is known. */
interface Owned {
  readonly state: 'owned';
  readonly etag: string;
}

/** This version may have been sent, or may yet be. `etag` and `wasOwned` are about the object before it. */
export interface Pending extends Version {
  readonly state: 'pending';
  readonly etag: string;
  readonly wasOwned: boolean;
  readonly size: number;
}

export type Entry = Vouched | Owned | Pending;
/** By the digest of the key. */
export type Entries = ReadonlyMap<string, Entry>;

export interface Place {
  readonly bucket: string;
  /** Empty, or ending in a slash. */
  readonly prefix: string;
}

const STATES = ['vouched', 'owned', 'pending'] as const;
const MAGIC = Buffer.from('http-tasks-sync 1\n');
export const NONCE_BYTES = 16;
const SEAL_BYTES = 32;
const HEAD_BYTES = MAGIC.length + DIGEST_BYTES.place + NONCE_BYTES;
const AT = { key: 0, content: 16, headers: 32, etag: 40, state: 48, first: 49, second: 53 };
const ENTRY_BYTES = 57;

const sizeFor = (entries: number): number => HEAD_BYTES + entries * ENTRY_BYTES + SEAL_BYTES;
export const MOST_RECORD_BYTES = sizeFor(MOST_ENTRIES);

function openingFor({ bucket, prefix }: Place): Buffer {
  return Buffer.concat([MAGIC, Buffer.from(digestOf('place', `${bucket}/${prefix}`), 'hex')]);
}

function writeEntry(bytes: Buffer, start: number, key: string, entry: Entry): void {
  bytes.write(key, start + AT.key, 'hex');
  bytes.write(entry.etag, start + AT.etag, 'hex');
  bytes[start + AT.state] = STATES.indexOf(entry.state);
  if (entry.state === 'owned') return;
  bytes.write(entry.content, start + AT.content, 'hex');
  bytes.write(entry.headers, start + AT.headers, 'hex');
  const isVouched = entry.state === 'vouched';
  bytes.writeUInt32BE(isVouched ? entry.earliest : Number(entry.wasOwned), start + AT.first);
  bytes.writeUInt32BE(isVouched ? entry.latest : entry.size, start + AT.second);
}

/** The nonce makes each writing differ from all others, so that a run can tell its own. */
export function encodeRecord(entries: Entries, place: Place, nonce: Buffer): Buffer {
  const bytes = Buffer.alloc(sizeFor(entries.size));
  Buffer.concat([openingFor(place), nonce]).copy(bytes);
  // The order of the names would tell something about them.
  [...entries.keys()].sort().forEach((key, index) => {
    writeEntry(bytes, HEAD_BYTES + index * ENTRY_BYTES, key, entries.get(key) as Entry);
  });
  bytes.write(sha256(bytes.subarray(0, -SEAL_BYTES)), bytes.length - SEAL_BYTES, 'hex');
  return bytes;
}

function digestAt(bytes: Buffer, start: number, kind: Exclude<DigestKind, 'place'>): string {
  return bytes.toString('hex', start + AT[kind], start + AT[kind] + DIGEST_BYTES[kind]);
}

function readEntry(bytes: Buffer, start: number): Entry | undefined {
  const state = STATES[bytes.readUInt8(start + AT.state)];
  const etag = digestAt(bytes, start, 'etag');
  if (state === undefined || state === 'owned') return state && { state, etag };
  const [content, headers] = [digestAt(bytes, start, 'content'), digestAt(bytes, start, 'headers')];
  const first = bytes.readUInt32BE(start + AT.first);
  const second = bytes.readUInt32BE(start + AT.second);
  return state === 'vouched'
    ? { state, content, headers, etag, earliest: first, latest: second }
    : { state, content, headers, etag, wasOwned: first === 1, size: second };
}

/** Nothing, if the bytes are damaged, in another format, or about another place. */
export function decodeRecord(bytes: Buffer, place: Place): Entries | undefined {
  const count = (bytes.length - sizeFor(0)) / ENTRY_BYTES;
  const opening = openingFor(place);
  if (!Number.isInteger(count) || count < 0 || !opening.equals(bytes.subarray(0, opening.length)))
    return undefined;
  if (sha256(bytes.subarray(0, -SEAL_BYTES)) !== bytes.subarray(-SEAL_BYTES).toString('hex'))
    return undefined;
  const entries = new Map<string, Entry>();
  for (let start = HEAD_BYTES; start < bytes.length - SEAL_BYTES; start += ENTRY_BYTES) {
    const entry = readEntry(bytes, start);
    if (!entry) return undefined;
    entries.set(digestAt(bytes, start, 'key'), entry);
  }
  return entries;
}
