import { join } from 'node:path';
import { checksBody, hasChecks } from '../../checks/condition.ts';
import { Workspace } from '../../base/files/workspace.ts';
import { isVerified, type Settings } from '../../inputs/settings.ts';
import { Memo } from '../../base/memo.ts';
import { isProbe } from '../../base/text/url.ts';
import type { FileSink } from '../../download/file-sink.ts';
import { MemorySink } from './memory-sink.ts';
import { OutputStream } from './output-stream.ts';
import type { BodySink, Habits } from './sink.ts';
import { StreamSink } from './stream-sink.ts';

/** Where one request's body goes. A sink only stores: fetching sends, and says what the body is. */
export type Sink = BodySink | FileSink;

/** A device cannot be put back as it was, so what must be checked first goes by way of a file. */
function needsFile(settings: Settings): boolean {
  const { dest, extract, waitFor } = settings;
  if (extract || isVerified(settings)) return true;
  return dest !== undefined && (dest.kind !== 'device' || waitFor > 0 || hasChecks(settings));
}

/** Whether a body may matter although it is not the one for the `body` output. */
function looksAtBodies(settings: Settings): boolean {
  const { destinationProperty, mask, show, replaced } = settings;
  return (
    hasChecks(settings) || [destinationProperty, mask, show, replaced].some((one) => one?.length)
  );
}

/** Chooses each request's sink, and holds what the sinks of a step share. */
export class Sinks {
  readonly habits: Habits;
  readonly #devices = new Memo<string, OutputStream>();
  readonly #workspace = new Workspace();

  constructor(habits: Habits = {}) {
    this.habits = habits;
  }

  /**
   * `stdout` takes a body that has no `dest`. Without it, the first URL's is kept for the outputs.
   * `group` is the same object for all the requests of one URL list or loop.
   */
  async choose(
    url: URL,
    settings: Settings,
    stdout: OutputStream | undefined,
    isFirst = true,
    group: object = settings,
  ): Promise<Sink> {
    // Of many bodies, none is the one to print.
    if (settings.isRepeated) return new MemorySink(settings, undefined);
    const output = isProbe(url) ? undefined : this.outputFor(settings, stdout);
    if (needsFile(settings)) {
      const { FileSink } = await loadDownloads();
      const named = this.#named(url, settings);
      return new FileSink(url, named, this.#workspace, output, this.habits, group);
    }
    if (output && !settings.waitFor && !checksBody(settings))
      return new StreamSink(settings, output, this.habits);
    const isUnused = !isFirst && !output && !looksAtBodies(settings);
    return new MemorySink(settings, output, { isUnused });
  }

  outputFor(
    { dest, extract, mask, idleTimeout }: Settings,
    stdout: OutputStream | undefined,
  ): OutputStream | undefined {
    if (dest?.kind === 'device')
      return this.#devices.get(dest.path, () => new OutputStream(dest.path, idleTimeout));
    // What is masked comes from the response, and no runner would hide it there.
    return (dest ?? extract ?? mask.length > 0) ? undefined : stdout;
  }

  /** No URL may write these files. */
  reserve(paths: Iterable<string>): void {
    for (const path of paths) this.#workspace.claim(path, this);
  }

  /** After a failure: takes away the folders made for files that never came. */
  removeEmptyFolders(): void {
    this.#workspace.removeEmptyFolders();
  }

  #named(url: URL, settings: Settings): Settings {
    const { dest } = settings;
    const name = this.habits.nameFor?.(url);
    if (!name || dest?.kind !== 'folder') return settings;
    return { ...settings, dest: { kind: 'file', path: join(dest.path, name) } };
  }
}

/** A second `import()` of it would copy its code into a second chunk. */
export const loadDownloads = () => import('../../download/file-sink.ts');
