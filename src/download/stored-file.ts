// What happens to a file once it is whole: it is decoded, looked at, and read back for the checks.
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { compressionOf, looksLikeZip } from '../archive/signs.ts';
import { readBlocks } from '../base/blocks.ts';
import { asTaskError, onFile, remedy, TaskError } from '../base/errors.ts';
import { nameInUrl } from '../base/files/file-name.ts';
import type { StagedFile } from '../base/files/staged-file.ts';
import { LIMITS } from '../base/limits.ts';
import { checksBody, hasChecks } from '../checks/condition.ts';
import { readStart } from '../inputs/files.ts';
import type { Settings } from '../inputs/settings.ts';
import { checkSize, decompress, encodingsOf, inflate } from '../net/body.ts';
import { type Head, isWebPage } from '../net/message/message.ts';
import { inMemory, type Received } from '../request/judge/received.ts';
import { standInError, TELLING_LENGTH } from '../request/judge/stand-ins.ts';
import { namesEncoding } from '../request/sinks/sink.ts';
import type { Digest } from '../verify/sums/digests.ts';
import { Verifier } from '../verify/sums/verify.ts';
import type { Destination } from './destination.ts';
import type { FetchContext } from './transfer.ts';
import { wrongContent } from './wrong-file.ts';

/** A whole file: staged beside `dest`, or `dest` itself if that needs no change. */
export interface StoredFile {
  readonly head: Head | undefined;
  readonly dest: string | undefined;
  readonly staged?: StagedFile;
  /** The content encoding that `head` names has been undone. */
  readonly isDecoded?: boolean;
  /** The digest that it must have. */
  readonly digest?: Digest;
  /** The very bytes that gave that digest, if a sums file did. */
  readonly sumsFile?: Buffer;
  /** How it differs from that, or from what its name promises. The hash is taken as the bytes are written. */
  readonly mismatch?: TaskError;
  /** Where it came from, if not over the network just now. */
  readonly source?: 'cache' | 'current';
  /** The time that the server gives it. */
  readonly modified?: number;
}

/** What a sink holds until the commit. */
export interface Stored extends Received {
  readonly file?: StoredFile;
}

/** Stops the decoding of a file that is meant to stay as it is. */
const AS_SENT = new TaskError('file', 'The file is kept as it was sent');

export interface FileContext extends FetchContext {
  readonly settings: Settings;
  readonly destination: Destination;
}

type SentFile = StoredFile & { readonly head: Head; readonly staged: StagedFile };

/**
 * Gives a copy without the content encoding, unless the checksum or the name means the bytes as
 * sent. That comes last, since ranges and the cache count those.
 */
async function decode(file: SentFile, context: FileContext): Promise<SentFile> {
  const { settings, destination, signal } = context;
  const { head, dest, staged, digest, mismatch } = file;
  const [encoding] = encodingsOf(head);
  if (!encoding || destination.decodes === false || (digest && !mismatch)) return file;
  const isAsked = destination.decodes === true;
  const start = onFile('read', staged.path, () => readStart(staged.path, Buffer.alloc(2)));
  // A bucket repeats whatever label an object was given.
  const isMislabelled = !isAsked && encoding === 'gzip' && compressionOf(start) !== 'gzip';
  if (start.length === 0 || isMislabelled) return file;
  const own = basename(dest ?? '');
  const isOwnTelling = settings.executable || /\.(?!(te?mp|bin)$)[a-z]\w*$/i.test(own);
  const name = isOwnTelling ? own : (destination.nameOf(dest, head) ?? '');
  // If its name means the encoding, only a second packing around the file is taken off.
  const isNamedPacked = !isAsked && namesEncoding(head, name);
  const decoded = await destination.stage(dest);
  const verifier = digest && new Verifier(digest, decoded);
  let size = 0;
  try {
    await inflate(readBlocks(staged.path, signal), start, head, (chunk) => {
      signal.throwIfAborted();
      if (size === 0 && isNamedPacked && !compressionOf(chunk) && !looksLikeZip(chunk))
        throw AS_SENT;
      checkSize(size + chunk.length, settings.maxSize);
      decoded.write([chunk], size);
      verifier?.written([chunk], size);
      size += chunk.length;
      return undefined;
    });
    if (size === 0 && isNamedPacked) throw AS_SENT;
    decoded.close();
  } catch (error) {
    decoded.discard();
    if (error === AS_SENT) return file;
    throw error;
  }
  return { ...file, staged: decoded, isDecoded: true, mismatch: verifier?.mismatch() };
}

