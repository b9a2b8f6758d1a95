// Each slip passes with one warning, and its correct neighbour with none.
import { describe, expect, test } from 'vitest';
import {
  answering,
  cli,
  fails,
  inTurn,
  passes,
  read,
  serve,
  sha256,
  tree,
  write,
} from '../support/index.js';
import { github, installs, refuses, release, tgzOf } from '../support/install.js';

async function warns(inputs, message, options) {
  const result = await passes(inputs, options);
  expect(result.warnings).toEqual([expect.stringMatching(message)]);
  return result;
}

async function isSilent(inputs, options) {
  expect((await passes(inputs, options)).warnings).toEqual([]);
}

describe('an empty guard', () => {
  test.each(['checksum', 'expect', 'expectStatus', 'requests'])('%s', async (name) => {
    await warns({ url: (await serve()).url, [name]: '' }, `^\`${name}\` is empty, so`);
  });

  test('is not one that is omitted, or set to the word for that', async () => {
    const { url } = await serve();
    await isSilent({ url, checksum: 'None', expectStatus: 'auto', token: '' });
    await fails('status', { url: (await answering('', 404)).url, expectStatus: 'auto' });
  });

  test('on the command line', async () => {
    const { url } = await serve();
    const { code, stderr } = await cli([url, '--checksum', '', '--wait-for=', '--expect', 'none']);
    expect(code).toBe(0);
    expect(stderr.match(/warning: \S+ is empty/g)).toEqual([
      'warning: --checksum is empty',
      'warning: --wait-for is empty',
    ]);
  });

  test('in entries, unless it clears a default', async () => {
    const { url } = await serve();
    const requests = "- { url: /a, checksum: '' }\n- { url: /b, checksum: '' }";
    await warns({ url, requests }, /line 1: `checksum` is empty/);
    await isSilent({ url, requests, checksum: sha256('other') });
    await isSilent({ url, requests: '- expect: none', expect: 'body == other' });
  });

  test.each(['checksum', 'version'])("an install's %s", async (name) => {
    const { inputs } = await github([release('v1.0.0')]);
    expect((await installs({ ...inputs, [name]: '' })).warnings).toEqual([
      expect.stringMatching(`^\`${name}\` is empty.* set it to auto`),
    ]);
    expect((await installs(inputs)).warnings).toEqual([]);
  });
});

describe('an unknown input', () => {
  test.each([
    ['sha256', sha256('ok'), 'checksum'],
    ['until', '$.state == done', 'expect'],
    ['assert', 'body == ok', 'expect'],
    ['expectBody', 'ok', 'expect'],
    ['expected-status-codes', '201', 'expectStatus'],
    ['failIf', 'body == down', 'abortIf'],
  ])('%s can only mean a check, and is refused', async (name, value, meant) => {
    const { url, requests } = await serve();
    await fails('input', { url, [name]: value }, `no such input; did you mean \`${meant}\``);
    expect(requests).toEqual([]);
  });

  test('of an install is refused likewise', async () => {
    const { inputs } = await github([release('v1.0.0')]);
    await refuses('input', { ...inputs, sha256: sha256('') }, /did you mean `checksum`/);
  });

  test.each([
    [{ json: '{}' }, 'body'],
    [{ data: 'a' }, 'body'],
    [{ output: 'a.txt' }, 'dest'],
    [{ 'content-type': 'a/b' }, 'contentType'],
    [{ until: 'body == down', expect: 'body == ok' }, 'expect'],
  ])('%j names the input that does it', async (inputs, meant) => {
    await warns({ url: (await serve()).url, ...inputs }, `ignored; did you mean \`${meant}\``);
  });

  test("is not a job's own variable", async () => {
    const { url } = await serve();
    const env = {
      ...{ INPUT_FILE: 'a', INPUT_TAG: 'v1', INPUT_NAME: 'b', INPUT_ASSERT: '' },
      ...{ INPUT_UNTIL: '2030-01-01', INPUT_SHA256: sha256('ok'), INPUT_DATA: '{}' },
    };
    await isSilent({ url, body: '{}' }, { env });
    await isSilent({ url, checksum: sha256('ok') }, { env: { INPUT_SHA256: sha256('ok') } });
  });
});

