// What the results of entries mean for each other and for the step.
import { TaskError } from '../errors.ts';
import { failsStep, type Result } from './result.ts';

export const STOPPED = new TaskError('cancelled', 'Stopped, because another entry ended the step');

export const MAY_BE_LEFT_OUT = 'If this entry may be left out, give it `failOnError: false` too.';

export function endsAnyStep({ error }: Result): boolean {
  return error?.code === 'aborted' || error?.code === 'cancelled';
}

/** The result that stands for an entry's URLs. No milder failure hides one that ends the step. */
export function gravest(results: readonly Result[]): Result | undefined {
  const failures = results.filter(({ error, wasStopped }) => error && !wasStopped);
  const own = failures.filter(({ error }) => error !== STOPPED);
  return own.find(endsAnyStep) ?? own[0] ?? failures[0] ?? results[0];
}

/** The id in an error page is that of the error, and not of what was asked for. */
export function hasRefusedStatus({ error, isErrorPage, settings, held }: Result): boolean {
  if (!error) return false;
  const onStatus = settings?.expect.filter(({ subject }) => subject.kind === 'status') ?? [];
  return Boolean(isErrorPage) || onStatus.some((condition) => !held?.includes(condition));
}

/** An optional entry's `abortIf` ends the step without failing it. The first required entry that this cuts off does. */
export function withCutOffFailed(results: Result[]): Result[] {
  const cause = results.findIndex(({ error }) => error?.code === 'aborted');
  const at = results.findIndex(
    ({ settings, skipped, wasStopped }) =>
      settings?.failOnError && (skipped !== undefined || wasStopped),
  );
  const cutOff = results[at];
  if (cause < 0 || !cutOff || results.some(failsStep)) return results;
  const fate = cutOff.wasStopped ? 'Stopped' : 'Not sent';
  const message = `${fate}, because the \`abortIf\` of entry ${cause + 1} ended the step`;
  const error = new TaskError('aborted', message, { hint: MAY_BE_LEFT_OUT });
  return results.with(at, { ...cutOff, skipped: undefined, wasStopped: false, error });
}
