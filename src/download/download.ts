import { type Stats, statSync } from 'node:fs';
import { basename } from 'node:path';
import { onFile, TaskError } from '../errors.ts';
import type { Task } from '../plan/plan.ts';
import type { Digest } from '../text/sums.ts';
import { isHttp, type Pair } from '../text/url.ts';
import {
  hasHeader,
  type Head,
  headerOf,
  isSuccess,
  parseHttpDate,
  type Request,
  type Response,
} from '../transport/message/message.ts';
import { rateLimitPause } from '../transport/message/rate-limit.ts';
import { checkSize } from '../transport/body/in-memory.ts';
import { Assembly } from './assembly.ts';
import { haveSameBytes } from '../files/blocks.ts';
import type { CacheEntry } from '../cache/entry.ts';
import type { Cache } from '../cache/cache.ts';
import type { Sums } from '../files/checksum.ts';
import { nameInUrl, suggestedName } from '../files/file-name.ts';
import type { Place } from './destination.ts';
import { lengthOf } from './ranges.ts';
import type { StagedFile } from '../files/staged-file.ts';
import { type Link, Transfer, type TransferSettings } from './transfer.ts';

/** A whole, verified file: staged beside `dest`, or `dest` itself if that needs no change. */
export interface Obtained {
  readonly head: Head | undefined;
  readonly dest: string | undefined;
  readonly staged: StagedFile | undefined;
  /** The digest that it was checked against. */
  readonly digest: Digest | undefined;
  /** Where it came from, if not over the network just now. */
  readonly source?: 'cache' | 'current';
}

/** A response whose status says that it is not the file. Its body is still to be read. */
export interface Refused {
  readonly refused: Response;
}

export interface Fetching extends Link {
  readonly request: Request;
  readonly sums: Sums | undefined;
  readonly cache: Cache | undefined;
  /** The checks need a response, even if the file is here already. */
  readonly needsResponse: boolean;
  /** They need headers that a 304 may lack, so the request cannot be conditional. */
  readonly needsAllHeaders: boolean;
}

type Settings = TransferSettings & Pick<Task, 'useTimestamp'>;
type Outcome = Obtained | Refused;

const COARSEST_FILE_TIME_MS = 2000;

export function lastModified(head: Head): number | undefined {
  return isSuccess(head) || head.status === 304
    ? parseHttpDate(headerOf(head, 'last-modified'))
    : undefined;
}

function fileAt(path: string | undefined): Stats | undefined {
  const stats = path
    ? onFile('use', path, () => statSync(path, { throwIfNoEntry: false }))
    : undefined;
  return stats?.isFile() ? stats : undefined;
}

/** A file that we saved has the server's very time, so a later one may be any other file. */
function warnIfNewer(dest: string | undefined, head: Head, { log }: Fetching): void {
  if ((fileAt(dest)?.mtimeMs ?? 0) - (lastModified(head) ?? Infinity) <= COARSEST_FILE_TIME_MS)
    return;
  log.warning(
    `${dest ?? ''} is kept because it is newer than the server's file, so it may be another version. \`useCaches\` or \`checksum\` would tell.`,
  );
}

/** Gets one URL's file by the cheapest way that is safe. What an attempt leaves half done, the next continues. */
export class Download {
  readonly #url: URL;
  readonly #place: Place;
  #settings: Settings;
  #pending: { transfer: Transfer; dest: string | undefined } | undefined;

  /** `url` is the task's own, which names the file even when it comes from a mirror. */
  constructor(url: URL, place: Place, settings: Settings) {
    this.#url = url;
    this.#place = place;
    this.#settings = settings;
  }

  /** How much of an unfinished file has arrived. */
  get received(): number {
    return this.#pending?.transfer.assembly.received ?? 0;
  }

