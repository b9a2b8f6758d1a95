import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  answering,
  at,
  fails,
  hashOf,
  isWindows,
  modeOf,
  nodePath,
  passes,
  read,
  serve,
  sha256,
  tree,
  write,
} from '../support/index.js';
import { sendFile } from '../support/servers.js';

const content = randomBytes(100_000);
const cached = { useCaches: true, cacheDir: 'cache', dest: 'file' };
const origin = (headers) =>
  serve((request, response) => sendFile(request, response, content, { headers }));
const entries = () =>
  fs.existsSync(at('cache/v1')) ? tree('cache/v1').map((name) => `cache/v1/${name}`) : [];

function byDate(versions) {
  return (request, response) => {
    const modified = versions[request.url];
    if (Date.parse(request.headers['if-modified-since']) >= Date.parse(modified))
      response.writeHead(304).end();
    else response.writeHead(200, { 'last-modified': modified }).end(request.url);
  };
}
const VERSIONS = { '/v1': 'Wed, 01 Jan 2020 00:00:00 GMT', '/v2': 'Fri, 01 Jan 2021 00:00:00 GMT' };

test('a 304 fills dest in a clean workspace, under the name that the server gave', async () => {
  const { url } = await serve((request, response) => {
    if (request.headers['if-none-match'] === '"a"') response.writeHead(304).end();
    else
      response
        .writeHead(200, { etag: '"a"', 'content-disposition': 'attachment; filename=tool.bin' })
        .end(content);
  });
  const inputs = {
    ...cached,
    url,
    dest: 'out/',
    checksum: sha256(content),
    expect: 'status < 400',
  };
  await passes(inputs);
  fs.rmSync(at('out'), { recursive: true });
  expect((await passes(inputs)).outputs).toMatchObject({
    status: '304',
    changed: 'true',
    bytes: '0',
  });
  expect((await passes(inputs)).outputs).toMatchObject({ status: '304', changed: 'false' });
  expect(hashOf('out/tool.bin')).toBe(sha256(content));
});

test.skipIf(isWindows)('a copy that cannot be written is no reason to download again', async () => {
  const { url, requests } = await origin({ etag: '"a"' });
  await passes({ ...cached, url });
  const node = ['sh', '-c', 'ulimit -f 50; exec "$@"', 'sh', nodePath];
  await fails('file', { ...cached, url, dest: 'other' }, /Cannot write .*other/, { node });
  expect([requests.length, fs.existsSync(at('other'))]).toEqual([2, false]);
});

test('a signed redirect that spells the name in its query is cached under that name', async () => {
  const disposition = 'attachment; filename=tool.bin';
  const { url } = await serve((request, response, number) => {
    if (request.url === '/')
      response
        .writeHead(302, { location: `/blob?as=${encodeURIComponent(disposition)}&sig=${number}` })
        .end();
    else if (request.headers['if-none-match']) response.writeHead(304).end();
    else response.writeHead(200, { etag: '"a"', 'content-disposition': disposition }).end('blob');
  });
  await passes({ ...cached, url, dest: 'one/' });
  expect((await passes({ ...cached, url, dest: 'two/' })).outputs).toMatchObject({
    status: '304',
    dest: at('two/tool.bin'),
  });
});

test('a response that repeats a credential is not kept', async () => {
  await passes({ ...cached, url: (await origin({ etag: '"s3cr3t"' })).url, token: 's3cr3t' });
  expect(entries()).toEqual([]);
});

test('an older URL replaces a newer one', async () => {
  const { url } = await serve(byDate(VERSIONS));
  const statuses = [];
  for (const path of ['/v2', '/v1', '/v2', '/v1']) {
    statuses.push((await passes({ ...cached, url: url + path })).outputs.status);
    expect(read('file')).toBe(path);
  }
  expect(statuses).toEqual(['200', '200', '304', '304']);
});

test('a redirect that is rolled back does not revive the newer file', async () => {
  let latest = '/v2';
  const { url } = await serve((request, response) =>
    request.url === '/'
      ? response.writeHead(302, { location: latest }).end()
      : byDate(VERSIONS)(request, response),
  );
  await passes({ ...cached, url });
  latest = '/v1';
  await passes({ ...cached, url });
  expect(read('file')).toBe('/v1');
});

test('headers that choose the file are part of the key', async () => {
  const { url } = await serve(({ headers }, response) =>
    response
      .writeHead(headers['if-none-match'] ? 304 : 200, { etag: '"same"' })
      .end(headers.accept),
  );
  await passes({ ...cached, url, headers: 'Accept: a/a' });
  await passes({ ...cached, url, headers: 'Accept: b/b' });
  expect(read('file')).toBe('b/b');
});

