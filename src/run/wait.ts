import { asTaskError, TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { now, pause, Scope } from '../scope.ts';
import { count, formatDuration } from '../text/format.ts';
import { isLoopback, showUrl } from '../text/url.ts';
import { Agents } from '../transport/connection/agents.ts';
import type { Context } from '../transport/connection/network.ts';
import type { ActiveRequest } from './attempt.ts';
import type { Outcome } from './result.ts';
import { isConclusive, trySources } from './retry.ts';
import { askedPause } from './schedule.ts';
import { RATE_LIMITED } from '../checks/status.ts';
import { WaitLog } from './wait-log.ts';

/** How often a port that refuses is tried. On this machine a refusal costs next to nothing. */
const REFUSED_POLL_MS = { loopback: 20, remote: 80 };

const DEADLINE = new TaskError('timeout', 'The wait ended', { label: 'cut off' });

function pauseAfter({ settings, url }: ActiveRequest, outcome: Outcome, took: number): number {
  if (outcome.error?.label === 'refused' && settings.pollsQuickly) {
    return Math.max(REFUSED_POLL_MS[isLoopback(url) ? 'loopback' : 'remote'] - took, 1);
  }
  return Math.max(settings.interval, Math.min(askedPause(outcome), LIMITS.retryAfterMs));
}

function gaveUp(
  { settings, url, history, sink }: ActiveRequest,
  last: Outcome | undefined,
  streak: number,
  hung: number,
): TaskError {
  if (sink.output?.isBlocked) return sink.output.blockage(settings.waitFor);
  const start = `${showUrl(url)} was not ready within ${formatDuration(settings.waitFor)} (${count(history.attempts, 'attempt')})`;
  let why = 'It never gave a whole answer';
  if (last?.error) why = `Last answer: ${last.error.message}`;
  else if (last) why = `It succeeded only ${streak} of ${settings.consecutive} times in a row`;
  if (last && hung > 1000)
    why += `. The attempt after that was still open after ${formatDuration(hung)}`;
  const lasting =
    last?.error?.transient === false || last?.error?.label === RATE_LIMITED ? last.error.hint : '';
  return new TaskError('timeout', `${start}. ${why}`, {
    hint: `${lasting} If it needs longer, raise \`waitFor\`.`.trim(),
  });
}

/** Repeats the request until it has succeeded often enough in a row, or the time is up. */
export async function wait(active: ActiveRequest, context: Context): Promise<Outcome> {
  (await import('../heap.ts')).keepHeapSmall();
  const { waitFor, consecutive } = active.settings;
  const deadline = now() + waitFor;
  const scope = new Scope(context.signal).limit(waitFor, () => DEADLINE);
  const { signal } = scope;
  const waitLog = new WaitLog(active, context.log);
  let last: Outcome | undefined;
  try {
    for (let streak = 0; ;) {
      // New connections each time, or a load balancer would keep us on the old instance.
      const agents = new Agents(signal);
      const details: string[] = [];
      const started = now();
      const isDecisive = streak + 1 === consecutive;
      const outcome = await trySources(active, {
        ...context,
        agents,
        signal,
        deadline,
        isDecisive,
        log: context.log.holding(details),
      });
      agents.close();

      const wasCutOff = outcome.error === DEADLINE;
      const took = now() - started;
      if (!wasCutOff) {
        if (isConclusive(outcome)) return outcome;
        last = outcome;
        streak = outcome.error ? 0 : streak + 1;
        waitLog.note(outcome, details);
        if (streak === consecutive) return outcome;
        await pause(pauseAfter(active, outcome, took), signal);
      }
      if (!signal.aborted && now() < deadline) continue;
      const error = context.signal.aborted
        ? asTaskError(context.signal.reason)
        : gaveUp(active, last, streak, wasCutOff ? took : 0);
      return { ...(last ?? outcome), error };
    }
  } finally {
    waitLog.close();
    scope.close();
  }
}
