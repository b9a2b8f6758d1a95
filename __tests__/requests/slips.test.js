// Each slip is refused before anything is sent, and its correct neighbour passes in silence.
import { describe, expect, test } from 'vitest';
import { Problems } from '../../src/base/syntax/problems.ts';
import { checkText } from '../../src/inputs/rules/slips.ts';
import { INPUTS } from '../../src/inputs/table.ts';
import { answering, cli, fails, passes, read, serve, sha256, write } from '../support/index.js';
import { github, installs, refuses, release, tgzOf } from '../support/install.js';

async function isRefused(inputs, message, options) {
  const { url, requests } = await serve();
  const result = await fails(
    'input',
    { ...inputs, url: url + (inputs.url ?? '') },
    message,
    options,
  );
  expect(requests).toEqual([]);
  return result;
}

async function warns(inputs, message, options) {
  const result = await passes(inputs, options);
  expect(result.warnings).toEqual([expect.stringMatching(message)]);
  return result;
}

async function isSilent(inputs, options) {
  expect((await passes(inputs, options)).warnings).toEqual([]);
}

describe('an empty guard', () => {
  const guards = `checksum signedBy publicKey expect expectEach expectStatus schema abortIf waitFor
    maxSize mask signingKey resolve unixSocket requests expectError repeat uploadFile files
    bodyFile`.split(/\s+/);

  test('is refused, with the word that does without it', async () => {
    const { outputs } = await isRefused(Object.fromEntries(guards.map((name) => [name, ''])));
    for (const name of guards)
      expect(outputs.error).toMatch(new RegExp(`\`${name}\`: is empty.* to (none|auto)`));
  });

  test('does not empty the object of a PUT, which may still have no body', async () => {
    await isRefused({ method: 'PUT', uploadFile: '' }, /`uploadFile`: is empty/);
    await isSilent({ url: (await serve()).url, method: 'PUT' });
  });

  test('is not one that is set to its word', async () => {
    const { url } = await serve();
    const words = guards.map((name) => [name, INPUTS[name].omitted.toUpperCase()]);
    await isSilent({ url, ...Object.fromEntries(words) });
    await fails('status', { url: (await answering('', 404)).url, expectStatus: 'auto' });
  });

  test('only warns if it is the token, which a fork lacks', async () => {
    const { url, requests } = await serve();
    await warns({ url, token: '' }, /`token` is empty/);
    await isSilent({ url, token: 'none' });
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  });

  test('on the command line', async () => {
    const { url } = await serve();
    const { code, stderr } = await cli([url, '--checksum', '', '--wait-for=', '--expect', 'none']);
    expect(code).toBe(2);
    expect(stderr.match(/\S+(?=: is empty)/g)).toEqual(['--checksum', '--wait-for']);
  });

  test('in an entry, unless it is written out to clear a default', async () => {
    const { url } = await serve();
    const checksum = sha256('other');
    await isRefused({ requests: "- { url: /a, checksum: '' }" }, /line 1: `checksum`: is empty/);
    await isRefused({ requests: '- url: /a\n  checksum: ', checksum }, /line 2: `checksum`: is/);
    await isRefused({ requests: "- signingKey: ''", signingKey: 'sesame' }, /is empty/);
    const requests = "- checksum: ''\n- checksum: none\n- checksum: null";
    await isSilent({ url, requests, checksum });
    await isSilent({ url, requests: '- { bodyFile: none, uploadFile: none, expect: [] }' });
  });

  test.each(['checksum', 'version', 'minAge'])("an install's %s", async (name) => {
    const { inputs } = await github([release('v1.0.0')]);
    await refuses('input', { ...inputs, [name]: '' }, `\`${name}\`: is empty`);
    expect((await installs(inputs)).warnings).toEqual([]);
  });
});

describe('an unknown input', () => {
  test.each([
    [{ sha256: sha256('ok') }, 'checksum'],
    [{ until: '$.state == done' }, 'expect'],
    [{ assert: 'body == ok' }, 'expect'],
    [{ 'expected-status-codes': '201' }, 'expectStatus'],
    [{ failIf: 'body == down' }, 'abortIf'],
    [{ json: '{}' }, 'body'],
    [{ output: 'a.txt' }, 'dest'],
    [{ 'content-type': 'a/b' }, 'contentType'],
    [{ body: 'a', secret: 'sesame' }, 'signingKey'],
    [{ method: 'PUT', file: 'a.zip' }, 'uploadFile'],
    [{ maskResponse: 'true' }, 'mask'],
  ])('%j would change the result, and is refused', async (inputs, meant) => {
    await isRefused(inputs, `no such input; did you mean \`${meant}\``);
  });

  test('that would leave files out is refused', async () => {
    write('a.map', 'a');
    await isRefused({ uploadFile: 'a.*', exclude: '*.map' }, /starts with ! to `uploadFile`/);
    await isRefused({ extract: 'out', exclude: 'docs' }, /starts with ! to `include`/);
  });

  test('of an install is refused likewise', async () => {
    const { inputs } = await github([release('v1.0.0')]);
    await refuses('input', { ...inputs, sha256: sha256('') }, /did you mean `checksum`/);
    await refuses('input', { ...inputs, tag: 'v0.9.0' }, /did you mean `version`/);
  });

  test.each([
    [{ retry: '3' }, 'retries'],
    [{ until: 'body == down', expect: 'body == ok' }, 'expect'],
  ])('%j cannot make a wrong result pass, and warns', async (inputs, meant) => {
    await warns({ url: (await serve()).url, ...inputs }, `ignored; did you mean \`${meant}\``);
  });

  test("is not a job's own variable", async () => {
    const { url } = await serve();
    const env = {
      ...{ INPUT_FILE: 'a', INPUT_TAG: 'v1', INPUT_NAME: 'b', INPUT_ASSERT: '', INPUT_IGNORE: 'a' },
      ...{ INPUT_UNTIL: '2030-01-01', INPUT_SHA256: sha256('ok'), INPUT_DATA: '{}' },
    };
    await isSilent({ url, body: '{}' }, { env });
    await isSilent({ url, checksum: sha256('ok') }, { env: { INPUT_SHA256: sha256('ok') } });
  });
});

