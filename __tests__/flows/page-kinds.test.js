// Paging by a count, by a header and by a member of the body.
import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { cli, fails, passes, serve, step } from '../support/index.js';

const ALL = [1, 2, 3, 4, 5];
const slice = (at, size = 2) => ALL.slice(at, at + size);
const urlsOf = (server) => server.requests.map(({ url }) => url).join(' ');

/** `answer` gets the number in `page` or `at`, or the body, and gives JSON or `{ json, status, headers }`. */
async function api(answer) {
  const server = await serve((request, response) => {
    const { url, body } = server.requests.at(-1);
    const asked = body?.length ? JSON.parse(body) : Number(/(?:page|at)=(\d+)/.exec(url)?.[1] ?? 0);
    const given = answer(asked, server.requests.length);
    const { json, status = 200, headers } = given?.json === undefined ? { json: given } : given;
    response.writeHead(status, headers).end(JSON.stringify(json));
  });
  return server;
}

/** The joined list, or the error. */
async function outcome(paginate, answer, inputs = {}) {
  const start = paginate.startsWith('page') ? 'page=1' : 'at=0';
  const { outputs } = await step({
    url: `${(await api(answer)).url}/?${start}`,
    paginate,
    ...inputs,
  });
  return outputs.error || JSON.parse(outputs.body);
}

/** Pages of two items, counted from 1. `end` takes the place of the empty ones. */
const numbered = (wrap, end) => (page) => {
  const items = slice(page * 2 - 2);
  return items.length === 0 && end !== undefined ? end : wrap(items, page);
};
const wrapped = (items) => ({ items });
const byName = (items) => Object.fromEntries(items.map((id) => [`k${id}`, { id }]));
const keyed = (items, valueOf) => Object.fromEntries(items.map((id) => [`k${id}`, valueOf(id)]));
const NOT_FOUND = { json: {}, status: 404 };

