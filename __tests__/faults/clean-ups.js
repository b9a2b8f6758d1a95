// A flow that is cancelled or killed midway. What it is known to have made must be removed once,
// and its captures must be in the outputs.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { httpServer } from '../support/servers.js';

/** The runner sends SIGTERM to a step that outlives its SIGINT. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGINT then SIGTERM', 'SIGKILL'];
const CLEAN_UP_MS = 5000;
/** The runner kills a step so long after it has cancelled it. */
const RUNNER_MS = 10_000;
const ITEMS = ['a', 'b', 'c'];

/** The entries, and the paths that they ask for in order if nothing stops them. */
function makeFlow(random) {
  const names = ['id0', 'id1', 'id2'].slice(0, 1 + random.below(3));
  const items = random.oneIn(2) ? ITEMS : [];
  const made = [...names, ...items];
  const ids = Object.fromEntries(made.map((name) => [name, random.bytes(4).toString('hex')]));
  const looping = (entry) => (items.length > 0 ? [{ ...entry, concurrency: 1 }] : []);
  const make = (name, output) => ({
    url: `/make/${name}`,
    method: 'POST',
    capture: `${output}: $.id`,
  });
  const remove = (name) => ({ url: `/remove/{{${name}}}`, method: 'DELETE', if: 'always()' });
  const entries = [
    ...names.map((name) => make(name, name)),
    ...looping({ ...make('{{item}}', 'list'), forEach: items }),
    { url: '/work', query: 'on={{id0}}' },
    { url: '/announce', method: 'POST', if: 'success()' },
    { url: '/alert', method: 'POST', if: 'failure()' },
    ...names.map(remove),
    ...looping({ ...remove('item'), forEach: '{{list}}' }),
    { url: '/last', method: 'POST', if: 'always()' },
  ];
  const work = [...made.map((name) => `/make/${name}`), '/work'];
  const removals = made.map((name) => `/remove/${ids[name]}`);
  return { entries, names, items, ids, work, removals };
}

/** Sends the signal when `target` is asked for. If that is part of the work, the work never ends. */
async function serve(scene, { ids, work }, { signals, target, timing, hangs }, kill) {
  const seen = { paths: [], signalledAt: undefined };
  const [first, ...later] = signals;
  const strike = () => {
    seen.signalledAt = performance.now();
    kill(first);
  };
  const answer = async ({ url }, response) => {
    const [path] = url.split('?');
    seen.paths.push(path);
    if (seen.signalledAt && !work.includes(path) && later.length > 0) {
      kill(later.shift());
      await sleep(20);
    }
    if (path === target && timing === 'after its answer') setTimeout(strike, 1);
    else if (path === target) strike();
    const isHeld = path === '/work' || (path === target && timing === 'with no answer');
    if (path === hangs || (isHeld && work.includes(target))) return;
    response.end(JSON.stringify({ id: ids[path.split('/')[2]] }));
  };
  return { ...(await scene.open(httpServer(answer))), seen };
}

/** Gives the names of what the outputs hold. A later request proves that a capture was made. */
function checkCaptures({ names, items, ids, work }, paths, { outputs, signal }, concurrency) {
  const reached = work.findLastIndex((path) => paths.includes(path));
  const hasWorked = paths.includes('/work');
  const proven = concurrency === 1 ? [...names, ...items].slice(0, reached) : [];
  if (hasWorked) proven.push('id0');
  const list = JSON.parse(outputs.list ?? '[]');
  const kept = [...names.filter((name) => name in outputs), ...items.slice(0, list.length)];
  assert.deepEqual(
    [...names.flatMap((name) => outputs[name] ?? []), ...list],
    kept.map((name) => ids[name]),
  );
  // A loop hands over its list when it ends, and a kill gives it no time for that.
  const isExcused = (name) => signal && items.includes(name) && !hasWorked;
  for (const name of proven)
    assert(kept.includes(name) || isExcused(name), `the capture of ${name} is not in the outputs`);
  return kept;
}

function checkCleanUps({ ids, work }, kept, { target, hangs }, { paths, signalledAt }) {
  const isMidWork = work.includes(target);
  const due = [
    isMidWork ? '/alert' : '/announce',
    ...kept.map((name) => `/remove/${ids[name]}`),
    '/last',
  ];
  const hasHung = due.includes(hangs);
  assert.deepEqual(
    paths.filter((path) => !work.includes(path)),
    hasHung ? due.slice(0, due.indexOf(hangs) + 1) : due,
    'the clean-ups that ran are not those that were due',
  );
  const taken = performance.now() - signalledAt;
  assert(taken < RUNNER_MS, 'the runner would have killed the step');
  if (hasHung) assert(taken > CLEAN_UP_MS - 100, 'a clean-up was not given its time');
}

export async function cleanUp(scene) {
  const { random } = scene;
  const flow = makeFlow(random);
  scene.own = random.pick(SIGNALS);
  const target = random.pick(random.oneIn(4) ? flow.removals : flow.work);
  const isMidWork = flow.work.includes(target);
  const timings = ['with its answer', 'with no answer', 'after its answer'];
  const plan = {
    signals: scene.own.split(' then '),
    target,
    timing: isMidWork ? random.pick(timings) : timings[0],
    hangs: random.oneIn(16) ? random.pick(isMidWork ? flow.removals : ['/last']) : undefined,
  };
  const concurrency = random.pick([1, 1, 4]);
  scene.story.push(JSON.stringify({ ...plan, concurrency }));
  const { url, seen } = await serve(scene, flow, plan, (signal) => running.child.kill(signal));
  const running = scene.step({
    url,
    requests: JSON.stringify(flow.entries),
    concurrency,
    retries: random.below(3),
    keepGoing: random.oneIn(2),
  });

  const result = await running;
  scene.checkEnding(result, ['cancelled']);
  assert.deepEqual(seen.paths, [...new Set(seen.paths)], 'a request was sent twice');
  const kept = checkCaptures(flow, seen.paths, result, concurrency);
  if (scene.own === 'SIGKILL') assert.equal(result.signal, 'SIGKILL');
  else {
    const { success, errorCode, report } = result.outputs;
    assert.deepEqual([result.code, success, errorCode], [1, 'false', 'cancelled']);
    assert.match(report, /^Cancelled/);
    checkCleanUps(flow, kept, plan, seen);
  }
  return { results: [result], faults: [seen.paths.includes(plan.hangs) && 'clean-up that hangs'] };
}
