// The one decision on what of a response may be shown, and the words for what a check found in it.
import {
  type Capture,
  type CapturedValue,
  type Checks,
  needsBody,
  type Condition,
  namedStatus,
  type Role,
} from './condition.ts';
import { SHORTEST } from '../secrets/secret-index.ts';
import { scalarsIn } from '../secrets/secrets.ts';
import { isPlainWord, looksSecret, namesCredential, showUrl } from '../secrets/credential-signs.ts';
import { stringify } from '../base/text/json.ts';
import type { Subject, Observed, Reading } from './subjects.ts';
import type { Step } from '../base/templates/value.ts';
import { KiB } from '../base/limits.ts';
import { learnSecretsIn } from '../secrets/body-secrets.ts';
import type { Log } from '../secrets/log.ts';

export interface MarkedCapture extends Capture {
  /** Registers what is secret in its value, and gives the value with its secrecy. */
  readonly mark?: (value: CapturedValue) => CapturedValue;
  /** Whether these members of it are a secret, whatever the answer. */
  readonly isSecretAt?: (members: readonly Step[]) => boolean;
}

export interface Rules extends Checks {
  readonly capture: readonly MarkedCapture[];
  /** The outputs that are secrets, in lower case. */
  readonly mask: readonly string[];
}

/** Follows a name in `mask` if only some members of that capture are secrets. */
export const SOME_MEMBERS = '.*';

type Captures = ReadonlyMap<string, CapturedValue>;

export interface Disclosure {
  /**
   * `open`: a failure may quote it. `on request`: only `show` and `--json` give it, since a good
   * response holds what `mask` is for. `withheld`: a secret in it could not be found and hidden.
   */
  readonly body: 'open' | 'on request' | 'withheld';
  /** The captures that hold what `mask` covers. Only their own outputs give them. */
  readonly maskedCaptures: ReadonlySet<string>;
  /** These, and the captures that are exact in the outputs but no matter for the log. */
  readonly unloggedCaptures: ReadonlySet<string>;
  /** The headers that a masked capture reads, in lower case. */
  readonly maskedHeaders: readonly string[];
  /** Whether a check may not say what it found. */
  readonly hides: (subject: Subject, value: CapturedValue) => boolean;
}

const NONE = new Set<string>();

