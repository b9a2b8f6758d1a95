import { basename } from 'node:path';
import { tellingName } from '../archive/suffixes.ts';
import type { Received } from '../checks/received.ts';
import { type Downloaded, lastModified } from '../download/download.ts';
import { asTaskError } from '../errors.ts';
import { readBlocks } from '../files/blocks.ts';
import { nameInUrl, suggestedName } from '../files/file-name.ts';
import { makeExecutable } from '../files/staged-file.ts';
import type { Workspace } from '../files/workspace.ts';
import type { Settings } from '../inputs/settings.ts';
import { untilAborted } from '../scope.ts';
import { count } from '../text/format.ts';
import type { Context } from '../transport/connection/network.ts';
import type { Head } from '../transport/message/message.ts';
import { doubtsAbout } from './doubts.ts';
import { ignoreClosedPipe, type OutputStream } from './output-stream.ts';

type Target = Pick<
  Settings,
  | 'dest'
  | 'extract'
  | 'stripComponents'
  | 'include'
  | 'executable'
  | 'useTimestamp'
  | 'wantsFile'
  | 'destIsTemporary'
> & { readonly url: URL; readonly output: OutputStream | undefined; readonly workspace: Workspace };

async function print(path: string, output: OutputStream, signal: AbortSignal): Promise<void> {
  for await (const block of readBlocks(path, signal))
    await untilAborted(output.write(block), signal).catch(ignoreClosedPipe);
  await untilAborted(output.finishBody(), signal);
}

/** As for a `dest` that is a folder, a server does not get to name a dot file. */
async function downloadName(
  dest: string | undefined,
  head: Head | undefined,
  url: URL,
): Promise<string | undefined> {
  return tellingName([
    basename(dest ?? ''),
    head ? await suggestedName(head) : '',
    nameInUrl(url),
    head ? nameInUrl(head.request.url).replace(/^\./, '_') : '',
  ]);
}

/** Puts a file that has passed its checks where it belongs: in `dest`, a stream, or unpacked. */
export async function deliver(
  { head, dest, staged, source, digest }: Downloaded,
  target: Target,
  { signal, log }: Context,
): Promise<Pick<Received, 'changed' | 'notes' | 'error'>> {
  const path = staged?.path ?? dest;
  if (!path) return {};
  const { output, extract, workspace } = target;
  const notes = digest ? [`${digest.algorithm} verified`] : [];
  const done = { changed: false };
  const commit = async (): Promise<void> => {
    await output?.startBody?.(head).catch(ignoreClosedPipe);
    if (output) await print(path, output, signal);
    if (!dest) return;
    if (target.executable) makeExecutable(path);
    await staged?.commit(target.useTimestamp && head ? lastModified(head) : undefined);
    done.changed = staged !== undefined;
    if (target.destIsTemporary) return;
    notes.push(
      staged ? `saved to ${dest}${source ? ' from the cache' : ''}` : `${dest} is unchanged`,
    );
  };
  try {
    signal.throwIfAborted();
    if (head && !digest) {
      const name = dest ?? (output?.forgets ? undefined : target.dest?.path);
      const body = { head, path, name, isFresh: !source };
      for (const doubt of await doubtsAbout(body, target.wantsFile, signal)) log.warning(doubt);
    }
    if (extract) {
      const { unpack } = await import('../archive/unpack.ts');
      const files = await unpack({
        archive: path,
        name: await downloadName(dest, head, target.url),
        dest,
        folder: extract,
        strip: target.stripComponents,
        include: target.include ?? [],
        workspace,
        signal,
        warn: log.warning.bind(log),
        commit,
      });
      notes.push(`${count(files, 'file')} unpacked into ${extract}`);
    } else await commit();
    return { ...done, notes };
  } catch (error) {
    return { ...done, error: asTaskError(error) };
  } finally {
    if (!done.changed) staged?.discard();
  }
}
