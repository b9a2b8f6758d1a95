import { LIMITS } from '../limits.ts';
import { type Head, headerOf, parseHttpDate } from '../transport/message.ts';

/** The pause before retry number `retry`, counted from 1. `random` is in [0, 1). */
export function backoff(retry: number, firstDelay: number, random: number): number {
  const longest = Math.max(LIMITS.backoffMs, firstDelay);
  const doubled = Math.min(firstDelay * 2 ** Math.min(retry - 1, 32), longest / 1.25);
  return Math.round(Math.min(Math.max(doubled, firstDelay) * (1 + random / 4), longest));
}

/** The pause that a response asks for, in milliseconds. */
export function retryAfter(head: Pick<Head, 'headers'> | undefined, clock = Date.now()): number {
  const value = head && headerOf(head, 'retry-after');
  if (!value) return 0;
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  // Against the server's own clock, which may differ from ours.
  const served = parseHttpDate(headerOf(head, 'date')) ?? clock;
  return Math.max((parseHttpDate(value) ?? 0) - served, 0);
}
