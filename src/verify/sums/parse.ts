import { existsSync } from 'node:fs';
import { Invalid } from '../../base/syntax/problems.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import { parseLocation } from '../../base/templates/location.ts';
import type { Reader, Render } from '../../base/templates/template.ts';
import { readSmallFile } from '../../base/text/decode.ts';
import { type Algorithm, algorithmNamed, parseDigest } from './digests.ts';
import { parseSums, parseSumsFile, type SumsEntry } from './sums-file.ts';

/** Where to fetch a sums file, and the algorithm that `sha256:URL` asks for. */
type SumsUrl = URL & { readonly algorithm?: Algorithm };

/** The sums themselves, with the `bytes` of their file if they have one; or where to fetch them. */
export type Checksum = (readonly SumsEntry[] & { readonly bytes?: Buffer }) | SumsUrl;

const FORMS =
  'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';

/** The sums themselves, unless a file has that very name. */
function isPasted(text: string): boolean {
  if (text === '' || /\p{Cc}/u.test(text) || parseDigest(text)) return true;
  return parseSums(text).length > 0 && !existsSync(parsePath(text));
}

export function parseChecksum(typed: string, reader: Reader): Render<Checksum> {
  const [start = '', label = ''] = /^([\w-]+): */.exec(typed) ?? [];
  const algorithm = algorithmNamed(label);
  if (!algorithm && /^(sha|md|blake|crc|xxh)/i.test(label) && typed.includes('{{'))
    throw new Invalid(`expected ${FORMS}; ${label} is none of those algorithms`);
  if (algorithm && /^[\w-]*[g-z][\w-]*\{\{[^{}]*\}\}$/i.test(typed.slice(start.length)))
    throw new Invalid(
      `expected hex digits after ${label}:, or a path with a folder or an extension`,
    );
  const prefix = algorithm ? start : '';
  return parseLocation(
    typed.slice(prefix.length),
    reader,
    (place) => isPasted(prefix + place),
    (place) =>
      place instanceof URL
        ? Object.assign(new URL(place), { algorithm })
        : sumsIn(prefix + place, place, algorithm),
  );
}

export function localSums(path: string, algorithm: Algorithm | undefined): Checksum {
  const bytes = readSmallFile(path);
  const entries = parseSumsFile(bytes, path, algorithm);
  if (entries.length > 0) return Object.assign(entries, { bytes });
  throw new Invalid(
    `${path} holds no ${algorithm ? `${algorithm} ` : ''}checksum in a known layout`,
  );
}

function sumsIn(text: string, place: string, algorithm: Algorithm | undefined): Checksum {
  const digest = parseDigest(text);
  if (digest) return [{ digest, name: undefined }];
  const pasted = parseSums(text);
  const path = isPasted(text) || !place ? undefined : parsePath(place);
  if (path && existsSync(path)) return localSums(path, algorithm);
  if (pasted.length > 0) return pasted;
  const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
  const found =
    hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
  throw new Invalid(`expected ${FORMS}; ${found}`);
}
