// Workflows and scripts use the names of release 1.0.0. The fixture is never edited to make this pass.
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { root } from '../../scripts/step.js';
import {
  answering,
  at,
  cli,
  deadUrl,
  fails,
  passes,
  raw,
  serve,
  step,
  until,
  isWindows,
  withHosts,
  write,
} from '../support/index.js';

const text = (...path) => fs.readFileSync(join(root, ...path), 'utf8');
const released = JSON.parse(text('__tests__/fixtures/interface-v1.json'));
const { inputs, outputs } = released.actions['.'];

test.each(Object.entries(released.actions))(
  '%s declares its inputs and outputs',
  (folder, names) => {
    const action = parse(text(folder, 'action.yml'));
    expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(names.inputs));
    expect(Object.keys(action.outputs ?? {})).toEqual(expect.arrayContaining(names.outputs));
  },
);

test('the step reads every input', async () => {
  const node = [process.execPath, '--require', join(root, '__tests__/support/read-inputs.cjs')];
  const options = { node, env: { READ_INPUTS_FILE: at('read') } };
  const read = () => fs.readFileSync(at('read'), 'utf8').split('\n');
  const variables = (names) =>
    expect.arrayContaining(names.map((name) => `INPUT_${name.toUpperCase()}`));
  await passes({ url: (await serve()).url }, options);
  expect(read()).toEqual(variables(inputs));
  await step({ proxyHost: '127.0.0.1' }, { ...options, action: 'set-proxy' });
  expect(read()).toEqual(variables(released.actions['set-proxy'].inputs));
});

test('the step and --json give every output', async () => {
  const { url } = await serve();
  expect(Object.keys((await passes({ url })).outputs)).toEqual(expect.arrayContaining(outputs));
  expect(Object.keys(JSON.parse((await cli([url, '--json'])).stdout))).toEqual(
    expect.arrayContaining(outputs),
  );
});

test('the command line takes every flag', async () => {
  const isOff = (flag) => flag.startsWith('--no-');
  const withValues = released.flagsWithValue.flatMap((flag) => [flag, 'x']);
  for (const flags of [
    [...withValues, ...released.switches.filter((flag) => !isOff(flag))],
    released.switches.filter(isOff),
  ])
    expect(await cli([...flags, '--help'])).toMatchObject({ code: 0, stderr: '' });
  expect((await cli(['--never-released', '--help'])).code).toBe(2);
});

test('the command line keeps its exit statuses', async () => {
  const runs = [[(await serve()).url], [await deadUrl()], ['no url']].map((args) => cli(args));
  expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([0, 1, 2]);
});

const answered = async (more, ...answer) => ({ url: (await answering(...answer)).url, ...more });
const cut = (reply) => async () => ({ url: (await raw((socket) => socket.end(reply))).url });
const CAUSES = {
  input: () => ({ url: 'no url' }),
  dns: () => ({ url: 'http://unknown.test' }),
  connect: async () => ({ url: await deadUrl() }),
  tls: async () => ({ url: (await serve()).url.replace('http', 'https') }),
  proxy: async () => ({ url: 'http://unknown.test', proxy: await deadUrl() }),
  auth: async () => ({ url: (await serve()).url, auth: 'oidc' }),
  timeout: async () => ({ url: (await serve(() => {})).url, timeout: '100ms' }),
  network: cut(''),
  truncated: cut('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nx'),
  redirect: () => answered({}, '', 302, { location: '/' }),
  status: () => answered({}, '', 404),
  'not-found': () => ({ url: String(pathToFileURL(at('absent'))) }),
  expectation: () => answered({ expect: 'body == up' }, 'down'),
  aborted: () => answered({ abortIf: 'body == down' }, 'down'),
  checksum: () => answered({ checksum: '0'.repeat(64) }, 'x'),
  'too-large': () => answered({ maxSize: '1kB' }, 'x'.repeat(2000)),
  'binary-body': () => answered({ destinationProperty: 'text' }, Buffer.from([1, 0, 255])),
  extract: () => answered({ extract: 'out' }, 'no archive'),
  file: () => answered({ dest: `${write('plain', '')}/a` }, 'x'),
};

test.each(released.errorCodes.filter((code) => code !== 'cancelled'))(
  'the error code %s',
  async (code) => {
    await fails(code, await CAUSES[code](), /./, withHosts());
  },
);

test.skipIf(isWindows)('the error code cancelled', async () => {
  const { url, requests } = await serve(() => {});
  const running = step({ url });
  await until(() => requests.length > 0);
  running.child.kill('SIGINT');
  expect((await running).outputs.errorCode).toBe('cancelled');
});
