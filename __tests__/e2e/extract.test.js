import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { tarOf, zipOf } from '../support/archives.js';
import {
  answering,
  at,
  fails,
  isWindows,
  modeOf,
  passes,
  read,
  sha256,
  tree,
  write,
} from '../support/index.js';

const FILES = [
  { path: 'tool-1.0/bin/tool', text: 'run me', mode: 0o104755 },
  { path: 'tool-1.0/é.txt', text: 'read me' },
];
const link = (path, target) => ({ path, type: '2', link: target });
const zipLink = (path, text) => ({ path, text, mode: 0o120777 });
const urlOf = async (archive) => `${(await answering(archive)).url}/download`;

test.each([
  ['tar', tarOf(FILES)],
  ['tar.gz', gzipSync(tarOf(FILES))],
  ['zip', zipOf(FILES)],
])('a %s is known by its content, and joins what the folder holds', async (_, archive) => {
  write('out/bin/tool', 'old');
  write('out/bin/mine', 'mine');
  await passes({ url: await urlOf(archive), extract: 'out', stripComponents: 1 });
  expect(tree()).toEqual(['out', 'out/bin', 'out/bin/mine', 'out/bin/tool', 'out/é.txt']);
  expect([read('out/bin/tool'), read('out/é.txt')]).toEqual(['run me', 'read me']);
  if (!isWindows)
    expect([fs.statSync(at('out/bin/tool')).mode & 0o7100, modeOf('out/é.txt') & 0o111]).toEqual([
      0o100, 0,
    ]);
});

test('an archive that is here already is unpacked without a request', async () => {
  const { url, requests } = await answering('');
  await passes({
    url,
    dest: write('a.zip', zipOf(FILES)),
    checksum: sha256(zipOf(FILES)),
    extract: 'out',
  });
  expect([read('out/tool-1.0/é.txt'), requests]).toEqual(['read me', []]);
});

test('the checksum comes first', async () => {
  await fails('checksum', {
    url: await urlOf(tarOf(FILES)),
    extract: 'out',
    checksum: sha256('other'),
  });
  expect(tree()).toEqual([]);
});

async function refused(archive, message, more) {
  write('out/kept', 'old');
  write('archive', 'old');
  const before = tree();
  await fails(
    'extract',
    { url: await urlOf(archive), extract: 'out', dest: 'archive', ...more },
    message,
  );
  expect([tree(), read('out/kept'), read('archive')]).toEqual([before, 'old', 'old']);
}

const first = { path: 'kept', text: 'new' };
const gzipped = gzipSync(tarOf([first, ...FILES]));

test.each([
  ['a path that climbs', tarOf([first, { path: 'a/../../evil' }]), /would leave/],
  ['an absolute path', tarOf([first, { path: '/tmp/evil' }]), /would leave/],
  ['a drive', zipOf([first, { path: 'C:/evil' }]), /would leave/],
  ['backslashes that climb', zipOf([first, { path: '..\\evil' }]), /would leave/],
  [
    'a hard link to outside',
    tarOf([first, { path: 'a', type: '1', link: '../archive' }]),
    /would leave/,
  ],
  ['a device', tarOf([first, { path: 'null', type: '3' }]), /CharacterDevice/],
  ['a sparse file', tarOf([first, { path: 'holes', type: 'S' }]), /SparseFile|damaged/],
  ['a cut tar', tarOf([first, ...FILES]).subarray(0, 1540), /damaged/],
  ['a tar cut between entries', tarOf([first, ...FILES]).subarray(0, 1024), /damaged/],
  ['a cut gzip', gzipped.subarray(0, -4), /damaged/],
  [
    'a wrong gzip checksum',
    Buffer.from(gzipped).fill(0, gzipped.length - 8, gzipped.length - 4),
    /damaged/,
  ],
  ['a wrong zip checksum', zipOf([first, { path: 'a', text: 'a', crc: 1 }]), /fails its CRC/],
  [
    'a zip that understates a size',
    zipOf([first, { path: 'a', text: 'a'.repeat(1e6), size: 1 }]),
    /damaged/,
  ],
  ['an encrypted zip', zipOf([first, { path: 'a', text: 'a'.repeat(99), flags: 1 }]), /encrypted/],
  ['a tar bomb', gzipSync(tarOf([first, { path: 'a', size: 2 ** 32 }])), /unpacks to more than/],
  [
    'a zip bomb',
    zipOf(
      Array.from({ length: 9 }, (_, index) => ({ path: `${index}`, text: 'a', size: 2 ** 30 })),
    ),
    /unpacks to more than/,
  ],
  [
    'a file where a folder must go',
    tarOf([{ path: 'a' }, { path: 'kept/b' }, { path: 'z' }]),
    /exists already, as a file/,
  ],
  ['xz', Buffer.from('fd377a585a0000', 'hex'), /is xz, which is not supported/],
  ['7z', Buffer.from('377abcaf271c00', 'hex'), /is 7z/],
  ['plain gzip', gzipSync('text'), /holds no tar/],
  ['a web page', '<!DOCTYPE html>', /a web page/],
])('%s is refused, and the folder stays as it was', (_, archive, message) =>
  refused(archive, message),
);

test('stripping everything is an error', () =>
  refused(tarOf(FILES), /Lower `stripComponents`/, { stripComponents: 3 }));

describe.skipIf(isWindows)('links', () => {
  test('are kept if they stay inside', async () => {
    const hard = { path: 'tool-1.0/hard', type: '1', link: 'tool-1.0/bin/tool' };
    await passes({
      url: await urlOf(tarOf([link('tool-1.0/bin/doc', '../é.txt'), ...FILES, hard])),
      extract: 'a',
      stripComponents: 1,
    });
    await passes({
      url: await urlOf(zipOf([zipLink('latest', 'tool-1.0'), ...FILES])),
      extract: 'b',
    });
    expect([fs.readlinkSync(at('a/bin/doc')), read('a/hard'), read('b/latest/é.txt')]).toEqual([
      '../é.txt',
      'run me',
      'read me',
    ]);
  });

  test.each([
    ['that climbs', tarOf([first, link('a', '../archive')])],
    ['that is absolute', zipOf([first, zipLink('a', '/etc')])],
    ['that climbs by way of another', tarOf([first, link('d/up', '..'), link('a', 'd/up/..')])],
    ['with a file written through it', tarOf([first, link('a', '..'), { path: 'a/evil' }])],
    ['with a link made through it', tarOf([first, link('a', '..'), link('a/evil', 'x')])],
    ['that loops', tarOf([first, link('a', 'b'), link('b', 'a')])],
  ])('one %s is refused', (_, archive) => refused(archive, /outside|contradict/));

  test('one that was in the folder is never written through, nor extended', async () => {
    fs.mkdirSync(at('out'));
    fs.mkdirSync(at('elsewhere'));
    fs.symlinkSync('../elsewhere', at('out/door'));
    await refused(tarOf([first, { path: 'door/evil' }]), /a link that leads elsewhere/);
    await refused(tarOf([first, link('a', 'door/x')]), /outside/);
  });
});

test('the archive does not replace one of its own files', async () => {
  const { url } = await answering(tarOf([{ path: 'tool', text: 'run me' }]));
  await fails('extract', { url, extract: 'bin', dest: 'bin/tool' }, /also `dest`/);
  expect(tree()).toEqual([]);
  await passes({ url, extract: 'bin', dest: 'bin/tool.tar' });
  expect(tree('bin')).toEqual(['tool', 'tool.tar']);
});
