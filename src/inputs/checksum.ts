import { existsSync } from 'node:fs';
import { parseDigest, parseSums, type SumsEntry } from '../text/sums.ts';
import { decodeSavedText, readSmallFile } from '../text/decode.ts';
import { Invalid } from './problems.ts';
import { parsePath } from './scalars.ts';
import { parseTargetUrl } from './urls.ts';

/** The sums themselves, or where to fetch them. */
export type Checksum = readonly SumsEntry[] | URL;

const FORMS =
  'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';

export function parseChecksum(text: string): Checksum {
  const digest = parseDigest(text);
  if (digest) return [{ digest, name: undefined }];
  if (/^(https?|ftp|file):/i.test(text)) return parseTargetUrl(text);

  const pasted = parseSums(text);
  if (pasted.length > 0) return pasted;
  if (!text.includes('\n') && existsSync(parsePath(text))) {
    const entries = parseSums(decodeSavedText(readSmallFile(parsePath(text))) ?? '');
    if (entries.length > 0) return entries;
    throw new Invalid(`${parsePath(text)} holds no checksum in GNU or BSD form`);
  }
  const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
  const found =
    hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
  throw new Invalid(`expected ${FORMS}; ${found}`);
}
