// s3:// URLs and uploads in parts, with real stores. rclone says what they hold.
import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { condaProgram } from '../support/conda.js';
import { at, fails, hashOf, passes, write } from '../support/index.js';
import { start } from '../support/peers.js';
import { rclone } from '../support/rclone.js';
import { S3_KEYS, seaweedfs } from '../support/seaweedfs.js';

async function rcloneStore() {
  const server = await start(({ folder, port, file }) => {
    mkdirSync(join(folder, 'buckets/site'), { recursive: true });
    return [
      ...[condaProgram('rclone'), 'serve', 's3', join(folder, 'buckets')],
      ...[`--addr=127.0.0.1:${port}`, `--auth-key=${Object.values(S3_KEYS).join()}`],
      ...[`--config=${file('rclone.conf', '')}`, `--cache-dir=${join(folder, 'cache')}`],
    ];
  });
  return { ...server, env: S3_KEYS };
}

describe.each([
  ['SeaweedFS', seaweedfs],
  ['rclone serve s3', rcloneStore],
])('%s', (_, starting) => {
  let store, options;
  beforeAll(async () => {
    store = await starting();
    options = { env: { ...store.env, AWS_ENDPOINT_URL_S3: store.url } };
  }, 120_000);
  afterAll(() => store?.close());

  test('a glob of large and small files with odd names arrives as it is', async () => {
    for (const name of ['a b+c', '50%25', 'c#d', 'sub/ünï']) write(`out/${name}`, name);
    write('out/large #1+.bin', randomBytes(2 ** 24 + 1));
    const { log } = await passes({ url: 's3://site/tree/', uploadFile: 'out/**' }, options);
    expect(log).toContain('in 4 parts');
    await rclone(store, 'check', '--download', at('out'), 'store:site/tree');
  });

  test('no true answer is taken for that of a proxy', async () => {
    const [url, page] = ['s3://site/page.html', '<html><body>Hello</body></html>'];
    const calls = [
      { url, body: page, contentType: 'text/html' },
      ...[{ url }, { url, method: 'HEAD' }, { url, headers: 'Range: bytes=0-9' }],
      ...Array(2).fill({ url, dest: 'page.html', useCaches: true, cacheDir: 'cache' }),
      { url: 's3://site/copy', method: 'PUT', headers: 'x-amz-copy-source: site/page.html' },
      { url: 's3://site/empty', uploadFile: write('empty', '') },
      ...[{ url: 's3://site/empty' }, { url: 's3://site', query: 'list-type=2' }],
      ...['PUT', 'HEAD'].map((method) => ({ url: 's3://other', method })),
      ...['/', '/site'].map((path) => ({ url: store.url + path, auth: 'aws', awsService: 's3' })),
      ...Array(2).fill({ url, method: 'DELETE' }),
    ];
    for (const call of calls) await passes(call, options);
  });

  test('an object in parts has its headers, and comes back in ranges', async () => {
    const url = 's3://site/app?.zip';
    const uploadFile = write(
      'app.zip',
      Buffer.concat([Buffer.from('PK\x03\x04'), randomBytes(40e6)]),
    );
    await passes({ url, uploadFile, headers: 'x-amz-meta-build: 7' }, options);
    const checks = 'header Content-Type == application/zip\nheader x-amz-meta-build == 7';
    await passes({ url, method: 'HEAD', expect: checks }, options);
    await passes({ url, dest: 'got.zip', connections: '4' }, options);
    expect(hashOf('got.zip')).toBe(hashOf(uploadFile));
    await passes({ url, method: 'DELETE' }, options);
    await fails('status', { url }, /404/, options);
  });
});
