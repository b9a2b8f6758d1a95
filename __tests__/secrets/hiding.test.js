import { describe, expect, test } from 'vitest';
import { answering, cli, fails, passes, serve, sha256, step, tree } from '../support/index.js';

const HEX = '0123456789abcdef01234567';
const UUID = '3f2b8c1e-9d4a-4e6b-8a7c-5d1e2f3a4b5c';
const DEBUG = { env: { RUNNER_DEBUG: '1' } };

/** The text as the runner would print it, given the job's secrets. */
const masked = (text, secrets) =>
  secrets.reduce((shown, secret) => shown.replaceAll(secret, '***'), text);
const shownBy = ({ log, summary, outputs }) =>
  [log, summary, outputs.error, outputs.results].join('\n');

describe.each([HEX, UUID, 'Xk7Qm2Lp9Zr4TbWc8', 'aB3_x-9Qk_2LmP-r8T'])(
  'the token %s in a secret URL',
  (token) => {
    const hook = ({ url }, response) => {
      if (url.startsWith('/old')) response.writeHead(307, { location: url.slice(4) }).end();
      else response.writeHead(404, { link: `<${url}>` }).end(`No ${url}: ${token} is unknown`);
    };

    test.each([
      ['a query', `/hooks/${token}?branch=main`, {}],
      ['a redirect', `/old/hooks/${token}`, {}],
      ['an added query', `/hooks/${token}`, { query: 'a=b' }],
      ['a fragment', `/hooks/${token}#top`, {}],
      ['a dot segment', `/./hooks/${token}`, {}],
      ['a cut in the summary', `/hooks/${token}/${'long/'.repeat(50)}`, {}],
    ])('stays hidden with %s', async (_, path, more) => {
      const url = (await serve(hook)).url + path;
      const result = await fails('status', { url, verbose: true, summary: true, ...more });
      expect(masked(shownBy(result), [url])).not.toContain(token);
      expect(result.masks).toEqual([]);
    });

    test('stays hidden as the name of a saved file', async () => {
      const url = `${(await serve()).url}/${token}`;
      const { log, outputs } = await passes({ url, dest: 'out/' });
      expect(log.includes(`GET ${url}`)).toBe([HEX, UUID].includes(token));
      expect(masked(log, [url])).not.toContain(token);
      expect(outputs.dest).toContain(token);
    });
  },
);

test('a 40-digit token is hidden after a redirect, and a digest shows in a checksum error', async () => {
  const digest = sha256('other');
  const { url } = await serve((request, response, number) =>
    number === 1
      ? response.writeHead(302, { location: `/v2${request.url}` }).end()
      : response.end('ok'),
  );
  const secret = `${url}/${'ab12'.repeat(10)}`;
  expect(masked(shownBy(await passes({ url: secret })), [secret])).not.toContain('ab12');
  const inputs = { url: `${url}/${digest}`, checksum: digest, dest: 'file', retries: 0 };
  await fails('checksum', inputs, new RegExp(`[^/]${digest}`));
});

test('in `results`, a line that responses repeat is hidden in each, and a Location is its own', async () => {
  const headers = { location: 'made', 'x-api-key': 'sesame-opens' };
  const { url } = await answering('', 201, headers);
  const { outputs } = await passes({ url: `${url}/a/\n${url}/b/` });
  expect(JSON.parse(outputs.results).map((result) => result.headers)).toMatchObject([
    { location: `${url}/a/made`, 'x-api-key': '***' },
    { location: `${url}/b/made`, 'x-api-key': '***' },
  ]);
});

test('a file whose ETag is the id in its path is still cached', async () => {
  const { url } = await answering('ok', 200, { etag: `"${HEX}"` });
  await passes({ url: `${url}/${HEX}?v=1`, dest: 'file', useCaches: true, cacheDir: 'cache' });
  expect(tree('cache/v1')).toHaveLength(1);
});

test('a signed link in an error page is hidden', async () => {
  const page = `{"see": "https:\\/\\/files.test\\/${UUID}?page=2\\u0026sig=sesame"}`;
  const { log } = await fails('status', { url: (await answering(page, 400)).url });
  expect(log).toContain('files.test\\/***?page=2\\u0026sig=***');
});

