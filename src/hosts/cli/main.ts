import { asTaskError } from '../../base/errors.ts';
import { cancellation, exit } from '../process.ts';
import type { InputSource } from '../../inputs/declare.ts';
import { Log, type Reporter } from '../../secrets/log.ts';
import { conclude } from '../../report/conclude.ts';
import { terminalReporter } from './terminal.ts';
import { CLOSED_PIPE, ignoreClosedPipe, OutputStream } from '../../request/sinks/output-stream.ts';
import { run } from '../../flow/run.ts';
import { INPUTS } from '../../inputs/table.ts';
import { warningsInGiven } from '../../inputs/rules/as-given.ts';
import { VERSION } from '../../base/version.ts';
import { parseArguments } from './arguments.ts';
import { nameFlags } from './flags.ts';
import { type Command, usageError } from './command.ts';
import type { Dotenv } from './dotenv.ts';
import { helpText } from './help.ts';
import { inputsFor, Spool } from './payload.ts';
import { checkPrinted, Printout, printResults } from './print.ts';

const STATUS = { passed: 0, failed: 1, 'wrong input': 2, cancelled: 130 };

function statusOf(errorCode: string): number {
  if (errorCode === 'cancelled') return STATUS.cancelled;
  if (errorCode === 'input') return STATUS['wrong input'];
  return errorCode ? STATUS.failed : STATUS.passed;
}

const reporter = terminalReporter(nameFlags);
const stdout = new OutputStream();

function reporterFor({ inputs, switches, spellings }: Command): Reporter {
  const full = terminalReporter((text) => nameFlags(text, spellings));
  if (!switches.has('quiet')) return full;
  // What is asked for by name is still shown, as with curl's -sv.
  if (inputs.get('verbose') === 'true' || inputs.has('show')) return { ...full, bar: undefined };
  return { ...full, info: () => undefined, group: () => undefined, bar: undefined };
}

async function request(command: Command, signal: AbortSignal, dotenv?: Dotenv): Promise<number> {
  const { inputs, switches, print } = command;
  const source: InputSource = (name) => inputs.get(name) ?? '';
  const ownReporter = reporterFor(command);
  const printout = new Printout(new Log(ownReporter), switches);
  const finished = await run({
    inputs: source,
    env: process.env,
    reporter: ownReporter,
    signal,
    connectTimeout: command.connectTimeout,
    habits: command.habits,
    asCurl: command.asCurl,
    exporter: dotenv?.exporter,
    vetExports: dotenv?.vet,
    vet: (settings, entries) => {
      if (print !== undefined && entries) checkPrinted(print, settings, entries);
    },
    warnings: () => warningsInGiven(inputs, INPUTS),
    stdout: switches.has('json') || print !== undefined ? undefined : printout,
  });
  const { conclusion, outputs } = await conclude(finished, source, () =>
    dotenv?.write(finished.log.secrets),
  );
  if (conclusion !== 'cancelled' || switches.has('json'))
    await printResults(command, outputs, finished, printout).catch(ignoreClosedPipe);
  // --no-fail-on-error forgives a request, but not an output that was lost.
  return STATUS[printout.isCut && conclusion === 'passed' ? 'failed' : conclusion];
}

/** Reads the line again with its files of headers, since they bear on what other flags mean. */
async function withHeaderFiles(command: Command, args: string[], spool: Spool): Promise<Command> {
  const texts = new Map<string, string>();
  const hint = 'Save the headers as UTF-8, one on each line.';
  for (const path of command.headerFiles)
    texts.set(path, await spool.text([{ path, as: 'binary' }], `-H @${path}`, hint));
  return texts.size > 0 ? parseArguments(args, process.env, texts) : command;
}

async function main(args: string[]): Promise<number> {
  if (args[0] === 'install' || args[0] === 'sync') {
    const { runSubcommand } = await import('./subcommands.ts');
    return statusOf(await runSubcommand(args[0], args.slice(1), stdout));
  }
  const typed = parseArguments(args, process.env);
  const { inputs, switches } = typed;
  if (switches.has('help') || switches.has('version')) {
    const text = switches.has('help') ? helpText(stdout.isScreen) : `${VERSION}\n`;
    await stdout.write(Buffer.from(text));
    return STATUS.passed;
  }
  const dotenv =
    typed.dotenv === undefined
      ? undefined
      : new (await import('./dotenv.ts')).Dotenv(typed.dotenv, typed, args);
  // A report is owed even then, and the engine's own refusal leads to one.
  if (!inputs.has('url') && !inputs.has('requests') && !inputs.has('junit')) {
    const hint = 'Usage: http-tasks [METHOD] URL... [--flags]. See http-tasks --help.';
    throw usageError('No URL is given', hint);
  }
  const signal = cancellation();
  const isTakenAtItsWord = ['expectStatus', 'expect', 'checksum'].some((name) => inputs.has(name));
  const spool = new Spool(signal, new Log(reporter), typed.asCurl === true || isTakenAtItsWord);
  let status = STATUS.failed;
  try {
    const command = await withHeaderFiles(typed, args, spool);
    const sent = command.payload ? await inputsFor(command.payload, command, spool) : [];
    const whole = { ...command, inputs: new Map([...command.inputs, ...sent]) };
    status = await request(whole, signal, dotenv);
    return status;
  } finally {
    spool.remove();
    // Printing may fail after the file was written.
    if (status !== STATUS.passed) dotenv?.remove();
  }
}

function reportCrash(error: unknown): number {
  if (error === CLOSED_PIPE) return STATUS.passed;
  const { code, sentence } = asTaskError(error);
  new Log(reporter).error(sentence);
  return statusOf(code);
}

// Every write to standard output was awaited, unless Ctrl-C came while its reader was stuck.
void main(process.argv.slice(2))
  .catch(reportCrash)
  .then((status) => {
    exit(status, process.stderr);
  });
