import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import { gzipSync } from 'node:zlib';
import express from 'express';
import { describe, expect, test } from 'vitest';
import {
  answering,
  at,
  fails,
  hashOf,
  isWindows,
  measured,
  modeOf,
  nodePath,
  passes,
  program,
  raw,
  read,
  serve,
  sha256,
  step,
  tree,
  until,
  using,
  write,
} from '../support/index.js';
import { listen, sendFile, trickle } from '../support/servers.js';

const OLD = 'Tue, 14 Jul 2020 09:00:00 GMT';

/** Sends half a file to the first request and then stalls; later requests get all of it. */
function stallingOnce(content) {
  return serve((request, response, number) => {
    response.writeHead(200, { 'content-length': content.length, 'last-modified': OLD });
    if (number === 1) response.write(content.subarray(0, content.length / 2));
    else response.end(content);
  });
}

const hasTemporary = () =>
  tree().some((name) => name.endsWith('.tmp') && fs.statSync(at(name)).size > 0);

describe('a failure leaves dest as it was', () => {
  test('a 404, whose page is in body', async () => {
    const { url } = await answering('no such thing', 404);
    const { outputs } = await fails('status', { url, dest: write('file', 'old') });
    expect(outputs).toMatchObject({ body: 'no such thing', changed: 'false', attempts: '1' });
    expect([tree(), read('file')]).toEqual([['file'], 'old']);
  });

  test('a short body, after two retries', async () => {
    const { url } = await serve((request, response) =>
      sendFile(request, response, randomBytes(1000), { headers: {}, cut: 400 }),
    );
    const { outputs, log } = await fails(
      'truncated',
      { url, dest: write('file', 'old'), retryDelay: '1ms' },
      /400 of 1000/,
    );
    expect(outputs.attempts).toBe('3');
    expect(log).toContain('200 OK, 400 B of 1 kB in');
    await fails('truncated', { url, dest: 'new/folder/file', retries: 0 });
    expect([tree(), read('file')]).toEqual([['file'], 'old']);
  });

  test.skipIf(isWindows).each(['SIGINT', 'SIGTERM'])('%s in mid-body', async (signal) => {
    const content = randomBytes(1e6);
    const inputs = {
      url: (await stallingOnce(content)).url,
      dest: 'file',
      useTimestamp: true,
      failOnError: false,
    };
    const running = step(inputs, { spawned: true });
    await until(hasTemporary);
    running.child.kill(signal);
    expect(await running).toMatchObject({ code: 1, outputs: { errorCode: 'cancelled' } });
    expect(tree()).toEqual([]);
    await passes(inputs);
    expect(hashOf('file')).toBe(sha256(content));
  });

  test("a later run clears what a killed one left, but not a live one's file", async () => {
    const inputs = { url: (await stallingOnce(randomBytes(1e6))).url, dest: 'file' };
    const running = step(inputs, { spawned: true });
    await until(hasTemporary);
    await passes(inputs);
    expect(tree()).toHaveLength(2);
    running.child.kill('SIGKILL');
    await running;
    await passes(inputs);
    expect(tree()).toEqual(['file']);
  });

  test.skipIf(isWindows)('a write that the system refuses', async () => {
    const { url, requests } = await answering(randomBytes(3e6));
    const node = ['sh', '-c', 'ulimit -f 1000; exec "$@"', 'sh', nodePath];
    await fails(
      'file',
      { url, dest: write('file', 'old') },
      /Cannot write .*file: the file is larger/,
      { node },
    );
    expect([tree(), read('file'), requests.length]).toEqual([['file'], 'old', 1]);
  });

  test.runIf(process.platform === 'linux')('a full device', async () => {
    await fails('file', { url: (await serve()).url, dest: '/dev/full' }, /the disk is full/);
  });
});

