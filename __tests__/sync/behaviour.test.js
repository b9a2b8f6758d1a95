// What `sync` promises, seen from the bucket.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { beforeEach, describe, expect, test } from 'vitest';
import { at, fails, isWindows, passes, sha256, step, using, write } from '../support/index.js';
import { MAINTENANCE, s3Store, STAND_INS } from '../support/s3-store.js';

const RECORD = 'docs/.http-tasks-sync';
const SITE = { 'index.html': 'home', 'a/page.html': 'page', 'app.js': 'code', 'a/b.css': 'style' };
const PATHS = Object.keys(SITE).sort();

let store;
const open = async (settings) => (store = await using(s3Store({ pageSize: 3, ...settings })));
const writeAll = (files, folder = 'site') =>
  Object.entries(files).forEach(([path, content]) => write(`${folder}/${path}`, content));
const numbered = (amount) =>
  Object.fromEntries(Array.from({ length: amount }, (_, number) => [`n/${number}.txt`, 'n']));

beforeEach(async () => {
  await open();
  writeAll(SITE);
});

const isRecord = (key) => key.endsWith('.http-tasks-sync');
const below = (key) => key.replace(/^docs\//, '');
const writes = () => store.calls.filter(({ method }) => !['GET', 'HEAD'].includes(method));
const isUpload = ({ op, key }) => /^(Put|Complete)/.test(op) && !isRecord(key);
const stored = () => store.keys().filter((key) => !isRecord(key));
const paths = () => stored().map(below).sort();
const textOf = (path) => String(store.objects.get(`docs/${path}`)?.body);
const headersOf = (path) => store.objects.get(`docs/${path}`).headers;
const contents = () => Object.fromEntries(paths().map((path) => [path, textOf(path)]));
const countsOf = ({ outputs }) =>
  [outputs.uploaded, outputs.unchanged, outputs.deleted].map(Number);

/** Runs `how` as a later job would, and adds the paths that it uploaded as `sent`. */
async function run(how, inputs, { env, pause = 30 } = {}) {
  store.advance(pause);
  store.calls.length = 0;
  const result = await how(
    { from: 'site', to: 's3://site/docs', retryDelay: '0', ...inputs },
    { action: 'sync', env: { ...store.env, ...env } },
  );
  store.advance(pause);
  const sent = store.calls.filter(isUpload).map(({ key }) => below(key));
  return { ...result, sent: sent.sort() };
}
const sync = (inputs, options) => run(passes, inputs, options);
const syncFails = (code, message, inputs, options) =>
  run((all, how) => fails(code, all, message, how), inputs, options);

describe.for(['md5', 'opaque'])('where ETags are %s', (etags) => {
  beforeEach(() => open({ etags }));

  test('bytes decide what is sent, and times do not', async () => {
    fs.utimesSync(at('site/app.js'), 1e9, 1e9);
    expect((await sync()).sent).toEqual(PATHS);
    expect(contents()).toEqual(SITE);

    writeAll(SITE);
    fs.utimesSync(at('site/index.html'), 4e9, 4e9);
    write('site/app.js', 'CODE');
    fs.utimesSync(at('site/app.js'), 1e9, 1e9);
    expect((await sync()).sent).toEqual(['app.js']);
    expect(contents()).toEqual({ ...SITE, 'app.js': 'CODE' });

    expect(countsOf(await sync())).toEqual([0, 4, 0]);
    expect(writes()).toEqual([]);
  });

  test('a header that is added, changed or dropped is sent', async () => {
    await sync();
    for (const value of ['max-age=60', 'max-age=61', undefined]) {
      const inputs = { headers: value ? `Cache-Control: ${value}` : '' };
      expect((await sync(inputs)).sent).toEqual(PATHS);
      expect(headersOf('app.js')['cache-control']).toBe(value);
      expect((await sync(inputs)).sent).toEqual([]);
    }
  });

  test('what someone else replaced or removed is sent again', async () => {
    await sync({ headers: 'Cache-Control: max-age=60' });
    store.put('docs/app.js', 'evil', headersOf('app.js'));
    store.put('docs/a/b.css', 'style', { 'cache-control': 'no-store' });
    store.remove('docs/index.html');
    const { sent } = await sync({ headers: 'Cache-Control: max-age=60' });
    expect(sent).toEqual(['a/b.css', 'app.js', 'index.html']);
    expect(contents()).toEqual(SITE);
    expect(headersOf('a/b.css')['cache-control']).toBe('max-age=60');
  });

  test('so is one with other headers from the same second, if the listing shows it', async () => {
    await open({ etags, frozen: true, fractions: etags === 'md5' });
    await sync({}, { pause: 0.25 });
    store.put('docs/a/b.css', 'style', { 'content-type': 'text/plain' });
    await sync();
    expect(headersOf('a/b.css')['content-type']).toMatch(/^text\/css/);
  });

  test('a run in the same second as the last sends nothing', async () => {
    await open({ etags, frozen: true });
    await sync({}, { pause: 0 });
    expect((await sync({}, { pause: 0 })).sent).toEqual([]);
  });

  test('a file in parts has its headers, and is not sent twice', async () => {
    const content = randomBytes((16 << 20) + 1);
    write('site/large.zip', content);
    const inputs = { headers: 'Cache-Control: max-age=60' };
    await sync(inputs);
    expect(store.calls.filter(({ op }) => op === 'UploadPart').length).toBeGreaterThan(1);
    expect(sha256(store.objects.get('docs/large.zip').body)).toBe(sha256(content));
    expect(headersOf('large.zip')).toEqual({
      'cache-control': 'max-age=60',
      'content-type': 'application/zip',
    });
    expect((await sync(inputs)).sent).toEqual([]);
  });
});

describe("an answer that is not the store's own", () => {
  const inputs = { delete: true };
  const NEXT = { ...SITE, 'index.html': 'new home', 'new.js': 'new' };
  delete NEXT['app.js'];
  beforeEach(async () => {
    await sync();
    fs.rmSync(at('site/app.js'));
    writeAll(NEXT);
  });

  test.for(Object.keys(STAND_INS))('%s stops the sync at any call', async (name) => {
    const calls = [
      ['ListObjectsV2', ''],
      ...['GetObject', 'PutObject'].map((op) => [op, RECORD]),
      ['PutObject', 'docs/new.js'],
      ['DeleteObjects', ''],
    ];
    for (const [op, key] of calls) {
      const record = store.objects.get(RECORD);
      store.before = (call) => call.op === op && call.key === key && STAND_INS[name];
      const { outputs } = await run(step, inputs);
      expect(outputs.error).toMatch(/not the store's own|no whole listing|does not say/);
      expect(textOf('app.js')).toBe('code');
      if (op === 'DeleteObjects') continue;
      expect([outputs.paths, contents()]).toEqual(['[]', SITE]);
      expect(store.objects.get(RECORD) === record).toBe(key !== 'docs/new.js');
    }
    store.before = () => undefined;
    await sync(inputs);
    expect(contents()).toEqual(NEXT);
  });

  test("a proxy's 404 does not make the record count as missing", async () => {
    store.before = ({ key }) => key === RECORD && { ...MAINTENANCE, status: 404 };
    await syncFails('status', /not the store's own/, inputs);
    expect(writes()).toEqual([]);
  });

  test('one page for each call is retried', async () => {
    const seen = new Set();
    store.before = ({ op, key }) => !seen.has(op + key) && seen.add(op + key) && MAINTENANCE;
    await sync(inputs);
    expect(contents()).toEqual(NEXT);
  });

  test('a page that the store holds as the record is only damage', async () => {
    store.put(RECORD, MAINTENANCE.body, MAINTENANCE.headers);
    expect(countsOf(await sync(inputs))).toEqual([4, 0, 0]);
  });
});

describe('the record', () => {
  const DAMAGES = {
    missing: () => undefined,
    empty: () => '',
    'cut short': (bytes) => bytes.subarray(0, bytes.length >> 1),
    'a page': () => '<html>Not found</html>',
    'of a later format': () => JSON.stringify({ format: 99, objects: [] }),
    'random bytes': (bytes) => randomBytes(bytes.length),
  };
  test.for(Object.keys(DAMAGES))('if it is %s, more is sent and less deleted', async (name) => {
    await sync({ headers: 'Cache-Control: max-age=1' });
    const damaged = DAMAGES[name](store.objects.get(RECORD).body);
    if (damaged === undefined) store.remove(RECORD);
    else store.put(RECORD, damaged);
    store.put('docs/foreign.txt', 'theirs');
    fs.rmSync(at('site/app.js'));

    const inputs = { headers: 'Cache-Control: max-age=2', delete: true };
    expect(countsOf(await sync(inputs))).toEqual([3, 0, 0]);
    expect(contents()).toEqual({ ...SITE, 'foreign.txt': 'theirs' });
    expect((await sync(inputs)).sent).toEqual([]);
  });

  test('one that was copied from another prefix lets nothing be deleted', async () => {
    await sync({ to: 's3://site/other' });
    store.put(RECORD, store.objects.get('other/.http-tasks-sync').body);
    store.put('docs/app.js', 'theirs');
    fs.rmSync(at('site/app.js'));
    await sync({ delete: true });
    expect(textOf('app.js')).toBe('theirs');
  });

  test('an older one that comes back vouches for nothing that changed since', async () => {
    await sync({ headers: 'Cache-Control: max-age=1' });
    const { body, headers } = store.objects.get(RECORD);
    await sync({ headers: 'Cache-Control: max-age=2' });
    store.put(RECORD, body, headers);
    await sync({ headers: 'Cache-Control: max-age=1' });
    expect(headersOf('app.js')['cache-control']).toBe('max-age=1');
  });

  test('it holds no name and no secret, and the log holds no key', async () => {
    write('site/unannounced-product.txt', 'soon');
    const env = { AWS_SESSION_TOKEN: 'session/Token+4711abcdefgh==' };
    const headers = 'X-Amz-Meta-Token: hush-7c1f09e2\nX-Amz-Acl: public-read';
    const { log, summary, outputs } = await sync({ headers }, { env });
    const keys = [
      store.env.AWS_ACCESS_KEY_ID,
      store.env.AWS_SECRET_ACCESS_KEY,
      ...Object.values(env),
    ];

    const { body, headers: own } = store.objects.get(RECORD);
    const record = String(body[0] === 0x1f ? gunzipSync(body) : body) + JSON.stringify(own);
    for (const text of ['unannounced', 'index.html', 'hush-7c1f09e2', 'public-read', ...keys])
      expect(record).not.toContain(text);
    for (const key of keys) expect(log + summary + JSON.stringify(outputs)).not.toContain(key);
    expect(store.keys().filter(isRecord)).toEqual([RECORD]);
  });

  test('a file of its name does not take its place', async () => {
    write('site/.http-tasks-sync', 'from a copy of the bucket');
    await sync();
    expect(textOf('.http-tasks-sync')).not.toContain('from a copy');
    expect((await sync()).sent).toEqual([]);
  });

  test.for(['ignored', 'refused'])('it works where conditions are %s', async (conditions) => {
    await open({ conditions });
    await sync();
    write('site/app.js', 'new');
    expect((await sync()).sent).toEqual(['app.js']);
    expect((await sync()).sent).toEqual([]);
  });

  test('where conditions are refused, it fails if an object changes just before its writing', async () => {
    await open({ conditions: 'refused' });
    await sync();
    write('site/app.js', 'new');
    let writings = 0;
    store.before = ({ op, key }) => {
      if (op === 'PutObject' && isRecord(key) && ++writings === 2) store.put('docs/a/b.css', 'x');
    };
    await syncFails('status', /Another sync/);
    expect(textOf('app.js')).toBe('code');
    await sync();
    expect(contents()).toEqual({ ...SITE, 'app.js': 'new' });
  });
});

describe('the order', () => {
  const inputs = { delete: true, retries: 0, rules: '- { match: sw.js, last: true }' };
  const phaseOf = ({ op, key }) => {
    if (op.startsWith('Delete')) return 'deletes';
    return /\.html?$|sw\.js$/i.test(key) ? 'pages' : 'files';
  };
  const isWork = (call) => isUpload(call) || (call.op.startsWith('Delete') && !isRecord(call.key));
  beforeEach(async () => {
    write('site/old.js', 'old');
    await sync();
    fs.rmSync(at('site/old.js'));
    for (const path of [...PATHS, 'sw.js', 'z.js', 'OLD.HTM']) write(`site/${path}`, 'new');
  });

  test('is files, then pages and what is last, then deletes', async () => {
    const events = [];
    store.before = async (call) => {
      if (!isWork(call)) return;
      events.push(phaseOf(call));
      // A phase that began too early would overtake these.
      if (/z\.js|sw\.js/.test(call.key)) await sleep(60);
      events.push(phaseOf(call));
    };
    await sync(inputs);
    expect(events.filter((phase, index) => phase !== events[index - 1])).toEqual([
      'files',
      'pages',
      'deletes',
    ]);
  });

  test.for([
    ['z.js', ['files']],
    ['sw.js', ['files', 'pages']],
  ])('ends with the phase in which %s fails', async ([path, phases]) => {
    store.before = ({ key }) => key === `docs/${path}` && { status: 400, code: 'InvalidArgument' };
    const { outputs } = await syncFails('status', new RegExp(path), inputs);
    expect([...new Set(store.calls.filter(isWork).map(phaseOf))]).toEqual(phases);
    const arrived = store.calls.filter((call) => isUpload(call) && call.isDone);
    expect(countsOf({ outputs })).toMatchObject({ 0: arrived.length, 2: 0 });

    store.before = () => undefined;
    await sync(inputs);
    expect(new Set(Object.values(contents()))).toEqual(new Set(['new']));
  });
});

describe('delete', () => {
  beforeEach(async () => {
    await sync();
    store.put('docs/foreign.txt', 'theirs');
    fs.rmSync(at('site/app.js'));
  });
  const REST = PATHS.filter((path) => path !== 'app.js');

  test('is off by default, and a later run still knows what is ours', async () => {
    write('site/index.html', 'new');
    expect(countsOf(await sync())).toEqual([1, 2, 0]);
    expect(paths()).toEqual([...PATHS, 'foreign.txt'].sort());
    const result = await sync({ delete: true });
    expect(countsOf(result)).toEqual([0, 3, 1]);
    expect(paths()).toEqual([...REST, 'foreign.txt'].sort());
    expect(result.log).toMatch(/\b1 (other )?object/);
  });

  test('all removes what is foreign too, and keeps the record', async () => {
    expect(countsOf(await sync({ delete: 'all' }))).toEqual([0, 3, 2]);
    expect(paths()).toEqual(REST);
    expect((await sync({ delete: 'all' })).outputs.changed).toBe('false');
  });

  test('true spares what someone else has put at a key of ours', async () => {
    store.put('docs/app.js', 'theirs');
    await sync({ delete: true });
    expect(textOf('app.js')).toBe('theirs');
  });

  test('true spares what someone else puts where we have deleted', async () => {
    await sync({ delete: true });
    store.put('docs/app.js', 'code');
    await sync({ delete: true });
    expect(textOf('app.js')).toBe('code');
  });

  test.for(['true', 'all'])('%s spares what is excluded', async (mode) => {
    store.put('docs/logs/2020/x.log', 'theirs');
    store.put('docs/.env', 'theirs');
    const before = contents();
    await sync({ delete: mode, exclude: '*.js\n**/*.css\nforeign.txt\nlogs/**' });
    expect(contents()).toEqual(before);
  });

  test.for(['s3://site/docs', 's3://site/docs/'])('of %s touches no neighbour', async (to) => {
    const neighbours = ['doc/app.js', 'docs', 'docs.txt', 'docs2/app.js', 'index.html'];
    for (const key of neighbours) store.put(key, 'theirs');
    await sync({ to, delete: 'all' });
    expect(stored().sort()).toEqual([...neighbours, ...REST.map((path) => `docs/${path}`)].sort());
  });

  test('true leaves a sync to a prefix inside this one alone', async () => {
    writeAll({ 'v1.html': 'one' }, 'inner');
    const inner = { from: 'inner', to: 's3://site/docs/v1', delete: true };
    await sync(inner);
    await sync({ delete: true });
    expect(countsOf(await sync(inner))).toEqual([0, 1, 0]);
    expect(paths()).toEqual([...REST, 'foreign.txt', 'v1/v1.html'].sort());
  });

  test('takes more keys than one batch holds', async () => {
    await open({ pageSize: 1000 });
    for (const path of Object.keys(numbered(2001))) store.put(`docs/${path}`, 'n');
    expect(countsOf(await sync({ delete: 'all' }))).toEqual([3, 0, 2001]);
    expect(paths()).toEqual(REST);
  });

  test('fails on an error for one key inside a 200, and the next run removes it', async () => {
    fs.rmSync(at('site/a/b.css'));
    store.refusesDelete = (key) => key === 'docs/app.js' && 'AccessDenied';
    const { outputs } = await syncFails('status', /app\.js/, { delete: true });
    expect(outputs.deleted).toBe('1');
    store.refusesDelete = () => undefined;
    await sync({ delete: true });
    expect(paths()).toEqual(['a/page.html', 'foreign.txt', 'index.html']);
  });

  test('fails on an error for the whole batch inside a 200', async () => {
    store.before = ({ op }) => op === 'DeleteObjects' && { status: 200, code: 'InternalError' };
    const { outputs } = await syncFails('status', /InternalError/, { delete: true });
    expect(outputs.deleted).toBe('0');
  });
});

describe('the files', () => {
  test('hidden ones count, but for four kinds, which the log names', async () => {
    const left = ['.git/config', '.env', 'a/.env.local', '.npmrc', 'a/.DS_Store'];
    const taken = ['.well-known/security.txt', '.nojekyll', '.gitignore'];
    for (const path of [...left, ...taken]) write(`site/${path}`, path);
    const { log } = await sync();
    expect(paths()).toEqual([...PATHS, ...taken].sort());
    for (const name of ['.git', '.env.local', '.npmrc', '.DS_Store']) expect(log).toContain(name);
  });

  test('exclude leaves names out, and ! brings them back', async () => {
    writeAll({ 'x.map': '', 'a/y.map': '', 'a/keep.map': '', '.env.example': '', '.env': '' });
    await sync({ exclude: '**/*.map\n!a/keep.map\n!.env.example' });
    expect(paths()).toEqual([...PATHS, 'a/keep.map', '.env.example'].sort());
  });

  test.for([true, false])('odd names come and go (encoded lists: %s)', async (encodes) => {
    await open({ encodes });
    const names = [
      ...['a b/c  d.txt', 'c++/a+b.txt', '100%/%41%2F.txt', 'é/日本語 🎉.txt', '～.txt', '#1.txt'],
      ...[
        "it's (1)!.txt",
        'a=b&amp;c,d@$.txt',
        '{{path}}.txt',
        '${HOME}',
        '[x]^`.txt',
        '__proto__',
      ],
      ...(isWindows
        ? []
        : ['why?.txt', '<Key>"*|', 'back\\slash', ' edge ', 'a\nb', 'c\rd', '::x::']),
    ];
    const files = Object.fromEntries([...names, 'empty'].map((name) => [name, name]));
    writeAll({ ...files, empty: '' });
    const { commands } = await sync();
    expect(contents()).toEqual({ ...SITE, ...files, empty: '' });
    expect(commands.map(({ name }) => name)).not.toContain('x');
    expect((await sync()).sent).toEqual([]);

    for (const name of Object.keys(files)) fs.rmSync(at(`site/${name}`));
    await sync({ delete: true });
    expect(contents()).toEqual(SITE);
  });

  test.for([
    ['s3://site', ''],
    ['s3://site/', ''],
    ['s3://site/a b+c/100%/é#?', 'a b+c/100%/é#?/'],
  ])('%s is a place to sync to', async ([to, prefix]) => {
    await sync({ to });
    expect(stored()).toEqual(PATHS.map((path) => prefix + path));
    expect(store.objects.has(`${prefix}.http-tasks-sync`)).toBe(true);
    expect(countsOf(await sync({ to, delete: 'all' }))).toEqual([0, 4, 0]);
  });

  test.skipIf(isWindows)('a link is sent as what it points to', async () => {
    fs.symlinkSync('app.js', at('site/latest.js'));
    await sync();
    expect(textOf('latest.js')).toBe('code');
  });

  test('one that changes during the run is not recorded as its old self', async () => {
    store.after = (call) => void (isUpload(call) && write('site/index.html', 'HOME'));
    await run(step);
    store.after = () => undefined;
    write('site/index.html', 'home');
    await sync();
    expect(contents()).toEqual(SITE);
  });
});

describe('rules', () => {
  test('all that match apply, and a later one wins', async () => {
    const rules = `
- match: a/**
  headers: { cache-control: 'max-age=9, immutable', X-Amz-Meta-Part: a }
- match: '**/*.css'
  headers: { Cache-Control: no-cache }
  contentType: text/x-style`;
    const inputs = { headers: 'Cache-Control: max-age=60\nContent-Language: en', rules };
    await sync(inputs);
    const all = { 'content-language': 'en' };
    expect(['app.js', 'a/page.html', 'a/b.css'].map(headersOf)).toEqual([
      {
        ...all,
        'cache-control': 'max-age=60',
        'content-type': expect.stringMatching(/javascript/),
      },
      {
        ...all,
        'cache-control': 'max-age=9, immutable',
        'x-amz-meta-part': 'a',
        'content-type': expect.stringMatching(/^text\/html/),
      },
      {
        ...all,
        'cache-control': 'no-cache',
        'x-amz-meta-part': 'a',
        'content-type': 'text/x-style',
      },
    ]);
    const { sent } = await sync({ ...inputs, rules: rules.replace('x-style', 'css') });
    expect(sent).toEqual(['a/b.css']);
  });

  test.each([
    "- { match: './*.html', gzip: true }",
    "- { match: ['*.html', '!a'], gzip: true }",
    "- { match: '*.html', gzip: true }\n- { match: a/**, last: true }",
  ])('%j is about the top only', async (rules) => {
    await sync({ rules, headers: '# a/*\nX-Empty:\nCache-Control: no-cache\n  X-Path: /a/*' });
    expect(PATHS.filter((path) => headersOf(path)['content-encoding'])).toEqual(['index.html']);
  });

  test('the order and the case of headers change nothing', async () => {
    await sync({ headers: 'Cache-Control: no-cache\nContent-Language: en' });
    const { sent } = await sync({ headers: 'content-language: en\nCACHE-CONTROL: no-cache' });
    expect(sent).toEqual([]);
  });

  test('gzip stores packed bytes under the same name and type, until it is turned off', async () => {
    const code = 'console.log(1);\n'.repeat(500);
    write('site/app.js', code);
    const rules = "- { match: '**', gzip: true }\n- { match: a/**, gzip: false }";
    await sync({ rules });
    expect(String(gunzipSync(store.objects.get('docs/app.js').body))).toBe(code);
    expect(headersOf('app.js')).toEqual({
      'content-encoding': 'gzip',
      'content-type': expect.stringMatching(/javascript/),
    });
    expect(textOf('a/b.css')).toBe('style');
    expect((await sync({ rules })).sent).toEqual([]);

    await sync();
    expect(contents()).toEqual({ ...SITE, 'app.js': code });
    expect(headersOf('app.js')).not.toHaveProperty('content-encoding');
  });
});

describe('what a run tells', () => {
  async function changeSite() {
    await sync();
    writeAll({ 'app.js': '12345', 'new file.txt': '123' });
    fs.rmSync(at('site/a/b.css'));
  }
  const CHANGED = ['docs/a/b.css', 'docs/app.js', 'docs/new file.txt'];

  test('the outputs, the log and the summary have the changes', async () => {
    await changeSite();
    const { outputs, log, summary } = await sync({ delete: true });
    expect(outputs).toMatchObject({ uploaded: '2', unchanged: '2', deleted: '1', bytes: '8' });
    expect(outputs).toMatchObject({ changed: 'true', error: '', errorCode: '' });
    expect(JSON.parse(outputs.paths).sort()).toEqual(CHANGED);
    for (const text of [log, summary, outputs.report])
      for (const word of [/uploaded/i, /unchanged|kept/i, /deleted/i]) expect(text).toMatch(word);
    for (const name of ['app.js', 'b.css']) expect(log).toContain(name);

    const again = await sync({ delete: true });
    expect(again.outputs).toMatchObject({ changed: 'false', paths: '[]', bytes: '0' });
  });

  test('dryRun lists them, and writes nothing', async () => {
    await sync({ dryRun: true });
    expect(writes()).toEqual([]);
    await changeSite();
    const { log, outputs } = await sync({ delete: 'all', dryRun: true });
    expect(writes()).toEqual([]);
    for (const key of CHANGED) expect(log).toContain(below(key));
    expect(JSON.parse(outputs.paths).sort()).toEqual(CHANGED);
  });
});

describe('failures', () => {
  test.for([
    [{ AWS_SECRET_ACCESS_KEY: 'not-the-secret-4711' }, /AWS_SECRET_ACCESS_KEY/],
    [{ AWS_ACCESS_KEY_ID: 'AKIANOBODY0000000000' }, /AWS_ACCESS_KEY_ID/],
  ])('a wrong key fails once: %j', async ([env, message]) => {
    writeAll(numbered(50));
    const { log } = await syncFails('status', message, {}, { env });
    expect(store.calls.length).toBeLessThanOrEqual(2);
    expect(log).not.toContain(Object.values(env)[0]);
  });

  test.for(['s3:ListBucket', 's3:GetObject', 's3:PutObject', 's3:DeleteObject'])(
    'a missing %s is named',
    async (permission) => {
      await sync();
      fs.rmSync(at('site/app.js'));
      writeAll(numbered(40));
      store.denied.add(permission);
      await syncFails('status', new RegExp(permission), { delete: true, concurrency: 4 });
      expect(store.calls.filter(({ isDone }) => !isDone).length).toBeLessThan(10);
      expect(textOf('app.js')).toBe('code');
    },
  );

  test('without delete, s3:DeleteObject is not needed', async () => {
    store.denied.add('s3:DeleteObject');
    await sync();
    write('site/app.js', 'new');
    expect((await sync()).sent).toEqual(['app.js']);
  });

  test('a folder that does not exist deletes nothing', async () => {
    await syncFails('file', /nowhere/, { from: 'nowhere', delete: 'all' });
    expect(store.calls).toEqual([]);
  });

  test('a bucket that does not exist is named', async () => {
    await syncFails('status', /NoSuchBucket/, { to: 's3://other/docs' });
    expect(writes()).toEqual([]);
  });

  test('a listing that fails on a later page changes nothing', async () => {
    await sync();
    write('site/app.js', 'new');
    store.before = ({ query }) => query['continuation-token'] && { status: 200, code: 'Oops' };
    const { outputs } = await run(step, { delete: 'all' });
    expect(outputs.success).toBe('false');
    expect(contents()).toEqual(SITE);
  });

  test('a passing 503 or a reset is tried again, in each phase', async () => {
    await sync();
    writeAll({ 'app.js': 'new', 'index.html': 'new' });
    fs.rmSync(at('site/a/b.css'));
    const struck = new Set();
    const once = (name, fault) => !struck.has(name) && struck.add(name) && fault;
    store.before = ({ op, key }) => once(op + key, { status: 503, code: 'SlowDown' });
    store.after = ({ op, key }) => once(`after ${op}${key}`, 'reset');
    await sync({ delete: true, retries: 3 });
    expect(contents()).toEqual({ 'a/page.html': 'page', 'app.js': 'new', 'index.html': 'new' });
  });

  test('awsEndpoint wins over AWS_ENDPOINT_URL_S3, and that over AWS_ENDPOINT_URL', async () => {
    const other = await using(s3Store());
    await sync({}, { env: { AWS_ENDPOINT_URL_S3: store.url, AWS_ENDPOINT_URL: other.url } });
    await sync({ awsEndpoint: store.url }, { env: { AWS_ENDPOINT_URL_S3: other.url } });
    expect(other.calls).toEqual([]);
  });

  test.for([
    [{ from: '' }, /from/],
    [{ from: 'site/app.js' }, /folder/],
    [{ from: 'hollow', delete: 'all' }, /no file/i],
    [{ exclude: '**', delete: 'all' }, /no file|exclude/i],
    [{ to: '' }, /to/],
    [{ to: 'site/docs' }, /s3:\/\//],
    [{ to: 's3://' }, /bucket/],
    [{ to: 's3://site/docs/../other' }, /\.\./],
    [{ delete: 'some' }, /delete/],
    [{ dryRun: 'perhaps' }, /dryRun/],
    [{ headers: 'no colon' }, /header/],
    ...[
      'assets:\n  Cache-Control: max-age=9',
      'assets/**:',
      'assets/**: Cache-Control: max-age=9',
      '*.js: max-age=9',
      'index.html: Cache-Control: no-cache',
      '/assets/*\n  Cache-Control: max-age=9',
      '{"assets/**": {"Cache-Control": "no-cache"}}',
    ].map((headers) => [{ headers }, /^Wrong input `headers`.*use `rules`/]),
    [{ cacheControl: 'no-cache' }, /`headers`.*`rules`/],
    [{ rules: "- { match: '*.html', gzip: true }" }, /a\/page.html.*\*\*\/\*.html.* \.\/\*.html/],
    [{ rules: "- { match: '*.css', gzip: true }" }, /ambiguous/],
    [{ rules: "- { match: ['**', '!*.html'], gzip: true }" }, /write !\*\*\/\*.html/],
    [{ rules: 'match: a' }, /list/],
    [{ rules: "[{ match: '**', last: true }, { match: '*.html', gzip: true }]" }, /ambiguous/],
    [{ rules: '- gzip: true' }, /match/],
    [{ rules: '- { match: a, gzipp: true }' }, /gzipp/],
    [{ rules: '- { match: a, last: maybe }' }, /last/],
    [{ rules: '- { match: app.js, headers: { A: "b\\nc" } }' }, /header/i],
  ])('%j is refused before anything is sent', async ([inputs, message]) => {
    write('hollow/.git/config', '');
    await syncFails('input', message, inputs);
    expect(store.calls).toEqual([]);
  });
});

test('delete: all spares another sync if an empty variable may have ended `to`', async () => {
  await sync({ to: 's3://site/docs/pr-1' });
  await syncFails('input', 'ends in a slash', { to: 's3://site/docs/', delete: 'all' });
  expect(writes()).toEqual([]);
  await sync({ to: 's3://site/docs', delete: 'all' });
  expect(paths()).toEqual(PATHS);
});

test.each([
  ['site/uploads', /write uploads/],
  ['docs/uploads', /write uploads/],
  ['uploads # by users', /a line is one glob/],
  ['other, uploads', /a line is one glob/],
  ['app.js # not yet', /a line is one glob/],
])('refuses `exclude: %s`, which would not spare what it means', async (exclude, message) => {
  write('site/uploads/photo.jpg', 'photo');
  await sync({});
  fs.rmSync(at('site/uploads'), { recursive: true });
  const { outputs } = await run(step, { delete: 'all', exclude });
  expect([outputs.errorCode, writes()]).toEqual(['input', []]);
  expect(outputs.error).toMatch(message);
  await sync({ delete: 'all', exclude: '{other,uploads}' });
  expect(paths()).toContain('uploads/photo.jpg');
});
