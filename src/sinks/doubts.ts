import { readBlocks } from '../files/blocks.ts';
import { type Head, headerOf } from '../transport/message/message.ts';

/** The names that say that a file is in a content encoding. */
const ENCODED_NAMES = new Map([
  ['gzip', /\.(gz|gzip|tgz|svgz)$/i],
  ['br', /\.br$/i],
  ['zstd', /\.(zst|zstd|tzst)$/i],
  ['deflate', /\.(zz|zlib|deflate)$/i],
  ['compress', /\.z$/i],
]);
const BINARY_NAME =
  /\.(zip|tar|t?gz|t?xz|bz2|zst|7z|jar|whl|deb|rpm|apk|exe|msi|dmg|pkg|iso|pdf)$/i;

/** A warning, if a body that goes to `place` as sent is compressed and its name does not say so. */
export function encodingDoubt(head: Head, place: string, name = place): string | undefined {
  const encoding = (headerOf(head, 'content-encoding') ?? '')
    .toLowerCase()
    .split(',')
    .map((word) => word.trim().replace(/^x-/, ''))
    .findLast((word) => ENCODED_NAMES.has(word));
  if (!encoding || ENCODED_NAMES.get(encoding)?.test(name)) return undefined;
  return `The server sent the body compressed (Content-Encoding: ${encoding}), and ${place} holds those bytes as sent. Decompress it before use.`;
}

/** A warning, if the status of an answer to a GET says that its body is not the file. */
function statusDoubt({ status = 0 }: Head, name: string): string | undefined {
  if (status === 202)
    return `The server answered 202, so ${name} may hold a notice that the file is not ready. Set \`expectStatus\` to 200 to refuse that, or to 202 if it is meant.`;
  if (status === 204 || status === 205)
    return `The server answered ${status}, so ${name} is empty. If that is meant, add ${status} to \`expectStatus\`.`;
  return undefined;
}

function redirectDoubt({ status = 0 }: Head, name: string): string | undefined {
  return status >= 300 && status < 400 && status !== 304
    ? `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`
    : undefined;
}

/** A warning, if a login or error page came with a 200 in place of an archive or a program. */
async function pageDoubt(
  path: string,
  name: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (!BINARY_NAME.test(name)) return undefined;
  for await (const start of readBlocks(path, signal, 256)) {
    if (/^\s*<(!doctype html|html)/i.test(start.toString()))
      return `${name} holds a web page, which its name does not suggest. Check \`url\` and the credentials; \`checksum\` would refuse it.`;
  }
  return undefined;
}

function endDoubt({ status, length, headers }: Head): string | undefined {
  const isBodiless = status === 204 || status === 205;
  return status && !isBodiless && length === undefined && !headers['transfer-encoding']
    ? 'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.'
    : undefined;
}

interface Download {
  readonly head: Head;
  /** Where its bytes are now. */
  readonly path: string;
  /** Where the user finds them, if they are kept. */
  readonly name: string | undefined;
  /** They have just come over the network. */
  readonly isFresh: boolean;
}

/** Warnings for each sign that a download without a checksum is not the file that was meant. */
export async function doubtsAbout(
  { head, path, name, isFresh }: Download,
  wantsFile: boolean,
  signal: AbortSignal,
): Promise<string[]> {
  const doubts = [isFresh ? endDoubt(head) : undefined];
  if (name) {
    doubts.push(encodingDoubt(head, name), redirectDoubt(head, name));
    if (wantsFile) doubts.push(statusDoubt(head, name), await pageDoubt(path, name, signal));
  }
  return doubts.filter((doubt) => doubt !== undefined);
}
