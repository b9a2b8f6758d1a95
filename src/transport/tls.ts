import { existsSync, readFileSync } from 'node:fs';
import tls from 'node:tls';
import { messageOf, TaskError } from '../errors.ts';
import type { NetworkSettings, TlsOptions } from './network.ts';

function trustedAlready(): readonly string[] {
  // Node 20, on which the command line runs too, has no getCACertificates.
  if (Object.hasOwn(tls, 'getCACertificates')) return tls.getCACertificates('default');
  const extra = process.env.NODE_EXTRA_CA_CERTS;
  return [
    ...tls.rootCertificates,
    ...(extra && existsSync(extra) ? [readFileSync(extra, 'utf8')] : []),
  ];
}

export function tlsOptions(settings: NetworkSettings, identifies: boolean): TlsOptions {
  const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
  try {
    const secureContext = tls.createSecureContext({
      // An explicit `ca` replaces the trusted roots, so they are listed again.
      ...(caCert && { ca: [...trustedAlready(), caCert], allowPartialTrustChain: true }),
      ...(identifies && { cert: clientCert, key: clientKey, passphrase: clientKeyPassword }),
    });
    return { secureContext, rejectUnauthorized: !insecure };
  } catch (error) {
    throw new TaskError('tls', `The certificates cannot be used: ${messageOf(error)}`, {
      hint: 'Check `caCert`, `clientCert` and `clientKey`.',
    });
  }
}
