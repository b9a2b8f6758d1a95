import { TaskError } from '../errors.ts';
import { authFor } from '../inputs/credentials.ts';
import { isContentLength } from '../inputs/headers.ts';
import type { Task } from '../plan/plan.ts';
import { bareUrl, isHttp, type Pair, sameOrigin, withQuery } from '../text/url.ts';
import type { Request } from '../transport/message/message.ts';
import { forOtherOrigin } from '../transport/http/redirect.ts';
import { verbFor } from './index.ts';

/** The URL that is asked for: the one given, with the task's query and without credentials. */
export function requestUrl(task: Task, url: URL): URL {
  return withQuery(bareUrl(url), isHttp(url) ? verbFor(task.method).query(task) : []);
}

/** A GET of `url` that carries the task's secrets only if it has the origin of `owner`. */
export function relatedRequest(task: Task, url: URL, owner: URL): Request {
  const trusted = sameOrigin(url, owner);
  const headers = task.headers.filter((header) => !isContentLength(header));
  const own = { method: 'GET', url: bareUrl(url), headers, offersCertificate: true };
  const auth = authFor(url, task, trusted) ?? (trusted ? authFor(owner, task, true) : undefined);
  return { ...(trusted ? own : forOtherOrigin(own)), auth };
}

/** The user's own Content-Length, which may only say what is true. */
function declaredLength({ headers }: Task, length: number): Pair[] {
  const declared = headers.filter(isContentLength);
  if (declared.every(([, value]) => Number(value) === length)) return declared.slice(0, 1);
  throw new TaskError(
    'input',
    `Wrong input \`headers\`: Content-Length is set from the body, which has ${length} bytes`,
    { hint: 'Leave it out.' },
  );
}

/** The task's request, aimed at `source`: its URL `owner`, or a mirror of that. */
export async function buildRequest(task: Task, source: URL, owner: URL): Promise<Request> {
  const request = relatedRequest(task, source, owner);
  if (!sameOrigin(source, owner)) return request;
  const body = await verbFor(task.method).body(task);
  // The body's own type already reflects the header, and for multipart adds the boundary.
  const headers = request.headers.filter(([name]) => !(task.files && /^content-type$/i.test(name)));
  headers.push(...declaredLength(task, body?.length ?? 0));
  return { ...request, method: task.method, url: requestUrl(task, source), headers, body };
}
