// The signs of a credential. `namesSecret` and `passwordsIn` make secrets; the rest only hide what is shown.
import { decodePercent } from '../base/text/decode.ts';
import { queryOf, withoutQuery } from '../base/text/url.ts';

/** Errs towards yes, for a header that had better not be passed on. */
export function suggestsCredential(name: string): boolean {
  return /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i.test(
    name,
  );
}

/** Words that only contain a telling one, and keys that open nothing. */
const LOOK_ALIKES =
  /author(?!i[sz])|keyword|keyboard|monkey|tokeni[sz]er|secretar|(max|num|total|prompt|completion|input|output) \w* ?tokens|(page|paging|pagination|next|continuation) ?token|(surrogate|cache|idempoten\w+|partition|routing|shard|sort|project|issue|public) ?key/g;
/** Such a name says something about a credential, and holds none. */
const DESCRIBES = / (enabled|disabled|required|type|mode|method|version|algorithm|count|ttl|name)$/;
const SHORT_NAMES =
  /\b(sig|sign|hmac|pass|passphrase|passcode|pw|pat|pin|otp|sid|sessid|phpsessid|ticket|bearer|assertion|appid)\b|^(access |invite |device )?code$|verifier$/;

/** Each name that `namesCredential` takes has one of these, and no small letter after one of the `words`. */
export const STEMS = {
  anywhere:
    'auth token key secret signature cookie passw pwd credential session jwt verifier'.split(' '),
  words:
    'sig sign hmac pass passphrase pw pat pin otp sid ticket bearer assertion appid code'.split(
      ' ',
    ),
};

function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Whether the name may be a credential's. For some, such as `key`, the value has to tell. */
export function namesCredential(name: string): boolean {
  const words = wordsOf(name);
  if (DESCRIBES.test(words)) return false;
  return (
    SHORT_NAMES.test(words) ||
    suggestsCredential(words.replace(LOOK_ALIKES, '').replaceAll(' ', ''))
  );
}

const SECRET_WORD =
  /(token|secret|passw(or)?d|passphrase|passcode|pwd|credential|jwt|cookie|(api|access|auth|app|master|private|secret|licen[cs]e)key)s?\b|\b(o?auth|authori[sz]ation|bearer|assertion|signature|sig|hmac|otp|pat|pw|(php|j)?sess(ion)?id)\b/;
const SECRET_END =
  /\b(pass|pin|session|(session|secret) id|secret url|(access|invite|device) code)$|verifier$/;
/** A key is a credential by the word before it, as in STRIPE_KEY, unless it is a key to a table. */
const NAMED_KEY =
  /\b(?!(object|s3|bucket|blob|file|artifact|upload|source|dest|target|tenant|flag|feature|row|item|entry|foreign|lookup|dedup|config|setting|group|parent|ticket|jira|first|last|next|start) )\w+ keys?\b/;
const ABOUT_SECRET =
  /^(has|is|needs|requires|use) |\b(url|uri|endpoint|host|domain|file|path|dir|user|username|scopes?|realm|issuer|provider|prefix|arn|status|size|length|limit|used|expiry|expires|expiration|at|in|ids?)$/;

/** Whether the name plainly is a secret's, whatever the value. */
export function namesSecret(name: string): boolean {
  if (!namesCredential(name)) return false;
  const words = wordsOf(name)
    .replace(LOOK_ALIKES, '')
    .replace(/ ?(?<!\d)\d+$/, '');
  if (SECRET_END.test(words)) return true;
  return !ABOUT_SECRET.test(words) && (SECRET_WORD.test(words) || NAMED_KEY.test(words));
}

/** After the host, digits are a port, and an `@` may stand in the query. */
const PASSWORD = /:\/\/[^\s/:@"<>]*:(?!(?:\d+|\{\{[\w.-]+\}\})[?#])([^\s/"<>]+)@/g;

/** The passwords of the URLs in a text, in any scheme, as they are spelled. */
export function passwordsIn(text: string): string[] {
  return Array.from(text.matchAll(PASSWORD), ([, password = '']) => password);
}

/** The ids of Discord, X and others. */
const LONG_NUMBER = /(?<![a-z\d])\d{17,20}(?![a-z\d])/gi;
const HEX_OR_UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{16,}/gi;