describe('a count', () => {
  test('raises a parameter of `url` or `query`, also on the command line', async () => {
    const server = await api(numbered((items) => items));
    const { outputs, log } = await passes({
      url: server.url,
      query: 'page=1\nq=a b',
      paginate: 'page += 1',
      maxPages: 3,
    });
    expect(outputs.body).toBe('[1,2,3,4,5]');
    expect(log).toContain('Read 3 pages');
    expect(urlsOf(server)).toBe(
      '/?page=1&q=a%20b /?q=a%20b&page=2 /?q=a%20b&page=3 /?q=a%20b&page=4',
    );
    expect(await cli([`${server.url}?page=2`, '--paginate', 'page+=1'])).toMatchObject({
      code: 0,
      stdout: '[3,4,5]',
    });
    await fails('too-large', { url: `${server.url}?page=1`, paginate: 'page += 1', maxPages: 2 });
  });

  test.each([
    ['at += length($.items)', (at) => ({ items: slice(at) })],
    ['at += count($.items[*])', (at) => ({ items: slice(at, at + 1) })],
    ['at += 2', (at) => ({ items: slice(at) })],
    ['at += 100', (at) => ({ items: slice(at, 100) })],
    ['page += 1', numbered(wrapped, {})],
    ['page += 1', numbered(wrapped, null)],
    ['page += 1', numbered(wrapped, { items: null })],
    ['page += 1', numbered(wrapped, { json: '', status: 204 })],
    ['page += 1', numbered(wrapped, NOT_FOUND), { expectStatus: '200, 404' }],
  ])('%s reads the whole list (%#)', async (paginate, answer, inputs) => {
    expect(await outcome(paginate, answer, inputs)).toEqual({ items: ALL });
  });

  test.each([
    [(items) => ({ tags: [], payload: { users: items } }), { payload: { users: ALL } }],
    [(items) => ({ kinds: ['a', 'b', 'c'], users: items }), { users: ALL }],
    [(items, page) => ({ links: [{ rel: 'self', href: `?${page}` }], items }), { items: ALL }],
    [(items) => ({ items: items.filter((n) => n < 2), others: items }), { others: ALL }],
    [
      (items) => ({ by: Object.fromEntries(items.map((n) => [n, { tags: [] }])) }),
      { by: { 5: {} } },
    ],
    [() => ({ kinds: ['a'], items: [] }), { kinds: ['a'], items: [] }],
    [() => ({ total: 0 }), { total: 0 }],
    [(items) => ({ items: byName(items), tags: [] }), { items: byName(ALL) }],
    [(items) => ({ users: byName(items), tags: [] }), { users: byName(ALL) }],
    [() => ({ owner: { id: 1 }, users: [] }), { users: [] }],
    [(items) => ({ items, count: 5 }), { items: ALL }, NOT_FOUND],
    [(items) => ({ items, count: 100, total: 5 }), { items: ALL }],
    [(items, page) => ({ items, current_page: page, last_page: 3 }), { items: ALL }, wrapped([5])],
    [(items, page) => ({ items, page, total_pages: 3 }), { items: ALL }, wrapped([5])],
    [(items, page) => ({ items, page: page - 1, total_pages: 3 }), { items: ALL }],
    [(items, page) => ({ items, has_more: page < 3 }), { items: ALL, has_more: false }, NOT_FOUND],
    [(items) => ({ items, total: 5 }), { items: ALL }, NOT_FOUND],
    [(items) => ({ items, has_more: items.length > 0 }), { items: ALL, has_more: false }],
  ])('finds the items and their end (%#)', async (wrap, whole, end) => {
    expect(await outcome('page += 1', numbered(wrap, end))).toMatchObject(whole);
  });

  test.each([
    ['page += 1', (_, turn) => ({ items: [1], requestId: turn }), /Page 2: It repeats/],
    ['page += 1', () => ({ users: [1], deleted: [] }), /Page 2: It repeats/],
    ['page += 1', (page) => slice(Math.min(page, 3) * 2 - 2), /Page 4: It repeats/],
    ['page += 1', (page) => slice(((page - 1) % 3) * 2), /Page 4: It repeats/],
    ['at += length($.items)', (_, turn) => ({ items: [1], log: [turn] }), /Page 2: It repeats/],
    ['at += length($.itmes)', (at) => ({ items: slice(at) }), /\$\.itmes: the page has nothing/],
    ['at += count($.itmes[*].id)', (at) => ({ items: slice(at) }), /the page has nothing/],
    ['at += length($.name)', () => ({ name: 'abc' }), /it is no array/],
    ['page += 1', () => ({ name: 'abc' }), /has no array/],
    ['at += 100', (at) => slice(at), /had 2 items, so raising at by 100 skips/],
    ['at += 2', (at) => slice(at, at ? 1 : 2), /had 1 item, so raising at by 2 skips/],
    ['at += 1', (at) => slice(at), /reads some twice/],
    ['page += 1', numbered(wrapped, NOT_FOUND), /Page 4: .*404/],
    ['page += 1', numbered((items) => ({ items, count: 2 }), NOT_FOUND), /Page 4: .*404/],
    ['page += 1', numbered(wrapped, { json: {}, status: 202 }), /Page 4: .*202/],
    ['at=$.next', () => ({ json: {}, status: 202 }), /202/],
    [
      'at += length($.items)',
      (at) => ({ items: at < 4 ? slice(at) : [], count: 5 }),
      /\$\.count says/,
    ],
    ['page += 1', numbered((items) => ({ items, total: 9 }), NOT_FOUND), /Page 4: .*404/],
    [
      'page += 1',
      numbered((items) => ({ items, more: true }), NOT_FOUND),
      /not whole/,
      { expectStatus: '200, 404' },
    ],
    ['page += 1', numbered(wrapped, { error: 'busy' }), /Page 4 is an error.*busy/],
    [
      'page += 1',
      numbered(wrapped, { items: [], errors: ['busy'] }),
      /\$\.errors/,
      { expect: '$.errors not exists' },
    ],
    ['page += 1', numbered(wrapped, { meta: { note: 'busy' } }), /its \$\.meta\.note says/],
    [
      'page += 1',
      numbered((users) => ({ payload: { users } }), { response: { note: 'busy' } }),
      /its \$\.response\.note says/,
    ],
    ['page += 1', numbered(wrapped, { items: 'busy' }), /its \$\.items says/],
    ['page += 1', numbered((items) => items, { message: 'busy' }), /its \$\.message says/],
    ['page += 1', numbered(wrapped, { items: [], has_more: true }), /its \$\.has_more says/],
    ['page += 1', numbered((items) => ({ items, total: items.length && 9 })), /its \$\.total says/],
    ['page += 1', () => ({ items: [1], total: 9, has_more: false }), /its \$\.total says/],
    ['page += 1', numbered((items) => ({ items, total_pages: 4 })), /its \$\.total_pages says/],
  ])('%s fails rather than cut or repeat (%#)', async (paginate, answer, error, inputs) => {
    expect(await outcome(paginate, answer, inputs)).toMatch(error);
  });

  test.each([
    ['are scalars', (items) => ({ users: keyed(items, String), tags: [] }), 2],
    ['come one to a page', (items) => ({ users: byName(items), tags: [] }), 1],
    ['share no member', (items) => ({ users: keyed(items, (id) => byName([id])), tags: [] }), 2],
    ['stand at the top', (items) => ({ ...byName(items), size: 2, tags: [] }), 2],
    ['stand beside a usual name', (items) => ({ users: keyed(items, String), data: [] }), 2],
    [
      'outlast an array',
      (items) => ({ users: keyed(items, String), tags: items.filter((id) => id === 1) }),
      2,
    ],
  ])('an empty array does not end items by name that %s', async (_, wrap, size) => {
    const answer = (page) => wrap(slice((page - 1) * size, size));
    expect(await outcome('page += 1', answer)).toEqual(wrap(ALL));
  });

  test('such items need their path for an offset, unless one page has them all', async () => {
    const by = (size) => (at) => ({ users: keyed(slice(at, size), String), tags: [] });
    expect(await outcome('at += 2', by(2))).toContain('at += length(');
    expect(await outcome('at += length($.users)', by(2))).toEqual(by(5)(0));
    expect(await outcome('at += 100', by(100))).toEqual(by(5)(0));
  });

  test('an object that only describes an empty list does not prolong it', async () => {
    const server = await api((page) => ({ users: [], stats: { page } }));
    const { outputs } = await passes({ url: `${server.url}?page=1`, paginate: 'page += 1' });
    expect(outputs.body).toBe('{"users":[],"stats":{"page":1}}');
    expect(server.requests).toHaveLength(2);
  });

  test('the empty page is no part of what is checked and captured', async () => {
    const server = await api((at) => {
      const items = slice(at);
      const json = { items, size: items.length, stats: { at }, total: items.length && 5 };
      return { json, headers: { 'x-size': items.length } };
    });
    const { outputs } = await passes({
      url: `${server.url}?at=0`,
      paginate: 'at += length($.items)',
      expect: '$.size > 0\nheader x-size > 0',
    });
    expect(outputs.body).toBe('{"items":[1,2,3,4,5],"size":1,"stats":{"at":4},"total":5}');
  });

  test('its start and its step may be captured', async () => {
    const server = await api((at) => ({ items: slice(at) }));
    const requests = `
      - { url: /, capture: { one: '$.items[0]', two: '$.items[1]' } }
      - { url: /, query: { at: '{{one}}' }, paginate: 'at += {{two}}', maxPages: 5, capture: { a: body } }
      - { url: '/?at={{two}}', paginate: at += 2, capture: { b: body } }
      - { url: /, body: '{"at": {{two}}}', paginate: body.at=$.next }`;
    const { outputs } = await passes({ url: server.url, requests });
    expect([outputs.a, outputs.b]).toEqual(['{"items":[2,3,4,5]}', '{"items":[3,4,5]}']);
  });
});

