// The left side of a condition, and the source of a capture.
import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../base/limits.ts';
import type { NameScope } from '../base/templates/placeholder.ts';
import type { Reader } from '../base/templates/template.ts';
import type { Filled } from '../base/templates/value.ts';
import { cureForPath, expressionAtStartOf, pathAtStartOf, startsPath } from './query-text.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { parseDuration, parseSize } from '../base/syntax/scalars.ts';
import { type BodyText, NOT_UTF8 } from '../base/text/decode.ts';
import {
  type Exact,
  type JsonDocument,
  jsonErrorPlace,
  Numeral,
  readJson,
} from '../base/text/json.ts';
import { type Measure, measure, nearestRank } from './value-types.ts';
import { disguised } from '../base/templates/disguise.ts';

/** What a response offers to its checks. */
export interface Observed {
  readonly status: number | undefined;
  readonly headers: Readonly<Record<string, readonly string[] | undefined>>;
  readonly cookies: ReadonlyMap<string, string>;
  readonly certificateExpiry?: number;
  readonly url?: URL;
  readonly body: BodyText;
  /** The bytes of `body`, for a document that names its own encoding. */
  readonly content?: Buffer;
  /** Absent if the body was not read to its end. */
  readonly bytes?: number;
  readonly duration: number;
  /** Those of all the requests of `repeat`, in ascending order, once they have ended. */
  readonly durations?: readonly number[];
}

export interface Unreadable {
  readonly unreadable: string;
  /** Whether a condition may well hold, so that an `abortIf` must not be passed over. */
  readonly undecided: boolean;
}

/** The values of a subject, none if it is missing; or why there is no telling. */
export type Reading =
  | {
      readonly values: readonly Exact[];
      /** How many items of a list a path left out, because they lack its field. */
      readonly countLacking?: () => number;
      /** They come from a body in an unknown encoding, which has lost its letters beyond ASCII. */
      readonly isGarbled?: boolean;
    }
  | Unreadable;

export interface Source extends Observed {
  readonly json: () => JsonDocument | Unreadable;
  /** The body's text, if it has one. */
  readonly text: string;
  readonly isGarbled: boolean;
}

export interface Subject {
  readonly kind: Word | Measure | 'header' | 'cookie' | 'xpath' | 'path';
  /** For messages. */
  readonly text: string;
  readonly name?: string;
  /** What must have come before it can be read. The status and the URL are always there. */
  readonly needs?: 'headers' | 'body' | 'size' | 'time' | 'all requests';
  /** Present if it is a number. Reads an operand that is no plain one, if the subject has units. */
  readonly amountOf?: (text: string) => number | undefined;
  /** It can have several values. */
  readonly isPlural?: boolean;
  /** It asks each item of a list for a field, and its reading counts those that lack it. */
  readonly asksItems?: boolean;
  /** Its last step selects items, as `[*]` and a filter do. */
  readonly endsInItems?: boolean;
  /** It has a value whatever the body holds, as a count has. */
  readonly alwaysExists?: boolean;
  /** With `shapeOnly`, an array or an object need only have its type and size. */
  readonly read: (source: Source, shapeOnly?: boolean) => Reading;
}

type Compile = (pieces: Filled, typed: string) => Subject;

export interface Parsing {
  readonly reader: Reader;
  /** Present if the text can hold a JSONPath. */
  readonly pathSubject: Compile | undefined;
  /** Present if the text can hold an XPath. */
  readonly xpathSubject: Compile | undefined;
}

/** The subject at the start of a text, and what follows it. */
type Split = [(scope: NameScope) => Subject, rest: string];

const DAY_MS = 86_400_000;

export const undecided = (unreadable: string): Unreadable => ({ unreadable, undecided: true });
const TOO_LARGE = undecided('the body is over the 16 MiB that can be checked');
export const GARBLED = undecided(`the body ${NOT_UTF8}, so only ASCII can be found in it`);
export const BEYOND_ASCII = /[^\p{ASCII}\ufffd]/u;

function readingOf(value: string | number | undefined): Reading {
  if (value === undefined) return { values: [] };
  return { values: [typeof value === 'number' ? new Numeral(String(value)) : value] };
}

export function withoutText(body: Exclude<BodyText, { text: string }>): Unreadable {
  if (body.unreadable === 'too large') return TOO_LARGE;
  return body.isForeignText
    ? undecided(`the body ${NOT_UTF8}`)
    : { unreadable: 'the body is binary', undecided: false };
}

function whyNotJson(text: string): string {
  if (!text.trim()) return 'the body is empty, not JSON';
  if (/^\s*</.test(text)) return 'the body is HTML or XML, not JSON';
  return `the body is not JSON at ${jsonErrorPlace(text)}`;
}

export function documentIn(body: BodyText): JsonDocument | Unreadable {
  if ('unreadable' in body) return withoutText(body);
  const json = readJson(body.text);
  if (json === 'too deep')
    return undecided(`the body is nested more than ${LIMITS.jsonDepth} levels deep`);
  return json === 'not JSON' ? { unreadable: whyNotJson(body.text), undecided: false } : json;
}

const noUnits = (): undefined => undefined;

type Row = Pick<Subject, 'needs' | 'amountOf' | 'read'>;

const percentile = (percent: number): Row => ({
  needs: 'all requests',
  amountOf: parseDuration,
  read: ({ durations = [] }) => readingOf(nearestRank(durations, percent)),
});

