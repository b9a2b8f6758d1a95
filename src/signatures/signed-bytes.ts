import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { readBlocks } from '../blocks.ts';
import { fileError, onFile } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { signatureError, type Signed } from './policy.ts';

/** Take each block before the next. */
export function blocksOf(file: Signed, signal: AbortSignal): AsyncIterable<Buffer> | Buffer[] {
  return 'bytes' in file ? [file.bytes] : readBlocks(file.path, signal);
}

/** Plain Ed25519 signs the bytes and not their digest, and Node takes those only in one piece. */
export async function wholeOf(file: Signed): Promise<Buffer> {
  if ('bytes' in file) return file.bytes;
  const { path } = file;
  if (onFile('read', path, () => statSync(path).size) > LIMITS.unhashedSignedBytes) {
    throw signatureError(
      'unsupported',
      'Ed25519 without a prehash needs the whole file in memory, and this one is over 1 GiB',
      'Use a prehashed signature, or one of the sums file.',
    );
  }
  return readFile(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
}
