// The servers and files that the laws' steps meet, and all that can be seen of a step afterwards.
import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { tarOf } from '../support/archives.js';
import { ca, clientCert, serverCert } from '../support/certificates.js';
import { at, isWindows, modeOf, read, sha256, step, tree, write } from '../support/index.js';
import { minisigner } from '../support/minisign.js';
import { httpServer } from '../support/servers.js';
import { testSigstore } from '../support/sigstore.js';

if (process.env.FUZZ_RUNS) vi.setConfig({ testTimeout: 3_600_000 });

export const CONTENT = 'the same bytes every time\n';
export const PASSPHRASE = 'walrus-juniper-tangerine';
const [signer, sigstore] = [minisigner(), await testSigstore({ isPrivate: true })];
const locked = { format: 'pem', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: PASSPHRASE };

/** A step's workspace gets those that its inputs name. */
export const FILES = {
  'in/note.txt': 'a note',
  'in/vars.env': 'who=file',
  'in/schema.json': '{"required": ["absent"]}',
  'in/openapi.json':
    '{"openapi": "3.1.0", "paths": {"/{path}": {"get": {"responses": {"418": {}}}}}}',
  'in/entries.yml': '- /other',
  'in/SHA256SUMS': `${sha256(CONTENT)}  a\n${sha256(CONTENT)}  b\n${sha256('other')}  c\n`,
  'in/minisign.pub': signer.key,
  'in/a.minisig': signer.sign(CONTENT),
  'in/a.sigstore.json': await sigstore.sign(CONTENT, { repo: 'acme/tool' }),
  'in/root.json': sigstore.trustedRoot,
  'in/ca.pem': ca.cert,
  'in/client.pem': clientCert.cert,
  'in/client.key': clientCert.key,
  'in/locked.key': createPrivateKey(clientCert.key).export(locked),
  'in/old.txt': 'old',
  'in/rows.csv': 'id\n007\n',
};
export const filesIn = (text) => Object.keys(FILES).filter((path) => text.includes(path));

let [sent, visits] = [[], new Map()];
const json = (value, status = 200) => [
  status,
  JSON.stringify(value),
  { 'content-type': 'application/json' },
];

/** A path is /route/name. A route gives `[status, body, headers]`, or nothing to stay silent. */
const ROUTES = {
  json: ({ name }) => json({ id: `id-of-${name}`, state: 'up' }),
  file: () => [200, CONTENT, { etag: '"v1"' }],
  archive: ({ name }) => [
    200,
    tarOf(['one', 'two'].map((leaf) => ({ path: `top/${name}-${leaf}`, text: leaf }))),
  ],
  broken: () => json({ state: 'down' }, 500),
  flaky: ({ visit }) => json({ visit }, visit === 1 ? 503 : 200),
  moved: ({ name }) => [302, '', { location: `/json/${name}` }],
  login: () => [200, 'welcome', { 'set-cookie': 'visitor=1; Path=/' }],
  pages: ({ url }) => json(url.search ? { items: [2] } : { items: [1], next: '?page=2' }),
  oidc: ({ url }) => json({ value: `job-token-for-${url.searchParams.get('audience')}` }),
  slow: () => new Promise((resolve) => setTimeout(resolve, 60, [200, 'late'])),
  silent: () => undefined,
};
/** What is asked of these depends on timing. */
const UNRECORDED = ['silent', 'slow', 'oidc'];

/** Clocks and chance are in these. */
const steady = (text) =>
  text
    .replace(/Signature=\w+|\d{8}T\d{6}Z|(?<=Credential=\w+\/)\d{8}/g, '')
    .replace(/\b\d+(\.\d+)? ?m?s\b/g, 'TIME');

