import { TaskError } from '../../base/errors.ts';
import type { Habits } from '../../request/sinks/sink.ts';
import { flagOf } from './flags.ts';
import type { Host } from '../../flow/host.ts';
import type { Table } from '../../inputs/declare.ts';

/** The path that stands for standard input. */
export const STDIN = '-';
export const isStdin = (path?: string): boolean => path === STDIN || path === '/dev/stdin';

/** A piece of a body: text to send as it is, or a file and what becomes of its bytes. */
export type Piece =
  | string
  | {
      readonly path: string;
      readonly as: 'binary' | 'one line' | 'percent-encoded';
      /** It goes before the bytes, if there are any. */
      readonly label?: string;
    };

/** A part of a multipart form. `options` are its `;type=` and `;filename=`. */
export interface Field {
  readonly name: string;
  readonly content: Piece;
  readonly isFile?: boolean;
  readonly options?: string;
}

/** What curl's flags send. It becomes inputs once its files have been read. */
export type Payload =
  | { readonly kind: 'body' | 'query'; readonly pieces: readonly Piece[] }
  | { readonly kind: 'form'; readonly fields: readonly Field[] }
  | { readonly kind: 'file'; readonly path: string };

export type Switch =
  'json' | 'help' | 'version' | 'quiet' | 'showHead' | 'hideBody' | 'showErrorPage';

export interface Command {
  /** The text of each input, as a workflow would give it. */
  readonly inputs: Map<string, string>;
  readonly switches: Set<Switch>;
  /** A subcommand's arguments that are no flags. */
  readonly words: string[];
  /** For messages: the flag of curl's that an input came from. */
  readonly spellings: Map<string, string>;
  /** The files that -H @FILE names. */
  readonly headerFiles: string[];
  /** curl would take this line too, so it keeps curl's meaning. */
  asCurl?: boolean;
  habits?: Habits;
  payload?: Payload;
  /** In milliseconds. */
  connectTimeout?: number;
  /** The output to print instead of the body. */
  print?: string;
  /** The file for what --set-env gives. */
  dotenv?: string;
  /** The text to print before and after the status. */
  aroundStatus?: readonly [string, string];
}

/** A command beside the request, such as `install`. Its flags and its list of them come from its table. */
export interface Subcommand {
  readonly table: Table;
  readonly firstScreen: readonly string[];
  /** For messages: the inputs that are arguments, as the usage line names them. */
  readonly spellings?: ReadonlyMap<string, string>;
  read(args: readonly string[]): Command;
  /** Adds the inputs that the other arguments and the environment give. */
  complete(command: Command, env: NodeJS.ProcessEnv): void;
  /** --json prints the `outputs` in place of the `text`. */
  run(
    host: Pick<Host, 'inputs' | 'env' | 'reporter' | 'signal' | 'warnings'>,
  ): Promise<{ outputs: { errorCode: string }; text?: string }>;
}

export function usageError(message: string, hint = 'See http-tasks --help.'): TaskError {
  return new TaskError('input', message, { hint });
}

export function givenTwice(flag: string): TaskError {
  const forSeveral = /^(-o|--output|--dest)$/.test(flag) ? ' For several URLs, name a folder.' : '';
  return usageError(`${flag} is given twice`, `Keep one.${forSeveral}`);
}

export function setInput(
  { inputs }: Command,
  name: string,
  value: string,
  repeats = false,
  flag = flagOf(name),
): void {
  const earlier = inputs.get(name);
  if (earlier !== undefined && !repeats && earlier !== value) throw givenTwice(flag);
  // Among several lines it would go unnoticed: every entry would run, or what is to be spared be deleted.
  if (/^(only|exclude)$/.test(name) && !value.trim())
    throw usageError(`${flag} is empty`, 'Is a variable unset?');
  const hasLines = /[\r\n]/.test(value.trim()) && !/^\s*\{/.test(value);
  if (hasLines && name === 'vars') {
    throw usageError(
      '--var takes one value, on one line',
      'Put longer text in an environment variable, and give its name: --var NAME.',
    );
  }
  // A second line would become an item of its own, such as a header that nobody meant to send.
  if (hasLines && /^(headers|params|query)$/.test(name)) {
    throw usageError(
      `${flagOf(name)} takes one pair, on one line`,
      'Repeat the flag, or give a JSON object.',
    );
  }
  inputs.set(name, earlier !== undefined && repeats ? `${earlier}\n${value}` : value);
}

export function urlsOf({ inputs }: Command): string[] {
  return (inputs.get('url') ?? '').split('\n').flatMap((line) => line.trim() || []);
}
