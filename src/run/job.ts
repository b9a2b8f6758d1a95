import type { Cache } from '../cache/cache.ts';
import type { Sums } from '../files/checksum.ts';
import type { Place } from '../download/destination.ts';
import type { Workspace } from '../files/workspace.ts';
import type { Task } from '../plan/plan.ts';
import type { Context } from '../transport/connection/network.ts';
import type { History } from './history.ts';
import type { Outlet } from '../sinks/output-stream.ts';

/** What saving files needs. It is loaded only by a task that saves one. */
export interface Files {
  readonly workspace: Workspace;
  readonly cache: Cache | undefined;
  placeFor(url: URL): Place;
  sumsFor(url: URL, context: Context): Promise<Sums | undefined>;
}

/** The work on one of the task's URLs. */
export interface Job {
  readonly task: Task;
  readonly url: URL;
  readonly history: History;
  /** Where the body streams to, if anywhere. */
  readonly outlet: Outlet | undefined;
  readonly files: Files | undefined;
}

/** The surroundings of one attempt. */
export interface Round extends Context {
  /** Whether a success would end the job. Only then may anything be saved. */
  readonly isDecisive: boolean;
  /** When the wait ends, on the clock of `now()`. */
  readonly deadline: number;
}
