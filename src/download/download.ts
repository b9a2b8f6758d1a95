import { hasChecks } from '../checks/condition.ts';
import type { Settings } from '../inputs/settings.ts';
import { checkSize } from '../net/body.ts';
import { type Head, isWebPage, type Response } from '../net/message/message.ts';
import { rateLimitPause } from '../net/message/rate-limit.ts';
import { lengthOf } from '../net/message/resource.ts';
import type { Received } from '../request/judge/received.ts';
import { acceptsStatus } from '../request/judge/status.ts';
import { Verifier } from '../verify/sums/verify.ts';
import { Assembly } from './assembly.ts';
import { Cache } from './cache.ts';
import {
  askUnlessHere,
  digestFor,
  type DownloadContext,
  knownByChecksum,
  lastModified,
  notReplacedBy,
  remember,
  unlessHere,
} from './copies.ts';
import type { Destination } from './destination.ts';
import { finish, store, type Stored, type StoredFile } from './stored-file.ts';
import { sumsFor } from './verify.ts';
import { type FetchContext, Transfer } from './transfer.ts';

/** A response that is not the body that was asked for. Its page is still to be read. */
export interface Refused {
  readonly refused: Response;
}

type FileOrRefusal = StoredFile | Refused;

/** Whether a response is the file, and not a notice that it is pending or that there is none. */
function bringsFile(settings: Settings, head: Head): boolean {
  if (!acceptsStatus(settings, head)) return false;
  if (!settings.wantsFile || ![202, 204, 205].includes(head.status ?? 0)) return true;
  return settings.saysWhatIsRight && head.length !== 0 && !isWebPage(head);
}

/** Gets one URL's file by the cheapest way that is safe. What an attempt leaves half done, the next continues. */
export class Download {
  readonly #destination: Destination;
  readonly #settings: Settings;
  #connections: number;
  #pending: Transfer | undefined;

  constructor(destination: Destination, settings: Settings) {
    this.#destination = destination;
    this.#settings = settings;
    this.#connections = settings.connections;
  }

  /** What is known without a response: the file to be, and how much of it has arrived. */
  get held(): Received {
    return { dest: this.#destination.expected, bytes: this.#pending?.assembly.received ?? 0 };
  }

  async fetch(outer: FetchContext): Promise<Stored | Refused> {
    const [destination, settings] = [this.#destination, this.#settings];
    const cache = settings.useCaches ? new Cache(settings, destination.workspace) : undefined;
    const sums = await sumsFor(settings, destination.url, outer);
    const context = { ...outer, settings, destination, cache, sums };
    // Checks need a response, even if the file is here already.
    const known = hasChecks(settings) || this.#pending ? undefined : await knownByChecksum(context);
    const file = known ?? (await this.#resume(context)) ?? (await this.#begin(context));
    if ('refused' in file) return file;
    const { head, dest, staged, mismatch } = file;
    if (mismatch) return { ...this.held, head, file };
    const modified = head && lastModified(head);
    const stored = await store({ ...file, sumsFile: sums?.bytes, modified }, context);
    const isErrorPage = head?.status === 304 && !staged && destination.hasNothingToKeep(dest);
    return { ...stored, isErrorPage };
  }

  /** Forgets all that came from one source, before another is tried. */
  reset(): void {
    this.#discard();
    this.#connections = this.#settings.connections;
  }

  #discard(): void {
    this.#pending?.assembly.file.discard();
    this.#pending = undefined;
  }

  /** Drops the parts so far. A server that made that necessary gets no more ranges side by side. */
  #startOver(): void {
    if (this.#pending?.assembly.received) this.#connections = 1;
    this.#discard();
  }

  /** Continues what an earlier attempt left, if it can. */
  async #resume(context: DownloadContext): Promise<FileOrRefusal | undefined> {
    const pending = this.#pending;
    const headers = pending?.resumeHeaders;
    if (!pending || !headers) {
      this.#startOver();
      return undefined;
    }
    const response = await context.ask(headers);
    if (pending.isContinuedBy(response)) {
      context.log.info(`Resuming with ${this.held.bytes} bytes already here`);
      return this.#complete(pending, response, context);
    }
    const { status = 0 } = response;
    const isLimited = rateLimitPause(response) !== undefined;
    if ((status >= 500 && status !== 501) || status === 408 || isLimited)
      return { refused: response };
    context.log.info('The download cannot be resumed; starting over');
    this.#startOver();
    if (status === 200 && !pending.mayBeRest(response)) return this.#take(response, context);
    response.discard();
    return undefined;
  }

  async #begin(context: DownloadContext): Promise<FileOrRefusal> {
    const answer = await askUnlessHere(context);
    return 'read' in answer ? this.#take(answer, context) : answer;
  }

  /** Makes a response the file, if its status allows and the file needs it. */
  async #take(response: Response, context: DownloadContext): Promise<FileOrRefusal> {
    const { settings, destination } = context;
    if (!bringsFile(settings, response)) return { refused: response };
    const dest = destination.pathFor(response);
    destination.refuseClash(response, dest);
    const digest = digestFor(response, dest, context);
    const kept = await notReplacedBy(response, { dest, digest }, context);
    if (kept) return kept;
    checkSize(response.length, settings.maxSize);
    const file = await destination.stage(dest);
    const verifier = digest && new Verifier(digest, file);
    const assembly = new Assembly(file, lengthOf(response), settings.blockBytes, verifier);
    const limited = { ...settings, connections: this.#connections };
    this.#pending = new Transfer(response, assembly, limited);
    return this.#complete(this.#pending, response, context);
  }

  async #complete(
    transfer: Transfer,
    response: Response,
    context: DownloadContext,
  ): Promise<FileOrRefusal> {
    const { file: staged, verifier } = transfer.assembly;
    await transfer.run(response, context);
    staged.close();
    // A body in chunks shows only now that it is empty.
    if (!bringsFile(this.#settings, { ...transfer.head, length: transfer.assembly.received })) {
      this.#discard();
      return { refused: { ...response, read: () => Promise.resolve() } };
    }
    const { head } = transfer;
    const dest = this.#destination.pathFor(head);
    const sent = { head, dest, staged, digest: verifier?.digest, mismatch: verifier?.mismatch() };
    const file = await finish(sent, (path) => remember(head, path, context), context);
    if (file.mismatch) {
      this.#startOver();
      if (transfer.responses === 1 || !verifier) return file;
      context.log.info('The joined parts fail the checksum; downloading in one piece');
      return this.#take(await context.ask(), context);
    }
    if (transfer.responses > 1) context.log.info(`Joined ${transfer.responses} ranges`);
    this.#pending = undefined;
    // Where the cache took the decision from `useTimestamp`, an equal file is still left alone.
    return this.#settings.useTimestamp && context.cache ? unlessHere(file, context) : file;
  }
}
