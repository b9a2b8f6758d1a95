import type { Subject } from './condition.ts';
import { LIMITS } from '../limits.ts';
import { jsonErrorPlace } from '../text/json.ts';
import { type Exact, type JsonDocument, Numeral, readJson } from './exact-json.ts';
import { type BodyText, NOT_UTF8, type Observed } from '../checks/received.ts';
import { cookiesSetBy } from './set-cookies.ts';

export type { Observed } from '../checks/received.ts';

interface Unreadable {
  readonly unreadable: string;
  /** Whether a condition may well hold, so that an `abortIf` must not be passed over. */
  readonly undecided: boolean;
}

/** The values of a subject, none if it is missing; or why there is no telling. */
export type Reading =
  | {
      readonly values: readonly Exact[];
      /** How many items of a list a path left out, because they lack its field. */
      readonly countSkipped?: () => number;
    }
  | Unreadable;

const DAY_MS = 86_400_000;

const undecided = (unreadable: string): Unreadable => ({ unreadable, undecided: true });
const TOO_LARGE = undecided('the body is over the 16 MiB that can be checked');

function readingOf(value: string | number | undefined): Reading {
  if (value === undefined) return { values: [] };
  return { values: [typeof value === 'number' ? new Numeral(String(value)) : value] };
}

function withoutText(body: Exclude<BodyText, { text: string }>): Unreadable {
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

function documentIn(body: BodyText): JsonDocument | Unreadable {
  if ('unreadable' in body) return withoutText(body);
  const json = readJson(body.text);
  if (json === 'too deep')
    return undecided(`the body is nested more than ${LIMITS.jsonDepth} levels deep`);
  return json === 'not JSON' ? { unreadable: whyNotJson(body.text), undecided: false } : json;
}

/** Reads subjects from one response, whose JSON is parsed at most once. */
export function subjectReader(
  observed: Observed,
  warn: (message: string) => void,
): (subject: Subject) => Reading {
  const { body, bytes, certificateExpiry } = observed;
  let document: JsonDocument | Unreadable | undefined;
  // With no default, a subject that has no case here is a type error.
  return (subject): Reading => {
    switch (subject.kind) {
      case 'status':
        return readingOf(observed.status);
      case 'duration':
        return readingOf(Math.round(observed.duration));
      case 'url':
        return readingOf(observed.url?.href);
      case 'header':
        return readingOf(observed.headers[subject.name]?.join(', '));
      case 'cookie':
        return readingOf(cookiesSetBy(observed.setCookies ?? []).get(subject.name));
      case 'bytes':
        return bytes === undefined ? TOO_LARGE : readingOf(bytes);
      case 'certificateDays':
        return certificateExpiry === undefined
          ? undecided('the final URL is not https:, so there is no certificate')
          : readingOf(Math.floor((certificateExpiry - Date.now()) / DAY_MS));
      case 'body':
        return 'unreadable' in body ? withoutText(body) : readingOf(body.text);
      case 'path': {
        const json = (document ??= documentIn(body));
        if ('unreadable' in json) return json;
        const found = subject.select(json.plain, warn);
        if ('unreadable' in found) return undecided(found.unreadable);
        return {
          values: found.map((location) => json.at(location)),
          countSkipped: () => Math.max(subject.countItems(json.plain) - found.length, 0),
        };
      }
    }
  };
}
