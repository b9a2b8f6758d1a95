// Ties a bundle to the file. The library accepts an attestation whatever the file is, and wants
// the whole file in memory for a message signature.
import { createHash, createVerify, type KeyObject, verify } from 'node:crypto';
import type { Bundle } from '@sigstore/bundle';
import { type Envelope, HashAlgorithm, type MessageSignature } from '@sigstore/protobuf-specs';
import type { SignedEntity } from '@sigstore/verify';
import { parseJson } from '../../text/json.ts';
import type { Signed } from '../policy.ts';
import { blocksOf, wholeOf } from '../signed-bytes.ts';
import { member } from './documents.ts';
import { damaged, otherBytes, Refusal } from './refusal.ts';

type Content = SignedEntity['signature'];

const HASHES: Partial<Record<HashAlgorithm, string>> = {
  [HashAlgorithm.HASH_ALGORITHM_UNSPECIFIED]: 'sha256',
  [HashAlgorithm.SHA2_256]: 'sha256',
  [HashAlgorithm.SHA2_384]: 'sha384',
  [HashAlgorithm.SHA2_512]: 'sha512',
};

function checkSubjects({ payloadType, payload }: Envelope, file: Signed): void {
  const subjects = member(parseJson(payload.toString()), 'subject');
  if (payloadType !== 'application/vnd.in-toto+json' || !Array.isArray(subjects))
    throw damaged('it holds no in-toto statement with subjects');
  const digests = subjects.map((subject) => member(member(subject, 'digest'), 'sha256'));
  if (!digests.some((digest) => typeof digest === 'string' && digest.toLowerCase() === file.sha256))
    throw otherBytes(file.sha256);
}

async function isSignedWith(
  key: KeyObject,
  { messageDigest, signature }: MessageSignature,
  file: Signed,
  signal: AbortSignal,
): Promise<boolean> {
  const algorithm = messageDigest && HASHES[messageDigest.algorithm];
  if (!algorithm) throw new Refusal('unsupported', 'its digest is not SHA-256, SHA-384 or SHA-512');
  const stated = messageDigest.digest.toString('hex');
  if (algorithm === 'sha256' && stated !== file.sha256) throw otherBytes(file.sha256);
  if (algorithm !== 'sha256') {
    const hash = createHash(algorithm);
    for await (const block of blocksOf(file, signal)) hash.update(block);
    if (hash.digest('hex') !== stated) throw otherBytes(file.sha256);
  }
  if (key.asymmetricKeyType === 'ed25519') return verify(null, await wholeOf(file), key, signature);
  const verifier = createVerify(algorithm);
  for await (const block of blocksOf(file, signal)) verifier.update(block);
  return verifier.verify(key, signature);
}

/** Refuses a bundle that is about another file, and else gives what the library is to verify. */
export async function contentFor(
  file: Signed,
  { content }: Bundle,
  parsed: Content,
  key: KeyObject,
  signal: AbortSignal,
): Promise<Content> {
  if (content.$case === 'dsseEnvelope') {
    checkSubjects(content.dsseEnvelope, file);
    return parsed;
  }
  const isSigned = await isSignedWith(key, content.messageSignature, file, signal);
  return {
    signature: parsed.signature,
    compareSignature: (signature) => parsed.compareSignature(signature),
    compareDigest: (digest) => parsed.compareDigest(digest),
    compareSignedDigest: (digest) => parsed.compareSignedDigest(digest),
    verifySignature: (signer) => isSigned && signer.equals(key),
  };
}
