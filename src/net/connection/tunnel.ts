// How each kind of proxy is asked to turn a connection to it into one to the target.
import { lookup } from 'node:dns';
import { once } from 'node:events';
import http from 'node:http';
import { isIPv6, type Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { systemCode } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { lookupFor } from '../resolve.ts';
import { hostOf, loginOf, portOf } from '../../base/text/url.ts';
import { headersFor, type Proxy } from '../proxy.ts';
import { proxyRefusal } from './explain.ts';

interface Target {
  readonly url: URL;
  readonly address: { readonly host: string; readonly port: number };
}

export function askWebProxy(socket: Socket, proxy: Proxy, target: Target): Promise<void> {
  const { host, port } = target.address;
  const path = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
  const request = http.request({
    method: 'CONNECT',
    path,
    headers: { Host: path, ...Object.fromEntries(headersFor(proxy)) },
    createConnection: () => socket,
    maxHeaderSize: LIMITS.headerBytes,
    // The answer has no body whose end could be mistaken.
    insecureHTTPParser: true,
  });
  request.removeHeader('Connection');
  return new Promise((resolve, reject) => {
    const tooLong = new Error('its answer is over 256 KiB');
    // The parser's own limit does not count what it skips, such as spaces.
    let received = 0;
    const count = (packet: Buffer): void => {
      received += packet.length;
      if (received > LIMITS.headerBytes) reject(tooLong);
    };
    request.on('socket', () => socket.on('data', count));
    request.on('error', (error) => {
      reject(systemCode(error) === 'HPE_HEADER_OVERFLOW' ? tooLong : error);
    });
    request.on('connect', ({ statusCode = 0 }, _socket, greeting) => {
      socket.off('data', count).unshift(greeting);
      if (statusCode === 200) resolve();
      else reject(proxyRefusal(statusCode, target.url, proxy));
    });
    request.end();
  });
}

/** SOCKS4 carries IPv4 only, and SOCKS5 gets a single address, so it should be the likelier one. */
function addressFor(host: string, type: 4 | 5): Promise<string> {
  const options = { family: type === 4 ? 4 : 0, order: 'ipv4first' } as const;
  return new Promise((resolve, reject) => {
    (lookupFor(host).lookup ?? lookup)(host, options, (error, address) => {
      if (error) reject(error);
      else resolve(address as string);
    });
  });
}

/** The library only makes the handshake, so that this socket too comes from our `connect`. */
export async function askSocksProxy(socket: Socket, proxy: Proxy, target: Target): Promise<void> {
  const { protocol } = proxy.url;
  const type = protocol.startsWith('socks4') ? 4 : 5;
  const { host: name, port } = target.address;
  const [{ SocksClient }, host] = await Promise.all([
    import('socks'),
    /^socks[45]:$/.test(protocol) ? addressFor(name, type) : name,
    once(socket, 'connect'),
  ]);
  if (socket.destroyed) throw socket.errored ?? new Error('it closed the connection');
  const { username: userId, password } = loginOf(proxy.url) ?? {};
  await SocksClient.createConnection({
    command: 'connect',
    existing_socket: socket,
    proxy: { host: hostOf(proxy.url), port: portOf(proxy.url), type, userId, password },
    destination: { host, port },
  });
}

/**
 * A tunnel as an HTTP agent's connection. Node drops an open socket that has bytes waiting when a
 * request is given it, and a new tunnel may well have some, such as TLS session tickets.
 */
export class Relay extends Duplex {
  readonly socket: Socket;
  #isIdle = false;

  constructor(socket: Socket) {
    super({ allowHalfOpen: false });
    this.socket = socket;
    socket.on('data', (packet: Buffer) => {
      // What comes between two requests answers neither.
      if (this.#isIdle) this.destroy();
      else if (!this.push(packet)) socket.pause();
    });
    socket.on('end', () => (this.#isIdle ? this.destroy() : this.push(null)));
    socket.on('error', (error) => this.destroy(error));
    socket.on('close', () => socket.readableEnded || this.destroy());
    this.on('error', () => undefined);
  }

  override _read(): void {
    this.socket.resume();
  }

  override _write(chunk: Buffer, _encoding: string, done: (error?: Error | null) => void): void {
    this.socket.write(chunk, done);
  }

  override _writev(chunks: { chunk: Buffer }[], done: (error?: Error | null) => void): void {
    this.socket.cork();
    for (const [at, { chunk }] of chunks.entries())
      this.socket.write(chunk, at === chunks.length - 1 ? done : undefined);
    this.socket.uncork();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.socket.destroy();
    done(error);
  }

  /** The agent calls this when a request takes the connection, and `unref` when it is free again. */
  ref(): void {
    this.#isIdle = false;
    this.socket.ref();
  }

  unref(): void {
    this.#isIdle = true;
    this.socket.unref();
  }

  // The watchdog minds silence, and the socket has its keep-alive already.
  readonly setTimeout = (): this => this;
  readonly setKeepAlive = (): this => this;
}

/** The socket that carries an HTTP connection. */
export function socketOf(connection: Socket | Relay): Socket {
  return connection instanceof Relay ? connection.socket : connection;
}
