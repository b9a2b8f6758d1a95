import { setFlagsFromString } from 'node:v8';
import { asTaskError, TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { now, pause, Scope } from '../scope.ts';
import { count, formatDuration } from '../text/format.ts';
import { isLoopback, showUrl } from '../text/url.ts';
import { Agents } from '../transport/connection/agents.ts';
import type { Context } from '../transport/connection/network.ts';
import type { Job } from './job.ts';
import type { Answer } from './result.ts';
import { isConclusive, trySources } from './retry.ts';
import { askedPause } from './schedule.ts';
import { RATE_LIMITED } from '../checks/status.ts';
import { WaitLog } from './wait-log.ts';

/** How often a port that refuses is tried. On this machine a refusal costs next to nothing. */
const KNOCK_MS = { loopback: 20, remote: 80 };

const DEADLINE = new TaskError('timeout', 'The wait ended', { label: 'cut off' });

// Over thousands of attempts V8 would enlarge its young generation by some 130 MB, to no purpose.
setFlagsFromString('--semi-space-growth-factor=1');

function pauseAfter({ task, url }: Job, answer: Answer, took: number): number {
  if (answer.error?.label === 'refused' && task.pollsQuickly) {
    return Math.max(KNOCK_MS[isLoopback(url) ? 'loopback' : 'remote'] - took, 1);
  }
  return Math.max(task.interval, Math.min(askedPause(answer), LIMITS.retryAfterMs));
}

function gaveUp(
  { task, url, history, outlet }: Job,
  last: Answer | undefined,
  streak: number,
  hung: number,
): TaskError {
  if (outlet?.isBlocked) return outlet.blockage(task.waitFor);
  const start = `${showUrl(url)} was not ready within ${formatDuration(task.waitFor)} (${count(history.attempts, 'attempt')})`;
  let why = 'It never gave a whole answer';
  if (last?.error) why = `Last answer: ${last.error.message}`;
  else if (last) why = `It succeeded only ${streak} of ${task.consecutive} times in a row`;
  if (last && hung > 1000)
    why += `. The attempt after that was still open after ${formatDuration(hung)}`;
  const lasting =
    last?.error?.transient === false || last?.error?.label === RATE_LIMITED ? last.error.hint : '';
  return new TaskError('timeout', `${start}. ${why}`, {
    hint: `${lasting} If it needs longer, raise \`waitFor\`.`.trim(),
  });
}

/** Repeats the job until it has succeeded often enough in a row, or the time is up. */
export async function wait(job: Job, context: Context): Promise<Answer> {
  const { waitFor, consecutive } = job.task;
  const deadline = now() + waitFor;
  const scope = new Scope(context.signal).limit(waitFor, () => DEADLINE);
  const { signal } = scope;
  const waitLog = new WaitLog(job, context.log);
  let last: Answer | undefined;
  try {
    for (let streak = 0; ;) {
      // New connections each time, or a load balancer would keep us on the old instance.
      const agents = new Agents(signal);
      const details: string[] = [];
      const started = now();
      const isDecisive = streak + 1 === consecutive;
      const answer = await trySources(job, {
        ...context,
        agents,
        signal,
        deadline,
        isDecisive,
        log: context.log.holding(details),
      });
      agents.close();

      const wasCutOff = answer.error === DEADLINE;
      const took = now() - started;
      if (!wasCutOff) {
        if (isConclusive(answer)) return answer;
        last = answer;
        streak = answer.error ? 0 : streak + 1;
        waitLog.note(answer, details);
        if (streak === consecutive) return answer;
        await pause(pauseAfter(job, answer, took), signal);
      }
      if (!signal.aborted && now() < deadline) continue;
      const error = context.signal.aborted
        ? asTaskError(context.signal.reason)
        : gaveUp(job, last, streak, wasCutOff ? took : 0);
      return { ...(last ?? answer), error };
    }
  } finally {
    waitLog.close();
    scope.close();
  }
}
