// The text around a placeholder, and in its quotes, stays as it was typed.
import { describe, expect, test } from 'vitest';
import { fillBody } from '../../src/base/templates/body.ts';
import { numbered } from '../../src/base/templates/disguise.ts';
import { answering, fails, passes, serve, write } from '../support/index.js';

const FORM = 'application/x-www-form-urlencoded';

describe('U+FDD0 to U+FDEF', () => {
  const ODD = String.fromCharCode(...Array.from({ length: 32 }, (_, at) => 0xfdd0 + at));
  const ESCAPED = ODD.replace(/./g, (one) => `\\u${one.charCodeAt(0).toString(16)}`);

  test.each([
    ['as they are', ODD],
    ['as escapes', ESCAPED],
  ])('are text in an entry, written %s', async (_, typed) => {
    const { url, requests } = await serve();
    const body = `{ a: "${typed}", b: "{{v | replace 'x' '${typed}'}}" }`;
    await passes({ url, vars: `v=x${ODD}`, requests: `- { url: /, body: ${body} }` });
    expect(JSON.parse(requests[0].body)).toEqual({ a: ODD, b: ODD + ODD });
  });

  test('are text in a condition', async () => {
    const { url } = await answering(JSON.stringify({ [ODD]: ODD, b: `${ODD}y`, quote: '"' }));
    const lines = [
      `$['${ODD}'] in ["${ODD}", 1]`,
      `$.quote not in ["\ufdd2"]`,
      `$.b == "${ESCAPED}{{v | replace "x" "y"}}"`,
    ];
    await passes({ url, vars: 'v=x', expect: lines.join('\n') });
  });

  test("are text in a part's file name", async () => {
    const { url, requests } = await serve();
    const files = `f=${write('a.txt', 'a')};filename=${ODD}`;
    await passes({ url, files });
    expect(String(requests[0].body)).toContain(`filename="${ODD}"`);
  });
});

test('placeholders come back into each part of a text, even those that look like their numbers', () => {
  const parts = ['{{1}}', '{{a | join ","}}\ufdd2', '{{{0}}}', '{{ 0 }}'];
  const [text, restore] = numbered(parts.join());
  expect(text.split(',').map(restore)).toEqual(parts);
});

describe('a document in a field of a form or a query', () => {
  test.each([
    ['<a b="{{v}}">{{v}}</a>', '<a b="&#34;&#60;">&#34;&#60;</a>'],
    ['%3Ca%3E{{v}}%3C/a%3E', '<a>&#34;&#60;</a>'],
    ['[1,"{{v}}"]', '[1,"\\"<"]'],
    ['{+"a":+"x={{v}}"}', '{ "a": "x=\\"<"}'],
    ['<{{v}}', '<"<'],
  ])('keeps a value in its place in %s', async (field, expected) => {
    const { url, requests } = await serve();
    const form = `a={{v}}&p=${field}&z={{v}}`;
    await passes({ url: `${url}/?${form}`, vars: 'v="<', contentType: FORM, body: form });
    const [{ body, url: path }] = requests;
    for (const sent of [String(body), path.slice(2)])
      expect(Object.fromEntries(new URLSearchParams(sent))).toEqual({
        a: '"<',
        p: expected,
        z: '"<',
      });
  });

  test.each([
    ['{ {{piece}} "t":"{{v}}"}', '"c":0,'],
    ['[{{piece}}{"t":"{{v}}"}]', '1,'],
    ['[0, {{piece}} {"t":"{{v}}"}]', '1,'],
  ])('keeps a value in its string after a piece of JSON, in %s', async (field, piece) => {
    const { url, requests } = await serve();
    const v = 'x","admin":"1';
    const vars = JSON.stringify({ piece, v });
    await passes({ url, vars, contentType: FORM, body: `p=${field}` });
    await passes({ url, vars, method: 'POST', params: `p=${field}` });
    const sent = requests.map(({ body }) => new URLSearchParams(String(body)).get('p'));
    expect(sent.map((json) => [JSON.parse(json)].flat().at(-1).t)).toEqual([v, v]);
  });

  test('refuses a backslash that would let a value end its string', async () => {
    const { url, requests } = await serve();
    const vars = 'v=", "admin": true';
    for (const field of ['p={"a":"\\{{v}}"}', 'p=%7B%22a%22:%22%5C{{v}}%22%7D']) {
      await fails('input', { url, vars, contentType: FORM, body: field }, /backslash/);
      await fails('input', { url: `${url}/?${field}`, vars }, /backslash/);
    }
    expect(requests).toEqual([]);
  });

  // Quadratic code would need minutes.
  test('may hold very many placeholders', () => {
    const item = [{ label: '{{v}}', text: '"' }, '","'];
    const body = fillBody(['a=1&p=[ ["', ...Array(100_000).fill(item).flat(), '"]]'], FORM);
    const [items] = JSON.parse(new URLSearchParams(body).get('p'));
    expect(items.join('')).toBe('"'.repeat(100_000));
  });
});