function isRandomRun(run: string): boolean {
  if (/\d/.test(run)) return true;
  const capitals = run.replace(/[^A-Z]/g, '').length / run.length;
  return capitals === 0 || capitals === 1 ? run.length >= 20 : capitals >= 0.3;
}

/** Words and versions seldom switch between small letters, capitals and digits; random text does. */
function switchesOften(piece: string): boolean {
  const switches = piece.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0;
  const capitals = piece.replace(/[^A-Z]/g, '').length;
  const isMixed = piece.length >= 16 && /[a-z]/.test(piece) && capitals >= piece.length / 4;
  return switches >= (isMixed ? 3 : Math.max(4, piece.length / 4));
}

function isPaddedBase64(piece: string): boolean {
  return /^[a-z\d+/]{16,}==?$/i.test(piece) && /[a-z]/.test(piece) && /[A-Z]/.test(piece);
}

/** The parts of a text that look like a key, a signature or a random id. */
function tokensIn(text: string): string[] {
  const pieces = (text.replace(LONG_NUMBER, ' ').match(/[\w+/~-]{8,}={0,2}/g) ?? []).filter(
    (piece) =>
      piece.search(HEX_OR_UUID) >= 0 ||
      (piece.match(/[a-z\d]{16,}/gi) ?? []).some(isRandomRun) ||
      switchesOften(piece) ||
      isPaddedBase64(piece),
  );
  return [...new Set(pieces.flatMap((piece) => [piece, ...(piece.match(HEX_OR_UUID) ?? [])]))];
}

export function looksLikeToken(text: string): boolean {
  return tokensIn(text).length > 0;
}

/** A long run of mixed case and digits, which a digest or an id does not have. */
export function looksLikeKey(text: string): boolean {
  const runs = text.match(/[a-z\d]{16,}/gi) ?? [];
  return runs.some((run) => /[a-z]/.test(run) && /[A-Z]/.test(run) && /\d/.test(run));
}

/** A commit or a file's digest, most likely, which messages have good reason to name. */
export function looksLikeDigest(text: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/i.test(text);
}

/** A UUID, a commit or a digest, or hex digits like a database's ids. */
export function looksLikeId(text: string): boolean {
  return /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(sha\d+:)?[\da-f]{16,128})$/i.test(text);
}

const ID_NAMES =
  /\b(id|uuid|guid|uid|oid|commit|sha\d*|ref|rev|revision|head|base|branch|tag|version|digest|checksum|from|to|since|until|before|after|job|run|build|task|deploy|deployment|release|request|operation|project|cursor)s?$|\b(commit|git) ?hash$|(page|next) ?token$/;
/** Whoever knows the id of such a thing can use it. */
const OPENED_BY_ID = /hook|invit|licen[sc]e|reset|share|\bping/;

/** Whether the name says that a value is secret, though it looks like an id. */
export function namesSecretId(name: string): boolean {
  return namesCredential(name) || OPENED_BY_ID.test(wordsOf(name));
}

/** Whether the name says that a value only points at something, as `commit` and `jobId` do. */
export function namesId(name: string): boolean {
  return ID_NAMES.test(wordsOf(name)) && !namesSecretId(name);
}

/** Such as `main`, `True`, `3600` or `v2`. */
export function isPlainWord(text: string): boolean {
  return /^(\p{Lu}?\p{Ll}{1,19}|\p{Lu}{1,19}|v?\d{1,5})$/u.test(text) && !looksLikeToken(text);
}

/** Plain words alone, such as `release-notes`, `refs/heads/main` or `1.2.3`. */
export function isPlainPhrase(text: string): boolean {
  return text.split(/[\s,./:_-]+/).every((word) => !word || isPlainWord(word));
}

