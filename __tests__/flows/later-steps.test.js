import { delimiter, join } from 'node:path';
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { answering, at, cli, fails, passes, step, write } from '../support/index.js';
import {
  executable,
  github,
  install,
  installs,
  LINUX_ASSET,
  refuses,
  tgzOf,
} from '../support/install.js';

const nothing = { exported: {}, paths: [] };

describe('setEnv and addPath', () => {
  it('take the places that were written, and vars', async () => {
    const { url } = await answering(tgzOf([executable('bin/tool'), executable('sbin/tool')]));
    const { exported, paths } = await passes({
      url,
      dest: 'a.tgz',
      extract: 'sdk',
      vars: 'v=1.2',
      setEnv: 'SDK={{extract}}\r\nFILE: {{dest}}\r\nV=v{{v}}',
      addPath: '{{extract}}/bin\nsdk/sbin',
    });
    expect(exported).toEqual({ SDK: at('sdk'), FILE: at('a.tgz'), V: 'v1.2' });
    expect(paths).toEqual([at('sdk/sbin'), at('sdk/bin')]);
  });

  const unpacking = async (addPath) => {
    const { url } = await answering(tgzOf([executable('foo-1/bin/tool'), { path: 'foo-1/doc/a' }]));
    return { url, extract: 'foo', addPath };
  };

  it.each(['bin', './bin/', 'foo-1/bin', 'true', '{{extract}}', 'foo/foo-1'])(
    'name the folder of the programs in place of %s',
    async (addPath) => {
      const result = await fails('input', await unpacking(addPath), 'write {{extract}}/foo-1/bin');
      expect(result).toMatchObject(nothing);
    },
  );

  it.each(['own', 'foo/foo-1/bin'])('take %s from the working folder', async (addPath) => {
    for (const folder of ['bin', 'own']) write(`${folder}/tool`, '');
    expect((await passes(await unpacking(addPath))).paths).toEqual([at(addPath)]);
  });

  it.each([
    ['bin', 'bin', { extract: 'foo' }],
    ['./bin/', 'bin', { extract: 'foo', stripComponents: 1 }],
    ['{{name}}', 'bin', { extract: 'foo', vars: 'name=bin' }],
    ['.', '.', { extract: 'foo' }],
    ['bin', 'bin', { extract: 'bin', stripComponents: 1 }],
  ])('refuse %s with two meanings, and spell each: %s, %j', async (addPath, own, more) => {
    write('bin/other', '');
    const inputs = { ...(await unpacking(addPath)), ...more };
    const result = await fails('input', inputs, 'in both the workspace and what was unpacked');
    expect(result).toMatchObject(nothing);
    const [, first, second] = /write (.*) for the first, or (.*) for/.exec(result.outputs.error);
    const spelt = `${first.replace('${{ github.workspace }}', at('.'))}\n${second}`;
    const { paths } = await passes({ ...inputs, addPath: spelt });
    const unpacked = join(more.extract, more.stripComponents ? '' : 'foo-1', 'bin');
    expect(paths).toEqual([at(unpacked), at(own)]);
  });

  it.each([
    ['dest', '{{item}}.tgz'],
    ['extract', 'out/{{item}}'],
  ])('take {{%s}} from every item of a loop', async (input, path) => {
    const { url, requests } = await answering(tgzOf([executable('tool')]));
    const looping = (forEach) => ({
      url,
      requests: JSON.stringify([{ url: '/{{item}}', forEach, [input]: path }]),
      setEnv: `PLACE={{${input}}}`,
    });
    await fails('input', looping(['a', 'b']), 'differs among the entries');
    expect(requests).toEqual([]);
    const { exported } = await passes(looping(['c']));
    expect(exported).toEqual({ PLACE: at(path.replace('{{item}}', 'c')) });
  });

  const twoPlaces = (url, more, inputs) => ({
    url,
    vars: 'stage=test',
    requests: JSON.stringify([
      { url: '/a', extract: 'one', capture: { code: 'status', list: 'optional header X-List' } },
      { url: '/b', extract: 'two', ...more },
    ]),
    setEnv: 'X={{extract}}',
    ...inputs,
  });

  it.each([
    [{}, {}],
    [{}, { dryRun: true }],
    [{}, { setEnv: '', addPath: '{{extract}}/bin' }],
    [{ if: '{{stage}} == test' }, {}],
    [{ url: '/{{code}}' }, {}],
  ])('send nothing if {{extract}} is sure to differ: %j %j', async (more, inputs) => {
    const { url, requests } = await answering('');
    await fails('input', twoPlaces(url, more, inputs), '{{extract}} differs');
    expect(requests).toEqual([]);
  });

  it.each([
    [{ if: '{{stage}} == live' }],
    [{ if: '{{code}} == 201' }],
    [{ if: 'failure()' }],
    [{ if: 'always()', url: '/{{list}}' }],
    [{ failOnError: false, expectStatus: 201 }],
    [{ forEach: [] }],
    [{ forEach: ['x'], if: '{{item}} == y' }],
  ])('take the one {{extract}} that is left: %j', async (more) => {
    const { url } = await answering(tgzOf([executable('tool')]));
    expect((await step(twoPlaces(url, more))).exported).toEqual({ X: at('one') });
  });

  it('take no var from a file that is not UTF-8', async () => {
    const { url } = await answering('ok');
    write('name.txt', Buffer.from('caf\xe9', 'latin1'));
    await fails('input', { url, vars: 'v < name.txt', setEnv: 'V={{v}}' }, 'save it as UTF-8');
  });

  it('keep a value whole, and mask a credential', async () => {
    const note = 'one\nOTHER=two';
    const { url } = await answering(JSON.stringify({ note, value: 'abcd-efgh-1' }));
    const { exported, masks, log } = await passes({
      url,
      requests: '- { url: /a, capture: { note: $.note, v: $.value } }',
      setEnv: 'NOTE={{note}}\nAPI_TOKEN={{v}}',
    });
    expect(exported).toEqual({ NOTE: note, API_TOKEN: 'abcd-efgh-1' });
    expect(masks).toEqual(['abcd-efgh-1']);
    expect(log).not.toContain('abcd-efgh-1');
  });

  it('hand over nothing if one folder is wrong', async () => {
    const { url } = await answering('{"up":".."}');
    write(`a${delimiter}b/file`, '');
    const addPath = `missing\na${delimiter}b\nsub/{{up}}`;
    const result = await step({ url, capture: 'up=$.up', setEnv: 'A=1', addPath });
    expect(result).toMatchObject({ code: 1, ...nothing });
    expect(result.outputs.error).toMatch(/no folder [^]*parts PATH[^]*one plain file name/);
    expect(result.outputs.report).toMatch(/^Failed/);
  });

  it.each([true, false])('do nothing after a failure, with failOnError %s', async (failOnError) => {
    const { url } = await answering('', 404);
    const result = await step({ url, failOnError, setEnv: 'A=1', addPath: '.' });
    expect(result).toMatchObject({ code: Number(failOnError), ...nothing });
  });

  it('are checked before anything is sent', async () => {
    const { url, requests } = await answering('ok');
    const setEnv = 'NODE_OPTIONS=x\nPATH=x\n{{name}}=x\nGITHUB_SHA=x\nA=1\nA=2';
    await fails('input', { url, setEnv }, /NODE_OPTIONS[^]*addPath[^]*placeholder[^]*SHA[^]*twice/);
    await fails('input', { url, setEnv: 'A={{typo}}', addPath: '{{extract}}' }, /unknown[^]*needs/);
    const { code, stderr } = await cli([url, '--set-env', 'A=1']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('only in an action')]);
    expect(requests).toEqual([]);
  });
});

