import fs from 'node:fs';
import { expect, test } from 'vitest';
import { withoutSecrets } from '../../src/install/lock/asked.ts';
import { LockFile } from '../../src/install/lock/file.ts';
import { formatLock, parseLock } from '../../src/install/lock/lock.ts';
import { reportOf } from '../../src/install/lock/report.ts';
import { at, sha256, write } from '../support/index.js';

// Users keep files like this one, so it is never written anew.
const FIXTURE = fs
  .readFileSync(new URL('../fixtures/lock-v1/tools.lock', import.meta.url), 'utf8')
  .replaceAll('\r\n', '\n');

function open(content) {
  write('tools.lock', content);
  return new LockFile(at('tools.yml'), { inputs: () => '', env: {} }).read();
}

test('format 1 opens whole, and is written with the same bytes in any order', () => {
  const lock = parseLock(FIXTURE);
  const { asked, tag, lacks, files } = lock.get('tool');
  expect([Object.fromEntries(asked), tag, lacks]).toEqual([
    { repo: 'acme/tool', version: '^1.2' },
    'v1.2.3',
    ['linux/arm64', 'windows/amd64'],
  ]);
  expect(files.get('linux/amd64')).toEqual({
    url: 'https://example.com/acme/tool/releases/download/v1.2.3/tool-linux-amd64.tar.gz',
    name: 'tool-linux-amd64.tar.gz',
    assetId: 11,
    sha256: 'a'.repeat(64),
    signedBy: 'https://example.com/acme/tool/.github/workflows/release.yml@refs/tags/v1.2.3',
  });
  expect(files.get('darwin/arm64').name).toBe('tööl-mac.zip');
  expect(lock.get('Plain.js').asked.get('checksum')).toBe('one\ntwo');
  const reversed = (map) => new Map([...map].reverse());
  lock.set('tool', {
    tag,
    asked: reversed(asked),
    lacks: lacks.toReversed(),
    files: reversed(files),
  });
  expect(formatLock(reversed(lock))).toBe(FIXTURE);
});

test.each([
  ['CRLF', FIXTURE.replaceAll('\n', '\r\n')],
  ['a BOM', `\ufeff${FIXTURE}`],
  ['UTF-16', Buffer.from(`\ufeff${FIXTURE}`, 'utf16le')],
  ['spaces at line ends, and no last line end', FIXTURE.replaceAll('\n', ' \n').trim()],
])('it opens with %s', (_, content) => {
  expect(formatLock(open(content))).toBe(FIXTURE);
});

test.each([
  [FIXTURE.replace('found', '<<<<<<< HEAD\nfound'), /has a merge conflict \(line \d+\)/],
  [FIXTURE.replace('format = 1', 'format = 2'), /has format 2, from a later release/],
  [FIXTURE.replace('found = v1.2.3', 'found = v1.2.4'), /edited by hand.*\[tool\]/],
  [FIXTURE.replace('aaaa', 'aaab'), /edited by hand.*\[tool\]/],
  [FIXTURE.slice(0, -30), /cut short/],
  [FIXTURE + FIXTURE.slice(FIXTURE.indexOf('[tool]')), /\[tool\] twice/],
  [FIXTURE.replace('[Plain.js]\n', ''), /belongs to no tool/],
  ['', /no lock of http-tasks/],
])('damage %# is named', (content, message) => {
  expect(() => open(content)).toThrow(message);
});

test("a tag stays text in the report, and a tool's removal is listed", () => {
  const old = parseLock(FIXTURE);
  const now = new Map([['tool', { ...old.get('tool'), tag: 'v2`\n@all' }]]);
  expect(reportOf(old, now)).toBe('- `Plain.js`: removed\n- `tool`: `v1.2.3` → `v2??@all`');
});

// A stored lock is compared with these, so a change to them would make it stale.
const RANDOM = 'Zk8qP3vLx9TfW2mYb7RcJ4nHs6DgA1eU';
const STAND_IN = `***${sha256(RANDOM).slice(0, 8)}`;
test.each([
  [
    'https://a.example/{{version}}/t-{{os}}.zip?arch=x64',
    'https://a.example/{{version}}/t-{{os}}.zip?arch=x64',
  ],
  ['https://user:p@ss@a.example/t?token=abc&v=1', 'https://a.example/t?token=***&v=1'],
  [
    `https://a.example/${RANDOM}/t?build=${RANDOM}`,
    `https://a.example/${STAND_IN}/t?build=${STAND_IN}`,
  ],
])('%s is kept as %s', (typed, kept) => {
  expect(withoutSecrets(typed)).toBe(kept);
});
