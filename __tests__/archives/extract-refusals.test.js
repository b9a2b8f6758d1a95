import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { paxOf, tarOf, zipOf } from '../support/archives.js';
import { changesUser } from '../support/bundle-node.js';
import {
  answering,
  at,
  cliPath,
  fails,
  isWindows,
  modeOf,
  nodePath,
  passes,
  step,
  tree,
  write,
} from '../support/index.js';
import { executable, github, installEnv, refuses, release, tgzOf } from '../support/install.js';

const unpacking = async (archive, more) => ({
  url: (await answering(archive)).url,
  extract: 'out',
  ...more,
});
const link = (path, target = '/etc/hosts') => ({ path, type: '2', link: target });
const long = (path) => [paxOf({ path }), { path: 'long', text: 'x' }];
const KEPT = { path: 'top/kept', text: 'kept' };
const ODD_NAMES = ['[id].js', '{{a}}', '{a,b}', "it's (1)", ' $x ', 'a*b?', 'a\\b\n"', '!+@]'];

describe('the `include` of a hint works', () => {
  test.for([
    ['an absolute link', tarOf([link('top/hosts'), KEPT])],
    ['links that leave or loop', tarOf([link('top/up', '../..'), KEPT, link('top/me', 'me')])],
    ['a link to such a link', tarOf([link('top/a'), link('top/b', 'a'), KEPT])],
    ['a pipe and a link', tarOf([{ path: 'top/pipe', type: '6' }, link('top/a'), KEPT])],
    ['an encrypted entry', zipOf([{ path: 'top/secret', text: 'x', flags: 1 }, KEPT])],
    ['odd names', tarOf([KEPT, ...ODD_NAMES.map((name) => link(`top/${name}`))])],
  ])('for %s', async ([what, archive], { skip }) => {
    skip(isWindows && what === 'odd names');
    const inputs = await unpacking(archive, { stripComponents: 1 });
    const { errors } = await fails('extract', inputs);
    const [, value] = /add this to `?include`?, with its quotes: ('.*')/.exec(errors[0]);
    await passes({ ...inputs, ...parse(`include: ${value}`) });
    expect(tree('out')).toEqual(['kept']);
  });

  test('and install, which has none, points to the action that has', async () => {
    const { url } = await answering(tgzOf([executable('tool'), link('hosts')]));
    const { errors } = await refuses('extract', { url: `${url}/tool.tgz` });
    expect(errors[0]).toMatch(/main action instead.*'!hosts'/);
  });
});

test.each(['EMFILE', 'ENFILE', 'ENOMEM', 'ESTALE'])(
  '%s is no fault of the archive',
  async (code) => {
    write(
      'failing.cjs',
      `const fs = require('node:fs'), { openSync } = fs;
    fs.openSync = (path, ...rest) => {
      if (String(path).endsWith('kept')) throw Object.assign(new Error('${code}'), { code: '${code}' });
      return openSync(path, ...rest);
    };`,
    );
    const node = [nodePath, '--require', at('failing.cjs')];
    await fails('file', await unpacking(tarOf([KEPT])), /Cannot unpack into/, { node });
    expect(tree()).toEqual(['failing.cjs']);
  },
);

test.skipIf(isWindows)("Windows' attributes in a zip are no modes", async () => {
  const modes = [0x8, 0x10, 0x40, 0o120777, 0o40000];
  const entries = modes.map((mode) => ({ path: `d/${mode}`, text: 'x', mode, host: 0 }));
  await passes(await unpacking(zipOf([{ path: 'd/', mode: 0x8, host: 0 }, ...entries])));
  const usual = [modeOf(write('plain/file', '')), modeOf('plain')];
  for (const { path } of entries) expect([modeOf(`out/${path}`), modeOf('out/d')]).toEqual(usual);
});

