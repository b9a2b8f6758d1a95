// Slips in what a request's inputs come to, seen before it is sent.
import { futileConditions } from '../conditions/warnings.ts';
import type { Settings } from '../inputs/settings.ts';
import type { InputName } from '../inputs/table.ts';
import { type Rule, slipsBy } from '../log/warnings.ts';

interface Planned {
  readonly settings: Settings;
  readonly given: ReadonlySet<InputName>;
}

/** Many services take a key or a token in the query, and next to none a password. */
const loginInQuery: Rule<Planned> = ({ settings: { method, params = [] }, given }) =>
  method === 'GET' &&
  !given.has('method') &&
  params.some(([name]) => /(passw(or)?d|pwd|^pass|client.?secret)\]?$/i.test(name))
    ? '`params` has a password, and without `method` it goes in the URL of a GET, which servers log. For a form, set `method` to POST.'
    : undefined;

export function slipsInRequest(settings: Settings, given: ReadonlySet<InputName>): string[] {
  return [...slipsBy([loginInQuery], { settings, given }), ...futileConditions(settings)];
}
