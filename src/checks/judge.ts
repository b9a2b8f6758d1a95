import {
  type Capture,
  type Checks,
  type Condition,
  hasChecks,
  namedStatuses,
  needsSize,
} from '../conditions/condition.ts';
import { TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Log } from '../log/log.ts';
import { now } from '../scope.ts';
import { type Head, isSuccess } from '../transport/message/message.ts';
import { type CapturedValue, observe, outputBody, type Received, whyNoOutput } from './received.ts';
import { acceptsStatus, noFileError, statusError, type StatusRules } from './status.ts';

export type Expectations = Checks & StatusRules & Pick<Settings, 'mask' | 'destinationProperty'>;

export interface Verdict {
  readonly captures?: ReadonlyMap<string, CapturedValue>;
  /** The conditions of `expect` that hold. Absent if they were not looked at. */
  readonly held?: readonly Condition[];
  readonly error?: TaskError;
}

/** The times are on the clock of `now()`. */
export interface Timing {
  readonly started: number;
  readonly deadline: number;
}

function errorPageError(rules: Expectations, head: Head, { body }: Received, log: Log): TaskError {
  const lacksFile =
    head.status === 304 ? acceptsStatus(rules, head) : rules.wantsFile && isSuccess(head);
  if (lacksFile) return noFileError(head, log);
  // Where a condition names the status, no other would pass.
  const named = namedStatuses(rules.expect).map((status) => [status, status] as const);
  const expectStatus = named.length > 0 ? named : rules.expectStatus;
  return statusError(
    { ...rules, expectStatus },
    head,
    log,
    body && 'text' in body ? body.text : undefined,
  );
}

function destinationPropertyError(received: Received): TaskError | undefined {
  const body = outputBody(received);
  if ('text' in body) return undefined;
  const code = body.unreadable === 'binary' ? 'binary-body' : 'too-large';
  return new TaskError(
    code,
    `The body ${whyNoOutput(body)}, so \`destinationProperty\` cannot hold it`,
    {
      hint: 'Save it with `dest`.',
    },
  );
}

/** Says whether what was received is what was asked for. No attempt succeeds without it. */
export async function judge(
  expectations: Expectations,
  received: Received,
  { started, deadline }: Timing,
  log: Log,
): Promise<Verdict> {
  const { head, isErrorPage } = received;
  const observed = observe(received, now() - started);
  const findings = hasChecks(expectations)
    ? (await import('./apply.ts')).applyChecks(expectations, observed, log, deadline - now())
    : undefined;
  const error =
    findings?.aborted ??
    (head && isErrorPage ? errorPageError(expectations, head, received, log) : undefined) ??
    findings?.unmet ??
    (expectations.destinationProperty ? destinationPropertyError(received) : undefined);
  return { captures: findings?.captures, held: findings?.held, error };
}

/** The expectations that a head alone can meet or miss. */
export function ofHead(expectations: Expectations): Expectations {
  const isEarly = (check: Condition | Capture): boolean =>
    check.subject.kind !== 'duration' && !needsSize(check);
  const { expect, abortIf, capture } = expectations;
  return {
    ...expectations,
    expect: expect.filter(isEarly),
    abortIf: abortIf.filter(isEarly),
    capture: capture.filter(isEarly),
  };
}
