import { hash, randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import mime from 'mime';
import { onFile } from '../../base/errors.ts';
import type { Pair } from '../../base/text/url.ts';
import { changedSinceDigest } from '../../net/message/digest.ts';
import { type Body, bodyOf, type FilePart } from '../../net/message/message.ts';

export { contentsOf } from '../pack/contents.ts';
export { expandGlobs, filesOfGlob, type Matches } from './glob.ts';

/** A file to send. It has a `sha256` once a placeholder depends on what it holds. */
export type SentFile = Pick<FilePart, 'path' | 'sha256'>;

/** One file of a multipart body. */
export interface FormFile extends SentFile {
  readonly field: string;
  readonly type?: string;
  readonly filename?: string;
  /** What the log says of its glob. */
  readonly note?: string;
}

const UNKNOWN = 'application/octet-stream';

// What builds make all the time, and the library lacks or takes for a long-gone format.
const TYPES = new Map([
  ['.tgz', 'application/gzip'],
  ['.zst', 'application/zstd'],
  ['.sarif', 'application/sarif+json'],
  ['.parquet', 'application/vnd.apache.parquet'],
  ['.ico', 'image/x-icon'],
  ['.aab', UNKNOWN],
  ['.pub', UNKNOWN],
]);

export function typeOf(path: string): string {
  const extension = extname(path).toLowerCase();
  return TYPES.get(extension) ?? mime.getType(extension) ?? UNKNOWN;
}

function filePart({ path, sha256 }: SentFile): FilePart {
  const length = onFile('read', path, () => statSync(path).size);
  // An empty file has no last block to hold back.
  if (sha256 && length === 0 && sha256 !== hash('sha256', '')) throw changedSinceDigest(path);
  return { path, length, sha256 };
}

export function fileBody(file: SentFile, type = typeOf(file.path)): Body {
  return bodyOf([filePart(file)], type);
}

/** Quotes a name the way browsers do, so that it cannot end its header. */
function quoted(name: string): string {
  return `"${name.replace(/["\\\r\n]/g, encodeURIComponent)}"`;
}

export function multipartBody(
  fields: readonly Pair[],
  files: readonly FormFile[],
  type = 'multipart/form-data',
): Body {
  const boundary = `http-tasks-${randomBytes(16).toString('hex')}`;
  const opening = (name: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
  const parts = [
    Buffer.from(fields.map(([name, value]) => `${opening(name)}\r\n\r\n${value}\r\n`).join('')),
    ...files.flatMap(
      ({ field, path, sha256, filename = basename(path), type = filename && typeOf(path) }) => [
        Buffer.from(opening(field) + (filename && `; filename=${quoted(filename)}`)),
        Buffer.from(`${type && `\r\nContent-Type: ${type}`}\r\n\r\n`),
        filePart({ path, sha256 }),
        Buffer.from('\r\n'),
      ],
    ),
    Buffer.from(`--${boundary}--\r\n`),
  ];
  return { ...bodyOf(parts, `${type}; boundary=${boundary}`), hasOwnBoundary: true };
}
