import { isUtf8 } from 'node:buffer';
import { pipeline } from 'node:stream';
import zlib from 'node:zlib';
import {
  type Entry as ZipEntry,
  fromRandomAccessReaderPromise,
  getFileNameLowLevel,
  RandomAccessReader,
  type ZipFile,
} from 'yauzl';
import { readAt } from '../base/blocks.ts';
import { systemCode } from '../base/errors.ts';
import { KiB, MiB } from '../base/limits.ts';
import { breathe } from '../base/scope.ts';
import { type Archive, type Entry, named, refusal } from './entry.ts';
import { decodeName, LONGEST_PATH } from './paths.ts';
import type { ZipBounds } from './zip-bounds.ts';

const [TYPE_BITS, SYMLINK, FOLDER] = [0o170000, 0o120000, 0o040000];
const UTF8_FLAG = 0x800;
const [DOS_READ_ONLY, DOS_FOLDER] = [0x01, 0x10];
const UNIX_HOSTS = [3, 19];
const FIELDS = { unicodePath: 0x7075, unixTime: 0x5455, unixOwner: 0x7875, oldUnix: 0x5855 };
const LISTED_ENTRY_BYTES = 46;
const STORED = 0;
const [WINDOW_BYTES, CHUNK_BYTES, LARGEST_AT_ONCE] = [64 * KiB, 256 * KiB, MiB];
const LISTED_PER_BREATH = 1024;

/**
 * Shows a file from the place where its zip starts. Most reads are of a few bytes that follow the
 * last, so it reads ahead, and synchronously: a trip to the thread pool costs many times more.
 */
class OffsetReader extends RandomAccessReader {
  readonly #file: number;
  readonly #start: number;
  #window: Buffer = Buffer.alloc(0);
  #windowAt = 0;

  constructor(file: number, start: number) {
    super();
    this.#file = file;
    this.#start = start;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null, bytesRead?: number) => void,
  ): void {
    try {
      this.bytesAt(position, length).copy(buffer, offset);
    } catch (error) {
      callback(error as Error);
      return;
    }
    callback(null, length);
  }

  bytesAt(position: number, length: number): Buffer {
    if (position < this.#windowAt || position + length > this.#windowAt + this.#window.length) {
      this.#window = readAt(this.#file, this.#start + position, Math.max(length, WINDOW_BYTES));
      this.#windowAt = position;
    }
    const start = position - this.#windowAt;
    if (start + length > this.#window.length) throw new Error('it breaks off inside an entry');
    return this.#window.subarray(start, start + length);
  }
}

function hasField({ extraFields }: ZipEntry, field: number): boolean {
  return extraFields.some(({ id }) => id === field);
}

function isDeflated({ compressionMethod, compressedSize }: ZipEntry): boolean {
  return compressionMethod !== STORED && compressedSize > 0;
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

function wrongSize(path: string): Error {
  return new Error(`${named(path)} is not of the size that the zip lists`);
}

function checkWhole(entry: ZipEntry, path: string, size: number, sum: number): void {
  if (size !== entry.uncompressedSize) throw wrongSize(path);
  if (sum !== entry.crc32) throw new Error(`${named(path)} fails its CRC`);
}

/** The library's streams cost more than a small file does, and check no CRC. */
function* atOnce(reader: OffsetReader, start: number, entry: ZipEntry, path: string) {
  let bytes = reader.bytesAt(start, entry.compressedSize);
  // With a byte to spare, zlib sees the end without a second buffer.
  const maxOutputLength = entry.uncompressedSize + 1;
  const chunkSize = Math.max(maxOutputLength, zlib.constants.Z_MIN_CHUNK);
  try {
    if (isDeflated(entry)) bytes = zlib.inflateRawSync(bytes, { chunkSize, maxOutputLength });
  } catch (error) {
    throw systemCode(error) === 'ERR_BUFFER_TOO_LARGE' ? wrongSize(path) : error;
  }
  checkWhole(entry, path, bytes.length, zlib.crc32(bytes));
  yield bytes;
}

function* chunksAt(reader: OffsetReader, start: number, length: number): Generator<Buffer> {
  for (let done = 0; done < length; done += CHUNK_BYTES)
    yield reader.bytesAt(start + done, Math.min(CHUNK_BYTES, length - done));
}

/** A large entry's bytes, and never more of them than it lists. */
async function* inChunks(
  reader: OffsetReader,
  start: number,
  entry: ZipEntry,
  path: string,
  signal: AbortSignal,
) {
  const packed = chunksAt(reader, start, entry.compressedSize);
  const chunks: Iterable<Buffer> | AsyncIterable<Buffer> = isDeflated(entry)
    ? pipeline(packed, zlib.createInflateRaw({ chunkSize: CHUNK_BYTES }), () => undefined)
    : packed;
  let [size, sum] = [0, 0];
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > entry.uncompressedSize) throw wrongSize(path);
    sum = zlib.crc32(chunk, sum);
    yield chunk;
    await breathe(signal);
  }
  checkWhole(entry, path, size, sum);
}

