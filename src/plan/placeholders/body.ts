import { Invalid } from '../../inputs/problems.ts';
import { parseJson } from '../../text/json.ts';
import {
  endsInEscape,
  join,
  openQuote,
  percentEncode,
  type Template,
  type Value,
} from './template.ts';

function jsonValue({ label, text, captured, isStandIn }: Value): string {
  if (captured) return captured.json;
  if (isStandIn || parseJson(text) !== undefined) return text.trim();
  throw new Invalid(`${label} is not JSON; to send it as a string, write "${label}"`);
}

export function fillJson(template: Template): string {
  let quote = '';
  const pieces = template.map((piece, index) => {
    if (typeof piece === 'string') {
      quote = openQuote(piece, quote, '"');
      return piece;
    }
    if (!quote) return jsonValue(piece);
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

export function fillBody(template: Template, contentType: string | undefined): string {
  const type = contentType?.split(';')[0]?.trim().toLowerCase();
  const [first] = template;
  // JSON is often sent under another type.
  if (type ? type.includes('json') || startsLikeJson(template) : isJsonCollection(template))
    return fillJson(template);
  if (type ? /[/+]xml$/.test(type) : typeof first === 'string' && /^\s*<\?xml/.test(first))
    return fillXml(template);
  const isForm = type === 'application/x-www-form-urlencoded';
  return join(template, ({ text }) => (isForm ? percentEncode(text) : text));
}
