import type { Exact } from '../conditions/exact-json.ts';
import { TaskError } from '../errors.ts';

/** The arrays in a value, at their places. They outlast a page that leaves those places out. */
function arraysIn(value: Exact): Exact | undefined {
  if (Array.isArray(value)) return value;
  if (!(value instanceof Map)) return undefined;
  const members = new Map<string, Exact>();
  for (const [name, member] of value) {
    const arrays = arraysIn(member);
    if (arrays) members.set(name, arrays);
  }
  return members.size > 0 ? members : undefined;
}

function isEmpty(value: Exact): boolean {
  if (value instanceof Map) return value.size === 0;
  return Array.isArray(value) ? value.length === 0 : value === null || value === '';
}

/** Whether a page has new members in place of the list's arrays, as an error with a good status does. */
export function isOutOfPlace(earlier: Exact, later: Exact): boolean {
  const arrays = arraysIn(earlier);
  if (!(earlier instanceof Map && arrays instanceof Map && later instanceof Map)) return false;
  const goesOn = [...arrays.keys()].some((name) => arraysIn(later.get(name) ?? null));
  return !goesOn && [...later].some(([name, value]) => !earlier.has(name) && !isEmpty(value));
}

/** Arrays at the same place are joined, and any other value is the later page's. Both are used up. */
export function joinPages(earlier: Exact, later: Exact): Exact {
  if (Array.isArray(earlier) && Array.isArray(later)) {
    for (const item of later) earlier.push(item);
    return earlier;
  }
  if (earlier instanceof Map && later instanceof Map) {
    for (const [name, member] of earlier) {
      const next = later.get(name);
      const joined = next === undefined ? arraysIn(member) : joinPages(member, next);
      if (joined !== undefined) later.set(name, joined);
    }
    return later;
  }
  const arrays = arraysIn(earlier);
  if (!arrays) return later;
  if (isEmpty(later)) return arrays;
  if (isEmpty(arrays)) return later;
  throw new TaskError(
    'expectation',
    'A page has something else where the one before had an array, so they cannot be joined',
    { hint: 'The server may have sent an error with a good status; `verbose` lists each page.' },
  );
}
