import { unwritable } from '../inputs/files.ts';
import type { Problems } from '../inputs/problems.ts';
import type { InputName } from '../inputs/table.ts';
import type { Task } from '../plan/plan.ts';
import { isHttp, type Pair } from '../text/url.ts';
import type { Body } from '../transport/message/message.ts';

/** What one method allows, and what it sends. */
export interface Verb {
  check(task: Task, given: ReadonlySet<InputName>, problems: Problems): void;
  /** The pairs that are appended to the URL's query. */
  query(task: Task): readonly Pair[];
  /** Called for each attempt, so that a file's length is current. */
  body(task: Task): Promise<Body | undefined>;
}

/** The rules for every method but GET. */
export function checkHttpOnly(task: Task, problems: Problems): void {
  const other = task.url.find((url) => !isHttp(url));
  if (other) {
    problems.add(
      'url',
      `${task.method} needs http: or https:; ${other.protocol} works with GET only`,
    );
  }
  if (task.mirrors.length > 0) problems.add('mirrors', `works with GET only, not ${task.method}`);
  // Such a request may not be repeatable, so its answer must have somewhere to go before it is sent.
  const obstacle = task.dest && unwritable(task.dest);
  if (obstacle) problems.add('dest', obstacle);
  if (task.useTimestamp) problems.warnings.add('`useTimestamp` works with GET only.');
}

/** For methods whose `params` belong in the URL. */
export function paramsAndQuery({
  params = [],
  query = [],
  files,
  uploadFile,
}: Task): readonly Pair[] {
  return (files ?? uploadFile) ? query : [...params, ...query];
}
