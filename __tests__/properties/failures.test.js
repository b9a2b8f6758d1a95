// The table "How failures combine" of docs/flows.md, as a model that random flows must follow.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { TaskError } from '../../src/base/errors.ts';
import { conclude } from '../../src/report/conclude.ts';
import { run } from '../../src/flow/run.ts';
import { costly } from '../support/fuzz.js';
import { serve } from '../support/index.js';

const forAllFlows = (check) => costly(80)(entries, fc.boolean(), check);

const often = (usual, ...rare) => fc.constantFrom(...rare.map(() => usual), usual, ...rare);
const [UNSET, SET] = ['{{id}} not exists', '{{id}} exists'];

const entries = fc
  .array(
    fc.record({
      answer: often('pass', 'fail', 'abort', 'cancel'),
      when: fc.constantFrom('', '', '', 'always()', 'always()', 'failure()', 'success()'),
      condition: often('', UNSET, SET),
      isOptional: often(false, true),
      captures: fc.boolean(),
      uses: often(false, true),
      delay: fc.nat(2),
    }),
    { minLength: 1, maxLength: 6 },
  )
  .map((list) =>
    list.map((entry, at) =>
      list.slice(0, at).some(({ captures }) => captures)
        ? entry
        : { ...entry, uses: false, condition: '' },
    ),
  );

const isCleanUp = ({ when }) => when === 'always()' || when === 'failure()';
const isWanted = ({ condition, uses }, id) =>
  id === undefined ? condition !== SET && !uses : condition !== UNSET;
const hasIf = ({ when, condition }) => Boolean(when || condition);
const CODES = { fail: 'status', abort: 'aborted', cancel: 'cancelled' };

/** What is sent, one entry at a time, and how the step ends. */
function model(flow, keepGoing) {
  const sent = [];
  const errors = [];
  let [id, hasEnded, isCancelled, isMissed] = [undefined, false, false, false];
  const fail = (code) => {
    errors.push(code);
    hasEnded ||= !keepGoing;
  };
  for (const [at, entry] of flow.entries()) {
    const { when, answer, isOptional } = entry;
    const isFailing = errors.length > 0;
    if (when === 'failure()' && !(isFailing || hasEnded)) continue;
    if (when === 'success()' && isFailing) continue;
    if (hasIf(entry) && !isWanted(entry, id)) continue;
    if (hasEnded && !isCleanUp(entry)) isMissed ||= !isOptional && !isFailing;
    else if (!isWanted(entry, id)) {
      if (!isOptional && !isFailing) fail('expectation');
    } else {
      sent.push({ at, id: entry.uses ? id : undefined });
      isCancelled ||= answer === 'cancel';
      const outcome = answer === 'cancel' && isCleanUp(entry) ? 'pass' : answer;
      if (entry.captures && outcome === 'pass') id = at;
      if (outcome === 'cancel' || (outcome !== 'pass' && !isOptional)) fail(CODES[outcome]);
      hasEnded ||= answer === 'abort' || answer === 'cancel';
    }
  }
  const failed = errors.length > 0 || isMissed ? 'failed' : 'passed';
  return {
    sent,
    conclusion: isCancelled ? 'cancelled' : failed,
    firstError: isMissed ? 'aborted' : errors[0],
  };
}

const typed = (entry, at) => ({
  url: entry.uses ? `/${at}?id={{id}}` : `/${at}`,
  failOnError: !entry.isOptional,
  ...(hasIf(entry) && { if: [entry.when, entry.condition].filter(Boolean) }),
  ...(entry.captures && { capture: 'id=$.id' }),
});

/** Gives a function that runs a flow in this process, against a server that answers as the flow says. */
async function stage() {
  const scenes = [];
  const { url } = await serve((request, response) => {
    const [, scene, at, id] = /^\/(\d+)\/(\d+)(?:\?id=(\d+))?$/.exec(request.url);
    const { flow, sent, controller } = scenes[scene];
    const { answer, delay } = flow[at];
    sent.push({ at: Number(at), id: id && Number(id) });
    if (answer === 'cancel') controller.abort(new TaskError('cancelled', 'Cancelled'));
    const body = { abort: { broken: true }, fail: {} }[answer] ?? { id: Number(at) };
    setTimeout(
      () => response.writeHead(answer === 'fail' ? 400 : 200).end(JSON.stringify(body)),
      delay,
    );
  });
  return async (flow, own) => {
    const scene = { flow, sent: [], controller: new AbortController() };
    const given = {
      url: `${url}/${scenes.push(scene) - 1}`,
      proxy: 'none',
      abortIf: '$.broken exists',
      requests: JSON.stringify(flow.map(typed)),
      ...own,
    };
    const inputs = (name) => String(given[name] ?? '');
    const ignore = () => {};
    const reporter = { info: ignore, warning: ignore, error: ignore, mask: ignore, group: ignore };
    const finished = await run({ inputs, reporter, signal: scene.controller.signal });
    const { conclusion } = await conclude(finished, inputs);
    const isCancelled = scene.controller.signal.aborted;
    return { ...finished, sent: [...scene.sent], conclusion, isCancelled };
  };
}

test('one at a time, a flow sends what the model sends, and ends as it does', async () => {
  const play = await stage();
  await forAllFlows(async (flow, keepGoing) => {
    const { sent, conclusion, leading } = await play(flow, { keepGoing });
    const { firstError, ...expected } = model(flow, keepGoing);
    expect({ sent, conclusion }).toEqual(expected);
    if (firstError && conclusion === 'failed') expect(leading.error.code).toBe(firstError);
  });
});

test('side by side, green means that all required entries passed, and a clean-up is sent once', async () => {
  const play = await stage();
  await forAllFlows(async (flow, keepGoing) => {
    const { sent, conclusion, rows, isCancelled } = await play(flow, { keepGoing, concurrency: 3 });
    let id;
    for (const [at, entry] of flow.entries()) {
      const own = sent.filter((one) => one.at === at);
      const isDue = !hasIf(entry) || isWanted(entry, id);
      if (entry.when === 'always()') expect(own).toHaveLength(isDue ? 1 : 0);
      else expect(own.length).toBeLessThanOrEqual(isDue ? 1 : 0);
      if (conclusion === 'passed' && isDue && !entry.isOptional && entry.when !== 'failure()')
        expect([own.length, entry.answer]).toEqual([1, 'pass']);
      if (entry.uses && own.length > 0) expect(own[0].id).toBe(id);
      if (entry.captures && own.length > 0 && !rows[at].error) id = at;
    }
    expect(conclusion === 'cancelled').toBe(isCancelled);
  });
});