describe('install', () => {
  const serving = (...paths) =>
    github([
      { tag: 'v1.2.3', assets: { [LINUX_ASSET]: tgzOf(paths.map((path) => executable(path))) } },
    ]);

  it('gives the root without its wrapping folder, from the cache too', async () => {
    const { inputs } = await serving('tool-1/bin/tool', 'tool-1/extra/readme.txt');
    const own = {
      ...inputs,
      bin: 'tool',
      version: '1.2.3',
      setEnv: 'HOME_OF={{root}}\nV={{version}}',
    };
    const { outputs, exported, paths } = await install({ ...own, addPath: '{{root}}/extra' });
    expect(fs.readdirSync(outputs.root).sort()).toEqual(['bin', 'extra']);
    expect(exported).toEqual({ HOME_OF: outputs.root, V: '1.2.3' });
    expect(paths).toEqual([outputs.path, join(outputs.root, 'extra')]);
    expect((await installs(own)).outputs).toMatchObject({ cacheHit: 'true', root: outputs.root });
    expect(await refuses('input', { ...own, addPath: '{{root}}/no' }, /no folder/)).toMatchObject(
      nothing,
    );
  });

  it('takes a lone bin for no wrapping', async () => {
    const { outputs } = await installs((await serving('bin/tool')).inputs);
    expect(fs.readdirSync(outputs.root)).toEqual(['bin']);
  });
});
