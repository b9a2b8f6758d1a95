import {
  type ErrorCode,
  type Hint,
  messageOf,
  systemCode,
  RIDE_IT_OUT,
  TaskError,
} from '../../base/errors.ts';
import { addressOf, hostOf, plainSchemeOf } from '../../base/text/url.ts';
import { type Proxy, showProxy } from '../proxy.ts';

const CONNECT_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ETIMEDOUT: 'the connection timed out',
  EHOSTUNREACH: 'the host is unreachable',
  ENETUNREACH: 'the network is unreachable',
  EADDRNOTAVAIL: 'the address is not available',
};

const UNKNOWN_ISSUER =
  /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_(UNTRUSTED|SIGNATURE_FAILURE)/;

const TLS_CAUSES: readonly (readonly [pattern: RegExp, cause: string, hint: string])[] = [
  [/CERT_HAS_EXPIRED/, 'its certificate has expired', "Renew it, or check this machine's clock."],
  [/CERT_NOT_YET_VALID/, 'its certificate is not valid yet', "Check this machine's clock."],
  [
    /ALTNAME_INVALID|HOSTNAME_MISMATCH/,
    'its certificate is for another host name',
    'Use a name that the certificate lists, or have it reissued.',
  ],
  [
    UNKNOWN_ISSUER,
    'its certificate is from an unknown issuer',
    "Give the issuer's certificate in `caCert`, or have the server send its whole chain.",
  ],
  [
    /wrong.version.number|packet.length.too.long/i,
    'it does not speak TLS',
    'Try http:, or check the port.',
  ],
  [
    /alert.(certificate.(required|expired|unknown)|bad.certificate|unknown.ca)/i,
    'it wants a client certificate that it trusts',
    'Check `clientCert` and `clientKey`.',
  ],
  [
    /alert.no.application.protocol/i,
    'it does not speak HTTP/2, which gRPC needs',
    'Check the port, or use https://.',
  ],
  [
    /alert.handshake.failure/i,
    'it refused the handshake',
    'It may want `clientCert`, or offer only outdated ciphers.',
  ],
  [
    /unsafe.legacy.renegotiation/i,
    'it lacks secure renegotiation (RFC 5746), so its TLS is too old to be safe',
    'Have the server updated, or the firewall or proxy that inspects TLS on the way. Until then `insecure` gets through, but checks no certificate.',
  ],
  [
    /unsupported.protocol|alert.protocol.version/i,
    'it speaks neither TLS 1.2 nor 1.3',
    'Have one of them turned on in the server.',
  ],
  [
    /key.too.small|md.too.weak/i,
    'its key or signature is too weak to be safe',
    'Have the server use keys of 2048 bits or more, and SHA-256.',
  ],
  [
    /unrecognized.name/i,
    'it has no certificate for this host name',
    'Check the name in `url`, or add it to the server.',
  ],
];

/** OpenSSL's reason. For a failed write, Node gives it only as a field of OpenSSL's error string. */
function reasonOf(error: unknown): string | undefined {
  return /:error:[\dA-F]+:[^:]*:[^:]*:([^:\n]+)/.exec(messageOf(error))?.[1];
}

function tlsError(error: unknown, peer: string, plainScheme = 'http:'): TaskError | undefined {
  const code = systemCode(error);
  const reason = reasonOf(error);
  const known = TLS_CAUSES.find(([pattern]) => pattern.test(`${code} ${reason ?? ''}`));
  if (!known && !/^ERR_(SSL|TLS)|CERT|^EPROTO$|^INVALID_(CA|PURPOSE)/.test(code)) return undefined;
  const said = reason ? `the handshake failed (${reason})` : messageOf(error).trim();
  const [, cause = said.slice(0, 200), hint = "Check the server's TLS settings."] = known ?? [];
  const names = (error as { cert?: { subjectaltname?: string } }).cert?.subjectaltname;
  const message = `No secure connection to ${peer}: ${cause}${names ? ` (${names.slice(0, 200)})` : ''}`;
  return new TaskError('tls', message, {
    hint: hint.replace('http:', plainScheme),
    systemCode: code,
  });
}

export function isUnknownIssuer(error: unknown): boolean {
  return (
    error instanceof TaskError && error.code === 'tls' && UNKNOWN_ISSUER.test(error.systemCode)
  );
}

