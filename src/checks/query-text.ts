// The text of a JSONPath or an XPath before a library sees it: its spellings, its end, and the values in it.
import { Invalid } from '../base/syntax/problems.ts';
import { endsInEscape, openQuote, withoutNull } from '../base/templates/places.ts';
import { type Filled, join, type Placed, valuesIn } from '../base/templates/value.ts';
import { parseJson } from '../base/text/json.ts';

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;

/** After `..` the dots stay, and after a single one it goes. */
const bracketed = (dots: string, name: string): string => `${dots === '..' ? dots : ''}[${name}]`;

/** How jq and Jayway spell what RFC 9535 has too. Each is tried outside strings only, and none changes a valid path. */
const SPELLINGS: readonly (readonly [RegExp, (...groups: string[]) => string])[] = [
  [new RegExp(`(\\.\\.?)(${STRING})`), bracketed],
  [/(?<!\.)\.(?=\[)/, () => ''],
  [/\[ *\]/, () => '[*]'],
  [/\[\( *@\.length *- *([1-9]\d*) *\)\]/, (back = '') => `[-${back}]`],
  [/(?<=[\w\]])\?(?=[.[]|$)/, () => ''],
  // json-p3 refuses a number that starts with 0, though it takes the same one as 5e-1.
  [
    /0(?<=[?=<>(,&|]\s*0)(?=\.\d|[eE][+-]?\d)((?:\.\d+)?(?:[eE][+-]?\d+)?)/,
    (rest = '') => (Number(`0${rest}`) ? Number(`0${rest}`).toExponential() : '0'),
  ],
  // With a dot after it, `@odata.count` may be one name or two.
  [/(\.\.?)([@$][\w-]+)(?=\[|$)/, (dots = '', name = '') => bracketed(dots, `"${name}"`)],
];

export function standardPath(typed: string): string {
  return SPELLINGS.reduce((path, [pattern, spell]) => {
    const outsideStrings = new RegExp(`(${pattern.source})|${STRING}`, 'g');
    return path.replace(outsideStrings, (all, found?: string, ...groups: string[]) =>
      found === undefined ? all : spell(...groups),
    );
  }, typed);
}

/** Spellings that have no twin or more than one meaning, and what to write. */
const CURES: readonly (readonly [RegExp, string])[] = [
  [
    /\.(length|size)\(\)|\| *length/,
    'for a size, write length($.items), or count($.items[*]) for the number of matches; in a filter, length(@.items)',
  ],
  [/=~/, "in a filter, write a pattern as search(@.name, 'pattern')"],
  [
    /\[\?.* n?in /,
    "in a filter, join the choices with ||, as in [?@.a == 'x' || @.a == 'y']; outside one, write $.a in [x, y]",
  ],
  [/\[\?.*[^=!<>](=|===|!==)[^=]/, 'in a filter, compare with == or !='],
  [/\[\?.* (and|or) /i, 'in a filter, join comparisons with && or ||'],
  [
    /\[\?.*[=<>] *(?!true|false|null)[a-z]/i,
    "in a filter, text needs quotes, as in [?@.state == 'done']",
  ],
  [
    /(?<!\|)\|(?!\|)/,
    "there are no pipes; for select(), use a filter, as in $.jobs[?@.state == 'done'].id",
  ],
  [/(?<!\d)\.\d+(?=[.[]|$)/, "write an index as [0], and a name of digits as ['0']"],
  [/\.$/, 'a name must follow the last dot'],
];

export function cureForPath(typed: string): string {
  const bare = typed.replace(new RegExp(STRING, 'g'), "''");
  return CURES.find(([sign]) => sign.test(bare))?.[1] ?? "write an unusual name as $['my name']";
}

/** jq starts a path with a dot. */
export function startsPath(text: string): boolean {
  return /^[$.]/.test(text);
}

export const LITERAL = /"[^"]*"|'[^']*'/g;

/** A query ends at the first `end` outside its brackets, strings and placeholders. */
function queryAtStartOf(text: string, string: RegExp, end: RegExp): string {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(new RegExp(`${string.source}|.`, 'gs'))) {
    if (depth <= 0 && end.test(token)) return text.slice(0, index);
    if ('[({'.includes(token)) depth++;
    else if ('])}'.includes(token)) depth--;
  }
  return text;
}

export const pathAtStartOf = (text: string): string =>
  queryAtStartOf(text, /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?/, /^[\s=!<>)]/);

export const expressionAtStartOf = (text: string): string => queryAtStartOf(text, LITERAL, /^\s/);

export function refuseUnsound(filled: Filled, hasEscapes: boolean): void {
  const empty = valuesIn(filled).find(({ text }) => !text);
  if (empty) throw new Invalid(`${empty.label} is empty, so the condition would check too little`);
  const isEscaping = (piece: string | Placed): boolean =>
    typeof piece === 'string' && endsInEscape(piece);
  if (hasEscapes && filled.slice(0, -1).some(isEscaping))
    throw new Invalid('write a backslash before a placeholder twice');
}

function iRegexpFor(text: string): string {
  return text.replace(/[-()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('$', '[$]');
}

/** Spells text for a JSONPath string in either kind of quotes. */
function withinQuotes(text: string): string {
  const asCode = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return text.replace(/["'\\]|[\t\n\r]/g, (character) =>
    character < ' ' ? JSON.stringify(character).slice(1, -1) : asCode(character),
  );
}

/** A value outside quotes: a name after a dot, else a literal, which a capture's type decides. */
function withLiteral(path: string, value: Placed, isPattern: boolean): string {
  const { label, text, pending } = value;
  if (path.endsWith('.')) return `${path.replace(/(?<!\.)\.$/, '')}[${JSON.stringify(text)}]`;
  if (/[\p{L}\d_]$/u.test(path))
    throw new Invalid(`write a name that holds ${label} in brackets, as in $['name-${label}']`);
  if (isPattern) return path + JSON.stringify(iRegexpFor(text));
  // The parser knows no placeholders, and takes a number wherever a value can stand.
  if (pending) return `${path}0`;
  const json = parseJson(value.json ?? text);
  const isBare = json === null || typeof json === 'number' || typeof json === 'boolean';
  return path + (isBare ? text : JSON.stringify(text));
}

/** The end of this text is within the second argument of match() or search(). */
const IN_PATTERN = /\b(match|search)\([^,]*,\s*("(\\.|[^"\\])*|'(\\.|[^'\\])*)?$/;

export function fillJsonPath(filled: Filled): string {
  refuseUnsound(filled, true);
  const unfit = valuesIn(filled).find(({ text }) => /[^\t\n\r -\uffff]/.test(text));
  if (unfit) throw new Invalid(`${unfit.label} holds a control character, which a JSONPath cannot`);
  let [path, typed, quote] = ['', '', ''];
  for (const piece of filled) {
    if (typeof piece === 'string') {
      [path, typed, quote] = [path + piece, typed + piece, openQuote(piece, quote, `"'`)];
      continue;
    }
    const isPattern = IN_PATTERN.test(typed);
    if (quote) path += withinQuotes(isPattern ? iRegexpFor(piece.text) : piece.text);
    else path = withLiteral(path, piece, isPattern);
  }
  return path;
}

/** XPath 1.0 has no escapes. */
function literalOf(text: string): string {
  return text.includes("'") ? `concat('${text.replaceAll("'", `',"'",'`)}')` : `'${text}'`;
}

/** Stands for each value while the quotes are found. No input can hold it. */
const HOLE = '\0';

export function fillExpression(filled: Filled): string {
  refuseUnsound(withoutNull(filled), false);
  const values = valuesIn(filled);
  const next = (): Placed => values.shift() ?? { label: 'a placeholder', text: '' };
  const typed = join(filled, () => HOLE);
  return typed.replace(new RegExp(`${LITERAL.source}|${HOLE}`, 'g'), (piece, at: number) => {
    if (piece !== HOLE) return literalOf(piece.slice(1, -1).replaceAll(HOLE, () => next().text));
    const { label, text, pending } = next();
    const [before, after] = [typed.slice(0, at).trimEnd(), typed.slice(at + 1).trimStart()];
    if (/[/@:]$/.test(before))
      throw new Invalid(`${label} is a value, not a name; write *[local-name() = '${label}']`);
    if (pending ?? (!before.endsWith('[') || !after.startsWith(']'))) return literalOf(text);
    // Any text would be true there.
    if (/^\d+$/.test(text)) return text;
    throw new Invalid(`${label} stands for a position, and is no whole number`);
  });
}
