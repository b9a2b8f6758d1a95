import { asTaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { Log } from '../log/log.ts';
import { planStep } from '../plan/plan.ts';
import type { Host } from './host.ts';
import { NOT_SENT, type Result } from './result.ts';
import { runStep } from './step.ts';

export interface Run {
  /** The step's own inputs. Absent if they were wrong. */
  readonly settings: Settings | undefined;
  readonly results: readonly [Result, ...Result[]];
  readonly log: Log;
}

/** The result of a step that failed before any request. */
function notStarted(error: unknown, settings: Settings | undefined): Result {
  return { ...NOT_SENT, settings, error: asTaskError(error) };
}

/** The whole way from text inputs to results. It never throws. */
export async function run(host: Host): Promise<Run> {
  let log = new Log(host.reporter);
  let settings: Settings | undefined;
  try {
    const step = await planStep(host.inputs, host.signal, log);
    settings = step.settings;
    host.vet?.(
      settings,
      step.entries.map((entry) => entry.settings),
    );
    for (const slip of (await host.slips?.()) ?? []) log.warning(slip);
    log = new Log(host.reporter, settings.verbose, log.secrets);
    const [first = notStarted('no URL', settings), ...others] = await runStep(step, host, log);
    return { settings, results: [first, ...others], log };
  } catch (error) {
    return { settings, results: [notStarted(error, settings)], log };
  }
}