/** Where an entry's data starts. No CRC covers a name, so only its two copies can show damage. */
async function dataStartOf(zip: ZipFile, entry: ZipEntry, path: string): Promise<number> {
  const { fileDataStart, fileName } = await zip.readLocalFileHeaderPromise(entry);
  const spelling = (name: Buffer): string => name.toString('latin1').replaceAll('\\', '/');
  if (spelling(fileName) === spelling(entry.fileNameRaw)) return fileDataStart;
  throw new Error(`${named(path)} has another name in the zip's list than beside its data`);
}

async function entryOf(
  zip: ZipFile,
  reader: OffsetReader,
  entry: ZipEntry,
  signal: AbortSignal,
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
    const why = `${named(path)} ${cause}, which is not supported`;
    return { ...common, type: 'unsupported', why };
  }
  const isSmall = Math.max(entry.compressedSize, size) <= LARGEST_AT_ONCE;
  const content = (isSmall ? atOnce : inChunks)(reader, start, entry, path, signal);
  if (kind !== SYMLINK) {
    const mode = common.mode ?? (attributes & DOS_READ_ONLY ? 0o444 : undefined);
    return { ...common, type: 'file', mode, size, content };
  }
  if (size > LONGEST_PATH) throw refusal(`the link ${named(path)} is too long`);
  const chunks: Buffer[] = [];
  for await (const chunk of content) chunks.push(chunk);
  return { ...common, type: 'symlink', target: decodeName(Buffer.concat(chunks)) };
}

/** A zip lists its sizes, so a bomb is refused before a byte of it is written. */
async function checkList(
  zip: ZipFile,
  listBytes: number,
  { budget, signal }: Archive,
): Promise<void> {
  budget.checkEntries(zip.entryCount);
  let [entries, bytes, unread] = [0, 0, listBytes];
  for await (const entry of zip.eachEntry()) {
    budget.checkBytes((bytes += entry.uncompressedSize));
    unread -=
      LISTED_ENTRY_BYTES + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
    if (++entries % LISTED_PER_BREATH === 0) await breathe(signal);
  }
  if (unread >= LISTED_ENTRY_BYTES) throw new Error('it lists more entries than it counts');
}

export async function* zipEntries(
  archive: Archive,
  { start, end, listBytes }: ZipBounds,
): AsyncGenerator<Entry> {
  if (!Object.hasOwn(zlib, 'crc32'))
    throw refusal(
      `the file is a zip, which Node ${process.versions.node} cannot check`,
      'Use Node 22.2 or later.',
    );
  const options = { autoClose: false, decodeStrings: false };
  const open = (reader: OffsetReader) =>
    fromRandomAccessReaderPromise(reader, end - start, options);
  const reader = new OffsetReader(archive.descriptor, start);
  const zip = await open(reader);
  await checkList(zip, listBytes, archive);
  // The list is read again, since holding it takes a lot of memory. A reader of its own spares
  // the other the way to the file's end and back for each entry.
  const list = await open(new OffsetReader(archive.descriptor, start));
  for await (const entry of list.eachEntry()) yield entryOf(zip, reader, entry, archive.signal);
}
