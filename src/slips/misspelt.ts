import { distance } from 'fastest-levenshtein';
import type { InputSource } from '../inputs/declare.ts';
import { Problems } from '../inputs/problems.ts';

/** Without one of these a step would pass, having checked or hidden nothing. */
const GUARDS = [
  'expect',
  'expectStatus',
  'abortIf',
  'waitFor',
  'consecutive',
  'checksum',
  'maxSize',
  'mask',
];

/**
 * The runner only warns of an input that it does not know. Other unknown names are let be,
 * since a job may set variables that merely look like inputs, such as INPUT_FILE.
 */
export function refuseMisspeltGuards(
  unknown: readonly string[],
  source: InputSource,
  guards = GUARDS,
): void {
  const problems = new Problems();
  for (const name of unknown) {
    const plain = name.replace(/[^a-z]/g, '');
    const meant = guards.find(
      (guard) =>
        plain === `${guard}s` ||
        distance(plain, guard.toLowerCase()) <= Math.floor(guard.length / 5),
    );
    if (meant && !source(meant).trim())
      problems.add(name, `there is no such input; did you mean \`${meant}\`?`);
  }
  problems.throwIfAny();
}
