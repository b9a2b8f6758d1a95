import { describe, expect, test } from 'vitest';
import { at, cli, fails, passes, read, serve, step, write } from '../support/index.js';
import { parseXml } from '../support/xml.js';

const statusInPath = () =>
  serve(({ url }, response) => response.writeHead(Number(url.slice(1))).end('{}'));
const annotations = ({ stdout }) => stdout.match(/^::(error|warning).*?::[^:]*/gm);

const MIXED = `# One of each
- name: Home
  url: /200
- name: Log in
  url: /500
  capture: { id: $.id }
- name: Fetch
  url: /{{id}}
- name: Optional
  url: /404
  failOnError: false
- name: Admin
  url: /403
`;
const mixed = async () => ({
  url: (await statusInPath()).url,
  requests: write('ci/smoke.yml', MIXED),
  keepGoing: true,
});

test('the summary has a row for each entry, with the reason', async () => {
  const { summary } = await step(await mixed());
  expect(summary.trim().split('\n').slice(2)).toEqual(
    [
      /^\| `Home` \| ✅ success \| 200 .*\| {2}\|$/,
      /^\| `Log in` \| ❌ status \| 500 .*`.*500.*` \|$/,
      /^\| `Fetch` \| ⏭️ skipped .*`.*id.*` \|$/,
      /^\| `Optional` \| ⚠️ status \| 404 /,
      /^\| `Admin` \| ❌ status \| 403 /,
    ].map((row) => expect.stringMatching(row)),
  );
});

test('a name stays text in the summary, the log and the report', async () => {
  const name = '`|<b>](x) ##[error] "&';
  const requests = JSON.stringify([{ name, url: '/500' }]);
  const { url } = await statusInPath();
  const { summary } = await fails('status', { url, requests, junit: 'report.xml' });
  expect(summary.trim().split('\n')[2].split('|')).toHaveLength(9);
  expect(summary).not.toContain('<b>');
  expect(parseXml(read('report.xml')).children[0].children[0].attributes.name).toContain('|<b>');
});

test('each failure in a file is annotated at its line, and a forgiven one only warns', async () => {
  expect(annotations(await step(await mixed()))).toEqual([
    '::warning file=ci/smoke.yml,line=9::Optional',
    '::error file=ci/smoke.yml,line=4::Log in',
    '::error file=ci/smoke.yml,line=12::Admin',
  ]);
});

test('a terminal shows path:line', async () => {
  const { url, requests } = await mixed();
  const { stderr, code } = await cli([url, '--requests', at(requests), '--keep-going']);
  expect(stderr).toMatch(/^ci\/smoke.yml:9: warning: Optional: .*404/m);
  expect(stderr).toMatch(/^ci\/smoke.yml:4: error: Log in: .*500/m);
  expect(code).toBe(1);
});

test('a wrong input in a file is annotated too', async () => {
  const requests = write('smoke.yml', '- /200\n- url: /200\n  timeout: soon\n');
  const { url } = await statusInPath();
  const result = await fails('input', { url, requests, junit: 'report.xml' });
  expect(annotations(result)).toEqual([expect.stringContaining('::error file=smoke.yml,line=3::')]);
  expect(read('report.xml')).toContain('file="smoke.yml" line="3"');
  expect((await cli([url, '--requests', requests])).stderr).toMatch(/^smoke.yml:3: error: /);
});

test('failures in a list that is the input itself make one error, which names them', async () => {
  const result = await fails('status', { ...(await mixed()), requests: MIXED });
  expect(result.errors[0]).toMatch(/^2 of 5 entries failed:\nLog in: .*\nAdmin: .*$/);
  expect(result.warnings).toEqual([expect.stringMatching(/^Optional: /)]);
});

test('the report never takes the place of the file of entries', async () => {
  const requests = write('smoke.yml', '- /200\n');
  const { code } = await step({ url: (await statusInPath()).url, requests, junit: './smoke.yml' });
  expect([code, read(requests)]).toEqual([1, '- /200\n']);
});

describe('secrets of entries', () => {
  const [PIN, TICKET, HOOK] = ['x7z', 'long-s3cr3t+value', 'Xk7Qm2Lp9Zr4TbWc8'];
  const loggingIn = () =>
    serve(({ url }, response) => {
      if (url !== '/login') return response.end('{"ok": true}');
      const body = JSON.stringify({ pin: PIN, access_token: TICKET, id: 7 });
      response.writeHead(200, { 'x-copy': TICKET }).end(body);
    });
  const entries = (mask) =>
    JSON.stringify([
      { url: '/login', capture: { pin: '$.pin', t: '$.access_token', id: '$.id' }, mask },
      '/last',
    ]);

  test("--json honours an earlier entry's mask", async () => {
    const { url } = await loggingIn();
    const args = [url, '--requests', entries(['pin', 't']), '--json', '--verbose'];
    const { stdout, stderr } = await cli(args);
    expect(JSON.parse(stdout)).toMatchObject({
      pin: '***',
      t: '***',
      id: '7',
      body: '{"ok": true}',
    });
    for (const secret of [PIN, TICKET]) expect(stdout + stderr).not.toContain(secret);
  });

  test('a debug run masks a credential that an earlier entry captured', async () => {
    const inputs = { url: (await loggingIn()).url, requests: entries() };
    const { masks, outputs } = await passes(inputs, { env: { RUNNER_DEBUG: '1' } });
    expect(outputs.t).toBe(TICKET);
    expect(masks).toContain(TICKET);
  });

  test('a URL that names an entry is hidden in the report, even if it is never sent', async () => {
    const { url } = await statusInPath();
    const requests = JSON.stringify([
      { url: `${url}/500`, capture: { id: '$.id' } },
      `${url}/hooks/${HOOK}`,
      `${url}/{{id}}?api_key=sesame-one`,
      `${url.replace('//', '//me:sesame-two@')}/{{id}}`,
    ]);
    const { summary } = await fails('status', { requests, junit: 'report.xml' });
    expect(read('report.xml')).not.toMatch(new RegExp(`${HOOK}|sesame`));
    expect(summary).not.toContain('sesame');
  });
});

test('`report` names an entry whose name only begins a word of its error', async () => {
  const { url } = await statusInPath();
  const failing = (name) => step({ url, requests: `- name: ${name}\n  url: /500` });
  const [, message] = /- Home: (.*)/.exec((await failing('Home')).outputs.report);
  const { outputs } = await failing(message[0]);
  expect(outputs.report).toContain(`- ${message[0]}: ${message}`);
});
