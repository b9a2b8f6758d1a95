// Our own writer, since yazl keeps every buffer that it is given, and takes quadratic time for many files.
import { crc32 } from 'node:zlib';
import { MiB } from '../../base/limits.ts';
import type { FolderFile } from '../upload/folder.ts';
import { deflate, deflateOf, inOrder } from './compress.ts';
import { bytesOf, permissionsOf } from './member.ts';
import { descriptorOf, endOf, headerOf, type Member } from './zip-records.ts';

const [FILE, LINK] = [0o100000, 0o120000];

/** A small file is packed at once, beside its neighbours. A large one has no `data` yet. */
async function prepare(file: FolderFile): Promise<[FolderFile, Member, data?: Buffer]> {
  const { name, size, link } = file;
  const isStored = link !== undefined;
  const mode = (isStored ? LINK : FILE) | permissionsOf(file);
  const member = { name, mode, isStored, isStreamed: size > MiB };
  if (member.isStreamed) return [file, { ...member, crc: 0, size, packedSize: 0 }];
  const bytes = isStored ? Buffer.from(link) : Buffer.concat([...bytesOf(file)]);
  const data = isStored ? bytes : await deflate(bytes);
  return [
    file,
    { ...member, crc: crc32(bytes), size: bytes.length, packedSize: data.length },
    data,
  ];
}

export async function* zipOf(files: readonly FolderFile[]): AsyncGenerator<Buffer> {
  // Records are made last, since each would keep a whole pool of small buffers in memory.
  const offsets = new Map<Member, number>();
  let written = 0;
  const counted = (bytes: Buffer): Buffer => {
    written += bytes.length;
    return bytes;
  };
  for await (const [file, member, data] of inOrder(files, prepare)) {
    const offset = written;
    if (data) {
      yield counted(Buffer.concat([headerOf(member), data]));
      offsets.set(member, offset);
      continue;
    }
    yield counted(headerOf(member));
    const whole = { ...member, size: 0 };
    for await (const chunk of deflateOf(bytesOf(file), whole)) {
      whole.packedSize += chunk.length;
      yield counted(chunk);
    }
    yield counted(descriptorOf(whole));
    offsets.set(whole, offset);
  }
  yield endOf(offsets, written);
}
