import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { mimes } from 'mrmime';
import { onFile } from '../errors.ts';
import type { FormFile } from '../inputs/uploads.ts';
import type { Pair } from '../text/url.ts';
import { type Body, bodyOf, type FilePart } from '../transport/message/message.ts';

// The library knows registered types only, and builds and sites have these all the time.
const TYPES = new Map(
  Object.entries({
    ...mimes,
    tgz: 'application/gzip',
    tar: 'application/x-tar',
    ico: 'image/x-icon',
  }),
);

function typeOf(path: string): string {
  return TYPES.get(extname(path).slice(1).toLowerCase()) ?? 'application/octet-stream';
}

function filePart(path: string): FilePart {
  return { path, length: onFile('read', path, () => statSync(path).size) };
}

export function fileBody(path: string, type = typeOf(path)): Body {
  return bodyOf([filePart(path)], type);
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
    ...files.flatMap(({ field, path, filename = basename(path), type = typeOf(path) }) => [
      Buffer.from(
        `${opening(field)}; filename=${quoted(filename)}\r\nContent-Type: ${type}\r\n\r\n`,
      ),
      filePart(path),
      Buffer.from('\r\n'),
    ]),
    Buffer.from(`--${boundary}--\r\n`),
  ];
  return { ...bodyOf(parts, `${type}; boundary=${boundary}`), hasOwnBoundary: true };
}
