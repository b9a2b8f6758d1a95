import { test } from 'vitest';
import { runCase } from './cases.js';

// A slice of what `npm run test:faults` runs. The assertions are in runCase.
test.concurrent.each(Array.from({ length: 90 }, (_, seed) => seed))(
  'seed %i keeps the promises',
  runCase,
);
