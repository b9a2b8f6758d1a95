// A list of what to leave out must neither let a listed item through nor skip the others.
import { expect, test } from 'vitest';
import { answering, fails, passes, write } from '../support/index.js';

const BODY = '{"envs": [{"name": "prod", "tags": ["prod"]}], "none": null, "names": ["prod 2"]}';

async function cleaning({ text, capture }) {
  const server = await answering(BODY);
  const inputs = (line) => ({
    url: server.url,
    vars: capture ? '' : `keep < ${write('keep.txt', text)}`,
    requests: JSON.stringify([
      { url: '/', ...(capture && { capture: { keep: capture } }) },
      { url: '/{{item}}', method: 'DELETE', forEach: ['prod', 'pr-1'], if: line },
    ]),
  });
  const deleted = () =>
    server.requests.flatMap(({ method, url }) => (method === 'DELETE' ? url : []));
  return { inputs, deleted };
}

const NOT_IN = '{{item}} not in {{keep}}';
const ALL = ['/prod', '/pr-1'];

test.each([
  [{ text: 'prod\nstaging\n' }, NOT_IN, ['/pr-1']],
  [{ text: 'prod\r\nmy stage\r\n' }, NOT_IN, ['/pr-1']],
  [{ text: 'staging, prod' }, NOT_IN, ['/pr-1']],
  [{ text: 'prod staging' }, NOT_IN, ['/pr-1']],
  [{ capture: 'optional $.none' }, NOT_IN, ALL],
  [{ capture: 'optional $.lost[*].name' }, NOT_IN, ALL],
  [{ capture: 'optional $.lost[*].name' }, '{{keep}} not contains {{item}}', ALL],
  [{ capture: 'optional $.lost' }, '{{item}} != {{keep}}', ALL],
])('with %j, %s is refused, and the advice works', async (keep, line, expected) => {
  const { inputs, deleted } = await cleaning(keep);
  const { outputs } = await fails('input', inputs(line));
  expect(deleted()).toEqual([]);
  const [, advice] = /write (\{\{.*?\}\})/.exec(outputs.error);
  await passes(inputs(line.replace('{{keep}}', advice)));
  expect(deleted()).toEqual(expected);
});

test.each([
  [{ text: '[{"name": "prod"}]' }, '{{keep}}', /map "name"/],
  [{ text: '["a", {"name": "prod"}]' }, '{{keep}}', /map "name"/],
  [{ text: '["prod"]' }, '[{{keep}}]', /holds objects or lists/],
  [{ capture: '$.envs' }, '{{keep}}', /map "name"/],
  [{ capture: 'all $.envs[*].tags' }, '{{keep}}', /flatten/],
  [{ text: '[prod, staging]' }, '{{keep}}', /such as \["a", "b"\]/],
  [{ text: '- prod\n- staging' }, '{{keep}}', /such as \["a", "b"\]/],
  [{ text: 'prod\nstaging\n' }, '[{{keep}}]', /only a part/],
  [{ text: 'prod staging' }, '[qa, {{keep}}]', /only a part/],
  [{ text: "['prod', 'staging']" }, '[{{keep}}]', /only a part/],
])('with %j, not in %s keeps prod', async (keep, list, message) => {
  const { inputs, deleted } = await cleaning(keep);
  await fails('input', inputs(`{{item}} not in ${list}`), message);
  expect(deleted()).not.toContain('/prod');
});

test.each([
  ['$.envs', '{{item}} not in {{keep | map "name"}}', ['/pr-1']],
  ['$.names', NOT_IN, ALL],
  ['optional all $.lost[*].name', NOT_IN, ALL],
  ['optional $.lost', [NOT_IN, '{{keep}} exists'], []],
  ['optional $.lost', '{{item}} in {{keep}}', []],
])('with %s, %j has a verdict', async (capture, line, expected) => {
  const { inputs, deleted } = await cleaning({ capture });
  await passes(inputs(line));
  expect(deleted()).toEqual(expected);
});

test('a skip names the capture that is missing', async () => {
  const { inputs } = await cleaning({ capture: 'optional $.lost' });
  const { log } = await passes(inputs('{{item}} in {{keep}}'));
  expect(log).toContain('({{keep}} was not captured)');
});
