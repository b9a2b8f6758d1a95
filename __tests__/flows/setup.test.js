import { describe, expect, test } from 'vitest';
import {
  cli,
  fails,
  isWindows,
  passes,
  read,
  serve,
  step,
  until,
  write,
} from '../support/index.js';

/** /set/NAME/VALUE sets a cookie, /broken fails, /hang never answers, and all give their path as `id`. */
async function api() {
  const seen = [];
  const { url } = await serve(({ url: path, headers }, response) => {
    seen.push([path, headers.authorization, headers.cookie].filter(Boolean).join(' '));
    const [, route, name, value] = path.split('/');
    if (route === 'set') response.setHeader('set-cookie', `${name}=${value}; Path=/`);
    response.statusCode = route === 'broken' ? 500 : 200;
    if (route !== 'hang') response.end(JSON.stringify({ id: name ?? route, next: `${url}/next` }));
  });
  return { url, seen };
}

function files(...lists) {
  lists.forEach((list, at) => write(`suite/${at}.yml`, list));
  return 'suite/*.yml';
}

describe('a download of an earlier list', () => {
  const saving = (owner, dest, more) =>
    JSON.stringify([{ url: `/x/${owner}/r.txt`, dest, ...more }]);
  const owner = () => JSON.parse(read('out/r.txt')).id;

  test.each([
    [(one, two) => ({ requests: files(one, two) }), /line 1 of suite.0\.yml writes the same/],
    [(setup, requests) => ({ setup, requests }), /line 1 of `setup` writes the same/],
  ])('is not named as `dest` again: %#', async (layout, message) => {
    const { url, seen } = await api();
    const lists = layout(saving('a', 'out/r.txt'), saving('b', './out/r.txt'));
    await fails('input', { url, ...lists }, message);
    expect(seen).toEqual([]);
  });

  test.each([
    ['out/', 'out/'],
    ['out/', 'out/r.txt'],
    ['out/r.txt', 'out/r.txt', { if: 'always()' }],
  ])('stays if %s and %s turn out to be one file', async (one, two, more) => {
    const { url } = await api();
    const requests = files(saving('a', one), '[/between]', saving('b', two, more));
    await fails('input', { url, requests }, /both write .*r\.txt/);
    expect(owner()).toBe('a');
  });

  test('counts in a dry run', async () => {
    const requests = files(saving('a', 'out/'), saving('b', 'out/'));
    await fails('input', { url: (await api()).url, requests, dryRun: true }, /both write/);
  });

  test.each(['out/', 'out/r.txt'])('in %s is free once that list reads it back', async (dest) => {
    const { url } = await api();
    const using = (name) =>
      saving(name, dest).replace(/]$/, ', {url: /up, uploadFile: out/r.txt}]');
    const requests = files(using('a'), using('b'), saving('c', dest));
    await passes({ url, requests, dryRun: true });
    await passes({ url, requests });
    expect(owner()).toBe('c');
    const lossy = files(using('a'), saving('b', dest), using('c'));
    await fails('input', { url, requests: lossy }, /both write|same file/);
  });

  test.each([{ if: '{{stage}} == live' }, { expectStatus: 201, failOnError: false }])(
    'is not missed if it never came: %j',
    async (more) => {
      const requests = files(saving('a', 'out/', more), saving('b', 'out/r.txt'));
      const { code } = await step({ url: (await api()).url, requests, vars: 'stage=test' });
      expect([code, owner()]).toEqual([0, 'b']);
    },
  );
});

const LOGIN = '{ name: login, url: /login/wiry-otter, capture: { session: $.id } }';
const CLEAN_UPS = '{ url: /logout, if: always() }, { url: /alarm, if: failure() }';

