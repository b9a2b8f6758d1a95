// What a server says about a failure, picked from its body.
import { KiB, LIMITS } from '../limits.ts';
import type { Log } from '../log/log.ts';
import { type Json, parseJson } from '../text/json.ts';
import { isHtml, linesOfMarkup, withoutUnseen } from '../text/markup.ts';
import { type Head, headerOf } from '../transport/message/message.ts';
import { QuoteScanner } from './scan-quoted.ts';

/** A piece of a body that may explain a failure. */
interface Field {
  /** The names that lead to it, without the positions in lists. */
  readonly names: readonly string[];
  readonly text: string;
  /** Where it stands in the body, unless that is JSON. */
  readonly offset?: number;
}

const TROUBLE =
  /^(last_?)?(err$|error|fault|failure|exception|problem|violation|invalid.?param)|(reason|cause|error)s?$/i;
const MESSAGE = /(message|msg)s?$/i;
/** In a good response, these are a resource's own fields. */
const DESCRIPTION = /^(title|details?|description|summary|code|hint|text)$/i;
/** Beside a message, these repeat the request or the server's insides. */
const NOISE = /^(@?type|input|values?|status|extensions|locations|.*(stack|trace|url|href).*)$/i;
const XML_LEAF =
  /<(?:[\w.-]{1,40}:)?([\w.-]{1,60})(?:\s[^<>]*)?>(<!\[CDATA\[[^]{0,2000}?\]\]>|[^<]+)<\//g;
const TROUBLED_LINE = /\b(error|fatal|exception|reason|failed|caused by)\b.*/gi;

const DEEPEST = 8;
const MOST_FIELDS = 12;
const MOST_IN_MESSAGE = 5;
const MESSAGE_LENGTH = 300;
const PAGE_LENGTH = 32 * KiB;

const explains = (name: string): boolean => TROUBLE.test(name) || MESSAGE.test(name);

/** Breadth first, so that what is said of the whole comes before what is said of its items. */
function jsonFields(json: Json, isTelling: (name: string) => boolean): Field[] {
  const fields: Field[] = [];
  const queue = [{ names: [] as readonly string[], value: json }];
  for (const { names, value } of queue) {
    if (fields.length === MOST_FIELDS) break;
    if (typeof value === 'string') {
      if (value.trim() && (names.length === 0 || names.some(isTelling)))
        fields.push({ names, text: value });
    } else if (Array.isArray(value)) {
      for (const item of value) queue.push({ names, value: item });
    } else if (typeof value === 'object' && value && names.length < DEEPEST) {
      for (const [name, member] of Object.entries(value))
        if (!NOISE.test(name)) queue.push({ names: [...names, name], value: member });
    }
  }
  return fields;
}

function matchedFields(
  matches: Iterable<RegExpExecArray>,
  fieldOf: (match: RegExpExecArray) => Field | undefined,
): Field[] {
  const fields: Field[] = [];
  for (const match of matches) {
    const field = fieldOf(match);
    if (field && fields.push({ ...field, offset: match.index }) === MOST_FIELDS) break;
  }
  return fields;
}

/** Reads the body of a response that failed. All that it gives has its secrets hidden. */
export class Explanation {
  readonly #text: string;
  readonly #isRefusal: boolean;
  readonly #isPage: boolean;
  readonly #scanner: QuoteScanner;
  readonly #log: Log;

  constructor(text: string, head: Head | undefined, log: Log) {
    this.#text = text;
    this.#isRefusal = (head?.status ?? 0) >= 400;
    this.#isPage = isHtml(text, head && headerOf(head, 'content-type'));
    this.#scanner = new QuoteScanner(text, log.secrets);
    this.#log = log;
  }

  /** The server's own message on one line, or nothing. */
  message(): string {
    // A wait asks after each attempt, and a large resource is no message.
    if (this.#text.length > LIMITS.outputBytes) return '';
    // Backticks would pass for the names of our inputs.
    const line = [...new Set(this.#messageParts())].join('; ').replaceAll('`', "'");
    return this.#log.quote(line, MESSAGE_LENGTH);
  }

  /** What a browser would show, if the body is HTML. */
  pageLines(): string[] | undefined {
    if (!this.#isPage) return undefined;
    const seen = withoutUnseen(this.#text);
    new QuoteScanner(seen, this.#log.secrets).scanAt(0);
    // Secrets are hidden first: one that holds a tag or an entity would not be recognised after.
    const lines = linesOfMarkup(this.#log.secrets.scrubQuote(seen, PAGE_LENGTH));
    new QuoteScanner(lines.join('\n'), this.#log.secrets).scanAt(0);
    return lines;
  }

  /** The first characters of the body. */
  start(length: number): string {
    this.#scanner.scanAt(0);
    return this.#log.secrets.scrubQuote(this.#text, length);
  }

  /** A line for each field that may explain, or for each line of a text past `offset` that may. */
  fieldLines(offset: number): string[] {
    const fields =
      this.#fields() ??
      matchedFields(this.#text.matchAll(TROUBLED_LINE), ({ 0: text, index }) =>
        index < offset ? undefined : { names: [], text },
      );
    return fields.map((field) => this.#quote(field, field.names.join('.')));
  }

  #messageParts(): string[] {
    const fields = this.#fields()?.filter(({ names }) => this.#isAboutWhole(names)) ?? [];
    const parts = fields.slice(0, MOST_IN_MESSAGE).map((field) => {
      const name = field.names.at(-1) ?? '';
      return this.#quote(field, explains(name) || DESCRIPTION.test(name) ? '' : name);
    });
    if (parts.length > 0 || !this.#isRefusal) return parts;
    return (
      this.pageLines() ?? [
        this.start(MESSAGE_LENGTH + 1)
          .replace(/\s+/g, ' ')
          .trim(),
      ]
    );
  }

  /** In a good response, a `message` further down is mostly a commit's or a post's. */
  #isAboutWhole(names: readonly string[]): boolean {
    if (this.#isRefusal) return true;
    const [first = ''] = names;
    const isNear = names.length === 1 || /^(status|state|result)$/i.test(first);
    return isNear || names.slice(0, 2).some((name) => TROUBLE.test(name));
  }

  /** Undefined unless the body is JSON or XML. */
  #fields(): Field[] | undefined {
    if (this.#isPage) return [];
    const isTelling = (name: string): boolean =>
      explains(name) || (this.#isRefusal && DESCRIPTION.test(name));
    if (/^\s*</.test(this.#text)) {
      return matchedFields(this.#text.matchAll(XML_LEAF), ([, name = '', text = '']) =>
        isTelling(name) && text.trim() ? { names: [name], text } : undefined,
      );
    }
    const json = parseJson(this.#text);
    if (json === undefined) return undefined;
    return jsonFields(json, isTelling).filter(({ names }) => this.#isRefusal || names.length > 0);
  }

  #quote({ names, text, offset }: Field, label: string): string {
    if (offset !== undefined) this.#scanner.scanAt(offset);
    this.#scanner.scan(text);
    const { secrets } = this.#log;
    const hidden = secrets.scrubQuote(text, MESSAGE_LENGTH);
    const isXml = offset !== undefined && names.length > 0;
    const words = (isXml ? linesOfMarkup(hidden).join(' ') : hidden).replace(/\s+/g, ' ').trim();
    const cut = text.length > MESSAGE_LENGTH ? '…' : '';
    return `${label && `${this.#log.quote(label, 100)}: `}${words}${cut}`;
  }
}
