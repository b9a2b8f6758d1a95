import type { Verdict } from './judge/judge.ts';
import { inMemory, type Received } from './judge/received.ts';
import { acceptsStatus } from './judge/status.ts';
import { type Checks, checksBody, checksSize } from '../checks/condition.ts';
import { asTaskError } from '../base/errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../base/limits.ts';
import { now } from '../base/scope.ts';
import type { Sink } from './sinks/choose.ts';
import type { BodySink } from './sinks/sink.ts';
import type { Stored } from '../download/stored-file.ts';
import type { Pair } from '../base/text/url.ts';
import { ACCEPT_COMPRESSED, readToMemory } from '../net/body.ts';
import type { Context } from '../net/connection/network.ts';
import { unaskedPartError } from '../net/message/resource.ts';
import {
  type Head,
  type Request,
  type Response,
  type Send,
  withDefaults,
  withHeaders,
} from '../net/message/message.ts';
import { send } from './send.ts';
import type { Download, Refused } from '../download/download.ts';
import type { FetchContext } from '../download/transfer.ts';

/** Reads what it can of a response that is not the one asked for. It never reaches the destination. */
async function readErrorPage(response: Response, checks: Checks): Promise<Received> {
  let bytes = 0;
  const page = await readToMemory(response, {
    limit: checksBody(checks) || checksSize(checks) ? LIMITS.checkedBodyBytes : LIMITS.outputBytes,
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

/** Makes one response of the answers to several requests. */
export interface Joiner {
  /** How many of them a retry need not ask for again. */
  readonly held: number;
  /** Gives the whole, or the response that came in place of a part. */
  read(first: Request, send: Send, context: Context): Promise<Response>;
  reset(): void;
}

/** Gets one request's body into its sink, over all its attempts. */
export class Fetcher {
  readonly #wanted: Wanted;
  readonly #encodings: string;
  /** A file may take many responses or none, so a download stands before its sink. */
  readonly #into: BodySink | Download;
  readonly joiner: Joiner | undefined;

  constructor(wanted: Wanted, sink: Sink, joiner: Joiner | undefined) {
    this.joiner = joiner;
    this.#wanted = wanted;
    this.#encodings = sink.decodes || joiner ? ACCEPT_COMPRESSED : 'identity';
    // No server can say whether the joined parts have changed, or send a range of them.
    const whole = joiner && { useCaches: false, useTimestamp: false, connections: 1 };
    const { settings } = wanted;
    this.#into =
      'download' in sink ? sink.download(whole ? { ...settings, ...whole } : settings) : sink;
  }

  /** What there is to show for an attempt that got no body. */
  get held(): Received {
    return 'held' in this.#into ? this.#into.held : { bytes: 0 };
  }

  /** Drops what was kept for a retry. */
  reset(): void {
    if ('reset' in this.#into) this.#into.reset();
    this.joiner?.reset();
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
    let latency = 0;
    const exchange = async (one: Request): Promise<Response> => {
      head = this.joiner ? undefined : head;
      const asked = now();
      const response = await send(one, outer);
      latency = now() - asked;
      head = response;
      const error = unaskedPartError(response);
      if (error) throw error;
      return response;
    };
    const ask = (added: readonly Pair[] = []): Promise<Response> =>
      this.joiner?.read(request, exchange, outer) ?? exchange(withHeaders(request, added));
    const context = { ...outer, request, ask, latency: () => latency };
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
