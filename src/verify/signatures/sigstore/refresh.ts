import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Fetcher, Updater } from 'tuf-js';
// The updater knows the end of the chain of roots only by this class, which its index leaves out.
import { DownloadHTTPError } from 'tuf-js/dist/error.js';
import { readToMemory } from '../../../net/body.ts';
import type { Context } from '../../../net/connection/network.ts';
import { followRedirects } from '../../../net/http/send.ts';
import { isSuccess } from '../../../net/message/message.ts';
import { PUBLIC_REPOSITORY } from './roots.ts';

/** Fetches with the step's proxy and time limits, and without its credentials and cookies. */
function fetcherFor({ network, agents, signal, log }: Context, folder: string): Fetcher {
  const downloadBytes = async (url: string, limit: number): Promise<Buffer> => {
    const request = { method: 'GET', url: new URL(url), headers: [], offersCertificate: false };
    const response = await followRedirects(request, { network, agents, signal, log });
    if (!isSuccess(response)) {
      response.discard();
      const { status = 0 } = response;
      throw new DownloadHTTPError(`status ${status} from ${url}`, status);
    }
    const body = await readToMemory(response, { limit });
    if (!body) throw new Error(`${url} is larger than it may be`);
    return body;
  };
  return {
    downloadBytes,
    async downloadFile(url, limit, handler) {
      const path = join(folder, 'download');
      await writeFile(path, await downloadBytes(url, limit));
      return handler(path);
    },
  };
}

/** The text of the repository's current trust root. Nothing stays on disk for a later step to trust. */
export async function fetchTrustedRoot(context: Context): Promise<string> {
  const { url, root } = PUBLIC_REPOSITORY;
  const folder = await mkdtemp(join(tmpdir(), 'http-tasks-tuf-'));
  try {
    await writeFile(join(folder, 'root.json'), root);
    const updater = new Updater({
      metadataBaseUrl: url,
      targetBaseUrl: `${url}/targets`,
      metadataDir: folder,
      targetDir: folder,
      fetcher: fetcherFor(context, folder),
    });
    const target = await updater.getTargetInfo('trusted_root.json');
    if (!target) throw new Error('the repository lists no trusted_root.json');
    return await readFile(await updater.downloadTarget(target), 'utf8');
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
