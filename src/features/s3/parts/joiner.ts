// Makes an upload in parts look like one PUT, so that its answer is judged and reported as any other.
import { withGrace } from '../../../base/scope.ts';
import type { Context } from '../../../net/connection/network.ts';
import {
  type Head,
  type Headers,
  type Request,
  type Response,
  responseOf,
  type Send,
} from '../../../net/message/message.ts';
import type { Joiner } from '../../../request/fetch.ts';
import { Calls, type Upload } from './calls.ts';
import { Source } from './source.ts';
import { type Ending, PartsUpload } from './upload.ts';

/** Its body has been read and decoded. */
function decoded(head: Head, added: Headers = {}): Head {
  const kept = Object.entries(head.headers).filter(
    ([name]) => !/^(content-(length|encoding)|transfer-encoding)$/.test(name),
  );
  const headers = Object.assign(Object.create(null) as Headers, Object.fromEntries(kept), added);
  return { ...head, headers };
}

function hintFor(page: string): string | undefined {
  if (page.includes('<Code>AccessDenied<'))
    return 'An upload in parts needs s3:PutObject, and with a KMS key also kms:GenerateDataKey and kms:Decrypt.';
  return page.includes('<Code>NoSuchUpload<')
    ? 'Something else aborted the upload, such as a lifecycle rule or a clean-up job.'
    : undefined;
}

/** A refusal is handed on, since the step may expect it. Any other failure is thrown. */
function answerFor(whole: Request, { head, content, error, etag, hint }: Ending): Response {
  if (head && etag) {
    const request = { ...whole, url: new URL(head.request.url.pathname, head.request.url) };
    return responseOf(decoded({ ...head, request }, { etag: [etag] }));
  }
  if (!head || (head.status ?? 0) < 300 || hint) {
    if (!error) throw new Error('An upload ended with neither an ETag nor an error');
    // No check of the body can make up for parts that were not joined.
    const advice =
      hint ?? (head?.request.failedLate ? 'More `retries` may get past it.' : undefined);
    throw advice ? error.with({ hint: advice }) : error;
  }
  const explainRefusal = (refused: Head, page: string): string | undefined =>
    head.request.explainRefusal?.(refused, page) ?? hintFor(page);
  const request = { ...whole, explainRefusal };
  return responseOf(decoded({ ...head, request }), content);
}

export class InParts implements Joiner {
  readonly held = 0;
  readonly #upload: Upload;

  constructor(upload: Upload) {
    this.#upload = upload;
  }

  async read(whole: Request, send: Send, context: Context): Promise<Response> {
    const [file] = whole.body?.parts ?? [];
    if (!file || Buffer.isBuffer(file) || file.length === 0) return send(whole);
    const calls = new Calls(this.#upload, whole, context.agents);
    const source = new Source(file, file.sha256 ?? this.#upload.settings.sha256);
    const ending = await withGrace(context.signal, (grace) =>
      new PartsUpload(calls, source, context, grace).run(whole.body?.type),
    );
    return answerFor(whole, ending);
  }

  reset(): void {
    // An upload that did not complete has been aborted, so nothing is kept.
  }
}
