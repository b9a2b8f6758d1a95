import { judge, ofHead, type Verdict } from './judge/judge.ts';
import { type Received, textOf } from './judge/received.ts';
import { standInError } from './judge/stand-ins.ts';
import { asTaskError, TaskError } from '../base/errors.ts';
import type { Fetcher } from './fetch.ts';
import type { PlannedRequest, Settings } from '../inputs/settings.ts';
import { now, Scope } from '../base/scope.ts';
import type { Throttle } from '../base/throttle.ts';
import { loadDownloads, type Sink } from './sinks/choose.ts';
import { formatDuration } from '../base/text/format.ts';
import { OpenExchanges } from '../net/connection/watchdog.ts';
import type { Context } from '../net/connection/network.ts';
import { hasHeader, type Head, isWebPage, type Signer } from '../net/message/message.ts';
import { send } from './send.ts';
import { buildRequest } from './build.ts';
import { Exchanges } from './exchanges.ts';
import type { History, Outcome } from './result.ts';
import { judgeError } from '../features/wait/expect-error.ts';

/** A request that is under way. */
export interface ActiveRequest extends PlannedRequest {
  readonly sink: Sink;
  readonly fetcher: Fetcher;
  readonly history: History;
  readonly signer: Signer | undefined;
  /** Under `concurrency: auto`, each attempt waits for its turn here. */
  readonly throttle?: Throttle;
}

export interface AttemptContext extends Context {
  /** Whether a success would be the last one needed. Only then may anything be saved. */
  readonly isDecisive: boolean;
  /** When the wait ends, on the clock of `now()`. */
  readonly deadline: number;
  /** If present, it is told of each exchange, and `duration` is theirs alone. */
  readonly exchanges?: Exchanges;
}

/** Whether a wait must end here, since the server has taken on work that each further attempt would start anew. */
function hasStartedWork(
  { waitFor, isRepeated, method, headers }: Settings,
  head: Head | undefined,
): boolean {
  if (!head || !waitFor || isRepeated || !/^(POST|PATCH)$/.test(method)) return false;
  const isSentToResult = head.request.lostBody?.status === 303 && !isWebPage(head);
  const isAccepted = head.status === 201 || head.status === 202 || isSentToResult;
  return isAccepted && !hasHeader(headers, /idempotency-key$/i);
}

/** Build, fetch, verify, judge, commit. */
async function attempt(
  { url, settings, signer, fetcher, sink }: ActiveRequest,
  source: URL,
  context: AttemptContext,
): Promise<Outcome> {
  const { log, exchanges } = context;
  const request = await buildRequest(settings, source, url, signer);
  if (settings.expectError?.length) {
    // That there is a response says all, whatever becomes of its body.
    const head = await send(request, context);
    head.discard();
    return { head, bytes: 0 };
  }
  const callsStore = source === url && (settings.auth === 'aws' || settings.namesObjects);
  const store = callsStore ? await import('../features/s3/own-answer.ts') : undefined;
  const timing = { started: now(), deadline: context.deadline };
  const asked = source === url ? request.url : url;

  const verdictOn = async (checks: Settings, received: Received): Promise<Verdict> => {
    const { head, isErrorPage } = received;
    const error =
      head &&
      !isErrorPage &&
      (standInError(settings, request, head, textOf(received)) ??
        store?.foreignAnswerError(settings, request, received));
    const verdict = await judge(checks, asked, received, timing, log);
    return error && verdict.error?.code !== 'aborted' ? { ...verdict, error } : verdict;
  };
  const { file, ...stored } = await fetcher.fetch(request, context, (head) =>
    verdictOn(ofHead(settings), { head, bytes: 0 }),
  );
  if (stored.error) return stored;
  if (exchanges) timing.started = now() - exchanges.elapsed();

  const verified =
    file && !stored.isErrorPage
      ? await (await loadDownloads()).verify(file, { url, settings, sink }, context)
      : {};
  if (verified.error) {
    file?.staged?.discard();
    // What is not verified reaches neither an output nor the log.
    return { head: stored.head, dest: stored.dest, bytes: stored.bytes, error: verified.error };
  }
  const { error, ...found } = await verdictOn(settings, stored);
  if (error || !(context.isDecisive || hasStartedWork(settings, stored.head))) {
    file?.staged?.discard();
    return { ...stored, ...found, error };
  }

  for (const warning of verified.warnings ?? []) log.warning(warning);
  const kept = (await sink.commit?.({ ...stored, ...(file && { file }) }, context)) ?? stored;
  if (kept.error) return { ...kept, ...found, notes: undefined };
  const notes = [...(verified.notes ?? []), ...(kept.notes ?? [])];
  return { ...kept, ...found, notes, signedBy: verified.signedBy };
}

function tooSlow(missing: string, ms: number, stall: string): TaskError {
  const phase = stall && `; the time ran out${stall}`;
  return new TaskError('timeout', `${missing} within ${formatDuration(ms)}${phase}`, {
    hint: 'If the server is only slow, raise `timeout`.',
  });
}

async function withinTimeout(
  active: ActiveRequest,
  source: URL,
  outer: AttemptContext,
): Promise<Outcome> {
  const { settings, sink, fetcher } = active;
  const { timeout } = settings;
  const { output } = sink;
  const writtenBefore = output?.written;
  let expiry: TaskError | undefined;
  const open = new OpenExchanges();
  let stall = '';
  const scope = new Scope(outer.signal).limit(timeout, () => {
    ({ stall } = open);
    return output?.isBlocked
      ? output.blockage(timeout)
      : (expiry = tooSlow('No response came', timeout, stall));
  });
  const { signal } = scope;
  const outcome = await attempt(active, source, {
    ...outer,
    signal,
    onExchange: (exchange) => {
      open.note(exchange);
      outer.onExchange?.(exchange);
      outer.exchanges?.note(exchange);
    },
  }).catch((error: unknown): Outcome => ({ ...fetcher.held, error: asTaskError(error) }));
  let error = outcome.error && signal.aborted ? asTaskError(signal.reason) : outcome.error;
  // This also ends any response that a failure left unread.
  scope.close();
  if (hasStartedWork(settings, outcome.head)) {
    const hint = `The server accepted the ${settings.method}, so \`waitFor\` does not send it again. Wait for its status URL in the next entry of \`requests\` or the next step. If it is safe to repeat, add an Idempotency-Key to \`headers\`.`;
    return {
      ...outcome,
      error: error?.code === 'aborted' ? error : error?.with({ hint }),
      isFinal: true,
    };
  }
  if (!error) return outcome;

  const isFinal = output?.written !== writtenBefore && !output?.forgets;
  if (error === expiry && outcome.head)
    error = tooSlow('The body was not complete', timeout, stall);
  if (isFinal && error.code === 'truncated') {
    const hint = 'Part of it has gone out, so it cannot be retried; with a file as `dest` it can.';
    error = error.with({ hint });
  }
  return { ...outcome, error, isFinal };
}

/** Makes one attempt at `source`, the request's URL or a mirror, within `timeout`. It never throws. */
export async function timedAttempt(
  active: ActiveRequest,
  source: URL,
  context: AttemptContext,
): Promise<Outcome> {
  const { expectError } = active.settings;
  if (!expectError?.length) return withinTimeout(active, source, context);
  const { exchanges = new Exchanges(source, context.network) } = context;
  const outcome = await withinTimeout(active, source, { ...context, exchanges });
  return judgeError(expectError, source, outcome, exchanges, context);
}
