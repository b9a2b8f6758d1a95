// One seeded case: a kind of download, crossed with faults on the server's side or on ours.
import assert from 'node:assert/strict';
import { createCipheriv, createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runStep } from '../../scripts/step.js';
import { ftpServer, socksProxy, webProxy } from '../support/servers.js';
import { FAULTS, faultyRelay, faultyServer } from './faulty-server.js';

export const KINDS = ['plain', 'resumed', 'ranged', 'proxied', 'cached', 'ftp'];
const OWN_FAULTS = [
  'two steps',
  'SIGKILL',
  ...(process.platform === 'win32' ? [] : ['SIGINT', 'SIGTERM', 'disk limit']),
];
const OLD = Buffer.from('the old file');
const PATIENCE_MS = 45_000;

function seeded(seed) {
  const stream = createCipheriv(
    'aes-256-ctr',
    createHash('sha256').update(String(seed)).digest(),
    Buffer.alloc(16),
  );
  const bytes = (length) => stream.update(Buffer.alloc(length));
  const below = (limit) => bytes(4).readUInt32BE() % limit;
  return { bytes, below, pick: (items) => items[below(items.length)] };
}

async function overFtp({ versions: [content], random, plan, open }) {
  const met = [];
  const transfer = async (data, control) => {
    const fault =
      plan.shift() && random.pick(['reset', 'short', 'aborted', 'stall', 'control reset']);
    if (fault) met.push(fault);
    await new Promise((resolve) =>
      data.write(fault ? content.subarray(0, random.below(content.length)) : content, resolve),
    );
    if (fault === 'stall') return undefined;
    if (fault === 'reset') data.resetAndDestroy();
    else data.end();
    if (fault === 'control reset') return void control.resetAndDestroy();
    return fault === 'aborted' ? '426 Aborted' : '226 Done';
  };
  const { url } = await open(ftpServer(content, { transfer }));
  const codes = () =>
    met.flatMap((fault) => (fault === 'stall' ? ['timeout'] : ['truncated', 'network']));
  return { inputs: { url: `${url}/file` }, met, codes };
}

async function overHttp({ kind, versions, random, plan, open, step }) {
  const { url, state } = await open(
    faultyServer({ versions, random, perSecond: kind === 'ranged' ? 3e6 : undefined }),
  );
  const inputs = { url: `${url}/file`, maxRedirects: 5 };
  const more = [];
  if (kind === 'plain') inputs.retries = 0;
  if (kind === 'resumed') plan.unshift('close');
  if (kind === 'ranged') plan.unshift(...Array(random.below(3)));
  if (kind === 'cached') {
    Object.assign(inputs, { useCaches: true, cacheDir: 'cache' });
    if (random.below(4)) assert.equal((await step({ ...inputs, dest: 'cache/warm' })).code, 0);
    state.version = random.below(2);
  }
  if (kind === 'proxied') {
    const [scheme, start] = random.pick([
      ['http', webProxy],
      ['socks4', socksProxy],
      ['socks5', socksProxy],
    ]);
    const breaks = random.below(3);
    const relay = await open(
      faultyRelay((await open(start())).port, {
        random,
        breaks,
        within: random.pick([12, versions[0].length]),
      }),
    );
    inputs.proxy = `${scheme}://${relay.address}`;
    if (breaks) more.push('proxy', 'network', 'truncated');
    // A web proxy turns a broken answer into a 502, or cuts its own short.
    if (scheme === 'http' && plan.length > 0) more.push('status', 'network', 'truncated');
  }
  state.plan = plan;
  return {
    inputs,
    met: state.met,
    since: state.version,
    codes: () => [...more, ...state.met.flatMap((name) => FAULTS[name].codes)],
  };
}

/** Runs the steps that an own fault calls for, and gives their results. */
async function underOwnFault(fault, inputs, { step, random, size }) {
  if (fault === 'two steps') return Promise.all([step(inputs), step(inputs)]);
  if (fault === 'disk limit') {
    // Past this many blocks the system refuses a write, as it does on a full disk.
    const node = [
      'sh',
      '-c',
      `ulimit -f ${20 + random.below(size >> 10)}; exec "$@"`,
      'sh',
      process.execPath,
    ];
    return [await step(inputs, { node })];
  }
  const running = step(inputs);
  if (fault) {
    const delay = random.below(size > 1e6 ? 600 : 40);
    running.child.stdout.once('data', () => sleep(delay).then(() => running.child.kill(fault)));
  }
  return [await running];
}

