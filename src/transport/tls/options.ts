import { constants } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import tls, { type ConnectionOptions, type SecureContextOptions } from 'node:tls';
import { messageOf, TaskError } from '../../errors.ts';
import type { Settings } from '../../inputs/settings.ts';

export type TlsSettings = Pick<
  Settings,
  'caCert' | 'clientCert' | 'clientKey' | 'clientKeyPassword' | 'insecure'
>;
export type TlsOptions = Pick<ConnectionOptions, 'secureContext' | 'rejectUnauthorized'>;

/** Node 20, on which the command line runs too, cannot list certificates. */
const canList = Object.hasOwn(tls, 'getCACertificates');

/** Where Debian, Red Hat, SUSE and Alpine keep the machine's. */
const BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

/** A place that cannot be read adds no trust, as in OpenSSL. */
function readEach(places: (string | undefined)[], read: (place: string) => string[]): string[] {
  return places.flatMap((place) => {
    try {
      return place ? read(place) : [];
    } catch {
      return [];
    }
  });
}

function readFiles(paths: (string | undefined)[]): string[] {
  return readEach(paths, (path) => [readFileSync(path, 'utf8')]);
}

function trustedByNode(): string[] {
  return canList
    ? tls.getCACertificates('default')
    : [...tls.rootCertificates, ...readFiles([process.env.NODE_EXTRA_CA_CERTS])];
}

function trustedByMachine(): string[] {
  const { SSL_CERT_FILE, SSL_CERT_DIR = '', CURL_CA_BUNDLE } = process.env;
  const inFolders = readEach(SSL_CERT_DIR.split(delimiter), (folder) =>
    readdirSync(folder).map((name) => join(folder, name)),
  );
  return [
    ...(canList ? tls.getCACertificates('system') : []),
    ...readFiles([SSL_CERT_FILE, CURL_CA_BUNDLE, ...inFolders, ...BUNDLES]),
  ];
}

export function tlsOptions(
  settings: TlsSettings,
  { identifies, includesMachine }: { identifies: boolean; includesMachine: boolean },
  overrides: SecureContextOptions = {},
): TlsOptions {
  const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
  const added = [...(includesMachine ? trustedByMachine() : []), ...(caCert ? [caCert] : [])];
  try {
    const secureContext = tls.createSecureContext({
      // An explicit `ca` replaces the trusted roots, so they are listed again.
      ...(added.length > 0 && { ca: [...trustedByNode(), ...added], allowPartialTrustChain: true }),
      ...(identifies && { cert: clientCert, key: clientKey, passphrase: clientKeyPassword }),
      // Secure renegotiation keeps out someone on the way, whom `insecure` lets in anyway.
      ...(insecure && { secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT }),
      ...overrides,
    });
    return { secureContext, rejectUnauthorized: !insecure };
  } catch (error) {
    throw new TaskError('tls', `The certificates cannot be used: ${messageOf(error)}`, {
      hint: 'Check `caCert`, `clientCert` and `clientKey`.',
    });
  }
}
