// Where a toolchain meets its lock.
import { TaskError } from '../../errors.ts';
import type { Log } from '../../log/log.ts';
import { parseList } from '../../syntax/collections.ts';
import { Problems } from '../../syntax/problems.ts';
import { count } from '../../text/format.ts';
import { type InstallHost, type InstallOutputs, NO_OUTPUTS } from '../install.ts';
import { LockFile } from '../lock/file.ts';
import { type Lock, parsePlatforms, platformName } from '../lock/lock.ts';
import { reportOf } from '../lock/report.ts';
import { checkLock, pin } from '../lock/use.ts';
import { nextLock } from '../lock/write.ts';
import type { Resolved } from '../resolve.ts';
import type { LockMode } from '../table.ts';
import { installAll, type Outcome } from './install-all.ts';
import { readTools, type Tool, type Toolchain } from './read.ts';

/** The usual advice is about `checksum`, which the lock has replaced. */
function withLockAdvice(outcome: Outcome, file: LockFile): Outcome {
  if (!('error' in outcome) || !outcome.error.mismatch) return outcome;
  const hint = `This is not the file that ${file.path} holds. Ask its publisher why. To accept it, delete the tool's part of the lock, and run: ${file.command()}`;
  return { ...outcome, error: outcome.error.with({ hint }) };
}

/** Installs what the lock says, if there is one. */
export async function installLocked(
  { file: path, tools }: Toolchain,
  host: InstallHost,
  log: Log,
): Promise<Outcome[]> {
  const file = path === undefined ? undefined : new LockFile(path);
  const lock = file?.read();
  if (!file || !lock) return installAll(tools, host, log);
  const wanted = tools.map(({ name, plan }) => ({
    name,
    plan,
    platforms: [platformName(plan.platform)],
  }));
  checkLock(wanted, lock, file);
  const files = new Map<Tool, Resolved>();
  for (const tool of tools) {
    const { plan, resolved } = await pin(tool.name, tool.plan, lock, file);
    files.set({ ...tool, plan }, resolved);
  }
  log.info(`Installing what ${file.path} holds`);
  const outcomes = await installAll([...files.keys()], host, log, (tool) => files.get(tool));
  return outcomes.map((outcome) => withLockAdvice(outcome, file));
}

function platformsIn(text: string): string[] {
  const problems = new Problems();
  const parse = () => parsePlatforms(parseList(text, (item) => item));
  const platforms = text.trim() ? problems.noting('platform', parse) : undefined;
  problems.throwIfAny();
  return platforms ?? [];
}

/** Writes, updates or checks the lock, and installs nothing. */
export async function keepLock(
  mode: Exclude<LockMode, 'use'>,
  host: InstallHost,
  log: Log,
): Promise<InstallOutputs> {
  const { inputs, reporter, signal } = host;
  const listed = platformsIn(inputs('platform'));
  const { file: path, tools } = await readTools(
    (name) => (name === 'platform' ? '' : inputs(name)),
    signal,
    log,
  );
  for (const warning of host.warnings?.() ?? []) log.warning(warning);
  if (path === undefined)
    throw new TaskError(
      'input',
      '`lock` needs `tools` to be a file, as the lock is kept beside it',
    );
  const wanted = tools.map(({ name, plan, typed }) => ({
    name,
    plan,
    platforms: typed.platform?.trim() ? [platformName(plan.platform)] : listed,
  }));
  const file = new LockFile(path);
  const old = file.read();
  if (mode === 'check') {
    if (!old)
      throw new TaskError('input', `There is no lock ${file.path}`, {
        hint: `Run: ${file.command(listed)}`,
      });
    checkLock(wanted, old, file);
    log.info(`${file.path} fits ${file.toolsPath}`);
    return NO_OUTPUTS;
  }
  const before: Lock = old ?? new Map();
  const lock = await nextLock(wanted, before, { mode, reporter, signal, log });
  const isChanged = await file.write(lock, old);
  const report = log.secrets.scrub(reportOf(before, lock), false);
  // A command line prints the report itself.
  if (report && host.exporter) log.info(report);
  log.info(
    isChanged ? `Locked ${count(lock.size, 'tool')} in ${file.path}` : `${file.path} is up to date`,
  );
  return { ...NO_OUTPUTS, report };
}
