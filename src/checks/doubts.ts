// Where a value meets or misses a condition only by how that was typed, so that neither verdict can be trusted.
import { type Operand, OPERATORS } from './operators.ts';
import { NOT_UTF8 } from '../base/text/decode.ts';
import { asText, type Exact, isScalar, parseJson } from '../base/text/json.ts';
import type { Condition } from './condition.ts';
import { isPlainlyVersion } from './value-types.ts';

interface Facts {
  readonly isGarbled: boolean | undefined;
  readonly hasOnlyCollections: boolean;
}

const IF_MEANT = 'if the value is meant as typed, put it in double quotes';

/**
 * As numbers 1.9 is above 1.10, and as versions below. So is 0.5 against 0.25, so there must be a sign
 * of a version: a final zero that no number needs, or the subject's name.
 */
function aboutOrder(
  value: Exact,
  verdict: boolean | undefined,
  condition: Condition,
): string | undefined {
  const { spelling } = condition.operand;
  const text = asText(value).trim();
  if (verdict === undefined) {
    if (isPlainlyVersion(spelling))
      return value === null ? undefined : 'is no version of that kind';
    if (value === null || !text) return undefined;
    return `is no number; ${isScalar(value) ? 'only numbers and versions have an order' : 'for its size, use length()'}`;
  }
  const mayBeVersions =
    [spelling, text].every((one) => /^\d+\.(0|[1-9]\d*)$/.test(one)) &&
    (/(version|release|tag)(s|_?name)?\W*$/i.test(condition.subject.text.slice(-40)) ||
      (typeof value === 'string' && /\d0$/.test(spelling)));
  const operand = { json: undefined, spelling: `v${spelling}` };
  return mayBeVersions &&
    OPERATORS[condition.operator].test(value, { ...condition, operand }) !== verdict
    ? `is ambiguous, since 1.9 is above 1.10 as a number and below it as a version; write v${spelling} for the version, or ${spelling}e0 for the number`
    : undefined;
}

