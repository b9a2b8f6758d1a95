// Sends the files of one phase.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stampOf } from '../../base/blocks.ts';
import { asTaskError, onFile, type TaskError } from '../../base/errors.ts';
import { quietly } from '../../base/files/workspace.ts';
import { Memo } from '../../base/memo.ts';
import { Batch } from '../../base/progress.ts';
import { Scope } from '../../base/scope.ts';
import { count, formatBytes, listing } from '../../base/text/format.ts';
import { isContentType } from '../../inputs/headers.ts';
import { openAhead } from '../../net/http/exchange.ts';
import { headerOf, parseHttpDate } from '../../net/message/message.ts';
import type { Sender, Sending, TypedRequest } from '../../request/client.ts';
import type { Result } from '../../request/result.ts';
import type { Log } from '../../secrets/log.ts';
import { type Bucket, codeOf } from './bucket.ts';
import { etagDigest, sha256 } from './digest.ts';
import type { Receipt, Tally, Upload } from './plan.ts';
import type { Treatment } from './rules.ts';
import { changedMeanwhile, type LocalFile, readSmall, SMALL_BYTES } from './scan.ts';

/** A store is built for crowds, so small files need not climb to this many at once. */
const HEAD_START = 96;
/** A store that limits its connections must still have room for the record. */
const MOST_AHEAD = 32;
/** After so many, the next file is unlikely to fare better. */
const MOST_FAILURES = 10;
const LAST_SECOND = 2 ** 32 - 1;

/** Whether a failure is about the key, the bucket, the headers or the way there, and not about one file. */
function strikesAll({ error, head }: Result, code = ''): boolean {
  if (['dns', 'connect', 'tls', 'proxy', 'input'].includes(error?.code ?? '')) return true;
  const isRefused = [301, 400, 401, 403, 404, 405, 501, 507].includes(head?.status ?? 0);
  return (
    isRefused &&
    !error?.transient &&
    !/Key|Entity|ObjectName|Digest|Mismatch/.test(code.replace('AccessKey', ''))
  );
}

function receiptOf({ head }: Result): Receipt {
  const times = ['date', 'last-modified'].map(
    (name) => parseHttpDate(head && headerOf(head, name)) ?? 0,
  );
  const date = Math.min(Math.floor(Math.max(0, ...times) / 1000), LAST_SECOND);
  return { etag: etagDigest(head && headerOf(head, 'etag')), date };
}

function requestFor(url: URL, { headers }: Treatment): TypedRequest {
  const contentType = headers.some(isContentType) ? undefined : 'none';
  return { url, method: 'PUT', headers: [...headers], contentType };
}

interface Sent {
  readonly result: Result;
  readonly size: number;
}

/** Opens the connections that so many uploads will start with. */
export async function openConnections(uploads: number, bucket: Bucket): Promise<void> {
  const { client, concurrency } = bucket;
  const url = bucket.urlOf();
  const atOnce = concurrency === 'auto' ? MOST_AHEAD : Math.min(concurrency, MOST_AHEAD);
  const context = await client.contextFor(bucket.complete({ url }));
  // The listing's own is still open.
  openAhead(url, Math.min(uploads, atOnce) - 1, context);
}

async function sendSmall(
  file: LocalFile,
  bucket: Bucket,
  senders: Memo<Treatment, Promise<Sender>>,
  sending: Sending,
): Promise<Sent> {
  const { name, treatment } = file;
  const bytes = file.bytes ?? readSmall(file);
  if (!file.bytes && sha256(bytes) !== file.sha256) throw changedMeanwhile(file);
  const content = treatment.gzip ? await (await import('./gzip.ts')).gzipBytes(bytes) : bytes;
  const url = bucket.urlOf(name);
  const send = await senders.get(treatment, () =>
    bucket.client.sender(bucket.complete(requestFor(url, treatment))),
  );
  const digest = treatment.gzip ? undefined : file.sha256;
  const result = await send(url, { ...sending, content, sha256: digest });
  return { result: bucket.noted(result), size: content.length };
}

async function sendLarge(
  file: LocalFile,
  bucket: Bucket,
  sending: Sending & { signal: AbortSignal },
): Promise<Sent> {
  const put = (path: string, digest: string): Promise<Result> =>
    bucket.send(
      { ...requestFor(bucket.urlOf(file.name), file.treatment), uploadFile: { path } },
      { ...sending, inParts: true, sha256: digest },
    );
  if (!file.treatment.gzip) {
    if (stampOf(file.path) !== file.stamp) throw changedMeanwhile(file);
    const result = await put(file.path, file.sha256);
    // Not every store checks the digest that it is given.
    if (stampOf(file.path) !== file.stamp) throw changedMeanwhile(file);
    return { result, size: file.size };
  }
  const { gzipFile } = await import('./gzip.ts');
  const folder = onFile('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'http-tasks-')));
  try {
    const path = join(folder, 'packed.gz');
    const { read, written, size } = await gzipFile(file.path, path, sending.signal);
    if (read !== file.sha256) throw changedMeanwhile(file);
    return { result: await put(path, written), size };
  } finally {
    quietly(() => {
      rmSync(folder, { recursive: true });
    });
  }
}

/** Failures go to the tally. When this resolves, no request is under way. */
export async function uploadAll(
  uploads: readonly Upload[],
  bucket: Bucket,
  tally: Tally,
): Promise<void> {
  const { client, concurrency, log } = bucket;
  const scope = new Scope(client.scope.signal);
  const { signal } = scope;
  const senders = new Memo<Treatment, Promise<Sender>>();
  const fail = (error: TaskError, endsAll: boolean): false => {
    if (signal.aborted) return false;
    if (tally.failures.push(error) >= MOST_FAILURES || endsAll) scope.close();
    return false;
  };
  const sendOne = async (upload: Upload, own: Log): Promise<boolean> => {
    const { file } = upload;
    const sending = { signal, log: own.holding([]), concurrency };
    tally.sent.set(upload, undefined);
    try {
      const { result, size } = await (file.size <= SMALL_BYTES
        ? sendSmall(file, bucket, senders, sending)
        : sendLarge(file, bucket, sending));
      if (result.error) {
        const doing = `upload ${listing([file.name])}`;
        const error = bucket.explain(result.error, result, doing, 's3:PutObject');
        return fail(error, strikesAll(result, codeOf(result)));
      }
      tally.sent.set(upload, receiptOf(result));
      tally.uploaded.push(file.name);
      tally.bytes += size;
      return true;
    } catch (error) {
      return fail(asTaskError(error), false);
    }
  };

  const sizes = uploads.map(({ file }) => file.size);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const noun = uploads[0]?.file.treatment.last ? 'page' : 'file';
  log.info(`Uploading ${count(uploads.length, noun)}, ${formatBytes(bytes)}`);
  if (bytes <= uploads.length * SMALL_BYTES)
    client.throttleFor(concurrency)?.leap(bucket.urlOf().origin, HEAD_START);
  const hasFailed = (passed: boolean): boolean => !passed;
  const batch = new Batch(log, { count: uploads.length, sizes, hasFailed });
  try {
    await client.each(uploads, concurrency, async (upload, index) => {
      if (!signal.aborted) await batch.run(index, log, (own) => sendOne(upload, own));
    });
  } finally {
    batch.end();
    scope.close();
  }
}
