// The items of a file for `forEach: {rows: PATH}`: the rows of a CSV file, or a JSON or YAML list.
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { pathFrom } from '../../base/files/relative-path.ts';
import { LIMITS } from '../../base/limits.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import { type Exact, jsonErrorPlace, readJson } from '../../base/text/json.ts';
import { bodyJson, jsonOf, uncut } from '../../flow/yaml/input-text.ts';
import { readItems } from '../../flow/yaml/source.ts';
import { LineProblem } from '../../flow/yaml/syntax.ts';
import type { Text } from '../../flow/yaml/tree.ts';
import { readTextFile } from '../../inputs/files.ts';
import { CsvRow, readCsv } from './csv.ts';

const NO_LIST = 'expected a list, with an item for each request';

function jsonList(text: string): Exact[] {
  const document = readJson(text);
  if (document === 'too deep') throw new Invalid(`it nests over ${LIMITS.jsonDepth} deep`);
  if (document === 'not JSON') {
    const isLines = typeof readJson(text.trimStart().replace(/\n.*/s, '')) !== 'string';
    const cure = isLines ? '; JSON Lines is not read, so make one list of the lines' : '';
    throw new Invalid(`not valid JSON at ${jsonErrorPlace(text)}${cure}`);
  }
  const list = document.at([]);
  if (!Array.isArray(list)) throw new Invalid(NO_LIST);
  return list;
}

/** In a file of data, braces are text, and `# note` is a comment like any other. */
function dataJson(value: Text): string {
  const text = uncut(value);
  return text.includes('{{') ? JSON.stringify(text) : bodyJson({ ...value, comment: undefined });
}

function yamlList(text: string): Exact[] {
  const { items, problems } = readItems(text, (root) => {
    if (root?.kind !== 'list') throw new LineProblem(root?.line ?? 1, NO_LIST);
    return [jsonOf(root, JSON.stringify, dataJson)];
  });
  if (problems[0]) throw problems[0];
  return items.flatMap(jsonList);
}

/** By the file's name, and if that does not tell, by how it starts. */
function listIn(text: string, extension: string): Exact[] {
  if (/^\.[ct]sv$/.test(extension)) return readCsv(text, extension === '.tsv');
  if (/^\.ya?ml$/.test(extension)) return yamlList(text);
  if (/^\.(jsonl?|ndjson)$/.test(extension) || /^\s*[[{]/.test(text)) return jsonList(text);
  return /^(\s*#.*\n)*\s*(-|---)\s/.test(text) ? yamlList(text) : readCsv(text, false);
}

interface Row {
  readonly exact: Exact;
  /** Of a CSV file's row, its file and line. */
  readonly place?: string;
  readonly onlyJson?: string | undefined;
}

/** A list without a header has lost its first value, which only the use of a bare row gives away. */
function rowOf(exact: Exact, file: string): Row {
  if (!(exact instanceof CsvRow)) return { exact };
  const onlyJson =
    exact.size === 1
      ? `is a whole row, not its cell; the first line of ${file} is the header, so write {{item.NAME}} with the name on that line`
      : undefined;
  return { exact, place: `${file}, line ${exact.line}`, onlyJson };
}

export function readRows(typed: string): Row[] {
  if (/[*?]/.test(typed) && !existsSync(parsePath(typed)))
    throw new Invalid('`rows` takes one file, and no glob; give each file an entry of its own');
  const text = readTextFile(typed);
  const file = pathFrom('.', parsePath(typed));
  try {
    return listIn(text, extname(typed).toLowerCase())
      .slice(0, LIMITS.items + 1)
      .map((exact) => rowOf(exact, file));
  } catch (error) {
    if (error instanceof LineProblem)
      throw new Invalid(`${file}, line ${error.line}: ${error.message}`);
    throw error instanceof Invalid ? new Invalid(`${file}: ${error.message}`) : error;
  }
}
