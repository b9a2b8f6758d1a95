import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ca, clientCert } from '../support/certificates.js';
import {
  at,
  fails,
  hashOf,
  measured,
  passes,
  printed,
  read,
  serve,
  sha256,
  step,
  write,
} from '../support/index.js';
import { nginx } from '../support/peers.js';
import { freePort } from '../support/servers.js';

const upstreamPort = await freePort();
const server = await nginx(`location /app/ { proxy_pass http://127.0.0.1:${upstreamPort}; }`);
afterAll(server.close);

function publish(name, content, time = 1e9) {
  fs.writeFileSync(join(server.www, `${name}.new`), content);
  fs.utimesSync(join(server.www, `${name}.new`), time, time);
  fs.renameSync(join(server.www, `${name}.new`), join(server.www, name));
  return sha256(content);
}

const logged = (path) =>
  fs
    .readFileSync(join(server.folder, 'access.log'), 'utf8')
    .split('\n')
    .filter((line) => line.includes(` ${path} `));
const TEXT = 'a line of text\n'.repeat(1000);
publish('page.txt', TEXT);

test('a real binary comes down over HTTPS, is skipped the second time, and goes back intact', async () => {
  const hash = publish('node', fs.readFileSync(process.execPath));
  const inputs = {
    url: `${server.secureUrl}/node`,
    caCert: ca.cert,
    dest: 'bin/',
    useTimestamp: true,
  };
  const { peak, outputs } = await measured(inputs);
  expect([outputs.changed, hashOf('bin/node')]).toEqual(['true', hash]);
  expect(peak).toBeLessThan(130);
  expect((await passes(inputs)).outputs).toMatchObject({ status: '304', changed: 'false' });
  await passes({
    url: `${server.secureUrl}/dav/node`,
    caCert: ca.cert,
    method: 'PUT',
    uploadFile: 'bin/node',
  });
  expect(sha256(fs.readFileSync(join(server.www, 'dav/node')))).toBe(hash);
});

test('a newer local file is kept, though nginx matches dates exactly', async () => {
  const { outputs } = await passes({
    url: `${server.url}/page.txt`,
    dest: write('page', 'mine'),
    useTimestamp: true,
  });
  expect([outputs.status, outputs.changed, read('page')]).toEqual(['200', 'false', 'mine']);
});

test('gzip is decoded for text, and not asked for in a download', async () => {
  const { outputs } = await passes({ url: `${server.url}/gzip/page.txt` });
  expect([outputs.body, JSON.parse(outputs.headers)['content-encoding']]).toEqual([TEXT, 'gzip']);
  await passes({ url: `${server.url}/gzip/page.txt`, dest: 'page' });
  expect(read('page')).toBe(TEXT);
});

test('basic authentication', async () => {
  const inputs = { url: `${server.url}/private/page.txt`, username: 'alice' };
  await passes({ ...inputs, password: 'wonderland' });
  await fails('status', { ...inputs, password: 'looking-glass' }, /401/);
});

test('mutual TLS', async () => {
  const inputs = { url: `${server.mutualUrl}/page.txt`, caCert: ca.cert };
  await passes({ ...inputs, clientCert: clientCert.cert, clientKey: clientCert.key });
  expect((await fails('status', inputs, /400/)).log).toContain('No required SSL certificate');
});

test('an upload that is too large gets its 413', async () => {
  const { outputs } = await fails('status', {
    url: `${server.secureUrl}/small/a`,
    caCert: ca.cert,
    method: 'PUT',
    uploadFile: process.execPath,
  });
  expect(outputs.body).toContain('413 Request Entity Too Large');
});

test('a gate waits for an upstream that starts late', async () => {
  const running = step({
    url: `${server.url}/app/health`,
    waitFor: '30s',
    interval: '100ms',
    consecutive: 2,
    expect: '$.up == true',
  });
  await printed(running, '502');
  await serve((request, response) => response.end('{"up": true}'), { port: upstreamPort });
  expect(await running).toMatchObject({
    code: 0,
    summary: expect.stringMatching(/\| 502( ×\d+)?, 200 ×2 \|/),
  });
});

test('a capped link gets parallel ranges', async () => {
  const checksum = publish('ranged', randomBytes(60e6));
  await passes({
    url: `${server.secureUrl}/capped/ranged`,
    caCert: ca.cert,
    dest: 'file',
    checksum,
  });
  expect(hashOf('file')).toBe(checksum);
  await expect
    .poll(() => logged('/capped/ranged').filter((line) => line.includes(' 206 ')).length)
    .toBeGreaterThan(1);
});

test('a server that allows one connection is given one', async () => {
  const hash = publish('single', randomBytes(35e6));
  await passes({ url: `${server.url}/single/single`, dest: 'file', retries: 0 });
  expect(hashOf('file')).toBe(hash);
  await expect
    .poll(() => logged('/single/single').map((line) => line.split(' ')[2]))
    .toEqual(['503', '200']);
});

test('a download that runs out of time resumes', async () => {
  const hash = publish('resumed', randomBytes(40e6));
  const { log } = await passes({
    url: `${server.url}/capped/resumed`,
    dest: 'file',
    connections: 1,
    timeout: '1s',
    retries: 20,
    retryDelay: '0',
  });
  expect([hashOf('file'), log]).toEqual([hash, expect.stringContaining('Resuming')]);
});

test('a file that is replaced between attempts is not joined to the old one', async () => {
  publish('replaced', randomBytes(40e6));
  const running = step({
    url: `${server.url}/capped/replaced`,
    dest: 'file',
    connections: 1,
    timeout: '1s',
    retries: 20,
    retryDelay: '1s',
  });
  await printed(running, 'Retry 1');
  const hash = publish('replaced', randomBytes(1e6), 2e9);
  expect([(await running).code, hashOf('file')]).toEqual([0, hash]);
});

test('the cache revalidates by ETag', async () => {
  const inputs = { url: `${server.url}/cached`, dest: 'file', useCaches: true, cacheDir: 'cache' };
  publish('cached', 'one');
  await passes(inputs);
  fs.rmSync(at('file'));
  expect([(await passes(inputs)).outputs.status, read('file')]).toEqual(['304', 'one']);
  publish('cached', 'two', 5e8);
  expect([(await passes(inputs)).outputs.status, read('file')]).toEqual(['200', 'two']);
});
