import { closest, distance } from 'fastest-levenshtein';
import type { TaskError } from '../../base/errors.ts';
import type { Table } from '../../inputs/declare.ts';
import { type Command, setInput, type Switch, usageError } from './command.ts';
import { flagsOf, kebab, type NamedInput } from './flags.ts';

export const SWITCHES = new Map<string, Switch>([
  ['--json', 'json'],
  ['--help', 'help'],
  ['-h', 'help'],
]);

/** Reads a command's words from left to right. Each input of its table is a flag. */
export class Grammar {
  readonly command: Command = {
    inputs: new Map(),
    switches: new Set(),
    words: [],
    spellings: new Map(),
    headerFiles: [],
  };
  protected readonly flags: ReadonlyMap<string, NamedInput>;
  protected readonly switches = SWITCHES;
  /** The words still to read, last first. */
  readonly #ahead: string[];
  readonly #seeHelp: string | undefined;

  constructor(args: readonly string[], table: Table, seeHelp?: string) {
    this.#ahead = args.toReversed();
    this.flags = flagsOf(table);
    this.#seeHelp = seeHelp;
  }

  parse(): Command {
    let takesFlags = true;
    for (let word = this.#ahead.pop(); word !== undefined; word = this.#ahead.pop()) {
      if (takesFlags && word === '--') takesFlags = false;
      else if (takesFlags && word.startsWith('--')) {
        const [, flag = word, attached] = /^([^=]*)=(.*)$/s.exec(word) ?? [];
        this.flag(flag, attached);
      } else if (takesFlags && /^-./.test(word)) this.#shortFlags(word);
      else this.positional(word);
    }
    return this.command;
  }

  /** Short flags may be run together, and the last may have its value attached: `-kvofile`. */
  #shortFlags(word: string): void {
    let last = 1;
    while (last < word.length - 1 && this.standsAlone(`-${word.charAt(last)}`)) last++;
    if (last === 1) {
      this.flag(word.slice(0, 2), word.slice(2) || undefined);
      return;
    }
    this.#ahead.push(`-${word.slice(last)}`);
    while (--last > 0) this.#ahead.push(`-${word.charAt(last)}`);
  }

  protected get next(): string {
    return this.#ahead.at(-1) ?? '';
  }

  protected standsAlone(flag: string): boolean {
    return this.switches.has(flag) || this.isSwitchable(flag);
  }

  /** Whether a flag means true by itself, and false after `--no-`. */
  protected isSwitchable(flag: string): boolean {
    return this.flags.get(flag)?.kind.name === 'boolean';
  }

  /** Whether the next word is the value of such a flag. */
  protected isNextValueOf(flag: string): boolean {
    return this.isSwitchable(flag) && /^(true|false|yes|no|on|off|1|0)$/i.test(this.next);
  }

  /** Whether a word is surely a flag, and so not the value of the one before it. */
  protected isFlag(word: string): boolean {
    return word.startsWith('--');
  }

  protected positional(word: string): void {
    this.command.words.push(word);
  }

  protected flag(flag: string, attached: string | undefined): void {
    const [input, name] = [this.flags.get(flag), this.switches.get(flag)];
    const affirmed = flag.replace(/^--no-/, '--');
    if (input) {
      const isBare = this.isSwitchable(flag) && !this.isNextValueOf(flag);
      this.set(input, attached ?? (isBare ? 'true' : this.value(flag)), flag);
    } else if (this.isSwitchable(affirmed) && attached === undefined) this.flag(affirmed, 'false');
    else if (!name) throw this.unknown(flag);
    else if (attached !== undefined) throw usageError(`${flag} takes no value`, this.#seeHelp);
    else this.command.switches.add(name);
  }

  protected set({ name, kind }: NamedInput, value: string, flag: string): void {
    setInput(this.command, name, value, kind.repeats, flag);
  }

  /** What is attached to a flag, else the next word. */
  protected value(flag: string, attached?: string): string {
    if (attached !== undefined) return attached;
    const value = this.#ahead.pop();
    if (value === undefined || (value.startsWith('--') && this.isFlag(value)))
      throw usageError(`${flag} needs a value`, this.#seeHelp);
    return value;
  }

  protected unknown(flag: string, others: readonly string[] = []): TaskError {
    const known = [...this.flags.keys(), ...this.switches.keys(), ...others].filter((name) =>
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
      isNear ? `Did you mean ${guess}?` : this.#seeHelp,
    );
  }
}
