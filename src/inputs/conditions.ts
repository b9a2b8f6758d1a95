import {
  type Capture,
  type Condition,
  type Operand,
  type Operator,
  PathError,
  type Quantifier,
  type Subject,
} from '../conditions/condition.ts';
import { messageOf } from '../errors.ts';
import { parseJson } from '../text/json.ts';
import { bareUrl, parseUrl } from '../text/url.ts';
import { parseList, parsePairs } from './collections.ts';
import { AS_TYPED, type Fill } from './fill.ts';
import { Invalid } from './problems.ts';
import { parseDuration, parseOutputName, parseSize } from './scalars.ts';

type Compile = typeof import('../conditions/json-path.ts').compilePath;

const WORDS = ['status', 'body', 'url', 'bytes', 'duration', 'certificateDays'] as const;
const SUBJECTS = `${WORDS.join(', ')}, header NAME, cookie NAME, or a JSONPath such as $.state`;
const NUMERIC: readonly Subject['kind'][] = ['status', 'bytes', 'duration', 'certificateDays'];
const OPERATORS = '==, !=, <, <=, >, >=, contains, matches or exists';

/** The JSONPath library is loaded only for text that can hold a path. */
async function compilerFor(text: string): Promise<Compile | undefined> {
  return /\$|\\u0024/.test(text)
    ? (await import('../conditions/json-path.ts')).compilePath
    : undefined;
}

/** A path ends at the first space or operator outside its brackets and placeholders. */
function pathLength(text: string): number {
  let depth = 0;
  let quote = '';
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (quote) {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (depth > 0 && `"'`.includes(character)) quote = character;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    else if (depth <= 0 && /[\s=!<>]/.test(character)) return at;
  }
  return text.length;
}

