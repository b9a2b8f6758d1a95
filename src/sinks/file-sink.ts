import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { inMemory, type Received } from '../checks/received.ts';
import { acceptsStatus } from '../checks/status.ts';
import { checksBody, checksHeaders, hasChecks } from '../conditions/condition.ts';
import type { Destination } from '../download/destination.ts';
import {
  Download,
  type Downloaded,
  type DownloadContext,
  type Refused,
} from '../download/download.ts';
import { asTaskError, onFile, TaskError } from '../errors.ts';
import { suggestedName } from '../files/file-name.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../limits.ts';
import { ACCEPT_COMPRESSED, decompress } from '../transport/body/in-memory.ts';
import type { Context } from '../transport/connection/network.ts';
import type { Request, Response } from '../transport/message/message.ts';
import { decodeFile } from './decode-file.ts';
import { deliver } from './deliver.ts';
import { receiveErrorPage } from './error-page.ts';
import type { FileStore } from './file-store.ts';
import type { OutputStream } from './output-stream.ts';
import { accepting, type Habits, type Sink } from './sink.ts';

export { FileStore } from './file-store.ts';

type ReceivedFile = Received & { readonly file?: Downloaded };

/** Takes a body to a temporary file, which replaces `dest` or is unpacked only on commit. */
export class FileSink implements Sink<ReceivedFile> {
  readonly output: OutputStream | undefined;
  readonly #settings: Settings;
  readonly #store: FileStore;
  readonly #destination: Destination;
  readonly #decodes: boolean;
  readonly #sparesFiles: boolean;
  #download: Download;
  /** Finishes what `prepare` began. */
  #take: ((response: Response) => Promise<Downloaded | Refused>) | undefined;

  constructor(
    url: URL,
    settings: Settings,
    store: FileStore,
    output: OutputStream | undefined,
    habits: Habits,
  ) {
    // What is saved must be the very bytes that were verified.
    this.#decodes = habits.decodes === true && !settings.checksum;
    this.#sparesFiles = habits.sparesFiles === true;
    this.output = output;
    this.#settings = settings;
    this.#store = store;
    this.#destination = store.destinationFor(url, settings);
    this.#download = new Download(this.#destination, settings);
  }

  get held(): Received {
    return { dest: this.#destination.expected, bytes: this.#download.received };
  }

  async prepare(request: Request, context: Context): Promise<Request | ReceivedFile> {
    const settings = this.#settings;
    const downloading: DownloadContext = {
      ...context,
      request: accepting(this.#decodes ? ACCEPT_COMPRESSED : 'identity', request),
      cache: await this.#store.cacheFor(settings),
      sums: await this.#store.sumsFor(this.#destination.url, settings, context),
      needsAllHeaders: checksHeaders(settings),
    };
    // Checks need a response, even if the file is here already.
    const current = hasChecks(settings) ? undefined : await this.#download.current(downloading);
    if (current) return this.#describe(current);
    const opening = this.#download.open(downloading);
    this.#take = opening.take;
    return opening.request;
  }

  async receive(response: Response, { signal }: Context): Promise<ReceivedFile> {
    try {
      const error = this.#sparesFiles && (await this.#clash(response));
      if (error) return { head: response, bytes: 0, error };
      const outcome = (await this.#take?.(response)) ?? { refused: response };
      if (!('refused' in outcome)) {
        const file = this.#decodes
          ? await decodeFile(outcome, this.#destination, this.#settings.maxSize, signal)
          : outcome;
        return { ...(await this.#describe(file)), head: outcome.head };
      }
      const page = await receiveErrorPage(outcome.refused, this.#settings);
      const { dest, bytes } = this.held;
      return { ...page, dest, bytes: bytes + page.bytes };
    } catch (error) {
      return { ...this.held, head: this.#download.latestHead, error: asTaskError(error) };
    }
  }

  async commit({ file, ...received }: ReceivedFile, context: Context): Promise<Received> {
    const kept = this.#isKept ? { ...received, body: undefined, content: undefined } : received;
    if (!file) return kept;
    const target = {
      ...this.#settings,
      url: this.#destination.url,
      output: this.output,
      workspace: this.#store.workspace,
    };
    return { ...kept, opening: undefined, ...(await deliver(file, target, context)) };
  }

  discard({ file }: ReceivedFile): void {
    file?.staged?.discard();
  }

  reset(): void {
    this.#download.discard();
    this.#download = new Download(this.#destination, this.#settings);
  }

  get #isKept(): boolean {
    return Boolean(this.#settings.dest ?? this.#settings.extract ?? this.output);
  }

  /** The error for a file that the server has named, and that is there already. */
  async #clash(response: Response): Promise<TaskError | undefined> {
    if (!acceptsStatus(this.#settings, response) || !(await suggestedName(response)))
      return undefined;
    const path = await this.#destination.for(response);
    if (!path || !onFile('use', path, () => lstatSync(path, { throwIfNoEntry: false })))
      return undefined;
    return new TaskError('file', `The server names the file ${path}, which exists already`, {
      hint: 'Remove it first; or, to let the server replace files, give the folder as `dest` in place of -OJ.',
    });
  }

  async #describe(file: Downloaded): Promise<ReceivedFile> {
    const { head, dest, staged, source } = file;
    const path = staged?.path ?? dest;
    try {
      const size =
        (path && onFile('read', path, () => statSync(path, { throwIfNoEntry: false })?.size)) || 0;
      const isRead = path && size > 0 && (checksBody(this.#settings) || !this.#isKept);
      // A small file that fails a check on its head is mostly a page that says why.
      const mayExplain = staged && hasChecks(this.#settings) && size < LIMITS.openingBytes;
      return {
        file,
        head,
        dest,
        bytes: source ? 0 : size,
        size,
        isErrorPage: head?.status === 304 && !staged && this.#hasNothingToKeep(dest),
        opening: mayExplain
          ? onFile('read', staged.path, () => readFileSync(staged.path))
          : undefined,
        ...(isRead && inMemory(await readBack(path, size, file), head)),
      };
    } catch (error) {
      staged?.discard();
      return { head, dest, bytes: 0, error: asTaskError(error) };
    }
  }

  #hasNothingToKeep(dest: string | undefined): boolean {
    if (dest) return !existsSync(dest);
    const folder = this.#settings.extract;
    if (!folder) return false;
    return !existsSync(folder) || onFile('read', folder, () => readdirSync(folder)).length === 0;
  }
}

/** A file's content for the checks, unless it is too long for them. */
async function readBack(
  path: string,
  size: number,
  { head }: Downloaded,
): Promise<Buffer | undefined> {
  if (size > LIMITS.checkedBodyBytes) return undefined;
  const bytes = onFile('read', path, () => readFileSync(path));
  return head ? decompress(bytes, head, LIMITS.checkedBodyBytes) : bytes;
}
