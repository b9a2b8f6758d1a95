import { homedir } from 'node:os';
import { join, resolve as absolute } from 'node:path';
import type { Environment } from '../environment.ts';

const HOME_CACHES: Record<string, string> = { darwin: 'Library/Caches', win32: 'AppData/Local' };

/** Our folder in the runner's tool cache, else in the user's cache folder. */
export function defaultCacheFolder(env: Environment): string {
  const isWindows = process.platform === 'win32';
  const usual = join(homedir(), HOME_CACHES[process.platform] ?? '.cache');
  const named = [env.RUNNER_TOOL_CACHE, isWindows ? env.LOCALAPPDATA : env.XDG_CACHE_HOME];
  return absolute(named.find(Boolean) ?? usual, 'http-tasks');
}
