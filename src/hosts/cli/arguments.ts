import { closest, distance } from 'fastest-levenshtein';
import { TaskError } from '../../errors.ts';
import { FLAGS, flagOf, kebab } from './flags.ts';

const SWITCHES = new Map(
  Object.entries({
    '--json': 'json',
    '--help': 'help',
    '-h': 'help',
    '--version': 'version',
    '-V': 'version',
  } as const),
);
const USER_FLAGS = ['-u', '--user'];
const SECRET_VARIABLES = { token: 'HTTP_TASKS_TOKEN', password: 'HTTP_TASKS_PASSWORD' };

/** What people who know curl will try. */
const CURL_HABITS = new Map(
  Object.entries({
    '-X': 'Give the method first, as in: http-tasks POST URL.',
    '-d': 'Use --body or --param.',
    '--data': 'Use --body or --param.',
    '-F': 'Use --file or --param.',
    '-T': 'Use --upload-file.',
    '-O': 'Use -o ./ to save under the name in the URL.',
    '--output': 'Use -o or --dest.',
    '-x': 'Use --proxy.',
    '-I': 'Give the method first, as in: http-tasks HEAD URL.',
    '-m': 'Use --timeout, with a unit.',
    '--max-time': 'Use --timeout, with a unit.',
    '--retry': 'Use --retries.',
    '-L': 'Redirects are followed anyway.',
    '-f': 'A bad status fails anyway.',
    '-s': 'The log goes to standard error; redirect that to silence it.',
  }),
);

export interface Command {
  /** The text of each input, as a workflow would give it. */
  readonly inputs: Map<string, string>;
  readonly switches: Set<'json' | 'help' | 'version'>;
}

function usageError(message: string, hint = 'See http-tasks --help.'): TaskError {
  return new TaskError('input', message, { hint });
}

function unknownFlag(flag: string): TaskError {
  const known = [...FLAGS.keys(), ...SWITCHES.keys(), ...USER_FLAGS].filter((name) =>
    name.startsWith('--'),
  );
  const typed = kebab(flag).slice(0, 40);
  const guess =
    known.find((name) => typed.length > 4 && name.startsWith(typed)) ?? closest(typed, known);
  const isNear =
    flag.startsWith('--') &&
    (guess.startsWith(typed) || distance(typed, guess) <= typed.length / 3);
  return usageError(
    `Unknown flag ${flag.slice(0, 40)}`,
    CURL_HABITS.get(flag) ?? (isNear ? `Did you mean ${guess}?` : undefined),
  );
}

class Parser {
  readonly command: Command = { inputs: new Map(), switches: new Set() };
  /** The arguments still to read, last first. */
  readonly #ahead: string[];

  constructor(args: readonly string[]) {
    this.#ahead = args.toReversed();
  }

  parse(): Command {
    let takesFlags = true;
    for (let word = this.#ahead.pop(); word !== undefined; word = this.#ahead.pop()) {
      if (takesFlags && word === '--') takesFlags = false;
      else if (takesFlags && word.startsWith('--')) this.#long(word);
      else if (takesFlags && /^-./.test(word)) this.#short(word);
      else this.#positional(word);
    }
    return this.command;
  }

  #positional(word: string): void {
    const { inputs } = this.command;
    const isMethod =
      /^[a-z][\w-]*$/i.test(word) &&
      !inputs.has('method') &&
      !inputs.has('url') &&
      word !== 'localhost';
    this.#set(isMethod ? 'method' : 'url', word, !isMethod);
  }

  #long(word: string): void {
    const [, flag = word, attached] = /^([^=]*)=(.*)$/s.exec(word) ?? [];
    const negated = FLAGS.get(flag.replace(/^--no-/, '--'));
    if (flag.startsWith('--no-') && negated?.kind.name === 'boolean' && attached === undefined)
      this.#set(negated.name, 'false');
    else this.#flag(flag, attached);
  }

  /** Short flags may be run together, and the last may have its value attached: `-kvofile`. */
  #short(word: string): void {
    const [flag, rest] = [word.slice(0, 2), word.slice(2)];
    const takesValue = !SWITCHES.has(flag) && FLAGS.get(flag)?.kind.name !== 'boolean';
    if (rest && !takesValue) this.#ahead.push(`-${rest}`);
    this.#flag(flag, rest && takesValue ? rest : undefined);
  }

  #flag(flag: string, attached: string | undefined): void {
    const [input, name] = [FLAGS.get(flag), SWITCHES.get(flag)];
    if (name) this.command.switches.add(name);
    else if (USER_FLAGS.includes(flag)) {
      const [, username = '', password] =
        /^([^:]*)(?::(.*))?$/s.exec(attached ?? this.#value(flag)) ?? [];
      this.#set('username', username);
      if (password !== undefined) this.#set('password', password);
    } else if (!input) throw unknownFlag(flag);
    else if (input.kind.name !== 'boolean')
      this.#set(input.name, attached ?? this.#value(flag), input.kind.repeats);
    else {
      const isSpelledOut = /^(true|false|yes|no|on|off|1|0)$/i.test(this.#ahead.at(-1) ?? '');
      this.#set(input.name, attached ?? (isSpelledOut ? this.#value(flag) : 'true'));
    }
  }

  #value(flag: string): string {
    const value = this.#ahead.pop();
    if (
      value === undefined ||
      (value.startsWith('--') && (FLAGS.has(value) || SWITCHES.has(value)))
    ) {
      throw usageError(`${flag} needs a value`);
    }
    return value;
  }

  #set(name: string, value: string, repeats = false): void {
    const { inputs } = this.command;
    const earlier = inputs.get(name);
    if (earlier !== undefined && !repeats && earlier !== value)
      throw usageError(`${flagOf(name)} is given twice`, 'Keep one.');
    if (name === 'vars' && /[\r\n]/.test(value.trim()) && !/^\s*\{/.test(value)) {
      throw usageError(
        '--var takes one value, on one line',
        'Put longer text in an environment variable, and give its name: --var NAME.',
      );
    }
    // A second line would become an item of its own, such as a header that nobody meant to send.
    if (
      repeats &&
      /[\r\n]/.test(value.trim()) &&
      /^(headers|params|query)$/.test(name) &&
      !/^\s*\{/.test(value)
    ) {
      throw usageError(
        `${flagOf(name)} takes one pair, on one line`,
        'Repeat the flag, or give a JSON object.',
      );
    }
    inputs.set(name, earlier !== undefined && repeats ? `${earlier}\n${value}` : value);
  }
}

/** Takes a secret from the environment where the flags call for one and do not give it. */
function addSecrets(inputs: Map<string, string>, env: NodeJS.ProcessEnv): void {
  const auth = inputs.get('auth')?.toLowerCase();
  const hasOwnLogin =
    /^\s*"?authorization/im.test(inputs.get('headers') ?? '') ||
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

export function parseArguments(args: readonly string[], env: NodeJS.ProcessEnv): Command {
  const command = new Parser(args).parse();
  if (['-', '/dev/stdout'].includes(command.inputs.get('dest') ?? ''))
    command.inputs.delete('dest');
  addSecrets(command.inputs, env);
  return command;
}
