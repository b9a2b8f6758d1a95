// What the property tests share. `npm run test:fuzz` raises the number of runs.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TaskError } from '../../src/base/errors.ts';
import { Invalid } from '../../src/base/syntax/problems.ts';

const checking =
  (usualRuns, share = 1) =>
  (...args) =>
    fc.assert(
      fc.asyncProperty(
        ...args.slice(0, -1),
        async (...values) => void (await args.at(-1)(...values)),
      ),
      {
        seed: Number(process.env.FUZZ_SEED ?? 1),
        numRuns: process.env.FUZZ_RUNS ? Math.ceil(process.env.FUZZ_RUNS * share) : usualRuns,
      },
    );
export const always = checking(500);
/** The same with fewer runs in `npm test`. */
export const briefly = checking(25);
/** For a case that takes milliseconds, such as a whole step: it gets a tenth of `FUZZ_RUNS`. */
export const costly = (usualRuns) => checking(usualRuns, 0.1);
export const rarely = costly(4);

export const same = (item) => item;
export const anyText = fc.string({ unit: 'binary' });
export const word = fc.stringMatching(/^[a-z][a-z0-9]{0,8}$/);
const COMMON = [
  ' ',
  '\n',
  '\r',
  '\t',
  '\u00a0',
  '\ufeff',
  '"',
  "'",
  '\\',
  ',',
  ':',
  '=',
  '-',
  '.',
  '#',
  '0',
  '9',
  'a',
  'é',
  '(',
  ')',
  '[',
  ']',
  '{',
  '}',
];

/** Text made mostly of a syntax's own pieces. */
export const textOf = (own) =>
  fc
    .array(
      fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...COMMON, ...own, ...own) }, anyText),
      { maxLength: 14 },
    )
    .map((parts) => parts.join(''));

/** Gives the value, or nothing after a clear error. Any other error is thrown. */
export async function valueOrClearError(parse, input) {
  try {
    const value = await parse(input);
    expect(value).toBeDefined();
    return value;
  } catch (error) {
    const isClear = error instanceof TaskError && ['input', 'file'].includes(error.code);
    if (isClear || error instanceof Invalid) return undefined;
    throw error;
  }
}

/** Some parsers are linear but slow, so `npm test` gives them shorter runs. */
const LONGEST = process.env.FUZZ_RUNS ? 400_000 : 20_000;

/** `parsers` maps a name to a parser and the pieces of its syntax. */
export function describeParsers(parsers, longest = LONGEST, check = always) {
  describe.each(Object.entries(parsers))('%s', (_, [parse, own]) => {
    test('give a value or a clear error', () =>
      check(textOf(own), (text) => valueOrClearError(parse, text)));

    // On 400,000 characters a quadratic parser needs some 10^11 steps, and would outlast the test.
    test('cope with a long run of any piece', async () => {
      for (const start of ['', own[0], own.slice(0, 4).join(''), 'body == a']) {
        for (const piece of [...COMMON, ...own])
          await valueOrClearError(parse, `${start}${piece.repeat(longest / piece.length)}!`);
      }
    });
  });
}

/** The same, with little work in `npm test`. */
export const describeParsersBriefly = (parsers) =>
  describeParsers(parsers, process.env.FUZZ_RUNS ? LONGEST : 100, briefly);

/** Copies of a text in which up to three stretches are cut, doubled or replaced. */
export function damaged(text, pieces = []) {
  const change = fc.tuple(
    fc.noBias(fc.nat(text.length)),
    fc.oneof(fc.nat(2), fc.nat(2), fc.nat(text.length)),
    fc.constantFrom('', '', undefined, 'A', '1', ...COMMON, ...pieces),
  );
  const apply = (now, [at, length, piece = now.slice(at, at + length).repeat(2)]) =>
    now.slice(0, at) + piece + now.slice(at + length);
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((all) => all.reduce(apply, text));
}
