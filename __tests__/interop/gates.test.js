import fs from 'node:fs';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ca, clientCert, serverCert } from '../support/certificates.js';
import { redis } from '../support/databases.js';
import { grpcServer } from '../support/grpc.js';
import { cli, hashOf, passes, sha256, succeeds, using } from '../support/index.js';
import { OK, surprisesIn } from '../support/outcomes.js';
import { etcd, findProgram, nginx } from '../support/peers.js';
import { freePort } from '../support/servers.js';

const caCert = ca.cert;

test('nginx on a socket gives what it gives curl, over TLS too', async () => {
  const { socket, secureSocket, www } = await using(nginx());
  const big = randomBytes(20 << 20);
  fs.writeFileSync(join(www, 'big'), big);
  fs.writeFileSync(join(www, 'a.txt'), 'hello');
  const flags = ['-sS', '--unix-socket', socket, 'http://localhost/a.txt'];
  expect((await cli(flags)).stdout.trim()).toBe(await succeeds(findProgram('curl'), ...flags));
  const secure = { unixSocket: secureSocket, caCert };
  const rows = [
    [{ url: 'http://localhost/big', unixSocket: socket, dest: 'big' }, OK],
    [{ url: 'http://localhost/dav/b', unixSocket: socket, method: 'PUT', body: 'sent' }, OK],
    [{ url: 'https://app.test/a.txt', ...secure, expect: 'body == hello' }, OK],
    [{ url: 'https://127.0.0.1/a.txt', ...secure }, OK],
    [{ url: 'https://other.test/a.txt', ...secure }, /^tls: .*another host name/],
    [{ url: 'https://127.0.0.2/a.txt', ...secure }, /^tls: .*another host name/],
    [{ url: 'http://localhost/', unixSocket: join(www, 'a.txt') }, /^(connect|file): .*socket/],
    [{ url: 'http://localhost/', unixSocket: socket, expectError: 'connect' }, /^expectation: /],
    [{ url: 'http://localhost/', unixSocket: `${socket}.gone`, expectError: 'connect' }, OK],
  ];
  expect(await surprisesIn(rows)).toEqual([]);
  expect(hashOf('big')).toBe(sha256(big));
  expect(fs.readFileSync(join(www, 'dav/b'), 'utf8')).toBe('sent');
});

test('gRPC health agrees with etcd, and tells nginx from it', async () => {
  const [plain, secure, web, down] = await Promise.all(
    [etcd(), etcd({ tls: serverCert }), nginx(), grpcServer({ '': 'NOT_SERVING' })].map(using),
  );
  const [url, secureUrl] = [`grpc://${plain.address}`, `grpcs://${secure.address}`];
  await passes({ url: `${url}\n${secureUrl}`, caCert, waitFor: '30s' });
  const rows = [
    [{ url: `${url}/no.Such` }, /^not-found: .*does not know this service/],
    [{ url: `${secureUrl}/no.Such`, caCert }, /^not-found: /],
    [{ url: secureUrl }, /^tls: .*unknown issuer/],
    [{ url: `grpc://${secure.address}` }, /^network: .*grpcs:/],
    [{ url: `grpc://${web.address}` }, /^network: .*HTTP\/1\.1/],
    [{ url: web.secureUrl.replace('https', 'grpcs'), caCert }, /^tls: .*HTTP\/2/],
    // A server that says it is not serving is not gone.
    [{ url: down.url, expectError: 'connect' }, /^expectation: /],
  ];
  expect(await surprisesIn(rows)).toEqual([]);
});

test('rediss: asks Redis over TLS', async () => {
  const server = await using(redis());
  const port = String(await freePort());
  server.start(
    ...['--tls-port', port, '--tls-ca-cert-file', server.file('ca.pem', caCert)],
    ...['--tls-cert-file', server.file('cert.pem', serverCert.cert)],
    ...['--tls-key-file', server.file('key.pem', serverCert.key)],
  );
  const url = `rediss://127.0.0.1:${port}`;
  const identity = { clientCert: clientCert.cert, clientKey: clientCert.key };
  await passes({ url, caCert, ...identity, waitFor: '20s' });
  // Redis may reset the connection before its alert is read.
  expect(
    await surprisesIn([[{ url, caCert }, /^tls: .*client certificate|^connect: .*closed/]]),
  ).toEqual([]);
  await server.query('config', 'set', 'tls-auth-clients', 'no', 'requirepass', 'sesame-1234');
  const rows = [
    [{ url, caCert }, OK],
    [
      { url: `rediss://:sesame-1234@app.test:${port}/0`, caCert, resolve: 'app.test=127.0.0.1' },
      OK,
    ],
    [{ url }, /^tls: .*unknown issuer/],
    [{ url: `redis://127.0.0.1:${port}` }, /^(connect|network): /],
    [{ url: `rediss://${server.address}`, idleTimeout: '500ms' }, /^(tls|timeout): /],
  ];
  expect(await surprisesIn(rows)).toEqual([]);
});
