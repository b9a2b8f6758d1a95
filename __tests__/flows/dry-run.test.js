import { beforeEach, expect, test } from 'vitest';
import { cli, fails, passes, serve, sha256, tree, write } from '../support/index.js';

const json = JSON.stringify;
let server;
beforeEach(async () => {
  server = await serve();
  write('site/a.txt', 'a');
  write('SHA256SUMS', `${sha256('other')}  a.txt\n`);
  return () => expect(server.requests).toEqual([]);
});

const withUrl = (inputs) => ({
  url: server.url,
  dryRun: 'true',
  ...Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [
      name,
      (typeof value === 'string' ? value : json(value)).replaceAll('URL', server.url),
    ]),
  ),
});
const dry = (inputs, env) => passes(withUrl(inputs), { env });
/** The script, less what every line has. */
const scriptOf = ({ stdout }) =>
  stdout
    .replace(/^(::|Dry run).*\n/gm, '')
    .replace(/ -H '(User-Agent|Cache-Control|Accept-Encoding|Expect):[^']*'| -H Expect:/g, '')
    .replace(/ --compressed| -[bc] (\S+cookies|'')/g, '')
    .replaceAll(server.url, 'URL');

test('nothing is sent, written or set, and no request passes', async () => {
  const before = tree();
  const result = await dry(
    {
      requests: [
        { url: '/a.zip', dest: 'out/', extract: 'x', checksum: 'URL/SUMS', useCaches: true },
        {
          url: '/b',
          uploadFile: 'site',
          pack: 'zip',
          auth: 'oidc',
          audience: 'deployer',
          successProperty: 'done',
        },
        { url: '/c', uploadFile: 'site/a.txt', checksum: 'URL/SUMS' },
        { url: '/d', body: '{{$oidcToken}} {{$sums}}', audience: 'deployer' },
        'tcp://127.0.0.1:1',
      ],
      junit: 'junit.xml',
      setEnv: 'STAGE=test',
      addPath: 'x',
    },
    { ACTIONS_ID_TOKEN_REQUEST_URL: server.url, ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'request-token' },
  );
  expect(tree()).toEqual(before);
  expect([result.exported, result.paths, result.summary]).toEqual([{}, [], '']);
  expect(result.outputs).not.toHaveProperty('done');
  expect(result.outputs).toMatchObject({
    passed: '0',
    skipped: '5',
    report: expect.stringMatching(/^Dry run/),
  });
  expect(scriptOf(result)).toContain(`--data-raw "$OIDC_TOKEN"' {{$sums}}'`);
});

test('wrong inputs leave no report either', async () => {
  await fails('input', withUrl({ retries: 'many', junit: 'junit.xml' }));
  expect(tree()).not.toContain('junit.xml');
});

test('a label stands for what is not known yet, and a comment for what curl cannot do', async () => {
  const requests = [
    { name: 'Log in', url: '/login', capture: { token: '$.t', id: '$.id', next: '$.next' } },
    { url: '/get/{{id}}', dest: 'got.bin', token: '{{token}}', expect: ['status == 200'] },
    { url: '/put', body: '{"n": {{id}}, "s": "{{id}}"}', query: { token: '{{token}}' } },
    { url: '{{next}}', uploadFile: 'got.bin', if: '{{id}} > 1' },
    { url: '/form', files: { part: 'got.bin' } },
    { url: '/{{item}}', forEach: ['a', 'b'], if: '{{item}} == b' },
    { url: '/{{item.id}}', forEach: '{{next}}', method: 'DELETE', if: 'always()' },
    { url: '/{{item}}', forEach: '{{none}}' },
  ];
  expect(scriptOf(await dry({ requests, vars: 'none=[]' }))).toMatchInlineSnapshot(`
    "# A line without -L follows no redirect, as curl could repeat its method or pass on its key.

    # Log in
    # capture: token=$.t
    # capture: id=$.id
    # capture: next=$.next
    curl -sSL URL/login

    # /get/{{id}}
    # expect: status == 200
    curl -sSfLg 'URL/get/{{id}}' -H 'Authorization: Bearer {{token}}' --create-dirs -o got.bin

    # /put
    curl -sSLg 'URL/put?token={{token}}' -H 'Content-Type: application/json' --data-raw '{"n": {{id}}, "s": "{{id}}"}'

    # {{next}}
    # if: {{id}} > 1
    # The file to send is not there yet.
    curl -sSLg '{{next}}' -H 'Content-Type: application/octet-stream' --data-binary @got.bin

    # /form
    # The file to send is not there yet.
    curl -sSL URL/form -F 'part=@got.bin;type=application/octet-stream'

    # /{{item}}
    # Skipped (item 1). Its if does not hold: {{item}} == b
    curl -sSL URL/b

    # /{{item.id}}
    # if: always()
    curl -sSg -X DELETE 'URL/{{item.id}}'

    # /{{item}}
    # The list of forEach is empty.
    "
  `);
});

