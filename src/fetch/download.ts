import { type Stats, statSync } from 'node:fs';
import { basename } from 'node:path';
import { Cache } from '../cache/cache.ts';
import type { CacheEntry } from '../cache/entry.ts';
import type { Received } from '../checks/received.ts';
import { bringsFile } from '../checks/status.ts';
import type { Digest } from '../checksums/digests.ts';
import { hashFile, type Sums, Verifier } from '../checksums/verify.ts';
import { checksHeaders, hasChecks } from '../conditions/condition.ts';
import { onFile, TaskError } from '../errors.ts';
import { nameInUrl, suggestedName } from '../files/file-name.ts';
import type { StagedFile } from '../files/staged-file.ts';
import type { Settings } from '../inputs/settings.ts';
import type { FileSink } from '../sinks/file-sink.ts';
import type { Stored, StoredFile } from '../sinks/stored-file.ts';
import { isHttp } from '../text/url.ts';
import { checkSize } from '../transport/body/in-memory.ts';
import { lengthOf } from '../transport/message/content-range.ts';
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
import { Assembly } from './assembly.ts';
import { sumsFor } from './sums.ts';
import { type FetchContext, Transfer } from './transfer.ts';

/** A response that is not the body that was asked for. Its page is still to be read. */
export interface Refused {
  readonly refused: Response;
}

interface DownloadContext extends FetchContext {
  readonly sums: Sums | undefined;
  readonly cache: Cache | undefined;
}

type FileOrRefusal = StoredFile | Refused;

interface Pending {
  readonly transfer: Transfer;
  readonly dest: string | undefined;
}

const COARSEST_FILE_TIME_MS = 2000;

