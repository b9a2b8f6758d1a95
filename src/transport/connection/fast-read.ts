import type { OnReadOpts, Socket } from 'node:net';
import { KiB } from '../../limits.ts';

const shared = Buffer.allocUnsafeSlow(256 * KiB);

/**
 * Makes a socket read into one buffer instead of allocating one for each read.
 * That is safe because Node's HTTP parser runs at once and copies the body out.
 */
export function withSharedReadBuffer(connect: (options: { onread: OnReadOpts }) => Socket): Socket {
  const socket = connect({
    onread: {
      buffer: shared,
      callback: (length) => {
        socket.emit('data', shared.subarray(0, length));
        return true;
      },
    },
  });
  return socket;
}
