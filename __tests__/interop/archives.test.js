import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { answering, at, modeOf, passes, program, read, tree, write } from '../support/index.js';
import { findProgram } from '../support/peers.js';

const LONG = `${'long-'.repeat(30)}/${'name-'.repeat(30)}é.txt`;

beforeEach(() => {
  fs.chmodSync(at(write('package/bin/tool', randomBytes(3e6))), 0o755);
  write(`package/${LONG}`, 'deep');
  write('package/package.json', '{"name": "sample", "version": "1.0.0"}');
  fs.mkdirSync(at('package/empty'));
  fs.symlinkSync('bin/tool', at('package/link'));
  fs.linkSync(at('package/bin/tool'), at('package/hard'));
});

async function made([name, ...args], file = 'archive') {
  expect(await program([findProgram(name), ...args])).toMatchObject({ code: 0 });
  return (await answering(fs.readFileSync(at(file)))).url;
}

test.each([
  [['tar', '-cf', 'archive', 'package']],
  [['tar', '-czf', 'archive', '--format=gnu', 'package']],
  [['tar', '-czf', 'archive', '--format=pax', 'package']],
  [['zip', '-qry', 'archive.zip', 'package'], 'archive.zip'],
  [['zip', '-qry0', '-fz', 'archive.zip', 'package'], 'archive.zip'],
])('%j', async (command, file) => {
  await passes({ url: await made(command, file), extract: 'out', stripComponents: 1 });
  expect((await program(['diff', '-r', '--no-dereference', 'package', 'out'])).code).toBe(0);
  expect([modeOf('out/bin/tool') & 0o100, modeOf('out/package.json') & 0o111]).toEqual([0o100, 0]);
});

test('leading folders are counted as tar counts them', async () => {
  const url = await made(['tar', '-czf', 'archive', './package']);
  fs.mkdirSync(at('theirs'));
  await program(['tar', '-xf', 'archive', '-C', 'theirs', '--strip-components=2']);
  await passes({ url, extract: 'ours', stripComponents: 2 });
  expect(tree('ours')).toEqual(tree('theirs'));
});

test('npm pack', async () => {
  await passes({
    url: await made(['npm', 'pack', './package', '--offline'], 'sample-1.0.0.tgz'),
    extract: 'out',
    stripComponents: 1,
  });
  expect([read(`out/${LONG}`), modeOf('out/bin/tool') & 0o100]).toEqual(['deep', 0o100]);
});
