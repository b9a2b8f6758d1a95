// How values are escaped in a body, or in a field that holds a document.
import { Invalid } from '../syntax/problems.ts';
import { decodePercent } from '../text/decode.ts';
import { parseJson } from '../text/json.ts';
import { percentEncode } from '../text/url.ts';
import { fillDocument, plainly } from './documents.ts';
import { endsInEscape, openQuote, withoutNull } from './places.ts';
import {
  type Filled,
  join,
  type Placed,
  spelled,
  type Speller,
  unchanged,
  valuesIn,
} from './value.ts';

function jsonValue(value: Placed): string {
  const { label, text, json } = value;
  if (json !== undefined) return json;
  if (parseJson(text) !== undefined) return text.trim();
  throw new Invalid(`${label} is not JSON; to send it as a string, write "${label}"`);
}

function jsonSpeller(spellBare: (value: Placed) => string): Speller {
  let quote = '';
  return (value, before) => {
    quote = openQuote(before, quote, '"');
    if (!quote) return spellBare(value);
    if (endsInEscape(before))
      throw new Invalid(`in JSON, write the backslash before ${value.label} twice`);
    return JSON.stringify(value.text).slice(1, -1);
  };
}

export const fillJson = (filled: Filled, spellBare = jsonValue): string =>
  join(filled, jsonSpeller(spellBare));

/** Broken JSON counts too, as some servers take it, and a value before the first string may be a piece of JSON. */
function startsLikeJson(filled: Filled): boolean {
  return /^\s*[[{][\s\d,[{]*"/.test(join(filled, () => '1'));
}

export function isJsonCollection(filled: Filled): boolean {
  const outline = join(filled, () => '1');
  return startsLikeJson(filled) || (/^\s*[[{]/.test(outline) && parseJson(outline) !== undefined);
}

function xmlText({ label, text }: Placed): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text))
    throw new Invalid(`${label} holds a control character, which XML cannot carry`);
  // A parser would turn a raw tab or line break in an attribute into a space.
  return text.replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function xmlSpeller(): Speller {
  let isInCdata = false;
  return (value, before) => {
    const [opened, closed] = [before.lastIndexOf('<![CDATA['), before.lastIndexOf(']]>')];
    if (opened !== closed) isInCdata = opened > closed;
    return isInCdata ? `]]>${xmlText(value)}<![CDATA[` : xmlText(value);
  };
}

/** Entities protect text and a quoted attribute. Anywhere else, only a plain word is safe. */
function fillHtml(filled: Filled): string {
  let [isInTag, isInScript, quote] = [false, false, ''];
  return join(filled, (value, before) => {
    for (const [token] of before.matchAll(/<\/?(script|style)\b|<(?=[a-z])|[>"']/gi)) {
      if (isInTag && /["']/.test(token)) quote = quote === token ? '' : quote || token;
      else if (token.length > 1) [isInTag, isInScript] = [true, !token.startsWith('</')];
      else if (!quote && /[<>]/.test(token)) isInTag = token === '<' && !isInScript;
    }
    return isInScript || (isInTag && !quote)
      ? plainly(value, /^[\w.-]+$/, 'HTML outside text and quoted attributes')
      : xmlText(value);
  });
}

function looksLikeXml(filled: Filled): boolean {
  const outline = join(filled, () => '1').trim();
  const isElement =
    /^<(!|[\p{L}_][\p{L}\d:._-]*[\s/>])/u.test(outline) && /(<\/[^<>]+|\/)>$/.test(outline);
  return isElement || outline.startsWith('<?xml');
}

const markupSpeller = (filled: Filled): Speller =>
  looksLikeXml(filled) ? xmlSpeller() : unchanged;

/** Outside quotes a var may be any piece of JSON, such as the items of `[{{ids}}]`. */
function bareInField(value: Placed): string {
  return parseJson(value.text) === undefined ? (value.json ?? value.text) : value.text;
}

/** The value of a field or header, which may be a document of its own, as in `payload={"text": "{{V}}"}`. */
export function fillField(filled: Filled): string {
  if (isJsonCollection(filled)) return fillJson(withoutNull(filled, true), bareInField);
  return join(withoutNull(filled), markupSpeller(filled));
}

/** Each name and each value of a form or a query, with its typed text decoded. */
function partsOfForm(filled: Filled): Filled[] {
  const parts: Filled[number][][] = [[]];
  let isValue = false;
  const pieces = filled.flatMap<Filled[number]>((one) =>
    typeof one === 'string' ? one.split(/([&=])/) : one,
  );
  for (const piece of pieces) {
    if (piece === '&' || (piece === '=' && !isValue)) {
      isValue = piece === '=';
      parts.push([]);
    } else
      parts
        .at(-1)
        ?.push(typeof piece === 'string' ? decodePercent(piece.replaceAll('+', ' ')) : piece);
  }
  return parts;
}

/** For `a=1&b={"c": "{{V}}"}`: escapes the values that stand in JSON or XML. They are still to be percent-encoded. */
export function withFieldsEscaped(filled: Filled): Filled {
  if (valuesIn(filled).length === 0) return filled;
  const texts = partsOfForm(filled).flatMap((part) => {
    const spell = isJsonCollection(part) ? jsonSpeller(unchanged) : markupSpeller(part);
    return spelled(part, spell).filter((_, at) => typeof part[at] !== 'string');
  });
  let next = 0;
  return filled.map((piece) =>
    typeof piece === 'string' ? piece : { ...piece, text: texts[next++] ?? '' },
  );
}

export function fillBody(filled: Filled, contentType: string | undefined): string {
  if (valuesIn(filled).length === 0) return join(filled);
  const type = contentType?.split(';')[0]?.trim().toLowerCase();
  if (!type && valuesIn(filled)[0]?.onlyJson && join(filled, () => '1').trim() === '1')
    return join(filled);
  // JSON is often sent under another type.
  if (type ? type.includes('json') || startsLikeJson(filled) : isJsonCollection(filled))
    return fillJson(withoutNull(filled, true));
  withoutNull(filled);
  if (type ? /[/+]xml$/.test(type) : looksLikeXml(filled)) return join(filled, xmlSpeller());
  if (type === 'application/x-www-form-urlencoded')
    return join(withFieldsEscaped(filled), ({ text }) => percentEncode(text));
  if (type === 'text/html') return fillHtml(filled);
  return fillDocument(filled, /yaml|toml|graphql/.exec(type ?? '')?.[0]);
}
