import { type Command, STDIN, urlsOf, usageError } from './command.ts';
import { Parser } from './parser.ts';

const SECRET_VARIABLES = { token: 'HTTP_TASKS_TOKEN', password: 'HTTP_TASKS_PASSWORD' };

/** Takes a secret from the environment where the flags call for one and do not give it. */
function addSecrets(inputs: Map<string, string>, env: NodeJS.ProcessEnv): void {
  const auth = inputs.get('auth')?.toLowerCase();
  const hasOwnLogin =
    /^[^\S\r\n]*"?authorization/im.test(inputs.get('headers') ?? '') ||
    /\/\/[^/\n]*@|^ftp:/im.test(inputs.get('url') ?? '');
  const wantsPassword =
    inputs.has('username') || inputs.has('password') || auth === 'basic' || auth === 'digest';
  const name = wantsPassword ? 'password' : 'token';
  const secret = env[SECRET_VARIABLES[name]];
  if (secret && !inputs.has(name) && (wantsPassword || !hasOwnLogin)) inputs.set(name, secret);
  // An empty one is passed on too, for its warning.
  const signingKey = env.HTTP_TASKS_SIGNING_KEY;
  if (signingKey !== undefined && !inputs.has('signingKey')) inputs.set('signingKey', signingKey);
}

/** Standard output has room for one kind of thing. */
function checkPrinting(command: Command): void {
  const { inputs, switches, print, aroundStatus } = command;
  const [first = '', second] = [
    switches.has('json') && '--json',
    print !== undefined && '--print',
    aroundStatus ? '-w' : switches.has('showHead') && '-i',
  ].filter((flag) => flag !== false);
  if (second) throw usageError(`${first} cannot be used with ${second}`, 'Keep one.');
  if (switches.has('showHead') && inputs.has('mask'))
    throw usageError('-i and -I would show what --mask hides', 'Use --print headers.');
  if (aroundStatus && urlsOf(command).length > 1 && !inputs.has('dest'))
    throw usageError('-w with several URLs needs -o', 'Add -o /dev/null, or use --print results.');
}

/**
 * A function of its arguments alone: it reads no file, and is given the text of any `headerFiles`.
 * What is wrong is an `input` error.
 */
export function parseArguments(
  args: readonly string[],
  env: NodeJS.ProcessEnv,
  texts: ReadonlyMap<string, string> = new Map(),
): Command {
  const command = new Parser(args, texts).parse();
  if (['-', '/dev/stdout'].includes(command.inputs.get('dest') ?? ''))
    command.inputs.delete('dest');
  if (['-', '/dev/stdin'].includes(command.inputs.get('uploadFile') ?? ''))
    command.payload = { kind: 'file', path: STDIN };
  checkPrinting(command);
  addSecrets(command.inputs, env);
  return command;
}
