import { createHash } from 'node:crypto';
import {
  chmodSync,
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { readAt, readBlocks } from '../base/blocks.ts';
import { asTaskError, onFile } from '../base/errors.ts';
import { defaultCacheFolder } from '../base/files/cache-folder.ts';
import { StagedFile } from '../base/files/staged-file.ts';
import { quietly, type Workspace } from '../base/files/workspace.ts';
import { LIMITS } from '../base/limits.ts';
import { type Pair, withoutQuery } from '../base/text/url.ts';
import { warning } from '../base/warnings.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Context } from '../net/connection/network.ts';
import { type Head, headerOf, type Request } from '../net/message/message.ts';
import { choosingQuery, strongEtag } from '../net/message/resource.ts';
import type { Secrets } from '../secrets/secrets.ts';
import { hashFile, type Verifier } from '../verify/sums/verify.ts';

// docs/formats.md describes the format. A change that a reader cannot ignore needs a new version and a migration.
const FORMAT = 1;
const FOOTER = /^\n([\da-f]{64}) (\d{8})\n$/;
const FOOTER_BYTES = 75;
const ENTRY_NAME = /^[\da-f]{64}$/;
const UNUSED_MS = 30 * 86_400_000;
/** The headers that are no part of a key. Caches that exist depend on it, so it must never change. */
const CREDENTIAL = /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i;

const KEPT_HEADERS = [
  'etag',
  'last-modified',
  'content-type',
  'content-encoding',
  'content-disposition',
];

interface Description {
  readonly format: number;
  readonly size: number;
  readonly sha256: string;
  /** A hash of where the redirects ended, since a validator holds for one resource only. */
  readonly resource: string;
  /** A hash of that URL's query, less any signature. Entries of the first release lack it. */
  readonly query?: string;
  readonly headers: Readonly<Record<string, string[]>>;
}

function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

/** The entry at a path, unless there is none or it is damaged. */
function readEntry(path: string): CacheEntry | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const footerAt = fstatSync(descriptor).size - FOOTER_BYTES;
    const footer = readAt(descriptor, footerAt, FOOTER_BYTES).toString();
    const [, digest, length] = FOOTER.exec(footer) ?? [];
    if (!digest || Number(length) > 8 * LIMITS.headerBytes) return undefined;
    const json = readAt(descriptor, footerAt - Number(length), Number(length));
    if (sha256(json) !== digest) return undefined;
    const description = JSON.parse(json.toString()) as Description;
    const fits = description.format === FORMAT && description.size === footerAt - json.length;
    return fits ? new CacheEntry(path, description) : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function copy(blocks: AsyncIterable<Buffer>, file: StagedFile, verifier?: Verifier) {
  const hash = createHash('sha256');
  let size = 0;
  for await (const block of blocks) {
    hash.update(block);
    file.write([block], size);
    verifier?.written([block], size);
    size += block.length;
  }
  return { size, sha256: hash.digest('hex') };
}

async function* whileReadable(blocks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* blocks;
  } catch {
    // Another job may have dropped the entry; that is a miss like any other.
  }
}

/** A stored download. */
export class CacheEntry {
  readonly #path: string;
  readonly #description: Description;

  constructor(path: string, description: Description) {
    this.#path = path;
    this.#description = description;
  }

  get size(): number {
    return this.#description.size;
  }

