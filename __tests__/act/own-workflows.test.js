import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { sampleServer } from '../../scripts/sample-server.js';
import { root } from '../../scripts/step.js';
import { actPasses, copyActions } from '../support/act.js';
import { condaProgram } from '../support/conda.js';
import { at, program, using, write } from '../support/index.js';
import { projectFile } from '../support/workflows.js';

test('actionlint finds nothing in the workflows, though it does in a wrong one', async () => {
  // It reads a local action's inputs and outputs only in a repository.
  fs.mkdirSync(at('.git'));
  fs.cpSync(join(root, '.github'), at('.github'), { recursive: true });
  copyActions('.');
  const lint = () => program([condaProgram('actionlint'), '-oneline']);
  expect(await lint()).toMatchObject({ code: 0, stdout: '' });

  const text = projectFile('.github/workflows/ci.yml');
  write('.github/workflows/ci.yml', text.replace('waitFor:', 'waitFour:'));
  expect((await lint()).stdout).toContain('input "waitFour" is not defined');
});

test.each(['action', 'install'])('the job "%s" of ci.yml passes', async (name) => {
  const { port } = new URL((await using(sampleServer())).url);
  const job = parse(projectFile('.github/workflows/ci.yml').replaceAll('8642', port)).jobs[name];
  job.strategy.matrix.os = ['ubuntu-latest'];
  // act ends what a step leaves in the background, so the server above stands in for this one.
  job.steps = job.steps.filter(({ name }) => name !== 'Start the sample server');
  copyActions('repository');

  const { steps } = await actPasses({ jobs: { [name]: job } });
  expect(Object.values(steps).map(({ outcome }) => outcome)).toEqual(
    job.steps.map(() => 'success'),
  );
});
