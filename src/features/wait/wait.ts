import { showStatus } from '../../request/judge/status.ts';
import { asTaskError, TaskError } from '../../base/errors.ts';
import { keepHeapSmall, LIMITS } from '../../base/limits.ts';
import type { Log } from '../../secrets/log.ts';
import { Waiting } from '../../base/progress.ts';
import { now, pause, Scope } from '../../base/scope.ts';
import { count, formatDuration } from '../../base/text/format.ts';
import { isLoopback } from '../../base/text/url.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { Agents } from '../../net/connection/agents.ts';
import type { Context } from '../../net/connection/network.ts';
import { OpenExchanges } from '../../net/connection/watchdog.ts';
import { RATE_LIMITED } from '../../net/message/rate-limit.ts';
import type { ActiveRequest } from '../../request/attempt.ts';
import { askedPause, type Outcome } from '../../request/result.ts';
import { isConclusive, trySources } from '../../request/retry.ts';

const SIGN_OF_LIFE_MS = 30_000;
/** A service that flaps, or whose answer holds a counter, changes state at every attempt. */
const MOST_CHANGES_LOGGED = 30;

/** Logs each change of state, and a sign of life in between. */
function startWaitLog({ settings: { waitFor, consecutive }, history }: ActiveRequest, log: Log) {
  const started = now();
  let [state, changes] = ['No answer yet', 0];
  const waiting = new Waiting(log, waitFor, () => state);
  const timer = setInterval(() => {
    write(`Still waiting, after ${count(history.attempts, 'attempt')}. ${state}`);
  }, SIGN_OF_LIFE_MS);

  function write(text: string): void {
    log.info(`${formatDuration(now() - started)}: ${text}`);
    timer.refresh();
  }

  /** `details` are the attempt's own lines, shown only with a new state. */
  function note({ error, head, expectedError }: Outcome, details: readonly string[]): void {
    const answer = head ? showStatus(head, log) : (expectedError?.message ?? 'Success');
    const good = `${answer}${consecutive > 1 ? `; ${consecutive} in a row are needed` : ''}`;
    const before = state;
    state = error?.message ?? good;
    if (state === before || ++changes > MOST_CHANGES_LOGGED) return;
    for (const line of details) log.info(line);
    write(state);
    if (changes === MOST_CHANGES_LOGGED)
      log.info('The state keeps changing; from here on it is shown every 30s');
  }

  function close(): void {
    waiting.end();
    clearInterval(timer);
  }

  return { task: waiting.task, note, close };
}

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
  stall: string,
): TaskError {
  if (sink.output?.isBlocked) return sink.output.blockage(settings.waitFor);
  const goal = settings.expectError?.length ? 'gone' : 'ready';
  const start = `${showUrl(url)} was not ${goal} within ${formatDuration(settings.waitFor)} (${count(history.attempts, 'attempt')})`;
  let why =
    goal === 'gone'
      ? `The first attempt was still open${stall}; only a shorter \`timeout\` makes that an error`
      : `It never gave a whole answer${stall && `; the time ran out${stall}`}`;
  if (last?.error) why = `Last answer: ${last.error.message}`;
  else if (last)
    why = `It ${goal === 'gone' ? 'was gone' : 'succeeded'} only ${streak} of ${settings.consecutive} times in a row`;
  if (last && hung > 1000)
    why += `. The attempt after that was still open after ${formatDuration(hung)}${stall}`;
  const lasting =
    last?.error?.transient === false || last?.error?.label === RATE_LIMITED ? last.error.hint : '';
  return new TaskError('timeout', `${start}. ${why}`, {
    hint: `${lasting} If it needs longer, raise \`waitFor\`.`.trim(),
  });
}

/** Repeats the request until it has succeeded often enough in a row, or the time is up. */
export async function wait(active: ActiveRequest, context: Context): Promise<Outcome> {
  keepHeapSmall();
  const { waitFor, consecutive } = active.settings;
  const deadline = now() + waitFor;
  const open = new OpenExchanges();
  let stall = '';
  const scope = new Scope(context.signal).limit(waitFor, () => {
    stall = open.stall;
    return DEADLINE;
  });
  const { signal } = scope;
  const waitLog = startWaitLog(active, context.log);
  let last: Outcome | undefined;
  try {
    for (let streak = 0; ;) {
      // New connections each time, or a load balancer would keep us on the old instance.
      const agents = new Agents();
      const details: string[] = [];
      const started = now();
      const isDecisive = streak + 1 === consecutive;
      const outcome = await trySources(active, {
        ...context,
        agents,
        signal,
        deadline,
        isDecisive,
        onExchange: open.note,
        log: context.log.holding(details).within(waitLog.task),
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
        : gaveUp(active, last, streak, wasCutOff ? took : 0, stall);
      return { ...(last ?? outcome), error };
    }
  } finally {
    waitLog.close();
    scope.close();
  }
}
