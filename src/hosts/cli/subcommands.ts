import { warningsInGiven } from '../../inputs/rules/as-given.ts';
import type { OutputStream } from '../../request/sinks/output-stream.ts';
import { cancellation } from '../process.ts';
import { flagOf, nameFlags } from './flags.ts';
import { helpPage } from './help.ts';
import { terminalReporter } from './terminal.ts';

const SUBCOMMANDS = {
  install: async () => (await import('./install.ts')).INSTALL,
  sync: async () => (await import('./sync.ts')).SYNC,
};
type Name = keyof typeof SUBCOMMANDS;

export async function helpOf(name: Name, isScreen: boolean): Promise<string> {
  const { table, firstScreen, spellings } = await SUBCOMMANDS[name]();
  const flags = Object.entries(table).map(([input, { help, short }]) => {
    const typed = (short ? `-${short}, ` : '') + flagOf(input);
    return `  ${typed.padEnd(19)} ${nameFlags(help, spellings, table)}`;
  });
  const json = firstScreen.filter((line) => line.startsWith('  --json'));
  return helpPage(`http-tasks ${name}`, firstScreen, ['All flags', ...flags, ...json], isScreen);
}

/** Gives the code of its error, which is empty if there is none. */
export async function runSubcommand(
  name: Name,
  args: string[],
  stdout: OutputStream,
): Promise<string> {
  const command = await SUBCOMMANDS[name]();
  const typed = command.read(args);
  const { inputs, switches } = typed;
  if (switches.has('help')) {
    await stdout.write(Buffer.from(await helpOf(name, stdout.isScreen)));
    return '';
  }
  command.complete(typed, process.env);
  const { outputs, text } = await command.run({
    inputs: (input) => inputs.get(input) ?? '',
    env: process.env,
    reporter: terminalReporter((message) => nameFlags(message, command.spellings, command.table)),
    signal: cancellation(),
    warnings: () => warningsInGiven(inputs, command.table),
  });
  const printed = switches.has('json') ? JSON.stringify(outputs, null, 2) : text;
  if (printed) await stdout.write(Buffer.from(`${printed}\n`));
  return outputs.errorCode;
}
