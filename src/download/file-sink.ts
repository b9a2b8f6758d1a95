import { readBlocks } from '../base/blocks.ts';
import { asTaskError } from '../base/errors.ts';
import { makeExecutable } from '../base/files/staged-file.ts';
import { count } from '../base/text/format.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Context } from '../net/connection/network.ts';
import type { Received } from '../request/judge/received.ts';
import { Destination } from './destination.ts';
import { Download } from './download.ts';
import type { Stored, StoredFile } from './stored-file.ts';

export { verify } from './verify.ts';

/** Holds a body in a temporary file, which replaces `dest`, is printed or is unpacked only on commit. */
export class FileSink extends Destination {
  /** A file may take many responses or none, so a download stands before this sink. */
  download(settings: Settings): Download {
    return new Download(this, settings);
  }

  /** Delivers a file that has passed. It does not throw: a failure is in what it returns. */
  async commit({ file, ...received }: Stored, context: Context): Promise<Received> {
    const kept = this.isKept ? { ...received, body: undefined, content: undefined } : received;
    return file ? { ...kept, opening: undefined, ...(await this.#deliver(file, context)) } : kept;
  }

  async #deliver(
    { head, dest, staged, source, modified }: StoredFile,
    { signal }: Context,
  ): Promise<Pick<Received, 'changed' | 'notes' | 'error'>> {
    const path = staged?.path ?? dest;
    if (!path) return {};
    const { output, workspace, settings } = this;
    const { extract } = settings;
    const notes: string[] = [];
    const done = { changed: false };
    const commit = async (): Promise<void> => {
      await output?.writeWhole(head, readBlocks(path, signal), signal);
      if (!dest) return;
      if (settings.executable) makeExecutable(path);
      await staged?.commit(settings.useTimestamp ? modified : undefined);
      done.changed = staged !== undefined;
      if (settings.destIsTemporary) return;
      notes.push(
        staged ? `saved to ${dest}${source ? ' from the cache' : ''}` : `${dest} is unchanged`,
      );
    };
    try {
      signal.throwIfAborted();
      if (extract) {
        const { unpack } = await import('../archive/unpack.ts');
        const files = await unpack({
          archive: path,
          name: this.nameOf(dest, head),
          dest,
          folder: extract,
          strip: settings.stripComponents,
          include: settings.include ?? [],
          workspace,
          group: this.group,
          signal,
          commit,
        });
        notes.push(`${count(files, 'file')} unpacked into ${extract}`);
        // With `dest`, the output is about the archive, since unpacking happens on every run.
        if (!dest) return { changed: true, notes };
      } else await commit();
      return { ...done, notes };
    } catch (error) {
      return { ...done, error: asTaskError(error) };
    } finally {
      if (!done.changed) staged?.discard();
    }
  }
}
