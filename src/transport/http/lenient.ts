import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { LIMITS } from '../../limits.ts';

/** The part of Node's HTTP parser that chooses its leniency. */
interface Parser {
  readonly constructor: Readonly<Record<string, number | undefined>>;
  initialize?(type: number, resource: object, maxHeaderBytes: number, leniency: number): void;
  execute(bytes: Buffer): unknown;
}

/**
 * Node's own switch, `insecureHTTPParser`, also lets a chunk run on into the next, which passes a
 * damaged body as whole. These loosen nothing about where a body ends.
 */
const HARMLESS = ['Headers', 'ChunkedLength', 'TransferEncoding', 'SpacesAfterChunkSize'];

const CR = 13;

/** Where lines may end either way, a chunk that ends in CR may have taken it from its line end. */
function refuseUnclearChunks(message: IncomingMessage, request: ClientRequest): void {
  if (!message.headers['transfer-encoding']) return;
  message.on('data', (chunk: Buffer) => {
    if (chunk.at(-1) !== CR) return;
    const unclear = Object.assign(new Error('Unclear end of a chunk'), { code: 'HPE_STRICT' });
    request.emit('error', unclear);
  });
}

/**
 * Has the request's parser read sloppy replies whose meaning is plain. Call it on the `socket`
 * event. On a Node whose parser is built otherwise it does nothing, and reading stays strict.
 */
export function readLeniently(request: ClientRequest & { parser?: Parser }, socket: Socket): void {
  const { parser } = request;
  const type = parser?.constructor.RESPONSE;
  if (!parser?.initialize || type === undefined) return;
  const restart = (kinds: readonly string[]): void => {
    const flags = kinds.reduce(
      (sum, kind) => sum | (parser.constructor[`kLenient${kind}`] ?? 0),
      0,
    );
    parser.initialize?.(type, {}, LIMITS.headerBytes, flags);
  };
  restart(HARMLESS);

  // A bare LF may end a line only if one does in the head: else it shows a chunk size that is one too large.
  let earlier = '';
  const watchHead = (packet: Buffer): void => {
    const blankLine = packet.indexOf('\n\r\n');
    const length = Math.min(blankLine < 0 ? Infinity : blankLine + 3, LIMITS.headerBytes);
    const text = earlier.slice(-2) + packet.toString('latin1', 0, length);
    const bareLineEnd = text.search(/[^\r]\n/);
    const headEnd = text.indexOf('\n\r\n');
    if (bareLineEnd >= 0 && (headEnd < 0 || bareLineEnd < headEnd)) {
      restart([...HARMLESS, 'OptionalCRBeforeLF']);
      request.prependOnceListener('response', (message) => {
        refuseUnclearChunks(message, request);
      });
      if (earlier) parser.execute(Buffer.from(earlier, 'latin1'));
    } else if (headEnd < 0) {
      earlier += packet.toString('latin1');
      return;
    }
    socket.off('data', watchHead);
  };
  socket.prependListener('data', watchHead);
}
