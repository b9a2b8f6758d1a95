// A list of `requests` that feed each other. What `results` says of each must be what the servers saw.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { httpServer } from '../support/servers.js';
import { codesOf } from './faulty-server.js';
import { contentsOf, isTemporary, OLD } from './scene.js';

const LARGEST = 200_000;
const RECEIVER_CODES = {
  reset: ['network', 'truncated'],
  unavailable: ['status'],
  stall: ['timeout'],
};

async function served(scene, content) {
  const server = await scene.serve(content, scene.random.pick([0, 0, 0, 1, 1, 2]));
  return {
    url: `${server.url}/file`,
    server,
    met: server.state.met,
    codes: () => codesOf(server.state.met),
  };
}

/** A server that takes what an earlier entry brought. Anything else that arrives is a broken promise. */
async function received(scene, isRight) {
  const plan = scene.planFaults(scene.random.pick([0, 0, 0, 1]), Object.keys(RECEIVER_CODES));
  const [met, arrivals] = [[], []];
  let hasAccepted = false;
  const server = await scene.open(
    httpServer((request, response) => {
      arrivals.push(isRight(request));
      const fault = plan.shift();
      if (fault) met.push(fault);
      else hasAccepted = true;
      if (fault === 'reset') request.socket.resetAndDestroy();
      else if (fault !== 'stall') response.writeHead(fault ? 503 : 200).end();
    }),
  );
  const check = (hasPassed) => {
    assert(arrivals.every(Boolean), 'a stale or partial value was sent on');
    if (hasPassed) assert(hasAccepted, 'it passed, but no server accepted it');
  };
  return {
    url: server.url,
    server,
    met,
    codes: () => met.flatMap((fault) => RECEIVER_CODES[fault]),
    check,
  };
}

/** Each gives an entry, and a `check` of what is so if it passed, failed, or was killed (undefined). */
const ROLES = {
  async capture(scene, index) {
    // The value ends the body, so a body that is cut gives a shorter one.
    const id = scene.random.bytes(200).toString('hex');
    const { url, ...source } = await served(scene, Buffer.from(`id=${id}`));
    const entry = { url, capture: `id${index}: body matches id=(\\w+)` };
    const check = (hasPassed, outputs) => {
      if (hasPassed !== undefined) assert.equal(outputs[`id${index}`], hasPassed ? id : undefined);
    };
    return { ...source, entry, check, id, feeds: 'use' };
  },

  async save(scene, index) {
    const content = scene.random.bytes(1000 + scene.random.below(LARGEST));
    const { url, ...source } = await served(scene, content);
    const dest = `out/file${index}`;
    scene.write({ [dest]: OLD });
    const check = (hasPassed) => {
      const allowed = hasPassed === undefined ? [OLD, content] : [hasPassed ? content : OLD];
      const file = fs.readFileSync(scene.at(dest));
      assert(
        allowed.some((one) => one.equals(file)),
        `${dest} is not what its result says`,
      );
    };
    return { ...source, entry: { url, dest }, check, content, feeds: 'upload' };
  },

  async unmet(scene) {
    const { url, codes, ...source } = await served(
      scene,
      Buffer.from(`{"state": "down"${' '.repeat(200)}}`),
    );
    return {
      ...source,
      entry: { url, expect: scene.random.pick(['$.state == up', 'body not contains down']) },
      codes: () => ['expectation', ...codes()],
      check: (hasPassed) => assert(!hasPassed, 'a false condition passed'),
    };
  },

  async use(scene, index, { id, index: from }) {
    const { url, ...receiver } = await received(scene, (request) => request.url === `/${id}`);
    return {
      ...receiver,
      entry: { url: `${url}/{{id${from}}}`, method: scene.random.pick(['GET', 'POST']) },
    };
  },

  async upload(scene, index, { content, entry: { dest } }) {
    const { url, ...receiver } = await received(scene, ({ body }) => body.equals(content));
    return { ...receiver, entry: { url, method: 'PUT', uploadFile: dest } };
  },
};

async function makeParts(scene) {
  const { random } = scene;
  const parts = [];
  for (let index = 0, count = 3 + random.below(5); index < count; index++) {
    const givers = parts.filter(({ feeds }) => feeds);
    const need = givers.length > 0 && random.oneIn(2) ? random.pick(givers) : undefined;
    const role = need?.feeds ?? (random.oneIn(12) ? 'unmet' : random.pick(['capture', 'save']));
    scene.story.push(`${index + 1}: ${role}`);
    parts.push({ ...(await ROLES[role](scene, index, need)), index, need });
  }
  return parts;
}

function checkResults(scene, parts, { code, outputs }, { keepGoing, concurrency }) {
  const rows = JSON.parse(outputs.results);
  if (outputs.errorCode === 'cancelled' && rows[0].name === undefined) {
    for (const { check } of parts) check(false, outputs);
    return;
  }
  assert.equal(rows.length, parts.length);
  const allPassed = rows.every(({ success }) => success);
  assert.deepEqual([code, outputs.success], [allPassed ? 0 : 1, String(allPassed)]);
  const wasCancelled = scene.own && rows.some(({ errorCode }) => errorCode === 'cancelled');
  const hasFailure = rows.some(({ errorCode }) => errorCode && errorCode !== 'cancelled');
  const wasEnded = wasCancelled || (!keepGoing && hasFailure);
  for (const { index, need, check, codes, server } of parts) {
    const { success, skipped, errorCode } = rows[index];
    const lacks = need && !rows[need.index].success;
    const comesTooLate =
      !keepGoing && concurrency === 1 && rows.slice(0, index).some((row) => !row.success);
    check(success, outputs);
    if (skipped)
      assert(!success && (lacks || wasEnded), `entry ${index + 1} was skipped for no reason`);
    else if (!success) scene.checkCode(errorCode, [...codes(), ...(wasEnded ? ['cancelled'] : [])]);
    if (skipped || lacks || comesTooLate)
      assert.equal(server.connections, 0, `entry ${index + 1} was sent`);
  }
}

export async function entries(scene) {
  const { random } = scene;
  const own = scene.chooseOwnFault({ except: 'two steps' });
  const order = { keepGoing: random.oneIn(2), concurrency: random.pick([1, 1, 2, 8]) };
  scene.story.push(JSON.stringify(order));
  fs.mkdirSync(scene.at('out'));
  const parts = await makeParts(scene);
  const before = Object.keys(contentsOf(scene.at('out')));
  const requests = JSON.stringify(parts.map(({ entry }) => entry));
  const inputs = { ...order, requests, retries: random.below(3), maxRedirects: 5 };

  const results = await scene.underFaults(inputs, { size: LARGEST, watched: 'out' });
  const [result] = results;
  scene.checkEnding(
    result,
    parts.flatMap(({ codes }) => codes()),
  );
  if (result.signal) for (const { check } of parts) check(undefined);
  else checkResults(scene, parts, result, order);
  const after = Object.keys(contentsOf(scene.at('out')));
  assert.deepEqual(own === 'SIGKILL' ? after.filter((path) => !isTemporary(path)) : after, before);
  return { results, faults: parts.flatMap(({ met }) => met) };
}
