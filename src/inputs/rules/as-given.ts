// Inputs that are unknown or empty, which only a host or a YAML reader can see.
// The runner only says that it does not know an input, and runs the step without it. A job may also
// set variables that merely look like inputs, such as INPUT_FILE, so a name like none of ours is let be.
import { distance } from 'fastest-levenshtein';
import { asSentence } from '../../base/errors.ts';
import type { InputSource, Table } from '../declare.ts';
import { type Warning, warning } from '../../base/warnings.ts';
import { Problems } from '../../base/syntax/problems.ts';

/** What people call our inputs, by the input. They are matched in lower case, without `-` and `_`. */
type Names = Readonly<Record<string, RegExp>>;

/** The same for one action's own inputs, with what to do instead. */
export type OtherNames = readonly (readonly [name: RegExp, advice: string])[];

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
  schema: whole`(${DEMAND}(response|body|json)*|response|body)schema`,
  openapi: whole`${DEMAND}openapi`,
  checksum: whole`${DEMAND}?${DIGEST}|${DEMAND}(checksum|hash|digest)|(${DIGEST}|checksums?)(file|url)`,
  expectStatus: whole`(${DEMAND}|${LIMIT})${STATUS}|${STATUS}(expected|${LIMIT}|range|${TEST})`,
  mask: whole`(mask|hide|redact)(${PART}|outputs?)+`,
  maxSize: whole`max(imum)?(file|body|response|content|download)(size|length|bytes)`,
  expect: whole`(wait|poll|retry)?until|assert(s|ions?)?|expectations?|${DEMAND}(${PART}+${TEST}?|${TEST})|${PART}+(${TEST}|check|assertions?)|(response|body)schema|success(if|when|condition|criteria)|${LIMIT}(responsetime|latency)(ms)?`,
  abortIf: whole`(fail|abort|stop|error)(if|when|unless)|(fail|abort)(on|if|when)(${STATUS}|(${PART}|${TEST})+)`,
};

/** Names that mean a check in `with`, and may mean anything as a job's own variable. */
const LIKELY_CHECKS: Names = {
  openapi: whole`(openapi|swagger)(spec|schema)?(file|path|url)?`,
  schema: whole`(jsonschema|schema)(spec|schema)?(file|path|url)?`,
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
  stripComponents: /^strip$/,
};

/** What leaves files out elsewhere. Here a line that starts with `!` does. */
const EXCLUSION = /^(exclude[sd]?|ignore)(files|paths|patterns|globs)?$/;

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

/** A step that goes without one of these may fail, but cannot pass with a wrong result. */
const HARMLESS =
  /^(retries|retryDelay|interval|timeout|idleTimeout|connections|useCaches|cacheDir|show|verbose|summary|blockSize|caCert|insecure)$/;

function isMisspelling(plain: string, input: string): boolean {
  if (plain.length < 5 && input !== 'mask') return false;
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
  /** How sure it is that the step would go wrong: `unless given` means unless it has the input that was meant. */
  readonly harm?: 'sure' | 'unless given';
  readonly advice?: string;
}

function guessAt(name: string, inputs: readonly string[], source: InputSource): Guess | undefined {
  const plain = plainName(name);
  const among = (names: Names): string | undefined => inputAmong(names, plain, inputs);
  const value = source(name).trim();
  const lacking = (meant: string): Guess =>
    HARMLESS.test(meant) ? { meant } : { meant, harm: 'unless given' };
  const misspelt = inputs.find((input) => isMisspelling(plain, input));
  if (misspelt) return lacking(misspelt);
  const certain = among(CHECKS);
  const meant = certain ?? among(LIKELY_CHECKS);
  if (meant) {
    if (!canBeCheck(meant, value, source)) return undefined;
    // Inputs are mostly named in one word or with hyphens, and a job's variables with underscores.
    if (!certain && name.includes('_')) return { meant };
    const harm = OF_DOWNLOADS.includes(meant) || plain === 'until' ? 'unless given' : 'sure';
    return { meant, harm };
  }
  if (!value) return undefined;
  const globs = ['uploadFile', 'files', 'extract'].find((input) => source(input));
  if (globs && EXCLUSION.test(plain)) {
    const input = globs === 'extract' ? 'include' : globs;
    return { meant: input, harm: 'sure', advice: `add a line that starts with ! to \`${input}\`` };
  }
  const wantsBody = /^(POST|PUT|PATCH)$/i.test(source('method').trim()) && !source('params');
  const synonym = among(SYNONYMS) ?? (wantsBody ? among(LIKELY_BODIES) : undefined);
  const hasOtherBody = BODIES.some((body) => source(body)) && BODIES.includes(synonym ?? '');
  return synonym && !hasOtherBody ? lacking(synonym) : undefined;
}

/** Throws for a name without whose meaning the step would go wrong, and gives warnings for others. */
export function warningsInUnknown(
  unknown: readonly string[],
  table: Table,
  source: InputSource,
  others: OtherNames,
): Warning[] {
  const problems = new Problems();
  const refuse = (name: string, advice: string): void => {
    const orElse = 'If it is a variable of the job, rename that';
    problems.add(name, `there is no such input; ${asSentence(advice)} ${orElse}`);
  };
  for (const name of unknown) {
    const [, instead] = others.find(([pattern]) => pattern.test(plainName(name))) ?? [];
    if (instead && source(name).trim()) {
      refuse(name, instead);
      continue;
    }
    const guess = guessAt(name, Object.keys(table), source);
    if (!guess) continue;
    const { meant, harm, advice = `did you mean \`${meant}\`?` } = guess;
    const own = source(meant).trim();
    if (own && (!harm || own.includes(source(name).trim()))) continue;
    if (harm === 'sure' || (harm && !own)) refuse(name, advice);
    else
      problems.warn('unknownInput', `There is no input \`${name}\`, so it is ignored; ${advice}`);
  }
  problems.throwIfAny();
  return [...problems.warnings];
}

/** An unset variable leaves an input empty, which could turn a check off. A fork has no secrets, so a token may be. */
export function problemIfEmpty(name: string, table: Table): string | undefined {
  const word = table[name]?.omitted;
  return word && name !== 'token'
    ? `is empty; is a variable unset? To do without it, leave it out or set it to ${word}`
    : undefined;
}

/** Throws for an empty guard, and gives warnings. `given` has no input that was left out. */
export function warningsInGiven(given: ReadonlyMap<string, string>, table: Table): Warning[] {
  const problems = new Problems();
  const empty = [...given].flatMap(([name, text]) => (text.trim() ? [] : name));
  for (const name of empty) {
    const problem = problemIfEmpty(name, table);
    if (problem) problems.add(name, problem);
  }
  problems.throwIfAny();
  const doubt =
    '`token` is empty, so none is sent. Is the secret set? If it is meant so, leave it out.';
  return empty.includes('token') ? [warning('emptyToken', doubt)] : [];
}
