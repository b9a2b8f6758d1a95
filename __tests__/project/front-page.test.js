import { expect, test } from 'vitest';
import { LOG_BLOCK, PICTURE, runSmokeTest } from '../../scripts/front-page.js';
import { rowsOf } from '../../scripts/summary-picture.js';
import { projectFile } from '../support/workflows.js';
import { parseXml } from '../support/xml.js';

const steady = (text) => text.replace(/:\d+\//g, ':PORT/').replace(/\b[\d.]+m?s\b/g, 'TIME');

test('the README shows what its smoke test logs and summarises: npm run front-page', async () => {
  const { log, summary } = await runSmokeTest();
  expect(steady(LOG_BLOCK.exec(projectFile('README.md'))[0])).toBe(steady(log));
  const drawn = parseXml(projectFile(PICTURE)).children.filter(({ name }) => name === 'text');
  expect(steady(drawn.map(({ text }) => text).join(' '))).toBe(
    steady(rowsOf(summary).flat().filter(Boolean).join(' ')),
  );
});
