// The digest of each file.
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { readBlocks, stampOf } from '../../base/blocks.ts';
import { onFile, TaskError } from '../../base/errors.ts';
import { KiB, MiB } from '../../base/limits.ts';
import { Batch } from '../../base/progress.ts';
import { breathe, now } from '../../base/scope.ts';
import type { Log } from '../../secrets/log.ts';
import { sha256, shortened } from './digest.ts';
import type { Source } from './job.ts';
import type { Version } from './record.ts';

/** A file of up to this size is sent from memory. */
export const SMALL_BYTES = 256 * KiB;
/** Small files are kept up to this sum, and then need not be read again. */
const KEPT_BYTES = 32 * MiB;
/** The listing and the record arrive meanwhile, and each page must ask for the next. */
const BREATH_MS = 2;

export interface LocalFile extends Source, Version {
  readonly sha256: string;
  readonly bytes: Buffer | undefined;
  /** How a large file stood on the disk before it was read. */
  readonly stamp: string | undefined;
}

export function changedMeanwhile({ path }: Source): TaskError {
  return new TaskError('file', `${path} changed during the sync`, {
    hint: 'Finish writing the folder before this step.',
  });
}

export function readSmall(source: Source): Buffer {
  const { path, size } = source;
  // A byte to spare shows that the file has grown.
  const bytes = Buffer.allocUnsafe(size + 1);
  const length = onFile('read', path, () => {
    const descriptor = openSync(path, 'r');
    try {
      for (let filled = 0; ;) {
        const more = readSync(descriptor, bytes, filled, bytes.length - filled, null);
        filled += more;
        if (more === 0 || filled >= size) return filled;
      }
    } finally {
      closeSync(descriptor);
    }
  });
  if (length !== size) throw changedMeanwhile(source);
  return bytes.subarray(0, size);
}

function localFile(source: Source, hex: string, bytes?: Buffer, stamp?: string): LocalFile {
  const { name, path, size, treatment } = source;
  const [content, headers] = [shortened('content', hex), treatment.digest];
  return { name, path, size, treatment, content, headers, sha256: hex, bytes, stamp };
}

async function hashLarge(source: Source, signal: AbortSignal, log: Log): Promise<LocalFile> {
  const [stamp, hash] = [stampOf(source.path), createHash('sha256')];
  let size = 0;
  for await (const block of readBlocks(source.path, signal, { length: source.size + 1 })) {
    hash.update(block);
    size += block.length;
    log.task?.add(block.length);
  }
  if (size !== source.size) throw changedMeanwhile(source);
  return localFile(source, hash.digest('hex'), undefined, stamp);
}

export async function hashFiles(
  sources: readonly Source[],
  signal: AbortSignal,
  log: Log,
): Promise<LocalFile[]> {
  const sizes = sources.map(({ size }) => size);
  const batch = new Batch<LocalFile>(log, { count: sources.length, sizes });
  const files: LocalFile[] = [];
  let room = KEPT_BYTES;
  const hashOne = async (source: Source, own: Log): Promise<LocalFile> => {
    if (source.size > SMALL_BYTES) return hashLarge(source, signal, own);
    const bytes = readSmall(source);
    room -= bytes.length;
    return localFile(source, sha256(bytes), room >= 0 ? bytes : undefined);
  };
  try {
    let breathAt = 0;
    for (const [index, source] of sources.entries()) {
      if (now() >= breathAt) {
        await breathe(signal);
        breathAt = now() + BREATH_MS;
      }
      files.push(await batch.run(index, log, (own) => hashOne(source, own)));
    }
    return files;
  } finally {
    batch.end();
  }
}