/** The name of the header at which Node's parser gave up, if it did at one. */
function faultyHeader(error: unknown): string | undefined {
  const { rawPacket, bytesParsed = 0 } = error as { rawPacket?: Buffer; bytesParsed?: number };
  const text = rawPacket?.toString('latin1') ?? '';
  const before = text.slice(0, text.lastIndexOf('\n', Math.max(bytesParsed - 2, 0)) + 1);
  if (!before || /\n\r?\n/.test(before) || !/HEADER|LENGTH|ENCODING/.test(systemCode(error)))
    return undefined;
  return /^[\w-]{1,100}(?=[^\n]*:)/.exec(text.slice(before.length))?.[0];
}

function isLookupFailure(error: unknown): error is Error & { hostname?: string } {
  return error instanceof Error && 'syscall' in error && error.syscall === 'getaddrinfo';
}

function isConnectFailure(error: unknown): boolean {
  if (error instanceof AggregateError) return true;
  return error instanceof Error && 'syscall' in error && error.syscall === 'connect';
}

/** A host with several addresses fails once for each; a refusal says most. */
function connectCode(error: unknown): string {
  const codes = error instanceof AggregateError ? error.errors.map(systemCode) : [];
  return codes.includes('ECONNREFUSED') ? 'ECONNREFUSED' : systemCode(error);
}

export function oversized(url: URL, part: 'headers' | 'trailers or chunk headers'): TaskError {
  const excess = part === 'headers' ? 'over 256 KiB' : 'too long';
  return new TaskError('too-large', `The ${part} from ${addressOf(url)} are ${excess}`, {
    hint: 'That limit is fixed; have the server send fewer or smaller ones, such as cookies.',
  });
}

export function garbled(url: URL, cause: string, header?: string): TaskError {
  const message = `${addressOf(url)} sent something that is not valid HTTP${header ? `, at the header ${header}` : ''} (${cause})`;
  const hint = header
    ? 'Have the server send that header once, as "Name: value".'
    : 'Check the scheme and the port; a server that does this midway is faulty.';
  return new TaskError('network', message, { hint, label: 'garbled' });
}

/** Explains a failure on the way to `url`, or while talking to it. */
export function explain(error: unknown, url: URL, unixSocket?: string): TaskError {
  if (error instanceof TaskError) return error;
  if (unixSocket && isConnectFailure(error)) return explainSocket(systemCode(error), unixSocket);
  const address = addressOf(url);
  const code = connectCode(error);
  const failure = (kind: ErrorCode, message: string, hint: Hint, label?: string): TaskError =>
    new TaskError(kind, message, { hint, label, systemCode: code });
  if (isLookupFailure(error)) {
    const hint =
      code === 'EAI_AGAIN'
        ? 'No name server answered. Check its spelling and the network, which may need a proxy; `retries` tries again.'
        : 'Check its spelling, and whether this network needs a proxy.';
    return failure('dns', `Cannot find the host ${error.hostname ?? hostOf(url)} (${code})`, hint);
  }
  if (isConnectFailure(error)) {
    const message = `Cannot connect to ${address}: ${CONNECT_CAUSES[code] ?? code}`;
    const hint = 'Check the host and port, and that the server is running; `waitFor` waits for it.';
    return failure('connect', message, hint, code === 'ECONNREFUSED' ? 'refused' : 'unreachable');
  }
  if (code === 'HPE_HEADER_OVERFLOW') return oversized(url, 'headers');
  if (code.startsWith('HPE_')) return garbled(url, messageOf(error), faultyHeader(error));
  const insecure = tlsError(error, address, plainSchemeOf(url));
  if (insecure) return insecure;
  const message = `The connection to ${address} broke (${messageOf(error).slice(0, 200)})`;
  const guess = `The server may be starting or overloaded${url.protocol === 'http:' ? ', or expect https' : ''}.`;
  return failure('network', message, [guess, RIDE_IT_OUT], 'reset');
}

const ABSENT_SOCKET: Record<string, string> = {
  ENOENT: 'it does not exist',
  ECONNREFUSED: 'nothing listens on it',
  ENOTSOCK: 'it is not a socket',
};