describe('a condition', () => {
  const jobs = '{"jobs": [{"state": "failed"}, {"state": "done"}]}';
  const state = '{"state": "failed", "healthy": false, "code": 500}';
  const metrics = 'up 1\nerrors 3\n';

  test.each([
    [{ abortIf: '$.jobs[*].state == failed' }, jobs, /some of the values.*with any/],
    [{ expect: 'body not matches ^errors [1-9]' }, metrics, /\(\?m\)/],
    [{ abortIf: 'body matches up 1$' }, metrics, /\(\?m\)/],
    [{ expect: '$.healthy != "false"' }, state, /Drop the quotes/],
    [{ abortIf: '$.code == "500"' }, state, /Drop the quotes/],
    [{ expect: '$.state != failed,' }, state, /last character/],
    [{ expect: '$.state != FAILED' }, state, /letter case/],
    [{ abortIf: '$.state == error or failed' }, state, /not a choice/],
    [{ abortIf: '$.state == ["failed", "error"]' }, state, /not a choice/],
    [{ expect: 'body not contains errors|panic' }, metrics, /not a choice/],
    [{ expect: 'all $.tags != prod' }, '{"tags": ["prod"]}', /add \[\*\]/],
    [{ abortIf: 'any $.tags matches ^prod' }, '{"tags": ["prod"]}', /add \[\*\]/],
    [{ expect: '$.jobs[*] != failed' }, jobs, /Name a field/],
    [{ abortIf: '$.jobs > 0' }, jobs, /only numbers/],
    [{ abortIf: '$.version < 2' }, '{"version": "beta"}', /only numbers/],
    [{ expect: 'status != 302' }, '', /always holds: redirects are followed/],
    [{ abortIf: 'status matches 5xx' }, '', /never holds.*status >= 500/],
    [{ expect: '$.state != $OLD_STATE' }, state, /shell variable/],
    [{ expect: 'body not matches "\\berrors\\b"' }, metrics, /backspace/],
  ])('%j misses what it was to catch', async (inputs, body, message) => {
    await warns({ url: (await answering(body)).url, ...inputs }, message);
  });

  test.each([
    [{ abortIf: 'all $.jobs[*].state == failed\n$.jobs[*].state == lost' }, jobs],
    [{ expect: 'body not matches ^panic\nbody not matches ^$\nbody matches ^up' }, metrics],
    [{ expect: '$.healthy != "true"\n$.state != done,\n$.state != "failed, twice"' }, state],
    [{ expect: '$.state == failed\n$.state != "$OLD"\nbody not contains $NAME' }, state],
    [{ expect: 'body not contains Sorry, errors\nbody not matches \\bpanic\\b' }, metrics],
    [{ expect: '$.jobs != null\n$.jobs != []', abortIf: '$.jobs[*].state == lost' }, jobs],
    [{ abortIf: '$.code > 500\n$.lag > 5' }, '{"code": "200", "lag": null}'],
    [{ expect: 'status != 302\nstatus not matches ^5', maxRedirects: 0 }, ''],
  ])('%j is sound', async (inputs, body) => {
    await isSilent({ url: (await answering(body)).url, ...inputs });
  });

  test('is warned of once, over attempts, URLs and entries', async () => {
    const { url } = await answering(state);
    const inputs = { expect: '$.state != FAILED', waitFor: '20s', consecutive: 2, interval: '1ms' };
    await warns({ ...inputs, url: `${url}/a\n${url}/b` }, /letter case/);
    await warns({ ...inputs, url, requests: '- /a\n- /b' }, /letter case/);
  });
});

describe('a capture', () => {
  test('of null', async () => {
    const { url } = await answering('{"id": null, "word": "null"}');
    const { outputs } = await warns({ url, capture: 'id: $.id' }, /Add \$\.id != null/);
    expect(outputs.id).toBe('null');
    await isSilent({ url, capture: 'id: $.id\nword: $.word', expect: '$.id exists' });
  });

  test('that is null only until the wait ends', async () => {
    const { url } = await inTurn([200, '{"id": null}'], [200, '{"id": 1, "done": true}']);
    const wait = { waitFor: '20s', interval: '1ms', expect: '$.done == true' };
    await isSilent({ url, capture: 'id: $.id', ...wait });
  });
});

