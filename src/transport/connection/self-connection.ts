import type { Socket } from 'node:net';

/**
 * When nothing listens on a local port, the system may pick that very port as the source, and the
 * socket connects to itself. That is a refusal, and it must not keep the port from its server.
 */
export function refuseSelfConnection(socket: Socket): Socket {
  return socket.once('connect', () => {
    if (socket.localPort !== socket.remotePort || socket.localAddress !== socket.remoteAddress)
      return;
    // Only a reset frees the port at once. A TLS socket sends one anyway, as its hello is unread.
    if ('encrypted' in socket) socket.destroy();
    else socket.resetAndDestroy();
    const refusal = { code: 'ECONNREFUSED', syscall: 'connect' };
    socket.emit('error', Object.assign(new Error('The socket connected to itself'), refusal));
  });
}
