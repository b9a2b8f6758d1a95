import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { LIMITS } from '../../limits.ts';
import type { BodyReader } from '../connection/body-reader.ts';
import { oversized } from '../connection/explain.ts';
import type { Watchdog } from '../connection/watchdog.ts';
import { unreadableCoding } from './framing.ts';

interface Body {
  readonly message: IncomingMessage;
  readonly reader: BodyReader;
  readonly isChunked: boolean;
}

const HEAD = /\S[^]*?\n\r?\n/g;

/**
 * Compares what arrives on a connection with what Node's parser makes of it. The parser does not
 * count what it skips, such as spaces and leading zeros. It also trims a `Transfer-Encoding` before
 * we see it, so one that reads "chunked" may not have been that to the parser.
 */
export class Meter {
  readonly #url: URL;
  readonly #watchdog: Watchdog;
  #body: Body | undefined;
  #bodyBytes = 0;
  #sinceProgress = 0;
  #heads = 1;
  /** What has arrived before the first byte of the body, and along with it. */
  #opening = '';
  #sawEnd = false;

  constructor(url: URL, watchdog: Watchdog) {
    this.#url = url;
    this.#watchdog = watchdog;
  }

  /** Call it on the `socket` event, so that it sees each packet after the parser. */
  watch(request: ClientRequest, socket: Socket): void {
    const onPacket = (packet: Buffer): void => {
      this.#sawEnd = this.#body?.message.complete ?? false;
      if (this.#sawEnd) socket.off('data', onPacket);
      else this.#count(packet);
    };
    request.on('information', () => this.#heads++);
    socket.on('data', onPacket);
    this.#watchdog.onEnd(() => socket.off('data', onPacket));
  }

  startBody(body: Body): void {
    this.#body = body;
    this.#bodyBytes = -1;
  }

  /** Chunks mark their own end. If only the closing of the connection did, they were not read as chunks. */
  endBody(): void {
    if (this.#body?.isChunked && !this.#sawEnd) this.#refuseCoding(this.#body);
  }

  #count(packet: Buffer): void {
    const body = this.#body;
    const bodyBytes = body ? body.reader.received + body.message.readableLength : 0;
    if (this.#bodyBytes <= 0 && body?.isChunked !== false) {
      this.#opening += packet.toString('latin1');
      if (body && bodyBytes > 0 && bodyBytes === this.#bytesAfterHead()) this.#refuseCoding(body);
    }
    this.#sinceProgress = bodyBytes > this.#bodyBytes ? 0 : this.#sinceProgress + packet.length;
    this.#bodyBytes = bodyBytes;
    if (this.#sinceProgress > LIMITS.headerBytes)
      this.#watchdog.fail(oversized(this.#url, body ? 'trailers or chunk headers' : 'headers'));
  }

  #bytesAfterHead(): number {
    let heads = 0;
    for (const { 0: head, index } of this.#opening.matchAll(HEAD)) {
      if (++heads === this.#heads) return this.#opening.length - index - head.length;
    }
    return 0;
  }

  #refuseCoding({ message, reader }: Body): void {
    this.#watchdog.fail(unreadableCoding(this.#url, message.headers['transfer-encoding']));
    reader.stop();
  }
}
