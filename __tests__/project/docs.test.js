import fs from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { readAction, root } from '../../scripts/step.js';
import { parseArguments } from '../../src/hosts/cli/arguments.ts';
import { SYNC } from '../../src/hosts/cli/sync.ts';
import { ERROR_CODES } from '../../src/base/errors.ts';
import { readJob } from '../../src/features/sync/job.ts';
import { planInstall } from '../../src/install/plan.ts';
import { readTools } from '../../src/install/toolchain/read.ts';
import { readEntries } from '../../src/flow/yaml/read.ts';
import { planStep } from '../../src/flow/plan/plan.ts';
import { Log } from '../../src/secrets/log.ts';
import { readSettings as readProxySettings } from '../../src/hosts/set-proxy/main.ts';
import { ca, clientCert } from '../support/certificates.js';
import { answering, at, cli, isWindows, read, write } from '../support/index.js';
import { projectFile, workflowErrors } from '../support/workflows.js';

const pages = ['README.md', ...fs.readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];

function examples(language) {
  const fenced = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm');
  return pages.flatMap((page) =>
    Array.from(projectFile(page).matchAll(fenced), ([, text], index) => [page, index + 1, text]),
  );
}

/** An example that starts with a comment such as "# smoke.yml" is that file of requests or tools. */
const fileNameOf = (text) => /^# (\S+\.yml)\n/.exec(text)?.[1];
const isGitLab = ([, , text]) => fileNameOf(text) === '.gitlab-ci.yml';
const files = examples('yaml').filter((one) => fileNameOf(one[2]) && !isGitLab(one));
const isTools = ([, , text]) => fileNameOf(text).endsWith('tools.yml');
const requestFiles = files.filter((file) => !isTools(file));
const workflows = examples('yaml').filter(([, , text]) => !fileNameOf(text));

const schema = JSON.parse(projectFile('requests.schema.json'));
const validate = new Ajv({ allowUnionTypes: true, allowMatchingProperties: true }).compile(schema);
const schemaErrors = (yaml) =>
  validate(parse(yaml, { logLevel: 'error' })) ? [] : validate.errors;

const plan = (source, log) =>
  planStep({ inputs: source, signal: new AbortController().signal, env: process.env }, log);

const READERS = {
  '.': plan,
  'set-proxy': readProxySettings,
  sync: (inputs, log) =>
    readJob({ inputs, env: process.env, signal: new AbortController().signal }, log),
  install: (inputs, log) =>
    (inputs('tools') ? readTools : planInstall)(
      { inputs, env: {}, signal: new AbortController().signal },
      log,
    ),
};

/** What an expression stands for, where it is a whole input and a word will not do. */
const SAMPLES = {
  PATHS: '["index.html"]',
  url: 'https://example.com/file?signature=abc',
  caCert: ca.cert,
  clientCert: clientCert.cert,
  clientKey: clientCert.key,
};

/** The examples are for Linux. Windows has this in place of a socket. */
const PIPE = '//./pipe/app';

function evaluated(name, value) {
  if (/^\$\{\{[^}]*\}\}$/.test(value) && SAMPLES[name]) return SAMPLES[name];
  if (name === 'unixSocket' && isWindows) return PIPE;
  let text = String(value).replaceAll('${{ github.api_url }}', 'https://api.example.com');
  if (isWindows) text = text.replace(/(?<=unixSocket: ).*/g, PIPE);
  return text.replace(/\$\{\{ (.*?) \}\}/g, (_, expression) =>
    expression.startsWith('toJSON(') ? JSON.stringify('a "title"\nof two lines') : 'sample',
  );
}

/** Reads inputs with the real parsers, which throw at a wrong one. A warning fails too. */
async function expectClean(read, inputs) {
  const warnings = [];
  const log = new Log({ warning: (text) => warnings.push(text), mask() {} });
  await read((name) => inputs[name] ?? '', log);
  expect(warnings).toEqual([]);
}

const wordsOf = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));

