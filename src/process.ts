import type { Writable } from 'node:stream';
import { TaskError } from './errors.ts';

/** A signal that aborts when the runner or the user cancels. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      controller.abort(new TaskError('cancelled', `Cancelled by ${name}`, { label: name }));
    });
  }
  return controller.signal;
}

/** Exits as soon as the output has drained: a library may still hold a socket, and tidying up takes time. */
export function exit(status: number, output: Writable): void {
  if (output.writableLength === 0 || output.destroyed) process.exit(status);
  output.write('', () => process.exit(status));
}
