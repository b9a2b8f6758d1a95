// Uploads in parts, against a store that can be made to fail at each call.
import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeEach, expect, test } from 'vitest';
import {
  at,
  fails,
  isWindows,
  nodePath,
  passes,
  read,
  serve,
  sha256,
  step,
  until,
  using,
  write,
} from '../support/index.js';
import { s3Store, STAND_INS } from '../support/s3-store.js';

const CONTENT = randomBytes(2 ** 24);
const UPLOAD = { url: 's3://site/big.zip', uploadFile: 'big.zip', retryDelay: '1ms' };
const [CREATE, PART, COMPLETE, ABORT] = [
  'CreateMultipartUpload',
  'UploadPart',
  'CompleteMultipartUpload',
  'AbortMultipartUpload',
];
const BROKEN = { status: 500, code: 'InternalError' };

let store, options;
beforeEach(async () => {
  store = await using(s3Store());
  options = { env: store.env };
  write('big.zip', CONTENT);
});

const callsOf = (op) => store.calls.filter((call) => call.op === op);
const isPart = ({ query }, number) => query.partNumber === String(number);
const never = () => new Promise(() => {});
const firstOf = (op, fault) => (call) => (call === callsOf(op)[0] ? fault : undefined);

function expectStored() {
  expect(store.objects.get('big.zip').body.equals(CONTENT)).toBe(true);
  expect(store.uploads.size).toBe(0);
}

function expectNothingLeft() {
  expect([store.objects.size, store.uploads.size]).toEqual([0, 0]);
}

test('16 MiB go in checked parts, and give the result of one PUT', async () => {
  const inputs = { ...UPLOAD, checksum: `sha256:${sha256(CONTENT)}`, capture: 'tag=header ETag' };
  const { outputs } = await passes(inputs, options);
  expectStored();
  expect(callsOf(PART).map(({ headers }) => 'content-md5' in headers)).toEqual(Array(4).fill(true));
  expect(outputs).toMatchObject({ status: '200', url: `${store.url}/site/big.zip`, body: '' });
  expect(outputs.tag.replaceAll('"', '')).toBe(
    store.objects.get('big.zip').etag.replaceAll('"', ''),
  );
  expect(JSON.parse(outputs.results)).toHaveLength(1);
});

test('a smaller file, an http: URL and a digest of the whole each take one request', async () => {
  await passes({ ...UPLOAD, uploadFile: write('less', CONTENT.subarray(1)) }, options);
  await passes({ ...UPLOAD, url: `${store.url}/site/b`, method: 'PUT', auth: 'aws' }, options);
  const md5 = createHash('md5').update(CONTENT).digest('base64');
  await passes({ ...UPLOAD, headers: `Content-MD5: ${md5}` }, options);
  expect(store.calls.map(({ op }) => op)).toEqual(Array(3).fill('PutObject'));
});

// Windows would write all of such a file.
test.skipIf(isWindows)('a file over 5 GB goes in parts to an http: URL too', async () => {
  fs.truncateSync(at('big.zip'), 5 * 2 ** 30 + 1);
  store.before = (call) => call.op === PART && { status: 404, code: 'NoSuchUpload' };
  const inputs = { ...UPLOAD, url: `${store.url}/site/b`, method: 'PUT', auth: 'aws' };
  await fails('status', { ...inputs, concurrency: '1' }, /Something else aborted/, options);
  expect(store.calls.map(({ op }) => op)).toEqual([CREATE, PART, ABORT]);
});

test('each header goes with the calls that take it', async () => {
  const routes = {
    'cache-control': [CREATE],
    'x-amz-meta-build': [CREATE],
    'x-amz-acl': [CREATE],
    'x-amz-server-side-encryption': [CREATE],
    'x-amz-server-side-encryption-customer-algorithm': [CREATE, PART, COMPLETE],
    'x-amz-request-payer': [CREATE, PART, COMPLETE],
    'x-gateway': [CREATE, PART, COMPLETE],
    'if-none-match': [COMPLETE],
  };
  const headers = Object.keys(routes).map((name) => `${name}: *`);
  await passes({ ...UPLOAD, headers: headers.join('\n') }, options);
  for (const [name, ops] of Object.entries(routes)) {
    const sent = store.calls.filter((call) => name in call.headers).map(({ op }) => op);
    expect([...new Set(sent)], name).toEqual(ops);
  }
  expect(callsOf(CREATE)[0].headers['content-type']).toBe('application/zip');
});

test('If-None-Match keeps an object, and its refusal can be expected', async () => {
  await passes({ url: UPLOAD.url, body: 'old' }, options);
  const inputs = { ...UPLOAD, headers: 'If-None-Match: *' };
  await fails('status', inputs, /412/, options);
  expect((await passes({ ...inputs, expectStatus: '200, 412' }, options)).outputs.status).toBe(
    '412',
  );
  expect([String(store.objects.get('big.zip').body), store.uploads.size]).toEqual(['old', 0]);
});

