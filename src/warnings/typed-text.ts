// Warnings about the text of the inputs as typed. What a placeholder brings is never one.
import type { InputSource } from '../inputs/declare.ts';
import type { InputName } from '../inputs/table.ts';
import { type Rule, warningsBy } from '../log/warnings.ts';

/** A rule about the first of `names` whose text has `sign` in it. */
function inText(
  names: readonly InputName[],
  sign: RegExp,
  warning: (input: string) => string,
): Rule<InputSource> {
  return (source) => {
    const name = names.find((each) => sign.test(source(each)));
    return name && warning(`\`${name}\``);
  };
}

/** A value that is a URL may have a query of its own. */
const fieldsOnOneLine = inText(
  ['params', 'query'],
  /^[ \t]*(- )?[\w.[\]-]+=[^&?\s]*&[\w.[\]-]+=/m,
  (input) =>
    `${input} has name=value&name=value on one line, which is sent as one field. Give each its own line; if it is one value, write name: value.`,
);

const switchAsFolder = inText(
  ['extract', 'dest', 'cacheDir', 'junit'],
  /^\s*(true|false|yes|no)\s*$/i,
  (input) =>
    `${input} takes a path and is no switch, so the word becomes a name on disk. Give a path, or leave it out.`,
);

/** Not the $ of `Outer$Inner.class` or `$Recycle.Bin`, nor the % of `%C3%A9`. */
const shellVariableInPath = inText(
  ['dest', 'extract', 'cacheDir', 'junit'],
  /(?<![a-zA-Z\d])\$([A-Z][A-Z_\d]+\b|env:)|\$\{\w+\}|\$\(\w|%[A-Z][A-Z_]{2,}%/,
  (input) =>
    `${input} holds a shell variable, which nothing expands here, so it becomes a name on disk. Use \${{ env.NAME }}, or ~ for the home folder.`,
);

const placeholder = inText(
  [
    'url',
    'params',
    'query',
    'headers',
    'body',
    'token',
    'signingKey',
    'dest',
    'extract',
    'expect',
    'abortIf',
  ],
  /\{\{ *[a-z_][\w.-]* *\}\}/i,
  (input) =>
    `${input} holds {{…}}, which stays as it is, since the step has no \`vars\`. To fill it in, declare it there; an expression of the workflow starts with $.`,
);

const filenameInSingleBraces = inText(
  ['url', 'query'],
  /(?<!\{)\{ *filename *\}/i,
  (input) => `${input} holds {filename}, which stays as it is. A placeholder has two braces.`,
);

const RULES = [filenameInSingleBraces, fieldsOnOneLine, switchAsFolder, shellVariableInPath];

export function warningsInText(source: InputSource, given: ReadonlySet<InputName>): string[] {
  const fills = given.has('vars') || given.has('varsFile') || given.has('requests');
  return warningsBy(fills ? RULES : [...RULES, placeholder], source);
}
