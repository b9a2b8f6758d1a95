// Runs many fault cases: npm run test:faults -- [count] [first seed]
import { KINDS, runCase } from './cases.js';

const [count = 2400, first = 0] = process.argv.slice(2).map(Number);
const seeds = Array.from({ length: count }, (_, index) => first + index).values();
const ended = [];
let broken = 0;

async function worker() {
  for (const seed of seeds) {
    await runCase(seed).then(
      (result) => ended.push(result),
      (error) => (broken++, console.error(`${error.message}\n`)),
    );
  }
}
await Promise.all(Array.from({ length: 4 }, worker));

function tally(words) {
  const groups = Object.entries(Object.groupBy(words, (word) => word));
  return groups
    .map(([word, all]) => `${word} ${all.length}`)
    .sort()
    .join(', ');
}
for (const kind of KINDS)
  console.log(
    `${kind}: ${tally(ended.filter((result) => result.kind === kind).map(({ ending }) => ending))}`,
  );
console.log(`all: ${tally(ended.map(({ ending }) => ending))}`);
console.log(`faults met: ${tally(ended.flatMap(({ faults }) => faults))}`);
console.log(`${ended.length} passed, ${broken} failed`);
process.exitCode = broken > 0 ? 1 : 0;
