import { TaskError } from '../../base/errors.ts';
import { parseList } from '../../base/syntax/collections.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { count } from '../../base/text/format.ts';
import { checkLock, LockFile } from '../lock/file.ts';
import {
  type Lock,
  type LockedTool,
  parsePlatforms,
  platformName,
  type Wanted,
} from '../lock/lock.ts';
import { reportOf } from '../lock/report.ts';
import type { InstallOutputs, Step } from '../step.ts';
import type { LockMode } from '../table.ts';
import { eachTool, errorOf } from './install-all.ts';
import { readTools, type Tool } from './read.ts';

const AT_ONCE = 4;

function platformsIn(text: string): string[] {
  const problems = new Problems();
  const parse = () => parsePlatforms(parseList(text, (item) => item));
  const platforms = text.trim() ? problems.noting('platform', parse) : undefined;
  problems.throwIfAny();
  return platforms ?? [];
}

/** The lock for these tools, or one error that names each tool that failed. */
async function nextLock(
  tools: readonly (Tool & Wanted)[],
  old: Lock,
  keepsVersions: boolean,
  step: Step,
): Promise<Lock> {
  const lock = new Map<string, LockedTool>();
  const outcomes = await eachTool(tools, AT_ONCE, step.log, async (tool, log) => {
    const { name, plan } = tool;
    const { lockTool, remote } = await step.jobFor(plan, log.prefixed(`${name}: `)).online();
    lock.set(name, await lockTool(tool, old.get(name), keepsVersions, remote));
    return undefined;
  });
  step.host.signal.throwIfAborted();
  const failed = outcomes.filter((outcome) => outcome !== undefined);
  const error = errorOf(failed, (names) => `Cannot lock ${names}, so the lock is unchanged.`);
  if (error) throw error;
  return lock;
}

/** Writes, updates or checks the lock, and installs nothing. */
export async function keepLock(
  mode: Exclude<LockMode, 'use'>,
  step: Step,
): Promise<Partial<InstallOutputs>> {
  const { host, log } = step;
  const { inputs } = host;
  const listed = platformsIn(inputs('platform'));
  const forAny = (name: string) => (name === 'platform' ? '' : inputs(name));
  const { file: path, tools } = await readTools({ ...host, inputs: forAny }, log);
  for (const warning of host.warnings?.() ?? []) log.warning(warning);
  if (path === undefined)
    throw new TaskError(
      'input',
      '`lock` needs `tools` to be a file, as the lock is kept beside it',
    );
  const wanted = tools.map((tool) => ({
    ...tool,
    platforms: tool.typed.platform?.trim() ? [platformName(tool.plan.platform)] : listed,
  }));
  const file = new LockFile(path, host);
  const old = file.read();
  if (mode === 'check') {
    if (!old)
      throw new TaskError('input', `There is no lock ${file.path}`, {
        hint: `Run: ${file.command(listed)}`,
      });
    checkLock(wanted, old, file);
    log.info(`${file.path} fits ${file.toolsPath}`);
    return {};
  }
  const before: Lock = old ?? new Map();
  const lock = await nextLock(wanted, before, mode === 'write', step);
  const isChanged = await file.write(lock, old);
  const report = log.secrets.scrub(reportOf(before, lock), false);
  // A command line prints the report itself.
  if (report && host.exporter) log.info(report);
  log.info(
    isChanged ? `Locked ${count(lock.size, 'tool')} in ${file.path}` : `${file.path} is up to date`,
  );
  return { report };
}
