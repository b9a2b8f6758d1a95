import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { Invalid } from '../../syntax/problems.ts';
import { parsePath } from '../../syntax/scalars.ts';
import { LIMITS } from '../../limits.ts';
import { decodeSavedText, readSmallFile } from '../../text/decode.ts';

export interface Source {
  readonly file: string | undefined;
  readonly yaml: string;
}

function readYamlFile(file: string): string {
  const bytes = readSmallFile(file);
  const yaml = decodeSavedText(bytes);
  if (yaml === undefined) throw new Invalid(`${file} is binary, not YAML`);
  if (yaml.includes('\ufffd') && !isUtf8(bytes) && !bytes.includes(0))
    throw new Invalid(`${file} is in neither UTF-8 nor UTF-16; save it as UTF-8`);
  return yaml;
}

/** The `requests` input is the YAML itself, or one line with the path of a file. */
export function sourceOf(text: string): Source {
  if (Buffer.byteLength(text) > LIMITS.textFileBytes)
    throw new Invalid('it is over 16 MiB; split it among several steps');
  const line = text.trim();
  const isYaml = /^([-\u2010-\u2015\u2022]\s|[[{#`]|-*$)|:(\s|$)/.test(line);
  if (/[\r\n]/.test(line) || (isYaml && !existsSync(line))) return { file: undefined, yaml: text };
  if (/^[a-z][a-z\d+]+:\/\//i.test(line))
    throw new Invalid('expected a YAML list or the path of a file; start an entry with "- "');
  const file = parsePath(line);
  return { file, yaml: readYamlFile(file) };
}
