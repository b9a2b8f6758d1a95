import type { Received } from '../checks/received.ts';
import { acceptsStatus } from '../checks/status.ts';
import { asTaskError, TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS, MiB } from '../limits.ts';
import { receiveErrorPage } from '../fetch/fetch.ts';
import { accepting, type Sink } from '../sinks/sink.ts';
import { ACCEPT_COMPRESSED, readToMemory } from '../transport/body/in-memory.ts';
import type { Request, Response } from '../transport/message/message.ts';

/** Keeps an answer of the API, or a sums file, which may be far longer than an output. */
export class DocumentSink implements Sink {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  prepare(request: Request): Promise<Request> {
    return Promise.resolve(accepting(ACCEPT_COMPRESSED, request));
  }

  async receive(head: Response): Promise<Received> {
    if (!acceptsStatus(this.#settings, head)) {
      const page = await receiveErrorPage(head, this.#settings);
      // A 404 is how a tag's spelling is found, so its page is not worth showing.
      return head.status === 404 ? { ...page, body: undefined } : page;
    }
    let bytes = 0;
    try {
      const content = await readToMemory(head, {
        limit: LIMITS.releasePageBytes,
        drains: false,
        maxSize: Infinity,
        onBytes: (count) => (bytes += count),
      });
      if (content) return { head, bytes, content };
      throw new TaskError(
        'too-large',
        `The answer is over ${LIMITS.releasePageBytes / MiB} MiB, too much for a list of releases or checksums`,
        { hint: 'Check `apiUrl`, or give the whole tag in `version`.' },
      );
    } catch (error) {
      return { head, bytes, error: asTaskError(error) };
    }
  }

  commit(received: Received): Promise<Received> {
    return Promise.resolve(received);
  }
}
