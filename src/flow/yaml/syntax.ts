import {
  Composer,
  type CST,
  type ErrorCode,
  Lexer,
  LineCounter,
  type ParsedNode,
  Parser,
} from 'yaml';
import { LIMITS } from '../../base/limits.ts';

/** What is wrong at a line, and its cure. It never quotes a value, which may be secret. */
export class LineProblem extends Error {
  readonly line: number;

  constructor(line: number, problem: string) {
    super(problem);
    this.line = line;
  }
}

/** Runs one part of the reading, and notes its problem so that the other parts are still read. */
export function noting<T>(problems: LineProblem[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof LineProblem)) throw error;
    problems.push(error);
    return undefined;
  }
}

export const QUOTE_IT = "put the whole value in 'single quotes'";

export const WIDE_SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000';
export const INVISIBLES = '\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff';

export const withPlainLineEnds = (text: string): string =>
  text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

export type LineAt = (offset: number) => number;

const COLON = `if a value holds ": ", ${QUOTE_IT}; else check the indentation`;
const ALIGN = 'check the indentation: the keys of an entry line up, and a space follows - and :';

/** The library's own messages can quote the text, and name no cure. */
const CURES: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: `a backslash in double quotes starts an escape; double it, or ${QUOTE_IT}`,
  BAD_INDENT: `${ALIGN}; and close every [ and {`,
  BAD_SCALAR_START: `a value cannot start with this character; ${QUOTE_IT}`,
  BLOCK_AS_IMPLICIT_KEY: COLON,
  BLOCK_IN_FLOW: `inside [ ] or { }, a comma is missing or a value holds ": "; add it, or ${QUOTE_IT}`,
  MISSING_CHAR: `a bracket, a comma, a - or a ": " is missing, or the indentation is uneven; if not, ${QUOTE_IT}`,
  MULTILINE_IMPLICIT_KEY: ALIGN,
  TAG_RESOLVE_FAILED: `a value that starts with ! is a YAML tag; ${QUOTE_IT}`,
};

function cureFor(code: ErrorCode, lines: string): string {
  if (code === 'TAB_AS_INDENT' || /^ *\t/m.test(lines)) return 'indent with spaces, not tabs';
  return CURES[code] ?? `check the indentation; if a value holds quotes or brackets, ${QUOTE_IT}`;
}

export function lineFinder(text: string): LineAt {
  const lines = new LineCounter();
  for (const { index } of text.matchAll(/^|(?<=\n)/g)) lines.addNewLine(index);
  return (offset) => lines.linePos(offset).line;
}

export const TOO_DEEP = `lists and mappings nest over ${LIMITS.yamlDepth} deep`;
/** A function, since the first number that is formatted for a locale takes some milliseconds. */
export const tooMany = (): string =>
  `there are over ${LIMITS.entries.toLocaleString('en')} entries; split them among several steps`;

/** Feeds the parser a token at a time, so that it stops as soon as a limit is passed. */
function* boundedTokens(text: string, lineAt: LineAt): Generator<CST.Token> {
  const parser = new Parser();
  let tokens = 0;
  for (const lexeme of new Lexer().lex(text)) {
    // The library would name the line where it gives up, which may be the last.
    if (/^["']/.test(lexeme) && !lexeme.slice(1).endsWith(lexeme.charAt(0)))
      throw new LineProblem(lineAt(parser.offset), 'not valid YAML; a closing quote is missing');
    for (const token of parser.next(lexeme)) {
      yield token;
      // Text that is no YAML at all would otherwise make an error of every token.
      if (token.type === 'error') return;
    }
    const list = parser.stack[1];
    let problem: string | undefined;
    // The parser's stack and lists run slightly ahead; the exact counts are taken later.
    if (parser.stack.length > LIMITS.yamlDepth + 2) problem = TOO_DEEP;
    else if (list && 'items' in list && list.items.length > LIMITS.entries + 1) problem = tooMany();
    else if (++tokens > LIMITS.yamlTokens)
      problem = 'there is too much YAML; send a large body with `uploadFile`';
    if (problem) throw new LineProblem(lineAt(parser.offset - 1), problem);
  }
  yield* parser.end();
}

/** The one document of the text, with every scalar a string. Later syntax errors only echo the first. */
export function parseYaml(text: string, lineAt: LineAt): ParsedNode | undefined {
  // The library's check for repeated keys takes quadratic time.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  let found: ParsedNode | undefined;
  for (const { contents, errors, range } of composer.compose(boundedTokens(text, lineAt))) {
    const [error] = errors.sort((one, other) => one.pos[0] - other.pos[0]);
    if (error) {
      const line = lineAt(Math.min(error.pos[0], text.trimEnd().length));
      const lines = text.split('\n', lineAt(error.pos[1])).slice(line - 1);
      throw new LineProblem(line, `not valid YAML; ${cureFor(error.code, lines.join('\n'))}`);
    }
    if (!contents || contents.range[0] === contents.range[1]) continue;
    if (found) {
      throw new LineProblem(lineAt(range[0]), 'a second YAML document starts; remove the --- line');
    }
    found = contents;
  }
  return found;
}