test('a header may hold the cursor or the URL, and a misspelt one fails', async () => {
  const by = (spell) => (at) => ({
    json: slice(at),
    headers: at < 4 ? { 'x-next': spell(at + 2) } : {},
  });
  expect(await outcome('at=header X-Next', by(String))).toEqual(ALL);
  expect(
    await outcome(
      'header X-Next',
      by((at) => `?at=${at}`),
    ),
  ).toEqual(ALL);
  expect(await outcome('at=header X-Nxt', by(String))).toContain('cursor=header x-next');
});

test.each([
  ['at=$.meta.cursr', { meta: { cursor: 'a' } }, '$.meta.cursor'],
  ['at=$.mtea.cursor', { meta: { cursor: 'a' } }, '$.meta.cursor'],
  ['at=$.list[-1].idd', { list: [{ id: 'a' }] }, '$.list[-1].id'],
  ['at=header X-Cursr', { json: [1], headers: { 'x-cursor': 'a' } }, 'header x-cursor'],
])('the misspelt %s fails', async (paginate, page, meant) => {
  expect(await outcome(paginate, () => page)).toContain(`did you mean ${meant}?`);
});

test.each([
  ['at=$.next', { items: [1], text: 'a' }],
  ['at=$.next_cursor', { items: [1], prev_cursor: 'a' }],
  ['at=$.cursr', { items: [1], cursor: null }],
  ['at=$.marker', { items: [1], marker: null, market: 'a' }],
])('%s passes on the only page', async (paginate, page) => {
  expect(await outcome(paginate, () => page)).toEqual(page);
});

