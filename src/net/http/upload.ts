import { createHash, type createHmac } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { ClientRequest } from 'node:http';
import { readBlocks } from '../../base/blocks.ts';
import { onFile, TaskError } from '../../base/errors.ts';
import { MiB } from '../../base/limits.ts';
import { breathe } from '../../base/scope.ts';
import type { Context } from '../connection/network.ts';
import type { Watchdog } from '../connection/watchdog.ts';
import type { Body, FilePart } from '../message/message.ts';
import { Progress } from '../../base/progress.ts';

export function changedSinceDigest(path: string): TaskError {
  return new TaskError('file', `${path} changed after its digest was taken`, {
    hint: 'The receiver got no complete request. Finish writing the file before this step.',
  });
}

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

// A body's digest for a signature, and the proof that the body which is sent still has it.

type Hash = ReturnType<typeof createHash | typeof createHmac>;

function filesOf(body: Body | undefined): FilePart[] {
  return body?.parts.filter((part): part is FilePart => !Buffer.isBuffer(part)) ?? [];
}

function changed(files: readonly FilePart[]): TaskError {
  const which = files.length === 1 ? files[0]?.path : 'One of `files`';
  return new TaskError('file', `${which ?? ''} changed between being signed and being sent`, {
    hint: 'The receiver got no complete request. Finish writing the file before this step.',
  });
}

function checkSizes(files: readonly FilePart[]): void {
  const resized = files.find(
    ({ path, start, length }) =>
      start === undefined && onFile('read', path, () => statSync(path).size) !== length,
  );
  if (resized) throw changed([resized]);
}

/** Files are read again to be sent, so the last block goes out only if they gave the same digest. */
function guarded(body: Body, signed: Buffer, newHash: () => Hash): Body {
  const files = filesOf(body);
  if (files.length === 0) return body;
  const newGuard = () => {
    const earlier = body.newGuard?.();
    const hash = newHash();
    let left = body.length;
    return (block: Buffer): void => {
      earlier?.(block);
      if (left === 0) return;
      hash.update(block);
      left -= block.length;
      if (left > 0) return;
      checkSizes(files);
      if (!hash.digest().equals(signed)) throw changed(files);
    };
  };
  return { ...body, newGuard };
}

/** Gives the digest, and the body to send with it. A `second` hash is fed in the same reading. */
export async function digestBody(
  body: Body | undefined,
  newHash: () => Hash,
  signal: AbortSignal,
  second?: Hash,
): Promise<{ digest: Buffer; body: Body | undefined }> {
  const hash = newHash();
  for (const part of body?.parts ?? []) {
    const blocks = Buffer.isBuffer(part) ? [part] : readBlocks(part.path, signal, part);
    for await (const block of blocks) {
      hash.update(block);
      second?.update(block);
    }
  }
  checkSizes(filesOf(body));
  const digest = hash.digest();
  return { digest, body: body && guarded(body, digest, newHash) };
}

/** The same for SHA-256, which is not worked out again if the body knows it. It must then still have it. */
export async function sha256Of(
  body: Body | undefined,
  signal: AbortSignal,
  second?: Hash,
): ReturnType<typeof digestBody> {
  const newHash = (): Hash => createHash('sha256');
  if (!body?.sha256) return digestBody(body, newHash, signal, second);
  const digest = Buffer.from(body.sha256, 'hex');
  // An empty body has no last block to hold back.
  if (!second && body.length > 0) return { digest, body: guarded(body, digest, newHash) };
  const found = await digestBody(body, newHash, signal, second);
  if (!found.digest.equals(digest)) throw changed(filesOf(body));
  return found;
}
