import { expect, test } from 'vitest';
import { ca, serverCert } from '../support/certificates.js';
import { answering, cli, fails, inTurn, passes, raw, serve, write } from '../support/index.js';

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
  [301, 'PUT', 'PUT'],
  [302, 'POST', 'GET'],
  [302, 'PUT', 'PUT'],
  [303, 'PUT', 'GET'],
  [307, 'POST', 'POST'],
  [308, 'POST', 'POST'],
])('%i turns %s into %s', async (status, method, next) => {
  const { url, requests } = await inTurn([status, '', { location: '/done' }], [200]);
  await passes({ url: `${url}/upload`, method, uploadFile: write('a.txt', 'content') });
  const { body, headers } = requests[1];
  expect([requests[1].method, String(body), headers['content-type']]).toEqual(
    next === 'GET' ? [next, '', undefined] : [next, 'content', 'text/plain'],
  );
});

const redirecting = () =>
  serve(({ method, url, headers }, response) => {
    const isFirst = method === 'POST' && url === '/hook?a=1' && !headers.cookie;
    if (!isFirst) return response.end('{}');
    response
      .writeHead(Number(headers['x-status']), { location: headers['x-to'], 'set-cookie': 'a=1' })
      .end();
  });
const posting = (status, to, more) => ({
  url: '/hook?a=1',
  body: '{}',
  headers: `X-Status: ${status}\nX-To: ${to}`,
  cookies: false,
  ...more,
});

test("a POST's body is not dropped at a 301, or at a 302 that only respells the URL", async () => {
  const [{ url, requests }, other] = [await redirecting(), await serve()];
  const moves = [
    [301, `${url}/v2/hook`],
    [302, `${url}/hook/?a=1`],
    [302, `${url}/hook/`],
    [302, `${other.url}/hook?a=1`],
    [302, `${url.replace('http', 'https')}/hook?a=1`],
  ];
  const list = moves.map(([status, to]) => posting(status, to));
  const inputs = { url, requests: JSON.stringify(list), keepGoing: true, retries: 1 };
  const { log } = await fails('redirect', inputs, /give it as `url`.*`expect` or `expectStatus`/);
  for (const [status, to] of moves) expect(log).toContain(`with ${status} to ${to.split('?')[0]}`);
  expect([...requests, ...other.requests].map(({ method }) => method)).toEqual(
    moves.map(() => 'POST'),
  );
});

test('a POST goes on as a GET once it has been read, or if the step says what is right', async () => {
  const { url, requests } = await redirecting();
  const list = [
    posting(302, '/home'),
    posting(302, '/hook?a=1'),
    posting(302, '/hook/?done'),
    posting(303, '/hook/'),
    posting(301, '/home', { body: undefined, method: 'POST' }),
    posting(301, '/hook/', { expectStatus: '2xx' }),
    posting(301, '/hook/', { expect: 'body == "{}"' }),
  ];
  await passes({ url, requests: JSON.stringify(list) });
  const line = ['-L', '-d', 'a=1', '-H', 'X-Status: 301', '-H', 'X-To: /hook/', `${url}/hook?a=1`];
  expect((await cli(line)).code).toBe(0);
  expect(requests.map(({ method }) => method)).toEqual(
    [...list, line].flatMap(() => ['POST', 'GET']),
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

// With quadratic work, these hops would outlast the test.
test('a Location with a long run of slashes does not stall the step', async () => {
  const location = `/a${'/'.repeat(200_000)}b`;
  const { url } = await raw((socket) => {
    socket.end(`HTTP/1.1 302 Found\r\nLocation: ${location}\r\nConnection: close\r\n\r\n`);
  });
  await fails('redirect', { url, maxRedirects: 5 }, /5 redirects/);
});
