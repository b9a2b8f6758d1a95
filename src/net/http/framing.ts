import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { TaskError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { addressOf } from '../../base/text/url.ts';
import { garbled, oversized } from '../connection/explain.ts';
import { headerOf, type Headers, type Request } from '../message/message.ts';

interface Framing {
  /** The promised length of the body. */
  readonly length: number | undefined;
  readonly isChunked: boolean;
  /** Whether the headers disagree, so that what follows on the connection cannot be trusted. */
  readonly isContradictory: boolean;
}

function unreadableCoding(url: URL, value = ''): TaskError {
  const message = `${addressOf(url)} sent a Transfer-Encoding that is malformed or was not asked for (${value.slice(0, 100)})`;
  const hint = 'The server should send just "chunked" there, and compress with Content-Encoding.';
  return new TaskError('network', message, { hint, transient: false, label: 'garbled' });
}

/** How a response says where its body ends. It refuses a body that would arrive still encoded. */
export function framingOf({ method, url }: Request, status: number, headers: Headers): Framing {
  if (method === 'HEAD' || status === 204 || status === 304)
    return { length: 0, isChunked: false, isContradictory: false };
  const declared = headerOf({ headers }, 'content-length');
  // Node's parser undoes the chunks only if that word is the very last, with no comma after it.
  const codings = (headers['transfer-encoding'] ?? [])
    .filter(Boolean)
    .flatMap((line) => line.toLowerCase().split(','))
    .map((coding) => coding.trim());
  const isChunked = codings.at(-1) === 'chunked';
  const known = isChunked ? ['', 'identity', 'chunked'] : ['', 'identity'];
  if (codings.some((coding) => !known.includes(coding)))
    throw unreadableCoding(url, codings.join(', '));
  return {
    length: isChunked || declared === undefined ? undefined : Number(declared),
    isChunked,
    isContradictory: declared !== undefined && codings.length > 0,
  };
}

// Sticky, since a search from every byte of the body behind the head would take quadratic time.
const HEAD = /\s*(\S[^]*?\n\r?\n)/gy;
const CHUNK_SIZE = /^([\da-f]+)[ \t]*(;[^\r]*)?\r\n$/i;
const [LF, CR] = [10, 13];

/**
 * Node's parser reads sloppy replies only with `insecureHTTPParser`, which also lets a chunk run on
 * into the next. So this sees each packet first, and holds the reply to where its body ends. It also
 * counts what the parser skips without limit, such as spaces and leading zeros.
 */
export class FramingCheck {
  readonly #url: URL;
  readonly #refuse: (error: TaskError) => void;
  #expects: 'head' | 'size' | 'data' | 'end of chunk' | 'trailer' | 'nothing' = 'head';
  #heads = 1;
  /** All that has come before the body, and from then on the line that is being read. */
  #text = '';
  #allowsBareLf = false;
  /** The Transfer-Encoding, if the body comes in chunks. */
  #chunked: string | undefined;
  #left = 0;
  #lastByte: number | undefined;
  #bodyBytes = 0;
  #sinceData = 0;
  #socket: Socket | undefined;

  constructor(url: URL, refuse: (error: TaskError) => void) {
    this.#url = url;
    this.#refuse = refuse;
  }

  watch(request: ClientRequest, socket: Socket): void {
    request.on('information', () => this.#heads++);
    this.#socket = socket.prependListener('data', this.#onPacket);
  }

  /** Call it as soon as the parser has the head. It throws if that is unclear. */
  startBody(message: IncomingMessage, { length, isChunked, isContradictory }: Framing): void {
    const heads = this.#text.matchAll(HEAD);
    for (let interim = 1; interim < this.#heads; interim++) heads.next();
    const [last] = heads;
    const head = last?.[1] ?? '';
    if (!last || /\r(?!\n)|\0/.test(head)) throw garbled(this.#url, 'a lone CR or NUL in a header');
    if (!/^\w+\/(0\.9|1\.[01]|2\.0)/.test(head)) throw garbled(this.#url, 'Invalid HTTP version');
    const end = last.index + last[0].length;
    const rest = Buffer.from(this.#text.slice(end), 'latin1');
    this.#allowsBareLf = /[^\r]\n/.test(this.#text.slice(0, end));
    this.#text = '';
    this.#left = isContradictory ? 0 : (length ?? 0);
    this.#expects = isChunked ? 'size' : this.#left > 0 ? 'data' : 'nothing';
    if (isChunked) this.#compareWith(message);
    if (this.#expects === 'nothing') this.#stopWatching();
    else this.#read(rest);
  }

  /** Chunks mark their own end. If only the closing of the connection did, they were not read as chunks. */
  endBody(): void {
    if (this.#chunked && this.#expects !== 'nothing')
      this.#fail(unreadableCoding(this.#url, this.#chunked));
  }

  readonly #onPacket = (packet: Buffer): void => {
    if (this.#expects !== 'head') this.#read(packet);
    else if (this.#text.length > LIMITS.headerBytes) this.#fail(oversized(this.#url, 'headers'));
    else this.#text += packet.toString('latin1');
  };

  /** A method, since V8 puts a closure that is assigned to a field in its old space, with all it holds. */
  #stopWatching(): void {
    this.#socket?.off('data', this.#onPacket);
  }

  /** The parser trims a header before we see it, so one that reads "chunked" may not have been that to it. */
  #compareWith(message: IncomingMessage): void {
    this.#chunked = message.headers['transfer-encoding'];
    let parsed = 0;
    message.prependListener('data', (chunk: Buffer) => {
      parsed += chunk.length;
      if (parsed > this.#bodyBytes) this.#fail(unreadableCoding(this.#url, this.#chunked));
    });
  }

  #read(packet: Buffer): void {
    for (let at = 0, end; at < packet.length; at = end) {
      if (this.#expects === 'data') {
        end = Math.min(at + this.#left, packet.length);
        this.#takeData(end - at, packet[end - 1]);
        continue;
      }
      end = packet.indexOf(LF, at) + 1 || packet.length;
      this.#sinceData += end - at;
      this.#text += packet.toString('latin1', at, end);
      const fault = this.#checkLine(packet[end - 1] === LF);
      if (!fault) continue;
      this.#fail(fault);
      return;
    }
    if (this.#expects === 'nothing') this.#stopWatching();
  }

  #takeData(bytes: number, lastByte: number | undefined): void {
    this.#left -= bytes;
    this.#bodyBytes += bytes;
    this.#lastByte = lastByte;
    this.#sinceData = 0;
    if (this.#left === 0) this.#expects = this.#chunked ? 'end of chunk' : 'nothing';
  }

  #checkLine(isWhole: boolean): TaskError | undefined {
    const [url, line] = [this.#url, this.#text];
    if (this.#sinceData > LIMITS.headerBytes) return oversized(url, 'trailers or chunk headers');
    if (isWhole) this.#text = '';
    switch (this.#expects) {
      case 'size': {
        if (!isWhole) return undefined;
        this.#left = parseInt(CHUNK_SIZE.exec(line)?.[1] ?? '', 16);
        this.#expects = this.#left === 0 ? 'trailer' : 'data';
        return Number.isNaN(this.#left) ? garbled(url, 'Invalid chunk size') : undefined;
      }
      case 'end of chunk': {
        if (isWhole) this.#expects = 'size';
        // Where lines may end either way, a chunk that ends in CR may have taken it from its line end.
        const isBareEnd = line === '\n' && this.#allowsBareLf && this.#lastByte !== CR;
        if (isBareEnd || '\r\n'.startsWith(line)) return undefined;
        return garbled(url, 'Unclear end of a chunk');
      }
      case 'trailer':
        if (/^\r?\n$/.test(line)) this.#expects = 'nothing';
        if (!/\r[^\n]/.test(line) && (this.#allowsBareLf || !/(?<!\r)\n/.test(line)))
          return undefined;
        return garbled(url, 'Invalid line end in a trailer');
      default:
        return /[^\r\n]/.test(line) ? garbled(url, 'Data after the end of the body') : undefined;
    }
  }

  #fail(error: TaskError): void {
    this.#stopWatching();
    this.#refuse(error);
  }
}
