// The small languages in the values of curl's flags.
import { type Field, type Piece, usageError } from './command.ts';

/** curl knows these alone, and calls any other file application/octet-stream. */
const PART_TYPES = new Map(
  Object.entries({
    gif: 'image/gif',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    png: 'image/png',
    svg: 'image/svg+xml',
    txt: 'text/plain',
    htm: 'text/html',
    html: 'text/html',
    pdf: 'application/pdf',
    xml: 'application/xml',
  }),
);

export function seconds(text: string): string {
  return /^(\d+(\.\d+)?|\.\d+)$/.test(text) ? `${text}s` : text;
}

export function percentEncoded(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[^\w.~-]/g, (byte) =>
      byte === ' ' ? '+' : `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`,
    );
}

export function textOrFile(value: string, as: 'binary' | 'one line'): Piece[] {
  return [value.startsWith('@') ? { path: value.slice(1), as } : value];
}

/** `text`, `=text`, `name=text`, `@file` or `name@file`. */
export function urlencoded(value: string): Piece[] {
  const at = value.indexOf(value.includes('=') ? '=' : '@');
  const [label, rest] = [at > 0 ? `${value.slice(0, at)}=` : '', value.slice(at + 1)];
  return [
    label,
    value[at] === '@' ? { path: rest, as: 'percent-encoded' } : percentEncoded(Buffer.from(rest)),
  ];
}

export function literalField(value: string, flag: string): { name: string; text: string } {
  const at = value.indexOf('=');
  if (at < 1) throw usageError(`${flag} needs a name`, 'Write name=value, or name=@FILE.');
  return { name: value.slice(0, at), text: value.slice(at + 1) };
}

/** Splits at the first ";" that no double quotes protect. */
function firstWord(text: string): [word: string, options: string] {
  const [whole, quoted] = /^"((?:[^"\\]|\\.)*)"/s.exec(text) ?? [];
  if (whole && quoted !== undefined)
    return [quoted.replace(/\\(["\\])/g, '$1'), text.slice(whole.length).trim()];
  const [word = ''] = text.split(';', 1);
  return [word.trim(), text.slice(word.length)];
}

/** `name=text`, `name=<file` or `name=@file;type=…;filename=…`. */
export function formField(value: string, flag: string): Field {
  const { name, text } = literalField(value, flag);
  const [word, options] = firstWord(text.replace(/^[@<]/, '').trimStart());
  if (text.startsWith('@')) {
    if (/;\s*type=/i.test(options)) return { name, path: word, options };
    const extension = /\.(\w+)"?$/.exec(options || word)?.[1] ?? '';
    const type = PART_TYPES.get(extension.toLowerCase()) ?? 'application/octet-stream';
    return { name, path: word, options: `${options};type=${type}` };
  }
  if (options) {
    throw usageError(
      `${flag} takes ";", or text after a closing quote, only for a file`,
      "For text as it is, use --form-string. For a part with a type, write 'name=@FILE;type=TYPE'.",
    );
  }
  return text.startsWith('<') ? { name, textIn: word } : { name, text: word };
}

/** The line breaks before and after the one variable that is supported. */
export function statusFormat(format: string, flag: string): [string, string] {
  const [, before, after] =
    /^(\n*)%\{(?:http|response)_code\}(\n*)$/.exec(format.replaceAll('\\n', '\n')) ?? [];
  if (before !== undefined && after !== undefined) return [before, after];
  throw usageError(
    `${flag} takes only '%{http_code}', with or without \\n`,
    'For another value use --print NAME, as in --print url or --print duration; --json has them all.',
  );
}

/** A header as `headers` takes it. `Name;` is an empty one, and `Expect:` removes what we never send. */
export function headerLine(line: string): string {
  return /^expect:\s*$/i.test(line) ? '' : line.replace(/^([\w-]+);$/, '$1:');
}
