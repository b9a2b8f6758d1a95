import { createContext, Script } from 'node:vm';
import { systemCode, TaskError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import type { Log } from '../secrets/log.ts';
import { count, formatDuration } from '../base/text/format.ts';
import {
  type Capture,
  type CapturedValue,
  type Condition,
  isOnContentType,
  needsAllRequests,
  needsBody,
  needsSize,
  type ReplacedCheck,
  type Role,
} from './condition.ts';
import {
  type Describe,
  describer,
  disclose,
  type Disclosure,
  hintFor,
  keptHint,
  type MarkedCapture,
  type Rules,
} from './disclosure.ts';
import { captured, evaluate } from './evaluate.ts';
import { asText, stringify } from '../base/text/json.ts';
import { checkFit, type Fit } from './fit.ts';
import { type Observed, type Reading, subjectReader } from './subjects.ts';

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

/** The origin of a value that no page gave, such as a percentile. */
const NOWHERE = new URL('about:blank');
/** Subjects whose values are URLs, however they are spelled. */
const LINK = /^header\s+(content-)?location$|^xpath .*@(href|src|action)\)?$/i;

function unmetError(message: string, hint?: string): TaskError {
  return new TaskError('expectation', message, { hint, label: 'unmet' });
}

/** A condition on JSON says nothing about an entry that asks for a page or a file. */
function canBeAsked(
  { condition, isExcused }: ReplacedCheck,
  reading: Reading,
  observed: Observed,
): boolean {
  if (needsSize(condition)) return Boolean(observed.bytes);
  if (needsAllRequests(condition)) return observed.durations !== undefined;
  if (!needsBody(condition)) return true;
  const hasText = 'text' in observed.body && observed.body.text !== '';
  // A port or a database has neither a status nor a body.
  if (!isExcused) return hasText || observed.status !== undefined;
  return hasText && ('values' in reading || reading.undecided);
}

/** A later step would send its output as the text null. A condition on the same subject has thought of that. */
function takesNull({ words, subject, isHandedOn }: Capture, { expect, abortIf }: Rules): boolean {
  const isChecked = [...expect, ...abortIf].some((one) => one.subject.text === subject.text);
  return words.has('optional') || isChecked || isHandedOn === true;
}

function isEmpty({ body }: Observed): boolean {
  return 'text' in body && !body.text.trim();
}

/** Whether a body may pass although `abortIf` cannot read it: it can hide no failure, or is what was asked for. */
function mayGoUnread({ expect }: Rules, observed: Observed): boolean {
  const { body, headers, status = 0 } = observed;
  if (status >= 300 || ('text' in body && /^(ok|up|healthy|pong)?$/i.test(body.text.trim())))
    return true;
  const claimsJson = /json/i.test(headers['content-type']?.[0] ?? '');
  return expect.some((one) => needsBody(one) || (isOnContentType(one) && !claimsJson));
}

/** What a capture gives, or else a function that words its failure. An `optional` one may give nothing. */
function take(
  capture: MarkedCapture,
  reading: Reading,
  rules: Rules,
  observed: Observed,
): CapturedValue | ((describe: Describe) => TaskError) | undefined {
  const { name, subject, words } = capture;
  const start = `Cannot capture ${name}:`;
  const values = 'values' in reading ? reading.values : [];
  // A body that cannot be read is not one without a match, or an error page would pass.
  const isRead = 'values' in reading || (words.has('optional') && isEmpty(observed));
  const taken = isRead ? captured(capture, values) : { cause: '' };
  if ('cause' in taken) {
    if (isRead && words.has('optional')) return undefined;
    return (describe) => unmetError(`${start} ${taken.cause}${describe(subject, reading)}`);
  }
  const { value, isLoneMatch } = taken;
  if (value === null && !takesNull(capture, rules)) {
    const hint = `If null will do, write optional before ${subject.text} for an empty output, or add ${subject.text} exists to \`expect\` for the text null.`;
    return () => unmetError(`${start} found null`, hint);
  }
  const text = value === null && words.has('optional') ? '' : asText(value);
  if (Buffer.byteLength(text) > LIMITS.outputBytes) {
    const message = `${start} it is over the 1 MiB that an output holds`;
    return () => new TaskError('too-large', message, { hint: 'Save the body with `dest`.' });
  }
  const origin = observed.url ?? NOWHERE;
  const found = { text, json: stringify(value), origin, isLink: LINK.test(subject.text) };
  const one = capture.mark?.(found) ?? found;
  return isLoneMatch ? { ...one, items: [one] } : one;
}

