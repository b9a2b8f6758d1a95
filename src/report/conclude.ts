import { asTaskError } from '../errors.ts';
import type { InputSource } from '../inputs/declare.ts';
import { failsStep } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { logFailures } from './failure.ts';
import { outputsOf, type StepOutputs } from './outputs.ts';
import { overviewOf } from './overview.ts';

export type Conclusion = 'passed' | 'failed' | 'wrong input' | 'cancelled';

function conclusionOf({ rows }: Run): Conclusion {
  const codes = new Set(rows.filter(failsStep).map(({ error }) => error?.code));
  if (codes.has('cancelled')) return 'cancelled';
  if (codes.has('input')) return 'wrong input';
  return codes.size > 0 ? 'failed' : 'passed';
}

/** Ends a run, for every host alike: logs its failures, and writes the JUnit report if one is asked for. */
export async function conclude(
  run: Run,
  inputs: InputSource,
): Promise<{ conclusion: Conclusion; outputs: () => StepOutputs }> {
  const { rows, log } = run;
  const conclusion = conclusionOf(run);
  logFailures(run);
  try {
    if (inputs('junit').trim()) await (await import('./junit.ts')).writeJunit(run, inputs);
    return { conclusion, outputs: () => ({ ...outputsOf(run), ...overviewOf(run, inputs) }) };
  } catch (error) {
    const text = `The \`junit\` report was not written. ${asTaskError(error).sentence}`;
    log.error(text);
    // This fails the step, but the error of a request comes first in the outputs.
    const failure = { success: false, error: log.clean(text), errorCode: 'file' };
    return {
      conclusion: conclusion === 'passed' ? 'failed' : conclusion,
      outputs: () => ({
        ...outputsOf(run),
        ...overviewOf(run, inputs, text),
        ...(!rows.some((row) => row.error) && failure),
      }),
    };
  }
}
