// Our own reader, since the tar package reads neither sparse files nor names that are not UTF-8.
import { MiB } from '../base/limits.ts';
import { ByteReader } from './byte-reader.ts';
import { beyondUs, type Entry, named, type Piece, refusal } from './entry.ts';
import {
  BLOCK,
  byteCount,
  Extensions,
  type Header,
  isHeader,
  isZeros,
  numberAt,
  padded,
  parseHeader,
} from './tar-header.ts';

const LONGEST_EXTENSION = 16 * MiB;
const MOST_REGIONS = 1_000_000;
const NO_EXTENSIONS = new Extensions();
const EXTENSION_FLAGS = /^[xXgLK]$/;
const FILE_FLAGS = /^[07S]$/;
const VOLUME_LABEL = 'V';
const UNSUPPORTED: Record<string, string> = {
  3: 'a character device',
  4: 'a block device',
  6: 'a named pipe',
  M: 'the rest of a file from another volume',
};

/** A sparse file is stored as a map of the regions that hold data, and then those regions. */
interface Sparse {
  /** With the holes. */
  readonly size: number;
  /** Each region's offset, and then its length. */
  readonly map: readonly number[];
}

function checkRegions(regions: number): void {
  if (regions > MOST_REGIONS) throw beyondUs(`a sparse file has more than ${MOST_REGIONS} parts`);
}

/** GNU's own form has four regions in the header, and 21 in each block that extends it. */
async function gnuSparse(header: Buffer, reader: ByteReader): Promise<Sparse> {
  const map: number[] = [];
  let [block, start, end] = [header, 386, 482];
  for (;;) {
    for (let at = start; at < end && block[at + 12]; at += 24)
      map.push(byteCount(numberAt(block, at, 12)), byteCount(numberAt(block, at + 12, 12)));
    checkRegions(map.length / 2);
    if (!block[end]) return { size: byteCount(numberAt(header, 483, 12)), map };
    [block, start, end] = [await reader.exactly(BLOCK), 0, 504];
  }
}

/** Format 1.0 starts the data with lines of numbers: how many regions, and then the map. */
async function leadingMap(reader: ByteReader): Promise<number[]> {
  const numbers: number[] = [];
  const isWhole = (): boolean => numbers.length > 2 * (numbers[0] ?? 0);
  let unfinished = '';
  while (!isWhole()) {
    const lines = (unfinished + (await reader.exactly(BLOCK)).toString('latin1')).split('\n');
    unfinished = lines.pop() ?? '';
    if (lines.length === 0) throw new Error("a sparse file's map cannot be read");
    for (const line of lines) if (!isWhole()) numbers.push(byteCount(line));
    checkRegions(numbers[0] ?? 0);
  }
  return numbers.slice(1);
}

async function paxSparse(pax: Extensions, reader: ByteReader): Promise<Sparse | undefined> {
  const size = pax.get('GNU.sparse.realsize') ?? pax.get('GNU.sparse.size');
  const [major = '0', listed] = [pax.get('GNU.sparse.major'), pax.get('GNU.sparse.map')];
  if (size === undefined && listed === undefined && major === '0') return undefined;
  if (major !== '0' && major !== '1')
    throw beyondUs('a sparse file is in a format that is not supported');
  const map = major === '1' ? await leadingMap(reader) : (listed?.split(',').map(byteCount) ?? []);
  checkRegions(map.length / 2);
  return { size: byteCount(size), map };
}

/** The holes and data of a file whose stored bytes end at the position `end`. */
async function* sparseContent(
  { size, map }: Sparse,
  reader: ByteReader,
  end: number,
): AsyncGenerator<Piece> {
  const misfit = (): Error => new Error("a sparse file's map does not fit its data");
  let reached = 0;
  for (let index = 0; index < map.length; index += 2) {
    const [offset, length] = [byteCount(map[index]), byteCount(map[index + 1])];
    if (offset < reached || offset + length > size || reader.position + length > end)
      throw misfit();
    yield offset - reached;
    yield* reader.pieces(length);
    reached = offset + length;
  }
  if (reader.position !== end) throw misfit();
  yield size - reached;
}

function entryWithoutContent({ flag, path, target, mode, modified }: Header): Entry {
  const common = { path, mode, modified };
  if (flag === '1') return { ...common, type: 'hardlink', target };
  if (flag === '2') return { ...common, type: 'symlink', target };
  // `D` is from an incremental backup, and v7 marks a folder only by its last slash.
  if (flag === '5' || flag === 'D' || FILE_FLAGS.test(flag)) return { ...common, type: 'folder' };
  const kind = UNSUPPORTED[flag] ?? `of type ${named(flag)}`;
  const why = `${named(path)} is ${kind}, not a file, folder or link`;
  return { ...common, type: 'unsupported', why };
}

/** Reads on from the first block of zeros, since a compression's own checksum comes last. */
async function readPastEnd(reader: ByteReader): Promise<void> {
  const isEmpty = reader.position === BLOCK;
  if (!isZeros(await reader.upTo(BLOCK))) throw new Error('a header is blank');
  let block = await reader.upTo(BLOCK);
  while (block.length > 0 && isZeros(block)) block = await reader.upTo(BLOCK);
  if (isEmpty && block.length > 0) throw new Error('it starts with zeros instead of a header');
  if (isHeader(block)) {
    throw refusal(
      'a second archive follows the end mark of the first, and its files would be lost',
      'Save it with `dest` instead of `extract`, and unpack it with tar --ignore-zeros.',
    );
  }
  while (block.length > 0) block = await reader.upTo(MiB);
}

/** A tar's entries. Take a file's content before asking for the next entry, or not at all. */
export async function* tarEntries(
  chunks: AsyncIterable<Buffer>,
  wasCompressed: boolean,
): AsyncGenerator<Entry> {
  const reader = new ByteReader(chunks);
  const global = new Extensions();
  let extensions: Extensions | undefined;
  try {
    let block = await reader.upTo(BLOCK);
    for (; block.length === BLOCK && !isZeros(block); block = await reader.upTo(BLOCK)) {
      const own = parseHeader(block);
      if (EXTENSION_FLAGS.test(own.flag)) {
        if (own.size > LONGEST_EXTENSION) throw new Error('an extended header is too long');
        const body = (await reader.exactly(padded(own.size))).subarray(0, own.size);
        (own.flag === 'g' ? global : (extensions ??= new Extensions())).add(own.flag, body);
        continue;
      }
      const header = (extensions ?? NO_EXTENSIONS).applyTo(own, global);
      const inHeader = header.flag === 'S' ? await gnuSparse(block, reader) : undefined;
      // Some writers give links and folders a size, though no data follows.
      const end = reader.position + (/^[125]$/.test(header.flag) ? 0 : header.size);
      if (FILE_FLAGS.test(header.flag) && !header.path.endsWith('/')) {
        const sparse = inHeader ?? (extensions && (await paxSparse(extensions, reader)));
        const { path, mode, modified } = header;
        const content = sparse ? sparseContent(sparse, reader, end) : reader.pieces(header.size);
        yield { type: 'file', path, mode, modified, size: (sparse ?? header).size, content };
      } else if (header.flag !== VOLUME_LABEL) yield entryWithoutContent(header);
      await reader.skipTo(padded(end));
      extensions = undefined;
    }
    if (extensions) throw new Error('it breaks off inside an entry');
    if (block.length === BLOCK) await readPastEnd(reader);
    // Compression shows a cut by itself, so the end mark may then be missing.
    else if (!wasCompressed || !isZeros(block))
      throw new Error('it breaks off before its end mark');
  } finally {
    await reader.close();
  }
}
