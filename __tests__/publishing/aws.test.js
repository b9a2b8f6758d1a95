// What surrounds an AWS signature. Whether it is right is for real programs to say, in interop/.
import { hash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import {
  answering,
  at,
  cli,
  fails,
  hashOf,
  inTurn,
  measured,
  passes,
  read,
  serve,
  sha256,
  step,
  withHosts,
  write,
} from '../support/index.js';
import { sendFile } from '../support/servers.js';

const env = {
  AWS_ACCESS_KEY_ID: 'ASIA7TESTKEY4LOOPBACK',
  AWS_SECRET_ACCESS_KEY: 'q8Zr/3vTn+Lw0xYb5KdPj2HsUe7CmAf9GtR1oNiV',
  AWS_SESSION_TOKEN: 'IQoJb3JpZ2luX2VjEPn//////////wEaCXVz+LWVhc3QtMSJHMEUCIQD7x9Kq2==',
};
const signatureOf = ({ headers }) => /Signature=(\w{64})$/.exec(headers.authorization)?.[1];
const scopeOf = ({ headers }) => /\/\d{8}\/(.*)\/aws4_request/.exec(headers.authorization)?.[1];
const keyOf = ({ headers }) => /Credential=(\w+)/.exec(headers.authorization)?.[1];
const asStore = (_, response) => response.setHeader('x-amz-request-id', '1').end();
const entries = (list) => ({ auth: 'aws', requests: JSON.stringify(list) });

test('wrong inputs are refused before anything is sent', async () => {
  const { url, requests } = await serve();
  await fails(
    'input',
    { url, auth: 'aws' },
    /AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY are empty/,
  );
  const list = [
    { url, auth: 'aws', username: 'key' },
    { url, awsRegion: 'eu-west-1' },
    { url, auth: 'aws', awsService: 's3/x' },
    { url, auth: 'aws', headers: 'Authorization: x' },
  ];
  const all = /`password`.*needs `auth` to be aws.*such as s3.*sets Authorization/s;
  await fails('input', { requests: JSON.stringify(list) }, all, { env });
  expect((await cli(['--aws-sigv4', 'goog:goog', url], env)).stderr).toContain('only aws:amz');
  expect(requests).toEqual([]);
});

test('the region and the service come from the inputs, the host, or the environment', async () => {
  const server = await serve(asStore);
  const { port } = new URL(server.url);
  const scopes = {
    'b.s3.eu-west-1.amazonaws.com': 'eu-west-1/s3',
    'us-west-1.s3.dualstack.eu-west-2.amazonaws.com': 'eu-west-2/s3',
    'b.s3-us-west-2.amazonaws.com': 'us-west-2/s3',
    'b.s3-fips.us-gov-east-1.amazonaws.com': 'us-gov-east-1/s3',
    'b.vpce-1a.s3.eu-north-1.vpce.amazonaws.com': 'eu-north-1/s3',
    'b.s3.cn-north-1.amazonaws.com.cn': 'cn-north-1/s3',
    'us-west-1.s3.amazonaws.com': 'sa-east-1/s3',
    's3.amazonaws.com': 'us-east-1/s3',
    'iam.amazonaws.com': 'us-east-1/iam',
    'id.execute-api.ap-south-1.amazonaws.com': 'ap-south-1/execute-api',
    'search-x.eu-central-1.es.amazonaws.com': 'eu-central-1/es',
    'email.eu-west-1.amazonaws.com': 'eu-west-1/ses',
    'sqs.eu-west-1.amazonaws.com.example.test': 'sa-east-1/s3',
  };
  const hosts = Object.keys(scopes);
  const list = hosts.map((host) => ({ url: `http://${host}:${port}/` }));
  await passes(
    {
      ...entries([...list, { ...list[0], awsRegion: 'Auto', awsService: 'lambda' }]),
      resolve: hosts.map((host) => `${host}=127.0.0.1`).join('\n'),
    },
    withHosts({}, { ...env, AWS_REGION: 'sa-east-1', AWS_DEFAULT_REGION: 'ca-central-1' }),
  );
  expect(server.requests.map(scopeOf)).toEqual([...Object.values(scopes), 'auto/lambda']);
  await cli(['--aws-sigv4', 'aws:amz', server.url], env);
  await cli(['--auth=aws', server.url], { ...env, AWS_DEFAULT_REGION: 'ca-central-1' });
  expect(server.requests.slice(-2).map(scopeOf)).toEqual(['us-east-1/s3', 'ca-central-1/s3']);
});

test('each hop within the origin is signed anew, and no other origin gets anything', async () => {
  const content = randomBytes(300_000);
  const other = await answering('[]');
  let cuts = 1;
  const home = await serve((request, response) => {
    const redirect = (location) => response.writeHead(307, { location }).end();
    if (request.url === '/near') return redirect('/landed');
    if (request.url === '/far') return redirect(`${other.url}/redirected`);
    if (request.url === '/link')
      return response.end(JSON.stringify({ to: `${other.url}/captured` }));
    if (request.url === '/gone') return response.writeHead(404).end();
    if (request.url === '/file')
      return sendFile(request, response, content, { cut: cuts-- ? 100_000 : undefined });
    if (request.url === '/pages') response.setHeader('link', '</page2>; rel="next"');
    if (request.url === '/page2') response.setHeader('link', `<${other.url}/page3>; rel="next"`);
    response.end('[1]');
  });
  const list = [
    { url: '/near', method: 'PUT', body: 'text' },
    { url: '/far' },
    { url: '/link', capture: { to: '$.to' } },
    { url: '{{to}}' },
    { url: '/gone', mirrors: `${other.url}/mirror`, dest: 'mirrored' },
    { url: '/file', dest: 'file', retryDelay: '1ms' },
    { url: '/pages', paginate: true },
    { url: '/own', username: 'own', password: 'its-own-secret' },
    { url: '/presigned?X-Amz-Signature=abc' },
  ];
  await passes({ url: home.url, ...entries(list) }, { env });
  expect(hashOf('file')).toBe(sha256(content));
  expect(other.requests.map(({ url }) => url)).toEqual([
    '/redirected',
    '/captured',
    '/mirror',
    '/page3',
  ]);
  const [presigned, own] = [home.requests.pop(), home.requests.pop()];
  for (const { rawHeaders } of [...other.requests, presigned])
    expect(rawHeaders.join()).not.toMatch(/authorization|x-amz/i);
  expect([keyOf(own), own.headers['x-amz-security-token']]).toEqual(['own', undefined]);
  expect(home.requests.filter(({ headers }) => headers.range)).toHaveLength(1);
  for (const request of home.requests) {
    expect(keyOf(request)).toBe(env.AWS_ACCESS_KEY_ID);
    expect(request.headers['x-amz-security-token']).toBe(env.AWS_SESSION_TOKEN);
    expect(request.headers['x-amz-content-sha256']).toBe(sha256(request.body));
  }
  expect(signatureOf(home.requests[0])).not.toBe(signatureOf(home.requests[1]));
});

test('a later attempt has a later signature', async () => {
  const server = await serve((request, response, number) =>
    response.writeHead(number > 1 ? 200 : 503).end(),
  );
  await passes({ url: server.url, auth: 'aws', waitFor: '20s', interval: '1100ms' }, { env });
  expect(new Set(server.requests.map(signatureOf)).size).toBe(2);
});

test('the cache serves the same key under a new signature, and no other key', async () => {
  const server = await serve((request, response) =>
    sendFile(request, response, Buffer.from('text')),
  );
  const inputs = {
    url: server.url,
    auth: 'aws',
    dest: 'file',
    useCaches: 'true',
    cacheDir: 'cache',
  };
  for (const change of [
    {},
    { AWS_SESSION_TOKEN: 'a-new-token' },
    { AWS_ACCESS_KEY_ID: 'AKIA2OTHER' },
  ]) {
    await passes(inputs, { env: { ...env, ...change } });
    expect(read('file')).toBe('text');
    fs.rmSync(at('file'));
  }
  expect(server.requests.map(({ headers }) => headers['if-none-match'])).toEqual([
    undefined,
    '"v1"',
    undefined,
  ]);
});

test('no key, token or signature is shown, though the server repeats them', async () => {
  const spacedHex = (text) => Buffer.from(text).toString('hex').match(/../g).join(' ');
  const server = await serve((request, response) => {
    const canonical = `GET\n/\n\nx-amz-security-token:${request.headers['x-amz-security-token']}\n`;
    response
      .writeHead(403, { 'x-echo': request.headers.authorization })
      .end(
        `<Error><Code>SignatureDoesNotMatch</Code><Message>No: ${signatureOf(request)} ${keyOf(request)}</Message>` +
          `<CanonicalRequestBytes>${spacedHex(canonical)}</CanonicalRequestBytes><CanonicalRequest>${canonical}</CanonicalRequest></Error>`,
      );
  });
  const { stdout, stderr } = await cli(
    [server.url, '--auth=aws', '-v', '--show=request,headers,body'],
    env,
  );
  const result = await step(
    { url: server.url, auth: 'aws', verbose: 'true', show: 'request,headers,body' },
    { env },
  );
  const secrets = [
    ...Object.values(env),
    spacedHex(env.AWS_SESSION_TOKEN.slice(20, 30)),
    ...server.requests.map(signatureOf),
  ];
  for (const text of [stdout + stderr, result.log + result.outputs.error]) {
    expect(text).toContain('CanonicalRequestBytes');
    for (const secret of secrets) expect(text).not.toContain(secret);
  }
});

test("a refusal has the server's message, and says what to set", async () => {
  const error = (code, message, more = '') =>
    `<Error><Code>${code}</Code><Message>${message}</Message>${more}</Error>`;
  const date = new Date(Date.now() + 3_600_000).toUTCString();
  const answers = {
    '/region': [
      400,
      {},
      error(
        'AuthorizationHeaderMalformed',
        "the region 'us-east-1' is wrong; expecting 'eu-west-1'",
        '<Region>eu-west-1</Region>',
      ),
    ],
    '/head': [400, { 'x-amz-bucket-region': 'eu-west-2' }],
    '/moved': [
      301,
      { 'x-amz-bucket-region': 'eu-west-3' },
      error('PermanentRedirect', 'Use the endpoint.'),
    ],
    '/clock': [403, { date }, error('RequestTimeTooSkewed', 'The difference is too large.')],
    '/expired': [400, {}, error('ExpiredToken', 'It has expired.')],
  };
  const { url } = await serve((request, response) => {
    const [status, headers, body] = answers[request.url];
    response.writeHead(status, headers).end(body);
  });
  const list = Object.keys(answers).map((path) => ({
    url: path,
    method: path === '/head' ? 'HEAD' : 'GET',
  }));
  const { log } = await step({ url, keepGoing: 'true', ...entries(list) }, { env });
  expect(log).toMatch(/is wrong; expecting.*set `awsRegion` to eu-west-1/);
  expect(log).toMatch(/set `awsRegion` to eu-west-2/);
  expect(log).toMatch(/Use the endpoint.*is in eu-west-3/);
  expect(log).toMatch(/difference is too large.*clock is 1h behind/);
  expect(log).toMatch(/It has expired.*get new keys/);
});

/** Sends entries to `server`, whatever host they name. */
function atHosts(server, list) {
  const { port } = new URL(server.url);
  const named = list.map(({ url }) => new URL(url));
  return {
    ...entries(list.map((one, at) => ({ ...one, url: ((named[at].port = port), named[at].href) }))),
    resolve: [...new Set(named.map(({ hostname }) => `${hostname}=127.0.0.1`))].join('\n'),
  };
}

test('an upload has the checksum that Object Lock wants, in the header that its store takes', async () => {
  const server = await serve(asStore);
  const [aws, other] = ['http://b.s3.eu-west-1.amazonaws.com', 'http://store.test/b'];
  const put = { method: 'PUT', uploadFile: write('a.txt', 'text') };
  const [sha, md5] = ['x-amz-checksum-sha256', 'content-md5'];
  const cases = [
    [{ ...put, url: `${aws}/a` }, sha],
    [{ ...put, url: `${aws}/empty`, uploadFile: write('empty', '') }, sha],
    [{ ...put, url: `${other}/a` }, md5],
    [{ ...put, url: `${aws}/a?partNumber=1&uploadId=u` }, md5],
    [{ url: `${aws}/?delete`, body: '<Delete/>' }, md5],
    [{ url: `${aws}/a?uploadId=u`, body: '<CompleteMultipartUpload/>' }],
    [{ url: `${aws}/a`, method: 'PUT', headers: 'x-amz-copy-source: b/c' }],
    [{ ...put, url: `${aws}/a`, headers: 'x-amz-checksum-crc32: O4unxw==' }],
    [{ ...put, url: 'http://id.execute-api.eu-west-1.amazonaws.com/a' }],
  ];
  await passes(
    atHosts(
      server,
      cases.map(([entry]) => entry),
    ),
    withHosts({}, env),
  );
  for (const [at, [{ url }, name]] of cases.entries()) {
    const { headers, body } = server.requests[at];
    const sent = Object.entries(headers).filter(([one]) => one === sha || one === md5);
    const sum = hash(name === sha ? 'sha256' : 'md5', body, 'base64');
    expect(sent, url).toEqual(name ? [[name, sum]] : []);
    expect(headers.authorization).toContain(name ?? '');
  }
});

test("a new bucket's 307 is signed for its region, and a 307 to any other place is not", async () => {
  const places = {
    'b.s3-eu-west-1.amazonaws.com': 'eu-west-1/s3',
    'b.s3.eu-west-2.amazonaws.com': 'eu-west-2/s3',
    'other.s3.eu-west-1.amazonaws.com': undefined,
    'b.s3.eu-west-1.amazonaws.com.example.test': undefined,
  };
  const server = await serve(({ url, headers }, response) => {
    const [host, port] = headers.host.split(':');
    if (host in places) return response.setHeader('etag', '"1"').end();
    response.writeHead(307, { location: `http://${url.slice(1)}:${port}/key` }).end();
  });
  const hosts = Object.keys(places);
  const put = {
    method: 'PUT',
    body: 'text',
    headers: 'x-amz-acl: private',
    awsRegion: 'us-east-1',
  };
  const inputs = atHosts(
    server,
    hosts.map((host) => ({ ...put, url: `http://b.s3.amazonaws.com/${host}` })),
  );
  inputs.resolve += hosts.map((host) => `\n${host}=127.0.0.1`).join('');
  await passes(inputs, withHosts({}, env));
  const landed = server.requests.filter(({ url }) => url === '/key');
  expect(landed.map(scopeOf)).toEqual(Object.values(places));
  expect([landed[0].headers['x-amz-acl'], String(landed[0].body)]).toEqual(['private', 'text']);
  for (const { rawHeaders } of landed.slice(2))
    expect(rawHeaders.join()).not.toMatch(/authorization|x-amz/i);
});

const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const INTERNAL = '<Error><Code>InternalError</Code><Message>Try again.</Message></Error>';
const copy = { method: 'PUT', headers: 'x-amz-copy-source: b/old' };

test('a 200 with an error in it fails, wherever its body was to go', async () => {
  const bodies = {
    '/cut?uploadId=u': `${XML}  `,
    '/?delete': `${XML}<DeleteResult><Deleted><Key>a</Key></Deleted>${INTERNAL}</DeleteResult>`,
  };
  const { url } = await serve((request, response) =>
    response.end(bodies[request.url] ?? `${XML} ${INTERNAL}`),
  );
  const list = [
    { ...copy, url: '/new' },
    { ...copy, url: '/new', dest: 'answer.xml', expectStatus: 200 },
    ...['/parts?uploadId=u', ...Object.keys(bodies)].map((path) => ({ url: path, body: '<a/>' })),
  ];
  const said = /answered 200, but with an error.*Try again/;
  const { outputs } = await fails('status', { url, keepGoing: true, ...entries(list) }, said, {
    env,
  });
  expect(JSON.parse(outputs.results).map(({ status, errorCode }) => [status, errorCode])).toEqual(
    list.map(() => [200, 'status']),
  );
  expect(fs.existsSync(at('answer.xml'))).toBe(false);
  const { code, stderr } = await cli([url, '--auth=aws', '--method=PUT', '--body=a'], env);
  expect([code, stderr]).toEqual([1, expect.stringMatching(said)]);

  const meant = [{ url: '/stored.xml' }, { ...copy, url: '/new', expect: 'body contains Error' }];
  await passes({ url, ...entries(meant) }, { env });
  await passes({ url, method: 'PUT', body: 'not to a store' });
});

test('such a 200 is retried, and so are a timeout and throttling', async () => {
  const done = '<CopyObjectResult><ETag>"1"</ETag></CopyObjectResult>';
  const { url } = await inTurn(
    [200, INTERNAL],
    [400, '<Error><Code>RequestTimeout</Code></Error>'],
    [400, '', { 'x-amzn-errortype': 'ThrottlingException' }],
    [200, done],
  );
  const inputs = { url, ...copy, auth: 'aws', retries: 3, retryDelay: '1ms' };
  expect((await passes(inputs, { env })).outputs.body).toBe(done);
});

const sparse = (path, size) => (fs.truncateSync(at(write(path, '')), size), path);
const login = { auth: 'aws', username: 'key', password: 'its-secret', method: 'PUT' };

test(
  'a large file is streamed, and one that changes after its hash is never sent whole',
  { tags: 'slow' },
  async () => {
    const size = 256 << 20;
    const whole = [];
    const { url } = await serve(
      (request, response) => {
        if (request.url === '/changing') {
          const file = fs.openSync(at('large'), 'r+');
          fs.writeSync(file, 'x', size - 1);
          fs.closeSync(file);
        }
        request.resume().on('end', () => (whole.push(request.url), response.end()));
      },
      { streams: true },
    );
    const inputs = { ...login, uploadFile: sparse('large', size) };
    const { code, peak } = await measured({ ...inputs, url: `${url}/steady` });
    expect(code).toBe(0);
    expect(peak).toBeLessThan(150);
    await fails(
      'file',
      { ...inputs, url: `${url}/changing` },
      /changed between being signed and being sent/,
    );
    expect(whole).toEqual(['/steady']);
  },
);

// Windows would write all of such a file.
test.skipIf(process.platform === 'win32')(
  "a file past S3's limit that cannot go in parts is refused at once",
  async () => {
    const server = await serve();
    const host = 'b.s3.eu-west-1.amazonaws.com';
    const url = `http://${host}:${new URL(server.url).port}/huge?partNumber=1&uploadId=own`;
    const uploadFile = sparse('huge', 5 * 2 ** 30 + 1);
    await fails(
      'too-large',
      { ...login, url, uploadFile, resolve: `${host}=127.0.0.1` },
      /5 GB/,
      withHosts(),
    );
    expect(server.requests).toEqual([]);
  },
);
