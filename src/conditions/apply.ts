import { createContext, Script } from 'node:vm';
import { systemCode, TaskError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { Log } from '../log/log.ts';
import { warnOnce } from '../log/warnings.ts';
import { isPlainPhrase } from '../text/credential-signs.ts';
import { NOT_UTF8 } from '../text/decode.ts';
import { formatDuration } from '../text/format.ts';
import { parseJson } from '../text/json.ts';
import {
  type CapturedValue,
  type Condition,
  looksForTrouble,
  needsBody,
  type ReplacedCheck,
} from './condition.ts';
import { Describer, hintFor } from './describe.ts';
import { disclose, type Disclosure, type Rules, scalarsIn } from './disclosure.ts';
import { captured } from './capture.ts';
import { evaluate, isUndecided } from './evaluate.ts';
import { asText, stringify } from './exact-json.ts';
import { checkFit } from './fit.ts';
import { type Observed, type Reading, subjectReader } from './subjects.ts';
import { nearMisses, versionsAsNumbers } from './warnings.ts';

export interface Findings {
  readonly captures: ReadonlyMap<string, CapturedValue>;
  /** Absent if the checks were given up. */
  readonly disclosure?: Disclosure;
  /** The conditions of `expect` that hold. */
  readonly held?: readonly Condition[];
  /** An `abortIf` that holds. It counts before a bad status. */
  readonly aborted?: TaskError;
  /** An expectation that does not hold. It counts after a bad status. */
  readonly unmet?: TaskError;
}

function unmetError(message: string, hint?: string): TaskError {
  return new TaskError('expectation', message, { hint, label: 'unmet' });
}

/** Text in an unnamed encoding has lost its letters beyond ASCII, so a search for one finds nothing. */
function warnOfEncoding(condition: Condition, { body }: Observed, log: Log): void {
  const isExposed = needsBody(condition) && /[^\p{ASCII}\ufffd]/u.test(condition.text);
  if (!isExposed || !('text' in body) || !body.text.includes('\ufffd')) return;
  warnOnce(log, [`The body ${NOT_UTF8}, so only ASCII can be relied on in: ${condition.text}`]);
}

/** For an `expect` that holds: "every item is up" is not true of one that has no state. */
function warnOfSkipped(condition: Condition, reading: Reading, log: Log): void {
  const isAboutEach = condition.quantifier !== 'any' && condition.operator !== 'exists';
  if (!isAboutEach || looksForTrouble('expect', condition)) return;
  if (!('values' in reading) || !reading.countSkipped?.()) return;
  warnOnce(log, [
    `In \`expect\`, ${condition.text} passed over items that lack the field. To count them, use a filter, as in $.jobs[?@.state != 'done'] not exists; to leave them out, $.jobs[?@.state].state == done.`,
  ]);
}

/** A later response may repeat any part of a masked object. */
function hideMasked({ text, json }: CapturedValue, { secrets }: Log): void {
  if (text !== 'null') secrets.addOutput(text);
  for (const part of scalarsIn(json)) if (!isPlainPhrase(part)) secrets.addPossible('', part);
}

function isEmpty({ body }: Observed): boolean {
  return 'text' in body && !body.text.trim();
}

/** Gives a function that words the findings. Searching a body for secrets must not be cut short. */
function applyNow(rules: Rules, observed: Observed, log: Log): () => Findings {
  const read = subjectReader(observed, (message) => {
    warnOnce(log, [message]);
  });
  const captures = new Map<string, CapturedValue>();

  // Captures come first, so that what is to be masked is known before any value is described.
  const missed: (() => TaskError)[] = [];
  for (const capture of rules.capture) {
    const { name, subject } = capture;
    const reading = read(subject);
    const values = 'values' in reading ? reading.values : [];
    // A body that cannot be read is not one without a match, or an error page would pass.
    const isRead = 'values' in reading || (capture.words.has('optional') && isEmpty(observed));
    const taken = isRead ? captured(capture, values) : { cause: '' };
    if ('cause' in taken) {
      if (isRead && capture.words.has('optional')) continue;
      const { cause } = taken;
      missed.push(() =>
        unmetError(
          `Cannot capture ${name}: ${cause}${describer.finding(capture, reading, values)}`,
        ),
      );
      continue;
    }
    const { value } = taken;
    const text = asText(value);
    if (Buffer.byteLength(text) > LIMITS.outputBytes) {
      missed.push(
        () =>
          new TaskError(
            'too-large',
            `Cannot capture ${name}: it is over the 1 MiB that an output holds`,
            { hint: 'Save the body with `dest`.' },
          ),
      );
      continue;
    }
    const json = stringify(value);
    const found = { text, json, ...(taken.isLoneMatch && { matches: `[${json}]` }) };
    if (rules.mask.includes(name.toLowerCase())) hideMasked(found, log);
    if (subject.kind === 'cookie') log.secrets.addCookies(`${subject.name ?? ''}=${text}`, true);
    log.secrets.addCaptured([name, subject.text], text);
    captures.set(name, found);
  }
  const disclosure = disclose(rules, observed.status, captures);
  const describer = new Describer(disclosure, observed, log);

  const check = (
    condition: Condition,
  ): { holds: boolean; undecided: boolean; why: () => string; hint: string | undefined } => {
    const reading = read(condition.subject);
    const { holds, found } = evaluate(condition, reading);
    const role = rules.abortIf.includes(condition) ? 'abortIf' : 'expect';
    if (holds === (role === 'expect')) warnOnce(log, nearMisses(role, condition, reading));
    warnOnce(log, versionsAsNumbers(condition, reading));
    const undecided = isUndecided(condition, reading);
    warnOfEncoding(condition, observed, log);
    if (holds && role === 'expect') warnOfSkipped(condition, reading, log);
    const decisive = found === undefined ? [] : [found];
    const allMissed = !holds && condition.quantifier === 'any' && 'values' in reading;
    const why = (): string =>
      describer.finding(condition, reading, allMissed ? reading.values : decisive);
    return { holds, undecided, why, hint: hintFor(condition, reading) };
  };
  const failures: (() => string)[] = [];
  for (const condition of rules.abortIf) {
    const { holds, undecided, why } = check(condition);
    if (holds) {
      return () => ({
        captures,
        disclosure,
        aborted: new TaskError(
          'aborted',
          `Stopped by \`abortIf\`, since ${condition.text}: ${why()}`,
        ),
      });
    }
    if (undecided)
      failures.push(() => `Cannot tell whether ${condition.text}, as \`abortIf\` asks: ${why()}`);
  }
  const held: Condition[] = [];
  let firstHint: string | undefined;
  for (const condition of rules.expect) {
    const { holds, why, hint } = check(condition);
    if (holds) held.push(condition);
    else {
      failures.push(() => `Expected ${condition.text}, but ${why()}`);
      firstHint ??= hint;
    }
  }
  const misfit = rules.schema && checkFit(rules.schema, observed, disclosure, log);
  return () => {
    const message = [...failures.map((word) => word()), misfit?.()].filter(Boolean).join('. ');
    const unmet = message ? unmetError(message, firstHint) : missed[0]?.();
    return { captures, disclosure, held, unmet };
  };
}

const sandbox = createContext();
const callRun = new Script('run()');

/** Applies conditions and captures to a response, giving up after `msLeft` or the fixed limit. */
export function applyChecks(rules: Rules, observed: Observed, log: Log, msLeft: number): Findings {
  const timeout = Math.ceil(Math.min(LIMITS.checkMs, Math.max(msLeft, 100)));
  let worded: () => Findings;
  try {
    // Only `vm` can interrupt a regular expression that a hostile body has sent backtracking.
    sandbox.run = () => applyNow(rules, observed, log);
    worded = callRun.runInContext(sandbox, { timeout }) as () => Findings;
  } catch (error) {
    const timedOut = systemCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const cause = timedOut ? `took more than ${formatDuration(timeout)}` : 'needed too much memory';
    return {
      captures: new Map(),
      unmet: unmetError(
        `Checking the response ${cause}`,
        `Simplify the patterns and paths in ${rules.schema ? '`schema`, ' : ''}\`expect\`, \`abortIf\` and \`capture\`.`,
      ),
    };
  }
  return worded();
}

const ignore = (): void => undefined;
const UNHEARD = { info: ignore, warning: ignore, error: ignore, mask: ignore, group: ignore };

/** For an answer that has passed: warns if a condition that was replaced would have stopped it. */
export function warnOfReplaced(
  { role, condition }: ReplacedCheck,
  observed: Observed,
  log: Log,
  msLeft: number,
): void {
  const { body } = observed;
  // A condition on JSON says nothing about an entry that asks for a page or a file.
  if (needsBody(condition)) {
    if (!('text' in body)) return;
    const readsJson = ['path', 'count', 'length'].includes(condition.subject.kind);
    if (condition.subject.kind === 'xpath' && !/^\s*</.test(body.text)) return;
    if (readsJson && parseJson(body.text) === undefined) return;
  }
  const alone = { expect: [], abortIf: [], capture: [], mask: [], [role]: [condition] };
  const { aborted, unmet } = applyChecks(alone, observed, new Log(UNHEARD), msLeft);
  if (!aborted && !unmet) return;
  warnOnce(log, [
    `An entry's own \`${role}\` replaces the step's, where ${condition.text} would have stopped this answer. ${role === 'expect' ? 'Move that line to `expectEach`, or repeat it' : 'Repeat that line'} in the entry; if the answer is fine, give the entry a condition of its own on ${condition.subject.text}.`,
  ]);
}
