import { asTaskError, messageOf } from '../../base/errors.ts';
import { collectSooner, keepHeapSmall } from '../../base/limits.ts';
import { warning } from '../../base/warnings.ts';
import type { Host } from '../../flow/host.ts';
import { Client } from '../../request/client.ts';
import { Log } from '../../secrets/log.ts';
import { Bucket } from './bucket.ts';
import { type Job, readJob } from './job.ts';
import { Tally } from './plan.ts';
import { logOutcome, outcomeOf, outputsOf, summaryOf, type SyncOutputs } from './report.ts';
import { runSync } from './run.ts';

export interface SyncHost extends Pick<
  Host,
  'inputs' | 'env' | 'reporter' | 'signal' | 'warnings'
> {
  /** Adds Markdown to the job's summary. */
  readonly summarize?: (markdown: string) => Promise<unknown>;
}

/** With fewer files, a run is over before its garbage adds up. */
const MANY_FILES = 3000;

async function sync(job: Job, { env, signal }: SyncHost, tally: Tally, log: Log): Promise<void> {
  for (const note of job.notes) log.info(note);
  if (job.sources.length > MANY_FILES) {
    keepHeapSmall();
    collectSooner();
  }
  const client = new Client({ env, signal }, log);
  try {
    await runSync(new Bucket(job, client, log), tally);
  } finally {
    client.close();
  }
}

/** Makes a prefix of a bucket hold a folder. It logs its failure, and never throws. */
export async function syncStep(host: SyncHost): Promise<SyncOutputs> {
  const log = new Log(host.reporter);
  const tally = new Tally();
  let job: Job | undefined;
  try {
    job = await readJob(host, log);
    for (const one of host.warnings?.() ?? []) log.warning(one);
    await sync(job, host, tally, log);
  } catch (error) {
    tally.failures.push(asTaskError(error));
  }
  if (host.signal.aborted && tally.failures.length > 0)
    tally.failures.push(asTaskError(host.signal.reason));
  const outcome = outcomeOf(job, tally);
  logOutcome(outcome, log);
  try {
    if (job) await host.summarize?.(summaryOf(outcome, log));
  } catch (error) {
    log.warning(warning('notKept', `The job summary was not written: ${messageOf(error)}`));
  }
  return outputsOf(outcome, log);
}
