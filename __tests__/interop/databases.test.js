import { afterAll, describe, expect, test } from 'vitest';
import { ca } from '../support/certificates.js';
import { mariadb, postgres, redis } from '../support/databases.js';
import { fails, passes, printed, step, using } from '../support/index.js';
import { dante, microsocks, squid, tinyproxy } from '../support/peers.js';

const peers = [];
afterAll(() => Promise.all(peers.map(({ close }) => close())));
for (const start of [
  postgres,
  mariadb,
  redis,
  squid,
  dante,
  () => microsocks('dave', 'pass'),
  tinyproxy,
])
  peers.push(await start());
const [pg, maria, store, webProxy, socks4, socks5, tiny] = peers;
const urls = {
  postgres: `postgres://${pg.address}`,
  mysql: `mysql://${maria.address}`,
  redis: `redis://${store.address}`,
};

/** Starts the server once the gate is waiting, and gives the gate's log. */
async function startDuringWait(url, server, ...flags) {
  const gate = step({ url, waitFor: '50s', interval: '20ms' });
  await printed(gate, 'waiting up to');
  server.start(...flags);
  const { code, log } = await gate;
  expect(code, log).toBe(0);
  return log;
}

// The later tests use the servers that the first ones start.
describe('databases', { timeout: 90_000, shuffle: false, concurrent: false }, () => {
  test.each([
    ['postgres', pg, 'select 41 + 1'],
    ['mysql', maria, 'select 41 + 1'],
    ['redis', store, 'incrby', 'answer', '42'],
  ])('a query succeeds straight after the gate on %s', async (scheme, server, ...query) => {
    await startDuringWait(urls[scheme], server);
    expect(await server.query(...query)).toBe('42');
  });

  test.each([
    ['squid', `http://bob:${encodeURIComponent('b u:ild@r')}@${webProxy.address}`],
    ['dante', `socks4://${socks4.address}`],
    ['microsocks', `socks5h://dave:pass@${socks5.address}`],
    ['tinyproxy', tiny.url],
  ])('all three answer through %s, under a resolved name', async (name, proxy) => {
    const url = Object.values(urls).join('\n').replaceAll('127.0.0.1', 'db.invalid');
    await passes({ url, proxy, resolve: 'db.invalid=127.0.0.1' });
  });

  test.each([
    ['postgres', 'mysql'],
    ['postgres', 'redis'],
    ['redis', 'mysql'],
    ['redis', 'postgres'],
    ['mysql', 'redis'],
  ])('%s:// does not pass on the port of %s', async (scheme, actual) => {
    const url = urls[actual].replace(actual, scheme);
    expect((await step({ url, timeout: '1s' })).outputs.error).toMatch(/not as|closed|No response/);
  });

  test('PostgreSQL is ready when it wants a password, TLS or another database', async () => {
    const { log } = await passes({
      url: [
        `postgresql://app:hunter2-secret@${pg.address}/shop?sslmode=require`,
        `${urls.postgres}/?sslmode=disable`,
        `${urls.postgres}/absent`,
      ].join('\n'),
    });
    expect(log.match(/wants a login/g)).toHaveLength(2);
    expect(log).toContain('no such database');
  });

  test("sslmode=verify-full checks PostgreSQL's certificate", async () => {
    const url = `${urls.postgres}?sslmode=verify-full`;
    await fails('tls', { url }, /unknown issuer/);
    await passes({ url, caCert: ca.cert });
    const misnamed = {
      url: url.replace('127.0.0.1', 'db.invalid'),
      resolve: 'db.invalid=127.0.0.1',
    };
    await fails('tls', { ...misnamed, caCert: ca.cert }, /another host name/);
  });

  test('PostgreSQL with too many connections is not ready', async () => {
    await pg.stop();
    const tight = ['--max_connections=1', '--superuser_reserved_connections=0'];
    await startDuringWait(urls.postgres, pg, ...tight);
    // The server is stopped under this query, which holds its one connection.
    const hold = () =>
      pg.query('select pg_sleep(60)').catch(({ stderr }) => /too many/.test(stderr) && hold());
    const held = hold();
    await expect
      .poll(async () => (await step({ url: urls.postgres })).outputs.error, { timeout: 30_000 })
      .toMatch(/not ready: .*too many clients/);
    await pg.stop();
    await held;
  });

  test('PostgreSQL in recovery is not ready', async () => {
    await pg.stop();
    pg.file('data/standby.signal', '');
    await startDuringWait(`tcp://${pg.address}`, pg, '--hot_standby=off');
    await fails('connect', { url: urls.postgres }, /not ready: the database system .*57P03/);
  });

  test('MariaDB counts no broken handshake, for which it would block the host', async () => {
    const broken = () => maria.query("show global status like 'Aborted_connects_preauth'");
    const before = await broken();
    await passes({ url: urls.mysql, waitFor: '50s', interval: '1ms', consecutive: 120 });
    expect(await broken()).toBe(before);
    await passes({ url: `tcp://${maria.address}` });
    await expect.poll(broken).not.toBe(before);
  });

  test('Redis is not ready while it loads its data', async () => {
    await store.query('eval', "for i = 1, 3000 do redis.call('set', i, i) end", '0');
    await store.query('save');
    await store.stop();
    const slowly = ['--key-load-delay', '500', '--loading-process-events-interval-bytes', '1024'];
    expect(await startDuringWait(urls.redis, store, ...slowly)).toContain('LOADING');
    expect(await store.query('get', '3000')).toBe('3000');
  });

  test('Redis is ready when it wants a password', async () => {
    const locked = await using(redis());
    const url = `redis://:wrong-password@${locked.address}/0`;
    expect(await startDuringWait(url, locked, '--requirepass', 'right')).toContain('wants a login');
  });
});
