import { TaskError } from '../errors.ts';
import type { Task } from '../inputs/task.ts';
import type { Log } from '../report/log.ts';
import type { Head } from '../transport/message.ts';

type Rules = Pick<Task, 'expectStatus' | 'useResponseCode'>;

const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];

export function acceptsStatus({ expectStatus, useResponseCode }: Rules, { status }: Head): boolean {
  if (status === undefined || !useResponseCode) return true;
  return expectStatus.some(([least, most]) => status >= least && status <= most);
}

export function showStatus({ status, statusText }: Head, log: Log): string {
  return `${status ?? ''} ${log.quote(statusText, 100)}`.trim();
}

function hintFor({ status = 0, request }: Head): string {
  if ((status === 401 || status === 403) && request.lostCredentials) {
    return 'The credentials were not sent to this origin, which is not that of `url`; if you trust it, give it as `url`.';
  }
  if (status === 401 || status === 403) return 'Check the credentials and what they may do.';
  if (status === 404 || status === 410)
    return 'Check `url`; for something private, the credentials too.';
  if (status === 405) return 'Check `method`.';
  if (status === 407) return 'A proxy on the way wants a login; set `proxy`.';
  if (status === 413) return 'The server takes only smaller bodies.';
  if (status === 415) return 'Check `contentType`.';
  if (TRANSIENT_STATUSES.includes(status))
    return 'If this passes, `retries` or `waitFor` can ride it out.';
  return 'If this status is fine, add it to `expectStatus`.';
}

export function statusError({ expectStatus }: Rules, head: Head, log: Log): TaskError {
  const expected = expectStatus.map(([least, most]) =>
    least === most ? least : `${least}-${most}`,
  );
  return new TaskError(
    'status',
    `The server answered ${showStatus(head, log)}, not ${expected.join(', ')}`,
    {
      hint: hintFor(head),
      transient: TRANSIENT_STATUSES.includes(head.status ?? 0),
    },
  );
}
