// `versionFile`: a file with just the version, or a `.tool-versions` with a line for the tool.
import { Invalid } from '../base/syntax/problems.ts';
import { listing } from '../base/text/format.ts';
import { readTextFile } from '../inputs/files.ts';
import { isLatest, isPlainVersion } from './sources/versions.ts';

/** What is known of a tool, to find its line by. */
interface Named {
  /** Its key in `tools`. */
  readonly name: string | undefined;
  readonly repo: string | undefined;
  readonly url: string;
  readonly bin: readonly string[];
  /** Other tools take the same file from the step. */
  readonly sharesFile: boolean | undefined;
}

/** Where asdf's name for a tool is not that of its program or its repository. */
const ASDF_NAMES = new Map([
  ['node', 'nodejs'],
  ['go', 'golang'],
  ['cli/cli', 'github-cli'],
]);

/** The surest comes first. Of several programs, each may have a version of its own. */
function namesOf({ name, repo, url, bin }: Named): string[] {
  const program = bin.length === 1 ? bin[0]?.replace(/(=|\{\{).*/, '') : undefined;
  const file = url.replace(/[?#].*/, '').replace(/^.*\//, '');
  const inUrl = file.replace(/([-_.]v?)?\{\{.*|\..*/, '');
  const names = [name, repo, program, repo?.split('/')[1], inUrl].flatMap((one) =>
    one ? [one.toLowerCase(), ASDF_NAMES.get(one.toLowerCase()) ?? []].flat() : [],
  );
  return [...new Set(names)];
}

interface Line {
  readonly words: readonly string[];
  readonly number: number;
}

/** mise puts the source before a repository, as in `aqua:cli/cli`. */
const toolOn = ({ words: [tool = ''] }: Line): string => tool.replace(/^\w+:/, '').toLowerCase();

function lineFor(names: readonly string[], lines: readonly Line[], file: string): Line {
  const name = names.find((one) => lines.some((line) => toolOn(line) === one));
  const [line, rival] = lines.filter((one) => toolOn(one) === name);
  if (!line && lines.every(({ words }) => /^v?\d[\d.]*$/.test(words[0] ?? '')))
    throw new Invalid(`${file} holds several versions; keep one`);
  if (!line)
    throw new Invalid(
      `${file} is not just a version, and has no line for ${listing(names) || 'the tool'}; if it has another name there, give it that name in \`tools\``,
    );
  if (rival)
    throw new Invalid(`${file} has ${name} on lines ${line.number} and ${rival.number}; keep one`);
  return { ...line, words: line.words.slice(1) };
}

/** It never quotes the file, which may be the wrong one and hold a secret. */
export function versionIn(file: string, tool: Named): string {
  const lines = readTextFile(file)
    .split(/\r\n?|\n/)
    .map((text, at) => ({ words: text.replace(/#.*/, '').match(/\S+/g) ?? [], number: at + 1 }))
    .filter(({ words }) => words.length > 0);
  const [first] = lines;
  if (!first) throw new Invalid(`${file} holds no version`);
  const isBare = lines.length === 1 && first.words.length === 1;
  if (isBare && tool.sharesFile)
    throw new Invalid(
      `${file} names no tool, so several would share its version; set \`versionFile\` on the tool that it is for`,
    );
  // To asdf, further versions on a line are only fallbacks.
  const {
    words: [version = ''],
    number,
  } = isBare ? first : lineFor(namesOf(tool), lines, file);
  if (isPlainVersion(version) || isLatest(version)) return version;
  throw new Invalid(`${file}, line ${number}: expected one plain version, such as 1.2.3`);
}
