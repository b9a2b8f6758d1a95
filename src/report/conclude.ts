// Ends a run, and gives the outputs that speak for all of it.
import { pathInWorkspace } from '../base/files/relative-path.ts';
import type { InputSource } from '../inputs/declare.ts';
import type { OVERVIEW_OUTPUTS } from '../inputs/table.ts';
import { chatLine } from '../secrets/log.ts';
import {
  type EntryResult,
  failsStep,
  hasFailed,
  hasPassed,
  type Result,
} from '../request/result.ts';
import type { Run } from '../flow/run.ts';
import { describeFailure, logFailures, nameOf } from './failure.ts';
import { asTaskError, TaskError } from '../base/errors.ts';
import { logCoverage } from './coverage.ts';
import { outputsOf, type StepOutputs } from './outputs.ts';

const MOST_FAILURES = 5;
const NAMING_INPUTS = ['capture', 'destinationProperty', 'successProperty', 'requests', 'setup'];

/** An entry that was not sent, or that failed though none of its requests did, counts once. */
function countedIn({ requests, overall }: EntryResult): readonly Result[] {
  if (overall.isUnselected) return [];
  if (requests.length === 0) return hasPassed(overall) ? [] : [overall];
  return hasFailed(overall) && !requests.some(hasFailed) ? [overall] : requests;
}

function failureLines({ rows, env }: Run): string[] {
  const hasSeveralFiles = new Set(rows.map(({ entry }) => entry.label?.file)).size > 1;
  const failed = rows.filter(hasFailed);
  return [...failed.filter(failsStep), ...failed.filter((row) => !failsStep(row))].map((row) => {
    const file = row.entry.label?.file;
    const place = hasSeveralFiles && file ? `${pathInWorkspace(file, env)}: ` : '';
    return place + describeFailure(row, row.error?.message);
  });
}

/** Whoever reads of a failure wants to know whether anything was left behind. */
function cleanUpLines({ rows, isDry, log }: Run): string[] {
  if (isDry) return [];
  const ran = rows.filter((row) => row.entry.isCleanUp && row.skipped === undefined);
  const line = (fate: string, some: Run['rows']): string[] => {
    const names = some.map(nameOf).join(', ');
    return names ? [`Clean-up ${fate}: ${chatLine(names, log)}`] : [];
  };
  const failed = ran.filter(({ error }) => error);
  return [...line('ran and passed', ran.filter(hasPassed)), ...line('failed', failed)];
}

function verdictOf({ rows, isDry }: Run, lateFailure: string | undefined): string {
  if (rows.some(({ error }) => error?.code === 'cancelled')) return 'Cancelled';
  if (lateFailure ?? rows.some(failsStep)) return 'Failed';
  if (isDry) return 'Dry run';
  return rows.some(hasFailed) ? 'Passed with warnings' : 'Passed';
}

/** Whether the user's own output has this name, even if it stays unset. Wrong inputs leave only their text. */
function isClaimed(name: string, { rows, settings }: Run, inputs: InputSource): boolean {
  const typed = new RegExp(`Property: *${name}\\b|(^|[\\s{,])${name} *[:=]|^${name}$`, 'im');
  if (!settings) return NAMING_INPUTS.some((input) => typed.test(inputs(input)));
  return [settings, ...rows.flatMap((row) => row.settings ?? [])].some((one) =>
    [
      ...one.capture.map((capture) => capture.name),
      one.destinationProperty,
      one.successProperty,
    ].some((own) => own?.toLowerCase() === name.toLowerCase()),
  );
}

/** `lateFailure` is what failed the step after its requests. */
function overviewOf(
  run: Run,
  inputs: InputSource,
  lateFailure?: string,
): Record<string, string | number> {
  const requests = [...new Set(run.rows.map(({ entry }) => entry))].flatMap(countedIn);
  const [passed, failed] = [requests.filter(hasPassed).length, requests.filter(hasFailed).length];
  const skipped = requests.length - passed - failed;
  const failures = [...failureLines(run), ...(lateFailure ? [lateFailure] : [])];
  const more = failures.length - MOST_FAILURES;
  const unselected = run.rows.filter(({ isUnselected }) => isUnselected).length;
  const rest = unselected > 0 ? `, ${unselected} not selected` : '';
  const report = [
    `${verdictOf(run, lateFailure)}: ${passed} passed, ${failed} failed, ${skipped} skipped${rest}`,
    ...failures.slice(0, MOST_FAILURES).map((line) => `- ${chatLine(line, run.log)}`),
    ...(more > 0 ? [`- and ${more} more`] : []),
    ...cleanUpLines(run),
  ].join('\n');
  const signedBy = [...new Set(requests.flatMap((one) => one.signedBy ?? []))].join('\n');
  const outputs = { passed, failed, skipped, report, signedBy } satisfies Record<
    keyof typeof OVERVIEW_OUTPUTS,
    unknown
  >;
  return Object.fromEntries(
    Object.entries(outputs).filter(([name]) => !isClaimed(name, run, inputs)),
  );
}

export type Conclusion = 'passed' | 'failed' | 'wrong input' | 'cancelled';

function conclusionOf({ rows }: Run): Conclusion {
  const codes = new Set(rows.filter(failsStep).map(({ error }) => error?.code));
  if (codes.has('cancelled')) return 'cancelled';
  if (codes.has('input')) return 'wrong input';
  return codes.size > 0 ? 'failed' : 'passed';
}

async function writeReport(run: Run, inputs: InputSource): Promise<void> {
  try {
    if (inputs('junit').trim() && !run.isDry)
      await (await import('./junit.ts')).writeJunit(run, inputs);
  } catch (error) {
    const cause = asTaskError(error).sentence;
    throw new TaskError('file', `The \`junit\` report was not written. ${cause}`);
  }
}

/** Ends a run, for every host alike: logs its failures, writes the JUnit report, and serves later steps. */
export async function conclude(
  run: Run,
  inputs: InputSource,
  afterHandOver?: () => Promise<void> | undefined,
): Promise<{ conclusion: Conclusion; outputs: () => StepOutputs }> {
  const { rows, log } = run;
  const conclusion = conclusionOf(run);
  logCoverage(run);
  logFailures(run);
  let late: TaskError | undefined;
  try {
    await writeReport(run, inputs);
    if (conclusion === 'passed') {
      run.handOver?.();
      await afterHandOver?.();
    }
  } catch (error) {
    late = asTaskError(error);
    log.error(late.sentence);
  }
  // A late failure fails the step, but the error of a request comes first in the outputs.
  const failure = late && { success: false, error: log.clean(late.sentence), errorCode: late.code };
  return {
    conclusion: late && conclusion === 'passed' ? 'failed' : conclusion,
    outputs: () => ({
      ...outputsOf(run),
      ...overviewOf(run, inputs, late?.sentence),
      ...(!rows.some((row) => row.error) && failure),
    }),
  };
}
