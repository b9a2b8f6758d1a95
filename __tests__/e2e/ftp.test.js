import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { fails, hashOf, passes, read, sha256, tree, using, write } from '../support/index.js';
import { ftpServer, socksProxy } from '../support/servers.js';

const content = randomBytes(500_000);
const ftp = (options) => using(ftpServer(content, options));

test('is anonymous, passive and binary, and succeeds with no status', async () => {
  const { url, commands } = await ftp();
  const { outputs } = await passes({ url: `${url}/pub/a b.bin`, dest: 'out/' });
  expect([outputs.status, outputs.bytes, hashOf('out/a b.bin')]).toEqual([
    '',
    '500000',
    sha256(content),
  ]);
  expect(commands).toEqual(
    expect.arrayContaining(['USER anonymous', 'TYPE I', 'EPSV', 'RETR pub/a b.bin']),
  );
});

test('an old server works, and the host in its PASV reply is ignored', async () => {
  const { url, commands } = await ftp({ replies: { EPSV: '500 What?', SIZE: '500 What?' } });
  await passes({ url: `${url}/a`, dest: 'a', username: 'me', password: 'word' });
  expect(hashOf('a')).toBe(sha256(content));
  expect(commands.slice(0, 2)).toEqual(['USER me', 'PASS word']);
});

test.each(['socks4', 'socks5h'])('through %s, both connections take the proxy', async (scheme) => {
  const [{ url }, proxy] = [await ftp(), await using(socksProxy())];
  await passes({ url: `${url}/a`, dest: 'a', proxy: `${scheme}://${proxy.address}` });
  expect([hashOf('a'), proxy.seen.length]).toEqual([sha256(content), 2]);
});

const sendingHalf = (reply) => (data) =>
  new Promise((resolve) => data.end(content.subarray(0, 1000), () => resolve(reply)));

test.each([
  ['auth', { replies: { PASS: '530 No' } }],
  ['not-found', { replies: { SIZE: '550 No', RETR: '550 No such file' } }],
  ['network', { replies: { greeting: '421 Too many users' } }],
  ['truncated', { transfer: sendingHalf('226 Done') }],
  ['truncated', { transfer: sendingHalf('426 Aborted'), replies: { SIZE: '500 What?' } }],
  ['timeout', { transfer: sendingHalf(undefined), replies: { SIZE: '500 What?' } }],
  ['timeout', { transfer: () => {} }],
])('%s leaves the old file (%#)', async (code, options) => {
  await fails(code, {
    url: `${(await ftp(options)).url}/a`,
    dest: write('a', 'old'),
    retries: 0,
    idleTimeout: '1s',
  });
  expect([tree(), read('a')]).toEqual([['a'], 'old']);
});

test('a line break cannot add a command', async () => {
  const { url, commands } = await ftp();
  await fails('input', { url: `${url}/a%0D%0ADELE%20b` });
  await fails('input', { url: `${url}/a`, username: 'me', password: 'x\r\nDELE b' });
  expect(commands).toEqual([]);
});
