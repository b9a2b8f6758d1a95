import { join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { importOrder } from '../../scripts/import-order.js';
import { root } from '../../scripts/step.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { project: { rules: { importOrder } } },
  rules: { 'project/importOrder': 'error' },
};

test.each([
  ['log/log.ts', "import { a } from '../text/url.ts';", /^$/],
  ['log/log.ts', "import type { Run } from '../run/run.ts';", /log\/ may not import from run\//],
  ['log/log.ts', "type Run = import('../run/run.ts').Run;", /may not import/],
  ['transport/http/wire.ts', "await import('../send.ts');", /may not import from transport\//],
  ['run/attempt.ts', "export type { Run } from './run.ts';", /cycle: run\/run.ts > run\/step.ts/],
  ['new/thing.ts', "import '../errors.ts';", /Give new\/ a place/],
])('in %s: %s', (file, code, expected) => {
  const problems = new Linter({ cwd: root }).verify(code, config, join(root, 'src', file));
  expect(problems.map(({ message }) => message).join()).toMatch(expected);
});
