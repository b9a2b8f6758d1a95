import { Sums } from '../checksums/verify.ts';
import { asTaskError, TaskError } from '../errors.ts';
import type { Checksum, SumsUrl } from '../checksums/parse.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../limits.ts';
import { untilAborted } from '../scope.ts';
import { parseSumsFile } from '../checksums/sums-file.ts';
import { sameOrigin, showUrl } from '../text/url.ts';
import { isSuccess } from '../transport/message/message.ts';
import type { Context } from '../transport/connection/network.ts';
import { send } from '../transport/send.ts';
import { readToMemory } from '../transport/body/in-memory.ts';
import { relatedRequest } from '../verbs/request.ts';
import { statusError } from '../checks/status.ts';

export type SumsLoader = (owner: URL, context: Context) => Promise<Sums>;

const HINT = 'Check that `checksum` leads to the sums file itself.';

async function readSums(
  settings: Settings,
  url: SumsUrl,
  owner: URL,
  context: Context,
): Promise<Sums> {
  const request = relatedRequest(
    settings,
    url,
    settings.url.find((other) => sameOrigin(other, url)) ?? owner,
  );
  const headers = request.headers.filter(([name]) => !/^(range|if-.*|content-.*)$/i.test(name));
  context.log.info(`Reading the checksums from ${showUrl(url)}`);
  const response = await send({ ...request, headers }, context);
  if (!isSuccess(response)) {
    response.discard();
    throw statusError({ expectStatus: [[200, 299]] }, response, context.log).with({
      hint: HINT,
    });
  }
  const keeping = {
    limit: LIMITS.textFileBytes,
    drains: false,
    maxSize: Infinity,
    onBytes: () => undefined,
  };
  const bytes = await readToMemory(response, keeping);
  const entries = bytes ? parseSumsFile(bytes, url.pathname, url.algorithm) : [];
  if (entries.length > 0) return new Sums(entries);
  throw new TaskError(
    'checksum',
    bytes
      ? `It holds no ${url.algorithm ? `${url.algorithm} ` : ''}checksum in a known layout`
      : 'It is over 16 MiB',
    { hint: HINT },
  );
}

/** Gives the sums, which all URLs share. A fetch that failed is made again by the next attempt. */
export function sumsLoader(settings: Settings, checksum: Checksum): SumsLoader {
  if (!(checksum instanceof URL)) {
    const sums = new Sums(checksum);
    return () => Promise.resolve(sums);
  }
  let loading: Promise<Sums> | undefined;
  return (owner, context) => {
    const shared = (loading ??= readSums(settings, checksum, owner, context).catch(
      (error: unknown) => {
        loading = undefined;
        const cause = asTaskError(error);
        throw cause.with({
          code: 'checksum',
          message: `Cannot use the sums file ${showUrl(checksum)}. ${cause.message}`,
        });
      },
    ));
    // While waiting, the sums file may be about to change along with the download.
    if (settings.waitFor) loading = undefined;
    return untilAborted(shared, context.signal);
  };
}
