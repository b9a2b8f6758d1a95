import { describe, expect, test } from 'vitest';
import { answering, fails, passes, read, serve, write } from '../support/index.js';

/** Gives `lists` at /lists, fails wherever the path has "bad", and else answers with the path's end. */
const api = (lists = {}) =>
  serve(({ url }, response) => {
    const answer = url === '/lists' ? lists : { id: url.split('/').at(-1) };
    response.writeHead(url.includes('bad') ? 500 : 200).end(JSON.stringify(answer));
  });
const paths = ({ requests }) => requests.map(({ url }) => url);
const bodies = ({ requests }) => requests.map(({ body }) => String(body)).filter(Boolean);

describe('forEach', () => {
  test('the closing line counts a loop as skipped only if all its items are', async () => {
    const { log } = await passes({
      url: (await api()).url,
      requests: `
        - { url: '/{{item}}', forEach: [a, b], if: '{{item}} == a' }
        - { url: '/{{item}}', forEach: [a, b], if: '{{item}} == c' }`,
    });
    expect(log).toMatch(/^2 entries in \S+: 1 passed, 1 skipped$/m);
  });

  test('takes typed lists, vars and captures, and keeps types and order', async () => {
    const server = await api({ one: [{ id: 7 }], none: [], users: [{ userId: 1, tags: ['x'] }] });
    const { outputs, log } = await passes({
      url: server.url,
      vars: 'regions=["eu", "us"]',
      requests: `
        - url: /lists
          capture: { one: '$.one[*].id', none: $.none, users: $.users }
        - url: /typed
          body: { v: {{item}} }
          forEach: [1, '1', a, true, { n: 1.10 }]
        - url: /regions/{{item}}
          forEach: {{regions}}
          capture: { ids: $.id }
        - url: /one/{{item}}
          forEach: '{{one}}'
        - url: /users/{{item.userId}}
          body: { tags: {{item.tags}}, first: '{{item.tags.0}}' }
          forEach: '{{users}}'
        - url: /never/{{item}}
          forEach: '{{none}}'
          capture: { nothing: $.id }
        - url: /never/{{item}}
          forEach: '{{nothing}}'
        - url: /kept/{{item.id}}
          forEach: [{ draft: true }, { id: 2, draft: false }]
          if: '{{item.draft}} == false'`,
    });
    expect(bodies(server).join(' ')).toBe(
      '{"v":1} {"v":"1"} {"v":"a"} {"v":true} {"v":{"n":1.10}} {"tags":["x"],"first":"x"}',
    );
    expect(paths(server).slice(6).join(' ')).toBe(
      '/regions/eu /regions/us /one/7 /users/1 /kept/2',
    );
    expect(outputs).toMatchObject({ one: '7', ids: '["eu","us"]', nothing: '[]' });
    expect(outputs).toMatchObject({ passed: '11', failed: '0', skipped: '1' });
    expect(JSON.parse(outputs.results)[2].items).toMatchObject(
      [{ id: 'eu' }, { id: 'us' }].map(({ id }) => ({ ids: id, status: 200 })),
    );
    expect(log).toContain('The list of `forEach` is empty');
  });

  test('tries all items, reports each, and leaves a clean-up what was made', async () => {
    const server = await api();
    const { outputs, summary } = await fails(
      'status',
      {
        url: server.url,
        junit: 'junit.xml',
        requests: `
          - { name: Make, url: '/make/{{item}}', forEach: [a, bad, c], capture: { ids: $.id } }
          - { url: '/drop/{{item}}', forEach: '{{ids}}', if: always() }`,
      },
      /1 of 3 items failed\. Item 2/,
    );
    expect(paths(server).join(' ')).toBe('/make/a /make/bad /make/c /drop/a /drop/c');
    expect(outputs).toMatchObject({ passed: '4', failed: '1' });
    expect(read('junit.xml')).toContain('tests="5" failures="1"');
    expect(summary).toMatch(/`Make \[2\] bad` \| ❌/);
  });

  test('runs `concurrency` at a time, and captures in the order of the items', async () => {
    const waiting = [];
    const server = await serve(({ url }, response) => {
      if (waiting.unshift(() => response.end(url)) === 3) for (const end of waiting) end();
    });
    const { outputs } = await passes({
      url: server.url,
      requests: `- { url: '/{{item}}', forEach: [a, b, c], concurrency: 3, capture: { all: body } }`,
    });
    expect(outputs.all).toBe('["/a","/b","/c"]');
  });

  test("keeps a server's items values, and credentials with their origin", async () => {
    const other = await answering('ok');
    const links = ['/own', `${other.url}/foreign`, 'file:///no-such-file', '/after'];
    const server = await api({ links, names: ['../x?{{item}}'] });
    await fails(
      'input',
      {
        url: server.url,
        token: 'the-step-token',
        requests: `
          - { url: /lists, capture: { links: $.links, names: $.names } }
          - { url: '/n/{{item}}', forEach: '{{names}}' }
          - { url: '{{item}}', forEach: '{{links}}' }`,
      },
      /1 of 4 items failed.*must hold an http/,
    );
    expect(paths(server).slice(1)).toEqual(['/n/..%2Fx%3F%7B%7Bitem%7D%7D', '/own', '/after']);
    expect(server.requests.at(-1).headers.authorization).toBe('Bearer the-step-token');
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test('reports mistakes with their lines before anything is sent', async () => {
    const server = await api();
    const { outputs } = await fails('input', {
      url: server.url,
      vars: 'word=a',
      requests: [
        '- /first',
        '- /a/{{item}}',
        "- { url: '/{{item.id}}', forEach: [{ id: 1 }, { name: b }] }",
        "- { url: /a, forEach: '{{word}}' }",
        "- { url: /a, forEach: '{{absent}}' }",
        "- { url: '/{{item}}', forEach: [[1, 2]] }",
      ].join('\n'),
    });
    for (const problem of [
      /line 2: .*an entry that has `forEach`/,
      /line 3: .*no such field/,
      /line 4: .*is not a list/,
      /line 5: .*is unknown/,
      /line 6: .*is a list.*`forEach`/,
    ])
      expect(outputs.error).toMatch(problem);
    await fails(
      'input',
      { url: server.url, requests: '- { forEach: a }\n- { concurrency: 2 }' },
      /line 1: .*expected a list[^]*line 2: .*whole step/,
    );
    expect(server.requests).toEqual([]);
  });

  test('lets a var called item win, and refuses too long a list', async () => {
    const server = await api({ ids: Array(10_001).fill(1) });
    await fails(
      'too-large',
      {
        url: server.url,
        vars: 'item=mine',
        requests: `
          - { url: '/{{item}}', forEach: [a] }
          - { url: /lists, capture: { ids: $.ids } }
          - { url: /never, forEach: '{{ids}}' }`,
      },
      /at most 10,000/,
    );
    expect(paths(server)).toEqual(['/mine', '/lists']);
  });

  test('logs a long list briefly and its failures in full, and ends at `abortIf`', async () => {
    const ids = Array.from({ length: 100 }, (_, index) => index).with(40, 'bad');
    const server = await api({ ids });
    const { log, outputs } = await fails('aborted', {
      url: server.url,
      requests: `
        - { url: /lists, capture: { ids: $.ids } }
        - { url: '/{{item}}', forEach: '{{ids}}', abortIf: '$.id == "89"' }`,
    });
    expect(log).toContain(`[41] GET ${server.url}/bad`);
    expect(log).toMatch(/\[41\] +\| .*"bad"/);
    expect(log).not.toContain('[40]');
    expect(outputs).toMatchObject({ passed: '89', failed: '2', skipped: '10' });
  });

  test('gives each item its own {{$uuid}}, and a captured token', async () => {
    const server = await api({ access: 'captured-token-1' });
    await passes({
      url: server.url,
      token: '{{access}}',
      requests: `
        - { url: /lists, capture: { access: $.access } }
        - { url: '/{{$uuid}}', forEach: [a, a, a], concurrency: 3 }`,
    });
    expect(new Set(paths(server)).size).toBe(4);
    expect(server.requests.at(-1).headers.authorization).toBe('Bearer captured-token-1');
  });

  test('does not let items overwrite one file', async () => {
    const server = await api();
    const requests = "- { url: '/{{item}}', forEach: [a, b], dest: out.json }";
    await fails('input', { url: server.url, requests });
  });
});

test("an item's own method decides which operation counts as tried", async () => {
  const operation = { responses: { 204: {} } };
  const both = { get: operation, delete: operation };
  write('api.json', JSON.stringify({ openapi: '3.0.3', paths: { '/a': both, '/b': both } }));
  const { url } = await answering('', 204);
  const forEach = [
    ['GET', 'a'],
    ['DELETE', 'b'],
  ];
  const requests = JSON.stringify([{ url: '/{{item.1}}', method: '{{item.0}}', forEach }]);
  const { log } = await passes({ url, openapi: 'api.json', requests });
  expect(log).toContain('not tried: DELETE /a, GET /b');
});
