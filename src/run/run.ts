import { asTaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { Log } from '../log/log.ts';
import { warnOnce } from '../log/warnings.ts';
import { planStep } from '../plan/plan.ts';
import type { Step } from '../plan/request.ts';
import { now } from '../scope.ts';
import { warningsInResolve } from '../warnings/resolve.ts';
import { tally } from './entry-log.ts';
import type { Host } from './host.ts';
import {
  type EntryResult,
  failsStep,
  hasFailed,
  hasPassed,
  notSent,
  type Row,
  rowsOf,
} from './result.ts';
import { Shared } from './shared.ts';
import { StepRun } from './step.ts';

/** How a step fared. It is all that a report reads. */
export interface Run {
  /** The step's own inputs. Absent if they were wrong. */
  readonly settings: Settings | undefined;
  readonly rows: readonly Row[];
  /** Whether the rows are the entries of `requests`, rather than URLs or uploads. */
  readonly isFlow: boolean;
  /** The row that stands for the step in its outputs. */
  readonly leading: Row;
  readonly log: Log;
}

/** The first failure leads, else the first URL or the last entry. An entry that only warns gives way. */
function runOf(entries: readonly EntryResult[], settings: Settings | undefined, log: Log): Run {
  const rows = entries.flatMap(rowsOf);
  const isFlow = entries.some(({ label }) => label);
  const leading = isFlow
    ? (rows.find(failsStep) ?? rows.find(hasFailed) ?? rows.findLast(hasPassed) ?? rows.at(-1))
    : (rows.find(hasFailed) ?? rows[0]);
  if (!leading) throw new Error('The step has no entry');
  return { settings, rows, isFlow, leading, log };
}

/** Lets the host refuse any entry before the first is sent. */
function vetEntries({ entries }: Step, host: Host): void {
  for (const { settings, label } of entries) {
    try {
      host.vet?.(settings);
    } catch (thrown) {
      if (!label) throw thrown;
      const error = asTaskError(thrown);
      const { name, file, line } = label;
      throw error.with({
        message: `${name}: ${error.message}`,
        ...(file && { at: { file, line } }),
      });
    }
  }
}

async function runStep(step: Step, host: Host, log: Log): Promise<Run> {
  vetEntries(step, host);
  const started = now();
  const shared = new Shared(host, log);
  const finished = runOf(await new StepRun(step, host, shared, log).run(), step.settings, log);
  const { rows, isFlow } = finished;
  if (isFlow) log.info(tally(rows, now() - started));
  shared.close(rows);
  warnOnce(log, warningsInResolve(rows, shared.visited));
  return finished;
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
    for (const warning of host.warnings?.() ?? []) log.warning(warning);
    log = new Log(host.reporter, settings.verbose, log.secrets);
    return await runStep(step, host, log);
  } catch (error) {
    const entry = notSent({ label: undefined, settings }, { error: asTaskError(error) });
    return runOf([entry], settings, log);
  }
}
