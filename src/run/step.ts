import type { Log } from '../log/log.ts';
import type { Step } from '../plan/request.ts';
import { slipsInResolve } from '../slips/resolve.ts';
import { warnOnce } from '../log/warnings.ts';
import type { Host } from './host.ts';
import type { Result } from './result.ts';
import { Shared } from './shared.ts';
import { runUrls } from './urls.ts';

/** Runs a step's entries, or else its URLs. */
export async function runStep(step: Step, host: Host, log: Log): Promise<Result[]> {
  const { entries, settings } = step;
  const shared = new Shared(host, log);
  const [first] = entries;
  const results =
    !first || first.label
      ? await (await import('./entries.ts')).runEntries(entries, settings, { host, shared, log })
      : await runUrls(
          { settings, requests: await first.plan(new Map()) },
          { shared, log, stdout: host.stdout },
        );
  shared.close(results);
  const facts = {
    settings: [...new Set(results.flatMap((result) => result.settings ?? []))],
    visited: shared.visited,
    hasSkipped: results.some(({ attempts }) => attempts === 0),
  };
  warnOnce(log, slipsInResolve(facts));
  return results;
}
