import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answering, at, sha256 } from '../support/index.js';
import { cached, installs } from '../support/install.js';

const ROOT = 'cache/http-tasks/tools/v1';
const PROGRAM = `#!/bin/sh\n${'#'.repeat(2 ** 20)}\n`;

test('a large program is hashed again only once it is touched', async () => {
  const { url } = await answering(PROGRAM);
  const inputs = { url: `${url}/tool`, version: '1.0.0', checksum: sha256(PROGRAM) };
  const hits = async () => (await installs(inputs)).outputs.cacheHit === 'true';
  const program = join((await installs(inputs)).outputs.path, 'tool');
  const receiptPath = at(`${ROOT}/${cached().find((path) => path.endsWith('.json'))}`);
  const receipt = () => JSON.parse(fs.readFileSync(receiptPath));

  // A restored cache has the same bytes in other inodes.
  const before = receipt().stamps;
  fs.renameSync(at(ROOT), at('saved'));
  fs.cpSync(at('saved'), at(ROOT), { recursive: true });
  fs.utimesSync(program, 1e9, 1e9);
  expect(await hits()).toBe(true);
  expect(receipt().stamps).not.toEqual(before);

  // Hashing would find this digest wrong.
  const restamped = receipt();
  fs.writeFileSync(
    receiptPath,
    JSON.stringify({ ...restamped, files: { 'bin/tool': sha256('') } }),
  );
  expect(await hits()).toBe(true);
  fs.writeFileSync(receiptPath, JSON.stringify(restamped));

  // The size, the inode and the time of modification stay as they were.
  fs.writeFileSync(program, PROGRAM.replace('##', '#!'));
  fs.utimesSync(program, 1e9, 1e9);
  expect(await hits()).toBe(false);
  expect(sha256(fs.readFileSync(program))).toBe(sha256(PROGRAM));
});
