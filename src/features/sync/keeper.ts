// Reads and writes the record, and so notices another sync to the same prefix.
import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { TaskError } from '../../base/errors.ts';
import type { Pair } from '../../base/text/url.ts';
import { headerOf } from '../../net/message/message.ts';
import type { Result } from '../../request/result.ts';
import { notFromStore } from '../s3/own-answer.ts';
import { type Bucket, codeOf, type Permission } from './bucket.ts';
import { etagDigest, sha256 } from './digest.ts';
import { showPlace } from './job.ts';
import { listObjects, listOne } from './listing.ts';
import type { Listing } from './plan.ts';
import {
  decodeRecord,
  encodeRecord,
  type Entries,
  MOST_ENTRIES,
  MOST_RECORD_BYTES,
  NONCE_BYTES,
  RECORD_NAME,
} from './record.ts';

/** The label of an error for a record that the key may not read or write. */
export const DENIED = 'denied';
const MOST_MERGES = 3;

const LIMIT = {
  bytes: MOST_RECORD_BYTES,
  error: new TaskError('too-large', 'The record is too large'),
};
/** A proxy that compresses would change the ETag. */
const AS_STORED: Pair[] = [['Accept-Encoding', 'identity']];
const OWN_HEADERS: Pair[] = [
  ['Content-Type', 'application/octet-stream'],
  ['Cache-Control', 'no-store'],
];

/** A bucket's policy may refuse any object that lacks these. */
const isDemanded = ([name, value]: Pair): boolean =>
  /^x-amz-server-side-encryption(?!-customer)/i.test(name) ||
  (/^x-amz-acl$/i.test(name) && value === 'bucket-owner-full-control');

/** One writing of the record. */
interface Edition {
  readonly etag: string | undefined;
  readonly digest: string;
}

export interface Found {
  /** Absent if there is no record. */
  readonly edition?: Edition;
  /** Absent if it is of no use. */
  readonly entries?: Entries | undefined;
}

