import type { Input, Table } from '../../inputs/declare.ts';
import { INPUTS } from '../../inputs/table.ts';

export function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

const TABLE = new Map<string, Input>(Object.entries(INPUTS));

/** The flag that help and messages show for an input. */
export function flagOf(name: string): string {
  return `--${TABLE.get(name)?.flag ?? kebab(name)}`;
}

/** The input behind each way to spell a flag. */
export function flagsOf(table: Table): Map<string, { name: string; kind: Input['kind'] }> {
  return new Map(
    Object.entries(table).flatMap(([name, { alias, short, kind }]) =>
      [flagOf(name), `--${kebab(name)}`, alias && `--${kebab(alias)}`, short && `-${short}`]
        .filter((flag) => flag !== undefined)
        .map((flag) => [flag, { name, kind }] as const),
    ),
  );
}

export const FLAGS = flagsOf(INPUTS);

/** What a message says about a line of the user's YAML, where an input is a key and not a flag. */
const ABOUT_YAML = /(?<=`(?:requests|tools)`, line )(\d.*)/;

export function outsideYaml(text: string, reword: (part: string) => string): string {
  return text
    .split(ABOUT_YAML)
    .map((part, index) => (index % 2 === 0 ? reword(part) : part))
    .join('');
}

/** Turns the input names in a message into flags. */
export function nameFlags(text: string, spellings?: ReadonlyMap<string, string>): string {
  return outsideYaml(text, (part) =>
    part.replace(/`(\w+)`(, line\b)?/g, (whole, name: string, line?: string) => {
      if (!TABLE.has(name)) return whole;
      // A repeated flag makes a line of each value, while the lines of `requests` are the user's own.
      const place = line && name !== 'requests' ? ', value' : (line ?? '');
      return (name === 'url' ? 'URL' : (spellings?.get(name) ?? flagOf(name))) + place;
    }),
  );
}