function canBeHidden({ text, json }: CapturedValue): boolean {
  return text.length >= SHORTEST && /^["\d-]/.test(json);
}

/** A larger piece may hold what `mask` was meant to cover, even if its path or pattern was wrong. */
function isWide({ kind }: Subject, { json }: CapturedValue): boolean {
  return kind === 'body' || kind === 'xpath' || /^[[{]/.test(json);
}

/** The last member of a path, or the name of a header or a cookie. */
export function sourceName({ text }: Subject): string {
  return /(?<![\w-])([\w-]+)(?:\[[\d*:-]*\]|\/text\(\)|['")\]])*$/.exec(text)?.[1] ?? '';
}

export function hasSecretName(
  { name, subject }: Pick<Capture, 'name' | 'subject'>,
  { text }: CapturedValue,
): boolean {
  // In JSON, `code` is mostly an error's or a country's.
  const isNamed = [name, sourceName(subject)].some(
    (word) => word !== 'code' && looksSecret(word, text),
  );
  return subject.kind === 'cookie' || (isNamed && !isPlainWord(text));
}

function headerReadBy({ subject }: Capture): string[] {
  if (subject.kind === 'cookie') return ['set-cookie'];
  return subject.kind === 'header' && subject.name ? [subject.name] : [];
}

/** `captures` are those that were found in a response with this status. */
export function disclose({ mask, capture }: Rules, status = 0, captures?: Captures): Disclosure {
  const isGood = status < 400;
  // Where the secret member is not found, it may be anywhere in the value.
  const masked = capture.filter(
    ({ name }) =>
      mask.includes(name.toLowerCase()) ||
      (mask.includes(name.toLowerCase() + SOME_MEMBERS) && !captures?.get(name)?.secretParts),
  );
  const values = masked.map(({ name }) => captures?.get(name));
  const masksBody = mask.includes('body');
  const isWithheld = masksBody || values.some((value) => (value ? !canBeHidden(value) : isGood));
  const guarded = mask.length > 0 && isGood ? 'on request' : 'open';
  const body = isWithheld ? 'withheld' : guarded;
  const parts = new Set(values.flatMap((value) => (value ? scalarsIn(value.json) : [])));

  const capturesWhere = (holds: (one: Capture, value: CapturedValue) => boolean): Set<string> => {
    const names = capture.flatMap((one) => {
      const value = captures?.get(one.name);
      return masked.includes(one) || (value && holds(one, value)) ? one.name : [];
    });
    return names.length > 0 ? new Set(names) : NONE;
  };
  const isCovered = ({ subject, pattern }: Capture, { text, json }: CapturedValue): boolean => {
    if (!isWithheld) return false;
    if (parts.size > 0 && scalarsIn(json).some((scalar) => parts.has(scalar))) return true;
    // An element's text is that of all the elements in it.
    if (subject.kind === 'xpath' && [...parts].some((part) => part !== '' && text.includes(part)))
      return true;
    return !pattern && (subject.kind === 'body' || /^(\$|xpath (\/\*?|\.))$/.test(subject.text));
  };

  return {
    body,
    maskedCaptures: capturesWhere(isCovered),
    unloggedCaptures: capturesWhere(
      (one, value) =>
        isCovered(one, value) || (isWithheld && needsBody(one)) || hasSecretName(one, value),
    ),
    maskedHeaders: masked.flatMap(headerReadBy),
    hides: (subject, value) =>
      subject.kind === 'cookie' ||
      (subject.kind === 'header' && namesCredential(subject.name ?? '')) ||
      (subject.kind === 'xpath' && hasSecretName({ name: '', subject }, value)) ||
      (subject.needs === 'body' && masksBody) ||
      (body !== 'open' && isWide(subject, value)) ||
      parts.has(value.text) ||
      masked.some(
        (one) => one.pattern && one.subject.text.toLowerCase() === subject.text.toLowerCase(),
      ),
  };
}

/** The characters quoted of a match, and on each side of it. */
const [MATCH_LENGTH, CONTEXT_LENGTH] = [100, 60];
/** How far a secret that reaches into a quote may lie outside it. */
const SECRET_REACH = 64 * KiB;
const MOST_VALUES = 5;

function matchIn(text: string, condition: Condition): [at: number, match: string] | undefined {
  if (condition.pattern) {
    const match = condition.pattern.exec(text);
    return match ? [match.index, match[0]] : undefined;
  }
  if (condition.operator !== 'contains') return undefined;
  const at = text.indexOf(condition.operand.spelling);
  return at < 0 ? undefined : [at, condition.operand.spelling];
}

function quoteAround(text: string, [at, match]: [number, string], log: Log): string {
  const lines = text.slice(0, at).split('\n');
  const before = lines.at(-1)?.trimStart() ?? '';
  const matchEnd = at + Math.min(match.length, MATCH_LENGTH);
  const [after = ''] = text.slice(matchEnd, matchEnd + CONTEXT_LENGTH + 1).split(/[\r\n]/);
  const start = at - Math.min(before.length, CONTEXT_LENGTH);
  const end = matchEnd + Math.min(after.length, CONTEXT_LENGTH);
  // Secrets are hidden before the cut, since half of one would not be recognised.
  const from = Math.max(start - SECRET_REACH, 0);
  const scrubbed = log.secrets.scrubQuote(text.slice(from, end + SECRET_REACH), end - from);
  const tail = scrubbed.slice(Math.max(scrubbed.length - (end - start), 0));
  const piece = match.includes('\n') ? tail : tail.slice(tail.lastIndexOf('\n') + 1);
  const cut = (side: string): string => (side.length > CONTEXT_LENGTH ? '…' : '');
  const place = text.trimEnd().includes('\n') ? ` on line ${lines.length}` : '';
  return `"${cut(before)}${log.quote(piece, Infinity)}${cut(after)}"${place}`;
}

function absenceOf({ kind, text }: Subject, { cookies }: Observed, log: Log): string {
  return kind === 'cookie' && cookies.size > 0
    ? `${text} is missing; the server set only ${log.quote([...cookies.keys()].join(', '))}`
    : `${text} is missing`;
}

/** Words the values that decided a check, as a clause that can follow "but". */
export type Describe = (subject: Subject, reading: Reading, condition?: Condition) => string;

export function describer(disclosure: Disclosure, observed: Observed, log: Log): Describe {
  const { url, body } = observed;
  const quote = ({ text, json }: CapturedValue): string =>
    json.startsWith('"') ? `"${log.quote(text)}"` : log.quote(text);
  return (subject, reading, condition) => {
    if ('unreadable' in reading) return reading.unreadable;
    const found = reading.values;
    const [first] = found;
    if (first === undefined) return absenceOf(subject, observed, log);
    const distinct = [...new Map(found.map((value) => [stringify(value), value]))].map(
      ([json, value]) => ({ json, text: typeof value === 'string' ? value : json }),
    );
    if (distinct.some((value) => disclosure.hides(subject, value))) return 'found ***';
    if ('text' in body) learnSecretsIn(body.text, log.secrets, subject.kind === 'path');
    if (subject.kind === 'url' && url) return `found "${log.quote(showUrl(url), 500)}"`;
    if (found.length === 1 && typeof first === 'string' && condition) {
      const match = matchIn(first, condition);
      if (match) return `found ${quoteAround(first, match, log)}`;
    }
    const shown = distinct.slice(0, MOST_VALUES).map(quote);
    const rest = distinct.length > MOST_VALUES ? ` and ${distinct.length - MOST_VALUES} more` : '';
    return `found ${found.length > 1 ? 'only ' : ''}${shown.join(', ')}${rest}`;
  };
}

/** What to change, where an unmet condition was likely meant as another. */
export function hintFor(condition: Condition, reading: Reading, lacking = 0): string | undefined {
  if ('unreadable' in reading) return undefined;
  if (lacking)
    return `If one item is enough, start the line with any. To leave out those without the field, ${condition.subject.kind === 'xpath' ? 'drop the all' : 'use a filter, as in $.jobs[?@.state].state'}.`;
  if ([301, 302, 303, 307, 308].includes(namedStatus(condition) ?? 0))
    return 'Redirects are followed unless `maxRedirects` is 0.';
  const wantsNull = condition.operator === '==' && /^null$/i.test(condition.operand.spelling);
  return wantsNull && !condition.negated && reading.values.length === 0
    ? `What is missing is not null; to ask for that, write: ${condition.subject.text} not exists`
    : undefined;
}

export function keptHint(role: Role, { subject }: Condition): string {
  return `That line is in the step's \`${role}\`. To replace it, give the entry's \`expect\` a condition of its own on ${subject.text}.`;
}
