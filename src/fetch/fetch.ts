import type { Verdict } from '../checks/judge.ts';
import { inMemory, type Received } from '../checks/received.ts';
import { acceptsStatus } from '../checks/status.ts';
import { type Checks, checksBody, checksSize } from '../conditions/condition.ts';
import { asTaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../limits.ts';
import type { BodySink, Sink } from '../sinks/sink.ts';
import type { Stored } from '../sinks/stored-file.ts';
import type { Pair } from '../text/url.ts';
import { ACCEPT_COMPRESSED, readToMemory } from '../transport/body/in-memory.ts';
import type { Context } from '../transport/connection/network.ts';
import { unaskedPartError } from '../transport/message/content-range.ts';
import {
  type Head,
  type Request,
  type Response,
  withDefaults,
  withHeaders,
} from '../transport/message/message.ts';
import { send } from '../transport/send.ts';
import type { Download, Refused } from './download.ts';
import type { FetchContext } from './transfer.ts';

/** Reads what it can of a response that is not the one asked for. It never reaches the destination. */
async function readErrorPage(response: Response, checks: Checks): Promise<Received> {
  let bytes = 0;
  const page = await readToMemory(response, {
    limit: checksBody(checks) || checksSize(checks) ? LIMITS.checkedBodyBytes : LIMITS.outputBytes,
    drains: false,
    maxSize: Infinity,
    onBytes: (count) => (bytes += count),
  }).then(
    (content) => inMemory(content, response),
    // The status says more than whatever goes wrong with its page.
    () => undefined,
  );
  return { ...page, head: response, bytes, isErrorPage: true };
}

type HeadJudge = (head: Head) => Promise<Verdict>;

export interface Wanted {
  readonly settings: Settings;
  /** The URL may well not exist, so the page of a 404 is not worth showing. */
  readonly isGuess?: boolean;
}

/** Gets one request's body into its sink, over all its attempts. */
export class Fetcher {
  readonly #wanted: Wanted;
  readonly #encodings: string;
  /** A file may take many responses or none, so a download stands before its sink. */
  readonly #into: BodySink | Download;

  private constructor(wanted: Wanted, { decodes }: Sink, into: BodySink | Download) {
    this.#wanted = wanted;
    this.#encodings = decodes ? ACCEPT_COMPRESSED : 'identity';
    this.#into = into;
  }

  static async for(wanted: Wanted, sink: Sink): Promise<Fetcher> {
    if (!('stage' in sink)) return new Fetcher(wanted, sink, sink);
    const { Download } = await import('./download.ts');
    return new Fetcher(wanted, sink, new Download(sink, wanted.settings));
  }

  /** What there is to show for an attempt that got no body. */
  get held(): Received {
    return 'held' in this.#into ? this.#into.held : { bytes: 0 };
  }

  /** Drops what was kept for a retry. */
  reset(): void {
    if ('reset' in this.#into) this.#into.reset();
  }

  /**
   * Gives the stored body, or the error page that came in its place, or the failure beside all that was
   * seen before it. `judgeHead` may stop a body that would go out as it arrives.
   */
  async fetch(built: Request, outer: Context, judgeHead: HeadJudge): Promise<Stored & Verdict> {
    const { settings, isGuess } = this.#wanted;
    const into = this.#into;
    const headers = withDefaults(built.headers, [['Accept-Encoding', this.#encodings]]);
    const request = { ...built, headers };
    let head: Head | undefined;
    const ask = async (added: readonly Pair[] = []): Promise<Response> => {
      const response = await send(withHeaders(request, added), outer);
      head = response;
      const error = unaskedPartError(response);
      if (error) throw error;
      return response;
    };
    const context = { ...outer, request, ask };
    try {
      const answer = await ('fetch' in into
        ? into.fetch(context)
        : this.#fetchOnce(into, context, judgeHead));
      if (!('refused' in answer)) return answer;
      const page = await readErrorPage(answer.refused, settings);
      const body = isGuess && answer.refused.status === 404 ? undefined : page.body;
      return { ...this.held, ...page, body, bytes: this.held.bytes + page.bytes };
    } catch (error) {
      return { ...this.held, head, error: asTaskError(error) };
    }
  }

  async #fetchOnce(
    sink: BodySink,
    context: FetchContext,
    judgeHead: HeadJudge,
  ): Promise<(Received & Verdict) | Refused> {
    const response = await context.ask();
    if (!acceptsStatus(this.#wanted.settings, response)) return { refused: response };
    const verdict = sink.passesThrough ? await judgeHead(response) : undefined;
    return verdict?.error
      ? { head: response, bytes: 0, ...verdict }
      : sink.store(response, context);
  }
}
