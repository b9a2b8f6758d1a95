import { existsSync } from 'node:fs';
import { GITHUB_PAGE } from '../../install/plan.ts';
import { INSTALL_INPUTS } from '../../install/table.ts';
import { installStep } from '../../install/install.ts';
import { type Command, setInput, type Subcommand, usageError } from './command.ts';
import type { NamedInput } from './flags.ts';
import { Grammar } from './grammar.ts';

const SEE_HELP = 'See http-tasks install --help.';

const FIRST_SCREEN = [
  'Usage: http-tasks install OWNER/NAME[@VERSION] [--flags]',
  '       http-tasks install URL [--flags]',
  '       http-tasks install TOOLS.yml [--flags]',
  '',
  'Examples',
  '  dir=$(http-tasks install jqlang/jq@1.7.1) && PATH="$dir:$PATH" || false',
  '  http-tasks install https://example.com/tool.tgz --checksum sha256:HEX',
  '  http-tasks install tools.yml --lock write',
  '',
  'Common flags',
  "  --asset GLOB        Choose the release's file, if several fit this machine",
  '  --bin NAME          Choose a program to install; repeat it for more',
  '  --checksum TEXT     Verify the file: sha256:HEX, or the URL of a sums file',
  '  --signed-by REPO    Require a signature from a workflow of this repository',
  '  --min-age TIME      Leave out releases younger than this, as in 7d',
  '  --lock WORD         write, update or check the lock beside TOOLS.yml',
  '  --platform OS/ARCH  Install or lock for another system, as in darwin/arm64',
  '  --dest PATH         Save the files in this folder instead of installing',
  '  --cache-dir PATH    Keep the tools in this folder',
  '  --json              Print the outputs as JSON instead of the folder',
  '',
  'The folder for PATH goes to standard output, and the log to standard error.',
  'A token is read from HTTP_TASKS_TOKEN. Without --api-url, GH_TOKEN and',
  'GITHUB_TOKEN serve too.',
];

class InstallGrammar extends Grammar {
  /** A value that is given again adds nothing. */
  protected override set(input: NamedInput, value: string, flag: string): void {
    const isRepeated = this.command.inputs.get(input.name)?.split('\n').includes(value);
    if (!isRepeated) super.set(input, value, flag);
  }
}

function inputFor(word: string): string {
  if (/^\w+:\/\//.test(word)) return GITHUB_PAGE.test(word) ? 'repo' : 'url';
  // A repository's name may end in .yml or .lock too.
  const mayBeRepo = /^\w[\w-]*\/[^/]+$/.test(word) && !existsSync(word);
  return /\.(ya?ml|lock)$/i.test(word) && !mayBeRepo ? 'tools' : 'repo';
}

function complete(command: Command, env: NodeJS.ProcessEnv): void {
  const { inputs } = command;
  const [tool, ...others] = command.words;
  if (others.length > 0)
    throw usageError(
      'Expected one tool; to install several, list them in a file for --tools',
      SEE_HELP,
    );
  if (tool) setInput(command, inputFor(tool), tool);
  if (!['repo', 'url', 'tools'].some((name) => inputs.has(name)))
    throw usageError('No tool is given', SEE_HELP);
  // GitHub's own variables are meant for the usual API, not for any that a flag names.
  const githubs = inputs.has('apiUrl') ? [] : ['GH_TOKEN', 'GITHUB_TOKEN'];
  const token = ['HTTP_TASKS_TOKEN', ...githubs].map((name) => env[name]).find(Boolean);
  if (token && !inputs.has('token')) inputs.set('token', token);
}

export const INSTALL: Subcommand = {
  table: INSTALL_INPUTS,
  firstScreen: FIRST_SCREEN,
  read: (args) => new InstallGrammar(args, INSTALL_INPUTS, SEE_HELP).parse(),
  complete,
  async run(host) {
    const outputs = await installStep(host);
    const tools: unknown = outputs.tools ? JSON.parse(outputs.tools) : undefined;
    return { outputs: { ...outputs, tools }, text: outputs.path || outputs.report };
  },
};