describe('what is written', () => {
  test('the bytes as sent', async () => {
    const archive = gzipSync('content');
    const { url, requests } = await answering(archive, 200, { 'content-encoding': 'gzip' });
    await passes({ url, dest: 'a.tar.gz' });
    expect(hashOf('a.tar.gz')).toBe(sha256(archive));
    expect(requests[0].headers['accept-encoding']).toBe('identity');
  });

  test('an empty file', async () => {
    await passes({
      url: (await answering('', 200, { 'content-length': 0 })).url,
      dest: write('file', 'old'),
    });
    expect(read('file')).toBe('');
  });

  test('the answer to a POST, which is sent once', async () => {
    const { url, requests } = await serve((request, response) =>
      sendFile(request, response, Buffer.from('report'), {
        cut: request.url === '/cut' ? 2 : undefined,
      }),
    );
    await passes({ url, body: 'x', dest: 'file' });
    await fails('truncated', { url: `${url}/cut`, body: 'x', dest: 'file' });
    expect([read('file'), requests.length]).toEqual(['report', 2]);
  });

  test('but it is not sent if the answer has nowhere to go', async () => {
    const { url, requests } = await serve();
    await fails('input', { url, body: 'x', dest: `${write('file', '')}/a/b` }, /`dest`/);
    expect(requests).toEqual([]);
  });

  test('a body whose end is not marked, with a warning', async () => {
    const { url } = await raw((socket) => socket.end('HTTP/1.0 200 OK\r\n\r\nall of it'));
    expect((await passes({ url, dest: 'file' })).warnings).toEqual([
      expect.stringContaining('`checksum`'),
    ]);
    expect(read('file')).toBe('all of it');
  });

  test('a large file, in flat memory', { tags: 'slow' }, async () => {
    const content = Buffer.alloc(400e6, randomBytes(999_983));
    const { outputs, peak } = await measured({ url: (await answering(content)).url, dest: 'file' });
    expect([outputs.success, hashOf('file')]).toEqual(['true', sha256(content)]);
    expect(peak).toBeLessThan(130);
  });

  test('a long download reports its progress without verbose', { tags: 'slow' }, async () => {
    const { url } = await serve((request, response) =>
      trickle(response.writeHead(200, { 'content-length': 4e5 }), randomBytes(4e5), 1e5),
    );
    expect((await passes({ url, dest: 'file' })).log).toMatch(
      /^\d+% of 400 kB, [\d.]+ kB\/s, [\d.]+m?s left$/m,
    );
  });

  test('dots are bounded', async () => {
    const { log } = await passes({
      url: (await answering(Buffer.alloc(50e6))).url,
      dest: 'file',
      verbose: true,
      blockSize: 1,
    });
    expect(log.match(/^\.{64} /gm)).toHaveLength(50);
  });

  test('~/ is the home folder', async () => {
    await passes(
      { url: (await serve()).url, dest: '~/file' },
      { env: { HOME: at('home'), USERPROFILE: at('home') } },
    );
    expect(read('home/file')).toBe('ok');
  });
});

describe.skipIf(isWindows)('special files', () => {
  test('a replaced file keeps its permissions', async () => {
    fs.chmodSync(at(write('file', 'old')), 0o761);
    await passes({ url: (await serve()).url, dest: 'file' });
    expect([read('file'), modeOf('file')]).toEqual(['ok', 0o761]);
  });

  test.each([true, false])('a link is written through (target exists: %s)', async (exists) => {
    if (exists) write('real/file', 'old');
    fs.symlinkSync('real/file', at('link'));
    await passes({ url: (await serve()).url, dest: 'link' });
    expect([fs.readlinkSync(at('link')), read('real/file')]).toEqual(['real/file', 'ok']);
  });

  test('a file behind links keeps its permissions, and a circle of links stays as it is', async () => {
    fs.chmodSync(at(write('out/real', 'old')), 0o640);
    const links = { file: 'between', between: 'real', circle: 'round', round: 'circle' };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, at(`out/${name}`));
    const { url } = await serve();
    await passes({ url: `${url}/file`, dest: 'out/' });
    expect([read('out/real'), modeOf('out/real')]).toEqual(['ok', 0o640]);
    await fails('file', { url: `${url}/circle`, dest: 'out/' }, /circle/);
    for (const [name, target] of Object.entries(links))
      expect(fs.readlinkSync(at(`out/${name}`))).toBe(target);
  });

  test.each(['out/', 'alias/'])(
    'two URLs that a link in %s leads to one file are refused unsent',
    async (dest) => {
      write('out/v1.txt', 'old');
      fs.symlinkSync('v1.txt', at('out/latest.txt'));
      fs.symlinkSync('out', at('alias'));
      const { url, requests } = await serve();
      await fails(
        'input',
        { url: `${url}/latest.txt\n${url}/v1.txt`, dest },
        /both write .*v1.txt/,
      );
      expect([read('out/v1.txt'), requests]).toEqual(['old', []]);
    },
  );

  test('/dev/null stays a device', async () => {
    const { outputs } = await passes({ url: (await serve()).url, dest: '/dev/null' });
    expect([outputs.bytes, fs.statSync('/dev/null').isCharacterDevice()]).toEqual(['2', true]);
  });

  test.each([{}, { checksum: sha256('ok') }])('a named pipe gets the body (%j)', async (more) => {
    await program(['mkfifo', 'pipe']);
    const reader = program(['cat', 'pipe']);
    await passes({ url: (await serve()).url, dest: 'pipe', ...more }, { spawned: true });
    expect((await reader).stdout).toBe('ok');
  });
});

