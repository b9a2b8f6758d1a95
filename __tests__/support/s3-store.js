// An S3 store in memory, on loopback. It checks signatures and permissions, and a test can strike any call.
// The demo uses it too, so it imports no package.
import { createHash, createHmac } from 'node:crypto';
import http from 'node:http';
import { Bucket, elements, Refusal, textsOf, xmlOf } from './s3-bucket.js';
import { listen } from './servers.js';

export const S3_KEYS = {
  AWS_ACCESS_KEY_ID: 'AKIA7TESTKEY4LOOPBACK',
  AWS_SECRET_ACCESS_KEY: 'q8Zr/3vTn+Lw0xYb5KdPj2HsUe7CmAf9GtR1oNiV',
};
export const OTHER_S3_KEYS = {
  AWS_ACCESS_KEY_ID: 'AKIA2OTHERKEY9LOOPBACK',
  AWS_SECRET_ACCESS_KEY: 'Bv6+Xc1mQz/8LkJh4GfDs0ApOi3UyTr7EwN5bMxC',
};

/** What a proxy may say in the store's place. */
export const MAINTENANCE = {
  status: 200,
  headers: { 'content-type': 'text/html' },
  body: '<html><body>Back soon</body></html>',
};
export const STAND_INS = {
  'a page': MAINTENANCE,
  'a page with an ETag': { ...MAINTENANCE, headers: { ...MAINTENANCE.headers, etag: '"5f-23"' } },
  'plain text': { status: 200, headers: { 'content-type': 'text/plain' }, body: 'Back soon' },
  'an empty 200': { status: 200 },
};

const PERMISSIONS = {
  ListObjectsV2: 's3:ListBucket',
  GetObject: 's3:GetObject',
  HeadObject: 's3:GetObject',
  PutObject: 's3:PutObject',
  CreateMultipartUpload: 's3:PutObject',
  UploadPart: 's3:PutObject',
  CompleteMultipartUpload: 's3:PutObject',
  AbortMultipartUpload: 's3:AbortMultipartUpload',
  DeleteObject: 's3:DeleteObject',
  DeleteObjects: 's3:DeleteObject',
};
const SECRETS = new Map([S3_KEYS, OTHER_S3_KEYS].map((keys) => Object.values(keys)));

