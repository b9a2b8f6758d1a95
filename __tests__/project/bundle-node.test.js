import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/step.js';
import { answering, at, cli, nodePath, passes, read, write } from '../support/index.js';

const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
const locked = Object.values(packages).find(
  ({ bin, os, cpu }) => bin?.node && os === process.platform && cpu === process.arch,
);

test.runIf(locked && process.env.npm_lifecycle_event)(
  "npm's scripts run on the Node in the lockfile, not on the machine's own",
  () => expect(process.versions.node).toBe(locked.version),
);

test('steps and the command line run on the Node under test', async () => {
  write('version.cjs', "require('fs').appendFileSync('versions', process.version + ' ');");
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(at('version.cjs'))}` };
  const { url } = await answering('ok');
  await passes({ url }, { env });
  await cli([url], env);
  const version = execFileSync(nodePath, ['--version'], { encoding: 'utf8' }).trim();
  expect(read('versions')).toBe(`${version} ${version} `);
});