async function answer(request, response) {
  const url = new URL(request.url, 'http://any');
  const [, route, name = ''] = url.pathname.split('/');
  const visit = visits.set(url.pathname, (visits.get(url.pathname) ?? 0) + 1).get(url.pathname);
  const boundary = /boundary=(.+)/.exec(request.headers['content-type'])?.[1] ?? '\0';
  const tidy = (text) => steady(text.replaceAll(boundary, ''));
  const headers = Object.entries(request.headers).filter(([key]) => key !== 'connection');
  if (!UNRECORDED.includes(route)) {
    sent.push({
      line: `${request.method} ${request.url}`,
      headers: Object.fromEntries(headers.map(([key, value]) => [key, tidy(value)])),
      body: tidy(request.body.toString()),
      client: request.socket.getPeerCertificate?.().subject?.CN,
    });
  }
  const given = name.startsWith('gone')
    ? json({ id: 'id-of-an-error' }, 404)
    : await (ROUTES[route] ?? ROUTES.json)({ name, url, visit, request });
  response.sendDate = false;
  if (request.headers['x-amz-date']) response.setHeader('x-amz-request-id', '1');
  if (given) response.writeHead(given[0], given[2]).end(given[1]);
}

/** Adds routes for the tests of one file. */
export const addRoutes = (routes) => Object.assign(ROUTES, routes);

export const plain = await httpServer(answer);
export const secure = await httpServer(answer, {
  tls: { ...serverCert, requestCert: true, rejectUnauthorized: false },
});
export const socketPath = join(
  isWindows ? '\\\\.\\pipe' : tmpdir(),
  `http-tasks-${plain.port}.sock`,
);
const local = http.createServer((request, response) => response.end('through the socket'));
await once(local.listen(socketPath), 'listening');
afterAll(() => Promise.all([plain.close(), secure.close(), once(local.close(), 'close')]));

const OIDC = {
  ACTIONS_ID_TOKEN_REQUEST_URL: `${plain.url}/oidc?v=1`,
  ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'request-token',
};

/** Runs a step in an empty workspace, against servers that remember nothing. `requests` may be data. */
export async function run(inputs, { files = {}, env, ...options } = {}) {
  for (const name of fs.readdirSync(at())) fs.rmSync(at(name), { recursive: true });
  for (const path of filesIn(JSON.stringify([inputs, files]))) write(path, FILES[path]);
  for (const [path, content] of Object.entries(files)) write(path, content);
  for (const path of tree()) fs.utimesSync(at(path), 1e9, 1e9);
  [sent, visits, plain.requests.length, secure.requests.length] = [[], new Map(), 0, 0];
  const requests = Array.isArray(inputs.requests) && { requests: JSON.stringify(inputs.requests) };
  // However inputs are combined, no s3:// URL may lead to AWS.
  const usual = { ...OIDC, AWS_ENDPOINT_URL_S3: `${plain.url}/broken` };
  const result = await step({ ...inputs, ...requests }, { ...options, env: { ...usual, ...env } });
  return {
    ...result,
    sent,
    asked: plain.requests.length + secure.requests.length,
    saved: savedFiles(files),
    results: JSON.parse(result.outputs.results || '[]'),
    isRefused: result.outputs.errorCode === 'input',
  };
}

function savedFiles(given) {
  const isNew = (path) =>
    fs.statSync(at(path)).isFile() && read(path) !== (given[path] ?? FILES[path]);
  const described = (path) =>
    /^(cache|reports)\//.test(path)
      ? [path.split('/')[0], true]
      : [path, [modeOf(path), read(path)]];
  return Object.fromEntries(tree().filter(isNew).map(described));
}

export const inAnyOrder = (requests) => requests.map((one) => JSON.stringify(one)).sort();

/** What a step sent, decided and left behind. The log is no part of it. */
export function effectsOf({
  sent,
  saved,
  code,
  outputs,
  results,
  exported,
  paths,
  masks,
  summary,
}) {
  const exact = Object.entries(outputs).filter(
    ([name]) => !/^(duration|results|report|error|headers)$/.test(name),
  );
  return {
    sent: inAnyOrder(sent),
    saved,
    code,
    outputs: Object.fromEntries(exact),
    verdicts: results.map(({ success, errorCode, skipped }) => [success, errorCode, skipped]),
    exported,
    paths,
    masks: masks.map(steady),
    hasSummary: summary !== '',
  };
}
