import { asTaskError, TaskError } from '../../errors.ts';
import { cancellation, exit } from '../process.ts';
import { outputsAsJson } from '../../report/json.ts';
import { outputsOf } from '../../report/outputs.ts';
import type { InputSource } from '../../inputs/declare.ts';
import { reportToJunit } from '../junit.ts';
import { Log } from '../../log/log.ts';
import { conclude, type Conclusion } from '../conclude.ts';
import { terminalReporter } from './terminal.ts';
import { CLOSED_PIPE, ignoreClosedPipe, OutputStream } from '../../sinks/output-stream.ts';
import { run } from '../../run/run.ts';
import { INPUTS } from '../../inputs/table.ts';
import { slipsInGiven } from '../../slips/empty-inputs.ts';
import { VERSION } from '../../version.ts';
import { parseArguments } from './arguments.ts';
import { flagOf, nameFlags } from './flags.ts';
import { helpText } from './help.ts';

const STATUS: Record<Conclusion, number> = {
  passed: 0,
  failed: 1,
  'wrong input': 2,
  cancelled: 130,
};

const reporter = terminalReporter(nameFlags);
const stdout = new OutputStream();

function noIdToken(): Promise<string> {
  return Promise.reject(
    new TaskError('auth', 'Only the action can ask GitHub for an OIDC token', {
      hint: 'On the command line, get one yourself and pass it as `token`.',
    }),
  );
}

async function install(args: string[]): Promise<number> {
  const { loadCommand } = await import(/* webpackChunkName: 'files' */ '../install/load.ts');
  const { installCommand } = await loadCommand();
  const print = (text: string): Promise<void> => stdout.write(Buffer.from(text));
  return installCommand(args, { flagOf, reporter: terminalReporter, print });
}

async function main(args: string[]): Promise<number> {
  if (args[0] === 'install') return install(args.slice(1));
  const { inputs, switches } = parseArguments(args, process.env);
  if (switches.has('help') || switches.has('version')) {
    await stdout.write(Buffer.from(switches.has('help') ? helpText() : `${VERSION}\n`));
    return STATUS.passed;
  }
  // A report is owed even then, and the engine's own refusal leads to one.
  if (!inputs.has('url') && !inputs.has('requests') && !inputs.has('junit')) {
    throw new TaskError('input', 'No URL is given', {
      hint: 'Usage: http-tasks [METHOD] URL... [--flags]. See http-tasks --help.',
    });
  }
  const source: InputSource = (name) => inputs.get(name) ?? '';
  const finished = await run({
    inputs: source,
    reporter,
    signal: cancellation(),
    idToken: noIdToken,
    slips: () => slipsInGiven(inputs, INPUTS),
    stdout: switches.has('json') ? undefined : stdout,
  });
  const conclusion = conclude(finished);
  const unwritten = await reportToJunit(finished, source);
  if (switches.has('json')) {
    const json = outputsAsJson({ ...outputsOf(finished), ...unwritten?.outputs }, finished);
    await stdout.write(Buffer.from(json)).catch(ignoreClosedPipe);
  }
  return STATUS[unwritten && conclusion === 'passed' ? 'failed' : conclusion];
}

function reportCrash(error: unknown): number {
  if (error === CLOSED_PIPE) return STATUS.passed;
  const { code, sentence } = asTaskError(error);
  new Log(reporter).error(sentence);
  return code === 'input' ? STATUS['wrong input'] : STATUS.failed;
}

// Every write to standard output was awaited, unless Ctrl-C came while its reader was stuck.
void main(process.argv.slice(2))
  .catch(reportCrash)
  .then((status) => {
    exit(status, process.stderr);
  });