function splitSubject(
  text: string,
  compile: Compile | undefined,
  fill: Fill,
): [Subject, rest: string] {
  if (compile && text.startsWith('$')) {
    const path = text.slice(0, pathLength(text));
    const filled = fill.jsonPath(path);
    try {
      const subject = { kind: 'path', text: fill.shown(path), ...compile(filled) } as const;
      return [subject, text.slice(path.length).trim()];
    } catch (error) {
      if (error instanceof PathError) throw new Invalid(error.message);
      const reason = messageOf(error).replace(/ \('.*$/s, '');
      const cure = /\[\?.*[=<>] *(?!true|false|null)[a-z]/i.test(path)
        ? "in a filter, text needs quotes, as in [?@.state == 'done']"
        : "write an unusual name as $['my name']";
      throw new Invalid(`not a valid JSONPath (${reason}); ${cure}`);
    }
  }
  const [header, name] = /^header\s+([\w#$%&*+.^|~-]+)/i.exec(text) ?? [];
  if (header && name) {
    return [
      { kind: 'header', text: header, name: name.toLowerCase() },
      text.slice(header.length).trim(),
    ];
  }
  const [cookie, cookieName] = /^cookie\s+([^\s=!<>;{}]+)/i.exec(text) ?? [];
  if (cookie && cookieName)
    return [{ kind: 'cookie', text: cookie, name: cookieName }, text.slice(cookie.length).trim()];
  const typed = /^\w*/.exec(text)?.[0].toLowerCase();
  const word = WORDS.find((each) => each.toLowerCase() === typed);
  if (!word) throw new Invalid(`expected a subject: ${SUBJECTS}`);
  return [{ kind: word, text: word }, text.slice(word.length).trim()];
}

/** Bare text that was surely meant as something else would make `!=` and `not` hold for ever. */
function refuseLookalikes(text: string, isPattern: boolean): void {
  if (/^["'“‘„]/.test(text)) {
    throw new Invalid(
      'a value that starts with a quote must be one JSON string: straight double quotes around it, and \\" or \\\\ for a quote or backslash inside',
    );
  }
  if (
    /\s(&&|\|\||(and|or)\s+(\$|(status|body|duration|header)\b))/i.test(text) ||
    /\s(and|or)\s+(url|bytes|certificateDays|cookie \S+)\s*([=!<>]|(not )?(contains|matches|exists))/i.test(
      text,
    )
  ) {
    throw new Invalid(
      'expected one condition a line; if that is all one value, put it in double quotes',
    );
  }
  if (/\s(#\s|\$[.[])/.test(text)) {
    throw new Invalid(
      'a comment or a further condition needs its own line; or put the value in double quotes',
    );
  }
  if (!isPattern && text.startsWith('${'))
    throw new Invalid('nothing expands ${…} here; pass the value in `vars`, and write {{NAME}}');
  if (!isPattern && /^([=<>~]\s|=|\$[.[])/.test(text)) {
    throw new Invalid(
      `expected ${OPERATORS}, then a value; if this is the value, put it in double quotes`,
    );
  }
  if (isPattern && /^\/.*\/[gimsu]{1,3}$/.test(text)) {
    throw new Invalid('write the pattern without slashes; start it with (?i) to ignore case');
  }
}

/** Spelled as the final URL will be, or `!=` would hold for ever. */
function wholeUrl(spelling: string, shown: string): Operand {
  const url = /^[a-z]+:\/\//i.test(spelling) ? parseUrl(spelling) : undefined;
  // A capture that is still to come shows as its placeholder, and is checked when it is there.
  if (!url && !shown.includes('{{'))
    throw new Invalid(
      'expected a whole URL; for a part of one use contains, as in url contains /login',
    );
  return { json: undefined, spelling: url ? bareUrl(url).href : spelling };
}

function parseOperand(text: string, subject: Subject, operator: Operator, fill: Fill): Operand {
  if (!text)
    throw new Invalid(`a value must follow ${operator}; is a variable empty? The empty text is ""`);
  const isSearch = operator === 'contains' || operator === 'matches';
  const isNumeric = NUMERIC.includes(subject.kind);
  const literal = parseJson(text);
  if (literal === undefined) refuseLookalikes(text, operator === 'matches');
  const typed = { json: literal, spelling: typeof literal === 'string' ? literal : text };
  const { json, spelling } = fill.operand(typed, operator === 'matches');

  if (isSearch && !spelling)
    throw new Invalid(`${operator} "" holds for anything; is a variable empty?`);
  if (subject.kind === 'url' && !isSearch) return wholeUrl(spelling, fill.shown(text));
  if (isSearch || !(isNumeric || /[<>]/.test(operator))) return { json, spelling };

  const number = parseJson(spelling);
  if (typeof number === 'number') return { json: number, spelling };
  if (subject.kind === 'duration' || subject.kind === 'bytes') {
    const amount = (subject.kind === 'bytes' ? parseSize : parseDuration)(spelling);
    return { json: amount, spelling: String(amount) };
  }
  const hint = subject.kind === 'status' ? '; for a range such as 2xx use `expectStatus`' : '';
  throw new Invalid(`expected a number after ${operator}${hint}`);
}

function compilePattern(source: string): RegExp {
  const [prefix = '', flags] = /^\(\?([ims]{1,3})\)/.exec(source) ?? [];
  try {
    return new RegExp(
      source.slice(prefix.length),
      (flags ?? '') + (/\\p\{/.test(source) ? 'u' : ''),
    );
  } catch (error) {
    throw new Invalid(
      `not a valid regular expression (${messageOf(error).split(': ').at(-1) ?? ''})`,
    );
  }
}

function splitQuantifier(text: string): [Quantifier | undefined, rest: string] {
  const [typed, word] = /^(any|all)(?:\s+|(?=\$))/i.exec(text) ?? [];
  if (!typed || !word) return [undefined, text];
  const rest = text.slice(typed.length);
  if (!rest.startsWith('$'))
    throw new Invalid(`${word} goes only before a JSONPath, as in ${word} $.jobs[*].state == done`);
  return [word.toLowerCase() as Quantifier, rest];
}

function parseCondition(text: string, compile: Compile | undefined, fill: Fill): Condition {
  const [quantifier, statement] = splitQuantifier(text);
  const [subject, rest] = splitSubject(statement, compile, fill);
  const match = /^(not\s+)?(==|!=|<=|>=|<(?!>)|>|(?:contains|matches|exists)(?=\s|$))/i.exec(rest);
  if (!match) throw new Invalid(`expected an operator after the subject: ${OPERATORS}`);
  const operator = match[2]?.toLowerCase() as Operator;
  const value = rest.slice(match[0].length).trim();
  const base = { text: fill.shown(text), quantifier, subject, negated: Boolean(match[1]) };
  if (operator === 'exists') {
    if (value) throw new Invalid('nothing may follow exists');
    // A path yields only what is there, so these two could never notice the item that lacks it.
    if (quantifier === (base.negated ? 'any' : 'all')) {
      throw new Invalid(
        `a path skips the items that lack a field; ask for those with a filter, as in $.jobs[?!@.id] ${base.negated ? '' : 'not '}exists`,
      );
    }
    return { ...base, operator };
  }
  const operand = parseOperand(value, subject, operator, fill);
  if (operator === 'matches')
    return { ...base, operator, pattern: compilePattern(operand.spelling) };
  return { ...base, operator, operand };
}

export async function parseConditions(text: string, fill = AS_TYPED): Promise<Condition[]> {
  const compile = await compilerFor(text);
  return parseList(text, (line) => parseCondition(line, compile, fill));
}

export async function parseCaptures(text: string, fill: Fill): Promise<Capture[]> {
  const compile = await compilerFor(text);
  return parsePairs(text, ([name, value]) => {
    const [subject, rest] = splitSubject(value.trim(), compile, fill);
    const capture = { name: parseOutputName(name), subject };
    if (!rest) return capture;
    const [keyword] = /^matches(\s+|$)/i.exec(rest) ?? [];
    if (!keyword)
      throw new Invalid(
        'only matches and a pattern may follow the subject; a condition goes in `expect`',
      );
    const { spelling } = parseOperand(rest.slice(keyword.length), subject, 'matches', fill);
    return { ...capture, pattern: compilePattern(spelling) };
  });
}
