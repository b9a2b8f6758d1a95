import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { tarOf } from '../support/archives.js';
import { at, fails, passes, read, serve, sha256, tree, write } from '../support/index.js';

const cached = { useCaches: true, cacheDir: 'cache', dest: 'file' };
const text = (path) => String(read(path));

/** Each user gets a file of their own. All have one date, and any condition on that holds. */
function perUser(etagOf) {
  return serve(({ url, headers }, response) => {
    if (url === '/login') return response.writeHead(200, { 'set-cookie': 'id=cy' }).end();
    const user = (headers.authorization ?? headers['x-api-key'] ?? headers.cookie ?? 'all').slice(
      -2,
    );
    const etag = etagOf?.(user);
    if (etag ? headers['if-none-match'] === etag : headers['if-modified-since'])
      return response.writeHead(304).end();
    const validators = { 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT', ...(etag && { etag }) };
    return response.writeHead(200, validators).end(user);
  });
}

test("neither a date nor a weak ETag gives a user another's cached file", async () => {
  for (const etagOf of [undefined, () => 'W/"1"']) {
    const { url } = await perUser(etagOf);
    for (const [user, inputs] of [
      ['al', { token: 'secret-of-al' }],
      ['ll', {}],
      ['bo', { token: 'secret-of-bo' }],
      ['di', { headers: 'X-Api-Key: secret-of-di' }],
    ]) {
      await passes({ ...cached, url, ...inputs });
      expect(text('file')).toBe(user);
    }
    const requests = '- url: /login\n- url: /\n  dest: file';
    await passes({ url, useCaches: true, cacheDir: 'cache', requests });
    expect(text('file')).toBe('cy');
    expect((await passes({ ...cached, url })).outputs.status).toBe('304');
    expect(text('file')).toBe('ll');
  }
});

test.each([
  ['a strong ETag', (user) => `"${user}"`, () => ({})],
  ['a checksum', undefined, (user) => ({ checksum: sha256(user) })],
])('with %s, the cache serves a request with credentials', async (_, etagOf, more) => {
  const { url } = await perUser(etagOf);
  for (const [user, status] of [
    ['al', '200'],
    ['al', '304'],
    ['bo', '200'],
  ]) {
    const { outputs } = await passes({ ...cached, url, token: `secret-of-${user}`, ...more(user) });
    expect([outputs.status, text('file')]).toEqual([status, user]);
    fs.rmSync(at('file'));
  }
});

async function archives() {
  const { url } = await serve((request, response) => {
    const [, owner, name] = request.url.split('/');
    const files = [
      { path: 'LICENSE', text: 'MIT' },
      { path: `${owner}/bin/x`, text: owner },
      { path: 'etc/config.json', text: owner },
    ];
    response.end(gzipSync(name === 'tool.gz' ? owner : tarOf(files)));
  });
  return { url, both: (name) => `${url}/a/${name}\n${url}/b/${name}` };
}

test('archives of one list that differ in a file fail, and the loser leaves nothing', async () => {
  const { both } = await archives();
  await fails('input', { url: both('tool.gz'), extract: 'one' }, /both write "tool"/);
  const requests = `- url: '{{item}}'\n  forEach: ${JSON.stringify(both('tool.gz').split('\n'))}`;
  await fails('input', { requests, extract: 'two' }, /both write "tool"/);
  await fails('input', { url: both('x.tgz'), extract: 'out' }, /both write "etc\/config.json"/);
  expect(tree('out').filter((name) => name.endsWith('/x'))).toEqual([
    `${text('out/etc/config.json')}/bin/x`,
  ]);
});

test('`changed` tells of the unpacked files, unless there is a `dest`', async () => {
  const url = `${(await archives()).url}/a/tool.gz`;
  const changed = async (more) => (await passes({ url, extract: 'out', ...more })).outputs.changed;
  const kept = { dest: 'tool.gz', checksum: sha256(gzipSync('a')) };
  expect([await changed(), await changed(kept), await changed(kept)]).toEqual([
    'true',
    'true',
    'false',
  ]);
  expect(tree('out')).toEqual(['tool']);
});

test("archives of one list may share an equal file, and replace an earlier run's", async () => {
  const { both } = await archives();
  write('out/LICENSE', 'old');
  await passes({ url: both('x.tgz'), extract: 'out', include: '!etc' });
  expect(['LICENSE', 'a/bin/x', 'b/bin/x'].map((name) => text(`out/${name}`))).toEqual([
    'MIT',
    'a',
    'b',
  ]);
});

test("a later entry may unpack over an earlier one's files", async () => {
  const { url } = await archives();
  await passes({
    url,
    requests: '- url: /a/x.tgz\n  extract: out\n- url: /b/x.tgz\n  extract: out',
  });
  expect(text('out/etc/config.json')).toBe('b');
  await passes({ url, extract: 'all', requests: '- url: /a/x.tgz\n- url: /b/x.tgz' });
  expect(text('all/etc/config.json')).toBe('b');
});

test('a line of include that one of the archives lacks is told what to write', async () => {
  const inputs = { url: (await archives()).both('x.tgz'), extract: 'out' };
  await fails('extract', { ...inputs, include: 'a/bin\nb/bin' }, /each must match every line/);
  await passes({ ...inputs, include: '{a/bin,b/bin}' });
  expect(text('out/a/bin/x') + text('out/b/bin/x')).toBe('ab');
});
