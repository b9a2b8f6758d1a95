import { statSync } from 'node:fs';
import { asTaskError, onFile, TaskError } from '../base/errors.ts';
import { fileInTheWay } from '../inputs/files.ts';
import type { Settings } from '../inputs/settings.ts';
import { Log } from '../secrets/log.ts';
import { warning } from '../base/warnings.ts';
import { type Plan, planStep } from './plan/plan.ts';
import type { Step } from './plan/request.ts';
import { now } from '../base/scope.ts';
import { CaptureHistory } from './captures.ts';
import { tally } from './entry-log.ts';
import { checkHandOver, foresee, handOver } from './hand-over.ts';
import type { Late } from './late.ts';
import { loadLate } from './plan/late-names.ts';
import type { Host } from './host.ts';
import {
  type EntryResult,
  failsStep,
  hasFailed,
  hasPassed,
  notSent,
  type Row,
  rowsOf,
  withItemRows,
} from '../request/result.ts';
import { runParts } from './parts.ts';
import { isIP } from 'node:net';
import { isFor, resolutionFor } from '../net/resolve.ts';
import { addressOf, hostOf, portOf } from '../base/text/url.ts';
import type { Environment } from '../base/environment.ts';

/** How a step fared. It is all that a report reads. */
export interface Run {
  /** The step's own inputs. Absent if they were wrong. */
  readonly settings: Settings | undefined;
  readonly rows: readonly Row[];
  /** Whether the rows are the entries of `requests`, rather than URLs or uploads. */
  readonly isFlow: boolean;
  /** The row that stands for the step in its outputs. */
  readonly leading: Row;
  readonly captures: CaptureHistory;
  readonly log: Log;
  readonly env: Environment;
  /** `dryRun` was asked for, even if other inputs were wrong. No file may be written. */
  readonly isDry?: boolean;
  /** Carries out `setEnv` and `addPath`, or throws. It is for a step that has passed. */
  readonly handOver?: () => void;
}

/** The first failure leads, else the first URL or the last entry. An entry that only warns gives way. */
function runOf(
  entries: readonly EntryResult[],
  settings: Settings | undefined,
  log: Log,
  { env }: Host,
  captures = new CaptureHistory(),
): Run {
  const rows = entries.flatMap(rowsOf);
  const isFlow = entries.some(({ label }) => label);
  const leading = isFlow
    ? (rows.find(failsStep) ??
      rows.find(hasFailed) ??
      rows.findLast((row) => hasPassed(row) && !row.entry.label?.isSetup) ??
      rows.findLast(hasPassed) ??
      rows.findLast((row) => !row.isUnselected))
    : (rows.find(hasFailed) ?? rows[0]);
  if (!leading) throw new Error('The step has no entry');
  return { settings, rows, isFlow, leading, captures, log, env };
}

/** What would fail only after other requests have gone out. */
function checkPaths({ dest, extract, junit, signature }: Settings): void {
  const places = [
    dest,
    extract && { path: extract, kind: 'folder' as const },
    junit && { path: junit, kind: 'file' as const },
  ];
  for (const place of places) {
    const file = place && fileInTheWay(place);
    if (file)
      throw new TaskError('file', `Cannot write ${place.path}: ${file} is a file, not a folder`, {
        hint: 'Check the path.',
      });
  }
  if (typeof signature === 'string') onFile('read', signature, () => statSync(signature));
}

