import { expect, test } from 'vitest';
import { runCase, TURNS } from './cases.js';
import { MissingCompressor, missingCompressors } from './packed.js';

if (missingCompressors.length > 0)
  console.warn(`The fault cases that need ${missingCompressors.join(' or ')} are skipped.`);

const CASES = 90;

test('every kind of work has a turn among the seeds', () => {
  expect(TURNS.length).toBeLessThanOrEqual(CASES);
});

// A slice of what `npm run test:faults` runs. The assertions are in runCase.
test.concurrent.for(Array.from({ length: CASES }, (_, seed) => seed))(
  'seed %i keeps the promises',
  (seed, { skip }) =>
    runCase(seed).catch((error) => {
      if (error.cause instanceof MissingCompressor) skip(error.cause.message);
      throw error;
    }),
);