const digest = (algorithm, bytes, as = 'hex') => createHash(algorithm).update(bytes).digest(as);
const hmac = (key, data) => createHmac('sha256', key).update(data).digest();
const encoded = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (found) => `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
  );

function operationOf(method, key, query) {
  if (key === '') {
    if (method === 'GET' && query['list-type'] === '2') return 'ListObjectsV2';
    return method === 'POST' && 'delete' in query ? 'DeleteObjects' : undefined;
  }
  if ('uploads' in query) return method === 'POST' ? 'CreateMultipartUpload' : undefined;
  const byMethod =
    'uploadId' in query
      ? { PUT: 'UploadPart', POST: 'CompleteMultipartUpload', DELETE: 'AbortMultipartUpload' }
      : { GET: 'GetObject', HEAD: 'HeadObject', PUT: 'PutObject', DELETE: 'DeleteObject' };
  return byMethod[method];
}

function callOf({ method, url, headers }, body) {
  const [target, search] = url.split(/\?(.*)/s);
  const path = decodeURIComponent(target.replaceAll('+', ' '));
  const [, bucket, key] = /^\/([^/]*)\/?(.*)$/s.exec(path);
  const query = Object.fromEntries(new URLSearchParams(search));
  const op = operationOf(method, key, query);
  const user = /Credential=(\w+)/.exec(headers.authorization)?.[1];
  return { op, method, path, bucket, key, query, headers, body, user, isDone: false };
}

function checkSignature({ method, path, query, headers, user }) {
  const [, scope, signed, given] =
    /Credential=\w+\/(.*?), ?SignedHeaders=(.*?), ?Signature=(\w+)/.exec(headers.authorization) ??
    [];
  if (!given) throw new Refusal(403, 'AccessDenied');
  if (!SECRETS.has(user)) throw new Refusal(403, 'InvalidAccessKeyId');
  const names = signed.split(';');
  if (Object.keys(headers).some((name) => name.startsWith('x-amz-') && !names.includes(name)))
    throw new Refusal(403, 'AccessDenied', 'There were headers which were not signed');
  const canonical = [
    method,
    path.split('/').map(encoded).join('/'),
    Object.keys(query)
      .sort()
      .map((name) => `${encoded(name)}=${encoded(query[name])}`)
      .join('&'),
    ...names.map((name) => `${name}:${headers[name]?.replace(/ +/g, ' ')}`),
    '',
    signed,
    headers['x-amz-content-sha256'],
  ].join('\n');
  const text = ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope, digest('sha256', canonical)];
  const key = scope.split('/').reduce(hmac, `AWS4${SECRETS.get(user)}`);
  if (hmac(key, text.join('\n')).toString('hex') !== given)
    throw new Refusal(403, 'SignatureDoesNotMatch');
}

function checkPayload({ method, headers, body }) {
  if (method === 'PUT' && !headers['content-length'])
    throw new Refusal(411, 'MissingContentLength');
  const [stated, md5] = [headers['x-amz-content-sha256'], headers['content-md5']];
  if (stated !== 'UNSIGNED-PAYLOAD' && stated !== digest('sha256', body))
    throw new Refusal(400, 'XAmzContentSHA256Mismatch');
  if (md5 && md5 !== digest('md5', body, 'base64')) throw new Refusal(400, 'BadDigest');
}

const answerTo = ({ status, code, message = code }) => ({
  status,
  body: xmlOf('Error', elements({ Code: code, Message: message })),
});

/**
 * Starts a store with one empty bucket. The result is that `Bucket`, with `url`, `env` (keys and endpoint) and:
 * - `calls`: each whole request as `{op, key, keys, query, headers, body, user, isDone}`;
 * - `before(call)` and `after(call)`: hooks around a call's effect. They may wait, and may give
 *   `'reset'`, `'cut'` (half an answer), `{status, code}` or `{status, headers, body}` in place of the answer;
 * - `denied`: a set of permissions, such as `s3:PutObject`;
 * - `advance(seconds)`: moves the clock, which otherwise stands still if it is `frozen`.
 *
 * `etags` is `md5` or `opaque`. `conditions` says whether a conditional write is `kept`, `ignored` or
 * `refused`. Unless it `encodes`, it ignores `encoding-type`. With `fractions`, its dates have
 * milliseconds. A `lean` store checks and lists no calls.
 */
export async function s3Store({ bucket = 'site', frozen, lean, ...settings } = {}) {
  const started = Math.floor(Date.now() / 1000) * 1000;
  let offset = 0;
  const now = () => (frozen ? started : Date.now()) + offset;
  const store = new Bucket({ bucket, now, pageSize: 1000, encodes: true, ...settings });

  function perform(call) {
    if (!lean) checkSignature(call);
    if (call.bucket !== bucket) throw new Refusal(404, 'NoSuchBucket');
    if (!call.op) throw new Refusal(501, 'NotImplemented');
    const needed = [PERMISSIONS[call.op]];
    if (call.method === 'PUT' && call.headers['if-match']) needed.push('s3:GetObject');
    // Only one who may list is told that a key does not exist.
    if (needed[0] === 's3:GetObject' && !store.objects.has(call.key)) needed[0] = 's3:ListBucket';
    const isAllowed = !needed.some((permission) => store.denied.has(permission));
    // A batch reports that for each key, inside a 200.
    if (!isAllowed && call.op !== 'DeleteObjects') throw new Refusal(403, 'AccessDenied');
    if (!lean) checkPayload(call);
    const answer = store[call.op](call, isAllowed);
    call.isDone = true;
    return answer;
  }

  async function answerOf(call) {
    try {
      if (call.op === 'DeleteObjects') call.keys = textsOf(call.body, 'Key');
      const early = await store.before(call);
      if (early) return { fault: early };
      const answer = perform(call);
      return { ...answer, fault: await store.after(call) };
    } catch (error) {
      if (error instanceof Refusal) return answerTo(error);
      throw error;
    }
  }

  async function respond(request, response, bytes) {
    const call = callOf(request, bytes);
    if (!lean) store.calls.push(call);
    const { fault, ...answer } = await answerOf(call);
    const {
      status = 200,
      headers,
      body = '',
    } = fault?.code ? answerTo(fault) : fault?.status ? fault : answer;
    if (fault === 'reset' || (fault === 'cut' && body.length === 0))
      return void request.socket.resetAndDestroy();
    const content = Buffer.from(body);
    response.writeHead(status, {
      date: new Date(now()).toUTCString(),
      ...(content.length > 0 && { 'content-type': 'application/xml' }),
      ...(status !== 204 && { 'content-length': content.length }),
      ...headers,
    });
    if (fault !== 'cut') return void response.end(content);
    response.write(content.subarray(0, content.length >> 1), () => request.socket.destroy());
  }

  const server = http.createServer({ keepAliveTimeout: 0 }, (request, response) => {
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => respond(request, response, Buffer.concat(chunks)));
  });
  const { url, close } = await listen(server);
  return Object.assign(store, {
    url,
    close,
    env: {
      ...S3_KEYS,
      AWS_SESSION_TOKEN: '',
      AWS_REGION: 'us-east-1',
      AWS_ENDPOINT_URL_S3: '',
      AWS_ENDPOINT_URL: url,
    },
    calls: [],
    denied: new Set(),
    before: () => undefined,
    after: () => undefined,
    advance: (seconds) => void (offset += seconds * 1000),
  });
}
