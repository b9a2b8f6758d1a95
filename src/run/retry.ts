import { asTaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { pause } from '../scope.ts';
import { formatDuration } from '../text/format.ts';
import { showUrl } from '../text/url.ts';
import { attempt } from './attempt.ts';
import type { Job, Round } from './job.ts';
import type { Answer } from './result.ts';
import type { Saver } from './save.ts';
import { askedPause, backoff } from './schedule.ts';
import { RATE_LIMITED } from '../checks/status.ts';

/** Whether an answer ends the job, however many retries, mirrors or minutes are left. */
export function isConclusive({ error, isFinal }: Answer): boolean {
  return Boolean(isFinal) || ['aborted', 'input', 'cancelled'].includes(error?.code ?? '');
}

async function retry(
  job: Job,
  source: URL,
  saver: Saver | undefined,
  round: Round,
): Promise<Answer> {
  const { retries, retryDelay } = job.task;
  const { signal, log } = round;
  for (let retry = 1; ; retry++) {
    const answer = await attempt(job, source, saver, round);
    const { error } = answer;
    job.history.add(answer);
    if (!error?.transient || retry > retries || signal.aborted || isConclusive(answer))
      return answer;

    const asked = askedPause(answer);
    const asker = answer.head?.headers['retry-after'] ? 'Retry-After' : 'the rate limit';
    if (asked > LIMITS.retryAfterMs) {
      const hint = `It asks for a pause of ${formatDuration(asked)} (Retry-After), and 5m is the longest that is taken. To sit it out, use \`waitFor\`.`;
      return { ...answer, error: error.label === RATE_LIMITED ? error : error.with({ hint }) };
    }
    const delay = Math.max(asked, backoff(retry, retryDelay, Math.random()));
    log.info(
      `${error.message}. Retry ${retry} of ${retries} in ${formatDuration(delay)}${delay === asked && asked ? `, as ${asker} asks` : ''}`,
    );
    await pause(delay, signal);
    if (round.signal.aborted) return { ...answer, error: asTaskError(signal.reason) };
  }
}

async function trySource(job: Job, source: URL, round: Round): Promise<Answer> {
  const saver = job.files && new (await import('./save.ts')).Saver(job, job.files);
  try {
    return await retry(job, source, saver, round);
  } finally {
    saver?.close();
  }
}

/** Tries the job's URL and then each mirror, each with its retries, until one succeeds. */
export async function trySources(job: Job, round: Round): Promise<Answer> {
  let answer = await trySource(job, job.url, round);
  const first = answer.error;
  for (const mirror of job.task.mirrors) {
    const { error } = answer;
    const isOurOwnFault = error?.code === 'file' && job.url.protocol !== 'file:';
    if (!error || isOurOwnFault || round.signal.aborted || isConclusive(answer)) break;
    round.log.info(`${error.message}. Trying the mirror ${showUrl(mirror)}`);
    answer = await trySource(job, mirror, round);
  }
  if (!first || !answer.error || answer.error === first || round.signal.aborted) return answer;
  const message = `\`url\` failed: ${first.message}. So did the last mirror tried: ${answer.error.message}`;
  return { ...answer, error: answer.error.with({ message }) };
}
