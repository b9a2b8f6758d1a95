// `vars` and `varsFile`: the names whose values are known before anything is sent.
import type { Environment } from '../../base/environment.ts';
import { readTextFile } from '../../inputs/files.ts';
import { pairsBy, parseEach } from '../../base/syntax/collections.ts';
import { parseDotenv } from '../../base/syntax/dotenv.ts';
import { Invalid, Problems } from '../../base/syntax/problems.ts';
import { NAME } from '../../base/syntax/scalars.ts';
import { generator, isLate } from '../../base/templates/generated.ts';
import { cut, nameOf, type NameScope, valueOf } from '../../base/templates/placeholder.ts';
import { join, type Value } from '../../base/templates/value.ts';
import type { Pair } from '../../base/text/url.ts';

const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');
const DECLARATION = new RegExp(`^(${NAME})\\s*(?:(=|<|:(?=\\s|$))\\s*(.*))?$`, 'su');
const FORMS =
  'name=value, NAME of an environment variable, or name < path; pass text of several lines in the environment';

function fromEnvironment(name: string, env: Environment): string {
  const value = env[name];
  if (value !== undefined) return value;
  // The line is not quoted: it may be a piece of a secret of several lines.
  throw new Invalid('no environment variable has that name; set it in `env`, or write name=value');
}

/** Any placeholder but a generated one stays as it is. */
function withValuesMade(typed: string): string {
  const scope = { get: generator() };
  const filled = cut(typed).map((one) => {
    if (typeof one === 'string') return one;
    // A var may hold a stranger's text, which must not read a file.
    const isMade = one.label.startsWith('{{$') && !one.calls.some(({ name }) => name === 'file');
    return isMade ? valueOf(one, scope) : one.typed;
  });
  return join(filled);
}

/** Such filters are plainly meant to be applied. They never are, since a var may hold a stranger's text. */
function refuseFilters(value: string, earlier: ReadonlySet<string>): void {
  const exists = (name: string): boolean => earlier.has(name) || isLate(name);
  for (const one of cut(value)) {
    if (typeof one === 'string' || one.calls.length === 0) continue;
    if (exists(nameOf(one, exists)) || one.calls.some(({ name }) => name === 'file'))
      throw new Invalid(
        "a var's value cannot read another var, a file or an upload; write the filters where the var is used, or, to send the braces, pass the value in the environment",
      );
  }
}

function parseDeclaration(line: string, env: Environment, earlier: Set<string>): Pair {
  const [, name, sign, rest = ''] = DECLARATION.exec(line) ?? [];
  if (!name) throw new Invalid(`expected ${FORMS}`);
  if (sign && sign !== '<') refuseFilters(rest, earlier);
  earlier.add(name.toLowerCase());
  if (!sign) return [name, fromEnvironment(name, env)];
  return [name, sign === '<' ? readTextFile(rest).replace(/\r?\n$/, '') : withValuesMade(rest)];
}

function parseVars(text: string, env: Environment): Pair[] {
  const [names, earlier] = [new Set<string>(), new Set<string>()];
  const pairs = pairsBy(text, (line) => parseDeclaration(line, env, earlier));
  return parseEach(pairs, ([name, value]): Pair => {
    if (!WHOLE_NAME.test(name))
      throw new Invalid('expected a name made of letters, digits, "_", "-" and "."');
    if (names.has(name.toLowerCase())) throw new Invalid(`${name} is declared twice; keep one`);
    names.add(name.toLowerCase());
    return [name, value];
  });
}

function parseVarsFile(path: string): Pair[] {
  const earlier = new Map<string, Pair>();
  return parseDotenv(readTextFile(path)).map(([name, value]): Pair => {
    const [spelling = name, before] = earlier.get(name.toLowerCase()) ?? [];
    if (spelling !== name && before !== value)
      throw new Invalid(`${spelling} and ${name} are the same var; keep one`);
    earlier.set(name.toLowerCase(), [name, value]);
    return [name, withValuesMade(value)];
  });
}

export function scopeOf(vars: ReadonlyMap<string, Value>): NameScope {
  return { get: (name) => vars.get(name), cure: () => 'declare it in `vars`' };
}

/** Reads both inputs. Of two names that differ only in letter case, the later counts. Throws an `input` error. */
export function readVars(text: string, file: string, env: Environment): Pair[] {
  const problems = new Problems();
  const pairs = [
    ...(problems.noting('varsFile', () => (file ? parseVarsFile(file) : [])) ?? []),
    ...(problems.noting('vars', () => parseVars(text, env)) ?? []),
  ];
  problems.throwIfAny();
  return pairs;
}