describe('an echoed token', () => {
  const token = 'q7Zk+3Jd/9XbV2mPw8Lr0A==';
  const hex = (character) => character.charCodeAt(0).toString(16);
  test.each([
    'q7Zk\\u002B3Jd/9XbV2mPw8Lr0A==',
    'q7Zk%2b3Jd%2f9XbV2mPw8Lr0A%3d%3D',
    'q7Zk&#43;3Jd\\/9XbV2mPw8Lr0A&#x3D;&equals;',
    'q7Zk%252B3Jd\\\\\\/9XbV2mPw8Lr0A\\x3d&amp;#61;',
    'q7Zk 3Jd/9XbV2mPw8Lr0A==',
    token.replace(/./g, (character) => `%${hex(character)}`),
    token.replace(/./g, (character) => `\\u00${hex(character)}`),
  ])('is hidden as %s', async (echo) => {
    const { url } = await answering(`%41 bad [${echo}] &amp; more`, 401);
    expect((await step({ url, token })).log).toContain('%41 bad [***] &amp; more');
  });

  test('is hidden when it holds escapes and letters outside ASCII itself', async () => {
    const { url } = await answering('[p%C3%A4%41\\u002bss\\ud83d\\ude00]', 401);
    const { log } = await step({ url, username: 'me', password: 'pä%41+ss😀' });
    expect(log).toContain('[***]');
  });
});

describe('a signed link that sets a cookie', () => {
  const signing = ({ url }, response) => {
    if (url === '/') response.writeHead(302, { location: `/f/${UUID}?v=main&sig=Sig%2B1x` }).end();
    else {
      response.writeHead(200, {
        'set-cookie': ['id=Cookie7x; Path=/', 'session=sesame', 'theme=dark'],
        'x-auth-token': 'Header7x',
      });
      response.end('{"access_token": "Body7x\\u002By", "state": "done"}');
    }
  };

  test('is masked in every output of a debug run', async () => {
    const { outputs, masks } = await passes({ url: (await serve(signing)).url }, DEBUG);
    const printed = masked(Object.values(outputs).join('\n'), masks);
    expect(printed).not.toMatch(new RegExp(`${UUID}|Sig%2B|7x|sesame`));
    expect(printed).toMatch(/dark[^]*v=main[^]*done/);
    expect(masks).not.toContain('sesame');
    expect(outputs.url).toContain('sig=Sig%2B1x');
  });

  test('registers nothing in another run', async () => {
    expect((await passes({ url: (await serve(signing)).url })).masks).toEqual([]);
  });
});

test('--json hides a secret that an error page repeats', async () => {
  const { url } = await answering('Bad key: walrus-juniper', 500);
  const { stdout } = await cli([url, '--token', 'walrus-juniper', '--json']);
  expect(JSON.parse(stdout).body).toBe('Bad key: ***');
});

describe('--json with --mask', () => {
  test.each(['s3cr3t+value', 'x7z'])('hides %s everywhere', async (secret) => {
    const headers = { 'x-token': secret, 'x-copy': `is ${encodeURIComponent(secret)}` };
    const { url } = await answering(JSON.stringify({ copy: secret, id: 7 }), 200, headers);
    const captures = ['t=header X-Token', 'all=$', 'id=$.id'].flatMap((c) => ['--capture', c]);
    const { stdout, stderr } = await cli([url, ...captures, '--mask', 't', '--json']);
    expect(stdout + stderr).not.toContain(secret.slice(0, 6));
    expect(JSON.parse(stdout)).toMatchObject({
      t: '***',
      id: '7',
      headers: { 'x-token': '***', 'x-copy': 'is ***' },
    });
  });

  test('hides a body in which the capture missed its value', async () => {
    const { url } = await answering('{"token": "s3cr3t"}');
    const { stdout } = await cli([url, '--capture', 't=$.tokn', '--mask', 't', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ errorCode: 'expectation', body: '***' });
  });
});

