// Debian's database servers. Each is prepared first, so that a test can start it while a gate waits.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cleanEnv } from '../../scripts/step.js';
import { ca, serverCert } from './certificates.js';
import { findProgram } from './peers.js';
import { freePort } from './servers.js';

/** PostgreSQL will not run as root. */
const OWNER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};

async function prepare(describe) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'http-tasks-db-'));
  const own = (path) => (OWNER.uid && fs.chownSync(path, OWNER.uid, OWNER.gid), path);
  const options = { ...OWNER, cwd: own(folder), env: { ...cleanEnv(), HOME: folder } };
  const run = async (command, ...args) =>
    (await promisify(execFile)(command, args, options)).stdout.trim();
  const file = (name, text) => {
    fs.writeFileSync(join(folder, name), text, { mode: 0o600 });
    return own(join(folder, name));
  };
  const port = String(await freePort());
  const { command, client, stopSignal } = await describe({ folder, port, run, file });
  let stop = async () => {};
  return {
    port,
    file,
    address: `127.0.0.1:${port}`,
    query: (...words) => run(...client, ...words),
    start(...more) {
      const child = spawn(command[0], [...command.slice(1), ...more], {
        ...options,
        stdio: 'ignore',
      });
      const exited = once(child, 'exit');
      stop = () => (child.kill(stopSignal), exited);
    },
    stop: () => stop(),
    async close() {
      await stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** It trusts the user "postgres", wants a password of "app" and a certificate of "client", and takes them over TLS only. */
export const postgres = () =>
  prepare(async ({ folder, port, run, file }) => {
    const versions = '/usr/lib/postgresql';
    const bin = (name) => join(versions, fs.readdirSync(versions).sort().at(-1), 'bin', name);
    const data = join(folder, 'data');
    await run(bin('initdb'), '-D', data, '-U', 'postgres', '--no-sync', '--no-locale');
    const settings = {
      port,
      listen_addresses: '127.0.0.1',
      unix_socket_directories: folder,
      fsync: 'off',
      ssl: 'on',
      ssl_cert_file: file('cert.pem', serverCert.cert),
      ssl_key_file: file('key.pem', serverCert.key),
      ssl_ca_file: file('ca.pem', ca.cert),
      hba_file: file(
        'hba',
        'hostssl all postgres all trust\nhostssl all app all password\nhostssl all client all cert\n',
      ),
    };
    const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
    return {
      command: [bin('postgres'), '-D', data, ...flags],
      // On SIGTERM it would wait for its clients.
      stopSignal: 'SIGINT',
      client: [bin('psql'), '-XAt', `postgres://postgres@127.0.0.1:${port}`, '-c'],
    };
  });

/** It knows the user "app", and the database "shop", whose server is down. */
export const pgbouncer = (settings) =>
  prepare(async ({ port, file }) => {
    const lines = Object.entries({
      listen_addr: '127.0.0.1',
      listen_port: port,
      unix_socket_dir: '',
      auth_file: file('users', '"app" "secret"\n'),
      ...settings,
    }).map(([name, value]) => `${name} = ${value}\n`);
    const shop = `shop = host=127.0.0.1 port=${await freePort()}`;
    const ini = file('pgbouncer.ini', `[databases]\n${shop}\n[pgbouncer]\n${lines.join('')}`);
    return { command: [findProgram('pgbouncer'), ini], stopSignal: 'SIGKILL' };
  });

export const mariadb = () =>
  prepare(async ({ folder, port, run }) => {
    const common = ['--no-defaults', `--datadir=${folder}/data`, '--innodb-log-file-size=4M'];
    await run(
      findProgram('mariadb-install-db'),
      ...common,
      '--auth-root-authentication-method=normal',
      '--skip-test-db',
    );
    const where = [`--port=${port}`, `--socket=${folder}/socket`, `--pid-file=${folder}/pid`];
    return {
      command: [findProgram('mariadbd'), ...common, ...where, '--bind-address=127.0.0.1'],
      client: [
        findProgram('mariadb'),
        '--no-defaults',
        '-Nuroot',
        '-h127.0.0.1',
        `-P${port}`,
        '-e',
      ],
    };
  });

export const redis = () =>
  prepare(({ folder, port }) => ({
    command: [findProgram('redis-server'), '--port', port, '--bind', '127.0.0.1', '--dir', folder],
    client: [findProgram('redis-cli'), '-p', port],
  }));
