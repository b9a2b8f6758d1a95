import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { fileError, systemCode, TaskError } from '../errors.ts';
import { now } from '../scope.ts';
import { formatDuration } from '../text/format.ts';

const POLL_MS = 20;

/**
 * Opens a named pipe once it has a reader, waiting for at most `patience`; 0 means for ever.
 * A file stream would block a thread, and Node cannot exit while one is blocked.
 */
export async function openPipe(path: string, patience: number): Promise<Socket> {
  const deadline = now() + (patience || Infinity);
  do {
    try {
      const fd = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
      return new Socket({ fd, readable: false });
    } catch (error) {
      if (systemCode(error) !== 'ENXIO') throw fileError('write', path, error);
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  } while (now() < deadline);
  throw new TaskError(
    'timeout',
    `Nothing opened the pipe ${path} for reading within ${formatDuration(patience)}`,
    { hint: 'Start its reader first, or raise `idleTimeout`.', transient: false },
  );
}
