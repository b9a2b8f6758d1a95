import { TrustedRoot } from '@sigstore/protobuf-specs';
import seeds from '@sigstore/tuf/seeds.json' with { type: 'json' };
import { type SignedEntity, toTrustMaterial, type TrustMaterial } from '@sigstore/verify';
import { messageOf, TaskError } from '../../../base/errors.ts';
import type { Json } from '../../../base/text/json.ts';
import { shown } from '../refusal.ts';
import { decoded, documentsIn } from './documents.ts';

const PUBLIC_URL = 'https://tuf-repo-cdn.sigstore.dev';

/** Sigstore's TUF repository, and the metadata with which trust in it starts. */
export const PUBLIC_REPOSITORY = { url: PUBLIC_URL, root: decoded(seeds[PUBLIC_URL]['root.json']) };

function materialOf(document: Json | undefined): TrustMaterial {
  if (!document) throw new Error('it is not JSON');
  const root = TrustedRoot.fromJSON(document);
  if (!root.mediaType.startsWith('application/vnd.dev.sigstore.trustedroot'))
    throw new Error('it lacks the mediaType of one');
  // The library would take a missing start for the beginning of time.
  if ([...root.tlogs, ...root.ctlogs].some(({ publicKey }) => !publicKey?.validFor?.start))
    throw new Error('the key of a log has no start of validity');
  return toTrustMaterial(root);
}

/** There may be several, as `gh attestation trusted-root` prints one on each line. */
export function readRoots(text: string): TrustMaterial[] {
  try {
    const [first, ...others] = documentsIn(text);
    return [first, ...others].map(materialOf);
  } catch (error) {
    const message = `\`trustedRoot\` is not a valid Sigstore trust root: ${shown(messageOf(error))}`;
    const hint = 'Give a trusted_root.json, or what gh attestation trusted-root prints.';
    throw new TaskError('signature', message, { hint });
  }
}

export function shippedRoots(): TrustMaterial[] {
  return readRoots(decoded(seeds[PUBLIC_URL].targets['trusted_root.json']));
}

/** The first party to a signature that a root does not list. It explains a failure, and decides none. */
export function strangerTo(root: TrustMaterial, entity: SignedEntity): string | undefined {
  const lists = (logs: TrustMaterial['tlogs'], id: Buffer): boolean =>
    logs.some(({ logID }) => logID.equals(id));
  if (entity.key.$case === 'certificate') {
    const { certificate } = entity.key;
    const issuers = root.certificateAuthorities.flatMap(({ certChain }) => certChain);
    if (!issuers.some((issuer) => certificate.verify(issuer)))
      return 'the issuer of its certificate';
    const stamps = certificate.extSCT?.signedCertificateTimestamps ?? [];
    if (stamps.some(({ logID }) => !lists(root.ctlogs, logID))) return 'the log of its certificate';
  }
  if (entity.tlogEntries.some(({ logId }) => !lists(root.tlogs, logId.keyId)))
    return 'its transparency log';
  const serials = root.timestampAuthorities.map(({ certChain }) => certChain[0]?.serialNumber);
  const isStrange = entity.timestamps.some(
    (time) =>
      time.$case === 'timestamp-authority' &&
      !serials.some((serial) => serial?.equals(time.timestamp.signerSerialNumber)),
  );
  return isStrange ? 'its timestamp authority' : undefined;
}
