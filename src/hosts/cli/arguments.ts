import {
  type Command,
  givenTwice,
  isStdin,
  setInput,
  STDIN,
  urlsOf,
  usageError,
} from './command.ts';
import { CURL_FLAGS, type CurlFlag, type CurlLine } from './curl-flags.ts';
import { settleCurlLine } from './curl-line.ts';
import { headerLine } from './curl-values.ts';
import type { NamedInput } from './flags.ts';
import { Grammar, SWITCHES } from './grammar.ts';
import { INPUTS } from '../../inputs/table.ts';
import type { TaskError } from '../../base/errors.ts';

/** JSON or `@file`, but neither a placeholder nor a list of URLs. */
const CURL_JSON = /^\s*(@|\{(?!\{)|\[(?!\s*"(\w+:\/\/|\{\{)))/;

/** Those of the inputs' flags that curl has too. */
const SHARED_FLAG =
  /^(-[Hkov]|--(header|insecure|proxy|resolve|retry-delay|unix-socket|upload-file|url|verbose))$/;

/** The words of a request: our flags, and curl's. */
class RequestGrammar extends Grammar {
  protected override readonly switches = new Map(SWITCHES)
    .set('--quiet', 'quiet')
    .set('--version', 'version')
    .set('-V', 'version');
  readonly #curl: CurlLine = {
    command: this.command,
    data: [],
    fields: [],
    uploads: [],
    headers: new Map(),
    notes: new Map(),
  };
  /** Only then is --include ours, and not curl's. */
  readonly #mayUnpack: boolean;
  readonly #texts: ReadonlyMap<string, string>;
  #hasCurlFlag = false;
  #hasLogin = false;

  constructor(args: readonly string[], texts: ReadonlyMap<string, string>) {
    super(args, INPUTS);
    this.#texts = texts;
    this.#mayUnpack = args.some((word) => /^--(extract|requests|include(?==))(=|$)/.test(word));
  }

  override parse(): Command {
    const { inputs } = super.parse();
    if (this.#hasCurlFlag) settleCurlLine(this.#curl);
    const headers = inputs.get('headers');
    if (headers) inputs.set('headers', headers.replace(/^.+$/gm, headerLine));
    return this.command;
  }

  protected override standsAlone(flag: string): boolean {
    const curls = CURL_FLAGS.get(flag);
    return curls ? 'apply' in curls && !curls.takesValue : super.standsAlone(flag);
  }

  protected override isFlag(word: string): boolean {
    return this.flags.has(word) || this.switches.has(word);
  }

  protected override positional(word: string): void {
    const { inputs } = this.command;
    const isMethod =
      /^[a-z][\w-]*$/i.test(word) &&
      !inputs.has('method') &&
      !inputs.has('url') &&
      word !== 'localhost';
    if (isMethod) this.#curl.notes.set('methodWord', word);
    setInput(this.command, isMethod ? 'method' : 'url', word, !isMethod);
  }

  protected override flag(flag: string, attached: string | undefined): void {
    if (flag === '--json' && CURL_JSON.test(attached ?? this.next)) {
      throw usageError(
        '--json prints the outputs, and takes no body',
        "To send JSON, use --body '{…}' or --upload-file FILE.json.",
      );
    }
    const meaning = flag === '--include' && this.#mayUnpack ? undefined : CURL_FLAGS.get(flag);
    if (meaning) this.#curlFlag(meaning, flag, attached);
    else if (flag === '-u' || flag === '--user') this.#login(this.value(flag, attached));
    else if (flag === '--print') this.#once('print', this.value(flag, attached).trim());
    else if (flag === '--dotenv') this.#once('dotenv', this.value(flag, attached));
    else super.flag(flag, attached);
  }

  protected override set(input: NamedInput, value: string, flag: string): void {
    if (!SHARED_FLAG.test(flag)) this.#curl.notes.set('ownFlag', flag);
    if (input.name === 'headers' && value.startsWith('@')) this.#headerFile(value.slice(1));
    else super.set(input, value, flag);
  }

  protected override unknown(flag: string): TaskError {
    const curls = [...CURL_FLAGS].flatMap(([name, meaning]) => ('apply' in meaning ? name : []));
    return super.unknown(flag, ['--user', '--print', '--dotenv', ...curls]);
  }

  #login(login: string): void {
    const [, username = '', password] = /^([^:]*)(?::(.*))?$/s.exec(login) ?? [];
    if (this.#hasLogin)
      for (const name of ['username', 'password']) this.command.inputs.delete(name);
    this.#hasLogin = true;
    setInput(this.command, 'username', username);
    if (password !== undefined) setInput(this.command, 'password', password);
  }

  #once(name: 'print' | 'dotenv', value: string): void {
    if (this.command[name] !== undefined) throw givenTwice(`--${name}`);
    this.command[name] = value;
  }

  #headerFile(path: string): void {
    this.command.headerFiles.push(path);
    const text = this.#texts.get(path)?.trim();
    for (const line of text?.split(/[\r\n]+/) ?? []) setInput(this.command, 'headers', line, true);
  }

  #curlFlag(meaning: CurlFlag, flag: string, attached: string | undefined): void {
    if ('instead' in meaning) throw usageError(`curl's ${flag} is not supported`, meaning.instead);
    if (!meaning.takesValue && attached !== undefined) throw usageError(`${flag} takes no value`);
    meaning.apply(this.#curl, meaning.takesValue ? this.value(flag, attached) : '', flag);
    this.#hasCurlFlag = true;
  }
}

const SECRET_VARIABLES = { token: 'HTTP_TASKS_TOKEN', password: 'HTTP_TASKS_PASSWORD' };

/** Takes a secret from the environment where the flags call for one and do not give it. */
function addSecrets(inputs: Map<string, string>, env: NodeJS.ProcessEnv): void {
  const auth = inputs.get('auth')?.toLowerCase();
  const hasOwnLogin =
    /^[^\S\r\n]*"?authorization/im.test(inputs.get('headers') ?? '') ||
    /\/\/[^/\n]*@|^(ftp|s3):/im.test(inputs.get('url') ?? '');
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
  if (switches.has('showHead') && /(^|[\s,])[^\s,!]/.test(inputs.get('mask') ?? ''))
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
  const command = new RequestGrammar(args, texts).parse();
  const { inputs } = command;
  if (['-', '/dev/stdout'].includes(inputs.get('dest') ?? '')) inputs.delete('dest');
  if (isStdin(inputs.get('uploadFile'))) command.payload = { kind: 'file', path: STDIN };
  if (inputs.has('pack') && command.payload?.kind === 'file' && isStdin(command.payload.path))
    throw usageError(
      '--pack cannot pack standard input',
      'Give a folder or globs in --upload-file.',
    );
  if (inputs.get('body') === '-')
    throw usageError(
      '--body does not read standard input',
      'Use --upload-file -, or for a dash --data-raw -.',
    );
  checkPrinting(command);
  addSecrets(inputs, env);
  return command;
}
