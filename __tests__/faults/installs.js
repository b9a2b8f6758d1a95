// A tool from a release or a URL. Only a whole one may reach PATH or the cache, and a second install must work.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join, posix } from 'node:path';
import { codesOf } from './faulty-server.js';
import { damaged, pickPacked } from './packed.js';
import { contentsOf, contentsWith, isTemporary, sha256 } from './scene.js';

const CACHE = 'cache/http-tasks/tools/v1';

function pickTool(random) {
  const packed = pickPacked(random);
  const { tool } = packed.files;
  return random.oneIn(8) ? { format: 'bare', bytes: tool, files: { tool } } : packed;
}

/** The servers of a release, with the faults spread among them, and the inputs that install from it. */
async function publish(scene, { tool, bytes, proof, faults }) {
  const { random } = scene;
  const name = `tool-linux-amd64.${tool.format}`.replace('.bare', '');
  const hex = sha256(tool.bytes);
  const isRelease = proof === 'digest' || !random.oneIn(3);
  const parts = ['asset', ...(isRelease ? ['api'] : []), ...(proof === 'sums' ? ['sums'] : [])];
  const hit = Array.from({ length: faults }, () => random.pick(parts));
  const serve = (part, content) =>
    scene.serve(Buffer.from(content), hit.filter((one) => one === part).length);

  const asset = await serve('asset', bytes);
  const sums =
    proof === 'sums' && (await serve('sums', `${sha256('')}  other.zip\n${hex}  ${name}\n`));
  const inputs = { platform: 'linux/amd64', version: '1.2.3', retries: random.below(3) };
  if (proof === 'checksum') inputs.checksum = hex;
  if (!isRelease) {
    Object.assign(
      inputs,
      { url: `${asset.url}/${name}`, bin: 'tool' },
      sums && { checksum: `${sums.url}/SHA256SUMS` },
    );
    return { inputs, asset, sums };
  }
  const listed = (id, file, { url }) => ({
    id,
    name: file,
    state: 'uploaded',
    browser_download_url: `${url}/${file}`,
  });
  const assets = [
    { ...listed(1, name, asset), digest: proof === 'digest' ? `sha256:${hex}` : null },
  ];
  if (sums) assets.push(listed(2, 'SHA256SUMS', sums));
  const api = await serve('api', JSON.stringify({ tag_name: 'v1.2.3', assets }));
  Object.assign(inputs, {
    repo: 'acme/tool',
    apiUrl: api.url,
    version: random.pick(['1.2.3', 'latest']),
  });
  return { inputs, asset, sums, api };
}

/** Whatever has left the staging folders could be taken for a tool, so it must be a whole one. */
function checkCache(scene, { files }) {
  const found = contentsOf(scene.at(CACHE));
  const trees = Object.keys(found).filter(
    (path) => !isTemporary(path) && path.split('/').length === 2 && found[path] === 'folder',
  );
  for (const tree of trees) {
    const folder = posix.join(CACHE, tree, files['lib/data'] ? 'files' : 'bin');
    assert.deepEqual(contentsOf(scene.at(folder)), contentsWith(files));
  }
  return Object.keys(found).filter(isTemporary);
}

function checkPath({ code, signal, paths, outputs, log }, { files }, proof) {
  if (!signal) assert.deepEqual(paths, code === 0 ? [outputs.path] : []);
  if (code) assert.equal(outputs.path, '');
  for (const folder of paths) {
    assert(!isTemporary(folder), 'a staging folder is on PATH');
    assert(
      fs.readFileSync(join(folder, 'tool')).equals(files.tool),
      'the program on PATH is wrong',
    );
    fs.accessSync(join(folder, 'tool'), fs.constants.X_OK);
  }
  if (code === 0 && proof !== 'none' && outputs.cacheHit !== 'true')
    assert.match(log, /sha256 verified/, 'a fault made it skip the check');
}

export async function install(scene) {
  const { random } = scene;
  const tool = pickTool(random);
  const own = scene.chooseOwnFault({ odds: 3 });
  const proof = random.pick(['digest', 'sums', 'checksum', 'none']);
  const canTell = proof !== 'none' || tool.format !== 'bare';
  const { damage, bytes } =
    !own && canTell && random.oneIn(3) ? damaged(tool, random, proof !== 'none') : tool;
  scene.story.push(tool.format, `verified by ${proof}`, damage);
  const faults = own || damage ? random.below(2) : 1 + random.below(3);
  const { inputs, asset, sums, api } = await publish(scene, { tool, bytes, proof, faults });
  const servers = [asset, sums, api].filter(Boolean);
  fs.mkdirSync(scene.at(CACHE), { recursive: true });
  // The API's default is a closed port, so that no slip reaches GitHub.
  const env = {
    RUNNER_TOOL_CACHE: scene.at('cache'),
    GITHUB_API_URL: 'http://127.0.0.1:1',
    GH_TOKEN: '',
  };
  const options = { action: 'install', env };

  const results = await scene.underFaults(inputs, {
    ...options,
    size: bytes.length,
    watched: CACHE,
    timer: 'timeout',
  });
  const met = servers.flatMap(({ state }) => state.met);
  const codes = codesOf(met);
  if (damage) codes.push(proof === 'none' ? 'extract' : 'checksum');
  if (sums && scene.mayFail(sums)) codes.push('checksum');
  for (const result of results) {
    scene.checkEnding(result, codes);
    checkPath(result, tool, proof);
    if (damage && proof !== 'none') assert.notEqual(result.code, 0, 'damaged bytes were installed');
  }
  const leftOver = checkCache(scene, tool);
  if (own !== 'SIGKILL') assert.deepEqual(leftOver, []);

  for (const { state } of servers) state.plan = [];
  asset.versions.fill(tool.bytes);
  const second = await scene.step(inputs, options);
  assert.equal(second.code, 0, 'the second install failed');
  checkPath(second, tool, proof);
  // An install that writes nothing sweeps nothing.
  assert.deepEqual(checkCache(scene, tool), second.outputs.cacheHit === 'true' ? leftOver : []);
  return { results, faults: [...met, damage], format: tool.format };
}