  get hasStrongEtag(): boolean {
    return /^(?!W\/)./i.test(headerOf(this.#description, 'etag') ?? '');
  }

  async equals(path: string, signal: AbortSignal): Promise<boolean> {
    if (statSync(path).size !== this.size) return false;
    return (await hashFile(path, 'sha256', signal)) === this.#description.sha256;
  }

  get conditions(): Pair[] {
    const etag = headerOf(this.#description, 'etag');
    if (etag) return [['If-None-Match', etag]];
    return [['If-Modified-Since', headerOf(this.#description, 'last-modified') ?? '']];
  }

  /** Whether the entry should be stored again, to tie it to the query that has just confirmed it. */
  lacksQueryOf(head: Head): boolean {
    return this.#description.query === undefined && choosingQuery(head.request.url) !== '';
  }

  #isFrom(url: URL): boolean {
    const { resource, query } = this.#description;
    if (resource !== sha256(withoutQuery(url))) return false;
    return query === undefined || query === sha256(choosingQuery(url));
  }

  /** The 304 with the stored headers filled in, if it is about this entry and not some other version. */
  confirmedBy(head: Head): Head | undefined {
    const name = this.#description.headers.etag ? 'etag' : 'last-modified';
    const [stored, given] = [this.#description, head].map((side) =>
      headerOf(side, name)?.replace(/^W\//, ''),
    );
    if (!this.#isFrom(head.request.url) || (given ?? stored) !== stored) return undefined;
    quietly(() => {
      utimesSync(this.#path, new Date(), new Date());
    });
    const headers = Object.create(null) as object;
    return { ...head, headers: Object.assign(headers, this.#description.headers, head.headers) };
  }

  /** Fills `file` with the body, and tells whether that is whole. If not, the file is discarded. */
  async copyTo(
    file: StagedFile,
    verifier: Verifier | undefined,
    signal: AbortSignal,
  ): Promise<boolean> {
    const blocks = whileReadable(readBlocks(this.#path, signal, { length: this.size }));
    let isGood = false;
    try {
      isGood = (await copy(blocks, file, verifier)).sha256 === this.#description.sha256;
    } finally {
      if (!isGood) file.discard();
    }
    if (!isGood) signal.throwIfAborted();
    return isGood;
  }
}

async function writeEntry(entry: StagedFile, head: Head, blocks: AsyncIterable<Buffer>) {
  const copied = await copy(blocks, entry);
  const headers = KEPT_HEADERS.flatMap((name): [string, string[]][] => {
    const value = headerOf(head, name);
    return value ? [[name, [value]]] : [];
  });
  const description: Description = {
    format: FORMAT,
    ...copied,
    resource: sha256(withoutQuery(head.request.url)),
    query: sha256(choosingQuery(head.request.url)),
    headers: Object.fromEntries(headers),
  };
  const json = Buffer.from(JSON.stringify(description));
  const footer = `\n${sha256(json)} ${String(json.length).padStart(8, '0')}\n`;
  entry.write([json, Buffer.from(footer)], copied.size);
}

function isStorable(head: Head, secrets: Secrets): boolean {
  if (KEPT_HEADERS.some((name) => secrets.holdsInput(headerOf(head, name) ?? ''))) return false;
  const varied = headerOf(head, 'vary') ?? '';
  const asked = head.request.headers.filter(([name]) => /^cache-control$/i.test(name)).join();
  if (head.status !== 200 || varied.includes('*')) return false;
  if (/no-store/i.test(`${headerOf(head, 'cache-control') ?? ''} ${asked}`)) return false;
  // Most credentials are not part of the key, so only an ETag can tell two users' files apart.
  if (CREDENTIAL.test(varied) && !strongEtag(head)) return false;
  return Boolean(head.headers.etag ?? head.headers['last-modified']);
}

/** Downloads kept between runs. Each entry is one file, replaced in one rename, so jobs need no lock. */
export class Cache {
  readonly #folder: string;
  readonly #workspace: Workspace;
  /** Any hop of a download may be resolved, so all of `resolve` is part of each key. */
  readonly #resolved: string[];

  constructor({ cacheDir, resolve = [], env }: Settings, workspace: Workspace) {
    this.#resolved = resolve.map((line) => JSON.stringify(line)).sort();
    this.#folder = join(cacheDir ?? defaultCacheFolder(env), `v${FORMAT}`);
    this.#workspace = workspace;
    workspace.sweep(
      this.#folder,
      (name, used) => ENTRY_NAME.test(name) && Date.now() - used() > UNUSED_MS,
    );
  }

  find(request: Request): CacheEntry | undefined {
    return readEntry(this.#pathOf(request));
  }

  /** Keeps a copy of `file`. A cache that cannot be written is only a warning. */
  async store(request: Request, head: Head, file: string, { signal, log }: Context): Promise<void> {
    const path = this.#pathOf(request);
    const keeps = isStorable(head, log.secrets);
    let staged: StagedFile | undefined;
    try {
      onFile('use the cache in', this.#folder, () => {
        rmSync(path, { force: true });
        if (!keeps) return;
        mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
        chmodSync(this.#folder, 0o700);
      });
      if (!keeps) return;
      staged = await StagedFile.beside({ path, mode: 0o600 }, this.#workspace);
      await writeEntry(staged, head, readBlocks(file, signal));
      await staged.commit();
    } catch (error) {
      staged?.discard();
      signal.throwIfAborted();
      log.warning(
        warning('notKept', `The download was not cached. ${asTaskError(error).sentence}`),
      );
    }
  }

  /** Named by a hash, since a URL's query may be a secret. Headers such as Accept choose among files too. */
  #pathOf({ url, headers, unixSocket, auth }: Request): string {
    const choosing = headers
      .filter(([name]) => !CREDENTIAL.test(name))
      .map(([name, value]) => `${name.toLowerCase()}: ${value}`);
    const route = [...this.#resolved, ...(unixSocket ? [JSON.stringify({ unixSocket })] : [])];
    const owner = auth?.scheme === 'custom' ? [auth.owner] : [];
    const key = [url.href, ...choosing.sort(), ...route, ...owner].join('\n');
    return join(this.#folder, sha256(key));
  }
}
