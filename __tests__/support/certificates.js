import { generate } from 'selfsigned';

const DAY = 86_400_000;

async function issue(name, extensions, ca, expires = Date.now() + DAY) {
  const made = await generate([{ name: 'commonName', value: name }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - 2 * DAY),
    notAfterDate: new Date(expires),
    extensions,
    ca,
  });
  return { cert: made.cert, key: made.private };
}

const authority = (name) => issue(name, [{ name: 'basicConstraints', cA: true, critical: true }]);
const names = (...altNames) => [{ name: 'subjectAltName', altNames }];
const ours = names(
  { type: 2, value: 'localhost' },
  { type: 2, value: 'app.test' },
  { type: 7, ip: '127.0.0.1' },
);

/** A private authority and what it has issued, made afresh so that no key is kept in the repository. */
export const ca = await authority('Test authority');
export const otherCa = await authority('Another authority');
export const serverCert = await issue('server', ours, ca);
export const certFor = (days) => issue('server', ours, ca, Date.now() + days * DAY);
export const expiredCert = await issue('server', ours, ca, Date.now() - DAY);
export const misnamedCert = await issue('server', names({ type: 2, value: 'elsewhere.test' }), ca);
export const localhostCert = await issue('server', names({ type: 2, value: 'localhost' }), ca);
export const clientCert = await issue('client', [{ name: 'extKeyUsage', clientAuth: true }], ca);
