// The small languages in the values of curl's flags.
import { suggestsCredential } from '../../secrets/credential-signs.ts';
import { type Field, type Piece, usageError } from './command.ts';

/** curl knows these alone, and calls any other file application/octet-stream. */
const PART_TYPES = new Map([
  ['gif', 'image/gif'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['png', 'image/png'],
  ['svg', 'image/svg+xml'],
  ['txt', 'text/plain'],
  ['htm', 'text/html'],
  ['html', 'text/html'],
  ['pdf', 'application/pdf'],
  ['xml', 'application/xml'],
]);

export function seconds(text: string): string {
  return /^(\d+(\.\d+)?|\.\d+)$/.test(text) ? `${text}s` : text;
}

/** curl takes larger counts than our inputs do, and -1 for no limit. */
export function atMost(most: number): (text: string) => string {
  return (text) => (text === '-1' || Number(text) > most ? String(most) : text);
}

/** Its suffixes count in 1024s, and 0 is no limit. */
export function size(text: string): string {
  return /^0+[kmgt]?$/i.test(text) ? '' : text.replace(/(?<=\d)[kmgt]$/i, '$&iB');
}

/** Without a port, a proxy is at 1080, unless it is reached by TLS. */
export function proxy(text: string, scheme = 'http'): string {
  if (!text) return 'none';
  const url = text.includes('://') ? text : `${scheme}://${text}`;
  return /^https:|:\d+\/?$/i.test(url) ? url : `${url.replace(/\/$/, '')}:1080`;
}

/** `FILE` or `FILE:PASSWORD`. A colon in the name is a drive's, or has a backslash before it. */
export function certificate(text: string): [file: string, password: string | undefined] {
  if (text.includes('-----BEGIN')) return [text, undefined];
  const [, file = '', password] = /^((?:[a-z]:[\\/])?(?:\\:|[^:])*)(?::(.*))?$/is.exec(text) ?? [];
  return [file.replaceAll('\\:', ':'), password];
}

export function percentEncoded(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[^\w.~-]/g, (byte) =>
      byte === ' ' ? '+' : `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`,
    );
}

export function textOrFile(value: string, as: 'binary' | 'one line'): Piece {
  return value.startsWith('@') ? { path: value.slice(1), as } : value;
}

/** `text`, `=text`, `name=text`, `@file` or `name@file`. */
export function urlencoded(value: string): Piece {
  const at = value.indexOf(value.includes('=') ? '=' : '@');
  const [label, rest] = [at > 0 ? `${value.slice(0, at)}=` : '', value.slice(at + 1)];
  return value[at] === '@'
    ? { path: rest, as: 'percent-encoded', label }
    : label + percentEncoded(Buffer.from(rest));
}

export function literalField(value: string, flag: string): { name: string; content: string } {
  const at = value.indexOf('=');
  if (at < 1) throw usageError(`${flag} needs a name`, 'Write name=value, or name=@FILE.');
  return { name: value.slice(0, at), content: value.slice(at + 1) };
}

/** Splits at the first ";" that no double quotes protect. */
function firstWord(text: string): [word: string, options: string] {
  const [whole, quoted] = /^"((?:[^"\\]|\\.)*)"/s.exec(text) ?? [];
  if (whole && quoted !== undefined)
    return [quoted.replace(/\\(["\\])/g, '$1'), text.slice(whole.length).trim()];
  const [word = ''] = text.split(';', 1);
  return [word.trim(), text.slice(word.length)];
}

function partType(name: string): string | undefined {
  return PART_TYPES.get(/\.(\w+)"?$/.exec(name)?.[1]?.toLowerCase() ?? '');
}

/** `name=text`, `name=<file` or `name=@file`, which `;type=…` and `;filename=…` may follow. */
export function formField(value: string, flag: string): Field {
  const { name, content: text } = literalField(value, flag);
  const [word, options] = firstWord(text.replace(/^[@<]/, '').trimStart());
  if (!/^(;\s*(type|filename)=|$)/i.test(options) || /;\s*(headers|encoder)=/i.test(options)) {
    throw usageError(
      `${flag} takes only ;type= and ;filename= after its value`,
      'For text as it is, use --form-string.',
    );
  }
  const isFile = text.startsWith('@');
  const content: Piece = /^[@<]/.test(text) ? { path: word, as: 'binary' } : word;
  if (/;\s*type=/i.test(options) || !(isFile || options)) return { name, content, isFile, options };
  const type = partType(options) ?? partType(isFile ? word : '') ?? 'application/octet-stream';
  return { name, content, isFile, options: `${options};type=${type}` };
}

const ESCAPES = new Map([
  ['\\n', '\n'],
  ['\\r', '\r'],
  ['\\t', '\t'],
  ['%%', '%'],
]);

function unescaped(text: string): string {
  return text.replace(/\\.|%%/g, (escape) => ESCAPES.get(escape) ?? escape);
}

/** The text before and after the one variable that is supported. */
export function statusFormat(format: string, flag: string): [string, string] {
  const [, before, after] =
    /^(?!@)((?:[^%]|%%)*)%\{(?:http|response)_code\}((?:[^%]|%%)*)$/.exec(format) ?? [];
  if (before !== undefined && after !== undefined) return [unescaped(before), unescaped(after)];
  throw usageError(
    `${flag} takes only '%{http_code}', once, with any text around it`,
    'For another value use --print NAME, as in --print url or --print duration; --json has them all.',
  );
}

/** A header as `headers` takes it. `Name;` is an empty one, and `Expect:` removes what we never send. */
export function headerLine(line: string): string {
  return /^expect:\s*$/i.test(line) ? '' : line.replace(/^([\w-]+);$/, '$1:');
}

/** To curl, `Name:` is no header. The engine removes its own that way, and refuses an empty credential. */
export function unlessNoHeader(line: string): string {
  const name = /^([\w-]+):\s*$/.exec(line)?.[1];
  if (!name || suggestsCredential(name)) return line;
  return /^(accept|user-agent|content-type)$/i.test(name) ? line : '';
}

/** The last line for a host and port counts, and of its addresses we take the first. */
export function resolutions(lines: string): string {
  const last = lines.split('\n').map((line) => {
    const [, from, to = ''] = /^\+?((?:\[[^\]]*\]|[^=:]+):\d+:)([^,]*)/.exec(line) ?? [];
    return from ? ([from, from + to] as const) : ([line, line] as const);
  });
  return [...new Map(last).values()].join('\n');
}
