// A step is run, and then the lines of its dry run. One server compares what arrives.
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { ca, clientCert, serverCert } from '../support/certificates.js';
import { condaProgram } from '../support/conda.js';
import { at, passes, program, read, serve, using, write } from '../support/index.js';
import { ftpServer, socksProxy, webProxy } from '../support/servers.js';

const ODD = `it's "$(touch x)" \`touch x\` \\ $HOME ##[error] % é😀 !`;
const SECRET = `se'cr"et $(x) & é/+`;
const json = JSON.stringify;

beforeEach(() => {
  write('app v1.bin', Buffer.from('\r\n\0\xff'.repeat(1000), 'latin1'));
  for (const name of ['a.txt', '-', '@b', 'c;d,"e"[1].txt', 'dist/x.js', 'dist/y/z.css'])
    write(name, `in ${name}`);
  write('order.json', '{\n  "who": "{{who}}"\n}\n');
  write('ca.pem', ca.cert);
  write('client.pem', clientCert.cert);
  write('client.key', clientCert.key);
});

function answer({ url, headers }, response) {
  if (url.startsWith('/bucket/')) response.setHeader('etag', '"1"');
  const [, status] = /^\/(30\d)/.exec(url) ?? [];
  if (status === '304') return response.writeHead(304).end();
  if (status) response.writeHead(Number(status), { location: '/end', 'set-cookie': 'hop=1' });
  if (url === '/login') response.setHeader('set-cookie', 'visitor=1');
  if (url === '/digest' && !headers.authorization)
    response.writeHead(401, { 'www-authenticate': 'Digest realm="r", nonce="n"' });
  response.end('ok');
}

/** A request, less what is about its connection, and what chance or the time decides. */
function essence({ method, url, headersDistinct, headers, body, socket }) {
  const boundary = /boundary=(.*)/.exec(headers['content-type'])?.[1] ?? 'BOUNDARY';
  const plain = (text) => text.replaceAll(boundary, 'BOUNDARY');
  const ignored = /^(connection|proxy-connection|x-amz-date)$/;
  const kept = Object.entries(headersDistinct)
    .filter(([name]) => !ignored.test(name) && !(name === 'content-length' && body.length > 0))
    .map(([name, lines]) => [name, plain(json(lines)).replace(/, ?SignedHeaders.*/, '')]);
  return {
    line: `${method} ${url}`,
    headers: Object.fromEntries(kept),
    body: plain(body.toString('latin1')),
    client: socket.peer,
  };
}

const CURLS = { Debian: '/usr/bin/curl', 'conda-forge': condaProgram('curl') };

