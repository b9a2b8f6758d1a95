import type { Input, Table } from '../../inputs/declare.ts';
import { INPUTS } from '../../inputs/table.ts';

export function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The flag that help and messages show for an input. */
export function flagOf(name: string): string {
  return `--${(INPUTS as Table)[name]?.flag ?? kebab(name)}`;
}

export type NamedInput = Input & { readonly name: string };

/** The input behind each way to spell a flag. */
export function flagsOf(table: Table): Map<string, NamedInput> {
  const flags = new Map<string, NamedInput>();
  for (const [name, input] of Object.entries(table)) {
    const { alias = name, short } = input;
    for (const flag of [flagOf(name), `--${kebab(name)}`, `--${kebab(alias)}`])
      flags.set(flag, { ...input, name });
    if (short) flags.set(`-${short}`, { ...input, name });
  }
  return flags;
}

/** What a message says about a line of the user's YAML, where an input is a key and not a flag. */
const ABOUT_YAML = /(?<=`(?:requests|setup|rules|tools)`, line )(\d.*)/;

/** Turns the input names in a message into flags, or into their `spellings`. */
export function nameFlags(
  text: string,
  spellings?: ReadonlyMap<string, string>,
  table: Table = INPUTS,
): string {
  const reword = (whole: string, name: string, line?: string): string => {
    if (!Object.hasOwn(table, name)) return whole;
    // A repeated flag makes a line of each value, while the lines of YAML are the user's own.
    const place = line && !/^(requests|setup|rules|tools)$/.test(name) ? ', value' : (line ?? '');
    const isArgument = name === 'url' && table === INPUTS;
    return (isArgument ? 'URL' : (spellings?.get(name) ?? flagOf(name))) + place;
  };
  return text
    .split(ABOUT_YAML)
    .map((part, index) => (index % 2 ? part : part.replace(/`(\w+)`(, line\b)?/g, reword)))
    .join('');
}
