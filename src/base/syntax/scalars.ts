import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { Invalid } from './problems.ts';

export function parseBoolean(text: string): boolean {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (/^(false|no|off|0)$/i.test(text)) return false;
  throw new Invalid('expected true or false (or yes/no, on/off, 1/0)');
}

export function keywordParser<const T extends string>(words: readonly T[]): (text: string) => T {
  return (text) => {
    const word = words.find((candidate) => candidate === text.toLowerCase());
    if (word === undefined) throw new Invalid(`expected one of ${words.join(', ')}`);
    return word;
  };
}

export function integerParser(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Invalid(`expected a whole number from ${least} to ${most}`);
  };
}

/** Both ends of a range belong to it. */
export function isInRanges(
  number: number,
  ranges: readonly (readonly [number, number])[],
): boolean {
  return ranges.some(([least, most]) => number >= least && number <= most);
}

const DURATION_UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(ms|msecs?|millis|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
];
/** A timer holds no more than 2^31 ms. */
const LONGEST_DAYS = 24;

/** Milliseconds. */
export function parseDuration(text: string, longestDays = LONGEST_DAYS): number {
  if (/^\d{1,15}(\.\d{1,15})?$/.test(text)) {
    if (Number(text) === 0) return 0;
    throw new Invalid(
      `a duration needs a unit: write ${text}s for seconds or ${text}ms for milliseconds`,
    );
  }
  const part = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/iy;
  let total = 0;
  do {
    const [, amount, name = ''] = part.exec(text) ?? [];
    const unit = DURATION_UNITS.find(([pattern]) => pattern.test(name.toLowerCase()));
    if (!unit) throw new Invalid('expected a duration such as 250ms, 30s, 1.5m, 1m30s or 2 hours');
    total += Number(amount) * unit[1];
  } while (part.lastIndex < text.length);
  if (total > longestDays * 86_400_000) throw new Invalid(`expected at most ${longestDays} days`);
  // Rounding must not turn a tiny limit into 0, which means none.
  return total > 0 ? Math.max(Math.round(total), 1) : 0;
}

/** Bytes. */
export function parseSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i.exec(text);
  const [, amount = '', prefix = ' ', binary] = match ?? [];
  const power = ' kmgt'.indexOf(prefix.toLowerCase());
  const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
  if (!match || !Number.isSafeInteger(bytes) || (power === 0 && amount.includes('.'))) {
    throw new Invalid('expected a size such as 500, 64kB, 10 MB or 2GiB');
  }
  return bytes;
}

export function parsePath(text: string): string {
  if (/\p{Cc}/u.test(text)) throw new Invalid('expected one path, on one line');
  return /^~($|[\\/])/.test(text) ? join(homedir(), text.slice(1)) : resolve(text);
}

export function parseLine(text: string): string {
  if (/\p{Cc}/u.test(text)) throw new Invalid('expected one line, with no control characters');
  return text;
}

/** The name of a var or a capture. */
export const NAME = /[\p{L}\d_-][\p{L}\d_.-]*/u.source;

export const HTTP_TOKEN = /^[!#$%&'*+.^`|~\w-]+$/;

export function parseMethod(text: string): string {
  if (!HTTP_TOKEN.test(text)) throw new Invalid('expected a method such as GET, HEAD, POST or PUT');
  if (/^connect$/i.test(text))
    throw new Invalid('CONNECT is for proxies; use a tcp: URL and `proxy`');
  return text.toUpperCase();
}

export function parseToken(text: string): string {
  const token = text.replace(/^bearer(\s+|$)/i, '');
  if (!token) throw new Invalid('nothing follows "Bearer"; is the secret set?');
  if (/[^ -~]/.test(token)) throw new Invalid('expected one line of printable ASCII');
  return token;
}

export function parseOutputName(text: string): string {
  if (/^[\p{L}\d_][\p{L}\d_.-]*$/u.test(text)) return text;
  throw new Invalid('expected an output name made of letters, digits, "_", "-" and "."');
}
