import http2, { type IncomingHttpHeaders, type OutgoingHttpHeaders } from 'node:http2';
import type { Socket } from 'node:net';
import { TaskError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { addressOf } from '../../base/text/url.ts';
import { VERSION } from '../../base/version.ts';
import { sendWithAuth } from '../../net/auth.ts';
import { explain } from '../../net/connection/explain.ts';
import type { Context } from '../../net/connection/network.ts';
import { Relay } from '../../net/connection/tunnel.ts';
import type { Watchdog } from '../../net/connection/watchdog.ts';
import { outgoingHeaders } from '../../net/http/exchange.ts';
import { type Request, type Response, withDefaults } from '../../net/message/message.ts';
import { probe } from './probe.ts';

// The two messages of grpc.health.v1.Health/Check, each in gRPC's frame.

const FRAME_HEAD = 5;
const [VARINT, FIXED_64, DELIMITED, FIXED_32] = [0, 1, 2, 5];
/** Each message has this one field: the service in the request, and the status in the reply. */
const FIELD = 1;
const STATUSES = ['UNKNOWN', 'SERVING', 'NOT_SERVING', 'SERVICE_UNKNOWN'];

function varintOf(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varintOf(Math.floor(value / 128))];
}

export function healthRequest(service: string): Buffer {
  const name = Buffer.from(service);
  const field = name.length > 0 ? [FIELD * 8 + DELIMITED, ...varintOf(name.length)] : [];
  const frame = Buffer.concat([Buffer.alloc(FRAME_HEAD), Buffer.from(field), name]);
  frame.writeUInt32BE(frame.length - FRAME_HEAD, 1);
  return frame;
}

/** The status by its name, if the body is exactly one uncompressed message. Unknown fields are passed over. */
export function parseHealthReply(body: Buffer): string | undefined {
  const length = body.length - FRAME_HEAD;
  if (length < 0 || body[0] !== 0 || body.readUInt32BE(1) !== length) return undefined;
  let at = FRAME_HEAD;
  /** NaN, which no later test passes, for a number that is too wide for its place. */
  const varint = (bits: 32 | 64): number => {
    for (let value = 0, shift = 0; shift < bits; shift += 7) {
      const byte = body[at++] ?? 0;
      value += (byte % 128) * 2 ** shift;
      if (byte < 128) return bits === 64 || value < 2 ** bits ? value : NaN;
    }
    return NaN;
  };
  let status = 0;
  while (at < body.length) {
    const tag = varint(32);
    const type = tag % 8;
    if (type === VARINT) {
      const value = varint(tag === FIELD * 8 ? 32 : 64);
      if (Number.isNaN(value)) return undefined;
      if (tag === FIELD * 8) status = value;
    } else if (type === DELIMITED) {
      const size = varint(32);
      at += size;
    } else if (type === FIXED_64 || type === FIXED_32) at += type === FIXED_64 ? 8 : 4;
    else return undefined;
  }
  return at === body.length ? (STATUSES[status] ?? `status ${status}`) : undefined;
}

interface Reply {
  readonly headers: IncomingHttpHeaders;
  /** The headers again, if the answer had nothing else. */
  readonly trailers: IncomingHttpHeaders;
  readonly body: Buffer;
}

const SETTINGS_FRAME = 4;

function notGrpc(url: URL, cause: string, hint = 'Check the scheme and the port.'): TaskError {
  return new TaskError('network', `${addressOf(url)} answers, but not as gRPC does: ${cause}`, {
    hint,
    transient: false,
    label: 'garbled',
  });
}

/** An HTTP/2 server opens with its settings, whose type is the fourth byte. */
function wrongOpening(url: URL, opening: Buffer): TaskError | undefined {
  if (opening.length < 4 || opening[3] === SETTINGS_FRAME) return undefined;
  const text = opening.toString('latin1');
  if (text === 'HTTP') return notGrpc(url, 'it speaks HTTP/1.1', 'Check the port, or use http://.');
  if (text.startsWith('\x15\x03')) return notGrpc(url, 'it speaks TLS', 'Use grpcs://.');
  return notGrpc(url, 'it does not speak HTTP/2');
}

