import { Invalid } from './problems.ts';
import { decodePercent } from '../text/decode.ts';
import { parseJson } from '../text/json.ts';
import {
  endsInEscape,
  join,
  jsonOf,
  openQuote,
  percentEncode,
  type Template,
  type Value,
} from './template.ts';

function jsonValue(value: Value): string {
  const { label, text } = value;
  const json = jsonOf(value);
  if (json !== undefined) return json;
  if (parseJson(text) !== undefined) return text.trim();
  throw new Invalid(`${label} is not JSON; to send it as a string, write "${label}"`);
}

export function fillJson(template: Template, spellBare = jsonValue): string {
  let quote = '';
  const pieces = template.map((piece, index) => {
    if (typeof piece === 'string') {
      quote = openQuote(piece, quote, '"');
      return piece;
    }
    if (!quote) return spellBare(piece);
    const before = template[index - 1];
    if (typeof before === 'string' && endsInEscape(before))
      throw new Invalid(`in JSON, write the backslash before ${piece.label} twice`);
    return JSON.stringify(piece.text).slice(1, -1);
  });
  return pieces.join('');
}

/** Broken JSON counts too, as some servers take it. */
function startsLikeJson(template: Template): boolean {
  return /^\s*(\[\s*)?[[{]\s*"/.test(join(template, () => '1'));
}

export function isJsonCollection(template: Template): boolean {
  const outline = join(template, () => '1');
  return startsLikeJson(template) || (/^\s*[[{]/.test(outline) && parseJson(outline) !== undefined);
}

function xmlText({ label, text }: Value): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text))
    throw new Invalid(`${label} holds a control character, which XML cannot carry`);
  // A parser would turn a raw tab or line break in an attribute into a space.
  return text.replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function fillXml(template: Template): string {
  let isInCdata = false;
  const pieces = template.map((piece) => {
    if (typeof piece !== 'string')
      return isInCdata ? `]]>${xmlText(piece)}<![CDATA[` : xmlText(piece);
    const [opened, closed] = [piece.lastIndexOf('<![CDATA['), piece.lastIndexOf(']]>')];
    if (opened !== closed) isInCdata = opened > closed;
    return piece;
  });
  return pieces.join('');
}

function looksLikeXml(template: Template): boolean {
  const outline = join(template, () => '1').trim();
  const isElement =
    /^<(!|[\p{L}_][\p{L}\d:._-]*[\s/>])/u.test(outline) && /(<\/[^<>]+|\/)>$/.test(outline);
  return isElement || outline.startsWith('<?xml');
}

/** Outside quotes a var may be any piece of JSON, such as the items of `[{{ids}}]`. */
function bareInField(value: Value): string {
  return parseJson(value.text) === undefined ? (jsonOf(value) ?? value.text) : value.text;
}

/** The value of a field or header, which may be a document of its own, as in `payload={"text": "{{V}}"}`. */
export function fillField(template: Template): string {
  if (isJsonCollection(template)) return fillJson(template, bareInField);
  return looksLikeXml(template) ? fillXml(template) : join(template, ({ text }) => text);
}

/** For `a=1&b={"c": "{{V}}"}`: escapes the values that stand in a JSON string. They are still to be percent-encoded. */
export function withJsonFieldsEscaped(template: Template): Template {
  let field = '';
  return template.map((piece) => {
    if (typeof piece === 'string') {
      field = (field + piece).replace(/^.*&/s, '');
      return piece;
    }
    const typed = decodePercent(field.replace(/^[^=]*=?/, ''));
    const isInString = startsLikeJson([typed]) && openQuote(typed, '', '"');
    return isInString ? { ...piece, text: JSON.stringify(piece.text).slice(1, -1) } : piece;
  });
}

export function fillBody(template: Template, contentType: string | undefined): string {
  const type = contentType?.split(';')[0]?.trim().toLowerCase();
  // JSON is often sent under another type.
  if (type ? type.includes('json') || startsLikeJson(template) : isJsonCollection(template))
    return fillJson(template);
  if (type ? /[/+]xml$/.test(type) : looksLikeXml(template)) return fillXml(template);
  if (type === 'application/x-www-form-urlencoded')
    return join(withJsonFieldsEscaped(template), ({ text }) => percentEncode(text));
  return join(template, ({ text }) => text);
}