test('all files get one login, and its clean-ups come last', async () => {
  const { url, seen } = await api();
  const { outputs, log, exported } = await passes({
    url,
    token: '{{session}}',
    setup: `[${CLEAN_UPS}, ${LOGIN.replace('login/wiry-otter', 'wiry')}]`,
    requests: files('[/a]', '[/b]'),
    setEnv: 'SESSION={{session}}',
    concurrency: 4,
  });
  expect(seen).toEqual(['/wiry', '/a Bearer wiry', '/b Bearer wiry', '/logout Bearer wiry']);
  expect([outputs.session, exported.SESSION, outputs.url]).toEqual(['wiry', 'wiry', `${url}/b`]);
  expect(log).toMatch(/^setup:$[^]*^Clean-ups of setup:$[^]*5 entries in .*: 4 passed, 1 skipped/m);
});

test.each([
  ['parsed', '/set/sid/1, /me'],
  ['unread', '/set/sid/1'],
])("each file has its own copy of setup's %s cookies", async (_, entries) => {
  const { url, seen } = await api();
  await passes({
    url: url.replace('127.0.0.1', 'localhost'),
    setup: `[${entries}, ${CLEAN_UPS}]`,
    requests: files('[/set/sid/2, /set/more/3, /a]', '[/b]'),
  });
  expect(seen.slice(-3)).toEqual(['/a sid=2; more=3', '/b sid=1', '/logout sid=1']);
});

test('what a file captures reaches neither the next file nor the clean-ups', async () => {
  const { url, seen } = await api();
  const setup = '[{ url: /shared, capture: id=$.id }, { url: "/undo/{{id}}", if: always() }]';
  const own = '[{ url: /own, capture: { id: $.id, mine: $.id } }, "/a/{{id}}"]';
  await passes({ url, setup, requests: files(own, '["/b/{{id}}"]') });
  expect(seen).toEqual(['/shared', '/own', '/a/own', '/b/shared', '/undo/shared']);
  const needy = '[{ url: "/undo/{{mine}}", if: always() }]';
  await fails('input', { url, setup: needy, requests: own }, /`setup`.*\{\{mine\}\} is unknown/);
});

test('a login in each file still works beside a setup', async () => {
  const { url, seen } = await api();
  const requests = files(`[${LOGIN}, /a]`);
  await passes({ url, token: '{{session}}', setup: `[/seed, ${CLEAN_UPS}]`, requests });
  expect(seen).toEqual(['/seed', '/login/wiry-otter', '/a Bearer wiry-otter', '/logout']);
});

test('the credentials follow a captured URL only to an origin that was typed', async () => {
  const [home, away] = [await api(), await api()];
  const asking = ({ url }) => `[{ url: "${url}/first", capture: next=$.next }]`;
  await passes({ token: 'mine', setup: asking(home), requests: '["{{next}}"]' });
  await passes({ url: home.url, token: 'mine', setup: asking(away), requests: '["{{next}}"]' });
  expect([home.seen.at(-1), away.seen]).toEqual(['/next Bearer mine', ['/first', '/next']]);
});

test('the clean-ups see a failure in any file', async () => {
  const { url, seen } = await api();
  await fails('status', { url, setup: `[${CLEAN_UPS}]`, requests: files('[/broken]', '[/b]') });
  expect(seen).toEqual(['/broken', '/b', '/logout', '/alarm']);
});

test.each([
  ['fails', 'status', '/broken', {}],
  ['fails with keepGoing', 'status', '/broken', { keepGoing: true }],
  ['is aborted', 'aborted', '{ url: /x, abortIf: $.id exists, failOnError: false }', {}],
])('no file starts after a setup that %s', async (_, code, entry, more) => {
  const { url, seen } = await api();
  const requests = files('[/a, { url: /undo, if: always() }]', '[/b]');
  const { outputs } = await fails(code, {
    url,
    setup: `[${entry}, ${CLEAN_UPS}]`,
    requests,
    ...more,
  });
  expect(seen.slice(1)).toEqual(['/logout', '/alarm']);
  expect(JSON.parse(outputs.results)[3]).toMatchObject({ name: '/b', skipped: true });
});

