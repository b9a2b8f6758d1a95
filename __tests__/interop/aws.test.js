// AWS signatures, judged by SeaweedFS and compared with curl's.
import { randomBytes } from 'node:crypto';
import http from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { condaProgram } from '../support/conda.js';
import { cli, fails, hashOf, passes, serve, sha256, succeeds, write } from '../support/index.js';
import { S3_KEYS, seaweedfs } from '../support/seaweedfs.js';

let s3;
const ROLE = 'arn:aws:iam::role/Publisher';
const allowing = (statement) => ({
  Version: '2012-10-17',
  Statement: [{ Effect: 'Allow', ...statement }],
});
const sessions = {
  sts: {
    tokenDuration: '1h',
    maxSessionLength: '12h',
    issuer: 'test',
    signingKey: randomBytes(32).toString('base64'),
  },
  policies: [{ name: 'All', document: allowing({ Action: ['s3:*'], Resource: ['*'] }) }],
  roles: [
    {
      roleName: 'Publisher',
      roleArn: ROLE,
      attachedPolicies: ['All'],
      trustPolicy: allowing({ Principal: '*', Action: ['sts:AssumeRole'] }),
    },
  ],
};
beforeAll(async () => {
  s3 = await seaweedfs({
    flags: (file) => [`-s3.iam.config=${file('iam.json', JSON.stringify(sessions))}`],
  });
}, 120_000);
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

test("a session's keys work with their token, and not without", async () => {
  const params = `Action=AssumeRole\nVersion=2011-06-15\nRoleArn=${ROLE}\nRoleSessionName=test`;
  const { outputs } = await passes(
    { url: s3.url, method: 'POST', params, auth: 'aws', awsService: 'sts' },
    { env },
  );
  const field = (name) => new RegExp(`<${name}>([^<]+)`).exec(outputs.body)[1];
  const keys = {
    AWS_ACCESS_KEY_ID: field('AccessKeyId'),
    AWS_SECRET_ACCESS_KEY: field('SecretAccessKey'),
  };
  const inputs = { url: `${s3.url}/site/session.txt`, method: 'PUT', body: 'hello', auth: 'aws' };
  await fails('status', inputs, /403/, { env: keys });
  await passes(inputs, { env: { ...keys, AWS_SESSION_TOKEN: field('SessionToken') } });
  expect(await stored('session.txt')).toBe('hello');
});

test('for another service than S3, the signature is that of curl', async () => {
  const server = await serve();
  const targets = [
    '/',
    '/prod/a%20b/c+d/100%25/star*/%E6%97%A5%E6%9C%AC/',
    '/functions/arn:aws:lambda:f/one%2Ftwo',
    '/q?b=2&a=&a=z&a=b&a-b=1&flag&s=a+b&p=%2B&u=%c3%a9&star=*&eq=a=b',
  ];
  const requests = targets.flatMap((url) => [
    { url },
    { url, body: '{"é": 1}', headers: 'X-Amz-Target: A.b   c' },
  ]);
  await passes(
    {
      url: server.url,
      auth: 'aws',
      awsRegion: 'eu-west-1',
      awsService: 'execute-api',
      requests: JSON.stringify(requests),
    },
    { env: { ...env, AWS_SESSION_TOKEN: 'session/token+1==' } },
  );
  expect(server.requests).toHaveLength(requests.length);
  for (const { url, method, headers, body } of [...server.requests]) {
    expect(headers['x-amz-content-sha256']).toBe(sha256(body));
    const signed = Object.entries(headers).filter(([name]) => /^(x-amz-|content-type)/.test(name));
    await succeeds(
      ...[condaProgram('curl'), '-sS', '-X', method, server.url + url],
      ...['--aws-sigv4', 'aws:amz:eu-west-1:execute-api', '-u', Object.values(env).join(':')],
      ...signed.flatMap((header) => ['-H', header.join(': ')]),
      ...(body.length > 0 ? ['--data-binary', String(body)] : []),
    );
    expect
      .soft(headers.authorization, `${method} ${url}`)
      .toBe(server.requests.at(-1).headers.authorization);
  }
});

test('each of several ranges side by side is signed', async () => {
  const content = randomBytes(12 << 20);
  const path = '/site/ranges.bin';
  const upload = { url: s3.url + path, method: 'PUT', uploadFile: write('ranges.bin', content) };
  await passes({ ...upload, auth: 'aws' }, { env });
  // Only a slow line is worth further connections, so the store's answers are passed on slowly.
  const statuses = [];
  const slow = await serve(({ url, headers }, response) => {
    http.get(s3.url + url, { headers }, async (answer) => {
      statuses.push(answer.statusCode);
      response.writeHead(answer.statusCode, answer.headers);
      for await (const chunk of answer) {
        if (response.destroyed) return;
        response.write(chunk);
        await setTimeout(chunk.length / 3000);
      }
      response.end();
    });
  });
  const { log } = await passes({ url: slow.url + path, auth: 'aws', dest: 'copy.bin' }, { env });
  expect(log).toMatch(/Joined \d+ ranges/);
  expect(new Set(statuses)).toEqual(new Set([200, 206]));
  expect(hashOf('copy.bin')).toBe(sha256(content));
});
