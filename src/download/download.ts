import { type Stats, statSync } from 'node:fs';
import { basename } from 'node:path';
import { onFile, TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Digest } from '../checksums/sums-file.ts';
import { isHttp, type Pair } from '../text/url.ts';
import {
  hasHeader,
  type Head,
  headerOf,
  isSuccess,
  parseHttpDate,
  type Request,
  type Response,
  withHeaders,
} from '../transport/message/message.ts';
import { rateLimitPause } from '../transport/message/rate-limit.ts';
import { checkSize } from '../transport/body/in-memory.ts';
import { Assembly } from './assembly.ts';
import { haveSameBytes } from '../files/blocks.ts';
import type { CacheEntry } from '../cache/entry.ts';
import type { Cache } from '../cache/cache.ts';
import type { Sums } from '../checksums/verify.ts';
import { nameInUrl, suggestedName } from '../files/file-name.ts';
import type { Destination } from './destination.ts';
import { lengthOf, unaskedPartError } from '../transport/message/content-range.ts';
import { send } from '../transport/send.ts';
import { bringsFile, type StatusRules } from '../checks/status.ts';
import type { StagedFile } from '../files/staged-file.ts';
import { type RequestContext, Transfer, type TransferSettings } from './transfer.ts';

/** A whole, verified file: staged beside `dest`, or `dest` itself if that needs no change. */
export interface Downloaded {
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

export interface DownloadContext extends RequestContext {
  readonly sums: Sums | undefined;
  readonly cache: Cache | undefined;
  /** The checks need headers that a 304 may lack, so the request cannot be conditional. */
  readonly needsAllHeaders: boolean;
}

/** The request to begin with, and the way to go on from its response. */
export interface Opening {
  readonly request: Request;
  readonly take: (response: Response) => Promise<Outcome>;
}

type DownloadSettings = TransferSettings & StatusRules & Pick<Settings, 'useTimestamp'>;
type Outcome = Downloaded | Refused;

/** Headers for the first request, and what to do with its response. */
type Approach = readonly [readonly Pair[], Opening['take']];

interface Pending {
  readonly transfer: Transfer;
  readonly dest: string | undefined;
}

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
function warnIfNewer(dest: string | undefined, head: Head, { log }: DownloadContext): void {
  if ((fileAt(dest)?.mtimeMs ?? 0) - (lastModified(head) ?? Infinity) <= COARSEST_FILE_TIME_MS)
    return;
  log.warning(
    `${dest ?? ''} is kept because it is newer than the server's file, so it may be another version. \`useCaches\` or \`checksum\` would tell.`,
  );
}

/** Gets one URL's file by the cheapest way that is safe. What an attempt leaves half done, the next continues. */
export class Download {
  /** The last response, to describe a failure. */
  latestHead: Head | undefined;
  readonly #destination: Destination;
  #settings: DownloadSettings;
  #pending: Pending | undefined;

  constructor(destination: Destination, settings: DownloadSettings) {
    this.#destination = destination;
    this.#settings = settings;
  }

  /** How much of an unfinished file has arrived. */
  get received(): number {
    return this.#pending?.transfer.assembly.received ?? 0;
  }

  /** The file, if it is here already and has the right checksum. */
  async current(context: DownloadContext): Promise<Downloaded | undefined> {
    const { expected, url } = this.#destination;
    const digest = expected ? context.sums?.find([basename(expected)], url) : undefined;
    const maySkip = this.#settings.method === 'GET' && !this.#pending;
    return maySkip && (await this.#matches(expected, digest, context))
      ? this.#keep(expected, undefined, digest)
      : undefined;
  }

  /** Resumes what an earlier attempt left, else revalidates a stored copy, else asks for the file. */
  open(context: DownloadContext): Opening {
    const [headers, take] =
      this.#resume(context) ?? this.#revalidate(context) ?? this.#request(context);
    return {
      request: withHeaders(context.request, headers),
      take: (response) => {
        this.latestHead = response;
        return take(response);
      },
    };
  }

  discard(): void {
    this.#pending?.transfer.assembly.file.discard();
    this.#pending = undefined;
  }

  async #matches(
    path: string | undefined,
    digest: Digest | undefined,
    { sums, signal }: DownloadContext,
  ): Promise<boolean> {
    if (!path || !sums || !digest || !fileAt(path)) return false;
    return sums.matches(path, digest, signal);
  }

  #keep(dest: string | undefined, head: Head | undefined, digest?: Digest): Downloaded {
    if (dest) this.#destination.claim(dest);
    return { head, dest, staged: undefined, digest, source: 'current' };
  }

  /** Drops the parts so far. A server that made that necessary gets no more ranges side by side. */
  #startOver(): void {
    if (this.#pending?.transfer.assembly.received)
      this.#settings = { ...this.#settings, connections: 1 };
    this.discard();
  }

