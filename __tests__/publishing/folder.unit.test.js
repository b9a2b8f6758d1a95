// Which files of a folder count.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import net from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { matcherBelow } from '../../src/features/upload/exclude.ts';
import { filesIn } from '../../src/features/upload/folder.ts';
import { at, isWindows, write } from '../support/index.js';

const fill = (...names) => names.forEach((name) => write(`work/site/${name}`, name));
const link = (name, target) => fs.symlinkSync(target, at(`work/site/${name}`));
const listed = (exclude, options) =>
  filesIn(at('work/site'), exclude, { workspace: at('work'), ...options });
const names = (...given) => listed(...given).files.map(({ name }) => name);

test('hidden files count, and four names stay out at any depth', () => {
  fill('b', 'C', 'a/x', 'a.txt', '.htaccess', '.github/x', '.gitignore');
  fill('.git/HEAD', 'a/.env.local', '.ENV', 'a/b/.npmrc', '.DS_Store');
  const { files, note, isExcluded } = listed();
  expect(names()).toEqual(['.github/x', '.gitignore', '.htaccess', 'C', 'a.txt', 'a/x', 'b']);
  expect(files[0]).toMatchObject({ path: at('work/site/.github/x'), size: 9 });
  expect(note).toBe('Left out by name: .DS_Store, .ENV, .git/, a/.env.local, a/b/.npmrc.');
  expect(['x/.git/y', 'x/.env', 'x/env'].map(isExcluded)).toEqual([true, true, false]);
});

const ALL = ['a.map', 'docs/a.map', 'docs/old/b', 'docs2/c'];
const PRIVATE = ['.env', 'docs/.env.example', '.git/HEAD', '.git/config'];

test.each([
  [['**/*.map'], ['docs/old/b', 'docs2/c']],
  [['./*.map'], ALL.slice(1)],
  [['*.map', '!docs/a.map'], ALL.slice(1)],
  [['*.map', 'docs'], ['docs2/c']],
  ...['docs', 'docs/', './docs', '/docs', 'docs/*', 'docs/**', 'docs\\**'].map((line) => [
    [line],
    ['a.map', 'docs2/c'],
  ]),
  [['a.map/'], ALL],
  [['docs/*/'], ['a.map', 'docs/a.map', 'docs2/c']],
  [
    ['docs', '!docs/old'],
    ['a.map', 'docs/old/b', 'docs2/c'],
  ],
  [
    ['!docs/old', 'docs'],
    ['a.map', 'docs2/c'],
  ],
  [
    ['**', '!docs'],
    ['docs/a.map', 'docs/old/b'],
  ],
  [['!**'], ALL],
  [['!*'], ALL],
  [['!**/.env.example'], [...ALL, 'docs/.env.example']],
  [['!.git'], [...ALL, '.git/HEAD', '.git/config']],
  [['!.git/HEAD'], [...ALL, '.git/HEAD']],
])('exclude %j, for files and for paths that need not exist', (lines, expected) => {
  fill(...ALL, ...PRIVATE);
  expect(names(lines)).toEqual(expected.toSorted());
  const { isExcluded } = listed(lines);
  expect([...ALL, ...PRIVATE].filter((name) => !isExcluded(name)).sort()).toEqual(
    expected.toSorted(),
  );
});

test.each([
  ['*.map', /write \*\*\/\*\.map/],
  ['site/js', /write js,/],
  ['work/site/**/*.map', /write \*\*\/\*\.map/],
  ['../x', /leads out of the folder/],
  ['!', /expected a path/],
  ['**', /holds no file but those that are left out/],
])('exclude %s is refused', (line, message) => {
  fill('js/a.map');
  expect(() => listed([line])).toThrow(message);
});

test.each(['*.map', 'a.*', '?.map'])('exclude %s is ambiguous beside a deeper file', (line) => {
  fill(...ALL);
  expect(() => listed([line])).toThrow(`write **/${line} for any depth, or ./${line} for the top`);
});

test('a folder that is empty, missing or a file is refused', () => {
  fs.mkdirSync(at('work/site/empty'), { recursive: true });
  expect(listed).toThrow(expect.objectContaining({ code: 'input' }));
  expect(() => filesIn(at('none'))).toThrow(/does not exist/);
  expect(() => filesIn(at(write('file', '')))).toThrow(/is a file/);
});

test('a matcher takes what is in a folder that fits, hidden names too', () => {
  const paths = ['assets/a/.b', 'assets', 'assets2/a', 'x/assets/a'];
  expect(paths.filter(matcherBelow('assets/**'))).toEqual(['assets/a/.b']);
});

describe.skipIf(isWindows)('what is no plain file', () => {
  test('a link is followed, or kept', () => {
    fill('v2/a');
    write('work/shared/b', 'b');
    link('latest', 'v2');
    link('shared', '../shared');
    expect(names()).toEqual(['latest/a', 'shared/b', 'v2/a']);
    const kept = listed([], { keepsLinks: true }).files;
    expect(kept.map((file) => file.link)).toEqual(['v2', '../shared', undefined]);
  });

  test.each([
    ['.env', /which is left out/],
    ['.git', /which is left out/],
    ['drafts/a', /which is left out/],
    ['drafts', /which is left out/],
    ['../.npmrc', /may hold secrets/],
    ['../../outside', /outside the workspace/],
  ])('a link to %s is refused until a line names it', (target, message) => {
    fill('a', '.env', '.git/config', 'drafts/a', '../.npmrc', '../../outside/a');
    link('link', target);
    expect(() => listed(['drafts'])).toThrow(message);
    expect(() => listed(['drafts', '!l*'])).toThrow(message);
    expect(names(['drafts', 'link'])).toEqual(['a']);
    expect(names(['drafts', '!link'])).toEqual(['a', expect.stringMatching(/^link/)]);
  });

  test('a link to a folder does not bring in what is left out of that', () => {
    fill('v2/a', 'v2/secret', 'v2/.env');
    link('latest', 'v2');
    expect(() => listed(['v2/secret'])).toThrow(/latest\/secret .*left out/);
    expect(names(['*/secret'])).toEqual(['latest/a', 'v2/a']);
  });

  async function socket(path) {
    const server = net.createServer();
    await new Promise((done) => server.listen(path, done));
    onTestFinished(() => server.close());
  }

  test.each([
    [/is a pipe/, (path) => execFileSync('mkfifo', [path])],
    [/is a socket/, socket],
    [/leads to no file/, (path) => fs.symlinkSync('gone', path)],
    [/in a circle/, (path) => fs.symlinkSync('.', path)],
    [/form a loop/, (path) => fs.symlinkSync('odd', path)],
  ])('%s is an error until it is excluded', async (message, make) => {
    fill('a');
    await make(at('work/site/odd'));
    expect(listed).toThrow(message);
    expect(names(['odd'])).toEqual(['a']);
  });

  test.runIf(process.platform === 'linux')('a name must be UTF-8', () => {
    fill('a\ufffd');
    expect(names()).toEqual(['a\ufffd']);
    fs.writeFileSync(Buffer.concat([Buffer.from(at('work/site/b')), Buffer.from([0xff])]), '');
    expect(listed).toThrow(/not valid UTF-8/);
  });
});