test.each([
  [{ token: 'ab' }, 'ab"'],
  [{ url: 'URL/a?key=k9x&sig=0123456789abcdef' }, /k9x|0123456789abcdef/],
  [{ url: 'URL/services/T0123/B0123/XXyy0123ZZww4567aabb' }, 'XXyy0123'],
  [{ body: '{"password": "hunter2hunter2"}' }, 'hunter2'],
  [{ vars: 'secret=x7', url: 'URL/a/{{secret}}/b' }, 'x7'],
  [{ vars: "secret=it's mine", body: "a: '{{secret}}'", contentType: 'text/yaml' }, 'mine'],
  [{ vars: 'secret=a<b&hidden', body: '<a>{{secret}}</a>' }, 'hidden'],
  [{ vars: 'secret=top-hidden', expect: '$.a == {{secret}}\n$.b == top-hidden' }, 'top-hidden'],
  [{ vars: 'secret=top-hidden', body: '{{secret | sha256}}' }, sha256('top-hidden')],
  [
    {
      auth: 'aws',
      username: 'AKID1',
      password: 'aws-key',
      vars: 'secret=pin1',
      body: '{{secret}}',
    },
    sha256('pin1'),
  ],
  [
    {
      requests: [
        { url: '/a', capture: { id: '$.id' } },
        { url: '/b', headers: { Cookie: 'sid=0123456789abcdef; id={{id}}' } },
      ],
    },
    '0123456789abcdef',
  ],
  ...[
    { method: 'POST', params: { password: 'top hidden{{id}}' } },
    { query: { api_key: '{{id}}-hidden' } },
    { username: 'me', password: 'hidden{{id}}' },
  ].map((entry) => [
    {
      requests: [
        { url: '/a', capture: { id: '$.id' } },
        { url: '/b', ...entry },
      ],
    },
    'hidden',
  ]),
])('no secret of %j is printed', async (inputs, secret) => {
  const script = scriptOf(await dry(inputs));
  expect(script).toContain('curl ');
  expect(script).not.toMatch(secret);
});

test.each([
  ['Cookie', 'sid=c2VjcmV0c2Vzc2lvbjEyMw==; x={{id}}', 'sid=$; x={{id}}'],
  ['Cookie', 'pin=4821; a=b c;ASP.NET_SessionId={{id}}', 'pin=$; a=$;ASP.NET_SessionId={{id}}'],
  ['Cookie', 'k=plainsecret,id={{id}}', 'k=${{id}}'],
  ['Cookie', 'c2VjcmV0a2V5OTg3NjU0MzI={{id}}', '${{id}}'],
  ['Authorization', 'Bearer {{id}}', 'Bearer {{id}}'],
  ['Authorization', 'DPoP {{id}}', 'DPoP {{id}}'],
  ['Authorization', 'Bearer hunter={{id}}', 'Bearer ${{id}}'],
  ['Authorization', 'ApiKey ada:s3cr3t:{{id}}', 'ApiKey ${{id}}'],
  ['Authorization', 'Token token="{{id}}", pin="4821"', 'Token token="{{id}}", pin="$'],
  ['X-Api-Key', 'abc1234{{id}}', '${{id}}'],
  ['X-Api-Key', '!@%^&*_+{{id}}', '${{id}}'],
  ['X-Api-Key', 'open sesame={{id}}', '${{id}}'],
  ['X-Api-Key', `${'a1B'.repeat(9000)}==:{{id}}`, '${{id}}'],
])('of a credential beside a capture, only names are printed (%#)', async (name, value, shown) => {
  const requests = [
    { url: '/a', capture: { id: '$.id' } },
    { url: '/b', headers: { [name]: value } },
  ];
  const script = scriptOf(await dry({ requests })).replace(/"\$\w+"/g, '$');
  expect(script.replaceAll("'", '').replaceAll('\n', ' ')).toContain(`-H ${name}: ${shown} `);
});

test.each([
  ['!@%^&*_+', { username: 'me', password: '{{hidden}}{{id}}' }, /!@%/],
  ['!@%', { token: '{{hidden}}{{id}}' }, /!@%/],
  ['swordfish=x1y2', { headers: { Cookie: '{{hidden}}; b={{id}}' } }, /swordfish|x1y2/],
])('no part of the secret %s is printed beside a capture', async (secret, entry, parts) => {
  const requests = [
    { url: '/a', capture: { id: '$.id' } },
    { url: '/b', ...entry },
  ];
  const script = scriptOf(await dry({ requests, vars: `hidden=${secret}`, mask: 'hidden' }));
  expect(script).toContain('"$HIDDEN"');
  expect(script).not.toMatch(parts);
});

test('a variable takes no name that the shell or the environment has for something else', async () => {
  const inputs = { vars: 'pwd=first-one\napiToken=second-one', body: '{{pwd}} {{apiToken}}' };
  const script = scriptOf(await dry({ ...inputs, mask: 'pwd' }, { API_TOKEN: 'other' }));
  expect(script).toContain('--data-raw "$SECRET $API_TOKEN_2"');
});

