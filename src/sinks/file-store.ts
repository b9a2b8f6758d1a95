import { join } from 'node:path';
import type { Cache } from '../cache/cache.ts';
import { Destination } from '../download/destination.ts';
import type { Sums } from '../checksums/verify.ts';
import { nameInUrl } from '../files/file-name.ts';
import { Workspace } from '../files/workspace.ts';
import type { Settings } from '../inputs/settings.ts';
import { Memo } from '../memo.ts';
import type { Context } from '../transport/connection/network.ts';
import type { SumsLoader } from './sums.ts';

/** What the downloads of a step share: claimed paths, caches and sums files. */
export class FileStore {
  readonly workspace = new Workspace();
  readonly #caches = new Memo<string, Cache>();
  readonly #sums = new Memo<Settings, SumsLoader>();

  destinationFor(url: URL, { dest }: Pick<Settings, 'dest'>): Destination {
    return new Destination(dest, url, this.workspace);
  }

  async cacheFor({ useCaches, cacheDir, resolve }: Settings): Promise<Cache | undefined> {
    if (!useCaches) return undefined;
    const { Cache } = await import(/* webpackChunkName: 'files' */ '../cache/cache.ts');
    const key = JSON.stringify([cacheDir, resolve]);
    return this.#caches.get(key, () => new Cache(cacheDir, this.workspace, resolve));
  }

  async sumsFor(url: URL, settings: Settings, context: Context): Promise<Sums | undefined> {
    const { checksum } = settings;
    if (!checksum) return undefined;
    const { sumsLoader } = await import(/* webpackChunkName: 'files' */ './sums.ts');
    return this.#sums.get(settings, () => sumsLoader(settings, checksum))(url, context);
  }
}

/** Finds two URLs with one file name before anything is sent, where the URLs leave no doubt of it. */
export function refuseSameNames({ url: urls, dest }: Pick<Settings, 'url' | 'dest'>): void {
  if (dest?.kind !== 'folder') return;
  const trial = new Workspace();
  for (const url of urls) {
    const name = nameInUrl(url);
    // For `download?id=1` and the like, the server is going to give the name.
    if (name.includes('.') && !url.search) trial.claim(join(dest.path, name), url);
  }
}
