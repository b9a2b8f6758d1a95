// The records of a zip, as in APPNOTE 4.3.7 to 4.3.16.

const [FULL_16, FULL_32] = [0xffff, 0xffffffff];
const [VERSION, VERSION_64, MADE_ON_UNIX] = [20, 45, 3 << 8];
const [SUMS_FOLLOW, UTF8] = [0x08, 0x800];
const [STORED, DEFLATED] = [0, 8];
/** Noon on 1 February 1980. A zip's time is local, so this is the same in every time zone. */
const [TIME, DATE] = [12 << 11, (2 << 5) | 1];
/** Deflate may make a file a little longer, so one that is near 4 GiB counts as over it. */
const LARGEST_32 = 0xff000000;

export interface Member {
  readonly name: string;
  readonly mode: number;
  readonly isStored: boolean;
  /** Its header is written before its CRC and packed size are known. */
  readonly isStreamed: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
}

function littleEndian(bytes: number, values: readonly number[]): Buffer {
  const fields = Buffer.allocUnsafe(bytes * values.length).fill(0);
  values.forEach((value, index) => fields.writeUIntLE(value, index * bytes, Math.min(bytes, 6)));
  return fields;
}

const u16 = (...values: number[]): Buffer => littleEndian(2, values);
const u32 = (...values: number[]): Buffer => littleEndian(4, values);
const u64 = (...values: number[]): Buffer => littleEndian(8, values);

/** What the header before a file's data and its record in the list have in common, and their last fields. */
function described(member: Member, numbers64: number[]): [fields: Buffer, ending: Buffer] {
  const { isStored, isStreamed, crc, size, packedSize } = member;
  const name = Buffer.from(member.name);
  const is64 = numbers64.length > 0;
  const extra = is64 ? [u16(1, 8 * numbers64.length), u64(...numbers64)] : [];
  const ending = Buffer.concat([name, ...extra]);
  const flags = UTF8 | (isStreamed ? SUMS_FOLLOW : 0);
  const fields = Buffer.concat([
    u16(is64 ? VERSION_64 : VERSION, flags, isStored ? STORED : DEFLATED, TIME, DATE),
    is64 ? u32(crc, FULL_32, FULL_32) : u32(crc, packedSize, size),
    u16(name.length, ending.length - name.length),
  ]);
  return [fields, ending];
}

export function headerOf(member: Member): Buffer {
  const known = member.isStreamed ? { ...member, size: 0 } : member;
  return Buffer.concat([
    u32(0x04034b50),
    ...described(known, member.size > LARGEST_32 ? [0, 0] : []),
  ]);
}

/** What follows the data of a streamed file. */
export function descriptorOf({ crc, size, packedSize }: Member): Buffer {
  return Buffer.concat([u32(0x08074b50, crc), (size > LARGEST_32 ? u64 : u32)(packedSize, size)]);
}

/** The record in the list, for a file whose header stands at `offset`. */
function recordOf(member: Member, offset: number): Buffer {
  const { mode, size, packedSize } = member;
  const is64 = size > LARGEST_32 || offset >= FULL_32;
  const [fields, ending] = described(member, is64 ? [size, packedSize, offset] : []);
  const place = [u16(0, 0, 0, 0, mode), u32(is64 ? FULL_32 : offset)];
  return Buffer.concat([u32(0x02014b50), u16(MADE_ON_UNIX | VERSION_64), fields, ...place, ending]);
}

/** The list, which stands at `start`, and the end of the zip. */
export function endOf(offsets: ReadonlyMap<Member, number>, start: number): Buffer {
  const list = Buffer.concat(Array.from(offsets, (listed) => recordOf(...listed)));
  const files = offsets.size;
  const end64 = [
    ...[u32(0x06064b50), u64(44), u16(VERSION_64, VERSION_64), u32(0, 0)],
    u64(files, files, list.length, start),
    ...[u32(0x07064b50, 0), u64(start + list.length), u32(1)],
  ];
  const fewer = Math.min(files, FULL_16);
  return Buffer.concat([
    list,
    ...(files < FULL_16 && Math.max(list.length, start) < FULL_32 ? [] : end64),
    ...[u32(0x06054b50), u16(0, 0, fewer, fewer)],
    ...[u32(Math.min(list.length, FULL_32), Math.min(start, FULL_32)), u16(0)],
  ]);
}
