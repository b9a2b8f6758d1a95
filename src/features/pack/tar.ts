import { Header, Pax } from 'tar';
import { MiB } from '../../base/limits.ts';
import type { FolderFile } from '../upload/folder.ts';
import { bytesOf, permissionsOf } from './member.ts';

const RECORD_BYTES = 512;
const BLOCK_BYTES = MiB;
/** The same as in a zip, which knows no time before 1980. */
const mtime = new Date('1980-02-01T12:00Z');
const ZEROS = Buffer.alloc(2 * RECORD_BYTES);

function* piecesOf(files: readonly FolderFile[]): Generator<Uint8Array> {
  // Each piece is copied before the next is asked for.
  const record = Buffer.alloc(RECORD_BYTES);
  for (const file of files) {
    const { name: path, size, link: linkpath } = file;
    const type = linkpath === undefined ? 'File' : 'SymbolicLink';
    const mode = permissionsOf(file);
    const header = new Header({ path, size, linkpath, type, mode, mtime, uid: 0, gid: 0 });
    const needsPax = header.encode(record.fill(0));
    if (needsPax) yield new Pax({ path, size, linkpath, mtime, uid: 0, gid: 0 }).encode();
    yield record;
    if (linkpath === undefined) yield* bytesOf(file);
    yield ZEROS.subarray(0, (RECORD_BYTES - (size % RECORD_BYTES)) % RECORD_BYTES);
  }
  yield ZEROS;
}

/** A tar in blocks of one size, so that what a compressor makes of them depends on the bytes alone. */
export function* tarOf(files: readonly FolderFile[]): Generator<Buffer> {
  let block = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  for (const piece of piecesOf(files)) {
    for (let at = 0; at < piece.length;) {
      const part = piece.subarray(at, at + BLOCK_BYTES - filled);
      block.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < BLOCK_BYTES) continue;
      yield block;
      block = Buffer.allocUnsafe(BLOCK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}
