import { afterAll, expect, test } from 'vitest';
import { fails, passes, write } from '../support/index.js';
import { httpbin } from '../support/peers.js';

const server = await httpbin();
afterAll(server.close);

const echo = async (path, inputs) =>
  JSON.parse((await passes({ url: server.url + path, ...inputs })).outputs.body);

test('a query, a form and headers arrive as they were meant', async () => {
  expect(
    await echo('/post', {
      method: 'POST',
      query: 'q=a b+c',
      params: '{"msg": "a&b+c\\nd", "n": [1, 2]}',
      headers: 'X-A: 1\nX-A: 2',
    }),
  ).toMatchObject({
    args: { q: 'a b+c' },
    form: { msg: 'a&b+c\nd', n: ['1', '2'] },
    headers: { 'X-A': '1,2' },
  });
});

test('so do JSON, a file and multipart', async () => {
  expect((await echo('/patch', { method: 'PATCH', body: '{"é": 1}' })).json).toEqual({ é: 1 });
  expect((await echo('/put', { method: 'PUT', uploadFile: write('a.txt', 'text\r\n') })).data).toBe(
    'text\r\n',
  );
  expect(await echo('/post', { files: 'doc: a.txt', params: 'note: é' })).toMatchObject({
    files: { doc: 'text\r\n' },
    form: { note: 'é' },
  });
});

test.each(['gzip', 'deflate', 'brotli'])('%s is decoded', async (path) => {
  expect((await echo(`/${path}`)).method).toBe('GET');
});

test('redirects keep a body and cookies', async () => {
  expect((await echo('/relative-redirect/3')).url).toBe(`${server.url}/get`);
  expect((await echo('/redirect-to?url=/post&status_code=307', { body: 'again' })).data).toBe(
    'again',
  );
  expect((await echo('/cookies/set?flavour=oat')).cookies).toEqual({ flavour: 'oat' });
});

test.each([
  ['/basic-auth/me/sesame', 'basic'],
  ['/digest-auth/auth/me/sesame/MD5', 'digest'],
  ['/digest-auth/auth/me/sesame/SHA-256', 'digest'],
])('%s', async (path, auth) => {
  expect(await echo(path, { auth, username: 'me', password: 'sesame' })).toMatchObject({
    authenticated: true,
  });
  await fails(
    'status',
    { url: server.url + path, auth, username: 'me', password: 'barley' },
    /401/,
  );
});
