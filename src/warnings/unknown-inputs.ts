// The runner only says that it does not know an input, and runs the step without it. A job may also
// set variables that merely look like inputs, such as INPUT_FILE, so a name like none of ours is let be.
import { distance } from 'fastest-levenshtein';
import type { InputSource, Table } from '../inputs/declare.ts';
import { Problems } from '../syntax/problems.ts';

/** What people call our inputs, by the input. They are matched in lower case, without `-` and `_`. */
type Names = Readonly<Record<string, RegExp>>;

function whole(parts: TemplateStringsArray, ...words: string[]): RegExp {
  return new RegExp(`^(${String.raw(parts, ...words)})$`);
}

const DEMAND =
  '(expect(s|ed)?|assert|must|should|required?|ensure|verify|validate|check|match|valid|accept(ed|able)?|allow(ed)?|success(ful)?|ok|want(ed)?)';
const LIMIT = '(min|max)(imum)?';
const STATUS = '(http|response)?(status(es)?|(status)?codes?)';
const PART = '(response|body|json|xml|text|content(type)?|headers?|schema|jsonpath|openapi)';
const TEST = '((not)?(contains?|match(es)?|equals?|includes?)|regexp?|pattern)';
const DIGEST = '((sha(1|224|256|384|512)|md5|blake(2b?|3))(sums?|hash|checksum|digest)?|integrity)';
const BODY = '(body|payload|json|data|xml)';

/** Names that can only mean a check. */
const CHECKS: Names = {
  schema: whole`(${DEMAND}(response|body|json)*|response|body)schema|${DEMAND}openapi`,
  checksum: whole`${DEMAND}?${DIGEST}|${DEMAND}(checksum|hash|digest)|(${DIGEST}|checksums?)(file|url)`,
  expectStatus: whole`(${DEMAND}|${LIMIT})${STATUS}|${STATUS}(expected|${LIMIT}|range|${TEST})`,
  maxSize: whole`max(imum)?(file|body|response|content|download)(size|length|bytes)`,
  expect: whole`(wait|poll|retry)?until|assert(s|ions?)?|expectations?|${DEMAND}(${PART}+${TEST}?|${TEST})|${PART}+(${TEST}|check|assertions?)|(response|body)schema|success(if|when|condition|criteria)|${LIMIT}(responsetime|latency)(ms)?`,
  abortIf: whole`(fail|abort|stop|error)(if|when|unless)|(fail|abort)(on|if|when)(${STATUS}|(${PART}|${TEST})+)`,
};

/** Names that mean a check in `with`, and may mean anything as a job's own variable. */
const LIKELY_CHECKS: Names = {
  schema: whole`(openapi|swagger|jsonschema|schema)(spec|schema)?(file|path|url)?`,
  signedBy: whole`(verify|check|validate|require)(signature|attestation|provenance)|cert(ificate)?identity(regexp?)?|signer(workflow|repo)`,
  publicKey: whole`(gpg|pgp|cosign|minisign)(key|pubkey|publickey)`,
  signature: whole`(gpg|pgp|cosign|minisign)signature`,
  expect: whole`(expect|assert|mustnot|musthave|mustbe).+|(openapi|swagger|jsonschema|schema)(spec|schema)?(file|path|url)?|${TEST}(text|string)|(not)?contains|${LIMIT}(duration|bytes|length|size|items|count|cert(ificate)?days)`,
};

/** Names that mean a body in a step whose method asks for one. */
const LIKELY_BODIES: Names = {
  body: /^(message|text|contents?|graphql|mutation)$/,
  uploadFile: /^(file(path|name)?|(message|content|template)(file|path)|attachment)$/,
};

