import { TaskError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { count } from '../../base/text/format.ts';
import { isContentLength } from '../../inputs/headers.ts';
import type { Settings } from '../../inputs/settings.ts';
import { forOtherOrigin, getsCredentials } from '../../net/auth.ts';
import { checkSize, readToMemory } from '../../net/body.ts';
import type { Context } from '../../net/connection/network.ts';
import {
  bodyOf,
  headOnly,
  isSuccess,
  type Request,
  type Response,
  type Send,
} from '../../net/message/message.ts';
import type { Joiner } from '../../request/fetch.ts';
import { inMemory } from '../../request/judge/received.ts';
import { acceptsStatus } from '../../request/judge/status.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { signerFor } from '../signing/signer.ts';
import { checkStart, type Paging } from './inputs.ts';
import { wholeResponse } from './join.ts';
import { checkContract, List } from './list.ts';
import type { Page } from './next-page.ts';
import { ASK_AGAIN } from './page-signs.ts';
import { type Address, valueIn } from './place.ts';

/** How servers refuse a page number past the end. */
const PAST_THE_END = [400, 404, 416, 422];

type Signed = Address & Pick<Request, 'signer'>;

function requestFor({ url, body, signer }: Signed, first: Request): Request {
  if (!getsCredentials(url, first.url)) return { ...forOtherOrigin(first), url };
  if (body === undefined) return { ...first, url };
  const headers = first.headers.filter((header) => !isContentLength(header));
  return { ...first, headers, signer, body: bodyOf([Buffer.from(body)], first.body?.type) };
}

/** Makes one response of all the pages of a list. After a failure it goes on at the page that failed. */
export class Pages implements Joiner {
  readonly #paging: Paging;
  readonly #settings: Settings;
  #list: List;
  #next: Signed | undefined;

  constructor(paging: Paging, settings: Settings) {
    this.#paging = paging;
    this.#settings = settings;
    this.#list = new List(paging, settings);
  }

  get held(): number {
    return this.#list.pages;
  }

  reset(): void {
    this.#list = new List(this.#paging, this.#settings);
    this.#next = undefined;
  }

  async read(first: Request, send: Send, context: Context): Promise<Response> {
    const list = this.#list;
    const start = { url: first.url, body: this.#paging.place?.members && this.#settings.body };
    const problems = new Problems();
    problems.noting('paginate', () => {
      checkStart(this.#paging, start);
    });
    problems.throwIfAny();
    for (;;) {
      const next = this.#next;
      const response = await list.named(() => send(next ? requestFor(next, first) : first));
      if (this.#isPastTheEnd(response)) response.discard();
      else if (!acceptsStatus(this.#settings, response) || !isSuccess(response))
        return this.#inPlaceOfPage(response, context);
      else {
        const page = await list.named(() => this.#receive(response, next ?? start));
        await list.named(() => checkContract(page, first, this.#settings, context.log));
        await this.#add(page, context);
        if (this.#next) continue;
      }
      this.reset();
      list.checkTotals();
      context.log.info(`Read ${count(list.pages, 'page')}`);
      return wholeResponse(list.head ?? headOnly(response), list.document);
    }
  }

  #mayBePastTheEnd({ status = 0 }: Response): boolean {
    const { pages, promisesMore } = this.#list;
    return (
      Boolean(this.#paging.step) && pages > 0 && !promisesMore && PAST_THE_END.includes(status)
    );
  }

  /** A refusal ends a count only if a total or `expectStatus` agrees. */
  #isPastTheEnd(response: Response): boolean {
    if (!this.#mayBePastTheEnd(response)) return false;
    return this.#list.meetsTotals || acceptsStatus(this.#settings, response);
  }

  /** `expectStatus` may allow that there is no list, but not that a part of it is missing. */
  #inPlaceOfPage(response: Response, { log }: Context): Response {
    if (this.held === 0) return response;
    const message = `Page ${this.held + 1} was answered with ${response.status ?? ''}`;
    if (acceptsStatus(this.#settings, response)) {
      response.discard();
      throw new TaskError('status', `${message}, so the list is not whole`, {
        hint: 'Only the first page may have a status other than 2xx.',
      });
    }
    log.info(`${message}: ${log.quote(showUrl(response.request.url), 500)}`);
    if (this.#mayBePastTheEnd(response))
      log.info('If the server ends every list in that way, add the status to `expectStatus`.');
    return { ...response, page: this.held + 1 };
  }

  async #receive(response: Response, asked: Address): Promise<Page> {
    if (response.status === 202) {
      response.discard();
      throw new TaskError('status', 'The server answered with 202, so the page is not ready', {
        hint: ASK_AGAIN,
        transient: true,
      });
    }
    const { maxSize } = this.#settings;
    const before = this.#list.bytes;
    const limit = Math.max(LIMITS.checkedBodyBytes - before, 1);
    const content = await readToMemory(response, { limit, maxSize });
    if (!content) {
      throw new TaskError('too-large', 'The pages are over the 16 MiB that can be joined', {
        hint: 'Ask the server for fewer items or fields, with `query`.',
      });
    }
    checkSize(before + content.length, maxSize);
    const head = headOnly(response);
    const { place } = this.#paging;
    const position = place && valueIn(asked, place);
    return { head, asked, position, bytes: content.length, ...inMemory(content, head) };
  }

  async #add(page: Page, { log }: Context): Promise<void> {
    const next = await this.#list.add(page, log);
    if (next) {
      log.secrets.addUrl(next.url, true);
      this.#list.checkRoomFor(next);
    }
    // Another body is another message, and is signed with an id of its own.
    this.#next = next && { ...next, signer: signerFor(this.#settings, log.secrets) };
  }
}
