import { asTaskError, TaskError } from '../../base/errors.ts';
import { Batch } from '../../base/progress.ts';
import { schedule } from '../../base/scheduler.ts';
import { announce, obtain, type Obtained } from '../cache/installer.ts';
import { checkLock, LockFile, pin } from '../lock/file.ts';
import { platformName } from '../lock/lock.ts';
import type { Plan } from '../plan.ts';
import { sentenceOf, type Step } from '../step.ts';
import type { Log } from '../../secrets/log.ts';
import type { Tool, Toolchain } from './read.ts';

const AT_ONCE = 8;

export interface Done extends Obtained {
  readonly tool: Tool;
  readonly isPinned: boolean;
}

export interface Failed {
  readonly tool: Tool;
  readonly error: TaskError;
}

export type Outcome = Done | Failed;

/** Works on several tools at once. One that fails stops no other, so a run shows every failure. */
export function eachTool<One extends Tool, Result>(
  tools: readonly One[],
  atOnce: number,
  log: Log,
  work: (tool: One, log: Log) => Promise<Result>,
): Promise<(Result | Failed)[]> {
  const names = tools.map(({ name }) => name);
  const batch = new Batch<Result>(log, { count: tools.length, names });
  return schedule(tools, atOnce, (tool, index) =>
    batch
      .run(index, log.prefixed(''), (own) => work(tool, own))
      .catch((error: unknown) => ({ tool, error: asTaskError(error) })),
  );
}

/** One error that names each tool that failed, if any did. */
export function errorOf(
  failed: readonly Failed[],
  lead: (names: string) => string,
  file?: string,
): TaskError | undefined {
  const [first] = failed;
  if (!first) return undefined;
  const lines = failed.map(({ tool, error }) => `${tool.name}: ${sentenceOf(error)}`);
  const names = failed.map(({ tool }) => tool.name).join(', ');
  const at = file ? { file, line: first.tool.line } : undefined;
  return new TaskError(first.error.code, [lead(names), ...lines].join('\n'), { at });
}

function explained(
  error: TaskError,
  { isWithoutHeaders }: Tool,
  file: LockFile | undefined,
): TaskError {
  // The usual advice is about `checksum`, which the lock has replaced.
  if (file && error.mismatch) {
    const hint = `This is not the file that ${file.path} holds. Ask its publisher why. To accept it, delete the tool's part of the lock, and run: ${file.command()}`;
    return error.with({ hint });
  }
  if (!isWithoutHeaders || !['status', 'auth', 'not-found'].includes(error.code)) return error;
  const note = "The step's `headers` were not sent, as the tool names another origin or route.";
  return error.with({ hint: [...error.remedies, note] });
}

/**
 * Puts the tools in the cache, as their lock says if there is one. Unless `verbose`, only a tool
 * that fails has its requests logged.
 */
export function installAll(
  { file: path, tools }: Toolchain,
  step: Step,
  verbose: boolean,
): Promise<Outcome[]> {
  const { log, host } = step;
  const file = path === undefined ? undefined : new LockFile(path, host);
  const lock = file?.read();
  if (file && lock) {
    const wanted = tools.map((tool) => ({
      ...tool,
      platforms: [platformName(tool.plan.platform)],
    }));
    checkLock(wanted, lock, file);
    // An address that does not fit stops the step before anything is fetched.
    for (const { name, plan } of tools) pin(name, plan, lock, file);
    if (verbose) log.info(`Installing what ${file.path} holds`);
  }
  return eachTool(tools, AT_ONCE, log, async (tool, ofBatch): Promise<Done> => {
    const { name } = tool;
    const held: string[] = [];
    const own = ofBatch.prefixed(`${name}: `);
    const ofWork = verbose ? own : ofBatch.holding(held).prefixed(`${name}: `);
    const pinned = file && lock && ((plan: Plan) => pin(name, plan, lock, file));
    try {
      const obtained = await obtain(tool.plan, step.jobFor(tool.plan, ofWork), pinned);
      announce(obtained, own);
      return { tool, isPinned: pinned !== undefined, ...obtained };
    } catch (error) {
      for (const line of held) log.info(line);
      own.info('Failed');
      throw explained(asTaskError(error), tool, lock && file);
    }
  });
}
