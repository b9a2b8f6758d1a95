// A body's digest for a signature, and the proof that the body which is sent still has it.
import { createHash, type createHmac } from 'node:crypto';
import { statSync } from 'node:fs';
import { readBlocks } from '../../base/blocks.ts';
import { onFile, TaskError } from '../../base/errors.ts';
import type { Body, FilePart } from './message.ts';

type Hash = ReturnType<typeof createHash | typeof createHmac>;

export function changedSinceDigest(path: string): TaskError {
  return new TaskError('file', `${path} changed after its digest was taken`, {
    hint: 'The receiver got no complete request. Finish writing the file before this step.',
  });
}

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
