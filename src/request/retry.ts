import { asTaskError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { shownPause } from '../base/progress.ts';
import { formatDuration } from '../base/text/format.ts';
import { showUrl } from '../secrets/credential-signs.ts';
import { RATE_LIMITED } from '../net/message/rate-limit.ts';
import { type ActiveRequest, type AttemptContext, timedAttempt } from './attempt.ts';
import { askedPause, type Outcome } from './result.ts';
import { throttledAttempts } from './throttled.ts';

/** The pause before retry number `retry`, counted from 1. `random` is in [0, 1). */
export function backoff(retry: number, firstDelay: number, random: number): number {
  const longest = Math.max(LIMITS.backoffMs, firstDelay);
  const doubled = Math.min(firstDelay * 2 ** Math.min(retry - 1, 32), longest / 1.25);
  return Math.round(Math.min(Math.max(doubled, firstDelay) * (1 + random / 4), longest));
}

/** Whether an outcome ends the request, however many retries, mirrors or minutes are left. */
export function isConclusive({ error, isFinal }: Outcome): boolean {
  return Boolean(isFinal) || ['aborted', 'input', 'cancelled'].includes(error?.code ?? '');
}

async function retry(
  active: ActiveRequest,
  source: URL,
  context: AttemptContext,
): Promise<Outcome> {
  const { retries, retryDelay } = active.settings;
  const { signal, log } = context;
  const { throttle } = active;
  const throttled = throttle && throttledAttempts(throttle, active, source, context);
  for (let retry = 1, part = 0; ; retry++) {
    const outcome = await (throttled?.() ?? timedAttempt(active, source, context));
    const { error } = outcome;
    active.history.add(outcome);
    // Each part of a joined body has retries of its own.
    const held = active.fetcher.joiner?.held ?? 0;
    if (held > part) [retry, part] = [1, held];
    if (!error?.transient || retry > retries || signal.aborted || isConclusive(outcome))
      return outcome;

    const asked = askedPause(outcome);
    const asker = outcome.head?.headers['retry-after'] ? 'Retry-After' : 'the rate limit';
    if (asked > LIMITS.retryAfterMs) {
      const hint = `It asks for a pause of ${formatDuration(asked)} (Retry-After), and 5m is the longest that is taken. To sit it out, use \`waitFor\`.`;
      return { ...outcome, error: error.label === RATE_LIMITED ? error : error.with({ hint }) };
    }
    const delay = Math.max(asked, backoff(retry, retryDelay, Math.random()));
    log.info(
      `${error.message}. Retry ${retry} of ${retries} in ${formatDuration(delay)}${delay === asked && asked ? `, as ${asker} asks` : ''}`,
    );
    await shownPause(delay, context, error.message);
    if (context.signal.aborted) return { ...outcome, error: asTaskError(signal.reason) };
  }
}

/** Tries the request's URL and then each mirror, each with its retries, until one succeeds. */
export async function trySources(active: ActiveRequest, context: AttemptContext): Promise<Outcome> {
  const trySource = (source: URL): Promise<Outcome> =>
    retry(active, source, context).finally(() => {
      active.fetcher.reset();
    });
  let outcome = await trySource(active.url);
  const first = outcome.error;
  for (const mirror of active.settings.mirrors) {
    const { error } = outcome;
    const isOurOwnFault = error?.code === 'file' && active.url.protocol !== 'file:';
    if (!error || isOurOwnFault || context.signal.aborted || isConclusive(outcome)) break;
    context.log.info(`${error.message}. Trying the mirror ${showUrl(mirror)}`);
    outcome = await trySource(mirror);
  }
  if (!first || !outcome.error || outcome.error === first || context.signal.aborted) return outcome;
  const message = `\`url\` failed: ${first.message}. So did the last mirror tried: ${outcome.error.message}`;
  return { ...outcome, error: outcome.error.with({ message }) };
}