test('a folder that is removed between two files is made again', async () => {
  const { url } = await serve((request, response) => {
    if (request.url === '/b.txt') fs.rmSync(at('out'), { recursive: true });
    response.end('ok');
  });
  await passes({ url: `${url}/a.txt\n${url}/b.txt`, dest: 'out/', concurrency: 1, retries: 0 });
  expect(fs.readdirSync(at('out'))).toEqual(['b.txt']);
});

describe('a folder takes its name', () => {
  test.each([
    ['/files/tool%201.tgz?x=1', undefined, 'tool 1.tgz'],
    ['/get', 'attachment; filename="report.pdf"', 'report.pdf'],
    ['/get', "attachment; filename=a.txt; filename*=UTF-8''%C3%A9.txt", 'é.txt'],
    ['/get', 'attachment; filename="../../evil"', 'evil'],
    ['/get', 'attachment; filename="..\\\\..\\\\evil"', 'evil'],
    ['/get', 'attachment; filename=".npmrc"', '_npmrc'],
    ['/get', 'attachment; filename="NUL.txt"', '_NUL.txt'],
    ['/get', 'attachment; filename=".."', 'get'],
    ['/get', ';;="', 'get'],
    ['/a%2F..%2F..%2Fb:c', undefined, 'b_c'],
    ['/', undefined, 'index.html'],
  ])('from %s and %s', async (path, disposition, name) => {
    const { url } = await answering(
      'ok',
      200,
      disposition ? { 'content-disposition': disposition } : {},
    );
    const { outputs } = await passes({ url: url + path, dest: 'out/' });
    expect([tree(), outputs.dest]).toEqual([['out', `out/${name}`], at(`out/${name}`)]);
  });

  test('from a header of quotes that never close, which must not take quadratic time', async () => {
    const disposition = `attachment; filename=a.txt; x="${'\\"'.repeat(125_000)}`;
    const { url } = await answering('ok', 200, { 'content-disposition': disposition });
    await passes({ url, dest: 'out/' }, { spawned: true });
    expect(read('out/a.txt')).toBe('ok');
  });

  test('if it exists, without a slash', async () => {
    fs.mkdirSync(at('out'));
    await passes({ url: `${(await serve()).url}/a.txt`, dest: 'out' });
    expect(read('out/a.txt')).toBe('ok');
  });
});

describe('useTimestamp', () => {
  test('gets a 304 from express.static', async () => {
    fs.utimesSync(at(write('site/a.txt', 'one')), 1e9, 1e9);
    const { url } = await using(
      listen(http.createServer(express().use(express.static(at('site'))))),
    );
    const inputs = { url: `${url}/a.txt`, dest: 'out/', useTimestamp: true };
    await passes(inputs);
    expect((await passes(inputs)).outputs).toMatchObject({ status: '304', changed: 'false' });
    write('site/a.txt', 'two');
    expect((await passes(inputs)).outputs.changed).toBe('true');
    expect(read('out/a.txt')).toBe('two');
  });

  test('leaves a newer file alone when the server ignores the condition', async () => {
    const { url } = await answering('new', 200, { 'last-modified': OLD });
    expect(
      (await passes({ url, dest: write('file', 'mine'), useTimestamp: true })).outputs,
    ).toMatchObject({ status: '200', changed: 'false' });
    expect(read('file')).toBe('mine');
  });

  test.each([{}, { 'last-modified': '0' }])(
    'downloads when the server has no usable time (%j)',
    async (headers) => {
      await passes({
        url: (await answering('new', 200, headers)).url,
        dest: write('file', 'mine'),
        useTimestamp: true,
      });
      expect(read('file')).toBe('new');
    },
  );

  test('a 304 is never saved as an empty file, and is no success unless asked for', async () => {
    const { url } = await answering('', 304);
    await fails('status', { url, dest: 'file', useTimestamp: true });
    await passes({
      url,
      dest: write('file', 'mine'),
      headers: 'If-None-Match: "a"',
      expectStatus: '200, 304',
    });
    expect(read('file')).toBe('mine');
  });
});
