import { join } from 'node:path';
import { nameInUrl } from '../files/file-name.ts';
import { Place } from '../download/destination.ts';
import { Workspace } from '../files/workspace.ts';
import type { Task } from '../plan/plan.ts';
import type { Files } from './job.ts';

/** Finds two URLs with one file name before anything is sent, where the URLs leave no doubt of it. */
function refuseSameNames({ url: urls, dest }: Task): void {
  if (dest?.kind !== 'folder') return;
  const trial = new Workspace();
  for (const url of urls) {
    const name = nameInUrl(url);
    // For `download?id=1` and the like, the server is going to give the name.
    if (name.includes('.') && !url.search) trial.claim(join(dest.path, name), url);
  }
}

export async function prepareFiles(task: Task): Promise<Files> {
  refuseSameNames(task);
  const workspace = new Workspace();
  const places = new Map(task.url.map((url) => [url, new Place(task.dest, url, workspace)]));
  const { checksum } = task;
  return {
    workspace,
    cache: task.useCaches
      ? new (await import('../cache/cache.ts')).Cache(task.cacheDir, workspace)
      : undefined,
    placeFor: (url) => places.get(url) ?? new Place(task.dest, url, workspace),
    sumsFor: checksum
      ? (await import('../sinks/sums.ts')).sumsLoader(task, checksum)
      : () => Promise.resolve(undefined),
  };
}
