import type { TaskError } from '../errors.ts';
import type { Head } from '../transport/message/message.ts';

/** What one attempt has seen. It is filled in as the attempt goes, so that a failure keeps what came before. */
export interface Answer {
  head?: Head;
  /** The body, decompressed, if it was read into memory. */
  content?: Buffer;
  /** The body as text, or why there is none. Absent if it went elsewhere. */
  body?: { readonly text: string } | { readonly unreadable: 'binary' | 'too large' };
  bytes: number;
  dest?: string;
  changed: boolean;
  captures: ReadonlyMap<string, string>;
  /** What became of the body, for the log. */
  notes: string[];
  error?: TaskError;
  /** Bytes have gone where they cannot be taken back, so there can be no further attempt. */
  isFinal?: boolean;
}

export function emptyAnswer(error?: TaskError): Answer {
  return { bytes: 0, changed: false, captures: new Map(), notes: [], error };
}

/** How one URL fared. */
export interface Result extends Readonly<Answer> {
  /** The URL that was asked for. */
  readonly url: URL | undefined;
  readonly attempts: number;
  readonly duration: number;
  /** The attempts in brief: `refused ×12, 503 ×3, 200`. */
  readonly history: string;
  /** It was stopped on account of another URL. */
  readonly isKnockOn?: boolean;
}

/** The result that stands for them all: the first failure, else the first. */
export function leadingResult(results: readonly [Result, ...Result[]]): Result {
  return results.find(({ error, isKnockOn }) => error && !isKnockOn) ?? results[0];
}
