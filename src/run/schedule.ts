import { LIMITS } from '../limits.ts';
import { retryAfter } from '../transport/message/rate-limit.ts';
import type { Outcome } from './result.ts';

/** The pause before retry number `retry`, counted from 1. `random` is in [0, 1). */
export function backoff(retry: number, firstDelay: number, random: number): number {
  const longest = Math.max(LIMITS.backoffMs, firstDelay);
  const doubled = Math.min(firstDelay * 2 ** Math.min(retry - 1, 32), longest / 1.25);
  return Math.round(Math.min(Math.max(doubled, firstDelay) * (1 + random / 4), longest));
}

/** The pause that the server asked for after a failed attempt, in milliseconds. */
export function askedPause({ error, head }: Outcome): number {
  return error ? Math.max(error.pause, retryAfter(head)) : 0;
}
