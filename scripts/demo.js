// Runs the committed bundle against a small local server. It needs nothing installed.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { runStep } from './step.js';

const tool = Buffer.alloc(300_000, 'http-tasks ');
const released = 'Tue, 14 Jul 2026 09:00:00 GMT';
let healthChecks = 0;

const server = createServer(async (request, response) => {
  const json = (status, value) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
  if (request.url === '/health') {
    healthChecks++;
    if (healthChecks <= 2) json(503, { state: 'starting' });
    else json(200, { version: healthChecks <= 4 ? '1.3' : '1.4' });
  } else if (request.url === '/tool.bin') {
    if (request.headers['if-modified-since'] === released) response.writeHead(304).end();
    else
      response
        .writeHead(200, { 'last-modified': released, 'content-length': tool.length })
        .end(tool);
  } else if (request.url === '/SHA256SUMS') {
    response.end(`${createHash('sha256').update(tool).digest('hex')}  tool.bin\n`);
  } else if (request.method === 'POST') {
    json(201, { id: 42, ...Object.fromEntries(new URLSearchParams(await text(request))) });
  } else response.end('Hello\n');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const base = `http://127.0.0.1:${server.address().port}`;

const download = { url: `${base}/tool.bin`, dest: 'downloads/', useTimestamp: true };
const STEPS = [
  [
    'Check a server',
    { url: base, method: 'HEAD', successProperty: 'reachable' },
    ['status', 'reachable'],
  ],
  ['Download a file', download, ['status', 'changed', 'bytes', 'dest']],
  ['The same download, skipped as unchanged', download, ['status', 'changed', 'bytes']],
  [
    'Post a form',
    { url: `${base}/orders`, method: 'POST', params: 'pizza: pepperoni', capture: 'order: $.id' },
    ['status', 'body', 'order'],
  ],
  [
    'Wait for the new version',
    {
      url: `${base}/health`,
      waitFor: '30s',
      interval: '200ms',
      consecutive: 3,
      expect: '$.version == "1.4"',
    },
    ['success', 'attempts'],
  ],
  [
    'Download and verify',
    { url: `${base}/tool.bin`, dest: 'bin/tool', checksum: `${base}/SHA256SUMS`, executable: true },
    ['changed', 'dest'],
  ],
];

function show(heading, lines) {
  console.log(`  ${heading}\n${lines.map((line) => `    ${line}`).join('\n')}`);
}

const cwd = mkdtempSync(join(tmpdir(), 'http-tasks-demo-'));
for (const [index, [title, inputs, shown]] of STEPS.entries()) {
  const { code, log, outputs } = await runStep(inputs, { cwd });
  console.log(`\n${index + 1}. ${title}`);
  show(
    'with:',
    Object.entries(inputs).map(([name, value]) => `${name}: ${value}`),
  );
  show('log:', log.trimEnd().split('\n'));
  show(
    'outputs:',
    shown.map((name) => `${name}: ${outputs[name]}`),
  );
  if (code !== 0) process.exitCode = 1;
}
server.close();
rmSync(cwd, { recursive: true });