/** A word or a sentence, such as `can't be blank`. */
export function isProse(text: string): boolean {
  return (
    isPlainWord(text) || (text.includes(' ') && isPlainPhrase(text.replace(/['’()]|[!?]$/g, '')))
  );
}

const FILE_NAME = /\.([a-z][a-z\d]{1,3}|7z)$/;

/** An issue's key, a status code or a pattern for some, or the path of a file. */
function pointsAtSomething(text: string): boolean {
  if (/^([A-Z][A-Z\d]{1,9}-\d{1,7}|\d{1,3}|([1-5][\dx.]{2}\|?){1,9})$/.test(text)) return true;
  if (!/^[\w.@/-]+$/.test(text)) return false;
  return FILE_NAME.test(text) ? !looksLikeKey(text) : text.includes('/') && isPlainPhrase(text);
}

/** Whether a value is to be hidden for its name. Under a doubtful name, such as `key`, plain words are not. */
export function looksSecret(name: string, value: string): boolean {
  if (!namesCredential(name)) return false;
  const isLicence = /^[A-Z\d]{4,}(-[A-Z\d]{4,}){2,}$/.test(value);
  return namesSecret(name) || isLicence || !(isPlainPhrase(value) || pointsAtSomething(value));
}

/** The same in a query or a form, where a bare `key` or `code` mostly is a credential. */
export function isNamedParameter(name: string, value: string): boolean {
  const isBare = /^[a-z]+$/i.test(name) && namesCredential(name);
  return looksSecret(name, value) || (isBare && !pointsAtSomething(value));
}

const INNER_PAIR = /([\w-]{1,100})(?=(?:["']?=~?|["']:) ?["']?([^\s"'&,}]{0,200}))/g;

/** Whether a query parameter, as it is spelled, is to be hidden. */
export function isSecretParameter(spelled: string, value: string): boolean {
  const [name, text] = [decodePercent(spelled), decodePercent(decodePercent(value))];
  if (isNamedParameter(name, text)) return true;
  if (looksLikeId(text) && namesId(name)) return false;
  // A value may be a URL or JSON, with credentials of its own.
  const holdsOne = [...text.matchAll(INNER_PAIR)].some(([, inner = '', its = '']) =>
    isNamedParameter(inner, its),
  );
  return holdsOne || looksLikeToken(text) || /\/\/[^\s/@]+@/.test(text);
}

/** A URL without its login and its secret query values. Tokens in its path are left to the log. */
export function showUrl(url: URL): string {
  const query = queryOf(url).map(([name, value]) => {
    const shown = isSecretParameter(name, value) ? '***' : value;
    return name ? `${name}=${shown}` : shown;
  });
  return withoutQuery(url) + (query.length ? `?${query.join('&')}` : '');
}

/** In a path, what follows these is a commit or a digest. */
const BEFORE_COMMIT =
  /^(commits?|statuses|compare|trees?|blobs?|archive|tarball|zipball|manifests)$/;
const COMMIT = /^(sha256:)?[\da-f]{40,64}(\.|$)/;

const WEBHOOK = /(\b|_|web)hooks?[./]/i;
const SLACK = /\/services\/T[A-Z\d]+\/B[A-Z\d]+\/[^/]+$/;

/** An id may be bare, or stand within a name such as `job-ID`. */
function tokensBesideIds(part: string, ids: ReadonlySet<string>): string[] {
  const tokens = tokensIn(part);
  const id = tokens.find((token) => ids.has(token));
  return id ? tokensBesideIds(part.replaceAll(id, ' '), ids) : tokens;
}

/** What looks like a token in a URL's host and path, and is neither a commit nor a known id. */
export function tokensInUrl(url: URL, ids: ReadonlySet<string>): string[] {
  const segments = url.pathname.split('/').map(decodePercent);
  const others = segments.filter(
    (segment, at) => !(BEFORE_COMMIT.test(segments[at - 1] ?? '') && COMMIT.test(segment)),
  );
  const tokens = [url.hostname, ...others].flatMap((part) => tokensBesideIds(part, ids));
  // A webhook ends in its token, however short.
  const last = others.at(-1) ?? '';
  const isOdd = /^(?!\d{1,15}$)[\w-]{6,}$/.test(last) && !isPlainPhrase(last) && !ids.has(last);
  const isHook = SLACK.test(url.pathname) || (isOdd && WEBHOOK.test(url.host + url.pathname));
  return isHook ? [...tokens, last] : tokens;
}

/** Whether all that looks like a token in a URL's path is an id that opens nothing, or a file's name. */
export function holdsOnlyIds(url: URL): boolean {
  if (SLACK.test(url.pathname) || OPENED_BY_ID.test((url.host + url.pathname).toLowerCase()))
    return false;
  return !url.pathname
    .split('/')
    .map((segment) => decodePercent(segment).replace(HEX_OR_UUID, ' '))
    .some((rest) => (FILE_NAME.test(rest) ? looksLikeKey(rest) : looksLikeToken(rest)));
}
