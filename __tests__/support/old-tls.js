// A TLS 1.2 server from before secure renegotiation (RFC 5746), which OpenSSL can no longer play.
// It knows one cipher suite, checks nothing, and answers one request with "up".
import crypto from 'node:crypto';
import net from 'node:net';
import { serverCert } from './certificates.js';
import { listen } from './servers.js';

const [CHANGE_CIPHER, HANDSHAKE, DATA] = [20, 22, 23];
const join = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)));
const number = (value, width) => value.toString(16).padStart(2 * width, '0');
const sized = (width, bytes) => join(number(bytes.length, width), bytes);
const record = (type, bytes) => join(number(type, 1), '0303', sized(2, bytes));
const message = (type, ...parts) => join(number(type, 1), sized(3, join(...parts)));

function derive(secret, label, seed, length) {
  const mac = (bytes) => crypto.createHmac('sha256', secret).update(bytes).digest();
  const labelled = join(Buffer.from(label), seed);
  const first = mac(labelled);
  return join(mac(join(first, labelled)), mac(join(mac(first), labelled))).subarray(0, length);
}

const finished = (master, side, transcript) =>
  message(20, derive(master, `${side} finished`, crypto.hash('sha256', transcript, 'buffer'), 12));

/** Is given the content of each record that the client sends. */
function* converse(socket) {
  const hello = yield;
  const [theirs, ours] = [hello.subarray(6, 38), crypto.randomBytes(32)];
  const curve = crypto.createECDH('prime256v1');
  const share = join('030017', sized(1, curve.generateKeys()));
  const signature = crypto.sign('sha256', join(theirs, ours, share), serverCert.key);
  const greeting = join(
    message(2, '0303', ours, '00c02b00'),
    message(11, sized(3, sized(3, new crypto.X509Certificate(serverCert.cert).raw))),
    message(12, share, '0403', sized(2, signature)),
    message(14),
  );
  socket.write(record(HANDSHAKE, greeting));

  const exchange = yield;
  const secret = curve.computeSecret(exchange.subarray(5));
  const master = derive(secret, 'master secret', join(theirs, ours), 48);
  const keys = derive(master, 'key expansion', join(ours, theirs), 40);
  const seal = (type, sequence, bytes) => {
    const nonce = number(sequence, 8);
    const iv = join(keys.subarray(36), nonce);
    const cipher = crypto.createCipheriv('aes-128-gcm', keys.subarray(16, 32), iv);
    cipher.setAAD(join(nonce, number(type, 1), '0303', number(bytes.length, 2)));
    return record(type, join(nonce, cipher.update(bytes), cipher.final(), cipher.getAuthTag()));
  };
  yield;
  yield;
  const before = join(hello, greeting, exchange);
  const last = finished(master, 'server', join(before, finished(master, 'client', before)));
  socket.write(join(record(CHANGE_CIPHER, join('01')), seal(HANDSHAKE, 0, last)));
  yield;
  socket.end(seal(DATA, 1, Buffer.from('HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nup')));
}

export const oldTlsServer = () =>
  listen(
    net.createServer((socket) => {
      const conversation = converse(socket);
      conversation.next();
      let heard = Buffer.alloc(0);
      socket.on('data', (packet) => {
        heard = join(heard, packet);
        while (heard.length >= 5 && heard.length >= 5 + heard.readUInt16BE(3)) {
          const end = 5 + heard.readUInt16BE(3);
          if (heard[0] === 21) return socket.end();
          conversation.next(heard.subarray(5, end));
          heard = heard.subarray(end);
        }
      });
    }),
  );
