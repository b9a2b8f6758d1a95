// Trees for real archivers to pack, and a description of a tree by which two can be compared.
import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';

const OLD = new Date('2020-02-03T04:05:06Z');
const bytesOf = (path) => Buffer.from(path, 'latin1');

/** Every path under a folder. Each character stands for one byte, so that any name survives. */
function pathsUnder(folder) {
  return fs.readdirSync(bytesOf(folder), 'latin1').flatMap((name) => {
    const path = `${folder}/${name}`;
    return fs.lstatSync(bytesOf(path)).isDirectory() ? [path, ...pathsUnder(path)] : [path];
  });
}

/** Makes `plain`, which fits every format, and `long`, `odd`, `bytes`, `holes` and `times`. */
export function makeSampleTrees(root) {
  const at = (path) => join(root, path);
  const file = (path, content = path, mode = 0o644) => {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), content, { mode });
  };

  file('plain/bin/tool', randomBytes(300_000), 0o755);
  file('plain/doc/read me.txt', 'a line\n'.repeat(500));
  file('plain/.hidden', 'x'.repeat(512));
  file('plain/nothing', '');
  file('plain/private/key', 'key', 0o600);
  file('plain/frozen/inner/file', 'cold', 0o444);
  fs.mkdirSync(at('plain/empty'));
  fs.linkSync(at('plain/bin/tool'), at('plain/hard'));
  for (const [path, target] of [
    ['link', 'bin/tool'],
    ['manual', 'doc'],
    ['doc/up', '../link'],
    ['dangling', 'absent'],
  ])
    fs.symlinkSync(target, at(`plain/${path}`));
  fs.chmodSync(at('plain/private'), 0o700);
  for (const path of ['plain/frozen/inner', 'plain/frozen']) fs.chmodSync(at(path), 0o555);

  const deep = `${'folder-'.repeat(20)}/${'é'.repeat(70)}/${'name-'.repeat(40)}`;
  file(`long/${deep}`);
  file(`long/${'a'.repeat(95)}`);
  file(`long/${'b'.repeat(80)}/${'c'.repeat(90)}`);
  fs.symlinkSync(deep, at('long/link'));
  fs.linkSync(at(`long/${deep}`), at('long/hard'));

  const odd = [
    'A.h',
    'a.h',
    'caf\u00e9',
    'cafe\u0301',
    '日本語/😀',
    '-rf',
    'a:b',
    'a\\x2db',
    '..a',
  ];
  for (const name of [...odd, 'dot.', ' space ', '10 path=x', '*?']) file(`odd/${name}`);

  file('bytes/é/plain');
  for (const name of ['caf\xe9.txt', 'caf\xe8.txt', '\xc3\xa9/\xe9'])
    fs.writeFileSync(bytesOf(at(`bytes/${name}`)), name);
  fs.symlinkSync(bytesOf('caf\xe9.txt'), at('bytes/link'));

  for (const [name, regions, size] of [
    ['all', 0, 1e6],
    ['ends in a hole', 2, 1e6],
    ['ends in data', 3, 3 * 65_536 + 100],
    [`many-${'parts-'.repeat(20)}`, 60, 4e6],
  ]) {
    file(`holes/${name}`, '');
    const descriptor = fs.openSync(at(`holes/${name}`), 'r+');
    for (let region = 1; region <= regions; region++)
      fs.writeSync(descriptor, randomBytes(100), 0, 100, region * 65_536);
    fs.ftruncateSync(descriptor, size);
    fs.closeSync(descriptor);
  }

  const times = ['1960-01-01', '1970-01-01', '2001-01-01T00:00:01.500Z', '2040-01-01'];
  for (const time of times) file(`times/${time}`);

  for (const path of pathsUnder(root)) fs.lutimesSync(bytesOf(path), OLD, OLD);
  for (const time of times) fs.utimesSync(at(`times/${time}`), new Date(time), new Date(time));
}

/** Each path's bytes or target, mode, number of hard links and time. A recent time is `now`. */
export function describeTree(folder) {
  const described = pathsUnder(folder).map((path) => {
    const stats = fs.lstatSync(bytesOf(path));
    const isRecent = Math.abs(Date.now() - stats.mtimeMs) < 3_600_000;
    const facts = {
      mode: stats.mode.toString(8),
      time: isRecent ? 'now' : new Date(Math.round(stats.mtimeMs)).toISOString(),
    };
    if (stats.isSymbolicLink()) facts.target = fs.readlinkSync(bytesOf(path), 'latin1');
    if (stats.isFile()) {
      facts.sha256 = createHash('sha256')
        .update(fs.readFileSync(bytesOf(path)))
        .digest('hex');
      facts.links = stats.nlink;
    }
    return [path.slice(folder.length + 1), facts];
  });
  return Object.fromEntries(described);
}

/** Lets a user other than root remove a tree that has read-only folders. */
export function unlockTree(folder) {
  for (const path of pathsUnder(folder).map(bytesOf))
    if (fs.lstatSync(path).isDirectory()) fs.chmodSync(path, 0o755);
}
