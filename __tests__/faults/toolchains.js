// Several tools in one step. PATH gets all or none, the cache only whole ones, and a later run works.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { codesOf } from './faulty-server.js';
import { damaged } from './packed.js';
import {
  faultsMet,
  installOptions,
  mend,
  releaseOf,
  spreadFaults,
  TOOL_CACHE,
  toolOf,
} from './published.js';
import { contentsOf, contentsWith, isTemporary, sha256 } from './scene.js';

async function publish(scene, name, isDamaged) {
  const { random } = scene;
  const tool = toolOf(random, name);
  const proof = random.pick(['digest', 'checksum', ...(isDamaged ? [] : ['none'])]);
  const { damage, bytes } = isDamaged ? damaged(tool, random, true) : tool;
  scene.story.push(`${name} as ${tool.format} verified by ${proof}`, damage);
  const asset = await scene.serve(bytes, 0);
  const file = `${name}-linux-amd64.${tool.format}`;
  const url = `${asset.url}/${file}`;
  const entry = { version: '1.2.3', setEnv: `${name.toUpperCase()}_HOME={{root}}` };
  const servers = [asset];
  if (proof === 'digest') {
    const release = releaseOf('v1.2.3', [{ name: file, url, digestOf: tool.bytes }]);
    servers.push(await scene.serve(release, 0));
    Object.assign(entry, { repo: `acme/${name}`, apiUrl: servers[1].url });
  } else Object.assign(entry, { url }, proof === 'checksum' && { checksum: sha256(tool.bytes) });
  return { ...tool, damage, entry, asset, servers };
}

/** Whatever has left the staging folders must be one of the tools, whole. Gives what has not. */
function checkCache(scene, tools) {
  const found = contentsOf(scene.at(TOOL_CACHE));
  for (const path of Object.keys(found)) {
    if (isTemporary(path) || path.split('/').length !== 2 || found[path] !== 'folder') continue;
    const tree = contentsOf(scene.at(`${TOOL_CACHE}/${path}/files`));
    const tool = tools.find(({ name }) => `bin/${name}` in tree);
    assert.deepEqual(tree, contentsWith(tool?.files ?? tools[0].files), `${path} is not whole`);
  }
  return Object.keys(found).filter(isTemporary);
}

function checkPath({ code, signal, paths, exported }, tools) {
  const hasAll = signal ? paths.length > 0 : code === 0;
  assert.equal(paths.length, hasAll ? tools.length : 0, 'PATH has neither all the tools nor none');
  if (!hasAll) return assert.deepEqual(exported, {});
  // The runner puts the last one first.
  for (const [index, folder] of paths.toReversed().entries()) {
    const { name, program, files } = tools[index];
    assert(!isTemporary(folder), 'a staging folder is on PATH');
    assert(fs.readFileSync(join(folder, name)).equals(program), `${name} on PATH is wrong`);
    if (!signal)
      assert.deepEqual(contentsOf(exported[`${name.toUpperCase()}_HOME`]), contentsWith(files));
  }
}

/** Each tool answers for its own faults, and for no other's. */
function checkEach(scene, { outputs }, tools) {
  const reports = JSON.parse(outputs.tools || '{}');
  for (const { name, bytes, damage, servers } of tools) {
    if (outputs.errorCode === 'cancelled' && !reports[name]) continue;
    const { errorCode, sha256: digest } = reports[name];
    const codes = [...codesOf(faultsMet(servers)), ...(damage ? ['checksum'] : [])];
    if (errorCode) scene.checkCode(errorCode, codes);
    else assert(!damage && digest === sha256(bytes), `${name} passed with other bytes`);
    if (errorCode) assert(outputs.errorCode, `the step passed without ${name}`);
  }
}

export async function toolchain(scene) {
  const { random } = scene;
  const own = scene.chooseOwnFault({ odds: 2 });
  // More than eight have to wait for a turn.
  const count = random.oneIn(12) ? 10 : 2 + random.below(3);
  const spoiled = !own && random.oneIn(3) ? random.below(count) : -1;
  const tools = [];
  for (let index = 0; index < count; index++)
    tools.push(await publish(scene, `tool${'abcdefghij'[index]}`, index === spoiled));
  const servers = tools.flatMap((tool) => tool.servers);
  spreadFaults(scene, servers, own || spoiled >= 0 ? random.below(2) : 1 + random.below(4));
  const entries = Object.fromEntries(tools.map(({ name, entry }) => [name, entry]));
  scene.write({ 'tools.yml': JSON.stringify(entries) });
  fs.mkdirSync(scene.at(TOOL_CACHE), { recursive: true });
  const inputs = { tools: 'tools.yml', platform: 'linux/amd64', retries: random.below(2) };
  const options = installOptions(scene);

  const results = await scene.underFaults(inputs, {
    ...options,
    size: 60_000,
    watched: TOOL_CACHE,
    timer: 'timeout',
  });
  const met = faultsMet(servers);
  const damage = tools[spoiled]?.damage;
  for (const result of results) {
    scene.checkEnding(result, [...codesOf(met), ...(damage ? ['checksum'] : [])]);
    checkPath(result, tools);
    if (!result.signal) checkEach(scene, result, tools);
  }
  const leftOver = checkCache(scene, tools);
  if (own !== 'SIGKILL') assert.deepEqual(leftOver, []);

  mend(servers);
  for (const { asset, bytes } of tools) asset.versions.fill(bytes);
  const later = await scene.step(inputs, options);
  assert.equal(later.code, 0, 'the later run failed');
  checkPath(later, tools);
  // An install that writes nothing sweeps nothing.
  const stays = checkCache(scene, tools);
  if (later.outputs.cacheHit !== 'true' || leftOver.length === 0) assert.deepEqual(stays, []);
  return { results, faults: [...met, damage] };
}
