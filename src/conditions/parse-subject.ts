// The left side of a condition, and the source of a capture.
import { PathError, type Subject } from './condition.ts';
import { cureForPath, standardPath } from './path-spellings.ts';
import { messageOf } from '../errors.ts';
import type { Fill } from '../syntax/fill.ts';
import { Invalid } from '../syntax/problems.ts';

export type Compile = typeof import('./json-path.ts').compilePath;

const WORDS = ['status', 'body', 'url', 'bytes', 'duration', 'certificateDays'] as const;
const SUBJECTS = `${WORDS.join(', ')}, header NAME, cookie NAME, or a JSONPath such as $.state`;

/** The JSONPath library is loaded only for text that can hold a path. */
export async function compilerFor(text: string): Promise<Compile | undefined> {
  return /\$|\\u0024|(^|[\s=:"])\./.test(text)
    ? (await import('./json-path.ts')).compilePath
    : undefined;
}

/** jq starts a path with a dot. */
export function startsPath(text: string): boolean {
  return /^[$.]/.test(text);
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
    } else if ((depth > 0 || text[at - 1] === '.') && `"'`.includes(character)) quote = character;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    else if (depth <= 0 && /[\s=!<>]/.test(character)) return at;
  }
  return text.length;
}

export function splitSubject(
  text: string,
  compile: Compile | undefined,
  fill: Fill,
): [Subject, rest: string] {
  if (compile && startsPath(text)) {
    const path = text.slice(0, pathLength(text));
    const rest = text.slice(path.length).trim();
    if (rest.startsWith('|')) throw new Invalid(`not a valid JSONPath; ${cureForPath(rest)}`);
    const filled = standardPath(fill.jsonPath(path.replace(/^\.$|^(?=\.)/, '$')));
    try {
      const subject = { kind: 'path', text: fill.shown(path), ...compile(filled) } as const;
      return [subject, rest];
    } catch (error) {
      if (error instanceof PathError) throw new Invalid(error.message);
      const reason = messageOf(error).replace(/ \('.*$/s, '');
      throw new Invalid(`not a valid JSONPath (${reason}); ${cureForPath(path)}`);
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
