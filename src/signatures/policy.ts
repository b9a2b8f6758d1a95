// What every kind of signature has in common: what is signed, who must have signed it, and how that fails.
import { createHash, type KeyObject } from 'node:crypto';
import { type Hint, TaskError } from '../errors.ts';

/** The bytes that a signature must be of. `sha256` is their digest in hex. */
export type Signed =
  | { readonly sha256: string; readonly path: string }
  | { readonly sha256: string; readonly bytes: Buffer };

/** Whose signature counts. It has `signedBy` or `publicKey`. */
export interface Policy {
  readonly signedBy?: string;
  readonly issuer?: string;
  /** PEM or minisign text. */
  readonly publicKey?: string;
  /** The JSON text of a `trusted_root.json`. */
  readonly trustedRoot?: string;
  /** The repository that is being installed from. */
  readonly repo?: string;
}

const FAULTS = {
  missing: 'No signature was found',
  damaged: 'The signature is damaged',
  unsupported: 'The signature is of a kind that cannot be verified',
  bytes: 'The signature is of other bytes',
  signer: 'The signature is by another signer',
  authority: 'The signature is from an unknown authority',
  /** A bare signature names neither its file nor its key. */
  'bytes or signer': 'The signature is of other bytes, or by another signer',
} as const;

export type Fault = keyof typeof FAULTS;

/** `detail` follows a colon. */
export function signatureError(fault: Fault, detail: string, hint?: Hint): TaskError {
  return new TaskError('signature', `${FAULTS[fault]}: ${detail}`, { hint });
}

/** Whether the same signature may still be good for another file. */
export function isOfOtherBytes(error: unknown): boolean {
  return error instanceof TaskError && error.message.startsWith(FAULTS.bytes);
}

/** How a PEM key is named as a signer: by the digest of its DER form, as OpenSSL can print it. */
export function keyIdentity(key: KeyObject): string {
  const der = key.export({ type: 'spki', format: 'der' });
  return `key sha256:${createHash('sha256').update(der).digest('hex')}`;
}