  async fetch(link: Fetching): Promise<Outcome> {
    const { expected } = this.#place;
    const digest = expected ? link.sums?.find([basename(expected)], this.#url) : undefined;
    const maySkip = this.#settings.method === 'GET' && !link.needsResponse && !this.#pending;
    if (maySkip && (await this.#matches(expected, digest, link)))
      return this.#keep(expected, undefined, digest);
    return (
      (await this.#resume(link)) ?? (await this.#revalidate(link)) ?? (await this.#request(link))
    );
  }

  discard(): void {
    this.#pending?.transfer.assembly.file.discard();
    this.#pending = undefined;
  }

  async #matches(
    path: string | undefined,
    digest: Digest | undefined,
    { sums, signal }: Fetching,
  ): Promise<boolean> {
    if (!path || !sums || !digest || !fileAt(path)) return false;
    return sums.matches(path, digest, signal);
  }

  #keep(dest: string | undefined, head: Head | undefined, digest?: Digest): Obtained {
    if (dest) this.#place.claim(dest);
    return { head, dest, staged: undefined, digest, source: 'current' };
  }

  /** Drops the parts so far. A server that made that necessary gets no more ranges side by side. */
  #startOver(): void {
    if (this.#pending?.transfer.assembly.received)
      this.#settings = { ...this.#settings, connections: 1 };
    this.discard();
  }

  async #resume(link: Fetching): Promise<Outcome | undefined> {
    const pending = this.#pending;
    const headers = pending?.transfer.resumeHeaders;
    if (!pending || !headers) {
      this.#startOver();
      return undefined;
    }
    const response = await link.send(headers);
    if (pending.transfer.isContinuedBy(response)) {
      link.log.info(`Resuming with ${this.received} bytes already here`);
      return this.#complete(pending, response, link);
    }
    const { status = 0 } = response;
    const isLimited = rateLimitPause(response) !== undefined;
    if ((status >= 500 && status !== 501) || status === 408 || isLimited)
      return { refused: response };
    link.log.info('The download cannot be resumed; starting over');
    this.#startOver();
    if (status === 200 && !pending.transfer.mayBeRest(response)) return this.#take(response, link);
    response.discard();
    return undefined;
  }

  /** Whether we may add conditions of our own to the request. */
  #isPlainGet({ method, url, headers, body }: Request): boolean {
    return method === 'GET' && isHttp(url) && !body && !hasHeader(headers, /^(range|if-.*)$/i);
  }

  async #revalidate(link: Fetching): Promise<Outcome | undefined> {
    const entry = this.#isPlainGet(link.request) ? link.cache?.find(link.request) : undefined;
    if (!entry) return undefined;
    if (link.needsAllHeaders) return this.#take(await link.send([]), link);
    const response = await link.send(entry.conditions);
    if (response.status !== 304) return this.#take(response, link);
    response.discard();
    const head = entry.confirmedBy(response);
    const restored = head && (await this.#restore(entry, head, link));
    if (restored) {
      const path = restored.staged?.path ?? restored.dest;
      if (path && entry.lacksQueryOf(head))
        await link.cache?.store(
          link.request,
          { ...head, status: 200 },
          path,
          link.signal,
          link.log,
        );
      return restored;
    }
    link.log.info('The cached copy cannot be used; downloading afresh');
    return this.#take(await link.send([]), link);
  }

  async #restore(entry: CacheEntry, head: Head, link: Fetching): Promise<Obtained | undefined> {
    checkSize(entry.size, this.#settings.maxSize);
    const dest = await this.#place.for(head);
    const digest = await this.#digestFor(head, dest, link);
    if (dest && fileAt(dest) && (await entry.equals(dest, link.signal))) {
      return !digest || (await this.#matches(dest, digest, link))
        ? this.#keep(dest, head, digest)
        : undefined;
    }
    if (dest) this.#place.claim(dest);
    const staged = await this.#place.stage(dest);
    const isGood = await entry.copyTo(
      staged,
      digest && link.sums?.verifier(digest, staged),
      link.signal,
    );
    return isGood ? { head, dest, staged, digest, source: 'cache' } : undefined;
  }

  /** The time to compare with. A checksum or the cache knows which file this is, and a time does not. */
  #timeOf(path: string | undefined, { request, sums, cache }: Fetching): number | undefined {
    return this.#settings.useTimestamp && !sums && !cache && this.#isPlainGet(request)
      ? fileAt(path)?.mtimeMs
      : undefined;
  }