test.each([
  ['a flipped byte in the body', (bytes) => bytes.fill(bytes[9] ^ 1, 9, 10)],
  [
    'a changed description',
    (bytes) => Buffer.from(bytes.toString('latin1').replace('v1', 'v2'), 'latin1'),
  ],
  ['a cut', (bytes) => bytes.subarray(0, 5000)],
  ['nothing', () => ''],
])('an entry with %s is a miss, and is mended', async (_, damage) => {
  const inputs = { ...cached, url: (await origin()).url };
  await passes(inputs);
  write(entries()[0], damage(fs.readFileSync(at(entries()[0]))));
  fs.rmSync(at('file'));
  expect((await passes(inputs)).outputs.status).toBe('200');
  expect(hashOf('file')).toBe(sha256(content));
  expect((await passes(inputs)).outputs.status).toBe('304');
});

test('jobs may write at once', async () => {
  const { url } = await serve((request, response) =>
    sendFile(request, response, content, { rate: 2e5 }),
  );
  const results = await Promise.all(
    ['a', 'b', 'c', 'd'].map((dest) => passes({ ...cached, url, dest })),
  );
  expect(results.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect((await passes({ ...cached, url })).outputs.status).toBe('304');
  expect([entries().length, hashOf('file')]).toEqual([1, sha256(content)]);
});

test.each([
  { etag: '"a"', 'cache-control': 'private, no-store' },
  { etag: '"a"', vary: '*' },
  { 'last-modified': VERSIONS['/v1'], vary: 'Authorization' },
  {},
])('a response with %j is not kept', async (headers) => {
  await passes({ ...cached, url: (await origin(headers)).url });
  expect(entries()).toEqual([]);
});

test.skipIf(isWindows)("it is in the runner's tool cache, for its owner alone", async () => {
  await passes(
    { url: (await origin()).url, dest: 'file', useCaches: true },
    { env: { RUNNER_TOOL_CACHE: at('tools') } },
  );
  expect(tree('tools').map((path) => modeOf(`tools/${path}`))).toEqual([0o700, 0o700, 0o600]);
});

test('entries unused for 30 days go, and nothing else does', async () => {
  const days = (amount) => Date.now() / 1000 - amount * 86_400;
  const [old, recent] = ['a', 'b'].map((letter) => letter.repeat(64));
  for (const [name, age] of [
    [old, 31],
    [recent, 29],
    ['notes.txt', 99],
  ])
    fs.utimesSync(at(write(`cache/v1/${name}`, '')), days(age), days(age));
  await passes({ ...cached, url: (await serve()).url });
  expect(tree('cache/v1')).toEqual([recent, 'notes.txt']);
});

test('a cache that cannot be written is a warning', async () => {
  write('cache/v1', 'in the way');
  expect((await passes({ ...cached, url: (await origin()).url })).warnings).toEqual([
    expect.stringContaining('not cached'),
  ]);
});

// The fixture was written by the first release of the format. Never regenerate it.
test('an entry in format 1 opens', async () => {
  fs.cpSync(join(import.meta.dirname, '../fixtures/cache-v1'), at('cache/v1'), { recursive: true });
  for (const entry of entries()) fs.utimesSync(at(entry), new Date(), new Date());
  // As a proxy, this server can answer for the URL in the fixture, whose port is fixed.
  const { url, requests } = await answering('', 304);
  await passes({ ...cached, url: 'http://app.test/tool.txt', proxy: url });
  expect([read('file'), requests[0].headers['if-none-match']]).toEqual([
    'stored by format 1\n',
    '"one"',
  ]);
});

test.each([{ useCaches: true, cacheDir: 'cache' }, { useTimestamp: true }])(
  'with %j a header that a 304 lacks is checked as on the first run',
  async (saving) => {
    const validators = { etag: '"a"', 'last-modified': new Date(0).toUTCString() };
    const { url } = await serve(({ headers }, response) => {
      if (headers['if-none-match'] ?? headers['if-modified-since'])
        response.writeHead(304, validators).end();
      else response.writeHead(200, { ...validators, 'x-version': '7' }).end('file');
    });
    const inputs = { url, dest: 'file', ...saving };
    await passes(inputs);
    expect((await passes({ ...inputs, capture: 'v: header X-Version' })).outputs.v).toBe('7');
    await fails('expectation', { ...inputs, expect: 'header X-Version not exists' });
    expect((await passes({ ...inputs, capture: 'v: header ETag' })).outputs.status).toBe('304');
  },
);