/** What other actions and curl call our inputs. */
const SYNONYMS: Names = {
  signingKey: /^((webhook|hmac|signing|signature)?secret|(webhook|hmac|signature)key|hmac)$/,
  body: whole`(request|post|http|raw)?${BODY}+(raw|text|string|binary|base64|template)?`,
  uploadFile: whole`(request|post|http|raw|upload)?${BODY}+(from)?(file|path|filename)+|upload(path)?|filetoupload`,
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

function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

function inputAmong(names: Names, plain: string, inputs: readonly string[]): string | undefined {
  return Object.keys(names).find((input) => inputs.includes(input) && names[input]?.test(plain));
}

/** The one of `inputs` that goes by this name elsewhere. */
export function inputKnownAs(name: string, inputs: readonly string[]): string | undefined {
  const plain = plainName(name);
  return inputAmong(CHECKS, plain, inputs) ?? inputAmong(SYNONYMS, plain, inputs);
}

/** Without one of these a step would pass, having checked or hidden nothing, or with the wrong tool. */
const GUARDS =
  /^(expect|expectEach|expectStatus|schema|abortIf|waitFor|consecutive|expectError|repeat|checksum|signedBy|publicKey|maxSize|mask|version)$/;

function isMisspelling(plain: string, input: string): boolean {
  if (plain.length < 5 && !GUARDS.test(input)) return false;
  const known = input.toLowerCase();
  return plain === `${known}s` || distance(plain, known) <= Math.floor(known.length / 5);
}

const OF_DOWNLOADS = ['checksum', 'signedBy', 'publicKey', 'signature'];
const BODIES = ['body', 'bodyFile', 'uploadFile', 'files'];

/** A job's INPUT_SHA256 is nothing to an upload, and a date in its INPUT_UNTIL is no condition. */
function canBeCheck(input: string, value: string, source: InputSource): boolean {
  if (/^(false)?$/i.test(value)) return false;
  if (!OF_DOWNLOADS.includes(input)) return !/^\d{4}-\d\d-\d\d/.test(value);
  return !BODIES.some((name) => source(name)) || source('dest') !== '';
}

interface Guess {
  readonly meant: string;
  /** A `possible` check is an error only in a step that lacks the input that was meant. */
  readonly check?: 'sure' | 'possible';
}

function guessAt(name: string, inputs: readonly string[], source: InputSource): Guess | undefined {
  const plain = plainName(name);
  const among = (names: Names): string | undefined => inputAmong(names, plain, inputs);
  const misspelt = inputs.find((input) => isMisspelling(plain, input));
  if (misspelt) return { meant: misspelt, check: GUARDS.test(misspelt) ? 'possible' : undefined };
  const value = source(name).trim();
  const certain = among(CHECKS);
  const meant = certain ?? among(LIKELY_CHECKS);
  if (meant) {
    if (!canBeCheck(meant, value, source)) return undefined;
    // Inputs are mostly named in one word or with hyphens, and a job's variables with underscores.
    if (!certain && name.includes('_')) return { meant };
    return {
      meant,
      check: OF_DOWNLOADS.includes(meant) || plain === 'until' ? 'possible' : 'sure',
    };
  }
  const wantsBody = /^(POST|PUT|PATCH)$/i.test(source('method').trim()) && !source('params');
  const synonym = among(SYNONYMS) ?? (wantsBody ? among(LIKELY_BODIES) : undefined);
  if (!synonym || !value) return undefined;
  const hasOtherBody = BODIES.includes(synonym) && BODIES.some((body) => source(body));
  return hasOtherBody ? undefined : { meant: synonym };
}

/** Throws for a name that can only mean a check which the step lacks, and gives warnings for others. */
export function warningsInUnknown(
  unknown: readonly string[],
  table: Table,
  source: InputSource,
): string[] {
  const problems = new Problems();
  for (const name of unknown) {
    const guess = guessAt(name, Object.keys(table), source);
    if (!guess) continue;
    const { meant, check } = guess;
    const own = source(meant).trim();
    if (own && (!check || own.includes(source(name).trim()))) continue;
    const question = `did you mean \`${meant}\`?`;
    if (check === 'sure' || (check && !own))
      problems.add(name, `there is no such input; ${question}`);
    else problems.warnings.add(`There is no input \`${name}\`, so it is ignored; ${question}`);
  }
  problems.throwIfAny();
  return [...problems.warnings];
}
