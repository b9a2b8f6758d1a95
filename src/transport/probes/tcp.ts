import type { Socket } from 'node:net';
import type { Context } from '../connection/network.ts';
import type { Watchdog } from '../connection/watchdog.ts';
import type { Request, Response } from '../message/message.ts';
import { probe } from './probe.ts';

/** How long a silent port is watched. A forwarder with nothing behind it gives up well within this. */
const WATCH_MS = 100;

function closesAtOnce(socket: Socket, watchdog: Watchdog): Promise<boolean> {
  return new Promise((resolve) => {
    const staysOpen = (): void => {
      resolve(false);
    };
    const timer = setTimeout(staysOpen, WATCH_MS);
    // The port has accepted, so a deadline only ends the watch.
    watchdog.onEnd(() => {
      clearTimeout(timer);
      staysOpen();
    });
    socket.once('data', staysOpen).once('close', () => {
      resolve(true);
    });
  });
}

/** Succeeds when the port accepts a connection. */
export function probeTcp(request: Request, context: Context): Promise<Response> {
  return probe(request, context, async (socket, watchdog) => ({
    statusText: 'Port open',
    closedAtOnce: await closesAtOnce(socket, watchdog),
  }));
}
