import { existsSync } from 'node:fs';
import { readSmallFile } from '../text/decode.ts';
import { type Algorithm, algorithmNamed, parseDigest } from './digests.ts';
import { parseSums, parseSumsFile, type SumsEntry } from './sums-file.ts';
import type { Fill } from '../syntax/fill.ts';
import { Invalid } from '../syntax/problems.ts';
import { parsePath } from '../syntax/scalars.ts';
import { parseTargetUrl } from '../syntax/urls.ts';

/** Where to fetch a sums file, and the algorithm that `sha256:URL` asks for. */
export class SumsUrl extends URL {
  readonly algorithm: Algorithm | undefined;

  constructor(url: URL, algorithm: Algorithm | undefined) {
    super(url.href);
    this.algorithm = algorithm;
  }
}

/** The sums themselves, with the `bytes` of their file if they have one; or where to fetch them. */
export type Checksum = (readonly SumsEntry[] & { readonly bytes?: Buffer }) | SumsUrl;

const FORMS =
  'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';

function isPath(text: string): boolean {
  return text !== '' && !/\p{Cc}/u.test(text);
}

export function parseChecksum(typed: string, fill: Fill): Checksum | undefined {
  if (!fill.isKnown(typed)) return undefined;
  const text = fill.text(typed).trim();
  const digest = parseDigest(text);
  if (digest) return [{ digest, name: undefined }];
  const [prefix = '', label = ''] = /^([\w-]+): */.exec(typed) ?? [];
  const algorithm = algorithmNamed(label);
  const typedPlace = algorithm ? typed.slice(prefix.length) : typed;
  const place = fill.text(typedPlace).trim();
  if (/^(https?|ftp|file):(?!\s)/i.test(place))
    return new SumsUrl(parseTargetUrl(fill.url(typedPlace)), algorithm);

  const pasted = parseSums(text);
  const namesFile = isPath(place) && (pasted.length === 0 || existsSync(parsePath(place)));
  const filled = namesFile ? fill.pathToRead(typedPlace) : '';
  if (filled === undefined) return undefined;
  const path = namesFile ? parsePath(filled) : undefined;
  if (path && existsSync(path)) {
    const bytes = readSmallFile(path);
    const entries = parseSumsFile(bytes, path, algorithm);
    if (entries.length > 0) return Object.assign(entries, { bytes });
    throw new Invalid(
      `${path} holds no ${algorithm ? `${algorithm} ` : ''}checksum in a known layout`,
    );
  }
  if (pasted.length > 0) return pasted;
  const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
  const found =
    hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
  throw new Invalid(`expected ${FORMS}; ${found}`);
}