const tellingBlock = Buffer.allocUnsafe(TELLING_LENGTH);

/** A file's start. Binary bytes are slow to decode, so it ends with the first zero, unless it may be a page. */
function tellingText(path: string, head: Head): string {
  const start = onFile('read', path, () => readStart(path, tellingBlock));
  const end = start.indexOf(0) + 1;
  const text = start.toString('utf8', 0, end);
  return end === 0 || isWebPage(head) || /^\s*</.test(text) ? start.toString() : text;
}

/** The error for a file that is plainly something else, such as a sign-in page. */
export function whyWrong(
  path: string,
  { head, dest }: StoredFile,
  context: FileContext,
): TaskError | undefined {
  const { settings, destination, request, log } = context;
  if (!head || settings.saysWhatIsRight) return undefined;
  const text = tellingText(path, head);
  const standIn = standInError(settings, request, head, text);
  const isExport = settings.method === 'POST' && settings.dest?.kind === 'file';
  if (standIn || !(settings.wantsFile || isExport)) return standIn;
  // The URL of a POST names a program, or the file that is sent.
  const asked = isExport ? '' : nameInUrl(destination.url);
  const saved = basename(dest ?? '');
  const found = wrongContent(head, text, { saved, asked, isProgram: settings.executable });
  if (!found) return undefined;
  const message = `The answer for ${log.quote(saved || asked)} is ${found}, so nothing was saved`;
  const ifMeant = remedy(
    'If that is meant, set `expectStatus` to 200.',
    'If that is meant, give its `checksum`.',
  );
  const hint = ['Check `url` and the credentials.', settings.extract ? '' : ifMeant];
  const isUnpacked = settings.extract ?? settings.destIsTemporary;
  return new TaskError(isUnpacked ? 'extract' : 'expectation', message, { hint });
}

/** Decodes a whole file and looks at it. Only a right one stays, and has its bytes as sent go to `cache`. */
export async function finish(
  sent: SentFile,
  cache: (path: string) => Promise<void>,
  context: FileContext,
): Promise<StoredFile> {
  let file: SentFile | undefined;
  let kept: StagedFile | undefined;
  try {
    file = await decode(sent, context);
    const mismatch = file.mismatch ?? whyWrong(file.staged.path, file, context);
    if (mismatch) return { head: sent.head, dest: sent.dest, mismatch };
    await cache(sent.staged.path);
    kept = file.staged;
    return file;
  } finally {
    for (const staged of [sent.staged, file?.staged]) if (staged !== kept) staged?.discard();
  }
}

const contentOf = (path: string): Buffer => onFile('read', path, () => readFileSync(path));

/** A file's content for the checks, unless it is too long for them. */
async function readBack(
  path: string,
  size: number,
  { head, isDecoded, source }: StoredFile,
): Promise<Buffer | undefined> {
  if (size > LIMITS.checkedBodyBytes) return undefined;
  const bytes = contentOf(path);
  if (!head || isDecoded) return bytes;
  const decoded = decompress(bytes, head, LIMITS.checkedBodyBytes);
  // A file that was here already may have been decoded when it came.
  return source === 'current' ? decoded.catch(() => bytes) : decoded;
}

/** Reads from a whole file what the checks need. */
export async function store(
  file: StoredFile,
  { settings, destination }: FileContext,
): Promise<Stored> {
  const { head, dest, staged, source } = file;
  const path = staged?.path ?? dest;
  try {
    const size =
      (path && onFile('read', path, () => statSync(path, { throwIfNoEntry: false })?.size)) || 0;
    const isRead = path && size > 0 && (checksBody(settings) || !destination.isKept);
    // A small file that fails a check on its head is mostly a page that says why.
    const mayExplain = staged && hasChecks(settings) && size < LIMITS.openingBytes;
    const opening = mayExplain ? contentOf(staged.path) : undefined;
    const content = isRead && inMemory(await readBack(path, size, file), head);
    return { file, head, dest, bytes: source ? 0 : size, size, opening, ...content };
  } catch (error) {
    staged?.discard();
    return { head, dest, bytes: 0, error: asTaskError(error) };
  }
}
