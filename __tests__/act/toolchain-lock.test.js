import fs from 'node:fs';
import { expect, test } from 'vitest';
import { actPasses, recipe } from '../support/act.js';
import { at, cli, read, write } from '../support/index.js';
import { executable, github, installEnv, script, tgzOf } from '../support/install.js';

const PAGE = 'docs/toolchains.md';
const PLATFORMS = ['linux-amd64', 'linux-arm64', 'darwin-arm64'];

function release(tag) {
  const archive = tgzOf([executable('tool', script(`this is ${tag}`))]);
  return {
    tag,
    assets: Object.fromEntries(PLATFORMS.map((one) => [`tool-${one}.tar.gz`, archive])),
  };
}

/** A repository whose lock holds v1.0.0, while v1.1.0 is out. */
async function lockedRepository() {
  const server = await github([release('v1.0.0')]);
  write('repository/tools.yml', 'tool: acme/tool@^1\n');
  const args = ['install', at('repository/tools.yml'), '--lock', 'write', '--api-url', server.url];
  const result = await cli(args, installEnv());
  expect(result.code, result.stderr).toBe(0);
  server.releases.unshift(release('v1.1.0'));
  return server;
}

test('a locked toolchain is installed with the API switched off', async () => {
  const { api, url } = await lockedRepository();
  await api.close();
  const steps = recipe(PAGE, 'Install a locked toolchain', { 'jq --version': 'tool' });
  const { log } = await actPasses(steps, { api: url });
  expect(log).toContain('this is v1.0.0');
});

test('a workflow updates the lock, and has the report for a pull request', async () => {
  const { url } = await lockedRepository();
  // Pushing and opening the pull request need GitHub. The step shows what they would get.
  const workflow = recipe(PAGE, 'Update the lock in a pull request');
  workflow.jobs.update.steps.at(-1).run =
    `printf %s "$REPORT" > ${at('report.md')}; cp tools.lock ${at('updated.lock')}`;
  await actPasses(workflow, { api: url });
  expect(read('report.md')).toBe('- `tool`: `v1.0.0` → `v1.1.0`');
  expect(read('updated.lock')).toContain('found = v1.1.0');

  fs.renameSync(at('updated.lock'), at('repository/tools.lock'));
  fs.rmSync(at('report.md'));
  await actPasses(workflow, { api: url });
  expect(fs.existsSync(at('report.md'))).toBe(false);
});
