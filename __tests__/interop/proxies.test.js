import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { ca, clientCert } from '../support/certificates.js';
import {
  fails,
  hashOf,
  passes,
  program,
  read,
  setProxy,
  sha256,
  withHosts,
} from '../support/index.js';
import { dante, microsocks, nginx, pyftpdlib, squid, tinyproxy } from '../support/peers.js';

const peers = [];
afterAll(() => Promise.all(peers.map(({ close }) => close())));
for (const start of [
  nginx,
  pyftpdlib,
  () => pyftpdlib('carol', 's3c:r@t'),
  squid,
  dante,
  () => microsocks('dave', 'p@ss'),
  tinyproxy,
])
  peers.push(await start());
const [web, ftp, privateFtp, webProxy, socks4, socks5, tiny] = peers;

const content = randomBytes(3e6);
const MIXED_LINES = 'unix\ndos\r\n';
for (const folder of [web.www, ftp.folder, privateFtp.folder]) {
  fs.writeFileSync(join(folder, 'a b.bin'), content);
  fs.writeFileSync(join(folder, 'lines.txt'), MIXED_LINES);
}

describe.each([
  ['no proxy', 'none'],
  ['squid', `http://bob:${encodeURIComponent('b u:ild@r')}@${webProxy.address}`],
  ['dante', `socks4://${socks4.address}`],
  ['microsocks', `socks5h://dave:p%40ss@${socks5.address}`],
])('%s', (name, proxy) => {
  test.each(['url', 'secureUrl'])(
    "a download, a timestamp and an upload (nginx's %s)",
    async (key) => {
      const inputs = {
        proxy,
        caCert: ca.cert,
        url: `${web[key]}/a b.bin`,
        dest: 'file',
        useTimestamp: true,
      };
      await passes(inputs);
      expect((await passes(inputs)).outputs.changed).toBe('false');
      await passes({
        proxy,
        caCert: ca.cert,
        url: `${web[key]}/dav/${name}${key}`,
        method: 'PUT',
        uploadFile: 'file',
      });
      expect(sha256(fs.readFileSync(join(web.www, 'dav', name + key)))).toBe(sha256(content));
    },
  );

  test('mutual TLS', async () => {
    await passes({
      proxy,
      url: `${web.mutualUrl}/lines.txt`,
      caCert: ca.cert,
      clientCert: clientCert.cert,
      clientKey: clientCert.key,
    });
  });

  test('FTP is byte for byte, text files too', async () => {
    const { outputs } = await passes({
      proxy,
      url: `${ftp.url}/a b.bin\n${ftp.url}/lines.txt`,
      dest: 'out',
    });
    expect([outputs.status, hashOf('out/a b.bin'), read('out/lines.txt')]).toEqual([
      '',
      sha256(content),
      MIXED_LINES,
    ]);
  });

  test('FTP with a login, and its failures', async () => {
    const inputs = {
      proxy,
      url: `${privateFtp.url}/a b.bin`,
      dest: 'file',
      username: 'carol',
      retries: 0,
    };
    await passes({ ...inputs, password: 's3c:r@t' });
    await fails('auth', { ...inputs, password: 'wrong' });
    await fails('not-found', { proxy, url: `${ftp.url}/gone`, dest: 'file' });
    expect(hashOf('file')).toBe(sha256(content));
  });
});

describe.each([
  ['squid', `http://bob:${encodeURIComponent('b u:ild@r')}@${webProxy.address}`],
  ['tinyproxy', tiny.url],
  ['microsocks', `socks5h://dave:p%40ss@${socks5.address}`],
])('HTTPS through %s never needs a second try', (name, proxy) => {
  const inputs = { proxy, caCert: ca.cert, url: `${web.secureUrl}/a b.bin`, retries: 0 };
  const busy = join(import.meta.dirname, '../support/busy.cjs');

  test('when the step stalls in the handshake', async () => {
    await passes({ ...inputs, dest: 'file' }, { node: [process.execPath, '--require', busy] });
    expect(hashOf('file')).toBe(sha256(content));
  });

  const rounds = Array.from({ length: Number(process.env.PROXY_ROUNDS ?? 1) }, (_, at) => at + 1);
  test.each(rounds)('with five steps at once, round %i', async () => {
    const names = ['a', 'b', 'c', 'd', 'e'];
    await Promise.all(names.map((dest) => passes({ ...inputs, dest })));
    expect(names.map(hashOf)).toEqual(names.map(() => sha256(content)));
  });
});

test.each(['url', 'secureUrl'])('a wrong proxy login is a proxy error (%s)', async (key) => {
  await fails('proxy', { url: web[key], proxy: `bob:wrong@${webProxy.address}` }, /407/);
  await fails(
    'proxy',
    { url: web[key], proxy: `socks5://dave:wrong@${socks5.address}` },
    /Cannot log in/,
  );
});

test('after set-proxy, curl and a step both go through squid', async () => {
  const { exported } = await setProxy({
    proxyHost: webProxy.address,
    proxyUser: 'bob',
    proxyPassword: 'b u:ild@r',
  });
  // Only squid knows this name.
  const url = `http://app.test:${web.port}/lines.txt`;
  expect((await program(['curl', '-q', '-fsSi', url], exported)).stdout).toMatch(/^Via: .*squid/m);
  await passes({ url, expect: 'header Via contains squid' }, withHosts({}, exported));
});
