// Finds a zip inside a file: a self-extractor has a program before it, and padding or a signature may follow.
import { readAt } from '../base/blocks.ts';
import { KiB } from '../base/limits.ts';

const [ENTRY, LISTED_ENTRY, END, END_64, LOCATOR_64] = [
  0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50,
];
const [ENTRY_BYTES, END_BYTES, END_64_BYTES, LOCATOR_64_BYTES] = [30, 22, 56, 20];
/** Room for the longest comment, or name and extra fields, and as much again. */
const SEARCHED_BYTES = 129 * KiB;

export interface ZipBounds {
  /** The place from which the zip counts its offsets. */
  readonly start: number;
  readonly end: number;
  /** The length of its central directory. */
  readonly listBytes: number;
}

function recordAt(
  file: number,
  position: number,
  signature: number,
  length = 4,
): Buffer | undefined {
  if (position < 0) return undefined;
  const record = readAt(file, position, length);
  return record.length === length && record.readUInt32LE() === signature ? record : undefined;
}

/** The records with a signature that start shortly before `end`, the last first. */
function* recordsBefore(
  file: number,
  end: number,
  signature: number,
  length: number,
): Generator<[position: number, record: Buffer]> {
  const start = Math.max(0, end - SEARCHED_BYTES);
  const bytes = readAt(file, start, end - start);
  for (let at = bytes.length - length; at >= 0; at--)
    if (bytes.readUInt32LE(at) === signature) yield [start + at, bytes.subarray(at, at + length)];
}

/** The list ends where the end records begin, and that shows by how much its offset is out. */
function boundsBy(file: number, position: number, record: Buffer): ZipBounds | undefined {
  const position64 = position - LOCATOR_64_BYTES - END_64_BYTES;
  const record64 =
    recordAt(file, position - LOCATOR_64_BYTES, LOCATOR_64) &&
    recordAt(file, position64, END_64, END_64_BYTES);
  const [listEnd, listBytes, listOffset] = record64
    ? [position64, Number(record64.readBigUInt64LE(40)), Number(record64.readBigUInt64LE(48))]
    : [position, record.readUInt32LE(12), record.readUInt32LE(16)];
  const start = listEnd - listBytes - listOffset;
  const isListThere =
    listBytes === 0 ? listEnd === 0 : recordAt(file, listEnd - listBytes, LISTED_ENTRY);
  if (start < 0 || !isListThere) return undefined;
  return { start, end: position + END_BYTES + record.readUInt16LE(20), listBytes };
}

/** A cut zip may end with a whole one that it stores, such as a jar. That is not the archive. */
function isInsideAnother(file: number, start: number): boolean {
  if (start === 0) return false;
  if (recordAt(file, 0, ENTRY)) return true;
  for (const [position, entry] of recordsBefore(file, start, ENTRY, ENTRY_BYTES))
    if (position + ENTRY_BYTES + entry.readUInt16LE(26) + entry.readUInt16LE(28) === start)
      return true;
  return false;
}

export function zipBounds(file: number, size: number): ZipBounds | undefined {
  for (const [position, record] of recordsBefore(file, size, END, END_BYTES)) {
    const bounds = boundsBy(file, position, record);
    if (bounds)
      return bounds.end > size || isInsideAnother(file, bounds.start) ? undefined : bounds;
  }
  return undefined;
}
