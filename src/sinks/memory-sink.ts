import { inMemory, type Received } from '../checks/received.ts';
import { acceptsStatus, type StatusRules } from '../checks/status.ts';
import { type Checks, checksBody } from '../conditions/condition.ts';
import { asTaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../limits.ts';
import { Progress } from '../log/progress.ts';
import { untilAborted } from '../scope.ts';
import { ACCEPT_COMPRESSED, readToMemory } from '../transport/body/in-memory.ts';
import type { Context } from '../transport/connection/network.ts';
import type { Request, Response } from '../transport/message/message.ts';
import { receiveErrorPage } from './error-page.ts';
import { ignoreClosedPipe, type OutputStream } from './output-stream.ts';
import { accepting, type Sink } from './sink.ts';

type MemorySettings = Checks &
  StatusRules &
  Pick<Settings, 'blockBytes' | 'maxSize' | 'destinationProperty' | 'show'>;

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
    const progress = new Progress(log, response.length, settings.blockBytes);
    let bytes = 0;
    try {
      const content = await readToMemory(response, {
        limit: isChecked || isPrinted ? LIMITS.checkedBodyBytes : LIMITS.outputBytes,
        // If the body was needed, one that is too long has failed already.
        drains: !isChecked && !settings.destinationProperty,
        maxSize: settings.maxSize,
        onBytes: (count) => {
          bytes += count;
          progress.add(count);
        },
      });
      return { head: response, bytes, ...inMemory(content, response) };
    } catch (error) {
      return { head: response, bytes, error: asTaskError(error) };
    } finally {
      progress.end();
    }
  }

  async commit(received: Received, { signal }: Context): Promise<Received> {
    if (!this.output || !received.content) return received;
    try {
      await untilAborted(this.output.write(received.content), signal).catch(ignoreClosedPipe);
      await untilAborted(this.output.finishBody(), signal);
      return received;
    } catch (error) {
      return { ...received, error: asTaskError(error) };
    }
  }
}
