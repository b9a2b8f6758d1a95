import { existsSync } from 'node:fs';
import type { Pair } from '../text/url.ts';
import { parseReadableFile } from './files.ts';
import type { Fill } from './fill.ts';
import { parseHeaderValue } from './headers.ts';
import { Invalid } from './problems.ts';
import { parsePath } from './scalars.ts';

/** One file of a multipart body. */
export interface FormFile {
  readonly field: string;
  readonly path: string;
  readonly type?: string;
  readonly filename?: string;
}

type Options = Pick<FormFile, 'type' | 'filename'>;

const OPTION_START = /;\s*(?:type|filename)\s*=/i;
/** A value runs to the next option, so that a type may have a charset. Quotes protect it. */
const OPTION = /;\s*(type|filename)\s*=\s*(?:"([^"]*)"|(.*?))\s*(?=;\s*(?:type|filename)\s*=|$)/gis;

function parseOptions(typed: string, fill: Fill): Options {
  const options: { type?: string; filename?: string } = {};
  for (const [, word = '', quoted, bare = ''] of typed.matchAll(OPTION)) {
    const name = word.toLowerCase() === 'type' ? 'type' : 'filename';
    if (name in options) throw new Invalid(`;${name}= stands twice; keep one`);
    options[name] =
      name === 'type' ? parseHeaderValue(quoted ?? bare, fill) : fill.text(quoted ?? bare);
  }
  if (options.type !== undefined && !/^[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(options.type))
    throw new Invalid('expected a media type after ;type=, such as application/zip');
  if (options.filename === '') throw new Invalid('the name after ;filename= is missing');
  return options;
}

function existsAsTyped(typed: string, fill: Fill): boolean {
  return existsSync(parsePath(fill.pathToWrite(typed)));
}

/** A line of `files`: a field, and a path that `;type=` and `;filename=` may follow. */
export function parseFormFile([field, typed]: Pair, fill: Fill): FormFile {
  const start = typed.search(OPTION_START);
  const end = start < 0 || existsAsTyped(typed, fill) ? typed.length : start;
  const path = parseReadableFile(fill.pathToRead(typed.slice(0, end).trimEnd()));
  return { field: fill.text(field), path, ...parseOptions(typed.slice(end), fill) };
}
