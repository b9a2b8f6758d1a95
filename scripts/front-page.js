// Runs the README's smoke test against the sample server, and puts its log and summary on the page.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { sampleServer } from './sample-server.js';
import { root, runStep } from './step.js';
import { pictureOf } from './summary-picture.js';

const README = join(root, 'README.md');
export const PICTURE = '.github/job-summary.svg';
export const LOG_BLOCK = /(?<=^```text\n)[^]*?(?=^```$)/m;

/** Lays a log out as the runner's page does, with its groups opened. */
function unfolded(log) {
  let indent = '';
  const lines = log.trimEnd().split('\n');
  const shown = lines.flatMap((line) => {
    const [, command, text = line] = /^(group|endgroup|error): ?(.*)$/.exec(line) ?? [];
    if (!command) return indent + text;
    indent = command === 'group' ? '  ' : '';
    return { group: `▾ ${text}`, endgroup: [], error: `Error: ${text}` }[command];
  });
  return `${shown.join('\n')}\n`;
}

export async function runSmokeTest(port) {
  const [, example] = /^### Smoke-test[^]*?^```yaml\n([^]*?)^```/m.exec(
    readFileSync(README, 'utf8'),
  );
  const server = await sampleServer(port);
  const cwd = mkdtempSync(join(tmpdir(), 'http-tasks-front-'));
  try {
    const { log, summary } = await runStep({ ...parse(example)[0].with, url: server.url }, { cwd });
    return { log: unfolded(log), summary };
  } finally {
    server.close();
    rmSync(cwd, { recursive: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  const { log, summary } = await runSmokeTest(8080);
  writeFileSync(
    README,
    readFileSync(README, 'utf8').replace(LOG_BLOCK, () => log),
  );
  writeFileSync(join(root, PICTURE), pictureOf(summary));
}
