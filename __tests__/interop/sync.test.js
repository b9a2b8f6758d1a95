// Syncs to two real stores, and has rclone judge what they hold.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { condaProgram } from '../support/conda.js';
import { at, fails, passes, read, write } from '../support/index.js';
import { start } from '../support/peers.js';
import { rclone } from '../support/rclone.js';
import { S3_KEYS, seaweedfs } from '../support/seaweedfs.js';

const ODD_PATHS = [
  ...['index.html', 'a b/c d.txt', 'two  spaces', 'c++/a+b.txt', '100%/%41%2F.txt', 'why?#.txt'],
  ...['é/日本語 🎉.txt', "it's (1)!.txt", 'a=b&c;d,e:f@g$.txt', '~[x]^`|"<>*.txt', '{{path}}.txt'],
  ...['.well-known/security.txt', '-dash/a..b/c...txt'],
];

async function rcloneStore() {
  const server = await start(({ folder, port }) => {
    fs.mkdirSync(join(folder, 'data/site'), { recursive: true });
    return [
      ...[condaProgram('rclone'), 'serve', 's3', join(folder, 'data'), `--config=${devNull}`],
      ...[`--addr=127.0.0.1:${port}`, `--auth-key=${Object.values(S3_KEYS).join()}`],
    ];
  });
  return { ...server, env: S3_KEYS };
}
const STORES = { 'rclone serve s3': rcloneStore, SeaweedFS: seaweedfs };

describe.for(Object.keys(STORES))('%s', (name) => {
  let store;
  beforeAll(async () => void (store = await STORES[name]()), 120_000);
  afterAll(() => store?.close());

  const inputsFor = (prefix) => ({
    from: 'site',
    to: `s3://site/${prefix}`,
    awsEndpoint: store.url,
  });
  /** Gives the numbers of uploaded, unchanged and deleted files. */
  async function sync(prefix, inputs) {
    const options = { action: 'sync', env: store.env };
    const { outputs } = await passes({ ...inputsFor(prefix), ...inputs }, options);
    return [outputs.uploaded, outputs.unchanged, outputs.deleted].map(Number);
  }
  async function matching(prefix, ...flags) {
    const sides = [at('site'), `store:site/${prefix}`];
    const { stderr } = await rclone(
      store,
      'check',
      '--exclude=/.http-tasks-sync',
      ...flags,
      ...sides,
    );
    return Number(/(\d+) matching files/.exec(stderr)[1]);
  }

  test('odd names, an empty file and one in parts arrive, stay and go', async () => {
    for (const path of ODD_PATHS) write(`site/${path}`, path);
    write('site/empty', '');
    write('site/large.bin', randomBytes(17 << 20));
    expect(await sync('odd +é')).toEqual([15, 0, 0]);
    expect(await matching('odd +é', '--download')).toBe(15);
    expect(await sync('odd +é', { delete: 'all' })).toEqual([0, 15, 0]);

    for (const path of [...ODD_PATHS.slice(1), 'large.bin']) fs.rmSync(at(`site/${path}`));
    write('site/index.html', 'INDEX.HTML');
    expect(await sync('odd +é', { delete: true })).toEqual([1, 1, 13]);
    expect(await matching('odd +é', '--download')).toBe(2);
  });

  test('headers and gzip are stored, and a changed header is sent', async () => {
    write('site/app.js', 'console.log(1);\n'.repeat(500));
    const rules = '- { match: app.js, gzip: true }';
    for (const age of ['max-age=1', 'max-age=2']) {
      const inputs = { rules, headers: `Cache-Control: ${age}` };
      expect(await sync('packed', inputs)).toEqual([1, 0, 0]);
      expect(await sync('packed', inputs)).toEqual([0, 1, 0]);
      const { stdout } = await rclone(store, 'lsjson', '--stat', '-M', 'store:site/packed/app.js');
      expect(JSON.parse(stdout).Metadata).toMatchObject({
        'cache-control': age,
        'content-encoding': 'gzip',
      });
    }
    await rclone(store, 'copyto', 'store:site/packed/app.js', at('copy'));
    expect(String(gunzipSync(fs.readFileSync(at('copy'))))).toBe(read('site/app.js'));
  });

  test('more keys than a page or a batch holds are listed and deleted', async () => {
    for (let number = 0; number < 1010; number++) write(`site/many/${number}.txt`, `${number}`);
    write('site/index.html', 'home');
    expect(await sync('many')).toEqual([1011, 0, 0]);
    expect(await matching('many')).toBe(1011);
    expect(await sync('many')).toEqual([0, 1011, 0]);

    await rclone(store, 'copyto', at(write('theirs', 'theirs')), 'store:site/many/theirs');
    fs.rmSync(at('site/many'), { recursive: true });
    expect(await sync('many', { delete: true })).toEqual([0, 1, 1010]);
    expect(await sync('many', { delete: 'all' })).toEqual([0, 1, 1]);
    expect(await matching('many')).toBe(1);
  });

  test('a record that is damaged in the store counts as missing', async () => {
    write('site/index.html', 'home');
    await sync('damaged');
    const page = at(write('page.html', '<html>Not found</html>'));
    await rclone(store, 'copyto', page, 'store:site/damaged/.http-tasks-sync');
    expect(await sync('damaged')).toEqual([1, 0, 0]);
    expect(await sync('damaged')).toEqual([0, 1, 0]);
  });

  test('a wrong secret is named', async () => {
    write('site/index.html', 'home');
    const env = { ...store.env, AWS_SECRET_ACCESS_KEY: 'not-the-secret' };
    await fails('status', inputsFor('none'), /AWS_SECRET_ACCESS_KEY/, { action: 'sync', env });
  });
});
