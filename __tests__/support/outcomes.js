import { step } from './index.js';

/** Runs entries in one step, and gives each one's "ok" or "code: error". */
async function outcomesOf(entries, inputs, options) {
  const requests = JSON.stringify(entries);
  const { outputs, log } = await step({ requests, keepGoing: true, ...inputs }, options);
  const results = JSON.parse(outputs.results || '[]');
  if (results.length !== entries.length) throw new Error(log);
  return results.map(({ success, errorCode, error }) =>
    success ? 'ok' : `${errorCode}: ${error}`,
  );
}

/** Each row is an entry and a pattern for its outcome. Gives the rows that came out otherwise. */
export async function surprisesIn(rows, inputs, options) {
  const outcomes = await outcomesOf(
    rows.map(([entry]) => entry),
    inputs,
    options,
  );
  return rows.flatMap(([{ url }, pattern], at) =>
    pattern.test(outcomes[at]) ? [] : [`${at}, ${url}: ${outcomes[at]}`],
  );
}

export const OK = /^ok$/;
