import { needsBody } from '../../checks/condition.ts';
import { type Hint, remedy, RIDE_IT_OUT, TaskError } from '../../base/errors.ts';
import type { Settings } from '../../inputs/settings.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Log } from '../../secrets/log.ts';
import { isInRanges } from '../../base/syntax/scalars.ts';
import type { BodyText } from '../../base/text/decode.ts';
import { formatDuration } from '../../base/text/format.ts';
import { hasHeader, type Head, headerOf, type Request } from '../../net/message/message.ts';
import { RATE_LIMITED, rateLimitPause, retryAfter } from '../../net/message/rate-limit.ts';
import { namesPassingTrouble } from '../../features/s3/answers.ts';
import { textOf } from './received.ts';

/** 520 to 524 are Cloudflare's words for an origin that is down or slow. */
const TRANSIENT_STATUSES = [408, 500, 502, 503, 504, 520, 521, 522, 523, 524];

export function acceptsStatus(rules: Settings, { status, request }: Head): boolean {
  if (status === undefined || !rules.useResponseCode) return true;
  if (request.failedLate && !rules.asCurl && !rules.expect.some(needsBody)) return false;
  return isInRanges(status, rules.expectStatus);
}

export function showStatus({ status, statusText }: Head, log: Log): string {
  return `${status ?? ''} ${log.quote(statusText, 100)}`.trim();
}

function isAnonymous({ auth, headers }: Request): boolean {
  return !auth && !hasHeader(headers, /auth|token|key|secret|cookie|signature/i);
}

/** What is known of a refused response, beyond its head. */
interface Circumstances {
  /** The error page, if it was read. */
  readonly body?: BodyText;
  /** The log does not show that page. */
  readonly isWithheld?: boolean;
  /** A line of `expect` says which status passes. */
  readonly isNamedByCondition?: boolean;
}

type RefusalRules = Pick<Settings, 'expectStatus' | 'leavesCredentials'>;

function whereReasonIs({ body = { text: '' }, isWithheld }: Circumstances): string {
  if ('unreadable' in body && body.unreadable === 'too large')
    return "The server's answer is too large to show.";
  if ('unreadable' in body || !body.text.trim())
    return 'The server gave no reason as text; its own log may have one.';
  return isWithheld
    ? "The server's answer is not shown, because of `mask`."
    : "See the server's answer, in the log.";
}

/** Credentials that the user gave, but that stayed with their own origin. */
function withheldHint({ leavesCredentials }: RefusalRules, request: Request): string | undefined {
  if (request.lostCredentials)
    return 'The credentials were not sent to this origin, which is not that of `url`; if you trust it, give it as `url`.';
  return leavesCredentials && isAnonymous(request)
    ? "The step's token or other credentials were withheld, since this URL has another origin. If you trust it, give this entry its own `token`, login or `headers`."
    : undefined;
}

function credentialsHint(head: Head): string {
  const { request } = head;
  if (isAnonymous(request))
    return 'Check the credentials; no header carried any. If they come from a secret, is that set?';
  const challenge = headerOf(head, 'www-authenticate') ?? '';
  const wantsDigest = /^digest /i.test(challenge) && !/\bbasic\b/i.test(challenge);
  return wantsDigest && request.auth?.scheme === 'basic'
    ? 'The server asks for a digest login; set `auth` to digest.'
    : 'Check the credentials and what they may do.';
}

const ESCAPED_SLASH =
  'The path has %2F, which is how a "/" in the value of a placeholder is sent. If it should part the path, give each part a placeholder of its own, or start `url` with one of `vars` that holds the URL up to there.';

function hintFor(rules: RefusalRules, head: Head, circumstances: Circumstances, log: Log): Hint {
  const { status = 0, request } = head;
  const ofSignature = request.explainRefusal?.(head, textOf(circumstances));
  if (ofSignature) return ofSignature;
  const region = status === 301 && headerOf(head, 'x-amz-bucket-region');
  if (region)
    return `The bucket is in ${log.quote(region, 40)}; put that in \`awsRegion\` for s3://, or else that region's host in \`url\`.`;
  const withheld = withheldHint(rules, request);
  if (status === 401 || status === 403) return withheld ?? credentialsHint(head);
  if (status === 404 || status === 410)
    return [
      /%2F/.test(request.url.pathname) ? ESCAPED_SLASH : '',
      withheld
        ? `Check \`url\`; something private needs credentials too. ${withheld}`
        : 'Check `url`; for something private, the credentials too.',
    ];
  if (status === 405) {
    const allowed = log.quote(headerOf(head, 'allow') ?? '', 100);
    return `This URL takes no ${request.method}${allowed && `, only ${allowed}`}; check \`method\`.`;
  }
  if (status === 407)
    return 'A proxy on the way wants a login; set `proxy` to http://user:password@host:port.';
  if (status === 413) return 'The server takes only smaller bodies.';
  if (status === 415) return "It does not take the body's type; check `contentType`.";
  if (status >= 400) return whereReasonIs(circumstances);
  return circumstances.isNamedByCondition
    ? 'If this status is fine, change the line of `expect` that names another.'
    : 'If this status is fine, add it to `expectStatus`.';
}

function rateLimitHint({ request }: Head, pause: number): Hint {
  const limit = `This is a rate limit${pause ? `, which asks for a pause of ${formatDuration(pause)}` : ''}.`;
  const patience =
    pause > LIMITS.retryAfterMs
      ? '`retries` pauses for 5m at most; `waitFor` can sit it out.'
      : remedy('`retries` or `waitFor` can sit it out.', '`retries` can sit it out.');
  return [
    limit,
    patience,
    isAnonymous(request) ? 'With credentials, such as `token`, the limit may be higher.' : '',
  ];
}

/** For a status that is accepted, but does not bring the file. */
export function noFileError(head: Head, log: Log): TaskError {
  const answered = `The server answered ${showStatus(head, log)}`;
  if (head.status === 304) {
    return new TaskError('status', `${answered}, but there is no file here to keep`, {
      hint: 'Send an If- header in `headers` only when the file exists, or leave that to `useCaches`.',
    });
  }
  const isPending = head.status === 202;
  const cause = isPending ? 'The file may not be ready, or a bot filter may be in the way. ' : '';
  return new TaskError('status', `${answered}, without the file`, {
    hint: `${cause}To save such an answer all the same, add ${head.status ?? ''} to \`expectStatus\`.`,
    transient: isPending,
  });
}

export function statusError(
  rules: RefusalRules,
  head: Head,
  log: Log,
  circumstances: Circumstances = {},
): TaskError {
  if (head.request.failedLate) {
    const hint = 'To accept such an answer, check the body in `expect`.';
    return new TaskError('status', 'The server answered 200, but with an error as its body', {
      hint: [RIDE_IT_OUT, hint],
      transient: true,
    });
  }
  const expected = rules.expectStatus.map(([least, most]) =>
    least === most ? least : `${least}-${most}`,
  );
  const message = `The server answered ${showStatus(head, log)}, not ${expected.join(', ')}`;
  const page = textOf(circumstances);
  const pause = rateLimitPause(head, page);
  if (pause !== undefined) {
    const hint = rateLimitHint(head, pause);
    return new TaskError('status', message, { hint, transient: true, label: RATE_LIMITED, pause });
  }
  const transient =
    TRANSIENT_STATUSES.includes(head.status ?? 0) || namesPassingTrouble(head, page);
  const hint = transient
    ? [whereReasonIs(circumstances), RIDE_IT_OUT]
    : hintFor(rules, head, circumstances, log);
  return new TaskError('status', message, { hint, transient, pause: retryAfter(head) });
}
