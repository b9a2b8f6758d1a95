import { createPrivateKey, X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { messageOf, systemCode } from '../base/errors.ts';
import { decodeSavedText, readSmallFile } from '../base/text/decode.ts';
import { pkcs12In } from '../net/trust.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { parsePath } from '../base/syntax/scalars.ts';

/** How each kind of DER goes on after its outer header, in hex. */
const DER_LABELS = [
  [/^020103/, 'PKCS12'],
  [/^02010002/, 'RSA PRIVATE KEY'],
  [/^02010104/, 'EC PRIVATE KEY'],
  [/^02010[01]30/, 'PRIVATE KEY'],
  [/^30(81)?..06..2a864886f70d010[5c]/, 'ENCRYPTED PRIVATE KEY'],
  [/^30(81|82..)?..(a003|02)/, 'CERTIFICATE'],
] as const;

function derAsPem(bytes: Buffer): string | undefined {
  const start = /^30(?:80|81..|82....|83......|[0-7].)(.*)/.exec(bytes.toString('hex', 0, 24))?.[1];
  const label = DER_LABELS.find(([pattern]) => pattern.test(start ?? ''))?.[1];
  return label && `-----BEGIN ${label}-----${bytes.toString('base64')}-----END ${label}-----`;
}

function pemText(text: string): string {
  if (text.includes('-----')) return text;
  const isFile = !text.includes('\n') && existsSync(parsePath(text));
  const bytes = isFile ? readSmallFile(parsePath(text)) : Buffer.from(text);
  const decoded = decodeSavedText(bytes) ?? '';
  // A secret holds only text, so a binary file comes in one as base64.
  const pem = derAsPem(bytes) ?? derAsPem(Buffer.from(decoded, 'base64'));
  if (pem ?? isFile) return pem ?? decoded;
  // The value is not shown: it may be a piece of a key.
  throw new Invalid(
    'expected PEM text that starts with -----BEGIN, base64, or the path of an existing file',
  );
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

/** A PKCS#12 file is kept whole, as a block that stands for both the certificate and the key. */
function pkcs12Or(parse: (pem: string) => string): (text: string) => string {
  return (text) => {
    const pem = pemText(text);
    if (pkcs12In(pem)) return pemBlocks(pem, 'PKCS12').join('');
    if (pem.includes('-----')) return parse(pem);
    throw new Invalid('the file is neither PEM, DER nor PKCS#12');
  };
}

export const parseIdentity = pkcs12Or(parseCertificates);
export const parsePrivateKey = pkcs12Or((pem) => pemBlocks(pem, 'PRIVATE KEY').join(''));

type Problem = [input: string, problem: string];

function pkcs12Problem(pfx: Buffer, passphrase: string | undefined): Problem | undefined {
  try {
    createSecureContext({ pfx, passphrase });
    return undefined;
  } catch (error) {
    if (systemCode(error) === 'ERR_CRYPTO_UNSUPPORTED_OPERATION') {
      return [
        'clientCert',
        'the PKCS#12 file has an old cipher, such as RC2; convert it with: openssl pkcs12 -legacy -in FILE -aes256 -out client.pem, and give that file',
      ];
    }
    const fault = passphrase ? 'does not open' : 'is needed for';
    const unless = `unless that is damaged or holds no key (${messageOf(error)})`;
    return ['clientKeyPassword', `${fault} the PKCS#12 file, ${unless}`];
  }
}

/** The input at fault and why, if the key cannot be used with the certificate. */
export function keyPairProblem(
  cert: string,
  key: string,
  passphrase: string | undefined,
): Problem | undefined {
  const pfx = pkcs12In(cert);
  if (pfx && key === cert) return pkcs12Problem(pfx, passphrase);
  if (pfx ?? pkcs12In(key))
    return ['clientKey', 'leave it out, and give the PKCS#12 file as `clientCert`'];
  const encrypted = key.includes('ENCRYPTED');
  if (encrypted && !passphrase)
    return ['clientKeyPassword', 'needed, because the key is encrypted'];
  try {
    const privateKey = createPrivateKey({ key, passphrase });
    if (new X509Certificate(cert).checkPrivateKey(privateKey)) return undefined;
    return ['clientKey', 'does not belong to the first certificate in `clientCert`'];
  } catch (error) {
    if (encrypted) return ['clientKeyPassword', 'does not open the key'];
    return ['clientKey', `the key is damaged (${systemCode(error) || messageOf(error)})`];
  }
}
