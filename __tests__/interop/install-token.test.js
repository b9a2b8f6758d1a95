import { expect, test } from 'vitest';
import { actPasses, INSTALL, JOB_TOKEN } from '../support/act.js';
import { github, release } from '../support/install.js';

test("under act, the default token reaches the job's own API alone", async () => {
  const own = await github([release('v1.0.0')], { isPrivate: true, token: JOB_TOKEN });
  const other = await github([release('v1.0.0')]);
  const steps = [own, other].map(({ inputs }) => ({ uses: INSTALL, with: inputs }));
  await actPasses(steps, { api: own.url });
  expect(other.api.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});
