// Runs the requests of one entry.
import { basename } from 'node:path';
import { Problems } from '../base/syntax/problems.ts';
import { asTaskError, TaskError } from '../base/errors.ts';
import { checksUploads, type PlannedRequest, type Settings } from '../inputs/settings.ts';
import type { Log } from '../secrets/log.ts';
import { Batch } from '../base/progress.ts';
import { isProbe } from '../base/text/url.ts';
import { Scope } from '../base/scope.ts';
import type { OutputStream } from '../request/sinks/output-stream.ts';
import { refuseSameNames } from '../base/files/file-name.ts';
import type { Context } from '../net/connection/network.ts';
import { requestUrl } from '../request/build.ts';
import { isTooManyToLog } from '../request/request-log.ts';
import { runRequest } from '../request/request.ts';
import type { PlannedEntry } from './plan/request.ts';
import {
  endsAnyStep,
  type EntryResult,
  hasFailed,
  hasPassed,
  notSent,
  type Result,
} from '../request/result.ts';
import type { Concurrency } from '../base/throttle.ts';
import type { Sink } from '../request/sinks/choose.ts';
import { InOrder } from '../features/upload/in-order.ts';
import type { Client } from '../request/client.ts';
import type { EntryLate } from './late.ts';
import { UploadLog, uploadSizes } from '../features/upload/log.ts';

export const STOPPED_BY_ENTRY = new TaskError(
  'cancelled',
  'Stopped, because another entry ended the step',
);
const STOPPED_BY_URL = new TaskError('aborted', 'Stopped, because `abortIf` held for another URL');

export const NO_BODY = { body: undefined, content: undefined, opening: undefined };

interface EntryContext extends Pick<Context, 'log' | 'session' | 'signal'> {
  readonly client: Client;
  /** The same object for all the requests of an entry, and of its items. */
  readonly group?: object;
  /** Where a body goes that has no `dest`. */
  readonly stdout: OutputStream | undefined;
  readonly late?: EntryLate;
}

export function concurrencyOf(
  settings: Settings,
  { client, stdout }: Pick<EntryContext, 'client' | 'stdout'>,
): Concurrency {
  const output = client.sinks.outputFor(settings, stdout);
  // Bodies that share a stream must not interleave.
  return output && !output.forgets ? 1 : settings.concurrency;
}

/** Uploads need not wait for each other merely because their answers, which are brief, are printed. */
function printsInOrder(settings: Settings, output: OutputStream | undefined): InOrder | undefined {
  const { uploadFile, dest, waitFor, isRepeated, concurrency } = settings;
  const isPlainGlob = uploadFile?.matches && !dest && !waitFor && !isRepeated;
  return output && isPlainGlob && concurrency !== 1 ? new InOrder(output) : undefined;
}

/** The result that stands for an entry's requests. No milder failure hides one that ends the step. */
export function gravest(results: readonly Result[]): Result | undefined {
  const failures = results.filter(hasFailed);
  return (
    failures.find(endsAnyStep) ?? failures[0] ?? results.find(({ error }) => error) ?? results[0]
  );
}

/** Says of each result, as they come, whether it may be the gravest. Thousands of others need not keep their bodies. */
export function leadFinder(): (result: Result, index: number) => boolean {
  const earliest = { failure: Infinity, pass: Infinity };
  return (result, index) => {
    if (!hasFailed(result) && !hasPassed(result)) return false;
    const kind = result.error ? 'failure' : 'pass';
    earliest[kind] = Math.min(earliest[kind], index);
    return earliest[kind] === index || endsAnyStep(result);
  };
}

/** The result of an entry or item that its `if` leaves out. With an `if`, so does a `lack`. */
export function withheld(
  entry: PlannedEntry,
  firstUnmet: () => string | undefined,
  lack?: string,
): EntryResult | undefined {
  try {
    const unmet = firstUnmet();
    const skipped = unmet ? `Its \`if\` does not hold: ${unmet}` : lack;
    return skipped ? notSent(entry, { skipped, isLeftOut: true }) : undefined;
  } catch (error) {
    return notSent(entry, { error: asTaskError(error) });
  }
}

export const loadUploadCheck = () => import('../features/upload/check.ts');