test("the step's failOnError forgives a failed setup, and still starts no file", async () => {
  const { url, seen } = await api();
  const inputs = { url, setup: '[/broken]', requests: '[/a]', failOnError: false };
  const { code, outputs } = await step(inputs);
  expect([code, outputs.success, seen]).toEqual([0, 'false', ['/broken']]);
});

test('a forgiven setup still fails the step if it cuts off a required entry', async () => {
  const { url } = await api();
  const requests = '[{ url: /a, failOnError: true }]';
  const inputs = { url, setup: '[/broken]', requests, failOnError: false };
  const { code, log } = await step(inputs);
  expect(code).toBe(1);
  expect(log).toContain('Not sent, because `setup` failed');
});

test('no file goes without a login that was forgiven', async () => {
  const { url, seen } = await api();
  const setup = '[{ url: /broken, capture: session=$.id, failOnError: false }]';
  const inputs = { url, token: '{{session}}', setup, requests: '[/a]' };
  await fails('expectation', inputs, /status of entry 1 of `setup` was refused/);
  expect(seen).toEqual(['/broken']);
});

test.skipIf(isWindows)('the clean-ups run after a cancellation', async () => {
  const { url, seen } = await api();
  const requests = files('[/hang, { url: /undo, if: always() }]', '[/b]');
  const running = step({ url, setup: `[/set/sid/1, ${CLEAN_UPS}]`, requests }, { spawned: true });
  await until(() => seen.length === 2);
  running.child.kill('SIGINT');
  const { outputs } = await running;
  expect(seen.slice(2)).toEqual(['/undo sid=1', '/logout sid=1', '/alarm sid=1']);
  const codes = JSON.parse(outputs.results).map(({ errorCode }) => errorCode);
  expect(codes).toEqual(['', 'cancelled', '', '', '', '']);
});

test('a setup file that the glob matches runs once, and the last file gives the body', async () => {
  const { url, seen } = await api();
  const requests = files('[/a]', `[/login, ${CLEAN_UPS}]`);
  const { code, stdout } = await cli([url, '--setup', './suite/1.yml', '--requests', requests]);
  expect([code, seen, JSON.parse(stdout).id]).toEqual([0, ['/login', '/a', '/logout'], 'a']);
});

describe('an error names setup', () => {
  test('with its file and line, beside those of the files', async () => {
    const { url, seen } = await api();
    const setup = write(
      'login.yml',
      `- { url: /z, if: always(), retries: x }\n- ${LOGIN}\n- /{{no}}`,
    );
    const requests = files('["/{{session}}"]', '["/{{typo}}"]');
    const { outputs } = await fails('input', { url, setup, requests }, /2 lists are wrong/);
    expect(outputs.error).toMatch(/`setup`, line 1 of login.yml[^]*line 3 of login.yml[^]*typo/);
    expect([outputs.error.includes('0.yml'), seen]).toEqual([false, []]);
  });

  test('alone, if it cannot be read', async () => {
    const inputs = { url: (await api()).url, setup: 'gone.yml', requests: '["/{{session}}"]' };
    await fails('input', inputs, /^Wrong input `setup`: (?![^]*session)/);
  });

  test('if `requests` or `junit` names the same file', async () => {
    const { url } = await api();
    const setup = write('login.yml', '[/login]');
    await fails('input', { url, setup, requests: setup }, /no file but that of `setup`/);
    await step({ url, setup, requests: '[/{{no}}]', junit: setup });
    expect(read(setup)).toBe('[/login]');
  });

  test('at the line of a request that failed', async () => {
    const setup = write('login.yml', '- /a\n- /broken');
    const inputs = { url: (await api()).url, setup, requests: '[/b]' };
    const { stdout } = await fails('status', inputs, /^setup: \/broken/);
    expect(stdout).toContain('::error file=login.yml,line=2::');
  });
});
