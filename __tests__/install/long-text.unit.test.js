// A quadratic pattern needs some 10^11 steps for one of these texts, and would outlast the test.
import { expect, test } from 'vitest';
import { withoutCredentials } from '../../src/install/lock/asked.ts';
import { planInstall } from '../../src/install/plan.ts';
import { findRelease } from '../../src/install/sources/find-release.ts';
import { parseRange } from '../../src/install/sources/tag-range.ts';
import { splitTag } from '../../src/install/sources/versions.ts';
import { Log } from '../../src/secrets/log.ts';
import { at, write } from '../support/index.js';

const long = (piece) => piece.repeat(1_000_000 / piece.length);
const plan = (inputs) =>
  planInstall({ inputs: (name) => inputs[name] ?? '', env: {} }, new Log({ mask() {} }));

test.each([
  ['digits', `a${long('1')}!`],
  ['digits and a line end', `${long('1')}\n!`],
  ['numbers and a line end', `a${long('1.')}\n!`],
  ['slashes and a line end', `a${long('/')}\n!`],
])("a server's long tag of %s is passed over", async (_, tag) => {
  const all = [tag, 'v1.2.3'].map((one) => ({ tag: one, assets: [{}] }));
  const github = { repo: { name: 'acme/tool' }, all: async () => all };
  const { release } = await findRelease(github, { version: '^1.2', minAge: 0, bin: [] });
  expect(release.tag).toBe('v1.2.3');
  expect(parseRange(tag)).toBeUndefined();
});

test('a long prefix is split off', () => {
  const prefix = `a${long('1')}-`;
  expect(splitTag(`${prefix}v10.2`)).toEqual({ prefix, version: '10.2' });
});

test("a server's long link loses its token", () => {
  const start = `https://localhost/${long('?')}&token=`;
  expect(withoutCredentials(`${start}abc`)).toBe(`${start}***`);
});

test('a long `version` is refused', async () => {
  await expect(plan({ repo: 'acme/tool', version: long('1') })).rejects.toThrow(/expected a tag/);
});

test('other long inputs are read', async () => {
  const { bin, spellings, repo } = await plan({
    repo: 'acme/tool',
    bin: `a${long(' ')}b = my dir/b c=d`,
    spellings: `amd64=x64${long(' ')}bit, darwin=mac`,
    apiUrl: `http://localhost/a${long('/')}b`,
  });
  expect(bin).toEqual(['a', 'b=my dir/b', 'c=d']);
  expect([...spellings.keys()]).toEqual(['amd64', 'darwin']);
  expect(repo.api.href.slice(-3)).toBe('/b/');
  write('version', '1.2.3');
  await expect(plan({ url: long('a'), versionFile: at('version') })).resolves.toMatchObject({
    version: '1.2.3',
  });
});