test.each([
  ['input', { url: 'URL/x/a.txt\nURL/y/a.txt', dest: 'out/' }, /both write/],
  ['input', { requests: [{ url: '/{{item}}/a.txt', forEach: ['x', 'y'], dest: 'out/' }] }, /both/],
  ['checksum', { uploadFile: 'site/a.txt', checksum: 'SHA256SUMS' }, /a\.txt/],
  ['input', { requests: ['/a', { url: '/b', body: 'a', headers: 'Content-Length: 2' }] }, /Length/],
  ['input', { addPath: 'absent' }, /no folder/],
  ['input', { url: 'postgres://127.0.0.1:1/db?sslmode=odd' }, /sslmode/],
  ['input', { requests: [{ url: '/a', capture: { a: '$.a' } }], dryRun: '{{a}}' }, /dryRun/],
])('it finds the %s error in %j', async (code, inputs, message) => {
  const { stdout } = await fails(code, withUrl(inputs), message);
  expect(stdout).not.toContain('curl ');
});

test('the command prints the script, and only that', async () => {
  const args = [server.url, '--token=bearer-of-news', '--body=`dest`', '--dry-run'];
  const { code, stdout, stderr } = await cli(args);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining('none sent') });
  expect(stdout).toMatch(
    /^(#.*\n)+: "\$\{TOKEN:\?\}"\ncurl .*"Authorization: Bearer \$TOKEN".*'`dest`'.*\n$/,
  );
});

const staged = { url: '/x', if: '{{env}} == staging', capture: { id: '$.id' }, dest: 'x.bin' };

test.each([
  ['expectation', { requests: [staged, '/y/{{id}}'] }],
  ['expectation', { setup: [staged], requests: ['/y/{{id}}'] }],
  ['expectation', { requests: [staged, { url: '/y', uploadFile: 'x.bin' }] }],
  ['expectation', { requests: [{ ...staged, if: 'failure()' }, '/y/{{id}}'] }],
  [
    'expectation',
    { requests: [staged, { url: '/{{id}}', if: 'always()', capture: { b: '$.b' } }, '/{{b}}'] },
  ],
  ['input', { requests: [staged, '/y'], setEnv: 'A={{id}}' }],
  ['input', { requests: [staged, '/y'], addPath: '{{dest}}' }],
])('to need what a skipped entry makes is an %s error in %j', async (code, inputs) => {
  await fails(code, withUrl({ ...inputs, vars: 'env=prod' }), /is skipped/);
});

test('a skipped entry is not missed if another captures the name, or its user is optional', async () => {
  const optional = { url: '/lost/{{id}}', failOnError: false };
  const requests = [staged, optional, { url: '/z', capture: { id: '$.id' } }, '/y/{{id}}'];
  const script = scriptOf(await dry({ requests, vars: 'env=prod', setEnv: 'A={{id}}' }));
  expect(script.match(/^curl.*/gm)).toEqual(['curl -sSL URL/z', "curl -sSLg 'URL/y/{{id}}'"]);
});

test('a line with a Cookie header neither reads nor empties the cookie file', async () => {
  const requests = ['/login', { url: '/own', headers: { Cookie: 'sid=mine' } }, '/after'];
  const { stdout } = await dry({ requests });
  expect(stdout).toMatch(/^# This line leaves out the cookie file.*\ncurl (?!.*\.cookies).*\/own/m);
  expect(stdout).toMatch(/\/after.* -b http-tasks.cookies/);
});

test('labels differ as their filters do, and are explained', async () => {
  const body = '{{l|join ","}} {{l|join ";"}}';
  const requests = [
    { url: '/a', capture: { l: '$.l' } },
    { url: '/b', body },
  ];
  const script = scriptOf(await dry({ requests }));
  const [, comma, semicolon] = /--data-raw '(\S+) (\S+)'/.exec(script);
  expect(comma).not.toBe(semicolon);
  expect(script).toContain(`# ${comma} stands for {{l|join ","}}`);
  expect(script).toContain(`# ${semicolon} stands for {{l|join ";"}}`);
});

test('the secret of a row says where it is from', async () => {
  write('users.csv', 'name,password\nada,first-secret\nbob,second-secret\n');
  const requests = [{ url: '/a', forEach: { rows: 'users.csv' }, body: '{{item}}' }];
  const script = scriptOf(await dry({ requests }));
  expect(script).toMatch(/ITEM: the secret "password" within .*2.*\n.*ITEM_2: .*3/);
});

test('the line of an entry for a failure is a comment', async () => {
  const requests = ['/deploy', { url: '/rollback', if: 'failure()' }];
  expect(scriptOf(await dry({ requests }))).toContain('\n# curl -sSL URL/rollback');
});
