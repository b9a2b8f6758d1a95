import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { messageOf, TaskError } from '../../errors.ts';
import type { Input } from '../../inputs/declare.ts';
import { install } from '../../install/install.ts';
import { GITHUB_PAGE } from '../../install/plan.ts';
import { INSTALL_INPUTS } from '../../install/table.ts';
import type { Reporter } from '../../log/log.ts';
import { slipsInGiven } from '../../slips/empty-inputs.ts';
import { cancellation } from '../process.ts';

/** What the command line lends to its subcommand. */
export interface Terminal {
  readonly flagOf: (input: string) => string;
  readonly reporter: (reword: (text: string) => string) => Reporter;
  readonly print: (text: string) => Promise<void>;
}

const TABLE = Object.entries<Input>(INSTALL_INPUTS);
const STATUS: Partial<Record<string, number>> = { '': 0, input: 2, cancelled: 130 };

function usageError(message: string): TaskError {
  return new TaskError('input', message, { hint: 'See http-tasks install --help.' });
}

function readFlags(args: string[], { flagOf }: Terminal) {
  const options: ParseArgsOptionsConfig = {
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  };
  for (const [name, { short }] of TABLE)
    options[flagOf(name).slice(2)] = { type: 'string', multiple: true, ...(short && { short }) };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError(messageOf(error).split(/\.\s/)[0] ?? '');
  }
}

function inputsOf(
  { values, positionals }: ReturnType<typeof readFlags>,
  { flagOf }: Terminal,
): Map<string, string> {
  const [tool, ...others] = positionals;
  if (others.length > 0)
    throw usageError('Expected one tool; to install several, run the command for each');
  const isUrl = tool && /^\w+:\/\//.test(tool) && !GITHUB_PAGE.test(tool);
  const inputs = new Map<string, string>();
  for (const [name, { kind }] of TABLE) {
    const texts = [values[flagOf(name).slice(2)] ?? []].flat().map(String);
    if (tool && name === (isUrl ? 'url' : 'repo')) texts.push(tool);
    if (!kind.repeats && new Set(texts).size > 1)
      throw usageError(`${flagOf(name)} is given twice`);
    if (name === 'headers' && texts.some((text) => /^(?!\s*\{).*[\r\n]/.test(text.trim())))
      throw usageError(`${flagOf(name)} takes one pair, on one line`);
    if (texts.length > 0) inputs.set(name, [...new Set(texts)].join('\n'));
  }
  if (!inputs.has('repo') && !inputs.has('url')) throw usageError('No tool is given');
  // GitHub's own variables are meant for the usual API, not for any that a flag names.
  const variables = [
    'HTTP_TASKS_TOKEN',
    ...(inputs.has('apiUrl') ? [] : ['GH_TOKEN', 'GITHUB_TOKEN']),
  ];
  const token = variables.map((name) => process.env[name]).find(Boolean);
  if (token && !inputs.has('token')) inputs.set('token', token);
  return inputs;
}

function helpText({ flagOf }: Terminal): string {
  const line = (flags: string, help: string): string => `  ${flags.padEnd(20)}${help}`;
  return [
    'Usage: http-tasks install OWNER/NAME[@VERSION] [--flags]',
    '       http-tasks install URL [--flags]',
    '',
    '  PATH="$(http-tasks install BurntSushi/ripgrep@14.1.1):$PATH"',
    '',
    ...TABLE.map(([name, { help, short }]) =>
      line((short ? `-${short}, ` : '') + flagOf(name), help),
    ),
    line('--json', 'Print the outputs as JSON instead of the folder'),
    '',
    'The folder goes to standard output, the log to standard error. The token may be',
    'in HTTP_TASKS_TOKEN, or without --api-url in GH_TOKEN or GITHUB_TOKEN.',
    '',
  ].join('\n');
}

/** Runs `http-tasks install`, and gives its exit status. */
export async function installCommand(args: string[], terminal: Terminal): Promise<number> {
  const reword = (text: string): string =>
    text.replace(/`(\w+)`/g, (whole, name: string) =>
      name in INSTALL_INPUTS ? terminal.flagOf(name) : whole,
    );
  const flags = readFlags(args, terminal);
  if (flags.values.help) {
    await terminal.print(reword(helpText(terminal)));
    return 0;
  }
  const inputs = inputsOf(flags, terminal);
  const outputs = await install({
    inputs: (name) => inputs.get(name) ?? '',
    reporter: terminal.reporter(reword),
    signal: cancellation(),
    slips: () => slipsInGiven(inputs, INSTALL_INPUTS),
  });
  if (flags.values.json) await terminal.print(`${JSON.stringify(outputs, null, 2)}\n`);
  else if (outputs.path) await terminal.print(`${outputs.path}\n`);
  return STATUS[outputs.errorCode] ?? 1;
}
