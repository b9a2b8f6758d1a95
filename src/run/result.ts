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
}

/** The result that stands for them all: the first failure, else the first. */
export function leadingResult(results: readonly [Result, ...Result[]]): Result {
  return results.find(({ error, wasStopped }) => error && !wasStopped) ?? results[0];
}
