import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readAction, root } from '../../scripts/step.js';
import { parseArguments } from '../../src/hosts/cli/arguments.ts';
import { ERROR_CODES } from '../../src/errors.ts';
import { readSettings } from '../../src/plan/settings.ts';
import { Log } from '../../src/log/log.ts';
import { readSettings as readProxySettings } from '../../src/hosts/set-proxy/settings.ts';
import { ca, clientCert } from '../support/certificates.js';
import { at, write } from '../support/index.js';
import { projectFile, workflowErrors } from '../support/workflows.js';

const pages = ['README.md', ...fs.readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];

function examples(language) {
  const fenced = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm');
  return pages.flatMap((page) =>
    Array.from(projectFile(page).matchAll(fenced), ([, text], index) => [page, index + 1, text]),
  );
}

/** What an expression stands for, where it is a whole input and a word will not do. */
const SAMPLES = {
  url: 'https://example.com/file?signature=abc',
  caCert: ca.cert,
  clientCert: clientCert.cert,
  clientKey: clientCert.key,
};

function evaluated(name, value) {
  if (/^\$\{\{[^}]*\}\}$/.test(value) && SAMPLES[name]) return SAMPLES[name];
  return String(value).replace(/\$\{\{ (.*?) \}\}/g, (_, expression) =>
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

describe('examples', () => {
  beforeEach(() => {
    for (const path of ['build/report.xml', 'build/app.zip']) write(path, 'sample');
    process.chdir(at());
  });
  // This runs before the workspace is removed, which Windows refuses for a working folder.
  afterEach(() => process.chdir(root));

  test.each(examples('yaml'))('%s, YAML example %i', async (page, number, text) => {
    const job = 'jobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n';
    const workflow = `on: push\n${text.startsWith('jobs:') ? text : job + text.replace(/^/gm, '      ')}`;
    expect(workflowErrors(workflow)).toEqual([]);

    for (const step of Object.values(parse(workflow).jobs).flatMap(({ steps }) => steps)) {
      if (!step.uses?.includes('http-tasks')) continue;
      expect(step.uses).toMatch(/^OWNER\/http-tasks(\/set-proxy)?@v1$/);
      const isProxy = step.uses.includes('set-proxy');
      const inputs = readAction(isProxy ? 'set-proxy' : '.').defaults;
      for (const [name, value] of Object.entries(step.with)) {
        expect(inputs).toHaveProperty(name);
        inputs[name] = evaluated(name, value);
      }
      await expectClean(isProxy ? readProxySettings : readSettings, inputs);
    }
  });

  const commands = examples('sh').flatMap(([, , text]) => text.match(/^http-tasks .*/gm) ?? []);
  test.each(commands)('%s', async (line) => {
    const [, ...args] = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    await expectClean(readSettings, Object.fromEntries(parseArguments(args, {}).inputs));
  });
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  for (const [, path, anchor] of projectFile(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
    const headings = projectFile(path ? join(dirname(page), path) : page).match(/(?<=^#+ ).*/gm);
    if (anchor)
      expect(headings.map((text) => text.toLowerCase().replaceAll(' ', '-'))).toContain(anchor);
  }
});

test('the README lists every page, and the errors page every code', () => {
  for (const page of pages.slice(1)) expect(projectFile('README.md')).toContain(`(${page})`);
  expect(projectFile('docs/errors.md').match(/(?<=^\| `)[\w-]+/gm)).toEqual(ERROR_CODES);
});
