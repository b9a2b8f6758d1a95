// The right side of a condition: a value or a pattern.
import { messageOf } from '../base/errors.ts';
import { type Json, parseJson } from '../base/text/json.ts';
import { bareUrl, parseUrl } from '../base/text/url.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { type NameScope, PLACEHOLDER, WHOLE_PLACEHOLDER } from '../base/templates/placeholder.ts';
import type { Reader } from '../base/templates/template.ts';
import {
  type Filled,
  isPending,
  itemsOf,
  join,
  type Placed,
  valuesIn,
} from '../base/templates/value.ts';
import { type Operand, type Operator, OPERATOR_LIST, OPERATORS, type Sides } from './operators.ts';
import { refuseUnsound } from './query-text.ts';
import { isPlainlyVersion, TYPE_NAMES } from './value-types.ts';
import type { Subject } from './subjects.ts';
import { fillJson, isJsonCollection } from '../base/templates/body.ts';
import { disguised, numbered } from '../base/templates/disguise.ts';

const STATUSES = Array.from({ length: 900 }, (_, at) => String(100 + at));

/** Bare text that was surely meant as something else would make `!=` and `not` hold for ever. */
function refuseLookalikes(text: string, subject: Subject, isPattern: boolean): void {
  const isJqPath = subject.text.startsWith('.') && /^\.[a-z_[]/i.test(text);
  if (
    !isPattern &&
    (isJqPath || /^((count|length)\s*\(\s*[$.]|[$@][.[]|xpath\s+\S*\/)/i.test(text))
  ) {
    throw new Invalid(
      'the right side is a value, and cannot be a path; compare two fields in a filter, as in $[?$.page != $.pages] exists; if this is the value, put it in double quotes',
    );
  }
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
  if (!isPattern && /^([=<>~]\s|=)/.test(text)) {
    throw new Invalid(
      `expected ${OPERATOR_LIST}, then a value; if this is the value, put it in double quotes`,
    );
  }
  if (isPattern && /^\/.*\/[gimsu]{1,3}$/.test(text)) {
    throw new Invalid('write the pattern without slashes; start it with (?i) to ignore case');
  }
}

/** Spelled as the final URL will be, or `!=` would hold for ever. */
function wholeUrl(spelling: string): Operand {
  const url = /^[a-z]+:\/\//i.test(spelling) ? parseUrl(spelling) : undefined;
  if (!url)
    throw new Invalid(
      'expected a whole URL; for a part of one use contains, as in url contains /login',
    );
  return { json: undefined, spelling: bareUrl(url).href };
}

function asNumber(spelling: string, subject: Subject, operator: Operator): Operand {
  const number = parseJson(spelling);
  if (typeof number === 'number') return { json: number, spelling };
  if (!subject.amountOf && isPlainlyVersion(spelling)) return { json: undefined, spelling };
  const amount = subject.amountOf?.(spelling);
  if (amount !== undefined) return { json: amount, spelling: String(amount) };
  const hint = subject.kind === 'status' ? '; for a range such as 2xx use `expectStatus`' : '';
  const version = subject.amountOf ? '' : ', or a version such as v1.2 or 1.2.3';
  throw new Invalid(`expected a number after ${operator}${version}${hint}`);
}

/** The operand in the form that the subject's values have. */
function comparable(operand: Operand, subject: Subject, operator: Operator): Operand {
  if (subject.kind === 'url') return wholeUrl(operand.spelling);
  const isNumber = OPERATORS[operator].takes === 'number' || subject.amountOf;
  return isNumber ? asNumber(operand.spelling, subject, operator) : operand;
}

const LIST_FORM = 'expected a list after in, such as [ready, done]';

/** The items as typed. The list is split before it is filled, so a value cannot add an item. */
function splitChoices(text: string): string[] {
  if (!text.startsWith('[') || !text.endsWith(']')) throw new Invalid(LIST_FORM);
  const items: string[] = [];
  let [item, depth] = ['', 0];
  for (const [token] of text.slice(1, -1).matchAll(/"(?:\\.|[^"\\])*"|\\"|./gs)) {
    if (token === '[' || token === '{') depth++;
    else if ((token === ']' || token === '}') && --depth < 0) break;
    if (token === ',' && depth === 0) {
      items.push(item.trim());
      item = '';
    } else item += token;
  }
  items.push(item.trim());
  if (depth !== 0) throw new Invalid(`${LIST_FORM}; put a value with a bracket in double quotes`);
  if (items.includes(''))
    throw new Invalid('the list after in lacks a value; is a variable empty? The empty text is ""');
  return items;
}

/** How to make a list of a text. Splitting would leave any brackets, quotes or dashes in the items. */
function listAdvice(typed: string, text: string): string {
  const through = (filter: string): string => `${typed.slice(0, -2)} | ${filter}}}`;
  if (!text || text === 'null') return `if the list may be empty, write ${through('default "[]"')}`;
  if (/^(["'[{]|- )/m.test(text)) return 'give it one, such as ["a", "b"]';
  const [gap] = /\r?\n/.exec(text) ?? /[,;|] ?/.exec(text) ?? /\s/.exec(text) ?? [];
  return gap
    ? `for its parts, write ${through(`trim | split ${JSON.stringify(gap)}`)}`
    : `for one value, write in [${typed}]`;
}

/** The items of a placeholder that stands for the whole list. */
function choicesIn(filled: Filled, typed: string, subject: Subject): Operand[] {
  const [value] = valuesIn(filled);
  const items = value?.pending ? [] : value && itemsOf(value);
  if (!items)
    throw new Invalid(`${typed} is no JSON array; ${listAdvice(typed, value?.text.trim() ?? '')}`);
  return items.map(({ json, text }) =>
    comparable({ json: parseJson(json ?? text), spelling: text }, subject, 'in'),
  );
}

function patternFor({ text }: Placed): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('-', '\\x2d');
}

function fillOperand(typed: Operand, filled: Filled, isPattern: boolean): Operand {
  if (valuesIn(filled).length === 0) return typed;
  refuseUnsound(filled, isPattern);
  const isQuoted = typeof typed.json === 'string';
  const spelling =
    !isQuoted && !isPattern && isJsonCollection(filled)
      ? fillJson(filled)
      : join(filled, isPattern ? patternFor : undefined);
  if (isQuoted) return { json: spelling, spelling };
  // Quotes within a value are part of it.
  const json = parseJson(spelling);
  return { json: typeof json === 'string' ? undefined : json, spelling };
}

type RightSide = (scope: NameScope, subject: Subject) => Omit<Sides, 'subject'>;

function parseChoices(text: string, reader: Reader): RightSide {
  const operand = { json: undefined, spelling: text };
  if (WHOLE_PLACEHOLDER.test(text)) {
    const fill = reader.piece(text);
    return (scope, subject) => ({ operand, choices: choicesIn(fill(scope), text, subject) });
  }
  const [list, restore] = numbered(text);
  const items = splitChoices(list).map((item) => parseOperand(restore(item), '==', reader));
  return (scope, subject) => ({
    operand,
    choices: items.map((one) => one(scope, subject).operand),
  });
}

/** Within a string, a placeholder's quotes need no escapes. */
function literalIn(text: string): Json | undefined {
  const strict = parseJson(text);
  if (strict !== undefined) return strict;
  const lenient = parseJson(text.replace(PLACEHOLDER, (one) => JSON.stringify(one).slice(1, -1)));
  return typeof lenient === 'string' ? lenient : undefined;
}

export function parseOperand(text: string, operator: Operator, reader: Reader): RightSide {
  const { takes } = OPERATORS[operator];
  if (takes === 'nothing') {
    if (text) throw new Invalid(`nothing may follow ${operator}`);
    return () => ({ operand: { json: undefined, spelling: '' } });
  }
  if (!text)
    throw new Invalid(`a value must follow ${operator}; is a variable empty? The empty text is ""`);
  if (takes === 'list') return parseChoices(text, reader);
  if (takes === 'type') {
    const type = TYPE_NAMES.find((name) => name === text.toLowerCase());
    if (type) return () => ({ operand: { json: undefined, spelling: text }, type });
    throw new Invalid(`expected a type after is: ${TYPE_NAMES.join(', ')}; for a value, use ==`);
  }
  const literal = literalIn(text);
  const typed = { json: literal, spelling: typeof literal === 'string' ? literal : text };
  const isPattern = takes === 'pattern';
  if (isPattern && typed.spelling.includes('\b'))
    throw new Invalid(
      'in double quotes, \\b is a backspace; for the edge of a word, write \\\\b or drop the quotes',
    );
  const fill = reader.piece(typed.spelling);

  return (scope, subject) => {
    if (literal === undefined) refuseLookalikes(disguised(text), subject, isPattern);
    const filled = fill(scope);
    const operand = fillOperand(typed, filled, isPattern);
    const { spelling } = operand;
    const pattern = isPattern ? compilePattern(spelling) : undefined;
    if (isPending(filled)) return { operand };
    if (takes === 'text' || isPattern) {
      if (!spelling) throw new Invalid(`${operator} "" holds for anything; is a variable empty?`);
      const fits = (status: string): boolean => pattern?.test(status) ?? status.includes(spelling);
      if (subject.kind === 'status' && !STATUSES.some(fits))
        throw new Invalid(
          'that fits no status; for a class such as 5xx, compare it, as in status >= 500',
        );
      return { operand, pattern };
    }
    return { operand: comparable(operand, subject, operator) };
  };
}

function compilePattern(source: string): RegExp {
  const [prefix = '', flags] = /^\(\?(?!\))([ims]{0,3})(?:-m)?\)/.exec(source) ?? [];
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