test.each([
  [CREATE, BROKEN, 2],
  [PART, BROKEN, 5],
  [PART, 'reset', 5],
  [COMPLETE, { ...BROKEN, status: 200 }, 2],
])('a %s that meets %j is sent again by itself', async (op, fault, count) => {
  store.before = firstOf(op, fault);
  await passes(UPLOAD, options);
  expectStored();
  expect([callsOf(op).length, store.calls.length]).toEqual([count, 7]);
});

test.each([
  ['reset', {}],
  ['cut', { headers: 'If-None-Match: *' }],
  ['reset', { retries: '0' }],
])('a completion that succeeded counts, though its answer is %s (%j)', async (fault, inputs) => {
  store.after = firstOf(COMPLETE, fault);
  const { outputs } = await passes({ ...UPLOAD, ...inputs }, options);
  expectStored();
  expect(JSON.parse(outputs.headers).etag).toMatch(/-4"$/);
});

test('a lost completion is not taken on trust if the object is another', async () => {
  await passes({ url: UPLOAD.url, body: 'old' }, options);
  store.before = (call) => call === callsOf(COMPLETE)[0] && (store.uploads.clear(), 'reset');
  await fails('status', UPLOAD, /An answer was lost/, options);
});

test.each([
  ['status', /500/, {}, (call) => isPart(call, 3) && BROKEN],
  ['timeout', /within 2s/, { timeout: '2s', retries: '0' }, (call) => isPart(call, 2) && never()],
  [
    'status',
    /error as its body/,
    { expect: 'body not contains nonsense' },
    (call) => call.op === COMPLETE && { ...BROKEN, status: 200 },
  ],
])('an upload that ends with %s (%s) is aborted', async (code, message, inputs, before) => {
  store.before = before;
  await fails(code, { ...UPLOAD, ...inputs }, message, options);
  expectNothingLeft();
});

test.each([1, 4])('a file that changes during part %d is not stored', async (number) => {
  store.before = (call) => {
    if (isPart(call, number)) fs.writeFileSync(at('big.zip'), 'other', { flag: 'r+' });
  };
  await fails('file', { ...UPLOAD, concurrency: '1' }, /changed while/, options);
  expectNothingLeft();
});

test.skipIf(isWindows).each([CREATE, PART])('SIGINT during %s aborts the upload', async (op) => {
  store.after = (call) => call.op === op && (op === PART ? never() : setTimeout(500));
  const running = step(UPLOAD, { ...options, spawned: true });
  await until(() => callsOf(op).length > 0);
  running.child.kill('SIGINT');
  expect((await running).outputs.errorCode).toBe('cancelled');
  expectNothingLeft();
});

test('a missing permission is named', async () => {
  store.before = (call) => isPart(call, 1) && BROKEN;
  store.denied.add('s3:AbortMultipartUpload');
  expect((await fails('status', UPLOAD, /500/, options)).log).toContain(
    'Allow s3:AbortMultipartUpload',
  );
  store.denied.add('s3:PutObject');
  await fails('status', UPLOAD, /needs s3:PutObject/, options);
});

test('a server that is no store cannot pass for one', async () => {
  const { url } = await serve();
  await fails('status', { ...UPLOAD, awsEndpoint: url }, /has no UploadId/, options);
});

test('concurrency limits the parts of all files together', async () => {
  write('more.zip', CONTENT);
  let [running, most] = [0, 0];
  store.before = async ({ op }) => {
    if (op !== PART) return;
    most = Math.max(most, ++running);
    await setTimeout(100);
    running--;
  };
  await passes({ url: 's3://site/', uploadFile: '*.zip', concurrency: '2' }, options);
  expect([store.objects.size, callsOf(PART).length]).toEqual([2, 8]);
  expect(most).toBeLessThanOrEqual(2);
});

test.skipIf(isWindows)(
  'many large files stay within 256 open files and 250 MB',
  async () => {
    for (let file = 0; file < 40; file++) fs.truncateSync(at(write(`many/${file}`, '')), 2 ** 24);
    // A store that reads late has many parts open at once, each with its file.
    const { url, requests } = await serve(
      async (request, response) => {
        if (request.method === 'PUT') await setTimeout(1500);
        const answer = '<R><UploadId>id</UploadId><ETag>tag</ETag></R>';
        request.resume().on('end', () => response.setHeader('etag', 'part').end(answer));
      },
      { streams: true },
    );
    const limited = ['sh', '-c', 'ulimit -n 256; exec "$0" "$@"', nodePath];
    const node = [...limited, '--require', join(import.meta.dirname, '../support/peak-memory.cjs')];
    await passes(
      {
        url: 's3://site/',
        awsEndpoint: url,
        uploadFile: 'many/*',
        concurrency: '256',
        retries: '0',
      },
      { node, env: { ...store.env, PEAK_MEMORY_FILE: at('.peak') } },
    );
    expect(requests).toHaveLength(40 * 6);
    expect(Number(read('.peak'))).toBeLessThan(250);
  },
  120_000,
);

test.for([CREATE, PART, COMPLETE])("a page in the store's place is no answer to %s", async (op) => {
  store.before = (call) => call.op === op && STAND_INS['a page with an ETag'];
  await fails('status', UPLOAD, /not the store's own/, options);
  expect([store.objects.size, store.uploads.size]).toEqual([0, 0]);
});
