import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import type { ClientRequest } from 'node:http';
import { onFile, TaskError } from '../../base/errors.ts';
import { MiB } from '../../base/limits.ts';
import { breathe } from '../../base/scope.ts';
import type { Context } from '../connection/network.ts';
import type { Watchdog } from '../connection/watchdog.ts';
import { changedSinceDigest } from '../message/digest.ts';
import type { Body, FilePart } from '../message/message.ts';
import { Progress } from '../../base/progress.ts';

/** Yields a file in one reused buffer, so each block must be sent before the next is taken. */
function* blocksOf(
  { path, start, length, sha256 }: FilePart,
  blockBytes: number,
): Generator<Buffer> {
  const hash = sha256 ? createHash('sha256') : undefined;
  const file = onFile('read', path, () => openSync(path, 'r'));
  // A byte to spare shows that the file has grown.
  const block = Buffer.allocUnsafe(Math.min(blockBytes, length + 1));
  try {
    for (let left = length; left > 0;) {
      const size = onFile('read', path, () =>
        start === undefined
          ? readSync(file, block)
          : readSync(file, block, 0, Math.min(block.length, left), start + length - left),
      );
      if (size === 0 || size > left) {
        throw new TaskError('file', `${path} changed its size while it was being sent`, {
          hint: 'Finish writing it before this step.',
        });
      }
      left -= size;
      hash?.update(block.subarray(0, size));
      if (left === 0 && hash?.digest('hex') !== sha256) throw changedSinceDigest(path);
      yield block.subarray(0, size);
    }
  } finally {
    closeSync(file);
  }
}

/** What to write, in turn. Small parts, as those of a form are, are joined to fill a block. */
function* writesOf(parts: Body['parts'], blockBytes: number): Generator<Buffer> {
  const small: Buffer[] = [];
  let size = 0;
  for (const part of parts) {
    if (size > 0 && size + part.length > blockBytes) {
      yield Buffer.concat(small.splice(0));
      size = 0;
    }
    const blocks = Buffer.isBuffer(part) ? [part] : blocksOf(part, blockBytes);
    if (parts.length === 1 || part.length > blockBytes) yield* blocks;
    else {
      for (const block of blocks) small.push(Buffer.from(block));
      size += part.length;
    }
  }
  if (size > 0) yield Buffer.concat(small);
}

/**
 * Writes the body and ends the request, unless the exchange breaks off first.
 * A piped stream would need a new buffer for each block, and would stall once a response has ended.
 */
export async function sendBody(
  request: ClientRequest,
  body: Body,
  watchdog: Watchdog,
  { log, network, signal }: Context,
): Promise<void> {
  const { blockBytes } = network.settings;
  const progress = new Progress(log, body.length, blockBytes);
  let written: (succeeded: boolean) => void = () => undefined;
  watchdog.onEnd(() => {
    progress.end();
    written(false);
  });

  const guard = body.newGuard?.();
  let sinceBreath = 0;
  for (const block of writesOf(body.parts, blockBytes)) {
    if (watchdog.ended) return;
    guard?.(block);
    const succeeded = await new Promise<boolean>((resolve) => {
      written = resolve;
      request.write(block, (error) => {
        resolve(!error);
      });
    });
    if (!succeeded) return;
    watchdog.touch();
    progress.add(block.length);
    sinceBreath += block.length;
    if (sinceBreath < MiB) continue;
    sinceBreath = 0;
    await breathe(signal);
  }
  request.end();
  progress.end();
}
