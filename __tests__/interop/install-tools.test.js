import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { tarOf } from '../support/archives.js';
import { github, installs, installsNode, nextStep, script } from '../support/install.js';

const through = (input, command, ...args) =>
  execFileSync(command, args, { input, maxBuffer: Infinity });

test(
  'Node, as tar.xz in a release, is installed by `repo` alone and runs by name',
  { timeout: 180_000 },
  () => installsNode('tar.xz', (entries) => through(tarOf(entries), 'xz', '-0', '-T0')),
);

test.each([
  ['xz', 'xz'],
  ['zst', 'zstd'],
  ['bz2', 'bzip2'],
])('a program compressed as .%s is named after its repository', async (suffix, command) => {
  const assets = { [`tool_linux_amd64.${suffix}`]: through(script('alone'), command, '-c') };
  const { inputs } = await github([{ tag: 'v1.0.0', assets }]);
  expect(await nextStep(await installs(inputs), 'tool')).toBe('alone');
});