function judge(results, { file, wanted, codes, own }) {
  const isNew = wanted.some((version) => version.equals(file));
  assert(isNew || file.equals(OLD), 'dest is neither the old file nor a whole new one');
  for (const { code, signal, outputs, stderr, log } of results) {
    assert.equal(stderr, '');
    assert.doesNotMatch(log, /Unexpected failure|^\s+at /m);
    if (signal) assert.equal(signal, own, 'the step did not end by itself');
    else if (code === 0)
      assert(isNew && outputs.success === 'true', 'success without the new file');
    else
      assert(
        codes.includes(outputs.errorCode),
        `the code ${outputs.errorCode} is not one of [${codes}]`,
      );
  }
  if (results.every(({ code }) => code === 1)) assert(!isNew, 'dest changed in a step that failed');
}

/** Throws if a promise is broken. Otherwise tells the kind of download, the faults met and how it ended. */
export async function runCase(seed) {
  const random = seeded(seed);
  const kind = KINDS[seed % KINDS.length];
  const size = kind === 'ranged' ? 5e6 + random.below(2e6) : 30_000 + random.below(400_000);
  const versions = [random.bytes(size), random.bytes(size)];
  const own = random.below(4) === 0 ? random.pick(OWN_FAULTS) : undefined;
  const plan = Array.from({ length: own ? random.below(2) : 1 + random.below(3) }, () =>
    random.pick(Object.keys(FAULTS)),
  );
  const story = `seed ${seed}: ${kind}, ${[own, ...plan].filter(Boolean).join(', ')}`;

  const cwd = fs.mkdtempSync(join(tmpdir(), 'http-tasks-fault-'));
  const servers = [];
  const open = async (starting) => servers[servers.push(await starting) - 1];
  const step = (inputs, options) => {
    const running = runStep(
      { dest: 'out/file', retryDelay: '0', idleTimeout: '2s', ...inputs },
      { cwd, ...options },
    );
    const timer = setTimeout(() => running.child.kill('SIGABRT'), PATIENCE_MS);
    return Object.assign(
      running.finally(() => clearTimeout(timer)),
      { child: running.child },
    );
  };
  let results = [];
  try {
    fs.mkdirSync(join(cwd, 'out'));
    fs.writeFileSync(join(cwd, 'out/file'), OLD);
    const changes = plan.includes('new version');
    const {
      inputs,
      met,
      codes,
      since = 0,
    } = await (kind === 'ftp' ? overFtp : overHttp)({ kind, versions, random, plan, open, step });
    const wanted = changes ? versions.slice(since) : [versions[since]];
    if (wanted.length === 1 && random.below(3) === 0)
      inputs.checksum = createHash('sha256').update(wanted[0]).digest('hex');

    results = await underOwnFault(own, inputs, { step, random, size });
    const ownCodes =
      { SIGINT: ['cancelled'], SIGTERM: ['cancelled'], 'disk limit': ['file'] }[own] ?? [];
    judge(results, {
      file: fs.readFileSync(join(cwd, 'out/file')),
      wanted,
      own,
      codes: [...codes(), ...ownCodes],
    });
    if (own === 'SIGKILL') {
      plan.length = 0;
      assert.equal((await step({ ...inputs, proxy: 'none', retries: 1 })).code, 0);
    }
    assert.deepEqual(fs.readdirSync(join(cwd, 'out')), ['file']);
    return {
      kind,
      faults: [own, ...met].filter(Boolean),
      ending: results[0].signal ? 'killed' : results[0].outputs.errorCode || 'success',
    };
  } catch (error) {
    throw new Error(`${story}\n${error.message}\n${results.map(({ log }) => log).join('\n')}`, {
      cause: error,
    });
  } finally {
    await Promise.all(servers.map(({ close }) => close()));
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}
