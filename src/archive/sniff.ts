import { readAt } from '../base/blocks.ts';
import { ByteReader } from './byte-reader.ts';
import { decompressed } from './decompress.ts';
import { type Archive, type Entry, named, refusal } from './entry.ts';
import {
  type Compression,
  compressionOf,
  COMPRESSION_SUFFIX,
  ARCHIVE_SUFFIX,
  looksLikeZip,
  magicOf,
  withoutCompressionSuffix,
} from './signs.ts';
import { BLOCK, isHeader, isZeros } from './tar-header.ts';
import { tarEntries } from './tar.ts';
import { zipBounds } from './zip-bounds.ts';
import { zipEntries } from './zip.ts';

const UNSUPPORTED: Record<string, string> = {
  '7z': '377abcaf271c',
  rar: '526172211a07',
  lz4: '04224d18',
  lzip: '4c5a4950',
};

const UNNAMED = 'download';
const CHECK_URL = 'Check that `url` leads to the archive itself.';

async function startOf(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const reader = new ByteReader(chunks);
  try {
    return await reader.upTo(BLOCK);
  } finally {
    await reader.close();
  }
}

function refuseBrokenTar(start: Buffer): void {
  if (/^ustar( {2})?\0/.test(start.toString('latin1', 257, 265)))
    throw new Error('its first header is cut or fails its checksum');
}

const looksLikePage = (start: Buffer): boolean => /^\s*<(!doctype|html)/i.test(start.toString());
const looksLikeEmptyTar = (start: Buffer): boolean => start.length === BLOCK && isZeros(start);

/** Anything can be a single file, so this refuses what was plainly meant to be something else. */
function holdsTar(start: Buffer, compression: Compression, name: string): boolean {
  if (isHeader(start)) return true;
  refuseBrokenTar(start);
  const inner = withoutCompressionSuffix(name);
  const isNamedSingle = COMPRESSION_SUFFIX.test(name) && !/\.tar$/i.test(inner);
  // A disk image starts with zeros too.
  if (isNamedSingle) return false;
  if (looksLikeEmptyTar(start)) return true;
  if (looksLikePage(start))
    throw refusal('the file is a compressed web page, and holds no tar archive', CHECK_URL);
  if (ARCHIVE_SUFFIX.test(inner) || compressionOf(start) !== undefined || looksLikeZip(start))
    throw refusal(
      `${named(name)} is compressed with ${compression}, but holds no tar archive`,
      'Save it with `dest` instead of `extract`.',
    );
  return false;
}

/** A download's entries, in the format that its first bytes show. Only a zip is known by its last, as anything may precede it. */
export async function entriesOf(
  archive: Archive,
  name = UNNAMED,
): Promise<AsyncIterable<Entry> | Entry[]> {
  const start = readAt(archive.descriptor, 0, BLOCK);
  if (isHeader(start)) return tarEntries(decompressed(archive), false);
  const compression = compressionOf(start);
  if (compression) {
    const inner = await startOf(decompressed(archive, compression));
    const content = decompressed(archive, compression);
    if (holdsTar(inner, compression, name)) return tarEntries(content, true);
    const path = withoutCompressionSuffix(name) || UNNAMED;
    // Its size is not known ahead, and the budget counts its bytes as they come.
    return [{ type: 'file', path, size: 0, content }];
  }
  const [other] =
    Object.entries(UNSUPPORTED).find(([, hex]) => magicOf(start).startsWith(hex)) ?? [];
  if (other) {
    throw refusal(
      `the file is ${other}, which is not supported`,
      'Only tar, zip, gzip, xz, zstd and bzip2 are. Save it with `dest` instead of `extract`, and unpack it yourself.',
    );
  }
  refuseBrokenTar(start);
  const bounds = zipBounds(archive.descriptor, archive.size);
  if (bounds) return zipEntries(archive, bounds);
  if (looksLikeZip(start))
    throw new Error('the list of entries that ends a zip is missing or broken');
  if (looksLikeEmptyTar(start)) return tarEntries(decompressed(archive), false);
  throw refusal(
    `the file is ${looksLikePage(start) ? 'a web page, ' : ''}not a tar, zip, gzip, xz, zstd or bzip2 file`,
    CHECK_URL,
  );
}
