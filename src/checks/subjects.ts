import { LIMITS } from '../limits.ts';
import type { Subject } from '../conditions/condition.ts';
import { type Exact, Numeral, readJson } from './exact-json.ts';
import type { BodyText } from './received.ts';

/** What a response offers to its checks. */
export interface Observed {
  readonly status: number | undefined;
  readonly headers: Readonly<Record<string, readonly string[] | undefined>>;
  readonly body: BodyText;
  readonly duration: number;
}

/** The values of a subject, none if it is missing; or why there is no telling. */
export type Reading =
  | { readonly values: readonly Exact[] }
  | {
      readonly unreadable: string;
      /** Whether a condition may well hold, so that an `abortIf` must not be passed over. */
      readonly undecided: boolean;
    };

const REASONS = {
  binary: 'the body is binary',
  'too large': 'the body is over the 16 MiB that can be checked',
  'not JSON': 'the body is not JSON',
  'too deep': `the body is nested more than ${LIMITS.jsonDepth} levels deep`,
};

function unreadable(reason: keyof typeof REASONS): Reading {
  return { unreadable: REASONS[reason], undecided: reason.startsWith('too') };
}

/** Reads subjects from one response, whose JSON is parsed at most once. */
export function subjectReader(
  { status, headers, body, duration }: Observed,
  warn: (message: string) => void,
): (subject: Subject) => Reading {
  let document: ReturnType<typeof readJson> | undefined;
  return (subject) => {
    if (subject.kind === 'status') return { values: status ? [new Numeral(String(status))] : [] };
    if (subject.kind === 'duration') return { values: [new Numeral(String(Math.round(duration)))] };
    if (subject.kind === 'header') {
      const lines = headers[subject.name];
      return { values: lines ? [lines.join(', ')] : [] };
    }
    if ('unreadable' in body) return unreadable(body.unreadable);
    if (subject.kind !== 'path') return { values: [body.text] };
    const json = (document ??= readJson(body.text));
    if (typeof json === 'string') return unreadable(json);
    const found = subject.select(json.plain, warn);
    if ('unreadable' in found) return { ...found, undecided: true };
    return { values: found.map((location) => json.at(location)) };
  };
}
