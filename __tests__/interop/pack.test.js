// Real archivers read what `pack` writes.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { endOf, headerOf } from '../../src/features/pack/zip-records.ts';
import { at, modeOf, passes, serve, succeeds, write } from '../support/index.js';
import { findProgram } from '../support/peers.js';

const LONG = `${'long-'.repeat(30)}/${'name-'.repeat(30)}é.txt`;
const run = (name, ...args) => succeeds(findProgram(name), ...args);

async function packed(pack) {
  const { url, requests } = await serve();
  await passes({ url, uploadFile: 'site', pack }, { spawned: true });
  return write(`site.${pack}`, requests[0].body);
}

const untar = (file) => run('tar', '-xf', file, '-C', 'out');
const UNPACKERS = {
  zip: (file) => succeeds('env', 'LC_ALL=C.UTF-8', findProgram('unzip'), '-q', file, '-d', 'out'),
  tar: untar,
  'tar.gz': (file) => run('gzip', '-d', file).then(() => untar('site.tar')),
  'tar.zst': (file) => run('zstd', '-d', file).then(() => untar('site.tar')),
};

test.each(Object.keys(UNPACKERS))('%s', async (pack) => {
  fs.chmodSync(at(write('site/bin/tool', randomBytes(5e6))), 0o700);
  write('site/text', 'line after line\n'.repeat(300_000));
  write(`site/${LONG}`, 'deep');
  for (const length of [99, 100, 101, 255]) write(`site/${'n'.repeat(length)}`, '');
  for (let at = 0; at < 100; at++) write(`site/many/-${at} 日本`, 'x'.repeat(500 + at));
  fs.symlinkSync(LONG, at('site/a-link'));
  fs.symlinkSync('bin', at('site/folder-link'));
  fs.mkdirSync(at('out'));
  await UNPACKERS[pack](await packed(pack));
  expect(await run('diff', '-r', '--no-dereference', 'site', 'out')).toBe('');
  expect([modeOf('out/bin/tool'), modeOf('out/text')]).toEqual([0o755, 0o644]);
});

test('zip64: more than 65,535 files', { timeout: 300_000 }, async () => {
  for (let at = 0; at < 66_000; at++) write(`site/${at % 100}/${at}`, '');
  const file = await packed('zip');
  expect(await run('unzip', '-tq', file)).toMatch(/^No errors/);
  expect(await run('unzip', '-Zt', file)).toMatch(/^66000 files/);
});

test('zip64: a file of more than 4 GiB', { timeout: 300_000 }, async () => {
  fs.truncateSync(at(write('site/huge', '')), 2 ** 32 + 1);
  write('site/later', 'text');
  const file = await packed('zip');
  expect(await run('unzip', '-tq', file)).toMatch(/^No errors/);
  expect(await run('unzip', '-Zt', file)).toMatch(/^2 files, 4294967301 bytes/);
});

test('zip64: a file behind the first 4 GiB', async () => {
  const [name, data, start] = ['late', Buffer.from('text'), 2 ** 32 + 5];
  const member = { name, mode: 0o100644, isStored: true, crc: crc32(data), size: 4, packedSize: 4 };
  const entry = Buffer.concat([headerOf(member), data]);
  const end = endOf(new Map([[member, start]]), start + entry.length);
  fs.truncateSync(at(write('far.zip', '')), start);
  fs.appendFileSync(at('far.zip'), Buffer.concat([entry, end]));
  expect(await run('unzip', '-p', 'far.zip', 'late')).toBe('text');
});