describe('a glob that would stall is refused', () => {
  const glob = `${'*-'.repeat(8)}*.so`;
  const name = '-'.repeat(200);

  test('in include', async () => {
    const archive = tarOf(long('-'.repeat(4000)));
    await fails('extract', await unpacking(archive, { include: '*-*-*-*.so' }), /takes too long/);
    await passes(await unpacking(tarOf(long(`${'abc-'.repeat(20)}.so`)), { include: glob }));
  });

  test('in uploadFile', async () => {
    write(`in/${name}`, '');
    const { url } = await answering('');
    await fails('input', { url: `${url}/`, uploadFile: `in/${glob}` }, /takes too long/);
  });

  test('in asset', async () => {
    const { inputs } = await github([release('v1.0.0', { assets: { [name]: 'x' } })]);
    await refuses('input', { ...inputs, asset: glob }, /takes too long/);
  });
});

test.each([
  [1900, /more than 256 levels deep/],
  [250, /imply more than \d+ folders/],
])('paths of %i levels count against the limits', async (depth, message) => {
  const entries = Array.from({ length: 300 }, (_, top) => long(`${top}/${'a/'.repeat(depth)}f`));
  await fails('extract', await unpacking(gzipSync(tarOf(entries.flat()))), message);
  expect(tree()).toEqual([]);
});

describe.skipIf(process.platform !== 'linux')('links with long targets', () => {
  const farLink = (path, linkpath) => [paxOf({ path, linkpath }), link('far')];
  const farLinks = (length, target) =>
    Array.from({ length }, (_, index) => farLink(`link-${index}`, target)).flat();

  test('take no quadratic time', async () => {
    const archive = tarOf(farLinks(500, `${'a/'.repeat(1900)}b`));
    await passes(await unpacking(archive, { timeout: '10s', retries: 0 }));
    expect(fs.readdirSync(at('out'))).toHaveLength(500);
  });

  test('are followed again after a part that is missing', async () => {
    const archive = tarOf([link('d/up', '..'), link('bad', 'none/x/../../d/up/..')]);
    await fails('extract', await unpacking(archive), /"bad" points outside/);
  });

  test('cannot outlast `timeout` as a chain', async () => {
    const deep = 'a/'.repeat(250);
    const chain = Array.from({ length: 38 }, (_, index) =>
      farLink(deep + index, `${'x/../'.repeat(800)}${index + 1}`),
    );
    const archive = tarOf([...chain.flat(), ...farLinks(2000, `${deep}0`)]);
    await fails('timeout', await unpacking(archive, { timeout: '500ms', retries: 0 }));
    expect(tree()).toEqual([]);
  });
});

const isOpenToAll = (path) =>
  (fs.statSync(path).mode & 1) === 1 && (path === dirname(path) || isOpenToAll(dirname(path)));
const canLeaveRoot =
  !isWindows && (process.getuid() !== 0 || (changesUser && isOpenToAll(dirname(cliPath))));

test.runIf(canLeaveRoot)(
  'read-only folders keep no temporary tree from being removed',
  async () => {
    const node = [nodePath, '--require', join(import.meta.dirname, '../support/as-nobody.cjs')];
    const folders = ['lib', 'lib/in'].map((path) => ({ path, type: '5', mode: 0o555 }));
    const { url } = await answering(tgzOf([executable('tool'), ...folders, { path: 'lib/in/a' }]));
    const options = { action: 'install', env: installEnv(), node };
    try {
      for (let run = 0; run < 2; run++) {
        const { code, log } = await step({ url: `${url}/tool.tgz` }, options);
        expect(code, log).toBe(0);
      }
      await passes({ url, extract: 'old' }, { node });
      await passes({ url, extract: 'out' }, { node });
      const left = at('out/.http-tasks-elsewhere-1-a.tmp');
      fs.renameSync(at('old'), left);
      fs.utimesSync(left, new Date(0), new Date(0));
      await passes({ url, extract: 'out' }, { node });
      expect(tree().filter((name) => name.includes('.http-tasks-'))).toEqual([]);
    } finally {
      for (const name of tree().filter((one) => /lib(\/in)?$/.test(one)))
        fs.chmodSync(at(name), 0o755);
    }
  },
);
