import { hasChecks } from '../conditions/condition.ts';
import { asTaskError, TaskError } from '../errors.ts';
import type { InputSource } from '../inputs/declare.ts';
import { readTask, type Task, withPipesRead } from '../plan/plan.ts';
import { Log, type Reporter } from '../log/log.ts';
import { logOutcome, logStart } from '../report/narrate.ts';
import { now, Scope } from '../scope.ts';
import { Agents } from '../transport/connection/agents.ts';
import { type Context, type IdTokenSource, Network } from '../transport/connection/network.ts';
import { requestUrl } from '../verbs/request.ts';
import { History } from './history.ts';
import type { Job } from './job.ts';
import { Outlet } from '../sinks/output-stream.ts';
import { emptyAnswer, type Result } from './result.ts';
import { trySources } from './retry.ts';

/** What the engine needs from the program around it. */
export interface Host {
  readonly inputs: InputSource;
  readonly reporter: Reporter;
  readonly signal: AbortSignal;
  readonly idToken: IdTokenSource;
  /** Refuses a task that this host cannot run safely. */
  readonly vet?: (task: Task) => Promise<void>;
  /** Where a body goes that has no `dest`. Without it, the body is kept for the outputs. */
  readonly stdout?: Outlet;
}

export interface Run {
  /** Absent if the inputs were wrong. */
  readonly task: Task | undefined;
  readonly results: readonly [Result, ...Result[]];
  readonly log: Log;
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

function outletFor(
  { dest, extract, mask, idleTimeout }: Task,
  { stdout }: Host,
): Outlet | undefined {
  if (dest?.kind === 'device') return new Outlet(dest.path, idleTimeout);
  // What is masked comes from the response, and no runner would hide it there.
  return (dest ?? extract ?? mask.length > 0) ? undefined : stdout;
}

/** A device cannot be put back as it was, so what must be checked first goes by way of a file. */
function needsFiles(task: Task): boolean {
  const { dest, extract, checksum, waitFor } = task;
  if (extract ?? checksum) return true;
  return dest !== undefined && (dest.kind !== 'device' || waitFor > 0 || hasChecks(task));
}

/** Among other URLs, a port succeeds on its own terms: there is nothing to check or to save. */
function portOnly(job: Job): Job {
  const task = { ...job.task, expect: [], abortIf: [], capture: [], dest: undefined, mirrors: [] };
  return { ...job, task, outlet: undefined, files: undefined };
}

async function runJob(job: Job, context: Context): Promise<Result> {
  const { task, history } = job;
  const url = requestUrl(task, job.url);
  const started = now();
  let answer = emptyAnswer(context.signal.aborted ? asTaskError(context.signal.reason) : undefined);
  if (!answer.error) {
    logStart(task, url, context.log);
    answer = task.waitFor
      ? await (await import('./wait.ts')).wait(job, context)
      : await trySources(job, { ...context, isDecisive: true, deadline: Infinity });
  }
  return {
    ...answer,
    url,
    attempts: history.attempts,
    duration: now() - started,
    history: String(history),
  };
}

async function runJobs(task: Task, host: Host, log: Log): Promise<Result[]> {
  for (const url of task.url) log.secrets.addUrl(requestUrl(task, url));
  const files = needsFiles(task)
    ? await (await import('./files.ts')).prepareFiles(task)
    : undefined;
  const outlet = outletFor(task, host);
  const scope = new Scope(host.signal);
  const { signal } = scope;
  const network = new Network(task, process.env, log, host.idToken);
  const agents = new Agents(signal);
  const knockOn = new TaskError('aborted', 'Stopped, because `abortIf` held for another URL');
  // Bodies that share a stream must not interleave.
  const limit = task.waitFor ? Infinity : outlet && !outlet.forgets ? 1 : task.concurrency;

  const results = await mapLimited(task.url, limit, async (url, index): Promise<Result> => {
    const ownLog = task.url.length > 1 ? log.prefixed(`[${index + 1}] `) : log;
    const whole = { task, url, history: new History(), outlet, files };
    const job = url.protocol === 'tcp:' ? portOnly(whole) : whole;
    const result = await runJob(job, { network, agents, signal, log: ownLog });
    if (result.error?.code === 'aborted') scope.close(knockOn);
    else if (result.error?.code === 'cancelled') scope.close(result.error);
    logOutcome(task, result, outlet !== undefined, ownLog);
    // Only one body becomes an output, so thousands of others need not stay in memory.
    const isNeeded = index === 0 || result.error !== undefined;
    return {
      ...result,
      isKnockOn: result.error === knockOn,
      ...(!isNeeded && { body: undefined, content: undefined }),
    };
  });
  agents.close();
  scope.close();
  if (results.some(({ error }) => error)) files?.workspace.removeEmptyFolders();
  return results;
}

/** The whole way from text inputs to results. It never throws. */
export async function run(host: Host): Promise<Run> {
  let log = new Log(host.reporter);
  let task: Task | undefined;
  const failed = (error: unknown): Result => ({
    ...emptyAnswer(asTaskError(error)),
    url: undefined,
    attempts: 0,
    duration: 0,
    history: '',
  });
  try {
    task = await readTask(await withPipesRead(host.inputs, host.signal), log);
    await host.vet?.(task);
    log = new Log(host.reporter, task.verbose, log.secrets);
    const [first = failed('no URL'), ...others] = await runJobs(task, host, log);
    return { task, results: [first, ...others], log };
  } catch (error) {
    return { task, results: [failed(error)], log };
  }
}
