import { statusError } from '../checks/status.ts';
import type { SumsUrl } from '../checksums/parse.ts';
import { parseSumsFile } from '../checksums/sums-file.ts';
import { Sums } from '../checksums/verify.ts';
import { asTaskError, TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { LIMITS } from '../limits.ts';
import { untilAborted } from '../scope.ts';
import { sameOrigin, showUrl } from '../text/url.ts';
import { readToMemory } from '../transport/body/in-memory.ts';
import type { Context } from '../transport/connection/network.ts';
import { isSuccess } from '../transport/message/message.ts';
import { send } from '../transport/send.ts';
import { relatedRequest } from '../verbs/request.ts';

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

/** The URLs of an entry have the same settings, and so share their sums. */
const loaded = new WeakMap<Settings, Promise<Sums>>();

/** The digests that `checksum` gives. A sums file that failed to load is asked for again by the next attempt. */
export function sumsFor(
  settings: Settings,
  owner: URL,
  context: Context,
): Promise<Sums> | undefined {
  const { checksum } = settings;
  if (!checksum) return undefined;
  const load = async (): Promise<Sums> => {
    if (!(checksum instanceof URL)) return new Sums(checksum);
    return readSums(settings, checksum, owner, context).catch((error: unknown) => {
      loaded.delete(settings);
      const cause = asTaskError(error);
      const message = `Cannot use the sums file ${showUrl(checksum)}. ${cause.message}`;
      throw cause.with({ code: 'checksum', message });
    });
  };
  const sums = loaded.get(settings) ?? load();
  // While waiting, the sums file may be about to change along with the download.
  if (!settings.waitFor) loaded.set(settings, sums);
  return untilAborted(sums, context.signal);
}
