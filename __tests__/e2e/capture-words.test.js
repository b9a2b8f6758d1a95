import { expect, test } from 'vitest';
import { compareVersions } from '../../src/text/version-order.ts';
import { answering, fails, passes } from '../support/index.js';

test('versions are in order', () => {
  const rising = ['0.9', '1.0.0-1', '1.0.0-alpha', '1.0.0-alpha.1', '1.0rc2', '1.0.0-rc.10', 'v1'];
  rising.push('1.0.0.1', '1.9', 'v1.10.0+build', '9007199254740992', '9007199254740993');
  for (const [at, one] of rising.entries())
    for (const [to, other] of rising.entries())
      expect(compareVersions(one, other), `${one} ${other}`).toBe(Math.sign(at - to));
  for (const text of ['nightly', '12ab34c', '']) expect(compareVersions(text, '1')).toBeUndefined();
});

test('the words before a subject', async () => {
  const body = { tags: ['v1.9.0', 'nightly', 'v1.10.0', 'v1.10.0-rc.1'], id: 7, to: 'a%20b,c%26d' };
  const { url } = await answering(JSON.stringify(body), 200, { 'set-cookie': 'XSRF=abc%3D%3D' });
  const cases = {
    missed: ['optional $.none', ''],
    present: ['Optional $.id', '7'],
    one: ['all $.id', '[7]'],
    none: ['all $.none', '[]'],
    every: ['all decoded $.to matches [^,]+', '["a b","c&d"]'],
    top: ['highest $.tags[*]', 'v1.10.0'],
    ofArray: ['highest $.tags', 'v1.10.0'],
    inText: ['highest body matches v([\\d.]+)', '1.10.0'],
    noVersion: ['optional highest $.to', ''],
    csrf: ['decoded cookie XSRF', 'abc=='],
  };
  const rows = Object.entries(cases);
  const capture = rows.map(([name, [subject]]) => `${name}=${subject}`).join('\n');
  const { outputs } = await passes({ url, capture });
  expect(outputs).toMatchObject(Object.fromEntries(rows.map(([name, row]) => [name, row[1]])));
  await fails('expectation', { url, capture: 'v=highest $.to' }, /no match is a version/);
  await fails('input', { url, capture: 'v=all highest $.to' }, /keep one/);
  const requests = '- { url: /, capture: { id: optional $.none } }\n- /{{id}}';
  await fails('expectation', { url, requests }, /needs \{\{id\}\}/);
});

test.each(['optional', 'all'])('%s does not pass a page that is not JSON', async (word) => {
  const { url } = await answering('<html>Log in</html>');
  await fails('expectation', { url, capture: `id=${word} $.id` }, /not JSON/);
});
