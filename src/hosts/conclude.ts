import { entryFailures, stepFailure } from '../report/failure.ts';
import { failsStep } from '../run/result.ts';
import type { Run } from '../run/run.ts';

export type Conclusion = 'passed' | 'failed' | 'wrong input' | 'cancelled';

function conclusionOf({ results }: Run): Conclusion {
  const has = (code: string): boolean =>
    results.some(({ error, wasStopped }) => error?.code === code && !wasStopped);
  if (has('cancelled')) return 'cancelled';
  if (has('input')) return 'wrong input';
  return results.some(failsStep) ? 'failed' : 'passed';
}

/** Decides whether a run has failed, for every host alike, and logs why. */
export function conclude(finished: Run): Conclusion {
  const { results, log } = finished;
  const conclusion = conclusionOf(finished);
  if (results.some(({ entry }) => entry)) {
    const fatal = results.filter(failsStep);
    const others = results.filter((one) => !failsStep(one) && !one.wasStopped);
    for (const { text, at } of entryFailures(others, finished)) log.warning(text, at);
    for (const { text, at } of entryFailures(fatal, finished)) log.error(text, at);
  } else {
    const level = conclusion === 'passed' ? 'warning' : 'error';
    for (const { text, at } of stepFailure(finished)) log[level](text, at);
  }
  return conclusion;
}
