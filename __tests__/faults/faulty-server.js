// An HTTP server that answers for a file, and breaks its answers in seeded ways.
import net from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { fileAnswer, httpServer, listen } from '../support/servers.js';

function headOf(status, headers) {
  const lines = Object.entries(headers).filter(([, value]) => value !== undefined);
  return Buffer.from(
    `HTTP/1.1 ${status} Status\r\n${lines.map(([name, value]) => `${name}: ${value}\r\n`).join('')}\r\n`,
  );
}

export const wire = ({ status, headers, bytes }, more = {}, body = bytes) =>
  Buffer.concat([headOf(status, { ...headers, ...more }), body]);
const CHUNKED = { 'content-length': undefined, 'transfer-encoding': 'chunked' };
const chunk = (bytes, size = bytes.length) =>
  Buffer.concat([Buffer.from(`${size.toString(16)}\r\n`), bytes, Buffer.from('\r\n')]);
const redirect = (status, { path = '/file' }) =>
  headOf(status, { location: path, 'content-length': 0 });
export const BROKEN = ['network', 'truncated'];

/** A cut that falls in the head as often as in the body, and always loses something. */
function cut(answer, random) {
  const whole = wire(answer);
  return whole.subarray(
    0,
    random.below(random.below(2) ? whole.length : whole.length - answer.bytes.length),
  );
}

/**
 * Each fault turns the right answer into `{ data, then }`, and names the codes that it may cause.
 * One with no codes must do no harm.
 */
export const FAULTS = {
  reset: {
    codes: BROKEN,
    make: (answer, random) => ({ data: cut(answer, random), then: 'reset' }),
  },
  close: {
    codes: BROKEN,
    make: (answer, random) => ({ data: cut(answer, random), then: 'close' }),
  },
  stall: {
    codes: ['timeout'],
    make: (answer, random) => ({ data: cut(answer, random), then: 'stall' }),
  },
  'length too long': {
    codes: BROKEN,
    make: (answer) => ({
      data: wire(answer, { 'content-length': answer.bytes.length + 7 }),
      then: 'close',
    }),
  },
  // Surplus bytes show only if they arrive with the end of the body, so this one is kept to one packet.
  'length too short': {
    codes: BROKEN,
    make: (answer) => ({
      data: wire(answer, { 'content-length': 5 }, answer.bytes.subarray(0, 99)),
      then: 'close',
    }),
  },
  'two lengths': {
    codes: BROKEN,
    make: (answer) => ({ data: wire(answer, { 'Content-Length': 1 }), then: 'close' }),
  },
  'no last chunk': {
    codes: BROKEN,
    make: (answer) => ({ data: wire(answer, CHUNKED, chunk(answer.bytes)), then: 'close' }),
  },
  'wrong chunk size': {
    codes: BROKEN,
    make: (answer, random) => {
      const half = answer.bytes.subarray(0, answer.bytes.length >> 1);
      return {
        data: wire(
          answer,
          CHUNKED,
          Buffer.concat([
            chunk(half, half.length + 1 + random.below(4)),
            chunk(Buffer.from('rest of it')),
          ]),
        ),
        then: 'close',
      };
    },
  },
  'cut gzip': {
    codes: BROKEN,
    make: (answer, random) => {
      const packed = gzipSync(answer.bytes, { level: 1 });
      return {
        data: wire(
          answer,
          { 'content-encoding': 'gzip', 'content-length': packed.length },
          packed.subarray(0, random.below(packed.length)),
        ),
        then: 'close',
      };
    },
  },
  'lying range': {
    codes: BROKEN,
    make: (answer, random, content) => {
      const start = random.below(answer.bytes.length || 1) === 0 ? 1 : 0;
      const part = content.subarray(start, 9);
      const range = {
        'content-range': `bytes ${start}-8/${content.length + random.below(2)}`,
        'content-length': part.length,
      };
      return { data: wire({ ...answer, status: 206 }, range, part) };
    },
  },
  'redirect loop': {
    codes: ['redirect'],
    lasts: true,
    make: (answer) => ({ data: redirect(302, answer) }),
  },
  unavailable: {
    codes: ['status'],
    make: () => ({
      data: Buffer.concat([headOf(503, { 'content-length': 4 }), Buffer.from('busy')]),
    }),
  },
  interim: {
    codes: [],
    make: (answer) => ({
      data: Buffer.concat([headOf(100, {}), headOf(103, { link: '</a>' }), wire(answer)]),
    }),
  },
  'closed when reused': {
    codes: [],
    make: (answer) => ({ data: redirect(307, answer), then: 'trap' }),
  },
  'new version': {
    codes: BROKEN,
    changes: true,
    make: (answer, random) => ({ data: cut(answer, random), then: 'close' }),
  },
};