async function expectSame(server, inputs, variables = {}, env = {}) {
  const taken = () => server.requests.splice(0).map(essence);
  const dry = await passes({ ...inputs, dryRun: 'true' }, { env });
  expect(taken()).toEqual([]);
  const script = dry.stdout.replace(/^(::(add-mask|warning)|Dry run:|Using the proxy).*\n/gm, '');
  expect(script).not.toMatch(/^\s*::|##\[/m);
  for (const [name, value] of Object.entries(variables))
    if (!name.endsWith('FILE')) expect(script).not.toContain(value);
  await passes({ ...inputs, concurrency: '1' }, { env });
  const ours = taken();
  for (const [name, curl] of Object.entries(CURLS)) {
    write('lines.sh', `curl() { '${curl}' -q "$@"; }\n${script}`);
    const result = await program(['sh', '-e', 'lines.sh'], { ...env, ...variables });
    expect(result, script).toMatchObject({ code: 0, stderr: '' });
    expect(taken(), `${name}: ${script}`).toEqual(ours);
  }
  return ours;
}

const AWS = { AWS_ACCESS_KEY_ID: 'AKIDEXAMPLE1', AWS_SECRET_ACCESS_KEY: 'wJalrXUtnFEMI/K7' };

test.each([
  [{ url: 'URL/a[1]/{b,c}?x=[1-3]#part' }],
  [{ url: 'URL/a\nURL/é b' }],
  [{ method: 'HEAD' }],
  [{ method: 'DELETE', params: 'a=1' }],
  [{ method: 'PROPFIND', body: '<a/>' }],
  [{ method: 'GET', body: 'query' }],
  [{ method: 'POST' }],
  [{ method: 'PUT' }],
  [{ query: json({ [ODD]: `${ODD}\n\0` }), useCaches: 'true' }],
  [{ method: 'POST', params: json({ '@a': ODD, b: ['1', '\n'] }) }],
  [{ body: json({ text: ODD }) }],
  [{ body: '{{text}}', vars: 'text=@a.txt' }],
  [{ body: `-${ODD}\r\n::error::x\n\u202e\x1b\t%s\\n\n\n` }],
  [{ requests: json([{ url: '/nul', body: 'a\0' + '1' }]), url: 'URL' }],
  [{ body: 'text', contentType: 'none' }],
  [{ bodyFile: 'large.txt' }],
  [{ bodyFile: 'order.json', vars: `who=${ODD}` }],
  [{ uploadFile: 'app v1.bin' }],
  [{ uploadFile: '-', method: 'PUT' }],
  [{ uploadFile: '@b', method: 'PATCH' }],
  [{ uploadFile: 'c;d,"e"[1].txt', method: 'PUT', url: 'URL/in/' }],
  [{ uploadFile: 'a.txt', method: 'PUT', url: 'URL/in/#' }],
  [{ uploadFile: 'dist/**', method: 'PUT', url: 'URL/site/' }],
  [{ uploadFile: 'a.txt', headers: 'X-Sum: {{$upload | sha256}}' }],
  [{ files: 'a=a.txt\nb=dist/**\nc=-;type=text/x;filename=o', params: `n=@a.txt;${ODD}` }],
  [{ files: json({ 'a"=': 'c;d,"e"[1].txt', b: 'app v1.bin' }), params: json({ n: '\n\0' }) }],
  [{ files: 'a=a.txt;filename=""', contentType: 'multipart/related' }],
  [{ method: 'POST', params: 'a=<a.txt', contentType: 'multipart/form-data' }],
  [{ headers: `X-Odd: ${ODD}\nX-Two: 1\nX-Two: 2\nX-Empty:\nAccept: text/csv\nHost: a.test` }],
  [{ headers: 'Accept:\nUser-Agent:\nAccept-Encoding: gzip' }],
  [{ headers: 'Cookie: a=1; sid=0123456789abcdef' }, { COOKIE: 'a=1; sid=0123456789abcdef' }],
  [{ headers: 'X-Api-Key: 0123456789abcdef' }, { X_API_KEY: '0123456789abcdef' }],
  [{ token: 'bearer-of-news' }, { TOKEN: 'bearer-of-news' }],
  [{ username: 'ada', password: SECRET }, { PASSWORD: SECRET }],
  [{ url: 'LOGIN/a' }, { PASSWORD: 'open sesame' }],
  [{ url: 'URL/digest', auth: 'digest', username: 'ada', password: SECRET }, { PASSWORD: SECRET }],
  [
    {
      url: 'URL/{{secret}}',
      vars: `secret=${SECRET}`,
      body: '{"a": "{{secret}}", "b": "{{secret | base64}}"}',
    },
    {
      SECRET_URL: encodeURIComponent(SECRET),
      SECRET_JSON: json(SECRET).slice(1, -1),
      SECRET_BASE64: Buffer.from(SECRET).toString('base64'),
    },
  ],
  [{ body: 'event', signingKey: 'shared-with-the-hook' }, { X_HUB_SIGNATURE_256: 'SIGNED' }],
  [{ auth: 'aws', awsService: 'execute-api', body: '{}' }, AWS, AWS],
  [{ url: 's3://bucket/a b', awsEndpoint: 'URL', uploadFile: 'a.txt' }, AWS, AWS],
  [
    { url: 's3://bucket/a', awsEndpoint: 'URL', awsRegion: 'eu-west-1' },
    { AWS_SESSION_TOKEN: 'a-session-token' },
    { ...AWS, AWS_SESSION_TOKEN: 'a-session-token' },
  ],
  [{ url: 'URL/302' }],
  [{ url: 'URL/307', body: 'two\nlines' }],
  [{ url: 'URL/308', uploadFile: 'a.txt', method: 'PUT' }],
  [{ url: 'URL/302', maxRedirects: '0', expectStatus: '302' }],
  [{ url: 'URL', requests: json(['/login', '/a', { url: '/b', cookies: false }]) }],
  [{ url: 'URL', requests: json([{ url: '/{{item}}', forEach: ['a', 'b c'] }]) }],
  [{ url: 'URL', setup: json(['/login']), requests: json(['/a', '/b']), only: '*b' }],
  [{ url: 'http://app.test:PORT/a', resolve: 'app.test=127.0.0.1' }],
  [{ dest: '-out/#1' }],
  [{ dest: 'a.txt', useTimestamp: 'true', url: 'URL/304' }],
])('curl sends the same as %j', async (typed, variables, env) => {
  const server = await serve(answer);
  if (typed.bodyFile) write('large.txt', 'large '.repeat(180_000));
  const places = { URL: server.url, LOGIN: server.url.replace('//', '//a%0Ada:open%20sesame@') };
  const filled = json({ url: 'URL/a', ...typed }).replace(
    /URL|LOGIN|PORT/g,
    (name) => places[name] ?? server.port,
  );
  const signature = `sha256=${createHmac('sha256', 'shared-with-the-hook').update('event').digest('hex')}`;
  const given = JSON.parse(json(variables ?? {}).replace('SIGNED', signature));
  expect(await expectSame(server, JSON.parse(filled), given, env)).not.toEqual([]);
});

test('the certificates are the same', async () => {
  const tls = { ...serverCert, requestCert: true, rejectUnauthorized: false };
  const server = await serve(
    (request, response) => {
      request.socket.peer = request.socket.getPeerCertificate().subject?.CN;
      response.end();
    },
    { tls },
  );
  const own = { url: server.url, clientCert: 'client.pem', clientKey: 'client.key' };
  expect(await expectSame(server, { ...own, caCert: 'ca.pem' })).toMatchObject([
    { client: 'client' },
  ]);
  const pasted = { ...own, caCert: ca.cert, clientKey: clientCert.key };
  await expectSame(server, pasted, { CA_CERT_FILE: 'ca.pem', CLIENT_KEY_FILE: 'client.key' });
  await expectSame(server, { url: server.url, insecure: 'true' });
});

test.each([
  ['http', webProxy],
  ['socks5h', socksProxy],
])('the %s proxy is the same', async (scheme, start) => {
  const [server, proxy] = [await serve(), await using(start({ login: 'ada:open-sesame' }))];
  const inputs = { url: server.url, proxy: `${scheme}://ada:open-sesame@127.0.0.1:${proxy.port}` };
  await expectSame(server, inputs, { PROXY_PASSWORD: 'open-sesame' }, { no_proxy: '*' });
  expect(proxy.seen).toHaveLength(3);
  await expectSame(server, { url: server.url }, {}, { http_proxy: `127.0.0.1:${proxy.port}` });
  expect(proxy.seen).toHaveLength(3);
});

test('the socket is the same', async () => {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(Object.assign(request, { body: Buffer.alloc(0) }));
    response.end();
  });
  await once(server.listen(at('app.sock')), 'listening');
  onTestFinished(() => void server.close());
  const inputs = { url: 'http://localhost/a', unixSocket: 'app.sock' };
  expect(await expectSame({ requests }, inputs)).toHaveLength(1);
});

test('an FTP download saves the same file', async () => {
  const { port } = await using(ftpServer(Buffer.from('over ftp')));
  const url = `ftp://ada:open-sesame@127.0.0.1:${port}/a.bin`;
  const { stdout } = await passes({ url, dest: 'saved/', dryRun: 'true' });
  const line = /^curl.*/m.exec(stdout)[0];
  const result = await program(['sh', '-c', line], { PASSWORD: 'open-sesame' });
  expect(result, line).toMatchObject({ code: 0 });
  expect(read('saved/a.bin')).toBe('over ftp');
});
