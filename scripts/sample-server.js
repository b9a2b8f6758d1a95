// The small server behind the demo and the workflow's own steps. Run by itself, it takes a port.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { sampleRelease, sendAsset } from './sample-release.js';

const tool = Buffer.alloc(300_000, 'http-tasks ');
const released = 'Tue, 14 Jul 2026 09:00:00 GMT';

export async function sampleServer(port = 0) {
  let healthChecks = 0;
  let orderChecks = 0;
  let order;
  const server = createServer(async (request, response) => {
    const json = (status, value) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    if (request.url === '/health') {
      healthChecks++;
      if (healthChecks <= 2) json(503, { state: 'starting' });
      else json(200, { version: healthChecks <= 4 ? '1.3' : '1.4' });
    } else if (request.url === '/tool.bin') {
      const headers = { 'last-modified': released, 'content-length': tool.length };
      const isCurrent = Date.parse(request.headers['if-modified-since']) >= Date.parse(released);
      if (isCurrent) response.writeHead(304).end();
      else response.writeHead(200, headers).end(tool);
    } else if (request.url === '/SHA256SUMS') {
      response.end(`${createHash('sha256').update(tool).digest('hex')}  tool.bin\n`);
    } else if (request.url === '/repos/acme/runtime/releases/latest') {
      json(200, sampleRelease(`http://${request.headers.host}`));
    } else if (request.url.startsWith('/assets/')) {
      sendAsset(response);
    } else if (request.method === 'POST') {
      order = { id: 42, ...Object.fromEntries(new URLSearchParams(await text(request))) };
      json(201, order);
    } else if (request.url === '/orders/42') {
      json(200, { ...order, state: ++orderChecks <= 2 ? 'baking' : 'delivered' });
    } else response.end('Hello\n');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

if (process.argv[1] === import.meta.filename) {
  console.log((await sampleServer(Number(process.argv[2] ?? 0))).url);
}
