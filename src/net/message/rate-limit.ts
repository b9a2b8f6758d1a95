import { type Head, type Headed, headerOf, parseHttpDate } from './message.ts';

/** The label of a rate limit's error. */
export const RATE_LIMITED = 'rate limit';

/** What GitHub asks for when a secondary limit names no time. */
const UNNAMED_PAUSE_MS = 60_000;

/** The server's own clock, which may differ from ours. */
function servedAt(head: Headed, clock: number): number {
  return parseHttpDate(headerOf(head, 'date')) ?? clock;
}

/** The pause that `Retry-After` asks for, in milliseconds. */
export function retryAfter(head: Headed | undefined, clock = Date.now()): number {
  const value = head && headerOf(head, 'retry-after');
  if (!value) return 0;
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  return Math.max((parseHttpDate(value) ?? 0) - servedAt(head, clock), 0);
}

function quotaField(head: Headed, field: string): number | undefined {
  const value = ['x-ratelimit', 'x-rate-limit', 'ratelimit']
    .map((prefix) => head.headers[`${prefix}-${field}`]?.[0])
    .find(Boolean);
  return value && /^\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
}

/** The time until a quota that is used up returns. GitHub names the reset on every answer, even with quota left. */
function untilReset(head: Headed): number | undefined {
  const [remaining, reset] = [quotaField(head, 'remaining'), quotaField(head, 'reset')];
  if (remaining) return undefined;
  if (reset === undefined) return remaining;
  // Services give seconds to wait, or a Unix time in seconds or milliseconds.
  if (reset < 1e9) return reset * 1000;
  return Math.max((reset < 1e12 ? reset * 1000 : reset) - servedAt(head, Date.now()), 0);
}

/** If a response is a rate limit, the pause that it asks for, which may be 0. */
export function rateLimitPause(head: Head, body = ''): number | undefined {
  if (head.status !== 403 && head.status !== 429) return undefined;
  if (head.headers['retry-after']) return retryAfter(head);
  const unnamed = /secondary rate limit/i.test(body) ? UNNAMED_PAUSE_MS : undefined;
  return untilReset(head) ?? unnamed ?? (head.status === 429 ? 0 : undefined);
}
