import { createHmac, randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { onFile, TaskError } from '../errors.ts';
import { readBlocks } from '../blocks.ts';
import type { Settings } from '../inputs/settings.ts';
import { decodeStandardKey, signatureHeaderOf } from '../inputs/signing.ts';
import type { Secrets } from '../log/secrets.ts';
import type { Pair } from '../text/url.ts';
import {
  type Body,
  type FilePart,
  type Request,
  type Signer,
  withHeaders,
} from '../transport/message/message.ts';

type Hmac = ReturnType<typeof createHmac>;

/** How each style writes the digest. */
const STYLES = {
  github: { label: 'sha256=', encoding: 'hex' },
  hex: { label: '', encoding: 'hex' },
  base64: { label: '', encoding: 'base64' },
  standard: { label: 'v1,', encoding: 'base64' },
} as const;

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
    ({ path, length }) => onFile('read', path, () => statSync(path).size) !== length,
  );
  if (resized) throw changed([resized]);
}

async function digestOf(body: Body | undefined, hmac: Hmac, signal: AbortSignal): Promise<Buffer> {
  for (const part of body?.parts ?? []) {
    if (Buffer.isBuffer(part)) hmac.update(part);
    else for await (const block of readBlocks(part.path, signal, part.length)) hmac.update(block);
  }
  checkSizes(filesOf(body));
  return hmac.digest();
}

/** Files are read again to be sent, so the last block goes out only if they gave the same digest. */
function guarded(body: Body, signed: Buffer, newHmac: () => Hmac): Body {
  const files = filesOf(body);
  if (files.length === 0) return body;
  const newGuard = () => {
    const hmac = newHmac();
    let left = body.length;
    return (block: Buffer): void => {
      if (left === 0) return;
      hmac.update(block);
      left -= block.length;
      if (left > 0) return;
      checkSizes(files);
      if (!hmac.digest().equals(signed)) throw changed(files);
    };
  };
  return { ...body, newGuard };
}

/** Signs every exchange of one request, over all its attempts. */
export class HmacSigner implements Signer {
  opening: Request | undefined;
  readonly #key: Buffer | string;
  readonly #header: string;
  readonly #style: Settings['signingStyle'];
  /** A receiver tells a retry from a new message by this. */
  readonly #id: string;
  readonly #secrets: Secrets;

  constructor(key: string, settings: Settings, secrets: Secrets) {
    const own = settings.headers.find(([name, value]) => /^webhook-id$/i.test(name) && value);
    this.#style = settings.signingStyle;
    this.#key = (this.#style === 'standard' ? decodeStandardKey(key) : undefined) ?? key;
    this.#header = signatureHeaderOf(settings);
    this.#id = own?.[1] ?? `msg_${randomUUID()}`;
    this.#secrets = secrets;
  }

  async sign(request: Request, signal: AbortSignal): Promise<Request> {
    const stamps = this.#stamps();
    const lead = stamps.map(([, value]) => `${value}.`).join('');
    const newHmac = (): Hmac => createHmac('sha256', this.#key).update(lead);
    const digest = await digestOf(request.body, newHmac(), signal);
    const { label, encoding } = STYLES[this.#style];
    const signature = digest.toString(encoding);
    // Whoever reads it in a log could send the request again.
    this.#secrets.addPossible('', signature, true);
    const signed = {
      ...withHeaders(request, [...stamps, [this.#header, label + signature]]),
      body: request.body && guarded(request.body, digest, newHmac),
    };
    if (!this.opening || this.opening.url.href === request.url.href) this.opening = signed;
    return signed;
  }

  /** The headers whose values are signed ahead of the body. */
  #stamps(): Pair[] {
    if (this.#style !== 'standard') return [];
    return [
      ['webhook-id', this.#id],
      ['webhook-timestamp', String(Math.floor(Date.now() / 1000))],
    ];
  }
}
