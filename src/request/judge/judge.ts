import {
  type Capture,
  type CapturedValue,
  type Condition,
  hasChecks,
  namedStatuses,
  needsSize,
} from '../../checks/condition.ts';
import { asSentence, TaskError } from '../../base/errors.ts';
import type { Settings } from '../../inputs/settings.ts';
import type { Log } from '../../secrets/log.ts';
import { now } from '../../base/scope.ts';
import { type Head, headerOf, isSuccess } from '../../net/message/message.ts';
import { disclose, type Disclosure } from '../../checks/disclosure.ts';
import { observe, outputBody, type Received, textOf, whyNoOutput } from './received.ts';
import { Explanation } from './reason.ts';
import { acceptsStatus, noFileError, statusError } from './status.ts';
import { loadChecks } from '../../checks/load.ts';

export interface Verdict {
  readonly captures?: ReadonlyMap<string, CapturedValue>;
  /** The conditions of `expect` that hold. Absent if they were not looked at. */
  readonly held?: readonly Condition[];
  readonly error?: TaskError;
  /** What may be shown of the response. Absent if nothing was sent. */
  readonly disclosure?: Disclosure;
}

/** The times are on the clock of `now()`. */
interface Timing {
  readonly started: number;
  readonly deadline: number;
}

function errorPageError(
  rules: Settings,
  head: Head,
  { body }: Received,
  { body: exposure }: Disclosure,
  log: Log,
): TaskError {
  const lacksFile =
    head.status === 304 ? acceptsStatus(rules, head) : rules.wantsFile && isSuccess(head);
  if (lacksFile) return noFileError(head, log);
  // Where a condition names the status, no other would pass.
  const named = namedStatuses(rules.expect).map((status) => [status, status] as const);
  const expectStatus = named.length > 0 ? named : rules.expectStatus;
  return statusError({ ...rules, expectStatus }, head, log, {
    body,
    isWithheld: exposure !== 'open',
    isNamedByCondition: named.length > 0,
  });
}

/** Adds the server's own message, unless the error has said as much. */
function withReason(error: TaskError, { head, body }: Received, log: Log): TaskError {
  const challenge = head && headerOf(head, 'www-authenticate');
  const said =
    new Explanation(textOf({ body }), head, log).message() ||
    log.quote(/error_description="([^"]+)"/.exec(challenge ?? '')?.[1] ?? '');
  const isNew = !error.message.toLowerCase().includes(said.toLowerCase());
  const message = isNew ? `${asSentence(error.message)} The server said: "${said}"` : error.message;
  // A copy, since a slice of the body would keep all of it in memory.
  return error.with({ message: Buffer.from(message).toString() });
}

function destinationPropertyError(received: Received): TaskError | undefined {
  const body = outputBody(received);
  if ('text' in body) return undefined;
  const code = body.unreadable === 'binary' ? 'binary-body' : 'too-large';
  const message = `The body ${whyNoOutput(body)}, so \`destinationProperty\` cannot hold it`;
  return new TaskError(code, message, { hint: 'Save it with `dest`.' });
}

/** `$.errors not exists` is true of an answer without a body, and no entry could clear it from `expectEach`. */
function forEmptyBody(settings: Settings): Settings {
  const isMet = (condition: Condition): boolean =>
    ['path', 'xpath'].includes(condition.subject.kind) &&
    condition.operator === 'exists' &&
    condition.negated &&
    Boolean(settings.expectEach?.includes(condition));
  return { ...settings, expect: settings.expect.filter((one) => !isMet(one)) };
}

/** Says whether what was received is what was asked for. No attempt succeeds without it. */
export async function judge(
  settings: Settings,
  asked: URL,
  received: Received,
  { started, deadline }: Timing,
  log: Log,
): Promise<Verdict> {
  const { head, isErrorPage } = received;
  const duration = now() - started;
  const { openapi, method, paginate } = settings;
  // Pages were held against the contract one by one.
  const isDue = head && !isErrorPage && !(paginate && isSuccess(head));
  const fit = isDue ? await openapi?.fitFor({ method, url: asked }, head) : undefined;
  const isEmpty = (received.size ?? received.content?.length) === 0;
  const checks = isEmpty ? forEmptyBody(settings) : settings;
  const checker = hasChecks(settings) ? await loadChecks() : undefined;
  const findings = checker?.applyChecks(
    checks,
    observe(received, duration),
    log,
    deadline - now(),
    fit,
  );
  const disclosure = findings?.disclosure ?? disclose(settings, head?.status);
  let error = findings?.aborted;
  if (head && isErrorPage) error ??= errorPageError(settings, head, received, disclosure, log);
  error ??= findings?.unmet;
  if (error && disclosure.body === 'open') error = withReason(error, received, log);
  if (settings.destinationProperty) error ??= destinationPropertyError(received);
  if (head?.page) error = error?.with({ message: `Page ${head.page}: ${error.message}` });
  return { captures: findings?.captures, held: findings?.held, disclosure, error };
}

/** The settings with only the checks that a head alone can meet or miss. */
export function ofHead(settings: Settings): Settings {
  const isEarly = (check: Condition | Capture): boolean =>
    check.subject.needs !== 'time' && !needsSize(check);
  const { expect, abortIf, capture } = settings;
  return {
    ...settings,
    replaced: [],
    expect: expect.filter(isEarly),
    abortIf: abortIf.filter(isEarly),
    capture: capture.filter(isEarly),
  };
}
