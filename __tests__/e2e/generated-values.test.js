import { expect, test } from 'vitest';
import { passes, serve, write } from '../support/index.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

async function recorder() {
  const seen = [];
  const { url } = await serve((request, response) => {
    const isFirst = !seen.some(({ path }) => path === request.url);
    seen.push({ path: request.url, ...request.headers });
    response.statusCode = request.url === '/flaky' && isFirst ? 503 : 200;
    response.end('{"text": "{{$uuid}}"}');
  });
  return { url, seen, distinct: (name) => new Set(seen.map((one) => one[name])).size };
}

test('each URL and each file has its own, which a retry keeps', async () => {
  const { url, seen, distinct } = await recorder();
  const headers = 'id: {{$uuid}}\nat: {{$timestamp}}\niso: {{$isoTimestamp}}\nrest: {{$x}} {{y}}';
  await passes({ url: `${url}/a\n${url}/flaky`, headers, retries: '1' });
  expect([seen.length, distinct('id')]).toEqual([3, 2]);
  const [{ id, at, iso, rest }] = seen;
  expect(id).toMatch(UUID);
  expect(Math.floor(Date.parse(iso) / 1000)).toBe(Number(at));
  expect(Math.abs(Date.now() / 1000 - at)).toBeLessThan(600);
  expect(rest).toBe('{{$x}} {{y}}');
  write('up/a.txt', 'a');
  write('up/b.txt', 'b');
  await passes({ url: `${url}/`, uploadFile: 'up/*.txt', headers });
  expect([seen.length, distinct('id')]).toEqual([5, 4]);
});

test('entries have their own, a var has one, and other text has none', async () => {
  const { url, seen, distinct } = await recorder();
  const requests = `
- { url: "/{{$uuid}}", capture: { text: $.text } }
- /b
- { url: /c, headers: { echo: "{{text}} {{GIVEN}}" } }`;
  await passes(
    { url, vars: 'run={{$uuid}}\nGIVEN', headers: 'id: {{$uuid}}\nrun: {{run}}', requests },
    { env: { GIVEN: '{{$uuid}}' } },
  );
  expect([distinct('id'), distinct('run')]).toEqual([3, 1]);
  expect(seen[0].run).toMatch(UUID);
  expect(seen[0].path).toBe(`/${seen[0].id}`);
  expect(seen[2].echo).toBe('{{$uuid}} {{$uuid}}');
});

test('each item has its own, beside a captured token', async () => {
  const { url, seen, distinct } = await recorder();
  const requests = `
- { url: /login, capture: { access: $.text } }
- { url: "/{{item}}", forEach: [a, b, c] }`;
  await passes({ url, token: '{{access}}', headers: 'id: {{$uuid}}', requests });
  expect(distinct('id')).toBe(4);
  const sent = seen.map(({ authorization }) => authorization);
  expect(sent).toEqual([undefined, ...Array(3).fill('Bearer {{$uuid}}')]);
});
