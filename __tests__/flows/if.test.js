import { expect, test } from 'vitest';
import { cli, fails, isWindows, passes, serve, step, until, write } from '../support/index.js';

const ORDER = { id: 7, role: 'admin', tags: ['a', 'b'], none: null, odd: 'x == x' };

/** It never answers a path that starts with /hang. */
async function api() {
  const server = await serve(({ url }, response) => {
    if (url.startsWith('/hang')) return;
    const body = JSON.stringify({ ...ORDER, path: url });
    const answer = () => response.writeHead(Number(/^\/(\d+)/.exec(url)?.[1] ?? 200)).end(body);
    setTimeout(answer, url.startsWith('/slow') ? 150 : 0);
  });
  return { url: server.url, paths: () => server.requests.map(({ url }) => url) };
}

test('conditions take the operators of expect, on captures and vars', async () => {
  const cases = [
    ['{{role}} == admin', true],
    ['{{ ROLE }} != admin', false],
    ['{{id}} >= 7', true],
    ['{{id}} == "8"', false],
    ['{{id}} < {{limit}}', true],
    ['{{tags}} contains b', true],
    ['{{tags}} not contains b', false],
    ['{{role}} matches ^ad', true],
    ['{{none}} == null', true],
    ['{{odd}} == x', false],
    ['{{flag}} == true', true],
    ['{{empty}} exists', false],
    ['{{empty}} == ""', true],
    ['{{lost}} not exists', true],
    ['{{maybe}} not exists', true],
    ['{{maybe}} exists', false],
    ['{{lost}} != 1', false],
    ['{{id}} == {{lost}}', false],
    ['{{maybe}} != {{lost}}', false],
    ['["{{id}} != {{lost}}", "{{lost}} exists"]', false],
    ['[Always(), "{{id}} == 8"]', false],
    ['[success(), "{{id}} == 7"]', true],
    ['failure()', false],
  ];
  const { url, paths } = await api();
  const { outputs } = await passes({
    url,
    vars: 'limit=10\nflag=true\nempty=',
    successProperty: 'ok',
    requests: [
      '- url: /order\n  capture: { id: $.id, role: $.role, tags: $.tags, none: $.none, odd: $.odd, maybe: optional $.maybe }',
      '- url: /never\n  if: failure()\n  capture: { lost: $.id }',
      ...cases.map(([line], at) => `- url: /case${at}\n  if: ${line}`),
    ].join('\n'),
  });
  const expected = cases.flatMap(([, holds], at) => (holds ? `/case${at}` : []));
  expect(paths()).toEqual(['/order', ...expected]);
  expect([JSON.parse(outputs.body).path, outputs.ok]).toEqual([expected.at(-1), 'true']);
});

test('each mistake is reported with its line, and nothing is sent', async () => {
  const cases = [
    ['allways()', 'expected always(), failure(), success()'],
    ['always', 'expected always()'],
    ['status == 200', 'a condition such as'],
    ['{{nobody}} exists', '{{nobody}} is unknown'],
    ['{{a}} == {{later}}', '{{later}} is unknown'],
    ['{{a}}', 'expected an operator'],
    ['{{a}} > many', 'expected a number'],
    ['always() && {{a}} == 1', 'one condition a line'],
    ['{{a}} == 1 or {{a}} == 2', 'one condition a line'],
    ['[success(), failure()]', 'never both hold'],
    ['false', 'pass the value in `vars`'],
    ['', 'it is empty'],
  ];
  const { url, paths } = await api();
  const list = cases.map(([line]) => `- url: /a\n  if: ${line}\n`).join('');
  const requests = `${list}- url: /b\n  capture: later=$.id`;
  const { outputs } = await fails('input', { url, vars: 'a=1', requests });
  const lines = outputs.error.split('\n');
  for (const [at, [, message]] of cases.entries())
    expect(lines.find((line) => line.includes(`line ${2 * at + 2}: \`if\``))).toContain(message);
  expect(paths()).toEqual([]);
});

test('a failed clean-up leaves the first failure in error, and the next clean-up still runs', async () => {
  const { url, paths } = await api();
  const requests = `
    - { url: /slow, capture: id=$.id, expect: $.role == guest }
    - { url: /404, if: always() }
    - { url: "/remove/{{id}}", if: always() }
    - { url: /tell, if: failure() }
    - /never`;
  await fails('expectation', { url, concurrency: '4', requests }, /guest/);
  expect(paths()).toEqual(['/slow', '/404', '/remove/7', '/tell']);
});

test('the entry that an optional abortIf cuts off comes before a failed clean-up', async () => {
  const { url } = await api();
  const requests = `
    - { url: /order, abortIf: $.id == 7, failOnError: false }
    - { url: /deploy, if: success() }
    - { url: /404, if: always() }`;
  await fails('aborted', { url, requests }, /Not sent/);
});

test('a name captured twice is the later one, even if that ends first', async () => {
  const { url, paths } = await api();
  const requests = `
    - { url: /slow, capture: path=$.path }
    - /first?of={{path}}
    - { url: /quick, capture: path=$.path }
    - /second?of={{path}}`;
  const { outputs } = await passes({ url, concurrency: '4', requests });
  expect(paths().slice(2).sort()).toEqual(['/first?of=%2Fslow', '/second?of=%2Fquick']);
  expect(outputs.path).toBe('/quick');
});

test('the command prints the last body, though an entry for failures follows', async () => {
  const { url } = await api();
  write('flow.yml', '- /order\r\n- url: /tell\r\n  IF: failure()\r\n');
  const { code, stdout } = await cli([url, '--requests', 'flow.yml']);
  expect([code, JSON.parse(stdout).path]).toEqual([0, '/order']);
});

test.skipIf(isWindows)(
  'after a cancellation, the clean-ups share their time',
  { tags: 'slow' },
  async () => {
    const { url, paths } = await api();
    const requests = `
    - { url: /order, capture: id=$.id }
    - /hang
    - /never
    - { url: "/remove/{{id}}", if: always() }
    - { url: /hang-too, if: failure() }
    - { url: /too-late, if: always() }`;
    const running = step({ url, requests }, { spawned: true });
    await until(() => paths().includes('/hang'));
    running.child.kill('SIGINT');
    const { code, outputs } = await running;
    expect([code, outputs.errorCode]).toEqual([1, 'cancelled']);
    expect(paths()).toEqual(['/order', '/hang', '/remove/7', '/hang-too']);
  },
);

test('an unset hook is left out by its `if`, and a list earns no warning from expectEach', async () => {
  const server = await serve((request, response) => response.end('[{"id": 1}]'));
  const { outputs, warnings } = await passes({
    url: server.url,
    vars: 'HOOK=',
    expectEach: '$.errors not exists',
    requests: "- /list\n- { url: '{{HOOK}}', if: '{{HOOK}} exists' }",
  });
  expect([outputs.passed, outputs.skipped, warnings]).toEqual(['1', '1', []]);
});

test('a field that no item has is refused, unless the `if` asks whether it exists', async () => {
  const { url, paths } = await api();
  const loop = (guard) => `- { url: /a, forEach: [{ state: ok }], if: ${guard} }`;
  const requests = loop("'{{item.stat}} == ok'");
  await fails('input', { url, requests }, /\{\{item.stat\}\}, which no item has/);
  const guards = ["['{{item.a}} exists', '{{item.a.b}} == 1']", "'{{item.state}} == no'"];
  await passes({ url, requests: guards.map(loop).join('\n') });
  expect(paths()).toEqual([]);
});
