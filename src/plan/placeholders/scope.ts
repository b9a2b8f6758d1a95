import { parsePairsBy } from '../../syntax/collections.ts';
import { parseReadableFile } from '../../inputs/files.ts';
import { Invalid, Problems } from '../../syntax/problems.ts';
import type { Secrets } from '../../log/secrets.ts';
import { decodeSavedText, readSmallFile } from '../../text/decode.ts';
import type { Pair } from '../../text/url.ts';
import { fillGenerated, type Generate, generator } from './generated.ts';
import { NAME, type Value } from '../../syntax/template.ts';

/** What a name stands for: a var, a capture or a glob's match. */
export type Binding = Omit<Value, 'label'>;

/** All that placeholders can reach. An inner scope wraps the `get` of the outer one. */
export interface NameScope {
  /** The name is in lower case. */
  readonly get: (name: string) => Binding | undefined;
  /** What to do about an unknown name. Without it, such a name is no placeholder. */
  readonly cure?: string | undefined;
  /** It is within an entry that has `forEach`. */
  readonly hasItem?: boolean;
  /** What a URL without a scheme is appended to. */
  readonly base?: URL | undefined;
}

/** The scope of a step without `vars` or `requests`. */
export const NO_NAMES: NameScope = { get: () => undefined };

export function scopeOf(vars: ReadonlyMap<string, string>): NameScope {
  const get: NameScope['get'] = (name) => {
    const text = vars.get(name);
    return text === undefined ? undefined : { text };
  };
  return { get, cure: 'declare it in `vars`' };
}

export function withName(outer: NameScope, name: string, value: Binding): NameScope {
  return { ...outer, get: (asked) => (asked === name ? value : outer.get(asked)) };
}

/** A scope with a new `{{$uuid}}` and new times. */
export function withGenerated(outer: NameScope, onUse?: () => void): NameScope {
  const generate = generator();
  const get: NameScope['get'] = (name) => {
    const text = generate(name);
    if (text === undefined) return outer.get(name);
    onUse?.();
    return { text };
  };
  return { ...outer, get };
}

const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');
const DECLARATION = new RegExp(`^(${NAME})\\s*(?:(=|<|:(?=\\s|$))\\s*(.*))?$`, 'su');
const FORMS =
  'name=value, NAME of an environment variable, or name < path; pass text of several lines in the environment';

function fromEnvironment(name: string): string {
  const value = process.env[name];
  if (value !== undefined) return value;
  // The line is not quoted: it may be a piece of a secret of several lines.
  throw new Invalid('no environment variable has that name; set it in `env`, or write name=value');
}

function fromFile(typed: string): string {
  const path = parseReadableFile(typed);
  const text = decodeSavedText(readSmallFile(path));
  if (text === undefined) throw new Invalid(`${path} is binary, not text`);
  return text.replace(/\r?\n$/, '');
}

function parseDeclaration(line: string, generate: Generate): Pair {
  const [, name, sign, rest = ''] = DECLARATION.exec(line) ?? [];
  if (!name) throw new Invalid(`expected ${FORMS}`);
  return [
    name,
    !sign ? fromEnvironment(name) : sign === '<' ? fromFile(rest) : fillGenerated(rest, generate),
  ];
}

/** Reads `vars`, and makes known the secrets among them. Throws an `input` error. */
export function readVars(text: string, secrets: Secrets): ReadonlyMap<string, string> {
  const vars = new Map<string, string>();
  const declare = ([name, value]: Pair): void => {
    if (!WHOLE_NAME.test(name))
      throw new Invalid('expected a name made of letters, digits, "_", "-" and "."');
    if (vars.has(name.toLowerCase())) throw new Invalid(`${name} is declared twice; keep one`);
    secrets.addVar(name, value);
    vars.set(name.toLowerCase(), value);
  };
  const problems = new Problems();
  problems.noting('vars', () =>
    parsePairsBy(text, declare, (line) => parseDeclaration(line, generator())),
  );
  problems.throwIfAny();
  return vars;
}
