import { createPrivateKey, X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { messageOf, systemCode } from '../errors.ts';
import { decodeSavedText, readSmallFile } from '../text/decode.ts';
import { Invalid } from '../syntax/problems.ts';
import { parsePath } from '../syntax/scalars.ts';

function pemText(text: string): string {
  if (text.includes('-----')) return text;
  // The value is not shown: it may be a key that lost its first line.
  if (text.includes('\n') || !existsSync(parsePath(text))) {
    throw new Invalid(
      'expected PEM text that starts with -----BEGIN, or the path of an existing file',
    );
  }
  const decoded = decodeSavedText(readSmallFile(parsePath(text)));
  if (decoded !== undefined) return decoded;
  throw new Invalid('the file is binary (DER or PKCS#12); convert it to PEM with openssl');
}

/** Rebuilds the blocks whose label ends in `label`, however pasting mangled their white space. */
export function pemBlocks(text: string, label: string): string[] {
  const parts = pemText(text)
    .replace(/\\[rn]/g, '\n')
    .split('-----');
  const blocks = parts.flatMap((part, index) => {
    const marker = part.replace(/\s+/g, ' ');
    if (!marker.startsWith('BEGIN ') || !marker.endsWith(label)) return [];
    if (!parts[index + 2]?.startsWith('END')) {
      throw new Invalid(`a ${label} block has no -----END line; was it cut short?`);
    }
    const content = parts[index + 1] ?? '';
    const cipher = /DEK-Info:\s*(\S+)/.exec(content);
    const head = cipher ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${cipher[1] ?? ''}\n\n` : '';
    const base64 = content.slice(cipher ? cipher.index + cipher[0].length : 0).replace(/\s/g, '');
    const lines = base64.match(/.{1,64}/g)?.join('\n') ?? '';
    return [`-----${marker}-----\n${head}${lines}\n-----END${marker.slice(5)}-----\n`];
  });
  if (blocks.length === 0) throw new Invalid(`expected a -----BEGIN ${label}----- block`);
  return blocks;
}

export function parseCertificates(text: string): string {
  const blocks = pemBlocks(text, 'CERTIFICATE');
  blocks.forEach((block, index) => {
    try {
      new X509Certificate(block);
    } catch {
      throw new Invalid(`certificate ${index + 1} is damaged; copy it again, whole`);
    }
  });
  return blocks.join('');
}

export function parsePrivateKey(text: string): string {
  return pemBlocks(text, 'PRIVATE KEY').join('');
}

/** The input at fault and why, if the key cannot be used with the certificate. */
export function keyPairProblem(
  cert: string,
  key: string,
  passphrase: string | undefined,
): [input: string, problem: string] | undefined {
  const encrypted = key.includes('ENCRYPTED');
  if (encrypted && !passphrase)
    return ['clientKeyPassword', 'needed, because the key is encrypted'];
  try {
    if (new X509Certificate(cert).checkPrivateKey(createPrivateKey({ key, passphrase }))) {
      return undefined;
    }
    return ['clientKey', 'does not belong to the first certificate in `clientCert`'];
  } catch (error) {
    if (encrypted) return ['clientKeyPassword', 'does not open the key'];
    return ['clientKey', `the key is damaged (${systemCode(error) || messageOf(error)})`];
  }
}
