// A sparse file is stored as a map of the regions that hold data, and then those regions.
import type { ByteReader } from './byte-reader.ts';
import { type Piece, refusal, UNPACK_IT_YOURSELF } from './entry.ts';
import { BLOCK, byteCount, type Extensions, numberAt } from './tar-header.ts';

const MOST_REGIONS = 1_000_000;

export interface Sparse {
  /** With the holes. */
  readonly size: number;
  /** Each region's offset, and then its length. */
  readonly map: readonly number[];
}

function checkRegions(regions: number): void {
  if (regions > MOST_REGIONS)
    throw refusal(`a sparse file has more than ${MOST_REGIONS} parts`, UNPACK_IT_YOURSELF);
}

/** GNU's own form has four regions in the header, and 21 in each block that extends it. */
export async function gnuSparse(header: Buffer, reader: ByteReader): Promise<Sparse> {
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

export async function paxSparse(pax: Extensions, reader: ByteReader): Promise<Sparse | undefined> {
  const size = pax.get('GNU.sparse.realsize') ?? pax.get('GNU.sparse.size');
  const [major = '0', listed] = [pax.get('GNU.sparse.major'), pax.get('GNU.sparse.map')];
  if (size === undefined && listed === undefined && major === '0') return undefined;
  if (major !== '0' && major !== '1')
    throw refusal('a sparse file is in a format that is not supported', UNPACK_IT_YOURSELF);
  const map = major === '1' ? await leadingMap(reader) : (listed?.split(',').map(byteCount) ?? []);
  checkRegions(map.length / 2);
  return { size: byteCount(size), map };
}

/** The holes and data of a file whose stored bytes end at the position `end`. */
export async function* sparseContent(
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
