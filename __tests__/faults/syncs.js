// A sync that is struck in one of its phases. No page may go up before its assets, nothing may be
// deleted unasked, green must mean a right bucket, and the next run must put everything right.
import assert from 'node:assert/strict';
import { MAINTENANCE, s3Store } from '../support/s3-store.js';
import { OTHER_S3_KEYS, S3_KEYS } from '../support/seaweedfs.js';
import { BROKEN } from './faulty-server.js';
import {
  checkGone,
  checkHolds,
  flawOf,
  isPage,
  isRecord,
  makeVersion,
  PREFIX,
} from './sync-sites.js';

const ANSWERS = {
  reset: 'reset',
  cut: 'cut',
  page: MAINTENANCE,
  500: { status: 500, code: 'InternalError' },
  503: { status: 503, code: 'SlowDown' },
  400: { status: 400, code: 'ExpiredToken' },
};
const OWN_FAULTS = [
  ...['SIGKILL', 'a sync in between', 'a sync in between', 'a sync at the same time'],
  ...(process.platform === 'win32' ? [] : ['SIGINT']),
];
const PHASES = ['listing', 'reading', 'recording', 'recording', 'assets', 'pages', 'deletes'];
const SPARED = [`${PREFIX}old.map`, `${PREFIX}assets/x.map`, 'docs2/index.html', 'docs'];
const FOREIGN = [`${PREFIX}foreign.txt`, `${PREFIX}assets/foreign.js`];

const isOurs = ({ user }) => user === S3_KEYS.AWS_ACCESS_KEY_ID;
const isWrite = ({ method }) => !['GET', 'HEAD'].includes(method);

function phaseOf(call) {
  if (call.op === 'ListObjectsV2') return 'listing';
  if (!isWrite(call)) return 'reading';
  if (isRecord(call.key)) return 'recording';
  if (call.op === 'AbortMultipartUpload') return 'aborting';
  if ('uploadId' in call.query) return 'parts';
  if (call.op.startsWith('Delete')) return 'deletes';
  return isPage(call.key) ? 'pages' : 'assets';
}

/** A strike lets `skips` calls of its phase pass, and then acts on as many as its `times`. */
function planStrike(scene, phases, name, act, times = 1) {
  const { random } = scene;
  const [phase, moment] = [random.pick(phases), random.pick(['before', 'after'])];
  const skips = random.below(phase === 'deletes' ? 1 : 2);
  scene.story.push(`${name} ×${times} ${moment} call ${skips + 1} of ${phase}`);
  return { name, phase, moment, skips, times, act };
}

function arm(store, strikes, { met, onEffect }) {
  const hook = (moment) => (call) => {
    if (!isOurs(call)) return undefined;
    if (moment === 'after') onEffect(call);
    const strike = strikes
      .filter((one) => one.moment === moment && one.phase === phaseOf(call))
      .find((one) => one.skips-- <= 0 && one.times-- > 0);
    if (strike) met.push(`${strike.name} in ${strike.phase}`);
    return strike?.act();
  };
  Object.assign(store, { before: hook('before'), after: hook('after') });
}

/** Runs our sync under its faults, and gives its result and that of the second sync, if there was one. */
async function struckRun(scene, store, { start, ours, theirs, phases }) {
  const { random, own } = scene;
  const [met, early] = [[], []];
  const strikes = Array.from({ length: own ? random.below(2) : 1 + random.below(3) }, () => {
    const name = random.pick(Object.keys(ANSWERS));
    return planStrike(scene, phases, name, () => ANSWERS[name], random.pick([1, 1, 2, 99]));
  });
  let second;
  const startSecond = () => (second = start(theirs, OTHER_S3_KEYS));
  const acts = {
    // The call is held until the process is gone, so it may take effect after that.
    SIGKILL: () => (first.child.kill('SIGKILL'), first.then(() => undefined)),
    SIGINT: () => void first.child.kill('SIGINT'),
    'a sync in between': () => startSecond().then(() => undefined),
  };
  if (acts[own]) strikes.unshift(planStrike(scene, phases, own, acts[own]));

  const onEffect = ({ op, key, body }) => {
    if (op !== 'PutObject' || !isPage(key)) return;
    for (const path of JSON.parse(body)) {
      const isTheirDoing = store.calls.some(
        (call) =>
          !isOurs(call) && isWrite(call) && (call.keys ?? [call.key]).includes(PREFIX + path),
      );
      const flaw = !isTheirDoing && flawOf(store, ours, path);
      if (flaw) early.push(`${key} went up while ${flaw}`);
    }
  };
  arm(store, strikes, { met, onEffect });
  const first = start(ours, S3_KEYS, { retries: random.below(3) });
  if (own === 'a sync at the same time') startSecond();
  const results = [await first, await second].filter(Boolean);
  arm(store, [], { met, onEffect: () => undefined });
  assert.deepEqual(early, []);
  return { results, met };
}

