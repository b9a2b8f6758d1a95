import { inMemory, type Received } from '../checks/received.ts';
import { acceptsStatus, type StatusRules } from '../checks/status.ts';
import { type Checks, checksBody, checksSize } from '../conditions/condition.ts';
import { asTaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../limits.ts';
import { Progress } from '../log/progress.ts';
import { untilAborted } from '../scope.ts';
import { ACCEPT_COMPRESSED, encodingsOf, readToMemory } from '../transport/body/in-memory.ts';
import type { Context } from '../transport/connection/network.ts';
import { type Head, headerOf, type Request, type Response } from '../transport/message/message.ts';
import { receiveErrorPage } from './error-page.ts';
import { ignoreClosedPipe, type OutputStream } from './output-stream.ts';
import { accepting, type Sink } from './sink.ts';

type MemorySettings = Checks &
  StatusRules &
  Pick<Settings, 'blockBytes' | 'maxSize' | 'destinationProperty' | 'show' | 'mask'>;

/** A subscription, which has no end. The stream that answers a POST does, and its work may stop if it is dropped. */
function isEndless(head: Head): boolean {
  const isEvents = /^text\/event-stream\s*(;|$)/i.test(headerOf(head, 'content-type') ?? '');
  return isEvents && head.length === undefined && head.request.method === 'GET';
}

/** Keeps a body for the checks and the outputs, and prints it once it has passed. */
export class MemorySink implements Sink {
  readonly output: OutputStream | undefined;
  readonly #settings: MemorySettings;

  constructor(settings: MemorySettings, output: OutputStream | undefined) {
    this.#settings = settings;
    this.output = output;
  }

  prepare(request: Request): Promise<Request> {
    return Promise.resolve(accepting(ACCEPT_COMPRESSED, request));
  }

  async receive(response: Response, { log }: Context): Promise<Received> {
    const settings = this.#settings;
    if (!acceptsStatus(settings, response)) return receiveErrorPage(response, settings);
    const isChecked = checksBody(settings);
    const isPrinted = this.output !== undefined || settings.show?.includes('body');
    const isMeasured = checksSize(settings);
    const isKept = Boolean(settings.destinationProperty) || settings.mask.includes('body');
    if (isEndless(response) && !isChecked && !isMeasured && !isKept) {
      response.discard();
      return { head: response, bytes: 0, notes: ['an event stream, left unread'] };
    }
    // If the body was needed, one that is too long has failed already.
    const drains = !isChecked && !settings.destinationProperty;
    const progress = new Progress(log, response.length, settings.blockBytes);
    let bytes = 0;
    try {
      const content = await readToMemory(response, {
        limit: isChecked || isMeasured || isPrinted ? LIMITS.checkedBodyBytes : LIMITS.outputBytes,
        drains,
        maxSize: settings.maxSize,
        onBytes: (count) => {
          bytes += count;
          progress.add(count);
        },
      });
      const size = drains && encodingsOf(response).length === 0 ? bytes : undefined;
      return { head: response, bytes, size, ...inMemory(content, response) };
    } catch (error) {
      return { head: response, bytes, error: asTaskError(error) };
    } finally {
      progress.end();
    }
  }

  async commit(received: Received, { signal }: Context): Promise<Received> {
    if (!this.output || !received.content) return received;
    try {
      await this.output.startBody?.(received.head).catch(ignoreClosedPipe);
      await untilAborted(this.output.write(received.content), signal).catch(ignoreClosedPipe);
      await untilAborted(this.output.finishBody(), signal);
      return received;
    } catch (error) {
      return { ...received, error: asTaskError(error) };
    }
  }
}