describe('what is sent', () => {
  test.each([
    [{ params: 'user=a\npassword=hunter22' }, /set `method` to POST/],
    [{ query: 'name={filename}' }, /two braces/],
    [{ body: 'a', secret: 'sesame' }, /`signingKey`/],
    [{ body: 'user=a&role=b\n' }, /looks like a form/],
    [{ method: 'POST', params: 'user=a&role=b' }, /sent as one field/],
    [{ query: 'a=1&b=2', requests: '- /a\n- /b' }, /^`query` has/],
    [{ requests: '- body: a=1\n- body: b=2' }, /line 1: `body` looks like a form/],
  ])('%j is not what was meant', async (inputs, message) => {
    await warns({ url: (await serve()).url, ...inputs }, message);
  });

  test.each([
    { method: 'POST', params: 'password=hunter22\nnext=/a?b=1&c=2\nraw: a&b=c' },
    { params: 'api_key=abcdefgh\nbypass=1', body: '' },
    { params: 'password=hunter22', method: 'GET' },
    { body: 'user=a&role=b', contentType: 'application/x-www-form-urlencoded' },
    { body: 'YWJjZA==' },
    { body: 'a=1 and b=2 for {{ .Name }}' },
    { vars: 'x=a&b=c', query: 'q={{x}}' },
  ])('%j is as meant', async (inputs) => {
    await isSilent({ url: (await serve()).url, ...inputs });
  });

  test('a placeholder without vars stays text', async () => {
    const { url, requests } = await serve();
    await warns({ url, body: '{"a": "{{x}}"}', query: 'b={{y}}' }, /the step has no `vars`/);
    expect(String(requests[0].body)).toBe('{"a": "{{x}}"}');
  });
});

describe('a path', () => {
  test('that is a switch or has a shell variable is taken as typed', async () => {
    const { url } = await answering(tgzOf([{ path: 'a', text: 'text' }]));
    await warns({ url, extract: true }, /`extract` takes a path/);
    await warns({ url, dest: '$HOME/bin/x' }, /`dest` holds a shell variable/);
    expect([read('true/a'), tree('$HOME')]).toEqual(['text', ['bin', 'bin/x']]);
    await isSilent({ url, extract: './true', dest: 'Outer$INNER-%C3%A9.tgz' });
  });
});

test('a PUT that a 303 leads to a web page may not have been stored', async () => {
  const put = async (type) => {
    const { url } = await inTurn(
      [303, '', { location: '/next' }],
      [200, 'ok', { 'content-type': type }],
    );
    return { url, method: 'PUT', body: '{}' };
  };
  await warns(await put('text/html'), /PUT was redirected to a web page/);
  await isSilent(await put('application/json'));
  await isSilent({ ...(await put('text/html')), method: 'POST' });
});

describe('a POST', () => {
  const redirecting = (status, location) => inTurn([status, '', { location }], [200, 'ok']);
  const body = '{}';

  test('loses its body on the way to the same path', async () => {
    await warns({ url: `${(await redirecting(301, '/hook/')).url}/hook`, body }, /final slash/);
    const moved = await redirecting(302, `${(await serve()).url}/hook`);
    await warns({ url: `${moved.url}/hook`, body }, /another address.*never arrived/);
  });

  test.each([
    [302, '/home'],
    [302, '/login?done'],
    [303, '/login/'],
    [308, '/login/'],
  ])('may be answered with a %i to %s, as a login is', async (status, location) => {
    await isSilent({ url: `${(await redirecting(status, location)).url}/login`, body });
  });

  const wait = { body, waitFor: '20s', interval: '1ms', expect: 'body == done' };

  test('is accepted, and sent again by a wait', async () => {
    const { url } = await inTurn([202, 'queued'], [201, 'queued'], [200, 'done']);
    await warns({ url, ...wait }, /repeats a POST/);
  });

  test('may poll, as for GraphQL, or wait until it is accepted', async () => {
    await isSilent({ url: (await inTurn([200, 'queued'], [200, 'done'])).url, ...wait });
    await isSilent({ url: (await inTurn([503, ''], [201, 'done'])).url, ...wait });
  });
});

test.each([
  [{ expect: '$.a == ${STATE}' }, /nothing expands/],
  [{ expect: '$.jobs[?@.state == failed] not exists' }, /text needs quotes/],
  [{ files: 'f: @dist/a.zip' }, /without the @/],
  [{ url: 'dist/a.zip' }, /put a glob in quotes/],
  [{ uploadFile: 'dist/**/a.zip', query: 'name={{filename}}' }, /same URL/],
])('%j is refused with its cure', async (inputs, message) => {
  for (const path of ['dist/a.zip', 'dist/sub/a.zip']) write(path, 'a');
  await fails('input', { url: (await serve()).url, ...inputs }, message);
});
