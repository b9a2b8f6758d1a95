import { isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import { type Entry as ZipEntry, getFileNameLowLevel, openPromise, type ZipFile } from 'yauzl';
import type { Budget } from './budget.ts';
import { type Entry, named, refusal } from './entry.ts';

const [TYPE_BITS, SYMLINK, FOLDER] = [0o170000, 0o120000, 0o040000];
const UTF8_FLAG = 0x800;
const LONGEST_LINK = 4096;

function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: ZipEntry): string {
  // Info-ZIP and macOS write UTF-8 without saying so.
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

/** The library checks sizes, but not the CRC. */
async function* contentOf(zip: ZipFile, entry: ZipEntry): AsyncGenerator<Buffer> {
  let sum = 0;
  for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    sum = crc32(chunk, sum);
    yield chunk;
  }
  if (sum !== entry.crc32) throw new Error(`${named(nameOf(entry))} fails its CRC`);
}

async function entryOf(zip: ZipFile, entry: ZipEntry): Promise<Entry> {
  const path = nameOf(entry);
  const mode = entry.externalFileAttributes >>> 16;
  if (path.endsWith('/') || (mode & TYPE_BITS) === FOLDER) return { type: 'folder', path };
  if (!entry.canDecodeFileData()) {
    const cause = entry.isEncrypted()
      ? 'is encrypted'
      : `uses compression method ${entry.compressionMethod}`;
    throw refusal(
      `${named(path)} ${cause}, which is not supported`,
      'Save it with `dest` and unpack it yourself.',
    );
  }
  const content = contentOf(zip, entry);
  if ((mode & TYPE_BITS) !== SYMLINK) {
    const modified = entry.getLastModDate();
    return {
      type: 'file',
      path,
      size: entry.uncompressedSize,
      mode: mode & 0o777 || undefined,
      modified,
      content,
    };
  }
  if (entry.uncompressedSize > LONGEST_LINK) throw refusal(`the link ${named(path)} is too long`);
  const chunks: Buffer[] = [];
  for await (const chunk of content) chunks.push(chunk);
  return { type: 'symlink', path, target: Buffer.concat(chunks).toString() };
}

export async function* zipEntries(path: string, budget: Budget): AsyncGenerator<Entry> {
  const zip = await openPromise(path, { autoClose: false, decodeStrings: false });
  try {
    // A zip lists its sizes, so a bomb is refused before a byte of it is written.
    budget.checkEntries(zip.entryCount);
    const listed: ZipEntry[] = [];
    let bytes = 0;
    for await (const entry of zip.eachEntry()) {
      budget.checkBytes((bytes += entry.uncompressedSize));
      listed.push(entry);
    }
    for (const entry of listed) yield await entryOf(zip, entry);
  } finally {
    zip.close();
  }
}
