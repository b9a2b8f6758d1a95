import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parse } from 'content-disposition';
import { tellingName } from '../archive/signs.ts';
import { onFile, TaskError } from '../base/errors.ts';
import { nameInUrl } from '../base/files/file-name.ts';
import { linkTarget, StagedFile, type Target } from '../base/files/staged-file.ts';
import type { Workspace } from '../base/files/workspace.ts';
import { safeFileName } from '../base/text/safe-name.ts';
import { isVerified, type Settings } from '../inputs/settings.ts';
import type { Head } from '../net/message/message.ts';
import type { OutputStream } from '../request/sinks/output-stream.ts';
import type { Habits } from '../request/sinks/sink.ts';

/** A proxy may have joined repeats with a comma. A bare name may hold commas too. An open quote takes the rest, or each would be a search to the end. */
function dispositionsIn(line: string): string[] {
  return line.match(/(?:"(?:\\.|[^"\\])*"?|(?!,\s*(?:attachment|inline)\s*(?:[;,]|$)).)+/gi) ?? [];
}

/** A server does not get to write a dot file such as `.npmrc`. */
const undotted = (name: string): string => name.replace(/^\./, '_');

/** The first name in `Content-Disposition`. */
export function suggestedName({ headers }: Head): string {
  const values = (headers['content-disposition'] ?? []).flatMap(dispositionsIn);
  const names = values.map((value) => parse(value.trim()).parameters.filename);
  return undotted(safeFileName(names.find(Boolean) ?? ''));
}

/** Names one URL's file, claims it, and opens the temporary files that may replace it. */
export class Destination {
  /** The request's own URL, which names the file even when it comes from a mirror. */
  readonly url: URL;
  /** The file, as far as that is known before the server has named it. */
  readonly expected: string | undefined;
  readonly workspace: Workspace;
  readonly output: OutputStream | undefined;
  readonly decodes: boolean | undefined;
  protected readonly settings: Settings;
  /** The same object for all the requests of one URL list or loop. */
  protected readonly group: object;
  readonly #sparesFiles: boolean | undefined;

  constructor(
    url: URL,
    settings: Settings,
    workspace: Workspace,
    output: OutputStream | undefined,
    habits: Habits,
    group: object,
  ) {
    this.url = url;
    this.workspace = workspace;
    this.output = output;
    this.group = group;
    // A checksum or a signature is of the file as it is published, so no encoding is asked for.
    this.decodes = habits.decodes && isVerified(settings) ? undefined : habits.decodes;
    this.settings = settings;
    this.#sparesFiles = habits.sparesFiles;
    const { dest } = settings;
    const name = nameInUrl(url);
    if (dest?.kind === 'file') this.expected = dest.path;
    else if (dest?.kind === 'folder' && name) this.expected = join(dest.path, name);
  }

  /** Whether the body goes anywhere but to the checks and the outputs. */
  get isKept(): boolean {
    return Boolean(this.settings.dest ?? this.settings.extract ?? this.output);
  }

  /** The file for a response. */
  pathFor(head: Head): string | undefined {
    const { dest } = this.settings;
    if (dest?.kind !== 'folder') return this.expected;
    return join(dest.path, this.#namesOf(head).find(Boolean) ?? 'index.html');
  }

  /** The name that tells best what the download is. */
  nameOf(dest: string | undefined, head: Head | undefined): string | undefined {
    const others = head ? this.#namesOf(head) : [nameInUrl(this.url)];
    return tellingName([basename(dest ?? ''), ...others]);
  }

  #namesOf(head: Head): string[] {
    return [suggestedName(head), nameInUrl(this.url), undotted(nameInUrl(head.request.url))];
  }

  /** Marks the file as this URL's, and clears what killed runs left beside it. Gives the real file. */
  claim(path: string): Target {
    const target = linkTarget(path);
    this.workspace.claim(target.path, this);
    this.workspace.sweep(dirname(target.path));
    return target;
  }

  /** Claims the file, and opens the temporary one that is to replace it. */
  async stage(path: string | undefined): Promise<StagedFile> {
    if (path) return StagedFile.beside(this.claim(path), this.workspace);
    const unkept = join(this.settings.env.RUNNER_TEMP ?? tmpdir(), 'download');
    return StagedFile.beside({ path: unkept, mode: 0o600 }, this.workspace);
  }

  /** Throws if the server has named a file that is there already, and the host spares those. */
  refuseClash(head: Head, path: string | undefined): void {
    if (!this.#sparesFiles || !path || !suggestedName(head)) return;
    if (!onFile('use', path, () => lstatSync(path, { throwIfNoEntry: false }))) return;
    throw new TaskError('file', `The server names the file ${path}, which exists already`, {
      hint: 'Remove it first; or, to let the server replace files, give the folder as `dest` in place of -OJ.',
    });
  }

  /** Whether there is neither a file nor anything unpacked from an earlier run. */
  hasNothingToKeep(dest: string | undefined): boolean {
    if (dest) return !existsSync(dest);
    const folder = this.settings.extract;
    if (!folder) return false;
    return !existsSync(folder) || onFile('read', folder, () => readdirSync(folder)).length === 0;
  }
}