/** The subjects that are one word. */
const WORDS = {
  status: { amountOf: noUnits, read: ({ status }) => readingOf(status) },
  body: {
    needs: 'body',
    read: ({ body, isGarbled }) =>
      'text' in body ? { values: [body.text], isGarbled } : withoutText(body),
  },
  url: { read: ({ url }) => readingOf(url?.href) },
  bytes: {
    needs: 'size',
    amountOf: parseSize,
    read: ({ bytes }) => (bytes === undefined ? TOO_LARGE : readingOf(bytes)),
  },
  duration: {
    needs: 'time',
    amountOf: parseDuration,
    read: ({ duration }) => readingOf(Math.round(duration)),
  },
  p50: percentile(50),
  p90: percentile(90),
  p95: percentile(95),
  p99: percentile(99),
  certificateDays: {
    amountOf: noUnits,
    read: ({ certificateExpiry }) =>
      certificateExpiry === undefined
        ? undecided('the final URL is not https:, so there is no certificate')
        : readingOf(Math.floor((certificateExpiry - Date.now()) / DAY_MS)),
  },
} satisfies Record<string, Row>;

type Word = keyof typeof WORDS;

function splitWord(text: string): Split | undefined {
  const typed = /^\w+/.exec(text)?.[0].toLowerCase();
  const kind = (Object.keys(WORDS) as Word[]).find((word) => word.toLowerCase() === typed);
  return kind && [() => ({ kind, text: kind, ...WORDS[kind] }), text.slice(kind.length)];
}

function splitHeader(typed: string): Split | undefined {
  const [text, spelling] = /^header\s+([\w#$%&*+.^|~-]+)/i.exec(typed) ?? [];
  if (!text || !spelling) return undefined;
  const name = spelling.toLowerCase();
  const read: Subject['read'] = ({ headers }) => readingOf(headers[name]?.join(', '));
  return [() => ({ kind: 'header', needs: 'headers', text, name, read }), typed.slice(text.length)];
}

function splitCookie(typed: string): Split | undefined {
  const [text, name] = /^cookie\s+([^\s=!<>;{}]+)/i.exec(typed) ?? [];
  if (!text || !name) return undefined;
  const read: Subject['read'] = ({ cookies }) => readingOf(cookies.get(name));
  return [() => ({ kind: 'cookie', needs: 'headers', text, name, read }), typed.slice(text.length)];
}

/** A query without placeholders is compiled at once, so its mistake is told before one in the operator. */
function query(typed: string, reader: Reader, compile: Compile): Split[0] {
  const fill = reader.piece(typed);
  const constant = typed.includes('{{') ? undefined : compile([typed], typed);
  return (scope) => constant ?? compile(fill(scope), typed);
}

function splitPath(text: string, { pathSubject, reader }: Parsing): Split | undefined {
  if (!pathSubject || !startsPath(text)) return undefined;
  const typed = text.slice(0, pathAtStartOf(disguised(text)).length);
  const rest = text.slice(typed.length).trim();
  if (rest.startsWith('|')) throw new Invalid(`not a valid JSONPath; ${cureForPath(rest)}`);
  return [query(typed, reader, pathSubject), rest];
}

function splitXPath(text: string, { xpathSubject, reader }: Parsing): Split | undefined {
  const [start] = /^xpath\s+/i.exec(text) ?? [];
  if (!xpathSubject || !start) return undefined;
  const rest = text.slice(start.length);
  const typed = rest.slice(0, expressionAtStartOf(disguised(rest)).length);
  if (/^["']/.test(typed)) throw new Invalid('write the XPath without quotes around it');
  return [query(typed, reader, xpathSubject), rest.slice(typed.length)];
}

function measureOf(kind: Measure, path: Subject): Subject {
  if (kind === 'length' && path.endsInItems)
    throw new Invalid(
      `length() is the size of one value; for the number of matches, write count(${path.text})`,
    );
  const read = (source: Source): Reading => {
    const reading = path.read(source, true);
    if ('unreadable' in reading) return reading;
    const values = measure(kind, reading.values, path.isPlural);
    return typeof values === 'string' ? undecided(values) : { values };
  };
  const text = `${kind}(${path.text})`;
  return { kind, text, needs: 'body', amountOf: noUnits, alwaysExists: kind === 'count', read };
}

function splitMeasure(text: string, parsing: Parsing): Split | undefined {
  const [start, word] = /^(count|length)\s*\(\s*/i.exec(text) ?? [];
  if (!start || !word) return undefined;
  const kind = word.toLowerCase() as Measure;
  const [path, rest] = splitPath(text.slice(start.length), parsing) ?? [];
  if (!path || !rest?.startsWith(')'))
    throw new Invalid(`${kind}() takes one JSONPath, as in ${kind}($.a.b)`);
  return [(scope) => measureOf(kind, path(scope)), rest.slice(1)];
}

export function splitSubject(text: string, parsing: Parsing): Split {
  for (const split of [splitWord, splitHeader, splitCookie, splitMeasure, splitXPath, splitPath]) {
    const [subject, rest = ''] = split(text, parsing) ?? [];
    if (subject) return [subject, rest.trim()];
  }
  throw new Invalid(
    `expected a subject: ${Object.keys(WORDS).join(', ')}, header NAME, cookie NAME, count(PATH), length(PATH), xpath EXPR, or a JSONPath such as $.state`,
  );
}

/** Reads subjects from one response, whose JSON or markup is parsed at most once. */
export function subjectReader(
  observed: Observed,
): (subject: Subject, shapeOnly?: boolean) => Reading {
  let document: JsonDocument | Unreadable | undefined;
  const { body, content } = observed;
  const text = 'text' in body ? body.text : '';
  const source: Source = {
    ...observed,
    text,
    isGarbled: text.includes('\ufffd') && !(content && isUtf8(content)),
    json: () => (document ??= documentIn(body)),
  };
  return (subject, shapeOnly) => subject.read(source, shapeOnly);
}
