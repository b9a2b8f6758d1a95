// Steps that unpack into one folder at once. Each success is whole, and a failure takes nothing away.
import assert from 'node:assert/strict';
import { httpServer } from '../support/servers.js';
import { archiveOf } from './published.js';
import { contentsOf, contentsWith, isTemporary, OLD } from './scene.js';

/** Each with its code. A clash shows only at the last move, so all the others must be undone. */
const FAILURES = { clash: 'extract', 'cut archive': 'extract', 'missing archive': 'status' };
const BEFORE = { 'd0/mine': OLD, 'd1/common-1': OLD, 'zz/mine': OLD };

/** Files of its own and files that every step has, in folders that they share. */
function pickWork(random, { format, size }, number, failure) {
  const files = { [`only-${number}/large`]: Buffer.alloc(60_000, number) };
  for (let index = 0; index < size; index++) {
    files[`d${index % 20}/common-${index}`] = Buffer.from(`${index} of step ${number}`);
    files[`d${random.below(20)}/deep/own-${number}-${index}`] = random.bytes(20);
  }
  const bytes = archiveOf(format, { ...files, ...(failure === 'clash' && { zz: OLD }) });
  const end = failure === 'cut archive' ? 100 + random.below(bytes.length - 100) : undefined;
  const delay = random.pick([0, 0, 0, random.below(40)]);
  return { failure, files, delay, bytes: bytes.subarray(0, end) };
}

/** Answers only once every step has asked or ended, so that they unpack at the same time. */
async function startingGate(scene, works) {
  const arrived = works.map(() => Promise.withResolvers());
  const { url } = await scene.open(
    httpServer(async (request, response) => {
      const number = Number(request.url.slice(1));
      const { failure, bytes, delay } = works[number];
      arrived[number].resolve();
      await Promise.all(arrived.map(({ promise }) => promise));
      const status = failure === 'missing archive' ? 404 : 200;
      setTimeout(() => response.writeHead(status).end(bytes), delay);
    }),
  );
  return { url, release: (number) => arrived[number].resolve() };
}

/** Where several wrote a file, any one's may stay. A killed step may have moved some of its own. */
function checkFolder(found, before, passed, killed) {
  const [old, wholes, parts] = [
    contentsWith(before),
    passed.map(({ files }) => contentsWith(files)),
    killed.map(({ files }) => contentsWith(files)),
  ];
  for (const path of Object.keys(Object.assign({}, found, old, ...wholes))) {
    if (killed.length > 0 && isTemporary(path)) continue;
    const written = wholes.flatMap((whole) => whole[path] ?? []);
    const allowed = [
      ...(written.length > 0 ? written : [old[path]]),
      ...parts.flatMap((part) => part[path] ?? []),
    ];
    // Windows cannot replace a file in one move, so a kill can fall between the two.
    if (process.platform === 'win32' && parts.some((part) => path in part)) allowed.push(undefined);
    assert(
      allowed.includes(found[path]),
      `${path} is ${found[path] ? 'not as it should be' : 'gone'}`,
    );
  }
}

export async function sharedFolder(scene) {
  const { random } = scene;
  const own = scene.chooseOwnFault({ odds: 2, except: 'two steps' });
  const isNew = random.oneIn(3);
  const before = isNew ? {} : BEFORE;
  scene.write(Object.fromEntries(Object.keys(before).map((path) => [`out/${path}`, OLD])));
  const failures = isNew ? ['cut archive', 'missing archive'] : ['clash', 'clash', 'cut archive'];
  // The first step meets the runner's fault, and the last has no cause to fail.
  const count = own === 'SIGKILL' ? 2 : 2 + random.below(2);
  // Archives that are alike take equally long, so that their moves fall together.
  const shape = { format: random.pick(['tar.gz', 'zip']), size: 60 + random.below(120) };
  const works = Array.from({ length: count }, (_, number) => {
    const fails = number < count - 1 && (number === 0 && own ? random.oneIn(4) : !random.oneIn(4));
    return pickWork(
      random,
      shape,
      number,
      fails && own !== 'SIGKILL' ? random.pick(failures) : undefined,
    );
  });
  const faults = works.map(({ failure }) => failure);
  scene.story.push(isNew && 'a new folder', ...faults.map((failure) => failure ?? 'whole'));
  const { url, release } = await startingGate(scene, works);
  const inputsOf = (number) => ({ url: `${url}/${number}`, extract: 'out', retries: 0 });

  const run = async (number) => {
    if (number > 0) return scene.step(inputsOf(number));
    const options = { size: 60_000, watched: isNew ? '.' : 'out' };
    return (await scene.underFaults(inputsOf(0), options))[0];
  };
  const results = await Promise.all(
    works.map((_, number) => run(number).finally(() => release(number))),
  );
  for (const [number, result] of results.entries()) {
    const code = FAILURES[faults[number]];
    scene.checkEnding(result, code ? [code] : []);
    if (number > 0) assert.equal(result.outputs.errorCode, code ?? '', `step ${number} is wrong`);
    if (code) assert.notEqual(result.code, 0, `step ${number} has passed`);
  }
  const passed = works.filter((_, number) => results[number].code === 0);
  const killed = results[0].signal ? [works[0]] : [];
  checkFolder(contentsOf(scene.at('out')), before, passed, killed);
  if (results[0].signal === 'SIGKILL') {
    assert.equal((await scene.step(inputsOf(0))).code, 0, 'the next run failed');
    const others = Object.assign({}, before, ...passed.map(({ files }) => files));
    checkFolder(contentsOf(scene.at('out')), others, killed, []);
  }
  return { results, faults };
}
