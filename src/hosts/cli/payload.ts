// Turns what curl's flags send into inputs. Unlike the parser, it reads files and standard input.
import { isUtf8 } from 'node:buffer';
import { closeSync, createReadStream, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isPipe, pipeReader, statsOf } from '../../inputs/files.ts';
import type { Pair } from '../../base/text/url.ts';
import { sendsForm } from '../../inputs/core.ts';
import {
  type Command,
  type Field,
  isStdin,
  type Payload,
  type Piece,
  urlsOf,
  usageError,
} from './command.ts';
import { percentEncoded } from './curl-values.ts';
import { tmpdir } from 'node:os';
import { addAbortSignal, type Readable } from 'node:stream';
import { fileError, messageOf, onFile, TaskError } from '../../base/errors.ts';
import { removeTree, Workspace } from '../../base/files/workspace.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Log } from '../../secrets/log.ts';
import { warning } from '../../base/warnings.ts';

const CONVERSIONS = {
  binary: (chunk: Buffer) => chunk,
  'one line': (chunk: Buffer) =>
    Buffer.from(chunk.toString('latin1').replace(/[\r\n\0]/g, ''), 'latin1'),
  'percent-encoded': (chunk: Buffer) => Buffer.from(percentEncoded(chunk)),
};

/** If this run is killed, the next that makes such a folder knows it by its name, and removes it. */
async function privateFolder(): Promise<string> {
  const path = await new Workspace().temporaryPath(tmpdir());
  onFile('write to', tmpdir(), () => {
    mkdirSync(path, 0o700);
  });
  return path;
}

/** Gathers pieces into a private file, so that a body of any size can be measured, signed and sent again. */
export class Spool {
  readonly #signal: AbortSignal;
  readonly #log: Log;
  readonly #allowsEmpty: boolean;
  #folder: string | undefined;
  #files = 0;
  #hasReadStdin = false;

  constructor(signal: AbortSignal, log: Log, allowsEmpty: boolean) {
    this.#signal = signal;
    this.#log = log;
    this.#allowsEmpty = allowsEmpty;
  }

