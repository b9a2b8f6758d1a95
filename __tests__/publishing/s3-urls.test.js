// s3:// URLs in the main action and the command.
import { beforeEach, expect, test } from 'vitest';
import { answering, cli, fails, passes, read, serve, using, write } from '../support/index.js';
import { MAINTENANCE, s3Store, STAND_INS } from '../support/s3-store.js';

let store, options;
beforeEach(async () => {
  store = await using(s3Store());
  options = { env: store.env };
});
const keys = () => [...store.objects.keys()].sort();

test.each(['a b+c.txt', '100%.txt', 'a%20b', 'c#d?e=f&g', 'ünï/日本.txt', 'back\\slash'])(
  'the key %s is stored, read and deleted as it is typed',
  async (key) => {
    const url = `s3://site/${key}`;
    await passes({ url, body: 'text' }, options);
    expect(keys()).toEqual([key]);
    await passes({ url, method: 'HEAD' }, options);
    await passes({ url, dest: 'got' }, options);
    expect(read('got')).toBe('text');
    await passes({ url, method: 'DELETE' }, options);
    expect(keys()).toEqual([]);
  },
);

const COPY = { method: 'PUT', headers: 'x-amz-copy-source: site/a' };

test.for(Object.keys(STAND_INS))("%s in the store's place is no success", async (name) => {
  store.before = () => STAND_INS[name];
  write('out/a.txt', 'a');
  const changes = [{ body: 'a', method: 'PUT' }, COPY, { method: 'DELETE' }];
  const calls = [
    ...changes,
    { uploadFile: 'out', pack: 'zip', expectStatus: '200' },
    { uploadFile: write('empty', '') },
    // A page with an ETag may be the object, and a bare 200 the answer about a bucket.
    ...(/ETag|empty/.test(name) ? [] : [{}, { dest: 'got.html' }, { method: 'HEAD' }]),
  ];
  for (const call of calls)
    await fails('status', { url: 's3://site/b', ...call }, /not the store's own/, options);
  const signed = { url: `${store.url}/site/b`, auth: 'aws' };
  for (const call of name.includes('page') ? changes : [])
    await fails('status', { ...signed, ...call }, /not the store's own/, options);
});

test('a page is retried, and a stored page or an empty answer labelled HTML is right', async () => {
  const url = 's3://site/index.html';
  const { body, headers } = MAINTENANCE;
  store.before = () => store.calls.length === 1 && MAINTENANCE;
  await passes({ url, body, contentType: 'text/html', retries: 1, retryDelay: '0' }, options);
  expect((await passes({ url }, options)).outputs.body).toBe(body);
  store.after = () => ({ status: 200, headers: { ...headers, etag: '"1"' } });
  await passes({ url, body }, options);
});

test('files keep their names below a prefix or a bucket, and a list fetches them', async () => {
  write('out/a #1.txt', 'a');
  write('out/sub/b.txt', 'b');
  await passes({ url: 's3://site/v1/', uploadFile: 'out/**' }, options);
  await passes({ url: 's3://site/v2/{{path}}.bak', uploadFile: 'out/sub/*' }, options);
  await passes({ url: 's3://site', uploadFile: 'out/sub/b.txt' }, options);
  expect(keys()).toEqual(['b.txt', 'v1/a #1.txt', 'v1/sub/b.txt', 'v2/b.txt.bak']);
  await passes({ url: 's3://site/v1/a #1.txt\ns3://site/b.txt', dest: 'got/' }, options);
  expect([read('got/a #1.txt'), read('got/b.txt')]).toEqual(['a', 'b']);
});

test('it is a base for entries, whose keys may hold vars and captures', async () => {
  const { url } = await answering('{"id": "x/y z%"}');
  const requests = `
- url: ${url}
  capture: { id: $.id }
- url: '/{{id}}.txt'
  body: one
- url: 'what?{{tag}}'
  body: two
- url: '{{whole}}/three'
  body: three`;
  const vars = 'tag=a/b\nwhole=s3://site/c+d';
  await passes({ url: 's3://site/50%', requests, vars }, options);
  expect(keys()).toEqual(['50%/what?a/b', '50%/x/y z%.txt', 'c+d/three']);
});

test.each([
  ['{{link}}', /must hold an http/],
  ['s3://{{bucket}}/key', /may not choose the bucket/],
  ['s{{digit}}://site/key', /not supported|no scheme/],
])('a server cannot name the object through %s', async (entry, message) => {
  const { url } = await answering('{"link": "s3://site/key", "bucket": "site", "digit": "3"}');
  const requests = `
- url: ${url}
  capture: { link: $.link, bucket: $.bucket, digit: $.digit }
- url: '${entry}'`;
  await fails('input', { requests }, message, options);
  expect(store.calls).toEqual([]);
});

test('a redirect to an s3:// URL is refused', async () => {
  const { url } = await answering('', 302, { location: 's3://site/key' });
  await fails('redirect', { url, auth: 'aws' }, /only http/, options);
  expect(store.calls).toEqual([]);
});

test('awsEndpoint beats the environment and may have a path; auth: none signs nothing', async () => {
  const { url, requests } = await serve((_, response) => response.setHeader('etag', '"1"').end());
  await passes({ url: 's3://open/a b', awsEndpoint: `${url}/s3/`, auth: 'none' }, options);
  expect(requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
    ['/s3/open/a%20b', undefined],
  ]);
});

test.each(['aws', 'none'])("with auth: %s, a bucket's other region is named", async (auth) => {
  const { url } = await answering('', 301, { 'x-amz-bucket-region': 'ap-south-1' });
  const inputs = { url: 's3://site/k', awsEndpoint: url, auth };
  await fails('status', inputs, /is in ap-south-1.*`awsRegion`/, options);
});

test.each([
  [{ auth: 'basic', username: 'a' }, /must be aws/],
  [{ token: 'some-token' }, /no use with s3/],
  [{ url: 's3:///key' }, /bucket is missing/],
  [{ url: 's3://site:9000/key' }, /awsEndpoint/],
  [{ url: 's3://site/a/../b' }, /cannot have/],
  [{ url: 's3://site/', method: 'DELETE' }, /no key/],
  [{ url: 's3://site/a/*.txt', method: 'DELETE' }, /no glob/],
  [{ url: 's3://site/latest.txt', method: 'PUT', body: '' }, /would empty the object/],
  [{ url: 's3://site/', dest: 'got' }, /no key/],
  [{ url: 's3://site/a/{{b}}', vars: 'b=' }, /is empty/],
  [{ url: 's3://site/a s3://site/b' }, /one URL a line/],
  [{ url: 's3://site/a\nhttp://127.0.0.1:1/' }, /and others/],
  [{ url: 'http://127.0.0.1:1/', awsEndpoint: 'http://127.0.0.1:1/' }, /needs an s3/],
  [{ awsEndpoint: '127.0.0.1:1' }, /expected an http/],
  [{}, /AWS_ENDPOINT_URL must be/, { AWS_ENDPOINT_URL: '127.0.0.1:1' }],
])('%j is refused', async (inputs, message, env = {}) => {
  await fails('input', { url: 's3://site/k', ...inputs }, message, {
    env: { ...store.env, ...env },
  });
  expect(store.calls).toEqual([]);
});

test('the command stores and prints an object', async () => {
  const stored = await cli(['s3://site/d/', '--upload-file', write('a b.txt', 'text')], store.env);
  expect(stored.code, stored.stderr).toBe(0);
  expect(keys()).toEqual(['d/a b.txt']);
  expect((await cli(['s3://site/d/a b.txt'], store.env)).stdout).toBe('text');
});
