// A list whose pages break off. The step must give the whole list, or fail and give none.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { FAULTS, faultyApi, wire } from './faulty-server.js';
import { isTemporary, OLD } from './scene.js';

const inPlace = (answer, text) => {
  const bytes = Buffer.from(text);
  return { data: wire({ ...answer, headers: { 'content-length': bytes.length }, bytes }) };
};

const PAGE_FAULTS = {
  ...FAULTS,
  // HTTP cannot show this cut, so only the JSON does.
  'cut with no length': {
    codes: ['expectation'],
    make: (answer, random) => ({
      data: wire(
        answer,
        { 'content-length': undefined },
        answer.bytes.subarray(0, random.below(answer.bytes.length)),
      ),
      then: 'close',
    }),
  },
  'login page': { codes: ['expectation'], make: (answer) => inPlace(answer, '<p>Log in</p>') },
  'empty page': { codes: ['expectation'], make: (answer) => inPlace(answer, '') },
  'page gone': {
    codes: ['status'],
    lasts: true,
    make: (answer) => inPlace({ ...answer, status: 404 }, '{"items": []}'),
  },
};

/** For each value of `paginate`, how a page names the next. */
const STYLES = {
  true: (items, next) => ({
    json: { items },
    headers: { link: next && `</list?page=${next}>; rel="next"` },
  }),
  '$.next': (items, next) => ({ json: { items, next: next ? `/list?page=${next}` : null } }),
  'page=$.meta.next': (items, next) => ({ json: { meta: { next }, items } }),
};

function makePages(scene, faults) {
  const { random } = scene;
  const pages = Array.from({ length: 2 + random.below(6) }, () => ({
    items: Array.from({ length: random.below(20) }, () => random.bytes(8).toString('hex')),
    plan: [],
    met: [],
    asked: 0,
  }));
  for (const fault of scene.planFaults(faults, Object.keys(PAGE_FAULTS)))
    random.pick(pages).plan.push(fault);
  return pages;
}

function serve(scene, pages, style) {
  const route = ({ url }) => {
    const index = Number(/page=(\d+)/.exec(url)?.[1] ?? 0);
    const page = pages[index];
    const fault = PAGE_FAULTS[page.plan[0]];
    page.asked++;
    if (fault) page.met.push(page.plan[0]);
    if (!fault?.lasts) page.plan.shift();
    return { ...style(page.items, pages[index + 1] && index + 1), fault };
  };
  return scene.open(faultyApi(scene.random, route));
}

const codesOf = (met) => met.flatMap((name) => PAGE_FAULTS[name].codes);

/** Each page has retries of its own, and a retry goes on at the page that failed. */
function checkRetries(pages, retries, { code }) {
  for (const [index, { asked, met }] of pages.entries())
    assert(asked <= met.length + 1, `page ${index + 1} was read again`);
  const isMendable = ({ met }) =>
    met.length <= retries &&
    met.every((name) => ['reset', 'close', 'unavailable', 'length too long'].includes(name));
  if (pages.every(isMendable)) assert.equal(code, 0, 'it gave up with retries left');
}

export async function paging(scene) {
  const { random } = scene;
  const own = scene.chooseOwnFault({ odds: 6, except: ['two steps', 'disk limit'] });
  const pages = makePages(scene, own ? random.below(2) : 1 + random.below(3));
  const mayTimeOut = pages.some(({ plan }) => plan.includes('stall'));
  const paginate = random.pick(Object.keys(STYLES));
  const maxPages = pages.length - (random.oneIn(12) ? 1 : 0);
  const retries = random.below(3);
  const dest = random.oneIn(2) ? 'out/list.json' : '';
  scene.story.push(JSON.stringify({ paginate, pages: pages.length, maxPages, retries, dest }));
  scene.write({ 'out/list.json': OLD });
  const url = `${(await serve(scene, pages, STYLES[paginate])).url}/list`;
  const capture = 'list: all $.items[*]';
  const inputs = { url, paginate, maxPages, retries, dest, capture, maxRedirects: 5 };

  const results = await scene.underFaults(inputs, { size: 0, watched: dest && 'out' });
  const [result] = results;
  const { code, signal, outputs } = result;
  const met = pages.flatMap((page) => page.met);
  const isTooLong = maxPages < pages.length;
  scene.checkEnding(result, [...codesOf(met), ...(isTooLong ? ['too-large'] : [])]);
  const whole = pages.flatMap(({ items }) => items);
  const file = fs.readFileSync(scene.at('out/list.json'));
  if (!file.equals(OLD)) assert.deepEqual(JSON.parse(file).items, whole, 'dest has a short list');
  if (!signal) assert.equal(file.equals(OLD), code !== 0 || !dest, 'dest belies the result');
  if (code === 0) assert.deepEqual(JSON.parse(outputs.list), whole, 'the list is not whole');
  if (code === 0 && !dest) assert.deepEqual(JSON.parse(outputs.body).items, whole);
  if (code === 0) assert(!isTooLong, 'it read more than `maxPages`');
  if (code === 1 && !met.includes('page gone'))
    assert.equal(outputs.list, undefined, 'a list that broke off was captured');
  if (!own && !mayTimeOut && !isTooLong) checkRetries(pages, retries, result);
  const left = fs.readdirSync(scene.at('out'));
  assert.deepEqual(signal ? left.filter((name) => !isTemporary(name)) : left, ['list.json']);
  return { results, faults: met };
}
