import { existsSync } from 'node:fs';
import { format, parse, resolve } from 'node:path';
import { TaskError } from '../../errors.ts';
import { saveWhole } from '../../files/staged-file.ts';
import { Workspace } from '../../files/workspace.ts';
import { decodeSavedText, readSmallFile } from '../../text/decode.ts';
import { formatLock, parseLock, Unreadable } from './format.ts';
import type { Lock } from './lock.ts';

const asWord = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);

/** The lock beside a tools file. */
export class LockFile {
  readonly path: string;
  readonly toolsPath: string;

  constructor(toolsPath: string) {
    const { dir, name } = parse(toolsPath);
    this.toolsPath = toolsPath;
    this.path = format({ dir, name, ext: '.lock' });
    if (resolve(this.path) === resolve(toolsPath))
      throw new TaskError('input', '`tools` names the lock; give the tools file beside it');
  }

  /** The command that brings the lock up to date. */
  command(platforms: readonly string[] = []): string {
    const flag = platforms.length > 0 ? ` --platform ${platforms.join()}` : '';
    return `http-tasks install --tools ${asWord(this.toolsPath)} --lock write${flag}`;
  }

  read(): Lock | undefined {
    if (!existsSync(this.path)) return undefined;
    const bytes = readSmallFile(this.path);
    try {
      return parseLock(decodeSavedText(bytes) ?? '');
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const hint = {
        conflict: `Take the file of either side, and run: ${this.command()}`,
        edited: `Restore it, or delete that part or the file and run: ${this.command()}`,
        later: 'Use a later release of http-tasks.',
      }[error.kind];
      const at = { file: resolve(this.path), line: error.line };
      const message = `The lock ${this.path} ${error.message} (line ${error.line})`;
      throw new TaskError('input', message, { at, hint });
    }
  }

  write(lock: Lock): Promise<void> {
    return saveWhole(this.path, Buffer.from(formatLock(lock)), new Workspace());
  }
}
