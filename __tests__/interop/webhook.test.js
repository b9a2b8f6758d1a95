import { randomBytes } from 'node:crypto';
import { afterAll, expect, test } from 'vitest';
import { fails, passes, write } from '../support/index.js';
import { findProgram, webhook } from '../support/peers.js';

const signingKey = 'clé of the hook 7Qx';
const hook = (id, name) => ({
  id,
  'execute-command': findProgram('true'),
  'response-message': 'accepted',
  'trigger-rule-mismatch-http-response-code': 403,
  'trigger-rule': {
    match: {
      type: 'payload-hmac-sha256',
      secret: signingKey,
      parameter: { source: 'header', name },
    },
  },
});
const server = await webhook([hook('github', 'X-Hub-Signature-256'), hook('bare', 'X-Digest')]);
afterAll(server.close);
const url = `${server.url}/hooks/github`;

test.each([
  ['JSON', () => ({ body: '{"note": "é"}\r\n' })],
  ['a form', () => ({ method: 'POST', params: 'note: a&b é' })],
  ['a binary file', () => ({ uploadFile: write('a.bin', randomBytes(300_000)) })],
  ['no body', () => ({ method: 'POST' })],
  [
    'a bare digest',
    () => ({
      url: `${server.url}/hooks/bare`,
      body: 'text',
      signingStyle: 'hex',
      signatureHeader: 'X-Digest',
    }),
  ],
])('webhook accepts %s', async (_, inputs) => {
  expect((await passes({ url, signingKey, ...inputs() })).outputs.body).toBe('accepted');
});

test('and refuses another key, or none', async () => {
  await fails('status', { url, body: '{}', signingKey: 'another key' }, /500/);
  await fails('status', { url, body: '{}' }, /403/);
});