/** Counts all that comes, since frames that carry no answer would keep a call alive for ever. */
function watchBytes(socket: Socket, url: URL, watchdog: Watchdog): void {
  let opening = Buffer.alloc(0);
  let received = 0;
  socket.on('data', (packet: Buffer) => {
    received += packet.length;
    opening = Buffer.concat([opening, packet.subarray(0, 4 - opening.length)]);
    const wrong = wrongOpening(url, opening);
    if (wrong) watchdog.fail(wrong);
    if (received <= LIMITS.headerBytes) return;
    watchdog.fail(
      new TaskError('too-large', `The gRPC answer from ${addressOf(url)} is over 256 KiB`, {
        hint: 'A health check has a few bytes; check the port.',
      }),
    );
  });
}

/** Makes one unary call on an open connection. */
async function call(
  socket: Socket,
  watchdog: Watchdog,
  { url, headers, message }: { url: URL; headers: OutgoingHttpHeaders; message: Buffer },
): Promise<Reply> {
  const fail = (error: unknown): void => {
    const explained = explain(error, url);
    const mayWantTls = explained.label === 'reset' && url.protocol === 'grpc:';
    const hint = 'The server may be starting, or expect grpcs://; `waitFor` waits for it.';
    watchdog.fail(mayWantTls ? explained.with({ hint }) : explained);
  };
  watchBytes(socket.on('error', fail), url, watchdog);
  // Given the socket itself, the session would read it where no listener sees the bytes.
  const session = http2.connect(`${url.protocol === 'grpcs:' ? 'https' : 'http'}://localhost`, {
    createConnection: () => new Relay(socket),
    settings: { enablePush: false },
  });
  session.on('error', fail);
  const hungUp = (): void => {
    fail(new Error('it closed without an answer'));
  };
  session.once('close', hungUp);
  watchdog.onEnd(() => {
    session.destroy();
  });
  // A further write to a server that has hung up would fail before its own words were read.
  await watchdog.guard(new Promise((resolve) => session.once('remoteSettings', resolve)));
  session.off('close', hungUp);
  const reply = new Promise<Reply>((resolve) => {
    const stream = session.request(headers).on('error', fail);
    const chunks: Buffer[] = [];
    let head: IncomingHttpHeaders | undefined;
    let trailers: IncomingHttpHeaders | undefined;
    stream.on('response', (fields, flags) => {
      head = fields;
      if (flags & http2.constants.NGHTTP2_FLAG_END_STREAM) trailers = fields;
    });
    stream.on('trailers', (fields: IncomingHttpHeaders) => (trailers = fields));
    stream.on('data', (chunk: Buffer) => chunks.push(chunk));
    const end = (): void => {
      if (head) resolve({ headers: head, trailers: trailers ?? {}, body: Buffer.concat(chunks) });
      else hungUp();
    };
    stream.on('end', end).on('close', end).end(message);
  });
  return watchdog.guard(reply);
}

/** gRPC's status codes, in the order of their numbers. */
const CODES = `OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS
  PERMISSION_DENIED RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED
  INTERNAL UNAVAILABLE DATA_LOSS UNAUTHENTICATED`.split(/\s+/);

/** What a gateway means when it answers in the server's place, without a `grpc-status`. */
const CODES_BY_STATUS: Readonly<Record<number, string>> = {
  400: 'INTERNAL',
  401: 'UNAUTHENTICATED',
  403: 'PERMISSION_DENIED',
  404: 'UNIMPLEMENTED',
  429: 'UNAVAILABLE',
  502: 'UNAVAILABLE',
  503: 'UNAVAILABLE',
  504: 'UNAVAILABLE',
};

