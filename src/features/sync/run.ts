// One sync, from the first look at the bucket to the last writing of the record.
import { asTaskError, TaskError } from '../../base/errors.ts';
import { Scope, withGrace } from '../../base/scope.ts';
import type { Bucket } from './bucket.ts';
import { etagDigest, NO_ETAG } from './digest.ts';
import { DENIED, type Found, Keeper } from './keeper.ts';
import { listObjects } from './listing.ts';
import {
  type Plan,
  planSync,
  recordAfter,
  recordBefore,
  recordBeside,
  type Tally,
} from './plan.ts';
import { RECORD_NAME } from './record.ts';
import { removeAll } from './remove.ts';
import { hashFiles } from './scan.ts';
import { openConnections, uploadAll } from './upload.ts';

/** Lists the bucket, reads the record and hashes the files, all at once. */
async function survey(bucket: Bucket, keeper: Keeper, signal: AbortSignal) {
  const { sources, place, deleting, isExcluded } = bucket.job;
  // The listing's failure says more, so this one waits for that.
  const reading = keeper.read(signal).catch(asTaskError);
  const [first, files] = await Promise.all([
    listObjects(bucket, signal),
    hashFiles(sources, signal, bucket.log),
  ]);
  const found = await reading;
  const hasFailed = found instanceof TaskError;
  // S3 denies a key that does not exist to those who may list only a prefix.
  if (hasFailed && (first.has(RECORD_NAME) || found.label !== DENIED)) throw found;
  const { edition, entries }: Found = hasFailed ? {} : found;
  if (edition && !entries)
    bucket.log.info(
      `${RECORD_NAME} is damaged, in a later format or from another prefix, so all files count as changed.`,
    );
  // Another sync has ended between the two, so the listing may be the older.
  const isTorn = etagDigest(edition?.etag) !== (first.get(RECORD_NAME)?.etag ?? NO_ETAG);
  const listing = isTorn ? await listObjects(bucket, signal) : first;
  const record = entries ?? new Map();
  const plan = planSync({ prefix: place.prefix, files, listing, record, deleting, isExcluded });
  return { plan, listing };
}

function pretend({ phases, removals }: Plan, tally: Tally): void {
  for (const { file } of phases.flat()) {
    tally.uploaded.push(file.name);
    tally.bytes += file.size;
  }
  for (const removal of removals) tally.removed.push(removal);
}

async function change(plan: Plan, bucket: Bucket, keeper: Keeper, tally: Tally): Promise<void> {
  const { signal } = bucket.client.scope;
  // A later sync may have deleted what the next pages need, or may need what is to be deleted.
  const confirm = async (): Promise<void> => {
    if (tally.sent.size + tally.removed.length > 0) await keeper.confirm(signal);
  };
  for (const uploads of plan.phases.filter(({ length }) => length > 0)) {
    await confirm();
    await uploadAll(uploads, bucket, tally);
    if (tally.failures.length > 0) return;
    signal.throwIfAborted();
  }
  await removeAll(plan.removals, bucket, tally, confirm);
}

/** Failures go to the tally, unless nothing has been changed yet. */
export async function runSync(bucket: Bucket, tally: Tally): Promise<void> {
  const { signal } = bucket.client.scope;
  const keeper = new Keeper(bucket);
  const scope = new Scope(signal);
  const { plan, listing } = await survey(bucket, keeper, scope.signal).finally(() => {
    scope.close();
  });
  bucket.job.checkRemovals(plan.removals);
  tally.plan = plan;
  if (bucket.job.dryRun) {
    pretend(plan, tally);
    return;
  }
  const uploads = plan.phases.flat().length;
  if (uploads + plan.removals.length === 0) return;
  await openConnections(uploads, bucket);
  await keeper.replace(recordBefore(plan), signal);
  await keeper.confirmObjects(listing, signal);
  const note = (error: unknown): void => {
    tally.failures.push(asTaskError(error));
  };
  await change(plan, bucket, keeper, tally).catch(note);
  // A cancelled run gets a few seconds to write what was done.
  await withGrace(signal, async (grace) => {
    if (!keeper.isOvertaken) await keeper.replace(recordAfter(plan, tally), grace).catch(note);
    if (keeper.isOvertaken)
      await keeper.amend((theirs) => recordBeside(theirs, plan, tally), grace).catch(note);
  });
}