  /** Sends a further request, when the first response has turned out to be of no use. */
  async #askAgain(request: Request, context: DownloadContext): Promise<Response> {
    const response = await send(request, context);
    this.latestHead = response;
    const error = unaskedPartError(response);
    if (error) throw error;
    return response;
  }

  async #takeAfresh(context: DownloadContext): Promise<Outcome> {
    return this.#take(await this.#askAgain(context.request, context), context);
  }

  #resume(context: DownloadContext): Approach | undefined {
    const pending = this.#pending;
    const headers = pending?.transfer.resumeHeaders;
    if (pending && headers)
      return [headers, (response) => this.#takeRest(pending, response, context)];
    this.#startOver();
    return undefined;
  }

  async #takeRest(
    pending: Pending,
    response: Response,
    context: DownloadContext,
  ): Promise<Outcome> {
    if (pending.transfer.isContinuedBy(response)) {
      context.log.info(`Resuming with ${this.received} bytes already here`);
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
    const { request, take } = this.open(context);
    return take(await this.#askAgain(request, context));
  }

  /** Whether we may add conditions of our own to the request. */
  #isPlainGet({ method, url, headers, body }: Request): boolean {
    return method === 'GET' && isHttp(url) && !body && !hasHeader(headers, /^(range|if-.*)$/i);
  }

  #revalidate(context: DownloadContext): Approach | undefined {
    const entry = this.#isPlainGet(context.request)
      ? context.cache?.find(context.request)
      : undefined;
    if (!entry) return undefined;
    if (context.needsAllHeaders) return [[], (response) => this.#take(response, context)];
    return [entry.conditions, (response) => this.#takeOrRestore(entry, response, context)];
  }

  async #takeOrRestore(
    entry: CacheEntry,
    response: Response,
    context: DownloadContext,
  ): Promise<Outcome> {
    if (response.status !== 304) return this.#take(response, context);
    response.discard();
    const head = entry.confirmedBy(response);
    const restored = head && (await this.#restore(entry, head, context));
    if (restored) {
      const path = restored.staged?.path ?? restored.dest;
      if (path && entry.lacksQueryOf(head))
        await context.cache?.store(
          context.request,
          { ...head, status: 200 },
          path,
          context.signal,
          context.log,
        );
      return restored;
    }
    context.log.info('The cached copy cannot be used; downloading afresh');
    return this.#takeAfresh(context);
  }

  async #restore(
    entry: CacheEntry,
    head: Head,
    context: DownloadContext,
  ): Promise<Downloaded | undefined> {
    checkSize(entry.size, this.#settings.maxSize);
    const dest = await this.#destination.for(head);
    const digest = await this.#digestFor(head, dest, context);
    if (dest && fileAt(dest) && (await entry.equals(dest, context.signal))) {
      return !digest || (await this.#matches(dest, digest, context))
        ? this.#keep(dest, head, digest)
        : undefined;
    }
    const staged = await this.#destination.stage(dest);
    const isGood = await entry.copyTo(
      staged,
      digest && context.sums?.verifier(digest, staged),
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

  #request(context: DownloadContext): Approach {
    const { expected } = this.#destination;
    const since = context.needsAllHeaders ? undefined : this.#timeOf(expected, context);
    const take = async (response: Response): Promise<Outcome> => {
      if (response.status !== 304 || since === undefined) return this.#take(response, context);
      response.discard();
      warnIfNewer(expected, response, context);
      return this.#keep(expected, response);
    };
    return [
      since === undefined ? [] : [['If-Modified-Since', new Date(since).toUTCString()]],
      take,
    ];
  }

  async #digestFor(
    head: Head,
    dest: string | undefined,
    { sums }: DownloadContext,
  ): Promise<Digest | undefined> {
    if (!sums) return undefined;
    const names = [
      nameInUrl(this.#destination.url),
      basename(dest ?? ''),
      await suggestedName(head),
      nameInUrl(head.request.url),
    ];
    return sums.require(names, this.#destination.url);
  }

  /** Makes a response the file, if its status allows and the file needs it. */
  async #take(response: Response, context: DownloadContext): Promise<Outcome> {
    if (!bringsFile(this.#settings, response)) return { refused: response };
    const dest = await this.#destination.for(response);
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
      throw unverifiable();
    }
    checkSize(response.length, this.#settings.maxSize);
    const file = await this.#destination.stage(dest);
    const assembly = new Assembly(
      file,
      lengthOf(response),
      this.#settings.blockBytes,
      digest && context.sums?.verifier(digest, file),
    );
    this.#pending = { transfer: new Transfer(response, assembly, this.#settings), dest };
    return this.#complete(this.#pending, response, context);
  }

  /** Where the cache took the decision from `useTimestamp`, an equal file is still left alone. */
  async #isHereAlready(dest: string, file: StagedFile, context: DownloadContext): Promise<boolean> {
    if (!this.#settings.useTimestamp || !context.cache) return false;
    return fileAt(dest)?.size === this.received && haveSameBytes(dest, file.path, context.signal);
  }

  async #complete(
    { transfer, dest }: Pending,
    response: Response,
    context: DownloadContext,
  ): Promise<Outcome> {
    const { file, verifier } = transfer.assembly;
    await transfer.run(response, context);
    file.close();
    // A body in chunks shows only now that it is empty.
    if (!bringsFile(this.#settings, { ...transfer.head, length: transfer.assembly.received })) {
      this.discard();
      return { refused: { ...response, read: () => Promise.resolve() } };
    }
    const mismatch = verifier?.mismatch();
    if (mismatch) {
      this.#startOver();
      if (transfer.responses === 1) throw mismatch;
      context.log.info('The joined parts fail the checksum; downloading in one piece');
      return this.#takeAfresh(context);
    }
    if (transfer.responses > 1) context.log.info(`Joined ${transfer.responses} ranges`);
    if (this.#isPlainGet(context.request))
      await context.cache?.store(
        context.request,
        transfer.head,
        file.path,
        context.signal,
        context.log,
      );
    if (dest && (await this.#isHereAlready(dest, file, context))) {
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
