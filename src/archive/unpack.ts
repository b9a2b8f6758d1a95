import { closeSync, existsSync, fstatSync, mkdirSync, openSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { fileError, messageOf, onFile, systemCode, TaskError } from '../base/errors.ts';
import { removeTree, whileLocked, type Workspace } from '../base/files/workspace.ts';
import { keepHeapSmall } from '../base/limits.ts';
import { breathe } from '../base/scope.ts';
import { Budget, DISK_BLOCK_BYTES, type Entry, named, refusal } from './entry.ts';
import { Merge, Peers, stampFolders } from './merge.ts';
import { type Pattern, Selection } from './selection.ts';
import { entriesOf } from './sniff.ts';
import { Tree } from './tree.ts';

export interface Unpacking {
  readonly archive: string;
  /** The download's name. A single compressed file gets it, less the suffix. */
  readonly name?: string;
  /** Where the archive itself is going to be kept. */
  readonly dest: string | undefined;
  readonly folder: string;
  readonly strip: number;
  readonly include?: readonly Pattern[];
  readonly workspace: Workspace;
  /** The same object for all the archives of one URL list or loop. */
  readonly group?: object;
  readonly signal: AbortSignal;
  /** Runs once the files are in place. If it fails, they are taken away again. */
  readonly commit: () => Promise<void>;
}

const PEERS = new WeakMap<object, Peers>();
/** Writing is synchronous, and a timeout, a signal and the decoder need their turns. */
const ENTRIES_PER_BREATH = 32;
const CONTRADICTION = /^(EEXIST|ENOTDIR|ENOTEMPTY|(ERR_FS_)?EISDIR)$/;
/** The system's own errors, and Node's for a lack of memory or threads. None is the archive's fault. */
const SYSTEM_FAULT = /^(E[A-Z]+|UNKNOWN|Z_MEM_ERROR|ERR_(WORKER|MEMORY|SYSTEM)_\w+)$/;

function bytesOnDisk(entry: Entry): number {
  if (entry.type === 'folder') return DISK_BLOCK_BYTES;
  return entry.type === 'file' && entry.size > 0 ? Math.max(entry.size, DISK_BLOCK_BYTES) : 0;
}

async function buildTree(root: string, descriptor: number, unpacking: Unpacking): Promise<Tree> {
  const { archive: path, name, strip, include = [], signal } = unpacking;
  keepHeapSmall();
  const { size } = fstatSync(descriptor);
  const budget = new Budget(size);
  const selection = include.length > 0 ? new Selection(include) : undefined;
  const tree = new Tree(root, strip);
  let [entries, bytes] = [0, 0];
  for await (const entry of await entriesOf({ path, descriptor, size, budget, signal }, name)) {
    budget.checkEntries(++entries);
    if (entries % ENTRIES_PER_BREATH === 0) await breathe(signal);
    bytes += bytesOnDisk(entry);
    budget.checkBytes(bytes + tree.impliedFolders * DISK_BLOCK_BYTES);
    if (!selection || selection.takes(entry, strip)) await tree.add(entry);
    budget.checkImpliedFolders(tree.impliedFolders, entries);
  }
  signal.throwIfAborted();
  await tree.finish(signal);
  selection?.checkEveryPatternMatched();
  if (tree.size === 0 && selection)
    throw refusal('`include` leaves no file', 'Check its patterns.');
  if (tree.size === 0 && strip > 0)
    throw refusal(
      `no file is left once ${strip} leading folders are dropped`,
      'Lower `stripComponents`.',
    );
  return tree;
}

function refuseClashWithDest(root: string, { folder, dest }: Unpacking): void {
  const inside = dest && relative(folder, dest);
  if (!inside || isAbsolute(inside) || inside.split(sep)[0] === '..') return;
  if (existsSync(join(root, inside)))
    throw refusal(
      `the archive holds ${named(inside)}, which is also \`dest\``,
      '`dest` keeps the archive itself; leave it out, or choose another.',
    );
}

function explainUnpacking(error: unknown, folder: string): TaskError {
  if (error instanceof TaskError) return error;
  const code = systemCode(error);
  if (code === 'ENAMETOOLONG') return refusal('a name in the archive is too long for this system');
  if (CONTRADICTION.test(code))
    return refusal(`the archive's entries contradict each other (${code})`);
  if (SYSTEM_FAULT.test(code)) return fileError('unpack into', folder, error);
  return refusal(
    `the archive is damaged (${messageOf(error).slice(0, 300)})`,
    'Check the file at its source; `checksum` would tell whether it changed on the way.',
  );
}

async function moveIntoPlace(tree: Tree, staging: string, unpacking: Unpacking): Promise<void> {
  const root = realpathSync(unpacking.folder);
  const { group = unpacking, signal } = unpacking;
  const { names } = tree;
  const peers = PEERS.get(group) ?? new Peers();
  PEERS.set(group, peers);
  await peers.refuseClash(join(staging, 'new'), root, names, signal);
  const merge = new Merge(join(staging, 'new'), root, join(staging, 'old'));
  const finishFolders = stampFolders(tree.folders, join(staging, 'new'), root);
  try {
    await merge.apply();
    await tree.checkLinks(root, signal);
    await unpacking.commit();
    finishFolders(true);
    peers.add(root, names);
  } catch (error) {
    await merge.undo();
    finishFolders(false);
    throw error;
  }
}

/** Unpacks an archive whole or not at all, and gives the number of files. */
export async function unpack(unpacking: Unpacking): Promise<number> {
  const { archive, folder, workspace } = unpacking;
  // Inside the folder, so that every move stays on one file system.
  const staging = await workspace.createTemporary(folder, (path) => {
    onFile('unpack into', folder, () => {
      mkdirSync(path, { mode: 0o700 });
    });
    return path;
  });
  try {
    const descriptor = onFile('read', archive, () => openSync(archive, 'r'));
    const tree = await buildTree(join(staging, 'new'), descriptor, unpacking).finally(() => {
      closeSync(descriptor);
    });
    refuseClashWithDest(join(staging, 'new'), unpacking);
    // One at a time, or one step's undoing would take away what another has put there.
    await whileLocked(folder, unpacking, () => moveIntoPlace(tree, staging, unpacking));
    return tree.size;
  } catch (cause) {
    throw explainUnpacking(cause, folder);
  } finally {
    removeTree(staging);
  }
}
