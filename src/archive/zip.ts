import { isUtf8 } from 'node:buffer';
import { closeSync, openSync } from 'node:fs';
import zlib from 'node:zlib';
import {
  type Entry as ZipEntry,
  fromRandomAccessReaderPromise,
  getFileNameLowLevel,
  type ZipFile,
} from 'yauzl';
import type { Budget } from './budget.ts';
import { type Entry, named, refusal } from './entry.ts';
import { decodeName } from './names.ts';
import type { Pace } from './pace.ts';
import { LONGEST_PATH } from './paths.ts';
import { Batch } from './zip-batch.ts';
import type { ZipBounds } from './zip-bounds.ts';
import { contentOf, dataStartOf } from './zip-content.ts';
import { OffsetReader } from './zip-reader.ts';

const [TYPE_BITS, SYMLINK, FOLDER] = [0o170000, 0o120000, 0o040000];
const UTF8_FLAG = 0x800;
const [DOS_READ_ONLY, DOS_FOLDER] = [0x01, 0x10];
const UNIX_HOSTS = [3, 19];
const FIELDS = { unicodePath: 0x7075, unixTime: 0x5455, unixOwner: 0x7875, oldUnix: 0x5855 };
const LISTED_ENTRY_BYTES = 46;
const MOST_ENTRIES_AHEAD = 256;

function hasField({ extraFields }: ZipEntry, field: number): boolean {
  return extraFields.some(({ id }) => id === field);
}

function isFromUnix({ versionMadeBy }: ZipEntry): boolean {
  return UNIX_HOSTS.includes(versionMadeBy >> 8);
}

/** Writers on Windows put backslashes between folders, and some claim to be on Unix. git claims DOS. */
function isBackslashLiteral(entry: ZipEntry, name: string): boolean {
  if (process.platform === 'win32') return false;
  if (hasField(entry, FIELDS.unixOwner)) return true;
  return name.includes('/') && (isFromUnix(entry) || hasField(entry, FIELDS.unixTime));
}

function nameOf(entry: ZipEntry): string {
  const { generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields } = entry;
  // Many writers use UTF-8 without saying so, and on Unix a name is any bytes. The rest is code page 437.
  const isVerbatim = isUtf8(raw) || isFromUnix(entry) || (flags & UTF8_FLAG) !== 0;
  const name =
    isVerbatim && !hasField(entry, FIELDS.unicodePath)
      ? decodeName(raw)
      : getFileNameLowLevel(isUtf8(raw) ? UTF8_FLAG : 0, raw, extraFields, true);
  return isBackslashLiteral(entry, name) ? name : name.replaceAll('\\', '/');
}

function timeOf(entry: ZipEntry): Date {
  // macOS still writes the field that Info-ZIP has replaced, and the library does not read it.
  const old = entry.extraFields.find(({ id, data }) => id === FIELDS.oldUnix && data.length >= 8);
  const time = old ? new Date(old.data.readInt32LE(4) * 1000) : entry.getLastModDate();
  // Seconds in 32 bits run over in 2038, and the DOS date tells whether they did.
  const hasRunOver = time.getTime() < 0 && 1980 + (entry.lastModFileDate >> 9) >= 2038;
  return hasRunOver ? new Date(time.getTime() + 2 ** 32 * 1000) : time;
}

async function entryOf(
  zip: ZipFile,
  reader: OffsetReader,
  entry: ZipEntry,
  batch: Batch,
): Promise<Entry> {
  const path = nameOf(entry);
  const attributes = entry.externalFileAttributes;
  // Windows has flags of its own where Unix has the mode, such as OneDrive's for a pinned file.
  const unixMode = isFromUnix(entry) ? attributes >>> 16 : 0;
  const kind = unixMode & TYPE_BITS;
  const common = { path, mode: unixMode & 0o777 || undefined, modified: timeOf(entry) };
  const size = entry.uncompressedSize;
  const start = await dataStartOf(zip, entry, path);
  const isFolder = kind ? kind === FOLDER : size === 0 && (attributes & DOS_FOLDER) !== 0;
  if (path.endsWith('/') || isFolder) return { ...common, type: 'folder' };
  if (!entry.canDecodeFileData()) {
    const cause = entry.isEncrypted()
      ? 'is encrypted'
      : `uses compression method ${entry.compressionMethod}`;
    return {
      ...common,
      type: 'unsupported',
      why: `${named(path)} ${cause}, which is not supported`,
    };
  }
  if (kind !== SYMLINK) {
    const content = contentOf(reader, start, entry, path, batch.add(start, entry));
    const mode = common.mode ?? (attributes & DOS_READ_ONLY ? 0o444 : undefined);
    return { ...common, type: 'file', mode, size, content };
  }
  if (size > LONGEST_PATH) throw refusal(`the link ${named(path)} is too long`);
  const chunks: Buffer[] = [];
  for await (const chunk of contentOf(reader, start, entry, path)) chunks.push(chunk);
  return { ...common, type: 'symlink', target: decodeName(Buffer.concat(chunks)) };
}

/** A zip lists its sizes, so a bomb is refused before a byte of it is written. */
async function checkList(
  zip: ZipFile,
  listBytes: number,
  budget: Budget,
  pace: Pace,
): Promise<void> {
  budget.checkEntries(zip.entryCount);
  let [bytes, unread] = [0, listBytes];
  for await (const entry of zip.eachEntry()) {
    budget.checkBytes((bytes += entry.uncompressedSize));
    unread -=
      LISTED_ENTRY_BYTES + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
    await pace.step();
  }
  if (unread >= LISTED_ENTRY_BYTES) throw new Error('it lists more entries than it counts');
}

/** Stays one batch ahead, so that it can be inflated while the one before is written. */
async function* inBatches(
  zip: ZipFile,
  reader: OffsetReader,
  list: ZipFile,
): AsyncGenerator<Entry> {
  let batch = new Batch(reader);
  let [due, ahead]: [Entry[], Entry[]] = [[], []];
  for await (const entry of list.eachEntry()) {
    ahead.push(await entryOf(zip, reader, entry, batch));
    if (!batch.isFull && ahead.length < MOST_ENTRIES_AHEAD) continue;
    yield* due;
    [due, ahead, batch] = [ahead, [], batch.following()];
  }
  yield* [...due, ...ahead];
}

export async function* zipEntries(
  path: string,
  { start, end, listBytes }: ZipBounds,
  budget: Budget,
  pace: Pace,
): AsyncGenerator<Entry> {
  if (!Object.hasOwn(zlib, 'crc32'))
    throw refusal(
      `the file is a zip, which Node ${process.versions.node} cannot check`,
      'Use Node 22.2 or later.',
    );
  const file = openSync(path, 'r');
  try {
    const open = (reader: OffsetReader): Promise<ZipFile> =>
      fromRandomAccessReaderPromise(reader, end - start, {
        autoClose: false,
        decodeStrings: false,
      });
    const reader = new OffsetReader(file, start);
    const zip = await open(reader);
    await checkList(zip, listBytes, budget, pace);
    // The list is read again, since holding it takes a lot of memory. A reader of its own spares
    // the other the way to the file's end and back for each entry.
    const list = await open(new OffsetReader(file, start));
    yield* inBatches(zip, reader, list);
  } finally {
    closeSync(file);
  }
}
