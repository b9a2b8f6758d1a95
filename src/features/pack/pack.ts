// Makes the archive a temporary file, so that it is retried, signed and sent like any other.
import { existsSync, mkdirSync, promises, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Environment } from '../../base/environment.ts';
import { fileError, onFile } from '../../base/errors.ts';
import { removeTree, Workspace } from '../../base/files/workspace.ts';
import { now } from '../../base/scope.ts';
import { count, formatBytes, formatDuration } from '../../base/text/format.ts';
import type { Log } from '../../secrets/log.ts';
import { isWithin, realPathOf } from '../upload/walk.ts';
import type { Contents } from './contents.ts';

async function bytesOf({
  format,
  files,
}: Contents): Promise<Iterable<Buffer> | AsyncIterable<Buffer>> {
  if (format === 'zip') return (await import('./zip.ts')).zipOf(files);
  const [{ tarOf }, { gzipOf, zstdOf }] = await Promise.all([
    import('./tar.ts'),
    import('./compress.ts'),
  ]);
  if (format === 'tar') return tarOf(files);
  return (format === 'tar.gz' ? gzipOf : zstdOf)(tarOf(files));
}

/** The usual place for temporary files, unless that is in what is packed. */
function placeOutside(root: string, env: Environment): string {
  const realRoot = realPathOf(root);
  const usual = [env.RUNNER_TEMP, tmpdir()].flatMap((path) => (path ? resolve(path) : []));
  const isOutside = (path: string): boolean =>
    existsSync(path) && !isWithin(realPathOf(path), realRoot);
  return [...usual, dirname(realRoot)].find(isOutside) ?? tmpdir();
}

interface Packing {
  readonly env: Environment;
  readonly signal: AbortSignal;
  readonly log: Log;
}

/** The archive is at `path` for as long as `use` runs. */
export async function withArchive<T>(
  contents: Contents,
  { env, signal, log }: Packing,
  use: (path: string) => Promise<T>,
): Promise<T> {
  const { root, files, notes } = contents;
  const [started, name] = [now(), basename(contents.path)];
  for (const note of notes) log.info(note);
  // If this run is killed, the next knows the folder by its name, and removes it.
  const folder = await new Workspace().temporaryPath(placeOutside(root, env));
  onFile('write to', dirname(folder), () => {
    mkdirSync(folder, 0o700);
  });
  try {
    const path = join(folder, name);
    try {
      await promises.writeFile(path, await bytesOf(contents), { flag: 'wx', signal });
    } catch (error) {
      signal.throwIfAborted();
      throw fileError('write', path, error);
    }
    const before = formatBytes(files.reduce((sum, { size }) => sum + size, 0));
    const after = `${name}, ${formatBytes(statSync(path).size)}`;
    const time = formatDuration(now() - started);
    log.info(`Packed ${count(files.length, 'file')} of ${before} into ${after}, in ${time}`);
    return await use(path);
  } finally {
    removeTree(folder);
  }
}
