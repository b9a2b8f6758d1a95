import { linkSync, mkdirSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { withoutCompressionSuffix } from '../../archive/signs.ts';
import { fileError, TaskError } from '../../errors.ts';
import { makeExecutable } from '../../files/executable.ts';
import type { Workspace } from '../../files/workspace.ts';
import type { Log } from '../../log/log.ts';
import { listing } from '../../text/format.ts';
import { safeFileName } from '../../text/safe-name.ts';
import { contentOf } from './content.ts';
import { expose } from './expose.ts';
import { findPrograms, nameOnPath, type Tool } from './find.ts';
import { BIN, FILES, filesIn, type Layout, WINDOWS_PROGRAM } from './layout.ts';
import { plainNameOf } from './plain-name.ts';

interface Work {
  readonly workspace: Workspace;
  readonly log: Log;
  readonly signal: AbortSignal;
  /** Gets the SHA-256 of programs, by their paths in the archive. */
  readonly digests: Map<string, string>;
}

const ARCHIVE_NAME = /\.(zip|tar|t?gz|t?xz|t?zst|t?bz2?|7z|rar|lz4?|lzma|lzo|br|cab)$/i;
const PACKAGE_NAME = /\.(deb|rpm|apk|msi|msix|dmg|pkg)$/i;

function checkBare(file: string, log: Log): void {
  const [name, content] = [basename(file), contentOf(file)];
  const refusals: Partial<Record<typeof content, string>> = {
    empty: 'empty',
    page: 'a web page',
    package: "a package for the system's installer",
  };
  const what = refusals[PACKAGE_NAME.test(name) ? 'package' : content];
  if (what) {
    throw new TaskError('extract', `${name} is ${what}, not a program or an archive`, {
      hint: 'Check `url` or `asset`, and the credentials.',
    });
  }
  if (content === 'other' && !WINDOWS_PROGRAM.test(name))
    log.warning(`${name} does not start as a program does, so it may not run.`);
}

/** A program that came alone is named after `bin`, else the repository, else its URL. */
function placeBare(
  file: string,
  tree: string,
  { bins, project, platform }: Tool,
  log: Log,
): Layout {
  checkBare(file, log);
  if (bins.length > 1) {
    throw new TaskError(
      'not-found',
      `${basename(file)} is one program, and \`bin\` names ${listing(bins.map(({ name }) => name))}`,
      { hint: 'Keep one.' },
    );
  }
  const named = bins[0]?.name ?? (project && safeFileName(project));
  const own = safeFileName(basename(file));
  const wanted = named ? [named] : [plainNameOf(own, platform)?.name ?? [], own].flat();
  const isScript = contentOf(file) === 'script' && !WINDOWS_PROGRAM.test(file);
  const programs = wanted.map((name) =>
    isScript ? name : nameOnPath(name, `_${basename(file)}`, platform.os),
  );
  mkdirSync(join(tree, BIN), { recursive: true });
  makeExecutable(file);
  const [name = own, alias] = programs;
  renameSync(file, join(tree, BIN, name));
  if (alias) linkSync(join(tree, BIN, name), join(tree, BIN, alias));
  return { folder: BIN, programs };
}

function isPacked(file: string): boolean {
  const content = contentOf(file);
  if (content === 'native' || content === 'script' || PACKAGE_NAME.test(file)) return false;
  return content === 'archive' || ARCHIVE_NAME.test(file);
}

async function placePacked(
  archive: string,
  tree: string,
  tool: Tool,
  { workspace, log, signal, digests }: Work,
): Promise<Layout> {
  const [folder, name] = [join(tree, FILES), basename(archive)];
  const { unpack } = await import('../../archive/unpack.ts');
  await unpack({
    archive,
    name,
    folder,
    workspace,
    signal,
    dest: undefined,
    strip: 0,
    digests,
    warn: log.warning.bind(log),
    commit: () => Promise.resolve(),
  });
  const files = filesIn(folder);
  const [first = ''] = files;
  const wasAlone = files.length === 1 && first === withoutCompressionSuffix(name);
  if (wasAlone) return placeBare(join(folder, first), tree, tool, log);
  return expose(tree, files, findPrograms(folder, files, tool), tool.platform.os);
}

/** Makes a tree of a download, with its programs ready to be called. None of them is run. */
export async function layOut(file: string, tree: string, tool: Tool, work: Work): Promise<Layout> {
  try {
    return isPacked(file)
      ? await placePacked(file, tree, tool, work)
      : placeBare(file, tree, tool, work.log);
  } catch (error) {
    throw fileError('install into', tree, error);
  }
}