/** Runs them side by side, by the settings that they have in `common`. They end together on `abortIf`. */
async function runTogether(
  planned: readonly PlannedRequest[],
  common: Settings,
  context: EntryContext,
): Promise<Result[]> {
  const { client, stdout, session, signal, log } = context;
  for (const { url, settings } of planned) log.secrets.addUrl(requestUrl(settings, url));
  const { uploadFile, files = [] } = planned[0]?.settings ?? common;
  for (const note of new Set([uploadFile, ...files].map((one) => one?.note)))
    if (note) log.info(note);
  const checking = checksUploads(common) ? await loadUploadCheck() : undefined;
  const requests =
    (await checking?.checkUploads(planned, { ...client.poolFor(common), session, signal, log })) ??
    planned;
  const urls = requests.map(({ url }) => url);
  if (common.dest?.kind === 'folder' && urls.length > 1) refuseSameNames(urls, common.dest.path);
  const scope = new Scope(signal);

  const isGlob = common.uploadFile?.matches !== undefined;
  const sizes = isGlob ? uploadSizes(requests) : undefined;
  const batch = new Batch(log, { count: requests.length, sizes, hasFailed });
  const uploads =
    isGlob && isTooManyToLog(requests.length, common, log)
      ? new UploadLog(requests, log, sizes)
      : undefined;
  const mayLead = leadFinder();
  const inOrder =
    requests.length > 1 ? printsInOrder(common, client.sinks.outputFor(common, stdout)) : undefined;
  const asked = inOrder ? common.concurrency : concurrencyOf(common, context);
  const concurrency = common.waitFor ? Infinity : asked;
  const throttle = client.throttleFor(concurrency);

  const runOne = async (request: PlannedRequest, index: number): Promise<Result> => {
    const { url, settings } = request;
    const send = async (own: Log): Promise<Result> => {
      const sending = {
        ...client.poolFor(settings),
        session,
        sharesConnections: session !== undefined || isGlob,
        signal: scope.signal,
        log: own,
      };
      const into = (sink: Sink): Promise<Result> =>
        runRequest({ ...request, throttle }, sink, sending);
      if (inOrder) return inOrder.run(settings, sending, into);
      const isRead = index === 0 || context.late?.note !== undefined;
      return into(await client.sinks.choose(url, settings, stdout, isRead, context.group));
    };
    const own = requests.length > 1 ? log.prefixed(`[${index + 1}] `) : log;
    const result = await batch.run(
      index,
      own,
      (one) => uploads?.count(index, one, send) ?? send(one),
    );
    context.late?.note?.(result);
    const { error } = result;
    if (error?.code === 'aborted') scope.close(STOPPED_BY_URL);
    else if (error?.code === 'cancelled') scope.close(error);
    const whole = { ...result, wasStopped: error === STOPPED_BY_URL || error === STOPPED_BY_ENTRY };
    const isOwed = result.isErrorPage && client.sinks.habits.keepsErrorPages;
    return mayLead(whole, index) || isOwed ? whole : { ...whole, ...NO_BODY };
  };
  try {
    return await client.each(requests, concurrency, runOne);
  } finally {
    scope.close();
    batch.end();
    uploads?.show();
  }
}

/** Gives the requests what is known only now: the `archive` that they send, and the late values. */
async function runCompleted(
  outlines: readonly PlannedRequest[],
  common: Settings,
  context: EntryContext,
  archive?: string,
): Promise<Result[]> {
  const { late, client, signal, log } = context;
  if (!late && !archive) return runTogether(outlines, common, context);
  const surroundings = { ...client.poolFor(common), signal, log };
  const planned = (await late?.complete(outlines, archive, surroundings)) ?? outlines;
  const sending = (settings: Settings): Settings => {
    if (!archive) return settings;
    const { sha256 } = settings.uploadFile ?? {};
    return { ...settings, uploadFile: { path: archive, shownAs: basename(archive), sha256 } };
  };
  const requests = planned.map(({ url, settings }) => ({ url, settings: sending(settings) }));
  const lead = requests.find(({ url }) => !isProbe(url));
  return runTogether(requests, lead?.settings ?? sending(common), context);
}

/** Runs an entry's requests. With `pack`, they all send one archive, which is made now. */
export async function runRequests(
  planned: readonly PlannedRequest[],
  common: Settings,
  context: EntryContext,
): Promise<Result[]> {
  const packed = planned[0]?.settings.uploadFile?.packed;
  if (!packed) return runCompleted(planned, common, context);
  const problems = new Problems();
  // The entries before this one may have taken long, and had a server fill the folder.
  const current = context.session && problems.noting('uploadFile', packed.listAgain);
  problems.throwIfAny();
  const { withArchive } = await import('../features/pack/pack.ts');
  return withArchive(current ?? packed.contents, { ...context, env: common.env }, (path) =>
    runCompleted(planned, common, context, path),
  );
}
