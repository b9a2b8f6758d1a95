// One upload in parts, from its start to its completion or its abort.
import { asTaskError, TaskError } from '../../../base/errors.ts';
import { Progress, Task } from '../../../base/progress.ts';
import { schedule } from '../../../base/scheduler.ts';
import { Scope } from '../../../base/scope.ts';
import { count, formatBytes } from '../../../base/text/format.ts';
import { percentEncode } from '../../../base/text/url.ts';
import { warning } from '../../../base/warnings.ts';
import type { Context } from '../../../net/connection/network.ts';
import { bodyOf, type FilePart, type Head, headerOf } from '../../../net/message/message.ts';
import { textIn } from '../xml.ts';
import type { Answer, Calls } from './calls.ts';
import { completionOf, isMadeOf } from './protocol.ts';
import type { Source } from './source.ts';

const MAY_BE_STORED =
  'An answer was lost, so the object may have been stored all the same. Only its ETag can tell, which takes s3:GetObject.';

/** The answer of the call that ended the upload. */
export interface Ending extends Answer {
  readonly etag?: string | undefined;
  /** Advice that goes before any other. */
  readonly hint?: string;
}

/** Counts a part's bytes for the whole file, and only once however often it is sent. */
class Share extends Task {
  readonly #whole: Progress;
  #left: number;

  constructor(whole: Progress, length: number) {
    super();
    this.#whole = whole;
    this.#left = length;
  }

  override add(bytes: number): void {
    const counted = Math.min(bytes, this.#left);
    this.#left -= counted;
    this.#whole.add(counted);
  }
}

function lacking(answer: Answer, what: string): Ending {
  const error = new TaskError('status', `The store's answer has no ${what}`, {
    hint: 'Check that the URL, or `awsEndpoint`, is that of an S3 store which takes uploads in parts.',
  });
  return answer.error ? answer : { bytes: 0, attempts: answer.attempts, error };
}

const etagOf = (head: Head | undefined): string | undefined => head && headerOf(head, 'etag');

export class PartsUpload {
  readonly #calls: Calls;
  readonly #source: Source;
  readonly #context: Context;
  readonly #length: number;
  readonly #progress: Progress;
  /** Outlasts a cancellation for a moment, to learn the upload's id and to abort it. */
  readonly #grace: AbortSignal;
  /** Names the upload, for as long as the store may be holding parts of it. */
  #query: string | undefined;

  constructor(calls: Calls, source: Source, context: Context, grace: AbortSignal) {
    this.#grace = grace;
    this.#calls = calls;
    this.#source = source;
    this.#length = source.parts.reduce((sum, { length }) => sum + length, 0);
    this.#progress = new Progress(context.log, this.#length, context.network.settings.blockBytes);
    this.#context = { ...context, log: context.log.within(new Task()) };
  }

  async run(type: string | undefined): Promise<Ending> {
    try {
      return await this.#upload(type);
    } finally {
      this.#progress.end();
      await this.#abort();
    }
  }

  async #upload(type: string | undefined): Promise<Ending> {
    const { parts } = this.#source;
    const { log, signal } = this.#context;
    signal.throwIfAborted();
    log.info(`Sending ${formatBytes(this.#length)} in ${count(parts.length, 'part')}`);
    const created = await this.#calls.send(
      'create',
      { query: 'uploads', body: bodyOf([], type) },
      { ...this.#context, signal: this.#grace },
    );
    const id = textIn(String(created.content ?? ''), 'UploadId');
    if (created.error || !id) return lacking(created, 'UploadId');
    const query = `uploadId=${percentEncode(id)}`;
    this.#query = query;

    const etags = await this.#sendParts(query);
    if (!Array.isArray(etags)) {
      // To the store, a part that has changed looks damaged.
      this.#source.checkUnchanged();
      return etags;
    }
    this.#source.checkWhole();
    return this.#complete(query, etags);
  }

  /** Gives their ETags, or the first failure once all others have stopped. */
  async #sendParts(query: string): Promise<string[] | Ending> {
    const { parts } = this.#source;
    const scope = new Scope(this.#context.signal);
    let failure: Ending | undefined;
    const etags = await schedule(parts, this.#calls.atOnce, async (part, index) => {
      if (failure) return '';
      const answer = await this.#sendPart(part, `partNumber=${index + 1}&${query}`, scope.signal);
      const etag = etagOf(answer.head);
      if (etag && !answer.error) return etag;
      if (!scope.signal.aborted)
        this.#context.log.info(`Part ${index + 1} of ${parts.length} failed`);
      failure ??= lacking(answer, 'ETag for a part');
      scope.close();
      return '';
    });
    scope.close();
    return failure ?? etags;
  }

  async #sendPart(part: FilePart, query: string, signal: AbortSignal): Promise<Answer> {
    try {
      const headers = await this.#source.digestsOf(part, signal);
      const log = this.#context.log.within(new Share(this.#progress, part.length));
      const details = { query, headers, body: bodyOf([part], undefined) };
      return await this.#calls.send('part', details, { ...this.#context, signal, log });
    } catch (error) {
      return { bytes: 0, attempts: 0, error: asTaskError(error) };
    }
  }

  async #complete(query: string, etags: readonly string[]): Promise<Ending> {
    const body = bodyOf([completionOf(etags)], 'application/xml');
    const answer = await this.#calls.send('complete', { query, body }, this.#context);
    const etag = textIn(String(answer.content ?? ''), 'ETag');
    if (etag && !answer.error) {
      this.#query = undefined;
      return { ...answer, etag };
    }
    const failure = lacking(answer, 'ETag for the object');
    const status = failure.head?.status ?? 0;
    if (answer.attempts === 1 && status >= 400 && status < 500) return failure;

    // An attempt whose answer was lost may have succeeded. If so, the upload is gone and the object is ours.
    if (status === 404) this.#query = undefined;
    else if ((await this.#abort()) !== 404)
      return failure.head ? failure : { ...failure, hint: MAY_BE_STORED };
    const found = await this.#calls.send('look', {}, this.#context);
    const stored = etagOf(found.head);
    if (!found.error && isMadeOf(stored, etags)) return { ...found, etag: stored };
    return found.head?.status === 404 ? failure : { ...failure, hint: MAY_BE_STORED };
  }

  /** Gives the status of the abort, if one was needed and answered. */
  async #abort(): Promise<number | undefined> {
    const query = this.#query;
    if (!query) return undefined;
    this.#query = undefined;
    const { log } = this.#context;
    const context = { ...this.#context, signal: this.#grace };
    const { head, error } = await this.#calls.send('abort', { query }, context);
    if (!error) log.info('Aborted the upload, so that the store drops its parts');
    else if (head?.status !== 404) {
      const remedy = head?.status === 403 ? 'Allow s3:AbortMultipartUpload, and remove' : 'Remove';
      log.warning(
        warning(
          'partsLeft',
          `An upload could not be aborted, so the store keeps its parts and may charge for them. ${remedy} them with a lifecycle rule for incomplete uploads. The cause: ${error.message}`,
        ),
      );
    }
    return head?.status;
  }
}
