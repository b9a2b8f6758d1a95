import { createHmac, randomUUID } from 'node:crypto';
import type { Settings } from '../../inputs/settings.ts';
import { decodeStandardKey, signatureHeaderOf } from './inputs.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import type { Pair } from '../../base/text/url.ts';
import { digestBody } from '../../net/message/digest.ts';
import { type Request, type Signer, withHeaders } from '../../net/message/message.ts';

/** How each style writes the digest. */
const STYLES = {
  github: { label: 'sha256=', encoding: 'hex' },
  hex: { label: '', encoding: 'hex' },
  base64: { label: '', encoding: 'base64' },
  standard: { label: 'v1,', encoding: 'base64' },
} as const;

/** Signs every exchange of one request, over all its attempts, if it has a `signingKey`. */
export function signerFor(settings: Settings, secrets: Secrets): Signer | undefined {
  const { signingKey, signingStyle, headers } = settings;
  if (!signingKey) return undefined;
  const isStandard = signingStyle === 'standard';
  const key = (isStandard ? decodeStandardKey(signingKey) : undefined) ?? signingKey;
  const { label, encoding } = STYLES[signingStyle];
  // A receiver tells a retry from a new message by this.
  const id =
    headers.find(([name, value]) => /^webhook-id$/i.test(name) && value)?.[1] ??
    `msg_${randomUUID()}`;
  const signer = {
    opening: undefined as Request | undefined,
    async sign(request: Request, signal: AbortSignal): Promise<Request> {
      const time = String(Math.floor(Date.now() / 1000));
      const newHmac = () => createHmac('sha256', key).update(isStandard ? `${id}.${time}.` : '');
      const { digest, body } = await digestBody(request.body, newHmac, signal);
      const signature = digest.toString(encoding);
      // Whoever reads it in a log could send the request again.
      secrets.addPossible('', signature, true);
      const added: Pair[] = [[signatureHeaderOf(settings), label + signature]];
      if (isStandard) added.unshift(['webhook-id', id], ['webhook-timestamp', time]);
      const signed = { ...withHeaders(request, added), body };
      if (!signer.opening || signer.opening.url.href === request.url.href) signer.opening = signed;
      return signed;
    },
  };
  return signer;
}