describe('a member of the body', () => {
  const paginate = 'body.variables.after=$.data.projectsV2.pageInfo.endCursor';
  const connection = ({ variables }, pageInfo) => {
    const at = Number(variables?.after ?? 0);
    const info = { hasNextPage: at < 4, endCursor: String(at + 2), ...pageInfo };
    return { data: { topics: ['a'], projectsV2: { nodes: slice(at), pageInfo: info } } };
  };
  const inputs = { body: '{"query": "q"}' };

  test('each page is signed, retried and sent with the rest of the body', async () => {
    const server = await api((body, turn) =>
      turn === 2 ? { json: {}, status: 503 } : connection(body),
    );
    const body = '{"n":[9007199254740993,1.10],"variables":{"after":null,"é":"\\n"}}';
    const { outputs } = await passes({
      url: server.url,
      body,
      headers: `Content-Length: ${Buffer.byteLength(body)}`,
      paginate,
      signingKey: `whsec_${btoa('key-of-the-list')}`,
      signingStyle: 'standard',
      retries: 1,
      retryDelay: '1ms',
      capture: 'nodes: $.data.projectsV2.nodes',
    });
    expect(outputs.nodes).toBe('[1,2,3,4,5]');
    expect(server.requests.map((one) => String(one.body))).toEqual(
      ['null', '"2"', '"2"', '"4"'].map((after) => body.replace('null', after)),
    );
    for (const { method, headers, body: sent } of server.requests) {
      const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${sent}`;
      const digest = createHmac('sha256', 'key-of-the-list').update(signed).digest('base64');
      expect([method, headers['content-type'], headers['webhook-signature']]).toEqual([
        'POST',
        'application/json',
        `v1,${digest}`,
      ]);
    }
    const ids = server.requests.map(({ headers }) => headers['webhook-id']);
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 1, 1, 3]);
  });

  const errors = [{ message: 'Rate limit reached' }];
  const second = (page) => (body, turn) => (turn === 2 ? page : connection(body));
  test.each([
    [paginate, (body) => connection(body, { endCursor: null }), /hasNextPage says.*no cursor/s],
    [paginate.replace('pageInfo', 'pagInfo'), connection, `to ${paginate},`],
    [paginate.replace('after', 'aftr'), connection, /Page 2 names a page that was read/],
    [paginate, () => ({ errors }), /Page 1 is an error.*Rate limit reached/],
    [paginate, second({ data: null, errors }), /Page 2 is an error/],
    [paginate, second({ data: { topics: ['a'], projectsV2: null }, errors }), /Page 2 is an error/],
    [
      paginate,
      second({ data: { topics: ['a'], projectsV2: null } }),
      /Page 2 has no .*hasNextPage/,
    ],
  ])('%s fails rather than cut the list (%#)', async (spelling, answer, error) => {
    expect(
      await outcome(
        spelling,
        (body, turn) => answer(body, answer === connection ? {} : turn),
        inputs,
      ),
    ).toMatch(error);
  });

  test('a list that is repeated outside the connection stands once', async () => {
    const answer = (body) => {
      const { projectsV2 } = connection(body).data;
      return { data: { other: { nodes: [9] }, projectsV2: { ...projectsV2, nodes: [1] } } };
    };
    expect(await outcome(paginate, answer, inputs)).toMatchObject({
      data: { other: { nodes: [9] }, projectsV2: { nodes: [1, 1, 1] } },
    });
  });

  test('hasPreviousPage ends the way back', async () => {
    const answer = ({ before = 3 }) => ({
      nodes: [before],
      pageInfo: { startCursor: before - 1, hasPreviousPage: before > 1, hasNextPage: before < 3 },
    });
    expect(await outcome('body.before=$.pageInfo.startCursor', answer, inputs)).toMatchObject({
      nodes: [3, 2, 1],
    });
  });

  test.each([
    ['body.from += length($.items)', '{"from":0}', '{"from":2}'],
    ['body.params[0].from += 2', '{"params":[{"from":"0"}]}', '{"params":[{"from":"2"}]}'],
    ['body.from=header x-at', '{"from":0}', '{"from":2}'],
    ['body.key=$.key', '{}', '{"key":{"at":[2]}}'],
  ])('%s keeps its type', async (spelling, body, sent) => {
    const server = await api((_, turn) =>
      turn > 1
        ? { items: [] }
        : { json: { items: [1, 2], key: { at: [2] } }, headers: { 'x-at': 2 } },
    );
    await passes({ url: server.url, body, paginate: spelling });
    expect(server.requests.map((one) => String(one.body))).toEqual([body, sent]);
  });
});

test.each([
  [{ paginate: 'page += 1' }, /raises page, which the request lacks/],
  [{ paginate: 'page += 1', requests: '- url: /?page=1\n- url: /b' }, /request lacks/],
  [{ paginate: 'page += 1', query: 'page=first' }, /not a whole number/],
  [{ paginate: 'page += length($.items)', query: 'page=1' }, /write page \+= 1/],
  [{ paginate: 'body.pageNo += 50', body: '{"pageNo": 1}' }, /would skip pages/],
  [{ paginate: 'page += 0', query: 'page=1' }, /above 0/],
  [{ paginate: 'page += $.size', query: 'page=1' }, /length\(\$\.items\)/],
  [{ paginate: 'page += 1', query: 'page=1', body: '{}' }, /GET only/],
  [{ paginate: 'at=p95' }, /cannot name the next/],
  [{ paginate: 'body.a=$.next' }, /needs a POST/],
  [{ paginate: 'body.a=$.next', body: '{}', method: 'DELETE' }, /needs a POST/],
  [{ paginate: 'body.a=$.next', body: 'a=1' }, /not JSON/],
  [{ paginate: 'body.a.b=$.next', body: '{"a": "{}"}' }, /no object/],
  [{ paginate: 'body..a=$.next', body: '{}' }, /expected a member/],
  [{ paginate: 'body.a += 1', body: '{}' }, /request lacks/],
])('%j sends nothing', async (inputs, error) => {
  const server = await serve();
  await fails('input', { url: server.url, ...inputs }, error);
  expect(server.requests).toEqual([]);
});

test('the advice for a numbered list names the count', async () => {
  expect(await outcome('true', () => ({ items: [1], total_pages: 2 }))).toContain('page += 1');
  expect(await outcome('true', () => ({ issues: [1], startAt: 0, total: 2 }))).toContain(
    'startAt += length($.issues)',
  );
});

test("a page's error is not quoted if it may hold a secret capture", async () => {
  const server = await api(() => ({
    errors: [{ message: 'Bad s3cr3t-value' }],
    key: 's3cr3t-value',
  }));
  const inputs = {
    url: server.url,
    body: '{}',
    paginate: 'body.at=$.next',
    capture: 'k: $.key',
    mask: 'k',
  };
  const { outputs } = await fails('expectation', inputs, /Page 1 is an error/);
  expect(outputs.error).not.toContain('s3cr3t');
});
