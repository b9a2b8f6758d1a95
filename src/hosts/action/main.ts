import { fstatSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { messageOf, TaskError } from '../../base/errors.ts';
import type { Settings } from '../../inputs/settings.ts';
import { INPUTS } from '../../inputs/table.ts';
import { conclude } from '../../report/conclude.ts';
import { addCapturedSecrets, maskForDebugLog, fitResults } from '../../report/outputs.ts';
import { summaryOf } from '../../report/summary.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import { warning } from '../../base/warnings.ts';
import type { Result } from '../../request/result.ts';
import { run } from '../../flow/run.ts';
import { exporterOf, inputsIn, type Runner, warningsInWith } from '../runner.ts';
import { start } from '../toolkit.ts';

/** GitHub's runner prints every output in a debug run, and act always does. */
const printsOutputs = ({ env }: Runner): boolean => env.RUNNER_DEBUG === '1' || env.ACT === 'true';

/** A body written to the step's own log could carry workflow commands. */
function refuseLogAsDest({ dest }: Settings): void {
  if (!dest || dest.path === devNull) return;
  const file = statSync(dest.path, { throwIfNoEntry: false });
  const logs = file?.ino ? [fstatSync(1), fstatSync(2)] : [];
  if (!logs.some(({ dev, ino }) => dev === file?.dev && ino === file.ino)) return;
  throw new TaskError(
    'input',
    "Wrong input `dest`: it is the step's log, where a body could act as workflow commands",
    { hint: 'To see the body in the log, leave `dest` out and set `show` to body.' },
  );
}

/** A step that is killed later still leaves these, for the step that cleans up. */
function setCaptures(result: Result, secrets: Secrets, runner: Runner): void {
  if (printsOutputs(runner)) addCapturedSecrets(result, secrets);
  for (const [name, { text }] of result.captures ?? []) {
    if (printsOutputs(runner)) secrets.maskWithin(text);
    try {
      runner.setOutput(name, text);
    } catch {
      // All outputs are set again at the end, which reports the cause.
    }
  }
}

/** Runs the request action, and gives its exit status. */
async function runAction(runner: Runner): Promise<number> {
  const { env, reporter, signal } = runner;
  const inputs = inputsIn(env);
  const finished = await run({
    inputs,
    env,
    reporter,
    signal,
    vet: refuseLogAsDest,
    exporter: exporterOf(runner),
    onCaptures: (result, secrets) => {
      setCaptures(result, secrets, runner);
    },
    warnings: () => warningsInWith(INPUTS, env),
  });
  const { settings, log } = finished;
  const concluded = await conclude(finished, inputs);

  try {
    const outputs = concluded.outputs();
    if (printsOutputs(runner)) maskForDebugLog(outputs, finished);
    const results = fitResults(outputs.results, log);
    for (const [name, value] of Object.entries({ ...outputs, results }))
      runner.setOutput(name, value);
  } catch (error) {
    log.error(`The outputs were not set: ${messageOf(error)}`);
    return 1;
  }
  try {
    if (settings?.summary && !finished.isDry) await runner.summarize(summaryOf(finished));
  } catch (error) {
    log.warning(warning('notKept', `The job summary was not written: ${messageOf(error)}`));
  }
  return concluded.conclusion === 'passed' ? 0 : 1;
}

export const main = (runner?: Runner): Promise<number> => start(runAction, runner);
