import { failureText } from '../report/failure.ts';
import type { Run } from '../run/run.ts';

export type Conclusion = 'passed' | 'failed' | 'wrong input' | 'cancelled';

/** `failOnError: false` forgives neither a wrong input nor a cancellation. */
function conclusionOf({ results }: Run): Conclusion {
  const has = (code: string): boolean => results.some(({ error }) => error?.code === code);
  if (has('cancelled')) return 'cancelled';
  if (has('input')) return 'wrong input';
  const fails = results.some(({ error, settings }) => error && settings?.failOnError !== false);
  return fails ? 'failed' : 'passed';
}

/** Decides whether a run has failed, for every host alike, and logs why. */
export function conclude(finished: Run): Conclusion {
  const conclusion = conclusionOf(finished);
  const failure = failureText(finished);
  if (conclusion !== 'passed') finished.log.error(failure);
  else if (failure) finished.log.warning(failure);
  return conclusion;
}
