import {
  type Conversation,
  FOREIGN,
  LONGEST_REPLY,
  READY,
  type Readiness,
  WANTS_LOGIN,
} from './conversation.ts';

/** Not the URL's user, whose account failed logins could lock. */
const USER = 'http-tasks';
/** LONG_PASSWORD, PROTOCOL_41, SECURE_CONNECTION and PLUGIN_AUTH. */
const CAPABILITIES = 0x1 | 0x200 | 0x8000 | 0x8_0000;
const UTF8 = 33;
const [OK, QUIT, MORE_DATA, GREETING, SWITCH_METHOD, ERROR] = [0, 1, 1, 10, 0xfe, 0xff];
const MOST_ROUNDS = 4;

/** This host is blocked, or has no account. */
const BARRED = [1129, 1130];
/** Too many connections, out of memory, a cluster's node not ready, shutting down, no thread, offline. */
const BUSY = [1040, 1041, 1047, 1053, 1135, 1203, 3032];

/** The server waits for the packet of this number. */
interface Prompt {
  readonly is: 'prompt';
  readonly sequence: number;
}

type Reply = Readiness | Prompt;

/** Gives the first packet to `read`, once it is whole. */
function parsePacket(
  bytes: Buffer,
  read: (payload: Buffer, sequence: number) => Reply,
): Reply | undefined {
  if (bytes.length < 4) return undefined;
  const length = bytes.readUIntLE(0, 3);
  if (length > LONGEST_REPLY) return FOREIGN;
  if (bytes.length < 4 + length) return undefined;
  return read(bytes.subarray(4, 4 + length), bytes.readUInt8(3));
}

function errorIn(payload: Buffer): { code: number; reason: string } | undefined {
  if (payload[0] !== ERROR || payload.length < 3) return undefined;
  const code = payload.readUInt16LE(1);
  return { code, reason: `${payload.toString('utf8', 3).replace(/^#\w{5}/, '')} (${code})` };
}

export function parseGreeting(bytes: Buffer): Reply | undefined {
  return parsePacket(bytes, (payload, sequence) => {
    const error = errorIn(payload);
    if (error) return { is: BARRED.includes(error.code) ? 'barred' : 'busy', reason: error.reason };
    const greets = sequence === 0 && payload[0] === GREETING && payload.includes(0);
    return greets ? { is: 'prompt', sequence: 1 } : FOREIGN;
  });
}

export function parseLoginReply(bytes: Buffer): Reply | undefined {
  return parsePacket(bytes, (payload, sequence) => {
    const error = errorIn(payload);
    if (error)
      return BUSY.includes(error.code) ? { is: 'busy', reason: error.reason } : WANTS_LOGIN;
    if (payload[0] === OK) return READY;
    const asksOn = payload[0] === SWITCH_METHOD || payload[0] === MORE_DATA;
    return asksOn ? { is: 'prompt', sequence: (sequence + 1) % 256 } : FOREIGN;
  });
}

function packetOf(sequence: number, payload: Buffer): Buffer {
  const head = Buffer.from([0, 0, 0, sequence]);
  head.writeUIntLE(payload.length, 0, 3);
  return Buffer.concat([head, payload]);
}

function emptyLogin(): Buffer {
  const fixed = Buffer.alloc(32);
  fixed.writeUInt32LE(CAPABILITIES, 0);
  fixed.writeUInt32LE(LONGEST_REPLY, 4);
  fixed.writeUInt8(UTF8, 8);
  return Buffer.concat([fixed, Buffer.from(`${USER}\0\0mysql_native_password\0`)]);
}

/**
 * The greeting would nearly do. But the server blocks a host that breaks off `max_connect_errors`
 * handshakes, and does not count a refused login. So each prompt is answered, with no password.
 */
export async function askMysql(conversation: Conversation): Promise<Readiness> {
  let reply = await conversation.hear(parseGreeting);
  for (let round = 0; reply.is === 'prompt'; round++) {
    if (round === MOST_ROUNDS) return WANTS_LOGIN;
    const answer = round === 0 ? emptyLogin() : Buffer.alloc(0);
    reply = await conversation.ask(packetOf(reply.sequence, answer), parseLoginReply);
  }
  if (reply === READY) conversation.say(packetOf(0, Buffer.from([QUIT])));
  return reply;
}
