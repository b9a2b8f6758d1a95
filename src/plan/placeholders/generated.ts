// The placeholders whose values are made up on the spot.
import { randomUUID } from 'node:crypto';
import { join, templateOf } from '../../syntax/template.ts';

export type Generate = (name: string) => string | undefined;

/** Gives one set of values, by their names in lower case. They are made when first asked for. */
export function generator(): Generate {
  let made: ReadonlyMap<string, string> | undefined;
  return (name) => {
    if (!name.startsWith('$')) return undefined;
    const now = new Date();
    made ??= new Map([
      ['$uuid', randomUUID()],
      ['$timestamp', String(Math.floor(now.getTime() / 1000))],
      ['$isotimestamp', now.toISOString()],
    ]);
    return made.get(name);
  };
}

/** Any other placeholder stays as it is. */
export function fillGenerated(typed: string, generate: Generate): string {
  const template = templateOf(typed, (name) => {
    const text = generate(name.toLowerCase());
    return text === undefined ? undefined : { label: name, text };
  });
  return join(template, ({ text }) => text);
}