/** Unless a second sync deleted them, the assets of each page that we put there are still there. */
function checkPages(store, ours) {
  const deletedByThem = store.calls.flatMap((call) => (isOurs(call) ? [] : (call.keys ?? [])));
  for (const call of store.calls.filter((one) => isOurs(one) && one.isDone)) {
    if (call.op !== 'PutObject' || !isPage(call.key)) continue;
    for (const key of JSON.parse(call.body).map((path) => PREFIX + path))
      assert(store.objects.has(key) || deletedByThem.includes(key), `${call.key} lacks ${key}`);
  }
  assert(!store.objects.has(`${PREFIX}left-out.map`), `${ours.from} sent an excluded file`);
}

export async function syncing(scene) {
  const { random } = scene;
  const settings = {
    etags: random.pick(['md5', 'md5', 'opaque']),
    conditions: random.pick(['kept', 'kept', 'kept', 'ignored', 'refused']),
    pageSize: random.pick([4, 1000]),
    frozen: random.oneIn(3),
  };
  const choices = {
    delete: random.pick(['false', 'true', 'true', 'all']),
    concurrency: random.pick(['', 1, 4]),
  };
  const [hasLarge, isFirst, pause] = [random.oneIn(12), random.oneIn(5), random.pick([0, 30])];
  scene.own = random.oneIn(4) ? undefined : random.pick(OWN_FAULTS);
  scene.story.push(
    scene.own,
    JSON.stringify({ ...settings, ...choices, hasLarge, isFirst, pause }),
  );

  const store = await scene.open(s3Store(settings));
  const versions = ['old', 'ours', 'theirs'].map((name) => makeVersion(scene, name, { hasLarge }));
  const [old, ours, theirs] = versions;
  const start = (version, keys = S3_KEYS, more = {}) =>
    scene.step(
      { to: 's3://site/docs', exclude: '**/*.map', ...choices, ...version.inputs, ...more },
      { action: 'sync', env: { ...store.env, ...keys } },
    );
  const passes = async (version, when) => {
    store.advance(pause);
    assert.equal((await start(version)).code, 0, `${when} failed`);
    store.advance(pause);
    checkHolds(store, version, `after ${when}`);
  };

  if (!isFirst) await passes(old, 'the first run');
  const others = [...SPARED, ...FOREIGN].map((key) => [key, store.put(key, 'foreign')]);
  const checkOthers = () => {
    for (const [key, object] of others)
      if (choices.delete !== 'all' || SPARED.includes(key))
        assert.equal(store.objects.get(key), object, `${key} was touched`);
  };

  store.calls.length = 0;
  const phases = hasLarge ? ['parts'] : PHASES;
  const { results, met } = await struckRun(scene, store, { start, ours, theirs, phases });
  const isAlone = results.length === 1;
  for (const result of results) {
    scene.checkEnding(result, met.length > 0 || !isAlone ? ['status', ...BROKEN] : []);
    for (const key of [S3_KEYS, OTHER_S3_KEYS].flatMap(Object.values))
      assert(!(result.log + result.summary).includes(key), 'a key is shown');
  }
  checkOthers();
  checkPages(store, ours);
  if (choices.delete === 'false')
    assert(!store.calls.some((call) => phaseOf(call) === 'deletes'), 'it deleted unasked');
  if (!results[0].signal)
    assert(![...store.uploads.values()].some(({ parts }) => parts.size > 0), 'parts were left');

  // Of two syncs, only the one that wrote last can answer for the bucket.
  const lastWrite = store.calls.findLast(isWrite);
  const last = isAlone || !lastWrite || isOurs(lastWrite) ? 0 : 1;
  if (results[last].code === 0) checkHolds(store, [ours, theirs][last], 'after a green run');

  const next = random.pick([ours, ...versions]);
  await passes(next, 'the next run');
  checkOthers();
  const pathsOf = (some) => some.flatMap(({ files }) => Object.keys(files));
  if (choices.delete === 'all') checkGone(store, next, pathsOf(versions), 'after the next run');
  if (choices.delete === 'true' && isAlone)
    checkGone(store, next, pathsOf([old, ours]), 'after the next run');
  return { results, faults: met };
}