/** Lets the host refuse any entry before the first is sent. */
function vetEntries({ entries, start }: Step, host: Host, late: Late | undefined): void {
  for (const [index, entry] of entries.entries()) {
    const { settings, label } = entry;
    try {
      host.vet?.(settings);
      if (settings.failOnError) checkPaths(settings);
      late?.check(entry, start + index);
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

/**
 * A request that `resolve` missed went where DNS points: to production, say, and not to its successor.
 * `visited` has all that was asked for, and `ends` the URLs at which the requests ended.
 */
function missOfResolve(
  settings: readonly Settings[],
  visited: readonly URL[],
  ends: readonly URL[],
): string | undefined {
  const lines = [...new Set(settings.flatMap(({ resolve = [] }) => resolve))];
  const missed = visited.filter((url) => !resolutionFor(url, lines));
  const endings = new Set(ends.map(addressOf));
  const atOtherPort = missed.find(
    (url) => endings.has(addressOf(url)) && lines.some((line) => isFor(url, line)),
  );
  if (atOtherPort) {
    const address = addressOf(atOtherPort);
    return `\`resolve\` names ${atOtherPort.hostname}, but not its port ${portOf(atOtherPort)}, which is left to DNS. Leave the port out, or if that is meant, add ${address}=${atOtherPort.hostname}`;
  }
  // A mirror, a sums file or an entry may have had no turn.
  const typed = settings
    .flatMap(({ url, mirrors, checksum, signature }) => [...url, ...mirrors, checksum, signature])
    .filter((url) => url instanceof URL);
  const urls = [...visited, ...typed];
  const unused = lines.find(
    (line) => !urls.some((url) => isFor(url, line) || resolutionFor(url, [line])),
  );
  const stray = missed.find((url) => !isIP(hostOf(url)));
  return unused && stray
    ? `\`resolve\` names ${unused.host}${unused.port ? `:${unused.port}` : ''}, which no URL of this step has, while ${addressOf(stray)} is left to DNS. Spell the host as in \`url\`, or remove that line`
    : undefined;
}

/** Only the end tells whether `resolve` missed, since a redirect or a capture may bring its host. */
function withResolveChecked(finished: Run, visited: readonly URL[]): Run {
  const { rows, log } = finished;
  if (visited.length === 0) return finished;
  const entries = new Set(withItemRows(rows).map(({ entry }) => entry));
  const results = [...entries].flatMap(({ requests }) => requests);
  const settings = [...new Set([...rows, ...results].flatMap((result) => result.settings ?? []))];
  const ends = results.flatMap(({ head, url }) => head?.request.url ?? url ?? []);
  const miss = missOfResolve(settings, visited, ends);
  if (!miss) return finished;
  if (rows.some(failsStep) || settings[0]?.asCurl) {
    log.warning(warning('resolveMissed', `${miss}.`));
    return finished;
  }
  const leading = { ...finished.leading, error: new TaskError('input', miss) };
  return { ...finished, leading, rows: rows.with(rows.indexOf(finished.leading), leading) };
}

/** A request that changes something cannot wait for that. */
function checkResolveEarly(settings: Settings): void {
  const { method, requests, asCurl, url } = settings;
  const miss = !requests && !asCurl && missOfResolve([settings], url, url);
  if (miss && !/^(GET|HEAD)$/.test(method)) throw new TaskError('input', miss);
}

/** No request has passed, so none stands for the step, which passes if nothing is wrong. */
async function runDry(plan: Plan, host: Host, log: Log): Promise<Run> {
  const { dryRun } = await import('../features/dry-run/dry-run.ts');
  const entries = await dryRun(plan, host, log);
  const finished = runOf(entries, plan.settings, log, host);
  const requests = entries.flatMap((entry) => entry.requests);
  const urls = requests.flatMap(({ url }) => url ?? []);
  const settings = [plan.settings, ...requests.flatMap((one) => one.settings ?? [])];
  // A redirect may yet bring the host, so this is no error.
  const miss = missOfResolve([...new Set(settings)], urls, urls);
  if (miss) log.warning(warning('resolveMissed', `${miss}.`));
  const [checked] = rowsOf(notSent({ label: undefined, settings: undefined }, {}));
  const leading = finished.rows.some(hasFailed) ? undefined : checked;
  return { ...finished, leading: leading ?? finished.leading, isDry: true };
}

async function runPlan(plan: Plan, host: Host, log: Log): Promise<Run> {
  const { parts, settings, planned } = plan;
  const late = planned.some(({ lateNames }) => lateNames)
    ? new (await loadLate()).Late(planned, host)
    : undefined;
  for (const part of parts) vetEntries(part, host, late);
  checkResolveEarly(settings);
  if (settings.dryRun) return runDry(plan, host, log);
  const started = now();
  const { entries, history, visited } = await runParts(plan, host, log, late);
  const finished = runOf(entries, settings, log, host, history);
  if (finished.isFlow) log.info(tally(finished.rows, now() - started));
  return withResolveChecked(finished, visited);
}

/** The whole way from text inputs to results. It never throws. */
export async function run(host: Host): Promise<Run> {
  let log = new Log(host.reporter);
  let settings: Settings | undefined;
  const { exporter } = host;
  try {
    const plan = await planStep(host, log, exporter !== undefined);
    settings = plan.settings;
    const { exports } = plan;
    if (exports) await checkHandOver(exports, plan);
    if (exports) host.vetExports?.(foresee(exports, plan, log.secrets));
    host.vet?.(settings, plan.planned);
    for (const one of host.warnings?.() ?? []) log.warning(one);
    log = new Log(host.reporter, settings.verbose, log.secrets);
    const finished = await runPlan(plan, host, log);
    if (!exports || !exporter || finished.isDry) return finished;
    return {
      ...finished,
      handOver: () => {
        handOver(exports, plan.vars, finished, exporter);
      },
    };
  } catch (error) {
    const entry = notSent({ label: undefined, settings }, { error: asTaskError(error) });
    // Wrong inputs leave only their text.
    const isDry = settings?.dryRun ?? !/^(false|no|off|0|)$/i.test(host.inputs('dryRun').trim());
    return { ...runOf([entry], settings, log, host), isDry };
  }
}
