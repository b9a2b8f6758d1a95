// A POST for each item of a list, with answers that break off. No item may be lost or sent more
// often than `retries` allows, and the counts must be what the server saw.
import assert from 'node:assert/strict';
import { BROKEN, FAULTS, faultyApi, wire } from './faulty-server.js';

/** A redirect asks for the POST again, so those faults are left out. */
const UNFIT = ['redirect loop', 'closed when reused', 'new version'];
const ITEM_FAULTS = {
  ...Object.fromEntries(Object.entries(FAULTS).filter(([name]) => !UNFIT.includes(name))),
  // On a reused connection this looks like a request that never arrived, though it did.
  'no answer': { codes: BROKEN, make: () => ({ data: Buffer.alloc(0), then: 'reset' }) },
  'closed after the answer': {
    codes: [],
    make: (answer) => ({ data: wire(answer), then: 'close' }),
  },
};
const ENDS_WHOLE_THEN_CLOSES = ['closed after the answer', 'cut gzip'];
const PICKS = [...Object.keys(ITEM_FAULTS), ...Array(4).fill('no answer')];

function makeItems(scene, faults) {
  const { random } = scene;
  const items = Array.from({ length: 2 + random.below(random.pick([6, 28])) }, (_, number) => ({
    number,
    isWanted: !random.oneIn(6),
    id: random.bytes(40).toString('hex'),
    plan: [],
    met: [],
    posts: 0,
    answers: 0,
  }));
  for (const fault of scene.planFaults(faults, PICKS)) random.pick(items).plan.push(fault);
  return items;
}

const codesOf = (met) => met.flatMap((name) => ITEM_FAULTS[name].codes);

function serve(scene, items, list) {
  const route = ({ method, body }) => {
    if (method === 'GET') return { json: list };
    const item = items[JSON.parse(body).number];
    const name = item.plan.shift();
    const fault = ITEM_FAULTS[name];
    item.posts++;
    if (fault) item.met.push(name);
    if (!fault?.codes.length) item.answers++;
    return { json: { id: item.id }, headers: { connection: 'keep-alive' }, fault };
  };
  return scene.open(faultyApi(scene.random, route));
}

function checkItems(scene, items, rows, { outputs }, { mayTimeOut, ofNeighbours }) {
  assert.equal(rows.length, items.length, 'an item has no result');
  for (const { number, isWanted, posts, answers, met } of items) {
    const { success, skipped, errorCode, attempts } = rows[number];
    const name = `item ${number + 1}`;
    assert(posts <= attempts, `${name} was sent ${posts} times in ${attempts} attempts`);
    if (success) assert(answers > 0, `${name} passed without a whole answer`);
    else if (!skipped) scene.checkCode(errorCode, [...codesOf(met), ...ofNeighbours]);
    if (skipped) assert.equal(posts, 0, `${name} was sent, but counts as skipped`);
    if (outputs.errorCode !== 'cancelled') assert.equal(skipped, !isWanted, `${name} was lost`);
    if (!scene.own && !mayTimeOut) assert.equal(answers, Number(success), `${name} is miscounted`);
  }
  assert.deepEqual(
    JSON.parse(outputs.ids),
    items.filter(({ number }) => rows[number].success).map(({ id }) => id),
  );
}

function checkCounts(entries, { code, outputs }) {
  const rows = entries.flatMap((entry) => entry.items ?? entry);
  const passed = rows.filter(({ success }) => success).length;
  const skipped = rows.filter((row) => row.skipped).length;
  const failed = rows.length - passed - skipped;
  assert.deepEqual(
    [outputs.passed, outputs.failed, outputs.skipped].map(Number),
    [passed, failed, skipped],
    'the counts are wrong',
  );
  assert.deepEqual([code, outputs.success], failed > 0 ? [1, 'false'] : [0, 'true']);
}

export async function looping(scene) {
  const { random } = scene;
  const own = scene.chooseOwnFault({ odds: 5, except: ['two steps', 'disk limit'] });
  const items = makeItems(scene, own ? random.below(2) : 1 + random.below(4));
  const planned = items.flatMap(({ plan }) => plan);
  const list = items.map(({ number, isWanted }) => ({ number, isWanted }));
  const { url } = await serve(scene, items, list);
  const isTyped = random.oneIn(2);
  const [retries, concurrency] = [random.pick([0, 0, 1, 2]), random.pick([1, 1, 3, 8])];
  scene.story.push(JSON.stringify({ items: items.length, isTyped, retries, concurrency }));
  const loop = {
    url: '/orders',
    forEach: isTyped ? list : '{{list}}',
    if: '{{item.isWanted}} == true',
    body: '{"number": {{item.number}}}',
    capture: 'ids: $.id',
    concurrency,
  };
  const entries = isTyped ? [loop] : [{ url: '/list', capture: 'list: all $[*]' }, loop];
  const inputs = { url, requests: JSON.stringify(entries), ...(retries > 0 && { retries }) };

  const results = await scene.underFaults(inputs, { size: 0 });
  const [result] = results;
  const met = items.flatMap((item) => item.met);
  // The next item may take the connection before the news that it was closed.
  const ofNeighbours = met.some((name) => ENDS_WHOLE_THEN_CLOSES.includes(name)) ? BROKEN : [];
  scene.checkEnding(result, [...codesOf(met), ...ofNeighbours]);
  for (const { number, isWanted, posts } of items)
    assert(posts <= (isWanted ? 1 + retries : 0), `item ${number + 1} was sent ${posts} times`);
  if (result.signal) return { results, faults: met };

  const rows = JSON.parse(result.outputs.results);
  const itemRows = rows[entries.length - 1]?.items;
  const mayTimeOut = planned.includes('stall');
  if (itemRows) checkItems(scene, items, itemRows, result, { mayTimeOut, ofNeighbours });
  else assert(result.code === 1 && items.every(({ posts }) => posts === 0), 'no item has a result');
  checkCounts(rows, result);
  return { results, faults: met };
}
