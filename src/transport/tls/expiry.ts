import type { Agent } from 'node:http';
import type { Socket } from 'node:net';
import type { PeerCertificate, TLSSocket } from 'node:tls';

const bySocket = new WeakMap<Socket, number>();
/** A resumed session shows no certificate. It has that of the handshake that its agent kept it from. */
const byAgent = new WeakMap<Agent, Map<string, number>>();

/** Learns when the certificate of a connection to `host` expires, once its handshake is done. */
export function noteExpiry(socket: TLSSocket, agent: Agent, host: string): void {
  const byHost = byAgent.get(agent) ?? new Map<string, number>();
  byAgent.set(agent, byHost);
  const offered = byHost.get(host);
  const note = (): void => {
    const certificate = socket.getPeerCertificate() as Partial<PeerCertificate> | null;
    const shown = Date.parse(certificate?.valid_to ?? '');
    if (!Number.isNaN(shown)) {
      byHost.set(host, shown);
      bySocket.set(socket, shown);
    } else if (offered !== undefined && socket.isSessionReused()) bySocket.set(socket, offered);
  };
  if (!bySocket.has(socket)) note();
  if (!bySocket.has(socket)) socket.once('secureConnect', note);
}

export function expiryOf(socket: Socket): number | undefined {
  return bySocket.get(socket);
}
