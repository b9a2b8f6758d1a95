import { expect, test } from 'vitest';
import { ca, serverCert } from '../support/certificates.js';
import { answering, fails, inTurn, passes, serve, write } from '../support/index.js';

test('a relative Location is resolved against the current hop', async () => {
  const { url, requests } = await inTurn(
    [302, '', { location: '/a/b' }],
    [303, '', { location: 'bytes/35' }],
    [200, 'end'],
  );
  const { outputs } = await passes({ url });
  expect(requests.map((request) => request.url)).toEqual(['/', '/a/b', '/a/bytes/35']);
  expect(outputs).toMatchObject({ url: `${url}/a/bytes/35`, body: 'end' });
});

test('a Location in raw UTF-8 is encoded once', async () => {
  const { url, requests } = await inTurn(
    [302, undefined, { location: Buffer.from('/é').toString('latin1') }],
    [200],
  );
  await passes({ url });
  expect(requests[1].url).toBe('/%C3%A9');
});

test.each([
  [301, 'POST', 'GET'],
  [302, 'POST', 'GET'],
  [302, 'PUT', 'PUT'],
  [303, 'PUT', 'GET'],
  [307, 'POST', 'POST'],
  [308, 'POST', 'POST'],
])('%i turns %s into %s', async (status, method, next) => {
  const { url, requests } = await inTurn([status, '', { location: '/upload/' }], [200]);
  await passes({ url: `${url}/upload`, method, uploadFile: write('a.txt', 'content') });
  const { body, headers } = requests[1];
  expect([requests[1].method, String(body), headers['content-type']]).toEqual(
    next === 'GET' ? [next, '', undefined] : [next, 'content', 'text/plain'],
  );
});

test('303 leaves HEAD as it is', async () => {
  const { url, requests } = await inTurn([303, '', { location: '/b' }], [200]);
  await passes({ url, method: 'HEAD' });
  expect(requests[1].method).toBe('HEAD');
});

test('credentials follow within the origin', async () => {
  const { url, requests } = await inTurn([302, '', { location: '/b' }], [200]);
  await passes({ url, token: 'abcd', headers: 'X-Mine: 1' });
  expect(requests[1].headers).toMatchObject({ authorization: 'Bearer abcd', 'x-mine': '1' });
});

test('on another port only harmless headers follow, and nothing returns with the way back', async () => {
  const other = await serve((request, response) =>
    response.writeHead(302, { location: `${first.url}/back` }).end(),
  );
  const first = await inTurn([302, '', { location: other.url }], [401]);
  const headers =
    'X-Mine: 1\nCookie: a=1\nAccept-Language: fr\nUser-Agent: me\nContent-Signature: s';
  await fails(
    'status',
    { url: first.url, token: 'abcd', headers },
    /credentials were not sent to this origin/,
  );
  for (const request of [other.requests[0], first.requests[1]]) {
    expect(Object.keys(request.headers).sort()).toEqual([
      'accept',
      'accept-encoding',
      'accept-language',
      'cache-control',
      'connection',
      'host',
      'user-agent',
    ]);
  }
});

test('cookies that a redirect sets go to the hops that they match', async () => {
  const cookies = [
    'session=new; Path=/app',
    'other=1; Path=/elsewhere',
    'foreign=1; Domain=example.test',
  ];
  const { url, requests } = await inTurn(
    [302, '', { location: '/app/home', 'set-cookie': cookies }],
    [200],
  );
  await passes({ url, headers: 'Cookie: mine=1; session=old' });
  expect(requests[1].headers.cookie).toBe('mine=1; session=new');
});

test('from https: to http: is refused, and not retried', async () => {
  const plain = await serve();
  const secure = await serve(
    (request, response) => response.writeHead(302, { location: `${plain.url}/x` }).end(),
    { tls: serverCert },
  );
  await fails(
    'redirect',
    { url: secure.url, caCert: ca.cert, dest: 'x' },
    new RegExp(`${secure.url}/ to ${plain.url}/x`),
  );
  expect([secure.requests.length, plain.requests.length]).toEqual([1, 0]);
});

test.each(['file:///etc/passwd', 'ftp://127.0.0.1/a', 'http://[bad'])(
  'a redirect to %s is refused',
  async (location) => {
    const { url } = await answering('', 302, { location });
    await fails('redirect', { url });
  },
);

test('a loop ends at maxRedirects, and 0 makes the 3xx the response', async () => {
  const { url, requests } = await answering('moved', 302, { location: '/again' });
  await fails('redirect', { url, maxRedirects: 3 }, /3 redirects.*`maxRedirects`/);
  expect(requests).toHaveLength(4);
  const { outputs } = await passes({ url, maxRedirects: 0, expectStatus: '3xx' });
  expect([outputs.status, JSON.parse(outputs.headers).location]).toEqual(['302', '/again']);
});
