import { asTaskError } from '../errors.ts';
import type { InputSource } from '../inputs/declare.ts';
import type { Outputs } from '../report/outputs.ts';
import type { Run } from '../run/run.ts';

/**
 * Writes the JUnit report, if one is asked for. If that fails, so does the step: the result is then
 * the outputs that say so, unless those of a failed request do already.
 */
export async function reportToJunit(
  finished: Run,
  inputs: InputSource,
): Promise<{ readonly outputs: Outputs } | undefined> {
  if (!inputs('junit').trim()) return undefined;
  try {
    await (await import('../report/junit-file.ts')).writeJunit(finished, inputs);
    return undefined;
  } catch (error) {
    const { log, rows } = finished;
    const text = `The \`junit\` report was not written. ${asTaskError(error).sentence}`;
    log.error(text);
    const outputs = { success: false, error: log.clean(text), errorCode: 'file' };
    return { outputs: rows.some((row) => row.error) ? {} : outputs };
  }
}