describe('what is no secret', () => {
  test.each([
    'Surrogate-Key: main',
    'Surrogate-Key: main product-123',
    `Surrogate-Key: ${sha256('a commit')}`,
    'X-Feature-Key-Enabled: true',
    'X-Tenant-Key: release-notes',
    'X-Author: main',
    'X-Session: main',
    'X-Api-Key: Production',
  ])('%s is not registered with the runner', async (headers) => {
    expect((await passes({ url: (await serve()).url, headers })).masks).toEqual([]);
  });

  test('a credential in a header still is, and a plain one stays out of this log', async () => {
    const { url } = await answering('sesame is wrong', 401);
    const headers = 'X-Api-Key: my-own-key\nX-Key: s3cr3t\nX-Token: sesame';
    const { masks, log } = await step({ url, headers });
    expect(masks).toEqual(['my-own-key', 's3cr3t']);
    expect(log).toContain('*** is wrong');
  });

  test.each([
    ['state', 'failed'],
    ['author', 'octocat'],
    ['keyword', 'deployment'],
    ['ref', 'refs/heads/release-2.1'],
    ['since', '2024-01-31T10:00:00Z'],
    ['file', 'node-v20.11.0-linux-x64.tar.gz'],
  ])('the query %s=%s shows', async (name, value) => {
    const headers = { 'set-cookie': 'last=failed' };
    const server = await answering(JSON.stringify({ state: value }), 200, headers);
    const url = `${server.url}/jobs?${name}=${value}`;
    const { log, outputs } = await fails('expectation', { url, expect: '$.state == done' });
    expect(log).toContain(`GET ${url}`);
    expect(outputs.error).toContain(`found "${value}"`);
    expect(JSON.parse(outputs.results)[0].url).toBe(url);
  });

  test.each([
    'api_key=sesame',
    'apikey=sesame',
    'code=sesame',
    'pass=sesame',
    'X-Amz-Signature=sesame',
    `t=${HEX}`,
    `k=${UUID}`,
    'v=QWErt-yuIOP_asdFG-hjkLZ',
    'next=%2Flogin%3Ftoken%3Dsesame',
    'repo=https://me:sesame@git.test',
  ])('but %s does not', async (query) => {
    const { url } = await serve(({ url }, response) => response.writeHead(400).end(url));
    const result = await fails('status', { url: `${url}/?page=2&${query}`, summary: true });
    expect(result.log).toContain(`GET ${url}/?page=2&${query.split('=')[0]}=***`);
    expect(shownBy(result)).not.toContain(query.split('=')[1]);
  });
});

describe('what `show` logs', () => {
  const LOGIN = '{ "user": "ada", "value": "sesame-opens", "pin": 42, "pair": { "a": "b1" } }';
  const show = 'body, headers, captures';

  test('has a masked capture hidden, and the rest shown', async () => {
    const { url } = await answering(LOGIN, 200, { 'x-copy': 'sesame-opens' });
    const { log } = await passes({ url, show, capture: 'v: $.value\nall: $', mask: 'v' });
    expect(log).toContain('"user": "ada"');
    expect(log).not.toContain('sesame');
  });

  test.each([
    ['the body', { capture: 'v: $.user', mask: 'body' }],
    ['a capture that missed', { capture: 'v: $.mistyped\nall: $', mask: 'v' }],
    ['a short capture', { capture: 'v: $.pin\nall: $', mask: 'v' }],
    ['an object', { capture: 'v: $.pair', mask: 'v' }],
  ])('has no body when `mask` names %s', async (_, more) => {
    const { log } = await step({ url: (await answering(LOGIN)).url, show, ...more });
    expect(log).toContain('may hold what `mask` is to hide');
    expect(log).not.toMatch(/ada|sesame|"pin"|"b1"/);
  });

  test.each(['{"access_token": "sesame-opens", "scope": "repo"}', 'token=sesame-opens&scope=repo'])(
    'has the token in %s hidden, though nothing names it',
    async (body) => {
      const { log, masks, outputs } = await passes({ url: (await answering(body)).url, show });
      expect(log).toMatch(/\*\*\*[^]*repo/);
      expect(log).not.toContain('sesame');
      expect([masks, outputs.body]).toEqual([[], body]);
    },
  );

  test('has no part of a secret that the cut would split', async () => {
    const { url } = await answering(`${'x'.repeat(65_530)}sesame-opens`);
    const { log } = await passes({ url, token: 'sesame-opens', show, dest: 'file' });
    expect(log).toContain('x***');
    expect(log).not.toContain('sesame');
  });
});

test.each(['s3same-op.ens', 'q7Z'])(
  'the secret %s is hidden in a condition that held',
  async (key) => {
    const { url } = await answering(JSON.stringify({ echo: key }));
    const expectations = '$.echo == {{api_key}}\n$.echo matches {{api_key}}';
    const { log } = await passes({ url, vars: `api_key=${key}`, expect: expectations });
    expect(log.match(/Held: .*/g)).toEqual(['Held: $.echo == ***', 'Held: $.echo matches ***']);
  },
);

test("a failed check shows no token of a login's answer, but does show its complaints", async () => {
  const { url } = await answering('{"access_token": "tokAbc123Def", "password": "is too short"}');
  const { log, outputs } = await fails('expectation', { url, expect: '$.access_token == x' });
  expect(log + outputs.error).not.toContain('tokAbc123Def');
  expect(log).toContain('is too short');
});

test.each([
  ['backslashes', '\\'.repeat(1_000_000)],
  ['digits in a name', `?token${'1'.repeat(1_000_000)}x`],
])(
  'a captured URL with a million %s is searched, which quadratic code would not do',
  async (_, run) => {
    const link = `http://127.0.0.1/${run}=1`;
    const { url } = await answering(JSON.stringify({ link }));
    const { outputs } = await passes({ url, capture: 'link: $.link' }, DEBUG);
    expect(outputs.link).toHaveLength(link.length);
  },
);
