import { TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Log } from '../log/log.ts';
import { Memo } from '../memo.ts';
import type { Step } from '../plan/plan.ts';
import type { PlannedRequest } from '../plan/request.ts';
import { Scope } from '../scope.ts';
import { Sinks } from '../sinks/choose.ts';
import { Agents } from '../transport/connection/agents.ts';
import { Network } from '../transport/connection/network.ts';
import { requestUrl } from '../verbs/request.ts';
import type { Host } from './host.ts';
import { runRequest } from './request.ts';
import type { Result } from './result.ts';

const STOPPED = new TaskError('aborted', 'Stopped, because `abortIf` held for another URL');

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

function concurrencyOf({ settings }: Step, sinks: Sinks): number {
  if (settings.waitFor) return Infinity;
  const output = sinks.outputFor(settings);
  // Bodies that share a stream must not interleave.
  return output && !output.forgets ? 1 : settings.concurrency;
}

/** Runs the requests of a step, which share connections and end together on `abortIf`. */
export async function runStep(step: Step, host: Host, log: Log): Promise<Result[]> {
  const { requests } = step;
  for (const { url, settings } of requests) log.secrets.addUrl(requestUrl(settings, url));
  if (step.settings.dest?.kind === 'folder')
    (await import(/* webpackChunkName: 'files' */ '../sinks/file-store.ts')).refuseSameNames(
      step.settings,
    );
  const scope = new Scope(host.signal);
  const { signal } = scope;
  const agents = new Agents(signal);
  const sinks = new Sinks(host.stdout);
  const networks = new Memo<Settings, Network>();

  const runOne = async (request: PlannedRequest, index: number): Promise<Result> => {
    const { url, settings } = request;
    const result = await runRequest(request, await sinks.choose(url, settings), {
      network: networks.get(settings, () => new Network(settings, process.env, log, host.idToken)),
      agents,
      signal,
      log: requests.length > 1 ? log.prefixed(`[${index + 1}] `) : log,
    });
    const { error } = result;
    if (error?.code === 'aborted') scope.close(STOPPED);
    else if (error?.code === 'cancelled') scope.close(error);
    if (error) return { ...result, wasStopped: error === STOPPED };
    // Only one body becomes an output, so thousands of others need not stay in memory.
    return index === 0 ? result : { ...result, body: undefined, content: undefined };
  };
  const results = await mapLimited(requests, concurrencyOf(step, sinks), runOne);
  agents.close();
  scope.close();
  if (results.some(({ error }) => error)) sinks.removeEmptyFolders();
  return results;
}
