import { inMemory, type Received } from '../judge/received.ts';
import { checksBody, checksSize, needsWholeBody } from '../../checks/condition.ts';
import { asTaskError, TaskError } from '../../base/errors.ts';
import type { Settings } from '../../inputs/settings.ts';
import { LIMITS } from '../../base/limits.ts';
import { Progress } from '../../base/progress.ts';
import { encodingsOf, readToMemory } from '../../net/body.ts';
import type { Context } from '../../net/connection/network.ts';
import { type Head, headerOf, isWebPage, type Response } from '../../net/message/message.ts';
import type { OutputStream } from './output-stream.ts';
import type { BodySink } from './sink.ts';

/** A subscription, which has no end. The stream that answers a POST does, and its work may stop if it is dropped. */
function isEndless(head: Head): boolean {
  const isEvents = /^text\/event-stream\s*(;|$)/i.test(headerOf(head, 'content-type') ?? '');
  return isEvents && head.length === undefined && head.request.method === 'GET';
}

/** For a body that the program itself reads, and so needs whole. */
export interface BodyLimit {
  readonly bytes: number;
  /** What a longer body fails with. */
  readonly error: TaskError;
}

interface Use {
  /** With this in place of the step's own, the body is kept as `content` alone. */
  readonly limit?: BodyLimit;
  /** Nothing will read the body, so it need only arrive whole. */
  readonly isUnused?: boolean;
}

/** Keeps a body for the checks and the outputs, and prints it once it has passed. */
export class MemorySink implements BodySink {
  readonly output: OutputStream | undefined;
  readonly decodes = true;
  readonly passesThrough = false;
  readonly #settings: Settings;
  readonly #use: Use;

  constructor(settings: Settings, output?: OutputStream, use: Use = {}) {
    this.#settings = settings;
    this.output = output;
    this.#use = use;
  }

  async store(response: Response, { log }: Context): Promise<Received> {
    const settings = this.#settings;
    const { limit: own, isUnused } = this.#use;
    const isChecked = needsWholeBody(settings);
    const isPrinted = this.output !== undefined || settings.show?.includes('body');
    const isMeasured = checksSize(settings);
    const isKept = Boolean(settings.destinationProperty) || settings.mask.includes('body');
    if (isEndless(response) && !own && !isChecked && !isMeasured && !isKept) {
      response.discard();
      return { head: response, bytes: 0, notes: ['an event stream, left unread'] };
    }
    // If the body was needed, one that is too long has failed already.
    const drains = !own && !isChecked && !settings.destinationProperty;
    const isPlain = encodingsOf(response).length === 0;
    // Only decoding shows that a compressed one is whole, and only its text that a page is a sign-in page.
    const isDropped = isUnused && isPlain && !isWebPage(response);
    const usualLimit =
      checksBody(settings) || isMeasured || isPrinted
        ? LIMITS.checkedBodyBytes
        : LIMITS.outputBytes;
    const progress = new Progress(log, response.length, settings.blockBytes);
    let bytes = 0;
    try {
      const content = await readToMemory(response, {
        limit: isDropped ? 0 : (own?.bytes ?? usualLimit),
        drains,
        maxSize: own ? Infinity : settings.maxSize,
        onBytes: (count) => {
          bytes += count;
          progress.add(count);
        },
      });
      if (own) return { head: response, bytes, content, error: content ? undefined : own.error };
      const size = drains && isPlain ? bytes : undefined;
      return { head: response, bytes, size, ...(!isDropped && inMemory(content, response)) };
    } catch (error) {
      return { head: response, bytes, error: asTaskError(error) };
    } finally {
      progress.end();
    }
  }

  async commit(received: Received, { signal }: Context): Promise<Received> {
    if (!this.output || !received.body) return received;
    if (!received.content) {
      const message =
        'The body is over the 16 MiB that are kept while waiting, so it cannot be printed';
      const hint = 'To keep it, give a file as `dest`; to drop it, give /dev/null.';
      return { ...received, error: new TaskError('too-large', message, { hint }) };
    }
    try {
      await this.output.writeWhole(received.head, [received.content], signal);
      return received;
    } catch (error) {
      return { ...received, error: asTaskError(error) };
    }
  }
}