  /** The path of a file that holds the pieces until `remove`. */
  async file(pieces: readonly Piece[]): Promise<string> {
    this.#folder ??= await privateFolder();
    const path = join(this.#folder, `body-${++this.#files}`);
    // Opened at once, so that it cannot appear after its folder has been emptied.
    const fd = onFile('write', path, () => openSync(path, 'wx', 0o600));
    try {
      for await (const chunk of this.#bytes(pieces))
        onFile('write', path, () => {
          writeFileSync(fd, chunk);
        });
    } finally {
      // Windows cannot remove the folder while the file is open.
      closeSync(fd);
    }
    return path;
  }

  async text(
    pieces: readonly Piece[],
    what = 'A field or a query',
    hint = 'Send it as a file.',
  ): Promise<string> {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of this.#bytes(pieces)) {
      chunks.push(chunk);
      if ((length += chunk.length) > LIMITS.textFileBytes)
        throw usageError(`${what} holds over 16 MiB`, hint);
    }
    const bytes = Buffer.concat(chunks);
    if (!isUtf8(bytes)) throw usageError(`${what} is not UTF-8 text`, hint);
    return bytes.toString();
  }

  remove(): void {
    if (this.#folder) removeTree(this.#folder);
  }

  /** As in curl, a piece gets an `&` before it once there is anything to join it to. */
  async *#bytes(pieces: readonly Piece[]): AsyncGenerator<Buffer> {
    let hasBegun = false;
    for (const piece of pieces) {
      if (hasBegun) yield Buffer.from('&');
      const chunks = typeof piece === 'string' ? [Buffer.from(piece)] : this.#read(piece);
      for await (const chunk of chunks) {
        hasBegun ||= chunk.length > 0;
        yield chunk;
      }
    }
  }

  async *#read({ path, as, label = '' }: Exclude<Piece, string>): AsyncGenerator<Buffer> {
    let isEmpty = true;
    try {
      for await (const chunk of addAbortSignal(this.#signal, this.#open(path))) {
        if (isEmpty) yield Buffer.from(label);
        isEmpty = false;
        yield CONVERSIONS[as](chunk as Buffer);
      }
    } catch (error) {
      this.#signal.throwIfAborted();
      if (error instanceof TaskError) throw error;
      if (isStdin(path)) throw usageError(`Cannot read standard input: ${messageOf(error)}`);
      throw new TaskError('input', fileError('read', path, error).sentence);
    }
    if (!isEmpty || !isStdin(path)) return;
    const doubt = 'Standard input is empty. Did the command before the pipe fail?';
    if (!this.#allowsEmpty) throw usageError(doubt, 'If that is meant, set --expect-status.');
    this.#log.warning(warning('emptyStdin', doubt));
  }

  #open(path: string): Readable {
    if (!path) throw usageError('A file name is missing', 'Is the variable set?');
    if (!isStdin(path)) return isPipe(path) ? pipeReader(path) : createReadStream(path);
    if (this.#hasReadStdin) throw usageError('Standard input is named twice', 'Keep one.');
    this.#hasReadStdin = true;
    if (process.stdin.isTTY)
      this.#log.warning(warning('terminal', 'The body is read from the keyboard; Ctrl-D ends it.'));
    return process.stdin;
  }
}

function isFile(path: string): boolean {
  return !isStdin(path) && statsOf(path)?.isFile() === true;
}

function isStream(path: string): boolean {
  return !path || isStdin(path) || isPipe(path);
}

function changeUrls(command: Command, change: (url: string) => string): Pair {
  return ['url', urlsOf(command).map(change).join('\n')];
}

function withQuery(url: string, query: string): string {
  const [start = ''] = url.split('#', 1);
  const joint = !query || /[?&]$/.test(start) ? '' : start.includes('?') ? '&' : '?';
  // A line break would begin another URL.
  return start + joint + query.replace(/[\s#]/g, encodeURIComponent);
}

/** A URL that names no file gets the name of the one that is sent, unless it has a query. */
function withFileName(url: string, path: string): string {
  // A key is literal text, so it has no query and takes no escapes.
  if (/^s3:/i.test(url))
    return /^s3:\/\/[^/]+(\/|\/.*\/)?$/i.test(url)
      ? `${url.replace(/\/$/, '')}/${basename(path)}`
      : url;
  const folder = /^(\w+:\/\/[^/?#]+(?:\/|\/[^?#]*\/)?)\??(?:#|$)/.exec(url)?.[1];
  const name = percentEncoded(Buffer.from(basename(path))).replaceAll('+', '%20');
  return folder ? `${folder.replace(/\/$/, '')}/${name}` : url;
}

/** As JSON, which keeps white space. Written by hand, since names may repeat. */
function jsonInput(name: string, pairs: readonly Pair[]): Pair[] {
  const members = pairs.map((pair) => pair.map((text) => JSON.stringify(text)).join(':'));
  return members.length > 0 ? [[name, `{${members.join()}}`]] : [];
}

async function bodyInput(pieces: readonly Piece[], spool: Spool): Promise<Pair> {
  if (pieces.every((piece) => typeof piece === 'string')) return ['body', await spool.text(pieces)];
  const [only] = pieces;
  const isWhole = pieces.length === 1 && typeof only === 'object' && only.as === 'binary';
  if (isWhole && isFile(only.path)) return ['uploadFile', resolve(only.path)];
  return ['uploadFile', await spool.file(pieces)];
}

async function formInputs(
  fields: readonly Field[],
  { inputs }: Command,
  spool: Spool,
): Promise<Pair[]> {
  const [params, files]: [Pair[], Pair[]] = [[], []];
  // Without a file, `params` would go into the URL of a DELETE.
  const takesParams =
    sendsForm(inputs.get('method')?.toUpperCase()) || fields.some(({ isFile }) => isFile);
  for (const { name, content, isFile, options = '' } of fields) {
    const path = isFile && typeof content === 'object' ? content.path : '';
    if (!isFile && !options && takesParams) params.push([name, await spool.text([content])]);
    else if (!isStream(path)) files.push([name, path + options]);
    else {
      const label = /;\s*filename=/i.test(options) ? '' : `;filename="${basename(path)}"`;
      files.push([name, (await spool.file([content])) + options + label]);
    }
  }
  return [...jsonInput('params', params), ...jsonInput('files', files)];
}

export async function inputsFor(payload: Payload, command: Command, spool: Spool): Promise<Pair[]> {
  switch (payload.kind) {
    case 'body':
      return [await bodyInput(payload.pieces, spool)];
    case 'form':
      return formInputs(payload.fields, command, spool);
    case 'query': {
      const query = await spool.text(payload.pieces);
      return [changeUrls(command, (url) => withQuery(url, query))];
    }
    case 'file': {
      const { path } = payload;
      if (isStream(path)) return [['uploadFile', await spool.file([{ path, as: 'binary' }])]];
      // What is no file may be a glob, whose names the engine appends.
      if (!isFile(path)) return [['uploadFile', path]];
      return [['uploadFile', resolve(path)], changeUrls(command, (url) => withFileName(url, path))];
    }
  }
}
