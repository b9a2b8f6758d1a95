import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  answering,
  at,
  fails,
  hashOf,
  inTurn,
  passes,
  read,
  serve,
  sha256,
  tree,
  write,
} from '../support/index.js';
import { sendFile } from '../support/servers.js';

const [A, B] = [randomBytes(1000), randomBytes(1000)];
const quick = { dest: 'file', retryDelay: '1ms' };
const cached = { dest: 'file', useCaches: true, cacheDir: 'cache' };

/** `/` redirects to `/get?QUERY`, where every file has the same size and ETag. */
function redirecting(queryFor, send) {
  return serve((request, response, number) => {
    if (request.url === '/')
      response.writeHead(302, { location: `/get?${queryFor(number)}` }).end();
    else send(request, response, number);
  });
}
const byId = (request, response) =>
  sendFile(request, response, request.url.includes('id=A') ? A : B);

describe('a validator holds for one URL', () => {
  const breaking = (first, second, rest) =>
    redirecting(
      (number) => (number === 1 ? first : second),
      (request, response, number) =>
        number === 2
          ? sendFile(request, response, A, { cut: 400 })
          : sendFile(request, response, rest),
    );

  test.each([
    ['id=A', 'id=B'],
    ['key=a.zip&sig=1', 'key=b.zip&sig=2'],
    ['versionId=1&X-Amz-Signature=1', 'versionId=2&X-Amz-Signature=2'],
    ['A', 'B'],
    ['se=1', 'se=2'],
  ])('?%s is not continued from ?%s', async (first, second) => {
    await passes({ ...quick, url: (await breaking(first, second, B)).url });
    expect(hashOf('file')).toBe(sha256(B));
  });

  test.each([
    'id=A&X-Amz-Date=N&X-Amz-Credential=N&X-Amz-Signature=N',
    'sv=2018&se=N&skt=N&ske=N&sig=N&jwt=N&rscd=a.zip',
    'Expires=N&Policy=N&Signature=N&Key-Pair-Id=K',
    'md5=N&expires=N',
    'token=N',
  ])('a link signed anew is continued: %s', async (query) => {
    const { url } = await breaking(query.replaceAll('=N', '=1'), query.replaceAll('=N', '=2'), A);
    expect((await passes({ ...quick, url })).log).toContain('Resuming with 400 bytes');
    expect(hashOf('file')).toBe(sha256(A));
  });

  test('parallel ranges are not taken from another query', async () => {
    const [first, other] = [randomBytes(6e6), randomBytes(6e6)];
    const { url, requests } = await redirecting(
      (number) => (number === 1 ? 'id=A' : 'id=B'),
      (request, response, number) =>
        sendFile(
          request,
          response,
          number === 2 ? first : other,
          number === 2 ? { rate: 2e6 } : {},
        ),
    );
    await passes({ ...quick, url });
    expect(requests.some(({ headers }) => headers.range)).toBe(true);
    expect(hashOf('file')).toBe(sha256(first));
  });

  test.each([
    ['a new entry', () => {}],
    ['an entry stored without its query', dropQuery],
  ])('the cache confirms %s for one query only', async (_, alter) => {
    let id = 'A';
    const { url } = await redirecting((number) => `id=${id}&sig=${number}`, byId);
    await passes({ ...cached, url });
    alter();
    fs.rmSync(at('file'));
    expect((await passes({ ...cached, url })).outputs.status).toBe('304');
    expect(hashOf('file')).toBe(sha256(A));
    id = 'B';
    await passes({ ...cached, url });
    expect(hashOf('file')).toBe(sha256(B));
  });

  function dropQuery() {
    const path = `cache/v1/${tree('cache/v1')[0]}`;
    const description = JSON.parse(fs.readFileSync(at(path)).subarray(A.length, -75));
    const json = JSON.stringify({ ...description, query: undefined });
    const footer = `\n${sha256(json)} ${String(json.length).padStart(8, '0')}\n`;
    write(path, Buffer.concat([A, Buffer.from(json + footer)]));
  }
});

describe('a part is not taken for the whole', () => {
  test.each([{}, { 'content-range': 'bytes 400-999/1000' }])(
    'the rest of a file, sent as a 200 with %j',
    async (headers) => {
      const { url } = await serve((request, response, number) => {
        if (request.headers.range)
          response.writeHead(200, { ...headers, 'content-length': 600 }).end(A.subarray(400));
        else sendFile(request, response, A, { cut: number === 1 ? 400 : undefined });
      });
      await passes({ ...quick, url });
      expect(hashOf('file')).toBe(sha256(A));
    },
  );

  test.each([
    [200, { 'content-range': 'bytes 0-3/9', 'content-length': 4 }],
    [206, { 'content-range': 'bytes 0-8/9' }],
  ])('four of nine bytes, as a %i with %j', async (status, headers) => {
    const { url } = await answering('part', status, headers);
    await fails('truncated', { url, dest: write('file', 'good'), retries: 0 });
    expect(read('file')).toBe('good');
  });
});