export const codesOf = (met) => met.flatMap((name) => FAULTS[name].codes);

async function write(socket, data, perSecond) {
  const step = perSecond ? perSecond / 100 : data.length;
  for (let at = 0; at < data.length && !socket.destroyed; at += step) {
    await new Promise((resolve) => socket.write(data.subarray(at, at + step), resolve));
    if (perSecond) await setTimeout(10);
  }
}

async function deliver(socket, { data, then }, perSecond) {
  socket.isTrapped = then === 'trap';
  await write(socket, data, perSecond);
  if (then === 'reset') socket.resetAndDestroy();
  if (then === 'close') socket.end();
}

/**
 * A server of JSON. For each request, `route` gives the right answer as `json` and `headers`, and
 * the `fault` that breaks it, if any. Answers go straight to the socket, so that they can be wrong.
 */
export function faultyApi(random, route) {
  return httpServer((request) => {
    if (request.socket.isTrapped || request.socket.writableEnded) return request.socket.destroy();
    const { json, headers, fault } = route(request);
    const bytes = Buffer.from(JSON.stringify(json));
    const right = {
      status: 200,
      headers: { 'content-type': 'application/json', 'content-length': bytes.length, ...headers },
      bytes,
      path: request.url,
    };
    return deliver(request.socket, fault?.make(right, random, bytes) ?? { data: wire(right) });
  });
}

/** `plan` is a queue of fault names (or undefined for none), taken one for each request. */
export async function faultyServer({ versions, random, perSecond, plan = [] }) {
  const state = { plan, version: 0, met: [] };
  const answer = async (socket, request) => {
    if (socket.isTrapped) return socket.destroy();
    const lines = request.toString().split('\r\n');
    const headers = Object.fromEntries(
      lines.map((line) => line.split(': ')).map(([name, value]) => [name.toLowerCase(), value]),
    );
    const content = versions[state.version];
    const right = fileAnswer({ headers }, content, { etag: `"v${state.version}"` });
    const fault = FAULTS[state.plan[0]];
    if (fault) state.met.push(state.plan[0]);
    if (!fault?.lasts) state.plan.shift();
    if (fault?.changes) state.version = 1;
    const reply = fault ? fault.make(right, random, content) : { data: wire(right) };
    await deliver(socket, reply, perSecond);
  };
  const server = net.createServer((socket) =>
    socket.on('data', (request) => answer(socket, request)),
  );
  return Object.assign(await listen(server), { state, versions });
}

/** A relay that resets each of its first `breaks` connections after a seeded number of bytes. */
export function faultyRelay(port, { random, breaks, within }) {
  const server = net.createServer((client) => {
    let left = breaks-- > 0 ? random.below(within) : Infinity;
    const upstream = net.connect(port, '127.0.0.1').on('error', () => client.destroy());
    client.on('close', () => upstream.destroy()).pipe(upstream);
    upstream.on('end', () => client.end());
    upstream.on('data', (data) => {
      if (left <= 0) return;
      const part = data.subarray(0, Math.min(left, data.length));
      left -= data.length;
      client.write(part, () => left <= 0 && !client.destroyed && client.resetAndDestroy());
    });
  });
  return listen(server);
}
