import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { entries, type ReadEntry } from 'tar';
import { KiB } from '../../limits.ts';
import type { Budget } from './budget.ts';
import { type Entry, named, refusal } from './entry.ts';
import { isTar } from './sniff.ts';

function entryOf(entry: ReadEntry): Entry {
  const { path, type, size, mode, mtime, linkpath = '' } = entry;
  if (type === 'Directory' || type === 'GNUDumpDir') return { type: 'folder', path };
  if (type === 'SymbolicLink') return { type: 'symlink', path, target: linkpath };
  if (type === 'Link') return { type: 'hardlink', path, target: linkpath };
  if (type === 'File' || type === 'OldFile' || type === 'ContiguousFile') {
    return { type: 'file', path, size, mode, modified: mtime, content: entry.body };
  }
  throw refusal(`${named(path)} is a ${type}, not a file, folder or link`);
}

export async function* tarEntries(
  path: string,
  isGzipped: boolean,
  budget: Budget,
): AsyncGenerator<Entry> {
  const file = createReadStream(path, { highWaterMark: 256 * KiB });
  const stream = isGzipped
    ? pipeline(file, createGunzip({ chunkSize: 256 * KiB }), () => undefined)
    : file;
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  const progress = { bytes: 0, ranOut: false };
  const next = async (): Promise<IteratorResult<Buffer, undefined>> => {
    const result = await chunks.next();
    if (progress.bytes === 0 && !isTar(result.value ?? Buffer.alloc(0))) {
      throw refusal('the file is gzip, but holds no tar archive', 'Save it with `dest` instead.');
    }
    progress.bytes += result.value?.length ?? 0;
    progress.ranOut = Boolean(result.done);
    budget.checkBytes(progress.bytes);
    return result;
  };
  // The library would pass over an entry that it does not support, and the folder would lack it.
  const filter = (name: string, entry: ReadEntry): boolean => {
    if (entry.unsupported)
      throw refusal(
        `${named(name)} is a ${entry.type}, which is not supported`,
        'Save it with `dest` and unpack it with tar.',
      );
    return true;
  };
  try {
    // The iterator has no `return`, so the stream stays open for the rest to be read.
    for await (const entry of entries(
      { [Symbol.asyncIterator]: () => ({ next }) },
      { strict: true, filter },
    )) {
      if (entry.type !== 'TapeVolumeHeader') yield entryOf(entry);
    }
    if (progress.ranOut) throw new Error('it breaks off before its end mark');
    // gzip's own checksum comes last.
    while (!(await next()).done);
  } finally {
    stream.destroy();
  }
}