describe('an older URL', () => {
  const TIMES = { '/v1': 'Wed, 01 Jan 2020 00:00:00 GMT', '/v2': 'Fri, 01 Jan 2021 00:00:00 GMT' };
  const versions = () =>
    serve(({ url, headers }, response) => {
      const isCurrent = Date.parse(headers['if-modified-since']) >= Date.parse(TIMES[url]);
      response.writeHead(isCurrent ? 304 : 200, { 'last-modified': TIMES[url] }).end(url);
    });

  test('replaces a newer file with useCaches and useTimestamp', async () => {
    const { url } = await versions();
    const get = (path) => passes({ ...cached, useTimestamp: true, url: url + path });
    await get('/v2');
    await get('/v1');
    expect(read('file')).toBe('/v1');
    fs.rmSync(at('cache'), { recursive: true });
    expect((await get('/v1')).outputs.changed).toBe('false');
    expect(tree().filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('gets a warning with useTimestamp alone', async () => {
    const { url } = await versions();
    const get = (path) => passes({ dest: 'file', useTimestamp: true, url: url + path });
    await get('/v2');
    expect((await get('/v2')).warnings).toEqual([]);
    expect((await get('/v1')).warnings).toEqual([expect.stringContaining('another version')]);
  });
});

describe('a status that brings no file', () => {
  test.each([
    ['an empty 202', 202, '', { 'content-length': 0 }, '3'],
    ['an empty 202 in chunks', 202, '', {}, '3'],
    ['a 202 with a challenge', 202, '<html>', { 'content-type': 'text/html' }, '3'],
    ['a 204', 204, '', {}, '1'],
    ['a 205', 205, '', {}, '1'],
  ])('%s replaces a file only if it is expected', async (_, status, body, headers, attempts) => {
    const { url } = await answering(body, status, headers);
    write('file', 'good');
    const { outputs } = await fails('status', { ...quick, url }, /without the file/);
    expect([outputs.attempts, tree(), read('file')]).toEqual([attempts, ['file'], 'good']);
    expect((await passes({ ...quick, url, expectStatus: '2xx' })).warnings).toEqual([]);
    expect(read('file')).toBe(body);
  });

  test('after a 202, a retry or a mirror brings it', async () => {
    const inputs = { ...quick, checksum: sha256('new') };
    await passes({ ...inputs, url: (await inTurn([202, ''], [200, 'new'])).url });
    const mirrors = (await answering('mirrored')).url;
    await passes({ ...quick, url: (await answering('', 202)).url, mirrors });
    expect(read('file')).toBe('mirrored');
  });

  test.each([{ dest: 'file', body: 'x' }, { dest: '/dev/null' }, {}])(
    'an empty 202 is a success with %j',
    async (inputs) => {
      expect((await passes({ ...inputs, url: (await answering('', 202)).url })).warnings).toEqual(
        [],
      );
    },
  );

  test.each([{ dest: 'file' }, { dest: 'out/' }, { extract: 'out' }])(
    'an accepted 304 fails when nothing is at %j',
    async (place) => {
      const { url } = await answering('', 304);
      await fails('status', { ...place, url, expectStatus: '200, 304' }, /no file here/);
      expect(tree()).toEqual([]);
    },
  );
});

describe('a doubtful file is saved as sent, with a warning', () => {
  test.each([
    ['data.json', gzipSync('{}'), 200, { 'content-encoding': 'gzip' }, 'Content-Encoding: gzip'],
    [
      'data.gz',
      brotliCompressSync('{}'),
      200,
      { 'content-encoding': 'br' },
      'Content-Encoding: br',
    ],
    ['tool.zip', '<!DOCTYPE html><title>Sign in</title>', 200, {}, 'a web page'],
    ['data.json', '{"state":"pending"}', 202, {}, 'not ready'],
    ['new.json', '', 204, {}, 'is empty'],
    ['file', 'Moved', 302, {}, 'redirect', { expectStatus: '200-399' }],
  ])('%s, case %#', async (dest, body, status, headers, warning, more = {}) => {
    const { url } = await answering(body, status, headers);
    expect((await passes({ url, dest, ...more })).warnings).toEqual([
      expect.stringContaining(warning),
    ]);
    expect(hashOf(dest)).toBe(sha256(body));
  });

  test('from the cache too, but not under a name that says gzip', async () => {
    const headers = { etag: '"a"', 'content-encoding': 'gzip' };
    const { url } = await serve((request, response) =>
      sendFile(request, response, gzipSync('{}'), { headers }),
    );
    expect((await passes({ ...cached, url, dest: 'a.TGZ' })).warnings).toEqual([]);
    expect(await passes({ ...cached, url })).toMatchObject({
      outputs: { status: '304' },
      warnings: [expect.stringContaining('compressed')],
    });
  });
});
