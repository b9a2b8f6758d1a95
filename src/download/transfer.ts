import { asTaskError, TaskError } from '../errors.ts';
import type { Task } from '../plan/plan.ts';
import { MiB } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { Progress } from '../log/progress.ts';
import { Scope } from '../scope.ts';
import type { Pair } from '../text/url.ts';
import { truncated } from '../transport/connection/explain.ts';
import { type Head, headerOf, type Response } from '../transport/message/message.ts';
import { checkSize } from '../transport/body/in-memory.ts';
import type { Assembly, Gap } from './assembly.ts';
import { Filler } from './scheduler.ts';
import { contentRange, Version } from './ranges.ts';

/** How a download reaches its server during one attempt. */
export interface Link {
  readonly signal: AbortSignal;
  readonly log: Log;
  /** Sends the task's request with further headers, and makes the response the attempt's answer. */
  send(headers: readonly Pair[]): Promise<Response>;
  /** The same for a further part, which is neither logged nor reported. */
  sendAside(headers: readonly Pair[], signal: AbortSignal): Promise<Response>;
  /** Whether a response's status makes it the file. `replaces` says that one with content is there. */
  accepts(head: Head, replaces?: boolean): boolean;
}

export type TransferSettings = Pick<Task, 'method' | 'connections' | 'maxSize' | 'blockBytes'>;

/** A smaller file costs one request. */
const SMALLEST_PARALLEL = 4 * MiB;
const LOST_CONNECTION = /^(truncated|timeout)$/;

/** Brings one version of a file into an assembly, over one response or many, across attempts. */
export class Transfer {
  /** The response that began the file. */
  readonly head: Head;
  readonly assembly: Assembly;
  /** How many responses have added to the file. */
  responses = 0;
  readonly #version: Version;
  readonly #settings: TransferSettings;
  #isTainted = false;

  constructor(head: Head, assembly: Assembly, settings: TransferSettings) {
    this.head = head;
    this.assembly = assembly;
    this.#settings = settings;
    this.#version = new Version(head, assembly.verifier !== undefined);
  }

  get #isJoinable(): boolean {
    return this.#settings.method === 'GET' && this.#version.isJoinable && !this.#isTainted;
  }

  /** The headers that ask for the first missing byte, if the file can be continued. */
  get resumeHeaders(): Pair[] | undefined {
    const [gap] = this.assembly.gaps;
    return gap && gap.next > 0 && this.#isJoinable
      ? this.#version.headersFrom(gap.next)
      : undefined;
  }

  /** Whether a response to `resumeHeaders` continues this very file. */
  isContinuedBy(head: Head): boolean {
    const start = this.assembly.gaps[0]?.next ?? 0;
    return this.#version.rangeIn(head, start, this.assembly.total) !== undefined;
  }

  /** Whether a 200 to `resumeHeaders` may be only the rest of the file, under the wrong status. */
  mayBeRest(head: Head): boolean {
    const { gaps, total = NaN } = this.assembly;
    return Boolean(head.headers['content-range']) || head.length === total - (gaps[0]?.next ?? 0);
  }

  /** Reads `response` into the first gap, and fetches what else is missing. */
  async run(response: Response, link: Link): Promise<void> {
    const { assembly } = this;
    const { blockBytes, connections, maxSize } = this.#settings;
    const range =
      response.status === 206 && this.responses > 0 ? contentRange(response) : undefined;
    if (range?.total !== undefined) assembly.endAt(range.total);
    checkSize(assembly.total, maxSize);
    const [gap] = assembly.gaps;
    if (!gap) return;

    const scope = new Scope(link.signal);
    const progress = new Progress(link.log, assembly.total, blockBytes, assembly.received);
    const offersRanges = headerOf(this.head, 'accept-ranges')?.toLowerCase() === 'bytes';
    const isParallel =
      this.#isJoinable && offersRanges && (assembly.total ?? 0) >= SMALLEST_PARALLEL;
    const filler = new Filler({
      assembly,
      mostConnections: isParallel ? connections : 1,
      fetch: async (start, place) => {
        const part = await link.sendAside(this.#version.headersFrom(start), scope.signal);
        const end = this.#version.rangeIn(part, start, assembly.total)?.end;
        const target = end === undefined ? undefined : place();
        if (target) return this.#pour(part, target, end, progress);
        part.discard();
        if (end === undefined) throw truncated(assembly.received, assembly.total);
      },
      stop: () => {
        scope.close();
        response.discard();
      },
      isFatal: (error) =>
        this.#isTainted ||
        link.signal.aborted ||
        error.code === 'file' ||
        error.code === 'too-large',
    });
    try {
      await filler.run(this.#pour(response, gap, range?.end ?? assembly.total, progress));
    } finally {
      progress.end();
      scope.close();
    }
  }

  /** Reads a response, which should reach to `end`, into a gap, and leaves it when the gap is full. */
  async #pour(
    response: Response,
    gap: Gap,
    end: number | undefined,
    progress: Progress,
  ): Promise<void> {
    const { assembly } = this;
    let position = gap.next;
    gap.busy = true;
    this.responses++;
    try {
      await response.read((chunk) => {
        position += chunk.length;
        if (position > (end ?? Infinity)) {
          throw new TaskError('network', 'The server sent more bytes than it had announced', {
            hint: 'Check the server, or try again.',
          });
        }
        checkSize(position, this.#settings.maxSize);
        progress.add(assembly.fill(gap, chunk));
        if (gap.next === gap.end && gap.end !== end) response.discard();
        return undefined;
      });
      if (end === undefined) assembly.endAt(position);
      else if (gap.next < gap.end && position < end)
        throw truncated(assembly.received, assembly.total);
    } catch (error) {
      // After broken framing, the bytes before it cannot be trusted either. And a file whose
      // last byte came in a response that then failed has nothing left to ask for.
      const isCleanBreak = LOST_CONNECTION.test(asTaskError(error).code) && position !== end;
      if (!isCleanBreak) this.#isTainted = true;
      throw error;
    } finally {
      this.#settle(gap);
    }
  }

  #settle(gap: Gap): void {
    try {
      this.assembly.settle(gap);
    } catch (error) {
      this.#isTainted = true;
      throw error;
    }
  }
}