/** These are about the connection or the body, which are ours. A step's HTTP URLs may share its `headers`. */
const NOT_METADATA =
  /^(host|connection|keep-alive|upgrade|te|transfer-encoding|http2-settings|(proxy|content)-.*|grpc-(accept-)?encoding)$/i;

const serviceOf = (url: URL): string => decodePercent(url.pathname.replace(/^\/|\/$/g, ''));

function headersOf({ url, headers }: Request): OutgoingHttpHeaders {
  const metadata = headers.filter(([name]) => !NOT_METADATA.test(name));
  const fields = outgoingHeaders(withDefaults(metadata, [['user-agent', `http-tasks/${VERSION}`]]));
  return {
    ...fields,
    ':method': 'POST',
    ':path': '/grpc.health.v1.Health/Check',
    ':authority': headers.find(([name]) => /^host$/i.test(name))?.[1] ?? url.host,
    'content-type': 'application/grpc',
    te: 'trailers',
  };
}

/** Gives the health status, or else the code of the call that failed, with the server's words. */
function readReply({ headers, trailers, body }: Reply, url: URL): [word: string, detail?: string] {
  const status = Number(headers[':status']);
  const isGrpc = /^application\/grpc($|[+;])/i.test(headers['content-type'] ?? '');
  const number = String(trailers['grpc-status'] ?? headers['grpc-status']);
  // It counts under any HTTP status and type. nginx sends its own errors as a 204.
  if (/^[1-9]\d{0,8}$/.test(number)) {
    const detail = decodePercent(String(trailers['grpc-message'] ?? headers['grpc-message'] ?? ''));
    return [CODES[Number(number)] ?? `code ${number}`, detail];
  }
  if (status !== 200 || !isGrpc) {
    const code = CODES_BY_STATUS[status];
    if (code) return [code, `HTTP ${status}`];
    throw notGrpc(url, `it sent an ordinary HTTP ${status}`);
  }
  if (trailers['grpc-status'] !== '0')
    throw explain(new Error('the answer has no grpc-status'), url);
  const health = parseHealthReply(body);
  if (!health) throw notGrpc(url, 'its message is no health status');
  return [health];
}

function failure(word: string, said: string, url: URL): TaskError {
  const server = `The gRPC server at ${addressOf(url)}`;
  switch (word) {
    case 'NOT_FOUND':
    case 'SERVICE_UNKNOWN':
      return new TaskError('not-found', `${server} does not know this service: ${said}`, {
        hint: 'End the URL with the name that the server registers, such as /shop.v1.Orders, or with none for the whole server.',
        label: word,
      });
    case 'UNIMPLEMENTED':
      return new TaskError('not-found', `${server} has no health service: ${said}`, {
        hint: 'Register grpc.health.v1.Health in it, or wait for its port with tcp://.',
        label: word,
      });
    case 'UNAUTHENTICATED':
    case 'PERMISSION_DENIED':
      return new TaskError('auth', `${server} refused the health check: ${said}`, {
        hint: 'Check `token` and `headers`.',
        label: word,
      });
    default:
      return new TaskError('connect', `${server} is not ready: ${said}`, {
        hint: "Check the server's log; `waitFor` waits for it.",
        label: 'not ready',
      });
  }
}

/** Succeeds when the standard health check says SERVING. */
export function probeGrpc(first: Request, context: Context): Promise<Response> {
  const { url } = first;
  const check = (request: Request): Promise<Response> =>
    probe(request, context, async (socket, watchdog) => {
      watchdog.touch('waiting for the gRPC health status');
      const message = healthRequest(serviceOf(url));
      const reply = await call(socket, watchdog, { url, headers: headersOf(request), message });
      const [word, detail] = readReply(reply, url);
      if (word === 'SERVING') return { statusText: word };
      throw failure(word, detail ? `${word} (${context.log.quote(detail)})` : word, url);
    });
  return sendWithAuth(first, check, context);
}
