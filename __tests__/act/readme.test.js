// The README's four jobs as they stand there. Only the address of the service is replaced.
import { expect, test } from 'vitest';
import { sampleServer } from '../../scripts/sample-server.js';
import { act, actPasses, JOB_TOKEN, recipe } from '../support/act.js';
import { inTurn, serve, using } from '../support/index.js';
import { executable, github, script, tgzOf } from '../support/install.js';
import { findProgram, webhook } from '../support/peers.js';

const job = (heading, url) =>
  recipe('README.md', heading, url && { 'https://staging.example.com': url });

test('Send a webhook: a real receiver accepts the signature, and reads the message whole', async () => {
  const message = 'Say "hi" to C:\\ & $HOME\n\nIt has {{braces}} and é.';
  const HOOK_KEY = 'key-of-the-hook';
  const { url } = await using(
    webhook([
      {
        id: 'deploy',
        'execute-command': findProgram('printf'),
        'pass-arguments-to-command': [
          { source: 'string', name: '%s' },
          { source: 'payload', name: 'text' },
        ],
        'include-command-output-in-response': true,
        'trigger-rule-mismatch-http-response-code': 403,
        'trigger-rule': {
          match: {
            type: 'payload-hmac-sha256',
            secret: HOOK_KEY,
            parameter: { source: 'header', name: 'X-Hub-Signature-256' },
          },
        },
      },
    ]),
  );
  const secrets = { HOOK_URL: `${url}/hooks/deploy`, HOOK_KEY };
  const event = { head_commit: { message } };
  const { steps } = await actPasses(job('Send a webhook'), { secrets, event });
  expect(steps[0].outputs.body).toBe(`Deployed: ${message}`);

  const wrongKey = { secrets: { ...secrets, HOOK_KEY: 'another-key' }, event };
  const refused = await act(job('Send a webhook'), wrongKey);
  expect([refused.outcome, refused.steps[0].outputs.errorCode]).toEqual(['failure', 'status']);
});

test('Wait for a deploy: it passes at the third answer in a row from the pushed commit', async () => {
  const sha = 'c0ffee12'.repeat(5);
  const answer = (version) => [200, JSON.stringify({ version })];
  const server = await inTurn([503], answer('old'), answer(sha));
  const { steps } = await actPasses(job('Wait for a deploy', server.url), {
    event: { after: sha, deleted: false },
  });
  expect([steps[0].outputs.attempts, server.requests.length]).toEqual(['5', 5]);
});

test("Install a tool: the next step calls it by name, and the job's token goes to the API alone", async () => {
  const assets = Object.fromEntries(
    ['x86_64-unknown-linux-musl', 'aarch64-unknown-linux-gnu', 'x86_64-apple-darwin'].map(
      (target) => {
        const folder = `ripgrep-14.1.1-${target}`;
        return [
          `${folder}.tar.gz`,
          tgzOf([executable(`${folder}/rg`, script(`rg for ${target}`))]),
        ];
      },
    ),
  );
  const mock = await github([{ tag: '14.1.1', assets }], { repo: 'BurntSushi/ripgrep' });
  const { log, steps } = await actPasses([...job('Install a tool'), { run: 'rg' }], {
    api: mock.url,
  });
  expect(log).toMatch(/^rg for \w+-unknown-linux/m);
  expect(steps[0].outputs.version).toBe('14.1.1');
  const tokens = ({ requests }) => [...new Set(requests.map((one) => one.headers.authorization))];
  expect([tokens(mock.api), tokens(mock.storage)]).toEqual([[`Bearer ${JOB_TOKEN}`], [undefined]]);
});

test('Smoke-test a service: it passes when /admin needs a login', async () => {
  const states = ['baking', 'delivered'];
  const { url, requests } = await serve((request, response) => {
    if (request.url === '/admin') response.writeHead(401).end();
    else response.end(JSON.stringify({ id: 7, state: request.method === 'GET' && states.shift() }));
  });
  await actPasses(job('Smoke-test a service', url));
  expect(requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim())).toEqual([
    'POST /orders pizza=pepperoni',
    'GET /orders/7',
    'GET /orders/7',
    'GET /admin',
  ]);
});

test('Smoke-test a service: it fails the job when /admin is open', async () => {
  const { url } = await using(sampleServer());
  const { outcome, log, errors } = await act([
    ...job('Smoke-test a service', url),
    { run: 'echo Later' },
  ]);
  expect(outcome).toBe('failure');
  expect(errors).toEqual([expect.stringMatching(/^Admin needs a login: .*200 OK, not 401/)]);
  expect(log).not.toContain('Later');
});