describe('examples', () => {
  beforeEach(() => {
    for (const path of ['build/report.xml', 'build/app.zip', 'CHANGELOG.md']) write(path, 'sample');
    for (const path of ['build/app-1.0-py3-none-any.whl', 'build/package.tgz', 'tools.lock'])
      write(path, 'sample');
    write('package.json', '{"name": "app", "version": "1.0.0"}');
    write('labels.csv', 'name,color\nbug,ff0000');
    write('users.csv', 'First name,zip\nAda,01234');
    write('reports/unit.xml', 'sample');
    write('.tool-versions', 'jq 1.7.1');
    write('tests/order.json', '{"item": "{{ITEM}}"}');
    write(
      'openapi.yml',
      `openapi: 3.1.0
servers: [{ url: /v1 }]
paths: { '/orders/{id}': { get: { responses: { 200: { description: '' }, 404: { description: '' } } } } }
components: { schemas: { Order: { type: object } } }`,
    );
    write('tests/staging.env', 'ITEM=sample');
    for (const [, , text] of files) write(fileNameOf(text), text);
    write('tests/api/orders.yml', '- { name: cancel order 7, url: /orders/7 }');
    // As an earlier step would set them.
    for (const name of ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY']) vi.stubEnv(name, 'sample');
    process.chdir(at());
  });
  // This runs before the workspace is removed, which Windows refuses for a working folder.
  afterEach(() => process.chdir(root));
  afterEach(() => vi.unstubAllEnvs());

  test.each(workflows)('%s, YAML example %i', async (page, number, text) => {
    const job = 'jobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n';
    const workflow = `on: push\n${text.startsWith('jobs:') ? text : job + text.replace(/^/gm, '      ')}`;
    expect(workflowErrors(workflow)).toEqual([]);

    for (const step of Object.values(parse(workflow).jobs).flatMap(({ steps }) => steps)) {
      if (!step.uses?.includes('http-tasks')) continue;
      expect(step.uses).toMatch(/^OWNER\/http-tasks(\/set-proxy|\/install|\/sync)?@v2$/);
      const [, action = '.'] = /tasks\/([\w-]+)/.exec(step.uses) ?? [];
      const inputs = readAction(action).defaults;
      for (const [name, value] of Object.entries(step.with)) {
        expect(inputs).toHaveProperty(name);
        inputs[name] = evaluated(name, value);
      }
      for (const [name, value] of Object.entries(step.env ?? {}))
        vi.stubEnv(name, evaluated(name, value));
      await expectClean(READERS[action], inputs);
      if (inputs.requests?.includes('\n')) expect(schemaErrors(inputs.requests)).toEqual([]);
    }
  });

  test.each(requestFiles)(
    '%s, YAML example %i fits the schema and is run',
    (page, number, text) => {
      expect(schemaErrors(text)).toEqual([]);
      expect(projectFile(page)).toContain(`--requests ${fileNameOf(text)}`);
    },
  );

  test.each(files.filter(isTools))('%s, YAML example %i is a tools file', (page, number, text) =>
    expectClean(READERS.install, { tools: text }),
  );

  const commands = examples('sh').flatMap(
    ([, , text]) => text.match(/^http-tasks (?!install |sync ).*/gm) ?? [],
  );
  const syncs = examples('sh').flatMap(([, , text]) => text.match(/^http-tasks sync .*/gm) ?? []);
  test.each(syncs)('%s', async (line) => {
    const command = SYNC.read(wordsOf(line).slice(2));
    SYNC.complete(command);
    await expectClean(READERS.sync, Object.fromEntries(command.inputs));
  });

  test.each(commands)('%s', async (line) => {
    const [, ...args] = wordsOf(line);
    await expectClean(plan, Object.fromEntries(parseArguments(args, {}).inputs));
  });
});

test.each(examples('yaml').filter(isGitLab))(
  '%s, YAML example %i leaves the reports that it gives to GitLab',
  async (page, number, text) => {
    const [{ script, artifacts }] = Object.values(parse(text));
    const { url } = await answering('{"id": "A-17"}');
    write('smoke.yml', '- { name: Order, url: /orders, capture: { id: $.id } }');
    const line = script.find((one) => one.startsWith('http-tasks '));
    const { code, stderr } = await cli(wordsOf(line.replace('"$API_URL"', url)).slice(1));
    expect(code, stderr).toBe(0);
    expect(read(artifacts.reports.dotenv)).toBe('ORDER_ID=A-17\n');
    expect(read(artifacts.reports.junit)).toContain('<testcase name="Order"');
  },
);

test.each([
  ['- { URL: /a, authtype: none, headers: [{ A: b }, C=d], query: { a: [1, 2] } }', true],
  ['- &first { url: /a }\n- { <<: *first, expect: null }', true],
  ['[]', false],
  ['url: /a', false],
  ['- expct: status == 200', false],
  ['- keepGoing: true', false],
  ['- timeout: [1s]', false],
  ['- expect: [{ body contains a: b }]', false],
  ['- HEADERS: { a: { b: c } }', false],
])('the schema and the reader agree on %j', (yaml, isValid) => {
  expect(schemaErrors(yaml).length === 0).toBe(isValid);
  if (isValid) expect(readEntries(yaml).entries).not.toEqual([]);
  else expect(() => readEntries(yaml)).toThrow(/line \d/);
});

test.each([...pages, 'SECURITY.md', 'CHANGELOG.md'])('the links in %s lead somewhere', (page) => {
  for (const [, path, anchor] of projectFile(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
    const headings = projectFile(path ? join(dirname(page), path) : page).match(/(?<=^#+ ).*/gm);
    if (anchor)
      expect(
        headings.map((text) =>
          text
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        ),
      ).toContain(anchor);
  }
});

test('the README lists every page, and the errors page every code', () => {
  for (const page of pages.slice(1)) expect(projectFile('README.md')).toContain(`(${page})`);
  const [codes] = projectFile('docs/errors.md').split('## Slips');
  expect(codes.match(/(?<=^\| `)[\w-]+/gm)).toEqual(ERROR_CODES);
});
