import type { Agent, ClientRequestArgs } from 'node:http';
import type { OnReadOpts } from 'node:net';
import { KiB } from '../limits.ts';

const shared = Buffer.allocUnsafeSlow(256 * KiB);

/**
 * Makes an agent's sockets read into one buffer instead of allocating one for each read.
 * That is safe because Node's HTTP parser runs at once and copies the body out.
 */
export function reuseReadBuffer(agent: Agent): Agent {
  const connect = agent.createConnection.bind(agent);
  agent.createConnection = (options, callback) => {
    const reading: ClientRequestArgs & { onread: OnReadOpts } = {
      ...options,
      onread: {
        buffer: shared,
        callback: (length) => {
          socket?.emit('data', shared.subarray(0, length));
          return true;
        },
      },
    };
    const socket = connect(reading, callback);
    return socket;
  };
  return agent;
}