function lastModified(head: Head): number | undefined {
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
function warnIfNewer(dest: string | undefined, head: Head, { log }: DownloadContext): void {
  if ((fileAt(dest)?.mtimeMs ?? 0) - (lastModified(head) ?? Infinity) <= COARSEST_FILE_TIME_MS)
    return;
  log.warning(
    `${dest ?? ''} is kept because it is newer than the server's file, so it may be another version. \`useCaches\` or \`checksum\` would tell.`,
  );
}

/** Gets one URL's file by the cheapest way that is safe. What an attempt leaves half done, the next continues. */
export class Download {
  readonly #sink: FileSink;
  readonly #settings: Settings;
  #connections: number;
  #pending: Pending | undefined;

  constructor(sink: FileSink, settings: Settings) {
    this.#sink = sink;
    this.#settings = settings;
    this.#connections = settings.connections;
  }

  /** What is known without a response: the file to be, and how much of it has arrived. */
  get held(): Received {
    return { dest: this.#sink.expected, bytes: this.#pending?.transfer.assembly.received ?? 0 };
  }

  async fetch(outer: FetchContext): Promise<Stored | Refused> {
    const sink = this.#sink;
    const settings = this.#settings;
    const { useCaches, cacheDir, resolve } = settings;
    const context = {
      ...outer,
      cache: useCaches ? new Cache(cacheDir, sink.workspace, resolve) : undefined,
      sums: await sumsFor(settings, sink.url, outer),
    };
    const file = (await this.#current(context)) ?? (await this.#resume(context));
    if ('refused' in file) return file;
    const { head, dest, staged, mismatch } = file;
    if (mismatch) return { ...this.held, head, file };
    const stored = await sink.store(
      { ...file, sumsFile: context.sums?.bytes, modified: head && lastModified(head) },
      outer.signal,
    );
    return {
      ...stored,
      isErrorPage: head?.status === 304 && !staged && sink.hasNothingToKeep(dest),
    };
  }

  /** Forgets all that came from one source, before another is tried. */
  reset(): void {
    this.#discard();
    this.#connections = this.#settings.connections;
  }

  /** The file, if it is here already and has the right checksum. */
  async #current(context: DownloadContext): Promise<StoredFile | undefined> {
    // Checks need a response, even if the file is here already.
    if (hasChecks(this.#settings)) return undefined;
    const { expected, url } = this.#sink;
    const digest = expected ? context.sums?.find([basename(expected)], url) : undefined;
    const maySkip = this.#settings.method === 'GET' && !this.#pending;
    return maySkip && (await this.#matches(expected, digest, context))
      ? this.#keep(expected, undefined, digest)
      : undefined;
  }

  #discard(): void {
    this.#pending?.transfer.assembly.file.discard();
    this.#pending = undefined;
  }

  async #matches(
    path: string | undefined,
    digest: Digest | undefined,
    { signal }: DownloadContext,
  ): Promise<boolean> {
    if (!path || !digest || !fileAt(path)) return false;
    return (await hashFile(path, digest.algorithm, signal)) === digest.hex;
  }

  #keep(dest: string | undefined, head: Head | undefined, digest?: Digest): StoredFile {
    if (dest) this.#sink.claim(dest);
    return { head, dest, digest, source: 'current' };
  }

  /** Drops the parts so far. A server that made that necessary gets no more ranges side by side. */
  #startOver(): void {
    if (this.#pending?.transfer.assembly.received) this.#connections = 1;
    this.#discard();
  }

  async #takeAfresh(context: DownloadContext): Promise<FileOrRefusal> {
    return this.#take(await context.ask(), context);
  }

  /** Continues what an earlier attempt left, if it can; else begins anew. */
  async #resume(context: DownloadContext): Promise<FileOrRefusal> {
    const pending = this.#pending;
    const headers = pending?.transfer.resumeHeaders;
    if (!pending || !headers) {
      this.#startOver();
      return this.#begin(context);
    }
    const response = await context.ask(headers);
    if (pending.transfer.isContinuedBy(response)) {
      context.log.info(`Resuming with ${this.held.bytes} bytes already here`);
      return this.#complete(pending, response, context);
    }
    const { status = 0 } = response;
    const isLimited = rateLimitPause(response) !== undefined;
    if ((status >= 500 && status !== 501) || status === 408 || isLimited)
      return { refused: response };
    context.log.info('The download cannot be resumed; starting over');
    this.#startOver();
    if (status === 200 && !pending.transfer.mayBeRest(response))
      return this.#take(response, context);
    response.discard();
    return this.#begin(context);
  }

  /** Whether we may add conditions of our own to the request. */
  #isPlainGet({ method, url, headers, body }: Request): boolean {
    return method === 'GET' && isHttp(url) && !body && !hasHeader(headers, /^(range|if-.*)$/i);
  }

  /** Asks for the file, on the condition that it differs from a copy that is here. */
  async #begin(context: DownloadContext): Promise<FileOrRefusal> {
    // A 304 may lack the headers that the checks need.
    if (checksHeaders(this.#settings)) return this.#takeAfresh(context);
    const { request, cache } = context;
    const entry = this.#isPlainGet(request) ? cache?.find(request) : undefined;
    if (entry) return this.#revalidate(entry, context);
    const { expected } = this.#sink;
    const since = this.#timeOf(expected, context);
    if (since === undefined) return this.#takeAfresh(context);
    const response = await context.ask([['If-Modified-Since', new Date(since).toUTCString()]]);
    if (response.status !== 304) return this.#take(response, context);
    response.discard();
    warnIfNewer(expected, response, context);
    return this.#keep(expected, response);
  }

  async #revalidate(entry: CacheEntry, context: DownloadContext): Promise<FileOrRefusal> {
    const response = await context.ask(entry.conditions);
    if (response.status !== 304) return this.#take(response, context);
    response.discard();
    const head = entry.confirmedBy(response);
    const restored = head && (await this.#restore(entry, head, context));
    if (restored) {
      const path = restored.staged?.path ?? restored.dest;
      if (path && entry.lacksQueryOf(head))
        await context.cache?.store(context.request, { ...head, status: 200 }, path, context);
      return restored;
    }
    context.log.info('The cached copy cannot be used; downloading afresh');
    return this.#takeAfresh(context);
  }

  async #restore(
    entry: CacheEntry,
    head: Head,
    context: DownloadContext,
  ): Promise<StoredFile | undefined> {
    checkSize(entry.size, this.#settings.maxSize);
    const dest = await this.#sink.pathFor(head);
    const digest = await this.#digestFor(head, dest, context);
    if (dest && fileAt(dest) && (await entry.equals(dest, context.signal))) {
      return !digest || (await this.#matches(dest, digest, context))
        ? this.#keep(dest, head, digest)
        : undefined;
    }
    const staged = await this.#sink.stage(dest);
    const isGood = await entry.copyTo(
      staged,
      digest && new Verifier(digest, staged),
      context.signal,
    );
    return isGood ? { head, dest, staged, digest, source: 'cache' } : undefined;
  }

  /** The time to compare with. A checksum or the cache knows which file this is, and a time does not. */
  #timeOf(path: string | undefined, { request, sums, cache }: DownloadContext): number | undefined {
    return this.#settings.useTimestamp && !sums && !cache && this.#isPlainGet(request)
      ? fileAt(path)?.mtimeMs
      : undefined;
  }

  async #digestFor(
    head: Head,
    dest: string | undefined,
    { sums }: DownloadContext,
  ): Promise<Digest | undefined> {
    if (!sums) return undefined;
    const names = [
      nameInUrl(this.#sink.url),
      basename(dest ?? ''),
      await suggestedName(head),
      nameInUrl(head.request.url),
    ];
    return sums.require(names, this.#sink.url);
  }

  /** Makes a response the file, if its status allows and the file needs it. */
  async #take(response: Response, context: DownloadContext): Promise<FileOrRefusal> {
    if (!bringsFile(this.#settings, response)) return { refused: response };
    const dest = await this.#sink.pathFor(response);
    await this.#sink.refuseClash(response, dest);
    // Some answers may make a file, but not replace one.
    if (!bringsFile(this.#settings, response, true) && fileAt(dest)?.size)
      return { refused: response };
    const digest = await this.#digestFor(response, dest, context);
    const ownTime = this.#timeOf(dest, context);
    const isCurrent = ownTime !== undefined && (lastModified(response) ?? Infinity) <= ownTime;
    // A 304 to the user's own condition has no body to save.
    if (response.status === 304 || isCurrent) {
      response.discard();
      if (ownTime !== undefined) warnIfNewer(dest, response, context);
      if (!digest || (await this.#matches(dest, digest, context)))
        return this.#keep(dest, response, digest);
      const message = 'The server answered 304, but the file here does not match the checksum';
      const hint = 'Take the If- header out of `headers`.';
      return { head: response, dest, mismatch: new TaskError('checksum', message, { hint }) };
    }
    checkSize(response.length, this.#settings.maxSize);
    const file = await this.#sink.stage(dest);
    const assembly = new Assembly(
      file,
      lengthOf(response),
      this.#settings.blockBytes,
      digest && new Verifier(digest, file),
    );
    const settings = { ...this.#settings, connections: this.#connections };
    this.#pending = { transfer: new Transfer(response, assembly, settings), dest };
    return this.#complete(this.#pending, response, context);
  }

  /** Where the cache took the decision from `useTimestamp`, an equal file is still left alone. */
  async #isHereAlready(dest: string, file: StagedFile, context: DownloadContext): Promise<boolean> {
    if (!this.#settings.useTimestamp || !context.cache) return false;
    const hash = (path: string) => hashFile(path, 'sha256', context.signal);
    return fileAt(dest)?.size === this.held.bytes && (await hash(dest)) === (await hash(file.path));
  }

  async #complete(
    { transfer, dest }: Pending,
    response: Response,
    context: DownloadContext,
  ): Promise<FileOrRefusal> {
    const { file, verifier } = transfer.assembly;
    await transfer.run(response, context);
    file.close();
    // A body in chunks shows only now that it is empty.
    if (!bringsFile(this.#settings, { ...transfer.head, length: transfer.assembly.received })) {
      this.#discard();
      return { refused: { ...response, read: () => Promise.resolve() } };
    }
    const mismatch = verifier?.mismatch();
    if (mismatch) {
      this.#startOver();
      if (transfer.responses === 1) return { head: transfer.head, dest, mismatch };
      context.log.info('The joined parts fail the checksum; downloading in one piece');
      return this.#takeAfresh(context);
    }
    if (transfer.responses > 1) context.log.info(`Joined ${transfer.responses} ranges`);
    if (this.#isPlainGet(context.request))
      await context.cache?.store(context.request, transfer.head, file.path, context);
    if (dest && (await this.#isHereAlready(dest, file, context))) {
      this.#discard();
      return this.#keep(dest, transfer.head, verifier?.digest);
    }
    this.#pending = undefined;
    return { head: transfer.head, dest, staged: file, digest: verifier?.digest };
  }
}
