import { unwritable } from '../inputs/files.ts';
import type { Problems } from '../syntax/problems.ts';
import type { InputName } from '../inputs/table.ts';
import type { Settings } from '../inputs/settings.ts';
import { isHttp, type Pair } from '../text/url.ts';
import type { Body } from '../transport/message/message.ts';

/** What one method allows, and what it sends. */
export interface Verb {
  check(settings: Settings, given: ReadonlySet<InputName>, problems: Problems): void;
  /** The pairs that are appended to the URL's query. */
  query(settings: Settings): readonly Pair[];
  /** Called for each attempt, so that a file's length is current. */
  body(settings: Settings): Promise<Body | undefined>;
}

/** The rules for every method but GET. */
export function checkHttpOnly(settings: Settings, problems: Problems): void {
  const other = settings.url.find((url) => !isHttp(url));
  if (other) {
    problems.add(
      'url',
      `${settings.method} needs http: or https:; ${other.protocol} works with GET only`,
    );
  }
  if (settings.mirrors.length > 0)
    problems.add('mirrors', `works with GET only, not ${settings.method}`);
  // Such a request may not be repeatable, so its answer must have somewhere to go before it is sent.
  const obstacle = settings.dest && unwritable(settings.dest);
  if (obstacle) problems.add('dest', obstacle);
  if (settings.useTimestamp) problems.warnings.add('`useTimestamp` works with GET only.');
}

/** For methods whose `params` belong in the URL. */
export function paramsAndQuery({
  params = [],
  query = [],
  files,
  uploadFile,
}: Settings): readonly Pair[] {
  return (files ?? uploadFile) ? query : [...params, ...query];
}