/** A pattern that fits the empty text, such as ^$, is about the whole. */
function aboutAnchors(text: string, pattern: RegExp, spelling: string): string | undefined {
  if (/^\(\?[is]*-?m/.test(spelling) || !/[$^]/.test(spelling) || pattern.test(''))
    return undefined;
  return new RegExp(pattern, `${pattern.flags}m`).test(text)
    ? 'has a line that matches; start the pattern with (?m) if ^ and $ stand for the ends of a line, or with (?-m) for those of the whole text'
    : undefined;
}

/** Whether a text fits a value such as 1.2.* or 1.2.x. One without a letter or a digit, such as *, is meant as it is. */
function fitsWildcards(text: string, value: string): boolean {
  const [first = '', ...rest] = value.replace(/(?<=^v?\d[\d.]{0,20}\.)x(\.x)?$/, '*').split('*');
  const last = rest.pop();
  if (last === undefined || !/\w/.test(value) || !text.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.slice(at).endsWith(last);
}

/** For an operand that equals none of `texts`. */
function aboutSpelling(
  texts: readonly string[],
  { json, spelling }: Operand,
  mayBeWords = false,
): string | undefined {
  if (texts.includes(spelling))
    return typeof json === 'string'
      ? 'is not a string; drop the quotes, or ask for the type with is'
      : undefined;
  const lower = spelling.toLowerCase();
  const folded = texts.map((text) => text.toLowerCase());
  if (folded.includes(lower))
    return 'differs only in letter case; write it as it was found, or use matches to tell the cases apart';
  if (lower.trim() && folded.some((text) => text.trim() === lower.trim()))
    return 'differs only in the spaces or line ends around it; write it as it was found, in double quotes, or use matches';
  if (typeof json === 'string') return undefined;
  if (json === undefined && folded.some((text) => fitsWildcards(text, lower)))
    return `fits the value only if that has a wildcard, and it has none; for a pattern, use matches; ${IF_MEANT}`;
  const parts = [
    ...lower.split(/[,;|\r\n]| or |":/),
    ...(mayBeWords ? lower.split(/[,;|\s]/) : []),
  ].map((part) =>
    part
      .replace(/[[\](){}"]/g, '')
      .trim()
      .replace(/^'(.*)'$/, '$1'),
  );
  return parts.some((part) => part && folded.includes(part))
    ? `is only a part of the value, which is one text and not a choice; for several, write in [a, b], or in {{list}} without brackets; ${IF_MEANT}`
    : undefined;
}

/** Many APIs answer with false or "" where they have no object. */
function wantsScalar({ json, spelling }: Operand): boolean {
  return typeof json !== 'object' && json !== false && spelling !== '';
}

const holdsValues = ({ json }: Operand): boolean =>
  typeof json === 'object' && Object.keys(json ?? {}).length > 0;

function aboutMiss(value: Exact, condition: Condition, facts: Facts): string | undefined {
  const { subject, operator, operand, choices = [operand], pattern, typed } = condition;
  const isSearch = operator === 'contains';
  // A page may be searched for a variable that nothing expanded.
  if (
    !(isSearch && subject.kind === 'body') &&
    /(?<!\\)\$([A-Z][A-Z_\d]+\b|\{\w+\})|^\$[a-z]\w+$/.test(
      typed.replace(/"(\\.|[^"\\])*"|\\"/g, ''),
    )
  )
    return `was compared with a shell variable that nothing expands; pass it in \`vars\` and write {{NAME}}; ${IF_MEANT}`;
  const items =
    isSearch && Array.isArray(value)
      ? value
      : isSearch && value instanceof Map
        ? [...value.keys()]
        : [value];
  const texts = items.filter((item) => item === null || isScalar(item)).map(asText);
  if (
    facts.hasOnlyCollections &&
    texts.length === 0 &&
    items.length > 0 &&
    (pattern ?? choices.every(wantsScalar))
  )
    return Array.isArray(value) && !isSearch
      ? 'is an array, and never one value; add [*] for its items, or ask for the type with is'
      : 'holds fields, and is never one value; name a field, or ask for the type with is';
  const isExposed =
    facts.isGarbled && choices.some(({ spelling }) => /[^\p{ASCII}\ufffd]/u.test(spelling));
  if (isExposed && texts.some((text) => text.includes('\ufffd')))
    return `has lost its letters beyond ASCII, since the body ${NOT_UTF8}; look for ASCII only`;
  const [text = ''] = texts;
  if (pattern) return aboutAnchors(text, pattern, operand.spelling);
  // Text that is searched for may well have a comma, an "or" or a " | " of its own.
  if (isSearch && isScalar(value))
    return operand.json === undefined &&
      !/\s\||\|\s/.test(operand.spelling) &&
      operand.spelling.split('|').some((part) => part && text.includes(part))
      ? `has a part of the value, which is one text and not a choice; for several, use matches; ${IF_MEANT}`
      : undefined;
  const forms = subject.kind === 'body' ? [text.trim()] : texts;
  const inner = subject.kind === 'body' && forms[0]?.startsWith('"') && parseJson(forms[0]);
  const isMeant = (choice: Operand): boolean =>
    typeof inner === 'string' &&
    (inner === choice.spelling || Boolean(aboutSpelling([inner], choice)));
  if (choices.some(isMeant))
    return 'is a JSON string, and its quotes are part of the body; write $ in place of body';
  const isList = operator === 'in';
  if (isList && isScalar(value) && choices.some(holdsValues))
    return 'is one value, and the list holds objects or lists; take a field of each, as in {{list | map "name"}}, or join the lists with | flatten';
  // Among several typed items, a space is meant, as in [not ready, failed].
  const mayBeWords = isList && (choices.length === 1 || typed.includes('{{'));
  return choices.map((choice) => aboutSpelling(forms, choice, mayBeWords)).find(Boolean);
}

/** Why the operator's `verdict` on a value cannot be trusted, as a clause that can follow "which". */
export function doubtAbout(
  value: Exact,
  verdict: boolean | undefined,
  condition: Condition,
  facts: Facts,
): string | undefined {
  const { takes } = OPERATORS[condition.operator];
  if (takes === 'number') return aboutOrder(value, verdict, condition);
  const isHit = verdict === (condition.operator !== '!=');
  return isHit || takes === 'type' ? undefined : aboutMiss(value, condition, facts);
}
