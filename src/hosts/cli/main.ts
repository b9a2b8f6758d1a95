import { asTaskError, TaskError } from '../../errors.ts';
import { cancellation, exit } from '../process.ts';
import { outputsAsJson } from '../../report/json.ts';
import { Log } from '../../log/log.ts';
import { conclude, type Conclusion } from '../conclude.ts';
import { terminalReporter } from './terminal.ts';
import { CLOSED_PIPE, ignoreClosedPipe, OutputStream } from '../../sinks/output-stream.ts';
import { run } from '../../run/run.ts';
import { VERSION } from '../../version.ts';
import { parseArguments } from './arguments.ts';
import { nameFlags } from './flags.ts';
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
    new TaskError('auth', 'An OIDC token is only to be had in a workflow step', {
      hint: 'Use `token`.',
    }),
  );
}

async function main(args: string[]): Promise<number> {
  const { inputs, switches } = parseArguments(args, process.env);
  if (switches.has('help') || switches.has('version')) {
    await stdout.write(Buffer.from(switches.has('help') ? helpText() : `${VERSION}\n`));
    return STATUS.passed;
  }
  if (!inputs.has('url')) {
    throw new TaskError('input', 'No URL is given', {
      hint: 'Usage: http-tasks [METHOD] URL... [--flags]. See http-tasks --help.',
    });
  }
  const finished = await run({
    inputs: (name) => inputs.get(name) ?? '',
    reporter,
    signal: cancellation(),
    idToken: noIdToken,
    stdout: switches.has('json') ? undefined : stdout,
  });
  const status = STATUS[conclude(finished)];
  if (switches.has('json'))
    await stdout.write(Buffer.from(outputsAsJson(finished))).catch(ignoreClosedPipe);
  return status;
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
