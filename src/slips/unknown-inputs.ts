// The runner only says that it does not know an input, and runs the step without it. A job may also
// set variables that merely look like inputs, such as INPUT_FILE, so a name like none of ours is let be.
import { distance } from 'fastest-levenshtein';
import type { InputSource, Table } from '../inputs/declare.ts';
import { Problems } from '../inputs/problems.ts';

/** Without one of these a step would pass, having checked or hidden nothing, or with the wrong tool. */
const GUARDS = /^(expect|expectStatus|abortIf|waitFor|consecutive|checksum|maxSize|mask|version)$/;

/** Names that can only mean a check. Like all below, they are matched without `-` and `_`. */
const CHECKS: Readonly<Record<string, RegExp>> = {
  checksum: /^(expect(ed)?)?((sha(1|256|384|512)|md5)(sum|hash|checksum)?|integrity)$/,
  expect: /^(until|assert(s|ions?)?|expect(ed)?(body|json|text|response|content|headers?))$/,
  expectStatus: /^(expect(ed)?|accept(ed)?|allowed|valid)(http|response)?(status)?codes?$/,
  abortIf: /^(fail|abort)(if|when)$/,
};

/** What other actions and curl call our inputs. */
const SYNONYMS: Readonly<Record<string, RegExp>> = {
  signingKey: /^((webhook|hmac|signing|signature)?secret|(webhook|hmac|signature)key|hmac)$/,
  body: /^(json|data|payload|requestbody)$/,
  params: /^form(data)?$/,
  dest: /^(output|destination|(out|response)file|saveas)$/,
  headers: /^(custom|http|request)headers$/,
  method: /^(http|request)method$/,
  token: /^bearer(token)?$/,
  retries: /^(retry(count)?|max(retries|attempts))$/,
  waitFor: /^wait$/,
  extract: /^(unzip|untar|unpack)$/,
  expectStatus: /^statuscodes?$/,
  checksum: /^(hash|digest)$/,
  version: /^(tag|release)$/,
};

function isMisspelling(plain: string, input: string): boolean {
  if (plain.length < 5 && !GUARDS.test(input)) return false;
  const known = input.toLowerCase();
  return plain === `${known}s` || distance(plain, known) <= Math.floor(known.length / 5);
}

/** A job's INPUT_SHA256 is nothing to an upload, and a date in its INPUT_UNTIL is no condition. */
function canBeCheck(input: string, value: string, source: InputSource): boolean {
  if (input !== 'checksum') return value !== '' && !/^\d{4}-\d\d-\d\d/.test(value);
  const sends = ['body', 'uploadFile', 'files'].some((name) => source(name));
  return value !== '' && (!sends || source('dest') !== '');
}

interface Guess {
  readonly meant: string;
  readonly isCheck: boolean;
}

function guessAt(name: string, inputs: readonly string[], source: InputSource): Guess | undefined {
  const plain = name.replace(/[^a-z\d]/g, '');
  const misspelt = inputs.find((input) => isMisspelling(plain, input));
  if (misspelt) return { meant: misspelt, isCheck: GUARDS.test(misspelt) };
  const value = source(name).trim();
  const check = inputs.find((input) => CHECKS[input]?.test(plain));
  if (check) return canBeCheck(check, value, source) ? { meant: check, isCheck: true } : undefined;
  const synonym = inputs.find((input) => SYNONYMS[input]?.test(plain));
  return synonym && value ? { meant: synonym, isCheck: false } : undefined;
}

/** Throws for a name that can only mean a check which the step lacks, and gives warnings for others. */
export function slipsInUnknown(
  unknown: readonly string[],
  table: Table,
  source: InputSource,
): string[] {
  const problems = new Problems();
  for (const name of unknown) {
    const guess = guessAt(name, Object.keys(table), source);
    if (!guess) continue;
    const { meant, isCheck } = guess;
    const own = source(meant).trim();
    const question = `did you mean \`${meant}\`?`;
    if (isCheck && !own) problems.add(name, `there is no such input; ${question}`);
    else if (!own || (isCheck && !own.includes(source(name).trim())))
      problems.warnings.add(`There is no input \`${name}\`, so it is ignored; ${question}`);
  }
  problems.throwIfAny();
  return [...problems.warnings];
}
