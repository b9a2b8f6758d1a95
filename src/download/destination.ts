import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Dest } from '../inputs/files.ts';
import type { Head } from '../transport/message/message.ts';
import { nameInUrl, suggestedName } from '../files/file-name.ts';
import { linkTarget, StagedFile } from '../files/staged-file.ts';
import type { Workspace } from '../files/workspace.ts';

/** Where one URL's file goes. Without a file or folder to go to, it only passes through a temporary one. */
export class Destination {
  /** The file, as far as that is known before the server has named it. */
  readonly expected: string | undefined;
  /** The request's own URL, which names the file even when it comes from a mirror. */
  readonly url: URL;
  readonly #dest: Dest | undefined;
  readonly #workspace: Workspace;

  constructor(dest: Dest | undefined, url: URL, workspace: Workspace) {
    this.#dest = dest?.kind === 'device' ? undefined : dest;
    this.url = url;
    this.#workspace = workspace;
    const name = nameInUrl(url);
    if (dest?.kind === 'file') this.expected = dest.path;
    else if (dest?.kind === 'folder' && name) this.expected = join(dest.path, name);
  }

  /** The file for a response. */
  async for(head: Head): Promise<string | undefined> {
    if (this.#dest?.kind !== 'folder') return this.expected;
    const name =
      (await suggestedName(head)) ||
      nameInUrl(this.url) ||
      nameInUrl(head.request.url).replace(/^\./, '_');
    return join(this.#dest.path, name || 'index.html');
  }

  /** Marks the file as this URL's, and clears what killed runs left beside it. Gives its real path. */
  claim(path: string): string {
    const target = linkTarget(path);
    this.#workspace.claim(target, this);
    this.#workspace.sweep(dirname(target));
    return target;
  }

  /** Claims the file, and opens the temporary one that is to replace it. */
  async stage(path: string | undefined): Promise<StagedFile> {
    if (path) return StagedFile.beside(this.claim(path), this.#workspace);
    return StagedFile.beside(
      join(process.env.RUNNER_TEMP ?? tmpdir(), 'download'),
      this.#workspace,
      0o600,
    );
  }
}
