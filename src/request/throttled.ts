// Attempts under `concurrency: auto`. What may have failed only because of the growth is sent again.
import { asTaskError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { pause } from '../base/scope.ts';
import { isHttp } from '../base/text/url.ts';
import { type Demand, type Throttle, type Turn, USUAL_AT_ONCE } from '../base/throttle.ts';
import type { Settings } from '../inputs/settings.ts';
import { hasHeader } from '../net/message/message.ts';
import { RATE_LIMITED } from '../net/message/rate-limit.ts';
import { type ActiveRequest, type AttemptContext, timedAttempt } from './attempt.ts';
import { askedPause, type Outcome } from './result.ts';

/** With a socket and a file each, so many stay within a limit of 256 open files. */
const MOST_WITH_FILES = 96;
/** These are about the resource. Any other may be a server's way to shed load. */
const PLAIN_STATUSES = [404, 405, 410];
/** How servers and their gateways turn a request away before they work on it. */
const REFUSALS = [403, 408, 429, 502, 503, 504];
const FIRST_PAUSE_MS = 50;
/** A request that fails so often while others pass has a fault of its own. */
const MOST_LONE_RESENDS = 3;

function judgesRefusal({ expectStatus, useResponseCode, expectError, abortIf }: Settings): boolean {
  const isPlain = (least: number, most: number): boolean =>
    most < 400 || (least === most && PLAIN_STATUSES.includes(least));
  return (
    !useResponseCode ||
    abortIf.length > 0 ||
    Boolean(expectError?.length) ||
    !expectStatus.every(([least, most]) => isPlain(least, most))
  );
}

/** Whether a request is safe to send twice, and a crowd could neither make it pass nor falsify what it finds. */
function bearsCrowd(settings: Settings, source: URL): boolean {
  const { method, headers, expect, capture, extract } = settings;
  // The second sending of a conditional PUT would meet what the first has stored.
  const isRepeatable =
    method === 'PUT' ? !hasHeader(headers, /^if-/i) : /^(GET|HEAD)$/.test(method);
  const isTimed = [...expect, ...capture].some(({ subject }) => subject.needs === 'time');
  // Unpacking takes more memory and open files than a crowd has room for.
  return isHttp(source) && isRepeatable && !isTimed && !extract && !judgesRefusal(settings);
}

function demandOf(settings: Settings, source: URL, isAgain: boolean): Demand {
  const { dest, checksum, signature, uploadFile, files, timeout, idleTimeout } = settings;
  return {
    origin: source.origin,
    isFinal: isAgain || !bearsCrowd(settings, source),
    most: (dest ?? checksum ?? signature ?? uploadFile ?? files) ? MOST_WITH_FILES : Infinity,
    patience: Math.min(timeout || Infinity, idleTimeout || Infinity),
  };
}

function mayBeOverload({ error, head }: Outcome, { dest, uploadFile, content }: Settings): boolean {
  if (!error || error.code === 'input' || error.code === 'cancelled') return false;
  if (error.code === 'file') return /^E[MN]FILE$/.test(error.systemCode);
  const status = head?.status;
  if (status === undefined) return error.systemCode !== 'ENOTFOUND';
  // A file that arrives the second time is as good. A check that passes the second time is not.
  if (dest ?? uploadFile ?? content) return !PLAIN_STATUSES.includes(status);
  return REFUSALS.includes(status) || (status < 400 && error.transient);
}

function saysTooMany({ error, head }: Outcome): boolean {
  return error?.label === RATE_LIMITED || (error?.code === 'status' && head?.status === 503);
}

/** One request's attempts at one source, each of which waits for its turn. Each call gives the next that counts. */
export function throttledAttempts(
  throttle: Throttle,
  active: ActiveRequest,
  source: URL,
  context: AttemptContext,
): () => Promise<Outcome> {
  const { settings } = active;
  const { signal, log } = context;
  let refusals = 0;
  let passedAtFirstRefusal = 0;
  let hasNarrowed = false;

  /** After a crowd, a quota may still be empty, or a queue full of what we gave up on. */
  function mayBeAftermath(outcome: Outcome, { origin }: Turn): boolean {
    const isPassing = outcome.error?.transient === true || outcome.head?.status === 403;
    const isAlone =
      refusals > MOST_LONE_RESENDS &&
      !origin.hasRelented &&
      origin.passed - passedAtFirstRefusal > throttle.limit() + USUAL_AT_ONCE;
    return isPassing && origin.passed > 0 && !isAlone && throttle.lead() > 0;
  }

  /** Slows the origin down as a refusal asks, and says whether the growth may have caused it. */
  function answerRefusal(outcome: Outcome, turn: Turn): boolean {
    if (refusals++ === 0) passedAtFirstRefusal = turn.origin.passed;
    const asked = askedPause(outcome);
    if (asked > LIMITS.retryAfterMs) return false;
    if (asked > 0) throttle.pause(turn, asked);
    const mayResend = !outcome.isFinal && bearsCrowd(settings, source);
    if (mayResend && (throttle.wasCrowded(turn) || mayBeAftermath(outcome, turn))) return true;
    if (!saysTooMany(outcome) || settings.retries === 0) return false;
    if (hasNarrowed) throttle.widen(turn);
    else throttle.narrow(turn);
    hasNarrowed = true;
    return false;
  }

  return async () => {
    for (let delay = FIRST_PAUSE_MS; ; delay = Math.min(delay * 4, LIMITS.backoffMs)) {
      const turn = await throttle.enter(demandOf(settings, source, refusals > 0), signal);
      if (!turn) return { ...active.fetcher.held, error: asTaskError(signal.reason) };
      const outcome = await timedAttempt(active, source, context);
      const isRefused = !signal.aborted && mayBeOverload(outcome, settings);
      const isOurs = isRefused && answerRefusal(outcome, turn);
      if (!outcome.error && refusals > 0) turn.origin.hasRelented = true;
      throttle.leave(turn, isRefused);
      if (!isOurs) return outcome;
      log.detail(`${outcome.error?.message ?? ''}. Sending it again, with fewer at once`);
      const rest = Math.min(delay, Math.max(throttle.lead(), FIRST_PAUSE_MS));
      await pause(Math.max(askedPause(outcome), rest), signal);
    }
  };
}