describe('what is sent', () => {
  const json = 'application/json';

  test.each([
    [{ params: 'user=a\npassword=hunter22' }, /set `method` to POST/],
    [{ uploadFile: '*.json', query: 'name={filename}' }, /two braces/],
    [{ body: 'user=a&role=b\n' }, /is a form/],
    [{ method: 'POST', params: 'user=a&role=b' }, /sent as one field/],
    [{ query: 'a=1&b=2', requests: '- /a\n- /b' }, /`query`: name=value&/],
    [{ requests: '- /a\n- body: a=1&b=2' }, /line 2: `body`: is a form/],
    [{ body: '@p.json', contentType: json, expect: 'body == ok' }, /`uploadFile`/],
    [{ body: '{"text": "say "hi""}' }, /not valid JSON at/],
    [{ body: "{'a': 1}" }, /not valid JSON/],
    [{ body: 'text', headers: `Content-Type: ${json}` }, /not valid JSON/],
    [{ bodyFile: 'p.json' }, /`bodyFile`: is not valid JSON/],
    [{ method: 'POST', params: 'a=1', contentType: json }, /URL-encoded form/],
    [{ url: '/releases/$TAG/a.zip' }, /shell variable/],
    [{ url: '/releases/{{tag}}' }, /no `vars`/],
    [{ body: '{}', signingKey: 'whsec_c2VzYW1lc2VzYW1l' }, /`signingStyle` to standard/],
    [{ body: '', contentType: json, signingKey: 'sesame' }, /a GET would be signed/],
    [{ method: 'PUT', body: '', contentType: json }, /nothing would be stored/],
    [{ method: 'DELETE', url: '/envs//cache' }, /between two slashes/],
    [{ uploadFile: '{p,q}.json' }, /only 1 of the 2 files/],
    [{ maxPages: 5 }, /needs `paginate`/],
  ])('%j is not what was meant', async (inputs, message) => {
    write('p.json', '{"a": 1,}');
    await isRefused(inputs, message);
  });

  test('is as meant in these', async () => {
    write('p.json', '{}');
    const entries = [
      { method: 'POST', params: 'password=hunter22\nnext=/a?b=1&c=2\nraw: a&b=c' },
      { params: 'api_key=abcdefgh\nbypass=1' },
      { params: 'password=hunter22', method: 'GET' },
      { body: 'user=a&role=b', contentType: 'application/x-www-form-urlencoded' },
      { body: 'YWJjZA==' },
      { body: 'a=1 and b=2' },
      { body: '[1] Build passed' },
      { body: '{ viewer { login } }' },
      { body: '{"a": 1}\n{"a": 2}\n' },
      { body: '{"index": {}}\r\n{"a": 2}\r\n', contentType: json },
      { body: '{"a": ', contentType: json, expectStatus: '200' },
      { body: '@channel done' },
      { method: 'PUT', url: '/proxy/https://example.com/a', uploadFile: '{p,q}*.json' },
      { method: 'GET', signingKey: 'sesame' },
      { body: '{{file}}' },
      { query: 'q={{x}}\nticker=$AAPL' },
      { url: '/functions/f:$LATEST/$metadata/%24TAG' },
    ];
    const vars = 'x=a&b=c\nfile=@p.json';
    await isSilent({ url: (await serve()).url, vars, requests: JSON.stringify(entries) });
  });

  test.each(['Hello {{name}}', '{"a": {{count}} {{#b}}, "b": 1{{/b}}}'])(
    'the template %s stays text without vars',
    async (body) => {
      const { url, requests } = await serve();
      await warns({ url, body }, /the step has no `vars`/);
      expect(String(requests[0].body)).toBe(body);
    },
  );
});

test('a path is neither a switch nor a shell variable', async () => {
  await isRefused({ extract: true }, /`extract`: takes a path/);
  await isRefused({ dest: '$HOME/bin/x', checksum: sha256('ok') }, /`dest`: holds a shell var/);
  await isRefused({ dest: 'out/{{name}}.txt' }, /no `vars`/);
  const { url } = await answering(tgzOf([{ path: 'a', text: 'text' }]));
  await isSilent({ url, extract: './true', dest: 'Outer$INNER-%C3%A9.tgz' });
  await isSilent({ url, vars: 'name=$HOME', extract: '{{name}}' });
  expect([read('true/a'), read('$HOME/a')]).toEqual(['text', 'text']);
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

test('a URL with many dollar signs before an @ is checked in linear time', () => {
  const problems = new Problems();
  const url = `http://a.test${'/$AAA'.repeat(200_000)}@b`;
  checkText((name) => (name === 'url' ? url : ''), true, problems);
  expect(problems.found).toEqual([]);
  checkText((name) => (name === 'url' ? `${url}/$AAA` : ''), true, problems);
  expect(problems.found).toHaveLength(1);
});