/** Only a socket without a server is `connect`, since a gate takes that for one that is gone. */
function explainSocket(code: string, path: string): TaskError {
  const start = `Cannot connect to the socket ${path}`;
  const absence = ABSENT_SOCKET[code];
  if (absence) {
    return new TaskError('connect', `${start}: ${absence}`, {
      hint: 'Check `unixSocket`, and that the server is running; `waitFor` waits for it.',
      label: 'refused',
    });
  }
  if (code === 'EACCES' || code === 'EPERM') {
    return new TaskError('file', `${start}: permission denied`, {
      hint: 'Let this user write to the socket, and enter its folders.',
    });
  }
  return new TaskError('network', `${start}: ${code === 'EAGAIN' ? 'its queue is full' : code}`, {
    hint: 'Check `unixSocket`, and that the server is not overloaded.',
    // A full queue is the server's doing, whatever the code says elsewhere.
    systemCode: code === 'EAGAIN' ? '' : code,
  });
}

/** `no_proxy` has no say over the `proxy` input. */
function wayAround({ source }: Proxy): string {
  return source === '`proxy`' ? 'set `proxy` to none' : 'add the host to no_proxy';
}

function beyondProxy(url: URL, proxy: Proxy, cause: string): TaskError {
  const message = `The proxy ${showProxy(proxy)} could not connect to ${addressOf(url)}: ${cause}`;
  return new TaskError('connect', message, {
    hint: `Check the host and port. If the host is inside your network, ${wayAround(proxy)}.`,
    label: cause === 'ConnectionRefused' ? 'refused' : 'unreachable',
  });
}

function loginHint({ url, source }: Proxy): string {
  // SOCKS 4 has no passwords.
  const scheme = url.protocol.replace(/^socks4a?/, 'socks5h');
  const otherWay = source === '`proxy`' ? '' : ', or set proxyUser and proxyPassword in set-proxy';
  return `Give the proxy as ${scheme}//user:password@host:port${otherWay}.`;
}

/** Explains a status with which a web proxy turned a request down. */
export function proxyRefusal(status: number, url: URL, proxy: Proxy): TaskError {
  if (status >= 502 && status <= 504) return beyondProxy(url, proxy, `it answered ${status}`);
  const name = `The proxy ${showProxy(proxy)}`;
  if (status === 407) {
    const cause = proxy.url.username
      ? 'rejected the user name or password'
      : 'wants a user name and password';
    return new TaskError('proxy', `${name} ${cause} (407)`, { hint: loginHint(proxy) });
  }
  return new TaskError('proxy', `${name} refused a tunnel to ${addressOf(url)} (${status})`, {
    hint: `Have the proxy allow this host and port, or ${wayAround(proxy)}.`,
  });
}

/** Explains a failure from before the proxy had opened the way to `url`. */
export function explainProxy(error: unknown, url: URL, proxy: Proxy): TaskError {
  if (error instanceof TaskError) return error;
  if (isLookupFailure(error) && error.hostname === hostOf(url)) {
    return explain(error, url).with({
      hint: 'If only the proxy knows this name, start its URL with socks5h:// or socks4a://.',
    });
  }
  const message = messageOf(error).slice(0, 200);
  // The SOCKS library has no codes, but ends its fixed texts with the name of the proxy's reply.
  const unreached = /rejected connection - (ConnectionRefused|\w+Unreachable|TTLExpired)/.exec(
    message,
  )?.[1];
  if (unreached) return beyondProxy(url, proxy, unreached);

  const name = `the proxy ${showProxy(proxy)}`;
  const insecure = tlsError(error, name);
  if (insecure) return insecure.with({ code: 'proxy' });
  if (/authentication/i.test(message)) {
    return new TaskError('proxy', `Cannot log in to ${name}: ${message}`, {
      hint: loginHint(proxy),
    });
  }
  const cause = CONNECT_CAUSES[connectCode(error)] ?? message;
  return new TaskError('proxy', `Cannot reach ${addressOf(url)} through ${name}: ${cause}`, {
    hint: "Check the proxy's address and kind, or set `proxy` to none.",
    transient: true,
  });
}

export function truncated(received: number, promised: number | undefined): TaskError {
  const share =
    promised === undefined
      ? `${received} bytes, before its end`
      : `${received} of ${promised} bytes`;
  return new TaskError('truncated', `The body broke off after ${share}`, {
    hint: 'The server or the network dropped it; `retries` sets how often to try again.',
  });
}
