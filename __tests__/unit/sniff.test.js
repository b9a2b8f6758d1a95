import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packingOf } from '../../src/archive/sniff.ts';
import { tarOf, zipOf } from '../support/archives.js';
import { at, write } from '../support/index.js';

const FILES = [{ path: 'tool', text: 'run me' }];
const PROGRAM = Buffer.from('\x7fELF');

test.each([
  ['tool.tar', 'archive', tarOf(FILES)],
  ['tool.gz', 'archive', gzipSync(tarOf(FILES))],
  ['tool.zip', 'archive', zipOf(FILES)],
  ['cut.zip', 'archive', zipOf(FILES).subarray(0, -5)],
  ['cut.tar.gz', 'archive', gzipSync(tarOf(FILES)).subarray(0, 20)],
  ['program.gz', 'compressed', gzipSync(PROGRAM)],
  ['program', 'none', PROGRAM],
  ['program-with-a-zip', 'none', Buffer.concat([PROGRAM, zipOf(FILES)])],
])('the packing of %s is %s', async (name, packing, bytes) => {
  expect(await packingOf(at(write(name, bytes)), name, new AbortController().signal)).toBe(packing);
});
