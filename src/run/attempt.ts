import { judge, ofHead, type Timing, type Verdict } from '../checks/judge.ts';
import { acceptsStatus } from '../checks/status.ts';
import { asTaskError, TaskError } from '../errors.ts';
import { now, Scope } from '../scope.ts';
import { slipsInAttempt } from '../slips/attempts.ts';
import { warnOnce } from '../log/warnings.ts';
import { formatDuration } from '../text/format.ts';
import { unaskedPartError } from '../transport/message/content-range.ts';
import type { Head } from '../transport/message/message.ts';
import { send } from '../transport/send.ts';
import { buildRequest } from '../verbs/request.ts';
import type { ActiveRequest, AttemptContext } from './context.ts';
import type { Outcome } from './result.ts';

/** Build, send, receive, judge, commit. */
async function attempt(
  active: ActiveRequest,
  source: URL,
  context: AttemptContext,
): Promise<Outcome> {
  const { url, settings, sink, signer } = active;
  const request = await buildRequest(settings, source, url, signer);
  const timing = { started: now(), deadline: context.deadline };

  let received = await sink.prepare(request, context);
  if ('method' in received) {
    const response = await send(received, context);
    const veto = await judgeHead(active, response, timing, context);
    if (veto.error) return { bytes: 0, ...sink.held, head: response, ...veto };
    received = await sink.receive(response, context);
  }
  if (received.error) return received;

  const { error, ...found } = await judge(settings, received, timing, context.log);
  if (!error && settings.replaced?.length)
    await (
      await import('./replaced-checks.ts')
    ).warnOfReplaced(settings, received, timing, context.log);
  if (!error && context.isDecisive) return { ...(await sink.commit(received, context)), ...found };
  sink.discard?.(received);
  return { ...received, ...found, error };
}

/** Stops a body that would be a part only, or that would go out although its head has failed. */
async function judgeHead(
  { settings, sink }: ActiveRequest,
  head: Head,
  timing: Timing,
  { log }: AttemptContext,
): Promise<Verdict> {
  const error = unaskedPartError(head);
  if (error || !sink.passesThrough || !acceptsStatus(settings, head)) return { error };
  return judge(ofHead(settings), { head, bytes: 0 }, timing, log);
}

function tooSlow(missing: string, ms: number): TaskError {
  return new TaskError('timeout', `${missing} within ${formatDuration(ms)}`, {
    hint: 'If the server is only slow, raise `timeout`.',
  });
}

/** Makes one attempt at `source`, the request's URL or a mirror, within `timeout`. It never throws. */
export async function timedAttempt(
  active: ActiveRequest,
  source: URL,
  outer: AttemptContext,
): Promise<Outcome> {
  const { settings, sink } = active;
  const { timeout } = settings;
  const { output } = sink;
  const writtenBefore = output?.written;
  let expiry: TaskError | undefined;
  const scope = new Scope(outer.signal).limit(timeout, () =>
    output?.isBlocked ? output.blockage(timeout) : (expiry = tooSlow('No response came', timeout)),
  );
  const { signal } = scope;
  const outcome = await attempt(active, source, { ...outer, signal }).catch(
    (error: unknown): Outcome => ({ bytes: 0, ...sink.held, error: asTaskError(error) }),
  );
  let error = outcome.error && signal.aborted ? asTaskError(signal.reason) : outcome.error;
  // This also ends any response that a failure left unread.
  scope.close();
  warnOnce(outer.log, slipsInAttempt(settings, outcome));
  if (!error) return outcome;

  const isFinal = output?.written !== writtenBefore && !output?.forgets;
  if (error === expiry && outcome.head) error = tooSlow('The body was not complete', timeout);
  if (isFinal && error.code === 'truncated') {
    const hint = 'Part of it has gone out, so it cannot be retried; with a file as `dest` it can.';
    error = error.with({ hint });
  }
  return { ...outcome, error, isFinal };
}
