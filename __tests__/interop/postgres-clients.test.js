// PostgreSQL's own clients judge what its URLs and PgBouncer's answers mean.
import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { ca, clientCert, otherCa, serverCert } from '../support/certificates.js';
import { pgbouncer, postgres } from '../support/databases.js';
import { at, fails, passes, program, step, succeeds, using, write } from '../support/index.js';
import { findProgram } from '../support/peers.js';

async function started(preparing) {
  const server = await using(preparing);
  server.start();
  await passes({ url: `tcp://${server.address}`, waitFor: '50s' });
  return server;
}

const isReady = async (url) => (await program([findProgram('pg_isready'), '-d', url])).code === 0;
const psql = (url) =>
  program([findProgram('psql'), '-XAtw', url, '-c', 'select 1'], { HOME: at() });

test.each(['trust', 'md5', 'scram-sha-256'])(
  'PgBouncer with %s logins is ready when it turns a user or a database down',
  async (method) => {
    const { address } = await started(pgbouncer({ auth_type: method }));
    const urls = ['app@/absent', 'nobody@/shop', 'app@/pgbouncer', 'nobody@/absent'].map(
      (rest) => `postgres://${rest.replace('@', `@${address}`)}`,
    );
    for (const url of urls) expect(await isReady(url), url).toBe(true);
    await passes({ url: urls.join('\n') });
  },
);

test('PgBouncer is not ready when it is full, though pg_isready says so', async () => {
  const { address, port } = await started(pgbouncer({ auth_type: 'md5', max_client_conn: 1 }));
  const holder = net.connect(Number(port), '127.0.0.1');
  onTestFinished(() => void holder.destroy());
  // It counts a client only once that has spoken, here to ask for TLS.
  holder.write(Buffer.from('0000000804d2162f', 'hex'));
  await once(holder, 'data');
  const url = `postgres://app@${address}/shop`;
  await fails('connect', { url }, /not ready: no more connections allowed/);
  expect(await isReady(url)).toBe(true);
});

test('PgBouncer is not ready when its server is down', async () => {
  const { address } = await started(pgbouncer({ auth_type: 'trust', client_login_timeout: 1 }));
  const url = `postgres://app@${address}/shop`;
  await fails('connect', { url }, /not ready/);
  expect((await psql(url)).code).not.toBe(0);
});

test('TLS parameters work as in psql', { timeout: 120_000 }, async () => {
  const { address, port, query } = await started(postgres());
  await passes({ url: `postgres://${address}`, waitFor: '50s' });
  write('ca.pem', ca.cert);
  write('a+b c.pem', ca.cert);
  write('other.pem', otherCa.cert);
  write('empty.pem', '');
  write('ca.key', ca.key);
  write('server.pem', serverCert.cert);
  write('ca.cnf', '[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=sha256\n');
  write('index', '');
  const authority = ['openssl', 'ca', '-config', 'ca.cnf', '-cert', 'ca.pem', '-keyfile', 'ca.key'];
  await succeeds(...authority, '-gencrl', '-crldays', '1', '-out', 'none.crl');
  await succeeds(...authority, '-revoke', 'server.pem');
  await succeeds(...authority, '-gencrl', '-crldays', '1', '-out', 'revoked.crl');

  for (const [parameters, works, host = '127.0.0.1'] of [
    ['sslmode=verify-full&sslrootcert=ca.pem', true],
    ['sslmode=verify-full&sslrootcert=ca.pem&sslsni=0', true, 'localhost'],
    ['sslmode=verify-full&sslrootcert=a+b%20c.pem', true],
    ['sslmode=verify-full&sslrootcert=ca.pem', false, '[::ffff:127.0.0.1]'],
    ['sslmode=verify-ca&sslrootcert=ca.pem', true, '[::ffff:127.0.0.1]'],
    ['sslmode=verify-ca&sslrootcert=other.pem', false],
    ['sslmode=verify-full&sslrootcert=absent.pem', false],
    ['sslmode=verify-full&sslrootcert=empty.pem', false],
    ['sslmode=require&sslrootcert=other.pem', false],
    ['sslmode=require&sslrootcert=absent.pem', true],
    ['ssl=true&sslrootcert=other.pem', false],
    ['sslmode=require&sslmode=verify-full', false],
    ['sslmode=verfy-full', false],
    ['sslmode=verify-full&sslrootcert=ca.pem&sslcrl=none.crl', true],
    ['sslmode=verify-full&sslrootcert=ca.pem&sslcrl=revoked.crl', false],
    ['sslmode=require&ssl_max_protocol_version=TLSv1.2', true],
  ]) {
    const url = `postgres://postgres@${host}:${port}/postgres?${parameters}`;
    const [ours, theirs] = await Promise.all([step({ url }), psql(url)]);
    expect([ours.code === 0, theirs.code === 0], ours.log + theirs.stderr).toEqual([works, works]);
  }

  await query('create role client login');
  const encrypted = { type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'sesame-7' };
  write('client.pem', clientCert.cert);
  fs.chmodSync(at(write('client.key', createPrivateKey(clientCert.key).export(encrypted))), 0o600);
  const bare = `postgres://client@${address}/postgres?sslmode=require`;
  const url = `${bare}&sslcert=client.pem&sslkey=client.key&sslpassword=sesame-7`;
  expect((await psql(url)).code).toBe(0);
  expect((await passes({ url })).log).not.toMatch(/wants a login|sesame/);
  expect((await passes({ url: bare })).log).toContain('wants a login');
});
