import { delimiter } from 'node:path';
import { addPath, setOutput } from '@actions/core';
import { messageOf, TaskError } from '../../errors.ts';
import { install } from '../../install/install.ts';
import { INSTALL_INPUTS } from '../../install/table.ts';
import { Log } from '../../log/log.ts';
import { runnerExporter } from '../exporter.ts';
import { cancellation, exit } from '../process.ts';
import { runnerInputs, runnerReporter, warningsInWith } from '../runner.ts';

function use(folder: string): void {
  if (folder.includes(delimiter) || /[\r\n]/.test(folder))
    throw new TaskError('file', `${JSON.stringify(folder)} cannot stand in PATH`, {
      hint: 'Move the tool cache, with RUNNER_TOOL_CACHE.',
    });
  try {
    addPath(folder);
  } catch (error) {
    throw new TaskError('file', `The folder was not added to PATH: ${messageOf(error)}`);
  }
}

async function runInstall(): Promise<number> {
  const outputs = await install({
    inputs: runnerInputs,
    reporter: runnerReporter,
    signal: cancellation(),
    warnings: () => warningsInWith(INSTALL_INPUTS),
    use,
    exporter: runnerExporter(),
  });
  try {
    for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  } catch (error) {
    new Log(runnerReporter).error(`The outputs were not set: ${messageOf(error)}`);
    return 1;
  }
  return outputs.errorCode ? 1 : 0;
}

export async function main(): Promise<void> {
  exit(await runInstall(), process.stdout);
}
