// Runs the committed bundle against a small local server. It needs nothing installed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sampleServer } from './sample-server.js';
import { runStep } from './step.js';

const server = await sampleServer();
const base = server.url;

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
  [
    'Several requests, with a value that stays a value',
    {
      url: base,
      vars: 'pizza=The "Big" one & olives',
      requests: `
- name: Order
  url: /orders
  method: POST
  params: { pizza: "{{pizza}}" }
  capture: { order: $.id }
- name: Wait for it
  url: /orders/{{order}}
  waitFor: 30s
  interval: 200ms
  expect:
    - $.state == delivered
    - $.pizza == {{pizza}}`,
    },
    ['order', 'body'],
  ],
  [
    'Install a tool from a release',
    { repo: 'acme/runtime', apiUrl: base },
    ['version', 'sha256'],
    'install',
  ],
];

function asTyped(name, text) {
  const lines = text.trim().split('\n');
  return lines.length > 1
    ? [`${name}: |`, ...lines.map((line) => `  ${line}`)]
    : `${name}: ${text}`;
}

function show(heading, lines) {
  console.log(`  ${heading}\n${lines.map((line) => `    ${line}`).join('\n')}`);
}

const cwd = mkdtempSync(join(tmpdir(), 'http-tasks-demo-'));
for (const [index, [title, inputs, shown, action]] of STEPS.entries()) {
  const { code, log, outputs } = await runStep(inputs, { cwd, action });
  console.log(`\n${index + 1}. ${title}`);
  show(
    'with:',
    Object.entries(inputs).flatMap(([name, value]) => asTyped(name, String(value))),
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
