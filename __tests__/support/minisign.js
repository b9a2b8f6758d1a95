// Signs as minisign does, for tests that must run without it. The interop suite has the real one.
import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';

const base64 = (...parts) => Buffer.concat(parts.map((one) => Buffer.from(one))).toString('base64');

export function minisigner() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const id = randomBytes(8);
  return {
    name: `minisign key ${Buffer.from(id).reverse().toString('hex').toUpperCase()}`,
    key: base64('Ed', id, Buffer.from(publicKey.export({ format: 'jwk' }).x, 'base64url')),
    sign(bytes, comment = 'timestamp:1\tfile:tool\thashed') {
      const signature = sign(null, createHash('blake2b512').update(bytes).digest(), privateKey);
      const overall = sign(null, Buffer.concat([signature, Buffer.from(comment)]), privateKey);
      return `untrusted comment: test\n${base64('ED', id, signature)}\ntrusted comment: ${comment}\n${base64(overall)}\n`;
    },
  };
}
