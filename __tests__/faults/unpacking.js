// An archive unpacked over a folder that has files. The folder must end whole or untouched.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { codesOf } from './faulty-server.js';
import { damaged, pickPacked } from './packed.js';
import { contentsOf, contentsWith, isTemporary, OLD, sha256 } from './scene.js';

const BEFORE = { tool: OLD, 'lib/data': OLD, 'lib/mine': OLD };

/** A kill during the final moves may leave some files moved, but never a part of one. */
function checkKilled(found, untouched, whole) {
  for (const [path, content] of Object.entries(found)) {
    if (!isTemporary(path))
      assert([untouched[path], whole[path]].includes(content), `${path} is neither old nor new`);
  }
  assert.equal(found['lib/mine'], untouched['lib/mine']);
}

export async function unpacking(scene) {
  const { random } = scene;
  const packed = pickPacked(random);
  const own = scene.chooseOwnFault({ except: 'two steps' });
  const hasChecksum = random.oneIn(4);
  const { damage, bytes } =
    !own && random.below(5) < 3 ? damaged(packed, random, hasChecksum) : packed;
  scene.story.push(packed.format, damage);
  const server = await scene.serve(bytes, own || damage ? random.below(2) : 1 + random.below(3));
  const name = `tool.${packed.format}`;
  const keepsArchive = random.oneIn(3);
  const inputs = {
    url: `${server.url}/${name}`,
    extract: 'out',
    retries: random.below(3),
    maxRedirects: 5,
    ...(keepsArchive && { dest: `out/${name}` }),
    ...(hasChecksum && { checksum: sha256(packed.bytes) }),
  };
  const before = { ...BEFORE, ...(keepsArchive && { [name]: OLD }) };
  scene.write(Object.fromEntries(Object.keys(before).map((path) => [`out/${path}`, OLD])));
  const untouched = contentsWith(before);
  const whole = contentsWith({
    ...before,
    ...packed.files,
    ...(keepsArchive && { [name]: bytes }),
  });

  const results = await scene.underFaults(inputs, { size: bytes.length, watched: 'out' });
  const [{ code, signal }] = results;
  const { met } = server.state;
  const faults = [...met, damage];
  scene.checkEnding(results[0], [
    ...codesOf(met),
    ...(damage ? [hasChecksum ? 'checksum' : 'extract'] : []),
  ]);
  const found = contentsOf(scene.at('out'));
  if (signal === 'SIGKILL') {
    checkKilled(found, untouched, whole);
    server.state.plan = [];
    assert.equal((await scene.step(inputs)).code, 0, 'the next run failed');
    assert.deepEqual(contentsOf(scene.at('out')), whole);
  } else if (signal)
    assert(
      [whole, untouched].some((one) => isDeepStrictEqual(found, one)),
      'the folder is mixed',
    );
  else assert.deepEqual(found, code === 0 ? whole : untouched);
  if (damage && hasChecksum) assert.notEqual(code, 0, 'damaged bytes met the checksum');
  return { results, faults, format: packed.format };
}
