import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { hashFile } from '../checksums/verify.ts';
import { asTaskError, TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { isOfOtherBytes, signatureError, type Signed } from '../signatures/policy.ts';
import { verifySignature } from '../signatures/verify.ts';
import type { StoredFile } from '../sinks/stored-file.ts';
import { readSmallFile } from '../text/decode.ts';
import { showUrl } from '../text/url.ts';
import type { Context } from '../transport/connection/network.ts';
import { readCompanion, SharedLoads } from './companion.ts';

const HINT = 'Check that `signature` leads to the signature itself.';
const COLLIDING = ['md5', 'sha1'];

async function fetchSignature(
  url: URL,
  settings: Settings,
  owner: URL,
  context: Context,
): Promise<Buffer> {
  context.log.info(`Reading the signature from ${showUrl(url)}`);
  const bytes = await readCompanion(url, { settings, owner, hint: HINT }, context).catch(
    (error: unknown) => {
      const cause = asTaskError(error);
      const { code, message } = signatureError('missing', `${showUrl(url)} cannot be read`);
      throw cause.with({ code, message: `${message}. ${cause.message}` });
    },
  );
  if (bytes) return bytes;
  throw signatureError('missing', `${showUrl(url)} is over 16 MiB`, HINT);
}

const fetched = new SharedLoads<Buffer>();

async function signatureFor(settings: Settings, owner: URL, context: Context): Promise<Buffer> {
  const { signature = '' } = settings;
  if (signature instanceof URL) {
    return fetched.get(settings, context.signal, () =>
      fetchSignature(signature, settings, owner, context),
    );
  }
  if (existsSync(signature)) return readSmallFile(signature);
  throw signatureError('missing', `${signature} does not exist`, HINT);
}

async function asSigned(
  { staged, dest, digest }: StoredFile,
  signal: AbortSignal,
): Promise<Signed> {
  const path = staged?.path ?? dest;
  if (!path) {
    throw new TaskError('signature', 'The server answered 304, so there is no file to verify', {
      hint: 'Take the If- header out of `headers`.',
    });
  }
  const isKnown = digest?.algorithm === 'sha256';
  return { path, sha256: isKnown ? digest.hex : await hashFile(path, 'sha256', signal) };
}

/** What to try when a signature is of neither the file nor its sums. */
function adviceFor({ staged, dest, digest, sumsFile }: StoredFile): string {
  if (!staged && !digest)
    return `${dest ?? ''} was here already; remove it to have it downloaded again.`;
  return sumsFile ? '' : 'If it is of a sums file, give the URL or path of that as `checksum`.';
}

/** Gives the signer of a file that has passed its checksum, or of the sums that it passed. */
export async function signerOf(
  file: StoredFile,
  settings: Settings,
  owner: URL,
  context: Context,
): Promise<{ signedBy: string; note: string; warnings: string[] }> {
  const { signedBy, issuer, publicKey, trustedRoot } = settings;
  const signature = await signatureFor(settings, owner, context);
  const signerOfBytes = (signed: Signed): Promise<string> =>
    verifySignature(signature, signed, { signedBy, issuer, publicKey, trustedRoot }, context);

  const { sumsFile: bytes, digest } = file;
  // The sums come first, since they are small.
  if (bytes && digest) {
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    try {
      const signer = await signerOfBytes({ sha256, bytes });
      const warning = `The signed sums file gives only ${digest.algorithm}, and two files can be made to share such a digest.`;
      const warnings = COLLIDING.includes(digest.algorithm) ? [warning] : [];
      return { signedBy: signer, note: `sums signed by ${signer}`, warnings };
    } catch (error) {
      if (!isOfOtherBytes(error)) throw error;
    }
  }
  try {
    const signer = await signerOfBytes(await asSigned(file, context.signal));
    return { signedBy: signer, note: `signed by ${signer}`, warnings: [] };
  } catch (error) {
    if (!isOfOtherBytes(error)) throw error;
    const cause = asTaskError(error);
    throw cause.with({ hint: [...cause.remedies, adviceFor(file)] });
  }
}
