// AWS signatures, judged by SeaweedFS and compared with curl's.
import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cli, fails, hashOf, passes, sha256, write } from '../support/index.js';
import { S3_KEYS, seaweedfs } from '../support/seaweedfs.js';

let s3;
beforeAll(async () => void (s3 = await seaweedfs()), 120_000);
afterAll(() => s3?.close());

const env = S3_KEYS;
const stored = async (key) =>
  (
    await fetch(`${s3.filer}/buckets/site/${key.split('/').map(encodeURIComponent).join('/')}`)
  ).text();

test('any name is stored as it is, and can be read, listed and deleted', async () => {
  const names = {
    'a b.txt': 'a b.txt',
    'a+b.txt': 'a+b.txt',
    'c%2Bd.txt': 'c+d.txt',
    '100%25.txt': '100%.txt',
    '%2520.txt': '%20.txt',
    'star*.txt': 'star*.txt',
    "(it's)!~,;=@$&:.txt": "(it's)!~,;=@$&:.txt",
    'größe/日本語😀.txt': 'größe/日本語😀.txt',
    'low%c3%a9.txt': 'lowé.txt',
    'one%2Ftwo.txt': 'one/two.txt',
  };
  write('empty', '');
  const requests = [
    ...Object.keys(names).flatMap((typed, at) => [
      { url: `/site/${typed}`, method: 'PUT', uploadFile: write(`${at}.txt`, `file ${at}`) },
      { url: `/site/${typed}`, expect: `body == "file ${at}"` },
    ]),
    { url: '/site/empty', method: 'PUT', uploadFile: 'empty', headers: 'X-Amz-Meta-Note: a   b' },
    { url: '/site/empty', method: 'HEAD', expect: 'header Content-Length == 0' },
    { url: '/site/empty', method: 'DELETE' },
    { url: '/site/empty', expectStatus: 404 },
    {
      url: '/site?list-type=2&prefix=a+b&delimiter=&x=2&x=1&x-y=*;&flag',
      expect: 'body contains "a b.txt"',
    },
    { url: '/site?list-type=2', query: { prefix: 'a+b' }, expect: 'body contains "<Key>a+b.txt"' },
  ];
  await passes({ url: s3.url, auth: 'aws', requests: JSON.stringify(requests) }, { env });
  for (const [at, key] of Object.values(names).entries())
    expect(await stored(key), key).toBe(`file ${at}`);
});

test("curl's flag uploads, and a download in ranges brings the same bytes", async () => {
  const content = randomBytes(40 << 20);
  const url = `${s3.url}/site/large.bin`;
  const login = `${env.AWS_ACCESS_KEY_ID}:${env.AWS_SECRET_ACCESS_KEY}`;
  const put = await cli([
    '--aws-sigv4',
    'aws:amz:us-east-1:s3',
    '-u',
    login,
    '-T',
    write('large.bin', content),
    url,
  ]);
  expect(put.code, put.stderr).toBe(0);
  await passes({ url, auth: 'aws', dest: 'copy.bin', connections: '4' }, { env });
  expect(hashOf('copy.bin')).toBe(sha256(content));
});

test('a wrong secret or key is refused, and the error says what to check', async () => {
  const inputs = { url: `${s3.url}/site/`, auth: 'aws' };
  await fails('status', inputs, /SignatureDoesNotMatch.*AWS_SECRET_ACCESS_KEY/s, {
    env: { ...env, AWS_SECRET_ACCESS_KEY: 'not-the-secret' },
  });
  await fails(
    'status',
    { ...inputs, username: 'nobody', password: 'nothing' },
    /InvalidAccessKeyId.*AWS_ACCESS_KEY_ID/s,
  );
});
