// One file over HTTP or FTP. `dest` must end as the old file or a whole new one.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { ftpServer, socksProxy, webProxy } from '../support/servers.js';
import { codesOf, faultyRelay, faultyServer } from './faulty-server.js';
import { OLD, sha256 } from './scene.js';

const FTP_FAULTS = ['reset', 'short', 'aborted', 'stall', 'control reset'];

async function overFtp({ versions: [content], random, plan, open }) {
  const met = [];
  const transfer = async (data, control) => {
    const fault = plan.shift();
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
  const codes = () => (met.some((fault) => fault !== 'stall') ? ['truncated', 'network'] : []);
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
    codes: () => [...more, ...codesOf(state.met)],
  };
}

export async function download(scene, kind) {
  const { random, open } = scene;
  const size = kind === 'ranged' ? 5e6 + random.below(2e6) : 30_000 + random.below(400_000);
  const own = scene.chooseOwnFault();
  const plan = scene.planFaults(
    own ? random.below(2) : 1 + random.below(3),
    kind === 'ftp' ? FTP_FAULTS : undefined,
  );
  const changes = plan.includes('new version');
  const first = random.bytes(size);
  const versions = [first, changes || kind === 'cached' ? random.bytes(size) : first];
  scene.write({ 'out/file': OLD });
  const step = (inputs) => scene.step(inputs);
  const serve = kind === 'ftp' ? overFtp : overHttp;
  const {
    inputs,
    met,
    codes,
    since = 0,
  } = await serve({ kind, versions, random, plan, open, step });
  inputs.dest = 'out/file';
  const wanted = changes ? versions.slice(since) : [versions[since]];
  if (wanted.length === 1 && random.oneIn(3)) inputs.checksum = sha256(wanted[0]);

  const results = await scene.underFaults(inputs, { size, watched: 'out' });
  const file = fs.readFileSync(scene.at('out/file'));
  const isNew = wanted.some((version) => version.equals(file));
  assert(isNew || file.equals(OLD), 'dest is neither the old file nor a whole new one');
  for (const result of results) {
    scene.checkEnding(result, codes());
    if (result.code === 0)
      assert(isNew && result.outputs.success === 'true', 'success without the new file');
  }
  if (results.every(({ code }) => code === 1)) assert(!isNew, 'dest changed in a step that failed');

  const faults = [...met];
  if (own === 'SIGKILL') {
    plan.length = 0;
    assert.equal((await scene.step({ ...inputs, proxy: 'none', retries: 1 })).code, 0);
  }
  assert.deepEqual(fs.readdirSync(scene.at('out')), ['file']);
  return { results, faults };
}
