import { TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import type { PlannedRequest } from '../plan/request.ts';
import { Scope } from '../scope.ts';
import type { OutputStream } from '../sinks/output-stream.ts';
import { pathFrom } from '../files/relative-path.ts';
import type { Context } from '../transport/connection/network.ts';
import { requestUrl } from '../verbs/request.ts';
import { runRequest } from './request.ts';
import type { Result } from './result.ts';
import type { Shared } from './shared.ts';

const STOPPED = new TaskError('aborted', 'Stopped, because `abortIf` held for another URL');

const NO_BODY = { body: undefined, content: undefined, opening: undefined };

interface Surroundings extends Pick<Context, 'log' | 'session'> {
  readonly shared: Shared;
  /** Where a body goes that has no `dest`. */
  readonly stdout: OutputStream | undefined;
}

/** Runs `work` on each item, `limit` at a time, and keeps the order. */
async function mapLimited<T, R>(
  items: readonly T[],
  limit: number,
  work: (item: T, index: number) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item, index);
  };
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
  return results;
}

function concurrencyOf(settings: Settings, { shared, stdout }: Surroundings): number {
  if (settings.waitFor) return Infinity;
  const output = shared.sinks.outputFor(settings, stdout);
  // Bodies that share a stream must not interleave.
  return output && !output.forgets ? 1 : settings.concurrency;
}

function withUploads(results: readonly Result[]): Result[] {
  const uploads = results.map(({ settings, error }) => ({
    path: pathFrom('.', settings?.uploadFile?.path ?? ''),
    success: !error,
  }));
  return results.map((result) => ({ ...result, uploads }));
}

/** Runs the URLs of a step or of one entry side by side. They end together on `abortIf`. */
export async function runUrls(
  { settings: common, requests }: { settings: Settings; requests: readonly PlannedRequest[] },
  surroundings: Surroundings,
): Promise<Result[]> {
  const { shared, stdout, session, log } = surroundings;
  for (const { url, settings } of requests) log.secrets.addUrl(requestUrl(settings, url));
  if (common.dest?.kind === 'folder')
    (await import(/* webpackChunkName: 'files' */ '../sinks/file-store.ts')).refuseSameNames({
      url: requests.map(({ url }) => url),
      dest: common.dest,
    });
  const scope = new Scope(shared.scope.signal);

  let firstFailure = Infinity;

  const runOne = async (request: PlannedRequest, index: number): Promise<Result> => {
    const { url, settings } = request;
    const result = await runRequest(request, await shared.sinks.choose(url, settings, stdout), {
      ...shared.poolFor(settings),
      session,
      signal: scope.signal,
      log: requests.length > 1 ? log.prefixed(`[${index + 1}] `) : log,
    });
    const { error } = result;
    if (error?.code === 'aborted') scope.close(STOPPED);
    else if (error?.code === 'cancelled') scope.close(error);
    const wasStopped = error === STOPPED;
    if (error && !wasStopped) firstFailure = Math.min(firstFailure, index);
    // Only one body becomes an output, so thousands of others need not stay in memory.
    const hasAborted = error?.code === 'aborted' && !wasStopped;
    const mayLead = index === 0 || index === firstFailure || hasAborted;
    const isOwed = result.isErrorPage && shared.sinks.habits.keepsErrorPages;
    return { ...result, ...(!mayLead && !isOwed && NO_BODY), wasStopped };
  };
  try {
    const results = await mapLimited(requests, concurrencyOf(common, surroundings), runOne);
    return common.uploadFile?.matches ? withUploads(results) : results;
  } finally {
    scope.close();
  }
}
