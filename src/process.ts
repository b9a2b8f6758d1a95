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

/** Exits once the output has drained, without waiting for a socket that a library still holds. */
export function exit(status: number): void {
  process.exitCode = status;
  setTimeout(() => {
    process.stdout.write('', () => process.stderr.write('', () => process.exit()));
  }, 100).unref();
}