  async #request(link: Fetching): Promise<Outcome> {
    const since = link.needsAllHeaders ? undefined : this.#timeOf(this.#place.expected, link);
    const headers: Pair[] =
      since === undefined ? [] : [['If-Modified-Since', new Date(since).toUTCString()]];
    const response = await link.send(headers);
    if (response.status !== 304 || since === undefined) return this.#take(response, link);
    response.discard();
    warnIfNewer(this.#place.expected, response, link);
    return this.#keep(this.#place.expected, response);
  }

  async #digestFor(
    head: Head,
    dest: string | undefined,
    { sums }: Fetching,
  ): Promise<Digest | undefined> {
    if (!sums) return undefined;
    const names = [
      nameInUrl(this.#url),
      basename(dest ?? ''),
      await suggestedName(head),
      nameInUrl(head.request.url),
    ];
    return sums.require(names, this.#url);
  }

  /** Makes a response the file, if its status allows and the file needs it. */
  async #take(response: Response, link: Fetching): Promise<Outcome> {
    if (!link.accepts(response)) return { refused: response };
    const dest = await this.#place.for(response);
    if (!link.accepts(response, Boolean(fileAt(dest)?.size))) return { refused: response };
    const digest = await this.#digestFor(response, dest, link);
    const ownTime = this.#timeOf(dest, link);
    // A 304 to the user's own condition has no body to save.
    if (response.status === 304 || (lastModified(response) ?? Infinity) <= (ownTime ?? -Infinity)) {
      response.discard();
      if (ownTime !== undefined) warnIfNewer(dest, response, link);
      if (!digest || (await this.#matches(dest, digest, link)))
        return this.#keep(dest, response, digest);
      throw unverifiable();
    }
    checkSize(response.length, this.#settings.maxSize);
    if (dest) this.#place.claim(dest);
    const file = await this.#place.stage(dest);
    const assembly = new Assembly(
      file,
      lengthOf(response),
      this.#settings.blockBytes,
      digest && link.sums?.verifier(digest, file),
    );
    this.#pending = { transfer: new Transfer(response, assembly, this.#settings), dest };
    return this.#complete(this.#pending, response, link);
  }

  /** Where the cache took the decision from `useTimestamp`, an equal file is still left alone. */
  async #isHereAlready(dest: string, file: StagedFile, link: Fetching): Promise<boolean> {
    if (!this.#settings.useTimestamp || !link.cache) return false;
    return fileAt(dest)?.size === this.received && haveSameBytes(dest, file.path, link.signal);
  }

  async #complete(
    { transfer, dest }: { transfer: Transfer; dest: string | undefined },
    response: Response,
    link: Fetching,
  ): Promise<Outcome> {
    const { file, verifier } = transfer.assembly;
    await transfer.run(response, link);
    file.close();
    // A body in chunks shows only now that it is empty.
    if (!link.accepts({ ...transfer.head, length: transfer.assembly.received })) {
      this.discard();
      return { refused: { ...response, read: () => Promise.resolve() } };
    }
    const mismatch = verifier?.mismatch();
    if (mismatch) {
      this.#startOver();
      if (transfer.responses === 1) throw mismatch;
      link.log.info('The joined parts fail the checksum; downloading in one piece');
      return this.#take(await link.send([]), link);
    }
    if (transfer.responses > 1) link.log.info(`Joined ${transfer.responses} ranges`);
    if (this.#isPlainGet(link.request))
      await link.cache?.store(link.request, transfer.head, file.path, link.signal, link.log);
    if (dest && (await this.#isHereAlready(dest, file, link))) {
      this.discard();
      return this.#keep(dest, transfer.head, verifier?.digest);
    }
    this.#pending = undefined;
    return { head: transfer.head, dest, staged: file, digest: verifier?.digest };
  }
}

function unverifiable(): TaskError {
  return new TaskError(
    'checksum',
    'The server answered 304, but the file here does not match the checksum',
    {
      hint: 'Take the If- header out of `headers`.',
    },
  );
}
