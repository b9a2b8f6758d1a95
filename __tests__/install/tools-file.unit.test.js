import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readTools } from '../../src/install/toolchain/read.ts';
import { Log } from '../../src/secrets/log.ts';
import { at, write } from '../support/index.js';
import { projectFile } from '../support/workflows.js';

const read = (tools, step = {}) =>
  readTools(
    {
      inputs: (name) => ({ ...step, tools })[name] ?? '',
      env: {},
      signal: new AbortController().signal,
    },
    new Log({ warning() {}, mask() {} }),
  );
const validate = new Ajv({ allowUnionTypes: true, allowMatchingProperties: true }).compile(
  JSON.parse(projectFile('tools.schema.json')),
);

const SAMPLE =
  '# Ours\na: acme/a@1.10 # pinned\nb:\n  Repo: acme/b\n  version: 1.10\n  bin: [x, y: z]\n';

test.each([
  ['LF', SAMPLE],
  ['a BOM and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
])('a file with %s', async (_, content) => {
  write('tools.yml', content);
  const { file, tools } = await read(at('tools.yml'), { version: '9', retries: '5' });
  expect(file).toBe(at('tools.yml'));
  expect(tools).toMatchObject([
    { name: 'a', line: 2, plan: { version: '1.10', access: { retries: 5 } } },
    { name: 'b', line: 3, plan: { version: '1.10', bin: ['x', 'y=z'] } },
  ]);
  expect(validate(parse(SAMPLE))).toBe(true);
});

test.each([
  ['{}', /line 1: there is no tool/],
  ['- a: acme/a', /line 1: .*without "- "/],
  ['a:\n', /line 1: a: expected owner/],
  ['tools:\n  a: acme/a', /line 1: .*remove "tools:"/],
  ['a:\n  repo: acme/a\n  tools: x', /line 3: `tools` is about the whole step/],
  ['a:\n  repo: [acme/a]', /line 2: expected one value/],
  ['a b: acme/a', /line 1: a tool's name/],
])('the schema and the reader refuse %j', async (yaml, message) => {
  await expect(read(yaml)).rejects.toThrow(message);
  expect(validate(parse(yaml))).toBe(false);
});

test.each(['version', 'versionUrl', 'checksum', 'signedBy', 'publicKey', 'minAge'])(
  "a tool's empty %s is refused at its line",
  async (name) => {
    for (const empty of ["''", '', '" "'])
      await expect(read(`a:\n  repo: acme/a\n  ${name}: ${empty}`)).rejects.toThrow(
        new RegExp(`line 3: a: \`${name}\`: is empty`),
      );
  },
);

test.each([
  ['acme/a@', /no version follows the @/],
  ['"acme/a@ "', /no version follows the @/],
  ['acme/a@^', /expected a tag, or a semver range/],
  ['{ repo: acme/a, minAge: 3m }', /minutes or months/],
  ['{ repo: acme/a, minAge: 7d, versionUrl: https://example.com }', /holds nothing back/],
  ['{ repo: acme/a, apiUrl: https://gitlab.com }', /is GitLab's/],
  ['{ repo: acme/a, apiUrl: https://git.example.com/api/v4/ }', /is GitLab's/],
])('the tool %s is refused', async (tool, message) => {
  await expect(read(`a: ${tool}`)).rejects.toThrow(message);
});

test("a tool opts out of the step's guards by a word, and may go without a token", async () => {
  const step = { version: '1.0.0', checksum: 'a'.repeat(64), signedBy: 'acme/a', minAge: '7d' };
  const yaml = `a: { repo: acme/a, version: latest, checksum: auto, signedBy: none, minAge: none }
b: { repo: acme/b, versionUrl: https://example.com, checksum: none, signedBy: none, token: '' }`;
  const unguarded = { checksum: '', policy: undefined, minAge: 0 };
  expect((await read(yaml, step)).tools).toMatchObject([
    { plan: { ...unguarded, version: 'latest' } },
    { plan: unguarded },
  ]);
});

test('every problem has its line, and a wrong default is told once', async () => {
  const yaml = 'a: acme/a\nA: acme/a\nb:\n  repo: acme/b\n  platform: moon\nc: nothing\n';
  await expect(read(yaml, { retries: 'many' })).rejects.toThrow(
    /^4 wrong.*\n.*line 1: a takes the step's `retries`.*\n.*line 2: A is already.*\n.*line 5: b: `platform`.*\n.*line 6: c: `repo`/,
  );
});

test.each([
  ['repo: acme/a', true],
  ['repo: acme/a, apiUrl: https://api.example.com/v3', true],
  ['url: https://api.example.com/a', true],
  ['url: https://api.example.com/a, versionUrl: none', true],
  ['repo: acme/a, apiUrl: https://other.example.com', false],
  ['repo: acme/a, apiUrl: http://api.example.com', false],
  ['repo: acme/a, proxy: http://proxy.example.com', false],
  ['url: https://other.example.com/a', false],
  ['url: https://api.example.com@other.example.com/a', false],
  ['url: "https://api.example.com{{version}}/a", version: .example.net', false],
  ['url: https://api.example.com/a, checksum: https://other.example.com/sums', false],
])("whether { %s } gets the step's credentials: %s", async (inputs, gets) => {
  const step = { apiUrl: 'https://api.example.com', token: 'secret', headers: 'X-Key: secret' };
  const { access } = (await read(`a: { ${inputs} }`, step)).tools[0].plan;
  expect([Boolean(access.token), Boolean(access.headers)]).toEqual([gets, gets]);
});

test("a workflow's expression in a file is refused at its line", async () => {
  write('tools.yml', 'a:\n  repo: acme/a\n  token: ${{ secrets.TOKEN }}\n');
  await expect(read(at('tools.yml'))).rejects.toThrow(/line 3 .*`token`.* not filled in/);
});