/** Gives a function that words the findings. Searching a body for secrets must not be cut short. */
function applyNow(rules: Rules, observed: Observed, log: Log, fit?: Fit): () => Findings {
  const read = subjectReader(observed);
  const captures = new Map<string, CapturedValue>();

  // Captures come first, so that what is to be masked is known before any value is described.
  let missed: ((describe: Describe) => TaskError) | undefined;
  for (const capture of rules.capture) {
    const { name, subject } = capture;
    const taken = take(capture, read(subject), rules, observed);
    if (typeof taken === 'function') missed ??= taken;
    if (typeof taken !== 'object') continue;
    captures.set(name, taken);
    if (subject.kind === 'cookie')
      log.secrets.addCookies(`${subject.name ?? ''}=${taken.text}`, true);
  }
  const disclosure = disclose(rules, observed.status, captures);
  const describe = describer(disclosure, observed, log);

  const kept = (role: Role): Condition[] =>
    (rules.replaced ?? []).flatMap((one) =>
      one.role === role && canBeAsked(one, read(one.condition.subject, true), observed)
        ? one.condition
        : [],
    );
  const check = (condition: Condition, shapeOnly = false) => {
    const { subject, quantifier } = condition;
    const reading = read(subject, shapeOnly);
    const { holds, found, isUndecided, doubt, lacking } = evaluate(condition, reading);
    const allMissed = !holds && !doubt && quantifier === 'any';
    const decisive = allMissed || found === undefined ? reading : { values: [found] };
    const why = (): string =>
      lacking
        ? `${subject.text} is missing from ${count(lacking, 'item')}`
        : describe(subject, decisive, condition) + (doubt ? `, which ${doubt}` : '');
    return { holds, isUndecided, why, hint: hintFor(condition, reading, lacking) };
  };
  const failures: (() => string)[] = [];
  let firstHint: string | undefined;
  for (const condition of [...rules.abortIf, ...kept('abortIf')]) {
    const quantifier = condition.quantifier ?? 'any';
    const { holds, isUndecided, why } = check({ ...condition, quantifier });
    if (holds) {
      const hint = rules.abortIf.includes(condition) ? undefined : keptHint('abortIf', condition);
      return () => {
        const message = `Stopped by \`abortIf\`, since ${condition.text}: ${why()}`;
        return { captures, disclosure, aborted: new TaskError('aborted', message, { hint }) };
      };
    }
    const isUnread =
      !isUndecided &&
      'unreadable' in read(condition.subject, true) &&
      !mayGoUnread(rules, observed);
    if (isUnread)
      firstHint = 'If such an answer is right, check its body or its content type in `expect`.';
    if (isUndecided || isUnread)
      failures.push(() => `Cannot tell whether ${condition.text}, as \`abortIf\` asks: ${why()}`);
  }
  const held: Condition[] = [];
  for (const condition of [...rules.expect, ...kept('expect')]) {
    // Its shape tells whether it holds, but a failure quotes the value.
    const isOfShape = condition.operator === 'exists' || condition.operator === 'is';
    const byShape = isOfShape ? check(condition, true) : undefined;
    const { holds, why, hint } = byShape?.holds ? byShape : check(condition);
    if (holds) held.push(condition);
    else {
      failures.push(() => `Expected ${condition.text}, but ${why()}`);
      firstHint ??= rules.expect.includes(condition) ? hint : keptHint('expect', condition);
    }
  }
  const misfit = rules.schema && checkFit(rules.schema, observed, disclosure, log);
  const breach = fit?.(observed, disclosure, log);
  return () => {
    const message = [...failures.map((word) => word()), misfit?.(), breach?.()]
      .filter(Boolean)
      .join('. ');
    const unmet = message ? unmetError(message, firstHint) : missed?.(describe);
    return { captures, disclosure, held, unmet };
  };
}

const sandbox = createContext();
const callRun = new Script('run()');

/** Applies conditions and captures to a response, giving up after `msLeft` or the fixed limit. */
export function applyChecks(
  rules: Rules,
  observed: Observed,
  log: Log,
  msLeft: number,
  fit?: Fit,
): Findings {
  const timeout = Math.ceil(Math.min(LIMITS.checkMs, Math.max(msLeft, 100)));
  let worded: () => Findings;
  try {
    // Only `vm` can interrupt a regular expression that a hostile body has sent backtracking.
    sandbox.run = () => applyNow(rules, observed, log, fit);
    worded = callRun.runInContext(sandbox, { timeout }) as () => Findings;
  } catch (error) {
    const timedOut = systemCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const cause = timedOut ? `took more than ${formatDuration(timeout)}` : 'needed too much memory';
    return {
      captures: new Map(),
      unmet: unmetError(
        `Checking the response ${cause}`,
        `Simplify the patterns and paths in ${rules.schema ? '`schema`, ' : ''}${fit ? '`openapi`, ' : ''}\`expect\`, \`abortIf\` and \`capture\`.`,
      ),
    };
  }
  return worded();
}
