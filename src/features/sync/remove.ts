// Deletes objects, up to 1,000 in a request.
import { TaskError } from '../../base/errors.ts';
import { Batch } from '../../base/progress.ts';
import { count, listing } from '../../base/text/format.ts';
import type { Result } from '../../request/result.ts';
import { elementsIn, escaped, isWhole, textIn } from '../s3/xml.ts';
import { ANSWER_LIMIT, type Bucket, codeOf, notS3, pageOf } from './bucket.ts';
import type { Removal, Tally } from './plan.ts';

const BATCH_SIZE = 1000;
/** XML 1.0 has no way to write these. */
const NOT_IN_XML = /(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/u;
/** A URL with such a part would name another object. */
const NOT_IN_URL = /(^|\/)\.\.?(\/|$)/;

/** Pages go first, so that none that is left lacks its assets. */
function batchesOf(removals: readonly Removal[]): Removal[][] {
  const isPage = ({ name }: Removal): number => Number(/\.x?html?$/i.test(name));
  const ordered = removals.toSorted((one, other) => isPage(other) - isPage(one));
  return Array.from({ length: Math.ceil(ordered.length / BATCH_SIZE) }, (_, at) =>
    ordered.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE),
  );
}

const lacksBatches = (result: Result): boolean =>
  [405, 501].includes(result.head?.status ?? 0) || codeOf(result) === 'NotImplemented';

function refusal(errors: readonly string[], bucket: Bucket): TaskError {
  const keys = errors.map((one) => textIn(one, 'Key') ?? '');
  const codes = new Set(errors.map((one) => textIn(one, 'Code')));
  const said = [[...codes].join(', '), textIn(errors[0] ?? '', 'Message')].filter(Boolean);
  const message = `Cannot delete ${listing(keys, 5)}: the store said "${bucket.log.quote(said.join(': '))}"`;
  const hint = codes.has('AccessDenied') ? bucket.permissionHint('s3:DeleteObject') : '';
  return new TaskError('status', message, { hint });
}

/** Says false if the store has no such request. */
async function removeTogether(batch: Removal[], bucket: Bucket, tally: Tally): Promise<boolean> {
  const keyOf = ({ name }: Removal): string => bucket.job.place.prefix + name;
  const objects = batch.map((one) => `<Object><Key>${escaped(keyOf(one))}</Key></Object>`);
  const content = Buffer.from(
    `<Delete xmlns="http://s3.amazonaws.com/doc/2006-03-01/"><Quiet>true</Quiet>${objects.join('')}</Delete>`,
  );
  const result = await bucket.send(
    { url: new URL('?delete', bucket.urlOf()), method: 'POST', contentType: 'application/xml' },
    { content, limit: ANSWER_LIMIT, sharesConnections: true },
  );
  const page = pageOf(result);
  if (result.head?.status !== 200 || !isWhole(page, 'DeleteResult')) {
    if (lacksBatches(result)) return false;
    if (!result.error) throw notS3('The answer does not say that the objects were deleted');
    throw bucket.explain(result.error, result, 'delete objects', 's3:DeleteObject');
  }
  const errors = elementsIn(page, 'Error').filter((one) => textIn(one, 'Code') !== 'NoSuchKey');
  const kept = new Set(errors.map((one) => textIn(one, 'Key')));
  const gone = batch.filter((one) => !kept.has(keyOf(one)));
  // An error for a key that was not asked for could be about any.
  if (gone.length + errors.length === batch.length) tally.removed.push(...gone);
  if (errors.length > 0) throw refusal(errors, bucket);
  return true;
}

async function removeSingly(batch: Removal[], bucket: Bucket, tally: Tally): Promise<void> {
  const { client, concurrency } = bucket;
  const failures: TaskError[] = [];
  await client.each(batch, concurrency, async (removal) => {
    if (failures.length > 0) return;
    const doing = `delete ${listing([removal.name])}`;
    if (NOT_IN_URL.test(removal.name)) {
      const cause = 'the store deletes only by URL, and no URL can name this key';
      failures.push(new TaskError('status', `Cannot ${doing}: ${cause}`));
      return;
    }
    const request = { url: bucket.urlOf(removal.name), method: 'DELETE' };
    const result = await bucket.send(request, { concurrency });
    if (!result.error || codeOf(result) === 'NoSuchKey') tally.removed.push(removal);
    else failures.push(bucket.explain(result.error, result, doing, 's3:DeleteObject'));
  });
  if (failures[0]) throw failures[0];
}

/** Throws unless all are gone. Those that are go to the tally either way. `confirm` comes before each batch. */
export async function removeAll(
  removals: readonly Removal[],
  bucket: Bucket,
  tally: Tally,
  confirm: () => Promise<void>,
): Promise<void> {
  const { log } = bucket;
  const needsUrl = ({ name }: Removal): boolean => NOT_IN_XML.test(name) && !NOT_IN_URL.test(name);
  let hasBatches = true;
  const remove = async (batch: Removal[]): Promise<void> => {
    const together = batch.filter((one) => !needsUrl(one));
    if (together.length > 0) hasBatches &&= await removeTogether(together, bucket, tally);
    await removeSingly(hasBatches ? batch.filter(needsUrl) : batch, bucket, tally);
  };
  const batches = batchesOf(removals);
  const progress = new Batch(log, { count: batches.length });
  if (removals.length > 0) log.info(`Deleting ${count(removals.length, 'object')}`);
  try {
    for (const [index, batch] of batches.entries()) {
      await confirm();
      await progress.run(index, log, () => remove(batch));
    }
  } finally {
    progress.end();
  }
}
