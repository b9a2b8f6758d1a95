import type { Disclosure } from '../conditions/disclosure.ts';
import type { Verdict } from '../checks/judge.ts';
import type { Received } from '../checks/received.ts';
import type { Settings } from '../inputs/settings.ts';
import type { EntryLabel } from '../plan/request.ts';

/** How one attempt ended. */
export interface Outcome extends Received, Verdict {
  /** Bytes have gone where they cannot be taken back, so there can be no further attempt. */
  readonly isFinal?: boolean;
}

/** How one request fared, over all its attempts. */
export interface Result extends Outcome {
  /** Absent if the inputs were wrong. */
  readonly settings: Settings | undefined;
  readonly entry?: EntryLabel;
  /** Why the request was never sent. It then has no error. */
  readonly skipped?: string;
  /** The URL that was asked for. */
  readonly url: URL | undefined;
  readonly attempts: number;
  readonly duration: number;
  /** The attempts in brief: `refused ×12, 503 ×3, 200`. */
  readonly history: string;
  /** It was stopped on account of another request. */
  readonly wasStopped?: boolean;
  /** If it sent a glob's match, how all of them fared. */
  readonly uploads?: readonly { readonly path: string; readonly success: boolean }[];
}

/** The result of a request that was carried out. */
export interface Sent extends Result {
  readonly settings: Settings;
  readonly disclosure: Disclosure;
}

/** What a request has to show that was never sent. */
export const NOT_SENT = { url: undefined, bytes: 0, attempts: 0, duration: 0, history: '' };

export function hasPassed({ error, skipped }: Result): boolean {
  return !error && skipped === undefined;
}

/** `failOnError: false` forgives neither a wrong input nor a cancellation. */
export function failsStep({ error, settings, wasStopped }: Result): boolean {
  if (!error || wasStopped) return false;
  return settings?.failOnError !== false || error.code === 'input' || error.code === 'cancelled';
}

/**
 * The result that stands for them all: the first failure, else the first URL or the last entry.
 * An entry that fails the step comes before one that only warns.
 */
export function leadingResult(results: readonly [Result, ...Result[]]): Result {
  const [first] = results;
  const failures = results.filter(({ error, wasStopped }) => error && !wasStopped);
  if (!first.entry) return failures[0] ?? first;
  return failures.find(failsStep) ?? failures[0] ?? results.at(-1) ?? first;
}
