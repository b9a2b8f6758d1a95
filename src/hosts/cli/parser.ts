import { closest, distance } from 'fastest-levenshtein';
import type { TaskError } from '../../errors.ts';
import { type Command, givenTwice, setInput, type Switch, usageError } from './command.ts';
import { CURL_FLAGS } from './curl-flags.ts';
import { emptyLine, settleCurlLine } from './curl-line.ts';
import { headerLine } from './curl-values.ts';
import { FLAGS, kebab } from './flags.ts';

const SWITCHES = new Map<string, Switch>([
  ['--json', 'json'],
  ['--quiet', 'quiet'],
  ['--help', 'help'],
  ['-h', 'help'],
  ['--version', 'version'],
  ['-V', 'version'],
]);
/** JSON or `@file`, but neither a placeholder nor a list of URLs. */
const CURL_JSON = /^\s*(@|\{(?!\{)|\[(?!\s*"(\w+:\/\/|\{\{)))/;

function unknownFlag(flag: string): TaskError {
  const curls = [...CURL_FLAGS].flatMap(([name, meaning]) => ('apply' in meaning ? name : []));
  const known = [...FLAGS.keys(), ...SWITCHES.keys(), '--user', '--print', ...curls].filter(
    (name) => name.startsWith('--'),
  );
  const typed = kebab(flag).slice(0, 40);
  const guess =
    known.find((name) => typed.length > 4 && name.startsWith(typed)) ?? closest(typed, known);
  const isNear =
    flag.startsWith('--') &&
    (guess.startsWith(typed) || distance(typed, guess) <= typed.length / 3);
  return usageError(
    `Unknown flag ${flag.slice(0, 40)}`,
    isNear ? `Did you mean ${guess}?` : undefined,
  );
}

function isSwitch(flag: string): boolean {
  const curls = CURL_FLAGS.get(flag);
  if (curls) return 'apply' in curls && !curls.takesValue;
  return SWITCHES.has(flag) || FLAGS.get(flag)?.kind.name === 'boolean';
}

/** Reads the words of a command, from left to right. It looks at nothing else. */
export class Parser {
  readonly #command: Command = {
    inputs: new Map(),
    switches: new Set(),
    spellings: new Map(),
    warnings: [],
    headerFiles: [],
  };
  readonly #curl = emptyLine(this.#command);
  /** The arguments still to read, last first. */
  readonly #ahead: string[];
  /** Only then is --include ours, and not curl's. */
  readonly #mayUnpack: boolean;
  readonly #texts: ReadonlyMap<string, string>;
  #hasCurlFlag = false;
  #hasLogin = false;

  constructor(args: readonly string[], texts: ReadonlyMap<string, string>) {
    this.#texts = texts;
    this.#ahead = args.toReversed();
    this.#mayUnpack = args.some((word) => /^--(extract|requests|include(?==))(=|$)/.test(word));
  }

  parse(): Command {
    let takesFlags = true;
    for (let word = this.#ahead.pop(); word !== undefined; word = this.#ahead.pop()) {
      if (takesFlags && word === '--') takesFlags = false;
      else if (takesFlags && word.startsWith('--')) this.#long(word);
      else if (takesFlags && /^-./.test(word)) this.#short(word);
      else this.#positional(word);
    }
    if (this.#hasCurlFlag) settleCurlLine(this.#curl);
    return this.#command;
  }

  #positional(word: string): void {
    const { inputs } = this.#command;
    const isMethod =
      /^[a-z][\w-]*$/i.test(word) &&
      !inputs.has('method') &&
      !inputs.has('url') &&
      word !== 'localhost';
    if (isMethod) this.#curl.notes.set('methodWord', word);
    setInput(this.#command, isMethod ? 'method' : 'url', word, !isMethod);
  }

  #long(word: string): void {
    const [, flag = word, attached] = /^([^=]*)=(.*)$/s.exec(word) ?? [];
    const negated = FLAGS.get(flag.replace(/^--no-/, '--'));
    if (flag.startsWith('--no-') && negated?.kind.name === 'boolean' && attached === undefined)
      setInput(this.#command, negated.name, 'false');
    else this.#flag(flag, attached);
  }

  /** Short flags may be run together, and the last may have its value attached: `-kvofile`. */
  #short(word: string): void {
    const [flag, rest] = [word.slice(0, 2), word.slice(2)];
    if (rest && isSwitch(flag)) this.#ahead.push(`-${rest}`);
    this.#flag(flag, rest && !isSwitch(flag) ? rest : undefined);
  }

  #flag(flag: string, attached: string | undefined): void {
    const name = SWITCHES.get(flag);
    if (name) this.#switch(name, attached);
    else if (flag === '-u' || flag === '--user') this.#login(attached ?? this.#value(flag));
    else if (flag === '--print') this.#print(attached ?? this.#value(flag));
    else if (flag === '--include' ? this.#mayUnpack : FLAGS.has(flag)) this.#input(flag, attached);
    else this.#curlFlag(flag, attached);
  }

  #switch(name: Switch, attached: string | undefined): void {
    if (name === 'json' && CURL_JSON.test(attached ?? this.#ahead.at(-1) ?? '')) {
      throw usageError(
        '--json prints the outputs, and takes no body',
        "To send JSON, use --body '{…}' or --upload-file FILE.json.",
      );
    }
    this.#command.switches.add(name);
  }

  #login(login: string): void {
    const [, username = '', password] = /^([^:]*)(?::(.*))?$/s.exec(login) ?? [];
    if (this.#hasLogin)
      for (const name of ['username', 'password']) this.#command.inputs.delete(name);
    this.#hasLogin = true;
    setInput(this.#command, 'username', username);
    if (password !== undefined) setInput(this.#command, 'password', password);
  }

  #print(name: string): void {
    if (this.#command.print !== undefined) throw givenTwice('--print');
    this.#command.print = name.trim();
  }

  #input(flag: string, attached: string | undefined): void {
    const input = FLAGS.get(flag);
    if (!input) throw unknownFlag(flag);
    const { name, kind } = input;
    const isSpelledOut = /^(true|false|yes|no|on|off|1|0)$/i.test(this.#ahead.at(-1) ?? '');
    const isBare = kind.name === 'boolean' && !isSpelledOut;
    const value = attached ?? (isBare ? 'true' : this.#value(flag));
    if (name === 'headers') this.#header(value);
    else setInput(this.#command, name, value, kind.repeats);
  }

  #header(value: string): void {
    const path = value.startsWith('@') ? value.slice(1) : undefined;
    if (path !== undefined) this.#command.headerFiles.push(path);
    const lines =
      path === undefined
        ? [value]
        : (this.#texts
            .get(path)
            ?.trim()
            .split(/[\r\n]+/) ?? []);
    for (const line of lines) setInput(this.#command, 'headers', headerLine(line), true);
  }

  #curlFlag(flag: string, attached: string | undefined): void {
    const meaning = CURL_FLAGS.get(flag);
    if (!meaning) throw unknownFlag(flag);
    if ('instead' in meaning) throw usageError(`curl's ${flag} is not supported`, meaning.instead);
    if (!meaning.takesValue && attached !== undefined) throw usageError(`${flag} takes no value`);
    meaning.apply(this.#curl, meaning.takesValue ? (attached ?? this.#value(flag)) : '', flag);
    this.#hasCurlFlag = true;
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
}