const etagOf = ({ head }: Result): string | undefined =>
  head && headerOf(head, 'etag')?.replace(/^W\//, '');

export class Keeper {
  /** Another sync has written the record. */
  isOvertaken = false;
  readonly #bucket: Bucket;
  readonly #url: URL;
  readonly #headers: readonly Pair[];
  /** What this run last read or wrote. */
  #edition: Edition | undefined;
  #hasLooked = false;
  #usesConditions = true;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
    this.#url = bucket.urlOf(RECORD_NAME);
    this.#headers = [...OWN_HEADERS, ...bucket.job.headers.filter(isDemanded)];
  }

  /** The next writing is to replace what this finds. */
  async read(signal: AbortSignal): Promise<Found> {
    const found = await this.#fetch(signal);
    this.#edition = found.edition;
    this.#hasLooked = true;
    return found;
  }

  /** Throws if somebody else has written the record. */
  async confirm(signal: AbortSignal): Promise<void> {
    if (!(await this.#isUntouched(signal))) throw this.#overtaken();
  }

  /** Writes it, or throws as `confirm` does. It asks first, since a store may ignore the condition of a writing. */
  async replace(entries: Entries, signal: AbortSignal): Promise<void> {
    if (this.#hasLooked || this.#edition) await this.confirm(signal);
    if (!(await this.#write(entries, signal))) throw this.#overtaken();
  }

  /** A writing without a condition may have replaced the record of a sync that only its objects now show. */
  async confirmObjects(before: Listing, signal: AbortSignal): Promise<void> {
    if (this.#usesConditions) return;
    const now = await listObjects(this.#bucket, signal);
    const { sources } = this.#bucket.job;
    if (sources.some(({ name }) => !isDeepStrictEqual(now.get(name), before.get(name))))
      throw this.#overtaken();
  }

  /** Writes what `change` makes of another sync's record, if it makes anything. */
  async amend(
    change: (theirs: Entries) => Entries | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    for (let tries = 0; tries < MOST_MERGES; tries++) {
      const entries = change((await this.read(signal)).entries ?? new Map());
      if (!entries || (await this.#write(entries, signal))) return;
    }
  }

  /** Whether nobody else has written the record since this run read or wrote it. */
  async #isUntouched(signal: AbortSignal): Promise<boolean> {
    const request = { url: this.#url, method: 'HEAD', headers: AS_STORED };
    const result = await this.#bucket.send(request, { signal });
    if (result.head?.status === 404 && !this.#edition) return true;
    const etag = result.error ? undefined : etagOf(result);
    if (etag && etagDigest(etag) === etagDigest(this.#edition?.etag)) return true;
    if (result.error?.transient) throw this.#failure(result.error, result, 's3:GetObject');
    return (await this.#fetch(signal)).edition?.digest === this.#edition?.digest;
  }

  /** Says false, and writes nothing, if the store finds that somebody else has written it. */
  async #write(entries: Entries, signal: AbortSignal): Promise<boolean> {
    if (entries.size > MOST_ENTRIES)
      throw new TaskError('too-large', 'One prefix can have at most 1,000,000 synced files', {
        hint: 'Sync its folders one by one.',
      });
    const content = encodeRecord(entries, this.#bucket.job.place, randomBytes(NONCE_BYTES));
    const digest = sha256(content);
    for (;;) {
      const condition = this.#condition();
      const headers = [...this.#headers, ...condition];
      const request = { url: this.#url, method: 'PUT', headers };
      const result = await this.#bucket.send(request, { content, signal });
      if (!result.error) {
        this.#edition = { etag: etagOf(result), digest };
        return true;
      }
      const [status, code] = [result.head?.status, codeOf(result)];
      const isUnmet = status === 412 || status === 409 || code === 'NoSuchKey';
      const isUnknown = status === 501 || status === 400;
      if (condition.length === 0 || !(isUnmet || isUnknown))
        throw this.#failure(result.error, result, 's3:PutObject');
      const { edition } = await this.#fetch(signal);
      // An earlier attempt has arrived, though its answer did not.
      const hasArrived = edition?.digest === digest;
      if (hasArrived) this.#edition = edition;
      if (hasArrived || edition?.digest !== this.#edition?.digest) return hasArrived;
      if (status === 409) throw this.#failure(result.error, result, 's3:PutObject');
      // The condition was true, so the store lacks conditions, or gets them wrong.
      this.#usesConditions = false;
    }
  }

  #condition(): Pair[] {
    if (!this.#usesConditions) return [];
    if (!this.#edition) return [['If-None-Match', '*']];
    return this.#edition.etag ? [['If-Match', this.#edition.etag]] : [];
  }

  async #fetch(signal: AbortSignal): Promise<Found> {
    const request = { url: this.#url, headers: AS_STORED };
    const result = await this.#bucket.send(request, { limit: LIMIT, signal });
    const { error, head, content = Buffer.alloc(0) } = result;
    const isMissing = head?.status === 404;
    if (isMissing && codeOf(result)) return {};
    if (error && !isMissing && error.code !== 'too-large')
      throw this.#failure(error, result, 's3:GetObject');
    const edition = { etag: etagOf(result), digest: sha256(content) };
    const entries = decodeRecord(content, this.#bucket.job.place);
    if (entries) return { edition, entries };

    // A good record is given up only if the listing bears out that it is gone or damaged.
    const listed = await listOne(RECORD_NAME, this.#bucket, signal);
    if (isMissing && !listed) return {};
    const hasItsEtag = edition.etag && etagDigest(edition.etag) === listed?.etag;
    const hasItsSize = listed && listed.size === (head?.length ?? content.length);
    if (!isMissing && (hasItsEtag || hasItsSize)) return { edition };
    const foreign = notFromStore("The answer does not fit the bucket's listing, so it");
    throw this.#failure(foreign, { ...result, head: undefined }, 's3:GetObject');
  }

  #overtaken(): TaskError {
    this.isOvertaken = true;
    const place = showPlace(this.#bucket.job.place);
    return new TaskError('status', `Another sync to ${place} ran at the same time as this one`, {
      hint: 'Run the newer one again, and let only one run at a time, as with a concurrency group.',
    });
  }

  #failure(error: TaskError, result: Result, permission: Permission): TaskError {
    const doing = `${permission === 's3:PutObject' ? 'write' : 'read'} ${showPlace(this.#bucket.job.place)}${RECORD_NAME}`;
    const label = result.head?.status === 403 ? DENIED : error.label;
    return this.#bucket.explain(error, result, doing, permission).with({ label });
  }
}
