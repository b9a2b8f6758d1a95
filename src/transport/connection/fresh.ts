import type { Agent } from 'node:http';
import type { Socket } from 'node:net';
import { now } from '../../scope.ts';

/** Well under the second for which the least patient servers keep an idle connection. */
const FRESH_MS = 500;

const keptAt = new WeakMap<Socket, number>();

/** Notes that a server has just answered on a connection, and has said or shown that it keeps it open. */
export function noteKeptAlive(socket: Socket): void {
  keptAt.set(socket, now());
}

/** Closes each idle connection that its server may be about to close. */
export function keepOnlyFresh({ freeSockets }: Agent): void {
  for (const socket of Object.values(freeSockets).flat()) {
    if (socket && now() - (keptAt.get(socket) ?? -Infinity) > FRESH_MS) socket.destroy();
  }
}
