import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { checksBody, checksHeaders, hasChecks } from '../conditions/condition.ts';
import { readBlocks } from '../files/blocks.ts';
import { Download, lastModified, type Obtained } from '../download/download.ts';
import { makeExecutable } from '../files/staged-file.ts';
import { onFile } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { untilAborted } from '../scope.ts';
import { count } from '../text/format.ts';
import type { Pair } from '../text/url.ts';
import { type Request, type Response, withDefaults } from '../transport/message/message.ts';
import { send } from '../transport/http/send.ts';
import { decompress } from '../transport/body/in-memory.ts';
import { doubtsAbout } from '../sinks/doubts.ts';
import type { Files, Job, Round } from './job.ts';
import { ignoreClosedPipe } from '../sinks/output-stream.ts';
import { receiveRefusal } from './receive.ts';
import type { Answer } from './result.ts';
import { acceptsStatus, noFileError, standsInForFile } from '../checks/status.ts';
import { keepBody, passVerdict } from './verdict.ts';

/** One attempt's request, the way to send it, and the record of what came back. */
export interface Attempt {
  readonly request: Request;
  readonly answer: Answer;
  readonly started: number;
  readonly round: Round;
  readonly ask: (request: Request) => Promise<Response>;
}

/** Takes a job's body to a file: fetch, check, and only then put it in place. */
export class Saver {
  readonly #job: Job;
  readonly #files: Files;
  readonly #download: Download;

  constructor(job: Job, files: Files) {
    this.#job = job;
    this.#files = files;
    this.#download = new Download(job.url, files.placeFor(job.url), job.task);
  }

  async attempt({ request, answer, started, round, ask }: Attempt): Promise<void> {
    const { task, url } = this.#job;
    const withHeaders = (headers: readonly Pair[]): Request => ({
      ...request,
      headers: withDefaults(headers, request.headers),
    });
    answer.dest = this.#files.placeFor(url).expected;
    const outcome = await this.#download
      .fetch({
        ...round,
        request,
        cache: this.#files.cache,
        sums: await this.#files.sumsFor(url, round),
        needsResponse: hasChecks(task),
        needsAllHeaders: checksHeaders(task),
        accepts: (head, replaces) =>
          acceptsStatus(task, head) && !standsInForFile(task, head, replaces),
        send: (headers) => ask(withHeaders(headers)),
        sendAside: (headers, signal) =>
          send(withHeaders(headers), { ...round, signal, log: round.log.holding([]) }),
      })
      .finally(() => (answer.bytes = this.#download.received));
    if ('refused' in outcome)
      return receiveRefusal(this.#job, outcome.refused, answer, started, round);

    const { head, dest, staged, source } = outcome;
    try {
      const path = staged?.path ?? dest;
      const size =
        (path && onFile('read', path, () => statSync(path, { throwIfNoEntry: false })?.size)) || 0;
      Object.assign(answer, { head, dest, bytes: source ? 0 : size });
      const isKept = task.dest ?? task.extract ?? this.#job.outlet;
      if (path && size > 0 && (checksBody(task) || !isKept))
        await this.#readBack(path, size, answer);
      const isMissing = head?.status === 304 && !staged && this.#hasNothingToKeep(dest);
      await passVerdict(
        task,
        answer,
        isMissing ? noFileError(head, round.log) : undefined,
        started,
        round,
      );
      if (isKept) answer.body = answer.content = undefined;
      round.signal.throwIfAborted();
      if (round.isDecisive && path) await this.#deliver(outcome, path, answer, round);
    } finally {
      if (!answer.changed) staged?.discard();
    }
  }

  /** Drops what is left of an unfinished download. */
  close(): void {
    this.#download.discard();
  }

  #hasNothingToKeep(dest: string | undefined): boolean {
    if (dest) return !existsSync(dest);
    const folder = this.#job.task.extract;
    if (!folder) return false;
    return !existsSync(folder) || onFile('read', folder, () => readdirSync(folder)).length === 0;
  }

  async #readBack(path: string, size: number, answer: Answer): Promise<void> {
    const bytes =
      size > LIMITS.checkedBodyBytes ? undefined : onFile('read', path, () => readFileSync(path));
    keepBody(
      answer,
      bytes && answer.head ? await decompress(bytes, answer.head, LIMITS.checkedBodyBytes) : bytes,
    );
  }

  async #deliver(
    { head, dest, staged, source, digest }: Obtained,
    path: string,
    answer: Answer,
    { signal, log }: Round,
  ): Promise<void> {
    const { task, outlet } = this.#job;
    if (head && !digest) {
      const name = dest ?? (outlet?.forgets ? undefined : task.dest?.path);
      const body = { head, path, name, isFresh: !source };
      for (const doubt of await doubtsAbout(body, task, signal)) log.warning(doubt);
    }
    const notes = digest ? [`${digest.algorithm} verified`] : [];
    const commit = async (): Promise<void> => {
      if (outlet) {
        for await (const block of readBlocks(path, signal))
          await untilAborted(outlet.write(block), signal).catch(ignoreClosedPipe);
        await untilAborted(outlet.finishBody(), signal);
      }
      if (!dest) return;
      if (task.executable) makeExecutable(path);
      await staged?.commit(task.useTimestamp && head ? lastModified(head) : undefined);
      answer.changed = staged !== undefined;
      notes.push(
        staged ? `saved to ${dest}${source ? ' from the cache' : ''}` : `${dest} is unchanged`,
      );
    };
    if (task.extract) {
      const { unpack } = await import('../archive/unpack.ts');
      const { workspace } = this.#files;
      const files = await unpack({
        archive: path,
        dest,
        folder: task.extract,
        strip: task.stripComponents,
        workspace,
        signal,
        warn: (message) => {
          log.warning(message);
        },
        commit,
      });
      notes.push(`${count(files, 'file')} unpacked into ${task.extract}`);
    } else await commit();
    answer.notes.push(...notes);
  }
}
