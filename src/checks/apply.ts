import { createContext, Script } from 'node:vm';
import { systemCode, TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { slipsInCondition } from '../slips/near-misses.ts';
import { warnOnce } from '../slips/slip.ts';
import { namesCredential } from '../text/credential-signs.ts';
import { formatDuration } from '../text/format.ts';
import type { Checks, Condition, Subject } from '../conditions/condition.ts';
import { evaluate } from './evaluate.ts';
import { asText, type Exact, stringify } from './exact-json.ts';
import type { CapturedValue } from './received.ts';
import { type Observed, type Reading, subjectReader } from './subjects.ts';

export interface Findings {
  readonly captures: ReadonlyMap<string, CapturedValue>;
  /** The conditions of `expect` that hold. */
  readonly held?: readonly Condition[];
  /** An `abortIf` that holds. It counts before a bad status. */
  readonly aborted?: TaskError;
  /** An expectation that does not hold. It counts after a bad status. */
  readonly unmet?: TaskError;
}

type Rules = Checks & { readonly mask: readonly string[] };

function unmetError(message: string, hint?: string): TaskError {
  return new TaskError('expectation', message, { hint, label: 'unmet' });
}

function describe(
  subject: Subject,
  reading: Reading,
  found: Exact | undefined,
  rules: Rules,
  log: Log,
): string {
  if ('unreadable' in reading) return reading.unreadable;
  if (found === undefined) return `${subject.text} is missing`;
  // A larger piece of the body may hold what `mask` was meant to cover, even if its path was wrong.
  const isWide = subject.kind === 'body' || Array.isArray(found) || found instanceof Map;
  const isSecretHeader = subject.kind === 'header' && namesCredential(subject.name);
  const isMasked =
    rules.mask.length > 0 && (isWide || (subject.kind === 'path' && rules.mask.includes('body')));
  if (isSecretHeader || isMasked) return 'found ***';
  return typeof found === 'string'
    ? `found "${log.quote(found)}"`
    : `found ${log.quote(stringify(found))}`;
}

function applyNow(rules: Rules, observed: Observed, log: Log): Findings {
  const read = subjectReader(observed, (message) => {
    warnOnce(log, [message]);
  });
  const captures = new Map<string, CapturedValue>();
  let missing: TaskError | undefined;

  // Captures come first, so that what is to be masked is known before any value is described.
  for (const { name, subject } of rules.capture) {
    const reading = read(subject);
    const [first, ...rest] = 'values' in reading ? reading.values : [];
    if (first === undefined) {
      missing ??= unmetError(
        `Cannot capture ${name}: ${describe(subject, reading, undefined, rules, log)}`,
      );
      continue;
    }
    const value = rest.length > 0 ? [first, ...rest] : first;
    const text = asText(value);
    if (Buffer.byteLength(text) > LIMITS.outputBytes) {
      missing ??= new TaskError(
        'too-large',
        `Cannot capture ${name}: it is over the 1 MiB that an output holds`,
        { hint: 'Save the body with `dest`.' },
      );
      continue;
    }
    if (rules.mask.includes(name.toLowerCase()) && text !== 'null') log.secrets.addOutput(text);
    captures.set(name, { text, json: stringify(value) });
  }

  const check = (
    condition: Condition,
  ): { holds: boolean; undecided: boolean; why: () => string } => {
    const reading = read(condition.subject);
    const { holds, found } = evaluate(condition, reading);
    const role = rules.abortIf.includes(condition) ? 'abortIf' : 'expect';
    if (holds === (role === 'expect'))
      warnOnce(
        log,
        slipsInCondition(role, condition, (other) => evaluate(other, reading).holds),
      );
    const undecided = 'undecided' in reading && reading.undecided;
    return { holds, undecided, why: () => describe(condition.subject, reading, found, rules, log) };
  };
  const failures: string[] = [];
  for (const condition of rules.abortIf) {
    const { holds, undecided, why } = check(condition);
    if (holds) {
      return {
        captures,
        aborted: new TaskError(
          'aborted',
          `Stopped by \`abortIf\`, since ${condition.text}: ${why()}`,
        ),
      };
    }
    if (undecided) failures.push(`Cannot tell whether ${condition.text}: ${why()}`);
  }
  const held: Condition[] = [];
  for (const condition of rules.expect) {
    const { holds, why } = check(condition);
    if (holds) held.push(condition);
    else failures.push(`Expected ${condition.text}, but ${why()}`);
  }
  return { captures, held, unmet: failures.length > 0 ? unmetError(failures.join('. ')) : missing };
}

const sandbox = createContext();
const callRun = new Script('run()');

/** Applies conditions and captures to a response, giving up after `msLeft` or the fixed limit. */
export function applyChecks(rules: Rules, observed: Observed, log: Log, msLeft: number): Findings {
  const timeout = Math.ceil(Math.min(LIMITS.checkMs, Math.max(msLeft, 100)));
  try {
    // Only `vm` can interrupt a regular expression that a hostile body has sent backtracking.
    sandbox.run = () => applyNow(rules, observed, log);
    return callRun.runInContext(sandbox, { timeout }) as Findings;
  } catch (error) {
    const timedOut = systemCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const cause = timedOut ? `took more than ${formatDuration(timeout)}` : 'ran out of room';
    return {
      captures: new Map(),
      unmet: unmetError(
        `Checking the response ${cause}`,
        'Simplify the regular expression or the path.',
      ),
    };
  }
}
