import { expect, test } from 'vitest';
import { answering, fails, passes } from '../support/index.js';

const BODY = '{"ids": [1, 2], "state": "done", "states": ["new", "done"], "version": "1.9"}';

test('the measures, lists, types and versions work in captures, expectEach and if', async () => {
  const server = await answering(BODY);
  const { outputs, warnings } = await passes({
    url: server.url,
    vars: 'two=new, old\nport=80',
    expectEach: 'length($.ids) == 2\n$.state not in [{{two}}]',
    requests: `
      - capture: { n: 'count($.ids[*])', ids: $.ids, states: $.states, v: $.version }
      - url: /sent
        if: ['length({{ids}}) == 2', 'count({{ids}}) > 1', '{{port}} is integer', '{{v}} < v1.10']
        expect: $.state in {{states}}
      - url: /skipped
        if: ['{{v}} >= 1.5', '{{v}} in {{states}}']`,
  });
  expect(warnings).toEqual([]);
  expect(outputs.n).toBe('2');
  expect(server.requests.map(({ url }) => url)).toEqual(['/', '/sent']);
});

test('what may be a version fails, and so does what is none', async () => {
  const { url } = await answering(BODY);
  await fails('expectation', { url, expect: '$.version >= 1.10' }, /ambiguous.*write v1.10/);
  await fails('expectation', { url, abortIf: '$.state < v2' }, /Cannot tell/);
});

test('the items of a list in a placeholder are read as typed ones are', async () => {
  const { url } = await answering(BODY);
  const origin = new URL(url).origin;
  const vars = `pages=["${origin}"]\nparts=["/login"]\nsizes=["${BODY.length}B"]`;
  await fails('expectation', { url, vars, expect: 'url not in {{pages}}' }, /Expected url not in/);
  await fails('input', { url, vars, expect: 'url not in {{parts}}' }, /expected a whole URL/);
  await fails('aborted', { url, vars, abortIf: 'bytes in {{sizes}}' });
});
