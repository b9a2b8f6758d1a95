// The list after `in`.
import type { Fill, Operand } from '../syntax/fill.ts';
import { Invalid } from '../syntax/problems.ts';
import { WHOLE_PLACEHOLDER } from '../syntax/template.ts';
import { parseJson } from '../text/json.ts';
import { asText, readJson, stringify } from './exact-json.ts';

const FORM = 'expected a list after in, such as [ready, done]';

/** The items as typed. The list is split before it is filled, so a value cannot add an item. */
export function splitChoices(text: string): string[] {
  if (!text.startsWith('[') || !text.endsWith(']')) throw new Invalid(FORM);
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
  if (depth !== 0) throw new Invalid(`${FORM}; put a value with a bracket in double quotes`);
  if (items.includes(''))
    throw new Invalid('the list after in lacks a value; is a variable empty? The empty text is ""');
  return items;
}

/** The items of a placeholder that stands for the whole list, if the text is one. */
export function filledChoices(text: string, fill: Fill): Operand[] | undefined {
  if (!WHOLE_PLACEHOLDER.test(text)) return undefined;
  const json = readJson(fill.text(text));
  const list = typeof json === 'string' ? undefined : json.at([]);
  if (Array.isArray(list))
    return list.map((item) => ({ json: parseJson(stringify(item)), spelling: asText(item) }));
  // A capture that is still to come is checked when it is there.
  if (!fill.isKnown(text)) return [];
  throw new Invalid(`${text} is no JSON array; for one value, write in [${text}]`);
}
